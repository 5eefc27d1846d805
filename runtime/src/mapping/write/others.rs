//! Writes the fields that hold no term: constants, implied values and envelope fields.

use std::str::FromStr;

use super::{Note, Writer};
use crate::{
    Basis, Decimal, Entry, EntryKind, Impact, Json,
    impact::is_vat_word,
    mapping::{Plain, Signs, matches},
    model::{Id, Many, Model, Slot},
    strict::Holds,
};

impl Writer {
    /// A constant of the format.
    #[inline]
    pub fn constant<T: Holds<Base: FromStr>>(&mut self, text: &'static str) -> Option<T> {
        let value = text.parse().ok().and_then(|base| T::from_base(base).ok());
        if value.is_none() {
            self.gap(None, Some(format!("the schema rejects the table's constant `{text}`")));
        }
        value
    }

    /// Records a gap for a required field that none of its rows applies to.
    pub fn no_row_applies<T>(&mut self, cause: &'static str) -> Option<T> {
        self.gap(None, Some(cause.to_owned()));
        None
    }

    /// Writes the constant that was chosen for the term `about`, or records a gap if there is none.
    pub fn chosen<T: Holds<Base = String>>(
        &mut self,
        about: impl Into<Id>,
        word: Option<String>,
    ) -> Option<T> {
        let value = word.and_then(|word| T::from_base(word).ok());
        if value.is_none() {
            self.gap(
                Some(about.into()),
                Some("the target has no scheme for its country".to_owned()),
            );
        }
        value
    }

    /// Writes an unconfirmed constant to the field at a path, and reports it as assumed.
    pub fn assumed<T: Holds<Base: FromStr>>(
        &mut self,
        field: &'static str,
        text: &'static str,
        reason: &'static str,
    ) -> Option<T> {
        let entry = Entry {
            field: Some(field),
            ..Entry::new(EntryKind::Assumed, None, None, text.to_owned(), reason)
        };
        // A word that only names the tax, such as `VAT`, adds no information.
        let impact = if text == "TAX" || is_vat_word(text) { Impact::None } else { Impact::Detail };
        self.entries.push(entry.with_impact(impact, Basis::Value));
        self.constant(text)
    }

    /// Writes a value that other terms imply, of which `from` is the first. It is reported as
    /// derived, or as assumed if `confirmed` is not empty and does not match it.
    pub fn implied<T: Holds<Base: Plain + FromStr>>(
        &mut self,
        from: Option<Id>,
        value: Option<impl ToString>,
        confirmed: &[&str],
        reason: &'static str,
    ) -> Option<T> {
        // The field may take a number as text or as an integer, so convert it through its text.
        let value = value.and_then(|value| value.to_string().parse::<T::Base>().ok());
        let field = value.clone().and_then(|value| T::from_base(value).ok());
        match value.filter(|_| field.is_some()) {
            Some(value) => {
                let is_sure = confirmed.is_empty() || matches(Some(&value), confirmed);
                let kind = if is_sure { EntryKind::Derived } else { EntryKind::Assumed };
                let spot = from.map(|id| id.at(self.indices));
                self.entries.push(Entry {
                    spot,
                    ..Entry::new(kind, None, spot.map(|spot| spot.pointer()), value, reason)
                });
            }
            None => self.gap(from, None),
        }
        field
    }

    /// The position, from 1, of the item that is being written.
    pub fn position(&self) -> Option<Decimal> {
        Some(Decimal::from(self.position as i64 + 1))
    }

    /// A value from the envelope.
    pub fn envelope<T: Holds<Base: Into<Json>> + Clone>(
        &mut self,
        value: Option<&T>,
        reason: &'static str,
    ) -> Option<T> {
        match value {
            Some(value) => {
                self.placed.push(Note::Envelope);
                let entry =
                    Entry::new(EntryKind::Filled, None, None, value.clone().into_base(), reason);
                self.entries.push(entry.with_impact(Impact::None, Basis::Row));
            }
            None => self.gap(None, Some(format!("{reason} is absent"))),
        }
        value.cloned()
    }

    /// A map or a struct, unless it breaks a condition of its schema.
    pub fn checked<T, E: ToString>(&mut self, outcome: Result<T, E>) -> Option<T> {
        outcome.map_err(|cause| self.gap(None, Some(cause.to_string()))).ok()
    }

    /// Whether the term has one of the `codes` that this variant is for. Only the first code counts
    /// as written, because that is the one which the variant implies.
    pub fn variant<S>(&mut self, slot: Slot<S, String>, scope: &S, codes: &[&str]) -> bool {
        let code = slot.of(scope).map(|code| code.trim());
        let is_so = code.is_some_and(|code| codes.contains(&code));
        if is_so && code == codes.first().copied() {
            self.placed.push(Note::Value(slot.id.at(self.indices)));
        }
        is_so
    }

    /// Reports that it is unconfirmed what a term's value means in the target. `impact` is what the row states.
    pub fn doubt<S, T: Plain>(
        &mut self,
        slot: Slot<S, T>,
        scope: &S,
        reason: &'static str,
        impact: Option<Impact>,
    ) {
        let spot = slot.id.at(self.indices);
        let entry = slot.of(scope).map(|value| Entry::doubt(spot, value.clone(), reason, impact));
        self.entries.extend(entry);
    }

    /// Goes through the occurrences of a group.
    pub fn each<S, G>(&mut self, group: Many<S, G>, scope: &S, mut act: impl FnMut(&mut Self, &G)) {
        let outer = self.indices;
        for (index, occurrence) in group.of(scope).iter().enumerate() {
            self.indices = group.id.occurrence(outer, index);
            act(self, occurrence);
        }
        self.indices = outer;
    }

    /// Writes a credit note as an invoice with negative amounts, or else the invoice as it is.
    pub fn with_signs<M: Model, T>(
        &mut self,
        invoice: &mut M,
        signs: &Signs,
        is_credit: bool,
        write: impl FnOnce(&mut Self, &M) -> T,
    ) -> T {
        let mut turned = if is_credit { signs.turn(invoice) } else { Vec::new() };
        let document = write(self, invoice);
        if is_credit {
            signs.turn(invoice);
        }
        self.deriver.entries.append(&mut turned);
        document
    }
}
