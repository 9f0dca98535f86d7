//! Notes on records.

use caravan_scenario::edit;
use serde_json::Value;

use super::{Notice, State, Trace};

impl Trace {
    /// Each with its position in `notes`.
    pub fn notes_on(&self, record: usize) -> &[(usize, String)] {
        self.notes.get(&record).map_or(&[], Vec::as_slice)
    }
}

impl State {
    /// With no words, the note goes.
    pub(super) fn note(&mut self, record: usize, words: &str) {
        let (text, words, focus) = (&self.document.text, words.trim(), self.focus);
        let position = self.trace.notes_on(record).first().map(|it| it.0.to_string());
        let edited = match position {
            None if words.is_empty() => return,
            Some(at) if words.is_empty() => edit::update(text, &["notes", &at], &Value::Null),
            Some(at) => edit::update(text, &["notes", &at, "say"], &words.into()),
            None => {
                let records = self.trace.early_records();
                let note = self.trace.scenario().and_then(|it| it.noting(&records, record, words));
                let Some(note) = note else {
                    let words = format!("Only the first {} records take notes.", records.len());
                    return self.notice = Some(Notice::Problem(words));
                };
                edit::push(text, &["notes"], &note)
            }
        };
        self.rewrite_or_report(edited);
        self.focus = focus;
    }
}
