// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `bpc` documents, as `mappings/bpc.toml` says.

use termwise_runtime::mapping::{Writer, matches};

use crate::terms;
use super::codes;
use super::types::*;

fn write_buyer(invoice: &terms::Invoice, w: &mut Writer) -> Option<CustomerParty> {
    let identifier = w.optional(|w| write_buyer_identifier(invoice, w));
    let name = w.optional(|w| write_buyer_name(invoice, w));
    let location = w.optional(|w| write_buyer_location(invoice, w));
    let buyer_contact = w.optional(|w| write_buyer_contact(invoice, w));
    Some(CustomerParty {
        identifier,
        dunsid: None,
        account_identifier: None,
        name,
        location,
        buyer_contact,
        contact: None,
    })
}

fn write_buyer_contact(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<BuyerContact> {
    let identifier = w
        .text("/BT-10", invoice.buyer_reference.as_ref())
        .assume("the contact's identifier is taken for the buyer's reference")
        .optional();
    let person_name = w.optional(|w| write_buyer_contact_person_name(invoice, w));
    let mut telephone_communication = w.items(0, usize::MAX);
    w.one(
        &mut telephone_communication,
        |w| write_buyer_contact_telephone_communication(invoice, w),
    );
    let telephone_communication = w.list(telephone_communication);
    let email_address_communication = w
        .optional(|w| write_buyer_contact_email_address_communication(invoice, w));
    Some(BuyerContact {
        identifier,
        person_name,
        job_title: None,
        organization_unit_identifier: None,
        telephone_communication,
        email_address_communication,
        preference: None,
    })
}

fn write_buyer_contact_email_address_communication(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let identifier = w
        .text("/BG-7/BG-9/BT-58", invoice.buyer().contact().email.as_ref())
        .optional();
    Some(Reference { identifier })
}

fn write_buyer_contact_person_name(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PersonName> {
    let formatted_name = w
        .text("/BG-7/BG-9/BT-56", invoice.buyer().contact().name.as_ref())
        .optional();
    Some(PersonName { formatted_name })
}

fn write_buyer_contact_telephone_communication(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<LineShipmentReference> {
    let identifier = w
        .text("/BG-7/BG-9/BT-57", invoice.buyer().contact().telephone.as_ref())
        .optional();
    Some(LineShipmentReference {
        identifier,
        type_code: None,
    })
}

fn write_buyer_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyIdentifier> {
    let content = w
        .text("/BG-7/BT-46/value", invoice.buyer().id.as_ref().map(|term| &term.value))
        .optional();
    let scheme_identifier = w
        .text(
            "/BG-7/BT-46/scheme",
            invoice.buyer().id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    let type_code = w.constant("PartyIdentification");
    Some(PartyIdentifier {
        content,
        scheme_identifier,
        type_code,
    })
}

fn write_buyer_location(invoice: &terms::Invoice, w: &mut Writer) -> Option<Location> {
    let postal_address = w.optional(|w| write_buyer_postal_address(invoice, w));
    Some(Location { postal_address })
}

fn write_buyer_name(invoice: &terms::Invoice, w: &mut Writer) -> Option<Identifier> {
    let content = w.text("/BG-7/BT-44", invoice.buyer().name.as_ref()).optional();
    let type_code = w.constant("LegalName");
    Some(Identifier { content, type_code })
}

fn write_buyer_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PostalAddress> {
    let mut address_line = w.items(0, usize::MAX);
    w.nth(
        &mut address_line,
        0,
        |w| {
            w
                .text("/BG-7/BG-8/BT-50", invoice.buyer().address().line1.as_ref())
                .required()
        },
    );
    w.nth(
        &mut address_line,
        1,
        |w| {
            w
                .text("/BG-7/BG-8/BT-51", invoice.buyer().address().line2.as_ref())
                .required()
        },
    );
    w.nth(
        &mut address_line,
        2,
        |w| {
            w
                .text("/BG-7/BG-8/BT-163", invoice.buyer().address().line3.as_ref())
                .required()
        },
    );
    let address_line = w.list(address_line);
    let city_name = w
        .text("/BG-7/BG-8/BT-52", invoice.buyer().address().city.as_ref())
        .optional();
    let mut country_sub_division_code = w.items(0, usize::MAX);
    w.one(
        &mut country_sub_division_code,
        |w| write_buyer_postal_address_country_sub_division_code(invoice, w),
    );
    let country_sub_division_code = w.list(country_sub_division_code);
    let country_code = w
        .text("/BG-7/BG-8/BT-55", invoice.buyer().address().country.as_ref())
        .codes(&codes::COUNTRY_ALPHA_3)
        .optional();
    let postal_code = w
        .text("/BG-7/BG-8/BT-53", invoice.buyer().address().post_code.as_ref())
        .optional();
    Some(PostalAddress {
        address_line,
        city_name,
        country_sub_division_code,
        country_code,
        postal_code,
    })
}

fn write_buyer_postal_address_country_sub_division_code(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let content = w
        .text("/BG-7/BG-8/BT-54", invoice.buyer().address().subdivision.as_ref())
        .optional();
    Some(Identifier {
        content,
        type_code: None,
    })
}

fn write_deliver_to_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PostalAddress> {
    let mut address_line = w.items(0, usize::MAX);
    w.nth(
        &mut address_line,
        0,
        |w| {
            w
                .text("/BG-13/BG-15/BT-75", invoice.delivery().address().line1.as_ref())
                .required()
        },
    );
    w.nth(
        &mut address_line,
        1,
        |w| {
            w
                .text("/BG-13/BG-15/BT-76", invoice.delivery().address().line2.as_ref())
                .required()
        },
    );
    w.nth(
        &mut address_line,
        2,
        |w| {
            w
                .text("/BG-13/BG-15/BT-165", invoice.delivery().address().line3.as_ref())
                .required()
        },
    );
    let address_line = w.list(address_line);
    let city_name = w
        .text("/BG-13/BG-15/BT-77", invoice.delivery().address().city.as_ref())
        .optional();
    let mut country_sub_division_code = w.items(0, usize::MAX);
    w.one(
        &mut country_sub_division_code,
        |w| write_deliver_to_address_country_sub_division_code(invoice, w),
    );
    let country_sub_division_code = w.list(country_sub_division_code);
    let country_code = w
        .text("/BG-13/BG-15/BT-80", invoice.delivery().address().country.as_ref())
        .codes(&codes::COUNTRY_ALPHA_3)
        .optional();
    let postal_code = w
        .text("/BG-13/BG-15/BT-78", invoice.delivery().address().post_code.as_ref())
        .optional();
    Some(PostalAddress {
        address_line,
        city_name,
        country_sub_division_code,
        country_code,
        postal_code,
    })
}

fn write_deliver_to_address_country_sub_division_code(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let content = w
        .text("/BG-13/BG-15/BT-79", invoice.delivery().address().subdivision.as_ref())
        .optional();
    Some(Identifier {
        content,
        type_code: None,
    })
}

fn write_delivery_information(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<ShipToParty> {
    let name = w.text("/BG-13/BT-70", invoice.delivery().party_name.as_ref()).optional();
    let location = w.optional(|w| write_delivery_information_location(invoice, w));
    Some(ShipToParty {
        type_code: None,
        identifier: None,
        name,
        location,
        contact: None,
    })
}

fn write_delivery_information_location(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<ShipToPartyLocation> {
    let identifier = w
        .optional(|w| write_delivery_information_location_identifier(invoice, w));
    let physical_address = w.optional(|w| write_deliver_to_address(invoice, w));
    Some(ShipToPartyLocation {
        identifier,
        coordinate: None,
        physical_address,
        glnid: None,
    })
}

fn write_delivery_information_location_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<SchemeIdentifier> {
    let content = w
        .text(
            "/BG-13/BT-71/value",
            invoice.delivery().location_id.as_ref().map(|term| &term.value),
        )
        .optional();
    let scheme_identifier = w
        .text(
            "/BG-13/BT-71/scheme",
            invoice.delivery().location_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(SchemeIdentifier {
        content,
        scheme_identifier,
    })
}

fn write_document_level_allowance(
    invoice: &terms::Invoice,
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<Allowance> {
    let mut basis_amount = w.items(0, 1);
    w.one(
        &mut basis_amount,
        |w| write_document_level_allowance_basis_amount(
            invoice,
            document_level_allowance,
            w,
        ),
    );
    let basis_amount = w.single(basis_amount, "/BG-20/*/BT-93");
    let description = w
        .text("/BG-20/*/BT-97", document_level_allowance.reason.as_ref())
        .optional();
    let amount = w
        .optional(|w| write_document_level_allowance_amount(
            invoice,
            document_level_allowance,
            w,
        ));
    let reason_code = w
        .text("/BG-20/*/BT-98", document_level_allowance.reason_code.as_ref())
        .assume("the reason is taken for a code of the standard's list")
        .optional();
    Some(Allowance {
        type_code: None,
        basis_amount,
        basis_quantity: None,
        description,
        amount,
        calculation: None,
        reason_code,
    })
}

fn write_document_level_allowance_amount(
    invoice: &terms::Invoice,
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<Amount> {
    let content = w
        .term("/BG-20/*/BT-92", document_level_allowance.amount.as_ref())
        .optional();
    let currency_code = w.restate("/BT-5", invoice.currency.as_ref()).optional();
    Some(Amount { content, currency_code })
}

fn write_document_level_allowance_basis_amount(
    invoice: &terms::Invoice,
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<Amount> {
    let content = w
        .term("/BG-20/*/BT-93", document_level_allowance.base_amount.as_ref())
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .optional();
    let currency_code = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        content,
        currency_code: Some(currency_code?),
    })
}

fn write_document_level_charge(
    invoice: &terms::Invoice,
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<Charge> {
    let mut basis_amount = w.items(0, 1);
    w.one(
        &mut basis_amount,
        |w| write_document_level_charge_basis_amount(invoice, document_level_charge, w),
    );
    let basis_amount = w.single(basis_amount, "/BG-21/*/BT-100");
    let description = w
        .text("/BG-21/*/BT-104", document_level_charge.reason.as_ref())
        .optional();
    let amount = w
        .optional(|w| write_document_level_charge_amount(
            invoice,
            document_level_charge,
            w,
        ));
    let mut reason_code = w.items(0, usize::MAX);
    w.one(
        &mut reason_code,
        |w| {
            w
                .text("/BG-21/*/BT-105", document_level_charge.reason_code.as_ref())
                .assume("the reason is taken for a code of the standard's list")
                .required()
        },
    );
    let reason_code = w.list(reason_code);
    Some(Charge {
        type_code: None,
        basis_amount,
        basis_quantity: None,
        description,
        amount,
        calculation: None,
        reason_code,
    })
}

fn write_document_level_charge_amount(
    invoice: &terms::Invoice,
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<Amount> {
    let content = w
        .term("/BG-21/*/BT-99", document_level_charge.amount.as_ref())
        .optional();
    let currency_code = w.restate("/BT-5", invoice.currency.as_ref()).optional();
    Some(Amount { content, currency_code })
}

fn write_document_level_charge_basis_amount(
    invoice: &terms::Invoice,
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<Amount> {
    let content = w
        .term("/BG-21/*/BT-100", document_level_charge.base_amount.as_ref())
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .optional();
    let currency_code = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        content,
        currency_code: Some(currency_code?),
    })
}

fn write_invoice(invoice: &terms::Invoice, w: &mut Writer) -> Option<Invoice> {
    let type_code = w.text("/BT-3", invoice.type_code.as_ref()).optional();
    let invoice_header = write_invoice_invoice_header(invoice, w);
    let mut invoice_line = w.items(0, usize::MAX);
    w.every(&mut invoice_line, &invoice.lines, |w, line| write_line(invoice, line, w));
    let invoice_line = w.list(invoice_line);
    Some(Invoice {
        type_code,
        invoice_header: invoice_header?,
        invoice_line,
    })
}

pub(super) fn write_invoice_in_invoice(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<InvoiceDocument> {
    let invoice_field = write_invoice(invoice, w);
    Some(InvoiceDocument {
        invoice: invoice_field?,
    })
}

fn write_invoice_invoice_header(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Header> {
    let mut identifier = w.items(0, usize::MAX);
    w.one(&mut identifier, |w| write_invoice_invoice_header_identifier(invoice, w));
    let identifier = w.list(identifier);
    let document_identifier_set = w
        .optional(|w| write_invoice_invoice_header_document_identifier_set(invoice, w));
    let document_date_time = w
        .term("/BT-2", invoice.issue_date.as_ref())
        .date_time()
        .optional();
    let note_field = w
        .shared("/BG-1/*/BT-22", &invoice.notes, |note| note.text.as_ref())
        .optional();
    let mut document_reference = w.items(0, usize::MAX);
    w.each(
        &mut document_reference,
        &invoice.preceding_invoices,
        |w, preceding_invoice_reference| write_preceding_invoice_reference(
            preceding_invoice_reference,
            w,
        ),
    );
    let document_reference = w.list(document_reference);
    let status = w.optional(|w| write_invoice_invoice_header_status(invoice, w));
    let total_amount = w
        .optional(|w| write_invoice_invoice_header_total_amount(invoice, w));
    let supplier_party = w.optional(|w| write_seller(invoice, w));
    let customer_party = w.optional(|w| write_buyer(invoice, w));
    let remit_to_party = w.optional(|w| write_payee(invoice, w));
    let ship_to_party = w.optional(|w| write_delivery_information(invoice, w));
    let purchase_order_reference = w
        .optional(|w| write_invoice_invoice_header_purchase_order_reference(invoice, w));
    let contract_reference = w
        .optional(|w| write_invoice_invoice_header_contract_reference(invoice, w));
    let payment = w.optional(|w| write_invoice_invoice_header_payment(invoice, w));
    let mut tax = w.items(0, 1);
    w.every(
        &mut tax,
        &invoice.vat_breakdown,
        |w, vat_breakdown| write_vat_breakdown(invoice, vat_breakdown, w),
    );
    let tax = w.single(tax, "/BG-23/*");
    let mut distribution = w.items(0, usize::MAX);
    w.one(&mut distribution, |w| write_invoice_invoice_header_distribution(invoice, w));
    let distribution = w.list(distribution);
    let mut charge = w.items(0, usize::MAX);
    w.every(
        &mut charge,
        &invoice.charges,
        |w, document_level_charge| write_document_level_charge(
            invoice,
            document_level_charge,
            w,
        ),
    );
    let charge = w.list(charge);
    let total_charge_amount = w
        .optional(|w| write_invoice_invoice_header_total_charge_amount(invoice, w));
    let mut allowance = w.items(0, 1);
    w.every(
        &mut allowance,
        &invoice.allowances,
        |w, document_level_allowance| write_document_level_allowance(
            invoice,
            document_level_allowance,
            w,
        ),
    );
    let allowance = w.single(allowance, "/BG-20/*");
    let total_allowance_amount = w
        .term("/BG-22/BT-107", invoice.totals().allowances.as_ref())
        .optional();
    let shipment_reference = w
        .optional(|w| write_invoice_invoice_header_shipment_reference(invoice, w));
    Some(Header {
        identifier,
        document_identifier_set,
        document_date_time,
        note: note_field,
        document_reference,
        status,
        total_amount,
        supplier_party,
        customer_party,
        remit_to_party,
        ship_to_party,
        bill_to_party: None,
        purchase_order_reference,
        contract_reference,
        payment,
        tax,
        distribution,
        charge,
        total_charge_amount,
        allowance,
        total_allowance_amount,
        transportation_term: None,
        shipment_reference,
        remittance_instructions: None,
    })
}

fn write_invoice_invoice_header_contract_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<ContractReference> {
    let identifier = w.text("/BT-12", invoice.contract_reference.as_ref()).optional();
    Some(ContractReference {
        identifier,
        status: None,
    })
}

fn write_invoice_invoice_header_distribution(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Distribution> {
    let general_ledger_element = w
        .optional(|w| write_invoice_invoice_header_distribution_general_ledger_element(
            invoice,
            w,
        ));
    let project_reference = w
        .optional(|w| write_invoice_invoice_header_distribution_project_reference(
            invoice,
            w,
        ));
    Some(Distribution {
        amount: None,
        general_ledger_element,
        enterprise_unit: None,
        project_reference,
    })
}

fn write_invoice_invoice_header_distribution_general_ledger_element(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<LedgerElement> {
    let mut element = w.items(0, usize::MAX);
    w.one(
        &mut element,
        |w| {
            w
                .text("/BT-19", invoice.accounting_reference.as_ref())
                .assume(
                    "the ledger element is taken for the buyer's accounting reference",
                )
                .required()
        },
    );
    let element = w.list(element);
    Some(LedgerElement { element })
}

fn write_invoice_invoice_header_distribution_project_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let identifier = w.text("/BT-11", invoice.project_reference.as_ref()).optional();
    Some(Reference { identifier })
}

fn write_invoice_invoice_header_document_identifier_set(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<DocumentIdentifierSet> {
    let mut identifier = w.items(0, usize::MAX);
    w.one(
        &mut identifier,
        |w| write_invoice_invoice_header_document_identifier_set_identifier(invoice, w),
    );
    let identifier = w.list(identifier);
    Some(DocumentIdentifierSet {
        identifier,
    })
}

fn write_invoice_invoice_header_document_identifier_set_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let content = w
        .text("/BT-15", invoice.receiving_advice_reference.as_ref())
        .assume("the receipt is taken for the receiving advice")
        .optional();
    let type_code = w.constant("ReceiptID");
    Some(Identifier {
        content,
        type_code: Some(type_code?),
    })
}

fn write_invoice_invoice_header_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let content = w.text("/BT-1", invoice.number.as_ref()).optional();
    Some(Identifier {
        content,
        type_code: None,
    })
}

fn write_invoice_invoice_header_payment(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Payment> {
    let mut identifier = w.items(0, usize::MAX);
    w.one(
        &mut identifier,
        |w| write_invoice_invoice_header_payment_identifier(invoice, w),
    );
    let identifier = w.list(identifier);
    let description = w
        .shared(
            "/BG-16/*/BT-82",
            &invoice.payments,
            |payment_instructions| payment_instructions.means_text.as_ref(),
        )
        .optional();
    let payment_term = w
        .optional(|w| write_invoice_invoice_header_payment_payment_term(invoice, w));
    Some(Payment {
        identifier,
        description,
        payment_term,
        note: None,
        extension: None,
    })
}

fn write_invoice_invoice_header_payment_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<SchemeIdentifier> {
    let content = w
        .shared(
            "/BG-16/*/BT-81",
            &invoice.payments,
            |payment_instructions| payment_instructions.means_code.as_ref(),
        )
        .optional();
    let scheme_identifier = w.constant("UNCL4461");
    Some(SchemeIdentifier {
        content,
        scheme_identifier: Some(scheme_identifier?),
    })
}

fn write_invoice_invoice_header_payment_payment_term(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PaymentTerm> {
    let description = w.text("/BT-20", invoice.payment_terms.as_ref()).optional();
    let due_date_time = w
        .term("/BT-9", invoice.due_date.as_ref())
        .date_time()
        .optional();
    Some(PaymentTerm {
        description,
        due_date_time,
        duration: None,
    })
}

fn write_invoice_invoice_header_purchase_order_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PurchaseOrderReference> {
    let identifier = w
        .text("/BT-13", invoice.purchase_order_reference.as_ref())
        .optional();
    let document_identifier_set = w
        .optional(|w| write_invoice_invoice_header_purchase_order_reference_document_identifier_set(
            invoice,
            w,
        ));
    Some(PurchaseOrderReference {
        identifier,
        document_identifier_set,
        type_code: None,
        document_date_time: None,
        status: None,
    })
}

fn write_invoice_invoice_header_purchase_order_reference_document_identifier_set(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<SingleIdentifierSet> {
    let mut identifier = w.items(0, 1);
    w.one(
        &mut identifier,
        |w| write_invoice_invoice_header_purchase_order_reference_document_identifier_set_identifier(
            invoice,
            w,
        ),
    );
    let identifier = w.single(identifier, "/BT-14");
    Some(SingleIdentifierSet { identifier })
}

fn write_invoice_invoice_header_purchase_order_reference_document_identifier_set_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let content = w.text("/BT-14", invoice.sales_order_reference.as_ref()).optional();
    let type_code = w.constant("Supplier Order Number");
    Some(Identifier {
        content,
        type_code: Some(type_code?),
    })
}

fn write_invoice_invoice_header_shipment_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<ShipmentReference> {
    let identifier = w
        .optional(|w| write_invoice_invoice_header_shipment_reference_identifier(
            invoice,
            w,
        ));
    let document_date_time = w
        .term("/BG-13/BT-72", invoice.delivery().date.as_ref())
        .assume("the shipment's date is taken for that of the delivery")
        .date_time()
        .optional();
    Some(ShipmentReference {
        identifier,
        document_identifier_set: None,
        document_date_time,
    })
}

fn write_invoice_invoice_header_shipment_reference_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let content = w
        .text("/BT-16", invoice.despatch_advice_reference.as_ref())
        .optional();
    Some(Identifier {
        content,
        type_code: None,
    })
}

fn write_invoice_invoice_header_status(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Status> {
    let effective_time_period = w.optional(|w| write_invoicing_period(invoice, w));
    Some(Status {
        code: None,
        reason_code: None,
        reason: None,
        effective_time_period,
    })
}

fn write_invoice_invoice_header_total_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let content = w.term("/BG-22/BT-115", invoice.totals().due.as_ref()).optional();
    let currency_code = w.text("/BT-5", invoice.currency.as_ref()).optional();
    Some(Amount { content, currency_code })
}

fn write_invoice_invoice_header_total_charge_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let content = w
        .term("/BG-22/BT-112", invoice.totals().with_vat.as_ref())
        .assume("despite its name, it is the total with tax in the sample")
        .optional();
    let currency_code = w.restate("/BT-5", invoice.currency.as_ref()).optional();
    Some(Amount { content, currency_code })
}

fn write_invoicing_period(invoice: &terms::Invoice, w: &mut Writer) -> Option<Period> {
    let start_date_time = w
        .term("/BG-14/BT-73", invoice.period().start.as_ref())
        .assume("the period of the status is taken for the one invoiced")
        .date_time()
        .optional();
    let end_date_time = w
        .term("/BG-14/BT-74", invoice.period().end.as_ref())
        .assume("the period of the status is taken for the one invoiced")
        .date_time()
        .optional();
    Some(Period {
        start_date_time,
        end_date_time,
    })
}

fn write_item_classification_identifier(
    item_classification_identifier: &termwise_runtime::Identifier,
    w: &mut Writer,
) -> Option<Code> {
    let content = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/value",
            Some(&item_classification_identifier.value),
        )
        .assume("the list is taken for one of UNTDID 7143")
        .optional();
    let list_identifier = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/scheme",
            item_classification_identifier.scheme.as_ref(),
        )
        .optional();
    let list_version_identifier = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/version",
            item_classification_identifier.version.as_ref(),
        )
        .optional();
    Some(Code {
        content,
        list_identifier,
        list_version_identifier,
        list_agency_identifier: None,
    })
}

fn write_item_information(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Item> {
    let identifier = w.optional(|w| write_item_information_identifier(line, w));
    let customer_item_identification = w
        .optional(|w| write_item_information_customer_item_identification(line, w));
    let supplier_item_identification = w
        .optional(|w| write_item_information_supplier_item_identification(line, w));
    let description = w
        .text("/BG-25/*/BG-31/BT-153", line.item().name.as_ref())
        .optional();
    let classification = w.optional(|w| write_item_information_classification(line, w));
    let country_of_origin_code = w
        .text("/BG-25/*/BG-31/BT-159", line.item().origin_country.as_ref())
        .codes(&codes::COUNTRY_ALPHA_3)
        .optional();
    Some(Item {
        identifier,
        customer_item_identification,
        manufacturer_item_identification: None,
        supplier_item_identification,
        description,
        classification,
        country_of_origin_code,
        upcid: None,
        epcid: None,
    })
}

fn write_item_information_classification(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Classification> {
    let codes = w.optional(|w| write_item_information_classification_codes(line, w));
    Some(Classification { codes })
}

fn write_item_information_classification_codes(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Codes> {
    let mut code = w.items(0, usize::MAX);
    w.each(
        &mut code,
        &line.item().classifications,
        |w, item_classification_identifier| write_item_classification_identifier(
            item_classification_identifier,
            w,
        ),
    );
    let code = w.list(code);
    Some(Codes { code })
}

fn write_item_information_customer_item_identification(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Reference> {
    let identifier = w
        .text("/BG-25/*/BG-31/BT-156", line.item().buyer_id.as_ref())
        .optional();
    Some(Reference { identifier })
}

fn write_item_information_identifier(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<SchemeIdentifier> {
    let content = w
        .text(
            "/BG-25/*/BG-31/BT-157/value",
            line.item().standard_id.as_ref().map(|term| &term.value),
        )
        .assume("the item's identifier is taken for a standard one")
        .optional();
    let scheme_identifier = w
        .text(
            "/BG-25/*/BG-31/BT-157/scheme",
            line.item().standard_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(SchemeIdentifier {
        content,
        scheme_identifier,
    })
}

fn write_item_information_supplier_item_identification(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<SingleIdentifierSet> {
    let identifier = w
        .optional(|w| write_item_information_supplier_item_identification_identifier(
            line,
            w,
        ));
    Some(SingleIdentifierSet { identifier })
}

fn write_item_information_supplier_item_identification_identifier(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Identifier> {
    let content = w
        .text("/BG-25/*/BG-31/BT-155", line.item().seller_id.as_ref())
        .optional();
    Some(Identifier {
        content,
        type_code: None,
    })
}

fn write_line(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Line> {
    let line_number_identifier = w.text("/BG-25/*/BT-126", line.id.as_ref()).optional();
    let note = w.text("/BG-25/*/BT-127", line.note.as_ref()).optional();
    let mut document_reference = w.items(0, usize::MAX);
    w.one(&mut document_reference, |w| write_line_document_reference(line, w));
    let document_reference = w.list(document_reference);
    let status = w.optional(|w| write_line_status(line, w));
    let item = w.optional(|w| write_item_information(line, w));
    let mut quantity = w.items(0, usize::MAX);
    w.one(&mut quantity, |w| write_line_quantity(line, w));
    let quantity = w.list(quantity);
    let unit_price = w.optional(|w| write_price_details(invoice, line, w));
    let purchase_order_reference = w
        .optional(|w| write_line_purchase_order_reference(line, w));
    let extended_amount = w.optional(|w| write_line_extended_amount(invoice, line, w));
    let mut distribute_tax = w.items(0, usize::MAX);
    w.one(&mut distribute_tax, |w| write_line_vat_information(line, w));
    let distribute_tax = w.list(distribute_tax);
    let distribution = w.optional(|w| write_line_distribution(line, w));
    let mut invoice_charge = w.items(0, usize::MAX);
    w.each(
        &mut invoice_charge,
        &line.charges,
        |w, line_charge| write_line_charge(line_charge, w),
    );
    let invoice_charge = w.list(invoice_charge);
    let mut invoice_allowance = w.items(0, usize::MAX);
    w.each(
        &mut invoice_allowance,
        &line.allowances,
        |w, line_allowance| write_line_allowance(line_allowance, w),
    );
    let invoice_allowance = w.list(invoice_allowance);
    Some(Line {
        line_number_identifier,
        note,
        document_reference,
        status,
        item,
        item_instance: None,
        quantity,
        unit_price,
        purchase_order_reference,
        extended_amount,
        total_amount: None,
        tax: None,
        distribute_tax,
        distribution,
        invoice_charge,
        invoice_allowance,
        requested_delivery_date: None,
        actual_delivery_date_time: None,
        shipment_reference: None,
        buyer_party: None,
    })
}

fn write_line_allowance(
    line_allowance: &terms::InvoiceLineAllowance,
    w: &mut Writer,
) -> Option<InvoiceAllowance> {
    let basis_amount = w
        .term("/BG-25/*/BG-27/*/BT-137", line_allowance.base_amount.as_ref())
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .optional();
    let description = w
        .text("/BG-25/*/BG-27/*/BT-139", line_allowance.reason.as_ref())
        .optional();
    let amount = w
        .term("/BG-25/*/BG-27/*/BT-136", line_allowance.amount.as_ref())
        .optional();
    let reason_code = w
        .text("/BG-25/*/BG-27/*/BT-140", line_allowance.reason_code.as_ref())
        .assume("the reason is taken for a code of the standard's list")
        .optional();
    Some(InvoiceAllowance {
        type_code: None,
        basis_amount,
        description,
        amount,
        calculation: None,
        reason_code,
        promotion_reference: None,
    })
}

fn write_line_charge(
    line_charge: &terms::InvoiceLineCharge,
    w: &mut Writer,
) -> Option<InvoiceCharge> {
    let basis_amount = w
        .term("/BG-25/*/BG-28/*/BT-142", line_charge.base_amount.as_ref())
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .optional();
    let description = w
        .text("/BG-25/*/BG-28/*/BT-144", line_charge.reason.as_ref())
        .optional();
    let amount = w
        .term("/BG-25/*/BG-28/*/BT-141", line_charge.amount.as_ref())
        .optional();
    let reason_code = w
        .text("/BG-25/*/BG-28/*/BT-145", line_charge.reason_code.as_ref())
        .assume("the reason is taken for a code of the standard's list")
        .optional();
    Some(InvoiceCharge {
        type_code: None,
        basis_amount,
        description,
        amount,
        calculation: None,
        reason_code,
    })
}

fn write_line_distribution(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<LineDistribution> {
    let general_ledger_element = w
        .optional(|w| write_line_distribution_general_ledger_element(line, w));
    Some(LineDistribution {
        general_ledger_element,
    })
}

fn write_line_distribution_general_ledger_element(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<LineLedgerElement> {
    let element = w
        .text("/BG-25/*/BT-133", line.accounting_reference.as_ref())
        .optional();
    Some(LineLedgerElement { element })
}

fn write_line_document_reference(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<LineDocumentReference> {
    let identifier = w
        .text("/BG-25/*/BT-128/value", line.object_id.as_ref().map(|term| &term.value))
        .assume("the referenced document is taken for the invoiced object")
        .optional();
    Some(LineDocumentReference {
        identifier,
        type_code: None,
        description: None,
    })
}

fn write_line_extended_amount(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Amount> {
    let content = w.term("/BG-25/*/BT-131", line.net_amount.as_ref()).optional();
    let currency_code = w.restate("/BT-5", invoice.currency.as_ref()).optional();
    Some(Amount { content, currency_code })
}

fn write_line_period(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Period> {
    let start_date_time = w
        .term("/BG-25/*/BG-26/BT-134", line.period().start.as_ref())
        .assume("the period of the status is taken for the one invoiced")
        .date_time()
        .optional();
    let end_date_time = w
        .term("/BG-25/*/BG-26/BT-135", line.period().end.as_ref())
        .assume("the period of the status is taken for the one invoiced")
        .date_time()
        .optional();
    Some(Period {
        start_date_time,
        end_date_time,
    })
}

fn write_line_purchase_order_reference(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<LineOrderReference> {
    let line_number_identifier = w
        .text("/BG-25/*/BT-132", line.order_line_reference.as_ref())
        .optional();
    Some(LineOrderReference {
        line_number_identifier,
    })
}

fn write_line_quantity(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Quantity> {
    let content = w.term("/BG-25/*/BT-129", line.quantity.as_ref()).optional();
    let unit_code = w
        .text("/BG-25/*/BT-130", line.unit_code.as_ref())
        .codes(&codes::BPC_UNIT)
        .optional();
    let type_code = w.constant("InvoicedQuantity");
    Some(Quantity {
        content,
        unit_code,
        type_code: Some(type_code?),
    })
}

fn write_line_status(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<ContractReferenceStatus> {
    let effective_time_period = w.optional(|w| write_line_period(line, w));
    Some(ContractReferenceStatus {
        code: None,
        effective_time_period,
    })
}

fn write_line_vat_information(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<DistributeTax> {
    let type_code = w
        .text("/BG-25/*/BG-30/BT-151", line.vat().category.as_ref())
        .codes(&codes::BPC_TAX_TYPE)
        .optional();
    let calculation = w.optional(|w| write_line_vat_information_calculation(line, w));
    Some(DistributeTax {
        type_code,
        identifier: None,
        tax_jurisdication_codes: None,
        tax_currency_code: None,
        basis_amount: None,
        calculation,
        amount: None,
        currency_exchange_rate: None,
    })
}

fn write_line_vat_information_calculation(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Calculation> {
    let rate_number = w
        .term("/BG-25/*/BG-30/BT-152", line.vat().rate.as_ref())
        .fraction()
        .optional();
    Some(Calculation { rate_number })
}

fn write_payee(invoice: &terms::Invoice, w: &mut Writer) -> Option<RemitToParty> {
    let identifier = w.optional(|w| write_payee_identifier(invoice, w));
    let account_identifier = w
        .shared(
            "/BG-16/*/BG-17/BT-84",
            &invoice.payments,
            |payment_instructions| payment_instructions.transfer().account_id.as_ref(),
        )
        .assume("the payee's account is taken for a bank account")
        .optional();
    let name = w.text("/BG-10/BT-59", invoice.payee().name.as_ref()).optional();
    Some(RemitToParty {
        identifier,
        account_identifier,
        name,
        location: None,
        contact: None,
    })
}

fn write_payee_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyIdentifier> {
    let content = w
        .text("/BG-10/BT-60/value", invoice.payee().id.as_ref().map(|term| &term.value))
        .optional();
    let scheme_identifier = w
        .text(
            "/BG-10/BT-60/scheme",
            invoice.payee().id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    let type_code = w.constant("PartyIdentification");
    Some(PartyIdentifier {
        content,
        scheme_identifier,
        type_code,
    })
}

fn write_preceding_invoice_reference(
    preceding_invoice_reference: &terms::PrecedingInvoiceReference,
    w: &mut Writer,
) -> Option<DocumentReference> {
    let identifier = w
        .text("/BG-3/*/BT-25", preceding_invoice_reference.number.as_ref())
        .optional();
    let type_code = w.constant("InvoiceReference");
    let document_date_time = w
        .term("/BG-3/*/BT-26", preceding_invoice_reference.issue_date.as_ref())
        .date()
        .optional();
    Some(DocumentReference {
        identifier,
        type_code: Some(type_code?),
        document_date_time,
    })
}

fn write_price_details(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<UnitPrice> {
    let unit_amount = w.optional(|w| write_price_details_unit_amount(invoice, line, w));
    let basis_quantity = w.optional(|w| write_price_details_basis_quantity(line, w));
    Some(UnitPrice {
        unit_amount,
        basis_quantity,
    })
}

fn write_price_details_basis_quantity(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<BasisQuantity> {
    let content = w
        .term("/BG-25/*/BG-29/BT-149", line.price().base_quantity.as_ref())
        .optional();
    let unit_code = w
        .text("/BG-25/*/BG-29/BT-150", line.price().base_unit_code.as_ref())
        .codes(&codes::BPC_UNIT)
        .optional();
    Some(BasisQuantity {
        content,
        unit_code,
    })
}

fn write_price_details_unit_amount(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Amount> {
    let content = w.term("/BG-25/*/BG-29/BT-146", line.price().net.as_ref()).optional();
    let currency_code = w.restate("/BT-5", invoice.currency.as_ref()).optional();
    Some(Amount { content, currency_code })
}

fn write_seller(invoice: &terms::Invoice, w: &mut Writer) -> Option<SupplierParty> {
    let mut identifier = w.items(0, 1);
    w.each(
        &mut identifier,
        &invoice.seller().ids,
        |w, seller_identifier| write_seller_identifier(seller_identifier, w),
    );
    let identifier = w.single(identifier, "/BG-4/BT-29/*/value");
    let mut tax_identifier = w.items(0, 1);
    w.one(&mut tax_identifier, |w| write_seller_vat_identifier(invoice, w));
    w.one(&mut tax_identifier, |w| write_seller_tax_registration_identifier(invoice, w));
    let tax_identifier = w.single(tax_identifier, "/BG-4/BT-31");
    let name = w.optional(|w| write_seller_name(invoice, w));
    let location = w.optional(|w| write_seller_location(invoice, w));
    let mut contact = w.items(0, usize::MAX);
    w.one(&mut contact, |w| write_seller_contact(invoice, w));
    let contact = w.list(contact);
    Some(SupplierParty {
        identifier,
        tax_identifier,
        name,
        location,
        contact,
    })
}

fn write_seller_contact(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<SupplierPartyContact> {
    let person_name = w.optional(|w| write_seller_contact_person_name(invoice, w));
    let mut telephone_communication = w.items(0, usize::MAX);
    w.one(
        &mut telephone_communication,
        |w| write_seller_contact_telephone_communication(invoice, w),
    );
    let telephone_communication = w.list(telephone_communication);
    let email_address_communication = w
        .optional(|w| write_seller_contact_email_address_communication(invoice, w));
    Some(SupplierPartyContact {
        person_name,
        role_code: None,
        job_title: None,
        responsibility: None,
        organization_unit_identifier: None,
        telephone_communication,
        email_address_communication,
        internet_address_communication: None,
    })
}

fn write_seller_contact_email_address_communication(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let identifier = w
        .text("/BG-4/BG-6/BT-43", invoice.seller().contact().email.as_ref())
        .optional();
    Some(Reference { identifier })
}

fn write_seller_contact_person_name(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PersonName> {
    let formatted_name = w
        .text("/BG-4/BG-6/BT-41", invoice.seller().contact().name.as_ref())
        .optional();
    Some(PersonName { formatted_name })
}

fn write_seller_contact_telephone_communication(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<LineShipmentReference> {
    let identifier = w
        .text("/BG-4/BG-6/BT-42", invoice.seller().contact().telephone.as_ref())
        .optional();
    Some(LineShipmentReference {
        identifier,
        type_code: None,
    })
}

fn write_seller_identifier(
    seller_identifier: &termwise_runtime::Identifier,
    w: &mut Writer,
) -> Option<PartyIdentifier> {
    let content = w
        .text("/BG-4/BT-29/*/value", Some(&seller_identifier.value))
        .optional();
    let scheme_identifier = w
        .text("/BG-4/BT-29/*/scheme", seller_identifier.scheme.as_ref())
        .optional();
    let type_code = w.constant("PartyIdentification");
    Some(PartyIdentifier {
        content,
        scheme_identifier,
        type_code,
    })
}

fn write_seller_location(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<SupplierPartyLocation> {
    let postal_address = w.optional(|w| write_seller_postal_address(invoice, w));
    Some(SupplierPartyLocation {
        name: None,
        postal_address,
    })
}

fn write_seller_name(invoice: &terms::Invoice, w: &mut Writer) -> Option<Identifier> {
    let content = w.text("/BG-4/BT-27", invoice.seller().name.as_ref()).optional();
    let type_code = w.constant("LegalName");
    Some(Identifier { content, type_code })
}

fn write_seller_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PostalAddress> {
    let mut address_line = w.items(0, usize::MAX);
    w.nth(
        &mut address_line,
        0,
        |w| {
            w
                .text("/BG-4/BG-5/BT-35", invoice.seller().address().line1.as_ref())
                .required()
        },
    );
    w.nth(
        &mut address_line,
        1,
        |w| {
            w
                .text("/BG-4/BG-5/BT-36", invoice.seller().address().line2.as_ref())
                .required()
        },
    );
    w.nth(
        &mut address_line,
        2,
        |w| {
            w
                .text("/BG-4/BG-5/BT-162", invoice.seller().address().line3.as_ref())
                .required()
        },
    );
    let address_line = w.list(address_line);
    let city_name = w
        .text("/BG-4/BG-5/BT-37", invoice.seller().address().city.as_ref())
        .optional();
    let mut country_sub_division_code = w.items(0, usize::MAX);
    w.one(
        &mut country_sub_division_code,
        |w| write_seller_postal_address_country_sub_division_code(invoice, w),
    );
    let country_sub_division_code = w.list(country_sub_division_code);
    let country_code = w
        .text("/BG-4/BG-5/BT-40", invoice.seller().address().country.as_ref())
        .codes(&codes::COUNTRY_ALPHA_3)
        .optional();
    let postal_code = w
        .text("/BG-4/BG-5/BT-38", invoice.seller().address().post_code.as_ref())
        .optional();
    Some(PostalAddress {
        address_line,
        city_name,
        country_sub_division_code,
        country_code,
        postal_code,
    })
}

fn write_seller_postal_address_country_sub_division_code(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let content = w
        .text("/BG-4/BG-5/BT-39", invoice.seller().address().subdivision.as_ref())
        .optional();
    Some(Identifier {
        content,
        type_code: None,
    })
}

fn write_seller_tax_registration_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let content = w
        .text("/BG-4/BT-32", invoice.seller().tax_registration_id.as_ref())
        .optional();
    let type_code = w
        .assumed("Federal", "the format takes any word here, and no term holds one");
    Some(Identifier {
        content,
        type_code: Some(type_code?),
    })
}

fn write_seller_vat_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let content = w
        .text("/BG-4/BT-31", invoice.seller().vat_id.as_ref())
        .assume("the sample has no VAT number, so the type code VAT is a guess")
        .optional();
    let type_code = w.constant("VAT");
    Some(Identifier {
        content,
        type_code: Some(type_code?),
    })
}

fn write_vat_breakdown(
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<Tax> {
    let basis_amount = w
        .term("/BG-23/*/BT-116", vat_breakdown.taxable_amount.as_ref())
        .optional();
    let calculation = w.optional(|w| write_vat_breakdown_calculation(vat_breakdown, w));
    let exemption = w.optional(|w| write_vat_breakdown_exemption(vat_breakdown, w));
    let amount = w.optional(|w| write_vat_breakdown_amount(invoice, vat_breakdown, w));
    Some(Tax {
        type_code: None,
        identifier: None,
        basis_amount,
        calculation,
        exemption,
        amount,
        tax_jurisdication_codes: None,
    })
}

fn write_vat_breakdown_amount(
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<Amount> {
    let content = w
        .term("/BG-23/*/BT-117", vat_breakdown.tax_amount.as_ref())
        .optional();
    let currency_code = w.restate("/BT-5", invoice.currency.as_ref()).optional();
    Some(Amount { content, currency_code })
}

fn write_vat_breakdown_calculation(
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<Calculation> {
    let rate_number = w
        .term("/BG-23/*/BT-119", vat_breakdown.rate.as_ref())
        .fraction()
        .optional();
    Some(Calculation { rate_number })
}

fn write_vat_breakdown_exemption(
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<Exemption> {
    let type_code = w
        .text("/BG-23/*/BT-118", vat_breakdown.category.as_ref())
        .codes(&codes::BPC_EXEMPTION)
        .optional();
    let mut description = w.items(0, usize::MAX);
    w.one(
        &mut description,
        |w| {
            if !matches(vat_breakdown.category.as_ref(), &["S"]) {
                w.text("/BG-23/*/BT-120", vat_breakdown.exemption_reason.as_ref())
                    .assume("the description is taken for the reason of the exemption")
                    .required()
            } else {
                None
            }
        },
    );
    let description = w.list(description);
    Some(Exemption {
        type_code,
        identifier: None,
        description,
    })
}
