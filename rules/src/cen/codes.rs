//! `BR-CL-*`: each code is in its list. The lists are those of the `en16931` crate.

use en16931::codes::generated as lists;
use termwise_runtime::CREDIT_NOTE_CODES;

use crate::engine::Rules;

/// The elements that have a currency.
pub(crate) const AMOUNTS: &str = "Amount|BaseAmount|PriceAmount|TaxAmount|TaxableAmount|LineExtensionAmount|TaxExclusiveAmount|\
    TaxInclusiveAmount|AllowanceTotalAmount|ChargeTotalAmount|PrepaidAmount|PayableRoundingAmount|PayableAmount";

pub(crate) const ICD: &str = "the ISO 6523 ICD list";

/// Each row has a rule's id, its context, the path to the code, the list's name and the list.
#[rustfmt::skip]
const LISTED: [(&str, &str, &str, &str, &[&str]); 15] = [
    ("BR-CL-04", "DocumentCurrencyCode", "", "ISO 4217", lists::CURRENCY_CODES),
    ("BR-CL-05", "TaxCurrencyCode", "", "ISO 4217", lists::CURRENCY_CODES),
    ("BR-CL-06", "InvoicePeriod/DescriptionCode", "", "UNTDID 2005: 3, 35 or 432", lists::VAT_POINT_DATE_CODES),
    ("BR-CL-11", "PartyLegalEntity/CompanyID", "@schemeID", ICD, lists::ICD_SCHEMES),
    ("BR-CL-13", "CommodityClassification/ItemClassificationCode", "@listID", "UNTDID 7143", lists::ITEM_CLASSIFICATION_SCHEMES),
    ("BR-CL-14", "Country/IdentificationCode", "", "ISO 3166-1", lists::COUNTRY_CODES),
    ("BR-CL-15", "OriginCountry/IdentificationCode", "", "ISO 3166-1", lists::COUNTRY_CODES),
    ("BR-CL-16", "PaymentMeans/PaymentMeansCode", "", "UNTDID 4461", lists::PAYMENT_MEANS_CODES),
    ("BR-CL-17", "TaxCategory/ID", "", "UNTDID 5305", lists::VAT_CATEGORY_CODES),
    ("BR-CL-18", "ClassifiedTaxCategory/ID", "", "UNTDID 5305", lists::VAT_CATEGORY_CODES),
    ("BR-CL-21", "StandardItemIdentification/ID", "@schemeID", ICD, lists::ICD_SCHEMES),
    ("BR-CL-23", "Quantity_|BaseQuantity", "@unitCode", "UN/ECE Recommendations 20 and 21", lists::UNIT_CODES),
    ("BR-CL-24", "EmbeddedDocumentBinaryObject", "@mimeCode", "the media types PDF, PNG, JPEG, CSV, XLSX and ODS", lists::PEPPOL_MIME_CODES),
    ("BR-CL-25", "EndpointID", "@schemeID", "the Electronic Address Scheme list", lists::EAS_SCHEMES),
    ("BR-CL-26", "DeliveryLocation/ID", "@schemeID", ICD, lists::ICD_SCHEMES),
];

/// The subjects of a note that CEN lists for CII, and not for UBL.
const SUBJECTS_OF_CII: [&str; 18] = [
    "BAT", "BAU", "BAV", "BAW", "BAX", "BAY", "BAZ", "BBA", "BBB", "BMF", "BMG", "BMH", "CCJ",
    "CCK", "CCL", "CCM", "CCN", "CCO",
];

pub(super) fn add_rules(rules: &mut Rules) {
    for (id, context, path, name, list) in LISTED {
        rules.at(context).listed(id, path, name, list);
    }
    rules.at("TypeCode_").rule(
        "BR-CL-01",
        "",
        "{} must be a code of UNTDID 1001 for this kind of document.",
        |code, facts| {
            let is_credit_note = if facts.tree.is_of_terms {
                facts.is_credit_note
            } else {
                code.name() == "CreditNoteTypeCode"
            };
            if is_credit_note { &CREDIT_NOTE_CODES[..] } else { lists::INVOICE_TYPE_CODES }
                .contains(&code.text(""))
        },
    );
    rules.in_xml(AMOUNTS).rule(
        "BR-CL-03",
        "",
        "The currency of {} must be a code of ISO 4217.",
        |amount, _| en16931::codes::contains(lists::CURRENCY_CODES, amount.text("@currencyID")),
    );
    rules
        .at("AdditionalDocumentReference|DocumentReference")
        .when(|reference, _| reference.is("DocumentTypeCode", "130"))
        .listed("BR-CL-07", "ID/@schemeID", "UNTDID 1153", lists::REFERENCE_QUALIFIERS);
    rules.at("/Note").rule(
        "BR-CL-08",
        "",
        "A note's subject (BT-21) must be a code of UNTDID 4451.",
        |note, facts| {
            let subject = note
                .raw()
                .split_once('#')
                .and_then(|(_, rest)| rest.split_once('#'))
                .map(|(code, _)| code);
            let is_listed = |code| {
                lists::NOTE_SUBJECT_CODES.contains(&code)
                    && (facts.tree.is_of_terms || !SUBJECTS_OF_CII.contains(&code))
            };
            subject.is_none_or(|code| code.chars().count() != 3 || is_listed(code))
        },
    );
    rules
        .at("PartyIdentification/ID")
        .when(|id, _| {
            id.text("@schemeID") != "SEPA"
                || !id
                    .ancestors()
                    .any(|party| ["AccountingSupplierParty", "PayeeParty"].contains(&party.key()))
        })
        .listed("BR-CL-10", "@schemeID", ICD, lists::ICD_SCHEMES);
    for (id, is_charge, name, list) in [
        ("BR-CL-19", false, "UNTDID 5189", lists::ALLOWANCE_REASON_CODES),
        ("BR-CL-20", true, "UNTDID 7161", lists::CHARGE_REASON_CODES),
    ] {
        rules
            .at("AllowanceCharge")
            .when(move |allowance_charge, _| allowance_charge.is_charge() == Some(is_charge))
            .listed(id, "AllowanceChargeReasonCode", name, list);
    }
    rules.at("TaxExemptionReasonCode").rule(
        "BR-CL-22",
        "",
        "{} must be a code of the VATEX list.",
        |code, _| lists::VATEX_CODES.contains(&code.text("").to_uppercase().as_str()),
    );
    rules.at("PartyTaxScheme").when(|tax, _| tax.is_vat()).rule(
        "BR-CO-09",
        "CompanyID",
        "{} must start with its country's code.",
        |tax, _| has_country_prefix(tax.one("CompanyID").map_or("", |id| id.raw())),
    );
}

/// Whether a VAT number starts with a country's code. The official test looks for the first two
/// characters, spaces too, in the text of its list.
pub(crate) fn has_country_prefix(number: &str) -> bool {
    let start: String = number.chars().take(2).collect();
    start == "EL"
        || en16931::codes::contains(lists::COUNTRY_CODES, &start)
        || lists::COUNTRY_CODES.iter().any(|code| format!(" {code} ").contains(&start))
}
