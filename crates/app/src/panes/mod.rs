//! The parts of the page. Each draws the state at the one cursor.

mod build;
mod capture;
mod course;
mod details;
mod dialogs;
mod drawer;
mod editor;
mod explore;
mod flows;
mod header;
mod inspector;
mod notes;
mod notice;
mod people;
mod steps;
mod teaching;
mod transport;

pub use build::build;
pub use capture::Capture;
use caravan_diagram::{describe, ladder::Family};
use caravan_model::{
    Number,
    network::Network,
    record::{Body, Record, Severity},
};
pub use course::course;
pub use details::{details, explanation};
pub use dialogs::dialog;
pub use drawer::drawer;
pub use editor::Editor;
pub use explore::Explore;
pub use flows::flows;
pub use header::header;
pub use inspector::inspector;
pub use notice::notice;
pub use people::People;
pub use steps::Steps;
pub use teaching::{Narration, Tip, Tour, tour_target};
pub use transport::transport;
use yew::prelude::*;

use crate::{
    state::{Msg, Store},
    widgets::{button, send},
};

/// A list longer than this is cut short, to keep a large scenario quick.
const LONGEST_LIST: usize = 200;

/// For a component that needs nothing but the state.
#[derive(PartialEq, Properties)]
pub struct StoreProps {
    pub store: Store,
}

/// Each protocol has one colour everywhere.
fn family_class(family: Family) -> &'static str {
    match family {
        Family::Cap => "cap",
        Family::Map => "map",
        Family::Isup => "isup",
        Family::Access => "access",
    }
}

fn tint(record: &Record) -> &'static str {
    match &record.body {
        Body::Flow(flow) => family_class(Family::of(flow.message.definition().protocol)),
        Body::Finding(finding) if finding.severity == Severity::Error => "error",
        Body::Finding(_) => "warning",
        _ => "",
    }
}

/// A record in words, which leads to it.
fn reference(store: &Store, index: usize) -> Html {
    let Some(record) = store.trace.records.get(index) else { return html! {} };
    let link = button(describe(&record.body)).class("reference");
    html! { <div class={tint(record)}>{ link.on(send(store, Msg::Visit(index))) }</div> }
}

/// The name of a number's owner, or else the number.
fn who(number: &Number, network: &Network) -> String {
    network.parties().find(|it| it.1 == number).map_or(number.to_string(), |it| it.0.to_string())
}

fn cut_short(length: usize) -> Html {
    html! {
        if length > LONGEST_LIST { <p class="hint">{ format!("And {} more.", length - LONGEST_LIST) }</p> }
    }
}
