//! What stops a run that would not end, or not soon.
//!
//! A moment lasts from a step, or from a timer that finds the network settled, until the clock has
//! moved on with nothing in flight. Its work is counted, never timed, so a run stops at the same
//! record everywhere.

use caravan_model::record::{Body, Code, Record, Subject};

use crate::net::Net;

/// More messages than this after one action or timer mean a loop. It leaves room for a call that
/// is forwarded in a circle until its hop counter ends it.
const LONGEST_CHAIN: usize = 2000;
/// Records at one moment.
pub const MOST_WORK: u64 = 200_000;
/// The services' work at one moment, in steps of an expression.
pub const MOST_EFFORT: u64 = 3_000_000;
const MOST_EFFORT_IN_A_RUN: u64 = 200_000_000;
const MOST_RECORDS: usize = 1_000_000;

#[derive(Clone, Debug, Default)]
pub struct Limits {
    /// How many more events the causes of this moment account for.
    allowance: usize,
    /// The services' work before this moment.
    earlier_effort: u64,
    /// The index of this moment's first record.
    start: usize,
}

impl Net {
    pub fn is_overworked(&self) -> bool {
        self.work > MOST_WORK || self.effort > MOST_EFFORT
    }
}

impl Limits {
    pub fn begin_moment(&mut self, net: &mut Net) {
        self.earlier_effort += net.effort;
        self.start = net.records.len();
        (self.allowance, net.work, net.effort) = (0, 0, 0);
    }

    /// Somebody has acted, or a timer has run out that took time.
    pub fn add_cause(&mut self) {
        self.allowance = self.allowance.saturating_add(LONGEST_CHAIN);
    }

    /// Counts one event, and says why the run must stop, if it must.
    pub fn count(&mut self, net: &Net) -> Option<(Code, String)> {
        self.allowance = self.allowance.saturating_sub(1);
        let rule = || net.records.get(self.start..).and_then(last_rule).unwrap_or_default();
        Some(if self.allowance == 0 {
            let problem = format!(
                "The run is stopped: {LONGEST_CHAIN} messages followed each other and the network \
                 did not settle.{} Give the loop an end, such as a counter in `locals`.",
                rule()
            );
            (Code::Unsettled, problem)
        } else if net.work > MOST_WORK {
            let problem = format!(
                "The run is stopped at its limit of {MOST_WORK} records at one moment.{} Give any \
                 loop an end, or let less happen at once.",
                rule()
            );
            (Code::Limit, problem)
        } else if net.effort > MOST_EFFORT || self.earlier_effort > MOST_EFFORT_IN_A_RUN {
            let (most, span) = match net.effort > MOST_EFFORT {
                true => (MOST_EFFORT, "at one moment"),
                false => (MOST_EFFORT_IN_A_RUN, "in all"),
            };
            let problem = format!(
                "The run is stopped: its services have taken {most} steps {span}.{} Give any loop \
                 an end, or make the expressions lighter.",
                rule()
            );
            (Code::Limit, problem)
        } else if net.drained + net.records.len() > MOST_RECORDS {
            let problem = format!(
                "The run is stopped at its limit of {MOST_RECORDS} records. Shorten the waits, or \
                 split the scenario."
            );
            (Code::Limit, problem)
        } else {
            return None;
        })
    }
}

fn last_rule(records: &[Record]) -> Option<String> {
    records.iter().rev().find_map(|record| match &record.body {
        Body::Decision(decision) => match &decision.subject {
            Subject::Rule { service, rule: Some(rule), .. } => {
                Some(format!(" Rule {rule} of {service} ran last."))
            }
            _ => None,
        },
        _ => None,
    })
}
