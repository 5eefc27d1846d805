// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says. This file has the document.

use termwise_runtime::mapping;
use termwise_runtime::mapping::{ITEM, Reader, has_sign, matches};

use crate::{derivations, terms};
use crate::terms::ids::*;
use super::lines::read_line;
use super::parties::{read_buyer, read_delivery, read_processing_preference, read_seller};
use super::payment::read_data_payment_means;
use super::super::codes;
use super::super::types::{
    AdditionalDocumentReference, Amount, BuyerReference, CustomField, Data, Delivery,
    FileRef, Identifier, InvoiceGetDocument, InvoicePostDocument, LegalMonetaryTotal,
    OrderReference, PaymentTerms, Period, ReceivedFileRef,
};
use super::totals::{
    read_allowance, read_charge, read_data_tax_total, read_totals_line_extension_amount,
};

pub(crate) fn complete_invoice_get(r: &mut Reader, invoice: &mut terms::Invoice) {
    r.each(
        BG_16,
        invoice,
        |r, _, payment| {
            if matches(BT_83.of(payment), &["{iso-11649}", "{finnish-reference}"]) {
                r.assume(
                    XT_21,
                    payment,
                    "TEXT",
                    "it stands in the free text, though it has the form of a reference",
                );
            }
        },
    );
    let mut d = mapping::Deriver::default();
    derivations::bt_93(invoice, &mut d);
    derivations::drop_percentages_without_bt_93(invoice, &mut d);
    derivations::bt_100(invoice, &mut d);
    derivations::drop_percentages_without_bt_100(invoice, &mut d);
    derivations::bt_137(invoice, &mut d);
    derivations::drop_percentages_without_bt_137(invoice, &mut d);
    derivations::bt_142(invoice, &mut d);
    derivations::drop_percentages_without_bt_142(invoice, &mut d);
    r.derived(d);
    if has_sign(BT_106.of(invoice), mapping::Sign::Negative)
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
            BT_106,
            invoice,
            "Basware does not state the sign of a credit note's amounts, and a negative one may be a debit",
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
            "Basware does not state the sign of a credit note's amounts, and a negative one may be a debit",
            Some(crate::Impact::Material),
        );
    }
    r.each(
        BG_16,
        invoice,
        |r, _, payment| {
            if !matches(XT_21.of(payment), &["ISO", "SPY", "OTHER", "*TEXT*"]) {
                r.doubt(
                    XT_21,
                    payment,
                    "Basware names only the reference types ISO and SPY",
                    None,
                );
            }
        },
    );
}

pub(crate) fn complete_invoice_post(r: &mut Reader, invoice: &mut terms::Invoice) {
    r.each(
        BG_16,
        invoice,
        |r, _, payment| {
            if matches(BT_83.of(payment), &["{iso-11649}", "{finnish-reference}"]) {
                r.assume(
                    XT_21,
                    payment,
                    "TEXT",
                    "it stands in the free text, though it has the form of a reference",
                );
            }
        },
    );
    let mut d = mapping::Deriver::default();
    derivations::bt_93(invoice, &mut d);
    derivations::drop_percentages_without_bt_93(invoice, &mut d);
    derivations::bt_100(invoice, &mut d);
    derivations::drop_percentages_without_bt_100(invoice, &mut d);
    derivations::bt_137(invoice, &mut d);
    derivations::drop_percentages_without_bt_137(invoice, &mut d);
    derivations::bt_142(invoice, &mut d);
    derivations::drop_percentages_without_bt_142(invoice, &mut d);
    r.derived(d);
    if has_sign(BT_106.of(invoice), mapping::Sign::Negative)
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
            BT_106,
            invoice,
            "Basware does not state the sign of a credit note's amounts, and a negative one may be a debit",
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
            "Basware does not state the sign of a credit note's amounts, and a negative one may be a debit",
            Some(crate::Impact::Material),
        );
    }
    r.each(
        BG_16,
        invoice,
        |r, _, payment| {
            if !matches(XT_21.of(payment), &["ISO", "SPY", "OTHER", "*TEXT*"]) {
                r.doubt(
                    XT_21,
                    payment,
                    "Basware names only the reference types ISO and SPY",
                    None,
                );
            }
        },
    );
}

