//! Types that several MAP operations share, and that CAP imports.

use crate::{
    codec::Content,
    syntax::{
        Fallback::{Json, Named},
        Field, Names, Type,
        Type::*,
        View::Label,
        at, hex, plain,
    },
};

pub const ADDRESS: Type = Octets(Content::Address, 1, 9);
pub const IMSI: Type = Octets(Content::Tbcd, 3, 8);
pub const IMEI: Type = hex(8, 8);
pub const PHASES: Type = Bits(&[], 4);

pub const fn container(tag: u32) -> Field {
    at(tag, "extensionContainer", Unopened)
}

pub const CONTAINER: Field = plain("extensionContainer", Unopened);

/// A result that says nothing.
pub const fn acknowledgement(name: &'static str) -> Field {
    plain(name, Sequence(&[CONTAINER])).flat()
}

pub const fn carrier(tag: u32) -> Field {
    const CARRIER: Type =
        Sequence(&[at(0, "naea-PreferredCIC", hex(3, 3)).required(), container(1)]);
    at(tag, "naea-PreferredCI", CARRIER).flat()
}

pub const fn indicator(names: Names) -> Type {
    Octets(Content::Code(names, ""), 1, 1)
}

pub const DIVERSION: Type =
    indicator(&[(1, "callDiversionAllowed"), (2, "callDiversionNotAllowed")]);

/// Codes without a name here read as `ts12` or `bs1a`.
const TELESERVICES: Names = &[(0x11, "speech"), (0x62, "fax")];
const BEARER_SERVICES: Names = &[(0x1f, "video"), (0x17, "data")];

pub const BASIC_SERVICE: Type = Either(&[
    at(2, "ext-BearerService", Octets(Content::Code(BEARER_SERVICES, "bs"), 1, 5)),
    at(3, "ext-Teleservice", Octets(Content::Code(TELESERVICES, "ts"), 1, 5)),
]);

const NOT_REACHABLE: Type = Enumerated(&[
    (0, "msPurged"),
    (1, "imsiDetached"),
    (2, "restrictedArea"),
    (3, "notRegistered"),
]);

pub const STATE: Type = Either(&[
    at(0, "assumedIdle", Null).view(Label),
    at(1, "camelBusy", Null).view(Label),
    plain("netDetNotReachable", NOT_REACHABLE).view(Label).or(Named("imsiDetached")),
    at(2, "notProvidedFromVLR", Null).view(Label),
]);

const CONTEXT: Type = Sequence(&[
    at(0, "pdp-ContextIdentifier", Integer(1, 50)).required(),
    at(1, "pdp-ContextActive", Null),
    at(2, "pdp-Type", hex(2, 2)).required(),
    at(5, "apn-InUse", Octets(Content::Apn, 2, 63)),
]);
const CONTEXTS: Type = List(&plain("PDP-ContextInfo", CONTEXT), 1, 50);
/// MAP must list a context, and the trace only says that there is one.
const ONE_CONTEXT: &str =
    r#"[{"pdp-ContextIdentifier": 1, "pdp-ContextActive": true, "pdp-Type": "f121"}]"#;

pub const PACKET_STATE: Type = Either(&[
    at(0, "notProvidedFromSGSNorMME", Null).view(Label),
    at(1, "ps-Detached", Null).view(Label),
    at(2, "ps-AttachedNotReachableForPaging", Null).view(Label),
    at(3, "ps-AttachedReachableForPaging", Null).view(Label),
    at(4, "ps-PDP-ActiveNotReachableForPaging", CONTEXTS).view(Label),
    at(5, "ps-PDP-ActiveReachableForPaging", CONTEXTS).view(Label).or(Json(ONE_CONTEXT)),
    plain("netDetNotReachable", NOT_REACHABLE).view(Label),
]);

const CELL: Type = Either(&[
    at(0, "cellGlobalIdOrServiceAreaIdFixedLength", hex(7, 7)),
    at(1, "laiFixedLength", hex(5, 5)),
]);

const EPS_LOCATION: Type = Sequence(&[
    at(0, "e-utranCellGlobalIdentity", hex(7, 7)),
    at(1, "trackingAreaIdentity", hex(5, 5)),
    container(2),
    at(3, "geographicalInformation", hex(8, 8)),
    at(4, "geodeticInformation", hex(10, 10)),
    at(5, "currentLocationRetrieved", Null),
    at(6, "ageOfLocationInformation", Integer(0, 32767)),
    at(7, "mme-Name", Octets(Content::Text, 9, 255)),
]);

pub const LOCATION: Type = Sequence(&[
    plain("ageOfLocationInformation", Integer(0, 32767)),
    at(0, "geographicalInformation", hex(8, 8)),
    at(1, "vlr-number", ADDRESS),
    at(2, "locationNumber", Octets(Content::Number(0x13), 2, 10)),
    at(3, "cellGlobalIdOrServiceAreaIdOrLAI", CELL),
    container(4),
    at(5, "selectedLSA-Id", hex(3, 3)),
    at(6, "msc-Number", ADDRESS),
    at(7, "geodeticInformation", hex(10, 10)),
    at(8, "currentLocationRetrieved", Null),
    at(9, "sai-Present", Null),
    at(10, "locationInformationEPS", EPS_LOCATION),
    at(11, "userCSGInformation", Unopened),
]);

/// CAP's type of this name has no CHOICE around the cell.
pub const SGSN_LOCATION: Type = Sequence(&[
    at(0, "cellGlobalIdOrServiceAreaIdOrLAI", CELL),
    at(1, "routeingAreaIdentity", hex(6, 6)),
    at(2, "geographicalInformation", hex(8, 8)),
    at(3, "sgsn-Number", ADDRESS),
    container(5),
    at(6, "sai-Present", Null),
    at(8, "currentLocationRetrieved", Null),
    at(9, "ageOfLocationInformation", Integer(0, 32767)),
]);

pub const OFFERED_CSIS: Type =
    Bits(&["O-CSI", "D-CSI", "VT-CSI", "T-CSI", "MT-SMS-CSI", "MG-CSI", "psi-enhancements"], 7);

pub const FORWARDING_OPTIONS: Field =
    at(6, "forwardingOptions", Octets(Content::ForwardingOptions, 1, 5)).key("forwardingReason");
