//! The gsmSCF as a node: its dialogues and delays. What it answers is up to a [`ServiceLogic`].

use std::collections::BTreeMap;

use caravan_model::{
    CallId, DialogueId, Duration, Name, ServiceKey,
    message::{Message, cap::Instruction, report::Report},
    record::{Severity, Subject, Text},
};

use crate::net::{Dialogue, Envelope, Net, Timer};

/// The services. `service` is an index into `Network::services`.
pub trait ServiceLogic {
    fn react(
        &mut self,
        service: usize,
        dialogue: DialogueId,
        report: &Report,
        now: Duration,
    ) -> Reaction;

    /// The message of a `Step::Send`, or what went wrong in working it out.
    fn compose(
        &mut self,
        service: usize,
        dialogue: DialogueId,
        script: usize,
        now: Duration,
    ) -> Result<Vec<Message>, String>;

    /// Nothing more will arrive in this dialogue.
    fn close(&mut self, dialogue: DialogueId);
}

#[derive(Clone, Debug)]
pub struct Reaction {
    /// The rule that reacts, counted from 1.
    pub rule: Option<u32>,
    pub reason: Text,
    pub after: Duration,
    /// One TCAP message, which may be empty; or what went wrong in the service.
    pub message: Result<Vec<Message>, String>,
}

#[derive(Clone, Debug, Default)]
pub struct Scf {
    pub down: bool,
    services: BTreeMap<ServiceKey, usize>,
    open: BTreeMap<DialogueId, Conversation>,
    delayed: BTreeMap<u64, (Conversation, Vec<Message>)>,
}

#[derive(Clone, Copy, Debug)]
struct Conversation {
    dialogue: Dialogue,
    service: usize,
    call: Option<CallId>,
}

fn service_name(net: &Net, service: usize) -> Name {
    let service = net.directory.services.get(service);
    service.map(|it| it.name.clone()).unwrap_or_default()
}

impl Scf {
    pub fn install(&mut self, key: ServiceKey, service: usize) {
        self.services.insert(key, service);
    }

    pub fn receive(
        &mut self,
        net: &mut Net,
        logic: &mut impl ServiceLogic,
        dialogue: Dialogue,
        envelope: Envelope,
    ) {
        let closes = envelope.closes_dialogue();
        let mut conversation = match closes {
            true => self.open.remove(&dialogue.id),
            false => self.open.get(&dialogue.id).copied(),
        };
        for part in envelope.parts {
            let Message::Report(report) = part.message else { continue };
            net.because = part.record;
            if self.down {
                net.explain("The gsmSCF is down, so nothing answers", "TS 23.078 4.3.1.4");
                continue;
            }
            if let Report::InitialDp(initial_dp) = &report {
                let service = self.services.get(&initial_dp.service_key);
                conversation =
                    service.map(|&service| Conversation { dialogue, service, call: net.call });
                self.open.extend(conversation.filter(|_| !closes).map(|it| (dialogue.id, it)));
            }
            if let Some(conversation) = conversation {
                let reaction = logic.react(conversation.service, dialogue.id, &report, net.now);
                self.carry_out(net, conversation, reaction, &report);
            }
        }
        self.forget_if_closed(logic, dialogue);
    }

    fn carry_out(
        &mut self,
        net: &mut Net,
        conversation: Conversation,
        reaction: Reaction,
        report: &Report,
    ) {
        let service = service_name(net, conversation.service);
        let subject = Subject::Rule { service, rule: reaction.rule };
        net.decide(subject, reaction.reason, report.definition().clause);
        match reaction.message {
            Err(fault) => net.finding(Severity::Error, fault, None),
            Ok(message) if message.is_empty() => {}
            Ok(message) if reaction.after == Duration::ZERO => {
                self.send(net, conversation, message)
            }
            Ok(message) => {
                let timer = net.delay(reaction.after);
                self.delayed.insert(timer.serial, (conversation, message));
            }
        }
    }

    pub fn expire(&mut self, net: &mut Net, logic: &mut impl ServiceLogic, timer: Timer) {
        if let Some((conversation, message)) = self.delayed.remove(&timer.serial) {
            self.send(net, conversation, message);
            self.forget_if_closed(logic, conversation.dialogue);
        }
    }

    /// Sends in the service's newest open dialogue.
    pub fn send_by_hand(
        &mut self,
        net: &mut Net,
        logic: &mut impl ServiceLogic,
        service: usize,
        script: usize,
    ) {
        let newest = self.open.values().rev().find(|it| it.service == service);
        let Some(&conversation) = newest else {
            let name = service_name(net, service);
            let problem = format!(
                "{name} has no open dialogue to send in. A dialogue stays open only while an event \
                 is armed or a report is pending."
            );
            return net.finding(Severity::Warning, problem, Some("TS 23.078 4.2.2"));
        };
        net.call = conversation.call;
        match logic.compose(service, conversation.dialogue.id, script, net.now) {
            Ok(message) => self.send(net, conversation, message),
            Err(fault) => net.finding(Severity::Error, fault, None),
        }
        self.forget_if_closed(logic, conversation.dialogue);
    }

    fn send(&mut self, net: &mut Net, conversation: Conversation, message: Vec<Message>) {
        if self.down {
            return net.explain("The gsmSCF is down, so it sends nothing", "TS 23.078 4.3.1.4");
        }
        let dialogue = conversation.dialogue;
        for part in message {
            match (self.open.contains_key(&dialogue.id), &part) {
                (false, Message::Instruction(instruction)) => too_late(net, instruction),
                (false, _) => {}
                (true, Message::Tcap(_)) => {
                    self.open.remove(&dialogue.id);
                    net.send(dialogue, part);
                }
                (true, _) => net.send(dialogue, part),
            }
        }
    }

    fn forget_if_closed(&self, logic: &mut impl ServiceLogic, dialogue: Dialogue) {
        if !self.open.contains_key(&dialogue.id) {
            logic.close(dialogue.id);
        }
    }
}

/// An operation for a dialogue that has ended. A needless Continue loses nothing.
pub fn too_late(net: &mut Net, instruction: &Instruction) {
    const CLAUSE: &str = "TS 23.078 4.2.2";
    if let Instruction::Continue(_) = instruction {
        return net.explain("continue is dropped: the dialogue has ended", CLAUSE);
    }
    let problem = format!(
        "{} has no effect: the dialogue has already ended. To act on an event, arm it as \
         interrupted, and answer before Tssf runs out.",
        instruction.definition().name
    );
    net.finding(Severity::Warning, problem, Some(CLAUSE));
}
