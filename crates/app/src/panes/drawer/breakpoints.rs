use caravan_model::{
    bcsm::Dp,
    message::{Definition, Protocol},
    shape::Shape,
};
use yew::prelude::*;

use super::line;
use crate::{
    state::{Breakpoint, Direction, Msg, Store, Stride},
    widgets::{Icon, button, checkbox, hint, icon_button, relay, select, send},
};

pub fn breakpoints(store: &Store) -> Html {
    let dps = Shape::of::<Dp>().variants().iter();
    let dps = dps.filter_map(|it| serde_json::from_value(it.name.as_str().into()).ok());
    let mut flows: Vec<_> = Definition::all().collect();
    flows.sort_by_key(|it| (it.protocol != Protocol::Cap, it.name.to_lowercase()));
    flows.dedup_by_key(|it| it.name);
    let run = send(store, Msg::Travel(Stride::Breakpoint, Direction::Forward));
    let lines = store.breakpoints.iter().map(|point| {
        let remove = icon_button(Icon::Trash, format!("Remove the breakpoint at {point}"));
        let note = if store.hit == Some(*point) { "Stopped here" } else { "" };
        let remove = remove.on(send(store, Msg::ToggleBreakpoint(*point)));
        line("error dot", Icon::Stop, point.to_string(), note.into(), run.clone(), remove)
    });
    let at_findings = store.breakpoints.contains(&Breakpoint::Finding);
    html! {
        <>
            <div class="settings">
                { adder(store, "Break at a DP", dps.map(Breakpoint::Dp).collect()) }
                { adder(store, "Break at an operation", flows.iter().map(|it| Breakpoint::Operation(it.name)).collect()) }
                { checkbox("At any finding", "", at_findings, send(store, Msg::ToggleBreakpoint(Breakpoint::Finding))) }
                { button("Run to the next").icon(Icon::End).enabled(!store.breakpoints.is_empty()).on(run.clone()) }
            </div>
            if store.breakpoints.is_empty() { { hint("Playing stops at each breakpoint.") } }
            { for lines }
        </>
    }
}

fn adder(store: &Store, label: &str, mut points: Vec<Breakpoint>) -> Html {
    points.retain(|it| !store.breakpoints.contains(it));
    let names = points.iter().map(|it| (it.to_string(), it.to_string()));
    let options = [(String::new(), format!("{label}…"))].into_iter().chain(names).collect();
    let add = relay(store, move |name: String| {
        let point = points.iter().find(|it| it.to_string() == name);
        point.map_or(Msg::Play(false), |it| Msg::ToggleBreakpoint(*it))
    });
    select(label, "", options, add)
}
