//! TCAP (ITU-T Q.773): transactions, and the components that carry CAP and MAP.

mod component;
mod context;
mod memory;
mod parameter;
mod transaction;
mod write;

pub use component::Reader;
pub use context::{User, cap_context, map_context};
pub use memory::{Familiar, Invocations};
pub use transaction::{Id, Kind, Transaction, is_ansi};
pub use write::{Outgoing, error, invoke, reject, result};

use crate::{ber::Tag, syntax::Names};

const ORIGIN: Tag = Tag::Application(8);
const DESTINATION: Tag = Tag::Application(9);
const ABORT_CAUSE: Tag = Tag::Application(10);
const DIALOGUE: Tag = Tag::Application(11);
const COMPONENTS: Tag = Tag::Application(12);

const REQUEST: Tag = Tag::Application(0);
const RESPONSE: Tag = Tag::Application(1);
const USER_ABORT: Tag = Tag::Application(4);
const USER_INFORMATION: Tag = Tag::Context(30);

const INVOKE: Tag = Tag::Context(1);
const RESULT: Tag = Tag::Context(2);
const ERROR: Tag = Tag::Context(3);
const REJECT: Tag = Tag::Context(4);
const PARTIAL_RESULT: Tag = Tag::Context(7);

/// The object identifiers of a structured dialogue, of MAP's own, and of CAP's abort reason.
const DIALOGUE_SYNTAX: &[u8] = &[0x00, 0x11, 0x86, 0x05, 1, 1, 1];
const MAP_SYNTAX: &[u8] = &[4, 0, 0, 1, 1, 1, 1];
const ABORT_SYNTAX: &[u8] = &[4, 0, 0, 1, 1, 2, 2];

const PROVIDER_CAUSES: Names = &[
    (0, "unrecognizedMessageType"),
    (1, "unrecognizedTransactionID"),
    (2, "badlyFormattedTransactionPortion"),
    (3, "incorrectTransactionPortion"),
    (4, "resourceLimitation"),
];

const ABORT_REASONS: Names = &[
    (1, "no-reason-given"),
    (2, "application-timer-expired"),
    (3, "not-allowed-procedures"),
    (4, "abnormal-processing"),
    (5, "congestion"),
    (6, "invalid-reference"),
    (7, "missing-reference"),
    (8, "overlapping-dialogue"),
];

/// The kinds of problem in a Reject, in the order of their tags.
const PROBLEMS: &[(&str, Names)] = &[
    (
        "generalProblem",
        &[(0, "unrecognizedComponent"), (1, "mistypedComponent"), (2, "badlyStructuredComponent")],
    ),
    ("invokeProblem", INVOKE_PROBLEMS),
    (
        "returnResultProblem",
        &[(0, "unrecognizedInvokeID"), (1, "returnResultUnexpected"), (2, "mistypedParameter")],
    ),
    ("returnErrorProblem", ERROR_PROBLEMS),
];
const INVOKE_PROBLEMS: Names = &[
    (0, "duplicateInvokeID"),
    (1, "unrecognizedOperation"),
    (2, "mistypedParameter"),
    (3, "resourceLimitation"),
    (4, "initiatingRelease"),
    (5, "unrecognizedLinkedID"),
    (6, "linkedResponseUnexpected"),
    (7, "unexpectedLinkedOperation"),
];
const ERROR_PROBLEMS: Names = &[
    (0, "unrecognizedInvokeID"),
    (1, "returnErrorUnexpected"),
    (2, "unrecognizedError"),
    (3, "unexpectedError"),
    (4, "mistypedParameter"),
];
