// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `ubl` documents to terms, as `mappings/ubl.toml` says. This file has the document.

use std::mem;
use termwise_runtime::mapping::{ITEM, Prefix, Reader, matches, matches_term};

use crate::terms;
use crate::terms::ids::*;
use super::lines::{read_line_in_credit_note, read_line_in_invoice};
use super::parties::{
    read_accounting_customer_party, read_accounting_supplier_party, read_delivery,
    read_payee, read_tax_representative,
};
use super::payment::{read_payment_in_credit_note, read_payment_in_invoice};
use super::super::types::{
    AdditionalDocumentReference, Attachment, BillingReference, BinaryObject,
    CreditNoteDocument, ExternalReference, Identifier, InvoiceDocument,
    InvoiceDocumentReference, InvoicePeriod, OrderReference, PaymentTerms, Reference,
};
use super::totals::{
    read_allowance, read_charge, read_tax_total_currency, read_tax_total_vat_currency,
    read_totals,
};

pub(crate) fn complete_credit_note(r: &mut Reader, invoice: &mut terms::Invoice) {
    if !matches(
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
            "",
        ],
    ) {
        r.refuse_term(
            BT_3,
            invoice,
            "is not a valid code for this document, which is of the kind `credit-note`",
        );
    }
}

pub(crate) fn complete_invoice(r: &mut Reader, invoice: &mut terms::Invoice) {
    if matches(
        BT_3.of(invoice),
        &[
            "381",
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
    ) {
        r.refuse_term(
            BT_3,
            invoice,
            "is a code for the document kind `credit-note`, but this document is of the kind `invoice`",
        );
    }
    if matches(BT_3.of(invoice), &["81"]) {
        r.doubt(
            BT_3,
            invoice,
            "the document is of the kind `invoice`, but its code marks it as `credit-note`",
            None,
        );
    }
}

fn read_additional_document_reference_130(
    r: &mut Reader,
    source: AdditionalDocumentReference,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cbc:ID",
        source.id,
        |r, item| read_additional_document_reference_130_id(r, item, invoice),
    );
    r.field("cbc:DocumentTypeCode", source.document_type_code).expect(&["130"]);
    r.lose(
        "cbc:DocumentDescription",
        source.document_description,
        "the table maps this field only for other kinds of item",
    );
    r.lose_all(
        "cac:Attachment",
        source.attachment,
        "the table maps this field only for other kinds of item",
    );
}

fn read_additional_document_reference_130_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_18, "#text", source.text).store(invoice);
    r.term(BT_18_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_additional_document_reference_50(
    r: &mut Reader,
    source: AdditionalDocumentReference,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cbc:ID",
        source.id,
        |r, item| read_additional_document_reference_50_id(r, item, invoice),
    );
    r.field("cbc:DocumentTypeCode", source.document_type_code).expect(&["50"]);
    r.lose(
        "cbc:DocumentDescription",
        source.document_description,
        "the table maps this field only for other kinds of item",
    );
    r.lose_all(
        "cac:Attachment",
        source.attachment,
        "the table maps this field only for other kinds of item",
    );
}

fn read_additional_document_reference_50_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_11, "#text", source.text).store(invoice);
    r.lose(
        "@schemeID",
        source.scheme_id,
        "the table maps this field only for other kinds of item",
    );
}

fn read_contract_document_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_12, "cbc:ID", source.id).store(invoice);
}

