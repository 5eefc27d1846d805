// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `maventa` documents to terms, as `mappings/maventa.toml` says. This file has the totals.

use termwise_runtime::mapping::{Implied, Reader};

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{
    AllowanceCharge, Exemption, MonetaryTotal, SubTotal, SubTotalTax, Tax, TaxCategory,
    TaxInTaxCurrency, Text,
};

pub(super) fn read_allowance(
    r: &mut Reader,
    source: AllowanceCharge,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.field("type", Some(source.type_)).expect(&["allowance"]);
    r.term(BT_98, "reasonCode", source.reason_code).store(allowance);
    r.first(
        BT_97,
        "reason",
        source.reason,
        |r, item| read_allowance_reason(r, item, allowance),
    );
    r.term(BT_94, "percentage", source.percentage).store(allowance);
    r.term(BT_93, "baseAmount", source.base_amount).store(allowance);
    r.term(BT_92, "amount", Some(source.amount)).store(allowance);
    r.object("tax", Some(source.tax), |r, item| read_allowance_tax(r, item, allowance));
}

fn read_allowance_reason(
    r: &mut Reader,
    source: Text,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.term(BT_97, "text", Some(source.text)).store(allowance);
}

fn read_allowance_tax(
    r: &mut Reader,
    source: TaxCategory,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.field("scheme", Some(source.scheme)).expect(&["VAT"]);
    r.term(BT_95, "category", Some(source.category))
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .store(allowance);
    r.term(BT_96, "percentage", Some(source.percentage))
        .unless(Implied::no_rate(BT_95.of(allowance), &["O"]))
        .store(allowance);
}

pub(super) fn read_charge(
    r: &mut Reader,
    source: AllowanceCharge,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.field("type", Some(source.type_)).expect(&["charge"]);
    r.term(BT_105, "reasonCode", source.reason_code).store(charge);
    r.first(
        BT_104,
        "reason",
        source.reason,
        |r, item| read_charge_reason(r, item, charge),
    );
    r.term(BT_101, "percentage", source.percentage).store(charge);
    r.term(BT_100, "baseAmount", source.base_amount).store(charge);
    r.term(BT_99, "amount", Some(source.amount)).store(charge);
    r.object("tax", Some(source.tax), |r, item| read_charge_tax(r, item, charge));
}

fn read_charge_reason(
    r: &mut Reader,
    source: Text,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.term(BT_104, "text", Some(source.text)).store(charge);
}

fn read_charge_tax(
    r: &mut Reader,
    source: TaxCategory,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.field("scheme", Some(source.scheme)).expect(&["VAT"]);
    r.term(BT_102, "category", Some(source.category))
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .store(charge);
    r.term(BT_103, "percentage", Some(source.percentage))
        .unless(Implied::no_rate(BT_102.of(charge), &["O"]))
        .store(charge);
}

pub(super) fn read_document_tax(
    r: &mut Reader,
    source: Tax,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_110, "amount", Some(source.amount)).store(invoice);
    r.object(
        "taxCurrency",
        source.tax_currency,
        |r, item| read_document_tax_tax_currency(r, item, invoice),
    );
    r.list(
        "subTotals",
        Some(source.sub_totals),
        |r, _, item| {
            r
                .occurrence(
                    BG_23,
                    invoice,
                    |r, _, vat_breakdown| read_vat_breakdown(r, item, vat_breakdown),
                )
        },
    );
}

fn read_document_tax_tax_currency(
    r: &mut Reader,
    source: TaxInTaxCurrency,
    invoice: &mut terms::Invoice,
) {
    r.lose(
        "taxableAmount",
        source.taxable_amount,
        "EN 16931 has only the VAT total in the accounting currency",
    );
    r.term(BT_111, "amount", Some(source.amount)).store(invoice);
}

pub(super) fn read_totals(
    r: &mut Reader,
    source: MonetaryTotal,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_22, invoice, true);
    r.term(BT_106, "linesTotalAmount", Some(source.lines_total_amount)).store(invoice);
    r.term(BT_109, "taxExclusiveAmount", Some(source.tax_exclusive_amount))
        .store(invoice);
    r.term(BT_112, "taxInclusiveAmount", Some(source.tax_inclusive_amount))
        .store(invoice);
    r.term(BT_107, "allowanceTotalAmount", source.allowance_total_amount).store(invoice);
    r.term(BT_108, "chargeTotalAmount", source.charge_total_amount).store(invoice);
    r.term(BT_113, "prepaidAmount", source.prepaid_amount).store(invoice);
    r.term(BT_114, "roundingAmount", source.rounding_amount).store(invoice);
    r.term(BT_115, "payableAmount", Some(source.payable_amount)).store(invoice);
}

fn read_vat_breakdown(
    r: &mut Reader,
    source: SubTotal,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.term(BT_116, "taxableAmount", Some(source.taxable_amount)).store(vat_breakdown);
    r.term(BT_117, "amount", Some(source.amount)).store(vat_breakdown);
    r.object(
        "tax",
        Some(source.tax),
        |r, item| read_vat_breakdown_tax(r, item, vat_breakdown),
    );
}

fn read_vat_breakdown_tax(
    r: &mut Reader,
    source: SubTotalTax,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.field("scheme", Some(source.scheme)).expect(&["VAT"]);
    r.term(BT_118, "category", Some(source.category))
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .store(vat_breakdown);
    r.term(BT_119, "percentage", Some(source.percentage)).store(vat_breakdown);
    r.object(
        "exemption",
        source.exemption,
        |r, item| read_vat_breakdown_tax_exemption(r, item, vat_breakdown),
    );
}

fn read_vat_breakdown_tax_exemption(
    r: &mut Reader,
    source: Exemption,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.term(BT_121, "reasonCode", source.reason_code).store(vat_breakdown);
    r.first(
        BT_120,
        "reason",
        source.reason,
        |r, item| read_vat_breakdown_tax_exemption_reason(r, item, vat_breakdown),
    );
}

fn read_vat_breakdown_tax_exemption_reason(
    r: &mut Reader,
    source: Text,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.term(BT_120, "text", Some(source.text)).store(vat_breakdown);
}
