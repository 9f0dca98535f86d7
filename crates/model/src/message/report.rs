//! CAP to the gsmSCF (TS 23.078 4.6.1, 4.6.4 and 4.6.6).

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

pub use super::initial_dp::{Camel4Functionality, GapEncountered, InitialDp};
use super::{
    Empty,
    cap::{ChargingAddress, Instruction},
    map::LocationInformation,
};
use crate::{
    BasicService, CallSegmentId, Cause, Duration, Keys, LegId, Number, Octets, Phase, absent,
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
    CallInformationReport(CallInformationReport) = "callInformationReport", "TS 23.078 4.6.1.3",
        "A leg has ended, and the switch tells what the service asked to know about it.";
    EntityReleased(EntityReleased) = "entityReleased", "TS 23.078 4.6.1.5",
        "An error has ended one leg or call segment. The rest of the call goes on.";
    AssistRequestInstructions(AssistRequestInstructions) = "assistRequestInstructions", "TS 23.078 4.6.4.2",
        "A temporary connection has arrived. The gsmSRF or assisting gsmSSF asks what to play.";
    SpecializedResourceReport(SpecializedResourceReport) = "specializedResourceReport", "TS 23.078 4.6.4.4",
        "An announcement has ended, or has started.";
    ActivityTestResult(Empty) = "activityTest.result", "TS 23.078 4.6.1.1",
        "The dialogue is alive.";
    DisconnectLegResult(Empty) = "disconnectLeg.result", "TS 23.078 4.6.1.4",
        "The leg is released. If others share its call segment, they wait for the service.";
    InitiateCallAttemptResult(AttemptCreated) = "initiateCallAttempt.result", "TS 23.078 4.6.1.7",
        "The leg exists, and waits for Continue With Argument before it is routed.";
    MoveLegResult(Empty) = "moveLeg.result", "TS 23.078 4.6.1.9",
        "The leg is in call segment 1, which waits for Continue With Argument.";
    PromptAndCollectResult(ReceivedInformation) = "promptAndCollectUserInformation.result", "TS 23.078 4.6.4.3",
        "The keys that were pressed.";
    SplitLegResult(Empty) = "splitLeg.result", "TS 23.078 4.6.1.10",
        "The leg is in its new call segment. Both segments wait for Continue With Argument.";
    ApplyChargingError(Refusal) = "applyCharging.error", "TS 23.078 4.6.2.2",
        "The switch refuses an Apply Charging.";
    CallInformationRequestError(Refusal) = "callInformationRequest.error", "TS 23.078 4.6.2.4",
        "The switch refuses a Call Information Request.";
    CancelError(Refusal) = "cancel.error", "TS 23.078 4.6.2.5",
        "The switch refuses a Cancel.";
    CollectInformationError(Refusal) = "collectInformation.error", "TS 23.078 4.6.2.5A",
        "The switch refuses a Collect Information.";
    ConnectError(Refusal) = "connect.error", "TS 23.078 4.6.2.6",
        "The switch refuses a Connect.";
    ConnectToResourceError(Refusal) = "connectToResource.error", "TS 23.078 4.6.2.7",
        "The switch refuses a Connect To Resource.";
    ContinueWithArgumentError(Refusal) = "continueWithArgument.error", "TS 23.078 4.6.2.9",
        "The switch refuses a Continue With Argument.";
    DisconnectForwardConnectionError(Refusal) = "disconnectForwardConnection.error", "TS 23.078 4.6.2.10",
        "The switch refuses to disconnect a gsmSRF.";
    DisconnectForwardConnectionWithArgumentError(Refusal) = "disconnectForwardConnectionWithArgument.error", "TS 23.078 4.6.2.11",
        "The switch refuses to disconnect a gsmSRF.";
    DisconnectLegError(Refusal) = "disconnectLeg.error", "TS 23.078 4.6.2.12",
        "The switch refuses a Disconnect Leg.";
    EstablishTemporaryConnectionError(Refusal) = "establishTemporaryConnection.error", "TS 23.078 4.6.2.13",
        "The switch refuses a temporary connection, or could not make it.";
    FurnishChargingInformationError(Refusal) = "furnishChargingInformation.error", "TS 23.078 4.6.2.14",
        "The switch refuses a Furnish Charging Information.";
    InitiateCallAttemptError(Refusal) = "initiateCallAttempt.error", "TS 23.078 4.6.2.15",
        "The switch refuses an Initiate Call Attempt.";
    MoveLegError(Refusal) = "moveLeg.error", "TS 23.078 4.6.2.16",
        "The switch refuses a Move Leg.";
    PlayAnnouncementError(Refusal) = "playAnnouncement.error", "TS 23.078 4.6.3.3",
        "The announcement is refused, or was cancelled.";
    PlayToneError(Refusal) = "playTone.error", "TS 23.078 4.6.2.17",
        "The switch refuses a Play Tone.";
    PromptAndCollectError(Refusal) = "promptAndCollectUserInformation.error", "TS 23.078 4.6.3.4",
        "The prompt is refused or was cancelled, or the caller gave no proper answer.";
    RequestReportError(Refusal) = "requestReportBCSMEvent.error", "TS 23.078 4.6.2.19",
        "The switch refuses a Request Report BCSM Event, and arms none of its events.";
    ResetTimerError(Refusal) = "resetTimer.error", "TS 23.078 4.6.2.20",
        "The switch refuses a Reset Timer.";
    SendChargingInformationError(Refusal) = "sendChargingInformation.error", "TS 23.078 4.6.2.21",
        "The switch refuses a Send Charging Information.";
    SplitLegError(Refusal) = "splitLeg.error", "TS 23.078 4.6.2.22",
        "The switch refuses a Split Leg.";
}

