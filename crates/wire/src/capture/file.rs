//! The frames of a pcap or pcapng file that arrives in chunks.

use pcap_parser::{
    Block, PcapHeader, parse_block_be, parse_block_le, parse_pcap_frame, parse_pcap_frame_be,
    parse_pcap_frame_modified, parse_pcap_header, traits::PcapNGPacketBlock,
};

use super::{Micros, SECOND, notes::Notes};
use crate::Error;

/// Anything longer is taken for a damaged length.
const LARGEST_RECORD: usize = 16 << 20;
const MOST_INTERFACES: usize = 1 << 16;
const PCAPNG: [u8; 4] = [0x0a, 0x0d, 0x0d, 0x0a];
const FILE_HEADER: usize = 24;

pub struct Frame<'a> {
    pub link: u16,
    pub time: Micros,
    pub octets: &'a [u8],
}

struct Interface {
    link: u16,
    ticks_per_second: u64,
}

#[derive(Default)]
enum Format {
    #[default]
    Undecided,
    Pcap(PcapHeader),
    Pcapng {
        big_endian: bool,
        interfaces: Vec<Interface>,
    },
    /// A length was wrong, so there is no telling where the next record starts.
    Lost,
}

#[derive(Default)]
pub struct File {
    format: Format,
    pending: Vec<u8>,
    /// The time of the last frame, for those that have none.
    time: Micros,
}

impl File {
    pub fn feed(
        &mut self,
        chunk: &[u8],
        notes: &mut Notes,
        mut take: impl FnMut(Frame, &mut Notes) -> Result<(), Error>,
    ) -> Result<(), Error> {
        if matches!(self.format, Format::Lost) {
            return Ok(());
        }
        let mut pending = std::mem::take(&mut self.pending);
        pending.extend(chunk);
        let mut rest = pending.as_slice();
        while let Some(length) = self.next_length(rest, notes)? {
            let Some(record) = rest.split_off(..length) else { break };
            if let Some(frame) = self.record(record, notes) {
                (notes.frame, self.time) = (notes.frame + 1, frame.time);
                take(frame, notes)?;
            }
        }
        pending.drain(..pending.len() - rest.len());
        self.pending = pending;
        Ok(())
    }

