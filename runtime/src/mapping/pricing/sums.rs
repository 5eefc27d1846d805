//! The arithmetic that the steps share: a line's amount, and the sums by VAT category and rate.

use std::collections::HashMap;

use super::{
    At, BASE_QUANTITY, DOCUMENT_EXTRAS, LINE_AMOUNT, LINE_EXTRAS, LINE_VAT, LINES, PRICE, QUANTITY,
    Sheet, TOP,
    sheet::{Checked, Halt},
};
use crate::Decimal;

/// The VAT categories whose rate is zero or absent.
const WITHOUT_VAT: [&str; 6] = ["O", "E", "Z", "AE", "K", "G"];

/// A VAT category, if it is known, and its rate.
pub(super) type Vat = (Option<String>, Decimal);

pub(super) fn sum(values: impl IntoIterator<Item = Decimal>) -> Result<Decimal, Halt> {
    values.into_iter().try_fold(Decimal::ZERO, Decimal::checked_add).checked()
}

/// `rate` percent of an amount.
pub(super) fn percent(amount: Decimal, rate: Decimal, decimals: u32) -> Result<Decimal, Halt> {
    amount.scaled(rate, 100.into(), decimals).checked()
}

/// Whether two values differ by `tolerance` at most.
pub(super) fn is_near(first: Decimal, second: Decimal, tolerance: Decimal) -> bool {
    first.checked_sub(second).is_some_and(|gap| gap.max(-gap) <= tolerance)
}

impl Sheet<'_> {
    /// What a line's quantity costs at `price`, before its allowances and charges.
    pub fn goods_at(&self, price: Decimal, line: At, decimals: u32) -> Result<Decimal, Halt> {
        let base = self.number(BASE_QUANTITY, line).filter(|base| *base != Decimal::ZERO);
        let quantity = self.number(QUANTITY, line).ok_or(Halt::Lacking)?;
        quantity.scaled(price, base.unwrap_or(1.into()), decimals).checked()
    }

    /// As [`Self::goods_at`], at the line's price and in the currency's decimals.
    pub fn goods(&self, line: At) -> Result<Decimal, Halt> {
        self.goods_at(self.number(PRICE, line).ok_or(Halt::Lacking)?, line, self.decimals())
    }

    /// A line's charges less its allowances.
    pub fn extras(&self, line: At) -> Result<Decimal, Halt> {
        let mut amounts = Vec::new();
        for extra in LINE_EXTRAS {
            for at in self.each(extra.group, line) {
                amounts.push(extra.signed(self.number(extra.amount, at).ok_or(Halt::Lacking)?));
            }
        }
        sum(amounts)
    }

    /// A line's amount, which is calculated if it is absent.
    pub fn line_amount(&self, line: At) -> Result<Decimal, Halt> {
        match self.number(LINE_AMOUNT, line) {
            Some(amount) => Ok(amount),
            None => sum([self.goods(line)?, self.extras(line)?]),
        }
    }

    /// The category and the rate that the terms `[category, rate]` have.
    pub fn vat(&self, [category, rate]: [&str; 2], at: At) -> Result<Vat, Halt> {
        let code = self.text(category, at);
        let zero = code.filter(|code| WITHOUT_VAT.contains(code)).map(|_| Decimal::ZERO);
        Ok((code.map(str::to_owned), self.number(rate, at).or(zero).ok_or(Halt::Lacking)?))
    }

    /// The amount of each line, with its VAT.
    pub fn line_parts(&self) -> Result<Vec<(Vat, Decimal)>, Halt> {
        let part = |line| Ok((self.vat(LINE_VAT, line)?, self.line_amount(line)?));
        self.each(LINES, TOP).into_iter().map(part).collect()
    }

    /// The sums of the lines and of the document's allowances and charges, by category and rate.
    pub fn parts(&self) -> Result<Vec<(Vat, Decimal)>, Halt> {
        let mut all = self.line_parts()?;
        for extra in DOCUMENT_EXTRAS {
            for at in self.each(extra.group, TOP) {
                let amount = self.number(extra.amount, at).ok_or(Halt::Lacking)?;
                all.push((self.vat(extra.vat, at)?, extra.signed(amount)));
            }
        }
        by_vat(all)
    }

    /// How far two ways of rounding can take a total apart: one minor unit for each amount in it.
    pub fn tolerance(&self) -> Result<Decimal, Halt> {
        let lines = self.each(LINES, TOP);
        let within = |line: &At| LINE_EXTRAS.map(|extra| self.each(extra.group, *line).len());
        let of_document = DOCUMENT_EXTRAS.map(|extra| self.each(extra.group, TOP).len());
        let count = lines.len() + lines.iter().flat_map(within).chain(of_document).sum::<usize>();
        Decimal::from(count as i64).shifted(-i64::from(self.decimals().min(2))).checked()
    }
}

/// Adds up the amounts that have the same VAT, in the order first seen.
pub(super) fn by_vat(amounts: Vec<(Vat, Decimal)>) -> Result<Vec<(Vat, Decimal)>, Halt> {
    let (mut sums, mut positions) = (Vec::<(Vat, Decimal)>::new(), HashMap::new());
    for (vat, amount) in amounts {
        let position = *positions.entry(vat.clone()).or_insert(sums.len());
        match sums.get_mut(position) {
            Some((_, sum)) => *sum = sum.checked_add(amount).checked()?,
            None => sums.push((vat, amount)),
        }
    }
    Ok(sums)
}
