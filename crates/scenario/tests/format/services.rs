//! Variables, expressions and rules.

use serde_json::{Value, json};

use crate::fixture::*;

const WATCH: &str = "requestReportBCSMEvent: {bcsmEvents: [\
    {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}, \
    {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}, \
    {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}]}";

fn vars(text: &str) -> Value {
    trace(text)["vars"]["s"].take()
}

#[test]
fn variables_take_their_type_from_how_they_are_written() {
    for (written, value) in [
        ("5", json!(5)),
        ("-1.5", json!(-1.5)),
        ("'5'", json!("5")),
        ("!!str 5", json!("5")),
        ("True", json!(true)),
        ("no", json!("no")),
        ("null", json!(null)),
        ("1m30s", json!(90)),
        ("'1m30s'", json!("1m30s")),
        ("0420", json!("0420")),
        ("+44 7700 900001", json!("+447700900001")),
        ("{8123: bob, +44 1: [1]}", json!({"8123": "bob", "+441": [1]})),
    ] {
        assert_eq!(vars(&with_service(&format!("vars:\n  x: {written}")))["x"], value, "{written}");
    }
}

#[test]
fn values_of_set_are_expressions() {
    for (written, value) in [
        ("credit - 30", json!(60)),
        ("credit / 4", json!(22.5)),
        ("\"{{ credit }}\"", json!(90)),
        ("\"'credit'\"", json!("credit")),
        ("\"[credit, 100] | max\"", json!(100)),
        ("args.serviceKey", json!(7)),
        ("idp.callingPartyNumber", json!("+447700900001")),
        ("idp['ext-basicServiceCode'] == 'speech'", json!(true)),
        ("idp.callingPartyNumber is startingwith('+44')", json!(true)),
        ("idp.cause", json!(null)),
        ("idp.cause is undefined", json!(true)),
        ("now", json!(0)),
        ("2m", json!(120)),
        ("07700-900001", json!("07700900001")),
        ("0 - 5", json!(-5)),
        ("\"*100#\"", json!("*100#")),
        ("[credit, \"credit\"]", json!([90, "credit"])),
        ("{left: \"{{ credit }}\"}", json!({"left": 90})),
    ] {
        assert_eq!(vars(&with_rule(&format!("set:\n  x: {written}")))["x"], value, "{written}");
    }
}

#[test]
fn set_runs_in_the_order_written_and_before_send() {
    let text =
        with_rule("send: [releaseCall: {cause: '{{ x }}'}]\nset: {credit: 20, x: credit + 1}");
    assert_eq!(flow(&text, "releaseCall")["args"]["cause"], 21);
}

#[test]
fn expressions_in_send() {
    for (written, traced) in [("'{{ credit / 4 }}'", 22.5), ("'{{ credit }}m'", 5400.0)] {
        let rule = format!("send: [applyCharging: {{maxCallPeriodDuration: {written}}}]");
        assert_eq!(
            flow(&with_rule(&rule), "applyCharging")["args"]["maxCallPeriodDuration"],
            traced
        );
    }
    for (written, traced) in [
        ("'{{ codes[0] }}'", "8123"),
        ("'+44{{ credit }}{{ x }}'", "+44900"),
        ("\"{{ {'a': 'office'}['a'] }}\"", "+442079460000"),
    ] {
        let rule = format!("send: [connect: {{destinationRoutingAddress: {written}}}]");
        assert_eq!(flow(&with_rule(&rule), "connect")["args"]["destinationRoutingAddress"], traced);
    }
}

#[test]
fn a_rule_that_fails_sends_nothing_and_says_why() {
    for (rule, why) in [
        ("set: {x: credit / 0}\nsend: continue", "`credit / 0`"),
        (
            "send: [continue, releaseCall: '{{ credit * 2 }}']",
            "in releaseCall, 180 is out of range",
        ),
    ] {
        let finding = first_finding(&with_rule(rule));
        assert!(finding.starts_with("Rule 1 of s fails") && finding.contains(why), "{finding}");
        assert!(records(&trace(&with_rule(rule)), "name", "continue").is_empty());
    }
}

#[test]
fn only_the_first_rule_that_holds_runs() {
    let text = with_service(
        "vars: {x: 0}
rules:
  - {when: oAnswer, set: {x: x + 1}}
  - {when: {initialDP: {serviceKey: 8}}, set: {x: x + 10}}
  - {when: initialDP, if: now > 0, set: {x: x + 100}}
  - {when: {initialDP: {callingPartyNumber: alice, cause: null}}, set: {x: x + 1000}}
  - {when: initialDP, set: {x: x + 10000}}",
    );
    assert_eq!(vars(&(text + CALL))["x"], 1000);
}

#[test]
fn with_no_rule_the_gsmscf_says_nothing() {
    assert!(records(&trace(&with_rule("if: x\nsend: continue")), "from", "scf").is_empty());
}

#[test]
fn after_delays_the_message() {
    assert_eq!(flow(&with_rule("after: 2s\nsend: continue"), "continue")["at"], 2);
}

#[test]
fn vars_last_and_locals_and_idp_belong_to_a_dialogue() {
    let service = format!(
        "vars: {{log: []}}
locals: {{events: 0}}
rules:
  - when: initialDP
    send: [{WATCH}, continue]
  - when: oAnswer
    set: {{events: events + 1}}
  - when: {{eventReportBCSM: {{eventTypeBCSM: oDisconnect, legID: 2}}}}
    set:
      log: log + [[events, idp.calledPartyBCDNumber, now]]"
    );
    let steps = "  - bob: hang-up
  - alice: {dial: office}
  - office: answer
  - wait: 1s
  - office: hang-up";
    assert_eq!(
        vars(&(with_service(&service) + CALL + steps))["log"],
        json!([[1, "+447700900002", 5], [1, "+442079460000", 6]])
    );
}

#[test]
fn a_rule_can_answer_an_error() {
    let text = with_service(
        "vars: {x: ''}
rules:
  - when: initialDP
    send: [requestReportBCSMEvent: {bcsmEvents: {eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 9}}]
  - when: requestReportBCSMEvent.error
    set: {x: args.error}",
    );
    assert_eq!(vars(&(text + CALL))["x"], "unknownLegID");
}

#[test]
fn a_step_sends_by_hand_in_the_open_dialogue() {
    let text = with_rule("set: {x: 21}") + "  - s: {send: [releaseCall: {cause: '{{ x }}'}]}";
    let release = flow(&text, "releaseCall");
    assert_eq!([&release["at"], &release["args"]["cause"]], [5, 21]);
}

#[test]
fn a_service_can_have_a_gsmscf_of_its_own() {
    assert_eq!(flow(&(with_service("scf: north") + CALL), "initialDP")["to"], "scf-north");
}