pub(crate) fn read_credit_note(
    r: &mut Reader,
    source: CreditNoteDocument,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_24, "cbc:CustomizationID", source.customization_id).store(invoice);
    r.term(BT_23, "cbc:ProfileID", source.profile_id).store(invoice);
    r.term(BT_1, "cbc:ID", source.id).store(invoice);
    r.term(BT_2, "cbc:IssueDate", source.issue_date).date().store(invoice);
    r.term(BT_7, "cbc:TaxPointDate", source.tax_point_date).date().store(invoice);
    r.term(BT_3, "cbc:CreditNoteTypeCode", source.credit_note_type_code).store(invoice);
    r.list(
        "cbc:Note",
        source.note,
        |r, _, item| {
            r
                .occurrence(
                    BG_1,
                    invoice,
                    |r, _, note| {
                        let (prefix, rest) = Prefix::Hash.split(Some(item));
                        r.term(BT_22, ITEM, rest).store(note);
                        r.term(BT_21, ITEM, prefix).store(note);
                    },
                )
        },
    );
    r.term(BT_5, "cbc:DocumentCurrencyCode", source.document_currency_code)
        .store(invoice);
    r.term(BT_6, "cbc:TaxCurrencyCode", source.tax_currency_code).store(invoice);
    r.term(BT_19, "cbc:AccountingCost", source.accounting_cost).store(invoice);
    r.term(BT_10, "cbc:BuyerReference", source.buyer_reference).store(invoice);
    r.object(
        "cac:InvoicePeriod",
        source.invoice_period,
        |r, item| read_period(r, item, invoice),
    );
    r.object(
        "cac:OrderReference",
        source.order_reference,
        |r, item| read_order_reference(r, item, invoice),
    );
    r.list(
        "cac:BillingReference",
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
    r.object(
        "cac:DespatchDocumentReference",
        source.despatch_document_reference,
        |r, item| read_despatch_document_reference(r, item, invoice),
    );
    r.object(
        "cac:ReceiptDocumentReference",
        source.receipt_document_reference,
        |r, item| read_receipt_document_reference(r, item, invoice),
    );
    r.object(
        "cac:ContractDocumentReference",
        source.contract_document_reference,
        |r, item| read_contract_document_reference(r, item, invoice),
    );
    let mut has_additional_document_reference_50 = false;
    let mut has_additional_document_reference_130 = false;
    r.list(
        "cac:AdditionalDocumentReference",
        source.additional_document_reference,
        |r, _, item| {
            if matches(item.document_type_code.as_ref(), &["50"]) {
                if !mem::replace(&mut has_additional_document_reference_50, true) {
                    read_additional_document_reference_50(r, item, invoice);
                } else {
                    r.lose_surplus(BT_11, item);
                }
            } else if matches(item.document_type_code.as_ref(), &["130"]) {
                if !mem::replace(&mut has_additional_document_reference_130, true) {
                    read_additional_document_reference_130(r, item, invoice);
                } else {
                    r.lose_surplus(BT_18, item);
                }
            } else {
                r.occurrence(
                    BG_24,
                    invoice,
                    |r, _, document| read_document_in_credit_note(r, item, document),
                );
            }
        },
    );
    r.object(
        "cac:OriginatorDocumentReference",
        source.originator_document_reference,
        |r, item| read_originator_document_reference(r, item, invoice),
    );
    r.object(
        "cac:AccountingCustomerParty",
        source.accounting_customer_party,
        |r, item| read_accounting_customer_party(r, item, invoice),
    );
    r.object(
        "cac:TaxRepresentativeParty",
        source.tax_representative_party,
        |r, item| read_tax_representative(r, item, invoice),
    );
    r.object("cac:Delivery", source.delivery, |r, item| read_delivery(r, item, invoice));
    r.list(
        "cac:PaymentMeans",
        source.payment_means,
        |r, _, item| {
            r
                .occurrence(
                    BG_16,
                    invoice,
                    |r, invoice, payment| read_payment_in_credit_note(
                        r,
                        item,
                        invoice,
                        payment,
                    ),
                )
        },
    );
    r.object(
        "cac:AccountingSupplierParty",
        source.accounting_supplier_party,
        |r, item| read_accounting_supplier_party(r, item, invoice),
    );
    r.object(
        "cac:PayeeParty",
        source.payee_party,
        |r, item| read_payee(r, item, invoice),
    );
    r.object(
        "cac:PaymentTerms",
        source.payment_terms,
        |r, item| read_payment_terms(r, item, invoice),
    );
    r.list(
        "cac:AllowanceCharge",
        source.allowance_charge,
        |r, _, item| {
            if matches(item.charge_indicator.as_ref(), &["false"]) {
                r.occurrence(
                    BG_20,
                    invoice,
                    |r, invoice, allowance| read_allowance(r, item, invoice, allowance),
                );
            } else if matches(item.charge_indicator.as_ref(), &["true"]) {
                r.occurrence(
                    BG_21,
                    invoice,
                    |r, invoice, charge| read_charge(r, item, invoice, charge),
                );
            } else {
                r.refuse(
                    ITEM,
                    Some(item),
                    &[],
                    "this must not be dropped, but it is read only if its ChargeIndicator is false or true",
                );
            }
        },
    );
    let mut has_tax_total_vat_currency = false;
    r.list(
        "cac:TaxTotal",
        source.tax_total,
        |r, _, item| {
            if matches_term(
                item.tax_amount.as_ref().and_then(|part| part.currency_id.as_ref()),
                BT_5.of(invoice),
                true,
            ) {
                read_tax_total_currency(r, item, invoice);
            } else if matches_term(
                item.tax_amount.as_ref().and_then(|part| part.currency_id.as_ref()),
                BT_6.of(invoice),
                false,
            ) {
                if !mem::replace(&mut has_tax_total_vat_currency, true) {
                    read_tax_total_vat_currency(r, item, invoice);
                } else {
                    r.lose_surplus(BT_111, item);
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TaxAmount.currencyID is the value of BT-5, absent or the value of BT-6",
                );
            }
        },
    );
    r.object(
        "cac:LegalMonetaryTotal",
        source.legal_monetary_total,
        |r, item| read_totals(r, item, invoice),
    );
    r.list(
        "cac:CreditNoteLine",
        source.credit_note_line,
        |r, _, item| {
            r
                .occurrence(
                    BG_25,
                    invoice,
                    |r, invoice, line| read_line_in_credit_note(r, item, invoice, line),
                )
        },
    );
}

