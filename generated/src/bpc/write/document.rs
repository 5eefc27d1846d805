// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `bpc` documents, as `mappings/bpc.toml` says. This file has the document.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::lines::write_line;
use super::parties::{
    write_buyer, write_buyer_contact_email_address_communication, write_buyer_contact_person_name,
    write_buyer_contact_telephone_communication, write_delivery, write_payee_identifier,
    write_seller,
};
use super::payment::write_invoice_payment_identifier;
use super::super::read::why;
use super::super::types::{
    Amount, BuyerContact, ContractReference, Distribution, DocumentIdentifierSet, DocumentReference,
    Header, Identifier, Invoice, InvoiceDocument, LedgerElement, Payment, PaymentTerm, Period,
    PurchaseOrderReference, Reference, RemitToParty, ShipmentReference, SingleIdentifierSet, Status,
};
use super::totals::{
    write_allowance, write_charge, write_invoice_total_charge_amount, write_vat_breakdown,
};

pub(super) fn write_buyer_contact(w: &mut Writer, invoice: &terms::Invoice) -> Option<BuyerContact> {
    Some(BuyerContact {
        identifier: w.term(BT_10, invoice).assume(why::CONTACT_IDENTIFIER_TAKEN_BUYER).optional(),
        person_name: w.optional(|w| write_buyer_contact_person_name(w, invoice)),
        job_title: None,
        organization_unit_identifier: None,
        telephone_communication: w.items(0, usize::MAX)
            .one(|w| write_buyer_contact_telephone_communication(w, invoice))
            .optional(),
        email_address_communication: w.optional(|w| write_buyer_contact_email_address_communication(w, invoice)),
        preference: None,
    })
}

fn write_invoice(w: &mut Writer, invoice: &terms::Invoice) -> Option<Invoice> {
    let type_code = w.term(BT_3, invoice).optional();
    let invoice_header = write_invoice_invoice_header(w, invoice);
    let invoice_line = w.items(0, usize::MAX).every(BG_25, invoice, |w, line| write_line(w, invoice, line)).optional();
    Some(Invoice { type_code, invoice_header: invoice_header?, invoice_line })
}

fn write_invoice_contract_reference(w: &mut Writer, invoice: &terms::Invoice) -> Option<ContractReference> {
    Some(ContractReference {
        identifier: w.term(BT_12, invoice).optional(),
        status: None,
    })
}

fn write_invoice_distribution(w: &mut Writer, invoice: &terms::Invoice) -> Option<Distribution> {
    Some(Distribution {
        amount: None,
        general_ledger_element: w.optional(|w| write_invoice_general_ledger_element(w, invoice)),
        enterprise_unit: None,
        project_reference: w.optional(|w| write_invoice_project_reference(w, invoice)),
    })
}

fn write_invoice_document_identifier_set(w: &mut Writer, invoice: &terms::Invoice) -> Option<DocumentIdentifierSet> {
    Some(DocumentIdentifierSet {
        identifier: w.items(0, usize::MAX)
            .one(|w| write_invoice_document_identifier_set_identifier(w, invoice))
            .optional(),
    })
}

fn write_invoice_document_identifier_set_identifier(w: &mut Writer, invoice: &terms::Invoice) -> Option<Identifier> {
    let content = w.term(BT_15, invoice).assume(why::RECEIPT_TAKEN_RECEIVING_ADVICE).optional();
    let type_code = w.constant("ReceiptID");
    Some(Identifier { content, type_code: Some(type_code?) })
}

fn write_invoice_document_identifier_set_in_invoice(w: &mut Writer, invoice: &terms::Invoice) -> Option<SingleIdentifierSet> {
    Some(SingleIdentifierSet {
        identifier: w.items(0, 1).one(|w| write_invoice_identifier_in_invoice(w, invoice)).single(Some(BT_14.id)),
    })
}

fn write_invoice_general_ledger_element(w: &mut Writer, invoice: &terms::Invoice) -> Option<LedgerElement> {
    Some(LedgerElement {
        element: w.items(0, usize::MAX)
            .one(|w| w.term(BT_19, invoice).assume(why::LEDGER_ELEMENT_TAKEN_BUYER).required())
            .optional(),
    })
}

fn write_invoice_identifier(w: &mut Writer, invoice: &terms::Invoice) -> Option<Identifier> {
    Some(Identifier {
        content: w.term(BT_1, invoice).optional(),
        type_code: None,
    })
}

fn write_invoice_identifier_in_invoice(w: &mut Writer, invoice: &terms::Invoice) -> Option<Identifier> {
    let content = w.term(BT_14, invoice).optional();
    let type_code = w.constant("Supplier Order Number");
    Some(Identifier { content, type_code: Some(type_code?) })
}

pub(crate) fn write_invoice_in(w: &mut Writer, invoice: &terms::Invoice) -> Option<InvoiceDocument> {
    Some(InvoiceDocument { invoice: write_invoice(w, invoice)? })
}

