//! What is inside an OCTET STRING or an ISUP parameter.

use serde_json::{Value, json};

use super::{
    digits::{self, ISUP, KEYS, from_hex, tbcd, to_hex, to_tbcd},
    text::{from_labels, to_labels},
};
use crate::syntax::{Names, code_of, name_of};

#[derive(Clone, Copy)]
pub enum Content {
    Hex,
    /// CAP has three octets, of which MAP's is the last.
    AlertingPattern,
    Text,
    /// An access point name, with dots. Octets that are not labels read as hex.
    Apn,
    /// One octet as a number: a leg, a category.
    Octet,
    /// A code with a name, or else the prefix and its hex.
    Code(Names, &'static str),
    /// An ISUP number (ITU-T Q.763 3.9), and the second octet that is sent with it.
    Number(u8),
    /// ITU-T Q.763 3.26, and the qualifier that is sent with it.
    GenericNumber(u8),
    /// ITU-T Q.763 3.24.
    GenericDigits,
    /// ITU-T Q.763 3.51.
    SubsequentDigits,
    /// A key in each octet.
    Keys,
    /// MAP's AddressString, and the BCD number of TS 24.008.
    Address,
    Tbcd,
    /// Eight digits, in hundredths.
    Price,
    /// Its coding is the operator's own. The simulator sends an address, and the rest is hex.
    ScfId,
    /// ITU-T Q.850.
    Cause,
    /// ITU-T Q.763 3.45.
    Redirection,
    /// The reason in MAP's forwarding options.
    ForwardingOptions,
}

const REDIRECTING_REASONS: Names = &[
    (0, "unknown"),
    (1, "busy"),
    (2, "noReply"),
    (3, "unconditional"),
    (4, "deflection"),
    (5, "deflectionImmediate"),
    (6, "notReachable"),
];
const FORWARDING_REASONS: Names =
    &[(0, "notReachable"), (1, "busy"), (2, "noReply"), (3, "unconditional")];
/// What a national number starts with, where an international one has `+`.
pub const NATIONAL: &str = "national:";
/// Generic digits have no nature of address, so a number's goes in their type, which CAP ignores.
const NATIONAL_DIGITS: u8 = 13;
const INTERNATIONAL_DIGITS: u8 = 14;

impl Content {
    /// `Null` for a number with no digits, which is how ISUP says "not available".
    pub fn read(self, octets: &[u8]) -> Option<Value> {
        Some(match (self, octets) {
            (Self::ScfId, [0x81 | 0x91 | 0xa1, _, ..]) => Self::Address.read(octets)?,
            (Self::Hex | Self::AlertingPattern | Self::ScfId, _) => to_hex(octets).into(),
            (Self::Price, _) => tbcd("", octets).parse::<u32>().ok()?.into(),
            (Self::Text, _) => printable(octets).into(),
            (Self::Apn, _) => {
                from_labels(octets).map_or_else(|| to_hex(octets), |it| printable(&it)).into()
            }
            (Self::Octet, [octet]) => (*octet).into(),
            (Self::Code(names, prefix), [_, ..]) => {
                let code = octets.iter().fold(0, |sum, octet| sum << 8 | i64::from(*octet));
                let name = name_of(names, code).map(String::from);
                name.unwrap_or_else(|| format!("{prefix}{}", to_hex(octets))).into()
            }
            (Self::Number(_), [first, _, packed @ ..])
            | (Self::GenericNumber(_), [_, first, _, packed @ ..]) => {
                let prefix = match first & 0x7f {
                    3 => NATIONAL,
                    4 => "+",
                    _ => "",
                };
                number(prefix, digits::unpack(ISUP, prefix, packed, *first >= 0x80))
            }
            (Self::GenericDigits, [scheme, rest @ ..]) => match scheme >> 5 {
                bcd @ (0 | 1) => {
                    let prefix = match scheme & 0x1f {
                        NATIONAL_DIGITS => NATIONAL,
                        INTERNATIONAL_DIGITS => "+",
                        _ => "",
                    };
                    digits::unpack(KEYS, prefix, rest, bcd == 1).into()
                }
                2 => printable(rest).into(),
                _ => to_hex(rest).into(),
            },
            (Self::SubsequentDigits, [first, packed @ ..]) => {
                digits::unpack(ISUP, "", packed, *first >= 0x80).into()
            }
            (Self::Keys, _) => {
                octets.iter().map(|key| digits::character(KEYS, *key)).collect::<String>().into()
            }
            (Self::Address, [first, packed @ ..]) => {
                let prefix = match first >> 4 & 7 {
                    1 => "+",
                    2 => NATIONAL,
                    _ => "",
                };
                number(prefix, tbcd(prefix, packed))
            }
            (Self::Tbcd, _) => tbcd("", octets).into(),
            // A recommendation follows the location if its extension bit is clear.
            (Self::Cause, [..0x80, _, cause, ..] | [_, cause, ..]) => (cause & 0x7f).into(),
            (Self::Redirection, [_, second, ..]) => {
                let reason = name_of(REDIRECTING_REASONS, (second >> 4).into());
                let reason = reason.map_or(Value::from(second >> 4), Value::from);
                json!({"redirectionCounter": second & 7, "redirectingReason": reason})
            }
            (Self::ForwardingOptions, [options, ..]) => {
                name_of(FORWARDING_REASONS, (options >> 2 & 3).into())?.into()
            }
            _ => return None,
        })
    }

