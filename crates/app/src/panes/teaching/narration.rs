//! One sentence on what happens at the cursor.

use caravan_diagram::{Narrator, describe};
use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::{
    panes::{StoreProps, tint},
    state::Look,
    widgets::{Fetched, Icon, icon_button, marked, send, use_fetched},
};

/// How many milliseconds a sentence must stand before a screen reader gets it. While playing, that
/// is longer than a row lasts at normal speed, so only the sentence before a lull is spoken.
const SETTLED: u32 = 200;
const SETTLED_IN_PLAY: u32 = 1200;

#[component]
pub fn Narration(StoreProps { store }: &StoreProps) -> Html {
    let narrator = use_fetched("reference/narration.txt", Narrator::new, store.playing);
    let (trace, selected) = (&store.trace, store.selected());
    let told = use_memo((narrator.ready(), trace.clone(), selected), |(narrator, trace, index)| {
        let (records, index) = trace.around((*index)?);
        narrator.as_ref()?.narrate(&trace.network, &records, index)
    });
    let record = selected.and_then(|it| trace.records.get(it));
    let sentence = match (&*told, record) {
        (Some(sentence), _) => sentence.clone(),
        (_, None) if trace.records.is_empty() => "Nothing has happened yet.".into(),
        (_, None) => "All is quiet. Play, or step forward, to see what happens.".into(),
        _ if matches!(*narrator, Fetched::Waiting) => String::new(),
        (_, Some(record)) => describe(&record.body),
    };

    let spoken = use_state_eq(String::new);
    let speaker = spoken.setter();
    use_effect_with((sentence.clone(), store.playing), move |(sentence, playing)| {
        let (sentence, delay) =
            (sentence.clone(), if *playing { SETTLED_IN_PLAY } else { SETTLED });
        let timer = Timeout::new(delay, move || speaker.set(sentence));
        move || drop(timer)
    });

    html! {
        <section class={classes!("narration", record.map(tint))} aria-label="Narration">
            <p class="sentence">{ marked(&sentence, 3) }</p>
            <p class="unseen" aria-live="polite" aria-atomic="true">{ &*spoken }</p>
            { icon_button(Icon::Book, "Reference").class("quiet square wide-only").on(send(store, Look::Explain(String::new()))) }
            { icon_button(Icon::Screen, "Present").class("quiet square wide-only").on(send(store, Look::Present(true))) }
        </section>
    }
}
