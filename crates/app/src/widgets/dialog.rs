use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::Icon;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub onclose: Callback<()>,
    pub children: Html,
}

/// A modal that is open for as long as it is mounted.
#[component]
pub fn Dialog(Props { title, onclose, children }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    let close = {
        let node = node.clone();
        move |_| node.cast::<HtmlDialogElement>().into_iter().for_each(|dialog| dialog.close())
    };
    html! {
        <dialog ref={node} aria-label={title} onclose={onclose.reform(|_| ())}>
            <h2>{ title }</h2>
            { children.clone() }
            <button class="quiet square close" aria-label="Close" onclick={close}>{ Icon::Close.html() }</button>
        </dialog>
    }
}
