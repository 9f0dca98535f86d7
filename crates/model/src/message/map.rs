//! MAP between switches, registers and the gsmSCF (TS 23.018 8.2 and 8.3, TS 23.078 4.6.7 to 4.6.16).

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::{
    Empty,
    indicators::DiversionTreatment,
    isup::Cug,
    location::{
        CamelSupport, DeleteSubscriberData, ForwardingRequest, HlrNumber, RestoreData,
        SubscriberData, UpdateGprsLocation, UpdateLocation,
    },
    transaction::GprsLocation,
};
use crate::{
    BasicService, Cause, Imsi, Number, Octets, Phase, absent,
    csi::{CsiKind, Csis},
};

super::messages! {
    Map: Map;
    SendRoutingInfo(Box<SendRoutingInfo>) = "sendRoutingInfo", "TS 23.078 4.6.10.1",
        "A GMSC or a gsmSCF asks the HLR how to reach the subscriber. If she has a T-CSI the GMSC asks twice: \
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
    ProvideSubscriberInfo(InfoRequest) = "provideSubscriberInfo", "TS 23.078 4.6.7.3",
        "The HLR asks the VLR where she is and whether she is busy, for the service to know.";
    ProvideSubscriberInfoResult(Box<SubscriberInfo>) = "provideSubscriberInfo.result", "TS 23.018 8.3.5",
        "The VLR tells her last known cell and her state.";
    ResumeCallHandling(Box<ResumeCallHandling>) = "resumeCallHandling", "TS 23.078 4.6.11.1",
        "The visited MSC hands a call back to the GMSC, to be forwarded from there.";
    ResumeCallHandlingResult(Empty) = "resumeCallHandling.result", "TS 23.079",
        "The GMSC takes the call back, and releases the circuit to the visited MSC.";
    ResumeCallHandlingError(Failure) = "resumeCallHandling.error", "TS 23.079",
        "The GMSC does not take the call back, so the visited MSC forwards it.";
    UpdateLocation(Box<UpdateLocation>) = "updateLocation", "TS 23.078 4.6.8.3",
        "A VLR tells the HLR that the subscriber has arrived, and how much of CAMEL it has.";
    UpdateLocationResult(HlrNumber) = "updateLocation.result", "TS 29.002",
        "The subscriber is registered in the new VLR.";
    UpdateGprsLocation(Box<UpdateGprsLocation>) = "updateGprsLocation", "TS 23.078 6",
        "An SGSN tells the HLR that the subscriber has arrived, and how much of CAMEL it has.";
    UpdateGprsLocationResult(HlrNumber) = "updateGprsLocation.result", "TS 29.002",
        "The subscriber is registered in the new SGSN.";
    RestoreData(Box<RestoreData>) = "restoreData", "TS 23.078 4.6.8.4",
        "A VLR that has restarted asks for the data of a subscriber who is being called.";
    RestoreDataResult(HlrNumber) = "restoreData.result", "TS 29.002",
        "The VLR has all her data again.";
    CancelLocation(Identity) = "cancelLocation", "TS 29.002",
        "The HLR tells the old VLR that the subscriber has left.";
    CancelLocationResult(Empty) = "cancelLocation.result", "TS 29.002",
        "The old VLR has forgotten her.";
    InsertSubscriberData(Arc<SubscriberData>) = "insertSubscriberData", "TS 23.078 4.6.7.2",
        "The HLR gives a VLR the subscriber's services, with the CSIs that its switch can run.";
    InsertSubscriberDataResult(CamelSupport) = "insertSubscriberData.result", "TS 23.078 4.6.8.1",
        "The VLR has stored the data, and says how much of CAMEL it has.";
    DeleteSubscriberData(DeleteSubscriberData) = "deleteSubscriberData", "TS 23.078 4.6.7.1",
        "The HLR withdraws CSIs from the VLR.";
    DeleteSubscriberDataResult(Empty) = "deleteSubscriberData.result", "TS 29.002",
        "The VLR has deleted them.";
    RegisterSs(Box<ForwardingRequest>) = "registerSS", "TS 23.078 4.3.4.1",
        "The subscriber sets her call forwarding. With a TIF-CSI the HLR takes any number.";
    RegisterSsResult(Empty) = "registerSS.result", "TS 29.002",
        "The HLR has stored the forwarding.";
    RegisterSsError(Failure) = "registerSS.error", "TS 29.002",
        "The HLR refuses a forwarded-to number.";
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "msisdn"))]
pub struct SendRoutingInfo {
    /// The number that was called.
    pub msisdn: Number,
    /// What the route is for.
    #[serde(default)]
    pub interrogation_type: InterrogationType,
    /// The T-CSI has had its turn, or is not to have one: give the route now.
    #[serde(default, rename = "suppress-T-CSI", skip_serializing_if = "absent")]
    pub suppress_t_csi: bool,
    /// The kind of call.
    #[serde(default)]
    pub basic_service_group: BasicService,
    #[serde(flatten)]
    pub support: CamelSupport,
    #[serde(flatten)]
    pub reference: Option<CallReference>,
    #[serde(flatten)]
    pub cug: Cug,
    #[serde(flatten)]
    pub options: DeliveryOptions,
    /// Whether the call may be forwarded.
    pub call_diversion_treatment_indicator: Option<DiversionTreatment>,
    /// A gsmSCF asks, for a call that it will start itself.
    #[serde(default, rename = "gsmSCF-InitiatedCall", skip_serializing_if = "absent")]
    pub scf_initiated: bool,
    /// The asker can take a forwarded-to number of more than 15 digits.
    #[serde(default, rename = "longFTN-Supported", skip_serializing_if = "absent")]
    pub long_ftn_supported: bool,
    /// Her barring of incoming calls is not to apply.
    #[serde(default, skip_serializing_if = "absent")]
    pub suppress_incoming_call_barring: bool,
    /// Her supplementary services that are not to apply.
    #[serde(rename = "suppressMTSS")]
    pub suppress_services: Option<Vec<SuppressedService>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum SuppressedService {
    #[serde(rename = "suppressCUG")]
    Cug,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum InterrogationType {
    #[default]
    BasicCall,
}

/// What the HLR passes on from Send Routeing Info to the VLR.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct DeliveryOptions {
    /// How the mobile rings.
    pub alerting_pattern: Option<Octets>,
    /// The network is not to announce that the call has failed.
    #[serde(default, skip_serializing_if = "absent")]
    pub suppression_of_announcement: bool,
    /// Her VT-CSI is not to trigger.
    #[serde(default, rename = "suppress-VT-CSI", skip_serializing_if = "absent")]
    pub suppress_vt_csi: bool,
    /// She may be paged before the call is routed.
    #[serde(default, rename = "pre-pagingSupported", skip_serializing_if = "absent")]
    pub pre_paging_supported: bool,
    /// The switch that asks is not her home GMSC, and routes the call optimally.
    #[serde(default, rename = "or-Interrogation", skip_serializing_if = "absent")]
    pub or_interrogation: bool,
    /// The call cannot be handed back for forwarding.
    #[serde(default, rename = "orNotSupportedInGMSC", skip_serializing_if = "absent")]
    pub or_not_supported: bool,
}

/// Names a call across switches.
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
pub struct CallReference {
    /// The GMSC's number for this call.
    #[serde(rename = "callReferenceNumber")]
    pub number: Octets,
    /// The GMSC or gsmSCF that chose it.
    #[serde(rename = "gmsc-Address")]
    pub gmsc_address: Number,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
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
    /// The kind of call.
    pub basic_service: BasicService,
    /// She belongs to a closed user group.
    #[serde(default, skip_serializing_if = "absent")]
    pub cug_subscription_flag: bool,
    /// Her North American carrier.
    #[serde(rename = "naea-PreferredCIC")]
    pub carrier: Option<Octets>,
    /// The switch where she is.
    #[serde(rename = "vmsc-Address")]
    pub vmsc_address: Number,
    /// The phases that it supports.
    #[serde(rename = "supportedCamelPhasesInVMSC")]
    pub phases_in_vmsc: Arc<[Phase]>,
    /// The CSIs that it runs at phase 4.
    #[serde(rename = "offeredCamel4CSIsInVMSC")]
    pub csis_in_vmsc: Option<Arc<[CsiKind]>>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ForwardingData {
    /// Where the call goes instead.
    pub forwarded_to_number: Number,
    /// Why it is forwarded.
    pub forwarding_reason: ForwardingReason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum ForwardingReason {
    Unconditional,
    Busy,
    NoReply,
    NotReachable,
    Deflection,
}

impl ForwardingReason {
    /// TS 23.078 table 4.1. Unconditional forwarding meets no failure DP, so it has no cause.
    pub fn cause(self) -> Option<Cause> {
        match self {
            Self::Unconditional => None,
            Self::Busy => Some(Cause::USER_BUSY),
            Self::Deflection => Some(Cause::CALL_REJECTED),
            Self::NoReply => Some(Cause::NO_ANSWER),
            Self::NotReachable => Some(Cause::SUBSCRIBER_ABSENT),
        }
    }
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ProvideRoamingNumber {
    /// The subscriber.
    pub imsi: Imsi,
    /// The number that was called.
    pub msisdn: Number,
    #[serde(flatten)]
    pub reference: Option<CallReference>,
    #[serde(flatten)]
    pub options: DeliveryOptions,
    /// The phases that the GMSC or gsmSCF supports.
    #[serde(rename = "supportedCamelPhasesInInterrogatingNode")]
    pub phases: Arc<[Phase]>,
    /// The CSIs that it runs at phase 4.
    #[serde(rename = "offeredCamel4CSIsInInterrogatingNode")]
    pub csis: Option<Arc<[CsiKind]>>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RoamingNumber {
    /// Routes the call to her MSC.
    pub roaming_number: Number,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
pub struct Identity {
    /// The subscriber.
    pub imsi: Imsi,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SubscriberInfo {
    /// Whether she is idle, busy or unreachable.
    pub subscriber_state: Option<SubscriberState>,
    /// Where she was last seen.
    pub location_information: Option<LocationInformation>,
    /// Whether she is attached to GPRS.
    #[serde(rename = "ps-SubscriberState")]
    pub packet_state: Option<PacketState>,
    /// Where her SGSN last saw her.
    #[serde(rename = "locationInformationGPRS")]
    pub location_in_sgsn: Option<Box<GprsLocation>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum PacketState {
    #[serde(rename = "notProvidedFromSGSNorMME")]
    NotProvided,
    #[serde(rename = "ps-Detached")]
    Detached,
    #[serde(rename = "ps-AttachedReachableForPaging")]
    Attached,
    #[serde(rename = "ps-PDP-ActiveReachableForPaging")]
    Active,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct InfoRequest {
    /// The subscriber.
    pub imsi: Imsi,
    #[serde(flatten)]
    pub requested: RequestedInfo,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RequestedInfo {
    /// Asks where she is. With neither this nor subscriberState, both are asked.
    #[serde(default, skip_serializing_if = "absent")]
    pub location_information: bool,
    /// Asks whether she is idle, busy or unreachable.
    #[serde(default, skip_serializing_if = "absent")]
    pub subscriber_state: bool,
    /// Has her paged, so that the location is fresh.
    #[serde(default, skip_serializing_if = "absent")]
    pub current_location: bool,
    /// Whether her VLR (if left out) or her SGSN is asked.
    pub requested_domain: Option<Domain>,
}

impl RequestedInfo {
    pub const LOCATION_AND_STATE: Self = Self {
        location_information: true,
        subscriber_state: true,
        current_location: false,
        requested_domain: None,
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Domain {
    #[serde(rename = "cs-Domain")]
    Circuit,
    #[serde(rename = "ps-Domain")]
    Packet,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum SubscriberState {
    AssumedIdle,
    CamelBusy,
    NetDetNotReachable,
    #[serde(rename = "notProvidedFromVLR")]
    NotProvidedFromVlr,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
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
    /// She is on UMTS, so that is a service area and not a cell.
    #[serde(default, rename = "sai-Present", skip_serializing_if = "absent")]
    pub sai_present: bool,
    /// She has just been paged, or is in a call, so this is where she is now.
    #[serde(default, skip_serializing_if = "absent")]
    pub current_location_retrieved: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, JsonSchema)]
pub struct Failure {
    /// What went wrong.
    pub error: MapError,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum MapError {
    UnknownSubscriber,
    UnallocatedRoamingNumber,
    AbsentSubscriber,
    BusySubscriber,
    NoSubscriberReply,
    TeleserviceNotProvisioned,
    BearerServiceNotProvisioned,
    CallBarred,
    OperatorBarring,
    #[serde(rename = "cug-Reject")]
    CugReject,
    ForwardingViolation,
    #[serde(rename = "or-NotAllowed")]
    OrNotAllowed,
    UnexpectedDataValue,
    #[serde(rename = "ss-Incompatibility")]
    SsIncompatibility,
    SystemFailure,
    DataMissing,
    InformationNotAvailable,
    #[serde(rename = "illegalSS-Operation")]
    IllegalSsOperation,
    #[serde(rename = "absentSubscriberSM")]
    AbsentSubscriberSm,
    #[serde(rename = "sm-DeliveryFailure")]
    DeliveryFailure,
    #[serde(rename = "ussd-Busy")]
    UssdBusy,
    ShortTermDenial,
}

crate::display_as_serialized!(MapError);

impl MapError {
    /// The ISUP cause for it (TS 23.018 7.2.1.1 and 7.3.1.1).
    pub fn cause(self) -> Cause {
        match self {
            Self::UnknownSubscriber => Cause::UNALLOCATED_NUMBER,
            Self::TeleserviceNotProvisioned | Self::BearerServiceNotProvisioned => {
                Cause::BEARER_NOT_AUTHORISED
            }
            Self::CallBarred | Self::ForwardingViolation => Cause::CALL_REJECTED,
            Self::OperatorBarring => Cause::OPERATOR_BARRING,
            Self::CugReject => Cause::NOT_IN_CUG,
            Self::AbsentSubscriber => Cause::SUBSCRIBER_ABSENT,
            Self::BusySubscriber => Cause::USER_BUSY,
            Self::NoSubscriberReply => Cause::NO_ANSWER,
            _ => Cause::PROTOCOL_ERROR,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ResumeCallHandling {
    /// The GMSC's number for the call.
    pub call_reference_number: Octets,
    /// The subscriber who forwards.
    pub imsi: Imsi,
    #[serde(flatten)]
    pub forwarding: ForwardingData,
    #[serde(flatten)]
    pub csis: Csis,
}