    /// What there is of a last frame that is cut off.
    pub fn finish(&mut self, notes: &mut Notes) -> Result<Option<Frame<'_>>, Error> {
        match self.format {
            Format::Undecided => return Err(not_a_capture(&self.pending)),
            Format::Lost => return Ok(None),
            _ if self.pending.is_empty() => return Ok(None),
            _ => notes.frame += 1,
        }
        notes.warn("Frames cut off by the end of the file");
        Ok(self.partial())
    }

    fn partial(&self) -> Option<Frame<'_>> {
        let word = |at| self.word(&self.pending, at);
        Some(match &self.format {
            Format::Pcap(header) => {
                pcap_frame(header, word(0)?, word(4)?, self.pending.get(record_header(header)..)?)
            }
            Format::Pcapng { interfaces, .. } if word(0)? == 6 => {
                let octets = self.pending.get(28..)?;
                let octets = &octets[..octets.len().min(word(20)? as usize)];
                interfaces.get(word(8)? as usize)?.frame(word(12)?, word(16)?, octets)
            }
            _ => return None,
        })
    }

    fn word(&self, octets: &[u8], at: usize) -> Option<u32> {
        let big_endian = match &self.format {
            _ if octets.starts_with(&PCAPNG) && !matches!(self.format, Format::Pcap(_)) => {
                *octets.get(8)? == 0x1a
            }
            Format::Pcap(header) => header.is_bigendian(),
            format => matches!(format, Format::Pcapng { big_endian: true, .. }),
        };
        let word = *octets.get(at..)?.first_chunk()?;
        Some(if big_endian { u32::from_be_bytes(word) } else { u32::from_le_bytes(word) })
    }

    /// The length of the record at the start of `rest`, once enough is there to know it.
    fn next_length(&mut self, rest: &[u8], notes: &mut Notes) -> Result<Option<usize>, Error> {
        let length = match &self.format {
            Format::Undecided if rest.len() < FILE_HEADER => None,
            Format::Undecided if rest.starts_with(&PCAPNG) => {
                self.format = Format::Pcapng { big_endian: false, interfaces: Vec::new() };
                return self.next_length(rest, notes);
            }
            Format::Undecided if parse_pcap_header(rest).is_ok() => Some(FILE_HEADER),
            Format::Undecided => return Err(not_a_capture(rest)),
            Format::Pcap(header) => {
                self.word(rest, 8).map(|it| record_header(header).saturating_add(it as usize))
            }
            Format::Pcapng { .. } => self.word(rest, 4).map(|it| it as usize),
            Format::Lost => None,
        };
        if length.is_some_and(|length| !(12..=LARGEST_RECORD).contains(&length)) {
            notes.add(
                "Records with an impossible length, after which nothing is read",
                notes.frame + 1,
                true,
            );
            self.format = Format::Lost;
            return Ok(None);
        }
        Ok(length)
    }

    fn record<'a>(&mut self, record: &'a [u8], notes: &mut Notes) -> Option<Frame<'a>> {
        let kind = self.word(record, 0);
        match &mut self.format {
            Format::Undecided => {
                self.format = Format::Pcap(parse_pcap_header(record).ok()?.1);
                None
            }
            Format::Pcap(header) => {
                let (_, block) = match header.is_bigendian() {
                    true => parse_pcap_frame_be(record),
                    false if header.is_modified_format() => parse_pcap_frame_modified(record),
                    false => parse_pcap_frame(record),
                }
                .ok()?;
                Some(pcap_frame(header, block.ts_sec, block.ts_usec, block.data))
            }
            // Sections, interfaces and the three kinds of packet. The rest holds no traffic.
            Format::Pcapng { big_endian, interfaces }
                if matches!(kind, Some(0x0a0d_0d0a | 1..=3 | 6)) =>
            {
                let block =
                    if *big_endian { parse_block_be(record) } else { parse_block_le(record) };
                let frame = match block.map(|(_, block)| block) {
                    Ok(Block::SectionHeader(section)) => {
                        (*big_endian, *interfaces) = (section.big_endian(), Vec::new());
                        return None;
                    }
                    Ok(Block::InterfaceDescription(it)) if interfaces.len() < MOST_INTERFACES => {
                        let ticks_per_second = it.ts_resolution().unwrap_or(SECOND);
                        interfaces.push(Interface { link: it.linktype.0 as u16, ticks_per_second });
                        return None;
                    }
                    Ok(Block::EnhancedPacket(it)) => {
                        let octets = &it.data[..it.packet_data().len()];
                        interfaces
                            .get(it.if_id as usize)
                            .map(|on| on.frame(it.ts_high, it.ts_low, octets))
                    }
                    Ok(Block::SimplePacket(it)) => interfaces.first().map(|on| Frame {
                        link: on.link,
                        time: self.time,
                        octets: it.data,
                    }),
                    _ => None,
                };
                if frame.is_none() {
                    notes.frame += 1;
                    notes.warn("pcapng blocks that cannot be read");
                }
                frame
            }
            _ => None,
        }
    }
}

impl Interface {
    fn frame<'a>(&self, high: u32, low: u32, octets: &'a [u8]) -> Frame<'a> {
        let ticks = u128::from(high) << 32 | u128::from(low);
        let time = ticks * u128::from(SECOND) / u128::from(self.ticks_per_second.max(1));
        Frame { link: self.link, time: time as Micros, octets }
    }
}

fn record_header(header: &PcapHeader) -> usize {
    if header.is_modified_format() { 24 } else { 16 }
}

fn pcap_frame<'a>(header: &PcapHeader, seconds: u32, fraction: u32, octets: &'a [u8]) -> Frame<'a> {
    let micros = if header.is_nanosecond_precision() { fraction / 1000 } else { fraction };
    let time = Micros::from(seconds) * SECOND + Micros::from(micros);
    Frame { link: header.network.0 as u16, time, octets }
}

fn not_a_capture(start: &[u8]) -> Error {
    let start = &start[..start.len().min(FILE_HEADER)];
    let is_text = |octet: &u8| octet.is_ascii_graphic() || octet.is_ascii_whitespace();
    let (cause, fix) = match start {
        [] => ("it is empty", "Check that the capture was saved whole."),
        [b'P', b'K', ..]
        | [b'B', b'Z', b'h', ..]
        | [0xfd, b'7', ..]
        | [0x28, 0xb5, ..]
        | [0x1f, 0x8b, ..] => {
            ("it is packed with something other than one layer of gzip", "Unpack it first.")
        }
        _ if start.iter().all(is_text) => {
            ("it is text, not a capture", "If it is the hex of one message, decode it instead.")
        }
        _ if start.len() < FILE_HEADER => {
            ("it ends inside its header", "Check that the capture was saved whole.")
        }
        _ => (
            "it does not start as pcap or pcapng does",
            "Open it in Wireshark and save it as pcapng.",
        ),
    };
    Error::new(cause, fix)
}
