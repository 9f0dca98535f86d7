//! The B interface, between an MSC and its VLR (TS 23.018 8.1).

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use super::{
    Empty,
    access::{CugRequest, Deflection},
    indicators::DiversionTreatment,
    isup::Cug,
    location::{ForwardingRequest, SubscriberData, SupplementaryServices},
    map::{
        CallReference, DeliveryOptions, Failure, ForwardingData, Identity, InfoRequest, MapError,
        SubscriberInfo,
    },
};
use crate::{
    BasicService, Cell, Duration, Imsi, Number, Octets, absent,
    csi::{Csis, Notification, SsEvent},
};

super::messages! {
    Vlr: MapB;
    SendInfoForOutgoingCall(Box<OutgoingCall>) = "sendInfoForOutgoingCall", "TS 23.078 4.6.12.4",
        "The MSC asks whether the subscriber may make this call. If she has a CSI it asks \
         again once the services have chosen the number.";
    SendInfoForOutgoingCallError(Failure) = "sendInfoForOutgoingCall.error", "TS 23.018 7.1.2",
        "The call is barred, or breaks the rules of a closed user group.";
    SendInfoForIca(Box<OutgoingCall>) = "sendInfoForICA", "TS 23.078 4.6.12.1",
        "A gsmSCF has created a leg. The MSC asks whether the subscriber may call that number.";
    SendInfoForIcaError(Failure) = "sendInfoForICA.error", "TS 23.078 4.6.13.4",
        "The subscriber may not call the new party.";
    SendInfoForReconnectedCall(Box<OutgoingCall>) = "sendInfoForReconnectedCall", "TS 23.078 4.6.12.5",
        "A service has given a follow-on number. The MSC asks whether the subscriber may call it.";
    SendInfoForReconnectedCallResult(Empty) = "sendInfoForReconnectedCall.result", "TS 23.078 4.6.13.9",
        "The follow-on call may go ahead.";
    SendInfoForReconnectedCallError(Failure) = "sendInfoForReconnectedCall.error", "TS 23.078 4.6.13.10",
        "The follow-on call is barred.";
    SendInfoForMtReconnectedCall(Box<OutgoingCall>) = "sendInfoForMTReconnectedCall", "TS 23.078 4.6.12.3",
        "A service sends an incoming call on to another number. The MSC asks which CSIs apply.";
    SendInfoForMtReconnectedCallResult(Box<CallInfo>) = "sendInfoForMTReconnectedCall.result", "TS 23.078 4.6.13.7",
        "The call may be sent on, with these CSIs.";
    SendInfoForMtReconnectedCallError(Failure) = "sendInfoForMTReconnectedCall.error", "TS 23.078 4.6.13.8",
        "A call within a closed user group may not be sent on.";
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
    SearchForMs(Identity) = "searchForMS", "TS 23.018 7.2.3",
        "Pre-paging: the VLR has the mobile looked for before it gives a roaming number.";
    PageMsError(PagingFailure) = "pageMS.error", "TS 23.018 8.1.19",
        "The mobile is in another call, or did not answer the paging.";
    ProcessAccessRequest(Presence) = "processAccessRequest", "TS 23.018 8.1.21",
        "The mobile has answered the paging from this cell.";
    CompleteCall(Box<CallInfo>) = "completeCall", "TS 23.078 4.6.13.1",
        "The VLR lets the call go ahead, and hands over any CSIs that apply to it.";
    ProcessCallWaiting(Box<CallInfo>) = "processCallWaiting", "TS 23.078 4.6.13.3",
        "The subscriber is in a call, and the VLR has the new one offered beside it.";
    CallDeflection(Deflection) = "callDeflection", "TS 23.072",
        "The subscriber deflects the call. The MSC asks whether she may.";
    CallDeflectionError(Failure) = "callDeflection.error", "TS 23.072",
        "She may not deflect the call to that number, so it goes on ringing.";
    RegisterForwarding(Box<ForwardingRequest>) = "registerForwarding", "TS 23.082",
        "The subscriber sets her call forwarding. The VLR passes it to the HLR.";
    RegisterForwardingResult(Empty) = "registerForwarding.result", "TS 23.082",
        "The HLR has stored the forwarding.";
    RegisterForwardingError(Failure) = "registerForwarding.error", "TS 23.082",
        "The HLR refuses a forwarded-to number.";
    CompleteCallResult(Empty) = "completeCall.result", "TS 23.018 8.1.10",
        "The call was answered, so it will not be forwarded.";
    CompleteCallError(Failure) = "completeCall.error", "TS 23.018 8.1.11",
        "The subscriber was busy or did not reply. The VLR decides whether to forward the call.";
    ObtainSubscriberInfo(InfoRequest) = "obtainSubscriberInfo", "TS 23.018 8.1.15",
        "The VLR asks the MSC whether the subscriber is in a call.";
    ObtainSubscriberInfoResult(Box<SubscriberInfo>) = "obtainSubscriberInfo.result", "TS 23.018 8.1.16",
        "The MSC tells whether the subscriber is in a call.";
    UpdateLocationArea(Presence) = "updateLocationArea", "TS 23.012",
        "The mobile is switched on in this cell.";
    DetachImsi(Identity) = "detachIMSI", "TS 23.012",
        "The mobile is switched off, so calls to it need no paging.";
    SendInfoForMoSms(Presence) = "sendInfoForMO-SMS", "TS 23.078 7",
        "The subscriber sends a short message. The MSC asks for her CSI and her barring.";
    SendInfoForMtSms(Identity) = "sendInfoForMT-SMS", "TS 23.078 7",
        "A short message has arrived. The MSC asks for her CSI, and whether she is attached.";
    SmsInfo(Box<SmsInfo>) = "continueCAMEL-SMS-Handling", "TS 23.078 7",
        "The VLR hands the MSC what it needs to handle the short message.";
    SmsNotDelivered(Identity) = "pageForSMS.error", "TS 29.002",
        "The mobile has missed a short message. The VLR is to tell the HLR when it is back.";
    Abort(Empty) = "B-Abort", "TS 23.018 8.1.1",
        "The MSC no longer needs the VLR for this call.";
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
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
    /// The switch has an N-CSI, so the number may still change.
    #[serde(default, rename = "n-CSI-Available", skip_serializing_if = "absent")]
    pub n_csi_available: bool,
    /// Barring is not to apply.
    #[serde(default, skip_serializing_if = "absent")]
    pub suppress_outgoing_call_barring: bool,
    /// It is an emergency call, which nothing bars.
    #[serde(default, skip_serializing_if = "absent")]
    pub emergency: bool,
    /// The kind of call.
    pub basic_service: BasicService,
    #[serde(flatten)]
    pub cug_request: CugRequest,
    #[serde(flatten)]
    pub cug: Cug,
    /// The gsmSCF has taken the call out of any closed user group.
    #[serde(default, rename = "nonCUGCall", skip_serializing_if = "absent")]
    pub non_cug_call: bool,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct PagingFailure {
    /// What went wrong.
    pub error: MapError,
    /// She is busy, but a second call could wait.
    #[serde(default, skip_serializing_if = "absent")]
    pub more_calls_allowed: bool,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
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
    /// Whether the call may be forwarded or deflected.
    pub call_diversion_treatment_indicator: Option<DiversionTreatment>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
pub struct Presence {
    /// The subscriber.
    pub imsi: Imsi,
    #[serde(flatten)]
    pub position: Cell,
}

/// What a VLR tells its MSC about a call's subscriber.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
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
    #[serde(flatten)]
    pub options: DeliveryOptions,
    #[serde(flatten)]
    pub services: SupplementaryServices,
    /// Her own number for the closed user group of her call.
    #[serde(rename = "cug-Index")]
    pub cug_index: Option<u16>,
    #[serde(flatten)]
    pub cug: Cug,
    /// She belongs to a closed user group.
    #[serde(default, skip_serializing_if = "absent")]
    pub cug_subscription_flag: bool,
    /// Her North American carrier.
    #[serde(rename = "naea-PreferredCIC")]
    pub carrier: Option<Octets>,
    /// What a service is told of her supplementary services.
    #[serde(rename = "ss-CSI")]
    pub ss_csi: Option<Arc<Notification<SsEvent>>>,
}

/// What is known of a short message's subscriber.
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
pub struct SmsInfo {
    #[serde(flatten)]
    pub data: Arc<SubscriberData>,
    #[serde(flatten)]
    pub subscriber_info: SubscriberInfo,
}
