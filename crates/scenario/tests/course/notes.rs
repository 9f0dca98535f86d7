//! Notes, as they are written and as the page adds them.

use caravan_scenario::edit;

use crate::fixture::{NETWORK, failures, parse, read};

#[test]
fn a_note_is_on_the_first_match_unless_it_says_otherwise() {
    let noted = |occurrence: &str| {
        let scenario = parse(&format!(
            "{NETWORK}steps: [alice: {{dial: bob}}]\nnotes: [{{on: IAM, say: a, {occurrence}}}]"
        ));
        scenario.notes(&scenario.run().records).into_keys().collect::<Vec<_>>()
    };
    let all = noted("occurrence: all");
    assert_eq!(all.len(), 2);
    assert_eq!(noted(""), all[..1]);
    assert_eq!(noted("occurrence: 2"), all[1..]);
    assert_eq!(noted("occurrence: last"), all[1..]);
}

#[test]
fn any_record_can_be_given_a_note_of_any_text() {
    let words = "<b>\"It's\"</b> {{ 1 }}: #1\n\n- `a`, [b](c) \\ é";
    let mut text = read("static/examples/prepaid.yaml");
    let scenario = parse(&text);
    let records = scenario.run().records;
    let chosen: Vec<_> = (0..records.len()).step_by(7).collect();
    for record in &chosen {
        let item = scenario.noting(&records, *record, words).unwrap();
        text = edit::push(&text, &["notes"], &item).unwrap();
    }
    let expected = chosen.into_iter().enumerate().map(|(at, it)| (it, vec![(at, words.into())]));
    assert_eq!(parse(&text).notes(&records), expected.collect());
    assert_eq!(failures(&text), [""; 0]);
    assert_eq!(scenario.noting(&records, records.len(), words), None);
}
