//! Frames what a lesson points at. The ladder marks its own rows.

use caravan_scenario::lesson::{Pane, Target};
use gloo::utils::document;
use wasm_bindgen_futures::spawn_local;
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

fn unmark() {
    while let Ok(Some(element)) = document().query_selector(&format!("[{MARK}]")) {
        element.remove_attribute(MARK).ok();
    }
}

#[hook]
pub fn use_pointer(step: usize, targets: &[Target]) {
    let (targets, revealed) = (targets.to_vec(), use_mut_ref(|| None));
    // Panes come and go, so this follows every drawing, once the other panes have had theirs.
    use_effect(move || {
        let is_new = revealed.replace(Some(step)) != Some(step);
        spawn_local(async move {
            unmark();
            let options = ScrollIntoViewOptions::new();
            options.set_block(ScrollLogicalPosition::Nearest);
            for element in targets.iter().rev().filter_map(find) {
                element.set_attribute(MARK, "").ok();
                if is_new && element.matches(".telephone") == Ok(true) {
                    element.scroll_into_view_with_scroll_into_view_options(&options);
                }
            }
        });
    });
    use_effect_with((), |()| unmark);
}
