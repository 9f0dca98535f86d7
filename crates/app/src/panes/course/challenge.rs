use yew::prelude::*;

use super::use_progress;
use crate::{
    browser::progress::Progress,
    state::{CourseMsg, Dialog, Look, Repair, Store},
    widgets::{button, markdown, send, text::counted},
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub repair: Repair,
}

fn prompt(class: &'static str, label: String, content: Html) -> Html {
    html! { <div class={classes!("prompt", class)}><b>{ label }</b><div>{ content }</div></div> }
}

#[component]
pub fn Challenge(Props { store, repair }: &Props) -> Html {
    let (challenge, text) = (&repair.challenge, store.document.text.to_string());
    let given = use_memo((), |()| challenge.given().unwrap_or_default());
    // Another challenge may have the same title, so what it began with must agree too.
    let earlier = use_memo((), |()| {
        let attempt = Progress::of(challenge.title.as_deref().unwrap_or_default()).attempt;
        attempt.filter(|it| it.0 == *given && text == *given).map(|it| it.1)
    });
    let resume = earlier.as_ref().clone().map(|it| send(store, CourseMsg::Resume(Some(it))));
    use_effect_with((), move |()| resume.iter().for_each(|it| it.emit(())));
    let is_mended = repair.failures == Some(0) && !repair.gave_up;
    let attempt = (text != *given && !repair.gave_up).then(|| (given.to_string(), text));
    use_progress(store, Progress { done: is_mended, attempt, ..Progress::default() });

    let explanation = markdown(challenge.explanation.as_deref().unwrap_or("The test passes."));
    let hints = challenge.hints.iter().take(repair.hints).enumerate().rev();
    let hints = hints.map(|(at, it)| prompt("", format!("Hint {}", at + 1), markdown(it)));
    let news = match repair.failures {
        _ if repair.gave_up => prompt("", "Solution".into(), explanation),
        Some(0) => prompt("good", "Mended".into(), explanation),
        Some(count) => {
            let words =
                format!("The test still finds {}. See Expectations.", counted(count, "fault"));
            prompt("error", "Not yet".into(), words.into())
        }
        None if repair.hints > 0 => html! {},
        None => {
            let words =
                "Find the cause in the ladder, mend it under Build or Text, and test your fix.";
            prompt("", "Your turn".into(), words.into())
        }
    };
    let is_over = is_mended || repair.gave_up;
    let (help, message) = match challenge.hints.len().saturating_sub(repair.hints) {
        0 => ("Show the solution".into(), CourseMsg::ShowMe),
        _ => (format!("Hint {} of {}", repair.hints + 1, challenge.hints.len()), CourseMsg::Hint),
    };
    let (onwards, action) = match is_over {
        true => ("More challenges", send(store, Look::Dialog(Some(Dialog::Learn)))),
        false => ("Test my fix", send(store, CourseMsg::Test)),
    };
    html! {
        <>
            <div class="words">
                <div class="say" tabindex="0" role="group" aria-label="Complaint">{ markdown(&challenge.complaint) }</div>
                <div class="work" role="status" tabindex="0">{ news }{ for hints.filter(|_| !is_over) }</div>
            </div>
            <div class="pace">
                <div>
                    { button("Start again").class("quiet").on(send(store, CourseMsg::Resume(None))) }
                    if !is_over { { button(help).on(send(store, message)) } }
                </div>
                { button(onwards).class("onwards").enabled(is_over || store.is_valid()).on(action) }
            </div>
        </>
    }
}
