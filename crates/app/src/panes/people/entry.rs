//! A line of text with the button that sends it.

use yew::prelude::*;

use crate::widgets::typed;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// The words on the button.
    pub verb: &'static str,
    /// What is sent if nothing is typed.
    #[prop_or_default]
    pub usual: &'static str,
    pub enabled: bool,
    /// What is wrong with a text.
    pub check: Callback<String, Result<(), String>>,
    pub onsend: Callback<String>,
}

#[component]
pub fn Entry(Props { label, verb, usual, enabled, check, onsend }: &Props) -> Html {
    let draft = use_state(String::new);
    let text = if draft.is_empty() { (*usual).to_owned() } else { (*draft).clone() };
    let mistake = if text.is_empty() { None } else { check.emit(text.clone()).err() };
    let can_send = *enabled && !text.is_empty() && mistake.is_none();
    let (setter, onsend) = (draft.setter(), onsend.clone());
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        setter.set(String::new());
        onsend.emit(text.clone());
    };
    let setter = draft.setter();
    html! {
        <>
            <form {onsubmit}>
                <input aria-label={*label} placeholder={if usual.is_empty() { *label } else { *usual }}
                    autocomplete="off" autocapitalize="off" aria-invalid={mistake.is_some().to_string()}
                    value={(*draft).clone()} oninput={move |event: InputEvent| setter.set(typed(&event))} />
                <button disabled={!can_send}>{ *verb }</button>
            </form>
            if let Some(mistake) = mistake { <small class="wrong" role="status">{ mistake }</small> }
        </>
    }
}
