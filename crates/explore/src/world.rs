//! One state of the search, and the faults that show while it takes a step.

use std::{
    collections::BTreeSet,
    hash::{DefaultHasher, Hash, Hasher},
};

use caravan_engine::Simulation;
use caravan_model::{
    Duration, Name,
    bcsm::{Arming, Dp},
    record::{Body, Finding, Record, Subject, TimerEvent, TimerName},
    step::Step,
};
use caravan_scenario::Rules;

use crate::{Kind, fault::Fault, plan::Plan, trail::Trail, watch::Watch};

/// How late a late gsmSCF is.
pub const LATENESS: Duration = Duration::from_secs(2);
/// Less free talk than this is the time that signalling takes.
const FREE_TALK: Duration = Duration::from_secs(1);
/// Services that act this often while every telephone is idle will never stop.
const MOST_IDLE_TURNS: usize = 20;
/// An announcement that has been repeated this often may well play for ever.
const MOST_QUIET_TIMERS: usize = 2000;

#[derive(Clone)]
pub struct World {
    pub simulation: Simulation<Rules>,
    pub call: Call,
    /// How many calls have been placed before this one.
    pub earlier_calls: usize,
    pub trail: Trail,
    /// The choices made in this call.
    pub depth: usize,
    /// The DP at which the call last stopped for a gsmSCF.
    last_stop: Option<Dp>,
}

/// All that the search keeps about the present call.
#[derive(Clone, Debug, Default)]
pub struct Call {
    pub watch: Watch,
    pub is_placed: bool,
    pub surprises: usize,
    pub replies: usize,
    pub has_crossed: bool,
    /// The mobiles that have left their first cell.
    pub away: BTreeSet<Name>,
    /// Somebody has answered, and no time has passed since.
    pub is_just_answered: bool,
    /// The most that the search has delayed any message of a gsmSCF.
    pub lateness: Duration,
    /// When the last of the delayed messages leaves.
    pub late_until: Option<Duration>,
    /// The search has broken the dialogue, so what follows is not the service's fault.
    pub is_sabotaged: bool,
    /// A fault was found that would only repeat itself from here on.
    pub is_abandoned: bool,
    idle_turns: usize,
    silence_is_found: bool,
    free_talk_is_found: bool,
}

/// What one choice brought about.
#[derive(Default)]
pub struct Effects {
    pub records: Vec<Record>,
    pub faults: Vec<(Fault, Trail)>,
}

impl World {
    /// The network after the scenario's set-up.
    pub fn new(plan: &Plan) -> Self {
        let (simulation, call, trail) = (plan.scenario.start(), Call::default(), Trail::default());
        let mut world =
            Self { simulation, call, earlier_calls: 0, trail, depth: 0, last_stop: None };
        for step in plan.scenario.steps.split_last().map_or(&[][..], |(_, set_up)| set_up) {
            world.take(plan, step, &mut Effects::default());
        }
        world
    }

    pub fn before_next_call(self) -> Self {
        let call = Call { away: self.call.away, ..Call::default() };
        Self { call, earlier_calls: self.earlier_calls + 1, depth: 0, ..self }
    }

    /// Equal for states that have the same future. The other fields are about their past.
    pub fn fingerprint(&self) -> [u64; 2] {
        let Self { simulation, call, earlier_calls, .. } = self;
        let state = (simulation.state(), simulation.logic().state(), call, earlier_calls);
        let text = format!("{state:?}");
        [0_u8, 1].map(|half| {
            let mut hasher = DefaultHasher::new();
            (half, &text).hash(&mut hasher);
            hasher.finish()
        })
    }

    pub fn is_at_rest(&self) -> bool {
        self.call.is_placed
            && self.call.watch.parties.is_empty()
            && self.simulation.next_expiry().is_none()
    }

    pub fn take(&mut self, plan: &Plan, step: &Step, effects: &mut Effects) {
        let began = self.simulation.now();
        self.trail.push(step, began);
        self.simulation.step(step);
        let records = self.simulation.take_records();
        let is_crossing = matches!(step, Step::Together(_));
        let mut faults = Vec::new();
        for record in &records {
            if let Body::Finding(finding) = &record.body {
                faults.extend(self.judge(finding, record.at, is_crossing));
            }
            self.last_stop = stop(record).or(self.last_stop);
            self.call.watch.observe(plan, record, &records);
        }
        self.call.watch.settle(self.simulation.now());
        self.call.is_abandoned |= faults.iter().any(|it| it.kind == Kind::Loop);
        self.call.is_abandoned |= self.simulation.is_halted();
        faults.extend(self.overdue(plan));
        faults.extend(self.unending(plan));
        let is_own = |it: &Fault| {
            !self.call.is_sabotaged || matches!(it.kind, Kind::Invariant | Kind::Expression)
        };
        effects.faults.extend(faults.into_iter().filter(is_own).map(|it| (it, self.trail.clone())));
        effects.records.extend(records);
    }

