//! Connectionless SCCP (ITU-T Q.713 4.10 to 4.21).

mod address;
pub mod subsystem;

use std::ops::Range;

pub use address::Address;

const UDT: u8 = 0x09;
const UDTS: u8 = 0x0a;
const XUDT: u8 = 0x11;
const XUDTS: u8 = 0x12;
const LUDT: u8 = 0x13;
const LUDTS: u8 = 0x14;
const SEGMENTATION: u8 = 0x10;

/// What a narrowband link carries after its routing label.
const LARGEST_MESSAGE: usize = 268;
const SEGMENT_SIZE: usize = 220;
/// The most that sixteen segments carry.
pub const LARGEST_DATA: usize = 16 * SEGMENT_SIZE;

pub struct Unitdata<'a> {
    pub name: &'static str,
    /// SCCP could not deliver it, and has sent it back.
    pub returned: bool,
    /// Its pointers are wrong, so its parts were read one after another.
    pub mended: bool,
    pub called: (Address, Range<usize>),
    pub calling: (Address, Range<usize>),
    pub data: &'a [u8],
    pub data_start: usize,
    /// `None` if the data is whole.
    pub segment: Option<Segment>,
}

#[derive(Clone, Copy)]
pub struct Segment {
    pub first: bool,
    pub remaining: u8,
    pub reference: [u8; 3],
}

impl<'a> Unitdata<'a> {
    /// Data that is cut off is kept, and TCAP will find it too short.
    pub fn read(octets: &'a [u8], may_be_ansi: bool) -> Option<Self> {
        let kind = *octets.first()?;
        let (name, first_pointer, width) = match kind {
            UDT => ("UDT", 2, 1),
            UDTS => ("UDTS", 2, 1),
            XUDT => ("XUDT", 3, 1),
            XUDTS => ("XUDTS", 3, 1),
            LUDT => ("LUDT", 3, 2),
            LUDTS => ("LUDTS", 3, 2),
            _ => return None,
        };
        let number = |at: usize| {
            let octets = octets.get(at..at + width)?.iter().rev();
            Some(octets.fold(0, |sum, octet| sum << 8 | usize::from(*octet)))
        };
        let target = |index: usize| {
            let at = first_pointer + index * width;
            number(at).filter(|pointer| *pointer > 0).map(|pointer| at + width - 1 + pointer)
        };
        let after = |at: usize| Some(at + 1 + usize::from(*octets.get(at)?));
        let address = |at: usize| {
            Some((Address::read(octets.get(at + 1..after(at)?)?, may_be_ansi), at..after(at)?))
        };
        let pointed = [target(0)?, target(1)?, target(2)?];
        let overlap = |at: usize| {
            pointed.iter().any(|other| *other > at && after(at).is_none_or(|end| *other < end))
        };
        // Whoever edits an address by hand forgets the pointers, but keeps the parts in order.
        let mended = overlap(pointed[0]) || overlap(pointed[1]);
        let [called, calling, data] = match mended {
            true => [pointed[0], after(pointed[0])?, after(after(pointed[0])?)?],
            false => pointed,
        };
        let data_start = data + width;
        let data_end = (data_start + number(data)?).min(octets.len());
        let optional = target(3).filter(|_| first_pointer == 3).and_then(|at| octets.get(at..));
        Some(Self {
            name,
            returned: matches!(kind, UDTS | XUDTS | LUDTS),
            mended,
            called: address(called)?,
            calling: address(calling)?,
            data: &octets[data_start..data_end],
            data_start,
            segment: optional.and_then(segment).filter(|it| !it.first || it.remaining > 0),
        })
    }
}

fn segment(mut optional: &[u8]) -> Option<Segment> {
    loop {
        match *optional {
            [SEGMENTATION, 4, flags, a, b, c, ..] => {
                return Some(Segment {
                    first: flags >= 0x80,
                    remaining: flags & 15,
                    reference: [a, b, c],
                });
            }
            [1..=255, length, ..] => optional = optional.get(2 + usize::from(length)..)?,
            _ => return None,
        }
    }
}

/// One UDT, or XUDT segments if the data is too long for that. It is at most [`LARGEST_DATA`].
pub fn write(called: &[u8], calling: &[u8], data: &[u8], reference: u32) -> Vec<Vec<u8>> {
    let message = |fixed: &[u8], data: &[u8], optional: &[u8]| {
        let pointers = if optional.is_empty() { 3 } else { 4 };
        let (mut out, mut variable) = (fixed.to_vec(), Vec::new());
        for (index, part) in [called, calling, data].into_iter().enumerate() {
            out.push((pointers - index + variable.len()) as u8);
            variable.push(part.len() as u8);
            variable.extend(part);
        }
        out.extend((!optional.is_empty()).then_some((1 + variable.len()) as u8));
        [&out, &variable, optional].concat()
    };
    // Class 1 keeps a dialogue's messages in order.
    let whole = message(&[UDT, 0x81], data, &[]);
    if whole.len() <= LARGEST_MESSAGE {
        return vec![whole];
    }
    let [a, b, c, _] = reference.to_le_bytes();
    let pieces = data.chunks(SEGMENT_SIZE);
    let count = pieces.len();
    let segments = pieces.enumerate().map(|(index, piece)| {
        let flags = if index == 0 { 0xc0 } else { 0x40 } | (count - 1 - index) as u8;
        message(&[XUDT, 0x81, 15], piece, &[SEGMENTATION, 4, flags, a, b, c, 0])
    });
    segments.collect()
}
