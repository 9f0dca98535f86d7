//! Values as YAML.

use serde_json::Value;

use super::{Kind, Node};

/// The longest line that an edit leaves in brackets.
pub const WIDEST: usize = 88;

/// Text as a scalar, in quotes only if it needs them.
pub fn quoted(text: &str) -> String {
    let is_safe = |c: char| c.is_alphanumeric() || matches!(c, '+' | '-' | '_' | '.');
    let is_plain = text.starts_with(|c: char| c.is_alphanumeric() || c == '+')
        && text.chars().all(is_safe)
        && !text.eq_ignore_ascii_case("null");
    let is_negative = text.starts_with('-') && text.parse::<i64>().is_ok();
    if is_plain || is_negative { text.into() } else { Value::from(text).to_string() }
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
    /// A collection in lines that will stand `indent` columns in. What fits stays in brackets.
    pub fn to_block(&self, indent: usize) -> String {
        let fits = |node: &Self, lead: usize| {
            Some(node.to_flow())
                .filter(|flow| node.as_text().is_some() || indent + lead + flow.len() <= WIDEST)
        };
        let inner = |node: &Self| node.to_block(indent + 2).trim_end().replace('\n', "\n  ");
        match &self.kind {
            Kind::List(items) if !items.is_empty() => {
                let lines = items.iter().map(|item| match item.entries() {
                    Ok([_]) => inner(item),
                    _ => fits(item, 2).unwrap_or_else(|| inner(item)),
                });
                lines.map(|line| format!("- {line}\n")).collect()
            }
            Kind::Map(entries) if !entries.is_empty() => {
                let lines = entries.iter().map(|it| {
                    let key = it.key.to_flow();
                    match fits(&it.value, key.len() + 2) {
                        Some(flow) => format!("{key}: {flow}\n"),
                        None => format!("{key}:\n  {}\n", inner(&it.value)),
                    }
                });
                lines.collect()
            }
            _ => self.to_flow(),
        }
    }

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
