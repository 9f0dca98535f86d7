//! The trace: everything that happened, in order.

mod call;
mod finding;
mod party;

use std::borrow::Cow;

pub use call::{Cdr, LegState, LegView, Legs, SegmentView};
pub use finding::{Code, Finding, Severity};
pub use party::{Advice, DataConnection, Display, Party, SecondCall, Sound};
use schemars::JsonSchema;
use serde::{Serialize, Serializer, ser::SerializeMap};
use serde_with::skip_serializing_none;

use crate::{
    BcsmId, CallId, CallSegmentId, Clause, DialogueId, Duration, InvokeId, LegId, Name,
    bcsm::{Arming, Bcsm, CallCase, Dp, Point},
    csi::CsiKind,
    message::Message,
    step::Action,
};

/// A sentence for people. Fixed ones cost no allocation.
pub type Text = Cow<'static, str>;

/// A service's variables by name, with their values.
pub type Variables = Vec<(String, serde_json::Value)>;

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Record {
    #[serde(flatten)]
    pub body: Body,
    pub at: Duration,
    pub call: Option<CallId>,
    /// The index of the step, flow or timer expiry that this follows from.
    pub because: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Body {
    Step(StepTaken),
    Flow(Flow),
    State(State),
    Party(Box<Party>),
    Decision(Decision),
    Timer(Timer),
    Finding(Finding),
    Cdr(Box<Cdr>),
    Legs(Legs),
}

impl Body {
    pub const KINDS: [&str; 9] =
        ["step", "flow", "state", "party", "decision", "timer", "finding", "cdr", "legs"];
}

/// A step other than `wait`.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct StepTaken {
    /// Its place among the scenario's steps, from 1.
    pub step: u32,
    /// The telephone or node that acts.
    #[schemars(extend("format" = "node"))]
    pub actor: Name,
    pub text: String,
    /// What a party did, unless it was impossible.
    #[serde(skip)]
    pub action: Option<Action>,
}

/// A message, recorded when it is sent.
#[derive(Clone, Debug, PartialEq)]
pub struct Flow {
    pub from: Name,
    pub to: Name,
    pub message: Message,
    pub dialogue: Option<DialogueId>,
    pub invoke: Option<InvokeId>,
}

impl Serialize for Flow {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let definition = self.message.definition();
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("from", &self.from)?;
        map.serialize_entry("to", &self.to)?;
        map.serialize_entry("protocol", &definition.protocol)?;
        map.serialize_entry("name", definition.name)?;
        map.serialize_entry("args", &self.message)?;
        if let Some(dialogue) = &self.dialogue {
            map.serialize_entry("dialogue", dialogue)?;
        }
        if let Some(invoke) = &self.invoke {
            map.serialize_entry("invokeID", invoke)?;
        }
        map.serialize_entry("clause", definition.clause)?;
        map.end()
    }
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct State {
    #[schemars(extend("format" = "node"))]
    pub node: Name,
    #[serde(flatten)]
    #[schemars(skip)]
    pub entered: Entered,
    pub bcsm: BcsmId,
    pub segment: CallSegmentId,
    pub case: CallCase,
    /// The dialogue of a gsmSSF.
    pub dialogue: Option<DialogueId>,
    /// The subscriber for whom the BCSM runs, once the switch knows her.
    #[schemars(extend("format" = "party"))]
    pub served: Option<Name>,
    pub reason: &'static str,
    pub clause: Clause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entered {
    Bcsm(Bcsm, Point),
    Ssf(SsfState),
    GprsSsf(SsfState),
}

impl Entered {
    pub fn machine(self) -> &'static str {
        match self {
            Self::Bcsm(bcsm, _) => bcsm.name(),
            Self::Ssf(_) => "gsmSSF",
            Self::GprsSsf(_) => "gprsSSF",
        }
    }

    pub fn point(self) -> &'static str {
        match self {
            Self::Bcsm(_, point) => point.name(),
            Self::Ssf(state) | Self::GprsSsf(state) => state.name(),
        }
    }

    /// Every state of every machine, some more than once.
    pub fn all() -> impl Iterator<Item = Self> {
        use SsfState::*;
        let points = Bcsm::ALL.into_iter().flat_map(|bcsm| {
            let transitions = bcsm.transitions().iter();
            transitions.map(move |transition| Self::Bcsm(bcsm, transition.from))
        });
        points
            .chain(
                [
                    Idle,
                    WaitingForInstructions,
                    WaitingForEndOfUserInteraction,
                    WaitingForEndOfTemporaryConnection,
                    Monitoring,
                ]
                .map(Self::Ssf),
            )
            .chain([Idle, WaitingForInstructions, Monitoring].map(Self::GprsSsf))
    }
}

