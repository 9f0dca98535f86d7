//! Undo and redo.

use caravan_scenario::link::Cursor;
use yew::AttrValue;

use super::{Aim, Breakpoint, Course, Shared, State, Trace};

const LONGEST: usize = 200;
/// Of all the texts that are kept, in bytes.
const LARGEST: usize = 128 << 20;

#[derive(Clone, Default, PartialEq)]
pub struct History {
    past: Vec<Shared<Moment>>,
    future: Vec<Shared<Moment>>,
    /// Names the run of typing that the last change belongs to.
    gesture: Option<String>,
    openings: u32,
}

/// The run is not kept, since the text gives it again.
struct Moment {
    text: AttrValue,
    cursor: Cursor,
    opening: u32,
    own: bool,
    breakpoints: Vec<Breakpoint>,
    pinned: Option<Shared<Trace>>,
    course: Option<Course>,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(super) fn next_opening(&mut self) -> u32 {
        self.openings += 1;
        self.openings
    }
}

impl State {
    fn moment(&self) -> Moment {
        Moment {
            text: self.document.text.clone(),
            cursor: self.destination(),
            opening: self.opening,
            own: self.own,
            breakpoints: self.breakpoints.clone(),
            pinned: self.pinned.clone(),
            course: self.course.clone(),
        }
    }

    /// Changes that follow each other with the same `gesture` are undone as one.
    pub(super) fn undoably(&mut self, gesture: Option<String>, change: impl FnOnce(&mut Self)) {
        let before = self.moment();
        change(self);
        if (&before.text, &before.breakpoints, &before.pinned)
            == (&self.document.text, &self.breakpoints, &self.pinned)
        {
            return;
        }
        let history = &mut self.history;
        if gesture.is_none() || gesture != history.gesture {
            history.past.push(before.into());
            let sizes = history.past.iter().rev().take(LONGEST).scan(0, |size, moment| {
                *size += moment.text.len();
                (*size <= LARGEST).then_some(())
            });
            let forgotten = history.past.len() - sizes.count();
            history.past.drain(..forgotten);
        }
        history.future.clear();
        history.gesture = gesture;
    }

    pub(super) fn undo(&mut self) {
        if let Some(moment) = self.history.past.pop() {
            self.history.future.push(self.moment().into());
            self.restore(&moment);
        }
    }

    pub(super) fn redo(&mut self) {
        if let Some(moment) = self.history.future.pop() {
            self.history.past.push(self.moment().into());
            self.restore(&moment);
        }
    }

    fn restore(&mut self, moment: &Moment) {
        let is_same_scenario = moment.opening == self.opening;
        (self.own, self.opening) = (moment.own || (is_same_scenario && self.own), moment.opening);
        (self.breakpoints, self.pinned) = (moment.breakpoints.clone(), moment.pinned.clone());
        self.course.clone_from(&moment.course);
        self.load(moment.text.to_string());
        self.head_for(Aim::At(moment.cursor));
        (self.playing, self.notice, self.history.gesture) = (false, None, None);
    }
}
