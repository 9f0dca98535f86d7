//! Expectations one by one, as the page lists them, and new ones made from records.

use caravan_model::{
    record::{Body, Record},
    shape::{Format, Shape},
};
use serde_json::{Map, Value, json};

use super::{Expectation, MOST_EXPLAINED, index::Index};
use crate::{Run, Scenario, guide::as_written, yaml};

/// How one item of `expect` fares.
#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    /// The item on one line.
    pub text: String,
    /// Why it does not hold.
    pub failure: Option<String>,
    /// The last record that meets it, or the nearest if it fails.
    pub record: Option<usize>,
}

impl Expectation {
    fn start(&self) -> usize {
        match self {
            Self::InOrder(matchers) => matchers.first().map_or(0, |it| it.span.start),
            Self::Count(matcher, _) => matcher.span.start,
            Self::Variable { span, .. } => span.start,
        }
    }

    fn witness(&self, index: &mut Index) -> Option<usize> {
        match self {
            Self::InOrder(matchers) => matchers.iter().fold(None, |last, matcher| {
                index.find(matcher).iter().copied().find(|at| Some(*at) > last)
            }),
            Self::Count(matcher, _) => index.find(matcher).last().copied(),
            Self::Variable { .. } => None,
        }
    }
}

impl Scenario {
    /// One for each item of `expect`. `text` is what this scenario was parsed from.
    pub fn verdicts(&self, run: &Run, text: &str) -> Vec<Verdict> {
        let document = yaml::parse(text).ok().filter(|_| self.has_expectations());
        let Some(list) = document.as_ref().and_then(|it| it.child("expect")) else {
            return Vec::new();
        };
        let (mut index, mut failures) = (Index::new(&run.records), 0);
        let mut rest = self.expectations.as_slice();
        let verdicts = list.one_or_more().iter().map(|item| {
            // An item with vars stands for one expectation for each variable.
            let is_variable = |it: &&Expectation| {
                matches!(it, Expectation::Variable { .. }) && item.span.contains(&it.start())
            };
            let count = rest.iter().take_while(is_variable).count().max(1).min(rest.len());
            let (own, later) = rest.split_at(count);
            rest = later;
            let miss = own.iter().find_map(|it| it.judge(run, &mut index).err());
            failures += usize::from(miss.is_some());
            let (failure, record) = match miss {
                None => (None, own.first().and_then(|it| it.witness(&mut index))),
                Some(_) if failures > MOST_EXPLAINED => (Some("it does not hold.".into()), None),
                Some(miss) => {
                    let (fault, record) = miss.explain(&index.records);
                    let help = fault.help.trim_end_matches(':');
                    (Some(format!("{}. {help}", fault.message)), record)
                }
            };
            Verdict { text: item.to_flow(), failure, record }
        });
        verdicts.collect()
    }
}

/// What says which record it is, without the serial numbers and sentences that an edit may change.
const TELLING: [&str; 18] = [
    "kind",
    "actor",
    "node",
    "party",
    "state",
    "with",
    "cause",
    "machine",
    "point",
    "dp",
    "csi",
    "triggered",
    "armed",
    "reported",
    "service",
    "timer",
    "event",
    "severity",
];

/// An item for `expect` which says that a record like this one occurs.
pub fn expecting(record: &Record) -> Value {
    let matcher = match &record.body {
        Body::Flow(flow) => {
            let shape = (flow.message.definition().args)();
            let args = as_written(&json!(flow.message), shape);
            let telling = shape.fields().iter().filter(|it| {
                !matches!(it.shape, Shape::Text(Format::Octets | Format::Any))
                    && args[&it.name].is_string()
            });
            let args: Map<_, _> =
                telling.take(4).map(|it| (it.name.clone(), args[&it.name].clone())).collect();
            json!({flow.message.name(): args, "from": flow.from, "to": flow.to})
        }
        _ => {
            let all = json!(record);
            TELLING.iter().filter_map(|key| Some((*key, all.get(key)?.clone()))).collect()
        }
    };
    json!({"in-order": [matcher]})
}
