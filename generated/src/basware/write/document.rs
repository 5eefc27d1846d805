// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `basware` documents, as `mappings/basware.toml` says. This file has the document.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::lines::write_line;
use super::parties::{
    write_buyer, write_delivery, write_processing_preference, write_seller,
};
use super::payment::write_data_payment_means;
use super::super::codes;
use super::super::types::{
    AdditionalDocumentReference, Amount, BuyerReference, CustomField, Data, Delivery,
    FileRef, Identifier, InvoicePostDocument, LegalMonetaryTotal, OrderReference,
    PaymentTerms, Period,
};
use super::totals::{
    write_allowance, write_charge, write_data_tax_total,
    write_totals_line_extension_amount,
};

fn write_custom_field(
    w: &mut Writer,
    custom_field: &terms::DocumentCustomField,
) -> Option<CustomField> {
    let name = w.term(XT_10, custom_field).required();
    let value = w.term(XT_11, custom_field).required();
    let description = w.term(XT_12, custom_field).optional();
    Some(CustomField {
        name: name?,
        value: value?,
        description,
    })
}

fn write_data(w: &mut Writer, invoice: &terms::Invoice) -> Option<Data> {
    let external_document_identifier = write_data_external_document_identifier(
        w,
        invoice,
    );
    let issue_date = w.term(BT_2, invoice).date().required();
    let document_currency_code = w.term(BT_5, invoice).optional();
    let note_field = w.shared(BT_22, BG_1, invoice).optional();
    let allowance_charges = w
        .list()
        .every(BG_20, invoice, write_allowance)
        .every(BG_21, invoice, write_charge)
        .optional();
    let order_reference = w.optional(|w| write_data_order_reference(w, invoice));
    let contract_document_references = w
        .list_of_one(|w| write_data_contract_document_references(w, invoice));
    let additional_document_reference = w
        .items(0, 1)
        .one(|w| write_data_additional_document_reference_130(w, invoice))
        .each(BG_3, invoice, write_preceding_invoice)
        .each(BG_24, invoice, write_document)
        .single(Some(BT_18.id));
    let billing_reference = w.optional(|w| write_data_billing_reference(w, invoice));
    let accounting_customer_party = write_buyer(w, invoice);
    let delivery = w.optional(|w| write_data_delivery(w, invoice));
    let delivery_party = w.optional(|w| write_delivery(w, invoice));
    let payment_means = w.optional(|w| write_data_payment_means(w, invoice));
    let accounting_supplier_party = write_seller(w, invoice);
    let payment_terms = w.optional(|w| write_data_payment_terms(w, invoice));
    let invoice_period = w.optional(|w| write_period(w, invoice));
    let legal_monetary_total = write_totals(w, invoice);
    let tax_total = w.optional(|w| write_data_tax_total(w, invoice));
    let buyer_reference = w.optional(|w| write_data_buyer_reference(w, invoice));
    let custom_fields = w.list().each(XG_1, invoice, write_custom_field).optional();
    let document_lines = w
        .list()
        .every(BG_25, invoice, |w, line| write_line(w, invoice, line))
        .required(Some(BG_25.id));
    Some(Data {
        external_document_identifier: external_document_identifier?,
        issue_date: issue_date?,
        document_currency_code,
        note: note_field,
        allowance_charges,
        is_issued_against_order: None,
        order_reference,
        contract_document_references,
        additional_document_reference,
        billing_reference,
        accounting_customer_party: accounting_customer_party?,
        buyer_customer_party: None,
        seller_supplier_party: None,
        delivery,
        delivery_party,
        payment_means,
        accounting_supplier_party: accounting_supplier_party?,
        payment_terms,
        invoice_period,
        tax_exchange_rate: None,
        legal_monetary_total: legal_monetary_total?,
        tax_total,
        buyer_reference,
        custom_fields,
        document_lines: document_lines?,
    })
}