impl Report {
    /// The error that answers a refused operation, if the operation has errors.
    pub fn refusing(instruction: &Instruction, error: CapError) -> Option<Self> {
        let report = match instruction {
            Instruction::ApplyCharging(_) => Self::ApplyChargingError,
            Instruction::CallInformationRequest(_) => Self::CallInformationRequestError,
            Instruction::Cancel(_) => Self::CancelError,
            Instruction::CollectInformation(_) => Self::CollectInformationError,
            Instruction::Connect(_) => Self::ConnectError,
            Instruction::ConnectToResource(_) => Self::ConnectToResourceError,
            Instruction::ContinueWithArgument(_) => Self::ContinueWithArgumentError,
            Instruction::DisconnectForwardConnection(_) => Self::DisconnectForwardConnectionError,
            Instruction::DisconnectForwardConnectionWithArgument(_) => {
                Self::DisconnectForwardConnectionWithArgumentError
            }
            Instruction::DisconnectLeg(_) => Self::DisconnectLegError,
            Instruction::EstablishTemporaryConnection(_) => Self::EstablishTemporaryConnectionError,
            Instruction::FurnishChargingInformation(_) => Self::FurnishChargingInformationError,
            Instruction::InitiateCallAttempt(_) => Self::InitiateCallAttemptError,
            Instruction::MoveLeg(_) => Self::MoveLegError,
            Instruction::PlayAnnouncement(_) => Self::PlayAnnouncementError,
            Instruction::PlayTone(_) => Self::PlayToneError,
            Instruction::PromptAndCollect(_) => Self::PromptAndCollectError,
            Instruction::RequestReportBcsmEvent(_) => Self::RequestReportError,
            Instruction::ResetTimer(_) => Self::ResetTimerError,
            Instruction::SendChargingInformation(_) => Self::SendChargingInformationError,
            Instruction::SplitLeg(_) => Self::SplitLegError,
            Instruction::ActivityTest(_)
            | Instruction::CallGap(_)
            | Instruction::Continue(_)
            | Instruction::ReleaseCall(_) => return None,
        };
        Some(report(Refusal { error }))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, JsonSchema)]
