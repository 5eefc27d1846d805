// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `basware` documents, as `mappings/basware.toml` says. This file has the totals.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{
    AllowanceCharge, Amount, SubtotalCategory, TaxCategory, TaxSubtotal, TaxTotal,
};

pub(super) fn write_allowance(
    w: &mut Writer,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("false");
    let allowance_charge_reason_code = w
        .term(BT_98, allowance)
        .codes(&codes::BASWARE_ALLOWANCE_REASON)
        .optional();
    let allowance_charge_reason = w.term(BT_97, allowance).optional();
    let multiplier_factor_numeric = w
        .term(BT_94, allowance)
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .fraction()
        .optional();
    let amount = w.term(BT_92, allowance).optional();
    let tax_categories = w.list_of_one(|w| write_allowance_tax_categories(w, allowance));
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount,
        tax_categories,
        extra: crate::Map::default(),
    })
}

fn write_allowance_tax_categories(
    w: &mut Writer,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<TaxCategory> {
    Some(TaxCategory {
        id: w.term(BT_95, allowance).optional(),
        scheme_id: None,
        name: None,
        percent: w.term(BT_96, allowance).optional(),
        tax_exemption_reason_code: None,
        tax_exemption_reason: None,
        extra: crate::Map::default(),
    })
}

pub(super) fn write_charge(
    w: &mut Writer,
    charge: &terms::DocumentLevelCharge,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("true");
    let allowance_charge_reason_code = w
        .term(BT_105, charge)
        .codes(&codes::BASWARE_CHARGE_REASON)
        .optional();
    let allowance_charge_reason = w.term(BT_104, charge).optional();
    let multiplier_factor_numeric = w
        .term(BT_101, charge)
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .fraction()
        .optional();
    let amount = w.term(BT_99, charge).optional();
    let tax_categories = w.list_of_one(|w| write_charge_tax_categories(w, charge));
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount,
        tax_categories,
        extra: crate::Map::default(),
    })
}

fn write_charge_tax_categories(
    w: &mut Writer,
    charge: &terms::DocumentLevelCharge,
) -> Option<TaxCategory> {
    Some(TaxCategory {
        id: w.term(BT_102, charge).optional(),
        scheme_id: None,
        name: None,
        percent: w.term(BT_103, charge).optional(),
        tax_exemption_reason_code: None,
        tax_exemption_reason: None,
        extra: crate::Map::default(),
    })
}

pub(super) fn write_data_tax_total(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxTotal> {
    let currency_id = w.restate(BT_5, invoice).required();
    let amount = w.term(BT_110, invoice).required();
    let tax_subtotals = w
        .list()
        .every(
            BG_23,
            invoice,
            |w, vat_breakdown| write_vat_breakdown(w, invoice, vat_breakdown),
        )
        .optional();
    Some(TaxTotal {
        currency_id: currency_id?,
        amount: amount?,
        rounding_amount: None,
        tax_subtotals,
    })
}

pub(super) fn write_totals_line_extension_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let currency_id = w.restate(BT_5, invoice).required();
    let amount = w.term(BT_106, invoice).required();
    Some(Amount {
        currency_id: currency_id?,
        amount: amount?,
    })
}

fn write_vat_breakdown(
    w: &mut Writer,
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<TaxSubtotal> {
    let currency_id = w.restate(BT_5, invoice).required();
    let amount = w.term(BT_117, vat_breakdown).required();
    let percent = w.term(BT_119, vat_breakdown).optional();
    let taxable_amount = w.term(BT_116, vat_breakdown).optional();
    let tax_category = w
        .optional(|w| write_vat_breakdown_tax_category(w, vat_breakdown));
    Some(TaxSubtotal {
        currency_id: currency_id?,
        amount: amount?,
        percent,
        taxable_amount,
        tax_category,
    })
}

fn write_vat_breakdown_tax_category(
    w: &mut Writer,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<SubtotalCategory> {
    let id = w.term(BT_118, vat_breakdown).required();
    let tax_exemption_reason = w.term(BT_120, vat_breakdown).optional();
    Some(SubtotalCategory {
        id: id?,
        scheme_id: None,
        name: None,
        tax_exemption_reason,
    })
}
