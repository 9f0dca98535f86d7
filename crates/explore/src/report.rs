//! What a search has found and covered.

use std::collections::BTreeSet;

use caravan_engine::ServiceLogic;
use caravan_model::{
    Name,
    bcsm::{Bcsm, Point},
    message::report,
    record::{Body, Code, Entered, Record, Subject},
    step::{RuleChoice, Step, Watch},
};
use caravan_scenario::{
    Diagnostic, Rules, Scenario,
    link::{Cursor, Packed},
};
use serde::{Deserialize, Serialize};

use crate::{Kind, Search, fault::Fault, notes::RuleId, trail::Trail};

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// Those with the fewest steps come first, and unused rules last.
    pub findings: Vec<Finding>,
    pub states: usize,
    /// Every state within the bounds has been tried.
    pub complete: bool,
    /// What cut the search short, unless it was its caller.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<Limit>,
    /// How many distinct ends of a call there are.
    pub outcomes: usize,
    pub coverage: Coverage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Limit {
    Depth,
    States,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[non_exhaustive]
pub struct Finding {
    pub kind: Kind,
    pub message: String,
    /// The steps that cause it, in words.
    pub steps: Vec<String>,
    /// The text of a scenario that takes them.
    pub scenario: String,
    /// `#` and the fragment that opens that scenario at the bad moment.
    pub link: String,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[non_exhaustive]
pub struct Coverage {
    pub dps: Vec<PointCoverage>,
    pub pics: Vec<PointCoverage>,
    pub rules: Vec<RuleCoverage>,
}

/// Named as in the trace's `state` records.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[non_exhaustive]
pub struct PointCoverage {
    pub machine: String,
    pub point: String,
    pub reached: bool,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[non_exhaustive]
pub struct RuleCoverage {
    pub service: Name,
    /// Counted from 1.
    pub rule: u32,
    pub when: String,
    pub fired: bool,
}

#[derive(Default)]
pub struct Reached {
    points: BTreeSet<&'static str>,
    rules: BTreeSet<RuleId>,
}

impl Reached {
    pub fn of(records: &[Record]) -> Self {
        let mut reached = Self::default();
        for record in records {
            match &record.body {
                Body::State(state) if matches!(state.entered, Entered::Bcsm(..)) => {
                    reached.points.insert(state.entered.point());
                }
                Body::Decision(decision) => {
                    if let Subject::Rule { service, rule: Some(rule), .. } = &decision.subject {
                        reached.rules.insert((service.clone(), *rule));
                    }
                }
                _ => {}
            }
        }
        reached
    }

    pub fn add(&mut self, other: Self) {
        self.points.extend(other.points);
        self.rules.extend(other.rules);
    }
}

impl Search {
    /// Fails only if a finding's scenario would break a limit of the format.
    pub fn report(&self) -> Result<Report, Diagnostic> {
        let progress = self.progress();
        let complete = progress.waiting == 0 && self.limit.is_none();
        let coverage = self.coverage();
        let mut faults: Vec<_> = self.faults.values().cloned().collect();
        faults.sort_by_key(|(_, trail)| trail.length());
        // One missing instruction is worded differently when several requests wait for it.
        let mut stops = BTreeSet::new();
        faults.retain(|(fault, _)| fault.dp.is_none_or(|dp| stops.insert(dp.name())));
        let found = faults.into_iter().map(|(fault, trail)| match fault.needs_watch() {
            true => self.finding(fault, &trail.watched_steps()),
            false => self.finding(fault, &trail.steps()),
        });
        let start = self.plan.scenario.start();
        let unfired = coverage.rules.iter().filter(|it| complete && !it.fired);
        let findings = found.chain(unfired.filter_map(|it| self.unused(it, start.logic())));
        Ok(Report {
            findings: findings.collect::<Result<_, _>>()?,
            states: progress.states,
            complete,
            limit: self.limit,
            outcomes: self.outcomes.len(),
            coverage,
        })
    }

    fn coverage(&self) -> Coverage {
        let (mut dps, mut pics) = (Vec::new(), Vec::new());
        for bcsm in [Bcsm::Originating, Bcsm::Terminating] {
            for from in bcsm.transitions().iter().map(|it| it.from) {
                let (machine, point) = (bcsm.name().into(), from.name().into());
                let reached = self.reached.points.contains(from.name());
                let it = PointCoverage { machine, point, reached };
                let list = if matches!(from, Point::Dp(_)) { &mut dps } else { &mut pics };
                if !list.contains(&it) {
                    list.push(it);
                }
            }
        }
        let rules = self.plan.services.iter().flat_map(|service| {
            (1..).zip(&service.rules).map(|(rule, outline)| RuleCoverage {
                service: service.name.clone(),
                rule,
                when: outline.when.clone(),
                fired: self.reached.rules.contains(&(service.name.clone(), rule)),
            })
        });
        Coverage { dps, pics, rules: rules.collect() }
    }

    /// `fresh` are the services before any rule has fired.
    fn unused(
        &self,
        coverage: &RuleCoverage,
        fresh: &Rules,
    ) -> Option<Result<Finding, Diagnostic>> {
        let RuleCoverage { service, rule, .. } = coverage;
        let (index, outline) = (0..).zip(&self.plan.services).find(|it| it.1.name == *service)?;
        let (_, outline) = (1..).zip(&outline.rules).find(|(number, _)| number == rule)?;
        // A rule for an error is a precaution, and a sound service may never need it.
        let is_due = report::Report::ALL.iter().any(|it| it.name == outline.operation)
            && !outline.operation.ends_with(".error");
        if !is_due || self.written.rules.contains(&(service.clone(), *rule)) {
            return None;
        }
        let (code, message) = (Some(Code::UnusedRule), fresh.unused(index, *rule)?);
        // No run shows that something never happens, so the plainest whole call stands for all.
        let plainest = self.outcomes.values().min_by_key(|trail| trail.length());
        let check = Step::Watch(Watch::Fired(RuleChoice { service: service.clone(), rule: *rule }));
        let mut steps = plainest.map(Trail::steps).unwrap_or_default();
        steps.push(&check);
        Some(self.finding(Fault { kind: Kind::UnusedRule, code, message, dp: None }, &steps))
    }

    fn finding(
        &self,
        Fault { kind, message, .. }: Fault,
        steps: &[&Step],
    ) -> Result<Finding, Diagnostic> {
        let scenario = self.plan.write(steps, &message)?;
        let run = Scenario::parse(&scenario)?.run();
        let is_it = |it: &Record| matches!(&it.body, Body::Finding(it) if it.message == message);
        let cursor = match run.records.iter().zip(1..).filter(|(it, _)| is_it(it)).last() {
            Some((record, shown)) => Cursor { shown, now: record.at },
            None => Cursor { shown: run.records.len(), now: run.end() },
        };
        let link = format!("#{}", Packed::new(&scenario).fragment(cursor, ""));
        let steps = steps.iter().filter(|it| !matches!(it, Step::Watch(_)));
        let steps = steps.map(ToString::to_string).collect();
        Ok(Finding { kind, message, steps, scenario, link })
    }
}
