//! A first look round. It has a strip of its own, so it covers nothing.

use gloo::utils::window;
use yew::prelude::*;

use crate::{
    browser::Preferences,
    state::{Look, Pane, Store, View},
    widgets::{button, marked, send},
};

/// What each stop points at, the pane that a narrow screen must show for it, and its words.
const STOPS: [(&str, Pane, &str, &str); 5] = [
    (
        "ladder",
        Pane::Flows,
        "The ladder.",
        "Each column is a telephone or a node of the network, and each arrow a message. Time runs downwards.",
    ),
    (
        "time",
        Pane::Flows,
        "Time.",
        "Play, pause, or step with the arrows at the bottom. The sentence above them says what is happening.",
    ),
    (
        "people",
        Pane::Side,
        "The telephones.",
        "Call, answer and hang up yourself. A chip such as O-CSI means that a service has a say in that person's calls.",
    ),
    (
        "picture",
        Pane::Details,
        "Inside the switch.",
        "The BCSM shows how far the call has got. Select a DP to learn whether the service heard of it, and why.",
    ),
    (
        "inspector",
        Pane::Details,
        "The inspector.",
        "It explains the selected arrow. Point at or tap any dotted word, such as gsmSCF, for its meaning. To be taught from the start, press Learn.",
    ),
];

/// The name by which the style sheet knows what to outline.
pub fn tour_target(view: &View) -> Option<&'static str> {
    Some(STOPS.get(view.tour?)?.0)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub preferences: Preferences,
    pub prefer: Callback<Preferences>,
}

#[component]
pub fn Tour(Props { store, preferences, prefer }: &Props) -> Html {
    // This is read before the page writes its own scenario into the address.
    let is_link = use_memo((), |()| window().location().hash().is_ok_and(|it| !it.is_empty()));
    let start = (!*is_link && !preferences.toured).then(|| send(store, Look::Tour(Some(0))));
    use_effect_with((), move |()| start.iter().for_each(|it| it.emit(())));
    let dispatcher = store.dispatcher();
    use_effect_with(store.view.tour, move |place| {
        if let Some(stop) = place.and_then(|it| STOPS.get(it)) {
            dispatcher.dispatch(Look::Pane(stop.1).into());
        }
    });

    let Some((place, (_, _, title, words))) =
        store.view.tour.and_then(|it| Some((it, STOPS.get(it)?)))
    else {
        return html! {};
    };
    let end = {
        let (close, current) = (send(store, Look::Tour(None)), preferences.clone());
        prefer.reform(move |()| {
            close.emit(());
            Preferences { toured: true, ..current.clone() }
        })
    };
    let go = |place| send(store, Look::Tour(Some(place)));
    let is_last = place + 1 == STOPS.len();
    let (onwards, action) = if is_last { ("Done", end.clone()) } else { ("Next", go(place + 1)) };
    html! {
        <section class="tour" aria-label="Tour">
            <p aria-live="polite"><strong>{ *title }</strong>{ " " }{ marked(words, 0) }</p>
            <small>{ format!("Tour: {} of {}", place + 1, STOPS.len()) }</small>
            { button("Skip").name("Skip the tour").class("quiet").on(end) }
            { button("Previous").enabled(place > 0).on(go(place.saturating_sub(1))) }
            { button(onwards).class("onwards").on(action) }
        </section>
    }
}
