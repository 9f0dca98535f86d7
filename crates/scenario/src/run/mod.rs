//! Running a scenario to its end, and writing its trace.

mod runner;

use std::io;

use caravan_model::{Duration, Name, record::Record};
pub use runner::Runner;
use serde::Serialize;
use serde_json::{Map, Serializer, Value, ser::Formatter};

use crate::{FORMAT, Scenario, service::Rules};

/// What came of a scenario.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub records: Vec<Record>,
    /// Each service's vars at the end.
    pub vars: Map<String, Value>,
    /// The time after each step.
    pub step_ends: Vec<Duration>,
    /// When a timer would next expire if time went on.
    pub next_expiry: Option<Duration>,
    /// A limit stopped the run, and the last finding says which.
    pub halted: bool,
}

impl Scenario {
    /// Each service's vars before the first step.
    pub fn initial_vars(&self) -> Map<String, Value> {
        Rules::new(self.program.clone()).vars()
    }

    /// The services that skip their rules.
    pub fn manual_services(&self) -> Vec<Name> {
        self.program.services.iter().filter(|it| it.manual).map(|it| it.name.clone()).collect()
    }

    pub fn run(&self) -> Run {
        let mut simulation = self.start();
        let step_ends = self.steps.iter().map(|step| {
            simulation.step(step);
            simulation.now()
        });
        let step_ends = step_ends.collect();
        let (next_expiry, halted) = (simulation.next_expiry(), simulation.is_halted());
        let (records, rules) = simulation.finish();
        Run { records, vars: rules.vars(), step_ends, next_expiry, halted }
    }
}

impl Run {
    pub fn end(&self) -> Duration {
        self.step_ends.last().copied().unwrap_or_default()
    }

    /// The JSON trace, with one record on each line.
    pub fn write_json(&self, mut out: impl io::Write) -> io::Result<()> {
        fn write(out: &mut impl io::Write, before: &str, value: &impl Serialize) -> io::Result<()> {
            out.write_all(before.as_bytes())?;
            Ok(value.serialize(&mut Serializer::with_formatter(out, Printable))?)
        }
        write!(out, "{{\"caravan\": {FORMAT}, \"records\": [")?;
        for (index, record) in self.records.iter().enumerate() {
            write(&mut out, if index == 0 { "\n" } else { ",\n" }, record)?;
        }
        write(&mut out, "\n], \"vars\": ", &self.vars)?;
        out.write_all(b"}\n")
    }
}

/// JSON lets DEL and the C1 controls stand as they are, and a terminal would obey them.
struct Printable;

impl Formatter for Printable {
    fn write_string_fragment<W>(&mut self, out: &mut W, text: &str) -> io::Result<()>
    where
        W: ?Sized + io::Write,
    {
        if text.bytes().all(|byte| byte < 0x7f) {
            return out.write_all(text.as_bytes());
        }
        text.chars().try_for_each(|c| match c.is_control() {
            true => write!(out, "\\u{:04x}", u32::from(c)),
            false => write!(out, "{c}"),
        })
    }
}
