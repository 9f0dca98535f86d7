//! The fields of a message or a call record, each with its help.

use caravan_diagram::reference::element_key;
use caravan_model::{
    Cause,
    record::{Body, Cdr},
    shape::Shape,
};
use caravan_scenario::guide::as_written;
use serde_json::{Value, json};
use yew::prelude::*;

use crate::widgets::{marked, term, text::breakable};

pub fn elements(body: &Body) -> Option<Html> {
    let (value, shape, operation) = match body {
        Body::Flow(flow) => {
            (json!(flow.message), (flow.message.definition().args)(), Some(flow.message.name()))
        }
        Body::Cdr(cdr) => (json!(cdr), Shape::of::<Cdr>(), None),
        _ => return None,
    };
    let value = as_written(&value, shape);
    value
        .as_object()
        .is_some_and(|it| !it.is_empty())
        .then(|| fields(&value, shape, operation, true))
}

fn fields(object: &Value, shape: &Shape, operation: Option<&str>, with_help: bool) -> Html {
    let rows = object.as_object().into_iter().flatten().map(|(name, value)| {
        let field = shape.fields().iter().find(|field| field.name == *name);
        let (shape, help) = field.map_or((shape, ""), |it| (&it.shape, &it.help));
        let nested = match (value, shape) {
            (Value::Object(_), shape) => Some(fields(value, shape, operation, with_help)),
            // Help is given once, with the first item.
            (Value::Array(items), Shape::List { item, .. })
                if items.iter().any(Value::is_object) =>
            {
                let items = items.iter().enumerate();
                Some(items.map(|(index, it)| fields(it, item, operation, with_help && index == 0)).collect())
            }
            _ => None,
        };
        let key = field.and(operation).map(|it| element_key(it, name));
        // Only the name of a choice can be a term. Other values are the user's.
        let is_choice = matches!(shape, Shape::Choice(_));
        let words = scalar(name, value);
        html! {
            <div>
                <dt>{ key.map_or_else(|| breakable(name), |it| term(&it, breakable(name))) }</dt>
                if nested.is_none() { <dd class="value">if is_choice { { marked(&words, 0) } } else { { words } }</dd> }
                if with_help && !help.is_empty() { <dd class="hint">{ marked(help, 0) }</dd> }
                if let Some(nested) = nested { <dd class="nested">{ nested }</dd> }
            </div>
        }
    });
    html! { <dl>{ for rows }</dl> }
}

/// A cause comes with its meaning.
fn scalar(name: &str, value: &Value) -> String {
    let text = match value {
        Value::Array(items) => {
            return items.iter().map(|it| scalar(name, it)).collect::<Vec<_>>().join(", ");
        }
        _ => value.as_str().map_or_else(|| value.to_string(), String::from),
    };
    let cause = text.parse().ok().map(Cause).filter(|_| name.ends_with("ause"));
    match cause.and_then(Cause::meaning) {
        Some(meaning) => format!("{text} ({meaning})"),
        None => text,
    }
}
