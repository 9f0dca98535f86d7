//! The list of lessons and challenges.

use serde::Deserialize;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::{
    browser::{assets, progress::Progress},
    panes::StoreProps,
    state::{Course, Look, Msg, Store},
    widgets::{Fetched, Icon, block, button, hint, relay, titled, use_fetched},
};

const UNREACHABLE: &str = "The course could not be fetched. Check the connection, and try again.";

#[derive(Default, Deserialize)]
struct List {
    lessons: Vec<Item>,
    challenges: Vec<Item>,
}

#[derive(Deserialize)]
struct Item {
    file: String,
    title: String,
    description: String,
}

fn open(store: &Store, file: &str, step: usize) -> Callback<()> {
    let (file, send) = (file.to_owned(), relay(store, |message| message));
    Callback::from(move |()| {
        let (file, send) = (file.clone(), send.clone());
        spawn_local(async move {
            let text = assets::text(&file).await;
            send.emit(Look::Dialog(None).into());
            send.emit(match text {
                Some(text) => Msg::Choose(Course::link(&text, step)),
                None => Msg::problem(UNREACHABLE.into()),
            });
        });
    })
}

fn section(store: &Store, noun: &str, items: &[Item], leads: bool) -> Html {
    let progress: Vec<_> = items.iter().map(|it| Progress::of(&it.title)).collect();
    let next = progress.iter().position(|it| !it.done).filter(|_| leads);
    let cards = items.iter().zip(&progress).enumerate().map(|(index, (item, progress))| {
        let standing = match progress {
            Progress { done: true, .. } => {
                html! { <em class="good">{ Icon::Check.html() }{ "Done" }</em> }
            }
            Progress { step: step @ 1.., .. } => {
                html! { <em>{ format!("At step {}", step + 1) }</em> }
            }
            Progress { attempt: Some(_), .. } => html! { <em>{ "Begun" }</em> },
            _ if next == Some(index) => {
                html! { <em>{ if index == 0 { "Start here" } else { "Up next" } }</em> }
            }
            _ => html! {},
        };
        let card = button(format!("{}. {}", index + 1, item.title));
        card.class(if next == Some(index) { "card next" } else { "card" })
            .extra(html! { <>{ standing }<small>{ &item.description }</small></> })
            .on(open(store, &item.file, if progress.done { 0 } else { progress.step }))
    });
    let done = progress.iter().filter(|it| it.done).count();
    titled(
        &format!("{noun}: {done} of {} done", items.len()),
        vec![block("cards", cards.collect())],
    )
}

#[component]
pub fn Catalogue(StoreProps { store }: &StoreProps) -> Html {
    let list =
        use_fetched::<List>("course.json", |it| serde_json::from_str(it).unwrap_or_default(), true);
    let content = match &*list {
        Fetched::Waiting => hint("Fetching the course…"),
        Fetched::Failed => hint(UNREACHABLE),
        Fetched::Ready(list) => html! {
            <>{ section(store, "Lessons", &list.lessons, true) }{ section(store, "Challenges", &list.challenges, false) }</>
        },
    };
    html! {
        <div class="sheet catalogue">
            <p>{ "Lessons run on the live network, and need no knowledge of SS7. In a challenge you mend a broken service. Your progress is kept in this browser." }</p>
            { content }
        </div>
    }
}
