//! Learners who fumble, go back in time, or change things that they were not asked to.

use caravan_model::{Duration, record::Body};
use caravan_scenario::{
    edit,
    lesson::{Pane, Progress, Stage, Target},
};

use crate::fixture::{NETWORK, is_met, lesson, parse, run};

const CALL: &str = "steps: [alice: {dial: bob}, wait: 2s, alice: hang-up]\n";

/// A step that begins after one call.
fn stage(step: &str) -> Stage {
    lesson(&format!("{NETWORK}{CALL}lesson:\n  - {{say: Hello, {step}}}\n")).stage(0).unwrap()
}

fn ringing() -> Stage {
    stage(
        "task: Call, expect: [in-order: {party: bob, state: ringing}], solution: [alice: {dial: bob}]",
    )
}

fn then(text: &str, steps: &str) -> String {
    let steps = edit::written(steps).unwrap();
    let push = |text: String, step| edit::push(&text, &["steps"], step).unwrap();
    steps.as_array().unwrap().iter().fold(text.into(), push)
}

#[test]
fn an_earlier_call_does_not_meet_a_task() {
    let stage = ringing();
    assert!(!is_met(&stage, &stage.text));
    assert!(!is_met(&stage, &then(&stage.text, "[wait: 5s, bob: {dial: alice}]")));
    assert!(is_met(
        &stage,
        &then(&stage.text, "[alice: {dial: 123}, wait: 9s, alice: {dial: bob}]")
    ));
}

#[test]
fn nor_does_it_once_an_edit_has_changed_its_records() {
    let stage = ringing();
    let edited = edit::set_yaml(&stage.text, &["services", "s", "key"], "8").unwrap();
    assert!(!is_met(&stage, &edited));
    assert!(is_met(&stage, &then(&edited, "[alice: {dial: bob}]")));
}

#[test]
fn acting_in_the_past_counts() {
    let stage = ringing();
    let rewound = edit::continue_steps(&stage.text, 0, Duration::from_secs(1), None).unwrap();
    assert!(!is_met(&stage, &rewound));
    assert!(is_met(&stage, &then(&rewound, "[alice: {dial: bob}]")));
    let cut = edit::continue_steps(&stage.text, 1, Duration::ZERO, None).unwrap();
    assert!(!is_met(&stage, &cut));
}

#[test]
fn a_false_start_is_forgiven() {
    let stage = stage(
        "task: Fail, expect: [in-order: initialDP, never: ACM], solution: [alice: {dial: 123}]",
    );
    let wrong = then(&stage.text, "[alice: {dial: bob}, alice: hang-up]");
    assert!(!is_met(&stage, &wrong));
    assert!(is_met(&stage, &then(&wrong, "[alice: {dial: 123}]")));
}

#[test]
fn time_alone_can_meet_a_task() {
    let stage = stage(
        "setup: [alice: {dial: bob}], task: Wait, expect: [in-order: REL], solution: [wait: 3m]",
    );
    assert!(!is_met(&stage, &then(&stage.text, "[wait: 1m]")));
    assert!(is_met(&stage, &then(&stage.text, "[wait: 2m]")));
}

#[test]
fn an_edit_is_judged_on_the_whole_run() {
    let stage = stage(
        "task: Refuse, expect: [in-order: [initialDP, releaseCall]], \
         solution: {set: {services/s/rules/1/send/1: releaseCall}}",
    );
    let own =
        edit::set_yaml(&stage.text, &["services", "s", "rules", "0", "send"], "{releaseCall: 1}");
    assert!(is_met(&stage, &own.unwrap()));
}

#[test]
fn a_task_says_how_far_the_cursor_must_get() {
    let stage = ringing();
    let run = run(stage.solved.as_ref().unwrap());
    let Progress::Met { shown } = stage.judge(&run.records, &run.vars) else { panic!() };
    assert!(matches!(&run.records[shown - 1].body, Body::Party(it) if &*it.party == "bob"));
    assert_eq!(run.records[shown - 1].at, Duration::from_secs(2));
}

#[test]
fn a_step_begins_with_the_solutions_before_it_and_without_the_lesson() {
    let lesson = lesson(&format!(
        "{NETWORK}lesson:
  - say: One
    task: Go
    expect: [in-order: {{updateLocation: {{}}, from: vlr-far}}]
    solution: [alice: {{move: {{msc: far}}}}]
  - {{say: Two, setup: [wait: 1s]}}
  - {{say: Three, afresh: true}}
"
    ));
    let steps = |step| parse(&lesson.stage(step).unwrap().text).steps.len();
    assert_eq!([0, 1, 2].map(steps), [0, 2, 0]);
    assert_eq!(lesson.stage(0).unwrap().text, NETWORK);
    assert!(lesson.stage(3).is_err());
}

#[test]
fn the_trace_marks_a_prediction() {
    let stage = stage(
        "ask: What, then: [bob: busy, alice: {dial: bob}], choices: [\
         {say: Rings, reply: a, expect: [in-order: ACM]}, \
         {say: Busy, reply: b, expect: [in-order: {REL: {cause: 17}}]}, {say: Other, reply: c}]",
    );
    let marks: Vec<_> = stage.question.unwrap().choices.iter().map(|it| it.right).collect();
    assert_eq!(marks, [false, true, false]);
}

#[test]
fn a_pointer_gives_its_targets() {
    let stage = stage(
        "point: {pane: state, form: services/s/rules/1, telephone: Bob, record: IAM, occurrence: 2}",
    );
    let records = run(&stage.text).records;
    let is_iam =
        |at: &usize| matches!(&records[*at].body, Body::Flow(it) if it.message.name() == "IAM");
    let expected = [
        Target::Record((0..records.len()).filter(is_iam).nth(1).unwrap()),
        Target::Telephone("bob".into()),
        Target::Pane(Pane::State),
        Target::Form(["services", "s", "rules", "0"].map(String::from).into()),
    ];
    assert_eq!(stage.targets(&records), expected);
    assert_eq!(stage.targets(&[]), expected[1..]);
}
