//! The ladder or a state model, as a file or on paper.

use caravan_diagram::export::{Format, Theme};
use gloo::utils::window;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::DOWNLOAD_REFUSED;
use crate::{
    browser::diagrams,
    panes::{StoreProps, details::shown_bcsm},
    state::{Look, Msg, Subject},
    widgets::{Icon, block, button, hint, select, send},
};

const THEMES: [(Theme, &str); 2] = [(Theme::Light, "Light picture"), (Theme::Dark, "Dark picture")];

fn purpose(format: Option<Format>) -> &'static str {
    match format {
        Some(Format::Svg) => "Sharp at any size, for documents",
        None => "For slides and chat",
        Some(Format::Mermaid) => "For Markdown and wikis",
        Some(Format::PlantUml) => "For specifications",
        Some(Format::Text) => "For tickets and mail",
        Some(Format::Json) => "For your own scripts",
    }
}

#[component]
pub fn Export(StoreProps { store }: &StoreProps) -> Html {
    let (theme, problem) = (use_state(|| Theme::Light), use_state(String::new));
    // The cursor must not move on beneath the choice.
    let pause = send(store, Msg::Play(false));
    use_effect_with((), move |()| pause.emit(()));
    let bcsm = shown_bcsm(store).map(|(id, name)| (Subject::Bcsm(id), name));
    let subjects = [
        (Subject::Ladder, "Whole ladder".into()),
        (Subject::LadderSoFar, "Up to the cursor".into()),
    ];
    let subjects: Vec<(_, String)> = subjects.into_iter().chain(bcsm).collect();
    let subject = store.view.exported;
    let choices = subjects
        .into_iter()
        .map(|(it, name)| button(name).pressed(it == subject).on(send(store, Look::Export(it))));
    let formats =
        [Some(Format::Svg), None].into_iter().chain(Format::ALL.into_iter().skip(1).map(Some));
    let cards = formats.map(|format| {
        let (store, theme, problem) = (store.clone(), *theme, problem.setter());
        let name = format.map_or("PNG", Format::name);
        let card = button(name).name(name).class("card");
        card.extra(html! { <small>{ purpose(format) }</small> }).on(Callback::from(move |()| {
            let (store, problem) = (store.clone(), problem.clone());
            spawn_local(async move {
                let failure = diagrams::download(&store, subject, theme, format).await.err();
                let words = |it: JsValue| it.as_string().unwrap_or(DOWNLOAD_REFUSED.into());
                problem.set(failure.map(words).unwrap_or_default());
            });
        }))
    });
    let cards: Html = cards.collect();
    let chosen = THEMES.iter().find(|it| it.0 == *theme).map_or("", |it| it.1);
    let set_theme = Callback::from(move |words: String| {
        theme.set(THEMES.iter().find(|it| it.1 == words).map_or(Theme::Light, |it| it.0));
    });
    html! {
        <div class="sheet exporting">
            <div class="settings">
                <div class="segmented" role="group" aria-label="What to export">{ for choices }</div>
                { select("Colours", chosen, THEMES.map(|it| (it.1.into(), it.1.into())).into(), set_theme) }
                { button("Print").icon(Icon::Printer).on(Callback::from(|()| drop(window().print()))) }
            </div>
            { block("cards", cards) }
            if !problem.is_empty() { <p class="diagnostic" role="alert">{ &*problem }</p> }
            { hint("A ladder has the detail and the filter that the page has now. The scenario itself and its pcap are under Scenarios.") }
        </div>
    }
}
