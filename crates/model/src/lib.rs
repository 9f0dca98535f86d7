//! The vocabulary of TS 23.078 as types: numbers, CSIs, DPs, operations and trace records, and
//! the rules that the standard gives as tables.
//!
//! Nothing here has behaviour over time. Doc comments on fields are shown to users as help.

pub mod bcsm;
pub mod csi;
pub mod message;
pub mod network;
pub mod record;
pub mod shape;
pub mod step;
pub mod subscription;

mod duration;
mod name;
mod number;
mod values;
mod volume;

pub use duration::Duration;
pub use name::{Name, fold_name, same_name};
pub use number::{Keys, Nature, Number, NumberingPlan};
pub use values::{
    BasicService, BcsmId, CallId, CallSegmentId, Cause, Cell, Clause, DialogueId, Imsi, InvokeId,
    LegId, Octets, PdpId, Phase, ServiceKey,
};
pub use volume::Volume;

/// An ASN.1 NULL is a `bool` that is left out of the JSON when false.
fn absent(flag: &bool) -> bool {
    !flag
}

/// Gives a type that is written as text a schema whose `format` tells [`shape`] what it is.
macro_rules! text_schema {
    ($type:ty, $format:literal) => {
        impl schemars::JsonSchema for $type {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                $format.into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                schemars::json_schema!({"type": "string", "format": $format})
            }
        }
    };
}
use text_schema;

/// Displays an enum's variants by their names in JSON.
macro_rules! display_as_serialized {
    ($type:ty) => {
        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                serde::Serialize::serialize(self, f)
            }
        }
    };
}
use display_as_serialized;
