//! Converts between a credit note and an invoice with negative amounts, for formats without credit
//! notes.

use std::collections::HashSet;

use crate::{
    Decimal, Entry, EntryKind,
    model::{Id, Model, Value, ValueMut},
};

/// Which values change their sign between a credit note and a negative invoice. Every amount does,
/// and in each line either the quantity or the prices.
#[derive(Clone, Copy, Debug)]
pub struct Signs {
    /// A line's quantity.
    pub quantity: Id,
    /// A line's prices. The first is the net price.
    pub prices: &'static [Id],
    /// Whether the format makes the prices negative, rather than the quantity.
    pub turns_prices: bool,
}

impl Signs {
    /// Makes a negative invoice of a credit note, or undoes that. It returns an entry for each value.
    pub(super) fn turn<M: Model>(&self, invoice: &mut M) -> Vec<Entry> {
        self.turn_lines(invoice, &|_| self.turns_prices)
    }

    /// Turns a negative invoice into a credit note. A price must not be negative, so a line with a
    /// negative price has its prices negated, and any other line its quantity.
    pub(super) fn turn_back<M: Model>(&self, invoice: &mut M) -> Vec<Entry> {
        let mut negative = HashSet::new();
        invoice.walk(&mut |spot, value| {
            if self.prices.first() == Some(&spot.id)
                && matches!(value, Value::Number(price) if price < Decimal::ZERO)
            {
                negative.insert(spot.indices[0]);
            }
        });
        self.turn_lines(invoice, &|line| negative.contains(&line))
    }

    fn turn_lines<M: Model>(
        &self,
        invoice: &mut M,
        turns_prices: &dyn Fn(u32) -> bool,
    ) -> Vec<Entry> {
        let mut entries = Vec::new();
        invoice.edit_all(&mut |spot, value| {
            let is_turned = match turns_prices(spot.indices[0]) {
                _ if spot.id.term.data_type == "amount" => true,
                true => self.prices.contains(&spot.id),
                false => spot.id == self.quantity,
            };
            if let (ValueMut::Number(number), true) = (value, is_turned)
                && *number != Decimal::ZERO
            {
                *number = -*number;
                let reason =
                    "its sign is reversed, because the format writes a credit note with negative amounts";
                entries.push(Entry::at(EntryKind::Derived, spot, *number, reason));
            }
            true
        });
        entries
    }
}
