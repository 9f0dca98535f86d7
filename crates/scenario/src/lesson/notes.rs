//! Narration that is attached to records.

use std::collections::BTreeMap;

use caravan_model::record::Record;
use serde_json::{Value, json};

use super::Selector;
use crate::{Scenario, expectation::Index, expecting, read, yaml};

#[derive(Debug)]
pub struct Note {
    pub on: Selector,
    pub text: String,
}

impl Scenario {
    pub fn has_notes(&self) -> bool {
        !self.notes.is_empty()
    }

    /// The notes of each record that has any, each with its position in `notes`.
    pub fn notes(&self, records: &[Record]) -> BTreeMap<usize, Vec<(usize, String)>> {
        let mut notes = BTreeMap::<_, Vec<_>>::new();
        if self.notes.is_empty() {
            return notes;
        }
        let mut index = Index::new(records);
        for (position, note) in self.notes.iter().enumerate() {
            for record in note.on.select(&mut index) {
                notes.entry(record).or_default().push((position, note.text.clone()));
            }
        }
        notes
    }

    /// An item for `notes` that attaches `text` to this record of the run, and to no other.
    pub fn noting(&self, records: &[Record], record: usize, text: &str) -> Option<Value> {
        let noted = records.get(record)?;
        let mut telling = expecting(noted)["in-order"][0].clone();
        // A node may go with the step that made it, and a note that named it would be a mistake.
        let is_node = |key: &str| matches!(key, "from" | "to" | "node" | "actor");
        telling.as_object_mut()?.retain(|key, _| !is_node(key));
        let mut index = Index::new(records);
        [telling, json!({"kind": json!(noted)["kind"]})].into_iter().find_map(|on| {
            let written = yaml::parse(&yaml::to_yaml(&on)).ok()?;
            let matcher = read::matcher(&written, &self.program.names).ok()?;
            let earlier = index.find(&matcher).iter().position(|it| *it == record)?;
            Some(json!({"on": on, "occurrence": (earlier + 1).to_string(), "say": text}))
        })
    }
}
