// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `oxygen` documents to terms, as `mappings/oxygen.toml` says. This file has the payment.

use termwise_runtime::mapping::Reader;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    CardAccount, CreditTransfer, DirectDebit, Identification, PaymentMeans,
};

pub(super) fn read_payee_identification_sepa(
    r: &mut Reader,
    source: Identification,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_90, "id", Some(source.id))
        .assume("the scheme SEPA is read as in UBL")
        .share(BG_16, invoice, BG_19.has);
    r.field("scheme_id", source.scheme_id).expect(&["SEPA"]);
}

pub(super) fn read_payment(
    r: &mut Reader,
    source: PaymentMeans,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_81, "payment_code", Some(source.payment_code)).store(payment);
    r.term(BT_82, "payment_description", source.payment_description).store(payment);
    r.term(BT_83, "payment_id", source.payment_id).store(payment);
    r.object(
        "credit_transfer",
        source.credit_transfer,
        |r, item| read_payment_credit_transfer(r, item, payment),
    );
    r.object(
        "card_account",
        source.card_account,
        |r, item| read_payment_card_account(r, item, payment),
    );
    r.object(
        "direct_debit",
        source.direct_debit,
        |r, item| read_payment_direct_debit(r, item, payment),
    );
}

fn read_payment_card_account(
    r: &mut Reader,
    source: CardAccount,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_87, "pan", Some(source.pan)).store(payment);
    r.term(XT_28, "network_id", source.network_id).store(payment);
    r.term(BT_88, "holder_name", source.holder_name).store(payment);
}

fn read_payment_credit_transfer(
    r: &mut Reader,
    source: CreditTransfer,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_84, "account_id", Some(source.account_id)).store(payment);
    r.term(BT_85, "account_name", source.account_name).store(payment);
    r.term(BT_86, "institution_id", source.institution_id).store(payment);
}

fn read_payment_direct_debit(
    r: &mut Reader,
    source: DirectDebit,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_89, "id", source.id).store(payment);
    r.term(BT_91, "payer_account_id", source.payer_account_id).store(payment);
}

pub(super) fn read_seller_identification_sepa(
    r: &mut Reader,
    source: Identification,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_90, "id", Some(source.id))
        .assume("the scheme SEPA is read as in UBL")
        .share(BG_16, invoice, BG_19.has);
    r.field("scheme_id", source.scheme_id).expect(&["SEPA"]);
}
