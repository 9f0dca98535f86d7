//! The address bar is the document: it always holds the scenario and the cursor, so reload, Back
//! and Forward need nothing else. Storage keeps a copy of the last scenario that the user changed.

use caravan_scenario::link::Link;
use gloo::{
    events::EventListener,
    timers::callback::Timeout,
    utils::{document, history, window},
};
use wasm_bindgen::JsValue;
use web_sys::Storage;
use yew::prelude::*;

use crate::{
    examples::FIRST_VISIT,
    state::{Msg, Notice, State, Store},
};

/// Holds a link's fragment, so it opens for as long as links do.
const WORK_KEY: &str = "caravan.work";
/// Browsers refuse to change the address much more often than this, in milliseconds.
const ADDRESS_INTERVAL: u32 = 400;

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn saved_work() -> Option<Link> {
    Link::parse(&storage()?.get_item(WORK_KEY).ok()??).ok()
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

pub fn link_to(state: &State) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{}", address.split('#').next().unwrap_or_default(), state.fragment())
}

pub fn first_state() -> State {
    let fragment = fragment();
    let (link, problem) = match Link::parse(&fragment) {
        Ok(link) => (Some(link), None),
        Err(error) => (None, Some(error).filter(|_| !fragment.is_empty())),
    };
    let saved = saved_work();
    let example = || Link::to_start(FIRST_VISIT.text);
    let link = link.or_else(|| saved.clone()).unwrap_or_else(example);
    let own = saved.is_some_and(|saved| saved.text == link.text);
    let mut state = State::new(link);
    let instead = if own {
        "Your own work is untouched, and shown here."
    } else {
        "An example is shown instead."
    };
    state.own = own;
    state.notice = problem.map(|problem| Notice::Problem(format!("{problem} {instead}")));
    state
}

/// Failures are ignored: a refused change of address is made again shortly, and without storage
/// the address still holds the work.
fn write(state: &State, new_entry: bool) {
    let current = state.fragment();
    let address = Some(format!("#{current}"));
    match new_entry {
        _ if current == fragment() => Ok(()),
        true => history().push_state_with_url(&JsValue::NULL, "", address.as_deref()),
        false => history().replace_state_with_url(&JsValue::NULL, "", address.as_deref()),
    }
    .ok();
    if let Some(storage) = storage().filter(|_| state.own) {
        storage.set_item(WORK_KEY, &current).ok();
    }
}

#[derive(Default)]
struct Writer {
    latest: Option<State>,
    pending: Option<Timeout>,
}

#[hook]
pub fn use_address_bar(store: &Store) {
    let writer = use_mut_ref(Writer::default);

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

    use_effect_with(State::clone(store), move |state| {
        let previous = writer.borrow_mut().latest.replace(state.clone());
        match previous.filter(|previous| previous.entries != state.entries) {
            Some(previous) => {
                write(&previous, false);
                write(state, true);
            }
            None if !state.moving => write(state, false),
            None => {}
        }
        let shared = writer.clone();
        writer.borrow_mut().pending.get_or_insert_with(|| {
            Timeout::new(ADDRESS_INTERVAL, move || {
                let mut writer = shared.borrow_mut();
                writer.latest.iter().for_each(|state| write(state, false));
                writer.pending = None;
            })
        });
    });

    use_effect_with(store.trace.title.clone(), |title| {
        document().set_title(
            &title.as_ref().map_or("Caravan".into(), |title| format!("{title} · Caravan")),
        );
    });
}
