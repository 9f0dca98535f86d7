//! Telephones and BCSMs as they stand at a cursor.

use caravan_model::{
    BcsmId, Duration, LegId, Name,
    bcsm::{Arming, Dp, Point},
    csi::CsiKind,
    record::{
        self, Body, Entered, Party, Record, Relationship, SsfState, Subject, TimerEvent, TimerName,
    },
    step::{Action, Condition, PartyState},
};

use super::Trace;

#[derive(Default)]
pub struct PartyScene {
    pub noticed: Party,
    pub condition: Condition,
    pub talking_since: Option<Duration>,
}

impl PartyScene {
    pub fn allows(&self, action: &Action) -> bool {
        self.forbids(action).is_none()
    }

    pub fn forbids(&self, action: &Action) -> Option<&'static str> {
        self.condition.forbids(self.noticed.state, action)
    }
}

pub(super) fn dp_of(subject: &Subject) -> Option<Dp> {
    match *subject {
        Subject::Trigger { dp, .. } | Subject::Arming { dp, .. } | Subject::Event { dp, .. } => {
            Some(dp)
        }
        _ => None,
    }
}

pub struct BcsmScene<'a> {
    /// Its latest state record, which says where and for whom it runs.
    pub latest: &'a record::State,
    /// The points entered so far, each with its record's index.
    pub path: Vec<(usize, Point)>,
    pub armed: Vec<(Dp, Option<LegId>, Arming)>,
    /// Every decision about a DP, with its record's index.
    pub reasons: Vec<(usize, Dp, &'a record::Decision)>,
    pub relationships: Vec<(CsiKind, Relationship)>,
    /// Running timers, and when they expire.
    pub timers: Vec<(TimerName, Duration)>,
    /// A CSI arms one of its DPs.
    pub has_csi: bool,
    pub last_change: usize,
    waiting: bool,
}

impl Trace {
    fn among<'a>(
        &'a self,
        indices: Option<&'a Vec<usize>>,
    ) -> impl Iterator<Item = (usize, &'a Record)> {
        indices.into_iter().flatten().filter_map(|index| Some((*index, self.records.get(*index)?)))
    }

    /// A telephone reacts to its owner's step at once, ahead of the flows that the step sends.
    pub fn party(&self, name: &Name, shown: usize) -> PartyScene {
        let is_step = |index: usize| {
            matches!(self.records.get(index).map(|it| &it.body), Some(Body::Step(_)))
        };
        let has_happened = |(index, record): &(usize, &Record)| {
            let cause = record.because.map(|it| it as usize);
            *index < shown || cause.is_some_and(|cause| cause < shown && is_step(cause))
        };
        let mut scene = PartyScene::default();
        scene.condition.mobile = self.network.subscribers.iter().any(|it| it.0 == *name);
        let mut noticed = None;
        for (_, record) in self.among(self.parties.get(name)).take_while(has_happened) {
            match &record.body {
                Body::Party(party) => {
                    let talking = party.state == PartyState::Talking;
                    scene.talking_since = talking.then(|| scene.talking_since.unwrap_or(record.at));
                    noticed = Some(party);
                }
                Body::Step(step) => {
                    step.action.iter().for_each(|action| scene.condition.apply(action))
                }
                _ => {}
            }
        }
        scene.noticed = noticed.cloned().unwrap_or_default();
        scene
    }

    /// The words of the last step that a node took.
    pub fn last_step_of(&self, node: &Name, shown: usize) -> Option<&str> {
        let past = self.among(self.parties.get(node)).take_while(|it| it.0 < shown);
        past.filter_map(|(_, record)| match &record.body {
            Body::Step(step) => Some(step.text.as_str()),
            _ => None,
        })
        .last()
    }

    /// The service that was asked last.
    pub fn last_service(&self, shown: usize) -> Option<&Name> {
        let index = *self.rulings[..self.rulings.partition_point(|it| *it < shown)].last()?;
        match &self.records.get(index)?.body {
            Body::Decision(record::Decision { subject: Subject::Rule { service, .. }, .. }) => {
                Some(service)
            }
            _ => None,
        }
    }

    pub fn vars(
        &self,
        service: &Name,
        _shown: usize,
    ) -> serde_json::Map<String, serde_json::Value> {
        self.initial_vars.get(&**service).and_then(|it| it.as_object().cloned()).unwrap_or_default()
    }

    /// The BCSMs so far of the call that the record at `focus`, or the last before it, is about.
    pub fn bcsms(&self, focus: usize, shown: usize) -> Vec<BcsmScene<'_>> {
        let call = self.records.iter().take(focus + 1).rev().find_map(|record| record.call);
        let ids = call.and_then(|call| self.calls.get(&call)).into_iter().flatten();
        ids.filter_map(|id| self.bcsm(*id, shown)).collect()
    }

    /// The BCSMs of every call that has not ended.
    pub fn live_bcsms(&self, shown: usize) -> impl Iterator<Item = BcsmScene<'_>> {
        let begun = self.bcsms.iter().filter(move |(_, records)| records.first() < Some(&shown));
        // One that has records to come is live. Any other is if it has not come back to Null.
        let ids = begun.filter(move |(id, records)| {
            records.last() >= Some(&shown) || self.unfinished.contains(id)
        });
        ids.filter_map(move |(id, _)| self.bcsm(*id, shown))
    }

    pub fn bcsm(&self, id: BcsmId, shown: usize) -> Option<BcsmScene<'_>> {
        let records = || self.among(self.bcsms.get(&id)).take_while(|(index, _)| *index < shown);
        let latest = records().find_map(|(_, record)| match &record.body {
            Body::State(state) => Some(state),
            _ => None,
        })?;
        let mut scene = BcsmScene {
            latest,
            path: Vec::new(),
            armed: Vec::new(),
            reasons: Vec::new(),
            relationships: Vec::new(),
            timers: Vec::new(),
            has_csi: false,
            last_change: 0,
            waiting: false,
        };
        records().for_each(|(index, record)| scene.follow(index, record));
        Some(scene)
    }
}

