//! Finds the faults of a call that leave no record of their own, mostly because nothing happens.
//!
//! It knows the call only from the trace, and changes nothing in the network.

mod observe;

use std::collections::{BTreeMap, BTreeSet};

use caravan_model::{
    BcsmId, CallId, CallSegmentId, DialogueId, Duration, LegId, Name, Number,
    network::Network,
    record::{Code, Severity},
    step::{PartyState, ScfStatus, Tolerance},
};

use crate::{directory::NodeId, net::Net, scf::ServiceLogic};

/// Less free talk than this is the time that signalling takes.
const FREE_TALK: Duration = Duration::from_secs(1);
/// Services that act this often while every telephone is idle will never stop.
const MOST_IDLE_TURNS: usize = 20;
/// Parties, dialogues and numbers tried.
pub const MOST_WATCHED: usize = 1000;

#[derive(Clone, Debug, Hash)]
pub struct Watcher {
    tolerance: Tolerance,
    seen: Seen,
    /// The most that steps have delayed any message of a gsmSCF.
    lateness: Duration,
    is_excused: bool,
    has_given_up: bool,
    idle_turns: usize,
    silence_is_found: bool,
    free_talk_is_found: bool,
    /// Since when people have talked for free, and which service should have charged them.
    unmetered: Option<(Duration, Name)>,
}

#[derive(Clone, Debug, Default, Hash)]
struct Seen {
    call: Option<CallId>,
    /// The parties who are not idle.
    parties: BTreeMap<Name, Presence>,
    /// The BCSMs that have not returned to their null PIC.
    bcsms: BTreeSet<BcsmId>,
    /// The gsmSSF dialogues of those, even ones that have ended.
    dialogues: BTreeMap<DialogueId, Control>,
    meters: BTreeSet<TimerId>,
    digit_timers: BTreeSet<TimerId>,
    /// How often services have sent the call to each number.
    attempts: BTreeMap<Number, u32>,
    /// When a punctual gsmSCF will have sent all that its rules have composed.
    answers_due: Duration,
}

type TimerId = (Name, Option<BcsmId>, Option<CallSegmentId>, Option<LegId>, u8);

/// A party who is not idle.
#[derive(Clone, Debug, Hash)]
pub struct Presence {
    pub state: PartyState,
    /// A call rings or waits for her.
    pub is_offered: bool,
    has_company: bool,
    silent_since: Option<Duration>,
}

#[derive(Clone, Debug, Hash)]
struct Control {
    node: Name,
    bcsm: BcsmId,
    served: Option<Name>,
    /// Its service, if that is one that charges.
    charger: Option<Name>,
}

impl Watcher {
    pub fn parties(&self) -> &BTreeMap<Name, Presence> {
        &self.seen.parties
    }

    pub fn has_conversation(&self) -> bool {
        self.seen.parties.values().any(|it| it.has_company)
    }

    pub fn is_ringing(&self) -> bool {
        self.seen.parties.values().any(|it| it.is_offered)
    }

    /// Whether a service has been asked about this party's side of the call.
    pub fn serves(&self, party: &Name) -> bool {
        self.seen.dialogues.values().any(|it| it.served.as_ref() == Some(party))
    }

    /// A step has broken the dialogue, so what follows is not the service's fault.
    pub fn is_excused(&self) -> bool {
        self.is_excused
    }

    /// It has seen a fault that would only repeat itself from here on.
    pub fn has_given_up(&self) -> bool {
        self.has_given_up
    }

    /// When the last answer that has been composed leaves, at the latest.
    pub fn answered_by(&self) -> Duration {
        self.seen.answers_due + self.lateness
    }

    pub(crate) fn new(tolerance: Tolerance) -> Self {
        Self {
            tolerance,
            seen: Seen::default(),
            lateness: Duration::ZERO,
            is_excused: false,
            has_given_up: false,
            idle_turns: 0,
            silence_is_found: false,
            free_talk_is_found: false,
            unmetered: None,
        }
    }

    pub(crate) fn excuse(&mut self, status: ScfStatus) {
        match status {
            ScfStatus::Slow(time) => self.lateness = self.lateness + time,
            ScfStatus::Down => self.is_excused = true,
            ScfStatus::Up => {}
        }
    }

    /// When it will have a finding, if nothing happens before. Always after the last review.
    pub(crate) fn deadline(&self) -> Option<Duration> {
        self.next_silence().into_iter().chain(self.next_free_talk()).map(|(due, _)| due).min()
    }

