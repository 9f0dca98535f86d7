//! A run, indexed so that the state at any cursor is found without reading all that came before.
//! A clone shares nearly everything, and can grow on its own.

use std::{
    cell::OnceCell,
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

use caravan_diagram::{
    bcsm::{Machines, bcsm_of},
    map::Overview,
};
use caravan_model::{
    BcsmId, CallId, Duration, Name,
    message::{Message, Protocol, supplementary::MapSs},
    network::Network,
    record::{Body, Record, Subject},
    step::{PartyState, Step},
};
use caravan_scenario::{Verdict, lesson::MOST_RECORDS};
use caravan_wire::{Dialogue, Dissection, Export};
use serde_json::{Map, Value};

use super::{
    Log, PartyScene, Shared,
    running::Engine,
    scene::{LegRecords, Settings},
    story::Story,
};

#[derive(Clone, Default)]
pub struct Trace {
    pub(super) title: Option<String>,
    pub description: Option<String>,
    pub network: Shared<Network>,
    pub records: Log<Record>,
    pub end: Duration,
    pub next_expiry: Option<Duration>,
    /// A call or a timer is still going at the end.
    pub is_live: bool,
    pub findings: Log<usize>,
    /// None until the run is over.
    pub verdicts: Rc<[Verdict]>,
    /// By record, once the run is over.
    pub notes: Shared<BTreeMap<usize, Vec<(usize, String)>>>,
    /// The scenario's steps.
    pub script: Log<Step>,
    /// The first record of each call.
    pub call_starts: Log<(CallId, usize)>,
    /// The services that skip their rules.
    pub manual: Vec<Name>,
    /// Some record falls between two seconds.
    pub has_fractions: bool,
    pub cdrs: Log<usize>,
    pub(super) engine: Option<Engine>,
    /// When each step ended, as far as they have.
    pub(super) step_ends: Log<Duration>,
    /// The places of the steps other than waits, and the first records of those that have one.
    pub(super) deeds: Log<usize>,
    pub(super) deed_records: Log<usize>,
    pub(super) initial_vars: Shared<Map<String, Value>>,
    pub(super) mobiles: Shared<BTreeSet<Name>>,
    /// The decisions that say which rule ran, if any did.
    pub(super) rulings: Log<usize>,
    pub(super) vars: Settings,
    pub(super) legs: Story<LegRecords>,
    /// The steps of each party or node, and what a party notices.
    pub(super) actors: BTreeMap<Name, Story<PartyScene>>,
    /// The parties that are not idle at the end.
    pub(super) engaged: BTreeSet<Name>,
    pub(super) calls: Log<(CallId, Call)>,
    /// The call in which each BCSM began.
    pub(super) homes: Log<(BcsmId, CallId)>,
    /// At regular intervals, the calls with a live BCSM.
    pub(super) censuses: Log<Rc<[CallId]>>,
    /// The records of a call that are followed by one of none.
    pub(super) call_breaks: Log<usize>,
    pub(super) overview: OnceCell<Overview>,
    /// The octets of the first so many records.
    exported: OnceCell<(usize, Rc<Export>)>,
    whole_export: OnceCell<Rc<Export>>,
    /// Where the records come from, if not from a run.
    captured: Option<Rc<(Dialogue, caravan_wire::Trace)>>,
}

#[derive(Clone, Default)]
pub(super) struct Call {
    pub machines: Story<Machines>,
    pub locals: Settings,
    /// The flows with a subscriber's words in USSD.
    pub words: Log<usize>,
}

impl Trace {
    /// A flow's octets depend on all that went before, so only those among so many records are
    /// worked out unasked.
    pub const MOST_DISSECTED: usize = 20_000;

    /// What is shown of a capture until it has a dialogue to show.
    pub(super) fn of_capture(title: String) -> Self {
        Self { title: Some(title), ..Self::default() }
    }

    pub(super) fn of_network(network: Network) -> Self {
        let mobiles: BTreeSet<_> = network.subscribers.iter().map(|it| it.0.clone()).collect();
        Self { mobiles: mobiles.into(), network: network.into(), ..Self::default() }
    }

    pub(super) fn of_dialogue(title: String, dialogue: Dialogue) -> Self {
        let explained = dialogue.explain();
        let mut trace = Self::of_network(explained.network.clone());
        explained.records.iter().for_each(|record| trace.push(record.clone()));
        Self {
            title: Some(title),
            end: explained.records.last().map_or(Duration::ZERO, |it| it.at),
            captured: Some((dialogue, explained).into()),
            ..trace
        }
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
        self.whole_export.get_or_init(|| self.export_of(self.records.len()))
    }

    fn export_of(&self, length: usize) -> Rc<Export> {
        Export::new(&self.network, &self.records.between(0, length).cloned().collect::<Vec<_>>())
            .into()
    }

    pub fn dissect(&self, record: usize) -> Option<Dissection> {
        if let Some((dialogue, explained)) = self.captured.as_deref() {
            return dialogue.dissect(explained, record);
        }
        let Body::Flow(flow) = &self.records.get(record)?.body else { return None };
        if matches!(flow.message.definition().protocol, Protocol::Radio | Protocol::Dss1) {
            return None;
        }
        if record >= Self::MOST_DISSECTED {
            return self.whole_export.get()?.dissect(record);
        }
        // The flows of one message stand together, and this leaves room for the last one's.
        let length = self.records.len().min(Self::MOST_DISSECTED + 1000);
        self.exported.get_or_init(|| (length, self.export_of(length))).1.dissect(record)
    }

    /// Adds a record to the run, and to each index.
    pub(super) fn push(&mut self, record: Record) {
        let index = self.records.len();
        if record.call.is_none() && self.records.last().is_some_and(|it| it.call.is_some()) {
            self.call_breaks.push(index - 1);
        }
        self.records.push(record);
        self.whole_export.take();
        if self.exported.get().is_some_and(|it| it.0 < Self::MOST_DISSECTED) {
            self.exported.take();
        }
        let records = &self.records;
        let record = &records[index];
        self.has_fractions |= !record.at.millis().is_multiple_of(1000);
        if let Some(call) = record.call {
            if self.call_starts.last().is_none_or(|it| it.0 != call) {
                self.call_starts.entry(call, || index);
            }
            if let Some(bcsm) = bcsm_of(&record.body) {
                let home = *self.homes.entry(bcsm, || call);
                let machines = &mut self.calls.entry(home, Call::default).machines;
                machines.push(index, |it, index| it.follow(records, index));
            }
        }
        let mut tell = |name: &Name| {
            let story = self.actors.entry(name.clone()).or_default();
            story.push(index, |it, index| it.follow(records, index));
        };
        match &record.body {
            Body::Step(step) => {
                // Steps that are taken together share a place.
                let begun = self.deeds.partition_point(|it| *it < step.step as usize);
                self.deed_records.extend((self.deed_records.len()..begun).map(|_| index));
                tell(&step.actor);
            }
            Body::Party(party) => {
                match party.state {
                    PartyState::Idle => self.engaged.remove(&party.party),
                    _ => self.engaged.insert(party.party.clone()),
                };
                tell(&party.party);
            }
            Body::Decision(decision) => {
                if let Subject::Rule { service, set, .. } = &decision.subject {
                    self.rulings.push(index);
                    for (place, (name, _)) in set.iter().enumerate() {
                        let vars = self.initial_vars.get(&**service);
                        let settings = match record.call {
                            _ if vars.is_some_and(|it| it.get(name).is_some()) => &mut self.vars,
                            Some(call) => &mut self.calls.entry(call, Call::default).locals,
                            None => continue,
                        };
                        settings.note(service, name, index, place);
                    }
                }
            }
            Body::Flow(flow) => {
                if let (Some(call), Message::MapSs(MapSs::Process(_) | MapSs::RequestResult(_))) =
                    (record.call, &flow.message)
                {
                    self.calls.entry(call, Call::default).words.push(index);
                }
            }
            Body::Finding(_) => self.findings.push(index),
            Body::Cdr(_) => self.cdrs.push(index),
            Body::Legs(_) => self.legs.push(index, |it, index| it.follow(records, index)),
            Body::State(_) | Body::Timer(_) => {}
        }
        self.take_census();
    }

    pub fn title(&self) -> &str {
        self.title.as_deref().filter(|it| !it.is_empty()).unwrap_or("Untitled scenario")
    }

    /// Once it has been asked for, it grows with the run.
    pub fn overview(&self) -> &Overview {
        self.overview.get_or_init(|| {
            let mut overview = Overview::new(&self.network);
            overview.extend(&self.records, 0..self.records.len());
            overview
        })
    }

    /// The records near one as a trace of their own, and its place among them.
    pub fn around(&self, record: usize) -> (Vec<Record>, usize) {
        const REACH: usize = 400;
        let start = record.saturating_sub(REACH);
        let renumbered = |it: &Record| Record {
            because: it.because.and_then(|cause| cause.checked_sub(start as u32)),
            ..it.clone()
        };
        (self.records.between(start, record + REACH).map(renumbered).collect(), record - start)
    }

    /// Those that lessons and notes can be about.
    pub(super) fn early_records(&self) -> Vec<Record> {
        self.records.between(0, MOST_RECORDS).cloned().collect()
    }

    pub fn time_of(&self, record: usize) -> Duration {
        self.records.get(record).map_or(self.end, |record| record.at)
    }

    pub fn records_by(&self, now: Duration) -> usize {
        self.records.partition_point(|record| record.at <= now)
    }
}
