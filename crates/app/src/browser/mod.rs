//! Hooks that tie the state to the browser.

mod address;
pub mod assets;
mod clock;
pub mod diagrams;
pub mod explorer;
mod files;
pub mod importer;
mod keyboard;
pub mod library;
mod preferences;
pub mod progress;
mod sound;
mod worker;

pub use address::{embedding_of, first_state, link_to, use_address_bar};
pub use clock::use_clock;
pub use files::{download, export, open_file, use_drop_and_paste};
pub use keyboard::{SHORTCUTS, use_shortcuts};
pub use preferences::{Preferences, use_preferences};
pub use sound::use_sound;

fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}