fn read_despatch_document_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_16, "cbc:ID", source.id).store(invoice);
}

fn read_document_attachment(
    r: &mut Reader,
    source: Attachment,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.object(
        "cbc:EmbeddedDocumentBinaryObject",
        source.embedded_document_binary_object,
        |r, item| read_document_attachment_embedded_document_binary_object(
            r,
            item,
            document,
        ),
    );
    r.object(
        "cac:ExternalReference",
        source.external_reference,
        |r, item| read_document_attachment_external_reference(r, item, document),
    );
}

fn read_document_attachment_embedded_document_binary_object(
    r: &mut Reader,
    source: BinaryObject,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.term(BT_125, "#text", source.text).store(document);
    r.term(BT_125_MIME_CODE, "@mimeCode", source.mime_code).store(document);
    r.term(BT_125_FILENAME, "@filename", source.filename).store(document);
}

fn read_document_attachment_external_reference(
    r: &mut Reader,
    source: ExternalReference,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.term(BT_124, "cbc:URI", source.uri).store(document);
}

fn read_document_id(
    r: &mut Reader,
    source: Identifier,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.term(BT_122, "#text", source.text).store(document);
    r.lose(
        "@schemeID",
        source.scheme_id,
        "the table maps this field only for other kinds of item",
    );
}

fn read_document_in_credit_note(
    r: &mut Reader,
    source: AdditionalDocumentReference,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.object("cbc:ID", source.id, |r, item| read_document_id(r, item, document));
    r.term(XT_18, "cbc:DocumentTypeCode", source.document_type_code).store(document);
    r.term(BT_123, "cbc:DocumentDescription", source.document_description)
        .store(document);
    r.object(
        "cac:Attachment",
        source.attachment,
        |r, item| read_document_attachment(r, item, document),
    );
}

fn read_document_in_invoice(
    r: &mut Reader,
    source: AdditionalDocumentReference,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.object("cbc:ID", source.id, |r, item| read_document_id(r, item, document));
    r.lose(
        "cbc:DocumentTypeCode",
        source.document_type_code,
        "the table maps this field only for other kinds of item",
    );
    r.term(BT_123, "cbc:DocumentDescription", source.document_description)
        .store(document);
    r.object(
        "cac:Attachment",
        source.attachment,
        |r, item| read_document_attachment(r, item, document),
    );
}

