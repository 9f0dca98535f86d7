//! What the trace has said so far about one call. The search knows the network only from this.

use std::collections::{BTreeMap, BTreeSet};

use caravan_model::{
    BcsmId, CallSegmentId, DialogueId, Duration, LegId, Name,
    bcsm::Point,
    message::{
        Message,
        cap::{BcsmEvent, Instruction, MonitorMode},
    },
    record::{
        Body, Entered, Flow, Party, Record, SecondCall, State, Subject, Timer, TimerEvent,
        TimerName,
    },
    step::PartyState,
};

use crate::{keys::Grammar, plan::Plan};

#[derive(Clone, Debug, Default)]
pub struct Watch {
    /// The parties who are not idle.
    pub parties: BTreeMap<Name, Presence>,
    /// The BCSMs that have not returned to their null PIC.
    pub bcsms: BTreeSet<BcsmId>,
    /// The gsmSSF dialogues of those, even ones that have ended.
    dialogues: BTreeMap<DialogueId, Control>,
    meters: BTreeSet<TimerId>,
    digit_timers: BTreeSet<TimerId>,
    /// Since when people have talked for free, and which service should have charged them.
    pub unmetered: Option<(Duration, Name)>,
    pub prompt: Option<Grammar>,
    pub mid_call: Vec<Grammar>,
    pub follows_moves: bool,
    /// How often services have sent the call to each number.
    pub attempts: BTreeMap<String, usize>,
    /// When a punctual gsmSCF will have sent all that its rules have composed.
    pub answers_due: Duration,
    pub story: Story,
}

/// A service, and the number of one of its rules.
pub type RuleId = (Name, u32);

type TimerId = (Name, Option<BcsmId>, Option<CallSegmentId>, Option<LegId>, u8);

#[derive(Clone, Debug)]
pub struct Presence {
    pub state: PartyState,
    pub is_offered: bool,
    pub has_company: bool,
    pub silent_since: Option<Duration>,
}

#[derive(Clone, Debug)]
struct Control {
    node: Name,
    bcsm: BcsmId,
    served: Option<Name>,
    /// Its service, if that is one that charges.
    charger: Option<Name>,
}

/// What tells one outcome from another.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Story {
    pub rules: BTreeSet<RuleId>,
    pub talked: BTreeSet<Name>,
    /// The causes with which the network ended each party's calls.
    pub causes: BTreeSet<(Name, u8)>,
}

impl Watch {
    /// `records` is the batch that `record` is in.
    pub fn observe(&mut self, plan: &Plan, record: &Record, records: &[Record]) {
        if self.awaits_people() {
            let silences = self.parties.values_mut().filter_map(|it| it.silent_since.as_mut());
            silences.for_each(|since| *since = record.at);
        }
        match &record.body {
            Body::Party(party) => self.party(party, record.at),
            Body::State(state) => self.state(state),
            Body::Timer(timer) => self.timer(timer),
            Body::Flow(flow) => self.flow(flow),
            Body::Decision(decision) => {
                if let Subject::Rule { service, rule, .. } = &decision.subject {
                    let cause = record.because.and_then(|at| records.get(at as usize));
                    self.rule(plan, service, *rule, record.at, cause);
                }
            }
            _ => {}
        }
    }

    /// To be called when the network has settled, as timers stop and start within one moment.
    pub fn settle(&mut self, now: Duration) {
        let is_metered = |node: &Name| self.meters.iter().any(|meter| meter.0 == *node);
        let mut free = self.dialogues.values().filter(|it| !is_metered(&it.node));
        let charger = free.find_map(|it| it.charger.clone()).filter(|_| self.has_conversation());
        let since = self.unmetered.as_ref().map_or(now, |(since, _)| *since);
        self.unmetered = charger.map(|service| (since, service));
    }

    pub fn has_conversation(&self) -> bool {
        self.parties.values().any(|it| it.has_company)
    }

    pub fn is_ringing(&self) -> bool {
        self.parties.values().any(|it| it.is_offered)
    }

    /// While keys or an answer are awaited, a silence is not the service's doing.
    pub fn awaits_people(&self) -> bool {
        !self.digit_timers.is_empty() || self.is_ringing()
    }

    pub fn serves(&self, party: &Name) -> bool {
        self.dialogues.values().any(|it| it.served.as_ref() == Some(party))
    }

