//! Running a scenario: in slices if it takes long, and on from its end when it gains steps.

use std::rc::Rc;

use caravan_model::{Duration, step::Step};
use caravan_scenario::{Judge, Runner, Scenario, link::Cursor};
use serde_json::{Map, Value};
use yew::AttrValue;

use super::{Document, Drawing, State, Trace};
use crate::rescue;

/// Milliseconds of work before the page is drawn. Any ordinary change is over within the first.
const FIRST_SLICE: f64 = 500.0;
const LATER_SLICE: f64 = 50.0;

/// Tells the time in milliseconds. Without one, all work is done at once.
pub type Clock = Option<fn() -> f64>;

pub(super) struct Deadline(Option<(fn() -> f64, f64)>);

impl Deadline {
    pub fn is_past(&self) -> bool {
        self.0.is_some_and(|(clock, end)| clock() >= end)
    }
}

#[derive(Clone)]
pub(super) struct Engine {
    /// As it was last read in full, so later steps are only in the trace's script.
    scenario: Rc<Scenario>,
    runner: Runner,
    judge: Judge,
}

/// Where the cursor is to be, once the run has come that far.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Aim {
    At(Cursor),
    /// So long after the end.
    End(Duration),
    LastStep,
}

impl Trace {
    /// Before the first step.
    fn new(scenario: Scenario, judge: Judge) -> Self {
        let mut trace = Self::of_network(scenario.network.clone());
        trace.add_steps(scenario.steps.iter().cloned());
        (trace.title, trace.description) = (scenario.title.clone(), scenario.description.clone());
        trace.manual = scenario.manual_services();
        trace.initial_vars = scenario.initial_vars().into();
        let runner = Runner::new(&scenario);
        trace.engine = Some(Engine { scenario: scenario.into(), runner, judge });
        trace
    }

    pub(super) fn scenario(&self) -> Option<Rc<Scenario>> {
        Some(self.engine.as_ref()?.scenario.clone())
    }

    pub fn teaches(&self) -> bool {
        self.scenario().is_some_and(|it| it.teaches())
    }

    pub(super) fn final_vars(&self) -> Option<Map<String, Value>> {
        self.engine.as_ref().filter(|_| self.is_whole()).map(|it| it.runner.vars())
    }

    /// Every step has been taken, and every expectation judged.
    pub fn is_whole(&self) -> bool {
        self.step_ends.len() == self.script.len()
            && self.engine.as_ref().is_none_or(|it| it.judge.seen() == self.records.len())
    }

    /// The run with other steps after the first `kept`, if none that it has taken is lost.
    pub(super) fn continued(&self, kept: usize, steps: Vec<Step>) -> Option<Self> {
        let goes_on = match (self.script.get(kept), steps.first()) {
            (None, _) => true,
            (Some(Step::Wait(old)), Some(Step::Wait(new))) => {
                old <= new && kept + 1 == self.script.len()
            }
            _ => false,
        };
        let mut trace = (goes_on && self.is_whole()).then(|| self.clone())?;
        trace.script.truncate(kept);
        trace.step_ends.truncate(kept);
        trace.add_steps(steps);
        Some(trace)
    }

    /// Always gets a little further, however late it is.
    fn advance(&mut self, deadline: &Deadline) {
        let Some(mut engine) = self.engine.take() else { return };
        let start = self.records.len();
        loop {
            let (seen, place) = (engine.judge.seen(), self.step_ends.len());
            if let Some(record) = self.records.get(seen) {
                engine.judge.see(&engine.scenario, record);
                // The clock costs more than most records do.
                if !seen.is_multiple_of(16) {
                    continue;
                }
            } else if let Some(step) = self.script.get(place) {
                let (records, is_over) = engine.runner.take(place, step);
                records.into_iter().for_each(|record| self.push(record));
                self.step_ends.extend(is_over.then(|| engine.runner.now()));
            } else {
                break;
            }
            if deadline.is_past() {
                break;
            }
        }
        if let Some(overview) = self.overview.get_mut() {
            overview.extend(&self.records, start..self.records.len());
        }
        let Engine { scenario, runner, judge } = &engine;
        let is_whole = self.is_whole() && judge.seen() == self.records.len();
        (self.end, self.next_expiry) = (runner.now(), runner.next_expiry());
        let is_going = self.next_expiry.is_some() || !self.engaged.is_empty();
        self.is_live = is_whole && !runner.is_halted() && is_going;
        self.verdicts = match is_whole && scenario.has_expectations() {
            true => judge.verdicts(scenario, self.records.iter(), &runner.vars()).into(),
            false => Rc::default(),
        };
        if is_whole && scenario.has_notes() {
            self.notes = scenario.notes(&self.early_records()).into();
        }
        self.engine = Some(engine);
    }
}

