// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `oxygen` documents, as `mappings/oxygen.toml` says. This file has the payment.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    CardAccount, CreditTransfer, DirectDebit, Identification, PaymentMeans,
};

pub(super) fn write_payment(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<PaymentMeans> {
    let payment_code = w.term(BT_81, payment).required();
    let payment_description = w.term(BT_82, payment).optional();
    let payment_id = w.term(BT_83, payment).optional();
    let credit_transfer = w.optional(|w| write_payment_credit_transfer(w, payment));
    let card_account = w.optional(|w| write_payment_card_account(w, payment));
    let direct_debit = w.optional(|w| write_payment_direct_debit(w, payment));
    Some(PaymentMeans {
        payment_code: payment_code?,
        payment_description,
        payment_id,
        credit_transfer,
        card_account,
        direct_debit,
    })
}

fn write_payment_card_account(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<CardAccount> {
    let pan = w.term(BT_87, payment).required();
    let network_id = w.term(XT_28, payment).optional();
    let holder_name = w.term(BT_88, payment).optional();
    Some(CardAccount {
        pan: pan?,
        network_id,
        holder_name,
    })
}

fn write_payment_credit_transfer(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<CreditTransfer> {
    let account_id = w.term(BT_84, payment).required();
    let account_name = w.term(BT_85, payment).optional();
    let institution_id = w.term(BT_86, payment).optional();
    Some(CreditTransfer {
        account_id: account_id?,
        account_name,
        institution_id,
    })
}

fn write_payment_direct_debit(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<DirectDebit> {
    Some(DirectDebit {
        id: w.term(BT_89, payment).optional(),
        payer_account_id: w.term(BT_91, payment).optional(),
    })
}

pub(super) fn write_seller_identification_sepa(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identification> {
    let id = w
        .shared(BT_90, BG_16, invoice)
        .assume("the scheme SEPA is read as in UBL")
        .required();
    let scheme_id = w.constant("SEPA");
    Some(Identification {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}
