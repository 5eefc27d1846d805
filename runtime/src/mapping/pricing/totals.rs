//! Keeps the total that the customer was told, where EN 16931 rounds in another way than the source.

use super::{
    DUE, PAID, ROUNDING, Sheet, TOP, WITH_VAT,
    sheet::Halt,
    sums::{is_near, percent, sum},
};
use crate::{Decimal, mapping::Deriver, model::Model};

const TAX_OF_PART: &str = "BT-117";
const TAX: &str = "BT-110";

/// For a currency that does not have two decimals, notes the total in that currency's decimals. It
/// must run before the lines' amounts are derived, as those get two.
pub fn note_told_total<M: Model>(invoice: &mut M, deriver: &mut Deriver) {
    Sheet::run(invoice, deriver, |sheet| {
        let decimals = sheet.decimals();
        let is_stated = [WITH_VAT, DUE].iter().any(|term| sheet.number(term, TOP).is_some());
        if decimals != 2 && !is_stated && sheet.deriver.told.is_none() {
            let (mut told, has_tax) = match sheet.number(TAX, TOP) {
                Some(tax) => (tax, true),
                None => (Decimal::ZERO, false),
            };
            for ((_, rate), amount) in sheet.parts()? {
                let tax = if has_tax { Decimal::ZERO } else { percent(amount, rate, decimals)? };
                told = sum([told, amount, tax])?;
            }
            sheet.deriver.told = Some(told);
        }
        Ok(())
    });
}

/// Makes the totals add up, and puts what rounding has moved into BT-114. It runs after the totals
/// are derived, if a total has been noted or if `is_asked_for`.
///
/// A stated value that differs by more than rounding can explain stays, so that the rules object.
pub fn settle_totals<M: Model>(invoice: &mut M, deriver: &mut Deriver, is_asked_for: bool) {
    if is_asked_for || deriver.told.is_some() {
        Sheet::run(invoice, deriver, Sheet::settle);
    }
    if is_asked_for {
        Sheet::run(invoice, deriver, Sheet::explain_due);
    }
}

impl Sheet<'_> {
    fn settle(&mut self) -> Result<(), Halt> {
        let tolerance = self.tolerance()?;
        let net = sum(self.parts()?.into_iter().map(|part| part.1))?;
        let (paid, rounding) = (self.number(PAID, TOP), self.number(ROUNDING, TOP));
        let (paid, rounding) = (paid.unwrap_or_default(), rounding.unwrap_or_default());
        let by_due = self.stated(DUE, TOP).map(|due| sum([due, paid, -rounding])).transpose()?;
        let stated = self.stated(WITH_VAT, TOP).or(by_due);
        // Beside net prices, a total says how much VAT the source has calculated.
        let by_total = stated.filter(|_| !self.deriver.had_vat).map(|total| sum([total, -net]));
        if let Some(tax) = self.stated(TAX, TOP).or(by_total.transpose()?) {
            self.follow_stated_tax(tax, tolerance)?;
        }
        let tax = self.tax()?;
        let with_vat = sum([net, tax])?;
        let expected = self.deriver.told.unwrap_or(with_vat);
        let told = stated.unwrap_or(expected);
        // Both the net amounts and their VAT are rounded.
        let wide = sum([tolerance; 2])?;
        if !is_near(told, expected, tolerance) || !is_near(told, with_vat, wide) {
            return Ok(());
        }
        for (term, value) in [(TAX, tax), (WITH_VAT, with_vat)] {
            if let Some(old) = self.number(term, TOP).filter(|old| is_near(*old, value, wide)) {
                self.set(term, TOP, value, format!("as EN 16931 rounds it, in place of {old}"));
            }
        }
        if told != with_vat {
            let why =
                format!("it keeps the total at {told}, which EN 16931 calculates as {with_vat}");
            self.set(ROUNDING, TOP, trimmed(sum([rounding, told, -with_vat])?), why);
        }
        if self.is_derived(DUE, TOP) {
            let due = trimmed(sum([told, rounding, -paid])?);
            self.set(DUE, TOP, due, "the total that the customer was told, less what is paid");
        }
        Ok(())
    }

    /// A stated amount due may be rounded for cash. The difference is then less than one unit.
    fn explain_due(&mut self) -> Result<(), Halt> {
        let (Some(due), Some(total)) = (self.stated(DUE, TOP), self.number(WITH_VAT, TOP)) else {
            return Ok(());
        };
        let gap = trimmed(sum([due, self.number(PAID, TOP).unwrap_or_default(), -total])?);
        let is_open = self.stated(ROUNDING, TOP).is_none() && self.stated(WITH_VAT, TOP).is_some();
        if is_open && gap != Decimal::ZERO && gap.max(-gap) < 1.into() {
            self.set(
                ROUNDING,
                TOP,
                gap,
                "the difference between the amount due and the unpaid part of the total",
            );
        }
        Ok(())
    }

    /// The sum of the breakdown's VAT, which is calculated if there is no breakdown.
    fn tax(&self) -> Result<Decimal, Halt> {
        let parts = self.each("BG-23", TOP).into_iter();
        let stated: Option<Vec<_>> = parts.map(|at| self.number(TAX_OF_PART, at)).collect();
        match stated.filter(|amounts| !amounts.is_empty()) {
            Some(amounts) => sum(amounts),
            None => {
                let parts = self.parts()?.into_iter();
                sum(parts
                    .map(|((_, rate), base)| percent(base, rate, 2))
                    .collect::<Result<Vec<_>, _>>()?)
            }
        }
    }

    /// A source may round the VAT of each line, and EN 16931 rounds that of each rate. The rules
    /// allow a difference under one unit, so the largest derived part takes it.
    fn follow_stated_tax(&mut self, stated: Decimal, tolerance: Decimal) -> Result<(), Halt> {
        let gap = trimmed(sum([stated, -self.tax()?])?);
        let size = gap.max(-gap);
        if size == Decimal::ZERO || size > tolerance || size >= 1.into() || gap.scale() > 2 {
            return Ok(());
        }
        let derived =
            self.each("BG-23", TOP).into_iter().filter(|at| self.is_derived(TAX_OF_PART, *at));
        let amounts = derived.filter_map(|at| Some((at, self.number(TAX_OF_PART, at)?)));
        let largest = amounts.max_by_key(|(_, amount)| (*amount).max(-*amount));
        if let Some((at, amount)) = largest.filter(|(_, amount)| (*amount).max(-*amount) > size) {
            let why =
                format!("{amount} by its rate, and changed so that the VAT total stays {stated}");
            self.set(TAX_OF_PART, at, sum([amount, gap])?, why);
        }
        Ok(())
    }
}

/// An amount without a third decimal that is zero.
fn trimmed(amount: Decimal) -> Decimal {
    amount.round(2).filter(|rounded| *rounded == amount).unwrap_or(amount)
}
