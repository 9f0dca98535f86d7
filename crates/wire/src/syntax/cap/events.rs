//! Arming and reporting detection points.

use super::{down, elements::*, up};
use crate::syntax::{
    Fallback::{self, *},
    Field, Operation, Type,
    Type::*,
    View::Label,
    at, hex,
    map::elements::{BASIC_SERVICE, LOCATION},
    plain, seconds,
};

pub const OPERATIONS: &[Operation] = &[
    down(23, "requestReportBCSMEvent", parameter!("RequestReportBCSMEventArg", REQUEST)),
    up(24, "eventReportBCSM", parameter!("EventReportBCSMArg", REPORT)),
];

pub const EVENT_TYPE: Type = Enumerated(&[
    (2, "collectedInfo"),
    (3, "analyzedInformation"),
    (4, "routeSelectFailure"),
    (5, "oCalledPartyBusy"),
    (6, "oNoAnswer"),
    (7, "oAnswer"),
    (8, "oMidCall"),
    (9, "oDisconnect"),
    (10, "oAbandon"),
    (12, "termAttemptAuthorized"),
    (13, "tBusy"),
    (14, "tNoAnswer"),
    (15, "tAnswer"),
    (16, "tMidCall"),
    (17, "tDisconnect"),
    (18, "tAbandon"),
    (19, "oTermSeized"),
    (27, "callAccepted"),
    (50, "oChangeOfPosition"),
    (51, "tChangeOfPosition"),
    (52, "oServiceChange"),
    (53, "tServiceChange"),
]);

const REQUEST: Type =
    Sequence(&[at(0, "bcsmEvents", List(&EVENT, 1, 30)).required(), extensions(2)]);

const EVENT: Field = plain(
    "BCSMEvent",
    Sequence(&[
        at(0, "eventTypeBCSM", EVENT_TYPE).required(),
        at(1, "monitorMode", MONITOR_MODE).required(),
        at(2, "legID", LEG),
        at(30, "dpSpecificCriteria", CRITERIA).flat(),
        at(50, "automaticRearm", Null),
    ]),
);

const CRITERIA: Type = Choice(&[
    at(1, "applicationTimer", seconds(0, 2047)),
    at(2, "midCallControlInfo", MID_CALL_CONTROL),
    at(3, "dpSpecificCriteriaAlt", OTHER_CRITERIA).flat(),
]);

const MID_CALL_CONTROL: Type = Sequence(&[
    at(0, "minimumNumberOfDigits", Integer(1, 30)).or(Count(1)),
    at(1, "maximumNumberOfDigits", Integer(1, 30)).or(Count(30)),
    at(2, "endOfReplyDigit", KEYS),
    at(3, "cancelDigit", KEYS),
    at(4, "startDigit", KEYS),
    at(6, "interDigitTimeout", seconds(1, 127)).or(Millis(10_000)),
]);

