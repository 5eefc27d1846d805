//! Rounds an invoice's amounts to two decimals, and keeps its totals consistent.

use std::collections::HashMap;

use super::Deriver;
use crate::{
    Basis, Decimal, Entry, EntryKind, Impact, Report,
    model::{Model, Spot, Value, ValueMut},
};

const ROUNDING: &str = "BT-114";
const DUE: &str = "BT-115";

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
    let mut after = sums(rounded);
    keep_amount_due(invoice, &before, &mut after);
    edit_amounts(invoice, |spot, stated| {
        let unexplained = || stated.checked_sub(*before.get(&spot).unwrap_or(&stated));
        let moved = || after.get(&spot)?.checked_add(cents(unexplained()?));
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

/// If the invoice has a rounding amount, its amount due is rounded by itself, and the rounding amount
/// takes what rounding has moved in the total. `after` gets that amount.
fn keep_amount_due<M: Model>(
    invoice: &M,
    before: &HashMap<Spot, Decimal>,
    after: &mut HashMap<Spot, Decimal>,
) {
    let (mut rounding, mut due) = (None, None);
    invoice.walk(&mut |spot, value| match (spot.id.term.id, value) {
        (ROUNDING, Value::Number(amount)) => rounding = Some((spot, amount)),
        (DUE, Value::Number(amount)) => due = Some((spot, amount)),
        _ => {}
    });
    let (Some((rounding_spot, rounding)), Some((due_spot, due))) = (rounding, due) else { return };
    let gap = after.get(&due_spot).and_then(|moved| cents(due).checked_sub(*moved));
    let new = gap.and_then(|gap| cents(rounding).checked_add(gap));
    if let Some(new) = new.filter(|_| before.get(&due_spot) == Some(&due)) {
        after.extend([(due_spot, cents(due)), (rounding_spot, new)]);
    }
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
