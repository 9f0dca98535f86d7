//! Service Interaction Indicators Two: how a service restricts supplementary services.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use crate::absent;

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ServiceInteractionIndicators {
    /// What travels with the call to the called side.
    #[serde(rename = "forwardServiceInteractionInd")]
    pub forward: Option<ForwardIndicators>,
    /// What travels back to the calling side.
    #[serde(rename = "backwardServiceInteractionInd")]
    pub backward: Option<BackwardIndicators>,
    /// Which number the caller is shown at answer.
    #[serde(rename = "connectedNumberTreatmentInd")]
    pub connected_number: Option<ConnectedNumberTreatment>,
    /// Takes the call out of its closed user group.
    #[serde(default, rename = "nonCUGCall", skip_serializing_if = "absent")]
    pub non_cug_call: bool,
    /// Whether the subscriber may put this call on hold.
    #[serde(rename = "holdTreatmentIndicator")]
    pub hold: Option<HoldTreatment>,
    /// Whether another call may wait for her during this one.
    #[serde(rename = "cwTreatmentIndicator")]
    pub call_waiting: Option<CwTreatment>,
    /// Whether she may transfer this call.
    #[serde(rename = "ectTreatmentIndicator")]
    pub transfer: Option<EctTreatment>,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ForwardIndicators {
    /// Whether the called subscriber may join this call to a multiparty call.
    #[serde(rename = "conferenceTreatmentIndicator")]
    pub conference: Option<ConferenceTreatment>,
    /// Whether the call may be forwarded or deflected.
    #[serde(rename = "callDiversionTreatmentIndicator")]
    pub diversion: Option<DiversionTreatment>,
    /// Whether the caller's number is withheld.
    #[serde(rename = "callingPartyRestrictionIndicator")]
    pub calling_party: Option<CallingPartyRestriction>,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct BackwardIndicators {
    /// Whether the calling subscriber may join this call to a multiparty call.
    #[serde(rename = "conferenceTreatmentIndicator")]
    pub conference: Option<ConferenceTreatment>,
    /// Whether a caller who finds the line busy is offered a call back.
    #[serde(rename = "callCompletionTreatmentIndicator")]
    pub call_completion: Option<CallCompletionTreatment>,
}

impl ServiceInteractionIndicators {
    /// These indicators, with `earlier` ones wherever they say nothing.
    pub fn over(self, earlier: Self) -> Self {
        let forward = self.forward.map(|new| {
            let old = earlier.forward.unwrap_or_default();
            ForwardIndicators {
                conference: new.conference.or(old.conference),
                diversion: new.diversion.or(old.diversion),
                calling_party: new.calling_party.or(old.calling_party),
            }
        });
        let backward = self.backward.map(|new| new.over(earlier.backward.unwrap_or_default()));
        Self {
            forward: forward.or(earlier.forward),
            backward: backward.or(earlier.backward),
            connected_number: self.connected_number.or(earlier.connected_number),
            non_cug_call: self.non_cug_call,
            hold: self.hold.or(earlier.hold),
            call_waiting: self.call_waiting.or(earlier.call_waiting),
            transfer: self.transfer.or(earlier.transfer),
        }
    }
}

impl BackwardIndicators {
    pub fn over(self, earlier: Self) -> Self {
        Self {
            conference: self.conference.or(earlier.conference),
            call_completion: self.call_completion.or(earlier.call_completion),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum ConferenceTreatment {
    AcceptConferenceRequest,
    RejectConferenceRequest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum DiversionTreatment {
    CallDiversionAllowed,
    CallDiversionNotAllowed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum CallingPartyRestriction {
    #[serde(rename = "noINImpact")]
    NoImpact,
    PresentationRestricted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum CallCompletionTreatment {
    AcceptCallCompletionServiceRequest,
    RejectCallCompletionServiceRequest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum ConnectedNumberTreatment {
    #[serde(rename = "noINImpact")]
    NoImpact,
    PresentationRestricted,
    #[serde(rename = "presentCalledINNumber")]
    PresentCalledNumber,
    #[serde(rename = "presentCallINNumberRestricted")]
    PresentCalledNumberRestricted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum HoldTreatment {
    AcceptHoldRequest,
    RejectHoldRequest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum CwTreatment {
    AcceptCw,
    RejectCw,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum EctTreatment {
    AcceptEctRequest,
    RejectEctRequest,
}
