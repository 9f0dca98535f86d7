//! Opening a dialogue, and routeing, resuming and ending its call.

use super::{
    confirmed, down, elements::*, events::EVENT_TYPE, interaction::INFORMATION_TO_SEND, up,
};
use crate::{
    codec::Content,
    syntax::{
        Fallback::*,
        Field, Operation, Parameter, Type,
        Type::*,
        at, hex,
        map::elements::{ADDRESS, BASIC_SERVICE, IMEI, IMSI, LOCATION, PHASES, STATE, container},
        plain, seconds,
    },
};

pub const OPERATIONS: &[Operation] = &[
    up(0, "initialDP", parameter!("InitialDPArg", INITIAL_DP)),
    down(20, "connect", parameter!("ConnectArg", CONNECT)),
    down(22, "releaseCall", parameter!("ReleaseCallArg", RELEASE_CALL)),
    down(27, "collectInformation", Parameter::Optional(&COLLECT_INFORMATION)),
    down(31, "continue", Parameter::None),
    down(33, "resetTimer", parameter!("ResetTimerArg", RESET_TIMER)),
    down(41, "callGap", parameter!("CallGapArg", CALL_GAP)),
    down(53, "cancel", parameter!("CancelArg", CANCEL)),
    confirmed(down(55, "activityTest", Parameter::None)),
    down(88, "continueWithArgument", parameter!("ContinueWithArgumentArg", CONTINUE_WITH)),
];

const BEARER: Type = Either(&[at(0, "bearerCap", hex(2, 11))]);
const GAP_MET: Type =
    Enumerated(&[(0, "noCGencountered"), (1, "manualCGencountered"), (2, "scpOverload")]);

const INITIAL_DP: Type = Sequence(&[
    at(0, "serviceKey", INTEGER4).required(),
    at(2, "calledPartyNumber", CALLED_NUMBER),
    at(3, "callingPartyNumber", CALLING_NUMBER),
    at(5, "callingPartysCategory", CATEGORY),
    at(7, "cGEncountered", GAP_MET),
    at(8, "iPSSPCapabilities", hex(1, 4)),
    at(10, "locationNumber", CALLING_NUMBER),
    at(12, "originalCalledPartyID", EARLIER_NUMBER),
    extensions(15),
    at(23, "highLayerCompatibility", hex(2, 2)),
    at(25, "additionalCallingPartyNumber", Octets(Content::GenericNumber(6), 2, 16)),
    at(27, "bearerCapability", BEARER),
    at(28, "eventTypeBCSM", EVENT_TYPE),
    at(29, "redirectingPartyID", EARLIER_NUMBER),
    at(30, "redirectionInformation", REDIRECTION),
    at(17, "cause", CAUSE),
    interaction(32),
    at(37, "carrier", hex(4, 4)),
    at(45, "cug-Index", Integer(0, 32767)),
    at(46, "cug-Interlock", hex(4, 4)),
    at(47, "cug-OutgoingAccess", Null),
    at(50, "iMSI", IMSI),
    at(51, "subscriberState", STATE),
    at(52, "locationInformation", LOCATION),
    at(53, "ext-basicServiceCode", BASIC_SERVICE),
    at(54, "callReferenceNumber", hex(1, 8)),
    at(55, "mscAddress", ADDRESS),
    at(56, "calledPartyBCDNumber", BCD_NUMBER),
    at(57, "timeAndTimezone", TIME_AND_ZONE),
    at(58, "callForwardingSS-Pending", Null),
    at(59, "initialDPArgExtension", Sequence(&[NA_CARRIER, at(1, "gmscAddress", ADDRESS)]))
        .flat()
        .until(2),
    at(59, "initialDPArgExtension", INITIAL_DP_EXTENSION).flat().since(3),
]);

const USER_TO_USER: Type = Sequence(&[
    at(0, "uuIndicator", hex(1, 1)),
    at(1, "uui", hex(1, 131)),
    at(2, "uusCFInteraction", Null),
    container(3),
]);

const INITIAL_DP_EXTENSION: Type = Sequence(&[
    at(0, "gmscAddress", ADDRESS),
    at(1, "forwardingDestinationNumber", CALLED_NUMBER),
    at(2, "ms-Classmark2", hex(3, 3)),
    at(3, "iMEI", IMEI),
    at(4, "supportedCamelPhases", PHASES),
    at(5, "offeredCamel4Functionalities", OFFERED_FUNCTIONALITIES),
    at(6, "bearerCapability2", BEARER),
    at(7, "ext-basicServiceCode2", BASIC_SERVICE),
    at(8, "highLayerCompatibility2", hex(2, 2)),
    at(9, "lowLayerCompatibility", hex(1, 16)),
    at(10, "lowLayerCompatibility2", hex(1, 16)),
    at(11, "enhancedDialledServicesAllowed", Null),
    at(12, "uu-Data", USER_TO_USER).flat(),
    at(13, "collectInformationAllowed", Null),
    at(14, "releaseCallArgExtensionAllowed", Null),
]);

