//! The controls for one value.

use caravan_model::{
    same_name,
    shape::{Format, Shape},
};
use caravan_scenario::guide::choices;
use serde_json::Value;
use yew::prelude::*;

use super::{Form, Slot, remover};
use crate::{
    examples::STOCK_SERVICES,
    widgets::{checkbox, select, text::breakable, typed},
};

/// The `id` of the page's list of parties, which number fields suggest from.
pub const PARTIES: &str = "parties";

pub fn input(
    label: &str,
    placeholder: &'static str,
    list: Option<&'static str>,
    slot: &Slot,
) -> Html {
    html! {
        <input aria-label={label.to_owned()} {placeholder} {list} value={slot.text().to_owned()}
            aria-invalid={slot.is_wrong().to_string()} autocapitalize="off" autocomplete="off" spellcheck="false"
            oninput={slot.set.reform(|event: InputEvent| typed(&event).into())} />
    }
}

pub fn row(label: &str, help: &str, control: Html, slot: &Slot, removable: bool) -> Html {
    html! {
        <div class="field">
            <span>{ breakable(label) }</span>
            { control }
            if removable { { remover(label, slot) } }
            if slot.is_wrong() { { slot.mistake(true) } } else if !help.is_empty() { <small>{ help }</small> }
        </div>
    }
}

impl Form<'_> {
    pub fn leaf(
        self,
        label: &str,
        help: &str,
        shape: &Shape,
        slot: &Slot,
        removable: bool,
    ) -> Html {
        let is_expression = slot.text().contains("{{");
        let control = match (shape, choices(shape, self.samples.network)) {
            _ if is_expression => input(label, "", None, slot),
            (Shape::List { item, .. }, _) => match choices(item, self.samples.network) {
                Some(names) => checks(label, names, slot),
                None => list_input(label, slot),
            },
            (_, Some(names)) => self.menu(label, shape, names, slot),
            (Shape::Text(Format::Number), _) => input(label, "Number or name", Some(PARTIES), slot),
            (Shape::Text(Format::Duration), _) => input(label, "Such as 10s", None, slot),
            (Shape::Text(Format::Volume), _) => input(label, "Such as 1.5MB", None, slot),
            _ => input(label, "", None, slot),
        };
        row(label, help, control, slot, removable)
    }

    fn menu(self, label: &str, shape: &Shape, names: Vec<String>, slot: &Slot) -> Html {
        let known = names.iter().find(|it| same_name(it, slot.text())).cloned();
        let stock = STOCK_SERVICES.iter().map(|it| it.0).filter(|stock| {
            *shape == Shape::Text(Format::Service) && !names.iter().any(|it| same_name(it, stock))
        });
        let stock: Vec<_> = stock.map(|it| (it.to_owned(), format!("{it} (new)"))).collect();
        let chosen = known.clone().unwrap_or_else(|| slot.text().into());
        let stranger =
            (known.is_none() && stock.iter().all(|it| it.0 != chosen)).then(|| chosen.clone());
        let options = stranger.into_iter().chain(names).map(|it| (it.clone(), it)).chain(stock);
        select(label, &chosen, options.collect(), slot.set.reform(Value::from))
    }
}

fn checks(label: &str, names: Vec<String>, slot: &Slot) -> Html {
    let boxes = names.into_iter().map(|name| {
        let place = slot.list().iter().position(|it| same_name(it.as_str().unwrap_or(""), &name));
        let toggle = match place {
            Some(place) => slot.changes(move |items, ()| drop(items.remove(place))),
            None => slot.appends(name.as_str().into()),
        };
        checkbox(&name, "", place.is_some(), toggle)
    });
    html! { <div class="checks" role="group" aria-label={label.to_owned()}>{ for boxes }</div> }
}

pub fn list_input(label: &str, slot: &Slot) -> Html {
    let items: Vec<_> =
        slot.list().iter().map(|it| it.as_str().unwrap_or("…").to_owned()).collect();
    html! { <ListInput label={label.to_owned()} {items} invalid={slot.is_wrong()} onchange={&slot.set} /> }
}

#[derive(PartialEq, Properties)]
struct ListProps {
    label: AttrValue,
    items: Vec<String>,
    invalid: bool,
    onchange: Callback<Value>,
}

fn split(text: &str) -> Vec<String> {
    text.split([',', ';']).map(str::trim).filter(|it| !it.is_empty()).map(String::from).collect()
}

/// Keeps what was typed for as long as it means the list, so that a last comma is not lost.
#[component]
fn ListInput(ListProps { label, items, invalid, onchange }: &ListProps) -> Html {
    let draft = use_mut_ref(String::new);
    let value = Some(draft.borrow().clone()).filter(|it| split(it) == *items);
    let oninput = onchange.reform(move |event: InputEvent| {
        draft.replace(typed(&event));
        split(&draft.borrow()).into()
    });
    html! {
        <input aria-label={label} aria-invalid={invalid.to_string()} placeholder="Separated by commas"
            autocapitalize="off" value={value.unwrap_or_else(|| items.join(", "))} {oninput} />
    }
}
