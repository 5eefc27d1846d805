//! `CII-SR-*` and `CII-DT-*`: what CII allows, and EN 16931 does not.

use crate::{engine::Rules, tree::Element};

/// The id of the finding for a profile that is no full invoice.
pub(super) const PARTIAL: &str = "FACTUR-X-PROFILE";

const SETTLEMENT: &str = "ApplicableHeaderTradeSettlement";

/// Each row has the suffix of an element's name, and the children or attributes that it must not
/// have, with the number of their `CII-DT` rule.
#[rustfmt::skip]
const FORBIDDEN: [(&str, &[(u8, &str)]); 7] = [
    ("ID", &[(101, "@schemeName"), (102, "@schemeAgencyName"), (103, "@schemeDataURI"), (104, "@schemeURI")]),
    ("TypeCode", &[(8, "@name"), (9, "@listURI")]),
    ("Amount", &[(32, "@currencyCodeListVersionID")]),
    ("Quantity", &[(34, "@unitCodeListID"), (35, "@unitCodeListAgencyID"), (36, "@unitCodeListAgencyName")]),
    ("ReferencedDocument", &[
        (16, "StatusCode"), (17, "CopyIndicator"), (19, "GlobalID"), (20, "RevisionID"), (23, "Information"),
        (25, "SectionName"), (26, "PreviousRevisionID"), (28, "EffectiveSpecifiedPeriod"), (29, "IssuerTradeParty"),
        (30, "AttachedSpecifiedBinaryFile"),
    ]),
    ("BillingSpecifiedPeriod", &[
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
    let partial = "Factur-X's profiles MINIMUM and BASIC WL have no lines, and are not full invoices by EN 16931.";
    rules.at("GuidelineSpecifiedDocumentContextParameter").rule(
        PARTIAL,
        "ID",
        partial,
        |profile, _| ![":minimum", ":basicwl"].iter().any(|end| profile.text("ID").ends_with(end)),
    );
    forbidden(rules);
    rules.at("SpecifiedTradeAllowanceCharge").present("CII-SR-463", "ChargeIndicator");
    rules.at("SpecifiedTradeProduct/GlobalID").present("CII-SR-046", "@schemeID");
    rules.at("OriginTradeCountry").present("CII-SR-090", "ID");
    rules.at(SETTLEMENT).single("CII-SR-461", "ApplicableTradeTax/TaxPointDate");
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
    let message = "A credit transfer needs either an IBAN or another account number, and not both.";
    rules
        .at("PayeePartyCreditorFinancialAccount")
        .when(|account, _| ["30", "58"].contains(&account.parent().text("TypeCode")))
        .rule("CII-SR-470", "", message, |account, _| {
            account.has("IBANID") != account.has("ProprietaryID")
        });
    rules.at("ApplicableTradeTax|CategoryTradeTax").rule(
        "CII-DT-037",
        "TypeCode",
        "{} must be VAT.",
        |tax, _| !tax.has("TypeCode") || tax.is("TypeCode", "VAT"),
    );
}

fn forbidden(rules: &mut Rules) {
    let mut forbid = |is_at: Box<dyn Fn(Element<'_>) -> bool + Send + Sync>,
                      rows: &[(u8, &'static str)]| {
        let context = rules.at("*").when(move |element, _| is_at(element));
        for (number, path) in rows.iter().copied() {
            context.rule(
                &format!("CII-DT-{number:03}"),
                path,
                "{} is not allowed here.",
                move |element, _| !element.has(path),
            );
        }
    };
    for (end, rows) in FORBIDDEN {
        forbid(Box::new(move |element| element.name().ends_with(end)), rows);
    }
    forbid(
        Box::new(|element| {
            element.name().ends_with("Amount") && element.name() != "TaxTotalAmount"
        }),
        &[(31, "@currencyID")],
    );
    forbid(
        Box::new(|element| {
            element.name().ends_with("ReferencedDocument") && !element.is("TypeCode", "916")
        }),
        &[(15, "URIID"), (21, "Name"), (22, "AttachmentBinaryObject")],
    );
    forbid(
        Box::new(|element| {
            element.name() == "TypeCode" && element.parent().name() == "ExchangedDocument"
        }),
        &[(10, "@listID"), (11, "@listAgencyID"), (12, "@listVersionID")],
    );
}
