//! The one tooltip, for any element with `data-term`. Hover and focus show it, and a click or a tap
//! pins it. Unless it is pinned, clicks pass through it.

use std::{cell::RefCell, rc::Rc};

use caravan_diagram::reference::Term;
use gloo::{
    events::{EventListener, EventListenerOptions, EventListenerPhase},
    timers::callback::Timeout,
    utils::{document, document_element},
};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::{
    panes::StoreProps,
    state::Look,
    widgets::{Icon, Terms, button, headword, relay},
};

const ID: &str = "term-tip";
/// Milliseconds for which the pointer must rest on a term.
const HOVER: u32 = 350;
/// Pixels between the tooltip and its term, or the edge of the window.
const GAP: f64 = 6.0;
/// A click or Enter on one of these has a job already.
const CONTROLS: &str = "button, [role=button], label, summary";

#[derive(Clone, Copy, PartialEq)]
enum Reason {
    Hover,
    Focus,
    Pin,
}

#[derive(Clone, PartialEq)]
struct Shown {
    anchor: Element,
    key: String,
    reason: Reason,
}

#[derive(Default)]
struct Watcher {
    shown: Option<Shown>,
    /// The term under the pointer, and the wait before it is explained.
    hovered: Option<(Element, Timeout)>,
    tip: NodeRef,
    draw: Callback<Option<Shown>>,
    open: Callback<String>,
}

type Handle = Rc<RefCell<Watcher>>;

fn within(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok()?
}

fn show(watcher: &Handle, anchor: Option<Element>, reason: Reason) {
    // A modal would cover it.
    let anchor = anchor.filter(|it| within(it, "dialog").is_none());
    let shown = anchor
        .and_then(|it| Some(Shown { key: it.get_attribute("data-term")?, anchor: it, reason }));
    watcher.borrow_mut().shown.clone_from(&shown);
    let draw = watcher.borrow().draw.clone();
    draw.emit(shown);
}

fn hide(watcher: &Handle) {
    show(watcher, None, Reason::Hover);
}

fn open(watcher: &Handle, key: String) {
    hide(watcher);
    let open = watcher.borrow().open.clone();
    open.emit(key);
}

fn react(watcher: &Handle, event: &Event) -> Option<()> {
    let target = event.target()?.dyn_into::<Element>().ok()?;
    let (term, shown) = (within(&target, "[data-term]"), watcher.borrow().shown.clone());
    let (reason, tip) =
        (shown.as_ref().map(|it| it.reason), watcher.borrow().tip.cast::<Element>());
    let free = term.clone().filter(|it| within(it, CONTROLS).is_none());
    match &*event.type_() {
        "pointermove" if reason != Some(Reason::Pin) || tip.is_none() => {
            let pointer =
                event.dyn_ref::<PointerEvent>().filter(|it| it.pointer_type() != "touch")?;
            let is_same = watcher.borrow().hovered.as_ref().map(|it| &it.0) == term.as_ref();
            if is_same || tip.is_some_and(|it| covers(&it, pointer)) {
                return None;
            }
            if reason == Some(Reason::Hover) {
                hide(watcher);
            }
            let later = watcher.clone();
            watcher.borrow_mut().hovered = term.map(|it| {
                (it.clone(), Timeout::new(HOVER, move || show(&later, Some(it), Reason::Hover)))
            });
        }
        "focusin" if target.matches("[data-term]:focus-visible").ok()? => {
            show(watcher, term, Reason::Focus)
        }
        "focusout" if reason == Some(Reason::Focus) => hide(watcher),
        "click" if within(&target, ".tip").is_none() => {
            // The wait is called off, and starts again only on another term.
            watcher.borrow_mut().hovered = term.map(|it| (it, Timeout::new(0, || ())));
            let is_pointer = event.dyn_ref::<MouseEvent>()?.detail() > 0;
            match free {
                Some(it) if !is_pointer || within(&it, "dialog").is_some() => {
                    open(watcher, it.get_attribute("data-term")?)
                }
                free => show(watcher, free, Reason::Pin),
            }
        }
        "keydown" => {
            let key =
                event.dyn_ref::<KeyboardEvent>().filter(|it| !it.ctrl_key() && !it.meta_key())?;
            let is_typing = within(&target, "input, textarea, select, scenario-editor").is_some();
            match &*key.key() {
                "Escape" if tip.is_some() => hide(watcher),
                "r" | "R" if !is_typing => open(watcher, shown?.key),
                "Enter" => open(watcher, free?.get_attribute("data-term")?),
                _ => return None,
            }
            event.prevent_default();
        }
        "scroll" => place(&tip?, &shown?.anchor)?,
        _ => {}
    }
    Some(())
}

