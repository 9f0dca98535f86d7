//! Cutting a scenario's steps short, and adding to them.

use caravan_model::{Duration, Name, step::Action};
use serde_json::{Value, json};

use super::{checked, detach, indentation, line_end, lists, new_line, put, replace};
use crate::{
    Diagnostic,
    diagnostic::Result,
    yaml::{Node, Style, quoted, to_yaml},
};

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

pub(super) fn step_lines(wait: Duration, act: Option<(&Name, &Action)>) -> Vec<String> {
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

/// A step as it follows another. `indent` is that of the dashes, unless the list is in brackets.
pub(super) fn next_step(indent: Option<usize>, step: &str) -> String {
    match indent {
        Some(indent) => format!("{}- {step}", new_line(indent)),
        None => format!(", {{{step}}}"),
    }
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
            let steps: String = added.iter().map(|step| next_step(None, step)).collect();
            return Ok(replace(text, last_kept.span.end..last.span.end, &steps));
        }
        let before = text.get(..last_kept.span.start).unwrap_or("");
        let dash_line = before.lines().rfind(|line| line.trim_start().starts_with('-'));
        let indent = dash_line.map_or(0, indentation);
        let lines: String = added.iter().map(|step| next_step(Some(indent), step)).collect();
        return Ok(replace(text, line_end(text, last_kept)..line_end(text, last), &lines));
    }
    let block: String = added.iter().map(|step| format!("- {step}\n")).collect();
    put(text, &["steps"], if block.is_empty() { "[]" } else { &block })
}
