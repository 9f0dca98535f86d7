mod course;
mod growth;

use caravan_diagram::{
    compare::Change,
    ladder::{BarKind, Detail, Filter},
    map::{Circuit, Map},
};
use caravan_model::{
    Cause, Duration,
    bcsm::Dp,
    record::TimerName,
    step::{Action, PartyState},
};
use caravan_scenario::{
    Scenario,
    link::{Cursor, Link},
};
use serde_json::json;

use super::{Breakpoint, Direction, Drawer, Msg, Notice, State, Stride};
use crate::examples::{FIRST_VISIT, GROUPS, STOCK_SERVICES};

fn open(text: &str) -> State {
    State::new(Link::to_start(text), None)
}

fn play_until(state: &mut State, done: impl Fn(&State) -> bool) {
    for _ in 0..10_000 {
        if done(state) {
            return;
        }
        state.apply(Msg::Tick);
    }
    panic!("playback never got there");
}

fn at(seconds: u64) -> impl Fn(&State) -> bool {
    move |state| state.cursor.now == Duration::from_secs(seconds)
}

fn steps(state: &State) -> Vec<String> {
    Scenario::parse(&state.document.text).unwrap().steps.iter().map(ToString::to_string).collect()
}

#[test]
fn every_example_is_in_the_menu_and_meets_its_expectations() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../static/examples");
    let examples = GROUPS.iter().flat_map(|it| it.1);
    assert_eq!(std::fs::read_dir(folder).unwrap().count(), examples.clone().count());
    for example in examples {
        let scenario = Scenario::parse(example.text).unwrap();
        assert_eq!(scenario.title.as_deref(), Some(example.title()));
        let failures = scenario.check(&scenario.run(), example.text);
        assert!(failures.is_empty(), "{}: {failures:?}", example.title());
        let mut state = open(example.text);
        state.apply(Msg::Seek(usize::MAX));
        assert_eq!(state.question(), None, "{} ends with a question", example.title());
    }
}

#[test]
fn every_stock_service_is_valid() {
    for (name, rules) in STOCK_SERVICES {
        let rules = rules.replace('\n', "\n    ");
        let state = open(&format!("caravan: 1\nservices:\n  {name}:\n    key: 1\n    {rules}"));
        assert_eq!(state.document.mistake, None);
    }
}

#[test]
fn a_link_to_any_moment_opens_at_that_moment() {
    let mut state = open(FIRST_VISIT.text);
    state.apply(Msg::Filter(Filter { detail: Detail::Everything, ..Filter::default() }));
    while state.delay().is_some() {
        state.apply(Msg::Tick);
        let opened = State::new(Link::parse(&state.fragment()).unwrap(), None);
        assert_eq!((opened.cursor, opened.filter.detail), (state.cursor, Detail::Everything));
        assert!(opened.trace.records.iter().eq(state.trace.records.iter()));
    }
}

#[test]
fn live_time_becomes_one_wait_and_then_the_page_rests() {
    let mut state = open(FIRST_VISIT.text);
    play_until(&mut state, |state| state.delay().is_none());
    assert_eq!(steps(&state)[7..], ["bob answers", "40s pass"]);
    assert_eq!(state.cursor.now, Duration::from_secs(70));
    assert_eq!((state.history.can_undo(), state.own), (false, false));
}

#[test]
fn acting_in_a_live_call_keeps_the_time_that_has_passed() {
    let mut state = open(FIRST_VISIT.text);
    play_until(&mut state, at(37));
    state.apply(Msg::Act("bob".into(), Action::HangUp));
    assert_eq!(steps(&state)[7..], ["bob answers", "7s pass", "bob hangs up"]);
    assert!(state.notice.is_none());
}

#[test]
fn acting_in_the_middle_of_a_wait_forks_there() {
    let mut state = open(FIRST_VISIT.text);
    play_until(&mut state, at(2));
    state.apply(Msg::Act("bob".into(), Action::Reject));
    assert_eq!(steps(&state), ["alice dials +447700900002", "2s pass", "bob rejects the call"]);
    assert_eq!(
        state.trace.party(&"bob".into(), state.cursor.shown).noticed.state,
        PartyState::Idle
    );
}

