//! A ladder's bars and states, kept up as it grows and found by row.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::Range,
};

use caravan_model::{
    CallId, CallSegmentId, DialogueId, LegId, Name,
    network::Role,
    record::{Body, Entered, Record, SsfState, TimerEvent, TimerName},
};

use super::{Bar, BarKind, Detail, Family, Ladder, Layout, is_vlr_of};
use crate::Records;

/// More bars than this side by side are left out.
const MOST_LANES: usize = 6;
/// How many causes back a state looks for the row that it belongs to.
const FURTHEST_CAUSE: usize = 8;
/// The last row of a bar that has not ended.
const OPEN: usize = usize::MAX;

/// A bar before it has a column and a lane.
#[derive(Clone, Copy, Debug)]
struct Span {
    kind: BarKind,
    record: usize,
    node: usize,
    first_row: usize,
    last_row: usize,
}

/// What ties the end of a bar to its start.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Waiting(Option<DialogueId>, CallSegmentId),
    Timer(Name, Option<CallId>, u8, Option<LegId>, Option<CallSegmentId>),
}

/// Grows with its ladder. A clone is a checkpoint.
#[derive(Clone, Debug, Default)]
pub struct Spans {
    /// In order, the rows that lead to a state in their receiver, with the last such record.
    entered: Vec<(usize, usize)>,
    spans: Vec<Span>,
    open: BTreeMap<Key, usize>,
    /// In order, each dialogue with its span and the row of its last flow after the first.
    dialogues: Vec<(DialogueId, usize, usize)>,
    /// The gsmSSFs that are not idle.
    active: BTreeSet<(DialogueId, CallSegmentId)>,
    /// The spans in each lane, on a node's lifeline or else in the margin.
    lanes: BTreeMap<Option<usize>, Vec<Vec<usize>>>,
    /// How many spans have their lanes.
    placed: usize,
    /// The column of each node that has a span, as it was when they were given lanes.
    columns: BTreeMap<usize, Option<usize>>,
}

impl Spans {
    /// Adds the records in `range`, which the layout has just added to the ladder.
    pub fn extend(
        &mut self,
        layout: &mut Layout,
        ladder: &Ladder,
        records: &(impl Records + ?Sized),
        range: Range<usize>,
    ) {
        let mut rows = ladder.rows_within(range.start);
        for index in range {
            let record = &records[index];
            rows += usize::from(ladder.rows.get(rows).is_some_and(|it| it.record == index));
            if layout.filter.call.is_none_or(|call| record.call == Some(call)) {
                self.follow(layout, index, record, rows.saturating_sub(1));
            }
            if let Some(row) = leading_row(layout, ladder, records, index) {
                match self.entered.binary_search_by_key(&row, |it| it.0) {
                    Ok(place) => self.entered[place].1 = index,
                    Err(place) => self.entered.insert(place, (row, index)),
                }
            }
        }
        self.give_lanes(layout);
    }

    /// The last state record that a row leads to in its receiver.
    pub fn entered(&self, row: usize) -> Option<usize> {
        Some(self.entered[self.entered.binary_search_by_key(&row, |it| it.0).ok()?].1)
    }

    pub fn timer_lanes(&self) -> usize {
        self.lanes.get(&None).map_or(0, Vec::len)
    }

    /// The bars that touch some rows, in the order in which they start.
    pub fn bars(&self, rows: Range<usize>) -> Vec<Bar> {
        let mut bars = Vec::new();
        for (lane, spans) in self.lanes.values().flat_map(|it| it.iter().enumerate()) {
            let first = spans.partition_point(|it| self.spans[*it].last_row < rows.start);
            let spans = spans[first..].iter().map(|it| self.spans[*it]);
            bars.extend(spans.take_while(|it| it.first_row < rows.end).filter_map(|span| {
                let Span { kind, record, node, first_row, last_row } = span;
                let column = (*self.columns.get(&node)?)?;
                Some(Bar { kind, record, column, lane, first_row, last_row })
            }));
        }
        bars.sort_unstable_by_key(|it| it.record);
        bars
    }

