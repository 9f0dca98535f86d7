use yew::prelude::*;

use crate::{
    state::{Msg, Notice, Store},
    widgets::{
        Icon, button, icon_button, send,
        text::{counted, with_code},
    },
};

pub fn notice(store: &Store) -> Html {
    let (words, offers) = match &store.notice {
        None => return html! {},
        Some(Notice::Information(words) | Notice::Problem(words)) => (words.clone(), html! {}),
        Some(Notice::Forked(dropped, before)) => (
            format!("You acted in the past, which replaced {}.", counted(*dropped, "later step")),
            html! {
                <>
                    { button("Compare with before").on(send(store, Msg::Pin(Some(before.clone())))) }
                    { button("Take it back").on(send(store, Msg::Undo)) }
                </>
            },
        ),
    };
    let is_problem = matches!(store.notice, Some(Notice::Problem(_)));
    html! {
        <div class={classes!("notice", is_problem.then_some("problem"))} role={if is_problem { "alert" } else { "status" }}>
            <p>{ with_code(&words) }</p>
            { offers }
            { icon_button(Icon::Close, "Dismiss").on(send(store, Msg::Notify(None))) }
        </div>
    }
}