fn write_invoice_invoice_header(w: &mut Writer, invoice: &terms::Invoice) -> Option<Header> {
    Some(Header {
        identifier: w.items(0, usize::MAX).one(|w| write_invoice_identifier(w, invoice)).optional(),
        document_identifier_set: w.optional(|w| write_invoice_document_identifier_set(w, invoice)),
        document_date_time: w.term(BT_2, invoice).date_noon().optional(),
        note: w.shared(BT_22, BG_1, invoice).optional(),
        document_reference: w.items(0, usize::MAX).each(BG_3, invoice, write_preceding_invoice).optional(),
        status: w.optional(|w| write_invoice_status(w, invoice)),
        total_amount: w.optional(|w| write_invoice_total_amount(w, invoice)),
        supplier_party: w.optional(|w| write_seller(w, invoice)),
        customer_party: w.optional(|w| write_buyer(w, invoice)),
        remit_to_party: w.optional(|w| write_payee(w, invoice)),
        ship_to_party: w.optional(|w| write_delivery(w, invoice)),
        bill_to_party: None,
        purchase_order_reference: w.optional(|w| write_invoice_purchase_order_reference(w, invoice)),
        contract_reference: w.optional(|w| write_invoice_contract_reference(w, invoice)),
        payment: w.optional(|w| write_invoice_payment(w, invoice)),
        tax: w.items(0, 1)
            .every(BG_23, invoice, |w, vat_breakdown| write_vat_breakdown(w, invoice, vat_breakdown))
            .single(Some(BG_23.id)),
        distribution: w.items(0, usize::MAX).one(|w| write_invoice_distribution(w, invoice)).optional(),
        charge: w.items(0, usize::MAX)
            .every(BG_21, invoice, |w, charge| write_charge(w, invoice, charge))
            .optional(),
        total_charge_amount: w.optional(|w| write_invoice_total_charge_amount(w, invoice)),
        allowance: w.items(0, 1)
            .every(BG_20, invoice, |w, allowance| write_allowance(w, invoice, allowance))
            .single(Some(BG_20.id)),
        total_allowance_amount: w.term(BT_107, invoice).optional(),
        transportation_term: None,
        shipment_reference: w.optional(|w| write_invoice_shipment_reference(w, invoice)),
        remittance_instructions: None,
    })
}

fn write_invoice_payment(w: &mut Writer, invoice: &terms::Invoice) -> Option<Payment> {
    Some(Payment {
        identifier: w.items(0, usize::MAX).one(|w| write_invoice_payment_identifier(w, invoice)).optional(),
        description: w.shared(BT_82, BG_16, invoice).optional(),
        payment_term: w.optional(|w| write_invoice_payment_term(w, invoice)),
        note: None,
        extension: None,
    })
}

fn write_invoice_payment_term(w: &mut Writer, invoice: &terms::Invoice) -> Option<PaymentTerm> {
    Some(PaymentTerm {
        description: w.term(BT_20, invoice).optional(),
        due_date_time: w.term(BT_9, invoice).date_noon().optional(),
        duration: None,
    })
}

fn write_invoice_project_reference(w: &mut Writer, invoice: &terms::Invoice) -> Option<Reference> {
    Some(Reference { identifier: w.term(BT_11, invoice).optional() })
}

fn write_invoice_purchase_order_reference(w: &mut Writer, invoice: &terms::Invoice) -> Option<PurchaseOrderReference> {
    Some(PurchaseOrderReference {
        identifier: w.term(BT_13, invoice).optional(),
        document_identifier_set: w.optional(|w| write_invoice_document_identifier_set_in_invoice(w, invoice)),
        type_code: None,
        document_date_time: None,
        status: None,
    })
}

fn write_invoice_shipment_reference(w: &mut Writer, invoice: &terms::Invoice) -> Option<ShipmentReference> {
    Some(ShipmentReference {
        identifier: w.optional(|w| write_invoice_shipment_reference_identifier(w, invoice)),
        document_identifier_set: None,
        document_date_time: w.term(BT_72, invoice).assume(why::SHIPMENT_DATE_TAKEN_DELIVERY).date_noon().optional(),
    })
}

fn write_invoice_shipment_reference_identifier(w: &mut Writer, invoice: &terms::Invoice) -> Option<Identifier> {
    Some(Identifier {
        content: w.term(BT_16, invoice).optional(),
        type_code: None,
    })
}

fn write_invoice_status(w: &mut Writer, invoice: &terms::Invoice) -> Option<Status> {
    Some(Status {
        code: None,
        reason_code: None,
        reason: None,
        effective_time_period: w.optional(|w| write_period(w, invoice)),
    })
}

fn write_invoice_total_amount(w: &mut Writer, invoice: &terms::Invoice) -> Option<Amount> {
    Some(Amount {
        content: w.term(BT_115, invoice).optional(),
        currency_code: w.term(BT_5, invoice).optional(),
    })
}

fn write_payee(w: &mut Writer, invoice: &terms::Invoice) -> Option<RemitToParty> {
    Some(RemitToParty {
        identifier: w.optional(|w| write_payee_identifier(w, invoice)),
        account_identifier: w.shared(BT_84, BG_16, invoice).assume(why::PAYEE_ACCOUNT_TAKEN_BANK).optional(),
        name: w.term(BT_59, invoice).optional(),
        location: None,
        contact: None,
    })
}

fn write_period(w: &mut Writer, invoice: &terms::Invoice) -> Option<Period> {
    Some(Period {
        start_date_time: w.term(BT_73, invoice).assume(why::PERIOD_STATUS_TAKEN_ONE).date_noon().optional(),
        end_date_time: w.term(BT_74, invoice).assume(why::PERIOD_STATUS_TAKEN_ONE).date_noon().optional(),
    })
}

fn write_preceding_invoice(
    w: &mut Writer, preceding_invoice: &terms::PrecedingInvoiceReference,
) -> Option<DocumentReference> {
    let identifier = w.term(BT_25, preceding_invoice).optional();
    let type_code = w.constant("InvoiceReference");
    let document_date_time = w.term(BT_26, preceding_invoice).date().optional();
    Some(DocumentReference { identifier, type_code: Some(type_code?), document_date_time })
}
