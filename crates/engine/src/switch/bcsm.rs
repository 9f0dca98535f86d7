//! Walks the O- or T-BCSM of a call segment (TS 23.078 4.4).

use caravan_model::{
    Cause, LegId,
    bcsm::{Dp, Pic, Point, Way},
    message::map::ForwardingData,
    record::Entered,
};

use super::call::{Ccf, Progress};
use crate::ssf::Encounter;

impl Ccf<'_> {
    /// The one place where the BCSM moves.
    pub fn enter(&mut self, point: impl Into<Point>, reason: &'static str) {
        let (bcsm, point) = (self.bcsm(), point.into());
        if let Point::Pic(pic) = point {
            self.segment.pic = pic;
        }
        self.net.state(Entered::Bcsm(bcsm, point), reason, bcsm.clause());
    }

    /// Leaves a DP for the PIC that the transition table gives.
    pub fn leave(&mut self, dp: Dp, way: Way, reason: &'static str) {
        if let Some(pic) = self.bcsm().after(dp, way, self.segment.pic) {
            self.enter(pic, reason);
        }
    }

    /// Enters a DP, and waits there if a gsmSCF is asked for instructions.
    pub fn meet(&mut self, encounter: Encounter, reason: &'static str) {
        self.enter(encounter.dp, reason);
        let had_relationship = !self.segment.ssfs.is_empty();
        let situation = self.situation();
        for ssf in &mut self.segment.ssfs {
            ssf.encounter(self.net, &encounter, situation);
        }
        if encounter.dp.ends_connection() {
            self.segment.answered_at = None;
        }
        self.review_ssfs();
        self.trigger(&encounter, had_relationship);
        self.segment.suspended = Some(encounter);
        self.resume("Nothing suspends the call at the DP");
    }

    /// The attempt to reach the called party has failed, or is about to be forwarded.
    pub fn fail(&mut self, cause: Cause, forwarding: Option<ForwardingData>) {
        self.abort_inquiry(LegId::CALLED);
        self.set_progress(LegId::CALLED, Progress::Setup);
        let dp = Dp::for_failure(self.bcsm(), cause);
        let reason = match cause {
            Cause::USER_BUSY => "The called party is busy",
            Cause::NO_ANSWER => "The called party does not answer",
            Cause::SUBSCRIBER_ABSENT => "The called party cannot be reached",
            _ => "The call cannot be put through",
        };
        let encounter =
            Encounter { cause: Some(cause), forwarding, ..Encounter::new(dp, LegId::CALLED) };
        self.meet(encounter, reason);
    }

    /// Goes on with the basic call from the DP, unless a gsmSSF still waits.
    pub fn resume(&mut self, reason: &'static str) {
        if self.segment.ssfs.iter().any(|ssf| ssf.is_waiting()) {
            return;
        }
        let Some(Encounter { dp, cause, forwarding, .. }) = self.segment.suspended.take() else {
            return;
        };
        let cause = cause.unwrap_or(Cause::NORMAL_UNSPECIFIED);
        match (dp, forwarding) {
            (Dp::TBusy | Dp::TNoAnswer, Some(forwarding)) => {
                self.leave(dp, Way::FollowOn, "The subscriber forwards such calls");
                return self.forward(forwarding);
            }
            _ if dp.is_failure() => return self.exception(cause, "No new destination was given"),
            _ if dp.ends_connection() => return self.release(cause, reason),
            _ => self.leave(dp, Way::Basic, reason),
        }
        match self.segment.pic {
            Pic::AnalyseInformation => self.analyse(),
            Pic::Routing => self.route(),
            Pic::TerminatingCallHandling => self.deliver_as_told(),
            _ if dp.is_answer() => self.tell_caller(Progress::Answered),
            _ if matches!(dp, Dp::OTermSeized | Dp::CallAccepted) => {
                self.tell_caller(Progress::Alerting)
            }
            _ => {}
        }
    }

    pub fn exception(&mut self, cause: Cause, reason: &'static str) {
        self.enter(self.bcsm().exception(), reason);
        self.release(cause, "The call's resources are freed");
    }

    /// Releases every leg, after the pending reports (TS 23.078 4.4.6.3).
    pub fn release(&mut self, cause: Cause, reason: &'static str) {
        let situation = self.situation();
        for mut ssf in self.segment.ssfs.drain(..) {
            ssf.release(self.net, situation);
        }
        while let Some(id) = self.segment.legs.first().map(|leg| leg.id) {
            self.release_circuit(id, cause);
            self.abort_inquiry(id);
            self.segment.legs.remove(0);
        }
        self.segment.suspended = None;
        self.segment.deferred.clear();
        self.enter(self.bcsm().null(), reason);
    }
}
