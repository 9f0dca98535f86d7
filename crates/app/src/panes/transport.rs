use yew::prelude::*;

use crate::{
    state::{Direction, Look, Msg, Store, Stride},
    widgets::{Icon, icon_button, relay, select, send, typed},
};

const SPEEDS: [f64; 6] = [0.25, 0.5, 1.0, 2.0, 4.0, 16.0];
const STRIDES: [(Stride, &str); 4] = [
    (Stride::Row, "by flow"),
    (Stride::Dp, "by DP"),
    (Stride::Step, "by step"),
    (Stride::Breakpoint, "by break"),
];

pub fn transport(store: &Store) -> Html {
    let (rows, total, playing) =
        (store.rows_shown(), store.drawing.ladder.rows.len(), store.playing);
    let stride = store.view.stride;
    let step = |icon, label, direction| {
        icon_button(icon, label).on(send(store, Msg::Travel(stride, direction)))
    };
    let seek = |icon, label, to| {
        icon_button(icon, label).class("quiet square wide-only").on(send(store, Msg::Seek(to)))
    };
    let (label, icon) = if playing { ("Pause", Icon::Pause) } else { ("Play", Icon::Play) };
    let (mode, mode_class) = match (playing, store.is_at_end(), store.trace.is_live) {
        _ if store.hit.is_some() => ("Breakpoint", "stopped"),
        (false, true, _) if store.question().is_some() => ("Your turn", "stopped"),
        (false, ..) => ("Paused", ""),
        (_, false, _) => ("Playing", ""),
        (_, _, true) => ("Live", "live"),
        (_, _, false) => ("Ready", ""),
    };
    let strides = STRIDES.map(|(_, words)| (words.into(), words.into()));
    let set_stride = relay(store, |words: String| {
        Look::Stride(STRIDES.iter().find(|it| it.1 == words).map_or(Stride::Row, |it| it.0)).into()
    });
    let chosen = STRIDES.iter().find(|it| it.0 == stride).map_or("", |it| it.1);
    let speeds = SPEEDS.map(|speed| (speed.to_string(), format!("{speed}×")));
    let set_speed = relay(store, |speed: String| Msg::Speed(speed.parse().unwrap_or(1.0)));
    let scrub = relay(store, |event: InputEvent| Msg::Scrub(typed(&event).parse().unwrap_or(0)));
    html! {
        <footer class="transport">
            { seek(Icon::Start, "Go to the start", 0) }
            { step(Icon::Back, "Step back", Direction::Back) }
            { icon_button(icon, label).class("primary square play").on(send(store, Msg::Play(!playing))) }
            { step(Icon::Forward, "Step forward", Direction::Forward) }
            { seek(Icon::End, "Go to the end", usize::MAX) }
            { select("How far a step goes", chosen, strides.into(), set_stride) }
            { select("Speed", &store.speed.to_string(), speeds.into(), set_speed) }
            <input type="range" aria-label="Position in the trace" min="0" max={total.to_string()} value={rows.to_string()}
                style={format!("--done: {}%", 100 * rows / total.max(1))} oninput={scrub} />
            <time role="timer" aria-label="Time in the network">{ store.cursor.now.clock() }</time>
            <span class={classes!("mode", "wide-only", mode_class)}>{ mode }</span>
        </footer>
    }
}
