//! Barring and closed user groups. Each check that fails says why.

use caravan_model::{
    BasicService, Clause, Nature, Number,
    message::{
        access::CugRequest, indicators::DiversionTreatment, isup::Cug, location::SubscriberData,
        map::MapError,
    },
    record::Severity,
    subscription::Barring,
};

use crate::{directory::NodeId, net::Net};

type Check<T = ()> = Result<T, MapError>;

const CUG: Clause = "TS 23.085";

fn barred(net: &mut Net, data: &SubscriberData, applies: impl Fn(Barring) -> bool) -> Check {
    let by_operator =
        data.odb.iter().map(|it| (*it, MapError::OperatorBarring, "operator determined barring"));
    let by_her = data.barring.iter().map(|it| (*it, MapError::CallBarred, "call barring"));
    let Some((barring, error, kind)) = by_operator.chain(by_her).find(|it| applies(it.0)) else {
        return Ok(());
    };
    let reason = format!("It is barred: {} has {kind} of the kind {barring}", data.msisdn);
    net.explain(reason, if error == MapError::CallBarred { "TS 23.088" } else { "TS 23.015" });
    Err(error)
}

pub fn provisioned(net: &mut Net, data: &SubscriberData, service: BasicService) -> Check {
    if data.basic_services.as_ref().is_none_or(|it| it.contains(&service)) {
        return Ok(());
    }
    net.explain(
        format!("The call is rejected: {} has no {service} service", data.msisdn),
        "TS 23.018 7.1.2",
    );
    Err(match service {
        BasicService::Speech | BasicService::Fax => MapError::TeleserviceNotProvisioned,
        BasicService::Video | BasicService::Data => MapError::BearerServiceNotProvisioned,
    })
}

/// Without a number, only what bars every call is checked.
pub fn outgoing(net: &mut Net, data: &SubscriberData, number: Option<&Number>) -> Check {
    if data.odb.is_empty() && data.barring.is_empty() {
        return Ok(());
    }
    let (serving, home) = (net.plmn().country_code, net.directory.home().country_code);
    let number = number.and_then(|number| net.plmn().plan().to_international(number));
    let is_abroad = number.as_ref().is_some_and(|it| !it.is_in(serving));
    let is_home = number.is_some_and(|it| it.is_in(home));
    barred(net, data, |barring| match barring {
        Barring::Outgoing => true,
        Barring::OutgoingInternational => is_abroad,
        Barring::OutgoingInternationalExceptHome => is_abroad && !is_home,
        Barring::OutgoingWhenRoaming => serving != home,
        Barring::Incoming | Barring::IncomingWhenRoaming => false,
    })
}

pub fn incoming(net: &mut Net, data: &SubscriberData, vlr: NodeId) -> Check {
    let roaming = net.directory.plmn(vlr).country_code != net.directory.home().country_code;
    barred(net, data, |it| {
        it == Barring::Incoming || (roaming && it == Barring::IncomingWhenRoaming)
    })
}

pub fn diversion(net: &mut Net, treatment: Option<DiversionTreatment>) -> Check {
    if treatment != Some(DiversionTreatment::CallDiversionNotAllowed) {
        return Ok(());
    }
    net.explain("The call is not diverted: a service has forbidden that", "TS 23.078 4.6.2.6");
    Err(MapError::ForwardingViolation)
}

/// A number that she forwards or deflects to, as it is stored (TS 23.078 4.3.4.1).
pub fn diverted_to(net: &mut Net, data: &SubscriberData, number: &Number) -> Check<Number> {
    if data.tif_csi {
        let reason = format!("{number} is taken unchecked: the TIF-CSI leaves it to a service");
        net.explain(reason, "TS 23.078 4.3.4.1");
        return Ok(number.clone());
    }
    let number = net.plmn().plan().routable(number);
    let (error, why) = if number.nature() != Nature::International {
        (MapError::UnexpectedDataValue, "it has no international form, and no TIF-CSI allows that")
    } else if number == data.msisdn {
        (MapError::UnexpectedDataValue, "it is her own number")
    } else if let Err(error) = outgoing(net, data, Some(&number)) {
        (error, "she is barred from calling it")
    } else {
        return Ok(number);
    };
    let problem = format!("Calls cannot be diverted to {number}: {why}.");
    net.finding(Severity::Warning, problem, Some("TS 23.078 4.3.4.1"));
    Err(error)
}

/// The group of a call that she makes: her index for it, and what the IAM carries.
pub fn outgoing_cug(
    net: &mut Net,
    data: &SubscriberData,
    request: CugRequest,
) -> Check<(Option<u16>, Cug)> {
    let subscription = data.cug.as_ref();
    let preferential =
        subscription.and_then(|it| it.preferential).filter(|_| !request.suppress_preferential);
    let outgoing_access = subscription
        .is_none_or(|it| it.outgoing_access == Some(true) && !request.suppress_outgoing_access);
    let index = request.index.or(preferential);
    let group = subscription.and_then(|it| it.groups.iter().find(|it| Some(it.index) == index));
    let why = match (index, group) {
        (None, _) if outgoing_access => return Ok((None, Cug::default())),
        (None, _) => "it names no closed user group, and she may not call outside hers",
        (Some(_), None) => "she has no closed user group with that index",
        (_, Some(group)) if group.outgoing_barred == Some(true) => {
            "she is barred from calling within that closed user group"
        }
        (_, Some(group)) => {
            return Ok((index, Cug { interlock: Some(group.interlock.clone()), outgoing_access }));
        }
    };
    net.explain(format!("The call is rejected: {why}"), CUG);
    Err(MapError::CugReject)
}

pub fn incoming_cug(net: &mut Net, data: &SubscriberData, call: &Cug) -> Check {
    let mut groups = data.cug.iter().flat_map(|it| &it.groups);
    let shared = groups.find(|it| Some(&it.interlock) == call.interlock.as_ref());
    let may_leave = call.interlock.is_none() || call.outgoing_access;
    let may_enter = data.cug.as_ref().is_none_or(|it| it.incoming_access == Some(true));
    let why = match shared {
        _ if may_leave && may_enter => return Ok(()),
        Some(group) if group.incoming_barred != Some(true) => return Ok(()),
        Some(_) => "she is barred from being called within its closed user group",
        None if may_leave => "she takes no calls from outside her closed user groups",
        None => "she is not in its closed user group",
    };
    net.explain(format!("The call is rejected: {why}"), CUG);
    Err(MapError::CugReject)
}
