//! The breadth-first search.

use std::collections::{BTreeMap, BTreeSet, HashSet, VecDeque};

use caravan_engine::Watcher;
use caravan_scenario::{Diagnostic, Scenario};
use serde::{Deserialize, Serialize};

use crate::{
    Limit, Options,
    choices::successors,
    fault::{Fault, Identity},
    notes::Story,
    plan::Plan,
    report::Reached,
    trail::Trail,
    world::World,
};

/// To cancel one, stop advancing it. It can report at any time.
pub struct Search {
    pub(crate) plan: Plan,
    frontier: VecDeque<World>,
    seen: HashSet<u128>,
    /// The values of `vars` with which a call has been placed.
    called_with: BTreeSet<String>,
    pub(crate) faults: BTreeMap<Identity, (Fault, Trail)>,
    pub(crate) outcomes: BTreeMap<Story, Trail>,
    pub(crate) reached: Reached,
    /// What the scenario's own steps reach.
    pub(crate) written: Reached,
    pub(crate) limit: Option<Limit>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[non_exhaustive]
pub struct Progress {
    pub states: usize,
    /// Those of them whose choices have yet to be tried.
    pub waiting: usize,
    pub findings: usize,
}

/// What follows from one choice in one state.
pub struct Successor {
    world: World,
    fingerprint: u128,
    faults: Vec<(Fault, Trail)>,
    reached: Reached,
}

fn vars(world: &World) -> String {
    serde_json::Value::from(world.simulation.logic().vars()).to_string()
}

impl Search {
    /// Fails if `text` is no scenario, or has no call and nobody to call.
    pub fn new(text: &str, options: Options) -> Result<Self, Diagnostic> {
        let whole = Scenario::parse(text)?;
        let plan = Plan::new(text, &whole, options)?;
        let mut start = World::new(&plan);
        Ok(Self {
            plan,
            seen: HashSet::from([start.fingerprint()]),
            called_with: BTreeSet::from([vars(&start)]),
            frontier: VecDeque::from([start]),
            faults: BTreeMap::new(),
            outcomes: BTreeMap::new(),
            reached: Reached::default(),
            written: Reached::of(&whole.run().records),
            limit: None,
        })
    }

    /// Tries the choices of up to this many states, and says whether any are left.
    pub fn advance(&mut self, states: usize) -> bool {
        self.advance_with(states, |plan, batch| batch.iter().map(|it| expand(plan, it)).collect())
    }

    pub fn progress(&self) -> Progress {
        let (states, waiting) = (self.seen.len(), self.frontier.len());
        Progress { states, waiting, findings: self.faults.len() }
    }

    /// Results are taken in in the order of the frontier, so batches and threads change nothing.
    pub(crate) fn advance_with(
        &mut self,
        states: usize,
        expand_all: impl FnOnce(&Plan, Vec<World>) -> Vec<Vec<Successor>>,
    ) -> bool {
        let batch = self.frontier.drain(..states.max(1).min(self.frontier.len())).collect();
        for successor in expand_all(&self.plan, batch).into_iter().flatten() {
            let is_new = !self.seen.contains(&successor.fingerprint);
            if is_new && self.seen.len() >= self.plan.options.max_states {
                self.limit = Some(Limit::States);
                self.frontier.clear();
                break;
            }
            self.take_in(successor);
        }
        !self.frontier.is_empty()
    }

    fn take_in(&mut self, Successor { world, fingerprint, faults, reached }: Successor) {
        self.reached.add(reached);
        for (fault, trail) in faults {
            let identity = fault.identity();
            if self.faults.get(&identity).is_none_or(|(_, known)| trail.length() < known.length()) {
                self.faults.insert(identity, (fault, trail));
            }
        }
        if !self.seen.insert(fingerprint) || world.is_abandoned() {
            return;
        }
        if world.is_at_rest() {
            self.end_call(world);
        } else if world.depth < self.plan.options.max_depth {
            self.frontier.push_back(world);
        } else {
            self.limit = Some(Limit::Depth);
        }
    }

    fn end_call(&mut self, world: World) {
        self.outcomes.entry(world.call.notes.story.clone()).or_insert_with(|| world.trail.clone());
        if world.earlier_calls + 1 < self.plan.options.calls
            && !world.sees(Watcher::is_excused)
            && self.called_with.insert(vars(&world))
        {
            self.frontier.push_back(world.before_next_call(&self.plan));
        }
    }
}

pub fn expand(plan: &Plan, world: &World) -> Vec<Successor> {
    let mut all = Vec::new();
    successors(plan, world, &mut |mut world, effects| {
        let (fingerprint, reached) = (world.fingerprint(), Reached::of(&effects.records));
        all.push(Successor { world, fingerprint, faults: effects.faults, reached });
    });
    all
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use caravan_model::record::Body;

    use super::*;

    const SERVICE: &str = "caravan: 1
subscribers:
  alice: {msisdn: +447700900001, o-csi: timed}
  bob: {msisdn: +447700900002}
services:
  timed:
    key: 1
    vars: {used: 0}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent: {bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: interrupted}]}
          - applyCharging: {maxCallPeriodDuration: 1m, releaseIfdurationExceeded: true}
          - continue
      - {when: oAnswer, send: [continue]}
      - {when: applyChargingReport, set: {used: used + args.timeIfNoTariffSwitch}}
";

    /// Walks the whole tree without merging, and compares what follows from states that would merge.
    #[test]
    fn equal_states_have_equal_futures() {
        let mut search = Search::new(SERVICE, Options { calls: 1, ..Options::default() }).unwrap();
        let (mut ahead, mut futures, mut merges) = (search.frontier.clone(), HashMap::new(), 0);
        while let Some(mut world) = ahead.pop_front() {
            let mut future = Vec::new();
            successors(&search.plan, &world, &mut |mut next, effects| {
                // A step's number counts the steps before it, and `because` the records.
                let records = effects.records.into_iter().map(|it| (it.at, it.call, it.body));
                let records = records.filter(|it| !matches!(it.2, Body::Step(_)));
                future.push((next.fingerprint(), records.collect::<Vec<_>>()));
                ahead.push_back(next);
            });
            if let Some(earlier) = futures.insert(world.fingerprint(), future.clone()) {
                assert_eq!(earlier, future);
                merges += usize::from(!future.is_empty());
            }
        }
        while search.advance(64) {}
        assert!(merges > 0);
        assert_eq!(search.progress().states, futures.len());
    }
}
