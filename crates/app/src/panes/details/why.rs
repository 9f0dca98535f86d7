//! Why a DP triggered, was reported, or did neither.

use caravan_model::{bcsm::Dp, record::Subject};
use yew::prelude::*;

use crate::{
    panes::{inspector::remedy, reference},
    state::{BcsmScene, Breakpoint, Look, Msg, Store},
    widgets::{Icon, button, icon_button, marked, meaning, send},
};

/// The latest so many decisions are listed.
const MOST_REASONS: usize = 4;

pub fn why(store: &Store, scene: Option<&BcsmScene>, dp: Dp) -> Html {
    let reasons: Vec<_> = scene.iter().flat_map(|it| &it.reasons).filter(|it| it.1 == dp).collect();
    let is_met = scene.is_some_and(|it| it.path.iter().any(|step| step.1 == dp.into()));
    let is_armed = scene.is_some_and(|it| it.armed.iter().any(|armed| armed.0 == dp));
    let outcome = reasons.iter().rev().find_map(|(index, _, decision)| match decision.subject {
        Subject::Trigger { triggered: true, .. } => Some((*index, "It triggered.")),
        Subject::Trigger { .. } => Some((*index, "It did not trigger.")),
        _ => None,
    });
    let is_reported = reasons.iter().any(|it| matches!(it.2.subject, Subject::Event { .. }));
    let noun = scene.map_or("call", BcsmScene::noun);
    let verdict = match outcome {
        _ if is_reported => "It was reported.".into(),
        Some((_, verdict)) => verdict.into(),
        None if is_met => {
            let leg = if dp.model().is_for_calls() { " for that leg" } else { "" };
            format!("The {noun} passed it without a report, as it was not armed{leg}.")
        }
        None if is_armed => format!("It is armed, and the {noun} has not met it."),
        None if reasons.is_empty() => {
            format!("Nothing has armed it, and the {noun} has not met it.")
        }
        None => format!("It was disarmed before the {noun} met it."),
    };
    let (point, latest) = (Breakpoint::Dp(dp), reasons.len().saturating_sub(MOST_REASONS));
    let stop = button("Break here").icon(Icon::Stop).pressed(store.breakpoints.contains(&point));
    html! {
        <section class="why" aria-label={format!("Why at {dp}")}>
            <h2><span>{ dp.name() }</span>{ icon_button(Icon::Close, "Close the explanation").on(send(store, Look::Dp(None))) }</h2>
            { meaning(dp.name()) }
            <p>{ marked(&verdict, 1) }</p>
            { for reasons[latest..].iter().map(|it| reference(store, it.0)) }
            <div class="tools">
                { stop.on(send(store, Msg::ToggleBreakpoint(point))) }
                { for outcome.and_then(|it| remedy(store, it.0)) }
            </div>
        </section>
    }
}
