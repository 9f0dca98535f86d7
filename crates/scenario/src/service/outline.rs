//! What can be said of the services without running them.

use caravan_model::Name;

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
}

impl Scenario {
    pub fn outline(&self) -> Vec<ServiceOutline> {
        let rule = |Rule { when, .. }: &Rule| RuleOutline {
            when: when.name(),
            operation: when.operation.name,
        };
        let service = |it: &Service| ServiceOutline {
            name: it.name.clone(),
            rules: it.rules.iter().filter(|_| !it.manual).map(rule).collect(),
        };
        self.program.services.iter().map(service).collect()
    }
}
