//! Octets from text: a plain stream, a list with separators, or a dump with offsets.

use crate::{Error, codec::from_hex};

/// Far more than SCCP carries, even as a dump.
const LONGEST: usize = 1 << 20;

pub fn read(text: &str) -> Result<Vec<u8>, Error> {
    if text.len() > LONGEST {
        let fix = "Paste one message. For more, import a capture.";
        return Err(Error::new(format!("it is longer than {} MiB", LONGEST >> 20), fix));
    }
    let text = text.trim_start_matches('\u{feff}');
    let octets = dump(text).map_or_else(|| list(text), Ok)?;
    match octets.is_empty() {
        true => Err(Error::new(
            "there is no hex in it",
            "Paste the octets of a message, such as a1 06 02 01 01 02 01 1f.",
        )),
        false => Ok(octets),
    }
}

/// Wireshark's, xxd's, hexdump's and tcpdump's. No message starts with a zero octet, so a line
/// that does has an offset.
fn dump(text: &str) -> Option<Vec<u8>> {
    let mut lines = Vec::new();
    for line in text.lines().map(str::trim_start).filter(|line| !line.is_empty()) {
        let (offset, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        let offset = offset.trim_start_matches("0x").trim_end_matches(':');
        if offset.len() < 4 || (lines.is_empty() && !offset.starts_with("00")) {
            return None;
        }
        lines.push((usize::from_str_radix(offset, 16).ok()?, rest.trim_start()));
    }
    let mut octets = Vec::new();
    for (index, (offset, rest)) in lines.iter().enumerate() {
        let mut row = row(rest);
        if let Some((next, _)) = lines.get(index + 1) {
            row.truncate(next.checked_sub(*offset).filter(|count| *count <= row.len())?);
        }
        octets.extend(row);
    }
    Some(octets).filter(|octets| !octets.is_empty())
}

/// The octets of a dump's line. Its text column can look like hex, but it stands further off, and
/// has one character for each octet.
fn row(mut rest: &str) -> Vec<u8> {
    let mut octets: Vec<u8> = Vec::new();
    loop {
        let (group, after) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
        let Some(more) = from_hex(group).filter(|it| !it.is_empty()) else { return octets };
        octets.extend(more);
        rest = after.trim_start();
        let gap = after.len() - rest.len();
        let shown = |octet: &u8| if octet.is_ascii_graphic() { *octet } else { b'.' };
        let is_column = gap > 0 && rest.trim_end().bytes().eq(octets.iter().map(shown));
        if gap > 1 || is_column || octets.len() >= 64 {
            return octets;
        }
    }
}

fn list(text: &str) -> Result<Vec<u8>, Error> {
    let is_separator = |c: char| c.is_whitespace() || ":,;-.\"'[]{}()\\\u{200b}".contains(c);
    let mut digits = String::new();
    for (line_index, line) in text.lines().enumerate() {
        for word in line.split(is_separator).filter(|word| !word.is_empty()) {
            // ASN.1 writes 'A106'H, and Python b'\xa1'.
            let is_mark = |mark: &str, quoted: &str| word == mark && line.contains(quoted);
            if is_mark("H", "'H") || is_mark("b", "b'") {
                continue;
            }
            let bare = ["0x", "0X", "x"].iter().find_map(|prefix| word.strip_prefix(prefix));
            let hex = bare.unwrap_or(word).replace("0x", "");
            if let Some(wrong) = hex.chars().find(|c| !c.is_ascii_hexdigit()) {
                let before = line.split(wrong).next().unwrap_or_default();
                let (line, column, wrong) =
                    (line_index + 1, before.chars().count() + 1, wrong.escape_debug());
                let cause = format!("`{wrong}` at line {line}, column {column} is not a hex digit");
                return Err(Error::new(cause, "Paste only the octets."));
            }
            digits.extend((bare.is_some() && hex.len() == 1).then_some('0'));
            digits.push_str(&hex);
        }
    }
    let cause = || {
        format!("it has {} hex digits, which is half an octet too many or too few", digits.len())
    };
    from_hex(&digits).ok_or_else(|| Error::new(cause(), "Check that it was copied whole."))
}
