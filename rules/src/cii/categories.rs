//! The rules of each VAT category, as CEN states them for CII.
//!
//! They differ from those for UBL in these ways:
//!
//! | Rule | In CII | In UBL |
//! |---|---|---|
//! | `BR-S-08` | Exact | Within one unit |
//! | `-08` of Z, E, AE, K and G | Within one unit | Exact |
//! | `-08` and `-09` of L and M | Never fail | As for S |
//! | `-01` of Z, E, AE, K, G and O | A breakdown that nothing uses fails | It passes |
//! | `-01` of S, L and M | The uses and breakdowns together must be two or more | Each use needs a breakdown |
//! | `BR-AF-05` to `-07` | The rate is above zero | It may be zero |

use super::{
    facts::{BREAKDOWN, DELIVERY, RATE, code_of, in_transaction, is_vat, taxed},
    totals::unsigned_tax,
};
use crate::{
    categories::{CATEGORIES, Category, Rate},
    engine::{Rules, Tolerance},
    facts::{Facts, Taxed},
    number::Number,
    tree::Element,
};

const ANY_TAX: &str = "ApplicableTradeTax|CategoryTradeTax|AppliedTradeTax";
const ADJUSTED: [Taxed; 3] = [Taxed::Allowance, Taxed::Charge, Taxed::Other];

pub(super) fn add_rules(rules: &mut Rules) {
    for category in CATEGORIES {
        usage(rules, category);
        breakdown(rules, category);
    }
    let is_broken_down = |code| {
        move |_: Element<'_>, facts: &Facts<'_>| {
            facts
                .uses(|usage| usage.code == code && usage.is_vat && usage.taxed == Taxed::Breakdown)
                > 0
        }
    };
    let date = in_transaction(
        DELIVERY,
        "ActualDeliverySupplyChainEvent/OccurrenceDateTime/DateTimeString",
    );
    let message = "An intra-community supply needs a delivery date or an invoicing period.";
    rules
        .at("/")
        .when(is_broken_down("K"))
        .rule("BR-IC-11", &date.clone(), message, move |root, facts| {
            let has_end =
                |period: Element<'_>| period.has("StartDateTime") || period.has("EndDateTime");
            root.has(&date) || facts.period.is_some_and(has_end)
        })
        .present(
            "BR-IC-12",
            &in_transaction(DELIVERY, "ShipToTradeParty/PostalTradeAddress/CountryID"),
        );
    let outside = rules.at("/").when(is_broken_down("O"));
    for (id, is_adjustment) in
        [("BR-O-11", false), ("BR-O-12", false), ("BR-O-13", true), ("BR-O-14", true)]
    {
        let message = "In an invoice with the category O, every category must be O.";
        outside.rule(id, &in_transaction(BREAKDOWN, ""), message, move |_, facts| {
            let is_other = |code: &str| !["O", ""].contains(&code);
            facts.uses(|usage| {
                is_other(usage.code) && ADJUSTED.contains(&usage.taxed) == is_adjustment
            }) == 0
        });
    }
    rules
        .at("/")
        .when(|_, facts| facts.uses(|usage| usage.code == "B") > 0)
        .rule(
            "BR-B-01",
            "",
            "Split payment is only for invoices in which every country is IT.",
            |_, facts| {
                facts.tree.nodes().all(|node| node.key() != "CountryID" || node.raw() == "IT")
            },
        )
        .rule(
            "BR-B-02",
            "",
            "Split payment and the standard rate exclude each other.",
            |_, facts| facts.uses(|usage| usage.code == "S") == 0,
        );
}

/// Adds rules 1 to 7, which cover lines, allowances and charges.
fn usage(rules: &mut Rules, (code, family, rate, (numbers, has_numbers), _): Category) {
    let has_rates = matches!(rate, Rate::Positive | Rate::NotNegative);
    let message = format!(
        "The VAT breakdown must have the category {code} {}.",
        if has_rates { "if it is used" } else { "exactly once if it is used, and not otherwise" }
    );
    rules.at("/").rule(
        &format!("{family}-01"),
        &in_transaction(BREAKDOWN, ""),
        &message,
        move |_, facts| {
            let count = |parts: &[Taxed]| {
                facts.uses(|usage| usage.code == code && parts.contains(&usage.taxed))
            };
            let (listed, used) =
                (count(&[Taxed::Breakdown]), [count(&[Taxed::Line]), count(&ADJUSTED)]);
            match (listed, used == [0, 0]) {
                _ if has_rates => used.iter().all(|used| *used == 0 || used + listed >= 2),
                (0, is_unused) => is_unused || code == "O",
                (listed, is_unused) => listed == 1 && !is_unused,
            }
        },
    );
    let rate = if code == "L" { Rate::Positive } else { rate };
    for (number, part) in [(2, Taxed::Line), (3, Taxed::Allowance), (4, Taxed::Charge)] {
        let message = format!("The category {code} needs {numbers}.");
        rules.at("/").rule(&format!("{family}-0{number}"), "", &message, move |_, facts| {
            has_numbers(facts.tax_numbers)
                || facts.uses(|usage| usage.code == code && usage.taxed == part && usage.is_vat)
                    == 0
        });
        let message = format!("In the category {code}, {{}} must {}.", rate.demand());
        rules
            .at(ANY_TAX)
            .when(move |tax, facts| {
                code_of(tax) == code && is_vat(tax) && taxed(tax, facts) == Some(part)
            })
            .rule(&format!("{family}-0{}", number + 3), RATE, &message, move |tax, _| {
                rate.allows(tax, RATE)
            });
    }
}

/// Adds rules 8 to 10, which cover the VAT breakdown.
fn breakdown(rules: &mut Rules, (code, family, .., needs_reason): Category) {
    // The rules of S and Z hold under any type of tax.
    let applies = move |tax: Element<'_>, _: &Facts<'_>| {
        code_of(tax) == code && (is_vat(tax) || ["S", "Z"].contains(&code))
    };
    let demand = format!(
        "In the category {code}, {{}} or its code {}.",
        if needs_reason { "is required" } else { "is not allowed" }
    );
    rules.at(BREAKDOWN).when(applies).rule(
        &format!("{family}-10"),
        "ExemptionReason",
        &demand,
        move |tax, _| {
            needs_reason == (tax.has("ExemptionReason") || tax.has("ExemptionReasonCode"))
        },
    );
    let tolerance = match code {
        "L" | "M" => return,
        "S" | "O" => Tolerance::Exact,
        _ => Tolerance::UnderOne,
    };
    let formula = "the lines and charges, less the allowances, of its category and rate";
    rules.at(BREAKDOWN).when(applies).when(move |tax, _| code != "S" || tax.has(RATE)).equals(
        &format!("{family}-08"),
        "BasisAmount",
        (formula, tolerance),
        move |tax, facts| {
            let rate = tax.number(RATE).0.filter(|_| code == "S");
            let sums = facts.sums.get(&(code, rate)).copied().unwrap_or_default();
            [sums.lines, sums.adjustments].into_iter().flatten().map(|sum| sum.round(2)).sum()
        },
    );
    let message = match code {
        "S" => "{} must be BT-116 times its rate.",
        _ => "{} must be zero in this category.",
    };
    rules.at(BREAKDOWN).when(applies).rule(
        &format!("{family}-09"),
        "CalculatedAmount",
        message,
        move |tax, _| match code {
            "S" => {
                Tolerance::UnderOne.allows(tax.number("CalculatedAmount").abs(), unsigned_tax(tax))
            }
            _ => tax.any("CalculatedAmount", |amount| amount.number("") == Number::ZERO),
        },
    );
}
