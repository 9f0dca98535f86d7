//! What the BCSMs of one call hold, as the places of the records that say so.

use caravan_model::{
    BcsmId, Name,
    bcsm::{Arming, Dp, Point},
    record::{Body, Entered, Relationship, SsfState, Subject, TimerEvent},
};

use super::BcsmScene;
use crate::Records;

/// A call may go round for ever. Past these numbers it forgets its loops, its older decisions
/// about each DP, and the BCSMs that ended first.
const LONGEST_PATH: usize = 300;
const MOST_REASONS: usize = 600;
const REASONS_KEPT: usize = 20;
const MOST_ENDED: usize = 50;

#[derive(Clone, Default)]
pub struct Machines(Vec<Machine>);

#[derive(Clone)]
pub(super) struct Machine {
    id: BcsmId,
    node: Name,
    /// Its first state record, and its latest that says where and for whom it runs.
    pub states: Option<(usize, usize)>,
    pub path: Vec<(usize, Point)>,
    pub reasons: Vec<(usize, Dp)>,
    /// The records that began what still goes on: armed DPs, gsmSSFs that are not idle,
    /// relationships, pending reports and timers.
    pub held: Vec<usize>,
    pub has_csi: bool,
    pub last_change: usize,
}

pub fn dp_of(subject: &Subject) -> Option<Dp> {
    match *subject {
        Subject::Trigger { dp, .. } | Subject::Arming { dp, .. } | Subject::Event { dp, .. } => {
            Some(dp)
        }
        _ => None,
    }
}

pub fn bcsm_of(body: &Body) -> Option<BcsmId> {
    owner(body).map(|it| it.0)
}

fn owner(body: &Body) -> Option<(BcsmId, &Name)> {
    match body {
        Body::State(state) => Some((state.bcsm, &state.node)),
        Body::Decision(decision) => Some((decision.bcsm?, &decision.node)),
        Body::Timer(timer) => Some((timer.bcsm?, &timer.node)),
        _ => None,
    }
}

/// Whether a record begins something that is held, or ends it.
fn begins(body: &Body) -> Option<bool> {
    Some(match body {
        Body::State(state) => match state.entered {
            Entered::Ssf(ssf) | Entered::GprsSsf(ssf) => ssf != SsfState::Idle,
            Entered::Bcsm(..) => return None,
        },
        Body::Decision(decision) => match decision.subject {
            Subject::Arming { armed, .. } => armed != Arming::Disarmed,
            Subject::Relationship { relationship, .. } => relationship != Relationship::None,
            Subject::Report { pending, .. } => pending,
            _ => return None,
        },
        Body::Timer(timer) => timer.event == TimerEvent::Started,
        _ => return None,
    })
}

/// Whether two such records are about the same thing.
fn is_same(a: &Body, b: &Body) -> bool {
    use Subject::*;
    match (a, b) {
        (Body::State(a), Body::State(b)) => (a.dialogue, a.segment) == (b.dialogue, b.segment),
        (Body::Timer(a), Body::Timer(b)) => {
            (a.timer, a.leg, a.segment) == (b.timer, b.leg, b.segment)
        }
        (Body::Decision(a), Body::Decision(b)) => match (&a.subject, &b.subject) {
            (Arming { dp, leg, .. }, Arming { dp: d, leg: l, .. }) => (dp, leg) == (d, l),
            (Relationship { csi, .. }, Relationship { csi: other, .. }) => csi == other,
            (Report { report, leg, segment, .. }, Report { report: r, leg: l, segment: s, .. }) => {
                (report, leg, segment) == (r, l, s)
            }
            _ => false,
        },
        _ => false,
    }
}

impl Machines {
    pub fn follow(&mut self, records: &(impl Records + ?Sized), index: usize) {
        let body = &records[index].body;
        let Some((id, node)) = owner(body) else { return };
        let own = self.0.iter().position(|it| it.id == id);
        let own = own.unwrap_or_else(|| self.add(records, id, node));
        if let Some(begins) = begins(body) {
            // Legs move, so what began under one BCSM may end under another of the same switch.
            if !self.0[own].forget(records, body) && (!begins || matches!(body, Body::State(_))) {
                let node = self.0[own].node.clone();
                self.0.iter_mut().filter(|it| it.node == node).any(|it| it.forget(records, body));
            }
            self.0[own].held.extend(begins.then_some(index));
        }
        self.0[own].follow(index, body);
    }

    pub fn is_live(&self, records: &(impl Records + ?Sized)) -> bool {
        self.0.iter().any(|it| it.is_live(records))
    }

    /// In the order in which they began.
    pub fn scenes(mut self, records: &(impl Records + ?Sized)) -> Vec<BcsmScene<'_>> {
        self.0.sort_by_key(|it| it.states);
        self.0.into_iter().filter_map(|it| BcsmScene::new(it, records)).collect()
    }

    fn add(&mut self, records: &(impl Records + ?Sized), id: BcsmId, node: &Name) -> usize {
        if self.0.len() > MOST_ENDED {
            let ended = (0..self.0.len()).filter(|it| !self.0[*it].is_live(records));
            if let Some(oldest) = ended.rev().nth(MOST_ENDED) {
                self.0.remove(oldest);
            }
        }
        let (path, reasons, held) = Default::default();
        let (node, states) = (node.clone(), None);
        self.0.push(Machine {
            id,
            node,
            states,
            path,
            reasons,
            held,
            has_csi: false,
            last_change: 0,
        });
        self.0.len() - 1
    }
}

impl Machine {
    fn is_live(&self, records: &(impl Records + ?Sized)) -> bool {
        let is_under_way = |index: &usize| match &records[*index].body {
            Body::State(state) => {
                !matches!(state.entered, Entered::Bcsm(bcsm, point) if point == bcsm.null().into())
            }
            _ => false,
        };
        self.held.iter().chain(self.path.last().map(|it| &it.0)).any(is_under_way)
    }

    fn forget(&mut self, records: &(impl Records + ?Sized), body: &Body) -> bool {
        let place = self.held.iter().position(|it| is_same(&records[*it].body, body));
        place.map(|place| self.held.remove(place)).is_some()
    }

    fn follow(&mut self, index: usize, body: &Body) {
        self.last_change = index;
        match body {
            Body::State(state) => {
                let (_, latest) = self.states.get_or_insert((index, index));
                if let Entered::Bcsm(_, point) = state.entered {
                    (*latest, self.node) = (index, state.node.clone());
                    self.path.push((index, point));
                }
            }
            Body::Decision(decision) => {
                self.reasons.extend(dp_of(&decision.subject).map(|dp| (index, dp)));
                self.has_csi |= match decision.subject {
                    Subject::Arming { armed, .. } => armed != Arming::Disarmed,
                    // Only a call's TDPs are armed ahead.
                    Subject::Trigger { dp, triggered, .. } => {
                        triggered && !dp.model().is_for_calls()
                    }
                    _ => false,
                };
            }
            _ => {}
        }
        self.shorten();
    }

    fn shorten(&mut self) {
        if self.path.len() > LONGEST_PATH {
            let recent = LONGEST_PATH * 2 / 3;
            let first = self.path.iter().position(|it| it.1 == self.path[recent].1);
            self.path.drain(first.unwrap_or(recent)..recent);
        }
        if self.reasons.len() > MOST_REASONS {
            let mut kept: Vec<(usize, Dp)> = Vec::new();
            for reason in self.reasons.drain(..).rev() {
                if kept.iter().filter(|it| it.1 == reason.1).count() < REASONS_KEPT {
                    kept.push(reason);
                }
            }
            self.reasons.extend(kept.into_iter().rev());
        }
    }
}
