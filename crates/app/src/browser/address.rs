//! The address bar always holds the scenario and the cursor, so a reload needs nothing else. The
//! library is written at the same moments. A long text takes time to pack, so both follow it a
//! little later, and at once when the page is left.

use caravan_scenario::link::Link;
use gloo::{
    events::EventListener,
    timers::callback::Timeout,
    utils::{document, history, window},
};
use wasm_bindgen::JsValue;
use web_sys::js_sys::Date;
use yew::prelude::*;

use super::library::{self, Keeper, Saving};
use crate::{
    examples::FIRST_VISIT,
    state::{Msg, Notice, State, Store},
};

/// Browsers refuse to change the address much more often than this, in milliseconds.
const ADDRESS_INTERVAL: u32 = 400;
/// A text of more bytes than this is written at the longer interval, and not at each change.
const LONG_TEXT: usize = 16 << 10;
const LONG_TEXT_INTERVAL: u32 = 1500;
/// A reload asks for the address as it was before the page could catch up. For that one reload,
/// this key in the tab's storage holds the old fragment, a space and the right one.
const OVERTAKEN_KEY: &str = "caravan.overtaken";

const EMBED: &str = "?embed";

fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

pub fn link_to(state: &State) -> String {
    let address = window().location().href().unwrap_or_default();
    let page = address.split(['?', '#']).next().unwrap_or_default();
    format!("{page}#{}", state.scenario().shared_fragment())
}

/// The HTML that shows a link in another page.
pub fn embedding_of(link: &str, title: &str) -> String {
    let escaped = |text: &str| -> String {
        let is_plain = |c: char| !c.is_control() && !"&<>\"'".contains(c);
        text.chars()
            .map(|c| if is_plain(c) { c.into() } else { format!("&#{};", u32::from(c)) })
            .collect()
    };
    let (source, title) = (escaped(&link.replacen('#', &format!("{EMBED}#"), 1)), escaped(title));
    format!(r#"<iframe src="{source}" title="{title}" width="100%" height="640"></iframe>"#)
}

fn first_fragment() -> String {
    let overtaken = window().session_storage().ok().flatten().and_then(|storage| {
        let pair = storage.get_item(OVERTAKEN_KEY).ok()??;
        storage.remove_item(OVERTAKEN_KEY).ok();
        pair.split_once(' ').filter(|it| it.0 == fragment()).map(|it| it.1.to_owned())
    });
    overtaken.unwrap_or_else(fragment)
}

pub fn first_state() -> State {
    let mut state = first_scenario();
    let query = window().location().search().unwrap_or_default();
    state.view.embedded = query.split(['&', '=']).next() == Some(EMBED);
    state
}

fn first_scenario() -> State {
    let (fragment, unmoved) = (first_fragment(), library::migrate());
    let problem = match Link::parse(&fragment) {
        Ok(link) => return State::new(link, Some(Date::now)),
        Err(problem) => Some(problem).filter(|_| !fragment.is_empty()),
    };
    let (link, instead) =
        match unmoved.or_else(|| library::entries().into_iter().next().map(|it| it.link)) {
            Some(link) => (link, "Your own work is untouched, and shown here."),
            None => (Link::to_start(FIRST_VISIT.text), "An example is shown instead."),
        };
    let mut state = State::new(link, Some(Date::now));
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
        self.keep(state);
    }

    fn keep(&mut self, state: &State) {
        let current = format!("{} {} {}", state.opening, state.own, state.fragment());
        if current != self.written {
            let saving = self.keeper.keep(state);
            if saving != self.saving {
                self.report.emit(saving);
            }
            (self.written, self.saving) = (current, saving);
        }
    }

    /// The page is being hidden or left.
    fn flush(&mut self) {
        let Some(state) = self.pending.take().and(self.latest.clone()) else { return };
        let old = fragment();
        self.write(&state, false);
        if let Some(storage) = window().session_storage().ok().flatten() {
            storage.set_item(OVERTAKEN_KEY, &format!("{old} {}", state.fragment())).ok();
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
                dispatcher.dispatch(Msg::problem(news.into()));
            }
        });
        Writer { report, ..Writer::default() }
    });

    let (dispatcher, shared) = (store.dispatcher(), writer.clone());
    use_effect_with((), move |()| {
        let leaving = ["pagehide", "visibilitychange"].map(|kind| {
            let shared = shared.clone();
            EventListener::new(&window(), kind, move |_| shared.borrow_mut().flush())
        });
        let listener = EventListener::new(&window(), "popstate", move |_| {
            let mut writer = shared.borrow_mut();
            if let Some(state) = writer.pending.take().and(writer.latest.clone()) {
                writer.keep(&state);
            }
            drop(writer);
            dispatcher.dispatch(match Link::parse(&fragment()) {
                Ok(link) => Msg::Navigate(link),
                Err(problem) => Msg::problem(format!("{problem} What you had open is untouched.")),
            });
        });
        move || drop((listener, leaving))
    });

    use_effect_with(store.scenario().clone(), move |state| {
        let (shared, mut writer) = (writer.clone(), writer.borrow_mut());
        let is_long = state.document.text.len() > LONG_TEXT;
        match writer.latest.replace(state.clone()) {
            Some(previous) if previous.entries != state.entries => {
                writer.write(&previous, false);
                writer.write(state, true);
            }
            Some(previous) if previous.opening != state.opening => {
                if writer.pending.is_some() {
                    writer.keep(&previous);
                }
                writer.write(state, false);
            }
            _ if state.moving || (is_long && state.view.dialog.is_none()) => {}
            _ => writer.write(state, false),
        }
        writer.pending.get_or_insert_with(|| {
            Timeout::new(if is_long { LONG_TEXT_INTERVAL } else { ADDRESS_INTERVAL }, move || {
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
