//! Joining IP fragments, SCTP fragments and SCCP segments, in whatever order they come.

use std::collections::{BTreeMap, HashMap};
use std::hash::Hash;

use super::{Micros, SECOND, notes::Notes};

const MOST_PIECES: usize = 256;
const LARGEST_MESSAGE: usize = 65_535;
const MOST_UNFINISHED: usize = 4096;
const PATIENCE: Micros = 60 * SECOND;

pub struct Piece {
    /// Its place, and that of the piece after it, in any unit.
    pub at: u32,
    pub next: u32,
    pub first: bool,
    pub last: bool,
    pub octets: Vec<u8>,
}

struct Unfinished {
    pieces: BTreeMap<u32, Piece>,
    size: usize,
    frame: u64,
    time: Micros,
    serial: u64,
}

pub struct Reassembly<Key> {
    unfinished: HashMap<Key, Unfinished>,
    started: u64,
    /// The note for a message that is given up.
    loss: &'static str,
}

impl<Key: Hash + Eq + Copy> Reassembly<Key> {
    pub fn new(loss: &'static str) -> Self {
        Self { unfinished: HashMap::new(), started: 0, loss }
    }

    /// The whole message, if this piece completes one.
    pub fn add(
        &mut self,
        key: Key,
        piece: Piece,
        time: Micros,
        notes: &mut Notes,
    ) -> Option<Vec<u8>> {
        if let Some(old) = self.unfinished.get(&key) {
            let rival = old.pieces.get(&piece.at).is_some_and(|it| it.octets != piece.octets);
            let too_large =
                old.pieces.len() >= MOST_PIECES || old.size + piece.octets.len() > LARGEST_MESSAGE;
            if rival || too_large || time.abs_diff(old.time) > PATIENCE {
                notes.add(self.loss, old.frame, true);
                self.unfinished.remove(&key);
            }
        } else if self.unfinished.len() >= MOST_UNFINISHED {
            self.give_up_before(self.started - MOST_UNFINISHED as u64 / 2, notes);
        }
        let message = self.unfinished.entry(key).or_insert_with(|| {
            self.started += 1;
            Unfinished {
                pieces: BTreeMap::new(),
                size: 0,
                frame: notes.frame,
                time,
                serial: self.started,
            }
        });
        message.size += piece.octets.len();
        message.pieces.insert(piece.at, piece);
        let places =
            message.pieces.values().filter(|it| it.first).find_map(|it| message.chain(it))?;
        let pieces = places.iter().filter_map(|at| message.pieces.remove(at));
        let whole: Vec<u8> = pieces.flat_map(|piece| piece.octets).collect();
        message.size -= whole.len();
        if message.pieces.is_empty() {
            self.unfinished.remove(&key);
        }
        Some(whole)
    }

    pub fn finish(&mut self, notes: &mut Notes) {
        self.give_up_before(u64::MAX, notes);
    }

    fn give_up_before(&mut self, serial: u64, notes: &mut Notes) {
        for (_, old) in self.unfinished.extract_if(|_, it| it.serial < serial) {
            notes.add(self.loss, old.frame, true);
        }
    }
}

impl Unfinished {
    /// The places of the pieces from a first one to a last one, if none is missing.
    fn chain<'a>(&'a self, mut piece: &'a Piece) -> Option<Vec<u32>> {
        let mut places = vec![piece.at];
        while !piece.last {
            piece = self
                .pieces
                .get(&piece.next)
                .filter(|it| !it.first && places.len() < self.pieces.len())?;
            places.push(piece.at);
        }
        Some(places)
    }
}
