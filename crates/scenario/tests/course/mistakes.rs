//! What an author is told about a lesson, a challenge or a note that is wrong.

use caravan_scenario::{Scenario, guide::completions};

use crate::fixture::{NETWORK, parse};

/// The only diagnostic has these words, and marks text that starts with `place`.
#[track_caller]
fn assert_told(rest: &str, words: &str, place: &str) {
    let text = format!("{NETWORK}{rest}\n");
    let told = match Scenario::parse(&text) {
        Ok(it) => it.check(&it.run(), &text).into_iter().map(|it| it.diagnostic).collect(),
        Err(mistake) => vec![mistake],
    };
    let [only] = told.as_slice() else { panic!("{rest}: {told:#?}") };
    assert!(only.to_string().contains(words), "{rest}: {only}");
    assert!(text[only.span.start..].starts_with(place), "{rest}: {only}");
}

#[track_caller]
fn assert_step(step: &str, words: &str, place: &str) {
    assert_told(&format!("lesson: [{{say: Hello, {step}}}]"), words, place);
}

#[test]
fn a_mistake_in_the_format_has_its_place_and_its_fix() {
    assert_told("lesson: []", "has no steps", "[]");
    assert_told("lesson: [point: {pane: map}]", "`say` is missing", "point");
    assert_told("lesson: [say: {a: b}]", "Write `|`", "{a");
    assert_told("lesson: [say: a]\nchallenge: {complaint: b}", "both a lesson", "{complaint");
    assert_told("notes: [{on: IAM, occurrence: 0, say: a}]", "count from 1", "0");
    assert_step("tsak: Call", "Did you mean `task`?", "tsak");
    assert_step("task: Call", "`task` needs `expect`", "Call");
    assert_step("point: {telephone: alise}", "Did you mean `alice`?", "alise");
    assert_step("point: {bcsm: O_Bussy}", "Did you mean `O_Busy`?", "O_Bussy");
    assert_step("point: {pane: lader}", "Did you mean `ladder`?", "lader");
    assert_step("point: {record: IAM, occurrence: all}", "one record", "all");
    assert_step("setup: [bob: anser]", "Did you mean `answer`?", "anser");
    assert_step("setup: {remove: a//b}", "expected a path", "a//b");
    assert_step("hex: a1 0", "whole octets", "a1");
    assert_step("capture: true, hex: a1", "both `capture` and `hex`", "a1");
    assert_step("ask: Why, choices: [{say: a, reply: b}]", "two choices", "[");
    assert_step("ask: Why, choices: [{say: a, reply: b}, {say: c, reply: d}]", "no right", "Why");
}

#[test]
fn limits_are_refused() {
    assert_told(&format!("lesson: [{}say: z]", "say: a, ".repeat(100)), "at most 100", "say: z");
    assert_told(&format!("lesson: [say: {}]", "a".repeat(10_001)), "10000 characters", "a");
    assert_step(&format!("setup: {{remove: [{}z]}}", "a, ".repeat(50)), "at most 50", "z");
    let edits = format!("{{say: a, setup: {{remove: [{}a]}}}}, ", "a, ".repeat(49)).repeat(2);
    assert_told(&format!("lesson: [{edits}{{say: a, setup: {{remove: z}}}}]"), "100 edits", "z");
    let calls = "alice: {dial: bob}, alice: hang-up, ".repeat(500);
    assert_step(&format!("setup: [{calls}]"), "10000 records", "[alice");
}

#[test]
fn a_rehearsal_finds_what_reading_cannot() {
    let task = |expect| format!("task: Call, expect: [{expect}], solution: [alice: {{dial: bob}}]");
    assert_step(&task("never: ANM"), "met before the learner acts", "Call");
    assert_step(&task("in-order: ANM"), "solution does not meet the task", "ANM");
    assert_step("point: {record: IAM}", "pointer matches no record", "IAM");
    assert_step("point: {form: subscribers/alise}", "Did you mean `alice`?", "subscribers/");
    assert_step("setup: {remove: services/s/rules/2}", "this list has 1", "services/");
    assert_step("setup: {insert: {services/s: a}}", "no item of a list", "services/");
    assert_step("setup: {set: {services/s/key: x}}", "leaves a mistake", "{set");
    let ask = |expect| {
        let choice = format!("{{say: a, reply: b, expect: [{expect}]}}");
        format!("ask: Why, choices: [{choice}, {choice}]")
    };
    assert_step(&ask("in-order: ANM"), "no right answer", "Why");
    assert_step(&ask("never: ANM"), "Choices 1 and 2 are right", "Why");
    let notes = "steps: [alice: {dial: bob}]\nnotes: [{on: IAM, occurrence: 3, say: a}]";
    assert_told(notes, "The last occurrence is number 2", "IAM");
}

#[test]
fn a_challenge_must_fail_and_then_pass() {
    let challenge = |expect: &str, solution: &str| {
        format!(
            "steps: [alice: {{dial: bob}}]\nexpect: [{expect}]\n\
             challenge: {{complaint: Broken, solution: {solution}}}"
        )
    };
    let rekey = "{set: {services/s/key: 8}}";
    assert_told(&challenge("in-order: IAM", rekey), "passes as it is given", "Broken");
    assert_told(&challenge("in-order: ANM", rekey), "fails with its solution", "ANM");
    assert_told(&challenge("", rekey), "nothing says when", "Broken");
    assert_told(&challenge("in-order: ANM", "[bob: answer]"), "cannot change its test", "[bob");
}

#[test]
fn the_editor_knows_the_words() {
    let network = parse(NETWORK).network;
    for (path, word) in [
        ("", "lesson"),
        ("lesson", "task"),
        ("lesson point bcsm", "O_Busy"),
        ("lesson point record initialDP", "serviceKey"),
        ("lesson choices expect", "in-order"),
        ("lesson solution alice", "dial"),
        ("challenge", "hints"),
        ("challenge solution add services/s/rules/1/send", "continue"),
        ("notes on", "initialDP"),
    ] {
        let keys: Vec<_> = path.split_whitespace().collect();
        assert!(completions(&keys, &network).iter().any(|it| it.word == word), "{path}");
    }
}
