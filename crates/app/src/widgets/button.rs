use yew::prelude::*;

use super::Icon;

/// Every button is drawn by one function, which also keeps the download small.
#[derive(Default)]
pub struct Button {
    words: AttrValue,
    icon: Option<Icon>,
    extra: Option<Html>,
    name: Option<AttrValue>,
    hint: Option<AttrValue>,
    term: Option<AttrValue>,
    class: &'static str,
    pressed: Option<bool>,
    expanded: Option<bool>,
    disabled: bool,
}

pub fn button(words: impl Into<AttrValue>) -> Button {
    Button { words: words.into(), ..Button::default() }
}

pub fn icon_button(icon: Icon, name: impl Into<AttrValue>) -> Button {
    let name = Some(name.into());
    Button { icon: Some(icon), hint: name.clone(), name, class: "quiet square", ..button("") }
}

/// Adds something to a form. `name` says what, for a screen reader.
pub fn adder(words: String, name: String) -> Button {
    button(words).icon(Icon::Add).class("adder").name(name)
}

impl Button {
    pub fn icon(self, icon: Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// What follows the words, such as a count.
    pub fn extra(self, extra: Html) -> Self {
        Self { extra: Some(extra), ..self }
    }

    /// The name for a screen reader, where the words alone are not enough.
    pub fn name(self, name: impl Into<AttrValue>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    pub fn hint(self, hint: impl Into<AttrValue>) -> Self {
        Self { hint: Some(hint.into()).filter(|it| !it.is_empty()), ..self }
    }

    /// The key of the term that explains it.
    pub fn term(self, key: impl Into<AttrValue>) -> Self {
        Self { term: Some(key.into()), ..self }
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }

    pub fn expanded(self, expanded: bool) -> Self {
        Self { expanded: Some(expanded), ..self }
    }

    pub fn enabled(self, enabled: bool) -> Self {
        Self { disabled: !enabled, ..self }
    }

    pub fn on(self, press: Callback<()>) -> Html {
        let Self { words, icon, extra, name, hint, term, class, pressed, expanded, disabled } =
            self;
        html! {
            <button type="button" {class} {disabled} aria-label={name} title={hint} data-term={term}
                aria-pressed={pressed.map(|it| it.to_string())}
                aria-expanded={expanded.map(|it| it.to_string())} onclick={press.reform(|_| ())}>
                { for icon.map(Icon::html) }
                if !words.is_empty() { <span>{ words }</span> }
                { for extra }
            </button>
        }
    }
}
