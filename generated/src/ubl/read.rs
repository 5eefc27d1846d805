// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `ubl` documents to terms, as `mappings/ubl.toml` says.

use std::mem;
use termwise_runtime::mapping::{At, Prefix, Reader, matches, matches_term};

use crate::terms;
use super::types::*;

fn read_accounting_customer_party(
    source: AccountingCustomerParty,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.party {
        read_buyer(part, invoice, r);
    }
}

fn read_accounting_supplier_party(
    source: AccountingSupplierParty,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.party {
        read_seller(part, invoice, r);
    }
}

fn read_additional_supporting_document(
    source: AdditionalDocumentReference,
    additional_supporting_document: &mut terms::AdditionalSupportingDocument,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_additional_supporting_document_id(part, additional_supporting_document, r);
    }
    r.lose(
        "/cac:AdditionalDocumentReference/*/cbc:DocumentTypeCode",
        source.document_type_code,
        "the table maps this field only for other kinds of item",
    );
    r.text(
            &At("BT-123", "/cac:AdditionalDocumentReference/*/cbc:DocumentDescription"),
            source.document_description,
        )
        .store(|| &mut additional_supporting_document.description);
    if let Some(part) = source.attachment {
        read_additional_supporting_document_attachment(
            part,
            additional_supporting_document,
            r,
        );
    }
}

fn read_additional_supporting_document_attachment(
    source: Attachment,
    additional_supporting_document: &mut terms::AdditionalSupportingDocument,
    r: &mut Reader,
) {
    if let Some(part) = source.embedded_document_binary_object {
        read_additional_supporting_document_attachment_embedded_document_binary_object(
            part,
            additional_supporting_document,
            r,
        );
    }
    if let Some(part) = source.external_reference {
        read_additional_supporting_document_attachment_external_reference(
            part,
            additional_supporting_document,
            r,
        );
    }
}

fn read_additional_supporting_document_attachment_embedded_document_binary_object(
    source: BinaryObject,
    additional_supporting_document: &mut terms::AdditionalSupportingDocument,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-125",
                "/cac:AdditionalDocumentReference/*/cac:Attachment/cbc:EmbeddedDocumentBinaryObject/#text",
            ),
            source.text,
        )
        .store(|| &mut additional_supporting_document.attachment);
    r.text(
            &At(
                "BT-125/mimeCode",
                "/cac:AdditionalDocumentReference/*/cac:Attachment/cbc:EmbeddedDocumentBinaryObject/@mimeCode",
            ),
            source.mime_code,
        )
        .store_part(|| {
            additional_supporting_document
                .attachment
                .as_mut()
                .map(|term| &mut term.mime_code)
        });
    r.text(
            &At(
                "BT-125/filename",
                "/cac:AdditionalDocumentReference/*/cac:Attachment/cbc:EmbeddedDocumentBinaryObject/@filename",
            ),
            source.filename,
        )
        .store_part(|| {
            additional_supporting_document
                .attachment
                .as_mut()
                .map(|term| &mut term.filename)
        });
}

fn read_additional_supporting_document_attachment_external_reference(
    source: ExternalReference,
    additional_supporting_document: &mut terms::AdditionalSupportingDocument,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-124",
                "/cac:AdditionalDocumentReference/*/cac:Attachment/cac:ExternalReference/cbc:URI",
            ),
            source.uri,
        )
        .store(|| &mut additional_supporting_document.location);
}

fn read_additional_supporting_document_id(
    source: Identifier,
    additional_supporting_document: &mut terms::AdditionalSupportingDocument,
    r: &mut Reader,
) {
    r.text(&At("BT-122", "/cac:AdditionalDocumentReference/*/cbc:ID/#text"), source.text)
        .store(|| &mut additional_supporting_document.reference);
    r.lose(
        "/cac:AdditionalDocumentReference/*/cbc:ID/@schemeID",
        source.scheme_id,
        "the table maps this field only for other kinds of item",
    );
}

fn read_bank_assigned_creditor_identifier(
    source: PartyIdentification,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_bank_assigned_creditor_identifier_id(part, invoice, r);
    }
}

fn read_bank_assigned_creditor_identifier_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-90",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyIdentification/*/cbc:ID/#text",
            ),
            source.text,
        )
        .share(
            &mut invoice.payments,
            |payment_instructions| payment_instructions.direct_debit.is_some(),
            |payment_instructions| {
                &mut payment_instructions.direct_debit_mut().creditor_id
            },
        );
    r.text(
            &At(
                "",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyIdentification/*/cbc:ID/@schemeID",
            ),
            source.scheme_id,
        )
        .expect(&["SEPA"]);
}

fn read_bank_assigned_creditor_identifier_id_in_credit_note(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-90", "/cac:PayeeParty/cac:PartyIdentification/*/cbc:ID/#text"),
            source.text,
        )
        .share(
            &mut invoice.payments,
            |payment_instructions| payment_instructions.direct_debit.is_some(),
            |payment_instructions| {
                &mut payment_instructions.direct_debit_mut().creditor_id
            },
        );
    r.text(
            &At("", "/cac:PayeeParty/cac:PartyIdentification/*/cbc:ID/@schemeID"),
            source.scheme_id,
        )
        .expect(&["SEPA"]);
}

fn read_bank_assigned_creditor_identifier_id_in_invoice(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-90", "/cac:PayeeParty/cac:PartyIdentification/*/cbc:ID/#text"),
            source.text,
        )
        .share(
            &mut invoice.payments,
            |payment_instructions| payment_instructions.direct_debit.is_some(),
            |payment_instructions| {
                &mut payment_instructions.direct_debit_mut().creditor_id
            },
        );
    r.text(
            &At("", "/cac:PayeeParty/cac:PartyIdentification/*/cbc:ID/@schemeID"),
            source.scheme_id,
        )
        .expect(&["SEPA"]);
}

fn read_bank_assigned_creditor_identifier_in_credit_note(
    source: PartyIdentification,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_bank_assigned_creditor_identifier_id_in_credit_note(part, invoice, r);
    }
}

fn read_bank_assigned_creditor_identifier_in_invoice(
    source: PartyIdentification,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_bank_assigned_creditor_identifier_id_in_invoice(part, invoice, r);
    }
}

fn read_buyer(source: Buyer, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-7", "/cac:AccountingCustomerParty/cac:Party"));
    invoice.buyer.get_or_insert_default();
    if let Some(part) = source.endpoint_id {
        read_buyer_endpoint_id(part, invoice, r);
    }
    for (index, item) in Reader::items(source.party_identification) {
        r.item(0, index);
        if index == 0 {
            read_buyer_party_identification(item, invoice, r);
        } else {
            r.lose_all(
                &At(
                    "BT-46",
                    "/cac:AccountingCustomerParty/cac:Party/cac:PartyIdentification/*",
                ),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.party_name {
        read_buyer_party_name(part, invoice, r);
    }
    if let Some(part) = source.postal_address {
        read_buyer_postal_address(part, invoice, r);
    }
    let mut party_tax_scheme_seen_0 = false;
    for (index, item) in Reader::items(source.party_tax_scheme) {
        r.item(0, index);
        if matches(
            item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
            &["VAT"],
        ) {
            if !mem::replace(&mut party_tax_scheme_seen_0, true) {
                read_buyer_party_tax_scheme(item, invoice, r);
            } else {
                r.lose_all(
                    &At(
                        "BT-48",
                        "/cac:AccountingCustomerParty/cac:Party/cac:PartyTaxScheme/*",
                    ),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.lose_all(
                &At("", "/cac:AccountingCustomerParty/cac:Party/cac:PartyTaxScheme/*"),
                Some(&item),
                "it is none of [TaxScheme.ID=VAT]",
            );
        }
    }
    if let Some(part) = source.party_legal_entity {
        read_buyer_party_legal_entity(part, invoice, r);
    }
    if let Some(part) = source.contact {
        read_buyer_contact(part, invoice, r);
    }
}

fn read_buyer_contact(source: Contact, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-9", "/cac:AccountingCustomerParty/cac:Party/cac:Contact"));
    invoice.buyer_mut().contact.get_or_insert_default();
    r.text(
            &At("BT-56", "/cac:AccountingCustomerParty/cac:Party/cac:Contact/cbc:Name"),
            source.name,
        )
        .store(|| &mut invoice.buyer_mut().contact_mut().name);
    r.text(
            &At(
                "BT-57",
                "/cac:AccountingCustomerParty/cac:Party/cac:Contact/cbc:Telephone",
            ),
            source.telephone,
        )
        .store(|| &mut invoice.buyer_mut().contact_mut().telephone);
    r.text(
            &At(
                "BT-58",
                "/cac:AccountingCustomerParty/cac:Party/cac:Contact/cbc:ElectronicMail",
            ),
            source.electronic_mail,
        )
        .store(|| &mut invoice.buyer_mut().contact_mut().email);
}

fn read_buyer_endpoint_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-49", "/cac:AccountingCustomerParty/cac:Party/cbc:EndpointID/#text"),
            source.text,
        )
        .store(|| &mut invoice.buyer_mut().electronic_address);
    r.text(
            &At(
                "BT-49/scheme",
                "/cac:AccountingCustomerParty/cac:Party/cbc:EndpointID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| {
            invoice.buyer_mut().electronic_address.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_buyer_party_identification(
    source: PartyIdentification,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_buyer_party_identification_id(part, invoice, r);
    }
}

fn read_buyer_party_identification_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-46",
                "/cac:AccountingCustomerParty/cac:Party/cac:PartyIdentification/*/cbc:ID/#text",
            ),
            source.text,
        )
        .store(|| &mut invoice.buyer_mut().id);
    r.text(
            &At(
                "BT-46/scheme",
                "/cac:AccountingCustomerParty/cac:Party/cac:PartyIdentification/*/cbc:ID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| invoice.buyer_mut().id.as_mut().map(|term| &mut term.scheme));
}

fn read_buyer_party_legal_entity(
    source: BuyerLegalEntity,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-44",
                "/cac:AccountingCustomerParty/cac:Party/cac:PartyLegalEntity/cbc:RegistrationName",
            ),
            source.registration_name,
        )
        .store(|| &mut invoice.buyer_mut().name);
    if let Some(part) = source.company_id {
        read_buyer_party_legal_entity_company_id(part, invoice, r);
    }
}

fn read_buyer_party_legal_entity_company_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-47",
                "/cac:AccountingCustomerParty/cac:Party/cac:PartyLegalEntity/cbc:CompanyID/#text",
            ),
            source.text,
        )
        .store(|| &mut invoice.buyer_mut().legal_id);
    r.text(
            &At(
                "BT-47/scheme",
                "/cac:AccountingCustomerParty/cac:Party/cac:PartyLegalEntity/cbc:CompanyID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| {
            invoice.buyer_mut().legal_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_buyer_party_name(
    source: PartyName,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-45",
                "/cac:AccountingCustomerParty/cac:Party/cac:PartyName/cbc:Name",
            ),
            source.name,
        )
        .store(|| &mut invoice.buyer_mut().trading_name);
}

fn read_buyer_party_tax_scheme(
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-48",
                "/cac:AccountingCustomerParty/cac:Party/cac:PartyTaxScheme/*/cbc:CompanyID",
            ),
            source.company_id,
        )
        .store(|| &mut invoice.buyer_mut().vat_id);
    if let Some(part) = source.tax_scheme {
        read_buyer_party_tax_scheme_tax_scheme(part, r);
    }
}

fn read_buyer_party_tax_scheme_tax_scheme(source: IdOnly, r: &mut Reader) {
    r.text(
            &At(
                "",
                "/cac:AccountingCustomerParty/cac:Party/cac:PartyTaxScheme/*/cac:TaxScheme/cbc:ID",
            ),
            source.id,
        )
        .expect(&["VAT"]);
}

fn read_buyer_postal_address(
    source: PostalAddress,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-8", "/cac:AccountingCustomerParty/cac:Party/cac:PostalAddress"));
    invoice.buyer_mut().address.get_or_insert_default();
    r.text(
            &At(
                "BT-50",
                "/cac:AccountingCustomerParty/cac:Party/cac:PostalAddress/cbc:StreetName",
            ),
            source.street_name,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().line1);
    r.text(
            &At(
                "BT-51",
                "/cac:AccountingCustomerParty/cac:Party/cac:PostalAddress/cbc:AdditionalStreetName",
            ),
            source.additional_street_name,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().line2);
    r.text(
            &At(
                "BT-52",
                "/cac:AccountingCustomerParty/cac:Party/cac:PostalAddress/cbc:CityName",
            ),
            source.city_name,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().city);
    r.text(
            &At(
                "BT-53",
                "/cac:AccountingCustomerParty/cac:Party/cac:PostalAddress/cbc:PostalZone",
            ),
            source.postal_zone,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().post_code);
    r.text(
            &At(
                "BT-54",
                "/cac:AccountingCustomerParty/cac:Party/cac:PostalAddress/cbc:CountrySubentity",
            ),
            source.country_subentity,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().subdivision);
    if let Some(part) = source.address_line {
        read_buyer_postal_address_address_line(part, invoice, r);
    }
    if let Some(part) = source.country {
        read_buyer_postal_address_country(part, invoice, r);
    }
}

fn read_buyer_postal_address_address_line(
    source: AddressLine,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-163",
                "/cac:AccountingCustomerParty/cac:Party/cac:PostalAddress/cac:AddressLine/cbc:Line",
            ),
            source.line,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().line3);
}

fn read_buyer_postal_address_country(
    source: Country,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-55",
                "/cac:AccountingCustomerParty/cac:Party/cac:PostalAddress/cac:Country/cbc:IdentificationCode",
            ),
            source.identification_code,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().country);
}

fn read_contract_document_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-12", "/cac:ContractDocumentReference/cbc:ID"), source.id)
        .store(|| &mut invoice.contract_reference);
}

