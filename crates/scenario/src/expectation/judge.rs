//! Expectations, judged as the records arrive. A record becomes JSON only if a matcher may want it.

use std::{collections::BTreeMap, rc::Rc};

use caravan_model::record::{Body, Record};
use serde_json::{Map, Value, json};

use super::{Expectation, Index, MOST_EXPLAINED, Matcher, variable};
use crate::{
    Run, Scenario, pattern,
    yaml::{self, Node},
};

/// Explaining a failure takes a pass over the trace, so none is explained in a longer run.
const LONGEST_EXPLAINED: usize = 20_000;

/// A kind of record, and perhaps the name of a flow.
type Sort = (&'static str, Option<&'static str>);
/// By JSON pointer and value, the expectations with a matcher that asks for that.
type Interests = BTreeMap<String, BTreeMap<String, Vec<usize>>>;

/// How one item of `expect` fares.
#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    /// The item on one line.
    pub text: String,
    /// Why it does not hold.
    pub failure: Option<String>,
    /// The last record that meets it, or the nearest if it fails.
    pub record: Option<usize>,
}

/// Follows one scenario's run. A clone is a checkpoint.
#[derive(Clone, Debug, Default)]
pub struct Judge {
    /// Each item of `expect` on one line, and how many expectations it stands for.
    items: Rc<[(String, usize)]>,
    interests: Rc<BTreeMap<Sort, Interests>>,
    /// For each expectation: how many records have met it, and the last of them.
    tallies: Vec<(usize, Option<usize>)>,
    seen: usize,
}

impl Scenario {
    /// One for each item of `expect`. `text` is what this scenario was parsed from.
    pub(crate) fn verdicts(&self, run: &Run, text: &str) -> Vec<Verdict> {
        let Ok(document) = yaml::parse(text) else { return Vec::new() };
        let mut judge = Judge::new(self, &document);
        run.records.iter().for_each(|record| judge.see(self, record));
        judge.verdicts(self, run.records.iter(), &run.vars)
    }
}

impl Judge {
    pub(crate) fn new(scenario: &Scenario, document: &Node) -> Self {
        let mut rest = scenario.expectations.as_slice();
        let items = document.child("expect").map_or(&[][..], Node::one_or_more).iter().map(|item| {
            // An item with vars stands for one expectation for each variable.
            let is_own = |it: &&Expectation| {
                matches!(it, Expectation::Variable { span, .. } if item.span.contains(&span.start))
            };
            let count = rest.iter().take_while(is_own).count().max(1).min(rest.len());
            rest = &rest[count..];
            (item.to_flow(), count)
        });
        Self {
            items: items.collect(),
            interests: interests(&scenario.expectations).into(),
            tallies: vec![(0, None); scenario.expectations.len()],
            seen: 0,
        }
    }

    /// How many records it has seen.
    pub fn seen(&self) -> usize {
        self.seen
    }

    /// Takes in the next record of the run.
    pub fn see(&mut self, scenario: &Scenario, record: &Record) {
        let index = Some(self.seen);
        self.seen += 1;
        let (kind, flow) = sort_of(record);
        let groups = [Some((kind, None)), flow.map(|_| (kind, flow))];
        let mut json = None;
        for (pointer, values) in
            groups.iter().filter_map(|it| self.interests.get(&(*it)?)).flatten()
        {
            let json = json.get_or_insert_with(|| json!(record));
            let interested = Index::key_at(json, pointer).and_then(|key| values.get(&key));
            for &place in interested.into_iter().flatten() {
                let (met, last) = &mut self.tallies[place];
                let matcher = match scenario.expectations.get(place) {
                    Some(Expectation::InOrder(matchers)) => matchers.get(*met),
                    Some(Expectation::Count(matcher, _)) => Some(matcher),
                    _ => None,
                };
                if *last != index && matcher.is_some_and(|it| it.holds(json)) {
                    (*met, *last) = (*met + 1, index);
                }
            }
        }
    }

