//! The state of each call segment's gsmSSF with its Tssf, and the relationship that follows from
//! them all (TS 23.078 4.2.2 and 4.5.7.4).

use caravan_model::{
    CallSegmentId,
    bcsm::Arming,
    message::cap::ResetTimer,
    record::{Entered, Relationship, SsfState},
};

use super::{
    Expiry, Request, Ssf,
    machine::{KEEPS_CONTROL, Machine, NOTHING_LEFT, ONLY_HEARS, relate},
};
use crate::{
    association::Association,
    cap::Outcome,
    net::{Net, Timer},
};

const WAITS: &str = "The call waits for the gsmSCF";

#[derive(Clone, Debug, Hash)]
pub struct SegmentSsf {
    id: CallSegmentId,
    machine: Machine,
}

impl Ssf {
    pub fn state(&self, segment: CallSegmentId) -> SsfState {
        self.segments
            .iter()
            .find(|it| it.id == segment)
            .map_or(SsfState::Idle, |it| it.machine.state)
    }

    /// Has the next review start Tssf afresh.
    pub fn refresh_tssf(&mut self, segment: CallSegmentId) {
        self.segments
            .iter_mut()
            .filter(|it| it.id == segment)
            .for_each(|it| it.machine.is_stale = true);
    }

    pub fn reset_timer(&mut self, segment: CallSegmentId, reset: &ResetTimer) -> Outcome {
        let mut machines = self.segments.iter_mut().filter(|it| it.id == segment);
        machines.try_for_each(|it| it.machine.reset_timer(reset.timervalue))
    }

    /// Brings timers and states into line with what is now armed and pending.
    pub fn review(&mut self, net: &mut Net, call: &Association) {
        if self.has_ended {
            return;
        }
        let site = net.site;
        self.requests.retain(|it| !matches!(*it, Request::Change(id) if !call.has_segment(id)));
        self.review_edps(net, call);
        self.review_charging(net, call);
        for leader in call.leaders() {
            if !self.segments.iter().any(|it| it.id == leader.segment) {
                self.segments.push(SegmentSsf { id: leader.segment, machine: Machine::new(site) });
            }
        }
        for place in 0..self.segments.len() {
            self.update_state(net, place, call);
        }
        self.segments.retain(|it| call.has_segment(it.id));
        net.site = site;
        self.update_relationship(net);
    }

    fn due_state(&self, segment: CallSegmentId, call: &Association) -> (SsfState, &'static str) {
        let attachment =
            call.attachment(segment).filter(|it| it.owner == Some(self.cap.dialogue.id));
        let is_here = |leg| call.segment_of(leg) == Some(segment);
        let mut edps = self.edps.iter().filter(|edp| is_here(edp.leg));
        let owes_reports = || {
            self.charging.iter().any(|it| it.segment(call) == Some(segment))
                || self.information.iter().any(|it| is_here(it.leg_id))
        };
        match attachment.map(|it| it.resource.is_some()) {
            Some(true) => (SsfState::WaitingForEndOfUserInteraction, "A gsmSRF is connected"),
            Some(false) => {
                (SsfState::WaitingForEndOfTemporaryConnection, "A temporary connection is made")
            }
            None if self.waits_in(segment, call) => (SsfState::WaitingForInstructions, WAITS),
            None if edps.clone().any(|edp| edp.arming == Arming::EdpR) => {
                (SsfState::Monitoring, KEEPS_CONTROL)
            }
            None if edps.next().is_some() || owes_reports() => (SsfState::Monitoring, ONLY_HEARS),
            None if call.has_segment(segment) || call.legs.is_empty() => {
                (SsfState::Idle, "Nothing is armed or pending")
            }
            None => (SsfState::Idle, "The call segment has no legs left"),
        }
    }

    fn update_state(&mut self, net: &mut Net, place: usize, call: &Association) {
        let due = self.due_state(self.segments[place].id, call);
        let (it, dialogue) = (&mut self.segments[place], self.cap.dialogue.id);
        net.site = it.machine.site;
        call.focus(net, it.id);
        it.machine.site = net.site;
        it.machine.enter(net, Entered::Ssf, due, dialogue);
    }

    fn update_relationship(&mut self, net: &mut Net) {
        let (relationship, why) = if self.segments.iter().any(|it| it.machine.state.is_waiting()) {
            (Relationship::Control, WAITS)
        } else if self.edps.iter().any(|edp| edp.arming == Arming::EdpR) {
            (Relationship::Control, KEEPS_CONTROL)
        } else if self.owes_reports() {
            (Relationship::Monitor, ONLY_HEARS)
        } else {
            (Relationship::None, NOTHING_LEFT)
        };
        relate(net, &mut self.relationship, self.terms.csi, (relationship, why));
        if relationship == Relationship::None {
            self.has_ended = true;
            self.cap.close(net);
        }
    }

    pub(super) fn expire_tssf(&mut self, timer: Timer, call: &Association) -> Option<Expiry> {
        let it = self.segments.iter_mut().find_map(|it| it.machine.expires(timer).then_some(it))?;
        let (segment, state, time) = (it.id, it.machine.state, it.machine.patience);
        let problem = match state {
            SsfState::WaitingForInstructions if self.waits_simply() => {
                format!(
                    "Tssf expired: the gsmSCF gave no continue, connect or releaseCall within {time}."
                )
            }
            SsfState::WaitingForInstructions => {
                format!("Tssf expired after {time}: {}.", self.outstanding(Some(segment), call))
            }
            _ => format!(
                "Tssf expired: the gsmSRF stayed connected for {time} with no instruction. Send \
                 disconnectForwardConnection when it has finished, or resetTimer for more time."
            ),
        };
        Some(Expiry::Tssf(segment, problem))
    }
}
