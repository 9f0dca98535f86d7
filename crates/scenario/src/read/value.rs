//! Reads any value whose [`Shape`] is known, into the JSON that the trace would show for it.

use caravan_model::{
    Duration, Keys, Number, Volume, same_name,
    shape::{Field, Format, Shape, Variant},
};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};

use super::{
    keys::{find, mapping, repeated},
    names::{Names, new_name},
};
use crate::{
    diagnostic::{Fault, Result, suggest},
    yaml::{Entry, Kind, Node, Style},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Whole,
    /// Any field may be left out, and null means absent.
    Pattern,
    /// Whatever holds an `{{ expression }}` is let through unread.
    Template,
}

#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub names: &'a Names,
    pub mode: Mode,
}

impl Names {
    pub fn reader(&self, mode: Mode) -> Reader<'_> {
        Reader { names: self, mode }
    }

    pub fn typed<T: DeserializeOwned + schemars::JsonSchema + 'static>(
        &self,
        node: &Node,
    ) -> Result<T> {
        let value = self.reader(Mode::Whole).value(node, Shape::of::<T>())?;
        serde_json::from_value(value)
            .map_err(|error| node.fault(error.to_string(), "Correct this value."))
    }
}

impl Reader<'_> {
    pub fn value(self, node: &Node, shape: &Shape) -> Result<Value> {
        if self.mode == Mode::Template && node.as_text().is_some_and(|text| text.contains("{{")) {
            return Ok(Value::Null);
        }
        match shape {
            Shape::Bool => boolean(node).map(Value::from),
            Shape::Integer { min, max } => integer(node, *min, *max).map(Value::from),
            Shape::Text(format) => self.text(node, *format),
            Shape::Choice(variants) => self.choice(node, variants),
            Shape::List { item, min, max } => self.list(node, item, *min, *max),
            Shape::Object { fields, shorthand } => {
                let short = fields.iter().find(|field| Some(&field.name) == shorthand.as_ref());
                match (&node.kind, short) {
                    (Kind::Scalar(_), Some(field)) => {
                        Ok(json!({&field.name: self.value(node, &field.shape)?}))
                    }
                    _ => self.object(node, fields).map(Value::Object),
                }
            }
        }
    }

    fn list(self, node: &Node, item: &Shape, min: usize, max: usize) -> Result<Value> {
        let items = node.one_or_more();
        if let Some(extra) = items.get(max) {
            return Err(extra.fault(
                format!("the standard allows at most {max} items here"),
                "Shorten the list.",
            ));
        }
        if items.len() < min {
            return Err(node.fault("the list is empty", "Add an item."));
        }
        items.iter().map(|node| self.value(node, item)).collect()
    }

    fn object(self, node: &Node, fields: &[Field]) -> Result<Map<String, Value>> {
        let (mut map, mut given) = (Map::new(), Vec::new());
        let known = fields.iter().map(|it| (it.name.as_str(), it));
        for entry in mapping(node, known.clone().map(|(name, _)| name))? {
            let field = find(&entry.key, "key", known.clone())
                .map_err(|fault| belongs_further_in(entry, fields).unwrap_or(fault))?;
            if given.contains(&&field.name) {
                return Err(repeated(entry));
            }
            given.push(&field.name);
            let value = match entry.value.kind {
                Kind::Null if self.mode == Mode::Pattern => absent(entry)?,
                Kind::Null if !field.required => continue,
                _ => self.value(&entry.value, &field.shape)?,
            };
            map.insert(field.name.clone(), value);
        }
        let is_missing = |field: &&Field| field.required && !map.contains_key(&field.name);
        match fields.iter().find(is_missing).filter(|_| self.mode != Mode::Pattern) {
            Some(Field { name, help, .. }) => {
                Err(node.fault(format!("`{name}` is missing"), format!("Add it. {help}")))
            }
            None => Ok(map),
        }
    }

    fn choice(self, node: &Node, variants: &[Variant]) -> Result<Value> {
        let candidates = variants.iter().map(|it| (it.name.as_str(), it));
        let example = variants.first().map_or("", |it| &it.name);
        let (key, value) = node.named(&format!("Write a name such as {example}."))?;
        let Variant { name, value: shape } = find(key, "name", candidates)?;
        match (shape, value) {
            (None, None) => Ok(name.as_str().into()),
            (Some(shape), Some(value)) => Ok(json!({name: self.value(value, shape)?})),
            (None, Some(value)) => {
                Err(value
                    .fault(format!("`{name}` takes no value"), format!("Write just `{name}`.")))
            }
            (Some(_), None) => Err(key.fault(
                format!("`{name}` needs a value"),
                format!("Write {{{name}: …}}, with quotes around a value that starts with #."),
            )),
        }
    }

    fn text(self, node: &Node, format: Format) -> Result<Value> {
        let names = self.names;
        Ok(match format {
            Format::Duration => return Ok(json!(duration(node)?)),
            Format::GapInterval if node.as_text().is_some_and(|it| same_name(it.trim(), "all")) => {
                "all".into()
            }
            Format::GapInterval => return Ok(json!(duration(node)?)),
            Format::Sound => {
                let sounds = Shape::choice(["ringback", "tone", "speech"]);
                return integer(node, 0, u32::MAX.into())
                    .map(Value::from)
                    .or_else(|_| self.value(node, &sounds));
            }
            Format::Volume => {
                let help = "Write it like 500kB, 2MB, 1.5GB or 1MiB, or as a number of octets.";
                let text = node.as_text().ok_or_else(|| node.unexpected("a volume", help))?;
                return Ok(json!(text.parse::<Volume>().map_err(|why| node.fault(why, help))?));
            }
            Format::Any => node.text()?.into(),
            Format::Number => self.number(node)?.to_string(),
            Format::Keys => {
                let help = "Use 0 to 9, *, # and A to D, in quotes: \"*12#\".";
                let text = node.as_text().ok_or_else(|| node.unexpected("keys", help))?;
                text.parse::<Keys>().map_err(|why| node.fault(why, help))?.to_string()
            }
            Format::Digits => {
                only(node, "digits", "Write them like \"00\".", char::is_ascii_digit)?
            }
            Format::Octets => {
                let help = "Write two for each octet, like \"00f110\".";
                let hex = only(node, "hex digits", help, char::is_ascii_hexdigit)?;
                if !hex.len().is_multiple_of(2) {
                    return Err(
                        node.fault(format!("`{hex}` has an odd number of hex digits"), help)
                    );
                }
                hex
            }
            Format::Name => new_name(node)?.to_string(),
            Format::Network => names.networks.resolve(node, "network")?.0.to_string(),
            Format::Node => names.nodes.resolve(node, "node")?.0.to_string(),
            Format::Party => names.parties.resolve(node, "party")?.0.to_string(),
            Format::Service => names.services.resolve(node, "service")?.0.to_string(),
        }
        .into())
    }

    fn number(self, node: &Node) -> Result<Number> {
        const FORMS: &str =
            "Write +447700900001, 07700900001, national:7700900001 or a party's name.";
        let text = node.as_text().ok_or_else(|| node.unexpected("a telephone number", FORMS))?;
        text.parse().or_else(|why: String| {
            if let Some((_, number)) =
                self.names.parties.get(text).or(self.names.resources.get(text))
            {
                return Ok(number.clone());
            }
            let mut parties = self.names.parties.names().peekable();
            Err(match text.starts_with(char::is_alphabetic) && parties.peek().is_some() {
                true => node.fault(format!("{why} or a party"), suggest(text, parties)),
                false => node.fault(why, FORMS),
            })
        })
    }
}

