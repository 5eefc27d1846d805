// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `bpc` documents to terms, as `mappings/bpc.toml` says. This file has the document.

use std::mem;
use termwise_runtime::mapping;
use termwise_runtime::mapping::{ITEM, Reader, matches};

use crate::{derivations, terms};
use crate::terms::ids::*;
use super::lines::read_line;
use super::parties::{
    read_buyer, read_buyer_contact_email_address_communication,
    read_buyer_contact_person_name, read_buyer_contact_telephone_communication,
    read_delivery, read_payee, read_seller,
};
use super::payment::read_invoice_invoice_header_payment_identifier_uncl4461;
use super::super::types::{
    Amount, BuyerContact, ContractReference, Distribution, DocumentIdentifierSet,
    DocumentReference, EnterpriseUnit, Header, Identifier, Invoice, InvoiceDocument,
    LedgerElement, Payment, PaymentTerm, Period, PurchaseOrderReference, Reference,
    RemittanceInstruction, ShipmentReference, SingleIdentifierSet, Status,
};
use super::totals::{
    read_allowance, read_charge, read_invoice_invoice_header_total_charge_amount,
    read_vat_breakdown,
};

pub(crate) fn complete_invoice(r: &mut Reader, invoice: &mut terms::Invoice) {
    r.each(
        BG_21,
        invoice,
        |r, invoice, charge| {
            r
                .assume_from(
                    BT_102,
                    BT_118.sole(BG_23.of(invoice)),
                    charge,
                    "the document has none, so it is taken from BT-118",
                )
        },
    );
    r.each(
        BG_21,
        invoice,
        |r, invoice, charge| {
            r
                .assume_from(
                    BT_103,
                    BT_119.sole(BG_23.of(invoice)),
                    charge,
                    "the document has none, so it is taken from BT-119",
                )
        },
    );
    r.each(
        BG_20,
        invoice,
        |r, invoice, allowance| {
            r
                .assume_from(
                    BT_95,
                    BT_118.sole(BG_23.of(invoice)),
                    allowance,
                    "the document has none, so it is taken from BT-118",
                )
        },
    );
    r.each(
        BG_20,
        invoice,
        |r, invoice, allowance| {
            r
                .assume_from(
                    BT_96,
                    BT_119.sole(BG_23.of(invoice)),
                    allowance,
                    "the document has none, so it is taken from BT-119",
                )
        },
    );
    let mut d = mapping::Deriver::default();
    derivations::bt_106(invoice, &mut d);
    r.derived(d);
}

pub(super) fn read_buyer_contact(
    r: &mut Reader,
    source: BuyerContact,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_9, invoice, source == BuyerContact::new());
    r.term(BT_10, "identifier", source.identifier)
        .assume("the contact's identifier is taken for the buyer's reference")
        .store(invoice);
    r.object(
        "personName",
        source.person_name,
        |r, item| read_buyer_contact_person_name(r, item, invoice),
    );
    r.lose(
        "jobTitle",
        source.job_title,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    r.lose(
        "organizationUnitIdentifier",
        source.organization_unit_identifier,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    r.first(
        BT_57,
        "telephoneCommunication",
        source.telephone_communication,
        |r, item| read_buyer_contact_telephone_communication(r, item, invoice),
    );
    r.object(
        "emailAddressCommunication",
        source.email_address_communication,
        |r, item| read_buyer_contact_email_address_communication(r, item, invoice),
    );
    r.lose_all(
        "preference",
        source.preference,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_document_identifier_set_identifier_receipt_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_15, "content", source.content)
        .assume("the receipt is taken for the receiving advice")
        .store(invoice);
    r.field("typeCode", source.type_code).expect(&["ReceiptID"]);
}

fn read_document_identifier_set_identifier_supplier_order_number(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_14, "content", source.content).store(invoice);
    r.field("typeCode", source.type_code).expect(&["Supplier Order Number"]);
}

pub(crate) fn read_invoice(
    r: &mut Reader,
    source: InvoiceDocument,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "invoice",
        Some(source.invoice),
        |r, item| read_invoice_in_invoice(r, item, invoice),
    );
}

