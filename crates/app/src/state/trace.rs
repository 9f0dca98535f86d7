//! A run, indexed so that the state at any cursor is found without reading all that came before.

use std::{
    cell::OnceCell,
    collections::{BTreeMap, BTreeSet},
};

use caravan_diagram::ladder::{Detail, Ladder};
use caravan_model::{
    BcsmId, CallId, Duration, Name,
    network::Network,
    record::{Body, Entered, Record, Subject},
    step::{PartyState, Step},
};
use caravan_scenario::{Scenario, Verdict, link::Cursor};
use caravan_wire::{Dialogue, Dissection, Export};
use serde_json::{Map, Value};

use super::machines::bcsm_of;

/// How far a cursor may be beyond the end, which keeps the wait that it implies writable.
const FURTHEST_AHEAD: Duration = Duration::from_secs(1000 * 3600);

#[derive(Default)]
pub struct Trace {
    title: Option<String>,
    pub description: Option<String>,
    pub network: Network,
    pub records: Vec<Record>,
    pub end: Duration,
    pub next_expiry: Option<Duration>,
    /// A call or a timer is still going at the end.
    pub is_live: bool,
    pub findings: Vec<usize>,
    pub verdicts: Vec<Verdict>,
    /// Each step in words.
    pub script: Vec<String>,
    /// The first record of each call.
    pub call_starts: BTreeMap<CallId, usize>,
    /// The services that skip their rules.
    pub manual: Vec<Name>,
    pub(super) initial_vars: Map<String, Value>,
    /// The decisions that say which rule ran, if any did.
    pub(super) rulings: Vec<usize>,
    /// Some record falls between two seconds.
    pub has_fractions: bool,
    /// For each step: when it ends, and its record unless it is a wait.
    steps: Vec<(Duration, Option<usize>)>,
    pub cdrs: Vec<usize>,
    pub(super) leg_changes: Vec<usize>,
    /// The steps of each party or node, and what a party notices.
    pub(super) actors: BTreeMap<Name, Vec<usize>>,
    /// The call in which each BCSM began.
    pub(super) homes: BTreeMap<BcsmId, CallId>,
    /// The BCSMs that are not back at Null when the run ends.
    pub(super) unfinished: BTreeSet<BcsmId>,
    overview: OnceCell<Ladder>,
    export: OnceCell<Export>,
    /// Where the records come from, if not from a run.
    captured: Option<(Dialogue, caravan_wire::Trace)>,
    /// The records about the BCSMs of each call.
    pub(super) calls: BTreeMap<CallId, Vec<usize>>,
}

/// How the steps change if the scenario goes on from a cursor.
pub struct Branch {
    /// The steps that have happened, and those of them that stay as they are.
    pub done: usize,
    pub kept: usize,
    pub wait: Duration,
    /// Steps other than waits that are lost.
    pub dropped: usize,
}

impl Trace {
    pub fn new(scenario: Scenario, text: &str) -> Self {
        let run = scenario.run();
        // A step that a halted run never reached lies beyond every cursor.
        let unreached = |step: &Step| (!matches!(step, Step::Wait(_))).then_some(usize::MAX);
        let mut trace = Self {
            steps: run
                .step_ends
                .iter()
                .copied()
                .zip(scenario.steps.iter().map(unreached))
                .collect(),
            verdicts: scenario.verdicts(&run, text),
            script: scenario.steps.iter().map(Step::to_string).collect(),
            manual: scenario.manual_services(),
            initial_vars: scenario.initial_vars(),
            title: scenario.title,
            description: scenario.description,
            network: scenario.network,
            end: run.end(),
            next_expiry: run.next_expiry,
            ..Self::default()
        };
        for (index, record) in run.records.iter().enumerate() {
            trace.index(index, record);
        }
        trace.records = run.records;
        let in_call = |name| trace.party(name, usize::MAX).noticed.state != PartyState::Idle;
        trace.is_live =
            !run.halted && (run.next_expiry.is_some() || trace.actors.keys().any(in_call));
        trace
    }

    /// What is shown of a capture until it has a dialogue to show.
    pub(super) fn of_capture(title: String) -> Self {
        Self { title: Some(title), ..Self::default() }
    }

    pub(super) fn of_dialogue(title: String, dialogue: Dialogue) -> Self {
        let explained = dialogue.explain();
        let mut trace = Self {
            network: explained.network.clone(),
            records: explained.records.clone(),
            end: explained.records.last().map_or(Duration::ZERO, |it| it.at),
            ..Self::of_capture(title)
        };
        for (index, record) in explained.records.iter().enumerate() {
            trace.index(index, record);
        }
        Self { captured: Some((dialogue, explained)), ..trace }
    }

    pub fn dialogue(&self) -> Option<&Dialogue> {
        self.captured.as_ref().map(|it| &it.0)
    }

    pub fn is_inferred(&self, record: usize) -> bool {
        self.captured.as_ref().is_some_and(|it| it.1.is_inferred(record))
    }

    pub fn frame(&self, record: usize) -> Option<u64> {
        self.captured.as_ref()?.1.frame(record)
    }

    pub fn export(&self) -> &Export {
        self.export.get_or_init(|| Export::new(&self.network, &self.records))
    }

