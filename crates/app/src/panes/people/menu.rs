//! A button for each thing that a party or node can do, straight from the shape of its steps.

use caravan_model::{Name, shape::Shape, step::Action};
use caravan_scenario::guide::Samples;
use serde_json::{Value, json};
use yew::prelude::*;

use crate::{
    form::{Form, Slot, title},
    state::{Msg, Store},
    widgets::{block, button, send},
};

/// Where the name in the format would not be looked for.
const WORDS: [(&str, &str); 9] = [
    ("activate", "Activate a CSI"),
    ("call-back", "Ask for a call-back"),
    ("deactivate", "Deactivate a CSI"),
    ("dial", "Call with options"),
    ("fail-with", "Congestion or failure"),
    ("forward", "Set forwarding"),
    ("idle", "Take calls again"),
    ("keys", "Send keys"),
    ("ussd", "Dial a USSD code"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub actor: Name,
    pub shape: &'static Shape,
    /// Those that have a control elsewhere.
    #[prop_or_default]
    pub except: &'static [&'static str],
}

#[component]
pub fn Menu(Props { store, actor, shape, except }: &Props) -> Html {
    let draft = use_state(|| None::<(usize, Value)>);
    let samples = Samples {
        party: store.trace.network.parties().map(|it| it.0).find(|it| *it != actor),
        ..Samples::new(&store.trace.network)
    };
    let is_party = store.trace.network.parties().any(|it| it.0 == actor);
    let party = is_party.then(|| store.trace.party(actor, store.cursor.shown));
    let words = |name: &str| {
        WORDS.iter().find(|it| it.0 == name).map_or_else(|| title(name), |it| it.1.into())
    };
    let offered = shape.variants().iter().enumerate().filter(|it| !except.contains(&&*it.1.name));
    let buttons = offered.map(|(index, variant)| {
        let name = &variant.name;
        let action = serde_json::from_value::<Action>(name.as_str().into()).ok();
        let why_not = party.as_ref().zip(action).and_then(|(party, action)| party.forbids(&action));
        let entry = |words: String| button(words).enabled(store.is_valid() && why_not.is_none());
        let Some(shape) = &variant.value else {
            let entry = entry(words(name))
                .hint(why_not.map_or(String::new(), |it| format!("Not now: {it}")));
            return entry.on(send(store, Msg::Step(json!({&**actor: name}))));
        };
        let is_open = draft.as_ref().is_some_and(|it| it.0 == index);
        let (draft, next) =
            (draft.setter(), (!is_open).then(|| (index, samples.value(name, shape))));
        let entry = entry(format!("{}…", words(name))).expanded(is_open);
        entry.on(Callback::from(move |()| draft.set(next.clone())))
    });
    let form = draft.as_ref().and_then(|(index, value)| {
        let (variant, index, setter) = (shape.variants().get(*index)?, *index, draft.setter());
        let set = Callback::from(move |value| setter.set(Some((index, value))));
        let slot = Slot::new(value.clone(), set, None, &[]);
        let (take, draft) = (send(store, Msg::Step(json!({&**actor: {&variant.name: value}}))), draft.setter());
        Some(html! {
            <div class="form">
                { Form::new(samples).value(&variant.name, variant.value.as_ref()?, &slot) }
                { button(words(&variant.name)).class("primary").on(take.reform(move |()| draft.set(None))) }
            </div>
        })
    });
    html! { <>{ block("menu", buttons.collect()) }{ for form }</> }
}
