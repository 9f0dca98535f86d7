//! Control of GPRS sessions and PDP contexts.

use super::{
    charging::{FIRST_ADVICE, FREE_FORMAT, append},
    confirmed, down,
    elements::*,
    up,
};
use crate::{
    codec::Content,
    syntax::{
        Fallback::Is,
        Field, Operation, Parameter, Type,
        Type::*,
        at, hex,
        map::elements::{ADDRESS, IMEI, IMSI, container},
        plain, seconds,
    },
};

pub const OPERATIONS: &[Operation] = &[
    confirmed(down(70, "activityTestGPRS", Parameter::None)),
    down(71, "applyChargingGPRS", parameter!("ApplyChargingGPRSArg", APPLY)),
    confirmed(up(
        72,
        "applyChargingReportGPRS",
        parameter!("ApplyChargingReportGPRSArg", CHARGING_REPORT),
    )),
    down(73, "cancelGPRS", parameter!("CancelGPRSArg", Sequence(&[context(0)]))),
    down(74, "connectGPRS", parameter!("ConnectGPRSArg", CONNECT)),
    down(75, "continueGPRS", parameter!("ContinueGPRSArg", Sequence(&[context(0)]))),
    confirmed(up(76, "entityReleasedGPRS", parameter!("EntityReleasedGPRSArg", RELEASED))),
    down(
        77,
        "furnishChargingInformationGPRS",
        parameter!("FurnishChargingInformationGPRSArg", FURNISH),
    ),
    up(78, "initialDPGPRS", parameter!("InitialDPGPRSArg", INITIAL_DP)),
    down(79, "releaseGPRS", parameter!("ReleaseGPRSArg", RELEASE)),
    confirmed(up(80, "eventReportGPRS", parameter!("EventReportGPRSArg", EVENT_REPORT))),
    down(81, "requestReportGPRSEvent", parameter!("RequestReportGPRSEventArg", REQUEST)),
    down(82, "resetTimerGPRS", parameter!("ResetTimerGPRSArg", RESET_TIMER)),
    down(83, "sendChargingInformationGPRS", parameter!("SendChargingInformationGPRSArg", SEND)),
];

const APN: Type = Octets(Content::Apn, 1, 100);
const GSN_ADDRESS: Type = hex(5, 17);
const VOLUME: Type = Integer(0, 4_294_967_295);
const ELAPSED: Type = seconds(0, 86400);
const ROLLOVERS: Type = Integer(0, 255);
const INITIATION: Type = Enumerated(&[(0, "mSInitiated"), (1, "networkInitiated")]);

const fn context(tag: u32) -> Field {
    at(tag, "pDPID", OCTET)
}

/// The standard misspells the disconnect event.
const EVENT_TYPE: Type = Enumerated(&[
    (1, "attach"),
    (2, "attachChangeOfPosition"),
    (3, "detached"),
    (11, "pdp-ContextEstablishment"),
    (12, "pdp-ContextEstablishmentAcknowledgement"),
    (13, "disonnect"),
    (14, "pdp-ContextChangeOfPosition"),
]);

pub const GPRS_LOCATION: Type = Sequence(&[
    at(0, "cellGlobalIdOrServiceAreaIdOrLAI", hex(5, 7)),
    at(1, "routeingAreaIdentity", hex(6, 6)),
    at(2, "geographicalInformation", hex(8, 8)),
    at(3, "sgsn-Number", ADDRESS),
    at(4, "selectedLSAIdentity", hex(3, 3)),
    container(5),
    at(6, "sai-Present", Null),
    at(7, "userCSGInformation", Unopened),
]);

pub const MS_CLASS: Type = Sequence(&[
    at(0, "mSNetworkCapability", hex(1, 8)).required(),
    at(1, "mSRadioAccessCapability", hex(1, 50)),
]);

const END_USER: Type = Sequence(&[
    at(0, "pDPTypeOrganization", hex(1, 1)).required(),
    at(1, "pDPTypeNumber", hex(1, 1)).required(),
    at(2, "pDPAddress", hex(1, 63)),
]);

const QOS: Type =
    Choice(&[at(0, "short-QoS-format", hex(3, 3)), at(1, "long-QoS-format", hex(1, 9))]);
const MORE_QOS: Type = Sequence(&[
    at(0, "supplement-to-long-QoS-format", hex(1, 3)).required(),
    at(1, "additionalSupplement", hex(1, 2)),
]);
const QUALITY: Type = Sequence(&[
    at(0, "requested-QoS", QOS),
    at(1, "subscribed-QoS", QOS),
    at(2, "negotiated-QoS", QOS),
    at(3, "requested-QoS-Extension", MORE_QOS),
    at(4, "subscribed-QoS-Extension", MORE_QOS),
    at(5, "negotiated-QoS-Extension", MORE_QOS),
]);

