//! Where a run's steps stand among its records and its cursors.

use caravan_model::{Duration, record::Body, step::Step};
use caravan_scenario::link::Cursor;

use super::Trace;

/// How far a cursor may be beyond the end, which keeps the wait that it implies writable.
const FURTHEST_AHEAD: Duration = Duration::from_secs(1000 * 3600);

/// How the steps change if the scenario goes on from a cursor.
pub struct Branch {
    /// The steps that have happened, and those of them that stay as they are.
    pub done: usize,
    pub kept: usize,
    pub wait: Duration,
    /// Steps other than waits that are lost.
    pub dropped: usize,
}

impl Trace {
    pub(super) fn add_steps(&mut self, steps: impl IntoIterator<Item = Step>) {
        for step in steps {
            self.deeds.extend((!matches!(step, Step::Wait(_))).then_some(self.script.len()));
            self.script.push(step);
        }
    }

    fn is_wait(&self, step: usize) -> bool {
        matches!(self.script.get(step), Some(Step::Wait(_)))
    }

    /// The record of the first step from this one on that is no wait. One that the run has not
    /// reached lies beyond every cursor.
    fn next_deed(&self, step: usize) -> usize {
        let deed = self.deeds.partition_point(|it| *it < step);
        self.deed_records.get(deed).copied().unwrap_or(usize::MAX)
    }

    /// The record of the last step, unless that is a wait.
    pub fn last_step(&self) -> Option<usize> {
        let last = self.script.len().checked_sub(1)?;
        (!self.is_wait(last)).then(|| self.next_deed(last))
    }

    /// Whether the last step was a party's action, and was possible.
    pub fn ends_with_action(&self) -> bool {
        let record = self.last_step().and_then(|index| self.records.get(index));
        matches!(record.map(|it| &it.body), Some(Body::Step(step)) if step.action.is_some())
    }

    /// The record at which a step is seen: its own, or the last before a wait is over.
    pub fn record_of_step(&self, step: usize) -> Option<usize> {
        let next = self.next_deed(step);
        let Step::Wait(_) = self.script.get(step)? else { return Some(next) };
        let end = self.step_ends.get(step).copied().unwrap_or(self.end);
        self.records_by(end).min(next).checked_sub(1)
    }

    /// The first record of a step that is not among the first `shown`.
    fn step_after(&self, shown: usize) -> Option<usize> {
        self.deed_records.get(self.deed_records.partition_point(|it| *it < shown)).copied()
    }

    pub(super) fn has_step_between(&self, record: usize, shown: usize) -> bool {
        self.step_after(record + 1).is_some_and(|step| step < shown)
    }

    /// The cursor at `now`, before any step that `cursor` has not reached.
    pub fn settled(&self, cursor: Cursor, now: Duration) -> Cursor {
        let next_step = self.step_after(cursor.shown).unwrap_or(usize::MAX);
        Cursor { shown: self.records_by(now).min(next_step), now }
    }

    /// The nearest cursor that fits this run. Time is trusted over the count, which an edit or
    /// another release may shift.
    pub fn nearest(&self, cursor: Cursor) -> Cursor {
        let latest = match self.next_expiry {
            _ if !self.is_whole() => self.end,
            Some(expiry) => self.end.max(expiry - Duration::from_millis(1)),
            None => self.end + FURTHEST_AHEAD,
        };
        let now = cursor.now.min(latest);
        let earlier = self.records.partition_point(|record| record.at < now);
        Cursor { shown: cursor.shown.clamp(earlier, self.records_by(now)), now }
    }

    pub fn branch(&self, cursor: Cursor) -> Branch {
        let deeds = self.deed_records.partition_point(|it| *it < cursor.shown);
        let next_deed = self.deeds.get(deeds).copied().unwrap_or(self.script.len());
        let ended = self.step_ends.partition_point(|end| *end <= cursor.now);
        let done = (ended..next_deed).find(|it| self.is_wait(*it)).unwrap_or(next_deed);
        let end = |kept: usize| {
            kept.checked_sub(1).and_then(|it| self.step_ends.get(it)).copied().unwrap_or_default()
        };
        // A wait that goes on is lengthened, not followed by another.
        let goes_on = done > 0 && self.is_wait(done - 1) && end(done) < cursor.now;
        let kept = done - usize::from(goes_on);
        Branch {
            done,
            kept,
            wait: cursor.now - end(kept),
            dropped: self.deeds.len() - self.deeds.partition_point(|it| *it < kept),
        }
    }
}
