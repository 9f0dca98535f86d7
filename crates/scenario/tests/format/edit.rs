//! Edits do what they are asked in any layout, and leave the rest of the text alone.

use caravan_model::{
    Duration,
    step::{Action, Dial, Step},
};
use caravan_scenario::edit::{continue_steps, set, set_yaml};
use serde_json::json;

use crate::fixture::*;

const BLOCK: &str = "# kept 1
caravan: 1
subscribers: # kept 2
  alice:
    msisdn: +441 # kept 3
    o-csi:
      collectedInfo:
        service: s
        numbers:
        - 8

  # kept 4
  bob: {msisdn: +442} # kept 5
services:
  s:
    key: 1
    rules:
      - when: initialDP
        if: |
          now >= 0
  # kept 6
steps:
  # kept 7
  - alice:
      dial: bob # kept 8
  -
    bob: answer
description: >
  Two
  lines
# kept 9
";

const FLOW: &str = "caravan: 1
subscribers: {alice: {msisdn: +441, o-csi: {collectedInfo: {service: s, numbers: [8]}}}, # kept
  bob: {msisdn: +442},}
lines: {} # kept
services: {s: {key: 1}}
steps: [alice: {dial: bob}, # kept
  bob: answer]";

const JSON: &str = r#"{
  "caravan":1,
  "subscribers":{
    "alice":{"o-csi":{"collectedInfo":{"service":"s","numbers":["8"]}},"msisdn":"+441"},
    "bob":{"msisdn":"+442"}
  },
  "lines":null,
  "services":{"s":{"key":1}},
  "steps":[{"alice":{"dial":"bob"}},{"bob":"answer"}]
}"#;

const INDENTLESS: &str = "---
Caravan: 1
Lines: # kept
Services:
    &anchor s: {key: 1}
Subscribers:
    \"alice\" : {msisdn: +441, O_CSI: {collectedInfo: {service: s, numbers: 8}}}
    bob:
        msisdn: +442
        t-csi:
Steps:
- alice: {dial: bob}
- bob: answer";

/// One scenario in many layouts.
fn layouts() -> [String; 6] {
    let windows = format!("\u{feff}{}", BLOCK.replace('\n', "\r\n"));
    let ended = format!("{INDENTLESS}\n...\n");
    [BLOCK.into(), FLOW.into(), JSON.into(), INDENTLESS.into(), windows, ended]
}

/// The edit must do to every layout what replacing `old` with `new` does to the one in flow style.
#[track_caller]
fn check(edit: impl Fn(&str) -> String, old: &str, new: &str) {
    assert!(FLOW.contains(old));
    let expected = parse(&FLOW.replace(old, new));
    for text in layouts() {
        let edited = edit(&text);
        let scenario = parse(&edited);
        assert_eq!(scenario.network, expected.network, "{edited}");
        assert_eq!(scenario.steps, expected.steps, "{edited}");
        assert_eq!(scenario.description, parse(&text).description, "{edited}");
        assert_eq!(edited.matches("# kept").count(), text.matches("# kept").count(), "{edited}");
    }
}

const CSI: &str = ", o-csi: {collectedInfo: {service: s, numbers: [8]}}";

#[test]
fn a_csi_is_replaced_added_and_removed() {
    let change = |who, csi, value: Option<serde_json::Value>| {
        move |text: &str| set(text, &["subscribers", who, csi], value.as_ref()).unwrap()
    };
    check(change("alice", "o-csi", Some(json!("s"))), CSI, ", o-csi: s");
    check(change("alice", "o-csi", None), CSI, "");
    check(change("bob", "o-csi", None), "", "");
    check(
        change("bob", "t-csi", Some(json!({"tBusy": {"service": "s", "causes": [17]}}))),
        "+442",
        "+442, t-csi: {tBusy: {service: s, causes: [17]}}",
    );
}

#[test]
fn parties_are_added_under_any_name() {
    for name in ["carol", "Zoë", "null", "a: b", "#1", "*", "it's \"x\"", "- x", "007", "[a]"] {
        let add = |section, value: serde_json::Value| {
            move |text: &str| set(text, &[section, name], Some(&value)).unwrap()
        };
        let key = json!(name);
        let carol = format!("+442}}, {key}: {{msisdn: +443}}");
        check(add("subscribers", json!({"msisdn": "+443"})), "+442}", &carol);
        check(add("lines", json!("*12#")), "lines: {}", &format!("lines: {{{key}: '*12#'}}"));
    }
}

