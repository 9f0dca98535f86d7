//! Searches of small services, and of the examples.

#![allow(clippy::unwrap_used, clippy::panic)]

mod examples;
mod faults;
mod fixture;
mod search;
