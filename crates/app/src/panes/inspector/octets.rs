//! A flow's field tree beside its hex. Pointing at either highlights the other.

use caravan_wire::Field;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::{
    browser::assets,
    state::{Shared, Trace},
    widgets::{hint, text::breakable, titled},
};

/// More than any real message has. Pasted hex can be far longer.
const MOST: usize = 4096;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub trace: Shared<Trace>,
    pub record: usize,
}

/// Scrolls one half, and never the inspector around it, to its first element that matches.
fn reveal(half: &NodeRef, selector: &str) -> Option<()> {
    let half = half.cast::<HtmlElement>()?;
    let target = half.query_selector(selector).ok()??.dyn_into::<HtmlElement>().ok()?;
    let top = target.offset_top() - half.scroll_top();
    if top < 0 || top + target.offset_height() > half.client_height() {
        half.set_scroll_top(target.offset_top() - half.client_height() / 3);
    }
    Some(())
}

fn innermost(fields: &[Field], octet: usize) -> Option<usize> {
    let holders = fields.iter().enumerate().filter(|(_, it)| it.range.contains(&octet));
    holders.max_by_key(|(_, it)| it.depth).map(|(index, _)| index)
}

#[component]
pub fn Octets(Props { trace, record }: &Props) -> Html {
    let flow = assets::use_whole().then(|| (trace.clone(), *record));
    let dissection = use_memo(flow, |flow| flow.as_ref().and_then(|it| it.0.dissect(it.1)));
    // A field, and whether it was picked in the hex.
    let chosen = use_state_eq(|| None::<(usize, bool)>);
    let (tree, hex) = (use_node_ref(), use_node_ref());
    let halves = (tree.clone(), hex.clone());
    use_effect_with((*chosen, dissection.is_some()), move |(chosen, _)| {
        match chosen {
            Some((_, true)) => reveal(&halves.0, ".lit"),
            Some((_, false)) => reveal(&halves.1, ".lit"),
            None => reveal(&halves.0, ".own").and(reveal(&halves.1, ".own")),
        };
    });
    let Some(message) = &*dissection else {
        let words = "So late in a run, octets are shown once it has been exported as pcap.";
        return html! { if *record >= Trace::MOST_DISSECTED { { hint(words) } } };
    };
    let index = chosen.map(|it| it.0);
    let lit = index.and_then(|it| message.fields.get(it)).map_or(0..0, |it| it.range.clone());
    let fields = message.fields.iter().enumerate().take(MOST).map(|(at, field)| {
        let class = classes!(
            (index == Some(at)).then_some("lit"),
            message.flow.contains(&field.range.start).then_some("own"),
        );
        let setter = chosen.setter();
        let choose = Callback::from(move |()| setter.set(Some((at, false))));
        html! {
            <li {class} style={format!("--depth: {}", field.depth)} onpointerdown={choose.reform(|_| ())} onmousemove={choose.reform(|_| ())}>
                { breakable(&field.name) }{ " " }<span class="value">{ &field.value }</span>
                if let Some(warning) = &field.warning { <small>{ warning }</small> }
            </li>
        }
    });
    let octets = message.octets.iter().enumerate().take(MOST).map(|(at, octet)| {
        let class =
            classes!(lit.contains(&at).then_some("lit"), message.flow.contains(&at).then_some("own"));
        let (setter, dissection) = (chosen.setter(), dissection.clone());
        let choose = Callback::from(move |()| {
            let field = dissection.as_ref().as_ref().and_then(|it| innermost(&it.fields, at));
            setter.set(field.map(|it| (it, true)));
        });
        html! { <span {class} onpointerdown={choose.reform(|_| ())} onmousemove={choose.reform(|_| ())}>{ format!("{octet:02x} ") }</span> }
    });
    let (setter, last) = (chosen.setter(), message.fields.len().min(MOST).saturating_sub(1));
    let onkeydown = move |event: KeyboardEvent| {
        let next = match event.key().as_str() {
            "ArrowDown" => index.map_or(0, |it| last.min(it + 1)),
            "ArrowUp" => index.map_or(0, |it| it.saturating_sub(1)),
            _ => return,
        };
        event.prevent_default();
        setter.set(Some((next, true)));
    };
    let halves = html! {
        <div class="octets">
            <ul ref={tree} aria-label="Fields" tabindex="0" {onkeydown}>{ for fields }</ul>
            <div ref={hex} class="hex" role="group" aria-label="Hex" tabindex="0">{ for octets }</div>
        </div>
    };
    let cut = (message.octets.len() > MOST).then(|| hint(&format!("The first {MOST} are shown.")));
    titled(&format!("{} octets", message.octets.len()), [halves].into_iter().chain(cut).collect())
}
