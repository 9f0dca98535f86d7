//! The network as a map.

use caravan_diagram::map::{Circuit, Map, NODE_HEIGHT};
use yew::prelude::*;

use crate::{
    panes::family_class,
    state::Store,
    widgets::{empty, marked},
};

const NODE_WIDTH: i32 = 86;
/// The characters that fit in a node.
const LONGEST_NAME: usize = 13;
const MOST_NODES: usize = 60;

pub fn map(store: &Store) -> Html {
    let (trace, ladder) = (&store.trace, &store.trace.overview().ladder);
    match ladder.columns.len() {
        0 => return empty("", "The nodes appear here once a call is placed."),
        1..=MOST_NODES => {}
        _ => return empty("", "This network has too many nodes for a map."),
    }
    let map = Map::new(trace.overview(), store.cursor.shown);
    let current =
        store.selected().and_then(|it| ladder.row_of(it)).map(|(_, row)| [row.from, row.to]);
    let path = |ends: [usize; 2]| {
        let ([from, to], (x, y)) = (ends.map(|it| &map.nodes[it]), map.bend(ends));
        format!("M{} {}Q{x} {y} {} {}", from.x, from.y, to.x, to.y)
    };
    let circuits = map.links.iter().filter_map(|link| {
        let class = if link.circuit? == Circuit::Through { "speech" } else { "speech seized" };
        Some(html! { <path {class} d={path(link.ends)} /> })
    });
    let links = map.links.iter().map(|link| {
        let now = current.filter(|[from, to]| link.ends == [*from.min(to), *from.max(to)]);
        let class = classes!("wire", family_class(link.family), now.map(|_| "current"));
        html! { <path {class} d={path(now.unwrap_or(link.ends))} /> }
    });
    let nodes = map.nodes.iter().enumerate().map(|(index, node)| {
        let name = &node.column.name;
        let short: String = name.chars().take(LONGEST_NAME - 1).chain(['…']).collect();
        let class = classes!("site", current.filter(|it| it[1] == index).map(|_| "current"));
        html! {
            <g {class} data-term={node.column.role.title()} transform={format!("translate({} {})", node.x, node.y)}>
                <rect x={(-NODE_WIDTH / 2).to_string()} y={(-NODE_HEIGHT / 2).to_string()}
                    width={NODE_WIDTH.to_string()} height={NODE_HEIGHT.to_string()} rx="6" />
                <text y="-6">{ if name.chars().count() > LONGEST_NAME { short } else { name.to_string() } }</text>
                <text y="8" class="role">{ node.column.role.title() }</text>
            </g>
        }
    });
    let key = [
        ("cap", "CAP"),
        ("map", "MAP"),
        ("isup", "ISUP"),
        ("access", "Access"),
        ("voice", "Speech path"),
    ];
    html! {
        <div class="atlas">
            <svg viewBox={format!("0 0 {} {}", map.width, map.height)} role="img" aria-label="Map of the network">
                <g>{ for circuits }</g><g>{ for links }</g><g>{ for nodes }</g>
            </svg>
            <ul class="key">{ for key.map(|(class, label)| html! { <li {class}>{ marked(label, 0) }</li> }) }</ul>
        </div>
    }
}
