//! Call party handling.

use super::{confirmed, down, elements::*, up};
use crate::syntax::{
    Operation, Type,
    Type::*,
    at, hex,
    map::elements::{ADDRESS, PHASES},
};

pub const OPERATIONS: &[Operation] = &[
    Operation {
        result: parameter!("InitiateCallAttemptRes", ATTEMPT_RESULT),
        ..down(32, "initiateCallAttempt", parameter!("InitiateCallAttemptArg", ATTEMPT))
    },
    confirmed(down(90, "disconnectLeg", parameter!("DisconnectLegArg", DISCONNECT))),
    confirmed(down(93, "moveLeg", parameter!("MoveLegArg", MOVE))),
    confirmed(down(95, "splitLeg", parameter!("SplitLegArg", SPLIT))),
    up(96, "entityReleased", parameter!("EntityReleasedArg", RELEASED)),
];

const ATTEMPT: Type = Sequence(&[
    at(0, "destinationRoutingAddress", DESTINATION).required(),
    extensions(4),
    at(5, "legToBeCreated", LEG),
    at(6, "newCallSegment", SEGMENT),
    at(30, "callingPartyNumber", CALLING_NUMBER),
    at(51, "callReferenceNumber", hex(1, 8)),
    at(52, "gsmSCFAddress", ADDRESS),
    at(53, "suppress-T-CSI", Null),
]);

const ATTEMPT_RESULT: Type = Sequence(&[
    at(0, "supportedCamelPhases", PHASES),
    at(1, "offeredCamel4Functionalities", OFFERED_FUNCTIONALITIES),
    extensions(2),
    at(3, "releaseCallArgExtensionAllowed", Null),
]);

const DISCONNECT: Type = Sequence(&[
    at(0, "legToBeReleased", LEG).required(),
    at(1, "releaseCause", CAUSE),
    extensions(2),
]);

const MOVE: Type = Sequence(&[at(0, "legIDToMove", LEG).required(), extensions(2)]);

const SPLIT: Type = Sequence(&[
    at(0, "legToBeSplit", LEG).required(),
    at(1, "newCallSegment", SEGMENT),
    extensions(2),
]);

const RELEASED: Type = Choice(&[
    at(0, "callSegmentFailure", Sequence(&[segment(0), at(2, "cause", CAUSE)])).flat(),
    at(1, "bCSM-Failure", Sequence(&[at(0, "legID", REPORTED_LEG), at(2, "cause", CAUSE)])).flat(),
]);
