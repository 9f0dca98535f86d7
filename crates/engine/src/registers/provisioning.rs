//! Turns subscriptions, which name services, into CSIs, which hold keys and addresses. Each is
//! cut down to what the switch that gets it can run.

use std::sync::Arc;

use caravan_model::{
    Number, Phase,
    bcsm::Dp,
    csi::{Criteria, Csi, CsiKind, Csis, TdpData},
    message::location::{CamelSupport, Omission, SubscriberData, SupplementaryServices},
    network::Plmn,
    subscription::{
        Barring, CauseTrigger, CollectedInfoTrigger, CsiStatus, DialledNumberTrigger, Fallback,
        OCsi, Subscriber, TCsi, Target,
    },
};

use crate::directory::{Directory, NodeId};

pub(super) type Trigger<'a> = (Dp, &'a Target, Criteria);

/// `terminating` is the one terminating CSI that this kind of node has: T for a GMSC, VT for a VLR.
/// An SGSN, which has none of the CSIs for calls, gives the GPRS-CSI.
pub fn camel_support(plmn: &Plmn, terminating: CsiKind) -> CamelSupport {
    let offered = plmn.offered_csis.iter().copied().filter(|it| {
        terminating != CsiKind::Gprs && [CsiKind::O, CsiKind::D, terminating].contains(it)
    });
    CamelSupport {
        supported_camel_phases: (1..=plmn.phase.0).map(Phase).collect(),
        offered_csis: (plmn.phase == Phase::LATEST).then(|| offered.collect()),
    }
}

/// What a GMSC (with `terminating` the T-CSI) or a VLR (the VT-CSI) gets to know about `ms`.
pub fn subscriber_data(
    directory: &Directory,
    (ms, subscriber): (NodeId, &Subscriber),
    support: &CamelSupport,
    terminating: CsiKind,
) -> SubscriberData {
    let odb = subscriber.odb.clone().unwrap_or_default();
    let mut cutter = Cutter { odb, ..Cutter::new(directory) };
    let mut provide = |kind, status, triggers| cutter.provide(kind, status, support, triggers);
    let (o, d) = (subscriber.o_csi.as_ref(), subscriber.d_csi.as_ref());
    let mut csis = Csis {
        o: o.and_then(|it| provide(CsiKind::O, it.status, o_triggers(it))),
        d: d.and_then(|it| provide(CsiKind::D, it.status, on_numbers(&it.numbers))),
        ..Csis::default()
    };
    let (slot, subscribed) = match terminating {
        CsiKind::T => (&mut csis.t, &subscriber.t_csi),
        _ => (&mut csis.vt, &subscriber.vt_csi),
    };
    *slot = subscribed.as_ref().and_then(|it| provide(terminating, it.status, t_triggers(it)));
    if terminating == CsiKind::Vt {
        cutter.add_for_vlr(&mut csis, subscriber, support);
    }
    let translates = support.phase_for(CsiKind::Tif) >= CsiKind::Tif.since();
    let mut forwarding = subscriber.forward.clone();
    if let Some(it) =
        forwarding.as_mut().filter(|_| subscriber.tif_csi == Some(true) && !translates)
    {
        // A number that only a service understands is of no use to this switch.
        let is_short = |number: &Number| directory.home().plan().to_international(number).is_none();
        for number in [&mut it.unconditional, &mut it.busy, &mut it.not_reachable] {
            number.take_if(|number| is_short(number));
        }
        it.no_reply.take_if(|it| is_short(&it.to));
    }
    SubscriberData {
        imsi: directory.entry(ms).imsi.clone(),
        msisdn: directory.entry(ms).address.clone(),
        csis,
        tif_csi: subscriber.tif_csi == Some(true) && translates,
        forwarding,
        basic_services: subscriber.basic_services.clone(),
        barring: subscriber.barring.clone().unwrap_or_default(),
        odb: cutter.odb,
        cug: subscriber.cug.clone(),
        services: SupplementaryServices {
            clip: subscriber.clip != Some(false),
            clir: subscriber.clir == Some(true),
            cw: subscriber.call_waiting == Some(true),
            aoci: subscriber.aoc != Some(false),
        },
        carrier: subscriber.carrier.clone(),
        apns: None,
        omissions: cutter.omissions,
    }
}

