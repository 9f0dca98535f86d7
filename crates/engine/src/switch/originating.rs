//! Mobile originated and forwarded calls, and the legs that a gsmSCF creates (TS 23.078 4.5.2,
//! 4.5.5 and 4.5.6, TS 23.018 7.1.1).

use caravan_model::{
    Cause, LegId, Octets,
    bcsm::{CallCase, Dp, Pic},
    csi::{CsiKind, Csis},
    message::{
        Empty,
        access::{Radio, Setup},
        map::DeliveryOptions,
        vlr::{CallInfo, OutgoingCall, Presence, Vlr},
    },
    record::{Code, Severity, Subject},
};

use super::{call::Ccf, events::LegEvent};
use crate::{
    association::{Encounter, Progress},
    directory::NodeId,
    net::{Circuit, Handoff},
};

const NORTH_AMERICA: u16 = 1;

impl Ccf<'_> {
    pub fn start_originating(&mut self, radio: Circuit, setup: &Setup, emergency: bool) {
        self.serve(Some(radio.peer));
        self.call.position.0 = setup.position.unwrap_or_default();
        self.exchange.positions.insert(radio.peer, self.call.position.0);
        (self.call.emergency, self.call.cug_request) = (emergency, setup.cug);
        self.call.withholds = setup.presentation_restricted;
        self.iam().location_number = Some(self.net.me().address.clone());
        self.connect_leg(LegId::CALLING, radio, Progress::Setup);
        self.enter(Pic::ONull, "A mobile has dialled");
        self.ask_vlr(Vlr::SendInfoForOutgoingCall, false);
    }

    pub fn start_forwarded(&mut self, internal: Circuit, forwarder: CallInfo, optimal: bool) {
        self.serve(self.net.directory.mobile(&forwarder.imsi));
        self.call.came_optimally = optimal;
        self.connect_leg(LegId::CALLING, internal, Progress::Setup);
        self.enter(Pic::ONull, "A call is forwarded");
        self.learn(forwarder);
        self.iam().north_american.carrier =
            self.iam().north_american.carrier.take().or(self.subscribed_carrier());
        self.meet(
            Encounter::new(Dp::CollectedInfo, LegId::CALLING),
            "The forwarded-to number is known",
        );
    }

    /// It counts only if both her home network and this one are North American.
    pub fn subscribed_carrier(&self) -> Option<Octets> {
        const PRESUBSCRIBED: u8 = 1;
        let countries = [self.net.plmn().country_code, self.net.directory.home().country_code];
        let code = self.call.served.carrier.as_ref().filter(|_| countries == [NORTH_AMERICA; 2])?;
        Some(Octets::new(&[PRESUBSCRIBED]).followed_by(code))
    }

    /// `is_final`: no service will change the number any more.
    pub fn ask_vlr(&mut self, question: fn(Box<OutgoingCall>) -> Vlr, is_final: bool) {
        let Some(ms) = self.call.ms else { return };
        let attempt = self.attempt();
        let imsi = self.net.directory.entry(ms).imsi.clone();
        let call = OutgoingCall {
            caller: Presence { imsi, position: self.call.position.0 },
            called_number: attempt.iam.called_party_number.clone(),
            suppress_o_csi: is_final && attempt.case == CallCase::Mo,
            suppress_d_csi: is_final || attempt.suppress.d_csi.is_some(),
            n_csi_available: !is_final && self.has_n_csi(),
            suppress_outgoing_call_barring: attempt.suppress.barring,
            emergency: self.call.emergency,
            basic_service: attempt.iam.basic_service,
            cug_request: self.call.cug_request,
            cug: attempt.iam.cug.clone(),
            non_cug_call: attempt.indicators.non_cug_call,
        };
        self.ask(self.net.me().partner, question(call.into()));
    }

    /// The VLR is asked about the caller first, and about the destination after CAMEL.
    pub fn on_outgoing_info(&mut self, answer: Vlr) {
        let event = match answer {
            Vlr::CompleteCall(info) => {
                match self.attempt().pic {
                    Pic::ONull => self.learn_caller(*info),
                    Pic::AnalyseInformation => self.learn_for_new_party(*info),
                    _ => {}
                }
                LegEvent::Allowed
            }
            Vlr::SendInfoForReconnectedCallResult(_) => LegEvent::Allowed,
            Vlr::SendInfoForOutgoingCallError(it)
            | Vlr::SendInfoForIcaError(it)
            | Vlr::SendInfoForReconnectedCallError(it) => LegEvent::Barred(it.error.cause()),
            _ => return,
        };
        self.close_inquiry();
        self.on_event(self.called(), event);
    }

    fn learn_caller(&mut self, mut info: CallInfo) {
        if self.call.emergency {
            self.exempt_from_camel(&mut info.csis);
        }
        self.iam().cug = info.cug.clone();
        self.iam().presentation_restricted = self.call.withholds.unwrap_or(info.services.clir);
        self.learn(info);
        self.iam().north_american.carrier = self.subscribed_carrier();
        if let Some(radio) = self.circuit(LegId::CALLING) {
            self.net.send(radio, Radio::CallProceeding(Empty {}));
        }
    }

    fn learn_for_new_party(&mut self, info: CallInfo) {
        self.arm_tdps(&info.csis);
        self.iam().cug = info.cug;
        let known = &mut self.call.served.csis.d;
        *known = info.csis.d.or(known.take());
    }

    pub fn on_allowed(&mut self) {
        match self.attempt().pic {
            Pic::ONull => self.meet(
                Encounter::new(Dp::CollectedInfo, LegId::CALLING),
                "The number is dialled and the VLR allows the call",
            ),
            Pic::AnalyseInformation => self.meet_analysed(),
            _ => self.send_iam(),
        }
    }

    fn exempt_from_camel(&mut self, csis: &mut Csis) {
        for (kind, dp, csi) in [
            (CsiKind::O, Dp::CollectedInfo, &mut csis.o),
            (CsiKind::D, Dp::AnalysedInformation, &mut csis.d),
        ] {
            if csi.take().is_some() {
                let subject = Subject::Trigger { dp, csi: Some(kind), triggered: false };
                self.net.decide(
                    subject,
                    format!("{kind} does not apply to an emergency call"),
                    "TS 23.078 1",
                );
            }
        }
    }

    /// Whether this is a new party in the call of a subscriber whom this switch's VLR holds.
    fn is_new_party_of_visitor(&self) -> bool {
        self.case() == CallCase::Np && matches!(self.call.first.case, CallCase::Mo | CallCase::Vt)
    }

    pub fn analyse(&mut self) {
        match self.is_new_party_of_visitor() && !self.attempt().has_been_routed {
            true => self.ask_vlr(Vlr::SendInfoForIca, false),
            false => self.meet_analysed(),
        }
    }

    fn meet_analysed(&mut self) {
        self.attempt_mut().n_csi_is_due = self.exchange.n_csi.is_some();
        self.meet(Encounter::new(Dp::AnalysedInformation, self.called()), "The number is analysed");
    }

    pub fn route(&mut self) {
        let (csis, suppress) = (&self.call.served.csis, self.attempt().suppress);
        let had_dialled_service =
            self.has_n_csi() || (csis.d.is_some() && suppress.d_csi != Some(super::camel::BY_SCF));
        let had_camel = had_dialled_service || csis.o.is_some() || suppress.n_csi.is_some();
        let again = std::mem::replace(&mut self.attempt_mut().has_been_routed, true);
        match self.case() {
            CallCase::Mo if again => self.ask_vlr(Vlr::SendInfoForReconnectedCall, true),
            CallCase::Mo if had_camel => self.ask_vlr(Vlr::SendInfoForOutgoingCall, true),
            _ if self.is_new_party_of_visitor() && (again || had_dialled_service) => {
                self.ask_vlr(Vlr::SendInfoForIca, true)
            }
            _ => self.send_iam(),
        }
    }

    fn send_iam(&mut self) {
        let number = self.net.plmn().plan().routable(&self.attempt().iam.called_party_number);
        self.iam().called_party_number = number.clone();
        let Some(hop_counter) = self.iam().hop_counter.checked_sub(1) else {
            let problem = format!(
                "The call to {number} has been redirected until its hop counter ran out: services forward it in a circle."
            );
            self.net.coded(Code::ForwardingLoop, Severity::Error, problem, Some("ITU-T Q.764"));
            return self.fail(Cause::ROUTING_ERROR, None);
        };
        if self.call.came_optimally && !self.permits_route_to(&number) {
            return self.abandon_optimal_route();
        }
        let mut iam = self.iam().clone();
        iam.hop_counter = hop_counter;
        let next = self.net.directory.route(&number);
        let circuit = match self.own_gateway(next) {
            Some(handoff) => self.net.hand_off(iam, handoff),
            None => self.net.route(next, iam),
        };
        self.connect_leg(self.called(), circuit, Progress::Setup);
    }

    /// What only Send Routeing Info can carry makes this switch act as the GMSC.
    fn own_gateway(&self, next: NodeId) -> Option<Handoff> {
        let (mut options, suppress_t_csi) =
            (self.attempt().options.clone(), self.attempt().suppress.t_csi);
        options.or_interrogation &=
            self.net.plmn().optimal_routeing && self.net.here != NodeId::GMSC;
        let has_wishes = suppress_t_csi || options != DeliveryOptions::default();
        (next == NodeId::GMSC && has_wishes).then_some(Handoff::Gateway { options, suppress_t_csi })
    }
}
