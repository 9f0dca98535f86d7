//! One run of a service, and which of its dialogues each operation goes into.

use caravan_model::{
    CallId, CallSegmentId, DialogueId, InvokeId, Number, Octets,
    csi::CsiKind,
    message::{
        Definition, End, Message, Tcap,
        cap::{Instruction, OwnResource},
        map::{CallReference, Map, SendRoutingInfo},
        short_message::MapSms,
    },
    record::{Code, Severity},
};

use super::{Index, any_time::UssdLink};
use crate::{
    cap::too_late,
    directory::NodeId,
    net::{Dialogue, Net},
    registers::camel_support,
};

#[derive(Clone, Debug, Hash)]
pub struct Conversation {
    pub(super) key: DialogueId,
    pub service: usize,
    pub call: Option<CallId>,
    /// Messages that wait for their time.
    pub delayed: usize,
    switch: Option<Link>,
    assists: Vec<Link>,
    /// Temporary connections whose Assist Request Instructions has yet to come.
    expected: Vec<(Number, Option<CallSegmentId>)>,
    /// MAP dialogues that end with their answer.
    pub(super) questions: Vec<DialogueId>,
    pub(super) ussd: Vec<UssdLink>,
    topic: Topic,
}

#[derive(Clone, Debug, Hash)]
struct Link {
    dialogue: Dialogue,
    last_invoke: u8,
    /// The newest announcement or prompt of each call segment.
    prompts: Vec<(Option<CallSegmentId>, InvokeId)>,
    /// For an assist dialogue: its call segment, and whether that has been told to leave it.
    segment: Option<CallSegmentId>,
    dismissed: bool,
}

/// What a CAP dialogue is about, which settles the operations that it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Topic {
    Call,
    ShortMessage,
    Gprs,
}

/// Whether a gsmSCF can begin a dialogue with this message.
pub fn opens(message: &Message) -> bool {
    matches!(
        message,
        Message::Instruction(Instruction::InitiateCallAttempt(_))
            | Message::Map(_)
            | Message::MapScf(_)
            | Message::MapSms(_)
            | Message::MapSs(_)
    )
}

impl Link {
    fn new(dialogue: Dialogue, segment: Option<CallSegmentId>) -> Self {
        Self { dialogue, last_invoke: 0, prompts: Vec::new(), segment, dismissed: false }
    }

    fn next_invoke(&mut self) -> InvokeId {
        self.last_invoke = self.last_invoke % 127 + 1;
        InvokeId(self.last_invoke)
    }

    fn invoke(&mut self, net: &mut Net, mut instruction: Instruction) {
        let id = self.next_invoke();
        let or_first = |segment: Option<_>| segment.unwrap_or(CallSegmentId::INITIAL);
        let prompted = match &mut instruction {
            Instruction::PlayAnnouncement(it) => Some(it.segment.id),
            Instruction::PromptAndCollect(it) => Some(it.segment.id),
            Instruction::ConnectToResource(it) => {
                it.resource_address = it.ip_routing_address.is_none().then_some(OwnResource::None);
                None
            }
            Instruction::Cancel(it) if it.is_for_all() => {
                it.all_requests = true;
                None
            }
            Instruction::Cancel(it) => {
                let newest = self
                    .prompts
                    .iter()
                    .rev()
                    .find(|(of, _)| or_first(*of) == or_first(it.segment.id));
                it.invoke_id = it.invoke_id.or(newest.map(|(_, id)| *id));
                None
            }
            _ => None,
        };
        if let Some(segment) = prompted {
            self.prompts.retain(|(of, _)| *of != segment);
            self.prompts.push((segment, id));
        }
        net.invoke(self.dialogue.into(), instruction.into(), Some(id));
    }
}

impl Conversation {
    pub fn new(key: DialogueId, service: usize, call: Option<CallId>) -> Self {
        let (assists, expected, questions, ussd) = Default::default();
        Self {
            key,
            service,
            call,
            delayed: 0,
            switch: None,
            assists,
            expected,
            questions,
            ussd,
            topic: Topic::Call,
        }
    }

