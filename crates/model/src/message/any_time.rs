//! MAP between a gsmSCF and the network outside any call: notifications, and questions and changes
//! at any time (TS 23.078 clauses 8 to 11).

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::{
    Empty,
    map::{Failure, LocationInformation, RequestedInfo, SubscriberInfo},
    transaction::GprsLocation,
};
use crate::{
    Duration, Imsi, Number, Phase, ServiceKey, absent,
    csi::{CsiKind, Csis, MmEvent, SsEvent},
    subscription::Barring,
};

super::messages! {
    MapScf: Map;
    NoteMmEvent(Box<NoteMmEvent>) = "noteMM-Event", "TS 23.078 9",
        "A VLR or an SGSN tells a service that the subscriber has attached, moved or detached.";
    NoteMmEventResult(Empty) = "noteMM-Event.result", "TS 23.078 9",
        "The gsmSCF has the notification.";
    SsInvocation(Box<SsInvocation>) = "ss-InvocationNotification", "TS 23.078 8",
        "An MSC or the HLR tells a service that the subscriber has used a supplementary service.";
    SsInvocationResult(Empty) = "ss-InvocationNotification.result", "TS 23.078 8",
        "The gsmSCF has the notification.";
    NoteModified(Box<NoteModified>) = "noteSubscriberDataModified", "TS 23.078 10",
        "The HLR tells a service that someone else has changed the subscriber's data.";
    NoteModifiedResult(Empty) = "noteSubscriberDataModified.result", "TS 23.078 10",
        "The gsmSCF has the notification.";
    Interrogation(Box<Interrogation>) = "anyTimeInterrogation", "TS 23.078 11",
        "The service asks the HLR where a subscriber is, and whether she is busy.";
    InterrogationResult(Box<SubscriberInfo>) = "anyTimeInterrogation.result", "TS 23.078 11",
        "What her VLR or SGSN knows.";
    InterrogationError(Failure) = "anyTimeInterrogation.error", "TS 23.078 11",
        "The HLR does not know the number.";
    Subscription(Box<SubscriptionRequest>) = "anyTimeSubscriptionInterrogation", "TS 23.078 10",
        "The service asks the HLR for a subscriber's forwarding, barring or CSIs.";
    SubscriptionResult(Box<SubscriptionInfo>) = "anyTimeSubscriptionInterrogation.result", "TS 23.078 10",
        "The data that was asked for.";
    SubscriptionError(Failure) = "anyTimeSubscriptionInterrogation.error", "TS 23.078 10",
        "The HLR does not know the number, or does not have that data.";
    Modification(Box<Modification>) = "anyTimeModification", "TS 23.078 10",
        "The service changes a subscriber's forwarding or barring, or switches a CSI on or off.";
    ModificationResult(Box<SubscriptionInfo>) = "anyTimeModification.result", "TS 23.078 10",
        "The data as it now is.";
    ModificationError(Failure) = "anyTimeModification.error", "TS 23.078 10",
        "The HLR refuses, and changes nothing.";
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct NoteMmEvent {
    /// Tells the gsmSCF which service to run.
    pub service_key: ServiceKey,
    /// What has happened.
    pub event_met: MmEvent,
    /// The subscriber.
    pub imsi: Imsi,
    /// Her number.
    pub msisdn: Number,
    /// Where she is, from a VLR.
    pub location_information: Option<LocationInformation>,
    /// Where she is, from an SGSN.
    #[serde(rename = "locationInformationGPRS")]
    pub location_in_sgsn: Option<GprsLocation>,
    /// The phases that the node supports.
    #[serde(rename = "supportedCAMELPhases")]
    pub phases: Arc<[Phase]>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SsInvocation {
    /// The subscriber.
    pub imsi: Imsi,
    /// Her number.
    pub msisdn: Number,
    /// The service that she has used.
    #[serde(rename = "ss-Event")]
    pub event: SsEvent,
    /// The number deflected to, or the two parties of a transfer.
    #[serde(rename = "ss-EventSpecification", skip_serializing_if = "Vec::is_empty")]
    pub numbers: Vec<Number>,
    /// The busy subscriber whom a call-back is about.
    #[serde(rename = "b-subscriberNumber")]
    pub busy: Option<Number>,
    /// How far the call-back has come.
    #[serde(rename = "ccbs-RequestState")]
    pub state: Option<CallBackState>,
    /// It has no service key, so this stands for the gsmSCF's own table of subscribers.
    #[serde(skip)]
    pub service: ServiceKey,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum CallBackState {
    Request,
    Recall,
    Completed,
    Deleted,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct NoteModified {
    /// The subscriber.
    pub imsi: Imsi,
    /// Her number.
    pub msisdn: Number,
    #[serde(flatten)]
    pub changed: SubscriptionInfo,
    /// It has no service key, so this stands for the gsmSCF's own table of subscribers.
    #[serde(skip)]
    pub service: ServiceKey,
}

/// Whom a gsmSCF asks about.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Enquiry {
    /// The subscriber's number.
    pub msisdn: Number,
    /// The gsmSCF that asks; filled in if left out.
    #[serde(rename = "gsmSCF-Address")]
    pub gsm_scf_address: Option<Number>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "msisdn"))]
pub struct Interrogation {
    #[serde(flatten)]
    pub about: Enquiry,
    #[serde(flatten)]
    pub requested: RequestedInfo,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SubscriptionRequest {
    #[serde(flatten)]
    pub about: Enquiry,
    /// A kind of forwarding or barring.
    #[serde(rename = "ss-Code")]
    pub ss_code: Option<SsCode>,
    /// Asks what her operator has barred.
    #[serde(default, skip_serializing_if = "absent")]
    pub odb: bool,
    /// A CSI.
    #[serde(rename = "requestedCAMEL-SubscriptionInfo")]
    pub csi: Option<CsiKind>,
    /// Asks which phases her VLR supports.
    #[serde(default, rename = "supportedVLR-CAMEL-Phases", skip_serializing_if = "absent")]
    pub vlr_phases: bool,
    /// Asks which phases her SGSN supports.
    #[serde(default, rename = "supportedSGSN-CAMEL-Phases", skip_serializing_if = "absent")]
    pub sgsn_phases: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum SsCode {
    Cfu,
    Cfb,
    Cfnry,
    Cfnrc,
    Baoc,
    Boic,
    #[serde(rename = "boicExHC")]
    BoicExHc,
    Baic,
    BicRoam,
}

impl SsCode {
    pub const FORWARDING: [Self; 4] = [Self::Cfu, Self::Cfb, Self::Cfnry, Self::Cfnrc];

    /// The barring that it names, unless it names a forwarding.
    pub fn barring(self) -> Option<Barring> {
        Some(match self {
            Self::Baoc => Barring::Outgoing,
            Self::Boic => Barring::OutgoingInternational,
            Self::BoicExHc => Barring::OutgoingInternationalExceptHome,
            Self::Baic => Barring::Incoming,
            Self::BicRoam => Barring::IncomingWhenRoaming,
            Self::Cfu | Self::Cfb | Self::Cfnry | Self::Cfnrc => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum SsStatus {
    Active,
    Inactive,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ForwardingInfo {
    /// cfu always, cfb when busy, cfnry with no reply, cfnrc when not reachable.
    #[serde(rename = "ss-Code")]
    pub ss_code: SsCode,
    /// Whether it is switched on; active if left out.
    #[serde(rename = "ss-Status")]
    pub status: Option<SsStatus>,
    /// Where calls go.
    pub forwarded_to_number: Option<Number>,
    /// How long a call rings first, for cfnry.
    pub no_reply_condition_time: Option<Duration>,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct BarringInfo {
    /// baoc all outgoing calls, boic international ones, boicExHC those not to home, baic all
    /// incoming calls, bicRoam those while abroad.
    #[serde(rename = "ss-Code")]
    pub ss_code: SsCode,
    /// Whether it is switched on; active if left out.
    #[serde(rename = "ss-Status")]
    pub status: Option<SsStatus>,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct CsiModification {
    /// The CSI.
    #[serde(rename = "requestedCamel-SubscriptionInfo")]
    pub csi: CsiKind,
    /// What becomes of it.
    #[serde(rename = "modifyCSI-State")]
    pub state: Switching,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Switching {
    Activate,
    Deactivate,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Modification {
    #[serde(flatten)]
    pub about: Enquiry,
    /// One kind of call forwarding.
    #[serde(rename = "modificationRequestFor-CF-Info")]
    pub forwarding: Option<ForwardingInfo>,
    /// One kind of call barring.
    #[serde(rename = "modificationRequestFor-CB-Info")]
    pub barring: Option<BarringInfo>,
    /// One CSI.
    #[serde(rename = "modificationRequestFor-CSI")]
    pub csi: Option<CsiModification>,
    /// All that her operator bars from now on.
    #[serde(rename = "modificationRequestFor-ODB-data")]
    pub odb: Option<Vec<Barring>>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SubscriptionInfo {
    /// One kind of her call forwarding.
    pub call_forwarding_data: Option<ForwardingInfo>,
    /// One kind of her call barring.
    pub call_barring_data: Option<BarringInfo>,
    /// What her operator has barred.
    #[serde(rename = "odb-Data")]
    pub odb: Option<Vec<Barring>>,
    #[serde(flatten)]
    pub csis: Csis,
    /// She has a TIF-CSI.
    #[serde(default, rename = "tif-CSI", skip_serializing_if = "absent")]
    pub tif_csi: bool,
    /// Whether that CSI is switched on.
    #[serde(rename = "csi-Active")]
    pub csi_active: Option<bool>,
    /// The phases that her VLR supports.
    #[serde(rename = "supportedVLR-CAMEL-Phases")]
    pub vlr_phases: Option<Arc<[Phase]>>,
    /// The phases that her SGSN supports.
    #[serde(rename = "supportedSGSN-CAMEL-Phases")]
    pub sgsn_phases: Option<Arc<[Phase]>>,
}
