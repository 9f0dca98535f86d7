//! A run is a pure function of its text, however the page has come by it.

use std::cell::Cell;

use caravan_diagram::{
    ladder::{Detail, Filter},
    map::Map,
};
use caravan_model::{
    Duration,
    record::{Body, Subject},
    step::Action,
};
use caravan_scenario::{
    Scenario,
    link::{Cursor, Link},
};
use serde_json::json;

use super::open;
use crate::{
    examples::GROUPS,
    state::{BcsmScene, Msg, Notice, State},
};

/// One call that reports every second, and others meanwhile.
const LONG: &str = "caravan: 1
networks: {home: {latency: 20ms}}
subscribers: {alice: {msisdn: +441, o-csi: s}, bob: {msisdn: +442}}
lines: {carol: +443, dave: +444}
services:
  s:
    key: 1
    vars: {reports: 0}
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 1s}, requestReportBCSMEvent: {bcsmEvents: [{eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}]}, continue]
      - when: applyChargingReport
        set: {reports: reports + 1}
        send: [applyCharging: {maxCallPeriodDuration: 1s}]
expect:
  - in-order: [initialDP, applyChargingReport]
  - {count: applyChargingReport, times: 1}
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 2m
  - carol: {dial: dave}
  - dave: answer
  - wait: 2m
  - carol: hang-up
  - carol: answer
";

/// Time passes so fast that each slice of work is as short as it can be.
fn hurried() -> f64 {
    thread_local!(static NOW: Cell<f64> = const { Cell::new(0.0) });
    NOW.replace(NOW.get() + 1000.0)
}

fn finish(state: &mut State) {
    while state.has_work() {
        state.apply(Msg::Work);
    }
}

fn machine(it: BcsmScene) -> String {
    format!("{:?}", (it.latest, it.path, it.armed, it.ssfs, it.reports, it.timers))
}

/// All that the panes draw at a few cursors.
fn looks(state: &State) -> Vec<String> {
    let (trace, drawing) = (&state.trace, &state.drawing);
    let rows = 0..drawing.ladder.rows.len();
    let entered: Vec<_> = rows.clone().map(|row| drawing.lifelines.entered(row)).collect();
    let mut looks = vec![
        format!("{:?}", (trace.end, trace.next_expiry, trace.is_live, &trace.verdicts)),
        format!("{:?}", (&drawing.ladder, drawing.lifelines.bars(rows), entered, &drawing.found)),
        format!("{:?}", state.document.steps().map(|it| it.iter().collect::<Vec<_>>())),
    ];
    for shown in [1, 2, 3].map(|thirds| trace.records.len() * thirds / 3) {
        let branch = trace.branch(Cursor { shown, now: trace.time_of(shown) });
        looks.push(format!("{:?}", (branch.done, branch.kept, branch.wait, branch.dropped)));
        looks.push(format!("{:?}", (Map::new(trace.overview(), shown), trace.legs(shown))));
        looks.extend(trace.live_bcsms(shown).map(machine));
    }
    looks
}

#[track_caller]
fn assert_follows_from_its_text(state: &State) {
    let text = &state.document.text;
    let run = Scenario::parse(text).unwrap().run();
    assert!(state.trace.records.iter().eq(&run.records), "{text}");
    let mut fresh = open(text);
    fresh.apply(Msg::Filter(state.filter.clone()));
    fresh.apply(Msg::Search(state.search.clone()));
    assert_eq!(looks(state), looks(&fresh), "{text}");
}

fn random_move(state: &State, pick: &mut impl FnMut(usize) -> usize) -> Msg {
    let parties: Vec<_> = state.trace.network.parties().collect();
    let (party, other) = (parties[pick(parties.len())].0, parties[pick(parties.len())].1);
    let act = |action| Msg::Act(party.clone(), action);
    match pick(12) {
        0..=2 => Msg::Step(json!({&**party: {"dial": other}})),
        3 | 4 => act(Action::Answer),
        5 => act(Action::HangUp),
        6 => act(Action::Keys("1".parse().unwrap())),
        7 => Msg::Step(json!({"wait": format!("{}ms", pick(40_000))})),
        8 => Msg::Step(json!({&**party: "hang-up"})),
        9 => Msg::LetRing(party.clone()),
        _ => Msg::Play(true),
    }
}

