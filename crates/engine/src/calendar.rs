//! Virtual time as CAP's dates. A run starts on 2000-01-01 at 00:00 UTC.

use caravan_model::{Duration, Octets};

pub const SECOND: Duration = Duration::from_secs(1);
pub const DAY: Duration = Duration::from_secs(86_400);

pub fn date_and_time(now: Duration) -> Octets {
    let seconds = now.secs();
    let (year, month, day) = date(seconds / DAY.secs());
    let (hour, minute) = (seconds / 3600 % 24, seconds / 60 % 60);
    let fields = [20, year, month, day, hour, minute, seconds % 60];
    Octets::new(&fields.map(|two_digits| (two_digits % 10 * 16 + two_digits / 10) as u8))
}

pub fn time_and_timezone(now: Duration) -> Octets {
    date_and_time(now).followed_by(&Octets::new(&[0]))
}

/// The year of the century, month and day. Every fourth year from 2000 to 2099 is a leap year.
fn date(days_since_2000: u64) -> (u64, u64, u64) {
    const FOUR_YEARS: u64 = 1461;
    let mut year = days_since_2000 / FOUR_YEARS * 4;
    let mut day = days_since_2000 % FOUR_YEARS;
    loop {
        let february = if year.is_multiple_of(4) { 29 } else { 28 };
        for (month, length) in (1..).zip([31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]) {
            if day < length {
                return (year % 100, month, day + 1);
            }
            day -= length;
        }
        year += 1;
    }
}
