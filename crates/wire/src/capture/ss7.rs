//! From M3UA, M2UA and M2PA through MTP3 to SCCP and ISUP.

use super::{Layers, notes::Notes, reassembly::Piece};
use crate::{
    isup,
    sccp::{Address, Unitdata, subsystem},
};

/// The calling party and the segmentation reference.
pub type Segmented = (Address, [u8; 3]);

/// The originating and destination point codes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Label {
    pub from: u32,
    pub to: u32,
}

impl Label {
    fn is_ansi(self) -> bool {
        self.from.max(self.to) >= 1 << 14
    }
}

const SCCP: u8 = 3;
const ISUP: u8 = 5;

/// The parameter of a SIGTRAN message that has one of these tags.
fn parameter<'a>(mut rest: &'a [u8], tags: &[u16]) -> Option<(u16, &'a [u8])> {
    while let [a, b, c, d, ..] = *rest {
        let (tag, length) = (u16::from_be_bytes([a, b]), usize::from(u16::from_be_bytes([c, d])));
        let value = rest.get(4..length.min(rest.len()))?;
        if tags.contains(&tag) {
            return Some((tag, value));
        }
        rest = rest.get(length.next_multiple_of(4)..)?;
    }
    None
}

impl Layers {
    /// The message class tells the protocols apart, since many stacks leave the payload protocol 0.
    pub(super) fn adaptation(&mut self, protocol: u32, message: &[u8], notes: &mut Notes) {
        const M3UA_DATA: u16 = 0x0210;
        const DRAFT_M3UA_DATA: u16 = 0x0002;
        const M2UA_DATA: u16 = 0x0300;
        const M2UA_DATA_WITH_PRIORITY: u16 = 0x0301;
        let is_sigtran = matches!(protocol, 0..=5) || matches!(protocol.swap_bytes(), 2..=5);
        let Some(([1, _, class, kind, length @ ..], body)) =
            message.split_first_chunk::<8>().filter(|_| is_sigtran)
        else {
            return notes.skip("SCTP messages of other protocols");
        };
        if u32::from_be_bytes(*length) as usize > message.len() + 3 {
            notes.warn("SIGTRAN messages that are shorter than their header says");
        }
        let data = match (class, kind) {
            (1, 1) => parameter(body, &[M3UA_DATA, DRAFT_M3UA_DATA]),
            (6, 1) => parameter(body, &[M2UA_DATA, M2UA_DATA_WITH_PRIORITY]),
            // After M2PA's sequence numbers and a priority. Without more it only acknowledges.
            (11, 1) if body.len() > 9 => return self.mtp3(&body[9..], notes),
            (7 | 8, _) => return notes.warn("SUA messages, which are not supported"),
            _ => return notes.skip("SIGTRAN management messages"),
        };
        match data {
            Some((M3UA_DATA, &[a, b, c, d, e, f, g, h, service, _, _, _, ref user @ ..])) => {
                let [from, to] = [[a, b, c, d], [e, f, g, h]].map(u32::from_be_bytes);
                self.user_part(service, Label { from, to }, user, notes);
            }
            Some(
                (DRAFT_M3UA_DATA | M2UA_DATA, unit) | (M2UA_DATA_WITH_PRIORITY, [_, unit @ ..]),
            ) => {
                self.mtp3(unit, notes);
            }
            _ => notes.warn("SIGTRAN data messages without data"),
        }
    }

    /// Nothing says how long the routing label is, so the one is taken that the rest fits.
    pub(super) fn mtp3(&mut self, unit: &[u8], notes: &mut Notes) {
        let [information, a, b, c, d, ref itu @ ..] = *unit else {
            return notes.warn("MTP3 messages that are shorter than a routing label");
        };
        let service = information & 15;
        let fit = |user: &[u8]| match service {
            SCCP => Unitdata::read(user, true)
                .map_or(0, |it| 1 + u8::from(!it.mended && it.called.1.start <= 11)),
            _ => isup::fit(user),
        };
        match *itu {
            [e, f, _, ref ansi @ ..] if fit(ansi) > fit(itu) => {
                let [from, to] = [[d, e, f, 0], [a, b, c, 0]].map(u32::from_le_bytes);
                self.user_part(service, Label { from, to }, ansi, notes);
            }
            _ => {
                let label = u32::from_le_bytes([a, b, c, d]);
                self.user_part(
                    service,
                    Label { from: label >> 14 & 0x3fff, to: label & 0x3fff },
                    itu,
                    notes,
                );
            }
        }
    }

    fn user_part(&mut self, service: u8, label: Label, octets: &[u8], notes: &mut Notes) {
        match service {
            SCCP => self.sccp(Some(label), octets, notes),
            ISUP => self.threads.isup(label, octets, self.now, notes),
            _ => notes.skip("MTP3 messages for neither SCCP nor ISUP"),
        }
    }

    pub(super) fn sccp(&mut self, label: Option<Label>, octets: &[u8], notes: &mut Notes) {
        let Some(unitdata) = Unitdata::read(octets, label.is_none_or(Label::is_ansi)) else {
            return match octets.first() {
                Some(1..=8 | 0x0b..=0x10) => notes.skip("Connection-oriented SCCP messages"),
                _ => notes.warn("SCCP messages that cannot be read"),
            };
        };
        let (mut calling, mut called) = (unitdata.calling.0, unitdata.called.0);
        if unitdata.returned {
            return notes.warn("Messages that SCCP returned as undeliverable");
        }
        if unitdata.mended {
            notes.warn("SCCP messages with wrong pointers, which were read in order instead");
        }
        if called.subsystem == Some(subsystem::MANAGEMENT) {
            return notes.skip("SCCP management messages");
        }
        calling.point_code = calling.point_code.or(label.map(|it| it.from));
        called.point_code = called.point_code.or(label.map(|it| it.to));
        let (label, ends) = (label.unwrap_or_default(), [calling, called]);
        let Some(segment) = unitdata.segment else {
            return self.threads.tcap(label, ends, unitdata.data, self.now, notes);
        };
        let (first, at) = (segment.first, u32::from(15 - segment.remaining));
        let piece = Piece { at, next: at + 1, first, last: at == 15, octets: unitdata.data.into() };
        if let Some(whole) = self.segments.add((calling, segment.reference), piece, self.now, notes)
        {
            self.threads.tcap(label, ends, &whole, self.now, notes);
        }
    }
}
