//! `lesson`, `challenge` and `notes`.

mod changes;
mod pointer;
mod step;

use std::sync::Arc;

use super::{
    Names,
    keys::{items, sections},
};
use crate::{
    diagnostic::{Fault, Result},
    lesson::{Brief, Note, Occurrence, Teaching},
    service::Service,
    yaml::{Kind, Node, Style},
};

const MOST_STEPS: usize = 100;
/// Each step makes those of all the steps before it again.
const MOST_EDITS: usize = 100;
const MOST_HINTS: usize = 10;
const MOST_NOTES: usize = 1000;
const LONGEST_NARRATION: usize = 10_000;

/// The scenario's own steps and then all that its lesson adds, as one list.
pub fn all_steps(own: Option<&Node>, lesson: &Node) -> Result<Node> {
    let mut all = items(own)?.to_vec();
    for step in lesson.items()? {
        let changes = ["setup", "solution", "then"].into_iter().filter_map(|key| step.child(key));
        for changes in changes.filter(|it| !it.is_null()) {
            all.extend(changes::read(Some(changes))?.steps);
        }
    }
    Ok(Node { span: lesson.span.clone(), kind: Kind::List(all), style: Style::Plain })
}

pub fn lesson(node: &Node, names: &Names, services: &[Service]) -> Result<Teaching> {
    let steps = at_most(node.items()?, MOST_STEPS, "steps in a lesson")?;
    if steps.is_empty() {
        return Err(node.fault("this lesson has no steps", "Add one, such as `- say: Welcome.`"));
    }
    let steps = steps.iter().map(|it| step::read(it, names, services).map(Arc::new));
    let steps: Vec<_> = steps.collect::<Result<_>>()?;
    let mut edits = steps.iter().flat_map(|it| it.setup.edits.iter().chain(&it.solution.edits));
    if let Some(edit) = edits.nth(MOST_EDITS) {
        let message = format!("a lesson may have at most {MOST_EDITS} edits");
        return Err(Fault::new(edit.span.clone(), message, "Split it into several."));
    }
    Ok(Teaching::Lesson(steps))
}

pub fn challenge(node: &Node, has_expectations: bool) -> Result<Teaching> {
    let [complaint, hints, solution, explanation] =
        sections(node, ["complaint", "hints", "solution", "explanation"])?;
    let complaint = required(node, complaint, "complaint", "Say what the customer has noticed.")?;
    let written = required(node, solution, "solution", "Give the edits that mend the scenario.")?;
    let solution = changes::read(Some(written))?;
    let is_test = |key: &String| ["steps", "expect"].iter().any(|it| it.eq_ignore_ascii_case(key));
    let of_test = solution.edits.iter().any(|it| it.path.first().is_some_and(is_test));
    if of_test || !solution.steps.is_empty() {
        let help = "`steps` and `expect` are the test. Change the services or the subscribers.";
        return Err(written.fault("a challenge's solution cannot change its test", help));
    }
    if !has_expectations {
        let help = "Add an `expect` to the scenario that holds once it is mended.";
        return Err(complaint.fault("nothing says when this challenge is solved", help));
    }
    let hints = at_most(hints.map_or(&[], Node::one_or_more), MOST_HINTS, "hints")?;
    Ok(Teaching::Challenge(Arc::new(Brief {
        complaint: narration(complaint)?,
        hints: hints.iter().map(narration).collect::<Result<_>>()?,
        explanation: explanation.map(narration).transpose()?,
        solution,
        span: complaint.span.clone(),
    })))
}

pub fn notes(section: Option<&Node>, names: &Names) -> Result<Vec<Note>> {
    let notes = at_most(items(section)?, MOST_NOTES, "notes")?.iter().map(|node| {
        let [on, occurrence, say] = sections(node, ["on", "occurrence", "say"])?;
        let on = required(node, on, "on", "Name a record, as in `on: initialDP`.")?;
        Ok(Note {
            on: pointer::selector(on, occurrence, Occurrence::Nth(0), names)?,
            text: narration(required(node, say, "say", "Give the note's words.")?)?,
        })
    });
    notes.collect()
}

fn required<'n>(owner: &Node, node: Option<&'n Node>, key: &str, help: &str) -> Result<&'n Node> {
    node.ok_or_else(|| owner.fault(format!("`{key}` is missing"), help))
}

fn at_most<'n>(items: &'n [Node], most: usize, what: &str) -> Result<&'n [Node]> {
    match items.get(most) {
        Some(extra) => {
            Err(extra.fault(format!("there may be at most {most} {what}"), "Shorten the list."))
        }
        None => Ok(items),
    }
}

fn narration(node: &Node) -> Result<String> {
    let help = "Write `|` and then the text on indented lines, where it may hold any character.";
    let text = node.as_text().ok_or_else(|| node.unexpected("text", help))?.trim();
    match text.chars().count() {
        0 => Err(node.fault("this text is empty", "Write something, or take it out.")),
        1..=LONGEST_NARRATION => Ok(text.into()),
        _ => Err(node.fault(
            format!("this text has more than {LONGEST_NARRATION} characters"),
            "Spread it over several steps or notes.",
        )),
    }
}
