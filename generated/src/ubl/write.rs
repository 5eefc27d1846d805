// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `ubl` documents, as `mappings/ubl.toml` says.

use termwise_runtime::mapping::{Prefix, Writer};

use crate::terms;
use super::types::*;

fn write_accounting_customer_party(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<AccountingCustomerParty> {
    let party = w.optional(|w| write_buyer(invoice, w));
    Some(AccountingCustomerParty { party })
}

fn write_accounting_supplier_party(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<AccountingSupplierParty> {
    let party = w.optional(|w| write_seller(invoice, w));
    Some(AccountingSupplierParty { party })
}

fn write_additional_supporting_document(
    additional_supporting_document: &terms::AdditionalSupportingDocument,
    w: &mut Writer,
) -> Option<AdditionalDocumentReference> {
    let id = write_additional_supporting_document_id(additional_supporting_document, w);
    let document_description = w
        .text("/BG-24/*/BT-123", additional_supporting_document.description.as_ref())
        .optional();
    let attachment = w
        .optional(|w| write_additional_supporting_document_attachment(
            additional_supporting_document,
            w,
        ));
    Some(AdditionalDocumentReference {
        id: Some(id?),
        document_type_code: None,
        document_description,
        attachment,
    })
}

fn write_additional_supporting_document_attachment(
    additional_supporting_document: &terms::AdditionalSupportingDocument,
    w: &mut Writer,
) -> Option<Attachment> {
    let embedded_document_binary_object = w
        .optional(|w| write_additional_supporting_document_attachment_embedded_document_binary_object(
            additional_supporting_document,
            w,
        ));
    let external_reference = w
        .optional(|w| write_additional_supporting_document_attachment_external_reference(
            additional_supporting_document,
            w,
        ));
    Some(Attachment {
        embedded_document_binary_object,
        external_reference,
    })
}

fn write_additional_supporting_document_attachment_embedded_document_binary_object(
    additional_supporting_document: &terms::AdditionalSupportingDocument,
    w: &mut Writer,
) -> Option<BinaryObject> {
    let text = w
        .text(
            "/BG-24/*/BT-125/value",
            additional_supporting_document.attachment.as_ref().map(|term| &term.value),
        )
        .required();
    let mime_code = w
        .text(
            "/BG-24/*/BT-125/mimeCode",
            additional_supporting_document
                .attachment
                .as_ref()
                .and_then(|term| term.mime_code.as_ref()),
        )
        .required();
    let filename = w
        .text(
            "/BG-24/*/BT-125/filename",
            additional_supporting_document
                .attachment
                .as_ref()
                .and_then(|term| term.filename.as_ref()),
        )
        .optional();
    Some(BinaryObject {
        text: Some(text?),
        mime_code: Some(mime_code?),
        filename,
    })
}

fn write_additional_supporting_document_attachment_external_reference(
    additional_supporting_document: &terms::AdditionalSupportingDocument,
    w: &mut Writer,
) -> Option<ExternalReference> {
    let uri = w
        .text("/BG-24/*/BT-124", additional_supporting_document.location.as_ref())
        .optional();
    Some(ExternalReference { uri })
}

fn write_additional_supporting_document_id(
    additional_supporting_document: &terms::AdditionalSupportingDocument,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text("/BG-24/*/BT-122", additional_supporting_document.reference.as_ref())
        .required();
    Some(Identifier {
        text: Some(text?),
        scheme_id: None,
    })
}

fn write_bank_assigned_creditor_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyIdentification> {
    let id = write_bank_assigned_creditor_identifier_id(invoice, w);
    Some(PartyIdentification {
        id: Some(id?),
    })
}

fn write_bank_assigned_creditor_identifier_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .shared(
            "/BG-16/*/BG-19/BT-90",
            &invoice.payments,
            |payment_instructions| {
                payment_instructions.direct_debit().creditor_id.as_ref()
            },
        )
        .required();
    let scheme_id = w.constant("SEPA");
    Some(Identifier {
        text: Some(text?),
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer(invoice: &terms::Invoice, w: &mut Writer) -> Option<Buyer> {
    let endpoint_id = w.optional(|w| write_buyer_endpoint_id(invoice, w));
    let mut party_identification = w.items(0, usize::MAX);
    w.one(&mut party_identification, |w| write_buyer_party_identification(invoice, w));
    let party_identification = w.list(party_identification);
    let party_name = w.optional(|w| write_buyer_party_name(invoice, w));
    let postal_address = w.optional(|w| write_buyer_postal_address(invoice, w));
    let mut party_tax_scheme = w.items(0, usize::MAX);
    w.one(&mut party_tax_scheme, |w| write_buyer_party_tax_scheme(invoice, w));
    let party_tax_scheme = w.list(party_tax_scheme);
    let party_legal_entity = w.optional(|w| write_buyer_party_legal_entity(invoice, w));
    let contact = w.optional(|w| write_buyer_contact(invoice, w));
    Some(Buyer {
        endpoint_id,
        party_identification,
        party_name,
        postal_address,
        party_tax_scheme,
        party_legal_entity,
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
    let electronic_mail = w
        .text("/BG-7/BG-9/BT-58", invoice.buyer().contact().email.as_ref())
        .optional();
    Some(Contact {
        name,
        telephone,
        electronic_mail,
    })
}

fn write_buyer_endpoint_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text(
            "/BG-7/BT-49/value",
            invoice.buyer().electronic_address.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-7/BT-49/scheme",
            invoice
                .buyer()
                .electronic_address
                .as_ref()
                .and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_buyer_party_identification(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyIdentification> {
    let id = write_buyer_party_identification_id(invoice, w);
    Some(PartyIdentification {
        id: Some(id?),
    })
}

fn write_buyer_party_identification_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text("/BG-7/BT-46/value", invoice.buyer().id.as_ref().map(|term| &term.value))
        .required();
    let scheme_id = w
        .text(
            "/BG-7/BT-46/scheme",
            invoice.buyer().id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_buyer_party_legal_entity(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<BuyerLegalEntity> {
    let registration_name = w
        .text("/BG-7/BT-44", invoice.buyer().name.as_ref())
        .optional();
    let company_id = w
        .optional(|w| write_buyer_party_legal_entity_company_id(invoice, w));
    Some(BuyerLegalEntity {
        registration_name,
        company_id,
    })
}

fn write_buyer_party_legal_entity_company_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text(
            "/BG-7/BT-47/value",
            invoice.buyer().legal_id.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-7/BT-47/scheme",
            invoice.buyer().legal_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_buyer_party_name(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyName> {
    let name = w.text("/BG-7/BT-45", invoice.buyer().trading_name.as_ref()).required();
    Some(PartyName { name: Some(name?) })
}

fn write_buyer_party_tax_scheme(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyTaxScheme> {
    let company_id = w.text("/BG-7/BT-48", invoice.buyer().vat_id.as_ref()).optional();
    let tax_scheme = write_buyer_party_tax_scheme_tax_scheme(w);
    Some(PartyTaxScheme {
        company_id,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_buyer_party_tax_scheme_tax_scheme(w: &mut Writer) -> Option<IdOnly> {
    let id = w.constant("VAT");
    Some(IdOnly { id: Some(id?) })
}

fn write_buyer_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PostalAddress> {
    let street_name = w
        .text("/BG-7/BG-8/BT-50", invoice.buyer().address().line1.as_ref())
        .optional();
    let additional_street_name = w
        .text("/BG-7/BG-8/BT-51", invoice.buyer().address().line2.as_ref())
        .optional();
    let city_name = w
        .text("/BG-7/BG-8/BT-52", invoice.buyer().address().city.as_ref())
        .optional();
    let postal_zone = w
        .text("/BG-7/BG-8/BT-53", invoice.buyer().address().post_code.as_ref())
        .optional();
    let country_subentity = w
        .text("/BG-7/BG-8/BT-54", invoice.buyer().address().subdivision.as_ref())
        .optional();
    let address_line = w
        .optional(|w| write_buyer_postal_address_address_line(invoice, w));
    let country = w.optional(|w| write_buyer_postal_address_country(invoice, w));
    Some(PostalAddress {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country,
    })
}

fn write_buyer_postal_address_address_line(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<AddressLine> {
    let line = w
        .text("/BG-7/BG-8/BT-163", invoice.buyer().address().line3.as_ref())
        .required();
    Some(AddressLine { line: Some(line?) })
}

fn write_buyer_postal_address_country(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Country> {
    let identification_code = w
        .text("/BG-7/BG-8/BT-55", invoice.buyer().address().country.as_ref())
        .optional();
    Some(Country { identification_code })
}

fn write_contract_document_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-12", invoice.contract_reference.as_ref()).required();
    Some(Reference { id: Some(id?) })
}

pub(super) fn write_credit_note(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<CreditNoteDocument> {
    let customization_id = w
        .text("/BG-2/BT-24", invoice.process().specification.as_ref())
        .or_default("urn:cen.eu:en16931:2017")
        .optional();
    let profile_id = w
        .text("/BG-2/BT-23", invoice.process().business_process.as_ref())
        .optional();
    let id = w.text("/BT-1", invoice.number.as_ref()).required();
    let issue_date = w.term("/BT-2", invoice.issue_date.as_ref()).date().required();
    let tax_point_date = w
        .term("/BT-7", invoice.vat_point_date.as_ref())
        .date()
        .optional();
    let credit_note_type_code = w.text("/BT-3", invoice.type_code.as_ref()).optional();
    let mut note_field = w.items(0, usize::MAX);
    w.each(
        &mut note_field,
        &invoice.notes,
        |w, note| {
            w
                .text("/BG-1/*/BT-22", note.text.as_ref())
                .prefixed(Prefix::Hash, note.subject_code.as_ref())
                .required()
        },
    );
    let note_field = w.list(note_field);
    let document_currency_code = w.text("/BT-5", invoice.currency.as_ref()).optional();
    let tax_currency_code = w.text("/BT-6", invoice.vat_currency.as_ref()).optional();
    let accounting_cost = w
        .text("/BT-19", invoice.accounting_reference.as_ref())
        .optional();
    let buyer_reference = w.text("/BT-10", invoice.buyer_reference.as_ref()).optional();
    let invoice_period = w.optional(|w| write_invoicing_period(invoice, w));
    let order_reference = w.optional(|w| write_order_reference(invoice, w));
    let mut billing_reference = w.items(0, usize::MAX);
    w.each(
        &mut billing_reference,
        &invoice.preceding_invoices,
        |w, preceding_invoice_reference| write_preceding_invoice_reference(
            preceding_invoice_reference,
            w,
        ),
    );
    let billing_reference = w.list(billing_reference);
    let despatch_document_reference = w
        .optional(|w| write_despatch_document_reference(invoice, w));
    let receipt_document_reference = w
        .optional(|w| write_receipt_document_reference(invoice, w));
    let contract_document_reference = w
        .optional(|w| write_contract_document_reference(invoice, w));
    let mut additional_document_reference = w.items(0, usize::MAX);
    w.one(&mut additional_document_reference, |w| write_project_reference(invoice, w));
    w.one(
        &mut additional_document_reference,
        |w| write_invoiced_object_identifier(invoice, w),
    );
    w.each(
        &mut additional_document_reference,
        &invoice.documents,
        |w, additional_supporting_document| write_additional_supporting_document(
            additional_supporting_document,
            w,
        ),
    );
    let additional_document_reference = w.list(additional_document_reference);
    let originator_document_reference = w
        .optional(|w| write_originator_document_reference(invoice, w));
    let accounting_customer_party = write_accounting_customer_party(invoice, w);
    let tax_representative_party = w
        .optional(|w| write_seller_tax_representative_party(invoice, w));
    let delivery = w.optional(|w| write_delivery_information(invoice, w));
    let mut payment_means = w.items(0, usize::MAX);
    w.each(
        &mut payment_means,
        &invoice.payments,
        |w, payment_instructions| write_payment_instructions(
            invoice,
            payment_instructions,
            w,
        ),
    );
    let payment_means = w.list(payment_means);
    let accounting_supplier_party = write_accounting_supplier_party(invoice, w);
    let payee_party = w.optional(|w| write_payee(invoice, w));
    let payment_terms = w.optional(|w| write_payment_terms(invoice, w));
    let mut allowance_charge = w.items(0, usize::MAX);
    w.every(
        &mut allowance_charge,
        &invoice.allowances,
        |w, document_level_allowance| write_document_level_allowance(
            invoice,
            document_level_allowance,
            w,
        ),
    );
    w.every(
        &mut allowance_charge,
        &invoice.charges,
        |w, document_level_charge| write_document_level_charge(
            invoice,
            document_level_charge,
            w,
        ),
    );
    let allowance_charge = w.list(allowance_charge);
    let mut tax_total = w.items(0, usize::MAX);
    w.one(&mut tax_total, |w| write_tax_total(invoice, w));
    if invoice.vat_currency != invoice.currency {
        w.one(
            &mut tax_total,
            |w| write_total_vat_amount_in_accounting_currency(invoice, w),
        );
    }
    let tax_total = w.list(tax_total);
    let legal_monetary_total = write_document_totals(invoice, w);
    let mut credit_note_line = w.items(1, usize::MAX);
    w.every(
        &mut credit_note_line,
        &invoice.lines,
        |w, line| write_line(invoice, line, w),
    );
    let credit_note_line = w.required_list(credit_note_line, "/BG-25/*");
    Some(CreditNoteDocument {
        customization_id,
        profile_id,
        id: Some(id?),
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

fn write_credit_transfer(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<PayeeFinancialAccount> {
    let id = w
        .text(
            "/BG-16/*/BG-17/BT-84",
            payment_instructions.transfer().account_id.as_ref(),
        )
        .optional();
    let name = w
        .text(
            "/BG-16/*/BG-17/BT-85",
            payment_instructions.transfer().account_name.as_ref(),
        )
        .optional();
    let financial_institution_branch = w
        .optional(|w| write_credit_transfer_financial_institution_branch(
            payment_instructions,
            w,
        ));
    Some(PayeeFinancialAccount {
        id,
        name,
        financial_institution_branch,
    })
}

fn write_credit_transfer_financial_institution_branch(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<IdOnly> {
    let id = w
        .text(
            "/BG-16/*/BG-17/BT-86",
            payment_instructions.transfer().provider_id.as_ref(),
        )
        .optional();
    Some(IdOnly { id })
}

fn write_deliver_to_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PostalAddress> {
    let street_name = w
        .text("/BG-13/BG-15/BT-75", invoice.delivery().address().line1.as_ref())
        .optional();
    let additional_street_name = w
        .text("/BG-13/BG-15/BT-76", invoice.delivery().address().line2.as_ref())
        .optional();
    let city_name = w
        .text("/BG-13/BG-15/BT-77", invoice.delivery().address().city.as_ref())
        .optional();
    let postal_zone = w
        .text("/BG-13/BG-15/BT-78", invoice.delivery().address().post_code.as_ref())
        .optional();
    let country_subentity = w
        .text("/BG-13/BG-15/BT-79", invoice.delivery().address().subdivision.as_ref())
        .optional();
    let address_line = w.optional(|w| write_deliver_to_address_address_line(invoice, w));
    let country = w.optional(|w| write_deliver_to_address_country(invoice, w));
    Some(PostalAddress {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country,
    })
}

fn write_deliver_to_address_address_line(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<AddressLine> {
    let line = w
        .text("/BG-13/BG-15/BT-165", invoice.delivery().address().line3.as_ref())
        .required();
    Some(AddressLine { line: Some(line?) })
}

fn write_deliver_to_address_country(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Country> {
    let identification_code = w
        .text("/BG-13/BG-15/BT-80", invoice.delivery().address().country.as_ref())
        .optional();
    Some(Country { identification_code })
}

fn write_delivery_information(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Delivery> {
    let actual_delivery_date = w
        .term("/BG-13/BT-72", invoice.delivery().date.as_ref())
        .date()
        .optional();
    let delivery_location = w
        .optional(|w| write_delivery_information_delivery_location(invoice, w));
    let delivery_party = w
        .optional(|w| write_delivery_information_delivery_party(invoice, w));
    Some(Delivery {
        actual_delivery_date,
        delivery_location,
        delivery_party,
    })
}

fn write_delivery_information_delivery_location(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<DeliveryLocation> {
    let id = w.optional(|w| write_delivery_information_delivery_location_id(invoice, w));
    let address = w.optional(|w| write_deliver_to_address(invoice, w));
    Some(DeliveryLocation { id, address })
}

fn write_delivery_information_delivery_location_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text(
            "/BG-13/BT-71/value",
            invoice.delivery().location_id.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-13/BT-71/scheme",
            invoice.delivery().location_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_delivery_information_delivery_party(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<DeliveryParty> {
    let party_name = w
        .optional(|w| write_delivery_information_delivery_party_party_name(invoice, w));
    Some(DeliveryParty { party_name })
}

fn write_delivery_information_delivery_party_party_name(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyName> {
    let name = w.text("/BG-13/BT-70", invoice.delivery().party_name.as_ref()).required();
    Some(PartyName { name: Some(name?) })
}

fn write_despatch_document_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-16", invoice.despatch_advice_reference.as_ref()).required();
    Some(Reference { id: Some(id?) })
}

fn write_direct_debit(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<PaymentMandate> {
    let id = w
        .text(
            "/BG-16/*/BG-19/BT-89",
            payment_instructions.direct_debit().mandate_id.as_ref(),
        )
        .optional();
    let payer_financial_account = w
        .optional(|w| write_direct_debit_payer_financial_account(
            payment_instructions,
            w,
        ));
    Some(PaymentMandate {
        id,
        payer_financial_account,
    })
}

fn write_direct_debit_payer_financial_account(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<IdOnly> {
    let id = w
        .text(
            "/BG-16/*/BG-19/BT-91",
            payment_instructions.direct_debit().account_id.as_ref(),
        )
        .optional();
    Some(IdOnly { id })
}

fn write_document_level_allowance(
    invoice: &terms::Invoice,
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("false");
    let allowance_charge_reason_code = w
        .text("/BG-20/*/BT-98", document_level_allowance.reason_code.as_ref())
        .optional();
    let allowance_charge_reason = w
        .text("/BG-20/*/BT-97", document_level_allowance.reason.as_ref())
        .optional();
    let multiplier_factor_numeric = w
        .term("/BG-20/*/BT-94", document_level_allowance.percentage.as_ref())
        .optional();
    let amount = write_document_level_allowance_amount(
        invoice,
        document_level_allowance,
        w,
    );
    let base_amount = w
        .optional(|w| write_document_level_allowance_base_amount(
            invoice,
            document_level_allowance,
            w,
        ));
    let mut tax_category = w.items(0, 1);
    w.one(
        &mut tax_category,
        |w| write_document_level_allowance_tax_category(document_level_allowance, w),
    );
    let tax_category = w.single(tax_category, "/BG-20/*/BT-95");
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount: Some(amount?),
        base_amount,
        tax_category,
    })
}

fn write_document_level_allowance_amount(
    invoice: &terms::Invoice,
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w
        .term("/BG-20/*/BT-92", document_level_allowance.amount.as_ref())
        .required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_document_level_allowance_base_amount(
    invoice: &terms::Invoice,
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w
        .term("/BG-20/*/BT-93", document_level_allowance.base_amount.as_ref())
        .required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_document_level_allowance_tax_category(
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<TaxCategory> {
    let id = w
        .text("/BG-20/*/BT-95", document_level_allowance.vat_category.as_ref())
        .optional();
    let percent = w
        .term("/BG-20/*/BT-96", document_level_allowance.vat_rate.as_ref())
        .optional();
    let tax_scheme = write_document_level_allowance_tax_category_tax_scheme(w);
    Some(TaxCategory {
        id,
        percent,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_document_level_allowance_tax_category_tax_scheme(
    w: &mut Writer,
) -> Option<IdOnly> {
    let id = w.constant("VAT");
    Some(IdOnly { id: Some(id?) })
}

fn write_document_level_charge(
    invoice: &terms::Invoice,
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("true");
    let allowance_charge_reason_code = w
        .text("/BG-21/*/BT-105", document_level_charge.reason_code.as_ref())
        .optional();
    let allowance_charge_reason = w
        .text("/BG-21/*/BT-104", document_level_charge.reason.as_ref())
        .optional();
    let multiplier_factor_numeric = w
        .term("/BG-21/*/BT-101", document_level_charge.percentage.as_ref())
        .optional();
    let amount = write_document_level_charge_amount(invoice, document_level_charge, w);
    let base_amount = w
        .optional(|w| write_document_level_charge_base_amount(
            invoice,
            document_level_charge,
            w,
        ));
    let mut tax_category = w.items(0, 1);
    w.one(
        &mut tax_category,
        |w| write_document_level_charge_tax_category(document_level_charge, w),
    );
    let tax_category = w.single(tax_category, "/BG-21/*/BT-102");
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount: Some(amount?),
        base_amount,
        tax_category,
    })
}

fn write_document_level_charge_amount(
    invoice: &terms::Invoice,
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w
        .term("/BG-21/*/BT-99", document_level_charge.amount.as_ref())
        .required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_document_level_charge_base_amount(
    invoice: &terms::Invoice,
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w
        .term("/BG-21/*/BT-100", document_level_charge.base_amount.as_ref())
        .required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_document_level_charge_tax_category(
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<TaxCategory> {
    let id = w
        .text("/BG-21/*/BT-102", document_level_charge.vat_category.as_ref())
        .optional();
    let percent = w
        .term("/BG-21/*/BT-103", document_level_charge.vat_rate.as_ref())
        .optional();
    let tax_scheme = write_document_level_charge_tax_category_tax_scheme(w);
    Some(TaxCategory {
        id,
        percent,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_document_level_charge_tax_category_tax_scheme(
    w: &mut Writer,
) -> Option<IdOnly> {
    let id = w.constant("VAT");
    Some(IdOnly { id: Some(id?) })
}

fn write_document_totals(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<LegalMonetaryTotal> {
    let line_extension_amount = w
        .optional(|w| write_document_totals_line_extension_amount(invoice, w));
    let tax_exclusive_amount = w
        .optional(|w| write_document_totals_tax_exclusive_amount(invoice, w));
    let tax_inclusive_amount = w
        .optional(|w| write_document_totals_tax_inclusive_amount(invoice, w));
    let allowance_total_amount = w
        .optional(|w| write_document_totals_allowance_total_amount(invoice, w));
    let charge_total_amount = w
        .optional(|w| write_document_totals_charge_total_amount(invoice, w));
    let prepaid_amount = w
        .optional(|w| write_document_totals_prepaid_amount(invoice, w));
    let payable_rounding_amount = w
        .optional(|w| write_document_totals_payable_rounding_amount(invoice, w));
    let payable_amount = write_document_totals_payable_amount(invoice, w);
    Some(LegalMonetaryTotal {
        line_extension_amount,
        tax_exclusive_amount,
        tax_inclusive_amount,
        allowance_total_amount,
        charge_total_amount,
        prepaid_amount,
        payable_rounding_amount,
        payable_amount: Some(payable_amount?),
    })
}

fn write_document_totals_allowance_total_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-22/BT-107", invoice.totals().allowances.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_document_totals_charge_total_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-22/BT-108", invoice.totals().charges.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_document_totals_line_extension_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-22/BT-106", invoice.totals().lines.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_document_totals_payable_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-22/BT-115", invoice.totals().due.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_document_totals_payable_rounding_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-22/BT-114", invoice.totals().rounding.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_document_totals_prepaid_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-22/BT-113", invoice.totals().paid.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_document_totals_tax_exclusive_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-22/BT-109", invoice.totals().without_vat.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_document_totals_tax_inclusive_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-22/BT-112", invoice.totals().with_vat.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

pub(super) fn write_invoice(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<InvoiceDocument> {
    let customization_id = w
        .text("/BG-2/BT-24", invoice.process().specification.as_ref())
        .or_default("urn:cen.eu:en16931:2017")
        .optional();
    let profile_id = w
        .text("/BG-2/BT-23", invoice.process().business_process.as_ref())
        .optional();
    let id = w.text("/BT-1", invoice.number.as_ref()).required();
    let issue_date = w.term("/BT-2", invoice.issue_date.as_ref()).date().required();
    let due_date = w.term("/BT-9", invoice.due_date.as_ref()).date().optional();
    let invoice_type_code = w.text("/BT-3", invoice.type_code.as_ref()).optional();
    let mut note_field = w.items(0, usize::MAX);
    w.each(
        &mut note_field,
        &invoice.notes,
        |w, note| {
            w
                .text("/BG-1/*/BT-22", note.text.as_ref())
                .prefixed(Prefix::Hash, note.subject_code.as_ref())
                .required()
        },
    );
    let note_field = w.list(note_field);
    let tax_point_date = w
        .term("/BT-7", invoice.vat_point_date.as_ref())
        .date()
        .optional();
    let document_currency_code = w.text("/BT-5", invoice.currency.as_ref()).optional();
    let tax_currency_code = w.text("/BT-6", invoice.vat_currency.as_ref()).optional();
    let accounting_cost = w
        .text("/BT-19", invoice.accounting_reference.as_ref())
        .optional();
    let buyer_reference = w.text("/BT-10", invoice.buyer_reference.as_ref()).optional();
    let invoice_period = w.optional(|w| write_invoicing_period(invoice, w));
    let order_reference = w.optional(|w| write_order_reference(invoice, w));
    let mut billing_reference = w.items(0, usize::MAX);
    w.each(
        &mut billing_reference,
        &invoice.preceding_invoices,
        |w, preceding_invoice_reference| write_preceding_invoice_reference(
            preceding_invoice_reference,
            w,
        ),
    );
    let billing_reference = w.list(billing_reference);
    let despatch_document_reference = w
        .optional(|w| write_despatch_document_reference(invoice, w));
    let receipt_document_reference = w
        .optional(|w| write_receipt_document_reference(invoice, w));
    let originator_document_reference = w
        .optional(|w| write_originator_document_reference(invoice, w));
    let contract_document_reference = w
        .optional(|w| write_contract_document_reference(invoice, w));
    let mut additional_document_reference = w.items(0, usize::MAX);
    w.one(
        &mut additional_document_reference,
        |w| write_invoiced_object_identifier(invoice, w),
    );
    w.each(
        &mut additional_document_reference,
        &invoice.documents,
        |w, additional_supporting_document| write_additional_supporting_document(
            additional_supporting_document,
            w,
        ),
    );
    let additional_document_reference = w.list(additional_document_reference);
    let project_reference = w
        .optional(|w| write_project_reference_in_invoice(invoice, w));
    let accounting_customer_party = write_accounting_customer_party(invoice, w);
    let tax_representative_party = w
        .optional(|w| write_seller_tax_representative_party(invoice, w));
    let delivery = w.optional(|w| write_delivery_information(invoice, w));
    let mut payment_means = w.items(0, usize::MAX);
    w.each(
        &mut payment_means,
        &invoice.payments,
        |w, payment_instructions| write_payment_instructions_in_invoice(
            payment_instructions,
            w,
        ),
    );
    let payment_means = w.list(payment_means);
    let accounting_supplier_party = write_accounting_supplier_party(invoice, w);
    let payee_party = w.optional(|w| write_payee(invoice, w));
    let payment_terms = w.optional(|w| write_payment_terms(invoice, w));
    let mut allowance_charge = w.items(0, usize::MAX);
    w.every(
        &mut allowance_charge,
        &invoice.allowances,
        |w, document_level_allowance| write_document_level_allowance(
            invoice,
            document_level_allowance,
            w,
        ),
    );
    w.every(
        &mut allowance_charge,
        &invoice.charges,
        |w, document_level_charge| write_document_level_charge(
            invoice,
            document_level_charge,
            w,
        ),
    );
    let allowance_charge = w.list(allowance_charge);
    let mut tax_total = w.items(0, usize::MAX);
    w.one(&mut tax_total, |w| write_tax_total(invoice, w));
    if invoice.vat_currency != invoice.currency {
        w.one(
            &mut tax_total,
            |w| write_total_vat_amount_in_accounting_currency(invoice, w),
        );
    }
    let tax_total = w.list(tax_total);
    let legal_monetary_total = write_document_totals(invoice, w);
    let mut invoice_line = w.items(1, usize::MAX);
    w.every(
        &mut invoice_line,
        &invoice.lines,
        |w, line| write_line_in_invoice(invoice, line, w),
    );
    let invoice_line = w.required_list(invoice_line, "/BG-25/*");
    Some(InvoiceDocument {
        customization_id,
        profile_id,
        id: Some(id?),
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

fn write_invoiced_object_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<AdditionalDocumentReference> {
    let id = write_invoiced_object_identifier_id(invoice, w);
    let document_type_code = w.constant("130");
    Some(AdditionalDocumentReference {
        id: Some(id?),
        document_type_code: Some(document_type_code?),
        document_description: None,
        attachment: None,
    })
}

fn write_invoiced_object_identifier_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text("/BT-18/value", invoice.object_id.as_ref().map(|term| &term.value))
        .required();
    let scheme_id = w
        .text(
            "/BT-18/scheme",
            invoice.object_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_invoicing_period(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<InvoicePeriod> {
    let start_date = w
        .term("/BG-14/BT-73", invoice.period().start.as_ref())
        .date()
        .optional();
    let end_date = w
        .term("/BG-14/BT-74", invoice.period().end.as_ref())
        .date()
        .optional();
    let description_code = w
        .text("/BT-8", invoice.vat_point_date_code.as_ref())
        .optional();
    Some(InvoicePeriod {
        start_date,
        end_date,
        description_code,
    })
}

fn write_item_attribute(
    item_attribute: &terms::ItemAttribute,
    w: &mut Writer,
) -> Option<AdditionalItemProperty> {
    let name = w
        .text("/BG-25/*/BG-31/BG-32/*/BT-160", item_attribute.name.as_ref())
        .required();
    let value = w
        .text("/BG-25/*/BG-31/BG-32/*/BT-161", item_attribute.value.as_ref())
        .optional();
    Some(AdditionalItemProperty {
        name: Some(name?),
        value,
    })
}

fn write_item_classification_identifier(
    item_classification_identifier: &termwise_runtime::Identifier,
    w: &mut Writer,
) -> Option<CommodityClassification> {
    let item_classification_code = w
        .optional(|w| write_item_classification_identifier_item_classification_code(
            item_classification_identifier,
            w,
        ));
    Some(CommodityClassification {
        item_classification_code,
    })
}

fn write_item_classification_identifier_item_classification_code(
    item_classification_identifier: &termwise_runtime::Identifier,
    w: &mut Writer,
) -> Option<ItemClassificationCode> {
    let text = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/value",
            Some(&item_classification_identifier.value),
        )
        .required();
    let list_id = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/scheme",
            item_classification_identifier.scheme.as_ref(),
        )
        .optional();
    let list_version_id = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/version",
            item_classification_identifier.version.as_ref(),
        )
        .optional();
    Some(ItemClassificationCode {
        text: Some(text?),
        list_id,
        list_version_id,
    })
}

fn write_item_information(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Item> {
    let description = w
        .text("/BG-25/*/BG-31/BT-154", line.item().description.as_ref())
        .optional();
    let name = w.text("/BG-25/*/BG-31/BT-153", line.item().name.as_ref()).optional();
    let buyers_item_identification = w
        .optional(|w| write_item_information_buyers_item_identification(line, w));
    let sellers_item_identification = w
        .optional(|w| write_item_information_sellers_item_identification(line, w));
    let standard_item_identification = w
        .optional(|w| write_item_information_standard_item_identification(line, w));
    let origin_country = w.optional(|w| write_item_information_origin_country(line, w));
    let mut commodity_classification = w.items(0, usize::MAX);
    w.each(
        &mut commodity_classification,
        &line.item().classifications,
        |w, item_classification_identifier| write_item_classification_identifier(
            item_classification_identifier,
            w,
        ),
    );
    let commodity_classification = w.list(commodity_classification);
    let mut classified_tax_category = w.items(0, 1);
    w.one(&mut classified_tax_category, |w| write_line_vat_information(line, w));
    let classified_tax_category = w
        .single(classified_tax_category, "/BG-25/*/BG-30/BT-151");
    let mut additional_item_property = w.items(0, usize::MAX);
    w.each(
        &mut additional_item_property,
        &line.item().attributes,
        |w, item_attribute| write_item_attribute(item_attribute, w),
    );
    let additional_item_property = w.list(additional_item_property);
    Some(Item {
        description,
        name,
        buyers_item_identification,
        sellers_item_identification,
        standard_item_identification,
        origin_country,
        commodity_classification,
        classified_tax_category,
        additional_item_property,
    })
}

fn write_item_information_buyers_item_identification(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BG-25/*/BG-31/BT-156", line.item().buyer_id.as_ref()).required();
    Some(Reference { id: Some(id?) })
}

fn write_item_information_origin_country(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Country> {
    let identification_code = w
        .text("/BG-25/*/BG-31/BT-159", line.item().origin_country.as_ref())
        .optional();
    Some(Country { identification_code })
}

fn write_item_information_sellers_item_identification(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BG-25/*/BG-31/BT-155", line.item().seller_id.as_ref()).required();
    Some(Reference { id: Some(id?) })
}

fn write_item_information_standard_item_identification(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<PartyIdentification> {
    let id = write_item_information_standard_item_identification_id(line, w);
    Some(PartyIdentification {
        id: Some(id?),
    })
}

fn write_item_information_standard_item_identification_id(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text(
            "/BG-25/*/BG-31/BT-157/value",
            line.item().standard_id.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-25/*/BG-31/BT-157/scheme",
            line.item().standard_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_line(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<CreditNoteLine> {
    let id = w.text("/BG-25/*/BT-126", line.id.as_ref()).required();
    let note = w.text("/BG-25/*/BT-127", line.note.as_ref()).optional();
    let credited_quantity = w.optional(|w| write_line_credited_quantity(line, w));
    let line_extension_amount = write_line_line_extension_amount(invoice, line, w);
    let accounting_cost = w
        .text("/BG-25/*/BT-133", line.accounting_reference.as_ref())
        .optional();
    let invoice_period = w.optional(|w| write_line_period(line, w));
    let order_line_reference = w.optional(|w| write_line_order_line_reference(line, w));
    let document_reference = w.optional(|w| write_line_document_reference(line, w));
    let mut allowance_charge = w.items(0, usize::MAX);
    w.each(
        &mut allowance_charge,
        &line.allowances,
        |w, line_allowance| write_line_allowance(invoice, line_allowance, w),
    );
    w.each(
        &mut allowance_charge,
        &line.charges,
        |w, line_charge| write_line_charge(invoice, line_charge, w),
    );
    let allowance_charge = w.list(allowance_charge);
    let item = write_item_information(line, w);
    let price = w.optional(|w| write_price_details(invoice, line, w));
    Some(CreditNoteLine {
        id: Some(id?),
        note,
        credited_quantity,
        line_extension_amount: Some(line_extension_amount?),
        accounting_cost,
        invoice_period,
        order_line_reference,
        document_reference,
        allowance_charge,
        item: Some(item?),
        price,
    })
}

fn write_line_allowance(
    invoice: &terms::Invoice,
    line_allowance: &terms::InvoiceLineAllowance,
    w: &mut Writer,
) -> Option<LineAllowanceCharge> {
    let charge_indicator = w.constant("false");
    let allowance_charge_reason_code = w
        .text("/BG-25/*/BG-27/*/BT-140", line_allowance.reason_code.as_ref())
        .optional();
    let allowance_charge_reason = w
        .text("/BG-25/*/BG-27/*/BT-139", line_allowance.reason.as_ref())
        .optional();
    let multiplier_factor_numeric = w
        .term("/BG-25/*/BG-27/*/BT-138", line_allowance.percentage.as_ref())
        .optional();
    let amount = write_line_allowance_amount(invoice, line_allowance, w);
    let base_amount = w
        .optional(|w| write_line_allowance_base_amount(invoice, line_allowance, w));
    Some(LineAllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount: Some(amount?),
        base_amount,
    })
}

fn write_line_allowance_amount(
    invoice: &terms::Invoice,
    line_allowance: &terms::InvoiceLineAllowance,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w
        .term("/BG-25/*/BG-27/*/BT-136", line_allowance.amount.as_ref())
        .required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_allowance_base_amount(
    invoice: &terms::Invoice,
    line_allowance: &terms::InvoiceLineAllowance,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w
        .term("/BG-25/*/BG-27/*/BT-137", line_allowance.base_amount.as_ref())
        .required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_charge(
    invoice: &terms::Invoice,
    line_charge: &terms::InvoiceLineCharge,
    w: &mut Writer,
) -> Option<LineAllowanceCharge> {
    let charge_indicator = w.constant("true");
    let allowance_charge_reason_code = w
        .text("/BG-25/*/BG-28/*/BT-145", line_charge.reason_code.as_ref())
        .optional();
    let allowance_charge_reason = w
        .text("/BG-25/*/BG-28/*/BT-144", line_charge.reason.as_ref())
        .optional();
    let multiplier_factor_numeric = w
        .term("/BG-25/*/BG-28/*/BT-143", line_charge.percentage.as_ref())
        .optional();
    let amount = write_line_charge_amount(invoice, line_charge, w);
    let base_amount = w
        .optional(|w| write_line_charge_base_amount(invoice, line_charge, w));
    Some(LineAllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount: Some(amount?),
        base_amount,
    })
}

fn write_line_charge_amount(
    invoice: &terms::Invoice,
    line_charge: &terms::InvoiceLineCharge,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-25/*/BG-28/*/BT-141", line_charge.amount.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_charge_base_amount(
    invoice: &terms::Invoice,
    line_charge: &terms::InvoiceLineCharge,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w
        .term("/BG-25/*/BG-28/*/BT-142", line_charge.base_amount.as_ref())
        .required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_credited_quantity(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Quantity> {
    let text = w.term("/BG-25/*/BT-129", line.quantity.as_ref()).required();
    let unit_code = w.text("/BG-25/*/BT-130", line.unit_code.as_ref()).optional();
    Some(Quantity {
        text: Some(text?),
        unit_code,
    })
}

fn write_line_document_reference(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<DocumentReference> {
    let id = write_line_document_reference_id(line, w);
    let document_type_code = w.constant("130");
    Some(DocumentReference {
        id: Some(id?),
        document_type_code,
    })
}

fn write_line_document_reference_id(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text("/BG-25/*/BT-128/value", line.object_id.as_ref().map(|term| &term.value))
        .required();
    let scheme_id = w
        .text(
            "/BG-25/*/BT-128/scheme",
            line.object_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_line_in_invoice(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<InvoiceLine> {
    let id = w.text("/BG-25/*/BT-126", line.id.as_ref()).required();
    let note = w.text("/BG-25/*/BT-127", line.note.as_ref()).optional();
    let invoiced_quantity = w.optional(|w| write_line_invoiced_quantity(line, w));
    let line_extension_amount = write_line_line_extension_amount(invoice, line, w);
    let accounting_cost = w
        .text("/BG-25/*/BT-133", line.accounting_reference.as_ref())
        .optional();
    let invoice_period = w.optional(|w| write_line_period(line, w));
    let order_line_reference = w.optional(|w| write_line_order_line_reference(line, w));
    let document_reference = w.optional(|w| write_line_document_reference(line, w));
    let mut allowance_charge = w.items(0, usize::MAX);
    w.each(
        &mut allowance_charge,
        &line.allowances,
        |w, line_allowance| write_line_allowance(invoice, line_allowance, w),
    );
    w.each(
        &mut allowance_charge,
        &line.charges,
        |w, line_charge| write_line_charge(invoice, line_charge, w),
    );
    let allowance_charge = w.list(allowance_charge);
    let item = write_item_information(line, w);
    let price = w.optional(|w| write_price_details(invoice, line, w));
    Some(InvoiceLine {
        id: Some(id?),
        note,
        invoiced_quantity,
        line_extension_amount: Some(line_extension_amount?),
        accounting_cost,
        invoice_period,
        order_line_reference,
        document_reference,
        allowance_charge,
        item: Some(item?),
        price,
    })
}

fn write_line_invoiced_quantity(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Quantity> {
    let text = w.term("/BG-25/*/BT-129", line.quantity.as_ref()).required();
    let unit_code = w.text("/BG-25/*/BT-130", line.unit_code.as_ref()).optional();
    Some(Quantity {
        text: Some(text?),
        unit_code,
    })
}

fn write_line_line_extension_amount(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-25/*/BT-131", line.net_amount.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_order_line_reference(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<OrderLineReference> {
    let line_id = w
        .text("/BG-25/*/BT-132", line.order_line_reference.as_ref())
        .required();
    Some(OrderLineReference {
        line_id: Some(line_id?),
    })
}

fn write_line_period(line: &terms::InvoiceLine, w: &mut Writer) -> Option<LinePeriod> {
    let start_date = w
        .term("/BG-25/*/BG-26/BT-134", line.period().start.as_ref())
        .date()
        .optional();
    let end_date = w
        .term("/BG-25/*/BG-26/BT-135", line.period().end.as_ref())
        .date()
        .optional();
    Some(LinePeriod { start_date, end_date })
}

fn write_line_vat_information(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<TaxCategory> {
    let id = w.text("/BG-25/*/BG-30/BT-151", line.vat().category.as_ref()).optional();
    let percent = w.term("/BG-25/*/BG-30/BT-152", line.vat().rate.as_ref()).optional();
    let tax_scheme = write_line_vat_information_tax_scheme(w);
    Some(TaxCategory {
        id,
        percent,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_line_vat_information_tax_scheme(w: &mut Writer) -> Option<IdOnly> {
    let id = w.constant("VAT");
    Some(IdOnly { id: Some(id?) })
}

fn write_order_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<OrderReference> {
    let id = w
        .text("/BT-13", invoice.purchase_order_reference.as_ref())
        .or_default("NA")
        .required();
    let sales_order_id = w
        .text("/BT-14", invoice.sales_order_reference.as_ref())
        .optional();
    Some(OrderReference {
        id: Some(id?),
        sales_order_id,
    })
}

fn write_originator_document_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-17", invoice.tender_reference.as_ref()).required();
    Some(Reference { id: Some(id?) })
}

fn write_payee(invoice: &terms::Invoice, w: &mut Writer) -> Option<PayeeParty> {
    let mut party_identification = w.items(0, usize::MAX);
    w.one(&mut party_identification, |w| write_payee_identifier(invoice, w));
    let party_identification = w.list(party_identification);
    let party_name = w.optional(|w| write_payee_party_name(invoice, w));
    let party_legal_entity = w.optional(|w| write_payee_party_legal_entity(invoice, w));
    Some(PayeeParty {
        party_identification,
        party_name,
        party_legal_entity,
    })
}

fn write_payee_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyIdentification> {
    let id = write_payee_identifier_id(invoice, w);
    Some(PartyIdentification {
        id: Some(id?),
    })
}

fn write_payee_identifier_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text("/BG-10/BT-60/value", invoice.payee().id.as_ref().map(|term| &term.value))
        .required();
    let scheme_id = w
        .text(
            "/BG-10/BT-60/scheme",
            invoice.payee().id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_payee_party_legal_entity(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PayeeLegalEntity> {
    let company_id = w
        .optional(|w| write_payee_party_legal_entity_company_id(invoice, w));
    Some(PayeeLegalEntity { company_id })
}

fn write_payee_party_legal_entity_company_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text(
            "/BG-10/BT-61/value",
            invoice.payee().legal_id.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-10/BT-61/scheme",
            invoice.payee().legal_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_payee_party_name(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyName> {
    let name = w.text("/BG-10/BT-59", invoice.payee().name.as_ref()).required();
    Some(PartyName { name: Some(name?) })
}

fn write_payment_card_information(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<CardAccount> {
    let primary_account_number_id = w
        .text("/BG-16/*/BG-18/BT-87", payment_instructions.card().number.as_ref())
        .required();
    let network_id = w
        .assumed("NA", "UBL requires a card network, which EN 16931 does not have");
    let holder_name = w
        .text("/BG-16/*/BG-18/BT-88", payment_instructions.card().holder_name.as_ref())
        .optional();
    Some(CardAccount {
        primary_account_number_id: Some(primary_account_number_id?),
        network_id: Some(network_id?),
        holder_name,
    })
}

fn write_payment_instructions(
    invoice: &terms::Invoice,
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<CreditNotePaymentMeans> {
    let payment_means_code = write_payment_instructions_payment_means_code(
        payment_instructions,
        w,
    );
    let payment_due_date = w
        .term("/BT-9", invoice.due_date.as_ref())
        .once()
        .date()
        .optional();
    let payment_id = w
        .text("/BG-16/*/BT-83", payment_instructions.remittance_information.as_ref())
        .optional();
    let card_account = w
        .optional(|w| write_payment_card_information(payment_instructions, w));
    let payee_financial_account = w
        .optional(|w| write_credit_transfer(payment_instructions, w));
    let payment_mandate = w.optional(|w| write_direct_debit(payment_instructions, w));
    Some(CreditNotePaymentMeans {
        payment_means_code: Some(payment_means_code?),
        payment_due_date,
        payment_id,
        card_account,
        payee_financial_account,
        payment_mandate,
    })
}

fn write_payment_instructions_in_invoice(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<PaymentMeans> {
    let payment_means_code = write_payment_instructions_payment_means_code(
        payment_instructions,
        w,
    );
    let payment_id = w
        .text("/BG-16/*/BT-83", payment_instructions.remittance_information.as_ref())
        .optional();
    let card_account = w
        .optional(|w| write_payment_card_information(payment_instructions, w));
    let payee_financial_account = w
        .optional(|w| write_credit_transfer(payment_instructions, w));
    let payment_mandate = w.optional(|w| write_direct_debit(payment_instructions, w));
    Some(PaymentMeans {
        payment_means_code: Some(payment_means_code?),
        payment_id,
        card_account,
        payee_financial_account,
        payment_mandate,
    })
}

fn write_payment_instructions_payment_means_code(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<PaymentMeansCode> {
    let text = w
        .text("/BG-16/*/BT-81", payment_instructions.means_code.as_ref())
        .required();
    let name = w
        .text("/BG-16/*/BT-82", payment_instructions.means_text.as_ref())
        .once()
        .optional();
    Some(PaymentMeansCode {
        text: Some(text?),
        name,
    })
}

fn write_payment_terms(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PaymentTerms> {
    let note = w.text("/BT-20", invoice.payment_terms.as_ref()).optional();
    Some(PaymentTerms { note })
}

fn write_preceding_invoice_reference(
    preceding_invoice_reference: &terms::PrecedingInvoiceReference,
    w: &mut Writer,
) -> Option<BillingReference> {
    let invoice_document_reference = w
        .optional(|w| write_preceding_invoice_reference_invoice_document_reference(
            preceding_invoice_reference,
            w,
        ));
    Some(BillingReference {
        invoice_document_reference,
    })
}

fn write_preceding_invoice_reference_invoice_document_reference(
    preceding_invoice_reference: &terms::PrecedingInvoiceReference,
    w: &mut Writer,
) -> Option<InvoiceDocumentReference> {
    let id = w
        .text("/BG-3/*/BT-25", preceding_invoice_reference.number.as_ref())
        .required();
    let issue_date = w
        .term("/BG-3/*/BT-26", preceding_invoice_reference.issue_date.as_ref())
        .date()
        .optional();
    Some(InvoiceDocumentReference {
        id: Some(id?),
        issue_date,
    })
}

fn write_price_details(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Price> {
    let price_amount = write_price_details_price_amount(invoice, line, w);
    let base_quantity = w.optional(|w| write_price_details_base_quantity(line, w));
    let mut allowance_charge = w.items(0, 1);
    w.one(
        &mut allowance_charge,
        |w| write_price_details_allowance_charge(invoice, line, w),
    );
    let allowance_charge = w.single(allowance_charge, "/BG-25/*/BG-29/BT-147");
    Some(Price {
        price_amount: Some(price_amount?),
        base_quantity,
        allowance_charge,
    })
}

fn write_price_details_allowance_charge(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<PriceAllowance> {
    let charge_indicator = w.constant("false");
    let amount = write_price_details_allowance_charge_amount(invoice, line, w);
    let base_amount = w
        .optional(|w| write_price_details_allowance_charge_base_amount(
            invoice,
            line,
            w,
        ));
    Some(PriceAllowance {
        charge_indicator: Some(charge_indicator?),
        amount: Some(amount?),
        base_amount,
    })
}

fn write_price_details_allowance_charge_amount(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w
        .term("/BG-25/*/BG-29/BT-147", line.price().discount.as_ref())
        .required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_price_details_allowance_charge_base_amount(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-25/*/BG-29/BT-148", line.price().gross.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_price_details_base_quantity(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Quantity> {
    let text = w
        .term("/BG-25/*/BG-29/BT-149", line.price().base_quantity.as_ref())
        .required();
    let unit_code = w
        .text("/BG-25/*/BG-29/BT-150", line.price().base_unit_code.as_ref())
        .optional();
    Some(Quantity {
        text: Some(text?),
        unit_code,
    })
}

fn write_price_details_price_amount(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-25/*/BG-29/BT-146", line.price().net.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_project_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<AdditionalDocumentReference> {
    let id = write_project_reference_id(invoice, w);
    let document_type_code = w.constant("50");
    Some(AdditionalDocumentReference {
        id: Some(id?),
        document_type_code: Some(document_type_code?),
        document_description: None,
        attachment: None,
    })
}

fn write_project_reference_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w.text("/BT-11", invoice.project_reference.as_ref()).required();
    Some(Identifier {
        text: Some(text?),
        scheme_id: None,
    })
}

fn write_project_reference_in_invoice(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-11", invoice.project_reference.as_ref()).required();
    Some(Reference { id: Some(id?) })
}

fn write_receipt_document_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Reference> {
    let id = w.text("/BT-15", invoice.receiving_advice_reference.as_ref()).required();
    Some(Reference { id: Some(id?) })
}

fn write_seller(invoice: &terms::Invoice, w: &mut Writer) -> Option<Seller> {
    let endpoint_id = w.optional(|w| write_seller_endpoint_id(invoice, w));
    let mut party_identification = w.items(0, usize::MAX);
    w.each(
        &mut party_identification,
        &invoice.seller().ids,
        |w, seller_identifier| write_seller_identifier(seller_identifier, w),
    );
    w.one(
        &mut party_identification,
        |w| write_bank_assigned_creditor_identifier(invoice, w),
    );
    let party_identification = w.list(party_identification);
    let party_name = w.optional(|w| write_seller_party_name(invoice, w));
    let postal_address = w.optional(|w| write_seller_postal_address(invoice, w));
    let mut party_tax_scheme = w.items(0, usize::MAX);
    w.one(&mut party_tax_scheme, |w| write_seller_vat_identifier(invoice, w));
    w.one(
        &mut party_tax_scheme,
        |w| write_seller_tax_registration_identifier(invoice, w),
    );
    let party_tax_scheme = w.list(party_tax_scheme);
    let party_legal_entity = w.optional(|w| write_seller_party_legal_entity(invoice, w));
    let contact = w.optional(|w| write_seller_contact(invoice, w));
    Some(Seller {
        endpoint_id,
        party_identification,
        party_name,
        postal_address,
        party_tax_scheme,
        party_legal_entity,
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
    let electronic_mail = w
        .text("/BG-4/BG-6/BT-43", invoice.seller().contact().email.as_ref())
        .optional();
    Some(Contact {
        name,
        telephone,
        electronic_mail,
    })
}

fn write_seller_endpoint_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text(
            "/BG-4/BT-34/value",
            invoice.seller().electronic_address.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-4/BT-34/scheme",
            invoice
                .seller()
                .electronic_address
                .as_ref()
                .and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_seller_identifier(
    seller_identifier: &termwise_runtime::Identifier,
    w: &mut Writer,
) -> Option<PartyIdentification> {
    let id = write_seller_identifier_id(seller_identifier, w);
    Some(PartyIdentification {
        id: Some(id?),
    })
}

fn write_seller_identifier_id(
    seller_identifier: &termwise_runtime::Identifier,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w.text("/BG-4/BT-29/*/value", Some(&seller_identifier.value)).required();
    let scheme_id = w
        .text("/BG-4/BT-29/*/scheme", seller_identifier.scheme.as_ref())
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_seller_party_legal_entity(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<SellerLegalEntity> {
    let registration_name = w
        .text("/BG-4/BT-27", invoice.seller().name.as_ref())
        .optional();
    let company_id = w
        .optional(|w| write_seller_party_legal_entity_company_id(invoice, w));
    let company_legal_form = w
        .text("/BG-4/BT-33", invoice.seller().legal_information.as_ref())
        .optional();
    Some(SellerLegalEntity {
        registration_name,
        company_id,
        company_legal_form,
    })
}

fn write_seller_party_legal_entity_company_id(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let text = w
        .text(
            "/BG-4/BT-30/value",
            invoice.seller().legal_id.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-4/BT-30/scheme",
            invoice.seller().legal_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_seller_party_name(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyName> {
    let name = w.text("/BG-4/BT-28", invoice.seller().trading_name.as_ref()).required();
    Some(PartyName { name: Some(name?) })
}

fn write_seller_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PostalAddress> {
    let street_name = w
        .text("/BG-4/BG-5/BT-35", invoice.seller().address().line1.as_ref())
        .optional();
    let additional_street_name = w
        .text("/BG-4/BG-5/BT-36", invoice.seller().address().line2.as_ref())
        .optional();
    let city_name = w
        .text("/BG-4/BG-5/BT-37", invoice.seller().address().city.as_ref())
        .optional();
    let postal_zone = w
        .text("/BG-4/BG-5/BT-38", invoice.seller().address().post_code.as_ref())
        .optional();
    let country_subentity = w
        .text("/BG-4/BG-5/BT-39", invoice.seller().address().subdivision.as_ref())
        .optional();
    let address_line = w
        .optional(|w| write_seller_postal_address_address_line(invoice, w));
    let country = w.optional(|w| write_seller_postal_address_country(invoice, w));
    Some(PostalAddress {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country,
    })
}

fn write_seller_postal_address_address_line(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<AddressLine> {
    let line = w
        .text("/BG-4/BG-5/BT-162", invoice.seller().address().line3.as_ref())
        .required();
    Some(AddressLine { line: Some(line?) })
}

fn write_seller_postal_address_country(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Country> {
    let identification_code = w
        .text("/BG-4/BG-5/BT-40", invoice.seller().address().country.as_ref())
        .optional();
    Some(Country { identification_code })
}

fn write_seller_tax_registration_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyTaxScheme> {
    let company_id = w
        .text("/BG-4/BT-32", invoice.seller().tax_registration_id.as_ref())
        .optional();
    let tax_scheme = write_seller_tax_registration_identifier_tax_scheme(w);
    Some(PartyTaxScheme {
        company_id,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_seller_tax_registration_identifier_tax_scheme(
    w: &mut Writer,
) -> Option<IdOnly> {
    let id = w.assumed("TAX", "the format takes any word here, and no term holds one");
    Some(IdOnly { id: Some(id?) })
}

fn write_seller_tax_representative_party(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TaxRepresentativeParty> {
    let party_name = w
        .optional(|w| write_seller_tax_representative_party_party_name(invoice, w));
    let postal_address = w
        .optional(|w| write_seller_tax_representative_postal_address(invoice, w));
    let mut party_tax_scheme = w.items(0, usize::MAX);
    w.one(
        &mut party_tax_scheme,
        |w| write_seller_tax_representative_party_party_tax_scheme(invoice, w),
    );
    let party_tax_scheme = w.list(party_tax_scheme);
    Some(TaxRepresentativeParty {
        party_name,
        postal_address,
        party_tax_scheme,
    })
}

fn write_seller_tax_representative_party_party_name(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyName> {
    let name = w
        .text("/BG-11/BT-62", invoice.tax_representative().name.as_ref())
        .required();
    Some(PartyName { name: Some(name?) })
}

fn write_seller_tax_representative_party_party_tax_scheme(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyTaxScheme> {
    let company_id = w
        .text("/BG-11/BT-63", invoice.tax_representative().vat_id.as_ref())
        .optional();
    let tax_scheme = write_seller_tax_representative_party_party_tax_scheme_tax_scheme(
        w,
    );
    Some(PartyTaxScheme {
        company_id,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_seller_tax_representative_party_party_tax_scheme_tax_scheme(
    w: &mut Writer,
) -> Option<IdOnly> {
    let id = w.constant("VAT");
    Some(IdOnly { id: Some(id?) })
}

fn write_seller_tax_representative_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PostalAddress> {
    let street_name = w
        .text(
            "/BG-11/BG-12/BT-64",
            invoice.tax_representative().address().line1.as_ref(),
        )
        .optional();
    let additional_street_name = w
        .text(
            "/BG-11/BG-12/BT-65",
            invoice.tax_representative().address().line2.as_ref(),
        )
        .optional();
    let city_name = w
        .text("/BG-11/BG-12/BT-66", invoice.tax_representative().address().city.as_ref())
        .optional();
    let postal_zone = w
        .text(
            "/BG-11/BG-12/BT-67",
            invoice.tax_representative().address().post_code.as_ref(),
        )
        .optional();
    let country_subentity = w
        .text(
            "/BG-11/BG-12/BT-68",
            invoice.tax_representative().address().subdivision.as_ref(),
        )
        .optional();
    let address_line = w
        .optional(|w| write_seller_tax_representative_postal_address_address_line(
            invoice,
            w,
        ));
    let country = w
        .optional(|w| write_seller_tax_representative_postal_address_country(
            invoice,
            w,
        ));
    Some(PostalAddress {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country,
    })
}

fn write_seller_tax_representative_postal_address_address_line(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<AddressLine> {
    let line = w
        .text(
            "/BG-11/BG-12/BT-164",
            invoice.tax_representative().address().line3.as_ref(),
        )
        .required();
    Some(AddressLine { line: Some(line?) })
}

fn write_seller_tax_representative_postal_address_country(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Country> {
    let identification_code = w
        .text(
            "/BG-11/BG-12/BT-69",
            invoice.tax_representative().address().country.as_ref(),
        )
        .optional();
    Some(Country { identification_code })
}

fn write_seller_vat_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyTaxScheme> {
    let company_id = w.text("/BG-4/BT-31", invoice.seller().vat_id.as_ref()).optional();
    let tax_scheme = write_seller_vat_identifier_tax_scheme(w);
    Some(PartyTaxScheme {
        company_id,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_seller_vat_identifier_tax_scheme(w: &mut Writer) -> Option<IdOnly> {
    let id = w.constant("VAT");
    Some(IdOnly { id: Some(id?) })
}

fn write_tax_total(invoice: &terms::Invoice, w: &mut Writer) -> Option<TaxTotal> {
    let tax_amount = write_tax_total_tax_amount(invoice, w);
    let mut tax_subtotal = w.items(0, usize::MAX);
    w.every(
        &mut tax_subtotal,
        &invoice.vat_breakdown,
        |w, vat_breakdown| write_vat_breakdown(invoice, vat_breakdown, w),
    );
    let tax_subtotal = w.list(tax_subtotal);
    Some(TaxTotal {
        tax_amount: Some(tax_amount?),
        tax_subtotal,
    })
}

fn write_tax_total_tax_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-22/BT-110", invoice.totals().vat.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_total_vat_amount_in_accounting_currency(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TaxTotal> {
    let tax_amount = write_total_vat_amount_in_accounting_currency_tax_amount(
        invoice,
        w,
    );
    Some(TaxTotal {
        tax_amount: Some(tax_amount?),
        tax_subtotal: None,
    })
}

fn write_total_vat_amount_in_accounting_currency_tax_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w
        .term("/BG-22/BT-111", invoice.totals().vat_in_vat_currency.as_ref())
        .required();
    let currency_id = w.restate("/BT-6", invoice.vat_currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_vat_breakdown(
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<TaxSubtotal> {
    let taxable_amount = w
        .optional(|w| write_vat_breakdown_taxable_amount(invoice, vat_breakdown, w));
    let tax_amount = write_vat_breakdown_tax_amount(invoice, vat_breakdown, w);
    let mut tax_category = w.items(1, 1);
    w.one(&mut tax_category, |w| write_vat_breakdown_tax_category(vat_breakdown, w));
    let tax_category = w.single(tax_category, "/BG-23/*/BT-118");
    Some(TaxSubtotal {
        taxable_amount,
        tax_amount: Some(tax_amount?),
        tax_category: Some(tax_category?),
    })
}

fn write_vat_breakdown_tax_amount(
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w.term("/BG-23/*/BT-117", vat_breakdown.tax_amount.as_ref()).required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_vat_breakdown_tax_category(
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<SubtotalTaxCategory> {
    let id = w.text("/BG-23/*/BT-118", vat_breakdown.category.as_ref()).optional();
    let percent = w.term("/BG-23/*/BT-119", vat_breakdown.rate.as_ref()).optional();
    let tax_exemption_reason_code = w
        .text("/BG-23/*/BT-121", vat_breakdown.exemption_reason_code.as_ref())
        .optional();
    let tax_exemption_reason = w
        .text("/BG-23/*/BT-120", vat_breakdown.exemption_reason.as_ref())
        .optional();
    let tax_scheme = write_vat_breakdown_tax_category_tax_scheme(w);
    Some(SubtotalTaxCategory {
        id,
        percent,
        tax_exemption_reason_code,
        tax_exemption_reason,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_vat_breakdown_tax_category_tax_scheme(w: &mut Writer) -> Option<IdOnly> {
    let id = w.constant("VAT");
    Some(IdOnly { id: Some(id?) })
}

fn write_vat_breakdown_taxable_amount(
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<Amount> {
    let text = w
        .term("/BG-23/*/BT-116", vat_breakdown.taxable_amount.as_ref())
        .required();
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}
