//! The user as the gsmSCF: what may be sent now, and the message that they put together.

use caravan_diagram::describe;
use caravan_model::{Name, bcsm::Bcsm, step::PartyState};
use caravan_scenario::{
    Scenario, edit,
    guide::{self, Samples},
    objections,
};
use serde_json::{Value, json};
use yew::prelude::*;

use crate::{
    form::{Form, Slot},
    state::{Look, Mistake, Msg, State, Store},
    widgets::{Icon, block, button, empty, hint, select, send, titled},
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
}

struct Offer {
    name: &'static str,
    /// Its help, or why it would be refused.
    hint: String,
    legal: bool,
    operation: Value,
}

fn offers(state: &State, service: &str, samples: Samples) -> Vec<Offer> {
    let operations: Vec<_> =
        guide::operations().into_iter().map(|it| samples.operation(it)).collect();
    let messages: Vec<_> = operations.iter().map(|it| json!([it])).collect();
    let verdicts = state.text_until_cursor(None).and_then(|it| objections(&it, service, &messages));
    let all = guide::operations().into_iter().zip(operations).zip(verdicts.unwrap_or_default());
    all.map(|((definition, operation), objection)| Offer {
        name: definition.name,
        legal: objection.is_none(),
        hint: objection.unwrap_or_else(|| definition.help.into()),
        operation,
    })
    .collect()
}

/// What is wrong with the message as written, or else what the network would say to it.
fn review(state: &State, service: &str, message: &Value) -> Result<Option<String>, Box<Mistake>> {
    let Ok(text) = state.text_until_cursor(None) else { return Ok(None) };
    let sent =
        edit::push(&text, &["steps"], &json!({service: {"send": message}})).unwrap_or_default();
    if let Err(diagnostic) = Scenario::parse(&sent) {
        let mut mistake = Mistake::new(&sent, diagnostic);
        // Past `steps`, the step's place, the service and `send`.
        mistake.path.drain(..mistake.path.len().min(4));
        return Err(mistake.into());
    }
    let verdicts = objections(&text, service, std::slice::from_ref(message));
    Ok(verdicts.into_iter().flatten().flatten().next())
}

#[component]
pub fn Console(Props { store }: &Props) -> Html {
    let (draft, chosen) = (use_state(|| json!([])), use_state(|| None::<Name>));
    let (network, question) = (&store.trace.network, store.question());
    let services: Vec<_> = network.services.iter().map(|it| &it.name).collect();
    let asked =
        question.as_ref().map(|it| &it.service).or(store.trace.last_service(store.cursor.shown));
    let service =
        chosen.as_ref().filter(|it| services.contains(it)).or(asked).or(services.first().copied());
    let service = service.cloned().unwrap_or_default();
    let question = question.filter(|it| it.service == service);

    let scenes = store.trace.bcsms(
        question.as_ref().map_or(store.selected().unwrap_or(0), |it| it.arrival),
        store.cursor.shown,
    );
    let scene = scenes.iter().max_by_key(|it| (it.is_suspended(), it.has_dialogue()));
    let (usual, legs) = (Samples::new(network), store.trace.legs(store.cursor.shown));
    let is_idle = |name: &&Name| {
        store.trace.party(name, store.cursor.shown).noticed.state == PartyState::Idle
    };
    let samples = Samples {
        bcsm: scene.map_or(Bcsm::Originating, |it| it.latest.case.bcsm()),
        party: network.parties().map(|it| it.0).find(is_idle).or(usual.party),
        leg: legs
            .last()
            .and_then(|it| Some(it.segments.last()?.legs.last()?.leg))
            .unwrap_or(usual.leg),
        ..usual
    };
    let branch = store.trace.branch(store.cursor);
    let moment = (
        store.document.clone(),
        branch.kept,
        store.trace.records_by(store.cursor.now),
        service.clone(),
    );
    let offers = use_memo((moment.clone(), samples.bcsm), |_| offers(store, &service, samples));
    let is_empty = draft.as_array().is_none_or(Vec::is_empty);
    let verdict = use_memo((moment, Value::clone(&draft)), |(_, draft)| {
        if is_empty { Ok(None) } else { review(store, &service, draft) }
    });
    if services.is_empty() {
        let build = button("Add a service").on(send(store, Look::Form(Vec::new())));
        return block(
            "nothing",
            html! { <>{ empty("No service yet", "One with no rules asks you for each answer.") }{ build }</> },
        );
    }
    if !store.is_valid() {
        return empty("The scenario has a mistake", "Mend it first, or undo.");
    }

    let (setter, pause) = (draft.setter(), send(store, Msg::Play(false)));
    let set = Callback::from(move |message| {
        pause.emit(());
        setter.set(message);
    });
    let message =
        Slot::new(Value::clone(&draft), set, verdict.as_ref().as_ref().err().map(|it| &**it), &[]);
    let palette = |legal: bool| {
        let buttons = offers.iter().filter(|it| it.legal == legal).map(|it| {
            let class = if guide::EVERYDAY.contains(&it.name) { "everyday" } else { "" };
            button(it.name)
                .class(class)
                .hint(it.hint.clone())
                .on(message.appends(it.operation.clone()))
        });
        let buttons: Vec<_> = buttons.collect();
        (!buttons.is_empty()).then(|| {
            block(if legal { "menu legal" } else { "menu" }, buttons.into_iter().collect())
        })
    };
    let finish = |what: Msg| {
        let draft = draft.setter();
        send(store, what).reform(move |()| draft.set(json!([])))
    };
    let can_send = !is_empty && verdict.is_ok();
    let arrival = question.as_ref().and_then(|it| store.trace.records.get(it.arrival));
    let situation = match (arrival, &question) {
        (Some(arrival), Some(it)) if it.manual => format!("is manual. {}", describe(&arrival.body)),
        (Some(arrival), _) => format!("has no rule for {}", describe(&arrival.body)),
        _ => "sends in its newest dialogue, or else opens one.".into(),
    };
    let options = services.iter().map(|it| (it.to_string(), it.to_string())).collect();
    let choose = Callback::from(move |name: String| chosen.set(Some(name.as_str().into())));
    html! {
        <div class="console">
            <div class={classes!("situation", arrival.map(|_| "asked"))}>
                if services.len() > 1 { { select("Service that sends", &service, options, choose) } } else { <strong>{ &*service }</strong> }
                <span>{ situation }</span>
            </div>
            <div class="palette">
                { titled("Legal now", vec![palette(true).unwrap_or_else(|| hint("Nothing."))]) }
                { titled("Would be refused", palette(false).into_iter().collect()) }
            </div>
            <div class="draft">
                <div class="form" role="group" aria-label="Message">
                    if is_empty { { hint("Choose one or more operations. They travel in one message, in this order.") } }
                    { Form::new(samples).operations(&message) }
                </div>
                if let Ok(Some(objection)) = &*verdict { <p class="objection" role="status">{ objection }</p> }
                <div class="settings">
                    { button("Send").class("primary").enabled(can_send).on(finish(Msg::Step(json!({&*service: {"send": *draft}})))) }
                    if let Some(question) = question {
                        { button("Make this a rule").enabled(can_send).on(finish(Msg::MakeRule(question, Value::clone(&draft)))) }
                        if !store.playing {
                            { button("Say nothing").icon(Icon::Play).class("quiet").hint("Let the clock run on").on(send(store, Msg::Play(true))) }
                        }
                    }
                </div>
            </div>
        </div>
    }
}
