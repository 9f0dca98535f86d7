//! Trunk originated calls, whose callers may still be dialling (TS 23.078 4.4.5.5 and 4.6.2.5A).

use caravan_model::{
    Duration, Keys, LegId,
    bcsm::{CallCase, Dp, Pic, Way},
    csi::CsiKind,
    message::report::CapError,
    record::TimerName,
};

use super::call::Ccf;
use crate::{
    association::{Encounter, Next, Progress},
    cap::{Outcome, refuse},
    net::Circuit,
};

const NETWORK_INTER_DIGIT_TIME: Duration = Duration::from_secs(15);
const END_OF_PULSING: char = '#';

#[derive(Clone, Debug, Default, Hash)]
pub struct Overlap {
    /// Digits that have arrived since the last report.
    ahead: String,
    is_complete: bool,
    wanted: usize,
    pause: Option<Duration>,
    is_collecting: bool,
    pub has_collected: bool,
}

impl Ccf<'_> {
    pub fn start_from_trunk(&mut self, trunk: Circuit) {
        self.connect_leg(LegId::CALLING, trunk, Progress::Setup);
        self.enter(Pic::ONull, "A call has arrived on a trunk");
        self.arm_tdp(Dp::CollectedInfo, CsiKind::To);
        self.meet(
            Encounter::new(Dp::CollectedInfo, LegId::CALLING),
            "The first digits have arrived",
        );
    }

    pub fn collect_information(&mut self, ssf: usize) -> Outcome {
        let wrong_moment = CapError::UnexpectedComponentSequence;
        let at_set_up =
            self.call.parts.leg(LegId::CALLED).and_then(|leg| leg.dp()).is_some_and(Dp::is_set_up);
        if self.call.first.case != CallCase::To || !at_set_up || self.call.first.has_been_routed {
            return refuse(
                wrong_moment,
                "only a trunk originated call that is not yet routed has more digits to give",
            );
        }
        let ssf = &mut self.call.ssfs[ssf];
        let Some(edp) = ssf.edp(Dp::CollectedInfo, LegId::CALLING) else {
            return refuse(
                wrong_moment,
                "the digits could not be reported. Arm collectedInfo as interrupted first",
            );
        };
        let overlap = &mut self.call.overlap;
        overlap.wanted = edp.event.number_of_digits.unwrap_or(1).into();
        overlap.pause = edp.event.inter_digit_timeout.or(overlap.pause);
        ssf.withdraw_requests(LegId::CALLED);
        self.set_next(LegId::CALLED, Next::CollectDigits);
        Ok(())
    }

    pub fn collect_digits(&mut self, from: Dp) {
        if from == Dp::AnalysedInformation {
            self.attempt_mut().suppress.n_csi =
                Some("its service is already collecting this number");
        }
        self.leave(from, Way::MoreDigits, "The gsmSCF wants more digits");
        self.call.overlap.is_collecting = true;
        self.on_more_digits(&Keys::default());
    }

    pub fn on_more_digits(&mut self, digits: &Keys) {
        let overlap = &mut self.call.overlap;
        for digit in digits.as_str().chars() {
            overlap.is_complete |= digit == END_OF_PULSING;
            overlap
                .ahead
                .extend(Some(digit).filter(|it| !overlap.is_complete && it.is_ascii_digit()));
        }
        if overlap.is_complete || overlap.ahead.len() >= overlap.wanted {
            return self.finish_collecting();
        }
        if let Some(caller) =
            self.call.parts.leg_mut(LegId::CALLING).filter(|_| overlap.is_collecting)
        {
            caller.focus(self.net);
            let pause = overlap.pause.unwrap_or(NETWORK_INTER_DIGIT_TIME);
            self.net.restart(&mut caller.timer, TimerName::InterDigit, pause);
        }
    }

    pub fn finish_collecting(&mut self) {
        if !std::mem::take(&mut self.call.overlap.is_collecting)
            || self.call.parts.leg(LegId::CALLED).is_none()
        {
            return;
        }
        self.call
            .parts
            .leg_mut(LegId::CALLING)
            .into_iter()
            .for_each(|leg| self.net.stop(&mut leg.timer));
        self.call.overlap.has_collected = true;
        let iam = &mut self.call.first.iam;
        iam.called_party_number =
            iam.called_party_number.extended(&std::mem::take(&mut self.call.overlap.ahead));
        let mut encounter = Encounter::new(Dp::CollectedInfo, LegId::CALLING);
        encounter.detail.called_party_number =
            Some(iam.called_party_number.extended(if self.call.overlap.is_complete {
                "#"
            } else {
                ""
            }));
        self.focus(LegId::CALLED);
        self.meet(encounter, "More digits have been collected");
    }
}
