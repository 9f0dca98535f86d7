//! The account of everything in a capture that is in no dialogue.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Things of one kind that were passed over or are damaged.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Note {
    /// What they are, in the plural.
    pub what: String,
    pub count: u64,
    /// The frame of the first, counted from 1 as in Wireshark.
    pub frame: u64,
    /// Signalling may have been lost.
    pub warning: bool,
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let first = if self.count == 1 { "in" } else { "the first in" };
        write!(f, "{}: {}, {first} frame {}.", self.what, self.count, self.frame)
    }
}

#[derive(Default)]
pub struct Notes {
    /// The frame that is being read.
    pub frame: u64,
    pub all: Vec<Note>,
}

impl Notes {
    pub fn skip(&mut self, what: &'static str) {
        self.add(what, self.frame, false);
    }

    pub fn warn(&mut self, what: &'static str) {
        self.add(what, self.frame, true);
    }

    /// There are only as many kinds as there are texts in the code.
    pub fn add(&mut self, what: &'static str, frame: u64, warning: bool) {
        match self.all.iter_mut().find(|note| note.what == what) {
            Some(note) => (note.count, note.frame) = (note.count + 1, note.frame.min(frame)),
            None => self.all.push(Note { what: what.into(), count: 1, frame, warning }),
        }
    }
}
