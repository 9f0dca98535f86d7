//! The gsmSCF as a node: its dialogues and delays. What it answers is up to a [`ServiceLogic`].

mod any_time;
mod conversation;
mod logic;

use std::collections::{BTreeMap, BTreeSet};

use caravan_model::{
    DialogueId, Duration, Name, Number, ServiceKey,
    message::{
        Message, Tcap, any_time::MapScf, report::Report, supplementary::MapSs,
        transaction::TransactionReport,
    },
    record::{Code, Severity, Subject},
    step::ScfStatus,
};
pub use logic::{Reaction, ServiceLogic};

use self::conversation::{Conversation, Topic};
use crate::{
    cap::{RELATIONSHIP_RULES, abort_unknown},
    net::{Dialogue, Envelope, Net, Timer},
    relay::is_last,
};

const DEFAULT_HANDLING: &str = "TS 23.078 4.3.1.4";

#[derive(Clone, Debug, Default, Hash)]
pub struct Scf {
    down: bool,
    slowness: Duration,
    /// When it will have sent what its slowness still holds back.
    backlog: Duration,
    services: BTreeMap<ServiceKey, usize>,
    /// Each by the dialogue that began it.
    conversations: BTreeMap<DialogueId, Conversation>,
    index: Index,
    delayed: BTreeMap<u64, Delayed>,
}

/// The conversation that each open dialogue, and each expected one, belongs to.
#[derive(Clone, Debug, Default, Hash)]
struct Index {
    dialogues: BTreeMap<DialogueId, DialogueId>,
    correlations: BTreeSet<(Number, DialogueId)>,
}

#[derive(Clone, Debug, Hash)]
struct Delayed {
    conversation: DialogueId,
    origin: DialogueId,
    message: Vec<Message>,
}

fn service_name(net: &Net, service: usize) -> Name {
    let service = net.directory.services.get(service);
    service.map(|it| it.name.clone()).unwrap_or_default()
}

/// The service that a message starts, if it starts one.
fn service_key(message: &Message) -> Option<ServiceKey> {
    Some(match message {
        Message::Report(Report::InitialDp(it)) => it.service_key,
        Message::TransactionReport(TransactionReport::InitialDpSms(it)) => it.service_key,
        Message::TransactionReport(TransactionReport::InitialDpGprs(it)) => it.service_key,
        Message::MapScf(MapScf::NoteMmEvent(it)) => it.service_key,
        Message::MapScf(MapScf::SsInvocation(it)) => it.service,
        Message::MapScf(MapScf::NoteModified(it)) => it.service,
        Message::MapSs(MapSs::Process(it)) => it.service?,
        _ => return None,
    })
}

impl Scf {
    pub fn install(&mut self, key: ServiceKey, service: usize) {
        self.services.insert(key, service);
    }

    pub fn set(&mut self, status: ScfStatus) {
        (self.down, self.slowness) = match status {
            ScfStatus::Up => (false, Duration::ZERO),
            ScfStatus::Down => (true, Duration::ZERO),
            ScfStatus::Slow(slowness) => (false, slowness),
        };
    }

    pub fn receive(
        &mut self,
        net: &mut Net,
        logic: &mut impl ServiceLogic,
        dialogue: Dialogue,
        envelope: Envelope,
    ) {
        let first = envelope.parts.first().map(|part| &part.message);
        // But for USSD, MAP answers once, and that ends its dialogue.
        let closes = envelope.parts.iter().any(|it| is_last(&it.message))
            || matches!(first, Some(Message::Map(_) | Message::MapScf(_) | Message::MapSms(_)));
        let Some(key) = self.recognise(net, dialogue, first, closes) else { return };
        let Some(conversation) = self.conversations.get_mut(&key) else { return };
        let service = conversation.service;
        if closes {
            conversation.close(&mut self.index, dialogue.id);
        }
        // The platform confirms first, as a rule may close the dialogue.
        for part in envelope.parts.iter().filter(|_| !self.down) {
            net.because = part.record;
            any_time::acknowledgement(&part.message)
                .into_iter()
                .for_each(|it| net.send(dialogue, it));
        }
        for part in envelope.parts.iter().filter(|part| !part.message.closes_dialogue()) {
            net.because = part.record;
            if self.down {
                net.explain("The gsmSCF is down, so nothing answers", DEFAULT_HANDLING);
                continue;
            }

            self.conversations.entry(key).and_modify(|it| it.hear_ussd(dialogue.id));
            let Reaction { rule, reason, set, after, message } =
                logic.react(service, key, &part.message, net.now);
            let subject = Subject::Rule { service: service_name(net, service), rule, set };
            net.decide(subject, reason, part.message.definition().clause);
            self.dispatch(net, (key, dialogue.id), message, after);
            net.effort += logic.take_effort();
            if net.is_overworked() {
                break;
            }
        }
        self.forget_if_over(net, logic, key);
        for problem in logic.take_breaches() {
            net.coded(Code::Invariant, Severity::Error, problem, None);
        }
    }