pub fn network_csi(directory: &Directory, plmn: &Plmn) -> Option<Arc<Csi>> {
    let n_csi = plmn.n_csi.as_ref()?;
    let rest = n_csi.service.clone().map(|service| Target { service, default: n_csi.default });
    let mut triggers = on_numbers(n_csi.numbers.as_deref().unwrap_or_default());
    triggers.extend(rest.iter().map(|it| (Dp::AnalysedInformation, it, Criteria::default())));
    Some(csi(directory, triggers, plmn.phase))
}

pub fn trunk_csi(directory: &Directory, trigger: &CollectedInfoTrigger) -> Arc<Csi> {
    csi(directory, vec![on_dialling(trigger)], directory.home().phase)
}

fn csi(directory: &Directory, triggers: Vec<Trigger>, phase: Phase) -> Arc<Csi> {
    let tdps = triggers.into_iter().filter_map(|(dp, target, criteria)| {
        let (service_key, scf) = directory.key_and_scf(&target.service)?;
        Some(TdpData {
            trigger_detection_point: dp,
            service_key,
            gsm_scf_address: directory.entry(scf).address.clone(),
            default_call_handling: target.default.unwrap_or_default(),
            criteria,
        })
    });
    Arc::new(Csi { tdp_list: tdps.collect(), camel_capability_handling: phase })
}

/// Cuts CSIs down to what a node can run, and keeps the reason for each cut.
pub(super) struct Cutter<'a> {
    pub directory: &'a Directory,
    pub omissions: Vec<Omission>,
    /// Her operator's barring, to which a CSI's fallback may add.
    pub odb: Vec<Barring>,
}

impl<'a> Cutter<'a> {
    pub fn new(directory: &'a Directory) -> Self {
        Self { directory, omissions: Vec::new(), odb: Vec::new() }
    }

    pub fn provide(
        &mut self,
        kind: CsiKind,
        status: CsiStatus,
        support: &CamelSupport,
        mut triggers: Vec<Trigger>,
    ) -> Option<Arc<Csi>> {
        let wanted = status.phase.unwrap_or(Phase::LATEST);
        let phase = wanted.min(support.phase_for(kind));
        let lacking =
            || format!("{kind} is left out: it asks for phase {wanted}, which this network lacks");
        let whole = match status.fallback.filter(|_| phase < wanted) {
            _ if status.active == Some(false) => {
                Some(format!("{kind} is not active, so it stays in the HLR"))
            }
            Some(Fallback::Allow) => {
                Some(format!("{}, so calls go on without the service", lacking()))
            }
            Some(Fallback::Bar) => {
                let outgoing = matches!(kind, CsiKind::O | CsiKind::D);
                self.odb.push(if outgoing { Barring::Outgoing } else { Barring::Incoming });
                Some(format!("{}, so the HLR bars the calls", lacking()))
            }
            _ if phase == Phase(0) => {
                Some(format!("{kind} is left out: this network has no CAMEL"))
            }
            _ => None,
        };
        triggers.retain_mut(|(dp, _, criteria)| {
            let since = kind.since().max(dp.trigger_since());
            let too_old =
                || format!("{kind} at {dp} needs phase {since}, and it would run at phase {phase}");
            if let Some(reason) = whole.clone().or_else(|| (phase < since).then(too_old)) {
                self.omissions.push(Omission { kind, dp: Some(*dp), reason });
                return false;
            }
            if phase == Phase(1) && std::mem::take(criteria) != Criteria::default() {
                let reason = format!("The criteria of the {kind} are left out: phase 1 has none");
                self.omissions.push(Omission { kind, dp: None, reason });
            }
            true
        });
        self.omissions.dedup();
        (!triggers.is_empty()).then(|| csi(self.directory, triggers, phase))
    }
}

fn on_dialling(trigger: &CollectedInfoTrigger) -> Trigger<'_> {
    let criteria = Criteria {
        match_type: trigger.r#match,
        destination_number_list: trigger.numbers.clone().unwrap_or_default(),
        destination_number_length_list: trigger.lengths.clone().unwrap_or_default(),
        basic_service_criteria: trigger.basic_services.clone().unwrap_or_default(),
        call_type_criteria: trigger.forwarding,
        ..Criteria::default()
    };
    (Dp::CollectedInfo, &trigger.target, criteria)
}

fn o_triggers(csi: &OCsi) -> Vec<Trigger<'_>> {
    let collected_info = csi.collected_info.as_ref().map(on_dialling);
    let failure = on_cause(Dp::RouteSelectFailure, &csi.route_select_failure);
    collected_info.into_iter().chain(failure).collect()
}

fn on_numbers(numbers: &[DialledNumberTrigger]) -> Vec<Trigger<'_>> {
    let triggers = numbers.iter().map(|it| {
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
