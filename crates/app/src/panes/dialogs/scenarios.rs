//! Where a scenario comes from: nothing, a file, the user's library or the examples.

use caravan_scenario::link::Link;
use wasm_bindgen::JsValue;
use web_sys::{HtmlInputElement, js_sys::Date};
use yew::prelude::*;

use super::DOWNLOAD_REFUSED;
use crate::{
    browser::{
        self,
        library::{self, Entry},
    },
    examples::{EMPTY, GROUPS},
    panes::StoreProps,
    state::{CaptureMsg, Look, Msg, Notice, State},
    widgets::{Icon, block, button, hint, icon_button, relay, send, titled},
};

/// What there is to say afterwards.
fn export(state: &State) -> Option<Notice> {
    if browser::export(state).is_err() {
        return Some(Notice::Problem(DOWNLOAD_REFUSED.into()));
    }
    let omissions = state.trace.export().omissions().collect::<Vec<_>>().join(" ");
    (!omissions.is_empty()).then_some(Notice::Information(omissions))
}

#[component]
pub fn Scenarios(StoreProps { store }: &StoreProps) -> Html {
    let (entries, doomed) = (use_state(library::entries), use_state(|| None::<String>));
    let picker = use_node_ref();
    let card = |title: &str, note: String, link: Link| {
        let card = button(title.to_owned()).class("card").extra(html! { <small>{ note }</small> });
        card.on(send(store, Msg::Choose(link)))
    };
    let own = entries.iter().map(|Entry { key, title, link, saved }| {
        let (entries, setter, key) = (entries.setter(), doomed.setter(), key.clone());
        let delete = match doomed.as_ref() == Some(&key) {
            true => button("Delete").class("stop").on(Callback::from(move |()| {
                library::remove(&key);
                entries.set(library::entries());
            })),
            false => icon_button(Icon::Trash, format!("Delete {title}"))
                .on(Callback::from(move |()| setter.set(Some(key.clone())))),
        };
        let when = Date::new(&(*saved).into()).to_locale_string("default", &JsValue::UNDEFINED);
        block("own", html! { <>{ card(title, when.into(), link.clone()) }{ delete }</> })
    });
    let groups = GROUPS.iter().map(|(title, examples)| {
        let cards =
            examples.iter().map(|it| card(it.title(), it.topic.into(), Link::to_start(it.text)));
        titled(title, vec![block("cards", cards.collect())])
    });
    let create = {
        let store = store.clone();
        Callback::from(move |()| {
            store.dispatch(Msg::Adopt(EMPTY.into()));
            store.dispatch(Look::Form(Vec::new()).into());
        })
    };
    let pick = {
        let picker = picker.clone();
        Callback::from(move |()| picker.cast::<HtmlInputElement>().iter().for_each(|it| it.click()))
    };
    let open = {
        let (dispatch, close) = (relay(store, |it| it), send(store, Look::Dialog(None)));
        move |event: Event| {
            let files = event.target_unchecked_into::<HtmlInputElement>().files();
            if let Some(file) = files.and_then(|files| files.get(0)) {
                browser::open_file(file, dispatch.clone());
                close.emit(());
            }
        }
    };
    let download = {
        let state = store.clone();
        relay(store, move |()| match browser::download(state.scenario()) {
            Ok(()) => Look::Dialog(None).into(),
            Err(_) => Msg::problem(DOWNLOAD_REFUSED.into()),
        })
    };
    let export = {
        let store = store.clone();
        Callback::from(move |()| {
            store.dispatch(Look::Dialog(None).into());
            store.dispatch(Msg::Notify(export(store.scenario())));
        })
    };
    let hex = use_node_ref();
    let decode = {
        let hex = hex.clone();
        relay(store, move |event: SubmitEvent| {
            event.prevent_default();
            let text = hex.cast::<HtmlInputElement>().map(|it| it.value());
            CaptureMsg::Decode(text.unwrap_or_default()).into()
        })
    };
    html! {
        <div class="sheet">
            <div class="settings">
                { button("New").icon(Icon::Add).on(create) }
                { button("Open a file").icon(Icon::Folder).on(pick) }
                { button("Download this one").icon(Icon::Download).on(download) }
                { button("Export as pcap").icon(Icon::Download).hint("The whole run, for Wireshark").on(export) }
                if store.import.is_some() && !store.shows_capture() { { button("Back to the capture").on(send(store, CaptureMsg::Browse)) } }
                <input ref={picker} type="file" hidden=true onchange={open} />
            </div>
            { hint("Or drop or paste a scenario, a capture or hex on the page. It never leaves this machine.") }
            <form class="decoder" onsubmit={decode}>
                <input ref={hex} aria-label="Hex to decode" placeholder="Hex of a TCAP or SCCP message" spellcheck="false" />
                <button>{ "Decode" }</button>
            </form>
            if !entries.is_empty() { { titled("Yours, kept in this browser", vec![block("cards", own.collect())]) } }
            { for groups }
        </div>
    }
}
