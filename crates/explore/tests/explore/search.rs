//! Branches, bounds, and the report as a whole.

use std::num::NonZeroUsize;

use caravan_explore::{Branch, Limit, Options, Report, Search};
use caravan_scenario::Scenario;

use crate::fixture::{explore, messages, options, scenario, search};

/// It answers nothing but the Initial DP, and so has several findings.
const CARELESS: &str = "
vars: {calls: 0, code: '007'}
rules:
  - when: initialDP
    set: {calls: calls + 1}
    send:
      - requestReportBCSMEvent:
          bcsmEvents:
            - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
            - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
      - continue";
const PLAIN: &str = "rules: [{when: initialDP, send: [continue]}]";

fn reached(report: &Report) -> Vec<&str> {
    report.coverage.dps.iter().filter(|it| it.reached).map(|it| &*it.point).collect()
}

#[test]
fn threads_and_batches_change_nothing() {
    for max_states in [90, 100_000] {
        let options = options(|it| it.max_states = max_states);
        let text = scenario(CARELESS);
        let mut single = Search::new(&text, options.clone()).unwrap();
        while single.advance(1) {}
        let mut parallel = Search::new(&text, options).unwrap();
        while parallel.advance_on(NonZeroUsize::new(3).unwrap(), 50) {}
        assert!(!single.report().unwrap().findings.is_empty());
        assert_eq!(single.report(), parallel.report());
    }
}

#[test]
fn a_search_that_is_cut_short_says_so_and_blames_no_rule() {
    let text = scenario("rules: [{when: initialDP, send: [continue]}, {when: oAnswer}]");
    assert_eq!(explore(&text).findings.len(), 1);
    let mut cancelled = Search::new(&text, Options::default()).unwrap();
    assert!(cancelled.advance(1));
    assert!(cancelled.progress().waiting > 0);
    for (search, limit) in [
        (cancelled, None),
        (search(&text, options(|it| it.max_states = 5)), Some(Limit::States)),
        (search(&text, options(|it| it.max_depth = 2)), Some(Limit::Depth)),
    ] {
        let report = search.report().unwrap();
        assert_eq!((report.complete, report.limit, report.findings.len()), (false, limit, 0));
    }
}

#[test]
fn each_branch_reaches_its_own_dp() {
    let reached_by = |branches: &[Branch], dp| {
        let options = options(|it| it.branches = branches.into());
        reached(&search(&scenario(PLAIN), options).report().unwrap()).contains(&dp)
    };
    for (branch, dp) in [
        (Branch::Answer, "O_Answer"),
        (Branch::Reject, "O_Busy"),
        (Branch::Busy, "O_Busy"),
        (Branch::Unreachable, "O_Busy"),
        (Branch::NoAnswer, "O_No_Answer"),
        (Branch::HangUp, "O_Abandon"),
        (Branch::RouteFailure, "Route_Select_Failure"),
    ] {
        assert!(reached_by(&[branch], dp) && !reached_by(&[], dp), "{branch:?}");
    }
}

#[test]
fn an_injected_fault_is_tried_but_is_no_finding() {
    // The answer takes 9 of Tssf's 10 seconds, so a late one misses it.
    let text = scenario("rules: [{when: initialDP, after: 9s, send: [continue]}]");
    for branch in [Branch::ScfLate, Branch::ScfDown] {
        let search = search(&text, options(|it| it.branches = vec![branch, Branch::Reject]));
        assert_eq!(messages(&search.report().unwrap()), [""; 0]);
        let traces = search.suite().unwrap().into_iter().map(|it| Scenario::parse(&it.scenario));
        let mut traces = traces.map(|it| format!("{:?}", it.unwrap().run().records));
        assert!(traces.any(|it| it.contains("Tssf expired")), "{branch:?}");
    }
}

#[test]
fn a_call_is_made_again_when_the_vars_have_changed() {
    let text = scenario(
        "vars: {calls: 0}\ninvariants: [calls < 3]\n\
         rules: [{when: initialDP, set: {calls: calls + 1}, send: [releaseCall: {cause: 16}]}]",
    );
    let findings = |calls| search(&text, options(|it| it.calls = calls)).report().unwrap().findings;
    assert_eq!((findings(2).len(), findings(3).len()), (0, 1));
}

#[test]
fn the_set_up_stays_and_the_conditions_go() {
    let steps = "steps:\n  - bob: busy\n  - bob: {forward: {unconditional: office}}\n";
    let report = explore(&scenario(CARELESS).replace("steps:\n", steps));
    let answered = report.findings.iter().find(|it| it.steps.contains(&"office answers".into()));
    assert_eq!(
        answered.unwrap().steps[..2],
        ["bob sets call forwarding", "alice dials +447700900002"]
    );
}

#[test]
fn a_rule_for_what_is_no_call_is_not_blamed() {
    let text = scenario("rules: [{when: initialDP, send: [continue]}, {when: initialDPSMS}]");
    let report = explore(&text);
    assert!(report.findings.is_empty() && !report.coverage.rules[1].fired);
}

#[test]
fn the_suite_passes_until_the_service_changes() {
    let suite = search(&scenario(CARELESS), options(|it| it.surprises = 1)).suite().unwrap();
    let fails = |text: &str| {
        let scenario = Scenario::parse(text).unwrap();
        !scenario.check(&scenario.run(), text).is_empty()
    };
    assert!(suite.len() > 3 && !suite.iter().any(|it| fails(&it.scenario)));
    for (old, new) in [("calls + 1", "calls + 2"), ("interrupted", "notifyAndContinue")] {
        assert!(suite.iter().any(|it| fails(&it.scenario.replace(old, new))), "{new}");
    }
}

#[test]
fn mistakes_have_a_place_and_a_fix() {
    let mistake = |text: &str| Search::new(text, Options::default()).err().unwrap().to_string();
    assert!(mistake("caravan: 1").contains("no call to explore. Add subscribers"));
    let misspelt = mistake(&scenario("vars: {credit: 1}\ninvariants: [credt >= 0]"));
    assert!(misspelt.starts_with("line 11,") && misspelt.contains("`credit`"), "{misspelt}");
    assert!(mistake(&scenario("invariants: [{a: b}]")).contains("`credit >= 0`"));
}