impl Serialize for Entered {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map([("machine", self.machine()), ("point", self.point())])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SsfState {
    Idle,
    WaitingForInstructions,
    WaitingForEndOfUserInteraction,
    WaitingForEndOfTemporaryConnection,
    Monitoring,
}

impl SsfState {
    pub fn name(self) -> &'static str {
        match self {
            Self::Idle => "Idle",
            Self::WaitingForInstructions => "Waiting_For_Instructions",
            Self::WaitingForEndOfUserInteraction => "Waiting_For_End_Of_User_Interaction",
            Self::WaitingForEndOfTemporaryConnection => "Waiting_For_End_Of_Temporary_Connection",
            Self::Monitoring => "Monitoring",
        }
    }

    pub fn is_waiting(self) -> bool {
        !matches!(self, Self::Idle | Self::Monitoring)
    }
}

/// TS 23.078 4.2.1.3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Relationship {
    Control,
    Monitor,
    None,
}

crate::display_as_serialized!(Relationship);

/// Why something did or did not happen.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Decision {
    #[schemars(extend("format" = "node"))]
    pub node: Name,
    pub bcsm: Option<BcsmId>,
    #[serde(flatten)]
    pub subject: Subject,
    pub reason: Text,
    pub clause: Clause,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Subject {
    /// Whether a TDP opens a dialogue. `csi` is absent if no CSI arms the DP.
    Trigger {
        dp: Dp,
        csi: Option<CsiKind>,
        triggered: bool,
    },
    Arming {
        dp: Dp,
        leg: Option<LegId>,
        armed: Arming,
    },
    /// An armed EDP was met.
    Event {
        dp: Dp,
        leg: LegId,
        reported: Arming,
    },
    Relationship {
        /// Absent for a call that the gsmSCF started.
        csi: Option<CsiKind>,
        relationship: Relationship,
    },
    /// A report has been asked for, or is no longer outstanding.
    Report {
        report: PendingReport,
        leg: Option<LegId>,
        segment: Option<CallSegmentId>,
        pending: bool,
    },
    /// Which of a service's rules ran, counted from 1.
    Rule {
        #[schemars(extend("format" = "service"))]
        service: Name,
        rule: Option<u32>,
        /// The variables that it changed.
        #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "as_map")]
        #[schemars(skip)]
        set: Variables,
    },
    Other {},
}

fn as_map<S: Serializer>(pairs: &[(String, serde_json::Value)], out: S) -> Result<S::Ok, S::Error> {
    out.collect_map(pairs.iter().map(|(name, value)| (name, value)))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum PendingReport {
    ApplyChargingReport,
    CallInformationReport,
    #[serde(rename = "applyChargingReportGPRS")]
    ApplyChargingReportGprs,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Timer {
    #[schemars(extend("format" = "node"))]
    pub node: Name,
    pub bcsm: Option<BcsmId>,
    /// The call segment of a Tssf, or the leg of another timer.
    pub segment: Option<CallSegmentId>,
    pub leg: Option<LegId>,
    pub timer: TimerName,
    pub event: TimerEvent,
    /// How long a timer that starts will run.
    pub duration: Option<Duration>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
pub enum TimerName {
    Tssf,
    Tcp,
    Tsw,
    Tw,
    Tccd,
    #[serde(rename = "TNRy")]
    Tnry,
    #[serde(rename = "inter-digit")]
    InterDigit,
    #[serde(rename = "paging")]
    Paging,
    #[serde(rename = "no-reply")]
    NoReply,
    #[serde(rename = "no-answer")]
    NoAnswer,
    #[serde(rename = "Tsw(SCI)")]
    TswSci,
    #[serde(rename = "announcement")]
    Announcement,
    #[serde(rename = "first-digit")]
    FirstDigit,
    #[serde(rename = "USSD")]
    Ussd,
}

impl TimerName {
    pub fn help(self) -> &'static str {
        match self {
            Self::Tssf => "Limits how long the gsmSSF waits for an instruction.",
            Self::Tcp => "Counts down the time that Apply Charging granted.",
            Self::Tsw => "Runs until the tariff changes.",
            Self::Tw => "Runs until the warning that the talk time is nearly up.",
            Self::Tccd => "Limits how long the gsmSSF waits for the next Apply Charging.",
            Self::Tnry => "Limits the ringing, for as long as the service asked.",
            Self::InterDigit => "Limits the pause between two keys.",
            Self::Paging => "Limits how long the MSC waits for a paged mobile.",
            Self::NoReply => "Limits the ringing before the call is forwarded.",
            Self::NoAnswer => "The network's own limit on ringing.",
            Self::TswSci => "Runs until the tariff on the mobile changes.",
            Self::Announcement => {
                "Runs while an announcement plays, or pauses between repetitions."
            }
            Self::Ussd => "Limits the silence in a USSD dialogue.",
            Self::FirstDigit => "Limits the wait for the first key after a prompt.",
        }
    }
}

crate::display_as_serialized!(TimerName);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum TimerEvent {
    Started,
    Stopped,
    Expired,
}
