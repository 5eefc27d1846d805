// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `maventa` documents, as `mappings/maventa.toml` says.

use termwise_runtime::mapping::{Implied, Writer, matches};

use crate::terms;
use super::codes;
use super::types::*;

fn write_additional_supporting_document(
    additional_supporting_document: &terms::AdditionalSupportingDocument,
    w: &mut Writer,
) -> Option<Attachment> {
    let id = w
        .text("/BG-24/*/BT-122", additional_supporting_document.reference.as_ref())
        .required();
    let mut description = w.items(1, 1);
    w.one(
        &mut description,
        |w| write_additional_supporting_document_description(
            additional_supporting_document,
            w,
        ),
    );
    let description = w.required_list(description, "/BG-24/*/BT-123");
    let content = w
        .text(
            "/BG-24/*/BT-125/value",
            additional_supporting_document.attachment.as_ref().map(|term| &term.value),
        )
        .optional();
    let filename = w
        .text(
            "/BG-24/*/BT-125/filename",
            additional_supporting_document
                .attachment
                .as_ref()
                .and_then(|term| term.filename.as_ref()),
        )
        .optional();
    let mime_type = w
        .text(
            "/BG-24/*/BT-125/mimeCode",
            additional_supporting_document
                .attachment
                .as_ref()
                .and_then(|term| term.mime_code.as_ref()),
        )
        .optional();
    let external_reference = w
        .text("/BG-24/*/BT-124", additional_supporting_document.location.as_ref())
        .optional();
    Some(Attachment {
        primary_image: None,
        id: id?,
        description: description?,
        content,
        filename,
        mime_type,
        external_reference,
    })
}

