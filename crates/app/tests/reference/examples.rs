//! Keeps `examples.json` true. It lists scenarios, each with the terms that it is the example for
//! and the record at which each is seen. One that the page does not hold comes with its text.

use std::{cmp::Reverse, collections::BTreeMap, fs};

use caravan_diagram::{
    describe,
    ladder::{Detail, Ladder},
    reference::{element_key, timer_key},
};
use caravan_model::{
    bcsm::Point,
    record::{Body, Entered, Subject},
};
use serde_json::{Value, json};

use crate::{GLOSSARY, RUNS, Run, path, read};

const FILE: &str = "static/reference/examples.json";

/// How a record shows a term, the better way first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Showing {
    Is,
    Mentions,
}

fn fields(value: &Value) -> Vec<&str> {
    match value {
        Value::Object(all) => {
            all.iter().flat_map(|it| fields(it.1).into_iter().chain([&**it.0])).collect()
        }
        Value::Array(items) => items.iter().flat_map(fields).collect(),
        _ => Vec::new(),
    }
}

/// What may be abbreviations in names such as `imsi`, `cug-Index` and `calledPartyBCDNumber`.
fn abbreviations(name: &str) -> impl Iterator<Item = String> {
    let capitals = name.split(char::is_lowercase).filter(|it| it.len() > 2);
    let capitals = capitals.flat_map(|it| [it, &it[..it.len() - 1]]);
    capitals.chain(name.split('-').take(1)).filter(|it| it.len() > 2).map(str::to_uppercase)
}

/// The keys of the terms that the narration and the inspector show at a record.
fn shown(run: &Run, index: usize) -> Vec<(String, Showing)> {
    let body = &run.records[index].body;
    let mut words = format!("{} {}", describe(body), run.narrate(index).unwrap_or_default());
    let (mut names, mut elements): (Vec<String>, _) = (Vec::new(), Vec::new());
    match body {
        Body::Flow(flow) => {
            let (it, args) = (flow.message.definition(), json!(flow.message));
            let ends = run.network.nodes().filter(|it| it.0 == flow.from || it.0 == flow.to);
            names.extend(ends.map(|it| it.1.title().into()));
            names.extend([it.name.into(), it.protocol.to_string()]);
            names.extend(args.get("serviceKey").map(|_| "service key".into()));
            names.extend(it.name.split_once('-').map(|it| it.0.into()));
            elements.extend(fields(&args).into_iter().map(|field| element_key(it.name, field)));
            words += &format!(" {}", it.help);
            for name in fields(&args).into_iter().chain([it.name]) {
                words.extend(abbreviations(name).map(|it| format!(" {it}")));
            }
        }
        Body::State(it) => {
            names.extend([
                it.entered.machine().into(),
                it.entered.point().into(),
                it.case.to_string(),
            ]);
            names.extend(
                matches!(it.entered, Entered::Bcsm(_, Point::Pic(_))).then(|| "PIC".into()),
            );
        }
        Body::Decision(it) => match it.subject {
            Subject::Trigger { csi: Some(csi), triggered: true, .. } => {
                names.extend([
                    csi.to_string(),
                    "CSI".into(),
                    "trigger".into(),
                    "TDP".into(),
                    "TDP-R".into(),
                ]);
            }
            Subject::Event { reported, .. } => {
                names.extend([reported.to_string(), "EDP".into(), "DP".into()])
            }
            _ => {}
        },
        Body::Timer(it) => names.push(timer_key(it.timer)),
        _ => {}
    }
    let named = names.iter().flat_map(|it| GLOSSARY.explain(it)).map(|it| it.key).chain(elements);
    let mentioned = GLOSSARY.mark(&words).into_iter().filter_map(|it| Some(it.1?.key.clone()));
    named.map(|it| (it, Showing::Is)).chain(mentioned.map(|it| (it, Showing::Mentions))).collect()
}

