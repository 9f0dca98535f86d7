use std::{
    collections::BTreeMap,
    hash::{Hash, Hasher},
    sync::{Arc, OnceLock},
};

use caravan_engine::fingerprint;
use minijinja::{Value, value::Serde};
use serde_json::json;

/// A service's vars, or a dialogue's locals. Clones share the values until one is set.
#[derive(Clone, Debug, Default, Hash)]
pub struct Variables(Arc<BTreeMap<Arc<str>, Arc<Variable>>>);

#[derive(Debug)]
struct Variable {
    value: Value,
    /// The values and characters that a rule has put there.
    size: usize,
    /// Kept, so that a large table is read once in a search.
    fingerprint: OnceLock<u128>,
}

/// MiniJinja's own hash takes `1`, `1.0` and `true` for the same.
impl Hash for Variable {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.fingerprint.get_or_init(|| fingerprint(&json!(self.value).to_string())).hash(state);
    }
}

impl Variables {
    pub fn contains(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub fn get(&self, name: &str) -> Option<Value> {
        self.0.get(name).map(|it| it.value.clone())
    }

    /// Gives a variable its first value, which all dialogues share.
    pub fn set(&mut self, name: &str, value: &serde_json::Value) {
        self.assign(name, value, 0);
    }

    pub(super) fn assign(&mut self, name: &str, value: &serde_json::Value, size: usize) {
        let variable = Variable { value: Serde(value).into(), size, fingerprint: OnceLock::new() };
        Arc::make_mut(&mut self.0).insert(name.into(), variable.into());
    }

    pub(super) fn size_of(&self, name: &str) -> usize {
        self.0.get(name).map_or(0, |it| it.size)
    }

    /// One for each variable, and what rules have put in them.
    pub(super) fn size(&self) -> usize {
        self.0.values().map(|it| 1 + it.size).sum()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(|name| &**name)
    }

    pub fn to_json(&self) -> serde_json::Value {
        self.0.iter().map(|(name, it)| (&**name, json!(it.value))).collect()
    }
}
