use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// What an input holds when an event comes from it.
pub fn typed(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// Each option is a value and its words.
pub fn select(
    label: &str,
    chosen: &str,
    options: Vec<(String, String)>,
    onchange: Callback<String>,
) -> Html {
    let onchange =
        onchange.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    // The attribute only says what is selected at first, so a new choice needs a new option.
    let options = options.into_iter().map(|(value, words)| {
        let selected = value == chosen;
        html! { <option key={format!("{selected} {value}")} {selected} {value}>{ words }</option> }
    });
    html! { <select aria-label={label.to_owned()} {onchange}>{ for options }</select> }
}

pub fn checkbox(label: &str, class: &'static str, checked: bool, toggle: Callback<()>) -> Html {
    html! {
        <label class={classes!("check", class)}>
            <input type="checkbox" {checked} onchange={toggle.reform(|_| ())} />{ label }
        </label>
    }
}
