//! `expect`. Matchers are checked against the shapes of records, since a misspelt one would make
//! a `never` that cannot fail.

use std::sync::LazyLock;

use caravan_model::{
    CallId, DialogueId, Duration,
    message::{Definition, Protocol},
    record::{Body, Decision, Entered, Finding, Party, State, StepTaken, Timer},
    shape::{Field, Format, Shape},
};
use serde_json::{Map, Value};

use super::{
    Mode, Names, find,
    keys::{items, sections},
    untyped,
};
use crate::{
    diagnostic::{Result, suggest},
    expectation::{Expectation, Matcher},
    service::Service,
    yaml::{Entry, Node},
};

/// The fields of every kind of record, but for a flow's `args`.
static RECORD_FIELDS: LazyLock<Vec<Field>> = LazyLock::new(|| {
    let by_hand = [
        ("kind", Shape::choice(Body::KINDS)),
        ("at", Shape::of::<Duration>().clone()),
        ("call", Shape::of::<CallId>().clone()),
        ("from", Shape::Text(Format::Node)),
        ("to", Shape::Text(Format::Node)),
        ("protocol", Shape::of::<Protocol>().clone()),
        ("name", Shape::choice(Definition::all().map(|it| it.name))),
        ("dialogue", Shape::of::<DialogueId>().clone()),
        ("machine", Shape::choice(Entered::all().map(Entered::machine))),
        ("point", Shape::choice(Entered::all().map(Entered::point))),
    ];
    let by_hand = by_hand.map(|(name, shape)| Field {
        name: name.into(),
        help: String::new(),
        required: false,
        shape,
    });
    let derived = [
        Shape::of::<State>(),
        Shape::of::<Party>(),
        Shape::of::<Decision>(),
        Shape::of::<Timer>(),
        Shape::of::<Finding>(),
        Shape::of::<StepTaken>(),
    ];
    by_hand.into_iter().chain(derived.into_iter().flat_map(Shape::fields).cloned()).collect()
});

pub fn read(
    section: Option<&Node>,
    names: &Names,
    services: &[Service],
) -> Result<Vec<Expectation>> {
    let mut expectations = Vec::new();
    for node in items(section)? {
        match sections(node, ["in-order", "never", "count", "times", "vars"])? {
            [Some(list), None, None, None, None] if !list.one_or_more().is_empty() => {
                let matchers = list.one_or_more().iter().map(|node| matcher(node, names));
                expectations.push(Expectation::InOrder(matchers.collect::<Result<_>>()?));
            }
            [None, Some(never), None, None, None] => {
                expectations.push(Expectation::Count(matcher(never, names)?, 0))
            }
            [None, None, Some(count), Some(times), None] => {
                expectations.push(Expectation::Count(
                    matcher(count, names)?,
                    names.typed::<u32>(times)? as usize,
                ));
            }
            [None, None, None, None, Some(vars)] => {
                for service in vars.entries()? {
                    expectations.extend(variables(service, names, services)?);
                }
            }
            _ => {
                let help = "Write one of `in-order: [M, …]`, `never: M`, `{count: M, times: 2}` and `vars: {…}`.";
                return Err(node.fault("this is not one whole expectation", help));
            }
        }
    }
    Ok(expectations)
}

fn variables(entry: &Entry, names: &Names, services: &[Service]) -> Result<Vec<Expectation>> {
    let (service, index) = names.services.resolve(&entry.key, "service")?;
    let declared = || services.get(*index).into_iter().flat_map(|it| it.vars.names());
    let expectations = entry.value.entries()?.iter().map(|variable| {
        let name = variable.name();
        if !declared().any(|it| it == name) {
            return Err(variable.key.fault(
                format!("{service} has no `{name}` in its vars"),
                suggest(name, declared()),
            ));
        }
        Ok(Expectation::Variable {
            service: service.clone(),
            name: name.into(),
            value: untyped(&variable.value)?,
            span: variable.key.span.start..variable.value.span.end,
        })
    });
    expectations.collect()
}

enum Key {
    Field(&'static Field),
    Operation(&'static Definition),
    Args,
}

fn matcher(node: &Node, names: &Names) -> Result<Matcher> {
    let operations = Definition::all().map(|it| (it.name, it));
    let mut pattern = Map::new();
    let mut args = None;
    let entries = match node.as_text() {
        Some(_) => {
            pattern.insert("name".into(), find(node, "flow", operations.clone())?.name.into());
            &[]
        }
        None => node.entries()?,
    };
    for entry in entries {
        let fields = RECORD_FIELDS.iter().map(|it| (it.name.as_str(), Key::Field(it)));
        let operations = operations.clone().map(|(name, it)| (name, Key::Operation(it)));
        let keys =
            fields.chain(operations).chain(["args"].into_iter().map(|name| (name, Key::Args)));
        let (name, value) = match find(&entry.key, "field or flow", keys)? {
            Key::Field(field) if entry.value.is_null() => (field.name.as_str(), Value::Null),
            Key::Field(field) => (
                field.name.as_str(),
                names.reader(Mode::Pattern).value(&entry.value, &field.shape)?,
            ),
            Key::Operation(operation) => {
                args = Some(&entry.value);
                ("name", operation.name.into())
            }
            Key::Args => {
                args = Some(&entry.value);
                continue;
            }
        };
        if pattern.insert(name.into(), value).is_some() {
            return Err(entry.key.fault(
                format!("this matcher already has a `{name}`"),
                "A matcher describes one record; give this a matcher of its own.",
            ));
        }
    }
    if let Some(args) = args {
        let value = arguments(args, pattern.get("name").and_then(Value::as_str), names)?;
        pattern.insert("args".into(), value);
    }
    if pattern.is_empty() {
        return Err(node.fault("this matcher is empty", "Name a flow, or fields of a record."));
    }
    Ok(Matcher { pattern: pattern.into(), span: node.span.clone() })
}

/// Without a name, the first flow that has such arguments says how to read them.
fn arguments(node: &Node, name: Option<&str>, names: &Names) -> Result<Value> {
    let mut outcome = Ok(Value::Null);
    for definition in Definition::all().filter(|it| name.is_none_or(|name| name == it.name)) {
        outcome = names.reader(Mode::Pattern).value(node, (definition.args)());
        if outcome.is_ok() {
            break;
        }
    }
    outcome
}
