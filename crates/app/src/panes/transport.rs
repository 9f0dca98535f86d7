use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::send;
use crate::{
    icon::Icon,
    state::{Msg, Store},
};

const SPEEDS: [f64; 6] = [0.25, 0.5, 1.0, 2.0, 4.0, 16.0];

#[component]
pub fn Transport() -> Html {
    let Some(store) = use_context::<Store>() else { return html! {} };
    let (rows, total, playing) = (store.rows_shown(), store.ladder.rows.len(), store.playing);
    let seek = |label: &'static str, icon: Icon, to: usize, class: &'static str| {
        html! {
            <button class={classes!("quiet", "square", class)} aria-label={label} title={label}
                onclick={send(&store, move || Msg::Seek(to))}>{ icon.html() }</button>
        }
    };
    let scrub = {
        let store = store.clone();
        move |event: InputEvent| {
            let rows = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
            store.dispatch(Msg::Scrub(rows as usize));
        }
    };
    let set_speed = {
        let store = store.clone();
        move |event: Event| {
            let speed = event.target_unchecked_into::<HtmlSelectElement>().value().parse();
            store.dispatch(Msg::Speed(speed.unwrap_or(1.0)));
        }
    };
    let (label, icon) = if playing { ("Pause", Icon::Pause) } else { ("Play", Icon::Play) };
    let (mode, mode_class) = match (playing, store.is_at_end(), store.trace.is_live) {
        (false, ..) => ("Paused", ""),
        (_, false, _) => ("Playing", ""),
        (_, _, true) => ("Live", "live"),
        (_, _, false) => ("Ready", ""),
    };
    html! {
        <footer class="transport">
            { seek("Go to the start", Icon::Start, 0, "wide-only") }
            { seek("Step back", Icon::Back, rows.saturating_sub(1), "") }
            <button class="primary square play" aria-label={label} title={label}
                onclick={send(&store, move || Msg::Play(!playing))}>{ icon.html() }</button>
            { seek("Step forward", Icon::Forward, rows + 1, "") }
            { seek("Go to the end", Icon::End, usize::MAX, "wide-only") }
            <select aria-label="Speed" onchange={set_speed}>
                { for SPEEDS.map(|speed| html! {
                    <option value={speed.to_string()} selected={speed == store.speed}>{ format!("{speed}×") }</option>
                }) }
            </select>
            <input type="range" aria-label="Position in the trace" min="0" max={total.to_string()} value={rows.to_string()}
                style={format!("--done: {}%", 100 * rows / total.max(1))} oninput={scrub} />
            <time aria-label="Time in the network">{ store.cursor.now.clock() }</time>
            <span class={classes!("mode", "wide-only", mode_class)}>{ mode }</span>
            { findings(&store) }
        </footer>
    }
}

/// Counts the findings, and goes to the next.
fn findings(store: &Store) -> Html {
    let findings = &store.trace.findings;
    let next = findings.iter().find(|record| **record >= store.cursor.shown).or(findings.first());
    let Some(rows) = next.map(|record| store.ladder.rows_within(record + 1)) else {
        return html! {};
    };
    let noun = if findings.len() == 1 { " finding" } else { " findings" };
    html! {
        <button class="quiet findings" title="Go to the next finding" onclick={send(store, move || Msg::Seek(rows))}>
            { Icon::Alert.html() }<span>{ findings.len() }<span class="wide-only">{ noun }</span></span>
        </button>
    }
}
