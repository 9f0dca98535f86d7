use super::Log;

/// How many records there are from one checkpoint to the next.
const STRIDE: usize = 128;

/// The records that change something, with checkpoints of what it had become. Finding what it is
/// at any moment then takes only the records since the last checkpoint.
#[derive(Clone, Default)]
pub(super) struct Story<T> {
    pub records: Log<usize>,
    checkpoints: Log<T>,
}

impl<T: Clone + Default> Story<T> {
    pub fn push(&mut self, record: usize, follow: impl Fn(&mut T, usize)) {
        self.records.push(record);
        if self.records.len().is_multiple_of(STRIDE) {
            let checkpoint = self.after(self.records.len(), follow);
            self.checkpoints.push(checkpoint);
        }
    }

    /// How many of its records are among the first `shown` of the run.
    pub fn within(&self, shown: usize) -> usize {
        self.records.partition_point(|it| *it < shown)
    }

    /// After the first `count` of its records.
    pub fn after(&self, count: usize, follow: impl Fn(&mut T, usize)) -> T {
        let passed = (count / STRIDE).min(self.checkpoints.len());
        let mut state =
            passed.checked_sub(1).map_or_else(T::default, |it| self.checkpoints[it].clone());
        self.records.between(passed * STRIDE, count).for_each(|it| follow(&mut state, *it));
        state
    }
}
