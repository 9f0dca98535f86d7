use caravan_diagram::reference::Glossary;
use yew::prelude::*;

use crate::{
    browser::{self, Preferences},
    form::PARTIES,
    panes,
    state::{Look, Pane, Side, Store},
    widgets::{Edge, Icon, Splitter, Terms, button, send, use_fetched},
};

/// A narrow screen shows one of these at a time.
const PANES: [(Pane, &str, &str, Icon); 3] = [
    (Pane::Side, "side", "Scenario", Icon::Mobile),
    (Pane::Flows, "flows", "Flows", Icon::Ladder),
    (Pane::Details, "details", "Details", Icon::States),
];

const SIDES: [(Side, &str, &str); 4] = [
    (Side::People, "People", "Telephones, and faults in the network"),
    (Side::Build, "Build", "Subscribers, services and networks, as forms"),
    (Side::Steps, "Steps", "What has been done, in order"),
    (Side::Text, "Text", "The whole scenario as YAML"),
];

#[component]
pub fn App() -> Html {
    let store = use_reducer_eq(browser::first_state);
    let saving = browser::use_address_bar(&store);
    let (preferences, prefer) = browser::use_preferences();
    browser::use_clock(&store);
    browser::use_shortcuts(&store);
    browser::use_drop_and_paste(&store);
    browser::use_sound(&store);
    browser::diagrams::use_print_layout(&store);
    let glossary = use_fetched("reference/terms.txt", Glossary::new, store.view.dialog.is_some());

    let splitter = |label, edge, size: fn(&mut Preferences) -> &mut i32| {
        let current = preferences.clone();
        let onresize = prefer.reform(move |to| {
            let mut changed = current.clone();
            *size(&mut changed) = to;
            changed
        });
        html! { <Splitter {label} {edge} size={*size(&mut preferences.clone())} {onresize} /> }
    };
    let is_bench = !store.shows_capture() && matches!(store.view.side, Side::Build | Side::Text);
    let Preferences { people, bench, details, picture, drawer, .. } = preferences;
    let style = format!(
        "--beat: {:.0}ms; --side: {}px; --details: {details}px; --picture: {picture}px; --drawer: {drawer}px",
        store.beat(),
        if is_bench { bench } else { people },
    );
    let shown = PANES.iter().find(|it| it.0 == store.view.pane).map(|it| it.1);
    let views = PANES.map(|(pane, _, label, icon)| {
        button(label).icon(icon).pressed(store.view.pane == pane).on(send(&store, Look::Pane(pane)))
    });
    let parties = store.trace.network.parties().take(100);
    html! {
        <ContextProvider<Terms> context={glossary.ready()}>
        <div class="app" data-pane={shown} data-captured={store.shows_capture().then_some("")} {style}
            data-tour={panes::tour_target(&store.view)} data-presenting={store.view.presenting.then_some("")}
            data-embedded={store.view.embedded.then_some("")} data-asking={store.sitting().filter(|it| it.is_asking()).map(|_| "")}>
            { panes::header(&store, saving) }
            <panes::Tour store={&store} preferences={preferences.clone()} prefer={&prefer} />
            { panes::course(&store) }
            <main>
                <section class="side" aria-label="Scenario">
                    if store.shows_capture() { <panes::Capture store={store.clone()} /> } else { { side(&store) } }
                    { splitter("Width of the scenario pane", Edge::Right, if is_bench { |it| &mut it.bench } else { |it| &mut it.people }) }
                </section>
                <div class="flows">
                    { panes::flows(&store) }
                    { panes::drawer(&store, splitter("Height of the drawer", Edge::Top, |it| &mut it.drawer)) }
                </div>
                <section class="details" aria-label="Details">
                    { splitter("Width of the details pane", Edge::Left, |it| &mut it.details) }
                    if store.shows_capture() { <p class="inference">{ "States, armed events and timers are inferred." }</p> }
                    { panes::details(&store, splitter("Height of the picture", Edge::Bottom, |it| &mut it.picture)) }
                    { panes::explanation(&store).unwrap_or_else(|| panes::inspector(&store)) }
                </section>
                { panes::notice(&store) }
                <panes::Tip store={&store} />
            </main>
            <panes::Narration store={&store} />
            { panes::transport(&store) }
            <nav class="views" aria-label="Views">{ for views }</nav>
            { panes::dialog(&store, &preferences, &prefer) }
            <panes::Explore store={&store} />
            <datalist id={PARTIES}>{ for parties.map(|it| html! { <option value={it.0.to_string()} /> }) }</datalist>
        </div>
        </ContextProvider<Terms>>
    }
}

fn side(store: &Store) -> Html {
    let tabs = SIDES.map(|(side, label, hint)| {
        let mut tab = button(label).hint(hint).pressed(store.view.side == side);
        if side == Side::Text && !store.is_valid() {
            tab = tab.extra(Icon::Alert.html()).class("error").hint("The scenario has a mistake");
        }
        tab.on(send(store, Look::Side(side)))
    });
    html! {
        <>
            <div class="bar tabs">{ for tabs }</div>
            { match store.view.side {
                Side::People => html! { <panes::People {store} /> },
                Side::Build => panes::build(store),
                Side::Steps => html! { <panes::Steps {store} /> },
                Side::Text => html! { <panes::Editor {store} /> },
            } }
        </>
    }
}
