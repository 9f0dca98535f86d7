//! Jumps of the cursor: by row, DP or step, to a breakpoint, and to what a search has found.

use std::fmt;

use caravan_diagram::bcsm::dp_of;
use caravan_model::{
    bcsm::{Dp, Point},
    record::{Body, Entered, Record},
};
use caravan_scenario::link::Cursor;

use super::State;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stride {
    #[default]
    Row,
    Dp,
    Step,
    Breakpoint,
    Finding,
    Found,
    Difference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Back,
    Forward,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Breakpoint {
    Dp(Dp),
    /// A flow of this name.
    Operation(&'static str),
    Finding,
}

impl Breakpoint {
    /// The one that stops at this record.
    fn of(record: &Record) -> Option<Self> {
        match &record.body {
            Body::Flow(flow) => Some(Self::Operation(flow.message.name())),
            Body::State(state) => match state.entered {
                Entered::Bcsm(_, Point::Dp(dp)) => Some(Self::Dp(dp)),
                _ => None,
            },
            Body::Finding(_) => Some(Self::Finding),
            _ => None,
        }
    }

    /// The same, or for a decision about a DP the one that stops at that DP.
    pub fn near(record: &Record) -> Option<Self> {
        match &record.body {
            Body::Decision(decision) => dp_of(&decision.subject).map(Self::Dp),
            _ => Self::of(record),
        }
    }
}

impl fmt::Display for Breakpoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Dp(dp) => dp.name(),
            Self::Operation(name) => name,
            Self::Finding => "any finding",
        })
    }
}

impl State {
    pub(super) fn toggle_breakpoint(&mut self, point: Breakpoint) {
        match self.breakpoints.iter().position(|it| *it == point) {
            Some(place) => drop(self.breakpoints.remove(place)),
            None => self.breakpoints.push(point),
        }
    }

    pub fn breakpoint_at(&self, record: usize) -> Option<Breakpoint> {
        Breakpoint::of(self.trace.records.get(record)?).filter(|it| self.breakpoints.contains(it))
    }

    pub(super) fn visit(&mut self, record: usize) {
        let now = self.trace.time_of(record);
        match self.drawing.ladder.row_of(record) {
            Some((number, _)) => self.show(number + 1, now),
            None => {
                // A step that the run has not reached lies at `usize::MAX`.
                let shown = record.saturating_add(1).min(self.trace.records.len());
                self.place(Cursor { shown, now });
                self.focus = Some(record).filter(|it| *it < self.trace.records.len());
            }
        }
        self.playing = false;
    }

    pub(super) fn stop_at(&mut self, record: usize) {
        self.visit(record);
        // What follows the record is still to come, so a breakpoint there stops too.
        self.cursor.shown = record + 1;
        self.hit = self.breakpoint_at(record);
    }

    fn is_stop(&self, stride: Stride, index: usize) -> bool {
        let Some(record) = self.trace.records.get(index) else { return false };
        let is_in_call = self.filter.call.is_none_or(|call| record.call == Some(call));
        match stride {
            Stride::Row => self.drawing.ladder.row_of(index).is_some(),
            Stride::Dp => is_in_call && matches!(Breakpoint::of(record), Some(Breakpoint::Dp(_))),
            Stride::Step => is_in_call && matches!(record.body, Body::Step(_)),
            Stride::Breakpoint => self.breakpoint_at(index).is_some(),
            Stride::Finding => matches!(record.body, Body::Finding(_)),
            Stride::Found => self.drawing.found.binary_search(&index).is_ok(),
            Stride::Difference => {
                self.drawing.comparison.as_ref().is_some_and(|it| it.at(index).next().is_some())
            }
        }
    }

    pub(super) fn travel(&mut self, stride: Stride, direction: Direction) {
        let (here, length) = (self.selected(), self.trace.records.len());
        let find = |mut range: std::ops::Range<usize>| match direction {
            Direction::Back => range.rfind(|it| self.is_stop(stride, *it)),
            Direction::Forward => range.find(|it| self.is_stop(stride, *it)),
        };
        let (ahead, edge) = match direction {
            Direction::Back => (0..here.unwrap_or(0), 0),
            Direction::Forward => (here.map_or(0, |it| it + 1)..length, usize::MAX),
        };
        // A list of results goes round. Time has a start and an end.
        let goes_round = matches!(stride, Stride::Finding | Stride::Found | Stride::Difference);
        match find(ahead).or_else(|| goes_round.then(|| find(0..length)).flatten()) {
            Some(record) if stride == Stride::Breakpoint => self.stop_at(record),
            Some(record) => self.visit(record),
            None if goes_round => {}
            None => self.seek(edge),
        }
        self.playing = false;
    }
}
