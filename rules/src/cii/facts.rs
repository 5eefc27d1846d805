//! The paths of CII's main parts, and the [`Facts`] of a CII document.

use crate::{
    facts::{Facts, TaxNumbers, Taxed, Usage},
    number::Number,
    tree::{Element, Tree},
};

pub(super) const LINE: &str = "IncludedSupplyChainTradeLineItem";
pub(super) const AGREEMENT: &str = "ApplicableHeaderTradeAgreement";
pub(super) const DELIVERY: &str = "ApplicableHeaderTradeDelivery";
pub(super) const SETTLEMENT: &str = "ApplicableHeaderTradeSettlement";
pub(super) const BREAKDOWN: &str = "ApplicableHeaderTradeSettlement/ApplicableTradeTax";
pub(super) const TOTALS: &str = "SpecifiedTradeSettlementHeaderMonetarySummation";
pub(super) const MEANS: &str = "SpecifiedTradeSettlementPaymentMeans";
pub(super) const ADJUSTMENT: &str = "SpecifiedTradeAllowanceCharge";
pub(super) const RATE: &str = "RateApplicablePercent";
/// From the root.
pub(super) const SPECIFICATION: &str =
    "ExchangedDocumentContext/GuidelineSpecifiedDocumentContextParameter/ID";
/// From a line.
pub(super) const LINE_AMOUNT: &str =
    "SpecifiedLineTradeSettlement/SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount";

/// The path from the root to something in the transaction.
pub(super) fn in_transaction(part: &str, path: &str) -> String {
    format!("SupplyChainTradeTransaction/{part}/{path}").trim_end_matches('/').to_owned()
}

/// Whether BT-24 names Factur-X's profile EXTENDED, or a national profile that is built on it.
pub(super) fn is_extended(facts: &Facts<'_>) -> bool {
    facts.specification.contains("#conformant#") && facts.specification.contains("extended")
}

/// Whether a line counts towards the totals. In EXTENDED, a line may instead be the heading of its
/// sub-lines, or only inform.
pub(super) fn is_counted(line: Element<'_>, facts: &Facts<'_>) -> bool {
    let is_uncounted = |code: Element<'_>| ["GROUP", "INFORMATION"].contains(&code.text(""));
    !(is_extended(facts)
        && line.any("AssociatedDocumentLineDocument/LineStatusReasonCode", is_uncounted))
}

