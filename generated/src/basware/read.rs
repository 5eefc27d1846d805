// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says.

use std::mem;
use termwise_runtime::mapping::{At, Implied, Prefix, Reader, matches};

use crate::terms;
use super::codes;
use super::types::*;

fn read_additional_supporting_document(
    source: AdditionalDocumentReference,
    additional_supporting_document: &mut terms::AdditionalSupportingDocument,
    r: &mut Reader,
) {
    r.text(&At("BT-122", "/data/additionalDocumentReference/id"), Some(source.id))
        .store(|| &mut additional_supporting_document.reference);
    r.lose(
        "/data/additionalDocumentReference/schemeId",
        source.scheme_id,
        "the table maps this field only for other kinds of item",
    );
    r.lose(
        "/data/additionalDocumentReference/issueDate",
        source.issue_date,
        "the table maps this field only for other kinds of item",
    );
    r.lose(
        "/data/additionalDocumentReference/typeCode",
        source.type_code,
        "the table maps this field only for other kinds of item",
    );
}

fn read_bank_assigned_creditor_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-90", "/data/accountingSupplierParty/partyIdentifications/*/id"),
            Some(source.id),
        )
        .share(
            &mut invoice.payments,
            |payment_instructions| payment_instructions.direct_debit.is_some(),
            |payment_instructions| {
                &mut payment_instructions.direct_debit_mut().creditor_id
            },
        );
    r.text(
            &At("", "/data/accountingSupplierParty/partyIdentifications/*/schemeId"),
            source.scheme_id,
        )
        .expect(&["SEPA"]);
}

