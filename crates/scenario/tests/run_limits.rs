//! Whatever its services do, a run stops soon, says why, and keeps its trace.

#![allow(clippy::unwrap_used, clippy::panic)]

use caravan_model::record::{Body, Code, Finding};
use caravan_scenario::{Run, Scenario};

const CALL: &str = "  - a0: {dial: b0}\n";
const PING: &str = "{when: initialDP, send: [activityTest]}";

/// Each `aN` calls through the service `s`, and has a line `bN` to call.
fn run(pairs: usize, service: &str, steps: &str) -> Run {
    let each = |line: fn(usize) -> String| (0..pairs).map(line).collect::<String>();
    let text = format!(
        "caravan: 1\nsubscribers:\n{}lines:\n{}services:\n  s: {{key: 1, {service}}}\nsteps:\n{steps}",
        each(|n| format!("  a{n}: {{msisdn: +44771{n:07}, o-csi: s}}\n")),
        each(|n| format!("  b{n}: +44201{n:07}\n")),
    );
    Scenario::parse(&text).unwrap().run()
}

fn at_once(pairs: usize) -> String {
    let dials: String = (0..pairs).map(|n| format!("    - a{n}: {{dial: b{n}}}\n")).collect();
    format!("  - together:\n{dials}")
}

fn findings(run: &Run) -> impl Iterator<Item = &Finding> {
    run.records.iter().filter_map(|record| match &record.body {
        Body::Finding(finding) => Some(finding),
        _ => None,
    })
}

#[track_caller]
fn assert_stopped(run: &Run, code: Code, words: &[&str], most_records: usize) {
    let Body::Finding(last) = &run.records.last().unwrap().body else { panic!("not stopped") };
    assert_eq!((run.halted, last.code, run.next_expiry), (true, Some(code), None), "{last:?}");
    assert!(words.iter().all(|it| last.message.contains(it)), "{last:?}");
    assert!(matches!(run.records[0].body, Body::Step(_)));
    assert!(run.records.len() <= most_records, "{} records", run.records.len());
}

#[test]
fn a_loop_in_which_no_time_passes_names_its_rule() {
    let arm = "requestReportBCSMEvent: {bcsmEvents: \
        [{eventTypeBCSM: oNoAnswer, monitorMode: interrupted, applicationTimer: 0s}]}";
    for rules in [
        format!("{PING}, {{when: activityTest.result, send: [activityTest]}}"),
        format!("{PING}, {{when: activityTest.result, after: 0s, send: [activityTest]}}"),
        format!(
            "{{when: initialDP, send: [{arm}, continue]}}, \
             {{when: oNoAnswer, send: [{arm}, connect: {{destinationRoutingAddress: b0}}]}}"
        ),
    ] {
        let run = run(1, &format!("rules: [{rules}]"), &format!("{CALL}  - wait: 1s\n"));
        assert_stopped(&run, Code::Unsettled, &["Rule 2 of s"], 20_000);
        assert_eq!(run.end().millis(), 0);
    }
}

#[test]
fn a_loop_in_which_time_passes_goes_on() {
    let rules = "rules: [{when: initialDP, send: [activityTest]}, \
        {when: activityTest.result, after: 1ms, send: [activityTest]}]";
    let run = run(1, rules, &format!("{CALL}  - wait: 3s\n"));
    assert!(!run.halted && run.records.len() > 9000);
}

#[test]
fn a_loop_that_multiplies_its_messages() {
    let many = ["activityTest"; 100].join(", ");
    let rules = format!("rules: [{PING}, {{when: activityTest.result, send: [{many}]}}]");
    let words = ["200000 records at one moment", "Rule 2 of s"];
    assert_stopped(&run(1, &rules, CALL), Code::Limit, &words, 450_000);
}

