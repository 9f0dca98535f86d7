//! From a frame down to SCTP, or straight to SS7.

use std::net::IpAddr;

use etherparse::{EtherType, IpNumber, Ipv6ExtensionSlice, LaxNetSlice, LaxSlicedPacket};

use super::{Layers, file::Frame, notes::Notes, reassembly::Piece};

/// Source, destination and identification.
pub type Datagram = (IpAddr, IpAddr, u32);

impl Layers {
    /// The numbers are tcpdump.org's link types.
    pub(super) fn frame(&mut self, frame: &Frame, notes: &mut Notes) {
        let octets = frame.octets;
        let after = |header: usize| octets.get(header..).unwrap_or_default();
        let cooked = |protocol: usize, header: usize| {
            let protocol = u16::from_be_bytes(*after(protocol).first_chunk()?);
            Some(LaxSlicedPacket::from_ether_type(EtherType(protocol), after(header)))
        };
        let packet = match frame.link {
            1 => LaxSlicedPacket::from_ethernet(octets).ok(),
            113 => cooked(14, 16),
            276 => cooked(0, 20),
            12 | 14 | 101 | 228 | 229 => LaxSlicedPacket::from_ip(octets).ok(),
            0 | 108 => LaxSlicedPacket::from_ip(after(4)).ok(),
            139 => return self.mtp2(after(4), after(1).first() == Some(&1), notes),
            140 => return self.mtp2(octets, false, notes),
            141 => return self.mtp3(octets, notes),
            142 => return self.sccp(None, octets, notes),
            248 => return self.sctp(octets, notes),
            _ => return notes.warn("Frames of a link type that is not supported"),
        };
        match packet.and_then(|packet| packet.net) {
            Some(net) => self.ip(&net, notes),
            None => notes.skip("Frames without SCTP"),
        }
    }

    fn ip(&mut self, net: &LaxNetSlice, notes: &mut Notes) {
        let Some(payload) = net.ip_payload_ref().filter(|it| it.ip_number == IpNumber::SCTP) else {
            return notes.skip("Frames without SCTP");
        };
        let Some((datagram, offset, more)) = fragment(net).filter(|_| payload.fragmented) else {
            return self.sctp(payload.payload, notes);
        };
        let (at, octets) = (u32::from(offset) * 8, payload.payload.to_vec());
        let piece =
            Piece { at, next: at + octets.len() as u32, first: at == 0, last: !more, octets };
        if let Some(whole) = self.datagrams.add(datagram, piece, self.now, notes) {
            self.sctp(&whole, notes);
        }
    }

    /// Annex A of ITU-T Q.703 has longer sequence numbers, for fast links.
    fn mtp2(&mut self, octets: &[u8], annex_a: bool, notes: &mut Notes) {
        let (length, unit) = match (annex_a, octets) {
            (true, [_, _, _, _, low, high, unit @ ..]) => {
                (u16::from_le_bytes([*low, high & 1]), unit)
            }
            (false, [_, _, length, unit @ ..]) => (u16::from(length & 63), unit),
            _ => (0, octets),
        };
        match usize::from(length) {
            ..3 => notes.skip("MTP2 fill-in and status units"),
            63 if !annex_a => self.mtp3(unit, notes),
            length => self.mtp3(unit.get(..length).unwrap_or(unit), notes),
        }
    }
}

/// The datagram that it belongs to, its offset in eights, and whether more follows.
fn fragment(net: &LaxNetSlice) -> Option<(Datagram, u16, bool)> {
    match net {
        LaxNetSlice::Ipv4(packet) => {
            let it = packet.header();
            let datagram =
                (it.source_addr().into(), it.destination_addr().into(), it.identification().into());
            Some((datagram, it.fragments_offset().value(), it.more_fragments()))
        }
        LaxNetSlice::Ipv6(packet) => {
            packet.extensions().clone().into_iter().find_map(|extension| {
                let Ipv6ExtensionSlice::Fragment(it) = extension else { return None };
                let header = packet.header();
                let datagram = (
                    header.source_addr().into(),
                    header.destination_addr().into(),
                    it.identification(),
                );
                Some((datagram, it.fragment_offset().value(), it.more_fragments()))
            })
        }
        LaxNetSlice::Arp(_) => None,
    }
}
