//! Every way in which the state can be asked to change.

use caravan_diagram::ladder::Filter;
use caravan_model::{Name, step::Action};
use caravan_scenario::link::Link;
use serde_json::Value;
use yew::AttrValue;

use super::{
    Breakpoint, CaptureMsg, CourseMsg, Direction, Look, Notice, Question, Shared, Stride, Trace,
};

#[derive(Clone)]
pub enum Msg {
    /// The address has changed: Back, Forward, or a pasted link.
    Navigate(Link),
    /// The user has picked an example or a scenario of the library.
    Choose(Link),
    /// A new scenario or a file, which is the user's own from the start.
    Adopt(String),
    /// The editor's text. Changes with the same number are one run of typing.
    Type(String, u32),
    /// A form has changed the value at a path.
    Edit(Vec<String>, Value),
    AddService(String, Option<&'static str>),
    Expect(usize),
    /// Gives a record a note, or its note other words.
    Note(usize, String),
    Act(Name, Action),
    /// Waits until a ringing telephone stops.
    LetRing(Name),
    /// Any step, as written, taken at the cursor.
    Step(Value),
    /// Keeps a message as the rule for a question.
    MakeRule(Question, Value),
    Undo,
    Redo,
    Tick,
    /// Take the next slice of a long run or search.
    Work,
    /// Stop a long run, or let it go on.
    Stop(bool),
    Play(bool),
    Speed(f64),
    /// Show this many rows.
    Seek(usize),
    Scrub(usize),
    /// Go to a record, whether or not it has a row.
    Visit(usize),
    Travel(Stride, Direction),
    ToggleBreakpoint(Breakpoint),
    Pin(Option<Shared<Trace>>),
    Filter(Filter),
    Search(AttrValue),
    Look(Look),
    Capture(CaptureMsg),
    Course(CourseMsg),
    Notify(Option<Notice>),
}

impl Msg {
    pub fn problem(words: String) -> Self {
        Self::Notify(Some(Notice::Problem(words)))
    }
}

impl From<Look> for Msg {
    fn from(look: Look) -> Self {
        Self::Look(look)
    }
}
