//! Each kind of finding, planted and mended.

use caravan_explore::{Finding, Kind};
use caravan_model::{
    record::{Body, Party, Record, Subject},
    step::PartyState,
};
use caravan_scenario::{Run, Scenario, link::Link};

use crate::fixture::{explore, messages, scenario};

/// The service has `fault` or `mend` in place of `HERE`. Returns the finding, and its scenario's run.
#[track_caller]
fn plant(kind: Kind, service: &str, fault: &str, mend: &str) -> (Finding, Run) {
    let mended = explore(&scenario(&service.replace("HERE", mend)));
    assert_eq!(messages(&mended), [""; 0]);
    assert!(mended.complete);

    let report = explore(&scenario(&service.replace("HERE", fault)));
    let found: Vec<_> = report.findings.iter().filter(|it| it.kind == kind).collect();
    let [finding] = found[..] else { panic!("not one {kind:?}: {:#?}", messages(&report)) };
    let run = Scenario::parse(&finding.scenario).unwrap().run();
    assert!(!findings(&run.records).any(|it| it.contains("is skipped")));
    assert_eq!(Link::parse(&finding.link).unwrap().text, finding.scenario);
    assert_traced(finding, &run);
    // The mended service takes the same steps without the finding, so it is no echo.
    let (head, steps) = (service.replace("HERE", mend), finding.scenario.split_once("\nsteps:"));
    let text = scenario(&head).replace("\n  - alice: {dial: bob}\n", steps.unwrap().1);
    let mended = Scenario::parse(&text).unwrap().run();
    assert!(kind == Kind::UnusedRule || !findings(&mended.records).any(|it| it == finding.message));
    (finding.clone(), run)
}

fn findings(records: &[Record]) -> impl Iterator<Item = &str> {
    records.iter().filter_map(|record| match &record.body {
        Body::Finding(finding) => Some(finding.message.as_str()),
        _ => None,
    })
}

/// The run has the finding, and the link opens at it.
#[track_caller]
fn assert_traced(finding: &Finding, run: &Run) {
    let cursor = Link::parse(&finding.link).unwrap().cursor;
    let last = &run.records[cursor.shown - 1..cursor.shown];
    assert_eq!(findings(last).next(), Some(finding.message.as_str()));
    assert_eq!(last[0].at, cursor.now);
}

/// What a party notices at the end, and for how many seconds she has.
fn last_of<'a>(run: &'a Run, name: &str) -> (&'a Party, u64) {
    let last = run.records.iter().rev().find_map(|record| match &record.body {
        Body::Party(party) if &*party.party == name => {
            Some((&**party, (run.end() - record.at).secs()))
        }
        _ => None,
    });
    last.unwrap()
}

fn count(run: &Run, name: &str) -> usize {
    let is_it = |it: &&Record| matches!(&it.body, Body::Flow(flow) if flow.message.name() == name);
    run.records.iter().filter(is_it).count()
}

const ON_BUSY: &str = "
vars: {spare: {first: office}}
rules:
  - when: initialDP
    send:
      - requestReportBCSMEvent: {bcsmEvents: [{eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}]}
      - continue
  - when: oCalledPartyBusy
    send: [HERE]";

#[test]
fn a_call_left_waiting() {
    let found = plant(Kind::Waiting, ON_BUSY, "", "continue");
    assert_eq!(found.0.steps, ["alice dials +447700900002", "bob rejects the call", "10s pass"]);
}

#[test]
fn a_wait_is_found_once_though_both_parties_can_cause_it() {
    let service = "
rules:
  - when: initialDP
    send:
      - requestReportBCSMEvent:
          bcsmEvents:
            - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
            - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
      - continue
  - when: oDisconnect
    send: [HERE]";
    plant(Kind::Waiting, service, "", "continue");
}

#[test]
fn a_refused_operation() {
    plant(Kind::Refused, ON_BUSY, "disconnectForwardConnection, continue", "continue");
}

#[test]
fn a_failing_expression() {
    let connect = |to| format!("connect: {{destinationRoutingAddress: '{{{{ {to} }}}}'}}");
    let (fault, mend) = (connect("spare.second.number"), connect("spare.first"));
    plant(Kind::Expression, ON_BUSY, &fault, &mend);
}

#[test]
fn another_error() {
    plant(Kind::Error, ON_BUSY, "end", "continue, end");
}

#[test]
fn a_dialogue_that_never_ends() {
    let service = "
rules:
  - when: initialDP
    send:
      - initiateCallAttempt: {destinationRoutingAddress: office, legToBeCreated: 3, newCallSegment: 2}
      - requestReportBCSMEvent: {bcsmEvents: [{eventTypeBCSM: oAbandon, monitorMode: interrupted}]}
      - activityTest
  - when: activityTest.result
    after: 5s
    send: [HERE]";
    let fault = "resetTimer: {timervalue: 20s, callSegmentID: 2}, activityTest";
    let (finding, run) = plant(Kind::Endless, service, fault, "releaseCall: {cause: 16}");
    assert!(finding.message.contains("never ends"));
    assert_eq!(last_of(&run, "alice").0.state, PartyState::Idle);
    assert_eq!(count(&run, "end") + count(&run, "abort"), 0);
    assert!(run.next_expiry.is_some());
}

