//! Plays a lesson or a challenge through, as its author would before a class.

use caravan_model::record::Record;

use super::{Challenge, Lesson, Note, Progress, Stage, changes::spoiled, without};
use crate::{
    Diagnostic, Scenario,
    diagnostic::{Fault, Result},
    expectation::{Expectation, Index, first_miss},
};

/// Explaining one takes a pass over the trace, and nobody reads more.
const MOST_STRAY_NOTES: usize = 20;

struct Rehearsal<'a> {
    faults: Vec<Fault>,
    /// The notes that no run so far has a record for.
    stray: Vec<&'a Note>,
}

impl Scenario {
    /// `records` are those of the scenario as it stands.
    pub(crate) fn rehearse(&self, records: &[Record], text: &str) -> Vec<Diagnostic> {
        let mut rehearsal = Rehearsal { faults: Vec::new(), stray: self.notes.iter().collect() };
        rehearsal.see(records);
        let outcome = match (self.lesson(text), self.challenge(text)) {
            (Some(lesson), _) => rehearsal.lesson(&lesson),
            (_, Some(challenge)) => rehearsal.challenge(&challenge, &self.expectations, text),
            _ => Ok(()),
        };
        match outcome {
            Err(fault) => rehearsal.faults.push(fault),
            Ok(()) if rehearsal.stray.is_empty() => {}
            Ok(()) => {
                let mut index = Index::new(records);
                let stray = rehearsal.stray.iter().take(MOST_STRAY_NOTES);
                rehearsal.faults.extend(stray.map(|note| note.on.fault("note", &mut index)));
            }
        }
        rehearsal.faults.into_iter().map(|fault| fault.locate(text)).collect()
    }
}

impl Rehearsal<'_> {
    fn see(&mut self, records: &[Record]) {
        if !self.stray.is_empty() {
            let mut index = Index::new(records);
            self.stray.retain(|note| note.on.select(&mut index).is_empty());
        }
    }

    fn lesson(&mut self, lesson: &Lesson) -> Result<()> {
        let mut text = without(&lesson.file, "lesson")?;
        for step in &lesson.steps {
            let stage = Stage::new(step, text)?;
            self.see(&stage.before);
            self.pointer(&stage);
            self.prediction(&stage);
            self.solution(&stage)?;
            text = stage.end().into();
        }
        Ok(())
    }

    fn pointer(&mut self, stage: &Stage) {
        let Some(selector) = &stage.step.pointer.record else { return };
        let mut index = Index::new(&stage.before);
        if selector.select(&mut index).is_empty() {
            self.faults.push(selector.fault("pointer", &mut index));
        }
    }

    fn prediction(&mut self, stage: &Stage) {
        let (Some(question), Some(written)) = (&stage.question, &stage.step.prediction) else {
            return;
        };
        let right = question.choices.iter().zip(1..).filter(|(it, _)| it.right);
        let right: Vec<_> = right.map(|(_, number)| format!("{number}")).collect();
        let (message, help) = match right.len() {
            1 => return,
            0 => (
                "this prediction has no right answer",
                "No choice's `expect` holds when the step ends.".into(),
            ),
            _ => (
                "this prediction has more than one right answer",
                format!("Choices {} are right. Leave one.", right.join(" and ")),
            ),
        };
        self.faults.push(Fault::new(written.span.clone(), message, help));
    }

    fn solution(&mut self, stage: &Stage) -> Result<()> {
        let (step, Some(solved)) = (&stage.step, &stage.solved) else { return Ok(()) };
        let run = step.solution.outcome(solved)?;
        self.see(&run.records);
        if stage.task.is_none() {
            return Ok(());
        }
        let idle = step.setup.outcome(&stage.text)?;
        if stage.judge(&idle.records, &idle.vars) != Progress::Open {
            let help = "Expect something that only the learner's action brings about.";
            let message = "this task is met before the learner acts";
            self.faults.push(Fault::new(step.span.clone(), message, help));
        }
        if stage.judge(&run.records, &run.vars) == Progress::Open {
            let judged = &run.records[stage.first_judged(&run.records)..];
            let miss = first_miss(&step.expectations, judged, &run.vars);
            self.faults.extend(miss.map(|it| prefixed("the solution does not meet the task", it)));
        }
        Ok(())
    }

    fn challenge(&mut self, it: &Challenge, expected: &[Expectation], file: &str) -> Result<()> {
        let (given, solution) = (without(file, "challenge")?, &it.brief.solution);
        let run = solution.outcome(&given)?;
        if first_miss(expected, &run.records, &run.vars).is_none() {
            let help = "Add to `expect` what the customer misses, or break the scenario.";
            let message = "this challenge passes as it is given";
            self.faults.push(Fault::new(it.brief.span.clone(), message, help));
        }
        let solved = it.with_test(&solution.apply(given)?);
        let run = solution.outcome(&solved.map_err(|it| spoiled(&solution.span, it))?)?;
        self.see(&run.records);
        let miss = first_miss(expected, &run.records, &run.vars);
        self.faults.extend(miss.map(|it| prefixed("the challenge fails with its solution", it)));
        Ok(())
    }
}

fn prefixed(words: &str, fault: Fault) -> Fault {
    Fault { message: format!("{words}: {}", fault.message), ..fault }
}
