//! The parts of the page. Each draws the state at the one cursor.

mod bcsm;
mod editor;
mod header;
mod inspector;
mod ladder;
mod people;
mod text;
mod transport;

pub use bcsm::BcsmPane;
use caravan_model::message::Protocol;
pub use editor::Editor;
pub use header::Header;
pub use inspector::Inspector;
pub use ladder::LadderPane;
pub use people::People;
pub use transport::Transport;
use yew::prelude::*;

use crate::state::{Msg, Store};

/// A handler that sends one message.
fn send<E: 'static>(store: &Store, message: impl Fn() -> Msg + 'static) -> Callback<E> {
    let dispatcher = store.dispatcher();
    Callback::from(move |_| dispatcher.dispatch(message()))
}

/// Each protocol has one colour everywhere.
fn protocol_class(protocol: Protocol) -> &'static str {
    match protocol {
        Protocol::Cap | Protocol::Tcap => "cap",
        Protocol::Map | Protocol::MapB => "map",
        Protocol::Isup => "isup",
        Protocol::Radio | Protocol::Dss1 => "access",
    }
}