    /// Reads the records from `first` on. The network must have settled, as timers stop and start
    /// within one moment.
    pub(crate) fn review(&mut self, net: &mut Net, logic: &impl ServiceLogic, first: usize) {
        let was_idle = self.seen.parties.is_empty();
        let has_acted = self.observe(net, logic, first);
        if self.is_swamped() {
            return;
        }
        self.idle_turns = if was_idle { self.idle_turns + usize::from(has_acted) } else { 0 };
        let metered: BTreeSet<_> = self.seen.meters.iter().map(|meter| &meter.0).collect();
        let mut free = self.seen.dialogues.values().filter(|it| !metered.contains(&it.node));
        let charger = free.find_map(|it| it.charger.clone()).filter(|_| self.has_conversation());
        let since = self.unmetered.as_ref().map_or(net.now, |(since, _)| *since);
        self.unmetered = charger.map(|service| (since, service));

        let is_open = logic.is_running() || !self.seen.bcsms.is_empty();
        let is_at_rest = self.seen.parties.is_empty() && net.queue.next_expiry().is_none();
        let is_endless = is_open && (is_at_rest || self.idle_turns > MOST_IDLE_TURNS);
        let faults = [self.silence(net.now), self.free_talk(net.now), self.unending(is_endless)];
        for (code, subject, problem) in faults.into_iter().flatten().filter(|_| !self.is_excused) {
            let directory = &net.directory;
            let scf = || directory.service(&subject).map(|(_, scf)| scf);
            let node = if code == Code::Uncharged { scf() } else { directory.find(&subject) };
            net.act_as(node.unwrap_or(NodeId::GMSC), self.seen.call, None);
            net.coded(code, Severity::Error, problem, None);
        }
    }

    /// Each record is held against all that is in progress, which must therefore stay small.
    pub(crate) fn is_swamped(&self) -> bool {
        self.seen.parties.len() + self.seen.dialogues.len() + self.seen.attempts.len()
            > MOST_WATCHED
    }

    /// While keys or an answer are awaited, a silence is not the service's doing.
    fn awaits_people(&self) -> bool {
        !self.seen.digit_timers.is_empty() || self.is_ringing()
    }

    fn next_silence(&self) -> Option<(Duration, &Name)> {
        let parties = self.seen.parties.iter();
        let first = parties.filter_map(|(name, it)| Some((it.silent_since?, name))).min();
        let is_moot = || self.silence_is_found || self.is_excused || self.awaits_people();
        let (since, party) = first.filter(|_| !is_moot())?;
        Some((since + self.tolerance.silence + self.lateness, party))
    }

    fn next_free_talk(&self) -> Option<(Duration, &Name)> {
        let (since, service) = self.unmetered.as_ref()?;
        let is_moot = self.free_talk_is_found || self.is_excused;
        (!is_moot).then(|| (*since + FREE_TALK + self.lateness, service))
    }

    fn silence(&mut self, now: Duration) -> Option<Fault> {
        let party = self.next_silence().filter(|(due, _)| *due <= now)?.1.clone();
        self.silence_is_found = true;
        let time = self.tolerance.silence;
        let problem = format!(
            "{party} is left alone in silence for {time}. Release the leg, or play something."
        );
        Some((Code::Silence, party, problem))
    }

    fn free_talk(&mut self, now: Duration) -> Option<Fault> {
        let service = self.next_free_talk().filter(|(due, _)| *due <= now)?.1.clone();
        self.free_talk_is_found = true;
        let problem = format!(
            "The parties talk with no applyCharging in force, though {service} charges for calls. \
             Send one for each connection."
        );
        Some((Code::Uncharged, service, problem))
    }

    fn unending(&mut self, is_endless: bool) -> Option<Fault> {
        let most = self.tolerance.attempts;
        let (code, problem) = match self.seen.attempts.iter().find(|(_, count)| **count > most) {
            _ if self.has_given_up => return None,
            Some((number, _)) => {
                let problem = format!(
                    "The call is sent to {number} more than {most} times. Give the loop an end, \
                     such as a counter in `locals`."
                );
                (Code::RepeatedAttempts, problem)
            }
            None if is_endless => {
                let problem = "A dialogue or a leg never ends, though every telephone is idle. \
                               Release the call when its last party has gone.";
                (Code::Endless, problem.into())
            }
            None => return None,
        };
        self.has_given_up = true;
        Some((code, Network::SCF.into(), problem))
    }
}

/// With the party, service or node that it is about.
type Fault = (Code, Name, String);
