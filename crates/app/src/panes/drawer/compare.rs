use caravan_diagram::{
    compare::{Change, MOST_COMPARED},
    describe,
};
use yew::prelude::*;

use super::line;
use crate::{
    panes::{LONGEST_LIST, cut_short},
    state::{Direction, Msg, Store, Stride},
    widgets::{Icon, button, hint, send, text::counted},
};

pub fn compare(store: &Store) -> Html {
    let pin =
        |words| button(words).icon(Icon::Pin).on(send(store, Msg::Pin(Some(store.trace.clone()))));
    let Some(comparison) = &store.drawing.comparison else {
        let advice =
            "Then change a rule or a step. Every flow that differs is marked in the ladder.";
        return html! { <div class="settings">{ pin("Pin this run") }{ hint(advice) }</div> };
    };
    let changes = &comparison.changes;
    let lines = changes.iter().take(LONGEST_LIST).enumerate().map(|(place, (index, change))| {
        let here =
            || store.trace.records.get(*index).map(|it| describe(&it.body)).unwrap_or_default();
        let (class, icon, words, note) = match change {
            Change::Added => ("good", Icon::Add, here(), "only in this run".into()),
            Change::Altered(what) => ("isup", Icon::Edit, here(), what.join("; ")),
            Change::Removed(words) => {
                ("error", Icon::Close, words.clone(), "only in the pinned run".into())
            }
        };
        let note = if place == 0 { format!("First difference: {note}") } else { note };
        line(class, icon, words, note, send(store, Msg::Visit(*index)), html! {})
    });
    let verdict = match changes.len() {
        0 => "The same as the pinned run".into(),
        count => counted(count, "difference"),
    };
    let next = button("Next").name("Next difference").enabled(!changes.is_empty());
    html! {
        <>
            <div class="settings">
                <strong>{ verdict }</strong>
                { next.on(send(store, Msg::Travel(Stride::Difference, Direction::Forward))) }
                { pin("Pin this run instead") }
                { button("Unpin").on(send(store, Msg::Pin(None))) }
            </div>
            if comparison.is_partial { { hint(&format!("Only the first {MOST_COMPARED} flows are compared.")) } }
            { for lines }
            { cut_short(changes.len()) }
        </>
    }
}
