//! Gathering keys into a reply, for mid-call events and for Prompt And Collect alike.

use caravan_model::{Keys, message::report::CapError};

use crate::cap::{Outcome, refuse};

#[derive(Clone, Copy)]
pub struct Grammar<'a> {
    pub least: u8,
    pub most: u8,
    pub start: &'a Option<Keys>,
    pub end: &'a Option<Keys>,
    pub cancel: &'a Option<Keys>,
}

fn text(keys: &Option<Keys>) -> &str {
    keys.as_ref().map_or("", Keys::as_str)
}

impl Grammar<'_> {
    pub fn check(self) -> Outcome {
        let why = if !(1 <= self.least && self.least <= self.most && self.most <= 30) {
            "the numbers of digits must be from 1 to 30, with the minimum not above the maximum"
        } else if [self.start, self.end, self.cancel].iter().any(|keys| text(keys).len() > 2) {
            "startDigit, endOfReplyDigit and cancelDigit are one or two keys each"
        } else {
            return Ok(());
        };
        refuse(CapError::ParameterOutOfRange, why)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    Ignored,
    Cancelled,
    Added,
    Ended,
}

/// The input from its start digits on, or as much of those as has come.
#[derive(Clone, Debug, Default, Hash)]
pub struct Reply(String);

impl Reply {
    pub fn push(&mut self, grammar: Grammar, key: char) -> Effect {
        let (keys, start) = (&mut self.0, text(grammar.start));
        keys.push(key);
        while !keys.is_empty() && !keys.starts_with(start) && !start.starts_with(&**keys) {
            keys.remove(0);
        }
        let after_start = keys.strip_prefix(start);
        let ends_with =
            |last| !text(last).is_empty() && after_start.is_some_and(|it| it.ends_with(text(last)));
        let full = after_start.is_some() && keys.len() >= grammar.most.into();
        if keys.is_empty() {
            Effect::Ignored
        } else if ends_with(grammar.cancel) {
            keys.clear();
            Effect::Cancelled
        } else if ends_with(grammar.end) || full {
            Effect::Ended
        } else {
            Effect::Added
        }
    }

    pub fn so_far(&self) -> &str {
        &self.0
    }

    pub fn has_started(&self, grammar: Grammar) -> bool {
        self.0.starts_with(text(grammar.start))
    }

    /// Empties the reply. Too few keys are an error.
    pub fn take(&mut self, least: u8) -> Result<Keys, Keys> {
        let enough = self.0.len() >= least.into();
        let keys = self.0.drain(..).collect();
        if enough { Ok(keys) } else { Err(keys) }
    }
}
