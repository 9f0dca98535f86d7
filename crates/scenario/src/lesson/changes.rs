//! What a solution or a set-up does to a scenario's text.

use std::ops::Range;

use super::short_run;
use crate::{
    Diagnostic, Run, Scenario,
    diagnostic::{Fault, Result, suggest},
    edit,
    yaml::{self, Kind, Node, Style, WIDEST},
};

#[derive(Debug, Default)]
pub struct Changes {
    pub edits: Vec<Edit>,
    /// Taken after the edits, and after the steps that the scenario has.
    pub steps: Vec<Node>,
    pub span: Range<usize>,
}

#[derive(Debug)]
pub struct Edit {
    pub verb: Verb,
    /// Keys, and positions from 1.
    pub path: Vec<String>,
    pub span: Range<usize>,
}

#[derive(Debug)]
pub enum Verb {
    Set(Node),
    /// At the end of the list that the path names.
    Add(Node),
    /// Before the item that the path names.
    Insert(Node),
    Remove,
}

impl Changes {
    pub fn is_empty(&self) -> bool {
        self.edits.is_empty() && self.steps.is_empty()
    }

    pub fn apply(&self, text: String) -> Result<String> {
        let text = self.edits.iter().try_fold(text, |text, edit| edit.apply(&text))?;
        if self.steps.is_empty() {
            return Ok(text);
        }
        let steps = splice(&text, &["steps"], |steps| steps.extend(self.steps.iter().cloned()));
        steps.map_err(|it| spoiled(&self.span, it))
    }

    /// Runs a text that these changes have made. Its mistakes are theirs.
    pub fn outcome(&self, text: &str) -> Result<Run> {
        let scenario = Scenario::parse(text).map_err(|it| spoiled(&self.span, it))?;
        short_run(&scenario, &self.span)
    }
}

pub fn spoiled(span: &Range<usize>, mistake: Diagnostic) -> Fault {
    let message = format!("this leaves a mistake in the scenario: {}", mistake.message);
    Fault::new(span.clone(), message, mistake.help)
}

impl Edit {
    fn apply(&self, text: &str) -> Result<String> {
        let document = yaml::parse(text).map_err(|it| spoiled(&self.span, it.locate(text)))?;
        let may_be_new = matches!(self.verb, Verb::Set(_) | Verb::Add(_));
        let (path, position) = follow(&document, &self.path, may_be_new, &self.span)?;
        let path: Vec<_> = path.iter().map(String::as_str).collect();
        let list = path.split_last().map_or(&[][..], |it| it.1);
        let edited = match (&self.verb, position) {
            (Verb::Remove, _) => edit::set(text, &path, None),
            (Verb::Set(value), None) => put(text, &path, value),
            (Verb::Set(value), Some(at)) => splice(text, list, |items| items[at] = value.clone()),
            (Verb::Add(value), _) => splice(text, &path, |items| items.push(value.clone())),
            (Verb::Insert(value), Some(at)) => {
                splice(text, list, |items| items.insert(at, value.clone()))
            }
            (Verb::Insert(_), None) => {
                let help = "End the path with a position, as in `services/vpn/rules/1`.";
                return Err(Fault::new(self.span.clone(), "this is no item of a list", help));
            }
        };
        edited.map_err(|it| spoiled(&self.span, it))
    }
}

/// A path as [`edit`] takes it, and the position from 0 at which it ends, if it ends in a list.
pub fn follow(
    document: &Node,
    path: &[String],
    may_be_new: bool,
    span: &Range<usize>,
) -> Result<(Vec<String>, Option<usize>)> {
    let (mut node, mut keys, mut position) = (document, Vec::new(), None);
    for (depth, key) in path.iter().enumerate() {
        let missing = |help: String| {
            let message = format!("the scenario has no `{}` by then", path[..=depth].join("/"));
            Fault::new(span.clone(), message, help)
        };
        position = None;
        match (&node.kind, node.entry(key)) {
            (Kind::List(items), _) => {
                let at = key.parse::<usize>().ok().and_then(|it| it.checked_sub(1));
                let (at, item) = at.and_then(|at| Some((at, items.get(at)?))).ok_or_else(|| {
                    missing(format!("Positions count from 1, and this list has {}.", items.len()))
                })?;
                keys.push(at.to_string());
                (node, position) = (item, Some(at));
            }
            (_, Some(entry)) => {
                keys.push(entry.name().into());
                node = &entry.value;
            }
            (Kind::Scalar(_), _) => {
                return Err(missing("The value before it is one word; set that whole.".into()));
            }
            _ if may_be_new && depth + 1 == path.len() => keys.push(key.clone()),
            _ => return Err(missing(suggest(key, node.entries()?.iter().map(|it| it.name())))),
        }
    }
    Ok((keys, position))
}

/// Writes a value with the quotes that it had, since they tell text from expressions.
pub fn put(text: &str, path: &[&str], value: &Node) -> Result<String, Diagnostic> {
    let (flow, indent) = (value.to_flow(), 2 * path.len());
    let is_short = path.len() > 1 && indent + flow.len() <= WIDEST * 3 / 4;
    edit::set_yaml(text, path, &if is_short { flow } else { value.to_block(indent) })
}

fn splice(
    text: &str,
    path: &[&str],
    change: impl FnOnce(&mut Vec<Node>),
) -> Result<String, Diagnostic> {
    let document = yaml::parse(text).map_err(|it| it.locate(text))?;
    let mut items = document.at(path).map_or(&[][..], Node::one_or_more).to_vec();
    change(&mut items);
    put(text, path, &Node { span: 0..0, kind: Kind::List(items), style: Style::Plain })
}
