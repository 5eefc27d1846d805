//! Derives the base amount of an allowance or a charge that states only its percentage.
//!
//! Dividing the amount by the percentage always gives some base, even for a wrong percentage. So a
//! base is derived only where an amount of the invoice, such as the sum of its lines, is that base.

use super::{Calc, Deriver};
use crate::{
    Basis, Decimal, Entry, EntryKind, Impact,
    model::{Many, Slot},
};

/// The terms of an allowance or a charge, whose occurrences are of type `G`.
#[derive(Debug)]
pub struct Percentage<S, G> {
    /// Its group.
    pub group: Many<S, G>,
    /// Its amount.
    pub amount: Slot<G, Decimal>,
    /// The percentage of the base that the amount is.
    pub percentage: Slot<G, Decimal>,
    /// Its base amount.
    pub base: Slot<G, Decimal>,
}

impl<S, G> Percentage<S, G> {
    /// Whether any occurrence has a percentage and no base.
    pub fn lacks_base(&self, scope: &S) -> bool {
        let lacks = |occurrence: &G| {
            self.percentage.of(occurrence).is_some() && self.base.of(occurrence).is_none()
        };
        self.group.of(scope).iter().any(lacks)
    }
}

impl Calc {
    /// The sum of the lines' amounts, and then that for each of their first few rates.
    pub fn sums_by<G>(rate: Slot<G, Decimal>, amount: Slot<G, Decimal>, lines: &[G]) -> Vec<Self> {
        const RATES: usize = 16;
        let part = |line| (Some(String::new()), rate.of(line).copied(), amount.of(line).into());
        let by_rate = super::breakdown(lines.iter().map(part)).into_iter().map(|(.., sum)| sum);
        [Self::sum(amount, lines)].into_iter().chain(by_rate.take(RATES)).collect()
    }
}

impl Deriver {
    /// Gives each occurrence without a base the first of the `candidates` that yields its amount.
    /// Each candidate is also tried with the earlier amounts subtracted or added, because a second
    /// discount may apply to the amount after the first.
    pub fn bases<S, G>(
        &mut self,
        terms: &Percentage<S, G>,
        scope: &mut S,
        candidates: &[Calc],
        formula: &'static str,
    ) {
        let mut earlier = Calc::Value(Decimal::ZERO);
        self.each(terms.group, scope, |deriver, _, occurrence| {
            let amount = Calc::from(terms.amount.of(occurrence));
            let percentage = Calc::from(terms.percentage.of(occurrence));
            if percentage != Calc::Nothing && terms.base.of(occurrence).is_none() {
                let mut bases =
                    candidates.iter().flat_map(|&base| [base, base - earlier, base + earlier]);
                if let Some(base) = bases.find(|base| base.percent(percentage) == amount) {
                    deriver.derive(terms.base, base, occurrence, formula);
                }
            }
            earlier = earlier + amount.or_zero();
        });
    }

    /// Drops each percentage that still has no base, and reports it. `field` gives its place.
    pub fn drop_baseless<S, G>(
        &mut self,
        terms: &Percentage<S, G>,
        scope: &mut S,
        field: fn(&mut G) -> &mut Option<Decimal>,
    ) {
        self.each(terms.group, scope, |deriver, _, occurrence| {
            if terms.base.of(occurrence).is_none()
                && terms.amount.of(occurrence).is_some()
                && let Some(percentage) = field(occurrence).take()
            {
                let reason = "the percentage has no base amount, and the goods' amount does not fit as its base";
                let spot = terms.percentage.id.at(deriver.indices);
                let entry = Entry::at(EntryKind::Lost, spot, percentage, reason);
                deriver.changed.push(entry.with_impact(Impact::Detail, Basis::Term));
            }
        });
    }
}
