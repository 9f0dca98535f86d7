//! Between a mobile and its MSC or SGSN, for all that is not a call.

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use super::{
    Empty,
    cap::ChargeAdvice,
    map::Failure,
    short_message::{Delivery, Submission},
    supplementary::{CallBack, Ussd},
    transaction::TrafficClass,
};
use crate::{Cell, PdpId, Volume};

super::messages! {
    Data: Radio;
    Submit(Box<Submission>) = "SMS-Submit", "TS 24.011",
        "The mobile sends a short message.";
    Deliver(Box<Delivery>) = "SMS-Deliver", "TS 24.011",
        "The network hands the mobile a short message, or a report on one.";
    Acknowledge(Empty) = "SMS-Ack", "TS 24.011",
        "The short message has been taken.";
    Refuse(Refusal) = "SMS-Error", "TS 24.011",
        "The network does not take the short message.";
    UssdProcess(Box<Ussd>) = "USSD-Process", "TS 24.090",
        "The subscriber dials a USSD code.";
    UssdRequest(Box<Ussd>) = "USSD-Request", "TS 24.090",
        "The network shows a menu or a question.";
    UssdReply(Box<Ussd>) = "USSD-Reply", "TS 24.090",
        "The subscriber's reply.";
    UssdNotify(Box<Ussd>) = "USSD-Notify", "TS 24.090",
        "The network shows words that need no reply.";
    UssdShown(Empty) = "USSD-Shown", "TS 24.090",
        "The mobile has shown them.";
    UssdResult(Box<Ussd>) = "USSD-Result", "TS 24.090",
        "The network's last words in a USSD dialogue.";
    CallBackRequest(Box<CallBack>) = "CCBS-Request", "TS 24.093",
        "The subscriber asks to be called back when a busy subscriber is free.";
    CallBackRecall(Box<CallBack>) = "CCBS-Recall", "TS 24.093",
        "That subscriber is free, and the mobile is to call her.";
    CallBackAccept(Empty) = "CCBS-Accept", "TS 24.093",
        "The request or the recall is taken.";
    SsError(Failure) = "SS-Reject", "TS 24.080",
        "The USSD dialogue or the call-back has failed.";
    SsRelease(Empty) = "SS-ReleaseComplete", "TS 24.080",
        "Ends a USSD dialogue.";
    AttachRequest(Cell) = "GMM-AttachRequest", "TS 24.008",
        "The mobile registers for packet data.";
    AttachAccept(Empty) = "GMM-AttachAccept", "TS 24.008",
        "The mobile is attached, and may open PDP contexts.";
    UpdateRequest(Box<RouteingAreaUpdate>) = "GMM-RoutingAreaUpdateRequest", "TS 24.008",
        "The attached mobile has entered another routeing area.";
    UpdateAccept(Empty) = "GMM-RoutingAreaUpdateAccept", "TS 24.008",
        "The mobile stays attached in its new area.";
    Reject(Refusal) = "GMM-Reject", "TS 24.008",
        "The SGSN refuses the attach or the routeing area update.";
    DetachRequest(Detach) = "GMM-DetachRequest", "TS 24.008",
        "The mobile or the SGSN ends the GPRS session, with all its PDP contexts.";
    DetachAccept(Empty) = "GMM-DetachAccept", "TS 24.008",
        "The mobile is detached.";
    ActivateRequest(PdpContext) = "SM-ActivatePDPContextRequest", "TS 24.008",
        "The mobile asks for a data connection to an access point.";
    ActivateAccept(PdpContext) = "SM-ActivatePDPContextAccept", "TS 24.008",
        "The data connection is open.";
    ActivateReject(PdpEnd) = "SM-ActivatePDPContextReject", "TS 24.008",
        "The SGSN refuses the data connection.";
    ModifyRequest(PdpContext) = "SM-ModifyPDPContextRequest", "TS 24.008",
        "The mobile asks for another quality of service.";
    ModifyAccept(PdpContext) = "SM-ModifyPDPContextAccept", "TS 24.008",
        "The data connection has its new quality of service.";
    DeactivateRequest(PdpEnd) = "SM-DeactivatePDPContextRequest", "TS 24.008",
        "The mobile or the SGSN closes a data connection.";
    DeactivateAccept(PdpEnd) = "SM-DeactivatePDPContextAccept", "TS 24.008",
        "The data connection is closed.";
    PacketAdvice(ChargeAdvice) = "SM-ChargeAdvice", "TS 23.078 6.6",
        "The tariff that the mobile shows for packet data.";
    Fetch(Packets) = "IP-Request", "TS 23.060",
        "The mobile asks for data over a PDP context.";
    Packets(Packets) = "IP-Packets", "TS 23.060",
        "The data, or as much of it as the service has granted so far.";
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Refusal {
    /// Why.
    pub cause: u8,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Detach {
    /// Why the network detaches the mobile.
    pub cause: Option<u8>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RouteingAreaUpdate {
    #[serde(flatten)]
    pub position: Cell,
    /// The PDP contexts that it has open.
    pub contexts: Vec<PdpContext>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct PdpContext {
    /// Which of the mobile's contexts it is.
    pub id: PdpId,
    /// The network that it leads to.
    pub apn: String,
    /// What it is to carry.
    pub qos: TrafficClass,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct PdpEnd {
    /// Which of the mobile's contexts it is.
    pub id: PdpId,
    /// Why it ends.
    pub cause: u8,
}

impl PdpEnd {
    pub const REGULAR_DEACTIVATION: u8 = 36;
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Packets {
    /// The PDP context.
    pub id: PdpId,
    /// How much.
    pub volume: Volume,
}
