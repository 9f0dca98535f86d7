//! The Explore dialog. It stays mounted, so a search and its result outlast closing it.

mod coverage;
mod result;
mod setup;

use setup::Setup;
use yew::prelude::*;

use crate::{
    browser::explorer::{Exploration, use_explorer},
    panes::StoreProps,
    state::{Dialog, Look, Msg},
    widgets::{self, button, hint, send},
};

#[component]
pub fn Explore(StoreProps { store }: &StoreProps) -> Html {
    let (explorer, setup) = (use_explorer(), use_state(Setup::default));
    let (is_open, readier) = (store.view.dialog == Some(Dialog::Explore), explorer.clone());
    use_effect_with(is_open, move |is_open| readier.stand_by(*is_open));
    if !is_open {
        return html! {};
    }
    let onsubmit = {
        let (explorer, store, setup) = (explorer.clone(), store.clone(), setup.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            // Playing behind the dialog would only slow the search.
            store.dispatch(Msg::Play(false));
            explorer.start(&store, setup.options());
        }
    };
    let (canceller, latest) = (explorer.clone(), explorer.latest.borrow());
    html! {
        <widgets::Dialog title="Explore" onclose={send(store, Look::Dialog(None))}>
            <div class="sheet exploring">
                <form {onsubmit}>
                    <div class="settings">
                        <p>{ "Try every way that the first call can go, and find those that break a service." }</p>
                        if latest.as_ref().is_some_and(Exploration::is_running) {
                            { button("Cancel").on(Callback::from(move |()| canceller.cancel())) }
                        }
                        <button class="primary" disabled={!store.is_valid()}>{ "Start" }</button>
                    </div>
                    if !store.is_valid() { { hint("The scenario has a mistake. Mend it under Text first.") } }
                    <details class="more" open={latest.is_none()}>
                        <summary>{ "Branches and bounds" }</summary>
                        { setup::fields(&setup) }
                    </details>
                </form>
                <div role="status">{ for latest.as_ref().map(result::verdict) }</div>
                { for latest.as_ref().map(|it| result::result(store, &explorer, it)) }
            </div>
        </widgets::Dialog>
    }
}
