//! The ladder and the state model as downloads, and as printed pages.

use caravan_diagram::export::{Document, Format, Theme};
use gloo::{events::EventListener, utils::window};
use wasm_bindgen::{JsCast, JsValue, prelude::wasm_bindgen};
use web_sys::{Blob, js_sys::Array};
use yew::prelude::*;

use super::files::save;
use crate::state::{State, Store, Subject};

/// The height over the width of what can be printed on both A4 and Letter.
const PAPER: f32 = 1.3;
const MOST_PAGES: usize = 200;

#[wasm_bindgen(raw_module = "caravan:page")]
extern "C" {
    #[wasm_bindgen(catch)]
    async fn rasterise(svg: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = layOutPages)]
    fn lay_out_pages(pages: Vec<String>);
}

fn with_document<T>(
    state: &State,
    subject: Subject,
    theme: Theme,
    draw: impl FnOnce(Document) -> T,
) -> T {
    let (trace, is_whole) = (&state.trace, subject == Subject::Ladder);
    let shown = if is_whole { trace.records.len() } else { state.cursor.shown };
    let records: Vec<_> = trace.records.between(0, shown).cloned().collect();
    let notes =
        trace.notes.iter().flat_map(|(record, all)| all.iter().map(|it| (*record, it.1.clone())));
    draw(Document {
        title: Some(trace.title()),
        description: trace.description.as_deref(),
        network: &trace.network,
        records: &records,
        now: Some(if is_whole { trace.end } else { state.cursor.now }),
        notes: &notes.collect::<Vec<_>>(),
        theme,
    })
}

fn draw(state: &State, subject: Subject, theme: Theme, format: Format) -> String {
    with_document(state, subject, theme, |document| match subject {
        Subject::Ladder | Subject::LadderSoFar => document.ladder(&state.filter, format),
        Subject::Bcsm(id) => {
            let scene = document.bcsms().into_iter().find(|it| it.latest.bcsm == id);
            scene.map(|it| document.bcsm(&it, format)).unwrap_or_default()
        }
    })
}

/// With no format, it is a PNG.
pub async fn download(
    state: &State,
    subject: Subject,
    theme: Theme,
    format: Option<Format>,
) -> Result<(), JsValue> {
    let text = draw(state, subject, theme, format.unwrap_or(Format::Svg));
    let blob: Blob = match format {
        Some(_) => Blob::new_with_str_sequence(&Array::of1(&text.into()))?,
        None => rasterise(&text).await?.dyn_into()?,
    };
    let what = if matches!(subject, Subject::Bcsm(_)) { "bcsm" } else { "ladder" };
    save(state, &blob, &format!("{what}.{}", format.map_or("png", Format::extension)))
}

/// However printing is asked for, it prints a diagram and not the panes.
#[hook]
pub fn use_print_layout(store: &Store) {
    let latest = use_mut_ref(|| store.clone());
    latest.replace(store.clone());
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "beforeprint", move |_| {
            let state = latest.borrow().clone();
            let subject = state.view.exported;
            let mut pages = match subject {
                Subject::Bcsm(_) => vec![draw(&state, subject, Theme::Light, Format::Svg)],
                _ => with_document(&state, subject, Theme::Light, |it| {
                    it.ladder_pages(&state.filter, PAPER)
                }),
            };
            pages.truncate(MOST_PAGES);
            lay_out_pages(pages);
        });
        move || drop(listener)
    });
}
