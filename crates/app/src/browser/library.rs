//! The user's scenarios, each under a key of its own in the browser's storage.

use std::collections::BTreeMap;

use caravan_scenario::link::Link;
use serde_json::{Value, json};
use web_sys::js_sys::{Date, Math};

use super::storage;
use crate::state::State;

const PREFIX: &str = "caravan.scenario.";
/// Where the first release kept its one scenario, as a link's fragment.
const OLD_KEY: &str = "caravan.work";

#[derive(Clone, PartialEq)]
pub struct Entry {
    pub key: String,
    pub title: String,
    pub link: Link,
    /// Milliseconds since 1970.
    pub saved: f64,
}

fn read(key: &str) -> Option<Entry> {
    let entry: Value = serde_json::from_str(&storage()?.get_item(key).ok()??).ok()?;
    Some(Entry {
        key: key.into(),
        title: entry["title"].as_str()?.into(),
        link: Link::parse(entry["link"].as_str()?).ok()?,
        saved: entry["saved"].as_f64()?,
    })
}

fn write(key: &str, title: &str, fragment: &str) -> Result<(), Saving> {
    let entry = json!({"format": 1, "title": title, "link": fragment, "saved": Date::now()});
    storage().ok_or(Saving::Blocked)?.set_item(key, &entry.to_string()).map_err(|_| Saving::Full)
}

fn new_key() -> String {
    format!("{PREFIX}{:x}", (Math::random() * 2f64.powi(52)) as u64)
}

/// The newest first.
pub fn entries() -> Vec<Entry> {
    let Some(storage) = storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    let mut entries: Vec<_> =
        keys.filter(|key| key.starts_with(PREFIX)).filter_map(|key| read(&key)).collect();
    entries.sort_by(|a, b| b.saved.total_cmp(&a.saved));
    entries
}

pub fn remove(key: &str) {
    storage().map(|storage| storage.remove_item(key));
}

/// The old key goes only once its scenario is safe under a new one. Until then it is returned.
pub(super) fn migrate() -> Option<Link> {
    let fragment = storage()?.get_item(OLD_KEY).ok()??;
    let link = Link::parse(&fragment).ok()?;
    let title = State::new(link.clone(), Some(Date::now)).trace.title().to_owned();
    write(&new_key(), &title, &fragment).map(|()| remove(OLD_KEY)).err().map(|_| link)
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Saving {
    /// An example or a link that has not been changed.
    #[default]
    NotOwn,
    Saved,
    /// Another tab had changed the scenario, so this one is now a copy.
    Copied,
    Full,
    Blocked,
}

impl Saving {
    pub fn is_failure(self) -> bool {
        matches!(self, Self::Full | Self::Blocked)
    }

    pub(super) fn news(self) -> Option<&'static str> {
        match self {
            Self::NotOwn | Self::Saved => None,
            Self::Copied => Some(
                "Another tab has changed this scenario, so yours is saved as a copy. Both are under Scenarios.",
            ),
            Self::Full => Some(
                "Your work is not saved: this browser's storage is full. Download it, or delete others under Scenarios.",
            ),
            Self::Blocked => Some(
                "Your work is not saved: this browser blocks storage. Download it under Scenarios, or keep its link.",
            ),
        }
    }
}

/// Saves this tab's scenarios, and never over a text that it has not seen.
#[derive(Default)]
pub(super) struct Keeper {
    /// For each scenario opened here: its key if it has one, and the text last seen there.
    known: BTreeMap<u32, Option<(String, String)>>,
}

impl Keeper {
    pub fn keep(&mut self, state: &State) -> Saving {
        if state.course.is_some() || state.view.embedded {
            return Saving::NotOwn;
        }
        let text = state.document.text.as_str();
        let known = self.known.entry(state.opening).or_insert_with(|| {
            entries().into_iter().find(|it| it.link.text == text).map(|it| (it.key, it.link.text))
        });
        let stored = known.as_ref().and_then(|(key, _)| read(key));
        let (key, outcome) = match (&*known, stored) {
            (Some((_, seen)), Some(stored)) if stored.link.text == *seen => {
                (stored.key, Saving::Saved)
            }
            (Some((_, seen)), Some(_)) if seen == text || !state.own => return Saving::Saved,
            (Some(_), Some(_)) => (new_key(), Saving::Copied),
            // It was deleted, and only another change brings it back.
            (Some((_, seen)), None) if seen == text => return Saving::NotOwn,
            _ if state.own => (new_key(), Saving::Saved),
            _ => return Saving::NotOwn,
        };
        if let Err(failure) = write(&key, state.trace.title(), &state.fragment()) {
            return failure;
        }
        *known = Some((key, text.into()));
        outcome
    }
}
