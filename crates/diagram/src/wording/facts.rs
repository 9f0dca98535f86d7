//! What a sentence of the narration can say about a record.

use caravan_model::{
    Cause, Duration, Name, Volume,
    bcsm::{Dp, Point},
    network::{Network, Role},
    record::{Body, Entered, Record, Subject},
};
use serde::Deserialize;
use serde_json::{Value, json};

use super::describe;
use crate::bcsm::dp_of;

/// How far from a record its service and its subscriber are looked for.
const HORIZON: usize = 400;
/// They look like ordinary words, but keep their capital within a sentence.
const TIMER_SYMBOLS: [&str; 5] = ["Tssf", "Tcp", "Tsw", "Tw", "Tccd"];

pub(super) struct Facts<'a> {
    network: &'a Network,
    body: &'a Body,
    /// The record as JSON, and what has been worked out about it.
    fields: Value,
    pub(super) dp: Option<Dp>,
}

impl<'a> Facts<'a> {
    pub(super) fn new(network: &'a Network, records: &'a [Record], index: usize) -> Option<Self> {
        let body = &records.get(index)?.body;
        let mut facts = Self { network, body, fields: json!(body), dp: None };
        facts.add("words", describe(body));
        let plainly = |node: &str| plainly(network, node, service(records, index));
        if let Some(node) = facts.fields["node"].as_str() {
            facts.add("node", plainly(node));
        }
        match body {
            Body::Flow(flow) => {
                let is_phone = facts.is_party(&flow.from);
                facts.add("sender", if is_phone { "phone" } else { "network" });
                facts.add("from", plainly(&flow.from));
                facts.add("to", plainly(&flow.to));
                facts.add("served", json!(served(records, index, &flow.from)));
                facts.add("leg", json!(facts.get("legID")));
                let names = ["eventTypeBCSM", "eventTypeSMS", "gPRSEventType"];
                facts.dp = names.iter().find_map(|it| Dp::deserialize(facts.get(it)?).ok());
            }
            Body::Step(step) => {
                let action = json!(step.action);
                let name = action.as_object().and_then(|it| it.keys().next());
                facts.add("action", name.map_or(action.clone(), |it| json!(it)));
                facts.add("args", action);
            }
            Body::State(state) => {
                facts.add("meaning", state.reason);
                if let Entered::Bcsm(_, Point::Dp(dp)) = state.entered {
                    facts.dp = Some(dp);
                }
            }
            Body::Decision(decision) => facts.dp = dp_of(&decision.subject),
            Body::Timer(timer) => {
                facts.add("status", json!(timer.event));
                facts.add("meaning", timer.timer.help());
            }
            Body::Party(_) | Body::Finding(_) | Body::Cdr(_) | Body::Legs(_) => {}
        }
        Some(facts)
    }

    pub(super) fn add(&mut self, name: &str, value: impl Into<Value>) {
        self.fields.as_object_mut().map(|it| it.insert(name.into(), value.into()));
    }

    /// Where its sentence is looked for, the most exact first.
    pub(super) fn subjects(&self) -> Vec<&str> {
        let name = if let Body::Flow(flow) = self.body { Some(flow.message.name()) } else { None };
        let ending = name.and_then(|it| it.get(it.rfind('.')?..));
        [name, ending, self.fields["kind"].as_str()].into_iter().flatten().collect()
    }

    pub(super) fn is_party(&self, name: &str) -> bool {
        self.network.parties().any(|it| **it.0 == *name)
    }

    fn get(&self, name: &str) -> Option<&Value> {
        find(&self.fields, name)
    }

    /// `field=value`, or a field alone that must be there and not false.
    pub(super) fn holds(&self, condition: &str) -> bool {
        match condition.split_once('=') {
            Some((name, wanted)) => self.get(name).is_some_and(|it| text(it) == wanted),
            None => self.get(condition).is_some_and(|it| *it != false),
        }
    }

    /// `field`, or `field:form`.
    pub(super) fn word(&self, blank: &str) -> Option<String> {
        let (name, form) = blank.split_once(':').unwrap_or((blank, ""));
        let value = self.get(name)?;
        let words = text(value);
        Some(match form {
            "time" => Duration::from_millis((value.as_f64()? * 1000.0).round() as u64).to_string(),
            "volume" => Volume(value.as_u64()?).to_string(),
            "cause" => Cause(words.parse().ok()?).explained(),
            "words" => spaced(&words),
            "lower" => as_clause(&words),
            _ => {
                let owner = self.network.parties().find(|it| it.1.to_string() == words);
                owner.map_or(words, |it| it.0.to_string())
            }
        })
    }
}

