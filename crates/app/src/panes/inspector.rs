//! The selected row: what it is, why it happened, its elements and what follows from it.

use caravan_diagram::describe;
use caravan_model::{
    Cause,
    record::{Body, Flow, Record, Severity, Subject},
    shape::Shape,
};
use serde_json::Value;
use yew::prelude::*;

use super::{
    protocol_class,
    text::{as_text, breakable},
};
use crate::state::Store;

/// How far after a record its consequences are looked for.
const HORIZON: usize = 400;

#[component]
pub fn Inspector() -> Html {
    let Some(store) = use_context::<Store>() else { return html! {} };
    let records = &store.trace.records;
    let content = match store.selected().and_then(|index| Some((index, records.get(index)?))) {
        None => {
            html! { <p class="empty">{ "Select a row of the ladder to see what it means." }</p> }
        }
        Some((index, record)) => html! {
            <article key={index}>
                { summary(record) }
                { list("Why", causes(records, index, record)) }
                if let Body::Flow(flow) = &record.body { { elements(flow) } }
                { list("What follows", consequences(records, index)) }
            </article>
        },
    };
    html! { <section class="inspector" aria-label="Inspector" tabindex="0">{ content }</section> }
}

fn summary(record: &Record) -> Html {
    let (class, tag, title, place, help, clause) = match &record.body {
        Body::Flow(flow) => {
            let it = flow.message.definition();
            let place = format!("{} → {}", flow.from, flow.to);
            (
                protocol_class(it.protocol),
                it.protocol.to_string(),
                it.name.into(),
                place,
                it.help.into(),
                Some(it.clause),
            )
        }
        Body::Decision(it) => {
            let title = match it.subject {
                Subject::Trigger { dp, .. } | Subject::Event { dp, .. } => dp.name(),
                _ => "Decision",
            };
            (
                "cap",
                "DP".into(),
                title.into(),
                it.node.to_string(),
                format!("{}.", it.reason),
                Some(it.clause),
            )
        }
        Body::Finding(it) => {
            let class = if it.severity == Severity::Error { "error" } else { "warning" };
            (
                class,
                it.severity.to_string(),
                "Finding".into(),
                it.node.to_string(),
                it.message.clone(),
                it.clause,
            )
        }
        Body::Timer(it) => (
            "",
            "timer".into(),
            format!("{} expires", it.timer),
            it.node.to_string(),
            it.timer.help().into(),
            None,
        ),
        Body::Step(it) => {
            ("", "step".into(), it.text.clone(), format!("step {}", it.step), String::new(), None)
        }
        Body::State(_) | Body::Party(_) => return html! {},
    };
    let facts: Vec<_> =
        [place, record.at.timestamp()].into_iter().chain(clause.map(String::from)).collect();
    html! {
        <>
            <h2>{ title }<span class={classes!("chip", class)}>{ tag }</span></h2>
            <p class="facts">{ facts.join(" · ") }</p>
            if !help.is_empty() { <p>{ help }</p> }
        </>
    }
}

/// What the record reacts to, and the decision that led from there to it.
fn causes(records: &[Record], index: usize, record: &Record) -> Vec<String> {
    let Some(cause) = record.because.map(|it| it as usize) else { return Vec::new() };
    let explains = |it: &&Record| {
        it.because == record.because
            && matches!(&it.body, Body::Decision(decision) if matches!(
                decision.subject,
                Subject::Rule { .. } | Subject::Event { .. } | Subject::Trigger { triggered: true, .. }
            ))
    };
    let decision =
        records.get(cause..index).unwrap_or_default().iter().rev().take(HORIZON).find(explains);
    records.get(cause).into_iter().chain(decision).map(|it| describe(&it.body)).collect()
}

fn consequences(records: &[Record], index: usize) -> Vec<String> {
    let later = records.iter().skip(index + 1).take(HORIZON);
    later
        .filter(|it| it.because == u32::try_from(index).ok())
        .map(|it| describe(&it.body))
        .collect()
}

fn list(title: &'static str, lines: Vec<String>) -> Html {
    html! {
        if !lines.is_empty() {
            <h3>{ title }</h3>
            <ul>{ for lines.into_iter().map(|line| html! { <li>{ line }</li> }) }</ul>
        }
    }
}

fn elements(flow: &Flow) -> Html {
    let args = serde_json::json!(flow.message);
    html! {
        if args.as_object().is_some_and(|it| !it.is_empty()) {
            <h3>{ "Elements" }</h3>
            { fields(&args, (flow.message.definition().args)(), true) }
        }
    }
}

fn fields(object: &Value, shape: &Shape, with_help: bool) -> Html {
    let rows = object.as_object().into_iter().flatten().filter_map(|(name, value)| {
        let field = shape.fields().iter().find(|field| field.name == *name)?;
        let nested = match (value, &field.shape) {
            (Value::Object(_), shape) => Some(fields(value, shape, with_help)),
            // Help is given once, with the first item.
            (Value::Array(items), Shape::List { item, .. })
                if items.iter().any(Value::is_object) =>
            {
                Some(
                    items
                        .iter()
                        .enumerate()
                        .map(|(index, it)| fields(it, item, with_help && index == 0))
                        .collect(),
                )
            }
            _ => None,
        };
        Some(html! {
            <div>
                <dt>{ breakable(name) }</dt>
                if nested.is_none() { <dd class="value">{ scalar(name, value, &field.shape) }</dd> }
                if with_help && !field.help.is_empty() { <dd class="hint">{ &field.help }</dd> }
                if let Some(nested) = nested { <dd class="nested">{ nested }</dd> }
            </div>
        })
    });
    html! { <dl>{ for rows }</dl> }
}

/// A cause comes with its meaning.
fn scalar(name: &str, value: &Value, shape: &Shape) -> String {
    let text = as_text(value, shape);
    let cause =
        serde_json::from_value::<Cause>(value.clone()).ok().filter(|_| name.ends_with("ause"));
    match cause.and_then(Cause::meaning) {
        Some(meaning) => format!("{text} ({meaning})"),
        None => text,
    }
}
