// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `bpc` documents, as `mappings/bpc.toml` says. This file has the totals.

use termwise_runtime::mapping::{Writer, matches, matches_number};

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{Allowance, Amount, Calculation, Charge, Exemption, Tax};

pub(super) fn write_allowance(
    w: &mut Writer,
    invoice: &terms::Invoice,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<Allowance> {
    Some(Allowance {
        type_code: None,
        basis_amount: w
            .items(0, 1)
            .one(|w| write_allowance_basis_amount_currency(w, invoice, allowance))
            .single(Some(BT_93.id)),
        basis_quantity: None,
        description: w.term(BT_97, allowance).optional(),
        amount: w.optional(|w| write_allowance_amount(w, invoice, allowance)),
        calculation: None,
        reason_code: w
            .term(BT_98, allowance)
            .assume("the reason is taken for a code of the standard's list")
            .optional(),
    })
}

fn write_allowance_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<Amount> {
    Some(Amount {
        content: w.term(BT_92, allowance).optional(),
        currency_code: w.restate(BT_5, invoice).optional(),
    })
}

fn write_allowance_basis_amount_currency(
    w: &mut Writer,
    invoice: &terms::Invoice,
    allowance: &terms::DocumentLevelAllowance,
) -> Option<Amount> {
    let content = w
        .term(BT_93, allowance)
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .optional();
    let currency_code = w.restate(BT_5, invoice).required();
    Some(Amount {
        content,
        currency_code: Some(currency_code?),
    })
}

pub(super) fn write_charge(
    w: &mut Writer,
    invoice: &terms::Invoice,
    charge: &terms::DocumentLevelCharge,
) -> Option<Charge> {
    Some(Charge {
        type_code: None,
        basis_amount: w
            .items(0, 1)
            .one(|w| write_charge_basis_amount_currency(w, invoice, charge))
            .single(Some(BT_100.id)),
        basis_quantity: None,
        description: w.term(BT_104, charge).optional(),
        amount: w.optional(|w| write_charge_amount(w, invoice, charge)),
        calculation: None,
        reason_code: w
            .list_of_one(|w| {
                w
                    .term(BT_105, charge)
                    .assume("the reason is taken for a code of the standard's list")
                    .required()
            }),
    })
}

fn write_charge_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    charge: &terms::DocumentLevelCharge,
) -> Option<Amount> {
    Some(Amount {
        content: w.term(BT_99, charge).optional(),
        currency_code: w.restate(BT_5, invoice).optional(),
    })
}

fn write_charge_basis_amount_currency(
    w: &mut Writer,
    invoice: &terms::Invoice,
    charge: &terms::DocumentLevelCharge,
) -> Option<Amount> {
    let content = w
        .term(BT_100, charge)
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .optional();
    let currency_code = w.restate(BT_5, invoice).required();
    Some(Amount {
        content,
        currency_code: Some(currency_code?),
    })
}

pub(super) fn write_invoice_invoice_header_total_charge_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    Some(Amount {
        content: w
            .term(BT_112, invoice)
            .assume("despite its name, it is the total with tax in the sample")
            .optional(),
        currency_code: w.restate(BT_5, invoice).optional(),
    })
}

pub(super) fn write_vat_breakdown(
    w: &mut Writer,
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<Tax> {
    Some(Tax {
        type_code: None,
        identifier: None,
        basis_amount: w.term(BT_116, vat_breakdown).optional(),
        calculation: w.optional(|w| write_vat_breakdown_calculation(w, vat_breakdown)),
        exemption: w.optional(|w| write_vat_breakdown_exemption(w, vat_breakdown)),
        amount: w.optional(|w| write_vat_breakdown_amount(w, invoice, vat_breakdown)),
        tax_jurisdication_codes: None,
    })
}

fn write_vat_breakdown_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<Amount> {
    Some(Amount {
        content: w.term(BT_117, vat_breakdown).optional(),
        currency_code: w.restate(BT_5, invoice).optional(),
    })
}

fn write_vat_breakdown_calculation(
    w: &mut Writer,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<Calculation> {
    Some(Calculation {
        rate_number: w.term(BT_119, vat_breakdown).fraction().optional(),
    })
}

fn write_vat_breakdown_exemption(
    w: &mut Writer,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<Exemption> {
    Some(Exemption {
        type_code: if !matches_number(BT_119.of(vat_breakdown), &["0"]) {
            w.term(BT_118, vat_breakdown).codes(&codes::BPC_EXEMPTION).optional()
        } else if matches_number(BT_119.of(vat_breakdown), &["0"]) {
            w.term(BT_118, vat_breakdown).codes(&codes::BPC_EXEMPTION_AT_ZERO).optional()
        } else {
            None
        },
        identifier: None,
        description: w
            .list_of_one(|w| {
                if !matches(BT_118.of(vat_breakdown), &["S", "Z"]) {
                    w.term(BT_120, vat_breakdown)
                        .assume(
                            "the description is taken for the reason of the exemption",
                        )
                        .required()
                } else {
                    w.no_row_applies(
                        "the target requires `invoice.invoiceHeader.tax.exemption.description[]`, which is written only when BT-118 is not S or Z",
                    )
                }
            }),
    })
}
