// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `ubl` documents, as `mappings/ubl.toml` says. This file has the payment.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    CardAccount, CreditNotePaymentMeans, IdOnly, Identifier, PartyIdentification,
    PayeeFinancialAccount, PaymentMandate, PaymentMeans, PaymentMeansCode,
};

fn write_payment_card(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<CardAccount> {
    let primary_account_number_id = w.term(BT_87, payment).required();
    let network_id = w.term(XT_28, payment).or_default("NA").required();
    let holder_name = w.term(BT_88, payment).optional();
    Some(CardAccount {
        primary_account_number_id: Some(primary_account_number_id?),
        network_id: Some(network_id?),
        holder_name,
    })
}

fn write_payment_direct_debit(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<PaymentMandate> {
    Some(PaymentMandate {
        id: w.term(BT_89, payment).optional(),
        payer_financial_account: w
            .optional(|w| write_payment_direct_debit_payer_financial_account(w, payment)),
    })
}

fn write_payment_direct_debit_payer_financial_account(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<IdOnly> {
    Some(IdOnly {
        id: w.term(BT_91, payment).optional(),
    })
}

pub(super) fn write_payment_in_credit_note(
    w: &mut Writer,
    invoice: &terms::Invoice,
    payment: &terms::PaymentInstructions,
) -> Option<CreditNotePaymentMeans> {
    let payment_means_code = write_payment_payment_means_code(w, payment);
    let payment_due_date = w.term(BT_9, invoice).once().date().optional();
    let payment_id = w.term(BT_83, payment).optional();
    let card_account = w.optional(|w| write_payment_card(w, payment));
    let payee_financial_account = w.optional(|w| write_payment_transfer(w, payment));
    let payment_mandate = w.optional(|w| write_payment_direct_debit(w, payment));
    Some(CreditNotePaymentMeans {
        payment_means_code: Some(payment_means_code?),
        payment_due_date,
        payment_id,
        card_account,
        payee_financial_account,
        payment_mandate,
    })
}

pub(super) fn write_payment_in_invoice(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<PaymentMeans> {
    let payment_means_code = write_payment_payment_means_code(w, payment);
    let payment_id = w.term(BT_83, payment).optional();
    let card_account = w.optional(|w| write_payment_card(w, payment));
    let payee_financial_account = w.optional(|w| write_payment_transfer(w, payment));
    let payment_mandate = w.optional(|w| write_payment_direct_debit(w, payment));
    Some(PaymentMeans {
        payment_means_code: Some(payment_means_code?),
        payment_id,
        card_account,
        payee_financial_account,
        payment_mandate,
    })
}

fn write_payment_payment_means_code(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<PaymentMeansCode> {
    let text = w.term(BT_81, payment).required();
    let name = w.term(BT_82, payment).once().optional();
    Some(PaymentMeansCode {
        text: Some(text?),
        name,
    })
}

fn write_payment_transfer(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<PayeeFinancialAccount> {
    Some(PayeeFinancialAccount {
        id: w.term(BT_84, payment).optional(),
        name: w.term(BT_85, payment).optional(),
        financial_institution_branch: w
            .optional(|w| write_payment_transfer_financial_institution_branch(
                w,
                payment,
            )),
    })
}

fn write_payment_transfer_financial_institution_branch(
    w: &mut Writer,
    payment: &terms::PaymentInstructions,
) -> Option<IdOnly> {
    Some(IdOnly {
        id: w.term(BT_86, payment).optional(),
    })
}

pub(super) fn write_seller_party_identification_sepa(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyIdentification> {
    Some(PartyIdentification {
        id: Some(write_seller_party_identification_sepa_id(w, invoice)?),
    })
}

fn write_seller_party_identification_sepa_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.shared(BT_90, BG_16, invoice).required();
    let scheme_id = w.constant("SEPA");
    Some(Identifier {
        text: Some(text?),
        scheme_id: Some(scheme_id?),
    })
}
