//! Matchers are checked against the shapes of records, since one that no record could match would
//! make a `never` that cannot fail.

use std::sync::LazyLock;

use caravan_model::{
    CallId, DialogueId, Duration, InvokeId,
    bcsm::Dp,
    message::{Definition, Protocol},
    record::{Body, Cdr, Decision, Entered, Finding, Legs, Party, State, StepTaken, Timer},
    same_name,
    shape::{Format, Shape},
};
use serde_json::{Map, Value, json};

use super::{Mode, Names, find, value::absent};
use crate::{
    diagnostic::{Fault, Result},
    events,
    expectation::Matcher,
    yaml::{Entry, Kind, Node},
};

struct RecordField {
    name: &'static str,
    shape: Shape,
    /// The kinds of record that have it.
    kinds: Vec<&'static str>,
}

/// The fields of every kind of record, but for a flow's `args`.
static RECORD_FIELDS: LazyLock<Vec<RecordField>> = LazyLock::new(|| {
    let by_hand: [(_, _, &[_]); _] = [
        ("kind", Shape::choice(Body::KINDS), &Body::KINDS),
        ("at", Shape::of::<Duration>().clone(), &Body::KINDS),
        ("call", Shape::of::<CallId>().clone(), &Body::KINDS),
        ("because", Shape::of::<u32>().clone(), &Body::KINDS),
        ("from", Shape::Text(Format::Node), &["flow"]),
        ("to", Shape::Text(Format::Node), &["flow"]),
        ("protocol", Shape::of::<Protocol>().clone(), &["flow"]),
        ("name", Shape::choice(Definition::all().map(|it| it.name)), &["flow"]),
        ("dialogue", Shape::of::<DialogueId>().clone(), &["flow"]),
        ("invokeID", Shape::of::<InvokeId>().clone(), &["flow"]),
        ("clause", Shape::Text(Format::Any), &["flow"]),
        ("machine", Shape::choice(Entered::all().map(Entered::machine)), &["state"]),
        ("point", Shape::choice(Entered::all().map(Entered::point)), &["state"]),
    ];
    let mut fields: Vec<_> =
        by_hand.map(|(name, shape, kinds)| RecordField { name, shape, kinds: kinds.into() }).into();
    for (kind, shape) in [
        ("state", Shape::of::<State>()),
        ("party", Shape::of::<Party>()),
        ("decision", Shape::of::<Decision>()),
        ("timer", Shape::of::<Timer>()),
        ("finding", Shape::of::<Finding>()),
        ("step", Shape::of::<StepTaken>()),
        ("cdr", Shape::of::<Cdr>()),
        ("legs", Shape::of::<Legs>()),
    ] {
        for field in shape.fields() {
            let (name, shape) = (field.name.as_str(), field.shape.clone());
            match fields.iter_mut().find(|it| it.name == name) {
                Some(known) => known.kinds.push(kind),
                None => fields.push(RecordField { name, shape, kinds: vec![kind] }),
            }
        }
    }
    fields
});

#[derive(Clone, Copy)]
enum Key {
    Field(&'static RecordField),
    Flow(&'static Definition),
    Args,
}

pub fn matcher(node: &Node, names: &Names) -> Result<Matcher> {
    let mut builder = Builder { names, pattern: Map::new(), kinds: Body::KINDS.into(), args: None };
    match &node.kind {
        Kind::Scalar(_) => {
            let flows = Definition::all().map(|it| (it.name, it.name));
            let name = find(node, "flow", flows).map_err(|fault| as_event(node, names, fault))?;
            builder.add(node, "name", name.into(), &["flow"])?;
        }
        Kind::List(_) => {
            let help = "Give each matcher an expectation of its own.";
            return Err(node.unexpected("one matcher", help));
        }
        _ => node.entries()?.iter().try_for_each(|entry| builder.entry(entry))?,
    }
    builder.finish(node)
}

/// A rule's `when` may name an event, which makes it natural to try the same here.
fn as_event(key: &Node, names: &Names, fault: Fault) -> Fault {
    let Ok(dp) = names.typed::<Dp>(key) else { return fault };
    let (trigger, report, field) = events::carriers(dp);
    let only_triggers =
        dp.is_set_up() || matches!(dp, Dp::SmsCollectedInfo | Dp::SmsDeliveryRequest);
    let flow = if only_triggers { trigger } else { report };
    let help = format!("Write {{{flow}: {{{field}: {}}}}}.", dp.event_type());
    Fault { help, ..fault }
}

struct Builder<'a> {
    names: &'a Names,
    pattern: Map<String, Value>,
    /// The kinds of record that have all the fields so far.
    kinds: Vec<&'static str>,
    args: Option<&'a Node>,
}

impl<'a> Builder<'a> {
    fn entry(&mut self, entry: &'a Entry) -> Result<()> {
        let Entry { key, value } = entry;
        let fields = RECORD_FIELDS.iter().map(|it| (it.name, Key::Field(it)));
        let flows = Definition::all().map(|it| (it.name, Key::Flow(it)));
        let keys = fields.chain(flows).chain([("args", Key::Args)]);
        match find(key, "field or flow", keys).map_err(|it| as_event(key, self.names, it))? {
            Key::Field(field) if value.is_null() => {
                self.add(key, field.name, absent(entry)?, &Body::KINDS)
            }
            Key::Field(field) => {
                let mut value = self.names.reader(Mode::Pattern).value(value, &field.shape)?;
                if let ("with", Value::Array(names)) = (field.name, &mut value) {
                    names.sort_by(|a, b| a.as_str().cmp(&b.as_str()));
                }
                let mut kinds = field.kinds.clone();
                kinds.retain(|kind| field.name != "kind" || value == *kind);
                self.add(key, field.name, value, &kinds)
            }
            Key::Flow(flow) => {
                self.add(key, "name", flow.name.into(), &["flow"])?;
                if value.is_null() { Ok(()) } else { self.add_args(entry) }
            }
            Key::Args => self.add_args(entry),
        }
    }

