// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `ubl` documents, as `mappings/ubl.toml` says. This file has the totals.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    AllowanceCharge, Amount, IdOnly, LegalMonetaryTotal, SubtotalTaxCategory,
    TaxCategory, TaxSubtotal, TaxTotal,
};

pub(super) fn write_allowance(
    w: &mut Writer,
    invoice: &terms::Invoice,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("false");
    let allowance_charge_reason_code = w.term(BT_98, allowance).optional();
    let allowance_charge_reason = w.term(BT_97, allowance).optional();
    let multiplier_factor_numeric = w.term(BT_94, allowance).optional();
    let amount = write_allowance_amount(w, invoice, allowance);
    let base_amount = w.optional(|w| write_allowance_base_amount(w, invoice, allowance));
    let tax_category = w
        .items(0, 1)
        .one(|w| write_allowance_tax_category_vat(w, allowance))
        .single(Some(BT_95.id));
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount: Some(amount?),
        base_amount,
        tax_category,
    })
}

fn write_allowance_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<Amount> {
    let text = w.term(BT_92, allowance).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_allowance_base_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<Amount> {
    let text = w.term(BT_93, allowance).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_allowance_tax_category_vat(
    w: &mut Writer,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<TaxCategory> {
    let id = w.term(BT_95, allowance).optional();
    let percent = w.term(BT_96, allowance).optional();
    let tax_scheme = write_allowance_tax_category_vat_tax_scheme(w);
    Some(TaxCategory {
        id,
        percent,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_allowance_tax_category_vat_tax_scheme(w: &mut Writer) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(w.constant("VAT")?),
    })
}

pub(super) fn write_charge(
    w: &mut Writer,
    invoice: &terms::Invoice,
    charge: &terms::DocumentLevelCharge,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("true");
    let allowance_charge_reason_code = w.term(BT_105, charge).optional();
    let allowance_charge_reason = w.term(BT_104, charge).optional();
    let multiplier_factor_numeric = w.term(BT_101, charge).optional();
    let amount = write_charge_amount(w, invoice, charge);
    let base_amount = w.optional(|w| write_charge_base_amount(w, invoice, charge));
    let tax_category = w
        .items(0, 1)
        .one(|w| write_charge_tax_category_vat(w, charge))
        .single(Some(BT_102.id));
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount: Some(amount?),
        base_amount,
        tax_category,
    })
}

fn write_charge_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    charge: &terms::DocumentLevelCharge,
) -> Option<Amount> {
    let text = w.term(BT_99, charge).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_charge_base_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    charge: &terms::DocumentLevelCharge,
) -> Option<Amount> {
    let text = w.term(BT_100, charge).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_charge_tax_category_vat(
    w: &mut Writer,
    charge: &terms::DocumentLevelCharge,
) -> Option<TaxCategory> {
    let id = w.term(BT_102, charge).optional();
    let percent = w.term(BT_103, charge).optional();
    let tax_scheme = write_charge_tax_category_vat_tax_scheme(w);
    Some(TaxCategory {
        id,
        percent,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_charge_tax_category_vat_tax_scheme(w: &mut Writer) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(w.constant("VAT")?),
    })
}

pub(super) fn write_tax_total_currency(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxTotal> {
    let tax_amount = write_tax_total_currency_tax_amount(w, invoice);
    let tax_subtotal = w
        .list()
        .every(
            BG_23,
            invoice,
            |w, vat_breakdown| write_vat_breakdown(w, invoice, vat_breakdown),
        )
        .optional();
    Some(TaxTotal {
        tax_amount: Some(tax_amount?),
        tax_subtotal,
    })
}

fn write_tax_total_currency_tax_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let text = w.term(BT_110, invoice).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

pub(super) fn write_tax_total_vat_currency(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxTotal> {
    let tax_amount = write_tax_total_vat_currency_tax_amount(w, invoice);
    Some(TaxTotal {
        tax_amount: Some(tax_amount?),
        tax_subtotal: None,
    })
}

fn write_tax_total_vat_currency_tax_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let text = w.term(BT_111, invoice).required();
    let currency_id = w.restate(BT_6, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

pub(super) fn write_totals(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<LegalMonetaryTotal> {
    let line_extension_amount = w
        .optional(|w| write_totals_line_extension_amount(w, invoice));
    let tax_exclusive_amount = w
        .optional(|w| write_totals_tax_exclusive_amount(w, invoice));
    let tax_inclusive_amount = w
        .optional(|w| write_totals_tax_inclusive_amount(w, invoice));
    let allowance_total_amount = w
        .optional(|w| write_totals_allowance_total_amount(w, invoice));
    let charge_total_amount = w
        .optional(|w| write_totals_charge_total_amount(w, invoice));
    let prepaid_amount = w.optional(|w| write_totals_prepaid_amount(w, invoice));
    let payable_rounding_amount = w
        .optional(|w| write_totals_payable_rounding_amount(w, invoice));
    let payable_amount = write_totals_payable_amount(w, invoice);
    Some(LegalMonetaryTotal {
        line_extension_amount,
        tax_exclusive_amount,
        tax_inclusive_amount,
        allowance_total_amount,
        charge_total_amount,
        prepaid_amount,
        payable_rounding_amount,
        payable_amount: Some(payable_amount?),
    })
}

fn write_totals_allowance_total_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let text = w.term(BT_107, invoice).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_totals_charge_total_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let text = w.term(BT_108, invoice).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_totals_line_extension_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let text = w.term(BT_106, invoice).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_totals_payable_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let text = w.term(BT_115, invoice).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_totals_payable_rounding_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let text = w.term(BT_114, invoice).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_totals_prepaid_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let text = w.term(BT_113, invoice).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_totals_tax_exclusive_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let text = w.term(BT_109, invoice).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_totals_tax_inclusive_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let text = w.term(BT_112, invoice).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_vat_breakdown(
    w: &mut Writer,
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<TaxSubtotal> {
    let taxable_amount = w
        .optional(|w| write_vat_breakdown_taxable_amount(w, invoice, vat_breakdown));
    let tax_amount = write_vat_breakdown_tax_amount(w, invoice, vat_breakdown);
    let tax_category = w
        .items(1, 1)
        .one(|w| write_vat_breakdown_tax_category_vat(w, vat_breakdown))
        .single(Some(BT_118.id));
    Some(TaxSubtotal {
        taxable_amount,
        tax_amount: Some(tax_amount?),
        tax_category: Some(tax_category?),
    })
}

fn write_vat_breakdown_tax_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<Amount> {
    let text = w.term(BT_117, vat_breakdown).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_vat_breakdown_tax_category_vat(
    w: &mut Writer,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<SubtotalTaxCategory> {
    let id = w.term(BT_118, vat_breakdown).optional();
    let percent = w.term(BT_119, vat_breakdown).optional();
    let tax_exemption_reason_code = w.term(BT_121, vat_breakdown).optional();
    let tax_exemption_reason = w.term(BT_120, vat_breakdown).optional();
    let tax_scheme = write_vat_breakdown_tax_category_vat_tax_scheme(w);
    Some(SubtotalTaxCategory {
        id,
        percent,
        tax_exemption_reason_code,
        tax_exemption_reason,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_vat_breakdown_tax_category_vat_tax_scheme(w: &mut Writer) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(w.constant("VAT")?),
    })
}

fn write_vat_breakdown_taxable_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<Amount> {
    let text = w.term(BT_116, vat_breakdown).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}
