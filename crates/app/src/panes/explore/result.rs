//! How a search is going, and what it has found.

use caravan_explore::{Branch, Finding, Limit, Report};
use caravan_scenario::link::Link;
use yew::prelude::*;

use super::coverage::coverage;
use crate::{
    browser::explorer::{Exploration, Explorer},
    panes::{LONGEST_LIST, cut_short},
    state::{Msg, Store},
    widgets::{
        Icon, button, relay, send,
        text::{counted, with_code},
        titled,
    },
};

/// It leaves out the running counts, which a screen reader would keep announcing.
pub fn verdict(exploration: &Exploration) -> Html {
    let (class, headline, detail) = match (&exploration.problem, &exploration.report) {
        (Some(problem), _) => ("error", "Exploring failed".into(), format!("Reason: {problem}")),
        (_, Some(report)) => {
            let (class, found) = match (report.findings.len(), report.complete) {
                (0, true) => ("good", "No findings".into()),
                (0, false) => ("warning", "No findings so far".into()),
                (count, _) => ("error", counted(count, "finding")),
            };
            let not = if report.complete { "" } else { "not " };
            (class, format!("{found}. The search is {not}complete."), extent(exploration, report))
        }
        _ if exploration.is_running() => ("", "Exploring…".into(), String::new()),
        _ => ("warning", "Cancelled before the search began.".into(), String::new()),
    };
    html! {
        <p class={classes!("verdict", class)}><strong>{ headline }</strong>{ with_code(&detail) }</p>
    }
}

fn extent(Exploration { options, is_cancelled, .. }: &Exploration, report: &Report) -> String {
    let states = counted(report.states, "state");
    match report.limit {
        _ if report.complete => format!(
            "It tried all {states} within its bounds: {} of {} branches, surprises {}, replies {}, \
             calls {}.",
            options.branches.len(),
            Branch::ALL.len(),
            options.surprises,
            options.replies,
            options.calls
        ),
        _ if *is_cancelled => format!("You cancelled it after {states}."),
        Some(Limit::Depth) => format!(
            "It tried {states}, but a call goes on after {}. Raise Depth, unless the service lets \
             a call last for ever.",
            counted(options.max_depth, "choice")
        ),
        _ => format!("It stopped at {states}. Raise States, or lower Surprises."),
    }
}

pub fn result(store: &Store, explorer: &Explorer, exploration: &Exploration) -> Html {
    let is_current = *exploration.source.text == *store.document.text;
    html! {
        <>
            if !is_current {
                <div class="settings">
                    <p>{ format!("This search is of “{}” as it was then, not of what is open now.", exploration.title) }</p>
                    { button("Open what was explored").on(send(store, Msg::Choose(exploration.source.clone()))) }
                </div>
            }
            if exploration.is_running() { { progress(exploration) } }
            if let Some(report) = &exploration.report {
                { findings(store, &report.findings) }
                { coverage(store, &report.coverage, is_current) }
                { suite(explorer, report.outcomes, exploration.is_packing) }
            }
        </>
    }
}

/// The bar has no value, as the number of states is not known until the end.
fn progress(exploration: &Exploration) -> Html {
    let words = exploration.progress.map_or("Fetching the explorer".into(), |it| {
        let (states, findings) = (counted(it.states, "state"), counted(it.findings, "finding"));
        format!("{states}, {} waiting, {findings}", it.waiting)
    });
    html! { <label class="progress"><progress />{ words }</label> }
}

fn findings(store: &Store, findings: &[Finding]) -> Html {
    let items = (1..).zip(findings).take(LONGEST_LIST).map(|(number, finding)| {
        let link = finding.link.clone();
        let open = relay(store, move |()| match Link::parse(&link) {
            Ok(link) => Msg::Choose(link),
            Err(problem) => Msg::problem(problem.to_string()),
        });
        html! {
            <li>
                <p>{ with_code(&finding.message) }</p>
                { button("Open").name(format!("Open finding {number}")).hint("Open it at the bad moment. Back returns to your scenario.").on(open) }
                <ol aria-label="Steps">{ for finding.steps.iter().map(|step| html! { <li>{ step }</li> }) }</ol>
            </li>
        }
    });
    let list = html! { <><ul class="faults" aria-label="Findings">{ for items }</ul>{ cut_short(findings.len()) }</> };
    titled("Findings", (!findings.is_empty()).then_some(list).into_iter().collect())
}

fn suite(explorer: &Explorer, outcomes: usize, is_packing: bool) -> Html {
    let explorer = explorer.clone();
    let download = button(if is_packing { "Packing…" } else { "Download the suite" });
    let download = download.icon(Icon::Download).enabled(outcomes > 0);
    let words = format!(
        "{}, each as a scenario that expects what happens now, for `caravan check`.",
        counted(outcomes, "distinct outcome")
    );
    let row = html! {
        <div class="settings">
            <p>{ with_code(&words) }</p>
            { download.on(Callback::from(move |()| explorer.download_suite())) }
        </div>
    };
    titled("Regression suite", vec![row])
}
