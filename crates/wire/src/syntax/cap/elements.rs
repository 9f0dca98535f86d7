//! Types that several operations share.

use crate::{
    codec::Content,
    syntax::{
        Fallback::*,
        Field, Type,
        Type::*,
        at, hex,
        map::elements::{DIVERSION, indicator},
        plain,
    },
};

pub const INVOKE_ID: Type = Integer(-128, 127);
pub const INTEGER4: Type = Integer(0, 2_147_483_647);
pub const SEGMENT: Type = Integer(1, 127);
pub const OCTET: Type = Octets(Content::Octet, 1, 1);
pub const CAUSE: Type = Octets(Content::Cause, 2, 32);
pub const CATEGORY: Type = OCTET;
pub const REDIRECTION: Type = Octets(Content::Redirection, 2, 2);
pub const TIME_AND_ZONE: Type = hex(8, 8);

pub const CALLED_NUMBER: Type = Octets(Content::Number(0x10), 2, 18);
/// A calling party's or a location's number, as the network provides it.
pub const CALLING_NUMBER: Type = Octets(Content::Number(0x13), 2, 10);
pub const EARLIER_NUMBER: Type = Octets(Content::Number(0x10), 2, 10);
pub const BCD_NUMBER: Type = Octets(Content::Address, 1, 41);
pub const GENERIC_NUMBER: Type = Octets(Content::GenericNumber(0), 2, 16);
pub const GENERIC_NUMBERS: Type =
    List(&plain("GenericNumber", Octets(Content::GenericNumber(6), 3, 11)), 1, 5);
pub const DESTINATION: Type = Sole(&plain("CalledPartyNumber", CALLED_NUMBER));
pub const DIGITS: Type = Octets(Content::GenericDigits, 2, 16);
pub const SCF_ID: Type = Octets(Content::ScfId, 2, 25);
pub const KEYS: Type = Octets(Content::Keys, 1, 2);

const SENDING: Field = at(0, "sendingSideID", OCTET);
const RECEIVING: Field = at(1, "receivingSideID", OCTET);
pub const LEG: Type = Either(&[SENDING, RECEIVING]);
/// A LegID in what the gsmSSF sends.
pub const REPORTED_LEG: Type = Either(&[RECEIVING, SENDING]);
pub const LEG_OR_SEGMENT: Type = Choice(&[at(0, "callSegmentID", SEGMENT), at(1, "legID", LEG)]);

pub const MONITOR_MODE: Type =
    Enumerated(&[(0, "interrupted"), (1, "notifyAndContinue"), (2, "transparent")]);
pub const TIMER_ID: Field = at(0, "timerID", Enumerated(&[(0, "tssf")]));

const MISC_CALL_INFO: Type = Sequence(&[
    at(0, "messageType", Enumerated(&[(0, "request"), (1, "notification")])).required(),
    at(
        1,
        "dpAssignment",
        Enumerated(&[(0, "individualLine"), (1, "groupBased"), (2, "officeBased")]),
    ),
]);

pub const fn message_type(tag: u32, name: &'static str) -> Field {
    at(tag, name, MISC_CALL_INFO).flat().key("messageType").or(Named("request"))
}

const EXTENSION: Field = plain(
    "ExtensionField",
    Sequence(&[
        plain("type", Either(&[plain("local", Integer(i64::MIN, i64::MAX)), plain("global", Oid)]))
            .required(),
        plain("criticality", Enumerated(&[(0, "ignore"), (1, "abort")])),
        at(1, "value", Open).required(),
    ]),
);

pub const fn extensions(tag: u32) -> Field {
    at(tag, "extensions", List(&EXTENSION, 1, 10))
}

pub const fn segment(tag: u32) -> Field {
    at(tag, "callSegmentID", SEGMENT).added(4)
}

const CONFERENCE: Type =
    indicator(&[(1, "acceptConferenceRequest"), (2, "rejectConferenceRequest")]);
