//! The tools under the ladder.

mod breakpoints;
mod compare;
mod console;
mod lists;
mod offers;

use yew::prelude::*;

use crate::{
    state::{Drawer, Look, Store},
    widgets::{Icon, button, icon_button, send},
};

pub fn drawer(store: &Store, splitter: Html) -> Html {
    let (open, trace) = (store.view.drawer, &store.trace);
    let count = |class: &'static str, count: usize| {
        html! { if count > 0 { <span class={classes!("count", class)}>{ count }</span> } }
    };
    let failed = trace.verdicts.iter().filter(|it| it.failure.is_some()).count();
    let verdicts = match failed {
        _ if trace.verdicts.is_empty() => html! {},
        0 => {
            html! { <span class="count good">{ Icon::Check.html() }{ trace.verdicts.len() }</span> }
        }
        _ => html! { <span class="count error">{ Icon::Close.html() }{ failed }</span> },
    };
    let is_asked = store.is_at_end() && store.question().is_some();
    let changes = store.drawing.comparison.as_ref().map_or(0, |it| it.changes.len());
    let tabs = [
        (
            Drawer::Console,
            "gsmSCF",
            html! { if is_asked { <span class="count cap">{ "asked" }</span> } },
        ),
        (Drawer::Findings, "Findings", count("warning", trace.findings.len())),
        (Drawer::Expectations, "Expectations", verdicts),
        (Drawer::Breakpoints, "Breakpoints", count("", store.breakpoints.len())),
        (Drawer::Compare, "Compare", count("isup", changes)),
    ];
    let tabs = tabs.map(|(drawer, label, badge)| {
        let is_open = open == Some(drawer);
        button(label)
            .extra(badge)
            .pressed(is_open)
            .on(send(store, Look::Drawer((!is_open).then_some(drawer))))
    });
    let content = open.map(|drawer| match drawer {
        Drawer::Console => html! { <console::Console key={store.opening} {store} /> },
        Drawer::Findings => lists::findings(store),
        Drawer::Expectations => lists::expectations(store),
        Drawer::Breakpoints => breakpoints::breakpoints(store),
        Drawer::Compare => compare::compare(store),
    });
    html! {
        <section class={classes!("drawer", open.map(|_| "open"))} aria-label="Tools">
            if open.is_some() { { splitter } }
            <h2 class="unseen">{ "Tools" }</h2>
            <div class="bar">
                <div class="tabs">{ for tabs }</div>
                if open.is_some() { { icon_button(Icon::Chevron, "Close the drawer").on(send(store, Look::Drawer(None))) } }
            </div>
            if let Some(content) = content { <div class="tool">{ content }</div> }
        </section>
    }
}

/// A line of a list: a sign, words that lead somewhere, and perhaps a control.
fn line(
    class: &'static str,
    icon: Icon,
    words: String,
    note: String,
    visit: Callback<()>,
    control: Html,
) -> Html {
    let words = button(words).class("reference").extra(html! { <small>{ note }</small> });
    html! { <div class={classes!("line", class)}>{ icon.html() }{ words.on(visit) }{ control }</div> }
}
