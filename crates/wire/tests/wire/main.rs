//! The crate as the command line and the page use it. Every octet here is made up by the tests.

#![allow(clippy::unwrap_used, clippy::panic)]

mod checker;
mod damage;
mod dialogues;
mod exercise;
mod fixture;
mod layers;
mod limits;
mod paste;
mod replay;
mod runs;
