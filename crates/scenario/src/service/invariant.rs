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
#[derive(Clone, Debug, Default, Hash)]
pub struct Breaches {
    known: BTreeSet<(Name, usize)>,
    news: Vec<String>,
}

impl Breaches {
    pub fn check(&mut self, service: &Service, context: &mut Context) {
        for (index, Invariant { source, condition }) in service.invariants.iter().enumerate() {
            let id = (service.name.clone(), index);
            if self.known.contains(&id) {
                context.effort += 1;
                continue;
            }
            let verdict = match condition.holds(context) {
                Err(_) if context.is_spent() => return,
                Ok(true) => continue,
                Ok(false) => "is broken.".into(),
                Err(why) => format!("cannot be checked: {why}"),
            };
            self.known.insert(id);
            self.news.push(format!("The invariant `{source}` of {} {verdict}", service.name));
        }
    }

    pub fn take_news(&mut self) -> Vec<String> {
        std::mem::take(&mut self.news)
    }
}
