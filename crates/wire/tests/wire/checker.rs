//! What is inferred from a dialogue, what is a finding, and what is none.

use caravan_model::record::{Body, Entered};

use crate::fixture::{Says::*, *};

fn check(messages: &[(u32, Says)], until: u32) -> Vec<String> {
    let capture = import(&call(messages, until));
    let listed = summaries(&capture)[0].findings.clone();
    assert_eq!(findings(&capture.dialogue(1).unwrap().explain().records), listed);
    listed
}

#[track_caller]
fn finds(words: &str, messages: &[(u32, Says)], until: u32) {
    let found = check(messages, until);
    assert!(matches!(&found[..], [only] if only.contains(words)), "{found:#?}");
}

#[track_caller]
fn is_sound(messages: &[(u32, Says)], until: u32) {
    assert_eq!(check(messages, until), [""; 0]);
}

fn watch() -> (u32, Says) {
    let events = [(BUSY, INTERRUPTED, 2), (ANSWER, NOTIFY, 2), (DISCONNECT, INTERRUPTED, 1)];
    (50, Scf(arm(&events) + &grant(600) + &resume()))
}

fn answer() -> (u32, Says) {
    (5000, Switch(report(ANSWER, NOTIFY, 2)))
}

const ABORT: &str = "67(49(0a))";

#[test]
fn states_arming_and_timers_are_inferred() {
    let leaving = (9000, Switch(used(40, false) + &report(DISCONNECT, INTERRUPTED, 1)));
    let trace = import(&call(&[watch(), answer(), leaving, (9050, Scf(resume()))], 9050))
        .dialogue(1)
        .unwrap()
        .explain();
    let pick = |words: fn(&Body) -> Option<String>| {
        trace.records.iter().filter_map(|it| words(&it.body)).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        pick(|it| {
            if let Body::State(it) = it
                && let Entered::Bcsm(_, point) = it.entered
            {
                Some(point.name().into())
            } else {
                None
            }
        }),
        "O_Null Collected_Info Analyse_Information Analysed_Information Routing O_Answer O_Active O_Disconnect O_Null"
    );
    assert_eq!(
        pick(|it| {
            if let Body::State(it) = it
                && let Entered::Ssf(state) = it.entered
            {
                Some(state.name().into())
            } else {
                None
            }
        }),
        "Waiting_For_Instructions Monitoring Waiting_For_Instructions Idle"
    );
    assert_eq!(
        pick(|it| if let Body::Timer(it) = it {
            Some(format!("{}:{:?}", it.timer, it.event))
        } else {
            None
        }),
        "Tssf:Started Tssf:Stopped Tcp:Started Tcp:Stopped Tssf:Started Tssf:Stopped"
    );
    let reasons =
        pick(|it| if let Body::Decision(it) = it { Some(it.reason.to_string()) } else { None });
    assert!(reasons.contains("Inferred: O_Answer disarms it"), "{reasons}");
    assert_eq!(findings(&trace.records), [""; 0]);
}

#[test]
fn a_report_must_be_armed() {
    finds(
        "oDisconnect on leg 2 is reported, but was never armed",
        &[watch(), answer(), (9000, Switch(report(DISCONNECT, NOTIFY, 2)))],
        0,
    );
    let found = check(&[watch(), answer(), (9000, Switch(report(BUSY, NOTIFY, 2)))], 0);
    assert!(
        found[0].contains("no way there from O_Active")
            && found[1].contains("O_Answer disarmed it"),
        "{found:?}"
    );
    let cancel = || (1000, Scf(invoke(53, "81()")));
    finds("no longer armed", &[watch(), cancel(), answer()], 0);
    is_sound(&[watch(), cancel(), (1040, answer().1)], 0);
}

