//! The steps that led to a state. States share the steps that they have in common.

use std::{iter, sync::Arc};

use caravan_model::{Duration, step::Step};

#[derive(Clone, Default)]
pub struct Trail(Option<Arc<Link>>);

struct Link {
    before: Trail,
    step: Step,
    began: Duration,
    length: usize,
}

impl Trail {
    /// A wait that follows a wait becomes part of it.
    pub fn push(&mut self, step: &Step, now: Duration) {
        let (before, step, began) = match (self.0.as_deref(), step) {
            (Some(Link { before, step: Step::Wait(_), began, .. }), Step::Wait(time)) => {
                (before.clone(), Step::Wait(now + *time - *began), *began)
            }
            _ => (self.clone(), step.clone(), now),
        };
        let length = match &step {
            Step::Together(all) => before.length() + all.len(),
            Step::Watch(_) => before.length(),
            _ => before.length() + 1,
        };
        self.0 = Some(Arc::new(Link { before, step, began, length }));
    }

    /// Steps that are taken together count one each, and watching counts nothing.
    pub fn length(&self) -> usize {
        self.0.as_ref().map_or(0, |link| link.length)
    }

    /// What the world has done, without the watching.
    pub fn steps(&self) -> Vec<&Step> {
        self.with_watches(0)
    }

    /// The same, with the step that watches the last call.
    pub fn watched_steps(&self) -> Vec<&Step> {
        self.with_watches(1)
    }

    fn with_watches(&self, most: usize) -> Vec<&Step> {
        let links = iter::successors(self.0.as_deref(), |link| link.before.0.as_deref());
        let mut watches = 0..most;
        let is_kept = |step: &&Step| !matches!(step, Step::Watch(_)) || watches.next().is_some();
        let mut steps: Vec<_> = links.map(|link| &link.step).filter(is_kept).collect();
        steps.reverse();
        steps
    }
}

/// Dropping link by link keeps a long trail from overflowing the stack.
impl Drop for Trail {
    fn drop(&mut self) {
        while let Some(mut link) = self.0.take().and_then(Arc::into_inner) {
            self.0 = link.before.0.take();
        }
    }
}
