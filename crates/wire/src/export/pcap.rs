//! Messages as a pcap file: Ethernet, IPv4, SCTP, M3UA, and SCCP or ISUP.

use std::{collections::BTreeMap, io};

use caravan_model::network::Role;
use crc::{CRC_32_ISCSI, Crc};
use etherparse::{IpNumber, PacketBuilder};

use super::{Export, Node, Packet};
use crate::{
    dialogue::Carrier,
    sccp::{self, Address, subsystem},
    tcap::User,
};

/// 2000-01-01, when every run starts.
const EPOCH: u64 = 946_684_800;
const M3UA_PORT: u16 = 2905;
const M3UA_PROTOCOL: u32 = 3;
static CRC32C: Crc<u32> = Crc::<u32>::new(&CRC_32_ISCSI);

impl Node {
    /// In the range that RFC 2544 keeps for tests.
    fn ip(self) -> [u8; 4] {
        let [high, low] = self.point_code.to_be_bytes();
        [198, 18, high, low]
    }

    fn mac(self) -> [u8; 6] {
        let [a, b, c, d] = self.ip();
        [2, 0, a, b, c, d]
    }

    fn address(self, user: Option<User>) -> Vec<u8> {
        let subsystem = match (user, self.role) {
            (Some(User::Cap(_)), _) => subsystem::CAP,
            (_, Role::Hlr) => subsystem::HLR,
            (_, Role::Vlr) => subsystem::VLR,
            (_, Role::Scf) => subsystem::SCF,
            (_, Role::Sgsn) => subsystem::SGSN,
            _ => subsystem::MSC,
        };
        Address::octets(subsystem, self.number().trim_start_matches('+'))
    }
}

impl Export {
    pub fn write_pcap(&self, mut out: impl io::Write) -> io::Result<()> {
        // Magic, version 2.4, no time zone, snapshot length, Ethernet.
        let header = [0xa1b2_c3d4_u32, 0x0004_0002, 0, 0, 65_535, 1];
        out.write_all(header.map(u32::to_le_bytes).as_flattened())?;
        let mut sent = BTreeMap::new();
        for (index, packet) in self.packets.iter().enumerate() {
            let (service, units) = match packet.carrier {
                Carrier::Tcap(user) => {
                    let (called, calling) = (packet.to.address(user), packet.from.address(user));
                    (3, sccp::write(&called, &calling, &packet.octets, index as u32))
                }
                _ => (5, vec![packet.octets.clone()]),
            };
            for unit in units {
                let count = sent.entry((packet.from.point_code, packet.to.point_code)).or_insert(0);
                let frame = frame(packet, &sctp(packet, *count, &m3ua(packet, service, &unit)))?;
                *count += 1;
                let (seconds, micros) =
                    (EPOCH + packet.at.secs(), packet.at.millis() % 1000 * 1000);
                let header = [seconds, micros, frame.len() as u64, frame.len() as u64];
                out.write_all(header.map(|it| (it as u32).to_le_bytes()).as_flattened())?;
                out.write_all(&frame)?;
            }
        }
        Ok(())
    }
}

/// A DATA message with one Protocol Data parameter (RFC 4666 3.3.1).
fn m3ua(packet: &Packet, service: u8, unit: &[u8]) -> Vec<u8> {
    let length = 16 + unit.len() as u32;
    let label = u32::from_be_bytes([service, 0, 0, packet.link_selection & 15]);
    let [from, to] = [packet.from, packet.to].map(|node| u32::from(node.point_code));
    let words =
        [0x0100_0101, 8 + length.next_multiple_of(4), 0x0210 << 16 | length, from, to, label];
    let mut message = [words.map(u32::to_be_bytes).as_flattened(), unit].concat();
    message.resize(message.len().next_multiple_of(4), 0);
    message
}

/// One whole DATA chunk on stream 1 (RFC 9260 3.3.1). `count` chunks went this way before it.
fn sctp(packet: &Packet, count: u32, message: &[u8]) -> Vec<u8> {
    let ports = u32::from(M3UA_PORT) << 16 | u32::from(M3UA_PORT);
    let tag = u32::from(packet.from.point_code) << 16 | u32::from(packet.to.point_code);
    let chunk = 0x0003 << 16 | (16 + message.len() as u32);
    let words = [ports, tag, 0, chunk, count + 1, 1 << 16 | count & 0xffff, M3UA_PROTOCOL];
    let mut octets = [words.map(u32::to_be_bytes).as_flattened(), message].concat();
    let checksum = CRC32C.checksum(&octets);
    octets[8..12].copy_from_slice(&checksum.to_le_bytes());
    octets
}

fn frame(Packet { from, to, .. }: &Packet, sctp: &[u8]) -> io::Result<Vec<u8>> {
    let mut frame = Vec::new();
    let headers = PacketBuilder::ethernet2(from.mac(), to.mac()).ipv4(from.ip(), to.ip(), 64);
    headers.write(&mut frame, IpNumber::SCTP, sctp).map_err(io::Error::other)?;
    Ok(frame)
}
