//! Words that explain themselves. Any element with `data-term` gets the page's one tooltip.

use caravan_diagram::reference::{Glossary, Term};
use yew::prelude::*;

use crate::state::Shared;

/// The context that holds the glossary, once it has arrived.
pub type Terms = Option<Shared<Glossary>>;

/// A term that only a pointer reaches.
pub fn term(key: &str, content: Html) -> Html {
    html! { <span class="term" data-term={key.to_owned()}>{ content }</span> }
}

/// A term that is also a stop of the Tab key.
pub fn term_link(key: &str, content: Html) -> Html {
    html! { <span class="term" data-term={key.to_owned()} role="link" tabindex="0">{ content }</span> }
}

pub fn term_chip(class: &'static str, words: String, key: &str) -> Html {
    html! { <span class={classes!("chip", class)} data-term={key.to_owned()}>{ words }</span> }
}

/// A sentence with its terms marked. The first `links` of them are stops of the Tab key.
pub fn marked(sentence: &str, links: usize) -> Html {
    html! { <Marked sentence={sentence.to_owned()} {links} /> }
}

/// The text of a term, and its clause.
pub fn meaning(key: &'static str) -> Html {
    html! { <Meaning name={key} /> }
}

/// A term's name, with what it stands for.
pub fn headword(term: &Term) -> Html {
    html! { <><strong>{ super::text::breakable(&term.name) }</strong>{ " " }<small>{ &term.long }</small></> }
}

#[derive(PartialEq, Properties)]
struct MarkedProps {
    sentence: AttrValue,
    links: usize,
}

#[component]
fn Marked(MarkedProps { sentence, links }: &MarkedProps) -> Html {
    let Some(glossary) = use_context::<Terms>().flatten() else { return sentence.into() };
    let mut count = 0;
    let pieces = glossary.mark(sentence).into_iter().map(|(words, found)| {
        let Some(found) = found else { return words.into() };
        count += 1;
        (if count <= *links { term_link } else { term })(&found.key, words.into())
    });
    pieces.collect()
}

#[derive(PartialEq, Properties)]
struct MeaningProps {
    name: &'static str,
}

#[component]
fn Meaning(MeaningProps { name }: &MeaningProps) -> Html {
    let terms = use_context::<Terms>().flatten().map(|it| it.explain(name)).unwrap_or_default();
    let line = |it: &Term| html! { <p class="meaning">{ marked(&it.text, 0) }{ " " }<small>{ &it.clause }</small></p> };
    terms.iter().map(line).collect()
}
