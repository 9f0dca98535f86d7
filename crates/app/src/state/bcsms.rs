//! Finding the BCSMs of a call, or all the live ones, at a cursor.

use std::collections::BTreeSet;

use caravan_diagram::bcsm::{BcsmScene, Machines, bcsm_of};
use caravan_model::{BcsmId, CallId};

use super::Trace;

/// How many records there are from one count of the live calls to the next.
const CENSUS_INTERVAL: usize = 512;

impl Trace {
    /// The call that a record is about, or else the last before it.
    pub fn call_at(&self, record: usize) -> Option<CallId> {
        let record = record.min(self.records.len().checked_sub(1)?);
        self.records[record]
            .call
            .or_else(|| self.past(&self.call_breaks, record).next_back()?.1.call)
    }

    /// The BCSMs so far of the call at a record.
    pub fn bcsms(&self, focus: usize, shown: usize) -> Vec<BcsmScene<'_>> {
        self.call_at(focus).map(|call| self.scenes(call, shown)).unwrap_or_default()
    }

    pub fn bcsm(&self, id: BcsmId, shown: usize) -> Option<BcsmScene<'_>> {
        self.scenes(*self.homes.find(id)?, shown).into_iter().find(|it| it.latest.bcsm == id)
    }

    /// The BCSMs of every call that has not ended.
    pub fn live_bcsms(&self, shown: usize) -> impl Iterator<Item = BcsmScene<'_>> {
        let (counted, mut calls) = self.since_census(shown);
        calls.extend(counted);
        calls.into_iter().flat_map(move |call| self.scenes(call, shown)).filter(BcsmScene::is_live)
    }

    /// The calls that were live at the last census, and those that have changed since.
    fn since_census(&self, shown: usize) -> (&[CallId], BTreeSet<CallId>) {
        let passed = (shown / CENSUS_INTERVAL).min(self.censuses.len());
        let since = self.records.between(passed * CENSUS_INTERVAL, shown);
        let changed = since.filter_map(|it| self.homes.find(bcsm_of(&it.body)?)).copied();
        (passed.checked_sub(1).map_or(&[][..], |it| &*self.censuses[it]), changed.collect())
    }

    /// If one is due.
    pub(super) fn take_census(&mut self) {
        let shown = self.records.len();
        if shown.is_multiple_of(CENSUS_INTERVAL) {
            let (counted, changed) = self.since_census(shown);
            let is_live = |it: &&CallId| self.machines(**it, shown).is_live(&self.records);
            let unchanged = counted.iter().filter(|it| !changed.contains(it));
            let live = unchanged.chain(changed.iter().filter(is_live)).copied().collect();
            self.censuses.push(live);
        }
    }

    fn machines(&self, call: CallId, shown: usize) -> Machines {
        let Some(story) = self.calls.find(call).map(|it| &it.machines) else {
            return Machines::default();
        };
        story.after(story.within(shown), |it, index| it.follow(&self.records, index))
    }

    fn scenes(&self, call: CallId, shown: usize) -> Vec<BcsmScene<'_>> {
        self.machines(call, shown).scenes(&self.records)
    }
}
