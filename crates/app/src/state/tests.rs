use caravan_diagram::ladder::Detail;
use caravan_model::{
    Cause, Duration,
    step::{Action, PartyState},
};
use caravan_scenario::{
    Scenario,
    link::{Cursor, Link},
};

use super::{Msg, State};
use crate::examples::{EXAMPLES, FIRST_VISIT, STOCK_SERVICES};

fn open(text: &str) -> State {
    State::new(Link::to_start(text))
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
    assert_eq!(std::fs::read_dir(folder).unwrap().count(), EXAMPLES.len());
    for example in EXAMPLES {
        let scenario = Scenario::parse(example.text).unwrap();
        assert_eq!(scenario.title.as_deref(), Some(example.title()));
        let failures = scenario.check(&scenario.run(), example.text);
        assert!(failures.is_empty(), "{}: {failures:?}", example.title());
    }
}

#[test]
fn every_stock_service_is_valid() {
    for (name, rules) in STOCK_SERVICES {
        let rules = rules.replace('\n', "\n    ");
        let state = open(&format!("caravan: 1\nservices:\n  {name}:\n    key: 1\n    {rules}"));
        assert_eq!(state.document.problem, None);
    }
}

#[test]
fn a_link_to_any_moment_opens_at_that_moment() {
    let mut state = open(FIRST_VISIT.text);
    state.apply(Msg::Show(Detail::Everything));
    while state.delay().is_some() {
        state.apply(Msg::Tick);
        let opened = State::new(Link::parse(&state.fragment()).unwrap());
        assert_eq!((opened.cursor, opened.detail), (state.cursor, Detail::Everything));
        assert_eq!(opened.trace.records, state.trace.records);
    }
}

#[test]
fn live_time_becomes_one_wait_and_then_the_page_rests() {
    let mut state = open(FIRST_VISIT.text);
    play_until(&mut state, |state| state.delay().is_none());
    assert_eq!(steps(&state)[7..], ["bob answers", "40s pass"]);
    assert_eq!(state.cursor.now, Duration::from_secs(70));
    assert_eq!((state.entries, state.own), (0, false));
}

#[test]
fn acting_in_a_live_call_keeps_the_time_that_has_passed() {
    let mut state = open(FIRST_VISIT.text);
    play_until(&mut state, at(37));
    state.apply(Msg::Act("bob".into(), Action::HangUp));
    assert_eq!(steps(&state)[7..], ["bob answers", "7s pass", "bob hangs up"]);
    assert_eq!(state.notice, None);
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
fn a_run_of_typing_is_one_entry_in_the_history() {
    let mut state = open(FIRST_VISIT.text);
    let records = state.trace.records.len();
    state.apply(Msg::Type("caravan: [".into()));
    state.apply(Msg::Type("caravan: [1".into()));
    assert_eq!((state.entries, state.is_valid()), (1, false));
    assert_eq!(state.trace.records.len(), records);
}

#[test]
fn a_cursor_that_does_not_fit_is_moved_to_one_that_does() {
    let cursor = Cursor { shown: usize::MAX, now: Duration::from_millis(u64::MAX) };
    let state = State::new(Link { cursor, ..Link::to_start(FIRST_VISIT.text) });
    // The warning tone is due at 40s, and no cursor may be past a timer that has not expired.
    assert_eq!(
        state.cursor,
        Cursor { shown: state.trace.records.len(), now: Duration::from_millis(39_999) }
    );
}
