//! One state of the search, and the faults that show while it takes a step.

use std::collections::BTreeSet;

use caravan_engine::{Simulation, Watcher, fingerprint};
use caravan_model::{
    Duration, Name,
    bcsm::{Arming, Dp},
    record::{Body, Code, Record, Subject, TimerEvent, TimerName},
    step::{Step, Tolerance, Watch},
};
use caravan_scenario::Rules;

use crate::{Kind, fault::Fault, notes::Notes, plan::Plan, trail::Trail};

/// How late a late gsmSCF is.
pub const LATENESS: Duration = Duration::from_secs(2);
/// An announcement that has been repeated this often may well play for ever.
const MOST_QUIET_TIMERS: usize = 2000;

#[derive(Clone)]
pub struct World {
    pub simulation: Simulation<Rules>,
    pub call: Call,
    /// How many calls have been placed before this one.
    pub earlier_calls: usize,
    pub trail: Trail,
    /// The choices made in this call.
    pub depth: usize,
    /// The DP at which the call last stopped for a gsmSCF.
    last_stop: Option<Dp>,
}

/// All that the search keeps about the present call.
#[derive(Clone, Debug, Default, Hash)]
pub struct Call {
    pub notes: Notes,
    pub is_placed: bool,
    pub surprises: usize,
    pub replies: usize,
    pub has_crossed: bool,
    /// The mobiles that have left their first cell.
    pub away: BTreeSet<Name>,
    /// Somebody has answered, and no time has passed since.
    pub is_just_answered: bool,
    /// When the last of the delayed messages leaves.
    pub late_until: Option<Duration>,
    silence_is_found: bool,
}

/// What one choice brought about.
#[derive(Default)]
pub struct Effects {
    pub records: Vec<Record>,
    pub faults: Vec<(Fault, Trail)>,
}

impl World {
    /// The network after the scenario's set-up.
    pub fn new(plan: &Plan) -> Self {
        let (simulation, call, trail) = (plan.scenario.start(), Call::default(), Trail::default());
        let mut world =
            Self { simulation, call, earlier_calls: 0, trail, depth: 0, last_stop: None };
        world.watch(plan);
        for step in plan.scenario.steps.split_last().map_or(&[][..], |(_, set_up)| set_up) {
            world.take(step, &mut Effects::default());
        }
        world
    }

    pub fn before_next_call(self, plan: &Plan) -> Self {
        let call = Call { away: self.call.away, ..Call::default() };
        let mut world = Self { call, earlier_calls: self.earlier_calls + 1, depth: 0, ..self };
        world.watch(plan);
        world
    }

    fn watch(&mut self, plan: &Plan) {
        let attempts = plan.options.attempts.try_into().unwrap_or(u32::MAX);
        let tolerance = Tolerance { silence: plan.options.silence, attempts };
        self.take(&Step::Watch(Watch::Call(tolerance)), &mut Effects::default());
    }

    /// Equal for states that have the same future. The other fields are about their past.
    pub fn fingerprint(&mut self) -> u128 {
        fingerprint(&(self.simulation.state(), &self.call, self.earlier_calls))
    }

    /// Asks the engine's watcher, which is on from the first step.
    pub fn sees(&self, question: impl FnOnce(&Watcher) -> bool) -> bool {
        self.simulation.watcher().is_some_and(question)
    }

    pub fn is_at_rest(&self) -> bool {
        self.call.is_placed
            && self.sees(|it| it.parties().is_empty())
            && self.simulation.next_expiry().is_none()
    }

    /// A fault was found that would only repeat itself from here on.
    pub fn is_abandoned(&self) -> bool {
        self.simulation.is_halted() || self.sees(Watcher::has_given_up)
    }

    pub fn take(&mut self, step: &Step, effects: &mut Effects) {
        self.trail.push(step, self.simulation.now());
        self.simulation.step(step);
        let records = self.simulation.take_records();
        for record in &records {
            if let Body::Finding(finding) = &record.body
                && let Some(fault) = Fault::of(finding, self.last_stop)
                && self.is_to_blame(&fault, record.at, step)
            {
                self.call.silence_is_found |= fault.kind == Kind::Silence;
                effects.faults.push((fault, self.trail.clone()));
            }
            self.last_stop = stop(record).or(self.last_stop);
            self.call.notes.observe(record, &records);
        }
        match effects.records.is_empty() {
            true => effects.records = records,
            false => effects.records.extend(records),
        }
    }

    /// Lets time pass until something happens, or for `longest`. False if nothing ever would.
    pub fn wait(&mut self, plan: &Plan, longest: Option<Duration>, effects: &mut Effects) -> bool {
        let end = longest.map(|time| self.simulation.now() + time);
        for passed in 0..MOST_QUIET_TIMERS {
            let next = self.simulation.next_expiry().into_iter().chain(end).min();
            let Some(next) = next else { return passed > 0 };
            let known = effects.records.len();
            self.take(&Step::Wait(next - self.simulation.now()), effects);
            if Some(next) == end
                || !effects.faults.is_empty()
                || effects.records.iter().skip(known).any(is_event)
                || self.is_at_rest()
            {
                return true;
            }
        }
        // The search gives this call up, and says so.
        self.depth = plan.options.max_depth;
        true
    }

    /// Leaves out what no service could prevent.
    fn is_to_blame(&self, fault: &Fault, at: Duration, step: &Step) -> bool {
        match fault.code {
            Some(Code::Invariant | Code::Expression) => true,
            _ if self.sees(Watcher::is_excused) => false,
            Some(Code::Refused) => {
                !matches!(step, Step::Together(_)) && Some(at) > self.call.late_until
            }
            Some(Code::ForgottenLeg) => !self.call.silence_is_found,
            _ => true,
        }
    }
}

/// Whether the world could act differently after this. A beep or a repetition changes nothing.
fn is_event(record: &Record) -> bool {
    match &record.body {
        Body::Timer(it) => it.event == TimerEvent::Expired && it.timer != TimerName::Announcement,
        body => matches!(body, Body::Flow(_) | Body::Finding(_)),
    }
}

fn stop(record: &Record) -> Option<Dp> {
    let Body::Decision(decision) = &record.body else { return None };
    match decision.subject {
        Subject::Trigger { dp, triggered: true, .. }
        | Subject::Event { dp, reported: Arming::EdpR, .. } => Some(dp),
        _ => None,
    }
}
