//! What a search has reached, on the two BCSMs and on the rules.

use caravan_diagram::bcsm as layout;
use caravan_explore::{Coverage, RuleCoverage};
use caravan_model::bcsm::{Bcsm, Point, Way};
use yew::prelude::*;

use crate::{
    panes::{
        LONGEST_LIST, cut_short,
        details::{edge, outline},
    },
    state::{Look, Store},
    widgets::{Icon, chip, hint, icon_button, titled},
};

/// A rule leads to its form only while the scenario that was explored is open.
pub fn coverage(store: &Store, coverage: &Coverage, is_current: bool) -> Html {
    let rules = coverage.rules.iter().take(LONGEST_LIST).map(|it| rule(store, it, is_current));
    let fired = coverage.rules.iter().filter(|it| it.fired).count();
    let diagrams = [Bcsm::Originating, Bcsm::Terminating].map(|it| diagram(it, coverage));
    let key = hint("Green points were reached on some path, and dashed ones on none.");
    html! {
        <>
            if !coverage.rules.is_empty() {
                { titled(&format!("Rules: {fired} of {} fired", coverage.rules.len()), vec![
                    html! { <ul class="fired" aria-label="Rules">{ for rules }</ul> },
                    cut_short(coverage.rules.len()),
                ]) }
            }
            { titled("Points reached", vec![key, html! { <div class="covered">{ for diagrams }</div> }]) }
        </>
    }
}

fn rule(store: &Store, coverage: &RuleCoverage, is_current: bool) -> Html {
    let RuleCoverage { service, rule, when, fired, .. } = coverage;
    let (name, dispatcher) = (format!("{service}, rule {rule}"), store.dispatcher());
    let path = ["services", service, &rule.saturating_sub(1).to_string()].map(String::from);
    let edit = Callback::from(move |()| {
        dispatcher.dispatch(Look::Dialog(None).into());
        dispatcher.dispatch(Look::Form(path.to_vec()).into());
    });
    let (class, words) = if *fired { ("good", "fired") } else { ("warning", "not fired") };
    html! {
        <li>
            { chip(class, words.into(), "") }
            <span>{ &name }{ " " }<code>{ when }</code></span>
            if is_current { { icon_button(Icon::Edit, format!("Edit {name}")).on(edit) } }
        </li>
    }
}

fn diagram(bcsm: Bcsm, Coverage { dps, pics, .. }: &Coverage) -> Html {
    let points = || dps.iter().chain(pics).filter(|it| it.machine == bcsm.name());
    let missed: Vec<_> = points().filter(|it| !it.reached).map(|it| &*it.point).collect();
    let all = points().count();
    let caption = format!("{}: {} of {all}", bcsm.name(), all - missed.len());
    let label = match missed.is_empty() {
        true => format!("{caption} reached"),
        false => format!("{caption} reached; not {}", missed.join(", ")),
    };
    let edges = layout::edges(bcsm).filter(|it| it.transition.way == Way::Basic);
    let places = layout::places(bcsm).into_iter().map(|place| {
        let (name, is_dp) = (place.point.name(), matches!(place.point, Point::Dp(_)));
        let reached = (!missed.contains(&name)).then_some("reached");
        html! {
            <g class={classes!("point", (!is_dp).then_some("pic"), reached)} data-point={name}>
                { outline(place) }
            </g>
        }
    });
    let tip = format!("tip-{}", bcsm.name());
    html! {
        <figure>
            <figcaption>{ caption }</figcaption>
            <svg viewBox={format!("0 0 {} {}", layout::WIDTH, layout::HEIGHT)} role="img" aria-label={label} style={format!("--tip: url(#{tip})")}>
                <marker id={tip} viewBox="0 0 6 6" refX="5.5" refY="3" markerWidth="6" markerHeight="6" orient="auto">
                    <path d="M0 0 6 3 0 6z" />
                </marker>
                { for edges.map(|it| edge(&it.route, "")) }
                { for places }
            </svg>
        </figure>
    }
}
