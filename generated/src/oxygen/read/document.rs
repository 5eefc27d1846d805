// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `oxygen` documents to terms, as `mappings/oxygen.toml` says. This file has the document.

use std::mem;
use termwise_runtime::mapping::{Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::lines::read_line;
use super::parties::{
    read_buyer, read_delivery, read_payee, read_seller, read_tax_representative,
};
use super::payment::read_payment;
use super::super::types::{
    AdditionalDocument, Attachment, BillingReference, InvoiceDocument, InvoicePeriod,
    OrderReference,
};
use super::totals::{read_allowance, read_charge, read_totals};

fn read_additional_documents_130(
    r: &mut Reader,
    source: AdditionalDocument,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_18, "id", Some(source.id)).store(invoice);
    r.term(BT_18_SCHEME, "scheme_id", source.scheme_id).store(invoice);
    r.field("document_type_code", source.document_type_code).expect(&["130"]);
    r.lose(
        "document_description",
        source.document_description,
        "the table maps this field only for other kinds of item",
    );
    r.lose_all(
        "attachment",
        source.attachment,
        "the table maps this field only for other kinds of item",
    );
}

fn read_document(
    r: &mut Reader,
    source: AdditionalDocument,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.term(BT_122, "id", Some(source.id)).store(document);
    r.lose(
        "scheme_id",
        source.scheme_id,
        "the table maps this field only for other kinds of item",
    );
    r.term(XT_18, "document_type_code", source.document_type_code).store(document);
    r.term(BT_123, "document_description", source.document_description).store(document);
    r.object(
        "attachment",
        source.attachment,
        |r, item| read_document_attachment(r, item, document),
    );
}

fn read_document_attachment(
    r: &mut Reader,
    source: Attachment,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.term(BT_124, "uri", source.uri).store(document);
    r.term(BT_125, "embed", source.embed).store(document);
    r.term(BT_125_MIME_CODE, "embed_mime_code", source.embed_mime_code).store(document);
    r.term(BT_125_FILENAME, "embed_filename", source.embed_filename).store(document);
}

pub(crate) fn read_invoice(
    r: &mut Reader,
    source: InvoiceDocument,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_1, "id", source.id).store(invoice);
    r.term(BT_1, "invoice_number", source.invoice_number).store(invoice);
    r.term(BT_2, "issue_date", Some(source.issue_date)).date().store(invoice);
    r.term(BT_3, "invoice_type_code", Some(source.invoice_type_code))
        .integer()
        .store(invoice);
    r.term(BT_5, "currency_code", Some(source.currency_code)).store(invoice);
    r.term(BT_6, "tax_currency_code", source.tax_currency_code).store(invoice);
    r.term(BT_7, "tax_point_date", source.tax_point_date).date().store(invoice);
    r.term(BT_9, "due_date", source.due_date).date().store(invoice);
    r.term(BT_10, "buyer_reference", source.buyer_reference).store(invoice);
    r.term(BT_11, "project_reference", source.project_reference).store(invoice);
    r.term(BT_12, "contract_document_reference", source.contract_document_reference)
        .store(invoice);
    r.term(BT_15, "receipt_document_reference", source.receipt_document_reference)
        .store(invoice);
    r.term(BT_16, "despatch_document_reference", source.despatch_document_reference)
        .store(invoice);
    r.term(BT_17, "originator_document_reference", source.originator_document_reference)
        .store(invoice);
    r.term(BT_19, "accounting_cost", source.accounting_cost).store(invoice);
    r.term(BT_20, "payment_terms", source.payment_terms).store(invoice);
    r.term(BT_22, "note", source.note).share(BG_1, invoice, |_| true);
    r.object(
        "order_reference",
        source.order_reference,
        |r, item| read_order_reference(r, item, invoice),
    );
    r.list(
        "billing_reference",
        source.billing_reference,
        |r, _, item| {
            r
                .occurrence(
                    BG_3,
                    invoice,
                    |r, _, preceding_invoice| read_preceding_invoice(
                        r,
                        item,
                        preceding_invoice,
                    ),
                )
        },
    );
    r.object("buyer", Some(source.buyer), |r, item| read_buyer(r, item, invoice));
    r.object(
        "tax_representative",
        source.tax_representative,
        |r, item| read_tax_representative(r, item, invoice),
    );
    r.object("delivery", source.delivery, |r, item| read_delivery(r, item, invoice));
    r.object(
        "invoice_period",
        source.invoice_period,
        |r, item| read_period(r, item, invoice),
    );
    r.list(
        "payment_means",
        source.payment_means,
        |r, _, item| {
            r.occurrence(BG_16, invoice, |r, _, payment| read_payment(r, item, payment))
        },
    );
    r.object("seller", Some(source.seller), |r, item| read_seller(r, item, invoice));
    r.object("payee", source.payee, |r, item| read_payee(r, item, invoice));
    r.list(
        "allowances",
        source.allowances,
        |r, _, item| {
            r
                .occurrence(
                    BG_20,
                    invoice,
                    |r, _, allowance| read_allowance(r, item, allowance),
                )
        },
    );
    r.list(
        "charges",
        source.charges,
        |r, _, item| {
            r.occurrence(BG_21, invoice, |r, _, charge| read_charge(r, item, charge))
        },
    );
    let mut has_additional_documents_130 = false;
    r.list(
        "additional_documents",
        source.additional_documents,
        |r, _, item| {
            if matches(item.document_type_code.as_ref(), &["130"]) {
                if !mem::replace(&mut has_additional_documents_130, true) {
                    read_additional_documents_130(r, item, invoice);
                } else {
                    r.lose_surplus(BT_18, item);
                }
            } else {
                r.occurrence(
                    BG_24,
                    invoice,
                    |r, _, document| read_document(r, item, document),
                );
            }
        },
    );
    r.list(
        "lines",
        Some(source.lines),
        |r, _, item| r.occurrence(BG_25, invoice, |r, _, line| read_line(r, item, line)),
    );
    r.object("totals", Some(source.totals), |r, item| read_totals(r, item, invoice));
}

fn read_order_reference(
    r: &mut Reader,
    source: OrderReference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_13, "id", source.id).store(invoice);
    r.term(BT_14, "sales_order_id", source.sales_order_id).store(invoice);
}

fn read_period(r: &mut Reader, source: InvoicePeriod, invoice: &mut terms::Invoice) {
    r.group(BG_14, invoice, source == InvoicePeriod::new());
    r.term(BT_73, "start_date", source.start_date).date().store(invoice);
    r.term(BT_74, "end_date", source.end_date).date().store(invoice);
    r.term(BT_8, "description_code", source.description_code).store(invoice);
}

fn read_preceding_invoice(
    r: &mut Reader,
    source: BillingReference,
    preceding_invoice: &mut terms::PrecedingInvoiceReference,
) {
    r.term(BT_25, "id", Some(source.id)).store(preceding_invoice);
    r.term(BT_26, "issue_date", source.issue_date).date().store(preceding_invoice);
}
