//! In place of the scenario's pane: the import, its dialogues, and the way to a scenario.

use caravan_wire::{Numbers, Summary};
use caravan_worker::Request;
use yew::prelude::*;

use crate::{
    browser::importer,
    panes::StoreProps,
    state::{CaptureMsg, Import, Look, Pane, Store},
    widgets::{
        Icon, block, button, checkbox, chip, empty, flip, hint, icon_button, send, text::counted,
        typed,
    },
};

/// How many more dialogues are listed at a time.
const PAGE: usize = 100;

#[component]
pub fn Capture(StoreProps { store }: &StoreProps) -> Html {
    let keep = use_state(|| false);
    let numbers = if *keep { Numbers::Kept } else { Numbers::Replaced };
    let close = send(store, CaptureMsg::Close).reform(|()| importer::stop());
    let content = match &store.import {
        None => empty("Pasted hex", "It is decoded in this tab, and never leaves this machine."),
        Some(import) => html! {
            <>
                <div class="about">
                    <h2>{ &import.name }</h2>
                    <p class="hint">{ totals(import) }</p>
                    { hint("The file never leaves this machine.") }
                    if let Some(done) = import.done {
                        <progress aria-label="Import" max="100" value={done.to_string()} />
                        { button("Cancel").on(close.clone()) }
                    }
                    { notes(import) }
                </div>
                if import.done.is_none() { <List {store} /> }
            </>
        },
    };
    html! {
        <div class="capture">
            <div class="bar">
                { button("Back to the scenario").icon(Icon::Back).class("quiet").on(send(store, CaptureMsg::Leave)) }
                if store.import.is_some() { { icon_button(Icon::Close, "Close the capture").on(close) } }
            </div>
            { content }
            if store.trace.dialogue().is_some() {
                <div class="replay">
                    { button("Make it a scenario").icon(Icon::Play).class("primary").on(send(store, CaptureMsg::Replay(numbers))) }
                    { checkbox("Keep the real numbers", "", *keep, flip(&keep)) }
                    { hint(if *keep { "They will be in the address bar and in links." } else { "Numbers are replaced by fictitious ones." }) }
                </div>
            }
        </div>
    }
}

fn totals(Import { progress, .. }: &Import) -> String {
    let frames = usize::try_from(progress.frames).unwrap_or(usize::MAX);
    let counts =
        [(frames, "frame"), (progress.messages, "message"), (progress.dialogues, "dialogue")];
    counts.map(|(count, noun)| counted(count, noun)).join(" · ")
}

fn notes(Import { notes, .. }: &Import) -> Html {
    let lines = notes.iter().map(|note| {
        let (class, word) = if note.warning { ("warning", "warning") } else { ("", "skipped") };
        html! { <p class="hint">{ chip(class, word.into(), "") }{ format!(" {note}") }</p> }
    });
    html! {
        if !notes.is_empty() {
            <details open={notes.iter().any(|it| it.warning)}>
                <summary>{ counted(notes.len(), "note") }</summary>{ for lines }
            </details>
        }
    }
}

#[component]
fn List(StoreProps { store }: &StoreProps) -> Html {
    let search = use_state(|| (String::new(), false, PAGE));
    use_effect_with((*search).clone(), |(words, only_findings, most)| {
        let (words, only_findings, most) = (words.clone(), *only_findings, *most);
        importer::ask(&Request::Search { words, only_findings, most });
    });
    let chosen = store.import.as_ref().and_then(|it| it.chosen);
    let is_blank = store.trace.dialogue().is_none();
    use_effect_with((), move |()| {
        if is_blank {
            importer::ask(&Request::Dialogue(chosen.unwrap_or(1)));
        }
    });
    let Some((rows, total)) = store.import.as_ref().and_then(|it| it.found.as_ref()) else {
        return html! {};
    };
    let (words, only_findings, most) = (*search).clone();
    let setter = search.setter();
    let set = Callback::from(move |to| setter.set(to));
    let oninput = set.reform(move |event: InputEvent| (typed(&event), only_findings, PAGE));
    let change = |to: (String, bool, usize)| set.reform(move |()| to.clone());
    html! {
        <>
            <div class="find">
                <input type="search" aria-label="Search dialogues" placeholder="Number, IMSI, service key, finding" value={words.clone()} {oninput} />
                { checkbox("With findings", "", only_findings, change((words.clone(), !only_findings, PAGE))) }
                <span class="hint" role="status">{ format!("{total} found") }</span>
            </div>
            <div class="dialogues" role="group" aria-label="Dialogues">
                { for rows.iter().map(|it| row(store, it, chosen == Some(it.number))) }
                if rows.is_empty() { { empty("", "No dialogue to show.") } }
                if rows.len() < *total { { button("Show more").on(change((words, only_findings, most + PAGE))) } }
            </div>
        </>
    }
}

fn row(store: &Store, it: &Summary, is_chosen: bool) -> Html {
    let number = it.number;
    let onclick = send(store, Look::Pane(Pane::Flows))
        .reform(move |_| importer::ask(&Request::Dialogue(number)));
    let tint = match it.protocol.as_str() {
        "CAP" => "cap",
        "MAP" => "map",
        "ISUP" => "isup",
        _ => "",
    };
    let phase = it.phase.map_or(String::new(), |phase| format!(" {phase}"));
    let (mark, why) = if it.guessed { ("?", "Guessed: no context was captured") } else { ("", "") };
    let parties = [&it.calling, &it.called].map(|it| it.as_deref().unwrap_or("?")).join(" → ");
    let facts = [
        Some(format!("frame {}", it.frame)),
        Some(counted(it.messages, "message")),
        it.service_key.map(|key| format!("key {key}")),
        it.imsi.as_ref().map(|imsi| format!("IMSI\u{a0}{imsi}")),
        (!it.has_beginning).then(|| "no\u{a0}beginning".into()),
        (!it.has_end).then(|| "no\u{a0}end".into()),
    ];
    let first_finding = it.findings.first().map(|first| match it.findings.len() {
        1 => first.clone(),
        count => format!("{first} (and {} more)", count - 1),
    });
    html! {
        <button key={number} class="dialogue" aria-current={is_chosen.to_string()} {onclick}>
            { block("opening", html! { <><b>{ format!("{number}. {}", it.opening) }</b>{ chip(tint, format!("{}{phase}{mark}", it.protocol), why) }</> }) }
            if it.calling.is_some() || it.called.is_some() { <span>{ parties }</span> }
            <small>{ facts.into_iter().flatten().collect::<Vec<_>>().join(" · ") }</small>
            if let Some(words) = first_finding { <small class="flaw">{ words }</small> }
        </button>
    }
}
