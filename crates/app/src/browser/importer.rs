//! The worker that holds a capture. It is fetched when the first one is opened.

use std::cell::RefCell;

use caravan_wire::Error;
use caravan_worker::{Reply, Request};
use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{File, MessageEvent, Worker};
use yew::Callback;

use crate::state::{CaptureMsg, Msg};

/// Relative, so that the site works under any path.
const SCRIPT: &str = "importer-start.js";

struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

thread_local! {
    static RUNNING: RefCell<Option<Running>> = const { RefCell::new(None) };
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
    let Ok(worker) = Worker::new(SCRIPT) else { return hear.emit(failure()) };
    let (port, heard) = (worker.clone(), hear.clone());
    let replies = EventListener::new(&worker, "message", move |event| {
        let json = event.dyn_ref::<MessageEvent>().and_then(|it| it.data().as_string());
        match json.and_then(|it| serde_json::from_str(&it).ok()) {
            Some(Reply::Ready) if port.post_message(&file).is_ok() => {}
            Some(Reply::Ready) | None => heard.emit(failure()),
            Some(reply @ Reply::Failed(_)) => {
                // Nothing else gives its memory back.
                port.terminate();
                heard.emit(reply);
            }
            Some(reply) => heard.emit(reply),
        }
    });
    let errors = EventListener::new(&worker, "error", move |_| hear.emit(failure()));
    RUNNING.set(Some(Running { worker, _listeners: [replies, errors] }));
}

pub fn ask(request: &Request) {
    RUNNING.with_borrow(|running| {
        if let (Some(running), Ok(json)) = (running, serde_json::to_string(request)) {
            running.worker.post_message(&json.into()).ok();
        }
    });
}

pub fn stop() {
    RUNNING.set(None);
}
