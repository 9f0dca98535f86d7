//! Changes to a scenario's text that leave the rest of it, comments included, as it was.

mod aliases;
mod lists;
mod sequel;
mod tree;
mod update;

use std::ops::Range;

use aliases::{detach, reach};
use caravan_model::{Duration, Name, step::Action};
pub use sequel::{Reading, Sequel, StepList};
use serde_json::{Value, json};
pub use tree::{path_at, written};
pub use update::{push, update};

use crate::{
    Diagnostic,
    diagnostic::Result,
    yaml::{self, Entry, Kind, Node, Style, quoted, to_yaml},
};

/// Sets the value at a path of keys, making the mappings on the way. `None` removes the key.
pub fn set(text: &str, path: &[&str], value: Option<&Value>) -> Result<String, Diagnostic> {
    let edited = match value {
        Some(value) => put(text, path, &to_yaml(value)),
        None => remove(text, path),
    };
    checked(text, edited)
}

/// Like [`set`], for a value that is already YAML. A value laid out in lines ends with a newline.
pub fn set_yaml(text: &str, path: &[&str], value: &str) -> Result<String, Diagnostic> {
    checked(text, put(text, path, value))
}

/// Keeps the first `kept` steps, then lets `wait` pass and has a party act.
pub fn continue_steps(
    text: &str,
    kept: usize,
    wait: Duration,
    act: Option<(&Name, &Action)>,
) -> Result<String, Diagnostic> {
    checked(text, splice_steps(text, kept, &step_lines(wait, act)))
}

/// Adds steps after the last, each on one line however long.
pub(crate) fn add_steps(text: &str, steps: &[Value]) -> Result<String, Diagnostic> {
    let lines: Vec<_> = steps.iter().map(lists::as_item).collect();
    splice_steps(text, usize::MAX, &lines).map_err(|fault| fault.locate(text))
}

fn step_lines(wait: Duration, act: Option<(&Name, &Action)>) -> Vec<String> {
    let wait = (wait > Duration::ZERO).then(|| format!("wait: {wait}"));
    let act = act.map(|(party, action)| {
        let action = match action {
            Action::Dial(dial) if dial.service.is_none() => json!({"dial": dial.number}),
            _ => json!(action),
        };
        format!("{}: {}", quoted(party), to_yaml(&action))
    });
    wait.into_iter().chain(act).collect()
}

/// No edit may leave text that the next one cannot read.
fn checked(text: &str, edited: Result<String>) -> Result<String, Diagnostic> {
    let edited = edited.map_err(|fault| fault.locate(text))?;
    yaml::parse(&edited).map_err(|fault| fault.locate(&edited))?;
    Ok(edited)
}

fn splice_steps(text: &str, kept: usize, added: &[String]) -> Result<String> {
    let (text, document) = detach(text, |document| {
        let steps = document.entry("steps").map_or(&[][..], |it| it.value.one_or_more());
        let dropped = steps.get(kept).zip(steps.last());
        (Vec::new(), dropped.map_or(0..0, |(first, last)| first.span.start..last.span.end))
    })?;
    let text = text.as_str();
    let list = document.entry("steps").map(|entry| &entry.value);
    let items = list.map_or(Ok(&[][..]), Node::items)?;
    let kept = items.get(..kept).unwrap_or(items);
    if let (Some(list), Some(last_kept), Some(last)) = (list, kept.last(), items.last()) {
        if list.style == Style::Flow {
            let steps: String = added.iter().map(|step| format!(", {{{step}}}")).collect();
            return Ok(replace(text, last_kept.span.end..last.span.end, &steps));
        }
        let before = text.get(..last_kept.span.start).unwrap_or("");
        let dash_line = before.lines().rfind(|line| line.trim_start().starts_with('-'));
        let indent = dash_line.map_or(0, indentation);
        let lines: String = added.iter().map(|step| format!("\n{:indent$}- {step}", "")).collect();
        return Ok(replace(text, line_end(text, last_kept)..line_end(text, last), &lines));
    }
    let block: String = added.iter().map(|step| format!("- {step}\n")).collect();
    put(text, &["steps"], if block.is_empty() { "[]" } else { &block })
}

