//! Sums an invoice's amounts by VAT category and rate, which gives the parts of its breakdown.

use std::collections::HashMap;

use super::Calc;
use crate::Decimal;

/// The VAT categories whose rate is zero.
pub const ZERO_RATE_CATEGORIES: [&str; 5] = ["Z", "E", "AE", "K", "G"];

/// The VAT category that has no rate.
pub const OUTSIDE_SCOPE: &str = "O";

/// A category, a rate and an amount.
pub type Part = (Option<String>, Option<Decimal>, Calc);

/// Sums amounts by category and rate, in the order first seen. It is empty if an amount is unknown,
/// or has neither category nor rate.
///
/// The rules allow one part for each category that bears no VAT, so there an absent rate is zero.
pub fn breakdown(parts: impl Iterator<Item = Part>) -> Vec<Part> {
    let (mut sums, mut positions) = (Vec::<Part>::new(), HashMap::new());
    for (mut category, mut rate, amount) in parts {
        if matches!(amount, Calc::Nothing | Calc::Unknown) || (category.is_none() && rate.is_none())
        {
            return Vec::new();
        }
        if let Some(code) = &mut category {
            super::trim(code);
            if ZERO_RATE_CATEGORIES.contains(&code.as_str()) {
                rate = rate.or(Some(Decimal::ZERO));
            }
        }
        let key = (category.clone(), rate_of(category.as_deref(), rate));
        let position = *positions.entry(key).or_insert(sums.len());
        match sums.get_mut(position) {
            Some(sum) => sum.2 = sum.2 + amount,
            None => sums.push((category, rate, amount)),
        }
    }
    sums
}

/// The rate at which a part is taxed, if that is known.
fn rate_of(category: Option<&str>, rate: Option<Decimal>) -> Option<Decimal> {
    rate.or((category == Some(OUTSIDE_SCOPE)).then_some(Decimal::ZERO))
}

/// Whether a part has all that the rules demand of an occurrence of the breakdown.
pub(super) fn is_whole((category, rate, _): &Part) -> bool {
    category.is_some() && rate_of(category.as_deref(), *rate).is_some()
}

impl Calc {
    /// This, or where there is nothing, the tax on the parts that `parts_of` gives. The rates alone
    /// decide the tax, so it is known even if there is no breakdown for lack of a category.
    #[must_use]
    pub fn or_tax_on<S>(self, scope: &S, parts_of: fn(&S) -> Vec<Part>) -> Self {
        if self != Self::Nothing {
            return self;
        }
        let tax = |(category, rate, amount): Part| {
            amount.percent(Self::from(rate_of(category.as_deref(), rate)))
        };
        parts_of(scope).into_iter().map(tax).reduce(|sum, next| sum + next).unwrap_or(self)
    }
}
