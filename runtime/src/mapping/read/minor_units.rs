//! Reads amounts that are in their currency's minor unit, such as cents, yen or fils.
//!
//! The currency may stand anywhere in the document, or be assumed. So the mapper first reads a copy
//! of the document only to find it. Each amount is then in whole units as soon as it is read, and
//! can be compared with other fields.

use super::{Reader, Taken};
use crate::{
    Decimal, Violation,
    mapping::{MinorUnit, Plain},
    model::{Id, Slot},
};

impl Reader {
    /// Finds the currencies that `terms` have after `read`, whose report and problems are discarded.
    pub fn find_currencies<M: Default>(
        &mut self,
        terms: &[Slot<M, String>],
        read: impl FnOnce(&mut Self, &mut M),
    ) {
        let mut invoice = M::default();
        read(&mut Self::new(self.placeholders), &mut invoice);
        for term in terms {
            self.minor_units.add(term.id, term.of(&invoice).map(String::as_str));
        }
    }
}

impl<B, P> Taken<'_, B, P> {
    /// The minor unit of a currency. If there is none and the field has a value, the document is refused.
    fn minor_unit(&mut self, currency: Id) -> MinorUnit {
        if self.value.is_some()
            && let Some(cause) = self.reader.minor_units.take_fault(currency)
        {
            self.reader.refuse_at(self.id, self.step, cause);
        }
        self.reader.minor_units.of(currency)
    }
}

impl<P> Taken<'_, Decimal, P> {
    /// Turns minor units of the currency in the term `currency` into whole units.
    pub fn minor_units(mut self, currency: impl Into<Id>) -> Self {
        let unit = self.minor_unit(currency.into());
        let too_long = || Violation::new("in whole units it is past the limit of 28 digits");
        self.and_then(|_, count| unit.in_whole_units(count).ok_or_else(too_long))
    }
}

impl<B: Plain, P> Taken<'_, B, P> {
    /// As [`Self::implied`], for a field in minor units.
    pub fn implied_minor(
        mut self,
        currency: impl Into<Id>,
        implied: impl FnOnce(MinorUnit) -> Option<Decimal>,
    ) {
        let unit = self.minor_unit(currency.into());
        self.implied(implied(unit));
    }

    /// As [`Self::implied_minor`], for a rounded amount. A difference of one minor unit is only a detail.
    pub fn implied_rounded_minor(
        mut self,
        currency: impl Into<Id>,
        implied: impl FnOnce(MinorUnit) -> Option<Decimal>,
    ) {
        let unit = self.minor_unit(currency.into());
        self.implied_to_decimals(implied(unit), 0);
    }
}
