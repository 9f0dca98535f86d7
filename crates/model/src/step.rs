//! What people do, and what a telephone lets them do.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use crate::{BasicService, Cause, Duration, Keys, Name, Number};

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    Wait(Duration),
    Act {
        party: Name,
        action: Action,
    },
    /// A service sends one TCAP message by hand. `script` tells its logic which.
    Send {
        service: Name,
        script: usize,
    },
    Scf {
        node: Name,
        status: ScfStatus,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum ScfStatus {
    Up,
    Down,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Action {
    Dial(Dial),
    Answer,
    Reject,
    HangUp,
    Keys(Keys),
    Busy,
    FailWith(Cause),
    Idle,
    SwitchOff,
    LoseCoverage,
    SwitchOn,
    Move(Move),
    ChangeService(BasicService),
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(extend("x-shorthand" = "number"))]
pub struct Dial {
    pub number: Number,
    pub service: Option<BasicService>,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Move {
    pub cell: Option<u16>,
    pub area: Option<u16>,
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Dial(Dial { number, service: Some(service) }) => {
                write!(f, "dials {number} ({service})")
            }
            Self::Dial(Dial { number, .. }) => write!(f, "dials {number}"),
            Self::Answer => f.write_str("answers"),
            Self::Reject => f.write_str("rejects the call"),
            Self::HangUp => f.write_str("hangs up"),
            Self::Keys(keys) => write!(f, "presses {keys}"),
            Self::Busy => f.write_str("is busy"),
            Self::FailWith(cause) => write!(f, "fails calls with cause {cause}"),
            Self::Idle => f.write_str("takes calls again"),
            Self::SwitchOff => f.write_str("switches off"),
            Self::LoseCoverage => f.write_str("loses coverage"),
            Self::SwitchOn => f.write_str("switches on"),
            Self::Move(_) => f.write_str("moves"),
            Self::ChangeService(service) => write!(f, "changes to {service}"),
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Wait(time) => write!(f, "{time} pass"),
            Self::Act { party, action } => write!(f, "{party} {action}"),
            Self::Send { service, .. } => write!(f, "{service} sends by hand"),
            Self::Scf { node, status: ScfStatus::Down } => write!(f, "{node} goes down"),
            Self::Scf { node, status: ScfStatus::Up } => write!(f, "{node} comes up"),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum PartyState {
    #[default]
    Idle,
    Dialling,
    Ringing,
    Talking,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Coverage {
    #[default]
    InService,
    Lost,
    SwitchedOff,
}

/// What a telephone's owner has set, which outlasts any call.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Condition {
    pub mobile: bool,
    pub coverage: Coverage,
    /// Calls to it fail with this cause.
    pub refuses: Option<Cause>,
}

impl Condition {
    pub fn apply(&mut self, action: &Action) {
        match action {
            Action::Busy => self.refuses = Some(Cause::USER_BUSY),
            Action::FailWith(cause) => self.refuses = Some(*cause),
            Action::Idle => self.refuses = None,
            Action::SwitchOff => self.coverage = Coverage::SwitchedOff,
            Action::LoseCoverage => self.coverage = Coverage::Lost,
            Action::SwitchOn => self.coverage = Coverage::InService,
            _ => {}
        }
    }

    /// Why an action is impossible now, if it is.
    pub fn forbids(&self, state: PartyState, action: &Action) -> Option<&'static str> {
        use {Action as A, PartyState::*};
        Some(match (action, state, self.coverage) {
            (
                A::SwitchOff | A::SwitchOn | A::LoseCoverage | A::Move(_) | A::ChangeService(_),
                ..,
            ) if !self.mobile => "only a mobile can do that",
            (A::Dial(_) | A::SwitchOff | A::LoseCoverage, _, Coverage::SwitchedOff) => {
                "the telephone is switched off"
            }
            (A::Dial(_), _, Coverage::Lost) => "the telephone has no coverage",
            (A::Dial(_), Dialling | Ringing | Talking, _) => "the telephone is already in a call",
            (A::Answer | A::Reject, Idle | Dialling | Talking, _) => "the telephone is not ringing",
            (A::HangUp | A::Keys(_), Ringing, _) => {
                "the call is still ringing; answer or reject it"
            }
            (A::HangUp | A::Keys(_), Idle, _) => "the telephone is not in a call",
            (A::ChangeService(_), Idle | Dialling | Ringing, _) => "no call has been answered",
            _ => return None,
        })
    }
}
