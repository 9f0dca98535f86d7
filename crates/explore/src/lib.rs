//! Tries every way that a scenario's first call can go, and finds those that break a service.
//!
//! A [`Search`] reads no clock and does no I/O. It advances as far as its caller asks, and its
//! [`Report`] does not depend on how the work was divided.
//!
//! ```
//! # use caravan_explore::{Options, Search};
//! let text = "{caravan: 1, lines: {a: +442079460001, b: +442079460002}}";
//! let mut search = Search::new(text, Options::default())?;
//! while search.advance(100) {}
//! let report = search.report()?;
//! assert!(report.complete && report.findings.is_empty());
//! # Ok::<(), caravan_scenario::Diagnostic>(())
//! ```

mod choices;
mod fault;
mod keys;
mod notes;
mod options;
#[cfg(not(target_family = "wasm"))]
mod parallel;
mod plan;
pub mod remote;
mod report;
mod search;
mod suite;
mod trail;
mod world;

pub use fault::Kind;
pub use options::{Branch, Options};
pub use report::{Coverage, Finding, Limit, PointCoverage, Report, RuleCoverage};
pub use search::{Progress, Search};
pub use suite::Outcome;
