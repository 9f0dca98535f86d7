//! The words that may come next in a scenario's text.

use caravan_model::{
    message::{Definition, Message},
    network::Network,
    same_name,
    shape::{Format, Shape},
    step::{Action, Watch},
};
use serde::Serialize;

use super::{arrivals, choices, lesson::teaching, node_steps, operation, sections};

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Completion {
    pub word: String,
    pub help: String,
    /// A colon and a value follow it.
    pub key: bool,
}

const TOP: &[(&str, &str)] = &[
    ("caravan", "The format version: 1."),
    ("title", "The scenario's name."),
    ("description", "What it shows."),
    ("steps", "What people do, in order."),
    ("expect", "What the trace must hold."),
    ("notes", "Words that are attached to flows."),
    ("lesson", "Steps that explain, ask and set tasks."),
    ("challenge", "A complaint, hints and a solution."),
];
const SERVICE: &[(&str, &str)] = &[
    ("key", "The service key that the Initial DP carries."),
    ("scf", "The name of a gsmSCF of its own."),
    ("manual", "Skip the rules, and answer by hand."),
    ("vars", "Variables that last for the whole run."),
    ("locals", "Variables that are fresh in each dialogue."),
    ("rules", "The first that holds runs."),
    ("invariants", "Expressions that must always be true."),
];
const RULE: &[(&str, &str)] = &[
    ("when", "The operation or event that arrives."),
    ("if", "An expression that must hold."),
    ("set", "New values for variables."),
    ("after", "How long the answer takes."),
    ("send", "The operations of one TCAP message."),
];
const EXPECTATION: &[(&str, &str)] = &[
    ("in-order", "Such records occur in this order."),
    ("never", "No record matches."),
    ("count", "So many records match as `times` says."),
    ("times", "How many records `count` matches."),
    ("vars", "A service ends with these values."),
];

pub(super) fn word(word: &str, help: &str, key: bool) -> Completion {
    Completion { word: word.into(), help: help.into(), key }
}

pub(super) fn keys(table: &[(&str, &str)]) -> Vec<Completion> {
    table.iter().map(|(name, help)| word(name, help, true)).collect()
}

/// What may stand inside the value that these keys lead to. Lists add nothing to the path.
pub fn completions(path: &[&str], network: &Network) -> Vec<Completion> {
    match path {
        [] => [keys(TOP), keys(&sections().map(|it| (it.key, it.help)))].concat(),
        ["services", _] => keys(SERVICE),
        ["services", _, "manual"] => inside(&Shape::Bool, &[], network),
        ["services", _, "rules"] => keys(RULE),
        ["services", _, "rules", "when"] => {
            arrivals().map(|(name, it)| word(name, it.help, false)).collect()
        }
        ["services", _, "rules", "when", name, rest @ ..] => {
            let arrival = arrivals().find(|it| same_name(it.0, name));
            arguments(arrival.map(|it| it.1), rest, network)
        }
        ["services", _, "rules", "send", rest @ ..] | ["steps", _, "send", rest @ ..] => {
            send(rest, network)
        }
        ["steps", "together", rest @ ..] => step(rest, network),
        ["steps", rest @ ..] => step(rest, network),
        ["lesson" | "challenge" | "notes", ..] => teaching(path, network),
        ["expect"] => keys(EXPECTATION),
        ["expect", "in-order" | "never" | "count"] => {
            Definition::all().map(|it| word(it.name, it.help, false)).collect()
        }
        ["expect", _, name, rest @ ..] => {
            arguments(Definition::all().find(|it| same_name(it.name, name)), rest, network)
        }
        [section, _, rest @ ..] => {
            let shape =
                sections().into_iter().find(|it| it.key == *section).and_then(|it| it.shape);
            shape.map(|shape| inside(shape, rest, network)).unwrap_or_default()
        }
        _ => Vec::new(),
    }
}

fn send(path: &[&str], network: &Network) -> Vec<Completion> {
    let needs_fields = |it: &Definition| (it.args)().fields().iter().any(|field| field.required);
    match path {
        [] => Message::sendable().map(|it| word(it.name, it.help, needs_fields(it))).collect(),
        [name, rest @ ..] => arguments(operation(name), rest, network),
    }
}

fn step(path: &[&str], network: &Network) -> Vec<Completion> {
    let parties = network.parties().map(|it| (it.0.clone(), Shape::of::<Action>()));
    let mut actors = parties.chain(node_steps(network));
    let Some((actor, rest)) = path.split_first() else {
        let names = actors.map(|it| it.0).chain(network.services.iter().map(|it| it.name.clone()));
        let names = names.map(|name| word(&name, "", true));
        return names
            .chain(keys(&[
                ("wait", "Time passes."),
                ("together", "Steps whose messages cross."),
                ("watch", "Reports what the explorer looks for."),
            ]))
            .collect();
    };
    match actors.find(|it| same_name(&it.0, actor)) {
        Some((_, shape)) => inside(shape, rest, network),
        None if *actor == "wait" => Vec::new(),
        None if *actor == "watch" => inside(Shape::of::<Watch>(), rest, network),
        None => keys(&[("send", "The operations that the service sends by hand.")]),
    }
}

fn arguments(flow: Option<&Definition>, path: &[&str], network: &Network) -> Vec<Completion> {
    flow.map(|flow| inside((flow.args)(), path, network)).unwrap_or_default()
}

fn inside(shape: &Shape, path: &[&str], network: &Network) -> Vec<Completion> {
    match (shape, path) {
        (Shape::List { item, .. }, _) => inside(item, path, network),
        (_, [key, rest @ ..]) => {
            let fields = shape.fields().iter().map(|it| (&it.name, &it.shape));
            let variants =
                shape.variants().iter().filter_map(|it| Some((&it.name, it.value.as_ref()?)));
            let found = fields.chain(variants).find(|it| same_name(it.0, key));
            found.map(|it| inside(it.1, rest, network)).unwrap_or_default()
        }
        (Shape::Object { fields, shorthand }, []) => {
            let short = shorthand.iter().flat_map(|name| inside(shape, &[name], network));
            let own = fields.iter().map(|it| word(&it.name, &it.help, true));
            own.chain(short.filter(|it| !it.key)).collect()
        }
        (Shape::Choice(variants), []) => {
            variants.iter().map(|it| word(&it.name, "", it.value.is_some())).collect()
        }
        (Shape::Text(Format::Number), []) => {
            network.parties().map(|(name, it)| word(name, &it.to_string(), false)).collect()
        }
        _ => choices(shape, network).iter().flatten().map(|it| word(it, "", false)).collect(),
    }
}