    /// The conversation that a message belongs to, or begins.
    fn recognise(
        &mut self,
        net: &mut Net,
        dialogue: Dialogue,
        first: Option<&Message>,
        closes: bool,
    ) -> Option<DialogueId> {
        if let Some(key) = self.index.dialogues.get(&dialogue.id) {
            return Some(*key);
        }
        match first? {
            Message::Tcap(_) if closes => {}
            _ if self.down => {
                net.explain("The gsmSCF is down, so nothing answers", DEFAULT_HANDLING)
            }
            first if service_key(first).is_some() => {
                let service = *self.services.get(&service_key(first)?)?;
                let mut conversation = Conversation::new(dialogue.id, service, net.call);
                let index = &mut self.index;
                match first {
                    Message::Report(_) => conversation.open(index, dialogue, Topic::Call),
                    Message::TransactionReport(TransactionReport::InitialDpSms(_)) => {
                        conversation.open(index, dialogue, Topic::ShortMessage)
                    }
                    Message::TransactionReport(_) => {
                        conversation.open(index, dialogue, Topic::Gprs)
                    }
                    Message::MapSs(MapSs::Process(ussd)) => {
                        conversation.open_ussd(index, dialogue, ussd, true)
                    }
                    _ => {}
                }
                self.conversations.insert(dialogue.id, conversation);
                return Some(dialogue.id);
            }
            Message::Report(Report::AssistRequestInstructions(request)) => {
                let id = &request.correlation_id;
                let mut expected = self.index.correlations.range((id.clone(), DialogueId(0))..);
                if let Some(&(_, key)) = expected.next().filter(|(expected, _)| expected == id) {
                    self.conversations.get_mut(&key)?.assist(&mut self.index, dialogue, id);
                    return Some(key);
                }
                let problem =
                    format!("No open dialogue of this gsmSCF has the correlationID {id}.");
                net.finding(Severity::Warning, problem, Some("TS 23.078 4.6.4.2"));
                net.send(dialogue, Tcap::ABORT);
            }
            Message::MapSs(_) => {}
            _ if closes => {}
            _ => abort_unknown(net, dialogue),
        }
        None
    }

    fn dispatch(
        &mut self,
        net: &mut Net,
        (conversation, origin): (DialogueId, DialogueId),
        message: Result<Vec<Message>, String>,
        after: Duration,
    ) {
        self.backlog = self.backlog.max(net.now + self.slowness);
        let after = after + (self.backlog - net.now);
        match message {
            Err(fault) => net.coded(Code::Expression, Severity::Error, fault, None),
            Ok(message) if message.is_empty() => {}
            Ok(message) if after == Duration::ZERO => {
                self.send(net, Delayed { conversation, origin, message })
            }
            Ok(message) => {
                self.conversations.entry(conversation).and_modify(|it| it.delayed += 1);
                self.delayed
                    .insert(net.delay(after).serial, Delayed { conversation, origin, message });
            }
        }
    }

    pub fn expire(&mut self, net: &mut Net, logic: &mut impl ServiceLogic, timer: Timer) {
        if let Some(delayed) = self.delayed.remove(&timer.serial) {
            let key = delayed.conversation;
            self.conversations.entry(key).and_modify(|it| it.delayed -= 1);
            self.send(net, delayed);
            self.forget_if_over(net, logic, key);
        }
    }

    /// Sends in the service's newest open dialogue, or else in a new one.
    pub fn send_by_hand(
        &mut self,
        net: &mut Net,
        logic: &mut impl ServiceLogic,
        service: usize,
        script: usize,
    ) {
        let newest = self.index.dialogues.iter().rev().find_map(|(origin, key)| {
            let conversation = self.conversations.get(key).filter(|it| it.service == service)?;
            conversation.can_send_in(*origin).then_some((*key, *origin, conversation.call))
        });
        let (key, origin, call) = newest.unwrap_or_else(|| {
            let key = net.new_dialogue();
            self.conversations.insert(key, Conversation::new(key, service, None));
            (key, key, None)
        });
        net.call = call;
        match logic.compose(service, key, script, net.now) {
            Ok(message)
                if newest.is_none() && !message.first().is_some_and(conversation::opens) =>
            {
                let problem = format!(
                    "{} has no open dialogue to send in. A dialogue stays open only while an event \
                     is armed or a report is pending.",
                    service_name(net, service)
                );
                net.coded(Code::NotSent, Severity::Warning, problem, Some(RELATIONSHIP_RULES));
            }
            message => self.dispatch(net, (key, origin), message, Duration::ZERO),
        }
        net.effort += logic.take_effort();
        self.forget_if_over(net, logic, key);
    }

    fn send(&mut self, net: &mut Net, delayed: Delayed) {
        if self.down {
            return net.explain("The gsmSCF is down, so it sends nothing", DEFAULT_HANDLING);
        }
        if let Some(conversation) = self.conversations.get_mut(&delayed.conversation) {
            conversation.send(net, &mut self.index, delayed.origin, delayed.message);
        }
    }

    fn forget_if_over(&mut self, net: &mut Net, logic: &mut impl ServiceLogic, key: DialogueId) {
        self.conversations.entry(key).and_modify(|it| it.end_idle_ussd(net, &mut self.index));
        if self.conversations.get(&key).is_some_and(Conversation::is_over) {
            self.conversations.remove(&key);
            logic.close(key);
        }
    }
}
