//! `PEPPOL-EN16931-R*`: Peppol's general rules for the header, taxes, allowances, charges and
//! lines.

use crate::{
    engine::{Rules, Tolerance},
    facts::{BUYER, Facts, SELLER},
    number::Number,
    tree::Element,
};

pub(crate) const SPECIFICATION: &str =
    "urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0";
pub(crate) const PROCESS: &str = "urn:fdc:peppol.eu:2017:poacc:billing:01:1.0";

/// The two digits that tell which process BT-23 names.
pub(super) fn process<'a>(facts: &Facts<'a>) -> Option<&'a str> {
    let (_, rest) =
        facts.root.text("ProfileID").split_once("urn:fdc:peppol.eu:2017:poacc:billing:")?;
    rest.split_at_checked(2)
        .filter(|(number, end)| {
            number.bytes().all(|byte| byte.is_ascii_digit()) && end.starts_with(":1.0")
        })
        .map(|(number, _)| number)
}

pub(crate) fn add_rules(rules: &mut Rules) {
    header(rules);
    taxes(rules);
    adjustments(rules);
    lines(rules);
}

fn header(rules: &mut Rules) {
    rules
        .at("/")
        .present("PEPPOL-EN16931-R001", "ProfileID")
        .rule(
            "PEPPOL-EN16931-R002",
            "BG-1",
            "There may be only one note, unless both parties are in Germany.",
            |root, facts| root.all("Note").len() <= 1 || facts.is_within("DE"),
        )
        .rule(
            "PEPPOL-EN16931-R003",
            "BuyerReference",
            "{} or a purchase order (BT-13) is required.",
            |root, _| root.has("BuyerReference") || root.has("OrderReference/ID"),
        )
        .rule(
            "PEPPOL-EN16931-R004",
            "CustomizationID",
            &format!("{{}} must start with {SPECIFICATION}."),
            |root, _| root.text("CustomizationID").starts_with(SPECIFICATION),
        )
        .rule(
            "PEPPOL-EN16931-R007",
            "ProfileID",
            &format!("{{}} must be of the form {PROCESS}."),
            |_, facts| process(facts).is_some(),
        )
        .rule("PEPPOL-EN16931-R080", "BT-11", "{} may stand only once.", |root, facts| {
            !facts.is_credit_note
                || root
                    .all("AdditionalDocumentReference")
                    .iter()
                    .filter(|reference| reference.is("DocumentTypeCode", "50"))
                    .count()
                    <= 1
        });
    rules.in_xml("*").rule(
        "PEPPOL-EN16931-R008",
        "",
        "An element must not be empty.",
        |element, _| element.elements().next().is_some() || !element.text("").is_empty(),
    );
    rules.at(BUYER).present("PEPPOL-EN16931-R010", "EndpointID");
    rules.at(SELLER).present("PEPPOL-EN16931-R020", "EndpointID");
    rules
        .at("PaymentMeans")
        .when(|means, _| ["49", "59"].contains(&means.text("PaymentMeansCode")))
        .rule(
            "PEPPOL-EN16931-R061",
            "PaymentMandate/ID",
            "{} is required for a direct debit.",
            |means, _| means.has("PaymentMandate/ID"),
        );
}

fn taxes(rules: &mut Rules) {
    let totals = |root: Element<'_>, has_breakdown| {
        root.all("TaxTotal")
            .iter()
            .filter(|total| total.has("TaxSubtotal") == has_breakdown)
            .count()
    };
    rules
        .at("/")
        .rule(
            "PEPPOL-EN16931-R053",
            "BG-23",
            "There must be exactly one VAT total with a breakdown.",
            move |root, _| totals(root, true) == 1,
        )
        .rule(
            "PEPPOL-EN16931-R054",
            "BT-111",
            "{} must stand once if there is an accounting currency, and else not at all.",
            move |root, facts| totals(root, false) == usize::from(facts.tax_currency.is_some()),
        )
        .rule(
            "PEPPOL-EN16931-R055",
            "BT-111",
            "{} must have the sign of the VAT total (BT-110).",
            |root, facts| {
                let has = |currency: Option<&str>, test: fn(Number) -> bool| {
                    root.any("TaxTotal/TaxAmount", |tax| {
                        currency.is_some_and(|code| tax.is("@currencyID", code.trim()))
                            && test(tax.number(""))
                    })
                };
                let signs: [fn(Number) -> bool; 2] =
                    [|tax| tax <= Number::ZERO, |tax| tax >= Number::ZERO];
                facts.tax_currency.is_none()
                    || signs
                        .into_iter()
                        .any(|sign| has(facts.tax_currency, sign) && has(facts.currency, sign))
            },
        );
    rules.at("TaxCurrencyCode").rule(
        "PEPPOL-EN16931-R005",
        "",
        "{} must differ from the invoice's currency.",
        |code, facts| code.text("") != facts.currency.unwrap_or_default().trim(),
    );
    rules
        .in_xml(crate::cen::AMOUNTS)
        .when(|amount, _| amount.parent().key() != "TaxTotal" || amount.parent().has("TaxSubtotal"))
        .rule(
            "PEPPOL-EN16931-R051",
            "",
            "{} must be in the invoice's currency.",
            |amount, facts| facts.currency.is_some_and(|code| amount.is("@currencyID", code)),
        );
}

