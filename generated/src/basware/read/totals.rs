// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says. This file has the totals.

use termwise_runtime::mapping::{ITEM, Reader};

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{
    AllowanceCharge, Amount, SubtotalCategory, TaxCategory, TaxSubtotal, TaxTotal,
};

pub(super) fn read_allowance(
    r: &mut Reader,
    source: AllowanceCharge,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.field("chargeIndicator", source.charge_indicator).expect(&["false"]);
    r.term(BT_98, "allowanceChargeReasonCode", source.allowance_charge_reason_code)
        .codes_or_lose(&codes::BASWARE_ALLOWANCE_REASON)
        .store(allowance);
    r.term(BT_97, "allowanceChargeReason", source.allowance_charge_reason)
        .store(allowance);
    r.term(BT_94, "multiplierFactorNumeric", source.multiplier_factor_numeric)
        .fraction()
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .store(allowance);
    r.term(BT_92, "amount", source.amount).store(allowance);
    r.list(
        "taxCategories",
        source.tax_categories,
        |r, index, item| {
            if index == 0 {
                read_allowance_tax_categories(r, item, allowance);
            } else {
                r.lose_all(ITEM, Some(item), "EN 16931 has room for only one");
            }
        },
    );
    r.lose_others(&source.extra);
}

fn read_allowance_tax_categories(
    r: &mut Reader,
    source: TaxCategory,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.term(BT_95, "id", source.id).store(allowance);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
    r.lose("name", source.name, "EN 16931 has only the code of a VAT category");
    r.term(BT_96, "percent", source.percent).store(allowance);
    r.lose(
        "taxExemptionReasonCode",
        source.tax_exemption_reason_code,
        "EN 16931 has exemption reasons only in the VAT breakdown",
    );
    r.lose(
        "taxExemptionReason",
        source.tax_exemption_reason,
        "EN 16931 has exemption reasons only in the VAT breakdown",
    );
    r.lose_others(&source.extra);
}

pub(super) fn read_charge(
    r: &mut Reader,
    source: AllowanceCharge,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.field("chargeIndicator", source.charge_indicator).expect(&["true"]);
    r.term(BT_105, "allowanceChargeReasonCode", source.allowance_charge_reason_code)
        .codes_or_lose(&codes::BASWARE_CHARGE_REASON)
        .store(charge);
    r.term(BT_104, "allowanceChargeReason", source.allowance_charge_reason)
        .store(charge);
    r.term(BT_101, "multiplierFactorNumeric", source.multiplier_factor_numeric)
        .fraction()
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .store(charge);
    r.term(BT_99, "amount", source.amount).store(charge);
    r.list(
        "taxCategories",
        source.tax_categories,
        |r, index, item| {
            if index == 0 {
                read_charge_tax_categories(r, item, charge);
            } else {
                r.lose_all(ITEM, Some(item), "EN 16931 has room for only one");
            }
        },
    );
    r.lose_others(&source.extra);
}

fn read_charge_tax_categories(
    r: &mut Reader,
    source: TaxCategory,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.term(BT_102, "id", source.id).store(charge);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
    r.lose("name", source.name, "EN 16931 has only the code of a VAT category");
    r.term(BT_103, "percent", source.percent).store(charge);
    r.lose(
        "taxExemptionReasonCode",
        source.tax_exemption_reason_code,
        "EN 16931 has exemption reasons only in the VAT breakdown",
    );
    r.lose(
        "taxExemptionReason",
        source.tax_exemption_reason,
        "EN 16931 has exemption reasons only in the VAT breakdown",
    );
    r.lose_others(&source.extra);
}

pub(super) fn read_data_tax_total(
    r: &mut Reader,
    source: TaxTotal,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_5, "currencyId", Some(source.currency_id)).agree(invoice);
    r.term(BT_110, "amount", Some(source.amount)).store(invoice);
    r.lose(
        "roundingAmount",
        source.rounding_amount,
        "it rounds the tax, while BT-114 rounds the amount due",
    );
    r.list(
        "taxSubtotals",
        source.tax_subtotals,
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

pub(super) fn read_totals_line_extension_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_5, "currencyId", Some(source.currency_id)).agree(invoice);
    r.term(BT_106, "amount", Some(source.amount)).store(invoice);
}

fn read_vat_breakdown(
    r: &mut Reader,
    source: TaxSubtotal,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.term(BT_5, "currencyId", Some(source.currency_id)).agree(invoice);
    r.term(BT_117, "amount", Some(source.amount)).store(vat_breakdown);
    r.term(BT_119, "percent", source.percent).store(vat_breakdown);
    r.term(BT_116, "taxableAmount", source.taxable_amount).store(vat_breakdown);
    r.object(
        "taxCategory",
        source.tax_category,
        |r, item| read_vat_breakdown_tax_category(r, item, vat_breakdown),
    );
}

fn read_vat_breakdown_tax_category(
    r: &mut Reader,
    source: SubtotalCategory,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.term(BT_118, "id", Some(source.id)).store(vat_breakdown);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
    r.lose("name", source.name, "EN 16931 has only the code of a VAT category");
    r.term(BT_120, "taxExemptionReason", source.tax_exemption_reason)
        .store(vat_breakdown);
}
