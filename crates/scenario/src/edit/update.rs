//! Turns "this value is now that" into the smallest edits, so that what is around them stays.

use serde_json::{Map, Value};

use super::{checked, depth, laid_out, lists, overwrite, put, remove, replace, tree::to_value};
use crate::{
    Diagnostic,
    diagnostic::Result,
    yaml::{self, Kind, Node, Style, WIDEST, quoted, to_yaml},
};

/// Makes the value at a path equal to `value`, whose leaves are text. Null removes it. Within a
/// list, a part of the path is a position from 0.
pub fn update(text: &str, path: &[&str], value: &Value) -> Result<String, Diagnostic> {
    let old = value_at(text, path).map_err(|fault| fault.locate(text))?;
    // A layout that the small edits cannot handle is written anew.
    let edited = change(text.into(), path, &old, value)
        .ok()
        .filter(|it| value.is_null() || value_at(it, path).is_ok_and(|now| is_same(&now, value)));
    checked(text, edited.map_or_else(|| write(text, path, value), Ok))
}

/// Adds an item to the end of the list at a path, making the list if there is none.
pub fn push(text: &str, path: &[&str], value: &Value) -> Result<String, Diagnostic> {
    checked(text, append(text, path, value))
}

fn append(text: &str, path: &[&str], value: &Value) -> Result<String> {
    let text = lists::push(text, path, value)?;
    let length = yaml::parse(&text)?.at(path).map_or(0, |list| list.one_or_more().len());
    let place = length.saturating_sub(1).to_string();
    let key = value.as_object().and_then(|map| map.keys().next()).map_or("", String::as_str);
    unfold(text, &[path, &[&place, key]].concat())
}

fn value_at(text: &str, path: &[&str]) -> Result<Value> {
    Ok(yaml::parse(text)?.at(path).map_or(Value::Null, to_value))
}

/// An empty collection may be written as nothing.
fn is_same(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Object(a), Value::Object(b)) => {
            a.len() == b.len() && a.iter().all(|(key, a)| b.get(key).is_some_and(|b| is_same(a, b)))
        }
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_same(a, b))
        }
        (Value::Null, Value::Array(items)) => items.is_empty(),
        (Value::Null, Value::Object(map)) => map.is_empty(),
        _ => a == b,
    }
}

fn write(text: &str, path: &[&str], value: &Value) -> Result<String> {
    match value {
        Value::Null => remove(text, path),
        _ => unfold(put(text, path, &to_yaml(value))?, path),
    }
}

fn change(text: String, path: &[&str], old: &Value, new: &Value) -> Result<String> {
    match (old, new) {
        _ if old == new => Ok(text),
        (Value::Object(old), Value::Object(new)) if !old.is_empty() && !new.is_empty() => {
            change_map(text, path, old, new)
        }
        (Value::Array(old_items), Value::Array(items)) if !old_items.is_empty() => {
            let at = old_items.iter().zip(items).take_while(|(a, b)| a == b).count();
            let place = at.to_string();
            let inner = [path, &[&place]].concat();
            match (&old_items[at..], &items[at..]) {
                ([], [added]) => append(&text, path, added),
                ([_, rest @ ..], kept) if rest == kept => remove(&text, &inner),
                ([a, rest @ ..], [b, kept @ ..]) if rest == kept => change(text, &inner, a, b),
                ([a, b, rest @ ..], [c, d, kept @ ..]) if (a, b, rest) == (d, c, kept) => {
                    lists::swap(&text, path, at)
                }
                ([a, _, rest @ ..], [b, kept @ ..]) if rest == kept => {
                    change(remove(&text, &[path, &[&(at + 1).to_string()]].concat())?, &inner, a, b)
                }
                _ => write(&text, path, new),
            }
        }
        _ => write(&text, path, new),
    }
}

fn change_map(
    mut text: String,
    path: &[&str],
    old: &Map<String, Value>,
    new: &Map<String, Value>,
) -> Result<String> {
    let mut changed = old.iter().zip(new).filter(|(a, b)| a != b);
    if let (Some(((from, a), (to, b))), None) = (changed.next(), changed.next())
        && a == b
        && old.len() == new.len()
        && let Some(entry) = yaml::parse(&text)?.at(path).and_then(|map| map.entry(from))
    {
        return Ok(replace(&text, entry.key.span.clone(), &quoted(to)));
    }
    for (key, value) in new {
        text = change(text, &[path, &[key]].concat(), old.get(key).unwrap_or(&Value::Null), value)?;
    }
    let mut gone = old.keys().filter(|key| !new.contains_key(*key));
    gone.try_fold(text, |text, key| remove(&text, &[path, &[key]].concat()))
}

/// Lays the outermost brackets on a path out in lines, if their one line has grown too long.
fn unfold(text: String, path: &[&str]) -> Result<String> {
    let document = yaml::parse(&text)?;
    let mut parent = &document;
    for key in path {
        let Some(node) = parent.child(key).filter(|_| parent.style == Style::Plain) else { break };
        if node.style == Style::Flow {
            return Ok(in_lines(&text, parent, key, node).unwrap_or(text));
        }
        parent = node;
    }
    Ok(text)
}

fn in_lines(text: &str, parent: &Node, key: &str, node: &Node) -> Option<String> {
    let written = text.get(node.span.clone())?;
    let column = text.get(..node.span.start)?.rsplit('\n').next()?.len();
    if column + written.len() <= WIDEST || written.contains('\n') {
        return None;
    }
    Some(match &parent.kind {
        Kind::List(_) => {
            let lines = laid_out(&node.to_block(column), column).ok()?;
            replace(text, node.span.clone(), lines.trim_start())
        }
        _ => {
            let entry = parent.entry(key)?;
            let indent = depth(text, entry) + 2;
            overwrite(text, entry, &laid_out(&node.to_block(indent), indent).ok()?)
        }
    })
}