fn read_invoice_in_invoice(
    r: &mut Reader,
    source: Invoice,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_3, "typeCode", source.type_code).store(invoice);
    r.object(
        "invoiceHeader",
        Some(source.invoice_header),
        |r, item| read_invoice_invoice_header(r, item, invoice),
    );
    r.list(
        "invoiceLine",
        source.invoice_line,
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

fn read_invoice_invoice_header(
    r: &mut Reader,
    source: Header,
    invoice: &mut terms::Invoice,
) {
    r.first(
        BT_1,
        "identifier",
        source.identifier,
        |r, item| read_invoice_invoice_header_identifier(r, item, invoice),
    );
    r.object(
        "documentIdentifierSet",
        source.document_identifier_set,
        |r, item| read_invoice_invoice_header_document_identifier_set(r, item, invoice),
    );
    r.term(BT_2, "documentDateTime", source.document_date_time)
        .date_or_timestamp()
        .store(invoice);
    r.term(BT_22, "note", source.note).share(BG_1, invoice, |_| true);
    r.list(
        "documentReference",
        source.document_reference,
        |r, _, item| {
            if matches(item.type_code.as_ref(), &["InvoiceReference"]) {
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
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its typeCode is InvoiceReference",
                );
            }
        },
    );
    r.object(
        "status",
        source.status,
        |r, item| read_invoice_invoice_header_status(r, item, invoice),
    );
    r.object(
        "totalAmount",
        source.total_amount,
        |r, item| read_invoice_invoice_header_total_amount(r, item, invoice),
    );
    r.object(
        "supplierParty",
        source.supplier_party,
        |r, item| read_seller(r, item, invoice),
    );
    r.object(
        "customerParty",
        source.customer_party,
        |r, item| read_buyer(r, item, invoice),
    );
    r.object(
        "remitToParty",
        source.remit_to_party,
        |r, item| read_payee(r, item, invoice),
    );
    r.object(
        "shipToParty",
        source.ship_to_party,
        |r, item| read_delivery(r, item, invoice),
    );
    r.lose_all("billToParty", source.bill_to_party, "EN 16931 has no bill-to party");
    r.object(
        "purchaseOrderReference",
        source.purchase_order_reference,
        |r, item| read_invoice_invoice_header_purchase_order_reference(r, item, invoice),
    );
    r.object(
        "contractReference",
        source.contract_reference,
        |r, item| read_invoice_invoice_header_contract_reference(r, item, invoice),
    );
    r.object(
        "payment",
        source.payment,
        |r, item| read_invoice_invoice_header_payment(r, item, invoice),
    );
    r.object(
        "tax",
        source.tax,
        |r, item| {
            r
                .occurrence(
                    BG_23,
                    invoice,
                    |r, invoice, vat_breakdown| read_vat_breakdown(
                        r,
                        item,
                        invoice,
                        vat_breakdown,
                    ),
                )
        },
    );
    r.list(
        "distribution",
        source.distribution,
        |r, index, item| {
            if index == 0 {
                read_invoice_invoice_header_distribution(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "EN 16931 has room for only one");
            }
        },
    );
    r.list(
        "charge",
        source.charge,
        |r, _, item| {
            if matches(item.type_code.as_ref(), &["Product"]) {
                r.set_aside(
                    item,
                    "it restates the goods, and as a charge would bill them twice",
                    Some(crate::Impact::Detail),
                );
            } else {
                r.occurrence(
                    BG_21,
                    invoice,
                    |r, invoice, charge| read_charge(r, item, invoice, charge),
                );
            }
        },
    );
    r.object(
        "totalChargeAmount",
        source.total_charge_amount,
        |r, item| read_invoice_invoice_header_total_charge_amount(r, item, invoice),
    );
    r.object(
        "allowance",
        source.allowance,
        |r, item| {
            r
                .occurrence(
                    BG_20,
                    invoice,
                    |r, invoice, allowance| read_allowance(r, item, invoice, allowance),
                )
        },
    );
    r.term(BT_107, "totalAllowanceAmount", source.total_allowance_amount).store(invoice);
    r.lose_all(
        "transportationTerm",
        source.transportation_term,
        "EN 16931 has no freight terms",
    );
    r.object(
        "shipmentReference",
        source.shipment_reference,
        |r, item| read_invoice_invoice_header_shipment_reference(r, item, invoice),
    );
    r.list(
        "remittanceInstructions",
        source.remittance_instructions,
        |r, _, item| {
            r
                .occurrence(
                    XG_5,
                    invoice,
                    |r, _, remittance_advice| read_remittance_advice(
                        r,
                        item,
                        remittance_advice,
                    ),
                )
        },
    );
}

