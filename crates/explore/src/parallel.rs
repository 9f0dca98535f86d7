//! Advancing on several threads, where there are any.

use std::{num::NonZeroUsize, panic::resume_unwind, sync::Mutex, thread};

use crate::search::{Search, expand};

impl Search {
    /// Like [`Self::advance`], and with the same results.
    pub fn advance_on(&mut self, threads: NonZeroUsize, states: usize) -> bool {
        self.advance_with(states, |plan, batch| {
            let more = threads.get().min(batch.len()).saturating_sub(1);
            let queue = Mutex::new(batch.into_iter().enumerate());
            let work = || {
                let mut done = Vec::new();
                while let Some((place, world)) = queue.lock().ok().and_then(|mut it| it.next()) {
                    done.push((place, expand(plan, &world)));
                }
                done
            };
            let mut done = thread::scope(|scope| {
                // A thread that cannot be started leaves its share to the others.
                let spawn = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
                let others: Vec<_> = (0..more).filter_map(spawn).collect();
                let mut done = work();
                for other in others {
                    done.extend(other.join().unwrap_or_else(|panic| resume_unwind(panic)));
                }
                done
            });
            done.sort_by_key(|(place, _)| *place);
            done.into_iter().map(|(_, successors)| successors).collect()
        })
    }
}
