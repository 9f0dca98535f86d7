//! A scenario and a place in its trace, as a URL fragment: `v1.RECORDS[VIEW].MILLIS.DATAz`.
//!
//! DATA is the text, zlib-compressed, in base64url. It comes last, so any cut damages it, and the
//! closing `z` keeps chat programs from taking a final `-` or `_` for punctuation.

use std::fmt;

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use caravan_model::Duration;
use miniz_oxide::{
    deflate::compress_to_vec_zlib,
    inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit},
};

use crate::LARGEST_SCENARIO;

const VERSION: u32 = 1;
const CLOSE: char = 'z';

/// A place in a trace.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cursor {
    /// How many records have happened.
    pub shown: usize,
    pub now: Duration,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link {
    pub text: String,
    pub cursor: Cursor,
    /// Lower-case letters that say how the page shows the trace. It ignores any it does not know.
    pub view: String,
}

/// A scenario's text, packed once for any number of cursors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packed(String);

impl Packed {
    pub fn new(text: &str) -> Self {
        // The best level can take seconds over a long text, whose link is too long to send anyway.
        let level = if text.len() <= 64 << 10 { 9 } else { 2 };
        Self(URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), level)))
    }

    /// Without the `#`.
    pub fn fragment(&self, cursor: Cursor, view: &str) -> String {
        format!("v{VERSION}.{}{view}.{}.{}{CLOSE}", cursor.shown, cursor.now.millis(), self.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkError {
    NotALink,
    Newer(u32),
    CutShort,
    Damaged,
    TooLarge,
}

impl fmt::Display for LinkError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const ASK_AGAIN: &str = "Ask for it again, or for the scenario as a file.";
        match self {
            Self::NotALink => {
                write!(f, "The part of this address after # is not a Caravan scenario. {ASK_AGAIN}")
            }
            Self::Newer(version) => {
                write!(f, "This link is in format {version}. Open it with a newer Caravan.")
            }
            Self::CutShort => {
                write!(f, "This link was cut short, perhaps by a chat or mail program. {ASK_AGAIN}")
            }
            Self::Damaged => {
                write!(f, "This link was changed or cut short on its way. {ASK_AGAIN}")
            }
            Self::TooLarge => {
                write!(f, "This link holds more than the limit of {} MiB.", LARGEST_SCENARIO >> 20)
            }
        }
    }
}

impl std::error::Error for LinkError {}

impl Link {
    pub fn to_start(text: &str) -> Self {
        Self { text: text.into(), cursor: Cursor::default(), view: String::new() }
    }

    /// Takes a whole URL or just its fragment, even wrapped or percent-encoded by a mail program.
    pub fn parse(link: &str) -> Result<Self, LinkError> {
        use LinkError::*;
        if link.len() > 2 * LARGEST_SCENARIO {
            return Err(TooLarge);
        }
        let link = percent_encoding::percent_decode_str(link).decode_utf8_lossy();
        let fragment = link.rsplit('#').next().unwrap_or_default().replace(is_from_wrapping, "");
        let fragment = fragment.trim_end_matches(|c: char| !c.is_ascii_alphanumeric());
        let mut parts = fragment.strip_prefix('v').ok_or(NotALink)?.splitn(4, '.');
        let mut next = || parts.next().filter(|part| !part.is_empty()).ok_or(CutShort);
        match next()?.parse() {
            Ok(VERSION) => {}
            Ok(version) if version > VERSION => return Err(Newer(version)),
            _ => return Err(NotALink),
        }
        let place = next()?;
        let (shown, view) =
            place.split_at(place.find(|c: char| c.is_ascii_lowercase()).unwrap_or(place.len()));
        let shown = shown.parse().map_err(|_| Damaged)?;
        let now = Duration::from_millis(next()?.parse().map_err(|_| Damaged)?);
        let text = unpack(next()?.strip_suffix(CLOSE).ok_or(CutShort)?)?;
        Ok(Self { text, cursor: Cursor { shown, now }, view: view.into() })
    }
}

/// Line breaks, the `>` of a quoted mail, and the invisible places where a line may break.
fn is_from_wrapping(c: char) -> bool {
    c.is_whitespace() || matches!(c, '>' | '\u{ad}' | '\u{200b}')
}

fn unpack(data: &str) -> Result<String, LinkError> {
    let bytes = URL_SAFE_NO_PAD.decode(data).map_err(|_| LinkError::Damaged)?;
    let text =
        decompress_to_vec_zlib_with_limit(&bytes, LARGEST_SCENARIO).map_err(|error| match error
            .status
        {
            TINFLStatus::HasMoreOutput => LinkError::TooLarge,
            TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => {
                LinkError::CutShort
            }
            _ => LinkError::Damaged,
        })?;
    String::from_utf8(text).map_err(|_| LinkError::Damaged)
}
