//! All that a node can do to the world: send, run timers, and write the trace.

mod channel;
mod queue;
mod signal;
mod trace;

use std::{hash::Hash, sync::Arc};

use caravan_model::{
    BcsmId, CallId, CallSegmentId, DialogueId, Duration, InvokeId, LegId,
    bcsm::CallCase,
    message::{
        End, Message, Tcap,
        cap::Burst,
        isup::{Iam, Isup},
    },
    network::Plmn,
    record::{Body, Flow, Record, TimerEvent, TimerName},
};
pub use channel::{Channel, ChannelKey, Circuit, CircuitEnd, Dialogue, Medium};
pub use queue::{Alarm, Envelope, Event, Handoff, Part, Timer};
pub use signal::{Signal, Told};
pub(crate) use trace::sentence;

use self::queue::Queue;
use crate::directory::{Directory, Entry, NodeId};

/// The BCSM on whose behalf a switch is acting.
#[derive(Clone, Copy, Debug, Hash)]
pub struct Site {
    /// The call's first BCSM, by which its switch finds it.
    pub call: BcsmId,
    pub bcsm: BcsmId,
    pub segment: CallSegmentId,
    pub leg: Option<LegId>,
    pub case: CallCase,
    pub served: Option<NodeId>,
}

#[derive(Clone, Copy, Debug)]
pub enum InBand {
    Beeps(Burst),
    Key(char),
    /// Who or what can be heard there has changed.
    Change,
}

#[derive(Clone, Debug)]
pub struct Net {
    pub directory: Arc<Directory>,
    pub now: Duration,
    /// The node that is acting.
    pub here: NodeId,
    pub call: Option<CallId>,
    pub site: Option<Site>,
    /// The circuit that a node without BCSMs is busy with. Its timers bring it back.
    pub circuit: Option<Circuit>,
    /// The record that the node is reacting to.
    pub because: Option<u32>,
    pub records: Vec<Record>,
    /// How many records came before those.
    pub drained: usize,
    /// The records of this moment, and what else has cost as much.
    pub work: u64,
    /// What the services have done at this moment.
    pub effort: u64,
    pub queue: Queue,
    /// What the acting node has just put into the speech path.
    pub in_band: Vec<(Circuit, InBand)>,
    outbox: Vec<Envelope>,
    calls: u32,
    bcsms: u32,
    circuits: u32,
    dialogues: u32,
    /// The newest dialogue, until something is sent in it.
    unused: Option<DialogueId>,
}

impl Net {
    pub fn new(directory: Arc<Directory>) -> Self {
        Self {
            directory,
            now: Duration::ZERO,
            here: NodeId::GMSC,
            call: None,
            site: None,
            circuit: None,
            because: None,
            records: Vec::new(),
            drained: 0,
            work: 0,
            effort: 0,
            queue: Queue::default(),
            in_band: Vec::new(),
            outbox: Vec::new(),
            calls: 0,
            bcsms: 0,
            circuits: 0,
            dialogues: 0,
            unused: None,
        }
    }

    /// What matters between two steps. Whoever acts next sets the rest anew, or it is history.
    pub fn essence(&self) -> impl Hash {
        #[rustfmt::skip]
        let Self {
            now, queue, calls, bcsms, circuits, dialogues, unused,
            directory: _, here: _, call: _, site: _, circuit: _, because: _, records: _,
            drained: _, work: _, effort: _, in_band: _, outbox: _,
        } = self;
        (now, queue, calls, bcsms, circuits, dialogues, unused)
    }

    pub fn act_as(&mut self, node: NodeId, call: Option<CallId>, because: Option<u32>) {
        (self.here, self.call, self.site, self.because) = (node, call, None, because);
        self.circuit = None;
    }

    pub fn me(&self) -> &Entry {
        self.directory.entry(self.here)
    }

    pub fn plmn(&self) -> &Plmn {
        self.directory.plmn(self.here)
    }

    pub fn new_call(&mut self) -> CallId {
        self.calls += 1;
        CallId(self.calls)
    }

    pub fn new_bcsm(&mut self) -> BcsmId {
        self.bcsms += 1;
        BcsmId(self.bcsms)
    }

    pub fn seize(&mut self, peer: NodeId, medium: Medium) -> Circuit {
        self.circuits += 1;
        Circuit::seized(self.circuits, peer, medium)
    }

    pub fn new_dialogue(&mut self) -> DialogueId {
        self.dialogues += 1;
        *self.unused.insert(DialogueId(self.dialogues))
    }