#[test]
fn busy_also_turns_away_the_call_that_is_on_its_way() {
    let mut state = open(FIRST_VISIT.text);
    state.apply(Msg::Seek(3));
    state.apply(Msg::Act("bob".into(), Action::Busy));
    assert_eq!(steps(&state)[1..], ["bob is busy", "bob rejects the call"]);
    assert_eq!(
        state.trace.party(&"alice".into(), usize::MAX).noticed.cause,
        Some(Cause::USER_BUSY)
    );
}

#[test]
fn keys_pressed_faster_than_the_animation_all_count() {
    let mut state = open(FIRST_VISIT.text);
    state.apply(Msg::Seek(usize::MAX));
    for key in ["1", "2", "3"] {
        state.apply(Msg::Act("alice".into(), Action::Keys(key.parse().unwrap())));
    }
    assert_eq!(steps(&state)[8..], ["alice presses 1", "alice presses 2", "alice presses 3"]);
}

#[test]
fn an_action_that_the_rest_of_the_animation_overtakes_is_not_added() {
    let mut state = open("caravan: 1\nlines: {office: +441}\nsteps: [office: {dial: 5}]");
    state.apply(Msg::Seek(1));
    state.apply(Msg::Act("office".into(), Action::HangUp));
    assert_eq!(steps(&state), ["office dials 5"]);
    assert!(state.is_at_end());
}

#[test]
fn a_run_of_typing_keeps_the_last_good_run_and_is_undone_at_once() {
    let mut state = open(FIRST_VISIT.text);
    let records = state.trace.records.len();
    state.apply(Msg::Type("caravan: [".into(), 1));
    state.apply(Msg::Type("caravan: [1".into(), 1));
    assert_eq!((state.is_valid(), state.trace.records.len()), (false, records));
    state.apply(Msg::Undo);
    assert_eq!((&*state.document.text, state.history.can_undo()), (FIRST_VISIT.text, false));
    state.apply(Msg::Redo);
    assert_eq!(state.document.text, "caravan: [1");
}

#[test]
fn a_cursor_that_does_not_fit_is_moved_to_one_that_does() {
    let cursor = Cursor { shown: usize::MAX, now: Duration::from_millis(u64::MAX) };
    let state = State::new(Link { cursor, ..Link::to_start(FIRST_VISIT.text) }, None);
    // The warning tone is due at 40s, and no cursor may be past a timer that has not expired.
    assert_eq!(
        state.cursor,
        Cursor { shown: state.trace.records.len(), now: Duration::from_millis(39_999) }
    );
}

const NO_RULES: &str = "caravan: 1
subscribers: {alice: {msisdn: +441, o-csi: s}, bob: {msisdn: +442}}
services: {s: {key: 1}}
steps: [alice: {dial: bob}]";

fn rest(state: &mut State) {
    play_until(state, |state| state.delay().is_none());
}

#[test]
fn the_clock_stops_for_a_question_until_the_user_lets_it_go() {
    let mut state = open(NO_RULES);
    rest(&mut state);
    assert_eq!((state.cursor.now, state.view.drawer), (Duration::ZERO, Some(Drawer::Console)));
    state.apply(Msg::Play(true));
    rest(&mut state);
    assert_eq!((steps(&state).pop().unwrap(), state.question()), ("10s pass".into(), None));
}

#[test]
fn an_answer_that_leaves_the_call_waiting_is_asked_for_again() {
    let mut state = open(NO_RULES);
    rest(&mut state);
    let grant = json!({"applyCharging": {"maxCallPeriodDuration": "9s"}});
    state.apply(Msg::Step(json!({"s": {"send": [grant]}})));
    rest(&mut state);
    assert_eq!((state.cursor.now, state.question().is_some()), (Duration::ZERO, true));
}

