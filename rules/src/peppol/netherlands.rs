//! `NL-R-*`: for a seller whose address is in the Netherlands.

use crate::{
    engine::Rules,
    facts::{BUYER, COUNTRY, Facts, REPRESENTATIVE, SELLER},
    number::Number,
};

fn applies(facts: &Facts<'_>) -> bool {
    facts.seller.of_address == "NL"
}

pub(super) fn add_rules(rules: &mut Rules) {
    rules.at("TypeCode_").when(|_, facts| applies(facts) && facts.is_credit_note).rule(
        "NL-R-001",
        "BT-25",
        "A Dutch credit note needs {}.",
        |_, facts| facts.root.has("BillingReference/InvoiceDocumentReference/ID"),
    );
    for (party, address, registration) in [
        (SELLER, "NL-R-002", "NL-R-003"),
        (BUYER, "NL-R-004", "NL-R-005"),
        (REPRESENTATIVE, "NL-R-006", ""),
    ] {
        let context = rules
            .at(party)
            .when(|party, facts| applies(facts) && party.text(COUNTRY).eq_ignore_ascii_case("NL"));
        context.rule(
            address,
            "PostalAddress",
            "A Dutch {} needs a street, a city and a post code.",
            |party, _| {
                ["StreetName", "CityName", "PostalZone"]
                    .iter()
                    .all(|name| party.any("PostalAddress", |address| address.has(name)))
            },
        );
        if !registration.is_empty() {
            context.rule(
                registration,
                "PartyLegalEntity/CompanyID",
                "A Dutch {} must be a KVK or OIN number (scheme 0106 or 0190).",
                |party, _| {
                    !party.any("PartyLegalEntity/CompanyID", |id| {
                        !["0106", "0190"].contains(&id.text("@schemeID")) || id.text("").is_empty()
                    })
                },
            );
        }
    }
    rules.at("LegalMonetaryTotal").when(|_, facts| applies(facts)).rule(
        "NL-R-007",
        "BG-16",
        "{} are required where the buyer has to pay.",
        |totals, facts| {
            let due = totals.number("PayableAmount");
            facts.root.has("PaymentMeans")
                || if facts.is_credit_note { due >= Number::ZERO } else { due <= Number::ZERO }
        },
    );
    rules.at("PaymentMeans").when(|_, facts| facts.is_within("NL")).rule(
        "NL-R-008",
        "PaymentMeansCode",
        "Within the Netherlands, {} must be 30, 48, 49, 57, 58 or 59.",
        |means, _| ["30", "48", "49", "57", "58", "59"].contains(&means.text("PaymentMeansCode")),
    );
    rules.at("/").when(|_, facts| applies(facts)).rule(
        "NL-R-009",
        "OrderReference/ID",
        "{} is required where a line refers to an order's line.",
        |root, _| root.has("OrderReference/ID") || !root.has("Line_/OrderLineReference/LineID"),
    );
}
