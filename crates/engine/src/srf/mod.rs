//! The gsmSRF: announcements and prompts, inside a switch or in a node of its own.

mod assist;
mod playback;
mod resource;

pub use assist::Assist;
use caravan_model::Octets;
pub use playback::Heard;
pub use resource::Resource;

/// IP SSP Capabilities: routing addresses, voice back, and speech from text.
pub fn capabilities() -> Octets {
    Octets::new(&[0x13])
}
