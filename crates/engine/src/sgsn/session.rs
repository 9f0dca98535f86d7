//! One mobile's GPRS session and its PDP contexts, each with its state model (TS 23.078 6.4).

use std::sync::Arc;

use caravan_model::{
    Cell, PdpId, Volume,
    bcsm::{Dp, Pic},
    csi::MmEvent,
    message::{
        Empty,
        data::{Data, Packets, PdpContext, PdpEnd},
        location::SubscriberData,
        map::{PacketState, SubscriberInfo},
        transaction::{GprsLocation, InitiatingEntity},
    },
    record::{Body, Cdr},
};

use super::{
    control::Control,
    entity::{Ending, Entity, Manner},
};
use crate::{
    net::{Circuit, Net},
    registers::note_mm_event,
};

// The causes of TS 24.008.
pub const IMPLICITLY_DETACHED: u8 = 10;
pub const NETWORK_FAILURE: u8 = 38;
const NOT_SUBSCRIBED: u8 = 33;
const UNKNOWN_CONTEXT: u8 = 43;

#[derive(Clone, Debug, Hash)]
pub struct Session {
    pub radio: Circuit,
    pub data: Option<Arc<SubscriberData>>,
    /// The HLR has confirmed that she is here.
    pub is_registered: bool,
    pub position: Cell,
    /// The session first, then its PDP contexts. Empty once it has ended.
    pub entities: Vec<Entity>,
    pub controls: Vec<Control>,
}

impl Session {
    pub fn new(
        net: &mut Net,
        radio: Circuit,
        (position, first): (Cell, Dp),
        contexts: Vec<PdpContext>,
    ) -> Self {
        let mut entities = vec![Entity::new(net, radio, None, first)];
        entities.extend(
            contexts
                .into_iter()
                .map(|it| Entity::new(net, radio, Some(it), Dp::ContextChangeOfPosition)),
        );
        Self { radio, data: None, is_registered: false, position, entities, controls: Vec::new() }
    }

    pub fn has_ended(&self) -> bool {
        self.entities.is_empty()
    }

    pub fn is_attached(&self) -> bool {
        self.entities.first().is_some_and(|it| it.since.is_some() && it.ending.is_none())
    }

    pub fn place_of(&self, context: Option<PdpId>) -> Option<usize> {
        self.entities.iter().position(|it| it.id() == context)
    }

    pub fn location(&self, net: &Net) -> GprsLocation {
        GprsLocation {
            cell_global_id: self.position.global_id(),
            routeing_area_identity: self.position.routeing_area_id(),
            sgsn_number: net.me().address.clone(),
            sai_present: self.position.umts,
        }
    }

    pub fn subscriber_info(&self, net: &Net) -> SubscriberInfo {
        let packet_state =
            Some(if self.entities.len() > 1 { PacketState::Active } else { PacketState::Attached });
        SubscriberInfo {
            packet_state,
            location_in_sgsn: Some(self.location(net).into()),
            ..SubscriberInfo::default()
        }
    }

    /// Its PDP contexts end first, and the mobile is not told of each.
    pub fn end(&mut self, ending: Ending) {
        for (place, entity) in self.entities.iter_mut().enumerate() {
            entity.end(Ending { is_signalled: ending.is_signalled && place == 0, ..ending });
        }
    }

    pub fn on_mobile(&mut self, net: &mut Net, message: Data) {
        let id = match &message {
            Data::ActivateRequest(it) | Data::ModifyRequest(it) => Some(it.id),
            Data::DeactivateRequest(it) => Some(it.id),
            Data::Fetch(it) => Some(it.id),
            _ => None,
        };
        match (message, self.place_of(id)) {
            (Data::DetachRequest(_), _) => self.end(Ending::by_mobile()),
            _ if self.entities.first().is_none_or(|it| it.ending.is_some()) => {}
            (Data::UpdateRequest(update), _) => {
                self.position = update.position;
                for entity in &mut self.entities {
                    let dp = if entity.context.is_some() {
                        Dp::ContextChangeOfPosition
                    } else {
                        Dp::SessionChangeOfPosition
                    };
                    entity.due.get_or_insert(dp);
                }
            }
            (Data::ActivateRequest(context), None) => self.entities.push(Entity::new(
                net,
                self.radio,
                Some(context),
                Dp::PdpEstablishment,
            )),
            (Data::ActivateRequest(it), Some(_)) => net.send(
                self.radio,
                Data::ActivateReject(PdpEnd { id: it.id, cause: NETWORK_FAILURE }),
            ),
            (Data::DeactivateRequest(_), Some(place)) => {
                self.entities[place].end(Ending::by_mobile())
            }
            (Data::Fetch(it), Some(place)) => self.entities[place].backlog += it.volume.0,
            (Data::ModifyRequest(wanted), Some(place)) => {
                let Some(context) = &mut self.entities[place].context else { return };
                let has_changed = std::mem::replace(&mut context.qos, wanted.qos) != wanted.qos;
                net.send(self.radio, Data::ModifyAccept(context.clone()));
                if has_changed {
                    self.report_quality(net, place);
                }
            }
            _ => id.into_iter().for_each(|id| {
                net.send(self.radio, Data::DeactivateRequest(PdpEnd { id, cause: UNKNOWN_CONTEXT }))
            }),
        }
    }

