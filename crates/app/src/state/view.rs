//! What is on show, as opposed to what has happened.

use caravan_model::{BcsmId, bcsm::Dp};

use super::Stride;

#[derive(Clone, Default, PartialEq)]
pub struct View {
    /// The one that a narrow screen shows.
    pub pane: Pane,
    pub side: Side,
    pub details: Details,
    pub drawer: Option<Drawer>,
    pub dialog: Option<Dialog>,
    /// The path of the form that is open under Build, and perhaps of a part of it to scroll to.
    pub form: Vec<String>,
    /// The BCSM that the user has chosen over the one where the action is.
    pub bcsm: Option<BcsmId>,
    /// The DP that the user has asked about.
    pub dp: Option<Dp>,
    pub stride: Stride,
    pub filters: bool,
    pub delta_time: bool,
    pub sound: bool,
    /// The key of the term that the reference is open at, or nothing while it is searched.
    pub term: String,
    /// The stop that the tour is at.
    pub tour: Option<usize>,
    pub presenting: bool,
    /// The page is a guest in another's frame.
    pub embedded: bool,
    pub exported: Subject,
}

/// What is exported or printed.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Subject {
    #[default]
    Ladder,
    LadderSoFar,
    Bcsm(BcsmId),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Pane {
    Side,
    #[default]
    Flows,
    Details,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Side {
    #[default]
    People,
    Build,
    Steps,
    Text,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Details {
    #[default]
    Bcsm,
    Call,
    Map,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Drawer {
    Console,
    Findings,
    Expectations,
    Breakpoints,
    Compare,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Scenarios,
    Explore,
    Share,
    Help,
    Reference,
    Learn,
    Export,
}

#[derive(Clone)]
pub enum Look {
    Pane(Pane),
    Side(Side),
    Details(Details),
    Drawer(Option<Drawer>),
    Dialog(Option<Dialog>),
    Form(Vec<String>),
    Bcsm(Option<BcsmId>),
    Dp(Option<Dp>),
    Stride(Stride),
    Filters(bool),
    DeltaTime(bool),
    Sound(bool),
    /// Opens the reference at a term.
    Explain(String),
    Tour(Option<usize>),
    Present(bool),
    Export(Subject),
}

impl View {
    pub(super) fn apply(&mut self, look: Look) {
        match look {
            Look::Pane(pane) => self.pane = pane,
            Look::Side(side) => (self.side, self.pane) = (side, Pane::Side),
            Look::Details(details) => (self.details, self.pane) = (details, Pane::Details),
            Look::Drawer(drawer) => (self.drawer, self.pane) = (drawer, Pane::Flows),
            Look::Dialog(dialog) => (self.dialog, self.exported) = (dialog, Subject::Ladder),
            Look::Export(subject) => self.exported = subject,
            Look::Form(path) => (self.form, self.side, self.pane) = (path, Side::Build, Pane::Side),
            Look::Bcsm(choice) => {
                (self.bcsm, self.details, self.dp) = (choice, Details::Bcsm, None)
            }
            Look::Dp(dp) => self.dp = dp,
            Look::Stride(stride) => self.stride = stride,
            Look::Filters(shown) => self.filters = shown,
            Look::DeltaTime(delta) => self.delta_time = delta,
            Look::Sound(on) => self.sound = on,
            Look::Explain(term) => (self.term, self.dialog) = (term, Some(Dialog::Reference)),
            Look::Tour(stop) => (self.tour, self.dialog, self.presenting) = (stop, None, false),
            Look::Present(on) => {
                (self.presenting, self.pane) = (on, Pane::Flows);
                (self.dialog, self.drawer, self.tour) = (None, None, None);
            }
        }
    }

    /// Forgets what was about the last scenario. One with a mistake opens at its text.
    pub(super) fn start_afresh(&mut self, is_valid: bool) {
        (self.dialog, self.drawer, self.bcsm, self.dp) = (None, None, None, None);
        self.form.clear();
        self.tour = None;
        if !is_valid {
            self.apply(Look::Side(Side::Text));
        }
    }
}
