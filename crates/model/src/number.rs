use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};
use serde_with::{DeserializeFromStr, SerializeDisplay};
use smol_str::{SmolStr, format_smolstr};

/// Nature of address, or type of number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Nature {
    #[default]
    Unknown,
    National,
    International,
}

impl fmt::Display for Nature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Unknown => "of unknown type",
            Self::National => "national",
            Self::International => "international",
        })
    }
}

#[derive(
    Clone,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    SerializeDisplay,
    DeserializeFromStr,
)]
pub struct Number {
    nature: Nature,
    digits: SmolStr,
}

crate::text_schema!(Number, "number");

impl Number {
    const MOST_DIGITS: usize = 40;

    pub fn international(digits: &str) -> Self {
        Self::new(Nature::International, digits)
    }

    pub fn unknown(digits: &str) -> Self {
        Self::new(Nature::Unknown, digits)
    }

    fn new(nature: Nature, digits: &str) -> Self {
        let digits = digits.into();
        Self { nature, digits }
    }

    pub fn nature(&self) -> Nature {
        self.nature
    }

    pub fn digits(&self) -> &str {
        &self.digits
    }

    /// This number with more digits dialled, as far as they fit.
    pub fn extended(&self, more: &str) -> Self {
        let digits: String =
            self.digits.chars().chain(more.chars()).take(Self::MOST_DIGITS).collect();
        Self::new(self.nature, &digits)
    }

    /// Whether it is an international number of that country.
    pub fn is_in(&self, country_code: u16) -> bool {
        self.nature == Nature::International
            && self.digits.starts_with(&*format_smolstr!("{country_code}"))
    }

    /// Same nature of address, and `prefix` has this number's leading digits.
    pub fn starts_with(&self, prefix: &Self) -> bool {
        self.nature == prefix.nature && self.digits.starts_with(prefix.digits())
    }
}

/// What people put between digits, including the dashes and spaces of word processors.
fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, '-' | '\u{2010}'..='\u{2015}')
}

impl FromStr for Number {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let compact = text.replace(is_separator, "").to_ascii_lowercase();
        let (nature, digits) = if let Some(digits) = compact.strip_prefix('+') {
            (Nature::International, digits)
        } else if let Some(digits) = compact.strip_prefix("national:") {
            (Nature::National, digits)
        } else {
            (Nature::Unknown, compact.as_str())
        };
        let is_digit = |c| matches!(c, '0'..='9' | '*' | '#');
        if digits.is_empty() || !digits.chars().all(is_digit) {
            return Err(format!("`{text}` is not a telephone number"));
        }
        if digits.len() > Self::MOST_DIGITS {
            return Err(format!("a number has at most {} digits", Self::MOST_DIGITS));
        }
        Ok(Self::new(nature, digits))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.nature {
            Nature::Unknown => "",
            Nature::National => "national:",
            Nature::International => "+",
        })?;
        f.write_str(&self.digits)
    }
}

/// How a network reads the numbers that are dialled in it.
#[derive(Clone, Copy, Debug)]
pub struct NumberingPlan<'a> {
    pub country_code: u16,
    pub national_prefix: &'a str,
    pub international_prefix: &'a str,
}

impl NumberingPlan<'_> {
    /// Steps 4 and 5 of TS 23.078 4.2.1.2.2.3. `None` for an unknown number with neither prefix.
    pub fn to_international(&self, number: &Number) -> Option<Number> {
        let national = match number.nature {
            Nature::International => return Some(number.clone()),
            Nature::National => number.digits(),
            Nature::Unknown => match number.digits.strip_prefix(self.international_prefix) {
                Some(digits) => return Some(Number::international(digits)),
                None => number.digits.strip_prefix(self.national_prefix)?,
            },
        };
        let digits = format_smolstr!("{}{national}", self.country_code);
        Some(Number::international(&digits))
    }

    /// The form in which a number is routed: international where that is possible.
    pub fn routable(&self, number: &Number) -> Number {
        self.to_international(number).unwrap_or_else(|| number.clone())
    }
}

/// DTMF digits.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Keys(SmolStr);

crate::text_schema!(Keys, "keys");

impl Keys {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromIterator<char> for Keys {
    fn from_iter<I: IntoIterator<Item = char>>(keys: I) -> Self {
        Self(keys.into_iter().collect())
    }
}

impl FromStr for Keys {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let keys = text.replace(is_separator, "").to_ascii_uppercase();
        let is_key = |c| matches!(c, '0'..='9' | '*' | '#' | 'A'..='D');
        if keys.is_empty() || !keys.chars().all(is_key) {
            return Err(format!("`{text}` is not a run of telephone keys"));
        }
        Ok(Self(keys.into()))
    }
}

impl fmt::Display for Keys {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