impl State {
    fn deadline(&self, millis: f64) -> Deadline {
        Deadline(self.clock.map(|clock| (clock, clock() + millis)))
    }

    /// Reads a text and runs it from the start.
    pub(super) fn load(&mut self, text: String) {
        let text = AttrValue::from(text);
        rescue::remember(&text);
        self.start(Document::new(text));
    }

    pub(super) fn start(&mut self, (document, read): (Document, Option<(Scenario, Judge)>)) {
        if let Some((scenario, judge)) = read {
            let mut trace = Trace::new(scenario, judge);
            trace.advance(&self.deadline(FIRST_SLICE));
            (self.trace, self.stopped) = (trace.into(), false);
        }
        rescue::remember(&document.text);
        self.document = document.into();
        self.lay_out();
    }

    /// Goes on with a run that begins as this one does.
    pub(super) fn extend(&mut self, document: Document, trace: Trace) {
        rescue::remember(&document.text);
        (self.document, self.stopped) = (document.into(), false);
        self.advance(trace, &self.deadline(FIRST_SLICE));
    }

    fn advance(&mut self, mut trace: Trace, deadline: &Deadline) {
        trace.advance(deadline);
        self.trace = trace.into();
        self.redraw(Drawing::clone(&self.drawing), deadline);
    }

    pub(super) fn lay_out(&mut self) {
        self.redraw(Drawing::new(&self.trace, &self.filter), &self.deadline(FIRST_SLICE));
    }

    pub(super) fn search_anew(&mut self) {
        self.redraw(self.drawing.unsearched(), &self.deadline(LATER_SLICE));
    }

    fn redraw(&mut self, mut drawing: Drawing, deadline: &Deadline) {
        drawing.extend(&self.trace, self.pinned.as_deref(), &self.filter);
        drawing.search(&self.trace, &self.search, deadline);
        self.drawing = drawing.into();
        self.worked_until = self.clock.map_or(0.0, |clock| clock());
    }

    pub fn is_running(&self) -> bool {
        !self.trace.is_whole() && !self.stopped
    }

    /// Whether [`Msg::Work`](super::Msg::Work) has anything to do.
    pub fn has_work(&self) -> bool {
        self.is_running() || !self.drawing.is_searched()
    }

    pub(super) fn work(&mut self) {
        // Where drawing is slow, a slice lasts as long, or the run would hardly move.
        let drawing = self.clock.map_or(0.0, |clock| clock() - self.worked_until);
        let deadline = self.deadline(drawing.clamp(LATER_SLICE, FIRST_SLICE));
        if self.is_running() {
            self.advance(Trace::clone(&self.trace), &deadline);
        } else {
            self.redraw(Drawing::clone(&self.drawing), &deadline);
        }
        if let Some(aim) = self.aim {
            let anchor = self.anchor;
            self.head_for(aim);
            self.anchor = anchor;
            self.offer_console();
        }
    }

    /// The cursor follows the run until it is there, unless the user moves it first.
    pub(super) fn head_for(&mut self, aim: Aim) {
        let trace = self.trace.clone();
        let length = trace.records.len();
        match aim {
            Aim::At(cursor) => self.place(trace.nearest(cursor)),
            Aim::End(ahead) => {
                self.place(trace.nearest(Cursor { shown: length, now: trace.end + ahead }));
            }
            Aim::LastStep => {
                let step = trace.last_step().unwrap_or(usize::MAX).min(length);
                self.show(self.drawing.ladder.rows_within(step + 1), trace.time_of(step));
            }
        }
        let is_there = matches!(aim, Aim::At(cursor) if cursor == self.cursor);
        self.aim = Some(aim).filter(|_| !is_there && !trace.is_whole());
    }

    /// The place that a link to this moment has, which a long run may not have reached yet.
    pub(super) fn destination(&self) -> Cursor {
        match self.aim {
            Some(Aim::At(cursor)) => cursor,
            _ => self.cursor,
        }
    }
}
