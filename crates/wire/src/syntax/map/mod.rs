//! The parts of MAP (TS 29.002) that carry CAMEL data, in their latest versions.

mod calls;
mod csi;
pub mod elements;
mod names;
mod registers;
mod services;

use super::{Operation, Parameter, Syntax};

pub static MAP: Syntax = Syntax {
    operations: &[calls::OPERATIONS, registers::OPERATIONS],
    named_only: names::OTHER_OPERATIONS,
    errors: names::ERRORS,
    error_parameters: &[],
    complete: false,
};

/// The application context and its version, by the operation that opens the dialogue.
pub fn context_of(operation: &str) -> Option<(u8, u8)> {
    Some(match operation {
        "updateLocation" | "restoreData" => (1, 3),
        "cancelLocation" => (2, 3),
        "provideRoamingNumber" => (3, 3),
        "sendRoutingInfo" => (5, 3),
        "resumeCallHandling" => (6, 4),
        "insertSubscriberData" | "deleteSubscriberData" => (16, 3),
        "registerSS" => (18, 2),
        "provideSubscriberInfo" => (28, 3),
        _ => return None,
    })
}

const fn operation(
    code: i64,
    name: &'static str,
    argument: Parameter,
    result: Parameter,
) -> Operation {
    Operation { code, name, from_scf: false, argument, result }
}
