//! Changes to a scenario's text that leave the rest of it, comments included, as it was.

use std::ops::Range;

use caravan_model::{Duration, Name, step::Action};
use serde_json::{Value, json};

use crate::{
    Diagnostic,
    diagnostic::{Fault, Result},
    yaml::{self, Entry, Kind, Node, Style, quoted, to_yaml},
};

/// Sets the value at a path of keys, making the mappings on the way. `None` removes the key.
pub fn set(text: &str, path: &[&str], value: Option<&Value>) -> Result<String, Diagnostic> {
    let edited = match value {
        Some(value) => put(text, path, &to_yaml(value)),
        None => remove(text, path),
    };
    edited.map_err(|fault| fault.locate(text))
}

/// Like [`set`], for a value that is already YAML. A value laid out in lines ends with a newline.
pub fn set_yaml(text: &str, path: &[&str], value: &str) -> Result<String, Diagnostic> {
    put(text, path, value).map_err(|fault| fault.locate(text))
}

/// Keeps the first `kept` steps, then lets `wait` pass and has a party act.
pub fn continue_steps(
    text: &str,
    kept: usize,
    wait: Duration,
    act: Option<(&Name, &Action)>,
) -> Result<String, Diagnostic> {
    let wait = (wait > Duration::ZERO).then(|| format!("wait: {wait}"));
    let act = act.map(|(party, action)| {
        let action = match action {
            Action::Dial(dial) if dial.service.is_none() => json!({"dial": dial.number}),
            _ => json!(action),
        };
        format!("{}: {}", quoted(party), to_yaml(&action))
    });
    let added: Vec<_> = wait.into_iter().chain(act).collect();
    splice_steps(text, kept, &added).map_err(|fault| fault.locate(text))
}

fn splice_steps(text: &str, kept: usize, added: &[String]) -> Result<String> {
    let document = yaml::parse(text)?;
    let list = document.entry("steps").map(|entry| &entry.value);
    let items = list.map_or(Ok(&[][..]), Node::items)?;
    let kept = items.get(..kept).unwrap_or(items);
    if let (Some(Style::Plain), Some(last_kept), Some(last)) =
        (list.map(|it| it.style), kept.last(), items.last())
    {
        let before = text.get(..=last_kept.span.start).unwrap_or("");
        let dash_line = before.lines().rfind(|line| line.trim_start().starts_with('-'));
        let indent = dash_line.map_or(0, |line| line.len() - line.trim_start().len());
        let lines: String = added.iter().map(|step| format!("\n{:indent$}- {step}", "")).collect();
        return Ok(replace(text, line_end(text, last_kept)..line_end(text, last), &lines));
    }
    let steps = kept.iter().map(Node::to_flow).chain(added.iter().cloned());
    let block: String = steps.map(|step| format!("- {step}\n")).collect();
    put(text, &["steps"], if block.is_empty() { "[]" } else { &block })
}

fn put(text: &str, path: &[&str], value: &str) -> Result<String> {
    let document = yaml::parse(text)?;
    let (mut map, mut path) = (&document, path);
    while let [key, rest @ ..] = path {
        let nested = rest.iter().rfold(value.to_owned(), |value, key| {
            format!("{}:{}\n", quoted(key), laid_out(&value, 2))
        });
        let Some(entry) = map.entry(key) else {
            return append(
                text,
                map,
                &format!("{}:{}", quoted(key), value_in(text, map, &nested)?),
            );
        };
        match (&entry.value.kind, entry.value.style) {
            (Kind::Map(_), Style::Alias { .. }) if !rest.is_empty() => {
                return Err(is_alias(&entry.value));
            }
            (Kind::Map(entries), _) if !rest.is_empty() && !entries.is_empty() => {
                (map, path) = (&entry.value, rest)
            }
            _ => {
                let written = format!(":{}", value_in(text, map, &nested)?);
                return Ok(replace(text, entry.key.span.end..entry.value.span.end, &written));
            }
        }
    }
    Ok(text.into())
}

fn remove(text: &str, path: &[&str]) -> Result<String> {
    let document = yaml::parse(text)?;
    let Some((key, parents)) = path.split_last() else { return Ok(text.into()) };
    let mut map = &document;
    for parent in parents {
        match map.entry(parent) {
            Some(entry) if matches!(entry.value.style, Style::Alias { .. }) => {
                return Err(is_alias(&entry.value));
            }
            Some(entry) => map = &entry.value,
            None => return Ok(text.into()),
        }
    }
    let entries = map.entries()?;
    let Some(entry) = map.entry(key) else { return Ok(text.into()) };
    let start = entry.key.span.start;
    let previous = entries.iter().rfind(|it| it.key.span.start < start);
    let next = entries.iter().find(|it| it.key.span.start > start);
    let range = match (previous, next) {
        (None, None) => return put(text, parents, "{}"),
        _ if map.style != Style::Flow => {
            start - column(text, entry)..(line_end(text, &entry.value) + 1).min(text.len())
        }
        (_, Some(next)) => start..next.key.span.start,
        (Some(previous), None) => previous.value.span.end..entry.value.span.end,
    };
    Ok(replace(text, range, ""))
}

fn is_alias(node: &Node) -> Fault {
    node.fault("this value is an alias, which a form cannot change", "Change it in the text.")
}

/// A value as it is written after the colon of one of `map`'s keys.
fn value_in(text: &str, map: &Node, value: &str) -> Result<String> {
    if map.style == Style::Flow {
        return Ok(format!(" {}", yaml::parse(value)?.to_flow()));
    }
    let indent = map.entries()?.first().map_or(0, |first| column(text, first));
    Ok(laid_out(value, indent + 2))
}

fn laid_out(value: &str, indent: usize) -> String {
    match value.contains('\n') {
        true => value.lines().map(|line| format!("\n{:indent$}{line}", "")).collect(),
        false => format!(" {value}"),
    }
}

fn append(text: &str, map: &Node, entry: &str) -> Result<String> {
    let (at, joint) = match map.entries()?.last() {
        Some(last) if map.style == Style::Flow => (last.value.span.end, ", ".into()),
        Some(last) => (line_end(text, &last.value), format!("\n{:1$}", "", column(text, last))),
        None => (map.span.start + 1, String::new()),
    };
    Ok(replace(text, at..at, &format!("{joint}{entry}")))
}

fn column(text: &str, entry: &Entry) -> usize {
    let before = text.get(..entry.key.span.start).unwrap_or("");
    before.rsplit(['\n', '\u{feff}']).next().map_or(0, str::len)
}

/// Where the line on which a node ends does, after any comment.
fn line_end(text: &str, node: &Node) -> usize {
    let rest = text.get(node.span.end..).unwrap_or("");
    text.len() - rest.len() + rest.find('\n').unwrap_or(rest.len())
}

fn replace(text: &str, range: Range<usize>, with: &str) -> String {
    let (before, after) = (text.get(..range.start), text.get(range.end..));
    [before.unwrap_or(text), with, after.unwrap_or("")].concat()
}
