// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `cii` documents to terms, as `mappings/cii.toml` says. This file has the totals.

use std::mem;
use termwise_runtime::mapping::{ITEM, Reader, matches, matches_term};

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    AllowanceCharge, Indicator, LogisticsCharge, TaxCategory, TaxTotal, Totals,
};

pub(super) fn read_allowance(
    r: &mut Reader,
    source: AllowanceCharge,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.object(
        "ram:ChargeIndicator",
        source.charge_indicator,
        read_allowance_charge_indicator,
    );
    r.term(BT_94, "ram:CalculationPercent", source.calculation_percent).store(allowance);
    r.term(BT_93, "ram:BasisAmount", source.basis_amount).store(allowance);
    r.term(BT_92, "ram:ActualAmount", source.actual_amount).store(allowance);
    r.term(BT_98, "ram:ReasonCode", source.reason_code).store(allowance);
    r.term(BT_97, "ram:Reason", source.reason).store(allowance);
    r.object(
        "ram:CategoryTradeTax",
        source.category_trade_tax,
        |r, item| {
            if matches(item.type_code.as_ref(), &["VAT", ""]) {
                read_allowance_category_trade_tax_vat(r, item, allowance);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TypeCode is VAT or absent",
                );
            }
        },
    );
}

fn read_allowance_category_trade_tax_vat(
    r: &mut Reader,
    source: TaxCategory,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.field("ram:TypeCode", source.type_code).expect(&["VAT"]);
    r.term(BT_95, "ram:CategoryCode", source.category_code).store(allowance);
    r.term(BT_96, "ram:RateApplicablePercent", source.rate_applicable_percent)
        .store(allowance);
}

fn read_allowance_charge_indicator(r: &mut Reader, source: Indicator) {
    r.field("udt:Indicator", source.indicator).expect(&["false"]);
}

fn read_charge_applied_trade_tax_vat(
    r: &mut Reader,
    source: TaxCategory,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.field("ram:TypeCode", source.type_code).expect(&["VAT"]);
    r.term(BT_102, "ram:CategoryCode", source.category_code).store(charge);
    r.term(BT_103, "ram:RateApplicablePercent", source.rate_applicable_percent)
        .store(charge);
}

pub(super) fn read_charge_at_specified_logistics_service_charge(
    r: &mut Reader,
    source: LogisticsCharge,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.term(BT_104, "ram:Description", source.description).store(charge);
    r.term(BT_99, "ram:AppliedAmount", source.applied_amount).store(charge);
    r.object(
        "ram:AppliedTradeTax",
        source.applied_trade_tax,
        |r, item| {
            if matches(item.type_code.as_ref(), &["VAT", ""]) {
                read_charge_applied_trade_tax_vat(r, item, charge);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TypeCode is VAT or absent",
                );
            }
        },
    );
}

pub(super) fn read_charge_at_specified_trade_allowance_charge_indicator(
    r: &mut Reader,
    source: AllowanceCharge,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.object(
        "ram:ChargeIndicator",
        source.charge_indicator,
        read_charge_charge_indicator,
    );
    r.term(BT_101, "ram:CalculationPercent", source.calculation_percent).store(charge);
    r.term(BT_100, "ram:BasisAmount", source.basis_amount).store(charge);
    r.term(BT_99, "ram:ActualAmount", source.actual_amount).store(charge);
    r.term(BT_105, "ram:ReasonCode", source.reason_code).store(charge);
    r.term(BT_104, "ram:Reason", source.reason).store(charge);
    r.object(
        "ram:CategoryTradeTax",
        source.category_trade_tax,
        |r, item| {
            if matches(item.type_code.as_ref(), &["VAT", ""]) {
                read_charge_category_trade_tax_vat(r, item, charge);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TypeCode is VAT or absent",
                );
            }
        },
    );
}

fn read_charge_category_trade_tax_vat(
    r: &mut Reader,
    source: TaxCategory,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.field("ram:TypeCode", source.type_code).expect(&["VAT"]);
    r.term(BT_102, "ram:CategoryCode", source.category_code).store(charge);
    r.term(BT_103, "ram:RateApplicablePercent", source.rate_applicable_percent)
        .store(charge);
}

fn read_charge_charge_indicator(r: &mut Reader, source: Indicator) {
    r.field("udt:Indicator", source.indicator).expect(&["true"]);
}

pub(super) fn read_totals(r: &mut Reader, source: Totals, invoice: &mut terms::Invoice) {
    r.group(BG_22, invoice, true);
    r.term(BT_106, "ram:LineTotalAmount", source.line_total_amount).store(invoice);
    r.term(BT_108, "ram:ChargeTotalAmount", source.charge_total_amount).store(invoice);
    r.term(BT_107, "ram:AllowanceTotalAmount", source.allowance_total_amount)
        .store(invoice);
    r.term(BT_109, "ram:TaxBasisTotalAmount", source.tax_basis_total_amount)
        .store(invoice);
    let mut has_tax_total_amount_currency = false;
    let mut has_tax_total_amount_vat_currency = false;
    r.list(
        "ram:TaxTotalAmount",
        source.tax_total_amount,
        |r, _, item| {
            if matches_term(item.currency_id.as_ref(), BT_5.of(invoice), true) {
                if !mem::replace(&mut has_tax_total_amount_currency, true) {
                    read_totals_tax_total_amount_currency(r, item, invoice);
                } else {
                    r.lose_surplus(BT_110, item);
                }
            } else if matches_term(item.currency_id.as_ref(), BT_6.of(invoice), false) {
                if !mem::replace(&mut has_tax_total_amount_vat_currency, true) {
                    read_totals_tax_total_amount_vat_currency(r, item, invoice);
                } else {
                    r.lose_surplus(BT_111, item);
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its currencyID is the value of BT-5, absent or the value of BT-6",
                );
            }
        },
    );
    r.term(BT_114, "ram:RoundingAmount", source.rounding_amount).store(invoice);
    r.term(BT_112, "ram:GrandTotalAmount", source.grand_total_amount).store(invoice);
    r.term(BT_113, "ram:TotalPrepaidAmount", source.total_prepaid_amount).store(invoice);
    r.term(BT_115, "ram:DuePayableAmount", source.due_payable_amount).store(invoice);
}

fn read_totals_tax_total_amount_currency(
    r: &mut Reader,
    source: TaxTotal,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_110, "#text", source.text).store(invoice);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_totals_tax_total_amount_vat_currency(
    r: &mut Reader,
    source: TaxTotal,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_111, "#text", source.text).store(invoice);
    r.term(BT_6, "@currencyID", source.currency_id).agree(invoice);
}
