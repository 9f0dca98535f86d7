use yew::prelude::*;

use crate::{
    browser::{Preferences, SHORTCUTS},
    state::{Look, Store},
    widgets::{Icon, block, button, checkbox, select, send, titled},
};

/// The class that draws each sign of the ladder, and its meaning.
const SIGNS: [(&str, &str); 6] = [
    ("sign met", "A DP triggers, or is reported"),
    ("sign missed", "A CSI does not trigger"),
    ("sign pill", "The state that a flow leads to"),
    ("sign dialogue", "A CAP dialogue is open"),
    ("sign waiting", "The call waits for the gsmSCF"),
    ("sign timer", "A timer runs"),
];

pub fn help(store: &Store, preferences: &Preferences, prefer: &Callback<Preferences>) -> Html {
    let line = |sign: Html, meaning: &str| html! { <div class="shortcut"><span>{ sign }</span>{ meaning }</div> };
    let groups = SHORTCUTS.map(|(title, shortcuts)| {
        let lines = shortcuts.iter().map(|(keys, meaning)| {
            line(keys.split(' ').map(|key| html! { <kbd>{ key }</kbd> }).collect(), meaning)
        });
        titled(title, lines.collect())
    });
    let signs = SIGNS.map(|(class, meaning)| line(html! { <i {class} /> }, meaning));
    let themes = [("", "Theme of the system"), ("light", "Light theme"), ("dark", "Dark theme")];
    let current = preferences.clone();
    let set_theme = prefer.reform(move |theme| Preferences { theme, ..current.clone() });
    let sound = store.view.sound;
    html! {
        <div class="sheet">
            <p>{ "Call from a telephone under People, and watch the flows. Select one to see why it was sent. \
                  Go back in time and act there to try another course." }</p>
            <div class="settings">
                { button("Reference").icon(Icon::Book).hint("What each term means").on(send(store, Look::Explain(String::new()))) }
                { button("Take the tour").icon(Icon::Play).on(send(store, Look::Tour(Some(0)))) }
                { button("Present").icon(Icon::Screen).hint("Large type, for a class").on(send(store, Look::Present(true))) }
                { select("Theme", &preferences.theme, themes.map(|it| (it.0.into(), it.1.into())).into(), set_theme) }
                { checkbox("Tones and spoken announcements", "", sound, send(store, Look::Sound(!sound))) }
            </div>
            { block("shortcuts", groups.into_iter().chain([titled("Signs in the ladder", signs.into())]).collect()) }
        </div>
    }
}
