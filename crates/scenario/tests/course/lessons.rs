//! Each lesson, done as the page does it.

use caravan_model::{record::Body, step::Action};
use caravan_scenario::lesson::{Exhibit, Stage, Target};

use crate::fixture::{failures, files, is_met, lesson, parse, read, run};

fn stages(text: &str) -> Vec<Stage> {
    let lesson = lesson(text);
    (0..lesson.step_count()).map(|step| lesson.stage(step).unwrap()).collect()
}

#[test]
fn each_lesson_passes_its_check() {
    let lessons = files("lessons");
    assert!(lessons.len() >= 14);
    for (name, text) in lessons {
        assert_eq!(failures(&text), [""; 0], "{name}");
    }
}

#[test]
fn each_lesson_points_asks_and_is_completed_by_acting() {
    for (name, text) in files("lessons") {
        let (about, stages) = (lesson(&text), stages(&text));
        assert!(
            about.title.is_some() && !parse(&text).description.unwrap().contains('\n'),
            "{name}"
        );
        assert!((6..=12).contains(&stages.len()), "{name}");
        assert!(stages.iter().any(|it| it.question.is_some()), "{name}");
        assert!(stages.iter().any(|it| it.task.is_some()), "{name}");
        let points = |it: &Stage| it.targets(&run(&it.text).records);
        assert!(stages.iter().flat_map(points).any(|it| matches!(it, Target::Record(_))), "{name}");
        for (stage, number) in stages.iter().zip(1..).filter(|it| it.0.task.is_some()) {
            assert!(!is_met(stage, &stage.text), "{name}, step {number}");
            assert!(is_met(stage, stage.solved.as_ref().unwrap()), "{name}, step {number}");
        }
    }
}

#[test]
fn only_the_lesson_about_failures_has_findings() {
    for (name, text) in files("lessons") {
        let ends = stages(&text).into_iter().map(|it| it.solved.unwrap_or(it.text));
        let mut records = ends.flat_map(|it| run(&it).records);
        let finding = records.find(|it| matches!(it.body, Body::Finding(_)));
        assert_eq!(finding.is_some(), name.contains("failures"), "{name}: {finding:?}");
    }
}

#[test]
fn the_first_lesson_needs_only_the_telephones_buttons() {
    let stages = stages(&read("static/lessons/01-basic-call.yaml"));
    let network = parse(&stages[0].text).network;
    for solved in stages.iter().filter_map(|it| it.solved.as_ref()) {
        assert_eq!(parse(solved).network, network);
        for record in run(solved).records {
            let Body::Step(step) = record.body else { continue };
            let action = step.action.unwrap();
            assert!(matches!(
                action,
                Action::Dial(_) | Action::Answer | Action::HangUp | Action::Busy
            ));
        }
    }
}

#[test]
fn the_last_lesson_shows_a_capture_and_hex() {
    let stages = stages(&read("static/lessons/14-reading-a-capture.yaml"));
    assert_eq!(stages[0].exhibit, Some(Exhibit::Capture));
    assert!(stages.iter().any(|it| matches!(it.exhibit, Some(Exhibit::Hex(_)))));
}

#[test]
fn each_whole_scenario_in_the_manual_passes_its_check() {
    let manual = read("docs/lessons.md");
    let blocks = manual.split("```yaml\n").filter_map(|it| it.split("```").next());
    let whole: Vec<_> = blocks.filter(|it| it.starts_with("caravan:")).collect();
    assert_eq!(whole.len(), 3);
    for text in whole {
        assert_eq!(failures(text), [""; 0]);
    }
}
