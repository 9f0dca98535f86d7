//! The scenario's text. `www/editor` defines the element, and is fetched when it is first shown.

use caravan_scenario::guide::completions;
use gloo::events::EventListener;
use serde_json::{Value, json};
use wasm_bindgen::JsCast;
use web_sys::{CustomEvent, Element};
use yew::prelude::*;

use crate::{
    browser::assets,
    panes::StoreProps,
    state::{Msg, Store},
    widgets::{block, button, hint, send, text::with_code},
};

fn detail(event: &Event) -> Option<Value> {
    serde_json::from_str(&event.dyn_ref::<CustomEvent>()?.detail().as_string()?).ok()
}

/// The element asks by events, and is told by attributes.
fn answer(store: &Store, element: &Element, event: &Event) -> Option<()> {
    match event.type_().as_str() {
        "edit" => {
            let edit = detail(event)?;
            store.dispatch(Msg::Type(edit["text"].as_str()?.into(), edit["run"].as_u64()? as u32));
        }
        "complete" => {
            let path = detail(event)?;
            let path: Vec<_> = path.as_array()?.iter().filter_map(Value::as_str).collect();
            let words = json!(completions(&path, &store.trace.network));
            element.set_attribute("completions", &words.to_string()).ok()?;
        }
        // A live call would add its waits to the text under the caret.
        _ => store.dispatch(Msg::Play(false)),
    }
    Some(())
}

#[component]
pub fn Editor(StoreProps { store }: &StoreProps) -> Html {
    let (node, latest) = (use_node_ref(), use_mut_ref(|| store.clone()));
    latest.replace(store.clone());
    let problem = "The editor could not be fetched. Check the connection, and open Text again.";
    let failed = send(store, Msg::problem(problem.into()));
    use_effect_with(node.clone(), move |node| {
        assets::run_script("editor.js", failed);
        let listeners = node.cast::<Element>().map(|element| {
            ["edit", "complete", "focusin"].map(|kind| {
                let (latest, target) = (latest.clone(), element.clone());
                EventListener::new(&element, kind, move |event| {
                    let store = latest.borrow().clone();
                    answer(&store, &target, event);
                })
            })
        });
        move || drop(listeners)
    });
    let (text, mistake) = (&store.document.text, store.document.mistake.as_ref());
    let marked = mistake.map(|it| &it.diagnostic).map(|it| {
        let length = text.get(it.span.clone()).map_or(0, |it| it.encode_utf16().count());
        let message = format!("{}. {}", it.message, it.help);
        json!({"line": it.line, "column": it.column, "length": length, "message": message})
            .to_string()
    });
    let report = mistake.map(|it| &it.diagnostic).map(|it| {
        let node = node.clone();
        let go_there = Callback::from(move |()| {
            node.cast::<Element>().zip(Event::new("reveal").ok()).map(|(it, event)| it.dispatch_event(&event));
        });
        html! {
            <div class="diagnostic" role="alert">
                { button(format!("Line {}, column {}", it.line, it.column)).class("link").on(go_there) }
                <p><strong>{ with_code(&it.message) }</strong></p>
                <p>{ with_code(&it.help) }</p>
            </div>
        }
    });
    let advice =
        "Each change runs the scenario again. Ctrl+Space completes; Esc and then Tab leaves.";
    html! {
        <div class="editor">
            <scenario-editor ref={node} {text} mistake={marked} />
            { report.unwrap_or_else(|| block("advice", hint(advice))) }
        </div>
    }
}
