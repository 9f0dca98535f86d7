//! The ladder in characters: arrows on the left, and what each row says on the right.

use std::{collections::BTreeMap, io};

use caravan_model::record::{Body, Record, Subject};

use super::{Ladder, Row};
use crate::{describe, gist};

const NARROWEST: usize = 6;
/// With more nodes than this the picture would not fit any screen, so rows are only described.
const MOST_COLUMNS: usize = 24;

pub fn write_text(ladder: &Ladder, records: &[Record], out: impl io::Write) -> io::Result<()> {
    ladder.write_annotated(records, |_| true, &BTreeMap::new(), out)
}

impl Ladder {
    /// `is_told` chooses among the remarks that have no row, and `notes` has lines to follow records.
    pub(crate) fn write_annotated(
        &self,
        records: &[Record],
        is_told: impl Fn(&Record) -> bool,
        notes: &BTreeMap<usize, Vec<String>>,
        mut out: impl io::Write,
    ) -> io::Result<()> {
        let columns =
            Some(self.columns.as_slice()).filter(|it| it.len() <= MOST_COLUMNS).unwrap_or(&[]);
        let time_width = records.iter().map(|it| it.at.timestamp().len()).max().unwrap_or(0);
        let mut header = String::new();
        let mut lifelines = Vec::new();
        let mut positions = Vec::new();
        for column in columns {
            let width = (column.name.chars().count() + 2).max(NARROWEST);
            header.push_str(&format!("{:^width$}", column.name));
            positions.push(lifelines.len() + (width - 1) / 2);
            lifelines.extend((0..width).map(|at| if at == (width - 1) / 2 { '│' } else { ' ' }));
        }
        writeln!(out, "{}", format!("{:time_width$} {header}", "").trim_end())?;

        let mut rows = self.rows.iter().peekable();
        let mut last_time = None;
        for (index, record) in records.iter().enumerate() {
            let mut picture = lifelines.clone();
            let words = match (rows.next_if(|row| row.record == index), &record.body) {
                (Some(row), body) => {
                    draw(&mut picture, &positions, row, body);
                    words(body, !columns.is_empty())
                }
                (None, _) if !is_told(record) => continue,
                (None, Body::Party(_)) => format!("({})", describe(&record.body)),
                (None, Body::Decision(it)) if matches!(it.subject, Subject::Rule { .. }) => {
                    format!("({})", it.reason)
                }
                (None, _) => continue,
            };
            let is_new_time = last_time.replace(record.at) != Some(record.at);
            let time = if is_new_time { record.at.timestamp() } else { String::new() };
            let words = words.replace(char::is_control, " ");
            writeln!(out, "{time:time_width$} {} {words}", String::from_iter(picture))?;
            for line in notes.get(&index).into_iter().flatten() {
                writeln!(out, "{:time_width$} {}   ┆ {line}", "", String::from_iter(&lifelines))?;
            }
        }
        Ok(())
    }
}

fn draw(picture: &mut [char], positions: &[usize], row: &Row, body: &Body) {
    let (Some(&from), Some(&to)) = (positions.get(row.from), positions.get(row.to)) else {
        return;
    };
    if from < to {
        picture[from..to].fill('─');
        (picture[from], picture[to - 1]) = ('├', '▶');
    } else if to < from {
        picture[to + 1..from].fill('─');
        (picture[from], picture[to + 1]) = ('┤', '◀');
    } else {
        picture[from] = match body {
            Body::Step(_) => '●',
            Body::Finding(_) => '!',
            Body::Timer(_) => '○',
            _ => '◆',
        };
    }
}

fn words(body: &Body, drawn: bool) -> String {
    match body {
        Body::Flow(flow) if drawn => {
            format!("{}  {}", flow.message.name(), gist(&flow.message)).trim_end().into()
        }
        Body::Decision(decision) => format!("{} [{}]", decision.reason, decision.clause),
        Body::Finding(finding) => format!("{}: {}", finding.severity, finding.message),
        _ => describe(body),
    }
}
