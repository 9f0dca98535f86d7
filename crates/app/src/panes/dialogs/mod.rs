mod export;
mod help;
mod reference;
mod scenarios;
mod share;

use yew::prelude::*;

use crate::{
    browser::{self, Preferences},
    state::{Dialog, Look, Store},
    widgets::{self, send},
};

const DOWNLOAD_REFUSED: &str = "The browser refused the download.";

pub fn dialog(store: &Store, preferences: &Preferences, prefer: &Callback<Preferences>) -> Html {
    let (title, content) = match store.view.dialog {
        // The explorer draws its own, as it outlives it.
        None | Some(Dialog::Explore) => return html! {},
        Some(Dialog::Scenarios) => ("Scenarios", html! { <scenarios::Scenarios {store} /> }),
        Some(Dialog::Share) => (
            "Share this moment",
            html! { <share::Share link={browser::link_to(store)} title={store.trace.title().to_owned()} /> },
        ),
        Some(Dialog::Learn) => ("Learn CAMEL", html! { <super::course::Catalogue {store} /> }),
        Some(Dialog::Export) => ("Export a diagram", html! { <export::Export {store} /> }),
        Some(Dialog::Help) => ("Help and shortcuts", help::help(store, preferences, prefer)),
        Some(Dialog::Reference) => ("Reference", html! { <reference::Reference {store} /> }),
    };
    html! { <widgets::Dialog {title} onclose={send(store, Look::Dialog(None))}>{ content }</widgets::Dialog> }
}
