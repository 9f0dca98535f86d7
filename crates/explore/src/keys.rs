//! Which keys are worth pressing: those that a rule compares with, and some that none does.

use std::collections::BTreeSet;

use caravan_model::{
    Keys,
    message::cap::{MidCallControlInfo, PromptAndCollect},
    same_name,
    step::{Action, Step},
};
use serde_json::Value;

/// The fields in which keys reach a service.
const FIELDS: [&str; 3] = ["digitsResponse", "dTMFDigitsCompleted", "dTMFDigitsTimeOut"];

/// The inputs in the scenario's steps and in `extra`, and those that meet pressed keys in a rule.
pub fn mentioned(services: &Value, steps: &[Step], extra: &[Keys]) -> Vec<Keys> {
    let mut found: BTreeSet<&str> = extra.iter().map(Keys::as_str).collect();
    found.extend(steps.iter().filter_map(|step| match step {
        Step::Act { action: Action::Keys(keys), .. } => Some(keys.as_str()),
        _ => None,
    }));
    for service in services.as_object().into_iter().flat_map(|it| it.values()) {
        found.extend(compared(service).into_iter().filter(|it| it.chars().all(is_key)));
    }
    found.into_iter().filter_map(|it| it.parse().ok()).collect()
}

fn is_key(c: char) -> bool {
    c.is_ascii_digit() || matches!(c, '*' | '#')
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !(c.is_alphanumeric() || is_key(c) || c == '_'))
}

/// Each scalar, with the nearest key above it.
fn scalars<'a>(key: &'a str, value: &'a Value, found: &mut Vec<(&'a str, &'a str)>) {
    match value {
        Value::String(text) => found.push((key, text)),
        Value::Array(items) => items.iter().for_each(|item| scalars(key, item, found)),
        Value::Object(map) => map.iter().for_each(|(key, item)| scalars(key, item, found)),
        _ => {}
    }
}

/// The words of each expression that pressed keys flow into, and the contents of its variables.
fn compared(service: &Value) -> BTreeSet<&str> {
    let (mut rules, mut variables) = (Vec::new(), Vec::new());
    for (key, value) in service.as_object().into_iter().flatten() {
        match same_name(key, "rules") {
            true => scalars(key, value, &mut rules),
            false => variables.extend(value.as_object().into_iter().flatten()),
        }
    }
    let (mut carriers, mut found) = (BTreeSet::from(FIELDS), BTreeSet::new());
    while let Some(place) = rules.iter().position(|(key, text)| {
        FIELDS.iter().any(|it| same_name(it, key)) || words(text).any(|it| carriers.contains(it))
    }) {
        let (key, text) = rules.swap_remove(place);
        carriers.extend(variables.iter().any(|(name, _)| *name == key).then_some(key));
        found.extend(words(text));
    }
    let mut contents = Vec::new();
    for (name, value) in variables.into_iter().filter(|(name, _)| found.contains(name.as_str())) {
        scalars(name, value, &mut contents);
    }
    found.extend(contents.into_iter().flat_map(|(key, text)| [key, text]));
    found
}

/// The form of the input that a switch or a gsmSRF waits for.
#[derive(Clone, Debug, PartialEq, Hash)]
pub struct Grammar {
    least: usize,
    most: usize,
    start: String,
    end: String,
}

impl Grammar {
    fn new(least: u8, most: u8, start: &Option<Keys>, end: &Option<Keys>) -> Self {
        let [start, end] = [start, end].map(|it| it.as_ref().map_or("", Keys::as_str).to_owned());
        Self { least: least.into(), most: most.into(), start, end }
    }

    pub fn of_prompt(it: &PromptAndCollect) -> Self {
        let (least, most) = (it.minimum_nb_of_digits, it.maximum_nb_of_digits);
        Self::new(least, most, &it.start_digit, &it.end_of_reply_digit)
    }

    pub fn of_mid_call(info: Option<&MidCallControlInfo>) -> Self {
        info.map_or(Self::new(1, 1, &None, &None), |it| {
            let (least, most) = (it.minimum_number_of_digits, it.maximum_number_of_digits);
            Self::new(least, most, &it.start_digit, &it.end_of_reply_digit)
        })
    }

    /// Each of `known` that fits, one whole input that is none of them, and one left unfinished.
    pub fn inputs(&self, known: &[Keys]) -> Vec<Keys> {
        let fitting = known.iter().map(|it| self.framed(it.as_str()));
        let mut inputs: BTreeSet<_> = fitting.filter(|it| it.len() <= self.most).collect();
        let length = if self.end.is_empty() { self.most } else { self.least };
        let length = length.saturating_sub(self.start.len() + self.end.len()).max(1);
        let mut others = ('0'..='9').rev().map(|key| self.framed(&key.to_string().repeat(length)));
        let other = others.find(|it| !inputs.contains(it));
        let unfinished = other.as_ref().and_then(|it| it.get(..1)).map(String::from);
        inputs.extend(other.into_iter().chain(unfinished));
        inputs.iter().map(|it| it.chars().collect()).collect()
    }

    fn framed(&self, keys: &str) -> String {
        let inner = keys.strip_prefix(&self.start).unwrap_or(keys);
        let input = format!("{}{}", self.start, inner.strip_suffix(&self.end).unwrap_or(inner));
        if input.len() < self.most { input + &self.end } else { input }
    }
}
