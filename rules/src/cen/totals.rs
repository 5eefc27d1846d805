//! `BR-CO-10` to `BR-CO-17`, and `BR-DEC-*`: the totals, and the decimals of amounts.

use crate::{
    engine::{Fault, Rules, Tolerance, miscalculated},
    number::Number,
    tree::Element,
};

pub(super) fn add_rules(rules: &mut Rules) {
    rules
        .at("LegalMonetaryTotal")
        .equals(
            "BR-CO-10",
            "LineExtensionAmount",
            ("the sum of BT-131", Tolerance::Exact),
            |totals, facts| {
                totals.needs(facts.has_all_amounts);
                facts.lines.round(2)
            },
        )
        .judge("BR-CO-11", "AllowanceTotalAmount", |totals, _| {
            check_allowance_or_charge_total(totals, "AllowanceTotalAmount", false)
        })
        .judge("BR-CO-12", "ChargeTotalAmount", |totals, _| {
            check_allowance_or_charge_total(totals, "ChargeTotalAmount", true)
        })
        .equals(
            "BR-CO-13",
            "TaxExclusiveAmount",
            ("BT-106 - BT-107 + BT-108", Tolerance::Exact),
            |totals, _| {
                let [allowances, charges] =
                    ["AllowanceTotalAmount", "ChargeTotalAmount"].map(|path| totals.number(path));
                let net =
                    totals.amount("LineExtensionAmount") - allowances.or_zero() + charges.or_zero();
                if allowances.or(charges).0.is_some() { net.round(2) } else { net }
            },
        )
        .judge("BR-CO-16", "PayableAmount", |totals, _| check_amount_due(totals));
    rules.at("/TaxTotal").when(|total, _| total.has("TaxSubtotal")).judge(
        "BR-CO-14",
        "TaxAmount",
        |total, facts| {
            let sum = total
                .all("TaxSubtotal")
                .into_iter()
                .map(|subtotal| subtotal.amount("TaxAmount").or_zero())
                .sum::<Number>()
                .round(2);
            // The terms, like CII, may leave out a total of zero.
            let stated = if facts.tree.is_of_terms {
                total.number("TaxAmount").or_zero()
            } else {
                total.number("TaxAmount")
            };
            (stated != sum).then(|| miscalculated("the sum of BT-117", sum))
        },
    );
    rules.at("/").when(|_, facts| facts.currency.is_some()).judge(
        "BR-CO-15",
        "LegalMonetaryTotal/TaxInclusiveAmount",
        |root, facts| {
            let mut taxes = root.all("TaxTotal/TaxAmount");
            taxes.retain(|tax| tax.first("@currencyID").map(Element::raw) == facts.currency);
            // In terms, BT-111 may be in the invoice's currency. Its element then looks like that
            // of BT-110, so only the first is used.
            taxes.truncate(if facts.tree.is_of_terms { 1 } else { taxes.len() });
            root.needs(!taxes.is_empty() || !root.has("TaxTotal/TaxSubtotal"));
            let tax = match taxes[..] {
                [only] => only.number(""),
                [] if facts.tree.is_of_terms => Number::ZERO,
                _ => {
                    return Some(
                        "The invoice needs exactly one VAT total (BT-110) in its own currency."
                            .to_owned()
                            .into(),
                    );
                }
            };
            let expected = (root.amount("LegalMonetaryTotal/TaxExclusiveAmount") + tax).round(2);
            (root.amount("LegalMonetaryTotal/TaxInclusiveAmount") != expected)
                .then(|| miscalculated("BT-109 + BT-110", expected))
        },
    );
    rules.at("TaxTotal/TaxSubtotal").judge("BR-CO-17", "TaxAmount", |subtotal, _| {
        let rate = subtotal
            .first("TaxCategory")
            .filter(|category| category.is_vat())
            .map_or(Number(None), |category| category.number("Percent"));
        if rate.or_zero().round(0) == Number::ZERO {
            return (subtotal.amount("TaxAmount").round(0) != Number::ZERO)
                .then(|| miscalculated("the tax at no rate", Number::ZERO));
        }
        check_tax_amount(subtotal, rate)
    });
    decimals(rules);
}

