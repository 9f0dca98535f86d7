//! Elements with definite lengths in their shortest form, as TS 29.078 4.1.1.3 asks.

use super::Tag;

pub fn primitive(tag: Tag, content: &[u8]) -> Vec<u8> {
    element(tag, 0, content)
}

pub fn wrap(tag: Tag, content: &[u8]) -> Vec<u8> {
    element(tag, 0x20, content)
}

fn element(tag: Tag, form: u8, content: &[u8]) -> Vec<u8> {
    let (class, number) = match tag {
        Tag::Universal(number) => (0x00, number),
        Tag::Application(number) => (0x40, number),
        Tag::Context(number) => (0x80, number),
        Tag::Private(number) => (0xc0, number),
    };
    let mut out = vec![class | form | number.min(0x1f) as u8];
    if number >= 0x1f {
        let high = (1..5).rev().map(|group| number >> (7 * group)).filter(|bits| *bits > 0);
        out.extend(high.map(|bits| bits as u8 | 0x80));
        out.push(number as u8 & 0x7f);
    }
    let length = content.len().to_be_bytes();
    let significant = &length[content.len().max(1).leading_zeros() as usize / 8..];
    if content.len() >= 0x80 {
        out.push(0x80 | significant.len() as u8);
    }
    out.extend(significant);
    out.extend(content);
    out
}

pub fn integer_octets(value: i64) -> Vec<u8> {
    let sign_bits = if value < 0 { value.leading_ones() } else { value.leading_zeros() };
    value.to_be_bytes()[(sign_bits as usize - 1) / 8..].to_vec()
}
