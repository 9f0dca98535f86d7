//! One row of the ladder.

use caravan_diagram::{compare::Change, describe, gist, ladder::Row, reference::timer_key};
use caravan_model::{
    Duration,
    bcsm::Point,
    record::{Body, Entered, Record, Subject},
};
use caravan_scenario::lesson::Target;
use yew::prelude::*;

use crate::{
    panes::tint,
    state::{Msg, Store},
    widgets::{Icon, relay, text::breakable},
};

/// A pause of this length is drawn as a fold.
const SILENCE: Duration = Duration::from_secs(3);
/// The characters of a state's name that fit past an arrow's head: in the half column at the
/// ladder's edge, and in each whole one.
const ROOM_AT_EDGE: usize = 4;
const ROOM_IN_COLUMN: usize = 24;

pub fn row(store: &Store, index: usize, row: Row) -> Html {
    let (drawing, shown) = (&store.drawing, store.rows_shown());
    let Some(record) = store.trace.records.get(row.record) else { return html! {} };
    let current = index + 1 == shown;
    let previous = index.checked_sub(1).and_then(|it| drawing.ladder.rows.get(it));
    let pause = previous.map(|it| record.at - store.trace.time_of(it.record));
    let is_new_time = pause != Some(Duration::ZERO);
    let changes = drawing.comparison.iter().flat_map(|it| it.at(row.record));
    let change = changes.last().map(|change| match change {
        Change::Added => ("added", "new"),
        Change::Altered(_) => ("altered", "changed"),
        Change::Removed(_) => ("removed", "gone"),
    });
    let is_first_change = (drawing.comparison.as_ref())
        .is_some_and(|it| it.changes.first().is_some_and(|first| first.0 == row.record));
    let class = classes!(
        store.trace.is_inferred(row.record).then_some("inferred"),
        "row",
        current.then_some("current"),
        (index >= shown).then_some("future"),
        is_new_time.then_some("moment"),
        (pause >= Some(SILENCE)).then_some("fold"),
        (row.from + row.to >= drawing.ladder.columns.len()).then_some("right-half"),
        drawing.found.binary_search(&row.record).is_ok().then_some("found"),
        store.breakpoint_at(row.record).map(|_| "break"),
        change.map(|it| it.0),
        store
            .sitting()
            .filter(|it| it.targets.contains(&Target::Record(row.record)))
            .map(|_| "pointed"),
        is_first_change.then_some("first-change"),
    );
    let style = format!(
        "--index: {index}; --left: {}; --span: {}",
        row.from.min(row.to),
        row.from.abs_diff(row.to)
    );
    let time = match pause {
        Some(pause) if store.view.delta_time && is_new_time => delta(pause),
        _ if is_new_time => record.at.timestamp(),
        _ => String::new(),
    };
    let silence = pause.filter(|it| *it >= SILENCE && !store.view.delta_time);
    let entered = drawing.lifelines.entered(index).and_then(|it| store.trace.records.get(it));
    html! {
        <button key={row.record} {class} {style} aria-current={current.to_string()} tabindex="-1"
            aria-label={describe(&record.body)} onclick={relay(store, move |_| Msg::Seek(index + 1))}>
            <span class="margin">
                <time>{ time }</time>
                if let Some((_, words)) = change {
                    <small class="change">{ words }</small>
                } else if let Some(silence) = silence {
                    <small>{ delta(silence) }</small>
                }
            </span>
            if !store.trace.notes_on(row.record).is_empty() { <span class="noted">{ Icon::Note.html() }</span> }
            <span class="track">{ picture(record, row, entered, drawing.ladder.columns.len()) }</span>
        </button>
    }
}

fn delta(pause: Duration) -> String {
    match pause.secs() {
        ..60 => format!("+{}s", pause.millis() as f64 / 1000.0),
        seconds => format!("+{}", Duration::from_secs(seconds)),
    }
}

fn picture(record: &Record, row: Row, entered: Option<&Record>, columns: usize) -> Html {
    let (class, words) = match &record.body {
        Body::Flow(flow) => {
            let state = entered.and_then(|it| match &it.body {
                Body::State(state) => {
                    let point = state.entered.point();
                    let beyond =
                        if row.to < row.from { row.to } else { columns.saturating_sub(row.to + 1) };
                    let is_cramped = point.len() > ROOM_AT_EDGE + beyond * ROOM_IN_COLUMN;
                    let class = classes!("entered", is_cramped.then_some("cramped"));
                    Some(html! { <span {class} data-term={point}>{ breakable(point) }</span> })
                }
                _ => None,
            });
            return html! {
                <span class={classes!("arrow", tint(record), (row.to < row.from).then_some("leftward"))}>
                    <span class="label"><b data-term={flow.message.name()}>{ flow.message.name() }</b>{ " " }{ gist(&flow.message) }</span>
                    <span class="shaft" />
                    { for state }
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
        Body::State(state) => match state.entered {
            Entered::Bcsm(_, Point::Dp(dp)) => ("dp missed", dp.name().into()),
            Entered::Bcsm(_, point) => ("state", point.name().into()),
            Entered::Ssf(ssf) | Entered::GprsSsf(ssf) => {
                ("state", format!("{} {}", state.entered.machine(), ssf.name()))
            }
        },
        Body::Finding(finding) => ("finding", finding.message.clone()),
        Body::Timer(_) => ("expiry", describe(&record.body)),
        _ => ("step", describe(&record.body)),
    };
    let term = subject(&record.body);
    let title = term.is_none().then(|| words.clone());
    html! {
        <span class={classes!("note", class, tint(record))}><i /><span class="label" {title} data-term={term}>{ words }</span></span>
    }
}

/// The key of the terms that a note is about.
fn subject(body: &Body) -> Option<String> {
    match body {
        Body::Decision(decision) => match decision.subject {
            Subject::Event { dp, reported, .. } => Some(format!("{dp}/{reported}")),
            Subject::Trigger { dp, csi: Some(csi), .. } => Some(format!("{csi}/{dp}")),
            _ => None,
        },
        Body::State(state) => Some(state.entered.point().into()),
        Body::Timer(timer) => Some(timer_key(timer.timer)),
        _ => None,
    }
}
