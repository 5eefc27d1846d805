// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `ubl` documents to terms, as `mappings/ubl.toml` says. This file has the totals.

use termwise_runtime::mapping::{ITEM, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    AllowanceCharge, Amount, IdOnly, LegalMonetaryTotal, SubtotalTaxCategory,
    TaxCategory, TaxSubtotal, TaxTotal,
};

pub(super) fn read_allowance(
    r: &mut Reader,
    source: AllowanceCharge,
    invoice: &mut terms::Invoice,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.field("cbc:ChargeIndicator", source.charge_indicator).expect(&["false"]);
    r.term(BT_98, "cbc:AllowanceChargeReasonCode", source.allowance_charge_reason_code)
        .store(allowance);
    r.term(BT_97, "cbc:AllowanceChargeReason", source.allowance_charge_reason)
        .store(allowance);
    r.term(BT_94, "cbc:MultiplierFactorNumeric", source.multiplier_factor_numeric)
        .store(allowance);
    r.object(
        "cbc:Amount",
        source.amount,
        |r, item| read_allowance_amount(r, item, invoice, allowance),
    );
    r.object(
        "cbc:BaseAmount",
        source.base_amount,
        |r, item| read_allowance_base_amount(r, item, invoice, allowance),
    );
    r.object(
        "cac:TaxCategory",
        source.tax_category,
        |r, item| {
            if matches(
                item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
                &["VAT", "vat", ""],
            ) {
                read_allowance_tax_category_vat(r, item, allowance);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TaxScheme.ID is VAT, vat or absent",
                );
            }
        },
    );
}

fn read_allowance_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.term(BT_92, "#text", source.text).store(allowance);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_allowance_base_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.term(BT_93, "#text", source.text).store(allowance);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_allowance_tax_category_vat(
    r: &mut Reader,
    source: TaxCategory,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.term(BT_95, "cbc:ID", source.id).store(allowance);
    r.term(BT_96, "cbc:Percent", source.percent).store(allowance);
    r.object(
        "cac:TaxScheme",
        source.tax_scheme,
        read_allowance_tax_category_vat_tax_scheme,
    );
}

fn read_allowance_tax_category_vat_tax_scheme(r: &mut Reader, source: IdOnly) {
    r.field("cbc:ID", source.id).expect(&["VAT", "vat"]);
}

pub(super) fn read_charge(
    r: &mut Reader,
    source: AllowanceCharge,
    invoice: &mut terms::Invoice,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.field("cbc:ChargeIndicator", source.charge_indicator).expect(&["true"]);
    r.term(BT_105, "cbc:AllowanceChargeReasonCode", source.allowance_charge_reason_code)
        .store(charge);
    r.term(BT_104, "cbc:AllowanceChargeReason", source.allowance_charge_reason)
        .store(charge);
    r.term(BT_101, "cbc:MultiplierFactorNumeric", source.multiplier_factor_numeric)
        .store(charge);
    r.object(
        "cbc:Amount",
        source.amount,
        |r, item| read_charge_amount(r, item, invoice, charge),
    );
    r.object(
        "cbc:BaseAmount",
        source.base_amount,
        |r, item| read_charge_base_amount(r, item, invoice, charge),
    );
    r.object(
        "cac:TaxCategory",
        source.tax_category,
        |r, item| {
            if matches(
                item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
                &["VAT", "vat", ""],
            ) {
                read_charge_tax_category_vat(r, item, charge);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TaxScheme.ID is VAT, vat or absent",
                );
            }
        },
    );
}

fn read_charge_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.term(BT_99, "#text", source.text).store(charge);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_charge_base_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.term(BT_100, "#text", source.text).store(charge);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_charge_tax_category_vat(
    r: &mut Reader,
    source: TaxCategory,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.term(BT_102, "cbc:ID", source.id).store(charge);
    r.term(BT_103, "cbc:Percent", source.percent).store(charge);
    r.object(
        "cac:TaxScheme",
        source.tax_scheme,
        read_charge_tax_category_vat_tax_scheme,
    );
}

fn read_charge_tax_category_vat_tax_scheme(r: &mut Reader, source: IdOnly) {
    r.field("cbc:ID", source.id).expect(&["VAT", "vat"]);
}

pub(super) fn read_tax_total_currency(
    r: &mut Reader,
    source: TaxTotal,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cbc:TaxAmount",
        source.tax_amount,
        |r, item| read_tax_total_currency_tax_amount(r, item, invoice),
    );
    r.list(
        "cac:TaxSubtotal",
        source.tax_subtotal,
        |r, _, item| {
            r
                .occurrence(
                    BG_23,
                    invoice,
                    |r, invoice, vat_breakdown| read_vat_breakdown(
                        r,
                        item,
                        invoice,
                        vat_breakdown,
                    ),
                )
        },
    );
}

fn read_tax_total_currency_tax_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_110, "#text", source.text).store(invoice);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

pub(super) fn read_tax_total_vat_currency(
    r: &mut Reader,
    source: TaxTotal,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cbc:TaxAmount",
        source.tax_amount,
        |r, item| read_tax_total_vat_currency_tax_amount(r, item, invoice),
    );
    r.list(
        "cac:TaxSubtotal",
        source.tax_subtotal,
        |r, _, item| read_tax_total_vat_currency_tax_subtotal(r, item, invoice),
    );
}