fn read_custom_field(
    r: &mut Reader,
    source: CustomField,
    custom_field: &mut terms::DocumentCustomField,
) {
    r.term(XT_10, "name", Some(source.name)).store(custom_field);
    r.term(XT_11, "value", Some(source.value)).store(custom_field);
    r.term(XT_12, "description", source.description).store(custom_field);
}

fn read_data(r: &mut Reader, source: Data, invoice: &mut terms::Invoice) {
    r.object(
        "externalDocumentIdentifier",
        Some(source.external_document_identifier),
        |r, item| read_data_external_document_identifier(r, item, invoice),
    );
    r.term(BT_2, "issueDate", Some(source.issue_date))
        .date_or_timestamp()
        .store(invoice);
    r.term(BT_5, "documentCurrencyCode", source.document_currency_code).store(invoice);
    r.term(BT_22, "note", source.note).share(BG_1, invoice, |_| true);
    r.list(
        "allowanceCharges",
        source.allowance_charges,
        |r, _, item| {
            if matches(item.charge_indicator.as_ref(), &["false"]) {
                r.occurrence(
                    BG_20,
                    invoice,
                    |r, _, allowance| read_allowance(r, item, allowance),
                );
            } else if matches(item.charge_indicator.as_ref(), &["true"]) {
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
                    "this must not be dropped, but it is read only if its chargeIndicator is false or true",
                );
            }
        },
    );
    r.lose(
        "isIssuedAgainstOrder",
        source.is_issued_against_order,
        "EN 16931 has only the numbers of the order",
    );
    r.object(
        "orderReference",
        source.order_reference,
        |r, item| read_data_order_reference(r, item, invoice),
    );
    r.first(
        BT_12,
        "contractDocumentReferences",
        source.contract_document_references,
        |r, item| read_data_contract_document_references(r, item, invoice),
    );
    r.object(
        "additionalDocumentReference",
        source.additional_document_reference,
        |r, item| {
            if matches(item.type_code.as_ref(), &["380"])
                && matches(Some(&item.id), &["????????-????-????-????-????????????"])
            {
                r.set_aside(
                    item,
                    "it is Basware's own id of a document, and not that invoice's number",
                    Some(crate::Impact::Detail),
                );
            } else if matches(item.type_code.as_ref(), &["130"]) {
                read_data_additional_document_reference_130(r, item, invoice);
            } else if matches(item.type_code.as_ref(), &["380"]) {
                r.occurrence(
                    BG_3,
                    invoice,
                    |r, _, preceding_invoice| read_preceding_invoice(
                        r,
                        item,
                        preceding_invoice,
                    ),
                );
            } else {
                r.occurrence(
                    BG_24,
                    invoice,
                    |r, _, document| read_document(r, item, document),
                );
            }
        },
    );
    r.object(
        "billingReference",
        source.billing_reference,
        |r, item| read_data_billing_reference(r, item, invoice),
    );
    r.object(
        "accountingCustomerParty",
        Some(source.accounting_customer_party),
        |r, item| read_buyer(r, item, invoice),
    );
    r.lose_all(
        "buyerCustomerParty",
        source.buyer_customer_party,
        "EN 16931 has one buyer and one seller",
    );
    r.lose_all(
        "sellerSupplierParty",
        source.seller_supplier_party,
        "EN 16931 has one buyer and one seller",
    );
    r.object(
        "delivery",
        source.delivery,
        |r, item| read_data_delivery(r, item, invoice),
    );
    r.object(
        "deliveryParty",
        source.delivery_party,
        |r, item| read_delivery(r, item, invoice),
    );
    r.object(
        "paymentMeans",
        source.payment_means,
        |r, item| read_data_payment_means(r, item, invoice),
    );
    r.object(
        "accountingSupplierParty",
        Some(source.accounting_supplier_party),
        |r, item| read_seller(r, item, invoice),
    );
    r.object(
        "paymentTerms",
        source.payment_terms,
        |r, item| read_data_payment_terms(r, item, invoice),
    );
    r.object(
        "invoicePeriod",
        source.invoice_period,
        |r, item| read_period(r, item, invoice),
    );
    r.lose_all(
        "taxExchangeRate",
        source.tax_exchange_rate,
        "EN 16931 has no exchange rate",
    );
    r.object(
        "legalMonetaryTotal",
        Some(source.legal_monetary_total),
        |r, item| read_totals(r, item, invoice),
    );
    r.object(
        "taxTotal",
        source.tax_total,
        |r, item| read_data_tax_total(r, item, invoice),
    );
    r.object(
        "buyerReference",
        source.buyer_reference,
        |r, item| read_data_buyer_reference(r, item, invoice),
    );
    r.list(
        "customFields",
        source.custom_fields,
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
        "documentLines",
        Some(source.document_lines),
        |r, _, item| {
            r
                .occurrence(
                    BG_25,
                    invoice,
                    |r, invoice, line| read_line(r, item, invoice, line),
                )
        },
    );
}