/// Reads the indicator of an allowance or a charge as a boolean.
pub(super) fn is_charge(adjustment: Element<'_>) -> Option<bool> {
    match adjustment.first("ChargeIndicator/Indicator")?.text("") {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

/// Whether a tax element's type is VAT.
pub(super) fn is_vat(tax: Element<'_>) -> bool {
    tax.any("TypeCode", |code| code.raw().eq_ignore_ascii_case("VAT"))
}

/// The category's code as it is written. The official rules do not trim it.
pub(super) fn code_of(tax: Element<'_>) -> &str {
    tax.first("CategoryCode").map_or("", Element::raw)
}

/// Whether the rules for every VAT breakdown run on this one. In CEN's stylesheet, the rules of the
/// category O take their place.
pub(super) fn has_general_rules(tax: Element<'_>, _: &Facts<'_>) -> bool {
    !(code_of(tax) == "O" && is_vat(tax))
}

/// The part of the invoice that a tax element belongs to. It is `None` for other elements, and in
/// lines that do not count.
pub(super) fn taxed(tax: Element<'_>, facts: &Facts<'_>) -> Option<Taxed> {
    let owner = tax.parent();
    Some(match (tax.key(), owner.key(), is_charge_of(tax)) {
        ("ApplicableTradeTax", SETTLEMENT, _) => Taxed::Breakdown,
        ("ApplicableTradeTax", "SpecifiedLineTradeSettlement", _) => {
            is_counted(owner.parent(), facts).then_some(Taxed::Line)?
        }
        ("CategoryTradeTax", ADJUSTMENT, Some(false)) => Taxed::Allowance,
        ("CategoryTradeTax", ADJUSTMENT, Some(true)) => Taxed::Charge,
        ("CategoryTradeTax", ..) => Taxed::Other,
        ("AppliedTradeTax", "SpecifiedLogisticsServiceCharge", _) if is_extended(facts) => {
            Taxed::Charge
        }
        _ => return None,
    })
}

fn is_charge_of(tax: Element<'_>) -> Option<bool> {
    (tax.key() == "CategoryTradeTax").then(|| is_charge(tax.parent())).flatten()
}

/// The allowances or the charges of the whole document, each with its amount and its tax elements.
pub(super) fn adjustments<'a>(
    settlement: Element<'a>,
    facts: &Facts<'a>,
    charges: bool,
) -> Vec<(Number, Vec<Element<'a>>)> {
    let each = settlement.elements().filter_map(|child| match child.key() {
        ADJUSTMENT if is_charge(child) == Some(charges) => {
            Some((child.sum("ActualAmount"), child.all("CategoryTradeTax")))
        }
        "SpecifiedLogisticsServiceCharge" if charges && is_extended(facts) => {
            Some((child.sum("AppliedAmount"), child.all("AppliedTradeTax")))
        }
        _ => None,
    });
    each.collect()
}

pub(super) fn of(tree: &Tree) -> Facts<'_> {
    let root = tree.node(0);
    let in_settlement = |path| root.first(&in_transaction(SETTLEMENT, path));
    let mut facts = Facts {
        specification: root.first(SPECIFICATION).map_or("", Element::raw),
        currency: in_settlement("InvoiceCurrencyCode").map(Element::raw),
        tax_currency: in_settlement("TaxCurrencyCode").map(Element::raw),
        period: in_settlement("BillingSpecifiedPeriod"),
        tax_numbers: tax_numbers(root),
        ..Facts::empty(tree)
    };
    for tax in tree.nodes() {
        if let Some(taxed) = taxed(tax, &facts) {
            let usage = Usage { code: code_of(tax), taxed, is_vat: is_vat(tax) };
            facts.usages.entry(usage).or_insert((tax, 0)).1 += 1;
        }
    }
    for line in root.all(&in_transaction(LINE, "")) {
        if is_counted(line, &facts) {
            let taxes = line.all("SpecifiedLineTradeSettlement/ApplicableTradeTax");
            add(&mut facts, &taxes, line.sum(LINE_AMOUNT), true);
        }
    }
    for (settlement, charges) in
        in_settlement("").into_iter().flat_map(|at| [(at, false), (at, true)])
    {
        for (amount, taxes) in adjustments(settlement, &facts, charges) {
            add(&mut facts, &taxes, if charges { amount } else { Number::ZERO - amount }, false);
        }
    }
    facts
}

fn add<'a>(facts: &mut Facts<'a>, taxes: &[Element<'a>], amount: Number, is_line: bool) {
    let keys =
        taxes.iter().flat_map(|tax| [(code_of(*tax), None), (code_of(*tax), tax.number(RATE).0)]);
    facts.add_to_sums(keys.collect(), amount, is_line);
}

fn tax_numbers(root: Element<'_>) -> TaxNumbers {
    let has = |party: &str, scheme: &str| {
        let path = format!("{party}/SpecifiedTaxRegistration/ID/@schemeID");
        root.is(&in_transaction(AGREEMENT, &path), scheme)
    };
    let seller_vat =
        has("SellerTradeParty", "VA") || has("SellerTaxRepresentativeTradeParty", "VA");
    let registration = in_transaction(AGREEMENT, "BuyerTradeParty/SpecifiedLegalOrganization/ID");
    TaxNumbers {
        seller_vat,
        seller_any: seller_vat || has("SellerTradeParty", "FC"),
        buyer_vat: has("BuyerTradeParty", "VA"),
        buyer_registration: root.has(&registration),
    }
}
