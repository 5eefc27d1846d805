// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says. This file has the payment.

use termwise_runtime::mapping::{Implied, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::read::why;
use super::super::types::{FinancialAccount, Identifier, PaymentMeans};

pub(super) fn read_data_payment_means(r: &mut Reader, source: PaymentMeans, invoice: &mut terms::Invoice) {
    r.term(BT_9, "paymentDueDate", source.payment_due_date).date().store(invoice);
    r.list("financialAccounts", source.financial_accounts, |r, _, item| {
        r.occurrence(BG_16, invoice, |r, _, payment| read_payment(r, item, payment));
    });
    r.term(BT_81, "paymentMeansCode", Some(source.payment_means_code)).share(BG_16, invoice, |_| true);
    r.object("paymentIdentifier", source.payment_identifier, |r, item| {
        if matches(item.scheme_id.as_ref(), &["ISO"]) {
            read_payment_remittance_information(r, item, invoice);
        } else if matches(item.scheme_id.as_ref(), &["SPY"]) {
            read_payment_remittance_information_2(r, item, invoice);
        } else {
            read_payment_remittance_information_3(r, item, invoice);
        }
    });
    r.term(BT_83, "paymentReferenceMessage", source.payment_reference_message).share(BG_16, invoice, |_| true);
}

fn read_payment(r: &mut Reader, source: FinancialAccount, payment: &mut terms::PaymentInstructions) {
    r.lose("financialInstitutionName", source.financial_institution_name, why::IDENTIFIES_BANK_BY_ONE);
    r.term(BT_86, "financialInstitutionId", source.financial_institution_id).store(payment);
    r.lose("financialInstitutionIdSchemeId", source.financial_institution_id_scheme_id, why::NO_SCHEME_IDENTIFIER);
    r.term(BT_86, "financialInstitutionBranchId", source.financial_institution_branch_id).store(payment);
    r.lose("financialInstitutionBranchSchemeId", source.financial_institution_branch_scheme_id, why::IDENTIFIES_BANK_BY_ONE);
    r.first(BT_84, "ids", source.ids, |r, item| read_payment_ids(r, item, payment));
    r.lose_all("accounting", source.accounting, why::NO_BAR_CODE_MAY);
}

pub(super) fn read_payment_direct_debit_creditor_id(r: &mut Reader, source: Identifier, invoice: &mut terms::Invoice) {
    r.term(BT_90, "id", Some(source.id))
        .assume(why::NOTHING_SAYS_BASWARE_KNOWS)
        .share(BG_16, invoice, BG_19.has);
    r.field("schemeId", source.scheme_id).expect(&["SEPA"]);
}

fn read_payment_ids(r: &mut Reader, source: Identifier, payment: &mut terms::PaymentInstructions) {
    r.term(BT_84, "id", Some(source.id)).store(payment);
    r.field("schemeId", source.scheme_id).implied(Implied::account_scheme(BT_84.of(payment)));
}

fn read_payment_remittance_information(r: &mut Reader, source: Identifier, invoice: &mut terms::Invoice) {
    r.term(BT_83, "id", Some(source.id)).share(BG_16, invoice, |_| true);
    r.field("schemeId", source.scheme_id).expect(&["ISO"]);
}

fn read_payment_remittance_information_2(r: &mut Reader, source: Identifier, invoice: &mut terms::Invoice) {
    r.term(BT_83, "id", Some(source.id)).share(BG_16, invoice, |_| true);
    r.field("schemeId", source.scheme_id).expect(&["SPY"]);
}

fn read_payment_remittance_information_3(r: &mut Reader, source: Identifier, invoice: &mut terms::Invoice) {
    r.term(BT_83, "id", Some(source.id)).share(BG_16, invoice, |_| true);
    r.lose("schemeId", source.scheme_id, why::NO_SCHEME_IDENTIFIER);
}
