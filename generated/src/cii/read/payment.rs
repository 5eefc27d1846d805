// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `cii` documents to terms, as `mappings/cii.toml` says. This file has the payment.

use termwise_runtime::mapping::Reader;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{Bank, Card, CreditorAccount, DebtorAccount, PaymentMeans};

pub(super) fn read_payment(
    r: &mut Reader,
    source: PaymentMeans,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_81, "ram:TypeCode", source.type_code).store(payment);
    r.term(BT_82, "ram:Information", source.information).store(payment);
    r.object(
        "ram:ApplicableTradeSettlementFinancialCard",
        source.applicable_trade_settlement_financial_card,
        |r, item| read_payment_card(r, item, payment),
    );
    r.object(
        "ram:PayerPartyDebtorFinancialAccount",
        source.payer_party_debtor_financial_account,
        |r, item| read_payment_payer_party_debtor_financial_account(r, item, payment),
    );
    r.object(
        "ram:PayeePartyCreditorFinancialAccount",
        source.payee_party_creditor_financial_account,
        |r, item| read_payment_transfer(r, item, payment),
    );
    r.object(
        "ram:PayeeSpecifiedCreditorFinancialInstitution",
        source.payee_specified_creditor_financial_institution,
        |r, item| read_payment_payee_specified_creditor_financial_institution(
            r,
            item,
            payment,
        ),
    );
}

fn read_payment_card(
    r: &mut Reader,
    source: Card,
    payment: &mut terms::PaymentInstructions,
) {
    r.group(BG_18, payment, true);
    r.term(BT_87, "ram:ID", source.id).store(payment);
    r.term(BT_88, "ram:CardholderName", source.cardholder_name).store(payment);
}

fn read_payment_payee_specified_creditor_financial_institution(
    r: &mut Reader,
    source: Bank,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_86, "ram:BICID", source.bicid).store(payment);
    r.term(XT_23, "ram:Name", source.name).store(payment);
}

fn read_payment_payer_party_debtor_financial_account(
    r: &mut Reader,
    source: DebtorAccount,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_91, "ram:IBANID", source.ibanid).store(payment);
}

fn read_payment_transfer(
    r: &mut Reader,
    source: CreditorAccount,
    payment: &mut terms::PaymentInstructions,
) {
    r.group(BG_17, payment, true);
    r.term(BT_84, "ram:IBANID", source.ibanid).store(payment);
    r.term(BT_85, "ram:AccountName", source.account_name).store(payment);
    r.term(BT_84, "ram:ProprietaryID", source.proprietary_id).store(payment);
}
