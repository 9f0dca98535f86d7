//! Names, numbers, durations, steps and the JSON trace.

use caravan_model::{
    BasicService, Cause, Duration,
    step::{Action, Dial, Move, ScfStatus, Step},
};
use serde_json::json;

use crate::fixture::*;

fn step(text: &str) -> Step {
    parse(&with_step(text)).steps.remove(0)
}

fn dial(number: &str, service: Option<BasicService>) -> Action {
    Action::Dial(Dial { number: number.parse().unwrap(), service, ..Dial::default() })
}

#[test]
fn numbers_keep_their_nature_and_lose_their_spaces() {
    for (written, traced) in [
        ("+447700900002", "+447700900002"),
        ("'+44 7700-900 002'", "+447700900002"),
        ("07700900002", "07700900002"),
        ("0077", "0077"),
        ("8123", "8123"),
        ("\"*123#\"", "*123#"),
        ("national:7700900002", "national:7700900002"),
        ("bob", "+447700900002"),
        ("Office", "+442079460000"),
    ] {
        let initial_dp = flow(&with_step(&format!("alice: {{dial: {written}}}")), "initialDP");
        assert_eq!(initial_dp["args"]["calledPartyBCDNumber"], traced, "{written}");
    }
}

#[test]
fn a_party_stands_for_her_international_number() {
    let text = with_carol("{msisdn: 07700 900003}") + "steps: [alice: {dial: carol}]";
    assert_eq!(flow(&text, "initialDP")["args"]["calledPartyBCDNumber"], "+447700900003");
}

#[test]
fn digits_are_a_number_even_if_a_party_has_that_name() {
    let text = with_step("alice: {dial: 8123}").replace("office", "8123");
    assert_eq!(flow(&text, "initialDP")["args"]["calledPartyBCDNumber"], "8123");
}

#[test]
fn durations() {
    for (written, millis) in [
        ("250ms", 250),
        ("5s", 5000),
        ("1.5s", 1500),
        ("2m", 120_000),
        ("1h", 3_600_000),
        ("1m30s", 90_000),
        ("1m 30S", 90_000),
        ("'0s'", 0),
    ] {
        let expected = Step::Wait(Duration::from_millis(millis));
        assert_eq!(step(&format!("wait: {written}")), expected, "{written}");
    }
}

#[test]
fn actions() {
    for (written, action) in [
        ("{dial: alice}", dial("+447700900001", None)),
        ("{dial: {number: 8123, service: video}}", dial("8123", Some(BasicService::Video))),
        ("answer", Action::Answer),
        ("reject", Action::Reject),
        ("hang-up", Action::HangUp),
        ("HANG_UP", Action::HangUp),
        ("busy", Action::Busy),
        ("{fail-with: 34}", Action::FailWith(Cause(34))),
        ("{fail-with: 34.0}", Action::FailWith(Cause(34))),
        ("idle", Action::Idle),
        ("switch-off", Action::SwitchOff),
        ("lose-coverage", Action::LoseCoverage),
        ("switch-on", Action::SwitchOn),
        ("{keys: \"*12#\"}", Action::Keys("*12#".parse().unwrap())),
        ("{keys: 007}", Action::Keys("007".parse().unwrap())),
        ("\n      keys: 12# # the PIN", Action::Keys("12#".parse().unwrap())),
        ("{move: {cell: 2}}", Action::Move(Move { cell: Some(2), ..Move::default() })),
        ("{change-service: video}", Action::ChangeService(BasicService::Video)),
    ] {
        let expected = Step::Act { party: "bob".into(), action };
        assert_eq!(step(&format!("Bob: {written}")), expected, "{written}");
    }
    assert_eq!(step("scf: down"), Step::Scf { node: "scf".into(), status: ScfStatus::Down });
}

#[test]
fn an_impossible_step_is_skipped_with_a_finding() {
    let finding = first_finding(&with_step("bob: answer"));
    assert_eq!(finding, "Step 1 (bob answers) is skipped: the telephone is not ringing.");
}

#[test]
fn names_are_traced_as_asn1_spells_them() {
    let rule = "SEND: [request_report_bcsm_event: \
        {BCSM-events: [{event-type-bcsm: O_ANSWER, monitormode: notify-and-continue}]}]";
    assert_eq!(
        flow(&with_rule(rule), "requestReportBCSMEvent")["args"],
        json!({"bcsmEvents": [{"eventTypeBCSM": "oAnswer", "monitorMode": "notifyAndContinue"}]})
    );
}

#[test]
fn a_boolean_with_a_default_is_always_there_and_a_null_only_if_true() {
    let charging = with_rule("send: [applyCharging: {maxCallPeriodDuration: 1500ms}]");
    let args = &flow(&charging, "applyCharging")["args"];
    assert_eq!(args["maxCallPeriodDuration"], 1.5);
    assert_eq!(args["releaseIfdurationExceeded"], false);
    for (written, traced) in [("true", Some(&json!(true))), ("false", None)] {
        let rule = format!(
            "send: [connect: {{destinationRoutingAddress: bob, oCSIApplicable: {written}}}]"
        );
        assert_eq!(flow(&with_rule(&rule), "connect")["args"].get("oCSIApplicable"), traced);
    }
}

#[test]
fn a_network_starts_from_the_defaults() {
    let network = parse("caravan: 1\nnetworks: {spain: {country-code: 34, phase: 2}}").network;
    let (name, spain) = &network.visited[0];
    assert_eq!((&**name, spain.country_code, spain.phase.0), ("spain", 34, 2));
    assert_eq!((spain.tssf.secs(), spain.no_answer.secs()), (10, 120));
    assert_eq!((network.home.country_code, network.home.phase.0), (44, 4));
}

#[test]
fn the_short_form_of_a_csi_is_its_first_tdp() {
    let carol = |csis| parse(&with_carol(&format!("{{msisdn: +443, {csis}}}"))).network;
    assert_eq!(
        carol("o-csi: s, t-csi: s"),
        carol("o-csi: {collectedInfo: {service: s}}, t-csi: {termAttemptAuthorized: {service: s}}")
    );
}

#[test]
fn a_switch_is_one_node_however_it_is_spelt() {
    let text = with_carol("{msisdn: +443, msc: BOB}") + "steps: [carol: {dial: office}]";
    assert_eq!(flow(&text, "CC-Setup")["to"], "msc-bob");
}

#[test]
fn the_trace_has_a_version_records_and_vars() {
    let trace = trace(&with_rule("send: continue"));
    assert_eq!(trace["caravan"], 1);
    assert_eq!(trace["vars"], json!({"s": {"codes": [8123], "credit": 90, "x": 0}}));
    for record in trace["records"].as_array().unwrap() {
        assert!(record["kind"].is_string() && record["at"].is_number(), "{record}");
    }
    let initial_dp = records(&trace, "name", "initialDP")[0];
    let fields = ["kind", "from", "to", "protocol"].map(|field| &initial_dp[field]);
    assert_eq!(fields, ["flow", "msc-alice", "scf", "CAP"]);
    assert_eq!(records(&trace, "state", "ringing")[0]["with"], json!([]));
    assert_eq!(records(&trace, "state", "talking")[0]["at"], 5);
}
