//! Sorting untidy traffic into dialogues, telling whose they are, and finding them.

use caravan_wire::{Dialogue, Query};

use crate::fixture::*;

const INAP: &str = "04000101010000";
const MAP: &str = "04000001000503";

fn opening(id: &str) -> Vec<u8> {
    begin(id, PHASE_2, &initial_dp())
}

#[test]
fn an_id_that_is_used_again_starts_another_dialogue() {
    let messages = [
        (0, 1, 2, opening("01")),
        (1, 2, 1, end("01", &release())),
        (2, 1, 2, opening("01")),
        (3, 1, 2, opening("01")),
        (4, 2, 1, end("01", &resume())),
    ];
    assert_eq!(
        names(&import(&traffic(146, &messages))),
        ["initialDP releaseCall end", "initialDP", "initialDP continue end"]
    );
}

#[test]
fn two_switches_may_use_the_same_id_at_once() {
    let messages = [
        (0, 1, 9, opening("01")),
        (1, 2, 9, opening("01")),
        (2, 9, 1, end("01", &release())),
        (3, 9, 2, end("01", &resume())),
        (4, 9, 3, end("01", &resume())),
    ];
    let expected = ["initialDP releaseCall end", "initialDP continue end", "continue end"];
    assert_eq!(names(&import(&traffic(146, &messages))), expected);
}

#[test]
fn a_dialogue_may_be_answered_from_another_address_and_with_the_same_id() {
    let messages = [
        (0, 1, 9, opening("01")),
        (1, 8, 1, proceed("01", "01", &(arm(&[(ANSWER, NOTIFY, 2)]) + &resume()))),
        (2, 1, 8, end("01", &report(ANSWER, NOTIFY, 2))),
    ];
    let capture = import(&traffic(146, &messages));
    assert_eq!(names(&capture), ["initialDP requestReportBCSMEvent continue eventReportBCSM end"]);
    assert_eq!(summaries(&capture)[0].findings, [""; 0]);
}

#[test]
fn a_message_that_a_transfer_point_passes_on_is_counted_once() {
    let answer = end("01", &release());
    let messages = [
        (0, 1, 5, opening("01")),
        (1, 5, 9, opening("01")),
        (2, 9, 5, answer.clone()),
        (3, 5, 1, answer),
    ];
    let capture = import(&traffic(146, &messages));
    assert_eq!(names(&capture), ["initialDP releaseCall end"]);
    assert_eq!(capture.notes()[0].count, 2);
}

#[test]
fn a_dialogue_needs_no_beginning_or_end() {
    let messages = [
        (0, 1, 2, proceed("0a", "0b0c", &report(ANSWER, INTERRUPTED, 2))),
        (1, 2, 1, proceed("0b0c", "0a", &resume())),
    ];
    let capture = import(&traffic(200, &messages));
    let [summary] = summaries(&capture)[..] else { panic!() };
    assert_eq!((&*summary.protocol, summary.phase, summary.guessed), ("CAP", None, true));
    assert_eq!((summary.has_beginning, summary.has_end, &*summary.id), (false, false, "0a/0b0c"));
    assert_eq!(summary.findings, [""; 0]);
}

#[test]
fn the_context_decides_whatever_the_subsystem() {
    let routing = invoke(22, "30(80(91447700091032) 83(00) 86(914477))");
    let messages = [
        (0, 1, 2, opening("01")),
        (0, 1, 2, begin("02", INAP, &initial_dp())),
        (0, 1, 2, begin("03", MAP, &routing)),
    ];
    for subsystem in [0, 6, 146, 241] {
        let capture = import(&traffic(subsystem, &messages));
        assert_eq!(names(&capture), ["initialDP", "unknownOperation", "sendRoutingInfo"]);
        let protocols: Vec<_> = summaries(&capture).iter().map(|it| &it.protocol).collect();
        assert_eq!(protocols, ["CAP", "TCAP", "MAP"]);
    }
}

