use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::state::{Msg, Store};

/// Sets one timeout for the next tick and one for the next slice of work, and none while nothing would happen.
#[hook]
pub fn use_clock(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with((store.delay(), store.cursor, store.document.clone()), move |(delay, ..)| {
        let timeout =
            delay.map(|delay| Timeout::new(delay, move || dispatcher.dispatch(Msg::Tick)));
        move || drop(timeout)
    });
    let dispatcher = store.dispatcher();
    use_effect_with((store.has_work(), store.drawing.clone()), move |(has_work, _)| {
        let timeout = has_work.then(|| Timeout::new(0, move || dispatcher.dispatch(Msg::Work)));
        move || drop(timeout)
    });
}
