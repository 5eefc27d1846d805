//! Converts between a day and a count of seconds or milliseconds since the start of 1970 in UTC.

use jiff::{SignedDuration, civil};

use crate::{Date, Decimal, Violation};

const SECONDS_IN_A_DAY: i64 = 86_400;
const EPOCH: civil::Date = civil::Date::constant(1970, 1, 1);

/// What a timestamp counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TimeUnit {
    Seconds,
    Milliseconds,
}

impl TimeUnit {
    fn per_second(self) -> i64 {
        match self {
            Self::Seconds => 1,
            Self::Milliseconds => 1000,
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Seconds => "seconds",
            Self::Milliseconds => "milliseconds",
        }
    }

    /// The timestamp of a day's midnight in UTC.
    pub fn midnight(self, date: Date) -> Option<Decimal> {
        let day =
            civil::Date::new(date.year() as i16, date.month() as i8, date.day() as i8).ok()?;
        Some(Decimal::from(day.duration_since(EPOCH).as_secs() * self.per_second()))
    }
}

/// A moment, and the zone that its text states.
#[derive(Clone, Copy, Debug)]
pub(super) struct Timestamp {
    count: Decimal,
    unit: TimeUnit,
    /// The zone's offset from UTC in minutes. It does not change the moment.
    pub offset: i64,
}

impl Timestamp {
    pub fn new(count: Decimal, unit: TimeUnit) -> Self {
        Self { count, unit, offset: 0 }
    }

    /// Reads a number or, for milliseconds, also the form of [`Self::from_wrapped`].
    pub fn from_text(text: &str, unit: TimeUnit) -> Result<Self, Violation> {
        let wrapped = Self::from_wrapped(text).filter(|_| unit == TimeUnit::Milliseconds);
        let bare = || Some(Self::new(Decimal::from_text(text).ok()?, unit));
        let expected = || Violation::expected(&format!("{} since 1970", unit.name()), text);
        wrapped.or_else(bare).ok_or_else(expected)
    }

    /// Reads milliseconds in the form `/Date(1769817600000+0000)/`, whose offset is optional.
    pub fn from_wrapped(text: &str) -> Option<Self> {
        let inner = text.strip_prefix("/Date(")?.strip_suffix(")/")?;
        let (count, offset) = match inner.rfind(['+', '-']).filter(|at| *at > 0) {
            Some(at) => (&inner[..at], minutes(&inner[at..])?),
            None => (inner, 0),
        };
        Some(Self { count: count.parse().ok()?, unit: TimeUnit::Milliseconds, offset })
    }

    /// Its day in the zone that is `offset` minutes from UTC, and whether it is that day's midnight.
    pub fn day(self, offset: i64) -> Result<(Date, bool), Violation> {
        let per_day = SECONDS_IN_A_DAY * self.unit.per_second();
        let split = || {
            let count = i64::try_from(rust_decimal::Decimal::from(self.count).floor()).ok()?;
            let local = count.checked_add(offset * 60 * self.unit.per_second())?;
            let is_midnight = local.rem_euclid(per_day) == 0 && self.count.is_whole();
            Some((day_after_epoch(local.div_euclid(per_day))?, is_midnight))
        };
        split().ok_or_else(|| {
            let (count, unit) = (self.count, self.unit.name());
            Violation::new(format!("{count} {unit} since 1970 is outside the years 0 to 9999"))
        })
    }
}

/// The minutes of an offset such as `+0530`.
fn minutes(offset: &str) -> Option<i64> {
    let (sign, digits) = offset.split_at_checked(1)?;
    let is_four_digits = digits.len() == 4 && digits.bytes().all(|byte| byte.is_ascii_digit());
    let number = digits.parse::<i64>().ok().filter(|_| is_four_digits)?;
    let (hours, minutes) = (number / 100, number % 100);
    let size = (hours < 24 && minutes < 60).then_some(hours * 60 + minutes)?;
    Some(if sign == "-" { -size } else { size })
}

fn day_after_epoch(days: i64) -> Option<Date> {
    let duration = SignedDuration::from_secs(days.checked_mul(SECONDS_IN_A_DAY)?);
    let day = EPOCH.checked_add(duration).ok()?;
    let year = u16::try_from(day.year()).ok()?;
    Date::new(year, day.month().unsigned_abs(), day.day().unsigned_abs()).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn day(text: &str, unit: TimeUnit) -> Option<(String, bool)> {
        let timestamp = Timestamp::from_text(text, unit).ok()?;
        let (date, is_midnight) = timestamp.day(timestamp.offset).ok()?;
        Some((date.to_string(), is_midnight))
    }

    #[test]
    fn a_moment_belongs_to_the_day_that_started_before_it() {
        for (text, date, is_midnight) in [
            ("0", "1970-01-01", true),
            ("-0.5", "1969-12-31", false),
            ("86399.999", "1970-01-01", false),
            ("86400.5", "1970-01-02", false),
            ("253402300799", "9999-12-31", false),
        ] {
            assert_eq!(day(text, TimeUnit::Seconds), Some((date.to_owned(), is_midnight)));
        }
        for text in ["253402300800", "-62167219201", "1e27", "/Date(0)/", ""] {
            assert_eq!(day(text, TimeUnit::Seconds), None, "{text}");
        }
    }

    #[test]
    fn the_wrapped_form_may_have_a_sign_and_an_offset() {
        for (text, date) in
            [("/Date(-86400000)/", "1969-12-31"), ("/Date(-19800000+0530)/", "1970-01-01")]
        {
            assert_eq!(day(text, TimeUnit::Milliseconds), Some((date.to_owned(), true)));
        }
        for text in ["/Date()/", "/Date(0+02)/", "/Date(0+2400)/", "/Date(0+ä00)/", "/Date(0)"] {
            assert_eq!(day(text, TimeUnit::Milliseconds), None, "{text}");
        }
    }
}
