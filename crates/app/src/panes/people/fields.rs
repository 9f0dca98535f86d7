//! Inputs for any shape, so that a field added to the model appears in the form.

use caravan_model::{
    bcsm::Dp,
    network::{Network, Plmn},
    shape::{Field, Format, Shape},
};
use serde_json::Value;
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::draft::{blank, missing_stock};
use crate::{examples::first_service, icon::Icon, panes::text::capitalised};

#[derive(Clone, Copy)]
pub struct Fields<'a> {
    pub network: &'a Network,
    /// The service that a new trigger starts with, once inside a CSI.
    pub service: &'a str,
}

/// `basic-services` and `collectedInfo` as words, and CSIs as they are spelt.
fn title(name: &str) -> String {
    if name.ends_with("-csi") || name == "msisdn" || name == "msc" {
        return name.to_uppercase();
    }
    match serde_json::from_value::<Dp>(name.into()) {
        Ok(dp) => format!("DP {dp}"),
        Err(_) => capitalised(&name.replace('-', " ")),
    }
}

impl Fields<'_> {
    pub fn object(self, shape: &Shape, value: &Value, onchange: &Callback<Value>) -> Html {
        let fields = shape.fields().iter().map(|field| {
            let (object, name) = (value.clone(), field.name.clone());
            let onchange = onchange.reform(move |changed| {
                let mut object = object.as_object().cloned().unwrap_or_default();
                object.insert(name.clone(), changed);
                object.into()
            });
            let value = &value[&field.name];
            match &field.shape {
                Shape::Object { .. } => self.section(field, value, onchange),
                Shape::List { item, max, .. } if !item.fields().is_empty() => {
                    self.list(item, *max, value, onchange)
                }
                _ => html! {
                    <label class="field">
                        <span>{ title(&field.name) }</span>
                        { self.input(field, value.as_str().unwrap_or(""), onchange) }
                        <small>{ &field.help }</small>
                    </label>
                },
            }
        });
        fields.collect()
    }

    /// An optional group of fields, behind a checkbox.
    fn section(self, field: &Field, value: &Value, onchange: Callback<Value>) -> Html {
        let on = value.is_object();
        let inner = Self { service: first_service(&field.name).unwrap_or(self.service), ..self };
        let toggled = if on { Value::Null } else { blank(&field.shape, inner.service) };
        html! {
            <div class={classes!("section", on.then_some("on"))} role="group" aria-label={title(&field.name)}>
                <label class="toggle">
                    <input type="checkbox" checked={on} onchange={onchange.reform(move |_| toggled.clone())} />
                    <strong>{ title(&field.name) }</strong>
                    <small>{ &field.help }</small>
                </label>
                if on { <div class="fields">{ inner.object(&field.shape, value, &onchange) }</div> }
            </div>
        }
    }

    fn list(self, item: &Shape, max: usize, value: &Value, onchange: Callback<Value>) -> Html {
        let items = value.as_array().cloned().unwrap_or_default();
        let splice = |index: usize| {
            let items = items.clone();
            onchange.reform(move |replacement: Option<Value>| {
                let (before, after) = (items.iter().take(index), items.iter().skip(index + 1));
                before.cloned().chain(replacement).chain(after.cloned()).collect()
            })
        };
        let rows = items.iter().enumerate().map(|(index, value)| html! {
            <div class="item fields">
                { self.object(item, value, &splice(index).reform(Some)) }
                <button type="button" class="quiet square" aria-label="Remove this entry" onclick={splice(index).reform(|_| None)}>
                    { Icon::Close.html() }
                </button>
            </div>
        });
        let fresh = blank(item, self.service);
        html! {
            <div class="list">
                { for rows }
                <button type="button" disabled={items.len() >= max} onclick={splice(items.len()).reform(move |_| Some(fresh.clone()))}>
                    { Icon::Add.html() }{ "Add an entry" }
                </button>
            </div>
        }
    }

    /// The values to choose from, each with its label, if the field is a choice.
    fn options(self, shape: &Shape) -> Option<Vec<(String, String)>> {
        let plain = |name: &str| (name.to_owned(), name.to_owned());
        Some(match shape {
            Shape::Bool => ["true", "false"].map(plain).into(),
            Shape::Choice(variants) => variants.iter().map(|it| plain(&it.name)).collect(),
            Shape::Text(Format::Network) => [Plmn::HOME]
                .into_iter()
                .chain(self.network.visited.iter().map(|it| &*it.0))
                .map(plain)
                .collect(),
            Shape::Text(Format::Service) => {
                let stock = missing_stock(self.network)
                    .map(|(name, _)| (name.into(), format!("{name} (new)")));
                self.network.services.iter().map(|it| plain(&it.name)).chain(stock).collect()
            }
            _ => return None,
        })
    }

    fn input(self, field: &Field, text: &str, onchange: Callback<Value>) -> Html {
        let label = title(&field.name);
        if let Some(options) = self.options(&field.shape) {
            let unset = (!field.required).then(|| (String::new(), "not set".to_owned()));
            let onchange = onchange.reform(|event: Event| {
                event.target_unchecked_into::<HtmlSelectElement>().value().into()
            });
            return html! {
                <select aria-label={label} {onchange}>
                    { for unset.into_iter().chain(options).map(|(value, label)| html! {
                        <option selected={value == text} value={value.clone()}>{ label }</option>
                    }) }
                </select>
            };
        }
        let placeholder = match &field.shape {
            Shape::List { item, .. } if item.variants().is_empty() => "separated by commas".into(),
            Shape::List { item, .. } => {
                item.variants().iter().map(|it| &*it.name).collect::<Vec<_>>().join(", ")
            }
            _ => String::new(),
        };
        let oninput = onchange.reform(|event: InputEvent| {
            event.target_unchecked_into::<HtmlInputElement>().value().into()
        });
        html! { <input aria-label={label} {placeholder} required={field.required} autocapitalize="off" value={text.to_owned()} {oninput} /> }
    }
}
