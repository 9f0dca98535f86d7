//! What the gprsSSF tells a service: triggers, events and ends (TS 23.078 6.5).

use caravan_model::{
    DialogueId, Octets, PdpId,
    bcsm::Dp,
    csi::{CsiKind, TdpData},
    message::{
        data::Data,
        transaction::{
            Context, EntityReleasedGprs, EventReportGprs, GprsDetail, InitialDpGprs,
            QualityOfService, TransactionReport,
        },
    },
    record::Code,
};

use super::{
    entity::{Ending, Manner},
    meter::{Meter, Reading},
    session::{NETWORK_FAILURE, Session},
};
use crate::{
    calendar::time_and_timezone,
    net::{Net, Timer},
    ssf::TransactionSsf,
};

/// A GPRS dialogue: about the session with all its PDP contexts, or about one context.
#[derive(Clone, Debug, Hash)]
pub struct Control {
    pub ssf: TransactionSsf,
    pub meters: Vec<Meter>,
}

impl Control {
    /// A dialogue about one PDP context does not name it.
    pub fn naming(&self, context: Option<PdpId>) -> Context {
        Context { id: context.filter(|_| self.ssf.own.is_none()) }
    }
}

impl Session {
    pub fn dialogue_ids(&self) -> impl Iterator<Item = DialogueId> {
        self.controls.iter().map(|it| it.ssf.cap.dialogue.id)
    }

    /// The dialogue that has a relationship with an entity.
    fn control_of(&self, place: usize) -> Option<usize> {
        let about =
            |own| self.controls.iter().position(|it| !it.ssf.has_ended() && it.ssf.own == own);
        about(self.entities[place].id()).or_else(|| about(None))
    }

    pub(super) fn waits(&self, place: usize) -> bool {
        self.control_of(place)
            .is_some_and(|it| self.controls[it].ssf.waits_for(self.entities[place].id()))
    }

    /// How many octets a PDP context may carry now.
    pub(super) fn allowance(&self, place: usize) -> u64 {
        let meters = self.controls.iter().flat_map(|it| &it.meters);
        meters.filter_map(|it| it.allowance(&self.entities[place])).min().unwrap_or(u64::MAX)
    }

    pub(super) fn review_controls(&mut self, net: &mut Net) {
        for control in &mut self.controls {
            for entity in &self.entities {
                control.read_meters(net, entity, Reading::IfUsedUp);
            }
            control.ssf.review(net, !control.meters.is_empty());
        }
        self.controls.retain(|it| !it.ssf.is_closed());
    }

    pub(super) fn report_quality(&mut self, net: &mut Net, place: usize) {
        for control in &mut self.controls {
            control.read_meters(net, &self.entities[place], Reading::NewQuality);
        }
    }

    pub(super) fn meet(&mut self, net: &mut Net, place: usize, dp: Dp) {
        let model = &mut self.entities[place].model;
        // A change of position triggers only in an SGSN that is new to her.
        let is_tdp = model.is_at_rest() || dp == Dp::PdpAcknowledgement;
        model.enter(
            net,
            dp,
            match dp {
                Dp::Attach => "The HLR has sent her subscription",
                Dp::PdpEstablishment => "The mobile has named an access point",
                Dp::PdpAcknowledgement => "The access point has accepted the PDP context",
                _ => "The mobile is in another routeing area",
            },
        );
        let control = self.control_of(place);
        if let Some(data) = self.data.clone().filter(|_| is_tdp) {
            let check = |_: &TdpData| match control {
                Some(_) => Err("a dialogue with a gsmSCF already covers it".into()),
                None => Ok("it lists that DP".into()),
            };
            if let Some(tdp) =
                self.entities[place].model.trigger(net, (&data, CsiKind::Gprs), check)
            {
                let initial = InitialDpGprs {
                    service_key: tdp.service_key,
                    event: dp,
                    msisdn: data.msisdn.clone(),
                    imsi: data.imsi.clone(),
                    detail: GprsDetail {
                        time_and_time_zone: Some(time_and_timezone(net.now)),
                        ..self.detail(net, place, dp)
                    },
                    routeing_area_identity: self.position.routeing_area_id(),
                    capabilities: Octets::new(&[1]),
                };
                let ssf = TransactionSsf::open(
                    net,
                    (CsiKind::Gprs, tdp),
                    self.entities[place].id(),
                    TransactionReport::InitialDpGprs(initial.into()),
                );
                self.controls.extend(ssf.map(|ssf| Control { ssf, meters: Vec::new() }));
            }
        }
        if let Some(control) = control {
            self.report_event(net, (control, place), dp, self.detail(net, place, dp));
        }
    }

