//! A run that is taken a little at a time, and can go on when its scenario gains steps.

use caravan_engine::Simulation;
use caravan_model::{
    Duration,
    record::{Body, Record},
    step::Step,
};
use serde_json::{Map, Value};

use crate::{Scenario, service::Rules};

/// Gives the records of [`Scenario::run`], in parts. A clone is a checkpoint.
#[derive(Clone, Debug)]
pub struct Runner {
    simulation: Simulation<Rules>,
    /// How many steps the simulation has counted. Each part of a wait is one to it.
    counted: usize,
    /// The place of the step that was taken last, and when that began.
    current: Option<(usize, Duration)>,
}

impl Runner {
    pub fn new(scenario: &Scenario) -> Self {
        Self { simulation: scenario.start(), counted: 0, current: None }
    }

    /// Takes the step at a place from 0, and returns the new records and whether it is over. A wait
    /// goes only as far as the next timer, so it is taken again until it is over. Even then it may
    /// be taken again as a longer one.
    pub fn take(&mut self, place: usize, step: &Step) -> (Vec<Record>, bool) {
        let now = self.now();
        let start = self.current.filter(|it| it.0 == place).map_or(now, |it| it.1);
        (self.current, self.counted) = (Some((place, start)), self.counted + 1);
        let is_over = match step {
            Step::Wait(length) => {
                let end = start + *length;
                let until = self.next_expiry().map_or(end, |expiry| expiry.min(end));
                self.simulation.step(&Step::Wait(until - now));
                self.now() >= end || self.is_halted()
            }
            _ => {
                self.simulation.step(step);
                true
            }
        };
        let mut records = self.simulation.drain_records();
        records.iter_mut().for_each(|record| renumber(record, self.counted, place + 1));
        (records, is_over)
    }

    pub fn now(&self) -> Duration {
        self.simulation.now()
    }

    pub fn next_expiry(&self) -> Option<Duration> {
        self.simulation.next_expiry()
    }

    pub fn is_halted(&self) -> bool {
        self.simulation.is_halted()
    }

    /// Each service's vars now.
    pub fn vars(&self) -> Map<String, Value> {
        self.simulation.logic().vars()
    }
}

/// Gives a step the number that it has in the scenario.
fn renumber(record: &mut Record, counted: usize, number: usize) {
    match &mut record.body {
        Body::Step(step) => step.step = number as u32,
        Body::Finding(finding) => {
            if let Some(rest) = finding.message.strip_prefix(&format!("Step {counted} ")) {
                finding.message = format!("Step {number} {rest}");
            }
        }
        _ => {}
    }
}
