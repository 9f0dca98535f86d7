//! The location registers, and the subscriber data that they hold.

mod hlr;
mod profile;
mod vlr;

pub use hlr::Hlr;
pub use profile::{Profile, Provisioning};
pub use vlr::Vlr;
