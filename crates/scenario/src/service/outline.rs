//! What can be said of the services without running them.

use caravan_model::{Duration, Name};

use super::{Rule, Service};
use crate::Scenario;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ServiceOutline {
    pub name: Name,
    /// Empty for a manual service, whose rules are skipped.
    pub rules: Vec<RuleOutline>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RuleOutline {
    /// The operation or event that it waits for.
    pub when: String,
    /// The operation that brings that.
    pub operation: &'static str,
    pub after: Duration,
    /// The names of the operations that it sends.
    pub sends: Vec<&'static str>,
}

impl Scenario {
    pub fn outline(&self) -> Vec<ServiceOutline> {
        let rule = |Rule { when, after, send, .. }: &Rule| RuleOutline {
            when: when.event.map_or(when.operation.name.into(), |dp| dp.event_type().to_string()),
            operation: when.operation.name,
            after: *after,
            sends: send.iter().map(|operation| operation.name()).collect(),
        };
        let service = |it: &Service| ServiceOutline {
            name: it.name.clone(),
            rules: it.rules.iter().filter(|_| !it.manual).map(rule).collect(),
        };
        self.program.services.iter().map(service).collect()
    }
}
