//! How far the user has come in each lesson and challenge, by its title.

use serde::{Deserialize, Serialize};

use super::storage;

const PREFIX: &str = "caravan.course.";

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    pub format: u32,
    pub done: bool,
    /// Of a lesson, from 0.
    pub step: usize,
    /// Of a challenge: the scenario that it began with, and what the user has made of that.
    pub attempt: Option<(String, String)>,
}

impl Progress {
    pub fn of(title: &str) -> Self {
        let stored = || storage()?.get_item(&format!("{PREFIX}{title}")).ok()?;
        stored().and_then(|it| serde_json::from_str(&it).ok()).unwrap_or_default()
    }

    /// What is done stays done. Returns whether it was stored.
    pub fn keep(self, title: &str) -> bool {
        let kept = Self { format: 1, done: self.done || Self::of(title).done, ..self };
        let (key, json) = (format!("{PREFIX}{title}"), serde_json::json!(kept).to_string());
        storage().is_some_and(|it| it.set_item(&key, &json).is_ok())
    }
}
