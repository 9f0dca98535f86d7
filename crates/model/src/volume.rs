//! An amount of packet data.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

/// In octets.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct Volume(pub u64);

crate::text_schema!(Volume, "volume");

const DECIMAL: [(&str, u64); 4] =
    [("GB", 1_000_000_000), ("MB", 1_000_000), ("kB", 1000), ("B", 1)];
const BINARY: [(&str, u64); 4] = [("GiB", 1 << 30), ("MiB", 1 << 20), ("KiB", 1 << 10), ("", 1)];
const MOST: f64 = 1e12;

impl FromStr for Volume {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let packed: String = text.chars().filter(|it| !it.is_whitespace()).collect();
        let number = packed.trim_end_matches(char::is_alphabetic);
        let mut units = DECIMAL.iter().chain(&BINARY);
        let unit = units.find(|(name, _)| name.eq_ignore_ascii_case(&packed[number.len()..]));
        match number.parse::<f64>().ok().zip(unit).map(|(count, unit)| count * unit.1 as f64) {
            Some(octets) if (0.0..=MOST).contains(&octets) => Ok(Self(octets.round() as u64)),
            Some(_) => Err(format!("`{text}` is not from 0 to 1000GB")),
            None => Err(format!("`{text}` is not a volume")),
        }
    }
}

/// Exact, in the largest unit that needs at most three decimals.
impl fmt::Display for Volume {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fits = |(_, size): &(&str, u64)| {
            self.0 >= *size && self.0.is_multiple_of((size / 1000).max(1))
        };
        let (unit, size) = DECIMAL.into_iter().find(fits).unwrap_or(("B", 1));
        write!(f, "{}{unit}", self.0 as f64 / size as f64)
    }
}