fn read_data_additional_document_reference_130(
    r: &mut Reader,
    source: AdditionalDocumentReference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_18, "id", Some(source.id))
        .assume("type code 130 is taken to mean what it does in UBL")
        .store(invoice);
    r.term(BT_18_SCHEME, "schemeId", source.scheme_id).store(invoice);
    r.lose(
        "issueDate",
        source.issue_date,
        "the table maps this field only for other kinds of item",
    );
    r.field("typeCode", source.type_code).expect(&["130"]);
}

fn read_data_billing_reference(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_25, "id", Some(source.id)).share(BG_3, invoice, |_| true);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
}

fn read_data_buyer_reference(
    r: &mut Reader,
    source: BuyerReference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_10, "id", Some(source.id)).store(invoice);
}

fn read_data_contract_document_references(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_12, "id", Some(source.id)).store(invoice);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
}

fn read_data_delivery(r: &mut Reader, source: Delivery, invoice: &mut terms::Invoice) {
    r.term(BT_72, "actualDeliveryDate", source.actual_delivery_date)
        .date_or_timestamp()
        .store(invoice);
    r.object(
        "deliveryNoteReference",
        source.delivery_note_reference,
        |r, item| read_data_delivery_delivery_note_reference(r, item, invoice),
    );
}

fn read_data_delivery_delivery_note_reference(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_16, "id", Some(source.id)).store(invoice);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
}

fn read_data_external_document_identifier(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_1, "id", Some(source.id)).store(invoice);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
}

fn read_data_order_reference(
    r: &mut Reader,
    source: OrderReference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_13, "id", Some(source.id)).store(invoice);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
    r.lose(
        "customerReference",
        source.customer_reference,
        "EN 16931 has only the numbers of the order",
    );
    r.term(BT_14, "salesOrderId", source.sales_order_id).store(invoice);
    r.lose("issueDate", source.issue_date, "EN 16931 has only the numbers of the order");
}

fn read_data_payment_terms(
    r: &mut Reader,
    source: PaymentTerms,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "settlementPeriod",
        source.settlement_period,
        |r, item| read_data_payment_terms_settlement_period(r, item, invoice),
    );
    r.term(BT_20, "note", source.note).store(invoice);
    r.term(XT_40, "penaltySurchargePercent", source.penalty_surcharge_percent)
        .store(invoice);
}

fn read_data_payment_terms_settlement_period(
    r: &mut Reader,
    source: Period,
    invoice: &mut terms::Invoice,
) {
    r.term(XT_42, "startDate", source.start_date).date_or_timestamp().store(invoice);
    r.term(XT_43, "endDate", source.end_date).date_or_timestamp().store(invoice);
}

fn read_document(
    r: &mut Reader,
    source: AdditionalDocumentReference,
    document: &mut terms::AdditionalSupportingDocument,
) {
    r.term(BT_122, "id", Some(source.id)).store(document);
    r.lose(
        "schemeId",
        source.scheme_id,
        "the table maps this field only for other kinds of item",
    );
    r.lose(
        "issueDate",
        source.issue_date,
        "the table maps this field only for other kinds of item",
    );
    r.lose(
        "typeCode",
        source.type_code,
        "the table maps this field only for other kinds of item",
    );
}

