//! Changes to a scenario's text that leave the rest of it, comments included, as it was.

mod aliases;
mod lists;
mod sequel;
mod steps;
mod tree;
mod update;

use std::ops::Range;

use aliases::{detach, reach};
pub use sequel::{Reading, Sequel, StepList};
use serde_json::Value;
pub(crate) use steps::add_steps;
pub use steps::continue_steps;
pub use tree::{path_at, written};
pub use update::{push, update};

use crate::{
    Diagnostic, LARGEST_SCENARIO,
    diagnostic::Result,
    encoding::too_large,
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

/// No edit may leave text that the next one cannot read.
fn checked(text: &str, edited: Result<String>) -> Result<String, Diagnostic> {
    let edited = edited.map_err(|fault| fault.locate(text))?;
    yaml::parse(&edited).map_err(|fault| fault.locate(&edited))?;
    Ok(edited)
}

fn put(text: &str, path: &[&str], value: &str) -> Result<String> {
    let (text, document) = detach(text, |document| reach(document, path))?;
    let text = text.as_str();
    let (mut map, mut path) = (&document, path);
    while let [key, rest @ ..] = path {
        let nested = rest.iter().try_rfold(value.to_owned(), |value, key| {
            laid_out(&value, 2).map(|value| format!("{}:{value}\n", quoted(key)))
        })?;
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
    laid_out(value, indent + 2)
}

fn laid_out(value: &str, indent: usize) -> Result<String> {
    if !value.contains('\n') {
        return Ok(format!(" {value}"));
    }
    if indent.saturating_mul(value.lines().count()) > LARGEST_SCENARIO {
        return Err(too_large());
    }
    let indent = |line: &str| if line.is_empty() { 0 } else { indent };
    Ok(value.lines().map(|line| new_line(indent(line)) + line).collect())
}

fn append(text: &str, map: &Node, entry: &str) -> Result<String> {
    let (at, joint) = match map.entries()?.last() {
        Some(last) if map.style == Style::Flow => (last.value.span.end, ", ".into()),
        Some(last) => (line_end(text, &last.value), new_line(depth(text, last))),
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

/// The text chooses the indentation, and `format!` panics at a width over 65,535.
fn new_line(indent: usize) -> String {
    ["\n", &" ".repeat(indent)].concat()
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
