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
        let length = before.length() + if let Step::Together(all) = &step { all.len() } else { 1 };
        self.0 = Some(Arc::new(Link { before, step, began, length }));
    }

    /// Steps that are taken together count one each.
    pub fn length(&self) -> usize {
        self.0.as_ref().map_or(0, |link| link.length)
    }

    pub fn steps(&self) -> Vec<&Step> {
        let links = iter::successors(self.0.as_deref(), |link| link.before.0.as_deref());
        let mut steps: Vec<_> = links.map(|link| &link.step).collect();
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