/// A field at any depth, the outermost first.
fn find<'a>(value: &'a Value, name: &str) -> Option<&'a Value> {
    let fields = value.as_object()?;
    let own = fields.get(name).filter(|it| !it.is_null());
    own.or_else(|| fields.values().find_map(|it| find(it, name)))
}

fn text(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), String::from)
}

/// `unknownLegID` as "unknown leg ID".
fn spaced(name: &str) -> String {
    let mut words = vec![String::new()];
    for character in name.chars() {
        let follows_small = words.last().is_some_and(|it| it.ends_with(char::is_lowercase));
        if character.is_uppercase() && follows_small {
            words.push(String::new());
        }
        words.last_mut().into_iter().for_each(|word| word.push(character));
    }
    words.iter().map(|it| as_clause(it)).collect::<Vec<_>>().join(" ")
}

/// A sentence as a part of another. A first word with more capitals, or of a name, is left alone.
fn as_clause(sentence: &str) -> String {
    let mut clause = sentence.trim_end_matches('.').to_owned();
    let mut words = sentence.split(' ');
    let is_plain = words.next().is_some_and(|it| {
        it.chars().skip(1).all(char::is_lowercase) && !TIMER_SYMBOLS.contains(&it)
    });
    let is_name = words.next().is_some_and(|it| {
        it.starts_with(char::is_uppercase) && it.chars().skip(1).all(char::is_lowercase)
    });
    if is_plain && (!is_name || ["The ", "A ", "An "].iter().any(|it| sentence.starts_with(it))) {
        clause.get_mut(..1).into_iter().for_each(str::make_ascii_lowercase);
    }
    clause
}

/// The service whose rule has sent this flow, or reacts to it.
fn service(records: &[Record], index: usize) -> Option<&Name> {
    fn ruling(record: &Record, cause: Option<u32>) -> Option<&Name> {
        match &record.body {
            Body::Decision(it) if record.because == cause => match &it.subject {
                Subject::Rule { service, .. } => Some(service),
                _ => None,
            },
            _ => None,
        }
    }
    let (earlier, later) = records.split_at_checked(index)?;
    let cause = later.first()?.because;
    let reaction = later.iter().take(HORIZON).find_map(|it| ruling(it, index.try_into().ok()));
    reaction.or_else(|| earlier.iter().rev().take(HORIZON).find_map(|it| ruling(it, cause)))
}

/// The subscriber for whom a node last moved a state model of this call.
fn served<'a>(records: &'a [Record], index: usize, node: &Name) -> Option<&'a Name> {
    let call = records.get(index)?.call;
    let mut earlier = records.get(..index)?.iter().rev().take(HORIZON);
    earlier
        .find_map(|record| match &record.body {
            Body::State(state) if record.call == call && state.node == *node => Some(&state.served),
            _ => None,
        })?
        .as_ref()
}

/// A node as a newcomer would call it.
fn plainly(network: &Network, node: &str, service: Option<&Name>) -> String {
    let Some((_, role)) = network.nodes().find(|it| *it.0 == *node) else { return node.into() };
    let owned = |noun: &str| {
        let owner = node.split_once('-').map_or(node, |it| it.1);
        match network.subscribers.iter().any(|it| *it.0 == *owner) {
            true => format!("{owner}'s {noun}"),
            false => format!("the {noun} {node}"),
        }
    };
    match role {
        Role::MobileStation | Role::Line => format!("{node}'s phone"),
        Role::Msc => owned("switch"),
        Role::Vlr => owned("VLR"),
        Role::Sgsn => owned("SGSN"),
        Role::Gmsc => "the gateway switch".into(),
        Role::Hlr => "the HLR".into(),
        Role::Pstn => "the fixed network".into(),
        Role::Srf => "the announcement machine".into(),
        Role::AssistingSsf => "the assisting switch".into(),
        Role::Smsc => "the message centre".into(),
        Role::Scf => {
            let here = network.services.iter().filter(|it| *it.scf == *node).map(|it| &it.name);
            let mut candidates = here.filter(|it| service.is_none_or(|known| known == *it));
            match (candidates.next(), candidates.next()) {
                (Some(only), None) => format!("the {only} service"),
                _ => "the service".into(),
            }
        }
    }
}