#[test]
fn a_loop_with_heavy_expressions() {
    for work in ["if: range(9000) | sum > 0", "set: {x: range(9000)}"] {
        let rules = format!(
            "vars: {{x: 0}}, rules: [{PING}, {{when: activityTest.result, {work}, send: [activityTest]}}]"
        );
        let words = ["3000000 steps at one moment", "Rule 2 of s"];
        assert_stopped(&run(1, &rules, CALL), Code::Limit, &words, 2500);
    }
}

#[test]
fn heavy_rules_and_invariants_for_one_message() {
    let rules = ["{when: initialDP, if: range(9000) | sum < 0}"; 2000].join(", ");
    let invariants = ["range(9000) | sum > 0"; 2000].join(", ");
    for service in [format!("rules: [{rules}]"), format!("invariants: [{invariants}]")] {
        let run = run(1, &service, CALL);
        assert_stopped(&run, Code::Limit, &["3000000 steps at one moment"], 100);
        assert!(findings(&run).all(|it| it.code != Some(Code::Invariant)));
    }
}

#[test]
fn work_that_is_spread_over_a_run() {
    // An expression that fails counts as one that has taken all its fuel.
    let rules = "rules: [{when: activityTest.result, if: 1 // 0}]";
    let send = format!("  - s: {{send: [{}]}}\n", ["activityTest"; 100].join(", "));
    let run = run(1, rules, &format!("{CALL}{}", send.repeat(110)));
    assert_stopped(&run, Code::Limit, &["200000000 steps in all"], 45_000);
}

#[test]
fn many_calls_at_once_are_no_loop_but_have_a_limit() {
    let rules = "rules: [{when: initialDP, send: [continue]}]";
    let ringing = run(500, rules, &format!("{}  - wait: 3m\n", at_once(500)));
    assert_eq!((findings(&ringing).next(), ringing.next_expiry), (None, None));
    let words = ["200000 records at one moment"];
    assert_stopped(&run(8000, rules, &at_once(8000)), Code::Limit, &words, 200_100);
}

#[test]
fn keys_without_end() {
    let keys = format!("  - b0: answer\n  - b0: {{keys: '{}'}}\n", "1".repeat(300_000));
    let run = run(1, "rules: [{when: initialDP, send: [continue]}]", &format!("{CALL}{keys}"));
    assert_stopped(&run, Code::Limit, &["at one moment"], 200_100);
}

#[test]
fn variables_hold_only_so_much_and_locals_give_it_back() {
    let service = "locals: {x: 0}, rules: [{when: initialDP, set: {x: \"'x' * 90000\"}}]";
    let calls = |then: &str| {
        let call = |n| format!("  - a{n}: {{dial: b{n}}}\n{then}");
        run(25, service, &(0..25).map(call).collect::<String>())
    };
    let too_much = |run: &Run| findings(run).filter(|it| it.message.contains("2000000")).count();
    assert_eq!((too_much(&calls("")), too_much(&calls("  - wait: 1m\n"))), (3, 0));
}

#[test]
fn a_variable_that_doubles() {
    let rule = "{when: activityTest.result, set: {x: x ~ x}, send: [activityTest]}";
    let run = run(1, &format!("vars: {{x: x}}, rules: [{PING}, {rule}]"), CALL);
    assert_eq!(findings(&run).next().unwrap().code, Some(Code::Expression));
    assert_eq!(run.vars["s"]["x"].as_str().unwrap().len(), 1 << 16);
}

#[test]
fn a_message_with_too_many_operations() {
    let rules =
        format!("rules: [{{when: initialDP, send: [{}]}}]", ["activityTest"; 1001].join(", "));
    assert!(findings(&run(1, &rules, CALL)).next().unwrap().message.contains("at most 1000"));
}

#[test]
fn a_crowd_is_not_watched() {
    let steps = format!("  - watch: {{call: {{silence: 30s, attempts: 5}}}}\n{}", at_once(1100));
    assert_stopped(&run(1100, "rules: []", &steps), Code::Limit, &["watched call"], 50_000);
}
