//! What people do.

mod condition;
mod watch;

use std::fmt;

pub use condition::{Condition, Coverage, MOST_PDP_CONTEXTS, PartyState};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
pub use watch::{RuleChoice, Tolerance, Watch};

use crate::{
    BasicService, Cause, Duration, Keys, Name, Number, Octets, Volume, csi::CsiKind,
    message::transaction::TrafficClass, subscription::Forwarding,
};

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
    /// A gsmSRF, an assisting gsmSSF or the SMSC stops or starts taking work.
    Resource {
        node: Name,
        status: ResourceStatus,
    },
    Hlr(Provision),
    Vlr {
        node: Name,
        event: VlrEvent,
    },
    /// Steps that are all taken before the network reacts to any, so that their messages cross.
    Together(Vec<Step>),
    /// Adds findings to the trace, and changes nothing in the network.
    Watch(Watch),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum ScfStatus {
    Up,
    Down,
    /// Everything that it sends leaves this much later.
    Slow(Duration),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum ResourceStatus {
    Up,
    Down,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum VlrEvent {
    Restart,
}

/// The operator changes a subscription in the HLR.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Provision {
    Activate(CsiChoice),
    Deactivate(CsiChoice),
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-shorthand" = "subscriber"))]
pub struct CsiChoice {
    /// Whose CSI it is.
    #[schemars(extend("format" = "party"))]
    pub subscriber: Name,
    /// Which one; all of hers if left out.
    pub csi: Option<CsiKind>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Action {
    Dial(Dial),
    Answer,
    Reject,
    HangUp,
    Hold,
    Retrieve,
    Deflect(Number),
    Join,
    TransferCall,
    Forward(Box<Forwarding>),
    Keys(Keys),
    Busy,
    FailWith(Cause),
    Idle,
    SwitchOff,
    LoseCoverage,
    SwitchOn,
    Move(Move),
    ChangeService(BasicService),
    CallBack(Number),
    Sms(Box<Sms>),
    Ussd(String),
    CancelUssd,
    Attach,
    Detach,
    OpenPdp(OpenPdp),
    Transfer(Volume),
    ChangeQos(TrafficClass),
    ClosePdp,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub struct Sms {
    /// The recipient.
    pub to: Number,
    /// The words: at most 160 characters, or 70 if one is not ASCII.
    #[serde(default)]
    pub text: String,
    /// Whether she asks to hear of the delivery.
    pub report: Option<bool>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-shorthand" = "apn"))]
pub struct OpenPdp {
    /// The access point, such as internet.
    pub apn: String,
    /// What the connection is to carry; interactive if left out.
    pub qos: Option<TrafficClass>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-shorthand" = "number"))]
pub struct Dial {
    /// The number to call.
    pub number: Number,
    /// The kind of call; speech if left out.
    pub service: Option<BasicService>,
    /// A second choice, which the call may change to.
    pub second_service: Option<BasicService>,
    /// Whether her number is withheld on this call.
    pub withhold: Option<bool>,
    /// The index of the closed user group to call in.
    pub cug: Option<u16>,
    /// Whether the call leaves her preferential group unused.
    pub suppress_preferential_cug: Option<bool>,
    /// Whether the call must stay within its group.
    pub suppress_outgoing_access: Option<bool>,
    /// User-to-user information for the called terminal.
    pub uui: Option<Octets>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Move {
    /// The new cell.
    pub cell: Option<u16>,
    /// The new location area.
    pub area: Option<u16>,
    /// The new kind of radio.
    pub radio: Option<RadioAccess>,
    /// The NAME of the new msc-NAME.
    pub msc: Option<Name>,
    /// The new network.
    #[schemars(extend("format" = "network"))]
    pub network: Option<Name>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum RadioAccess {
    Gsm,
    Umts,
}

/// Whether the words fit into one short message.
pub fn check_sms_text(text: &str) -> Result<(), String> {
    check_length("a short message", text, 140)
}

/// ASCII stands for the GSM alphabet, at seven bits. Any other character turns all into UCS-2.
pub(crate) fn check_length(what: &str, text: &str, octets: usize) -> Result<(), String> {
    let extended = |it: &char| "^{}\\[~]|".contains(*it);
    let (length, most) = match text.is_ascii() {
        true => (text.len() + text.chars().filter(extended).count(), octets * 8 / 7),
        false => (text.encode_utf16().count(), octets / 2),
    };
    match length <= most {
        true => Ok(()),
        false => {
            Err(format!("the text takes {length} characters, and {what} holds {most} of its kind"))
        }
    }
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Dial(Dial { number, service: Some(service), .. }) => {
                write!(f, "dials {number} ({service})")
            }
            Self::Dial(Dial { number, .. }) => write!(f, "dials {number}"),
            Self::Answer => f.write_str("answers"),
            Self::Reject => f.write_str("rejects the call"),
            Self::HangUp => f.write_str("hangs up"),
            Self::Hold => f.write_str("puts the call on hold"),
            Self::Retrieve => f.write_str("retrieves the held call"),
            Self::Deflect(number) => write!(f, "deflects the call to {number}"),
            Self::Join => f.write_str("joins both calls"),
            Self::TransferCall => f.write_str("transfers the call"),
            Self::Forward(_) => f.write_str("sets call forwarding"),
            Self::Keys(keys) => write!(f, "presses {keys}"),
            Self::Busy => f.write_str("is busy"),
            Self::FailWith(cause) => write!(f, "fails calls with cause {cause}"),
            Self::Idle => f.write_str("takes calls again"),
            Self::SwitchOff => f.write_str("switches off"),
            Self::LoseCoverage => f.write_str("loses coverage"),
            Self::SwitchOn => f.write_str("switches on"),
            Self::Move(Move { network: Some(to), .. } | Move { msc: Some(to), .. }) => {
                write!(f, "moves to {to}")
            }
            Self::Move(_) => f.write_str("moves"),
            Self::ChangeService(service) => write!(f, "changes to {service}"),
            Self::CallBack(number) => write!(f, "asks for a call-back to {number}"),
            Self::Sms(sms) => write!(f, "texts {}", sms.to),
            Self::Ussd(text) => write!(f, "sends {text}"),
            Self::CancelUssd => f.write_str("leaves the USSD dialogue"),
            Self::Attach => f.write_str("attaches to GPRS"),
            Self::Detach => f.write_str("detaches from GPRS"),
            Self::OpenPdp(it) => write!(f, "opens a PDP context to {}", it.apn),
            Self::Transfer(volume) => write!(f, "transfers {volume}"),
            Self::ChangeQos(class) => write!(f, "asks for {class} quality"),
            Self::ClosePdp => f.write_str("closes the PDP context"),
        }
    }
}

impl fmt::Display for CsiChoice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.csi {
            Some(csi) => write!(f, "the {csi} of {}", self.subscriber),
            None => write!(f, "the CSIs of {}", self.subscriber),
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Wait(time) => write!(f, "{time} pass"),
            Self::Act { party, action } => write!(f, "{party} {action}"),
            Self::Send { service, .. } => write!(f, "{service} sends by hand"),
            Self::Scf { node, status: ScfStatus::Down }
            | Self::Resource { node, status: ResourceStatus::Down } => {
                write!(f, "{node} goes down")
            }
            Self::Scf { node, status: ScfStatus::Up }
            | Self::Resource { node, status: ResourceStatus::Up } => write!(f, "{node} comes up"),
            Self::Scf { node, status: ScfStatus::Slow(time) } => {
                write!(f, "{node} becomes {time} slower")
            }
            Self::Hlr(Provision::Activate(choice)) => write!(f, "hlr activates {choice}"),
            Self::Hlr(Provision::Deactivate(choice)) => write!(f, "hlr deactivates {choice}"),
            Self::Vlr { node, event: VlrEvent::Restart } => write!(f, "{node} restarts"),
            Self::Watch(watch) => watch.fmt(f),
            Self::Together(steps) => {
                let steps: Vec<_> = steps.iter().map(ToString::to_string).collect();
                f.write_str(&steps.join(", while "))
            }
        }
    }
}
