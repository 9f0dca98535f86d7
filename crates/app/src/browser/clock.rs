use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::state::{Msg, Store};

/// Sets one timeout for the next tick, and none while nothing would happen.
#[hook]
pub fn use_clock(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with((store.delay(), store.cursor, store.trace.clone()), move |(delay, ..)| {
        let timeout =
            delay.map(|delay| Timeout::new(delay, move || dispatcher.dispatch(Msg::Tick)));
        move || drop(timeout)
    });
}
