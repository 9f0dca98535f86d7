//! Fuzzes the capture, BER and hex readers, and all that is done with what they read.

#![no_main]

#[path = "../crates/wire/tests/wire/exercise.rs"]
mod exercise;

libfuzzer_sys::fuzz_target!(|octets: &[u8]| exercise::exercise(octets));
