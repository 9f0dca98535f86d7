//! Between a telephone and its switch.

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use super::{
    Empty,
    cap::ChargeAdvice,
    isup::{Answer, Bearer, Digits, Iam, Progress, Release},
    location::ForwardingRequest,
    map::Failure,
};
use crate::{BasicService, Cell, Name, Number, Octets, absent};

super::messages! {
    Radio: Radio;
    Setup(Box<Setup>) = "CC-Setup", "TS 23.018 5.1",
        "Starts a call: from a mobile that dials, or to one that is called.";
    EmergencySetup(Box<Setup>) = "CC-EmergencySetup", "TS 24.008",
        "Starts an emergency call, which no CAMEL service sees.";
    CallProceeding(Empty) = "CC-CallProceeding", "TS 23.018 5.1",
        "The MSC has accepted the call and is working on it.";
    CallConfirmed(Empty) = "CC-CallConfirmed", "TS 23.018 5.3",
        "The called mobile can take this kind of call.";
    Alerting(Empty) = "CC-Alerting", "TS 23.018 5.1",
        "The called telephone is ringing.";
    Connect(Box<Answer>) = "CC-Connect", "TS 23.018 5.1",
        "The called party has answered.";
    ConnectAcknowledge(Empty) = "CC-ConnectAcknowledge", "TS 23.018 5.1",
        "Confirms the answer.";
    Progress(Progress) = "CC-Progress", "TS 23.078 4.5.2.1.4",
        "Tells the mobile to listen to the network: a service has taken the call in hand.";
    Hold(Empty) = "CC-Hold", "TS 24.083",
        "The subscriber puts the call on hold.";
    HoldAcknowledge(Empty) = "CC-HoldAcknowledge", "TS 24.083",
        "The call is on hold.";
    HoldReject(Empty) = "CC-HoldReject", "TS 24.083",
        "This call may not be put on hold.";
    Retrieve(Empty) = "CC-Retrieve", "TS 24.083",
        "The subscriber takes the call off hold.";
    RetrieveAcknowledge(Empty) = "CC-RetrieveAcknowledge", "TS 24.083",
        "The call is active again.";
    Notify(Progress) = "SS-Notify", "TS 24.083",
        "The other party has put the call on hold, or has retrieved it.";
    ChargeAdvice(ChargeAdvice) = "SS-ForwardChargeAdvice", "TS 24.086",
        "The tariff with which the mobile works out the cost of the call.";
    Deflect(Deflection) = "SS-CallDeflection", "TS 24.072",
        "The subscriber sends the ringing call to another number.";
    BuildMpty(Empty) = "SS-BuildMPTY", "TS 24.084",
        "The subscriber joins her two calls into one.";
    Transfer(Empty) = "SS-ExplicitCT", "TS 24.091",
        "The subscriber connects her two calls to each other, and leaves.";
    Register(Box<ForwardingRequest>) = "SS-Register", "TS 24.082",
        "The subscriber sets her call forwarding.";
    ServiceResult(Empty) = "SS-ReturnResult", "TS 24.080",
        "The network has done what the subscriber asked.";
    ServiceError(Failure) = "SS-ReturnError", "TS 24.080",
        "The network refuses what the subscriber asked.";
    StartDtmf(Key) = "CC-StartDTMF", "TS 24.008",
        "A key was pressed. A mobile sends keys as messages, and the MSC makes the tones.";
    StartDtmfAcknowledge(Key) = "CC-StartDTMFAcknowledge", "TS 24.008",
        "Confirms the key.";
    Modify(Bearer) = "CC-Modify", "TS 24.008",
        "Changes the kind of call, for example from speech to video.";
    ModifyComplete(Bearer) = "CC-ModifyComplete", "TS 24.008",
        "Confirms the change.";
    Disconnect(Release) = "CC-Disconnect", "TS 24.008",
        "Starts to clear the call, and says why.";
    Release(Empty) = "CC-Release", "TS 24.008",
        "Agrees to clear the call.";
    ReleaseComplete(Empty) = "CC-ReleaseComplete", "TS 24.008",
        "The call is cleared on the radio side.";
    PagingRequest(Empty) = "RR-PagingRequest", "TS 23.018 5.3",
        "The MSC calls out for the mobile in its location area.";
    PagingResponse(Cell) = "RR-PagingResponse", "TS 23.018 5.3",
        "The mobile has heard the paging.";
    HandoverComplete(Handover) = "RR-HandoverComplete", "TS 44.018",
        "The mobile has taken its call to another cell.";
    RadioLinkFailure(Empty) = "RR-RadioLinkFailure", "TS 44.018",
        "The radio network has lost the mobile in the middle of a call.";
    LocationUpdatingRequest(Cell) = "MM-LocationUpdatingRequest", "TS 24.008",
        "The mobile registers: it was switched on, or has entered another location area or network.";
    ImsiDetachIndication(Empty) = "MM-IMSIDetachIndication", "TS 24.008",
        "The mobile is being switched off.";
}

