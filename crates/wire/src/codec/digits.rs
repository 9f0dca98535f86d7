//! Half-octets as characters.

const HEX: &[u8; 16] = b"0123456789abcdef";
/// TS 29.002 17.7.8. The last is the filler.
const TBCD: &[u8; 16] = b"0123456789*#abcf";
/// ITU-T Q.763 3.9, with the star and hash of TS 29.078. The last is "end of pulsing".
pub const ISUP: &[u8; 16] = b"0123456789a*#def";
/// The letter keys take the codes that TS 29.078 leaves spare.
pub const KEYS: &[u8; 16] = b"0123456789A*#BCD";

pub fn character(alphabet: &[u8; 16], half: u8) -> char {
    char::from(alphabet[usize::from(half & 15)])
}

pub fn half(alphabet: &[u8; 16], character: u8) -> Option<u8> {
    alphabet.iter().position(|it| *it == character).map(|at| at as u8)
}

pub fn to_hex(octets: &[u8]) -> String {
    let mut text = String::with_capacity(octets.len() * 2);
    text.extend(octets.iter().flat_map(|it| [character(HEX, it >> 4), character(HEX, *it)]));
    text
}

pub fn from_hex(text: &str) -> Option<Vec<u8>> {
    let half = |character: &u8| half(HEX, character.to_ascii_lowercase());
    text.as_bytes().chunks(2).map(|pair| Some(half(&pair[0])? << 4 | half(pair.get(1)?)?)).collect()
}

/// Two digits in each octet, the low half first.
pub fn unpack(alphabet: &[u8; 16], prefix: &str, octets: &[u8], odd: bool) -> String {
    let halves = octets.iter().flat_map(|octet| [*octet, octet >> 4]);
    let count = (octets.len() * 2).saturating_sub(odd.into());
    let mut text = String::with_capacity(prefix.len() + count);
    text.push_str(prefix);
    text.extend(halves.take(count).map(|half| character(alphabet, half)));
    text.truncate(text.trim_end_matches('f').len());
    text
}

pub fn pack(alphabet: &[u8; 16], digits: &str, filler: u8) -> Option<Vec<u8>> {
    let octet = |pair: &[u8]| {
        let high = pair.get(1).map_or(Some(filler), |it| half(alphabet, *it))?;
        Some(high << 4 | half(alphabet, pair[0])?)
    };
    digits.as_bytes().chunks(2).map(octet).collect()
}

pub fn tbcd(prefix: &str, octets: &[u8]) -> String {
    unpack(TBCD, prefix, octets, false)
}

pub fn to_tbcd(digits: &str) -> Option<Vec<u8>> {
    pack(TBCD, digits, 15)
}
