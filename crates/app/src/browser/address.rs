//! The address bar always holds the scenario and the cursor, so a reload needs nothing else. The
//! library is written at the same moments.

use caravan_scenario::link::Link;
use gloo::{
    events::EventListener,
    timers::callback::Timeout,
    utils::{document, history, window},
};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::library::{self, Keeper, Saving};
use crate::{
    examples::FIRST_VISIT,
    state::{Msg, Notice, State, Store},
};

/// Browsers refuse to change the address much more often than this, in milliseconds.
const ADDRESS_INTERVAL: u32 = 400;

fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

pub fn link_to(state: &State) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{}", address.split('#').next().unwrap_or_default(), state.scenario().fragment())
}

pub fn first_state() -> State {
    let (fragment, unmoved) = (fragment(), library::migrate());
    let problem = match Link::parse(&fragment) {
        Ok(link) => return State::new(link),
        Err(problem) => Some(problem).filter(|_| !fragment.is_empty()),
    };
    let (link, instead) =
        match unmoved.or_else(|| library::entries().into_iter().next().map(|it| it.link)) {
            Some(link) => (link, "Your own work is untouched, and shown here."),
            None => (Link::to_start(FIRST_VISIT.text), "An example is shown instead."),
        };
    let mut state = State::new(link);
    state.notice = problem.map(|problem| Notice::Problem(format!("{problem} {instead}")));
    state
}

#[derive(Default)]
struct Writer {
    latest: Option<State>,
    pending: Option<Timeout>,
    keeper: Keeper,
    /// What was last written, which need not be written again.
    written: String,
    saving: Saving,
    report: Callback<Saving>,
}

impl Writer {
    /// A refused change of address is ignored, since it is made again shortly.
    fn write(&mut self, state: &State, new_entry: bool) {
        let current = state.fragment();
        let address = Some(format!("#{current}"));
        match new_entry {
            _ if current == fragment() => Ok(()),
            true => history().push_state_with_url(&JsValue::NULL, "", address.as_deref()),
            false => history().replace_state_with_url(&JsValue::NULL, "", address.as_deref()),
        }
        .ok();
        let current = format!("{} {} {current}", state.opening, state.own);
        if current != self.written {
            let saving = self.keeper.keep(state);
            if saving != self.saving {
                self.report.emit(saving);
            }
            (self.written, self.saving) = (current, saving);
        }
    }
}

/// Returns how saving went.
#[hook]
pub fn use_address_bar(store: &Store) -> Saving {
    let saving = use_state_eq(Saving::default);
    let (dispatcher, setter) = (store.dispatcher(), saving.setter());
    let writer = use_mut_ref(move || {
        let report = Callback::from(move |saving: Saving| {
            setter.set(saving);
            if let Some(news) = saving.news() {
                dispatcher.dispatch(Msg::Notify(Some(Notice::Problem(news.into()))));
            }
        });
        Writer { report, ..Writer::default() }
    });

    let (dispatcher, shared) = (store.dispatcher(), writer.clone());
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "popstate", move |_| {
            shared.borrow_mut().pending = None;
            dispatcher.dispatch(match Link::parse(&fragment()) {
                Ok(link) => Msg::Navigate(link),
                Err(problem) => Msg::Notify(Some(Notice::Problem(format!(
                    "{problem} What you had open is untouched."
                )))),
            });
        });
        move || drop(listener)
    });

    use_effect_with(store.scenario().clone(), move |state| {
        let (shared, mut writer) = (writer.clone(), writer.borrow_mut());
        match writer.latest.replace(state.clone()) {
            Some(previous) if previous.entries != state.entries => {
                writer.write(&previous, false);
                writer.write(state, true);
            }
            Some(previous) if state.moving && previous.opening == state.opening => {}
            _ => writer.write(state, false),
        }
        writer.pending.get_or_insert_with(|| {
            Timeout::new(ADDRESS_INTERVAL, move || {
                let mut writer = shared.borrow_mut();
                writer.latest.clone().iter().for_each(|state| writer.write(state, false));
                writer.pending = None;
            })
        });
    });

    use_effect_with(store.trace.title().to_owned(), |title| {
        document().set_title(&format!("{title} · Caravan"));
    });
    *saving
}
