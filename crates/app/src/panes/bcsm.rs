//! The BCSMs of the call at the cursor, one at a time.

use caravan_diagram::bcsm::{self as layout, Edge, Place};
use caravan_model::{
    Duration, Name,
    bcsm::{Arming, Bcsm, CallCase, Point, Way},
};
use yew::prelude::*;

use crate::state::{BcsmScene, Store};

/// Names the same BCSM in one call after another, so that a choice of tab lasts.
type Identity = (Name, CallCase, Option<Name>);

fn identity(scene: &BcsmScene) -> Identity {
    (scene.latest.node.clone(), scene.latest.case, scene.latest.served.clone())
}

#[component]
pub fn BcsmPane() -> Html {
    let pinned = use_state(|| None::<Identity>);
    let Some(store) = use_context::<Store>() else { return html! {} };
    let focus = store.selected().unwrap_or(0);
    let scenes = store.trace.bcsms(focus, store.cursor.shown);
    // Unless one is chosen, follow the action, and stay with CAMEL where there is any.
    let interest = |(_, scene): &(usize, &BcsmScene)| {
        (*pinned == Some(identity(scene)), scene.has_csi, scene.last_change)
    };
    let shown = scenes.iter().enumerate().max_by_key(interest);
    let tabs = scenes.iter().enumerate().map(|(index, scene)| {
        let (pinned, chosen, state) = (pinned.clone(), identity(scene), scene.latest);
        let pressed = shown.is_some_and(|(shown, _)| shown == index);
        html! {
            <button aria-pressed={pressed.to_string()} onclick={move |_| pinned.set(Some(chosen.clone()))}
                title={format!("{} call in {}", state.case, state.node)}>
                <strong>{ state.case.bcsm().name() }</strong><span>{ &*state.node }</span>
            </button>
        }
    });
    let scene = shown.map(|(_, scene)| scene);
    html! {
        <section class="bcsm" aria-label="Call state models">
            <div class="bar tabs">
                if scenes.is_empty() { <p><strong>{ "O-BCSM" }</strong>{ " waits for a call" }</p> }
                { for tabs }
            </div>
            { diagram(scene, focus) }
            { ssf(scene, store.cursor.now) }
        </section>
    }
}

fn diagram(scene: Option<&BcsmScene>, focus: usize) -> Html {
    let bcsm = scene.map_or(Bcsm::Originating, |it| it.latest.case.bcsm());
    let path = scene.map_or(&[][..], |it| &it.path);
    let is_taken = |edge: &Edge| {
        path.windows(2).any(|it| (it[0].1, it[1].1) == (edge.transition.from, edge.transition.to))
    };
    // Taken edges are drawn last, over those that share their route.
    let (taken, others): (Vec<_>, Vec<_>) = layout::edges(bcsm).partition(is_taken);
    let others = others.iter().filter(|edge| edge.transition.way == Way::Basic);
    let label = path
        .last()
        .map_or(bcsm.name().into(), |(_, point)| format!("{} at {}", bcsm.name(), point.name()));
    let marker = |id: &'static str| {
        html! {
            <marker {id} viewBox="0 0 6 6" refX="5.5" refY="3" markerWidth="6" markerHeight="6" markerUnits="userSpaceOnUse" orient="auto">
                <path d="M0 0 6 3 0 6z" />
            </marker>
        }
    };
    html! {
        <svg key={bcsm.name()} viewBox={format!("0 0 {} {}", layout::WIDTH, layout::HEIGHT)} role="img" aria-label={label}>
            <defs>{ marker("tip") }{ marker("tip-taken") }</defs>
            <g>{ for others.map(|it| edge(it, None)) }</g>
            <g>{ for taken.iter().map(|it| edge(it, Some("taken"))) }</g>
            <g>{ for layout::places(bcsm).into_iter().map(|place| point(place, path, focus)) }</g>
            <g>{ for layout::places(bcsm).into_iter().map(|place| badges(place, scene)) }</g>
        </svg>
    }
}

fn edge(edge: &Edge, class: Option<&'static str>) -> Html {
    let points: Vec<_> = edge.route.iter().map(|(x, y)| format!("{x},{y}")).collect();
    let follow_on = (edge.transition.way == Way::FollowOn).then_some("follow-on");
    html! { <polyline class={classes!("edge", class, follow_on)} points={points.join(" ")} /> }
}

fn point(place: Place, path: &[(usize, Point)], focus: usize) -> Html {
    let is_here = |(_, point): &(usize, Point)| *point == place.point;
    let is_dp = matches!(place.point, Point::Dp(_));
    let class = classes!(
        "point",
        if is_dp { "dp" } else { "pic" },
        path.iter().any(is_here).then_some("visited"),
        path.last().is_some_and(is_here).then_some("current"),
    );
    // The points that one row leads to light up one after another.
    let order = path.iter().filter(|(record, _)| *record > focus).position(is_here).unwrap_or(0);
    html! {
        <g {class} data-point={place.point.name()} style={format!("--order: {order}")}>
            <rect x={place.left().to_string()} y={place.top().to_string()} width={place.width.to_string()}
                height={place.height.to_string()} rx={if is_dp { "9.5" } else { "3" }} />
            <text x={place.x.to_string()} y={place.y.to_string()}>{ place.point.name() }</text>
        </g>
    }
}

/// How a DP is armed, on its upper edge. A disconnect has one badge for each leg.
fn badges(place: Place, scene: Option<&BcsmScene>) -> Html {
    let armed = scene.into_iter().flat_map(|it| &it.armed).filter(|it| place.point == it.0.into());
    let mut right = place.right() + 4;
    let badges = armed.rev().map(|&(dp, leg, arming)| {
        let (words, width) = match leg.filter(|_| dp.is_disconnect()) {
            Some(leg) => (format!("{leg}: {arming}"), 46),
            None => (arming.to_string(), 36),
        };
        right -= width + 2;
        let class = match arming {
            Arming::TdpR => "trigger",
            Arming::EdpR => "request",
            _ => "notify",
        };
        html! {
            <g class={classes!("badge", class)} data-dp={dp.name()} transform={format!("translate({right} {})", place.top() - 9)}>
                <rect width={width.to_string()} height="12" rx="3" />
                <text x={(width / 2).to_string()} y="6">{ words }</text>
            </g>
        }
    });
    badges.collect()
}

fn ssf(scene: Option<&BcsmScene>, now: Duration) -> Html {
    let state = scene.map_or("Idle", |it| it.ssf_state().name());
    let relationships = scene.into_iter().flat_map(|it| &it.relationships);
    let timers = scene.into_iter().flat_map(|it| &it.timers);
    html! {
        <div class="ssf">
            <span>{ "gsmSSF " }<strong>{ state }</strong></span>
            { for relationships.map(|(csi, relationship)| html! {
                <span class="chip cap" title={format!("The {csi}'s service has a {relationship} relationship")}>{ relationship.to_string() }</span>
            }) }
            { for timers.map(|(timer, due)| html! {
                <span class="chip" title={timer.help()}>{ format!("{timer} {}s", (*due - now).millis().div_ceil(1000)) }</span>
            }) }
        </div>
    }
}
