//! All that the switches and services hold at the cursor.

use caravan_diagram::reference::timer_key;
use caravan_model::{
    CallSegmentId, Duration, LegId,
    record::{LegState, LegView, Legs},
};
use serde_json::{Value, json};
use yew::prelude::*;

use crate::{
    panes::{LONGEST_LIST, reference, who},
    state::{BcsmScene, Look, Store},
    widgets::{block, button, empty, marked, send, term, term_chip, text::breakable, titled},
};

const MOST_SHOWN: usize = 24;

pub fn call(store: &Store) -> Html {
    let (trace, shown) = (&store.trace, store.cursor.shown);
    let mut scenes: Vec<_> = trace.live_bcsms(shown).take(MOST_SHOWN).collect();
    scenes.sort_by_key(|it| !(it.has_dialogue() || it.has_csi));
    let services = trace.network.services.iter().take(MOST_SHOWN).filter_map(|service| {
        let vars = trace.vars(&service.name, store.selected(), shown);
        let lines = vars.iter().take(LONGEST_LIST).map(|(name, value)| variable(name, value));
        (!vars.is_empty())
            .then(|| titled(&format!("Variables of {}", service.name), lines.collect()))
    });
    let services: Vec<_> = services.collect();
    let records = trace.past(&trace.cdrs, shown).rev().take(MOST_SHOWN);
    let records: Vec<_> = records.map(|it| reference(store, it.0)).collect();
    if scenes.is_empty() && services.is_empty() && records.is_empty() {
        return empty("", "No call, message or data session is in progress.");
    }
    let calls = trace.legs(shown).into_iter().take(MOST_SHOWN);
    let calls = calls.map(|it| titled(&format!("Legs in {}", it.node), vec![segments(store, it)]));
    html! {
        <div class="inside" role="group" aria-label="State of the network" tabindex="0">
            { for calls }
            { for services }
            { titled("Live BCSMs", scenes.iter().map(|it| machine(store, it)).collect()) }
            { titled("Call records", records) }
        </div>
    }
}

fn variable(name: &str, value: &Value) -> Html {
    let words = value.to_string().replace('"', "").replace(',', ", ").replace(':', ": ");
    html! { <p class="variable"><span>{ name }</span><code>{ format!("{words:.400}") }</code></p> }
}

fn segments(store: &Store, call: &Legs) -> Html {
    let leg = |leg: &LegView| {
        let who = who(&leg.number, &store.trace.network);
        html! {
            <li class={classes!("leg", (leg.state == LegState::Active).then_some("joined"))}>
                <b>{ term("leg", format!("Leg {}", leg.leg).into()) }</b>{ format!(" {who} ") }<small>{ json!(leg.state).as_str() }</small>
            </li>
        }
    };
    let boxes = call.segments.iter().map(|it| {
        let title = format!("Call segment {}", it.segment);
        html! {
            <div class="segment" role="group" aria-label={title.clone()}>
                <small>{ term("call segment", title.into()) }</small>
                <ul>
                    { for it.legs.iter().map(leg) }
                    if it.resource { <li class="leg joined"><b>{ marked("gsmSRF", 0) }</b></li> }
                </ul>
            </div>
        }
    });
    block("segments", boxes.collect())
}

fn fact(name: &'static str, chips: Vec<Html>) -> Html {
    html! { if !chips.is_empty() { <p class="fact"><span>{ marked(name, 0) }</span><span>{ for chips }</span></p> } }
}

fn place(leg: Option<LegId>, segment: Option<CallSegmentId>) -> String {
    match (leg, segment) {
        (Some(leg), _) => format!(" leg {leg}"),
        (_, Some(segment)) if segment != CallSegmentId::INITIAL => format!(" segment {segment}"),
        _ => String::new(),
    }
}

fn machine(store: &Store, scene: &BcsmScene) -> Html {
    let state = scene.latest;
    let point = scene.path.last().map_or("", |it| it.1.name());
    let title = button(format!("{} in {}", scene.name(), state.node)).class("quiet");
    let title = title.term(state.case.bcsm().name()).extra(term_chip("", point.into(), point));
    let ssfs = scene.ssfs.iter().map(|(_, segment, state)| {
        html! { <b>{ term(state.name(), breakable(state.name())) }{ place(None, Some(*segment)) }</b> }
    });
    let armed = scene.armed.iter().map(|(dp, leg, arming)| {
        term_chip("", format!("{dp}{} {arming}", place(*leg, None)), &format!("{dp}/{arming}"))
    });
    let reports = scene.reports.iter().map(|(report, leg, segment)| {
        let name = json!(report);
        let name = name.as_str().unwrap_or("");
        term_chip("", format!("{name}{}", place(*leg, *segment)), name)
    });
    html! {
        <div class="machine">
            { title.on(send(store, Look::Bcsm(Some(state.bcsm)))) }
            { fact(scene.ssf_name(), ssfs.chain(relationships(scene)).collect()) }
            { fact("Armed", armed.collect()) }
            { fact("Timers", timers(scene, store.cursor.now, true)) }
            { fact("Pending", reports.collect()) }
        </div>
    }
}

fn relationships(scene: &BcsmScene) -> Vec<Html> {
    let chips = scene.relationships.iter().map(|(csi, relationship)| {
        let key = csi.map_or("relationship".into(), |it| format!("relationship/{it}"));
        term_chip("cap", relationship.to_string(), &key)
    });
    chips.collect()
}

fn timers(scene: &BcsmScene, now: Duration, placed: bool) -> Vec<Html> {
    let chips = scene.timers.iter().map(|(it, due)| {
        let place = if placed { place(it.leg, it.segment) } else { String::new() };
        let left = (*due - now).millis().div_ceil(1000);
        term_chip("", format!("{}{place} {left}s", it.timer), &timer_key(it.timer))
    });
    chips.collect()
}

/// The busiest gsmSSF of a BCSM, in one line.
pub fn ssf_line(scene: Option<&BcsmScene>, now: Duration) -> Html {
    let states = scene.into_iter().flat_map(|it| &it.ssfs).map(|it| it.2);
    let state = states.max_by_key(|it| it.is_waiting()).map_or("Idle", |it| it.name());
    let chips =
        scene.into_iter().flat_map(|it| [relationships(it), timers(it, now, false)]).flatten();
    html! { <div class="ssf"><span>{ marked(scene.map_or("gsmSSF", BcsmScene::ssf_name), 0) }{ " " }<strong>{ term(state, state.into()) }</strong></span>{ for chips }</div> }
}
