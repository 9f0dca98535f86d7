//! What the page and its worker say to each other, as JSON. The file itself is posted as a `Blob`,
//! once the worker is [`Reply::Ready`].
//!
//! The page links this library, so it holds only these types and never touches the browser.

use caravan_wire::{Dialogue, Error, Note, Progress, Summary};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// The first `most` dialogues that match.
    Search {
        words: String,
        only_findings: bool,
        most: usize,
    },
    Dialogue(u32),
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Reply {
    Ready,
    /// With the share of the work that is done, in percent.
    Progress(Progress, u8),
    Imported(Progress, Vec<Note>),
    Failed(Error),
    /// With the number of all that match.
    Found(Vec<Summary>, usize),
    Dialogue(u32, Dialogue),
}
