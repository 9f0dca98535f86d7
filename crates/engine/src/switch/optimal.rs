//! Optimal routeing (TS 23.079): past the home network, and of late call forwarding.

use std::sync::Arc;

use caravan_model::{
    BcsmId, Cause, Clause, LegId, Number,
    bcsm::{CallCase, Dp},
    csi::Csi,
    message::{
        Empty,
        map::{Failure, ForwardingData, Map, MapError, ResumeCallHandling},
        vlr::CallInfo,
    },
};

use super::{Switch, call::Ccf, events::LegEvent, terminating::Delivery};
use crate::{
    association::{Encounter, Progress},
    criteria::{self, Attempt},
    directory::NodeId,
    net::{Dialogue, Net},
};

const CLAUSE: Clause = "TS 23.079";
const CALLED: LegId = LegId::CALLED;

impl Switch {
    pub(super) fn resume_call_handling(
        &mut self,
        net: &mut Net,
        vmsc: Dialogue,
        request: ResumeCallHandling,
    ) {
        let mut is_taken = false;
        if let Ok(id) = u32::from_str_radix(&request.call_reference_number.to_string(), 16) {
            self.on_call(net, BcsmId(id), |ccf| is_taken = ccf.take_back(vmsc, request));
        }
        if !is_taken {
            net.send(vmsc, Map::ResumeCallHandlingError(Failure { error: MapError::OrNotAllowed }));
        }
    }
}

impl Ccf<'_> {
    /// Whether this switch stands in for the called subscriber's home GMSC.
    pub fn is_optimal(&self) -> bool {
        self.case() == CallCase::Mt && self.attempt().options.or_interrogation
    }

    pub fn optimal_destination(&self) -> Option<Number> {
        let attempt = self.attempt();
        let destination =
            attempt.roaming_number.as_ref().unwrap_or(&attempt.iam.called_party_number);
        self.is_optimal().then(|| destination.clone())
    }

    /// Nobody may pay for more than the way through the home network would cost.
    pub fn permits_route_to(&mut self, number: &Number) -> bool {
        let (own, home) = (self.net.plmn().country_code, self.net.directory.home().country_code);
        let is_permitted = own == home || number.is_in(own) || number.is_in(home);
        if !is_permitted {
            let reason = format!(
                "The direct route is not permitted: {number} is neither in this country nor in hers"
            );
            self.net.explain(reason, CLAUSE);
        }
        is_permitted
    }

    /// If a service may still change the number, the forwarded leg decides instead.
    pub fn forbids_forwarding(&mut self, forwarding: &ForwardingData) -> bool {
        let csis = &self.call.served.csis;
        let is_final = csis.o.is_none() && csis.d.is_none() && !self.has_n_csi();
        let number = self.net.plmn().plan().routable(&forwarding.forwarded_to_number);
        self.is_optimal() && is_final && !self.permits_route_to(&number)
    }

    pub fn refuse_optimal_route(&mut self) {
        let mut encounter = Encounter::new(Dp::TBusy, CALLED);
        encounter.detail.route_not_permitted = true;
        self.meet(encounter, "The direct route is not permitted");
    }

    /// A forwarded leg gives the call back to the T-BCSM that started it.
    pub fn abandon_optimal_route(&mut self) {
        let mut encounter = Encounter::new(Dp::OAbandon, LegId::CALLING);
        (encounter.cause, encounter.detail.route_not_permitted) = (Some(Cause::NO_ROUTE), true);
        self.meet(encounter, "The direct route is not permitted");
    }

    pub fn route_via_home(&mut self) {
        let (msisdn, attempt) = (self.call.served.msisdn.clone(), self.attempt_mut());
        (attempt.options.or_interrogation, attempt.forwarded) = (false, false);
        attempt.iam.called_party_number = msisdn;
        let iam = attempt.iam.clone();
        let circuit = self.net.route(NodeId::GMSC, iam);
        self.connect_leg(CALLED, circuit, Progress::Setup);
    }

    /// Asks the GMSC to forward the call, if both networks allow that.
    pub fn hand_back(&mut self, forwarding: &ForwardingData) -> bool {
        let served = &self.call.served;
        let is_allowed = self.case() == CallCase::Vt
            && self.net.plmn().optimal_routeing
            && !self.attempt().options.or_not_supported
            && !self.call.is_reconfigured
            && self.progress(LegId::CALLING) != Some(Progress::Answered);
        let Some(reference) = served.reference.as_ref().filter(|_| is_allowed) else {
            return false;
        };
        let gmsc = self.net.directory.addressed(&reference.gmsc_address);
        let Some(gmsc) = gmsc.filter(|gmsc| *gmsc != self.net.here) else { return false };
        let mut csis = served.csis.clone();
        csis.vt = None;
        let o_csi = csis.o.take().filter(|_| !self.attempt().suppress.o_csi);
        csis.o = o_csi.and_then(|csi| self.without_criteria(&csi, forwarding));
        let request = ResumeCallHandling {
            call_reference_number: reference.number.clone(),
            imsi: served.imsi.clone(),
            forwarding: forwarding.clone(),
            csis,
        };
        self.attempt_mut().delivery = Some(Delivery::ForwardHere(forwarding.clone()));
        self.ask(gmsc, Map::ResumeCallHandling(request.into()));
        true
    }

    /// The visited MSC checks the criteria of Collected_Info itself (TS 23.078 4.6.11.1.2).
    fn without_criteria(&self, csi: &Csi, forwarding: &ForwardingData) -> Option<Arc<Csi>> {
        let attempt = Attempt {
            destination: &forwarding.forwarded_to_number,
            plan: self.net.plmn().plan(),
            service: self.attempt().iam.basic_service,
            forwarded: true,
            cause: None,
        };
        let mut csi = csi.clone();
        csi.tdp_list.retain_mut(|tdp| {
            tdp.trigger_detection_point != Dp::CollectedInfo
                || criteria::check(&std::mem::take(&mut tdp.criteria), &attempt).is_ok()
        });
        (!csi.tdp_list.is_empty()).then(|| csi.into())
    }

    fn take_back(&mut self, vmsc: Dialogue, request: ResumeCallHandling) -> bool {
        let leads_there = self.circuit(CALLED).is_some_and(|it| it.peer == vmsc.peer);
        if !leads_there || self.call.first.case != CallCase::Mt {
            return false;
        }
        self.focus(CALLED);
        if self.is_optimal() && !self.permits_route_to(&request.forwarding.forwarded_to_number) {
            return false;
        }
        self.net.send(vmsc, Map::ResumeCallHandlingResult(Empty {}));
        self.release_circuit(CALLED, Cause::NORMAL_UNSPECIFIED);
        self.learn(CallInfo { csis: request.csis, ..self.call.served.clone() });
        self.on_event(CALLED, LegEvent::Deliver(Delivery::Forward(request.forwarding)));
        true
    }
}