    fn detail(&self, net: &Net, place: usize, dp: Dp) -> GprsDetail {
        let entity = &self.entities[place];
        let location = Some(self.location(net));
        let Some(context) = &entity.context else {
            return GprsDetail { location, ..GprsDetail::default() };
        };
        let is_granted = dp != Dp::PdpEstablishment;
        GprsDetail {
            time_and_time_zone: Some(time_and_timezone(net.now)),
            location,
            access_point_name: Some(context.apn.clone()),
            quality_of_service: Some(QualityOfService {
                requested: Some(context.qos.qos()),
                negotiated: is_granted.then(|| context.qos.qos()),
            }),
            charging_id: is_granted.then(|| entity.model.reference()),
            ..GprsDetail::default()
        }
    }

    /// Says whether the DP was armed.
    fn report_event(
        &mut self,
        net: &mut Net,
        (control, place): (usize, usize),
        event: Dp,
        detail: GprsDetail,
    ) -> bool {
        let (control, id) = (&mut self.controls[control], self.entities[place].id());
        let Some(message_type) = control.ssf.encounter(net, event, id) else { return false };
        let report = EventReportGprs { event, message_type, detail, context: control.naming(id) };
        control.ssf.send(net, TransactionReport::EventReportGprs(report.into()));
        true
    }

    pub(super) fn meet_end(&mut self, net: &mut Net, place: usize, dp: Dp, ending: Ending) {
        let (control, entity) = (self.control_of(place), &mut self.entities[place]);
        entity.model.enter(net, dp, "It is being ended");
        let Some(control) = control else { return };
        let id = entity.id();
        self.controls[control].ssf.withdraw_request(id);
        self.controls[control].read_meters(net, entity, Reading::Last);
        let detail = GprsDetail {
            initiating_entity: Some(ending.by),
            routeing_area_update: ending.has_moved_away,
            ..GprsDetail::default()
        };
        if !self.report_event(net, (control, place), dp, detail) {
            let control = &mut self.controls[control];
            let released = EntityReleasedGprs { cause: ending.cause, context: control.naming(id) };
            control.ssf.send(net, TransactionReport::EntityReleasedGprs(released));
        }
    }

    /// An entity ceases to exist.
    pub(super) fn let_go(&mut self, net: &mut Net, place: usize) {
        let Some(control) = self.control_of(place) else { return };
        let (control, entity) = (&mut self.controls[control], &self.entities[place]);
        control.read_meters(net, entity, Reading::Last);
        control.ssf.withdraw_request(entity.id());
        control.ssf.disarm(net, entity.id(), "What it was armed for has ended");
    }

    pub fn expire(&mut self, net: &mut Net, timer: Timer) {
        for entity in &mut self.entities {
            if let Some((_, tariff)) = entity.next_tariff.take_if(|(due, _)| *due == timer) {
                net.send(self.radio, Data::PacketAdvice(tariff));
            }
        }
        for place in 0..self.controls.len() {
            let control = &mut self.controls[place];
            if let Some(problem) = control.ssf.expire(net, timer) {
                self.fail_dialogue(net, place, Some(Code::TssfExpired), &problem);
            } else if let Some(problem) = control.expire_meters(net, timer, &self.entities) {
                self.fail_dialogue(net, place, Some(Code::TccdExpired), &problem);
            }
        }
    }

    pub(super) fn fail_dialogue(
        &mut self,
        net: &mut Net,
        control: usize,
        code: Option<Code>,
        problem: &str,
    ) {
        let control = &mut self.controls[control];
        control.cancel_meters(net, None);
        if control.ssf.fail(net, code, problem) {
            let own = control.ssf.own;
            self.release(own, Ending::by_network(NETWORK_FAILURE, Manner::Exception));
        }
    }

    /// Ends one PDP context, or without one, the session.
    pub(super) fn release(&mut self, context: Option<PdpId>, ending: Ending) {
        match self.place_of(context) {
            Some(0) => self.end(ending),
            Some(place) => self.entities[place].end(ending),
            None => {}
        }
    }
}
