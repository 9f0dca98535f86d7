//! The course's lessons and challenges, and the format that they are written in.

#![allow(clippy::unwrap_used, clippy::panic)]

mod challenges;
mod fixture;
mod learners;
mod lessons;
mod mistakes;
mod notes;