    pub fn begin(&mut self, peer: NodeId, message: impl Into<Message>) -> Dialogue {
        let dialogue = Dialogue { id: self.new_dialogue(), peer };
        self.send(dialogue, message);
        dialogue
    }

    /// What a node sends in one dialogue in reaction to one event travels as one TCAP message.
    pub fn send(&mut self, channel: impl Into<Channel>, message: impl Into<Message>) {
        self.invoke(channel.into(), message.into(), None);
    }

    pub fn invoke(&mut self, channel: Channel, message: Message, invoke: Option<InvokeId>) {
        let record = if channel.peer() == self.here {
            self.because
        } else {
            self.record(Body::Flow(Flow {
                from: self.me().name.clone(),
                to: self.directory.entry(channel.peer()).name.clone(),
                message: message.clone(),
                dialogue: channel.dialogue().map(|dialogue| dialogue.id),
                invoke,
            }))
        };
        let begins =
            self.unused.take_if(|id| channel.dialogue().is_some_and(|it| it.id == *id)).is_some();
        self.post(channel, Part { record, message, invoke, begins });
    }

    /// A prearranged end. The peer would work it out from what it knows, so no flow is recorded.
    pub fn end_tacitly(&mut self, dialogue: Dialogue) {
        let message = Tcap::End(End { prearranged: true }).into();
        self.post(
            dialogue.into(),
            Part { record: self.because, message, invoke: None, begins: false },
        );
    }

    pub fn is_sending(&self, dialogue: Dialogue) -> bool {
        let arrives_on = Channel::from(dialogue).far_end(self.here);
        self.outbox.iter().any(|envelope| envelope.channel == arrives_on)
    }

    fn post(&mut self, channel: Channel, part: Part) {
        let arrives_on = channel.far_end(self.here);
        let is_open = |envelope: &&mut Envelope| envelope.channel == arrives_on;
        match channel.dialogue().and_then(|_| self.outbox.iter_mut().find(is_open)) {
            Some(envelope) => envelope.parts.push(part),
            None => self.outbox.push(Envelope {
                to: channel.peer(),
                channel: arrives_on,
                call: self.call,
                parts: vec![part],
                handoff: None,
            }),
        }
    }

    /// Sends a call on to a switch, which may be this one.
    pub fn route(&mut self, next: NodeId, iam: Iam) -> Circuit {
        let medium = if next == self.here { Medium::Internal } else { Medium::Trunk };
        let circuit = self.seize(next, medium);
        self.send(circuit, Isup::Iam(iam.into()));
        circuit
    }

    /// Starts another BCSM in this switch, over its ISUP-like interface (TS 23.078 4.4.5.3).
    pub fn hand_off(&mut self, iam: Iam, handoff: Handoff) -> Circuit {
        let circuit = self.route(self.here, iam);
        if let Some(envelope) = self.outbox.last_mut() {
            envelope.handoff = Some(handoff.into());
        }
        circuit
    }

    pub fn flush(&mut self) {
        if self.outbox.is_empty() {
            return;
        }
        for envelope in self.outbox.drain(..) {
            let latency = self.directory.latency(envelope.channel.peer(), envelope.to);
            self.queue.post(self.now + latency, envelope);
        }
    }

    pub fn start(&mut self, name: TimerName, duration: Duration) -> Timer {
        self.timer(self.site, name, TimerEvent::Started, Some(duration));
        self.alarm(Some(name), duration)
    }

    /// A timer that is no part of any standard, and so stays out of the trace.
    pub fn delay(&mut self, duration: Duration) -> Timer {
        self.alarm(None, duration)
    }

    fn alarm(&mut self, name: Option<TimerName>, duration: Duration) -> Timer {
        let alarm = Alarm {
            node: self.here,
            call: self.call,
            site: self.site,
            circuit: self.circuit,
            because: self.because,
            is_instant: duration == Duration::ZERO,
        };
        self.queue.set(self.now + duration, name, alarm)
    }

    pub fn stop(&mut self, timer: &mut Option<Timer>) {
        if let Some(timer) = timer.take()
            && let Some(alarm) = self.queue.cancel(timer)
            && let Some(name) = timer.name
        {
            self.timer(alarm.site, name, TimerEvent::Stopped, None);
        }
    }

    pub fn restart(&mut self, timer: &mut Option<Timer>, name: TimerName, duration: Duration) {
        if let Some(running) = *timer {
            self.queue.cancel(running);
        }
        *timer = Some(self.start(name, duration));
    }
}