const RESTRICTION: Type = indicator(&[(1, "noINImpact"), (2, "presentationRestricted")]);
const COMPLETION: Type = indicator(&[
    (1, "acceptCallCompletionServiceRequest"),
    (2, "rejectCallCompletionServiceRequest"),
]);
const FORWARD_INTERACTION: Type = Sequence(&[
    at(1, "conferenceTreatmentIndicator", CONFERENCE),
    at(2, "callDiversionTreatmentIndicator", DIVERSION),
    at(4, "callingPartyRestrictionIndicator", RESTRICTION),
]);
const BACKWARD_INTERACTION: Type = Sequence(&[
    at(1, "conferenceTreatmentIndicator", CONFERENCE),
    at(2, "callCompletionTreatmentIndicator", COMPLETION),
]);
const BOTHWAY: Type = Enumerated(&[(0, "bothwayPathRequired"), (1, "bothwayPathNotRequired")]);
const CONNECTED_NUMBER: Type = Enumerated(&[
    (0, "noINImpact"),
    (1, "presentationRestricted"),
    (2, "presentCalledINNumber"),
    (3, "presentCallINNumberRestricted"),
]);
const INTERACTION: Type = Sequence(&[
    at(0, "forwardServiceInteractionInd", FORWARD_INTERACTION),
    at(1, "backwardServiceInteractionInd", BACKWARD_INTERACTION),
    at(2, "bothwayThroughConnectionInd", BOTHWAY),
    at(4, "connectedNumberTreatmentInd", CONNECTED_NUMBER),
    at(13, "nonCUGCall", Null),
    at(
        50,
        "holdTreatmentIndicator",
        indicator(&[(1, "acceptHoldRequest"), (2, "rejectHoldRequest")]),
    ),
    at(51, "cwTreatmentIndicator", indicator(&[(1, "acceptCw"), (2, "rejectCw")])),
    at(52, "ectTreatmentIndicator", indicator(&[(1, "acceptEctRequest"), (2, "rejectEctRequest")])),
]);

pub const fn interaction(tag: u32) -> Field {
    at(tag, "serviceInteractionIndicatorsTwo", INTERACTION)
}

pub const NA_CARRIER: Field = at(
    0,
    "naCarrierInformation",
    Sequence(&[at(0, "naCarrierId", hex(3, 3)), at(1, "naCICSelectionType", hex(1, 1))]),
);
/// Phase 2 keeps together what later phases have as separate elements.
pub const NA_INFO: Type =
    Sequence(&[NA_CARRIER, at(1, "naOliInfo", hex(1, 1)), at(2, "naChargeNumber", hex(2, 7))]);

pub const OFFERED_FUNCTIONALITIES: Type = Bits(
    &[
        "initiateCallAttempt",
        "splitLeg",
        "moveLeg",
        "disconnectLeg",
        "entityReleased",
        "dfc-WithArgument",
        "playTone",
        "dtmf-MidCall",
        "chargingIndicator",
        "alertingDP",
        "locationAtAlerting",
        "changeOfPositionDP",
        "or-Interactions",
        "warningToneEnhancements",
        "cf-Enhancements",
        "subscribedEnhancedDialledServices",
        "servingNetworkEnhancedDialledServices",
        "criteriaForChangeOfPositionDP",
        "serviceChangeDP",
        "collectInformation",
    ],
    15,
);

pub const BURSTS: Type = Sequence(&[
    at(0, "numberOfBursts", Integer(1, 3)).or(Count(1)),
    at(1, "burstInterval", Time(100, 1, 1200, &[])).or(Millis(200)),
    at(2, "numberOfTonesInBurst", Integer(1, 3)).or(Count(3)),
    at(3, "toneDuration", Time(100, 1, 20, &[])).or(Millis(200)),
    at(4, "toneInterval", Time(100, 1, 20, &[])).or(Millis(200)),
]);