    pub fn is_over(&self) -> bool {
        self.switch.is_none()
            && self.assists.is_empty()
            && self.questions.is_empty()
            && self.ussd.is_empty()
            && self.delayed == 0
    }

    pub fn can_send_in(&self, dialogue: DialogueId) -> bool {
        !self.questions.contains(&dialogue)
    }

    pub(super) fn open(&mut self, index: &mut Index, dialogue: Dialogue, topic: Topic) {
        index.dialogues.insert(dialogue.id, self.key);
        self.topic = topic;
        self.switch = Some(Link::new(dialogue, None));
    }

    pub(super) fn assist(&mut self, index: &mut Index, dialogue: Dialogue, correlation: &Number) {
        let place = self.expected.iter().rposition(|(id, _)| id == correlation);
        let segment = place.and_then(|place| self.expected.remove(place).1);
        if !self.expected.iter().any(|(id, _)| id == correlation) {
            index.correlations.remove(&(correlation.clone(), self.key));
        }
        index.dialogues.insert(dialogue.id, self.key);
        self.assists.push(Link::new(dialogue, segment));
    }

    pub(super) fn close(&mut self, index: &mut Index, dialogue: DialogueId) {
        index.dialogues.remove(&dialogue);
        self.assists.retain(|link| link.dialogue.id != dialogue);
        self.questions.retain(|id| *id != dialogue);
        self.ussd.retain(|link| link.dialogue.id != dialogue);
        if self.switch.take_if(|link| link.dialogue.id == dialogue).is_some() {
            for (id, _) in self.expected.drain(..) {
                index.correlations.remove(&(id, self.key));
            }
        }
    }

    /// `origin` is the dialogue of the operation that the message answers.
    pub(super) fn send(
        &mut self,
        net: &mut Net,
        index: &mut Index,
        origin: DialogueId,
        message: Vec<Message>,
    ) {
        let mut last = self.assists.iter().position(|link| link.dialogue.id == origin);
        for part in message {
            match part {
                Message::Instruction(it)
                    if self.is_off_topic(net, it.definition(), Topic::Call) => {}
                Message::TransactionInstruction(it) => {
                    let topic = if it.is_for_sms() { Topic::ShortMessage } else { Topic::Gprs };
                    match (self.is_off_topic(net, it.definition(), topic), &mut self.switch) {
                        (true, _) => {}
                        (_, Some(link)) => {
                            net.invoke(link.dialogue.into(), it.into(), Some(link.next_invoke()))
                        }
                        (_, None) => too_late(net, it.definition()),
                    }
                }
                Message::MapScf(question) => self.ask_any_time(net, index, question),
                Message::MapSms(MapSms::Submit(submission)) => self.submit(net, index, submission),
                Message::MapSs(words) => self.send_ussd(net, index, origin, words),
                Message::Instruction(mut instruction) => {
                    last = self.assist_for(&instruction, origin);
                    if last.is_none() {
                        self.prepare(net, index, &mut instruction);
                    }
                    match self.link(last) {
                        Some(link) => link.invoke(net, instruction),
                        None => too_late(net, instruction.definition()),
                    }
                }
                Message::Map(Map::SendRoutingInfo(request)) => self.ask_hlr(net, index, request),
                Message::Tcap(how) => {
                    let ussd = self.ussd.iter().map(|it| it.dialogue).find(|it| it.id == origin);
                    let Some(dialogue) = ussd.or(self.link(last).map(|link| link.dialogue)) else {
                        continue;
                    };
                    self.close(index, dialogue.id);
                    match how {
                        Tcap::End(End { prearranged: true }) => net.explain(
                            "The gsmSCF closes the dialogue on its own side, and sends no end",
                            "ITU-T Q.771",
                        ),
                        how => net.send(dialogue, how),
                    }
                }
                _ => {}
            }
        }
    }

