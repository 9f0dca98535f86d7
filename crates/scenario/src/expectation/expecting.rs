//! New expectations, made from records.

use caravan_model::{
    record::{Body, Record},
    shape::{Format, Shape},
};
use serde_json::{Map, Value, json};

use crate::guide::as_written;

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
