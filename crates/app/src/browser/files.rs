//! Scenarios and captures as files: opened, dropped, pasted and downloaded.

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

use super::{importer, keyboard::is_typing};
use crate::{
    state::{CaptureMsg, Msg, State, Store},
    widgets::relay,
};

pub fn open_file(file: File, send: Callback<Msg>) {
    spawn_local(async move {
        if is_capture(&file).await {
            return importer::start(file, &send);
        }
        let problem = |why| Msg::problem(format!("{} is not opened: {why}.", file.name()));
        let outcome = read(&file).await;
        send.emit(outcome.map_or_else(problem, Msg::Adopt));
    });
}

/// By its name, so that a damaged one gets the importer's advice, or else by its first octets.
async fn is_capture(file: &File) -> bool {
    let name = file.name().to_lowercase();
    if [".pcap", ".pcapng", ".cap", ".gz"].iter().any(|it| name.ends_with(it)) {
        return true;
    }
    let Ok(start) = file.slice_with_i32_and_i32(0, 4) else { return false };
    let Ok(start) = JsFuture::from(start.array_buffer()).await else { return false };
    matches!(
        Uint8Array::new(&start).to_vec()[..],
        [0xa1, 0xb2, _, _] | [_, _, 0xb2, 0xa1] | [0x0a, 0x0d, 0x0d, 0x0a] | [0x1f, 0x8b, ..]
    )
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
        _ if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) => {
            return Err("it is damaged UTF-8. Save it as UTF-8 again".into());
        }
        _ => "windows-1252",
    };
    let text = TextDecoder::new_with_label(encoding).and_then(|it| it.decode_with_u8_array(&bytes));
    let text = text.ok().filter(|it| !it.contains('\0')).ok_or("it is not text")?;
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

pub fn download(state: &State) -> Result<(), JsValue> {
    let text = state.course.as_ref().map_or(state.document.text.as_str(), |it| &it.file);
    let blob = Blob::new_with_str_sequence(&Array::of1(&text.into()))?;
    save(state, &blob, "yaml")
}

/// Downloads the whole run as a capture.
pub fn export(state: &State) -> Result<(), JsValue> {
    let mut octets = Vec::new();
    state.trace.export().write_pcap(&mut octets).map_err(|it| it.to_string())?;
    let blob = Blob::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(&octets[..])))?;
    save(state, &blob, "pcap")
}

pub(super) fn save(state: &State, blob: &Blob, extension: &str) -> Result<(), JsValue> {
    let words =
        state.trace.title().split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty());
    let name = Some(words.collect::<Vec<_>>().join("-").to_lowercase()).filter(|it| !it.is_empty());
    save_as(blob, &format!("{}.{extension}", name.as_deref().unwrap_or("scenario")))
}

pub(super) fn save_as(blob: &Blob, name: &str) -> Result<(), JsValue> {
    let (address, link) =
        (Url::create_object_url_with_blob(blob)?, document().create_element("a")?);
    link.set_attribute("href", &address)?;
    link.set_attribute("download", name)?;
    link.unchecked_into::<HtmlElement>().click();
    Timeout::new(10_000, move || drop(Url::revoke_object_url(&address))).forget();
    Ok(())
}

/// Loose enough for a dump with its column of text, and for hex with a slip in it.
fn resembles_hex(text: &str) -> bool {
    let digits = text.chars().filter(char::is_ascii_hexdigit).count();
    let others = text.chars().filter(|it| it.is_alphanumeric()).count() - digits;
    digits >= 4 && digits > others && text.contains(|it: char| it.is_ascii_digit())
}

/// Whether it held a file, a link, a scenario's text or hex. Other text is left alone.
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
        Err(_) if resembles_hex(&text) => CaptureMsg::Decode(text).into(),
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