fn write_additional_supporting_document_description(
    additional_supporting_document: &terms::AdditionalSupportingDocument,
    w: &mut Writer,
) -> Option<Text> {
    let text = w
        .text("/BG-24/*/BT-123", additional_supporting_document.description.as_ref())
        .required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_buyer(invoice: &terms::Invoice, w: &mut Writer) -> Option<Buyer> {
    let mut party_identifiers = w.items(0, usize::MAX);
    w.one(&mut party_identifiers, |w| write_buyer_party_identifiers(invoice, w));
    let party_identifiers = w.list(party_identifiers);
    let mut name = w.items(0, usize::MAX);
    w.one(
        &mut name,
        |w| w.text("/BG-7/BT-45", invoice.buyer().trading_name.as_ref()).required(),
    );
    let name = w.list(name);
    let address = write_buyer_postal_address(invoice, w);
    let legal_entity = write_buyer_legal_entity(invoice, w);
    let mut tax = w.items(0, 1);
    w.one(&mut tax, |w| write_buyer_tax(invoice, w));
    let tax = w.single(tax, "/BG-7/BT-48");
    let contact = w.optional(|w| write_buyer_contact(invoice, w));
    Some(Buyer {
        party_identifiers,
        name,
        address: address?,
        legal_entity: legal_entity?,
        tax,
        contact,
    })
}

fn write_buyer_contact(invoice: &terms::Invoice, w: &mut Writer) -> Option<Contact> {
    let name = w
        .text("/BG-7/BG-9/BT-56", invoice.buyer().contact().name.as_ref())
        .optional();
    let telephone = w
        .text("/BG-7/BG-9/BT-57", invoice.buyer().contact().telephone.as_ref())
        .optional();
    let email = w
        .text("/BG-7/BG-9/BT-58", invoice.buyer().contact().email.as_ref())
        .optional();
    Some(Contact { name, telephone, email })
}

fn write_buyer_legal_entity(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<BuyerLegalEntity> {
    let mut name = w.items(0, usize::MAX);
    w.one(
        &mut name,
        |w| w.text("/BG-7/BT-44", invoice.buyer().name.as_ref()).required(),
    );
    let name = w.list(name);
    let id = w.optional(|w| write_buyer_legal_entity_id(invoice, w));
    Some(BuyerLegalEntity { name, id })
}

fn write_buyer_legal_entity_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let value = w
        .text(
            "/BG-7/BT-47/value",
            invoice.buyer().legal_id.as_ref().map(|term| &term.value),
        )
        .required();
    let type_ = w
        .text(
            "/BG-7/BT-47/scheme",
            invoice.buyer().legal_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::MAVENTA_SCHEME)
        .optional();
    Some(Identifier { value: value?, type_ })
}

fn write_buyer_party_identifiers(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let value = w
        .text("/BG-7/BT-46/value", invoice.buyer().id.as_ref().map(|term| &term.value))
        .required();
    let type_ = w
        .text(
            "/BG-7/BT-46/scheme",
            invoice.buyer().id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::MAVENTA_SCHEME)
        .optional();
    Some(Identifier { value: value?, type_ })
}

fn write_buyer_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Address> {
    let street1 = w
        .text("/BG-7/BG-8/BT-50", invoice.buyer().address().line1.as_ref())
        .optional();
    let street2 = w
        .text("/BG-7/BG-8/BT-51", invoice.buyer().address().line2.as_ref())
        .optional();
    let street3 = w
        .text("/BG-7/BG-8/BT-163", invoice.buyer().address().line3.as_ref())
        .optional();
    let post_office = w
        .text("/BG-7/BG-8/BT-52", invoice.buyer().address().city.as_ref())
        .optional();
    let post_code = w
        .text("/BG-7/BG-8/BT-53", invoice.buyer().address().post_code.as_ref())
        .optional();
    let country = write_buyer_postal_address_country(invoice, w);
    Some(Address {
        street1,
        street2,
        street3,
        post_office,
        post_code,
        country: country?,
    })
}

fn write_buyer_postal_address_country(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Country> {
    let sub_division = w
        .text("/BG-7/BG-8/BT-54", invoice.buyer().address().subdivision.as_ref())
        .optional();
    let code = w
        .text("/BG-7/BG-8/BT-55", invoice.buyer().address().country.as_ref())
        .optional();
    Some(Country { sub_division, code })
}

fn write_buyer_tax(invoice: &terms::Invoice, w: &mut Writer) -> Option<BuyerTax> {
    let scheme = w.constant("VAT");
    let id = w.optional(|w| write_buyer_tax_id(invoice, w));
    Some(BuyerTax { scheme: scheme?, id })
}

fn write_buyer_tax_id(invoice: &terms::Invoice, w: &mut Writer) -> Option<Identifier> {
    let value = w.text("/BG-7/BT-48", invoice.buyer().vat_id.as_ref()).required();
    let type_ = w
        .if_possible(|w| {
            w
                .implied(
                    "/BG-7/BT-48",
                    Implied::vat_scheme(invoice.buyer().vat_id.as_ref()),
                    &["FI:VAT", "NO:VAT"],
                    "the scheme that the VAT number's country implies",
                )
        });
    Some(Identifier { value: value?, type_ })
}

fn write_created_by(
    envelope: &super::invoice::Envelope,
    w: &mut Writer,
) -> Option<CreatedBy> {
    let system = write_created_by_system(envelope, w);
    Some(CreatedBy { system: system? })
}

fn write_created_by_system(
    envelope: &super::invoice::Envelope,
    w: &mut Writer,
) -> Option<System> {
    let name = w
        .envelope(
            Some(&envelope.created_by_system_name),
            "the envelope's createdBy.system.name",
        );
    let version = w
        .envelope(
            Some(&envelope.created_by_system_version),
            "the envelope's createdBy.system.version",
        );
    let timestamp = w
        .envelope(
            Some(&envelope.created_by_system_timestamp),
            "the envelope's createdBy.system.timestamp",
        );
    Some(System {
        name: name?,
        version: version?,
        timestamp: timestamp?,
        metadata: None,
    })
}

fn write_deliver_to_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Address> {
    let street1 = w
        .text("/BG-13/BG-15/BT-75", invoice.delivery().address().line1.as_ref())
        .optional();
    let street2 = w
        .text("/BG-13/BG-15/BT-76", invoice.delivery().address().line2.as_ref())
        .optional();
    let street3 = w
        .text("/BG-13/BG-15/BT-165", invoice.delivery().address().line3.as_ref())
        .optional();
    let post_office = w
        .text("/BG-13/BG-15/BT-77", invoice.delivery().address().city.as_ref())
        .optional();
    let post_code = w
        .text("/BG-13/BG-15/BT-78", invoice.delivery().address().post_code.as_ref())
        .optional();
    let country = write_deliver_to_address_country(invoice, w);
    Some(Address {
        street1,
        street2,
        street3,
        post_office,
        post_code,
        country: country?,
    })
}

fn write_deliver_to_address_country(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Country> {
    let sub_division = w
        .text("/BG-13/BG-15/BT-79", invoice.delivery().address().subdivision.as_ref())
        .optional();
    let code = w
        .text("/BG-13/BG-15/BT-80", invoice.delivery().address().country.as_ref())
        .optional();
    Some(Country { sub_division, code })
}

fn write_delivery_information(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Delivery> {
    let date = w
        .term("/BG-13/BT-72", invoice.delivery().date.as_ref())
        .date()
        .optional();
    let location_id = w.optional(|w| write_delivery_information_location_id(invoice, w));
    let mut name = w.items(0, usize::MAX);
    w.one(
        &mut name,
        |w| w.text("/BG-13/BT-70", invoice.delivery().party_name.as_ref()).required(),
    );
    let name = w.list(name);
    let address = w.optional(|w| write_deliver_to_address(invoice, w));
    Some(Delivery {
        date,
        location_id,
        name,
        address,
    })
}

fn write_delivery_information_location_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let value = w
        .text(
            "/BG-13/BT-71/value",
            invoice.delivery().location_id.as_ref().map(|term| &term.value),
        )
        .required();
    let type_ = w
        .text(
            "/BG-13/BT-71/scheme",
            invoice.delivery().location_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::MAVENTA_SCHEME)
        .optional();
    Some(Identifier { value: value?, type_ })
}

fn write_document(invoice: &terms::Invoice, w: &mut Writer) -> Option<Content> {
    let id = w.text("/BT-1", invoice.number.as_ref()).required();
    let issue_date = w.term("/BT-2", invoice.issue_date.as_ref()).date().required();
    let tax_point_date = w
        .term("/BT-7", invoice.vat_point_date.as_ref())
        .date()
        .optional();
    let tax_point_date_code = w
        .text("/BT-8", invoice.vat_point_date_code.as_ref())
        .optional();
    let due_date = w.term("/BT-9", invoice.due_date.as_ref()).date().required();
    let currency = write_document_currency(invoice, w);
    let invoice_period = w.optional(|w| write_invoicing_period(invoice, w));
    let mut buyer_reference = w.items(0, usize::MAX);
    w.one(&mut buyer_reference, |w| write_document_buyer_reference(invoice, w));
    let buyer_reference = w.list(buyer_reference);
    let mut buyer_accounting_reference = w.items(0, usize::MAX);
    w.one(
        &mut buyer_accounting_reference,
        |w| write_document_buyer_accounting_reference(invoice, w),
    );
    let buyer_accounting_reference = w.list(buyer_accounting_reference);
    let mut preceding_document_reference = w.items(0, usize::MAX);
    w.each(
        &mut preceding_document_reference,
        &invoice.preceding_invoices,
        |w, preceding_invoice_reference| write_preceding_invoice_reference(
            preceding_invoice_reference,
            w,
        ),
    );
    let preceding_document_reference = w.list(preceding_document_reference);
    let mut sales_order_reference = w.items(0, usize::MAX);
    w.one(
        &mut sales_order_reference,
        |w| write_document_sales_order_reference(invoice, w),
    );
    let sales_order_reference = w.list(sales_order_reference);
    let mut purchase_order_reference = w.items(0, usize::MAX);
    w.one(
        &mut purchase_order_reference,
        |w| write_document_purchase_order_reference(invoice, w),
    );
    let purchase_order_reference = w.list(purchase_order_reference);
    let mut project_reference = w.items(0, usize::MAX);
    w.one(&mut project_reference, |w| write_document_project_reference(invoice, w));
    let project_reference = w.list(project_reference);
    let mut despatch_document_reference = w.items(0, usize::MAX);
    w.one(
        &mut despatch_document_reference,
        |w| write_document_despatch_document_reference(invoice, w),
    );
    let despatch_document_reference = w.list(despatch_document_reference);
    let mut originator_document_reference = w.items(0, usize::MAX);
    w.one(
        &mut originator_document_reference,
        |w| write_document_originator_document_reference(invoice, w),
    );
    let originator_document_reference = w.list(originator_document_reference);
    let mut receipt_document_reference = w.items(0, usize::MAX);
    w.one(
        &mut receipt_document_reference,
        |w| write_document_receipt_document_reference(invoice, w),
    );
    let receipt_document_reference = w.list(receipt_document_reference);
    let mut contract_document_reference = w.items(0, usize::MAX);
    w.one(
        &mut contract_document_reference,
        |w| write_document_contract_document_reference(invoice, w),
    );
    let contract_document_reference = w.list(contract_document_reference);
    let mut invoiced_object = w.items(0, usize::MAX);
    w.one(&mut invoiced_object, |w| write_document_invoiced_object(invoice, w));
    let invoiced_object = w.list(invoiced_object);
    let mut note_field = w.items(0, usize::MAX);
    w.each(&mut note_field, &invoice.notes, |w, note| write_note(note, w));
    let note_field = w.list(note_field);
    let seller_tax_representative = w
        .optional(|w| write_seller_tax_representative_party(invoice, w));
    let buyer = write_buyer(invoice, w);
    let delivery = w.optional(|w| write_delivery_information(invoice, w));
    let payment = write_document_payment(invoice, w);
    let seller = write_seller(invoice, w);
    let payee = w.optional(|w| write_payee(invoice, w));
    let mut allowance_charge = w.items(0, usize::MAX);
    w.every(
        &mut allowance_charge,
        &invoice.allowances,
        |w, document_level_allowance| write_document_level_allowance(
            document_level_allowance,
            w,
        ),
    );
    w.every(
        &mut allowance_charge,
        &invoice.charges,
        |w, document_level_charge| write_document_level_charge(document_level_charge, w),
    );
    let allowance_charge = w.list(allowance_charge);
    let tax = write_document_tax(invoice, w);
    let monetary_total = write_document_totals(invoice, w);
    let mut lines = w.items(1, usize::MAX);
    w.every(&mut lines, &invoice.lines, |w, line| write_line(line, w));
    let lines = w.required_list(lines, "/BG-25/*");
    Some(Content {
        id: id?,
        issue_date: issue_date?,
        tax_point_date,
        tax_point_date_code,
        due_date: due_date?,
        currency: currency?,
        invoice_period,
        buyer_reference,
        buyer_accounting_reference,
        preceding_document_reference,
        sales_order_reference,
        purchase_order_reference,
        project_reference,
        despatch_document_reference,
        originator_document_reference,
        receipt_document_reference,
        contract_document_reference,
        invoiced_object,
        additional_properties: None,
        note: note_field,
        seller_tax_representative,
        buyer: buyer?,
        delivery,
        payment: payment?,
        seller: seller?,
        payee,
        allowance_charge,
        tax: tax?,
        monetary_total: monetary_total?,
        lines: lines?,
    })
}

fn write_document_buyer_accounting_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Text> {
    let text = w.text("/BT-19", invoice.accounting_reference.as_ref()).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_document_buyer_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-10", invoice.buyer_reference.as_ref()).required();
    Some(Reference { id: id? })
}

fn write_document_contract_document_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-12", invoice.contract_reference.as_ref()).required();
    Some(Reference { id: id? })
}

fn write_document_currency(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Currency> {
    let code = w.text("/BT-5", invoice.currency.as_ref()).required();
    let tax_currency = w.optional(|w| write_document_currency_tax_currency(invoice, w));
    Some(Currency {
        code: code?,
        tax_currency,
    })
}

fn write_document_currency_tax_currency(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TaxCurrency> {
    let code = w.text("/BT-6", invoice.vat_currency.as_ref()).required();
    Some(TaxCurrency { code: code? })
}

fn write_document_despatch_document_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-16", invoice.despatch_advice_reference.as_ref()).required();
    Some(Reference { id: id? })
}

fn write_document_invoiced_object(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<InvoicedObject> {
    let value = w
        .text("/BT-18/value", invoice.object_id.as_ref().map(|term| &term.value))
        .required();
    let scheme_id = w
        .text(
            "/BT-18/scheme",
            invoice.object_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(InvoicedObject {
        value: value?,
        scheme_id,
    })
}

fn write_document_level_allowance(
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<AllowanceCharge> {
    let type_ = w.constant("allowance");
    let reason_code = w
        .text("/BG-20/*/BT-98", document_level_allowance.reason_code.as_ref())
        .optional();
    let mut reason = w.items(0, usize::MAX);
    w.one(
        &mut reason,
        |w| write_document_level_allowance_reason(document_level_allowance, w),
    );
    let reason = w.list(reason);
    let percentage = w
        .term("/BG-20/*/BT-94", document_level_allowance.percentage.as_ref())
        .optional();
    let base_amount = w
        .term("/BG-20/*/BT-93", document_level_allowance.base_amount.as_ref())
        .optional();
    let amount = w
        .term("/BG-20/*/BT-92", document_level_allowance.amount.as_ref())
        .required();
    let tax = write_document_level_allowance_tax(document_level_allowance, w);
    Some(AllowanceCharge {
        type_: type_?,
        reason_code,
        reason,
        percentage,
        base_amount,
        amount: amount?,
        tax: tax?,
    })
}

fn write_document_level_allowance_reason(
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<Text> {
    let text = w
        .text("/BG-20/*/BT-97", document_level_allowance.reason.as_ref())
        .required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_document_level_allowance_tax(
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<TaxCategory> {
    let scheme = w.constant("VAT");
    let category = w
        .text("/BG-20/*/BT-95", document_level_allowance.vat_category.as_ref())
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .required();
    let percentage = w
        .term("/BG-20/*/BT-96", document_level_allowance.vat_rate.as_ref())
        .required();
    Some(TaxCategory {
        scheme: scheme?,
        category: category?,
        percentage: percentage?,
    })
}

fn write_document_level_charge(
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<AllowanceCharge> {
    let type_ = w.constant("charge");
    let reason_code = w
        .text("/BG-21/*/BT-105", document_level_charge.reason_code.as_ref())
        .optional();
    let mut reason = w.items(0, usize::MAX);
    w.one(&mut reason, |w| write_document_level_charge_reason(document_level_charge, w));
    let reason = w.list(reason);
    let percentage = w
        .term("/BG-21/*/BT-101", document_level_charge.percentage.as_ref())
        .optional();
    let base_amount = w
        .term("/BG-21/*/BT-100", document_level_charge.base_amount.as_ref())
        .optional();
    let amount = w
        .term("/BG-21/*/BT-99", document_level_charge.amount.as_ref())
        .required();
    let tax = write_document_level_charge_tax(document_level_charge, w);
    Some(AllowanceCharge {
        type_: type_?,
        reason_code,
        reason,
        percentage,
        base_amount,
        amount: amount?,
        tax: tax?,
    })
}

fn write_document_level_charge_reason(
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<Text> {
    let text = w
        .text("/BG-21/*/BT-104", document_level_charge.reason.as_ref())
        .required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_document_level_charge_tax(
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<TaxCategory> {
    let scheme = w.constant("VAT");
    let category = w
        .text("/BG-21/*/BT-102", document_level_charge.vat_category.as_ref())
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .required();
    let percentage = w
        .term("/BG-21/*/BT-103", document_level_charge.vat_rate.as_ref())
        .required();
    Some(TaxCategory {
        scheme: scheme?,
        category: category?,
        percentage: percentage?,
    })
}

fn write_document_originator_document_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-17", invoice.tender_reference.as_ref()).required();
    Some(Reference { id: id? })
}

fn write_document_payment(invoice: &terms::Invoice, w: &mut Writer) -> Option<Payment> {
    let mut terms = w.items(0, usize::MAX);
    w.one(&mut terms, |w| write_document_payment_terms(invoice, w));
    let terms = w.list(terms);
    let mut instructions = w.items(1, usize::MAX);
    w.each(
        &mut instructions,
        &invoice.payments,
        |w, payment_instructions| write_payment_instructions(payment_instructions, w),
    );
    let instructions = w.required_list(instructions, "/BG-16/*");
    Some(Payment {
        terms,
        instructions: instructions?,
    })
}

fn write_document_payment_terms(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PaymentTerms> {
    let mut note = w.items(1, 1);
    w.one(&mut note, |w| write_document_payment_terms_note(invoice, w));
    let note = w.required_list(note, "/BT-20");
    Some(PaymentTerms {
        id: None,
        payment_means_id: None,
        note: note?,
        amount: None,
        installment: None,
    })
}

fn write_document_payment_terms_note(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Text> {
    let text = w.text("/BT-20", invoice.payment_terms.as_ref()).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_document_project_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-11", invoice.project_reference.as_ref()).required();
    Some(Reference { id: id? })
}

fn write_document_purchase_order_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-13", invoice.purchase_order_reference.as_ref()).required();
    Some(Reference { id: id? })
}

fn write_document_receipt_document_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-15", invoice.receiving_advice_reference.as_ref()).required();
    Some(Reference { id: id? })
}

fn write_document_sales_order_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-14", invoice.sales_order_reference.as_ref()).required();
    Some(Reference { id: id? })
}

fn write_document_tax(invoice: &terms::Invoice, w: &mut Writer) -> Option<Tax> {
    let amount = w.term("/BG-22/BT-110", invoice.totals().vat.as_ref()).required();
    let tax_currency = w.optional(|w| write_document_tax_tax_currency(invoice, w));
    let mut sub_totals = w.items(1, usize::MAX);
    w.every(
        &mut sub_totals,
        &invoice.vat_breakdown,
        |w, vat_breakdown| write_vat_breakdown(vat_breakdown, w),
    );
    let sub_totals = w.required_list(sub_totals, "/BG-23/*");
    Some(Tax {
        amount: amount?,
        tax_currency,
        sub_totals: sub_totals?,
    })
}

fn write_document_tax_tax_currency(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TaxInTaxCurrency> {
    let amount = w
        .term("/BG-22/BT-111", invoice.totals().vat_in_vat_currency.as_ref())
        .required();
    Some(TaxInTaxCurrency {
        taxable_amount: None,
        amount: amount?,
    })
}

fn write_document_totals(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<MonetaryTotal> {
    let lines_total_amount = w
        .term("/BG-22/BT-106", invoice.totals().lines.as_ref())
        .required();
    let tax_exclusive_amount = w
        .term("/BG-22/BT-109", invoice.totals().without_vat.as_ref())
        .required();
    let tax_inclusive_amount = w
        .term("/BG-22/BT-112", invoice.totals().with_vat.as_ref())
        .required();
    let allowance_total_amount = w
        .term("/BG-22/BT-107", invoice.totals().allowances.as_ref())
        .optional();
    let charge_total_amount = w
        .term("/BG-22/BT-108", invoice.totals().charges.as_ref())
        .optional();
    let prepaid_amount = w
        .term("/BG-22/BT-113", invoice.totals().paid.as_ref())
        .optional();
    let rounding_amount = w
        .term("/BG-22/BT-114", invoice.totals().rounding.as_ref())
        .optional();
    let payable_amount = w
        .term("/BG-22/BT-115", invoice.totals().due.as_ref())
        .required();
    Some(MonetaryTotal {
        lines_total_amount: lines_total_amount?,
        tax_exclusive_amount: tax_exclusive_amount?,
        tax_inclusive_amount: tax_inclusive_amount?,
        allowance_total_amount,
        charge_total_amount,
        prepaid_amount,
        rounding_amount,
        payable_amount: payable_amount?,
    })
}

fn write_endpoints(invoice: &terms::Invoice, w: &mut Writer) -> Option<Endpoints> {
    let sender = write_endpoints_sender(invoice, w);
    let receiver = write_endpoints_receiver(invoice, w);
    Some(Endpoints {
        sender: sender?,
        receiver: receiver?,
    })
}

fn write_endpoints_receiver(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Endpoint> {
    let id = write_endpoints_receiver_id(invoice, w);
    Some(Endpoint {
        id: id?,
        network: None,
        email: None,
    })
}

fn write_endpoints_receiver_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TypedIdentifier> {
    let value = w
        .text(
            "/BG-7/BT-49/value",
            invoice.buyer().electronic_address.as_ref().map(|term| &term.value),
        )
        .required();
    let type_ = w
        .text(
            "/BG-7/BT-49/scheme",
            invoice
                .buyer()
                .electronic_address
                .as_ref()
                .and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::MAVENTA_SCHEME)
        .required();
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}

fn write_endpoints_sender(invoice: &terms::Invoice, w: &mut Writer) -> Option<Endpoint> {
    let id = write_endpoints_sender_id(invoice, w);
    Some(Endpoint {
        id: id?,
        network: None,
        email: None,
    })
}

fn write_endpoints_sender_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TypedIdentifier> {
    let value = w
        .text(
            "/BG-4/BT-34/value",
            invoice.seller().electronic_address.as_ref().map(|term| &term.value),
        )
        .required();
    let type_ = w
        .text(
            "/BG-4/BT-34/scheme",
            invoice
                .seller()
                .electronic_address
                .as_ref()
                .and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::MAVENTA_SCHEME)
        .required();
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}

pub(super) fn write_invoice(
    invoice: &terms::Invoice,
    envelope: &super::invoice::Envelope,
    w: &mut Writer,
) -> Option<InvoiceDocument> {
    let format_name = w.constant("MaventaJSON");
    let format_version = w.constant("1.0.0");
    let document_type = w
        .text("/BT-3", invoice.type_code.as_ref())
        .codes(&codes::MAVENTA_DOCUMENT_TYPE)
        .required();
    let created_by = write_created_by(envelope, w);
    let endpoints = w.optional(|w| write_endpoints(invoice, w));
    let mut attachments = w.items(0, usize::MAX);
    w.each(
        &mut attachments,
        &invoice.documents,
        |w, additional_supporting_document| write_additional_supporting_document(
            additional_supporting_document,
            w,
        ),
    );
    let attachments = w.list(attachments);
    let document = write_document(invoice, w);
    Some(InvoiceDocument {
        format_name: format_name?,
        format_version: format_version?,
        document_type: document_type?,
        language: None,
        created_by: created_by?,
        endpoints,
        attachments,
        document: document?,
    })
}

fn write_invoicing_period(invoice: &terms::Invoice, w: &mut Writer) -> Option<Period> {
    let start_date = w
        .term("/BG-14/BT-73", invoice.period().start.as_ref())
        .date()
        .required();
    let end_date = w
        .term("/BG-14/BT-74", invoice.period().end.as_ref())
        .date()
        .required();
    Some(Period {
        start_date: start_date?,
        end_date: end_date?,
    })
}

fn write_item_attribute(
    item_attribute: &terms::ItemAttribute,
    w: &mut Writer,
) -> Option<Property> {
    let name = w
        .text("/BG-25/*/BG-31/BG-32/*/BT-160", item_attribute.name.as_ref())
        .required();
    let value = w
        .text("/BG-25/*/BG-31/BG-32/*/BT-161", item_attribute.value.as_ref())
        .required();
    Some(Property {
        name: name?,
        value: value?,
    })
}

fn write_item_classification_identifier(
    item_classification_identifier: &termwise_runtime::Identifier,
    w: &mut Writer,
) -> Option<ClassificationIdentifier> {
    let value = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/value",
            Some(&item_classification_identifier.value),
        )
        .required();
    let scheme_version_id = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/version",
            item_classification_identifier.version.as_ref(),
        )
        .optional();
    let scheme_id = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/scheme",
            item_classification_identifier.scheme.as_ref(),
        )
        .required();
    Some(ClassificationIdentifier {
        value: value?,
        scheme_version_id,
        scheme_id: scheme_id?,
    })
}

fn write_line(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Line> {
    let id = w.text("/BG-25/*/BT-126", line.id.as_ref()).required();
    let name = w.text("/BG-25/*/BG-31/BT-153", line.item().name.as_ref()).required();
    let mut note = w.items(0, usize::MAX);
    w.one(&mut note, |w| write_line_note(line, w));
    let note = w.list(note);
    let mut description = w.items(0, usize::MAX);
    w.one(&mut description, |w| write_line_description(line, w));
    let description = w.list(description);
    let mut invoiced_object = w.items(0, usize::MAX);
    w.one(&mut invoiced_object, |w| write_line_invoiced_object(line, w));
    let invoiced_object = w.list(invoiced_object);
    let mut buyer_accounting_reference = w.items(0, usize::MAX);
    w.one(
        &mut buyer_accounting_reference,
        |w| write_line_buyer_accounting_reference(line, w),
    );
    let buyer_accounting_reference = w.list(buyer_accounting_reference);
    let mut purchase_order_reference = w.items(0, usize::MAX);
    w.one(
        &mut purchase_order_reference,
        |w| write_line_purchase_order_reference(line, w),
    );
    let purchase_order_reference = w.list(purchase_order_reference);
    let sellers_identifier = w.optional(|w| write_line_sellers_identifier(line, w));
    let buyers_identifier = w.optional(|w| write_line_buyers_identifier(line, w));
    let standard_identifier = w.optional(|w| write_line_standard_identifier(line, w));
    let mut additional_properties = w.items(0, usize::MAX);
    w.each(
        &mut additional_properties,
        &line.item().attributes,
        |w, item_attribute| write_item_attribute(item_attribute, w),
    );
    let additional_properties = w.list(additional_properties);
    let invoice_period = w.optional(|w| write_line_period(line, w));
    let origin_country = w.optional(|w| write_line_origin_country(line, w));
    let mut classification_identifier = w.items(0, usize::MAX);
    w.each(
        &mut classification_identifier,
        &line.item().classifications,
        |w, item_classification_identifier| write_item_classification_identifier(
            item_classification_identifier,
            w,
        ),
    );
    let classification_identifier = w.list(classification_identifier);
    let quantity = write_line_quantity(line, w);
    let unit_price = write_price_details(line, w);
    let mut allowance_charge = w.items(0, usize::MAX);
    w.each(
        &mut allowance_charge,
        &line.allowances,
        |w, line_allowance| write_line_allowance(line_allowance, w),
    );
    w.each(
        &mut allowance_charge,
        &line.charges,
        |w, line_charge| write_line_charge(line_charge, w),
    );
    let allowance_charge = w.list(allowance_charge);
    let line_total_net_amount = w
        .term("/BG-25/*/BT-131", line.net_amount.as_ref())
        .required();
    let tax = write_line_tax(line, w);
    Some(Line {
        id: id?,
        name: name?,
        note,
        description,
        invoiced_object,
        buyer_accounting_reference,
        purchase_order_reference,
        sellers_identifier,
        buyers_identifier,
        standard_identifier,
        additional_properties,
        invoice_period,
        origin_country,
        classification_identifier,
        quantity: quantity?,
        unit_price: unit_price?,
        allowance_charge,
        line_total_net_amount: line_total_net_amount?,
        tax: tax?,
    })
}

fn write_line_allowance(
    line_allowance: &terms::InvoiceLineAllowance,
    w: &mut Writer,
) -> Option<LineAllowanceCharge> {
    let type_ = w.constant("allowance");
    let reason_code = w
        .text("/BG-25/*/BG-27/*/BT-140", line_allowance.reason_code.as_ref())
        .optional();
    let mut reason = w.items(0, usize::MAX);
    w.one(&mut reason, |w| write_line_allowance_reason(line_allowance, w));
    let reason = w.list(reason);
    let percentage = w
        .term("/BG-25/*/BG-27/*/BT-138", line_allowance.percentage.as_ref())
        .optional();
    let base_amount = w
        .term("/BG-25/*/BG-27/*/BT-137", line_allowance.base_amount.as_ref())
        .optional();
    let amount = w
        .term("/BG-25/*/BG-27/*/BT-136", line_allowance.amount.as_ref())
        .required();
    Some(LineAllowanceCharge {
        type_: type_?,
        reason_code,
        reason,
        percentage,
        base_amount,
        amount: amount?,
    })
}

fn write_line_allowance_reason(
    line_allowance: &terms::InvoiceLineAllowance,
    w: &mut Writer,
) -> Option<Text> {
    let text = w
        .text("/BG-25/*/BG-27/*/BT-139", line_allowance.reason.as_ref())
        .required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_line_buyer_accounting_reference(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Text> {
    let text = w.text("/BG-25/*/BT-133", line.accounting_reference.as_ref()).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_line_buyers_identifier(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<ItemIdentifier> {
    let value = w
        .text("/BG-25/*/BG-31/BT-156", line.item().buyer_id.as_ref())
        .required();
    Some(ItemIdentifier { value: value? })
}

fn write_line_charge(
    line_charge: &terms::InvoiceLineCharge,
    w: &mut Writer,
) -> Option<LineAllowanceCharge> {
    let type_ = w.constant("charge");
    let reason_code = w
        .text("/BG-25/*/BG-28/*/BT-145", line_charge.reason_code.as_ref())
        .optional();
    let mut reason = w.items(0, usize::MAX);
    w.one(&mut reason, |w| write_line_charge_reason(line_charge, w));
    let reason = w.list(reason);
    let percentage = w
        .term("/BG-25/*/BG-28/*/BT-143", line_charge.percentage.as_ref())
        .optional();
    let base_amount = w
        .term("/BG-25/*/BG-28/*/BT-142", line_charge.base_amount.as_ref())
        .optional();
    let amount = w
        .term("/BG-25/*/BG-28/*/BT-141", line_charge.amount.as_ref())
        .required();
    Some(LineAllowanceCharge {
        type_: type_?,
        reason_code,
        reason,
        percentage,
        base_amount,
        amount: amount?,
    })
}

fn write_line_charge_reason(
    line_charge: &terms::InvoiceLineCharge,
    w: &mut Writer,
) -> Option<Text> {
    let text = w.text("/BG-25/*/BG-28/*/BT-144", line_charge.reason.as_ref()).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_line_description(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Text> {
    let text = w
        .text("/BG-25/*/BG-31/BT-154", line.item().description.as_ref())
        .required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_line_invoiced_object(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<InvoicedObject> {
    let value = w
        .text("/BG-25/*/BT-128/value", line.object_id.as_ref().map(|term| &term.value))
        .required();
    let scheme_id = w
        .text(
            "/BG-25/*/BT-128/scheme",
            line.object_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(InvoicedObject {
        value: value?,
        scheme_id,
    })
}

fn write_line_note(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Text> {
    let text = w.text("/BG-25/*/BT-127", line.note.as_ref()).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_line_origin_country(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<OriginCountry> {
    let code = w
        .text("/BG-25/*/BG-31/BT-159", line.item().origin_country.as_ref())
        .optional();
    Some(OriginCountry { code })
}

fn write_line_period(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Period> {
    let start_date = w
        .term("/BG-25/*/BG-26/BT-134", line.period().start.as_ref())
        .date()
        .required();
    let end_date = w
        .term("/BG-25/*/BG-26/BT-135", line.period().end.as_ref())
        .date()
        .required();
    Some(Period {
        start_date: start_date?,
        end_date: end_date?,
    })
}

fn write_line_purchase_order_reference(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<PurchaseOrderReference> {
    let line_id = w
        .text("/BG-25/*/BT-132", line.order_line_reference.as_ref())
        .required();
    Some(PurchaseOrderReference {
        line_id: line_id?,
    })
}

fn write_line_quantity(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Quantity> {
    let charged = write_line_quantity_charged(line, w);
    Some(Quantity { charged: charged? })
}

fn write_line_quantity_charged(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<ChargedQuantity> {
    let unit_code = w.text("/BG-25/*/BT-130", line.unit_code.as_ref()).required();
    let value = w.term("/BG-25/*/BT-129", line.quantity.as_ref()).required();
    Some(ChargedQuantity {
        unit_code: unit_code?,
        value: value?,
    })
}

fn write_line_sellers_identifier(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<ItemIdentifier> {
    let value = w
        .text("/BG-25/*/BG-31/BT-155", line.item().seller_id.as_ref())
        .required();
    Some(ItemIdentifier { value: value? })
}

fn write_line_standard_identifier(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<TypedIdentifier> {
    let value = w
        .text(
            "/BG-25/*/BG-31/BT-157/value",
            line.item().standard_id.as_ref().map(|term| &term.value),
        )
        .required();
    let type_ = w
        .text(
            "/BG-25/*/BG-31/BT-157/scheme",
            line.item().standard_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::MAVENTA_SCHEME)
        .required();
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}

fn write_line_tax(line: &terms::InvoiceLine, w: &mut Writer) -> Option<TaxCategory> {
    let scheme = w.constant("VAT");
    let category = w
        .text("/BG-25/*/BG-30/BT-151", line.vat().category.as_ref())
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .required();
    let percentage = w
        .term("/BG-25/*/BG-30/BT-152", line.vat().rate.as_ref())
        .required();
    Some(TaxCategory {
        scheme: scheme?,
        category: category?,
        percentage: percentage?,
    })
}

fn write_note(note: &terms::InvoiceNote, w: &mut Writer) -> Option<Note> {
    let text = w.text("/BG-1/*/BT-22", note.text.as_ref()).required();
    let subject_code = w.text("/BG-1/*/BT-21", note.subject_code.as_ref()).optional();
    Some(Note {
        language: None,
        text: text?,
        subject_code,
    })
}

fn write_payee(invoice: &terms::Invoice, w: &mut Writer) -> Option<Payee> {
    let mut party_identifiers = w.items(0, usize::MAX);
    w.one(&mut party_identifiers, |w| write_payee_identifier(invoice, w));
    let party_identifiers = w.list(party_identifiers);
    let mut name = w.items(0, usize::MAX);
    w.one(
        &mut name,
        |w| w.text("/BG-10/BT-59", invoice.payee().name.as_ref()).required(),
    );
    let name = w.required_list(name, "/BG-10/BT-59");
    let legal_entity = w.optional(|w| write_payee_legal_entity(invoice, w));
    Some(Payee {
        party_identifiers,
        name: name?,
        legal_entity,
    })
}

fn write_payee_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let value = w
        .text("/BG-10/BT-60/value", invoice.payee().id.as_ref().map(|term| &term.value))
        .required();
    let type_ = w
        .text(
            "/BG-10/BT-60/scheme",
            invoice.payee().id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::MAVENTA_SCHEME)
        .optional();
    Some(Identifier { value: value?, type_ })
}

fn write_payee_legal_entity(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PayeeLegalEntity> {
    let id = write_payee_legal_entity_id(invoice, w);
    Some(PayeeLegalEntity {
        name: None,
        id: id?,
    })
}

fn write_payee_legal_entity_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let value = w
        .text(
            "/BG-10/BT-61/value",
            invoice.payee().legal_id.as_ref().map(|term| &term.value),
        )
        .required();
    let type_ = w
        .text(
            "/BG-10/BT-61/scheme",
            invoice.payee().legal_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::MAVENTA_SCHEME)
        .optional();
    Some(Identifier { value: value?, type_ })
}

fn write_payment_instructions(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<PaymentInstruction> {
    let type_ = w
        .text("/BG-16/*/BT-81", payment_instructions.means_code.as_ref())
        .required();
    let type_name = w
        .text("/BG-16/*/BT-82", payment_instructions.means_text.as_ref())
        .optional();
    let payment_id = w
        .optional(|w| write_payment_instructions_payment_id(payment_instructions, w));
    let mandate_id = w
        .text(
            "/BG-16/*/BG-19/BT-89",
            payment_instructions.direct_debit().mandate_id.as_ref(),
        )
        .optional();
    let creditor_id = w
        .text(
            "/BG-16/*/BG-19/BT-90",
            payment_instructions.direct_debit().creditor_id.as_ref(),
        )
        .optional();
    let card_account = w
        .optional(|w| write_payment_instructions_card_account(payment_instructions, w));
    let account = w
        .optional(|w| write_payment_instructions_account(payment_instructions, w));
    Some(PaymentInstruction {
        type_: type_?,
        type_name,
        payment_id,
        mandate_id,
        creditor_id,
        card_account,
        account,
    })
}

fn write_payment_instructions_account(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<Account> {
    let name = if !matches(payment_instructions.means_code.as_ref(), &["49", "59"]) {
        w.text(
                "/BG-16/*/BG-17/BT-85",
                payment_instructions.transfer().account_name.as_ref(),
            )
            .optional()
    } else {
        None
    };
    let id = if !matches(payment_instructions.means_code.as_ref(), &["49", "59"]) {
        w.text(
                "/BG-16/*/BG-17/BT-84",
                payment_instructions.transfer().account_id.as_ref(),
            )
            .required()
    } else if matches(payment_instructions.means_code.as_ref(), &["49", "59"]) {
        w.text(
                "/BG-16/*/BG-19/BT-91",
                payment_instructions.direct_debit().account_id.as_ref(),
            )
            .required()
    } else {
        None
    };
    let type_ = w
        .implied(
            "/BG-16/*/BG-17/BT-84",
            Implied::account_scheme(
                payment_instructions
                    .transfer()
                    .account_id
                    .as_ref()
                    .or(payment_instructions.direct_debit().account_id.as_ref()),
            ),
            &["IBAN"],
            "the scheme that the account number's form implies",
        );
    let institution = w
        .optional(|w| write_payment_instructions_account_institution(
            payment_instructions,
            w,
        ));
    Some(Account {
        name,
        id: id?,
        type_: type_?,
        institution,
    })
}

fn write_payment_instructions_account_institution(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<Reference> {
    let id = if !matches(payment_instructions.means_code.as_ref(), &["49", "59"]) {
        w.text(
                "/BG-16/*/BG-17/BT-86",
                payment_instructions.transfer().provider_id.as_ref(),
            )
            .required()
    } else {
        None
    };
    Some(Reference { id: id? })
}

fn write_payment_instructions_card_account(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<CardAccount> {
    let primary_account_number = w
        .text("/BG-16/*/BG-18/BT-87", payment_instructions.card().number.as_ref())
        .required();
    let holder_name = w
        .text("/BG-16/*/BG-18/BT-88", payment_instructions.card().holder_name.as_ref())
        .required();
    Some(CardAccount {
        primary_account_number: primary_account_number?,
        network_id: None,
        holder_name: holder_name?,
    })
}

fn write_payment_instructions_payment_id(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<Identifier> {
    let value = w
        .text("/BG-16/*/BT-83", payment_instructions.remittance_information.as_ref())
        .required();
    Some(Identifier {
        type_: None,
        value: value?,
    })
}

fn write_preceding_invoice_reference(
    preceding_invoice_reference: &terms::PrecedingInvoiceReference,
    w: &mut Writer,
) -> Option<PrecedingDocumentReference> {
    let id = w
        .text("/BG-3/*/BT-25", preceding_invoice_reference.number.as_ref())
        .required();
    let issue_date = w
        .term("/BG-3/*/BT-26", preceding_invoice_reference.issue_date.as_ref())
        .date()
        .required();
    Some(PrecedingDocumentReference {
        id: id?,
        issue_date: issue_date?,
    })
}

fn write_price_details(line: &terms::InvoiceLine, w: &mut Writer) -> Option<UnitPrice> {
    let base_quantity = w.optional(|w| write_price_details_base_quantity(line, w));
    let gross_amount = w
        .term("/BG-25/*/BG-29/BT-148", line.price().gross.as_ref())
        .required();
    let discount_amount = w
        .term("/BG-25/*/BG-29/BT-147", line.price().discount.as_ref())
        .optional();
    let net_amount = w
        .term("/BG-25/*/BG-29/BT-146", line.price().net.as_ref())
        .required();
    Some(UnitPrice {
        base_quantity,
        gross_amount: gross_amount?,
        discount_amount,
        net_amount: net_amount?,
    })
}

fn write_price_details_base_quantity(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<BaseQuantity> {
    let unit_code = w
        .text("/BG-25/*/BG-29/BT-150", line.price().base_unit_code.as_ref())
        .optional();
    let value = w
        .term("/BG-25/*/BG-29/BT-149", line.price().base_quantity.as_ref())
        .required();
    Some(BaseQuantity {
        unit_code,
        value: value?,
    })
}

fn write_seller(invoice: &terms::Invoice, w: &mut Writer) -> Option<Seller> {
    let mut party_identifiers = w.items(0, usize::MAX);
    w.each(
        &mut party_identifiers,
        &invoice.seller().ids,
        |w, seller_identifier| write_seller_identifier(seller_identifier, w),
    );
    let party_identifiers = w.list(party_identifiers);
    let mut name = w.items(0, usize::MAX);
    w.one(
        &mut name,
        |w| w.text("/BG-4/BT-28", invoice.seller().trading_name.as_ref()).required(),
    );
    let name = w.list(name);
    let address = write_seller_postal_address(invoice, w);
    let legal_entity = write_seller_legal_entity(invoice, w);
    let mut tax = w.items(0, 1);
    w.one(&mut tax, |w| write_seller_tax(invoice, w));
    let tax = w.single(tax, "/BG-4/BT-31");
    let contact = w.optional(|w| write_seller_contact(invoice, w));
    Some(Seller {
        party_identifiers,
        name,
        address: address?,
        legal_entity: legal_entity?,
        tax,
        contact,
    })
}

fn write_seller_contact(invoice: &terms::Invoice, w: &mut Writer) -> Option<Contact> {
    let name = w
        .text("/BG-4/BG-6/BT-41", invoice.seller().contact().name.as_ref())
        .optional();
    let telephone = w
        .text("/BG-4/BG-6/BT-42", invoice.seller().contact().telephone.as_ref())
        .optional();
    let email = w
        .text("/BG-4/BG-6/BT-43", invoice.seller().contact().email.as_ref())
        .optional();
    Some(Contact { name, telephone, email })
}

fn write_seller_identifier(
    seller_identifier: &termwise_runtime::Identifier,
    w: &mut Writer,
) -> Option<Identifier> {
    let value = w.text("/BG-4/BT-29/*/value", Some(&seller_identifier.value)).required();
    let type_ = w
        .text("/BG-4/BT-29/*/scheme", seller_identifier.scheme.as_ref())
        .codes(&codes::MAVENTA_SCHEME)
        .optional();
    Some(Identifier { value: value?, type_ })
}

fn write_seller_legal_entity(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<SellerLegalEntity> {
    let mut name = w.items(0, usize::MAX);
    w.one(
        &mut name,
        |w| w.text("/BG-4/BT-27", invoice.seller().name.as_ref()).required(),
    );
    let name = w.list(name);
    let id = w.optional(|w| write_seller_legal_entity_id(invoice, w));
    let additional_legal_info = w
        .text("/BG-4/BT-33", invoice.seller().legal_information.as_ref())
        .optional();
    Some(SellerLegalEntity {
        name,
        id,
        additional_legal_info,
    })
}

fn write_seller_legal_entity_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TypedIdentifier> {
    let value = w
        .text(
            "/BG-4/BT-30/value",
            invoice.seller().legal_id.as_ref().map(|term| &term.value),
        )
        .required();
    let type_ = w
        .text(
            "/BG-4/BT-30/scheme",
            invoice.seller().legal_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::MAVENTA_SCHEME)
        .required();
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}

fn write_seller_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Address> {
    let street1 = w
        .text("/BG-4/BG-5/BT-35", invoice.seller().address().line1.as_ref())
        .optional();
    let street2 = w
        .text("/BG-4/BG-5/BT-36", invoice.seller().address().line2.as_ref())
        .optional();
    let street3 = w
        .text("/BG-4/BG-5/BT-162", invoice.seller().address().line3.as_ref())
        .optional();
    let post_office = w
        .text("/BG-4/BG-5/BT-37", invoice.seller().address().city.as_ref())
        .optional();
    let post_code = w
        .text("/BG-4/BG-5/BT-38", invoice.seller().address().post_code.as_ref())
        .optional();
    let country = write_seller_postal_address_country(invoice, w);
    Some(Address {
        street1,
        street2,
        street3,
        post_office,
        post_code,
        country: country?,
    })
}

fn write_seller_postal_address_country(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Country> {
    let sub_division = w
        .text("/BG-4/BG-5/BT-39", invoice.seller().address().subdivision.as_ref())
        .optional();
    let code = w
        .text("/BG-4/BG-5/BT-40", invoice.seller().address().country.as_ref())
        .optional();
    Some(Country { sub_division, code })
}

fn write_seller_tax(invoice: &terms::Invoice, w: &mut Writer) -> Option<SellerTax> {
    let scheme = w.constant("VAT");
    let id = w.optional(|w| write_seller_tax_id(invoice, w));
    let registration_id = w
        .text("/BG-4/BT-32", invoice.seller().tax_registration_id.as_ref())
        .optional();
    Some(SellerTax {
        scheme: scheme?,
        id,
        registration_id,
    })
}

fn write_seller_tax_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TypedIdentifier> {
    let value = w.text("/BG-4/BT-31", invoice.seller().vat_id.as_ref()).required();
    let type_ = w
        .implied(
            "/BG-4/BT-31",
            Implied::vat_scheme(invoice.seller().vat_id.as_ref()),
            &["FI:VAT", "NO:VAT"],
            "the scheme that the VAT number's country implies",
        );
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}

fn write_seller_tax_representative_party(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TaxRepresentative> {
    let mut name = w.items(0, usize::MAX);
    w.one(
        &mut name,
        |w| w.text("/BG-11/BT-62", invoice.tax_representative().name.as_ref()).required(),
    );
    let name = w.required_list(name, "/BG-11/BT-62");
    let address = write_seller_tax_representative_postal_address(invoice, w);
    let mut tax = w.items(1, 1);
    w.one(&mut tax, |w| write_seller_tax_representative_party_tax(invoice, w));
    let tax = w.single(tax, "/BG-11/BT-63");
    Some(TaxRepresentative {
        name: name?,
        address: address?,
        tax: tax?,
    })
}

fn write_seller_tax_representative_party_tax(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TaxRepresentativeTax> {
    let scheme = w.constant("VAT");
    let id = w.optional(|w| write_seller_tax_representative_party_tax_id(invoice, w));
    Some(TaxRepresentativeTax {
        scheme: scheme?,
        id,
    })
}

fn write_seller_tax_representative_party_tax_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TypedIdentifier> {
    let value = w
        .text("/BG-11/BT-63", invoice.tax_representative().vat_id.as_ref())
        .required();
    let type_ = w
        .implied(
            "/BG-11/BT-63",
            Implied::vat_scheme(invoice.tax_representative().vat_id.as_ref()),
            &["FI:VAT", "NO:VAT"],
            "the scheme that the VAT number's country implies",
        );
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}

fn write_seller_tax_representative_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Address> {
    let street1 = w
        .text(
            "/BG-11/BG-12/BT-64",
            invoice.tax_representative().address().line1.as_ref(),
        )
        .optional();
    let street2 = w
        .text(
            "/BG-11/BG-12/BT-65",
            invoice.tax_representative().address().line2.as_ref(),
        )
        .optional();
    let street3 = w
        .text(
            "/BG-11/BG-12/BT-164",
            invoice.tax_representative().address().line3.as_ref(),
        )
        .optional();
    let post_office = w
        .text("/BG-11/BG-12/BT-66", invoice.tax_representative().address().city.as_ref())
        .optional();
    let post_code = w
        .text(
            "/BG-11/BG-12/BT-67",
            invoice.tax_representative().address().post_code.as_ref(),
        )
        .optional();
    let country = write_seller_tax_representative_postal_address_country(invoice, w);
    Some(Address {
        street1,
        street2,
        street3,
        post_office,
        post_code,
        country: country?,
    })
}

fn write_seller_tax_representative_postal_address_country(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Country> {
    let sub_division = w
        .text(
            "/BG-11/BG-12/BT-68",
            invoice.tax_representative().address().subdivision.as_ref(),
        )
        .optional();
    let code = w
        .text(
            "/BG-11/BG-12/BT-69",
            invoice.tax_representative().address().country.as_ref(),
        )
        .optional();
    Some(Country { sub_division, code })
}

fn write_vat_breakdown(
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<SubTotal> {
    let taxable_amount = w
        .term("/BG-23/*/BT-116", vat_breakdown.taxable_amount.as_ref())
        .required();
    let amount = w.term("/BG-23/*/BT-117", vat_breakdown.tax_amount.as_ref()).required();
    let tax = write_vat_breakdown_tax(vat_breakdown, w);
    Some(SubTotal {
        taxable_amount: taxable_amount?,
        amount: amount?,
        tax: tax?,
    })
}

fn write_vat_breakdown_tax(
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<SubTotalTax> {
    let scheme = w.constant("VAT");
    let category = w
        .text("/BG-23/*/BT-118", vat_breakdown.category.as_ref())
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .required();
    let percentage = w.term("/BG-23/*/BT-119", vat_breakdown.rate.as_ref()).required();
    let exemption = w.optional(|w| write_vat_breakdown_tax_exemption(vat_breakdown, w));
    Some(SubTotalTax {
        scheme: scheme?,
        category: category?,
        percentage: percentage?,
        exemption,
    })
}

fn write_vat_breakdown_tax_exemption(
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<Exemption> {
    let reason_code = w
        .text("/BG-23/*/BT-121", vat_breakdown.exemption_reason_code.as_ref())
        .optional();
    let mut reason = w.items(0, usize::MAX);
    w.one(&mut reason, |w| write_vat_breakdown_tax_exemption_reason(vat_breakdown, w));
    let reason = w.list(reason);
    Some(Exemption { reason_code, reason })
}

fn write_vat_breakdown_tax_exemption_reason(
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<Text> {
    let text = w
        .text("/BG-23/*/BT-120", vat_breakdown.exemption_reason.as_ref())
        .required();
    Some(Text {
        language: None,
        text: text?,
    })
}
