//! A value on its way from a field to a term.

use std::fmt::Display;

use super::{
    At, Codes, Reader,
    codes::Translation,
    model::{Stored, term_of},
};
use crate::{Date, DateTime, Decimal, EntryKind, Integer, Json, Violation, error::excerpt};

/// A field's value, if it has one. Transforms come first; one of the last steps must end it.
#[must_use]
pub struct Taken<'a, B> {
    pub(super) reader: &'a mut Reader,
    pub(super) at: &'static At,
    pub(super) value: Option<B>,
}

impl<'a, B> Taken<'a, B> {
    #[inline]
    fn and_then<C>(
        self,
        step: impl FnOnce(&mut Reader, B) -> Result<C, Violation>,
    ) -> Taken<'a, C> {
        let Self { reader, at, value } = self;
        let value = value
            .and_then(|value| step(reader, value).map_err(|cause| reader.refuse(at, cause)).ok());
        Taken { reader, at, value }
    }
}

impl<B: Into<Json> + Clone + PartialEq + Display> Taken<'_, B> {
    /// Reports that the reading is unconfirmed.
    pub fn assume(self, reason: &'static str) -> Self {
        if let Some(value) = &self.value {
            self.reader.note(EntryKind::Assumed, self.at, value.clone(), reason);
        }
        self
    }

    /// Stores the value. If the term has one already, an equal value restates it; another is lost.
    #[inline]
    pub fn store<'s, T: Stored<B> + 's>(mut self, slot: impl FnOnce() -> &'s mut Option<T>) {
        if let Some(value) = self.value.take() {
            self.put(slot(), value);
        }
    }

    /// Stores a value that stands once for all occurrences of a group: in those that `want` it, or
    /// else in the first, which is made if there is none.
    pub fn share<G: Default, T: Stored<B>>(
        mut self,
        group: &mut Vec<G>,
        want: fn(&G) -> bool,
        slot: fn(&mut G) -> &mut Option<T>,
    ) {
        let Some(value) = self.value.take() else { return };
        if group.is_empty() {
            group.push(G::default());
        }
        let nobody_wants = !group.iter().any(want);
        let depth = self.reader.open_groups.min(super::MAX_LISTS - 1);
        for (index, occurrence) in group.iter_mut().enumerate() {
            if want(occurrence) || (nobody_wants && index == 0) {
                self.reader.in_model[depth] = index as u32;
                self.put(slot(occurrence), value.clone());
            }
        }
        self.reader.in_model[depth] = 0;
    }

    fn put<T: Stored<B>>(&mut self, slot: &mut Option<T>, value: B) {
        self.reader.turned_away = None;
        match slot {
            None => {
                self.reader.found(self.at);
                *slot = Some(T::from(value));
            }
            Some(held) if *held.main() == value => {}
            Some(_) => {
                self.reader.turned_away = term_of(self.at.0);
                let reason = "the term already has another value from elsewhere in the document";
                self.reader.note(EntryKind::Lost, self.at, value, reason);
            }
        }
    }

    /// Checks a field that restates a term.
    #[inline]
    pub fn agree(self, term: Option<&B>) {
        match (self.value, term) {
            (Some(value), Some(term)) if value != *term => {
                let (value, term) = (value.to_string(), term.to_string());
                let (value, term) = (excerpt(&value), excerpt(&term));
                self.reader.refuse(
                    self.at,
                    format!(
                        "this restates the term, but says `{value}` where the term is `{term}`"
                    ),
                );
            }
            (Some(value), None) => {
                self.reader.note(
                    EntryKind::Lost,
                    self.at,
                    value,
                    "it restates a term that the document lacks",
                );
            }
            _ => {}
        }
    }

    /// Reports a value that is none of those the table expects here.
    pub fn expect(self, patterns: &[&str]) {
        if let Some(value) = self.value.filter(|value| !super::matches(Some(value), patterns)) {
            self.reader.note(
                EntryKind::Lost,
                self.at,
                value,
                "no term holds this, and it is not the usual value",
            );
        }
    }

    /// Reports a value that is not the one that other terms imply.
    pub fn implied(self, implied: Option<B>) {
        if let Some(value) = self.value.filter(|value| Some(value) != implied.as_ref()) {
            self.reader.note(
                EntryKind::Lost,
                self.at,
                value,
                "no term holds this, and none implies it",
            );
        }
    }
}

impl<'a> Taken<'a, String> {
    /// Stores a part of a term, such as its scheme, if the term's own value was stored.
    pub fn store_part<'s>(mut self, slot: impl FnOnce() -> Option<&'s mut Option<String>>) {
        let Some(value) = self.value.take() else { return };
        match slot().filter(|_| self.reader.turned_away != term_of(self.at.0)) {
            Some(slot) => self.put(slot, value),
            None => self.reader.note(
                EntryKind::Lost,
                self.at,
                value,
                "the value that this describes was not kept",
            ),
        }
    }

    /// Turns the format's word into the standard's code.
    pub fn codes(self, codes: &Codes) -> Self {
        let at = self.at;
        self.and_then(|reader, word| match codes.decode(word) {
            Translation::Sure(code) | Translation::Nearest(code) => Ok(code),
            Translation::Assumed(code, reason) => {
                reader.note(EntryKind::Assumed, at, code.clone(), reason);
                Ok(code)
            }
            Translation::Failed(cause) => Err(Violation::new(cause)),
        })
    }

    /// Reads a date. A zone or a time after it is lost; the date is the one at its own offset.
    pub fn date(self) -> Taken<'a, Date> {
        let at = self.at;
        self.and_then(|reader, whole| {
            let text = whole.trim_ascii();
            let Some((day, rest)) = text.split_at_checked(10).filter(|(day, rest)| {
                !rest.is_empty()
                    && [text, &format!("{day}T00:00:00{rest}")]
                        .iter()
                        .any(|t| t.parse::<DateTime>().is_ok() || day.parse::<Date>().is_err())
            }) else {
                return text.parse();
            };
            let date = day.parse()?;
            if rest != MIDNIGHT {
                reader.note(
                    EntryKind::Lost,
                    at,
                    whole,
                    "the term keeps the date, without time or zone",
                );
            }
            Ok(date)
        })
    }

    /// Reads a date and time as [`Self::date`] does.
    pub fn date_time(self) -> Taken<'a, Date> {
        self.date()
    }
}

/// The time that is written where a format wants one and the term has none.
pub(super) const MIDNIGHT: &str = "T00:00:00Z";

impl Taken<'_, Decimal> {
    /// Turns a fraction into a percentage.
    pub fn fraction(self) -> Self {
        self.and_then(|_, fraction| {
            fraction
                .shifted(2)
                .ok_or_else(|| Violation::new("as a percentage it is past the limit of 28 digits"))
        })
    }
}

impl<'a, const PLAIN: bool> Taken<'a, Integer<PLAIN>> {
    /// Turns an integer into its digits.
    pub fn integer(self) -> Taken<'a, String> {
        self.and_then(|_, integer| {
            let text = integer.to_string();
            Ok(text.split('.').next().unwrap_or_default().to_owned())
        })
    }
}
