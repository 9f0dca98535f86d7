//! What a switch records about a call as a whole.

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use crate::{
    BcsmId, CallSegmentId, Cause, Duration, LegId, Name, Number, Octets, Volume, absent,
    bcsm::CallCase,
};

/// The record of a call, a short message, a GPRS session or a PDP context.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Cdr {
    /// The switch that wrote the record.
    #[schemars(extend("format" = "node"))]
    pub node: Name,
    /// The served subscriber.
    #[schemars(extend("format" = "party"))]
    pub party: Option<Name>,
    /// What was handled, such as an outgoing call or a short message.
    pub case: CallCase,
    /// The leg that the record is for.
    pub leg: LegId,
    /// Who called or sent.
    pub calling_party_number: Number,
    /// The number that was called or sent to.
    pub called_party_number: Option<Number>,
    /// Ties together the records that different nodes keep of one call.
    pub call_reference_number: Octets,
    /// The switch or gsmSCF that chose that number.
    pub call_reference_address: Number,
    /// From answer to release.
    pub duration: Duration,
    /// Why a call has ended.
    pub cause: Option<Cause>,
    /// Whether a short message has got through.
    pub delivered: Option<bool>,
    /// The network that a PDP context led to.
    pub access_point_name: Option<String>,
    /// What it has carried.
    pub volume: Option<Volume>,
    /// What a service put there with Furnish Charging Information.
    pub free_format_data: Option<Octets>,
}

/// The call segments of a call, each time they change. A plain two-party call has no such record.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Legs {
    #[schemars(extend("format" = "node"))]
    pub node: Name,
    /// The call's first BCSM.
    pub bcsm: BcsmId,
    /// Empty once the call has ended.
    pub segments: Vec<SegmentView>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SegmentView {
    pub segment: CallSegmentId,
    pub legs: Vec<LegView>,
    /// A gsmSRF is connected.
    #[serde(default, skip_serializing_if = "absent")]
    pub resource: bool,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct LegView {
    pub leg: LegId,
    pub bcsm: BcsmId,
    pub number: Number,
    pub state: LegState,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum LegState {
    /// It has no connection: not yet, or no longer.
    Unconnected,
    Calling,
    Alerting,
    Active,
}
