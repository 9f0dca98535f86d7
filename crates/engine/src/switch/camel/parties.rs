//! Call party handling (TS 23.078 4.4.6, 4.5.6, 4.6.2.12, 4.6.2.15, 4.6.2.16 and 4.6.2.22).

use caravan_model::{
    CallSegmentId, Cause, LegId, Phase,
    bcsm::{CallCase, Dp, Pic, Point},
    csi::DefaultCallHandling,
    message::{
        Empty,
        cap::{ChargingAddress, DisconnectLeg, InitiateCallAttempt, Instruction, SplitLeg},
        isup::Iam,
        map::CallReference,
        report::{AttemptCreated, CapError, Report},
    },
    record::Severity,
};

use crate::{
    association::{Encounter, Leg, Next, Progress},
    cap::{Outcome, refuse},
    net::{Dialogue, Part},
    ssf::{Request, Ssf, Terms},
    switch::{
        call::{Attempt, Ccf},
        release::Manner,
    },
};

const FIRST: CallSegmentId = CallSegmentId::INITIAL;
const WRONG_MOMENT: CapError = CapError::UnexpectedComponentSequence;

impl Ccf<'_> {
    /// A gsmSCF has opened a dialogue with Initiate Call Attempt.
    pub fn start_for_scf(&mut self, scf: Dialogue, part: Part, closes: bool) {
        let terms = Terms {
            csi: None,
            phase: self.net.plmn().phase.min(Phase::LATEST),
            default_call_handling: DefaultCallHandling::Release,
            called: LegId::CALLED,
            confined_to: None,
        };
        self.call.ssfs.push(Ssf::new(self.net, scf, terms));
        self.call.had_dialogue = true;
        self.listen(scf);
        self.on_cap(0, part, closes);
    }

    pub(super) fn initiate_call_attempt(
        &mut self,
        ssf: usize,
        instruction: &mut Instruction,
    ) -> Outcome {
        let case = if self.call.parts.legs.is_empty() { CallCase::Nc } else { CallCase::Np };
        self.call.ssfs[ssf].sift(self.net, instruction, case)?;
        if case == CallCase::Np {
            self.call.ssfs[ssf].admit(instruction, FIRST)?;
        }
        let Instruction::InitiateCallAttempt(it) = instruction else { return Ok(()) };
        let (Some(id), Some(segment)) = (it.leg_to_be_created, it.new_call_segment) else {
            return refuse(
                CapError::MissingParameter,
                "it needs both legToBeCreated and newCallSegment",
            );
        };
        if id <= LegId::CALLED {
            return refuse(CapError::ParameterOutOfRange, "legToBeCreated must be 3 or higher");
        }
        if self.call.parts.leg(id).is_some() {
            return refuse(
                CapError::UnexpectedDataValue,
                format!("leg {id} already exists. Choose another number"),
            );
        }
        self.check_unused(segment)?;
        let iam = self.iam_for(it, case);
        let bcsm = if case == CallCase::Nc { self.call.first.id } else { self.net.new_bcsm() };
        let mut attempt = Attempt::new(bcsm, case, id, iam);
        attempt.suppress.t_csi = it.suppress_t_csi;
        match case {
            CallCase::Nc => self.call.first = attempt,
            _ => self.call.added.push(attempt),
        }
        self.call.is_reconfigured = true;
        self.call.parts.legs.push(Leg::new(id, segment, bcsm, case));
        self.focus(id);
        self.enter(Pic::ONull, "The gsmSCF has created a leg");
        self.enter(Dp::CollectedInfo, "The gsmSCF has given the number");
        self.suspend(id, Encounter::new(Dp::CollectedInfo, id), Next::Continue);
        self.call.ssfs[ssf].request(Request::Attempt(id), &self.call.parts);
        let result = AttemptCreated {
            supported_camel_phases: self.exchange.support.supported_camel_phases.clone(),
            offered_camel4_functionalities: self.net.plmn().offered_functionalities.clone(),
        };
        self.call.ssfs[ssf].cap.send(self.net, Report::InitiateCallAttemptResult(result));
        Ok(())
    }

    /// A new party is called as the call's own caller would call.
    fn iam_for(&mut self, it: &InitiateCallAttempt, case: CallCase) -> Iam {
        let (called, original) = (it.destination_routing_address.clone(), &self.call.first.iam);
        if case == CallCase::Np {
            return Iam {
                calling_partys_category: original.calling_partys_category,
                presentation_restricted: original.presentation_restricted,
                location_number: original.location_number.clone(),
                hop_counter: original.hop_counter,
                ..Iam::new(original.calling_party_number.clone(), called, original.basic_service)
            };
        }
        let scf = it.gsm_scf_address.clone().unwrap_or_default();
        if it.calling_party_number.is_none() {
            let problem = "A new call needs a callingPartyNumber, and a real switch may refuse one without. \
                           The gsmSCF's address stands in for it.";
            self.net.finding(Severity::Warning, problem.into(), Some("TS 23.078 4.6.2.15"));
        }
        let number = it.call_reference_number.clone().unwrap_or_default();
        self.call.served.reference = Some(CallReference { number, gmsc_address: scf.clone() });
        Iam::new(it.calling_party_number.clone().unwrap_or(scf), called, Default::default())
    }

    fn check_unused(&self, segment: CallSegmentId) -> Outcome {
        match self.call.parts.has_segment(segment) {
            true => refuse(
                CapError::UnexpectedDataValue,
                format!("call segment {segment} already exists. Choose another newCallSegment"),
            ),
            false => Ok(()),
        }
    }

    fn check_no_interaction(&self, segment: CallSegmentId) -> Outcome {
        match self.call.parts.attachment(segment) {
            Some(_) => refuse(
                WRONG_MOMENT,
                format!("call segment {segment} is connected to a gsmSRF. Disconnect that first"),
            ),
            None => Ok(()),
        }
    }

    fn check_reached(&self, leg: &Leg, least: Progress) -> Outcome {
        if leg.circuit.is_some() && leg.progress >= least {
            return Ok(());
        }
        let (what, event) = match least {
            Progress::Answered => ("answered", "its answer"),
            _ => ("ringing or answered", "its alerting or its answer"),
        };
        refuse(WRONG_MOMENT, format!("leg {} is not {what}. Wait for {event}", leg.id))
    }

    pub(super) fn split_leg(&mut self, ssf: usize, it: &SplitLeg) -> Outcome {
        let (leg, target) =
            (self.call.parts.named(it.leg_to_be_split)?, it.new_call_segment.unwrap_or(FIRST));
        let has_first = self.call.parts.has_segment(FIRST);
        let why = match has_first {
            true if leg.segment != FIRST => {
                format!("leg {} is not in call segment 1. Use moveLeg to bring it there", leg.id)
            }
            true if it.new_call_segment.is_none() => {
                return refuse(
                    CapError::MissingParameter,
                    "it needs a newCallSegment, as call segment 1 exists",
                );
            }
            false if target != FIRST => {
                "the call has no call segment 1, so newCallSegment must be 1".into()
            }
            _ => {
                self.check_unused(target)?;
                self.check_no_interaction(leg.segment)?;
                self.check_reached(
                    leg,
                    if has_first { Progress::Answered } else { Progress::Alerting },
                )?;
                self.transplant(ssf, leg.id, target, Report::SplitLegResult(Empty {}));
                return Ok(());
            }
        };
        refuse(CapError::UnexpectedDataValue, why)
    }

    pub(super) fn move_leg(&mut self, ssf: usize, id: LegId) -> Outcome {
        let leg = self.call.parts.named(id)?;
        if leg.segment == FIRST {
            return refuse(
                CapError::UnexpectedDataValue,
                format!("leg {id} is already in call segment 1"),
            );
        }
        if !self.call.parts.has_segment(FIRST) {
            return refuse(
                WRONG_MOMENT,
                "the call has no call segment 1. Create it by sending splitLeg for this leg",
            );
        }
        self.check_no_interaction(leg.segment)?;
        self.check_no_interaction(FIRST)?;
        self.check_reached(leg, Progress::Alerting)?;
        self.transplant(ssf, id, FIRST, Report::MoveLegResult(Empty {}));
        Ok(())
    }

    /// A leg takes along all that was asked of it, except Apply Charging (TS 23.078 4.6.1.2.2).
    fn transplant(&mut self, ssf: usize, id: LegId, target: CallSegmentId, result: Report) {
        let Some(source) = self.call.parts.segment_of(id) else { return };
        self.call.is_reconfigured = true;
        self.stir(source);
        for ssf in &mut self.call.ssfs {
            ssf.stop_charging(self.net, ChargingAddress::Leg(id));
            if self.call.parts.beside(id).next().is_none() {
                ssf.stop_charging(self.net, ChargingAddress::SrfConnection(source));
            }
        }
        self.call.parts.leg_mut(id).into_iter().for_each(|leg| leg.segment = target);
        self.stir(target);
        self.call.ssfs[ssf].cap.send(self.net, result);
        self.hold_for_scf(ssf, source);
        self.hold_for_scf(ssf, target);
        self.focus(id);
        if self.progress(id) == Some(Progress::Answered) {
            self.put_through(id);
        }
        if self.call.parts.leg(id).is_some_and(|leg| leg.waits_at.is_none()) {
            self.tell_caller_of(id);
        }
    }

    pub(super) fn disconnect_leg(&mut self, ssf: usize, it: &DisconnectLeg) {
        let (id, cause) =
            (it.leg_to_be_released, it.release_cause.unwrap_or(Cause::NORMAL_UNSPECIFIED));
        let Some(segment) = self.call.parts.segment_of(id) else { return };
        self.call.is_reconfigured = true;
        self.report_end(id, cause);
        self.call.ssfs[ssf].cap.send(self.net, Report::DisconnectLegResult(Empty {}));
        self.call.ssfs[ssf].request(Request::Change(segment), &self.call.parts);
        self.release(|leg| leg.id == id, cause, Manner::Normal, "The gsmSCF sent Disconnect Leg");
        self.hold_for_scf(ssf, segment);
    }

    /// A call segment that has changed waits for the gsmSCF, and its BCSMs at their mid-call DPs.
    fn hold_for_scf(&mut self, ssf: usize, segment: CallSegmentId) {
        let legs: Vec<_> = self.call.parts.legs_in(segment).map(|leg| leg.id).collect();
        for leg in legs {
            self.call.ssfs[ssf].request(Request::Change(segment), &self.call.parts);
            self.focus(leg);
            let bcsm = self.bcsm();
            if [bcsm.alerting(), bcsm.active()]
                .map(Point::from)
                .map(Some)
                .contains(&self.attempt().point)
            {
                self.enter(
                    bcsm.mid_call(),
                    "Call party handling suspends the call; the DP is not reported",
                );
            }
        }
    }
}
