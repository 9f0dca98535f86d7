//! Frames what a lesson points at. The ladder marks its own rows.

use caravan_scenario::lesson::{Pane, Target};
use gloo::utils::document;
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

const MARK: &str = "data-pointed";

fn find(target: &Target) -> Option<Element> {
    let selector = match target {
        Target::Record(_) => return None,
        Target::Telephone(name) => format!("[data-party={:?}]", &**name),
        Target::Point(_, point) => format!(".bcsm [data-point={:?}]", point.name()),
        Target::Form(_) => ".build .entry.open".into(),
        Target::Pane(pane) => match pane {
            Pane::People | Pane::Build | Pane::Steps | Pane::Text => ".side",
            Pane::Network => ".telephone.network",
            Pane::Ladder => ".chart",
            Pane::Bcsm | Pane::State | Pane::Map => ".picture",
            Pane::Inspector => ".inspector",
            Pane::Scf | Pane::Findings | Pane::Expectations => ".drawer",
        }
        .into(),
    };
    document().query_selector(&selector).ok()?
}

#[hook]
pub fn use_pointer(step: usize, targets: &[Target]) {
    let (marked, revealed) = (targets.to_vec(), targets.to_vec());
    // Panes come and go, so this follows every drawing.
    use_effect(move || {
        let elements: Vec<_> = marked.iter().filter_map(find).collect();
        elements.iter().for_each(|it| drop(it.set_attribute(MARK, "")));
        move || elements.iter().for_each(|it| drop(it.remove_attribute(MARK)))
    });
    use_effect_with(step, move |_| {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        let is_telephone =
            |it: &&Target| matches!(it, Target::Telephone(_) | Target::Pane(Pane::Network));
        for element in revealed.iter().rev().filter(is_telephone).filter_map(find) {
            element.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
}
