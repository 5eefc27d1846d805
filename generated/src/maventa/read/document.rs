// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `maventa` documents to terms, as `mappings/maventa.toml` says. This file has the document.

use termwise_runtime::mapping;
use termwise_runtime::mapping::{ITEM, Reader, has_sign, matches};

use crate::terms;
use crate::terms::ids::*;
use super::lines::read_line;
use super::parties::{
    read_buyer, read_delivery, read_endpoints_receiver_id, read_endpoints_sender_id,
    read_payee, read_seller, read_tax_representative,
};
use super::payment::read_payment;
use super::super::codes;
use super::super::types::{
    Attachment, Content, CreatedBy, Currency, Endpoint, Endpoints, Installment,
    InvoiceDocument, InvoicedObject, Note, Payment, PaymentTerms, Period,
    PrecedingDocumentReference, Property, Reference, System, TaxCurrency, Text,
};
use super::totals::{read_allowance, read_charge, read_document_tax, read_totals};

pub(crate) fn complete_invoice(r: &mut Reader, invoice: &mut terms::Invoice) {
    if has_sign(BT_112.of(invoice), mapping::Sign::Negative)
        && matches(
            BT_3.of(invoice),
            &[
                "381",
                "81",
                "83",
                "261",
                "262",
                "296",
                "308",
                "396",
                "420",
                "458",
                "502",
                "503",
                "532",
            ],
        ) && !has_sign(BT_115.of(invoice), mapping::Sign::Negative)
    {
        r.doubt(
            BT_112,
            invoice,
            "Maventa does not state the sign of a credit note's amounts, and a negative one may be a debit",
            Some(crate::Impact::Material),
        );
    }
    if has_sign(BT_115.of(invoice), mapping::Sign::Negative)
        && matches(
            BT_3.of(invoice),
            &[
                "381",
                "81",
                "83",
                "261",
                "262",
                "296",
                "308",
                "396",
                "420",
                "458",
                "502",
                "503",
                "532",
            ],
        )
    {
        r.doubt(
            BT_115,
            invoice,
            "Maventa does not state the sign of a credit note's amounts, and a negative one may be a debit",
            Some(crate::Impact::Material),
        );
    }
}

