// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `oxygen` documents to terms, as `mappings/oxygen.toml` says. This file has the totals.

use termwise_runtime::mapping::Reader;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{AllowanceCharge, TaxCategory, Totals};

pub(super) fn read_allowance(
    r: &mut Reader,
    source: AllowanceCharge,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.term(BT_92, "amount", Some(source.amount)).store(allowance);
    r.term(BT_93, "base_amount", source.base_amount).store(allowance);
    r.term(BT_94, "percent", source.percent).store(allowance);
    r.object(
        "tax_category",
        Some(source.tax_category),
        |r, item| read_allowance_tax_category(r, item, allowance),
    );
    r.term(BT_97, "reason", source.reason).store(allowance);
    r.term(BT_98, "reason_code", source.reason_code).store(allowance);
}

fn read_allowance_tax_category(
    r: &mut Reader,
    source: TaxCategory,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.term(BT_95, "id", Some(source.id)).store(allowance);
    r.term(BT_96, "percent", source.percent).store(allowance);
}

pub(super) fn read_charge(
    r: &mut Reader,
    source: AllowanceCharge,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.term(BT_99, "amount", Some(source.amount)).store(charge);
    r.term(BT_100, "base_amount", source.base_amount).store(charge);
    r.term(BT_101, "percent", source.percent).store(charge);
    r.object(
        "tax_category",
        Some(source.tax_category),
        |r, item| read_charge_tax_category(r, item, charge),
    );
    r.term(BT_104, "reason", source.reason).store(charge);
    r.term(BT_105, "reason_code", source.reason_code).store(charge);
}

fn read_charge_tax_category(
    r: &mut Reader,
    source: TaxCategory,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.term(BT_102, "id", Some(source.id)).store(charge);
    r.term(BT_103, "percent", source.percent).store(charge);
}

pub(super) fn read_totals(r: &mut Reader, source: Totals, invoice: &mut terms::Invoice) {
    r.group(BG_22, invoice, true);
    r.term(BT_106, "total_net_amount", Some(source.total_net_amount)).store(invoice);
    r.term(BT_107, "total_allowance_amount", source.total_allowance_amount)
        .store(invoice);
    r.term(BT_108, "total_charge_amount", source.total_charge_amount).store(invoice);
    r.term(BT_109, "total_tax_exclusive_amount", Some(source.total_tax_exclusive_amount))
        .store(invoice);
    r.term(BT_112, "total_tax_inclusive_amount", Some(source.total_tax_inclusive_amount))
        .store(invoice);
    r.term(BT_113, "total_prepaid_amount", source.total_prepaid_amount).store(invoice);
    r.term(BT_114, "rounding_amount", source.rounding_amount).store(invoice);
    r.term(BT_115, "total_payable_amount", Some(source.total_payable_amount))
        .store(invoice);
}