fn adjustments(rules: &mut Rules) {
    const BOTH: &str = "/AllowanceCharge|/Line_/AllowanceCharge";
    const RATE: &str = "MultiplierFactorNumeric";
    rules
        .at(BOTH)
        .rule(
            "PEPPOL-EN16931-R041",
            "BaseAmount",
            "{} is required beside a percentage.",
            |allowance_charge, _| allowance_charge.has("BaseAmount") || !allowance_charge.has(RATE),
        )
        .rule(
            "PEPPOL-EN16931-R042",
            RATE,
            "{} is required beside a base amount.",
            |allowance_charge, _| allowance_charge.has(RATE) || !allowance_charge.has("BaseAmount"),
        );
    rules
        .at(BOTH)
        .when(|allowance_charge, _| {
            allowance_charge.has(RATE) == allowance_charge.has("BaseAmount")
        })
        .rule(
            "PEPPOL-EN16931-R043",
            "",
            "ChargeIndicator must be true or false.",
            |allowance_charge, _| {
                ["true", "false"].contains(&allowance_charge.text("ChargeIndicator"))
            },
        );
    rules
        .at(BOTH)
        .when(|allowance_charge, _| {
            allowance_charge.has(RATE) && allowance_charge.has("BaseAmount")
        })
        .equals(
            "PEPPOL-EN16931-R040",
            "Amount",
            ("its percentage of its base amount", Tolerance::TwoCents),
            |allowance_charge, _| {
                allowance_charge.number("BaseAmount").percent(allowance_charge.number(RATE))
            },
        );
    rules.at("Price/AllowanceCharge").rule(
        "PEPPOL-EN16931-R044",
        "Amount",
        "A price may have a discount, but no charge.",
        |allowance_charge, _| allowance_charge.text("ChargeIndicator") == "false",
    );
    rules.at("Price").when(|price, _| price.has("AllowanceCharge/BaseAmount")).equals(
        "PEPPOL-EN16931-R046",
        "PriceAmount",
        ("BT-148 - BT-147", Tolerance::Exact),
        |price, facts| {
            let discount = price.number("AllowanceCharge/Amount");
            price.number("AllowanceCharge/BaseAmount")
                - if facts.tree.is_of_terms { discount.or_zero() } else { discount }
        },
    );
}

fn lines(rules: &mut Rules) {
    for (id, name, is_start) in
        [("PEPPOL-EN16931-R110", "StartDate", true), ("PEPPOL-EN16931-R111", "EndDate", false)]
    {
        rules.at("Line_/InvoicePeriod").rule(
            id,
            name,
            "{} must lie within the invoicing period.",
            move |period, facts| {
                let day = |period: Element<'_>| {
                    period
                        .first(name)
                        .map(|date| date.text("").chars().take(10).collect::<String>())
                };
                day(period).zip(facts.period.and_then(day)).is_none_or(|(line_day, limit)| {
                    if is_start { line_day >= limit } else { line_day <= limit }
                })
            },
        );
    }
    rules
        .at("Line_")
        .judge("PEPPOL-EN16931-R120", "LineExtensionAmount", |line, _| {
            let base = Some(line.number("Price/BaseQuantity").or_zero())
                .filter(|base| *base != Number::ZERO)
                .unwrap_or(Number::ONE);
            let sum = |is_charge| {
                line.all("AllowanceCharge")
                    .iter()
                    .filter(|allowance_charge| allowance_charge.is_charge() == Some(is_charge))
                    .map(|allowance_charge| allowance_charge.amount("Amount").or_zero())
                    .sum::<Number>()
                    .round(2)
            };
            let expected = line.amount("Quantity_").or(Number::ONE)
                * (line.amount("Price/PriceAmount").or_zero() / base)
                + sum(true)
                - sum(false);
            let holds =
                Tolerance::TwoCents.allows(line.amount("LineExtensionAmount").or_zero(), expected);
            (!holds).then(|| {
                crate::engine::miscalculated(
                    "quantity times price, plus charges, less allowances",
                    expected.round(2),
                )
            })
        })
        .rule("PEPPOL-EN16931-R121", "Price/BaseQuantity", "{} must be above zero.", |line, _| {
            !line.has("Price/BaseQuantity") || line.number("Price/BaseQuantity") > Number::ZERO
        })
        .single("PEPPOL-EN16931-R100", "DocumentReference")
        .rule(
            "PEPPOL-EN16931-R101",
            "DocumentReference/ID",
            "A line may refer only to an invoiced object (type 130).",
            |line, _| {
                !line.has("DocumentReference")
                    || line.is("DocumentReference/DocumentTypeCode", "130")
            },
        )
        .rule(
            "PEPPOL-EN16931-R130",
            "Price/BaseQuantity/@unitCode",
            "{} must be the unit of the line's quantity.",
            |line, _| {
                let unit = line.first("Price/BaseQuantity/@unitCode");
                unit.is_none_or(|unit| {
                    !line.has("Quantity_") || line.is("Quantity_/@unitCode", unit.raw())
                })
            },
        );
}
