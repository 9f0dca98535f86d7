//! Forms for any shape, so that a field added to the model appears in the page.
//!
//! A form shows a part of the scenario as it is written, and reports that part as it should be.

mod leaf;
mod message;
mod service;
mod slot;
mod step;
mod table;

use caravan_model::{
    bcsm::Dp,
    same_name,
    shape::{Field, Shape, Variant},
};
use caravan_scenario::guide::Samples;
pub use leaf::{PARTIES, input};
use serde_json::{Value, json};
pub use slot::Slot;
use yew::prelude::*;

use crate::{
    examples::first_service,
    widgets::{Icon, adder, block, icon_button, select, text},
};

#[derive(Clone, Copy)]
pub struct Form<'a> {
    pub samples: Samples<'a>,
    /// Help is given once in a list, with the first item.
    pub terse: bool,
    /// A field that is left out matches anything.
    pub is_pattern: bool,
    /// An operation has many fields that are seldom needed, so their buttons are folded away.
    pub folds: bool,
}

/// `basic-services` and `collectedInfo` as words. The fields of operations keep their ASN.1 names.
pub fn title(name: &str) -> String {
    const ACRONYMS: [&str; 11] =
        ["msisdn", "msc", "odb", "cug", "clip", "clir", "aoc", "uui", "csi", "apn", "sms"];
    if name.ends_with("-csi") || ACRONYMS.contains(&name) {
        return name.to_uppercase();
    }
    match serde_json::from_value::<Dp>(name.into()) {
        _ if name == "default" => "Default call handling".into(),
        _ if name == "apns" => "APNs".into(),
        _ if name == "sms-over-gprs" => "SMS over GPRS".into(),
        _ if name == "qos" => "Quality of service".into(),
        Ok(dp) => format!("DP {dp}"),
        Err(_) if name.contains(char::is_uppercase) => name.into(),
        Err(_) => text::capitalised(&name.replace('-', " ").replace("csis", "CSIs")),
    }
}

fn remover(label: &str, slot: &Slot) -> Html {
    icon_button(Icon::Close, format!("Remove {label}")).on(slot.sets(Value::Null))
}

fn is_leaf(shape: &Shape) -> bool {
    match shape {
        Shape::Object { .. } => false,
        Shape::List { item, .. } => is_leaf(item),
        _ => shape.variants().iter().all(|it| it.value.is_none()),
    }
}

impl<'a> Form<'a> {
    pub fn new(samples: Samples<'a>) -> Self {
        Self { samples, terse: false, is_pattern: false, folds: false }
    }

    /// The inside of a form for a value of any shape.
    pub fn value(self, name: &str, shape: &Shape, slot: &Slot) -> Html {
        match shape {
            Shape::Object { fields, shorthand } => self.object(fields, shorthand.as_deref(), slot),
            _ if is_leaf(shape) => self.leaf(&title(name), "", shape, slot, false),
            Shape::List { item, max, .. } => self.list(name, item, *max, slot),
            _ => self.choice(name, shape.variants(), slot),
        }
    }

    /// The fields that are there or must be, and a button for each of the others.
    fn object(self, fields: &[Field], shorthand: Option<&str>, slot: &Slot) -> Html {
        let slot = slot.spelt_out(shorthand);
        let is_needed = |field: &Field| field.required && !self.is_pattern;
        let (present, absent): (Vec<_>, Vec<_>) =
            fields.iter().partition(|it| is_needed(it) || slot.has(&it.name));
        let rows = present.iter().map(|it| {
            html! { <key={it.name.as_str()}>{ self.field(it, &slot.key(&it.name), !is_needed(it)) }</> }
        });
        let strangers = slot.keys().filter(|key| !fields.iter().any(|it| same_name(&it.name, key)));
        let strangers = strangers.map(|key| {
            let slot = slot.key(key);
            html! { <div class="field"><code>{ key }</code><span />{ remover(key, &slot) }{ slot.mistake(true) }</div> }
        });
        let adders = absent.iter().map(|it| {
            let sample = self.within(&it.name).samples.value(&it.name, &it.shape);
            let add = adder(title(&it.name), format!("Add {}", title(&it.name)));
            add.hint(it.help.clone()).on(slot.key(&it.name).sets(sample))
        });
        let adders: Html = adders.collect();
        html! {
            <>
                <>{ for rows }</>
                { for strangers }
                { slot.mistake(false) }
                if self.folds && absent.len() > 2 {
                    <details class="more"><summary>{ if self.is_pattern { "Only with certain fields".into() } else { text::counted(absent.len(), "more field") } }</summary>{ block("adders", adders) }</details>
                } else if !absent.is_empty() {
                    { block("adders", adders) }
                }
            </>
        }
    }

