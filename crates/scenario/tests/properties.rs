//! What holds for any scenario, tried on random ones. `PROPTEST_CASES` asks for more of them.

#![allow(clippy::unwrap_used, clippy::panic)]

#[path = "properties/scenarios.rs"]
mod scenarios;

use std::{
    cell::RefCell,
    collections::{BTreeMap, BTreeSet},
};

use caravan_model::{
    LegId, Name,
    bcsm::{Dp, Point},
    message::{
        Message,
        cap::{BcsmEvent, Instruction, MonitorMode},
        report::{MessageType, Report},
    },
    record::{Body, Entered, Flow, Party, Record, SsfState, State},
    step::PartyState,
};
use caravan_scenario::{Run, Scenario};
use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed, TestCaseResult, TestError, TestRunner},
};

#[test]
fn random_scenarios_keep_the_rules() {
    let cases = std::env::var("PROPTEST_CASES").map_or(200, |cases| cases.parse().unwrap());
    let rng_seed = RngSeed::Fixed(23_078);
    let config = Config { cases, rng_seed, failure_persistence: None, ..Config::default() };
    let unvisited = RefCell::new(Entered::all().map(Entered::point).collect::<BTreeSet<_>>());
    let outcome = TestRunner::new(config).run(&scenarios::scenario(), |text| {
        for state in states(&check(&text)?) {
            unvisited.borrow_mut().remove(state.entered.point());
        }
        Ok(())
    });
    match outcome {
        Err(TestError::Fail(why, text)) => panic!("{why}\n\n{text}"),
        outcome => outcome.unwrap(),
    }
    assert_eq!(unvisited.take(), BTreeSet::new(), "the random scenarios are too tame");
}

fn check(text: &str) -> Result<Run, TestCaseError> {
    let scenario = Scenario::parse(text).map_err(|it| TestCaseError::fail(it.to_string()))?;
    let run = scenario.run();
    prop_assert!(run == scenario.run(), "a second run gives another trace");
    prop_assert!(run.records.is_sorted_by_key(|record| record.at), "time runs backwards");
    only_allowed_transitions(&run)?;
    only_armed_events_are_reported(&run)?;
    nothing_is_sent_after_closing(&run)?;
    no_timer_outlives_its_call(&run)?;
    if !run.halted {
        every_machine_is_at_rest(&run)?;
        nobody_is_left_waiting(&run)?;
        every_party_is_idle(&run)?;
        prop_assert_eq!(run.next_expiry, None, "a timer still runs");
    }
    Ok(run)
}

fn states(run: &Run) -> impl Iterator<Item = &State> {
    run.records.iter().filter_map(|record| match &record.body {
        Body::State(state) => Some(state),
        _ => None,
    })
}

fn flows(run: &Run) -> impl Iterator<Item = &Flow> {
    run.records.iter().filter_map(|record| match &record.body {
        Body::Flow(flow) => Some(flow),
        _ => None,
    })
}

fn only_allowed_transitions(run: &Run) -> TestCaseResult {
    let mut points = BTreeMap::new();
    for state in states(run) {
        let Entered::Bcsm(bcsm, to) = state.entered else { continue };
        match points.insert(state.bcsm, to) {
            Some(from) => prop_assert!(bcsm.allows(from, to), "{from:?} leads to {state:?}"),
            None => prop_assert_eq!(to, Point::Pic(bcsm.null())),
        }
    }
    Ok(())
}

/// Judged from the flows alone, as a gsmSCF would: each report uses up a request for it.
fn only_armed_events_are_reported(run: &Run) -> TestCaseResult {
    let mut requests: BTreeMap<_, Vec<&BcsmEvent>> = BTreeMap::new();
    for flow in flows(run) {
        let requests = requests.entry(flow.dialogue).or_default();
        match &flow.message {
            Message::Instruction(Instruction::RequestReportBcsmEvent(request)) => {
                requests.extend(&request.bcsm_events);
            }
            Message::Report(Report::EventReportBcsm(report)) => {
                let (dp, leg) = (report.event_type_bcsm, report.leg_id);
                let asks = |event: &&BcsmEvent| asks_for(event, dp, leg, report.message_type);
                let rearmed = requests.iter().any(|event| asks(event) && event.automatic_rearm);
                let request = requests.iter().position(asks);
                prop_assert!(request.is_some(), "nothing armed {report:?}");
                if let Some(request) = request.filter(|_| !rearmed) {
                    requests.remove(request);
                }
            }
            _ => {}
        }
    }
    Ok(())
}