const INITIAL_DP: Type = Sequence(&[
    at(0, "serviceKey", INTEGER4).required(),
    at(1, "gPRSEventType", EVENT_TYPE).required(),
    at(2, "mSISDN", ADDRESS).required(),
    at(3, "iMSI", IMSI).required(),
    at(4, "timeAndTimeZone", TIME_AND_ZONE).required(),
    at(5, "gPRSMSClass", MS_CLASS),
    at(6, "endUserAddress", END_USER),
    at(7, "qualityOfService", QUALITY),
    at(8, "accessPointName", APN),
    at(9, "routeingAreaIdentity", hex(6, 6)),
    at(10, "chargingID", hex(4, 4)),
    at(11, "sGSNCapabilities", hex(1, 1)),
    at(12, "locationInformationGPRS", GPRS_LOCATION),
    at(13, "pDPInitiationType", INITIATION),
    extensions(14),
    at(15, "gGSNAddress", GSN_ADDRESS),
    at(16, "secondaryPDP-context", Null),
    at(17, "iMEI", IMEI),
]);

const GRANT: Type = Choice(&[
    at(0, "maxTransferredVolume", Integer(1, 4_294_967_295)),
    at(1, "maxElapsedTime", seconds(1, 86400)),
]);
const APPLY: Type = Sequence(&[
    at(0, "chargingCharacteristics", GRANT).flat().required(),
    at(1, "tariffSwitchInterval", seconds(1, 86400)),
    context(2),
]);

const VOLUME_USED: Type = Choice(&[
    at(0, "volumeIfNoTariffSwitch", VOLUME),
    at(1, "volumeIfTariffSwitch", SPLIT_VOLUME).flat(),
]);
const SPLIT_VOLUME: Type = Sequence(&[
    at(0, "volumeSinceLastTariffSwitch", VOLUME).required(),
    at(1, "volumeTariffSwitchInterval", VOLUME),
]);
const TIME_USED: Type = Choice(&[
    at(0, "timeGPRSIfNoTariffSwitch", ELAPSED),
    at(1, "timeGPRSIfTariffSwitch", SPLIT_TIME).flat(),
]);
const SPLIT_TIME: Type = Sequence(&[
    at(0, "timeGPRSSinceLastTariffSwitch", ELAPSED).required(),
    at(1, "timeGPRSTariffSwitchInterval", ELAPSED),
]);
const VOLUME_ROLLOVER: Type = Choice(&[
    at(0, "rO-VolumeIfNoTariffSwitch", ROLLOVERS),
    at(1, "rO-VolumeIfTariffSwitch", SPLIT_VOLUME_ROLLOVER).flat(),
]);
const SPLIT_VOLUME_ROLLOVER: Type = Sequence(&[
    at(0, "rO-VolumeSinceLastTariffSwitch", ROLLOVERS),
    at(1, "rO-VolumeTariffSwitchInterval", ROLLOVERS),
]);
const TIME_ROLLOVER: Type = Choice(&[
    at(0, "rO-TimeGPRSIfNoTariffSwitch", ROLLOVERS),
    at(1, "rO-TimeGPRSIfTariffSwitch", SPLIT_TIME_ROLLOVER).flat(),
]);
const SPLIT_TIME_ROLLOVER: Type = Sequence(&[
    at(0, "rO-TimeGPRSSinceLastTariffSwitch", ROLLOVERS),
    at(1, "rO-TimeGPRSTariffSwitchInterval", ROLLOVERS),
]);

const USED: Type = Choice(&[
    at(0, "transferredVolume", VOLUME_USED).flat(),
    at(1, "elapsedTime", TIME_USED).flat(),
]);
const ROLLOVER: Type = Choice(&[
    at(0, "transferredVolumeRollOver", VOLUME_ROLLOVER).flat(),
    at(1, "elapsedTimeRollOver", TIME_ROLLOVER).flat(),
]);
const CHARGING_REPORT: Type = Sequence(&[
    at(0, "chargingResult", USED).flat().required(),
    at(1, "qualityOfService", QUALITY),
    at(2, "active", Boolean).or(Is(true)),
    context(3),
    at(4, "chargingRollOver", ROLLOVER).flat(),
]);

