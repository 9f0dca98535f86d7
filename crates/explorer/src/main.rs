//! The Web Worker in which the page explores. `www/explorer-start.ts` hands it each message.
//!
//! It only passes requests to the search and replies back, and sends nothing unasked.

use std::{
    cell::RefCell,
    error::Error,
    io::{Cursor, Write},
};

use caravan_explore::{
    Outcome, Search,
    remote::{Reply, Request},
};
use js_sys::{Date, Uint8Array};
use wasm_bindgen::prelude::*;
use zip::{ZipWriter, result::ZipResult, write::SimpleFileOptions};

/// How long the search runs between two chances to cancel it, in milliseconds.
const SLICE: f64 = 100.0;

thread_local! {
    static SEARCH: RefCell<Option<Search>> = const { RefCell::new(None) };
}

fn main() {}

#[wasm_bindgen]
pub fn answer(request: &str) -> JsValue {
    SEARCH
        .with_borrow_mut(|search| serve(search, request))
        .unwrap_or_else(|problem| json(&Reply::Failed(problem.to_string())))
}

fn serve(search: &mut Option<Search>, request: &str) -> Result<JsValue, Box<dyn Error>> {
    let reply = match (serde_json::from_str(request)?, search) {
        (Request::Start(text, options), search) => {
            Reply::Progress(search.insert(Search::new(&text, options)?).progress())
        }
        (_, None) => return Err("no search has been started".into()),
        (Request::Advance, Some(search)) => {
            let end = Date::now() + SLICE;
            while search.advance(1) && Date::now() < end {}
            Reply::Progress(search.progress())
        }
        (Request::Report, Some(search)) => Reply::Report(search.report()?),
        (Request::Suite, Some(search)) => {
            return Ok(Uint8Array::from(&archive(&search.suite()?)?[..]).into());
        }
    };
    Ok(json(&reply))
}

fn json(reply: &Reply) -> JsValue {
    serde_json::to_string(reply).unwrap_or_default().into()
}

fn archive(suite: &[Outcome]) -> ZipResult<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::default());
    for outcome in suite {
        zip.start_file(&outcome.file_name, SimpleFileOptions::default())?;
        zip.write_all(outcome.scenario.as_bytes())?;
    }
    Ok(Cursor::into_inner(zip.finish()?))
}
