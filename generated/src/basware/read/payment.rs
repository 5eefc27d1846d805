// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says. This file has the payment.

use termwise_runtime::mapping::{Implied, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{FinancialAccount, Identifier, PaymentMeans};

pub(super) fn read_data_payment_means(
    r: &mut Reader,
    source: PaymentMeans,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_9, "paymentDueDate", source.payment_due_date).date().store(invoice);
    r.list(
        "financialAccounts",
        source.financial_accounts,
        |r, _, item| {
            r.occurrence(BG_16, invoice, |r, _, payment| read_payment(r, item, payment))
        },
    );
    r.term(BT_81, "paymentMeansCode", Some(source.payment_means_code))
        .share(BG_16, invoice, |_| true);
    r.object(
        "paymentIdentifier",
        source.payment_identifier,
        |r, item| {
            if matches(item.scheme_id.as_ref(), &["ISO"]) {
                read_data_payment_means_payment_identifier_iso(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &["SPY"]) {
                read_data_payment_means_payment_identifier_spy(r, item, invoice);
            } else {
                read_data_payment_means_payment_identifier(r, item, invoice);
            }
        },
    );
    r.term(BT_83, "paymentReferenceMessage", source.payment_reference_message)
        .share(BG_16, invoice, |_| true);
}

fn read_data_payment_means_payment_identifier(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_83, "id", Some(source.id)).share(BG_16, invoice, |_| true);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
}

fn read_data_payment_means_payment_identifier_iso(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_83, "id", Some(source.id)).share(BG_16, invoice, |_| true);
    r.field("schemeId", source.scheme_id).expect(&["ISO"]);
}

fn read_data_payment_means_payment_identifier_spy(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_83, "id", Some(source.id)).share(BG_16, invoice, |_| true);
    r.field("schemeId", source.scheme_id).expect(&["SPY"]);
}

fn read_payment(
    r: &mut Reader,
    source: FinancialAccount,
    payment: &mut terms::PaymentInstructions,
) {
    r.lose(
        "financialInstitutionName",
        source.financial_institution_name,
        "EN 16931 identifies a bank by one identifier",
    );
    r.term(BT_86, "financialInstitutionId", source.financial_institution_id)
        .store(payment);
    r.lose(
        "financialInstitutionIdSchemeId",
        source.financial_institution_id_scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
    r.term(BT_86, "financialInstitutionBranchId", source.financial_institution_branch_id)
        .store(payment);
    r.lose(
        "financialInstitutionBranchSchemeId",
        source.financial_institution_branch_scheme_id,
        "EN 16931 identifies a bank by one identifier",
    );
    r.first(BT_84, "ids", source.ids, |r, item| read_payment_ids(r, item, payment));
    r.lose_all(
        "accounting",
        source.accounting,
        "EN 16931 has no bar code, and it may name another account or amount",
    );
}

fn read_payment_ids(
    r: &mut Reader,
    source: Identifier,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_84, "id", Some(source.id)).store(payment);
    r.field("schemeId", source.scheme_id)
        .implied(Implied::account_scheme(BT_84.of(payment)));
}

pub(super) fn read_seller_party_identifications_sepa(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_90, "id", Some(source.id))
        .assume("nothing says that Basware knows the scheme SEPA")
        .share(BG_16, invoice, BG_19.has);
    r.field("schemeId", source.scheme_id).expect(&["SEPA"]);
}
