//! The SGSN: finds the GPRS session that each event belongs to.

mod control;
mod entity;
mod instructions;
mod meter;
mod session;

use std::{collections::BTreeMap, sync::Arc};

use caravan_model::{
    Cell, DialogueId, Imsi,
    bcsm::Dp,
    csi::CsiKind,
    message::{
        Empty, Message,
        data::{Data, Detach, PdpContext},
        location::UpdateGprsLocation,
        map::{Map, PacketState, SubscriberInfo},
        transaction::InitiatingEntity,
        vlr::SmsInfo,
    },
};

use self::{
    entity::Ending,
    session::{IMPLICITLY_DETACHED, Session},
};
use crate::{
    cap::stray,
    directory::NodeId,
    net::{Channel, Circuit, Dialogue, Envelope, Net, Timer},
    registers::{camel_support, withdraw},
    sms::{Messaging, Subscription},
};

#[derive(Clone, Debug, Default, Hash)]
pub struct Sgsn {
    /// By their radio link. One that has ended stays while a dialogue is open.
    sessions: BTreeMap<Circuit, Box<Session>>,
    /// Each mobile's newest session.
    newest: BTreeMap<NodeId, Circuit>,
    owners: BTreeMap<DialogueId, Circuit>,
    messaging: Messaging,
}

impl Sgsn {
    pub fn receive(&mut self, net: &mut Net, envelope: Envelope) {
        let subscription = |net: &Net, ms| {
            let session = self
                .newest
                .get(&ms)
                .and_then(|it| self.sessions.get(it))
                .filter(|it| it.is_attached());
            let info = session.and_then(|it| {
                Some(SmsInfo { data: it.data.clone()?, subscriber_info: it.subscriber_info(net) })
            });
            info.map_or(Subscription::Unknown, |info| Subscription::Known(info.into()))
        };
        let Some(envelope) = self.messaging.receive(net, envelope, subscription) else { return };
        let (channel, owner) = (
            envelope.channel,
            envelope.channel.dialogue().and_then(|it| self.owners.get(&it.id)).copied(),
        );
        if channel.dialogue().is_some() && channel.peer() != NodeId::HLR {
            return match owner {
                Some(radio) => self.on_session(net, radio, |net, it| it.on_scf(net, envelope)),
                None => stray(net, envelope),
            };
        }
        for part in envelope.parts {
            net.because = part.record;
            match (channel, part.message) {
                (Channel::Circuit(radio), Message::Data(message)) => {
                    self.on_mobile(net, radio, message)
                }
                (Channel::Dialogue(hlr), Message::Map(message)) => {
                    self.on_hlr(net, hlr, owner, message)
                }
                _ => {}
            }
        }
    }

    fn on_mobile(&mut self, net: &mut Net, radio: Circuit, message: Data) {
        let is_known = self.sessions.get(&radio).is_some_and(|it| !it.has_ended());
        match message {
            Data::DetachAccept(_) | Data::DeactivateAccept(_) | Data::Acknowledge(_) => {}
            message if is_known => {
                self.on_session(net, radio, |net, it| it.on_mobile(net, message))
            }
            Data::AttachRequest(position) => {
                self.admit(net, radio, (position, Dp::Attach), Vec::new())
            }
            Data::UpdateRequest(it) if !self.sessions.contains_key(&radio) => {
                self.admit(net, radio, (it.position, Dp::SessionChangeOfPosition), it.contexts)
            }
            Data::DetachRequest(_) => {}
            // It was out of coverage when it was detached.
            _ => net.send(radio, Data::DetachRequest(Detach { cause: Some(IMPLICITLY_DETACHED) })),
        }
    }

    fn admit(
        &mut self,
        net: &mut Net,
        radio: Circuit,
        arrival: (Cell, Dp),
        contexts: Vec<PdpContext>,
    ) {
        let call = net.call;
        if let Some(old) = self.newest.insert(radio.peer, radio) {
            self.on_session(net, old, |_, it| {
                it.end(Ending::silent(InitiatingEntity::Sgsn, false))
            });
        }
        net.call = call;
        let session = Session::new(net, radio, arrival, contexts);
        let (imsi, sgsn_number) =
            (net.directory.entry(radio.peer).imsi.clone(), net.me().address.clone());
        let request = UpdateGprsLocation {
            imsi,
            sgsn_number,
            support: camel_support(net.plmn(), CsiKind::Gprs),
        };
        self.owners
            .insert(net.begin(NodeId::HLR, Map::UpdateGprsLocation(request.into())).id, radio);
        self.sessions.insert(radio, session.into());
    }

    fn on_hlr(&mut self, net: &mut Net, hlr: Dialogue, owner: Option<Circuit>, message: Map) {
        let of = |imsi: &Imsi| {
            owner.or(net.directory.mobile(imsi).and_then(|ms| self.newest.get(&ms)).copied())
        };
        match message {
            Map::InsertSubscriberData(data) => {
                if let Some(session) = of(&data.imsi).and_then(|it| self.sessions.get_mut(&it)) {
                    session.data = Some(data);
                }
                net.send(
                    hlr,
                    Map::InsertSubscriberDataResult(camel_support(net.plmn(), CsiKind::Gprs)),
                );
            }
            Map::UpdateGprsLocationResult(_) => {
                self.owners.remove(&hlr.id);
                owner
                    .into_iter()
                    .for_each(|radio| self.on_session(net, radio, |_, it| it.is_registered = true));
            }
            Map::DeleteSubscriberData(withdrawal) => {
                if let Some(data) =
                    of(&withdrawal.imsi).and_then(|it| self.sessions.get_mut(&it)?.data.as_mut())
                {
                    withdraw(Arc::make_mut(data), &withdrawal);
                }
                net.send(hlr, Map::DeleteSubscriberDataResult(Empty {}));
            }
            Map::CancelLocation(identity) => {
                let radio = of(&identity.imsi);
                net.send(hlr, Map::CancelLocationResult(Empty {}));
                radio.into_iter().for_each(|radio| {
                    self.on_session(net, radio, |_, it| {
                        it.end(Ending::silent(InitiatingEntity::Hlr, true))
                    })
                });
            }
            Map::ProvideSubscriberInfo(request) => {
                let session = of(&request.imsi)
                    .and_then(|it| self.sessions.get(&it))
                    .filter(|it| it.is_attached());
                let detached = SubscriberInfo {
                    packet_state: Some(PacketState::Detached),
                    ..SubscriberInfo::default()
                };
                let info = session.map_or(detached, |it| it.subscriber_info(net));
                net.send(hlr, Map::ProvideSubscriberInfoResult(info.into()));
            }
            _ => {}
        }
    }

    pub fn expire(&mut self, net: &mut Net, timer: Timer) {
        if !self.messaging.expire(net, timer)
            && let Some(radio) = net.circuit
        {
            self.on_session(net, radio, |net, it| it.expire(net, timer));
        }
    }

    /// Runs a session, then clears it away if nothing is left of it.
    fn on_session(
        &mut self,
        net: &mut Net,
        radio: Circuit,
        act: impl FnOnce(&mut Net, &mut Session),
    ) {
        let Some(session) = self.sessions.get_mut(&radio) else { return };
        for id in session.dialogue_ids() {
            self.owners.remove(&id);
        }
        net.circuit = Some(radio);
        act(net, session);
        session.advance(net);
        self.owners.extend(session.dialogue_ids().map(|id| (id, radio)));
        if session.has_ended() && session.dialogue_ids().next().is_none() {
            self.sessions.remove(&radio);
        }
    }
}
