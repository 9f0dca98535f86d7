//! Party addresses, as ITU-T Q.713 3.4 and ANSI T1.112 lay them out.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::codec::{tbcd, to_tbcd};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Address {
    pub point_code: Option<u32>,
    pub subsystem: Option<u8>,
    /// The global title's digits, filled up with `f`.
    pub title: Option<[u8; 12]>,
}

impl Address {
    /// ANSI marks its addresses as national, but so may an ITU network. Hence `may_be_ansi`.
    pub(super) fn read(octets: &[u8], may_be_ansi: bool) -> Self {
        let Some((&indicator, rest)) = octets.split_first() else { return Self::default() };
        let ansi = (may_be_ansi && indicator >= 0x80).then(|| ansi(indicator, rest)).flatten();
        ansi.or_else(|| itu(indicator, rest)).unwrap_or_default()
    }

    /// An international E.164 title, routed on.
    pub fn octets(subsystem: u8, digits: &str) -> Vec<u8> {
        let odd = digits.len() % 2 == 1;
        let mut octets = vec![0x12, subsystem, 0, if odd { 0x11 } else { 0x12 }, 4];
        octets.extend(
            to_tbcd(&format!("{digits}{}", if odd { "0" } else { "" })).unwrap_or_default(),
        );
        octets
    }

    /// What tells one node from another: the title, or else the point code.
    pub fn node(self) -> Self {
        let point_code = self.point_code.filter(|_| self.title.is_none());
        Self { point_code, subsystem: None, ..self }
    }
}

fn take<'a>(rest: &mut &'a [u8], count: usize, present: bool) -> Option<Option<&'a [u8]>> {
    if present { rest.split_off(..count).map(Some) } else { Some(None) }
}

fn little_endian(octets: &[u8]) -> u32 {
    octets.iter().rev().fold(0, |sum, octet| sum << 8 | u32::from(*octet))
}

fn itu(indicator: u8, mut rest: &[u8]) -> Option<Address> {
    let point_code = take(&mut rest, 2, indicator & 1 != 0)?.map(|it| little_endian(it) & 0x3fff);
    let subsystem = take(&mut rest, 1, indicator & 2 != 0)?.map(|it| it[0]);
    let title = match (indicator >> 2 & 15, rest) {
        (1, [nature, digits @ ..]) => title(digits, *nature >= 0x80),
        (2, [_, digits @ ..]) => title(digits, false),
        (3, [_, scheme, digits @ ..]) | (4, [_, scheme, _, digits @ ..]) => {
            title(digits, scheme & 15 == 1)
        }
        _ => None,
    };
    Some(Address { point_code, subsystem, title })
}

fn ansi(indicator: u8, mut rest: &[u8]) -> Option<Address> {
    let subsystem = take(&mut rest, 1, indicator & 1 != 0)?.map(|it| it[0]);
    let point_code = take(&mut rest, 3, indicator & 2 != 0)?.map(little_endian);
    let title = match (indicator >> 2 & 15, rest) {
        (0, []) => None,
        (1, [_, scheme, digits @ ..]) => title(digits, scheme & 15 == 1),
        (2, [_, digits @ ..]) => title(digits, false),
        _ => return None,
    };
    Some(Address { point_code, subsystem, title })
}

fn title(digits: &[u8], odd: bool) -> Option<[u8; 12]> {
    let mut title = [0xff; 12];
    let kept = &digits[..digits.len().min(title.len())];
    title[..kept.len()].copy_from_slice(kept);
    title[kept.len().checked_sub(1)?] |= if odd { 0xf0 } else { 0 };
    Some(title)
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.title, self.point_code) {
            (Some(title), _) => f.write_str(&tbcd("GT ", &title))?,
            (None, Some(point_code)) => write!(f, "PC {point_code}")?,
            (None, None) => f.write_str("no address")?,
        }
        self.subsystem.map_or(Ok(()), |subsystem| write!(f, " SSN {subsystem}"))
    }
}
