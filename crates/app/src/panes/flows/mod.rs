//! The ladder, with its story and its controls.

mod ladder;
mod rows;
mod toolbar;

use yew::prelude::*;

use crate::{state::Store, widgets::marked};

pub fn flows(store: &Store) -> Html {
    html! {
        <section class="chart" aria-label="Information flows">
            { toolbar::toolbar(store) }
            if store.view.filters { { toolbar::filters(store) } }
            if let Some(description) = store.trace.description.as_ref().filter(|it| !it.is_empty()) {
                <p class="story" tabindex="0">{ marked(description, 0) }</p>
            }
            // At another size it has to find the cursor again.
            <><ladder::LadderView key={u8::from(store.view.presenting)} {store} /></>
            { super::notes::remark(store) }
            if !store.is_valid() { <p class="stale">{ "The scenario has a mistake. This is its last good run." }</p> }
        </section>
    }
}
