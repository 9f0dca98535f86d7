//! Checking a run against what its scenario expects.

use std::ops::Range;

use caravan_model::Name;
use serde_json::{Value, json};

use crate::{
    Diagnostic, Run, Scenario,
    diagnostic::Fault,
    pattern::{self, Difference},
    yaml::to_yaml,
};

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

#[derive(Debug)]
pub struct Matcher {
    pub pattern: Value,
    pub span: Range<usize>,
}

/// An expectation that does not hold.
#[derive(Clone, Debug)]
pub struct Failure {
    pub diagnostic: Diagnostic,
    /// The index of the record that comes nearest, or that should not be there.
    pub record: Option<usize>,
}

impl Scenario {
    /// `text` is what this scenario was parsed from.
    pub fn check(&self, run: &Run, text: &str) -> Vec<Failure> {
        if !self.has_expectations() {
            return Vec::new();
        }
        let records: Vec<Value> = run.records.iter().map(|record| json!(record)).collect();
        let failed = self.expectations.iter().filter_map(|it| it.judge(run, &records).err());
        failed.map(|(fault, record)| Failure { diagnostic: fault.locate(text), record }).collect()
    }
}

type Verdict = Result<(), (Fault, Option<usize>)>;

impl Expectation {
    fn judge(&self, run: &Run, records: &[Value]) -> Verdict {
        match self {
            Self::InOrder(matchers) => {
                let mut from = 0;
                for matcher in matchers {
                    match matcher.find(records, from).next() {
                        Some(index) => from = index + 1,
                        None => return matcher.missing(records, from),
                    }
                }
                Ok(())
            }
            Self::Count(matcher, times) => {
                let found: Vec<_> = matcher.find(records, 0).collect();
                let message = format!("expected {times} such records, but found {}", found.len());
                match (found.get(*times), found.last()) {
                    _ if found.len() == *times => Ok(()),
                    (Some(extra), _) => {
                        matcher.fail(message, "This one is too many:", Some(*extra))
                    }
                    (None, Some(last)) => matcher.fail(message, "The last is:", Some(*last)),
                    (None, None) => matcher.missing(records, 0),
                }
            }
            Self::Variable { service, name, value, span } => {
                let found = run.vars.get(&**service).map_or(&Value::Null, |vars| &vars[name]);
                if pattern::equal(value, found) {
                    return Ok(());
                }
                let message = format!("expected {name} of {service} to end as {value}");
                Err((Fault::new(span.clone(), message, format!("It ends as {found}.")), None))
            }
        }
    }
}

impl Matcher {
    fn find(&self, records: &[Value], from: usize) -> impl Iterator<Item = usize> {
        (from..records.len()).filter(|index| pattern::matches(&self.pattern, &records[*index]))
    }

    fn fail(
        &self,
        message: impl Into<String>,
        help: impl Into<String>,
        record: Option<usize>,
    ) -> Verdict {
        Err((Fault::new(self.span.clone(), message, help), record))
    }

    fn missing(&self, records: &[Value], from: usize) -> Verdict {
        if let Some(early) = self.find(records, 0).last() {
            let message = "no such record follows the one that is expected before it";
            return self.fail(message, "It comes too early:", Some(early));
        }
        // Another flow, party or kind of record is further off than a wrong value.
        let weight = |it: &Difference| match it.field {
            _ if it.found.is_null() && !it.expected.is_boolean() => 4,
            "name" | "party" | "kind" | "machine" => 6,
            "at" => 1,
            _ => 2,
        };
        let distance = |index: &usize| {
            let differences = pattern::differences(&self.pattern, &records[*index]);
            (differences.iter().map(weight).sum::<u32>(), *index < from)
        };
        let Some(nearest) = (0..records.len()).min_by_key(distance) else {
            return self.fail("no record matches", "The trace is empty.", None);
        };
        let describe = |it: &Difference| {
            let shown =
                |value: &Value| if value.is_null() { "absent".into() } else { to_yaml(value) };
            format!("{} is {}, not {}", it.field, shown(it.found), shown(it.expected))
        };
        let differences: Vec<_> =
            pattern::differences(&self.pattern, &records[nearest]).iter().map(describe).collect();
        self.fail(
            "no record matches",
            format!("In the nearest record, {}:", differences.join("; ")),
            Some(nearest),
        )
    }
}
