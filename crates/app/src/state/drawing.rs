use caravan_diagram::{
    compare::Comparison,
    describe,
    ladder::{Filter, Ladder, Lifelines},
};
use caravan_model::record::{Body, Record};

use super::Trace;

/// The ladder of a run as it is filtered, searched and compared.
#[derive(Default)]
pub struct Drawing {
    pub ladder: Ladder,
    pub lifelines: Lifelines,
    pub comparison: Option<Comparison>,
    /// The records with a row that the search finds.
    pub found: Vec<usize>,
}

impl Drawing {
    pub fn new(trace: &Trace, pinned: Option<&Trace>, filter: &Filter, search: &str) -> Self {
        let records = &trace.records;
        let ladder = Ladder::filtered(&trace.network, records, filter);
        let wanted = search.trim().to_lowercase();
        let is_found = |index: &usize| {
            !wanted.is_empty() && records.get(*index).is_some_and(|it| words(it).contains(&wanted))
        };
        Self {
            lifelines: Lifelines::new(&ladder, records, filter),
            comparison: pinned.map(|pinned| Comparison::new(&pinned.records, records, filter)),
            found: ladder.rows.iter().map(|row| row.record).filter(is_found).collect(),
            ladder,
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
