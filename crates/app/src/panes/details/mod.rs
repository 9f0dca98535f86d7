//! The insides of the network at the cursor.

mod bcsm;
mod call;
mod map;
mod why;

pub use bcsm::{edge, explanation, outline, shown_bcsm};
use yew::prelude::*;

use crate::{
    state::{Details, Look, Store},
    widgets::{button, send},
};

const TABS: [(Details, &str, &str); 3] = [
    (Details::Bcsm, "BCSM", "The call state models"),
    (Details::Call, "State", "Legs, gsmSSFs, timers, variables and call records"),
    (Details::Map, "Map", "Signalling and the speech path"),
];

pub fn details(store: &Store, splitter: Html) -> Html {
    let shown = store.view.details;
    let tabs = TABS.map(|(details, label, hint)| {
        button(label).hint(hint).pressed(shown == details).on(send(store, Look::Details(details)))
    });
    html! {
        <div class="picture">
            <h2 class="unseen">{ "At the cursor" }</h2>
            <div class="bar tabs">{ for tabs }</div>
            { match shown {
                Details::Bcsm => bcsm::bcsm(store),
                Details::Call => call::call(store),
                Details::Map => map::map(store),
            } }
            { splitter }
        </div>
    }
}
