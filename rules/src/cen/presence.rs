//! `BR-1` to `BR-65`, and those `BR-CO-*` that calculate nothing: what an invoice must have.

use crate::{
    engine::Rules,
    facts::{BUYER, COUNTRY, REPRESENTATIVE, SELLER},
    number::Number,
    tree::Element,
};

pub(super) fn add_rules(rules: &mut Rules) {
    document(rules);
    parties(rules);
    payment(rules);
    adjustments(rules);
    lines(rules);
}

fn has_vat_category(node: Element<'_>, path: &str) -> bool {
    node.any(path, |category| category.is_vat() && category.has("ID"))
}

fn document(rules: &mut Rules) {
    rules
        .at("/")
        .filled("BR-01", "CustomizationID")
        .filled("BR-02", "ID")
        .filled("BR-03", "IssueDate")
        .filled("BR-04", "TypeCode_")
        .filled("BR-05", "DocumentCurrencyCode")
        .present("BR-16", "Line_")
        .present("BR-CO-18", "TaxTotal/TaxSubtotal")
        .rule(
            "BR-53",
            "BT-111",
            "{} is required, as there is a VAT accounting currency.",
            |root, facts| {
                facts
                    .tax_currency
                    .is_none_or(|code| root.is("TaxTotal/TaxAmount/@currencyID", code))
            },
        )
        .rule(
            "BR-CO-03",
            "TaxPointDate",
            "{} and its code (BT-8) exclude each other.",
            |root, _| !(root.has("TaxPointDate") && root.has("InvoicePeriod/DescriptionCode")),
        );
    rules
        .at("LegalMonetaryTotal")
        .present("BR-12", "LineExtensionAmount")
        .present("BR-13", "TaxExclusiveAmount")
        .present("BR-14", "TaxInclusiveAmount")
        .present("BR-15", "PayableAmount");
    // UBL's XSD requires the totals' element, and an invoice's terms need not have their group.
    let lacks_totals =
        rules.at("/").when(|root, facts| facts.tree.is_of_terms && !root.has("LegalMonetaryTotal"));
    for (id, term) in
        [("BR-12", "BT-106"), ("BR-13", "BT-109"), ("BR-14", "BT-112"), ("BR-15", "BT-115")]
    {
        lacks_totals.rule(id, term, "{} is required.", |_, _| false);
    }
    rules.at("AdditionalDocumentReference").filled("BR-52", "ID");
    rules.at("BillingReference").present("BR-55", "InvoiceDocumentReference/ID");
    rules
        .at("TaxTotal/TaxSubtotal")
        .present("BR-45", "TaxableAmount")
        .present("BR-46", "TaxAmount")
        .rule(
            "BR-47",
            "TaxCategory/ID",
            "{} is required, under the tax scheme VAT.",
            |subtotal, _| has_vat_category(subtotal, "TaxCategory"),
        )
        .rule(
            "BR-48",
            "TaxCategory/Percent",
            "{} is required, unless the category is O.",
            |subtotal, _| {
                subtotal.any("TaxCategory", |category| {
                    category.is_vat() && (category.has("Percent") || category.text("ID") == "O")
                })
            },
        );
    for (is_of_line, order, filled) in [(false, "BR-29", "BR-CO-19"), (true, "BR-30", "BR-CO-20")] {
        rules
            .at("InvoicePeriod")
            .when(move |period, _| (period.parent().key() == "Line_") == is_of_line)
            .rule(order, "EndDate", "{} must not be before the start.", |period, _| {
                let day =
                    |path| period.one(path).map(|date| date.text("").get(..10).unwrap_or_default());
                day("StartDate").zip(day("EndDate")).is_none_or(|(start, end)| start <= end)
            })
            .rule(filled, "", "{} needs a start or an end.", move |period, _| {
                period.has("StartDate")
                    || period.has("EndDate")
                    || (!is_of_line && period.has("DescriptionCode"))
            });
    }
}

fn parties(rules: &mut Rules) {
    for (party, [name, address, country, scheme]) in [
        (SELLER, ["BR-06", "BR-08", "BR-09", "BR-62"]),
        (BUYER, ["BR-07", "BR-10", "BR-11", "BR-63"]),
    ] {
        rules
            .at("/")
            .filled(name, &format!("{party}/PartyLegalEntity/RegistrationName"))
            .present(address, &format!("{party}/PostalAddress"));
        rules.at(party).when(|party, _| party.has("PostalAddress")).filled(country, COUNTRY);
        rules.at(&format!("{party}/EndpointID")).rule(
            scheme,
            "",
            "{} needs its scheme.",
            |id, _| id.has("@schemeID"),
        );
    }
    let identified = "The seller needs an identifier (BT-29), a legal registration (BT-30) or a VAT number (BT-31).";
    rules.at("AccountingSupplierParty").rule("BR-CO-26", "Party", identified, |seller, _| {
        seller.any("Party", |party| !party.vat_numbers().is_empty())
            || seller.any("Party/PartyIdentification/ID", |id| !id.is("@schemeID", "SEPA"))
            || seller.has("Party/PartyLegalEntity/CompanyID")
    });
    rules.at("PayeeParty").rule(
        "BR-17",
        "PartyName/Name",
        "A payee needs a name, and must differ from the seller.",
        |payee, facts| {
            let is_sellers = |path| {
                payee.any(path, |value| {
                    facts.root.any(SELLER, |seller| seller.is(path, value.raw()))
                })
            };
            payee.has("PartyName/Name")
                && !is_sellers("PartyName/Name")
                && !is_sellers("PartyIdentification/ID")
        },
    );
    rules
        .at(REPRESENTATIVE)
        .filled("BR-18", "PartyName/Name")
        .present("BR-19", "PostalAddress")
        .rule("BR-56", "BT-63", "{} is required.", |party, _| !party.vat_numbers().is_empty());
    rules.at(REPRESENTATIVE).when(|party, _| party.has("PostalAddress")).filled("BR-20", COUNTRY);
    rules.at("Delivery/DeliveryLocation/Address").present("BR-57", "Country/IdentificationCode");
}

