//! What matches, and what a failure shows.

use caravan_scenario::Failure;
use serde_json::{Value, json};

use crate::fixture::*;

fn failures(text: &str) -> Vec<Failure> {
    let scenario = parse(text);
    scenario.check(&scenario.run(), text)
}

#[test]
fn these_hold() {
    for expectation in [
        "in-order: [initialDP, continue, ANM]",
        "in-order: [{initialDP: {serviceKey: 7}, from: msc-alice, to: scf}]",
        "in-order: [{kind: flow, name: initial-dp, args: {calledPartyBCDNumber: bob}}]",
        "in-order: [{initialDP: {cause: null, callForwardingSS-Pending: false}}]",
        "in-order: [{party: alice, state: talking, with: [bob], at: 5000ms, hears: null}]",
        "in-order: [{machine: O-BCSM, point: Collected_Info}, {timer: Tssf, event: stopped}]",
        "in-order: [{party: bob}, {party: bob}]",
        "never: connect",
        "never: {party: alice, state: talking, with: []}",
        "never: {party: alice, with: [bob, office]}",
        "never: {initialDP: {serviceKey: null}}",
        "never: {args: {legActive: false}}",
        "never: {triggered: false, service: s}",
        "{count: {state: talking}, times: 2}",
        "{count: {args: {serviceKey: 7}}, times: 1}",
        "{count: connect, times: 0}",
        "vars: {S: {credit: 1m30s, x: 0.0, codes: [8123]}}",
    ] {
        let failures = failures(&with_expectation(expectation));
        assert!(failures.is_empty(), "{expectation}: {}", failures[0].diagnostic);
    }
}

#[test]
#[rustfmt::skip]
fn a_failure_shows_the_nearest_record() {
    let talking = json!({"party": "bob", "state": "talking"});
    let initial_dp = json!({"name": "initialDP"});
    let resumed = json!({"name": "continue"});
    for (expectation, words, record) in [
        ("in-order: [{initialDP: {serviceKey: 8}}]", "serviceKey is 7, not 8:", &initial_dp),
        ("in-order: [{initialDP: {cause: 17}}]", "cause is absent, not 17:", &initial_dp),
        ("in-order: [{releaseCall: {cause: 1}}]", "name is continue, not releaseCall:", &resumed),
        ("in-order: [{party: bob, state: talking, at: 6s}]", "at is 5s, not 6s:", &talking),
        ("in-order: [{party: bob, state: idle}]", "state is talking, not idle:", &talking),
        ("in-order: [continue, initialDP]", "comes too early", &initial_dp),
        ("in-order: [continue, continue]", "comes too early", &resumed),
        ("in-order: [{kind: finding}]", "The trace has no finding record", &Value::Null),
        ("never: continue", "expected no such record, but found 1", &resumed),
        ("{count: continue, times: 2}", "expected 2 such records, but found 1", &resumed),
        ("{count: {party: bob}, times: 1}", "This one is too many", &talking),
        ("vars: {s: {credit: 9}}", "to end as 9. It ends as 90.", &Value::Null),
        ("vars: {s: {codes: ['8123']}}", "It ends as [8123].", &Value::Null),
    ] {
        let text = with_expectation(expectation);
        let [failure] = &failures(&text)[..] else { panic!("{expectation} does not fail once") };
        assert!(failure.diagnostic.to_string().contains(words), "{}", failure.diagnostic);
        assert_eq!(failure.diagnostic.line, text.lines().count());
        assert_eq!(failure.record.is_some(), record.is_object(), "{expectation}");
        for (field, value) in record.as_object().into_iter().flatten() {
            assert_eq!(&trace(&text)["records"][failure.record.unwrap()][field], value);
        }
    }
}

#[test]
fn a_failure_points_at_the_matcher_that_is_not_met() {
    let text = with_expectation("in-order: [initialDP, connect, ANM]");
    assert_eq!(&text[failures(&text)[0].diagnostic.span.clone()], "connect");
}

#[test]
fn failures_beyond_twenty_are_counted() {
    let failures = failures(&with_expectation(&["never: continue"; 50].join("\n  - ")));
    assert_eq!(failures.len(), 21);
    assert!(failures[20].diagnostic.message.contains("30 more fail"));
}