    /// One for each item of `expect`, given the records that it has seen and the vars after them.
    pub fn verdicts<'a>(
        &self,
        scenario: &Scenario,
        records: impl Iterator<Item = &'a Record>,
        vars: &Map<String, Value>,
    ) -> Vec<Verdict> {
        let mut all = scenario.expectations.iter().zip(&self.tallies);
        let (mut verdicts, mut failed) = (Vec::new(), Vec::new());
        for (text, count) in self.items.iter() {
            let own: Vec<_> = all.by_ref().take(*count).collect();
            let miss = own.iter().find(|(it, (met, _))| !holds(it, *met, vars));
            failed.extend(miss.map(|it| (verdicts.len(), it.0)));
            verdicts.push(Verdict {
                text: text.clone(),
                failure: miss.map(|(it, (met, _))| shortfall(it, *met)),
                record: miss.or(own.first()).and_then(|(_, (_, last))| *last),
            });
        }
        failed.retain(|(_, it)| self.seen <= LONGEST_EXPLAINED || matchers(it).is_empty());
        failed.truncate(MOST_EXPLAINED);
        let mut kinds: Vec<_> =
            failed.iter().flat_map(|(_, it)| matchers(it)).flat_map(|it| &it.kinds).collect();
        kinds.sort();
        kinds.dedup();
        let records = records.take(if kinds.is_empty() { 0 } else { self.seen });
        let mut index =
            Index::sparse(records.map(|it| Some(it).filter(|it| kinds.contains(&&sort_of(it).0))));
        for (place, expectation) in failed {
            if let Some((why, record)) = expectation.why_not(vars, &mut index) {
                (verdicts[place].failure, verdicts[place].record) = (Some(why), record);
            }
        }
        verdicts
    }
}

impl Expectation {
    /// Why it fails, if it does, and the nearest record.
    fn why_not(
        &self,
        vars: &Map<String, Value>,
        index: &mut Index,
    ) -> Option<(String, Option<usize>)> {
        let (fault, record) = self.holds(vars, index).err()?.explain(&index.records);
        Some((format!("{}. {}", fault.message, fault.help.trim_end_matches(':')), record))
    }
}

fn holds(expectation: &Expectation, met: usize, vars: &Map<String, Value>) -> bool {
    match expectation {
        Expectation::InOrder(matchers) => met == matchers.len(),
        Expectation::Count(_, times) => met == *times,
        Expectation::Variable { service, name, value, .. } => {
            pattern::equal(value, variable(vars, service, name))
        }
    }
}

/// What can be said of a failure without another look at the trace.
fn shortfall(expectation: &Expectation, met: usize) -> String {
    match expectation {
        Expectation::InOrder(all) => format!("the trace has {met} of these {} in order", all.len()),
        Expectation::Count(_, times) => format!("expected {times} of these, but found {met}"),
        Expectation::Variable { .. } => "it does not hold.".into(),
    }
}

fn matchers(expectation: &Expectation) -> &[Matcher] {
    match expectation {
        Expectation::InOrder(matchers) => matchers,
        Expectation::Count(matcher, _) => std::slice::from_ref(matcher),
        Expectation::Variable { .. } => &[],
    }
}

/// Each matcher is filed under the value that the fewest others ask for.
fn interests(expectations: &[Expectation]) -> BTreeMap<Sort, Interests> {
    let all = (0..).zip(expectations).flat_map(|(place, expectation)| {
        matchers(expectation).iter().map(move |it| (place, it, Index::leaves(it)))
    });
    let all: Vec<_> = all.collect();
    let mut demand = BTreeMap::<_, usize>::new();
    all.iter().flat_map(|it| &it.2).for_each(|leaf| *demand.entry(leaf).or_default() += 1);
    let mut interests = BTreeMap::<Sort, Interests>::new();
    for (place, matcher, leaves) in &all {
        let rarest = leaves.iter().min_by_key(|leaf| demand.get(leaf));
        let flows = matcher.flows.iter().map(|it| ("flow", Some(it.name)));
        let kinds = matcher.kinds.iter().filter(|_| matcher.flows.is_empty());
        for sort in flows.chain(kinds.map(|kind| (*kind, None))) {
            let (pointer, value) = rarest.cloned().unwrap_or(("/kind".into(), sort.0.into()));
            let values = interests.entry(sort).or_default().entry(pointer).or_default();
            let places = values.entry(value).or_default();
            if places.last() != Some(place) {
                places.push(*place);
            }
        }
    }
    interests
}

fn sort_of(record: &Record) -> Sort {
    let kind = match &record.body {
        Body::Flow(flow) => return ("flow", Some(flow.message.name())),
        Body::Step(_) => "step",
        Body::State(_) => "state",
        Body::Party(_) => "party",
        Body::Decision(_) => "decision",
        Body::Timer(_) => "timer",
        Body::Finding(_) => "finding",
        Body::Cdr(_) => "cdr",
        Body::Legs(_) => "legs",
    };
    (kind, None)
}
