//! A lesson or a challenge that is being taken. The document is then the learner's copy, which
//! lacks the questions and answers; the address goes on holding the whole file.

mod sitting;

use std::rc::Rc;

use caravan_model::Duration;
use caravan_scenario::{
    Diagnostic,
    lesson::Challenge,
    link::{Cursor, Link, Packed},
};

pub use self::sitting::Sitting;
use super::{Aim, Drawer, Look, Msg, Notice, Pane, Shared, Side, State};

/// In a link: the place is a step of the lesson; or the file is being written, and not taken.
const STEP_FLAG: &str = "l";
pub(super) const SOURCE_FLAG: &str = "s";

#[derive(Clone, PartialEq)]
pub struct Course {
    pub file: Rc<str>,
    packed: Shared<Packed>,
    pub task: Undertaking,
}

#[derive(Clone, PartialEq)]
pub enum Undertaking {
    Lesson(Sitting),
    Challenge(Repair),
}

#[derive(Clone, PartialEq)]
pub struct Repair {
    pub challenge: Shared<Challenge>,
    pub hints: usize,
    /// How many expectations failed when the present text was tested.
    pub failures: Option<usize>,
    pub gave_up: bool,
}

#[derive(Clone)]
pub enum CourseMsg {
    /// Take the lesson or challenge that is being written.
    Begin,
    Step(usize),
    Choose(usize),
    ShowMe,
    Hint,
    Test,
    /// Go on with this text of a challenge, or start again.
    Resume(Option<String>),
    EditSource,
    Leave,
}

impl From<CourseMsg> for Msg {
    fn from(message: CourseMsg) -> Self {
        Self::Course(message)
    }
}

impl Course {
    pub fn link(file: &str, step: usize) -> Link {
        let cursor = Cursor { shown: step, now: Duration::ZERO };
        Link { text: file.into(), cursor, view: STEP_FLAG.into() }
    }

    pub(super) fn fragment(&self) -> String {
        let step = if let Undertaking::Lesson(it) = &self.task { it.step } else { 0 };
        self.packed.fragment(Cursor { shown: step, now: Duration::ZERO }, STEP_FLAG)
    }

    pub fn title(&self) -> &str {
        let title = match &self.task {
            Undertaking::Lesson(it) => &it.lesson.title,
            Undertaking::Challenge(it) => &it.challenge.title,
        };
        title.as_deref().unwrap_or_default()
    }
}

impl State {
    fn repair_mut(&mut self) -> Option<&mut Repair> {
        let task = &mut self.course.as_mut()?.task;
        if let Undertaking::Challenge(it) = task { Some(it) } else { None }
    }

    /// Starts the lesson or challenge of the scenario that has just been opened, if it has one.
    pub(super) fn open_course(&mut self, place: usize, view: &str) {
        self.course = None;
        if !view.contains(SOURCE_FLAG) && self.trace.teaches() {
            let outcome = self.begin(if view.contains(STEP_FLAG) { place } else { 0 });
            self.report_course(outcome);
        }
    }

    fn report_course(&mut self, outcome: Result<(), Diagnostic>) {
        if let Err(Diagnostic { message, help, line, .. }) = outcome {
            let words = format!("That cannot be played: {message} (line {line}). {help}");
            self.notice = Some(Notice::Problem(words));
        }
    }

    fn begin(&mut self, step: usize) -> Result<(), Diagnostic> {
        let Some(scenario) = self.trace.scenario().filter(|_| self.is_valid()) else {
            return Ok(());
        };
        let (file, packed) =
            (self.document.text.as_str(), Shared::from(self.document.packed().clone()));
        let course = |task| Some(Course { file: file.into(), packed: packed.clone(), task });
        if let Some(lesson) = scenario.lesson(file) {
            let step = step.min(lesson.step_count() - 1);
            self.course = course(Undertaking::Lesson(Sitting::new(lesson.into(), step)?));
            self.set_stage();
        } else if let Some(challenge) = scenario.challenge(file) {
            let given = challenge.given()?;
            let repair =
                Repair { challenge: challenge.into(), hints: 0, failures: None, gave_up: false };
            self.course = course(Undertaking::Challenge(repair));
            self.lay_before(given);
            self.view.apply(Look::Pane(Pane::Flows));
        }
        Ok(())
    }

    /// Shows a text at rest at its end.
    fn lay_before(&mut self, text: String) {
        self.load(text);
        self.head_for(Aim::End(Duration::ZERO));
        (self.playing, self.notice, self.waived) = (false, None, None);
    }

    pub(super) fn apply_course(&mut self, message: CourseMsg) {
        let text = self.document.text.clone();
        match (message, self.course.as_ref().map(|it| it.file.clone())) {
            (CourseMsg::Begin, _) => self.apply(Msg::Choose(Link::to_start(&text))),
            (CourseMsg::Leave, _) => (self.course, self.own) = (None, false),
            (CourseMsg::EditSource, Some(file)) => {
                self.apply(Msg::Choose(Link { view: SOURCE_FLAG.into(), ..Link::to_start(&file) }));
                self.view.apply(Look::Side(Side::Text));
            }
            (message, _) => {
                // Undo comes back to the scenario, and not to what a step showed of it.
                if matches!(message, CourseMsg::Step(_)) {
                    self.leave_capture();
                }
                self.undoably(None, |it| {
                    let outcome = it.try_course(message);
                    it.report_course(outcome);
                });
            }
        }
    }

    fn try_course(&mut self, message: CourseMsg) -> Result<(), Diagnostic> {
        let text = self.document.text.clone();
        match (message, self.course.as_mut().map(|it| &mut it.task)) {
            (CourseMsg::Step(step), Some(Undertaking::Lesson(sitting))) => {
                *sitting = Sitting::new(sitting.lesson.clone(), step)?;
                self.set_stage();
            }
            (CourseMsg::Choose(choice), Some(Undertaking::Lesson(sitting))) => {
                match (sitting.choice.replace(choice), &sitting.stage.task) {
                    (Some(_), _) => {}
                    (None, Some(_)) => self.face_task(),
                    (None, None) => self.play_solution(),
                }
            }
            (CourseMsg::ShowMe, Some(Undertaking::Lesson(_))) => self.play_solution(),
            (CourseMsg::ShowMe, Some(Undertaking::Challenge(repair))) => {
                let solved = repair.challenge.solved()?;
                repair.gave_up = true;
                self.lay_before(solved);
            }
            (CourseMsg::Hint, Some(Undertaking::Challenge(repair))) => repair.hints += 1,
            (CourseMsg::Resume(text), Some(Undertaking::Challenge(repair))) => {
                let text = text.map_or_else(|| repair.challenge.given(), Ok)?;
                (repair.failures, repair.gave_up) = (None, false);
                self.lay_before(text);
            }
            (CourseMsg::Test, Some(Undertaking::Challenge(repair))) => {
                let attempt = repair.challenge.judge(&text)?;
                let failures = attempt.verdicts.iter().filter(|it| it.failure.is_some()).count();
                repair.failures = Some(failures);
                self.lay_before(attempt.text);
                self.view.apply(Look::Drawer(Some(Drawer::Expectations)));
            }
            _ => {}
        }
        Ok(())
    }

    /// Judges what a message has done to the learner's run.
    pub(super) fn follow_course(&mut self, has_new_run: bool, is_learners_edit: bool) {
        if is_learners_edit && let Some(repair) = self.repair_mut() {
            repair.failures = None;
        }
        self.judge_task(has_new_run);
    }
}
