//! A subscriber's data in a register, with her CSIs cut down to what the switch's phase can run.

use std::{collections::BTreeMap, sync::Arc};

use caravan_model::{
    BasicService, Imsi, Name, Number, Phase, ServiceKey,
    bcsm::Dp,
    csi::{Criteria, Csi, CsiKind, Csis, TdpData},
    message::map::{ForwardingData, ForwardingReason},
    record::Subject,
    subscription::{CauseTrigger, CsiStatus, DCsi, Forwarding, OCsi, Subscriber, TCsi, Target},
};

use crate::{
    criteria,
    directory::{Directory, NodeId},
    net::Net,
};

#[derive(Debug)]
pub struct Profile {
    pub imsi: Imsi,
    pub msisdn: Number,
    pub vlr: NodeId,
    pub forwarding: Forwarding,
    o_csi: Option<Provision>,
    d_csi: Option<Provision>,
    /// The T-CSI in the HLR, the VT-CSI in a VLR.
    terminating_csi: Option<Provision>,
}

/// A CSI as far as it can run, and why the rest is left out.
#[derive(Debug)]
struct Provision {
    kind: CsiKind,
    csi: Option<Arc<Csi>>,
    omitted: Vec<(Dp, String)>,
    criteria_omitted: bool,
}

impl Provision {
    fn hand_over(&self, net: &mut Net) -> Option<Arc<Csi>> {
        for (dp, reason) in &self.omitted {
            let subject = Subject::Trigger { dp: *dp, csi: Some(self.kind), triggered: false };
            net.decide(subject, reason.clone(), self.kind.clause());
        }
        if self.criteria_omitted {
            let reason =
                format!("The criteria of the {} are left out: phase 1 has none", self.kind);
            net.explain(reason, self.kind.clause());
        }
        self.csi.clone()
    }
}

impl Profile {
    pub fn originating_csis(&self, net: &mut Net) -> Csis {
        let [o, d] = [&self.o_csi, &self.d_csi].map(|it| it.as_ref()?.hand_over(net));
        Csis { o, d, ..Csis::default() }
    }

    /// The register, not the switch, checks the basic service (TS 23.078 4.2.1.2.4).
    pub fn terminating_csi(&self, net: &mut Net, service: BasicService) -> Option<Arc<Csi>> {
        let provision = self.terminating_csi.as_ref()?;
        let (kind, csi) = (provision.kind, provision.hand_over(net)?);
        let dp = Dp::TerminatingAttemptAuthorised;
        let unmet = |tdp: &TdpData| criteria::basic_service(&tdp.criteria, service)?.err();
        let Some(why) = csi.tdp_list.iter().find_map(unmet) else {
            return Some(csi);
        };
        let subject = Subject::Trigger { dp, csi: Some(kind), triggered: false };
        net.decide(
            subject,
            format!("{kind} is not sent to the switch: {why}"),
            criteria::clause(dp),
        );
        None
    }

    pub fn forwarded(&self, forwarding_reason: ForwardingReason) -> Option<ForwardingData> {
        let forwarding = &self.forwarding;
        let forwarded_to_number = match forwarding_reason {
            ForwardingReason::Unconditional => forwarding.unconditional.clone()?,
            ForwardingReason::Busy => forwarding.busy.clone()?,
            ForwardingReason::NotReachable => forwarding.not_reachable.clone()?,
            ForwardingReason::NoReply => forwarding.no_reply.as_ref()?.to.clone(),
        };
        Some(ForwardingData { forwarded_to_number, forwarding_reason })
    }
}

/// Turns subscriptions, which name services, into profiles, which hold keys and addresses.
pub struct Provisioning<'a> {
    directory: &'a Directory,
    services: BTreeMap<&'a Name, (ServiceKey, &'a Number)>,
}

type Trigger<'a> = (Dp, &'a Target, Criteria);

impl<'a> Provisioning<'a> {
    pub fn new(directory: &'a Directory) -> Self {
        let services = directory.services.iter().filter_map(|service| {
            let scf = directory.entry(directory.find(&service.scf)?);
            Some((&service.name, (service.key, &scf.address)))
        });
        Self { directory, services: services.collect() }
    }

