//! Scenarios as files: opened, dropped, pasted and downloaded.

use caravan_scenario::{LARGEST_SCENARIO, decode, link::Link};
use gloo::{
    events::{EventListener, EventListenerOptions},
    timers::callback::Timeout,
    utils::document,
};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, ClipboardEvent, DataTransfer, File, HtmlElement, Url,
    js_sys::{Array, Uint8Array},
};
use yew::prelude::*;

use super::keyboard::is_typing;
use crate::{
    state::{Msg, Notice, State, Store},
    widgets::relay,
};

pub fn open_file(file: File, send: Callback<Msg>) {
    spawn_local(async move {
        // One byte too many is enough to be refused, however large the file is.
        let start = file.slice_with_f64_and_f64(0.0, LARGEST_SCENARIO as f64 + 1.0);
        let bytes = match start {
            Ok(start) => JsFuture::from(start.array_buffer()).await,
            Err(error) => Err(error),
        };
        let text = bytes.map_err(|_| "the browser cannot read it.".into()).and_then(|bytes| {
            let text = decode(&Uint8Array::new(&bytes).to_vec());
            text.map_err(|it| format!("{}. {}", it.message, it.help))
        });
        let text = text.and_then(|text| match text.contains('\0') {
            true => Err("it is not text.".into()),
            false => Ok(text),
        });
        send.emit(text.map_or_else(
            |why| {
                Msg::Notify(Some(Notice::Problem(format!("{} is not opened: {why}", file.name()))))
            },
            Msg::Adopt,
        ));
    });
}

pub fn download(state: &State) -> Result<(), JsValue> {
    let words =
        state.trace.title().split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty());
    let name = Some(words.collect::<Vec<_>>().join("-").to_lowercase()).filter(|it| !it.is_empty());
    let blob = Blob::new_with_str_sequence(&Array::of1(&state.document.text.as_str().into()))?;
    let (address, link) =
        (Url::create_object_url_with_blob(&blob)?, document().create_element("a")?);
    link.set_attribute("href", &address)?;
    link.set_attribute("download", &format!("{}.yaml", name.as_deref().unwrap_or("scenario")))?;
    link.unchecked_into::<HtmlElement>().click();
    Timeout::new(10_000, move || drop(Url::revoke_object_url(&address))).forget();
    Ok(())
}

/// Whether it held a file, a link or a scenario's text. Other text is left alone.
fn receive(data: &DataTransfer, send: &Callback<Msg>) -> bool {
    if let Some(file) = data.files().and_then(|files| files.get(0)) {
        open_file(file, send.clone());
        return true;
    }
    let text = data.get_data("text/plain").unwrap_or_default();
    let is_scenario = text.contains("caravan:") || text.contains("\"caravan\"");
    let message = match Link::parse(&text) {
        Ok(link) => Msg::Choose(link),
        Err(_) if is_scenario => Msg::Adopt(text.replace("\r\n", "\n")),
        Err(_) => return false,
    };
    send.emit(message);
    true
}

#[hook]
pub fn use_drop_and_paste(store: &Store) {
    let send = relay(store, |message| message);
    use_effect_with((), move |()| {
        let listeners = ["dragover", "drop", "paste"].map(|kind| {
            let (send, options) = (send.clone(), EventListenerOptions::enable_prevent_default());
            EventListener::new_with_options(&document(), kind, options, move |event| {
                let data = match event.dyn_ref::<DragEvent>() {
                    Some(drag) => drag.data_transfer(),
                    None => event.dyn_ref().and_then(ClipboardEvent::clipboard_data),
                };
                let has_file = |data: &DataTransfer| data.types().includes(&"Files".into(), 0);
                let data = data.filter(|data| has_file(data) || !is_typing(event));
                if data.is_some_and(|data| kind == "dragover" || receive(&data, &send)) {
                    event.prevent_default();
                }
            })
        });
        move || drop(listeners)
    });
}
