//! Expectations one by one, as the page lists them, and new ones made from records.

use caravan_model::{
    record::{Body, Record},
    shape::{Format, Shape},
};
use serde_json::{Map, Value, json};

use super::{Expectation, Index, Matcher};
use crate::guide::as_written;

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

impl Matcher {
    pub(crate) fn is_met_by(&self, record: &Value) -> bool {
        self.holds(record)
    }
}

impl Expectation {
    /// Why it fails, if it does, and the nearest record.
    pub(crate) fn why_not(
        &self,
        vars: &Map<String, Value>,
        index: &mut Index,
    ) -> Option<(String, Option<usize>)> {
        let (fault, record) = self.holds(vars, index).err()?.explain(&index.records);
        Some((format!("{}. {}", fault.message, fault.help.trim_end_matches(':')), record))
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
