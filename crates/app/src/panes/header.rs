use yew::prelude::*;

use crate::{
    browser::{self, assets, library::Saving},
    state::{CaptureMsg, Dialog, Look, Msg, Store},
    widgets::{Icon, button, icon_button, send},
};

pub fn header(store: &Store, saving: Saving) -> Html {
    if store.view.presenting {
        return html! {
            <header>
                <div class="title"><h1>{ store.trace.title() }</h1></div>
                { button("Stop presenting").name("Stop presenting").extra(html! { <kbd class="wide-only">{ "Esc" }</kbd> }).class("quiet").on(send(store, Look::Present(false))) }
            </header>
        };
    }
    if store.view.embedded {
        return html! {
            <header>
                <div class="title"><h1>{ store.trace.title() }</h1></div>
                <a href={browser::link_to(store)} target="_blank" rel="noopener">{ "Open in Caravan" }</a>
            </header>
        };
    }
    let open = |dialog| send(store, Look::Dialog(Some(dialog)));
    let is_scenario = !store.shows_capture();
    let (class, status) = match saving {
        _ if !is_scenario => ("", ""),
        Saving::NotOwn => ("", ""),
        _ if saving.is_failure() => ("error", "Not saved"),
        _ => ("wide-only", "Saved"),
    };
    let sound = store.view.sound;
    html! {
        <header>
            <span class="brand"><img src={assets::address("icon.svg")} alt="" width="26" height="26" /><span class="wide-only">{ "Caravan" }</span></span>
            { button("Scenarios").extra(Icon::Chevron.html()).class("quiet").hint("Examples, your own work and files").on(open(Dialog::Scenarios)) }
            { button("Learn").name("Learn").icon(Icon::Learn).class("quiet folding").hint("Lessons and challenges").on(open(Dialog::Learn)) }
            if is_scenario && store.import.is_some() { { button("Capture").class("quiet wide-only").hint("Back to its dialogues").on(send(store, CaptureMsg::Browse)) } }
            <div class="title">
                <h1>{ store.trace.title() }</h1>
                <span class={classes!("saving", class)}>{ status }</span>
            </div>
            { icon_button(Icon::Undo, "Undo").enabled(is_scenario && store.history.can_undo()).on(send(store, Msg::Undo)) }
            { icon_button(Icon::Redo, "Redo").class("quiet square redo").enabled(is_scenario && store.history.can_redo()).on(send(store, Msg::Redo)) }
            { icon_button(Icon::Sound, "Tones and announcements").class("quiet square wide-only").pressed(sound).on(send(store, Look::Sound(!sound))) }
            { icon_button(Icon::Help, "Help and shortcuts").on(open(Dialog::Help)) }
            { button("Export").name("Export").icon(Icon::Download).class("folding").hint("The ladder or the BCSM, as a file or on paper").on(open(Dialog::Export)) }
            { button("Explore").name("Explore").icon(Icon::Branches).class("folding").hint("Try every way that the call can go").enabled(is_scenario).on(open(Dialog::Explore)) }
            { button("Share").name("Share").icon(Icon::Link).class("primary share").enabled(is_scenario).on(open(Dialog::Share)) }
        </header>
    }
}
