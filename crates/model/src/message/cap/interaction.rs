//! User interaction (TS 23.078 4.6.2 and 4.6.3).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::{Burst, NorthAmerican};
use crate::{CallSegmentId, Duration, InvokeId, Keys, LegId, Number, absent};

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Segment {
    /// The call segment; 1, or the only one, if left out.
    #[serde(rename = "callSegmentID")]
    pub id: Option<CallSegmentId>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ConnectToResource {
    /// Says that the switch uses its own gsmSRF, as it does anyway without an address.
    pub resource_address: Option<OwnResource>,
    /// The address of a gsmSRF outside the switch. Without it the switch uses its own.
    pub ip_routing_address: Option<Number>,
    /// How the caller is connected.
    pub service_interaction_indicators_two: Option<ThroughConnection>,
    #[serde(flatten)]
    pub segment: Segment,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum OwnResource {
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ThroughConnection {
    /// Required answers the call. Not required keeps the caller's keys from the gsmSRF.
    pub bothway_through_connection_ind: BothwayPath,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum BothwayPath {
    BothwayPathRequired,
    BothwayPathNotRequired,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct EstablishTemporaryConnection {
    /// Whom to call: srf or assisting-ssf.
    #[serde(rename = "assistingSSPIPRoutingAddress")]
    pub address: Number,
    /// Comes back in Assist Request Instructions. One is supplied if left out.
    #[serde(rename = "correlationID")]
    pub correlation_id: Option<Number>,
    /// The gsmSCF to ask for instructions; this one if left out.
    #[serde(rename = "scfID")]
    pub scf_id: Option<Number>,
    /// The caller that the temporary connection shows.
    pub calling_party_number: Option<Number>,
    /// The first called number that it shows.
    #[serde(rename = "originalCalledPartyID")]
    pub original_called_party_id: Option<Number>,
    /// How the caller is connected.
    pub service_interaction_indicators_two: Option<ThroughConnection>,
    #[serde(flatten)]
    pub north_american: NorthAmerican,
    #[serde(flatten)]
    pub segment: Segment,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct DisconnectForwardConnection {
    /// Sends it to the assisting gsmSSF, and keeps the temporary connection. Not an element.
    #[serde(default, skip_serializing)]
    pub to_assisting_ssf: bool,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct InformationToSend {
    /// The number of an announcement.
    #[serde(rename = "elementaryMessageID")]
    pub message: Option<u32>,
    /// Values that fill {1} to {5} in its text.
    #[schemars(length(min = 1, max = 5))]
    pub variable_parts: Option<Vec<VariablePart>>,
    /// Several announcements, one after the other.
    #[serde(rename = "elementaryMessageIDs")]
    #[schemars(length(min = 1, max = 16))]
    pub messages: Option<Vec<u32>>,
    /// Text for the gsmSRF to speak.
    pub message_content: Option<String>,
    /// A tone, in place of words.
    #[serde(rename = "toneID")]
    pub tone: Option<u32>,
    /// How often it is played at most; once if this and the duration are left out.
    pub number_of_repetitions: Option<u8>,
    /// How long it is repeated at most. 0s is for ever.
    pub duration: Option<Duration>,
    /// The pause between repetitions.
    pub interval: Option<Duration>,
}

/// A time is HHMM, a date YYYYMMDD, and a price is in hundredths.
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum VariablePart {
    Integer(u32),
    Number(Number),
    Time(#[schemars(extend("format" = "digits"))] String),
    Date(#[schemars(extend("format" = "digits"))] String),
    Price(#[schemars(range(max = 99_999_999))] u32),
}

fn yes() -> bool {
    true
}

fn one() -> u8 {
    1
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct PlayAnnouncement {
    #[serde(flatten)]
    pub information: InformationToSend,
    /// Whether the gsmSRF stays connected afterwards; true if left out.
    #[serde(default = "yes", rename = "disconnectFromIPForbidden")]
    pub stays_connected: bool,
    /// Whether the end is reported; true if left out.
    #[serde(default = "yes")]
    pub request_announcement_complete_notification: bool,
    /// Whether the start is reported.
    #[serde(default)]
    pub request_announcement_started_notification: bool,
    #[serde(flatten)]
    pub segment: Segment,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct PromptAndCollect {
    #[serde(flatten)]
    pub information: InformationToSend,
    /// Fewer keys than this are an error; 1 if left out. Start and end digits count.
    #[serde(default = "one")]
    pub minimum_nb_of_digits: u8,
    /// This many keys end the input.
    pub maximum_nb_of_digits: u8,
    /// These keys end the input.
    pub end_of_reply_digit: Option<Keys>,
    /// These keys erase the input and repeat the prompt.
    pub cancel_digit: Option<Keys>,
    /// Keys before these are ignored.
    pub start_digit: Option<Keys>,
    /// The longest wait for the first key after the prompt; 10s if left out.
    pub first_digit_time_out: Option<Duration>,
    /// The longest pause between two keys; 10s if left out.
    pub inter_digit_time_out: Option<Duration>,
    /// Whether bad input is an error at once (if left out), or gets a second try.
    #[serde(default)]
    pub error_treatment: ErrorTreatment,
    /// Whether a key cuts the prompt short; true if left out.
    #[serde(default = "yes")]
    pub interruptable_ann_ind: bool,
    /// Whether the answer is spoken. This gsmSRF understands no speech.
    #[serde(default)]
    pub voice_information: bool,
    /// Whether the keys are read back.
    #[serde(default)]
    pub voice_back: bool,
    /// Whether the gsmSRF stays connected afterwards; true if left out.
    #[serde(default = "yes", rename = "disconnectFromIPForbidden")]
    pub stays_connected: bool,
    /// Whether the start of the prompt is reported.
    #[serde(default)]
    pub request_announcement_started_notification: bool,
    #[serde(flatten)]
    pub segment: Segment,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum ErrorTreatment {
    #[default]
    StdErrorAndInfo,
    Help,
    RepeatPrompt,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Cancel {
    /// Withdraws every request for an event or a report. A bare cancel does the same.
    #[serde(default, skip_serializing_if = "absent")]
    pub all_requests: bool,
    /// The announcement or prompt to stop. With a call segment alone, it is the newest.
    #[serde(rename = "invokeID")]
    pub invoke_id: Option<InvokeId>,
    #[serde(flatten)]
    pub segment: Segment,
}

impl Cancel {
    pub fn is_for_all(&self) -> bool {
        self.all_requests || (self.invoke_id.is_none() && self.segment.id.is_none())
    }
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct PlayTone {
    /// The leg that hears it, in place of a whole call segment.
    #[serde(rename = "legID")]
    pub leg_id: Option<LegId>,
    #[serde(flatten)]
    pub segment: Segment,
    #[serde(flatten)]
    pub bursts: Burst,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "timervalue"))]
pub struct ResetTimer {
    /// The time from now until Tssf expires.
    pub timervalue: Duration,
    /// The timer; there is no other.
    #[serde(rename = "timerID")]
    pub timer_id: Option<TimerId>,
    #[serde(flatten)]
    pub segment: Segment,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum TimerId {
    Tssf,
}
