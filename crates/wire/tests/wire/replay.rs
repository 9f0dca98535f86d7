//! Dialogues as scenarios.

use caravan_wire::{Dialogue, Numbers};
use serde_json::Value;

use crate::{
    fixture::{Says::*, *},
    runs::{RUNS, run},
};

/// A prepaid call in two periods, sent to +441632960000, with a number in its call record.
fn prepaid() -> Dialogue {
    let events = [
        (BUSY, INTERRUPTED, 2),
        (ANSWER, NOTIFY, 2),
        (DISCONNECT, INTERRUPTED, 1),
        (DISCONNECT, INTERRUPTED, 2),
    ];
    let record = invoke(34, "04(a0(80(447700900123)))");
    let connect = invoke(20, "30(a0(04(0410 446123690000)) 9d(0310 7700091032))");
    let messages = [
        (40, Scf(arm(&events) + &record)),
        (80, Scf(grant(600) + &connect)),
        (5000, Switch(report(ANSWER, NOTIFY, 2))),
        (65_000, Switch(used(600, true))),
        (65_030, Scf(grant(300))),
        (70_000, Switch(used(650, false) + &report(DISCONNECT, INTERRUPTED, 2))),
        (70_020, Scf(release())),
    ];
    import(&call(&messages, 0)).dialogue(1).unwrap()
}

/// The CAP flows, with what a switch adds of its own left out.
fn essence(flows: Vec<(&'static str, Value)>) -> Vec<String> {
    let keep = |(name, args): (&str, Value)| match name {
        "initialDP" => format!("{name} {} {}", args["serviceKey"], args["eventTypeBCSM"]),
        "eventReportBCSM" => {
            format!("{name} {} {} {}", args["eventTypeBCSM"], args["legID"], args["messageType"])
        }
        "callInformationReport" | "initiateCallAttempt" | "initiateCallAttempt.result" => {
            name.into()
        }
        _ => format!("{name} {args}"),
    };
    flows.into_iter().filter(|(name, _)| !matches!(*name, "end" | "abort")).map(keep).collect()
}

fn replayed(text: &str) -> Vec<String> {
    let capture = import(&run(text).pcap);
    let cap = summaries(&capture).into_iter().find(|it| it.protocol == "CAP");
    cap.map(|it| essence(flows(&capture.dialogue(it.number).unwrap().explain().records)))
        .unwrap_or_default()
}

#[test]
fn a_replay_reproduces_the_dialogue() {
    let text = prepaid().replay(Numbers::Kept).unwrap();
    assert_eq!(replayed(&text), essence(flows(&prepaid().explain().records)), "{text}");
    assert_eq!(findings(&run(&text).records), [""; 0]);
}

#[test]
fn a_replay_can_be_asked_what_if() {
    let text = prepaid().replay(Numbers::Replaced).unwrap();
    let busy = replayed(&text.replace("bob: answer", "bob: reject"));
    assert_eq!(
        busy[busy.len() - 2..],
        [r#"eventReportBCSM "oCalledPartyBusy" 2 "request""#, "continue {}"]
    );
}

#[test]
fn numbers_are_replaced_consistently_unless_they_are_kept() {
    let (replaced, kept) =
        (prepaid().replay(Numbers::Replaced).unwrap(), prepaid().replay(Numbers::Kept).unwrap());
    for digits in ["900123", "900456", "1632960000"] {
        assert!(kept.contains(digits) && !replaced.contains(digits), "{digits}\n{replaced}");
    }
    assert!(!kept.contains("9876543210"), "the IMSI is in no scenario");
    assert!(
        replaced.contains("msisdn: +447700900001")
            && replaced.contains(r#"redirectingPartyID: "national:7700900001""#),
        "{replaced}"
    );
    assert_eq!(replayed(&replaced).len(), replayed(&kept).len());
}

#[test]
fn captured_text_stays_text() {
    let text = hex(b"{{ 1 / 0 }}\n: [");
    let play = invoke(19, "30(83())") + &invoke(47, &format!("30(a0(a0(a0(a1(80({text}))))))"));
    let scenario =
        import(&call(&[(40, Scf(play))], 0)).dialogue(1).unwrap().replay(Numbers::Kept).unwrap();
    assert!(replayed(&scenario)[2].contains("1 / 0"), "{scenario}");
}

#[test]
fn what_the_simulator_lacks_is_named_and_what_cannot_be_replayed_is_refused() {
    let connect = invoke(20, "30(a0(04(0310 2143)) aa(30(02(01) a1(05()))))");
    let text = import(&call(&[(40, Scf(connect))], 0))
        .dialogue(1)
        .unwrap()
        .replay(Numbers::Replaced)
        .unwrap();
    assert!(
        text.contains("# Left out, as the simulator lacks it: extensions of connect."),
        "{text}"
    );
    let midway = import(&traffic(146, &[(0, 2, 1, end("01", &release()))])).dialogue(1).unwrap();
    assert!(
        midway
            .replay(Numbers::Replaced)
            .unwrap_err()
            .cause
            .contains("does not start with initialDP")
    );
}

/// Not every run can come back from one of its dialogues: that does not show forwarding, other
/// services, latency, or what people did unreported.
#[test]
fn most_dialogues_of_the_suite_come_back_from_their_replays() {
    let (mut all, mut missed) = (0, Vec::new());
    for run in RUNS.iter() {
        let capture = import(&run.pcap);
        let Some(summary) = summaries(&capture).into_iter().find(|it| it.opening == "initialDP")
        else {
            continue;
        };
        let dialogue = capture.dialogue(summary.number).unwrap();
        let Ok(text) = dialogue.replay(Numbers::Kept) else { continue };
        all += 1;
        if replayed(&text) != essence(flows(&dialogue.explain().records)) {
            missed.push(run.path.display().to_string());
        }
    }
    println!("{} of {all} come back. These do not:\n{}", all - missed.len(), missed.join("\n"));
    assert!(all > 100 && missed.len() * 5 < all);
}