fn read_at_document(r: &mut Reader, source: Content, invoice: &mut terms::Invoice) {
    r.term(BT_1, "id", Some(source.id)).store(invoice);
    r.term(BT_2, "issueDate", Some(source.issue_date)).date().store(invoice);
    r.term(BT_7, "taxPointDate", source.tax_point_date).date().store(invoice);
    r.term(BT_8, "taxPointDateCode", source.tax_point_date_code).store(invoice);
    r.term(BT_9, "dueDate", Some(source.due_date)).date().store(invoice);
    r.object(
        "currency",
        Some(source.currency),
        |r, item| read_document_currency(r, item, invoice),
    );
    r.object(
        "invoicePeriod",
        source.invoice_period,
        |r, item| read_period(r, item, invoice),
    );
    r.first(
        BT_10,
        "buyerReference",
        source.buyer_reference,
        |r, item| read_document_buyer_reference(r, item, invoice),
    );
    r.first(
        BT_19,
        "buyerAccountingReference",
        source.buyer_accounting_reference,
        |r, item| read_document_buyer_accounting_reference(r, item, invoice),
    );
    r.list(
        "precedingDocumentReference",
        source.preceding_document_reference,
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
    r.first(
        BT_14,
        "salesOrderReference",
        source.sales_order_reference,
        |r, item| read_document_sales_order_reference(r, item, invoice),
    );
    r.first(
        BT_13,
        "purchaseOrderReference",
        source.purchase_order_reference,
        |r, item| read_document_purchase_order_reference(r, item, invoice),
    );
    r.first(
        BT_11,
        "projectReference",
        source.project_reference,
        |r, item| read_document_project_reference(r, item, invoice),
    );
    r.first(
        BT_16,
        "despatchDocumentReference",
        source.despatch_document_reference,
        |r, item| read_document_despatch_document_reference(r, item, invoice),
    );
    r.first(
        BT_17,
        "originatorDocumentReference",
        source.originator_document_reference,
        |r, item| read_document_originator_document_reference(r, item, invoice),
    );
    r.first(
        BT_15,
        "receiptDocumentReference",
        source.receipt_document_reference,
        |r, item| read_document_receipt_document_reference(r, item, invoice),
    );
    r.first(
        BT_12,
        "contractDocumentReference",
        source.contract_document_reference,
        |r, item| read_document_contract_document_reference(r, item, invoice),
    );
    r.first(
        BT_18,
        "invoicedObject",
        source.invoiced_object,
        |r, item| read_document_invoiced_object(r, item, invoice),
    );
    r.list(
        "additionalProperties",
        source.additional_properties,
        |r, _, item| {
            r
                .occurrence(
                    XG_1,
                    invoice,
                    |r, _, custom_field| read_custom_field(r, item, custom_field),
                )
        },
    );
    r.list(
        "note",
        source.note,
        |r, _, item| r.occurrence(BG_1, invoice, |r, _, note| read_note(r, item, note)),
    );
    r.object(
        "sellerTaxRepresentative",
        source.seller_tax_representative,
        |r, item| read_tax_representative(r, item, invoice),
    );
    r.object("buyer", Some(source.buyer), |r, item| read_buyer(r, item, invoice));
    r.object("delivery", source.delivery, |r, item| read_delivery(r, item, invoice));
    r.object(
        "payment",
        Some(source.payment),
        |r, item| read_document_payment(r, item, invoice),
    );
    r.object("seller", Some(source.seller), |r, item| read_seller(r, item, invoice));
    r.object("payee", source.payee, |r, item| read_payee(r, item, invoice));
    r.list(
        "allowanceCharge",
        source.allowance_charge,
        |r, _, item| {
            if matches(Some(&item.type_), &["allowance"]) {
                r.occurrence(
                    BG_20,
                    invoice,
                    |r, _, allowance| read_allowance(r, item, allowance),
                );
            } else if matches(Some(&item.type_), &["charge"]) {
                r.occurrence(
                    BG_21,
                    invoice,
                    |r, _, charge| read_charge(r, item, charge),
                );
            } else {
                r.refuse(
                    ITEM,
                    Some(item),
                    &[],
                    "this must not be dropped, but it is read only if its type is allowance or charge",
                );
            }
        },
    );
    r.object("tax", Some(source.tax), |r, item| read_document_tax(r, item, invoice));
    r.object(
        "monetaryTotal",
        Some(source.monetary_total),
        |r, item| read_totals(r, item, invoice),
    );
    r.list(
        "lines",
        Some(source.lines),
        |r, _, item| r.occurrence(BG_25, invoice, |r, _, line| read_line(r, item, line)),
    );
}

fn read_created_by(r: &mut Reader, source: CreatedBy) {
    r.object("system", Some(source.system), read_created_by_system);
}

fn read_created_by_system(r: &mut Reader, source: System) {
    r.envelope("name", Some(source.name));
    r.envelope("version", Some(source.version));
    r.envelope("timestamp", Some(source.timestamp));
    r.lose_all(
        "metadata",
        source.metadata,
        "it describes the sending system, not the invoice",
    );
}

fn read_custom_field(
    r: &mut Reader,
    source: Property,
    custom_field: &mut terms::DocumentCustomField,
) {
    r.term(XT_10, "name", Some(source.name)).store(custom_field);
    r.term(XT_11, "value", Some(source.value)).store(custom_field);
}

fn read_document_at_attachments(
    r: &mut Reader,
    source: Attachment,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.lose(
        "primaryImage",
        source.primary_image,
        "EN 16931 does not mark an attachment as the invoice's image",
    );
    r.term(BT_122, "id", Some(source.id)).store(document);
    r.first(
        BT_123,
        "description",
        Some(source.description),
        |r, item| read_document_description(r, item, document),
    );
    r.term(BT_125, "content", source.content).store(document);
    r.term(BT_125_FILENAME, "filename", source.filename).store(document);
    r.term(BT_125_MIME_CODE, "mimeType", source.mime_type).store(document);
    r.term(BT_124, "externalReference", source.external_reference).store(document);
}

fn read_document_buyer_accounting_reference(
    r: &mut Reader,
    source: Text,
    invoice: &mut terms::Invoice,
) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.term(BT_19, "text", Some(source.text)).store(invoice);
}

fn read_document_buyer_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_10, "id", Some(source.id)).store(invoice);
}

fn read_document_contract_document_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_12, "id", Some(source.id)).store(invoice);
}

fn read_document_currency(
    r: &mut Reader,
    source: Currency,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_5, "code", Some(source.code)).store(invoice);
    r.object(
        "taxCurrency",
        source.tax_currency,
        |r, item| read_document_currency_tax_currency(r, item, invoice),
    );
}

fn read_document_currency_tax_currency(
    r: &mut Reader,
    source: TaxCurrency,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_6, "code", Some(source.code)).store(invoice);
}

fn read_document_description(
    r: &mut Reader,
    source: Text,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.term(BT_123, "text", Some(source.text)).store(document);
}

fn read_document_despatch_document_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_16, "id", Some(source.id)).store(invoice);
}

fn read_document_invoiced_object(
    r: &mut Reader,
    source: InvoicedObject,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_18, "value", Some(source.value)).store(invoice);
    r.term(BT_18_SCHEME, "schemeID", source.scheme_id).store(invoice);
}

fn read_document_originator_document_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_17, "id", Some(source.id)).store(invoice);
}

fn read_document_payment(r: &mut Reader, source: Payment, invoice: &mut terms::Invoice) {
    r.list(
        "terms",
        source.terms,
        |r, _, item| {
            r
                .occurrence(
                    XG_3,
                    invoice,
                    |r, invoice, instalment| read_instalment(
                        r,
                        item,
                        invoice,
                        instalment,
                    ),
                )
        },
    );
    XG_3.drop_if_all_empty(invoice);
    r.list(
        "instructions",
        Some(source.instructions),
        |r, _, item| {
            r.occurrence(BG_16, invoice, |r, _, payment| read_payment(r, item, payment))
        },
    );
}

