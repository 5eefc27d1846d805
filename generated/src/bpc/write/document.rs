// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `bpc` documents, as `mappings/bpc.toml` says. This file has the document.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::lines::write_line;
use super::parties::{
    write_buyer, write_buyer_contact_email_address_communication,
    write_buyer_contact_person_name, write_buyer_contact_telephone_communication,
    write_delivery, write_payee, write_seller,
};
use super::payment::write_invoice_invoice_header_payment_identifier_uncl4461;
use super::super::types::{
    Amount, BuyerContact, ContractReference, Distribution, DocumentIdentifierSet,
    DocumentReference, EnterpriseUnit, Header, Identifier, Invoice, InvoiceDocument,
    LedgerElement, Payment, PaymentTerm, Period, PurchaseOrderReference, Reference,
    RemittanceInstruction, ShipmentReference, SingleIdentifierSet, Status,
};
use super::totals::{
    write_allowance, write_charge, write_invoice_invoice_header_total_charge_amount,
    write_vat_breakdown,
};

pub(super) fn write_buyer_contact(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<BuyerContact> {
    Some(BuyerContact {
        identifier: w
            .term(BT_10, invoice)
            .assume("the contact's identifier is taken for the buyer's reference")
            .optional(),
        person_name: w.optional(|w| write_buyer_contact_person_name(w, invoice)),
        job_title: None,
        organization_unit_identifier: None,
        telephone_communication: w
            .list_of_one(|w| write_buyer_contact_telephone_communication(w, invoice)),
        email_address_communication: w
            .optional(|w| write_buyer_contact_email_address_communication(w, invoice)),
        preference: None,
    })
}

fn write_document_identifier_set_identifier_receipt_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let content = w
        .term(BT_15, invoice)
        .assume("the receipt is taken for the receiving advice")
        .optional();
    let type_code = w.constant("ReceiptID");
    Some(Identifier {
        content,
        type_code: Some(type_code?),
    })
}

fn write_document_identifier_set_identifier_supplier_order_number(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let content = w.term(BT_14, invoice).optional();
    let type_code = w.constant("Supplier Order Number");
    Some(Identifier {
        content,
        type_code: Some(type_code?),
    })
}

