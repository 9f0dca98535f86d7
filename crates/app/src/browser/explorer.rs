//! A search in a Web Worker, which is fetched when the dialog opens.

use std::{cell::RefCell, rc::Rc};

use caravan_explore::{
    Options, Progress, Report,
    remote::{Reply, Request},
};
use caravan_scenario::link::Link;
use wasm_bindgen::JsValue;
use web_sys::{Blob, js_sys::Array};
use yew::prelude::*;

use super::{files::save_as, worker::Worker};
use crate::state::State;

const BROKEN: &str = "the explorer could not be fetched, or ran out of memory. Check the \
                      connection or lower the bounds, and start again.";

pub struct Exploration {
    /// The scenario that is explored, and where the user was in it.
    pub source: Link,
    pub title: String,
    pub options: Options,
    pub progress: Option<Progress>,
    pub report: Option<Report>,
    pub problem: Option<String>,
    pub is_cancelled: bool,
    pub is_packing: bool,
    worker: Option<Worker>,
}

impl Exploration {
    pub fn is_running(&self) -> bool {
        self.report.is_none() && self.worker.is_some()
    }

    fn ask(&mut self, request: &Request) {
        let request = serde_json::to_string(request).unwrap_or_default().into();
        if self.worker.as_ref().is_none_or(|it| !it.post(&request)) {
            self.fail(BROKEN.into());
        }
    }

    fn fail(&mut self, problem: String) {
        (self.problem, self.worker, self.is_packing) = (Some(problem), None, false);
    }

    fn receive(&mut self, data: &JsValue) {
        match data.as_string().map(|text| serde_json::from_str(&text)) {
            Some(Ok(Reply::Progress(progress))) => {
                self.progress = Some(progress);
                self.is_cancelled &= progress.waiting > 0;
                let is_over = self.is_cancelled || progress.waiting == 0;
                self.ask(if is_over { &Request::Report } else { &Request::Advance });
            }
            Some(Ok(Reply::Report(report))) => self.report = Some(report),
            Some(Ok(Reply::Failed(problem))) => self.fail(problem),
            Some(Err(_)) => self.fail("the explorer is of another version. Reload.".into()),
            None => {
                self.is_packing = false;
                let blob = Blob::new_with_u8_array_sequence(&Array::of1(data));
                if blob.and_then(|it| save_as(&it, "outcomes.zip")).is_err() {
                    self.fail("the browser refused the download.".into());
                }
            }
        }
    }
}

#[derive(Clone)]
pub struct Explorer {
    pub latest: Rc<RefCell<Option<Exploration>>>,
    /// It loads while the user looks at the bounds.
    spare: Rc<RefCell<Option<Worker>>>,
    redraw: UseForceUpdateHandle,
}

impl Explorer {
    /// Has a worker ready for as long as a search may be started.
    pub fn stand_by(&self, is_wanted: bool) {
        let is_running = self.latest.borrow().as_ref().is_some_and(Exploration::is_running);
        self.spare.replace((is_wanted && !is_running).then(|| self.connect()).flatten());
    }

    /// Each search has a new worker, since WebAssembly never gives memory back.
    pub fn start(&self, state: &State, options: Options) {
        let text = state.document.text.to_string();
        self.latest.replace(Some(Exploration {
            source: Link { cursor: state.cursor, ..Link::to_start(&text) },
            title: state.trace.title().into(),
            options: options.clone(),
            progress: None,
            report: None,
            problem: None,
            is_cancelled: false,
            is_packing: false,
            worker: self.spare.take().or_else(|| self.connect()),
        }));
        self.change(|it| it.ask(&Request::Start(text, options)));
    }

    /// What has been found so far is still reported.
    pub fn cancel(&self) {
        self.change(|it| match it.progress {
            Some(progress) => it.is_cancelled |= progress.waiting > 0,
            None => (it.is_cancelled, it.worker) = (true, None),
        });
    }

    pub fn download_suite(&self) {
        self.change(|it| {
            if !std::mem::replace(&mut it.is_packing, true) {
                it.ask(&Request::Suite);
            }
        });
    }

    fn connect(&self) -> Option<Worker> {
        let explorer = self.clone();
        let hear = Callback::from(move |data: Option<JsValue>| {
            // No search runs while there is a spare, so it is the spare that has failed.
            if data.is_none() && explorer.spare.take().is_some() {
                return;
            }
            explorer.change(|it| match data {
                Some(data) => it.receive(&data),
                None => it.fail(BROKEN.into()),
            });
        });
        Worker::start("explorer-start.js", hear)
    }

    fn change(&self, change: impl FnOnce(&mut Exploration)) {
        self.latest.borrow_mut().as_mut().map(change);
        self.redraw.force_update();
    }
}

#[hook]
pub fn use_explorer() -> Explorer {
    Explorer {
        latest: use_mut_ref(|| None),
        spare: use_mut_ref(|| None),
        redraw: use_force_update(),
    }
}
