//! What a step or a note points at.

use caravan_model::{
    Name,
    bcsm::{Bcsm, Point},
};

use crate::{
    diagnostic::Fault,
    expectation::{Index, Matcher},
};

/// Something on the page to show and to mark.
#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    /// By its index.
    Record(usize),
    Telephone(Name),
    Pane(Pane),
    /// A DP or a PIC.
    Point(Bcsm, Point),
    /// A form under Build, by the keys and the positions from 0 that lead to it.
    Form(Vec<String>),
}

/// A tab, pane or drawer of the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    People,
    /// The part of People that has the nodes' steps.
    Network,
    Build,
    Steps,
    Text,
    Ladder,
    Bcsm,
    State,
    Map,
    Inspector,
    /// The drawer in which the user is the gsmSCF.
    Scf,
    Findings,
    Expectations,
}

impl Pane {
    pub(crate) const NAMED: [(&str, Self); 13] = [
        ("people", Self::People),
        ("network", Self::Network),
        ("build", Self::Build),
        ("steps", Self::Steps),
        ("text", Self::Text),
        ("ladder", Self::Ladder),
        ("bcsm", Self::Bcsm),
        ("state", Self::State),
        ("map", Self::Map),
        ("inspector", Self::Inspector),
        ("gsmSCF", Self::Scf),
        ("findings", Self::Findings),
        ("expectations", Self::Expectations),
    ];
}

#[derive(Debug, Default)]
pub struct Pointer {
    pub record: Option<Selector>,
    /// The path as written, and its place in the file.
    pub form: Option<(Vec<String>, std::ops::Range<usize>)>,
    /// Those that depend on neither the trace nor the text.
    pub fixed: Vec<Target>,
}

#[derive(Debug)]
pub struct Selector {
    pub matcher: Matcher,
    pub occurrence: Occurrence,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Occurrence {
    /// From 0.
    Nth(usize),
    Last,
    All,
}

impl Selector {
    pub fn select(&self, index: &mut Index) -> Vec<usize> {
        let found = index.find(&self.matcher);
        match self.occurrence {
            Occurrence::Nth(at) => found.get(at).copied().into_iter().collect(),
            Occurrence::Last => found.last().copied().into_iter().collect(),
            Occurrence::All => found.to_vec(),
        }
    }

    /// Why `owner` selects nothing.
    pub fn fault(&self, owner: &str, index: &mut Index) -> Fault {
        let help = match index.find(&self.matcher).len() {
            0 => self.matcher.why_absent(index),
            count => format!("The last occurrence is number {count}."),
        };
        Fault::new(self.matcher.span.clone(), format!("this {owner} matches no record"), help)
    }
}
