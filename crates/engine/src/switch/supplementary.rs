//! Hold, call waiting, deflection, multiparty and transfer, as far as the service interaction
//! indicators allow them.

use caravan_model::{
    Cause, LegId, Number,
    bcsm::CallCase,
    csi::SsEvent,
    message::{
        Empty,
        access::Radio,
        indicators::{ConferenceTreatment, CwTreatment, EctTreatment, HoldTreatment},
        isup::ProgressEvent,
        map::{Failure, MapError},
        vlr::{CallInfo, Vlr},
    },
    record::Severity,
};

use super::{
    Switch,
    call::{Call, Ccf},
};
use crate::{
    association::Progress,
    net::{Circuit, InBand, Medium, Net, Signal},
    registers::{Invocation, note_invocation},
};

fn forbidden(net: &mut Net, what: &str, indicator: &str) {
    let problem =
        format!("The call cannot be {what}: a service has forbidden that with {indicator}.");
    net.finding(Severity::Warning, problem, Some("TS 23.078 4.6.2.6"));
}

pub fn note_service(net: &mut Net, served: &CallInfo, event: SsEvent, numbers: Vec<Number>) {
    note_invocation(
        net,
        served.ss_csi.as_ref(),
        (&served.imsi, &served.msisdn),
        event,
        Invocation::Numbers(numbers),
    );
}

impl Call {
    fn other_party(&self) -> Number {
        let iam = &self.first.iam;
        if self.first.case == CallCase::Mo {
            &iam.called_party_number
        } else {
            &iam.calling_party_number
        }
        .clone()
    }

    fn allows_conference(&self) -> bool {
        let first = &self.first;
        let treatment = match first.case {
            CallCase::Mo => {
                first
                    .indicators
                    .backward
                    .unwrap_or_default()
                    .over(first.answer.indicators)
                    .conference
            }
            _ => first.iam.indicators.conference,
        };
        treatment != Some(ConferenceTreatment::RejectConferenceRequest)
    }

    fn allows_transfer(&self) -> bool {
        self.first.indicators.transfer != Some(EctTreatment::RejectEctRequest)
    }
}

impl Switch {
    /// A mobile asks to join her two calls, or else to transfer them.
    pub(super) fn on_two_calls(&mut self, net: &mut Net, active: Circuit, joins: bool) {
        let mut circuits =
            self.exchange.radio.get(&active.peer).into_iter().flat_map(|it| it.keys());
        let both = circuits.find(|it| **it != active).map(|held| [*held, active]);
        let calls =
            both.and_then(|[held, active]| Some([self.call_on(held)?, self.call_on(active)?]));
        let allows = if joins { Call::allows_conference } else { Call::allows_transfer };
        let allowed = calls.filter(|calls| calls.iter().copied().all(allows));
        let (Some(both), Some([held, newest])) = (both, allowed) else {
            match joins {
                _ if calls.is_none() => {}
                true => forbidden(net, "joined", "conferenceTreatmentIndicator"),
                false => forbidden(net, "transferred", "ectTreatmentIndicator"),
            }
            net.send(active, Radio::ServiceError(Failure { error: MapError::SsIncompatibility }));
            return;
        };
        match joins {
            true => note_service(net, &newest.served, SsEvent::MultiParty, Vec::new()),
            false => note_service(
                net,
                &newest.served,
                SsEvent::Ect,
                vec![held.other_party(), newest.other_party()],
            ),
        }
        if joins {
            net.send(active, Radio::ServiceResult(Empty {}));
        }
        let link = net.seize(net.here, Medium::Internal);
        for (radio, end) in both.into_iter().zip([link, link.far_end(net.here)]) {
            let Some(id) = self.exchange.owner(radio) else { return };
            self.on_call(net, id, |ccf| {
                ccf.net.call = ccf.call.trace_id;
                ccf.note_hold(ccf.call.served_leg(), false);
                if !joins {
                    ccf.transfer(end);
                }
            });
        }
    }
}

impl Ccf<'_> {
    pub fn on_supplementary(&mut self, leg: LegId, radio: Circuit, message: &Radio) {
        match message {
            Radio::Hold(_)
                if self.call.first.indicators.hold == Some(HoldTreatment::RejectHoldRequest) =>
            {
                forbidden(self.net, "put on hold", "holdTreatmentIndicator");
                self.net.send(radio, Radio::HoldReject(Empty {}));
            }
            Radio::Hold(_) => {
                self.net.send(radio, Radio::HoldAcknowledge(Empty {}));
                self.note_hold(leg, true);
            }
            Radio::Retrieve(_) => {
                self.net.send(radio, Radio::RetrieveAcknowledge(Empty {}));
                self.note_hold(leg, false);
            }
            Radio::Deflect(deflection) => {
                self.tell_vlr(Vlr::CallDeflection(deflection.clone()));
            }
            _ => {}
        }
    }

    pub fn note_hold(&mut self, leg: LegId, holds: bool) {
        self.call.parts.leg_mut(leg).into_iter().for_each(|leg| leg.holds = holds);
    }

    /// A party is on hold for as long as everybody else in her call segment holds the call.
    pub fn review_holds(&mut self) {
        if !self.call.parts.legs.iter().any(|leg| leg.holds || leg.is_held) {
            return;
        }
        for place in 0..self.call.parts.legs.len() {
            let others = || {
                self.call.parts.beside(self.call.parts.legs[place].id).filter(|it| it.is_active())
            };
            let is_held = others().next().is_some() && others().all(|it| it.holds);
            let leg = &mut self.call.parts.legs[place];
            if let Some(circuit) = leg.circuit.filter(|_| leg.is_active() && leg.is_held != is_held)
            {
                leg.is_held = is_held;
                let event = if is_held {
                    ProgressEvent::RemoteHold
                } else {
                    ProgressEvent::RemoteRetrieval
                };
                self.net.signal(circuit, Signal::Progress(Some(event)));
            }
        }
    }

    pub fn refuse_service(&mut self, leg: LegId, error: MapError) {
        if let Some(radio) = self.circuit(leg) {
            self.net.send(radio, Radio::ServiceError(Failure { error }));
        }
    }

    /// Her leg stays in the call, and now leads to her other one.
    fn transfer(&mut self, link: Circuit) {
        let leg = self.call.served_leg();
        self.release_circuit(leg, Cause::NORMAL_CLEARING);
        self.connect_leg(leg, link, Progress::Answered);
        self.call.parts.leg_mut(leg).into_iter().for_each(|leg| leg.is_held = false);
        self.net.in_band.push((link, InBand::Change));
    }

    /// Lets the switch know whether another call may wait beside this one.
    pub fn review_call_waiting(&mut self) {
        if let Some(leg) = self.call.parts.leg(self.call.served_leg()).filter(|leg| leg.is_active())
            && let Some(radio) = leg.circuit
            && let Some(allows) =
                self.exchange.radio.get_mut(&radio.peer).and_then(|it| it.get_mut(&radio))
        {
            *allows = self.call.first.indicators.call_waiting != Some(CwTreatment::RejectCw);
        }
    }
}
