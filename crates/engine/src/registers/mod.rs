//! The location registers, and the subscriber data that they hold.

mod any_time;
mod beyond_calls;
mod hlr;
mod notifications;
mod profile;
mod provisioning;
mod restrictions;
mod routing_info;
mod services;
mod vlr;

pub use hlr::Hlr;
pub use notifications::{Invocation, note_invocation, note_mm_event};
pub use profile::withdraw;
pub use provisioning::{camel_support, network_csi, trunk_csi};
pub use restrictions::outgoing as check_outgoing_barring;
pub use vlr::{Vlr, location_in};