pub(crate) fn read_invoice(
    r: &mut Reader,
    source: InvoiceDocument,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_24, "cbc:CustomizationID", source.customization_id).store(invoice);
    r.term(BT_23, "cbc:ProfileID", source.profile_id).store(invoice);
    r.term(BT_1, "cbc:ID", source.id).store(invoice);
    r.term(BT_2, "cbc:IssueDate", source.issue_date).date().store(invoice);
    r.term(BT_9, "cbc:DueDate", source.due_date).date().store(invoice);
    r.term(BT_3, "cbc:InvoiceTypeCode", source.invoice_type_code).store(invoice);
    r.list(
        "cbc:Note",
        source.note,
        |r, _, item| {
            r
                .occurrence(
                    BG_1,
                    invoice,
                    |r, _, note| {
                        let (prefix, rest) = Prefix::Hash.split(Some(item));
                        r.term(BT_22, ITEM, rest).store(note);
                        r.term(BT_21, ITEM, prefix).store(note);
                    },
                )
        },
    );
    r.term(BT_7, "cbc:TaxPointDate", source.tax_point_date).date().store(invoice);
    r.term(BT_5, "cbc:DocumentCurrencyCode", source.document_currency_code)
        .store(invoice);
    r.term(BT_6, "cbc:TaxCurrencyCode", source.tax_currency_code).store(invoice);
    r.term(BT_19, "cbc:AccountingCost", source.accounting_cost).store(invoice);
    r.term(BT_10, "cbc:BuyerReference", source.buyer_reference).store(invoice);
    r.object(
        "cac:InvoicePeriod",
        source.invoice_period,
        |r, item| read_period(r, item, invoice),
    );
    r.object(
        "cac:OrderReference",
        source.order_reference,
        |r, item| read_order_reference(r, item, invoice),
    );
    r.list(
        "cac:BillingReference",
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
    r.object(
        "cac:DespatchDocumentReference",
        source.despatch_document_reference,
        |r, item| read_despatch_document_reference(r, item, invoice),
    );
    r.object(
        "cac:ReceiptDocumentReference",
        source.receipt_document_reference,
        |r, item| read_receipt_document_reference(r, item, invoice),
    );
    r.object(
        "cac:OriginatorDocumentReference",
        source.originator_document_reference,
        |r, item| read_originator_document_reference(r, item, invoice),
    );
    r.object(
        "cac:ContractDocumentReference",
        source.contract_document_reference,
        |r, item| read_contract_document_reference(r, item, invoice),
    );
    let mut has_additional_document_reference_130 = false;
    r.list(
        "cac:AdditionalDocumentReference",
        source.additional_document_reference,
        |r, _, item| {
            if matches(item.document_type_code.as_ref(), &["130"]) {
                if !mem::replace(&mut has_additional_document_reference_130, true) {
                    read_additional_document_reference_130(r, item, invoice);
                } else {
                    r.lose_surplus(BT_18, item);
                }
            } else {
                r.occurrence(
                    BG_24,
                    invoice,
                    |r, _, document| read_document_in_invoice(r, item, document),
                );
            }
        },
    );
    r.object(
        "cac:ProjectReference",
        source.project_reference,
        |r, item| read_project_reference(r, item, invoice),
    );
    r.object(
        "cac:AccountingCustomerParty",
        source.accounting_customer_party,
        |r, item| read_accounting_customer_party(r, item, invoice),
    );
    r.object(
        "cac:TaxRepresentativeParty",
        source.tax_representative_party,
        |r, item| read_tax_representative(r, item, invoice),
    );
    r.object("cac:Delivery", source.delivery, |r, item| read_delivery(r, item, invoice));
    r.list(
        "cac:PaymentMeans",
        source.payment_means,
        |r, _, item| {
            r
                .occurrence(
                    BG_16,
                    invoice,
                    |r, _, payment| read_payment_in_invoice(r, item, payment),
                )
        },
    );
    r.object(
        "cac:AccountingSupplierParty",
        source.accounting_supplier_party,
        |r, item| read_accounting_supplier_party(r, item, invoice),
    );
    r.object(
        "cac:PayeeParty",
        source.payee_party,
        |r, item| read_payee(r, item, invoice),
    );
    r.object(
        "cac:PaymentTerms",
        source.payment_terms,
        |r, item| read_payment_terms(r, item, invoice),
    );
    r.list(
        "cac:AllowanceCharge",
        source.allowance_charge,
        |r, _, item| {
            if matches(item.charge_indicator.as_ref(), &["false"]) {
                r.occurrence(
                    BG_20,
                    invoice,
                    |r, invoice, allowance| read_allowance(r, item, invoice, allowance),
                );
            } else if matches(item.charge_indicator.as_ref(), &["true"]) {
                r.occurrence(
                    BG_21,
                    invoice,
                    |r, invoice, charge| read_charge(r, item, invoice, charge),
                );
            } else {
                r.refuse(
                    ITEM,
                    Some(item),
                    &[],
                    "this must not be dropped, but it is read only if its ChargeIndicator is false or true",
                );
            }
        },
    );
    let mut has_tax_total_vat_currency = false;
    r.list(
        "cac:TaxTotal",
        source.tax_total,
        |r, _, item| {
            if matches_term(
                item.tax_amount.as_ref().and_then(|part| part.currency_id.as_ref()),
                BT_5.of(invoice),
                true,
            ) {
                read_tax_total_currency(r, item, invoice);
            } else if matches_term(
                item.tax_amount.as_ref().and_then(|part| part.currency_id.as_ref()),
                BT_6.of(invoice),
                false,
            ) {
                if !mem::replace(&mut has_tax_total_vat_currency, true) {
                    read_tax_total_vat_currency(r, item, invoice);
                } else {
                    r.lose_surplus(BT_111, item);
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TaxAmount.currencyID is the value of BT-5, absent or the value of BT-6",
                );
            }
        },
    );
    r.object(
        "cac:LegalMonetaryTotal",
        source.legal_monetary_total,
        |r, item| read_totals(r, item, invoice),
    );
    r.list(
        "cac:InvoiceLine",
        source.invoice_line,
        |r, _, item| {
            r
                .occurrence(
                    BG_25,
                    invoice,
                    |r, invoice, line| read_line_in_invoice(r, item, invoice, line),
                )
        },
    );
}

