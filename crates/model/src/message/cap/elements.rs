//! Which element exists in which phase and call case: the columns of the tables in TS 23.078 4.6.2.
//!
//! An element that every phase of its operation has, in every case, is not listed.

use super::{ContinueWithArgument, Instruction, NorthAmerican, SetupChanges};
use crate::{
    Phase,
    bcsm::CallCase::{self, *},
    message::{indicators::ServiceInteractionIndicators, initial_dp::Camel4Functionality},
};

#[derive(Clone, Copy, Debug)]
pub struct Element {
    pub name: &'static str,
    pub since: Phase,
    pub cases: &'static [CallCase],
    pub functionality: Option<Camel4Functionality>,
}

type Judge<'a> = &'a mut dyn FnMut(Element) -> bool;

const ALL: &[CallCase] = &[Mo, Mf, Mt, Vt, Nc, Np, To];
const TERMINATING: &[CallCase] = &[Mt, Vt];
const WITH_CALLER: &[CallCase] = &[Mo, Mf, Mt, Vt, To];
const ORIGINATING: &[CallCase] = &[Mo, Mf, Nc, Np, To];
const ON_THE_RADIO: &[CallCase] = &[Mo, Vt];

const fn element(name: &'static str, since: u8, cases: &'static [CallCase]) -> Element {
    Element { name, since: Phase(since), cases, functionality: None }
}

impl Element {
    const fn needs(self, functionality: Camel4Functionality) -> Self {
        Self { functionality: Some(functionality), ..self }
    }

    fn sift<T: Default + PartialEq>(self, value: &mut T, keep: Judge) {
        if *value != T::default() && !keep(self) {
            *value = T::default();
        }
    }
}

impl Instruction {
    /// Asks `keep` about each listed element that is present, and takes out those that it rejects.
    pub fn sift(&mut self, keep: Judge) {
        use Camel4Functionality::{CriteriaForChangeOfPositionDp, WarningToneEnhancements};
        let segment = element("callSegmentID", 4, ALL);
        let started = element("requestAnnouncementStartedNotification", 4, ALL);
        match self {
            Self::ApplyCharging(it) => {
                let audible = &[Mo, Mt, Vt, Nc, Np, To];
                element("aChChargingAddress", 4, ALL).sift(&mut it.address, keep);
                element("tone", 2, audible).sift(&mut it.tone, keep);
                (element("burstList", 4, audible).needs(WarningToneEnhancements))
                    .sift(&mut it.burst_list, keep);
            }
            Self::Cancel(it) => segment.sift(&mut it.segment, keep),
            Self::Connect(it) => {
                element("legToBeConnected", 4, ALL).sift(&mut it.leg_to_be_connected, keep);
                element("oCSIApplicable", 1, TERMINATING).sift(&mut it.o_csi_applicable, keep);
                it.changes.sift([TERMINATING, ALL, &[To]], keep);
            }
            Self::ConnectToResource(it) => segment.sift(&mut it.segment, keep),
            Self::ContinueWithArgument(it) => it.sift(keep),
            Self::EstablishTemporaryConnection(it) => {
                segment.sift(&mut it.segment, keep);
                element("callingPartyNumber", 4, ALL).sift(&mut it.calling_party_number, keep);
                element("originalCalledPartyID", 4, ALL)
                    .sift(&mut it.original_called_party_id, keep);
            }
            Self::InitiateCallAttempt(it) => {
                element("callingPartyNumber", 4, &[Nc]).sift(&mut it.calling_party_number, keep);
                element("callReferenceNumber", 4, &[Nc]).sift(&mut it.call_reference_number, keep);
                element("gsmSCFAddress", 4, &[Nc]).sift(&mut it.gsm_scf_address, keep);
            }
            Self::PlayAnnouncement(it) => {
                segment.sift(&mut it.segment, keep);
                started.sift(&mut it.request_announcement_started_notification, keep);
            }
            Self::PromptAndCollect(it) => {
                segment.sift(&mut it.segment, keep);
                started.sift(&mut it.request_announcement_started_notification, keep);
            }
            Self::RequestReportBcsmEvent(it) => {
                let criteria = element("changeOfPositionControlInfo", 4, ALL)
                    .needs(CriteriaForChangeOfPositionDp);
                for event in &mut it.bcsm_events {
                    criteria.sift(&mut event.change_of_position_control_info, keep);
                }
            }
            Self::ResetTimer(it) => segment.sift(&mut it.segment, keep),
            _ => {}
        }
    }
}

impl ContinueWithArgument {
    fn sift(&mut self, keep: Judge) {
        element("legID", 4, ALL).sift(&mut self.leg_id, keep);
        element("callSegmentID", 4, ALL).sift(&mut self.call_segment_id, keep);
        element("suppress-O-CSI", 4, TERMINATING).sift(&mut self.suppress_o_csi, keep);
        element("suppress-D-CSI", 4, &[Np]).sift(&mut self.suppress_d_csi, keep);
        element("suppressOutgoingCallBarring", 4, &[Np])
            .sift(&mut self.suppress_outgoing_call_barring, keep);
        self.changes.sift([&[Mt, Vt, Nc], ORIGINATING, &[Nc, Np, To]], keep);
    }
}

impl SetupChanges {
    /// The two operations differ in the cases of three elements.
    fn sift(&mut self, [alerting, cug, n_csi]: [&'static [CallCase]; 3], keep: Judge) {
        element("alertingPattern", 2, alerting).sift(&mut self.alerting_pattern, keep);
        element("suppressionOfAnnouncement", 1, &[Mt, Vt, Nc, Np])
            .sift(&mut self.suppression_of_announcement, keep);
        element("cug-Interlock", 3, cug).sift(&mut self.cug.interlock, keep);
        element("cug-OutgoingAccess", 3, cug).sift(&mut self.cug.outgoing_access, keep);
        element("suppress-N-CSI", 4, n_csi).sift(&mut self.suppress_n_csi, keep);
        (element("bor-InterrogationRequested", 4, ORIGINATING))
            .needs(Camel4Functionality::OrInteractions)
            .sift(&mut self.bor_interrogation_requested, keep);
        self.north_american.sift(keep);
        let indicators = &mut self.service_interaction_indicators_two;
        element("serviceInteractionIndicatorsTwo", 3, ALL).sift(indicators, keep);
        if let Some(indicators) = indicators {
            sift_indicators(indicators, cug, keep);
        }
    }
}

impl NorthAmerican {
    fn sift(&mut self, keep: Judge) {
        element("carrier", 2, ALL).sift(&mut self.carrier, keep);
        element("naOliInfo", 2, ALL).sift(&mut self.na_oli_info, keep);
        element("chargeNumber", 2, ALL).sift(&mut self.charge_number, keep);
    }
}

fn sift_indicators(it: &mut ServiceInteractionIndicators, cug: &'static [CallCase], keep: Judge) {
    element("backwardServiceInteractionInd", 3, WITH_CALLER).sift(&mut it.backward, keep);
    element("connectedNumberTreatmentInd", 3, WITH_CALLER).sift(&mut it.connected_number, keep);
    element("holdTreatmentIndicator", 3, ON_THE_RADIO).sift(&mut it.hold, keep);
    element("cwTreatmentIndicator", 3, ON_THE_RADIO).sift(&mut it.call_waiting, keep);
    element("ectTreatmentIndicator", 3, ON_THE_RADIO).sift(&mut it.transfer, keep);
    element("nonCUGCall", 3, cug).sift(&mut it.non_cug_call, keep);
}
