//! Between a telephone and its switch.

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use super::{
    Empty,
    isup::{Bearer, Release},
};
use crate::{BasicService, Cell, Number};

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
    Connect(Empty) = "CC-Connect", "TS 23.018 5.1",
        "The called party has answered.";
    ConnectAcknowledge(Empty) = "CC-ConnectAcknowledge", "TS 23.018 5.1",
        "Confirms the answer.";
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
    HandoverComplete(Cell) = "RR-HandoverComplete", "TS 44.018",
        "The mobile has taken its call to another cell.";
    RadioLinkFailure(Empty) = "RR-RadioLinkFailure", "TS 44.018",
        "The radio network has lost the mobile in the middle of a call.";
    LocationUpdatingRequest(Cell) = "MM-LocationUpdatingRequest", "TS 24.008",
        "The mobile registers: it was switched on, or has entered another location area.";
    ImsiDetachIndication(Empty) = "MM-IMSIDetachIndication", "TS 24.008",
        "The mobile is being switched off.";
}

super::messages! {
    Line: Dss1;
    Setup(Box<Setup>) = "DSS1-Setup", "ITU-T Q.931",
        "Starts a call: from a fixed line that dials, or to one that is called.";
    Alerting(Empty) = "DSS1-Alerting", "ITU-T Q.931",
        "The called telephone is ringing.";
    Connect(Empty) = "DSS1-Connect", "ITU-T Q.931",
        "The called party has answered.";
    Disconnect(Release) = "DSS1-Disconnect", "ITU-T Q.931",
        "Clears the call, and says why.";
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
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
    #[serde(flatten)]
    pub position: Option<Cell>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Key {
    /// The key.
    pub key: char,
}
