//! Names for the two ends of a dialogue.

use caravan_model::{Name, message::Protocol, network::Network, subscription::Subscriber};

use crate::{
    Dialogue,
    dialogue::Messages,
    part::Part,
    sccp::{Address, subsystem},
    tcap::User,
};

const SUBSCRIBER: &str = "served";

/// A network in which those names have their roles. Any other name is an exchange.
pub fn network() -> Network {
    Network { subscribers: vec![(SUBSCRIBER.into(), Subscriber::default())], ..Network::default() }
}

/// Which end of a CAP dialogue is the gsmSCF. It is the receiver until an operation says otherwise.
pub fn scf_side(messages: &Messages) -> usize {
    let told = messages.iter().find_map(|(message, parts)| {
        let from_scf = parts.iter().find_map(Part::is_from_scf)?;
        Some(message.side() ^ usize::from(!from_scf))
    });
    told.unwrap_or(1)
}

pub fn names(dialogue: &Dialogue, scf: usize, messages: &Messages) -> [Name; 2] {
    let own = |node| Name::from(SUBSCRIBER).prefixed(node);
    let first = messages.first().and_then(|(_, parts)| parts.first());
    if let User::Cap(_) = dialogue.user() {
        let assists = first.is_some_and(|it| it.invokes("assistRequestInstructions"));
        let in_sgsn = first.is_some_and(|it| {
            it.name.contains("GPRS") || it.args.contains_key("locationInformationGPRS")
        });
        let switch = match (assists, in_sgsn) {
            (true, _) => Network::SRF.into(),
            (_, true) => own("sgsn"),
            _ => own("msc"),
        };
        return if scf == 0 {
            [Network::SCF.into(), switch]
        } else {
            [switch, Network::SCF.into()]
        };
    }
    let is_map = matches!(dialogue.user(), User::Map(_));
    let by_role = |address: Address| match address.subsystem.filter(|_| is_map)? {
        subsystem::HLR => Some(Network::HLR.into()),
        subsystem::VLR => Some(own("vlr")),
        subsystem::MSC => Some(own("msc")),
        subsystem::CAP | subsystem::SCF => Some(Network::SCF.into()),
        subsystem::SGSN => Some(own("sgsn")),
        _ => None,
    };
    let by_code = |address: Address| Some(format!("pc-{}", address.point_code?).as_str().into());
    let distinct = |names: [Option<Name>; 2]| match names {
        [Some(first), Some(second)] if first != second => Some([first, second]),
        _ => None,
    };
    let mut named = dialogue.ends.map(|it| by_role(it).or(by_code(it)));
    // A service centre has the subsystem of an MSC.
    match first
        .filter(|it| dialogue.has_beginning && it.protocol == Protocol::Map)
        .map(|it| it.name)
    {
        Some("mt-ForwardSM" | "sendRoutingInfoForSM" | "reportSM-DeliveryStatus") => {
            named[0] = Some(Network::SMSC.into())
        }
        Some("mo-ForwardSM" | "alertServiceCentre")
            if first.is_some_and(|it| it.args.contains_key("msisdn")) =>
        {
            named[1] = Some(Network::SMSC.into())
        }
        _ => {}
    }
    distinct(named)
        .or_else(|| distinct(dialogue.ends.map(by_code)))
        .unwrap_or_else(|| ["sender", "receiver"].map(Name::from))
}
