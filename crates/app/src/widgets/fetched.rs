use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::{browser::assets, state::Shared};

pub enum Fetched<T> {
    Waiting,
    Failed,
    Ready(Shared<T>),
}

impl<T> Fetched<T> {
    pub fn ready(&self) -> Option<Shared<T>> {
        if let Self::Ready(it) = self { Some(it.clone()) } else { None }
    }
}

/// A file of the site. If it fails to arrive, it is asked for again when `occasion` changes.
#[hook]
pub fn use_fetched<T: 'static>(
    name: &'static str,
    parse: fn(&str) -> T,
    occasion: bool,
) -> UseStateHandle<Fetched<T>> {
    let fetched = use_state(|| Fetched::Waiting);
    let handle = fetched.clone();
    use_effect_with(occasion, move |_| {
        if handle.ready().is_none() {
            spawn_local(async move {
                let text = assets::text(name).await;
                handle.set(text.map_or(Fetched::Failed, |it| Fetched::Ready(parse(&it).into())));
            });
        }
    });
    fetched
}
