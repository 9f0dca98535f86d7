//! What the trace has said about one call that decides the choices, and names its outcome.

use std::collections::BTreeSet;

use caravan_model::{
    Name,
    message::{
        Message,
        cap::{BcsmEvent, Instruction, MonitorMode},
    },
    record::{Body, Record, Subject},
};

use crate::keys::Grammar;

#[derive(Clone, Debug, Default, Hash)]
pub struct Notes {
    pub prompt: Option<Grammar>,
    pub mid_call: Vec<Grammar>,
    pub follows_moves: bool,
    pub story: Story,
}

/// A service, and the number of one of its rules.
pub type RuleId = (Name, u32);

/// What tells one outcome from another.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Story {
    rules: BTreeSet<RuleId>,
    talked: BTreeSet<Name>,
    /// The causes with which the network ended each party's calls.
    causes: BTreeSet<(Name, u8)>,
}

impl Notes {
    /// `records` is the batch that `record` is in.
    pub fn observe(&mut self, record: &Record, records: &[Record]) {
        match &record.body {
            Body::Party(it) => {
                self.story.talked.extend((!it.with.is_empty()).then(|| it.party.clone()));
                self.story.causes.extend(it.cause.map(|cause| (it.party.clone(), cause.0)));
            }
            Body::Flow(flow) => match &flow.message {
                Message::Instruction(Instruction::PromptAndCollect(it)) => {
                    self.prompt = Some(Grammar::of_prompt(it))
                }
                Message::Instruction(Instruction::RequestReportBcsmEvent(it)) => {
                    it.bcsm_events.iter().for_each(|event| self.arm(event))
                }
                _ => {}
            },
            Body::Decision(decision) => {
                if let Subject::Rule { service, rule, .. } = &decision.subject {
                    self.story.rules.extend(rule.map(|rule| (service.clone(), rule)));
                    let cause = record.because.and_then(|at| records.get(at as usize));
                    self.prompt.take_if(|_| cause.is_some_and(ends_prompt));
                }
            }
            _ => {}
        }
    }

    fn arm(&mut self, event: &BcsmEvent) {
        if event.monitor_mode == MonitorMode::Transparent {
            return;
        }
        self.follows_moves |= event.event_type_bcsm.is_change_of_position();
        let grammar = Grammar::of_mid_call(event.mid_call_control_info.as_ref());
        if event.event_type_bcsm.is_mid_call() && !self.mid_call.contains(&grammar) {
            self.mid_call.push(grammar);
        }
    }
}

fn ends_prompt(record: &Record) -> bool {
    let is_answer = |name: &str| name.starts_with("promptAndCollectUserInformation.");
    matches!(&record.body, Body::Flow(flow) if is_answer(flow.message.name()))
}
