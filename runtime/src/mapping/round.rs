//! Rounds an invoice's amounts to two decimals, and keeps its totals consistent.

use std::collections::HashMap;

use super::Deriver;
use crate::{
    Basis, Decimal, Entry, EntryKind, Impact, Report,
    model::{Model, Spot, Value, ValueMut},
};

/// The amounts that are sums of others.
const SUMS: [&str; 8] =
    ["BT-106", "BT-107", "BT-108", "BT-109", "BT-110", "BT-112", "BT-115", "BT-116"];

/// Rounds each amount to two decimals, half away from zero, and reports it. Prices stay as they are.
///
/// A total that was the sum of its parts becomes the sum of the rounded parts.
pub fn round<M: Model>(invoice: &mut M) -> Report {
    let mut report = Report::default();
    let before = sums(invoice.clone());
    let mut rounded = invoice.clone();
    edit_amounts(&mut rounded, |_, amount| cents(amount));
    let after = sums(rounded);
    edit_amounts(invoice, |spot, stated| {
        let moved =
            || after.get(&spot)?.checked_add(cents(stated.checked_sub(*before.get(&spot)?)?));
        let new = cents(moved().filter(|moved| *moved != stated).unwrap_or(stated));
        if new != stated {
            let entry = Entry::at(EntryKind::Lost, spot, stated, format!("it is rounded to {new}"));
            report.push(entry.with_impact(Impact::Detail, Basis::Value));
        }
        if new != stated || new.scale() != stated.scale() {
            report.push(Entry::at(EntryKind::Derived, spot, new, format!("rounded from {stated}")));
        }
        new
    });
    report
}

fn cents(amount: Decimal) -> Decimal {
    if amount.scale() > 2 { amount.round(2).unwrap_or(amount) } else { amount }
}

fn edit_amounts<M: Model>(invoice: &mut M, mut change: impl FnMut(Spot, Decimal) -> Decimal) {
    invoice.edit_all(&mut |spot, value| {
        if let (ValueMut::Number(amount), "amount") = (value, spot.id.term.data_type) {
            *amount = change(spot, *amount);
        }
        true
    });
}

/// What each sum would be if it were calculated from its parts.
fn sums<M: Model>(mut invoice: M) -> HashMap<Spot, Decimal> {
    let mut sums = HashMap::new();
    invoice.edit_all(&mut |spot, _| !SUMS.contains(&spot.id.term.id));
    invoice.derive_all(&mut Deriver::default());
    invoice.walk(&mut |spot, value| {
        if let (Value::Number(sum), true) = (value, SUMS.contains(&spot.id.term.id)) {
            sums.insert(spot, sum);
        }
    });
    sums
}
