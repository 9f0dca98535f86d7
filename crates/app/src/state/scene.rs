//! Telephones and BCSMs as they stand at a cursor.

use caravan_model::{
    BcsmId, Duration, LegId, Name,
    bcsm::{Arming, Dp, Point},
    csi::CsiKind,
    record::{
        self, Body, Entered, Party, Record, Relationship, SsfState, Subject, TimerEvent, TimerName,
    },
    step::{Condition, PartyState},
};

use super::Trace;

#[derive(Default)]
pub struct PartyScene {
    pub noticed: Party,
    pub condition: Condition,
    pub talking_since: Option<Duration>,
}

pub struct BcsmScene<'a> {
    /// Its latest state record, which says where and for whom it runs.
    pub latest: &'a record::State,
    /// The points entered so far, each with its record's index.
    pub path: Vec<(usize, Point)>,
    pub armed: Vec<(Dp, Option<LegId>, Arming)>,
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

    /// The BCSMs so far of the call that the record at `focus`, or the last before it, is about.
    pub fn bcsms(&self, focus: usize, shown: usize) -> Vec<BcsmScene<'_>> {
        let call = self.records.iter().take(focus + 1).rev().find_map(|record| record.call);
        let ids = call.and_then(|call| self.calls.get(&call)).into_iter().flatten();
        ids.filter_map(|id| self.bcsm(*id, shown)).collect()
    }

    fn bcsm(&self, id: BcsmId, shown: usize) -> Option<BcsmScene<'_>> {
        let records = || self.among(self.bcsms.get(&id)).take_while(|(index, _)| *index < shown);
        let latest = records().find_map(|(_, record)| match &record.body {
            Body::State(state) => Some(state),
            _ => None,
        })?;
        let mut scene = BcsmScene {
            latest,
            path: Vec::new(),
            armed: Vec::new(),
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

    /// An O-CSI and a D-CSI each have a gsmSSF. This is the state of the busier.
    pub fn ssf_state(&self) -> SsfState {
        match self.relationships.as_slice() {
            _ if self.waiting => SsfState::WaitingForInstructions,
            [] => SsfState::Idle,
            _ => SsfState::Monitoring,
        }
    }
}