pub struct Refusal {
    /// Why the operation was refused.
    pub error: CapError,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum CapError {
    Canceled,
    CancelFailed,
    #[serde(rename = "eTCFailed")]
    EtcFailed,
    ImproperCallerResponse,
    MissingParameter,
    ParameterOutOfRange,
    RequestedInfoError,
    SystemFailure,
    TaskRefused,
    UnavailableResource,
    UnexpectedComponentSequence,
    UnexpectedDataValue,
    UnexpectedParameter,
    #[serde(rename = "unknownLegID")]
    UnknownLegId,
    #[serde(rename = "unknownCSID")]
    UnknownCsid,
    #[serde(rename = "unknownPDPID")]
    UnknownPdpId,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct EventReportBcsm {
    /// The DP that was met.
    #[serde(rename = "eventTypeBCSM")]
    #[schemars(schema_with = "Dp::of_calls")]
    pub event_type_bcsm: Dp,
    /// The party whose event it is: leg 1 calls, leg 2 is called, and the gsmSCF creates the rest.
    #[serde(rename = "legID")]
    pub leg_id: LegId,
    /// A request suspends the call; a notification does not.
    pub message_type: MessageType,
    #[serde(flatten)]
    pub specific: EventSpecificInformation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum MessageType {
    Request,
    Notification,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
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
    /// The call was routed straight to the called subscriber, by optimal routeing.
    #[serde(default, rename = "or-Call", skip_serializing_if = "absent")]
    pub or_call: bool,
    /// Whether the called side charges for the call: 01 no, 02 yes.
    pub charge_indicator: Option<Octets>,
    /// The rules of optimal routeing send the call through the home network after all.
    #[serde(default, skip_serializing_if = "absent")]
    pub route_not_permitted: bool,
    /// All the digits that have been dialled so far. A # says that the number is complete.
    pub called_party_number: Option<Number>,
    /// The keys, when there were at least the minimum number.
    #[serde(rename = "dTMFDigitsCompleted")]
    pub dtmf_digits_completed: Option<Keys>,
    /// The keys, when there were fewer than the minimum number.
    #[serde(rename = "dTMFDigitsTimeOut")]
    pub dtmf_digits_time_out: Option<Keys>,
    /// Where the subscriber is.
    pub location_information: Option<LocationInformation>,
    /// The boundaries that she has crossed.
    #[serde(rename = "metDPCriteriaList")]
    pub met_criteria: Option<Vec<MetDpCriterion>>,
    /// The kind of call from now on.
    #[serde(rename = "ext-basicServiceCode")]
    pub ext_basic_service_code: Option<BasicService>,
    /// The kind that the call can change to.
    #[serde(rename = "ext-basicServiceCode2")]
    pub ext_basic_service_code2: Option<BasicService>,
    /// Whether a user or the network changed it.
    pub nature_of_service_change: Option<ServiceChange>,
    /// Who changed it: the calling (A) or the called (B) side.
    pub initiator_of_service_change: Option<Side>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum MetDpCriterion {
    EnteringCellGlobalId(Octets),
    LeavingCellGlobalId(Octets),
    EnteringServiceAreaId(Octets),
    LeavingServiceAreaId(Octets),
    EnteringLocationAreaId(Octets),
    LeavingLocationAreaId(Octets),
    #[serde(rename = "inter-SystemHandOverToUMTS")]
    ToUmts,
    #[serde(rename = "inter-SystemHandOverToGSM")]
    ToGsm,
    #[serde(rename = "inter-PLMNHandOver")]
    InterPlmnHandOver,
    #[serde(rename = "inter-MSCHandOver")]
    InterMscHandOver,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum ServiceChange {
    UserInitiated,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
pub enum Side {
    #[serde(rename = "a-side")]
    A,
    #[serde(rename = "b-side")]
    B,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ApplyChargingReport {
    /// Copied from the Apply Charging.
    pub party_to_charge: LegId,
    /// The leg or gsmSRF connection that was timed.
    #[serde(rename = "aChChargingAddress")]
    pub address: Option<ChargingAddress>,
    /// The time since answer, over all periods so far.
    pub time_if_no_tariff_switch: Option<Duration>,
    /// The time since the tariff last changed, or since answer if that was later.
    pub time_since_tariff_switch: Option<Duration>,
    /// The time from answer, or from the change before, to the last change of tariff.
    pub tariff_switch_interval: Option<Duration>,
    /// Whether the parties are still talking.
    pub leg_active: bool,
    /// The switch released the leg because its time was up.
    #[serde(skip_serializing_if = "absent")]
    pub call_leg_released_at_tcp_expiry: bool,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct CallInformationReport {
    /// The leg that has ended.
    #[serde(rename = "legID")]
    pub leg_id: Option<LegId>,
    /// From the instruction that routed the leg until answer, or until it failed. 0 for leg 1.
    pub call_attempt_elapsed_time: Option<Duration>,
    /// When the leg was released, as swapped BCD digits.
    pub call_stop_time: Option<Octets>,
    /// From answer until release. For leg 1, from the Initial DP.
    pub call_connected_elapsed_time: Option<Duration>,
    /// Why the leg ended.
    pub release_cause: Option<Cause>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct EntityReleased {
    /// The call segment that has ended.
    #[serde(rename = "callSegmentID")]
    pub call_segment_id: Option<CallSegmentId>,
    /// The leg that has ended.
    #[serde(rename = "legID")]
    pub leg_id: Option<LegId>,
    /// Why.
    pub cause: Cause,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct AssistRequestInstructions {
    /// Ties this dialogue to the one that asked for the temporary connection.
    #[serde(rename = "correlationID")]
    pub correlation_id: Number,
    /// What the gsmSRF can do. 13 is routing addresses, voice back and text.
    #[serde(rename = "iPSSPCapabilities")]
    pub ip_ssp_capabilities: Octets,
}

#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SpecializedResourceReport {
    /// Everything has been played.
    #[serde(default, skip_serializing_if = "absent")]
    pub all_announcements_complete: bool,
    /// The playing has started.
    #[serde(default, skip_serializing_if = "absent")]
    pub first_announcement_started: bool,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ReceivedInformation {
    /// The keys, with any start and end digits.
    pub digits_response: Keys,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct AttemptCreated {
    /// The phases that the switch supports.
    pub supported_camel_phases: Arc<[Phase]>,
    /// The optional parts of phase 4 that it offers.
    pub offered_camel4_functionalities: Arc<[Camel4Functionality]>,
}
