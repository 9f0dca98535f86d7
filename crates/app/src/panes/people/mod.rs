//! The telephones, and the nodes that can be made to fail.

mod data;
mod entry;
mod menu;
mod messages;
mod nodes;
mod screen;
mod telephone;

use yew::prelude::*;

use self::telephone::Telephone;
use crate::{
    panes::StoreProps,
    state::Look,
    widgets::{Icon, button, send},
};

/// More telephones than this are shown only on request, to keep a large scenario quick.
const PAGE: usize = 24;

#[component]
pub fn People(StoreProps { store }: &StoreProps) -> Html {
    let pages = use_state(|| 1);
    let (network, shown) = (&store.trace.network, *pages * PAGE);
    let telephones = network.parties().take(shown).map(|(name, number)| {
        html! { <Telephone key={format!("{} {name}", store.opening)} {store} name={name.clone()} number={number.clone()} /> }
    });
    html! {
        <div class="people">
            <>{ for telephones }</>
            if network.parties().nth(shown).is_some() {
                { button("Show more telephones").on(Callback::from(move |()| pages.set(*pages + 1))) }
            }
            { nodes::nodes(store) }
            { button("Subscriber or service").name("Add a subscriber or service").icon(Icon::Add).class("add").on(send(store, Look::Form(Vec::new()))) }
        </div>
    }
}
