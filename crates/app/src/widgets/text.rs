//! Counts, names and messages as the panes write them.

use yew::prelude::*;

/// Such as "1 step" and "2 steps".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

/// A message with its `quoted names` set as code.
pub fn with_code(message: &str) -> Html {
    let parts = message.split('`').enumerate();
    parts
        .map(|(index, part)| {
            if index % 2 == 0 {
                part.into()
            } else {
                html! { <code>{ part }</code> }
            }
        })
        .collect()
}

/// A name that may break after `_` or before a capital, and nowhere else.
pub fn breakable(name: &str) -> Html {
    let mut parts = vec![String::new()];
    let mut previous = ' ';
    for character in name.chars() {
        if previous == '_' || (previous.is_lowercase() && character.is_uppercase()) {
            parts.push(String::new());
        }
        parts.last_mut().into_iter().for_each(|part| part.push(character));
        previous = character;
    }
    parts.into_iter().map(|part| html! { <>{ part }<wbr /></> }).collect()
}