fn read_invoice_invoice_header_contract_reference(
    r: &mut Reader,
    source: ContractReference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_12, "identifier", source.identifier).store(invoice);
    r.lose_all("status", source.status, "EN 16931 has no status");
}

fn read_invoice_invoice_header_distribution(
    r: &mut Reader,
    source: Distribution,
    invoice: &mut terms::Invoice,
) {
    r.lose_all("amount", source.amount, "EN 16931 has one accounting reference");
    r.object(
        "generalLedgerElement",
        source.general_ledger_element,
        |r, item| read_invoice_invoice_header_distribution_general_ledger_element(
            r,
            item,
            invoice,
        ),
    );
    r.object(
        "enterpriseUnit",
        source.enterprise_unit,
        |r, item| read_invoice_invoice_header_distribution_enterprise_unit(
            r,
            item,
            invoice,
        ),
    );
    r.object(
        "projectReference",
        source.project_reference,
        |r, item| read_invoice_invoice_header_distribution_project_reference(
            r,
            item,
            invoice,
        ),
    );
}

fn read_invoice_invoice_header_distribution_enterprise_unit(
    r: &mut Reader,
    source: EnterpriseUnit,
    invoice: &mut terms::Invoice,
) {
    r.term(XT_17, "costCenterIdentifier", source.cost_center_identifier).store(invoice);
}

fn read_invoice_invoice_header_distribution_general_ledger_element(
    r: &mut Reader,
    source: LedgerElement,
    invoice: &mut terms::Invoice,
) {
    r.first(
        BT_19,
        "element",
        source.element,
        |r, item| {
            r
                .term(BT_19, ITEM, Some(item))
                .assume(
                    "the ledger element is taken for the buyer's accounting reference",
                )
                .store(invoice)
        },
    );
}

fn read_invoice_invoice_header_distribution_project_reference(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_11, "identifier", source.identifier).store(invoice);
}

fn read_invoice_invoice_header_document_identifier_set(
    r: &mut Reader,
    source: DocumentIdentifierSet,
    invoice: &mut terms::Invoice,
) {
    let mut has_identifier_receipt_id = false;
    r.list(
        "identifier",
        source.identifier,
        |r, _, item| {
            if matches(item.type_code.as_ref(), &["ReceiptID"]) {
                if !mem::replace(&mut has_identifier_receipt_id, true) {
                    read_document_identifier_set_identifier_receipt_id(r, item, invoice);
                } else {
                    r.lose_surplus(BT_15, item);
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its typeCode is ReceiptID",
                );
            }
        },
    );
}

fn read_invoice_invoice_header_identifier(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_1, "content", source.content).store(invoice);
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 has only the identifier of a document",
    );
}

fn read_invoice_invoice_header_payment(
    r: &mut Reader,
    source: Payment,
    invoice: &mut terms::Invoice,
) {
    let mut has_identifier_uncl4461 = false;
    r.list(
        "identifier",
        source.identifier,
        |r, _, item| {
            if matches(item.scheme_identifier.as_ref(), &["UNCL4461"]) {
                if !mem::replace(&mut has_identifier_uncl4461, true) {
                    read_invoice_invoice_header_payment_identifier_uncl4461(
                        r,
                        item,
                        invoice,
                    );
                } else {
                    r.lose_surplus(BT_81, item);
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its schemeIdentifier is UNCL4461",
                );
            }
        },
    );
    r.term(BT_82, "description", source.description).share(BG_16, invoice, |_| true);
    r.object(
        "paymentTerm",
        source.payment_term,
        |r, item| read_invoice_invoice_header_payment_payment_term(r, item, invoice),
    );
    r.term(XT_45, "note", source.note).store(invoice);
    r.lose_all(
        "extension",
        source.extension,
        "EN 16931 has no such detail of a payment",
    );
}

