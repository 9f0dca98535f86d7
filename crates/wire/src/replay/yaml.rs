//! A scenario as YAML: on one line where that fits, and in blocks where it does not.

use serde_json::Value;

const WIDTH: usize = 96;

pub fn write(document: &Value) -> String {
    let mut text = String::new();
    block(document, 0, "", &mut text);
    text
}

/// `lead` stands in place of the first line's indentation, as a list's dash does.
fn block(value: &Value, indent: usize, lead: &str, text: &mut String) {
    let mut lead = format!("{lead:>indent$}");
    let mut start = || std::mem::replace(&mut lead, " ".repeat(indent));
    match value {
        Value::Object(fields) => {
            for (key, value) in fields {
                let line = format!("{}{key}: {}", start(), flow(value));
                if fits(&line, value) && (indent > 0 || !is_nested(value)) {
                    text.push_str(&(line + "\n"));
                } else {
                    text.push_str(&format!("{}{key}:\n", &line[..indent]));
                    block(value, indent + 2, "", text);
                }
            }
        }
        Value::Array(items) => {
            for item in items {
                let line = format!("{}- {}", start(), flow(item));
                match item.as_object().is_some_and(|it| it.len() == 1)
                    || (item.is_object() && !fits(&line, item))
                {
                    true => block(item, indent + 2, "- ", text),
                    false => text.push_str(&(line + "\n")),
                }
            }
        }
        _ => {}
    }
}

fn is_nested(value: &Value) -> bool {
    value.as_array().is_some_and(|it| !it.is_empty())
        || value.as_object().is_some_and(|it| !it.is_empty())
}

fn fits(line: &str, value: &Value) -> bool {
    line.len() <= WIDTH || !is_nested(value)
}

fn flow(value: &Value) -> String {
    let joined = |items: Vec<String>| items.join(", ");
    match value {
        Value::Array(items) => format!("[{}]", joined(items.iter().map(flow).collect())),
        Value::Object(fields) => {
            format!(
                "{{{}}}",
                joined(fields.iter().map(|(key, it)| format!("{key}: {}", flow(it))).collect())
            )
        }
        Value::String(text) if is_plain(text) => text.clone(),
        _ => value.to_string(),
    }
}

fn is_plain(text: &str) -> bool {
    let is_safe = |c: char| c.is_ascii_alphanumeric() || matches!(c, '+' | '-' | '.');
    text.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '+')
        && text.chars().all(is_safe)
        && !text.eq_ignore_ascii_case("null")
}
