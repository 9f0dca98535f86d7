use caravan_scenario::link::Link;
use gloo::utils::window;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::{
    browser,
    dialog::Dialog,
    examples::EXAMPLES,
    icon::Icon,
    state::{Msg, Store},
};

#[derive(Clone, PartialEq)]
enum Open {
    Examples(Option<Link>),
    Share(AttrValue),
}

#[component]
pub fn Header() -> Html {
    let open = use_state(|| None::<Open>);
    let Some(store) = use_context::<Store>() else { return html! {} };
    let onclose = {
        let open = open.clone();
        Callback::from(move |()| open.set(None))
    };
    let show_examples = {
        let open = open.clone();
        move |_| open.set(Some(Open::Examples(browser::saved_work())))
    };
    let share = {
        let (open, store) = (open.clone(), store.clone());
        move |_| open.set(Some(Open::Share(browser::link_to(&store).into())))
    };
    html! {
        <header>
            <span class="brand"><img src="icon.svg" alt="" width="26" height="26" /><span>{ "Caravan" }</span></span>
            <button class="quiet" aria-haspopup="dialog" onclick={show_examples}>{ "Examples" }{ Icon::Chevron.html() }</button>
            <h1>{ store.trace.title.as_deref().unwrap_or("Untitled scenario") }</h1>
            <button class="primary" aria-haspopup="dialog" onclick={share}>{ Icon::Link.html() }{ "Share" }</button>
            { match &*open {
                None => html! {},
                Some(Open::Examples(saved)) => examples(&store, saved.clone(), onclose),
                Some(Open::Share(link)) => html! { <Share {link} {onclose} /> },
            } }
        </header>
    }
}

fn examples(store: &Store, saved: Option<Link>, onclose: Callback<()>) -> Html {
    let choice = |title: &str, topic: &str, link: Link| {
        let (store, onclose) = (store.clone(), onclose.clone());
        let onclick = move |_| {
            store.dispatch(Msg::Choose(link.clone()));
            onclose.emit(());
        };
        html! { <li><button {onclick}><strong>{ title }</strong><span>{ topic }</span></button></li> }
    };

    html! {
        <Dialog title="Examples" onclose={onclose.clone()}>
            <ul class="examples">
                { for EXAMPLES.iter().map(|it| choice(it.title(), it.topic, Link::to_start(it.text))) }
                { for saved.map(|link| choice("Your last scenario", "Kept in this browser", link)) }
            </ul>
        </Dialog>
    }
}

#[derive(PartialEq, Properties)]
struct ShareProps {
    link: AttrValue,
    onclose: Callback<()>,
}

#[component]
fn Share(ShareProps { link, onclose }: &ShareProps) -> Html {
    let copied = use_state(|| false);
    use_effect_with((link.clone(), copied.setter()), |(link, copied)| {
        // The clipboard exists only on https and on this computer.
        if window().is_secure_context() {
            let (written, copied) =
                (window().navigator().clipboard().write_text(link), copied.clone());
            spawn_local(async move { copied.set(JsFuture::from(written).await.is_ok()) });
        }
    });
    let select_all = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <Dialog title="Share this moment" {onclose}>
            <div class="share">
                <p>{ "The link holds the whole scenario and the place you are at. Nothing is uploaded." }</p>
                <input readonly=true aria-label="Link" value={link} onfocus={select_all} />
                <p class="hint" role="status">
                    { if *copied { "Copied to the clipboard." } else { "Copy it from the field above." } }
                    { format!(" It has {} characters.", link.len()) }
                </p>
            </div>
        </Dialog>
    }
}
