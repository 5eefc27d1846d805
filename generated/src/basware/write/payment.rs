// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `basware` documents, as `mappings/basware.toml` says. This file has the payment.

use termwise_runtime::mapping::{Implied, Writer, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    Accounting, FinancialAccount, Identifier, PaymentMeans, VirtualBankBarcode,
};

pub(super) fn write_data_payment_means(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PaymentMeans> {
    let payment_due_date = w.term(BT_9, invoice).date().optional();
    let financial_accounts = w.list().each(BG_16, invoice, write_payment).optional();
    let payment_means_code = w.common(BT_81, BG_16, invoice).or_default("1").required();
    let payment_identifier = w
        .items(0, 1)
        .one(|w| {
            write_data_payment_means_payment_identifier_iso_iso_11649(w, invoice)
                .filter(|item| matches(item.scheme_id.as_ref(), &["ISO"]))
                .filter(|item| matches(Some(&item.id), &["{iso-11649}"]))
        })
        .one(|w| {
            write_payment_means_payment_identifier_spy_finnish_reference(w, invoice)
                .filter(|item| matches(item.scheme_id.as_ref(), &["SPY"]))
                .filter(|item| matches(Some(&item.id), &["{finnish-reference}"]))
        })
        .one(|w| write_data_payment_means_payment_identifier(w, invoice))
        .single(Some(BT_83.id));
    let payment_reference_message = if XT_22
        .holder(BG_16.of(invoice))
        .and_then(XT_22.get)
        .is_some()
    {
        w.common(XT_22, BG_16, invoice).optional()
    } else {
        w.common(BT_83, BG_16, invoice).otherwise().optional()
    };
    Some(PaymentMeans {
        payment_due_date,
        financial_accounts,
        payment_means_code: payment_means_code?,
        payment_identifier,
        payment_reference_message,
    })
}

fn write_data_payment_means_payment_identifier(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .common(BT_83, BG_16, invoice)
        .only_if(
            BT_83
                .holder(BG_16.of(invoice))
                .is_some_and(|payment| {
                    XT_21.of(payment).is_some()
                        && !matches(XT_21.of(payment), &["*TEXT*"])
                }),
            "the target takes this only when XT-21 is there and XT-21 is not a text that contains `TEXT`",
        )
        .required();
    let scheme_id = w.common(XT_21, BG_16, invoice).when_absent("OTHER").optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_data_payment_means_payment_identifier_iso_iso_11649(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .common(BT_83, BG_16, invoice)
        .only_if(
            BT_83
                .holder(BG_16.of(invoice))
                .is_some_and(|payment| {
                    !matches(XT_21.of(payment), &["ISO", "OTHER", "*TEXT*"])
                }),
            "the target takes this only when XT-21 is not ISO, OTHER or a text that contains `TEXT`",
        )
        .takes(true, &["{iso-11649}"])
        .required();
    let scheme_id = w.constant("ISO");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_payment(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<FinancialAccount> {
    Some(FinancialAccount {
        financial_institution_name: w.term(XT_23, payment).optional(),
        financial_institution_id: w
            .term(BT_86, payment)
            .takes(false, &["???-???", "??-????", "??-??-??"])
            .optional(),
        financial_institution_id_scheme_id: w.term(XT_24, payment).optional(),
        financial_institution_branch_id: if XT_25.of(payment).is_some() {
            w.term(XT_25, payment).optional()
        } else {
            w.term(BT_86, payment).otherwise().optional()
        },
        financial_institution_branch_scheme_id: w.term(XT_26, payment).optional(),
        ids: w
            .list()
            .nth(0, |w| write_payment_ids_first(w, payment))
            .repeat(XT_29, payment, write_payment_ids)
            .optional(),
        accounting: w.optional(|w| write_payment_accounting(w, payment)),
    })
}

fn write_payment_accounting(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<Accounting> {
    Some(Accounting {
        virtual_bank_barcode: w
            .optional(|w| write_payment_accounting_virtual_bank_barcode(w, payment)),
        extra: crate::Map::default(),
    })
}

fn write_payment_accounting_virtual_bank_barcode(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<VirtualBankBarcode> {
    Some(VirtualBankBarcode {
        id: w.term(XT_27, payment).optional(),
        scheme_id: w.term(XT_27_SCHEME, payment).optional(),
        extra: crate::Map::default(),
    })
}

fn write_payment_ids(
    w: &mut Writer,
    further_account_id: &Option<crate::Identifier>,
) -> Option<Identifier> {
    let id = w.term(XT_29_VALUE, further_account_id).required();
    let scheme_id = w.term(XT_29_SCHEME, further_account_id).optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_payment_ids_first(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<Identifier> {
    let id = w.term(BT_84, payment).required();
    let scheme_id = if XT_20.of(payment).is_some() {
        w.term(XT_20, payment).optional()
    } else {
        w.if_possible(|w| {
            w
                .implied(
                    Some(BT_84.id),
                    Implied::checked_account_scheme(BT_84.of(payment)),
                    &["IBAN"],
                    "the scheme that the account number's form implies",
                )
        })
    };
    Some(Identifier { id: id?, scheme_id })
}

fn write_payment_means_payment_identifier_spy_finnish_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .common(BT_83, BG_16, invoice)
        .only_if(
            BT_83
                .holder(BG_16.of(invoice))
                .is_some_and(|payment| {
                    matches(BT_84.of(payment), &["FI*", "??????-*", ""])
                        && XT_21.of(payment).is_none()
                }),
            "the target takes this only when BT-84 is a text that starts with `FI`, 6 characters followed by `-` followed by any text or absent and XT-21 is absent",
        )
        .takes(true, &["{finnish-reference}"])
        .required();
    let scheme_id = w.constant("SPY");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

pub(super) fn write_seller_party_identifications_sepa(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .shared(BT_90, BG_16, invoice)
        .assume("nothing says that Basware knows the scheme SEPA")
        .required();
    let scheme_id = w.constant("SEPA");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}
