// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `maventa` documents to terms, as `mappings/maventa.toml` says.

use std::mem;
use termwise_runtime::mapping::{At, Implied, Reader, matches};

use crate::terms;
use super::codes;
use super::types::*;

fn read_additional_supporting_document(
    source: Attachment,
    additional_supporting_document: &mut terms::AdditionalSupportingDocument,
    r: &mut Reader,
) {
    r.lose(
        "/attachments/*/primaryImage",
        source.primary_image,
        "EN 16931 does not mark an attachment as the invoice's image",
    );
    r.text(&At("BT-122", "/attachments/*/id"), Some(source.id))
        .store(|| &mut additional_supporting_document.reference);
    for (index, item) in Reader::items(Some(source.description)) {
        r.item(1, index);
        if index == 0 {
            read_additional_supporting_document_description(
                item,
                additional_supporting_document,
                r,
            );
        } else {
            r.lose_all(
                &At("BT-123", "/attachments/*/description/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.text(&At("BT-125", "/attachments/*/content"), source.content)
        .store(|| &mut additional_supporting_document.attachment);
    r.text(&At("BT-125/filename", "/attachments/*/filename"), source.filename)
        .store_part(|| {
            additional_supporting_document
                .attachment
                .as_mut()
                .map(|term| &mut term.filename)
        });
    r.text(&At("BT-125/mimeCode", "/attachments/*/mimeType"), source.mime_type)
        .store_part(|| {
            additional_supporting_document
                .attachment
                .as_mut()
                .map(|term| &mut term.mime_code)
        });
    r.text(&At("BT-124", "/attachments/*/externalReference"), source.external_reference)
        .store(|| &mut additional_supporting_document.location);
}

fn read_additional_supporting_document_description(
    source: Text,
    additional_supporting_document: &mut terms::AdditionalSupportingDocument,
    r: &mut Reader,
) {
    r.lose(
        "/attachments/*/description/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(&At("BT-123", "/attachments/*/description/*/text"), Some(source.text))
        .store(|| &mut additional_supporting_document.description);
}

fn read_bank_assigned_creditor_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("", "/document/seller/partyIdentifiers/*/type"), source.type_)
        .expect(&["SEPA"]);
    r.text(&At("BT-90", "/document/seller/partyIdentifiers/*/value"), Some(source.value))
        .share(
            &mut invoice.payments,
            |payment_instructions| payment_instructions.direct_debit.is_some(),
            |payment_instructions| {
                &mut payment_instructions.direct_debit_mut().creditor_id
            },
        );
}

fn read_bank_assigned_creditor_identifier_in_invoice(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("", "/document/payee/partyIdentifiers/*/type"), source.type_)
        .expect(&["SEPA"]);
    r.text(&At("BT-90", "/document/payee/partyIdentifiers/*/value"), Some(source.value))
        .share(
            &mut invoice.payments,
            |payment_instructions| payment_instructions.direct_debit.is_some(),
            |payment_instructions| {
                &mut payment_instructions.direct_debit_mut().creditor_id
            },
        );
}

fn read_buyer(source: Buyer, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-7", "/document/buyer"));
    invoice.buyer.get_or_insert_default();
    for (index, item) in Reader::items(source.party_identifiers) {
        r.item(0, index);
        if index == 0 {
            read_buyer_party_identifiers(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-46", "/document/buyer/partyIdentifiers/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.name) {
        r.item(0, index);
        if index == 0 {
            r.text(&At("BT-45", "/document/buyer/name/*"), Some(item))
                .store(|| &mut invoice.buyer_mut().trading_name);
        } else {
            r.lose_all(
                &At("BT-45", "/document/buyer/name/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    read_buyer_postal_address(source.address, invoice, r);
    read_buyer_legal_entity(source.legal_entity, invoice, r);
    if let Some(item) = source.tax {
        if matches(Some(&item.scheme), &["VAT"]) {
            read_buyer_tax(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/document/buyer/tax"),
                Some(&item),
                "it is none of [scheme=VAT]",
            );
        }
    }
    if let Some(part) = source.contact {
        read_buyer_contact(part, invoice, r);
    }
}

fn read_buyer_contact(source: Contact, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-9", "/document/buyer/contact"));
    invoice.buyer_mut().contact.get_or_insert_default();
    r.text(&At("BT-56", "/document/buyer/contact/name"), source.name)
        .store(|| &mut invoice.buyer_mut().contact_mut().name);
    r.text(&At("BT-57", "/document/buyer/contact/telephone"), source.telephone)
        .store(|| &mut invoice.buyer_mut().contact_mut().telephone);
    r.text(&At("BT-58", "/document/buyer/contact/email"), source.email)
        .store(|| &mut invoice.buyer_mut().contact_mut().email);
}

fn read_buyer_legal_entity(
    source: BuyerLegalEntity,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    for (index, item) in Reader::items(source.name) {
        r.item(0, index);
        if index == 0 {
            r.text(&At("BT-44", "/document/buyer/legalEntity/name/*"), Some(item))
                .store(|| &mut invoice.buyer_mut().name);
        } else {
            r.lose_all(
                &At("BT-44", "/document/buyer/legalEntity/name/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.id {
        read_buyer_legal_entity_id(part, invoice, r);
    }
}

fn read_buyer_legal_entity_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-47", "/document/buyer/legalEntity/id/value"), Some(source.value))
        .store(|| &mut invoice.buyer_mut().legal_id);
    r.text(&At("BT-47/scheme", "/document/buyer/legalEntity/id/type"), source.type_)
        .codes(&codes::MAVENTA_SCHEME)
        .store_part(|| {
            invoice.buyer_mut().legal_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_buyer_party_identifiers(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-46", "/document/buyer/partyIdentifiers/*/value"), Some(source.value))
        .store(|| &mut invoice.buyer_mut().id);
    r.text(&At("BT-46/scheme", "/document/buyer/partyIdentifiers/*/type"), source.type_)
        .codes(&codes::MAVENTA_SCHEME)
        .store_part(|| invoice.buyer_mut().id.as_mut().map(|term| &mut term.scheme));
}

fn read_buyer_postal_address(
    source: Address,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-8", "/document/buyer/address"));
    invoice.buyer_mut().address.get_or_insert_default();
    r.text(&At("BT-50", "/document/buyer/address/street1"), source.street1)
        .store(|| &mut invoice.buyer_mut().address_mut().line1);
    r.text(&At("BT-51", "/document/buyer/address/street2"), source.street2)
        .store(|| &mut invoice.buyer_mut().address_mut().line2);
    r.text(&At("BT-163", "/document/buyer/address/street3"), source.street3)
        .store(|| &mut invoice.buyer_mut().address_mut().line3);
    r.text(&At("BT-52", "/document/buyer/address/postOffice"), source.post_office)
        .store(|| &mut invoice.buyer_mut().address_mut().city);
    r.text(&At("BT-53", "/document/buyer/address/postCode"), source.post_code)
        .store(|| &mut invoice.buyer_mut().address_mut().post_code);
    read_buyer_postal_address_country(source.country, invoice, r);
}

fn read_buyer_postal_address_country(
    source: Country,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-54", "/document/buyer/address/country/subDivision"),
            source.sub_division,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().subdivision);
    r.text(&At("BT-55", "/document/buyer/address/country/code"), source.code)
        .store(|| &mut invoice.buyer_mut().address_mut().country);
}

fn read_buyer_tax(source: BuyerTax, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.text(&At("", "/document/buyer/tax/scheme"), Some(source.scheme)).expect(&["VAT"]);
    if let Some(part) = source.id {
        read_buyer_tax_id(part, invoice, r);
    }
}

fn read_buyer_tax_id(source: Identifier, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.text(&At("BT-48", "/document/buyer/tax/id/value"), Some(source.value))
        .store(|| &mut invoice.buyer_mut().vat_id);
    r.text(&At("", "/document/buyer/tax/id/type"), source.type_)
        .implied(Implied::vat_scheme(invoice.buyer().vat_id.as_ref()));
}

fn read_created_by(source: CreatedBy, r: &mut Reader) {
    read_created_by_system(source.system, r);
}

fn read_created_by_system(source: System, r: &mut Reader) {
    r.lose(
        "/createdBy/system/name",
        Some(source.name),
        "it belongs to the envelope, not to the invoice",
    );
    r.lose(
        "/createdBy/system/version",
        Some(source.version),
        "it belongs to the envelope, not to the invoice",
    );
    r.lose(
        "/createdBy/system/timestamp",
        Some(source.timestamp),
        "it belongs to the envelope, not to the invoice",
    );
    r.lose_all(
        &At("", "/createdBy/system/metadata"),
        source.metadata.as_ref(),
        "it describes the sending system, not the invoice",
    );
}

fn read_deliver_to_address(
    source: Address,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-15", "/document/delivery/address"));
    invoice.delivery_mut().address.get_or_insert_default();
    r.text(&At("BT-75", "/document/delivery/address/street1"), source.street1)
        .store(|| &mut invoice.delivery_mut().address_mut().line1);
    r.text(&At("BT-76", "/document/delivery/address/street2"), source.street2)
        .store(|| &mut invoice.delivery_mut().address_mut().line2);
    r.text(&At("BT-165", "/document/delivery/address/street3"), source.street3)
        .store(|| &mut invoice.delivery_mut().address_mut().line3);
    r.text(&At("BT-77", "/document/delivery/address/postOffice"), source.post_office)
        .store(|| &mut invoice.delivery_mut().address_mut().city);
    r.text(&At("BT-78", "/document/delivery/address/postCode"), source.post_code)
        .store(|| &mut invoice.delivery_mut().address_mut().post_code);
    read_deliver_to_address_country(source.country, invoice, r);
}

fn read_deliver_to_address_country(
    source: Country,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-79", "/document/delivery/address/country/subDivision"),
            source.sub_division,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().subdivision);
    r.text(&At("BT-80", "/document/delivery/address/country/code"), source.code)
        .store(|| &mut invoice.delivery_mut().address_mut().country);
}

fn read_delivery_information(
    source: Delivery,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-13", "/document/delivery"));
    invoice.delivery.get_or_insert_default();
    r.text(&At("BT-72", "/document/delivery/date"), source.date)
        .date()
        .store(|| &mut invoice.delivery_mut().date);
    if let Some(part) = source.location_id {
        read_delivery_information_location_id(part, invoice, r);
    }
    for (index, item) in Reader::items(source.name) {
        r.item(0, index);
        if index == 0 {
            r.text(&At("BT-70", "/document/delivery/name/*"), Some(item))
                .store(|| &mut invoice.delivery_mut().party_name);
        } else {
            r.lose_all(
                &At("BT-70", "/document/delivery/name/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.address {
        read_deliver_to_address(part, invoice, r);
    }
}

fn read_delivery_information_location_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-71", "/document/delivery/locationID/value"), Some(source.value))
        .store(|| &mut invoice.delivery_mut().location_id);
    r.text(&At("BT-71/scheme", "/document/delivery/locationID/type"), source.type_)
        .codes(&codes::MAVENTA_SCHEME)
        .store_part(|| {
            invoice.delivery_mut().location_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_document(source: Content, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.text(&At("BT-1", "/document/id"), Some(source.id)).store(|| &mut invoice.number);
    r.text(&At("BT-2", "/document/issueDate"), Some(source.issue_date))
        .date()
        .store(|| &mut invoice.issue_date);
    r.text(&At("BT-7", "/document/taxPointDate"), source.tax_point_date)
        .date()
        .store(|| &mut invoice.vat_point_date);
    r.text(&At("BT-8", "/document/taxPointDateCode"), source.tax_point_date_code)
        .store(|| &mut invoice.vat_point_date_code);
    r.text(&At("BT-9", "/document/dueDate"), Some(source.due_date))
        .date()
        .store(|| &mut invoice.due_date);
    read_document_currency(source.currency, invoice, r);
    if let Some(part) = source.invoice_period {
        read_invoicing_period(part, invoice, r);
    }
    for (index, item) in Reader::items(source.buyer_reference) {
        r.item(0, index);
        if index == 0 {
            read_document_buyer_reference(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-10", "/document/buyerReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.buyer_accounting_reference) {
        r.item(0, index);
        if index == 0 {
            read_document_buyer_accounting_reference(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-19", "/document/buyerAccountingReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.preceding_document_reference) {
        r.item(0, index);
        r.open(
            &At("BG-3", "/document/precedingDocumentReference/*"),
            invoice.preceding_invoices.len(),
        );
        let mut occurrence = terms::PrecedingInvoiceReference::default();
        let preceding_invoice_reference = &mut occurrence;
        read_preceding_invoice_reference(item, preceding_invoice_reference, r);
        r.close(&mut invoice.preceding_invoices, Some(occurrence));
    }
    for (index, item) in Reader::items(source.sales_order_reference) {
        r.item(0, index);
        if index == 0 {
            read_document_sales_order_reference(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-14", "/document/salesOrderReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.purchase_order_reference) {
        r.item(0, index);
        if index == 0 {
            read_document_purchase_order_reference(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-13", "/document/purchaseOrderReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.project_reference) {
        r.item(0, index);
        if index == 0 {
            read_document_project_reference(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-11", "/document/projectReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.despatch_document_reference) {
        r.item(0, index);
        if index == 0 {
            read_document_despatch_document_reference(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-16", "/document/despatchDocumentReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.originator_document_reference) {
        r.item(0, index);
        if index == 0 {
            read_document_originator_document_reference(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-17", "/document/originatorDocumentReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.receipt_document_reference) {
        r.item(0, index);
        if index == 0 {
            read_document_receipt_document_reference(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-15", "/document/receiptDocumentReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.contract_document_reference) {
        r.item(0, index);
        if index == 0 {
            read_document_contract_document_reference(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-12", "/document/contractDocumentReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.invoiced_object) {
        r.item(0, index);
        if index == 0 {
            read_document_invoiced_object(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-18", "/document/invoicedObject/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.lose_all(
        &At("", "/document/additionalProperties"),
        source.additional_properties.as_ref(),
        "EN 16931 has no document attributes",
    );
    for (index, item) in Reader::items(source.note) {
        r.item(0, index);
        r.open(&At("BG-1", "/document/note/*"), invoice.notes.len());
        let mut occurrence = terms::InvoiceNote::default();
        let note = &mut occurrence;
        read_note(item, note, r);
        r.close(&mut invoice.notes, Some(occurrence));
    }
    if let Some(part) = source.seller_tax_representative {
        read_seller_tax_representative_party(part, invoice, r);
    }
    read_buyer(source.buyer, invoice, r);
    if let Some(part) = source.delivery {
        read_delivery_information(part, invoice, r);
    }
    read_document_payment(source.payment, invoice, r);
    read_seller(source.seller, invoice, r);
    if let Some(part) = source.payee {
        read_payee(part, invoice, r);
    }
    for (index, item) in Reader::items(source.allowance_charge) {
        r.item(0, index);
        if matches(Some(&item.type_), &["allowance"]) {
            r.open(
                &At("BG-20", "/document/allowanceCharge/*"),
                invoice.allowances.len(),
            );
            let mut occurrence = terms::DocumentLevelAllowance::default();
            let document_level_allowance = &mut occurrence;
            read_document_level_allowance(item, document_level_allowance, r);
            r.close(&mut invoice.allowances, Some(occurrence));
        } else if matches(Some(&item.type_), &["charge"]) {
            r.open(&At("BG-21", "/document/allowanceCharge/*"), invoice.charges.len());
            let mut occurrence = terms::DocumentLevelCharge::default();
            let document_level_charge = &mut occurrence;
            read_document_level_charge(item, document_level_charge, r);
            r.close(&mut invoice.charges, Some(occurrence));
        } else {
            r.refuse(
                &At("", "/document/allowanceCharge/*"),
                "this must not be dropped, but it is none of [type=allowance], [type=charge]",
            );
        }
    }
    read_document_tax(source.tax, invoice, r);
    read_document_totals(source.monetary_total, invoice, r);
    for (index, item) in Reader::items(Some(source.lines)) {
        r.item(0, index);
        r.open(&At("BG-25", "/document/lines/*"), invoice.lines.len());
        let mut occurrence = terms::InvoiceLine::default();
        let line = &mut occurrence;
        read_line(item, line, r);
        r.close(&mut invoice.lines, Some(occurrence));
    }
}

fn read_document_buyer_accounting_reference(
    source: Text,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose(
        "/document/buyerAccountingReference/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(&At("BT-19", "/document/buyerAccountingReference/*/text"), Some(source.text))
        .store(|| &mut invoice.accounting_reference);
}

fn read_document_buyer_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-10", "/document/buyerReference/*/id"), Some(source.id))
        .store(|| &mut invoice.buyer_reference);
}

fn read_document_contract_document_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-12", "/document/contractDocumentReference/*/id"), Some(source.id))
        .store(|| &mut invoice.contract_reference);
}

fn read_document_currency(
    source: Currency,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-5", "/document/currency/code"), Some(source.code))
        .store(|| &mut invoice.currency);
    if let Some(part) = source.tax_currency {
        read_document_currency_tax_currency(part, invoice, r);
    }
}

fn read_document_currency_tax_currency(
    source: TaxCurrency,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-6", "/document/currency/taxCurrency/code"), Some(source.code))
        .store(|| &mut invoice.vat_currency);
}

fn read_document_despatch_document_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-16", "/document/despatchDocumentReference/*/id"), Some(source.id))
        .store(|| &mut invoice.despatch_advice_reference);
}

fn read_document_invoiced_object(
    source: InvoicedObject,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-18", "/document/invoicedObject/*/value"), Some(source.value))
        .store(|| &mut invoice.object_id);
    r.text(&At("BT-18/scheme", "/document/invoicedObject/*/schemeID"), source.scheme_id)
        .store_part(|| invoice.object_id.as_mut().map(|term| &mut term.scheme));
}

fn read_document_level_allowance(
    source: AllowanceCharge,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.text(&At("", "/document/allowanceCharge/*/type"), Some(source.type_))
        .expect(&["allowance"]);
    r.text(&At("BT-98", "/document/allowanceCharge/*/reasonCode"), source.reason_code)
        .store(|| &mut document_level_allowance.reason_code);
    for (index, item) in Reader::items(source.reason) {
        r.item(1, index);
        if index == 0 {
            read_document_level_allowance_reason(item, document_level_allowance, r);
        } else {
            r.lose_all(
                &At("BT-97", "/document/allowanceCharge/*/reason/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.take(&At("BT-94", "/document/allowanceCharge/*/percentage"), source.percentage)
        .store(|| &mut document_level_allowance.percentage);
    r.take(&At("BT-93", "/document/allowanceCharge/*/baseAmount"), source.base_amount)
        .store(|| &mut document_level_allowance.base_amount);
    r.take(&At("BT-92", "/document/allowanceCharge/*/amount"), Some(source.amount))
        .store(|| &mut document_level_allowance.amount);
    read_document_level_allowance_tax(source.tax, document_level_allowance, r);
}

fn read_document_level_allowance_reason(
    source: Text,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.lose(
        "/document/allowanceCharge/*/reason/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(&At("BT-97", "/document/allowanceCharge/*/reason/*/text"), Some(source.text))
        .store(|| &mut document_level_allowance.reason);
}

fn read_document_level_allowance_tax(
    source: TaxCategory,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.text(&At("", "/document/allowanceCharge/*/tax/scheme"), Some(source.scheme))
        .expect(&["VAT"]);
    r.text(
            &At("BT-95", "/document/allowanceCharge/*/tax/category"),
            Some(source.category),
        )
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .store(|| &mut document_level_allowance.vat_category);
    r.take(
            &At("BT-96", "/document/allowanceCharge/*/tax/percentage"),
            Some(source.percentage),
        )
        .store(|| &mut document_level_allowance.vat_rate);
}

fn read_document_level_charge(
    source: AllowanceCharge,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.text(&At("", "/document/allowanceCharge/*/type"), Some(source.type_))
        .expect(&["charge"]);
    r.text(&At("BT-105", "/document/allowanceCharge/*/reasonCode"), source.reason_code)
        .store(|| &mut document_level_charge.reason_code);
    for (index, item) in Reader::items(source.reason) {
        r.item(1, index);
        if index == 0 {
            read_document_level_charge_reason(item, document_level_charge, r);
        } else {
            r.lose_all(
                &At("BT-104", "/document/allowanceCharge/*/reason/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.take(&At("BT-101", "/document/allowanceCharge/*/percentage"), source.percentage)
        .store(|| &mut document_level_charge.percentage);
    r.take(&At("BT-100", "/document/allowanceCharge/*/baseAmount"), source.base_amount)
        .store(|| &mut document_level_charge.base_amount);
    r.take(&At("BT-99", "/document/allowanceCharge/*/amount"), Some(source.amount))
        .store(|| &mut document_level_charge.amount);
    read_document_level_charge_tax(source.tax, document_level_charge, r);
}

fn read_document_level_charge_reason(
    source: Text,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.lose(
        "/document/allowanceCharge/*/reason/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(&At("BT-104", "/document/allowanceCharge/*/reason/*/text"), Some(source.text))
        .store(|| &mut document_level_charge.reason);
}

fn read_document_level_charge_tax(
    source: TaxCategory,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.text(&At("", "/document/allowanceCharge/*/tax/scheme"), Some(source.scheme))
        .expect(&["VAT"]);
    r.text(
            &At("BT-102", "/document/allowanceCharge/*/tax/category"),
            Some(source.category),
        )
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .store(|| &mut document_level_charge.vat_category);
    r.take(
            &At("BT-103", "/document/allowanceCharge/*/tax/percentage"),
            Some(source.percentage),
        )
        .store(|| &mut document_level_charge.vat_rate);
}

fn read_document_originator_document_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-17", "/document/originatorDocumentReference/*/id"), Some(source.id))
        .store(|| &mut invoice.tender_reference);
}

fn read_document_payment(source: Payment, invoice: &mut terms::Invoice, r: &mut Reader) {
    for (index, item) in Reader::items(source.terms) {
        r.item(0, index);
        if index == 0 {
            read_document_payment_terms(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-20", "/document/payment/terms/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(Some(source.instructions)) {
        r.item(0, index);
        r.open(&At("BG-16", "/document/payment/instructions/*"), invoice.payments.len());
        let mut occurrence = terms::PaymentInstructions::default();
        let payment_instructions = &mut occurrence;
        read_payment_instructions(item, payment_instructions, r);
        r.close(&mut invoice.payments, Some(occurrence));
    }
}

fn read_document_payment_terms(
    source: PaymentTerms,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose(
        "/document/payment/terms/*/id",
        source.id,
        "EN 16931 has payment terms only as text",
    );
    r.lose(
        "/document/payment/terms/*/paymentMeansID",
        source.payment_means_id,
        "EN 16931 has payment terms only as text",
    );
    for (index, item) in Reader::items(Some(source.note)) {
        r.item(1, index);
        if index == 0 {
            read_document_payment_terms_note(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-20", "/document/payment/terms/*/note/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.lose(
        "/document/payment/terms/*/amount",
        source.amount,
        "EN 16931 has payment terms only as text",
    );
    r.lose_all(
        &At("", "/document/payment/terms/*/installment"),
        source.installment.as_ref(),
        "EN 16931 has no instalments",
    );
}

fn read_document_payment_terms_note(
    source: Text,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose(
        "/document/payment/terms/*/note/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(&At("BT-20", "/document/payment/terms/*/note/*/text"), Some(source.text))
        .store(|| &mut invoice.payment_terms);
}

fn read_document_project_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-11", "/document/projectReference/*/id"), Some(source.id))
        .store(|| &mut invoice.project_reference);
}

fn read_document_purchase_order_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-13", "/document/purchaseOrderReference/*/id"), Some(source.id))
        .store(|| &mut invoice.purchase_order_reference);
}

fn read_document_receipt_document_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-15", "/document/receiptDocumentReference/*/id"), Some(source.id))
        .store(|| &mut invoice.receiving_advice_reference);
}

fn read_document_sales_order_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-14", "/document/salesOrderReference/*/id"), Some(source.id))
        .store(|| &mut invoice.sales_order_reference);
}

fn read_document_tax(source: Tax, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.take(&At("BT-110", "/document/tax/amount"), Some(source.amount))
        .store(|| &mut invoice.totals_mut().vat);
    if let Some(part) = source.tax_currency {
        read_document_tax_tax_currency(part, invoice, r);
    }
    for (index, item) in Reader::items(Some(source.sub_totals)) {
        r.item(0, index);
        r.open(&At("BG-23", "/document/tax/subTotals/*"), invoice.vat_breakdown.len());
        let mut occurrence = terms::VatBreakdown::default();
        let vat_breakdown = &mut occurrence;
        read_vat_breakdown(item, vat_breakdown, r);
        r.close(&mut invoice.vat_breakdown, Some(occurrence));
    }
}

fn read_document_tax_tax_currency(
    source: TaxInTaxCurrency,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose(
        "/document/tax/taxCurrency/taxableAmount",
        source.taxable_amount,
        "EN 16931 has only the VAT total in the accounting currency",
    );
    r.take(&At("BT-111", "/document/tax/taxCurrency/amount"), Some(source.amount))
        .store(|| &mut invoice.totals_mut().vat_in_vat_currency);
}

fn read_document_totals(
    source: MonetaryTotal,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-22", "/document/monetaryTotal"));
    invoice.totals.get_or_insert_default();
    r.take(
            &At("BT-106", "/document/monetaryTotal/linesTotalAmount"),
            Some(source.lines_total_amount),
        )
        .store(|| &mut invoice.totals_mut().lines);
    r.take(
            &At("BT-109", "/document/monetaryTotal/taxExclusiveAmount"),
            Some(source.tax_exclusive_amount),
        )
        .store(|| &mut invoice.totals_mut().without_vat);
    r.take(
            &At("BT-112", "/document/monetaryTotal/taxInclusiveAmount"),
            Some(source.tax_inclusive_amount),
        )
        .store(|| &mut invoice.totals_mut().with_vat);
    r.take(
            &At("BT-107", "/document/monetaryTotal/allowanceTotalAmount"),
            source.allowance_total_amount,
        )
        .store(|| &mut invoice.totals_mut().allowances);
    r.take(
            &At("BT-108", "/document/monetaryTotal/chargeTotalAmount"),
            source.charge_total_amount,
        )
        .store(|| &mut invoice.totals_mut().charges);
    r.take(&At("BT-113", "/document/monetaryTotal/prepaidAmount"), source.prepaid_amount)
        .store(|| &mut invoice.totals_mut().paid);
    r.take(
            &At("BT-114", "/document/monetaryTotal/roundingAmount"),
            source.rounding_amount,
        )
        .store(|| &mut invoice.totals_mut().rounding);
    r.take(
            &At("BT-115", "/document/monetaryTotal/payableAmount"),
            Some(source.payable_amount),
        )
        .store(|| &mut invoice.totals_mut().due);
}

fn read_endpoints(source: Endpoints, invoice: &mut terms::Invoice, r: &mut Reader) {
    read_endpoints_sender(source.sender, invoice, r);
    read_endpoints_receiver(source.receiver, invoice, r);
}

fn read_endpoints_receiver(
    source: Endpoint,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    read_endpoints_receiver_id(source.id, invoice, r);
    r.lose(
        "/endpoints/receiver/network",
        source.network,
        "it routes the document, and is no part of the invoice",
    );
    r.lose_all(
        &At("", "/endpoints/receiver/email"),
        source.email.as_ref(),
        "it routes the document, and is no part of the invoice",
    );
}

fn read_endpoints_receiver_id(
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-49", "/endpoints/receiver/id/value"), Some(source.value))
        .store(|| &mut invoice.buyer_mut().electronic_address);
    r.text(&At("BT-49/scheme", "/endpoints/receiver/id/type"), Some(source.type_))
        .codes(&codes::MAVENTA_SCHEME)
        .store_part(|| {
            invoice.buyer_mut().electronic_address.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_endpoints_sender(
    source: Endpoint,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    read_endpoints_sender_id(source.id, invoice, r);
    r.lose(
        "/endpoints/sender/network",
        source.network,
        "it routes the document, and is no part of the invoice",
    );
    r.lose_all(
        &At("", "/endpoints/sender/email"),
        source.email.as_ref(),
        "it routes the document, and is no part of the invoice",
    );
}

fn read_endpoints_sender_id(
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-34", "/endpoints/sender/id/value"), Some(source.value))
        .store(|| &mut invoice.seller_mut().electronic_address);
    r.text(&At("BT-34/scheme", "/endpoints/sender/id/type"), Some(source.type_))
        .codes(&codes::MAVENTA_SCHEME)
        .store_part(|| {
            invoice.seller_mut().electronic_address.as_mut().map(|term| &mut term.scheme)
        });
}

pub(super) fn read_invoice(
    source: InvoiceDocument,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("", "/formatName"), Some(source.format_name)).expect(&["MaventaJSON"]);
    r.text(&At("", "/formatVersion"), Some(source.format_version)).expect(&["1.0.0"]);
    r.text(&At("BT-3", "/documentType"), Some(source.document_type))
        .codes(&codes::MAVENTA_DOCUMENT_TYPE)
        .store(|| &mut invoice.type_code);
    r.lose(
        "/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    read_created_by(source.created_by, r);
    if let Some(part) = source.endpoints {
        read_endpoints(part, invoice, r);
    }
    for (index, item) in Reader::items(source.attachments) {
        r.item(0, index);
        r.open(&At("BG-24", "/attachments/*"), invoice.documents.len());
        let mut occurrence = terms::AdditionalSupportingDocument::default();
        let additional_supporting_document = &mut occurrence;
        read_additional_supporting_document(item, additional_supporting_document, r);
        r.close(&mut invoice.documents, Some(occurrence));
    }
    read_document(source.document, invoice, r);
}

fn read_invoicing_period(source: Period, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-14", "/document/invoicePeriod"));
    invoice.period.get_or_insert_default();
    r.text(&At("BT-73", "/document/invoicePeriod/startDate"), Some(source.start_date))
        .date()
        .store(|| &mut invoice.period_mut().start);
    r.text(&At("BT-74", "/document/invoicePeriod/endDate"), Some(source.end_date))
        .date()
        .store(|| &mut invoice.period_mut().end);
}

fn read_item_attribute(
    source: Property,
    item_attribute: &mut terms::ItemAttribute,
    r: &mut Reader,
) {
    r.text(
            &At("BT-160", "/document/lines/*/additionalProperties/*/name"),
            Some(source.name),
        )
        .store(|| &mut item_attribute.name);
    r.text(
            &At("BT-161", "/document/lines/*/additionalProperties/*/value"),
            Some(source.value),
        )
        .store(|| &mut item_attribute.value);
}

fn read_item_classification_identifier(
    source: ClassificationIdentifier,
    item_classification_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    r.text(
            &At("BT-158", "/document/lines/*/classificationIdentifier/*/value"),
            Some(source.value),
        )
        .store(|| &mut *item_classification_identifier);
    r.text(
            &At(
                "BT-158/version",
                "/document/lines/*/classificationIdentifier/*/schemeVersionID",
            ),
            source.scheme_version_id,
        )
        .store_part(|| {
            item_classification_identifier.as_mut().map(|term| &mut term.version)
        });
    r.text(
            &At(
                "BT-158/scheme",
                "/document/lines/*/classificationIdentifier/*/schemeID",
            ),
            Some(source.scheme_id),
        )
        .store_part(|| {
            item_classification_identifier.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_line(source: Line, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.text(&At("BT-126", "/document/lines/*/id"), Some(source.id))
        .store(|| &mut line.id);
    r.text(&At("BT-153", "/document/lines/*/name"), Some(source.name))
        .store(|| &mut line.item_mut().name);
    for (index, item) in Reader::items(source.note) {
        r.item(1, index);
        if index == 0 {
            read_line_note(item, line, r);
        } else {
            r.lose_all(
                &At("BT-127", "/document/lines/*/note/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.description) {
        r.item(1, index);
        if index == 0 {
            read_line_description(item, line, r);
        } else {
            r.lose_all(
                &At("BT-154", "/document/lines/*/description/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.invoiced_object) {
        r.item(1, index);
        if index == 0 {
            read_line_invoiced_object(item, line, r);
        } else {
            r.lose_all(
                &At("BT-128", "/document/lines/*/invoicedObject/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.buyer_accounting_reference) {
        r.item(1, index);
        if index == 0 {
            read_line_buyer_accounting_reference(item, line, r);
        } else {
            r.lose_all(
                &At("BT-133", "/document/lines/*/buyerAccountingReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.purchase_order_reference) {
        r.item(1, index);
        if index == 0 {
            read_line_purchase_order_reference(item, line, r);
        } else {
            r.lose_all(
                &At("BT-132", "/document/lines/*/purchaseOrderReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.sellers_identifier {
        read_line_sellers_identifier(part, line, r);
    }
    if let Some(part) = source.buyers_identifier {
        read_line_buyers_identifier(part, line, r);
    }
    if let Some(part) = source.standard_identifier {
        read_line_standard_identifier(part, line, r);
    }
    for (index, item) in Reader::items(source.additional_properties) {
        r.item(1, index);
        r.open(
            &At("BG-32", "/document/lines/*/additionalProperties/*"),
            line.item().attributes.len(),
        );
        let mut occurrence = terms::ItemAttribute::default();
        let item_attribute = &mut occurrence;
        read_item_attribute(item, item_attribute, r);
        r.close(&mut line.item_mut().attributes, Some(occurrence));
    }
    if let Some(part) = source.invoice_period {
        read_line_period(part, line, r);
    }
    if let Some(part) = source.origin_country {
        read_line_origin_country(part, line, r);
    }
    for (index, item) in Reader::items(source.classification_identifier) {
        r.item(1, index);
        r.open(
            &At("BT-158", "/document/lines/*/classificationIdentifier/*"),
            line.item().classifications.len(),
        );
        let mut occurrence = None;
        let item_classification_identifier = &mut occurrence;
        read_item_classification_identifier(item, item_classification_identifier, r);
        r.close(&mut line.item_mut().classifications, occurrence);
    }
    read_line_quantity(source.quantity, line, r);
    read_price_details(source.unit_price, line, r);
    for (index, item) in Reader::items(source.allowance_charge) {
        r.item(1, index);
        if matches(Some(&item.type_), &["allowance"]) {
            r.open(
                &At("BG-27", "/document/lines/*/allowanceCharge/*"),
                line.allowances.len(),
            );
            let mut occurrence = terms::InvoiceLineAllowance::default();
            let line_allowance = &mut occurrence;
            read_line_allowance(item, line_allowance, r);
            r.close(&mut line.allowances, Some(occurrence));
        } else if matches(Some(&item.type_), &["charge"]) {
            r.open(
                &At("BG-28", "/document/lines/*/allowanceCharge/*"),
                line.charges.len(),
            );
            let mut occurrence = terms::InvoiceLineCharge::default();
            let line_charge = &mut occurrence;
            read_line_charge(item, line_charge, r);
            r.close(&mut line.charges, Some(occurrence));
        } else {
            r.lose_all(
                &At("", "/document/lines/*/allowanceCharge/*"),
                Some(&item),
                "it is none of [type=allowance], [type=charge]",
            );
        }
    }
    r.take(
            &At("BT-131", "/document/lines/*/lineTotalNetAmount"),
            Some(source.line_total_net_amount),
        )
        .store(|| &mut line.net_amount);
    read_line_tax(source.tax, line, r);
}

fn read_line_allowance(
    source: LineAllowanceCharge,
    line_allowance: &mut terms::InvoiceLineAllowance,
    r: &mut Reader,
) {
    r.text(&At("", "/document/lines/*/allowanceCharge/*/type"), Some(source.type_))
        .expect(&["allowance"]);
    r.text(
            &At("BT-140", "/document/lines/*/allowanceCharge/*/reasonCode"),
            source.reason_code,
        )
        .store(|| &mut line_allowance.reason_code);
    for (index, item) in Reader::items(source.reason) {
        r.item(2, index);
        if index == 0 {
            read_line_allowance_reason(item, line_allowance, r);
        } else {
            r.lose_all(
                &At("BT-139", "/document/lines/*/allowanceCharge/*/reason/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.take(
            &At("BT-138", "/document/lines/*/allowanceCharge/*/percentage"),
            source.percentage,
        )
        .store(|| &mut line_allowance.percentage);
    r.take(
            &At("BT-137", "/document/lines/*/allowanceCharge/*/baseAmount"),
            source.base_amount,
        )
        .store(|| &mut line_allowance.base_amount);
    r.take(
            &At("BT-136", "/document/lines/*/allowanceCharge/*/amount"),
            Some(source.amount),
        )
        .store(|| &mut line_allowance.amount);
}

fn read_line_allowance_reason(
    source: Text,
    line_allowance: &mut terms::InvoiceLineAllowance,
    r: &mut Reader,
) {
    r.lose(
        "/document/lines/*/allowanceCharge/*/reason/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(
            &At("BT-139", "/document/lines/*/allowanceCharge/*/reason/*/text"),
            Some(source.text),
        )
        .store(|| &mut line_allowance.reason);
}

fn read_line_buyer_accounting_reference(
    source: Text,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.lose(
        "/document/lines/*/buyerAccountingReference/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(
            &At("BT-133", "/document/lines/*/buyerAccountingReference/*/text"),
            Some(source.text),
        )
        .store(|| &mut line.accounting_reference);
}

fn read_line_buyers_identifier(
    source: ItemIdentifier,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(&At("BT-156", "/document/lines/*/buyersIdentifier/value"), Some(source.value))
        .store(|| &mut line.item_mut().buyer_id);
}

fn read_line_charge(
    source: LineAllowanceCharge,
    line_charge: &mut terms::InvoiceLineCharge,
    r: &mut Reader,
) {
    r.text(&At("", "/document/lines/*/allowanceCharge/*/type"), Some(source.type_))
        .expect(&["charge"]);
    r.text(
            &At("BT-145", "/document/lines/*/allowanceCharge/*/reasonCode"),
            source.reason_code,
        )
        .store(|| &mut line_charge.reason_code);
    for (index, item) in Reader::items(source.reason) {
        r.item(2, index);
        if index == 0 {
            read_line_charge_reason(item, line_charge, r);
        } else {
            r.lose_all(
                &At("BT-144", "/document/lines/*/allowanceCharge/*/reason/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.take(
            &At("BT-143", "/document/lines/*/allowanceCharge/*/percentage"),
            source.percentage,
        )
        .store(|| &mut line_charge.percentage);
    r.take(
            &At("BT-142", "/document/lines/*/allowanceCharge/*/baseAmount"),
            source.base_amount,
        )
        .store(|| &mut line_charge.base_amount);
    r.take(
            &At("BT-141", "/document/lines/*/allowanceCharge/*/amount"),
            Some(source.amount),
        )
        .store(|| &mut line_charge.amount);
}

fn read_line_charge_reason(
    source: Text,
    line_charge: &mut terms::InvoiceLineCharge,
    r: &mut Reader,
) {
    r.lose(
        "/document/lines/*/allowanceCharge/*/reason/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(
            &At("BT-144", "/document/lines/*/allowanceCharge/*/reason/*/text"),
            Some(source.text),
        )
        .store(|| &mut line_charge.reason);
}

fn read_line_description(source: Text, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.lose(
        "/document/lines/*/description/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(&At("BT-154", "/document/lines/*/description/*/text"), Some(source.text))
        .store(|| &mut line.item_mut().description);
}

fn read_line_invoiced_object(
    source: InvoicedObject,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(&At("BT-128", "/document/lines/*/invoicedObject/*/value"), Some(source.value))
        .store(|| &mut line.object_id);
    r.text(
            &At("BT-128/scheme", "/document/lines/*/invoicedObject/*/schemeID"),
            source.scheme_id,
        )
        .store_part(|| line.object_id.as_mut().map(|term| &mut term.scheme));
}

fn read_line_note(source: Text, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.lose(
        "/document/lines/*/note/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(&At("BT-127", "/document/lines/*/note/*/text"), Some(source.text))
        .store(|| &mut line.note);
}

fn read_line_origin_country(
    source: OriginCountry,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(&At("BT-159", "/document/lines/*/originCountry/code"), source.code)
        .store(|| &mut line.item_mut().origin_country);
}

fn read_line_period(source: Period, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.found(&At("BG-26", "/document/lines/*/invoicePeriod"));
    line.period.get_or_insert_default();
    r.text(
            &At("BT-134", "/document/lines/*/invoicePeriod/startDate"),
            Some(source.start_date),
        )
        .date()
        .store(|| &mut line.period_mut().start);
    r.text(
            &At("BT-135", "/document/lines/*/invoicePeriod/endDate"),
            Some(source.end_date),
        )
        .date()
        .store(|| &mut line.period_mut().end);
}

fn read_line_purchase_order_reference(
    source: PurchaseOrderReference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-132", "/document/lines/*/purchaseOrderReference/*/lineID"),
            Some(source.line_id),
        )
        .store(|| &mut line.order_line_reference);
}

fn read_line_quantity(source: Quantity, line: &mut terms::InvoiceLine, r: &mut Reader) {
    read_line_quantity_charged(source.charged, line, r);
}

fn read_line_quantity_charged(
    source: ChargedQuantity,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-130", "/document/lines/*/quantity/charged/unitCode"),
            Some(source.unit_code),
        )
        .store(|| &mut line.unit_code);
    r.take(&At("BT-129", "/document/lines/*/quantity/charged/value"), Some(source.value))
        .store(|| &mut line.quantity);
}

fn read_line_sellers_identifier(
    source: ItemIdentifier,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-155", "/document/lines/*/sellersIdentifier/value"),
            Some(source.value),
        )
        .store(|| &mut line.item_mut().seller_id);
}

fn read_line_standard_identifier(
    source: TypedIdentifier,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-157", "/document/lines/*/standardIdentifier/value"),
            Some(source.value),
        )
        .store(|| &mut line.item_mut().standard_id);
    r.text(
            &At("BT-157/scheme", "/document/lines/*/standardIdentifier/type"),
            Some(source.type_),
        )
        .codes(&codes::MAVENTA_SCHEME)
        .store_part(|| {
            line.item_mut().standard_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_line_tax(source: TaxCategory, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.text(&At("", "/document/lines/*/tax/scheme"), Some(source.scheme))
        .expect(&["VAT"]);
    r.text(&At("BT-151", "/document/lines/*/tax/category"), Some(source.category))
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .store(|| &mut line.vat_mut().category);
    r.take(&At("BT-152", "/document/lines/*/tax/percentage"), Some(source.percentage))
        .store(|| &mut line.vat_mut().rate);
}

fn read_note(source: Note, note: &mut terms::InvoiceNote, r: &mut Reader) {
    r.lose(
        "/document/note/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(&At("BT-22", "/document/note/*/text"), Some(source.text))
        .store(|| &mut note.text);
    r.text(&At("BT-21", "/document/note/*/subjectCode"), source.subject_code)
        .store(|| &mut note.subject_code);
}

fn read_payee(source: Payee, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-10", "/document/payee"));
    let mut party_identifiers_seen_0 = false;
    let mut party_identifiers_seen_1 = false;
    for (index, item) in Reader::items(source.party_identifiers) {
        r.item(0, index);
        if matches(item.type_.as_ref(), &["SEPA"]) {
            if !mem::replace(&mut party_identifiers_seen_0, true) {
                read_bank_assigned_creditor_identifier_in_invoice(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-90", "/document/payee/partyIdentifiers/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else if !mem::replace(&mut party_identifiers_seen_1, true) {
            read_payee_identifier(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-60", "/document/payee/partyIdentifiers/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(Some(source.name)) {
        r.item(0, index);
        if index == 0 {
            r.text(&At("BT-59", "/document/payee/name/*"), Some(item))
                .store(|| &mut invoice.payee_mut().name);
        } else {
            r.lose_all(
                &At("BT-59", "/document/payee/name/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.legal_entity {
        read_payee_legal_entity(part, invoice, r);
    }
}

fn read_payee_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-60", "/document/payee/partyIdentifiers/*/value"), Some(source.value))
        .store(|| &mut invoice.payee_mut().id);
    r.text(&At("BT-60/scheme", "/document/payee/partyIdentifiers/*/type"), source.type_)
        .codes(&codes::MAVENTA_SCHEME)
        .store_part(|| invoice.payee_mut().id.as_mut().map(|term| &mut term.scheme));
}

fn read_payee_legal_entity(
    source: PayeeLegalEntity,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose_all(
        &At("", "/document/payee/legalEntity/name"),
        source.name.as_ref(),
        "EN 16931 has one name for the payee",
    );
    read_payee_legal_entity_id(source.id, invoice, r);
}

fn read_payee_legal_entity_id(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-61", "/document/payee/legalEntity/id/value"), Some(source.value))
        .store(|| &mut invoice.payee_mut().legal_id);
    r.text(&At("BT-61/scheme", "/document/payee/legalEntity/id/type"), source.type_)
        .codes(&codes::MAVENTA_SCHEME)
        .store_part(|| {
            invoice.payee_mut().legal_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_payment_instructions(
    source: PaymentInstruction,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.text(&At("BT-81", "/document/payment/instructions/*/type"), Some(source.type_))
        .store(|| &mut payment_instructions.means_code);
    r.text(&At("BT-82", "/document/payment/instructions/*/typeName"), source.type_name)
        .store(|| &mut payment_instructions.means_text);
    if let Some(part) = source.payment_id {
        read_payment_instructions_payment_id(part, payment_instructions, r);
    }
    r.text(&At("BT-89", "/document/payment/instructions/*/mandateID"), source.mandate_id)
        .store(|| &mut payment_instructions.direct_debit_mut().mandate_id);
    r.text(
            &At("BT-90", "/document/payment/instructions/*/creditorID"),
            source.creditor_id,
        )
        .store(|| &mut payment_instructions.direct_debit_mut().creditor_id);
    if let Some(part) = source.card_account {
        read_payment_instructions_card_account(part, payment_instructions, r);
    }
    if let Some(part) = source.account {
        read_payment_instructions_account(part, payment_instructions, r);
    }
}

fn read_payment_instructions_account(
    source: Account,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    if !matches(payment_instructions.means_code.as_ref(), &["49", "59"]) {
        r.text(
                &At("BT-85", "/document/payment/instructions/*/account/name"),
                source.name,
            )
            .store(|| &mut payment_instructions.transfer_mut().account_name);
    } else {
        r.lose(
            "/document/payment/instructions/*/account/name",
            source.name,
            "the field holds a term only in other cases",
        );
    }
    if !matches(payment_instructions.means_code.as_ref(), &["49", "59"]) {
        r.text(
                &At("BT-84", "/document/payment/instructions/*/account/id"),
                Some(source.id),
            )
            .store(|| &mut payment_instructions.transfer_mut().account_id);
    } else if matches(payment_instructions.means_code.as_ref(), &["49", "59"]) {
        r.text(
                &At("BT-91", "/document/payment/instructions/*/account/id"),
                Some(source.id),
            )
            .store(|| &mut payment_instructions.direct_debit_mut().account_id);
    } else {
        r.lose(
            "/document/payment/instructions/*/account/id",
            Some(source.id),
            "the field holds a term only in other cases",
        );
    }
    r.text(&At("", "/document/payment/instructions/*/account/type"), Some(source.type_))
        .implied(
            Implied::account_scheme(
                payment_instructions
                    .transfer()
                    .account_id
                    .as_ref()
                    .or(payment_instructions.direct_debit().account_id.as_ref()),
            ),
        );
    if let Some(part) = source.institution {
        read_payment_instructions_account_institution(part, payment_instructions, r);
    }
}

fn read_payment_instructions_account_institution(
    source: Reference,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    if !matches(payment_instructions.means_code.as_ref(), &["49", "59"]) {
        r.text(
                &At("BT-86", "/document/payment/instructions/*/account/institution/id"),
                Some(source.id),
            )
            .store(|| &mut payment_instructions.transfer_mut().provider_id);
    } else {
        r.lose(
            "/document/payment/instructions/*/account/institution/id",
            Some(source.id),
            "the field holds a term only in other cases",
        );
    }
}

fn read_payment_instructions_card_account(
    source: CardAccount,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-87",
                "/document/payment/instructions/*/cardAccount/primaryAccountNumber",
            ),
            Some(source.primary_account_number),
        )
        .store(|| &mut payment_instructions.card_mut().number);
    r.lose(
        "/document/payment/instructions/*/cardAccount/networkID",
        source.network_id,
        "EN 16931 does not name the card network",
    );
    r.text(
            &At("BT-88", "/document/payment/instructions/*/cardAccount/holderName"),
            Some(source.holder_name),
        )
        .store(|| &mut payment_instructions.card_mut().holder_name);
}

fn read_payment_instructions_payment_id(
    source: Identifier,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.lose(
        "/document/payment/instructions/*/paymentID/type",
        source.type_,
        "EN 16931's remittance information has no scheme",
    );
    r.text(
            &At("BT-83", "/document/payment/instructions/*/paymentID/value"),
            Some(source.value),
        )
        .store(|| &mut payment_instructions.remittance_information);
}

fn read_preceding_invoice_reference(
    source: PrecedingDocumentReference,
    preceding_invoice_reference: &mut terms::PrecedingInvoiceReference,
    r: &mut Reader,
) {
    r.text(&At("BT-25", "/document/precedingDocumentReference/*/id"), Some(source.id))
        .store(|| &mut preceding_invoice_reference.number);
    r.text(
            &At("BT-26", "/document/precedingDocumentReference/*/issueDate"),
            Some(source.issue_date),
        )
        .date()
        .store(|| &mut preceding_invoice_reference.issue_date);
}

fn read_price_details(source: UnitPrice, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.found(&At("BG-29", "/document/lines/*/unitPrice"));
    line.price.get_or_insert_default();
    if let Some(part) = source.base_quantity {
        read_price_details_base_quantity(part, line, r);
    }
    r.take(
            &At("BT-148", "/document/lines/*/unitPrice/grossAmount"),
            Some(source.gross_amount),
        )
        .store(|| &mut line.price_mut().gross);
    r.take(
            &At("BT-147", "/document/lines/*/unitPrice/discountAmount"),
            source.discount_amount,
        )
        .store(|| &mut line.price_mut().discount);
    r.take(
            &At("BT-146", "/document/lines/*/unitPrice/netAmount"),
            Some(source.net_amount),
        )
        .store(|| &mut line.price_mut().net);
}

fn read_price_details_base_quantity(
    source: BaseQuantity,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-150", "/document/lines/*/unitPrice/baseQuantity/unitCode"),
            source.unit_code,
        )
        .store(|| &mut line.price_mut().base_unit_code);
    r.take(
            &At("BT-149", "/document/lines/*/unitPrice/baseQuantity/value"),
            Some(source.value),
        )
        .store(|| &mut line.price_mut().base_quantity);
}

fn read_seller(source: Seller, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-4", "/document/seller"));
    let mut party_identifiers_seen_0 = false;
    for (index, item) in Reader::items(source.party_identifiers) {
        r.item(0, index);
        if matches(item.type_.as_ref(), &["SEPA"]) {
            if !mem::replace(&mut party_identifiers_seen_0, true) {
                read_bank_assigned_creditor_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-90", "/document/seller/partyIdentifiers/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.open(
                &At("BT-29", "/document/seller/partyIdentifiers/*"),
                invoice.seller().ids.len(),
            );
            let mut occurrence = None;
            let seller_identifier = &mut occurrence;
            read_seller_identifier(item, seller_identifier, r);
            r.close(&mut invoice.seller_mut().ids, occurrence);
        }
    }
    for (index, item) in Reader::items(source.name) {
        r.item(0, index);
        if index == 0 {
            r.text(&At("BT-28", "/document/seller/name/*"), Some(item))
                .store(|| &mut invoice.seller_mut().trading_name);
        } else {
            r.lose_all(
                &At("BT-28", "/document/seller/name/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    read_seller_postal_address(source.address, invoice, r);
    read_seller_legal_entity(source.legal_entity, invoice, r);
    if let Some(item) = source.tax {
        if matches(Some(&item.scheme), &["VAT"]) {
            read_seller_tax(item, invoice, r);
        } else if matches(Some(&item.scheme), &["TAX", "*"]) {
            read_seller_tax_registration_identifier(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/document/seller/tax"),
                Some(&item),
                "it is none of [scheme=VAT], [scheme=TAX|*]",
            );
        }
    }
    if let Some(part) = source.contact {
        read_seller_contact(part, invoice, r);
    }
}

fn read_seller_contact(source: Contact, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-6", "/document/seller/contact"));
    invoice.seller_mut().contact.get_or_insert_default();
    r.text(&At("BT-41", "/document/seller/contact/name"), source.name)
        .store(|| &mut invoice.seller_mut().contact_mut().name);
    r.text(&At("BT-42", "/document/seller/contact/telephone"), source.telephone)
        .store(|| &mut invoice.seller_mut().contact_mut().telephone);
    r.text(&At("BT-43", "/document/seller/contact/email"), source.email)
        .store(|| &mut invoice.seller_mut().contact_mut().email);
}

fn read_seller_identifier(
    source: Identifier,
    seller_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    r.text(&At("BT-29", "/document/seller/partyIdentifiers/*/value"), Some(source.value))
        .store(|| &mut *seller_identifier);
    r.text(&At("BT-29/scheme", "/document/seller/partyIdentifiers/*/type"), source.type_)
        .codes(&codes::MAVENTA_SCHEME)
        .store_part(|| seller_identifier.as_mut().map(|term| &mut term.scheme));
}

fn read_seller_legal_entity(
    source: SellerLegalEntity,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    for (index, item) in Reader::items(source.name) {
        r.item(0, index);
        if index == 0 {
            r.text(&At("BT-27", "/document/seller/legalEntity/name/*"), Some(item))
                .store(|| &mut invoice.seller_mut().name);
        } else {
            r.lose_all(
                &At("BT-27", "/document/seller/legalEntity/name/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.id {
        read_seller_legal_entity_id(part, invoice, r);
    }
    r.text(
            &At("BT-33", "/document/seller/legalEntity/additionalLegalInfo"),
            source.additional_legal_info,
        )
        .store(|| &mut invoice.seller_mut().legal_information);
}

fn read_seller_legal_entity_id(
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-30", "/document/seller/legalEntity/id/value"), Some(source.value))
        .store(|| &mut invoice.seller_mut().legal_id);
    r.text(
            &At("BT-30/scheme", "/document/seller/legalEntity/id/type"),
            Some(source.type_),
        )
        .codes(&codes::MAVENTA_SCHEME)
        .store_part(|| {
            invoice.seller_mut().legal_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_seller_postal_address(
    source: Address,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-5", "/document/seller/address"));
    invoice.seller_mut().address.get_or_insert_default();
    r.text(&At("BT-35", "/document/seller/address/street1"), source.street1)
        .store(|| &mut invoice.seller_mut().address_mut().line1);
    r.text(&At("BT-36", "/document/seller/address/street2"), source.street2)
        .store(|| &mut invoice.seller_mut().address_mut().line2);
    r.text(&At("BT-162", "/document/seller/address/street3"), source.street3)
        .store(|| &mut invoice.seller_mut().address_mut().line3);
    r.text(&At("BT-37", "/document/seller/address/postOffice"), source.post_office)
        .store(|| &mut invoice.seller_mut().address_mut().city);
    r.text(&At("BT-38", "/document/seller/address/postCode"), source.post_code)
        .store(|| &mut invoice.seller_mut().address_mut().post_code);
    read_seller_postal_address_country(source.country, invoice, r);
}

fn read_seller_postal_address_country(
    source: Country,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-39", "/document/seller/address/country/subDivision"),
            source.sub_division,
        )
        .store(|| &mut invoice.seller_mut().address_mut().subdivision);
    r.text(&At("BT-40", "/document/seller/address/country/code"), source.code)
        .store(|| &mut invoice.seller_mut().address_mut().country);
}

fn read_seller_tax(source: SellerTax, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.text(&At("", "/document/seller/tax/scheme"), Some(source.scheme)).expect(&["VAT"]);
    if let Some(part) = source.id {
        read_seller_tax_id(part, invoice, r);
    }
    r.text(&At("BT-32", "/document/seller/tax/registrationID"), source.registration_id)
        .store(|| &mut invoice.seller_mut().tax_registration_id);
}

fn read_seller_tax_id(
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-31", "/document/seller/tax/id/value"), Some(source.value))
        .store(|| &mut invoice.seller_mut().vat_id);
    r.text(&At("", "/document/seller/tax/id/type"), Some(source.type_))
        .implied(Implied::vat_scheme(invoice.seller().vat_id.as_ref()));
}

fn read_seller_tax_registration_identifier(
    source: SellerTax,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("", "/document/seller/tax/scheme"), Some(source.scheme)).expect(&["TAX"]);
    r.text(&At("BT-32", "/document/seller/tax/registrationID"), source.registration_id)
        .store(|| &mut invoice.seller_mut().tax_registration_id);
    if let Some(part) = source.id {
        read_seller_tax_registration_identifier_id(part, invoice, r);
    }
}

fn read_seller_tax_registration_identifier_id(
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("", "/document/seller/tax/id/type"), Some(source.type_))
        .implied(Implied::vat_scheme(invoice.seller().vat_id.as_ref()));
    r.text(&At("BT-32", "/document/seller/tax/id/value"), Some(source.value))
        .store(|| &mut invoice.seller_mut().tax_registration_id);
}

fn read_seller_tax_representative_party(
    source: TaxRepresentative,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-11", "/document/sellerTaxRepresentative"));
    invoice.tax_representative.get_or_insert_default();
    for (index, item) in Reader::items(Some(source.name)) {
        r.item(0, index);
        if index == 0 {
            r.text(&At("BT-62", "/document/sellerTaxRepresentative/name/*"), Some(item))
                .store(|| &mut invoice.tax_representative_mut().name);
        } else {
            r.lose_all(
                &At("BT-62", "/document/sellerTaxRepresentative/name/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    read_seller_tax_representative_postal_address(source.address, invoice, r);
    let item = source.tax;
    if matches(Some(&item.scheme), &["VAT"]) {
        read_seller_tax_representative_party_tax(item, invoice, r);
    } else {
        r.lose_all(
            &At("", "/document/sellerTaxRepresentative/tax"),
            Some(&item),
            "it is none of [scheme=VAT]",
        );
    }
}

fn read_seller_tax_representative_party_tax(
    source: TaxRepresentativeTax,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("", "/document/sellerTaxRepresentative/tax/scheme"), Some(source.scheme))
        .expect(&["VAT"]);
    if let Some(part) = source.id {
        read_seller_tax_representative_party_tax_id(part, invoice, r);
    }
}

fn read_seller_tax_representative_party_tax_id(
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-63", "/document/sellerTaxRepresentative/tax/id/value"),
            Some(source.value),
        )
        .store(|| &mut invoice.tax_representative_mut().vat_id);
    r.text(&At("", "/document/sellerTaxRepresentative/tax/id/type"), Some(source.type_))
        .implied(Implied::vat_scheme(invoice.tax_representative().vat_id.as_ref()));
}

fn read_seller_tax_representative_postal_address(
    source: Address,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-12", "/document/sellerTaxRepresentative/address"));
    invoice.tax_representative_mut().address.get_or_insert_default();
    r.text(
            &At("BT-64", "/document/sellerTaxRepresentative/address/street1"),
            source.street1,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().line1);
    r.text(
            &At("BT-65", "/document/sellerTaxRepresentative/address/street2"),
            source.street2,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().line2);
    r.text(
            &At("BT-164", "/document/sellerTaxRepresentative/address/street3"),
            source.street3,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().line3);
    r.text(
            &At("BT-66", "/document/sellerTaxRepresentative/address/postOffice"),
            source.post_office,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().city);
    r.text(
            &At("BT-67", "/document/sellerTaxRepresentative/address/postCode"),
            source.post_code,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().post_code);
    read_seller_tax_representative_postal_address_country(source.country, invoice, r);
}

fn read_seller_tax_representative_postal_address_country(
    source: Country,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-68",
                "/document/sellerTaxRepresentative/address/country/subDivision",
            ),
            source.sub_division,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().subdivision);
    r.text(
            &At("BT-69", "/document/sellerTaxRepresentative/address/country/code"),
            source.code,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().country);
}

fn read_vat_breakdown(
    source: SubTotal,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.take(
            &At("BT-116", "/document/tax/subTotals/*/taxableAmount"),
            Some(source.taxable_amount),
        )
        .store(|| &mut vat_breakdown.taxable_amount);
    r.take(&At("BT-117", "/document/tax/subTotals/*/amount"), Some(source.amount))
        .store(|| &mut vat_breakdown.tax_amount);
    read_vat_breakdown_tax(source.tax, vat_breakdown, r);
}

fn read_vat_breakdown_tax(
    source: SubTotalTax,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.text(&At("", "/document/tax/subTotals/*/tax/scheme"), Some(source.scheme))
        .expect(&["VAT"]);
    r.text(
            &At("BT-118", "/document/tax/subTotals/*/tax/category"),
            Some(source.category),
        )
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .store(|| &mut vat_breakdown.category);
    r.take(
            &At("BT-119", "/document/tax/subTotals/*/tax/percentage"),
            Some(source.percentage),
        )
        .store(|| &mut vat_breakdown.rate);
    if let Some(part) = source.exemption {
        read_vat_breakdown_tax_exemption(part, vat_breakdown, r);
    }
}

fn read_vat_breakdown_tax_exemption(
    source: Exemption,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.text(
            &At("BT-121", "/document/tax/subTotals/*/tax/exemption/reasonCode"),
            source.reason_code,
        )
        .store(|| &mut vat_breakdown.exemption_reason_code);
    for (index, item) in Reader::items(source.reason) {
        r.item(1, index);
        if index == 0 {
            read_vat_breakdown_tax_exemption_reason(item, vat_breakdown, r);
        } else {
            r.lose_all(
                &At("BT-120", "/document/tax/subTotals/*/tax/exemption/reason/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
}

fn read_vat_breakdown_tax_exemption_reason(
    source: Text,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.lose(
        "/document/tax/subTotals/*/tax/exemption/reason/*/language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.text(
            &At("BT-120", "/document/tax/subTotals/*/tax/exemption/reason/*/text"),
            Some(source.text),
        )
        .store(|| &mut vat_breakdown.exemption_reason);
}
