// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says. This file has the payment.

use termwise_runtime::mapping::{Implied, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    Accounting, FinancialAccount, Identifier, PaymentMeans, VirtualBankBarcode,
};

pub(super) fn read_data_payment_means(
    r: &mut Reader,
    source: PaymentMeans,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_9, "paymentDueDate", source.payment_due_date)
        .date_or_timestamp()
        .store(invoice);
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
            if matches(item.scheme_id.as_ref(), &["ISO"])
                && matches(Some(&item.id), &["{iso-11649}"])
            {
                read_data_payment_means_payment_identifier_iso_iso_11649(
                    r,
                    item,
                    invoice,
                );
            } else if matches(item.scheme_id.as_ref(), &["SPY"])
                && matches(Some(&item.id), &["{finnish-reference}"])
            {
                read_data_payment_means_payment_identifier_spy_finnish_reference(
                    r,
                    item,
                    invoice,
                );
            } else {
                read_data_payment_means_payment_identifier(r, item, invoice);
            }
        },
    );
    if BT_83.holder(BG_16.of(invoice)).and_then(BT_83.get).is_some() {
        r.term(XT_22, "paymentReferenceMessage", source.payment_reference_message)
            .unless(BT_83.holder(BG_16.of(invoice)).and_then(BT_83.get))
            .share(BG_16, invoice, |_| true);
    } else {
        r.term(BT_83, "paymentReferenceMessage", source.payment_reference_message)
            .share(BG_16, invoice, |_| true);
    }
}

fn read_data_payment_means_payment_identifier(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_83, "id", Some(source.id)).share(BG_16, invoice, |_| true);
    r.term(XT_21, "schemeId", source.scheme_id)
        .when_absent("OTHER")
        .share(BG_16, invoice, |_| true);
}

fn read_data_payment_means_payment_identifier_iso_iso_11649(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_83, "id", Some(source.id)).share(BG_16, invoice, |_| true);
    r.term(XT_21, "schemeId", source.scheme_id).share(BG_16, invoice, |_| true);
}

fn read_data_payment_means_payment_identifier_spy_finnish_reference(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_83, "id", Some(source.id)).share(BG_16, invoice, |_| true);
    r.term(XT_21, "schemeId", source.scheme_id).share(BG_16, invoice, |_| true);
}

fn read_payment(
    r: &mut Reader,
    source: FinancialAccount,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(XT_23, "financialInstitutionName", source.financial_institution_name)
        .store(payment);
    r.term(BT_86, "financialInstitutionId", source.financial_institution_id)
        .store(payment);
    r.term(
            XT_24,
            "financialInstitutionIdSchemeId",
            source.financial_institution_id_scheme_id,
        )
        .store(payment);
    if BT_86.of(payment).is_some() {
        r.term(
                XT_25,
                "financialInstitutionBranchId",
                source.financial_institution_branch_id,
            )
            .unless(BT_86.of(payment))
            .store(payment);
    } else {
        r.term(
                BT_86,
                "financialInstitutionBranchId",
                source.financial_institution_branch_id,
            )
            .store(payment);
    }
    r.term(
            XT_26,
            "financialInstitutionBranchSchemeId",
            source.financial_institution_branch_scheme_id,
        )
        .store(payment);
    r.list(
        "ids",
        source.ids,
        |r, index, item| {
            if index == 0 {
                read_payment_ids_first(r, item, payment);
            } else {
                r.repetition(
                    XT_29,
                    payment,
                    |r, _, further_account_id| read_payment_ids(
                        r,
                        item,
                        further_account_id,
                    ),
                );
            }
        },
    );
    r.object(
        "accounting",
        source.accounting,
        |r, item| read_payment_accounting(r, item, payment),
    );
}

fn read_payment_accounting(
    r: &mut Reader,
    source: Accounting,
    payment: &mut terms::PaymentInstructions,
) {
    r.object(
        "virtualBankBarcode",
        source.virtual_bank_barcode,
        |r, item| read_payment_accounting_virtual_bank_barcode(r, item, payment),
    );
    r.lose_others(&source.extra);
}

fn read_payment_accounting_virtual_bank_barcode(
    r: &mut Reader,
    source: VirtualBankBarcode,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(XT_27, "id", source.id).store(payment);
    r.term(XT_27_SCHEME, "schemeId", source.scheme_id).store(payment);
    r.lose_others(&source.extra);
}

fn read_payment_ids(
    r: &mut Reader,
    source: Identifier,
    further_account_id: &mut Option<crate::Identifier>,
) {
    r.term(XT_29_VALUE, "id", Some(source.id)).store(further_account_id);
    r.term(XT_29_SCHEME, "schemeId", source.scheme_id).store(further_account_id);
}

fn read_payment_ids_first(
    r: &mut Reader,
    source: Identifier,
    payment: &mut terms::PaymentInstructions,
) {
    r.term(BT_84, "id", Some(source.id)).store(payment);
    r.term(XT_20, "schemeId", source.scheme_id)
        .unless_implied(Implied::checked_account_scheme(BT_84.of(payment)))
        .store(payment);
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
