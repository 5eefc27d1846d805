// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `cii` documents to terms, as `mappings/cii.toml` says. This file has the document.

use termwise_runtime::mapping::{ITEM, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::lines::read_line;
use super::parties::{
    read_applicable_header_trade_agreement, read_applicable_header_trade_delivery,
    read_payee,
};
use super::payment::read_payment;
use super::super::codes;
use super::super::types::{
    AdditionalDocument, BinaryObject, Context, DateText, DateTimeObject, Day,
    FormattedDateTime, Header, IdOnly, InvoiceDocument, Note, PaymentDiscount,
    PaymentTerms, Period, PrecedingInvoice, Project, Reference, Settlement, TaxBreakdown,
    Transaction,
};
use super::totals::{
    read_allowance, read_charge_at_specified_logistics_service_charge,
    read_charge_at_specified_trade_allowance_charge_indicator, read_totals,
};

pub(super) fn read_additional_referenced_document_130(
    r: &mut Reader,
    source: AdditionalDocument,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_18, "ram:IssuerAssignedID", source.issuer_assigned_id).store(invoice);
    r.lose(
        "ram:URIID",
        source.uriid,
        "the table maps this field only for other kinds of item",
    );
    r.field("ram:TypeCode", source.type_code).expect(&["130"]);
    r.lose(
        "ram:Name",
        source.name,
        "the table maps this field only for other kinds of item",
    );
    r.lose_all(
        "ram:AttachmentBinaryObject",
        source.attachment_binary_object,
        "the table maps this field only for other kinds of item",
    );
    r.term(BT_18_SCHEME, "ram:ReferenceTypeCode", source.reference_type_code)
        .store(invoice);
}

pub(super) fn read_additional_referenced_document_50(
    r: &mut Reader,
    source: AdditionalDocument,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_17, "ram:IssuerAssignedID", source.issuer_assigned_id).store(invoice);
    r.lose(
        "ram:URIID",
        source.uriid,
        "the table maps this field only for other kinds of item",
    );
    r.field("ram:TypeCode", source.type_code).expect(&["50"]);
    r.lose(
        "ram:Name",
        source.name,
        "the table maps this field only for other kinds of item",
    );
    r.lose_all(
        "ram:AttachmentBinaryObject",
        source.attachment_binary_object,
        "the table maps this field only for other kinds of item",
    );
    r.lose(
        "ram:ReferenceTypeCode",
        source.reference_type_code,
        "the table maps this field only for other kinds of item",
    );
}

fn read_applicable_header_trade_settlement(
    r: &mut Reader,
    source: Settlement,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_6, "ram:TaxCurrencyCode", source.tax_currency_code).store(invoice);
    r.term(BT_5, "ram:InvoiceCurrencyCode", source.invoice_currency_code).store(invoice);
    r.object(
        "ram:PayeeTradeParty",
        source.payee_trade_party,
        |r, item| read_payee(r, item, invoice),
    );
    r.list(
        "ram:SpecifiedTradeSettlementPaymentMeans",
        source.specified_trade_settlement_payment_means,
        |r, _, item| {
            r.occurrence(BG_16, invoice, |r, _, payment| read_payment(r, item, payment))
        },
    );
    r.term(BT_90, "ram:CreditorReferenceID", source.creditor_reference_id)
        .share(BG_16, invoice, BG_19.has);
    r.term(BT_83, "ram:PaymentReference", source.payment_reference)
        .share(BG_16, invoice, |_| true);
    r.list(
        "ram:ApplicableTradeTax",
        source.applicable_trade_tax,
        |r, _, item| {
            if matches(item.type_code.as_ref(), &["VAT", ""]) {
                r.occurrence(
                    BG_23,
                    invoice,
                    |r, invoice, vat_breakdown| read_vat_breakdown(
                        r,
                        item,
                        invoice,
                        vat_breakdown,
                    ),
                );
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TypeCode is VAT or absent",
                );
            }
        },
    );
    r.object(
        "ram:BillingSpecifiedPeriod",
        source.billing_specified_period,
        |r, item| read_period(r, item, invoice),
    );
    r.list(
        "ram:SpecifiedTradeAllowanceCharge",
        source.specified_trade_allowance_charge,
        |r, _, item| {
            if matches(
                item.charge_indicator.as_ref().and_then(|part| part.indicator.as_ref()),
                &["false"],
            ) {
                r.occurrence(
                    BG_20,
                    invoice,
                    |r, _, allowance| read_allowance(r, item, allowance),
                );
            } else if matches(
                item.charge_indicator.as_ref().and_then(|part| part.indicator.as_ref()),
                &["true"],
            ) {
                r.occurrence(
                    BG_21,
                    invoice,
                    |r, _, charge| read_charge_at_specified_trade_allowance_charge_indicator(
                        r,
                        item,
                        charge,
                    ),
                );
            } else {
                r.refuse(
                    ITEM,
                    Some(item),
                    &[],
                    "this must not be dropped, but it is read only if its ChargeIndicator.Indicator is false or true",
                );
            }
        },
    );
    r.list(
        "ram:SpecifiedLogisticsServiceCharge",
        source.specified_logistics_service_charge,
        |r, _, item| {
            r
                .occurrence(
                    BG_21,
                    invoice,
                    |r, _, charge| read_charge_at_specified_logistics_service_charge(
                        r,
                        item,
                        charge,
                    ),
                )
        },
    );
    r.list_with_last(
        "ram:SpecifiedTradePaymentTerms",
        source.specified_trade_payment_terms,
        |item| item.applicable_trade_payment_discount_terms.is_some(),
        |r, _, item| read_specified_trade_payment_terms(r, item, invoice),
    );
    r.object(
        "ram:SpecifiedTradeSettlementHeaderMonetarySummation",
        source.specified_trade_settlement_header_monetary_summation,
        |r, item| read_totals(r, item, invoice),
    );
    r.list(
        "ram:InvoiceReferencedDocument",
        source.invoice_referenced_document,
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
        "ram:ReceivableSpecifiedTradeAccountingAccount",
        source.receivable_specified_trade_accounting_account,
        |r, item| read_receivable_specified_trade_accounting_account(r, item, invoice),
    );
}