#[test]
fn a_party_left_in_silence() {
    let service = "
rules:
  - when: initialDP
    send:
      - requestReportBCSMEvent:
          bcsmEvents:
            - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
            - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
      - continue
  - when: {oDisconnect: {legID: 2}}
    send: [HERE]
  - when: oDisconnect
    send: [releaseCall: {cause: 16}]";
    let fault = "disconnectLeg: 2, continueWithArgument: {callSegmentID: 1}";
    let follow_on = "connect: {destinationRoutingAddress: office}";
    let (finding, run) = plant(Kind::Silence, service, fault, follow_on);
    assert!(finding.message.starts_with("alice is left alone"));
    let (alice, seconds) = last_of(&run, "alice");
    assert_eq!((alice.state, alice.with.len(), alice.hears), (PartyState::Talking, 0, None));
    assert_eq!(seconds, 30);
}

#[test]
fn talk_that_is_not_charged() {
    let service = "
rules:
  - when: initialDP
    send:
      - requestReportBCSMEvent: {bcsmEvents: [{eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}]}
      - &grant {applyCharging: {maxCallPeriodDuration: 1m, releaseIfdurationExceeded: true}}
      - continue
  - when: oCalledPartyBusy
    send: [HERE connect: {destinationRoutingAddress: office}]";
    let (_, run) = plant(Kind::Uncharged, service, "", "*grant ,");
    let (alice, seconds) = last_of(&run, "alice");
    assert_eq!((&alice.with[..], seconds), (&["office".into()][..], 1));
    assert_eq!(count(&run, "applyCharging"), count(&run, "applyChargingReport"));
}

const RETRY: &str = "
locals: {tries: 0}
rules:
  - when: initialDP
    send:
      - &arm {requestReportBCSMEvent: {bcsmEvents: [{eventTypeBCSM: oNoAnswer, monitorMode: interrupted}]}}
      - continue
  - when: oNoAnswer
    if: tries < 2
    set: {tries: HERE}
    send: [*arm , connect: {destinationRoutingAddress: bob}]
  - when: oNoAnswer
    send: [continue]";

#[test]
fn a_follow_on_loop() {
    let (_, run) = plant(Kind::Loop, RETRY, "tries", "tries + 1");
    assert_eq!(count(&run, "connect"), 6);
}

#[test]
fn a_forwarding_loop() {
    let text = |target: &str| {
        format!(
            "caravan: 1
subscribers:
  alice: {{msisdn: +447700900001}}
  bob: {{msisdn: +447700900002, forward: {{not-reachable: carol}}}}
  carol: {{msisdn: +447700900003, forward: {{unconditional: {target}}}}}
lines: {{office: +442079460000}}"
        )
    };
    assert_eq!(messages(&explore(&text("office"))), [""; 0]);
    let [finding] = &explore(&text("bob")).findings[..] else { panic!("not one finding") };
    assert_eq!(finding.kind, Kind::Loop);
    assert_traced(finding, &Scenario::parse(&finding.scenario).unwrap().run());
}

#[test]
fn a_rule_that_never_fires() {
    let service = "
rules:
  - when: initialDP
    send:
      - requestReportBCSMEvent: {bcsmEvents: [{eventTypeBCSM: HERE, monitorMode: notifyAndContinue}]}
      - continue
  - when: routeSelectFailure
  - when: requestReportBCSMEvent.error";
    let (finding, run) = plant(Kind::UnusedRule, service, "oAnswer", "routeSelectFailure");
    assert!(finding.message.starts_with("Rule 2 of test (when: routeSelectFailure)"));
    let rules = run.records.iter().filter_map(|record| match &record.body {
        Body::Decision(it) => match it.subject {
            Subject::Rule { rule, .. } => rule,
            _ => None,
        },
        _ => None,
    });
    assert_eq!(rules.collect::<Vec<_>>(), [1]);
}

#[test]
fn a_broken_invariant() {
    let service = "
vars: {credit: 45}
invariants: [credit >= 0]
rules:
  - when: initialDP
    if: credit <= 0
    send: [releaseCall: {cause: 21}]
  - when: initialDP
    send:
      - applyCharging: {maxCallPeriodDuration: 'HERE', releaseIfdurationExceeded: true}
      - continue
  - when: applyChargingReport
    set: {credit: credit - args.timeIfNoTariffSwitch}";
    let found = plant(Kind::Invariant, service, "1m", "{{ credit }}");
    assert_eq!(found.0.message, "The invariant `credit >= 0` of test is broken.");
    assert_eq!(found.1.vars["test"]["credit"], -15);
}

#[test]
fn a_fault_behind_a_pin_that_only_the_rules_know() {
    let service = "
vars: {pins: {'4711': office}}
rules:
  - when: initialDP
    send:
      - connectToResource
      - promptAndCollectUserInformation: {messageContent: PIN, maximumNbOfDigits: 8, endOfReplyDigit: '#'}
  - when: promptAndCollectUserInformation.result
    if: args.digitsResponse[:4] in pins
    send: [HERE continue]
  - when: promptAndCollectUserInformation.result
    send: [releaseCall: {cause: 21}]
  - when: promptAndCollectUserInformation.error
    send: [releaseCall: {cause: 21}]";
    let found = plant(Kind::Refused, service, "", "disconnectForwardConnection,");
    assert_eq!(found.0.steps[1], "alice presses 4711#");
}
