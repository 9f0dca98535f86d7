use yew::prelude::*;

use crate::{
    browser,
    icon::Icon,
    panes::{BcsmPane, Editor, Header, Inspector, LadderPane, People, Transport},
    state::{Msg, Notice, Store},
};

/// A wide screen shows the ladder and the states always, beside the people or the text. A narrow
/// one shows one view at a time.
#[derive(Clone, Copy, PartialEq)]
enum View {
    People,
    Ladder,
    States,
    Text,
}

impl View {
    fn row(self) -> (&'static str, &'static str, Icon) {
        match self {
            Self::People => ("people", "People", Icon::Mobile),
            Self::Ladder => ("ladder", "Flows", Icon::Ladder),
            Self::States => ("states", "States", Icon::States),
            Self::Text => ("text", "Scenario text", Icon::Text),
        }
    }
}

#[component]
pub fn App() -> Html {
    let store = use_reducer_eq(browser::first_state);
    let view = use_state(|| View::Ladder);
    browser::use_address_bar(&store);
    browser::use_clock(&store);
    browser::use_shortcuts(&store);
    use_effect_with((store.is_valid(), view.setter()), |(valid, view)| {
        if !valid {
            view.set(View::Text);
        }
    });

    let editing = *view == View::Text;
    let tab = |to: View, pressed: bool| {
        let ((_, label, icon), view) = (to.row(), view.clone());
        html! { <button aria-pressed={pressed.to_string()} onclick={move |_| view.set(to)}>{ icon.html() }{ label }</button> }
    };
    let views = [View::People, View::Ladder, View::States, View::Text];
    html! {
        <ContextProvider<Store> context={store.clone()}>
            <div class="app" data-view={view.row().0} style={format!("--beat: {:.0}ms", store.beat())}>
                <Header />
                { notice(&store) }
                <main>
                    <section class="side" aria-label="Scenario">
                        <div class="bar tabs">{ tab(View::People, !editing) }{ tab(View::Text, editing) }</div>
                        if editing { <Editor /> } else { <People /> }
                    </section>
                    <LadderPane revealed={*view == View::Ladder} />
                    <aside aria-label="Details"><BcsmPane /><Inspector /></aside>
                </main>
                <Transport />
                <nav class="views" aria-label="Views">{ for views.map(|it| tab(it, *view == it)) }</nav>
            </div>
        </ContextProvider<Store>>
    }
}

fn notice(store: &Store) -> Html {
    let (text, class, role) = match &store.notice {
        None => return html! {},
        Some(Notice::Information(text)) => (text, "notice", "status"),
        Some(Notice::Problem(text)) => (text, "notice problem", "alert"),
    };
    let store = store.clone();
    html! {
        <div {class} {role}>
            <p>{ text }</p>
            <button class="quiet square" aria-label="Dismiss" onclick={move |_| store.dispatch(Msg::Notify(None))}>
                { Icon::Close.html() }
            </button>
        </div>
    }
}