    /// What the octets say beyond their value in `args`.
    pub fn remark(self, octets: &[u8]) -> Option<String> {
        match (self, octets) {
            (Self::Number(_), [first, second, ..])
            | (Self::GenericNumber(_), [_, first, second, ..]) => {
                let presentation = ["", ", restricted", ", not available", ", restricted"];
                let (nature, plan) = (first & 0x7f, second >> 4 & 7);
                let presentation = presentation[usize::from(second >> 2 & 3)];
                Some(format!("nature {nature}, plan {plan}{presentation}"))
            }
            (Self::Address, [first, ..]) => {
                Some(format!("type {}, plan {}", first >> 4 & 7, first & 15))
            }
            (Self::Cause, [first, ..]) => {
                let cause = caravan_model::Cause(self.read(octets)?.as_u64()? as u8);
                let meaning = cause.meaning().map(|it| format!("{it}, ")).unwrap_or_default();
                Some(format!("{meaning}location {}", first & 15))
            }
            _ => None,
        }
    }

    /// Whether it is no ISUP number at all, but most likely a MAP address in the place of one.
    pub fn has_spare_nature(self, octets: &[u8]) -> bool {
        let is_spare = |first: &u8| (9..112).contains(&(first & 0x7f));
        matches!(self, Self::Number(_)) && octets.first().is_some_and(is_spare)
    }

    pub fn write(self, value: &Value) -> Option<Vec<u8>> {
        let (text, octet) = (value.as_str(), small(value));
        Some(match self {
            Self::Hex => from_hex(text?)?,
            Self::AlertingPattern => vec![*from_hex(text?)?.last()?],
            Self::Text => text?.into(),
            Self::Apn => to_labels(text?)?,
            Self::Octet => vec![octet?],
            Self::Code(names, prefix) => match code_of(names, text?) {
                Some(code) => code.to_be_bytes()[code.max(1).leading_zeros() as usize / 8..].into(),
                None => from_hex(text?.strip_prefix(prefix)?)?,
            },
            Self::Number(second) => {
                let (nature, digits) = nature(text?, [2, 3, 4]);
                [vec![odd(digits) << 7 | nature, second], digits::pack(ISUP, digits, 0)?].concat()
            }
            Self::GenericNumber(qualifier) => {
                [vec![qualifier], Self::Number(0x13).write(value)?].concat()
            }
            Self::GenericDigits => {
                match nature(text?, [0, NATIONAL_DIGITS, INTERNATIONAL_DIGITS]) {
                    (_, keys) if keys.contains(char::is_alphabetic) => {
                        [&[0x40], keys.as_bytes()].concat()
                    }
                    (kind, keys) => {
                        [vec![odd(keys) << 5 | kind], digits::pack(KEYS, keys, 0)?].concat()
                    }
                }
            }
            Self::Price => to_tbcd(&format!("{:08}", value.as_u64()?))?,
            Self::ScfId => Self::Address.write(value)?,
            Self::SubsequentDigits => {
                [vec![odd(text?) << 7], digits::pack(ISUP, text?, 0)?].concat()
            }
            Self::Keys => {
                text?.bytes().map(|key| digits::half(KEYS, key)).collect::<Option<_>>()?
            }
            Self::Address => {
                let (first, digits) = nature(text?, [0x81, 0xa1, 0x91]);
                [vec![first], to_tbcd(digits)?].concat()
            }
            Self::Tbcd => to_tbcd(text?)?,
            Self::Cause => vec![0x80, 0x80 | octet?],
            Self::Redirection => {
                let reason = &value["redirectingReason"];
                let named = reason.as_str().and_then(|it| code_of(REDIRECTING_REASONS, it));
                let reason = named.map(|code| code as u8).or(small(reason))?;
                vec![0x03, reason << 4 | small(&value["redirectionCounter"])?.min(7)]
            }
            Self::ForwardingOptions => vec![(code_of(FORWARDING_REASONS, text?)? as u8) << 2],
        })
    }
}

fn number(prefix: &str, text: String) -> Value {
    if text.len() > prefix.len() { text.into() } else { Value::Null }
}

/// A stranger's text must not reach a terminal as control codes.
fn printable(octets: &[u8]) -> String {
    let character =
        |octet: &u8| if (0x20..0x7f).contains(octet) { char::from(*octet) } else { '\u{fffd}' };
    octets.iter().map(character).collect()
}

fn small(value: &Value) -> Option<u8> {
    value.as_u64()?.try_into().ok()
}

fn odd(digits: &str) -> u8 {
    (digits.len() % 2) as u8
}

/// Splits a number into its digits and one of three codes: unknown, national, international.
fn nature(number: &str, [unknown, national, international]: [u8; 3]) -> (u8, &str) {
    match (number.strip_prefix('+'), number.strip_prefix(NATIONAL)) {
        (Some(digits), _) => (international, digits),
        (_, Some(digits)) => (national, digits),
        _ => (unknown, number),
    }
}