    /// Without any service yet, a new CSI starts with the stock one that suits it.
    fn within(mut self, field: &str) -> Self {
        if let Some(stock) = first_service(field).filter(|_| self.samples.service.is_empty()) {
            self.samples.service = stock;
        }
        self
    }

    fn field(self, field: &Field, slot: &Slot, removable: bool) -> Html {
        let (label, help) = (title(&field.name), if self.terse { "" } else { &field.help });
        if is_leaf(&field.shape) {
            return self.leaf(&label, help, &field.shape, slot, removable);
        }
        let tools = if removable {
            remover(&label, slot)
        } else {
            html! {}
        };
        group(&label, help, tools, self.within(&field.name).value(&field.name, &field.shape, slot))
    }

    fn list(self, name: &str, item: &Shape, max: usize, slot: &Slot) -> Html {
        let items = slot.items();
        let rows = items.iter().enumerate().map(|(index, slot)| {
            let (form, label) = (Self { terse: self.terse || index > 0, ..self }, index + 1);
            let label = format!("Entry {label}");
            group(&label, "", remover(&label, slot), form.value(name, item, slot))
        });
        let add = adder("Entry".into(), format!("Add an entry to {}", title(name)));
        let add = add.enabled(items.len() < max).on(slot.appends(self.samples.value(name, item)));
        html! { <>{ for rows }{ slot.mistake(false) }{ block("adders", add) }</> }
    }

    /// One of several names, and the value that goes with it.
    fn choice(self, name: &str, variants: &[Variant], slot: &Slot) -> Html {
        let (chosen, inner) = slot.named();
        let variant = variants.iter().find(|it| same_name(&it.name, &chosen));
        let values = variants.iter().map(|it| (it.name.clone(), self.variant(it))).collect();
        let form = variant.and_then(|it| Some(self.value(&it.name, it.value.as_ref()?, &inner)));
        html! {
            <>
                { picker(&title(name), variant.map_or(&chosen, |it| &it.name), values, slot) }
                { form.unwrap_or_else(|| slot.mistake(true)) }
            </>
        }
    }

    pub fn variant(self, variant: &Variant) -> Value {
        match &variant.value {
            Some(shape) => json!({&variant.name: self.samples.value(&variant.name, shape)}),
            None => variant.name.as_str().into(),
        }
    }
}

/// A labelled menu of names, each of which puts its own value in the slot.
fn picker(label: &str, chosen: &str, values: Vec<(String, Value)>, slot: &Slot) -> Html {
    let stranger = values.iter().all(|it| it.0 != chosen).then_some(chosen);
    let names = stranger.into_iter().chain(values.iter().map(|it| it.0.as_str()));
    let options = names.map(|it| (it.to_owned(), it.to_owned())).collect();
    let onchange = slot.set.reform(move |name: String| {
        values.iter().find(|it| it.0 == name).map_or(name.into(), |it| it.1.clone())
    });
    html! { <div class="field"><span>{ label }</span>{ select(label, chosen, options, onchange) }</div> }
}

fn group(label: &str, help: &str, tools: Html, content: Html) -> Html {
    html! {
        <div class="group" role="group" aria-label={label.to_owned()}>
            <div class="caption"><strong>{ text::breakable(label) }</strong>{ tools }</div>
            if !help.is_empty() { <small>{ help }</small> }
            { content }
        </div>
    }
}