/// A pattern's `null`. One that is merely left out is more likely a slip.
pub fn absent(entry: &Entry) -> Result<Value> {
    match entry.value.is_left_out() {
        true => Err(entry.key.fault(
            format!("`{}` has no value", entry.name()),
            "Give it one, or write `null` if the field must be absent.",
        )),
        false => Ok(Value::Null),
    }
}

/// The fault of a key that one of `fields` has, so that it stands a level too far out.
fn belongs_further_in(entry: &Entry, fields: &[Field]) -> Option<Fault> {
    let has_key = |field: &&Field| {
        let shape = if let Shape::List { item, .. } = &field.shape { item } else { &field.shape };
        shape.fields().iter().any(|it| same_name(&it.name, entry.name()))
    };
    let (owner, key) = (&fields.iter().find(has_key)?.name, entry.name());
    let help = format!("Put it further in, such as inside `{owner}`.");
    Some(entry.key.fault(format!("`{key}` does not belong at this level"), help))
}

fn only(node: &Node, what: &str, help: &str, allowed: fn(&char) -> bool) -> Result<String> {
    let text: String = node.text()?.split_whitespace().collect();
    match text.chars().all(|c| allowed(&c)) {
        true => Ok(text.to_ascii_lowercase()),
        false => Err(node.unexpected(what, help)),
    }
}