fn read_order_reference(
    r: &mut Reader,
    source: OrderReference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_13, "cbc:ID", source.id).store(invoice);
    r.term(BT_14, "cbc:SalesOrderID", source.sales_order_id).store(invoice);
}

fn read_originator_document_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_17, "cbc:ID", source.id).store(invoice);
}

fn read_payment_terms(
    r: &mut Reader,
    source: PaymentTerms,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_20, "cbc:Note", source.note).store(invoice);
}

fn read_period(r: &mut Reader, source: InvoicePeriod, invoice: &mut terms::Invoice) {
    r.group(BG_14, invoice, source == InvoicePeriod::new());
    r.term(BT_73, "cbc:StartDate", source.start_date).date().store(invoice);
    r.term(BT_74, "cbc:EndDate", source.end_date).date().store(invoice);
    r.term(BT_8, "cbc:DescriptionCode", source.description_code).store(invoice);
}

fn read_preceding_invoice(
    r: &mut Reader,
    source: BillingReference,
    preceding_invoice: &mut terms::PrecedingInvoiceReference,
) {
    r.object(
        "cac:InvoiceDocumentReference",
        source.invoice_document_reference,
        |r, item| read_preceding_invoice_invoice_document_reference(
            r,
            item,
            preceding_invoice,
        ),
    );
}

fn read_preceding_invoice_invoice_document_reference(
    r: &mut Reader,
    source: InvoiceDocumentReference,
    preceding_invoice: &mut terms::PrecedingInvoiceReference,
) {
    r.term(BT_25, "cbc:ID", source.id).store(preceding_invoice);
    r.term(BT_26, "cbc:IssueDate", source.issue_date).date().store(preceding_invoice);
}

fn read_project_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_11, "cbc:ID", source.id).store(invoice);
}

fn read_receipt_document_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_15, "cbc:ID", source.id).store(invoice);
}