#[test]
fn an_operation_must_fit_the_state_and_the_phase() {
    finds(
        "connect comes in the wrong state, Monitoring",
        &[watch(), (900, Scf(invoke(20, "30(a0(04(0310 2143)))")))],
        0,
    );
    finds(
        "only monitors",
        &[(50, Scf(arm(&[(ANSWER, NOTIFY, 2)]) + &resume())), (900, Scf(release()))],
        0,
    );
    finds(
        "playAnnouncement comes in the wrong state",
        &[(50, Scf(invoke(47, "30(a0(a0(a0(80(01)))))")))],
        0,
    );
    finds("continueWithArgument needs phase 3", &[(50, Scf(invoke(88, "30()")))], 0);
    finds("tAnswer cannot be armed in the O-BCSM", &[(50, Scf(arm(&[(15, NOTIFY, 2)])))], 0);
    is_sound(&[watch(), (900, Scf(release()))], 0);
}

#[test]
fn a_refused_operation_changes_nothing() {
    let connect = (50, Scf(invoke(20, "30(a0(04(0310 2143)))")));
    let refusal = (60, Switch("a3(02(14) 02(0f))".into()));
    finds(
        "The switch refuses connect: unexpectedDataValue",
        &[connect, refusal, (70, Scf(resume()))],
        0,
    );
}

#[test]
fn an_answer_is_missing_only_when_the_capture_shows_it() {
    is_sound(&[], 15_000);
    finds("initialDP has no answer in the 1m that the capture goes on", &[], 60_000);
    finds("after 10s the switch gives up", &[(10_000, Raw(ABORT))], 0);
    is_sound(&[(3000, Raw(ABORT))], 60_000);
    let timer_expired = "67(49(0a) 6b(28(06(00118605010101) a0(64(80(00) be(28(06(04000001010202) a0(0a(02)))))))))";
    finds("Tssf", &[(3000, Raw(timer_expired))], 0);
    finds(
        "eventReportBCSM has no answer",
        &[watch(), (5000, Switch(report(BUSY, INTERRUPTED, 2)))],
        60_000,
    );
    finds("activityTest has no answer", &[watch(), (900, Scf(invoke(55, "")))], 60_000);
    is_sound(&[(50, Scf(invoke(33, "30(81(78))")))], 60_000);
}

#[test]
fn time_must_stay_within_the_grant() {
    finds("beyond the grant", &[watch(), answer(), (80_000, Switch(used(750, false)))], 0);
    finds("No applyChargingReport comes", &[watch(), answer()], 100_000);
    finds(
        "no applyCharging asked for it",
        &[(50, Scf(arm(&[(ANSWER, NOTIFY, 2)]) + &resume())), (900, Switch(used(5, false)))],
        0,
    );
    let periods = |last| {
        [
            watch(),
            answer(),
            (65_000, Switch(used(600, true))),
            (65_050, Scf(grant(600))),
            (125_000, Switch(used(last, false))),
        ]
    };
    is_sound(&periods(1203), 0);
    is_sound(&periods(600), 0);
    finds("beyond the grant", &periods(1300), 0);
    finds(
        "Tccd",
        &[watch(), answer(), (65_000, Switch(used(600, true))), (75_000, Raw("67(49(0b))"))],
        0,
    );
}

#[test]
fn what_switches_do_differently_is_no_finding() {
    // No legs in the request, and neither leg nor message type in a notification.
    let request = invoke(23, "30(a0(30(80(07) 81(01)) 30(80(09) 81(01))))");
    let bare = |dp: u8| Switch(invoke(24, &format!("30(80({dp:02x}))")));
    is_sound(
        &[(50, Scf(request + &resume())), (5000, bare(ANSWER)), (9000, bare(DISCONNECT))],
        60_000,
    );
    // The charging report after the event, and no End.
    let leaving = (9000, Switch(report(DISCONNECT, INTERRUPTED, 1)));
    is_sound(
        &[watch(), answer(), leaving, (9010, Switch(used(40, false))), (9050, Scf(resume()))],
        100_000,
    );
    // Operations that follow Continue in one message.
    is_sound(&[(50, Scf(resume() + &invoke(34, "04(a0(80(0102)))")))], 0);
    // A release that crosses the report which ends the gsmSCF's control.
    let events = [(BUSY, INTERRUPTED, 2), (ANSWER, NOTIFY, 2), (DISCONNECT, NOTIFY, 1)];
    is_sound(&[(50, Scf(arm(&events) + &resume())), answer(), (5020, Scf(release()))], 0);
    // A capture of one direction.
    is_sound(&[answer(), (9000, Switch(used(40, false)))], 60_000);
}
