// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `oxygen` documents, as `mappings/oxygen.toml` says. This file has the totals.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{AllowanceCharge, TaxCategory, Totals};

pub(super) fn write_allowance(
    w: &mut Writer,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<AllowanceCharge> {
    let amount = w.term(BT_92, allowance).required();
    let base_amount = w.term(BT_93, allowance).optional();
    let percent = w.term(BT_94, allowance).optional();
    let tax_category = write_allowance_tax_category(w, allowance);
    let reason = w.term(BT_97, allowance).optional();
    let reason_code = w.term(BT_98, allowance).optional();
    Some(AllowanceCharge {
        amount: amount?,
        base_amount,
        percent,
        tax_category: tax_category?,
        reason,
        reason_code,
    })
}

fn write_allowance_tax_category(
    w: &mut Writer,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<TaxCategory> {
    let id = w.term(BT_95, allowance).required();
    let percent = w.term(BT_96, allowance).optional();
    Some(TaxCategory { id: id?, percent })
}

pub(super) fn write_charge(
    w: &mut Writer,
    charge: &terms::DocumentLevelCharge,
) -> Option<AllowanceCharge> {
    let amount = w.term(BT_99, charge).required();
    let base_amount = w.term(BT_100, charge).optional();
    let percent = w.term(BT_101, charge).optional();
    let tax_category = write_charge_tax_category(w, charge);
    let reason = w.term(BT_104, charge).optional();
    let reason_code = w.term(BT_105, charge).optional();
    Some(AllowanceCharge {
        amount: amount?,
        base_amount,
        percent,
        tax_category: tax_category?,
        reason,
        reason_code,
    })
}

fn write_charge_tax_category(
    w: &mut Writer,
    charge: &terms::DocumentLevelCharge,
) -> Option<TaxCategory> {
    let id = w.term(BT_102, charge).required();
    let percent = w.term(BT_103, charge).optional();
    Some(TaxCategory { id: id?, percent })
}

pub(super) fn write_totals(w: &mut Writer, invoice: &terms::Invoice) -> Option<Totals> {
    let total_net_amount = w.term(BT_106, invoice).required();
    let total_allowance_amount = w.term(BT_107, invoice).optional();
    let total_charge_amount = w.term(BT_108, invoice).optional();
    let total_tax_exclusive_amount = w.term(BT_109, invoice).required();
    let total_tax_inclusive_amount = w.term(BT_112, invoice).required();
    let total_prepaid_amount = w.term(BT_113, invoice).optional();
    let rounding_amount = w.term(BT_114, invoice).optional();
    let total_payable_amount = w.term(BT_115, invoice).required();
    Some(Totals {
        total_net_amount: total_net_amount?,
        total_allowance_amount,
        total_charge_amount,
        total_tax_exclusive_amount: total_tax_exclusive_amount?,
        total_tax_inclusive_amount: total_tax_inclusive_amount?,
        total_prepaid_amount,
        rounding_amount,
        total_payable_amount: total_payable_amount?,
    })
}