fn read_buyer(source: Party, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-7", "/data/accountingCustomerParty"));
    invoice.buyer.get_or_insert_default();
    if let Some(item) = source.endpoint {
        if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS"])
            && matches(Some(&item.id), &["????:*"])
        {
            read_buyer_electronic_address(item, invoice, r);
        } else {
            read_buyer_electronic_address_in_invoice_get(item, invoice, r);
        }
    }
    for (index, item) in Reader::items(source.party_identifications) {
        r.item(0, index);
        if index == 0 {
            read_buyer_party_identifications(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-46", "/data/accountingCustomerParty/partyIdentifications/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.postal_address {
        read_buyer_postal_address(part, invoice, r);
    }
    if let Some(part) = source.party_tax_scheme {
        read_buyer_party_tax_scheme(part, invoice, r);
    }
    for (index, item) in Reader::items(source.party_legal_entities) {
        r.item(0, index);
        if index == 0 {
            read_buyer_party_legal_entities(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/data/accountingCustomerParty/partyLegalEntities/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if invoice.buyer().name.is_some() {
        r.text(
                &At("BT-45", "/data/accountingCustomerParty/partyName"),
                Some(source.party_name),
            )
            .store(|| &mut invoice.buyer_mut().trading_name);
    } else {
        r.text(
                &At("BT-44", "/data/accountingCustomerParty/partyName"),
                Some(source.party_name),
            )
            .store(|| &mut invoice.buyer_mut().name);
    }
    if let Some(part) = source.contact {
        read_buyer_contact(part, invoice, r);
    }
    r.lose(
        "/data/accountingCustomerParty/supplierAssignedAccountId",
        source.supplier_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "/data/accountingCustomerParty/customerAssignedAccountId",
        source.customer_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "/data/accountingCustomerParty/note",
        source.note,
        "EN 16931 has no note on a party",
    );
}

fn read_buyer_contact(source: Contact, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-9", "/data/accountingCustomerParty/contact"));
    invoice.buyer_mut().contact.get_or_insert_default();
    r.text(&At("BT-56", "/data/accountingCustomerParty/contact/name"), source.name)
        .store(|| &mut invoice.buyer_mut().contact_mut().name);
    r.text(
            &At("BT-57", "/data/accountingCustomerParty/contact/telephone"),
            source.telephone,
        )
        .store(|| &mut invoice.buyer_mut().contact_mut().telephone);
    r.lose(
        "/data/accountingCustomerParty/contact/telefax",
        source.telefax,
        "EN 16931 has no fax number",
    );
    r.text(
            &At("BT-58", "/data/accountingCustomerParty/contact/electronicMail"),
            source.electronic_mail,
        )
        .store(|| &mut invoice.buyer_mut().contact_mut().email);
}

fn read_buyer_electronic_address(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    let (prefix, rest) = Prefix::Colon.split(Some(source.id));
    r.text(&At("BT-49", "/data/accountingCustomerParty/endpoint/id"), rest)
        .store(|| &mut invoice.buyer_mut().electronic_address);
    r.text(&At("BT-49/scheme", "/data/accountingCustomerParty/endpoint/id"), prefix)
        .store_part(|| {
            invoice.buyer_mut().electronic_address.as_mut().map(|term| &mut term.scheme)
        });
    r.text(&At("", "/data/accountingCustomerParty/endpoint/schemeId"), source.scheme_id)
        .expect(&["ISO6523-ACTORID-UPIS"]);
}

fn read_buyer_electronic_address_in_invoice_get(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-49", "/data/accountingCustomerParty/endpoint/id"), Some(source.id))
        .store(|| &mut invoice.buyer_mut().electronic_address);
    r.text(
            &At("BT-49/scheme", "/data/accountingCustomerParty/endpoint/schemeId"),
            source.scheme_id,
        )
        .codes(&codes::BASWARE_SCHEME)
        .store_part(|| {
            invoice.buyer_mut().electronic_address.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_buyer_electronic_address_in_invoice_post(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-49", "/data/accountingCustomerParty/endpoint/id"), Some(source.id))
        .store(|| &mut invoice.buyer_mut().electronic_address);
    r.text(
            &At("BT-49/scheme", "/data/accountingCustomerParty/endpoint/schemeId"),
            source.scheme_id,
        )
        .codes(&codes::BASWARE_SCHEME)
        .store_part(|| {
            invoice.buyer_mut().electronic_address.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_buyer_in_invoice_post(
    source: Party,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-7", "/data/accountingCustomerParty"));
    invoice.buyer.get_or_insert_default();
    if let Some(item) = source.endpoint {
        if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS"])
            && matches(Some(&item.id), &["????:*"])
        {
            read_buyer_electronic_address(item, invoice, r);
        } else {
            read_buyer_electronic_address_in_invoice_post(item, invoice, r);
        }
    }
    for (index, item) in Reader::items(source.party_identifications) {
        r.item(0, index);
        if index == 0 {
            read_buyer_party_identifications(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-46", "/data/accountingCustomerParty/partyIdentifications/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.postal_address {
        read_buyer_postal_address(part, invoice, r);
    }
    if let Some(part) = source.party_tax_scheme {
        read_buyer_party_tax_scheme(part, invoice, r);
    }
    for (index, item) in Reader::items(source.party_legal_entities) {
        r.item(0, index);
        if index == 0 {
            read_buyer_party_legal_entities(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/data/accountingCustomerParty/partyLegalEntities/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if invoice.buyer().name.is_some() {
        r.text(
                &At("BT-45", "/data/accountingCustomerParty/partyName"),
                Some(source.party_name),
            )
            .store(|| &mut invoice.buyer_mut().trading_name);
    } else {
        r.text(
                &At("BT-44", "/data/accountingCustomerParty/partyName"),
                Some(source.party_name),
            )
            .store(|| &mut invoice.buyer_mut().name);
    }
    if let Some(part) = source.contact {
        read_buyer_contact(part, invoice, r);
    }
    r.lose(
        "/data/accountingCustomerParty/supplierAssignedAccountId",
        source.supplier_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "/data/accountingCustomerParty/customerAssignedAccountId",
        source.customer_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "/data/accountingCustomerParty/note",
        source.note,
        "EN 16931 has no note on a party",
    );
}

fn read_buyer_party_identifications(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-46", "/data/accountingCustomerParty/partyIdentifications/*/id"),
            Some(source.id),
        )
        .store(|| &mut invoice.buyer_mut().id);
    r.text(
            &At(
                "BT-46/scheme",
                "/data/accountingCustomerParty/partyIdentifications/*/schemeId",
            ),
            source.scheme_id,
        )
        .codes(&codes::BASWARE_SCHEME)
        .store_part(|| invoice.buyer_mut().id.as_mut().map(|term| &mut term.scheme));
}

fn read_buyer_party_legal_entities(
    source: LegalEntity,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-44",
                "/data/accountingCustomerParty/partyLegalEntities/*/registrationName",
            ),
            Some(source.registration_name),
        )
        .store(|| &mut invoice.buyer_mut().name);
    read_buyer_party_legal_entities_company_identifier(
        source.company_identifier,
        invoice,
        r,
    );
}

fn read_buyer_party_legal_entities_company_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-47",
                "/data/accountingCustomerParty/partyLegalEntities/*/companyIdentifier/id",
            ),
            Some(source.id),
        )
        .store(|| &mut invoice.buyer_mut().legal_id);
    r.text(
            &At(
                "BT-47/scheme",
                "/data/accountingCustomerParty/partyLegalEntities/*/companyIdentifier/schemeId",
            ),
            source.scheme_id,
        )
        .codes(&codes::BASWARE_SCHEME)
        .store_part(|| {
            invoice.buyer_mut().legal_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_buyer_party_tax_scheme(
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(item) = source.company {
        if matches(item.scheme_id.as_ref(), &["VAT", "*:VAT", ""]) {
            read_buyer_party_tax_scheme_company(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/data/accountingCustomerParty/partyTaxScheme/company"),
                Some(&item),
                "it is none of [schemeId=VAT|*:VAT|]",
            );
        }
    }
}

fn read_buyer_party_tax_scheme_company(
    source: Company,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-48", "/data/accountingCustomerParty/partyTaxScheme/company/id"),
            source.id,
        )
        .store(|| &mut invoice.buyer_mut().vat_id);
    r.text(
            &At("", "/data/accountingCustomerParty/partyTaxScheme/company/schemeId"),
            source.scheme_id,
        )
        .expect(&["VAT"]);
}

fn read_buyer_postal_address(
    source: PostalAddress,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-8", "/data/accountingCustomerParty/postalAddress"));
    invoice.buyer_mut().address.get_or_insert_default();
    r.text(
            &At("BT-52", "/data/accountingCustomerParty/postalAddress/cityName"),
            source.city_name,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().city);
    r.text(
            &At("BT-53", "/data/accountingCustomerParty/postalAddress/postalZone"),
            source.postal_zone,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().post_code);
    r.text(
            &At("BT-50", "/data/accountingCustomerParty/postalAddress/addressLine"),
            source.address_line,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().line1);
    r.text(
            &At("BT-51", "/data/accountingCustomerParty/postalAddress/addressLine2"),
            source.address_line2,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().line2);
    r.text(
            &At("BT-163", "/data/accountingCustomerParty/postalAddress/addressLine3"),
            source.address_line3,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().line3);
    r.lose(
        "/data/accountingCustomerParty/postalAddress/locality",
        source.locality,
        "EN 16931 has no district in an address",
    );
    r.text(
            &At("BT-54", "/data/accountingCustomerParty/postalAddress/countrySubentity"),
            source.country_subentity,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().subdivision);
    r.text(
            &At("BT-55", "/data/accountingCustomerParty/postalAddress/countryId"),
            source.country_id,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().country);
}

fn read_data(source: Data, invoice: &mut terms::Invoice, r: &mut Reader) {
    read_data_external_document_identifier(
        source.external_document_identifier,
        invoice,
        r,
    );
    r.text(&At("BT-2", "/data/issueDate"), Some(source.issue_date))
        .date()
        .store(|| &mut invoice.issue_date);
    r.text(&At("BT-5", "/data/documentCurrencyCode"), source.document_currency_code)
        .store(|| &mut invoice.currency);
    r.text(&At("BT-22", "/data/note"), source.note)
        .share(&mut invoice.notes, |_| true, |note| &mut note.text);
    for (index, item) in Reader::items(source.allowance_charges) {
        r.item(0, index);
        if matches(item.charge_indicator.as_ref(), &["false"]) {
            r.open(&At("BG-20", "/data/allowanceCharges/*"), invoice.allowances.len());
            let mut occurrence = terms::DocumentLevelAllowance::default();
            let document_level_allowance = &mut occurrence;
            read_document_level_allowance(item, document_level_allowance, r);
            r.close(&mut invoice.allowances, Some(occurrence));
        } else if matches(item.charge_indicator.as_ref(), &["true"]) {
            r.open(&At("BG-21", "/data/allowanceCharges/*"), invoice.charges.len());
            let mut occurrence = terms::DocumentLevelCharge::default();
            let document_level_charge = &mut occurrence;
            read_document_level_charge(item, document_level_charge, r);
            r.close(&mut invoice.charges, Some(occurrence));
        } else {
            r.refuse(
                &At("", "/data/allowanceCharges/*"),
                "this must not be dropped, but it is none of [chargeIndicator=false], [chargeIndicator=true]",
            );
        }
    }
    r.lose(
        "/data/isIssuedAgainstOrder",
        source.is_issued_against_order,
        "EN 16931 has only the numbers of the order",
    );
    if let Some(part) = source.order_reference {
        read_data_order_reference(part, invoice, r);
    }
    for (index, item) in Reader::items(source.contract_document_references) {
        r.item(0, index);
        if index == 0 {
            read_data_contract_document_references(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-12", "/data/contractDocumentReferences/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(item) = source.additional_document_reference {
        if matches(item.type_code.as_ref(), &["130"]) {
            read_invoiced_object_identifier(item, invoice, r);
        } else if matches(item.type_code.as_ref(), &["380"]) {
            r.open(
                &At("BG-3", "/data/additionalDocumentReference"),
                invoice.preceding_invoices.len(),
            );
            let mut occurrence = terms::PrecedingInvoiceReference::default();
            let preceding_invoice_reference = &mut occurrence;
            read_preceding_invoice_reference(item, preceding_invoice_reference, r);
            r.close(&mut invoice.preceding_invoices, Some(occurrence));
        } else {
            r.open(
                &At("BG-24", "/data/additionalDocumentReference"),
                invoice.documents.len(),
            );
            let mut occurrence = terms::AdditionalSupportingDocument::default();
            let additional_supporting_document = &mut occurrence;
            read_additional_supporting_document(item, additional_supporting_document, r);
            r.close(&mut invoice.documents, Some(occurrence));
        }
    }
    if let Some(part) = source.billing_reference {
        read_data_billing_reference(part, invoice, r);
    }
    read_buyer(source.accounting_customer_party, invoice, r);
    r.lose_all(
        &At("", "/data/buyerCustomerParty"),
        source.buyer_customer_party.as_ref(),
        "EN 16931 has one buyer and one seller",
    );
    r.lose_all(
        &At("", "/data/sellerSupplierParty"),
        source.seller_supplier_party.as_ref(),
        "EN 16931 has one buyer and one seller",
    );
    if let Some(part) = source.delivery {
        read_data_delivery(part, invoice, r);
    }
    if let Some(part) = source.delivery_party {
        read_delivery_information(part, invoice, r);
    }
    if let Some(part) = source.payment_means {
        read_data_payment_means(part, invoice, r);
    }
    read_seller(source.accounting_supplier_party, invoice, r);
    if let Some(part) = source.payment_terms {
        read_data_payment_terms(part, invoice, r);
    }
    if let Some(part) = source.invoice_period {
        read_invoicing_period(part, invoice, r);
    }
    r.lose_all(
        &At("", "/data/taxExchangeRate"),
        source.tax_exchange_rate.as_ref(),
        "EN 16931 has no exchange rate",
    );
    read_document_totals(source.legal_monetary_total, invoice, r);
    if let Some(part) = source.tax_total {
        read_data_tax_total(part, invoice, r);
    }
    if let Some(part) = source.buyer_reference {
        read_data_buyer_reference(part, invoice, r);
    }
    r.lose_all(
        &At("", "/data/customFields"),
        source.custom_fields.as_ref(),
        "EN 16931 has no custom fields",
    );
    for (index, item) in Reader::items(Some(source.document_lines)) {
        r.item(0, index);
        r.open(&At("BG-25", "/data/documentLines/*"), invoice.lines.len());
        let mut occurrence = terms::InvoiceLine::default();
        let line = &mut occurrence;
        read_line(item, invoice, line, r);
        r.close(&mut invoice.lines, Some(occurrence));
    }
}

fn read_data_billing_reference(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-25", "/data/billingReference/id"), Some(source.id))
        .share(
            &mut invoice.preceding_invoices,
            |_| true,
            |preceding_invoice_reference| &mut preceding_invoice_reference.number,
        );
    r.lose(
        "/data/billingReference/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
}

fn read_data_buyer_reference(
    source: BuyerReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-10", "/data/buyerReference/id"), Some(source.id))
        .store(|| &mut invoice.buyer_reference);
}

fn read_data_contract_document_references(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-12", "/data/contractDocumentReferences/*/id"), Some(source.id))
        .store(|| &mut invoice.contract_reference);
    r.lose(
        "/data/contractDocumentReferences/*/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
}

fn read_data_delivery(source: Delivery, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.text(
            &At("BT-72", "/data/delivery/actualDeliveryDate"),
            source.actual_delivery_date,
        )
        .date()
        .store(|| &mut invoice.delivery_mut().date);
    if let Some(part) = source.delivery_note_reference {
        read_data_delivery_delivery_note_reference(part, invoice, r);
    }
}

fn read_data_delivery_delivery_note_reference(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-16", "/data/delivery/deliveryNoteReference/id"), Some(source.id))
        .store(|| &mut invoice.despatch_advice_reference);
    r.lose(
        "/data/delivery/deliveryNoteReference/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
}

fn read_data_external_document_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-1", "/data/externalDocumentIdentifier/id"), Some(source.id))
        .store(|| &mut invoice.number);
    r.lose(
        "/data/externalDocumentIdentifier/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
}

fn read_data_in_invoice_post(
    source: Data,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    read_data_external_document_identifier(
        source.external_document_identifier,
        invoice,
        r,
    );
    r.text(&At("BT-2", "/data/issueDate"), Some(source.issue_date))
        .date()
        .store(|| &mut invoice.issue_date);
    r.text(&At("BT-5", "/data/documentCurrencyCode"), source.document_currency_code)
        .store(|| &mut invoice.currency);
    r.text(&At("BT-22", "/data/note"), source.note)
        .share(&mut invoice.notes, |_| true, |note| &mut note.text);
    for (index, item) in Reader::items(source.allowance_charges) {
        r.item(0, index);
        if matches(item.charge_indicator.as_ref(), &["false"]) {
            r.open(&At("BG-20", "/data/allowanceCharges/*"), invoice.allowances.len());
            let mut occurrence = terms::DocumentLevelAllowance::default();
            let document_level_allowance = &mut occurrence;
            read_document_level_allowance(item, document_level_allowance, r);
            r.close(&mut invoice.allowances, Some(occurrence));
        } else if matches(item.charge_indicator.as_ref(), &["true"]) {
            r.open(&At("BG-21", "/data/allowanceCharges/*"), invoice.charges.len());
            let mut occurrence = terms::DocumentLevelCharge::default();
            let document_level_charge = &mut occurrence;
            read_document_level_charge(item, document_level_charge, r);
            r.close(&mut invoice.charges, Some(occurrence));
        } else {
            r.refuse(
                &At("", "/data/allowanceCharges/*"),
                "this must not be dropped, but it is none of [chargeIndicator=false], [chargeIndicator=true]",
            );
        }
    }
    r.lose(
        "/data/isIssuedAgainstOrder",
        source.is_issued_against_order,
        "EN 16931 has only the numbers of the order",
    );
    if let Some(part) = source.order_reference {
        read_data_order_reference(part, invoice, r);
    }
    for (index, item) in Reader::items(source.contract_document_references) {
        r.item(0, index);
        if index == 0 {
            read_data_contract_document_references(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-12", "/data/contractDocumentReferences/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(item) = source.additional_document_reference {
        if matches(item.type_code.as_ref(), &["130"]) {
            read_invoiced_object_identifier(item, invoice, r);
        } else if matches(item.type_code.as_ref(), &["380"]) {
            r.open(
                &At("BG-3", "/data/additionalDocumentReference"),
                invoice.preceding_invoices.len(),
            );
            let mut occurrence = terms::PrecedingInvoiceReference::default();
            let preceding_invoice_reference = &mut occurrence;
            read_preceding_invoice_reference(item, preceding_invoice_reference, r);
            r.close(&mut invoice.preceding_invoices, Some(occurrence));
        } else {
            r.open(
                &At("BG-24", "/data/additionalDocumentReference"),
                invoice.documents.len(),
            );
            let mut occurrence = terms::AdditionalSupportingDocument::default();
            let additional_supporting_document = &mut occurrence;
            read_additional_supporting_document(item, additional_supporting_document, r);
            r.close(&mut invoice.documents, Some(occurrence));
        }
    }
    if let Some(part) = source.billing_reference {
        read_data_billing_reference(part, invoice, r);
    }
    read_buyer_in_invoice_post(source.accounting_customer_party, invoice, r);
    r.lose_all(
        &At("", "/data/buyerCustomerParty"),
        source.buyer_customer_party.as_ref(),
        "EN 16931 has one buyer and one seller",
    );
    r.lose_all(
        &At("", "/data/sellerSupplierParty"),
        source.seller_supplier_party.as_ref(),
        "EN 16931 has one buyer and one seller",
    );
    if let Some(part) = source.delivery {
        read_data_delivery(part, invoice, r);
    }
    if let Some(part) = source.delivery_party {
        read_delivery_information(part, invoice, r);
    }
    if let Some(part) = source.payment_means {
        read_data_payment_means(part, invoice, r);
    }
    read_seller_in_invoice_post(source.accounting_supplier_party, invoice, r);
    if let Some(part) = source.payment_terms {
        read_data_payment_terms(part, invoice, r);
    }
    if let Some(part) = source.invoice_period {
        read_invoicing_period(part, invoice, r);
    }
    r.lose_all(
        &At("", "/data/taxExchangeRate"),
        source.tax_exchange_rate.as_ref(),
        "EN 16931 has no exchange rate",
    );
    read_document_totals(source.legal_monetary_total, invoice, r);
    if let Some(part) = source.tax_total {
        read_data_tax_total(part, invoice, r);
    }
    if let Some(part) = source.buyer_reference {
        read_data_buyer_reference(part, invoice, r);
    }
    r.lose_all(
        &At("", "/data/customFields"),
        source.custom_fields.as_ref(),
        "EN 16931 has no custom fields",
    );
    for (index, item) in Reader::items(Some(source.document_lines)) {
        r.item(0, index);
        r.open(&At("BG-25", "/data/documentLines/*"), invoice.lines.len());
        let mut occurrence = terms::InvoiceLine::default();
        let line = &mut occurrence;
        read_line(item, invoice, line, r);
        r.close(&mut invoice.lines, Some(occurrence));
    }
}

fn read_data_order_reference(
    source: OrderReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-13", "/data/orderReference/id"), Some(source.id))
        .store(|| &mut invoice.purchase_order_reference);
    r.lose(
        "/data/orderReference/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
    r.lose(
        "/data/orderReference/customerReference",
        source.customer_reference,
        "EN 16931 has only the numbers of the order",
    );
    r.text(&At("BT-14", "/data/orderReference/salesOrderId"), source.sales_order_id)
        .store(|| &mut invoice.sales_order_reference);
    r.lose(
        "/data/orderReference/issueDate",
        source.issue_date,
        "EN 16931 has only the numbers of the order",
    );
}

fn read_data_payment_means(
    source: PaymentMeans,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-9", "/data/paymentMeans/paymentDueDate"), source.payment_due_date)
        .date()
        .store(|| &mut invoice.due_date);
    for (index, item) in Reader::items(source.financial_accounts) {
        r.item(0, index);
        r.open(
            &At("BG-16", "/data/paymentMeans/financialAccounts/*"),
            invoice.payments.len(),
        );
        let mut occurrence = terms::PaymentInstructions::default();
        let payment_instructions = &mut occurrence;
        read_payment_instructions(item, payment_instructions, r);
        r.close(&mut invoice.payments, Some(occurrence));
    }
    r.text(
            &At("BT-81", "/data/paymentMeans/paymentMeansCode"),
            Some(source.payment_means_code),
        )
        .share(
            &mut invoice.payments,
            |_| true,
            |payment_instructions| &mut payment_instructions.means_code,
        );
    if let Some(part) = source.payment_identifier {
        read_data_payment_means_payment_identifier(part, invoice, r);
    }
    r.text(
            &At("BT-83", "/data/paymentMeans/paymentReferenceMessage"),
            source.payment_reference_message,
        )
        .share(
            &mut invoice.payments,
            |_| true,
            |payment_instructions| &mut payment_instructions.remittance_information,
        );
}

fn read_data_payment_means_payment_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-83", "/data/paymentMeans/paymentIdentifier/id"), Some(source.id))
        .share(
            &mut invoice.payments,
            |_| true,
            |payment_instructions| &mut payment_instructions.remittance_information,
        );
    r.lose(
        "/data/paymentMeans/paymentIdentifier/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
}

fn read_data_payment_terms(
    source: PaymentTerms,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose_all(
        &At("", "/data/paymentTerms/settlementPeriod"),
        source.settlement_period.as_ref(),
        "EN 16931 has payment terms only as text",
    );
    r.text(&At("BT-20", "/data/paymentTerms/note"), source.note)
        .store(|| &mut invoice.payment_terms);
    r.lose(
        "/data/paymentTerms/penaltySurchargePercent",
        source.penalty_surcharge_percent,
        "EN 16931 has payment terms only as text",
    );
}

fn read_data_tax_total(source: TaxTotal, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.text(&At("BT-5", "/data/taxTotal/currencyId"), Some(source.currency_id))
        .agree(invoice.currency.as_ref());
    r.take(&At("BT-110", "/data/taxTotal/amount"), Some(source.amount))
        .store(|| &mut invoice.totals_mut().vat);
    r.lose(
        "/data/taxTotal/roundingAmount",
        source.rounding_amount,
        "it rounds the tax, while BT-114 rounds the amount due",
    );
    for (index, item) in Reader::items(source.tax_subtotals) {
        r.item(0, index);
        r.open(
            &At("BG-23", "/data/taxTotal/taxSubtotals/*"),
            invoice.vat_breakdown.len(),
        );
        let mut occurrence = terms::VatBreakdown::default();
        let vat_breakdown = &mut occurrence;
        read_vat_breakdown(item, invoice, vat_breakdown, r);
        r.close(&mut invoice.vat_breakdown, Some(occurrence));
    }
}

fn read_deliver_to_address(
    source: PostalAddress,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-15", "/data/deliveryParty/postalAddress"));
    invoice.delivery_mut().address.get_or_insert_default();
    r.text(&At("BT-77", "/data/deliveryParty/postalAddress/cityName"), source.city_name)
        .store(|| &mut invoice.delivery_mut().address_mut().city);
    r.text(
            &At("BT-78", "/data/deliveryParty/postalAddress/postalZone"),
            source.postal_zone,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().post_code);
    r.text(
            &At("BT-75", "/data/deliveryParty/postalAddress/addressLine"),
            source.address_line,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().line1);
    r.text(
            &At("BT-76", "/data/deliveryParty/postalAddress/addressLine2"),
            source.address_line2,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().line2);
    r.text(
            &At("BT-165", "/data/deliveryParty/postalAddress/addressLine3"),
            source.address_line3,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().line3);
    r.lose(
        "/data/deliveryParty/postalAddress/locality",
        source.locality,
        "EN 16931 has no district in an address",
    );
    r.text(
            &At("BT-79", "/data/deliveryParty/postalAddress/countrySubentity"),
            source.country_subentity,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().subdivision);
    r.text(
            &At("BT-80", "/data/deliveryParty/postalAddress/countryId"),
            source.country_id,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().country);
}

fn read_delivery_information(
    source: Party,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-13", "/data/deliveryParty"));
    invoice.delivery.get_or_insert_default();
    r.lose_all(
        &At("", "/data/deliveryParty/endpoint"),
        source.endpoint.as_ref(),
        "EN 16931 has only a name, an identifier and an address for the delivery",
    );
    for (index, item) in Reader::items(source.party_identifications) {
        r.item(0, index);
        if index == 0 {
            read_delivery_information_party_identifications(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-71", "/data/deliveryParty/partyIdentifications/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.text(&At("BT-70", "/data/deliveryParty/partyName"), Some(source.party_name))
        .assume("Basware's delivery party may be the carrier, not the recipient")
        .store(|| &mut invoice.delivery_mut().party_name);
    if let Some(part) = source.postal_address {
        read_deliver_to_address(part, invoice, r);
    }
    r.lose_all(
        &At("", "/data/deliveryParty/partyTaxScheme"),
        source.party_tax_scheme.as_ref(),
        "EN 16931 has only a name, an identifier and an address for the delivery",
    );
    r.lose_all(
        &At("", "/data/deliveryParty/partyLegalEntities"),
        source.party_legal_entities.as_ref(),
        "EN 16931 has only a name, an identifier and an address for the delivery",
    );
    r.lose_all(
        &At("", "/data/deliveryParty/contact"),
        source.contact.as_ref(),
        "EN 16931 has only a name, an identifier and an address for the delivery",
    );
    r.lose(
        "/data/deliveryParty/supplierAssignedAccountId",
        source.supplier_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "/data/deliveryParty/customerAssignedAccountId",
        source.customer_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose("/data/deliveryParty/note", source.note, "EN 16931 has no note on a party");
}

fn read_delivery_information_party_identifications(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-71", "/data/deliveryParty/partyIdentifications/*/id"),
            Some(source.id),
        )
        .store(|| &mut invoice.delivery_mut().location_id);
    r.text(
            &At("BT-71/scheme", "/data/deliveryParty/partyIdentifications/*/schemeId"),
            source.scheme_id,
        )
        .codes(&codes::BASWARE_SCHEME)
        .store_part(|| {
            invoice.delivery_mut().location_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_document_level_allowance(
    source: AllowanceCharge,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.take(&At("", "/data/allowanceCharges/*/chargeIndicator"), source.charge_indicator)
        .expect(&["false"]);
    r.text(
            &At("BT-98", "/data/allowanceCharges/*/allowanceChargeReasonCode"),
            source.allowance_charge_reason_code,
        )
        .store(|| &mut document_level_allowance.reason_code);
    r.text(
            &At("BT-97", "/data/allowanceCharges/*/allowanceChargeReason"),
            source.allowance_charge_reason,
        )
        .store(|| &mut document_level_allowance.reason);
    r.take(
            &At("BT-94", "/data/allowanceCharges/*/multiplierFactorNumeric"),
            source.multiplier_factor_numeric,
        )
        .fraction()
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .store(|| &mut document_level_allowance.percentage);
    r.take(&At("BT-92", "/data/allowanceCharges/*/amount"), source.amount)
        .store(|| &mut document_level_allowance.amount);
    for (index, item) in Reader::items(source.tax_categories) {
        r.item(1, index);
        if index == 0 {
            read_document_level_allowance_tax_categories(
                item,
                document_level_allowance,
                r,
            );
        } else {
            r.lose_all(
                &At("", "/data/allowanceCharges/*/taxCategories/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.lose_extra("/data/allowanceCharges/*", &source.extra);
}

fn read_document_level_allowance_tax_categories(
    source: TaxCategory,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.text(&At("BT-95", "/data/allowanceCharges/*/taxCategories/*/id"), source.id)
        .store(|| &mut document_level_allowance.vat_category);
    r.lose(
        "/data/allowanceCharges/*/taxCategories/*/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
    r.lose(
        "/data/allowanceCharges/*/taxCategories/*/name",
        source.name,
        "EN 16931 has only the code of a VAT category",
    );
    r.take(
            &At("BT-96", "/data/allowanceCharges/*/taxCategories/*/percent"),
            source.percent,
        )
        .store(|| &mut document_level_allowance.vat_rate);
    r.lose(
        "/data/allowanceCharges/*/taxCategories/*/taxExemptionReasonCode",
        source.tax_exemption_reason_code,
        "EN 16931 has exemption reasons only in the VAT breakdown",
    );
    r.lose(
        "/data/allowanceCharges/*/taxCategories/*/taxExemptionReason",
        source.tax_exemption_reason,
        "EN 16931 has exemption reasons only in the VAT breakdown",
    );
    r.lose_extra("/data/allowanceCharges/*/taxCategories/*", &source.extra);
}

fn read_document_level_charge(
    source: AllowanceCharge,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.take(&At("", "/data/allowanceCharges/*/chargeIndicator"), source.charge_indicator)
        .expect(&["true"]);
    r.text(
            &At("BT-105", "/data/allowanceCharges/*/allowanceChargeReasonCode"),
            source.allowance_charge_reason_code,
        )
        .store(|| &mut document_level_charge.reason_code);
    r.text(
            &At("BT-104", "/data/allowanceCharges/*/allowanceChargeReason"),
            source.allowance_charge_reason,
        )
        .store(|| &mut document_level_charge.reason);
    r.take(
            &At("BT-101", "/data/allowanceCharges/*/multiplierFactorNumeric"),
            source.multiplier_factor_numeric,
        )
        .fraction()
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .store(|| &mut document_level_charge.percentage);
    r.take(&At("BT-99", "/data/allowanceCharges/*/amount"), source.amount)
        .store(|| &mut document_level_charge.amount);
    for (index, item) in Reader::items(source.tax_categories) {
        r.item(1, index);
        if index == 0 {
            read_document_level_charge_tax_categories(item, document_level_charge, r);
        } else {
            r.lose_all(
                &At("", "/data/allowanceCharges/*/taxCategories/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.lose_extra("/data/allowanceCharges/*", &source.extra);
}

fn read_document_level_charge_tax_categories(
    source: TaxCategory,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.text(&At("BT-102", "/data/allowanceCharges/*/taxCategories/*/id"), source.id)
        .store(|| &mut document_level_charge.vat_category);
    r.lose(
        "/data/allowanceCharges/*/taxCategories/*/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
    r.lose(
        "/data/allowanceCharges/*/taxCategories/*/name",
        source.name,
        "EN 16931 has only the code of a VAT category",
    );
    r.take(
            &At("BT-103", "/data/allowanceCharges/*/taxCategories/*/percent"),
            source.percent,
        )
        .store(|| &mut document_level_charge.vat_rate);
    r.lose(
        "/data/allowanceCharges/*/taxCategories/*/taxExemptionReasonCode",
        source.tax_exemption_reason_code,
        "EN 16931 has exemption reasons only in the VAT breakdown",
    );
    r.lose(
        "/data/allowanceCharges/*/taxCategories/*/taxExemptionReason",
        source.tax_exemption_reason,
        "EN 16931 has exemption reasons only in the VAT breakdown",
    );
    r.lose_extra("/data/allowanceCharges/*/taxCategories/*", &source.extra);
}

fn read_document_totals(
    source: LegalMonetaryTotal,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-22", "/data/legalMonetaryTotal"));
    read_document_totals_payable_amount(source.payable_amount, invoice, r);
    if let Some(part) = source.line_extension_amount {
        read_document_totals_line_extension_amount(part, invoice, r);
    }
}

fn read_document_totals_line_extension_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-5", "/data/legalMonetaryTotal/lineExtensionAmount/currencyId"),
            Some(source.currency_id),
        )
        .agree(invoice.currency.as_ref());
    r.take(
            &At("BT-106", "/data/legalMonetaryTotal/lineExtensionAmount/amount"),
            Some(source.amount),
        )
        .store(|| &mut invoice.totals_mut().lines);
}

fn read_document_totals_payable_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if invoice.currency.is_some() {
        r.text(
                &At("BT-5", "/data/legalMonetaryTotal/payableAmount/currencyId"),
                Some(source.currency_id),
            )
            .agree(invoice.currency.as_ref());
    } else {
        r.text(
                &At("BT-5", "/data/legalMonetaryTotal/payableAmount/currencyId"),
                Some(source.currency_id),
            )
            .store(|| &mut invoice.currency);
    }
    r.take(
            &At("BT-115", "/data/legalMonetaryTotal/payableAmount/amount"),
            Some(source.amount),
        )
        .store(|| &mut invoice.totals_mut().due);
}

pub(super) fn read_invoice_get(
    source: InvoiceGetDocument,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose(
        "/bumId",
        Some(source.bum_id),
        "it is Basware's record of the delivery, and no part of the invoice",
    );
    r.text(&At("BT-3", "/documentType"), Some(source.document_type))
        .codes(&codes::BASWARE_DOCUMENT_TYPE)
        .store(|| &mut invoice.type_code);
    r.lose_all(
        &At("", "/fileRefs"),
        source.file_refs.as_ref(),
        "it names a file in Basware's store",
    );
    r.lose_all(
        &At("", "/links"),
        source.links.as_ref(),
        "it is Basware's record of the delivery, and no part of the invoice",
    );
    r.lose_all(
        &At("", "/origin"),
        source.origin.as_ref(),
        "it is Basware's record of the delivery, and no part of the invoice",
    );
    read_data(source.data, invoice, r);
}

pub(super) fn read_invoice_post(
    source: InvoicePostDocument,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose(
        "/clientToken",
        Some(source.client_token),
        "it belongs to the envelope, not to the invoice",
    );
    r.text(&At("BT-3", "/documentType"), Some(source.document_type))
        .codes(&codes::BASWARE_DOCUMENT_TYPE)
        .store(|| &mut invoice.type_code);
    r.lose_all(
        &At("", "/fileRefs"),
        source.file_refs.as_ref(),
        "it names a file in Basware's store",
    );
    if let Some(part) = source.processing_preference {
        read_processing_preference(part, r);
    }
    read_data_in_invoice_post(source.data, invoice, r);
}

fn read_invoiced_object_identifier(
    source: AdditionalDocumentReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-18", "/data/additionalDocumentReference/id"), Some(source.id))
        .assume("type code 130 is taken to mean what it does in UBL")
        .store(|| &mut invoice.object_id);
    r.text(
            &At("BT-18/scheme", "/data/additionalDocumentReference/schemeId"),
            source.scheme_id,
        )
        .store_part(|| invoice.object_id.as_mut().map(|term| &mut term.scheme));
    r.lose(
        "/data/additionalDocumentReference/issueDate",
        source.issue_date,
        "the table maps this field only for other kinds of item",
    );
    r.text(&At("", "/data/additionalDocumentReference/typeCode"), source.type_code)
        .expect(&["130"]);
}

fn read_invoicing_period(source: Period, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-14", "/data/invoicePeriod"));
    invoice.period.get_or_insert_default();
    r.text(&At("BT-73", "/data/invoicePeriod/startDate"), source.start_date)
        .date()
        .store(|| &mut invoice.period_mut().start);
    r.text(&At("BT-74", "/data/invoicePeriod/endDate"), source.end_date)
        .date()
        .store(|| &mut invoice.period_mut().end);
}

fn read_item_attribute(
    source: ItemProperty,
    item_attribute: &mut terms::ItemAttribute,
    r: &mut Reader,
) {
    r.text(
            &At("BT-160", "/data/documentLines/*/additionalItemProperties/*/name"),
            Some(source.name),
        )
        .store(|| &mut item_attribute.name);
    r.text(
            &At("BT-161", "/data/documentLines/*/additionalItemProperties/*/value"),
            Some(source.value),
        )
        .store(|| &mut item_attribute.value);
}

fn read_line(
    source: Line,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(&At("BT-126", "/data/documentLines/*/id"), Some(source.id))
        .store(|| &mut line.id);
    r.text(&At("BT-127", "/data/documentLines/*/note"), source.note)
        .store(|| &mut line.note);
    if let Some(part) = source.quantity {
        read_line_quantity(part, line, r);
    }
    r.lose(
        "/data/documentLines/*/serviceIndicator",
        source.service_indicator,
        "EN 16931 does not tell goods from services",
    );
    read_line_line_extension(source.line_extension, invoice, line, r);
    r.lose_all(
        &At("", "/data/documentLines/*/payment"),
        source.payment.as_ref(),
        "it belongs to a payment receipt",
    );
    for (index, item) in Reader::items(source.tax_totals) {
        r.item(1, index);
        if index == 0 {
            read_line_tax_totals(item, invoice, line, r);
        } else {
            r.lose_all(
                &At("", "/data/documentLines/*/taxTotals/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    read_line_item(source.item, line, r);
    if let Some(part) = source.price {
        read_line_price(part, invoice, line, r);
    }
    r.lose_all(
        &At("", "/data/documentLines/*/delivery"),
        source.delivery.as_ref(),
        "EN 16931 has no delivery for a line",
    );
    if let Some(part) = source.order_line_reference {
        read_line_order_line_reference(part, line, r);
    }
    for (index, item) in Reader::items(source.allowance_charges) {
        r.item(1, index);
        if matches(item.charge_indicator.as_ref(), &["false"]) {
            r.open(
                &At("BG-27", "/data/documentLines/*/allowanceCharges/*"),
                line.allowances.len(),
            );
            let mut occurrence = terms::InvoiceLineAllowance::default();
            let line_allowance = &mut occurrence;
            read_line_allowance(item, line_allowance, r);
            r.close(&mut line.allowances, Some(occurrence));
        } else if matches(item.charge_indicator.as_ref(), &["true"]) {
            r.open(
                &At("BG-28", "/data/documentLines/*/allowanceCharges/*"),
                line.charges.len(),
            );
            let mut occurrence = terms::InvoiceLineCharge::default();
            let line_charge = &mut occurrence;
            read_line_charge(item, line_charge, r);
            r.close(&mut line.charges, Some(occurrence));
        } else {
            r.lose_all(
                &At("", "/data/documentLines/*/allowanceCharges/*"),
                Some(&item),
                "it is none of [chargeIndicator=false], [chargeIndicator=true]",
            );
        }
    }
    r.lose_all(
        &At("", "/data/documentLines/*/customFields"),
        source.custom_fields.as_ref(),
        "EN 16931 has no custom fields",
    );
    for (index, item) in Reader::items(source.additional_item_properties) {
        r.item(1, index);
        r.open(
            &At("BG-32", "/data/documentLines/*/additionalItemProperties/*"),
            line.item().attributes.len(),
        );
        let mut occurrence = terms::ItemAttribute::default();
        let item_attribute = &mut occurrence;
        read_item_attribute(item, item_attribute, r);
        r.close(&mut line.item_mut().attributes, Some(occurrence));
    }
}

fn read_line_allowance(
    source: AllowanceCharge,
    line_allowance: &mut terms::InvoiceLineAllowance,
    r: &mut Reader,
) {
    r.take(
            &At("", "/data/documentLines/*/allowanceCharges/*/chargeIndicator"),
            source.charge_indicator,
        )
        .expect(&["false"]);
    r.text(
            &At(
                "BT-140",
                "/data/documentLines/*/allowanceCharges/*/allowanceChargeReasonCode",
            ),
            source.allowance_charge_reason_code,
        )
        .store(|| &mut line_allowance.reason_code);
    r.text(
            &At(
                "BT-139",
                "/data/documentLines/*/allowanceCharges/*/allowanceChargeReason",
            ),
            source.allowance_charge_reason,
        )
        .store(|| &mut line_allowance.reason);
    r.take(
            &At(
                "BT-138",
                "/data/documentLines/*/allowanceCharges/*/multiplierFactorNumeric",
            ),
            source.multiplier_factor_numeric,
        )
        .fraction()
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .store(|| &mut line_allowance.percentage);
    r.take(
            &At("BT-136", "/data/documentLines/*/allowanceCharges/*/amount"),
            source.amount,
        )
        .store(|| &mut line_allowance.amount);
    r.lose_all(
        &At("", "/data/documentLines/*/allowanceCharges/*/taxCategories"),
        source.tax_categories.as_ref(),
        "a line's allowances and charges have the line's VAT in EN 16931",
    );
    r.lose_extra("/data/documentLines/*/allowanceCharges/*", &source.extra);
}

fn read_line_charge(
    source: AllowanceCharge,
    line_charge: &mut terms::InvoiceLineCharge,
    r: &mut Reader,
) {
    r.take(
            &At("", "/data/documentLines/*/allowanceCharges/*/chargeIndicator"),
            source.charge_indicator,
        )
        .expect(&["true"]);
    r.text(
            &At(
                "BT-145",
                "/data/documentLines/*/allowanceCharges/*/allowanceChargeReasonCode",
            ),
            source.allowance_charge_reason_code,
        )
        .store(|| &mut line_charge.reason_code);
    r.text(
            &At(
                "BT-144",
                "/data/documentLines/*/allowanceCharges/*/allowanceChargeReason",
            ),
            source.allowance_charge_reason,
        )
        .store(|| &mut line_charge.reason);
    r.take(
            &At(
                "BT-143",
                "/data/documentLines/*/allowanceCharges/*/multiplierFactorNumeric",
            ),
            source.multiplier_factor_numeric,
        )
        .fraction()
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .store(|| &mut line_charge.percentage);
    r.take(
            &At("BT-141", "/data/documentLines/*/allowanceCharges/*/amount"),
            source.amount,
        )
        .store(|| &mut line_charge.amount);
    r.lose_all(
        &At("", "/data/documentLines/*/allowanceCharges/*/taxCategories"),
        source.tax_categories.as_ref(),
        "a line's allowances and charges have the line's VAT in EN 16931",
    );
    r.lose_extra("/data/documentLines/*/allowanceCharges/*", &source.extra);
}

fn read_line_item(source: Item, line: &mut terms::InvoiceLine, r: &mut Reader) {
    for (index, item) in Reader::items(source.descriptions) {
        r.item(1, index);
        if index == 0 {
            read_line_item_descriptions(item, line, r);
        } else {
            r.lose_all(
                &At("BT-154", "/data/documentLines/*/item/descriptions/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.text(&At("BT-153", "/data/documentLines/*/item/name"), source.name)
        .store(|| &mut line.item_mut().name);
    r.take(&At("BT-152", "/data/documentLines/*/item/taxPercent"), source.tax_percent)
        .store(|| &mut line.vat_mut().rate);
    if let Some(part) = source.sellers_item {
        read_line_item_sellers_item(part, line, r);
    }
    if let Some(part) = source.buyers_item {
        read_line_item_buyers_item(part, line, r);
    }
}

fn read_line_item_buyers_item(
    source: Identifier,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(&At("BT-156", "/data/documentLines/*/item/buyersItem/id"), Some(source.id))
        .store(|| &mut line.item_mut().buyer_id);
    r.lose(
        "/data/documentLines/*/item/buyersItem/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
}

fn read_line_item_descriptions(
    source: Description,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-154", "/data/documentLines/*/item/descriptions/*/description"),
            source.description,
        )
        .store(|| &mut line.item_mut().description);
}

fn read_line_item_sellers_item(
    source: Identifier,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(&At("BT-155", "/data/documentLines/*/item/sellersItem/id"), Some(source.id))
        .store(|| &mut line.item_mut().seller_id);
    r.lose(
        "/data/documentLines/*/item/sellersItem/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
}

fn read_line_line_extension(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-5", "/data/documentLines/*/lineExtension/currencyId"),
            Some(source.currency_id),
        )
        .agree(invoice.currency.as_ref());
    r.take(
            &At("BT-131", "/data/documentLines/*/lineExtension/amount"),
            Some(source.amount),
        )
        .store(|| &mut line.net_amount);
}

fn read_line_order_line_reference(
    source: OrderLineReference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-132", "/data/documentLines/*/orderLineReference/lineId"),
            Some(source.line_id),
        )
        .store(|| &mut line.order_line_reference);
    r.lose(
        "/data/documentLines/*/orderLineReference/orderReference",
        source.order_reference,
        "EN 16931 has one order for the whole invoice",
    );
}

fn read_line_price(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-5", "/data/documentLines/*/price/currencyId"),
            Some(source.currency_id),
        )
        .agree(invoice.currency.as_ref());
    r.take(&At("BT-146", "/data/documentLines/*/price/amount"), Some(source.amount))
        .store(|| &mut line.price_mut().net);
}

fn read_line_quantity(source: Quantity, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.take(&At("BT-129", "/data/documentLines/*/quantity/amount"), source.amount)
        .store(|| &mut line.quantity);
    r.text(&At("BT-130", "/data/documentLines/*/quantity/unitCode"), source.unit_code)
        .store(|| &mut line.unit_code);
}

fn read_line_tax_totals(
    source: LineTaxTotal,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.lose(
        "/data/documentLines/*/taxTotals/*/amount",
        Some(source.amount),
        "no term holds this",
    );
    r.text(
            &At("BT-5", "/data/documentLines/*/taxTotals/*/currencyId"),
            Some(source.currency_id),
        )
        .agree(invoice.currency.as_ref());
    r.lose_all(
        &At("", "/data/documentLines/*/taxTotals/*/transactionCurrencyTax"),
        source.transaction_currency_tax.as_ref(),
        "EN 16931 has no VAT amounts on a line",
    );
    for (index, item) in Reader::items(source.tax_subtotals) {
        r.item(2, index);
        if index == 0 {
            read_line_tax_totals_tax_subtotals(item, invoice, line, r);
        } else {
            r.lose_all(
                &At("", "/data/documentLines/*/taxTotals/*/taxSubtotals/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
}

fn read_line_tax_totals_tax_subtotals(
    source: TaxSubtotal,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-5", "/data/documentLines/*/taxTotals/*/taxSubtotals/*/currencyId"),
            Some(source.currency_id),
        )
        .agree(invoice.currency.as_ref());
    r.lose(
        "/data/documentLines/*/taxTotals/*/taxSubtotals/*/amount",
        Some(source.amount),
        "no term holds this",
    );
    r.take(
            &At("BT-152", "/data/documentLines/*/taxTotals/*/taxSubtotals/*/percent"),
            source.percent,
        )
        .store(|| &mut line.vat_mut().rate);
    r.lose(
        "/data/documentLines/*/taxTotals/*/taxSubtotals/*/taxableAmount",
        source.taxable_amount,
        "EN 16931 has no VAT amounts on a line",
    );
    if let Some(part) = source.tax_category {
        read_line_tax_totals_tax_subtotals_tax_category(part, line, r);
    }
}

fn read_line_tax_totals_tax_subtotals_tax_category(
    source: SubtotalCategory,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-151",
                "/data/documentLines/*/taxTotals/*/taxSubtotals/*/taxCategory/id",
            ),
            Some(source.id),
        )
        .store(|| &mut line.vat_mut().category);
    r.lose(
        "/data/documentLines/*/taxTotals/*/taxSubtotals/*/taxCategory/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
    r.lose(
        "/data/documentLines/*/taxTotals/*/taxSubtotals/*/taxCategory/name",
        source.name,
        "EN 16931 has only the code of a VAT category",
    );
    r.lose(
        "/data/documentLines/*/taxTotals/*/taxSubtotals/*/taxCategory/taxExemptionReason",
        source.tax_exemption_reason,
        "EN 16931 has exemption reasons only in the VAT breakdown",
    );
}

fn read_payment_instructions(
    source: FinancialAccount,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.lose(
        "/data/paymentMeans/financialAccounts/*/financialInstitutionName",
        source.financial_institution_name,
        "EN 16931 identifies a bank by one identifier",
    );
    r.text(
            &At(
                "BT-86",
                "/data/paymentMeans/financialAccounts/*/financialInstitutionId",
            ),
            source.financial_institution_id,
        )
        .store(|| &mut payment_instructions.transfer_mut().provider_id);
    r.lose(
        "/data/paymentMeans/financialAccounts/*/financialInstitutionIdSchemeId",
        source.financial_institution_id_scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
    r.lose(
        "/data/paymentMeans/financialAccounts/*/financialInstitutionBranchId",
        source.financial_institution_branch_id,
        "EN 16931 identifies a bank by one identifier",
    );
    r.lose(
        "/data/paymentMeans/financialAccounts/*/financialInstitutionBranchSchemeId",
        source.financial_institution_branch_scheme_id,
        "EN 16931 identifies a bank by one identifier",
    );
    for (index, item) in Reader::items(source.ids) {
        r.item(1, index);
        if index == 0 {
            read_payment_instructions_ids(item, payment_instructions, r);
        } else {
            r.lose_all(
                &At("BT-84", "/data/paymentMeans/financialAccounts/*/ids/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.lose_all(
        &At("", "/data/paymentMeans/financialAccounts/*/accounting"),
        source.accounting.as_ref(),
        "EN 16931 has no bar code",
    );
}

fn read_payment_instructions_ids(
    source: Identifier,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.text(
            &At("BT-84", "/data/paymentMeans/financialAccounts/*/ids/*/id"),
            Some(source.id),
        )
        .store(|| &mut payment_instructions.transfer_mut().account_id);
    r.text(
            &At("", "/data/paymentMeans/financialAccounts/*/ids/*/schemeId"),
            source.scheme_id,
        )
        .implied(
            Implied::account_scheme(payment_instructions.transfer().account_id.as_ref()),
        );
}

fn read_preceding_invoice_reference(
    source: AdditionalDocumentReference,
    preceding_invoice_reference: &mut terms::PrecedingInvoiceReference,
    r: &mut Reader,
) {
    r.text(&At("BT-25", "/data/additionalDocumentReference/id"), Some(source.id))
        .store(|| &mut preceding_invoice_reference.number);
    r.lose(
        "/data/additionalDocumentReference/schemeId",
        source.scheme_id,
        "the table maps this field only for other kinds of item",
    );
    r.text(
            &At("BT-26", "/data/additionalDocumentReference/issueDate"),
            source.issue_date,
        )
        .date()
        .store(|| &mut preceding_invoice_reference.issue_date);
    r.text(&At("", "/data/additionalDocumentReference/typeCode"), source.type_code)
        .expect(&["380"]);
}

fn read_processing_preference(source: ProcessingPreference, r: &mut Reader) {
    read_processing_preference_send_to(source.send_to, r);
    r.lose_all(
        &At("", "/processingPreference/receiveFrom"),
        source.receive_from.as_ref(),
        "it routes the document, and is no part of the invoice",
    );
    r.lose_all(
        &At("", "/processingPreference/replyTo"),
        source.reply_to.as_ref(),
        "it routes the document, and is no part of the invoice",
    );
    r.lose(
        "/processingPreference/sendToServiceProvider",
        source.send_to_service_provider,
        "it routes the document, and is no part of the invoice",
    );
    r.lose(
        "/processingPreference/printingPreference",
        source.printing_preference,
        "it routes the document, and is no part of the invoice",
    );
    r.lose(
        "/processingPreference/recipientNotificationPreference",
        source.recipient_notification_preference,
        "it routes the document, and is no part of the invoice",
    );
    r.lose(
        "/processingPreference/isConsumerRecipient",
        source.is_consumer_recipient,
        "it routes the document, and is no part of the invoice",
    );
}

fn read_processing_preference_send_to(source: Identifier, r: &mut Reader) {
    r.lose(
        "/processingPreference/sendTo/id",
        Some(source.id),
        "it belongs to the envelope, not to the invoice",
    );
    r.lose(
        "/processingPreference/sendTo/schemeId",
        source.scheme_id,
        "it belongs to the envelope, not to the invoice",
    );
}

fn read_seller(source: Party, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-4", "/data/accountingSupplierParty"));
    if let Some(item) = source.endpoint {
        if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS"])
            && matches(Some(&item.id), &["????:*"])
        {
            read_seller_electronic_address(item, invoice, r);
        } else {
            read_seller_electronic_address_in_invoice_get(item, invoice, r);
        }
    }
    let mut party_identifications_seen_0 = false;
    for (index, item) in Reader::items(source.party_identifications) {
        r.item(0, index);
        if matches(item.scheme_id.as_ref(), &["SEPA"]) {
            if !mem::replace(&mut party_identifications_seen_0, true) {
                read_bank_assigned_creditor_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-90", "/data/accountingSupplierParty/partyIdentifications/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.open(
                &At("BT-29", "/data/accountingSupplierParty/partyIdentifications/*"),
                invoice.seller().ids.len(),
            );
            let mut occurrence = None;
            let seller_identifier = &mut occurrence;
            read_seller_identifier(item, seller_identifier, r);
            r.close(&mut invoice.seller_mut().ids, occurrence);
        }
    }
    if let Some(part) = source.postal_address {
        read_seller_postal_address(part, invoice, r);
    }
    if let Some(part) = source.party_tax_scheme {
        read_seller_party_tax_scheme(part, invoice, r);
    }
    for (index, item) in Reader::items(source.party_legal_entities) {
        r.item(0, index);
        if index == 0 {
            read_seller_party_legal_entities(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/data/accountingSupplierParty/partyLegalEntities/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if invoice.seller().name.is_some() {
        r.text(
                &At("BT-28", "/data/accountingSupplierParty/partyName"),
                Some(source.party_name),
            )
            .store(|| &mut invoice.seller_mut().trading_name);
    } else {
        r.text(
                &At("BT-27", "/data/accountingSupplierParty/partyName"),
                Some(source.party_name),
            )
            .store(|| &mut invoice.seller_mut().name);
    }
    if let Some(part) = source.contact {
        read_seller_contact(part, invoice, r);
    }
    r.lose(
        "/data/accountingSupplierParty/supplierAssignedAccountId",
        source.supplier_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "/data/accountingSupplierParty/customerAssignedAccountId",
        source.customer_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "/data/accountingSupplierParty/note",
        source.note,
        "EN 16931 has no note on a party",
    );
}

fn read_seller_contact(source: Contact, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-6", "/data/accountingSupplierParty/contact"));
    invoice.seller_mut().contact.get_or_insert_default();
    r.text(&At("BT-41", "/data/accountingSupplierParty/contact/name"), source.name)
        .store(|| &mut invoice.seller_mut().contact_mut().name);
    r.text(
            &At("BT-42", "/data/accountingSupplierParty/contact/telephone"),
            source.telephone,
        )
        .store(|| &mut invoice.seller_mut().contact_mut().telephone);
    r.lose(
        "/data/accountingSupplierParty/contact/telefax",
        source.telefax,
        "EN 16931 has no fax number",
    );
    r.text(
            &At("BT-43", "/data/accountingSupplierParty/contact/electronicMail"),
            source.electronic_mail,
        )
        .store(|| &mut invoice.seller_mut().contact_mut().email);
}

fn read_seller_electronic_address(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    let (prefix, rest) = Prefix::Colon.split(Some(source.id));
    r.text(&At("BT-34", "/data/accountingSupplierParty/endpoint/id"), rest)
        .store(|| &mut invoice.seller_mut().electronic_address);
    r.text(&At("BT-34/scheme", "/data/accountingSupplierParty/endpoint/id"), prefix)
        .store_part(|| {
            invoice.seller_mut().electronic_address.as_mut().map(|term| &mut term.scheme)
        });
    r.text(&At("", "/data/accountingSupplierParty/endpoint/schemeId"), source.scheme_id)
        .expect(&["ISO6523-ACTORID-UPIS"]);
}

fn read_seller_electronic_address_in_invoice_get(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-34", "/data/accountingSupplierParty/endpoint/id"), Some(source.id))
        .store(|| &mut invoice.seller_mut().electronic_address);
    r.text(
            &At("BT-34/scheme", "/data/accountingSupplierParty/endpoint/schemeId"),
            source.scheme_id,
        )
        .codes(&codes::BASWARE_SCHEME)
        .store_part(|| {
            invoice.seller_mut().electronic_address.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_seller_electronic_address_in_invoice_post(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-34", "/data/accountingSupplierParty/endpoint/id"), Some(source.id))
        .store(|| &mut invoice.seller_mut().electronic_address);
    r.text(
            &At("BT-34/scheme", "/data/accountingSupplierParty/endpoint/schemeId"),
            source.scheme_id,
        )
        .codes(&codes::BASWARE_SCHEME)
        .store_part(|| {
            invoice.seller_mut().electronic_address.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_seller_identifier(
    source: Identifier,
    seller_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    r.text(
            &At("BT-29", "/data/accountingSupplierParty/partyIdentifications/*/id"),
            Some(source.id),
        )
        .store(|| &mut *seller_identifier);
    r.text(
            &At(
                "BT-29/scheme",
                "/data/accountingSupplierParty/partyIdentifications/*/schemeId",
            ),
            source.scheme_id,
        )
        .codes(&codes::BASWARE_SCHEME)
        .store_part(|| seller_identifier.as_mut().map(|term| &mut term.scheme));
}

fn read_seller_in_invoice_post(
    source: Party,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-4", "/data/accountingSupplierParty"));
    if let Some(item) = source.endpoint {
        if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS"])
            && matches(Some(&item.id), &["????:*"])
        {
            read_seller_electronic_address(item, invoice, r);
        } else {
            read_seller_electronic_address_in_invoice_post(item, invoice, r);
        }
    }
    let mut party_identifications_seen_0 = false;
    for (index, item) in Reader::items(source.party_identifications) {
        r.item(0, index);
        if matches(item.scheme_id.as_ref(), &["SEPA"]) {
            if !mem::replace(&mut party_identifications_seen_0, true) {
                read_bank_assigned_creditor_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-90", "/data/accountingSupplierParty/partyIdentifications/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.open(
                &At("BT-29", "/data/accountingSupplierParty/partyIdentifications/*"),
                invoice.seller().ids.len(),
            );
            let mut occurrence = None;
            let seller_identifier = &mut occurrence;
            read_seller_identifier(item, seller_identifier, r);
            r.close(&mut invoice.seller_mut().ids, occurrence);
        }
    }
    if let Some(part) = source.postal_address {
        read_seller_postal_address(part, invoice, r);
    }
    if let Some(part) = source.party_tax_scheme {
        read_seller_party_tax_scheme(part, invoice, r);
    }
    for (index, item) in Reader::items(source.party_legal_entities) {
        r.item(0, index);
        if index == 0 {
            read_seller_party_legal_entities(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/data/accountingSupplierParty/partyLegalEntities/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if invoice.seller().name.is_some() {
        r.text(
                &At("BT-28", "/data/accountingSupplierParty/partyName"),
                Some(source.party_name),
            )
            .store(|| &mut invoice.seller_mut().trading_name);
    } else {
        r.text(
                &At("BT-27", "/data/accountingSupplierParty/partyName"),
                Some(source.party_name),
            )
            .store(|| &mut invoice.seller_mut().name);
    }
    if let Some(part) = source.contact {
        read_seller_contact(part, invoice, r);
    }
    r.lose(
        "/data/accountingSupplierParty/supplierAssignedAccountId",
        source.supplier_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "/data/accountingSupplierParty/customerAssignedAccountId",
        source.customer_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "/data/accountingSupplierParty/note",
        source.note,
        "EN 16931 has no note on a party",
    );
}

fn read_seller_party_legal_entities(
    source: LegalEntity,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-27",
                "/data/accountingSupplierParty/partyLegalEntities/*/registrationName",
            ),
            Some(source.registration_name),
        )
        .store(|| &mut invoice.seller_mut().name);
    read_seller_party_legal_entities_company_identifier(
        source.company_identifier,
        invoice,
        r,
    );
}

fn read_seller_party_legal_entities_company_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-30",
                "/data/accountingSupplierParty/partyLegalEntities/*/companyIdentifier/id",
            ),
            Some(source.id),
        )
        .store(|| &mut invoice.seller_mut().legal_id);
    r.text(
            &At(
                "BT-30/scheme",
                "/data/accountingSupplierParty/partyLegalEntities/*/companyIdentifier/schemeId",
            ),
            source.scheme_id,
        )
        .codes(&codes::BASWARE_SCHEME)
        .store_part(|| {
            invoice.seller_mut().legal_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_seller_party_tax_scheme(
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(item) = source.company {
        if matches(item.scheme_id.as_ref(), &["VAT", "*:VAT", ""]) {
            read_seller_vat_identifier(item, invoice, r);
        } else if matches(item.scheme_id.as_ref(), &["TAX", "*"]) {
            read_seller_tax_registration_identifier(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/data/accountingSupplierParty/partyTaxScheme/company"),
                Some(&item),
                "it is none of [schemeId=VAT|*:VAT|], [schemeId=TAX|*]",
            );
        }
    }
}

fn read_seller_postal_address(
    source: PostalAddress,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-5", "/data/accountingSupplierParty/postalAddress"));
    invoice.seller_mut().address.get_or_insert_default();
    r.text(
            &At("BT-37", "/data/accountingSupplierParty/postalAddress/cityName"),
            source.city_name,
        )
        .store(|| &mut invoice.seller_mut().address_mut().city);
    r.text(
            &At("BT-38", "/data/accountingSupplierParty/postalAddress/postalZone"),
            source.postal_zone,
        )
        .store(|| &mut invoice.seller_mut().address_mut().post_code);
    r.text(
            &At("BT-35", "/data/accountingSupplierParty/postalAddress/addressLine"),
            source.address_line,
        )
        .store(|| &mut invoice.seller_mut().address_mut().line1);
    r.text(
            &At("BT-36", "/data/accountingSupplierParty/postalAddress/addressLine2"),
            source.address_line2,
        )
        .store(|| &mut invoice.seller_mut().address_mut().line2);
    r.text(
            &At("BT-162", "/data/accountingSupplierParty/postalAddress/addressLine3"),
            source.address_line3,
        )
        .store(|| &mut invoice.seller_mut().address_mut().line3);
    r.lose(
        "/data/accountingSupplierParty/postalAddress/locality",
        source.locality,
        "EN 16931 has no district in an address",
    );
    r.text(
            &At("BT-39", "/data/accountingSupplierParty/postalAddress/countrySubentity"),
            source.country_subentity,
        )
        .store(|| &mut invoice.seller_mut().address_mut().subdivision);
    r.text(
            &At("BT-40", "/data/accountingSupplierParty/postalAddress/countryId"),
            source.country_id,
        )
        .store(|| &mut invoice.seller_mut().address_mut().country);
}

fn read_seller_tax_registration_identifier(
    source: Company,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-32", "/data/accountingSupplierParty/partyTaxScheme/company/id"),
            source.id,
        )
        .assume(
            "a scheme that is not VAT is taken for a tax registration, and written as TAX",
        )
        .store(|| &mut invoice.seller_mut().tax_registration_id);
    r.text(
            &At("", "/data/accountingSupplierParty/partyTaxScheme/company/schemeId"),
            source.scheme_id,
        )
        .expect(&["TAX"]);
}

fn read_seller_vat_identifier(
    source: Company,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-31", "/data/accountingSupplierParty/partyTaxScheme/company/id"),
            source.id,
        )
        .store(|| &mut invoice.seller_mut().vat_id);
    r.text(
            &At("", "/data/accountingSupplierParty/partyTaxScheme/company/schemeId"),
            source.scheme_id,
        )
        .expect(&["VAT"]);
}

fn read_vat_breakdown(
    source: TaxSubtotal,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.text(
            &At("BT-5", "/data/taxTotal/taxSubtotals/*/currencyId"),
            Some(source.currency_id),
        )
        .agree(invoice.currency.as_ref());
    r.take(&At("BT-117", "/data/taxTotal/taxSubtotals/*/amount"), Some(source.amount))
        .store(|| &mut vat_breakdown.tax_amount);
    r.take(&At("BT-119", "/data/taxTotal/taxSubtotals/*/percent"), source.percent)
        .store(|| &mut vat_breakdown.rate);
    r.take(
            &At("BT-116", "/data/taxTotal/taxSubtotals/*/taxableAmount"),
            source.taxable_amount,
        )
        .store(|| &mut vat_breakdown.taxable_amount);
    if let Some(part) = source.tax_category {
        read_vat_breakdown_tax_category(part, vat_breakdown, r);
    }
}

fn read_vat_breakdown_tax_category(
    source: SubtotalCategory,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.text(
            &At("BT-118", "/data/taxTotal/taxSubtotals/*/taxCategory/id"),
            Some(source.id),
        )
        .store(|| &mut vat_breakdown.category);
    r.lose(
        "/data/taxTotal/taxSubtotals/*/taxCategory/schemeId",
        source.scheme_id,
        "EN 16931 has no scheme for this identifier",
    );
    r.lose(
        "/data/taxTotal/taxSubtotals/*/taxCategory/name",
        source.name,
        "EN 16931 has only the code of a VAT category",
    );
    r.text(
            &At(
                "BT-120",
                "/data/taxTotal/taxSubtotals/*/taxCategory/taxExemptionReason",
            ),
            source.tax_exemption_reason,
        )
        .store(|| &mut vat_breakdown.exemption_reason);
}
