//! The work that is measured, which is the same natively and in WebAssembly.

use std::hint::black_box;

use anyhow::{Context, Result, ensure};
use caravan_model::record::Body;
use caravan_scenario::Scenario;
use web_time::Instant;

pub const PREPAID: &str = include_str!("../../../static/examples/prepaid.yaml");
/// The calls in the run from which the cost of one is worked out.
pub const CALLS: usize = 100;

/// Calls through the service of the prepaid example. Each is dialled, answered and hung up.
#[derive(Clone, Copy)]
pub struct Load {
    /// Each has somebody of her own to call.
    pub callers: usize,
    /// How many of them are in a call at the same time.
    pub at_once: usize,
    pub in_a_row: usize,
}

impl Load {
    pub const ONE: Self = Self { callers: 1, at_once: 1, in_a_row: 1 };

    pub fn text(self) -> Result<String> {
        let service = PREPAID.split_once("\nservices:").and_then(|it| it.1.split_once("\nsteps:"));
        let (service, _) =
            service.context("the prepaid example has no services before its steps")?;
        let pair = |n| {
            format!(
                "  a{n}: {{msisdn: +44771{n:07}, o-csi: prepaid}}\n  b{n}: {{msisdn: +44772{n:07}}}\n"
            )
        };
        let each = |step: fn(usize) -> String| (0..self.at_once).map(step).collect::<String>();
        let round = [
            each(|n| format!("  - a{n}: {{dial: b{n}}}\n")),
            "  - wait: 4s\n".into(),
            each(|n| format!("  - b{n}: answer\n")),
            "  - wait: 20s\n".into(),
            each(|n| format!("  - a{n}: hang-up\n")),
        ];
        Ok(format!(
            "caravan: 1\nsubscribers:\n{}services:{}\nsteps:\n{}",
            (0..self.callers).map(pair).collect::<String>(),
            service.replace("credit: 60", "credit: 80000"),
            round.concat().repeat(self.in_a_row)
        ))
    }

    /// Fails unless every call is charged, and nothing goes wrong.
    pub fn verified(self) -> Result<Scenario> {
        let scenario = Scenario::parse(&self.text()?)?;
        let run = scenario.run();
        ensure!(!run.records.iter().any(|it| matches!(it.body, Body::Finding(_))), "a call failed");
        let credit = 80_000 - 20 * self.at_once * self.in_a_row;
        ensure!(run.vars["prepaid"]["credit"] == credit, "a call was not charged");
        Ok(scenario)
    }
}

/// The quickest of several tries, which is the one that the machine disturbed least.
pub fn seconds(tries: usize, mut work: impl FnMut() -> Result<()>) -> Result<f64> {
    (0..tries).try_fold(f64::INFINITY, |least, _| {
        let start = Instant::now();
        work().map(|()| least.min(start.elapsed().as_secs_f64()))
    })
}

pub fn seconds_for_a_call() -> Result<f64> {
    let scenario = Load { in_a_row: CALLS, ..Load::ONE }.verified()?;
    let run = || {
        black_box(scenario.run());
        Ok(())
    };
    Ok(seconds(200, run)? / CALLS as f64)
}
