//! The location registers, and the subscriber data that they hold.

mod hlr;
mod profile;
mod provisioning;
mod restrictions;
mod routing_info;
mod vlr;

pub use hlr::Hlr;
pub use provisioning::{camel_support, network_csi, trunk_csi};
pub use vlr::Vlr;
