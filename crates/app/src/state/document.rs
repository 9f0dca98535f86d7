use std::cell::OnceCell;

use caravan_model::{network::Network, same_name, step::Step};
use caravan_scenario::{
    Diagnostic, Judge, Scenario,
    edit::{self, Reading, Sequel, StepList},
    link::Packed,
};
use serde_json::Value;
use yew::AttrValue;

use super::{Log, Shared};

/// The most parties, services and switches that the page takes. Each costs it time at every frame.
const MOST_MEMBERS: usize = 2000;

/// The scenario's text, which forms, telephones and the editor all change.
pub struct Document {
    pub text: AttrValue,
    pub mistake: Option<Mistake>,
    pub(super) list: Option<StepList>,
    packed: OnceCell<Packed>,
    /// The steps are apart from the rest, since they grow.
    written: OnceCell<Option<(Shared<Value>, Log<Value>)>>,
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
    pub(super) fn new(text: impl Into<AttrValue>) -> (Self, Option<(Scenario, Judge)>) {
        let text = text.into();
        let reading = Reading::new(&text).and_then(|it| admit(&it.scenario.network).map(|()| it));
        let (read, list, mistake) = match reading {
            Ok(Reading { scenario, judge, list }) => (Some((scenario, judge)), list, None),
            Err(diagnostic) => (None, None, Some(Mistake::new(&text, diagnostic))),
        };
        let (packed, written) = Default::default();
        (Self { text, mistake, list, packed, written }, read)
    }

    /// With other steps after the first `kept`, which are returned too.
    pub(super) fn continued(&self, kept: usize, sequel: Sequel) -> (Self, Vec<Step>) {
        let mut written = self.written.clone();
        if let Some(Some((_, steps))) = written.get_mut() {
            steps.truncate(kept);
            steps.extend(sequel.written);
        }
        let (text, list) = (sequel.text.into(), Some(sequel.list));
        (Self { text, mistake: None, list, packed: OnceCell::new(), written }, sequel.steps)
    }

    pub(super) fn packed(&self) -> &Packed {
        self.packed.get_or_init(|| Packed::new(&self.text))
    }

    fn parts(&self) -> Option<&(Shared<Value>, Log<Value>)> {
        let parts = self.written.get_or_init(|| {
            let mut written = edit::written(&self.text)?;
            let steps = written.as_object_mut()?.iter_mut().find(|it| same_name(it.0, "steps"));
            let steps = match steps.map(|it| it.1.take()).unwrap_or_default() {
                Value::Null => Vec::new(),
                Value::Array(steps) => steps,
                only => vec![only],
            };
            Some((written.into(), steps.into_iter().collect()))
        });
        parts.as_ref()
    }

    /// The text but for its steps as data, for forms, unless it is not even a YAML mapping.
    pub fn written(&self) -> Option<&Value> {
        self.parts().map(|it| &*it.0)
    }

    pub fn steps(&self) -> Option<&Log<Value>> {
        self.parts().map(|it| &it.1)
    }

    /// What is written under these keys.
    pub fn at(&self, path: &[&str]) -> Option<&Value> {
        path.iter().try_fold(self.written()?, |value, key| {
            value.as_object()?.iter().find(|it| same_name(it.0, key)).map(|it| it.1)
        })
    }
}

fn admit(network: &Network) -> Result<(), Diagnostic> {
    let members = network.parties().count() + network.services.len() + network.switches.len();
    (members <= MOST_MEMBERS).then_some(()).ok_or_else(|| Diagnostic {
        message: format!(
            "this network has {members} parties, services and switches, and the page takes {MOST_MEMBERS}"
        ),
        help: "Take some out, or run it with `caravan run`.".into(),
        span: 0..0,
        line: 1,
        column: 1,
    })
}

impl Default for Document {
    fn default() -> Self {
        Self::new(String::new()).0
    }
}
