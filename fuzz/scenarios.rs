//! Fuzzes the scenario reader, and runs, judges and draws what it reads.

#![no_main]

use caravan_diagram::{
    export::{Document, Format, Theme},
    ladder::Filter,
};
use caravan_model::{Duration, step::Step};
use caravan_scenario::{Diagnostic, Scenario, decode};

/// A run may rightly make a million records, which would pass for a hang.
const MOST_RECORDS: usize = 2000;
const MOST_STEPS: usize = 50;
const LONGEST_WAIT: Duration = Duration::from_secs(120);

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    let Ok(text) = decode(octets) else { return };
    match Scenario::parse(&text) {
        Ok(scenario) => exercise(bounded(scenario), &text),
        Err(problem) => assert_is_placed(&problem, &text),
    }
});

/// With shorter waits, and only the steps up to the one that makes too many records.
fn bounded(mut scenario: Scenario) -> Scenario {
    for step in &mut scenario.steps {
        if let Step::Wait(time) = step {
            *time = LONGEST_WAIT.min(*time);
        }
    }
    let (mut simulation, mut records) = (scenario.start(), 0);
    let steps = scenario.steps.iter().take(MOST_STEPS).take_while(|step| {
        simulation.step(step);
        records += simulation.drain_records().len();
        records <= MOST_RECORDS
    });
    let steps = steps.count();
    scenario.steps.truncate(steps);
    scenario
}

fn exercise(scenario: Scenario, text: &str) {
    let run = scenario.run();
    scenario.check(&run, text).iter().for_each(|it| assert_is_placed(&it.diagnostic, text));
    let mut json = Vec::new();
    run.write_json(&mut json).unwrap();
    serde_json::from_slice::<serde_json::Value>(&json).unwrap();
    let document = Document {
        title: scenario.title.as_deref(),
        description: scenario.description.as_deref(),
        network: &scenario.network,
        records: &run.records,
        now: None,
        notes: &[],
        theme: Theme::Auto,
    };
    let format = Format::ALL[text.len() % Format::ALL.len()];
    document.ladder(&Filter::default(), format);
    if let Some(scene) = document.bcsms().last() {
        document.bcsm(scene, format);
    }
}

fn assert_is_placed(problem: &Diagnostic, text: &str) {
    assert!(text.get(problem.span.clone()).is_some(), "{problem:?} is not in the text");
}
