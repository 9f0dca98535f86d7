//! A broken scenario to mend.

use std::{ops::Range, sync::Arc};

use super::{Changes, Teaching, changes::put, short_run, without};
use crate::{Diagnostic, Scenario, Verdict, edit, expectation::Expectation, yaml};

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
    pub complaint: String,
    /// The gentlest first.
    pub hints: Vec<String>,
    /// For when it is mended, or given up.
    pub explanation: Option<String>,
    file: String,
    /// Those that the expectations name, each with its service.
    variables: Vec<(String, String)>,
    pub(super) brief: Arc<Brief>,
}

/// How the learner's network fares in the challenge's own test.
#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    /// Their scenario with the challenge's test put back.
    pub text: String,
    /// Their records are those of the run of `text`.
    pub verdicts: Vec<Verdict>,
}

impl Scenario {
    /// `text` is what this scenario was parsed from.
    pub fn challenge(&self, text: &str) -> Option<Challenge> {
        let Some(Teaching::Challenge(brief)) = &self.teaching else { return None };
        let variables = self.expectations.iter().filter_map(|it| match it {
            Expectation::Variable { service, name, .. } => {
                Some((service.to_string(), name.clone()))
            }
            _ => None,
        });
        Some(Challenge {
            title: self.title.clone(),
            complaint: brief.complaint.clone(),
            hints: brief.hints.clone(),
            explanation: brief.explanation.clone(),
            file: text.into(),
            variables: variables.collect(),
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

    /// Puts the learner's scenario to the challenge's own test, so that trial calls do no harm and
    /// changing the test does no good. It is an error if the scenario has a mistake, or lacks a
    /// party or service that the test names.
    pub fn judge(&self, text: &str) -> Result<Attempt, Diagnostic> {
        let text = self.with_test(text)?;
        let scenario = Scenario::parse(&text)?;
        let run = short_run(&scenario, &(0..0)).map_err(|it| it.locate(&text))?;
        Ok(Attempt { verdicts: scenario.verdicts(&run, &text), text })
    }

    /// The test is the steps, the expectations, and the first values of the variables that they name.
    pub(super) fn with_test(&self, text: &str) -> Result<String, Diagnostic> {
        let original = yaml::parse(&self.file).map_err(|it| it.locate(&self.file))?;
        let own = yaml::parse(text).map_err(|it| it.locate(text))?;
        let variables = self.variables.iter().map(|(it, name)| vec!["services", it, "vars", name]);
        let variables = variables.filter(|path| own.at(&path[..2]).is_some());
        let mut paths = [vec!["steps"], vec!["expect"]].into_iter().chain(variables);
        paths.try_fold(text.to_owned(), |text, path| match (original.at(&path), own.at(&path)) {
            (Some(wanted), Some(found)) if wanted.to_flow() == found.to_flow() => Ok(text),
            (Some(wanted), _) => put(&text, &path, wanted),
            (None, _) => edit::set(&text, &path, None),
        })
    }
}
