//! Checking a run against what its scenario expects.

mod expecting;
mod index;
mod judge;
mod matcher;

use std::ops::Range;

use caravan_model::{Name, record::Record};
pub use expecting::expecting;
pub use index::Index;
pub use judge::{Judge, Verdict};
pub use matcher::Matcher;
use serde_json::{Map, Value};

use crate::{Diagnostic, Run, Scenario, diagnostic::Fault, lesson::Teaching, pattern};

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
    /// parsed from. A lesson, a challenge and notes are played through, and a
    /// challenge's expectations must hold only once it is solved.
    pub fn check(&self, run: &Run, text: &str) -> Vec<Failure> {
        let mut failures = match self.teaching {
            Some(Teaching::Challenge(_)) => Vec::new(),
            _ => self.failures(run, text),
        };
        let rehearsed = self.rehearse(&run.records, text).into_iter();
        failures.extend(rehearsed.map(|diagnostic| Failure { diagnostic, record: None }));
        failures
    }

    fn failures(&self, run: &Run, text: &str) -> Vec<Failure> {
        if self.expectations.is_empty() {
            return Vec::new();
        }
        let mut index = Index::new(&run.records);
        let misses: Vec<_> = self
            .expectations
            .iter()
            .filter_map(|it| it.holds(&run.vars, &mut index).err())
            .collect();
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

/// If they all hold, how many records it takes to see that.
pub fn met(all: &[Expectation], vars: &Map<String, Value>, index: &mut Index) -> Option<usize> {
    all.iter().try_fold(0, |shown, it| Some(it.holds(vars, index).ok()?.max(shown)))
}

/// Why the first that fails does.
pub fn first_miss(
    all: &[Expectation],
    records: &[Record],
    vars: &Map<String, Value>,
) -> Option<Fault> {
    let mut index = Index::new(records);
    let miss = all.iter().find_map(|it| it.holds(vars, &mut index).err())?;
    let (fault, _) = miss.explain(&index.records);
    Some(Fault { help: matcher::as_sentence(&fault.help), ..fault })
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
    /// How many records there are up to the last that it needs.
    fn holds(&self, vars: &Map<String, Value>, index: &mut Index) -> Result<usize, Miss<'_>> {
        match self {
            Self::InOrder(matchers) => in_order(matchers, index),
            Self::Count(matcher, times) => count(matcher, *times, index),
            Self::Variable { service, name, value, span } => {
                let found = variable(vars, service, name);
                if pattern::equal(value, found) {
                    return Ok(0);
                }
                let message = format!("expected {name} of {service} to end as {value}");
                let fault = Fault::new(span.clone(), message, format!("It ends as {found}."));
                Err(Miss::Known { fault, record: None })
            }
        }
    }
}

/// Null if the service has no such variable.
fn variable<'a>(vars: &'a Map<String, Value>, service: &str, name: &str) -> &'a Value {
    vars.get(service).map_or(&Value::Null, |vars| &vars[name])
}

fn in_order<'a>(matchers: &'a [Matcher], index: &mut Index) -> Result<usize, Miss<'a>> {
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
    Ok(from)
}

fn count<'a>(matcher: &'a Matcher, times: usize, index: &mut Index) -> Result<usize, Miss<'a>> {
    let found = index.find(matcher);
    let expected = match times {
        0 => "no such record".into(),
        1 => "1 such record".into(),
        _ => format!("{times} such records"),
    };
    let message = format!("expected {expected}, but found {}", found.len());
    match (found.get(times), found.last()) {
        _ if found.len() == times => Ok(found.last().map_or(0, |it| it + 1)),
        (Some(extra), _) => Err(Miss::at(matcher, &message, "This one is too many:", *extra)),
        (None, Some(last)) => Err(Miss::at(matcher, &message, "The last is:", *last)),
        (None, None) => Err(Miss::Absent { matcher, from: 0 }),
    }
}
