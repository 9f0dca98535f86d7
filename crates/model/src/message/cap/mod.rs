//! CAP from the gsmSCF (TS 23.078 4.6.2, 4.6.3 and 4.6.5).

mod charging;
mod elements;
mod events;
mod gap;
mod interaction;
mod parties;
mod routing;

pub use charging::*;
pub use elements::Element;
pub use events::*;
pub use gap::*;
pub use interaction::*;
pub use parties::*;
pub use routing::*;

use super::{Empty, initial_dp::Camel4Functionality};
use crate::{
    Phase,
    record::{Relationship, SsfState},
};

super::messages! {
    readable Instruction: Cap;
    ActivityTest(Empty) = "activityTest", "TS 23.078 4.6.2.1",
        "The service asks whether the dialogue is still alive.";
    ApplyCharging(ApplyCharging) = "applyCharging", "TS 23.078 4.6.2.2",
        "The service grants talk time. The switch counts it from answer, and reports when it is \
         used up or the call ends.";
    CallGap(Box<CallGap>) = "callGap", "TS 23.078 4.6.2.3",
        "The service tells the switch to keep some calls away from it for a while.";
    CallInformationRequest(CallInformationRequest) = "callInformationRequest", "TS 23.078 4.6.2.4",
        "The service asks for a leg's times and release cause, to be sent when the leg ends.";
    Cancel(Cancel) = "cancel", "TS 23.078 4.6.2.5",
        "The service withdraws all its requests for events and reports, or one announcement.";
    CollectInformation(Empty) = "collectInformation", "TS 23.078 4.6.2.5A",
        "The service asks for more digits from a caller who is still dialling over a trunk.";
    Connect(Box<Connect>) = "connect", "TS 23.078 4.6.2.6",
        "The service sends the suspended call to a number of its own choosing.";
    ConnectToResource(Box<ConnectToResource>) = "connectToResource", "TS 23.078 4.6.2.7",
        "The service connects a call segment to a gsmSRF, which can play announcements and \
         collect keys.";
    Continue(Empty) = "continue", "TS 23.078 4.6.2.8",
        "The service lets the suspended call go on unchanged.";
    ContinueWithArgument(Box<ContinueWithArgument>) = "continueWithArgument", "TS 23.078 4.6.2.9",
        "The service lets one leg or call segment go on, and may change how the call is set up.";
    DisconnectForwardConnection(DisconnectForwardConnection) = "disconnectForwardConnection", "TS 23.078 4.6.2.10",
        "The service disconnects the gsmSRF. The call waits for instructions again.";
    DisconnectForwardConnectionWithArgument(Segment) = "disconnectForwardConnectionWithArgument", "TS 23.078 4.6.2.11",
        "The service disconnects the gsmSRF from one call segment.";
    DisconnectLeg(DisconnectLeg) = "disconnectLeg", "TS 23.078 4.6.2.12",
        "The service releases one party and keeps the others.";
    EstablishTemporaryConnection(Box<EstablishTemporaryConnection>) = "establishTemporaryConnection", "TS 23.078 4.6.2.13",
        "The service has the switch call a gsmSRF or an assisting gsmSSF, which then opens a \
         dialogue of its own.";
    FurnishChargingInformation(FurnishChargingInformation) = "furnishChargingInformation", "TS 23.078 4.6.2.14",
        "The service puts data of its own into a leg's call record.";
    InitiateCallAttempt(Box<InitiateCallAttempt>) = "initiateCallAttempt", "TS 23.078 4.6.2.15",
        "The service creates a leg in a call segment of its own: a new party, or a whole new call.";
    MoveLeg(MoveLeg) = "moveLeg", "TS 23.078 4.6.2.16",
        "The service moves a leg into call segment 1, to talk with those who are there.";
    PlayAnnouncement(Box<PlayAnnouncement>) = "playAnnouncement", "TS 23.078 4.6.3.3",
        "The service has the gsmSRF play an announcement or a tone.";
    PlayTone(PlayTone) = "playTone", "TS 23.078 4.6.2.17",
        "The service has the switch play beeps to a leg or a call segment.";
    PromptAndCollect(Box<PromptAndCollect>) = "promptAndCollectUserInformation", "TS 23.078 4.6.3.4",
        "The service has the gsmSRF ask a question and collect the keys that answer it.";
    ReleaseCall(ReleaseCall) = "releaseCall", "TS 23.078 4.6.2.18",
        "The service ends the call for everyone in it.";
    RequestReportBcsmEvent(RequestReportBcsmEvent) = "requestReportBCSMEvent", "TS 23.078 4.6.2.19",
        "The service arms detection points: it names the events of this call that it wants to \
         hear about, and whether the call must wait for it at each.";
    ResetTimer(ResetTimer) = "resetTimer", "TS 23.078 4.6.2.20",
        "The service asks for more time before Tssf runs out.";
    SendChargingInformation(Box<SendChargingInformation>) = "sendChargingInformation", "TS 23.078 4.6.2.21",
        "The service gives the tariff that the mobile uses to show the cost of the call.";
    SplitLeg(SplitLeg) = "splitLeg", "TS 23.078 4.6.2.22",
        "The service takes a leg out of call segment 1 and into a call segment of its own.";
}

