//! All that the switches and services hold at the cursor.

use caravan_model::Duration;
use yew::prelude::*;

use crate::{
    panes::LONGEST_LIST,
    state::{BcsmScene, Look, Store},
    widgets::{button, chip, empty, send, titled},
};

const MOST_MACHINES: usize = 24;

pub fn call(store: &Store) -> Html {
    let (trace, shown) = (&store.trace, store.cursor.shown);
    let mut scenes: Vec<_> = trace.live_bcsms(shown).take(MOST_MACHINES).collect();
    scenes.sort_by_key(|it| !it.has_dialogue());
    let machines: Vec<_> = scenes.iter().map(|it| machine(store, it)).collect();
    let variables = trace.network.services.iter().flat_map(|service| {
        let vars = trace.vars(&service.name, shown).into_iter();
        vars.map(|(name, value)| pair(format!("{}: {name}", service.name), value.to_string()))
    });
    let variables: Vec<_> = variables.take(LONGEST_LIST).collect();
    if machines.is_empty() && variables.is_empty() {
        return empty("", "No call is in progress.");
    }
    html! {
        <div class="inside" role="group" aria-label="State of the network" tabindex="0">
            { titled("Variables", variables) }
            { titled("Live BCSMs", machines) }
        </div>
    }
}

fn pair(name: String, value: String) -> Html {
    html! { <p class="pair-of"><span>{ name }</span><code>{ value }</code></p> }
}

fn fact(name: &'static str, chips: Vec<Html>) -> Html {
    html! { if !chips.is_empty() { <p class="fact"><span>{ name }</span><span>{ for chips }</span></p> } }
}

fn machine(store: &Store, scene: &BcsmScene) -> Html {
    let state = scene.latest;
    let point = scene.path.last().map_or("", |it| it.1.name());
    let title = button(format!("{} · {} in {}", state.case.bcsm().name(), state.case, state.node));
    let title = title.class("quiet").hint("Show its diagram").extra(chip("", point.into(), ""));
    let armed = scene.armed.iter().map(|(dp, leg, arming)| {
        let leg = leg.map_or(String::new(), |it| format!(" leg {it}"));
        chip("", format!("{dp}{leg} {arming}"), "")
    });
    html! {
        <div class="machine">
            { title.on(send(store, Look::Bcsm(Some(state.bcsm)))) }
            if scene.has_dialogue() { { ssf_line(Some(scene), store.cursor.now) } }
            { fact("Armed", armed.collect()) }
        </div>
    }
}

pub fn ssf_line(scene: Option<&BcsmScene>, now: Duration) -> Html {
    let state = scene.map_or("Idle", |it| it.ssf_state().name());
    let relationships = scene.into_iter().flat_map(|it| &it.relationships);
    let timers = scene.into_iter().flat_map(|it| &it.timers);
    html! {
        <div class="ssf">
            <span>{ "gsmSSF " }<strong>{ state }</strong></span>
            { for relationships.map(|(_, it)| chip("cap", it.to_string(), "The gsmSCF's relationship with this call")) }
            { for timers.map(|(timer, due)| chip("", format!("{timer} {}s", (*due - now).millis().div_ceil(1000)), timer.help())) }
        </div>
    }
}
