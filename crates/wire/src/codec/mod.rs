//! Between BER and a flow's `args`, by the tables in `syntax`.

mod content;
mod decode;
mod digits;
mod encode;
mod leaf;
mod report;
#[cfg(test)]
mod tests;
pub mod text;
pub mod tpdu;

pub use content::{Content, NATIONAL};
pub use decode::{UNKNOWN_ELEMENTS, decode};
pub use digits::{from_hex, tbcd, to_hex, to_tbcd};
pub use encode::{Ends, encode};
pub use report::{Dissection, Field, Report};