super::messages! {
    Line: Dss1;
    Setup(Box<Setup>) = "DSS1-Setup", "ITU-T Q.931",
        "Starts a call: from a fixed line that dials, or to one that is called.";
    Information(Digits) = "DSS1-Information", "ITU-T Q.931",
        "The caller has dialled more digits.";
    Progress(Progress) = "DSS1-Progress", "ITU-T Q.931",
        "There is something to hear, or the other party has held or retrieved the call.";
    Alerting(Empty) = "DSS1-Alerting", "ITU-T Q.931",
        "The called telephone is ringing.";
    Connect(Box<Answer>) = "DSS1-Connect", "ITU-T Q.931",
        "The called party has answered.";
    Disconnect(Release) = "DSS1-Disconnect", "ITU-T Q.931",
        "Clears the call, and says why.";
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Setup {
    /// The number as it was dialled.
    #[serde(rename = "calledPartyBCDNumber")]
    pub called: Option<Number>,
    /// The caller, for the called telephone to show.
    #[serde(rename = "callingPartyBCDNumber")]
    pub calling: Option<Number>,
    /// The kind of call.
    pub basic_service: BasicService,
    /// A second choice, which the call may change to.
    pub basic_service2: Option<BasicService>,
    /// Whether the caller's number is withheld.
    pub presentation_restricted: Option<bool>,
    #[serde(flatten)]
    pub cug: CugRequest,
    /// How the mobile rings.
    pub alerting_pattern: Option<Octets>,
    /// The call waits beside one that the mobile already has.
    #[serde(default, skip_serializing_if = "absent")]
    pub call_waiting: bool,
    /// What the caller sends to the called terminal.
    pub uui: Option<Octets>,
    #[serde(flatten)]
    pub position: Option<Cell>,
}

impl Setup {
    /// The call that a telephone with this number asks for.
    pub fn to_iam(&self, caller: Number) -> Iam {
        Iam {
            basic_service2: self.basic_service2,
            presentation_restricted: self.presentation_restricted == Some(true),
            uui: self.uui.clone(),
            ..Iam::new(caller, self.called.clone().unwrap_or_default(), self.basic_service)
        }
    }

    /// A call as the called telephone may know it.
    pub fn offering(iam: &Iam) -> Self {
        let shown =
            iam.generic_numbers.iter().flatten().next().unwrap_or(&iam.calling_party_number);
        Self {
            calling: (!iam.presentation_restricted).then(|| shown.clone()),
            presentation_restricted: iam.presentation_restricted.then_some(true),
            basic_service: iam.basic_service,
            basic_service2: iam.basic_service2,
            uui: iam.uui.clone(),
            ..Self::default()
        }
    }
}

/// How a caller wants her closed user groups used (TS 23.085).
#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
pub struct CugRequest {
    /// Her own number for the group.
    #[serde(rename = "cug-Index")]
    pub index: Option<u16>,
    /// Her preferential group is not to be used.
    #[serde(default, rename = "suppressPrefCUG", skip_serializing_if = "absent")]
    pub suppress_preferential: bool,
    /// The call is not to leave the group.
    #[serde(default, rename = "suppressOA", skip_serializing_if = "absent")]
    pub suppress_outgoing_access: bool,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Deflection {
    /// Where the call is to go.
    pub deflected_to_number: Number,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Handover {
    #[serde(flatten)]
    pub position: Cell,
    /// The switch that serves the new cell, if it is not the one that holds the call.
    #[schemars(extend("format" = "node"))]
    pub msc: Option<Name>,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, JsonSchema)]
pub struct Key {
    /// The key.
    pub key: char,
}