#[test]
fn removing_the_only_entry_leaves_an_empty_section() {
    let add_and_remove = |text: &str| {
        let added = set(text, &["lines", "office"], Some(&json!("+443"))).unwrap();
        set(&added, &["lines", "office"], None).unwrap()
    };
    check(add_and_remove, "", "");
}

#[test]
fn a_service_of_many_lines_means_the_same_in_any_layout() {
    const SERVICE: &str = "key: 1 # the key
vars:
  time: 1m 30s
  text: a, b

rules:
  - when: initialDP
    set:
      time: \"[time, 5] | max\"
      text: [time - 1, 'time']
";
    for text in layouts() {
        for (name, service) in [("s", SERVICE.into()), ("t", SERVICE.replace("key: 1", "key: 2"))] {
            let text = set_yaml(&text, &["services", name], &service).unwrap();
            let text = set(&text, &["subscribers", "alice", "o-csi"], Some(&json!(name))).unwrap();
            assert_eq!(trace(&text)["vars"][name], json!({"text": [89, "time"], "time": 90}));
        }
    }
}

#[test]
fn steps_continue_from_any_point() {
    let (bob, wait) = ("bob".into(), Duration::from_millis(1500));
    let keys = Action::Keys("*1#".parse().unwrap());
    let added = [Step::Wait(wait), Step::Act { party: "bob".into(), action: keys.clone() }];
    for text in layouts() {
        for kept in 0..=3 {
            let edited = continue_steps(&text, kept, wait, Some((&bob, &keys))).unwrap();
            let expected = parse(&text).steps.into_iter().take(kept).chain(added.clone());
            assert_eq!(parse(&edited).steps, expected.collect::<Vec<_>>(), "{edited}");
        }
        assert_eq!(parse(&continue_steps(&text, 0, Duration::ZERO, None).unwrap()).steps, []);
    }
    let wait = |text: &str| continue_steps(text, 2, wait, None).unwrap();
    check(wait, "bob: answer", "bob: answer, wait: 1500ms");
}

#[test]
fn the_text_reads_as_if_a_person_had_written_it() {
    let dial = Action::Dial(Dial { number: "+442".parse().unwrap(), ..Dial::default() });
    let text = "caravan: 1\nlines: # fixed\nsteps: []";
    let text = set(text, &["lines", "émile"], Some(&json!("+441"))).unwrap();
    let text = continue_steps(&text, 0, Duration::ZERO, Some((&"émile".into(), &dial))).unwrap();
    let text = continue_steps(&text, 1, Duration::from_secs(90), None).unwrap();
    let text = set_yaml(&text, &["services", "s"], "key: 1 # any\n\nrules: []\n").unwrap();
    let expected = "caravan: 1
lines: # fixed
  émile: +441
steps:
  - émile: {dial: +442}
  - wait: 1m30s
services:
  s:
    key: 1 # any

    rules: []";
    assert_eq!(text, expected);
}

#[test]
fn an_edit_reaches_neither_through_an_alias_nor_through_its_anchor() {
    let both = |alice: &str, bob: &str| {
        format!(
            "caravan: 1\nservices: {{s: {{key: 1}}}}\nsubscribers:\n  \
             alice: {{msisdn: +441, t-csi: {alice}}}\n  bob: {{msisdn: +442, t-csi: {bob}}}\n"
        )
    };
    let text = both("&csi {tBusy: s}", "*csi");
    let (same, changed) = ("{tBusy: s}", "{tBusy: s, phase: 3}");
    for (path, value, expected) in [
        (&["subscribers", "alice", "t-csi"][..], Some(json!("s")), both("s", same)),
        (&["subscribers", "alice", "t-csi"], None, both("null", same)),
        (&["subscribers", "bob", "t-csi"], Some(json!("s")), both(same, "s")),
        (&["subscribers", "alice", "t-csi", "phase"], Some(json!(3)), both(changed, same)),
        (&["subscribers", "bob", "t-csi", "phase"], Some(json!(3)), both(same, changed)),
    ] {
        let edited = set(&text, path, value.as_ref()).unwrap();
        assert_eq!(parse(&edited).network, parse(&expected).network, "{edited}");
    }
    assert!(set(&text, &["title"], Some(&json!("x"))).unwrap().starts_with(&text));
}

#[test]
fn text_that_is_not_yaml_is_left_to_its_writer() {
    assert_eq!(set("caravan: 1\nlines: {", &["title"], Some(&json!("x"))).unwrap_err().line, 2);
}
