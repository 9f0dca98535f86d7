//! One step of a lesson, and how the learner fares in it.

use std::{ops::Range, sync::Arc};

use caravan_model::record::{Body, Record};
use serde_json::{Map, Value};

use super::{Changes, Pointer, Target, changes::follow};
use crate::{
    diagnostic::Result,
    expectation::{Expectation, Index, met},
    yaml,
};

/// How many of the learner's latest actions are each tried as the start of an attempt.
const MOST_ATTEMPTS: usize = 12;

/// A step as it is written.
#[derive(Debug)]
pub struct Step {
    pub say: String,
    pub setup: Changes,
    pub pointer: Pointer,
    pub exhibit: Option<Exhibit>,
    pub prediction: Option<Prediction>,
    pub task: Option<Task>,
    pub expectations: Vec<Expectation>,
    /// Of the task, or else what is played after the prediction.
    pub solution: Changes,
    pub span: Range<usize>,
}

#[derive(Debug)]
pub struct Prediction {
    pub text: String,
    /// Each with its reply.
    pub choices: Vec<(String, String, Basis)>,
    pub span: Range<usize>,
}

/// What makes a choice right.
#[derive(Debug)]
pub enum Basis {
    Asserted(bool),
    Trace(Vec<Expectation>),
}

/// A step that is ready to be shown.
#[derive(Clone, Debug)]
pub struct Stage {
    /// The scenario as the step begins.
    pub text: String,
    pub say: String,
    pub exhibit: Option<Exhibit>,
    /// Comes before the task, if there are both.
    pub question: Option<Question>,
    pub task: Option<Task>,
    /// The scenario as the step ends, if that differs: for "Show me" if there is a task, and
    /// otherwise to be played once the question is answered.
    pub solved: Option<String>,
    pub(super) step: Arc<Step>,
    form: Option<Vec<String>>,
    /// The trace of `text`.
    pub(super) before: Vec<Record>,
}

/// What the page shows in place of the run.
#[derive(Clone, Debug, PartialEq)]
pub enum Exhibit {
    /// The run, exported and then imported as a capture.
    Capture,
    /// Hex digits to decode.
    Hex(String),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub text: String,
    pub choices: Vec<Choice>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub text: String,
    pub reply: String,
    pub right: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub text: String,
    /// Said once it is met.
    pub done: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Open,
    /// The learner has seen it happen once so many records are shown.
    Met {
        shown: usize,
    },
}

impl Stage {
    /// `text` is the scenario as the step before has left it.
    pub(super) fn new(step: &Arc<Step>, text: String) -> Result<Self> {
        let text = step.setup.apply(text)?;
        let form = step.pointer.form.as_ref().map(|(path, span)| {
            follow(&yaml::parse(&text)?, path, false, span).map(|(path, _)| path)
        });
        let solved = (!step.solution.is_empty()).then(|| step.solution.apply(text.clone()));
        let mut stage = Self {
            say: step.say.clone(),
            exhibit: step.exhibit.clone(),
            question: None,
            task: step.task.clone(),
            before: step.setup.outcome(&text)?.records,
            solved: solved.transpose()?,
            form: form.transpose()?,
            step: step.clone(),
            text,
        };
        stage.question = step.prediction.as_ref().map(|it| stage.mark(it)).transpose()?;
        Ok(stage)
    }

    /// The scenario as the step ends.
    pub(super) fn end(&self) -> &str {
        self.solved.as_ref().unwrap_or(&self.text)
    }

    fn mark(&self, prediction: &Prediction) -> Result<Question> {
        let run = self.step.solution.outcome(self.end())?;
        let mut index = Index::new(&run.records[self.first_judged(&run.records)..]);
        let choices = prediction.choices.iter().map(|(text, reply, basis)| Choice {
            text: text.clone(),
            reply: reply.clone(),
            right: match basis {
                Basis::Asserted(right) => *right,
                Basis::Trace(expected) => met(expected, &run.vars, &mut index).is_some(),
            },
        });
        Ok(Question { text: prediction.text.clone(), choices: choices.collect() })
    }

    /// What the step points at, a record first. `records` are those on show, also of a capture.
    pub fn targets(&self, records: &[Record]) -> Vec<Target> {
        let pointer = &self.step.pointer;
        let records = pointer.record.iter().flat_map(|it| it.select(&mut Index::new(records)));
        let form = self.form.clone().map(Target::Form);
        records.map(Target::Record).chain(pointer.fixed.iter().cloned()).chain(form).collect()
    }

    /// Judges the learner's whole run, wherever the cursor is. A step with no task is always met.
    pub fn judge(&self, records: &[Record], vars: &Map<String, Value>) -> Progress {
        if self.task.is_none() {
            return Progress::Met { shown: 0 };
        }
        let first = self.first_judged(records);
        // A false start must not count against a `never` or a `count` for good.
        let is_counted = |it: &Expectation| matches!(it, Expectation::Count(..));
        let may_retry = self.is_about_steps() && self.step.expectations.iter().any(is_counted);
        let retries = (first + 1..records.len()).rev().filter(|at| is_step(&records[*at]));
        let retries = retries.take(if may_retry { MOST_ATTEMPTS } else { 0 });
        let shown = [first].into_iter().chain(retries).find_map(|start| {
            let mut index = Index::new(&records[start..]);
            Some(start + met(&self.step.expectations, vars, &mut index)?)
        });
        shown.map_or(Progress::Open, |shown| Progress::Met { shown })
    }

    fn is_about_steps(&self) -> bool {
        self.step.solution.edits.is_empty() && !self.step.solution.steps.is_empty()
    }

    /// An edit applies from the start, so the whole run is judged. Otherwise only what the learner
    /// has added is, which may begin early if they went back in time to act.
    pub(super) fn first_judged(&self, records: &[Record]) -> usize {
        if !self.is_about_steps() {
            return 0;
        }
        let same = self.before.iter().zip(records).take_while(|(old, new)| old == new).count();
        // An edit on the side changes old records, and does not make them the learner's doing.
        let mut old_steps = self.before.iter().filter(|it| is_step(it));
        let end = self.before.last().map(|it| it.at);
        let first_new = records.iter().position(|it| match is_step(it) {
            true => old_steps.next().is_none_or(|old| (&old.body, old.at) != (&it.body, it.at)),
            false => Some(it.at) > end,
        });
        let is_cut_short = old_steps.next().is_some();
        if is_cut_short { same } else { first_new.unwrap_or(records.len()) }
    }
}

fn is_step(record: &Record) -> bool {
    matches!(record.body, Body::Step(_))
}
