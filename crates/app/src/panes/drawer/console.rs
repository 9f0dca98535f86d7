//! The user as the gsmSCF: what may be sent now, and the message that they put together.

use caravan_diagram::describe;
use caravan_model::Name;
use serde_json::{Value, json};
use web_sys::Element;
use yew::prelude::*;

use super::offers::{Offer, offers, review, samples};
use crate::{
    form::{Form, Slot},
    panes::StoreProps,
    state::{Look, Msg},
    widgets::{Icon, block, button, empty, hint, select, send, titled},
};

#[component]
pub fn Console(StoreProps { store }: &StoreProps) -> Html {
    let (draft, chosen) = (use_state(|| json!([])), use_state(|| None::<Name>));
    let (network, question) = (&store.trace.network, store.question());
    let services: Vec<_> = network.services.iter().map(|it| &it.name).collect();
    let asked =
        question.as_ref().map(|it| &it.service).or(store.trace.last_service(store.cursor.shown));
    let service =
        chosen.as_ref().filter(|it| services.contains(it)).or(asked).or(services.first().copied());
    let service = service.cloned().unwrap_or_default();
    let question = question.filter(|it| it.service == service);
    let palette_node = use_node_ref();
    use_effect_with((question.clone(), palette_node.clone()), |(_, palette)| {
        palette.cast::<Element>().iter().for_each(|it| it.set_scroll_top(0));
    });

    let focus = question.as_ref().map_or(store.selected().unwrap_or(0), |it| it.arrival);
    let samples = samples(store, focus);
    let branch = store.trace.branch(store.cursor);
    let moment = (
        store.document.clone(),
        branch.kept,
        store.trace.records_by(store.cursor.now),
        service.clone(),
    );
    let is_empty = draft.as_array().is_none_or(Vec::is_empty);
    let verdict = use_memo((moment.clone(), Value::clone(&draft)), |(_, draft)| {
        if is_empty { Ok(None) } else { review(store, &service, draft) }
    });
    let sound =
        draft.as_array().filter(|_| matches!(*verdict, Ok(None))).cloned().unwrap_or_default();
    // Typing in a field leaves the names as they are, and need not try every operation again.
    let names = sound
        .iter()
        .map(|it| it.as_object().and_then(|it| it.keys().next().cloned()).ok_or(it.clone()));
    let offers = use_memo(
        (moment, store.topic(), samples.bcsm, samples.context, names.collect::<Vec<_>>()),
        |_| offers(store, &service, samples, &sound),
    );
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
    let palette = |class: &'static str, belongs: fn(&Offer) -> bool| {
        let buttons = offers.iter().filter(|it| belongs(it)).map(|it| {
            let class = if it.everyday { "everyday" } else { "" };
            button(it.name)
                .class(class)
                .hint(it.hint.clone())
                .on(message.appends(it.operation.clone()))
        });
        let buttons: Vec<_> = buttons.collect();
        (!buttons.is_empty()).then(|| block(class, buttons.into_iter().collect()))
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
            <div class="palette" ref={palette_node}>
                { titled(if sound.is_empty() { "Legal now" } else { "Legal next" }, vec![palette("menu legal", |it| it.legal && !it.foreign).unwrap_or_else(|| hint("Nothing."))]) }
                { titled("Would be refused", palette("menu", |it| !it.legal && !it.foreign).into_iter().collect()) }
                { titled("In a dialogue of its own", palette("menu legal", |it| it.legal && it.foreign).into_iter().collect()) }
                <details class="more">
                    <summary>{ "For other kinds of dialogue" }</summary>
                    { for palette("menu", |it| !it.legal && it.foreign) }
                </details>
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
