//! The ladder's frame. Only the rows, columns and bars near the viewport exist.

use std::{cell::Cell, ops::Range, rc::Rc};

use caravan_diagram::ladder::{Bar, BarKind, Detail, Row};
use caravan_model::{network::Role, record::TimerName};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::rows::row;
use crate::{
    panes::StoreProps,
    state::{Msg, Store},
    widgets::{button, empty, send},
};

const ROW_HEIGHT: usize = 34;
const HEADER_HEIGHT: i32 = 45;
/// The window of rows moves in strides of this many, so most scrolling draws nothing.
const STRIDE: usize = 8;
/// Browsers limit an element's height, so only so many rows are on the sheet that scrolls. When
/// the viewport comes this near its edge, the sheet moves.
const SHEET: usize = 200_000;
const SHEET_MARGIN: usize = 200;
/// A ladder with more columns has only this many at a time. They are then at their narrowest.
const MOST_COLUMNS: usize = 96;
const COLUMN_WIDTH: usize = 62;

#[component]
pub fn LadderView(StoreProps { store }: &StoreProps) -> Html {
    let (viewport, scrolled) = (use_node_ref(), use_state_eq(|| (0, (0, 0))));
    // A jump's scroll event can come before the next drawing, and must see where the sheet is now.
    let sheet = use_memo((), |_| Cell::new(0));
    let (ladder, lifelines) = (&store.drawing.ladder, &store.drawing.lifelines);
    let (length, width) = (ladder.rows.len(), ladder.columns.len());
    let (skipped, strides) = (scrolled.0.min(length.saturating_sub(SHEET)), scrolled.1);
    let sheet_now = move |sheet: &Cell<usize>| sheet.get().min(length.saturating_sub(SHEET));
    // A narrow screen loses the scroll position while another pane is shown.
    let frame = (store.view.pane, store.view.drawer.is_some(), store.view.side, store.view.filters);
    let current = store.rows_shown().saturating_sub(1);
    let place = (
        current,
        ladder.rows.get(current).copied(),
        width,
        store.document.clone(),
        frame,
        store.filter.clone(),
    );
    let parts = (viewport.clone(), scrolled.setter(), sheet.clone());
    use_effect_with(place, move |(current, row, ..)| {
        let (viewport, scrolled, sheet) = parts;
        if let Some(viewport) = viewport.cast::<Element>() {
            let skipped = sheet_for(*current, sheet_now(&sheet), length);
            follow(&viewport, current - skipped, row.as_ref(), width);
            sheet.set(skipped);
            scrolled.set((skipped, strides_of(&viewport)));
            keep_focus(&viewport);
        }
    });

    let height = window().inner_height().ok().and_then(|it| it.as_f64()).unwrap_or(0.0) as usize;
    let first = skipped + (strides.0 * STRIDE).saturating_sub(STRIDE);
    let near = first..length.min(first + height / ROW_HEIGHT + 3 * STRIDE);
    let left = (strides.1 * STRIDE).saturating_sub(STRIDE).min(width.saturating_sub(MOST_COLUMNS));
    let across = left..width.min(left + MOST_COLUMNS);
    let rows = ladder.rows.iter().enumerate().skip(first).take(near.len());
    let rows = rows.map(|(index, it)| on_sheet(row(store, index, *it), index, skipped));
    let mut bars = lifelines.bars(near.clone());
    bars.retain(|it| matches!(it.kind, BarKind::Timer(_)) || across.contains(&it.column));
    let onscroll = move |event: Event| {
        let viewport = event.target_unchecked_into::<Element>();
        let (skipped, top) = (sheet_now(&sheet), viewport.scroll_top().max(0) as usize);
        let moved = sheet_for(skipped + top / ROW_HEIGHT, skipped, length);
        if moved != skipped {
            let top = top + skipped * ROW_HEIGHT - moved * ROW_HEIGHT;
            jump(&viewport, viewport.scroll_left(), top as i32);
            sheet.set(moved);
        }
        scrolled.set((moved, strides_of(&viewport)));
    };
    let inset = |start: &str| {
        let side = |columns: usize| format!("(100% - var(--gutter)) * {columns} / {width}");
        let (before, after) = (side(across.start), side(width - across.end));
        (across.len() < width)
            .then(|| format!("padding-inline: calc({start} + {before}) calc({after})"))
    };
    let role = |role: Role| match role {
        Role::Msc if store.filter.detail < Detail::Everything => "MSC/VLR/SSF",
        _ => role.title(),
    };
    let time_length =
        store.trace.end.clock().len() + if store.trace.has_fractions { ".000".len() } else { 0 };
    let size = format!(
        "--columns: {}; --rows: {}; --row: {ROW_HEIGHT}px; --time-length: {time_length}; --lanes: {}",
        width,
        length.min(SHEET),
        lifelines.timer_lanes(),
    );
    html! {
        <>
        <div class="viewport" ref={viewport} {onscroll} tabindex="0" role="group" aria-label="Ladder">
            if store.trace.records.is_empty() {
                { empty("Nothing has happened yet", "Place a call from a telephone under People, and its flows appear here.") }
            } else if ladder.rows.is_empty() {
                { empty("The filter hides every flow", "Open Filter to show them again.") }
            } else {
                <div class="ladder" style={size}>
                    <div class="nodes" style={inset("var(--gutter)")}>
                        { for ladder.columns[across.clone()].iter().map(|column| html! {
                            <div data-term={role(column.role)}>
                                <strong>{ &*column.name }</strong><span>{ role(column.role) }</span>
                            </div>
                        }) }
                    </div>
                    <div class="rows">
                        <div class="lifelines" style={inset("0px")}>{ for across.clone().map(|_| html! { <i /> }) }</div>
                        <div class="bars" aria-hidden="true">{ for bars.iter().map(|it| bar(store, it, &near, skipped)) }</div>
                        <>{ for rows }</>
                    </div>
                </div>
            }
        </div>
        if !store.trace.is_whole() { { progress(store) } }
        </>
    }
}