    /// Takes every step that waits for nobody.
    pub fn advance(&mut self, net: &mut Net) {
        loop {
            self.review_controls(net);
            if !(0..self.entities.len()).any(|place| self.step(net, place)) {
                return;
            }
        }
    }

    /// Says whether the entity has done anything.
    fn step(&mut self, net: &mut Net, place: usize) -> bool {
        let entity = &self.entities[place];
        let (dp, waits) = (entity.model.dp(), self.waits(place));
        let may_begin = if place == 0 {
            self.is_registered
        } else {
            self.entities[0].model.point == Pic::Attached.into()
        };
        entity.model.focus(net);
        match (entity.ending, dp, entity.due) {
            (Some(_), ..) if place == 0 && self.entities.len() > 1 => return false,
            (Some(ending), ..) if ending.manner != Manner::Regular || entity.model.is_at_rest() => {
                self.remove(net, place, ending)
            }
            (Some(ending), ..) if dp != Some(entity.last_dp()) => {
                self.meet_end(net, place, entity.last_dp(), ending)
            }
            _ if waits => return false,
            (Some(ending), ..) => self.remove(net, place, ending),
            (_, Some(dp), _) => self.leave(net, place, dp),
            (_, _, Some(due)) if may_begin => {
                self.entities[place].due = None;
                self.meet(net, place, due);
            }
            _ => return self.carry(net, place),
        }
        true
    }

    fn leave(&mut self, net: &mut Net, place: usize, dp: Dp) {
        let entity = &mut self.entities[place];
        let is_new = entity.since.is_none();
        let Some(context) = entity.context.clone() else {
            entity.since.get_or_insert(net.now);
            entity.model.enter(
                net,
                Pic::Attached,
                "The mobile is registered in this routeing area",
            );
            let (accept, event): (fn(Empty) -> Data, _) = match dp {
                Dp::Attach => (Data::AttachAccept, MmEvent::GprsAttach),
                _ => {
                    (Data::UpdateAccept, if is_new { MmEvent::NewSgsn } else { MmEvent::SameSgsn })
                }
            };
            net.send(self.radio, accept(Empty {}));
            return self.note(net, event);
        };
        if dp != Dp::PdpEstablishment {
            entity.since.get_or_insert(net.now);
            entity.model.enter(net, Pic::PdpEstablished, "Data may flow");
            if dp == Dp::PdpAcknowledgement {
                net.send(self.radio, Data::ActivateAccept(context));
            }
            return;
        }
        entity.model.enter(net, Pic::PdpSetup, "The access point is settled");
        let subscribed = self.data.as_ref().and_then(|it| it.apns.as_ref());
        if subscribed
            .is_none_or(|apns| apns.iter().any(|apn| apn.eq_ignore_ascii_case(&context.apn)))
        {
            return self.meet(net, place, Dp::PdpAcknowledgement);
        }
        net.explain(
            format!("The PDP context is refused: she has no subscription to {}", context.apn),
            "TS 23.060",
        );
        entity.end(Ending::by_network(NOT_SUBSCRIBED, Manner::Regular));
    }

    /// Lets through as much of the backlog as is granted. Says whether there was any.
    fn carry(&mut self, net: &mut Net, place: usize) -> bool {
        let allowance = self.allowance(place);
        let entity = &mut self.entities[place];
        let volume = entity.backlog.min(allowance);
        let Some(id) = entity.id().filter(|_| volume > 0 && entity.since.is_some()) else {
            return false;
        };
        (entity.backlog, entity.carried) = (entity.backlog - volume, entity.carried + volume);
        net.send(self.radio, Data::Packets(Packets { id, volume: Volume(volume) }));
        true
    }

    fn note(&self, net: &mut Net, event: MmEvent) {
        if let Some(data) = &self.data {
            note_mm_event(net, data, event, self.subscriber_info(net));
        }
    }

    fn remove(&mut self, net: &mut Net, place: usize, ending: Ending) {
        self.let_go(net, place);
        let mut entity = self.entities.remove(place);
        net.stop(&mut entity.next_tariff.map(|(timer, _)| timer));
        entity.model.focus(net);
        if ending.is_signalled {
            net.send(self.radio, entity.farewell(ending));
        }
        if entity.since.is_some() || entity.free_format_data.is_some() {
            let own = net.directory.entry(self.radio.peer).address.clone();
            let record = Cdr {
                duration: net.now - entity.since.unwrap_or(net.now),
                volume: entity.context.is_some().then_some(Volume(entity.carried)),
                access_point_name: entity.context.map(|it| it.apn),
                ..entity.model.record(net, own, entity.free_format_data)
            };
            net.record(Body::Cdr(record.into()));
        }
        let reason = match ending.manner {
            Manner::Regular if ending.has_moved_away => "The mobile has moved to another SGSN",
            Manner::Regular => "It has ended",
            Manner::Released => "The gsmSCF has released it",
            Manner::Exception => "The dialogue with the gsmSCF has failed",
        };
        entity.model.end(net, ending.manner == Manner::Exception, reason);
        if place == 0 && entity.since.is_some() {
            self.note(
                net,
                match ending.by {
                    _ if ending.has_moved_away => MmEvent::OldSgsn,
                    InitiatingEntity::MobileStation => MmEvent::GprsDetach,
                    _ => MmEvent::NetworkGprsDetach,
                },
            );
        }
    }
}
