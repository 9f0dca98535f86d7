//! A capture's list of dialogues, and the dialogue that is shown in place of the scenario's run.

use caravan_model::record::Body;
use caravan_scenario::link::Cursor;
use caravan_wire::{Dialogue, Hint, Importer, Note, Numbers, Progress, Summary};
use caravan_worker::Reply;

use super::{Msg, Notice, Pane, Shared, State, Trace};

/// What the page knows of the capture that the worker holds.
#[derive(Clone, Default, PartialEq)]
pub struct Import {
    pub name: String,
    pub progress: Progress,
    /// In percent, until the import is over.
    pub done: Option<u8>,
    pub notes: Shared<Vec<Note>>,
    /// The first dialogues that match the search, and how many do.
    pub found: Option<(Shared<Vec<Summary>>, usize)>,
    /// The dialogue that was last shown.
    pub chosen: Option<u32>,
}

#[derive(Clone)]
pub enum CaptureMsg {
    /// The worker is given a file of this name.
    Start(String),
    Hear(Reply),
    Decode(String),
    /// Show the list again.
    Browse,
    /// Back to the scenario, keeping the list.
    Leave,
    Close,
    Replay(Numbers),
}

impl From<CaptureMsg> for Msg {
    fn from(message: CaptureMsg) -> Self {
        Self::Capture(message)
    }
}

impl State {
    /// What links and the library hold, which is never anything from a capture.
    pub fn scenario(&self) -> &Self {
        self.parked.as_deref().unwrap_or(self)
    }

    pub fn shows_capture(&self) -> bool {
        self.parked.is_some()
    }

    /// Whether a message may go ahead. One that opens a scenario first puts the capture away.
    pub(super) fn admit(&mut self, message: &Msg) -> bool {
        match message {
            _ if !self.shows_capture() => {}
            Msg::Navigate(_) | Msg::Choose(_) | Msg::Adopt(_) => self.leave_capture(),
            Msg::Undo | Msg::Redo => return false,
            Msg::Type(..)
            | Msg::Edit(..)
            | Msg::AddService(..)
            | Msg::Expect(_)
            | Msg::Note(..)
            | Msg::Act(..)
            | Msg::LetRing(_)
            | Msg::Step(_)
            | Msg::MakeRule(..) => {
                let words = "A captured dialogue cannot be changed. Make it a scenario first.";
                self.notice = Some(Notice::Information(words.into()));
                return false;
            }
            _ => {}
        }
        true
    }

    pub(super) fn apply_capture(&mut self, message: CaptureMsg) {
        match message {
            CaptureMsg::Start(name) => {
                self.import = Some(Import { name, done: Some(0), ..Import::default() });
                self.apply_capture(CaptureMsg::Browse);
            }
            CaptureMsg::Browse => {
                self.show_captured(Trace::of_capture("Capture".into()));
                self.view.pane = Pane::Side;
            }
            CaptureMsg::Hear(reply) => self.hear(reply),
            CaptureMsg::Decode(hex) => self.decode(&hex),
            CaptureMsg::Leave => self.leave_capture(),
            CaptureMsg::Close => {
                self.import = None;
                self.leave_capture();
            }
            CaptureMsg::Replay(numbers) => self.replay(numbers),
        }
    }

    fn hear(&mut self, reply: Reply) {
        let Some(import) = &mut self.import else { return };
        match reply {
            Reply::Ready => {}
            Reply::Progress(progress, done) => {
                (import.progress, import.done) = (progress, Some(done));
            }
            Reply::Imported(totals, notes) => {
                (import.progress, import.done, import.notes) = (totals, None, notes.into());
            }
            Reply::Found(rows, total) => import.found = Some((rows.into(), total)),
            Reply::Failed(error) => {
                let words = format!("{} is not imported: {error}", import.name);
                self.apply_capture(CaptureMsg::Close);
                self.notice = Some(Notice::Problem(words));
            }
            Reply::Dialogue(number, dialogue) if self.parked.is_some() => {
                import.chosen = Some(number);
                let title = format!("Dialogue {number} of {}", import.name);
                self.show_dialogue(title, dialogue);
            }
            Reply::Dialogue(..) => {}
        }
    }

    /// Shows the run's first dialogue as it would be imported from a capture.
    pub(super) fn capture_own_run(&mut self) {
        let (mut octets, mut importer) = (Vec::new(), Importer::default());
        let is_read =
            self.trace.export().write_pcap(&mut octets).is_ok() && importer.feed(&octets).is_ok();
        let capture = importer.finish(|_| {}).ok().filter(|_| is_read);
        match capture.and_then(|it| it.dialogue(1)) {
            Some(dialogue) => self.show_dialogue("A captured dialogue".into(), dialogue),
            None => {
                self.notice = Some(Notice::Problem("This run has no dialogue to capture.".into()))
            }
        }
    }

    pub(super) fn decode(&mut self, hex: &str) {
        match caravan_wire::decode(hex, &Hint::default()) {
            Ok(dialogue) => {
                self.show_dialogue("Pasted hex".into(), dialogue);
                self.import.iter_mut().for_each(|it| it.chosen = None);
                let flow =
                    self.trace.records.iter().position(|it| matches!(it.body, Body::Flow(_)));
                (self.focus, self.view.pane) = (flow, Pane::Details);
            }
            Err(error) => {
                self.notice = Some(Notice::Problem(format!("The hex is not decoded: {error}")));
                self.view.dialog = None;
            }
        }
    }

    fn replay(&mut self, numbers: Numbers) {
        match self.trace.dialogue().map(|it| it.replay(numbers)) {
            Some(Ok(text)) => {
                self.apply(Msg::Adopt(text));
                self.view.pane = Pane::Flows;
            }
            Some(Err(error)) => {
                let words = format!("This dialogue cannot become a scenario: {error}");
                self.notice = Some(Notice::Problem(words));
            }
            None => {}
        }
    }

    fn show_dialogue(&mut self, title: String, dialogue: Dialogue) {
        self.show_captured(Trace::of_dialogue(title, dialogue));
        self.place(Cursor { shown: self.trace.records.len(), now: self.trace.end });
    }

    fn show_captured(&mut self, trace: Trace) {
        self.playing = false;
        self.view.dialog = None;
        if self.parked.is_none() {
            self.parked = Some(Self { import: None, ..self.clone() }.into());
            (self.filter, self.search, self.pinned) = Default::default();
            self.view.drawer = None;
            self.breakpoints.clear();
        }
        (self.trace, self.notice) = (trace.into(), None);
        (self.view.bcsm, self.view.dp) = (None, None);
        self.lay_out();
        self.place(Cursor::default());
    }

    pub(super) fn leave_capture(&mut self) {
        if let Some(parked) = self.parked.take() {
            *self = Self {
                import: self.import.take(),
                course: self.course.take(),
                ..Self::clone(&parked)
            };
        }
    }
}
