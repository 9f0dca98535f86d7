//! Adding, removing and moving the items of a list.

use std::ops::Range;

use serde_json::Value;

use super::{detach, indentation, line_end, new_line, put, reach, replace};
use crate::{
    diagnostic::Result,
    yaml::{Kind, Node, Style, quoted, to_yaml},
};

/// A mapping with one key needs no braces after a dash.
pub(super) fn as_item(value: &Value) -> String {
    match value.as_object().filter(|map| map.len() == 1).and_then(|map| map.iter().next()) {
        Some((key, value)) => format!("{}: {}", quoted(key), to_yaml(value)),
        None => to_yaml(value),
    }
}

/// The whole lines of an item that has a dash, without the last line break.
fn lines_of(text: &str, item: &Node) -> Range<usize> {
    let before = text.get(..item.span.start).unwrap_or("");
    let mut start = before.len();
    for line in before.split_inclusive('\n').rev() {
        start -= line.len();
        if line.trim_start().starts_with('-') {
            break;
        }
    }
    start..line_end(text, item)
}

/// The same, with the comment lines right above it, which move with it.
fn with_comments(text: &str, item: &Node) -> Range<usize> {
    let lines = lines_of(text, item);
    let above = text.get(..lines.start).unwrap_or("").split_inclusive('\n').rev();
    let comments = above.take_while(|line| line.trim_start().starts_with('#'));
    lines.start - comments.map(str::len).sum::<usize>()..lines.end
}

pub(super) fn push(text: &str, path: &[&str], value: &Value) -> Result<String> {
    let (text, document) = detach(text, |document| reach(document, path))?;
    let list = document.at(path);
    match list.and_then(|list| Some((list, list.one_or_more().last()?))) {
        None => put(&text, path, &format!("- {}\n", as_item(value))),
        Some((list, only)) if !matches!(list.kind, Kind::List(_)) => {
            put(&text, path, &format!("[{}, {}]", only.to_flow(), to_yaml(value)))
        }
        Some((list, last)) if list.style == Style::Flow => {
            Ok(replace(&text, last.span.end..last.span.end, &format!(", {}", to_yaml(value))))
        }
        Some((_, last)) => {
            let lines = lines_of(&text, last);
            let indent = indentation(text.get(lines.clone()).unwrap_or(""));
            let line = format!("{}- {}", new_line(indent), as_item(value));
            Ok(replace(&text, lines.end..lines.end, &line))
        }
    }
}

pub(super) fn remove_item(text: &str, list: &Node, index: usize) -> String {
    let items = list.one_or_more();
    let Some(item) = items.get(index) else { return text.into() };
    let previous = index.checked_sub(1).and_then(|it| items.get(it));
    let range = match (previous, items.get(index + 1)) {
        _ if list.style != Style::Flow => {
            let lines = lines_of(text, item);
            lines.start..(lines.end + 1).min(text.len())
        }
        (_, Some(next)) => item.span.start..next.span.start,
        (Some(previous), None) => previous.span.end..item.span.end,
        (None, None) => list.span.start + 1..list.span.end - 1,
    };
    replace(text, range, "")
}

/// Exchanges an item with the next.
pub(super) fn swap(text: &str, path: &[&str], index: usize) -> Result<String> {
    let (text, document) = detach(text, |document| reach(document, path))?;
    let Some(list) = document.at(path) else { return Ok(text) };
    let Some([first, second]) = list.one_or_more().get(index..index + 2) else { return Ok(text) };
    let [first, second] = [first, second].map(|item| match list.style {
        Style::Flow => item.span.clone(),
        _ => with_comments(&text, item),
    });
    let part = |range: Range<usize>| text.get(range).unwrap_or("");
    let swapped = [part(second.clone()), part(first.end..second.start), part(first.clone())];
    Ok(replace(&text, first.start..second.end, &swapped.concat()))
}