pub(super) fn read_credit_note(
    source: CreditNoteDocument,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-24", "/cbc:CustomizationID"), source.customization_id)
        .store(|| &mut invoice.process_mut().specification);
    r.text(&At("BT-23", "/cbc:ProfileID"), source.profile_id)
        .store(|| &mut invoice.process_mut().business_process);
    r.text(&At("BT-1", "/cbc:ID"), source.id).store(|| &mut invoice.number);
    r.text(&At("BT-2", "/cbc:IssueDate"), source.issue_date)
        .date()
        .store(|| &mut invoice.issue_date);
    r.text(&At("BT-7", "/cbc:TaxPointDate"), source.tax_point_date)
        .date()
        .store(|| &mut invoice.vat_point_date);
    r.text(&At("BT-3", "/cbc:CreditNoteTypeCode"), source.credit_note_type_code)
        .store(|| &mut invoice.type_code);
    for (index, item) in Reader::items(source.note) {
        r.item(0, index);
        r.open(&At("BG-1", "/cbc:Note/*"), invoice.notes.len());
        let mut occurrence = terms::InvoiceNote::default();
        let note = &mut occurrence;
        let (prefix, rest) = Prefix::Hash.split(Some(item));
        r.text(&At("BT-22", "/cbc:Note/*"), rest).store(|| &mut note.text);
        r.text(&At("BT-21", "/cbc:Note/*"), prefix).store(|| &mut note.subject_code);
        r.close(&mut invoice.notes, Some(occurrence));
    }
    r.text(&At("BT-5", "/cbc:DocumentCurrencyCode"), source.document_currency_code)
        .store(|| &mut invoice.currency);
    r.text(&At("BT-6", "/cbc:TaxCurrencyCode"), source.tax_currency_code)
        .store(|| &mut invoice.vat_currency);
    r.text(&At("BT-19", "/cbc:AccountingCost"), source.accounting_cost)
        .store(|| &mut invoice.accounting_reference);
    r.text(&At("BT-10", "/cbc:BuyerReference"), source.buyer_reference)
        .store(|| &mut invoice.buyer_reference);
    if let Some(part) = source.invoice_period {
        read_invoicing_period(part, invoice, r);
    }
    if let Some(part) = source.order_reference {
        read_order_reference(part, invoice, r);
    }
    for (index, item) in Reader::items(source.billing_reference) {
        r.item(0, index);
        r.open(&At("BG-3", "/cac:BillingReference/*"), invoice.preceding_invoices.len());
        let mut occurrence = terms::PrecedingInvoiceReference::default();
        let preceding_invoice_reference = &mut occurrence;
        read_preceding_invoice_reference(item, preceding_invoice_reference, r);
        r.close(&mut invoice.preceding_invoices, Some(occurrence));
    }
    if let Some(part) = source.despatch_document_reference {
        read_despatch_document_reference(part, invoice, r);
    }
    if let Some(part) = source.receipt_document_reference {
        read_receipt_document_reference(part, invoice, r);
    }
    if let Some(part) = source.contract_document_reference {
        read_contract_document_reference(part, invoice, r);
    }
    let mut additional_document_reference_seen_0 = false;
    let mut additional_document_reference_seen_1 = false;
    for (index, item) in Reader::items(source.additional_document_reference) {
        r.item(0, index);
        if matches(item.document_type_code.as_ref(), &["50"]) {
            if !mem::replace(&mut additional_document_reference_seen_0, true) {
                read_project_reference(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-11", "/cac:AdditionalDocumentReference/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else if matches(item.document_type_code.as_ref(), &["130"]) {
            if !mem::replace(&mut additional_document_reference_seen_1, true) {
                read_invoiced_object_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-18", "/cac:AdditionalDocumentReference/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.open(
                &At("BG-24", "/cac:AdditionalDocumentReference/*"),
                invoice.documents.len(),
            );
            let mut occurrence = terms::AdditionalSupportingDocument::default();
            let additional_supporting_document = &mut occurrence;
            read_additional_supporting_document(item, additional_supporting_document, r);
            r.close(&mut invoice.documents, Some(occurrence));
        }
    }
    if let Some(part) = source.originator_document_reference {
        read_originator_document_reference(part, invoice, r);
    }
    if let Some(part) = source.accounting_customer_party {
        read_accounting_customer_party(part, invoice, r);
    }
    if let Some(part) = source.tax_representative_party {
        read_seller_tax_representative_party(part, invoice, r);
    }
    if let Some(part) = source.delivery {
        read_delivery_information(part, invoice, r);
    }
    for (index, item) in Reader::items(source.payment_means) {
        r.item(0, index);
        r.open(&At("BG-16", "/cac:PaymentMeans/*"), invoice.payments.len());
        let mut occurrence = terms::PaymentInstructions::default();
        let payment_instructions = &mut occurrence;
        read_payment_instructions(item, invoice, payment_instructions, r);
        r.close(&mut invoice.payments, Some(occurrence));
    }
    if let Some(part) = source.accounting_supplier_party {
        read_accounting_supplier_party(part, invoice, r);
    }
    if let Some(part) = source.payee_party {
        read_payee(part, invoice, r);
    }
    if let Some(part) = source.payment_terms {
        read_payment_terms(part, invoice, r);
    }
    for (index, item) in Reader::items(source.allowance_charge) {
        r.item(0, index);
        if matches(item.charge_indicator.as_ref(), &["false"]) {
            r.open(&At("BG-20", "/cac:AllowanceCharge/*"), invoice.allowances.len());
            let mut occurrence = terms::DocumentLevelAllowance::default();
            let document_level_allowance = &mut occurrence;
            read_document_level_allowance(item, invoice, document_level_allowance, r);
            r.close(&mut invoice.allowances, Some(occurrence));
        } else if matches(item.charge_indicator.as_ref(), &["true"]) {
            r.open(&At("BG-21", "/cac:AllowanceCharge/*"), invoice.charges.len());
            let mut occurrence = terms::DocumentLevelCharge::default();
            let document_level_charge = &mut occurrence;
            read_document_level_charge(item, invoice, document_level_charge, r);
            r.close(&mut invoice.charges, Some(occurrence));
        } else {
            r.refuse(
                &At("", "/cac:AllowanceCharge/*"),
                "this must not be dropped, but it is none of [ChargeIndicator=false], [ChargeIndicator=true]",
            );
        }
    }
    let mut tax_total_seen_1 = false;
    for (index, item) in Reader::items(source.tax_total) {
        r.item(0, index);
        if matches_term(
            item.tax_amount.as_ref().and_then(|part| part.currency_id.as_ref()),
            invoice.currency.as_ref(),
            true,
        ) {
            read_tax_total(item, invoice, r);
        } else if matches_term(
            item.tax_amount.as_ref().and_then(|part| part.currency_id.as_ref()),
            invoice.vat_currency.as_ref(),
            false,
        ) {
            if !mem::replace(&mut tax_total_seen_1, true) {
                read_total_vat_amount_in_accounting_currency(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-111", "/cac:TaxTotal/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.lose_all(
                &At("", "/cac:TaxTotal/*"),
                Some(&item),
                "it is none of [TaxAmount.@currencyID=BT-5|], [TaxAmount.@currencyID=BT-6]",
            );
        }
    }
    if let Some(part) = source.legal_monetary_total {
        read_document_totals(part, invoice, r);
    }
    for (index, item) in Reader::items(source.credit_note_line) {
        r.item(0, index);
        r.open(&At("BG-25", "/cac:CreditNoteLine/*"), invoice.lines.len());
        let mut occurrence = terms::InvoiceLine::default();
        let line = &mut occurrence;
        read_line(item, invoice, line, r);
        r.close(&mut invoice.lines, Some(occurrence));
    }
}

fn read_credit_transfer(
    source: PayeeFinancialAccount,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.found(&At("BG-17", "/cac:PaymentMeans/*/cac:PayeeFinancialAccount"));
    payment_instructions.transfer.get_or_insert_default();
    r.text(
            &At("BT-84", "/cac:PaymentMeans/*/cac:PayeeFinancialAccount/cbc:ID"),
            source.id,
        )
        .store(|| &mut payment_instructions.transfer_mut().account_id);
    r.text(
            &At("BT-85", "/cac:PaymentMeans/*/cac:PayeeFinancialAccount/cbc:Name"),
            source.name,
        )
        .store(|| &mut payment_instructions.transfer_mut().account_name);
    if let Some(part) = source.financial_institution_branch {
        read_credit_transfer_financial_institution_branch(part, payment_instructions, r);
    }
}

fn read_credit_transfer_financial_institution_branch(
    source: IdOnly,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-86",
                "/cac:PaymentMeans/*/cac:PayeeFinancialAccount/cac:FinancialInstitutionBranch/cbc:ID",
            ),
            source.id,
        )
        .store(|| &mut payment_instructions.transfer_mut().provider_id);
}

fn read_deliver_to_address(
    source: PostalAddress,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-15", "/cac:Delivery/cac:DeliveryLocation/cac:Address"));
    invoice.delivery_mut().address.get_or_insert_default();
    r.text(
            &At(
                "BT-75",
                "/cac:Delivery/cac:DeliveryLocation/cac:Address/cbc:StreetName",
            ),
            source.street_name,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().line1);
    r.text(
            &At(
                "BT-76",
                "/cac:Delivery/cac:DeliveryLocation/cac:Address/cbc:AdditionalStreetName",
            ),
            source.additional_street_name,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().line2);
    r.text(
            &At("BT-77", "/cac:Delivery/cac:DeliveryLocation/cac:Address/cbc:CityName"),
            source.city_name,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().city);
    r.text(
            &At(
                "BT-78",
                "/cac:Delivery/cac:DeliveryLocation/cac:Address/cbc:PostalZone",
            ),
            source.postal_zone,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().post_code);
    r.text(
            &At(
                "BT-79",
                "/cac:Delivery/cac:DeliveryLocation/cac:Address/cbc:CountrySubentity",
            ),
            source.country_subentity,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().subdivision);
    if let Some(part) = source.address_line {
        read_deliver_to_address_address_line(part, invoice, r);
    }
    if let Some(part) = source.country {
        read_deliver_to_address_country(part, invoice, r);
    }
}

fn read_deliver_to_address_address_line(
    source: AddressLine,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-165",
                "/cac:Delivery/cac:DeliveryLocation/cac:Address/cac:AddressLine/cbc:Line",
            ),
            source.line,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().line3);
}

fn read_deliver_to_address_country(
    source: Country,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-80",
                "/cac:Delivery/cac:DeliveryLocation/cac:Address/cac:Country/cbc:IdentificationCode",
            ),
            source.identification_code,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().country);
}

fn read_delivery_information(
    source: Delivery,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-13", "/cac:Delivery"));
    invoice.delivery.get_or_insert_default();
    r.text(
            &At("BT-72", "/cac:Delivery/cbc:ActualDeliveryDate"),
            source.actual_delivery_date,
        )
        .date()
        .store(|| &mut invoice.delivery_mut().date);
    if let Some(part) = source.delivery_location {
        read_delivery_information_delivery_location(part, invoice, r);
    }
    if let Some(part) = source.delivery_party {
        read_delivery_information_delivery_party(part, invoice, r);
    }
}

fn read_delivery_information_delivery_location(
    source: DeliveryLocation,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_delivery_information_delivery_location_id(part, invoice, r);
    }
    if let Some(part) = source.address {
        read_deliver_to_address(part, invoice, r);
    }
}

fn read_delivery_information_delivery_location_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-71", "/cac:Delivery/cac:DeliveryLocation/cbc:ID/#text"), source.text)
        .store(|| &mut invoice.delivery_mut().location_id);
    r.text(
            &At("BT-71/scheme", "/cac:Delivery/cac:DeliveryLocation/cbc:ID/@schemeID"),
            source.scheme_id,
        )
        .store_part(|| {
            invoice.delivery_mut().location_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_delivery_information_delivery_party(
    source: DeliveryParty,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.party_name {
        read_delivery_information_delivery_party_party_name(part, invoice, r);
    }
}

fn read_delivery_information_delivery_party_party_name(
    source: PartyName,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-70", "/cac:Delivery/cac:DeliveryParty/cac:PartyName/cbc:Name"),
            source.name,
        )
        .store(|| &mut invoice.delivery_mut().party_name);
}

fn read_despatch_document_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-16", "/cac:DespatchDocumentReference/cbc:ID"), source.id)
        .store(|| &mut invoice.despatch_advice_reference);
}

fn read_direct_debit(
    source: PaymentMandate,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.found(&At("BG-19", "/cac:PaymentMeans/*/cac:PaymentMandate"));
    payment_instructions.direct_debit.get_or_insert_default();
    r.text(&At("BT-89", "/cac:PaymentMeans/*/cac:PaymentMandate/cbc:ID"), source.id)
        .store(|| &mut payment_instructions.direct_debit_mut().mandate_id);
    if let Some(part) = source.payer_financial_account {
        read_direct_debit_payer_financial_account(part, payment_instructions, r);
    }
}

fn read_direct_debit_payer_financial_account(
    source: IdOnly,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-91",
                "/cac:PaymentMeans/*/cac:PaymentMandate/cac:PayerFinancialAccount/cbc:ID",
            ),
            source.id,
        )
        .store(|| &mut payment_instructions.direct_debit_mut().account_id);
}

fn read_document_level_allowance(
    source: AllowanceCharge,
    invoice: &mut terms::Invoice,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.take(
            &At("", "/cac:AllowanceCharge/*/cbc:ChargeIndicator"),
            source.charge_indicator,
        )
        .expect(&["false"]);
    r.text(
            &At("BT-98", "/cac:AllowanceCharge/*/cbc:AllowanceChargeReasonCode"),
            source.allowance_charge_reason_code,
        )
        .store(|| &mut document_level_allowance.reason_code);
    r.text(
            &At("BT-97", "/cac:AllowanceCharge/*/cbc:AllowanceChargeReason"),
            source.allowance_charge_reason,
        )
        .store(|| &mut document_level_allowance.reason);
    r.take(
            &At("BT-94", "/cac:AllowanceCharge/*/cbc:MultiplierFactorNumeric"),
            source.multiplier_factor_numeric,
        )
        .store(|| &mut document_level_allowance.percentage);
    if let Some(part) = source.amount {
        read_document_level_allowance_amount(part, invoice, document_level_allowance, r);
    }
    if let Some(part) = source.base_amount {
        read_document_level_allowance_base_amount(
            part,
            invoice,
            document_level_allowance,
            r,
        );
    }
    if let Some(item) = source.tax_category {
        if matches(
            item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
            &["VAT", "vat", ""],
        ) {
            read_document_level_allowance_tax_category(
                item,
                document_level_allowance,
                r,
            );
        } else {
            r.lose_all(
                &At("", "/cac:AllowanceCharge/*/cac:TaxCategory"),
                Some(&item),
                "it is none of [TaxScheme.ID=VAT|vat|]",
            );
        }
    }
}

