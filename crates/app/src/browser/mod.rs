//! Hooks that tie the state to the browser.

mod address;
mod clock;
mod keyboard;

pub use address::{first_state, link_to, saved_work, use_address_bar};
pub use clock::use_clock;
pub use keyboard::use_shortcuts;
