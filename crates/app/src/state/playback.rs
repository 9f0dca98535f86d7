//! How the cursor moves: row by row through the trace, and in real time beyond its end.

use caravan_model::{Duration, message::Protocol, record::Body};
use caravan_scenario::link::Cursor;

use super::{Aim, Drawer, Look, State};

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
    /// Stop the clock, for the user to answer as the gsmSCF.
    Ask,
    FastForward(Duration),
    Live(Duration),
}

impl State {
    pub fn rows_shown(&self) -> usize {
        self.drawing.ladder.rows_within(self.cursor.shown)
    }

    /// The index of the record that is inspected.
    pub fn selected(&self) -> Option<usize> {
        self.focus.or(self.last_row())
    }

    /// The index of the record in the last row shown.
    fn last_row(&self) -> Option<usize> {
        Some(self.drawing.ladder.rows.get(self.rows_shown().checked_sub(1)?)?.record)
    }

    pub fn is_at_end(&self) -> bool {
        self.cursor.shown >= self.trace.records.len() && self.cursor.now >= self.trace.end
    }

    /// Shows `rows` rows. More than there are is the end of the run.
    pub(super) fn seek(&mut self, rows: usize) {
        let now = match rows.checked_sub(1).map(|last| self.drawing.ladder.rows.get(last)) {
            None => return self.place(Cursor::default()),
            Some(Some(row)) => self.trace.time_of(row.record),
            Some(None) => self.trace.end,
        };
        self.show(rows, now);
    }

    /// Shows all that has happened by `now`, short of the row after the first `rows`.
    pub(super) fn show(&mut self, rows: usize, now: Duration) {
        let next_row = self.drawing.ladder.rows.get(rows).map_or(usize::MAX, |row| row.record);
        self.place(Cursor { shown: self.trace.records_by(now).min(next_row), now });
    }

    pub(super) fn place(&mut self, cursor: Cursor) {
        (self.cursor, self.focus, self.hit, self.anchor) = (cursor, None, None, None);
        self.aim = None;
    }

    fn next(&self) -> Option<Next> {
        if self.aim.is_some() || (self.is_at_end() && !self.trace.is_whole()) {
            return None;
        }
        let now = self.cursor.now;
        let next_row = self.drawing.ladder.rows.get(self.rows_shown());
        let target = next_row.map_or(self.trace.end, |row| self.trace.time_of(row.record));
        if now < target {
            let since = self.last_row().map_or(Duration::ZERO, |record| self.trace.time_of(record));
            let stride = Duration::from_secs((target - since).secs().div_ceil(FAST_FORWARD_BEATS));
            return Some(Next::FastForward(target.min(now + stride.max(SECOND))));
        }
        if next_row.is_some() || !self.is_at_end() {
            return Some(Next::Row);
        }
        if self.holds_clock() {
            return None;
        }
        if self.waived != Some(self.trace.records.len()) && self.question().is_some() {
            return Some(Next::Ask);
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
            Next::Ask => 0.0,
            _ if just_arrived => self.beat(),
            Next::Row | Next::FastForward(_) => FAST_FORWARD_BEAT / self.speed,
        };
        Some(millis as u32)
    }

    /// Playing on from a question lets it go unanswered.
    pub(super) fn play(&mut self, playing: bool) {
        if playing && self.is_at_end() {
            self.waived = Some(self.trace.records.len());
        }
        (self.playing, self.hit) = (playing, None);
    }

    pub(super) fn tick(&mut self) {
        let (rows, from) = (self.rows_shown(), self.cursor.shown);
        match self.next().filter(|_| self.playing) {
            None => {}
            Some(Next::Row) => self.show(rows + 1, self.cursor.now),
            Some(Next::Ask) => {
                self.playing = false;
                self.view.apply(Look::Drawer(Some(Drawer::Console)));
            }
            Some(Next::FastForward(now)) => self.show(rows, now),
            Some(Next::Live(now)) => {
                (self.cursor.now, self.anchor) = (now, None);
                // Time joins the scenario only when it has an effect.
                if self.trace.next_expiry.is_some_and(|expiry| expiry <= now) {
                    self.catch_up();
                    match self.trace.is_whole() {
                        true => self.show(rows, now),
                        false => self.head_for(Aim::At(self.cursor)),
                    }
                }
            }
        }
        if let Some(record) = (from..self.cursor.shown).find(|it| self.breakpoint_at(*it).is_some())
        {
            self.stop_at(record);
        }
    }
}
