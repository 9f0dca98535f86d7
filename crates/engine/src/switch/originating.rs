//! Mobile originated and forwarded calls (TS 23.078 4.5.2 and 4.5.5, TS 23.018 7.1.1).

use caravan_model::{
    Cause, Cell, LegId,
    bcsm::{CallCase, Dp, Pic},
    csi::{CsiKind, Csis},
    message::{
        Empty,
        access::Radio,
        cap::Connect,
        isup::Isup,
        vlr::{CallInfo, OutgoingCall, Vlr},
    },
    record::{Severity, Subject},
};

use super::{
    call::{Ccf, Progress},
    presence,
};
use crate::{
    net::{Circuit, Medium},
    ssf::Encounter,
};

impl Ccf<'_> {
    pub fn start_originating(&mut self, radio: Circuit, position: Cell, emergency: bool) {
        self.serve(Some(radio.peer));
        (self.call.position, self.call.emergency) = (position, emergency);
        self.call.iam.location_number = Some(self.net.me().address.clone());
        self.connect_leg(LegId::CALLING, radio, Progress::Setup);
        self.enter(Pic::ONull, "A mobile has dialled");
        self.send_info_for_outgoing_call(LegId::CALLING, false);
    }

    pub fn start_forwarded(&mut self, internal: Circuit, forwarder: CallInfo) {
        self.serve(self.net.directory.mobile(&forwarder.imsi));
        self.connect_leg(LegId::CALLING, internal, Progress::Setup);
        self.enter(Pic::ONull, "A call is forwarded");
        self.learn(forwarder);
        self.meet(
            Encounter::new(Dp::CollectedInfo, LegId::CALLING),
            "The forwarded-to number is known",
        );
    }

    fn send_info_for_outgoing_call(&mut self, leg: LegId, after_camel: bool) {
        let Some(ms) = self.call.ms else { return };
        let question = OutgoingCall {
            caller: presence(self.net, ms, self.call.position),
            called_number: self.call.iam.called_party_number.clone(),
            suppress_o_csi: after_camel,
            suppress_d_csi: after_camel,
        };
        self.ask(leg, self.net.me().partner, Vlr::SendInfoForOutgoingCall(question.into()));
    }

    /// The VLR is asked about the caller first, and about the destination after CAMEL.
    pub fn on_outgoing_info(&mut self, leg: LegId, answer: Vlr) {
        let Vlr::CompleteCall(mut info) = answer else { return };
        self.close_inquiry(leg);
        if leg == LegId::CALLED {
            return self.send_iam();
        }
        if self.call.emergency {
            self.exempt_from_camel(&mut info.csis);
        }
        self.learn(*info);
        if let Some(radio) = self.circuit(leg) {
            self.net.send(radio, Radio::CallProceeding(Empty {}));
        }
        self.meet(
            Encounter::new(Dp::CollectedInfo, leg),
            "The number is dialled and the VLR allows the call",
        );
    }

    fn exempt_from_camel(&mut self, csis: &mut Csis) {
        for (kind, csi) in [(CsiKind::O, &mut csis.o), (CsiKind::D, &mut csis.d)] {
            if csi.take().is_some() {
                let subject =
                    Subject::Trigger { dp: kind.first_tdp(), csi: Some(kind), triggered: false };
                self.net.decide(
                    subject,
                    format!("{kind} does not apply to an emergency call"),
                    "TS 23.078 1",
                );
            }
        }
    }

    pub fn analyse(&mut self) {
        self.meet(
            Encounter::new(Dp::AnalysedInformation, LegId::CALLING),
            "The number is analysed",
        );
    }

    pub fn connect_originating(&mut self, connect: Connect, csi: CsiKind) {
        self.redirect(connect);
        self.segment.suppress_d_csi = csi == CsiKind::D;
        match self.segment.pic {
            Pic::Routing => self.route(),
            _ => self.analyse(),
        }
    }

    pub fn route(&mut self) {
        let csis = &self.call.served.csis;
        let had_camel = self.call.case == CallCase::Mo && (csis.o.is_some() || csis.d.is_some());
        if !std::mem::replace(&mut self.segment.has_been_routed, true) && had_camel {
            self.send_info_for_outgoing_call(LegId::CALLED, true);
        } else {
            self.send_iam();
        }
    }

    fn send_iam(&mut self) {
        let iam = &mut self.call.iam;
        iam.called_party_number = self.net.plmn().plan().routable(&iam.called_party_number);
        let Some(hop_counter) = iam.hop_counter.checked_sub(1) else {
            let problem = format!(
                "The call to {} has been redirected until its hop counter ran out: services forward it in a circle.",
                iam.called_party_number
            );
            self.net.finding(Severity::Error, problem, Some("ITU-T Q.764"));
            return self.fail(Cause::ROUTING_ERROR, None);
        };
        let mut iam = iam.clone();
        iam.hop_counter = hop_counter;
        let next = self.net.directory.route(&iam.called_party_number);
        let medium = if next == self.net.here { Medium::Internal } else { Medium::Trunk };
        let circuit = self.net.seize(next, medium);
        self.net.send(circuit, Isup::Iam(iam.into()));
        self.connect_leg(LegId::CALLED, circuit, Progress::Setup);
    }
}
