//! What the world may do, and how far the search goes.

use caravan_model::{Duration, Keys};
use serde::{Deserialize, Serialize};

/// One kind of thing that the world can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[non_exhaustive]
pub enum Branch {
    Answer,
    Reject,
    NoAnswer,
    HangUp,
    Busy,
    Unreachable,
    RouteFailure,
    Keys,
    Move,
    Timers,
    Crossing,
    ScfLate,
    ScfDown,
}

impl Branch {
    pub const ALL: &[Self] = &[
        Self::Answer,
        Self::Reject,
        Self::NoAnswer,
        Self::HangUp,
        Self::Busy,
        Self::Unreachable,
        Self::RouteFailure,
        Self::Keys,
        Self::Move,
        Self::Timers,
        Self::Crossing,
        Self::ScfLate,
        Self::ScfDown,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Answer => "answer",
            Self::Reject => "reject",
            Self::NoAnswer => "no-answer",
            Self::HangUp => "hang-up",
            Self::Busy => "busy",
            Self::Unreachable => "unreachable",
            Self::RouteFailure => "route-failure",
            Self::Keys => "keys",
            Self::Move => "move",
            Self::Timers => "timers",
            Self::Crossing => "crossing",
            Self::ScfLate => "scf-late",
            Self::ScfDown => "scf-down",
        }
    }
}

#[derive(Clone, Debug, Deserialize, Serialize)]
#[non_exhaustive]
pub struct Options {
    pub branches: Vec<Branch>,
    /// Inputs to try beside those that the services' rules mention.
    pub keys: Vec<Keys>,
    /// The most unusual events in one call: failed destinations, keys in mid-call, moves,
    /// crossings, and faults of the gsmSCF.
    pub surprises: usize,
    /// The most replies to prompts in one call.
    pub replies: usize,
    /// The most calls in a row. A call is made again only for values of `vars` that are new.
    pub calls: usize,
    /// More attempts than this at one number, in one call, are a loop.
    pub attempts: usize,
    /// A party who hears nothing for this long has been left alone.
    pub silence: Duration,
    /// The search is incomplete if a call needs more choices than this.
    pub max_depth: usize,
    /// The search is incomplete if there are more states than this.
    pub max_states: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            branches: Branch::ALL.into(),
            keys: Vec::new(),
            surprises: 2,
            replies: 4,
            calls: 2,
            attempts: 5,
            silence: Duration::from_secs(30),
            max_depth: 100,
            max_states: 100_000,
        }
    }
}

impl Options {
    pub(crate) fn allows(&self, branch: Branch) -> bool {
        self.branches.contains(&branch)
    }
}