fn boolean(node: &Node) -> Result<bool> {
    match node.as_text().map(|text| text.trim().to_ascii_lowercase()).as_deref() {
        Some("true" | "yes" | "on") => Ok(true),
        Some("false" | "no" | "off") => Ok(false),
        _ => Err(node.unexpected("true or false", "Write true or false.")),
    }
}

fn integer(node: &Node, min: i64, max: i64) -> Result<i64> {
    let help = || format!("Write a whole number from {min} to {max}.");
    match node.as_text().and_then(|text| whole(text.trim()).parse::<i64>().ok()) {
        Some(value) if (min..=max).contains(&value) => Ok(value),
        Some(value) => Err(node.fault(format!("{value} is out of range"), help())),
        None => Err(node.unexpected("a whole number", &help())),
    }
}

/// Programs that write JSON often put 1.0 for 1.
fn whole(number: &str) -> &str {
    number.strip_suffix(".0").unwrap_or(number)
}

fn duration(node: &Node) -> Result<Duration> {
    const FORMS: &str = "Write it like 250ms, 5s, 2m, 1h or 1m30s.";
    let text = node.as_text().ok_or_else(|| node.unexpected("a duration", FORMS))?;
    match text.parse::<f64>() {
        Ok(seconds) if node.style == Style::Computed => Duration::try_from_secs(seconds),
        Ok(number) if number.is_finite() => {
            let message = format!("the duration `{text}` has no unit");
            return Err(node
                .fault(message, format!("CAP mixes seconds and tenths, so say which: {text}s.")));
        }
        _ => text.parse(),
    }
    .map_err(|why| node.fault(why, FORMS))
}

/// Text that can only be a telephone number, as the trace spells it.
pub fn evident_number(text: &str) -> Option<String> {
    let is_evident =
        matches!(text.as_bytes(), [b'+' | b'*' | b'#' | b'n' | b'N', ..] | [b'0', b'0'..=b'9', ..]);
    text.parse::<Number>().ok().filter(|_| is_evident).map(|number| number.to_string())
}

/// A service's variable, which has no shape to go by. Telephone numbers stay text, and a
/// duration becomes seconds.
pub fn untyped(node: &Node) -> Result<Value> {
    /// What a word processor makes of quotes.
    const TYPOGRAPHIC: [char; 5] = ['‘', '’', '“', '”', '„'];
    let as_text = |text: &str| evident_number(text).unwrap_or_else(|| text.into());
    Ok(match &node.kind {
        Kind::Null => Value::Null,
        Kind::Scalar(text) if node.is_quoted() => as_text(text).into(),
        Kind::Scalar(text) if text.starts_with(TYPOGRAPHIC) && text.ends_with(TYPOGRAPHIC) => {
            as_text(text.trim_matches(TYPOGRAPHIC)).into()
        }
        Kind::Scalar(text) => match serde_json::from_str(&text.to_ascii_lowercase()) {
            Ok(value @ (Value::Number(_) | Value::Bool(_))) => value,
            _ => text.parse::<Duration>().map_or_else(|_| as_text(text).into(), |it| json!(it)),
        },
        Kind::List(items) => items.iter().map(untyped).collect::<Result<_>>()?,
        Kind::Map(entries) => {
            let mut map = Map::new();
            for entry in entries {
                if map.insert(as_text(entry.name()), untyped(&entry.value)?).is_some() {
                    return Err(repeated(entry));
                }
            }
            map.into()
        }
    })
}
