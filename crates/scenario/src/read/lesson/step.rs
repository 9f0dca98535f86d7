//! One step of a lesson.

use super::{at_most, changes, narration, pointer, required};
use crate::{
    diagnostic::Result,
    lesson::{Basis, Edit, Exhibit, Prediction, Step, Task, Verb},
    read::{Names, expectations, keys::sections},
    service::Service,
    yaml::{Kind, Node},
};

const MOST_CHOICES: usize = 8;

const KEYS: [&str; 13] = [
    "say", "afresh", "setup", "point", "capture", "hex", "ask", "choices", "then", "task",
    "expect", "solution", "done",
];

pub fn read(node: &Node, names: &Names, services: &[Service]) -> Result<Step> {
    let [say, afresh, setup, point, capture, hex, ask, choices, then, task, expect, solution, done] =
        sections(node, KEYS)?;
    for (part, key, owner, needed) in [
        (choices, "choices", ask, "ask"),
        (ask, "ask", choices, "choices"),
        (then, "then", ask, "ask"),
        (expect, "expect", task, "task"),
        (solution, "solution", task, "task"),
        (done, "done", task, "task"),
        (task, "task", expect, "expect"),
        (task, "task", solution, "solution"),
    ] {
        if let (Some(part), None) = (part, owner) {
            let help = format!("Add `{needed}` to this step, in line with `{key}`.");
            return Err(part.fault(format!("`{key}` needs `{needed}`"), help));
        }
    }
    let flag = |node: Option<&Node>| node.map_or(Ok(false), |it| names.typed::<bool>(it));
    let is_capture = flag(capture)?;
    let capture = capture.filter(|_| is_capture);
    let played = [("task", task), ("then", then), ("capture", capture), ("hex", hex)];
    let mut played = played.into_iter().filter_map(|(key, node)| Some((key, node?)));
    if let (Some((first, _)), Some((second, node))) = (played.next(), played.next()) {
        let message = format!("a step cannot have both `{first}` and `{second}`");
        return Err(node.fault(message, "Give each a step of its own."));
    }
    let mut setup = changes::read(setup)?;
    if flag(afresh)? {
        let none = Verb::Set(Node { kind: Kind::List(Vec::new()), ..node.nothing() });
        let span = afresh.unwrap_or(node).span.clone();
        setup.edits.insert(0, Edit { verb: none, path: vec!["steps".into()], span });
    }
    if setup.span.is_empty() {
        setup.span = node.span.clone();
    }
    let pointer = pointer::read(point, names)?;
    if let (Some(hex), Some(_)) = (hex, &pointer.record) {
        let help = "The hex takes the place of the run. Point at a pane.";
        return Err(hex.fault("a step with `hex` cannot point at a record", help));
    }
    let prediction = ask.zip(choices).map(|(ask, it)| prediction(ask, it, names, services));
    let done = done.map(narration).transpose()?;
    Ok(Step {
        say: narration(required(node, say, "say", "Give the step's narration.")?)?,
        setup,
        pointer,
        exhibit: hex.map(octets).transpose()?.or(is_capture.then_some(Exhibit::Capture)),
        prediction: prediction.transpose()?,
        task: task.map(narration).transpose()?.map(|text| Task { text, done }),
        expectations: expectations::read(expect, names, services)?,
        solution: changes::read(solution.or(then))?,
        span: task.unwrap_or(node).span.clone(),
    })
}

fn octets(node: &Node) -> Result<Exhibit> {
    let text = narration(node)?;
    let digits: Vec<_> = text.chars().filter(|it| !it.is_whitespace()).collect();
    if digits.len() % 2 == 1 || !digits.iter().all(char::is_ascii_hexdigit) {
        let help = "Write two hex digits for each octet, as in `a1 06 02 01 01 02 01 1f`.";
        return Err(node.fault("these are not whole octets", help));
    }
    Ok(Exhibit::Hex(text))
}

fn prediction(ask: &Node, list: &Node, names: &Names, services: &[Service]) -> Result<Prediction> {
    let choices = at_most(list.items()?, MOST_CHOICES, "choices")?.iter().map(|node| {
        let [say, reply, expect, right] = sections(node, ["say", "reply", "expect", "right"])?;
        let expected = expectations::read(expect, names, services)?;
        let basis = match (right, expected.is_empty()) {
            (Some(right), false) => {
                let help = "Take `right` out, and the trace decides.";
                return Err(right.fault("a choice cannot have both `expect` and `right`", help));
            }
            (Some(right), true) => Basis::Asserted(names.typed(right)?),
            (None, true) => Basis::Asserted(false),
            (None, false) => Basis::Trace(expected),
        };
        let say = required(node, say, "say", "Give the choice's words.")?;
        let reply = required(node, reply, "reply", "Say why this choice is right or wrong.")?;
        Ok((narration(say)?, narration(reply)?, basis))
    });
    let choices = choices.collect::<Result<Vec<_>>>()?;
    if choices.len() < 2 {
        return Err(list.fault("a prediction needs at least two choices", "Add a wrong one."));
    }
    if choices.iter().all(|it| matches!(it.2, Basis::Asserted(false))) {
        let help = "Give the right choice an `expect`, or `right: true`.";
        return Err(ask.fault("this prediction has no right answer", help));
    }
    Ok(Prediction { text: narration(ask)?, choices, span: ask.span.clone() })
}
