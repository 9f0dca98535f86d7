//! Every term, to search, each with the way to a moment at which it is seen.

use std::collections::BTreeMap;

use caravan_diagram::reference::{Term, element_key};
use caravan_scenario::link::Link;
use serde_json::Value;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::{
    examples::GROUPS,
    panes::StoreProps,
    state::{Look, Msg, Pane, Store},
    widgets::{
        Fetched, Icon, Terms, button, chip, headword, hint, marked, select, text::counted, typed,
        use_fetched,
    },
};

const PAGE: usize = 40;

/// The scenarios of `examples.json`, and for each term its scenario, record and link's view.
#[derive(Default)]
struct Examples {
    scenarios: Vec<Value>,
    places: BTreeMap<String, (usize, usize, &'static str)>,
}

impl Examples {
    fn new(text: &str) -> Self {
        let Ok(Value::Array(scenarios)) = serde_json::from_str(text) else {
            return Self::default();
        };
        let mut places = BTreeMap::new();
        for (index, scenario) in scenarios.iter().enumerate() {
            for (list, view) in [("shows", ""), ("showsInDetail", "e")] {
                for (key, record) in scenario[list].as_object().into_iter().flatten() {
                    places
                        .insert(key.clone(), (index, record.as_u64().unwrap_or(0) as usize, view));
                }
            }
        }
        Self { scenarios, places }
    }

    fn link(&self, store: &Store, term: &Term) -> Option<Html> {
        let (index, record, view) = *self.places.get(&term.key)?;
        let scenario = self.scenarios.get(index)?;
        let title = scenario["title"].as_str()?;
        let own = GROUPS.iter().flat_map(|it| it.1).find(|it| it.title() == title);
        let text = scenario["text"].as_str().or(own.map(|it| it.text))?;
        let (link, dispatcher) =
            (Link { view: view.into(), ..Link::to_start(text) }, store.dispatcher());
        let visit = Callback::from(move |()| {
            dispatcher.dispatch(Msg::Choose(link.clone()));
            dispatcher.dispatch(Msg::Visit(record));
            dispatcher.dispatch(Look::Pane(Pane::Flows).into());
        });
        Some(button(format!("See it in “{title}”")).icon(Icon::Play).class("example").on(visit))
    }
}

#[component]
pub fn Reference(StoreProps { store }: &StoreProps) -> Html {
    let glossary = use_context::<Terms>().flatten();
    let all = use_memo(glossary.clone(), |it| it.as_ref().map(|it| it.all()).unwrap_or_default());
    let examples = use_fetched("reference/examples.json", Examples::new, true);
    let (search, kind, most) = (use_state(String::new), use_state(String::new), use_state(|| PAGE));
    let (input, list) = (use_node_ref(), use_node_ref());
    let (field, setters) = (input.clone(), (search.setter(), kind.setter()));
    use_effect_with(store.view.term.clone(), move |term| {
        if !term.is_empty() {
            setters.0.set(String::new());
            setters.1.set(String::new());
        }
        field.cast::<HtmlElement>().map(|it| it.focus());
    });
    let (top, limit) = (list.clone(), most.setter());
    use_effect_with((store.view.term.clone(), (*search).clone(), (*kind).clone()), move |_| {
        top.cast::<HtmlElement>().iter().for_each(|it| it.set_scroll_top(0));
        limit.set(PAGE);
    });

    let Some(glossary) = glossary else {
        return html! { <div class="sheet">{ hint("The reference has not arrived. Check the connection, and open it again.") }</div> };
    };
    let asked = glossary.explain(&store.view.term);
    let found = match asked.is_empty() {
        true => matching(&all, &search, &kind),
        false => with_elements(&asked, &all),
    };
    let entry = |term: &Term| {
        let link = examples.ready().and_then(|it| it.link(store, term));
        html! {
            <li key={term.key.clone()}>
                <h3>{ headword(term) }{ chip("", term.kind.clone(), "") }</h3>
                <p>{ marked(&term.text, 0) }</p>
                <p class="source"><small>{ &term.clause }</small>{ for link }</p>
            </li>
        }
    };
    // Searching leaves the term that was asked about.
    let change = |field: &UseStateHandle<String>| {
        let (field, dispatcher) = (field.setter(), store.dispatcher());
        Callback::from(move |value| {
            field.set(value);
            dispatcher.dispatch(Look::Explain(String::new()).into());
        })
    };
    let mut kinds: Vec<_> = all.iter().map(|it| &it.kind).collect();
    kinds.dedup();
    let kinds = kinds.into_iter().map(|it| (it.clone(), format!("Each {it}")));
    let kinds = [(String::new(), "All kinds".into())].into_iter().chain(kinds).collect();
    let (limit, more) = (most.setter(), *most + 5 * PAGE);
    html! {
        <div class="glossary">
            <div class="settings">
                <input ref={input} type="search" aria-label="Search the reference" placeholder="A name, or words from its meaning"
                    value={(*search).clone()} oninput={change(&search).reform(|event: InputEvent| typed(&event))} />
                { select("Kind of term", &kind, kinds, change(&kind)) }
                <output class="hint">{ counted(found.len(), "term") }</output>
            </div>
            <div class="terms" ref={list} tabindex="0" role="group" aria-label="Terms">
                if matches!(*examples, Fetched::Failed) { { hint("The list of examples has not arrived.") } }
                if found.is_empty() { { hint("Nothing matches. Try fewer words, or all kinds.") } }
                <ul>{ for found.iter().take(*most).map(|it| entry(it)) }</ul>
                if found.len() > *most { { button("Show more").on(Callback::from(move |()| limit.set(more))) } }
            </div>
        </div>
    }
}

/// The best first, and otherwise in the glossary's order.
fn matching<'a>(all: &'a [Term], search: &str, kind: &str) -> Vec<&'a Term> {
    let mut ranks = BTreeMap::<u8, Vec<_>>::new();
    for term in all.iter().filter(|it| kind.is_empty() || it.kind == kind) {
        let rank = if search.trim().is_empty() { Some(0) } else { term.rank(search) };
        rank.into_iter().for_each(|rank| ranks.entry(rank).or_default().push(term));
    }
    ranks.into_values().flatten().collect()
}

/// An operation is followed by its elements.
fn with_elements<'a>(asked: &'a [Term], all: &'a [Term]) -> Vec<&'a Term> {
    let belongs =
        |it: &&Term| asked.iter().any(|owner| element_key(&owner.key, &it.name) == it.key);
    asked.iter().chain(all.iter().filter(belongs)).collect()
}
