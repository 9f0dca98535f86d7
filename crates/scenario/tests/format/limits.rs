//! Whatever a text holds, reading and running it ends, and leaves a terminal alone.

use caravan_model::Duration;
use caravan_scenario::{
    LARGEST_SCENARIO, Scenario, decode, edit,
    link::{Cursor, Link, Packed},
};
use proptest::{
    prelude::*,
    sample::{Index, select},
    test_runner::{Config, RngSeed},
};
use serde_json::json;

use crate::fixture::*;

fn refusal(text: &str) -> String {
    Scenario::parse(text).unwrap_err().message
}

#[test]
fn size() {
    let text = " ".repeat(LARGEST_SCENARIO + 1);
    assert_eq!(refusal(&text), "the scenario is larger than 4 MiB");
    assert_eq!(decode(text.as_bytes()).unwrap_err().message, "the scenario is larger than 4 MiB");
}

#[test]
fn nesting() {
    assert_eq!(refusal(&"- ".repeat(10_000)), "values are nested more than 32 deep");
    assert!(refusal(&"[".repeat(10_000)).contains("recursion limit"));
    let chain: String = (0..40).map(|n| format!("- &a{} [*a{n}]\n", n + 1)).collect();
    assert_eq!(refusal(&format!("- &a0 x\n{chain}")), "values are nested more than 32 deep");
}

#[test]
fn any_indentation_can_be_edited() {
    let indent = " ".repeat(70_000);
    let text = format!("caravan: 1\nlines:\n{indent}desk: +449\nsteps:\n{indent}- wait: 1s\n");
    let text = edit::set_yaml(&text, &["lines", "hall"], "number: +448\n").unwrap();
    let text = edit::continue_steps(&text, 1, Duration::from_secs(2), None).unwrap();
    let scenario = parse(&edit::push(&text, &["steps"], &json!({"wait": "3s"})).unwrap());
    assert_eq!((scenario.network.lines.len(), scenario.steps.len()), (2, 3));
}

#[test]
fn an_edit_that_indentation_would_inflate_is_refused() {
    let text = format!("caravan: 1\nlines:\n{}desk: +449\n", " ".repeat(1 << 20));
    let refusal = edit::set_yaml(&text, &["lines", "hall"], &"- 1\n".repeat(1 << 18)).unwrap_err();
    assert_eq!(refusal.message, "the scenario is larger than 4 MiB");
}

#[test]
fn aliases() {
    let doubling: String = (0..25).map(|n| format!("- &a{} [*a{n}, *a{n}]\n", n + 1)).collect();
    let text = format!("- &a0 {}\n{doubling}", "x".repeat(100));
    assert!(refusal(&text).starts_with("aliases add more than 1000000"));
    assert_eq!(refusal("&a [*a]"), "this alias is inside its own anchor");
}

#[test]
fn the_length_of_an_expression() {
    let setting = |source: String| with_rule(&format!("set: {{x: \"{source}\"}}"));
    assert!(refusal(&setting("1+".repeat(500) + "1")).contains("at most 1000 characters"));
    assert!(refusal(&setting("(".repeat(999))).contains("not an expression"));
    for (source, value) in [("1+".repeat(499) + "1", 500), ("-".repeat(998) + "1", 1)] {
        assert_eq!(trace(&setting(source))["vars"]["s"]["x"], value);
    }
}

#[test]
fn the_work_and_the_results_of_a_rule() {
    let finding = first_finding(&with_rule("set: {x: range(99999) | list}"));
    assert!(finding.contains("more than 20000 steps"), "{finding}");
    let large = format!("vars: {{text: {}, a: 0, b: 0}}", "x".repeat(60_000));
    for action in [
        "set: {a: [text, text]}",
        "set: {a: text, b: text}",
        "send: [releaseCall: '{{ text }}{{ text }}']",
    ] {
        let service = with_service(&format!("{large}\nrules: [{{when: initialDP, {action}}}]"));
        assert!(first_finding(&(service + CALL)).contains("over 100000 values"), "{action}");
    }
}

#[test]
fn control_characters_are_never_passed_on() {
    const ESCAPED: &str = r#""\e[2J\x9b\x7f""#;
    let problem = Scenario::parse(&with_step(&format!("{ESCAPED}: answer"))).unwrap_err();
    assert_eq!(problem.message, "unknown party or service ` [2J  `");
    let text = with_service(&format!("vars: {{x: {ESCAPED}}}"));
    assert!(json_text(&text).contains(r#""\u001b[2J\u009b\u007f""#));
}

#[rustfmt::skip]
const INSERTS: &[&str] = &[
    "", "\n", "\n  ", "\r\n", "\t", " ", ":", ": ", "- ", ",", "[", "]", "{", "}", "{{", "}}", "'", "\"", " #",
    "&a ", "*a", "!", "? ", "|\n", "---\n", "null", "é", "\u{feff}", "\u{a0}", "\u{1b}", "0", "-1", "1e99", "%", ".",
];

fn sample() -> String {
    let rule = "if: idp.serviceKey in [7] and credit > 0\nset: {x: credit / 2}\n\
        send: [applyCharging: {maxCallPeriodDuration: '{{ x }}'}, continue]";
    with_rule(rule)
        + "expect:\n  - in-order: [initialDP, {party: bob, at: 5s}]\n  - vars: {s: {x: 45}}\n"
}

/// The text with a few short stretches replaced.
fn mutated(text: String) -> impl Strategy<Value = String> {
    let change = (any::<Index>(), 0..4usize, select(INSERTS));
    prop::collection::vec(change, 1..4).prop_map(move |changes| {
        let mut characters: Vec<char> = text.chars().collect();
        for (at, length, insert) in changes {
            let at = at.index(characters.len());
            characters.splice(at..characters.len().min(at + length), insert.chars());
        }
        characters.into_iter().collect()
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 1000,
        rng_seed: RngSeed::Fixed(23_078),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_text_is_run_or_refused_at_a_place(text in mutated(sample())) {
        let problems = match Scenario::parse(&text) {
            Ok(it) => it.check(&it.run(), &text).into_iter().map(|it| it.diagnostic).collect(),
            Err(problem) => vec![problem],
        };
        for problem in problems {
            prop_assert!(text.get(problem.span.clone()).is_some());
            prop_assert!(!problem.help.is_empty() && !problem.to_string().contains(char::is_control));
        }
    }

    #[test]
    fn any_scenario_can_be_edited(text in mutated(sample())) {
        let added = edit::set(&text, &["lines", "desk"], Some(&json!("+449")));
        let continued = edit::continue_steps(&text, 1, Duration::from_secs(9), None);
        if let Ok(before) = Scenario::parse(&text) {
            let after = parse(&added.unwrap());
            prop_assert_eq!(after.network.lines.len(), before.network.lines.len() + 1);
            prop_assert_eq!(after.steps, before.steps.clone());
            prop_assert_eq!(parse(&continued.unwrap()).steps.len(), before.steps.len().min(1) + 1);
        }
    }

    #[test]
    fn a_changed_link_never_opens_another_text(
        link in mutated(Packed::new(&sample()).fragment(Cursor::default(), ""))
    ) {
        prop_assert!(Link::parse(&link).ok().is_none_or(|link| link.text == sample()));
    }
}
