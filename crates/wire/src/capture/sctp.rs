//! The DATA chunks of SCTP (RFC 9260). Checksums are not looked at: network cards fill them in
//! after the capture is made.

use std::hash::{BuildHasher, Hash};

use foldhash::quality::FixedState;

use super::{Layers, Micros, SECOND, notes::Notes, reassembly::Piece};

/// Ports, verification tag and stream. Addresses are no part of it, as a node may have several.
pub type Stream = ([u8; 8], [u8; 2]);

const DATA: u8 = 0;
const INTERLEAVED_DATA: u8 = 64;

impl Layers {
    pub(super) fn sctp(&mut self, packet: &[u8], notes: &mut Notes) {
        let association = packet.first_chunk().copied().unwrap_or_default();
        let mut rest = packet.get(12..).unwrap_or_default();
        let mut has_data = false;
        while let [kind, flags, high, low, ..] = *rest {
            let length = usize::from(u16::from_be_bytes([high, low]));
            if length < 4 {
                return notes.warn("SCTP packets with an impossible chunk length");
            }
            if length > rest.len() {
                notes.warn("SCTP chunks that are cut off");
            }
            match kind {
                DATA => self.data(association, flags, &rest[4..length.min(rest.len())], notes),
                INTERLEAVED_DATA => notes.warn("SCTP I-DATA chunks, which are not supported"),
                _ => {}
            }
            has_data |= matches!(kind, DATA | INTERLEAVED_DATA);
            rest = rest.get(length.next_multiple_of(4)..).unwrap_or_default();
        }
        if !has_data {
            notes.skip("SCTP packets without data");
        }
    }

    fn data(&mut self, association: [u8; 8], flags: u8, chunk: &[u8], notes: &mut Notes) {
        let Some(([a, b, c, d, high, low, _, _, protocol @ ..], payload)) =
            chunk.split_first_chunk::<12>()
        else {
            return notes.warn("SCTP chunks that are shorter than their header");
        };
        // Converted captures give every chunk one TSN, mostly 0, so the contents count too.
        let at = u32::from_be_bytes([*a, *b, *c, *d]);
        if at != 0 && self.recent.repeats((association, chunk), self.now) {
            return notes.skip("SCTP retransmissions");
        }
        let protocol = u32::from_be_bytes(*protocol);
        let (first, last) = (flags & 2 != 0, flags & 1 != 0);
        if first && last {
            return self.adaptation(protocol, payload, notes);
        }
        let piece = Piece { at, next: at.wrapping_add(1), first, last, octets: payload.into() };
        if let Some(whole) = self.chunks.add((association, [*high, *low]), piece, self.now, notes) {
            self.adaptation(protocol, &whole, notes);
        }
    }
}

/// The hashes of the latest chunks, in a table of fixed size.
pub struct Recent {
    seen: Vec<(u64, Micros)>,
    latest: Micros,
    /// Counts the times that the clock has gone back, as it does where files were joined.
    era: u64,
}

impl Default for Recent {
    fn default() -> Self {
        Self { seen: vec![(0, 0); 1 << 15], latest: 0, era: 0 }
    }
}

impl Recent {
    /// RTO.Max of RFC 9260 16.
    const WINDOW: Micros = 60 * SECOND;

    fn repeats(&mut self, chunk: impl Hash, now: Micros) -> bool {
        self.era += u64::from(self.latest.saturating_sub(now) > SECOND);
        self.latest = now;
        let hash = FixedState::default().hash_one((chunk, self.era));
        let place = hash as usize % self.seen.len();
        let (earlier, then) = std::mem::replace(&mut self.seen[place], (hash, now));
        earlier == hash && now.abs_diff(then) <= Self::WINDOW
    }
}
