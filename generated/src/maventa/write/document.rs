// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `maventa` documents, as `mappings/maventa.toml` says. This file has the document.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::lines::write_line;
use super::parties::{
    write_buyer, write_delivery, write_endpoints_receiver_id, write_endpoints_sender_id,
    write_payee, write_seller, write_tax_representative,
};
use super::payment::write_payment;
use super::super::codes;
use super::super::types::{
    Attachment, Content, CreatedBy, Currency, Endpoint, Endpoints, Installment,
    InvoiceDocument, InvoicedObject, Note, Payment, PaymentTerms, Period,
    PrecedingDocumentReference, Property, Reference, System, TaxCurrency, Text,
};
use super::totals::{write_allowance, write_charge, write_document_tax, write_totals};

fn write_at_document(w: &mut Writer, invoice: &terms::Invoice) -> Option<Content> {
    let id_field = w.term(BT_1, invoice).required();
    let issue_date = w.term(BT_2, invoice).date().required();
    let tax_point_date = w.term(BT_7, invoice).date().optional();
    let tax_point_date_code = w.term(BT_8, invoice).optional();
    let due_date = w.term(BT_9, invoice).date().required();
    let currency = write_document_currency(w, invoice);
    let invoice_period = w.optional(|w| write_period(w, invoice));
    let buyer_reference = w.list_of_one(|w| write_document_buyer_reference(w, invoice));
    let buyer_accounting_reference = w
        .list_of_one(|w| write_document_buyer_accounting_reference(w, invoice));
    let preceding_document_reference = w
        .list()
        .each(BG_3, invoice, write_preceding_invoice)
        .optional();
    let sales_order_reference = w
        .list_of_one(|w| write_document_sales_order_reference(w, invoice));
    let purchase_order_reference = w
        .list_of_one(|w| write_document_purchase_order_reference(w, invoice));
    let project_reference = w
        .list_of_one(|w| write_document_project_reference(w, invoice));
    let despatch_document_reference = w
        .list_of_one(|w| write_document_despatch_document_reference(w, invoice));
    let originator_document_reference = w
        .list_of_one(|w| write_document_originator_document_reference(w, invoice));
    let receipt_document_reference = w
        .list_of_one(|w| write_document_receipt_document_reference(w, invoice));
    let contract_document_reference = w
        .list_of_one(|w| write_document_contract_document_reference(w, invoice));
    let invoiced_object = w.list_of_one(|w| write_document_invoiced_object(w, invoice));
    let additional_properties = w
        .list()
        .each(XG_1, invoice, write_custom_field)
        .optional();
    let note_field = w.list().each(BG_1, invoice, write_note).optional();
    let seller_tax_representative = w.optional(|w| write_tax_representative(w, invoice));
    let buyer = write_buyer(w, invoice);
    let delivery = w.optional(|w| write_delivery(w, invoice));
    let payment_field = write_document_payment(w, invoice);
    let seller = write_seller(w, invoice);
    let payee = w.optional(|w| write_payee(w, invoice));
    let allowance_charge = w
        .list()
        .every(BG_20, invoice, write_allowance)
        .every(BG_21, invoice, write_charge)
        .optional();
    let tax = write_document_tax(w, invoice);
    let monetary_total = write_totals(w, invoice);
    let lines = w
        .items(1, usize::MAX)
        .every(BG_25, invoice, write_line)
        .required(Some(BG_25.id));
    Some(Content {
        id: id_field?,
        issue_date: issue_date?,
        tax_point_date,
        tax_point_date_code,
        due_date: due_date?,
        currency: currency?,
        invoice_period,
        buyer_reference,
        buyer_accounting_reference,
        preceding_document_reference,
        sales_order_reference,
        purchase_order_reference,
        project_reference,
        despatch_document_reference,
        originator_document_reference,
        receipt_document_reference,
        contract_document_reference,
        invoiced_object,
        additional_properties,
        note: note_field,
        seller_tax_representative,
        buyer: buyer?,
        delivery,
        payment: payment_field?,
        seller: seller?,
        payee,
        allowance_charge,
        tax: tax?,
        monetary_total: monetary_total?,
        lines: lines?,
    })
}

