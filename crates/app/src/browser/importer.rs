//! The worker that holds a capture. It is fetched when the first one is opened.

use std::cell::RefCell;

use caravan_wire::Error;
use caravan_worker::{Reply, Request};
use wasm_bindgen::JsValue;
use web_sys::File;
use yew::Callback;

use super::worker::Worker;
use crate::state::{CaptureMsg, Msg};

thread_local! {
    static RUNNING: RefCell<Option<Worker>> = const { RefCell::new(None) };
}

fn failure() -> Reply {
    Reply::Failed(Error {
        cause: "the importer could not be loaded, or ran out of memory".into(),
        fix: "Check the connection and try again, or use `caravan import`.".into(),
    })
}

/// It takes the place of any earlier capture.
pub fn start(file: File, send: &Callback<Msg>) {
    stop();
    send.emit(CaptureMsg::Start(file.name()).into());
    let hear = send.reform(|reply| CaptureMsg::Hear(reply).into());
    let heard = hear.clone();
    let receive = Callback::from(move |data: Option<JsValue>| {
        match data.and_then(|it| serde_json::from_str(&it.as_string()?).ok()) {
            Some(Reply::Ready) if post(&file) => {}
            Some(Reply::Ready) | None => heard.emit(failure()),
            Some(reply @ Reply::Failed(_)) => {
                // Nothing else gives its memory back.
                stop();
                heard.emit(reply);
            }
            Some(reply) => heard.emit(reply),
        }
    });
    match Worker::start("importer-start.js", receive) {
        None => hear.emit(failure()),
        worker => RUNNING.set(worker),
    }
}

fn post(message: &JsValue) -> bool {
    RUNNING.with_borrow(|running| running.as_ref().is_some_and(|it| it.post(message)))
}

pub fn ask(request: &Request) {
    if let Ok(json) = serde_json::to_string(request) {
        post(&json.into());
    }
}

pub fn stop() {
    RUNNING.set(None);
}