impl<'a> BcsmScene<'a> {
    fn follow(&mut self, index: usize, record: &'a Record) {
        self.last_change = index;
        if let Body::Decision(decision) = &record.body {
            self.reasons.extend(dp_of(&decision.subject).map(|dp| (index, dp, decision)));
        }
        match &record.body {
            Body::State(state) => {
                self.latest = state;
                match state.entered {
                    Entered::Bcsm(_, point) => self.path.push((index, point)),
                    Entered::Ssf(state) => self.waiting = state == SsfState::WaitingForInstructions,
                }
            }
            Body::Decision(decision) => match decision.subject {
                Subject::Arming { dp, leg, armed } => {
                    self.has_csi = true;
                    self.armed.retain(|it| (it.0, it.1) != (dp, leg));
                    self.armed.extend((armed != Arming::Disarmed).then_some((dp, leg, armed)));
                }
                Subject::Relationship { csi, relationship } => {
                    self.relationships.retain(|it| it.0 != csi);
                    self.relationships.extend(
                        (relationship != Relationship::None).then_some((csi, relationship)),
                    );
                }
                _ => {}
            },
            Body::Timer(timer) => {
                self.timers.retain(|it| it.0 != timer.timer);
                let duration = timer.duration.filter(|_| timer.event == TimerEvent::Started);
                self.timers.extend(duration.map(|duration| (timer.timer, record.at + duration)));
            }
            _ => {}
        }
    }

    pub fn is_live(&self) -> bool {
        self.has_dialogue()
            || self.path.last().is_some_and(|it| it.1 != self.latest.case.bcsm().null().into())
    }

    pub fn is_suspended(&self) -> bool {
        self.waiting
    }

    pub fn expects_answer(&self) -> bool {
        self.timers.iter().any(|it| it.0 == TimerName::Tccd)
    }

    pub fn has_dialogue(&self) -> bool {
        !self.relationships.is_empty()
    }

    /// An O-CSI and a D-CSI each have a gsmSSF. This is the state of the busier.
    pub fn ssf_state(&self) -> SsfState {
        match self.relationships.as_slice() {
            _ if self.waiting => SsfState::WaitingForInstructions,
            [] => SsfState::Idle,
            _ => SsfState::Monitoring,
        }
    }
}