fn progress(store: &Store) -> Html {
    let (trace, is_running) = (&store.trace, store.is_running());
    let (words, verb) = if is_running { ("Running", "Stop") } else { ("Stopped", "Go on") };
    let so_far = format!("{words} at {}, after {} records", trace.end.clock(), trace.records.len());
    html! {
        <div class="bar" role="group" aria-label="Long run">
            { button(verb).on(send(store, Msg::Stop(is_running))) }
            <span class="hint">{ so_far }</span>
        </div>
    }
}

/// How many rows the sheet skips, if it is to hold this one.
fn sheet_for(row: usize, skipped: usize, length: usize) -> usize {
    match (skipped + SHEET_MARGIN..skipped + SHEET - SHEET_MARGIN).contains(&row) {
        true => skipped,
        false => row.saturating_sub(SHEET / 2).min(length.saturating_sub(SHEET)),
    }
}

/// A row stands where its index says, unless the sheet skips some.
fn on_sheet(mut row: Html, index: usize, skipped: usize) -> Html {
    if let (Html::VTag(tag), 1..) = (&mut row, skipped) {
        let style = tag.attributes.iter().find(|it| it.0 == "style").map_or("", |it| it.1);
        let style = format!("{style}; top: {}px", (index - skipped) * ROW_HEIGHT);
        Rc::make_mut(tag).add_attribute("style", style);
    }
    row
}

/// How far the viewport has scrolled down and across.
fn strides_of(viewport: &Element) -> (usize, usize) {
    let strides = |pixels: i32, size: usize| pixels.max(0) as usize / size / STRIDE;
    (strides(viewport.scroll_top(), ROW_HEIGHT), strides(viewport.scroll_left(), COLUMN_WIDTH))
}

fn bar(store: &Store, bar: &Bar, near: &Range<usize>, skipped: usize) -> Html {
    let (class, name) = match bar.kind {
        BarKind::Dialogue => ("dialogue", None),
        BarKind::Waiting => ("waiting", None),
        BarKind::Timer(TimerName::Announcement) => ("timer", Some("plays".into())),
        BarKind::Timer(timer) => ("timer", Some(timer.to_string())),
    };
    let (first, last) = (bar.first_row.max(near.start), bar.last_row.min(near.end));
    let done = store.rows_shown().saturating_sub(1).clamp(first, last.max(first)) - first;
    let style = format!(
        "--index: {}; --length: {}; --done: {done}; --left: {}; --lane: {}",
        first - skipped,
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

    let width = viewport.client_width();
    let column = f64::from(viewport.scroll_width()) / (columns + 1) as f64;
    let (first, last) = row.map_or((0, 0), |row| (row.from.min(row.to), row.from.max(row.to)));
    let [start, end] = [first as f64 - 0.5, last as f64 + 2.5].map(|it| (it * column) as i32);
    let x = match end - start <= width {
        true => viewport.scroll_left().clamp(end - width, start),
        false => (start + end - width) / 2,
    };
    // Gliding a long way would draw every row on it.
    match (y - viewport.scroll_top()).abs() > 2 * height
        || (x - viewport.scroll_left()).abs() > 2 * width
    {
        true => jump(viewport, x, y),
        false => viewport.scroll_to_with_x_and_y(x.into(), y.into()),
    }
}

fn jump(viewport: &Element, x: i32, y: i32) {
    viewport.set_attribute("style", "scroll-behavior: auto").ok();
    viewport.scroll_to_with_x_and_y(x.into(), y.into());
    viewport.remove_attribute("style").ok();
}

/// A row with the focus would take it away when it scrolls out of existence.
fn keep_focus(viewport: &Element) {
    if let (Ok(Some(_)), Some(viewport)) =
        (viewport.query_selector(".row:focus:not(.current)"), viewport.dyn_ref::<HtmlElement>())
    {
        viewport.focus().ok();
    }
}
