//! A CAMEL network as a discrete-event simulation in virtual time.
//!
//! The engine does no I/O and reads no clock: the same network and steps always give the same
//! trace. Nodes know each other only by messages, and no input makes one panic.

mod association;
mod calendar;
mod cap;
mod criteria;
mod digits;
mod directory;
mod fingerprint;
mod limits;
mod net;
mod node;
mod pstn;
mod registers;
mod relay;
mod scf;
mod sgsn;
mod simulation;
mod sms;
mod speech;
mod srf;
mod ssf;
mod state_model;
mod switch;
mod telephone;
mod watcher;

pub use fingerprint::fingerprint;
pub use limits::MOST_EFFORT;
pub use scf::{Reaction, ServiceLogic};
pub use simulation::Simulation;
pub use watcher::{Presence, Watcher};
