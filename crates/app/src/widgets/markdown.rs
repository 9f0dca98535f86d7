//! Narration. `www/markdown.ts` defines the element, and is fetched when it is first shown.

use serde_json::{Map, Value};
use yew::prelude::*;

use super::Terms;
use crate::browser::assets;

pub fn markdown(text: &str) -> Html {
    html! { <Markdown text={text.to_owned()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    text: AttrValue,
}

#[component]
fn Markdown(Props { text }: &Props) -> Html {
    // Until the script has come, the style sheet shows the text as it is written.
    use_effect_with(text.clone(), |_| {
        assets::run_script("markdown.js", Callback::noop());
    });
    let mut terms = Map::new();
    if let Some(glossary) = use_context::<Terms>().flatten() {
        for (words, term) in glossary.mark(text) {
            terms.extend(term.map(|it| (words.into(), it.key.to_string().into())));
        }
    }
    html! { <markdown-text {text} terms={Value::Object(terms).to_string()} /> }
}
