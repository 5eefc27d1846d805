//! `CII-SR-*` and `CII-DT-*`: what CII allows, and EN 16931 does not.
//!
//! `CII-DT-010` to `CII-DT-012` are left out, because an earlier rule of CEN's stylesheet takes
//! their element, so they never run there. `CII-DT-033` and `CII-SR-471` cannot fail alone.
//! The warnings `CII-SR-475` and `CII-SR-476` are left out too. They count across all supporting
//! documents, and so object to any invoice with two attachments.

use super::facts::{ADJUSTMENT, LINE, MEANS, SETTLEMENT, TOTALS, is_counted};
use crate::{
    engine::Rules,
    tree::{Element, Kind},
};

/// Each row has a rule, its context, a path, and whether that is required. It may never repeat.
#[rustfmt::skip]
const COUNTED: [(&str, &str, &str, bool); 15] = [
    ("CII-SR-009", "ExchangedDocumentContext", "GuidelineSpecifiedDocumentContextParameter", true),
    ("CII-SR-010", "ExchangedDocumentContext", "GuidelineSpecifiedDocumentContextParameter/ID", true),
    ("CII-SR-014", "ExchangedDocument", "TypeCode", true),
    ("CII-SR-069", "ApplicableProductCharacteristic", "Description", true),
    ("CII-SR-072", "ApplicableProductCharacteristic", "Value", true),
    ("CII-SR-090", "OriginTradeCountry", "ID", true),
    ("CII-SR-440", "GrossPriceProductTradePrice/AppliedTradeAllowanceCharge", "ActualAmount", false),
    ("CII-SR-455", "SellerTradeParty", "DefinedTradeContact", false),
    ("CII-SR-456", "BuyerTradeParty", "DefinedTradeContact", false),
    ("CII-SR-459", "SellerTradeParty", "URIUniversalCommunication", false),
    ("CII-SR-460", "BuyerTradeParty", "URIUniversalCommunication", false),
    ("CII-SR-461", SETTLEMENT, "ApplicableTradeTax/TaxPointDate", false),
    ("CII-SR-469", SETTLEMENT, "PaymentReference", false),
    ("CII-SR-472", ADJUSTMENT, "CategoryTradeTax", false),
    ("CII-SR-473", ADJUSTMENT, "ActualAmount", false),
];

/// The totals that may stand only once, each with its rule.
const SINGLE_TOTALS: [(&str, &str); 18] = [
    ("CII-SR-477", "LineTotalAmount"),
    ("CII-SR-478", "ChargeTotalAmount"),
    ("CII-SR-479", "AllowanceTotalAmount"),
    ("CII-SR-480", "TaxBasisTotalAmount"),
    ("CII-SR-481", "RoundingAmount"),
    ("CII-SR-482", "GrandTotalAmount"),
    ("CII-SR-483", "InformationAmount"),
    ("CII-SR-484", "TotalPrepaidAmount"),
    ("CII-SR-485", "TotalDiscountAmount"),
    ("CII-SR-486", "TotalAllowanceChargeAmount"),
    ("CII-SR-487", "DuePayableAmount"),
    ("CII-SR-488", "RetailValueExcludingTaxInformationAmount"),
    ("CII-SR-489", "TotalDepositFeeInformationAmount"),
    ("CII-SR-490", "ProductValueExcludingTobaccoTaxInformationAmount"),
    ("CII-SR-491", "TotalRetailValueInformationAmount"),
    ("CII-SR-492", "GrossLineTotalAmount"),
    ("CII-SR-493", "NetLineTotalAmount"),
    ("CII-SR-494", "NetIncludingTaxesLineTotalAmount"),
];

/// The identifiers that take no attribute of a scheme.
const PLAIN_IDENTIFIERS: &str = "GuidelineSpecifiedDocumentContextParameter/ID|ExchangedDocument/ID|\
    AssociatedDocumentLineDocument/LineID|SpecifiedTradeProduct/SellerAssignedID";

