//! Announcements and digit collection, and connecting the gsmSRF that does them.

use super::{down, elements::*, up};
use crate::{
    codec::Content,
    syntax::{
        Fallback::*, Field, Operation, Parameter, Type, Type::*, View::Label, at, hex, plain,
        seconds,
    },
};

pub const OPERATIONS: &[Operation] = &[
    up(16, "assistRequestInstructions", parameter!("AssistRequestInstructionsArg", ASSIST)),
    down(
        17,
        "establishTemporaryConnection",
        parameter!("EstablishTemporaryConnectionArg", ESTABLISH),
    ),
    down(18, "disconnectForwardConnection", Parameter::None),
    down(19, "connectToResource", parameter!("ConnectToResourceArg", CONNECT_TO_RESOURCE)),
    down(47, "playAnnouncement", parameter!("PlayAnnouncementArg", PLAY)),
    Operation {
        result: parameter!("ReceivedInformationArg", Choice(&[at(0, "digitsResponse", DIGITS)])),
        ..down(
            48,
            "promptAndCollectUserInformation",
            parameter!("PromptAndCollectUserInformationArg", PROMPT),
        )
    },
    up(
        49,
        "specializedResourceReport",
        parameter!("SpecializedResourceReportArg", RESOURCE_REPORT),
    ),
    down(
        86,
        "disconnectForwardConnectionWithArgument",
        parameter!(
            "DisconnectForwardConnectionWithArgumentArg",
            Sequence(&[segment(1), extensions(2)])
        ),
    ),
    down(97, "playTone", parameter!("PlayToneArg", PLAY_TONE)),
];

const ASSIST: Type = Sequence(&[
    at(0, "correlationID", GENERIC_NUMBER).required(),
    at(2, "iPSSPCapabilities", hex(1, 4)).required(),
    extensions(3),
]);

const ESTABLISH: Type = Sequence(&[
    at(0, "assistingSSPIPRoutingAddress", GENERIC_NUMBER).required(),
    at(1, "correlationID", DIGITS),
    at(3, "scfID", SCF_ID),
    extensions(4),
    at(5, "carrier", hex(4, 4)),
    interaction(6).since(3),
    interaction(7).until(2),
    segment(7).since(3),
    at(50, "na-info", NA_INFO).flat().until(2),
    at(50, "naOliInfo", hex(1, 1)).since(3),
    at(51, "chargeNumber", CALLING_NUMBER),
    at(52, "originalCalledPartyID", EARLIER_NUMBER),
    at(53, "callingPartyNumber", CALLING_NUMBER),
]);

const OWN_RESOURCE: Type = Either(&[at(3, "none", Null).view(Label)]);
const RESOURCE: Type = Choice(&[
    at(0, "ipRoutingAddress", CALLED_NUMBER),
    plain("resourceAddress", OWN_RESOURCE).required().or(Named("none")),
]);

const CONNECT_TO_RESOURCE: Type = Sequence(&[
    plain("resourceAddress", RESOURCE).flat().required(),
    extensions(4),
    interaction(7),
    segment(50),
]);

const VARIABLE_PART: Field = plain(
    "VariablePart",
    Choice(&[
        at(0, "integer", INTEGER4),
        at(1, "number", DIGITS),
        at(2, "time", Octets(Content::Tbcd, 2, 2)),
        at(3, "date", Octets(Content::Tbcd, 4, 4)),
        at(4, "price", Octets(Content::Price, 4, 4)),
    ]),
);
const ELEMENTARY: Field = at(0, "elementaryMessageID", INTEGER4).required();
const TEXT: Type = Sequence(&[
    at(0, "messageContent", Octets(Content::Text, 1, 127)).required(),
    at(1, "attributes", hex(2, 10)),
]);
const VARIABLE_MESSAGE: Type =
    Sequence(&[ELEMENTARY, at(1, "variableParts", List(&VARIABLE_PART, 1, 5)).required()]);
const MESSAGE: Type = Choice(&[
    ELEMENTARY,
    at(1, "text", TEXT).flat(),
    at(29, "elementaryMessageIDs", List(&plain("Integer4", INTEGER4), 1, 16)),
    at(30, "variableMessage", VARIABLE_MESSAGE).flat(),
]);
const INBAND: Type = Sequence(&[
    at(0, "messageID", MESSAGE).flat().required(),
    at(1, "numberOfRepetitions", Integer(1, 127)),
    at(2, "duration", seconds(0, 32767)),
    at(3, "interval", seconds(0, 32767)),
]);
const TONE: Type =
    Sequence(&[at(0, "toneID", INTEGER4).required(), at(1, "duration", seconds(0, 2_147_483_647))]);
pub const INFORMATION_TO_SEND: Type =
    Choice(&[at(0, "inbandInfo", INBAND).flat(), at(1, "tone", TONE).flat()]);

const STAYS_CONNECTED: Field = at(1, "disconnectFromIPForbidden", Boolean).or(Is(true));
const REPORTS_START: Field =
    at(51, "requestAnnouncementStartedNotification", Boolean).or(Is(false)).added(4);

const PLAY: Type = Sequence(&[
    at(0, "informationToSend", INFORMATION_TO_SEND).flat().required(),
    STAYS_CONNECTED,
    at(2, "requestAnnouncementCompleteNotification", Boolean).or(Is(true)),
    extensions(3),
    segment(5),
    REPORTS_START,
]);

const ERROR_TREATMENT: Type =
    Enumerated(&[(0, "stdErrorAndInfo"), (1, "help"), (2, "repeatPrompt")]);
const COLLECTED_DIGITS: Type = Sequence(&[
    at(0, "minimumNbOfDigits", Integer(1, 30)).or(Count(1)),
    at(1, "maximumNbOfDigits", Integer(1, 30)).required(),
    at(2, "endOfReplyDigit", KEYS),
    at(3, "cancelDigit", KEYS),
    at(4, "startDigit", KEYS),
    at(5, "firstDigitTimeOut", seconds(1, 127)),
    at(6, "interDigitTimeOut", seconds(1, 127)),
    at(7, "errorTreatment", ERROR_TREATMENT).or(Named("stdErrorAndInfo")),
    at(8, "interruptableAnnInd", Boolean).or(Is(true)),
    at(9, "voiceInformation", Boolean).or(Is(false)),
    at(10, "voiceBack", Boolean).or(Is(false)),
]);

const PROMPT: Type = Sequence(&[
    at(0, "collectedInfo", Choice(&[at(0, "collectedDigits", COLLECTED_DIGITS).flat()]))
        .flat()
        .required(),
    STAYS_CONNECTED,
    at(2, "informationToSend", INFORMATION_TO_SEND).flat(),
    extensions(3),
    segment(4),
    REPORTS_START,
]);

/// Before phase 4 it is a bare NULL, which means that the announcement is complete.
const RESOURCE_REPORT: Type = Choice(&[
    plain("allAnnouncementsComplete", Null).implied(Is(true)).until(3),
    at(50, "allAnnouncementsComplete", Null).since(4),
    at(51, "firstAnnouncementStarted", Null),
]);

const PLAY_TONE: Type = Sequence(&[
    at(0, "legOrCallSegment", LEG_OR_SEGMENT).flat().required(),
    at(1, "bursts", BURSTS).flat().required(),
    extensions(2),
]);
