use caravan_model::{Name, shape::Shape, subscription::Subscriber};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{draft, fields::Fields};
use crate::{
    dialog::Dialog,
    panes::text::with_code,
    state::{Msg, Store},
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// Whom to edit. Without it the form adds a subscriber.
    #[prop_or_default]
    pub name: Option<Name>,
    pub onclose: Callback<()>,
}

#[component]
pub fn SubscriberForm(Props { store, name: existing, onclose }: &Props) -> Html {
    let network = &store.trace.network;
    let name = use_state(|| existing.as_deref().unwrap_or_default().to_owned());
    let value = use_state(|| draft::start(network, existing.as_ref()));
    let problem = use_state(|| None::<String>);
    let is_new = existing.is_none();

    let onsubmit = {
        let (store, name, value, problem, onclose) =
            (store.clone(), name.clone(), value.clone(), problem.clone(), onclose.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            match draft::save(
                &store.document.text,
                &store.trace.network,
                name.trim(),
                is_new,
                &value,
            ) {
                Ok(text) => {
                    store.dispatch(Msg::Rewrite(text));
                    onclose.emit(());
                }
                Err(why) => problem.set(Some(why)),
            }
        }
    };
    let rename = {
        let name = name.clone();
        move |event: InputEvent| name.set(event.target_unchecked_into::<HtmlInputElement>().value())
    };
    let setter = value.setter();
    let onchange = Callback::from(move |changed| setter.set(changed));
    let fields = Fields { network, service: "" };
    let title =
        existing.as_ref().map_or("Add subscriber".into(), |name| format!("{name}'s subscription"));
    html! {
        <Dialog {title} {onclose}>
            <form class="subscriber" {onsubmit}>
                <div class="fields">
                    if is_new {
                        <label class="field">
                            <span>{ "Name" }</span>
                            <input aria-label="Name" required=true autocapitalize="off" value={(*name).clone()} oninput={rename} />
                            <small>{ "Such as carol." }</small>
                        </label>
                    }
                    { fields.object(Shape::of::<Subscriber>(), &value, &onchange) }
                </div>
                <div class="buttons">
                    if let Some(problem) = &*problem { <p role="alert">{ with_code(problem) }</p> }
                    <button type="button" onclick={onclose.reform(|_| ())}>{ "Cancel" }</button>
                    <button class="primary">{ if is_new { "Add" } else { "Save" } }</button>
                </div>
            </form>
        </Dialog>
    }
}
