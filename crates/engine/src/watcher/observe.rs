//! What each record tells the watcher.

use caravan_model::{
    Duration, Name,
    bcsm::Point,
    message::{Message, cap::Instruction},
    record::{
        Body, Code, Entered, Flow, Party, Record, SecondCall, State, Subject, Timer, TimerEvent,
        TimerName,
    },
    step::PartyState,
};

use super::{Control, Presence, Seen, Watcher};
use crate::{net::Net, scf::ServiceLogic};

impl Watcher {
    /// Says whether any message has been sent.
    pub(super) fn observe(&mut self, net: &Net, logic: &impl ServiceLogic, first: usize) -> bool {
        let mut has_acted = false;
        for record in net.records.get(first..).unwrap_or_default() {
            if self.is_swamped() {
                break;
            }
            if self.awaits_people() {
                let parties = self.seen.parties.values_mut();
                parties.filter_map(|it| it.silent_since.as_mut()).for_each(|it| *it = record.at);
            }
            self.seen.call = record.call.or(self.seen.call);
            match &record.body {
                Body::Party(party) => self.seen.party(party, record.at),
                Body::State(state) => self.seen.state(state),
                Body::Timer(timer) => self.seen.timer(timer),
                Body::Flow(flow) => {
                    has_acted = true;
                    self.seen.flow(flow);
                }
                Body::Finding(finding) => self.finding(finding.code, record.at),
                Body::Decision(decision) => {
                    if let Subject::Rule { service, rule, .. } = &decision.subject {
                        self.seen.rule(net, logic, record, service, *rule);
                    }
                }
                _ => {}
            }
        }
        has_acted
    }

    fn finding(&mut self, code: Option<Code>, at: Duration) {
        let is_late = self.lateness > Duration::ZERO && at <= self.answered_by();
        match code {
            Some(Code::TssfExpired | Code::TccdExpired) if is_late => self.is_excused = true,
            // That already explains why nothing is charged.
            Some(Code::TssfExpired | Code::TccdExpired) => self.free_talk_is_found = true,
            Some(Code::ForwardingLoop) => self.has_given_up = true,
            _ => {}
        }
    }
}

impl Seen {
    fn party(&mut self, party: &Party, now: Duration) {
        let (name, state, has_company) = (&party.party, party.state, !party.with.is_empty());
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
        let number = match &flow.message {
            Message::Instruction(Instruction::Connect(it)) => &it.destination_routing_address,
            Message::Instruction(Instruction::InitiateCallAttempt(it)) => {
                &it.destination_routing_address
            }
            _ => return,
        };
        *self.attempts.entry(number.clone()).or_default() += 1;
    }

    fn rule(
        &mut self,
        net: &Net,
        logic: &impl ServiceLogic,
        record: &Record,
        name: &Name,
        rule: Option<u32>,
    ) {
        let Some((service, _)) = net.directory.service(name) else { return };
        if let Some(rule) = rule {
            self.answers_due = self.answers_due.max(record.at + logic.delay(service, rule));
        }
        let cause = record.because.and_then(|at| (at as usize).checked_sub(net.drained));
        if let Some(Body::Flow(flow)) = cause.and_then(|at| net.records.get(at)).map(|it| &it.body)
            && let Some(control) = flow.dialogue.and_then(|id| self.dialogues.get_mut(&id))
            && control.charger.is_none()
            && logic.charges(service)
        {
            control.charger = Some(name.clone());
        }
    }
}
