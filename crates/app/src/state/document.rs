use std::cell::OnceCell;

use caravan_model::same_name;
use caravan_scenario::{Diagnostic, Scenario, edit, link::Packed};
use serde_json::Value;
use yew::AttrValue;

/// The scenario's text, which forms, telephones and the editor all change.
pub struct Document {
    pub text: AttrValue,
    pub mistake: Option<Mistake>,
    pub(super) packed: Packed,
    written: OnceCell<Option<Value>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    pub diagnostic: Diagnostic,
    /// The keys that lead to it.
    pub path: Vec<String>,
}

impl Mistake {
    pub fn new(text: &str, diagnostic: Diagnostic) -> Self {
        Self { path: edit::path_at(text, diagnostic.span.start), diagnostic }
    }
}

impl Document {
    pub(super) fn new(text: String) -> (Self, Option<Scenario>) {
        let (scenario, mistake) = match Scenario::parse(&text) {
            Ok(scenario) => (Some(scenario), None),
            Err(diagnostic) => (None, Some(Mistake::new(&text, diagnostic))),
        };
        let packed = Packed::new(&text);
        (Self { text: text.into(), mistake, packed, written: OnceCell::new() }, scenario)
    }

    /// The text as data, for forms, unless it is not even a YAML mapping.
    pub fn written(&self) -> Option<&Value> {
        self.written.get_or_init(|| edit::written(&self.text).filter(Value::is_object)).as_ref()
    }

    /// What is written under these keys.
    pub fn at(&self, path: &[&str]) -> Option<&Value> {
        path.iter().try_fold(self.written()?, |value, key| {
            value.as_object()?.iter().find(|it| same_name(it.0, key)).map(|it| it.1)
        })
    }
}

impl Default for Document {
    fn default() -> Self {
        Self::new(String::new()).0
    }
}
