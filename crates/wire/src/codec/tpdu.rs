//! The short message inside `sm-RP-UI` (TS 23.040 9.2.2), as fields of `args`.

use serde_json::{Value, json};

use super::{Content, from_hex, text, to_hex};
use crate::syntax::Args;

pub const KEY: &str = "sm-RP-UI";
const DELIVER: u8 = 0;
const SUBMIT: u8 = 1;
const STATUS_REPORT: u8 = 2;
const NO_MORE_MESSAGES: u8 = 0x04;
const REPORT_REQUEST: u8 = 0x20;
const HAS_HEADER: u8 = 0x40;
/// The start of 2000. The simulator's service centre stamps no time.
const TIME_STAMP: [u8; 7] = [0x00, 0x10, 0x10, 0, 0, 0, 0];
const RECEIVED: u8 = 0x00;
const VALIDITY_EXPIRED: u8 = 0x46;
const FIELDS: [&str; 6] =
    ["destination", "originator", "text", "statusReportRequest", "tpduType", "delivered"];

pub fn assemble(args: &mut Args) {
    if let Some(octets) = write(args) {
        args.retain(|key, _| !FIELDS.contains(&key.as_str()));
        args.insert(KEY.into(), to_hex(&octets).into());
    }
}

/// What is not plain text stays as hex.
pub fn open(args: &mut Args) {
    let octets = args.get(KEY).and_then(|it| from_hex(it.as_str()?));
    if let Some(Value::Object(fields)) =
        octets.and_then(|it| read(&it, args.contains_key("msisdn")))
    {
        args.shift_remove(KEY);
        args.extend(fields.into_iter().filter(|(key, it)| key == "delivered" || *it != false));
    }
}

fn write(args: &Args) -> Option<Vec<u8>> {
    let flag = |key| args.get(key).is_some_and(|it| *it == true);
    let words = || user_data(args.get("text")?.as_str()?);
    if let Some(destination) = args.get("destination") {
        let first = SUBMIT | if flag("statusReportRequest") { REPORT_REQUEST } else { 0 };
        let (scheme, data) = words()?;
        return Some([&[first, 0][..], &address(destination)?, &[0, scheme], &data].concat());
    }
    let party = address(args.get("originator")?)?;
    Some(if args.get("tpduType")? == "sms-DELIVER" {
        let (scheme, data) = words()?;
        [&[DELIVER | NO_MORE_MESSAGES][..], &party, &[0, scheme], &TIME_STAMP, &data].concat()
    } else {
        let status = if flag("delivered") { RECEIVED } else { VALIDITY_EXPIRED };
        let first = STATUS_REPORT | NO_MORE_MESSAGES;
        [&[first, 0][..], &party, &TIME_STAMP, &TIME_STAMP, &[status]].concat()
    })
}

/// Its length counts digits.
fn address(number: &Value) -> Option<Vec<u8>> {
    let octets = Content::Address.write(number)?;
    let filled = octets.last()? >> 4 == 15;
    let digits = (octets.len() * 2).checked_sub(2 + usize::from(filled))?;
    Some([vec![digits.try_into().ok()?], octets].concat())
}

/// The coding scheme, and the words after their length.
fn user_data(words: &str) -> Option<(u8, Vec<u8>)> {
    let (scheme, length, octets) = match (text::to_septets(words), text::to_ucs2(words)) {
        (Some(septets), _) => (0, septets.len(), text::pack(&septets)),
        (None, octets) => (8, octets.len(), octets),
    };
    Some((scheme, [vec![length.try_into().ok()?], octets].concat()))
}

fn read(octets: &[u8], from_mobile: bool) -> Option<Value> {
    let (first, rest) = octets.split_first().filter(|(first, _)| *first & HAS_HEADER == 0)?;
    let (party, rest) = read_address(rest.get(usize::from(first & 3 != DELIVER)..)?)?;
    let words = |time: usize| read_words(*rest.get(1)?, rest.get(2 + time..)?);
    Some(match (first & 3, from_mobile) {
        (SUBMIT, true) => {
            let text = words([0, 7, 1, 7][usize::from(first >> 3 & 3)])?;
            let report = first & REPORT_REQUEST != 0;
            json!({"destination": party, "text": text, "statusReportRequest": report})
        }
        (DELIVER, false) => {
            json!({"tpduType": "sms-DELIVER", "originator": party, "text": words(7)?})
        }
        (STATUS_REPORT, false) => {
            let delivered = *rest.get(14)? < 0x20;
            json!({"tpduType": "sms-STATUS-REPORT", "originator": party, "delivered": delivered})
        }
        _ => return None,
    })
}

fn read_address(octets: &[u8]) -> Option<(Value, &[u8])> {
    let (digits, rest) = octets.split_first()?;
    let (address, rest) = rest.split_at_checked(1 + usize::from(*digits).div_ceil(2))?;
    let party = match address {
        [0xd0..=0xdf, name @ ..] => {
            text::from_septets(text::unpack(name).get(..usize::from(*digits) * 4 / 7)?).into()
        }
        _ => Content::Address.read(address)?,
    };
    Some((party, rest))
}

fn read_words(scheme: u8, data: &[u8]) -> Option<String> {
    let (length, octets) = data.split_first()?;
    let length = usize::from(*length);
    match scheme {
        0x00 | 0x10..=0x13 | 0xf0..=0xf3 => {
            Some(text::from_septets(text::unpack(octets).get(..length)?))
        }
        0x08 | 0x18..=0x1b => Some(text::from_ucs2(octets.get(..length)?)),
        _ => None,
    }
}