#[test]
fn a_run_that_has_grown_is_the_run_of_its_final_text() {
    let mut seed = 23_078_u64;
    let mut pick = |range: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 33) as usize % range
    };
    let flow = LONG[..LONG.find("steps:").unwrap()].to_owned() + "steps: [alice: {dial: bob}]";
    let examples = GROUPS.iter().flat_map(|it| it.1).map(|it| it.text);
    for text in examples.chain([flow.as_str(); 3]) {
        let clock = (pick(2) == 0).then_some(hurried as fn() -> f64);
        let mut state = State::new(Link::to_start(text), clock);
        let detail = [Detail::Camel, Detail::Call, Detail::Everything][pick(3)];
        state.apply(Msg::Filter(Filter { detail, ..Filter::default() }));
        state.apply(Msg::Search("connect".into()));
        // Whatever is worked out on demand now has to grow too.
        looks(&state);
        for _ in 0..12 {
            finish(&mut state);
            let rows = if pick(10) == 0 { pick(60) } else { usize::MAX };
            state.apply(Msg::Seek(rows));
            state.apply(random_move(&state, &mut pick));
            for _ in 0..pick(30) {
                finish(&mut state);
                state.apply(Msg::Tick);
            }
        }
        finish(&mut state);
        assert_follows_from_its_text(&state);
    }
}

#[test]
fn acting_at_the_end_does_not_run_the_scenario_again() {
    let mut state = State::new(Link::to_start(LONG), Some(hurried));
    finish(&mut state);
    state.apply(Msg::Seek(usize::MAX));
    let before = state.trace.clone();
    state.apply(Msg::Act("bob".into(), Action::HangUp));
    assert!(state.trace.records.len() > before.records.len());
    assert!(std::ptr::eq(&state.trace.records[0], &before.records[0]));
    finish(&mut state);
    assert_follows_from_its_text(&state);
}

#[test]
fn a_link_into_a_long_run_keeps_its_place_until_the_run_gets_there() {
    let now = Duration::from_secs(200);
    let cursor = Cursor { shown: open(LONG).trace.records_by(now), now };
    let mut state = State::new(Link { cursor, ..Link::to_start(LONG) }, Some(hurried));
    assert!(state.is_running() && state.cursor.now < now);
    assert_eq!(Link::parse(&state.fragment()).unwrap().cursor, cursor);
    finish(&mut state);
    assert_eq!(state.cursor, cursor);
    assert_follows_from_its_text(&state);
}

#[test]
fn a_stopped_run_rests_and_can_go_on_or_be_forked() {
    let mut state = State::new(Link::to_start(LONG), Some(hurried));
    while state.trace.end < Duration::from_secs(5) {
        state.apply(Msg::Work);
    }
    state.apply(Msg::Stop(true));
    state.apply(Msg::Seek(usize::MAX));
    state.apply(Msg::Play(true));
    assert_eq!((state.has_work(), state.delay()), (false, None));

    let mut forked = state.clone();
    forked.apply(Msg::Act("bob".into(), Action::HangUp));
    assert!(matches!(forked.notice, Some(Notice::Forked(4, _))));
    state.apply(Msg::Stop(false));
    for mut state in [state, forked] {
        finish(&mut state);
        assert_follows_from_its_text(&state);
    }
}

#[test]
fn checkpoints_give_what_reading_from_the_start_would() {
    let trace = open(LONG).trace;
    let (mut reports, mut timers) = (json!(0), 0);
    for (index, record) in trace.records.iter().enumerate() {
        match &record.body {
            Body::Decision(decision) => {
                if let Subject::Rule { set, .. } = &decision.subject {
                    reports = set.first().map_or(reports, |it| it.1.clone());
                }
            }
            Body::Timer(timer) if timer.timer.to_string() == "Tcp" => {
                timers = usize::from(timer.duration.is_some());
            }
            _ => {}
        }
        assert_eq!(trace.vars(&"s".into(), None, index + 1)["reports"], reports);
        if index % 7 == 0 {
            let running = trace.live_bcsms(index + 1).flat_map(|it| it.timers);
            assert_eq!(running.filter(|it| it.0.timer.to_string() == "Tcp").count(), timers);
        }
    }
    assert!(reports.as_u64() > Some(200), "{reports}");
}

#[test]
fn a_network_too_large_for_the_page_is_refused() {
    let lines: String = (0..2001).map(|it| format!("\n  p{it}: +44{it}")).collect();
    let state = open(&format!("caravan: 1\nlines:{lines}"));
    let mistake = state.document.mistake.as_ref().unwrap();
    assert!(mistake.diagnostic.message.ends_with("and the page takes 2000"));
}
