// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `maventa` documents, as `mappings/maventa.toml` says. This file has the payment.

use termwise_runtime::mapping::{Implied, Writer, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    Account, CardAccount, Identifier, PaymentInstruction, Reference,
};

pub(super) fn write_payment(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<PaymentInstruction> {
    let type_ = w.term(BT_81, payment).required();
    let type_name = w.term(BT_82, payment).optional();
    let payment_id = w.optional(|w| write_payment_payment_id(w, payment));
    let mandate_id = w.term(BT_89, payment).optional();
    let creditor_id = w.term(BT_90, payment).optional();
    let card_account = w.optional(|w| write_payment_card_account(w, payment));
    let account = w.optional(|w| write_payment_account(w, payment));
    Some(PaymentInstruction {
        type_: type_?,
        type_name,
        payment_id,
        mandate_id,
        creditor_id,
        card_account,
        account,
    })
}

fn write_payment_account(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<Account> {
    let name = if !matches(BT_81.of(payment), &["49", "59"]) {
        w.term(BT_85, payment).optional()
    } else if matches(BT_81.of(payment), &["49", "59"]) {
        w.term(XT_35, payment).optional()
    } else {
        None
    };
    let id = if !matches(BT_81.of(payment), &["49", "59"]) {
        w.term(BT_84, payment).required()
    } else if matches(BT_81.of(payment), &["49", "59"]) {
        w.term(BT_91, payment).required()
    } else {
        None
    };
    let type_ = if XT_20.of(payment).is_some() {
        w.term(XT_20, payment).required()
    } else {
        w.implied(
            Some(BT_84.id),
            Implied::account_scheme(BT_84.of(payment).or(BT_91.of(payment))),
            &["IBAN"],
            "the scheme that the account number's form implies",
        )
    };
    let institution = w.optional(|w| write_payment_account_institution(w, payment));
    Some(Account {
        name,
        id: id?,
        type_: type_?,
        institution,
    })
}

fn write_payment_account_institution(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<Reference> {
    Some(Reference {
        id: (if !matches(BT_81.of(payment), &["49", "59"]) {
            w.term(BT_86, payment).required()
        } else if matches(BT_81.of(payment), &["49", "59"]) {
            w.term(XT_36, payment).required()
        } else {
            None
        })?,
    })
}

fn write_payment_card_account(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<CardAccount> {
    let primary_account_number = w.term(BT_87, payment).required();
    let network_id = w.term(XT_28, payment).optional();
    let holder_name = w.term(BT_88, payment).required();
    Some(CardAccount {
        primary_account_number: primary_account_number?,
        network_id,
        holder_name: holder_name?,
    })
}

fn write_payment_payment_id(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<Identifier> {
    let type_ = w.term(XT_21, payment).takes(false, &["OTHER", "TEXT"]).optional();
    let value = w.term(BT_83, payment).required();
    Some(Identifier { type_, value: value? })
}
