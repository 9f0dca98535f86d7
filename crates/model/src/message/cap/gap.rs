//! Call Gap (TS 23.078 4.6.2.3).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::InformationToSend;
use crate::{Cause, Duration, Number, ServiceKey};

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct CallGap {
    #[serde(flatten)]
    pub criteria: GapCriteria,
    /// How long the gap lasts. 0s removes it; if left out, the network decides.
    pub duration: Option<Duration>,
    /// The least time between calls that are let through, or `all` to let none through.
    pub gap_interval: GapInterval,
    /// Why calls are gapped. A manual gap outranks one for overload.
    pub control_type: Option<ControlType>,
    /// The cause that gapped calls are released with.
    pub release_cause: Option<Cause>,
    /// What gapped callers hear before they are released.
    pub information_to_send: Option<InformationToSend>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct GapCriteria {
    /// Gaps calls to numbers that start like this.
    pub called_address_value: Option<Number>,
    /// Gaps calls from numbers that start like this. It needs a service key.
    pub calling_address_value: Option<Number>,
    /// Gaps calls for this service.
    pub service_key: Option<ServiceKey>,
    /// Gaps only calls for this gsmSCF.
    #[serde(rename = "scfID")]
    pub scf_id: Option<Number>,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum GapInterval {
    All,
    #[serde(untagged)]
    Every(Duration),
}

crate::text_schema!(GapInterval, "gap-interval");

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum ControlType {
    #[serde(rename = "sCPOverloaded")]
    ScpOverloaded,
    ManuallyInitiated,
}