fn payment(rules: &mut Rules) {
    rules
        .at("PaymentMeans")
        // Several formats keep the creditor (BT-90) with a party, where it needs no instruction.
        .when(|means, facts| {
            let has_creditor = || {
                facts
                    .root
                    .any(SELLER, |seller| seller.is("PartyIdentification/ID/@schemeID", "SEPA"))
            };
            !(facts.tree.is_of_terms && means.children().next().is_none() && has_creditor())
        })
        .present("BR-49", "PaymentMeansCode")
        .rule(
            "BR-61",
            "PayeeFinancialAccount/ID",
            "{} is required for a credit transfer.",
            |means, _| {
                means.has("PayeeFinancialAccount/ID")
                    || !["30", "58"].contains(&means.text("PaymentMeansCode"))
            },
        );
    rules
        .at("PaymentMeans/PayeeFinancialAccount")
        .when(|account, _| {
            ["30", "58"].iter().any(|code| account.parent().is("PaymentMeansCode", code))
        })
        .filled("BR-50", "ID");
    rules
        .at("PaymentMeans/CardAccount/PrimaryAccountNumberID")
        .rule(
            "BR-51",
            "",
            "{} should show at most ten digits of the card's number.",
            |number, _| number.text("").chars().count() <= 10,
        )
        .warning();
}

fn adjustments(rules: &mut Rules) {
    let kinds = [
        ("/AllowanceCharge", false, ["BR-31", "BR-33", "BR-CO-21", "BR-32"]),
        ("/AllowanceCharge", true, ["BR-36", "BR-38", "BR-CO-22", "BR-37"]),
        ("Line_/AllowanceCharge", false, ["BR-41", "BR-42", "BR-CO-23", ""]),
        ("Line_/AllowanceCharge", true, ["BR-43", "BR-44", "BR-CO-24", ""]),
    ];
    for (path, is_charge, [amount, reason, reason_again, category]) in kinds {
        let context = rules
            .at(path)
            .when(move |allowance_charge, _| allowance_charge.is_charge() == Some(is_charge))
            .present(amount, "Amount");
        for id in [reason, reason_again] {
            context.rule(
                id,
                "AllowanceChargeReason",
                "{} or its code is required.",
                |allowance_charge, _| {
                    allowance_charge.has("AllowanceChargeReason")
                        || allowance_charge.has("AllowanceChargeReasonCode")
                },
            );
        }
        if !category.is_empty() {
            context.rule(
                category,
                "TaxCategory/ID",
                "{} is required, under the tax scheme VAT.",
                |allowance_charge, _| has_vat_category(allowance_charge, "TaxCategory"),
            );
        }
    }
}

fn lines(rules: &mut Rules) {
    const GROSS: &str = "Price/AllowanceCharge/BaseAmount";
    rules
        .at("Line_")
        .filled("BR-21", "ID")
        .present("BR-22", "Quantity_")
        .present("BR-23", "Quantity_/@unitCode")
        .present("BR-24", "LineExtensionAmount")
        .filled("BR-25", "Item/Name")
        .present("BR-26", "Price/PriceAmount")
        .rule("BR-27", "Price/PriceAmount", "{} must not be negative.", |line, _| {
            line.amount("Price/PriceAmount") >= Number::ZERO
        })
        .rule("BR-28", GROSS, "{} must not be negative.", |line, _| {
            !line.has(GROSS) || line.any(GROSS, |price| price.number("") >= Number::ZERO)
        })
        .rule(
            "BR-CO-04",
            "Item/ClassifiedTaxCategory/ID",
            "{} is required, under the tax scheme VAT.",
            |line, _| has_vat_category(line, "Item/ClassifiedTaxCategory"),
        );
    rules.at("AdditionalItemProperty").rule(
        "BR-54",
        "",
        "{} needs a name and a value.",
        |property, _| property.has("Name") && property.has("Value"),
    );
    rules.at("Line_/Item/StandardItemIdentification/ID").rule(
        "BR-64",
        "",
        "{} needs its scheme.",
        |id, _| id.has("@schemeID"),
    );
    rules.at("Line_/Item/CommodityClassification/ItemClassificationCode").rule(
        "BR-65",
        "",
        "{} needs its scheme.",
        |id, _| id.has("@listID"),
    );
}
