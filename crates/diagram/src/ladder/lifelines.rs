//! What stands beside the arrows: the states that they lead to, dialogues, waits and timers.

use std::collections::BTreeMap;

use caravan_model::record::{Record, TimerName};

use super::{Filter, Ladder, Layout, Spans};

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
    /// Past the ladder's last row if it does not end.
    pub last_row: usize,
}

/// Of a whole ladder at once.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lifelines {
    /// For a row, the last state record that it leads to in its receiver.
    pub entered: BTreeMap<usize, usize>,
    pub bars: Vec<Bar>,
    pub timer_lanes: usize,
}

impl Lifelines {
    pub fn new(ladder: &Ladder, records: &[Record], filter: &Filter) -> Self {
        let (mut spans, rows) = (Spans::default(), 0..ladder.rows.len());
        spans.extend(&mut Layout::of_columns(ladder, filter), ladder, records, 0..records.len());
        let mut bars = spans.bars(rows.clone());
        bars.iter_mut().for_each(|bar| bar.last_row = bar.last_row.min(rows.end));
        let entered = rows.filter_map(|row| Some((row, spans.entered(row)?))).collect();
        Self { entered, bars, timer_lanes: spans.timer_lanes() }
    }
}
