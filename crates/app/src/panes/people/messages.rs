//! A mobile's short messages: those received, and the one being written.

use caravan_model::{
    Name, Number, same_name,
    step::{Action, Sms, check_sms_text},
};
use serde_json::json;
use yew::prelude::*;

use super::entry::Entry;
use crate::{
    form::PARTIES,
    panes::who,
    state::{Msg, Store},
    widgets::{checkbox, relay, typed},
};

/// The newest so many are listed.
const MOST_LISTED: usize = 20;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub name: Name,
}

#[component]
pub fn Messages(Props { store, name }: &Props) -> Html {
    let (recipient, report) = (use_state(String::new), use_state(|| false));
    let (network, scene) = (&store.trace.network, store.trace.party(name, store.cursor.shown));
    let received = scene.inbox.iter().rev().take(MOST_LISTED).filter_map(|index| {
        let (at, party) = (store.trace.time_of(*index), store.trace.noticed(*index)?);
        let sender = who(party.sender.as_ref()?, network);
        Some(html! { <li><small>{ sender }<time>{ at.clock() }</time></small>{ party.text.clone() }</li> })
    });
    // With nothing typed, it goes to the first other party.
    let other = network.parties().find(|it| it.0 != name).map(|it| it.0.to_string());
    let to = Some(recipient.trim().to_owned()).filter(|it| !it.is_empty()).or(other.clone());
    let to = to.unwrap_or_default();
    let party = network.parties().find(|it| same_name(it.0, &to));
    let number: Option<Number> = party.map(|it| it.1.clone()).or_else(|| to.parse().ok());
    let is_wrong = number.is_none() && !to.is_empty();
    let sms = number.map(|to| Action::Sms(Sms { to, text: String::new(), report: None }.into()));
    let (actor, wants_report) = (name.clone(), *report);
    let onsend = relay(store, move |text: String| {
        let mut sms = json!({"to": to, "text": text});
        if wants_report {
            sms["report"] = "true".into();
        }
        Msg::Step(json!({&*actor: {"sms": sms}}))
    });
    let (setter, toggle) = (recipient.setter(), report.setter());
    html! {
        <details class="more feature">
            <summary>{ "Messages" }if !scene.inbox.is_empty() { <span class="count cap">{ scene.inbox.len() }</span> }</summary>
            if !scene.inbox.is_empty() { <ul class="inbox" aria-label="Received" tabindex="0">{ for received }</ul> }
            <div class="actions">
                <input aria-label="Recipient" placeholder={other.map_or("To".into(), |it| format!("To {it}"))} list={PARTIES}
                    autocomplete="off" autocapitalize="off" aria-invalid={is_wrong.to_string()}
                    value={(*recipient).clone()} oninput={move |event: InputEvent| setter.set(typed(&event))} />
                { checkbox("Delivery report", "", wants_report, Callback::from(move |()| toggle.set(!wants_report))) }
                <Entry label="Short message" verb="Text" {onsend} check={|text: String| check_sms_text(&text)}
                    enabled={store.is_valid() && sms.is_some_and(|it| scene.allows(&it))} />
            </div>
        </details>
    }
}
