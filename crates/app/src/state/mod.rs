//! Everything that the page knows, and every way in which that changes.

mod bcsms;
mod capture;
mod course;
mod document;
mod drawing;
mod editing;
mod history;
mod log;
mod message;
mod notes;
mod playback;
mod question;
mod running;
mod scene;
mod script;
mod shared;
mod story;
#[cfg(test)]
mod tests;
mod trace;
mod travel;
mod view;

use std::rc::Rc;

pub use capture::{CaptureMsg, Import};
pub use caravan_diagram::bcsm::BcsmScene;
use caravan_diagram::ladder::{Detail, Filter};
use caravan_model::Duration;
use caravan_scenario::link::{Cursor, Link};
pub use course::{Course, CourseMsg, Repair, Sitting, Undertaking};
pub use document::{Document, Mistake};
use drawing::Drawing;
use history::History;
pub use log::Log;
pub use message::Msg;
pub use question::Question;
use running::{Aim, Clock};
pub use scene::PartyScene;
pub use shared::Shared;
pub use trace::Trace;
pub use travel::{Breakpoint, Direction, Stride};
pub use view::{Details, Dialog, Drawer, Look, Pane, Side, Subject, View};
use yew::prelude::*;

/// How links name the levels of detail other than the usual one.
const DETAIL_FLAGS: [(Detail, &str); 2] = [(Detail::Camel, "c"), (Detail::Everything, "e")];

pub type Store = UseReducerHandle<State>;

#[derive(Clone, Default, PartialEq)]
pub struct State {
    pub document: Shared<Document>,
    /// The run of the last text that was valid.
    pub trace: Shared<Trace>,
    pub pinned: Option<Shared<Trace>>,
    pub drawing: Shared<Drawing>,
    pub filter: Filter,
    pub search: AttrValue,
    pub cursor: Cursor,
    pub playing: bool,
    pub speed: f64,
    pub breakpoints: Vec<Breakpoint>,
    /// The breakpoint that the cursor has stopped at.
    pub hit: Option<Breakpoint>,
    pub notice: Option<Notice>,
    pub view: View,
    /// Tells apart the scenarios that have been open in this page.
    pub opening: u32,
    /// How many entries this page has added to the browser's history.
    pub entries: u32,
    /// The user has changed this scenario, so it is kept in their library.
    pub own: bool,
    /// The cursor is on its way, so the address bar need not follow at once.
    pub moving: bool,
    pub history: History,
    pub import: Option<Import>,
    pub course: Option<Course>,
    /// The scenario as it was left, while a capture is shown.
    parked: Option<Shared<State>>,
    clock: Shared<Clock>,
    /// By that clock, when the last slice of work ended.
    worked_until: f64,
    /// The user has stopped a long run.
    stopped: bool,
    aim: Option<Aim>,
    /// The record that is inspected, if it has no row.
    focus: Option<usize>,
    /// Where the cursor was before the edits since it last moved, and how far past the end.
    anchor: Option<(Cursor, Option<Duration>)>,
    /// The length of the trace when the user last let a question to the gsmSCF go unanswered.
    waived: Option<usize>,
}

#[derive(Clone, PartialEq)]
pub enum Notice {
    Information(String),
    Problem(String),
    /// An action in the past has dropped so many steps of that run.
    Forked(usize, Shared<Trace>),
}

impl State {
    pub fn new(link: Link, clock: Clock) -> Self {
        let mut state = Self { speed: 1.0, clock: clock.into(), ..Self::default() };
        state.open(link);
        state
    }

    /// The scenario and the cursor, as the part of a link after `#`.
    pub fn fragment(&self) -> String {
        match &self.course {
            Some(course) => course.fragment(),
            None => {
                self.plain_fragment(if self.trace.teaches() { course::SOURCE_FLAG } else { "" })
            }
        }
    }

    /// The same for other people, who take a lesson that is being written here.
    pub fn shared_fragment(&self) -> String {
        self.course.as_ref().map_or_else(|| self.plain_fragment(""), Course::fragment)
    }

    fn plain_fragment(&self, flags: &str) -> String {
        let view = DETAIL_FLAGS.iter().find(|(detail, _)| *detail == self.filter.detail);
        let flags = [view.map_or("", |(_, flag)| flag), flags].concat();
        self.document.packed().fragment(self.destination(), &flags)
    }

    pub fn is_valid(&self) -> bool {
        self.document.mistake.is_none() || self.shows_capture()
    }

