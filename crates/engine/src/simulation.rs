//! Runs steps, and hands each event to its node.

use std::{
    fmt::Debug,
    sync::{Arc, LazyLock},
};

use caravan_model::{
    CallId, Duration, Name,
    network::Network,
    record::{Body, Record, Severity, StepTaken, Subject, TimerEvent},
    step::{Action, ResourceStatus, Step},
};

use crate::{
    directory::{Directory, NodeId},
    net::{Alarm, Channel, Envelope, Event, Net, Timer},
    node::Node,
    scf::ServiceLogic,
    speech::Listener,
};

/// More messages than this after one step or timer mean a loop. It leaves room for a call that
/// is forwarded in a circle until its hop counter ends it.
const LONGEST_CHAIN: usize = 2000;
const MOST_RECORDS: usize = 1_000_000;

/// A network in mid-run. A clone is a checkpoint.
#[derive(Clone, Debug)]
pub struct Simulation<L> {
    net: Net,
    nodes: Vec<Node>,
    listener: Listener,
    logic: L,
    audit: fn(&mut L) -> Vec<String>,
    steps: u32,
    halted: bool,
}

impl<L: ServiceLogic> Simulation<L> {
    pub fn new(network: &Network, logic: L) -> Self {
        let directory = Directory::new(network);
        Self {
            nodes: Node::build_all(&directory, network),
            net: Net::new(Arc::new(directory)),
            listener: Listener::default(),
            logic,
            audit: |_| Vec::new(),
            steps: 0,
            halted: false,
        }
    }

    /// After each message to a gsmSCF, `audit` says what is wrong with the services' own state.
    pub fn audited(self, audit: fn(&mut L) -> Vec<String>) -> Self {
        Self { audit, ..self }
    }

    pub fn logic(&self) -> &L {
        &self.logic
    }

    /// Takes the trace so far, which makes clones cheap. Later records count from 0 again.
    pub fn take_records(&mut self) -> Vec<Record> {
        self.net.because = None;
        std::mem::take(&mut self.net.records)
    }

    /// Takes the records since the last time. Later ones go on counting, as in one trace.
    pub fn drain_records(&mut self) -> Vec<Record> {
        self.net.drained += self.net.records.len();
        std::mem::take(&mut self.net.records)
    }

    /// All that the network's future depends on, apart from the logic. Two runs of one network
    /// that print alike here go on alike. The form is no promise.
    pub fn state(&self) -> impl Debug {
        // The directory never changes, so an empty one stands in for it.
        static BLANK: LazyLock<Arc<Directory>> =
            LazyLock::new(|| Directory::new(&Network::default()).into());
        let mut net = self.net.clone();
        net.directory = BLANK.clone();
        net.act_as(NodeId::GMSC, None, None);
        (net, &self.nodes, &self.listener, self.halted)
    }

    pub fn now(&self) -> Duration {
        self.net.now
    }

    /// When the next timer will expire, if one runs.
    pub fn next_expiry(&self) -> Option<Duration> {
        self.net.queue.next_expiry().filter(|_| !self.halted)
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
        self.take(step, true);
        self.run_until(self.net.now);
    }

    fn take(&mut self, step: &Step, alone: bool) {
        let name = match step {
            Step::Wait(duration) => return self.run_until(self.net.now + *duration),
            Step::Together(steps) => return steps.iter().for_each(|step| self.take(step, false)),
            Step::Act { party, action } => return self.act(step, party, action, alone),
            Step::Send { service, script } => return self.send_by_hand(step, service, *script),
            Step::Hlr(_) => &Network::HLR.into(),
            Step::Scf { node, .. } | Step::Resource { node, .. } | Step::Vlr { node, .. } => node,
        };
        let Some(node) = self.net.directory.find(name) else { return };
        self.announce(step, node, None, None);
        match (&mut self.nodes[node.index()], step) {
            (Node::Scf(scf), Step::Scf { status, .. }) => scf.set(*status),
            (Node::Assist(assist), Step::Resource { status, .. }) => {
                assist.down = *status == ResourceStatus::Down
            }
            (Node::Smsc(smsc), Step::Resource { status, .. }) => {
                smsc.down = *status == ResourceStatus::Down
            }
            (Node::Hlr(hlr), Step::Hlr(provision)) => hlr.provision(&mut self.net, provision),
            (Node::Vlr(vlr), Step::Vlr { .. }) => vlr.restart(),
            _ => {}
        }
    }

    fn send_by_hand(&mut self, step: &Step, service: &Name, script: usize) {
        let Some((index, node)) = self.net.directory.service(service) else { return };
        self.announce(step, node, None, None);
        if let Node::Scf(scf) = &mut self.nodes[node.index()] {
            scf.send_by_hand(&mut self.net, &mut self.logic, index, script);
        }
        self.net.flush();
    }

