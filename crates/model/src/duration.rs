use std::{
    fmt,
    ops::{Add, Sub},
    str::FromStr,
};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

/// Virtual time in milliseconds: a span, or a moment counted from the start of the run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Duration(u64);

crate::text_schema!(Duration, "duration");

const UNITS: [(&str, u64); 4] = [("h", 3_600_000), ("m", 60_000), ("s", 1000), ("ms", 1)];

impl Duration {
    pub const ZERO: Self = Self(0);
    const LONGEST: Self = Self::from_secs(10_000 * 3600);

    pub const fn from_millis(millis: u64) -> Self {
        Self(millis)
    }

    pub const fn from_secs(seconds: u64) -> Self {
        Self(seconds.saturating_mul(1000))
    }

    pub fn try_from_secs(seconds: f64) -> Result<Self, String> {
        let millis = (seconds * 1000.0).round();
        if (0.0..=Self::LONGEST.0 as f64).contains(&millis) {
            Ok(Self(millis as u64))
        } else {
            Err(format!("{seconds} seconds is not a duration from 0s to {}", Self::LONGEST))
        }
    }

    pub const fn millis(self) -> u64 {
        self.0
    }

    pub const fn secs(self) -> u64 {
        self.0 / 1000
    }

    /// As a stopwatch shows it: `01:35`, or `1:01:35` from an hour on.
    pub fn clock(self) -> String {
        let (minutes, seconds) = (self.secs() / 60, self.secs() % 60);
        match minutes / 60 {
            0 => format!("{minutes:02}:{seconds:02}"),
            hours => format!("{hours}:{:02}:{seconds:02}", minutes % 60),
        }
    }

    /// [`Self::clock`], with the milliseconds if there are any.
    pub fn timestamp(self) -> String {
        match self.0 % 1000 {
            0 => self.clock(),
            millis => format!("{}.{millis:03}", self.clock()),
        }
    }
}

impl Add for Duration {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sub for Duration {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl FromStr for Duration {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let invalid = || format!("`{text}` is not a duration");
        let compact = text.split_whitespace().collect::<String>().to_lowercase();
        let mut rest = compact.as_str();
        let mut millis = 0.0;
        loop {
            let unit_start = rest.find(|c: char| !c.is_ascii_digit() && c != '.');
            let (amount, tail) = rest.split_at(unit_start.ok_or_else(invalid)?);
            let unit_end = tail.find(|c: char| !c.is_ascii_alphabetic());
            let (unit, tail) = tail.split_at(unit_end.unwrap_or(tail.len()));
            let unit = UNITS.iter().find(|(name, _)| *name == unit);
            let (_, scale) = unit.ok_or_else(invalid)?;
            millis += amount.parse::<f64>().map_err(|_| invalid())? * *scale as f64;
            rest = tail;
            if rest.is_empty() {
                return Self::try_from_secs(millis / 1000.0);
            }
        }
    }
}

impl fmt::Display for Duration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0 {
            return f.write_str("0s");
        }
        let mut rest = self.0;
        for (unit, scale) in UNITS {
            if rest >= scale {
                write!(f, "{}{unit}", rest / scale)?;
                rest %= scale;
            }
        }
        Ok(())
    }
}

impl Serialize for Duration {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 % 1000 {
            0 => serializer.serialize_u64(self.secs()),
            _ => serializer.serialize_f64(self.0 as f64 / 1000.0),
        }
    }
}

impl<'de> Deserialize<'de> for Duration {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::try_from_secs(f64::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}
