//! All that a node can do to the world: send, run timers, and write the trace.

mod channel;
mod queue;
mod signal;
mod trace;

use std::sync::Arc;

use caravan_model::{
    BcsmId, CallId, CallSegmentId, DialogueId, Duration,
    bcsm::CallCase,
    message::{
        Message,
        isup::{Iam, Isup},
        vlr::CallInfo,
    },
    network::Plmn,
    record::{Body, Flow, Record, TimerEvent, TimerName},
};
pub use channel::{Channel, Circuit, Dialogue, Medium};
pub use queue::{Alarm, Envelope, Event, Part, Timer};
pub use signal::Signal;

use self::queue::Queue;
use crate::directory::{Directory, Entry, NodeId};

/// The BCSM on whose behalf a switch is acting.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub bcsm: BcsmId,
    pub segment: CallSegmentId,
    pub case: CallCase,
    pub served: Option<NodeId>,
}

#[derive(Clone, Debug)]
pub struct Net {
    pub directory: Arc<Directory>,
    pub now: Duration,
    /// The node that is acting.
    pub here: NodeId,
    pub call: Option<CallId>,
    pub site: Option<Site>,
    /// The record that the node is reacting to.
    pub because: Option<u32>,
    pub records: Vec<Record>,
    pub queue: Queue,
    /// Circuits into which a tone has just been played.
    pub tones: Vec<Circuit>,
    outbox: Vec<Envelope>,
    calls: u32,
    bcsms: u32,
    circuits: u32,
    dialogues: u32,
}

impl Net {
    pub fn new(directory: Arc<Directory>) -> Self {
        Self {
            directory,
            now: Duration::ZERO,
            here: NodeId::GMSC,
            call: None,
            site: None,
            because: None,
            records: Vec::new(),
            queue: Queue::default(),
            tones: Vec::new(),
            outbox: Vec::new(),
            calls: 0,
            bcsms: 0,
            circuits: 0,
            dialogues: 0,
        }
    }

    pub fn act_as(&mut self, node: NodeId, call: Option<CallId>, because: Option<u32>) {
        (self.here, self.call, self.site, self.because) = (node, call, None, because);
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

    pub fn begin(&mut self, peer: NodeId, message: impl Into<Message>) -> Dialogue {
        self.dialogues += 1;
        let id = DialogueId(self.dialogues);
        let dialogue = Dialogue { id, peer };
        self.send(dialogue, message);
        dialogue
    }

    /// What a node sends in one dialogue in reaction to one event travels as one TCAP message.
    pub fn send(&mut self, channel: impl Into<Channel>, message: impl Into<Message>) {
        let (channel, message) = (channel.into(), message.into());
        let record = if channel.peer() == self.here {
            self.because
        } else {
            self.record(Body::Flow(Flow {
                from: self.me().name.clone(),
                to: self.directory.entry(channel.peer()).name.clone(),
                message: message.clone(),
                dialogue: channel.dialogue().map(|dialogue| dialogue.id),
            }))
        };
        let part = Part { record, message };
        let arrives_on = channel.far_end(self.here);
        let is_open = |envelope: &&mut Envelope| envelope.channel == arrives_on;
        match self.outbox.iter_mut().find(is_open) {
            Some(envelope) if channel.dialogue().is_some() => envelope.parts.push(part),
            _ => self.outbox.push(Envelope {
                to: channel.peer(),
                channel: arrives_on,
                call: self.call,
                parts: vec![part],
                forwarder: None,
            }),
        }
    }

    /// Starts the forwarded leg of a call, over the ISUP-like interface inside a switch
    /// (TS 23.078 4.4.5.3).
    pub fn forward(&mut self, iam: Iam, forwarder: CallInfo) -> Circuit {
        let circuit = self.seize(self.here, Medium::Internal);
        self.send(circuit, Isup::Iam(iam.into()));
        if let Some(envelope) = self.outbox.last_mut() {
            envelope.forwarder = Some(forwarder.into());
        }
        circuit
    }

    pub fn flush(&mut self) {
        for envelope in self.outbox.drain(..) {
            let latency = self.directory.latency(envelope.channel.peer(), envelope.to);
            self.queue.post(self.now + latency, envelope);
        }
    }

    pub fn start(&mut self, name: TimerName, duration: Duration) -> Timer {
        self.timer(name, TimerEvent::Started, Some(duration));
        self.alarm(Some(name), duration)
    }

    /// A timer that is no part of any standard, and so stays out of the trace.
    pub fn delay(&mut self, duration: Duration) -> Timer {
        self.alarm(None, duration)
    }

    fn alarm(&mut self, name: Option<TimerName>, duration: Duration) -> Timer {
        let alarm =
            Alarm { node: self.here, call: self.call, site: self.site, because: self.because };
        self.queue.set(self.now + duration, name, alarm)
    }

    pub fn stop(&mut self, timer: &mut Option<Timer>) {
        if let Some(timer) = timer.take()
            && self.queue.cancel(timer)
            && let Some(name) = timer.name
        {
            self.timer(name, TimerEvent::Stopped, None);
        }
    }

    pub fn restart(&mut self, timer: &mut Option<Timer>, name: TimerName, duration: Duration) {
        if let Some(running) = *timer {
            self.queue.cancel(running);
        }
        *timer = Some(self.start(name, duration));
    }
}
