//! A mobile's packet data: its GPRS session and PDP contexts.

use caravan_model::{
    Name, Volume,
    message::transaction::{TrafficClass, check_apn},
    record::DataConnection,
    shape::Shape,
    step::{Action, OpenPdp},
};
use serde_json::json;
use yew::prelude::*;

use super::entry::Entry;
use crate::{
    state::{Msg, PartyScene, Store},
    widgets::{button, relay, select, send},
};

pub fn data(store: &Store, name: &Name, scene: &PartyScene) -> Html {
    let party = &scene.noticed;
    let allows = |action: &Action| store.is_valid() && scene.allows(action);
    let control = |words: &'static str, action: Action| {
        button(words).enabled(allows(&action)).on(send(store, Msg::Act(name.clone(), action)))
    };
    let step = |action: &'static str| {
        let name = name.clone();
        relay(store, move |value: String| Msg::Step(json!({&*name: {action: value}})))
    };
    let classes = Shape::of::<TrafficClass>().variants().iter();
    let classes = classes.map(|it| (it.name.clone(), it.name.clone())).collect();
    let can_open = allows(&Action::OpenPdp(OpenPdp { apn: String::new(), qos: None }));
    let can_use = allows(&Action::ClosePdp);
    html! {
        <details class="more feature" open={scene.uses_data}>
            <summary>{ "Data" }if party.attached { <small>{ "attached" }</small> }</summary>
            if !party.contexts.is_empty() {
                <ul class="contexts" aria-label="PDP contexts">{ for party.contexts.iter().map(context) }</ul>
            }
            <div class="actions">
                if let Some(newest) = party.contexts.last() {
                    <Entry label="Volume" verb="Transfer" usual="1MB" enabled={can_use} onsend={step("transfer")}
                        check={|text: String| text.parse::<Volume>().map(drop)} />
                    if can_use { { select("Quality of service", &newest.qos.to_string(), classes, step("change-qos")) } }
                    { control("Close context", Action::ClosePdp) }
                }
                <Entry label="Access point" verb="Open context" usual="internet" enabled={can_open} onsend={step("open-pdp")}
                    check={|text: String| check_apn(&text)} />
                { if party.attached { control("Detach", Action::Detach) } else { control("Attach", Action::Attach) } }
            </div>
        </details>
    }
}

fn context(it: &DataConnection) -> Html {
    html! { <li><span>{ format!("{} · {}", it.id, it.apn) }</span><b>{ it.volume.to_string() }</b></li> }
}
