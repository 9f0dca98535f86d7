//! A subscriber while a form is open: JSON whose leaves are the texts of the inputs.

use caravan_model::{
    Name, Number,
    network::Network,
    same_name,
    shape::{Format, Shape},
    subscription::Subscriber,
};
use caravan_scenario::{Diagnostic, Scenario, edit};
use serde_json::{Map, Value, json};

use crate::{
    examples::STOCK_SERVICES,
    panes::text::{as_text, capitalised},
};

fn shape() -> &'static Shape {
    Shape::of::<Subscriber>()
}

/// The named subscriber, or a new one with a number that is free.
pub fn start(network: &Network, name: Option<&Name>) -> Value {
    match network.subscribers.iter().find(|it| Some(&it.0) == name) {
        Some((_, subscriber)) => as_typed(&json!(subscriber), shape()),
        None => {
            let mut numbers =
                (447_700_900_001u64..).map(|digits| Number::international(&digits.to_string()));
            json!({"msisdn": numbers.find(|number| network.parties().all(|it| it.1 != number))})
        }
    }
}

fn as_typed(value: &Value, shape: &Shape) -> Value {
    match (value, shape) {
        (Value::Object(map), _) => {
            let fields = shape.fields().iter();
            fields
                .filter_map(|it| Some((it.name.clone(), as_typed(map.get(&it.name)?, &it.shape))))
                .collect()
        }
        (Value::Array(items), Shape::List { item, .. }) if !item.fields().is_empty() => {
            items.iter().map(|it| as_typed(it, item)).collect()
        }
        _ => as_text(value, shape).into(),
    }
}

/// What a section holds when it is first switched on.
pub fn blank(shape: &Shape, service: &str) -> Value {
    match shape {
        Shape::Object { fields, shorthand } => {
            let needed =
                fields.iter().filter(|it| it.required || Some(&it.name) == shorthand.as_ref());
            needed.map(|it| (it.name.clone(), blank(&it.shape, service))).collect()
        }
        Shape::List { item, .. } => json!([blank(item, service)]),
        Shape::Text(Format::Service) => service.into(),
        _ => "".into(),
    }
}

/// The draft in the scenario's shortest form, or null if it is empty. `services` gets the names
/// of the services in it.
fn as_written(draft: &Value, shape: &Shape, services: &mut Vec<String>) -> Value {
    match (draft, shape) {
        (Value::Object(_), Shape::Object { fields, shorthand }) => {
            let written = fields
                .iter()
                .map(|it| (it.name.clone(), as_written(&draft[&it.name], &it.shape, services)));
            let map: Map<_, _> = written.filter(|(_, value)| !value.is_null()).collect();
            let only = shorthand
                .as_ref()
                .and_then(|name| map.get(name))
                .filter(|it| map.len() == 1 && it.is_string());
            only.cloned().unwrap_or_else(|| map.into())
        }
        (Value::Array(items), Shape::List { item, .. }) => {
            items.iter().map(|it| as_written(it, item, services)).collect()
        }
        (Value::String(text), _) if text.trim().is_empty() => Value::Null,
        (Value::String(text), Shape::List { .. }) => {
            text.split([',', ';']).map(str::trim).filter(|it| !it.is_empty()).collect()
        }
        (Value::String(text), _) => {
            services.extend((*shape == Shape::Text(Format::Service)).then(|| text.clone()));
            text.trim().into()
        }
        _ => Value::Null,
    }
}

/// The text with the draft in it, or what is wrong with the draft. Only changed keys are written.
pub fn save(
    text: &str,
    network: &Network,
    name: &str,
    is_new: bool,
    draft: &Value,
) -> Result<String, String> {
    if name.is_empty() {
        return Err("The subscriber needs a name, such as carol.".into());
    }
    if is_new && network.parties().any(|it| same_name(it.0, name)) {
        return Err(format!("There is already a party called {name}. Choose another name."));
    }
    write(text, network, name, is_new, draft)
        .map_err(|problem| format!("{}. {}", capitalised(&problem.message), problem.help))
}

fn write(
    text: &str,
    network: &Network,
    name: &str,
    is_new: bool,
    draft: &Value,
) -> Result<String, Diagnostic> {
    let mut services = Vec::new();
    let written = as_written(draft, shape(), &mut services);
    let mut text = text.to_owned();
    if is_new {
        text = edit::set(&text, &["subscribers", name], Some(&written))?;
    } else {
        let before = start(network, Some(&name.into()));
        for key in
            shape().fields().iter().map(|it| &it.name).filter(|key| before[key] != draft[key])
        {
            text = edit::set(&text, &["subscribers", name, key], written.get(key))?;
        }
    }
    let mut keys = (1..).filter(|key| network.services.iter().all(|it| it.key.0 != *key));
    for (service, rules) in
        missing_stock(network).filter(|it| services.iter().any(|used| used == it.0))
    {
        let key = keys.next().unwrap_or_default();
        text = edit::set_yaml(&text, &["services", service], &format!("key: {key}\n{rules}"))?;
    }
    Scenario::parse(&text)?;
    Ok(text)
}

/// The stock services that the scenario does not have yet.
pub fn missing_stock(network: &Network) -> impl Iterator<Item = (&'static str, &'static str)> {
    STOCK_SERVICES
        .into_iter()
        .filter(|(name, _)| !network.services.iter().any(|it| same_name(&it.name, name)))
}
