//! Turns a trace into things to look at: ladders, state models and sentences.
//!
//! It lays out and words; it never decides anything about a call.

pub mod bcsm;
pub mod compare;
pub mod export;
pub mod ladder;
pub mod map;
pub mod reference;

mod wording;

use std::ops::Index;

use caravan_model::record::Record;
pub use wording::{Narrator, describe, gist};

/// A trace, however it is stored.
pub trait Records: Index<usize, Output = Record> {}

impl<T: Index<usize, Output = Record> + ?Sized> Records for T {}
