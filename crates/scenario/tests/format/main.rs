//! The scenario format, through the crate's public entry points.

#![allow(clippy::unwrap_used, clippy::panic)]

mod edit;
mod encodings;
mod expectations;
mod fixture;
mod forms;
mod limits;
mod links;
mod mistakes;
mod services;
mod values;
