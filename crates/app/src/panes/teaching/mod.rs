//! What explains the page to a newcomer.

mod narration;
mod tip;
mod tour;

pub use narration::Narration;
pub use tip::Tip;
pub use tour::{Tour, tour_target};
