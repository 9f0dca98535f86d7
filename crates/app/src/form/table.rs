//! Names with values that have no shape: a service's variables and locals.

use serde_json::{Map, Value, json};
use yew::prelude::*;

use super::{
    Slot,
    leaf::{input, list_input},
    remover,
};
use crate::widgets::{adder, block, typed};

/// A value may be a table of its own, such as short numbers and the real ones.
pub fn table(noun: &'static str, slot: &Slot, nests: bool) -> Html {
    let rows = slot.keys().enumerate().map(|(index, key)| {
        let (value, old, parent) = (slot.key(key), key.clone(), slot.value.clone());
        // A name changes when it is complete, since half of one may be another's.
        let rename = slot.set.reform(move |event: Event| {
            let new = typed(&event).trim().to_owned();
            let is_free = !new.is_empty() && parent.get(&new).is_none();
            let entries = parent.as_object().into_iter().flatten();
            let name = |key: &String| if *key == old && is_free { new.clone() } else { key.clone() };
            entries.map(|(key, value)| (name(key), value.clone())).collect::<Map<_, _>>().into()
        });
        let label = format!("Value of {key}");
        html! {
            <div class="pair">
                <input class="name" aria-label={format!("Name of {noun} {}", index + 1)} autocapitalize="off" value={key.clone()} onchange={rename} />
                { match &*value.value {
                    Value::Object(_) => html! { <small>{ "a table" }</small> },
                    Value::Array(_) => list_input(&label, &value),
                    _ => input(&label, "", None, &value),
                } }
                { remover(key, &value) }
                if value.value.is_object() {
                    <div class="nested" role="group" aria-label={key.clone()}>{ table("row", &value, false) }</div>
                }
                { value.mistake(!value.value.is_object()) }
            </div>
        }
    });
    let add = |noun: &str, value| {
        let mut names = (1..).map(|number| format!("{noun}{number}"));
        let name = names.find(|name| !slot.has(name)).unwrap_or_default();
        adder(super::title(noun), format!("Add a {noun}")).on(slot.key(&name).sets(value))
    };
    let adders = html! {
        <>
            { add(noun, json!("0")) }
            if nests { { add("table", json!({"row1": "0"})) }{ add("list", json!(["0"])) } }
        </>
    };
    html! { <>{ for rows }{ block("adders", adders) }</> }
}
