//! How the cursor moves: row by row through the trace, and in real time beyond its end.

use caravan_model::{Duration, message::Protocol, record::Body};
use caravan_scenario::link::Cursor;

use super::State;

const SECOND: Duration = Duration::from_secs(1);
/// Milliseconds on screen at normal speed.
const FLOW_BEAT: f64 = 420.0;
const CAP_BEAT: f64 = 760.0;
const FAST_FORWARD_BEAT: f64 = 110.0;
/// A silence in the past takes at most this many beats, however long it was.
const FAST_FORWARD_BEATS: u64 = 14;

/// What the next tick does.
enum Next {
    Row,
    FastForward(Duration),
    Live(Duration),
}

impl State {
    pub fn rows_shown(&self) -> usize {
        self.ladder.rows_within(self.cursor.shown)
    }

    /// The index of the record in the last row shown.
    pub fn selected(&self) -> Option<usize> {
        Some(self.ladder.rows.get(self.rows_shown().checked_sub(1)?)?.record)
    }

    pub fn is_at_end(&self) -> bool {
        self.cursor.shown >= self.trace.records.len() && self.cursor.now >= self.trace.end
    }

    /// Shows `rows` rows. More than there are is the end of the run.
    pub(super) fn seek(&mut self, rows: usize) {
        let now = match rows.checked_sub(1).map(|last| self.ladder.rows.get(last)) {
            None => return self.cursor = Cursor::default(),
            Some(Some(row)) => self.trace.time_of(row.record),
            Some(None) => self.trace.end,
        };
        self.show(rows, now);
    }

    /// Shows all that has happened by `now`, short of the row after the first `rows`.
    fn show(&mut self, rows: usize, now: Duration) {
        let next_row = self.ladder.rows.get(rows).map_or(usize::MAX, |row| row.record);
        self.cursor = Cursor { shown: self.trace.records_by(now).min(next_row), now };
    }

    fn next(&self) -> Option<Next> {
        let now = self.cursor.now;
        let next_row = self.ladder.rows.get(self.rows_shown());
        let target = next_row.map_or(self.trace.end, |row| self.trace.time_of(row.record));
        if now < target {
            let since = self.selected().map_or(Duration::ZERO, |record| self.trace.time_of(record));
            let stride = Duration::from_secs((target - since).secs().div_ceil(FAST_FORWARD_BEATS));
            return Some(Next::FastForward(target.min(now + stride.max(SECOND))));
        }
        if next_row.is_some() || !self.is_at_end() {
            return Some(Next::Row);
        }
        let next_second = Duration::from_secs(now.secs() + 1);
        let until = self.trace.next_expiry.map_or(next_second, |expiry| expiry.min(next_second));
        (self.trace.is_live && self.is_valid()).then_some(Next::Live(until))
    }

    /// How long a row stays current. CAP is what the page is about, so it gets longer.
    pub fn beat(&self) -> f64 {
        let body =
            self.selected().and_then(|index| self.trace.records.get(index)).map(|it| &it.body);
        let is_camel = match body {
            Some(Body::Flow(flow)) => flow.message.definition().protocol == Protocol::Cap,
            Some(Body::Step(_)) | None => false,
            Some(_) => true,
        };
        (if is_camel { CAP_BEAT } else { FLOW_BEAT }) / self.speed
    }

    /// Real milliseconds until the next tick, or `None` if the page can rest.
    pub fn delay(&self) -> Option<u32> {
        let just_arrived =
            self.selected().is_some_and(|record| self.trace.time_of(record) == self.cursor.now);
        let millis = match self.next().filter(|_| self.playing)? {
            Next::Live(until) => (until - self.cursor.now).millis() as f64 / self.speed,
            _ if just_arrived => self.beat(),
            Next::Row | Next::FastForward(_) => FAST_FORWARD_BEAT / self.speed,
        };
        Some(millis as u32)
    }

    pub(super) fn tick(&mut self) {
        let rows = self.rows_shown();
        match self.next().filter(|_| self.playing) {
            None => {}
            Some(Next::Row) => self.show(rows + 1, self.cursor.now),
            Some(Next::FastForward(now)) => self.show(rows, now),
            Some(Next::Live(now)) => {
                self.cursor.now = now;
                // Time joins the scenario only when it has an effect.
                if self.trace.next_expiry.is_some_and(|expiry| expiry <= now) {
                    self.continue_from_cursor(None);
                    self.show(rows, now);
                }
            }
        }
    }
}
