//! Control of short messages.

use super::{
    charging::{FREE_FORMAT, append},
    down,
    elements::*,
    gprs::{GPRS_LOCATION, MS_CLASS},
    up,
};
use crate::{
    codec::Content,
    syntax::{
        Field, Operation, Parameter, Type,
        Type::*,
        at, hex,
        map::elements::{ADDRESS, IMEI, IMSI, LOCATION},
        plain, seconds,
    },
};

pub const OPERATIONS: &[Operation] = &[
    up(60, "initialDPSMS", parameter!("InitialDPSMSArg", INITIAL_DP)),
    down(
        61,
        "furnishChargingInformationSMS",
        parameter!("FurnishChargingInformationSMSArg", FURNISH),
    ),
    down(62, "connectSMS", parameter!("ConnectSMSArg", CONNECT)),
    down(63, "requestReportSMSEvent", parameter!("RequestReportSMSEventArg", REQUEST)),
    up(64, "eventReportSMS", parameter!("EventReportSMSArg", REPORT)),
    down(65, "continueSMS", Parameter::None),
    down(66, "releaseSMS", Parameter::Required(&plain("ReleaseSMSArg", OCTET).key("cause"))),
    down(67, "resetTimerSMS", parameter!("ResetTimerSMSArg", RESET_TIMER)),
];

const SENDER: Type = Octets(Content::Address, 1, 11);
const EVENT_TYPE: Type = Enumerated(&[
    (1, "sms-CollectedInfo"),
    (2, "o-smsFailure"),
    (3, "o-smsSubmission"),
    (11, "sms-DeliveryRequested"),
    (12, "t-smsFailure"),
    (13, "t-smsDelivery"),
]);

const INITIAL_DP: Type = Sequence(&[
    at(0, "serviceKey", INTEGER4).required(),
    at(1, "destinationSubscriberNumber", BCD_NUMBER),
    at(2, "callingPartyNumber", SENDER),
    at(3, "eventTypeSMS", EVENT_TYPE),
    at(4, "iMSI", IMSI),
    at(5, "locationInformationMSC", LOCATION),
    at(6, "locationInformationGPRS", GPRS_LOCATION),
    at(7, "sMSCAddress", ADDRESS),
    at(8, "timeAndTimezone", TIME_AND_ZONE),
    at(9, "tPShortMessageSpecificInfo", hex(1, 1)),
    at(10, "tPProtocolIdentifier", hex(1, 1)),
    at(11, "tPDataCodingScheme", hex(1, 1)),
    at(12, "tPValidityPeriod", hex(1, 7)),
    extensions(13),
    at(14, "smsReferenceNumber", hex(1, 8)),
    at(15, "mscAddress", ADDRESS),
    at(16, "sgsn-Number", ADDRESS),
    at(17, "ms-Classmark2", hex(3, 3)),
    at(18, "gPRSMSClass", MS_CLASS),
    at(19, "iMEI", IMEI),
    at(20, "calledPartyNumber", ADDRESS),
]);

const FURNISH: Type =
    Nested(&[at(0, "fCIBCCCAMELsequence1", Sequence(&[FREE_FORMAT, append(1)])).flat()]);

const CONNECT: Type = Sequence(&[
    at(0, "callingPartysNumber", SENDER),
    at(1, "destinationSubscriberNumber", BCD_NUMBER),
    at(2, "sMSCAddress", ADDRESS),
    extensions(10),
]);

const EVENT: Field = plain(
    "SMSEvent",
    Sequence(&[
        at(0, "eventTypeSMS", EVENT_TYPE).required(),
        at(1, "monitorMode", MONITOR_MODE).required(),
    ]),
);
const REQUEST: Type =
    Sequence(&[at(0, "sMSEvents", List(&EVENT, 1, 10)).required(), extensions(10)]);

const SUBMISSION_FAILURE: Type = Enumerated(&[
    (0, "systemFailure"),
    (1, "unexpectedDataValue"),
    (2, "facilityNotSupported"),
    (3, "sM-DeliveryFailure"),
    (4, "releaseFromRadioInterface"),
]);

const fn of(event: &'static str, tag: u32, name: &'static str, fields: &'static [Field]) -> Field {
    at(tag, name, Sequence(fields)).flat().when("eventTypeSMS", event)
}

const SPECIFIC: Type = Choice(&[
    of("o-smsFailure", 0, "o-smsFailureSpecificInfo", &[at(0, "failureCause", SUBMISSION_FAILURE)]),
    of("o-smsSubmission", 1, "o-smsSubmissionSpecificInfo", &[]),
    of("t-smsFailure", 2, "t-smsFailureSpecificInfo", &[at(0, "failureCause", OCTET)]),
    of("t-smsDelivery", 3, "t-smsDeliverySpecificInfo", &[]),
]);

const REPORT: Type = Sequence(&[
    at(0, "eventTypeSMS", EVENT_TYPE).required(),
    at(1, "eventSpecificInformationSMS", SPECIFIC).flat(),
    message_type(2, "miscCallInfo"),
    extensions(10),
]);

const RESET_TIMER: Type =
    Sequence(&[TIMER_ID, at(1, "timervalue", seconds(0, 2_147_483_647)).required(), extensions(2)]);
