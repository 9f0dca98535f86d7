//! The page. It holds no protocol knowledge: it edits a scenario's text, and draws the trace.
//!
//! `state` is one reducer that needs no browser, and `browser` ties it to the address bar, storage,
//! files, clock and keyboard. `panes` draw it, with `form` and `widgets`.

mod app;
mod browser;
mod examples;
mod form;
mod panes;
mod rescue;
mod state;
mod widgets;

fn main() {
    yew::Renderer::<app::App>::new().render();
}