    fn follow(&mut self, layout: &mut Layout, index: usize, record: &Record, row: usize) {
        let (key, node, starts) = match &record.body {
            Body::Flow(flow) if Family::of(flow.message.definition().protocol) == Family::Cap => {
                let Some(id) = flow.dialogue else { return };
                match self.dialogues.binary_search_by_key(&id, |it| it.0) {
                    Ok(place) => self.dialogues[place].2 = row,
                    Err(place) => {
                        let mut ends = [&flow.to, &flow.from].into_iter();
                        let Some(scf) = ends.find(|it| layout.role(it) == Role::Scf) else {
                            return;
                        };
                        let span = self.start(BarKind::Dialogue, index, layout.number(scf), row);
                        self.dialogues.insert(place, (id, span, OPEN));
                    }
                }
                return self.settle(id);
            }
            Body::State(state) => {
                let (Entered::Ssf(ssf) | Entered::GprsSsf(ssf)) = state.entered else { return };
                if let Some(id) = state.dialogue {
                    match ssf {
                        SsfState::Idle => self.active.remove(&(id, state.segment)),
                        _ => self.active.insert((id, state.segment)),
                    };
                    self.settle(id);
                }
                let key = Key::Waiting(state.dialogue, state.segment);
                (key, &state.node, ssf.is_waiting().then_some(BarKind::Waiting))
            }
            Body::Timer(timer) if is_shown(timer.timer, layout.filter.detail) => {
                let (node, name) = (timer.node.clone(), timer.timer as u8);
                let key = Key::Timer(node, record.call, name, timer.leg, timer.segment);
                let starts = timer.event == TimerEvent::Started;
                (key, &timer.node, starts.then_some(BarKind::Timer(timer.timer)))
            }
            _ => return,
        };
        match starts {
            // A timer that is started again goes on as one bar.
            Some(_) if self.open.contains_key(&key) => {}
            Some(kind) => {
                let span = self.start(kind, index, layout.number(node), row);
                self.open.insert(key, span);
            }
            None => self.open.remove(&key).into_iter().for_each(|span| self.end(span, row)),
        }
    }

    fn start(&mut self, kind: BarKind, record: usize, node: usize, first_row: usize) -> usize {
        self.columns.entry(node).or_default();
        self.spans.push(Span { kind, record, node, first_row, last_row: OPEN });
        self.spans.len() - 1
    }

    fn end(&mut self, span: usize, row: usize) {
        if std::mem::replace(&mut self.spans[span].last_row, row) != row {
            self.placed = self.placed.min(span);
        }
    }

    /// A dialogue ends with its last flow, unless a gsmSSF still holds it.
    fn settle(&mut self, id: DialogueId) {
        let Ok(place) = self.dialogues.binary_search_by_key(&id, |it| it.0) else { return };
        let next = self.active.range((id, CallSegmentId(0))..).next();
        let (_, span, last_flow) = self.dialogues[place];
        self.end(span, if next.is_some_and(|it| it.0 == id) { OPEN } else { last_flow });
    }

    /// Starts again from the first span that has changed.
    fn give_lanes(&mut self, layout: &Layout) {
        let mut appeared = BTreeSet::new();
        for (node, column) in &mut self.columns {
            let old = std::mem::replace(column, layout.own_column(*node));
            appeared.extend((old.is_some() != column.is_some()).then_some(*node));
        }
        if !appeared.is_empty() {
            let first = self.spans.iter().position(|it| appeared.contains(&it.node));
            self.placed = self.placed.min(first.unwrap_or(0));
        }
        for lanes in self.lanes.values_mut() {
            lanes.retain_mut(|lane| {
                lane.truncate(lane.partition_point(|it| *it < self.placed));
                !lane.is_empty()
            });
        }
        for (number, span) in self.spans.iter().enumerate().skip(self.placed) {
            if span.first_row == span.last_row || self.columns.get(&span.node) == Some(&None) {
                continue;
            }
            let place = (!matches!(span.kind, BarKind::Timer(_))).then_some(span.node);
            let lanes = self.lanes.entry(place).or_default();
            let is_over = |it: &usize| self.spans[*it].last_row <= span.first_row;
            match lanes.iter().position(|lane| lane.last().is_none_or(is_over)) {
                Some(lane) => lanes[lane].push(number),
                None if lanes.len() < MOST_LANES => lanes.push(vec![number]),
                None => {}
            }
        }
        self.placed = self.spans.len();
    }
}

/// The row of the flow that makes its receiver enter the state in the record at `index`.
fn leading_row(
    layout: &Layout,
    ladder: &Ladder,
    records: &(impl Records + ?Sized),
    index: usize,
) -> Option<usize> {
    let Body::State(state) = &records[index].body else { return None };
    if layout.filter.states || !matches!(state.entered, Entered::Bcsm(..)) {
        return None;
    }
    let cause = |at: &usize| Some(records[*at].because? as usize).filter(|cause| cause < at);
    let mut causes = std::iter::successors(cause(&index), cause).take(FURTHEST_CAUSE);
    let (number, row) = causes.find_map(|cause| ladder.row_of(cause))?;
    let Body::Flow(flow) = &records[row.record].body else { return None };
    let is_there =
        |node: &Name| *node == state.node || (layout.joins_vlrs && is_vlr_of(node, &state.node));
    (is_there(&flow.to) && !is_there(&flow.from)).then_some(number)
}

fn is_shown(timer: TimerName, detail: Detail) -> bool {
    use TimerName::*;
    detail == Detail::Everything || !matches!(timer, Paging | NoAnswer | FirstDigit | InterDigit)
}
