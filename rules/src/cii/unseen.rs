//! Business rules that are checked on CII's elements, because the reader tolerates the error and
//! the terms no longer show it.

use crate::engine::Rules;

pub(super) fn add_rules(rules: &mut Rules) {
    rules.at("SpecifiedLineTradeSettlement/ApplicableTradeTax").present("BR-CO-04", "TypeCode");
    rules.at("ApplicableHeaderTradeSettlement/ApplicableTradeTax").present("BR-47", "TypeCode");
    for (id, is_charge) in [("BR-32", "false"), ("BR-37", "true")] {
        rules
            .at("ApplicableHeaderTradeSettlement/SpecifiedTradeAllowanceCharge/CategoryTradeTax")
            .when(move |tax, _| tax.parent().text("ChargeIndicator/Indicator") == is_charge)
            .present(id, "TypeCode");
    }
    for (id, around) in
        [("BR-29", "ApplicableHeaderTradeSettlement"), ("BR-30", "SpecifiedLineTradeSettlement")]
    {
        let message =
            "A period's start and end must be in the format 102, so that they can be compared.";
        rules.at(&format!("{around}/BillingSpecifiedPeriod")).rule(id, "", message, |period, _| {
            let ends = ["StartDateTime", "EndDateTime"].map(|end| period.first(end));
            ends.iter().any(Option::is_none)
                || ends.iter().flatten().all(|end| end.is("DateTimeString/@format", "102"))
        });
    }
    rules
        .at("SpecifiedLineTradeSettlement/AdditionalReferencedDocument")
        .filled("BR-52", "IssuerAssignedID");
    rules.at("InvoiceReferencedDocument/IssuerAssignedID").filled("BR-55", "");
    rules.at("DesignatedProductClassification").present("BR-65", "ClassCode");
    rules
        .at("SpecifiedTaxRegistration/ID")
        .when(|id, _| id.is("@schemeID", "VA"))
        .filled("BR-CO-09", "");
    let message = "The invoice may have only one VAT total in its own currency.";
    rules.at("SpecifiedTradeSettlementHeaderMonetarySummation").rule(
        "BR-CO-15",
        "TaxTotalAmount",
        message,
        |totals, _| {
            let currency = totals.parent().text("InvoiceCurrencyCode");
            totals
                .all("TaxTotalAmount")
                .iter()
                .filter(|tax| tax.is("@currencyID", currency))
                .count()
                <= 1
        },
    );
}
