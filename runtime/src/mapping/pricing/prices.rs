//! Derives a line's price from its amount and its quantity.

use super::{BASE_QUANTITY, LINE_AMOUNT, LINES, PRICE, QUANTITY, Sheet, TOP, sums::sum};
use crate::{Decimal, mapping::Deriver, model::Model};

/// A price for one unit may have this many decimals.
const MOST_DECIMALS: u32 = 8;

/// Gives each line without a price the one that yields its amount. If no price for one unit does
/// that exactly, the price is that of the whole quantity, which becomes its base quantity.
pub fn prices_from_amounts<M: Model>(invoice: &mut M, deriver: &mut Deriver) {
    Sheet::run(invoice, deriver, |sheet| {
        for line in sheet.each(LINES, TOP) {
            let known = [PRICE, LINE_AMOUNT, QUANTITY].map(|term| sheet.number(term, line));
            let [None, Some(amount), Some(mut quantity)] = known else { continue };
            let goods = sum([amount, -sheet.extras(line)?])?;
            if goods == Decimal::ZERO {
                sheet.set(PRICE, line, goods, "the line's amount is zero");
                continue;
            }
            if quantity == Decimal::ZERO {
                let cause = format!("the quantity is zero, so no price gives the amount {amount}");
                return Err(sheet.refuse(QUANTITY, line, cause));
            }
            if (goods < Decimal::ZERO) != (quantity < Decimal::ZERO) {
                quantity = -quantity;
                sheet.set(
                    QUANTITY,
                    line,
                    quantity,
                    "its sign is reversed, because no price is negative",
                );
            }
            let base = sheet.number(BASE_QUANTITY, line).filter(|base| *base > Decimal::ZERO);
            let exact =
                goods.checked_mul(base.unwrap_or(1.into())).and_then(|all| all.exact_div(quantity));
            match exact.filter(|price| price.scale() <= MOST_DECIMALS) {
                Some(price) => {
                    sheet.set(PRICE, line, price, "the goods' amount divided by the quantity")
                }
                None => {
                    let why =
                        "no price for one unit gives the amount, so it is for the whole quantity";
                    sheet.set(PRICE, line, goods.max(-goods), why);
                    sheet.set(BASE_QUANTITY, line, quantity.max(-quantity), why);
                }
            }
        }
        Ok(())
    });
}
