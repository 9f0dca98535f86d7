//! Passing USSD and call-back dialogues through a register.

use std::collections::BTreeMap;

use caravan_model::{DialogueId, message::Message};

use crate::{
    directory::NodeId,
    net::{Dialogue, Net},
};

/// The other half of each dialogue that passes through.
#[derive(Clone, Debug, Default, Hash)]
pub struct Relay(BTreeMap<DialogueId, Dialogue>);

pub fn is_last(message: &Message) -> bool {
    message.closes_dialogue() || matches!(message, Message::MapSs(it) if it.is_final())
}

impl Relay {
    pub fn open(&mut self, net: &mut Net, from: Dialogue, to: NodeId, message: impl Into<Message>) {
        let onward = net.begin(to, message);
        self.0.extend([(from.id, onward), (onward.id, from)]);
    }

    /// Hands the message back if it is in no dialogue that passes through.
    pub fn pass(&mut self, net: &mut Net, from: Dialogue, message: Message) -> Option<Message> {
        let Some(&onward) = self.0.get(&from.id) else { return Some(message) };
        if is_last(&message) {
            self.0.remove(&from.id);
            self.0.remove(&onward.id);
        }
        net.send(onward, message);
        None
    }
}
