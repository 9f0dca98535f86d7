//! Who uses a dialogue whose application context was not captured.
//!
//! Subsystem numbers prove little, and INAP has many of CAP's operations under the same codes.

use foldhash::HashSet;

use super::threads::Thread;
use crate::{
    Dialogue,
    dialogue::Carrier,
    part::{Part, Role},
    sccp::{
        Address,
        subsystem::{CAP, speaks_map},
    },
    tcap::User,
};

/// What the subsystems of a capture speak in those dialogues that say so.
pub struct Neighbours {
    cap: HashSet<Address>,
    other: HashSet<Address>,
}

fn subsystem(address: Address) -> Address {
    Address { subsystem: address.subsystem, ..address.node() }
}

impl Neighbours {
    pub fn new(threads: &[Thread]) -> Self {
        let speaking = |is_it: fn(&User) -> bool| {
            let speaks =
                |it: &&Thread| matches!(&it.carrier, Carrier::Tcap(Some(user)) if is_it(user));
            threads.iter().filter(speaks).flat_map(|it| it.ends.map(subsystem)).collect()
        };
        Self {
            cap: speaking(|it| matches!(it, User::Cap(_))),
            other: speaking(|it| *it == User::Other),
        }
    }

    pub fn guess(&self, dialogue: &Dialogue) -> User {
        let ends = dialogue.ends.map(subsystem);
        let has_subsystem =
            |is_it: fn(u8) -> bool| ends.iter().filter_map(|it| it.subsystem).any(is_it);
        let expected = has_subsystem(|it| it == CAP) || ends.iter().all(|it| self.cap.contains(it));
        if !expected && ends.iter().any(|it| self.other.contains(it) && !self.cap.contains(it)) {
            return User::Other;
        }
        let parts: Vec<Part> = dialogue.parts(User::Cap(None)).collect();
        let operations = || parts.iter().filter(|part| part.role != Role::Other && part.is_named());
        let sound = operations().filter(|part| part.warnings.is_empty()).count();
        let unknown =
            parts.iter().filter(|part| part.role == Role::Invoke && !part.is_named()).count();
        // CAP always names its context, so a Begin without one needs an element that INAP lacks.
        let mobile =
            !dialogue.has_beginning || operations().any(|part| part.args.contains_key("iMSI"));
        let fits = sound > 0 && unknown == 0 && 2 * sound >= operations().count() && mobile;
        let is_map = has_subsystem(speaks_map);
        let fits_map = || {
            let parts = dialogue.parts(User::Map(Some(3)));
            parts.filter(|part| part.role != Role::Other).all(|it| {
                it.is_named() && it.warnings.is_empty() && !it.args.contains_key("parameter")
            })
        };
        match () {
            () if has_subsystem(|it| it == CAP) => User::Cap(None),
            () if fits && !(is_map && fits_map()) => User::Cap(None),
            () if is_map => User::Map(None),
            () if expected && unknown == 0 && mobile => User::Cap(None),
            () => User::Other,
        }
    }
}
