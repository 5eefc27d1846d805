// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `ubl` documents to terms, as `mappings/ubl.toml` says. This file has the payment.

use termwise_runtime::mapping::Reader;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    CardAccount, CreditNotePaymentMeans, IdOnly, Identifier, PartyIdentification,
    PayeeFinancialAccount, PaymentMandate, PaymentMeans, PaymentMeansCode,
};

pub(super) fn read_payee_party_identification_sepa(
    r: &mut Reader,
    source: PartyIdentification,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cbc:ID",
        source.id,
        |r, item| read_payee_party_identification_sepa_id(r, item, invoice),
    );
}

fn read_payee_party_identification_sepa_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_90, "#text", source.text).share(BG_16, invoice, BG_19.has);
    r.field("@schemeID", source.scheme_id).expect(&["SEPA"]);
}

fn read_payment_card(
    r: &mut Reader,
    source: CardAccount,
    payment: &mut terms::PaymentInstructions,
) {
    r.group(BG_18, payment, true);
    r.term(BT_87, "cbc:PrimaryAccountNumberID", source.primary_account_number_id)
        .store(payment);
    r.term(XT_28, "cbc:NetworkID", source.network_id).unless(Some("NA")).store(payment);
    r.term(BT_88, "cbc:HolderName", source.holder_name).store(payment);
}

fn read_payment_direct_debit(
    r: &mut Reader,
    source: PaymentMandate,
    payment: &mut terms::PaymentInstructions,
) {
    r.group(BG_19, payment, true);
    r.term(BT_89, "cbc:ID", source.id).store(payment);
    r.object(
        "cac:PayerFinancialAccount",
        source.payer_financial_account,
        |r, item| read_payment_direct_debit_payer_financial_account(r, item, payment),
    );
}

fn read_payment_direct_debit_payer_financial_account(
    r: &mut Reader,
    source: IdOnly,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_91, "cbc:ID", source.id).store(payment);
}

pub(super) fn read_payment_in_credit_note(
    r: &mut Reader,
    source: CreditNotePaymentMeans,
    invoice: &mut terms::Invoice,
    payment: &mut terms::PaymentInstructions,
) {
    r.object(
        "cbc:PaymentMeansCode",
        source.payment_means_code,
        |r, item| read_payment_payment_means_code(r, item, payment),
    );
    r.term(BT_9, "cbc:PaymentDueDate", source.payment_due_date).date().store(invoice);
    r.term(BT_83, "cbc:PaymentID", source.payment_id).store(payment);
    r.object(
        "cac:CardAccount",
        source.card_account,
        |r, item| read_payment_card(r, item, payment),
    );
    r.object(
        "cac:PayeeFinancialAccount",
        source.payee_financial_account,
        |r, item| read_payment_transfer(r, item, payment),
    );
    r.object(
        "cac:PaymentMandate",
        source.payment_mandate,
        |r, item| read_payment_direct_debit(r, item, payment),
    );
}

pub(super) fn read_payment_in_invoice(
    r: &mut Reader,
    source: PaymentMeans,
    payment: &mut terms::PaymentInstructions,
) {
    r.object(
        "cbc:PaymentMeansCode",
        source.payment_means_code,
        |r, item| read_payment_payment_means_code(r, item, payment),
    );
    r.term(BT_83, "cbc:PaymentID", source.payment_id).store(payment);
    r.object(
        "cac:CardAccount",
        source.card_account,
        |r, item| read_payment_card(r, item, payment),
    );
    r.object(
        "cac:PayeeFinancialAccount",
        source.payee_financial_account,
        |r, item| read_payment_transfer(r, item, payment),
    );
    r.object(
        "cac:PaymentMandate",
        source.payment_mandate,
        |r, item| read_payment_direct_debit(r, item, payment),
    );
}

fn read_payment_payment_means_code(
    r: &mut Reader,
    source: PaymentMeansCode,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_81, "#text", source.text).store(payment);
    r.term(BT_82, "@name", source.name).store(payment);
}

fn read_payment_transfer(
    r: &mut Reader,
    source: PayeeFinancialAccount,
    payment: &mut terms::PaymentInstructions,
) {
    r.group(BG_17, payment, true);
    r.term(BT_84, "cbc:ID", source.id).store(payment);
    r.term(BT_85, "cbc:Name", source.name).store(payment);
    r.object(
        "cac:FinancialInstitutionBranch",
        source.financial_institution_branch,
        |r, item| read_payment_transfer_financial_institution_branch(r, item, payment),
    );
}

fn read_payment_transfer_financial_institution_branch(
    r: &mut Reader,
    source: IdOnly,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_86, "cbc:ID", source.id).store(payment);
}

pub(super) fn read_seller_party_identification_sepa(
    r: &mut Reader,
    source: PartyIdentification,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cbc:ID",
        source.id,
        |r, item| read_seller_party_identification_sepa_id(r, item, invoice),
    );
}

fn read_seller_party_identification_sepa_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_90, "#text", source.text).share(BG_16, invoice, BG_19.has);
    r.field("@schemeID", source.scheme_id).expect(&["SEPA"]);
}
