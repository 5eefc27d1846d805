//! Reads the clock, orders dates and times, and converts them to and from jiff's types.

use std::{cmp::Ordering, time::SystemTime};

use jiff::{Timestamp, ZonedDateTime, civil, tz::Offset};

use super::date::digits;
use crate::{Date, DateTime, Violation};

const EPOCH: civil::Date = civil::Date::constant(1970, 1, 1);

/// The system's time in whole seconds. A clock that is outside the years 1970 to 9999 gives the
/// nearer end of those.
fn clock() -> Timestamp {
    let elapsed = SystemTime::now().duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default();
    let seconds = i64::try_from(elapsed.as_secs()).unwrap_or(i64::MAX);
    Timestamp::from_second(seconds).unwrap_or(Timestamp::MAX)
}

impl Date {
    /// The current day in UTC. For that of another zone, convert a date of jiff's.
    pub fn today() -> Self {
        Self(Offset::UTC.to_datetime(clock()).date())
    }
}

impl From<Date> for civil::Date {
    fn from(date: Date) -> Self {
        date.0
    }
}

/// It fails for a year before 0.
impl TryFrom<civil::Date> for Date {
    type Error = Violation;

    fn try_from(date: civil::Date) -> Result<Self, Violation> {
        date.to_string().parse()
    }
}

/// A point in time, exact for a leap second and for a fraction of any length.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Instant<'a> {
    /// Since the start of 1970 in UTC.
    minutes: i64,
    second: i64,
    /// The digits after the point, without final zeros.
    fraction: &'a str,
}

impl DateTime {
    /// The current time in UTC, in whole seconds.
    pub fn now() -> Self {
        Self(clock().to_string())
    }

    /// Its instant, and its offset in minutes. The text has been checked, so each part is in its place.
    fn parts(&self) -> (Instant<'_>, i64) {
        let text = self.as_str();
        let number = |at: usize| text.get(at..at + 2).and_then(digits).map_or(0, i64::from);
        let zone = text.rfind(['Z', 'z', '+', '-']).unwrap_or_default();
        let size = number(zone + 1) * 60 + number(zone + 4);
        let offset = if text[zone..].starts_with('-') { -size } else { size };
        let date = text.get(..10).and_then(|date| date.parse::<Date>().ok());
        let midnight = date.map_or(0, |date| date.0.duration_since(EPOCH).as_secs() / 60);
        let instant = Instant {
            minutes: midnight + number(11) * 60 + number(14) - offset,
            second: number(17),
            fraction: text.get(20..zone).unwrap_or_default().trim_end_matches('0'),
        };
        (instant, offset)
    }
}

/// The earlier instant is less. Two texts of one instant are not equal, and are ordered as texts.
impl Ord for DateTime {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.parts().0, self.as_str()).cmp(&(other.parts().0, other.as_str()))
    }
}

impl PartialOrd for DateTime {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// It is written in UTC, and fails for a year before 0.
impl TryFrom<Timestamp> for DateTime {
    type Error = Violation;

    fn try_from(timestamp: Timestamp) -> Result<Self, Violation> {
        timestamp.to_string().parse()
    }
}

/// It keeps the offset. It fails for a year before 0, and for an offset that RFC 3339 cannot write.
impl TryFrom<&ZonedDateTime> for DateTime {
    type Error = Violation;

    fn try_from(zoned: &ZonedDateTime) -> Result<Self, Violation> {
        let offset = zoned.offset();
        if offset.seconds() % 60 != 0 {
            return Err(Violation::expected("an offset of whole minutes", &offset.to_string()));
        }
        zoned.timestamp().display_with_offset(offset).to_string().parse()
    }
}

/// A leap second becomes the second before it, and digits past the nanoseconds are dropped. It fails
/// for the last hours of the year 9999, which jiff does not have.
impl TryFrom<&DateTime> for Timestamp {
    type Error = Violation;

    fn try_from(time: &DateTime) -> Result<Self, Violation> {
        let Instant { minutes, second, fraction } = time.parts().0;
        let nanoseconds: i32 = format!("{fraction:0<9.9}").parse().unwrap_or_default();
        Self::new(minutes * 60 + second.min(59), nanoseconds)
            .map_err(|_| Violation::new(format!("{time} is past the range of a timestamp")))
    }
}

/// As for a timestamp. The zone is the fixed offset that the text has.
impl TryFrom<&DateTime> for ZonedDateTime {
    type Error = Violation;

    fn try_from(time: &DateTime) -> Result<Self, Violation> {
        let seconds = i32::try_from(time.parts().1 * 60).unwrap_or_default();
        let offset =
            Offset::from_seconds(seconds).map_err(|cause| Violation::new(cause.to_string()))?;
        Ok(Self::new(Timestamp::try_from(time)?, offset.to_time_zone()))
    }
}

macro_rules! also_by_value {
    ($($from:ty => $to:ty),*) => {$(
        impl TryFrom<$from> for $to {
            type Error = Violation;

            fn try_from(value: $from) -> Result<Self, Violation> {
                Self::try_from(&value)
            }
        }
    )*};
}

also_by_value!(ZonedDateTime => DateTime, DateTime => Timestamp, DateTime => ZonedDateTime);

#[cfg(test)]
mod tests {
    use super::*;

    fn time(text: &str) -> DateTime {
        text.parse().unwrap()
    }

    #[test]
    fn order_is_by_instant_and_then_by_text() {
        let rising = [
            "0000-01-01T00:00:00+23:59",
            "2016-12-31T23:59:59.09999999999Z",
            "2016-12-31T23:59:59.1Z",
            "2016-12-31T23:59:60Z",
            "2016-12-31T19:00:00.0-05:00",
            "2017-01-01T00:00:00Z",
            "2017-01-01T02:00:00+02:00",
            "2016-12-31t22:00:01-02:00",
            "9999-12-31T23:59:59-23:59",
        ];
        assert!(rising.map(time).is_sorted_by(|a, b| a < b));
    }

    #[test]
    fn values_go_to_jiff_and_back() {
        let local = time("1969-07-20T15:17:40.25-05:00");
        let zoned = ZonedDateTime::try_from(&local).unwrap();
        assert_eq!(DateTime::try_from(zoned).unwrap(), local);
        let timestamp = Timestamp::try_from(local).unwrap();
        assert_eq!(DateTime::try_from(timestamp).unwrap(), time("1969-07-20T20:17:40.25Z"));
        let leap = Timestamp::try_from(time("2016-12-31T23:59:60.1234567891Z")).unwrap();
        assert_eq!(leap.to_string(), "2016-12-31T23:59:59.123456789Z");
        assert!(Timestamp::try_from(time("9999-12-31T23:59:59Z")).is_err());

        let date = Date::new(2026, 1, 31).unwrap();
        assert_eq!(Date::try_from(civil::Date::from(date)), Ok(date));
        assert!(Date::try_from(civil::Date::constant(-1, 1, 1)).is_err());
    }

    #[test]
    fn the_clock_gives_valid_values() {
        let (now, today) = (DateTime::now(), Date::today());
        assert_eq!(time(now.as_str()), now);
        assert!(today.year() >= 2025 && now.as_str()[..10].parse::<Date>().unwrap() <= today);
    }
}