/// The best record for each term of a run.
fn sightings(run: &Run) -> BTreeMap<String, (Showing, usize)> {
    let mut best = BTreeMap::new();
    for index in 0..run.records.len() {
        for (key, showing) in shown(run, index) {
            let known = best.entry(key).or_insert((showing, index));
            *known = (showing, index).min(*known);
        }
    }
    best
}

/// The page's own examples are preferred, and then as few other scenarios as will do.
fn choose() -> Vec<Value> {
    let mut runs: Vec<_> = RUNS.iter().map(|it| (it, sightings(it))).collect();
    let mut wanted: BTreeMap<_, _> =
        GLOSSARY.all().into_iter().map(|it| (it.key, Showing::Mentions)).collect();
    for (key, (showing, _)) in runs.iter().flat_map(|it| &it.1) {
        wanted.entry(key.clone()).and_modify(|it| *it = *showing.min(it));
    }
    let (mut chosen, first) = (Vec::new(), read("static/examples/prepaid.yaml"));
    loop {
        for (_, seen) in &mut runs {
            seen.retain(|key, it| wanted.get(key) == Some(&it.0));
        }
        runs.retain(|it| !it.1.is_empty());
        // The example of a first visit goes first, then the shortest: a basic term gets a simple one.
        let best = runs.iter().min_by_key(|(run, seen)| match run.is_example {
            true => (false, Reverse(usize::from(run.text == first)), run.records.len()),
            false => (true, Reverse(seen.len()), run.records.len()),
        });
        let Some((run, seen)) = best else { return chosen };
        let usual = Ladder::new(&run.network, &run.records, Detail::Call);
        let is_hidden = |it: &usize| {
            matches!(run.records[*it].body, Body::Flow(_)) && usual.row_of(*it).is_none()
        };
        let places = |hidden| -> BTreeMap<_, _> {
            seen.iter()
                .map(|(key, it)| (key, it.1))
                .filter(|it| is_hidden(&it.1) == hidden)
                .collect()
        };
        let text = (!run.is_example).then_some(&run.text);
        chosen.push(json!({"title": run.title, "shows": places(false), "showsInDetail": places(true), "text": text}));
        wanted.retain(|key, _| !seen.contains_key(key));
    }
}

fn places(example: &Value) -> impl Iterator<Item = (&String, &Value)> {
    ["shows", "showsInDetail"].into_iter().flat_map(|it| example[it].as_object().unwrap())
}

#[test]
fn each_term_that_a_scenario_shows_leads_to_a_record_that_shows_it() {
    const ADVICE: &str = "Run this test with UPDATE_REFERENCE=1.";
    let fresh = choose();
    if std::env::var_os("UPDATE_REFERENCE").is_some() {
        let lines: Vec<_> = fresh.iter().map(Value::to_string).collect();
        fs::write(path(FILE), format!("[\n{}\n]\n", lines.join(",\n"))).unwrap();
    }
    let listed: Vec<Value> = serde_json::from_str(&read(FILE)).unwrap();
    for example in &listed {
        let own = RUNS.iter().find(|it| it.is_example && example["title"] == it.title);
        let run =
            Run::new(example["text"].as_str().or(own.map(|it| &*it.text)).expect(ADVICE).into());
        for (key, record) in places(example) {
            let record = record.as_u64().unwrap() as usize;
            let is_there =
                record < run.records.len() && shown(&run, record).iter().any(|it| it.0 == *key);
            assert!(is_there, "{key} is not at record {record} of {}. {ADVICE}", run.title);
        }
    }
    let known: BTreeMap<_, _> = listed.iter().flat_map(places).collect();
    let lacking: Vec<_> =
        fresh.iter().flat_map(places).filter(|it| !known.contains_key(it.0)).collect();
    assert!(lacking.is_empty(), "{lacking:?} {ADVICE}");

    let is_core = |kind| ["node", "PIC", "DP", "state"].contains(&kind);
    let terms = GLOSSARY.all();
    let unseen = terms.iter().filter(|it| is_core(&*it.kind) && !known.contains_key(&it.key));
    assert_eq!(unseen.map(|it| &it.key).collect::<Vec<_>>(), [""; 0], "No scenario shows these");
}
