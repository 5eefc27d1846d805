//! Calculates the terms that follow from others, such as totals and the VAT breakdown.

use std::{collections::HashSet, ops};

use super::{Part, Plain, exemptions, vat_parts::is_whole};
use crate::{
    Decimal, Entry, EntryKind, Problem, ProblemKind,
    model::{Cursor, Indices, Many, Node, Slot, Spot, Value},
};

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

impl From<Option<&Decimal>> for Calc {
    fn from(value: Option<&Decimal>) -> Self {
        value.copied().into()
    }
}

impl Calc {
    /// The sum of a term over its group's occurrences.
    pub fn sum<G>(term: Slot<G, Decimal>, occurrences: &[G]) -> Self {
        let known =
            occurrences.iter().map(|one| term.of(one).copied().map_or(Self::Unknown, Self::Value));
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
        code.filter(|code| codes.contains(&code.trim())).map(|_| Decimal::ZERO).into()
    }

    /// `rate` % of this, rounded once to two decimals, half away from zero.
    #[must_use]
    pub fn percent(self, rate: Self) -> Self {
        self.with(rate, Decimal::percent)
    }

    /// This quantity times a price for `base` units, rounded once to two decimals.
    #[must_use]
    pub fn times(self, price: Self, base: Option<&Decimal>) -> Self {
        let base = base.copied().filter(|base| *base != Decimal::ZERO).unwrap_or(Decimal::from(1));
        self.with(price, |quantity, price| quantity.rounded_product(price, base))
    }

    /// The sum of the one part of a breakdown that has this rate, and this category if there is one.
    pub fn part_of(parts: &[Part], category: Option<&String>, rate: Option<&Decimal>) -> Self {
        let fits = |part: &&Part| {
            category.is_none_or(|wanted| part.0.as_deref() == Some(wanted.trim()))
                && part.1.unwrap_or_default() == rate.copied().unwrap_or_default()
        };
        if let [only] = parts.iter().filter(fits).collect::<Vec<_>>()[..] {
            only.2
        } else {
            Self::Unknown
        }
    }

    fn with(self, other: Self, operation: impl Fn(Decimal, Decimal) -> Option<Decimal>) -> Self {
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

impl ops::Neg for Calc {
    type Output = Self;

    fn neg(self) -> Self {
        if let Self::Value(value) = self { Self::Value(-value) } else { self }
    }
}

impl ops::Sub for Calc {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.with(other, Decimal::checked_sub)
    }
}

/// A breakdown's group, and its amount, category and rate.
type Breakdown<S, G> = (Many<S, G>, Slot<G, Decimal>, Slot<G, String>, Slot<G, Decimal>);

/// Stores derived values in an invoice, and collects their report entries and problems.
#[derive(Debug, Default)]
pub struct Deriver {
    pub(super) entries: Vec<Entry>,
    /// The spots that had no value before.
    pub(super) made: HashSet<Spot>,
    /// The entries for stated values that were changed or dropped: prices for several units, and
    /// percentages without a base.
    pub(super) changed: Vec<Entry>,
    pub(super) problems: Vec<Problem>,
    pub(super) indices: Indices,
    /// The total with VAT that the customer was told, where EN 16931 may calculate another.
    pub(super) told: Option<Decimal>,
    /// Whether the document's prices included VAT.
    pub(super) had_vat: bool,
    /// Pairs of spots, of which the first counts as written if the second is.
    pub(super) covered: Vec<(Spot, Spot)>,
}

impl Deriver {
    /// The spots that have been given a value.
    pub fn made(&self) -> impl Iterator<Item = Spot> {
        self.made.iter().copied()
    }

    /// Goes through the occurrences of a group, each with its position from 1.
    pub fn each<S, G>(
        &mut self,
        group: Many<S, G>,
        scope: &mut S,
        mut derive: impl FnMut(&mut Self, usize, &mut G),
    ) {
        if group.of(scope).is_empty() {
            return;
        }
        for (index, occurrence) in (group.list)(scope).iter_mut().enumerate() {
            self.indices = group.id.occurrence(self.indices, index);
            derive(self, index + 1, occurrence);
        }
    }

