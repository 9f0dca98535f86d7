//! The words of `lesson`, `challenge` and `notes`.

use caravan_model::{network::Network, record::Entered};

use super::completion::{Completion, completions, keys, word};
use crate::lesson::Pane;

const STEP: &[(&str, &str)] = &[
    ("say", "The narration, in Markdown."),
    ("afresh", "Begin this step with no steps taken."),
    ("setup", "Steps or edits that are made as this step begins."),
    ("point", "What the page shows and marks."),
    ("capture", "Show the run as an imported capture."),
    ("hex", "Octets for the page to decode."),
    ("ask", "What the learner is to predict."),
    ("choices", "The answers to choose from."),
    ("then", "Steps or edits that are played once the learner has chosen."),
    ("task", "What the learner is to do."),
    ("expect", "What the trace holds when the task is done."),
    ("solution", "Steps or edits that do the task."),
    ("done", "What is said when the task is done."),
];
const POINTER: &[(&str, &str)] = &[
    ("record", "A matcher."),
    ("occurrence", "Which match: a number from 1, or the last."),
    ("telephone", "A party."),
    ("pane", "A tab, pane or drawer."),
    ("bcsm", "A DP or a PIC."),
    ("form", "A path, such as subscribers/alice."),
];
const CHOICE: &[(&str, &str)] = &[
    ("say", "The answer."),
    ("reply", "Why it is right or wrong."),
    ("expect", "It is right if the trace holds this when the step ends."),
    ("right", "It is right, where no trace can show that."),
];
const CHANGES: &[(&str, &str)] = &[
    ("set", "Paths and their new values."),
    ("add", "Paths of lists, and an item for the end of each."),
    ("insert", "Paths of items, and an item to put before each."),
    ("remove", "Paths to take out."),
];
const CHALLENGE: &[(&str, &str)] = &[
    ("complaint", "What the customer has noticed, in Markdown."),
    ("hints", "The gentlest first."),
    ("solution", "Edits that mend the scenario."),
    ("explanation", "What was wrong, for afterwards."),
];
const NOTE: &[(&str, &str)] = &[
    ("on", "A matcher."),
    ("occurrence", "Which match: a number from 1, the last or all."),
    ("say", "The note, in Markdown."),
];

pub fn teaching(path: &[&str], network: &Network) -> Vec<Completion> {
    let like = |start: &[&str], rest: &[&str]| completions(&[start, rest].concat(), network);
    let words = |all: &[&str]| all.iter().map(|it| word(it, "", false)).collect();
    match path {
        ["lesson"] => keys(STEP),
        ["challenge"] => keys(CHALLENGE),
        ["notes"] => keys(NOTE),
        ["lesson", "afresh" | "capture"] | ["lesson", "choices", "right"] => {
            words(&["true", "false"])
        }
        ["lesson", "point"] => keys(POINTER),
        ["lesson", "point", "occurrence"] => words(&["first", "last"]),
        ["notes", "occurrence"] => words(&["first", "last", "all"]),
        ["lesson", "point", "pane"] => words(&Pane::NAMED.map(|it| it.0)),
        ["lesson", "point", "telephone"] => {
            network.parties().map(|it| word(it.0, "", false)).collect()
        }
        ["lesson", "point", "bcsm"] => {
            let points = Entered::all().filter(|it| matches!(it, Entered::Bcsm(..)));
            let mut names: Vec<_> = points.map(Entered::point).collect();
            names.sort_unstable();
            names.dedup();
            words(&names)
        }
        ["lesson", "point", "record", rest @ ..] | ["notes", "on", rest @ ..] => {
            like(&["expect", "never"], rest)
        }
        ["lesson", "choices"] => keys(CHOICE),
        ["lesson", "expect", rest @ ..] | ["lesson", "choices", "expect", rest @ ..] => {
            like(&["expect"], rest)
        }
        ["challenge", "solution"] => keys(CHANGES),
        ["lesson", "setup" | "solution" | "then"] => {
            let steps = keys(&[("steps", "Steps to take after the edits.")]);
            [keys(CHANGES), steps, like(&["steps"], &[])].concat()
        }
        [_, "setup" | "solution" | "then", "set" | "add" | "insert", target, rest @ ..] => {
            // Lists add nothing to a path, but an announcement is named by a number.
            let parts = target.split('/').map(str::trim).enumerate();
            let parts = parts.filter(|(depth, it)| *depth < 2 || it.parse::<usize>().is_err());
            like(&parts.map(|it| it.1).collect::<Vec<_>>(), rest)
        }
        ["lesson", "setup" | "solution" | "then", "set" | "add" | "insert" | "remove"] => {
            Vec::new()
        }
        ["lesson", "setup" | "solution" | "then", "steps", rest @ ..]
        | ["lesson", "setup" | "solution" | "then", rest @ ..] => like(&["steps"], rest),
        _ => Vec::new(),
    }
}
