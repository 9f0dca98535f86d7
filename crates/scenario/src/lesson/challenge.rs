//! A broken scenario to mend.

use std::{ops::Range, sync::Arc};

use super::{Changes, Teaching, changes::put, without};
use crate::{Diagnostic, Scenario, Verdict, edit, yaml};

/// A challenge as it is written.
#[derive(Debug)]
pub struct Brief {
    pub complaint: String,
    pub hints: Vec<String>,
    pub explanation: Option<String>,
    pub solution: Changes,
    pub span: Range<usize>,
}

#[derive(Clone, Debug)]
pub struct Challenge {
    pub title: Option<String>,
    pub description: Option<String>,
    pub complaint: String,
    /// The gentlest first.
    pub hints: Vec<String>,
    /// For when it is mended, or given up.
    pub explanation: Option<String>,
    file: String,
    pub(super) brief: Arc<Brief>,
}

/// How the learner's network fares in the challenge's own test.
#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    /// Their scenario with the challenge's `steps` and `expect`.
    pub text: String,
    /// Their records are those of the run of `text`.
    pub verdicts: Vec<Verdict>,
}

impl Attempt {
    pub fn passes(&self) -> bool {
        self.verdicts.iter().all(|it| it.failure.is_none())
    }
}

impl Scenario {
    /// `text` is what this scenario was parsed from.
    pub fn challenge(&self, text: &str) -> Option<Challenge> {
        let Some(Teaching::Challenge(brief)) = &self.teaching else { return None };
        Some(Challenge {
            title: self.title.clone(),
            description: self.description.clone(),
            complaint: brief.complaint.clone(),
            hints: brief.hints.clone(),
            explanation: brief.explanation.clone(),
            file: text.into(),
            brief: brief.clone(),
        })
    }
}

impl Challenge {
    /// The scenario that the learner starts from.
    pub fn given(&self) -> Result<String, Diagnostic> {
        without(&self.file, "challenge").map_err(|it| it.locate(&self.file))
    }

    pub fn solved(&self) -> Result<String, Diagnostic> {
        self.brief.solution.apply(self.given()?).map_err(|it| it.locate(&self.file))
    }

    /// Puts the learner's scenario to the challenge's own steps and expectations, so that test
    /// calls do no harm and changing the test does no good. It is an error if the scenario has a
    /// mistake, or lacks a party or service that the test names.
    pub fn judge(&self, text: &str) -> Result<Attempt, Diagnostic> {
        let original = yaml::parse(&self.file).map_err(|it| it.locate(&self.file))?;
        let own = yaml::parse(text).map_err(|it| it.locate(text))?;
        let mut text = text.to_owned();
        for key in ["steps", "expect"] {
            text = match (original.child(key), own.child(key)) {
                (Some(wanted), Some(found)) if wanted.to_flow() == found.to_flow() => text,
                (Some(wanted), _) => put(&text, &[key], wanted)?,
                (None, _) => edit::set(&text, &[key], None)?,
            };
        }
        let scenario = Scenario::parse(&text)?;
        Ok(Attempt { verdicts: scenario.verdicts(&scenario.run(), &text), text })
    }
}
