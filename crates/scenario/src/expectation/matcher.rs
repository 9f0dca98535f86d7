//! Part of a record, and the record that comes nearest to it.

use std::ops::Range;

use caravan_model::message::Definition;
use serde_json::{Value, json};

use super::Index;
use crate::{
    pattern::{Difference, differences},
    yaml::to_yaml,
};

#[derive(Debug)]
pub struct Matcher {
    pub pattern: Value,
    /// The kinds of record that have the pattern's fields.
    pub kinds: Vec<&'static str>,
    /// The flows that have its name or its `args`. Empty if it has neither.
    pub flows: Vec<&'static Definition>,
    pub span: Range<usize>,
}

impl Matcher {
    pub(super) fn holds(&self, record: &Value) -> bool {
        self.is_of_kind(record)
            && self.is_of_flow(record)
            && differences(&self.pattern, record).is_empty()
    }

    fn is_of_kind(&self, record: &Value) -> bool {
        record["kind"].as_str().is_some_and(|kind| self.kinds.contains(&kind))
    }

    fn is_of_flow(&self, record: &Value) -> bool {
        self.flows.is_empty() || self.flows.iter().any(|flow| record["name"] == flow.name)
    }

    pub fn why_absent(&self, index: &Index) -> String {
        as_sentence(&self.nearest(&index.records, 0).0)
    }

    /// The nearest record, and how it differs. `from` is where a match had to be, or later.
    pub(super) fn nearest(&self, records: &[Value], from: usize) -> (String, Option<usize>) {
        let protocol = json!(self.flows.first().map(|flow| flow.protocol));
        // Another flow, party or timer is further off than a wrong value.
        let weight = |it: &Difference| match it.field {
            "party" | "machine" | "timer" => 6,
            "at" => 1,
            _ if it.found.is_null() && !it.expected.is_boolean() => 3,
            _ => 2,
        };
        let distance = |index: &usize| {
            let record = &records[*index];
            let stranger = !self.is_of_flow(record);
            let unlike: u32 = self.differences(record).iter().map(weight).sum();
            // What happened instead comes next in a sequence, and otherwise last.
            let order = if from == 0 { records.len() - index } else { index.abs_diff(from) };
            (stranger, stranger && record["protocol"] != protocol, unlike, *index < from, order)
        };
        let candidates = (0..records.len()).filter(|index| self.is_of_kind(&records[*index]));
        let Some(nearest) = candidates.min_by_key(distance) else {
            return (format!("The trace has no {} record.", self.kinds.join(" or ")), None);
        };
        let differences: Vec<_> =
            self.differences(&records[nearest]).iter().map(describe).collect();
        let help = match differences.is_empty() {
            true => "No flow has such arguments. The nearest is:".into(),
            false => format!("In the nearest record, {}:", differences.join("; ")),
        };
        (help, Some(nearest))
    }

    /// The arguments of another flow are beside the point.
    fn differences<'a>(&'a self, record: &'a Value) -> Vec<Difference<'a>> {
        let mut all = differences(&self.pattern, record);
        if !self.is_of_flow(record) {
            all.retain(|it| self.pattern.get(it.field).is_some());
        }
        all
    }
}

/// Help that would lead up to a quoted record, for where none is quoted.
pub(super) fn as_sentence(help: &str) -> String {
    let Some(lead) = help.strip_suffix(':') else { return help.into() };
    match lead.starts_with("In the nearest") {
        true => format!("{lead}."),
        false => "Play the scenario to this point, and compare its trace.".into(),
    }
}

fn describe(difference: &Difference) -> String {
    let Difference { field, expected, found } = difference;
    let unit = if *field == "at" { "s" } else { "" };
    let shown =
        |value: &Value| if value.is_null() { "absent".into() } else { to_yaml(value) + unit };
    format!("{field} is {}, not {}", shown(found), shown(expected))
}
