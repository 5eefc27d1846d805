//! Reads a date from a count of seconds or milliseconds since 1970, and reports its time of day.

use super::{Reader, Step, Taken, transforms::ONLY_THE_DATE};
use crate::{
    Basis, Date, Decimal, Impact, Json, Violation,
    mapping::timestamp::{TimeUnit, Timestamp},
    model::Id,
};

impl Reader {
    /// The day of a field's timestamp, in the zone that is `offset` minutes from UTC. The field's
    /// `value` is reported as lost if it has a time of day or a zone.
    fn day_of(
        &mut self,
        (id, step): (Option<Id>, Step),
        value: Json,
        timestamp: Timestamp,
        offset: i64,
    ) -> Result<Date, Violation> {
        let (date, is_midnight) = timestamp.day(offset)?;
        if !is_midnight || timestamp.offset != 0 {
            let impact = if is_midnight { Impact::None } else { Impact::Detail };
            self.lose_as(id, step, value, ONLY_THE_DATE, (impact, Basis::Value));
        }
        Ok(date)
    }
}

impl<'a, P> Taken<'a, Decimal, P> {
    /// Turns seconds since 1970 into their day in UTC.
    pub fn unix_seconds(self) -> Taken<'a, Date, P> {
        self.day_in_utc(TimeUnit::Seconds)
    }

    /// Turns milliseconds since 1970 into their day in UTC.
    pub fn unix_milliseconds(self) -> Taken<'a, Date, P> {
        self.day_in_utc(TimeUnit::Milliseconds)
    }

    fn day_in_utc(self, unit: TimeUnit) -> Taken<'a, Date, P> {
        let field = (self.id, self.step);
        self.and_then(|reader, count| {
            reader.day_of(field, count.into(), Timestamp::new(count, unit), 0)
        })
    }
}

impl<'a, P> Taken<'a, String, P> {
    /// Turns seconds since 1970, written as text, into their day in UTC.
    pub fn unix_seconds(self) -> Taken<'a, Date, P> {
        self.day_in_utc(TimeUnit::Seconds)
    }

    /// The same for milliseconds, which may also have the form `/Date(1769817600000+0000)/`.
    pub fn unix_milliseconds(self) -> Taken<'a, Date, P> {
        self.day_in_utc(TimeUnit::Milliseconds)
    }

    fn day_in_utc(self, unit: TimeUnit) -> Taken<'a, Date, P> {
        let field = (self.id, self.step);
        self.and_then(|reader, text| {
            let timestamp = Timestamp::from_text(text.trim_ascii(), unit)?;
            reader.day_of(field, text.into(), timestamp, 0)
        })
    }

    /// As [`Self::date`], and also reads `/Date(1769817600000+0000)/`, as the day at its own offset.
    pub fn date_or_timestamp(self) -> Taken<'a, Date, P> {
        let field = (self.id, self.step);
        match self.value.as_deref().and_then(|text| Timestamp::from_wrapped(text.trim_ascii())) {
            Some(timestamp) => self.and_then(|reader, text| {
                reader.day_of(field, text.into(), timestamp, timestamp.offset)
            }),
            None => self.date(),
        }
    }
}