#[test]
fn other_users_without_a_context_are_not_taken_for_cap() {
    let protocol = |subsystem, messages: &[_]| {
        summaries(&import(&traffic(subsystem, messages))).pop().unwrap().protocol.clone()
    };
    let fixed_line = invoke(0, "30(80(07) 82(0310 2143))");
    assert_eq!(protocol(241, &[(0, 1, 2, begin("01", "", &fixed_line))]), "TCAP");
    assert_eq!(protocol(241, &[(0, 1, 2, begin("01", "", &initial_dp()))]), "CAP");
    let short_message = invoke(46, "30(80(00019178563412f0) 84(914477) 04(00))");
    assert_eq!(protocol(8, &[(0, 1, 2, proceed("01", "02", &short_message))]), "MAP");
    let midway = (1, 1, 2, proceed("05", "06", &report(ANSWER, NOTIFY, 2)));
    assert_eq!(protocol(241, &[(0, 1, 2, begin("01", INAP, &fixed_line)), midway]), "TCAP");
}

#[test]
fn dialogues_are_found_by_number_imsi_key_and_finding() {
    let other = invoke(0, "30(80(08) 83(0313 77000970) 9c(02) 9f32(00019111111111f1))");
    let connect = invoke(20, "30(a0(04(0410 446123690000)))");
    let messages = [
        (0, 1, 2, opening("01")),
        (0, 1, 2, begin("02", PHASE_2, &other)),
        (1, 2, 1, end("02", &(connect + &invoke(99, "")))),
    ];
    let capture = import(&traffic(146, &messages));
    let find = |query: Query| capture.search(&query).map(|it| it.number).collect::<Vec<_>>();
    let number = |text: &str| find(Query { number: Some(text.into()), ..Query::default() });
    let anything = |text: &str| find(Query { anything: Some(text.into()), ..Query::default() });
    assert_eq!(
        [number("+44 7700 900123"), number("07700-900123"), number("+447700900456")],
        [[1]; 3]
    );
    assert_eq!([number("1632960"), number("+4477009007")], [[2]; 2]);
    assert_eq!(find(Query { imsi: Some("0010198765".into()), ..Query::default() }), [1]);
    assert_eq!(find(Query { service_key: Some(8), ..Query::default() }), [2]);
    assert_eq!(find(Query { finding: Some(String::new()), ..Query::default() }), [2]);
    assert_eq!(
        find(Query { service_key: Some(7), finding: Some(String::new()), ..Query::default() }),
        [0; 0]
    );
    assert_eq!(
        [anything("Does Not Have"), anything("900456"), anything("")],
        [&[2][..], &[1], &[1, 2]]
    );
}

#[test]
fn json_keeps_the_order_of_the_capture_and_marks_what_is_inferred() {
    let messages = [
        (1000, 1, 2, opening("01")),
        (1500, 1, 2, opening("02")),
        (2250, 2, 1, end("01", &release())),
    ];
    let mut json = Vec::new();
    import(&traffic(146, &messages)).write_json(&Query::default(), &mut json).unwrap();
    let trace: serde_json::Value = serde_json::from_slice(&json).unwrap();
    let records = trace["records"].as_array().unwrap();
    let flows = records.iter().filter(|it| it["kind"] == "flow");
    let flows: Vec<_> = flows
        .map(|it| format!("{} {} {} {}", it["frame"], it["at"], it["dialogue"], it["name"]))
        .collect();
    assert_eq!(
        flows,
        [
            r#"1 0 1 "initialDP""#,
            r#"2 0.5 2 "initialDP""#,
            r#"3 1.25 1 "releaseCall""#,
            r#"3 1.25 1 "end""#
        ]
    );
    for record in records {
        assert_eq!(record["inferred"] == true, record["kind"] != "flow", "{record}");
        let cause = record["because"].as_u64().map(|index| &records[index as usize]);
        assert!(
            cause.is_none_or(|cause| cause["kind"] == "flow" && cause["call"] == record["call"])
        );
    }
}

#[test]
fn a_dialogue_survives_the_way_from_a_worker() {
    let dialogue = import(&call(&[(5, Says::Scf(release()))], 5)).dialogue(1).unwrap();
    let sent: Dialogue = serde_json::from_str(&serde_json::to_string(&dialogue).unwrap()).unwrap();
    assert_eq!(sent.explain(), dialogue.explain());
}
