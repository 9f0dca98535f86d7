use caravan_diagram::{
    describe,
    ladder::{Detail, Family, Filter},
};
use caravan_model::CallId;
use yew::prelude::*;

use crate::{
    panes::{LONGEST_LIST, family_class},
    state::{Direction, Look, Msg, Store, Stride},
    widgets::{Icon, button, checkbox, relay, select, send, typed},
};

const DETAILS: [(Detail, &str, &str); 3] = [
    (Detail::Camel, "CAMEL", "What the gsmSCF sends and hears"),
    (Detail::Call, "Call", "With MAP, ISUP and the telephones' signalling"),
    (Detail::Everything, "Everything", "With acknowledgements, paging and the VLR"),
];

fn refilter(store: &Store, change: impl FnOnce(&mut Filter)) -> Callback<()> {
    let mut filter = store.filter.clone();
    change(&mut filter);
    send(store, Msg::Filter(filter))
}

fn toggle<T: PartialEq>(list: &mut Vec<T>, item: T) {
    match list.iter().position(|it| *it == item) {
        Some(place) => drop(list.remove(place)),
        None => list.push(item),
    }
}

fn hidden(filter: &Filter) -> usize {
    filter.hidden_families.len() + filter.hidden_nodes.len() + usize::from(filter.call.is_some())
}

pub fn toolbar(store: &Store) -> Html {
    let levels = DETAILS.map(|(detail, label, hint)| {
        let level = button(label).hint(hint).pressed(store.filter.detail == detail);
        level.on(refilter(store, |it| it.detail = detail))
    });
    let (shown, hidden) = (store.view.filters, hidden(&store.filter));
    let count = html! { if hidden > 0 { <span class="count cap">{ hidden }</span> } };
    let filter = button("Filter")
        .name("Filter")
        .icon(Icon::Filter)
        .class("quiet")
        .extra(count)
        .expanded(shown);
    let next = relay(store, |direction| Msg::Travel(Stride::Found, direction));
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            next.emit(if event.shift_key() { Direction::Back } else { Direction::Forward });
        }
    };
    let found = &store.drawing.found;
    let place = found.partition_point(|it| Some(*it) <= store.selected());
    html! {
        <div class="bar toolbar">
            <div class="segmented" role="group" aria-label="Detail">{ for levels }</div>
            { filter.on(send(store, Look::Filters(!shown))) }
            <div class="search">
                <input type="search" aria-label="Search the flows" placeholder="Search" value={&store.search} {onkeydown}
                    oninput={relay(store, |event: InputEvent| Msg::Search(typed(&event).into()))} />
                <output aria-label="Found">{ if store.search.is_empty() { String::new() } else { format!("{place}/{}", found.len()) } }</output>
            </div>
        </div>
    }
}

pub fn filters(store: &Store) -> Html {
    let (filter, trace) = (&store.filter, &store.trace);
    let families = Family::ALL.map(|family| {
        let shown = !filter.hidden_families.contains(&family);
        checkbox(
            family.name(),
            family_class(family),
            shown,
            refilter(store, |it| toggle(&mut it.hidden_families, family)),
        )
    });
    let columns = trace.overview().ladder.columns.iter().take(LONGEST_LIST);
    let nodes = columns.map(|column| {
        let change = refilter(store, |it| toggle(&mut it.hidden_nodes, column.name.clone()));
        checkbox(&column.name, "", !filter.hidden_nodes.contains(&column.name), change)
    });
    let calls = trace.call_starts.iter().take(LONGEST_LIST).filter_map(|(call, first)| {
        let record = trace.records.get(*first)?;
        Some((call.to_string(), format!("{} {}", record.at.clock(), describe(&record.body))))
    });
    let calls = [(String::new(), "All calls, messages and sessions".into())]
        .into_iter()
        .chain(calls)
        .collect();
    let current = filter.clone();
    let choose = relay(store, move |call: String| {
        Msg::Filter(Filter { call: call.parse().ok().map(CallId), ..current.clone() })
    });
    let delta = store.view.delta_time;
    let clear = refilter(store, |it| {
        *it = Filter { detail: it.detail, states: it.states, ..Filter::default() }
    });
    let line = |label: &'static str, content: Html| {
        html! { <><strong>{ label }</strong><div class="checks" role="group" aria-label={label}>{ content }</div></> }
    };
    html! {
        <div class="filters">
            { line("Protocols", families.into_iter().collect()) }
            { line("Nodes", nodes.collect()) }
            { line("Calls", html! {
                <>
                    { select("Call", &filter.call.map_or(String::new(), |it| it.to_string()), calls, choose) }
                    if hidden(filter) > 0 { { button("Show all again").on(clear) } }
                </>
            }) }
            { line("Show", html! {
                <>
                    { checkbox("A row for each DP and state", "", filter.states, refilter(store, |it| it.states ^= true)) }
                    { checkbox("Time since the row before", "", delta, send(store, Look::DeltaTime(!delta))) }
                </>
            }) }
        </div>
    }
}
