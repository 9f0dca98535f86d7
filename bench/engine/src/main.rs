//! The engine's speed beside its goals: `cargo run --release -p caravan-bench-engine`.
//!
//! It needs Linux, Valgrind, Node and wasm-bindgen. Built for WebAssembly, it only times a call.

#[cfg(not(target_family = "wasm"))]
mod measures;
#[cfg(not(target_family = "wasm"))]
mod probe;
mod work;

#[cfg(not(target_family = "wasm"))]
fn main() -> anyhow::Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => measures::print_all(),
        arguments => probe::answer(arguments).map(|number| println!("{number}")),
    }
}

#[cfg(target_family = "wasm")]
fn main() {
    #[wasm_bindgen::prelude::wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = console)]
        fn log(text: &str);
    }
    log(&work::seconds_for_a_call().map_or_else(|it| it.to_string(), |it| it.to_string()));
}