    /// Stores a calculated value where the term has none, and returns the term's value.
    pub fn derive<S>(
        &mut self,
        slot: Slot<S, Decimal>,
        value: Calc,
        scope: &mut S,
        formula: &'static str,
    ) -> Calc {
        match (slot.of(scope), value) {
            (Some(stated), _) => return Calc::Value(*stated),
            (None, Calc::Value(value)) => self.supply(slot, Some(value), scope, formula),
            (None, Calc::Overflow) => {
                let problem = Problem::new(
                    ProblemKind::Unusable,
                    format!("{formula} is past the limit of 28 digits"),
                );
                self.problems
                    .push(problem.at(slot.id.at(self.indices).pointer()).of(Some(slot.id)));
            }
            (None, Calc::Nothing | Calc::Unknown) => {}
        }
        value
    }

    /// Stores a value where the term has none, and reports it.
    pub fn supply<S, T: Plain>(
        &mut self,
        slot: Slot<S, T>,
        value: Option<T>,
        scope: &mut S,
        formula: &'static str,
    ) {
        if let Some(value) = value.filter(|_| slot.of(scope).is_none()) {
            let spot = slot.id.at(self.indices);
            self.entries.push(Entry::at(EntryKind::Derived, spot, value.clone(), formula));
            self.made.insert(spot);
            (slot.set)(scope, value);
        }
    }

    /// Makes a group's occurrences from the parts of a breakdown, unless the invoice states them.
    /// If the invoice has a single occurrence without numbers, such as one with only a category
    /// code, each new occurrence starts as a copy of it. An exemption reason is copied only to the
    /// categories that may have one. None is made if any part lacks its category or its rate.
    pub fn break_down<S, G: Node + Clone + Default + PartialEq>(
        &mut self,
        (group, amount, category, rate): Breakdown<S, G>,
        parts: Vec<Part>,
        scope: &mut S,
        formula: &'static str,
    ) {
        let parts = if parts.iter().all(is_whole) { parts } else { Vec::new() };
        let is_pattern = |only: &G| {
            let mut has_number = false;
            only.visit(Cursor::ROOT, &mut |_, value| {
                has_number |= matches!(value, Value::Number(_))
            });
            let fits = |part: &Part| {
                category.of(only).is_none_or(|stated| part.0.as_deref() == Some(stated.trim()))
            };
            !has_number && !parts.is_empty() && parts.iter().all(fits)
        };
        let pattern = match group.of(scope) {
            all if all.iter().all(|one| *one == G::default()) => G::default(),
            [only] if is_pattern(only) => only.clone(),
            _ => return,
        };
        if !parts.iter().any(|part| exemptions::is_exempt(part.0.as_ref())) {
            self.lose_reason(&pattern);
        }
        *(group.list)(scope) = vec![pattern; parts.len()];
        self.each(group, scope, |deriver, position, occurrence| {
            let (part_category, part_rate, sum) = parts[position - 1].clone();
            if !exemptions::is_exempt(part_category.as_ref()) {
                exemptions::remove_reason(occurrence);
            }
            deriver.derive(amount, sum, occurrence, formula);
            deriver.supply(
                category,
                part_category,
                occurrence,
                "the category of the amounts summed",
            );
            deriver.supply(rate, part_rate, occurrence, "the rate of the amounts summed");
        });
    }

    /// Turns a price for `base` units into the price of one; if that is inexact, the price is lost.
    pub fn per_unit(
        &mut self,
        id: impl Into<crate::model::Id>,
        price: &mut Option<Decimal>,
        base: Decimal,
    ) {
        let Some(stated) = price.filter(|_| base != Decimal::from(1)) else { return };
        *price = stated.exact_div(base);
        let (kind, value, outcome) = match *price {
            Some(unit_price) => (EntryKind::Derived, unit_price, "is this much for one unit"),
            None => (EntryKind::Lost, stated, "does not give an exact price for one unit"),
        };
        let reason = format!("the target has no base quantity, and {stated} per {base} {outcome}");
        self.changed.push(Entry::at(kind, id.into().at(self.indices), value, reason));
    }
}
