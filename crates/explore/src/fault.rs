//! The kinds of finding, and which of the trace's own findings count as one.

use caravan_model::{
    bcsm::Dp,
    record::{Finding, Severity},
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// A call is left waiting until Tssf expires.
    Waiting,
    Refused,
    Expression,
    /// A dialogue or a leg never ends.
    Endless,
    Silence,
    Uncharged,
    Loop,
    Invariant,
    /// Any other error in the trace.
    Error,
    UnusedRule,
}

impl Kind {
    /// Other warnings are advice, or about operations that came after the call had gone.
    pub(crate) fn of(finding: &Finding) -> Option<Self> {
        const WORDS: [(&str, Kind); 9] = [
            ("The invariant `", Kind::Invariant),
            (" sends nothing:", Kind::Expression),
            (" is refused:", Kind::Refused),
            ("Tssf expired", Kind::Waiting),
            ("Tccd expired", Kind::Uncharged),
            ("has been alone in its call segment", Kind::Endless),
            ("hop counter ran out", Kind::Loop),
            ("is not forwarded again", Kind::Loop),
            ("did not settle", Kind::Loop),
        ];
        let known = WORDS.iter().find(|(words, _)| finding.message.contains(words));
        known
            .map(|(_, kind)| *kind)
            .or((finding.severity == Severity::Error).then_some(Self::Error))
    }
}

/// A fault as it shows on one path.
#[derive(Clone, Debug)]
pub struct Fault {
    pub kind: Kind,
    pub message: String,
    /// Where a call was left waiting.
    pub dp: Option<Dp>,
}

pub type Identity = (Kind, String);

impl Fault {
    pub fn new(kind: Kind, message: String) -> Self {
        Self { kind, message, dp: None }
    }

    /// One mistake shows with different legs, times and amounts on different paths.
    pub fn identity(&self) -> Identity {
        let message = self.message.as_str();
        let words = match self.kind {
            Kind::Invariant | Kind::Silence | Kind::Uncharged => message.into(),
            // What comes before the colon names the rule.
            Kind::Expression => message.split(':').next().unwrap_or(message).into(),
            _ => message.split(' ').filter(|it| !it.contains(char::is_numeric)).collect(),
        };
        (self.kind, words)
    }
}
