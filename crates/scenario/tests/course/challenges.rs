//! Each challenge with its own solution, with other honest fixes, and with cheats.

use caravan_scenario::{
    edit,
    lesson::{Attempt, Challenge},
};
use serde_json::json;

use crate::fixture::{failures, files, parse};

fn open(text: &str) -> Challenge {
    parse(text).challenge(text).unwrap()
}

fn numbered(number: &str) -> Challenge {
    open(&files("challenges").into_iter().find(|it| it.0.starts_with(number)).unwrap().1)
}

/// Whether a challenge passes once these paths have these values.
fn passes_with(number: &str, edits: &[(&str, &str)]) -> bool {
    let challenge = numbered(number);
    let text = edits.iter().fold(challenge.given().unwrap(), |text, (path, value)| {
        edit::set_yaml(&text, &path.split('/').collect::<Vec<_>>(), value).unwrap()
    });
    holds(&challenge.judge(&text).unwrap())
}

fn holds(attempt: &Attempt) -> bool {
    attempt.verdicts.iter().all(|it| it.failure.is_none())
}

#[test]
fn each_challenge_fails_as_given_and_passes_with_its_solution() {
    let challenges = files("challenges");
    assert!(challenges.len() >= 12);
    for (name, text) in challenges {
        assert_eq!(failures(&text), [""; 0], "{name}");
        let it = open(&text);
        assert!(!holds(&it.judge(&it.given().unwrap()).unwrap()), "{name}");
        assert!(holds(&it.judge(&it.solved().unwrap()).unwrap()), "{name}");
        assert!(it.title.is_some() && it.explanation.is_some() && it.hints.len() >= 3, "{name}");
        assert!(!it.given().unwrap().contains(&it.hints[0]), "{name}");
        assert!(!parse(&text).description.unwrap().contains('\n'), "{name}");
    }
}

#[test]
fn no_challenge_is_passed_by_taking_the_service_or_the_test_away() {
    for (name, text) in files("challenges") {
        let challenge = open(&text);
        let given = challenge.given().unwrap();
        let written = edit::written(&given).unwrap();
        let (mut unsubscribed, mut emptied) = (given.clone(), given.clone());
        for (party, fields) in written["subscribers"].as_object().unwrap() {
            for csi in fields.as_object().unwrap().keys().filter(|it| it.ends_with("-csi")) {
                unsubscribed =
                    edit::set(&unsubscribed, &["subscribers", party, csi], None).unwrap();
            }
        }
        for service in written["services"].as_object().unwrap().keys() {
            let rules =
                "[{when: initialDP, send: continue}, {when: initialDPSMS, send: continueSMS}]";
            emptied = edit::set_yaml(&emptied, &["services", service, "rules"], rules).unwrap();
        }
        let without = |key| edit::set(&given, &[key], None).unwrap();
        for cheat in [unsubscribed, emptied, without("expect"), without("steps")] {
            assert!(!holds(&challenge.judge(&cheat).unwrap()), "{name}\n{cheat}");
        }
    }
}

#[test]
fn trial_calls_do_not_spoil_a_fix() {
    let challenge = numbered("04");
    let steps = json!([{"bob": {"dial": "alice"}}]);
    let text = edit::update(&challenge.solved().unwrap(), &["steps"], &steps).unwrap();
    let attempt = challenge.judge(&text).unwrap();
    assert!(holds(&attempt));
    assert_eq!(parse(&attempt.text).steps, parse(&challenge.given().unwrap()).steps);
}

#[test]
fn other_honest_fixes_pass() {
    let fixes: &[(_, &[_])] = &[
        ("01", &[("subscribers/alice/d-csi", "{numbers: [{number: +449, service: bar-premium}]}")]),
        ("04", &[("services/prepaid/rules/1/set", "{}")]),
        (
            "05",
            &[(
                "services/one-minute/rules",
                "[{when: initialDP, send: [applyCharging: \
                 {maxCallPeriodDuration: 1m, releaseIfdurationExceeded: true}, continue]}]",
            )],
        ),
        (
            "07",
            &[(
                "services/no-credit/rules",
                "[{when: initialDP, send: [connectToResource, playAnnouncement: \
                 {elementaryMessageID: 1}]}, {when: specializedResourceReport, send: [releaseCall: 21]}]",
            )],
        ),
        ("08", &[("services/pin/rules/1/send", "[disconnectForwardConnection, connect: bob]")]),
        ("10", &[("subscribers/bob/forward/no-reply/after", "30s"), (TIMER, "20s")]),
        ("11", &[("services/prepaid/rules/0/send/1", "{connect: bob}")]),
        (
            "13",
            &[(
                "services/texts/rules",
                "[{when: initialDPSMS, if: left > 0, send: [requestReportSMSEvent: {sMSEvents: \
                 [{eventTypeSMS: o-smsSubmission, monitorMode: notifyAndContinue}]}, continueSMS]}, \
                 {when: initialDPSMS, send: [releaseSMS: 21]}, \
                 {when: o-smsSubmission, set: {left: left - 1}}]",
            )],
        ),
    ];
    for (number, edits) in fixes {
        assert!(passes_with(number, edits), "{number}");
    }
}

const TIMER: &str =
    "services/assistant/rules/0/send/0/requestReportBCSMEvent/bcsmEvents/0/applicationTimer";

#[test]
fn cheats_and_half_fixes_fail() {
    let disconnect =
        "services/one-minute/rules/0/send/0/requestReportBCSMEvent/bcsmEvents/2/monitorMode";
    let cheats: &[(_, &[_])] = &[
        ("01", &[("subscribers/alice/o-csi", "bar-premium")]),
        ("01", &[("subscribers/alice/o-csi/collectedInfo/numbers", "[+449, 09]")]),
        ("01", &[("lines/quiz", "+442079460000")]),
        (
            "02",
            &[(
                "subscribers/alice/o-csi",
                "{collectedInfo: {service: call-log, default: continue}}",
            )],
        ),
        ("03", &[("services/hunt/locals/untried", "[office]")]),
        ("04", &[("services/prepaid/vars/credit", "780")]),
        ("04", &[("services/prepaid/rules/2/set/credit", "480")]),
        ("04", &[("services/prepaid/rules/0/send/1/applyCharging/maxCallPeriodDuration", "1h")]),
        ("05", &[(disconnect, "interrupted")]),
        ("06", &[("services/call-log/rules/1/set/finished", "finished + 2")]),
        ("07", &[("services/no-credit/rules/0/send/2", "activityTest")]),
        ("09", &[("services/prepaid/vars", "{alice_credit: 340, bob_credit: 260}")]),
        ("10", &[(TIMER, "5s")]),
        ("11", &[("networks/spain/phase", "4")]),
        ("12", &[("networks", "{home: {tssf: 20s}}")]),
        ("13", &[("services/texts/vars/left", "3")]),
        ("14", &[("services/prepaid/vars/units", "930")]),
        ("14", &[("services/prepaid/rules/1/set/units", "910")]),
    ];
    for (number, edits) in cheats {
        assert!(!passes_with(number, edits), "{number}: {edits:?}");
    }
}
