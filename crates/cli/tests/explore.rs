//! `caravan explore`, as a shell sees it.

#![allow(clippy::unwrap_used, clippy::expect_used)]

use assert_cmd::Command;
use caravan_scenario::link::Link;
use serde_json::Value;
use tempfile::TempDir;

const OVERDRAWN: &str = "caravan: 1
subscribers:
  alice: {msisdn: +447700900001, o-csi: toll}
  bob: {msisdn: +447700900002}
services:
  toll:
    key: 1
    vars: {credit: 1}
    invariants: [credit >= 0]
    rules: [{when: initialDP, set: {credit: credit - 1}, send: [continue]}]
steps:
  - alice: {dial: bob}
";

/// The exit code, and all that it prints.
fn caravan(arguments: &[&str], input: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_caravan"));
    let output = command.args(arguments).write_stdin(input).output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), printed)
}

#[test]
fn a_finding_reproduces_under_run() {
    let (code, printed) = caravan(&["explore", "-", "--format", "json"], OVERDRAWN);
    let report: Value = serde_json::from_str(&printed).unwrap();
    assert_eq!((code, &report["complete"]), (1, &Value::Bool(true)));
    assert!(report["states"].as_u64().unwrap() > 1);
    let [message, scenario, link] =
        ["message", "scenario", "link"].map(|key| report["findings"][0][key].as_str().unwrap());
    assert!(caravan(&["run", "-"], scenario).1.contains(message));
    assert!(link.starts_with("http://127.0.0.1:8080/#"));
    assert_eq!(Link::parse(link).unwrap().text, scenario);
    let alone = caravan(&["explore", "-", "--format", "json", "--threads", "1"], OVERDRAWN);
    assert_eq!(alone.1, printed);
}

/// Each kind of finding, with the rules of a service that has one. `ARM` asks for an event.
const PLANTED: [(&str, &str); 10] = [
    ("waiting", "{when: initialDP}"),
    ("refused", "{when: initialDP, send: [disconnectForwardConnection, continue]}"),
    ("expression", "{when: initialDP, if: credit // 0}"),
    ("invariant", "{when: initialDP, set: {credit: -1}, send: [continue]}"),
    ("error", "{when: initialDP, send: [end]}"),
    ("unused-rule", "{when: initialDP, send: [continue]}, {when: oAnswer}"),
    (
        "uncharged",
        "{when: initialDP, send: [continue]},
         {when: oAnswer, send: [applyCharging: {maxCallPeriodDuration: 1m}]}",
    ),
    (
        "loop",
        "{when: initialDP, send: [&arm {ARM oNoAnswer}]}}, continue]},
         {when: oNoAnswer, send: [*arm , connect: {destinationRoutingAddress: bob}]}",
    ),
    (
        "silence",
        "{when: initialDP, send: [{ARM oDisconnect, legID: 2}]}}, {ARM oDisconnect, legID: 1}]}}, continue]},
         {when: oDisconnect, send: [disconnectLeg: 2, continueWithArgument: {callSegmentID: 1}]}",
    ),
    (
        "endless",
        "{when: initialDP, send: [{ARM oAbandon}]}}, activityTest,
           initiateCallAttempt: {destinationRoutingAddress: bob, legToBeCreated: 3, newCallSegment: 2}]},
         {when: activityTest.result, after: 5s,
           send: [resetTimer: {timervalue: 20s, callSegmentID: 2}, activityTest]}",
    ),
];

#[test]
fn every_finding_of_every_kind_is_a_record_under_run() {
    let json = |command, text: &str| -> Value {
        let (_, printed) = caravan(&[command, "-", "--format", "json"], text);
        serde_json::from_str(&printed).expect(&printed)
    };
    let arm = "requestReportBCSMEvent: {bcsmEvents: [{monitorMode: interrupted, eventTypeBCSM:";
    let (network, _) = OVERDRAWN.split_once("rules:").unwrap();
    for (kind, rules) in PLANTED {
        let report = json("explore", &format!("{network}rules: [{}]", rules.replace("ARM", arm)));
        let findings = report["findings"].as_array().unwrap();
        assert!(findings.iter().any(|it| it["kind"] == kind), "no {kind}: {findings:#?}");
        for finding in findings {
            let trace = json("run", finding["scenario"].as_str().unwrap());
            let is_it = |it: &Value| it["kind"] == "finding" && it["message"] == finding["message"];
            assert!(trace["records"].as_array().unwrap().iter().any(is_it), "{finding:#}");
        }
    }
}

#[test]
fn bounds_and_branches_are_obeyed_and_stated() {
    let (code, printed) = caravan(&["explore", "-", "--calls", "1"], OVERDRAWN);
    assert!(code == 0 && printed.contains("is complete") && !printed.contains("O_Answer"));
    assert!(caravan(&["explore", "-", "--without", "answer"], OVERDRAWN).1.contains("O_Answer"));
    assert!(caravan(&["explore", "-", "--max-states", "3"], OVERDRAWN).1.contains("not complete"));
}

#[test]
fn a_saved_suite_passes_check_and_is_not_overwritten() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().to_str().unwrap();
    let save =
        || caravan(&["explore", "-", "--only", "answer,hang-up", "--suite", path], OVERDRAWN);
    assert!(save().1.contains("Outcomes: 3."));
    let (code, printed) = caravan(&["check", path], "");
    assert!(code == 0 && printed.contains("3 passed"), "{printed}");
    assert!(matches!(save(), (2, printed) if printed.contains("not empty")));
}

#[test]
fn bad_input_exits_with_2() {
    let (code, printed) = caravan(&["explore", "-"], &OVERDRAWN.replace("[credit", "[credt"));
    assert!(code == 2 && printed.contains("<stdin>:9:18"), "{printed}");
    let (code, printed) = caravan(&["explore", "-", "--only", "bussy"], "");
    assert!(code == 2 && printed.contains("route-failure"), "{printed}");
}
