use caravan_scenario::lesson::{Question, Task};
use web_sys::HtmlElement;
use yew::prelude::*;

use super::{pointer::use_pointer, use_progress};
use crate::{
    browser::progress::Progress,
    state::{CourseMsg, Sitting, Store},
    widgets::{Icon, button, markdown, send},
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub sitting: Sitting,
}

#[component]
pub fn Lesson(Props { store, sitting }: &Props) -> Html {
    let (step, count, stage) = (sitting.step, sitting.lesson.step_count(), &sitting.stage);
    let done = sitting.is_last() && sitting.is_done();
    use_progress(store, Progress { done, step, ..Progress::default() });
    use_pointer(step, &sitting.targets);
    // A screen reader reads the new step, and Tab leads on from it.
    let words = use_node_ref();
    use_effect_with((stage.clone(), words.clone()), |(_, words)| {
        words.cast::<HtmlElement>().map(|it| it.focus());
    });
    let go = |step| send(store, CourseMsg::Step(step));
    let onwards = button(if sitting.is_last() { "Finish" } else { "Next" }).hint("Shortcut: N");
    let onward = sitting.onward().map(|it| send(store, it));
    let dots = (0..count).map(|it| html! { <i class={(it <= step).then_some("passed")} /> });
    html! {
        <>
            <div class="words" key={step}>
                <div class="say" ref={words} tabindex="0" role="group" aria-label={format!("Step {} of {count}", step + 1)}>
                    { markdown(&stage.say) }
                </div>
                if stage.question.is_some() || stage.task.is_some() {
                    <div class="work">
                        { for stage.question.as_ref().map(|it| question(store, sitting, it)) }
                        { for stage.task.as_ref().filter(|_| !sitting.is_asking()).map(|it| task(store, sitting, it)) }
                    </div>
                }
            </div>
            <div class="pace" key="pace">
                <div class="dots" aria-hidden="true">{ for dots }</div>
                <small>{ format!("Step {} of {count}", step + 1) }</small>
                <div>
                    { button("Back").enabled(step > 0).on(go(step.saturating_sub(1))) }
                    { onwards.class("onwards").enabled(onward.is_some()).on(onward.unwrap_or_default()) }
                </div>
            </div>
        </>
    }
}

fn question(store: &Store, sitting: &Sitting, question: &Question) -> Html {
    let choices = question.choices.iter().enumerate().map(|(index, choice)| {
        let is_chosen = sitting.choice == Some(index);
        let option = match (sitting.choice, choice.right) {
            (Some(_), true) => button("").icon(Icon::Check).class("choice good"),
            (Some(_), false) if is_chosen => button("").icon(Icon::Close).class("choice error"),
            _ => button("").class("choice"),
        };
        option
            .extra(markdown(&choice.text))
            .pressed(is_chosen)
            .on(send(store, CourseMsg::Choose(index)))
    });
    let chosen = sitting.choice.and_then(|it| question.choices.get(it));
    html! {
        <div class="prompt" role="group" aria-label="Predict">
            <b>{ "Predict" }</b>
            <div>
                { markdown(&question.text) }
                <div class="options">{ for choices }</div>
                <div role="status">
                    if let Some(choice) = chosen {
                        <span class="unseen">{ if choice.right { "Right." } else { "Wrong." } }</span>
                        { markdown(&choice.reply) }
                    }
                </div>
            </div>
        </div>
    }
}

fn task(store: &Store, sitting: &Sitting, task: &Task) -> Html {
    let is_met = sitting.is_met;
    let words = task.done.as_ref().filter(|_| is_met).unwrap_or(&task.text);
    html! {
        <div class={classes!("prompt", is_met.then_some("good"))} role="status" aria-label="Task">
            <b>{ if is_met { "Done" } else { "Your turn" } }</b>
            <div>
                { markdown(words) }
                if !is_met {
                    <div class="options">
                        { button("Show me").on(send(store, CourseMsg::ShowMe)) }
                        { button("Restart the step").class("quiet").on(send(store, CourseMsg::Step(sitting.step))) }
                    </div>
                }
            </div>
        </div>
    }
}
