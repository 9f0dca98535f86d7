use caravan_scenario::{lesson::Target, link::Link};

use super::{open, play_until};
use crate::state::{CourseMsg, Dialog, Msg, Sitting, State, Undertaking};

fn files(folder: &str) -> Vec<String> {
    let folder = format!("{}/../../static/{folder}", env!("CARGO_MANIFEST_DIR"));
    let paths = std::fs::read_dir(folder).unwrap().map(|it| it.unwrap().path());
    paths.map(|it| std::fs::read_to_string(it).unwrap()).collect()
}

fn sitting(state: &State) -> &Sitting {
    state.sitting().unwrap()
}

#[test]
fn every_lesson_is_completed_through_the_pages_own_controls() {
    for file in files("lessons") {
        let mut state = open(&file);
        let mut pointed = 0;
        while state.view.dialog != Some(Dialog::Learn) {
            let place =
                format!("{:?}, step {}", sitting(&state).lesson.title, sitting(&state).step);
            assert!(state.notice.is_none() && state.is_valid(), "{place}");
            pointed +=
                sitting(&state).targets.iter().filter(|it| matches!(it, Target::Record(_))).count();
            if sitting(&state).is_asking() {
                assert!(sitting(&state).onward().is_none(), "{place}");
                state.apply(CourseMsg::Choose(0).into());
            }
            if sitting(&state).stage.task.is_some() {
                assert!(sitting(&state).onward().is_none() && state.is_at_end(), "{place}");
                state.apply(CourseMsg::ShowMe.into());
                play_until(&mut state, |it| sitting(it).is_done());
            }
            let reloaded = State::new(Link::parse(&state.fragment()).unwrap(), None);
            assert_eq!(sitting(&reloaded).step, sitting(&state).step, "{place}");
            state.apply(sitting(&state).onward().unwrap());
        }
        assert!(pointed > 0);
    }
}

#[test]
fn every_challenge_fails_as_given_and_passes_with_its_solution() {
    let failures = |state: &mut State| {
        state.apply(CourseMsg::Test.into());
        match &state.course.as_ref().unwrap().task {
            Undertaking::Challenge(repair) => repair.failures.unwrap(),
            Undertaking::Lesson(_) => panic!("this is a lesson"),
        }
    };
    for file in files("challenges") {
        let mut state = open(&file);
        assert!(failures(&mut state) > 0);
        state.apply(CourseMsg::ShowMe.into());
        assert_eq!(failures(&mut state), 0);
    }
}

#[test]
fn undo_returns_to_the_lesson_that_another_scenario_replaced() {
    let mut state = open("caravan: 1\nlesson: [say: One., say: Two.]\n");
    state.apply(CourseMsg::Step(1).into());
    state.apply(Msg::Adopt("caravan: 1\ntitle: Other\n".into()));
    assert!(state.course.is_none());
    state.apply(Msg::Undo);
    assert_eq!(sitting(&state).stage.say, "Two.");
}
