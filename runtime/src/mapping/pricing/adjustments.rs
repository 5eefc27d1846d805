//! Converts between a line's one signed adjustment (XT-81) and its allowances and charges.

use super::{ADJUSTMENT, DOCUMENT_EXTRAS, LINE_EXTRAS, LINE_VAT, LINES, Sheet, TOP};
use crate::{Decimal, EntryKind, mapping::Deriver, model::Model};

/// Makes an allowance of each negative adjustment, and a charge of each positive one.
pub fn split_adjustments<M: Model>(invoice: &mut M, deriver: &mut Deriver) {
    Sheet::run(invoice, deriver, |sheet| {
        for line in sheet.each(LINES, TOP) {
            let Some(amount) = sheet.number(ADJUSTMENT, line) else { continue };
            sheet.remove(ADJUSTMENT, line, "its sign makes it an allowance or a charge");
            if amount != Decimal::ZERO {
                let extra = LINE_EXTRAS[usize::from(amount > Decimal::ZERO)];
                let at = sheet.add(extra.group, line)?;
                sheet.set(extra.amount, at, extra.signed(amount), "the line's signed adjustment");
            }
        }
        Ok(())
    });
}

/// Gives each line that has allowances or charges their sum as its adjustment.
pub fn sum_adjustments<M: Model>(invoice: &mut M, deriver: &mut Deriver) {
    Sheet::run(invoice, deriver, |sheet| {
        for line in sheet.each(LINES, TOP) {
            let amounts = LINE_EXTRAS.into_iter().flat_map(|extra| {
                sheet.each(extra.group, line).into_iter().map(move |at| (extra.amount, at))
            });
            let amounts: Vec<_> = amounts.collect();
            let Some(adjustment) = sheet.spot(ADJUSTMENT, line) else { continue };
            if amounts.is_empty() || sheet.number(ADJUSTMENT, line).is_some() {
                continue;
            }
            let total = sheet.extras(line)?;
            sheet.set(ADJUSTMENT, line, total, "the line's charges less its allowances");
            for (term, at) in &amounts {
                let (Some(spot), Some(amount)) = (sheet.spot(term, *at), sheet.number(term, *at))
                else {
                    continue;
                };
                sheet.deriver.covered.push((spot, adjustment));
                if amounts.len() > 1 {
                    let reason = "it is added to the line's other allowances and charges";
                    sheet.note_harmless_loss(spot, amount.into(), reason);
                }
            }
        }
        Ok(())
    });
}

/// Gives a plain reason to each allowance or charge whose amount was derived, as the rules want one.
/// With `has_adjustments`, that is so for each of a line's.
pub fn name_reasons<M: Model>(invoice: &mut M, deriver: &mut Deriver, has_adjustments: bool) {
    Sheet::run(invoice, deriver, |sheet| {
        let of_lines =
            sheet.each(LINES, TOP).into_iter().flat_map(|line| LINE_EXTRAS.map(|own| (own, line)));
        for (extra, outer) in of_lines.chain(DOCUMENT_EXTRAS.map(|extra| (extra, TOP))) {
            for at in sheet.each(extra.group, outer) {
                let has_reason = extra.reasons.iter().any(|term| sheet.text(term, at).is_some());
                let is_adjustment = has_adjustments && extra.vat == LINE_VAT;
                if (is_adjustment || sheet.is_derived(extra.amount, at)) && !has_reason {
                    let word = if extra.is_allowance { "Discount" } else { "Surcharge" };
                    let why = "EN 16931 requires a reason, and the document has none";
                    sheet.set_text(EntryKind::Assumed, extra.reasons[0], at, word, why);
                }
            }
        }
        Ok(())
    });
}
