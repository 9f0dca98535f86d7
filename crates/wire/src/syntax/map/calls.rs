//! Finding the way to a subscriber.

use super::{csi::*, elements::*, operation};
use crate::codec::Content;
use crate::syntax::{Fallback::*, Field, Operation, Parameter, Type, Type::*, at, hex, plain};

pub const OPERATIONS: &[Operation] = &[
    operation(
        4,
        "provideRoamingNumber",
        parameter!("ProvideRoamingNumberArg", PROVIDE),
        parameter!("ProvideRoamingNumberRes", ROAMING_NUMBER),
    ),
    operation(6, "resumeCallHandling", Parameter::Required(&RESUME), Parameter::Optional(&RESUMED)),
    operation(
        22,
        "sendRoutingInfo",
        parameter!("SendRoutingInfoArg", ASK),
        Parameter::Required(&ROUTE),
    ),
    operation(
        70,
        "provideSubscriberInfo",
        parameter!("ProvideSubscriberInfoArg", ASK_INFO),
        parameter!("ProvideSubscriberInfoRes", INFO_RESULT),
    ),
];

const ALERTING_PATTERN: Type = Octets(Content::AlertingPattern, 1, 1);

const CUG: Type = Sequence(&[
    plain("cug-Interlock", hex(4, 4)).required(),
    plain("cug-OutgoingAccess", Null),
    CONTAINER,
]);

const CAMEL_INFO: Type = Sequence(&[
    plain("supportedCamelPhases", PHASES).required(),
    plain("suppress-T-CSI", Null),
    CONTAINER,
    at(0, "offeredCamel4CSIs", OFFERED_CSIS),
]);
const INTERROGATION: Type = Enumerated(&[(0, "basicCall"), (1, "forwarding")]);

const ASK: Type = Sequence(&[
    at(0, "msisdn", ADDRESS).required(),
    at(1, "cug-CheckInfo", CUG).flat(),
    at(2, "numberOfForwarding", Integer(1, 5)),
    at(3, "interrogationType", INTERROGATION).implied(Named("basicCall")),
    at(4, "or-Interrogation", Null),
    at(5, "or-Capability", Integer(1, 127)),
    at(6, "gmsc-OrGsmSCF-Address", ADDRESS).key("gmsc-Address").required().or(Sender),
    at(7, "callReferenceNumber", hex(1, 8)),
    at(8, "forwardingReason", Enumerated(&[(0, "notReachable"), (1, "busy"), (2, "noReply")])),
    at(9, "basicServiceGroup", BASIC_SERVICE),
    at(10, "networkSignalInfo", Unopened),
    at(11, "camelInfo", CAMEL_INFO).flat(),
    at(12, "suppressionOfAnnouncement", Null),
    container(13),
    at(14, "alertingPattern", ALERTING_PATTERN),
    at(19, "pre-pagingSupported", Null),
    at(20, "callDiversionTreatmentIndicator", DIVERSION),
    at(21, "longFTN-Supported", Null),
    at(22, "suppress-VT-CSI", Null),
    at(23, "suppressIncomingCallBarring", Null),
    at(24, "gsmSCF-InitiatedCall", Null),
    at(27, "suppressMTSS", Bits(&["suppressCUG", "suppressCCBS"], 2)),
]);

const FORWARDING: Type = Sequence(&[
    at(5, "forwardedToNumber", ADDRESS),
    at(4, "forwardedToSubaddress", hex(1, 21)),
    FORWARDING_OPTIONS,
    container(7),
]);

const GMSC_CSIS: Type = Sequence(&[
    at(0, "t-CSI", T_CSI),
    at(1, "o-CSI", O_CSI),
    container(2),
    at(3, O_CRITERIA_KEY, O_CRITERIA),
    at(4, T_CRITERIA_KEY, T_CRITERIA),
    at(5, "d-csi", D_CSI),
]);
const CAMEL_ROUTE: Type = Sequence(&[
    plain("forwardingData", FORWARDING).flat(),
    at(0, "gmscCamelSubscriptionInfo", GMSC_CSIS).flat().required(),
    container(1),
]);
const ANY_ROUTE: Type = Choice(&[
    plain("roamingNumber", ADDRESS),
    plain("forwardingData", FORWARDING).flat(),
    at(8, "camelRoutingInfo", CAMEL_ROUTE).flat(),
]);