fn put(text: &str, path: &[&str], value: &str) -> Result<String> {
    let (text, document) = detach(text, |document| reach(document, path))?;
    let text = text.as_str();
    let (mut map, mut path) = (&document, path);
    while let [key, rest @ ..] = path {
        let nested = rest.iter().rfold(value.to_owned(), |value, key| {
            format!("{}:{}\n", quoted(key), laid_out(&value, 2))
        });
        if let Some(item) = map.child(key).filter(|_| matches!(map.kind, Kind::List(_))) {
            if leads_on(item, rest) {
                (map, path) = (item, rest);
                continue;
            }
            return Ok(replace(text, item.span.clone(), &yaml::parse(&nested)?.to_flow()));
        }
        let Some(entry) = map.entry(key) else {
            return append(
                text,
                map,
                &format!("{}:{}", quoted(key), value_in(text, map, &nested)?),
            );
        };
        if !leads_on(&entry.value, rest) {
            return Ok(overwrite(text, entry, &value_in(text, map, &nested)?));
        }
        (map, path) = (&entry.value, rest);
    }
    Ok(text.into())
}

/// Whether the rest of a path is to be found or made inside a node, and not in its place.
fn leads_on(node: &Node, rest: &[&str]) -> bool {
    rest.first().is_some_and(|key| match &node.kind {
        Kind::Map(entries) => !entries.is_empty(),
        _ => node.child(key).is_some(),
    })
}

fn overwrite(text: &str, entry: &Entry, value: &str) -> String {
    let (start, end) = (entry.key.span.end, entry.value.span.end);
    let is_on_one_line = text.get(start..end).is_some_and(|it| !it.contains('\n'));
    if is_on_one_line && value.starts_with('\n') {
        // A comment on the key's line stays there.
        let line_end = line_end(text, &entry.value);
        let comment = text.get(end..line_end).unwrap_or("");
        return replace(text, start..line_end, &format!(":{comment}{value}"));
    }
    replace(text, start..end, &format!(":{value}"))
}

fn remove(text: &str, path: &[&str]) -> Result<String> {
    let (text, document) = detach(text, |document| reach(document, path))?;
    let text = text.as_str();
    let Some((key, parents)) = path.split_last() else { return Ok(text.into()) };
    let Some(map) = document.at(parents) else { return Ok(text.into()) };
    if let (Kind::List(_), Ok(index)) = (&map.kind, key.parse()) {
        return Ok(lists::remove_item(text, map, index));
    }
    let Some(entry) = map.entry(key) else { return Ok(text.into()) };
    let entries = map.entries()?;
    let start = entry.key.span.start;
    let previous = entries.iter().rfind(|it| it.key.span.start < start);
    let next = entries.iter().find(|it| it.key.span.start > start);
    let range = match (previous, next) {
        // The dash of a list item passes to the next key.
        (None, Some(next)) if lead(text, entry).contains('-') => start..next.key.span.start,
        _ if map.style != Style::Flow => {
            start - lead(text, entry).len()..(line_end(text, &entry.value) + 1).min(text.len())
        }
        (None, None) => map.span.start + 1..map.span.end - 1,
        (_, Some(next)) => start..next.key.span.start,
        (Some(previous), None) => previous.value.span.end..entry.value.span.end,
    };
    Ok(replace(text, range, ""))
}

/// A value as it is written after the colon of one of `map`'s keys.
fn value_in(text: &str, map: &Node, value: &str) -> Result<String> {
    if map.style == Style::Flow {
        return Ok(format!(" {}", yaml::parse(value)?.to_flow()));
    }
    let indent = map.entries()?.first().map_or(0, |first| depth(text, first));
    Ok(laid_out(value, indent + 2))
}

fn laid_out(value: &str, indent: usize) -> String {
    match value.contains('\n') {
        true => {
            let indent = |line: &str| if line.is_empty() { 0 } else { indent };
            value.lines().map(|line| format!("\n{:1$}{line}", "", indent(line))).collect()
        }
        false => format!(" {value}"),
    }
}

fn append(text: &str, map: &Node, entry: &str) -> Result<String> {
    let (at, joint) = match map.entries()?.last() {
        Some(last) if map.style == Style::Flow => (last.value.span.end, ", ".into()),
        Some(last) => (line_end(text, &last.value), format!("\n{:1$}", "", depth(text, last))),
        None => (map.span.start + 1, String::new()),
    };
    Ok(replace(text, at..at, &format!("{joint}{entry}")))
}

/// What stands before a key in its line.
fn lead<'t>(text: &'t str, entry: &Entry) -> &'t str {
    let before = text.get(..entry.key.span.start).unwrap_or("");
    before.rsplit(['\n', '\u{feff}']).next().unwrap_or("")
}

/// The column of a mapping's keys, the first of which may follow a list's dash.
fn depth(text: &str, entry: &Entry) -> usize {
    let lead = lead(text, entry);
    lead.len() - lead.trim_start_matches([' ', '\t', '-']).len()
}

fn indentation(line: &str) -> usize {
    line.len() - line.trim_start_matches([' ', '\t']).len()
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
