//! When a dialogue breaks: default call handling (TS 23.078 4.3.1.4).

use caravan_model::{
    CallSegmentId, Cause,
    bcsm::{CallCase, Dp},
    csi::DefaultCallHandling,
    message::Tcap,
    record::{Code, Severity},
};

use crate::{
    association::Leg,
    cap::RELATIONSHIP_RULES,
    ssf::ENDED_EARLY,
    switch::{call::Ccf, release::Manner},
};

impl Ccf<'_> {
    pub(super) fn closed_by_scf(&mut self, ssf: usize, how: &Tcap) {
        let it = &mut self.call.ssfs[ssf];
        let waits = self.call.parts.leaders().any(|leg| it.state(leg.segment).is_waiting());
        let problem = match how {
            Tcap::Abort(abort) if abort.cause.is_some() => {
                "The gsmSCF no longer knows the dialogue: it has ended it without a message."
            }
            Tcap::Abort(_) => "The gsmSCF aborted the dialogue.",
            Tcap::End(_) if waits => {
                "The gsmSCF ended the dialogue while the call waited for an instruction."
            }
            Tcap::End(_) => {
                if it.owes_reports() {
                    self.net.finding(
                        Severity::Warning,
                        ENDED_EARLY.into(),
                        Some(RELATIONSHIP_RULES),
                    );
                }
                return it.drop_everything(self.net, "the gsmSCF has ended the dialogue");
            }
            Tcap::Reject(_) => return,
        };
        self.fail_dialogue(ssf, None, problem);
    }

    /// Among several call segments, only the one that was left waiting is given up.
    pub(super) fn on_tssf(&mut self, ssf: usize, segment: CallSegmentId, problem: &str) {
        if self.call.parts.only_segment().is_some()
            || self.call.ssfs[ssf].terms.confined_to.is_some()
        {
            return self.fail_dialogue(ssf, Some(Code::TssfExpired), problem);
        }
        let message = format!("{problem} Call segment {segment} is released.");
        self.net.coded(Code::TssfExpired, Severity::Error, message, Some("TS 23.078 4.6.1.5"));
        let reason = "The gsmSCF left the call segment waiting";
        self.release(
            |leg| leg.segment == segment,
            Cause::NORMAL_UNSPECIFIED,
            Manner::Exception,
            reason,
        );
    }

    pub(super) fn fail_dialogue(&mut self, ssf: usize, code: Option<Code>, problem: &str) {
        let terms = self.call.ssfs[ssf].terms;
        let releases = terms.default_call_handling == DefaultCallHandling::Release;
        let handling =
            if releases { "releases the call" } else { "lets the call go on without the service" };
        let (message, clause) = match terms.csi {
            Some(csi) => (
                format!("{problem} The default call handling of the {csi} {handling}."),
                csi.default_handling_clause(),
            ),
            None => {
                (format!("{problem} The call that it started is released."), "TS 23.078 4.5.6.1.1")
            }
        };
        self.net.coded(code, Severity::Error, message, Some(clause));
        let it = &mut self.call.ssfs[ssf];
        it.cap.send(self.net, Tcap::ABORT);
        it.drop_everything(self.net, "the dialogue has failed");
        let owner = Some(it.cap.dialogue.id);
        while let Some(segment) =
            self.call.parts.attachments.iter().find(|it| it.owner == owner).map(|it| it.segment)
        {
            self.detach(segment);
        }
        self.review_ssfs();
        let own = terms.confined_to.filter(|it| *it != self.call.first.id);
        // A leg that the gsmSCF has created, but not yet let go, has nothing to go on with.
        let is_unborn = |leg: &Leg| {
            terms.confined_to.is_none()
                && leg.case == CallCase::Np
                && leg.dp() == Some(Dp::CollectedInfo)
        };
        let chosen =
            |leg: &Leg| (releases && own.is_none_or(|it| it == leg.bcsm)) || is_unborn(leg);
        self.release(
            chosen,
            Cause::NORMAL_UNSPECIFIED,
            Manner::Exception,
            "The dialogue with the gsmSCF has failed",
        );
    }
}
