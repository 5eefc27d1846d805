//! Adds the VAT to prices and amounts, for a format whose prices include it.

use super::{
    At, DOCUMENT_EXTRAS, DUE, Extra, INCLUDES_VAT, LINE_AMOUNT, LINE_EXTRAS, LINE_VAT, LINES, PAID,
    PRICE, ROUNDING, Sheet, TOP, WITH_VAT,
    net::{LIST_PRICE, PRICE_DISCOUNT, without},
    sheet::{Checked, Halt},
    sums::{is_near, sum},
};
use crate::{Decimal, EntryKind, mapping::Deriver, model::Model};

/// Whether a format's prices include VAT.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pricing {
    /// They always do.
    WithVat,
    /// A flag says it. Net prices are written.
    Flagged,
    /// A flag says it, and there is no field for a rounding amount. Net prices are written, unless
    /// only those with VAT give the amount due.
    FlaggedWithoutRounding,
}

/// Prepares an invoice for such a format. If it makes the prices include VAT, it returns the invoice
/// as it was, which is the one that the report is about.
pub fn add_vat<M: Model>(invoice: &mut M, deriver: &mut Deriver, pricing: Pricing) -> Option<M> {
    let net = (pricing != Pricing::Flagged).then(|| invoice.clone());
    let is_gross = Sheet::run(invoice, deriver, |sheet| {
        let is_rounded = sheet.number(ROUNDING, TOP).is_some_and(|amount| amount != Decimal::ZERO);
        let may_help = pricing == Pricing::FlaggedWithoutRounding && is_rounded;
        if sheet.text(INCLUDES_VAT, TOP) == Some("true")
            || !(may_help || pricing == Pricing::WithVat)
        {
            return Err(Halt::Lacking);
        }
        match sheet.make_all_gross() {
            Ok(rest) if rest == Decimal::ZERO || !may_help => Ok(()),
            Ok(_) => Err(Halt::Lacking),
            Err(Halt::Lacking) if !may_help => {
                let cause = "the target's prices include VAT, so each line, allowance and charge \
                    needs its VAT rate and its amount";
                Err(sheet.refuse(INCLUDES_VAT, TOP, cause.to_owned()))
            }
            Err(halt) => Err(halt),
        }
    });
    if !is_gross {
        Sheet::run(invoice, deriver, |sheet| {
            if sheet.text(INCLUDES_VAT, TOP).is_none() {
                sheet.set_text(
                    EntryKind::Derived,
                    INCLUDES_VAT,
                    TOP,
                    "false",
                    "the prices are net",
                );
            }
            Ok(())
        });
    }
    net.filter(|_| is_gross)
}

/// Puts back the invoice that [`add_vat`] has returned, once the document is written.
pub fn restore<M>(invoice: &mut M, net: Option<M>) {
    if let Some(net) = net {
        *invoice = net;
    }
}

fn with(amount: Decimal, rate: Decimal, decimals: u32) -> Result<Decimal, Halt> {
    amount.scaled(sum([100.into(), rate])?, 100.into(), decimals).checked()
}

impl Sheet<'_> {
    /// Returns the rounding amount that is still needed to reach the amount due.
    fn make_all_gross(&mut self) -> Result<Decimal, Halt> {
        for line in self.each(LINES, TOP) {
            self.make_line_gross(line)?;
        }
        for extra in DOCUMENT_EXTRAS {
            self.make_extras_gross(extra, TOP)?;
        }
        self.set_text(
            EntryKind::Derived,
            INCLUDES_VAT,
            TOP,
            "true",
            "the prices are written with VAT",
        );
        let total = sum(self.parts()?.into_iter().map(|part| part.1))?;
        let Some(due) = self.number(DUE, TOP) else { return Ok(Decimal::ZERO) };
        let rest = sum([due, self.number(PAID, TOP).unwrap_or_default(), -total])?;
        self.set(WITH_VAT, TOP, total, "the sum of the amounts with VAT");
        if rest == Decimal::ZERO {
            // Reading the result back shows whether the rounding amount is lost.
            self.clear(ROUNDING, TOP);
        } else {
            self.set(ROUNDING, TOP, rest, "the amount due less the amounts with VAT");
        }
        Ok(rest)
    }

    fn make_line_gross(&mut self, line: At) -> Result<(), Halt> {
        let ((_, rate), amount) = (self.vat(LINE_VAT, line)?, self.line_amount(line)?);
        let net_goods = sum([amount, -self.extras(line)?])?;
        for term in [PRICE, LIST_PRICE, PRICE_DISCOUNT] {
            if let Some(price) = self.number(term, line) {
                let gross = match (term, self.number(LIST_PRICE, line), self.number(PRICE, line)) {
                    (PRICE_DISCOUNT, Some(list), Some(gross)) => sum([list, -gross])?,
                    _ => self.gross_price(price, rate, line)?,
                };
                self.set(term, line, gross, reason(price, rate));
            }
        }
        for extra in LINE_EXTRAS {
            self.make_extras_gross(extra, line)?;
        }
        // The quantity times the price is what the target's reader calculates, so it is preferred.
        let goods = with(net_goods, rate, self.decimals())?;
        let unit = Decimal::from(2).shifted(-i64::from(self.decimals().min(2))).checked()?;
        let goods = self.goods(line).ok().filter(|own| is_near(*own, goods, unit)).unwrap_or(goods);
        self.set(LINE_AMOUNT, line, sum([goods, self.extras(line)?])?, reason(amount, rate));
        Ok(())
    }

    fn make_extras_gross(&mut self, extra: Extra, outer: At) -> Result<(), Halt> {
        for at in self.each(extra.group, outer) {
            let (_, rate) = self.vat(extra.vat, at)?;
            for term in [extra.amount, extra.base] {
                if let Some(amount) = self.number(term, at) {
                    self.set(term, at, with(amount, rate, self.decimals())?, reason(amount, rate));
                }
            }
        }
        Ok(())
    }

    /// The price with VAT, in the fewest decimals that give the net price and the line's goods again.
    fn gross_price(&self, price: Decimal, rate: Decimal, line: At) -> Result<Decimal, Halt> {
        let exact = price.scale() + rate.scale() + 2;
        let goods = |price| self.goods_at(price, line, 2).ok();
        for decimals in self.decimals()..exact {
            let gross = with(price, rate, decimals)?;
            let again = without(gross, rate, exact + 2)?;
            if again.round(price.scale().max(4)) == Some(price) && goods(again) == goods(price) {
                return Ok(gross);
            }
        }
        with(price, rate, exact)
    }
}

fn reason(net: Decimal, rate: Decimal) -> String {
    format!("{net} with {rate} % VAT, as the target's prices include it")
}
