//! `BR-CL-*`, as CEN states them for CII. The lists are the same as for UBL, except where noted.

use en16931::codes::generated as lists;
use termwise_runtime::CREDIT_NOTE_CODES;

use super::facts::{ADJUSTMENT, MEANS, is_charge};
use crate::{
    cen::{ICD, has_country_prefix},
    engine::Rules,
};

/// Each row has a rule's id, its context, the path to the code, the list's name and the list.
#[rustfmt::skip]
const LISTED: [(&str, &str, &str, &str, &[&str]); 16] = [
    ("BR-CL-03", "TaxTotalAmount", "@currencyID", "ISO 4217", lists::CURRENCY_CODES),
    ("BR-CL-04", "InvoiceCurrencyCode", "", "ISO 4217", lists::CURRENCY_CODES),
    ("BR-CL-05", "TaxCurrencyCode", "", "ISO 4217", lists::CURRENCY_CODES),
    // UBL takes these codes from UNTDID 2005.
    ("BR-CL-06", "DueDateTypeCode", "", "UNTDID 2475: 5, 29 or 72", &["5", "29", "72"]),
    ("BR-CL-07", "ReferenceTypeCode", "", "UNTDID 1153", lists::REFERENCE_QUALIFIERS),
    ("BR-CL-08", "SubjectCode", "", "UNTDID 4451", lists::NOTE_SUBJECT_CODES),
    ("BR-CL-13", "ClassCode", "@listID", "UNTDID 7143", lists::ITEM_CLASSIFICATION_SCHEMES),
    ("BR-CL-14", "CountryID", "", "ISO 3166-1", lists::COUNTRY_CODES),
    ("BR-CL-15", "OriginTradeCountry/ID", "", "ISO 3166-1", lists::COUNTRY_CODES),
    ("BR-CL-17", "CategoryTradeTax/CategoryCode", "", "UNTDID 5305", lists::VAT_CATEGORY_CODES),
    ("BR-CL-18", "ApplicableTradeTax/CategoryCode", "", "UNTDID 5305", lists::VAT_CATEGORY_CODES),
    ("BR-CL-21", "SpecifiedTradeProduct/GlobalID", "@schemeID", ICD, lists::ICD_SCHEMES),
    ("BR-CL-23", "BilledQuantity|BasisQuantity", "@unitCode", "UN/ECE Recommendations 20 and 21", lists::UNIT_CODES),
    ("BR-CL-24", "AttachmentBinaryObject", "@mimeCode", "the media types PDF, PNG, JPEG, CSV, XLSX and ODS", lists::PEPPOL_MIME_CODES),
    ("BR-CL-25", "URIUniversalCommunication/URIID", "@schemeID", "the Electronic Address Scheme list", lists::EAS_SCHEMES),
    ("BR-CL-26", "ApplicableHeaderTradeDelivery/ShipToTradeParty/GlobalID", "@schemeID", ICD, lists::ICD_SCHEMES),
];

pub(super) fn add_rules(rules: &mut Rules) {
    for (id, context, path, name, list) in LISTED {
        rules.at(context).listed(id, path, name, list);
    }
    let message = "{} must be a code of UNTDID 1001 for an invoice or a credit note.";
    rules.at("ExchangedDocument/TypeCode").rule("BR-CL-01", "", message, |code, _| {
        lists::INVOICE_TYPE_CODES
            .iter()
            .chain(&CREDIT_NOTE_CODES)
            .any(|listed| *listed == code.text(""))
    });
    for (id, name, except) in [
        ("BR-CL-10", "GlobalID", &["SpecifiedTradeProduct", "ShipToTradeParty"][..]),
        ("BR-CL-11", "ID", &["SpecifiedTaxRegistration"]),
    ] {
        rules
            .at(name)
            .when(move |id, _| {
                id.has("@schemeID") && !id.ancestors().any(|around| except.contains(&around.key()))
            })
            .listed(id, "@schemeID", ICD, lists::ICD_SCHEMES);
    }
    rules.at(MEANS).listed("BR-CL-16", "TypeCode", "UNTDID 4461", lists::PAYMENT_MEANS_CODES);
    for (id, charges, name, list) in [
        ("BR-CL-19", false, "UNTDID 5189", lists::ALLOWANCE_REASON_CODES),
        ("BR-CL-20", true, "UNTDID 7161", lists::CHARGE_REASON_CODES),
    ] {
        rules
            .at(ADJUSTMENT)
            .when(move |adjustment, _| is_charge(adjustment) == Some(charges))
            .listed(id, "ReasonCode", name, list);
    }
    rules.at("ExemptionReasonCode").rule(
        "BR-CL-22",
        "",
        "{} must be a code of the VATEX list.",
        |code, _| lists::VATEX_CODES.contains(&code.text("").to_uppercase().as_str()),
    );
    // Unlike in UBL, the start must be a whole code.
    rules.at("SpecifiedTaxRegistration/ID").when(|id, _| id.is("@schemeID", "VA")).rule(
        "BR-CO-09",
        "",
        "A VAT number must start with its country's code.",
        |id, _| {
            let is_letters = |start: &str| start.bytes().all(|byte| byte.is_ascii_alphanumeric());
            id.raw().get(..2).is_some_and(is_letters) && has_country_prefix(id.raw())
        },
    );
}
