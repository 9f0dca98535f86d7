//! Puts any octets through every reader. The property tests and the fuzz target share it.

use caravan_wire::{Dialogue, Hint, Importer, Numbers, Query, decode};

const OPERATIONS: [&str; 12] = [
    "initialDP",
    "eventReportBCSM",
    "applyCharging",
    "callGap",
    "promptAndCollectUserInformation",
    "eventReportGPRS",
    "sendRoutingInfo.result",
    "insertSubscriberData",
    "mo-ForwardSM",
    "mt-ForwardSM",
    "unstructuredSS-Request",
    "anyTimeModification.result",
];

/// Panics if a reader does, or if what it returns is unsound.
pub fn exercise(octets: &[u8]) {
    let choice = octets.last().map_or(0, |last| usize::from(*last));
    let mut importer = Importer::default();
    let fed = octets.chunks(1 + choice * 16).try_for_each(|chunk| importer.feed(chunk).map(drop));
    if let Ok(capture) = fed.and_then(|()| importer.finish(|_| {})) {
        let mut json = Vec::new();
        assert!(capture.write_json(&Query::default(), &mut json).is_ok());
        assert!(serde_json::from_slice::<serde_json::Value>(&json).is_ok());
        let all = capture.search(&Query::default()).filter_map(|it| capture.dialogue(it.number));
        return all.for_each(|dialogue| inspect(&dialogue));
    }
    let hex: String = octets.iter().map(|octet| format!("{octet:02x}")).collect();
    let bare = Hint { operation: Some(OPERATIONS[choice % OPERATIONS.len()].into()), phase: None };
    let text = String::from_utf8_lossy(octets);
    for (text, hint) in [(&*hex, &Hint::default()), (&hex, &bare), (&text, &Hint::default())] {
        decode(text, hint).iter().for_each(inspect);
    }
}

fn inspect(dialogue: &Dialogue) {
    let trace = dialogue.explain();
    assert!(trace.records.is_sorted_by_key(|record| record.at));
    assert!(trace.messages().next().is_some(), "a dialogue shows at least one flow");
    for record in trace.messages() {
        let Some(message) = dialogue.dissect(&trace, record) else {
            panic!("a flow has no octets")
        };
        assert!(message.octets.get(message.flow).is_some());
        for field in message.fields {
            assert!(message.octets.get(field.range).is_some());
            assert!(!field.value.contains(char::is_control));
        }
    }
    for numbers in [Numbers::Replaced, Numbers::Kept] {
        if let Ok(text) = dialogue.replay(numbers)
            && let Err(mistake) = caravan_scenario::Scenario::parse(&text)
        {
            panic!("a replay is invalid: {mistake}\n{text}");
        }
    }
}
