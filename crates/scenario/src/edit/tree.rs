//! A scenario's text as plain data, for forms. Every leaf is the text as written.

use serde_json::Value;

use crate::yaml::{self, Kind, Node};

/// `None` if the text is not YAML.
pub fn written(text: &str) -> Option<Value> {
    yaml::parse(text).ok().map(|document| to_value(&document))
}

pub(super) fn to_value(node: &Node) -> Value {
    match &node.kind {
        Kind::Null => Value::Null,
        Kind::Scalar(text) => Value::from(&**text),
        Kind::List(items) => items.iter().map(to_value).collect(),
        Kind::Map(entries) => entries.iter().map(|it| (it.name(), to_value(&it.value))).collect(),
    }
}

/// The keys and list positions that lead to a byte of the text.
pub fn path_at(text: &str, offset: usize) -> Vec<String> {
    let Ok(document) = yaml::parse(text) else { return Vec::new() };
    let (mut node, mut path) = (&document, Vec::new());
    loop {
        let inner = match &node.kind {
            Kind::List(items) => (items.iter().enumerate())
                .rfind(|(_, item)| (item.span.start..=item.span.end).contains(&offset))
                .map(|(index, item)| (index.to_string(), item)),
            Kind::Map(entries) => (entries.iter())
                .rfind(|it| (it.key.span.start..=it.value.span.end).contains(&offset))
                .map(|it| (it.name().to_owned(), &it.value)),
            _ => None,
        };
        let Some((key, inner)) = inner else { return path };
        path.push(key);
        node = inner;
    }
}
