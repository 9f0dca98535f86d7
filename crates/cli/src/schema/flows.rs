//! The places where flows are named: a rule's `when` and `send`, and matchers.

use std::collections::BTreeMap;

use caravan_model::{
    CallId, DialogueId, Duration, InvokeId,
    message::{Definition, Message, Protocol},
    record::{Body, Cdr, Decision, Entered, Finding, Legs, Party, State, StepTaken, Timer},
    shape::{Format, Shape},
};
use caravan_scenario::guide::arrivals;
use serde_json::{Map, Value, json};

use super::values::{Definitions, Mode, any_of, described, mapping, one_key, optional, spellings};

type Flow = (&'static str, &'static Definition);

/// The names that may stand alone, and the arguments of every name.
fn spell(
    definitions: &mut Definitions,
    flows: impl Iterator<Item = Flow>,
    mode: Mode,
) -> (Value, Map<String, Value>) {
    let (mut bare, mut arguments) = (BTreeMap::new(), BTreeMap::<_, (Vec<_>, _)>::new());
    for (name, flow) in flows {
        let shape = (flow.args)();
        for name in spellings(name) {
            if mode == Mode::Pattern || shape.fields().iter().all(|it| !it.required) {
                bare.entry(name.clone()).or_insert(flow.help);
            }
            let help = format!("{} ({})", flow.help, flow.clause);
            arguments
                .entry(name)
                .or_insert((Vec::new(), help))
                .0
                .push(definitions.value(shape, mode));
        }
    }
    let (words, helps): (Vec<_>, Vec<_>) = bare.into_iter().unzip();
    let arguments = arguments
        .into_iter()
        .map(|(name, (shapes, help))| (name, described(any_of(shapes), &help)));
    (json!({"enum": words, "enumDescriptions": helps}), arguments.collect())
}

pub fn operation(definitions: &mut Definitions) -> Value {
    let (bare, arguments) =
        spell(definitions, Message::sendable().map(|it| (it.name, it)), Mode::Template);
    any_of([bare, one_key(arguments)])
}

pub fn when(definitions: &mut Definitions) -> Value {
    let (bare, arguments) = spell(definitions, arrivals(), Mode::Pattern);
    any_of([bare, one_key(arguments)])
}

pub fn matcher(definitions: &mut Definitions) -> Value {
    let (bare, flows) =
        spell(definitions, Definition::all().map(|it| (it.name, it)), Mode::Pattern);
    let common = [
        ("kind", &Shape::choice(Body::KINDS), "The kind of record."),
        ("at", Shape::of::<Duration>(), "The time from the start."),
        ("call", Shape::of::<CallId>(), "The call, counted in the order of dialling."),
        ("because", Shape::of::<u32>(), "The index of the record that it follows from."),
        ("from", &Shape::Text(Format::Node), "The node that sends the flow."),
        ("to", &Shape::Text(Format::Node), "The node that receives the flow."),
        ("protocol", Shape::of::<Protocol>(), "The flow's protocol."),
        ("name", &Shape::choice(Definition::all().map(|it| it.name)), "The flow's name."),
        ("dialogue", Shape::of::<DialogueId>(), "The dialogue's number."),
        ("invokeID", Shape::of::<InvokeId>(), "The operation's place in its dialogue."),
        ("clause", &Shape::Text(Format::Any), "The clause of the standard."),
        ("machine", &Shape::choice(Entered::all().map(Entered::machine)), "The state machine."),
        ("point", &Shape::choice(Entered::all().map(Entered::point)), "The state that it enters."),
    ];
    let records = [
        Shape::of::<State>(),
        Shape::of::<Party>(),
        Shape::of::<Decision>(),
        Shape::of::<Timer>(),
        Shape::of::<Finding>(),
        Shape::of::<StepTaken>(),
        Shape::of::<Cdr>(),
        Shape::of::<Legs>(),
    ];
    let own = records.iter().flat_map(|it| it.fields()).map(|it| (&*it.name, &it.shape, &*it.help));
    let mut properties = Map::new();
    for (name, shape, help) in common.into_iter().chain(own) {
        let value = optional(definitions.value(shape, Mode::Pattern));
        properties.entry(name).or_insert(described(value, help));
    }
    for (name, arguments) in flows {
        properties.entry(name).or_insert(arguments);
    }
    properties.insert("args".into(), json!({"description": "The flow's arguments."}));
    let mut fields = mapping(properties, &[]);
    fields["minProperties"] = 1.into();
    any_of([bare, fields])
}
