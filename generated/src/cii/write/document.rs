// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `cii` documents, as `mappings/cii.toml` says. This file has the document.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::lines::write_line;
use super::parties::{
    write_applicable_header_trade_agreement, write_applicable_header_trade_delivery,
    write_payee,
};
use super::payment::write_payment;
use super::super::codes;
use super::super::types::{
    AdditionalDocument, BinaryObject, Context, DateText, DateTimeObject, Day,
    FormattedDateTime, Header, IdOnly, InvoiceDocument, Note, PaymentTerms, Period,
    PrecedingInvoice, Project, Reference, Settlement, TaxBreakdown, Transaction,
};
use super::totals::{write_allowance, write_charge, write_totals};

pub(super) fn write_additional_referenced_document_130(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AdditionalDocument> {
    let issuer_assigned_id = w.term(BT_18, invoice).optional();
    let type_code = w.constant("130");
    let reference_type_code = w.term(BT_18_SCHEME, invoice).optional();
    Some(AdditionalDocument {
        issuer_assigned_id,
        uriid: None,
        type_code: Some(type_code?),
        name: None,
        attachment_binary_object: None,
        reference_type_code,
    })
}

pub(super) fn write_additional_referenced_document_50(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AdditionalDocument> {
    let issuer_assigned_id = w.term(BT_17, invoice).optional();
    let type_code = w.constant("50");
    Some(AdditionalDocument {
        issuer_assigned_id,
        uriid: None,
        type_code: Some(type_code?),
        name: None,
        attachment_binary_object: None,
        reference_type_code: None,
    })
}

fn write_applicable_header_trade_settlement(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Settlement> {
    let tax_currency_code = w.term(BT_6, invoice).optional();
    let invoice_currency_code = w.term(BT_5, invoice).required();
    let payee_trade_party = w.optional(|w| write_payee(w, invoice));
    let specified_trade_settlement_payment_means = w
        .list()
        .each(BG_16, invoice, write_payment)
        .optional();
    let creditor_reference_id = w.shared(BT_90, BG_16, invoice).optional();
    let payment_reference = w.common(BT_83, BG_16, invoice).optional();
    let applicable_trade_tax = w
        .list()
        .every(
            BG_23,
            invoice,
            |w, vat_breakdown| write_vat_breakdown(w, invoice, vat_breakdown),
        )
        .optional();
    let billing_specified_period = w.optional(|w| write_period(w, invoice));
    let specified_trade_allowance_charge = w
        .list()
        .every(BG_20, invoice, write_allowance)
        .every(BG_21, invoice, write_charge)
        .optional();
    let specified_trade_payment_terms = w
        .list_of_one(|w| write_specified_trade_payment_terms(w, invoice));
    let specified_trade_settlement_header_monetary_summation = write_totals(w, invoice);
    let invoice_referenced_document = w
        .list()
        .each(BG_3, invoice, write_preceding_invoice)
        .optional();
    let receivable_specified_trade_accounting_account = w
        .optional(|w| write_receivable_specified_trade_accounting_account(w, invoice));
    Some(Settlement {
        tax_currency_code,
        invoice_currency_code: Some(invoice_currency_code?),
        payee_trade_party,
        specified_trade_settlement_payment_means,
        creditor_reference_id,
        payment_reference,
        applicable_trade_tax,
        billing_specified_period,
        specified_trade_allowance_charge,
        specified_logistics_service_charge: None,
        specified_trade_payment_terms,
        specified_trade_settlement_header_monetary_summation: Some(
            specified_trade_settlement_header_monetary_summation?,
        ),
        invoice_referenced_document,
        receivable_specified_trade_accounting_account,
    })
}

fn write_business_process_specified_document_context_parameter(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(w.term(BT_23, invoice).required()?),
    })
}

pub(super) fn write_buyer_order_referenced_document(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        issuer_assigned_id: w.term(BT_13, invoice).optional(),
    })
}

pub(super) fn write_contract_referenced_document(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        issuer_assigned_id: w.term(BT_12, invoice).optional(),
    })
}

pub(super) fn write_despatch_advice_referenced_document(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        issuer_assigned_id: w.term(BT_16, invoice).optional(),
    })
}

