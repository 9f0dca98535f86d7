//! A Web Worker that runs until it is dropped.

use gloo::events::EventListener;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::MessageEvent;
use yew::Callback;

pub struct Worker {
    worker: web_sys::Worker,
    _listeners: [EventListener; 2],
}

impl Worker {
    /// `hear` gets each message, and `None` if the worker fails to load or crashes.
    pub fn start(script: &str, hear: Callback<Option<JsValue>>) -> Option<Self> {
        let worker = web_sys::Worker::new(&super::assets::address(script)).ok()?;
        let listeners = ["message", "error"].map(|kind| {
            let hear = hear.clone();
            EventListener::new(&worker, kind, move |event| {
                hear.emit(event.dyn_ref().map(MessageEvent::data));
            })
        });
        Some(Self { worker, _listeners: listeners })
    }

    /// Whether it was sent.
    pub fn post(&self, message: &JsValue) -> bool {
        self.worker.post_message(message).is_ok()
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
