// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `bpc` documents to terms, as `mappings/bpc.toml` says. This file has the totals.

use termwise_runtime::mapping::{ITEM, Reader, matches, matches_number, matches_term};

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{Allowance, Amount, Calculation, Charge, Exemption, Tax};

pub(super) fn read_allowance(
    r: &mut Reader,
    source: Allowance,
    invoice: &mut terms::Invoice,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.object(
        "basisAmount",
        source.basis_amount,
        |r, item| {
            if matches_term(item.currency_code.as_ref(), BT_5.of(invoice), false) {
                read_allowance_basis_amount_currency(r, item, invoice, allowance);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its currencyCode is the value of BT-5",
                );
            }
        },
    );
    r.lose_all(
        "basisQuantity",
        source.basis_quantity,
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.term(BT_97, "description", source.description).store(allowance);
    r.object(
        "amount",
        source.amount,
        |r, item| read_allowance_amount(r, item, invoice, allowance),
    );
    r.lose_all(
        "calculation",
        source.calculation,
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.term(BT_98, "reasonCode", source.reason_code)
        .assume("the reason is taken for a code of the standard's list")
        .store(allowance);
}

fn read_allowance_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.term(BT_92, "content", source.content).store(allowance);
    r.term(BT_5, "currencyCode", source.currency_code).agree(invoice);
}

fn read_allowance_basis_amount_currency(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    allowance: &mut terms::DocumentLevelAllowance,
) {
    r.term(BT_93, "content", source.content)
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .store(allowance);
    r.term(BT_5, "currencyCode", source.currency_code).agree(invoice);
}

pub(super) fn read_charge(
    r: &mut Reader,
    source: Charge,
    invoice: &mut terms::Invoice,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.object(
        "basisAmount",
        source.basis_amount,
        |r, item| {
            if matches_term(item.currency_code.as_ref(), BT_5.of(invoice), false) {
                read_charge_basis_amount_currency(r, item, invoice, charge);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its currencyCode is the value of BT-5",
                );
            }
        },
    );
    r.lose_all(
        "basisQuantity",
        source.basis_quantity,
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.term(BT_104, "description", source.description).store(charge);
    r.object(
        "amount",
        source.amount,
        |r, item| read_charge_amount(r, item, invoice, charge),
    );
    r.lose_all(
        "calculation",
        source.calculation,
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.first(
        BT_105,
        "reasonCode",
        source.reason_code,
        |r, item| {
            r
                .term(BT_105, ITEM, Some(item))
                .assume("the reason is taken for a code of the standard's list")
                .store(charge)
        },
    );
}

fn read_charge_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.term(BT_99, "content", source.content).store(charge);
    r.term(BT_5, "currencyCode", source.currency_code).agree(invoice);
}

fn read_charge_basis_amount_currency(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    charge: &mut terms::DocumentLevelCharge,
) {
    r.term(BT_100, "content", source.content)
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .store(charge);
    r.term(BT_5, "currencyCode", source.currency_code).agree(invoice);
}

pub(super) fn read_invoice_invoice_header_total_charge_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_112, "content", source.content)
        .assume("despite its name, it is the total with tax in the sample")
        .store(invoice);
    r.term(BT_5, "currencyCode", source.currency_code).agree(invoice);
}

pub(super) fn read_vat_breakdown(
    r: &mut Reader,
    source: Tax,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.lose("typeCode", source.type_code, "EN 16931 has no such detail of a tax");
    r.lose("identifier", source.identifier, "EN 16931 has no such detail of a tax");
    r.term(BT_116, "basisAmount", source.basis_amount).store(vat_breakdown);
    r.object(
        "calculation",
        source.calculation,
        |r, item| read_vat_breakdown_calculation(r, item, vat_breakdown),
    );
    r.object(
        "exemption",
        source.exemption,
        |r, item| read_vat_breakdown_exemption(r, item, vat_breakdown),
    );
    r.object(
        "amount",
        source.amount,
        |r, item| read_vat_breakdown_amount(r, item, invoice, vat_breakdown),
    );
    r.lose_all(
        "taxJurisdicationCodes",
        source.tax_jurisdication_codes,
        "EN 16931 has no such detail of a tax",
    );
}

fn read_vat_breakdown_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.term(BT_117, "content", source.content).store(vat_breakdown);
    r.term(BT_5, "currencyCode", source.currency_code).agree(invoice);
}

fn read_vat_breakdown_calculation(
    r: &mut Reader,
    source: Calculation,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.term(BT_119, "rateNumber", source.rate_number).fraction().store(vat_breakdown);
}

fn read_vat_breakdown_exemption(
    r: &mut Reader,
    source: Exemption,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    if !matches_number(BT_119.of(vat_breakdown), &["0"]) {
        r.term(BT_118, "typeCode", source.type_code)
            .codes(&codes::BPC_EXEMPTION)
            .store(vat_breakdown);
    } else if matches_number(BT_119.of(vat_breakdown), &["0"]) {
        r.term(BT_118, "typeCode", source.type_code)
            .codes(&codes::BPC_EXEMPTION_AT_ZERO)
            .store(vat_breakdown);
    } else {
        r.lose(
            "typeCode",
            source.type_code,
            "the table reads this field only under a condition that does not hold here",
        );
    }
    r.lose("identifier", source.identifier, "EN 16931 has no such detail of a tax");
    r.first(
        BT_120,
        "description",
        source.description,
        |r, item| {
            if !matches(BT_118.of(vat_breakdown), &["S", "Z"]) {
                r.term(BT_120, ITEM, Some(item))
                    .assume("the description is taken for the reason of the exemption")
                    .store(vat_breakdown);
            } else {
                r.lose(
                    ITEM,
                    Some(item),
                    "the table reads this field only under a condition that does not hold here",
                );
            }
        },
    );
}