const CONNECT: Type = Sequence(&[at(0, "accessPointName", APN).required(), at(1, "pdpID", OCTET)]);
const RELEASED: Type = Sequence(&[at(0, "gPRSCause", OCTET).required(), context(1)]);
const RELEASE: Type = Sequence(&[at(0, "gprsCause", OCTET).required(), context(1)]);
const RESET_TIMER: Type =
    Sequence(&[TIMER_ID, at(1, "timervalue", seconds(0, 2_147_483_647)).required()]);

const RECORD: Field =
    at(0, "fCIBCCCAMELsequence1", Sequence(&[FREE_FORMAT, context(1), append(2)]))
        .flat()
        .required();
const FURNISH: Type =
    Nested(&[plain("CAMEL-FCIGPRSBillingChargingCharacteristics", Sequence(&[RECORD])).flat()]);

const ADVICE: Field = plain(
    "CAMEL-SCIGPRSBillingChargingCharacteristics",
    Sequence(&[at(0, "aOCGPRS", FIRST_ADVICE).required(), context(1)]),
);
const SEND: Type =
    Sequence(&[at(0, "sCIGPRSBillingChargingCharacteristics", Nested(&[ADVICE.flat()]))
        .flat()
        .required()]);

const EVENT: Field = plain(
    "GPRSEvent",
    Sequence(&[
        at(0, "gPRSEventType", EVENT_TYPE).required(),
        at(1, "monitorMode", MONITOR_MODE).required(),
    ]),
);
const REQUEST: Type = Sequence(&[at(0, "gPRSEvent", List(&EVENT, 1, 10)).required(), context(1)]);

const EVENT_REPORT: Type = Sequence(&[
    at(0, "gPRSEventType", EVENT_TYPE).required(),
    message_type(1, "miscGPRSInfo"),
    at(2, "gPRSEventSpecificInformation", SPECIFIC).flat(),
    context(3),
]);

const fn of(event: &'static str, tag: u32, name: &'static str, fields: &'static [Field]) -> Field {
    at(tag, name, Sequence(fields)).flat().when("gPRSEventType", event)
}

const SPECIFIC: Type = Choice(&[
    of("attachChangeOfPosition", 0, "attachChangeOfPositionSpecificInformation", MOVED),
    of(
        "pdp-ContextChangeOfPosition",
        1,
        "pdp-ContextchangeOfPositionSpecificInformation",
        CONTEXT_MOVED,
    ),
    of("detached", 2, "detachSpecificInformation", ENDED),
    of("disonnect", 3, "disconnectSpecificInformation", ENDED),
    of("pdp-ContextEstablishment", 4, "pDPContextEstablishmentSpecificInformation", ASKED),
    of(
        "pdp-ContextEstablishmentAcknowledgement",
        5,
        "pDPContextEstablishmentAcknowledgementSpecificInformation",
        ESTABLISHED,
    ),
]);

const MOVED: &[Field] = &[at(0, "locationInformationGPRS", GPRS_LOCATION)];
const CONTEXT_MOVED: &[Field] = &[
    at(0, "accessPointName", APN),
    at(1, "chargingID", hex(4, 4)),
    at(2, "locationInformationGPRS", GPRS_LOCATION),
    at(3, "endUserAddress", END_USER),
    at(4, "qualityOfService", QUALITY),
    at(5, "timeAndTimeZone", TIME_AND_ZONE),
    at(6, "gGSNAddress", GSN_ADDRESS),
];
const ENTITY: Type = Enumerated(&[(0, "mobileStation"), (1, "sgsn"), (2, "hlr"), (3, "ggsn")]);
const ENDED: &[Field] = &[at(0, "initiatingEntity", ENTITY), at(1, "routeingAreaUpdate", Null)];
const ASKED: &[Field] = &[
    at(0, "accessPointName", APN),
    at(1, "endUserAddress", END_USER),
    at(2, "qualityOfService", QUALITY),
    at(3, "locationInformationGPRS", GPRS_LOCATION),
    at(4, "timeAndTimeZone", TIME_AND_ZONE),
    at(5, "pDPInitiationType", INITIATION),
    at(6, "secondaryPDP-context", Null),
];
const ESTABLISHED: &[Field] = &[
    at(0, "accessPointName", APN),
    at(1, "chargingID", hex(4, 4)),
    at(2, "endUserAddress", END_USER),
    at(3, "qualityOfService", QUALITY),
    at(4, "locationInformationGPRS", GPRS_LOCATION),
    at(5, "timeAndTimeZone", TIME_AND_ZONE),
    at(6, "gGSNAddress", GSN_ADDRESS),
];
