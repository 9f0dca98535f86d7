//! The B interface, between an MSC and its VLR (TS 23.018 8.1).

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use super::{
    Empty,
    map::{CallReference, Failure, ForwardingData, Identity, SubscriberInfo},
};
use crate::{BasicService, Cell, Duration, Imsi, Number, absent, csi::Csis};

super::messages! {
    Vlr: MapB;
    SendInfoForOutgoingCall(Box<OutgoingCall>) = "sendInfoForOutgoingCall", "TS 23.078 4.6.12.4",
        "The MSC asks whether the subscriber may make this call. If she has a CSI it asks \
         again once the services have chosen the number.";
    SendInfoForIncomingCall(Box<IncomingCall>) = "sendInfoForIncomingCall", "TS 23.078 4.6.12.2",
        "A call has arrived for a roaming number. The MSC asks whose it is and what to do.";
    SendInfoForIncomingCallResult(Box<CallInfo>) = "sendInfoForIncomingCall.result", "TS 23.078 4.6.13.5",
        "The VLR tells the MSC to forward the call.";
    SendInfoForIncomingCallError(Failure) = "sendInfoForIncomingCall.error", "TS 23.078 4.6.13.6",
        "The call cannot be delivered, and the subscriber does not forward it.";
    ContinueCamelHandling(Box<CallInfo>) = "continueCAMELHandling", "TS 23.078 4.6.13.2",
        "The VLR hands the MSC a VT-CSI to run before the subscriber is paged.";
    PageMs(Box<CallInfo>) = "pageMS", "TS 23.018 8.1.17",
        "The VLR tells the MSC to look for the mobile.";
    PageMsError(Failure) = "pageMS.error", "TS 23.018 8.1.19",
        "The mobile is in another call, or did not answer the paging.";
    ProcessAccessRequest(Presence) = "processAccessRequest", "TS 23.018 8.1.21",
        "The mobile has answered the paging from this cell.";
    CompleteCall(Box<CallInfo>) = "completeCall", "TS 23.078 4.6.13.1",
        "The VLR lets the call go ahead, and hands over any CSIs that apply to it.";
    CompleteCallResult(Empty) = "completeCall.result", "TS 23.018 8.1.10",
        "The call was answered, so it will not be forwarded.";
    CompleteCallError(Failure) = "completeCall.error", "TS 23.018 8.1.11",
        "The subscriber was busy or did not reply. The VLR decides whether to forward the call.";
    ObtainSubscriberInfo(Identity) = "obtainSubscriberInfo", "TS 23.018 8.1.15",
        "The VLR asks the MSC whether the subscriber is in a call.";
    ObtainSubscriberInfoResult(Box<SubscriberInfo>) = "obtainSubscriberInfo.result", "TS 23.018 8.1.16",
        "The MSC tells whether the subscriber is in a call.";
    UpdateLocationArea(Presence) = "updateLocationArea", "TS 23.012",
        "The mobile is switched on in this cell.";
    DetachImsi(Identity) = "detachIMSI", "TS 23.012",
        "The mobile is switched off, so calls to it need no paging.";
    Abort(Empty) = "B-Abort", "TS 23.018 8.1.1",
        "The MSC no longer needs the VLR for this call.";
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct OutgoingCall {
    #[serde(flatten)]
    pub caller: Presence,
    /// The number to be called.
    pub called_number: Number,
    /// The O-CSI has had its turn.
    #[serde(rename = "suppress-O-CSI", skip_serializing_if = "absent")]
    pub suppress_o_csi: bool,
    /// The D-CSI has had its turn.
    #[serde(rename = "suppress-D-CSI", skip_serializing_if = "absent")]
    pub suppress_d_csi: bool,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct IncomingCall {
    /// The roaming number that the call arrived for.
    pub msrn: Option<Number>,
    /// The subscriber, once the MSC knows her.
    pub imsi: Option<Imsi>,
    /// The kind of call.
    pub basic_service: BasicService,
    /// The VT-CSI has had its turn.
    #[serde(rename = "suppress-VT-CSI", skip_serializing_if = "absent")]
    pub suppress_vt_csi: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Presence {
    /// The subscriber.
    pub imsi: Imsi,
    #[serde(flatten)]
    pub position: Cell,
}

/// What a VLR tells its MSC about a call's subscriber.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct CallInfo {
    /// The subscriber.
    pub imsi: Imsi,
    /// Her number.
    pub msisdn: Number,
    #[serde(flatten)]
    pub forwarding: Option<ForwardingData>,
    /// How long the call rings before it is forwarded.
    pub no_reply_condition_time: Option<Duration>,
    #[serde(flatten)]
    pub csis: Csis,
    #[serde(flatten)]
    pub subscriber_info: SubscriberInfo,
    #[serde(flatten)]
    pub reference: Option<CallReference>,
}