    /// A link to the start plays. A link to a moment stays at that moment.
    fn open(&mut self, link: Link) {
        let flagged = DETAIL_FLAGS.into_iter().find(|(_, flag)| link.view.contains(flag));
        let detail = flagged.map(|(detail, _)| detail).unwrap_or_default();
        (self.filter, self.search) = (Filter { detail, ..Filter::default() }, AttrValue::default());
        (self.trace, self.pinned) = (Shared::default(), None);
        self.load(link.text);
        self.head_for(Aim::At(link.cursor));
        self.playing = link.cursor == Cursor::default();
        (self.notice, self.own, self.waived) = (None, false, None);
        self.breakpoints.clear();
        self.opening = self.history.next_opening();
        self.view.start_afresh(self.is_valid());
        self.offer_console();
        self.open_course(link.cursor.shown, &link.view);
    }

    fn offer_console(&mut self) {
        if self.trace.is_whole() && self.is_at_end() && self.question().is_some() {
            self.view.drawer = Some(Drawer::Console);
        }
    }

    pub fn apply(&mut self, message: Msg) {
        if !self.admit(&message) {
            return;
        }
        self.moving = matches!(message, Msg::Tick | Msg::Work | Msg::Scrub(_));
        // Whoever picks a record wants the inspector back.
        if matches!(message, Msg::Seek(_) | Msg::Visit(_)) {
            self.view.dp = None;
        }
        let (trace, document) = (self.trace.clone(), self.document.clone());
        let is_edit = !matches!(message, Msg::Course(_) | Msg::Tick | Msg::Undo | Msg::Redo);
        match message {
            Msg::Navigate(link) => self.undoably(None, |it| it.open(link)),
            Msg::Choose(link) => {
                self.undoably(None, |it| it.open(link));
                self.entries += 1;
            }
            Msg::Adopt(text) => {
                self.apply(Msg::Choose(Link::to_start(&text)));
                self.own = true;
            }
            Msg::Type(text, run) => {
                self.undoably(Some(run.to_string()), |it| it.rewrite(text));
                self.playing = false;
            }
            Msg::Edit(path, value) => self.edit(&path, &value),
            Msg::AddService(name, stock) => self.undoably(None, |it| it.add_service(&name, stock)),
            Msg::Expect(record) => self.undoably(None, |it| it.expect(record)),
            Msg::Note(record, words) => self.undoably(None, |it| it.note(record, &words)),
            Msg::Act(party, action) => self.undoably(None, |it| it.act(&party, &action)),
            Msg::LetRing(party) => self.undoably(None, |it| it.let_ring(&party)),
            Msg::Step(step) => self.undoably(None, |it| it.take_step(&step)),
            Msg::MakeRule(question, send) => {
                self.undoably(None, |it| it.make_rule(&question, send))
            }
            Msg::Undo => self.undo(),
            Msg::Redo => self.redo(),
            Msg::Tick => self.tick(),
            Msg::Work => self.work(),
            Msg::Stop(stopped) => (self.stopped, self.aim) = (stopped, None),
            Msg::Play(playing) => self.play(playing),
            Msg::Speed(speed) => self.speed = speed,
            Msg::Seek(rows) | Msg::Scrub(rows) => {
                self.seek(rows);
                self.playing = false;
            }
            Msg::Visit(record) => self.visit(record),
            Msg::Travel(stride, direction) => self.travel(stride, direction),
            Msg::ToggleBreakpoint(point) => self.undoably(None, |it| it.toggle_breakpoint(point)),
            Msg::Pin(trace) => {
                self.undoably(None, |it| (it.pinned, it.notice) = (trace, None));
                self.view.drawer = Some(Drawer::Compare);
                self.lay_out();
            }
            Msg::Filter(filter) => {
                self.filter = filter;
                self.lay_out();
            }
            Msg::Search(words) => {
                self.search = words;
                self.search_anew();
            }
            Msg::Look(look) => self.view.apply(look),
            Msg::Capture(message) => self.apply_capture(message),
            Msg::Course(message) => self.apply_course(message),
            Msg::Notify(notice) => self.notice = notice,
        }
        self.follow_course(trace != self.trace, document != self.document && is_edit);
    }
}

impl Reducible for State {
    type Action = Msg;

    fn reduce(mut self: Rc<Self>, message: Msg) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(message);
        self
    }
}
