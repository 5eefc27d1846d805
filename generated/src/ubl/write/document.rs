// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `ubl` documents, as `mappings/ubl.toml` says. This file has the document.

use termwise_runtime::mapping::{Prefix, Writer};

use crate::terms;
use crate::terms::ids::*;
use super::lines::{write_line_in_credit_note, write_line_in_invoice};
use super::parties::{
    write_accounting_customer_party, write_accounting_supplier_party, write_delivery,
    write_payee, write_tax_representative,
};
use super::payment::{write_payment_in_credit_note, write_payment_in_invoice};
use super::super::types::{
    AdditionalDocumentReference, Attachment, BillingReference, BinaryObject,
    CreditNoteDocument, ExternalReference, Identifier, InvoiceDocument,
    InvoiceDocumentReference, InvoicePeriod, OrderReference, PaymentTerms, Reference,
};
use super::totals::{
    write_allowance, write_charge, write_tax_total_currency,
    write_tax_total_vat_currency, write_totals,
};

fn write_additional_document_reference_130(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AdditionalDocumentReference> {
    let id = write_additional_document_reference_130_id(w, invoice);
    let document_type_code = w.constant("130");
    Some(AdditionalDocumentReference {
        id: Some(id?),
        document_type_code: Some(document_type_code?),
        document_description: None,
        attachment: None,
    })
}

fn write_additional_document_reference_130_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_18, invoice).required();
    let scheme_id = w.term(BT_18_SCHEME, invoice).optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_additional_document_reference_50(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AdditionalDocumentReference> {
    let id = write_additional_document_reference_50_id(w, invoice);
    let document_type_code = w.constant("50");
    Some(AdditionalDocumentReference {
        id: Some(id?),
        document_type_code: Some(document_type_code?),
        document_description: None,
        attachment: None,
    })
}

fn write_additional_document_reference_50_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_11, invoice).required();
    Some(Identifier {
        text: Some(text?),
        scheme_id: None,
    })
}

fn write_contract_document_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: Some(w.term(BT_12, invoice).required()?),
    })
}

pub(crate) fn write_credit_note(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<CreditNoteDocument> {
    let customization_id = w
        .term(BT_24, invoice)
        .or_default("urn:cen.eu:en16931:2017")
        .optional();
    let profile_id = w.term(BT_23, invoice).optional();
    let id_field = w.term(BT_1, invoice).required();
    let issue_date = w.term(BT_2, invoice).date().required();
    let tax_point_date = w.term(BT_7, invoice).date().optional();
    let credit_note_type_code = w.term(BT_3, invoice).optional();
    let note_field = w
        .list()
        .each(
            BG_1,
            invoice,
            |w, note| {
                w
                    .term(BT_22, note)
                    .prefixed(Prefix::Hash, BT_21, note, None, false)
                    .required()
            },
        )
        .optional();
    let document_currency_code = w.term(BT_5, invoice).optional();
    let tax_currency_code = w.term(BT_6, invoice).optional();
    let accounting_cost = w.term(BT_19, invoice).optional();
    let buyer_reference = w.term(BT_10, invoice).optional();
    let invoice_period = w.optional(|w| write_period(w, invoice));
    let order_reference = w.optional(|w| write_order_reference(w, invoice));
    let billing_reference = w
        .list()
        .each(BG_3, invoice, write_preceding_invoice)
        .optional();
    let despatch_document_reference = w
        .optional(|w| write_despatch_document_reference(w, invoice));
    let receipt_document_reference = w
        .optional(|w| write_receipt_document_reference(w, invoice));
    let contract_document_reference = w
        .optional(|w| write_contract_document_reference(w, invoice));
    let additional_document_reference = w
        .list()
        .one(|w| write_additional_document_reference_50(w, invoice))
        .one(|w| write_additional_document_reference_130(w, invoice))
        .each(
            BG_24,
            invoice,
            |w, document| write_document_in_credit_note(w, invoice, document),
        )
        .optional();
    let originator_document_reference = w
        .optional(|w| write_originator_document_reference(w, invoice));
    let accounting_customer_party = write_accounting_customer_party(w, invoice);
    let tax_representative_party = w.optional(|w| write_tax_representative(w, invoice));
    let delivery = w.optional(|w| write_delivery(w, invoice));
    let payment_means = w
        .list()
        .each(
            BG_16,
            invoice,
            |w, payment| write_payment_in_credit_note(w, invoice, payment),
        )
        .optional();
    let accounting_supplier_party = write_accounting_supplier_party(w, invoice);
    let payee_party = w.optional(|w| write_payee(w, invoice));
    let payment_terms = w.optional(|w| write_payment_terms(w, invoice));
    let allowance_charge = w
        .list()
        .every(BG_20, invoice, |w, allowance| write_allowance(w, invoice, allowance))
        .every(BG_21, invoice, |w, charge| write_charge(w, invoice, charge))
        .optional();
    let tax_total = w
        .list()
        .one(|w| write_tax_total_currency(w, invoice))
        .when(
            BT_6.of(invoice) != BT_5.of(invoice),
            |list| list.one(|w| write_tax_total_vat_currency(w, invoice)),
        )
        .optional();
    let legal_monetary_total = write_totals(w, invoice);
    let credit_note_line = w
        .items(1, usize::MAX)
        .every(BG_25, invoice, |w, line| write_line_in_credit_note(w, invoice, line))
        .required(Some(BG_25.id));
    Some(CreditNoteDocument {
        customization_id,
        profile_id,
        id: Some(id_field?),
        issue_date: Some(issue_date?),
        tax_point_date,
        credit_note_type_code,
        note: note_field,
        document_currency_code,
        tax_currency_code,
        accounting_cost,
        buyer_reference,
        invoice_period,
        order_reference,
        billing_reference,
        despatch_document_reference,
        receipt_document_reference,
        contract_document_reference,
        additional_document_reference,
        originator_document_reference,
        accounting_customer_party: Some(accounting_customer_party?),
        tax_representative_party,
        delivery,
        payment_means,
        accounting_supplier_party: Some(accounting_supplier_party?),
        payee_party,
        payment_terms,
        allowance_charge,
        tax_total,
        legal_monetary_total: Some(legal_monetary_total?),
        credit_note_line: Some(credit_note_line?),
    })
}

fn write_despatch_document_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: Some(w.term(BT_16, invoice).required()?),
    })
}

