//! What a register takes from a subscriber's data for one call.

use std::sync::Arc;

use caravan_model::{
    BasicService,
    bcsm::Dp,
    csi::{Csi, CsiKind, Csis, TdpData},
    message::{
        indicators::DiversionTreatment,
        location::{DeleteSubscriberData, Omission, SubscriberData},
        map::{ForwardingData, ForwardingReason, MapError},
    },
    record::Subject,
};

use super::restrictions;
use crate::{criteria, net::Net};

/// The CSI, after a word on each part of it that is missing.
pub fn hand_over(net: &mut Net, data: &SubscriberData, kind: CsiKind) -> Option<Arc<Csi>> {
    for omission in data.omissions.iter().filter(|it| it.kind == kind) {
        let left_out = |dp| Subject::Trigger { dp, csi: Some(kind), triggered: false };
        let subject = omission.dp.map_or(Subject::Other {}, left_out);
        net.decide(subject, omission.reason.clone(), kind.clause());
    }
    data.csis.get(kind).cloned()
}

pub fn originating_csis(net: &mut Net, data: &SubscriberData) -> Csis {
    let [o, d] = [CsiKind::O, CsiKind::D].map(|kind| hand_over(net, data, kind));
    Csis { o, d, ..Csis::default() }
}

/// The register, not the switch, checks the basic service (TS 23.078 4.2.1.2.4).
pub fn terminating_csi(
    net: &mut Net,
    data: &SubscriberData,
    kind: CsiKind,
    service: BasicService,
) -> Option<Arc<Csi>> {
    let csi = hand_over(net, data, kind)?;
    let dp = Dp::TerminatingAttemptAuthorised;
    let unmet = |tdp: &TdpData| criteria::basic_service(&tdp.criteria, service)?.err();
    let Some(why) = csi.tdp_list.iter().find_map(unmet) else { return Some(csi) };
    let subject = Subject::Trigger { dp, csi: Some(kind), triggered: false };
    net.decide(subject, format!("{kind} is not sent to the switch: {why}"), criteria::clause(dp));
    None
}

/// Where she forwards for this reason. It is an error if the call forbids that.
pub fn forwarded(
    net: &mut Net,
    data: &SubscriberData,
    forwarding_reason: ForwardingReason,
    diversion: Option<DiversionTreatment>,
) -> Result<Option<ForwardingData>, MapError> {
    let number = data.forwarding.as_ref().and_then(|forwarding| match forwarding_reason {
        ForwardingReason::Unconditional => forwarding.unconditional.clone(),
        ForwardingReason::Busy => forwarding.busy.clone(),
        ForwardingReason::NotReachable => forwarding.not_reachable.clone(),
        ForwardingReason::NoReply => forwarding.no_reply.as_ref().map(|it| it.to.clone()),
        ForwardingReason::Deflection => None,
    });
    let Some(forwarded_to_number) = number else { return Ok(None) };
    restrictions::diversion(net, diversion)?;
    // Forwarding to a number that she is barred from calling lies dormant.
    let allowed =
        data.tif_csi || restrictions::outgoing(net, data, Some(&forwarded_to_number)).is_ok();
    Ok(allowed.then_some(ForwardingData { forwarded_to_number, forwarding_reason }))
}

pub fn withdraw(data: &mut SubscriberData, withdrawal: &DeleteSubscriberData) {
    let is_named = |kind| withdrawal.specific.as_ref().is_none_or(|it| it.contains(&kind));
    data.tif_csi &= !is_named(CsiKind::Tif);
    for kind in data.csis.remove(is_named) {
        let reason = format!("{kind} has been withdrawn by the HLR");
        data.omissions.push(Omission { kind, dp: kind.first_tdp(), reason });
    }
}
