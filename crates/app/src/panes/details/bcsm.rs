//! The BCSMs of the call at the cursor, one at a time.

use caravan_diagram::bcsm::{self as layout, Badge, Passage, Place};
use caravan_model::{
    BcsmId,
    bcsm::{Arming, Bcsm, Point},
};
use yew::prelude::*;

use super::{call::ssf_line, why::why};
use crate::{
    state::{BcsmScene, Breakpoint, Details, Look, Store},
    widgets::{button, marked, relay, select, send},
};

/// More BCSMs than this are chosen from a menu.
const MOST_BUTTONS: usize = 3;

/// The BCSMs of the call at the cursor, and the one of another call that the user has chosen.
fn scenes(store: &Store) -> Vec<BcsmScene<'_>> {
    let mut scenes = store.trace.bcsms(store.selected().unwrap_or(0), store.cursor.shown);
    let other = store.view.bcsm.filter(|id| scenes.iter().all(|it| it.latest.bcsm != *id));
    let other = other.and_then(|id| store.trace.bcsm(id, store.cursor.shown));
    scenes.extend(other.filter(BcsmScene::is_live));
    scenes
}

/// Unless one is chosen, follow the action, and stay with CAMEL where there is any.
fn shown<'a, 'b>(store: &Store, scenes: &'a [BcsmScene<'b>]) -> Option<&'a BcsmScene<'b>> {
    let is_chosen = |it: &BcsmScene| store.view.bcsm == Some(it.latest.bcsm);
    scenes.iter().max_by_key(|it| (is_chosen(it), it.has_csi, it.last_change))
}

/// The one that is drawn, with its name.
pub fn shown_bcsm(store: &Store) -> Option<(BcsmId, String)> {
    shown(store, &scenes(store)).map(|it| (it.latest.bcsm, it.name()))
}

/// What stands in the inspector's place while the user asks about a DP.
pub fn explanation(store: &Store) -> Option<Html> {
    let dp = store.view.dp.filter(|_| store.view.details == Details::Bcsm)?;
    Some(why(store, shown(store, &scenes(store)), dp))
}

pub fn bcsm(store: &Store) -> Html {
    let (focus, chosen, scenes) = (store.selected().unwrap_or(0), store.view.bcsm, scenes(store));
    let scene = shown(store, &scenes);
    let choices = scenes.iter().map(|it| {
        let state = it.latest;
        let is_shown = scene.is_some_and(|shown| shown.latest.bcsm == state.bcsm);
        let choice = button(if state.case.bcsm().is_for_calls() { it.case() } else { it.name() })
            .pressed(is_shown);
        let choice = choice.extra(html! { <small>{ &*state.node }</small> });
        let choice = choice.term(match state.case.bcsm() {
            model if model.is_for_calls() => format!("{}/{}", state.case, model.name()),
            model => model.name().into(),
        });
        choice.on(send(store, Look::Bcsm(Some(state.bcsm).filter(|it| Some(*it) != chosen))))
    });
    // The other models have longer names.
    let is_call = scene.is_none_or(|it| it.latest.case.bcsm().is_for_calls());
    let most_buttons = if is_call { MOST_BUTTONS } else { MOST_BUTTONS - 1 };
    html! {
        <div class="bcsm" role="group" aria-label="Call state models">
            <div class="choices">
                if scenes.is_empty() { <p class="hint">{ marked("The O-BCSM waits for a call. Select a DP to ask about it.", 0) }</p> }
                if scenes.len() > most_buttons { { menu(store, &scenes, scene) } } else { { for choices } }
            </div>
            { diagram(store, scene, focus) }
            { ssf_line(scene, store.cursor.now) }
        </div>
    }
}

fn menu(store: &Store, scenes: &[BcsmScene], shown: Option<&BcsmScene>) -> Html {
    let name = |it: &BcsmScene| format!("{} in {}", it.name(), it.latest.node);
    let chosen = shown.map(|it| it.latest.bcsm).filter(|it| Some(*it) == store.view.bcsm);
    let following = shown.filter(|_| chosen.is_none()).map(name).unwrap_or_default();
    let first = format!("Follow the call: {following}").trim_end_matches(": ").into();
    let options = scenes.iter().map(|it| (it.latest.bcsm.to_string(), name(it)));
    let options = [(String::new(), first)].into_iter().chain(options).collect();
    let choose = relay(store, |id: String| Look::Bcsm(id.parse().ok().map(BcsmId)).into());
    html! {
        <>
            { select("BCSM", &chosen.map_or(String::new(), |it| it.to_string()), options, choose) }
            <small>{ format!("of {}", scenes.len()) }</small>
        </>
    }
}