    fn is_off_topic(&self, net: &mut Net, operation: &Definition, topic: Topic) -> bool {
        let is_off = self.switch.is_some() && self.topic != topic;
        if is_off {
            let about = match self.topic {
                Topic::Call => "a call",
                Topic::ShortMessage => "a short message",
                Topic::Gprs => "GPRS",
            };
            let problem = format!(
                "{} is not sent: this dialogue is about {about}, and has no such operation.",
                operation.name
            );
            net.coded(Code::NotSent, Severity::Error, problem, Some(operation.clause));
        }
        is_off
    }

    fn link(&mut self, assist: Option<usize>) -> Option<&mut Link> {
        assist.map_or(self.switch.as_mut(), |place| self.assists.get_mut(place))
    }

    /// The assist dialogue that an operation belongs in, unless it is for the switch.
    fn assist_for(&self, instruction: &Instruction, origin: DialogueId) -> Option<usize> {
        let answering =
            self.assists.iter().position(|it| it.dialogue.id == origin && !it.dismissed);
        let any = answering.or(self.assists.iter().rposition(|it| !it.dismissed));
        let unless_named =
            |segment: Option<_>, link: Option<usize>| link.filter(|_| segment.is_none());
        match instruction {
            Instruction::PlayAnnouncement(it) => unless_named(it.segment.id, any),
            Instruction::PromptAndCollect(it) => unless_named(it.segment.id, any),
            Instruction::ConnectToResource(it) => unless_named(it.segment.id, any),
            Instruction::Cancel(it) if !it.is_for_all() => unless_named(it.segment.id, any),
            Instruction::DisconnectForwardConnection(it) if it.to_assisting_ssf => any,
            Instruction::ResetTimer(it) => unless_named(it.segment.id, answering),
            Instruction::ActivityTest(_) => answering,
            _ => None,
        }
    }

    /// Supplies what a gsmSCF platform would, and keeps track of temporary connections.
    fn prepare(&mut self, net: &mut Net, index: &mut Index, instruction: &mut Instruction) {
        match instruction {
            Instruction::InitiateCallAttempt(it) if self.switch.is_none() => {
                self.call = Some(net.new_call());
                net.call = self.call;
                let dialogue = Dialogue { id: net.new_dialogue(), peer: NodeId::GMSC };
                self.open(index, dialogue, Topic::Call);
                let own = self.reference(net);
                it.call_reference_number.get_or_insert(own.number);
                it.gsm_scf_address.get_or_insert(own.gmsc_address);
            }
            Instruction::EstablishTemporaryConnection(it) if self.switch.is_some() => {
                let segment = it.segment.id.map_or(1, |segment| segment.0);
                let own = || Number::unknown(&format!("{}{segment:03}", self.key));
                let id = it.correlation_id.get_or_insert_with(own).clone();
                index.correlations.insert((id.clone(), self.key));
                self.expected.push((id, it.segment.id));
            }
            Instruction::DisconnectForwardConnection(_) => self.dismiss(None),
            Instruction::DisconnectForwardConnectionWithArgument(it) => self.dismiss(it.id),
            _ => {}
        }
    }

    fn dismiss(&mut self, segment: Option<CallSegmentId>) {
        for link in &mut self.assists {
            link.dismissed |=
                segment.is_none() || link.segment.is_none() || link.segment == segment;
        }
    }

    fn reference(&self, net: &Net) -> CallReference {
        let number = Octets::new(&self.key.0.to_be_bytes());
        CallReference { number, gmsc_address: net.me().address.clone() }
    }

    /// TS 23.078 4.6.15.1.
    fn ask_hlr(&mut self, net: &mut Net, index: &mut Index, mut request: Box<SendRoutingInfo>) {
        (request.scf_initiated, request.suppress_t_csi) = (true, true);
        request.msisdn = net.plmn().plan().routable(&request.msisdn);
        request.reference.get_or_insert_with(|| self.reference(net));
        if request.support.supported_camel_phases.is_empty() {
            request.support = camel_support(net.plmn(), CsiKind::T);
        }
        self.ask(net, index, NodeId::HLR, Map::SendRoutingInfo(request));
    }
}
