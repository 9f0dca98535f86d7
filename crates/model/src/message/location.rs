//! What the HLR and a VLR tell each other about a subscriber (TS 23.078 4.6.7 and 4.6.8).

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use crate::{
    BasicService, Imsi, Number, Octets, Phase, absent,
    bcsm::Dp,
    csi::{CsiKind, Csis},
    subscription::{Barring, CugSubscription, Forwarding},
};

/// How much of CAMEL a node has.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, serde::Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct CamelSupport {
    /// The phases that it supports.
    #[serde(default)]
    pub supported_camel_phases: Arc<[Phase]>,
    /// The CSIs that it runs at phase 4. It runs the others at phase 3.
    #[serde(rename = "offeredCamel4CSIs")]
    pub offered_csis: Option<Arc<[CsiKind]>>,
}

impl CamelSupport {
    /// The latest phase at which the node runs a CSI.
    pub fn phase_for(&self, kind: CsiKind) -> Phase {
        let latest = self.supported_camel_phases.iter().copied().max().unwrap_or(Phase(0));
        let is_offered = self.offered_csis.as_ref().is_some_and(|offered| offered.contains(&kind));
        match is_offered || !kind.is_for_calls() {
            true => latest,
            false => latest.min(Phase(3)),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct UpdateLocation {
    /// The subscriber.
    pub imsi: Imsi,
    /// The switch that serves her.
    #[serde(rename = "msc-Number")]
    pub msc_number: Number,
    /// Its VLR.
    #[serde(rename = "vlr-Number")]
    pub vlr_number: Number,
    #[serde(flatten)]
    pub support: CamelSupport,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct UpdateGprsLocation {
    /// The subscriber.
    pub imsi: Imsi,
    /// The SGSN that serves her.
    #[serde(rename = "sgsn-Number")]
    pub sgsn_number: Number,
    #[serde(flatten)]
    pub support: CamelSupport,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RestoreData {
    /// The subscriber.
    pub imsi: Imsi,
    #[serde(flatten)]
    pub support: CamelSupport,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct HlrNumber {
    /// The HLR that holds her.
    #[serde(rename = "hlr-Number")]
    pub hlr_number: Number,
}

/// A subscriber's data as a register holds it, with her CSIs cut down to what its switch can run.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SubscriberData {
    /// The subscriber.
    pub imsi: Imsi,
    /// Her number.
    pub msisdn: Number,
    #[serde(flatten)]
    pub csis: Csis,
    /// Numbers that she forwards or deflects to are left for a service to translate.
    #[serde(default, rename = "tif-CSI", skip_serializing_if = "absent")]
    pub tif_csi: bool,
    /// Her call forwarding.
    #[serde(rename = "forwardingInfo")]
    pub forwarding: Option<Forwarding>,
    /// The kinds of call that she has, if not all.
    pub basic_services: Option<Vec<BasicService>>,
    /// The calls that she has barred.
    #[serde(rename = "callBarringInfo", skip_serializing_if = "Vec::is_empty")]
    pub barring: Vec<Barring>,
    /// The calls that her operator has barred.
    #[serde(rename = "odb-Data", skip_serializing_if = "Vec::is_empty")]
    pub odb: Vec<Barring>,
    /// Her closed user groups.
    #[serde(rename = "cug-Info")]
    pub cug: Option<CugSubscription>,
    #[serde(flatten)]
    pub services: SupplementaryServices,
    /// Her North American carrier.
    #[serde(rename = "naea-PreferredCIC")]
    pub carrier: Option<Octets>,
    /// The access points that she may use, if not all.
    pub apns: Option<Vec<String>>,
    /// Why parts of her CSIs are missing. It explains, and is not signalled.
    #[serde(skip)]
    pub omissions: Vec<Omission>,
}

#[derive(Clone, Debug, PartialEq, Hash)]
pub struct Omission {
    pub kind: CsiKind,
    /// The TDP that is left out, unless only criteria are.
    pub dp: Option<Dp>,
    pub reason: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
pub struct SupplementaryServices {
    /// She is shown who calls.
    #[serde(default, skip_serializing_if = "absent")]
    pub clip: bool,
    /// Her number is withheld.
    #[serde(default, skip_serializing_if = "absent")]
    pub clir: bool,
    /// A second call may wait for her.
    #[serde(default, skip_serializing_if = "absent")]
    pub cw: bool,
    /// She is shown what a call costs.
    #[serde(default, skip_serializing_if = "absent")]
    pub aoci: bool,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct DeleteSubscriberData {
    /// The subscriber.
    pub imsi: Imsi,
    /// All her CSIs are withdrawn.
    #[serde(default, skip_serializing_if = "absent")]
    pub camel_subscription_info_withdraw: bool,
    /// These CSIs are withdrawn.
    #[serde(rename = "specificCSI-Withdraw")]
    pub specific: Option<Vec<CsiKind>>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ForwardingRequest {
    /// The subscriber.
    pub imsi: Imsi,
    /// All her forwarding from now on.
    #[serde(rename = "forwardingInfo")]
    pub forwarding: Forwarding,
}
