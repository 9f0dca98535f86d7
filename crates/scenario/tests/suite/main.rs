//! Runs the behaviour suite: every scenario file under `tests/scenarios`.

#![allow(clippy::unwrap_used, clippy::panic)]

mod coverage;

use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
    sync::LazyLock,
};

use caravan_model::{
    Duration,
    bcsm::{Arming, Dp, Point},
    record::{Body, Decision, Entered, Record, Subject},
    step::{Step, Tolerance, Watch},
};
use caravan_scenario::{Run, Scenario};

struct Case {
    path: PathBuf,
    text: String,
    scenario: Scenario,
    run: Run,
}

static SUITE: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/scenarios");
    files(&root.canonicalize().unwrap()).into_iter().map(load).collect()
});

fn files(path: &Path) -> BTreeSet<PathBuf> {
    if !path.is_dir() {
        return [path.to_owned()].into();
    }
    fs::read_dir(path).unwrap().flat_map(|entry| files(&entry.unwrap().path())).collect()
}

fn load(path: PathBuf) -> Case {
    let text = fs::read_to_string(&path).unwrap();
    let scenario =
        Scenario::parse(&text).unwrap_or_else(|fault| panic!("{}:{fault}", path.display()));
    Case { run: scenario.run(), path, text, scenario }
}

fn records() -> impl Iterator<Item = &'static Body> {
    SUITE.iter().flat_map(|case| &case.run.records).map(|record| &record.body)
}

#[test]
fn every_expectation_holds() {
    let mut failures = Vec::new();
    for Case { path, text, scenario, run } in SUITE.iter() {
        for failure in scenario.check(run, text) {
            failures.push(format!("{}:{}", path.display(), failure.diagnostic));
        }
    }
    assert!(failures.is_empty(), "`caravan check` explains these:\n{}", failures.join("\n"));
}

#[test]
fn every_scenario_expects_something() {
    for case in SUITE.iter() {
        assert!(case.scenario.has_expectations(), "{} expects nothing", case.path.display());
    }
}

#[test]
fn watching_changes_nothing_in_the_network() {
    let watch =
        Step::Watch(Watch::Call(Tolerance { silence: Duration::from_secs(1), attempts: 1 }));
    let events = |records: &[Record]| {
        let own = records.iter().filter(|it| !matches!(it.body, Body::Step(_) | Body::Finding(_)));
        own.map(|it| (it.at, it.call, it.body.clone())).collect::<Vec<_>>()
    };
    for Case { path, scenario, run, .. } in SUITE.iter() {
        let mut simulation = scenario.start();
        [&watch].into_iter().chain(&scenario.steps).for_each(|step| simulation.step(step));
        assert!(events(&simulation.finish().0) == events(&run.records), "{}", path.display());
    }
}

#[test]
fn every_state_of_every_machine_is_entered() {
    for state in Entered::all() {
        let entered = records().any(|body| matches!(body, Body::State(it) if it.entered == state));
        assert!(entered, "no scenario takes the {} to {}", state.machine(), state.point());
    }
}

#[test]
fn every_event_is_reported_in_each_mode_that_it_has() {
    let dps = Entered::all().filter_map(|state| match state {
        Entered::Bcsm(_, Point::Dp(dp)) if !dp.edp_cases().is_empty() => Some(dp),
        _ => None,
    });
    for dp in dps {
        assert_eq!(is_reported(dp, Arming::EdpN), !dp.is_set_up(), "{dp} as an EDP-N");
        assert_eq!(is_reported(dp, Arming::EdpR), !dp.notifies_only(), "{dp} as an EDP-R");
    }
}

fn is_reported(event: Dp, mode: Arming) -> bool {
    records().any(|body| match body {
        Body::Decision(Decision { subject: Subject::Event { dp, reported, .. }, .. }) => {
            (*dp, *reported) == (event, mode)
        }
        _ => false,
    })
}

#[test]
fn the_scenario_in_the_manual_passes() {
    let manual = include_str!("../../../../docs/scenarios.md");
    let text = manual.split("```yaml\n").nth(1).unwrap().split("```").next().unwrap();
    let scenario = Scenario::parse(text).unwrap();
    assert!(scenario.has_expectations());
    assert!(scenario.check(&scenario.run(), text).is_empty());
}