fn write_created_by(
    w: &mut Writer,
    envelope: &super::super::invoice::Envelope,
) -> Option<CreatedBy> {
    Some(CreatedBy {
        system: write_created_by_system(w, envelope)?,
    })
}

fn write_created_by_system(
    w: &mut Writer,
    envelope: &super::super::invoice::Envelope,
) -> Option<System> {
    let name = w
        .envelope(
            Some(&envelope.created_by_system_name),
            "the envelope's createdBy.system.name",
        );
    let version = w
        .envelope(
            Some(&envelope.created_by_system_version),
            "the envelope's createdBy.system.version",
        );
    let timestamp = w
        .envelope(
            Some(&envelope.created_by_system_timestamp),
            "the envelope's createdBy.system.timestamp",
        );
    Some(System {
        name: name?,
        version: version?,
        timestamp: timestamp?,
        metadata: None,
    })
}

fn write_custom_field(
    w: &mut Writer,
    custom_field: &terms::DocumentCustomField,
) -> Option<Property> {
    let name = w.term(XT_10, custom_field).required();
    let value = w.term(XT_11, custom_field).required();
    Some(Property {
        name: name?,
        value: value?,
    })
}

fn write_document_at_attachments(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<Attachment> {
    let id = w.term(BT_122, document).required();
    let description = w
        .items(1, 1)
        .one(|w| write_document_description(w, document))
        .required(Some(BT_123.id));
    let content = w.term(BT_125, document).optional();
    let filename = w.term(BT_125_FILENAME, document).optional();
    let mime_type = w.term(BT_125_MIME_CODE, document).optional();
    let external_reference = w.term(BT_124, document).optional();
    Some(Attachment {
        primary_image: None,
        id: id?,
        description: description?,
        content,
        filename,
        mime_type,
        external_reference,
    })
}

fn write_document_buyer_accounting_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Text> {
    let text = w.term(BT_19, invoice).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_document_buyer_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: w.term(BT_10, invoice).required()?,
    })
}

fn write_document_contract_document_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: w.term(BT_12, invoice).required()?,
    })
}

fn write_document_currency(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Currency> {
    let code = w.term(BT_5, invoice).required();
    let tax_currency = w.optional(|w| write_document_currency_tax_currency(w, invoice));
    Some(Currency {
        code: code?,
        tax_currency,
    })
}

fn write_document_currency_tax_currency(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxCurrency> {
    Some(TaxCurrency {
        code: w.term(BT_6, invoice).required()?,
    })
}

fn write_document_description(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<Text> {
    let text = w.term(BT_123, document).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_document_despatch_document_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: w.term(BT_16, invoice).required()?,
    })
}

fn write_document_invoiced_object(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<InvoicedObject> {
    let value = w.term(BT_18, invoice).required();
    let scheme_id = w.term(BT_18_SCHEME, invoice).optional();
    Some(InvoicedObject {
        value: value?,
        scheme_id,
    })
}

fn write_document_originator_document_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: w.term(BT_17, invoice).required()?,
    })
}

fn write_document_payment(w: &mut Writer, invoice: &terms::Invoice) -> Option<Payment> {
    let terms = w
        .list()
        .each_or_one(
            XG_3,
            invoice,
            |w, instalment| write_instalment(w, invoice, instalment),
        )
        .optional();
    let instructions = w
        .items(1, usize::MAX)
        .each(BG_16, invoice, write_payment)
        .required(Some(BG_16.id));
    Some(Payment {
        terms,
        instructions: instructions?,
    })
}

fn write_document_project_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: w.term(BT_11, invoice).required()?,
    })
}

fn write_document_purchase_order_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: w.term(BT_13, invoice).required()?,
    })
}

fn write_document_receipt_document_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: w.term(BT_15, invoice).required()?,
    })
}

fn write_document_sales_order_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: w.term(BT_14, invoice).required()?,
    })
}

fn write_endpoints(w: &mut Writer, invoice: &terms::Invoice) -> Option<Endpoints> {
    let sender = write_endpoints_sender(w, invoice);
    let receiver = write_endpoints_receiver(w, invoice);
    Some(Endpoints {
        sender: sender?,
        receiver: receiver?,
    })
}

