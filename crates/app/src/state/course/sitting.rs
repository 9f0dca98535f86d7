//! The step of a lesson that the learner is at.

use caravan_model::Duration;
use caravan_scenario::{
    Diagnostic,
    lesson::{self, Exhibit, Lesson, Progress, Stage, Target},
};

use super::{CourseMsg, Undertaking};
use crate::state::{Aim, Details, Dialog, Drawer, Look, Msg, Pane, Shared, Side, State};

#[derive(Clone, PartialEq)]
pub struct Sitting {
    pub lesson: Shared<Lesson>,
    pub step: usize,
    pub stage: Shared<Stage>,
    pub targets: Vec<Target>,
    pub choice: Option<usize>,
    /// The learner has seen the task met. A later slip does not take that back.
    pub is_met: bool,
    progress: Progress,
}

impl Sitting {
    pub(super) fn new(lesson: Shared<Lesson>, step: usize) -> Result<Self, Diagnostic> {
        let (stage, targets) = (lesson.stage(step)?.into(), Vec::new());
        Ok(Self {
            lesson,
            step,
            stage,
            targets,
            choice: None,
            is_met: false,
            progress: Progress::Open,
        })
    }

    pub fn is_asking(&self) -> bool {
        self.stage.question.is_some() && self.choice.is_none()
    }

    pub fn awaits_action(&self) -> bool {
        !self.is_asking() && self.stage.task.is_some() && !self.is_met
    }

    pub fn is_done(&self) -> bool {
        !self.is_asking() && !self.awaits_action()
    }

    /// What leads on from a step that is done.
    pub fn onward(&self) -> Option<Msg> {
        self.is_done().then(|| match self.is_last() {
            true => Look::Dialog(Some(Dialog::Learn)).into(),
            false => CourseMsg::Step(self.step + 1).into(),
        })
    }

    pub fn is_last(&self) -> bool {
        self.step + 1 == self.lesson.step_count()
    }
}

impl State {
    pub fn sitting(&self) -> Option<&Sitting> {
        if let Undertaking::Lesson(it) = &self.course.as_ref()?.task { Some(it) } else { None }
    }

    fn sitting_mut(&mut self) -> Option<&mut Sitting> {
        if let Undertaking::Lesson(it) = &mut self.course.as_mut()?.task { Some(it) } else { None }
    }

    /// Time runs on only for a task, or a timer would give away the next answer.
    pub(in crate::state) fn holds_clock(&self) -> bool {
        self.sitting().is_some_and(|it| !it.awaits_action())
    }

    pub(super) fn set_stage(&mut self) {
        let Some(stage) = self.sitting().map(|it| it.stage.clone()) else { return };
        // A step's run is short, and must be over before anything in it is pointed at.
        let clock = std::mem::take(&mut self.clock);
        self.lay_before(stage.text.clone());
        self.clock = clock;
        self.view.start_afresh(true);
        (self.view.side, self.view.details) = Default::default();
        match &stage.exhibit {
            Some(Exhibit::Capture) => self.capture_own_run(),
            Some(Exhibit::Hex(hex)) => self.decode(hex),
            None => {}
        }
        let targets = stage.targets(&self.trace.early_records());
        self.view.pane = Pane::Flows;
        targets.iter().for_each(|target| self.point_at(target));
        self.sitting_mut().into_iter().for_each(|it| it.targets = targets.clone());
        self.face_task();
    }

    /// Acting at a record that was pointed at would cut the run short there.
    pub(super) fn face_task(&mut self) {
        if self.sitting().is_some_and(Sitting::awaits_action) {
            self.head_for(Aim::End(Duration::ZERO));
        }
    }

    fn point_at(&mut self, target: &Target) {
        use lesson::Pane as Part;
        let look = match target {
            Target::Record(record) => return self.visit(*record),
            Target::Telephone(_) | Target::Pane(Part::People | Part::Network) => {
                Look::Side(Side::People)
            }
            Target::Form(path) => Look::Form(path.clone()),
            Target::Point(model, _) => {
                let scenes = self.trace.bcsms(self.selected().unwrap_or(0), self.cursor.shown);
                let fitting = scenes.iter().filter(|it| it.latest.case.bcsm() == *model);
                let best = fitting.max_by_key(|it| (it.has_csi, it.last_change));
                // While the learner acts, the picture follows their call.
                let is_still = self.sitting().is_some_and(|it| it.stage.solved.is_none());
                self.view.apply(Look::Bcsm(best.map(|it| it.latest.bcsm).filter(|_| is_still)));
                Look::Pane(if is_still { Pane::Details } else { self.view.pane })
            }
            Target::Pane(Part::Build) => Look::Side(Side::Build),
            Target::Pane(Part::Steps) => Look::Side(Side::Steps),
            Target::Pane(Part::Text) => Look::Side(Side::Text),
            Target::Pane(Part::Ladder) => Look::Pane(Pane::Flows),
            Target::Pane(Part::Bcsm) => Look::Details(Details::Bcsm),
            Target::Pane(Part::State) => Look::Details(Details::Call),
            Target::Pane(Part::Map) => Look::Details(Details::Map),
            Target::Pane(Part::Inspector) => Look::Pane(Pane::Details),
            Target::Pane(Part::Scf) => Look::Drawer(Some(Drawer::Console)),
            Target::Pane(Part::Findings) => Look::Drawer(Some(Drawer::Findings)),
            Target::Pane(Part::Expectations) => Look::Drawer(Some(Drawer::Expectations)),
        };
        self.view.apply(look);
    }

    /// Plays the step's own ending, from where the step began. An edit has no place to play from.
    pub(super) fn play_solution(&mut self) {
        let Some(stage) = self.sitting().map(|it| it.stage.clone()) else { return };
        let Some(solved) = &stage.solved else { return };
        self.lay_before(stage.text.clone());
        let start = self.cursor;
        self.load(solved.clone());
        self.head_for(Aim::At(start));
        self.playing = true;
    }

    pub(super) fn judge_task(&mut self, has_new_run: bool) {
        let Some(sitting) = self.sitting().filter(|it| it.stage.task.is_some() && !it.is_met)
        else {
            return;
        };
        let progress = match self.trace.final_vars() {
            Some(vars) if has_new_run => sitting.stage.judge(&self.trace.early_records(), &vars),
            _ => sitting.progress,
        };
        let is_met = matches!(progress, Progress::Met { shown } if self.cursor.shown >= shown);
        self.sitting_mut().into_iter().for_each(|it| (it.progress, it.is_met) = (progress, is_met));
    }
}
