//! What the gsmSCF asks of its services.

use caravan_model::{
    DialogueId, Duration,
    message::Message,
    record::{Text, Variables},
};

/// The services. `service` is an index into `Network::services`.
///
/// `conversation` is the dialogue in which the service was started. It also stands for the
/// dialogues that follow from that one: with an assisting node, with the HLR, or for a new call.
pub trait ServiceLogic {
    fn react(
        &mut self,
        service: usize,
        conversation: DialogueId,
        received: &Message,
        now: Duration,
    ) -> Reaction;

    /// The message of a `Step::Send`, or what went wrong in working it out.
    fn compose(
        &mut self,
        service: usize,
        conversation: DialogueId,
        script: usize,
        now: Duration,
    ) -> Result<Vec<Message>, String>;

    /// Nothing more will arrive in this conversation.
    fn close(&mut self, conversation: DialogueId);
}

#[derive(Clone, Debug)]
pub struct Reaction {
    /// The rule that reacts, counted from 1.
    pub rule: Option<u32>,
    pub reason: Text,
    /// The variables that it has changed.
    pub set: Variables,
    pub after: Duration,
    /// What to send, which may be nothing; or what went wrong in the service.
    pub message: Result<Vec<Message>, String>,
}
