//! Captured values as a scenario writes them, without what could identify somebody.

use std::collections::{BTreeMap, BTreeSet};

use caravan_model::{
    Duration, Keys, Number,
    message::Message,
    shape::{Format, Shape},
};
use serde_json::{Value, json};

use super::Numbers;
use crate::{
    codec::NATIONAL,
    part::{Part, Role},
    syntax::Args,
};

/// Enough of a number's end to tell it from others, in whichever form it is written.
const SIGNIFICANT_DIGITS: usize = 9;
/// A number with fewer digits is a short code or an extension.
const SHORTEST_SUBSCRIBER: usize = 7;
/// So few keys or octets are a menu choice or a code, and hold no number or PIN.
const HARMLESS: usize = 3;

pub struct Values {
    numbers: Numbers,
    aliases: BTreeMap<String, usize>,
    left_out: BTreeSet<String>,
    /// The announcements that the service plays.
    pub announcements: BTreeSet<u64>,
}

impl Values {
    pub fn new(numbers: Numbers) -> Self {
        let (aliases, left_out, announcements) = Default::default();
        Self { numbers, aliases, left_out, announcements }
    }

    pub fn left_out(&self) -> impl Iterator<Item = &String> {
        self.left_out.iter()
    }

    /// A number that a scenario cannot hold, such as one with hex digits, is replaced in any case.
    pub fn number(&mut self, captured: &str) -> Number {
        if let (Numbers::Kept, Ok(number)) = (self.numbers, captured.parse()) {
            return number;
        }
        let digits = captured.trim_start_matches('+').trim_start_matches(NATIONAL);
        let end = digits.get(digits.len().saturating_sub(SIGNIFICANT_DIGITS)..).unwrap_or(digits);
        let next = self.aliases.len() + 1;
        let alias = *self.aliases.entry(end.into()).or_insert(next);
        let prefix = match &captured[..captured.len() - digits.len()] {
            "" if digits.len() < SHORTEST_SUBSCRIBER => {
                return Number::unknown(&format!("8{alias:03}"));
            }
            "" => "0",
            "+" => "+44",
            _ => NATIONAL,
        };
        format!("{prefix}{}", 7_700_900_000 + alias as u64).parse().unwrap_or_default()
    }

    /// Blanking keeps the number of keys, and the stars and hashes that end an input.
    pub fn keys(&self, captured: &str) -> Option<String> {
        let keys = captured.parse::<Keys>().ok()?.to_string();
        let is_secret = self.numbers == Numbers::Replaced
            && keys.matches(|c: char| c.is_ascii_digit()).count() > HARMLESS;
        Some(if is_secret { keys.replace(|c: char| c.is_ascii_digit(), "0") } else { keys })
    }

    /// An item of a `send`.
    pub fn operation(&mut self, part: &Part) -> Option<Value> {
        let sendable = Message::sendable().find(|it| it.name == part.name);
        let Some(definition) = sendable.filter(|_| matches!(part.role, Role::Invoke | Role::Other))
        else {
            self.left_out
                .extend((!part.name.starts_with("TC-")).then(|| part.definition().name.into()));
            return None;
        };
        let Some(args) = self.object(&part.args, (definition.args)(), part.name) else {
            self.left_out.insert(format!("{} without its mandatory fields", part.name));
            return None;
        };
        Some(if args.is_empty() { part.name.into() } else { json!({part.name: args}) })
    }

    fn object(&mut self, captured: &Args, shape: &Shape, of: &str) -> Option<Args> {
        let mut args = Args::new();
        for (key, value) in captured {
            let field = shape.fields().iter().find(|field| field.name == *key);
            match field.and_then(|field| self.value(value, &field.shape, key)) {
                Some(value) => drop(args.insert(key.clone(), value)),
                None => drop(self.left_out.insert(format!("{key} of {of}"))),
            }
        }
        let is_whole =
            shape.fields().iter().all(|field| !field.required || args.contains_key(&field.name));
        is_whole.then_some(args)
    }

    fn value(&mut self, captured: &Value, shape: &Shape, key: &str) -> Option<Value> {
        Some(match (shape, captured) {
            (Shape::Bool, Value::Bool(_)) => captured.clone(),
            (Shape::Integer { min, max }, _) => {
                let number = captured.as_i64().filter(|it| (min..=max).contains(&it))?;
                self.announcements
                    .extend(key.starts_with("elementaryMessageID").then_some(number as u64));
                number.into()
            }
            (Shape::Text(format), _) => self.text(captured, *format)?.into(),
            (Shape::Choice(variants), Value::String(name)) => {
                variants.iter().find(|it| it.name == *name).map(|_| captured.clone())?
            }
            (Shape::Choice(variants), Value::Object(chosen)) => {
                let (name, value) = chosen.iter().next()?;
                let shape = variants.iter().find(|it| it.name == *name)?.value.as_ref()?;
                json!({name: self.value(value, shape, name)?})
            }
            (Shape::List { item, min, max }, Value::Array(items)) => {
                let kept: Vec<_> =
                    items.iter().filter_map(|it| self.value(it, item, key)).take(*max).collect();
                self.left_out.extend((kept.len() < items.len()).then(|| format!("some of {key}")));
                (kept.len() >= *min).then_some(kept)?.into()
            }
            (Shape::Object { .. }, Value::Object(fields)) => {
                self.object(fields, shape, key)?.into()
            }
            _ => return None,
        })
    }

    fn text(&mut self, captured: &Value, format: Format) -> Option<String> {
        let Some(text) = captured.as_str() else {
            let is_time = matches!(format, Format::Duration | Format::GapInterval);
            return Some(
                Duration::try_from_secs(captured.as_f64().filter(|_| is_time)?).ok()?.to_string(),
            );
        };
        let hides = self.numbers == Numbers::Replaced;
        Some(match format {
            Format::Number => self.number(text).to_string(),
            Format::Keys => self.keys(text)?,
            Format::Octets if hides && text.len() > 2 * HARMLESS => "0".repeat(text.len()),
            Format::Octets | Format::Digits | Format::GapInterval => {
                text.chars().all(|c| c.is_ascii_alphanumeric()).then(|| text.into())?
            }
            // Braces would make a stranger's text an expression.
            Format::Any if !hides => text.replace(['{', '}'], " "),
            Format::Any => "Text".into(),
            _ => return None,
        })
    }
}