fn read_invoice_invoice_header_payment_payment_term(
    r: &mut Reader,
    source: PaymentTerm,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_20, "description", source.description).store(invoice);
    r.term(BT_9, "dueDateTime", source.due_date_time).date_or_timestamp().store(invoice);
    r.term(XT_44, "duration", source.duration).store(invoice);
}

fn read_invoice_invoice_header_purchase_order_reference(
    r: &mut Reader,
    source: PurchaseOrderReference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_13, "identifier", source.identifier).store(invoice);
    r.object(
        "documentIdentifierSet",
        source.document_identifier_set,
        |r, item| read_purchase_order_reference_document_identifier_set(r, item, invoice),
    );
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 has only the identifier of a document",
    );
    r.lose(
        "documentDateTime",
        source.document_date_time,
        "EN 16931 has only the identifier of a document",
    );
    r.lose_all("status", source.status, "EN 16931 has no status");
}

fn read_invoice_invoice_header_shipment_reference(
    r: &mut Reader,
    source: ShipmentReference,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "identifier",
        source.identifier,
        |r, item| read_invoice_invoice_header_shipment_reference_identifier(
            r,
            item,
            invoice,
        ),
    );
    r.lose_all(
        "documentIdentifierSet",
        source.document_identifier_set,
        "EN 16931 has only the identifier of a document",
    );
    r.term(BT_72, "documentDateTime", source.document_date_time)
        .date_or_timestamp()
        .assume("the shipment's date is taken for that of the delivery")
        .store(invoice);
}

fn read_invoice_invoice_header_shipment_reference_identifier(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_16, "content", source.content).store(invoice);
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 has only the identifier of a document",
    );
}

fn read_invoice_invoice_header_status(
    r: &mut Reader,
    source: Status,
    invoice: &mut terms::Invoice,
) {
    r.lose("code", source.code, "EN 16931 has no status");
    r.lose("reasonCode", source.reason_code, "EN 16931 has no status");
    r.lose("reason", source.reason, "EN 16931 has no status");
    r.object(
        "effectiveTimePeriod",
        source.effective_time_period,
        |r, item| read_period(r, item, invoice),
    );
}

fn read_invoice_invoice_header_total_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_115, "content", source.content).store(invoice);
    r.term(BT_5, "currencyCode", source.currency_code).store(invoice);
}

fn read_period(r: &mut Reader, source: Period, invoice: &mut terms::Invoice) {
    r.group(BG_14, invoice, true);
    r.term(BT_73, "startDateTime", source.start_date_time)
        .date_or_timestamp()
        .assume("the period of the status is taken for the one invoiced")
        .store(invoice);
    r.term(BT_74, "endDateTime", source.end_date_time)
        .date_or_timestamp()
        .assume("the period of the status is taken for the one invoiced")
        .store(invoice);
}

fn read_preceding_invoice(
    r: &mut Reader,
    source: DocumentReference,
    preceding_invoice: &mut terms::PrecedingInvoiceReference,
) {
    r.term(BT_25, "identifier", source.identifier).store(preceding_invoice);
    r.field("typeCode", source.type_code).expect(&["InvoiceReference"]);
    r.term(BT_26, "documentDateTime", source.document_date_time)
        .date_or_timestamp()
        .store(preceding_invoice);
}

fn read_purchase_order_reference_document_identifier_set(
    r: &mut Reader,
    source: SingleIdentifierSet,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "identifier",
        source.identifier,
        |r, item| {
            if matches(item.type_code.as_ref(), &["Supplier Order Number"]) {
                read_document_identifier_set_identifier_supplier_order_number(
                    r,
                    item,
                    invoice,
                );
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its typeCode is Supplier Order Number",
                );
            }
        },
    );
}

fn read_remittance_advice(
    r: &mut Reader,
    source: RemittanceInstruction,
    remittance_advice: &mut terms::RemittanceAdviceDelivery,
) {
    r.term(XT_60, "deliveryMethodCode", source.delivery_method_code)
        .store(remittance_advice);
    r.term(XT_61, "emailAddressIdentifier", source.email_address_identifier)
        .store(remittance_advice);
    r.term(XT_62, "uri", source.uri).store(remittance_advice);
}
