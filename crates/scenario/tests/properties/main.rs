//! What holds for any scenario, tried on random ones. `PROPTEST_CASES` asks for more of them.

#![allow(clippy::unwrap_used, clippy::panic)]

mod beyond_calls;
mod rules;
mod scenarios;
mod services;
mod text;

use std::{cell::RefCell, collections::BTreeSet};

use caravan_model::{
    message::{
        Definition,
        any_time::MapScf,
        cap::Instruction,
        report::Report,
        short_message::MapSms,
        supplementary::MapSs,
        transaction::{TransactionInstruction, TransactionReport},
    },
    record::Entered,
};
use caravan_scenario::{Run, Scenario};
use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed, TestError, TestRunner},
};

use crate::rules::{flows, states};

#[test]
fn random_scenarios_keep_the_rules() {
    try_many(scenarios::scenario(), true, &[Instruction::ALL, Report::ALL]);
}

#[test]
fn random_scenarios_beyond_calls_keep_the_rules() {
    let operations =
        [TransactionInstruction::ALL, TransactionReport::ALL, MapScf::ALL, MapSms::ALL, MapSs::ALL];
    try_many(beyond_calls::scenario(), false, &operations);
}

/// Between them, the scenarios must reach all these operations and each point of their models.
fn try_many(
    scenario: impl Strategy<Value = String>,
    about_calls: bool,
    operations: &[&[Definition]],
) {
    let cases = std::env::var("PROPTEST_CASES").map_or(400, |cases| cases.parse().unwrap());
    let rng_seed =
        RngSeed::Fixed(std::env::var("PROPTEST_RNG_SEED").map_or(23_078, |it| it.parse().unwrap()));
    let config = Config { cases, rng_seed, failure_persistence: None, ..Config::default() };
    let points = Entered::all().filter(|it| {
        matches!(it, Entered::Bcsm(model, _) if model.is_for_calls() == about_calls)
            || matches!(it, Entered::Ssf(_) if about_calls)
    });
    let operations = operations.iter().copied().flatten().map(|it| it.name);
    let goals =
        points.map(Entered::point).chain(operations.filter(|name| !name.ends_with(".error")));
    let unreached = RefCell::new(goals.collect::<BTreeSet<_>>());
    let outcome = TestRunner::new(config).run(&scenario, |text| {
        let run = check(&text)?;
        for name in
            states(&run).map(|it| it.entered.point()).chain(flows(&run).map(|it| it.message.name()))
        {
            unreached.borrow_mut().remove(name);
        }
        Ok(())
    });
    match outcome {
        Err(TestError::Fail(why, text)) => panic!("{why}\n\n{text}"),
        outcome => outcome.unwrap(),
    }
    assert_eq!(unreached.take(), BTreeSet::new(), "the random scenarios are too tame");
}

fn check(text: &str) -> Result<Run, TestCaseError> {
    let scenario = Scenario::parse(text).map_err(|it| TestCaseError::fail(it.to_string()))?;
    let run = scenario.run();
    prop_assert!(run == scenario.run(), "a second run gives another trace");
    prop_assert!(run.records.is_sorted_by_key(|record| record.at), "time runs backwards");
    rules::only_allowed_transitions(&run)?;
    rules::only_armed_events_are_reported(&run)?;
    rules::every_other_report_was_asked_for(&run)?;
    rules::nothing_is_sent_after_closing(&run)?;
    rules::no_more_is_carried_than_granted(&run)?;
    rules::company_is_mutual(&run)?;
    if !run.halted {
        rules::every_machine_is_at_rest(&run)?;
        rules::every_dialogue_is_closed(&run)?;
        rules::every_party_is_idle(&run)?;
        prop_assert_eq!(run.next_expiry, None, "a timer still runs");
    }
    Ok(run)
}