/// The list is not OPTIONAL, even where the criteria are about digits.
const NO_CHANGE: Fallback = Json(r#"[{"changeOfLocationAlt": ""}]"#);
const OTHER_CRITERIA: Type = Sequence(&[
    at(0, "changeOfPositionControlInfo", List(&CHANGE_OF_LOCATION, 1, 10)).implied(NO_CHANGE),
    at(1, "numberOfDigits", Integer(1, 255)),
    at(2, "interDigitTimeout", seconds(1, 127)),
]);

const CHANGE_OF_LOCATION: Field = plain(
    "ChangeOfLocation",
    Either(&[
        plain("place", PLACE),
        at(3, "inter-SystemHandOver", Null).view(Label),
        at(4, "inter-PLMNHandOver", Null).view(Label),
        at(5, "inter-MSCHandOver", Null).view(Label),
    ]),
);
const PLACE: Type = Choice(&[
    at(0, "cellGlobalId", hex(7, 7)),
    at(1, "serviceAreaId", hex(7, 7)),
    at(2, "locationAreaId", hex(5, 5)),
    at(6, "changeOfLocationAlt", Unopened),
]);

const REPORT: Type = Sequence(&[
    at(0, "eventTypeBCSM", EVENT_TYPE).required(),
    at(2, "eventSpecificInformationBCSM", SPECIFIC).flat(),
    at(3, "legID", REPORTED_LEG),
    message_type(4, "miscCallInfo"),
    extensions(5),
]);

const fn of(event: &'static str, tag: u32, name: &'static str, fields: &'static [Field]) -> Field {
    at(tag, name, Sequence(fields)).flat().when("eventTypeBCSM", event)
}

const SPECIFIC: Type = Choice(&[
    of("routeSelectFailure", 2, "routeSelectFailureSpecificInfo", &[at(0, "failureCause", CAUSE)]),
    of("oCalledPartyBusy", 3, "oCalledPartyBusySpecificInfo", &[BUSY_CAUSE]),
    of("oNoAnswer", 4, "oNoAnswerSpecificInfo", &[]),
    of("oAnswer", 5, "oAnswerSpecificInfo", ANSWER),
    of("oMidCall", 6, "oMidCallSpecificInfo", MID_CALL),
    of("oDisconnect", 7, "oDisconnectSpecificInfo", DISCONNECT),
    of("tBusy", 8, "tBusySpecificInfo", T_BUSY),
    of("tNoAnswer", 9, "tNoAnswerSpecificInfo", &[FORWARDED, FORWARDED_TO]),
    of("tAnswer", 10, "tAnswerSpecificInfo", ANSWER),
    of("tMidCall", 11, "tMidCallSpecificInfo", MID_CALL),
    of("tDisconnect", 12, "tDisconnectSpecificInfo", DISCONNECT),
    of("oTermSeized", 13, "oTermSeizedSpecificInfo", &[WHERE]),
    of("callAccepted", 20, "callAcceptedSpecificInfo", &[WHERE]),
    of("oAbandon", 21, "oAbandonSpecificInfo", &[at(50, "routeNotPermitted", Null)]),
    of("oChangeOfPosition", 50, "oChangeOfPositionSpecificInfo", POSITION),
    of("tChangeOfPosition", 51, "tChangeOfPositionSpecificInfo", POSITION),
    at(52, "dpSpecificInfoAlt", OTHER_SPECIFIC).flat(),
]);

/// None of the three is OPTIONAL, so those of other events are sent empty.
const OTHER_SPECIFIC: Type = Sequence(&[
    of("oServiceChange", 0, "oServiceChangeSpecificInfo", SERVICE_CHANGE).required(),
    of("tServiceChange", 1, "tServiceChangeSpecificInfo", SERVICE_CHANGE).required(),
    of("collectedInfo", 2, "collectedInfoSpecificInfo", COLLECTED).required(),
]);
const COLLECTED: &[Field] = &[at(0, "calledPartyNumber", CALLED_NUMBER)];

const BUSY_CAUSE: Field = at(0, "busyCause", CAUSE);
const FORWARDED: Field = at(50, "callForwarded", Null);
const FORWARDED_TO: Field = at(52, "forwardingDestinationNumber", CALLED_NUMBER);
const WHERE: Field = at(50, "locationInformation", LOCATION);

const T_BUSY: &[Field] = &[BUSY_CAUSE, FORWARDED, at(51, "routeNotPermitted", Null), FORWARDED_TO];
const DISCONNECT: &[Field] = &[at(0, "releaseCause", CAUSE)];
const POSITION: &[Field] = &[WHERE, at(51, "metDPCriteriaList", List(&MET_CRITERION, 1, 10))];

const ANSWER: &[Field] = &[
    at(50, "destinationAddress", CALLED_NUMBER),
    at(51, "or-Call", Null),
    at(52, "forwardedCall", Null),
    at(53, "chargeIndicator", hex(1, 1)),
    at(54, "ext-basicServiceCode", BASIC_SERVICE),
    at(55, "ext-basicServiceCode2", BASIC_SERVICE),
];

const DTMF: Type =
    Choice(&[at(3, "dTMFDigitsCompleted", DIGITS), at(4, "dTMFDigitsTimeOut", DIGITS)]);
const MID_CALL: &[Field] = &[at(1, "midCallEvents", DTMF).flat()];

const SERVICE_CHANGE: &[Field] = &[
    at(0, "ext-basicServiceCode", BASIC_SERVICE),
    at(1, "initiatorOfServiceChange", Enumerated(&[(0, "a-side"), (1, "b-side")])),
    at(2, "natureOfServiceChange", Enumerated(&[(0, "userInitiated"), (1, "networkInitiated")])),
];

const BORDER: Type = Choice(&[
    at(0, "enteringCellGlobalId", hex(7, 7)),
    at(1, "leavingCellGlobalId", hex(7, 7)),
    at(2, "enteringServiceAreaId", hex(7, 7)),
    at(3, "leavingServiceAreaId", hex(7, 7)),
    at(4, "enteringLocationAreaId", hex(5, 5)),
    at(5, "leavingLocationAreaId", hex(5, 5)),
    at(10, "metDPCriterionAlt", Unopened),
]);
const MET_CRITERION: Field = plain(
    "MetDPCriterion",
    Either(&[
        plain("border", BORDER),
        at(6, "inter-SystemHandOverToUMTS", Null).view(Label),
        at(7, "inter-SystemHandOverToGSM", Null).view(Label),
        at(8, "inter-PLMNHandOver", Null).view(Label),
        at(9, "inter-MSCHandOver", Null).view(Label),
    ]),
);