/// Each row has the suffix of an element's name, and the children or attributes that it must not
/// have, with the number of their `CII-DT` rule.
#[rustfmt::skip]
const FORBIDDEN: [(&str, &[(u8, &str)]); 6] = [
    ("ID", &[(101, "@schemeName"), (102, "@schemeAgencyName"), (103, "@schemeDataURI"), (104, "@schemeURI")]),
    ("Amount", &[(32, "@currencyCodeListVersionID")]),
    ("Quantity", &[(34, "@unitCodeListID"), (35, "@unitCodeListAgencyID"), (36, "@unitCodeListAgencyName")]),
    ("ReferencedDocument", &[
        (16, "StatusCode"), (17, "CopyIndicator"), (19, "GlobalID"), (20, "RevisionID"), (23, "Information"),
        (25, "SectionName"), (26, "PreviousRevisionID"), (28, "EffectiveSpecifiedPeriod"), (29, "IssuerTradeParty"),
        (30, "AttachedSpecifiedBinaryFile"),
    ]),
    ("BillingSpecifiedPeriod", &[
        (68, "StartDateTime/DateTime"), (72, "EndDateTime/DateTime"),
        (69, "DurationMeasure"), (70, "InclusiveIndicator"), (71, "Description"), (73, "CompleteDateTime"),
        (74, "OpenIndicator"), (75, "SeasonCode"), (76, "ID"), (77, "Name"), (78, "SequenceNumeric"),
        (79, "StartDateFlexibilityCode"), (80, "ContinuousIndicator"), (81, "PurposeCode"),
    ]),
    ("PostalTradeAddress", &[
        (82, "ID"), (83, "PostOfficeBox"), (84, "BuildingName"), (86, "LineFour"), (87, "LineFive"), (88, "StreetName"),
        (89, "CitySubDivisionName"), (90, "CountryName"), (91, "CountrySubDivisionID"), (92, "AttentionOf"),
        (93, "CareOf"), (94, "BuildingNumber"), (95, "DepartmentName"), (96, "AdditionalStreetName"),
    ]),
];

pub(super) fn add_rules(rules: &mut Rules) {
    for (id, context, path, is_required) in COUNTED {
        let context = rules.at(context).single(id, path);
        if is_required {
            context.present(id, path);
        }
    }
    for (id, path) in SINGLE_TOTALS {
        rules.at(TOTALS).single(id, path);
    }
    let (reference, message) = (
        "AdditionalReferencedDocument",
        "A line may have only one reference with the TypeCode 130.",
    );
    rules
        .at("SpecifiedLineTradeSettlement")
        .rule("CII-SR-474", reference, message, move |line, _| {
            line.all(reference).iter().filter(|own| own.text("TypeCode") == "130").count() <= 1
        })
        .warning();
    let price = "NetPriceProductTradePrice/ChargeAmount";
    rules
        .at(&format!("{LINE}/SpecifiedLineTradeAgreement"))
        .when(|agreement, facts| is_counted(agreement.parent(), facts))
        .present("CII-SR-439", price)
        .single("CII-SR-439", price)
        .single("CII-SR-441", price);
    data_types(rules);
    rules.at(ADJUSTMENT).present("CII-SR-463", "ChargeIndicator");
    rules.at("SpecifiedTradeProduct/GlobalID").present("CII-SR-046", "@schemeID");
    for (id, party) in [("CII-SR-465", "SellerTradeParty"), ("CII-SR-466", "BuyerTradeParty")] {
        let message = "A contact has the name of a person or of a department, and not both.";
        rules
            .at(&format!("{party}/DefinedTradeContact"))
            .rule(id, "DepartmentName", message, |contact, _| {
                !(contact.has("PersonName") && contact.has("DepartmentName"))
            })
            .warning();
    }
    for (id, path) in [
        ("CII-SR-462", "ApplicableTradeTax/DueDateTypeCode"),
        ("CII-SR-467", "SpecifiedTradeSettlementPaymentMeans/TypeCode"),
        ("CII-SR-468", "SpecifiedTradeSettlementPaymentMeans/Information"),
    ] {
        rules.at(SETTLEMENT).rule(
            id,
            path,
            "{} must be the same wherever it stands.",
            move |settlement, _| {
                settlement.all(path).windows(2).all(|pair| pair[0].text("") == pair[1].text(""))
            },
        );
    }
    let message = "A credit transfer needs an IBAN or another account number.";
    rules.at(MEANS).when(|means, _| ["30", "58"].contains(&means.text("TypeCode"))).rule(
        "CII-SR-470",
        "PayeePartyCreditorFinancialAccount",
        message,
        |means, _| {
            means.any("PayeePartyCreditorFinancialAccount", |account| {
                account.has("IBANID") || account.has("ProprietaryID")
            })
        },
    );
}

