//! `BR-CO-10` to `BR-CO-17`, and `BR-DEC-*`, as CEN states them for CII.

use super::facts::{
    ADJUSTMENT, BREAKDOWN, LINE, LINE_AMOUNT, RATE, SETTLEMENT, TOTALS, adjustments,
    has_general_rules, in_transaction, is_vat,
};
use crate::{
    engine::{Fault, Rules, Tolerance, miscalculated},
    facts::Facts,
    number::Number,
    tree::Element,
};

/// Each row has a rule for the decimals, its context, and the amount.
#[rustfmt::skip]
const DECIMALS: [(&str, &str, &str); 9] = [
    ("BR-DEC-09", TOTALS, "LineTotalAmount"),
    ("BR-DEC-10", TOTALS, "AllowanceTotalAmount"),
    ("BR-DEC-11", TOTALS, "ChargeTotalAmount"),
    ("BR-DEC-12", TOTALS, "TaxBasisTotalAmount"),
    ("BR-DEC-14", TOTALS, "GrandTotalAmount"),
    ("BR-DEC-16", TOTALS, "TotalPrepaidAmount"),
    ("BR-DEC-17", TOTALS, "RoundingAmount"),
    ("BR-DEC-18", TOTALS, "DuePayableAmount"),
    ("BR-DEC-23", LINE, LINE_AMOUNT),
];

pub(super) fn add_rules(rules: &mut Rules) {
    let exactly = |formula| (formula, Tolerance::Exact);
    rules
        .at(TOTALS)
        .equals("BR-CO-10", "LineTotalAmount", exactly("the sum of BT-131"), |_, facts| {
            facts.lines.round(2)
        })
        .judge("BR-CO-11", "AllowanceTotalAmount", |totals, facts| {
            check_adjustments(totals, facts, "AllowanceTotalAmount", false)
        })
        .judge("BR-CO-12", "ChargeTotalAmount", |totals, facts| {
            check_adjustments(totals, facts, "ChargeTotalAmount", true)
        })
        .equals(
            "BR-CO-13",
            "TaxBasisTotalAmount",
            exactly("BT-106 - BT-107 + BT-108"),
            |totals, _| {
                let net = totals.number("LineTotalAmount")
                    - totals.number("AllowanceTotalAmount").or_zero();
                (net + totals.number("ChargeTotalAmount").or_zero()).round(2)
            },
        )
        .equals(
            "BR-CO-16",
            "DuePayableAmount",
            exactly("BT-112 - BT-113 + BT-114"),
            |totals, _| {
                let unpaid = totals.number("GrandTotalAmount")
                    - totals.number("TotalPrepaidAmount").or_zero();
                unpaid + totals.number("RoundingAmount").or_zero()
            },
        );
    rules
        .at(&format!("{TOTALS}/TaxTotalAmount"))
        .when(|tax, facts| is_in(tax, facts.currency))
        .equals("BR-CO-14", "", exactly("the sum of BT-117"), |tax, _| {
            tax.parent().parent().sum("ApplicableTradeTax/CalculatedAmount").round(2)
        });
    let grand_total = in_transaction(SETTLEMENT, &format!("{TOTALS}/GrandTotalAmount"));
    let message =
        "{} must be BT-109 plus the one TaxTotalAmount whose currencyID is the invoice's currency.";
    rules.at("/").when(|_, facts| facts.currency.is_some()).rule(
        "BR-CO-15",
        &grand_total,
        message,
        |root, facts| {
            root.any(&in_transaction(SETTLEMENT, TOTALS), |totals| adds_up(totals, facts))
        },
    );
    let message =
        "BT-6 must differ from the invoice's currency, and needs a TaxTotalAmount of its own.";
    rules.at(TOTALS).when(|_, facts| facts.tax_currency.is_some()).rule(
        "BR-53",
        "TaxTotalAmount",
        message,
        |totals, facts| {
            facts.tax_currency != facts.currency
                && !tax_totals(totals, facts.tax_currency).is_empty()
        },
    );
    rules
        .at(BREAKDOWN)
        .when(has_general_rules)
        .decimals("BR-DEC-19", "BasisAmount")
        .decimals("BR-DEC-20", "CalculatedAmount")
        .judge("BR-CO-17", "CalculatedAmount", |tax, _| check_tax_amount(tax));
    decimals(rules);
}