pub(super) fn write_document(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<AdditionalDocument> {
    let issuer_assigned_id = w.term(BT_122, document).optional();
    let uriid = w.term(BT_124, document).optional();
    let type_code = w.constant("916");
    let name = w.term(BT_123, document).optional();
    let attachment_binary_object = w
        .optional(|w| write_document_attachment_binary_object(w, document));
    Some(AdditionalDocument {
        issuer_assigned_id,
        uriid,
        type_code: Some(type_code?),
        name,
        attachment_binary_object,
        reference_type_code: None,
    })
}

fn write_document_attachment_binary_object(
    w: &mut Writer,
    document: &terms::AdditionalSupportingDocument,
) -> Option<BinaryObject> {
    let text = w.term(BT_125, document).required();
    let mime_code = w.term(BT_125_MIME_CODE, document).required();
    let filename = w.term(BT_125_FILENAME, document).required();
    Some(BinaryObject {
        text: Some(text?),
        mime_code: Some(mime_code?),
        filename: Some(filename?),
    })
}

fn write_due_date_date_time_date_time_string_102(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DateText> {
    let text = w.term(BT_9, invoice).date_as("YYYYMMDD").required();
    let format = w.constant("102");
    Some(DateText {
        text: Some(text?),
        format: Some(format?),
    })
}

fn write_exchanged_document(w: &mut Writer, invoice: &terms::Invoice) -> Option<Header> {
    let id = w.term(BT_1, invoice).required();
    let type_code = w.term(BT_3, invoice).required();
    let issue_date_time = write_exchanged_document_issue_date_time(w, invoice);
    let included_note = w.list().each(BG_1, invoice, write_note).optional();
    Some(Header {
        id: Some(id?),
        type_code: Some(type_code?),
        issue_date_time: Some(issue_date_time?),
        included_note,
    })
}

fn write_exchanged_document_context(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Context> {
    let business_process_specified_document_context_parameter = w
        .optional(|w| write_business_process_specified_document_context_parameter(
            w,
            invoice,
        ));
    let guideline_specified_document_context_parameter = write_guideline_specified_document_context_parameter(
        w,
        invoice,
    );
    Some(Context {
        business_process_specified_document_context_parameter,
        guideline_specified_document_context_parameter: Some(
            guideline_specified_document_context_parameter?,
        ),
    })
}

fn write_exchanged_document_issue_date_time(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DateTimeObject> {
    Some(DateTimeObject {
        date_time_string: Some(
            w
                .items(1, 1)
                .one(|w| write_exchanged_document_issue_date_time_date_time_string_102(
                    w,
                    invoice,
                ))
                .single(Some(BT_2.id))?,
        ),
    })
}

fn write_exchanged_document_issue_date_time_date_time_string_102(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DateText> {
    let text = w.term(BT_2, invoice).date_as("YYYYMMDD").required();
    let format = w.constant("102");
    Some(DateText {
        text: Some(text?),
        format: Some(format?),
    })
}

fn write_guideline_specified_document_context_parameter(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(
            w.term(BT_24, invoice).or_default("urn:cen.eu:en16931:2017").required()?,
        ),
    })
}

pub(crate) fn write_invoice(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<InvoiceDocument> {
    let exchanged_document_context = write_exchanged_document_context(w, invoice);
    let exchanged_document = write_exchanged_document(w, invoice);
    let supply_chain_trade_transaction = write_supply_chain_trade_transaction(
        w,
        invoice,
    );
    Some(InvoiceDocument {
        exchanged_document_context: Some(exchanged_document_context?),
        exchanged_document: Some(exchanged_document?),
        supply_chain_trade_transaction: Some(supply_chain_trade_transaction?),
    })
}

fn write_note(w: &mut Writer, note: &terms::InvoiceNote) -> Option<Note> {
    Some(Note {
        content: w.term(BT_22, note).optional(),
        subject_code: w.term(BT_21, note).optional(),
    })
}

fn write_period(w: &mut Writer, invoice: &terms::Invoice) -> Option<Period> {
    Some(Period {
        start_date_time: w.optional(|w| write_period_start_date_time(w, invoice)),
        end_date_time: w.optional(|w| write_period_end_date_time(w, invoice)),
    })
}

fn write_period_end_date_time(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DateTimeObject> {
    Some(DateTimeObject {
        date_time_string: Some(
            w
                .items(1, 1)
                .one(|w| write_period_end_date_time_date_time_string_102(w, invoice))
                .single(Some(BT_74.id))?,
        ),
    })
}

fn write_period_end_date_time_date_time_string_102(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DateText> {
    let text = w.term(BT_74, invoice).date_as("YYYYMMDD").required();
    let format = w.constant("102");
    Some(DateText {
        text: Some(text?),
        format: Some(format?),
    })
}

fn write_period_start_date_time(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DateTimeObject> {
    Some(DateTimeObject {
        date_time_string: Some(
            w
                .items(1, 1)
                .one(|w| write_period_start_date_time_date_time_string_102(w, invoice))
                .single(Some(BT_73.id))?,
        ),
    })
}

fn write_period_start_date_time_date_time_string_102(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DateText> {
    let text = w.term(BT_73, invoice).date_as("YYYYMMDD").required();
    let format = w.constant("102");
    Some(DateText {
        text: Some(text?),
        format: Some(format?),
    })
}

fn write_preceding_invoice(
    w: &mut Writer,
    preceding_invoice: &terms::PrecedingInvoiceReference,
) -> Option<PrecedingInvoice> {
    Some(PrecedingInvoice {
        issuer_assigned_id: w.term(BT_25, preceding_invoice).optional(),
        formatted_issue_date_time: w
            .optional(|w| write_preceding_invoice_formatted_issue_date_time(
                w,
                preceding_invoice,
            )),
    })
}

fn write_preceding_invoice_date_time_string_102(
    w: &mut Writer,
    preceding_invoice: &terms::PrecedingInvoiceReference,
) -> Option<DateText> {
    let text = w.term(BT_26, preceding_invoice).date_as("YYYYMMDD").required();
    let format = w.constant("102");
    Some(DateText {
        text: Some(text?),
        format: Some(format?),
    })
}

fn write_preceding_invoice_formatted_issue_date_time(
    w: &mut Writer,
    preceding_invoice: &terms::PrecedingInvoiceReference,
) -> Option<FormattedDateTime> {
    Some(FormattedDateTime {
        date_time_string: Some(
            w
                .items(1, 1)
                .one(|w| write_preceding_invoice_date_time_string_102(
                    w,
                    preceding_invoice,
                ))
                .single(Some(BT_26.id))?,
        ),
    })
}

fn write_receivable_specified_trade_accounting_account(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(w.term(BT_19, invoice).required()?),
    })
}

pub(super) fn write_receiving_advice_referenced_document(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        issuer_assigned_id: w.term(BT_15, invoice).optional(),
    })
}

pub(super) fn write_seller_order_referenced_document(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        issuer_assigned_id: w.term(BT_14, invoice).optional(),
    })
}

pub(super) fn write_specified_procuring_project(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Project> {
    let id = w.term(BT_11, invoice).required();
    let name = w.constant("Project reference");
    Some(Project {
        id: Some(id?),
        name: Some(name?),
    })
}

fn write_specified_trade_payment_terms(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PaymentTerms> {
    Some(PaymentTerms {
        description: w.term(BT_20, invoice).optional(),
        due_date_date_time: w
            .optional(|w| write_specified_trade_payment_terms_due_date_date_time(
                w,
                invoice,
            )),
        direct_debit_mandate_id: w.shared(BT_89, BG_16, invoice).optional(),
        applicable_trade_payment_discount_terms: None,
    })
}

fn write_specified_trade_payment_terms_due_date_date_time(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DateTimeObject> {
    Some(DateTimeObject {
        date_time_string: Some(
            w
                .items(1, 1)
                .one(|w| write_due_date_date_time_date_time_string_102(w, invoice))
                .single(Some(BT_9.id))?,
        ),
    })
}

fn write_supply_chain_trade_transaction(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Transaction> {
    let included_supply_chain_trade_line_item = w
        .list()
        .every(BG_25, invoice, write_line)
        .optional();
    let applicable_header_trade_agreement = write_applicable_header_trade_agreement(
        w,
        invoice,
    );
    let applicable_header_trade_delivery = write_applicable_header_trade_delivery(
        w,
        invoice,
    );
    let applicable_header_trade_settlement = write_applicable_header_trade_settlement(
        w,
        invoice,
    );
    Some(Transaction {
        included_supply_chain_trade_line_item,
        applicable_header_trade_agreement: Some(applicable_header_trade_agreement?),
        applicable_header_trade_delivery: Some(applicable_header_trade_delivery?),
        applicable_header_trade_settlement: Some(applicable_header_trade_settlement?),
    })
}

fn write_vat_breakdown(
    w: &mut Writer,
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
) -> Option<TaxBreakdown> {
    let calculated_amount = w.term(BT_117, vat_breakdown).optional();
    let type_code = w.constant("VAT");
    let exemption_reason = w.term(BT_120, vat_breakdown).optional();
    let basis_amount = w.term(BT_116, vat_breakdown).optional();
    let category_code = w.term(BT_118, vat_breakdown).optional();
    let exemption_reason_code = w.term(BT_121, vat_breakdown).optional();
    let tax_point_date = w.optional(|w| write_vat_breakdown_tax_point_date(w, invoice));
    let due_date_type_code = w
        .term(BT_8, invoice)
        .once()
        .codes(&codes::CII_TAX_POINT)
        .optional();
    let rate_applicable_percent = w.term(BT_119, vat_breakdown).optional();
    Some(TaxBreakdown {
        calculated_amount,
        type_code: Some(type_code?),
        exemption_reason,
        basis_amount,
        category_code,
        exemption_reason_code,
        tax_point_date,
        due_date_type_code,
        rate_applicable_percent,
    })
}

fn write_vat_breakdown_tax_point_date(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Day> {
    Some(Day {
        date_string: Some(
            w
                .items(1, 1)
                .one(|w| write_vat_breakdown_tax_point_date_date_string_102(w, invoice))
                .single(Some(BT_7.id))?,
        ),
    })
}

fn write_vat_breakdown_tax_point_date_date_string_102(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DateText> {
    let text = w.term(BT_7, invoice).once().date_as("YYYYMMDD").required();
    let format = w.constant("102");
    Some(DateText {
        text: Some(text?),
        format: Some(format?),
    })
}
