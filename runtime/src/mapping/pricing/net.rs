//! Takes the VAT out of the prices and amounts of a document in which they include it.

use super::{
    At, DOCUMENT_EXTRAS, Extra, INCLUDES_VAT, LINE_AMOUNT, LINE_EXTRAS, LINE_VAT, LINES, PRICE,
    Sheet, TOP,
    sheet::{Checked, Halt},
    sums::{Vat, is_near, sum},
};
use crate::{Decimal, mapping::Deriver, model::Model};

pub(super) const PRICE_DISCOUNT: &str = "BT-147";
pub(super) const LIST_PRICE: &str = "BT-148";

/// A net price gets at least two more decimals than the one with VAT, and at most this many more.
const MOST_FURTHER_DECIMALS: u32 = 10;

/// If XT-80 says that the prices include VAT, makes every price and amount net. The total that the
/// customer was told is kept for [`settle_totals`](super::settle_totals).
pub fn remove_vat<M: Model>(invoice: &mut M, deriver: &mut Deriver) {
    Sheet::run(invoice, deriver, |sheet| {
        if sheet.text(INCLUDES_VAT, TOP) != Some("true") {
            sheet.remove(INCLUDES_VAT, TOP, "the prices of EN 16931 never include VAT");
            return Ok(());
        }
        sheet.remove(INCLUDES_VAT, TOP, "the VAT is taken out of the prices");
        // Going on without a result would charge the VAT twice.
        sheet.make_all_net().map_err(|halt| match halt {
            Halt::Lacking => {
                let cause = "the prices include VAT, and to take it out each line, allowance and \
                    charge needs its VAT rate, and its amount or its quantity and price";
                sheet.refuse(INCLUDES_VAT, TOP, cause.to_owned())
            }
            other => other,
        })
    });
}

/// An amount without the VAT that it includes.
pub(super) fn without(amount: Decimal, rate: Decimal, decimals: u32) -> Result<Decimal, Halt> {
    amount.scaled(100.into(), sum([100.into(), rate])?, decimals).checked()
}

impl Sheet<'_> {
    fn make_all_net(&mut self) -> Result<(), Halt> {
        let (gross_parts, gross_sums) = (self.parts()?, self.sums()?);
        for line in self.each(LINES, TOP) {
            self.make_line_net(line)?;
        }
        for extra in DOCUMENT_EXTRAS {
            self.make_extras_net(extra, TOP)?;
        }
        for ((term, gross), (_, net)) in gross_sums.into_iter().zip(self.sums()?) {
            self.correct_sum(term, TOP, gross, net, self.tolerance()?);
        }
        let (net_parts, tolerance) = (self.parts()?, self.tolerance()?);
        for at in self.each("BG-23", TOP) {
            let Ok((category, rate)) = self.vat(["BT-118", "BT-119"], at) else { continue };
            let of = |parts: &[(Vat, Decimal)]| {
                let fits = |(vat, _): &&(Vat, _)| {
                    vat.1 == rate && (category.is_none() || vat.0 == category)
                };
                sum(parts.iter().filter(fits).map(|part| part.1))
            };
            self.correct_sum("BT-116", at, of(&gross_parts)?, of(&net_parts)?, tolerance);
        }
        self.deriver.told = Some(sum(gross_parts.into_iter().map(|part| part.1))?);
        self.deriver.had_vat = true;
        Ok(())
    }

    fn make_line_net(&mut self, line: At) -> Result<(), Halt> {
        let ((_, rate), amount) = (self.vat(LINE_VAT, line)?, self.line_amount(line)?);
        let goods = without(sum([amount, -self.extras(line)?])?, rate, 2)?;
        for term in [PRICE, LIST_PRICE, PRICE_DISCOUNT] {
            if let Some(price) = self.number(term, line) {
                let net = match (term, self.number(LIST_PRICE, line), self.number(PRICE, line)) {
                    (PRICE_DISCOUNT, Some(list), Some(net)) => sum([list, -net])?,
                    _ => self.net_price(price, rate, line)?,
                };
                self.set(term, line, net, reason(price, rate));
            }
        }
        for extra in LINE_EXTRAS {
            self.make_extras_net(extra, line)?;
        }
        let net = sum([goods, self.extras(line)?])?;
        self.set(LINE_AMOUNT, line, net, reason(amount, rate));
        Ok(())
    }

    fn make_extras_net(&mut self, extra: Extra, outer: At) -> Result<(), Halt> {
        for at in self.each(extra.group, outer) {
            let (_, rate) = self.vat(extra.vat, at)?;
            for term in [extra.amount, extra.base] {
                if let Some(amount) = self.number(term, at) {
                    self.set(term, at, without(amount, rate, 2)?, reason(amount, rate));
                }
            }
        }
        Ok(())
    }

    /// The price without VAT, with as many decimals as the line's quantity needs to give its amount.
    fn net_price(&self, price: Decimal, rate: Decimal, line: At) -> Result<Decimal, Halt> {
        let fewest = price.scale().max(2) + 2;
        let finest = without(price, rate, fewest + MOST_FURTHER_DECIMALS)?;
        let goods = |price| self.goods_at(price, line, 2).ok();
        for decimals in price.scale()..fewest + MOST_FURTHER_DECIMALS {
            let net = without(price, rate, decimals)?;
            if net == finest || (decimals >= fewest && goods(net) == goods(finest)) {
                return Ok(net);
            }
        }
        Ok(finest)
    }

    /// The totals that add up lines, allowances and charges, each with its value.
    fn sums(&self) -> Result<[(&'static str, Decimal); 4], Halt> {
        let lines = sum(self.line_parts()?.into_iter().map(|part| part.1))?;
        let total = |extra: Extra| {
            let all = self.each(extra.group, TOP).into_iter();
            sum(all.filter_map(|at| self.number(extra.amount, at)))
        };
        let (allowances, charges) = (total(DOCUMENT_EXTRAS[0])?, total(DOCUMENT_EXTRAS[1])?);
        let all = sum([lines, -allowances, charges])?;
        Ok([("BT-106", lines), ("BT-107", allowances), ("BT-108", charges), ("BT-109", all)])
    }

    /// Replaces a stated sum that includes the VAT, or that was rounded in another way. Any other
    /// value stays, so that the rules object to it.
    fn correct_sum(
        &mut self,
        term: &str,
        at: At,
        gross: Decimal,
        net: Decimal,
        tolerance: Decimal,
    ) {
        let is_explained =
            |stated: &Decimal| [gross, net].iter().any(|sum| is_near(*stated, *sum, tolerance));
        if let Some(stated) = self.number(term, at).filter(is_explained) {
            self.set(
                term,
                at,
                net,
                format!("the sum of the net amounts; the document has {stated}"),
            );
        }
    }
}

fn reason(gross: Decimal, rate: Decimal) -> String {
    format!("{gross} without the {rate} % VAT that it includes")
}