/// Returns a fault if a breakdown's tax amount is not `rate` percent of its taxable amount.
pub(super) fn check_tax_amount(breakdown: Element<'_>, rate: Number) -> Option<Fault> {
    let expected = breakdown.amount("TaxableAmount").abs().percent(rate).round(2);
    (!Tolerance::UnderOne.allows(breakdown.amount("TaxAmount").abs(), expected))
        .then(|| miscalculated("BT-119 percent of BT-116", expected))
}

/// The total of the document's allowances or charges may be absent only if there are none.
fn check_allowance_or_charge_total(
    totals: Element<'_>,
    path: &str,
    is_charge: bool,
) -> Option<Fault> {
    let mut parts = totals.parent().all("AllowanceCharge");
    parts.retain(|allowance_charge| allowance_charge.is_charge() == Some(is_charge));
    let sum = parts
        .iter()
        .map(|allowance_charge| allowance_charge.amount("Amount").or_zero())
        .sum::<Number>()
        .round(2);
    let holds = totals.number(path) == sum || (parts.is_empty() && !totals.has(path));
    (!holds).then(|| {
        miscalculated(if is_charge { "the sum of BT-99" } else { "the sum of BT-92" }, sum)
    })
}

fn check_amount_due(totals: Element<'_>) -> Option<Fault> {
    let (due, gross) = (totals.amount("PayableAmount"), totals.amount("TaxInclusiveAmount"));
    let (paid, rounding) = (totals.number("PrepaidAmount"), totals.number("PayableRoundingAmount"));
    let open = (gross - paid).round(2).or(gross);
    if (due - rounding).round(2).or(due) == open {
        return None;
    }
    let expected = open + rounding.or_zero();
    let mut fault = miscalculated("BT-112 - BT-113 + BT-114", expected);
    let difference = due - expected;
    if difference.0.is_some() {
        fault.message += &format!(" The difference is {difference}.");
    }
    if difference.abs() < Number::ONE && rounding.0.is_none() {
        fault.explained_by = Some(("BT-114", difference));
    } else if difference < Number::ZERO && paid.0.is_none() {
        fault.explained_by = Some(("BT-113", difference.abs()));
    }
    Some(fault)
}

fn decimals(rules: &mut Rules) {
    rules
        .at("LegalMonetaryTotal")
        .decimals("BR-DEC-09", "LineExtensionAmount")
        .decimals("BR-DEC-10", "AllowanceTotalAmount")
        .decimals("BR-DEC-11", "ChargeTotalAmount")
        .decimals("BR-DEC-12", "TaxExclusiveAmount")
        .decimals("BR-DEC-14", "TaxInclusiveAmount")
        .decimals("BR-DEC-16", "PrepaidAmount")
        .decimals("BR-DEC-17", "PayableRoundingAmount")
        .decimals("BR-DEC-18", "PayableAmount");
    for (id, is_invoice_currency) in [("BR-DEC-13", true), ("BR-DEC-15", false)] {
        rules
            .at("/TaxTotal")
            .when(move |total, facts| {
                (total.first("TaxAmount/@currencyID").map(Element::raw) == facts.currency)
                    == is_invoice_currency
            })
            .decimals(id, "TaxAmount");
    }
    rules
        .at("TaxTotal/TaxSubtotal")
        .decimals("BR-DEC-19", "TaxableAmount")
        .decimals("BR-DEC-20", "TaxAmount");
    rules.at("Line_").decimals("BR-DEC-23", "LineExtensionAmount");
    for (path, is_charge, amount, base) in [
        ("/AllowanceCharge", false, "BR-DEC-01", "BR-DEC-02"),
        ("/AllowanceCharge", true, "BR-DEC-05", "BR-DEC-06"),
        ("Line_/AllowanceCharge", false, "BR-DEC-24", "BR-DEC-25"),
        ("Line_/AllowanceCharge", true, "BR-DEC-27", "BR-DEC-28"),
    ] {
        rules
            .at(path)
            .when(move |allowance_charge, _| allowance_charge.is_charge() == Some(is_charge))
            .decimals(amount, "Amount")
            .decimals(base, "BaseAmount");
    }
}
