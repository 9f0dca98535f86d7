//! The parts of MAP (TS 29.002) that carry CAMEL data, in their latest versions.

mod any_time;
mod calls;
mod csi;
pub mod elements;
mod messages;
mod names;
mod other_csi;
mod registers;
mod services;
mod sgsn;

pub use sgsn::address_to_sgsn;

use super::{Operation, Parameter, Syntax};

pub static MAP: Syntax = Syntax {
    operations: &[
        calls::OPERATIONS,
        registers::OPERATIONS,
        any_time::OPERATIONS,
        messages::OPERATIONS,
    ],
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
        "processUnstructuredSS-Request" | "unstructuredSS-Request" | "unstructuredSS-Notify" => {
            (19, 2)
        }
        "sendRoutingInfoForSM" | "reportSM-DeliveryStatus" => (20, 3),
        "mo-ForwardSM" => (21, 3),
        "noteSubscriberDataModified" => (22, 3),
        "alertServiceCentre" => (23, 2),
        "readyForSM" => (24, 3),
        "mt-ForwardSM" => (25, 3),
        "provideSubscriberInfo" => (28, 3),
        "anyTimeInterrogation" => (29, 3),
        "updateGprsLocation" => (32, 3),
        "ss-InvocationNotification" => (36, 3),
        "noteMM-Event" => (42, 3),
        "anyTimeSubscriptionInterrogation" | "anyTimeModification" => (43, 3),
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
