//! Controls that the panes are made of. They know nothing of calls.

mod button;
mod dialog;
mod fetched;
mod icon;
mod inputs;
mod markdown;
mod splitter;
mod terms;
pub mod text;

pub use button::{adder, button, icon_button};
pub use dialog::Dialog;
pub use fetched::{Fetched, use_fetched};
pub use icon::Icon;
pub use inputs::{checkbox, select, typed};
pub use markdown::markdown;
pub use splitter::{Edge, Splitter};
pub use terms::{Terms, headword, marked, meaning, term, term_chip, term_link};
use yew::prelude::*;

use crate::state::{Msg, Store};

/// A handler that sends one message.
pub fn send(store: &Store, message: impl Into<Msg>) -> Callback<()> {
    let message = message.into();
    relay(store, move |()| message.clone())
}

/// A handler that turns a control's value into a message.
pub fn relay<T: 'static>(store: &Store, message: impl Fn(T) -> Msg + 'static) -> Callback<T> {
    let dispatcher = store.dispatcher();
    Callback::from(move |value| dispatcher.dispatch(message(value)))
}

/// A handler that turns a component's own flag on or off.
pub fn flip(flag: &UseStateHandle<bool>) -> Callback<()> {
    let flag = flag.clone();
    Callback::from(move |()| flag.set(!*flag))
}

/// What a pane says when it has nothing to show.
pub fn empty(title: &str, advice: &str) -> Html {
    html! { <p class="empty"><strong>{ title }</strong>{ advice }</p> }
}

pub fn chip(class: &'static str, words: String, hint: &str) -> Html {
    let title = (!hint.is_empty()).then(|| hint.to_owned());
    html! { <span class={classes!("chip", class)} {title}>{ words }</span> }
}

pub fn block(class: &'static str, content: Html) -> Html {
    html! { <div {class}>{ content }</div> }
}

pub fn hint(words: &str) -> Html {
    html! { <p class="hint">{ text::with_code(words) }</p> }
}

/// A part of a pane under a small heading, or nothing if it has no content.
pub fn titled(title: &str, content: Vec<Html>) -> Html {
    html! {
        if !content.is_empty() {
            <div class="titled"><h3>{ title }</h3>{ for content }</div>
        }
    }
}
