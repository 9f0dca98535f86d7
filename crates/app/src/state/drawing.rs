use caravan_diagram::{
    compare::Comparison,
    describe,
    ladder::{Filter, Ladder, Layout, Spans},
};
use caravan_model::record::{Body, Record};

use super::{Trace, running::Deadline};

/// The ladder of a run as it is filtered, searched and compared. It grows with the run.
#[derive(Clone, Default)]
pub struct Drawing {
    pub ladder: Ladder,
    pub lifelines: Spans,
    pub comparison: Option<Comparison>,
    /// The records with a row that the search finds.
    pub found: Vec<usize>,
    layout: Layout,
    /// How many records have been laid out, and how many rows searched.
    drawn: usize,
    searched: usize,
}

impl Drawing {
    /// With no rows yet.
    pub(super) fn new(trace: &Trace, filter: &Filter) -> Self {
        Self { layout: Layout::new(&trace.network, filter), ..Self::default() }
    }

    /// Adds the records that are new in the trace.
    pub(super) fn extend(&mut self, trace: &Trace, pinned: Option<&Trace>, filter: &Filter) {
        let (records, new) = (&trace.records, self.drawn..trace.records.len());
        if new.is_empty() && self.drawn > 0 {
            return;
        }
        self.drawn = new.end;
        self.layout.extend(&mut self.ladder, records, new.clone());
        self.lifelines.extend(&mut self.layout, &self.ladder, records, new);
        self.comparison =
            pinned.map(|it| Comparison::new(it.records.iter(), records.iter(), filter));
    }

    pub(super) fn unsearched(&self) -> Self {
        Self { found: Vec::new(), searched: 0, ..self.clone() }
    }

    pub(super) fn is_searched(&self) -> bool {
        self.searched == self.ladder.rows.len()
    }

    /// Goes on through the rows for as long as there is time.
    pub(super) fn search(&mut self, trace: &Trace, search: &str, deadline: &Deadline) {
        const BATCH: usize = 200;
        let wanted = search.trim().to_lowercase();
        if wanted.is_empty() {
            self.searched = self.ladder.rows.len();
        }
        for rows in self.ladder.rows[self.searched..].chunks(BATCH) {
            let records = rows.iter().map(|row| row.record);
            self.found.extend(records.filter(|it| words(&trace.records[*it]).contains(&wanted)));
            self.searched += rows.len();
            if deadline.is_past() {
                break;
            }
        }
    }
}

/// A flow is also found by its elements.
fn words(record: &Record) -> String {
    let elements = match &record.body {
        Body::Flow(flow) => serde_json::json!(flow.message).to_string(),
        _ => String::new(),
    };
    format!("{} {elements}", describe(&record.body)).to_lowercase()
}
