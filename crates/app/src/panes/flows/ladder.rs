//! The ladder's frame. Only the rows and bars near the viewport exist.

use std::ops::Range;

use caravan_diagram::ladder::{Bar, BarKind, Detail, Row};
use caravan_model::{network::Role, record::TimerName};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::rows::row;
use crate::{state::Store, widgets::empty};

const ROW_HEIGHT: usize = 34;
const HEADER_HEIGHT: i32 = 45;
/// The window of rows moves in strides of this many, so most scrolling draws nothing.
const STRIDE: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
}

#[component]
pub fn LadderView(Props { store }: &Props) -> Html {
    let (viewport, stride) = (use_node_ref(), use_state_eq(|| 0));
    // A narrow screen loses the scroll position while another pane is shown.
    let frame = (store.view.pane, store.view.drawer.is_some(), store.view.side, store.view.filters);
    let place = (store.rows_shown(), store.drawing.clone(), viewport.clone(), frame);
    use_effect_with(place, |(shown, drawing, viewport, _)| {
        if let Some(viewport) = viewport.cast::<Element>() {
            let (row, ladder) = (shown.saturating_sub(1), &drawing.ladder);
            follow(&viewport, row, ladder.rows.get(row), ladder.columns.len());
            keep_focus(&viewport);
        }
    });

    let (ladder, lifelines) = (&store.drawing.ladder, &store.drawing.lifelines);
    let height = window().inner_height().ok().and_then(|it| it.as_f64()).unwrap_or(0.0) as usize;
    let first = (*stride * STRIDE).saturating_sub(STRIDE);
    let near = first..first + height / ROW_HEIGHT + 3 * STRIDE;
    let rows = ladder.rows.iter().enumerate().skip(first).take(near.len());
    let bars =
        lifelines.bars.iter().filter(|it| it.first_row < near.end && it.last_row >= near.start);
    let onscroll = move |event: Event| {
        let top = event.target_unchecked_into::<Element>().scroll_top().max(0) as usize;
        stride.set(top / ROW_HEIGHT / STRIDE);
    };
    let role = |role: Role| match role {
        Role::Msc if store.filter.detail < Detail::Everything => "MSC/VLR/SSF",
        _ => role.title(),
    };
    let time_length =
        store.trace.end.clock().len() + if store.trace.has_fractions { ".000".len() } else { 0 };
    let size = format!(
        "--columns: {}; --rows: {}; --row: {ROW_HEIGHT}px; --time-length: {time_length}; --lanes: {}",
        ladder.columns.len(),
        ladder.rows.len(),
        lifelines.timer_lanes,
    );
    html! {
        <div class="viewport" ref={viewport} {onscroll} tabindex="0" role="group" aria-label="Ladder">
            if store.trace.records.is_empty() {
                { empty("Nothing has happened yet", "Place a call from a telephone under People, and its flows appear here.") }
            } else if ladder.rows.is_empty() {
                { empty("The filter hides every flow", "Open Filter to show them again.") }
            } else {
                <div class="ladder" style={size}>
                    <div class="nodes">
                        { for ladder.columns.iter().map(|column| html! {
                            <div title={format!("{}: {}", column.name, role(column.role))}>
                                <strong>{ &*column.name }</strong><span>{ role(column.role) }</span>
                            </div>
                        }) }
                    </div>
                    <div class="rows">
                        <div class="lifelines">{ for ladder.columns.iter().map(|_| html! { <i /> }) }</div>
                        <div class="bars" aria-hidden="true">{ for bars.map(|it| bar(store, it, &near)) }</div>
                        <>{ for rows.map(|(index, it)| row(store, index, *it)) }</>
                    </div>
                </div>
            }
        </div>
    }
}

fn bar(store: &Store, bar: &Bar, near: &Range<usize>) -> Html {
    let (class, name) = match bar.kind {
        BarKind::Dialogue => ("dialogue", None),
        BarKind::Waiting => ("waiting", None),
        BarKind::Timer(TimerName::Announcement) => ("timer", Some("plays".into())),
        BarKind::Timer(timer) => ("timer", Some(timer.to_string())),
    };
    let (first, last) = (bar.first_row.max(near.start), bar.last_row.min(near.end));
    let done = store.rows_shown().saturating_sub(1).clamp(first, last.max(first)) - first;
    let style = format!(
        "--index: {first}; --length: {}; --done: {done}; --left: {}; --lane: {}",
        last.saturating_sub(first),
        bar.column,
        bar.lane
    );
    html! { <div key={bar.record} class={classes!("span", class)} {style}>{ for name.map(|it| html! { <b>{ it }</b> }) }</div> }
}

/// Scrolls just enough to keep the current row in view, with a little of what comes next.
fn follow(viewport: &Element, index: usize, row: Option<&Row>, columns: usize) {
    let (top, height) = ((index * ROW_HEIGHT) as i32, viewport.client_height() - HEADER_HEIGHT);
    let lowest = (top - 2 * ROW_HEIGHT as i32).max(0);
    let highest = (top + ROW_HEIGHT as i32 - height * 3 / 4).min(lowest);
    let y = viewport.scroll_top().clamp(highest, lowest);

    let (width, column) = (viewport.client_width(), viewport.scroll_width() / (columns as i32 + 1));
    let (first, last) =
        row.map_or((0, 0), |row| (row.from.min(row.to) as i32, row.from.max(row.to) as i32));
    let (start, end) = (first * column - column / 2, (last + 2) * column + column / 2);
    let x = match end - start <= width {
        true => viewport.scroll_left().clamp(end - width, start),
        false => (start + end - width) / 2,
    };
    viewport.scroll_to_with_x_and_y(x.into(), y.into());
}

/// A row with the focus would take it away when it scrolls out of existence.
fn keep_focus(viewport: &Element) {
    if let (Ok(Some(_)), Some(viewport)) =
        (viewport.query_selector(".row:focus:not(.current)"), viewport.dyn_ref::<HtmlElement>())
    {
        viewport.focus().ok();
    }
}