#[test]
fn a_rule_made_from_an_answer_replaces_the_question() {
    let mut state = open(NO_RULES);
    rest(&mut state);
    state.apply(Msg::MakeRule(state.question().unwrap(), json!(["continue"])));
    assert_eq!(steps(&state).len(), 1);
    assert_eq!(state.trace.party(&"bob".into(), usize::MAX).noticed.state, PartyState::Ringing);
}

#[test]
fn a_step_with_a_mistake_changes_nothing() {
    let mut state = open(NO_RULES);
    state.apply(Msg::Step(json!({"wait": "soon"})));
    assert!(matches!(state.notice, Some(Notice::Problem(_))));
    assert_eq!((&*state.document.text, state.history.can_undo()), (NO_RULES, false));
}

#[test]
fn playing_stops_once_at_each_breakpoint() {
    let mut state = open(FIRST_VISIT.text);
    let points = [Breakpoint::Dp(Dp::OAnswer), Breakpoint::Operation("applyCharging")];
    points.into_iter().for_each(|point| state.apply(Msg::ToggleBreakpoint(point)));
    let hits = std::iter::from_fn(|| {
        state.apply(Msg::Play(true));
        rest(&mut state);
        state.hit
    });
    assert_eq!(hits.take(9).collect::<Vec<_>>(), [points[1], points[0], points[1], points[0]]);
}

#[test]
fn every_stride_comes_back_the_way_it_went() {
    for stride in [Stride::Row, Stride::Dp, Stride::Step] {
        let mut state = open(FIRST_VISIT.text);
        let mut go = |direction| {
            state.apply(Msg::Travel(stride, direction));
            state.selected()
        };
        let out = [(); 4].map(|()| go(Direction::Forward));
        assert!(out.is_sorted_by(|a, b| a < b), "{stride:?}");
        assert_eq!([(); 3].map(|()| go(Direction::Back)), [out[2], out[1], out[0]]);
    }
}

#[test]
fn a_comparison_starts_at_the_first_changed_element() {
    let mut state = open(FIRST_VISIT.text);
    state.apply(Msg::Pin(Some(state.trace.clone())));
    assert_eq!(state.drawing.comparison.as_ref().unwrap().changes, []);
    let path = ["services", "prepaid", "vars", "credit"].map(String::from);
    state.apply(Msg::Edit(path.into(), "20".into()));
    let changes = &state.drawing.comparison.as_ref().unwrap().changes;
    assert_eq!(changes[0].1, Change::Altered(vec!["maxCallPeriodDuration is 20, was 60".into()]));
    assert!(changes.iter().any(|it| matches!(it.1, Change::Removed(_))));
    assert!(changes.iter().any(|it| it.1 == Change::Added));
}

#[test]
fn a_timer_is_a_bar_and_an_answered_call_a_speech_path() {
    let state = open(FIRST_VISIT.text);
    let (ladder, trace) = (&state.drawing.ladder, &state.trace);
    let bars = state.drawing.lifelines.bars(0..ladder.rows.len()).into_iter();
    let ends = bars
        .filter(|it| it.kind == BarKind::Timer(TimerName::Tcp))
        .map(|it| ladder.rows.get(it.last_row).map(|row| trace.time_of(row.record).secs()));
    assert_eq!(ends.collect::<Vec<_>>(), [Some(24), None]);

    let circuits = |seconds| {
        let shown = trace.records_by(Duration::from_secs(seconds));
        let links = Map::new(trace.overview(), shown).links;
        links.iter().filter_map(|it| it.circuit).collect::<Vec<_>>()
    };
    assert_eq!(
        [circuits(1), circuits(5), circuits(25)],
        [vec![Circuit::Seized; 4], vec![Circuit::Through; 4], vec![]]
    );
}

#[test]
fn every_example_can_be_forked_at_its_start() {
    for example in GROUPS.iter().flat_map(|it| it.1) {
        let mut state = open(example.text);
        state.apply(Msg::Step(json!({"scf": "down"})));
        assert_eq!(steps(&state), ["scf goes down"], "{}", example.title());
    }
}