fn read_file_refs_in_invoice_get(r: &mut Reader, source: ReceivedFileRef) {
    r.lose(
        "refId",
        Some(source.ref_id),
        "it names a file in Basware's store; to send the file along to Basware, add --fill fileRefs=… with its refId",
    );
    r.lose("fileType", Some(source.file_type), "it names a file in Basware's store");
}

fn read_file_refs_in_invoice_post(r: &mut Reader, source: FileRef) {
    r.lose(
        "refId",
        Some(source.ref_id),
        "it names a file in Basware's store; to send the file along to Basware, add --fill fileRefs=… with its refId",
    );
}

pub(crate) fn read_invoice_get(
    r: &mut Reader,
    source: InvoiceGetDocument,
    invoice: &mut terms::Invoice,
) {
    r.lose(
        "bumId",
        Some(source.bum_id),
        "it is Basware's record of the delivery, and no part of the invoice",
    );
    r.term(BT_3, "documentType", Some(source.document_type))
        .codes(&codes::BASWARE_DOCUMENT_TYPE)
        .store(invoice);
    r.list(
        "fileRefs",
        source.file_refs,
        |r, _, item| read_file_refs_in_invoice_get(r, item),
    );
    r.lose_all(
        "links",
        source.links,
        "it is Basware's record of the delivery, and no part of the invoice",
    );
    r.lose_all(
        "origin",
        source.origin,
        "it is Basware's record of the delivery, and no part of the invoice",
    );
    r.object("data", Some(source.data), |r, item| read_data(r, item, invoice));
}

pub(crate) fn read_invoice_post(
    r: &mut Reader,
    source: InvoicePostDocument,
    invoice: &mut terms::Invoice,
) {
    r.envelope("clientToken", Some(source.client_token));
    r.term(BT_3, "documentType", Some(source.document_type))
        .codes(&codes::BASWARE_DOCUMENT_TYPE)
        .store(invoice);
    r.list(
        "fileRefs",
        source.file_refs,
        |r, _, item| read_file_refs_in_invoice_post(r, item),
    );
    r.object(
        "processingPreference",
        source.processing_preference,
        |r, item| read_processing_preference(r, item, invoice),
    );
    r.object("data", Some(source.data), |r, item| read_data(r, item, invoice));
}

fn read_period(r: &mut Reader, source: Period, invoice: &mut terms::Invoice) {
    r.group(BG_14, invoice, true);
    r.term(BT_73, "startDate", source.start_date).date_or_timestamp().store(invoice);
    r.term(BT_74, "endDate", source.end_date).date_or_timestamp().store(invoice);
}

fn read_preceding_invoice(
    r: &mut Reader,
    source: AdditionalDocumentReference,
    preceding_invoice: &mut terms::PrecedingInvoiceReference,
) {
    r.term(BT_25, "id", Some(source.id)).store(preceding_invoice);
    r.lose(
        "schemeId",
        source.scheme_id,
        "the table maps this field only for other kinds of item",
    );
    r.term(BT_26, "issueDate", source.issue_date)
        .date_or_timestamp()
        .store(preceding_invoice);
    r.field("typeCode", source.type_code).expect(&["380"]);
}

pub(super) fn read_processing_preference_reply_to(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(XT_6, "id", Some(source.id)).store(invoice);
    r.term(XT_6_SCHEME, "schemeId", source.scheme_id).store(invoice);
}

fn read_totals(
    r: &mut Reader,
    source: LegalMonetaryTotal,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_22, invoice, false);
    r.object(
        "payableAmount",
        Some(source.payable_amount),
        |r, item| read_totals_payable_amount(r, item, invoice),
    );
    r.object(
        "lineExtensionAmount",
        source.line_extension_amount,
        |r, item| read_totals_line_extension_amount(r, item, invoice),
    );
}

fn read_totals_payable_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    if BT_5.of(invoice).is_some() {
        r.term(BT_5, "currencyId", Some(source.currency_id)).agree(invoice);
    } else {
        r.term(BT_5, "currencyId", Some(source.currency_id)).store(invoice);
    }
    r.term(BT_115, "amount", Some(source.amount)).store(invoice);
}