fn asks_for(event: &BcsmEvent, dp: Dp, leg: LegId, message_type: MessageType) -> bool {
    let mode = match message_type {
        MessageType::Request => MonitorMode::Interrupted,
        MessageType::Notification => MonitorMode::NotifyAndContinue,
    };
    (event.event_type_bcsm, event.leg_id, event.monitor_mode) == (dp, Some(leg), mode)
}

fn nothing_is_sent_after_closing(run: &Run) -> TestCaseResult {
    let mut closed = BTreeSet::new();
    for flow in flows(run) {
        let side = (flow.dialogue, &flow.from);
        prop_assert!(!closed.contains(&side), "its sender had closed the dialogue: {flow:?}");
        if let Message::Tcap(_) = flow.message {
            closed.insert(side);
        }
    }
    Ok(())
}

fn no_timer_outlives_its_call(run: &Run) -> TestCaseResult {
    let (mut begun, mut ended) = (BTreeSet::new(), BTreeSet::new());
    for record in &run.records {
        match &record.body {
            Body::State(State { entered: Entered::Bcsm(model, point), bcsm, .. })
                if *point == Point::Pic(model.null()) && !begun.insert(*bcsm) =>
            {
                ended.insert(Some(*bcsm));
            }
            Body::Timer(timer) => prop_assert!(!ended.contains(&timer.bcsm), "{timer:?}"),
            _ => {}
        }
    }
    Ok(())
}

/// A BCSM can have two gsmSSFs at once, so they are counted: each Initial DP starts one.
fn every_machine_is_at_rest(run: &Run) -> TestCaseResult {
    let mut last = BTreeMap::new();
    let mut idle = 0;
    for state in states(run) {
        match state.entered {
            Entered::Bcsm(bcsm, point) => _ = last.insert(state.bcsm, (bcsm, point)),
            Entered::Ssf(ssf) => idle += usize::from(ssf == SsfState::Idle),
        }
    }
    for (id, (bcsm, point)) in last {
        prop_assert_eq!(point, Point::Pic(bcsm.null()), "{:?} has not ended", id);
    }
    let opens = |flow: &&Flow| matches!(flow.message, Message::Report(Report::InitialDp(_)));
    prop_assert_eq!(idle, flows(run).filter(opens).count(), "a gsmSSF is not idle");
    Ok(())
}

/// What each party last noticed.
fn parties(records: &[Record]) -> BTreeMap<&Name, &Party> {
    let noticed = records.iter().filter_map(|record| match &record.body {
        Body::Party(party) => Some((&party.party, &**party)),
        _ => None,
    });
    noticed.collect()
}

/// An hour after the last random step, each call has either ended or joined two people.
fn nobody_is_left_waiting(run: &Run) -> TestCaseResult {
    let hour = run.step_ends[run.step_ends.len() - 1 - scenarios::CLOSING_STEPS];
    let parties = parties(&run.records[..run.records.partition_point(|it| it.at < hour)]);
    for party in parties.values().filter(|party| party.state != PartyState::Idle) {
        let other = party.with.first().and_then(|other| parties.get(other));
        prop_assert!(other.is_some_and(|it| it.with == [party.party.clone()]), "{party:?}");
    }
    Ok(())
}

fn every_party_is_idle(run: &Run) -> TestCaseResult {
    for party in parties(&run.records).into_values() {
        prop_assert!(party.state == PartyState::Idle && party.with.is_empty(), "{party:?}");
    }
    Ok(())
}