pub(crate) fn write_invoice(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<InvoiceDocument> {
    Some(InvoiceDocument {
        invoice: write_invoice_in_invoice(w, invoice)?,
    })
}

fn write_invoice_in_invoice(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Invoice> {
    let type_code = w.term(BT_3, invoice).optional();
    let invoice_header = write_invoice_invoice_header(w, invoice);
    let invoice_line = w
        .list()
        .every(BG_25, invoice, |w, line| write_line(w, invoice, line))
        .optional();
    Some(Invoice {
        type_code,
        invoice_header: invoice_header?,
        invoice_line,
    })
}

fn write_invoice_invoice_header(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Header> {
    Some(Header {
        identifier: w
            .list_of_one(|w| write_invoice_invoice_header_identifier(w, invoice)),
        document_identifier_set: w
            .optional(|w| write_invoice_invoice_header_document_identifier_set(
                w,
                invoice,
            )),
        document_date_time: w.term(BT_2, invoice).date_noon().optional(),
        note: w.shared(BT_22, BG_1, invoice).optional(),
        document_reference: w
            .list()
            .each(BG_3, invoice, write_preceding_invoice)
            .optional(),
        status: w.optional(|w| write_invoice_invoice_header_status(w, invoice)),
        total_amount: w
            .optional(|w| write_invoice_invoice_header_total_amount(w, invoice)),
        supplier_party: w.optional(|w| write_seller(w, invoice)),
        customer_party: w.optional(|w| write_buyer(w, invoice)),
        remit_to_party: w.optional(|w| write_payee(w, invoice)),
        ship_to_party: w.optional(|w| write_delivery(w, invoice)),
        bill_to_party: None,
        purchase_order_reference: w
            .optional(|w| write_invoice_invoice_header_purchase_order_reference(
                w,
                invoice,
            )),
        contract_reference: w
            .optional(|w| write_invoice_invoice_header_contract_reference(w, invoice)),
        payment: w.optional(|w| write_invoice_invoice_header_payment(w, invoice)),
        tax: w
            .items(0, 1)
            .every(
                BG_23,
                invoice,
                |w, vat_breakdown| write_vat_breakdown(w, invoice, vat_breakdown),
            )
            .single(Some(BG_23.id)),
        distribution: w
            .list_of_one(|w| write_invoice_invoice_header_distribution(w, invoice)),
        charge: w
            .list()
            .every(BG_21, invoice, |w, charge| write_charge(w, invoice, charge))
            .optional(),
        total_charge_amount: w
            .optional(|w| write_invoice_invoice_header_total_charge_amount(w, invoice)),
        allowance: w
            .items(0, 1)
            .every(BG_20, invoice, |w, allowance| write_allowance(w, invoice, allowance))
            .single(Some(BG_20.id)),
        total_allowance_amount: w.term(BT_107, invoice).optional(),
        transportation_term: None,
        shipment_reference: w
            .optional(|w| write_invoice_invoice_header_shipment_reference(w, invoice)),
        remittance_instructions: w
            .list()
            .each(XG_5, invoice, write_remittance_advice)
            .optional(),
    })
}

fn write_invoice_invoice_header_contract_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<ContractReference> {
    Some(ContractReference {
        identifier: w.term(BT_12, invoice).optional(),
        status: None,
    })
}

fn write_invoice_invoice_header_distribution(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Distribution> {
    Some(Distribution {
        amount: None,
        general_ledger_element: w
            .optional(|w| write_invoice_invoice_header_distribution_general_ledger_element(
                w,
                invoice,
            )),
        enterprise_unit: w
            .optional(|w| write_invoice_invoice_header_distribution_enterprise_unit(
                w,
                invoice,
            )),
        project_reference: w
            .optional(|w| write_invoice_invoice_header_distribution_project_reference(
                w,
                invoice,
            )),
    })
}

fn write_invoice_invoice_header_distribution_enterprise_unit(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<EnterpriseUnit> {
    Some(EnterpriseUnit {
        cost_center_identifier: w.term(XT_17, invoice).optional(),
    })
}

fn write_invoice_invoice_header_distribution_general_ledger_element(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<LedgerElement> {
    Some(LedgerElement {
        element: w
            .list_of_one(|w| {
                w
                    .term(BT_19, invoice)
                    .assume(
                        "the ledger element is taken for the buyer's accounting reference",
                    )
                    .required()
            }),
    })
}

fn write_invoice_invoice_header_distribution_project_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        identifier: w.term(BT_11, invoice).optional(),
    })
}

fn write_invoice_invoice_header_document_identifier_set(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DocumentIdentifierSet> {
    Some(DocumentIdentifierSet {
        identifier: w
            .list_of_one(|w| write_document_identifier_set_identifier_receipt_id(
                w,
                invoice,
            )),
    })
}

fn write_invoice_invoice_header_identifier(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    Some(Identifier {
        content: w.term(BT_1, invoice).optional(),
        type_code: None,
    })
}

fn write_invoice_invoice_header_payment(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Payment> {
    Some(Payment {
        identifier: w
            .list_of_one(|w| write_invoice_invoice_header_payment_identifier_uncl4461(
                w,
                invoice,
            )),
        description: w.shared(BT_82, BG_16, invoice).optional(),
        payment_term: w
            .optional(|w| write_invoice_invoice_header_payment_payment_term(w, invoice)),
        note: w.term(XT_45, invoice).optional(),
        extension: None,
    })
}

fn write_invoice_invoice_header_payment_payment_term(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PaymentTerm> {
    Some(PaymentTerm {
        description: w.term(BT_20, invoice).optional(),
        due_date_time: w.term(BT_9, invoice).date_noon().optional(),
        duration: w.term(XT_44, invoice).optional(),
    })
}

fn write_invoice_invoice_header_purchase_order_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PurchaseOrderReference> {
    Some(PurchaseOrderReference {
        identifier: w.term(BT_13, invoice).optional(),
        document_identifier_set: w
            .optional(|w| write_purchase_order_reference_document_identifier_set(
                w,
                invoice,
            )),
        type_code: None,
        document_date_time: None,
        status: None,
    })
}

fn write_invoice_invoice_header_shipment_reference(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<ShipmentReference> {
    Some(ShipmentReference {
        identifier: w
            .optional(|w| write_invoice_invoice_header_shipment_reference_identifier(
                w,
                invoice,
            )),
        document_identifier_set: None,
        document_date_time: w
            .term(BT_72, invoice)
            .assume("the shipment's date is taken for that of the delivery")
            .date_noon()
            .optional(),
    })
}

fn write_invoice_invoice_header_shipment_reference_identifier(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    Some(Identifier {
        content: w.term(BT_16, invoice).optional(),
        type_code: None,
    })
}

fn write_invoice_invoice_header_status(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Status> {
    Some(Status {
        code: None,
        reason_code: None,
        reason: None,
        effective_time_period: w.optional(|w| write_period(w, invoice)),
    })
}

fn write_invoice_invoice_header_total_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Amount> {
    Some(Amount {
        content: w.term(BT_115, invoice).optional(),
        currency_code: w.term(BT_5, invoice).optional(),
    })
}

fn write_period(w: &mut Writer, invoice: &terms::Invoice) -> Option<Period> {
    Some(Period {
        start_date_time: w
            .term(BT_73, invoice)
            .assume("the period of the status is taken for the one invoiced")
            .date_noon()
            .optional(),
        end_date_time: w
            .term(BT_74, invoice)
            .assume("the period of the status is taken for the one invoiced")
            .date_noon()
            .optional(),
    })
}

fn write_preceding_invoice(
    w: &mut Writer,
    preceding_invoice: &terms::PrecedingInvoiceReference,
) -> Option<DocumentReference> {
    let identifier = w.term(BT_25, preceding_invoice).optional();
    let type_code = w.constant("InvoiceReference");
    let document_date_time = w.term(BT_26, preceding_invoice).date().optional();
    Some(DocumentReference {
        identifier,
        type_code: Some(type_code?),
        document_date_time,
    })
}

fn write_purchase_order_reference_document_identifier_set(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<SingleIdentifierSet> {
    Some(SingleIdentifierSet {
        identifier: w
            .items(0, 1)
            .one(|w| write_document_identifier_set_identifier_supplier_order_number(
                w,
                invoice,
            ))
            .single(Some(BT_14.id)),
    })
}

fn write_remittance_advice(
    w: &mut Writer,
    remittance_advice: &terms::RemittanceAdviceDelivery,
) -> Option<RemittanceInstruction> {
    Some(RemittanceInstruction {
        delivery_method_code: w.term(XT_60, remittance_advice).optional(),
        email_address_identifier: w.term(XT_61, remittance_advice).optional(),
        uri: w.term(XT_62, remittance_advice).optional(),
    })
}