/// What must hold for the gsmSSF to accept an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precondition {
    /// The call segment is suspended and waits for this gsmSCF, with no gsmSRF connected.
    Suspended,
    /// The call segment is suspended, with or without a gsmSRF.
    Waiting,
    /// The switch relays operations to a gsmSRF.
    Interacting,
    /// A gsmSRF or an assisting gsmSSF is connected.
    ForwardConnection,
    Control,
    AnyRelationship,
}

impl Precondition {
    pub fn holds(self, state: SsfState, relationship: Relationship) -> bool {
        match self {
            Self::Suspended => state == SsfState::WaitingForInstructions,
            Self::Waiting => state.is_waiting(),
            Self::Interacting => state == SsfState::WaitingForEndOfUserInteraction,
            Self::ForwardConnection => {
                state.is_waiting() && state != SsfState::WaitingForInstructions
            }
            Self::Control => relationship == Relationship::Control,
            Self::AnyRelationship => relationship != Relationship::None,
        }
    }
}

impl Instruction {
    pub fn precondition(&self) -> Precondition {
        use Instruction::*;
        let disarms = |event: &BcsmEvent| event.monitor_mode == MonitorMode::Transparent;
        match self {
            RequestReportBcsmEvent(request) if request.bcsm_events.iter().all(disarms) => {
                Precondition::AnyRelationship
            }
            Cancel(cancel) if !cancel.is_for_all() => Precondition::Interacting,
            CollectInformation(_)
            | Connect(_)
            | ConnectToResource(_)
            | Continue(_)
            | ContinueWithArgument(_)
            | EstablishTemporaryConnection(_) => Precondition::Suspended,
            ResetTimer(_) => Precondition::Waiting,
            PlayAnnouncement(_) | PromptAndCollect(_) => Precondition::Interacting,
            DisconnectForwardConnection(_) | DisconnectForwardConnectionWithArgument(_) => {
                Precondition::ForwardConnection
            }
            CallInformationRequest(_)
            | DisconnectLeg(_)
            | InitiateCallAttempt(_)
            | MoveLeg(_)
            | PlayTone(_)
            | ReleaseCall(_)
            | RequestReportBcsmEvent(_)
            | SplitLeg(_) => Precondition::Control,
            ActivityTest(_)
            | ApplyCharging(_)
            | CallGap(_)
            | Cancel(_)
            | FurnishChargingInformation(_)
            | SendChargingInformation(_) => Precondition::AnyRelationship,
        }
    }

    pub fn since(&self) -> Phase {
        use Instruction::*;
        Phase(match self {
            ActivityTest(_)
            | Connect(_)
            | Continue(_)
            | ReleaseCall(_)
            | RequestReportBcsmEvent(_) => 1,
            CallGap(_) | ContinueWithArgument(_) => 3,
            _ if self.functionality().is_some() => 4,
            _ => 2,
        })
    }

    /// The part of phase 4 that a switch must offer for it.
    pub fn functionality(&self) -> Option<Camel4Functionality> {
        use Camel4Functionality as F;
        Some(match self {
            Self::CollectInformation(_) => F::CollectInformation,
            Self::DisconnectForwardConnectionWithArgument(_) => F::DfcWithArgument,
            Self::DisconnectLeg(_) => F::DisconnectLeg,
            Self::InitiateCallAttempt(_) => F::InitiateCallAttempt,
            Self::MoveLeg(_) => F::MoveLeg,
            Self::PlayTone(_) => F::PlayTone,
            Self::SplitLeg(_) => F::SplitLeg,
            _ => return None,
        })
    }

    /// Whether a dialled service needs Enhanced Dialled Services for it.
    pub fn outlasts_set_up(&self) -> bool {
        use Instruction::*;
        let monitors = matches!(
            self,
            ApplyCharging(_) | CallInformationRequest(_) | RequestReportBcsmEvent(_)
        );
        let handles_parties =
            matches!(self, DisconnectLeg(_) | InitiateCallAttempt(_) | MoveLeg(_) | SplitLeg(_));
        monitors || handles_parties
    }
}