fn write_endpoints_receiver(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Endpoint> {
    let id = write_endpoints_receiver_id(w, invoice);
    let network = w.term(XT_2, invoice).optional();
    let email = w
        .list()
        .repeat(
            XT_8,
            invoice,
            |w, recipient_email| w.term(XT_8_VALUE, recipient_email).required(),
        )
        .optional();
    Some(Endpoint {
        id: id?,
        network,
        email,
    })
}

fn write_endpoints_sender(w: &mut Writer, invoice: &terms::Invoice) -> Option<Endpoint> {
    let id = write_endpoints_sender_id(w, invoice);
    let network = w.term(XT_1, invoice).optional();
    let email = w
        .list()
        .repeat(
            XT_7,
            invoice,
            |w, sender_email| w.term(XT_7_VALUE, sender_email).required(),
        )
        .optional();
    Some(Endpoint {
        id: id?,
        network,
        email,
    })
}

fn write_instalment(
    w: &mut Writer,
    invoice: &terms::Invoice,
    instalment: &terms::PaymentInstalment,
) -> Option<PaymentTerms> {
    let id = w.term(XT_33, instalment).optional();
    let payment_means_id = w.term(XT_34, instalment).optional();
    let note = w
        .items(1, 1)
        .one(|w| write_instalment_note(w, invoice, instalment))
        .required(Some(BT_20.id));
    let amount = w.term(XT_30, instalment).optional();
    let installment = w.optional(|w| write_instalment_installment(w, instalment));
    Some(PaymentTerms {
        id,
        payment_means_id,
        note: note?,
        amount,
        installment,
    })
}

fn write_instalment_installment(
    w: &mut Writer,
    instalment: &terms::PaymentInstalment,
) -> Option<Installment> {
    Some(Installment {
        due_date: w.term(XT_31, instalment).date().required()?,
    })
}

fn write_instalment_note(
    w: &mut Writer,
    invoice: &terms::Invoice,
    instalment: &terms::PaymentInstalment,
) -> Option<Text> {
    let text = if XT_32.of(instalment).is_some() {
        w.term(XT_32, instalment).required()
    } else {
        w.term(BT_20, invoice).required()
    };
    Some(Text {
        language: None,
        text: text?,
    })
}

pub(crate) fn write_invoice(
    w: &mut Writer,
    invoice: &terms::Invoice,
    envelope: &super::super::invoice::Envelope,
) -> Option<InvoiceDocument> {
    let format_name = w.constant("MaventaJSON");
    let format_version = w.constant("1.0.0");
    let document_type = w
        .term(BT_3, invoice)
        .codes(&codes::MAVENTA_DOCUMENT_TYPE)
        .required();
    let created_by = write_created_by(w, envelope);
    let endpoints = w.optional(|w| write_endpoints(w, invoice));
    let attachments = w
        .list()
        .each(BG_24, invoice, write_document_at_attachments)
        .optional();
    let document_field = write_at_document(w, invoice);
    Some(InvoiceDocument {
        format_name: format_name?,
        format_version: format_version?,
        document_type: document_type?,
        language: None,
        created_by: created_by?,
        endpoints,
        attachments,
        document: document_field?,
    })
}

fn write_note(w: &mut Writer, note: &terms::InvoiceNote) -> Option<Note> {
    let text = w.term(BT_22, note).required();
    let subject_code = w.term(BT_21, note).optional();
    Some(Note {
        language: None,
        text: text?,
        subject_code,
    })
}

fn write_period(w: &mut Writer, invoice: &terms::Invoice) -> Option<Period> {
    let start_date = w.term(BT_73, invoice).date().required();
    let end_date = w.term(BT_74, invoice).date().required();
    Some(Period {
        start_date: start_date?,
        end_date: end_date?,
    })
}

fn write_preceding_invoice(
    w: &mut Writer,
    preceding_invoice: &terms::PrecedingInvoiceReference,
) -> Option<PrecedingDocumentReference> {
    let id = w.term(BT_25, preceding_invoice).required();
    let issue_date = w.term(BT_26, preceding_invoice).date().required();
    Some(PrecedingDocumentReference {
        id: id?,
        issue_date: issue_date?,
    })
}