fn read_document_level_allowance_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.take(&At("BT-92", "/cac:AllowanceCharge/*/cbc:Amount/#text"), source.text)
        .store(|| &mut document_level_allowance.amount);
    r.text(
            &At("BT-5", "/cac:AllowanceCharge/*/cbc:Amount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_level_allowance_base_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.take(&At("BT-93", "/cac:AllowanceCharge/*/cbc:BaseAmount/#text"), source.text)
        .store(|| &mut document_level_allowance.base_amount);
    r.text(
            &At("BT-5", "/cac:AllowanceCharge/*/cbc:BaseAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_level_allowance_tax_category(
    source: TaxCategory,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.text(&At("BT-95", "/cac:AllowanceCharge/*/cac:TaxCategory/cbc:ID"), source.id)
        .store(|| &mut document_level_allowance.vat_category);
    r.take(
            &At("BT-96", "/cac:AllowanceCharge/*/cac:TaxCategory/cbc:Percent"),
            source.percent,
        )
        .store(|| &mut document_level_allowance.vat_rate);
    if let Some(part) = source.tax_scheme {
        read_document_level_allowance_tax_category_tax_scheme(part, r);
    }
}

fn read_document_level_allowance_tax_category_tax_scheme(
    source: IdOnly,
    r: &mut Reader,
) {
    r.text(
            &At("", "/cac:AllowanceCharge/*/cac:TaxCategory/cac:TaxScheme/cbc:ID"),
            source.id,
        )
        .expect(&["VAT", "vat"]);
}

fn read_document_level_charge(
    source: AllowanceCharge,
    invoice: &mut terms::Invoice,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.take(
            &At("", "/cac:AllowanceCharge/*/cbc:ChargeIndicator"),
            source.charge_indicator,
        )
        .expect(&["true"]);
    r.text(
            &At("BT-105", "/cac:AllowanceCharge/*/cbc:AllowanceChargeReasonCode"),
            source.allowance_charge_reason_code,
        )
        .store(|| &mut document_level_charge.reason_code);
    r.text(
            &At("BT-104", "/cac:AllowanceCharge/*/cbc:AllowanceChargeReason"),
            source.allowance_charge_reason,
        )
        .store(|| &mut document_level_charge.reason);
    r.take(
            &At("BT-101", "/cac:AllowanceCharge/*/cbc:MultiplierFactorNumeric"),
            source.multiplier_factor_numeric,
        )
        .store(|| &mut document_level_charge.percentage);
    if let Some(part) = source.amount {
        read_document_level_charge_amount(part, invoice, document_level_charge, r);
    }
    if let Some(part) = source.base_amount {
        read_document_level_charge_base_amount(part, invoice, document_level_charge, r);
    }
    if let Some(item) = source.tax_category {
        if matches(
            item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
            &["VAT", "vat", ""],
        ) {
            read_document_level_charge_tax_category(item, document_level_charge, r);
        } else {
            r.lose_all(
                &At("", "/cac:AllowanceCharge/*/cac:TaxCategory"),
                Some(&item),
                "it is none of [TaxScheme.ID=VAT|vat|]",
            );
        }
    }
}

fn read_document_level_charge_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.take(&At("BT-99", "/cac:AllowanceCharge/*/cbc:Amount/#text"), source.text)
        .store(|| &mut document_level_charge.amount);
    r.text(
            &At("BT-5", "/cac:AllowanceCharge/*/cbc:Amount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_level_charge_base_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.take(&At("BT-100", "/cac:AllowanceCharge/*/cbc:BaseAmount/#text"), source.text)
        .store(|| &mut document_level_charge.base_amount);
    r.text(
            &At("BT-5", "/cac:AllowanceCharge/*/cbc:BaseAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_level_charge_tax_category(
    source: TaxCategory,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.text(&At("BT-102", "/cac:AllowanceCharge/*/cac:TaxCategory/cbc:ID"), source.id)
        .store(|| &mut document_level_charge.vat_category);
    r.take(
            &At("BT-103", "/cac:AllowanceCharge/*/cac:TaxCategory/cbc:Percent"),
            source.percent,
        )
        .store(|| &mut document_level_charge.vat_rate);
    if let Some(part) = source.tax_scheme {
        read_document_level_charge_tax_category_tax_scheme(part, r);
    }
}

fn read_document_level_charge_tax_category_tax_scheme(source: IdOnly, r: &mut Reader) {
    r.text(
            &At("", "/cac:AllowanceCharge/*/cac:TaxCategory/cac:TaxScheme/cbc:ID"),
            source.id,
        )
        .expect(&["VAT", "vat"]);
}

fn read_document_totals(
    source: LegalMonetaryTotal,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-22", "/cac:LegalMonetaryTotal"));
    invoice.totals.get_or_insert_default();
    if let Some(part) = source.line_extension_amount {
        read_document_totals_line_extension_amount(part, invoice, r);
    }
    if let Some(part) = source.tax_exclusive_amount {
        read_document_totals_tax_exclusive_amount(part, invoice, r);
    }
    if let Some(part) = source.tax_inclusive_amount {
        read_document_totals_tax_inclusive_amount(part, invoice, r);
    }
    if let Some(part) = source.allowance_total_amount {
        read_document_totals_allowance_total_amount(part, invoice, r);
    }
    if let Some(part) = source.charge_total_amount {
        read_document_totals_charge_total_amount(part, invoice, r);
    }
    if let Some(part) = source.prepaid_amount {
        read_document_totals_prepaid_amount(part, invoice, r);
    }
    if let Some(part) = source.payable_rounding_amount {
        read_document_totals_payable_rounding_amount(part, invoice, r);
    }
    if let Some(part) = source.payable_amount {
        read_document_totals_payable_amount(part, invoice, r);
    }
}

fn read_document_totals_allowance_total_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(
            &At("BT-107", "/cac:LegalMonetaryTotal/cbc:AllowanceTotalAmount/#text"),
            source.text,
        )
        .store(|| &mut invoice.totals_mut().allowances);
    r.text(
            &At("BT-5", "/cac:LegalMonetaryTotal/cbc:AllowanceTotalAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_totals_charge_total_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(
            &At("BT-108", "/cac:LegalMonetaryTotal/cbc:ChargeTotalAmount/#text"),
            source.text,
        )
        .store(|| &mut invoice.totals_mut().charges);
    r.text(
            &At("BT-5", "/cac:LegalMonetaryTotal/cbc:ChargeTotalAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_totals_line_extension_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(
            &At("BT-106", "/cac:LegalMonetaryTotal/cbc:LineExtensionAmount/#text"),
            source.text,
        )
        .store(|| &mut invoice.totals_mut().lines);
    r.text(
            &At("BT-5", "/cac:LegalMonetaryTotal/cbc:LineExtensionAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_totals_payable_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(&At("BT-115", "/cac:LegalMonetaryTotal/cbc:PayableAmount/#text"), source.text)
        .store(|| &mut invoice.totals_mut().due);
    r.text(
            &At("BT-5", "/cac:LegalMonetaryTotal/cbc:PayableAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_totals_payable_rounding_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(
            &At("BT-114", "/cac:LegalMonetaryTotal/cbc:PayableRoundingAmount/#text"),
            source.text,
        )
        .store(|| &mut invoice.totals_mut().rounding);
    r.text(
            &At("BT-5", "/cac:LegalMonetaryTotal/cbc:PayableRoundingAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_totals_prepaid_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(&At("BT-113", "/cac:LegalMonetaryTotal/cbc:PrepaidAmount/#text"), source.text)
        .store(|| &mut invoice.totals_mut().paid);
    r.text(
            &At("BT-5", "/cac:LegalMonetaryTotal/cbc:PrepaidAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_totals_tax_exclusive_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(
            &At("BT-109", "/cac:LegalMonetaryTotal/cbc:TaxExclusiveAmount/#text"),
            source.text,
        )
        .store(|| &mut invoice.totals_mut().without_vat);
    r.text(
            &At("BT-5", "/cac:LegalMonetaryTotal/cbc:TaxExclusiveAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_totals_tax_inclusive_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(
            &At("BT-112", "/cac:LegalMonetaryTotal/cbc:TaxInclusiveAmount/#text"),
            source.text,
        )
        .store(|| &mut invoice.totals_mut().with_vat);
    r.text(
            &At("BT-5", "/cac:LegalMonetaryTotal/cbc:TaxInclusiveAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

pub(super) fn read_invoice(
    source: InvoiceDocument,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-24", "/cbc:CustomizationID"), source.customization_id)
        .store(|| &mut invoice.process_mut().specification);
    r.text(&At("BT-23", "/cbc:ProfileID"), source.profile_id)
        .store(|| &mut invoice.process_mut().business_process);
    r.text(&At("BT-1", "/cbc:ID"), source.id).store(|| &mut invoice.number);
    r.text(&At("BT-2", "/cbc:IssueDate"), source.issue_date)
        .date()
        .store(|| &mut invoice.issue_date);
    r.text(&At("BT-9", "/cbc:DueDate"), source.due_date)
        .date()
        .store(|| &mut invoice.due_date);
    r.text(&At("BT-3", "/cbc:InvoiceTypeCode"), source.invoice_type_code)
        .store(|| &mut invoice.type_code);
    for (index, item) in Reader::items(source.note) {
        r.item(0, index);
        r.open(&At("BG-1", "/cbc:Note/*"), invoice.notes.len());
        let mut occurrence = terms::InvoiceNote::default();
        let note = &mut occurrence;
        let (prefix, rest) = Prefix::Hash.split(Some(item));
        r.text(&At("BT-22", "/cbc:Note/*"), rest).store(|| &mut note.text);
        r.text(&At("BT-21", "/cbc:Note/*"), prefix).store(|| &mut note.subject_code);
        r.close(&mut invoice.notes, Some(occurrence));
    }
    r.text(&At("BT-7", "/cbc:TaxPointDate"), source.tax_point_date)
        .date()
        .store(|| &mut invoice.vat_point_date);
    r.text(&At("BT-5", "/cbc:DocumentCurrencyCode"), source.document_currency_code)
        .store(|| &mut invoice.currency);
    r.text(&At("BT-6", "/cbc:TaxCurrencyCode"), source.tax_currency_code)
        .store(|| &mut invoice.vat_currency);
    r.text(&At("BT-19", "/cbc:AccountingCost"), source.accounting_cost)
        .store(|| &mut invoice.accounting_reference);
    r.text(&At("BT-10", "/cbc:BuyerReference"), source.buyer_reference)
        .store(|| &mut invoice.buyer_reference);
    if let Some(part) = source.invoice_period {
        read_invoicing_period(part, invoice, r);
    }
    if let Some(part) = source.order_reference {
        read_order_reference(part, invoice, r);
    }
    for (index, item) in Reader::items(source.billing_reference) {
        r.item(0, index);
        r.open(&At("BG-3", "/cac:BillingReference/*"), invoice.preceding_invoices.len());
        let mut occurrence = terms::PrecedingInvoiceReference::default();
        let preceding_invoice_reference = &mut occurrence;
        read_preceding_invoice_reference(item, preceding_invoice_reference, r);
        r.close(&mut invoice.preceding_invoices, Some(occurrence));
    }
    if let Some(part) = source.despatch_document_reference {
        read_despatch_document_reference(part, invoice, r);
    }
    if let Some(part) = source.receipt_document_reference {
        read_receipt_document_reference(part, invoice, r);
    }
    if let Some(part) = source.originator_document_reference {
        read_originator_document_reference(part, invoice, r);
    }
    if let Some(part) = source.contract_document_reference {
        read_contract_document_reference(part, invoice, r);
    }
    let mut additional_document_reference_seen_0 = false;
    for (index, item) in Reader::items(source.additional_document_reference) {
        r.item(0, index);
        if matches(item.document_type_code.as_ref(), &["130"]) {
            if !mem::replace(&mut additional_document_reference_seen_0, true) {
                read_invoiced_object_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-18", "/cac:AdditionalDocumentReference/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.open(
                &At("BG-24", "/cac:AdditionalDocumentReference/*"),
                invoice.documents.len(),
            );
            let mut occurrence = terms::AdditionalSupportingDocument::default();
            let additional_supporting_document = &mut occurrence;
            read_additional_supporting_document(item, additional_supporting_document, r);
            r.close(&mut invoice.documents, Some(occurrence));
        }
    }
    if let Some(part) = source.project_reference {
        read_project_reference_in_invoice(part, invoice, r);
    }
    if let Some(part) = source.accounting_customer_party {
        read_accounting_customer_party(part, invoice, r);
    }
    if let Some(part) = source.tax_representative_party {
        read_seller_tax_representative_party(part, invoice, r);
    }
    if let Some(part) = source.delivery {
        read_delivery_information(part, invoice, r);
    }
    for (index, item) in Reader::items(source.payment_means) {
        r.item(0, index);
        r.open(&At("BG-16", "/cac:PaymentMeans/*"), invoice.payments.len());
        let mut occurrence = terms::PaymentInstructions::default();
        let payment_instructions = &mut occurrence;
        read_payment_instructions_in_invoice(item, payment_instructions, r);
        r.close(&mut invoice.payments, Some(occurrence));
    }
    if let Some(part) = source.accounting_supplier_party {
        read_accounting_supplier_party(part, invoice, r);
    }
    if let Some(part) = source.payee_party {
        read_payee_in_invoice(part, invoice, r);
    }
    if let Some(part) = source.payment_terms {
        read_payment_terms(part, invoice, r);
    }
    for (index, item) in Reader::items(source.allowance_charge) {
        r.item(0, index);
        if matches(item.charge_indicator.as_ref(), &["false"]) {
            r.open(&At("BG-20", "/cac:AllowanceCharge/*"), invoice.allowances.len());
            let mut occurrence = terms::DocumentLevelAllowance::default();
            let document_level_allowance = &mut occurrence;
            read_document_level_allowance(item, invoice, document_level_allowance, r);
            r.close(&mut invoice.allowances, Some(occurrence));
        } else if matches(item.charge_indicator.as_ref(), &["true"]) {
            r.open(&At("BG-21", "/cac:AllowanceCharge/*"), invoice.charges.len());
            let mut occurrence = terms::DocumentLevelCharge::default();
            let document_level_charge = &mut occurrence;
            read_document_level_charge(item, invoice, document_level_charge, r);
            r.close(&mut invoice.charges, Some(occurrence));
        } else {
            r.refuse(
                &At("", "/cac:AllowanceCharge/*"),
                "this must not be dropped, but it is none of [ChargeIndicator=false], [ChargeIndicator=true]",
            );
        }
    }
    let mut tax_total_seen_1 = false;
    for (index, item) in Reader::items(source.tax_total) {
        r.item(0, index);
        if matches_term(
            item.tax_amount.as_ref().and_then(|part| part.currency_id.as_ref()),
            invoice.currency.as_ref(),
            true,
        ) {
            read_tax_total(item, invoice, r);
        } else if matches_term(
            item.tax_amount.as_ref().and_then(|part| part.currency_id.as_ref()),
            invoice.vat_currency.as_ref(),
            false,
        ) {
            if !mem::replace(&mut tax_total_seen_1, true) {
                read_total_vat_amount_in_accounting_currency(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-111", "/cac:TaxTotal/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.lose_all(
                &At("", "/cac:TaxTotal/*"),
                Some(&item),
                "it is none of [TaxAmount.@currencyID=BT-5|], [TaxAmount.@currencyID=BT-6]",
            );
        }
    }
    if let Some(part) = source.legal_monetary_total {
        read_document_totals(part, invoice, r);
    }
    for (index, item) in Reader::items(source.invoice_line) {
        r.item(0, index);
        r.open(&At("BG-25", "/cac:InvoiceLine/*"), invoice.lines.len());
        let mut occurrence = terms::InvoiceLine::default();
        let line = &mut occurrence;
        read_line_in_invoice(item, invoice, line, r);
        r.close(&mut invoice.lines, Some(occurrence));
    }
}

fn read_invoiced_object_identifier(
    source: AdditionalDocumentReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_invoiced_object_identifier_id(part, invoice, r);
    }
    r.text(
            &At("", "/cac:AdditionalDocumentReference/*/cbc:DocumentTypeCode"),
            source.document_type_code,
        )
        .expect(&["130"]);
    r.lose(
        "/cac:AdditionalDocumentReference/*/cbc:DocumentDescription",
        source.document_description,
        "the table maps this field only for other kinds of item",
    );
    r.lose_all(
        &At("", "/cac:AdditionalDocumentReference/*/cac:Attachment"),
        source.attachment.as_ref(),
        "the table maps this field only for other kinds of item",
    );
}

fn read_invoiced_object_identifier_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-18", "/cac:AdditionalDocumentReference/*/cbc:ID/#text"), source.text)
        .store(|| &mut invoice.object_id);
    r.text(
            &At("BT-18/scheme", "/cac:AdditionalDocumentReference/*/cbc:ID/@schemeID"),
            source.scheme_id,
        )
        .store_part(|| invoice.object_id.as_mut().map(|term| &mut term.scheme));
}

fn read_invoicing_period(
    source: InvoicePeriod,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-14", "/cac:InvoicePeriod"));
    if source == InvoicePeriod::new() {
        invoice.period.get_or_insert_default();
    }
    r.text(&At("BT-73", "/cac:InvoicePeriod/cbc:StartDate"), source.start_date)
        .date()
        .store(|| &mut invoice.period_mut().start);
    r.text(&At("BT-74", "/cac:InvoicePeriod/cbc:EndDate"), source.end_date)
        .date()
        .store(|| &mut invoice.period_mut().end);
    r.text(
            &At("BT-8", "/cac:InvoicePeriod/cbc:DescriptionCode"),
            source.description_code,
        )
        .store(|| &mut invoice.vat_point_date_code);
}

fn read_item_attribute(
    source: AdditionalItemProperty,
    item_attribute: &mut terms::ItemAttribute,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-160",
                "/cac:CreditNoteLine/*/cac:Item/cac:AdditionalItemProperty/*/cbc:Name",
            ),
            source.name,
        )
        .store(|| &mut item_attribute.name);
    r.text(
            &At(
                "BT-161",
                "/cac:CreditNoteLine/*/cac:Item/cac:AdditionalItemProperty/*/cbc:Value",
            ),
            source.value,
        )
        .store(|| &mut item_attribute.value);
}

fn read_item_attribute_in_invoice(
    source: AdditionalItemProperty,
    item_attribute: &mut terms::ItemAttribute,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-160",
                "/cac:InvoiceLine/*/cac:Item/cac:AdditionalItemProperty/*/cbc:Name",
            ),
            source.name,
        )
        .store(|| &mut item_attribute.name);
    r.text(
            &At(
                "BT-161",
                "/cac:InvoiceLine/*/cac:Item/cac:AdditionalItemProperty/*/cbc:Value",
            ),
            source.value,
        )
        .store(|| &mut item_attribute.value);
}

fn read_item_classification_identifier(
    source: CommodityClassification,
    item_classification_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    if let Some(part) = source.item_classification_code {
        read_item_classification_identifier_item_classification_code(
            part,
            item_classification_identifier,
            r,
        );
    }
}

fn read_item_classification_identifier_in_invoice(
    source: CommodityClassification,
    item_classification_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    if let Some(part) = source.item_classification_code {
        read_item_classification_identifier_item_classification_code_in_invoice(
            part,
            item_classification_identifier,
            r,
        );
    }
}

fn read_item_classification_identifier_item_classification_code(
    source: ItemClassificationCode,
    item_classification_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-158",
                "/cac:CreditNoteLine/*/cac:Item/cac:CommodityClassification/*/cbc:ItemClassificationCode/#text",
            ),
            source.text,
        )
        .store(|| &mut *item_classification_identifier);
    r.text(
            &At(
                "BT-158/scheme",
                "/cac:CreditNoteLine/*/cac:Item/cac:CommodityClassification/*/cbc:ItemClassificationCode/@listID",
            ),
            source.list_id,
        )
        .store_part(|| {
            item_classification_identifier.as_mut().map(|term| &mut term.scheme)
        });
    r.text(
            &At(
                "BT-158/version",
                "/cac:CreditNoteLine/*/cac:Item/cac:CommodityClassification/*/cbc:ItemClassificationCode/@listVersionID",
            ),
            source.list_version_id,
        )
        .store_part(|| {
            item_classification_identifier.as_mut().map(|term| &mut term.version)
        });
}

fn read_item_classification_identifier_item_classification_code_in_invoice(
    source: ItemClassificationCode,
    item_classification_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-158",
                "/cac:InvoiceLine/*/cac:Item/cac:CommodityClassification/*/cbc:ItemClassificationCode/#text",
            ),
            source.text,
        )
        .store(|| &mut *item_classification_identifier);
    r.text(
            &At(
                "BT-158/scheme",
                "/cac:InvoiceLine/*/cac:Item/cac:CommodityClassification/*/cbc:ItemClassificationCode/@listID",
            ),
            source.list_id,
        )
        .store_part(|| {
            item_classification_identifier.as_mut().map(|term| &mut term.scheme)
        });
    r.text(
            &At(
                "BT-158/version",
                "/cac:InvoiceLine/*/cac:Item/cac:CommodityClassification/*/cbc:ItemClassificationCode/@listVersionID",
            ),
            source.list_version_id,
        )
        .store_part(|| {
            item_classification_identifier.as_mut().map(|term| &mut term.version)
        });
}

fn read_item_information(source: Item, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.found(&At("BG-31", "/cac:CreditNoteLine/*/cac:Item"));
    if source == Item::new() {
        line.item.get_or_insert_default();
    }
    r.text(
            &At("BT-154", "/cac:CreditNoteLine/*/cac:Item/cbc:Description"),
            source.description,
        )
        .store(|| &mut line.item_mut().description);
    r.text(&At("BT-153", "/cac:CreditNoteLine/*/cac:Item/cbc:Name"), source.name)
        .store(|| &mut line.item_mut().name);
    if let Some(part) = source.buyers_item_identification {
        read_item_information_buyers_item_identification(part, line, r);
    }
    if let Some(part) = source.sellers_item_identification {
        read_item_information_sellers_item_identification(part, line, r);
    }
    if let Some(part) = source.standard_item_identification {
        read_item_information_standard_item_identification(part, line, r);
    }
    if let Some(part) = source.origin_country {
        read_item_information_origin_country(part, line, r);
    }
    for (index, item) in Reader::items(source.commodity_classification) {
        r.item(1, index);
        r.open(
            &At(
                "BT-158",
                "/cac:CreditNoteLine/*/cac:Item/cac:CommodityClassification/*",
            ),
            line.item().classifications.len(),
        );
        let mut occurrence = None;
        let item_classification_identifier = &mut occurrence;
        read_item_classification_identifier(item, item_classification_identifier, r);
        r.close(&mut line.item_mut().classifications, occurrence);
    }
    if let Some(item) = source.classified_tax_category {
        if matches(
            item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
            &["VAT", "vat", ""],
        ) {
            read_line_vat_information(item, line, r);
        } else {
            r.lose_all(
                &At("", "/cac:CreditNoteLine/*/cac:Item/cac:ClassifiedTaxCategory"),
                Some(&item),
                "it is none of [TaxScheme.ID=VAT|vat|]",
            );
        }
    }
    for (index, item) in Reader::items(source.additional_item_property) {
        r.item(1, index);
        r.open(
            &At("BG-32", "/cac:CreditNoteLine/*/cac:Item/cac:AdditionalItemProperty/*"),
            line.item().attributes.len(),
        );
        let mut occurrence = terms::ItemAttribute::default();
        let item_attribute = &mut occurrence;
        read_item_attribute(item, item_attribute, r);
        r.close(&mut line.item_mut().attributes, Some(occurrence));
    }
}

fn read_item_information_buyers_item_identification(
    source: Reference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-156",
                "/cac:CreditNoteLine/*/cac:Item/cac:BuyersItemIdentification/cbc:ID",
            ),
            source.id,
        )
        .store(|| &mut line.item_mut().buyer_id);
}

fn read_item_information_buyers_item_identification_in_invoice(
    source: Reference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-156",
                "/cac:InvoiceLine/*/cac:Item/cac:BuyersItemIdentification/cbc:ID",
            ),
            source.id,
        )
        .store(|| &mut line.item_mut().buyer_id);
}

fn read_item_information_in_invoice(
    source: Item,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.found(&At("BG-31", "/cac:InvoiceLine/*/cac:Item"));
    if source == Item::new() {
        line.item.get_or_insert_default();
    }
    r.text(
            &At("BT-154", "/cac:InvoiceLine/*/cac:Item/cbc:Description"),
            source.description,
        )
        .store(|| &mut line.item_mut().description);
    r.text(&At("BT-153", "/cac:InvoiceLine/*/cac:Item/cbc:Name"), source.name)
        .store(|| &mut line.item_mut().name);
    if let Some(part) = source.buyers_item_identification {
        read_item_information_buyers_item_identification_in_invoice(part, line, r);
    }
    if let Some(part) = source.sellers_item_identification {
        read_item_information_sellers_item_identification_in_invoice(part, line, r);
    }
    if let Some(part) = source.standard_item_identification {
        read_item_information_standard_item_identification_in_invoice(part, line, r);
    }
    if let Some(part) = source.origin_country {
        read_item_information_origin_country_in_invoice(part, line, r);
    }
    for (index, item) in Reader::items(source.commodity_classification) {
        r.item(1, index);
        r.open(
            &At("BT-158", "/cac:InvoiceLine/*/cac:Item/cac:CommodityClassification/*"),
            line.item().classifications.len(),
        );
        let mut occurrence = None;
        let item_classification_identifier = &mut occurrence;
        read_item_classification_identifier_in_invoice(
            item,
            item_classification_identifier,
            r,
        );
        r.close(&mut line.item_mut().classifications, occurrence);
    }
    if let Some(item) = source.classified_tax_category {
        if matches(
            item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
            &["VAT", "vat", ""],
        ) {
            read_line_vat_information_in_invoice(item, line, r);
        } else {
            r.lose_all(
                &At("", "/cac:InvoiceLine/*/cac:Item/cac:ClassifiedTaxCategory"),
                Some(&item),
                "it is none of [TaxScheme.ID=VAT|vat|]",
            );
        }
    }
    for (index, item) in Reader::items(source.additional_item_property) {
        r.item(1, index);
        r.open(
            &At("BG-32", "/cac:InvoiceLine/*/cac:Item/cac:AdditionalItemProperty/*"),
            line.item().attributes.len(),
        );
        let mut occurrence = terms::ItemAttribute::default();
        let item_attribute = &mut occurrence;
        read_item_attribute_in_invoice(item, item_attribute, r);
        r.close(&mut line.item_mut().attributes, Some(occurrence));
    }
}

fn read_item_information_origin_country(
    source: Country,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-159",
                "/cac:CreditNoteLine/*/cac:Item/cac:OriginCountry/cbc:IdentificationCode",
            ),
            source.identification_code,
        )
        .store(|| &mut line.item_mut().origin_country);
}

fn read_item_information_origin_country_in_invoice(
    source: Country,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-159",
                "/cac:InvoiceLine/*/cac:Item/cac:OriginCountry/cbc:IdentificationCode",
            ),
            source.identification_code,
        )
        .store(|| &mut line.item_mut().origin_country);
}

