//! What the page's forms rely on: small edits, samples, completions, trials and verdicts.

use caravan_model::{message::Message, shape::Shape};
use caravan_scenario::{
    Scenario,
    edit::{Reading, path_at, push, update, written},
    expecting,
    guide::{Samples, completions, sections},
    objections,
};
use serde_json::{Value, json};

use crate::fixture::*;

const RULES: &str = "caravan: 1
services:
  s: # the service
    key: 1
    vars: {pin: \"1234\"}
    rules:
      # first
      - if: now > 0 # late
        when: initialDP
        send: [releaseCall: {cause: 1}] # refuse
      # second
      - when: initialDP
        send:
          - continue # go on
";

fn edited(change: impl FnOnce(&mut Value)) -> String {
    let mut service = written(RULES).unwrap()["services"]["s"].clone();
    change(&mut service);
    let text = update(RULES, &["services", "s"], &service).unwrap();
    assert_eq!(written(&text).unwrap()["services"]["s"], service);
    assert_eq!(text.matches('#').count(), RULES.matches('#').count(), "{text}");
    text
}

#[test]
fn a_change_inside_a_list_touches_only_its_value() {
    let text = edited(|it| it["rules"][0]["send"][0]["releaseCall"]["cause"] = "21".into());
    assert_eq!(text, RULES.replace("cause: 1", "cause: 21"));
    let text = edited(|it| it["rules"][1]["after"] = "2s".into());
    assert_eq!(text, format!("{RULES}        after: 2s\n"));
    let text = edited(|it| it["vars"] = json!({"code": "1234"}));
    assert_eq!(text, RULES.replace("pin", "code"));
}

#[test]
fn an_item_moves_with_the_comments_above_it() {
    let text = edited(|it| it["rules"].as_array_mut().unwrap().swap(0, 1));
    assert!(text.contains("rules:\n      # second\n      - when: initialDP\n"), "{text}");
}

#[test]
fn a_dash_outlives_the_first_key_of_its_item() {
    let text = update(RULES, &["services", "s", "rules", "0", "if"], &Value::Null).unwrap();
    assert!(text.contains("# first\n      - when: initialDP\n        send: [rel"), "{text}");
}

#[test]
fn brackets_that_grow_too_long_become_lines_and_keep_their_quotes() {
    let text = edited(|it| it["vars"]["greeting"] = "x".repeat(80).into());
    assert!(text.contains("    vars:\n      pin: \"1234\"\n      greeting: xxx"), "{text}");
}

#[test]
fn a_mistake_is_found_by_its_path() {
    let text = RULES.replace("cause: 1", "cause: x");
    let path = path_at(&text, Scenario::parse(&text).unwrap_err().span.start);
    assert_eq!(path.join("/"), "services/s/rules/0/send/0/releaseCall/cause");
}

#[test]
fn every_operation_and_every_field_of_a_section_has_a_valid_sample() {
    let text = with_service("");
    let network = Scenario::parse(&text).unwrap().network;
    let samples = Samples::new(&network);
    let messages: Vec<_> = Message::sendable().map(|it| json!([samples.operation(it)])).collect();
    assert_eq!(objections(&text, "s", &messages).unwrap().len(), messages.len());
    for section in sections() {
        let Some(shape) = section.shape else { continue };
        for field in shape.fields().iter().filter(|it| !it.required) {
            let mut entry = match (samples.value(section.key, shape), shape) {
                (short @ Value::String(_), Shape::Object { shorthand: Some(key), .. }) => {
                    json!({key: short})
                }
                (entry, _) => entry,
            };
            entry[&field.name] = samples.value(&field.name, &field.shape);
            let text = update(&text, &[section.key, "70"], &entry).unwrap();
            assert_eq!(Scenario::parse(&text).err(), None, "{text}");
        }
    }
}

#[test]
fn an_operation_is_legal_only_while_the_switch_would_take_it() {
    let connect = [json!([{"connect": {"destinationRoutingAddress": "office"}}])];
    let waiting = with_service("") + "steps: [alice: {dial: bob}]";
    assert_eq!(objections(&waiting, "s", &connect).unwrap(), [None]);

    let charged =
        json!({"s": {"send": [{"applyCharging": {"maxCallPeriodDuration": "9s"}}, "continue"]}});
    let ringing = push(&waiting, &["steps"], &charged).unwrap();
    let objection = objections(&ringing, "s", &connect).unwrap().remove(0).unwrap();
    assert!(objection.starts_with("connect is refused:"), "{objection}");
}

#[test]
fn completion_follows_the_path() {
    let network = Scenario::parse(&with_service("")).unwrap().network;
    let offers = |path: &str, word: &str| {
        let path: Vec<_> = path.split_terminator('/').collect();
        completions(&path, &network).iter().any(|it| it.word == word)
    };
    assert!(offers("", "subscribers"));
    assert!(offers("subscribers/alice/o-csi", "s"));
    assert!(offers("services/s/rules/send/requestReportBCSMEvent/bcsmEvents", "monitorMode"));
    assert!(offers("steps/alice/dial", "bob"));
    assert!(!offers("steps/alice", "bob"));
}

#[test]
fn each_item_of_expect_has_a_verdict() {
    let text = with_expectation("vars: {s: {credit: 90, x: 1}}\n  - in-order: [initialDP]");
    let Reading { scenario, mut judge, .. } = Reading::new(&text).unwrap();
    let run = scenario.run();
    run.records.iter().for_each(|record| judge.see(&scenario, record));
    let verdicts = judge.verdicts(&scenario, run.records.iter(), &run.vars);
    let failures: Vec<_> = verdicts.iter().map(|it| it.failure.as_deref()).collect();
    assert_eq!(failures, [Some("expected x of s to end as 1. It ends as 0."), None]);
    assert!(verdicts[1].record.is_some());
}

#[test]
fn any_record_of_any_example_makes_an_expectation_that_holds() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../static/examples");
    for file in std::fs::read_dir(folder).unwrap() {
        let text = std::fs::read_to_string(file.unwrap().path()).unwrap();
        let run = Scenario::parse(&text).unwrap().run();
        let text =
            update(&text, &["expect"], &run.records.iter().map(expecting).collect()).unwrap();
        let failures = Scenario::parse(&text).unwrap().check(&run, &text);
        assert!(failures.is_empty(), "{failures:?}");
    }
}

