//! Initial DP (TS 23.078 4.6.1.8).

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::{
    indicators::ServiceInteractionIndicators,
    isup::{Cug, Redirection},
    map::{LocationInformation, SubscriberState},
};
use crate::{BasicService, Cause, Imsi, Number, Octets, Phase, ServiceKey, absent, bcsm::Dp};

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct InitialDp {
    /// Which service is wanted; it comes from the CSI.
    pub service_key: ServiceKey,
    /// The DP that triggered.
    #[serde(rename = "eventTypeBCSM")]
    #[schemars(schema_with = "Dp::of_calls")]
    pub event_type_bcsm: Dp,
    /// The caller.
    pub calling_party_number: Number,
    /// A number to show in place of the caller's.
    pub additional_calling_party_number: Option<Number>,
    /// The number as the caller dialled it. Only a mobile's own call has it.
    #[serde(rename = "calledPartyBCDNumber")]
    pub called_party_bcd_number: Option<Number>,
    /// The number that the call is routed to.
    pub called_party_number: Option<Number>,
    /// The kind of caller; 10 is an ordinary subscriber.
    pub calling_partys_category: u8,
    #[serde(flatten)]
    pub redirection: Redirection,
    /// Why the attempt failed.
    pub cause: Option<Cause>,
    /// The call will be forwarded if the service lets it go on.
    #[serde(rename = "callForwardingSS-Pending", skip_serializing_if = "absent")]
    pub call_forwarding_ss_pending: bool,
    /// Where it will be forwarded.
    pub forwarding_destination_number: Option<Number>,
    /// The subscriber whose CSI triggered.
    #[serde(rename = "iMSI")]
    pub imsi: Option<Imsi>,
    /// Whether she is idle, busy or unreachable.
    pub subscriber_state: Option<SubscriberState>,
    /// Where she is.
    pub location_information: Option<LocationInformation>,
    /// The area that the caller is in.
    pub location_number: Option<Number>,
    /// The kind of call.
    #[serde(rename = "ext-basicServiceCode")]
    pub ext_basic_service_code: BasicService,
    /// The bearer, coded as in ISUP's User Service Information.
    pub bearer_capability: Octets,
    /// The second choice of a caller who offers two kinds of call.
    #[serde(rename = "ext-basicServiceCode2")]
    pub ext_basic_service_code2: Option<BasicService>,
    /// The bearer of that second choice.
    pub bearer_capability2: Option<Octets>,
    /// The ISDN teleservice, coded as in Q.931.
    pub high_layer_compatibility: Option<Octets>,
    /// The ISDN teleservice of the second choice.
    pub high_layer_compatibility2: Option<Octets>,
    /// The bearer as the terminals see it, coded as in Q.931.
    pub low_layer_compatibility: Option<Octets>,
    /// The same for the second choice.
    pub low_layer_compatibility2: Option<Octets>,
    /// Which supplementary services the call allows so far.
    pub service_interaction_indicators_two: Option<ServiceInteractionIndicators>,
    /// The subscriber's own number for the closed user group of the call.
    #[serde(rename = "cug-Index")]
    pub cug_index: Option<u16>,
    #[serde(flatten)]
    pub cug: Cug,
    /// The North American carrier: how it was selected (one octet), and its code (three).
    pub carrier: Option<Octets>,
    /// What the caller sends to the called terminal.
    pub uui: Option<Octets>,
    /// A Call Gap applies, and has let this call through.
    #[serde(rename = "cGEncountered")]
    pub gap_encountered: Option<GapEncountered>,
    /// What the switch's gsmSRF can do. 13 is routing addresses, voice back and text.
    #[serde(rename = "iPSSPCapabilities")]
    pub ip_ssp_capabilities: Option<Octets>,
    /// The mobile's identity, with its software version.
    #[serde(rename = "iMEI")]
    pub imei: Option<Octets>,
    /// What the mobile can do on the radio.
    #[serde(rename = "ms-Classmark2")]
    pub ms_classmark2: Option<Octets>,
    /// With the switch's address, it identifies the call in call records.
    pub call_reference_number: Octets,
    /// The switch that triggered.
    pub msc_address: Number,
    /// The GMSC that the call came through.
    pub gmsc_address: Option<Number>,
    /// When it triggered, as swapped BCD digits. A run starts on 2000-01-01 at 00:00 UTC.
    pub time_and_timezone: Option<Octets>,
    /// The phases that the switch supports.
    pub supported_camel_phases: Option<Arc<[Phase]>>,
    /// The optional parts of phase 4 that the switch offers.
    pub offered_camel4_functionalities: Option<Arc<[Camel4Functionality]>>,
    /// A dialled service may arm events and charge, as no other dialogue is open.
    #[serde(skip_serializing_if = "absent")]
    pub enhanced_dialled_services_allowed: bool,
    /// The service may ask for more digits with Collect Information.
    #[serde(default, skip_serializing_if = "absent")]
    pub collect_information_allowed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum GapEncountered {
    #[serde(rename = "manualCGencountered")]
    Manual,
    ScpOverload,
}

/// The parts of phase 4 that a switch may leave out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Camel4Functionality {
    InitiateCallAttempt,
    SplitLeg,
    MoveLeg,
    DisconnectLeg,
    EntityReleased,
    #[serde(rename = "dfc-WithArgument")]
    DfcWithArgument,
    PlayTone,
    #[serde(rename = "dtmf-MidCall")]
    DtmfMidCall,
    ChargingIndicator,
    #[serde(rename = "alertingDP")]
    AlertingDp,
    LocationAtAlerting,
    #[serde(rename = "changeOfPositionDP")]
    ChangeOfPositionDp,
    #[serde(rename = "or-Interactions")]
    OrInteractions,
    WarningToneEnhancements,
    #[serde(rename = "cf-Enhancements")]
    CfEnhancements,
    SubscribedEnhancedDialledServices,
    ServingNetworkEnhancedDialledServices,
    #[serde(rename = "criteriaForChangeOfPositionDP")]
    CriteriaForChangeOfPositionDp,
    #[serde(rename = "serviceChangeDP")]
    ServiceChangeDp,
    CollectInformation,
}

impl Camel4Functionality {
    pub const ALL: [Self; 20] = {
        use Camel4Functionality::*;
        [
            InitiateCallAttempt,
            SplitLeg,
            MoveLeg,
            DisconnectLeg,
            EntityReleased,
            DfcWithArgument,
            PlayTone,
            DtmfMidCall,
            ChargingIndicator,
            AlertingDp,
            LocationAtAlerting,
            ChangeOfPositionDp,
            OrInteractions,
            WarningToneEnhancements,
            CfEnhancements,
            SubscribedEnhancedDialledServices,
            ServingNetworkEnhancedDialledServices,
            CriteriaForChangeOfPositionDp,
            ServiceChangeDp,
            CollectInformation,
        ]
    };
}

crate::display_as_serialized!(Camel4Functionality);
