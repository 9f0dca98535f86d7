//! What a telephone lets its owner do.

use schemars::JsonSchema;
use serde::Serialize;

use super::Action;
use crate::{
    Cause,
    record::{Party, SecondCall},
};

pub const MOST_PDP_CONTEXTS: usize = 11;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum PartyState {
    #[default]
    Idle,
    Dialling,
    Ringing,
    Talking,
    /// The call is on hold, whichever party put it there.
    Held,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Coverage {
    #[default]
    InService,
    Lost,
    SwitchedOff,
}

/// What a telephone's owner has set, which outlasts any call.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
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
    pub fn forbids(&self, party: &Party, action: &Action) -> Option<&'static str> {
        use {Action as A, PartyState::*};
        let needs_mobile = !matches!(
            action,
            A::Dial(_)
                | A::Answer
                | A::Reject
                | A::HangUp
                | A::Keys(_)
                | A::Busy
                | A::FailWith(_)
                | A::Idle
        );
        let is_offered = party.state == Ringing || party.second == Some(SecondCall::Waiting);
        let has_held = party.holding || party.second == Some(SecondCall::Held);
        let has_two = party.state == Talking && party.second == Some(SecondCall::Held);
        let needs_radio = matches!(
            action,
            A::Dial(_)
                | A::Forward(_)
                | A::CallBack(_)
                | A::Sms(_)
                | A::Ussd(_)
                | A::Attach
                | A::Detach
                | A::OpenPdp(_)
                | A::Transfer(_)
                | A::ChangeQos(_)
                | A::ClosePdp
        );
        Some(match (action, party.state, self.coverage) {
            _ if needs_mobile && !self.mobile => "only a mobile can do that",
            (.., Coverage::SwitchedOff)
                if needs_radio || matches!(action, A::SwitchOff | A::LoseCoverage) =>
            {
                "the telephone is switched off"
            }
            (.., Coverage::Lost) if needs_radio => "the telephone has no coverage",
            (A::Ussd(_), ..) if party.in_ussd && !party.menu => "a USSD dialogue is still open",
            (A::CancelUssd, ..) if !party.in_ussd => "no USSD dialogue is open",
            (A::Attach, ..) if party.attached => "the telephone is already attached",
            (A::Detach, ..) if !party.attached => "the telephone is not attached",
            (A::OpenPdp(_), ..) if party.contexts.len() >= MOST_PDP_CONTEXTS => {
                "the telephone has all the PDP contexts that it can hold"
            }
            (A::Transfer(_) | A::ChangeQos(_) | A::ClosePdp, ..) if party.contexts.is_empty() => {
                "no PDP context is open"
            }
            (A::Dial(_), Held, _) if party.holding && party.second.is_none() => return None,
            (A::Dial(_), Dialling | Ringing | Talking | Held, _) => {
                "the telephone is already in a call"
            }
            (A::Answer | A::Reject | A::Deflect(_), ..) if !is_offered => {
                "the telephone is not ringing"
            }
            (A::HangUp | A::Keys(_), Ringing, _) => {
                "the call is still ringing; answer or reject it"
            }
            (A::HangUp | A::Keys(_), Idle, _) => "the telephone is not in a call",
            (A::ChangeService(_) | A::Hold, Idle | Dialling | Ringing, _) => {
                "no call has been answered"
            }
            (A::Hold, ..) if has_held => "a call is already on hold",
            (A::Hold, ..) if party.second == Some(SecondCall::Joined) => {
                "a multiparty call is not held"
            }
            (A::Keys(_) | A::ChangeService(_), ..) if party.holding => "the call is on hold",
            (A::Retrieve, ..) if !has_held => "no call is on hold",
            (A::Retrieve, Dialling, _) => "the other call has not been answered",
            (A::Join | A::TransferCall, ..) if !has_two => {
                "it needs one call on hold and another answered"
            }
            _ => return None,
        })
    }
}