fn write_data_additional_document_reference_130(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AdditionalDocumentReference> {
    let id = w
        .term(BT_18, invoice)
        .assume("type code 130 is taken to mean what it does in UBL")
        .required();
    let scheme_id = w.term(BT_18_SCHEME, invoice).optional();
    let type_code = w.constant("130");
    Some(AdditionalDocumentReference {
        id: id?,
        scheme_id,
        issue_date: None,
        type_code: Some(type_code?),
    })
}

fn write_data_billing_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.shared(BT_25, BG_3, invoice).required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_data_buyer_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<BuyerReference> {
    Some(BuyerReference {
        id: w.term(BT_10, invoice).required()?,
    })
}

fn write_data_contract_document_references(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_12, invoice).required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_data_delivery(w: &mut Writer, invoice: &terms::Invoice) -> Option<Delivery> {
    Some(Delivery {
        actual_delivery_date: w.term(BT_72, invoice).date().optional(),
        delivery_note_reference: w
            .optional(|w| write_data_delivery_delivery_note_reference(w, invoice)),
    })
}

fn write_data_delivery_delivery_note_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_16, invoice).required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_data_external_document_identifier(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_1, invoice).required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_data_order_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<OrderReference> {
    let id = w.term(BT_13, invoice).required();
    let sales_order_id = w.term(BT_14, invoice).optional();
    Some(OrderReference {
        id: id?,
        scheme_id: None,
        customer_reference: None,
        sales_order_id,
        issue_date: None,
    })
}

fn write_data_payment_terms(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PaymentTerms> {
    Some(PaymentTerms {
        settlement_period: w
            .optional(|w| write_data_payment_terms_settlement_period(w, invoice)),
        note: w.term(BT_20, invoice).optional(),
        penalty_surcharge_percent: w.term(XT_40, invoice).optional(),
    })
}

fn write_data_payment_terms_settlement_period(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Period> {
    Some(Period {
        start_date: w.term(XT_42, invoice).date().optional(),
        end_date: w.term(XT_43, invoice).date().optional(),
    })
}

fn write_document(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<AdditionalDocumentReference> {
    let id = w.term(BT_122, document).required();
    Some(AdditionalDocumentReference {
        id: id?,
        scheme_id: None,
        issue_date: None,
        type_code: None,
    })
}

fn write_file_refs(
    w: &mut Writer,
    envelope: &super::super::invoice_post::Envelope,
) -> Option<FileRef> {
    Some(FileRef {
        ref_id: w.envelope_item(&envelope.file_refs_ref_id, "fileRefs[].refId")?,
    })
}

pub(crate) fn write_invoice_post(
    w: &mut Writer,
    invoice: &terms::Invoice,
    envelope: &super::super::invoice_post::Envelope,
) -> Option<InvoicePostDocument> {
    let client_token = w
        .envelope(Some(&envelope.client_token), "the envelope's clientToken");
    let document_type = w
        .term(BT_3, invoice)
        .codes(&codes::BASWARE_DOCUMENT_TYPE)
        .required();
    let file_refs = w
        .list()
        .of_envelope(envelope.file_refs_ref_id.len(), |w| write_file_refs(w, envelope))
        .optional();
    let processing_preference = w
        .optional(|w| write_processing_preference(w, invoice, envelope));
    let data = write_data(w, invoice);
    Some(InvoicePostDocument {
        client_token: client_token?,
        document_type: document_type?,
        file_refs,
        processing_preference,
        data: data?,
    })
}

fn write_period(w: &mut Writer, invoice: &terms::Invoice) -> Option<Period> {
    Some(Period {
        start_date: w.term(BT_73, invoice).date().optional(),
        end_date: w.term(BT_74, invoice).date().optional(),
    })
}

fn write_preceding_invoice(
    w: &mut Writer,
    preceding_invoice: &terms::PrecedingInvoiceReference,
) -> Option<AdditionalDocumentReference> {
    let id = w.term(BT_25, preceding_invoice).required();
    let issue_date = w.term(BT_26, preceding_invoice).date().optional();
    let type_code = w.constant("380");
    Some(AdditionalDocumentReference {
        id: id?,
        scheme_id: None,
        issue_date,
        type_code: Some(type_code?),
    })
}

pub(super) fn write_processing_preference_reply_to(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(XT_6, invoice).required();
    let scheme_id = w.term(XT_6_SCHEME, invoice).optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_totals(w: &mut Writer, invoice: &terms::Invoice) -> Option<LegalMonetaryTotal> {
    let payable_amount = write_totals_payable_amount(w, invoice);
    let line_extension_amount = w
        .optional(|w| write_totals_line_extension_amount(w, invoice));
    Some(LegalMonetaryTotal {
        payable_amount: payable_amount?,
        line_extension_amount,
    })
}

fn write_totals_payable_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    let currency_id = w.restate(BT_5, invoice).required();
    let amount = w.term(BT_115, invoice).required();
    Some(Amount {
        currency_id: currency_id?,
        amount: amount?,
    })
}