fn covers(tip: &Element, pointer: &PointerEvent) -> bool {
    let area = tip.get_bounding_client_rect();
    (area.left()..area.right()).contains(&pointer.client_x().into())
        && (area.top() - GAP..area.bottom() + GAP).contains(&pointer.client_y().into())
}

/// Above its term if there is room, and inside the window.
fn place(tip: &Element, anchor: &Element) -> Option<()> {
    let (size, term) = (tip.get_bounding_client_rect(), anchor.get_bounding_client_rect());
    let furthest = f64::from(document_element().client_width()) - size.width() - GAP;
    let left = (term.left() + (term.width() - size.width()) / 2.0).min(furthest).max(GAP);
    let above = term.top() - GAP - size.height();
    let top = if above >= GAP { above } else { term.bottom() + GAP };
    tip.set_attribute("style", &format!("left: {}px; top: {}px", left as i32, top as i32)).ok()
}

#[component]
pub fn Tip(StoreProps { store }: &StoreProps) -> Html {
    let (glossary, shown) = (use_context::<Terms>().flatten(), use_state_eq(|| None::<Shown>));
    let watcher = use_mut_ref(|| {
        let setter = shown.setter();
        let draw = Callback::from(move |it| setter.set(it));
        Watcher { draw, open: relay(store, |key| Look::Explain(key).into()), ..Watcher::default() }
    });
    let handle = watcher.clone();
    use_effect_with((), move |()| {
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        let listeners =
            ["pointermove", "focusin", "focusout", "click", "keydown", "scroll"].map(|name| {
                let handle = handle.clone();
                EventListener::new_with_options(&document(), name, options, move |event| {
                    react(&handle, event);
                })
            });
        move || drop(listeners)
    });
    // The term can move, change, go or be covered whenever the page is drawn.
    let is_covered = store.view.dialog.is_some();
    let (handle, current) = (watcher.clone(), (*shown).clone());
    use_effect(move || {
        if let Some(Shown { anchor, key, .. }) = &current {
            let is_there = !is_covered && anchor.get_bounding_client_rect().width() > 0.0;
            let tip = handle.borrow().tip.cast::<Element>();
            if !is_there || anchor.get_attribute("data-term").as_ref() != Some(key) {
                hide(&handle);
            } else if let Some(tip) = tip {
                anchor.set_attribute("aria-describedby", ID).ok();
                place(&tip, anchor);
            }
        }
        move || drop(current.map(|it| it.anchor.remove_attribute("aria-describedby")))
    });

    let (Some(Shown { key, reason, .. }), Some(glossary)) = (&*shown, glossary) else {
        return html! {};
    };
    let terms = glossary.explain(key);
    if terms.is_empty() {
        return html! {};
    }
    let entry = |it: &Term| html! { <div><p>{ headword(it) }</p><p>{ &it.text }{ " " }<small>{ &it.clause }</small></p></div> };
    let (node, key, is_pinned) =
        (watcher.borrow().tip.clone(), key.clone(), *reason == Reason::Pin);
    let more = Callback::from(move |()| open(&watcher, key.clone()));
    html! {
        <div ref={node} id={ID} class={classes!("tip", is_pinned.then_some("pinned"))} role="tooltip">
            { for terms.iter().map(entry) }
            if is_pinned {
                { button("Open in the reference").icon(Icon::Book).on(more) }
            } else {
                <small><kbd>{ "R" }</kbd>{ " opens the reference" }</small>
            }
        </div>
    }
}
