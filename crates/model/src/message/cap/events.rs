//! Arming events (TS 23.078 4.6.2.19).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use crate::{Duration, Keys, LegId, Octets, absent, bcsm::Dp};

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RequestReportBcsmEvent {
    /// The events to arm or disarm.
    #[schemars(length(min = 1, max = 30))]
    pub bcsm_events: Vec<BcsmEvent>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct BcsmEvent {
    /// The detection point.
    #[serde(rename = "eventTypeBCSM")]
    #[schemars(schema_with = "Dp::of_calls")]
    pub event_type_bcsm: Dp,
    /// interrupted: the call waits (EDP-R). notifyAndContinue: it does not (EDP-N).
    /// transparent: disarm.
    pub monitor_mode: MonitorMode,
    /// The party whose event it is: leg 1 calls, leg 2 is called, and the gsmSCF creates the rest.
    #[serde(rename = "legID")]
    pub leg_id: Option<LegId>,
    /// How long the call may ring before it counts as not answered.
    pub application_timer: Option<Duration>,
    /// Which keys make a mid-call event. Without it, the first key does.
    pub mid_call_control_info: Option<MidCallControlInfo>,
    /// Which moves make a change of position. Without it, any does.
    #[schemars(length(min = 1, max = 10))]
    pub change_of_position_control_info: Option<Vec<ChangeOfLocation>>,
    /// How many more digits Collect Information waits for; 1 if left out.
    #[schemars(range(min = 1))]
    pub number_of_digits: Option<u8>,
    /// The longest pause between those digits.
    pub inter_digit_timeout: Option<Duration>,
    /// Keeps the event armed after each report.
    #[serde(default, skip_serializing_if = "absent")]
    pub automatic_rearm: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum MonitorMode {
    Interrupted,
    NotifyAndContinue,
    Transparent,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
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

/// A boundary whose crossing is reported.
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum ChangeOfLocation {
    CellGlobalId(Octets),
    ServiceAreaId(Octets),
    LocationAreaId(Octets),
    #[serde(rename = "inter-SystemHandOver")]
    InterSystemHandOver,
    #[serde(rename = "inter-PLMNHandOver")]
    InterPlmnHandOver,
    #[serde(rename = "inter-MSCHandOver")]
    InterMscHandOver,
}