#[test]
fn every_sample_operation_is_accepted_at_some_moment() {
    let send = |operations: &str| format!("\n  - s: {{send: [{operations}]}}");
    let arm = "requestReportBCSMEvent: {bcsmEvents: [{eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}, \
               {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}]}";
    let dialled = "\n  - alice: {dial: bob}";
    let talking = format!("{dialled}{}\n  - bob: answer", send(&format!("{arm}, continue")));
    let moments = [
        " []".into(),
        dialled.into(),
        format!("{dialled}{}", send("connectToResource")),
        format!("{talking}{}", send("splitLeg: {legToBeSplit: 2, newCallSegment: 2}")),
        talking,
        " [alice: {sms: {to: bob, text: Hi}}]".into(),
        " [alice: {open-pdp: internet}]".into(),
        " [alice: {ussd: '*100#'}]".into(),
    ];
    let csis = "o-csi: s, mo-sms-csi: s, gprs-csi: s, u-csi: [{service: s}]";
    let text = with_service("").replace("o-csi: s", csis);
    let network = Scenario::parse(&text).unwrap().network;
    let samples = Samples::new(&network);
    // That one needs a call from a trunk.
    for definition in Message::sendable().filter(|it| it.name != "collectInformation") {
        let message = [json!([samples.operation(definition)])];
        let verdicts = moments.each_ref().map(|steps| {
            objections(&format!("{text}steps:{steps}"), "s", &message).unwrap().remove(0)
        });
        assert!(verdicts.contains(&None), "{verdicts:#?}");
    }
}
