//! CAMEL subscription information as it travels in MAP (TS 23.078 4.3).

use std::{fmt, sync::Arc};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use crate::{BasicService, Cause, Clause, Number, Phase, ServiceKey, bcsm::Dp};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub enum CsiKind {
    #[serde(rename = "O-CSI")]
    O,
    #[serde(rename = "D-CSI")]
    D,
    #[serde(rename = "T-CSI")]
    T,
    #[serde(rename = "VT-CSI")]
    Vt,
    #[serde(rename = "N-CSI")]
    N,
    #[serde(rename = "TO-CSI")]
    To,
    #[serde(rename = "TIF-CSI")]
    Tif,
}

impl CsiKind {
    pub fn since(self) -> Phase {
        match self {
            Self::O | Self::T => Phase(1),
            Self::Tif => Phase(2),
            Self::D | Self::Vt | Self::N => Phase(3),
            Self::To => Phase(4),
        }
    }

    pub fn clause(self) -> Clause {
        match self {
            Self::O => "TS 23.078 4.3.1",
            Self::D => "TS 23.078 4.3.2",
            Self::T => "TS 23.078 4.3.5",
            Self::Vt => "TS 23.078 4.3.6",
            Self::N => "TS 23.078 4.3.3",
            Self::Tif => "TS 23.078 4.3.4",
            Self::To => "TS 23.078 4.4.5.5",
        }
    }

    /// Where its default call handling is described.
    pub fn default_handling_clause(self) -> Clause {
        match self {
            Self::O => "TS 23.078 4.3.1.4",
            Self::D => "TS 23.078 4.3.2.4",
            Self::T => "TS 23.078 4.3.5.4",
            Self::Vt => "TS 23.078 4.3.6.4",
            Self::N | Self::To | Self::Tif => self.clause(),
        }
    }

    /// The first DP at which it can trigger.
    pub fn first_tdp(self) -> Dp {
        match self {
            Self::O | Self::To | Self::Tif => Dp::CollectedInfo,
            Self::D | Self::N => Dp::AnalysedInformation,
            Self::T | Self::Vt => Dp::TerminatingAttemptAuthorised,
        }
    }
}

impl fmt::Display for CsiKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum DefaultCallHandling {
    #[default]
    Release,
    Continue,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum MatchType {
    #[default]
    Enabling,
    Inhibiting,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Csi {
    /// The DPs at which it triggers.
    pub tdp_list: Vec<TdpData>,
    /// The CAMEL phase at which the service runs.
    pub camel_capability_handling: Phase,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct TdpData {
    pub trigger_detection_point: Dp,
    pub service_key: ServiceKey,
    /// Where the Initial DP goes.
    #[serde(rename = "gsmSCF-Address")]
    pub gsm_scf_address: Number,
    /// What becomes of the call if the gsmSCF fails.
    pub default_call_handling: DefaultCallHandling,
    #[serde(flatten)]
    pub criteria: Criteria,
}

/// TS 23.078 4.2.1.2. An empty list is no criterion.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Criteria {
    /// Whether the numbers and lengths cause the trigger or prevent it.
    pub match_type: Option<MatchType>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub destination_number_list: Vec<Number>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub destination_number_length_list: Vec<u8>,
    /// The leading digits that a D-CSI looks for.
    pub dialled_number: Option<Number>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub basic_service_criteria: Vec<BasicService>,
    /// Enabling: only forwarded calls trigger. Inhibiting: only the others.
    pub call_type_criteria: Option<MatchType>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub cause_value_criteria: Vec<Cause>,
}

/// The CSIs that a message hands to a switch.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
pub struct Csis {
    /// Triggers for a call that the subscriber makes or forwards.
    #[serde(rename = "o-CSI")]
    pub o: Option<Arc<Csi>>,
    /// Triggers for certain dialled numbers.
    #[serde(rename = "d-csi")]
    pub d: Option<Arc<Csi>>,
    /// Triggers in the GMSC for a call to the subscriber.
    #[serde(rename = "t-CSI")]
    pub t: Option<Arc<Csi>>,
    /// Triggers in the visited MSC for a call to the subscriber.
    #[serde(rename = "vt-CSI")]
    pub vt: Option<Arc<Csi>>,
}

impl Csis {
    pub fn get(&self, kind: CsiKind) -> Option<&Arc<Csi>> {
        match kind {
            CsiKind::O => self.o.as_ref(),
            CsiKind::D => self.d.as_ref(),
            CsiKind::T => self.t.as_ref(),
            CsiKind::Vt => self.vt.as_ref(),
            CsiKind::N | CsiKind::To | CsiKind::Tif => None,
        }
    }
}