    pub fn dissect(&self, record: usize) -> Option<Dissection> {
        match &self.captured {
            Some((dialogue, explained)) => dialogue.dissect(explained, record),
            None => self.export().dissect(record),
        }
    }

    fn index(&mut self, index: usize, record: &Record) {
        self.has_fractions |= !record.at.millis().is_multiple_of(1000);
        if let Some(call) = record.call {
            self.call_starts.entry(call).or_insert(index);
        }
        if let (Some(bcsm), Some(call)) = (bcsm_of(&record.body), record.call) {
            self.calls.entry(*self.homes.entry(bcsm).or_insert(call)).or_default().push(index);
        }
        match &record.body {
            Body::Step(step) => {
                // Steps that are taken together share a place.
                if let Some((_, place)) = self.steps.get_mut((step.step as usize).wrapping_sub(1)) {
                    *place = Some(index.min(place.unwrap_or(index)));
                }
                self.actors.entry(step.actor.clone()).or_default().push(index);
            }
            Body::Party(party) => self.actors.entry(party.party.clone()).or_default().push(index),
            Body::State(state) => match state.entered {
                Entered::Bcsm(bcsm, point) if point == bcsm.null().into() => {
                    self.unfinished.remove(&state.bcsm);
                }
                Entered::Bcsm(..) => drop(self.unfinished.insert(state.bcsm)),
                Entered::Ssf(_) | Entered::GprsSsf(_) => {}
            },
            Body::Decision(decision) if matches!(decision.subject, Subject::Rule { .. }) => {
                self.rulings.push(index)
            }
            Body::Finding(_) => self.findings.push(index),
            Body::Cdr(_) => self.cdrs.push(index),
            Body::Legs(_) => self.leg_changes.push(index),
            Body::Flow(_) | Body::Decision(_) | Body::Timer(_) => {}
        }
    }

    pub fn title(&self) -> &str {
        self.title.as_deref().filter(|it| !it.is_empty()).unwrap_or("Untitled scenario")
    }

    /// The ladder with every flow, where each VLR is part of its MSC.
    pub fn overview(&self) -> &Ladder {
        self.overview.get_or_init(|| {
            Ladder::new(&self.network, &self.records, Detail::Everything).without_vlrs()
        })
    }

    pub fn time_of(&self, record: usize) -> Duration {
        self.records.get(record).map_or(self.end, |record| record.at)
    }

    pub fn records_by(&self, now: Duration) -> usize {
        self.records.partition_point(|record| record.at <= now)
    }

    /// The record of the last step, unless that is a wait.
    pub fn last_step(&self) -> Option<usize> {
        self.steps.last()?.1
    }

    /// Whether the last step was a party's action, and was possible.
    pub fn ends_with_action(&self) -> bool {
        let record = self.last_step().and_then(|index| self.records.get(index));
        matches!(record.map(|it| &it.body), Some(Body::Step(step)) if step.action.is_some())
    }

    /// The record at which a step is seen: its own, or the last before a wait is over.
    pub fn record_of_step(&self, step: usize) -> Option<usize> {
        let (end, record) = self.steps.get(step)?;
        let next = self.steps.iter().skip(step).find_map(|it| it.1).unwrap_or(usize::MAX);
        record.or_else(|| self.records_by(*end).min(next).checked_sub(1))
    }

    pub(super) fn has_step_between(&self, record: usize, shown: usize) -> bool {
        self.steps.iter().any(|it| it.1.is_some_and(|step| record < step && step < shown))
    }

    /// The cursor at `now`, before any step that `cursor` has not reached.
    pub fn settled(&self, cursor: Cursor, now: Duration) -> Cursor {
        let next_step =
            self.steps.iter().filter_map(|it| it.1).find(|record| *record >= cursor.shown);
        Cursor { shown: self.records_by(now).min(next_step.unwrap_or(usize::MAX)), now }
    }

    /// The nearest cursor that fits this run. Time is trusted over the count, which an edit or
    /// another release may shift.
    pub fn nearest(&self, cursor: Cursor) -> Cursor {
        let before_expiry =
            self.next_expiry.map(|expiry| self.end.max(expiry - Duration::from_millis(1)));
        let now = cursor.now.min(before_expiry.unwrap_or(self.end + FURTHEST_AHEAD));
        let earlier = self.records.partition_point(|record| record.at < now);
        Cursor { shown: cursor.shown.clamp(earlier, self.records_by(now)), now }
    }

    pub fn branch(&self, cursor: Cursor) -> Branch {
        let has_happened = |(end, record): &&(Duration, Option<usize>)| match record {
            Some(record) => *record < cursor.shown,
            None => *end <= cursor.now,
        };
        let done = self.steps.iter().take_while(has_happened).count();
        let mut kept = done;
        let last = |kept: usize| self.steps.get(kept.checked_sub(1)?).copied();
        // A wait that goes on is lengthened, not followed by another.
        if matches!(last(kept), Some((end, None)) if end < cursor.now) {
            kept -= 1;
        }
        Branch {
            done,
            kept,
            wait: cursor.now - last(kept).map_or(Duration::ZERO, |(end, _)| end),
            dropped: self.steps.iter().skip(kept).filter(|(_, record)| record.is_some()).count(),
        }
    }
}
