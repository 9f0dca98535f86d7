//! The site's files that are fetched when they are first needed.

use gloo::{
    events::EventListener,
    utils::{document, head},
};
use wasm_bindgen::{JsCast, prelude::wasm_bindgen};
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;
use yew::Callback;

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
