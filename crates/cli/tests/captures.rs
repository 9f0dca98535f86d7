//! `run --format pcap`, `decode` and `import`, as a shell sees them.

#![allow(clippy::unwrap_used)]

mod shell;

use serde_json::Value;

use crate::shell::{caravan, succeed};

const TWO_CALLS: &str = "caravan: 1
subscribers:
  alice: {msisdn: +447700900123, o-csi: barring}
  bob: {msisdn: +447700900456, o-csi: silent}
services:
  barring: {key: 1, rules: [{when: initialDP, after: 1s, send: [releaseCall: {cause: 21}, end]}]}
  silent: {key: 2, rules: []}
steps:
  - alice: {dial: 09098790001}
  - wait: 2s
  - bob: {dial: 01632960002}
  - wait: 20s
";

fn capture() -> Vec<u8> {
    caravan("run - --format pcap", TWO_CALLS).1
}

#[test]
fn import_draws_each_dialogue() {
    insta::assert_snapshot!(succeed("import -", capture()));
}

#[test]
fn import_searches() {
    for (search, found) in [
        ("--number 07700900456", 2),
        ("--imsi 0000000001", 1),
        ("--service-key 1", 1),
        ("--finding", 2),
        ("--finding tssf", 2),
        ("--dialogue 2", 2),
    ] {
        let json = succeed(&format!("import - --format json {search}"), capture());
        let trace: Value = serde_json::from_str(&json).unwrap();
        assert_eq!(trace["dialogues"].as_array().unwrap().len(), 1, "{search}");
        assert!(trace["records"].as_array().unwrap().iter().all(|it| it["call"] == found));
    }
    let list = succeed("import - --show list --finding", capture());
    assert!(list.contains("the search finds 1") && list.contains("! initialDP has no answer"));
    assert!(succeed("import - --show fields", capture()).contains("serviceKey: 2"));
}

#[test]
fn import_writes_a_replay_that_runs() {
    let (_, replay, note) = caravan("import - --format scenario", capture());
    assert!(note.contains("This replays dialogue 1"));
    let ladder = succeed("run -", replay);
    assert!(ladder.contains("releaseCall  cause 21") && !ladder.contains("8790001"), "{ladder}");
    let kept = succeed("import - --format scenario --keep-numbers --dialogue 2", capture());
    assert!(kept.contains("dial: 01632960002"), "{kept}");
    assert_eq!(
        succeed("import - --format link --keep-numbers --dialogue 2", capture()),
        succeed("run - --format link", kept)
    );
}

#[test]
fn decode_prints_a_tree_or_a_trace() {
    insta::assert_snapshot!(succeed("decode a1 0e 020101 020118 30 06 800107 9f6300", ""));
    let json = succeed("decode - --format json --operation releaseCall", "0x04:02:80:95\n");
    let flow = &serde_json::from_str::<Value>(&json).unwrap()["records"][0];
    assert_eq!((&flow["name"], &flow["args"]["cause"]), (&"releaseCall".into(), &21.into()));
}

#[test]
fn bad_input_is_named_with_its_cause_and_a_fix() {
    for (arguments, input, message) in [
        ("import -", TWO_CALLS.into(), "<stdin>: it is text, not a capture. If it is the hex"),
        ("import nowhere.pcap", vec![], "nowhere.pcap: cannot read it"),
        ("import - --dialogue 3", capture(), "there is no dialogue 3. The capture has 2"),
        ("import - --format scenario --service-key 9", capture(), "no dialogue matches"),
        ("decode a1 0z", vec![], "`z` at line 1, column 5 is not a hex digit. Paste only"),
    ] {
        let (code, out, err) = caravan(arguments, input);
        assert!(code == 2 && out.is_empty() && err.contains(message), "{arguments}: {err}");
    }
}

#[test]
fn an_export_says_what_it_leaves_out() {
    let warns = "applyCharging: {maxCallPeriodDuration: 1m, tone: true}, releaseCall";
    let scenario = TWO_CALLS.replace("releaseCall", warns) + "networks: {home: {phase: 2}}";
    let (code, _, err) = caravan("run - --format pcap", scenario);
    assert!(code == 0 && err.contains("tone of applyCharging is left out: phase 2"), "{err}");
}
