//! The page. It holds no protocol knowledge: it edits a scenario's text, and draws the trace.
//!
//! `state` is one reducer that needs no browser, `browser` ties it to the address bar, storage,
//! clock and keyboard, and `panes` draw it.

mod app;
mod browser;
mod dialog;
mod examples;
mod icon;
mod panes;
mod state;

fn main() {
    yew::Renderer::<app::App>::new().render();
}
