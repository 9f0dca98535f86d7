//! Imports one capture and keeps it, so that the page holds only the rows and the dialogue that it
//! shows. The page cancels by ending the worker.

use caravan_wire::{Capture, Error, Importer, Query};
use caravan_worker::{Reply, Request};
use wasm_bindgen::{JsCast, JsValue, closure::Closure};
use web_sys::{
    Blob, DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent,
    js_sys::{Uint8Array, global},
};

const CHUNK: f64 = (1 << 20) as f64;

fn scope() -> DedicatedWorkerGlobalScope {
    global().unchecked_into()
}

fn post(reply: &Reply) {
    if let Ok(json) = serde_json::to_string(reply) {
        scope().post_message(&json.into()).ok();
    }
}

fn read(file: &Blob, from: f64) -> Result<Vec<u8>, JsValue> {
    let chunk = file.slice_with_f64_and_f64(from, from + CHUNK)?;
    Ok(Uint8Array::new(&FileReaderSync::new()?.read_as_array_buffer(&chunk)?.into()).to_vec())
}

/// Reading counts as half of the work, and checking as the other.
fn import(file: &Blob) -> Result<Capture, Error> {
    let (mut importer, mut from) = (Importer::default(), 0.0);
    while from < file.size() {
        let chunk = read(file, from).map_err(|_| Error {
            cause: "the browser cannot read it".into(),
            fix: "Check that it is a file and is no longer being written.".into(),
        })?;
        from = file.size().min(from + CHUNK);
        post(&Reply::Progress(importer.feed(&chunk)?, (50.0 * from / file.size()) as u8));
    }
    importer.finish(|progress| {
        let checked = 50.0 * progress.checked as f64 / progress.dialogues.max(1) as f64;
        post(&Reply::Progress(progress, (50.0 + checked) as u8));
    })
}

fn answer(capture: &Capture, request: &str) -> Option<Reply> {
    Some(match serde_json::from_str(request).ok()? {
        Request::Search { words, only_findings, most } => {
            let query = Query {
                anything: Some(words.trim().to_owned()).filter(|it| !it.is_empty()),
                finding: only_findings.then(String::new),
                ..Query::default()
            };
            let mut matches = capture.search(&query);
            let rows: Vec<_> = matches.by_ref().take(most).cloned().collect();
            let total = rows.len() + matches.count();
            Reply::Found(rows, total)
        }
        Request::Dialogue(number) => Reply::Dialogue(number, capture.dialogue(number)?),
    })
}

fn main() {
    let mut capture = None;
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let reply = match event.data().dyn_into::<Blob>() {
            Ok(file) => Some(import(&file).map_or_else(Reply::Failed, |imported| {
                let imported = capture.insert(imported);
                Reply::Imported(imported.totals(), imported.notes().to_vec())
            })),
            Err(json) => capture.as_ref().and_then(|it| answer(it, &json.as_string()?)),
        };
        reply.iter().for_each(post);
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    post(&Reply::Ready);
}
