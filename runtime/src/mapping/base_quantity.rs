//! Checks a price's base quantity (BT-149) against its line's amount, where the document does not
//! say that the net price is for that quantity.

use std::collections::HashMap;

use super::Calc;
use crate::{
    Decimal, Entry, Impact, Report,
    model::{Model, Spot, Value},
};

const REASON: &str = "only the gross price has this base quantity, and the line's amount does not show that the net price is for it too";

/// The numbers of one line.
#[derive(Default)]
struct Line {
    quantity: Option<Decimal>,
    price: Option<Decimal>,
    amount: Option<Decimal>,
    allowances: Vec<Decimal>,
    charges: Vec<Decimal>,
}

impl Line {
    /// Whether the line's amount is right, within two cents, if its price is for `base` units.
    fn adds_up(&self, base: Decimal) -> bool {
        let goods = Calc::from(self.quantity).times(Calc::from(self.price), Some(&base));
        let charged = self.charges.iter().fold(goods, |sum, charge| sum + Calc::Value(*charge));
        let total = self.allowances.iter().fold(charged, |sum, less| sum - Calc::Value(*less));
        let Calc::Value(gap) = total - Calc::from(self.amount) else { return false };
        gap.shifted(2).is_some_and(|cents| (Decimal::from(-2)..=Decimal::from(2)).contains(&cents))
    }

    /// Whether it is certain, or makes no difference, that the price is for `base` units and not for one.
    fn confirms(&self, base: Decimal) -> bool {
        let one = Decimal::from(1);
        base == one
            || self.price == Some(Decimal::ZERO)
            || (self.adds_up(base) && !self.adds_up(one))
    }
}

/// Reports a material doubt about each base quantity that was stated only for the gross price, and
/// that its line's amount does not confirm for the net price.
pub fn doubt_base_quantities<M: Model>(
    invoice: &M,
    is_only_of_gross_price: impl Fn(Spot) -> bool,
) -> Report {
    let mut bases = Vec::new();
    invoice.walk(&mut |spot, value| {
        if let (Value::Number(base), "BT-149") = (value, spot.id.term.id)
            && is_only_of_gross_price(spot)
        {
            bases.push((spot, base));
        }
    });
    let mut report = Report::default();
    if bases.is_empty() {
        return report;
    }
    let mut lines: HashMap<_, _> =
        bases.iter().map(|(spot, _)| (spot.indices[0], Line::default())).collect();
    invoice.walk(&mut |spot, value| {
        if let (Value::Number(number), Some(line)) = (value, lines.get_mut(&spot.indices[0])) {
            match spot.id.term.id {
                "BT-129" => line.quantity = Some(number),
                "BT-131" => line.amount = Some(number),
                "BT-136" => line.allowances.push(number),
                "BT-141" => line.charges.push(number),
                "BT-146" => line.price = Some(number),
                _ => {}
            }
        }
    });
    for (spot, base) in bases {
        if !lines.get(&spot.indices[0]).is_some_and(|line| line.confirms(base)) {
            report.push(Entry::doubt(spot, base, REASON, Some(Impact::Material)));
        }
    }
    report
}
