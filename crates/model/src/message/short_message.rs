//! MAP for short messages (TS 29.002).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::{
    Empty,
    map::{Failure, Identity},
};
use crate::{Cell, Imsi, Number, absent};

super::messages! {
    MapSms: Map;
    Submit(Box<Submission>) = "mo-ForwardSM", "TS 29.002",
        "A switch, or a gsmSCF, hands a short message to the service centre.";
    SubmitResult(Empty) = "mo-ForwardSM.result", "TS 29.002",
        "The service centre has stored the short message. It has not been delivered yet.";
    SubmitError(Failure) = "mo-ForwardSM.error", "TS 29.002",
        "The service centre does not take the short message.";
    RoutingInfo(Recipient) = "sendRoutingInfoForSM", "TS 29.002",
        "The service centre asks the HLR where the recipient is.";
    RoutingInfoResult(Box<SmsRoute>) = "sendRoutingInfoForSM.result", "TS 29.002",
        "The HLR names her MSC or SGSN.";
    RoutingInfoError(Failure) = "sendRoutingInfoForSM.error", "TS 29.002",
        "The HLR does not know the number, or she is barred from getting messages.";
    Deliver(Box<Delivery>) = "mt-ForwardSM", "TS 29.002",
        "The service centre hands a short message to the recipient's MSC or SGSN.";
    DeliverResult(Empty) = "mt-ForwardSM.result", "TS 29.002",
        "The mobile has the short message.";
    DeliverError(Failure) = "mt-ForwardSM.error", "TS 29.002",
        "The mobile cannot be reached, or a service has stopped the short message.";
    DeliveryStatus(Recipient) = "reportSM-DeliveryStatus", "TS 29.002",
        "The service centre keeps a message for an absent subscriber, and wants to hear of her return.";
    DeliveryStatusResult(Empty) = "reportSM-DeliveryStatus.result", "TS 29.002",
        "The HLR has noted that a message waits.";
    Ready(Identity) = "readyForSM", "TS 29.002",
        "The VLR has heard from a mobile that missed a short message.";
    ReadyResult(Empty) = "readyForSM.result", "TS 29.002",
        "The HLR knows that she is back.";
    Alert(Recipient) = "alertServiceCentre", "TS 29.002",
        "The HLR tells the service centre to try again.";
    AlertResult(Empty) = "alertServiceCentre.result", "TS 29.002",
        "The service centre will try again.";
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Submission {
    /// The sender; the gsmSCF's address if left out.
    pub msisdn: Option<Number>,
    /// The service centre.
    pub service_centre_address: Option<Number>,
    /// The recipient.
    pub destination: Number,
    /// The words.
    pub text: String,
    /// The sender wants to hear of the delivery.
    #[serde(default, skip_serializing_if = "absent")]
    pub status_report_request: bool,
    /// The cell from which the radio network has brought it.
    #[serde(skip)]
    pub position: Cell,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Delivery {
    /// The recipient.
    pub imsi: Imsi,
    /// The service centre.
    pub service_centre_address: Number,
    /// Whether it is a message, or a report on one that she has sent.
    pub tpdu_type: TpduType,
    /// The sender, or the recipient whom a report is about.
    pub originator: Number,
    /// The words of a message.
    pub text: Option<String>,
    /// Whether the message that a report is about has arrived.
    pub delivered: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum TpduType {
    #[serde(rename = "sms-DELIVER")]
    Deliver,
    #[serde(rename = "sms-STATUS-REPORT")]
    StatusReport,
}

crate::display_as_serialized!(TpduType);

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Recipient {
    /// The subscriber who is to get a message.
    pub msisdn: Number,
    /// The service centre that has it.
    pub service_centre_address: Number,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SmsRoute {
    /// The subscriber.
    pub imsi: Imsi,
    /// The node to try first.
    #[serde(rename = "networkNode-Number")]
    pub node: Number,
    /// That is an SGSN.
    #[serde(default, skip_serializing_if = "absent")]
    pub gprs_node_indicator: bool,
    /// The MSC to try next.
    #[serde(rename = "additional-Number")]
    pub additional: Option<Number>,
}