fn read_item_information_sellers_item_identification(
    source: Reference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-155",
                "/cac:CreditNoteLine/*/cac:Item/cac:SellersItemIdentification/cbc:ID",
            ),
            source.id,
        )
        .store(|| &mut line.item_mut().seller_id);
}

fn read_item_information_sellers_item_identification_in_invoice(
    source: Reference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-155",
                "/cac:InvoiceLine/*/cac:Item/cac:SellersItemIdentification/cbc:ID",
            ),
            source.id,
        )
        .store(|| &mut line.item_mut().seller_id);
}

fn read_item_information_standard_item_identification(
    source: PartyIdentification,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_item_information_standard_item_identification_id(part, line, r);
    }
}

fn read_item_information_standard_item_identification_id(
    source: Identifier,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-157",
                "/cac:CreditNoteLine/*/cac:Item/cac:StandardItemIdentification/cbc:ID/#text",
            ),
            source.text,
        )
        .store(|| &mut line.item_mut().standard_id);
    r.text(
            &At(
                "BT-157/scheme",
                "/cac:CreditNoteLine/*/cac:Item/cac:StandardItemIdentification/cbc:ID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| {
            line.item_mut().standard_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_item_information_standard_item_identification_id_in_invoice(
    source: Identifier,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-157",
                "/cac:InvoiceLine/*/cac:Item/cac:StandardItemIdentification/cbc:ID/#text",
            ),
            source.text,
        )
        .store(|| &mut line.item_mut().standard_id);
    r.text(
            &At(
                "BT-157/scheme",
                "/cac:InvoiceLine/*/cac:Item/cac:StandardItemIdentification/cbc:ID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| {
            line.item_mut().standard_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_item_information_standard_item_identification_in_invoice(
    source: PartyIdentification,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_item_information_standard_item_identification_id_in_invoice(part, line, r);
    }
}

fn read_line(
    source: CreditNoteLine,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(&At("BT-126", "/cac:CreditNoteLine/*/cbc:ID"), source.id)
        .store(|| &mut line.id);
    r.text(&At("BT-127", "/cac:CreditNoteLine/*/cbc:Note"), source.note)
        .store(|| &mut line.note);
    if let Some(part) = source.credited_quantity {
        read_line_credited_quantity(part, line, r);
    }
    if let Some(part) = source.line_extension_amount {
        read_line_line_extension_amount(part, invoice, line, r);
    }
    r.text(
            &At("BT-133", "/cac:CreditNoteLine/*/cbc:AccountingCost"),
            source.accounting_cost,
        )
        .store(|| &mut line.accounting_reference);
    if let Some(part) = source.invoice_period {
        read_line_period(part, line, r);
    }
    if let Some(part) = source.order_line_reference {
        read_line_order_line_reference(part, line, r);
    }
    if let Some(part) = source.document_reference {
        read_line_document_reference(part, line, r);
    }
    for (index, item) in Reader::items(source.allowance_charge) {
        r.item(1, index);
        if matches(item.charge_indicator.as_ref(), &["false"]) {
            r.open(
                &At("BG-27", "/cac:CreditNoteLine/*/cac:AllowanceCharge/*"),
                line.allowances.len(),
            );
            let mut occurrence = terms::InvoiceLineAllowance::default();
            let line_allowance = &mut occurrence;
            read_line_allowance(item, invoice, line_allowance, r);
            r.close(&mut line.allowances, Some(occurrence));
        } else if matches(item.charge_indicator.as_ref(), &["true"]) {
            r.open(
                &At("BG-28", "/cac:CreditNoteLine/*/cac:AllowanceCharge/*"),
                line.charges.len(),
            );
            let mut occurrence = terms::InvoiceLineCharge::default();
            let line_charge = &mut occurrence;
            read_line_charge(item, invoice, line_charge, r);
            r.close(&mut line.charges, Some(occurrence));
        } else {
            r.lose_all(
                &At("", "/cac:CreditNoteLine/*/cac:AllowanceCharge/*"),
                Some(&item),
                "it is none of [ChargeIndicator=false], [ChargeIndicator=true]",
            );
        }
    }
    if let Some(part) = source.item {
        read_item_information(part, line, r);
    }
    if let Some(part) = source.price {
        read_price_details(part, invoice, line, r);
    }
}

fn read_line_allowance(
    source: LineAllowanceCharge,
    invoice: &mut terms::Invoice,
    line_allowance: &mut terms::InvoiceLineAllowance,
    r: &mut Reader,
) {
    r.take(
            &At("", "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:ChargeIndicator"),
            source.charge_indicator,
        )
        .expect(&["false"]);
    r.text(
            &At(
                "BT-140",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:AllowanceChargeReasonCode",
            ),
            source.allowance_charge_reason_code,
        )
        .store(|| &mut line_allowance.reason_code);
    r.text(
            &At(
                "BT-139",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:AllowanceChargeReason",
            ),
            source.allowance_charge_reason,
        )
        .store(|| &mut line_allowance.reason);
    r.take(
            &At(
                "BT-138",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:MultiplierFactorNumeric",
            ),
            source.multiplier_factor_numeric,
        )
        .store(|| &mut line_allowance.percentage);
    if let Some(part) = source.amount {
        read_line_allowance_amount(part, invoice, line_allowance, r);
    }
    if let Some(part) = source.base_amount {
        read_line_allowance_base_amount(part, invoice, line_allowance, r);
    }
}

fn read_line_allowance_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    line_allowance: &mut terms::InvoiceLineAllowance,
    r: &mut Reader,
) {
    r.take(
            &At(
                "BT-136",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:Amount/#text",
            ),
            source.text,
        )
        .store(|| &mut line_allowance.amount);
    r.text(
            &At(
                "BT-5",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:Amount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_line_allowance_amount_in_invoice(
    source: Amount,
    invoice: &mut terms::Invoice,
    line_allowance: &mut terms::InvoiceLineAllowance,
    r: &mut Reader,
) {
    r.take(
            &At("BT-136", "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:Amount/#text"),
            source.text,
        )
        .store(|| &mut line_allowance.amount);
    r.text(
            &At(
                "BT-5",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:Amount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_line_allowance_base_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    line_allowance: &mut terms::InvoiceLineAllowance,
    r: &mut Reader,
) {
    r.take(
            &At(
                "BT-137",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:BaseAmount/#text",
            ),
            source.text,
        )
        .store(|| &mut line_allowance.base_amount);
    r.text(
            &At(
                "BT-5",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:BaseAmount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_line_allowance_base_amount_in_invoice(
    source: Amount,
    invoice: &mut terms::Invoice,
    line_allowance: &mut terms::InvoiceLineAllowance,
    r: &mut Reader,
) {
    r.take(
            &At(
                "BT-137",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:BaseAmount/#text",
            ),
            source.text,
        )
        .store(|| &mut line_allowance.base_amount);
    r.text(
            &At(
                "BT-5",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:BaseAmount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_line_allowance_in_invoice(
    source: LineAllowanceCharge,
    invoice: &mut terms::Invoice,
    line_allowance: &mut terms::InvoiceLineAllowance,
    r: &mut Reader,
) {
    r.take(
            &At("", "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:ChargeIndicator"),
            source.charge_indicator,
        )
        .expect(&["false"]);
    r.text(
            &At(
                "BT-140",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:AllowanceChargeReasonCode",
            ),
            source.allowance_charge_reason_code,
        )
        .store(|| &mut line_allowance.reason_code);
    r.text(
            &At(
                "BT-139",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:AllowanceChargeReason",
            ),
            source.allowance_charge_reason,
        )
        .store(|| &mut line_allowance.reason);
    r.take(
            &At(
                "BT-138",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:MultiplierFactorNumeric",
            ),
            source.multiplier_factor_numeric,
        )
        .store(|| &mut line_allowance.percentage);
    if let Some(part) = source.amount {
        read_line_allowance_amount_in_invoice(part, invoice, line_allowance, r);
    }
    if let Some(part) = source.base_amount {
        read_line_allowance_base_amount_in_invoice(part, invoice, line_allowance, r);
    }
}

fn read_line_charge(
    source: LineAllowanceCharge,
    invoice: &mut terms::Invoice,
    line_charge: &mut terms::InvoiceLineCharge,
    r: &mut Reader,
) {
    r.take(
            &At("", "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:ChargeIndicator"),
            source.charge_indicator,
        )
        .expect(&["true"]);
    r.text(
            &At(
                "BT-145",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:AllowanceChargeReasonCode",
            ),
            source.allowance_charge_reason_code,
        )
        .store(|| &mut line_charge.reason_code);
    r.text(
            &At(
                "BT-144",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:AllowanceChargeReason",
            ),
            source.allowance_charge_reason,
        )
        .store(|| &mut line_charge.reason);
    r.take(
            &At(
                "BT-143",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:MultiplierFactorNumeric",
            ),
            source.multiplier_factor_numeric,
        )
        .store(|| &mut line_charge.percentage);
    if let Some(part) = source.amount {
        read_line_charge_amount(part, invoice, line_charge, r);
    }
    if let Some(part) = source.base_amount {
        read_line_charge_base_amount(part, invoice, line_charge, r);
    }
}

fn read_line_charge_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    line_charge: &mut terms::InvoiceLineCharge,
    r: &mut Reader,
) {
    r.take(
            &At(
                "BT-141",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:Amount/#text",
            ),
            source.text,
        )
        .store(|| &mut line_charge.amount);
    r.text(
            &At(
                "BT-5",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:Amount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_line_charge_amount_in_invoice(
    source: Amount,
    invoice: &mut terms::Invoice,
    line_charge: &mut terms::InvoiceLineCharge,
    r: &mut Reader,
) {
    r.take(
            &At("BT-141", "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:Amount/#text"),
            source.text,
        )
        .store(|| &mut line_charge.amount);
    r.text(
            &At(
                "BT-5",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:Amount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_line_charge_base_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    line_charge: &mut terms::InvoiceLineCharge,
    r: &mut Reader,
) {
    r.take(
            &At(
                "BT-142",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:BaseAmount/#text",
            ),
            source.text,
        )
        .store(|| &mut line_charge.base_amount);
    r.text(
            &At(
                "BT-5",
                "/cac:CreditNoteLine/*/cac:AllowanceCharge/*/cbc:BaseAmount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_line_charge_base_amount_in_invoice(
    source: Amount,
    invoice: &mut terms::Invoice,
    line_charge: &mut terms::InvoiceLineCharge,
    r: &mut Reader,
) {
    r.take(
            &At(
                "BT-142",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:BaseAmount/#text",
            ),
            source.text,
        )
        .store(|| &mut line_charge.base_amount);
    r.text(
            &At(
                "BT-5",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:BaseAmount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_line_charge_in_invoice(
    source: LineAllowanceCharge,
    invoice: &mut terms::Invoice,
    line_charge: &mut terms::InvoiceLineCharge,
    r: &mut Reader,
) {
    r.take(
            &At("", "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:ChargeIndicator"),
            source.charge_indicator,
        )
        .expect(&["true"]);
    r.text(
            &At(
                "BT-145",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:AllowanceChargeReasonCode",
            ),
            source.allowance_charge_reason_code,
        )
        .store(|| &mut line_charge.reason_code);
    r.text(
            &At(
                "BT-144",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:AllowanceChargeReason",
            ),
            source.allowance_charge_reason,
        )
        .store(|| &mut line_charge.reason);
    r.take(
            &At(
                "BT-143",
                "/cac:InvoiceLine/*/cac:AllowanceCharge/*/cbc:MultiplierFactorNumeric",
            ),
            source.multiplier_factor_numeric,
        )
        .store(|| &mut line_charge.percentage);
    if let Some(part) = source.amount {
        read_line_charge_amount_in_invoice(part, invoice, line_charge, r);
    }
    if let Some(part) = source.base_amount {
        read_line_charge_base_amount_in_invoice(part, invoice, line_charge, r);
    }
}

fn read_line_credited_quantity(
    source: Quantity,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At("BT-129", "/cac:CreditNoteLine/*/cbc:CreditedQuantity/#text"),
            source.text,
        )
        .store(|| &mut line.quantity);
    r.text(
            &At("BT-130", "/cac:CreditNoteLine/*/cbc:CreditedQuantity/@unitCode"),
            source.unit_code,
        )
        .store(|| &mut line.unit_code);
}

fn read_line_document_reference(
    source: DocumentReference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_line_document_reference_id(part, line, r);
    }
    r.text(
            &At("", "/cac:CreditNoteLine/*/cac:DocumentReference/cbc:DocumentTypeCode"),
            source.document_type_code,
        )
        .expect(&["130"]);
}

fn read_line_document_reference_id(
    source: Identifier,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-128", "/cac:CreditNoteLine/*/cac:DocumentReference/cbc:ID/#text"),
            source.text,
        )
        .store(|| &mut line.object_id);
    r.text(
            &At(
                "BT-128/scheme",
                "/cac:CreditNoteLine/*/cac:DocumentReference/cbc:ID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| line.object_id.as_mut().map(|term| &mut term.scheme));
}

fn read_line_document_reference_id_in_invoice(
    source: Identifier,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-128", "/cac:InvoiceLine/*/cac:DocumentReference/cbc:ID/#text"),
            source.text,
        )
        .store(|| &mut line.object_id);
    r.text(
            &At(
                "BT-128/scheme",
                "/cac:InvoiceLine/*/cac:DocumentReference/cbc:ID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| line.object_id.as_mut().map(|term| &mut term.scheme));
}

fn read_line_document_reference_in_invoice(
    source: DocumentReference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_line_document_reference_id_in_invoice(part, line, r);
    }
    r.text(
            &At("", "/cac:InvoiceLine/*/cac:DocumentReference/cbc:DocumentTypeCode"),
            source.document_type_code,
        )
        .expect(&["130"]);
}

fn read_line_in_invoice(
    source: InvoiceLine,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(&At("BT-126", "/cac:InvoiceLine/*/cbc:ID"), source.id).store(|| &mut line.id);
    r.text(&At("BT-127", "/cac:InvoiceLine/*/cbc:Note"), source.note)
        .store(|| &mut line.note);
    if let Some(part) = source.invoiced_quantity {
        read_line_invoiced_quantity(part, line, r);
    }
    if let Some(part) = source.line_extension_amount {
        read_line_line_extension_amount_in_invoice(part, invoice, line, r);
    }
    r.text(
            &At("BT-133", "/cac:InvoiceLine/*/cbc:AccountingCost"),
            source.accounting_cost,
        )
        .store(|| &mut line.accounting_reference);
    if let Some(part) = source.invoice_period {
        read_line_period_in_invoice(part, line, r);
    }
    if let Some(part) = source.order_line_reference {
        read_line_order_line_reference_in_invoice(part, line, r);
    }
    if let Some(part) = source.document_reference {
        read_line_document_reference_in_invoice(part, line, r);
    }
    for (index, item) in Reader::items(source.allowance_charge) {
        r.item(1, index);
        if matches(item.charge_indicator.as_ref(), &["false"]) {
            r.open(
                &At("BG-27", "/cac:InvoiceLine/*/cac:AllowanceCharge/*"),
                line.allowances.len(),
            );
            let mut occurrence = terms::InvoiceLineAllowance::default();
            let line_allowance = &mut occurrence;
            read_line_allowance_in_invoice(item, invoice, line_allowance, r);
            r.close(&mut line.allowances, Some(occurrence));
        } else if matches(item.charge_indicator.as_ref(), &["true"]) {
            r.open(
                &At("BG-28", "/cac:InvoiceLine/*/cac:AllowanceCharge/*"),
                line.charges.len(),
            );
            let mut occurrence = terms::InvoiceLineCharge::default();
            let line_charge = &mut occurrence;
            read_line_charge_in_invoice(item, invoice, line_charge, r);
            r.close(&mut line.charges, Some(occurrence));
        } else {
            r.lose_all(
                &At("", "/cac:InvoiceLine/*/cac:AllowanceCharge/*"),
                Some(&item),
                "it is none of [ChargeIndicator=false], [ChargeIndicator=true]",
            );
        }
    }
    if let Some(part) = source.item {
        read_item_information_in_invoice(part, line, r);
    }
    if let Some(part) = source.price {
        read_price_details_in_invoice(part, invoice, line, r);
    }
}

fn read_line_invoiced_quantity(
    source: Quantity,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(&At("BT-129", "/cac:InvoiceLine/*/cbc:InvoicedQuantity/#text"), source.text)
        .store(|| &mut line.quantity);
    r.text(
            &At("BT-130", "/cac:InvoiceLine/*/cbc:InvoicedQuantity/@unitCode"),
            source.unit_code,
        )
        .store(|| &mut line.unit_code);
}

fn read_line_line_extension_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At("BT-131", "/cac:CreditNoteLine/*/cbc:LineExtensionAmount/#text"),
            source.text,
        )
        .store(|| &mut line.net_amount);
    r.text(
            &At("BT-5", "/cac:CreditNoteLine/*/cbc:LineExtensionAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_line_line_extension_amount_in_invoice(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At("BT-131", "/cac:InvoiceLine/*/cbc:LineExtensionAmount/#text"),
            source.text,
        )
        .store(|| &mut line.net_amount);
    r.text(
            &At("BT-5", "/cac:InvoiceLine/*/cbc:LineExtensionAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_line_order_line_reference(
    source: OrderLineReference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-132", "/cac:CreditNoteLine/*/cac:OrderLineReference/cbc:LineID"),
            source.line_id,
        )
        .store(|| &mut line.order_line_reference);
}

fn read_line_order_line_reference_in_invoice(
    source: OrderLineReference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-132", "/cac:InvoiceLine/*/cac:OrderLineReference/cbc:LineID"),
            source.line_id,
        )
        .store(|| &mut line.order_line_reference);
}

fn read_line_period(source: LinePeriod, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.found(&At("BG-26", "/cac:CreditNoteLine/*/cac:InvoicePeriod"));
    line.period.get_or_insert_default();
    r.text(
            &At("BT-134", "/cac:CreditNoteLine/*/cac:InvoicePeriod/cbc:StartDate"),
            source.start_date,
        )
        .date()
        .store(|| &mut line.period_mut().start);
    r.text(
            &At("BT-135", "/cac:CreditNoteLine/*/cac:InvoicePeriod/cbc:EndDate"),
            source.end_date,
        )
        .date()
        .store(|| &mut line.period_mut().end);
}

fn read_line_period_in_invoice(
    source: LinePeriod,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.found(&At("BG-26", "/cac:InvoiceLine/*/cac:InvoicePeriod"));
    line.period.get_or_insert_default();
    r.text(
            &At("BT-134", "/cac:InvoiceLine/*/cac:InvoicePeriod/cbc:StartDate"),
            source.start_date,
        )
        .date()
        .store(|| &mut line.period_mut().start);
    r.text(
            &At("BT-135", "/cac:InvoiceLine/*/cac:InvoicePeriod/cbc:EndDate"),
            source.end_date,
        )
        .date()
        .store(|| &mut line.period_mut().end);
}

fn read_line_vat_information(
    source: TaxCategory,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.found(&At("BG-30", "/cac:CreditNoteLine/*/cac:Item/cac:ClassifiedTaxCategory"));
    line.vat.get_or_insert_default();
    r.text(
            &At(
                "BT-151",
                "/cac:CreditNoteLine/*/cac:Item/cac:ClassifiedTaxCategory/cbc:ID",
            ),
            source.id,
        )
        .store(|| &mut line.vat_mut().category);
    r.take(
            &At(
                "BT-152",
                "/cac:CreditNoteLine/*/cac:Item/cac:ClassifiedTaxCategory/cbc:Percent",
            ),
            source.percent,
        )
        .store(|| &mut line.vat_mut().rate);
    if let Some(part) = source.tax_scheme {
        read_line_vat_information_tax_scheme(part, r);
    }
}

fn read_line_vat_information_in_invoice(
    source: TaxCategory,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.found(&At("BG-30", "/cac:InvoiceLine/*/cac:Item/cac:ClassifiedTaxCategory"));
    line.vat.get_or_insert_default();
    r.text(
            &At(
                "BT-151",
                "/cac:InvoiceLine/*/cac:Item/cac:ClassifiedTaxCategory/cbc:ID",
            ),
            source.id,
        )
        .store(|| &mut line.vat_mut().category);
    r.take(
            &At(
                "BT-152",
                "/cac:InvoiceLine/*/cac:Item/cac:ClassifiedTaxCategory/cbc:Percent",
            ),
            source.percent,
        )
        .store(|| &mut line.vat_mut().rate);
    if let Some(part) = source.tax_scheme {
        read_line_vat_information_tax_scheme_in_invoice(part, r);
    }
}

fn read_line_vat_information_tax_scheme(source: IdOnly, r: &mut Reader) {
    r.text(
            &At(
                "",
                "/cac:CreditNoteLine/*/cac:Item/cac:ClassifiedTaxCategory/cac:TaxScheme/cbc:ID",
            ),
            source.id,
        )
        .expect(&["VAT", "vat"]);
}

fn read_line_vat_information_tax_scheme_in_invoice(source: IdOnly, r: &mut Reader) {
    r.text(
            &At(
                "",
                "/cac:InvoiceLine/*/cac:Item/cac:ClassifiedTaxCategory/cac:TaxScheme/cbc:ID",
            ),
            source.id,
        )
        .expect(&["VAT", "vat"]);
}

fn read_order_reference(
    source: OrderReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-13", "/cac:OrderReference/cbc:ID"), source.id)
        .store(|| &mut invoice.purchase_order_reference);
    r.text(&At("BT-14", "/cac:OrderReference/cbc:SalesOrderID"), source.sales_order_id)
        .store(|| &mut invoice.sales_order_reference);
}

fn read_originator_document_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-17", "/cac:OriginatorDocumentReference/cbc:ID"), source.id)
        .store(|| &mut invoice.tender_reference);
}

fn read_payee(source: PayeeParty, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-10", "/cac:PayeeParty"));
    if source == PayeeParty::new() {
        invoice.payee.get_or_insert_default();
    }
    let mut party_identification_seen_0 = false;
    let mut party_identification_seen_1 = false;
    for (index, item) in Reader::items(source.party_identification) {
        r.item(0, index);
        if matches(
            item.id.as_ref().and_then(|part| part.scheme_id.as_ref()),
            &["SEPA"],
        ) {
            if !mem::replace(&mut party_identification_seen_0, true) {
                read_bank_assigned_creditor_identifier_in_credit_note(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-90", "/cac:PayeeParty/cac:PartyIdentification/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else if !mem::replace(&mut party_identification_seen_1, true) {
            read_payee_identifier(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-60", "/cac:PayeeParty/cac:PartyIdentification/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.party_name {
        read_payee_party_name(part, invoice, r);
    }
    if let Some(part) = source.party_legal_entity {
        read_payee_party_legal_entity(part, invoice, r);
    }
}

fn read_payee_identifier(
    source: PartyIdentification,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_payee_identifier_id(part, invoice, r);
    }
}

fn read_payee_identifier_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-60", "/cac:PayeeParty/cac:PartyIdentification/*/cbc:ID/#text"),
            source.text,
        )
        .store(|| &mut invoice.payee_mut().id);
    r.text(
            &At(
                "BT-60/scheme",
                "/cac:PayeeParty/cac:PartyIdentification/*/cbc:ID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| invoice.payee_mut().id.as_mut().map(|term| &mut term.scheme));
}

fn read_payee_in_invoice(
    source: PayeeParty,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-10", "/cac:PayeeParty"));
    if source == PayeeParty::new() {
        invoice.payee.get_or_insert_default();
    }
    let mut party_identification_seen_0 = false;
    let mut party_identification_seen_1 = false;
    for (index, item) in Reader::items(source.party_identification) {
        r.item(0, index);
        if matches(
            item.id.as_ref().and_then(|part| part.scheme_id.as_ref()),
            &["SEPA"],
        ) {
            if !mem::replace(&mut party_identification_seen_0, true) {
                read_bank_assigned_creditor_identifier_in_invoice(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-90", "/cac:PayeeParty/cac:PartyIdentification/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else if !mem::replace(&mut party_identification_seen_1, true) {
            read_payee_identifier(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-60", "/cac:PayeeParty/cac:PartyIdentification/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.party_name {
        read_payee_party_name(part, invoice, r);
    }
    if let Some(part) = source.party_legal_entity {
        read_payee_party_legal_entity(part, invoice, r);
    }
}

fn read_payee_party_legal_entity(
    source: PayeeLegalEntity,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.company_id {
        read_payee_party_legal_entity_company_id(part, invoice, r);
    }
}

fn read_payee_party_legal_entity_company_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-61", "/cac:PayeeParty/cac:PartyLegalEntity/cbc:CompanyID/#text"),
            source.text,
        )
        .store(|| &mut invoice.payee_mut().legal_id);
    r.text(
            &At(
                "BT-61/scheme",
                "/cac:PayeeParty/cac:PartyLegalEntity/cbc:CompanyID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| {
            invoice.payee_mut().legal_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_payee_party_name(
    source: PartyName,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-59", "/cac:PayeeParty/cac:PartyName/cbc:Name"), source.name)
        .store(|| &mut invoice.payee_mut().name);
}

fn read_payment_card_information(
    source: CardAccount,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.found(&At("BG-18", "/cac:PaymentMeans/*/cac:CardAccount"));
    payment_instructions.card.get_or_insert_default();
    r.text(
            &At(
                "BT-87",
                "/cac:PaymentMeans/*/cac:CardAccount/cbc:PrimaryAccountNumberID",
            ),
            source.primary_account_number_id,
        )
        .store(|| &mut payment_instructions.card_mut().number);
    r.text(
            &At("", "/cac:PaymentMeans/*/cac:CardAccount/cbc:NetworkID"),
            source.network_id,
        )
        .expect(&["NA"]);
    r.text(
            &At("BT-88", "/cac:PaymentMeans/*/cac:CardAccount/cbc:HolderName"),
            source.holder_name,
        )
        .store(|| &mut payment_instructions.card_mut().holder_name);
}

fn read_payment_instructions(
    source: CreditNotePaymentMeans,
    invoice: &mut terms::Invoice,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    if let Some(part) = source.payment_means_code {
        read_payment_instructions_payment_means_code(part, payment_instructions, r);
    }
    r.text(
            &At("BT-9", "/cac:PaymentMeans/*/cbc:PaymentDueDate"),
            source.payment_due_date,
        )
        .date()
        .store(|| &mut invoice.due_date);
    r.text(&At("BT-83", "/cac:PaymentMeans/*/cbc:PaymentID"), source.payment_id)
        .store(|| &mut payment_instructions.remittance_information);
    if let Some(part) = source.card_account {
        read_payment_card_information(part, payment_instructions, r);
    }
    if let Some(part) = source.payee_financial_account {
        read_credit_transfer(part, payment_instructions, r);
    }
    if let Some(part) = source.payment_mandate {
        read_direct_debit(part, payment_instructions, r);
    }
}

fn read_payment_instructions_in_invoice(
    source: PaymentMeans,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    if let Some(part) = source.payment_means_code {
        read_payment_instructions_payment_means_code(part, payment_instructions, r);
    }
    r.text(&At("BT-83", "/cac:PaymentMeans/*/cbc:PaymentID"), source.payment_id)
        .store(|| &mut payment_instructions.remittance_information);
    if let Some(part) = source.card_account {
        read_payment_card_information(part, payment_instructions, r);
    }
    if let Some(part) = source.payee_financial_account {
        read_credit_transfer(part, payment_instructions, r);
    }
    if let Some(part) = source.payment_mandate {
        read_direct_debit(part, payment_instructions, r);
    }
}

fn read_payment_instructions_payment_means_code(
    source: PaymentMeansCode,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.text(&At("BT-81", "/cac:PaymentMeans/*/cbc:PaymentMeansCode/#text"), source.text)
        .store(|| &mut payment_instructions.means_code);
    r.text(&At("BT-82", "/cac:PaymentMeans/*/cbc:PaymentMeansCode/@name"), source.name)
        .store(|| &mut payment_instructions.means_text);
}

fn read_payment_terms(
    source: PaymentTerms,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-20", "/cac:PaymentTerms/cbc:Note"), source.note)
        .store(|| &mut invoice.payment_terms);
}

fn read_preceding_invoice_reference(
    source: BillingReference,
    preceding_invoice_reference: &mut terms::PrecedingInvoiceReference,
    r: &mut Reader,
) {
    if let Some(part) = source.invoice_document_reference {
        read_preceding_invoice_reference_invoice_document_reference(
            part,
            preceding_invoice_reference,
            r,
        );
    }
}

fn read_preceding_invoice_reference_invoice_document_reference(
    source: InvoiceDocumentReference,
    preceding_invoice_reference: &mut terms::PrecedingInvoiceReference,
    r: &mut Reader,
) {
    r.text(
            &At("BT-25", "/cac:BillingReference/*/cac:InvoiceDocumentReference/cbc:ID"),
            source.id,
        )
        .store(|| &mut preceding_invoice_reference.number);
    r.text(
            &At(
                "BT-26",
                "/cac:BillingReference/*/cac:InvoiceDocumentReference/cbc:IssueDate",
            ),
            source.issue_date,
        )
        .date()
        .store(|| &mut preceding_invoice_reference.issue_date);
}

fn read_price_details(
    source: Price,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.found(&At("BG-29", "/cac:CreditNoteLine/*/cac:Price"));
    line.price.get_or_insert_default();
    if let Some(part) = source.price_amount {
        read_price_details_price_amount(part, invoice, line, r);
    }
    if let Some(part) = source.base_quantity {
        read_price_details_base_quantity(part, line, r);
    }
    if let Some(item) = source.allowance_charge {
        if matches(item.charge_indicator.as_ref(), &["false", ""]) {
            read_price_details_allowance_charge(item, invoice, line, r);
        } else {
            r.lose_all(
                &At("", "/cac:CreditNoteLine/*/cac:Price/cac:AllowanceCharge"),
                Some(&item),
                "it is none of [ChargeIndicator=false|]",
            );
        }
    }
}

fn read_price_details_allowance_charge(
    source: PriceAllowance,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At(
                "",
                "/cac:CreditNoteLine/*/cac:Price/cac:AllowanceCharge/cbc:ChargeIndicator",
            ),
            source.charge_indicator,
        )
        .expect(&["false"]);
    if let Some(part) = source.amount {
        read_price_details_allowance_charge_amount(part, invoice, line, r);
    }
    if let Some(part) = source.base_amount {
        read_price_details_allowance_charge_base_amount(part, invoice, line, r);
    }
}

fn read_price_details_allowance_charge_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At(
                "BT-147",
                "/cac:CreditNoteLine/*/cac:Price/cac:AllowanceCharge/cbc:Amount/#text",
            ),
            source.text,
        )
        .store(|| &mut line.price_mut().discount);
    r.text(
            &At(
                "BT-5",
                "/cac:CreditNoteLine/*/cac:Price/cac:AllowanceCharge/cbc:Amount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_price_details_allowance_charge_amount_in_invoice(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At(
                "BT-147",
                "/cac:InvoiceLine/*/cac:Price/cac:AllowanceCharge/cbc:Amount/#text",
            ),
            source.text,
        )
        .store(|| &mut line.price_mut().discount);
    r.text(
            &At(
                "BT-5",
                "/cac:InvoiceLine/*/cac:Price/cac:AllowanceCharge/cbc:Amount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_price_details_allowance_charge_base_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At(
                "BT-148",
                "/cac:CreditNoteLine/*/cac:Price/cac:AllowanceCharge/cbc:BaseAmount/#text",
            ),
            source.text,
        )
        .store(|| &mut line.price_mut().gross);
    r.text(
            &At(
                "BT-5",
                "/cac:CreditNoteLine/*/cac:Price/cac:AllowanceCharge/cbc:BaseAmount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_price_details_allowance_charge_base_amount_in_invoice(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At(
                "BT-148",
                "/cac:InvoiceLine/*/cac:Price/cac:AllowanceCharge/cbc:BaseAmount/#text",
            ),
            source.text,
        )
        .store(|| &mut line.price_mut().gross);
    r.text(
            &At(
                "BT-5",
                "/cac:InvoiceLine/*/cac:Price/cac:AllowanceCharge/cbc:BaseAmount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_price_details_allowance_charge_in_invoice(
    source: PriceAllowance,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At(
                "",
                "/cac:InvoiceLine/*/cac:Price/cac:AllowanceCharge/cbc:ChargeIndicator",
            ),
            source.charge_indicator,
        )
        .expect(&["false"]);
    if let Some(part) = source.amount {
        read_price_details_allowance_charge_amount_in_invoice(part, invoice, line, r);
    }
    if let Some(part) = source.base_amount {
        read_price_details_allowance_charge_base_amount_in_invoice(
            part,
            invoice,
            line,
            r,
        );
    }
}

fn read_price_details_base_quantity(
    source: Quantity,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At("BT-149", "/cac:CreditNoteLine/*/cac:Price/cbc:BaseQuantity/#text"),
            source.text,
        )
        .store(|| &mut line.price_mut().base_quantity);
    r.text(
            &At("BT-150", "/cac:CreditNoteLine/*/cac:Price/cbc:BaseQuantity/@unitCode"),
            source.unit_code,
        )
        .store(|| &mut line.price_mut().base_unit_code);
}

fn read_price_details_base_quantity_in_invoice(
    source: Quantity,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At("BT-149", "/cac:InvoiceLine/*/cac:Price/cbc:BaseQuantity/#text"),
            source.text,
        )
        .store(|| &mut line.price_mut().base_quantity);
    r.text(
            &At("BT-150", "/cac:InvoiceLine/*/cac:Price/cbc:BaseQuantity/@unitCode"),
            source.unit_code,
        )
        .store(|| &mut line.price_mut().base_unit_code);
}

fn read_price_details_in_invoice(
    source: Price,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.found(&At("BG-29", "/cac:InvoiceLine/*/cac:Price"));
    line.price.get_or_insert_default();
    if let Some(part) = source.price_amount {
        read_price_details_price_amount_in_invoice(part, invoice, line, r);
    }
    if let Some(part) = source.base_quantity {
        read_price_details_base_quantity_in_invoice(part, line, r);
    }
    if let Some(item) = source.allowance_charge {
        if matches(item.charge_indicator.as_ref(), &["false", ""]) {
            read_price_details_allowance_charge_in_invoice(item, invoice, line, r);
        } else {
            r.lose_all(
                &At("", "/cac:InvoiceLine/*/cac:Price/cac:AllowanceCharge"),
                Some(&item),
                "it is none of [ChargeIndicator=false|]",
            );
        }
    }
}

fn read_price_details_price_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At("BT-146", "/cac:CreditNoteLine/*/cac:Price/cbc:PriceAmount/#text"),
            source.text,
        )
        .store(|| &mut line.price_mut().net);
    r.text(
            &At("BT-5", "/cac:CreditNoteLine/*/cac:Price/cbc:PriceAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_price_details_price_amount_in_invoice(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At("BT-146", "/cac:InvoiceLine/*/cac:Price/cbc:PriceAmount/#text"),
            source.text,
        )
        .store(|| &mut line.price_mut().net);
    r.text(
            &At("BT-5", "/cac:InvoiceLine/*/cac:Price/cbc:PriceAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_project_reference(
    source: AdditionalDocumentReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_project_reference_id(part, invoice, r);
    }
    r.text(
            &At("", "/cac:AdditionalDocumentReference/*/cbc:DocumentTypeCode"),
            source.document_type_code,
        )
        .expect(&["50"]);
    r.lose(
        "/cac:AdditionalDocumentReference/*/cbc:DocumentDescription",
        source.document_description,
        "the table maps this field only for other kinds of item",
    );
    r.lose_all(
        &At("", "/cac:AdditionalDocumentReference/*/cac:Attachment"),
        source.attachment.as_ref(),
        "the table maps this field only for other kinds of item",
    );
}

fn read_project_reference_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-11", "/cac:AdditionalDocumentReference/*/cbc:ID/#text"), source.text)
        .store(|| &mut invoice.project_reference);
    r.lose(
        "/cac:AdditionalDocumentReference/*/cbc:ID/@schemeID",
        source.scheme_id,
        "the table maps this field only for other kinds of item",
    );
}

fn read_project_reference_in_invoice(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-11", "/cac:ProjectReference/cbc:ID"), source.id)
        .store(|| &mut invoice.project_reference);
}

fn read_receipt_document_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-15", "/cac:ReceiptDocumentReference/cbc:ID"), source.id)
        .store(|| &mut invoice.receiving_advice_reference);
}

fn read_seller(source: Seller, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-4", "/cac:AccountingSupplierParty/cac:Party"));
    if source == Seller::new() {
        invoice.seller.get_or_insert_default();
    }
    if let Some(part) = source.endpoint_id {
        read_seller_endpoint_id(part, invoice, r);
    }
    let mut party_identification_seen_0 = false;
    for (index, item) in Reader::items(source.party_identification) {
        r.item(0, index);
        if matches(
            item.id.as_ref().and_then(|part| part.scheme_id.as_ref()),
            &["SEPA"],
        ) {
            if !mem::replace(&mut party_identification_seen_0, true) {
                read_bank_assigned_creditor_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At(
                        "BT-90",
                        "/cac:AccountingSupplierParty/cac:Party/cac:PartyIdentification/*",
                    ),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.open(
                &At(
                    "BT-29",
                    "/cac:AccountingSupplierParty/cac:Party/cac:PartyIdentification/*",
                ),
                invoice.seller().ids.len(),
            );
            let mut occurrence = None;
            let seller_identifier = &mut occurrence;
            read_seller_identifier(item, seller_identifier, r);
            r.close(&mut invoice.seller_mut().ids, occurrence);
        }
    }
    if let Some(part) = source.party_name {
        read_seller_party_name(part, invoice, r);
    }
    if let Some(part) = source.postal_address {
        read_seller_postal_address(part, invoice, r);
    }
    let mut party_tax_scheme_seen_0 = false;
    let mut party_tax_scheme_seen_1 = false;
    for (index, item) in Reader::items(source.party_tax_scheme) {
        r.item(0, index);
        if matches(
            item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
            &["VAT"],
        ) {
            if !mem::replace(&mut party_tax_scheme_seen_0, true) {
                read_seller_vat_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At(
                        "BT-31",
                        "/cac:AccountingSupplierParty/cac:Party/cac:PartyTaxScheme/*",
                    ),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else if matches(
            item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
            &["TAX", "*", ""],
        ) {
            if !mem::replace(&mut party_tax_scheme_seen_1, true) {
                read_seller_tax_registration_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At(
                        "BT-32",
                        "/cac:AccountingSupplierParty/cac:Party/cac:PartyTaxScheme/*",
                    ),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.lose_all(
                &At("", "/cac:AccountingSupplierParty/cac:Party/cac:PartyTaxScheme/*"),
                Some(&item),
                "it is none of [TaxScheme.ID=VAT], [TaxScheme.ID=TAX|*|]",
            );
        }
    }
    if let Some(part) = source.party_legal_entity {
        read_seller_party_legal_entity(part, invoice, r);
    }
    if let Some(part) = source.contact {
        read_seller_contact(part, invoice, r);
    }
}

fn read_seller_contact(source: Contact, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-6", "/cac:AccountingSupplierParty/cac:Party/cac:Contact"));
    invoice.seller_mut().contact.get_or_insert_default();
    r.text(
            &At("BT-41", "/cac:AccountingSupplierParty/cac:Party/cac:Contact/cbc:Name"),
            source.name,
        )
        .store(|| &mut invoice.seller_mut().contact_mut().name);
    r.text(
            &At(
                "BT-42",
                "/cac:AccountingSupplierParty/cac:Party/cac:Contact/cbc:Telephone",
            ),
            source.telephone,
        )
        .store(|| &mut invoice.seller_mut().contact_mut().telephone);
    r.text(
            &At(
                "BT-43",
                "/cac:AccountingSupplierParty/cac:Party/cac:Contact/cbc:ElectronicMail",
            ),
            source.electronic_mail,
        )
        .store(|| &mut invoice.seller_mut().contact_mut().email);
}

fn read_seller_endpoint_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-34", "/cac:AccountingSupplierParty/cac:Party/cbc:EndpointID/#text"),
            source.text,
        )
        .store(|| &mut invoice.seller_mut().electronic_address);
    r.text(
            &At(
                "BT-34/scheme",
                "/cac:AccountingSupplierParty/cac:Party/cbc:EndpointID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| {
            invoice.seller_mut().electronic_address.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_seller_identifier(
    source: PartyIdentification,
    seller_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    if let Some(part) = source.id {
        read_seller_identifier_id(part, seller_identifier, r);
    }
}

fn read_seller_identifier_id(
    source: Identifier,
    seller_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-29",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyIdentification/*/cbc:ID/#text",
            ),
            source.text,
        )
        .store(|| &mut *seller_identifier);
    r.text(
            &At(
                "BT-29/scheme",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyIdentification/*/cbc:ID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| seller_identifier.as_mut().map(|term| &mut term.scheme));
}

fn read_seller_party_legal_entity(
    source: SellerLegalEntity,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-27",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyLegalEntity/cbc:RegistrationName",
            ),
            source.registration_name,
        )
        .store(|| &mut invoice.seller_mut().name);
    if let Some(part) = source.company_id {
        read_seller_party_legal_entity_company_id(part, invoice, r);
    }
    r.text(
            &At(
                "BT-33",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyLegalEntity/cbc:CompanyLegalForm",
            ),
            source.company_legal_form,
        )
        .store(|| &mut invoice.seller_mut().legal_information);
}

fn read_seller_party_legal_entity_company_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-30",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyLegalEntity/cbc:CompanyID/#text",
            ),
            source.text,
        )
        .store(|| &mut invoice.seller_mut().legal_id);
    r.text(
            &At(
                "BT-30/scheme",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyLegalEntity/cbc:CompanyID/@schemeID",
            ),
            source.scheme_id,
        )
        .store_part(|| {
            invoice.seller_mut().legal_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_seller_party_name(
    source: PartyName,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-28",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyName/cbc:Name",
            ),
            source.name,
        )
        .store(|| &mut invoice.seller_mut().trading_name);
}

fn read_seller_postal_address(
    source: PostalAddress,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-5", "/cac:AccountingSupplierParty/cac:Party/cac:PostalAddress"));
    invoice.seller_mut().address.get_or_insert_default();
    r.text(
            &At(
                "BT-35",
                "/cac:AccountingSupplierParty/cac:Party/cac:PostalAddress/cbc:StreetName",
            ),
            source.street_name,
        )
        .store(|| &mut invoice.seller_mut().address_mut().line1);
    r.text(
            &At(
                "BT-36",
                "/cac:AccountingSupplierParty/cac:Party/cac:PostalAddress/cbc:AdditionalStreetName",
            ),
            source.additional_street_name,
        )
        .store(|| &mut invoice.seller_mut().address_mut().line2);
    r.text(
            &At(
                "BT-37",
                "/cac:AccountingSupplierParty/cac:Party/cac:PostalAddress/cbc:CityName",
            ),
            source.city_name,
        )
        .store(|| &mut invoice.seller_mut().address_mut().city);
    r.text(
            &At(
                "BT-38",
                "/cac:AccountingSupplierParty/cac:Party/cac:PostalAddress/cbc:PostalZone",
            ),
            source.postal_zone,
        )
        .store(|| &mut invoice.seller_mut().address_mut().post_code);
    r.text(
            &At(
                "BT-39",
                "/cac:AccountingSupplierParty/cac:Party/cac:PostalAddress/cbc:CountrySubentity",
            ),
            source.country_subentity,
        )
        .store(|| &mut invoice.seller_mut().address_mut().subdivision);
    if let Some(part) = source.address_line {
        read_seller_postal_address_address_line(part, invoice, r);
    }
    if let Some(part) = source.country {
        read_seller_postal_address_country(part, invoice, r);
    }
}

fn read_seller_postal_address_address_line(
    source: AddressLine,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-162",
                "/cac:AccountingSupplierParty/cac:Party/cac:PostalAddress/cac:AddressLine/cbc:Line",
            ),
            source.line,
        )
        .store(|| &mut invoice.seller_mut().address_mut().line3);
}

fn read_seller_postal_address_country(
    source: Country,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-40",
                "/cac:AccountingSupplierParty/cac:Party/cac:PostalAddress/cac:Country/cbc:IdentificationCode",
            ),
            source.identification_code,
        )
        .store(|| &mut invoice.seller_mut().address_mut().country);
}

fn read_seller_tax_registration_identifier(
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-32",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyTaxScheme/*/cbc:CompanyID",
            ),
            source.company_id,
        )
        .store(|| &mut invoice.seller_mut().tax_registration_id);
    if let Some(part) = source.tax_scheme {
        read_seller_tax_registration_identifier_tax_scheme(part, r);
    }
}

fn read_seller_tax_registration_identifier_tax_scheme(source: IdOnly, r: &mut Reader) {
    r.text(
            &At(
                "",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyTaxScheme/*/cac:TaxScheme/cbc:ID",
            ),
            source.id,
        )
        .expect(&["TAX"]);
}

fn read_seller_tax_representative_party(
    source: TaxRepresentativeParty,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-11", "/cac:TaxRepresentativeParty"));
    invoice.tax_representative.get_or_insert_default();
    if let Some(part) = source.party_name {
        read_seller_tax_representative_party_party_name(part, invoice, r);
    }
    if let Some(part) = source.postal_address {
        read_seller_tax_representative_postal_address(part, invoice, r);
    }
    let mut party_tax_scheme_seen_0 = false;
    for (index, item) in Reader::items(source.party_tax_scheme) {
        r.item(0, index);
        if matches(
            item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
            &["VAT"],
        ) {
            if !mem::replace(&mut party_tax_scheme_seen_0, true) {
                read_seller_tax_representative_party_party_tax_scheme(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-63", "/cac:TaxRepresentativeParty/cac:PartyTaxScheme/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.lose_all(
                &At("", "/cac:TaxRepresentativeParty/cac:PartyTaxScheme/*"),
                Some(&item),
                "it is none of [TaxScheme.ID=VAT]",
            );
        }
    }
}

fn read_seller_tax_representative_party_party_name(
    source: PartyName,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-62", "/cac:TaxRepresentativeParty/cac:PartyName/cbc:Name"),
            source.name,
        )
        .store(|| &mut invoice.tax_representative_mut().name);
}

fn read_seller_tax_representative_party_party_tax_scheme(
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-63",
                "/cac:TaxRepresentativeParty/cac:PartyTaxScheme/*/cbc:CompanyID",
            ),
            source.company_id,
        )
        .store(|| &mut invoice.tax_representative_mut().vat_id);
    if let Some(part) = source.tax_scheme {
        read_seller_tax_representative_party_party_tax_scheme_tax_scheme(part, r);
    }
}

fn read_seller_tax_representative_party_party_tax_scheme_tax_scheme(
    source: IdOnly,
    r: &mut Reader,
) {
    r.text(
            &At(
                "",
                "/cac:TaxRepresentativeParty/cac:PartyTaxScheme/*/cac:TaxScheme/cbc:ID",
            ),
            source.id,
        )
        .expect(&["VAT"]);
}

fn read_seller_tax_representative_postal_address(
    source: PostalAddress,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-12", "/cac:TaxRepresentativeParty/cac:PostalAddress"));
    invoice.tax_representative_mut().address.get_or_insert_default();
    r.text(
            &At("BT-64", "/cac:TaxRepresentativeParty/cac:PostalAddress/cbc:StreetName"),
            source.street_name,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().line1);
    r.text(
            &At(
                "BT-65",
                "/cac:TaxRepresentativeParty/cac:PostalAddress/cbc:AdditionalStreetName",
            ),
            source.additional_street_name,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().line2);
    r.text(
            &At("BT-66", "/cac:TaxRepresentativeParty/cac:PostalAddress/cbc:CityName"),
            source.city_name,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().city);
    r.text(
            &At("BT-67", "/cac:TaxRepresentativeParty/cac:PostalAddress/cbc:PostalZone"),
            source.postal_zone,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().post_code);
    r.text(
            &At(
                "BT-68",
                "/cac:TaxRepresentativeParty/cac:PostalAddress/cbc:CountrySubentity",
            ),
            source.country_subentity,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().subdivision);
    if let Some(part) = source.address_line {
        read_seller_tax_representative_postal_address_address_line(part, invoice, r);
    }
    if let Some(part) = source.country {
        read_seller_tax_representative_postal_address_country(part, invoice, r);
    }
}

fn read_seller_tax_representative_postal_address_address_line(
    source: AddressLine,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-164",
                "/cac:TaxRepresentativeParty/cac:PostalAddress/cac:AddressLine/cbc:Line",
            ),
            source.line,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().line3);
}

fn read_seller_tax_representative_postal_address_country(
    source: Country,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-69",
                "/cac:TaxRepresentativeParty/cac:PostalAddress/cac:Country/cbc:IdentificationCode",
            ),
            source.identification_code,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().country);
}

fn read_seller_vat_identifier(
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-31",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyTaxScheme/*/cbc:CompanyID",
            ),
            source.company_id,
        )
        .store(|| &mut invoice.seller_mut().vat_id);
    if let Some(part) = source.tax_scheme {
        read_seller_vat_identifier_tax_scheme(part, r);
    }
}

fn read_seller_vat_identifier_tax_scheme(source: IdOnly, r: &mut Reader) {
    r.text(
            &At(
                "",
                "/cac:AccountingSupplierParty/cac:Party/cac:PartyTaxScheme/*/cac:TaxScheme/cbc:ID",
            ),
            source.id,
        )
        .expect(&["VAT"]);
}

fn read_tax_total(source: TaxTotal, invoice: &mut terms::Invoice, r: &mut Reader) {
    if let Some(part) = source.tax_amount {
        read_tax_total_tax_amount(part, invoice, r);
    }
    for (index, item) in Reader::items(source.tax_subtotal) {
        r.item(1, index);
        r.open(
            &At("BG-23", "/cac:TaxTotal/*/cac:TaxSubtotal/*"),
            invoice.vat_breakdown.len(),
        );
        let mut occurrence = terms::VatBreakdown::default();
        let vat_breakdown = &mut occurrence;
        read_vat_breakdown(item, invoice, vat_breakdown, r);
        r.close(&mut invoice.vat_breakdown, Some(occurrence));
    }
}

fn read_tax_total_tax_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(&At("BT-110", "/cac:TaxTotal/*/cbc:TaxAmount/#text"), source.text)
        .store(|| &mut invoice.totals_mut().vat);
    r.text(&At("BT-5", "/cac:TaxTotal/*/cbc:TaxAmount/@currencyID"), source.currency_id)
        .agree(invoice.currency.as_ref());
}

fn read_total_vat_amount_in_accounting_currency(
    source: TaxTotal,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.tax_amount {
        read_total_vat_amount_in_accounting_currency_tax_amount(part, invoice, r);
    }
    for (index, item) in Reader::items(source.tax_subtotal) {
        r.item(1, index);
        if index == 0 {
            read_total_vat_amount_in_accounting_currency_tax_subtotal(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/cac:TaxTotal/*/cac:TaxSubtotal/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
}

fn read_total_vat_amount_in_accounting_currency_tax_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(&At("BT-111", "/cac:TaxTotal/*/cbc:TaxAmount/#text"), source.text)
        .store(|| &mut invoice.totals_mut().vat_in_vat_currency);
    r.text(&At("BT-6", "/cac:TaxTotal/*/cbc:TaxAmount/@currencyID"), source.currency_id)
        .agree(invoice.vat_currency.as_ref());
}

fn read_total_vat_amount_in_accounting_currency_tax_subtotal(
    source: TaxSubtotal,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.taxable_amount {
        read_total_vat_amount_in_accounting_currency_tax_subtotal_taxable_amount(
            part,
            invoice,
            r,
        );
    }
    if let Some(part) = source.tax_amount {
        read_total_vat_amount_in_accounting_currency_tax_subtotal_tax_amount(
            part,
            invoice,
            r,
        );
    }
    r.lose_all(
        &At("", "/cac:TaxTotal/*/cac:TaxSubtotal/*/cac:TaxCategory"),
        source.tax_category.as_ref(),
        "the table maps this field only for other kinds of item",
    );
}

fn read_total_vat_amount_in_accounting_currency_tax_subtotal_tax_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose(
        "/cac:TaxTotal/*/cac:TaxSubtotal/*/cbc:TaxAmount/#text",
        source.text,
        "the table maps this field only for other kinds of item",
    );
    r.text(
            &At("BT-5", "/cac:TaxTotal/*/cac:TaxSubtotal/*/cbc:TaxAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_total_vat_amount_in_accounting_currency_tax_subtotal_taxable_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose(
        "/cac:TaxTotal/*/cac:TaxSubtotal/*/cbc:TaxableAmount/#text",
        source.text,
        "the table maps this field only for other kinds of item",
    );
    r.text(
            &At(
                "BT-5",
                "/cac:TaxTotal/*/cac:TaxSubtotal/*/cbc:TaxableAmount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_vat_breakdown(
    source: TaxSubtotal,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    if let Some(part) = source.taxable_amount {
        read_vat_breakdown_taxable_amount(part, invoice, vat_breakdown, r);
    }
    if let Some(part) = source.tax_amount {
        read_vat_breakdown_tax_amount(part, invoice, vat_breakdown, r);
    }
    if let Some(item) = source.tax_category {
        if matches(
            item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
            &["VAT", "vat", ""],
        ) {
            read_vat_breakdown_tax_category(item, vat_breakdown, r);
        } else {
            r.lose_all(
                &At("", "/cac:TaxTotal/*/cac:TaxSubtotal/*/cac:TaxCategory"),
                Some(&item),
                "it is none of [TaxScheme.ID=VAT|vat|]",
            );
        }
    }
}

fn read_vat_breakdown_tax_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.take(
            &At("BT-117", "/cac:TaxTotal/*/cac:TaxSubtotal/*/cbc:TaxAmount/#text"),
            source.text,
        )
        .store(|| &mut vat_breakdown.tax_amount);
    r.text(
            &At("BT-5", "/cac:TaxTotal/*/cac:TaxSubtotal/*/cbc:TaxAmount/@currencyID"),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}

fn read_vat_breakdown_tax_category(
    source: SubtotalTaxCategory,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.text(
            &At("BT-118", "/cac:TaxTotal/*/cac:TaxSubtotal/*/cac:TaxCategory/cbc:ID"),
            source.id,
        )
        .store(|| &mut vat_breakdown.category);
    r.take(
            &At(
                "BT-119",
                "/cac:TaxTotal/*/cac:TaxSubtotal/*/cac:TaxCategory/cbc:Percent",
            ),
            source.percent,
        )
        .store(|| &mut vat_breakdown.rate);
    r.text(
            &At(
                "BT-121",
                "/cac:TaxTotal/*/cac:TaxSubtotal/*/cac:TaxCategory/cbc:TaxExemptionReasonCode",
            ),
            source.tax_exemption_reason_code,
        )
        .store(|| &mut vat_breakdown.exemption_reason_code);
    r.text(
            &At(
                "BT-120",
                "/cac:TaxTotal/*/cac:TaxSubtotal/*/cac:TaxCategory/cbc:TaxExemptionReason",
            ),
            source.tax_exemption_reason,
        )
        .store(|| &mut vat_breakdown.exemption_reason);
    if let Some(part) = source.tax_scheme {
        read_vat_breakdown_tax_category_tax_scheme(part, r);
    }
}

fn read_vat_breakdown_tax_category_tax_scheme(source: IdOnly, r: &mut Reader) {
    r.text(
            &At(
                "",
                "/cac:TaxTotal/*/cac:TaxSubtotal/*/cac:TaxCategory/cac:TaxScheme/cbc:ID",
            ),
            source.id,
        )
        .expect(&["VAT", "vat"]);
}

fn read_vat_breakdown_taxable_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.take(
            &At("BT-116", "/cac:TaxTotal/*/cac:TaxSubtotal/*/cbc:TaxableAmount/#text"),
            source.text,
        )
        .store(|| &mut vat_breakdown.taxable_amount);
    r.text(
            &At(
                "BT-5",
                "/cac:TaxTotal/*/cac:TaxSubtotal/*/cbc:TaxableAmount/@currencyID",
            ),
            source.currency_id,
        )
        .agree(invoice.currency.as_ref());
}
