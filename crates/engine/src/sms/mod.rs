//! Short messages: their handling in an MSC or an SGSN, and the service centre.

mod centre;
mod control;
mod handling;

use std::collections::BTreeMap;

use caravan_model::{
    BcsmId,
    message::{Message, data::Data, short_message::MapSms, vlr::SmsInfo},
};
pub use centre::Smsc;

use self::handling::{Content, ShortMessage};
use crate::{
    directory::NodeId,
    net::{Channel, Envelope, Net, Site, Timer},
};

/// The short messages that one MSC or SGSN is handling.
#[derive(Clone, Debug, Default, Hash)]
pub struct Messaging {
    messages: BTreeMap<BcsmId, Box<ShortMessage>>,
    owners: BTreeMap<Channel, BcsmId>,
}

/// Where the data of a message's subscriber is.
pub enum Subscription {
    InVlr,
    Known(Box<SmsInfo>),
    Unknown,
}

impl Messaging {
    /// Hands the envelope back if it is about something else.
    pub fn receive(
        &mut self,
        net: &mut Net,
        envelope: Envelope,
        subscription: impl FnOnce(&Net, NodeId) -> Subscription,
    ) -> Option<Envelope> {
        if let Some(&id) = self.owners.get(&envelope.channel) {
            self.on_message(net, id, |net, it| it.receive(net, envelope));
            return None;
        }
        let (ms, content) = match envelope.parts.first().map(|part| &part.message) {
            Some(Message::Data(Data::Submit(it))) => {
                (envelope.channel.peer(), Content::Submit(it.clone()))
            }
            Some(Message::MapSms(MapSms::Deliver(it))) => {
                (net.directory.mobile(&it.imsi)?, Content::Deliver(it.clone()))
            }
            _ => return Some(envelope),
        };
        let message = ShortMessage::new(net, ms, envelope.channel, content);
        let (id, subscription) = (message.model.site.bcsm, subscription(net, ms));
        self.messages.insert(id, message.into());
        self.on_message(net, id, |net, it| it.start(net, subscription));
        None
    }

    /// Says whether the timer was one of its own.
    pub fn expire(&mut self, net: &mut Net, timer: Timer) -> bool {
        let id = net.site.map(|site: Site| site.bcsm).filter(|id| self.messages.contains_key(id));
        id.map(|id| self.on_message(net, id, |net, it| it.expire(net, timer))).is_some()
    }

    fn on_message(
        &mut self,
        net: &mut Net,
        id: BcsmId,
        act: impl FnOnce(&mut Net, &mut ShortMessage),
    ) {
        let Some(message) = self.messages.get_mut(&id) else { return };
        for channel in message.channels() {
            self.owners.remove(&channel);
        }
        message.model.focus(net);
        act(net, message);
        message.advance(net);
        match message.is_over {
            true => drop(self.messages.remove(&id)),
            false => self.owners.extend(message.channels().map(|channel| (channel, id))),
        }
    }
}
