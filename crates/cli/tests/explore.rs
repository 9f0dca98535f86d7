//! `caravan explore`, as a shell sees it.

#![allow(clippy::unwrap_used)]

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
