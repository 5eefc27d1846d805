// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `maventa` documents, as `mappings/maventa.toml` says. This file has the totals.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{
    AllowanceCharge, Exemption, MonetaryTotal, SubTotal, SubTotalTax, Tax, TaxCategory,
    TaxInTaxCurrency, Text,
};

pub(super) fn write_allowance(
    w: &mut Writer,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<AllowanceCharge> {
    let type_ = w.constant("allowance");
    let reason_code = w.term(BT_98, allowance).optional();
    let reason = w.list_of_one(|w| write_allowance_reason(w, allowance));
    let percentage = w.term(BT_94, allowance).optional();
    let base_amount = w.term(BT_93, allowance).optional();
    let amount = w.term(BT_92, allowance).required();
    let tax = write_allowance_tax(w, allowance);
    Some(AllowanceCharge {
        type_: type_?,
        reason_code,
        reason,
        percentage,
        base_amount,
        amount: amount?,
        tax: tax?,
    })
}

fn write_allowance_reason(
    w: &mut Writer,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<Text> {
    let text = w.term(BT_97, allowance).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_allowance_tax(
    w: &mut Writer,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<TaxCategory> {
    let scheme = w.constant("VAT");
    let category = w
        .term(BT_95, allowance)
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .required();
    let percentage = w.term(BT_96, allowance).required();
    Some(TaxCategory {
        scheme: scheme?,
        category: category?,
        percentage: percentage?,
    })
}

pub(super) fn write_charge(
    w: &mut Writer,
    charge: &terms::DocumentLevelCharge,
) -> Option<AllowanceCharge> {
    let type_ = w.constant("charge");
    let reason_code = w.term(BT_105, charge).optional();
    let reason = w.list_of_one(|w| write_charge_reason(w, charge));
    let percentage = w.term(BT_101, charge).optional();
    let base_amount = w.term(BT_100, charge).optional();
    let amount = w.term(BT_99, charge).required();
    let tax = write_charge_tax(w, charge);
    Some(AllowanceCharge {
        type_: type_?,
        reason_code,
        reason,
        percentage,
        base_amount,
        amount: amount?,
        tax: tax?,
    })
}

fn write_charge_reason(
    w: &mut Writer,
    charge: &terms::DocumentLevelCharge,
) -> Option<Text> {
    let text = w.term(BT_104, charge).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_charge_tax(
    w: &mut Writer,
    charge: &terms::DocumentLevelCharge,
) -> Option<TaxCategory> {
    let scheme = w.constant("VAT");
    let category = w.term(BT_102, charge).codes(&codes::MAVENTA_TAX_CATEGORY).required();
    let percentage = w.term(BT_103, charge).required();
    Some(TaxCategory {
        scheme: scheme?,
        category: category?,
        percentage: percentage?,
    })
}

pub(super) fn write_document_tax(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Tax> {
    let amount = w.term(BT_110, invoice).required();
    let tax_currency = w.optional(|w| write_document_tax_tax_currency(w, invoice));
    let sub_totals = w
        .items(1, usize::MAX)
        .every(BG_23, invoice, write_vat_breakdown)
        .required(Some(BG_23.id));
    Some(Tax {
        amount: amount?,
        tax_currency,
        sub_totals: sub_totals?,
    })
}

fn write_document_tax_tax_currency(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxInTaxCurrency> {
    let amount = w.term(BT_111, invoice).required();
    Some(TaxInTaxCurrency {
        taxable_amount: None,
        amount: amount?,
    })
}

pub(super) fn write_totals(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<MonetaryTotal> {
    let lines_total_amount = w.term(BT_106, invoice).required();
    let tax_exclusive_amount = w.term(BT_109, invoice).required();
    let tax_inclusive_amount = w.term(BT_112, invoice).required();
    let allowance_total_amount = w.term(BT_107, invoice).optional();
    let charge_total_amount = w.term(BT_108, invoice).optional();
    let prepaid_amount = w.term(BT_113, invoice).optional();
    let rounding_amount = w.term(BT_114, invoice).optional();
    let payable_amount = w.term(BT_115, invoice).required();
    Some(MonetaryTotal {
        lines_total_amount: lines_total_amount?,
        tax_exclusive_amount: tax_exclusive_amount?,
        tax_inclusive_amount: tax_inclusive_amount?,
        allowance_total_amount,
        charge_total_amount,
        prepaid_amount,
        rounding_amount,
        payable_amount: payable_amount?,
    })
}

fn write_vat_breakdown(
    w: &mut Writer,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<SubTotal> {
    let taxable_amount = w.term(BT_116, vat_breakdown).required();
    let amount = w.term(BT_117, vat_breakdown).required();
    let tax = write_vat_breakdown_tax(w, vat_breakdown);
    Some(SubTotal {
        taxable_amount: taxable_amount?,
        amount: amount?,
        tax: tax?,
    })
}

fn write_vat_breakdown_tax(
    w: &mut Writer,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<SubTotalTax> {
    let scheme = w.constant("VAT");
    let category = w
        .term(BT_118, vat_breakdown)
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .required();
    let percentage = w.term(BT_119, vat_breakdown).required();
    let exemption = w.optional(|w| write_vat_breakdown_tax_exemption(w, vat_breakdown));
    Some(SubTotalTax {
        scheme: scheme?,
        category: category?,
        percentage: percentage?,
        exemption,
    })
}

fn write_vat_breakdown_tax_exemption(
    w: &mut Writer,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<Exemption> {
    Some(Exemption {
        reason_code: w.term(BT_121, vat_breakdown).optional(),
        reason: w
            .list_of_one(|w| write_vat_breakdown_tax_exemption_reason(w, vat_breakdown)),
    })
}

fn write_vat_breakdown_tax_exemption_reason(
    w: &mut Writer,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<Text> {
    let text = w.term(BT_120, vat_breakdown).required();
    Some(Text {
        language: None,
        text: text?,
    })
}
