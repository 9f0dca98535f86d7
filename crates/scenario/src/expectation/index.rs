//! Finds the records that match, without going through the whole trace for each matcher.

use std::{collections::BTreeMap, rc::Rc};

use caravan_model::record::Record;
use serde_json::{Value, json};

use super::Matcher;

pub struct Index {
    pub records: Vec<Value>,
    /// The records by their value of a field, for each JSON pointer that a matcher has used.
    fields: BTreeMap<String, BTreeMap<String, Vec<usize>>>,
    answers: BTreeMap<String, Rc<[usize]>>,
}

impl Index {
    pub fn new(records: &[Record]) -> Self {
        Self::sparse(records.iter().map(Some))
    }

    /// Those that no matcher could want may be left out.
    pub fn sparse<'a>(records: impl Iterator<Item = Option<&'a Record>>) -> Self {
        let records = records.map(|record| json!(record)).collect();
        Self { records, fields: BTreeMap::new(), answers: BTreeMap::new() }
    }

    /// The texts and numbers that a matcher asks for, each with its JSON pointer.
    pub fn leaves(matcher: &Matcher) -> Vec<(String, String)> {
        leaves(&matcher.pattern, "")
    }

    /// What a record has at a pointer, in the form of such a leaf.
    pub fn key_at(record: &Value, pointer: &str) -> Option<String> {
        record.pointer(pointer).and_then(key)
    }

    /// In the order of the trace.
    pub fn find(&mut self, matcher: &Matcher) -> Rc<[usize]> {
        let question = matcher.pattern.to_string();
        if let Some(answer) = self.answers.get(&question) {
            return answer.clone();
        }
        let wanted = Self::leaves(matcher);
        for (pointer, _) in &wanted {
            self.fields.entry(pointer.clone()).or_insert_with(|| group(&self.records, pointer));
        }
        let groups = wanted.iter().map(|(pointer, value)| {
            self.fields.get(pointer).and_then(|it| it.get(value)).map_or(&[][..], Vec::as_slice)
        });
        let holds = |index: &usize| matcher.holds(&self.records[*index]);
        let answer: Rc<[usize]> = match groups.min_by_key(|group| group.len()) {
            Some(rarest) => rarest.iter().copied().filter(holds).collect(),
            None => (0..self.records.len()).filter(holds).collect(),
        };
        self.answers.insert(question, answer.clone());
        answer
    }
}

fn group(records: &[Value], pointer: &str) -> BTreeMap<String, Vec<usize>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for (index, record) in records.iter().enumerate() {
        if let Some(key) = Index::key_at(record, pointer) {
            groups.entry(key).or_default().push(index);
        }
    }
    groups
}

fn leaves(pattern: &Value, pointer: &str) -> Vec<(String, String)> {
    match pattern {
        Value::Object(fields) => {
            fields.iter().flat_map(|(name, it)| leaves(it, &format!("{pointer}/{name}"))).collect()
        }
        Value::Array(items) => {
            items.first().map_or_else(Vec::new, |first| leaves(first, &format!("{pointer}/0")))
        }
        _ => key(pattern).map(|key| (pointer.into(), key)).into_iter().collect(),
    }
}

fn key(value: &Value) -> Option<String> {
    value.as_str().map(String::from).or_else(|| value.as_f64().map(|it| it.to_string()))
}
