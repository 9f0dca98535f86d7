use std::{collections::BTreeMap, sync::Arc};

use minijinja::{Value, value::Serde};

/// A service's vars, or a dialogue's locals. Clones share the values until one is set.
#[derive(Clone, Debug, Default)]
pub struct Variables(Arc<BTreeMap<Arc<str>, Value>>);

impl Variables {
    pub fn contains(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub fn get(&self, name: &str) -> Option<Value> {
        self.0.get(name).cloned()
    }

    pub fn set(&mut self, name: &str, value: &serde_json::Value) {
        Arc::make_mut(&mut self.0).insert(name.into(), Serde(value).into());
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(|name| &**name)
    }

    pub fn to_json(&self) -> serde_json::Value {
        serde_json::json!(self.0)
    }
}
