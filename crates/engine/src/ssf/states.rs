//! The state of each call segment's gsmSSF with its Tssf, and the relationship that follows from
//! them all (TS 23.078 4.2.2 and 4.5.7.4).

use caravan_model::{
    CallSegmentId, Duration,
    bcsm::Arming,
    message::cap::ResetTimer,
    record::{Entered, Relationship, SsfState, Subject, TimerName},
};

use super::{Expiry, Request, Ssf};
use crate::{
    association::Association,
    cap::{Outcome, RELATIONSHIP_RULES, within},
    net::{Net, Site, Timer},
};

#[derive(Clone, Debug)]
pub struct SegmentSsf {
    id: CallSegmentId,
    site: Option<Site>,
    state: SsfState,
    tssf: Option<Timer>,
    /// The value that Tssf restarts with in this state.
    patience: Duration,
    is_stale: bool,
}

impl Ssf {
    pub fn state(&self, segment: CallSegmentId) -> SsfState {
        self.segments.iter().find(|it| it.id == segment).map_or(SsfState::Idle, |it| it.state)
    }

    /// Has the next review start Tssf afresh.
    pub fn refresh_tssf(&mut self, segment: CallSegmentId) {
        self.segments.iter_mut().filter(|it| it.id == segment).for_each(|it| it.is_stale = true);
    }

    pub fn reset_timer(&mut self, segment: CallSegmentId, reset: &ResetTimer) -> Outcome {
        within(
            "timervalue",
            reset.timervalue,
            Duration::from_secs(1)..=Duration::from_secs(86_400),
        )?;
        for it in self.segments.iter_mut().filter(|it| it.id == segment) {
            it.patience = reset.timervalue;
        }
        Ok(())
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
                let (state, patience) = (SsfState::Idle, Duration::ZERO);
                let id = leader.segment;
                self.segments.push(SegmentSsf {
                    id,
                    site,
                    state,
                    tssf: None,
                    patience,
                    is_stale: false,
                });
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

    /// The one place where a state changes.
    fn update_state(&mut self, net: &mut Net, place: usize, call: &Association) {
        let (state, why) = self.due_state(self.segments[place].id, call);
        let (it, dialogue) = (&mut self.segments[place], self.cap.dialogue.id);
        net.site = it.site;
        call.focus(net, it.id);
        it.site = net.site;
        let has_changed = std::mem::replace(&mut it.state, state) != state;
        if has_changed {
            let interacts = state != SsfState::WaitingForInstructions;
            it.patience =
                if interacts { net.plmn().tssf_user_interaction } else { net.plmn().tssf };
        }
        if !state.is_waiting() {
            net.stop(&mut it.tssf);
        } else if has_changed || it.is_stale {
            net.restart(&mut it.tssf, TimerName::Tssf, it.patience);
        }
        it.is_stale = false;
        if has_changed {
            net.state(Entered::Ssf(state), Some(dialogue), why, RELATIONSHIP_RULES);
        }
    }

    fn update_relationship(&mut self, net: &mut Net) {
        let (relationship, why) = if self.segments.iter().any(|it| it.state.is_waiting()) {
            (Relationship::Control, WAITS)
        } else if self.edps.iter().any(|edp| edp.arming == Arming::EdpR) {
            (Relationship::Control, KEEPS_CONTROL)
        } else if self.owes_reports() {
            (Relationship::Monitor, ONLY_HEARS)
        } else {
            (Relationship::None, "Nothing is armed or pending, so the relationship ends")
        };
        if std::mem::replace(&mut self.relationship, relationship) != relationship {
            let csi = self.terms.csi;
            net.decide(Subject::Relationship { csi, relationship }, why, RELATIONSHIP_RULES);
        }
        if relationship == Relationship::None {
            self.has_ended = true;
            self.cap.close(net);
        }
    }

    pub(super) fn expire_tssf(&mut self, timer: Timer, call: &Association) -> Option<Expiry> {
        let it = self.segments.iter_mut().find_map(|it| timer.claim(&mut it.tssf).then_some(it))?;
        let (segment, state, time) = (it.id, it.state, it.patience);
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

const WAITS: &str = "The call waits for the gsmSCF";
const KEEPS_CONTROL: &str = "An EDP-R is armed, so the gsmSCF keeps control";
const ONLY_HEARS: &str = "No EDP-R is armed, so the gsmSCF only hears reports";
