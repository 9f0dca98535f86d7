//! Words as USSD and short messages carry them (TS 23.038), and access point names.

const DEFAULT: &str = "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\u{1b}ÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?\
                       ¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
const ESCAPE: u8 = 0x1b;
const RETURN: u8 = 0x0d;
const EXTENDED: [(u8, char); 9] = [
    (0x14, '^'),
    (0x28, '{'),
    (0x29, '}'),
    (0x2f, '\\'),
    (0x3c, '['),
    (0x3d, '~'),
    (0x3e, ']'),
    (0x40, '|'),
    (0x65, '€'),
];

/// `None` for a text that goes as UCS-2.
pub fn to_septets(text: &str) -> Option<Vec<u8>> {
    let mut septets = Vec::new();
    for character in text.chars() {
        match EXTENDED.iter().find(|it| it.1 == character) {
            _ if !character.is_ascii() || character == char::from(ESCAPE) => return None,
            Some((code, _)) => septets.extend([ESCAPE, *code]),
            None => septets.push(DEFAULT.chars().position(|it| it == character)? as u8),
        }
    }
    Some(septets)
}

pub fn from_septets(septets: &[u8]) -> String {
    let (mut text, mut rest) = (String::new(), septets.iter());
    while let Some(&septet) = rest.next() {
        let character = match septet {
            ESCAPE => {
                rest.next().and_then(|code| Some(EXTENDED.iter().find(|it| it.0 == *code)?.1))
            }
            _ => DEFAULT.chars().nth(septet.into()),
        };
        text.push(harmless(character));
    }
    text
}

pub fn pack(septets: &[u8]) -> Vec<u8> {
    let mut octets = vec![0; (septets.len() * 7).div_ceil(8)];
    for bit in 0..septets.len() * 7 {
        octets[bit / 8] |= (septets[bit / 7] >> (bit % 7) & 1) << (bit % 8);
    }
    octets
}

pub fn unpack(octets: &[u8]) -> Vec<u8> {
    let mut septets = vec![0; octets.len() * 8 / 7];
    for bit in 0..septets.len() * 7 {
        septets[bit / 7] |= (octets[bit / 8] >> (bit % 8) & 1) << (bit % 7);
    }
    septets
}

pub fn to_ucs2(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_be_bytes).collect()
}

pub fn from_ucs2(octets: &[u8]) -> String {
    let units = octets.chunks_exact(2).map(|it| u16::from_be_bytes([it[0], it[1]]));
    char::decode_utf16(units).map(|it| harmless(it.ok())).collect()
}

/// A stranger's text must not reach a terminal as control codes, but a menu has lines.
fn harmless(character: Option<char>) -> char {
    character.filter(|it| *it == '\n' || !it.is_control()).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// The coding scheme and the string. Seven spare bits would read as `@`, so they hold a return.
pub fn to_ussd(text: &str) -> (u8, Vec<u8>) {
    let Some(mut septets) = to_septets(text) else { return (0x48, to_ucs2(text)) };
    if septets.len() % 8 == 7 {
        septets.push(RETURN);
    }
    (0x0f, pack(&septets))
}

/// `None` for a scheme that is compressed, binary or reserved.
pub fn from_ussd(scheme: u8, octets: &[u8]) -> Option<String> {
    match scheme {
        0x00..=0x10 | 0x20..=0x43 | 0x50..=0x53 | 0xf0..=0xf3 => {
            let mut septets = unpack(octets);
            if septets.len().is_multiple_of(8) {
                septets.pop_if(|last| *last == RETURN);
            }
            Some(from_septets(&septets))
        }
        0x48..=0x4b | 0x58..=0x5b => Some(from_ucs2(octets)),
        _ => None,
    }
}

/// Each label follows its length (TS 23.003 9.1).
pub fn to_labels(name: &str) -> Option<Vec<u8>> {
    let mut octets = Vec::new();
    for label in name.split('.') {
        octets.push(label.len().try_into().ok()?);
        octets.extend(label.bytes());
    }
    Some(octets)
}

pub fn from_labels(mut octets: &[u8]) -> Option<Vec<u8>> {
    let mut labels = Vec::new();
    while let Some((length, rest)) = octets.split_first() {
        let (label, rest) = rest.split_at_checked((*length).into())?;
        labels.push(label);
        octets = rest;
    }
    Some(labels.join(&b'.'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ussd_of_any_length_and_alphabet_reads_back() {
        assert_eq!(to_ussd("*100#"), (0x0f, vec![0xaa, 0x18, 0x0c, 0x36, 0x02]));
        for whole in ["1 [a]\n2 @b_$ and so on@", "Привет, `мир` 🙂"] {
            for (end, _) in whole.char_indices() {
                let (scheme, octets) = to_ussd(&whole[..end]);
                assert_eq!(from_ussd(scheme, &octets).as_deref(), Some(&whole[..end]));
            }
        }
    }

    #[test]
    fn control_codes_and_broken_labels_are_not_passed_on() {
        assert_eq!(from_ucs2(&[0, 0x1b, 0, b'c']), "\u{fffd}c");
        assert_eq!(from_labels(b"\x01a\x05b"), None);
    }
}
