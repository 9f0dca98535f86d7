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

    /// The work done since this was last asked, in units of one step of an expression. One message
    /// should stop at [`MOST_EFFORT`](crate::MOST_EFFORT).
    fn take_effort(&mut self) -> u64;

    /// The invariants that have broken since this was last asked.
    fn take_breaches(&mut self) -> Vec<String>;

    /// Whether some conversation has yet to be closed.
    fn is_running(&self) -> bool;

    /// Whether a service ever sends Apply Charging.
    fn charges(&self, service: usize) -> bool;

    /// How long a rule takes to answer.
    fn delay(&self, service: usize, rule: u32) -> Duration;

    /// What to say about a rule, unless it has fired.
    fn unused(&self, service: usize, rule: u32) -> Option<String>;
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
