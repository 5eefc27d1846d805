//! `PEPPOL-EN16931-CL*`, `-P*` and `-F001`: Peppol's code lists, and the form of dates.

use en16931::codes::generated as lists;

use super::document::process;
use crate::{cen::AMOUNTS, engine::Rules, ubl::is_date};

const INVOICES: &str = "71 80 82 84 102 218 219 326 331 380 382 383 384 386 388 393 395 553 575 623 780 817 870 875 876 877";
const CREDIT_NOTES: &str = "81 83 381 396 532";

/// The address schemes that this Peppol release allows, and that the newer list of the `en16931`
/// crate lacks.
const EARLIER_SCHEMES: &str =
    "0037 0147 0154 0170 0177 0193 0194 0202 0203 0205 0212 0213 0215 0217";

/// A rule, an exemption reason after `VATEX-EU-`, and the category that it is for.
const EXEMPTIONS: [(&str, &str, &str); 8] = [
    ("P0104", "G", "G"),
    ("P0105", "O", "O"),
    ("P0106", "IC", "K"),
    ("P0107", "AE", "AE"),
    ("P0108", "D", "E"),
    ("P0109", "F", "E"),
    ("P0110", "I", "E"),
    ("P0111", "J", "E"),
];

fn is_among(code: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == code)
}

pub(super) fn add_rules(rules: &mut Rules) {
    rules.at("EmbeddedDocumentBinaryObject").listed(
        "PEPPOL-EN16931-CL001",
        "@mimeCode",
        "Peppol's media types",
        lists::PEPPOL_MIME_CODES,
    );
    for (id, is_charge, name, list) in [
        ("CL002", false, "UNTDID 5189", lists::ALLOWANCE_REASON_CODES),
        ("CL003", true, "UNTDID 7161", lists::CHARGE_REASON_CODES),
    ] {
        let context = rules
            .at("AllowanceCharge")
            .when(move |allowance_charge, _| allowance_charge.is_charge() == Some(is_charge));
        context.listed(&format!("PEPPOL-EN16931-{id}"), "AllowanceChargeReasonCode", name, list);
    }
    rules.at("InvoicePeriod/DescriptionCode").listed(
        "PEPPOL-EN16931-CL006",
        "",
        "UNTDID 2005: 3, 35 or 432",
        lists::VAT_POINT_DATE_CODES,
    );
    rules.in_xml(AMOUNTS).rule(
        "PEPPOL-EN16931-CL007",
        "",
        "The currency of {} must be a code of ISO 4217.",
        |amount, _| {
            amount.any("@currencyID", |code| {
                en16931::codes::contains(lists::CURRENCY_CODES, code.raw())
            })
        },
    );
    rules.at("EndpointID").rule(
        "PEPPOL-EN16931-CL008",
        "",
        "The scheme of {} must be one that Peppol routes by.",
        |id, _| {
            id.first("@schemeID").is_none_or(|scheme| {
                lists::PEPPOL_EAS_SCHEMES.contains(&scheme.raw())
                    || is_among(scheme.raw(), EARLIER_SCHEMES)
            })
        },
    );
    for (id, is_credit_note, list) in
        [("PEPPOL-EN16931-P0100", false, INVOICES), ("PEPPOL-EN16931-P0101", true, CREDIT_NOTES)]
    {
        let context = rules.at("TypeCode_").when(move |_, facts| {
            facts.is_credit_note == is_credit_note && process(facts) == Some("01")
        });
        context.rule(id, "", &format!("{{}} must be one of {list}."), move |code, _| {
            is_among(code.text(""), list)
        });
    }
    rules.at("TypeCode_").rule(
        "PEPPOL-EN16931-P0112",
        "",
        "The types 326 and 384 are only for invoices within Germany.",
        |code, facts| !is_among(code.text(""), "326 384") || facts.is_within("DE"),
    );
    for (id, reason, category) in EXEMPTIONS {
        let reason = format!("VATEX-EU-{reason}");
        let message = format!("With the reason {reason}, {{}} must be {category}.");
        let context = rules.at("TaxCategory").when(move |tax_category, _| {
            tax_category
                .any("TaxExemptionReasonCode", |code| code.raw().eq_ignore_ascii_case(&reason))
        });
        context.rule(&format!("PEPPOL-EN16931-{id}"), "ID", &message, move |tax_category, _| {
            tax_category.text("ID") == category
        });
    }
    rules.in_xml("IssueDate|DueDate|TaxPointDate|StartDate|EndDate|ActualDeliveryDate").rule(
        "PEPPOL-EN16931-F001",
        "",
        "{} must be written as YYYY-MM-DD, without a zone.",
        |date, _| date.raw().len() == 10 && is_date(date.raw()),
    );
}