    /// They are read last, when the flow's name is known.
    fn add_args(&mut self, entry: &'a Entry) -> Result<()> {
        self.args = Some(&entry.value);
        self.add(&entry.key, "args", Value::Null, &["flow"])
    }

    fn add(&mut self, key: &Node, name: &str, value: Value, kinds: &[&str]) -> Result<()> {
        const HELP: &str = "A matcher describes one record; give this a matcher of its own.";
        if self.pattern.contains_key(name) {
            return Err(key.fault(format!("this matcher already has `{name}`"), HELP));
        }
        if !self.kinds.iter().any(|kind| kinds.contains(kind)) {
            let (own, rest) = (kinds.join(" or "), self.kinds.join(" or "));
            let message =
                format!("`{name}` describes a {own} record, and the rest a {rest} record");
            return Err(key.fault(message, HELP));
        }
        self.kinds.retain(|kind| kinds.contains(kind));
        self.pattern.insert(name.into(), value);
        Ok(())
    }

    fn finish(mut self, node: &Node) -> Result<Matcher> {
        if self.pattern.is_empty() {
            return Err(node.fault("this matcher is empty", "Name a flow, or fields of a record."));
        }
        let name = self.pattern.get("name").and_then(Value::as_str);
        let mut flows: Vec<_> = Definition::all().filter(|it| Some(it.name) == name).collect();
        self.refuse_contradiction(node, flows.first().copied())?;
        if let Some(args) = self.args {
            if flows.is_empty() {
                flows = flows_with(args)?;
            }
            let reader = self.names.reader(Mode::Pattern);
            let readings = flows.iter().map(|flow| reader.value(args, (flow.args)()));
            let value = readings.reduce(Result::or).unwrap_or(Ok(Value::Null))?;
            self.pattern.insert("args".into(), value);
        }
        Ok(Matcher {
            pattern: self.pattern.into(),
            kinds: self.kinds,
            flows,
            span: node.span.clone(),
        })
    }

    fn refuse_contradiction(&self, node: &Node, flow: Option<&Definition>) -> Result<()> {
        let field = |name| self.pattern.get(name).and_then(Value::as_str);
        if let (Some(flow), Some(protocol)) = (flow, field("protocol"))
            && json!(flow.protocol) != protocol
        {
            let message = format!("{} is {}, not {protocol}", flow.name, flow.protocol);
            return Err(node.fault(message, "Leave `protocol` out."));
        }
        if let (Some(machine), Some(point)) = (field("machine"), field("point"))
            && !Entered::all().any(|it| (it.machine(), it.point()) == (machine, point))
        {
            return Err(node.fault(format!("the {machine} has no {point}"), "Leave `machine` out."));
        }
        Ok(())
    }
}

/// The flows that have all of these arguments.
fn flows_with(args: &Node) -> Result<Vec<&'static Definition>> {
    let fields = |flow: &Definition| (flow.args)().fields().iter().map(|it| it.name.as_str());
    let mut flows: Vec<_> = Definition::all().collect();
    for entry in args.entries()? {
        let known = flows.iter().flat_map(|flow| fields(flow)).map(|name| (name, name));
        let name = find(&entry.key, "key", known)?;
        flows.retain(|flow| fields(flow).any(|it| same_name(it, name)));
    }
    Ok(flows)
}