/// Adds `CII-DT-*`. Most of them go by the end of an element's name, which gives its type.
fn data_types(rules: &mut Rules) {
    let anywhere = |_: Element<'_>| true;
    for (end, rows) in FORBIDDEN {
        forbid(rules, "*", move |element| element.key().ends_with(end), rows);
    }
    forbid(rules, "TypeCode", anywhere, &[(8, "@name"), (9, "@listURI")]);
    forbid(rules, "/", anywhere, &[(13, "@languageID"), (14, "@languageLocaleID")]);
    forbid(
        rules,
        PLAIN_IDENTIFIERS,
        anywhere,
        &[(5, "@schemeID"), (6, "@schemeAgencyID"), (7, "@schemeVersionID")],
    );
    let is_amount = |element: Element<'_>| {
        element.key().ends_with("Amount") && element.key() != "TaxTotalAmount"
    };
    forbid(rules, "*", is_amount, &[(31, "@currencyID")]);
    // Any reference but an additional one with one of these type codes.
    let unless_typed = |codes: &'static [&'static str]| {
        move |reference: Element<'_>| {
            reference.key().ends_with("ReferencedDocument")
                && !(reference.key() == "AdditionalReferencedDocument"
                    && codes.iter().any(|code| reference.is("TypeCode", code)))
        }
    };
    forbid(
        rules,
        "*",
        unless_typed(&["916"]),
        &[(15, "URIID"), (21, "Name"), (22, "AttachmentBinaryObject")],
    );
    forbid(rules, "*", unless_typed(&["50", "130", "916"]), &[(18, "TypeCode")]);
    forbid(rules, "*", unless_typed(&["130"]), &[(24, "ReferenceTypeCode")]);
    let is_undated = |reference: Element<'_>| {
        reference.key().ends_with("ReferencedDocument")
            && reference.key() != "InvoiceReferencedDocument"
    };
    forbid(rules, "*", is_undated, &[(27, "FormattedIssueDateTime")]);
    rules.at("*").when(|tax, _| tax.key().ends_with("TradeTax")).rule(
        "CII-DT-037",
        "TypeCode",
        "{} must be VAT.",
        |tax, _| !tax.has("TypeCode") || tax.is("TypeCode", "VAT"),
    );
    rules
        .at("DateTimeString")
        .when(|date, _| date.kind() == Kind::Udt && date.is("@format", "102"))
        .rule("CII-DT-097", "", "A date in the format 102 must be as 20260131.", |date, _| {
            let text = date.text("");
            // The official rule allows 31 days in every month.
            text.len() == 8
                && text.bytes().all(|byte| byte.is_ascii_digit())
                && ("01"..="12").contains(&&text[4..6])
                && ("01"..="31").contains(&&text[6..])
        });
}

/// Forbids children or attributes in the elements of a context that pass a test.
fn forbid(
    rules: &mut Rules,
    context: &str,
    applies: impl Fn(Element<'_>) -> bool + Send + Sync + 'static,
    rows: &[(u8, &'static str)],
) {
    let context = rules.at(context).when(move |element, _| applies(element));
    for (number, path) in rows.iter().copied() {
        let id = format!("CII-DT-{number:03}");
        context.rule(&id, path, "{} is not allowed here.", move |element, _| !element.has(path));
    }
}