fn read_applicable_trade_payment_discount_terms(
    r: &mut Reader,
    source: PaymentDiscount,
    invoice: &mut terms::Invoice,
) {
    r.term(XT_41, "ram:CalculationPercent", source.calculation_percent).store(invoice);
}

fn read_business_process_specified_document_context_parameter(
    r: &mut Reader,
    source: IdOnly,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_23, "ram:ID", source.id).store(invoice);
}

pub(super) fn read_buyer_order_referenced_document(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_13, "ram:IssuerAssignedID", source.issuer_assigned_id).store(invoice);
}

pub(super) fn read_contract_referenced_document(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_12, "ram:IssuerAssignedID", source.issuer_assigned_id).store(invoice);
}

pub(super) fn read_despatch_advice_referenced_document(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_16, "ram:IssuerAssignedID", source.issuer_assigned_id).store(invoice);
}

pub(super) fn read_document(
    r: &mut Reader,
    source: AdditionalDocument,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.term(BT_122, "ram:IssuerAssignedID", source.issuer_assigned_id).store(document);
    r.term(BT_124, "ram:URIID", source.uriid).store(document);
    r.field("ram:TypeCode", source.type_code).expect(&["916"]);
    r.term(BT_123, "ram:Name", source.name).store(document);
    r.object(
        "ram:AttachmentBinaryObject",
        source.attachment_binary_object,
        |r, item| read_document_attachment_binary_object(r, item, document),
    );
    r.lose(
        "ram:ReferenceTypeCode",
        source.reference_type_code,
        "the table maps this field only for other kinds of item",
    );
}

fn read_document_attachment_binary_object(
    r: &mut Reader,
    source: BinaryObject,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.term(BT_125, "#text", source.text).store(document);
    r.term(BT_125_MIME_CODE, "@mimeCode", source.mime_code).store(document);
    r.term(BT_125_FILENAME, "@filename", source.filename).store(document);
}

fn read_due_date_date_time_date_time_string_102(
    r: &mut Reader,
    source: DateText,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_9, "#text", source.text).date_as("YYYYMMDD").store(invoice);
    r.field("@format", source.format).expect(&["102"]);
}

fn read_exchanged_document(
    r: &mut Reader,
    source: Header,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_1, "ram:ID", source.id).store(invoice);
    r.term(BT_3, "ram:TypeCode", source.type_code).store(invoice);
    r.object(
        "ram:IssueDateTime",
        source.issue_date_time,
        |r, item| read_exchanged_document_issue_date_time(r, item, invoice),
    );
    r.list(
        "ram:IncludedNote",
        source.included_note,
        |r, _, item| r.occurrence(BG_1, invoice, |r, _, note| read_note(r, item, note)),
    );
}

fn read_exchanged_document_context(
    r: &mut Reader,
    source: Context,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:BusinessProcessSpecifiedDocumentContextParameter",
        source.business_process_specified_document_context_parameter,
        |r, item| read_business_process_specified_document_context_parameter(
            r,
            item,
            invoice,
        ),
    );
    r.object(
        "ram:GuidelineSpecifiedDocumentContextParameter",
        source.guideline_specified_document_context_parameter,
        |r, item| read_guideline_specified_document_context_parameter(r, item, invoice),
    );
}

