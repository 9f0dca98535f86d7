use std::collections::BTreeSet;

use caravan_diagram::{describe, reference::element_key};
use caravan_model::{message::Definition, record::Body};

use crate::{GLOSSARY, RUNS, read};

/// Each subject of the script, with the fields that its conditions and its sentence name.
fn lines() -> Vec<(String, Vec<String>)> {
    let (script, mut all) = (read("static/reference/narration.txt"), Vec::new());
    let lines = script.lines().filter(|it| !it.starts_with('#'));
    for (subjects, sentence) in lines.filter_map(|it| it.split_once(" | ")) {
        for mut words in subjects.split(", ").map(|it| it.split(' ')) {
            let subject = words.next().unwrap().to_owned();
            let fields = words.chain(sentence.split(['{', '}']).skip(1).step_by(2));
            all.push((
                subject,
                fields.map(|it| it.split(['=', ':']).next().unwrap().into()).collect(),
            ));
        }
    }
    all
}

#[test]
fn each_operation_has_a_sentence_of_its_own() {
    let subjects: BTreeSet<_> = lines().into_iter().map(|it| it.0).collect();
    let requests = Definition::all().map(|it| it.name).filter(|it| !it.contains('.'));
    let lacking: Vec<_> = requests.filter(|it| !subjects.contains(*it)).collect();
    assert!(lacking.is_empty(), "Add these to static/reference/narration.txt: {lacking:?}");
}

#[test]
fn a_sentence_names_only_elements_that_its_operation_has() {
    let worked_out = ["from", "to", "sender", "served", "event"];
    let mut unknown = Vec::new();
    for (subject, fields) in lines() {
        let is_general = Body::KINDS.contains(&&*subject) || subject.starts_with('.');
        match GLOSSARY.explain(&subject).first().map(|it| &*it.kind) {
            Some("operation") => {
                let elements = fields.iter().filter(|it| !worked_out.contains(&it.as_str()));
                let keys = elements.map(|it| element_key(&subject, it));
                unknown.extend(keys.filter(|it| GLOSSARY.explain(it).is_empty()));
            }
            Some("DP") => {}
            _ => unknown.extend((!is_general).then_some(subject)),
        }
    }
    assert!(unknown.is_empty(), "{unknown:?}");
}

#[test]
fn each_record_of_each_scenario_gets_a_sentence_that_is_not_its_label() {
    let mut lacking = BTreeSet::new();
    for run in RUNS.iter() {
        for (index, record) in run.records.iter().enumerate() {
            let (sentence, label) =
                (run.narrate(index).unwrap_or_default(), describe(&record.body));
            let is_fallback = matches!(&record.body, Body::Flow(it) if sentence.contains(&format!("sends {} to", it.message.name())));
            if !sentence.ends_with('.') || sentence.trim_end_matches('.') == label || is_fallback {
                lacking.insert(label);
            }
        }
    }
    assert!(lacking.is_empty(), "{lacking:#?}");
}

#[test]
fn a_sentence_names_the_people_and_the_service() {
    let run = crate::Run::new(read("static/examples/prepaid.yaml"));
    let said: Vec<_> = (0..run.records.len()).filter_map(|it| run.narrate(it)).collect();
    for sentence in [
        "alice's switch stops the call that alice is making, and asks the prepaid service what to do with it.",
        "The prepaid service tells alice's switch to let the call go on as it is.",
        "bob's phone starts to ring, and tells bob's switch so.",
    ] {
        assert!(said.iter().any(|it| it == sentence), "{sentence} is not in {said:#?}");
    }
}
