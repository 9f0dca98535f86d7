//! Scenarios as files: opened, dropped, pasted and downloaded.

use caravan_scenario::{LARGEST_SCENARIO, link::Link};
use gloo::{
    events::{EventListener, EventListenerOptions},
    timers::callback::Timeout,
    utils::document,
};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, ClipboardEvent, DataTransfer, File, HtmlElement, TextDecoder, Url,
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
        let problem = |why| Notice::Problem(format!("{} is not opened: {why}.", file.name()));
        let outcome = read(&file).await;
        send.emit(outcome.map_or_else(|why| Msg::Notify(Some(problem(why))), Msg::Adopt));
    });
}

/// UTF-16, UTF-8 or else Windows-1252. The browser decodes, as a library's tables would add a
/// tenth to the page's download.
async fn read(file: &File) -> Result<String, String> {
    if file.size() > LARGEST_SCENARIO as f64 {
        return Err(format!("it is larger than {} MiB", LARGEST_SCENARIO >> 20));
    }
    let buffer = JsFuture::from(file.array_buffer()).await;
    let bytes = Uint8Array::new(&buffer.map_err(|_| "the browser cannot read it")?).to_vec();
    let encoding = match bytes[..] {
        [0xfe, 0xff, ..] | [0, _, ..] => "utf-16be",
        [0xff, 0xfe, ..] | [_, 0, ..] => "utf-16le",
        _ if str::from_utf8(&bytes).is_ok() => "utf-8",
        _ => "windows-1252",
    };
    let text = TextDecoder::new_with_label(encoding).and_then(|it| it.decode_with_u8_array(&bytes));
    let text = text.ok().filter(|it| !it.contains('\0')).ok_or("it is not text")?;
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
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
