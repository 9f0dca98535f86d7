//! How the flows and findings of two runs differ.

use std::{
    collections::BTreeMap,
    hash::{DefaultHasher, Hash, Hasher},
};

use caravan_model::record::{Body, Record};
use serde_json::{Value, json};
use similar::{DiffOp, algorithms::Capture};

use crate::{describe, ladder::Filter};

/// Comparing takes the square of this in the worst case.
pub const MOST_COMPARED: usize = 4000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    Added,
    /// The same flow with other elements or at another time: each in words.
    Altered(Vec<String>),
    /// Only the pinned run has it, and these are its words.
    Removed(String),
}

/// The changes in the order of the new run, each with its record there. What is removed has the
/// record before which it would stand.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Comparison {
    pub changes: Vec<(usize, Change)>,
    /// One of the runs is longer than [`MOST_COMPARED`] flows.
    pub is_partial: bool,
}

fn identities<'a>(
    records: impl Iterator<Item = &'a Record>,
    filter: &Filter,
) -> (Vec<(usize, &'a Record)>, Vec<u64>) {
    let identity = |(index, record): (usize, &'a Record)| {
        filter.ends(record)?;
        let mut hasher = DefaultHasher::new();
        match &record.body {
            Body::Flow(flow) => (&flow.from, &flow.to, flow.message.name()).hash(&mut hasher),
            Body::Step(step) => step.text.hash(&mut hasher),
            Body::Finding(finding) => finding.message.hash(&mut hasher),
            _ => return None,
        }
        Some(((index, record), hasher.finish()))
    };
    records.enumerate().filter_map(identity).take(MOST_COMPARED).unzip()
}

impl Comparison {
    /// Of the flows, steps and findings that the filter shows.
    pub fn new<'a>(
        pinned: impl Iterator<Item = &'a Record>,
        records: impl ExactSizeIterator<Item = &'a Record>,
        filter: &Filter,
    ) -> Self {
        let length = records.len();
        let ((old_at, old), (new_at, new)) =
            (identities(pinned, filter), identities(records, filter));
        let mut capture = Capture::new();
        let Ok(()) =
            similar::algorithms::myers::diff(&mut capture, &old, 0..old.len(), &new, 0..new.len());
        let mut changes = Vec::new();
        for op in capture.into_ops() {
            let before = op.old_range().map(|it| old_at[it].1);
            let after = op.new_range().map(|it| new_at[it]);
            if let DiffOp::Equal { .. } = op {
                let pairs = before.zip(after).map(|(old, (at, new))| (at, alterations(old, new)));
                let altered = pairs.filter(|it| !it.1.is_empty());
                changes.extend(altered.map(|(at, what)| (at, Change::Altered(what))));
            } else {
                let place = new_at.get(op.new_range().start).map_or(length, |it| it.0);
                changes.extend(before.map(|it| (place, Change::Removed(describe(&it.body)))));
                changes.extend(after.map(|(at, _)| (at, Change::Added)));
            }
        }
        changes.sort_by_key(|it| it.0);
        Self { changes, is_partial: old.len().max(new.len()) == MOST_COMPARED }
    }

    /// The changes at a record.
    pub fn at(&self, record: usize) -> impl Iterator<Item = &Change> {
        let first = self.changes.partition_point(|it| it.0 < record);
        self.changes.iter().skip(first).take_while(move |it| it.0 == record).map(|it| &it.1)
    }
}

fn alterations(old: &Record, new: &Record) -> Vec<String> {
    let mut found = Vec::new();
    if let (Body::Flow(old), Body::Flow(new)) = (&old.body, &new.body)
        && old.message != new.message
    {
        let mut fields = BTreeMap::<String, [Option<String>; 2]>::new();
        for (side, flow) in [old, new].into_iter().enumerate() {
            leaves(&json!(flow.message), "", &mut |name, value| {
                fields.entry(name.into()).or_default()[side] = Some(value);
            });
        }
        let changed = fields.into_iter().filter(|(_, [old, new])| old != new);
        found.extend(changed.map(|(name, values)| {
            let [old, new] = values.map(|it| it.unwrap_or("absent".into()));
            format!("{name} is {new}, was {old}")
        }));
    }
    if old.at != new.at {
        found.push(format!("at {}, was at {}", new.at.timestamp(), old.at.timestamp()));
    }
    found
}

fn leaves(value: &Value, path: &str, visit: &mut dyn FnMut(&str, String)) {
    match value {
        Value::Object(map) => map.iter().for_each(|(key, it)| {
            leaves(it, format!("{path}.{key}").trim_start_matches('.'), visit)
        }),
        Value::Array(items) => {
            (1..).zip(items).for_each(|(place, it)| leaves(it, &format!("{path}.{place}"), visit))
        }
        Value::String(text) => visit(path, text.clone()),
        _ => visit(path, value.to_string()),
    }
}
