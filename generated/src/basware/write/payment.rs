// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `basware` documents, as `mappings/basware.toml` says. This file has the payment.

use termwise_runtime::mapping::{Implied, Writer};

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{FinancialAccount, Identifier, PaymentMeans};

pub(super) fn write_data_payment_means(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PaymentMeans> {
    let payment_due_date = w.term(BT_9, invoice).date().optional();
    let financial_accounts = w.list().each(BG_16, invoice, write_payment).optional();
    let payment_means_code = w.common(BT_81, BG_16, invoice).required();
    let payment_identifier = w
        .items(0, 1)
        .one(|w| write_data_payment_means_payment_identifier_iso(w, invoice))
        .one(|w| write_data_payment_means_payment_identifier_spy(w, invoice))
        .single(Some(BT_83.id));
    let payment_reference_message = w
        .common(BT_83, BG_16, invoice)
        .takes(false, &["{iso-11649}", "{finnish-reference}"])
        .optional();
    Some(PaymentMeans {
        payment_due_date,
        financial_accounts,
        payment_means_code: payment_means_code?,
        payment_identifier,
        payment_reference_message,
    })
}

fn write_data_payment_means_payment_identifier_iso(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.common(BT_83, BG_16, invoice).takes(true, &["{iso-11649}"]).required();
    let scheme_id = w.constant("ISO");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_data_payment_means_payment_identifier_spy(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .common(BT_83, BG_16, invoice)
        .takes(true, &["{finnish-reference}"])
        .required();
    let scheme_id = w.constant("SPY");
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
        financial_institution_name: None,
        financial_institution_id: w
            .term(BT_86, payment)
            .takes(false, &["???-???", "??-????", "??-??-??"])
            .optional(),
        financial_institution_id_scheme_id: None,
        financial_institution_branch_id: w.term(BT_86, payment).otherwise().optional(),
        financial_institution_branch_scheme_id: None,
        ids: w.list_of_one(|w| write_payment_ids(w, payment)),
        accounting: None,
    })
}

fn write_payment_ids(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<Identifier> {
    let id = w.term(BT_84, payment).required();
    let scheme_id = w
        .if_possible(|w| {
            w
                .implied(
                    Some(BT_84.id),
                    Implied::account_scheme(BT_84.of(payment)),
                    &["IBAN"],
                    "the scheme that the account number's form implies",
                )
        });
    Some(Identifier { id: id?, scheme_id })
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
