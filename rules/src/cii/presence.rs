//! `BR-01` to `BR-65` and their kin, as CEN states them for CII: what a document must have.

use super::facts::{
    ADJUSTMENT, AGREEMENT, BREAKDOWN, DELIVERY, LINE, LINE_AMOUNT, MEANS, RATE, SETTLEMENT,
    SPECIFICATION, TOTALS, has_general_rules, in_transaction, is_counted, is_vat,
};
use crate::{engine::Rules, number::Number, tree::Element};

const NET_PRICE: &str = "SpecifiedLineTradeAgreement/NetPriceProductTradePrice/ChargeAmount";
const GROSS_PRICE: &str = "SpecifiedLineTradeAgreement/GrossPriceProductTradePrice/ChargeAmount";
const NEEDS_CATEGORY: &str = "A VAT category code is required, with the TypeCode VAT.";

pub(super) fn add_rules(rules: &mut Rules) {
    document(rules);
    parties(rules);
    lines(rules);
    allowances_and_charges(rules);
    periods(rules);
    payment(rules);
}

fn has_category(tax: Element<'_>) -> bool {
    is_vat(tax) && tax.has("CategoryCode")
}

/// Says what is wrong with the `DateTimeString` of an issue date that breaks BR-03.
fn issue_date_fault(date: Option<Element<'_>>) -> String {
    let fault = match date.filter(|date| date.is_filled()).map(|date| date.text("@format")) {
        None => "is missing".to_owned(),
        Some("") => "has no attribute `format`".to_owned(),
        Some(other) => format!("is in the format {other}"),
    };
    format!("The issue date {fault}. It must be a DateTimeString in the format 102, as 20260131.")
}

fn document(rules: &mut Rules) {
    let date = "ExchangedDocument/IssueDateTime/DateTimeString";
    rules
        .at("/")
        .filled("BR-01", SPECIFICATION)
        .filled("BR-02", "ExchangedDocument/ID")
        .judge("BR-03", date, move |root, _| {
            let holds = root.any(date, |date| date.is("@format", "102") && date.is_filled());
            (!holds).then(|| issue_date_fault(root.first(date)).into())
        })
        .filled("BR-04", "ExchangedDocument/TypeCode")
        .filled("BR-05", &in_transaction(SETTLEMENT, "InvoiceCurrencyCode"))
        .present("BR-16", &in_transaction(LINE, ""))
        .present("BR-CO-18", &in_transaction(BREAKDOWN, ""));
    rules
        .at(TOTALS)
        .present("BR-12", "LineTotalAmount")
        .present("BR-13", "TaxBasisTotalAmount")
        .present("BR-14", "GrandTotalAmount")
        .present("BR-15", "DuePayableAmount");
    rules.at("AdditionalReferencedDocument").filled("BR-52", "IssuerAssignedID");
    rules
        .at(&format!("{SETTLEMENT}/InvoiceReferencedDocument"))
        .filled("BR-55", "IssuerAssignedID");
    rules
        .at(BREAKDOWN)
        .when(has_general_rules)
        .present("BR-45", "BasisAmount")
        .present("BR-46", "CalculatedAmount")
        .rule("BR-47", "CategoryCode", NEEDS_CATEGORY, |tax, _| has_category(tax))
        .rule("BR-48", RATE, "A VAT rate is required, except in the category O.", |tax, _| {
            is_vat(tax) && tax.has(RATE)
        });
    let message = "The VAT point is a date or a code, and not both.";
    rules.at(SETTLEMENT).rule("BR-CO-03", "ApplicableTradeTax", message, |_, facts| {
        let has = |name| facts.tree.names().any(|stated| stated == name);
        !(has("TaxPointDate") && has("DueDateTypeCode"))
    });
}

fn parties(rules: &mut Rules) {
    for (party, [name, address, country, scheme]) in [
        ("SellerTradeParty", ["BR-06", "BR-08", "BR-09", "BR-62"]),
        ("BuyerTradeParty", ["BR-07", "BR-10", "BR-11", "BR-63"]),
    ] {
        let at = |path| in_transaction(AGREEMENT, &format!("{party}/{path}"));
        rules
            .at("/")
            .filled(name, &at("Name"))
            .present(address, &at("PostalTradeAddress"))
            .filled(country, &at("PostalTradeAddress/CountryID"));
        let message = "An electronic address needs a URIID with a schemeID.";
        rules.at(&format!("{AGREEMENT}/{party}")).rule(
            scheme,
            "URIUniversalCommunication",
            message,
            |party, _| {
                let address = party.first("URIUniversalCommunication");
                address.is_none_or(|address| address.any("URIID/@schemeID", Element::is_filled))
            },
        );
    }
    let message = "The seller needs an identifier, a legal registration or a VAT number.";
    rules.at("SellerTradeParty").rule("BR-CO-26", "", message, |seller, _| {
        ["ID", "GlobalID", "SpecifiedLegalOrganization/ID"].iter().any(|path| seller.has(path))
            || seller.is("SpecifiedTaxRegistration/ID/@schemeID", "VA")
    });
    let message = "A payee needs a name, and must differ from the seller.";
    rules.at("PayeeTradeParty").rule("BR-17", "Name", message, |payee, facts| {
        let seller = facts.root.first(&in_transaction(AGREEMENT, "SellerTradeParty"));
        let is_the_sellers = |path: &str| {
            payee.any(path, |value| seller.is_some_and(|seller| seller.is(path, value.raw())))
        };
        payee.has("Name")
            && !["Name", "ID", "SpecifiedLegalOrganization/ID"].into_iter().any(is_the_sellers)
    });
    let number = "SpecifiedTaxRegistration/ID";
    rules
        .at("SellerTaxRepresentativeTradeParty")
        .filled("BR-18", "Name")
        .present("BR-19", "PostalTradeAddress")
        .filled("BR-20", "PostalTradeAddress/CountryID")
        .rule("BR-56", number, "A tax representative needs a VAT number.", move |party, _| {
            party.any(number, |id| id.is("@schemeID", "VA") && id.is_filled())
        });
    rules
        .at(&format!("{DELIVERY}/ShipToTradeParty/PostalTradeAddress"))
        .filled("BR-57", "CountryID");
}

