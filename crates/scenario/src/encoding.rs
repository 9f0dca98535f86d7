//! From the bytes of a file, however an editor saved it, to text.

use crate::{
    LARGEST_SCENARIO,
    diagnostic::{Diagnostic, Fault},
};

pub fn too_large() -> Fault {
    let message = format!("the scenario is larger than {} MiB", LARGEST_SCENARIO >> 20);
    Fault::new(0..0, message, "Split it into several scenarios.")
}

/// Reads UTF-8, UTF-16 or else Windows-1252, and ends every line with a line feed.
pub fn decode(bytes: &[u8]) -> Result<String, Diagnostic> {
    use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
    if bytes.len() > LARGEST_SCENARIO {
        return Err(too_large().locate(""));
    }
    // A scenario starts with ASCII, which gives UTF-16 away even with no byte-order mark.
    let guess = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(Fault::new(0..0, "the file is in UTF-32", "Save it as UTF-8.").locate(""));
        }
        [0, _, ..] => UTF_16BE,
        [_, 0, ..] => UTF_16LE,
        // Windows-1252 hardly ever spells a UTF-8 character, so one of those marks damaged UTF-8.
        _ if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) => UTF_8,
        _ => WINDOWS_1252,
    };
    let (text, encoding, damaged) = guess.decode(bytes);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if damaged {
        let at = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
        let message = format!("the file is not valid {}", encoding.name());
        return Err(Fault::new(at..at, message, "Save it as UTF-8.").locate(&text));
    }
    Ok(text)
}
