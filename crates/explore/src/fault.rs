//! The kinds of finding, and which of the trace's findings count as one.

use caravan_model::{
    bcsm::Dp,
    record::{Code, Finding, Severity},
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

/// A fault as it shows on one path.
#[derive(Clone, Debug)]
pub struct Fault {
    pub kind: Kind,
    pub code: Option<Code>,
    pub message: String,
    /// Where a call was left waiting.
    pub dp: Option<Dp>,
}

pub type Identity = (Kind, String);

impl Fault {
    /// Other warnings are advice, or about operations that came after the call had gone.
    pub fn of(finding: &Finding, last_stop: Option<Dp>) -> Option<Self> {
        let kind = match finding.code {
            Some(Code::TssfExpired) => Kind::Waiting,
            Some(Code::Refused) => Kind::Refused,
            Some(Code::Expression) => Kind::Expression,
            Some(Code::Endless | Code::ForgottenLeg) => Kind::Endless,
            Some(Code::Silence) => Kind::Silence,
            Some(Code::Uncharged | Code::TccdExpired) => Kind::Uncharged,
            Some(Code::RepeatedAttempts | Code::ForwardingLoop | Code::Unsettled | Code::Limit) => {
                Kind::Loop
            }
            Some(Code::Invariant) => Kind::Invariant,
            Some(Code::UnusedRule) => Kind::UnusedRule,
            _ if finding.severity == Severity::Error => Kind::Error,
            _ => return None,
        };
        let dp = last_stop.filter(|_| kind == Kind::Waiting);
        Some(Self { kind, code: finding.code, message: finding.message.clone(), dp })
    }

    /// Whether only a call that is watched shows it.
    pub fn needs_watch(&self) -> bool {
        use Code::*;
        matches!(self.code, Some(Silence | Uncharged | Endless | RepeatedAttempts))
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
