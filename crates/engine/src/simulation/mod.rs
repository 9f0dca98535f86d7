//! Runs the clock, and hands each event to its node.

mod steps;

use std::{hash::Hash, sync::Arc};

use caravan_model::{
    Duration,
    network::Network,
    record::{Code, Record, Severity, TimerEvent},
    step::Step,
};

use crate::{
    directory::Directory,
    limits::Limits,
    net::{Alarm, Channel, Envelope, Event, Net, Timer},
    node::{Node, Nodes},
    scf::ServiceLogic,
    speech::Listener,
    watcher::{MOST_WATCHED, Watcher},
};

/// A network in mid-run. A clone is a checkpoint.
#[derive(Clone, Debug)]
pub struct Simulation<L> {
    net: Net,
    nodes: Nodes,
    listener: Listener,
    logic: L,
    watcher: Option<Watcher>,
    /// How many of the records the watcher has had the chance to see.
    watched: usize,
    limits: Limits,
    steps: u32,
    halted: bool,
}

impl<L: ServiceLogic> Simulation<L> {
    pub fn new(network: &Network, logic: L) -> Self {
        let directory = Directory::new(network);
        Self {
            nodes: Nodes::new(&directory, network),
            net: Net::new(Arc::new(directory)),
            listener: Listener::default(),
            logic,
            watcher: None,
            watched: 0,
            limits: Limits::default(),
            steps: 0,
            halted: false,
        }
    }

    /// What has been seen since the last step that watches a call.
    pub fn watcher(&self) -> Option<&Watcher> {
        self.watcher.as_ref()
    }

    pub fn logic(&self) -> &L {
        &self.logic
    }

    /// Takes the trace so far, which makes clones cheap. Later records count from 0 again.
    pub fn take_records(&mut self) -> Vec<Record> {
        (self.net.because, self.net.drained, self.watched) = (None, 0, 0);
        std::mem::take(&mut self.net.records)
    }

    /// Takes the records since the last time. Later ones go on counting, as in one trace.
    pub fn drain_records(&mut self) -> Vec<Record> {
        self.net.drained += self.net.records.len();
        self.watched = 0;
        std::mem::take(&mut self.net.records)
    }

    /// All that the future depends on, apart from the limits of a whole run. Two runs of one
    /// scenario go on alike if this has the same [`fingerprint`](crate::fingerprint).
    pub fn state(&mut self) -> impl Hash
    where
        L: Hash,
    {
        let Self { net, nodes, listener, logic, watcher, halted, watched: _, limits: _, steps: _ } =
            self;
        (net.essence(), nodes.fingerprints(), listener, logic, watcher, halted)
    }

    pub fn now(&self) -> Duration {
        self.net.now
    }

    /// When the next timer will expire, if one runs, or a watched call will next be overdue.
    pub fn next_expiry(&self) -> Option<Duration> {
        let overdue = self.watcher.as_ref().and_then(Watcher::deadline);
        self.net.queue.next_expiry().into_iter().chain(overdue).min().filter(|_| !self.halted)
    }

    /// Whether a limit has stopped the run. A finding says which.
    pub fn is_halted(&self) -> bool {
        self.halted
    }

    pub fn finish(self) -> (Vec<Record>, L) {
        (self.net.records, self.logic)
    }

    /// Takes a step and lets the network settle.
    pub fn step(&mut self, step: &Step) {
        if self.halted {
            return;
        }
        self.steps += 1;
        self.limits.begin_moment(&mut self.net);
        self.take(step, true);
        self.run_until(self.net.now);
    }

    fn run_until(&mut self, until: Duration) {
        while !self.halted {
            self.net.flush();
            let is_settled = self.net.queue.is_settled();
            if is_settled {
                self.listener.settle(&mut self.net, &mut self.nodes);
                match self.net.is_overworked() {
                    true => self.enforce_limits(),
                    false => self.review(until),
                }
                if self.halted {
                    return;
                }
            }
            let Some((at, event)) = self.net.queue.pop(self.net.now, until) else {
                self.net.now = self.net.now.max(until);
                return;
            };
            if is_settled && at > self.net.now {
                self.limits.begin_moment(&mut self.net);
            }
            self.net.now = at;
            match event {
                Event::Arrival(envelope) => self.deliver(envelope),
                Event::Expiry(timer, alarm) => {
                    if !alarm.is_instant {
                        self.limits.add_cause();
                    }
                    self.expire(timer, alarm);
                }
            }
            self.listener.follow(&mut self.net, &mut self.nodes);
            self.enforce_limits();
        }
    }

    /// The watcher looks when a moment is over, and again at each of its deadlines that comes
    /// before the next timer. So it does not matter into how many steps a wait is divided.
    fn review(&mut self, until: Duration) {
        let (Some(watcher), net) = (&mut self.watcher, &mut self.net) else { return };
        let mut next = Some(net.now);
        while let Some(moment) = next.filter(|at| net.queue.next_expiry().is_none_or(|it| *at < it))
        {
            net.now = moment;
            watcher.review(net, &self.logic, self.watched);
            self.watched = net.records.len();
            if watcher.is_swamped() {
                let problem = format!(
                    "The run is stopped: a watched call has at most {MOST_WATCHED} parties, \
                     dialogues and numbers tried. Watch each call on its own."
                );
                return self.halt(Code::Limit, problem);
            }
            next = watcher.deadline().filter(|due| *due <= until);
        }
    }

    fn deliver(&mut self, envelope: Envelope) {
        let net = &mut self.net;
        let first = envelope.parts.first().and_then(|part| part.record);
        net.act_as(envelope.to, envelope.call, first);
        match (&mut self.nodes[envelope.to], envelope.channel) {
            (Node::Switch(switch), _) => switch.receive(net, envelope),
            (Node::Assist(assist), _) => assist.receive(net, envelope),
            (Node::Sgsn(sgsn), _) => sgsn.receive(net, envelope),
            (Node::Scf(scf), Channel::Dialogue(dialogue)) => {
                scf.receive(net, &mut self.logic, dialogue, envelope)
            }
            (node, channel) => {
                for part in envelope.parts {
                    net.because = part.record;
                    node.receive(net, channel, part.message);
                }
            }
        }
    }

    fn expire(&mut self, timer: Timer, alarm: Alarm) {
        let net = &mut self.net;
        net.act_as(alarm.node, alarm.call, alarm.because);
        (net.site, net.circuit) = (alarm.site, alarm.circuit);
        if let Some(name) = timer.name {
            net.because = net.timer(alarm.site, name, TimerEvent::Expired, None);
        }
        match &mut self.nodes[alarm.node] {
            Node::Telephone(telephone) => telephone.expire(net, timer),
            Node::Switch(switch) => switch.expire(net, timer),
            Node::Pstn(pstn) => pstn.expire(net),
            Node::Assist(assist) => assist.expire(net, timer),
            Node::Scf(scf) => scf.expire(net, &mut self.logic, timer),
            Node::Sgsn(sgsn) => sgsn.expire(net, timer),
            Node::Hlr(_) | Node::Vlr(_) | Node::Smsc(_) => {}
        }
    }

    fn enforce_limits(&mut self) {
        if let Some((code, problem)) = self.limits.count(&self.net) {
            self.halt(code, problem);
        }
    }

    fn halt(&mut self, code: Code, problem: String) {
        self.halted = true;
        self.net.coded(code, Severity::Error, problem, None);
    }
}
