//! What may be written where, for forms and for completion. Values are given as they are written:
//! every leaf is text.

mod completion;
mod lesson;
mod sample;
mod topic;

use std::{collections::BTreeSet, sync::LazyLock};

use caravan_model::{
    Duration, Name, Volume,
    message::{Definition, Message},
    network::{Announcement, Network, Plmn, Role},
    same_name,
    shape::{Format, Shape},
    step::{Provision, ResourceStatus, ScfStatus, VlrEvent},
    subscription::{Subscriber, TrunkLine},
};
pub use completion::{Completion, completions};
pub use sample::Samples;
use serde_json::Value;
pub use topic::Topic;

use crate::events;

/// A part of a scenario that declares things by name.
pub struct Section {
    pub key: &'static str,
    pub noun: &'static str,
    /// A name for an entry.
    pub example: &'static str,
    pub help: &'static str,
    /// The shape of each entry. A service has none.
    pub shape: Option<&'static Shape>,
}

/// A line with no TO-CSI is written as its number alone.
static LINE: LazyLock<Shape> = LazyLock::new(|| Shape::Object {
    fields: Shape::of::<TrunkLine>().fields().into(),
    shorthand: Some("number".into()),
});

pub fn sections() -> [Section; 5] {
    let section = |key, noun, example, help, shape| Section { key, noun, example, help, shape };
    [
        section(
            "subscribers",
            "subscriber",
            "alice",
            "Mobiles, with their CSIs and supplementary services.",
            Some(Shape::of::<Subscriber>()),
        ),
        section("services", "service", "vpn", "The gsmSCF's logic, as rules.", None),
        section("lines", "line", "office", "Fixed telephones behind the PSTN.", Some(&*LINE)),
        section(
            "announcements",
            "announcement",
            "1",
            "What the gsmSRF can play, by number.",
            Some(Shape::of::<Announcement>()),
        ),
        section(
            "networks",
            "network",
            "home",
            "Numbering plans, CAMEL phases and timers. The first is called home.",
            Some(Shape::of::<Plmn>()),
        ),
    ]
}

/// What a rule's `when` may name, each with the operation that brings it.
pub fn arrivals() -> impl Iterator<Item = (&'static str, &'static Definition)> {
    let armable = events::all().filter(|(_, dp)| !dp.edp_cases().is_empty());
    let reports = armable.filter_map(|(name, dp)| Some((name, events::report(dp)?)));
    Message::receivable().map(|it| (it.name, it)).chain(reports)
}

/// What a service can send: the everyday operations of a topic, its others, and then the rest.
pub fn operations(topic: Topic) -> Vec<&'static Definition> {
    let mut operations: Vec<_> = Message::sendable().collect();
    operations.sort_by_key(|it| {
        let everyday = topic.everyday().iter().position(|name| *name == it.name);
        (everyday.unwrap_or(usize::MAX), Topic::of(it) != Some(topic))
    });
    operations
}

pub fn operation(name: &str) -> Option<&'static Definition> {
    Message::sendable().find(|it| same_name(it.name, name))
}

/// The shortest `when` that a message meets.
pub fn when(message: &Message) -> String {
    message.reported_event().map_or(message.name().into(), |dp| dp.event_type().to_string())
}

/// The nodes that a step can name, each with the shape of what may be done to it.
pub fn node_steps(network: &Network) -> Vec<(Name, &'static Shape)> {
    let (mut nodes, mut seen) = (Vec::new(), BTreeSet::new());
    for (name, role) in network.nodes() {
        let shape = match role {
            Role::Scf => Shape::of::<ScfStatus>(),
            Role::Srf | Role::AssistingSsf | Role::Smsc => Shape::of::<ResourceStatus>(),
            Role::Hlr => Shape::of::<Provision>(),
            Role::Vlr => Shape::of::<VlrEvent>(),
            _ => continue,
        };
        if seen.insert(name.clone()) {
            nodes.push((name, shape));
        }
    }
    nodes
}

/// The names that a field of this shape is one of, if it is.
pub fn choices(shape: &Shape, network: &Network) -> Option<Vec<String>> {
    Some(match shape {
        Shape::Bool => vec!["true".into(), "false".into()],
        Shape::Choice(variants) => variants.iter().map(|it| it.name.clone()).collect(),
        Shape::Text(Format::Network) => {
            let visited = network.visited.iter().map(|it| it.0.to_string());
            [Plmn::HOME.into()].into_iter().chain(visited).collect()
        }
        Shape::Text(Format::Service) => {
            network.services.iter().map(|it| it.name.to_string()).collect()
        }
        Shape::Text(Format::Party) => network.parties().map(|it| it.0.to_string()).collect(),
        _ => return None,
    })
}

/// A value of the trace as a scenario writes it: a duration or a volume has its unit.
pub fn as_written(value: &Value, shape: &Shape) -> Value {
    match (value, shape) {
        (Value::Object(map), _) => {
            let fields = shape.fields().iter();
            fields
                .filter_map(|it| Some((it.name.clone(), as_written(map.get(&it.name)?, &it.shape))))
                .collect()
        }
        (Value::Array(items), Shape::List { item, .. }) => {
            items.iter().map(|it| as_written(it, item)).collect()
        }
        (Value::Number(_), Shape::Text(Format::Duration | Format::GapInterval)) => {
            let duration = serde_json::from_value::<Duration>(value.clone());
            duration.unwrap_or_default().to_string().into()
        }
        (Value::Number(octets), Shape::Text(Format::Volume)) => {
            Volume(octets.as_u64().unwrap_or_default()).to_string().into()
        }
        (Value::Number(_) | Value::Bool(_), _) => value.to_string().into(),
        _ => value.clone(),
    }
}
