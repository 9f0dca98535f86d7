//! What stands beside the arrows: the states that they lead to, dialogues, waits and timers.

use std::collections::BTreeMap;

use caravan_model::{
    CallId, CallSegmentId, DialogueId, LegId, Name,
    network::Role,
    record::{Body, Entered, Record, SsfState, TimerEvent, TimerName},
};

use super::{Detail, Family, Filter, Ladder};

/// More bars than this side by side are left out.
const MOST_LANES: usize = 6;
/// How many causes back a state looks for the row that it belongs to.
const FURTHEST_CAUSE: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BarKind {
    /// A CAP dialogue, on the gsmSCF's lifeline.
    Dialogue,
    /// The call is suspended, on the switch's lifeline.
    Waiting,
    /// In the margin.
    Timer(TimerName),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bar {
    pub kind: BarKind,
    /// The record with which it starts.
    pub record: usize,
    pub column: usize,
    pub lane: usize,
    pub first_row: usize,
    /// One past the ladder's last row if it does not end.
    pub last_row: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lifelines {
    /// For a row, the last state record that it leads to in its receiver.
    pub entered: BTreeMap<usize, usize>,
    pub bars: Vec<Bar>,
    pub timer_lanes: usize,
}

/// What ties the end of a bar to its start.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Key<'a> {
    Dialogue(DialogueId),
    Waiting(Option<DialogueId>, CallSegmentId),
    Timer(&'a Name, Option<CallId>, u8, Option<LegId>, Option<CallSegmentId>),
}

impl Lifelines {
    pub fn new(ladder: &Ladder, records: &[Record], filter: &Filter) -> Self {
        let mut bars = bars(ladder, records, filter);
        let mut ends: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        bars.retain_mut(|bar| {
            let place = (!matches!(bar.kind, BarKind::Timer(_))).then_some(bar.column);
            let lanes = ends.entry(place).or_default();
            bar.lane = lanes.iter().position(|end| *end <= bar.first_row).unwrap_or(lanes.len());
            if bar.last_row == bar.first_row || bar.lane >= MOST_LANES {
                return false;
            }
            lanes.resize(lanes.len().max(bar.lane + 1), 0);
            lanes[bar.lane] = bar.last_row;
            true
        });
        let entered = if filter.states { BTreeMap::new() } else { entered(ladder, records) };
        Self { entered, bars, timer_lanes: ends.get(&None).map_or(0, Vec::len) }
    }
}

fn entered(ladder: &Ladder, records: &[Record]) -> BTreeMap<usize, usize> {
    let cause = |index: &usize| Some(records.get(*index)?.because? as usize);
    let states = records.iter().enumerate().filter_map(|(index, record)| {
        let Body::State(state) = &record.body else { return None };
        let Entered::Bcsm(..) = state.entered else { return None };
        let causes = std::iter::successors(cause(&index), cause).take(FURTHEST_CAUSE);
        let (number, row) = causes.into_iter().find_map(|cause| ladder.row_of(cause))?;
        let is_there = row.from != row.to && ladder.columns.get(row.to)?.name == state.node;
        is_there.then_some((number, index))
    });
    let mut entered = BTreeMap::new();
    entered.extend(states);
    entered
}

fn bars(ladder: &Ladder, records: &[Record], filter: &Filter) -> Vec<Bar> {
    let columns: BTreeMap<_, _> = ladder.columns.iter().map(|it| &it.name).zip(0..).collect();
    let is_scf =
        |node: &Name| columns.get(node).is_some_and(|it| ladder.columns[*it].role == Role::Scf);
    let (mut bars, mut open) = (Vec::<Bar>::new(), BTreeMap::<_, usize>::new());
    let mut active = BTreeMap::new();
    for (index, record) in records.iter().enumerate() {
        if filter.call.is_some_and(|call| record.call != Some(call)) {
            continue;
        }
        let row = ladder.rows_within(index + 1).saturating_sub(1);
        let (key, node, starts) = match &record.body {
            Body::Flow(flow) if Family::of(flow.message.definition().protocol) == Family::Cap => {
                let Some(dialogue) = flow.dialogue else { continue };
                let key = Key::Dialogue(dialogue);
                if let Some(bar) = open.get(&key) {
                    bars[*bar].last_row = row;
                    continue;
                }
                let Some(scf) = [&flow.to, &flow.from].into_iter().find(|it| is_scf(it)) else {
                    continue;
                };
                (key, scf, Some(BarKind::Dialogue))
            }
            Body::State(state) => {
                let (Entered::Ssf(ssf) | Entered::GprsSsf(ssf)) = state.entered else { continue };
                active.insert((state.dialogue, state.segment), ssf != SsfState::Idle);
                let key = Key::Waiting(state.dialogue, state.segment);
                (key, &state.node, ssf.is_waiting().then_some(BarKind::Waiting))
            }
            Body::Timer(timer) if is_shown(timer.timer, filter.detail) => {
                let key = Key::Timer(
                    &timer.node,
                    record.call,
                    timer.timer as u8,
                    timer.leg,
                    timer.segment,
                );
                let starts = timer.event == TimerEvent::Started;
                (key, &timer.node, starts.then_some(BarKind::Timer(timer.timer)))
            }
            _ => continue,
        };
        // A timer that is started again goes on as one bar.
        match (starts, columns.get(node)) {
            (Some(_), _) if open.contains_key(&key) => {}
            (Some(kind), Some(&column)) => {
                open.insert(key, bars.len());
                let last_row = ladder.rows.len();
                bars.push(Bar { kind, record: index, column, lane: 0, first_row: row, last_row });
            }
            _ => open.remove(&key).into_iter().for_each(|bar| bars[bar].last_row = row),
        }
    }
    // A dialogue ends with its last flow, unless a gsmSSF still holds it.
    let held = active.into_iter().filter_map(|((dialogue, _), active)| dialogue.filter(|_| active));
    for bar in held.filter_map(|dialogue| open.get(&Key::Dialogue(dialogue))) {
        bars[*bar].last_row = ladder.rows.len();
    }
    bars
}

fn is_shown(timer: TimerName, detail: Detail) -> bool {
    use TimerName::*;
    detail == Detail::Everything || !matches!(timer, Paging | NoAnswer | FirstDigit | InterDigit)
}