fn is_in(amount: Element<'_>, currency: Option<&str>) -> bool {
    currency.is_some_and(|currency| amount.is("@currencyID", currency))
}

/// The VAT totals that are stated in a currency.
pub(super) fn tax_totals(totals: Element<'_>, currency: Option<&str>) -> Vec<Number> {
    let all = totals.all("TaxTotalAmount").into_iter();
    all.filter(|tax| is_in(*tax, currency)).map(|tax| tax.number("")).collect()
}

/// Unlike in UBL, the VAT total is not needed when the totals with and without VAT are equal.
fn adds_up(totals: Element<'_>, facts: &Facts<'_>) -> bool {
    let (gross, net) = (totals.number("GrandTotalAmount"), totals.number("TaxBasisTotalAmount"));
    gross == net
        || matches!(tax_totals(totals, facts.currency)[..], [tax] if gross == (net + tax).round(2))
}

fn check_adjustments<'a>(
    totals: Element<'a>,
    facts: &Facts<'a>,
    path: &str,
    charges: bool,
) -> Option<Fault> {
    let each = adjustments(totals.parent(), facts, charges);
    let expected = each.iter().map(|(amount, _)| *amount).sum::<Number>().round(2);
    let holds = (each.is_empty() && !totals.has(path)) || totals.number(path) == expected;
    (!holds).then(|| {
        miscalculated(if charges { "the sum of BT-99" } else { "the sum of BT-92" }, expected)
    })
}

/// The tax of a breakdown's base and rate, without its sign.
pub(super) fn unsigned_tax(tax: Element<'_>) -> Number {
    tax.number("BasisAmount").abs().percent(tax.number(RATE)).round(2)
}

/// Unlike in UBL, a difference of exactly one passes.
fn check_tax_amount(tax: Element<'_>) -> Option<Fault> {
    let stated = tax.number("CalculatedAmount");
    if !is_vat(tax) || !tax.has(RATE) || tax.number(RATE).round(0) == Number::ZERO {
        return (stated.round(0) != Number::ZERO)
            .then(|| miscalculated("the tax at a rate of zero", Number::ZERO));
    }
    let holds = (stated.abs() - unsigned_tax(tax)).abs() <= Number::ONE;
    (!holds).then(|| miscalculated("BT-116 times its rate", unsigned_tax(tax)))
}

fn decimals(rules: &mut Rules) {
    for (id, context, path) in DECIMALS {
        rules.at(context).decimals(id, path);
    }
    for (parent, indicator, amount, base) in [
        (SETTLEMENT, "false", "BR-DEC-01", "BR-DEC-02"),
        (SETTLEMENT, "true", "BR-DEC-05", "BR-DEC-06"),
        ("SpecifiedLineTradeSettlement", "false", "BR-DEC-24", "BR-DEC-25"),
        ("SpecifiedLineTradeSettlement", "true", "BR-DEC-27", "BR-DEC-28"),
    ] {
        rules
            .at(&format!("{parent}/{ADJUSTMENT}"))
            .when(move |adjustment, _| adjustment.is("ChargeIndicator/Indicator", indicator))
            .decimals(amount, "ActualAmount")
            .decimals(base, "BasisAmount");
    }
    // These two look at the value and not at its text, and one good total among several is enough.
    let is_in_cents = |tax: Element<'_>| tax.number("") == tax.number("").round(2);
    let message = "{} may have at most two decimals.";
    rules
        .at(TOTALS)
        .when(|totals, _| totals.has("TaxTotalAmount"))
        .rule("BR-DEC-13", "TaxTotalAmount", message, move |totals, facts| {
            totals.any("TaxTotalAmount", |tax| !is_in(tax, facts.currency) || is_in_cents(tax))
        })
        .rule(
            "BR-DEC-15",
            "TaxTotalAmount",
            "A VAT total in BT-6 is required, with at most two decimals.",
            move |totals, facts| {
                facts.tax_currency.is_none()
                    || totals.any("TaxTotalAmount", |tax| {
                        is_in(tax, facts.tax_currency) && is_in_cents(tax)
                    })
            },
        );
}
