//! Lessons, challenges and notes: scenarios with narration. Narration is Markdown, kept as text.
//!
//! The learner works on an ordinary scenario: the file without its `lesson` or `challenge`. No edit
//! of theirs can therefore change what is asked, and the answers are not in the editor.

mod challenge;
mod changes;
mod notes;
mod pointer;
mod rehearsal;
mod stage;

use std::{ops::Range, sync::Arc};

pub use challenge::{Attempt, Challenge};
pub use pointer::{Pane, Target};
pub use stage::{Choice, Exhibit, Progress, Question, Stage, Task};

pub(crate) use self::{
    challenge::Brief,
    changes::{Changes, Edit, Verb},
    notes::Note,
    pointer::{Occurrence, Pointer, Selector},
    stage::{Basis, Prediction, Step},
};
use crate::{
    Diagnostic, Run, Runner, Scenario,
    diagnostic::{Fault, Result},
    edit,
};

/// A step is prepared in one go, so a stranger's lesson could otherwise freeze the page.
pub const MOST_RECORDS: usize = 10_000;
const LARGEST_FILE: usize = 128 << 10;

/// What a file has beside its scenario.
#[derive(Clone, Debug)]
pub(crate) enum Teaching {
    Lesson(Vec<Arc<Step>>),
    Challenge(Arc<Brief>),
}

#[derive(Clone, Debug)]
pub struct Lesson {
    pub title: Option<String>,
    file: String,
    steps: Vec<Arc<Step>>,
}

impl Scenario {
    /// Whether it is a lesson or a challenge.
    pub fn teaches(&self) -> bool {
        self.teaching.is_some()
    }

    /// `text` is what this scenario was parsed from.
    pub fn lesson(&self, text: &str) -> Option<Lesson> {
        let Some(Teaching::Lesson(steps)) = &self.teaching else { return None };
        Some(Lesson { title: self.title.clone(), file: text.into(), steps: steps.clone() })
    }
}

impl Lesson {
    /// At least one.
    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// A step, counted from 0, as it begins when each one before it was done by its solution. So
    /// going on, going back, restarting and resuming are all the same, whatever the learner did.
    pub fn stage(&self, step: usize) -> Result<Stage, Diagnostic> {
        let stage = || {
            let Some(wanted) = self.steps.get(step) else {
                let help = format!("It has {} steps.", self.steps.len());
                return Err(Fault::new(0..0, "the lesson has no such step", help));
            };
            let mut earlier = self.steps.iter().take(step);
            let text = earlier.try_fold(without(&self.file, "lesson")?, |text, step| {
                step.solution.apply(step.setup.apply(text)?)
            })?;
            Stage::new(wanted, text)
        };
        stage().map_err(|fault| fault.locate(&self.file))
    }
}

fn short_run(scenario: &Scenario, span: &Range<usize>) -> Result<Run> {
    let (mut runner, mut work, mut place) = (Runner::new(scenario), 0, 0);
    while let Some(step) = scenario.steps.get(place) {
        let (records, is_over) = runner.take(place, step);
        (work, place) = (work + records.len().max(1), place + usize::from(is_over));
        if work > MOST_RECORDS {
            let message = format!("a lesson or challenge may run to {MOST_RECORDS} records");
            return Err(Fault::new(
                span.clone(),
                message,
                "Shorten its waits, or make fewer calls.",
            ));
        }
    }
    Ok(scenario.run())
}

fn without(text: &str, key: &str) -> Result<String> {
    if text.len() > LARGEST_FILE {
        let message = format!("a {key} may have {} KiB", LARGEST_FILE >> 10);
        return Err(Fault::new(0..0, message, "Split it into several."));
    }
    edit::set(text, &[key], None).map_err(|it| Fault::new(0..0, it.message, it.help))
}