    fn announce(
        &mut self,
        step: &Step,
        actor: NodeId,
        call: Option<CallId>,
        action: Option<&Action>,
    ) {
        self.net.act_as(actor, call, None);
        self.net.because = self.net.record(Body::Step(StepTaken {
            step: self.steps,
            actor: self.net.me().name.clone(),
            text: step.to_string(),
            action: action.cloned(),
        }));
    }

    fn act(&mut self, step: &Step, name: &Name, action: &Action, alone: bool) {
        let Some(party) = self.net.directory.find(name) else { return };
        let Node::Telephone(telephone) = &self.nodes[party.index()] else { return };
        if let Some(why) = telephone.forbids(action) {
            self.announce(step, party, telephone.call(), None);
            let problem = format!("Step {} ({step}) is skipped: {why}.", self.steps);
            return self.net.finding(Severity::Warning, problem, None);
        }
        let call = telephone.call_for(action, || self.net.new_call());
        self.announce(step, party, call, Some(action));
        let because = self.net.because;
        let mut perform = |action: &Action| {
            self.net.act_as(party, call, because);
            if let Node::Telephone(telephone) = &mut self.nodes[party.index()] {
                telephone.act(&mut self.net, action);
            }
            self.listener.follow(&mut self.net, &mut self.nodes);
            if alone {
                self.run_until(self.net.now);
            }
        };
        match action {
            // A finger is slower than the network: each key has had its effect before the next.
            Action::Keys(keys) => {
                for key in keys.as_str().chars() {
                    perform(&Action::Keys([key].into_iter().collect()));
                }
            }
            _ => perform(action),
        }
    }

    fn run_until(&mut self, until: Duration) {
        let mut chain = 0;
        while !self.halted {
            self.net.flush();
            if self.net.queue.is_settled() {
                self.listener.settle(&mut self.net, &mut self.nodes);
            }
            let Some((at, event)) = self.net.queue.pop(until.max(self.net.now)) else {
                self.net.now = self.net.now.max(until);
                return;
            };
            self.net.now = at;
            match event {
                Event::Arrival(envelope) => self.deliver(envelope),
                Event::Expiry(timer, alarm) => {
                    chain = 0;
                    self.expire(timer, alarm);
                }
            }
            self.listener.follow(&mut self.net, &mut self.nodes);
            chain += 1;
            self.enforce_limits(chain);
        }
    }

    fn deliver(&mut self, envelope: Envelope) {
        let net = &mut self.net;
        let first = envelope.parts.first().and_then(|part| part.record);
        net.act_as(envelope.to, envelope.call, first);
        match (&mut self.nodes[envelope.to.index()], envelope.channel) {
            (Node::Switch(switch), _) => switch.receive(net, envelope),
            (Node::Assist(assist), _) => assist.receive(net, envelope),
            (Node::Sgsn(sgsn), _) => sgsn.receive(net, envelope),
            (Node::Scf(scf), Channel::Dialogue(dialogue)) => {
                scf.receive(net, &mut self.logic, dialogue, envelope);
                for problem in (self.audit)(&mut self.logic) {
                    net.finding(Severity::Error, problem, None);
                }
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
        match &mut self.nodes[alarm.node.index()] {
            Node::Telephone(telephone) => telephone.expire(net, timer),
            Node::Switch(switch) => switch.expire(net, timer),
            Node::Pstn(pstn) => pstn.expire(net),
            Node::Assist(assist) => assist.expire(net, timer),
            Node::Scf(scf) => scf.expire(net, &mut self.logic, timer),
            Node::Sgsn(sgsn) => sgsn.expire(net, timer),
            Node::Hlr(_) | Node::Vlr(_) | Node::Smsc(_) => {}
        }
    }

    fn enforce_limits(&mut self, chain: usize) {
        let problem = if chain > LONGEST_CHAIN {
            format!(
                "The run is stopped: {LONGEST_CHAIN} messages followed each other and the network \
                 did not settle.{} Give the loop an end, such as a counter in `locals`.",
                self.last_rule().unwrap_or_default()
            )
        } else if self.net.drained + self.net.records.len() > MOST_RECORDS {
            format!(
                "The run is stopped at its limit of {MOST_RECORDS} records. Shorten the waits, or split the scenario."
            )
        } else {
            return;
        };
        self.halted = true;
        self.net.finding(Severity::Error, problem, None);
    }

    fn last_rule(&self) -> Option<String> {
        self.net.records.iter().rev().find_map(|record| match &record.body {
            Body::Decision(decision) => match &decision.subject {
                Subject::Rule { service, rule: Some(rule), .. } => {
                    Some(format!(" Rule {rule} of {service} ran last."))
                }
                _ => None,
            },
            _ => None,
        })
    }
}
