//! The selected record: what it is, why it happened, its elements and what follows from it.

mod elements;
mod octets;
mod summary;

use caravan_model::{
    csi::CsiKind,
    record::{Body, Record, Subject},
};
use yew::prelude::*;

use super::{notes::NoteEditor, reference};
use crate::{
    state::{Breakpoint, Log, Look, Msg, Store},
    widgets::{Icon, block, button, chip, empty, send, titled},
};

/// How far from a record its neighbours in cause and effect are looked for.
const HORIZON: usize = 400;

pub fn inspector(store: &Store) -> Html {
    let records = &store.trace.records;
    let content = match store.selected().and_then(|index| Some((index, records.get(index)?))) {
        None => empty("", "Select a row of the ladder to see what it means, and why it happened."),
        Some((index, record)) => {
            let causes = causes(records, index);
            let references = |all: &[usize]| all.iter().map(|it| reference(store, *it)).collect();
            let remedy = [index].iter().chain(causes.first()).find_map(|it| remedy(store, *it));
            html! {
                <article key={index}>
                    { summary::summary(record) }
                    { origin(store, index) }
                    { block("tools", html! { <>{ tools(store, index, record) }{ for remedy }</> }) }
                    { titled("Because", references(&causes)) }
                    { titled("Elements", elements::elements(&record.body).into_iter().collect()) }
                    if matches!(record.body, Body::Flow(_)) { <octets::Octets trace={store.trace.clone()} record={index} /> }
                    { titled("Leads to", references(&consequences(records, index))) }
                </article>
            }
        }
    };
    html! { <section class="inspector" aria-label="Inspector" tabindex="0">{ content }</section> }
}

/// Where in a capture a record comes from.
fn origin(store: &Store, index: usize) -> Html {
    let (is_inferred, frame) = (store.trace.is_inferred(index), store.trace.frame(index));
    html! {
        if is_inferred || frame.is_some() {
            <p class="hint">
                if is_inferred { { chip("", "inferred".into(), "Worked out from the messages") }{ " " } }
                if let Some(frame) = frame { { format!("From frame {frame}") } }
            </p>
        }
    }
}

fn tools(store: &Store, index: usize, record: &Record) -> Html {
    let expect = button("Expect").icon(Icon::Check).hint("Check in every run that this happens");
    let stop = Breakpoint::near(record).map(|point| {
        let stop = button("Break here").icon(Icon::Stop).hint(format!("Stop playing at {point}"));
        stop.pressed(store.breakpoints.contains(&point))
            .on(send(store, Msg::ToggleBreakpoint(point)))
    });
    let expect = expect.enabled(store.is_valid()).on(send(store, Msg::Expect(index)));
    let is_own = !store.shows_capture();
    html! { <>if is_own { { expect } }{ for stop }if is_own { <NoteEditor {store} record={index} /> }</> }
}

/// The button that opens the form behind a decision: the rule that ran, or the CSI.
pub(super) fn remedy(store: &Store, index: usize) -> Option<Html> {
    if store.shows_capture() {
        return None;
    }
    let Body::Decision(decision) = &store.trace.records.get(index)?.body else { return None };
    let (words, path) = match &decision.subject {
        Subject::Rule { service, rule, .. } => {
            let words = rule.map_or(format!("Edit {service}"), |it| format!("Edit rule {it}"));
            let path = ["services".into(), service.to_string()].into_iter();
            (words, path.chain(rule.map(|it| it.saturating_sub(1).to_string())).collect())
        }
        // It is the network's, and not a subscriber's.
        Subject::Trigger { csi: Some(CsiKind::N), .. } => {
            ("Edit the N-CSI".into(), vec!["networks".into()])
        }
        Subject::Trigger { csi, .. } => {
            let served = store.trace.bcsm(decision.bcsm?, usize::MAX)?.latest.served.as_ref()?;
            let is_line = store.trace.network.lines.iter().any(|it| it.0 == *served);
            let csi = csi.map_or("CSIs".into(), |it| it.to_string());
            let section = if is_line { "lines" } else { "subscribers" };
            (format!("Edit the {csi} of {served}"), vec![section.into(), served.to_string()])
        }
        _ => return None,
    };
    Some(button(words).icon(Icon::Edit).on(send(store, Look::Form(path))))
}

/// The nearest first: the decision that led to a record, what that reacted to, and the step or
/// timer with which it all began.
fn causes(records: &Log<Record>, index: usize) -> Vec<usize> {
    let cause_of = |index: &usize| Some(records.get(*index)?.because? as usize);
    let Some(cause) = cause_of(&index) else { return Vec::new() };
    let explains = |at: &usize| {
        cause_of(at) == Some(cause)
            && matches!(&records[*at].body, Body::Decision(decision) if matches!(
                decision.subject,
                Subject::Rule { .. } | Subject::Event { .. } | Subject::Trigger { triggered: true, .. }
            ))
    };
    let decision = (cause..index).rev().take(HORIZON).find(explains);
    let mut earlier = std::iter::successors(Some(cause), cause_of).take(HORIZON);
    let origin = earlier.find(|it| matches!(records[*it].body, Body::Step(_) | Body::Timer(_)));
    decision.into_iter().chain([cause]).chain(origin.filter(|it| *it != cause)).collect()
}

fn consequences(records: &Log<Record>, index: usize) -> Vec<usize> {
    let later = (index + 1..records.len()).take(HORIZON);
    later.filter(|it| records[*it].because == u32::try_from(index).ok()).collect()
}
