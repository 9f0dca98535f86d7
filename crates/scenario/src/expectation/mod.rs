//! Checking a run against what its scenario expects.

mod index;
mod matcher;
mod verdicts;

use std::ops::Range;

use caravan_model::Name;
use index::Index;
pub use matcher::Matcher;
use serde_json::Value;
pub use verdicts::{Verdict, expecting};

use crate::{Diagnostic, Run, Scenario, diagnostic::Fault, pattern};

/// Explaining a failure takes a pass over the trace and the text, and nobody reads more.
const MOST_EXPLAINED: usize = 20;

#[derive(Debug)]
pub enum Expectation {
    InOrder(Vec<Matcher>),
    /// `never` is a count of 0.
    Count(Matcher, usize),
    Variable {
        service: Name,
        name: String,
        value: Value,
        span: Range<usize>,
    },
}

/// An expectation that does not hold.
#[derive(Clone, Debug)]
pub struct Failure {
    pub diagnostic: Diagnostic,
    /// The index of the record that comes nearest, or that should not be there.
    pub record: Option<usize>,
}

impl Scenario {
    /// The first 20 failures, then one that counts the rest. `text` is what this scenario was
    /// parsed from.
    pub fn check(&self, run: &Run, text: &str) -> Vec<Failure> {
        if !self.has_expectations() {
            return Vec::new();
        }
        let mut index = Index::new(&run.records);
        let misses: Vec<_> =
            self.expectations.iter().filter_map(|it| it.judge(run, &mut index).err()).collect();
        let explained = misses.iter().take(MOST_EXPLAINED).map(|it| it.explain(&index.records));
        let rest = misses.get(MOST_EXPLAINED).map(|first| {
            let count = misses.len() - MOST_EXPLAINED;
            let message = format!("of the expectations from here on, {count} more fail");
            (Fault::new(first.span(), message, "Mend the ones above to see why."), None)
        });
        let failure =
            |(fault, record): (Fault, _)| Failure { diagnostic: fault.locate(text), record };
        explained.chain(rest).map(failure).collect()
    }
}

/// How an expectation fails.
enum Miss<'a> {
    /// Nothing matches, and a match had to be at `from` or later.
    Absent {
        matcher: &'a Matcher,
        from: usize,
    },
    Known {
        fault: Fault,
        record: Option<usize>,
    },
}

impl Miss<'_> {
    fn at(matcher: &Matcher, message: &str, help: &str, record: usize) -> Self {
        Self::Known { fault: Fault::new(matcher.span.clone(), message, help), record: Some(record) }
    }

    fn span(&self) -> Range<usize> {
        match self {
            Self::Absent { matcher, .. } => matcher.span.clone(),
            Self::Known { fault, .. } => fault.span.clone(),
        }
    }

    fn explain(&self, records: &[Value]) -> (Fault, Option<usize>) {
        match self {
            Self::Absent { matcher, from } => {
                let (help, record) = matcher.nearest(records, *from);
                (Fault::new(self.span(), "no record matches", help), record)
            }
            Self::Known { fault, record } => (fault.clone(), *record),
        }
    }
}

impl Expectation {
    fn judge(&self, run: &Run, index: &mut Index) -> Result<(), Miss<'_>> {
        match self {
            Self::InOrder(matchers) => in_order(matchers, index),
            Self::Count(matcher, times) => count(matcher, *times, index),
            Self::Variable { service, name, value, span } => {
                let found = run.vars.get(&**service).map_or(&Value::Null, |vars| &vars[name]);
                if pattern::equal(value, found) {
                    return Ok(());
                }
                let message = format!("expected {name} of {service} to end as {value}");
                let fault = Fault::new(span.clone(), message, format!("It ends as {found}."));
                Err(Miss::Known { fault, record: None })
            }
        }
    }
}

fn in_order<'a>(matchers: &'a [Matcher], index: &mut Index) -> Result<(), Miss<'a>> {
    let mut from = 0;
    for matcher in matchers {
        let found = index.find(matcher);
        match (found.get(found.partition_point(|at| *at < from)), found.last()) {
            (Some(next), _) => from = next + 1,
            (None, Some(early)) => {
                let message = "no such record follows the one that is expected before it";
                return Err(Miss::at(matcher, message, "The last one comes too early:", *early));
            }
            (None, None) => return Err(Miss::Absent { matcher, from }),
        }
    }
    Ok(())
}

fn count<'a>(matcher: &'a Matcher, times: usize, index: &mut Index) -> Result<(), Miss<'a>> {
    let found = index.find(matcher);
    let expected = match times {
        0 => "no such record".into(),
        1 => "1 such record".into(),
        _ => format!("{times} such records"),
    };
    let message = format!("expected {expected}, but found {}", found.len());
    match (found.get(times), found.last()) {
        _ if found.len() == times => Ok(()),
        (Some(extra), _) => Err(Miss::at(matcher, &message, "This one is too many:", *extra)),
        (None, Some(last)) => Err(Miss::at(matcher, &message, "The last is:", *last)),
        (None, None) => Err(Miss::Absent { matcher, from: 0 }),
    }
}