    /// Lets time pass until something happens, or for `longest`. False if nothing ever would.
    pub fn wait(&mut self, plan: &Plan, longest: Option<Duration>, effects: &mut Effects) -> bool {
        let end = longest.map(|time| self.simulation.now() + time);
        let is_idle = self.call.watch.parties.is_empty();
        self.call.idle_turns = if is_idle { self.call.idle_turns + 1 } else { 0 };
        for passed in 0..MOST_QUIET_TIMERS {
            let silence = self.next_silence(plan).map(|(due, _)| due);
            let free_talk = self.next_free_talk().map(|(due, _)| due);
            let moments = [self.simulation.next_expiry(), silence, free_talk, end];
            let Some(next) = moments.into_iter().flatten().min() else { return passed > 0 };
            let known = effects.records.len();
            self.take(plan, &Step::Wait(next - self.simulation.now()), effects);
            if Some(next) == end
                || !effects.faults.is_empty()
                || effects.records.iter().skip(known).any(is_event)
                || self.is_at_rest()
            {
                return true;
            }
        }
        // The search gives this call up, and says so.
        self.depth = plan.options.max_depth;
        true
    }

    /// Leaves out what no service could prevent.
    fn judge(&mut self, finding: &Finding, at: Duration, is_crossing: bool) -> Option<Fault> {
        let call = &mut self.call;
        let is_late =
            call.lateness > Duration::ZERO && at <= call.watch.answers_due + call.lateness;
        match Kind::of(finding)? {
            Kind::Waiting | Kind::Uncharged if is_late => call.is_sabotaged = true,
            Kind::Refused if is_crossing || Some(at) <= call.late_until => {}
            Kind::Endless if call.silence_is_found => {}
            kind => {
                call.free_talk_is_found |= matches!(kind, Kind::Waiting | Kind::Uncharged);
                let dp = self.last_stop.filter(|_| kind == Kind::Waiting);
                return Some(Fault { kind, message: finding.message.clone(), dp });
            }
        }
        None
    }

    fn next_silence(&self, plan: &Plan) -> Option<(Duration, &Name)> {
        let Call { watch, silence_is_found, is_sabotaged, .. } = &self.call;
        let silent = watch.parties.iter().filter_map(|(name, it)| Some((it.silent_since?, name)));
        let first = silent.min().filter(|_| !(*silence_is_found || *is_sabotaged));
        let (since, party) = first.filter(|_| !watch.awaits_people())?;
        Some((since + plan.options.silence + self.call.lateness, party))
    }

    fn next_free_talk(&self) -> Option<(Duration, &Name)> {
        let Call { watch, free_talk_is_found, is_sabotaged, lateness, .. } = &self.call;
        let (since, service) = watch.unmetered.as_ref()?;
        (!(*free_talk_is_found || *is_sabotaged)).then(|| (*since + FREE_TALK + *lateness, service))
    }

    /// The faults that consist in nothing happening.
    fn overdue(&mut self, plan: &Plan) -> Vec<Fault> {
        let is_due = |(due, _): &(Duration, &Name)| *due <= self.simulation.now();
        let silence = self.next_silence(plan).filter(is_due).map(|(_, party)| {
            let time = plan.options.silence;
            let message = format!(
                "{party} is left alone in silence for {time}. Release the leg, or play something."
            );
            Fault::new(Kind::Silence, message)
        });
        let free_talk = self.next_free_talk().filter(is_due).map(|(_, service)| {
            let message = format!(
                "The parties talk with no applyCharging in force, though {service} charges for \
                 calls. Send one for each connection."
            );
            Fault::new(Kind::Uncharged, message)
        });
        self.call.silence_is_found |= silence.is_some();
        self.call.free_talk_is_found |= free_talk.is_some();
        silence.into_iter().chain(free_talk).collect()
    }

    fn unending(&mut self, plan: &Plan) -> Option<Fault> {
        let (watch, most) = (&self.call.watch, plan.options.attempts);
        let is_open = self.simulation.logic().is_running() || !watch.bcsms.is_empty();
        let fault = if self.call.is_abandoned {
            return None;
        } else if let Some((number, _)) = watch.attempts.iter().find(|(_, count)| **count > most) {
            let message = format!(
                "The call is sent to {number} more than {most} times. Give the loop an end, such \
                 as a counter in `locals`."
            );
            Fault::new(Kind::Loop, message)
        } else if is_open && (self.is_at_rest() || self.call.idle_turns > MOST_IDLE_TURNS) {
            let message = "A dialogue or a leg never ends, though every telephone is idle. \
                           Release the call when its last party has gone.";
            Fault::new(Kind::Endless, message.into())
        } else {
            return None;
        };
        self.call.is_abandoned = true;
        Some(fault)
    }
}

/// Whether the world could act differently after this. A beep or a repetition changes nothing.
fn is_event(record: &Record) -> bool {
    match &record.body {
        Body::Timer(it) => it.event == TimerEvent::Expired && it.timer != TimerName::Announcement,
        body => matches!(body, Body::Flow(_) | Body::Finding(_)),
    }
}

fn stop(record: &Record) -> Option<Dp> {
    let Body::Decision(decision) = &record.body else { return None };
    match decision.subject {
        Subject::Trigger { dp, triggered: true, .. }
        | Subject::Event { dp, reported: Arming::EdpR, .. } => Some(dp),
        _ => None,
    }
}
