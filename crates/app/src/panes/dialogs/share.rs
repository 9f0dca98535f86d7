use gloo::utils::window;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::embedding_of;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: AttrValue,
    pub title: AttrValue,
}

/// The link is that of the moment at which the dialog opened, though the run may play on.
#[component]
pub fn Share(props: &Props) -> Html {
    let (link, copied) = (use_memo((), |()| props.link.clone()), use_state(|| false));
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
        <div class="sheet sharing">
            <p>{ "The link holds the whole scenario and the place you are at. Nothing is uploaded." }</p>
            <input readonly=true aria-label="Link" value={&*link} onfocus={select_all} />
            <p class="hint" role="status">
                { if *copied { "Copied to the clipboard." } else { "Copy it from the field above." } }
                { format!(" It has {} characters.", link.len()) }
            </p>
            <p>{ "To play it inside a page of your own, paste this there." }</p>
            <input readonly=true aria-label="HTML to embed it" value={embedding_of(&link, &props.title)} onfocus={select_all} />
        </div>
    }
}
