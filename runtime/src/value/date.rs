//! Defines `Date`, a calendar date without a time or zone.

use std::{fmt, str::FromStr};

use crate::{Violation, strict::de::text_serde};

/// A day that exists, written `2026-01-31`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(pub(super) jiff::civil::Date);

impl Date {
    /// The day with these parts, if it exists and its year has at most four digits.
    pub fn new(year: u16, month: u8, day: u8) -> Result<Self, Violation> {
        format!("{year:04}-{month:02}-{day:02}").parse()
    }

    /// Reads a date by a pattern that has `YYYY`, `MM` and `DD` once each, such as `DD.MM.YYYY`.
    pub(crate) fn from_pattern(pattern: &str, text: &str) -> Result<Self, Violation> {
        let part = |name: &str| {
            text.get(pattern.find(name)?..)?.get(..name.len()).filter(|part| digits(part).is_some())
        };
        let parts = || Some([part("YYYY")?, part("MM")?, part("DD")?]);
        let filled = |[year, month, day]: &[&str; 3]| {
            pattern.replace("YYYY", year).replace("MM", month).replace("DD", day)
        };
        let parts = parts().filter(|parts| filled(parts) == text);
        parts
            .ok_or_else(|| Violation::expected(&format!("a date as {pattern}"), text))?
            .join("-")
            .parse()
    }

    /// Writes it by such a pattern.
    pub(crate) fn to_pattern(self, pattern: &str) -> String {
        let text = self.to_string();
        pattern.replace("YYYY", &text[..4]).replace("MM", &text[5..7]).replace("DD", &text[8..])
    }

    /// The year, from 0 to 9999.
    pub fn year(self) -> u16 {
        self.0.year().unsigned_abs()
    }

    /// The month, from 1 to 12.
    pub fn month(self) -> u8 {
        self.0.month().unsigned_abs()
    }

    /// The day of the month, from 1.
    pub fn day(self) -> u8 {
        self.0.day().unsigned_abs()
    }
}

/// The value of a few ASCII digits.
pub(super) fn digits(text: &str) -> Option<i16> {
    text.bytes().all(|b| b.is_ascii_digit()).then(|| text.parse().ok())?
}

impl FromStr for Date {
    type Err = Violation;

    fn from_str(text: &str) -> Result<Self, Violation> {
        let parts = || {
            let dashes = text.len() == 10 && text.get(4..5)? == "-" && text.get(7..8)? == "-";
            dashes
                .then(|| Some((digits(&text[..4])?, digits(&text[5..7])?, digits(&text[8..])?)))?
        };
        let (year, month, day) =
            parts().ok_or_else(|| Violation::expected("a date such as 2026-01-31", text))?;
        let date = jiff::civil::Date::new(year, month as i8, day as i8);
        date.map(Self).map_err(|_| Violation::new(format!("the day {text} does not exist")))
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Debug for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

text_serde!(Date);
