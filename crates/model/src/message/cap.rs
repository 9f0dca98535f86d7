//! CAP from the gsmSCF to the gsmSSF (TS 23.078 4.6.2).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::Empty;
use crate::{
    Cause, Duration, Keys, LegId, Number, Phase, absent,
    bcsm::Dp,
    record::{Relationship, SsfState},
};

super::messages! {
    Instruction: Cap;
    ApplyCharging(ApplyCharging) = "applyCharging", "TS 23.078 4.6.2.2",
        "The service grants talk time. The switch counts it from answer, and reports when it is \
         used up or the call ends.";
    Connect(Box<Connect>) = "connect", "TS 23.078 4.6.2.6",
        "The service sends the suspended call to a number of its own choosing.";
    Continue(Empty) = "continue", "TS 23.078 4.6.2.8",
        "The service lets the suspended call go on unchanged.";
    ReleaseCall(ReleaseCall) = "releaseCall", "TS 23.078 4.6.2.18",
        "The service ends the call for everyone in it.";
    RequestReportBcsmEvent(RequestReportBcsmEvent) = "requestReportBCSMEvent", "TS 23.078 4.6.2.19",
        "The service arms detection points: it names the events of this call that it wants to \
         hear about, and whether the call must wait for it at each.";
}

/// What must hold for the gsmSSF to accept an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precondition {
    /// The call is suspended and waits for this gsmSCF.
    Suspended,
    Control,
    AnyRelationship,
}

impl Precondition {
    pub fn holds(self, state: SsfState, relationship: Relationship) -> bool {
        match self {
            Self::Suspended => state == SsfState::WaitingForInstructions,
            Self::Control => relationship == Relationship::Control,
            Self::AnyRelationship => relationship != Relationship::None,
        }
    }
}

impl Instruction {
    pub fn precondition(&self) -> Precondition {
        let disarms = |event: &BcsmEvent| event.monitor_mode == MonitorMode::Transparent;
        match self {
            Self::Connect(_) | Self::Continue(_) => Precondition::Suspended,
            Self::RequestReportBcsmEvent(request) if request.bcsm_events.iter().all(disarms) => {
                Precondition::AnyRelationship
            }
            Self::ReleaseCall(_) | Self::RequestReportBcsmEvent(_) => Precondition::Control,
            Self::ApplyCharging(_) => Precondition::AnyRelationship,
        }
    }

    pub fn since(&self) -> Phase {
        match self {
            Self::ApplyCharging(_) => Phase(2),
            _ => Phase(1),
        }
    }
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ApplyCharging {
    /// How long the parties may talk before the next report.
    pub max_call_period_duration: Duration,
    /// Whether the call is released when that time is up.
    #[serde(default, rename = "releaseIfdurationExceeded")]
    pub release_if_duration_exceeded: bool,
    /// The time from now until the tariff changes.
    pub tariff_switch_interval: Option<Duration>,
    /// Whether the subscriber hears a warning 30 seconds before the time is up.
    #[serde(default)]
    pub tone: bool,
    /// Copied into the report; it changes nothing in the switch.
    #[serde(default = "calling_leg")]
    pub party_to_charge: LegId,
}

fn calling_leg() -> LegId {
    LegId::CALLING
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Connect {
    /// The number to route the call to.
    pub destination_routing_address: Number,
    /// Lets the subscriber's O-CSI trigger on the forwarded leg.
    #[serde(default, rename = "oCSIApplicable", skip_serializing_if = "absent")]
    pub o_csi_applicable: bool,
    /// The leg to connect; leg 2 if left out.
    pub leg_to_be_connected: Option<LegId>,
    /// Replaces the kind of caller; 10 is an ordinary subscriber.
    pub calling_partys_category: Option<u8>,
    /// Replaces the number that was called first.
    #[serde(rename = "originalCalledPartyID")]
    pub original_called_party_id: Option<Number>,
    /// Replaces the number that redirected the call last.
    #[serde(rename = "redirectingPartyID")]
    pub redirecting_party_id: Option<Number>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(extend("x-shorthand" = "cause"))]
pub struct ReleaseCall {
    /// The release cause that the parties get.
    #[serde(default = "normal_unspecified")]
    pub cause: Cause,
}

fn normal_unspecified() -> Cause {
    Cause::NORMAL_UNSPECIFIED
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RequestReportBcsmEvent {
    /// The events to arm or disarm.
    #[schemars(length(min = 1, max = 30))]
    pub bcsm_events: Vec<BcsmEvent>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct BcsmEvent {
    /// The detection point.
    #[serde(rename = "eventTypeBCSM")]
    pub event_type_bcsm: Dp,
    /// interrupted: the call waits (EDP-R). notifyAndContinue: it does not (EDP-N).
    /// transparent: disarm.
    pub monitor_mode: MonitorMode,
    /// The party whose event it is: leg 1 calls, leg 2 is called.
    #[serde(rename = "legID")]
    pub leg_id: Option<LegId>,
    /// How long the call may ring before it counts as not answered.
    pub application_timer: Option<Duration>,
    /// Which keys make a mid-call event. Without it, the first key does.
    pub mid_call_control_info: Option<MidCallControlInfo>,
    /// Keeps the event armed after each report.
    #[serde(default, skip_serializing_if = "absent")]
    pub automatic_rearm: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum MonitorMode {
    Interrupted,
    NotifyAndContinue,
    Transparent,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, rename_all = "camelCase")]
pub struct MidCallControlInfo {
    /// Fewer digits than this are reported as a timeout. Start and end digits count.
    pub minimum_number_of_digits: u8,
    /// This many digits are reported at once.
    pub maximum_number_of_digits: u8,
    /// Keys before these are ignored.
    pub start_digit: Option<Keys>,
    /// These keys end the input.
    pub end_of_reply_digit: Option<Keys>,
    /// These keys erase the input.
    pub cancel_digit: Option<Keys>,
    /// The longest pause between two keys.
    pub inter_digit_timeout: Duration,
}

impl Default for MidCallControlInfo {
    fn default() -> Self {
        Self {
            minimum_number_of_digits: 1,
            maximum_number_of_digits: 30,
            start_digit: None,
            end_of_reply_digit: None,
            cancel_digit: None,
            inter_digit_timeout: Duration::from_secs(10),
        }
    }
}
