//! Converts a field's value to its term's form, such as text to a date or cents to an amount.

use super::Taken;
use crate::{
    Basis, Date, DateTime, Decimal, EntryKind, Impact, Integer, Json, Violation,
    mapping::{Codes, Form, codes::Translation, currency::currency_of},
};

/// The times that are written where a format wants one and the term has none.
const WRITTEN_TIMES: [&str; 2] = [crate::mapping::write::MIDNIGHT, crate::mapping::write::NOON];

pub(super) const ONLY_THE_DATE: &str = "the term keeps the date, without time or zone";

impl<'a, P> Taken<'a, String, P> {
    /// Turns the format's word into the standard's code.
    pub fn codes(self, codes: &Codes) -> Self {
        let (id, step) = (self.id, self.step);
        self.and_then(|reader, word| match codes.decode(word) {
            Translation::Sure(code) | Translation::Nearest(code) => Ok(code),
            Translation::Assumed(code, reason) => {
                reader.note(EntryKind::Assumed, id, step, code.clone(), reason);
                Ok(code)
            }
            Translation::Failed(cause) => Err(Violation::new(cause)),
        })
    }

    /// As [`Self::codes`], for an optional term: a word without a code is reported as lost.
    pub fn codes_or_lose(mut self, codes: &Codes) -> Self {
        if let Some(Translation::Failed(cause)) = self.value.clone().map(|word| codes.decode(word))
        {
            let word = self.value.take().unwrap_or_default();
            self.reader.note(EntryKind::Lost, self.id, self.step, word, cause);
        }
        self.codes(codes)
    }

    /// As [`Self::codes`], for a term that only some words give, such as the rate of a tax code.
    /// An unknown word is left to the row of the field's main term, which refuses or reports it.
    pub fn codes_if_listed(mut self, codes: &Codes) -> Self {
        let listed = self.value.as_deref().and_then(|word| codes.reading(word.trim_ascii()));
        self.value = listed.map(|reading| reading.word.to_owned());
        self.codes(codes)
    }

    /// Turns a code that the format has in lower case into capitals.
    pub fn lower_case(self) -> Self {
        self.and_then(|_, code| Ok(code.to_ascii_uppercase()))
    }

    /// Takes the one piece out of a text of this form, as `21` out of `21%`.
    pub fn form(self, form: Form) -> Self {
        self.and_then(|_, text| match form.split(text.trim()).as_deref() {
            Some([piece]) => Ok((*piece).to_owned()),
            _ => Err(Violation::expected(&format!("the form \"{}\"", form.shown()), &text)),
        })
    }

    /// Reads a number that is written as text.
    pub fn number(self) -> Taken<'a, Decimal, P> {
        self.and_then(|_, text| Decimal::from_text(&text))
    }

    /// Reads the `true` or `false` that a code table has given.
    pub fn flag(self) -> Taken<'a, bool, P> {
        self.and_then(|_, text| {
            text.parse::<bool>().map_err(|_| Violation::expected("true or false", &text))
        })
    }

    /// Reads a date. A time or zone after it is dropped, and the date is not converted to UTC.
    pub fn date(self) -> Taken<'a, Date, P> {
        let (id, step) = (self.id, self.step);
        self.and_then(|reader, whole| {
            let text = whole.trim_ascii();
            let is_sound = |(day, rest): &(&str, &str)| {
                let forms = [text.to_owned(), format!("{day}T00:00:00{rest}"), format!("{text}Z")];
                day.parse::<Date>().is_err()
                    || forms.iter().any(|form| form.parse::<DateTime>().is_ok())
            };
            let parts = text.split_at_checked(10).filter(|(_, rest)| !rest.is_empty());
            let Some((day, rest)) = parts.filter(is_sound) else { return text.parse() };
            let date = day.parse()?;
            if !WRITTEN_TIMES.contains(&rest) {
                let is_zone = !rest.starts_with(['T', 't']) || rest[1..].starts_with("00:00:00");
                let impact = if is_zone { Impact::None } else { Impact::Detail };
                reader.lose_as(id, step, whole.into(), ONLY_THE_DATE, (impact, Basis::Value));
            }
            Ok(date)
        })
    }

    /// Reads a date that is written by a pattern such as `DD.MM.YYYY`.
    pub fn date_as(self, pattern: &'static str) -> Taken<'a, Date, P> {
        self.and_then(|_, text| Date::from_pattern(pattern, text.trim_ascii()))
    }
}

impl<'a, P> Taken<'a, bool, P> {
    /// Turns a boolean into the word `true` or `false`, for a code table.
    pub fn boolean(self) -> Taken<'a, String, P> {
        self.and_then(|_, flag| Ok(flag.to_string()))
    }
}

impl<'a, P> Taken<'a, Json, P> {
    /// Takes a value of any type as text. An array or an object is lost.
    pub fn text(self) -> Taken<'a, String, P> {
        let Self { reader, slot, id, step, value } = self;
        let value = value.and_then(|value| match value {
            Json::String(text) => Some(text),
            Json::Null => None,
            Json::Bool(_) | Json::Number(_) => Some(value.to_string()),
            _ => {
                let reason = "the term holds one value, not an array or an object";
                reader.lose_json(id, step, value, reason);
                None
            }
        });
        Taken { reader, slot, id, step, value }
    }
}

impl<P> Taken<'_, Decimal, P> {
    /// Turns a fraction into a percentage.
    pub fn fraction(self) -> Self {
        self.shift(2, "as a percentage it is past the limit of 28 digits")
    }

    /// Turns hundredths, such as cents, into whole units. The currency must have hundredths.
    pub fn cents(self) -> Self {
        let in_cents = &mut self.reader.in_cents;
        if let Some(id) = self.id.filter(|_| self.value.is_some())
            && in_cents.iter().all(|(other, _)| currency_of(*other) != currency_of(id))
        {
            in_cents.push((id, self.reader.places.pointer(self.step)));
        }
        self.shift(-2, "in whole units it is past the limit of 28 digits")
    }

    fn shift(self, places: i64, cause: &str) -> Self {
        self.and_then(|_, number| number.shifted(places).ok_or_else(|| Violation::new(cause)))
    }

    /// Drops a zero, in a field where it says that there is no allowance or charge.
    pub fn unless_zero(mut self) -> Self {
        if let Some(zero) = self.value.take_if(|number| *number == Decimal::ZERO) {
            let (reason, class) = (
                "zero here means that there is no allowance or charge",
                (Impact::None, Basis::Value),
            );
            self.reader.lose_as(self.id, self.step, zero.into(), reason, class);
        }
        self
    }

    /// Negates the number.
    pub fn negate(self) -> Self {
        self.and_then(|_, number| Ok(-number))
    }
}

impl<'a, P, const PLAIN: bool> Taken<'a, Integer<PLAIN>, P> {
    /// Turns an integer into its digits.
    pub fn integer(self) -> Taken<'a, String, P> {
        self.and_then(|_, integer| {
            Ok(integer.to_string().split('.').next().unwrap_or_default().to_owned())
        })
    }

    /// Takes an integer as a number.
    pub fn whole(self) -> Taken<'a, Decimal, P> {
        self.and_then(|_, integer| Ok(integer.into()))
    }
}