    /// What `register` holds about the subscriber whose telephone is `ms`.
    pub fn profile(&self, register: NodeId, ms: NodeId, subscriber: &Subscriber) -> Profile {
        let phase = self.directory.plmn(register).phase;
        let (kind, terminating) = match register {
            NodeId::HLR => (CsiKind::T, &subscriber.t_csi),
            _ => (CsiKind::Vt, &subscriber.vt_csi),
        };
        let provide = |kind, status, triggers| self.provide(kind, status, phase, triggers);
        let ms = self.directory.entry(ms);
        Profile {
            imsi: ms.imsi.clone(),
            msisdn: ms.address.clone(),
            vlr: self.directory.entry(ms.partner).partner,
            forwarding: subscriber.forward.clone().unwrap_or_default(),
            o_csi: (subscriber.o_csi.as_ref())
                .map(|it| provide(CsiKind::O, it.status, o_triggers(it))),
            d_csi: (subscriber.d_csi.as_ref())
                .map(|it| provide(CsiKind::D, it.status, d_triggers(it))),
            terminating_csi: terminating
                .as_ref()
                .map(|it| provide(kind, it.status, t_triggers(it))),
        }
    }

    fn provide(
        &self,
        kind: CsiKind,
        status: CsiStatus,
        network: Phase,
        triggers: Vec<Trigger>,
    ) -> Provision {
        let phase = status.phase.unwrap_or(Phase::LATEST).min(network);
        let mut omitted = Vec::new();
        let mut criteria_omitted = false;
        let mut tdp_list = Vec::new();
        for (dp, target, mut criteria) in triggers {
            let since = kind.since().max(dp.trigger_since());
            if status.active == Some(false) {
                omitted.push((dp, format!("{kind} is not active, so it stays in the HLR")));
            } else if phase == Phase(0) {
                omitted.push((dp, format!("{kind} is left out: this network has no CAMEL")));
            } else if phase < since {
                let why = format!(
                    "{kind} at {dp} needs phase {since}, and it would run at phase {phase}"
                );
                omitted.push((dp, why));
            } else if let Some((service_key, address)) = self.services.get(&target.service) {
                if phase == Phase(1) {
                    criteria_omitted |= std::mem::take(&mut criteria) != Criteria::default();
                }
                tdp_list.push(TdpData {
                    trigger_detection_point: dp,
                    service_key: *service_key,
                    gsm_scf_address: (*address).clone(),
                    default_call_handling: target.default.unwrap_or_default(),
                    criteria,
                });
            }
        }
        omitted.dedup();
        let csi = Csi { tdp_list, camel_capability_handling: phase };
        let csi = (!csi.tdp_list.is_empty()).then(|| Arc::new(csi));
        Provision { kind, csi, omitted, criteria_omitted }
    }
}

fn o_triggers(csi: &OCsi) -> Vec<Trigger<'_>> {
    let collected_info = csi.collected_info.as_ref().map(|it| {
        let criteria = Criteria {
            match_type: it.r#match,
            destination_number_list: it.numbers.clone().unwrap_or_default(),
            destination_number_length_list: it.lengths.clone().unwrap_or_default(),
            basic_service_criteria: it.basic_services.clone().unwrap_or_default(),
            call_type_criteria: it.forwarding,
            ..Criteria::default()
        };
        (Dp::CollectedInfo, &it.target, criteria)
    });
    let failure = on_cause(Dp::RouteSelectFailure, &csi.route_select_failure);
    collected_info.into_iter().chain(failure).collect()
}

fn d_triggers(csi: &DCsi) -> Vec<Trigger<'_>> {
    let triggers = csi.numbers.iter().map(|it| {
        let criteria = Criteria { dialled_number: Some(it.number.clone()), ..Criteria::default() };
        (Dp::AnalysedInformation, &it.target, criteria)
    });
    triggers.collect()
}

fn t_triggers(csi: &TCsi) -> Vec<Trigger<'_>> {
    let attempt = csi.term_attempt_authorized.as_ref().map(|it| {
        let criteria = Criteria {
            basic_service_criteria: it.basic_services.clone().unwrap_or_default(),
            ..Criteria::default()
        };
        (Dp::TerminatingAttemptAuthorised, &it.target, criteria)
    });
    let failures = [on_cause(Dp::TBusy, &csi.t_busy), on_cause(Dp::TNoAnswer, &csi.t_no_answer)];
    attempt.into_iter().chain(failures.into_iter().flatten()).collect()
}

fn on_cause(dp: Dp, trigger: &Option<CauseTrigger>) -> Option<Trigger<'_>> {
    let trigger = trigger.as_ref()?;
    let criteria = Criteria {
        cause_value_criteria: trigger.causes.clone().unwrap_or_default(),
        ..Criteria::default()
    };
    Some((dp, &trigger.target, criteria))
}