fn write_document_attachment(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<Attachment> {
    Some(Attachment {
        embedded_document_binary_object: w
            .optional(|w| write_document_attachment_embedded_document_binary_object(
                w,
                document,
            )),
        external_reference: w
            .optional(|w| write_document_attachment_external_reference(w, document)),
    })
}

fn write_document_attachment_embedded_document_binary_object(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<BinaryObject> {
    let text = w.term(BT_125, document).required();
    let mime_code = w.term(BT_125_MIME_CODE, document).required();
    let filename = w.term(BT_125_FILENAME, document).optional();
    Some(BinaryObject {
        text: Some(text?),
        mime_code: Some(mime_code?),
        filename,
    })
}

fn write_document_attachment_external_reference(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<ExternalReference> {
    Some(ExternalReference {
        uri: w.term(BT_124, document).optional(),
    })
}

fn write_document_id(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<Identifier> {
    let text = w.term(BT_122, document).required();
    Some(Identifier {
        text: Some(text?),
        scheme_id: None,
    })
}

fn write_document_in_credit_note(
    w: &mut Writer,
    invoice: &terms::Invoice,
    document: &terms::AdditionalSupportingDocument,
) -> Option<AdditionalDocumentReference> {
    let id = write_document_id(w, document);
    let document_type_code = w
        .term(XT_18, document)
        .only_if(
            BT_11.of(invoice).is_none(),
            "the target takes this only when BT-11 is absent",
        )
        .takes(true, &["50"])
        .optional();
    let document_description = w.term(BT_123, document).optional();
    let attachment = w.optional(|w| write_document_attachment(w, document));
    Some(AdditionalDocumentReference {
        id: Some(id?),
        document_type_code,
        document_description,
        attachment,
    })
}

fn write_document_in_invoice(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<AdditionalDocumentReference> {
    let id = write_document_id(w, document);
    let document_description = w.term(BT_123, document).optional();
    let attachment = w.optional(|w| write_document_attachment(w, document));
    Some(AdditionalDocumentReference {
        id: Some(id?),
        document_type_code: None,
        document_description,
        attachment,
    })
}

pub(crate) fn write_invoice(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<InvoiceDocument> {
    let customization_id = w
        .term(BT_24, invoice)
        .or_default("urn:cen.eu:en16931:2017")
        .optional();
    let profile_id = w.term(BT_23, invoice).optional();
    let id_field = w.term(BT_1, invoice).required();
    let issue_date = w.term(BT_2, invoice).date().required();
    let due_date = w.term(BT_9, invoice).date().optional();
    let invoice_type_code = w.term(BT_3, invoice).optional();
    let note_field = w
        .list()
        .each(
            BG_1,
            invoice,
            |w, note| {
                w
                    .term(BT_22, note)
                    .prefixed(Prefix::Hash, BT_21, note, None, false)
                    .required()
            },
        )
        .optional();
    let tax_point_date = w.term(BT_7, invoice).date().optional();
    let document_currency_code = w.term(BT_5, invoice).optional();
    let tax_currency_code = w.term(BT_6, invoice).optional();
    let accounting_cost = w.term(BT_19, invoice).optional();
    let buyer_reference = w.term(BT_10, invoice).optional();
    let invoice_period = w.optional(|w| write_period(w, invoice));
    let order_reference = w.optional(|w| write_order_reference(w, invoice));
    let billing_reference = w
        .list()
        .each(BG_3, invoice, write_preceding_invoice)
        .optional();
    let despatch_document_reference = w
        .optional(|w| write_despatch_document_reference(w, invoice));
    let receipt_document_reference = w
        .optional(|w| write_receipt_document_reference(w, invoice));
    let originator_document_reference = w
        .optional(|w| write_originator_document_reference(w, invoice));
    let contract_document_reference = w
        .optional(|w| write_contract_document_reference(w, invoice));
    let additional_document_reference = w
        .list()
        .one(|w| write_additional_document_reference_130(w, invoice))
        .each(BG_24, invoice, write_document_in_invoice)
        .optional();
    let project_reference = w.optional(|w| write_project_reference(w, invoice));
    let accounting_customer_party = write_accounting_customer_party(w, invoice);
    let tax_representative_party = w.optional(|w| write_tax_representative(w, invoice));
    let delivery = w.optional(|w| write_delivery(w, invoice));
    let payment_means = w
        .list()
        .each(BG_16, invoice, write_payment_in_invoice)
        .optional();
    let accounting_supplier_party = write_accounting_supplier_party(w, invoice);
    let payee_party = w.optional(|w| write_payee(w, invoice));
    let payment_terms = w.optional(|w| write_payment_terms(w, invoice));
    let allowance_charge = w
        .list()
        .every(BG_20, invoice, |w, allowance| write_allowance(w, invoice, allowance))
        .every(BG_21, invoice, |w, charge| write_charge(w, invoice, charge))
        .optional();
    let tax_total = w
        .list()
        .one(|w| write_tax_total_currency(w, invoice))
        .when(
            BT_6.of(invoice) != BT_5.of(invoice),
            |list| list.one(|w| write_tax_total_vat_currency(w, invoice)),
        )
        .optional();
    let legal_monetary_total = write_totals(w, invoice);
    let invoice_line = w
        .items(1, usize::MAX)
        .every(BG_25, invoice, |w, line| write_line_in_invoice(w, invoice, line))
        .required(Some(BG_25.id));
    Some(InvoiceDocument {
        customization_id,
        profile_id,
        id: Some(id_field?),
        issue_date: Some(issue_date?),
        due_date,
        invoice_type_code,
        note: note_field,
        tax_point_date,
        document_currency_code,
        tax_currency_code,
        accounting_cost,
        buyer_reference,
        invoice_period,
        order_reference,
        billing_reference,
        despatch_document_reference,
        receipt_document_reference,
        originator_document_reference,
        contract_document_reference,
        additional_document_reference,
        project_reference,
        accounting_customer_party: Some(accounting_customer_party?),
        tax_representative_party,
        delivery,
        payment_means,
        accounting_supplier_party: Some(accounting_supplier_party?),
        payee_party,
        payment_terms,
        allowance_charge,
        tax_total,
        legal_monetary_total: Some(legal_monetary_total?),
        invoice_line: Some(invoice_line?),
    })
}

fn write_order_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<OrderReference> {
    let id = w.term(BT_13, invoice).or_default("NA").required();
    let sales_order_id = w.term(BT_14, invoice).optional();
    Some(OrderReference {
        id: Some(id?),
        sales_order_id,
    })
}

fn write_originator_document_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: Some(w.term(BT_17, invoice).required()?),
    })
}

fn write_payment_terms(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PaymentTerms> {
    Some(PaymentTerms {
        note: w.term(BT_20, invoice).optional(),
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
    Some(BillingReference {
        invoice_document_reference: w
            .optional(|w| write_preceding_invoice_invoice_document_reference(
                w,
                preceding_invoice,
            )),
    })
}

fn write_preceding_invoice_invoice_document_reference(
    w: &mut Writer,
    preceding_invoice: &terms::PrecedingInvoiceReference,
) -> Option<InvoiceDocumentReference> {
    let id = w.term(BT_25, preceding_invoice).required();
    let issue_date = w.term(BT_26, preceding_invoice).date().optional();
    Some(InvoiceDocumentReference {
        id: Some(id?),
        issue_date,
    })
}

fn write_project_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: Some(w.term(BT_11, invoice).required()?),
    })
}

fn write_receipt_document_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        id: Some(w.term(BT_15, invoice).required()?),
    })
}
