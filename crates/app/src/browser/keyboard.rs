use gloo::{
    events::{EventListener, EventListenerOptions},
    utils::document,
};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::state::{Msg, Store};

/// Space plays and pauses, and the left and right arrows step.
#[hook]
pub fn use_shortcuts(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with((store.playing, store.rows_shown()), move |&(playing, rows)| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&document(), "keydown", options, move |event| {
                let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
                let target = event.target().and_then(|it| it.dyn_into::<Element>().ok());
                let inside = |selector| {
                    target.as_ref().is_some_and(|it| matches!(it.closest(selector), Ok(Some(_))))
                };
                if key.alt_key()
                    || key.ctrl_key()
                    || key.meta_key()
                    || inside("input, textarea, select, dialog")
                {
                    return;
                }
                dispatcher.dispatch(match key.key().as_str() {
                    " " if !inside("button") => Msg::Play(!playing),
                    "ArrowLeft" => Msg::Seek(rows.saturating_sub(1)),
                    "ArrowRight" => Msg::Seek(rows + 1),
                    _ => return,
                });
                event.prevent_default();
            });
        move || drop(listener)
    });
}
