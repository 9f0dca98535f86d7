//! Values as one line of YAML.

use serde_json::Value;

use super::{Kind, Node};

/// Text as a scalar, in quotes only if it needs them.
pub fn quoted(text: &str) -> String {
    let is_safe = |c: char| c.is_alphanumeric() || matches!(c, '+' | '-' | '_' | '.');
    let is_plain = text.starts_with(|c: char| c.is_alphanumeric() || c == '+')
        && text.chars().all(is_safe)
        && !text.eq_ignore_ascii_case("null");
    if is_plain { text.into() } else { Value::from(text).to_string() }
}

fn joined(open: char, items: impl Iterator<Item = String>, close: char) -> String {
    format!("{open}{}{close}", items.collect::<Vec<_>>().join(", "))
}

pub fn to_yaml(value: &Value) -> String {
    match value {
        Value::String(text) => quoted(text),
        Value::Array(items) => joined('[', items.iter().map(to_yaml), ']'),
        Value::Object(map) => {
            let entries =
                map.iter().map(|(key, value)| format!("{}: {}", quoted(key), to_yaml(value)));
            joined('{', entries, '}')
        }
        _ => value.to_string(),
    }
}

impl Node {
    pub fn to_flow(&self) -> String {
        match &self.kind {
            Kind::Null => "null".into(),
            // Quotes would turn a variable's `1m 30s` into text, so add them only where brackets need them.
            Kind::Scalar(text)
                if self.is_quoted() || text.contains([',', '[', ']', '{', '}', '\n']) =>
            {
                Value::from(&**text).to_string()
            }
            Kind::Scalar(text) => text.to_string(),
            Kind::List(items) => joined('[', items.iter().map(Self::to_flow), ']'),
            Kind::Map(entries) => {
                let entries = entries
                    .iter()
                    .map(|it| format!("{}: {}", it.key.to_flow(), it.value.to_flow()));
                joined('{', entries, '}')
            }
        }
    }
}