fn read_document_project_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_11, "id", Some(source.id)).store(invoice);
}

fn read_document_purchase_order_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_13, "id", Some(source.id)).store(invoice);
}

fn read_document_receipt_document_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_15, "id", Some(source.id)).store(invoice);
}

fn read_document_sales_order_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_14, "id", Some(source.id)).store(invoice);
}

fn read_endpoints(r: &mut Reader, source: Endpoints, invoice: &mut terms::Invoice) {
    r.object(
        "sender",
        Some(source.sender),
        |r, item| read_endpoints_sender(r, item, invoice),
    );
    r.object(
        "receiver",
        Some(source.receiver),
        |r, item| read_endpoints_receiver(r, item, invoice),
    );
}

fn read_endpoints_receiver(
    r: &mut Reader,
    source: Endpoint,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "id",
        Some(source.id),
        |r, item| read_endpoints_receiver_id(r, item, invoice),
    );
    r.term(XT_2, "network", source.network).store(invoice);
    r.list(
        "email",
        source.email,
        |r, _, item| {
            r
                .repetition(
                    XT_8,
                    invoice,
                    |r, _, recipient_email| {
                        r.term(XT_8_VALUE, ITEM, Some(item)).store(recipient_email)
                    },
                )
        },
    );
}

fn read_endpoints_sender(
    r: &mut Reader,
    source: Endpoint,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "id",
        Some(source.id),
        |r, item| read_endpoints_sender_id(r, item, invoice),
    );
    r.term(XT_1, "network", source.network).store(invoice);
    r.list(
        "email",
        source.email,
        |r, _, item| {
            r
                .repetition(
                    XT_7,
                    invoice,
                    |r, _, sender_email| {
                        r.term(XT_7_VALUE, ITEM, Some(item)).store(sender_email)
                    },
                )
        },
    );
}

fn read_instalment(
    r: &mut Reader,
    source: PaymentTerms,
    invoice: &mut terms::Invoice,
    instalment: &mut terms::PaymentInstalment,
) {
    r.term(XT_33, "id", source.id).store(instalment);
    r.term(XT_34, "paymentMeansID", source.payment_means_id).store(instalment);
    r.list(
        "note",
        Some(source.note),
        |r, index, item| {
            if index == 0 {
                read_instalment_note(r, item, invoice, instalment);
            } else {
                r.lose_all(ITEM, Some(item), "EN 16931 has room for only one");
            }
        },
    );
    r.term(XT_30, "amount", source.amount).store(instalment);
    r.object(
        "installment",
        source.installment,
        |r, item| read_instalment_installment(r, item, instalment),
    );
}

fn read_instalment_installment(
    r: &mut Reader,
    source: Installment,
    instalment: &mut terms::PaymentInstalment,
) {
    r.term(XT_31, "dueDate", Some(source.due_date)).date().store(instalment);
}

fn read_instalment_note(
    r: &mut Reader,
    source: Text,
    invoice: &mut terms::Invoice,
    instalment: &mut terms::PaymentInstalment,
) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    if BT_20.of(invoice).is_some() {
        r.term(XT_32, "text", Some(source.text))
            .unless(BT_20.of(invoice))
            .store(instalment);
    } else {
        r.term(BT_20, "text", Some(source.text)).store(invoice);
    }
}

pub(crate) fn read_invoice(
    r: &mut Reader,
    source: InvoiceDocument,
    invoice: &mut terms::Invoice,
) {
    r.field("formatName", Some(source.format_name)).expect(&["MaventaJSON"]);
    r.field("formatVersion", Some(source.format_version)).expect(&["1.0.0"]);
    r.term(BT_3, "documentType", Some(source.document_type))
        .codes(&codes::MAVENTA_DOCUMENT_TYPE)
        .store(invoice);
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.object("createdBy", Some(source.created_by), read_created_by);
    r.object("endpoints", source.endpoints, |r, item| read_endpoints(r, item, invoice));
    r.list(
        "attachments",
        source.attachments,
        |r, _, item| {
            r
                .occurrence(
                    BG_24,
                    invoice,
                    |r, _, document| read_document_at_attachments(r, item, document),
                )
        },
    );
    r.object(
        "document",
        Some(source.document),
        |r, item| read_at_document(r, item, invoice),
    );
}

fn read_note(r: &mut Reader, source: Note, note: &mut terms::InvoiceNote) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.term(BT_22, "text", Some(source.text)).store(note);
    r.term(BT_21, "subjectCode", source.subject_code).store(note);
}

fn read_period(r: &mut Reader, source: Period, invoice: &mut terms::Invoice) {
    r.group(BG_14, invoice, true);
    r.term(BT_73, "startDate", Some(source.start_date)).date().store(invoice);
    r.term(BT_74, "endDate", Some(source.end_date)).date().store(invoice);
}

fn read_preceding_invoice(
    r: &mut Reader,
    source: PrecedingDocumentReference,
    preceding_invoice: &mut terms::PrecedingInvoiceReference,
) {
    r.term(BT_25, "id", Some(source.id)).store(preceding_invoice);
    r.term(BT_26, "issueDate", Some(source.issue_date)).date().store(preceding_invoice);
}
