//! Everything that the page knows, and every way in which that changes.

mod playback;
mod scene;
mod shared;
#[cfg(test)]
mod tests;
mod trace;

use std::rc::Rc;

use caravan_diagram::ladder::{Detail, Ladder};
use caravan_model::{
    Name,
    step::{Action, PartyState},
};
use caravan_scenario::{
    Diagnostic, Scenario, edit,
    link::{Cursor, Link, Packed},
};
pub use scene::{BcsmScene, PartyScene};
use shared::Shared;
pub use trace::Trace;
use yew::prelude::*;

/// How links name the levels of detail other than the usual one.
const DETAIL_FLAGS: [(Detail, &str); 2] = [(Detail::Camel, "c"), (Detail::Everything, "e")];

pub type Store = UseReducerHandle<State>;

#[derive(Clone, PartialEq)]
pub struct State {
    pub document: Shared<Document>,
    /// The run of the last text that was valid.
    pub trace: Shared<Trace>,
    pub ladder: Shared<Ladder>,
    pub detail: Detail,
    pub cursor: Cursor,
    pub playing: bool,
    pub speed: f64,
    pub notice: Option<Notice>,
    /// How many entries this page has added to the browser's history.
    pub entries: u32,
    /// The user has changed this scenario, so it is kept as their work.
    pub own: bool,
    /// The cursor is on its way, so the address bar need not follow at once.
    pub moving: bool,
    typing: bool,
}

pub struct Document {
    pub text: AttrValue,
    pub problem: Option<Diagnostic>,
    packed: Packed,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Information(String),
    Problem(String),
}

pub enum Msg {
    /// The address has changed: Back, Forward, or a pasted link.
    Navigate(Link),
    /// The user has picked a scenario from the menu.
    Choose(Link),
    Type(String),
    /// A form has changed the text.
    Rewrite(String),
    Act(Name, Action),
    Tick,
    Play(bool),
    Speed(f64),
    /// Show this many rows.
    Seek(usize),
    Scrub(usize),
    Show(Detail),
    Notify(Option<Notice>),
}

impl State {
    pub fn new(link: Link) -> Self {
        let empty = Document { text: AttrValue::default(), problem: None, packed: Packed::new("") };
        let mut state = Self {
            document: empty.into(),
            trace: Trace::default().into(),
            ladder: Ladder::default().into(),
            detail: Detail::default(),
            cursor: Cursor::default(),
            playing: false,
            speed: 1.0,
            notice: None,
            entries: 0,
            own: false,
            moving: false,
            typing: false,
        };
        state.open(link);
        state
    }

    /// The scenario and the cursor, as the part of a link after `#`.
    pub fn fragment(&self) -> String {
        let view = DETAIL_FLAGS.iter().find(|(detail, _)| *detail == self.detail);
        self.document.packed.fragment(self.cursor, view.map_or("", |(_, flag)| flag))
    }

    pub fn is_valid(&self) -> bool {
        self.document.problem.is_none()
    }

    /// A link to the start plays. A link to a moment stays at that moment.
    fn open(&mut self, link: Link) {
        let flagged = DETAIL_FLAGS.into_iter().find(|(_, flag)| link.view.contains(flag));
        self.detail = flagged.map(|(detail, _)| detail).unwrap_or_default();
        (self.trace, self.ladder) = (Trace::default().into(), Ladder::default().into());
        self.load(link.text);
        self.cursor = self.trace.nearest(link.cursor);
        self.playing = link.cursor == Cursor::default();
        (self.notice, self.own) = (None, false);
    }

    fn load(&mut self, text: String) {
        let problem = match Scenario::parse(&text) {
            Ok(scenario) => {
                self.trace = Trace::new(scenario).into();
                self.lay_out();
                None
            }
            Err(problem) => Some(problem),
        };
        self.document = Document { packed: Packed::new(&text), text: text.into(), problem }.into();
    }

    fn lay_out(&mut self) {
        self.ladder = Ladder::new(&self.trace.network, &self.trace.records, self.detail).into();
    }

    /// Reruns with a new text. A cursor at the end stays at the end.
    fn rewrite(&mut self, text: String) {
        let (was_at_end, ahead) = (self.is_at_end(), self.cursor.now - self.trace.end);
        self.load(text);
        let end = Cursor { shown: self.trace.records.len(), now: self.trace.end + ahead };
        self.cursor = self.trace.nearest(if was_at_end { end } else { self.cursor });
        self.own = true;
    }

    /// Makes the scenario go on from the cursor, and returns how many steps of people it drops.
    fn continue_from_cursor(&mut self, act: Option<(&Name, &Action)>) -> Option<usize> {
        let branch = self.trace.branch(self.cursor);
        match edit::continue_steps(&self.document.text, branch.kept, branch.wait, act) {
            Ok(text) => {
                self.load(text);
                Some(branch.dropped)
            }
            Err(problem) => {
                (self.notice, self.playing) = (Some(Notice::Problem(problem.to_string())), false);
                None
            }
        }
    }

    fn act(&mut self, party: &Name, action: &Action) {
        let before = self.clone();
        let Some(dropped) = self.continue_from_cursor(Some((party, action))) else { return };
        let Some(step) = self.trace.last_action() else {
            // The animation was still catching up with a step that makes this one impossible.
            let now = self.trace.end;
            *self = before;
            self.cursor = self.trace.settled(self.cursor, now);
            return;
        };
        self.seek(self.ladder.rows_within(step + 1));
        // `busy` is about later calls, but whoever presses it also means the one that is arriving.
        if *action == Action::Busy
            && self.trace.party(party, usize::MAX).noticed.state == PartyState::Ringing
        {
            self.act(party, &Action::Reject);
        }
        self.notice = (dropped > 0).then(|| {
            let steps = if dropped == 1 {
                "step that followed is".into()
            } else {
                format!("{dropped} steps that followed are")
            };
            Notice::Information(format!(
                "You acted in the past, so the {steps} gone. Your browser's Back undoes that."
            ))
        });
        (self.playing, self.own) = (true, true);
        self.entries += 1;
    }

    pub fn apply(&mut self, message: Msg) {
        let was_typing = self.typing;
        self.typing &=
            !matches!(message, Msg::Navigate(_) | Msg::Choose(_) | Msg::Rewrite(_) | Msg::Act(..));
        self.moving = matches!(message, Msg::Tick | Msg::Scrub(_));
        match message {
            Msg::Navigate(link) => self.open(link),
            Msg::Choose(link) => {
                self.open(link);
                self.entries += 1;
            }
            Msg::Type(text) => {
                self.rewrite(text);
                self.entries += u32::from(!was_typing);
                (self.typing, self.playing) = (true, false);
            }
            Msg::Rewrite(text) => {
                self.rewrite(text);
                self.entries += 1;
            }
            Msg::Act(party, action) => self.act(&party, &action),
            Msg::Tick => self.tick(),
            Msg::Play(playing) => self.playing = playing,
            Msg::Speed(speed) => self.speed = speed,
            Msg::Seek(rows) | Msg::Scrub(rows) => {
                self.seek(rows);
                self.playing = false;
            }
            Msg::Show(detail) => {
                self.detail = detail;
                self.lay_out();
            }
            Msg::Notify(notice) => self.notice = notice,
        }
    }
}

impl Reducible for State {
    type Action = Msg;

    fn reduce(mut self: Rc<Self>, message: Msg) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(message);
        self
    }
}
