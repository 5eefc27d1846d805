//! The arithmetic of derivations.

use std::{collections::HashMap, ops};

use super::{Writer, pointer};
use crate::{Decimal, Entry, EntryKind, Json, Problem, ProblemKind};

/// The outcome of a calculation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Calc {
    /// The value.
    Value(Decimal),
    /// An absent term, or a sum over no occurrences.
    Nothing,
    /// A value that it needs is absent.
    Unknown,
    /// It needs more than 28 digits.
    Overflow,
}

impl From<Option<Decimal>> for Calc {
    fn from(value: Option<Decimal>) -> Self {
        value.map_or(Self::Nothing, Self::Value)
    }
}

impl Calc {
    /// The sum of a term over its group's occurrences.
    pub fn sum(values: impl Iterator<Item = Option<Decimal>>) -> Self {
        let known = values.map(|value| value.map_or(Self::Unknown, Self::Value));
        known.reduce(|sum, value| sum + value).unwrap_or(Self::Nothing)
    }

    /// This, or `other` where there is nothing.
    #[must_use]
    pub fn or(self, other: Self) -> Self {
        if self == Self::Nothing { other } else { self }
    }

    /// This, or zero where there is nothing.
    #[must_use]
    pub fn or_zero(self) -> Self {
        self.or(Self::Value(Decimal::ZERO))
    }

    /// Zero where `code` is one of `codes`, and else nothing.
    pub fn zero_when(code: Option<&String>, codes: &[&str]) -> Self {
        code.filter(|code| codes.contains(&code.as_str())).map(|_| Decimal::ZERO).into()
    }

    /// `rate` % of this, rounded once to two decimals, half away from zero.
    #[must_use]
    pub fn percent(self, rate: Self) -> Self {
        self.with(rate, Decimal::percent)
    }

    fn with(self, other: Self, operation: fn(Decimal, Decimal) -> Option<Decimal>) -> Self {
        match (self, other) {
            (Self::Value(a), Self::Value(b)) => operation(a, b).map_or(Self::Overflow, Self::Value),
            (Self::Overflow, _) | (_, Self::Overflow) => Self::Overflow,
            _ => Self::Unknown,
        }
    }
}

impl ops::Add for Calc {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.with(other, Decimal::checked_add)
    }
}

impl ops::Sub for Calc {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.with(other, Decimal::checked_sub)
    }
}

type Part = (Option<String>, Option<Decimal>, Calc);

/// Sums amounts by category and rate, in the order first seen. It is empty if an amount is unknown,
/// or has neither category nor rate.
pub fn breakdown(parts: impl Iterator<Item = Part>) -> Vec<Part> {
    let (mut sums, mut positions) = (Vec::<Part>::new(), HashMap::new());
    for (category, rate, amount) in parts {
        if matches!(amount, Calc::Nothing | Calc::Unknown) || (category.is_none() && rate.is_none())
        {
            return Vec::new();
        }
        let position = *positions.entry((category.clone(), rate)).or_insert(sums.len());
        match sums.get_mut(position) {
            Some(sum) => sum.2 = sum.2 + amount,
            None => sums.push((category, rate, amount)),
        }
    }
    sums
}

impl Writer {
    /// Stores a calculated value, if there is one. `index` is that of the group's occurrence.
    pub fn derive<'s>(
        &mut self,
        path: &'static str,
        index: usize,
        formula: &'static str,
        value: Calc,
        slot: impl FnOnce() -> &'s mut Option<Decimal>,
    ) -> Calc {
        match value {
            Calc::Value(value) => *slot() = self.derived(path, index, formula, Some(value)),
            Calc::Overflow => {
                let cause = format!("{formula} is past the limit of 28 digits");
                self.fatal
                    .push(Problem::new(ProblemKind::Unusable, cause).at(at(path, index)).of(path));
            }
            Calc::Nothing | Calc::Unknown => {}
        }
        value
    }

    /// Reports a value as derived, and returns it.
    pub fn derived<B: Clone + Into<Json>>(
        &mut self,
        path: &'static str,
        index: usize,
        formula: &'static str,
        value: Option<B>,
    ) -> Option<B> {
        let entry =
            |value: B| Entry::new(EntryKind::Derived, path, Some(at(path, index)), value, formula);
        self.derived.extend(value.clone().map(entry));
        value
    }

    /// Turns a price for `base` units into the price of one; if that is inexact, the price is lost.
    pub fn per_unit(
        &mut self,
        path: &'static str,
        index: usize,
        price: &mut Option<Decimal>,
        base: Decimal,
    ) {
        let Some(stated) = price.filter(|_| base != Decimal::from(1)) else { return };
        *price = stated.exact_div(base);
        let (kind, value, outcome) = match *price {
            Some(unit_price) => (EntryKind::Derived, unit_price, "is this much for one unit"),
            None => (EntryKind::Lost, stated, "is no exact price for one unit"),
        };
        let reason = format!("the target has no base quantity, and {stated} per {base} {outcome}");
        self.entries.push(Entry::new(kind, path, Some(at(path, index)), value, reason));
    }
}

fn at(path: &str, index: usize) -> String {
    pointer(path, &[index as u32, 0, 0, 0])
}
