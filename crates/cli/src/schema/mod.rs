//! The JSON Schema of scenario files, in draft 7, which every editor reads.
//!
//! Its keys and their help are those that the page's editor offers.

mod flows;
mod teaching;
mod values;

use caravan_model::{
    Duration, ServiceKey,
    network::Network,
    shape::Shape,
    step::{Action, ScfStatus, VlrEvent, Watch},
};
use caravan_scenario::guide::{completions, node_steps, sections};
use serde_json::{Map, Value, json};

use self::values::{
    Definitions, Mode, any_of, described, list, mapping, one_key, one_or_more, optional, reference,
    text,
};

type Part = fn(&mut Definitions) -> Value;

pub fn schema() -> Value {
    let mut definitions = Definitions::default();
    let parts: [(_, Part); _] = [
        ("flag", |it| it.value(&Shape::Bool, Mode::Whole)),
        ("duration", |it| it.value(Shape::of::<Duration>(), Mode::Whole)),
        ("operation", flows::operation),
        ("when", flows::when),
        ("matcher", flows::matcher),
        ("service", service),
        ("step", step),
        ("expectation", |_| expectation()),
    ];
    for (name, part) in parts {
        let schema = part(&mut definitions);
        definitions.define(name, schema);
    }
    let scenario = keyed(&[], &["caravan"], |key| match key {
        "caravan" => json!({"const": 1}),
        "services" => by_name(reference("service")),
        "steps" => list(reference("step")),
        "expect" => list(reference("expectation")),
        "notes" => list(teaching::note()),
        "lesson" => list(teaching::lesson_step()),
        "challenge" => teaching::challenge(),
        _ => match sections().into_iter().find(|it| it.key == key).and_then(|it| it.shape) {
            Some(shape) => by_name(definitions.value(shape, Mode::Whole)),
            None => text(),
        },
    });
    let head =
        json!({"$schema": "http://json-schema.org/draft-07/schema#", "title": "Caravan scenario"});
    let parts = [head, scenario, json!({"definitions": definitions.all})];
    Value::Object(parts.iter().filter_map(Value::as_object).flat_map(Map::clone).collect())
}

/// The mapping at a path of the format. `value` gives the schema of each of its keys.
fn keyed(path: &[&str], required: &[&str], mut value: impl FnMut(&str) -> Value) -> Value {
    let keys = completions(path, &Network::default()).into_iter().map(|key| {
        let schema = value(&key.word);
        let schema = if required.contains(&&*key.word) { schema } else { optional(schema) };
        (key.word, described(schema, &key.help))
    });
    mapping(keys.collect(), required)
}

/// The words that may stand at a path of the format.
fn words(path: &[&str]) -> Value {
    let words = completions(path, &Network::default()).into_iter().map(|it| it.word);
    json!({"enum": words.collect::<Vec<_>>()})
}

fn by_name(entry: Value) -> Value {
    json!({"type": "object", "additionalProperties": entry})
}

fn service(definitions: &mut Definitions) -> Value {
    let rule = keyed(&["services", "", "rules"], &["when"], |key| match key {
        "when" => reference("when"),
        "set" => json!({"type": "object"}),
        "after" => reference("duration"),
        "send" => one_or_more(reference("operation")),
        _ => text(),
    });
    keyed(&["services", ""], &["key"], |key| match key {
        "key" => definitions.value(Shape::of::<ServiceKey>(), Mode::Whole),
        "manual" => reference("flag"),
        "vars" | "locals" => {
            json!({"type": "object", "propertyNames": {"pattern": "^[A-Za-z_][A-Za-z0-9_]*$"}})
        }
        "rules" => list(rule.clone()),
        "invariants" => list(text()),
        _ => text(),
    })
}

/// A step's key is a name from the scenario, so any key may be a party or a service.
fn step(definitions: &mut Definitions) -> Value {
    let send = keyed(&["steps", ""], &["send"], |_| one_or_more(reference("operation")));
    let send = definitions.define("send", send);
    let mut or_send = |shape| any_of([definitions.value(shape, Mode::Whole), send.clone()]);
    let mut known = Map::new();
    known.insert("wait".into(), described(reference("duration"), "Time passes."));
    known.insert(
        "together".into(),
        described(list(reference("step")), "Steps whose messages cross."),
    );
    // A party or a service may have this name too.
    let watch = any_of([or_send(Shape::of::<Watch>()), or_send(Shape::of::<Action>())]);
    known.insert("watch".into(), described(watch, "Looks for faults that leave no record."));
    for (node, shape) in node_steps(&Network::default()) {
        known.insert(node.to_string(), described(or_send(shape), "What happens to this node."));
    }
    let mut step = one_key(known);
    step["patternProperties"] = json!({
        "^scf-": or_send(Shape::of::<ScfStatus>()),
        "^vlr-": or_send(Shape::of::<VlrEvent>()),
    });
    step["additionalProperties"] =
        described(or_send(Shape::of::<Action>()), "What a party does, or what a service sends.");
    step
}

fn expectation() -> Value {
    let mut expectation = keyed(&["expect"], &[], |key| match key {
        "in-order" => one_or_more(reference("matcher")),
        "times" => json!({"type": "integer", "minimum": 0}),
        "vars" => by_name(json!({"type": "object"})),
        _ => reference("matcher"),
    });
    expectation["dependencies"] = json!({"count": ["times"], "times": ["count"]});
    let kinds = ["in-order", "never", "count", "vars"].map(|key| json!({"required": [key]}));
    expectation["oneOf"] = json!(kinds);
    expectation
}
