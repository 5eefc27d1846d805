// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `oxygen` documents, as `mappings/oxygen.toml` says. This file has the document.

use termwise_runtime::mapping::{Writer, matches};

use crate::terms;
use crate::terms::ids::*;
use super::lines::write_line;
use super::parties::{
    write_buyer, write_delivery, write_payee, write_seller, write_tax_representative,
};
use super::payment::write_payment;
use super::super::types::{
    AdditionalDocument, Attachment, BillingReference, InvoiceDocument, InvoicePeriod,
    OrderReference,
};
use super::totals::{write_allowance, write_charge, write_totals};

fn write_additional_documents_130(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AdditionalDocument> {
    let id = w.term(BT_18, invoice).required();
    let scheme_id = w.term(BT_18_SCHEME, invoice).optional();
    let document_type_code = w.constant("130");
    Some(AdditionalDocument {
        id: id?,
        scheme_id,
        document_type_code: Some(document_type_code?),
        document_description: None,
        attachment: None,
    })
}

fn write_document(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<AdditionalDocument> {
    let id = w.term(BT_122, document).required();
    let document_type_code = w.term(XT_18, document).optional();
    let document_description = w.term(BT_123, document).optional();
    let attachment = w.optional(|w| write_document_attachment(w, document));
    Some(AdditionalDocument {
        id: id?,
        scheme_id: None,
        document_type_code,
        document_description,
        attachment,
    })
}

fn write_document_attachment(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<Attachment> {
    Some(Attachment {
        uri: w.term(BT_124, document).optional(),
        embed: w.term(BT_125, document).optional(),
        embed_mime_code: w.term(BT_125_MIME_CODE, document).optional(),
        embed_filename: w.term(BT_125_FILENAME, document).optional(),
    })
}

pub(crate) fn write_invoice(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<InvoiceDocument> {
    let id_field = w.term(BT_1, invoice).required();
    let issue_date = w.term(BT_2, invoice).date().required();
    let invoice_type_code = w.term(BT_3, invoice).integer().required();
    let currency_code = w.term(BT_5, invoice).required();
    let tax_currency_code = w
        .term(BT_6, invoice)
        .only_if(
            BT_111.of(invoice).is_none(),
            "the target takes this only when BT-111 is absent",
        )
        .optional();
    let tax_point_date = w.term(BT_7, invoice).date().optional();
    let due_date = w.term(BT_9, invoice).date().optional();
    let buyer_reference = w.term(BT_10, invoice).optional();
    let project_reference = w
        .term(BT_11, invoice)
        .only_if(
            !matches(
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
            ),
            "the target takes this only when BT-3 is not 381, 81, 83, 261, 262, 296, 308, 396, 420, 458, 502, 503 or 532",
        )
        .optional();
    let contract_document_reference = w.term(BT_12, invoice).optional();
    let receipt_document_reference = w.term(BT_15, invoice).optional();
    let despatch_document_reference = w.term(BT_16, invoice).optional();
    let originator_document_reference = w.term(BT_17, invoice).optional();
    let accounting_cost = w.term(BT_19, invoice).optional();
    let payment_terms = w.term(BT_20, invoice).optional();
    let note_field = w.shared(BT_22, BG_1, invoice).optional();
    let order_reference = w.optional(|w| write_order_reference(w, invoice));
    let billing_reference = w
        .list()
        .each(BG_3, invoice, write_preceding_invoice)
        .optional();
    let buyer = write_buyer(w, invoice);
    let tax_representative = w.optional(|w| write_tax_representative(w, invoice));
    let delivery = w.optional(|w| write_delivery(w, invoice));
    let invoice_period = w.optional(|w| write_period(w, invoice));
    let payment_means = w.list().each(BG_16, invoice, write_payment).optional();
    let seller = write_seller(w, invoice);
    let payee = w.optional(|w| write_payee(w, invoice));
    let allowances = w.list().every(BG_20, invoice, write_allowance).optional();
    let charges = w.list().every(BG_21, invoice, write_charge).optional();
    let additional_documents = w
        .list()
        .one(|w| write_additional_documents_130(w, invoice))
        .each(BG_24, invoice, write_document)
        .optional();
    let lines = w
        .items(1, usize::MAX)
        .every(BG_25, invoice, write_line)
        .required(Some(BG_25.id));
    let totals = write_totals(w, invoice);
    Some(InvoiceDocument {
        id: Some(id_field?),
        invoice_number: None,
        issue_date: issue_date?,
        invoice_type_code: invoice_type_code?,
        currency_code: currency_code?,
        tax_currency_code,
        tax_point_date,
        due_date,
        buyer_reference,
        project_reference,
        contract_document_reference,
        receipt_document_reference,
        despatch_document_reference,
        originator_document_reference,
        accounting_cost,
        payment_terms,
        note: note_field,
        order_reference,
        billing_reference,
        buyer: buyer?,
        tax_representative,
        delivery,
        invoice_period,
        payment_means,
        seller: seller?,
        payee,
        allowances,
        charges,
        additional_documents,
        lines: lines?,
        totals: totals?,
    })
}

fn write_order_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<OrderReference> {
    Some(OrderReference {
        id: w.term(BT_13, invoice).optional(),
        sales_order_id: w.term(BT_14, invoice).optional(),
    })
}

fn write_period(w: &mut Writer, invoice: &terms::Invoice) -> Option<InvoicePeriod> {
    Some(InvoicePeriod {
        start_date: w.term(BT_73, invoice).date().optional(),
        end_date: w.term(BT_74, invoice).date().optional(),
        description_code: w.term(BT_8, invoice).optional(),
    })
}

fn write_preceding_invoice(
    w: &mut Writer,
    preceding_invoice: &terms::PrecedingInvoiceReference,
) -> Option<BillingReference> {
    let id = w.term(BT_25, preceding_invoice).required();
    let issue_date = w.term(BT_26, preceding_invoice).date().optional();
    Some(BillingReference {
        id: id?,
        issue_date,
    })
}
