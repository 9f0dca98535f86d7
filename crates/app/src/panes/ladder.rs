//! The ladder. Only the rows near the viewport exist.

use caravan_diagram::{
    describe, gist,
    ladder::{Detail, Row},
};
use caravan_model::record::{Body, Record, Severity, Subject};
use gloo::utils::window;
use web_sys::Element;
use yew::prelude::*;

use super::{protocol_class, send};
use crate::state::{Msg, Store};

const ROW_HEIGHT: usize = 32;
/// The window of rows moves in strides of this many, so most scrolling draws nothing.
const STRIDE: usize = 8;

const DETAILS: [(Detail, &str); 3] =
    [(Detail::Camel, "CAMEL"), (Detail::Call, "Call"), (Detail::Everything, "Everything")];

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Changes when a narrow screen brings the pane back, which loses its scroll position.
    pub revealed: bool,
}

#[component]
pub fn LadderPane(props: &Props) -> Html {
    let (viewport, stride) = (use_node_ref(), use_state_eq(|| 0));
    let store = use_context::<Store>();
    let place = store.as_ref().map(|store| (store.rows_shown(), store.ladder.clone()));
    use_effect_with((place, viewport.clone(), props.revealed), |(place, viewport, _)| {
        if let (Some((shown, ladder)), Some(viewport)) = (place, viewport.cast::<Element>()) {
            let row = shown.saturating_sub(1);
            follow(&viewport, row, ladder.rows.get(row), ladder.columns.len());
        }
    });
    let Some(store) = store else { return html! {} };

    let ladder = &store.ladder;
    let screenful = window().inner_height().ok().and_then(|it| it.as_f64()).unwrap_or(0.0) as usize
        / ROW_HEIGHT;
    let first = (*stride * STRIDE).saturating_sub(STRIDE);
    let rows = ladder.rows.iter().enumerate().skip(first).take(screenful + 3 * STRIDE);
    let onscroll = move |event: Event| {
        stride.set(
            event.target_unchecked_into::<Element>().scroll_top().max(0) as usize
                / ROW_HEIGHT
                / STRIDE,
        );
    };
    let time_length =
        store.trace.end.clock().len() + if store.trace.has_fractions { ".000".len() } else { 0 };
    let size = format!(
        "--columns: {}; --rows: {}; --row: {ROW_HEIGHT}px; --time-length: {time_length}",
        ladder.columns.len(),
        ladder.rows.len()
    );
    html! {
        <section class="flows" aria-label="Information flows">
            { toolbar(&store) }
            if let Some(description) = &store.trace.description {
                <p class="story">{ description }</p>
            }
            <div class="viewport" ref={viewport} {onscroll}>
                if ladder.rows.is_empty() {
                    <p class="empty"><strong>{ "Nothing has happened yet" }</strong>{ "Place a call from a telephone under People, and its flows appear here." }</p>
                } else {
                    <div class="ladder" style={size}>
                        <div class="nodes">
                            { for ladder.columns.iter().map(|column| html! {
                                <div title={column.name.to_string()}><strong>{ &*column.name }</strong><span>{ column.role.title() }</span></div>
                            }) }
                        </div>
                        <div class="rows">{ for rows.map(|(index, it)| row(&store, index, *it)) }</div>
                    </div>
                }
            </div>
        </section>
    }
}

fn toolbar(store: &Store) -> Html {
    let key = [("cap", "CAP"), ("map", "MAP"), ("isup", "ISUP"), ("access", "Access")];
    html! {
        <div class="bar">
            <div class="segmented" role="group" aria-label="Detail">
                { for DETAILS.map(|(detail, label)| html! {
                    <button aria-pressed={(store.detail == detail).to_string()} onclick={send(store, move || Msg::Show(detail))}>{ label }</button>
                }) }
            </div>
            <ul class="key wide-only">{ for key.map(|(class, label)| html! { <li {class}>{ label }</li> }) }</ul>
        </div>
    }
}

/// Scrolls just enough to keep the current row in view, with a little of what comes next.
fn follow(viewport: &Element, index: usize, row: Option<&Row>, columns: usize) {
    let (top, height) = ((index * ROW_HEIGHT) as i32, viewport.client_height());
    let lowest = (top - 2 * ROW_HEIGHT as i32).max(0);
    let highest = (top - height * 2 / 3).min(lowest);
    let y = viewport.scroll_top().clamp(highest, lowest);

    let (width, column) =
        (viewport.client_width(), viewport.scroll_width() / columns.max(1) as i32);
    let (first, last) =
        row.map_or((0, 0), |row| (row.from.min(row.to) as i32, row.from.max(row.to) as i32));
    let (start, end) = (first * column - column / 2, (last + 1) * column + column / 2);
    let x = match end - start <= width {
        true => viewport.scroll_left().clamp(end - width, start),
        false => (start + end - width) / 2,
    };
    viewport.scroll_to_with_x_and_y(x.into(), y.into());
}

fn row(store: &Store, index: usize, row: Row) -> Html {
    let Some(record) = store.trace.records.get(row.record) else { return html! {} };
    let shown = store.rows_shown();
    let current = index + 1 == shown;
    let previous = index.checked_sub(1).and_then(|it| store.ladder.rows.get(it));
    let is_new_time = previous.is_none_or(|it| store.trace.time_of(it.record) != record.at);
    let class = classes!(
        "row",
        current.then_some("current"),
        (index >= shown).then_some("future"),
        is_new_time.then_some("moment"),
        (row.from + row.to >= store.ladder.columns.len()).then_some("right-half"),
    );
    let style = format!(
        "--index: {index}; --left: {}; --span: {}",
        row.from.min(row.to),
        row.from.abs_diff(row.to)
    );
    html! {
        <button key={row.record} {class} {style} aria-current={current.to_string()} tabindex={if current { "0" } else { "-1" }}
            aria-label={describe(&record.body)} onclick={send(store, move || Msg::Seek(index + 1))}>
            <time>{ if is_new_time { record.at.timestamp() } else { String::new() } }</time>
            <span class="track">{ drawing(record, row) }</span>
        </button>
    }
}

fn drawing(record: &Record, row: Row) -> Html {
    let (class, words) = match &record.body {
        Body::Flow(flow) => {
            let class = classes!(
                "arrow",
                protocol_class(flow.message.definition().protocol),
                (row.to < row.from).then_some("leftward")
            );
            return html! {
                <span {class}>
                    <span class="label"><b>{ flow.message.name() }</b>{ " " }{ gist(&flow.message) }</span>
                    <span class="shaft" />
                </span>
            };
        }
        Body::Decision(decision) => match decision.subject {
            Subject::Event { dp, reported, .. } => ("dp", format!("{dp} is met as {reported}")),
            Subject::Trigger { dp, csi: Some(csi), triggered: true } => {
                ("dp", format!("{csi} triggers at {dp}"))
            }
            _ => ("dp missed", decision.reason.to_string()),
        },
        Body::Finding(finding) if finding.severity == Severity::Error => {
            ("finding error", finding.message.clone())
        }
        Body::Finding(finding) => ("finding", finding.message.clone()),
        Body::Timer(_) => ("expiry", describe(&record.body)),
        _ => ("step", describe(&record.body)),
    };
    html! { <span class={classes!("note", class)}><i /><span class="label">{ words }</span></span> }
}