fn read_tax_total_vat_currency_tax_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_111, "#text", source.text).store(invoice);
    r.term(BT_6, "@currencyID", source.currency_id).agree(invoice);
}

fn read_tax_total_vat_currency_tax_subtotal(
    r: &mut Reader,
    source: TaxSubtotal,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cbc:TaxableAmount",
        source.taxable_amount,
        |r, item| read_tax_total_vat_currency_tax_subtotal_taxable_amount(
            r,
            item,
            invoice,
        ),
    );
    r.object(
        "cbc:TaxAmount",
        source.tax_amount,
        |r, item| read_tax_total_vat_currency_tax_subtotal_tax_amount(r, item, invoice),
    );
    r.lose_all(
        "cac:TaxCategory",
        source.tax_category,
        "the table maps this field only for other kinds of item",
    );
}

fn read_tax_total_vat_currency_tax_subtotal_tax_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.lose(
        "#text",
        source.text,
        "the table maps this field only for other kinds of item",
    );
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_tax_total_vat_currency_tax_subtotal_taxable_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.lose(
        "#text",
        source.text,
        "the table maps this field only for other kinds of item",
    );
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

pub(super) fn read_totals(
    r: &mut Reader,
    source: LegalMonetaryTotal,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_22, invoice, true);
    r.object(
        "cbc:LineExtensionAmount",
        source.line_extension_amount,
        |r, item| read_totals_line_extension_amount(r, item, invoice),
    );
    r.object(
        "cbc:TaxExclusiveAmount",
        source.tax_exclusive_amount,
        |r, item| read_totals_tax_exclusive_amount(r, item, invoice),
    );
    r.object(
        "cbc:TaxInclusiveAmount",
        source.tax_inclusive_amount,
        |r, item| read_totals_tax_inclusive_amount(r, item, invoice),
    );
    r.object(
        "cbc:AllowanceTotalAmount",
        source.allowance_total_amount,
        |r, item| read_totals_allowance_total_amount(r, item, invoice),
    );
    r.object(
        "cbc:ChargeTotalAmount",
        source.charge_total_amount,
        |r, item| read_totals_charge_total_amount(r, item, invoice),
    );
    r.object(
        "cbc:PrepaidAmount",
        source.prepaid_amount,
        |r, item| read_totals_prepaid_amount(r, item, invoice),
    );
    r.object(
        "cbc:PayableRoundingAmount",
        source.payable_rounding_amount,
        |r, item| read_totals_payable_rounding_amount(r, item, invoice),
    );
    r.object(
        "cbc:PayableAmount",
        source.payable_amount,
        |r, item| read_totals_payable_amount(r, item, invoice),
    );
}

fn read_totals_allowance_total_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_107, "#text", source.text).store(invoice);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_totals_charge_total_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_108, "#text", source.text).store(invoice);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_totals_line_extension_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_106, "#text", source.text).store(invoice);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_totals_payable_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_115, "#text", source.text).store(invoice);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_totals_payable_rounding_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_114, "#text", source.text).store(invoice);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_totals_prepaid_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_113, "#text", source.text).store(invoice);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_totals_tax_exclusive_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_109, "#text", source.text).store(invoice);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_totals_tax_inclusive_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_112, "#text", source.text).store(invoice);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_vat_breakdown(
    r: &mut Reader,
    source: TaxSubtotal,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.object(
        "cbc:TaxableAmount",
        source.taxable_amount,
        |r, item| read_vat_breakdown_taxable_amount(r, item, invoice, vat_breakdown),
    );
    r.object(
        "cbc:TaxAmount",
        source.tax_amount,
        |r, item| read_vat_breakdown_tax_amount(r, item, invoice, vat_breakdown),
    );
    r.object(
        "cac:TaxCategory",
        source.tax_category,
        |r, item| {
            if matches(
                item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
                &["VAT", "vat", ""],
            ) {
                read_vat_breakdown_tax_category_vat(r, item, vat_breakdown);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TaxScheme.ID is VAT, vat or absent",
                );
            }
        },
    );
}

fn read_vat_breakdown_tax_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.term(BT_117, "#text", source.text).store(vat_breakdown);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_vat_breakdown_tax_category_vat(
    r: &mut Reader,
    source: SubtotalTaxCategory,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.term(BT_118, "cbc:ID", source.id).store(vat_breakdown);
    r.term(BT_119, "cbc:Percent", source.percent).store(vat_breakdown);
    r.term(BT_121, "cbc:TaxExemptionReasonCode", source.tax_exemption_reason_code)
        .store(vat_breakdown);
    r.term(BT_120, "cbc:TaxExemptionReason", source.tax_exemption_reason)
        .store(vat_breakdown);
    r.object(
        "cac:TaxScheme",
        source.tax_scheme,
        read_vat_breakdown_tax_category_vat_tax_scheme,
    );
}

fn read_vat_breakdown_tax_category_vat_tax_scheme(r: &mut Reader, source: IdOnly) {
    r.field("cbc:ID", source.id).expect(&["VAT", "vat"]);
}

fn read_vat_breakdown_taxable_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.term(BT_116, "#text", source.text).store(vat_breakdown);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}
