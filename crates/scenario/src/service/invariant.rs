//! What a service's author says is always true.

use std::collections::BTreeSet;

use caravan_model::Name;

use super::{Context, Expression, Service};

#[derive(Debug)]
pub struct Invariant {
    pub source: String,
    pub condition: Expression,
}

/// Each invariant is reported once in a run, as it usually stays broken.
#[derive(Clone, Debug, Default)]
pub struct Breaches {
    known: BTreeSet<(Name, usize)>,
    news: Vec<String>,
}

impl Breaches {
    pub fn check(&mut self, service: &Service, context: &Context) {
        for (index, Invariant { source, condition }) in service.invariants.iter().enumerate() {
            let verdict = match condition.holds(context) {
                Ok(true) => continue,
                Ok(false) => "is broken.".into(),
                Err(why) => format!("cannot be checked: {why}"),
            };
            if self.known.insert((service.name.clone(), index)) {
                self.news.push(format!("The invariant `{source}` of {} {verdict}", service.name));
            }
        }
    }

    pub fn take_news(&mut self) -> Vec<String> {
        std::mem::take(&mut self.news)
    }
}