    fn party(&mut self, party: &Party, now: Duration) {
        let (name, state, has_company) = (&party.party, party.state, !party.with.is_empty());
        self.story.talked.extend(has_company.then(|| name.clone()));
        self.story.causes.extend(party.cause.map(|cause| (name.clone(), cause.0)));
        let since = self.parties.remove(name).and_then(|it| it.silent_since).unwrap_or(now);
        let listens = matches!(state, PartyState::Dialling | PartyState::Talking);
        let silent_since = (listens && !has_company && party.hears.is_none()).then_some(since);
        let is_offered = state == PartyState::Ringing || party.second == Some(SecondCall::Waiting);
        if state != PartyState::Idle {
            let presence = Presence { state, is_offered, has_company, silent_since };
            self.parties.insert(name.clone(), presence);
        }
    }

    fn state(&mut self, state: &State) {
        let State { node, bcsm, served, .. } = state;
        match (state.entered, state.dialogue) {
            (Entered::Bcsm(machine, point), _) if point == Point::Pic(machine.null()) => {
                self.bcsms.remove(bcsm);
                self.dialogues.retain(|_, it| it.bcsm != *bcsm);
            }
            (Entered::Bcsm(..), _) => {
                self.bcsms.insert(*bcsm);
            }
            (Entered::Ssf(_), Some(dialogue)) if self.bcsms.contains(bcsm) => {
                let (node, served) = (node.clone(), served.clone());
                let control = Control { node, bcsm: *bcsm, served, charger: None };
                self.dialogues.entry(dialogue).or_insert(control);
            }
            _ => {}
        }
    }

    fn timer(&mut self, timer: &Timer) {
        let running = match timer.timer {
            // What passes under Tccd counts against the next grant.
            TimerName::Tcp | TimerName::Tccd => &mut self.meters,
            TimerName::FirstDigit | TimerName::InterDigit => &mut self.digit_timers,
            _ => return,
        };
        let id = (timer.node.clone(), timer.bcsm, timer.segment, timer.leg, timer.timer as u8);
        match timer.event {
            TimerEvent::Started => running.insert(id),
            _ => running.remove(&id),
        };
    }

    fn flow(&mut self, flow: &Flow) {
        let mut attempt = |number: String| *self.attempts.entry(number).or_default() += 1;
        let Message::Instruction(instruction) = &flow.message else { return };
        match instruction {
            Instruction::Connect(it) => attempt(it.destination_routing_address.to_string()),
            Instruction::InitiateCallAttempt(it) => {
                attempt(it.destination_routing_address.to_string())
            }
            Instruction::PromptAndCollect(it) => self.prompt = Some(Grammar::of_prompt(it)),
            Instruction::RequestReportBcsmEvent(it) => {
                it.bcsm_events.iter().for_each(|event| self.arm(event))
            }
            _ => {}
        }
    }

    fn arm(&mut self, event: &BcsmEvent) {
        if event.monitor_mode == MonitorMode::Transparent {
            return;
        }
        self.follows_moves |= event.event_type_bcsm.is_change_of_position();
        let grammar = Grammar::of_mid_call(event.mid_call_control_info.as_ref());
        if event.event_type_bcsm.is_mid_call() && !self.mid_call.contains(&grammar) {
            self.mid_call.push(grammar);
        }
    }

    fn rule(
        &mut self,
        plan: &Plan,
        service: &Name,
        number: Option<u32>,
        now: Duration,
        cause: Option<&Record>,
    ) {
        let Some(outline) = plan.services.iter().find(|it| it.name == *service) else { return };
        if let Some((number, rule)) = (1..).zip(&outline.rules).find(|it| Some(it.0) == number) {
            self.story.rules.insert((service.clone(), number));
            self.answers_due = self.answers_due.max(now + rule.after);
        }
        let Some(Body::Flow(flow)) = cause.map(|it| &it.body) else { return };
        if flow.message.name().starts_with("promptAndCollectUserInformation.") {
            self.prompt = None;
        }
        if let Some(control) = flow.dialogue.and_then(|id| self.dialogues.get_mut(&id))
            && outline.rules.iter().any(|rule| rule.sends.contains(&"applyCharging"))
        {
            control.charger = Some(service.clone());
        }
    }
}
