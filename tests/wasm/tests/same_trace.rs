#![cfg(target_arch = "wasm32")]

use caravan_scenario::Scenario;
use wasm_bindgen_test::wasm_bindgen_test;

/// Each example's file name, text and native trace.
const NATIVE: &[(&str, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/native.rs"));

#[wasm_bindgen_test]
fn every_example_has_the_native_trace() -> Result<(), Box<dyn std::error::Error>> {
    let mut compared = 0;
    for (name, text, native) in NATIVE {
        let mut trace = Vec::new();
        Scenario::parse(text)?.run().write_json(&mut trace)?;
        assert_eq!(String::from_utf8(trace)?, *native, "{name}");
        compared += 1;
    }
    assert!(compared >= 8, "only {compared} examples were found");
    Ok(())
}
