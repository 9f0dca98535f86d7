//! Call party handling (TS 23.078 4.6.2).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use crate::{CallSegmentId, Cause, LegId, Number, Octets, absent};

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct InitiateCallAttempt {
    /// The number to call: a telephone's, or a roaming number.
    pub destination_routing_address: Number,
    /// The new leg: 3 or higher.
    pub leg_to_be_created: Option<LegId>,
    /// The new call segment that holds it.
    pub new_call_segment: Option<CallSegmentId>,
    /// The caller that a new call shows.
    pub calling_party_number: Option<Number>,
    /// Keeps the called subscriber's T-CSI from triggering.
    #[serde(default, rename = "suppress-T-CSI", skip_serializing_if = "absent")]
    pub suppress_t_csi: bool,
    /// Names a new call in call records. One is supplied if left out.
    pub call_reference_number: Option<Octets>,
    /// The gsmSCF that chose that name. It is supplied if left out.
    #[serde(rename = "gsmSCFAddress")]
    pub gsm_scf_address: Option<Number>,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "legToBeReleased"))]
pub struct DisconnectLeg {
    /// The party to release.
    pub leg_to_be_released: LegId,
    /// The cause that the party gets; 31 if left out.
    pub release_cause: Option<Cause>,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "legIDToMove"))]
pub struct MoveLeg {
    /// The leg that joins call segment 1.
    #[serde(rename = "legIDToMove")]
    pub leg: LegId,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SplitLeg {
    /// The leg that leaves call segment 1.
    pub leg_to_be_split: LegId,
    /// The call segment to create for it; 1 if left out, which must then not exist.
    pub new_call_segment: Option<CallSegmentId>,
}
