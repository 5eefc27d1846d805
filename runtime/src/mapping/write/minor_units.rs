//! Writes amounts in their currency's minor unit, such as cents, yen or fils.

use std::str::FromStr;

use super::{Given, Writer};
use crate::{
    Decimal,
    mapping::{MinorUnit, Plain},
    model::{Id, Slot},
    strict::Holds,
};

impl Writer {
    /// Notes the currency in `term`. `default` is the code that the target has where the invoice has none.
    pub fn currency<M>(&mut self, term: Slot<M, String>, invoice: &M, default: Option<&str>) {
        self.minor_units.add(term.id, term.of(invoice).map(String::as_str).or(default));
    }

    /// Refuses the invoice for the amount `id`, if its currency has no minor unit.
    fn require_minor_unit(&mut self, id: Id, currency: Id) {
        if let Some(cause) = self.minor_units.take_fault(currency) {
            self.refuse(id, &cause);
        }
    }

    /// As [`Self::implied`], for a field in minor units of the currency in the term `currency`.
    pub fn implied_minor<T: Holds<Base: Plain + FromStr>>(
        &mut self,
        from: Option<Id>,
        currency: impl Into<Id>,
        implied: impl FnOnce(MinorUnit) -> Option<Decimal>,
        confirmed: &[&str],
        reason: &'static str,
    ) -> Option<T> {
        let currency = currency.into();
        let count = implied(self.minor_units.of(currency));
        let field = self.implied::<T>(from, count, confirmed, reason);
        if let Some(count) = count {
            self.require_minor_unit(from.unwrap_or(currency), currency);
            if let Some(gap) = self.gaps.last_mut().filter(|_| field.is_none()) {
                gap.cause = Some(format!("the target does not take {count} minor units here"));
            }
        }
        field
    }
}

impl Given<'_, Decimal> {
    /// Turns whole units into minor units of the currency in the term `currency`. It never rounds.
    pub fn minor_units(self, currency: impl Into<Id>) -> Self {
        let (id, currency) = (self.id, currency.into());
        self.and_then(|writer, amount| {
            writer.require_minor_unit(id, currency);
            let count = writer.minor_units.of(currency).copy(Some(&amount));
            count.ok_or_else(|| "in minor units it is past the limit of 28 digits".to_owned())
        })
    }
}