const CONNECT: Type = Sequence(&[
    at(0, "destinationRoutingAddress", DESTINATION).required(),
    at(1, "alertingPattern", hex(3, 3)),
    at(6, "originalCalledPartyID", EARLIER_NUMBER),
    extensions(10),
    at(11, "carrier", hex(4, 4)),
    at(28, "callingPartysCategory", CATEGORY),
    at(29, "redirectingPartyID", EARLIER_NUMBER),
    at(30, "redirectionInformation", REDIRECTION),
    at(14, "genericNumbers", GENERIC_NUMBERS),
    interaction(15),
    at(19, "chargeNumber", CALLING_NUMBER),
    at(21, "legToBeConnected", LEG),
    at(31, "cug-Interlock", hex(4, 4)),
    at(32, "cug-OutgoingAccess", Null),
    at(55, "suppressionOfAnnouncement", Null),
    at(56, "oCSIApplicable", Null),
    at(57, "na-Info", NA_INFO).flat().until(2),
    at(57, "naOliInfo", hex(1, 1)).since(3),
    at(58, "bor-InterrogationRequested", Null),
    at(59, "suppress-N-CSI", Null),
]);

const CONTINUE_WITH: Type = Sequence(&[
    at(1, "alertingPattern", hex(3, 3)),
    extensions(6),
    interaction(7),
    at(12, "callingPartysCategory", CATEGORY),
    at(16, "genericNumbers", GENERIC_NUMBERS),
    at(17, "cug-Interlock", hex(4, 4)),
    at(18, "cug-OutgoingAccess", Null),
    at(50, "chargeNumber", CALLING_NUMBER),
    at(52, "carrier", hex(4, 4)),
    at(55, "suppressionOfAnnouncement", Null),
    at(56, "naOliInfo", hex(1, 1)),
    at(57, "bor-InterrogationRequested", Null),
    at(58, "suppress-O-CSI", Null),
    at(59, "continueWithArgumentArgExtension", CONTINUE_EXTENSION).flat(),
]);

const CONTINUE_EXTENSION: Type = Sequence(&[
    at(0, "suppress-D-CSI", Null),
    at(1, "suppress-N-CSI", Null),
    at(2, "suppressOutgoingCallBarring", Null),
    at(3, "legOrCallSegment", LEG_OR_SEGMENT).flat(),
]);

const RELEASE_CALL: Type = Choice(&[
    plain("allCallSegments", CAUSE).key("cause"),
    at(
        2,
        "allCallSegmentsWithExtension",
        Sequence(&[at(0, "allCallSegments", CAUSE).key("cause").required(), extensions(1)]),
    )
    .flat(),
]);

const COLLECT_INFORMATION: Field =
    plain("CollectInformationArg", Sequence(&[extensions(0)])).flat();

const RESET_TIMER: Type = Sequence(&[
    TIMER_ID,
    at(1, "timervalue", seconds(0, 2_147_483_647)).required(),
    extensions(2),
    segment(3),
]);

const CANCEL: Type = Choice(&[
    at(0, "invokeID", INVOKE_ID),
    at(1, "allRequests", Null).required().or(Is(true)),
    at(2, "callSegmentToCancel", Sequence(&[at(0, "invokeID", INVOKE_ID), segment(1)])).flat(),
]);

const CALLED_VALUE: Field = at(0, "calledAddressValue", GENERIC_NUMBER).required();
const CALLING_VALUE: Field = at(0, "callingAddressValue", GENERIC_NUMBER).required();
const GAPPED_KEY: Field = at(1, "serviceKey", INTEGER4).required();

const BASIC_GAP_CRITERIA: Type = Choice(&[
    CALLED_VALUE,
    at(2, "gapOnService", Sequence(&[at(0, "serviceKey", INTEGER4).required()])).flat(),
    at(29, "calledAddressAndService", Sequence(&[CALLED_VALUE, GAPPED_KEY])).flat(),
    at(30, "callingAddressAndService", Sequence(&[CALLING_VALUE, GAPPED_KEY])).flat(),
]);
const COMPOUND_GAP_CRITERIA: Type = Sequence(&[
    at(0, "basicGapCriteria", BASIC_GAP_CRITERIA).flat().required(),
    at(1, "scfID", SCF_ID),
]);
const GAP_CRITERIA: Type = Choice(&[
    plain("basicGapCriteria", BASIC_GAP_CRITERIA).flat(),
    plain("compoundGapCriteria", COMPOUND_GAP_CRITERIA).flat(),
]);
const GAP_INDICATORS: Type = Sequence(&[
    at(0, "duration", Time(1000, -2, 86400, &[(-2, "network"), (-1, "infinite")]))
        .implied(Named("network")),
    at(1, "gapInterval", Time(1, -1, 60000, &[(-1, "all")])).required(),
]);
const GAP_TREATMENT: Type =
    Choice(&[at(0, "informationToSend", INFORMATION_TO_SEND), at(1, "releaseCause", CAUSE)]);

const CALL_GAP: Type = Sequence(&[
    at(0, "gapCriteria", GAP_CRITERIA).flat().required(),
    at(1, "gapIndicators", GAP_INDICATORS).flat().required(),
    at(2, "controlType", Enumerated(&[(0, "sCPOverloaded"), (1, "manuallyInitiated")])),
    at(3, "gapTreatment", GAP_TREATMENT).flat(),
    extensions(4),
]);
