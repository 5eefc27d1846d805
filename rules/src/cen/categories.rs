//! The rules of each VAT category, such as `BR-S-08`. A number means the same check in each
//! category: `BR-Z-08` is `BR-S-08` for the zero rate.

use super::totals::check_tax_amount;
use crate::{
    categories::{CATEGORIES, Category, Rate},
    engine::{Fault, Rules, Tolerance, miscalculated},
    facts::{Facts, Taxed},
    number::Number,
    tree::Element,
};

const ANY_TAX_CATEGORY: &str = "TaxCategory|ClassifiedTaxCategory";

pub(super) fn add_rules(rules: &mut Rules) {
    for category in CATEGORIES {
        usage(rules, category);
        breakdown(rules, category);
    }
    let is_broken_down = |code| {
        move |facts: &Facts<'_>| {
            facts
                .uses(|usage| usage.code == code && usage.is_vat && usage.taxed == Taxed::Breakdown)
                > 0
        }
    };
    rules
        .at("/")
        .when(move |_, facts| is_broken_down("K")(facts))
        .rule(
            "BR-IC-11",
            "Delivery/ActualDeliveryDate",
            "An intra-community supply needs {} or an invoicing period.",
            |root, _| {
                root.one("Delivery/ActualDeliveryDate").is_some_and(|date| date.raw().len() > 1)
                    || root.any("InvoicePeriod", |period| period.elements().next().is_some())
            },
        )
        .rule("BR-IC-12", "BT-80", "An intra-community supply needs {}.", |root, _| {
            root.one("Delivery/DeliveryLocation/Address/Country/IdentificationCode")
                .is_some_and(|code| code.raw().len() > 1)
        });
    let outside = rules.at("/").when(move |_, facts| is_broken_down("O")(facts));
    for (id, taxed, term) in [
        ("BR-O-11", Taxed::Breakdown, "BT-118"),
        ("BR-O-12", Taxed::Line, "BT-151"),
        ("BR-O-13", Taxed::Allowance, "BT-95"),
        ("BR-O-14", Taxed::Charge, "BT-102"),
    ] {
        outside.rule(
            id,
            term,
            "In an invoice with the category O, every {} must be O.",
            move |_, facts| {
                facts.uses(|usage| usage.code != "O" && usage.is_vat && usage.taxed == taxed) == 0
            },
        );
    }
    rules
        .at("/")
        .when(|_, facts| facts.uses(|usage| usage.code == "B") > 0)
        .rule(
            "BR-B-01",
            "BT-40",
            "Split payment is only for invoices in which every country is IT.",
            |_, facts| {
                facts
                    .tree
                    .nodes()
                    .all(|node| node.key() != "IdentificationCode" || node.raw() == "IT")
            },
        )
        .rule(
            "BR-B-02",
            "BT-118",
            "Split payment and the standard rate exclude each other.",
            |_, facts| facts.uses(|usage| usage.code == "S") == 0,
        );
}

