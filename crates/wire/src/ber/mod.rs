//! Tags, lengths and contents (ITU-T X.690).
//!
//! The ASN.1 libraries decode a value whole or not at all, and forget where its parts were. A
//! debugger needs the opposite: every element's place, and the rest of a damaged message.

mod write;

use std::ops::Range;

pub use write::{integer_octets, primitive, wrap};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tag {
    Universal(u32),
    Application(u32),
    Context(u32),
    Private(u32),
}

impl Tag {
    pub const BOOLEAN: Self = Self::Universal(1);
    pub const INTEGER: Self = Self::Universal(2);
    pub const BIT_STRING: Self = Self::Universal(3);
    pub const OCTET_STRING: Self = Self::Universal(4);
    pub const NULL: Self = Self::Universal(5);
    pub const OID: Self = Self::Universal(6);
    pub const EXTERNAL: Self = Self::Universal(8);
    pub const ENUMERATED: Self = Self::Universal(10);
    pub const SEQUENCE: Self = Self::Universal(16);
}

impl std::fmt::Display for Tag {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Universal(number) => write!(f, "[UNIVERSAL {number}]"),
            Self::Application(number) => write!(f, "[APPLICATION {number}]"),
            Self::Context(number) => write!(f, "[{number}]"),
            Self::Private(number) => write!(f, "[PRIVATE {number}]"),
        }
    }
}

/// One tag, length and content. Offsets count from the start of the message.
#[derive(Clone, Copy, Debug)]
pub struct Element<'a> {
    pub tag: Tag,
    pub constructed: bool,
    pub content: &'a [u8],
    /// With its tag and length.
    pub whole: &'a [u8],
    pub start: usize,
    content_start: usize,
    /// Its length promises more than there is, so `content` is only the beginning.
    pub cut: bool,
}

impl<'a> Element<'a> {
    pub fn range(&self) -> Range<usize> {
        self.start..self.start + self.whole.len()
    }

    pub fn children(&self) -> Elements<'a> {
        Elements::new(self.content, self.content_start)
    }

    /// The first child with this tag.
    pub fn child(&self, tag: Tag) -> Option<Self> {
        self.children().flatten().find(|child| child.tag == tag)
    }

    pub fn integer(&self) -> Option<i64> {
        let (first, rest) = self.content.split_first().filter(|_| !self.cut)?;
        let more = |sum: i64, octet: &u8| Some(sum.checked_mul(256)? | i64::from(*octet));
        rest.iter().try_fold(i64::from(*first as i8), more)
    }
}

/// Elements one after another. Octets that are no element end it, as an `Err` with their range.
#[derive(Clone)]
pub struct Elements<'a> {
    rest: &'a [u8],
    offset: usize,
}

impl<'a> Elements<'a> {
    pub fn new(octets: &'a [u8], offset: usize) -> Self {
        Self { rest: octets, offset }
    }
}

impl<'a> Iterator for Elements<'a> {
    type Item = Result<Element<'a>, Range<usize>>;

    fn next(&mut self) -> Option<Self::Item> {
        let (octets, start) = (std::mem::take(&mut self.rest), self.offset);
        if octets.is_empty() {
            return None;
        }
        let Some(Header { tag, constructed, size, length }) = header(octets) else {
            return Some(Err(start..start + octets.len()));
        };
        let after = &octets[size..];
        let lengths = match length {
            Some(length) => (length <= after.len()).then_some((length, length)),
            None => end_of_contents(after).map(|length| (length, length + 2)),
        };
        let (length, taken) = lengths.unwrap_or((after.len(), after.len()));
        let (whole, rest) = octets.split_at(size + taken);
        (self.rest, self.offset) = (rest, start + whole.len());
        let (content, content_start, cut) = (&after[..length], start + size, lengths.is_none());
        Some(Ok(Element { tag, constructed, content, whole, start, content_start, cut }))
    }
}

struct Header {
    tag: Tag,
    constructed: bool,
    size: usize,
    /// `None` is the indefinite form.
    length: Option<usize>,
}

fn header(octets: &[u8]) -> Option<Header> {
    let mut rest = octets.iter().copied();
    let first = rest.next().filter(|first| *first != 0)?;
    let mut number = u32::from(first & 0x1f);
    if number == 0x1f {
        number = 0;
        loop {
            let octet = rest.next().filter(|octet| number > 0 || *octet != 0x80)?;
            number = number.checked_mul(128)? | u32::from(octet & 0x7f);
            if octet < 0x80 {
                break;
            }
        }
    }
    let constructed = first & 0x20 != 0;
    let length = match rest.next()? {
        short @ ..0x80 => Some(usize::from(short)),
        0x80 if constructed => None,
        long @ 0x81..=0x88 => {
            let more = |sum: u32, _| Some(sum.checked_mul(256)? | u32::from(rest.next()?));
            Some((0..long & 0x7f).try_fold(0, more)? as usize)
        }
        _ => return None,
    };
    let tag = match first >> 6 {
        0 => Tag::Universal(number),
        1 => Tag::Application(number),
        2 => Tag::Context(number),
        _ => Tag::Private(number),
    };
    Some(Header { tag, constructed, size: octets.len() - rest.len(), length })
}

/// Where an indefinite length ends. It counts levels instead of recursing, so any depth is safe.
fn end_of_contents(octets: &[u8]) -> Option<usize> {
    let (mut at, mut inner) = (0, 0_usize);
    loop {
        let rest = octets.get(at..)?;
        if rest.starts_with(&[0, 0]) {
            let Some(outer) = inner.checked_sub(1) else { return Some(at) };
            (at, inner) = (at + 2, outer);
            continue;
        }
        let Header { size, length, .. } = header(rest)?;
        at = (at + size).checked_add(length.unwrap_or(0))?;
        inner += usize::from(length.is_none());
    }
}

/// An OBJECT IDENTIFIER with dots.
pub fn oid_text(octets: &[u8]) -> String {
    let arcs = octets.split_inclusive(|octet| *octet < 0x80);
    let mut arcs =
        arcs.map(|arc| arc.iter().fold(0_u64, |sum, octet| sum << 7 | u64::from(octet & 0x7f)));
    let Some(first) = arcs.next() else { return String::new() };
    let root = (first / 40).min(2);
    let all = [root, first - root * 40].into_iter().chain(arcs);
    all.map(|arc| arc.to_string()).collect::<Vec<_>>().join(".")
}
