//! What people meant when their text is not YAML, or is YAML that says something else.

use granit_parser::{ErrorKind, ScanError};

use super::Node;
use crate::diagnostic::{Fault, Result};

const QUOTE_KEYS: &str = "Put a value that holds * or # in quotes, as in \"*123#\".";
pub const QUOTE_EXPRESSION: &str = "Put an expression in quotes, as in \"{{ credit }}\".";

pub fn explain(text: &str, error: &ScanError) -> Fault {
    let reported = error.marker().byte_offset().unwrap_or(0);
    let (before, after) = text.split_at_checked(reported).unwrap_or(("", text));
    let start = before.rfind('\n').map_or(0, |at| at + 1);
    let mut lines = text[start..].split('\n');
    let (line, next) = (lines.next().unwrap_or(""), lines.next().unwrap_or(""));
    let previous = before[..start].rsplit('\n').nth(1).unwrap_or("");
    let fault = |at: usize, cause: &str, help: &str| {
        Fault::new(at..at + 1, format!("this is not valid YAML: {cause}"), help)
    };
    // The parser notices these two a line early and a line late.
    if let Some(tab) = tab_in_indentation(next).filter(|_| error.info().contains("tab")) {
        let at = start + line.len() + 1 + tab;
        return fault(at, "a tab indents this line", "Replace the tab.");
    }
    if let Some(bracket) = unclosed_bracket(previous).filter(|_| is_in_flow(error)) {
        let at = start - 1 - previous.len() + bracket;
        let help = if previous.contains(" #") { QUOTE_KEYS } else { "Close it, or add a comma." };
        return fault(at, "this bracket is not closed", help);
    }
    if let Some(colon) = previous.find(":\u{a0}") {
        let at = start - 1 - previous.len() + colon + 1;
        return fault(at, "this colon has no space after it", "Type it again.");
    }
    if matches!(error.kind(), ErrorKind::UnknownAnchor) {
        return fault(before.len(), "* starts an alias, and no anchor has this name", QUOTE_KEYS);
    }
    let indented = line.trim_start();
    let help = if after.starts_with(['*', '#']) || is_in_flow(error) && line.contains(" #") {
        QUOTE_KEYS
    } else if line.contains(" {{") {
        QUOTE_EXPRESSION
    } else if [indented, previous.trim_start()].iter().any(|it| it.starts_with("//")) {
        "Start a comment with #."
    } else if indented.starts_with("```") {
        "Take out the ``` lines around the scenario."
    } else if indented.starts_with(['\u{2013}', '\u{2014}', '\u{2022}']) {
        "Start a list item with a hyphen and a space."
    } else if indented.starts_with('-') && indented[1..].starts_with(char::is_alphabetic) {
        "Put a space after the hyphen."
    } else if after.starts_with(':') && before[start..].contains(": ") {
        "Put text that holds a colon in quotes, and a mapping in braces: `alice: {dial: bob}`."
    } else if after.starts_with(':') {
        "Indent this line like its neighbours, and check that the line above has `: ` after its key."
    } else if after.starts_with(['{', '[']) {
        "A colon or a comma may be missing before this bracket."
    } else {
        "Check the indentation, and that every bracket and quote is closed."
    };
    fault(before.len(), &error.info(), help)
}

fn is_in_flow(error: &ScanError) -> bool {
    matches!(
        error.kind(),
        ErrorKind::ExpectedFlowMappingSeparator
            | ErrorKind::ExpectedFlowSequenceSeparator
            | ErrorKind::UnclosedFlowCollection { .. }
            | ErrorKind::BlockEntryInFlowCollection
            | ErrorKind::InvalidIndentation
    )
}

fn tab_in_indentation(line: &str) -> Option<usize> {
    line[..line.len() - line.trim_start().len()].find('\t')
}

/// A bracket that a line leaves open, unless the line is plainly meant to go on.
fn unclosed_bracket(line: &str) -> Option<usize> {
    let mut open = Vec::new();
    for (at, c) in line.split(" #").next()?.char_indices() {
        match c {
            '{' | '[' => open.push(at),
            '}' | ']' => drop(open.pop()),
            _ => {}
        }
    }
    open.pop().filter(|_| !line.trim_end().ends_with([',', '{', '[']))
}

/// In `endOfReplyDigit: #` and `keys: 12 #`, YAML sees a comment where the writer saw a key.
pub fn refuse_keys_as_comment(text: &str, value: &Node) -> Result<()> {
    let is_key = |c: char| matches!(c, '0'..='9' | '*' | '#');
    let is_keys = |text: &str| text.chars().all(|c| is_key(c) || c == ' ');
    let rest = text.get(value.span.end..).unwrap_or("").trim_start_matches(' ');
    let after = rest.trim_start_matches(is_key);
    let ends_line = after.trim_start_matches([' ', '\r']).chars().next().is_none_or(|c| c == '\n');
    if rest.starts_with('#') && ends_line && text.get(value.span.clone()).is_some_and(is_keys) {
        let span = text.len() - rest.len()..text.len() - after.len();
        return Err(Fault::new(span, "YAML takes this # for the start of a comment", QUOTE_KEYS));
    }
    Ok(())
}
