//! The rules that the library's types cannot break: required values, and numbers of decimals.

use termwise_generated::terms::Invoice;
use termwise_runtime::model::{Model, Value};

use crate::Finding;

/// Each amount that may have only two decimals, and the number of its `BR-DEC` rule.
#[rustfmt::skip]
const DECIMALS: [(&str, u8); 21] = [
    ("BT-92", 1), ("BT-93", 2), ("BT-99", 5), ("BT-100", 6), ("BT-106", 9), ("BT-107", 10),
    ("BT-108", 11), ("BT-109", 12), ("BT-110", 13), ("BT-112", 14), ("BT-111", 15), ("BT-113", 16),
    ("BT-114", 17), ("BT-115", 18), ("BT-116", 19), ("BT-117", 20), ("BT-131", 23), ("BT-136", 24),
    ("BT-137", 25), ("BT-141", 27), ("BT-142", 28),
];

/// The rules that are judged here alone.
pub(crate) const RULES: [&str; 5] = ["BR-08", "BR-10", "BR-19", "BR-32", "BR-37"];

pub(crate) fn check(invoice: &Invoice) -> Vec<Finding> {
    let mut findings = Vec::new();
    let mut require = |is_there: bool, rule: &str, term: &str, indices: &[usize]| {
        if !is_there {
            let name = Invoice::term(term).map_or("", |term| term.name);
            findings.push(Finding::new(rule, term, indices, format!("{name} is required.")));
        }
    };
    require(invoice.seller().address.is_some(), "BR-08", "BG-5", &[]);
    require(invoice.buyer().address.is_some(), "BR-10", "BG-8", &[]);
    require(
        invoice.tax_representative.as_ref().is_none_or(|party| party.address.is_some()),
        "BR-19",
        "BG-12",
        &[],
    );
    let totals = invoice.totals();
    require(totals.lines.is_some(), "BR-12", "BT-106", &[]);
    require(totals.without_vat.is_some(), "BR-13", "BT-109", &[]);
    require(totals.with_vat.is_some(), "BR-14", "BT-112", &[]);
    require(totals.due.is_some(), "BR-15", "BT-115", &[]);
    for (at, allowance) in invoice.allowances.iter().enumerate() {
        require(allowance.amount.is_some(), "BR-31", "BT-92", &[at]);
        require(allowance.vat_category.is_some(), "BR-32", "BT-95", &[at]);
    }
    for (at, charge) in invoice.charges.iter().enumerate() {
        require(charge.amount.is_some(), "BR-36", "BT-99", &[at]);
        require(charge.vat_category.is_some(), "BR-37", "BT-102", &[at]);
    }
    for (at, breakdown) in invoice.vat_breakdown.iter().enumerate() {
        require(breakdown.taxable_amount.is_some(), "BR-45", "BT-116", &[at]);
        require(breakdown.tax_amount.is_some(), "BR-46", "BT-117", &[at]);
    }
    for (at, line) in invoice.lines.iter().enumerate() {
        require(line.quantity.is_some(), "BR-22", "BT-129", &[at]);
        require(line.net_amount.is_some(), "BR-24", "BT-131", &[at]);
        require(line.price().net.is_some(), "BR-26", "BT-146", &[at]);
        for (inner, allowance) in line.allowances.iter().enumerate() {
            require(allowance.amount.is_some(), "BR-41", "BT-136", &[at, inner]);
        }
        for (inner, charge) in line.charges.iter().enumerate() {
            require(charge.amount.is_some(), "BR-43", "BT-141", &[at, inner]);
        }
    }
    invoice.walk(&mut |trail, visit| {
        if matches!(visit, Value::Number(number) if number.scale() > 2)
            && let Some((term, rule)) = DECIMALS.iter().find(|(term, _)| *term == trail.id.term.id)
        {
            let finding = Finding::new(
                &format!("BR-DEC-{rule:02}"),
                term,
                &[],
                "An amount may have at most two decimals.".to_owned(),
            );
            findings.push(Finding { path: trail.pointer(), ..finding });
        }
    });
    findings
}