fn read_exchanged_document_issue_date_time(
    r: &mut Reader,
    source: DateTimeObject,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "udt:DateTimeString",
        source.date_time_string,
        |r, item| {
            if matches(item.format.as_ref(), &["102"]) {
                read_exchanged_document_issue_date_time_date_time_string_102(
                    r,
                    item,
                    invoice,
                );
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its format is 102");
            }
        },
    );
}

fn read_exchanged_document_issue_date_time_date_time_string_102(
    r: &mut Reader,
    source: DateText,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_2, "#text", source.text).date_as("YYYYMMDD").store(invoice);
    r.field("@format", source.format).expect(&["102"]);
}

fn read_guideline_specified_document_context_parameter(
    r: &mut Reader,
    source: IdOnly,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_24, "ram:ID", source.id).store(invoice);
}

pub(crate) fn read_invoice(
    r: &mut Reader,
    source: InvoiceDocument,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "rsm:ExchangedDocumentContext",
        source.exchanged_document_context,
        |r, item| read_exchanged_document_context(r, item, invoice),
    );
    r.object(
        "rsm:ExchangedDocument",
        source.exchanged_document,
        |r, item| read_exchanged_document(r, item, invoice),
    );
    r.object(
        "rsm:SupplyChainTradeTransaction",
        source.supply_chain_trade_transaction,
        |r, item| read_supply_chain_trade_transaction(r, item, invoice),
    );
}

fn read_note(r: &mut Reader, source: Note, note: &mut terms::InvoiceNote) {
    r.term(BT_22, "ram:Content", source.content).store(note);
    r.term(BT_21, "ram:SubjectCode", source.subject_code).store(note);
}

fn read_period(r: &mut Reader, source: Period, invoice: &mut terms::Invoice) {
    r.group(BG_14, invoice, true);
    r.object(
        "ram:StartDateTime",
        source.start_date_time,
        |r, item| read_period_start_date_time(r, item, invoice),
    );
    r.object(
        "ram:EndDateTime",
        source.end_date_time,
        |r, item| read_period_end_date_time(r, item, invoice),
    );
}

fn read_period_end_date_time(
    r: &mut Reader,
    source: DateTimeObject,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "udt:DateTimeString",
        source.date_time_string,
        |r, item| {
            if matches(item.format.as_ref(), &["102"]) {
                read_period_end_date_time_date_time_string_102(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its format is 102");
            }
        },
    );
}

fn read_period_end_date_time_date_time_string_102(
    r: &mut Reader,
    source: DateText,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_74, "#text", source.text).date_as("YYYYMMDD").store(invoice);
    r.field("@format", source.format).expect(&["102"]);
}

fn read_period_start_date_time(
    r: &mut Reader,
    source: DateTimeObject,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "udt:DateTimeString",
        source.date_time_string,
        |r, item| {
            if matches(item.format.as_ref(), &["102"]) {
                read_period_start_date_time_date_time_string_102(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its format is 102");
            }
        },
    );
}

fn read_period_start_date_time_date_time_string_102(
    r: &mut Reader,
    source: DateText,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_73, "#text", source.text).date_as("YYYYMMDD").store(invoice);
    r.field("@format", source.format).expect(&["102"]);
}

fn read_preceding_invoice(
    r: &mut Reader,
    source: PrecedingInvoice,
    preceding_invoice: &mut terms::PrecedingInvoiceReference,
) {
    r.term(BT_25, "ram:IssuerAssignedID", source.issuer_assigned_id)
        .store(preceding_invoice);
    r.object(
        "ram:FormattedIssueDateTime",
        source.formatted_issue_date_time,
        |r, item| read_preceding_invoice_formatted_issue_date_time(
            r,
            item,
            preceding_invoice,
        ),
    );
}

fn read_preceding_invoice_date_time_string_102(
    r: &mut Reader,
    source: DateText,
    preceding_invoice: &mut terms::PrecedingInvoiceReference,
) {
    r.term(BT_26, "#text", source.text).date_as("YYYYMMDD").store(preceding_invoice);
    r.field("@format", source.format).expect(&["102"]);
}

fn read_preceding_invoice_formatted_issue_date_time(
    r: &mut Reader,
    source: FormattedDateTime,
    preceding_invoice: &mut terms::PrecedingInvoiceReference,
) {
    r.object(
        "qdt:DateTimeString",
        source.date_time_string,
        |r, item| {
            if matches(item.format.as_ref(), &["102"]) {
                read_preceding_invoice_date_time_string_102(r, item, preceding_invoice);
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its format is 102");
            }
        },
    );
}

fn read_receivable_specified_trade_accounting_account(
    r: &mut Reader,
    source: IdOnly,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_19, "ram:ID", source.id).store(invoice);
}

