//! Where the scenario's text lies, for the script that offers it after a crash.

use std::cell::RefCell;

use wasm_bindgen::prelude::wasm_bindgen;
use yew::AttrValue;

thread_local! {
    static TEXT: RefCell<AttrValue> = RefCell::default();
}

pub fn remember(text: &AttrValue) {
    TEXT.set(text.clone());
}

#[wasm_bindgen]
pub fn rescue_start() -> usize {
    TEXT.with_borrow(|text| text.as_ptr().addr())
}

#[wasm_bindgen]
pub fn rescue_length() -> usize {
    TEXT.with_borrow(|text| text.len())
}
