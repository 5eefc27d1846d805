//! `BR-DEX-*`: XRechnung's extension, which adds sub-lines, payments by third parties and a few
//! codes. Its rules hold where BT-24 names it, and some take the place of one of CEN's.

use crate::{
    engine::{Rules, Tolerance},
    facts::Facts,
};

pub(crate) const SPECIFICATION: &str = "urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0\
    #conformant#urn:xeinkauf.de:kosit:extension:xrechnung_3.0";

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Syntax {
    Ubl,
    Cii,
}

/// The schemes that the extension adds to the lists of identifiers and addresses.
const SCHEMES: &[&str] = &["XR01", "XR02", "XR03"];

/// Each row has a rule, the rule of CEN's that it widens, and the codes that it adds.
const WIDENED: [(&str, &str, &[&str]); 6] = [
    ("BR-DEX-01", "BR-CL-24", &["application/xml"]),
    ("BR-DEX-04", "BR-CL-10", SCHEMES),
    ("BR-DEX-05", "BR-CL-11", SCHEMES),
    ("BR-DEX-06", "BR-CL-21", SCHEMES),
    ("BR-DEX-07", "BR-CL-25", SCHEMES),
    ("BR-DEX-08", "BR-CL-26", SCHEMES),
];

fn applies(facts: &Facts<'_>) -> bool {
    facts.specification == SPECIFICATION
}

/// Adds the extension to rules that already have CEN's.
pub(crate) fn add_rules(rules: &mut Rules, syntax: Syntax) {
    for (id, widened, codes) in WIDENED {
        rules.widen(widened, id, applies, codes);
    }
    if syntax == Syntax::Cii {
        let message = "XRechnung has no sub-lines in CII.";
        let context = rules.at("AssociatedDocumentLineDocument/ParentLineID");
        context
            .when(|_, facts| applies(facts))
            .rule("BR-DEX-15", "", message, |_, _| false)
            .warning();
    } else {
        sub_lines(rules);
        third_party_payments(rules);
    }
}

fn sub_lines(rules: &mut Rules) {
    rules
        .at("Line_|SubInvoiceLine")
        .when(|line, facts| applies(facts) && line.has("SubInvoiceLine"))
        .equals(
            "BR-DEX-02",
            "LineExtensionAmount",
            ("the sum of its sub-lines", Tolerance::Exact),
            |line, _| line.sum("SubInvoiceLine/LineExtensionAmount"),
        )
        .warning();
    let category = "Item/ClassifiedTaxCategory";
    rules.at("SubInvoiceLine").when(|_, facts| applies(facts)).rule(
        "BR-DEX-03",
        "Item",
        "A sub-line needs exactly one VAT category.",
        move |line, _| line.all(category).len() == 1,
    );
}

fn third_party_payments(rules: &mut Rules) {
    rules.suspend("BR-CO-16", applies);
    let formula = "BT-112 - BT-113 + BT-114 + the payments by third parties";
    rules.at("LegalMonetaryTotal").when(|_, facts| applies(facts)).equals(
        "BR-DEX-09",
        "PayableAmount",
        (formula, Tolerance::Exact),
        |totals, facts| {
            let unpaid =
                totals.amount("TaxInclusiveAmount") - totals.number("PrepaidAmount").or_zero();
            (unpaid + facts.root.sum("PrepaidPayment/PaidAmount")).round(2)
                + totals.number("PayableRoundingAmount").or_zero()
        },
    );
    rules
        .at("/PrepaidPayment")
        .when(|_, facts| applies(facts))
        .filled("BR-DEX-10", "ID")
        .filled("BR-DEX-11", "PaidAmount")
        .filled("BR-DEX-12", "InstructionID")
        .decimals("BR-DEX-13", "PaidAmount")
        .rule(
            "BR-DEX-14",
            "PaidAmount",
            "A payment by a third party must be in the invoice's currency.",
            |payment, facts| {
                facts
                    .currency
                    .is_some_and(|currency| payment.is("PaidAmount/@currencyID", currency))
            },
        );
}
