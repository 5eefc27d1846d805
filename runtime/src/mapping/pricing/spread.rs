//! Gives the document's allowances and charges the VAT of the lines, where they state none.

use super::{DOCUMENT_EXTRAS, Sheet, TOP, sheet::Checked, sums::sum};
use crate::{Decimal, mapping::Deriver, model::Model};

/// Shares out each of the terms `amounts` that has no VAT rate, in proportion to the lines' sums by
/// rate. EN 16931 has one rate for each allowance or charge, so one may become several.
pub fn spread_over_rates<M: Model>(invoice: &mut M, deriver: &mut Deriver, amounts: &[&str]) {
    Sheet::run(invoice, deriver, |sheet| {
        for extra in DOCUMENT_EXTRAS.into_iter().filter(|extra| amounts.contains(&extra.amount)) {
            for first in sheet.each(extra.group, TOP) {
                let (Some(whole), Err(_)) =
                    (sheet.number(extra.amount, first), sheet.vat(extra.vat, first))
                else {
                    continue;
                };
                let parts = sheet.lines_under(extra, first)?;
                let (count, all) = (parts.len(), sum(parts.iter().map(|part| part.1))?);
                if count > 1 && all == Decimal::ZERO {
                    continue;
                }
                let (has_base, mut rest) = (sheet.number(extra.base, first).is_some(), whole);
                for (index, (vat, lines)) in parts.into_iter().enumerate() {
                    let at = sheet.part_for(extra, first, index, vat)?;
                    let share = match index + 1 == count {
                        true => rest,
                        false => whole.scaled(lines, all, sheet.decimals().min(2)).checked()?,
                    };
                    rest = sum([rest, -share])?;
                    let why =
                        format!("the share of {whole} that falls on the lines of one VAT rate");
                    sheet.set(extra.amount, at, share, why);
                    if count > 1 && (has_base || sheet.number(extra.percentage, at).is_some()) {
                        sheet.set(extra.base, at, lines, "the sum of the lines of its VAT rate");
                    }
                }
            }
        }
        Ok(())
    });
}
