//! CAP from the gsmSSF to the gsmSCF (TS 23.078 4.6.1).

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use super::{
    cap::Instruction,
    isup::Redirection,
    map::{LocationInformation, SubscriberState},
};
use crate::{
    BasicService, Cause, Duration, Imsi, Keys, LegId, Number, Octets, Phase, ServiceKey, absent,
    bcsm::Dp,
};

super::messages! {
    Report: Cap;
    InitialDp(Box<InitialDp>) = "initialDP", "TS 23.078 4.6.1.8",
        "The call has met a trigger. The switch suspends it, opens a dialogue with the gsmSCF \
         and asks what to do.";
    EventReportBcsm(Box<EventReportBcsm>) = "eventReportBCSM", "TS 23.078 4.6.1.6",
        "An event that the service armed has happened. After a request the call waits for an \
         instruction; after a notification it goes on.";
    ApplyChargingReport(ApplyChargingReport) = "applyChargingReport", "TS 23.078 4.6.1.2",
        "The switch tells the service how long the parties have talked since answer.";
    ApplyChargingError(Refusal) = "applyCharging.error", "TS 23.078 4.6.2.2",
        "The switch refuses an Apply Charging.";
    ConnectError(Refusal) = "connect.error", "TS 23.078 4.6.2.6",
        "The switch refuses a Connect.";
    RequestReportError(Refusal) = "requestReportBCSMEvent.error", "TS 23.078 4.6.2.19",
        "The switch refuses a Request Report BCSM Event, and arms none of its events.";
}

impl Report {
    /// The error that answers a refused operation. Continue and Release Call have none.
    pub fn refusing(instruction: &Instruction, error: CapError) -> Option<Self> {
        let refusal = Refusal { error };
        match instruction {
            Instruction::ApplyCharging(_) => Some(Self::ApplyChargingError(refusal)),
            Instruction::Connect(_) => Some(Self::ConnectError(refusal)),
            Instruction::RequestReportBcsmEvent(_) => Some(Self::RequestReportError(refusal)),
            Instruction::Continue(_) | Instruction::ReleaseCall(_) => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Refusal {
    /// Why the operation was refused.
    pub error: CapError,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum CapError {
    MissingParameter,
    ParameterOutOfRange,
    TaskRefused,
    UnexpectedComponentSequence,
    UnexpectedDataValue,
    UnexpectedParameter,
    #[serde(rename = "unknownLegID")]
    UnknownLegId,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct InitialDp {
    /// Which service is wanted; it comes from the CSI.
    pub service_key: ServiceKey,
    /// The DP that triggered.
    #[serde(rename = "eventTypeBCSM")]
    pub event_type_bcsm: Dp,
    /// The caller.
    pub calling_party_number: Number,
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
    pub imsi: Imsi,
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
    /// With the switch's address, it identifies the call in call records.
    pub call_reference_number: Octets,
    /// The switch that triggered.
    pub msc_address: Number,
    /// The GMSC that the call came through.
    pub gmsc_address: Option<Number>,
    /// When it triggered, as swapped BCD digits. A run starts on 2000-01-01 at 00:00 UTC.
    pub time_and_timezone: Option<Octets>,
    /// The phases that the switch supports.
    pub supported_camel_phases: Option<Vec<Phase>>,
    /// The optional parts of phase 4 that the switch offers.
    pub offered_camel4_functionalities: Option<&'static [Camel4Functionality]>,
    /// A dialled service may arm events and charge, as no other dialogue is open.
    #[serde(skip_serializing_if = "absent")]
    pub enhanced_dialled_services_allowed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Camel4Functionality {
    #[serde(rename = "dtmf-MidCall")]
    DtmfMidCall,
    #[serde(rename = "alertingDP")]
    AlertingDp,
    LocationAtAlerting,
    #[serde(rename = "changeOfPositionDP")]
    ChangeOfPositionDp,
    #[serde(rename = "cf-Enhancements")]
    CfEnhancements,
    SubscribedEnhancedDialledServices,
    #[serde(rename = "serviceChangeDP")]
    ServiceChangeDp,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct EventReportBcsm {
    /// The DP that was met.
    #[serde(rename = "eventTypeBCSM")]
    pub event_type_bcsm: Dp,
    /// The party whose event it is: leg 1 calls, leg 2 is called.
    #[serde(rename = "legID")]
    pub leg_id: LegId,
    /// A request suspends the call; a notification does not.
    pub message_type: MessageType,
    #[serde(flatten)]
    pub specific: EventSpecificInformation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum MessageType {
    Request,
    Notification,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct EventSpecificInformation {
    /// Why the call could not be routed.
    pub failure_cause: Option<Cause>,
    /// Why the called party was not reached.
    pub busy_cause: Option<Cause>,
    /// Why the party left.
    pub release_cause: Option<Cause>,
    /// The call will be forwarded if the service lets it go on.
    #[serde(skip_serializing_if = "absent")]
    pub call_forwarded: bool,
    /// Where it will be forwarded.
    pub forwarding_destination_number: Option<Number>,
    /// The number that this leg was routed to.
    pub destination_address: Option<Number>,
    /// The call was forwarded before it was answered.
    #[serde(skip_serializing_if = "absent")]
    pub forwarded_call: bool,
    /// The keys, when there were at least the minimum number.
    #[serde(rename = "dTMFDigitsCompleted")]
    pub dtmf_digits_completed: Option<Keys>,
    /// The keys, when there were fewer than the minimum number.
    #[serde(rename = "dTMFDigitsTimeOut")]
    pub dtmf_digits_time_out: Option<Keys>,
    /// Where the subscriber is.
    pub location_information: Option<LocationInformation>,
    /// The new kind of call.
    #[serde(rename = "ext-basicServiceCode")]
    pub ext_basic_service_code: Option<BasicService>,
    /// Who changed it: the calling (A) or the called (B) side.
    pub initiator_of_service_change: Option<Side>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
pub enum Side {
    #[serde(rename = "a-side")]
    A,
    #[serde(rename = "b-side")]
    B,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ApplyChargingReport {
    /// Copied from the Apply Charging.
    pub party_to_charge: LegId,
    /// The time since answer, over all periods so far.
    pub time_if_no_tariff_switch: Option<Duration>,
    /// The time since the tariff last changed, or since answer if that was later.
    pub time_since_tariff_switch: Option<Duration>,
    /// The time from answer, or from the change before, to the last change of tariff.
    pub tariff_switch_interval: Option<Duration>,
    /// Whether the parties are still talking.
    pub leg_active: bool,
    /// The switch released the call because its time was up.
    #[serde(skip_serializing_if = "absent")]
    pub call_leg_released_at_tcp_expiry: bool,
}
