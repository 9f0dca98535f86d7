//! The site's files that are fetched when they are first needed.

use gloo::{
    events::EventListener,
    utils::{document, document_element, head},
};
use wasm_bindgen::{JsCast, prelude::wasm_bindgen};
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;
use yew::prelude::*;

#[wasm_bindgen(raw_module = "caravan:page")]
extern "C" {
    /// Where a file is: in this release's folder, or inside the single file.
    pub fn address(name: &str) -> String;
}

pub async fn text(name: &str) -> Option<String> {
    let request = gloo::utils::window().fetch_with_str(&address(name));
    let response = JsFuture::from(request).await.ok()?.dyn_into::<Response>().ok();
    JsFuture::from(response.filter(Response::ok)?.text().ok()?).await.ok()?.as_string()
}

/// Runs a script once. One that fails to arrive is taken out, so that the next call tries again.
pub fn run_script(name: &str, failed: Callback<()>) -> Option<()> {
    let id = format!("script:{name}");
    if document().get_element_by_id(&id).is_some() {
        return Some(());
    }
    let script = document().create_element("script").ok()?;
    for (attribute, value) in [("id", id.as_str()), ("type", "module"), ("src", &address(name))] {
        script.set_attribute(attribute, value).ok()?;
    }
    let element = script.clone();
    let forget = EventListener::once(&script, "error", move |_| {
        element.remove();
        failed.emit(());
    });
    forget.forget();
    head().append_child(&script).ok().map(drop)
}

/// Whether all of the page's code has arrived. What is drawn unasked and needs the rest waits for
/// this, or else the page would stand still until it came.
#[hook]
pub fn use_whole() -> bool {
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&document(), "whole", move |_| redraw.force_update());
        move || drop(listener)
    });
    document_element().has_attribute("data-whole")
}
