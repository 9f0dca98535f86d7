//! Scenario files: reading them, running their services, checking their expectations, editing
//! them in place and packing them into links.
//!
//! All text here may come from a stranger. Every reader has a limit, and every mistake becomes a
//! [`Diagnostic`] with its place, never a panic. The crate opens no file and reads no clock.

pub mod edit;
pub mod guide;
pub mod lesson;
pub mod link;

mod diagnostic;
mod encoding;
mod events;
mod expectation;
mod pattern;
mod read;
mod run;
mod service;
mod trial;
mod yaml;

use std::sync::Arc;

use caravan_model::{network::Network, step::Step};
pub use diagnostic::Diagnostic;
pub use encoding::decode;
pub use expectation::{Failure, Judge, Verdict, expecting};
pub use run::{Run, Runner};
pub use service::{RuleOutline, Rules, ServiceOutline};
pub use trial::objections;

/// The version of the scenario format and of the JSON trace.
const FORMAT: u32 = 1;

/// The largest scenario that is read, in bytes.
pub const LARGEST_SCENARIO: usize = 4 << 20;

#[derive(Debug)]
pub struct Scenario {
    pub title: Option<String>,
    pub description: Option<String>,
    pub network: Network,
    pub steps: Vec<Step>,
    program: Arc<service::Program>,
    expectations: Vec<expectation::Expectation>,
    teaching: Option<lesson::Teaching>,
    notes: Vec<lesson::Note>,
}

impl Scenario {
    pub fn parse(text: &str) -> Result<Self, Diagnostic> {
        let scenario = yaml::parse(text).and_then(|document| read::scenario(&document));
        scenario.map_err(|fault| fault.locate(text))
    }

    /// Whether [`Self::check`] has an `expect` to judge, or a lesson to play.
    pub fn has_expectations(&self) -> bool {
        !self.expectations.is_empty() || self.teaching.is_some()
    }
}
