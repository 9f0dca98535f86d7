//! The rows of a ladder in words, which every format draws in its own way.

use std::collections::BTreeMap;

use caravan_model::{
    bcsm::Point,
    network::Role,
    record::{Body, Entered, Record, Severity, Subject},
};

use super::Document;
use crate::{
    describe, gist,
    ladder::{Column, Detail, Family, Filter, Ladder, Lifelines, Row},
};

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Flow(Family),
    Step,
    /// A DP that is reported.
    Dp,
    /// One that is passed in silence.
    Missed,
    State,
    Expiry,
    Finding(Severity),
}

pub struct Rung<'a> {
    pub row: Row,
    pub record: &'a Record,
    pub mark: Mark,
    /// A flow's name.
    pub name: &'static str,
    pub words: String,
    /// The point that a flow leads to in its receiver.
    pub entered: Option<&'static str>,
    /// Absent if it is that of the row before.
    pub time: Option<String>,
    pub notes: Vec<&'a str>,
}

impl Rung<'_> {
    /// `joint` stands between a flow's name and its gist.
    pub fn label(&self, joint: char) -> String {
        match self.mark {
            Mark::Finding(severity) => format!("{severity}: {}", self.words),
            _ => format!("{}{joint}{}", self.name, self.words).trim().into(),
        }
    }
}

pub struct Rungs<'a> {
    pub ladder: Ladder,
    pub lifelines: Lifelines,
    pub rungs: Vec<Rung<'a>>,
    detail: Detail,
}

impl<'a> Rungs<'a> {
    pub const EMPTY: &'static str = "There are no flows to show.";

    pub fn new(document: &Document<'a>, filter: &Filter) -> Self {
        let records = document.records;
        let ladder = Ladder::filtered(document.network, records, filter);
        let lifelines = Lifelines::new(&ladder, records, filter);
        let mut notes: BTreeMap<usize, Vec<&str>> = BTreeMap::new();
        for (record, text) in document.notes.iter().filter(|it| !it.1.trim().is_empty()) {
            notes.entry(*record).or_default().push(text);
        }
        let mut last_time = None;
        let rungs = ladder.rows.iter().enumerate().filter_map(|(number, &row)| {
            let record = records.get(row.record)?;
            let (mark, name, words) = wording(&record.body);
            let entered = lifelines.entered.get(&number).and_then(|it| records.get(*it));
            let entered = entered.and_then(|it| match &it.body {
                Body::State(state) => Some(state.entered.point()),
                _ => None,
            });
            let is_new_time = last_time.replace(record.at) != Some(record.at);
            let time = is_new_time.then(|| record.at.timestamp());
            let notes = notes.remove(&row.record).unwrap_or_default();
            Some(Rung { row, record, mark, name, words, entered, time, notes })
        });
        Self { rungs: rungs.collect(), ladder, lifelines, detail: filter.detail }
    }

    pub fn role(&self, column: &Column) -> &'static str {
        match column.role {
            Role::Msc if self.detail < Detail::Everything => "MSC/VLR/SSF",
            role => role.title(),
        }
    }
}

fn wording(body: &Body) -> (Mark, &'static str, String) {
    let (mark, words) = match body {
        Body::Flow(flow) => {
            let family = Family::of(flow.message.definition().protocol);
            return (Mark::Flow(family), flow.message.name(), gist(&flow.message));
        }
        Body::Decision(decision) => match decision.subject {
            Subject::Event { dp, reported, .. } => (Mark::Dp, format!("{dp} is met as {reported}")),
            Subject::Trigger { dp, csi: Some(csi), triggered: true } => {
                (Mark::Dp, format!("{csi} triggers at {dp}"))
            }
            _ => (Mark::Missed, decision.reason.to_string()),
        },
        Body::State(state) => match state.entered {
            Entered::Bcsm(_, Point::Dp(dp)) => (Mark::Missed, dp.name().into()),
            Entered::Bcsm(_, point) => (Mark::State, point.name().into()),
            entered => (Mark::State, format!("{} {}", entered.machine(), entered.point())),
        },
        Body::Finding(finding) => (Mark::Finding(finding.severity), finding.message.clone()),
        Body::Timer(_) => (Mark::Expiry, describe(body)),
        _ => (Mark::Step, describe(body)),
    };
    (mark, "", words)
}
