//! Call control's side of CAMEL: triggering, and carrying out what a gsmSCF asks.

mod advice;
mod failure;
mod gapping;
mod initial_dp;
mod interaction;
mod parties;
mod routing;
mod trigger;

pub use advice::Advice;
use caravan_model::{
    CallSegmentId, Cause, InvokeId, LegId, Phase,
    bcsm::CallCase,
    message::{
        Empty, Message,
        cap::{ApplyCharging, ChargingAddress, Instruction},
        report::{CapError, Report},
    },
    record::{Code, Severity},
};
pub use gapping::Gap;
pub use routing::BY_SCF;

use super::{call::Ccf, events::LegEvent, release::Manner};
use crate::{
    cap::{Outcome, refuse},
    net::{InBand, Part, Timer},
    ssf::Expiry,
};

impl Ccf<'_> {
    pub fn has_relationship(&self) -> bool {
        self.call.ssfs.iter().any(|ssf| !ssf.has_ended())
    }

    pub fn review_ssfs(&mut self) {
        self.call.ssfs.iter_mut().for_each(|ssf| ssf.review(self.net, &self.call.parts));
    }

    /// `ssf` is a place in the call's gsmSSFs, which hold still until call control has caught up.
    pub fn on_cap(&mut self, ssf: usize, part: Part, closes: bool) {
        self.call.ssfs[ssf].cap.hear(closes);
        match (part.message, part.invoke) {
            (Message::Instruction(mut instruction), Some(id)) => {
                if let Err(refusal) = self.instruct(ssf, &mut instruction, id) {
                    self.call.ssfs[ssf].cap.refuse(self.net, &instruction, id, refusal);
                }
            }
            (Message::Tcap(how), _) => self.closed_by_scf(ssf, &how),
            _ => {}
        }
        self.review_ssfs();
    }

    fn instruct(&mut self, ssf: usize, instruction: &mut Instruction, id: InvokeId) -> Outcome {
        self.call.ssfs[ssf].knows(self.net, instruction)?;
        if let Instruction::InitiateCallAttempt(_) = instruction {
            return self.initiate_call_attempt(ssf, instruction);
        }
        let leg = self.object_of(ssf, instruction)?;
        let segment = self.call.parts.named(leg)?.segment;
        self.focus(leg);
        let case = self.case();
        self.call.ssfs[ssf].sift(self.net, instruction, case)?;
        self.call.ssfs[ssf].admit(instruction, segment)?;
        self.execute(ssf, instruction, id, (leg, segment))?;
        if !matches!(instruction, Instruction::ActivityTest(_) | Instruction::CallGap(_)) {
            self.call.ssfs[ssf].refresh_tssf(segment);
        }
        Ok(())
    }

    fn execute(
        &mut self,
        ssf: usize,
        instruction: &Instruction,
        id: InvokeId,
        (leg, segment): (LegId, CallSegmentId),
    ) -> Outcome {
        use Instruction::*;
        match instruction {
            ActivityTest(_) => {
                self.call.ssfs[ssf].cap.send(self.net, Report::ActivityTestResult(Empty {}))
            }
            ApplyCharging(grant) => self.apply_charging(ssf, grant, (leg, segment))?,
            CallGap(gap) => self.call_gap(gap)?,
            CallInformationRequest(request) => {
                self.call.ssfs[ssf].request_information(self.net, request)?
            }
            Cancel(cancel) if cancel.is_for_all() => self.call.ssfs[ssf]
                .cancel_all(self.net, "the gsmSCF has cancelled all its requests"),
            Cancel(_) | PlayAnnouncement(_) | PromptAndCollect(_) => {
                self.instruct_resource(segment, instruction, id)?
            }
            CollectInformation(_) => self.collect_information(ssf)?,
            Connect(connect) => self.connect(ssf, connect, leg)?,
            ConnectToResource(it) => self.connect_to_resource(ssf, it, segment)?,
            Continue(_) => self.call.ssfs[ssf].resume((None, None), &self.call.parts)?,
            ContinueWithArgument(it) => self.continue_with_argument(ssf, it)?,
            DisconnectForwardConnection(_) | DisconnectForwardConnectionWithArgument(_) => {
                self.detach(segment)
            }
            DisconnectLeg(it) => self.disconnect_leg(ssf, it),
            EstablishTemporaryConnection(it) => {
                self.establish_temporary_connection(ssf, it, segment)?
            }
            FurnishChargingInformation(it) => self.furnish(it)?,
            // It has no leg yet, so it is carried out before one is looked for.
            InitiateCallAttempt(_) => {}
            MoveLeg(_) => self.move_leg(ssf, leg)?,
            PlayTone(it) => self.play_tone(it, segment)?,
            ReleaseCall(it) => {
                let own =
                    self.call.ssfs[ssf].terms.confined_to.filter(|it| *it != self.call.first.id);
                let reason = "The gsmSCF sent Release Call";
                self.release(
                    |leg| own.is_none_or(|it| it == leg.bcsm),
                    it.cause,
                    Manner::Normal,
                    reason,
                );
            }
            RequestReportBcsmEvent(request) => {
                self.call.ssfs[ssf].request_report(self.net, request, &self.call.parts)?
            }
            ResetTimer(reset) => self.call.ssfs[ssf].reset_timer(segment, reset)?,
            SendChargingInformation(it) => self.send_charging_information(ssf, it)?,
            SplitLeg(it) => self.split_leg(ssf, it)?,
        }
        Ok(())
    }

    /// Whether an instruction can do without naming its leg (TS 23.078 4.6.2.8.1).
    fn is_plain(&self, ssf: usize) -> bool {
        let (parts, terms) = (&self.call.parts, self.call.ssfs[ssf].terms);
        terms.confined_to.is_some()
            || (parts.only_segment().is_some()
                && parts.legs.iter().all(|it| it.is_caller() || it.id == terms.called))
    }

    /// The leg that an operation is about, or one in the call segment that it is about.
    fn object_of(&self, ssf: usize, instruction: &Instruction) -> Outcome<LegId> {
        use Instruction::*;
        let (parts, terms) = (&self.call.parts, self.call.ssfs[ssf].terms);
        let usual =
            parts.leg(terms.called).or(parts.legs.first()).map_or(terms.called, |leg| leg.id);
        let is_confined = terms.confined_to.is_some();
        let is_plain = self.is_plain(ssf);
        let in_segment = |named: Option<CallSegmentId>| {
            if named.is_none() && (is_confined || parts.only_segment().is_some()) {
                return Ok(usual);
            }
            let segment = named.unwrap_or(CallSegmentId::INITIAL);
            match parts.legs_in(segment).last() {
                Some(leg) => Ok(leg.id),
                None => refuse(
                    CapError::UnknownCsid,
                    format!("this call has no call segment {segment}"),
                ),
            }
        };
        match instruction {
            Continue(_) if !is_plain => refuse(
                CapError::UnexpectedComponentSequence,
                "it serves only a call of legs 1 and 2 in one call segment. Send continueWithArgument with a legID or a callSegmentID",
            ),
            DisconnectForwardConnection(_) if !is_confined && parts.only_segment().is_none() => {
                refuse(
                    CapError::UnexpectedComponentSequence,
                    "the call has several call segments. Send disconnectForwardConnectionWithArgument",
                )
            }
            Connect(it) => match it.leg_to_be_connected {
                Some(LegId::CALLING) => refuse(
                    CapError::UnknownLegId,
                    "leg 1 is not a called leg of this call; use leg 2",
                ),
                Some(leg) => Ok(leg),
                None if is_plain => Ok(terms.called),
                None => refuse(
                    CapError::MissingParameter,
                    "this call is more than legs 1 and 2. Name the legToBeConnected",
                ),
            },
            ContinueWithArgument(it) => match (it.leg_id, it.call_segment_id) {
                (Some(_), Some(_)) => refuse(
                    CapError::UnexpectedParameter,
                    "give a legID or a callSegmentID, not both",
                ),
                (Some(leg), _) => Ok(leg),
                (_, segment) => in_segment(segment),
            },
            ApplyCharging(it) => match it.address {
                Some(ChargingAddress::Leg(leg)) => Ok(leg),
                Some(ChargingAddress::SrfConnection(segment)) => in_segment(Some(segment)),
                None if self.call.first.case == CallCase::Nc => Ok(self.call.served_leg()),
                None => Ok(LegId::CALLING),
            },
            CallInformationRequest(it) => Ok(it.leg_id),
            DisconnectLeg(it) => Ok(it.leg_to_be_released),
            FurnishChargingInformation(it) => Ok(it.party_to_charge),
            MoveLeg(it) => Ok(it.leg),
            SendChargingInformation(it) => Ok(it.party_to_charge),
            SplitLeg(it) => Ok(it.leg_to_be_split),
            PlayTone(it) => it.leg_id.map_or_else(|| in_segment(it.segment.id), Ok),
            Cancel(it) if !it.is_for_all() => in_segment(it.segment.id),
            ConnectToResource(it) => in_segment(it.segment.id),
            DisconnectForwardConnectionWithArgument(it) => in_segment(it.id),
            EstablishTemporaryConnection(it) => in_segment(it.segment.id),
            PlayAnnouncement(it) => in_segment(it.segment.id),
            PromptAndCollect(it) => in_segment(it.segment.id),
            ResetTimer(it) => in_segment(it.segment.id),
            _ => Ok(usual),
        }
    }

    fn apply_charging(
        &mut self,
        ssf: usize,
        grant: &ApplyCharging,
        (leg, segment): (LegId, CallSegmentId),
    ) -> Outcome {
        if grant.address.is_none() && leg != LegId::CALLING {
            let problem = format!(
                "A new call has no leg 1, which applyCharging means if it names none. Leg {leg} is timed instead; \
                 a real switch needs aChChargingAddress."
            );
            self.net.finding(Severity::Warning, problem, Some("TS 23.078 4.6.2.2"));
        }
        let ssf = &mut self.call.ssfs[ssf];
        let is_attached = self.call.parts.attachment(segment).is_some();
        // Before phase 4 there is no address, and whatever is connected is timed.
        let is_for_resource = matches!(grant.address, Some(ChargingAddress::SrfConnection(_)))
            || (is_attached && ssf.terms.phase < Phase::LATEST);
        if !is_for_resource {
            return ssf.apply_charging(self.net, grant, ChargingAddress::Leg(leg));
        }
        if !is_attached && !ssf.state(segment).is_waiting() {
            let why = "the call segment has no gsmSRF, and is not waiting to get one. Send it with connectToResource";
            return refuse(CapError::UnexpectedComponentSequence, why);
        }
        self.call.parts.focus(self.net, segment);
        ssf.apply_charging(self.net, grant, ChargingAddress::SrfConnection(segment))
    }

    pub fn on_camel_timer(&mut self, timer: Timer, segment: CallSegmentId) {
        if self.expire_advice(timer) || self.expire_resource(timer, segment) {
            return;
        }
        let mut ssfs = self.call.ssfs.iter_mut().enumerate();
        let expiry = ssfs
            .find_map(|(place, ssf)| Some((place, ssf.expire(self.net, timer, &self.call.parts)?)));
        let Some((ssf, expiry)) = expiry else { return };
        match expiry {
            Expiry::Handled => {}
            Expiry::Tssf(segment, problem) => self.on_tssf(ssf, segment, &problem),
            Expiry::Tccd(problem) => self.fail_dialogue(ssf, Some(Code::TccdExpired), &problem),
            Expiry::NoAnswer(leg) => {
                self.release_circuit(leg, Cause::NO_ANSWER);
                self.abort_inquiry(leg);
                self.on_event(leg, LegEvent::Released(Cause::NO_ANSWER));
            }
            Expiry::MidCall(leg, detail) => self.on_event(leg, LegEvent::Digits(detail)),
            // The forwarding subscriber is not in the call, so there is nobody to warn.
            Expiry::Warning(_) if self.call.first.case == CallCase::Mf => {}
            Expiry::Warning(bursts) => {
                let served = self.circuit(self.call.served_leg());
                self.net.in_band.extend(served.map(|it| (it, InBand::Beeps(bursts))));
            }
            Expiry::TimeUsedUp(ChargingAddress::SrfConnection(segment)) => self.detach(segment),
            Expiry::TimeUsedUp(ChargingAddress::Leg(leg)) => self.release_with_partner(
                leg,
                Cause::NORMAL_UNSPECIFIED,
                Manner::Normal,
                "The granted time is used up",
            ),
        }
    }
}
