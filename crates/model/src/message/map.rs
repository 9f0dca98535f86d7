//! MAP between the GMSC, the HLR and a VLR (TS 23.018 8.2 and 8.3).

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use crate::{BasicService, Cause, Imsi, Number, Octets, Phase, absent, csi::Csis};

super::messages! {
    Map: Map;
    SendRoutingInfo(Box<SendRoutingInfo>) = "sendRoutingInfo", "TS 23.078 4.6.10.1",
        "The GMSC asks the HLR how to reach the subscriber. If she has a T-CSI it asks twice: \
         first it gets the CSI, and after the service has run, the route.";
    SendRoutingInfoResult(Box<RoutingInfo>) = "sendRoutingInfo.result", "TS 23.078 4.6.9.1",
        "The HLR answers with a roaming number, a forwarded-to number, or a T-CSI to run first.";
    SendRoutingInfoError(Failure) = "sendRoutingInfo.error", "TS 23.018 7.2.2.1",
        "The HLR cannot give a route to the subscriber.";
    ProvideRoamingNumber(Box<ProvideRoamingNumber>) = "provideRoamingNumber", "TS 23.078 4.6.7.4",
        "The HLR asks the VLR for a temporary number that routes this call to her MSC.";
    ProvideRoamingNumberResult(RoamingNumber) = "provideRoamingNumber.result", "TS 23.018 8.3.2",
        "The VLR lends a roaming number (MSRN) until the call arrives.";
    ProvideRoamingNumberError(Failure) = "provideRoamingNumber.error", "TS 23.018 8.3.3",
        "The VLR gives no roaming number: it knows that she cannot be reached.";
    ProvideSubscriberInfo(Identity) = "provideSubscriberInfo", "TS 23.078 4.6.7.3",
        "The HLR asks the VLR where she is and whether she is busy, for the service to know.";
    ProvideSubscriberInfoResult(Box<SubscriberInfo>) = "provideSubscriberInfo.result", "TS 23.018 8.3.5",
        "The VLR tells her last known cell and her state.";
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SendRoutingInfo {
    /// The number that was called.
    pub msisdn: Number,
    /// The T-CSI has had its turn: give the route now.
    #[serde(rename = "suppress-T-CSI", skip_serializing_if = "absent")]
    pub suppress_t_csi: bool,
    /// The kind of call.
    pub basic_service_group: BasicService,
    /// The phases that the GMSC supports.
    pub supported_camel_phases: Vec<Phase>,
    #[serde(flatten)]
    pub reference: CallReference,
}

/// Names a call across switches.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct CallReference {
    /// The GMSC's number for this call.
    #[serde(rename = "callReferenceNumber")]
    pub number: Octets,
    /// The GMSC that chose it.
    #[serde(rename = "gmsc-Address")]
    pub gmsc_address: Number,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RoutingInfo {
    /// The subscriber.
    pub imsi: Imsi,
    /// Routes the call to her MSC.
    pub roaming_number: Option<Number>,
    #[serde(flatten)]
    pub forwarding: Option<ForwardingData>,
    #[serde(flatten)]
    pub csis: Csis,
    #[serde(flatten)]
    pub subscriber_info: SubscriberInfo,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ForwardingData {
    /// Where the call goes instead.
    pub forwarded_to_number: Number,
    /// Why it is forwarded.
    pub forwarding_reason: ForwardingReason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum ForwardingReason {
    Unconditional,
    Busy,
    NoReply,
    NotReachable,
}

impl ForwardingReason {
    /// TS 23.078 table 4.1. Unconditional forwarding meets no failure DP, so it has no cause.
    pub fn cause(self) -> Option<Cause> {
        match self {
            Self::Unconditional => None,
            Self::Busy => Some(Cause::USER_BUSY),
            Self::NoReply => Some(Cause::NO_ANSWER),
            Self::NotReachable => Some(Cause::SUBSCRIBER_ABSENT),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct ProvideRoamingNumber {
    /// The subscriber.
    pub imsi: Imsi,
    /// The number that was called.
    pub msisdn: Number,
    #[serde(flatten)]
    pub reference: CallReference,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RoamingNumber {
    /// Routes the call to her MSC.
    pub roaming_number: Number,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Identity {
    /// The subscriber.
    pub imsi: Imsi,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SubscriberInfo {
    /// Whether she is idle, busy or unreachable.
    pub subscriber_state: Option<SubscriberState>,
    /// Where she was last seen.
    pub location_information: Option<LocationInformation>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum SubscriberState {
    AssumedIdle,
    CamelBusy,
    NetDetNotReachable,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct LocationInformation {
    /// Minutes since the last radio contact.
    pub age_of_location_information: u16,
    /// The VLR where she is registered.
    #[serde(rename = "vlr-number")]
    pub vlr_number: Option<Number>,
    /// The network (three octets), location area (two) and cell (two).
    #[serde(rename = "cellGlobalIdOrServiceAreaIdOrLAI")]
    pub cell_global_id: Octets,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Failure {
    /// What went wrong.
    pub error: MapError,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum MapError {
    UnknownSubscriber,
    UnallocatedRoamingNumber,
    AbsentSubscriber,
    BusySubscriber,
    NoSubscriberReply,
}

impl MapError {
    /// The ISUP cause for it (TS 23.018 7.2.1.1 and 7.3.1.1).
    pub fn cause(self) -> Cause {
        match self {
            Self::UnknownSubscriber => Cause::UNALLOCATED_NUMBER,
            Self::UnallocatedRoamingNumber => Cause::PROTOCOL_ERROR,
            Self::AbsentSubscriber => Cause::SUBSCRIBER_ABSENT,
            Self::BusySubscriber => Cause::USER_BUSY,
            Self::NoSubscriberReply => Cause::NO_ANSWER,
        }
    }
}