fn lines(rules: &mut Rules) {
    let tax = "SpecifiedLineTradeSettlement/ApplicableTradeTax";
    let is_not_negative = |price: Element<'_>| price.number("") >= Number::ZERO;
    rules
        .at(LINE)
        .when(is_counted)
        .filled("BR-21", "AssociatedDocumentLineDocument/LineID")
        .present("BR-22", "SpecifiedLineTradeDelivery/BilledQuantity")
        .present("BR-23", "SpecifiedLineTradeDelivery/BilledQuantity/@unitCode")
        .present("BR-24", LINE_AMOUNT)
        .filled("BR-25", "SpecifiedTradeProduct/Name")
        .present("BR-26", NET_PRICE)
        .judge("BR-27", NET_PRICE, move |line, _| {
            let message = match line.has(NET_PRICE) {
                true => "The net price must not be negative.",
                false => "The net price is missing, so it cannot meet this rule.",
            };
            (!line.any(NET_PRICE, is_not_negative)).then(|| message.to_owned().into())
        })
        .rule("BR-28", GROSS_PRICE, "The gross price must not be negative.", move |line, _| {
            !line.has(GROSS_PRICE) || line.any(GROSS_PRICE, is_not_negative)
        })
        .rule("BR-CO-04", tax, NEEDS_CATEGORY, move |line, _| line.any(tax, has_category));
    rules.at("SpecifiedTradeProduct/GlobalID").filled("BR-64", "@schemeID");
    rules.at("DesignatedProductClassification/ClassCode").filled("BR-65", "@listID");
    rules
        .at("ApplicableProductCharacteristic")
        .present("BR-54", "Description")
        .present("BR-54", "Value");
}

/// The parent, the indicator, and the rules for the amount, the reason and the VAT category.
type Adjustment =
    (&'static str, &'static str, &'static str, [&'static str; 2], Option<&'static str>);

#[rustfmt::skip]
const ADJUSTMENTS: [Adjustment; 4] = [
    (SETTLEMENT, "false", "BR-31", ["BR-33", "BR-CO-21"], Some("BR-32")),
    (SETTLEMENT, "true", "BR-36", ["BR-38", "BR-CO-22"], Some("BR-37")),
    ("SpecifiedLineTradeSettlement", "false", "BR-41", ["BR-42", "BR-CO-23"], None),
    ("SpecifiedLineTradeSettlement", "true", "BR-43", ["BR-44", "BR-CO-24"], None),
];

fn allowances_and_charges(rules: &mut Rules) {
    for (parent, indicator, amount, reasons, category) in ADJUSTMENTS {
        // These rules compare the indicator as a text, so they pass over `0` and `1`.
        let context = rules
            .at(&format!("{parent}/{ADJUSTMENT}"))
            .when(move |adjustment, _| adjustment.is("ChargeIndicator/Indicator", indicator))
            .present(amount, "ActualAmount");
        for id in reasons {
            context.rule(id, "Reason", "A reason or its code is required.", |adjustment, _| {
                adjustment.has("Reason") || adjustment.has("ReasonCode")
            });
        }
        if let Some(id) = category {
            context.rule(id, "CategoryTradeTax", NEEDS_CATEGORY, |adjustment, _| {
                adjustment.any("CategoryTradeTax", has_category)
            });
        }
    }
}

fn periods(rules: &mut Rules) {
    for (parent, order, either) in
        [(SETTLEMENT, "BR-29", "BR-CO-19"), ("SpecifiedLineTradeSettlement", "BR-30", "BR-CO-20")]
    {
        let message = "A period's start and end must be in the format 102, and in that order.";
        rules
            .at(&format!("{parent}/BillingSpecifiedPeriod"))
            .rule(order, "EndDateTime", message, |period, _| {
                let [Some(start), Some(end)] =
                    ["StartDateTime", "EndDateTime"].map(|end| period.first(end))
                else {
                    return true;
                };
                day_of(start).zip(day_of(end)).is_some_and(|(start, end)| start <= end)
            })
            .rule(either, "", "A period needs a start or an end.", |period, _| {
                period.has("StartDateTime") || period.has("EndDateTime")
            });
    }
}

/// The text of a date in the format 102, which is `YYYYMMDD`.
fn day_of(date: Element<'_>) -> Option<&str> {
    date.first("DateTimeString").filter(|text| text.is("@format", "102")).map(Element::raw)
}

fn payment(rules: &mut Rules) {
    let message = "A credit transfer needs an IBAN or another account number.";
    rules.at(MEANS).present("BR-49", "TypeCode");
    rules
        .at(&format!("{MEANS}/PayeePartyCreditorFinancialAccount"))
        .when(|account, _| ["30", "58"].iter().any(|code| account.parent().is("TypeCode", code)))
        .rule("BR-50", "IBANID", message, |account, _| {
            account.any("IBANID", Element::is_filled)
                || account.any("ProprietaryID", Element::is_filled)
        })
        .rule("BR-61", "IBANID", message, |account, _| {
            account.has("IBANID") || account.has("ProprietaryID")
        });
    rules
        .at("ApplicableTradeSettlementFinancialCard")
        .rule("BR-51", "ID", "A card's number may show at most ten digits.", |card, _| {
            card.text("ID").chars().count() <= 10
        })
        .warning();
}
