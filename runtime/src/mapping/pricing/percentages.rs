//! Converts between the percentage of an allowance or a charge and its amount.

use super::{
    At, DOCUMENT_EXTRAS, Extra, LINE_EXTRAS, LINES, Sheet, TOP,
    sheet::Halt,
    sums::{Vat, by_vat, percent, sum},
};
use crate::{Decimal, EntryKind, mapping::Deriver, model::Model};

/// A percentage is sought with up to this many decimals.
const MOST_DECIMALS: u32 = 6;

/// Derives each of the terms `amounts` from its percentage, where it is absent. The base is a line's
/// goods, or for the document the sum of its lines.
pub fn amounts_from_percentages<M: Model>(
    invoice: &mut M,
    deriver: &mut Deriver,
    amounts: &[&str],
) {
    Sheet::run(invoice, deriver, |sheet| {
        for line in sheet.each(LINES, TOP) {
            for extra in wanted(LINE_EXTRAS, amounts) {
                for at in sheet.lacking_amount(extra, line) {
                    let base =
                        sheet.number(extra.base, at).map_or_else(|| sheet.goods(line), Ok)?;
                    sheet.take_percentage(extra, at, base)?;
                }
            }
        }
        for extra in wanted(DOCUMENT_EXTRAS, amounts) {
            for at in sheet.lacking_amount(extra, TOP) {
                match sheet.number(extra.base, at) {
                    Some(base) => sheet.take_percentage(extra, at, base)?,
                    None => sheet.take_percentage_of_lines(extra, at)?,
                }
            }
        }
        Ok(())
    });
}

/// Derives the percentage of each of the terms `amounts`, where one gives exactly that amount.
pub fn percentages_from_amounts<M: Model>(
    invoice: &mut M,
    deriver: &mut Deriver,
    amounts: &[&str],
) {
    Sheet::run(invoice, deriver, |sheet| {
        for line in sheet.each(LINES, TOP) {
            for extra in wanted(LINE_EXTRAS, amounts) {
                for at in sheet.each(extra.group, line) {
                    sheet.find_percentage(extra, at, sheet.goods(line)?);
                }
            }
        }
        for extra in wanted(DOCUMENT_EXTRAS, amounts) {
            for at in sheet.each(extra.group, TOP) {
                let base = sum(sheet.lines_under(extra, at)?.into_iter().map(|part| part.1))?;
                sheet.find_percentage(extra, at, base);
                // Reading the result back shows whether the percentage gives the amount.
                let spots = sheet.spot(extra.group, at).zip(sheet.spot(extra.percentage, at));
                sheet.deriver.covered.extend(spots);
            }
        }
        Ok(())
    });
}

/// Those of the allowance and the charge whose amount is one of the terms `amounts`.
fn wanted(extras: [Extra; 2], amounts: &[&str]) -> impl Iterator<Item = Extra> {
    extras.into_iter().filter(|extra| amounts.contains(&extra.amount))
}

impl Sheet<'_> {
    /// The occurrences that have a percentage and no amount.
    fn lacking_amount(&self, extra: Extra, outer: At) -> Vec<At> {
        let lacks = |at: &At| {
            self.number(extra.amount, *at).is_none() && self.number(extra.percentage, *at).is_some()
        };
        self.each(extra.group, outer).into_iter().filter(lacks).collect()
    }

    fn take_percentage(&mut self, extra: Extra, at: At, base: Decimal) -> Result<(), Halt> {
        let rate = self.number(extra.percentage, at).ok_or(Halt::Lacking)?;
        self.set(extra.base, at, base, "the amount that the percentage is taken of");
        let amount = percent(base, rate, self.decimals())?;
        self.set(extra.amount, at, amount, format!("{rate} percent of {base}"));
        Ok(())
    }

    /// The sums of the lines by category and rate, as far as these agree with those of the
    /// document's allowance or charge.
    pub(super) fn lines_under(&self, extra: Extra, at: At) -> Result<Vec<(Vat, Decimal)>, Halt> {
        let (category, rate) = (self.text(extra.vat[0], at), self.number(extra.vat[1], at));
        let mut parts = self.line_parts()?;
        parts.retain(|((of_line, rate_of_line), _)| {
            category.is_none_or(|wanted| of_line.as_deref() == Some(wanted))
                && rate.is_none_or(|wanted| wanted == *rate_of_line)
        });
        by_vat(parts)
    }

    /// An allowance or a charge has one VAT rate. So one for lines of several rates becomes several.
    fn take_percentage_of_lines(&mut self, extra: Extra, first: At) -> Result<(), Halt> {
        let parts = self.lines_under(extra, first)?;
        if parts.is_empty() {
            let cause = "no line has its VAT category and rate, so the percentage has no base";
            return Err(self.refuse(extra.percentage, first, cause.to_owned()));
        }
        for (index, (vat, base)) in parts.into_iter().enumerate() {
            let at = self.part_for(extra, first, index, vat)?;
            self.take_percentage(extra, at, base)?;
        }
        Ok(())
    }

    /// The occurrence for one VAT rate of the lines. The first is `first` itself, and the others
    /// are new ones with its percentage and its reason.
    pub(super) fn part_for(
        &mut self,
        extra: Extra,
        first: At,
        index: usize,
        (category, rate): Vat,
    ) -> Result<At, Halt> {
        let at = if index == 0 { first } else { self.add(extra.group, TOP)? };
        let again = "it is repeated for each VAT rate of the lines";
        if let Some(percentage) = self.number(extra.percentage, first) {
            self.set(extra.percentage, at, percentage, again);
        }
        for term in extra.reasons.into_iter().filter(|_| index > 0) {
            if let Some(text) = self.text(term, first).map(str::to_owned) {
                self.set_text(EntryKind::Derived, term, at, &text, again);
            }
        }
        let why = "taken from the lines that it applies to";
        if category.as_deref() != Some("O") {
            self.set(extra.vat[1], at, rate, why);
        }
        if let Some(category) = category.filter(|_| self.text(extra.vat[0], at).is_none()) {
            self.set_text(EntryKind::Derived, extra.vat[0], at, &category, why);
        }
        Ok(at)
    }

    /// Gives an occurrence without a percentage the shortest one that yields its amount.
    fn find_percentage(&mut self, extra: Extra, at: At, base: Decimal) {
        let (Some(amount), None) =
            (self.number(extra.amount, at), self.number(extra.percentage, at))
        else {
            return;
        };
        let yields =
            |rate: &Decimal| percent(base, *rate, self.decimals()).is_ok_and(|is| is == amount);
        let mut rates =
            (0..=MOST_DECIMALS).filter_map(|places| amount.scaled(100.into(), base, places));
        if let Some(rate) = rates.find(yields) {
            self.set(extra.percentage, at, rate, format!("{amount} as a percentage of {base}"));
        }
    }
}
