//! CAP, MAP and ISUP as octets: a run as a capture, and a capture as dialogues that can be
//! searched, explained and replayed.
//!
//! It opens no file and reads no clock. Whatever it reads may be damaged or hostile: a fault costs
//! the least that it can and leaves a warning, and every reader has a limit.

mod ber;
mod capture;
mod codec;
mod dialogue;
mod explain;
mod export;
mod isup;
mod json;
mod part;
mod paste;
mod query;
mod replay;
mod sccp;
mod summary;
mod syntax;
mod tcap;

use std::fmt;

pub use capture::{Capture, Importer, Note, Progress};
pub use codec::{Dissection, Field};
pub use dialogue::Dialogue;
pub use explain::Trace;
pub use export::Export;
pub use paste::{Hint, decode};
pub use query::Query;
pub use replay::Numbers;
use serde::{Deserialize, Serialize};
pub use summary::Summary;

/// Why a capture, some hex or a dialogue cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error {
    /// It goes on from the name of the input: "it is empty".
    pub cause: String,
    /// A sentence.
    pub fix: String,
}

impl Error {
    fn new(cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { cause: cause.into(), fix: fix.into() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}. {}", self.cause, self.fix)
    }
}

impl std::error::Error for Error {}
