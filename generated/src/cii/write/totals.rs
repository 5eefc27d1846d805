// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `cii` documents, as `mappings/cii.toml` says. This file has the totals.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{AllowanceCharge, Indicator, TaxCategory, TaxTotal, Totals};

pub(super) fn write_allowance(
    w: &mut Writer,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<AllowanceCharge> {
    let charge_indicator = write_allowance_charge_indicator(w);
    let calculation_percent = w.term(BT_94, allowance).optional();
    let basis_amount = w.term(BT_93, allowance).optional();
    let actual_amount = w.term(BT_92, allowance).optional();
    let reason_code = w.term(BT_98, allowance).optional();
    let reason = w.term(BT_97, allowance).optional();
    let category_trade_tax = w
        .items(0, 1)
        .one(|w| write_allowance_category_trade_tax_vat(w, allowance))
        .single(Some(BT_95.id));
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        calculation_percent,
        basis_amount,
        actual_amount,
        reason_code,
        reason,
        category_trade_tax,
    })
}

fn write_allowance_category_trade_tax_vat(
    w: &mut Writer,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<TaxCategory> {
    let type_code = w.constant("VAT");
    let category_code = w.term(BT_95, allowance).optional();
    let rate_applicable_percent = w.term(BT_96, allowance).optional();
    Some(TaxCategory {
        type_code: Some(type_code?),
        category_code,
        rate_applicable_percent,
    })
}

fn write_allowance_charge_indicator(w: &mut Writer) -> Option<Indicator> {
    Some(Indicator {
        indicator: Some(w.constant("false")?),
    })
}

pub(super) fn write_charge(
    w: &mut Writer,
    charge: &terms::DocumentLevelCharge,
) -> Option<AllowanceCharge> {
    let charge_indicator = write_charge_charge_indicator(w);
    let calculation_percent = w.term(BT_101, charge).optional();
    let basis_amount = w.term(BT_100, charge).optional();
    let actual_amount = w.term(BT_99, charge).optional();
    let reason_code = w.term(BT_105, charge).optional();
    let reason = w.term(BT_104, charge).optional();
    let category_trade_tax = w
        .items(0, 1)
        .one(|w| write_charge_category_trade_tax_vat(w, charge))
        .single(Some(BT_102.id));
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        calculation_percent,
        basis_amount,
        actual_amount,
        reason_code,
        reason,
        category_trade_tax,
    })
}

fn write_charge_category_trade_tax_vat(
    w: &mut Writer,
    charge: &terms::DocumentLevelCharge,
) -> Option<TaxCategory> {
    let type_code = w.constant("VAT");
    let category_code = w.term(BT_102, charge).optional();
    let rate_applicable_percent = w.term(BT_103, charge).optional();
    Some(TaxCategory {
        type_code: Some(type_code?),
        category_code,
        rate_applicable_percent,
    })
}

fn write_charge_charge_indicator(w: &mut Writer) -> Option<Indicator> {
    Some(Indicator {
        indicator: Some(w.constant("true")?),
    })
}

pub(super) fn write_totals(w: &mut Writer, invoice: &terms::Invoice) -> Option<Totals> {
    let line_total_amount = w.term(BT_106, invoice).optional();
    let charge_total_amount = w.term(BT_108, invoice).optional();
    let allowance_total_amount = w.term(BT_107, invoice).optional();
    let tax_basis_total_amount = w.term(BT_109, invoice).optional();
    let tax_total_amount = w
        .list()
        .one(|w| write_totals_tax_total_amount_currency(w, invoice))
        .when(
            BT_6.of(invoice) != BT_5.of(invoice),
            |list| list.one(|w| write_totals_tax_total_amount_vat_currency(w, invoice)),
        )
        .optional();
    let rounding_amount = w.term(BT_114, invoice).optional();
    let grand_total_amount = w.term(BT_112, invoice).optional();
    let total_prepaid_amount = w.term(BT_113, invoice).optional();
    let due_payable_amount = w.term(BT_115, invoice).required();
    Some(Totals {
        line_total_amount,
        charge_total_amount,
        allowance_total_amount,
        tax_basis_total_amount,
        tax_total_amount,
        rounding_amount,
        grand_total_amount,
        total_prepaid_amount,
        due_payable_amount: Some(due_payable_amount?),
    })
}

fn write_totals_tax_total_amount_currency(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxTotal> {
    let text = w.term(BT_110, invoice).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(TaxTotal {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_totals_tax_total_amount_vat_currency(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxTotal> {
    let text = w.term(BT_111, invoice).required();
    let currency_id = w.restate(BT_6, invoice).required();
    Some(TaxTotal {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}
