// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `cii` documents, as `mappings/cii.toml` says. This file has the payment.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{Bank, Card, CreditorAccount, DebtorAccount, PaymentMeans};

pub(super) fn write_payment(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<PaymentMeans> {
    let type_code = w.term(BT_81, payment).required();
    let information = w.term(BT_82, payment).optional();
    let applicable_trade_settlement_financial_card = w
        .optional(|w| write_payment_card(w, payment));
    let payer_party_debtor_financial_account = w
        .optional(|w| write_payment_payer_party_debtor_financial_account(w, payment));
    let payee_party_creditor_financial_account = w
        .optional(|w| write_payment_transfer(w, payment));
    let payee_specified_creditor_financial_institution = w
        .optional(|w| write_payment_payee_specified_creditor_financial_institution(
            w,
            payment,
        ));
    Some(PaymentMeans {
        type_code: Some(type_code?),
        information,
        applicable_trade_settlement_financial_card,
        payer_party_debtor_financial_account,
        payee_party_creditor_financial_account,
        payee_specified_creditor_financial_institution,
    })
}

fn write_payment_card(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<Card> {
    Some(Card {
        id: w.term(BT_87, payment).optional(),
        cardholder_name: w.term(BT_88, payment).optional(),
    })
}

fn write_payment_payee_specified_creditor_financial_institution(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<Bank> {
    Some(Bank {
        bicid: w.term(BT_86, payment).optional(),
        name: w.term(XT_23, payment).optional(),
    })
}

fn write_payment_payer_party_debtor_financial_account(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<DebtorAccount> {
    Some(DebtorAccount {
        ibanid: w.term(BT_91, payment).optional(),
    })
}

fn write_payment_transfer(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<CreditorAccount> {
    Some(CreditorAccount {
        ibanid: w.term(BT_84, payment).takes(true, &["{iban}"]).optional(),
        account_name: w.term(BT_85, payment).optional(),
        proprietary_id: w.term(BT_84, payment).otherwise().optional(),
    })
}
