//! CAP of phases 1 to 4 (TS 29.078). Elements have the names of the latest phase.

mod call;
mod charging;
mod elements;
mod events;
mod gprs;
mod interaction;
mod legs;
mod sms;

use super::{Field, Names, Operation, Parameter, Syntax, Type, Type::*, at, plain};

pub static CAP: Syntax = Syntax {
    operations: &[
        call::OPERATIONS,
        events::OPERATIONS,
        charging::OPERATIONS,
        interaction::OPERATIONS,
        legs::OPERATIONS,
        sms::OPERATIONS,
        gprs::OPERATIONS,
    ],
    named_only: &[],
    errors: ERRORS,
    error_parameters: ERROR_PARAMETERS,
    complete: true,
};

const ERRORS: Names = &[
    (0, "canceled"),
    (1, "cancelFailed"),
    (3, "eTCFailed"),
    (4, "improperCallerResponse"),
    (6, "missingCustomerRecord"),
    (7, "missingParameter"),
    (8, "parameterOutOfRange"),
    (10, "requestedInfoError"),
    (11, "systemFailure"),
    (12, "taskRefused"),
    (13, "unavailableResource"),
    (14, "unexpectedComponentSequence"),
    (15, "unexpectedDataValue"),
    (16, "unexpectedParameter"),
    (17, "unknownLegID"),
    (50, "unknownPDPID"),
    (51, "unknownCSID"),
];

const CANCEL_FAILED: Type = Sequence(&[
    at(0, "problem", Enumerated(CANCEL_PROBLEMS)).required(),
    at(1, "operation", elements::INVOKE_ID).required(),
]);
const CANCEL_PROBLEMS: Names =
    &[(0, "unknownOperation"), (1, "tooLate"), (2, "operationNotCancellable")];
const INFO_PROBLEMS: Names = &[(1, "unknownRequestedInfo"), (2, "requestedInfoNotAvailable")];
const FAILED_RESOURCES: Names = &[
    (0, "unavailableResources"),
    (1, "componentFailure"),
    (2, "basicCallProcessingException"),
    (3, "resourceStatusFailure"),
    (4, "endUserFailure"),
];
const REFUSALS: Names = &[(0, "generic"), (1, "unobtainable"), (2, "congestion")];

const ERROR_PARAMETERS: &[(i64, Field)] = &[
    (1, plain("cancelFailed", CANCEL_FAILED).flat()),
    (10, reason("requestedInfoError", INFO_PROBLEMS)),
    (11, reason("unavailableNetworkResource", FAILED_RESOURCES)),
    (12, reason("taskRefused", REFUSALS)),
];

const fn reason(name: &'static str, names: Names) -> Field {
    plain(name, Enumerated(names)).key("problem")
}

/// An operation that the gsmSCF invokes.
const fn down(code: i64, name: &'static str, argument: Parameter) -> Operation {
    Operation { code, name, from_scf: true, argument, result: Parameter::NoResult }
}

/// An operation that is acknowledged with an empty result.
const fn confirmed(operation: Operation) -> Operation {
    Operation { result: Parameter::None, ..operation }
}

/// An operation that is invoked on the gsmSCF.
const fn up(code: i64, name: &'static str, argument: Parameter) -> Operation {
    Operation { from_scf: false, ..down(code, name, argument) }
}
