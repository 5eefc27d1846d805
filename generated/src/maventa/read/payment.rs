// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `maventa` documents to terms, as `mappings/maventa.toml` says. This file has the payment.

use termwise_runtime::mapping::{Implied, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    Account, CardAccount, Identifier, PaymentInstruction, Reference,
};

pub(super) fn read_payee_party_identifiers_sepa(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.field("type", source.type_).expect(&["SEPA"]);
    r.term(BT_90, "value", Some(source.value)).share(BG_16, invoice, BG_19.has);
}

pub(super) fn read_payment(
    r: &mut Reader,
    source: PaymentInstruction,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_81, "type", Some(source.type_)).store(payment);
    r.term(BT_82, "typeName", source.type_name).store(payment);
    r.object(
        "paymentID",
        source.payment_id,
        |r, item| read_payment_payment_id(r, item, payment),
    );
    r.term(BT_89, "mandateID", source.mandate_id).store(payment);
    r.term(BT_90, "creditorID", source.creditor_id).store(payment);
    r.object(
        "cardAccount",
        source.card_account,
        |r, item| read_payment_card_account(r, item, payment),
    );
    r.object(
        "account",
        source.account,
        |r, item| read_payment_account(r, item, payment),
    );
}

fn read_payment_account(
    r: &mut Reader,
    source: Account,
    payment: &mut terms::PaymentInstructions,
) {
    if !matches(BT_81.of(payment), &["49", "59"]) {
        r.term(BT_85, "name", source.name).store(payment);
    } else if matches(BT_81.of(payment), &["49", "59"]) {
        r.term(XT_35, "name", source.name).store(payment);
    } else {
        r.lose(
            "name",
            source.name,
            "the table reads this field only under a condition that does not hold here",
        );
    }
    if !matches(BT_81.of(payment), &["49", "59"]) {
        r.term(BT_84, "id", Some(source.id)).store(payment);
    } else if matches(BT_81.of(payment), &["49", "59"]) {
        r.term(BT_91, "id", Some(source.id)).store(payment);
    } else {
        r.lose(
            "id",
            Some(source.id),
            "the table reads this field only under a condition that does not hold here",
        );
    }
    r.term(XT_20, "type", Some(source.type_))
        .unless_implied(
            Implied::checked_account_scheme(BT_84.of(payment).or(BT_91.of(payment))),
        )
        .store(payment);
    r.object(
        "institution",
        source.institution,
        |r, item| read_payment_account_institution(r, item, payment),
    );
}

fn read_payment_account_institution(
    r: &mut Reader,
    source: Reference,
    payment: &mut terms::PaymentInstructions,
) {
    if !matches(BT_81.of(payment), &["49", "59"]) {
        r.term(BT_86, "id", Some(source.id)).store(payment);
    } else if matches(BT_81.of(payment), &["49", "59"]) {
        r.term(XT_36, "id", Some(source.id)).store(payment);
    } else {
        r.lose(
            "id",
            Some(source.id),
            "the table reads this field only under a condition that does not hold here",
        );
    }
}

fn read_payment_card_account(
    r: &mut Reader,
    source: CardAccount,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_87, "primaryAccountNumber", Some(source.primary_account_number))
        .store(payment);
    r.term(XT_28, "networkID", source.network_id).store(payment);
    r.term(BT_88, "holderName", Some(source.holder_name)).store(payment);
}

fn read_payment_payment_id(
    r: &mut Reader,
    source: Identifier,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(XT_21, "type", source.type_).store(payment);
    r.term(BT_83, "value", Some(source.value)).store(payment);
}

pub(super) fn read_seller_party_identifiers_sepa(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.field("type", source.type_).expect(&["SEPA"]);
    r.term(BT_90, "value", Some(source.value)).share(BG_16, invoice, BG_19.has);
}
