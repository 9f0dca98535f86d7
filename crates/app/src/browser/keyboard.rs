use caravan_diagram::ladder::{Detail, Filter};
use caravan_model::{Keys, step::Action};
use gloo::{
    events::{EventListener, EventListenerOptions},
    utils::document,
};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::state::{
    Breakpoint, Dialog,
    Direction::{Back, Forward},
    Drawer, Look, Msg, Side, State, Store, Stride,
};

/// The sheet that `?` shows: groups of keys, with what they do.
pub const SHORTCUTS: [(&str, &[(&str, &str)]); 3] = [
    (
        "Time",
        &[
            ("Space", "Play or pause"),
            ("← →", "Back or on by one flow"),
            ("PgUp PgDn", "The same, while presenting"),
            ("Shift+← Shift+→", "By one DP"),
            ("[ ]", "By one step"),
            (", .", "To a breakpoint"),
            ("Home End", "To the start or the end"),
            ("B", "Break at this flow or DP"),
        ],
    ),
    (
        "Scenario",
        &[
            ("0…9 * #", "DTMF, from the telephone in focus or else the first in a call"),
            ("G", "Be the gsmSCF"),
            ("E", "Expect this record"),
            ("P", "Pin this run, or unpin"),
            ("Ctrl+Z Ctrl+Y", "Undo, redo"),
            ("Ctrl+V", "Open a pasted scenario or link"),
            ("O", "Scenarios"),
            ("L", "Lessons and challenges"),
            ("N", "Next step of the lesson"),
            ("X", "Export"),
        ],
    ),
    (
        "View",
        &[
            ("/", "Search the flows; Enter finds the next"),
            ("F", "Next finding"),
            ("D", "Next level of detail"),
            ("V", "Next tab: People, Build, Steps, Text"),
            ("R", "The reference, at the term that is being explained"),
            ("Shift+P", "Present, or stop presenting"),
            ("Esc", "Close the drawer, or stop presenting"),
            ("?", "This sheet"),
        ],
    ),
];

fn enclosing(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub(super) fn is_typing(event: &Event) -> bool {
    enclosing(event, "input:not([type=checkbox], [type=range]), textarea, scenario-editor")
        .is_some()
}

#[hook]
pub fn use_shortcuts(store: &Store) {
    let latest = use_mut_ref(|| store.clone());
    latest.replace(store.clone());
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&document(), "keydown", options, move |event| {
                let store = latest.borrow().clone();
                let key = event.dyn_ref::<KeyboardEvent>().filter(|it| !it.default_prevented());
                if let Some(message) = key.and_then(|key| meaning(&store, key)) {
                    event.prevent_default();
                    store.dispatch(message);
                }
            });
        move || drop(listener)
    });
}

fn meaning(state: &State, event: &KeyboardEvent) -> Option<Msg> {
    let (key, shift) = (event.key().to_lowercase(), event.shift_key());
    let inside = |selector| enclosing(event, selector).is_some();
    // AltGr, which some layouts need for # and [, shows as Ctrl with Alt.
    let is_alt_graph = event.get_modifier_state("AltGraph");
    if inside("dialog") || (event.alt_key() && !is_alt_graph) {
        return None;
    }
    if (event.ctrl_key() || event.meta_key()) && !is_alt_graph {
        // A field that is not part of the scenario has its own undo.
        return match key.as_str() {
            _ if state.view.presenting => None,
            _ if is_typing(event) && !inside(".build, .steps, scenario-editor") => None,
            "z" if !shift => Some(Msg::Undo),
            "z" | "y" => Some(Msg::Redo),
            _ => None,
        };
    }
    // A clicker's keys work wherever the focus is.
    match key.as_str() {
        _ if !state.view.presenting => {}
        "pageup" => return Some(Msg::Travel(Stride::Row, Back)),
        "pagedown" => return Some(Msg::Travel(Stride::Row, Forward)),
        "escape" => return Some(Look::Present(false).into()),
        _ => {}
    }
    if is_typing(event) || inside("select") {
        return None;
    }
    let stride = if shift { Stride::Dp } else { Stride::Row };
    let record = || state.trace.records.get(state.selected()?);
    Some(match key.as_str() {
        " " if !inside("button:not(.row), summary, input[type=checkbox], [role=button]") => {
            Msg::Play(!state.playing)
        }
        "arrowleft" => Msg::Travel(stride, Back),
        "arrowright" => Msg::Travel(stride, Forward),
        "[" => Msg::Travel(Stride::Step, Back),
        "]" => Msg::Travel(Stride::Step, Forward),
        "," => Msg::Travel(Stride::Breakpoint, Back),
        "." => Msg::Travel(Stride::Breakpoint, Forward),
        "f" => Msg::Travel(Stride::Finding, Forward),
        "home" => Msg::Seek(0),
        "end" => Msg::Seek(usize::MAX),
        "p" if shift => Look::Present(!state.view.presenting).into(),
        "r" => Look::Explain(String::new()).into(),
        "?" => Look::Dialog(Some(Dialog::Help)).into(),
        "d" => {
            let levels = [Detail::Camel, Detail::Call, Detail::Everything];
            Msg::Filter(Filter {
                detail: after(&levels, state.filter.detail)?,
                ..state.filter.clone()
            })
        }
        "n" => state.sitting()?.onward()?,
        // The rest edit the scenario, or work on what a presentation hides.
        _ if state.view.presenting => return None,
        "b" => Msg::ToggleBreakpoint(Breakpoint::near(record()?)?),
        "e" => Msg::Expect(state.selected()?),
        "p" => Msg::Pin(state.pinned.is_none().then(|| state.trace.clone())),
        "g" => Look::Drawer(Some(Drawer::Console)).into(),
        "escape" => state.view.drawer.map(|_| Look::Drawer(None))?.into(),
        "l" => Look::Dialog(Some(Dialog::Learn)).into(),
        "x" => Look::Dialog(Some(Dialog::Export)).into(),
        "o" => Look::Dialog(Some(Dialog::Scenarios)).into(),
        "v" => Look::Side(after(
            &[Side::People, Side::Build, Side::Steps, Side::Text],
            state.view.side,
        )?)
        .into(),
        "/" => {
            let search = document().query_selector("[type=search]").ok()??;
            search.unchecked_into::<HtmlElement>().focus().ok()?;
            Msg::Play(false)
        }
        _ => dtmf(state, &key, enclosing(event, "[data-party]"))?,
    })
}

fn after<T: Copy + PartialEq>(all: &[T], current: T) -> Option<T> {
    all.iter().cycle().skip_while(|it| **it != current).nth(1).copied()
}

fn dtmf(state: &State, key: &str, telephone: Option<Element>) -> Option<Msg> {
    let is_dial_key = key.len() == 1 && "0123456789*#".contains(key);
    let action = Action::Keys(key.parse::<Keys>().ok().filter(|_| is_dial_key)?);
    let focused = telephone.and_then(|it| it.get_attribute("data-party"));
    let mut parties = state.trace.network.parties().map(|it| it.0);
    let party = parties.find(|name| {
        focused.as_deref().is_none_or(|it| it == &***name)
            && state.trace.party(name, state.cursor.shown).allows(&action)
    })?;
    state.is_valid().then(|| Msg::Act(party.clone(), action))
}