pub(super) fn read_receiving_advice_referenced_document(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_15, "ram:IssuerAssignedID", source.issuer_assigned_id).store(invoice);
}

pub(super) fn read_seller_order_referenced_document(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_14, "ram:IssuerAssignedID", source.issuer_assigned_id).store(invoice);
}

pub(super) fn read_specified_procuring_project(
    r: &mut Reader,
    source: Project,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_11, "ram:ID", source.id).store(invoice);
    r.field("ram:Name", source.name).expect(&["Project reference"]);
}

fn read_specified_trade_payment_terms(
    r: &mut Reader,
    source: PaymentTerms,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_20, "ram:Description", source.description).store(invoice);
    r.object(
        "ram:DueDateDateTime",
        source.due_date_date_time,
        |r, item| read_specified_trade_payment_terms_due_date_date_time(r, item, invoice),
    );
    r.term(BT_89, "ram:DirectDebitMandateID", source.direct_debit_mandate_id)
        .share(BG_16, invoice, BG_19.has);
    r.object(
        "ram:ApplicableTradePaymentDiscountTerms",
        source.applicable_trade_payment_discount_terms,
        |r, item| read_applicable_trade_payment_discount_terms(r, item, invoice),
    );
}

fn read_specified_trade_payment_terms_due_date_date_time(
    r: &mut Reader,
    source: DateTimeObject,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "udt:DateTimeString",
        source.date_time_string,
        |r, item| {
            if matches(item.format.as_ref(), &["102"]) {
                read_due_date_date_time_date_time_string_102(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its format is 102");
            }
        },
    );
}

fn read_supply_chain_trade_transaction(
    r: &mut Reader,
    source: Transaction,
    invoice: &mut terms::Invoice,
) {
    r.list(
        "ram:IncludedSupplyChainTradeLineItem",
        source.included_supply_chain_trade_line_item,
        |r, _, item| {
            if matches(
                item
                    .associated_document_line_document
                    .as_ref()
                    .and_then(|part| part.line_status_reason_code.as_ref()),
                &["GROUP", "INFORMATION"],
            ) {
                r.set_aside(
                    item,
                    "this line is not part of the totals, and in EN 16931 every line counts",
                    Some(crate::Impact::Detail),
                );
            } else {
                r.occurrence(BG_25, invoice, |r, _, line| read_line(r, item, line));
            }
        },
    );
    r.object(
        "ram:ApplicableHeaderTradeAgreement",
        source.applicable_header_trade_agreement,
        |r, item| read_applicable_header_trade_agreement(r, item, invoice),
    );
    r.object(
        "ram:ApplicableHeaderTradeDelivery",
        source.applicable_header_trade_delivery,
        |r, item| read_applicable_header_trade_delivery(r, item, invoice),
    );
    r.object(
        "ram:ApplicableHeaderTradeSettlement",
        source.applicable_header_trade_settlement,
        |r, item| read_applicable_header_trade_settlement(r, item, invoice),
    );
}

fn read_vat_breakdown(
    r: &mut Reader,
    source: TaxBreakdown,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
) {
    r.term(BT_117, "ram:CalculatedAmount", source.calculated_amount)
        .store(vat_breakdown);
    r.field("ram:TypeCode", source.type_code).expect(&["VAT"]);
    r.term(BT_120, "ram:ExemptionReason", source.exemption_reason).store(vat_breakdown);
    r.term(BT_116, "ram:BasisAmount", source.basis_amount).store(vat_breakdown);
    r.term(BT_118, "ram:CategoryCode", source.category_code).store(vat_breakdown);
    r.term(BT_121, "ram:ExemptionReasonCode", source.exemption_reason_code)
        .store(vat_breakdown);
    r.object(
        "ram:TaxPointDate",
        source.tax_point_date,
        |r, item| read_vat_breakdown_tax_point_date(r, item, invoice),
    );
    r.term(BT_8, "ram:DueDateTypeCode", source.due_date_type_code)
        .codes(&codes::CII_TAX_POINT)
        .store(invoice);
    r.term(BT_119, "ram:RateApplicablePercent", source.rate_applicable_percent)
        .store(vat_breakdown);
}

fn read_vat_breakdown_tax_point_date(
    r: &mut Reader,
    source: Day,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "udt:DateString",
        source.date_string,
        |r, item| {
            if matches(item.format.as_ref(), &["102"]) {
                read_vat_breakdown_tax_point_date_date_string_102(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its format is 102");
            }
        },
    );
}

fn read_vat_breakdown_tax_point_date_date_string_102(
    r: &mut Reader,
    source: DateText,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_7, "#text", source.text).date_as("YYYYMMDD").store(invoice);
    r.field("@format", source.format).expect(&["102"]);
}