/// Adds rules 1 to 7, which cover lines, allowances and charges.
fn usage(rules: &mut Rules, (code, family, rate, (numbers, has_numbers), _): Category) {
    // The standard rate is counted under any tax scheme.
    let count = move |facts: &Facts<'_>, is_breakdown: bool| {
        facts.uses(|usage| {
            usage.code == code
                && (usage.is_vat || code == "S")
                && usage.taxed != Taxed::Other
                && (usage.taxed == Taxed::Breakdown) == is_breakdown
        })
    };
    let has_rates = matches!(rate, Rate::Positive | Rate::NotNegative);
    let message = format!(
        "The VAT breakdown must have the category {code} {}.",
        if has_rates { "if and only if it is used" } else { "exactly once if it is used" }
    );
    rules.at("/").rule(&format!("{family}-01"), "BT-118", &message, move |_, facts| {
        match (count(facts, false), count(facts, true)) {
            (used, listed) if has_rates => (used > 0) == (listed > 0),
            (used, listed) => listed == 1 || used + listed == 0,
        }
    });
    let demand = rate.demand();
    for (number, taxed) in [(2, Taxed::Line), (3, Taxed::Allowance), (4, Taxed::Charge)] {
        let is_first = move |category: Element<'_>, facts: &Facts<'_>| {
            let is_for = |usage: &crate::facts::Usage<'_>| {
                usage.code == code
                    && usage.taxed == taxed
                    && (usage.is_vat || (code, taxed) == ("S", Taxed::Line))
            };
            facts
                .usages
                .iter()
                .any(|(usage, (first, _))| first.index == category.index && is_for(usage))
        };
        rules
            .at(ANY_TAX_CATEGORY)
            .when(move |category, facts| category.text("ID") == code && is_first(category, facts))
            .rule(
                &format!("{family}-0{number}"),
                "ID",
                &format!("The category {code} needs the tax scheme VAT, and {numbers}."),
                move |_, facts| {
                    has_numbers(facts.tax_numbers)
                        && facts.uses(|usage| {
                            usage.code == code && usage.taxed == taxed && usage.is_vat
                        }) > 0
                },
            );
        rules
            .at(ANY_TAX_CATEGORY)
            .when(move |category, _| {
                // CEN's rules on the rate do not look into sub-lines.
                let is_of_sub_line = category.parent().parent().key() == "SubInvoiceLine";
                category.text("ID") == code
                    && Taxed::of(category) == taxed
                    && category.is_vat()
                    && !is_of_sub_line
            })
            .rule(
                &format!("{family}-0{}", number + 3),
                "Percent",
                &format!("In the category {code}, {{}} must {demand}."),
                move |category, _| rate.allows(category, "Percent"),
            );
    }
}

/// Adds rules 8 to 10, which cover the VAT breakdown.
fn breakdown(rules: &mut Rules, (code, family, rate, _, needs_reason): Category) {
    let has_rates = matches!(rate, Rate::Positive | Rate::NotNegative);
    let demand = format!(
        "In the category {code}, {{}} or its code {}.",
        if needs_reason { "is required" } else { "is not allowed" }
    );
    rules
        .at("/TaxTotal/TaxSubtotal")
        .when(move |subtotal, _| {
            subtotal.any("TaxCategory", |category| category.text("ID") == code && category.is_vat())
        })
        .judge(&format!("{family}-08"), "TaxableAmount", move |subtotal, facts| {
            check_taxable_amount(subtotal, facts, code, has_rates)
        })
        .judge(&format!("{family}-09"), "TaxAmount", move |subtotal, _| match has_rates {
            true => check_tax_amount(subtotal, subtotal.amount("TaxCategory/Percent")),
            false => (subtotal.amount("TaxAmount") != Number::ZERO)
                .then(|| miscalculated("the tax of a category that bears none", Number::ZERO)),
        })
        .rule(
            &format!("{family}-10"),
            "TaxCategory/TaxExemptionReason",
            &demand,
            move |subtotal, _| {
                needs_reason
                    == (subtotal.has("TaxCategory/TaxExemptionReason")
                        || subtotal.has("TaxCategory/TaxExemptionReasonCode"))
            },
        );
}

fn check_taxable_amount(
    breakdown: Element<'_>,
    facts: &Facts<'_>,
    code: &'static str,
    has_rates: bool,
) -> Option<Fault> {
    let rate = if has_rates { Some(breakdown.number("TaxCategory/Percent").0?) } else { None };
    let (sums, stated) = (
        facts.sums.get(&(code, rate)).copied().unwrap_or_default(),
        breakdown.amount("TaxableAmount"),
    );
    breakdown.needs(facts.has_all_amounts);
    let (adjustments, is_adjusted) =
        (sums.adjustments.unwrap_or(Number::ZERO), facts.adjusted.contains(&(code, rate)));
    let expected = sums.lines.unwrap_or(Number::ZERO) + adjustments;
    let is_near = |expected| {
        if has_rates { Tolerance::UnderOne } else { Tolerance::Exact }.allows(stated, expected)
    };
    let holds = match code {
        // The official rule also passes a base that is the allowances and charges alone.
        "S" => {
            (is_near(expected) && (sums.lines.is_some() || is_adjusted))
                || (is_adjusted && is_near(adjustments))
        }
        _ => is_near(expected) && facts.root.has("Line_"),
    };
    (!holds).then(|| {
        miscalculated(
            "the lines and charges, less the allowances, of its category and rate",
            expected,
        )
    })
}
