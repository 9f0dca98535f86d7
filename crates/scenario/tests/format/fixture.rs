//! Small scenarios with one part left to the test, and ways to look at what comes of them.

use caravan_scenario::Scenario;
use serde_json::Value;

pub const CALL: &str = "steps:\n  - alice: {dial: bob}\n  - wait: 5s\n  - bob: answer\n";

/// alice's calls trigger the service `s`, whose body this is.
pub fn with_service(body: &str) -> String {
    let body: String = body.lines().map(|line| format!("    {line}\n")).collect();
    format!(
        "caravan: 1
subscribers:
  alice: {{msisdn: +447700900001, o-csi: s}}
  bob: {{msisdn: +447700900002}}
lines:
  office: +442079460000
services:
  s:
    key: 7
{body}"
    )
}

/// A call that meets one rule for initialDP, with these further lines.
pub fn with_rule(rule: &str) -> String {
    let rule = rule.replace('\n', "\n    ");
    let vars = "vars: {credit: 90, x: 0, codes: [8123]}";
    with_service(&format!("{vars}\nrules:\n  - when: initialDP\n    {rule}")) + CALL
}

pub fn with_step(step: &str) -> String {
    with_service("rules: [{when: initialDP, send: continue}]") + &format!("steps:\n  - {step}\n")
}

/// Of a call that is let through and answered after 5s.
pub fn with_expectation(expectation: &str) -> String {
    with_rule("send: continue") + &format!("expect:\n  - {expectation}\n")
}

pub fn with_carol(carol: &str) -> String {
    with_service("").replace("lines:", &format!("  carol: {carol}\nlines:"))
}

#[track_caller]
pub fn parse(text: &str) -> Scenario {
    Scenario::parse(text).unwrap_or_else(|problem| panic!("{problem}\n{text}"))
}

#[track_caller]
pub fn json_text(text: &str) -> String {
    let mut json = Vec::new();
    parse(text).run().write_json(&mut json).unwrap();
    String::from_utf8(json).unwrap()
}

#[track_caller]
pub fn trace(text: &str) -> Value {
    serde_json::from_str(&json_text(text)).unwrap()
}

pub fn records<'a>(trace: &'a Value, field: &str, value: &str) -> Vec<&'a Value> {
    trace["records"].as_array().unwrap().iter().filter(|record| record[field] == value).collect()
}

/// The first flow of this name.
#[track_caller]
pub fn flow(text: &str, name: &str) -> Value {
    let trace = trace(text);
    let first = records(&trace, "name", name).first().copied().cloned();
    first.unwrap_or_else(|| panic!("no {name} in\n{text}"))
}

#[track_caller]
pub fn first_finding(text: &str) -> String {
    records(&trace(text), "kind", "finding")[0]["message"].as_str().unwrap().into()
}
