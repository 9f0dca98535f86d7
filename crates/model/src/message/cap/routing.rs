//! Letting a call go on, sending it elsewhere, or ending it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use crate::{
    CallSegmentId, Cause, LegId, Number, Octets, absent,
    message::{
        indicators::ServiceInteractionIndicators,
        isup::{Cug, Redirection},
    },
};

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "destinationRoutingAddress"))]
pub struct Connect {
    /// The number to route the call to.
    pub destination_routing_address: Number,
    /// Lets the subscriber's O-CSI trigger on the forwarded leg.
    #[serde(default, rename = "oCSIApplicable", skip_serializing_if = "absent")]
    pub o_csi_applicable: bool,
    /// The leg to connect; leg 2 if left out.
    pub leg_to_be_connected: Option<LegId>,
    #[serde(flatten)]
    pub redirection: Redirection,
    #[serde(flatten)]
    pub changes: SetupChanges,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ContinueWithArgument {
    /// Answers this leg's request: after an event, or after Initiate Call Attempt.
    #[serde(rename = "legID")]
    pub leg_id: Option<LegId>,
    /// Lets this call segment go on after Split Leg, Move Leg or Disconnect Leg.
    #[serde(rename = "callSegmentID")]
    pub call_segment_id: Option<CallSegmentId>,
    /// Keeps the O-CSI from triggering if the call is forwarded.
    #[serde(default, rename = "suppress-O-CSI", skip_serializing_if = "absent")]
    pub suppress_o_csi: bool,
    /// Keeps the D-CSI from triggering for a new party.
    #[serde(default, rename = "suppress-D-CSI", skip_serializing_if = "absent")]
    pub suppress_d_csi: bool,
    /// Lets a new party be called although the subscriber is barred from it.
    #[serde(default, skip_serializing_if = "absent")]
    pub suppress_outgoing_call_barring: bool,
    #[serde(flatten)]
    pub changes: SetupChanges,
}

/// What both Connect and Continue With Argument can change. What is left out stays.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SetupChanges {
    /// Replaces the kind of caller; 10 is an ordinary subscriber.
    pub calling_partys_category: Option<u8>,
    /// The first is shown to the called party in place of the caller's number.
    #[schemars(length(min = 1, max = 5))]
    pub generic_numbers: Option<Vec<Number>>,
    /// How the called mobile rings: three octets, of which the last counts.
    pub alerting_pattern: Option<Octets>,
    /// Keeps the network from announcing that the call has failed.
    #[serde(default, skip_serializing_if = "absent")]
    pub suppression_of_announcement: bool,
    /// Which supplementary services the call allows.
    pub service_interaction_indicators_two: Option<ServiceInteractionIndicators>,
    #[serde(flatten)]
    pub cug: Cug,
    #[serde(flatten)]
    pub north_american: NorthAmerican,
    /// Has this switch ask the called subscriber's HLR itself, for optimal routeing.
    #[serde(default, rename = "bor-InterrogationRequested", skip_serializing_if = "absent")]
    pub bor_interrogation_requested: bool,
    /// Keeps the network's N-CSI from triggering.
    #[serde(default, rename = "suppress-N-CSI", skip_serializing_if = "absent")]
    pub suppress_n_csi: bool,
}

/// What a North American long-distance carrier needs.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct NorthAmerican {
    /// How the carrier was selected (one octet), and its code (three).
    pub carrier: Option<Octets>,
    /// What kind of number the charge number is.
    pub na_oli_info: Option<Octets>,
    /// The number that the carrier charges.
    pub charge_number: Option<Number>,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[schemars(extend("x-shorthand" = "cause"))]
pub struct ReleaseCall {
    /// The release cause that the parties get.
    #[serde(default = "normal_unspecified")]
    pub cause: Cause,
}

fn normal_unspecified() -> Cause {
    Cause::NORMAL_UNSPECIFIED
}
