//! The telephones, and the form behind each subscriber.

mod draft;
mod fields;
mod form;
mod telephone;

use caravan_model::Name;
use yew::prelude::*;

use self::{form::SubscriberForm, telephone::Telephone};
use crate::{icon::Icon, state::Store};

/// More telephones than this are shown only on request, to keep a large scenario quick.
const PAGE: usize = 24;

#[derive(Clone, PartialEq)]
enum Form {
    Closed,
    New,
    Edit(Name),
}

#[component]
pub fn People() -> Html {
    let (form, pages) = (use_state(|| Form::Closed), use_state(|| 1));
    let Some(store) = use_context::<Store>() else { return html! {} };
    let setter = form.setter();
    let set_form = Callback::from(move |to| setter.set(to));
    let network = &store.trace.network;
    let telephones = network.parties().take(*pages * PAGE).map(|(name, number)| {
        html! { <Telephone key={&**name} name={name.clone()} number={number.clone()} onedit={set_form.reform(Form::Edit)} /> }
    });
    let onclose = set_form.reform(|()| Form::Closed);
    html! {
        <div class="people">
            <>{ for telephones }</>
            if network.parties().nth(*pages * PAGE).is_some() {
                <button onclick={move |_| pages.set(*pages + 1)}>{ "Show more telephones" }</button>
            }
            <button class="add" disabled={!store.is_valid()} onclick={set_form.reform(|_| Form::New)}>
                { Icon::Add.html() }{ "Add subscriber" }
            </button>
            { match &*form {
                Form::Closed => html! {},
                Form::New => html! { <SubscriberForm store={store.clone()} {onclose} /> },
                Form::Edit(name) => html! { <SubscriberForm store={store.clone()} name={name.clone()} {onclose} /> },
            } }
        </div>
    }
}
