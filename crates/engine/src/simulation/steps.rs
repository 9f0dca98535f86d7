//! Hands each step to whoever takes it.

use caravan_model::{
    CallId, Name,
    network::Network,
    record::{Body, Code, Severity, StepTaken},
    step::{Action, ResourceStatus, RuleChoice, Step, Watch},
};

use super::Simulation;
use crate::{directory::NodeId, net::sentence, node::Node, scf::ServiceLogic, watcher::Watcher};

impl<L: ServiceLogic> Simulation<L> {
    pub(super) fn take(&mut self, step: &Step, alone: bool) {
        let name = match step {
            _ if self.halted => return,
            Step::Wait(duration) => return self.run_until(self.net.now + *duration),
            Step::Together(steps) => return steps.iter().for_each(|step| self.take(step, false)),
            Step::Act { party, action } => return self.act(step, party, action, alone),
            Step::Send { service, script } => return self.send_by_hand(step, service, *script),
            Step::Watch(watch) => return self.watch(step, watch),
            Step::Hlr(_) => &Network::HLR.into(),
            Step::Scf { node, .. } | Step::Resource { node, .. } | Step::Vlr { node, .. } => node,
        };
        let Some(node) = self.net.directory.find(name) else { return };
        self.announce(step, node, None, None);
        match (&mut self.nodes[node], step) {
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
        if let (Some(watcher), Step::Scf { status, .. }) = (&mut self.watcher, step) {
            watcher.excuse(*status);
        }
        self.end_action();
    }

    fn watch(&mut self, step: &Step, watch: &Watch) {
        match watch {
            Watch::Call(tolerance) => {
                self.announce(step, NodeId::GMSC, None, None);
                // Looking at every node is work that leaves no record.
                self.net.work += self.net.directory.nodes().count() as u64 / 64;
                if self.nodes.has_call() {
                    return self.skip(step, "a call is in progress");
                }
                (self.watcher, self.watched) =
                    (Some(Watcher::new(*tolerance)), self.net.records.len());
            }
            Watch::Fired(RuleChoice { service, rule }) => {
                let Some((index, node)) = self.net.directory.service(service) else { return };
                self.announce(step, node, None, None);
                if let Some(problem) = self.logic.unused(index, *rule) {
                    self.net.coded(Code::UnusedRule, Severity::Warning, problem, None);
                }
            }
        }
        self.end_action();
    }

    fn skip(&mut self, step: &Step, why: &str) {
        let problem = format!("Step {} ({step}) is skipped: {why}.", self.steps);
        self.net.coded(Code::SkippedStep, Severity::Warning, problem, None);
        self.end_action();
    }

    fn end_action(&mut self) {
        self.net.flush();
        self.limits.add_cause();
        self.enforce_limits();
    }

    fn send_by_hand(&mut self, step: &Step, service: &Name, script: usize) {
        let Some((index, node)) = self.net.directory.service(service) else { return };
        self.announce(step, node, None, None);
        if let Node::Scf(scf) = &mut self.nodes[node] {
            scf.send_by_hand(&mut self.net, &mut self.logic, index, script);
        }
        self.end_action();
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
            text: sentence!("{step}"),
            action: action.cloned(),
        }));
    }

    fn act(&mut self, step: &Step, name: &Name, action: &Action, alone: bool) {
        let Some(party) = self.net.directory.find(name) else { return };
        let Node::Telephone(telephone) = &self.nodes[party] else { return };
        if let Some(why) = telephone.forbids(action) {
            self.announce(step, party, telephone.call(), None);
            return self.skip(step, why);
        }
        let call = telephone.call_for(action, || self.net.new_call());
        self.announce(step, party, call, Some(action));
        let because = self.net.because;
        let mut perform = |action: &Action| {
            if self.halted {
                return;
            }
            self.net.act_as(party, call, because);
            if let Node::Telephone(telephone) = &mut self.nodes[party] {
                telephone.act(&mut self.net, action);
            }
            self.listener.follow(&mut self.net, &mut self.nodes);
            // A key may leave no record.
            self.net.work += 1;
            self.end_action();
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
}
