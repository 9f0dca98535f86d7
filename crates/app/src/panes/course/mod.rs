//! The strip in which a lesson or a challenge speaks to the learner.

mod catalogue;
mod challenge;
mod lesson;
mod pointer;

pub use catalogue::Catalogue;
use yew::prelude::*;

use crate::{
    browser::progress::Progress,
    state::{CourseMsg, Msg, Store, Undertaking},
    widgets::{Icon, button, icon_button, send},
};

pub fn course(store: &Store) -> Html {
    let Some(course) = &store.course else { return invitation(store) };
    let (label, content) = match &course.task {
        Undertaking::Lesson(sitting) => (
            "Lesson",
            html! { <lesson::Lesson key={store.opening} {store} sitting={sitting.clone()} /> },
        ),
        Undertaking::Challenge(repair) => (
            "Challenge",
            html! { <challenge::Challenge key={store.opening} {store} repair={repair.clone()} /> },
        ),
    };
    let noun = label.to_lowercase();
    html! {
        <section class="course" aria-label={label}>
            <>{ content }</>
            <div class="exits">
                { icon_button(Icon::Edit, format!("Edit this {noun}")).on(send(store, CourseMsg::EditSource)) }
                { icon_button(Icon::Close, format!("Leave the {noun}")).on(send(store, CourseMsg::Leave)) }
            </div>
        </section>
    }
}

/// For whoever is writing one.
fn invitation(store: &Store) -> Html {
    html! {
        if store.trace.teaches() {
            <section class="tour" aria-label="Authoring">
                <p>{ "You are editing a lesson or challenge. Whoever opens its shared link takes it." }</p>
                { button("Try it").class("onwards").enabled(store.is_valid()).on(send(store, CourseMsg::Begin)) }
            </section>
        }
    }
}

/// Stores the learner's progress whenever it changes, and says once if that fails.
#[hook]
fn use_progress(store: &Store, progress: Progress) {
    let title = store.course.as_ref().map(|it| it.title().to_owned()).unwrap_or_default();
    let (dispatcher, has_failed) = (store.dispatcher(), use_mut_ref(|| false));
    use_effect_with((title, progress), move |(title, progress)| {
        if !progress.clone().keep(title) && !has_failed.replace(true) {
            let words = "Your progress is not kept: this browser's storage is full or blocked.";
            dispatcher.dispatch(Msg::problem(words.into()));
        }
    });
}
