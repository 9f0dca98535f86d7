//! `notes`, `lesson` and `challenge`.

use serde_json::{Value, json};

use super::{
    keyed,
    values::{any_of, list, one_or_more, reference, text},
    words,
};

fn occurrence(path: &[&str]) -> Value {
    any_of([words(path), json!({"type": "integer", "minimum": 1})])
}

pub fn note() -> Value {
    keyed(&["notes"], &["on", "say"], |key| match key {
        "on" => reference("matcher"),
        "occurrence" => occurrence(&["notes", key]),
        _ => text(),
    })
}

fn edits() -> Value {
    keyed(&["challenge", "solution"], &[], |key| match key {
        "remove" => one_or_more(text()),
        _ => json!({"type": "object"}),
    })
}

pub fn challenge() -> Value {
    keyed(&["challenge"], &["complaint", "solution"], |key| match key {
        "hints" => one_or_more(text()),
        "solution" => edits(),
        _ => text(),
    })
}

pub fn lesson_step() -> Value {
    let (steps, expect) = (list(reference("step")), list(reference("expectation")));
    let mut changes = edits();
    changes["properties"]["steps"] = steps.clone();
    let pointer = keyed(&["lesson", "point"], &[], |key| match key {
        "record" => reference("matcher"),
        "occurrence" => occurrence(&["lesson", "point", key]),
        "telephone" => one_or_more(text()),
        "pane" | "bcsm" => words(&["lesson", "point", key]),
        _ => text(),
    });
    let choice = keyed(&["lesson", "choices"], &["say", "reply"], |key| match key {
        "expect" => expect.clone(),
        "right" => reference("flag"),
        _ => text(),
    });
    keyed(&["lesson"], &["say"], |key| match key {
        "afresh" | "capture" => reference("flag"),
        "setup" | "then" | "solution" => any_of([steps.clone(), changes.clone()]),
        "point" => pointer.clone(),
        "choices" => list(choice.clone()),
        "expect" => expect.clone(),
        _ => text(),
    })
}
