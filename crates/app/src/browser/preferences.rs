//! The sizes of the panes, the theme and the end of the tour, which outlast a visit.

use gloo::utils::{document_element, window};
use serde::{Deserialize, Serialize};
use serde_json::json;
use yew::prelude::*;

use super::storage;

const KEY: &str = "caravan.preferences";

/// Sizes are in CSS pixels.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub people: i32,
    /// The side pane while it shows forms or text.
    pub bench: i32,
    pub details: i32,
    pub picture: i32,
    pub drawer: i32,
    /// `light`, `dark`, or empty for the system's.
    pub theme: String,
    /// The tour has been finished or skipped.
    pub toured: bool,
}

impl Default for Preferences {
    fn default() -> Self {
        let [width, height] = [window().inner_width(), window().inner_height()]
            .map(|size| size.ok().and_then(|it| it.as_f64()).unwrap_or(0.0) as i32);
        Self {
            people: 280,
            bench: (width * 31 / 100).clamp(340, 620),
            details: (width * 28 / 100).clamp(320, 500),
            picture: (height * 51 / 100).clamp(300, 620),
            drawer: (height * 38 / 100).clamp(220, 420),
            theme: String::new(),
            toured: false,
        }
    }
}

/// Storage that fails only means that they are forgotten.
#[hook]
pub fn use_preferences() -> (Preferences, Callback<Preferences>) {
    let stored = || serde_json::from_str(&storage()?.get_item(KEY).ok()??).ok();
    let preferences = use_state_eq(move || stored().unwrap_or_default());
    let current: Preferences = Preferences::clone(&preferences);
    use_effect_with(current.theme.clone(), |theme| {
        document_element().set_attribute("data-theme", theme).ok();
    });
    let change = Callback::from(move |changed: Preferences| {
        // A size that was never changed goes on following the window.
        let (mut kept, usual) = (json!(changed), json!(Preferences::default()));
        kept.as_object_mut()
            .into_iter()
            .for_each(|it| it.retain(|name, value| usual[name] != *value));
        storage().map(|it| it.set_item(KEY, &kept.to_string()));
        preferences.set(changed);
    });
    (current, change)
}
