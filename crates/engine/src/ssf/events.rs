//! Reporting the EDPs that are met (TS 23.078 4.6.1.6).

use caravan_model::{
    Phase,
    bcsm::Dp,
    message::{
        cap::ChangeOfLocation,
        report::{
            Camel4Functionality::*, EventReportBcsm, EventSpecificInformation, MetDpCriterion,
            Report,
        },
    },
};

use super::{Ssf, machine::announce};
use crate::{
    association::{Association, Encounter},
    net::Net,
};

impl Ssf {
    /// Disarms what the DP rules out. If it was armed, returns its report, which is sent after
    /// those for charging and call information.
    pub fn encounter(
        &mut self,
        net: &mut Net,
        encounter: &Encounter,
        call: &Association,
    ) -> Option<Box<EventReportBcsm>> {
        let (dp, leg) = (encounter.dp, encounter.leg);
        let edp = self.edp(dp, leg);
        let places = edp.and_then(|edp| edp.event.change_of_position_control_info.as_ref());
        let crossed = encounter.detail.met_criteria.as_deref().unwrap_or_default();
        let met_criteria = places.map(|places| met(places, crossed));
        if met_criteria.as_ref().is_some_and(Vec::is_empty) {
            let reason = format!(
                "{dp} is not reported: the move crosses none of the boundaries that were named"
            );
            net.explain(reason, "TS 23.078 4.6.2.19");
            return None;
        }
        let message_type = edp.map(|edp| announce(net, (dp, leg), edp.arming, "the call"));
        self.disarm_implicitly(net, dp, leg, call);
        Some(Box::new(EventReportBcsm {
            event_type_bcsm: dp,
            leg_id: leg,
            message_type: message_type?,
            specific: EventSpecificInformation {
                met_criteria,
                ..self.specific_information(net, encounter)
            },
        }))
    }

    pub fn report_event(&mut self, net: &mut Net, report: Box<EventReportBcsm>) {
        self.cap.send(net, Report::EventReportBcsm(report));
    }

    /// TS 23.078 4.6.1.6.2, as far as the phase has it and the switch offers it.
    fn specific_information(&self, net: &Net, encounter: &Encounter) -> EventSpecificInformation {
        let mut it = encounter.detail.clone();
        let offers = |functionality| self.offers(net, functionality);
        match encounter.dp {
            Dp::RouteSelectFailure => it.failure_cause = encounter.cause,
            Dp::OBusy | Dp::TBusy => it.busy_cause = encounter.cause,
            Dp::ODisconnect | Dp::TDisconnect => it.release_cause = encounter.cause,
            Dp::OTermSeized | Dp::CallAccepted if !offers(LocationAtAlerting) => {
                it.location_information = None
            }
            Dp::OAnswer | Dp::TAnswer if self.terms.phase < Phase(3) => {
                it = EventSpecificInformation::default()
            }
            Dp::OAnswer | Dp::TAnswer if self.terms.phase < Phase::LATEST => {
                (it.ext_basic_service_code, it.ext_basic_service_code2) = (None, None)
            }
            _ => {}
        }
        let forwarding = encounter.forwarding.as_ref();
        it.call_forwarded = forwarding.is_some();
        it.forwarding_destination_number =
            forwarding.filter(|_| offers(CfEnhancements)).map(|it| it.forwarded_to_number.clone());
        it.charge_indicator.take_if(|_| !offers(ChargingIndicator));
        it.route_not_permitted &= encounter.dp != Dp::OAbandon || offers(OrInteractions);
        it
    }
}

fn met(wanted: &[ChangeOfLocation], crossed: &[MetDpCriterion]) -> Vec<MetDpCriterion> {
    use {ChangeOfLocation as W, MetDpCriterion as C};
    let is_wanted = |crossing: &&C| {
        wanted.iter().any(|place| match (place, crossing) {
            (W::CellGlobalId(a), C::EnteringCellGlobalId(b) | C::LeavingCellGlobalId(b))
            | (W::ServiceAreaId(a), C::EnteringServiceAreaId(b) | C::LeavingServiceAreaId(b))
            | (W::LocationAreaId(a), C::EnteringLocationAreaId(b) | C::LeavingLocationAreaId(b)) => a == b,
            (W::InterSystemHandOver, C::ToGsm | C::ToUmts)
            | (W::InterPlmnHandOver, C::InterPlmnHandOver)
            | (W::InterMscHandOver, C::InterMscHandOver) => true,
            _ => false,
        })
    };
    crossed.iter().filter(is_wanted).cloned().collect()
}