fn diagram(store: &Store, scene: Option<&BcsmScene>, focus: usize) -> Html {
    let bcsm = scene.map_or(Bcsm::Originating, |it| it.latest.case.bcsm());
    let path = scene.map_or(&[][..], |it| &it.path);
    let strokes = layout::strokes(bcsm, path).into_iter().map(|stroke| {
        let class = match stroke.passage {
            Passage::Untaken => "",
            Passage::Taken => "taken",
            Passage::Unusual => "taken unusual",
        };
        edge(&stroke.route, class)
    });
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
        <svg key={bcsm.name()} viewBox={format!("0 0 {} {}", layout::WIDTH, layout::HEIGHT)} role="group" aria-label={label}>
            <defs>{ marker("tip") }{ marker("tip-taken") }</defs>
            <g>{ for strokes }</g>
            <g>{ for layout::places(bcsm).into_iter().map(|place| point(store, place, path, focus)) }</g>
            <g>{ for layout::places(bcsm).into_iter().map(|place| badges(place, scene)) }</g>
        </svg>
    }
}

pub fn edge(route: &[(i32, i32)], class: &'static str) -> Html {
    let points: Vec<_> = route.iter().map(|(x, y)| format!("{x},{y}")).collect();
    html! { <polyline class={classes!("edge", class)} points={points.join(" ")} /> }
}

/// The box of a DP or a PIC, with its name.
pub fn outline(place: Place) -> Html {
    let radius = if matches!(place.point, Point::Dp(_)) { "9.5" } else { "3" };
    html! {
        <>
            <rect x={place.left().to_string()} y={place.top().to_string()} width={place.width.to_string()}
                height={place.height.to_string()} rx={radius} />
            <text x={place.x.to_string()} y={place.y.to_string()}>{ place.point.name() }</text>
        </>
    }
}

fn point(store: &Store, place: Place, path: &[(usize, Point)], focus: usize) -> Html {
    let is_here = |(_, point): &(usize, Point)| *point == place.point;
    let dp = if let Point::Dp(dp) = place.point { Some(dp) } else { None };
    let is_dp = dp.is_some();
    let ask = dp.map(|dp| send(store, Look::Dp(Some(dp).filter(|it| Some(*it) != store.view.dp))));
    let onclick = ask.as_ref().map(|ask| ask.reform(|_| ()));
    let onkeydown = ask.map(|ask| {
        Callback::from(move |event: KeyboardEvent| {
            if matches!(&*event.key(), "Enter" | " ") {
                event.prevent_default();
                ask.emit(());
            }
        })
    });
    let class = classes!(
        "point",
        if is_dp { "dp" } else { "pic" },
        path.iter().any(is_here).then_some("visited"),
        path.last().is_some_and(is_here).then_some("current"),
        dp.filter(|it| Some(*it) == store.view.dp).map(|_| "asked"),
        dp.filter(|it| store.breakpoints.contains(&Breakpoint::Dp(*it))).map(|_| "break"),
    );
    // The points that one row leads to light up one after another.
    let order = path.iter().filter(|(record, _)| *record > focus).position(is_here).unwrap_or(0);
    html! {
        <g {class} data-point={place.point.name()} data-term={place.point.name()} style={format!("--order: {order}")}
            role={dp.map(|_| "button")} tabindex={dp.map(|_| "0")} {onclick} {onkeydown}>
            { outline(place) }
        </g>
    }
}

fn badges(place: Place, scene: Option<&BcsmScene>) -> Html {
    let badges = scene.into_iter().flat_map(|it| it.badges(place));
    let badges = badges.map(|Badge { arming, missed, words, left, top, width }| {
        let class = match arming {
            _ if missed => "missed",
            Arming::EdpN => "notify",
            Arming::EdpR => "request",
            _ => "trigger",
        };
        html! {
            <g class={classes!("badge", class)} data-dp={place.point.name()} data-term={arming.to_string()} transform={format!("translate({left} {top})")}>
                <rect width={width.to_string()} height="12" rx="3" />
                <text x={(width / 2).to_string()} y="6">{ words }</text>
            </g>
        }
    });
    badges.collect()
}
