//! A dialogue as a trace: its flows, what they show of the switch, and what is wrong in them.
//!
//! A capture shows neither the events that were not armed nor the order in which messages that
//! crossed were acted on. Where that leaves doubt, the doubt is in the dialogue's favour.

mod arming;
mod bcsm;
mod charging;
mod gist;
mod instructions;
mod nodes;
mod recorder;
mod refusals;
mod silence;
mod switch;
mod transaction;

use std::ops::Range;

use caravan_model::{
    network::Network,
    record::{Body, Record, Severity},
};

pub(crate) use self::{bcsm::origin, nodes::scf_side};
use self::{recorder::Recorder, switch::Switch, transaction::Transaction};
use crate::{
    Dialogue,
    dialogue::Messages,
    part::Role,
    tcap::{Familiar, User},
};

/// A captured dialogue in the form of a run. Times count from its first message.
#[derive(Clone, Debug, PartialEq)]
pub struct Trace {
    /// It only gives the nodes their roles.
    pub network: Network,
    pub records: Vec<Record>,
    pub(crate) origins: Vec<Origin>,
}

/// Where in the dialogue a record comes from.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Origin {
    pub message: usize,
    pub frame: u64,
    /// Those of a flow.
    pub octets: Option<Range<usize>>,
}

impl Trace {
    /// Whether a record is worked out from the messages, instead of being one or a finding.
    pub fn is_inferred(&self, record: usize) -> bool {
        self.records
            .get(record)
            .is_some_and(|it| !matches!(it.body, Body::Flow(_) | Body::Finding(_)))
    }

    /// The record of the first flow of each message.
    pub fn messages(&self) -> impl Iterator<Item = usize> {
        let mut last = None;
        let flows = self.origins.iter().enumerate().filter(|(_, origin)| origin.octets.is_some());
        flows
            .filter(move |(_, it)| last.replace(it.message) != Some(it.message))
            .map(|(record, _)| record)
    }

    /// The frame that a record comes from, as Wireshark counts. Pasted hex has none.
    pub fn frame(&self, record: usize) -> Option<u64> {
        self.origins.get(record).map(|origin| origin.frame).filter(|frame| *frame > 0)
    }
}

impl Dialogue {
    pub fn explain(&self) -> Trace {
        self.explain_with(&mut Familiar::default())
    }

    pub(crate) fn explain_with(&self, familiar: &mut Familiar) -> Trace {
        let Recorder { records, origins, .. } =
            walk(self, self.read_as(self.user(), familiar), true);
        Trace { network: nodes::network(), records, origins }
    }
}

pub(crate) fn findings(dialogue: &Dialogue, messages: Messages) -> Vec<String> {
    let records = walk(dialogue, messages, false).records.into_iter();
    records
        .filter_map(|it| if let Body::Finding(it) = it.body { Some(it.message) } else { None })
        .collect()
}

fn walk(dialogue: &Dialogue, messages: Messages, keeps_all: bool) -> Recorder {
    let scf = scf_side(&messages);
    let names = nodes::names(dialogue, scf, &messages);
    let mut out = Recorder::new(dialogue.number, names[1 - scf].clone(), keeps_all);
    let first = messages.first().and_then(|(_, parts)| parts.first());
    let mut transaction =
        first.filter(|it| it.role == Role::Invoke).and_then(Transaction::opened_by);
    let mut switch = match dialogue.user() {
        User::Cap(phase) if transaction.is_none() => Some(Switch::new(phase)),
        _ => None,
    };
    let refused = refusals::refused_operations(&messages, scf);
    for (index, (message, parts)) in messages.into_iter().enumerate() {
        out.reach(dialogue.since_start(message.millis), index, message.frame);
        let side = message.side();
        if let Some(switch) = &mut switch {
            switch.hear(side == scf);
        }
        for (place, part) in parts.into_iter().enumerate() {
            if let (Some(switch), false) = (&mut switch, side == scf) {
                switch.before_report(&mut out, &part, index == 0 && dialogue.has_beginning);
            }
            out.flow(&names[side], &names[1 - side], &part);
            for warning in &part.warnings {
                let message = format!("{}: {warning}", part.definition().name);
                out.finding_at(&names[side], Severity::Warning, message, None);
            }
            if let Some(transaction) = &mut transaction {
                transaction.follow(&mut out, &part, side == scf);
            }
            match &mut switch {
                Some(switch) if side == scf => {
                    let opens = index == 0 && dialogue.has_beginning;
                    switch.instruct(&mut out, &part, opens, refused.contains(&(index, place)));
                }
                Some(switch) => switch.report(&mut out, &part),
                None => {}
            }
        }
    }
    let end = dialogue.since_start(dialogue.watched_until);
    if let Some(transaction) = transaction {
        transaction.watch_until(&mut out, end);
    }
    if let Some(switch) = switch {
        switch.watch_until(&mut out, end);
    }
    out
}