const SUBSCRIBER_INFO: Type = Sequence(&[
    at(0, "locationInformation", LOCATION),
    at(1, "subscriberState", STATE),
    container(2),
    at(3, "locationInformationGPRS", SGSN_LOCATION),
    at(4, "ps-SubscriberState", PACKET_STATE),
    at(5, "imei", IMEI),
    at(6, "ms-Classmark2", hex(3, 3)),
]);

const ROUTE: Field = at(
    3,
    "SendRoutingInfoRes",
    Sequence(&[
        at(9, "imsi", IMSI),
        plain("extendedRoutingInfo", ANY_ROUTE).flat(),
        at(3, "cug-CheckInfo", CUG).flat(),
        at(6, "cugSubscriptionFlag", Null),
        at(7, "subscriberInfo", SUBSCRIBER_INFO).flat(),
        at(1, "ss-List", List(&plain("SS-Code", super::services::SS_CODE), 1, 30)),
        at(5, "basicService", BASIC_SERVICE),
        at(4, "forwardingInterrogationRequired", Null),
        at(2, "vmsc-Address", ADDRESS),
        container(0),
        carrier(10),
        at(12, "msisdn", ADDRESS),
        at(15, "supportedCamelPhasesInVMSC", PHASES),
        at(16, "offeredCamel4CSIsInVMSC", OFFERED_CSIS),
    ]),
)
.flat()
.adapted(&CRITERIA_BESIDE);

const PROVIDE: Type = Sequence(&[
    at(0, "imsi", IMSI).required(),
    at(1, "msc-Number", ADDRESS).required().or(Receiver),
    at(2, "msisdn", ADDRESS),
    at(4, "lmsi", hex(4, 4)),
    at(5, "gsm-BearerCapability", Unopened),
    at(6, "networkSignalInfo", Unopened),
    at(7, "suppressionOfAnnouncement", Null),
    at(8, "gmsc-Address", ADDRESS),
    at(9, "callReferenceNumber", hex(1, 8)),
    at(10, "or-Interrogation", Null),
    container(11),
    at(12, "alertingPattern", ALERTING_PATTERN),
    at(15, "supportedCamelPhasesInInterrogatingNode", PHASES),
    at(16, "orNotSupportedInGMSC", Null),
    at(17, "pre-pagingSupported", Null),
    at(19, "suppress-VT-CSI", Null),
    at(20, "offeredCamel4CSIsInInterrogatingNode", OFFERED_CSIS),
]);

const ROAMING_NUMBER: Type = Sequence(&[
    plain("roamingNumber", ADDRESS).required(),
    CONTAINER,
    plain("releaseResourcesSupported", Null),
    plain("vmsc-Address", ADDRESS),
]);

pub const REQUESTED_INFO: Type = Sequence(&[
    at(0, "locationInformation", Null),
    at(1, "subscriberState", Null),
    container(2),
    at(3, "currentLocation", Null),
    at(4, "requestedDomain", Enumerated(&[(0, "cs-Domain"), (1, "ps-Domain")])),
    at(6, "imei", Null),
    at(5, "ms-classmark", Null),
]);
const ASK_INFO: Type = Sequence(&[
    at(0, "imsi", IMSI).required(),
    at(1, "lmsi", hex(4, 4)),
    at(2, "requestedInfo", REQUESTED_INFO).flat().required(),
    container(3),
]);
pub const INFO_RESULT: Type =
    Sequence(&[plain("subscriberInfo", SUBSCRIBER_INFO).flat().required(), CONTAINER]);

const RESUME: Field = plain(
    "ResumeCallHandlingArg",
    Sequence(&[
        at(0, "callReferenceNumber", hex(1, 8)),
        at(1, "basicServiceGroup", BASIC_SERVICE),
        at(2, "forwardingData", FORWARDING).flat(),
        at(3, "imsi", IMSI),
        at(4, "cug-CheckInfo", CUG).flat(),
        at(5, "o-CSI", O_CSI),
        container(7),
        at(9, "msisdn", ADDRESS),
        at(11, "allInformationSent", Null),
        at(12, "d-csi", D_CSI),
        at(13, "o-BcsmCamelTDPCriteriaList", O_CRITERIA).key(O_CRITERIA_KEY),
    ]),
)
.flat()
.adapted(&CRITERIA_BESIDE);
const RESUMED: Field = plain("ResumeCallHandlingRes", Sequence(&[CONTAINER])).flat();
