// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `oxygen` documents to terms, as `mappings/oxygen.toml` says.

use std::mem;
use termwise_runtime::mapping::{At, Reader, matches};

use crate::terms;
use super::types::*;

fn read_additional_supporting_document(
    source: AdditionalDocument,
    additional_supporting_document: &mut terms::AdditionalSupportingDocument,
    r: &mut Reader,
) {
    r.text(&At("BT-122", "/additional_documents/*/id"), Some(source.id))
        .store(|| &mut additional_supporting_document.reference);
    r.lose(
        "/additional_documents/*/scheme_id",
        source.scheme_id,
        "the table maps this field only for other kinds of item",
    );
    r.lose(
        "/additional_documents/*/document_type_code",
        source.document_type_code,
        "the table maps this field only for other kinds of item",
    );
    r.text(
            &At("BT-123", "/additional_documents/*/document_description"),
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
    r.text(&At("BT-124", "/additional_documents/*/attachment/uri"), source.uri)
        .store(|| &mut additional_supporting_document.location);
    r.text(&At("BT-125", "/additional_documents/*/attachment/embed"), source.embed)
        .store(|| &mut additional_supporting_document.attachment);
    r.text(
            &At("BT-125/mimeCode", "/additional_documents/*/attachment/embed_mime_code"),
            source.embed_mime_code,
        )
        .store_part(|| {
            additional_supporting_document
                .attachment
                .as_mut()
                .map(|term| &mut term.mime_code)
        });
    r.text(
            &At("BT-125/filename", "/additional_documents/*/attachment/embed_filename"),
            source.embed_filename,
        )
        .store_part(|| {
            additional_supporting_document
                .attachment
                .as_mut()
                .map(|term| &mut term.filename)
        });
}

fn read_bank_assigned_creditor_identifier(
    source: Identification,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-90", "/seller/identification/*/id"), Some(source.id))
        .assume("the scheme SEPA is read as in UBL")
        .share(
            &mut invoice.payments,
            |payment_instructions| payment_instructions.direct_debit.is_some(),
            |payment_instructions| {
                &mut payment_instructions.direct_debit_mut().creditor_id
            },
        );
    r.text(&At("", "/seller/identification/*/scheme_id"), source.scheme_id)
        .expect(&["SEPA"]);
}

fn read_bank_assigned_creditor_identifier_in_invoice(
    source: Identification,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-90", "/payee/identification/*/id"), Some(source.id))
        .assume("the scheme SEPA is read as in UBL")
        .share(
            &mut invoice.payments,
            |payment_instructions| payment_instructions.direct_debit.is_some(),
            |payment_instructions| {
                &mut payment_instructions.direct_debit_mut().creditor_id
            },
        );
    r.text(&At("", "/payee/identification/*/scheme_id"), source.scheme_id)
        .expect(&["SEPA"]);
}

fn read_buyer(source: Buyer, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-7", "/buyer"));
    invoice.buyer.get_or_insert_default();
    r.text(&At("BT-49", "/buyer/endpoint_id"), source.endpoint_id)
        .store(|| &mut invoice.buyer_mut().electronic_address);
    r.text(&At("BT-49/scheme", "/buyer/endpoint_scheme_id"), source.endpoint_scheme_id)
        .store_part(|| {
            invoice.buyer_mut().electronic_address.as_mut().map(|term| &mut term.scheme)
        });
    r.text(&At("BT-45", "/buyer/name"), source.name)
        .store(|| &mut invoice.buyer_mut().trading_name);
    for (index, item) in Reader::items(source.identification) {
        r.item(0, index);
        if index == 0 {
            read_buyer_identification(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-46", "/buyer/identification/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    read_buyer_legal_entity(source.legal_entity, invoice, r);
    read_buyer_postal_address(source.address, invoice, r);
    let mut tax_scheme_seen_0 = false;
    for (index, item) in Reader::items(source.tax_scheme) {
        r.item(0, index);
        if matches(Some(&item.scheme_id), &["VAT"]) {
            if !mem::replace(&mut tax_scheme_seen_0, true) {
                read_buyer_tax_scheme(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-48", "/buyer/tax_scheme/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.lose_all(
                &At("", "/buyer/tax_scheme/*"),
                Some(&item),
                "it is none of [scheme_id=VAT]",
            );
        }
    }
    if let Some(part) = source.contact {
        read_buyer_contact(part, invoice, r);
    }
}

fn read_buyer_contact(source: Contact, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-9", "/buyer/contact"));
    invoice.buyer_mut().contact.get_or_insert_default();
    r.text(&At("BT-56", "/buyer/contact/name"), source.name)
        .store(|| &mut invoice.buyer_mut().contact_mut().name);
    r.text(&At("BT-57", "/buyer/contact/telephone"), source.telephone)
        .store(|| &mut invoice.buyer_mut().contact_mut().telephone);
    r.text(&At("BT-58", "/buyer/contact/email"), source.email)
        .store(|| &mut invoice.buyer_mut().contact_mut().email);
}

fn read_buyer_identification(
    source: Identification,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-46", "/buyer/identification/*/id"), Some(source.id))
        .store(|| &mut invoice.buyer_mut().id);
    r.text(&At("BT-46/scheme", "/buyer/identification/*/scheme_id"), source.scheme_id)
        .store_part(|| invoice.buyer_mut().id.as_mut().map(|term| &mut term.scheme));
}

fn read_buyer_legal_entity(
    source: BuyerLegalEntity,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-44", "/buyer/legal_entity/registration_name"),
            Some(source.registration_name),
        )
        .store(|| &mut invoice.buyer_mut().name);
    r.text(&At("BT-47", "/buyer/legal_entity/company_id"), source.company_id)
        .store(|| &mut invoice.buyer_mut().legal_id);
    r.text(&At("BT-47/scheme", "/buyer/legal_entity/scheme_id"), source.scheme_id)
        .store_part(|| {
            invoice.buyer_mut().legal_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_buyer_postal_address(
    source: Address,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-8", "/buyer/address"));
    invoice.buyer_mut().address.get_or_insert_default();
    r.text(&At("BT-50", "/buyer/address/street_name"), source.street_name)
        .store(|| &mut invoice.buyer_mut().address_mut().line1);
    r.text(
            &At("BT-51", "/buyer/address/additional_street_name"),
            source.additional_street_name,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().line2);
    r.text(&At("BT-52", "/buyer/address/city_name"), source.city_name)
        .store(|| &mut invoice.buyer_mut().address_mut().city);
    r.text(&At("BT-53", "/buyer/address/postal_zone"), source.postal_zone)
        .store(|| &mut invoice.buyer_mut().address_mut().post_code);
    r.text(&At("BT-54", "/buyer/address/country_subentity"), source.country_subentity)
        .store(|| &mut invoice.buyer_mut().address_mut().subdivision);
    r.text(&At("BT-163", "/buyer/address/address_line"), source.address_line)
        .store(|| &mut invoice.buyer_mut().address_mut().line3);
    r.text(&At("BT-55", "/buyer/address/country"), Some(source.country))
        .store(|| &mut invoice.buyer_mut().address_mut().country);
}

fn read_buyer_tax_scheme(
    source: TaxScheme,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-48", "/buyer/tax_scheme/*/company_id"), Some(source.company_id))
        .store(|| &mut invoice.buyer_mut().vat_id);
    r.text(&At("", "/buyer/tax_scheme/*/scheme_id"), Some(source.scheme_id))
        .expect(&["VAT"]);
}

fn read_deliver_to_address(
    source: Address,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-15", "/delivery/location/address"));
    invoice.delivery_mut().address.get_or_insert_default();
    r.text(&At("BT-75", "/delivery/location/address/street_name"), source.street_name)
        .store(|| &mut invoice.delivery_mut().address_mut().line1);
    r.text(
            &At("BT-76", "/delivery/location/address/additional_street_name"),
            source.additional_street_name,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().line2);
    r.text(&At("BT-77", "/delivery/location/address/city_name"), source.city_name)
        .store(|| &mut invoice.delivery_mut().address_mut().city);
    r.text(&At("BT-78", "/delivery/location/address/postal_zone"), source.postal_zone)
        .store(|| &mut invoice.delivery_mut().address_mut().post_code);
    r.text(
            &At("BT-79", "/delivery/location/address/country_subentity"),
            source.country_subentity,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().subdivision);
    r.text(&At("BT-165", "/delivery/location/address/address_line"), source.address_line)
        .store(|| &mut invoice.delivery_mut().address_mut().line3);
    r.text(&At("BT-80", "/delivery/location/address/country"), Some(source.country))
        .store(|| &mut invoice.delivery_mut().address_mut().country);
}

fn read_delivery_information(
    source: Delivery,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-13", "/delivery"));
    invoice.delivery.get_or_insert_default();
    r.text(&At("BT-70", "/delivery/party_name"), source.party_name)
        .store(|| &mut invoice.delivery_mut().party_name);
    if let Some(part) = source.location {
        read_delivery_information_location(part, invoice, r);
    }
    r.text(&At("BT-72", "/delivery/date"), source.date)
        .date()
        .store(|| &mut invoice.delivery_mut().date);
}

fn read_delivery_information_location(
    source: Location,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-71", "/delivery/location/id"), source.id)
        .store(|| &mut invoice.delivery_mut().location_id);
    r.text(&At("BT-71/scheme", "/delivery/location/scheme_id"), source.scheme_id)
        .store_part(|| {
            invoice.delivery_mut().location_id.as_mut().map(|term| &mut term.scheme)
        });
    if let Some(part) = source.address {
        read_deliver_to_address(part, invoice, r);
    }
}

fn read_document_level_allowance(
    source: AllowanceCharge,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.take(&At("BT-92", "/allowances/*/amount"), Some(source.amount))
        .store(|| &mut document_level_allowance.amount);
    r.take(&At("BT-93", "/allowances/*/base_amount"), source.base_amount)
        .store(|| &mut document_level_allowance.base_amount);
    r.take(&At("BT-94", "/allowances/*/percent"), source.percent)
        .store(|| &mut document_level_allowance.percentage);
    read_document_level_allowance_tax_category(
        source.tax_category,
        document_level_allowance,
        r,
    );
    r.text(&At("BT-97", "/allowances/*/reason"), source.reason)
        .store(|| &mut document_level_allowance.reason);
    r.text(&At("BT-98", "/allowances/*/reason_code"), source.reason_code)
        .store(|| &mut document_level_allowance.reason_code);
}

fn read_document_level_allowance_tax_category(
    source: TaxCategory,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.text(&At("BT-95", "/allowances/*/tax_category/id"), Some(source.id))
        .store(|| &mut document_level_allowance.vat_category);
    r.take(&At("BT-96", "/allowances/*/tax_category/percent"), source.percent)
        .store(|| &mut document_level_allowance.vat_rate);
}

fn read_document_level_charge(
    source: AllowanceCharge,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.take(&At("BT-99", "/charges/*/amount"), Some(source.amount))
        .store(|| &mut document_level_charge.amount);
    r.take(&At("BT-100", "/charges/*/base_amount"), source.base_amount)
        .store(|| &mut document_level_charge.base_amount);
    r.take(&At("BT-101", "/charges/*/percent"), source.percent)
        .store(|| &mut document_level_charge.percentage);
    read_document_level_charge_tax_category(
        source.tax_category,
        document_level_charge,
        r,
    );
    r.text(&At("BT-104", "/charges/*/reason"), source.reason)
        .store(|| &mut document_level_charge.reason);
    r.text(&At("BT-105", "/charges/*/reason_code"), source.reason_code)
        .store(|| &mut document_level_charge.reason_code);
}

fn read_document_level_charge_tax_category(
    source: TaxCategory,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.text(&At("BT-102", "/charges/*/tax_category/id"), Some(source.id))
        .store(|| &mut document_level_charge.vat_category);
    r.take(&At("BT-103", "/charges/*/tax_category/percent"), source.percent)
        .store(|| &mut document_level_charge.vat_rate);
}

fn read_document_totals(source: Totals, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-22", "/totals"));
    invoice.totals.get_or_insert_default();
    r.take(&At("BT-106", "/totals/total_net_amount"), Some(source.total_net_amount))
        .store(|| &mut invoice.totals_mut().lines);
    r.take(
            &At("BT-107", "/totals/total_allowance_amount"),
            source.total_allowance_amount,
        )
        .store(|| &mut invoice.totals_mut().allowances);
    r.take(&At("BT-108", "/totals/total_charge_amount"), source.total_charge_amount)
        .store(|| &mut invoice.totals_mut().charges);
    r.take(
            &At("BT-109", "/totals/total_tax_exclusive_amount"),
            Some(source.total_tax_exclusive_amount),
        )
        .store(|| &mut invoice.totals_mut().without_vat);
    r.take(
            &At("BT-112", "/totals/total_tax_inclusive_amount"),
            Some(source.total_tax_inclusive_amount),
        )
        .store(|| &mut invoice.totals_mut().with_vat);
    r.take(&At("BT-113", "/totals/total_prepaid_amount"), source.total_prepaid_amount)
        .store(|| &mut invoice.totals_mut().paid);
    r.take(&At("BT-114", "/totals/rounding_amount"), source.rounding_amount)
        .store(|| &mut invoice.totals_mut().rounding);
    r.take(
            &At("BT-115", "/totals/total_payable_amount"),
            Some(source.total_payable_amount),
        )
        .store(|| &mut invoice.totals_mut().due);
}

pub(super) fn read_invoice(
    source: InvoiceDocument,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-1", "/id"), source.id).store(|| &mut invoice.number);
    r.text(&At("BT-1", "/invoice_number"), source.invoice_number)
        .store(|| &mut invoice.number);
    r.text(&At("BT-2", "/issue_date"), Some(source.issue_date))
        .date()
        .store(|| &mut invoice.issue_date);
    r.take(&At("BT-3", "/invoice_type_code"), Some(source.invoice_type_code))
        .integer()
        .store(|| &mut invoice.type_code);
    r.text(&At("BT-5", "/currency_code"), Some(source.currency_code))
        .store(|| &mut invoice.currency);
    r.text(&At("BT-6", "/tax_currency_code"), source.tax_currency_code)
        .store(|| &mut invoice.vat_currency);
    r.text(&At("BT-7", "/tax_point_date"), source.tax_point_date)
        .date()
        .store(|| &mut invoice.vat_point_date);
    r.text(&At("BT-9", "/due_date"), source.due_date)
        .date()
        .store(|| &mut invoice.due_date);
    r.text(&At("BT-10", "/buyer_reference"), source.buyer_reference)
        .store(|| &mut invoice.buyer_reference);
    r.text(&At("BT-11", "/project_reference"), source.project_reference)
        .store(|| &mut invoice.project_reference);
    r.text(
            &At("BT-12", "/contract_document_reference"),
            source.contract_document_reference,
        )
        .store(|| &mut invoice.contract_reference);
    r.text(
            &At("BT-15", "/receipt_document_reference"),
            source.receipt_document_reference,
        )
        .store(|| &mut invoice.receiving_advice_reference);
    r.text(
            &At("BT-16", "/despatch_document_reference"),
            source.despatch_document_reference,
        )
        .store(|| &mut invoice.despatch_advice_reference);
    r.text(
            &At("BT-17", "/originator_document_reference"),
            source.originator_document_reference,
        )
        .store(|| &mut invoice.tender_reference);
    r.text(&At("BT-19", "/accounting_cost"), source.accounting_cost)
        .store(|| &mut invoice.accounting_reference);
    r.text(&At("BT-20", "/payment_terms"), source.payment_terms)
        .store(|| &mut invoice.payment_terms);
    r.text(&At("BT-22", "/note"), source.note)
        .share(&mut invoice.notes, |_| true, |note| &mut note.text);
    if let Some(part) = source.order_reference {
        read_order_reference(part, invoice, r);
    }
    for (index, item) in Reader::items(source.billing_reference) {
        r.item(0, index);
        r.open(&At("BG-3", "/billing_reference/*"), invoice.preceding_invoices.len());
        let mut occurrence = terms::PrecedingInvoiceReference::default();
        let preceding_invoice_reference = &mut occurrence;
        read_preceding_invoice_reference(item, preceding_invoice_reference, r);
        r.close(&mut invoice.preceding_invoices, Some(occurrence));
    }
    read_buyer(source.buyer, invoice, r);
    if let Some(part) = source.tax_representative {
        read_seller_tax_representative_party(part, invoice, r);
    }
    if let Some(part) = source.delivery {
        read_delivery_information(part, invoice, r);
    }
    if let Some(part) = source.invoice_period {
        read_invoicing_period(part, invoice, r);
    }
    for (index, item) in Reader::items(source.payment_means) {
        r.item(0, index);
        r.open(&At("BG-16", "/payment_means/*"), invoice.payments.len());
        let mut occurrence = terms::PaymentInstructions::default();
        let payment_instructions = &mut occurrence;
        read_payment_instructions(item, payment_instructions, r);
        r.close(&mut invoice.payments, Some(occurrence));
    }
    read_seller(source.seller, invoice, r);
    if let Some(part) = source.payee {
        read_payee(part, invoice, r);
    }
    for (index, item) in Reader::items(source.allowances) {
        r.item(0, index);
        r.open(&At("BG-20", "/allowances/*"), invoice.allowances.len());
        let mut occurrence = terms::DocumentLevelAllowance::default();
        let document_level_allowance = &mut occurrence;
        read_document_level_allowance(item, document_level_allowance, r);
        r.close(&mut invoice.allowances, Some(occurrence));
    }
    for (index, item) in Reader::items(source.charges) {
        r.item(0, index);
        r.open(&At("BG-21", "/charges/*"), invoice.charges.len());
        let mut occurrence = terms::DocumentLevelCharge::default();
        let document_level_charge = &mut occurrence;
        read_document_level_charge(item, document_level_charge, r);
        r.close(&mut invoice.charges, Some(occurrence));
    }
    let mut additional_documents_seen_0 = false;
    for (index, item) in Reader::items(source.additional_documents) {
        r.item(0, index);
        if matches(item.document_type_code.as_ref(), &["130"]) {
            if !mem::replace(&mut additional_documents_seen_0, true) {
                read_invoiced_object_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-18", "/additional_documents/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.open(&At("BG-24", "/additional_documents/*"), invoice.documents.len());
            let mut occurrence = terms::AdditionalSupportingDocument::default();
            let additional_supporting_document = &mut occurrence;
            read_additional_supporting_document(item, additional_supporting_document, r);
            r.close(&mut invoice.documents, Some(occurrence));
        }
    }
    for (index, item) in Reader::items(Some(source.lines)) {
        r.item(0, index);
        r.open(&At("BG-25", "/lines/*"), invoice.lines.len());
        let mut occurrence = terms::InvoiceLine::default();
        let line = &mut occurrence;
        read_line(item, line, r);
        r.close(&mut invoice.lines, Some(occurrence));
    }
    read_document_totals(source.totals, invoice, r);
}

fn read_invoiced_object_identifier(
    source: AdditionalDocument,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-18", "/additional_documents/*/id"), Some(source.id))
        .store(|| &mut invoice.object_id);
    r.text(&At("BT-18/scheme", "/additional_documents/*/scheme_id"), source.scheme_id)
        .store_part(|| invoice.object_id.as_mut().map(|term| &mut term.scheme));
    r.text(
            &At("", "/additional_documents/*/document_type_code"),
            source.document_type_code,
        )
        .expect(&["130"]);
    r.lose(
        "/additional_documents/*/document_description",
        source.document_description,
        "the table maps this field only for other kinds of item",
    );
    r.lose_all(
        &At("", "/additional_documents/*/attachment"),
        source.attachment.as_ref(),
        "the table maps this field only for other kinds of item",
    );
}

fn read_invoicing_period(
    source: InvoicePeriod,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-14", "/invoice_period"));
    if source == InvoicePeriod::new() {
        invoice.period.get_or_insert_default();
    }
    r.text(&At("BT-73", "/invoice_period/start_date"), source.start_date)
        .date()
        .store(|| &mut invoice.period_mut().start);
    r.text(&At("BT-74", "/invoice_period/end_date"), source.end_date)
        .date()
        .store(|| &mut invoice.period_mut().end);
    r.text(&At("BT-8", "/invoice_period/description_code"), source.description_code)
        .store(|| &mut invoice.vat_point_date_code);
}

fn read_item_attribute(
    source: Property,
    item_attribute: &mut terms::ItemAttribute,
    r: &mut Reader,
) {
    r.text(&At("BT-160", "/lines/*/properties/*/name"), Some(source.name))
        .store(|| &mut item_attribute.name);
    r.text(&At("BT-161", "/lines/*/properties/*/value"), Some(source.value))
        .store(|| &mut item_attribute.value);
}

fn read_item_classification_identifier(
    source: Classification,
    item_classification_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    r.text(&At("BT-158", "/lines/*/item/classifications/*/code"), Some(source.code))
        .store(|| &mut *item_classification_identifier);
    r.text(
            &At("BT-158/scheme", "/lines/*/item/classifications/*/list_id"),
            source.list_id,
        )
        .store_part(|| {
            item_classification_identifier.as_mut().map(|term| &mut term.scheme)
        });
    r.text(
            &At("BT-158/version", "/lines/*/item/classifications/*/version_id"),
            source.version_id,
        )
        .store_part(|| {
            item_classification_identifier.as_mut().map(|term| &mut term.version)
        });
}

fn read_item_information(source: Item, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.found(&At("BG-31", "/lines/*/item"));
    r.text(&At("BT-153", "/lines/*/item/name"), Some(source.name))
        .store(|| &mut line.item_mut().name);
    r.text(&At("BT-154", "/lines/*/item/description"), source.description)
        .store(|| &mut line.item_mut().description);
    r.text(&At("BT-155", "/lines/*/item/seller_assigned_id"), source.seller_assigned_id)
        .store(|| &mut line.item_mut().seller_id);
    r.text(&At("BT-156", "/lines/*/item/buyer_assigned_id"), source.buyer_assigned_id)
        .store(|| &mut line.item_mut().buyer_id);
    r.text(&At("BT-157", "/lines/*/item/standard_id"), source.standard_id)
        .store(|| &mut line.item_mut().standard_id);
    r.text(
            &At("BT-157/scheme", "/lines/*/item/standard_scheme_id"),
            source.standard_scheme_id,
        )
        .store_part(|| {
            line.item_mut().standard_id.as_mut().map(|term| &mut term.scheme)
        });
    for (index, item) in Reader::items(source.classifications) {
        r.item(1, index);
        r.open(
            &At("BT-158", "/lines/*/item/classifications/*"),
            line.item().classifications.len(),
        );
        let mut occurrence = None;
        let item_classification_identifier = &mut occurrence;
        read_item_classification_identifier(item, item_classification_identifier, r);
        r.close(&mut line.item_mut().classifications, occurrence);
    }
    r.text(&At("BT-159", "/lines/*/item/origin_country"), source.origin_country)
        .store(|| &mut line.item_mut().origin_country);
    read_line_vat_information(source.tax_category, line, r);
}

fn read_line(source: Line, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.text(&At("BT-126", "/lines/*/id"), Some(source.id)).store(|| &mut line.id);
    r.text(&At("BT-127", "/lines/*/note"), source.note).store(|| &mut line.note);
    if let Some(part) = source.document_reference {
        read_line_document_reference(part, line, r);
    }
    r.take(&At("BT-129", "/lines/*/quantity"), Some(source.quantity))
        .store(|| &mut line.quantity);
    r.text(&At("BT-130", "/lines/*/unit_code"), Some(source.unit_code))
        .store(|| &mut line.unit_code);
    r.take(&At("BT-131", "/lines/*/net_value"), Some(source.net_value))
        .store(|| &mut line.net_amount);
    r.text(&At("BT-132", "/lines/*/order_line_reference"), source.order_line_reference)
        .store(|| &mut line.order_line_reference);
    r.text(&At("BT-133", "/lines/*/accounting_cost"), source.accounting_cost)
        .store(|| &mut line.accounting_reference);
    if let Some(part) = source.invoice_period {
        read_line_period(part, line, r);
    }
    for (index, item) in Reader::items(source.allowances) {
        r.item(1, index);
        r.open(&At("BG-27", "/lines/*/allowances/*"), line.allowances.len());
        let mut occurrence = terms::InvoiceLineAllowance::default();
        let line_allowance = &mut occurrence;
        read_line_allowance(item, line_allowance, r);
        r.close(&mut line.allowances, Some(occurrence));
    }
    for (index, item) in Reader::items(source.charges) {
        r.item(1, index);
        r.open(&At("BG-28", "/lines/*/charges/*"), line.charges.len());
        let mut occurrence = terms::InvoiceLineCharge::default();
        let line_charge = &mut occurrence;
        read_line_charge(item, line_charge, r);
        r.close(&mut line.charges, Some(occurrence));
    }
    read_price_details(source.price_details, line, r);
    read_item_information(source.item, line, r);
    for (index, item) in Reader::items(source.properties) {
        r.item(1, index);
        r.open(&At("BG-32", "/lines/*/properties/*"), line.item().attributes.len());
        let mut occurrence = terms::ItemAttribute::default();
        let item_attribute = &mut occurrence;
        read_item_attribute(item, item_attribute, r);
        r.close(&mut line.item_mut().attributes, Some(occurrence));
    }
}

fn read_line_allowance(
    source: LineAllowanceCharge,
    line_allowance: &mut terms::InvoiceLineAllowance,
    r: &mut Reader,
) {
    r.take(&At("BT-136", "/lines/*/allowances/*/amount"), Some(source.amount))
        .store(|| &mut line_allowance.amount);
    r.take(&At("BT-137", "/lines/*/allowances/*/base_amount"), source.base_amount)
        .store(|| &mut line_allowance.base_amount);
    r.take(&At("BT-138", "/lines/*/allowances/*/percent"), source.percent)
        .store(|| &mut line_allowance.percentage);
    r.text(&At("BT-139", "/lines/*/allowances/*/reason"), source.reason)
        .store(|| &mut line_allowance.reason);
    r.text(&At("BT-140", "/lines/*/allowances/*/reason_code"), source.reason_code)
        .store(|| &mut line_allowance.reason_code);
    r.lose(
        "/lines/*/allowances/*/id",
        source.id,
        "EN 16931 has no identifier for a line's allowance or charge",
    );
    r.lose_all(
        &At("", "/lines/*/allowances/*/tax_category"),
        source.tax_category.as_ref(),
        "a line's allowances and charges have the line's VAT in EN 16931",
    );
}

fn read_line_charge(
    source: LineAllowanceCharge,
    line_charge: &mut terms::InvoiceLineCharge,
    r: &mut Reader,
) {
    r.take(&At("BT-141", "/lines/*/charges/*/amount"), Some(source.amount))
        .store(|| &mut line_charge.amount);
    r.take(&At("BT-142", "/lines/*/charges/*/base_amount"), source.base_amount)
        .store(|| &mut line_charge.base_amount);
    r.take(&At("BT-143", "/lines/*/charges/*/percent"), source.percent)
        .store(|| &mut line_charge.percentage);
    r.text(&At("BT-144", "/lines/*/charges/*/reason"), source.reason)
        .store(|| &mut line_charge.reason);
    r.text(&At("BT-145", "/lines/*/charges/*/reason_code"), source.reason_code)
        .store(|| &mut line_charge.reason_code);
    r.lose(
        "/lines/*/charges/*/id",
        source.id,
        "EN 16931 has no identifier for a line's allowance or charge",
    );
    r.lose_all(
        &At("", "/lines/*/charges/*/tax_category"),
        source.tax_category.as_ref(),
        "a line's allowances and charges have the line's VAT in EN 16931",
    );
}

fn read_line_document_reference(
    source: DocumentReference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(&At("BT-128", "/lines/*/document_reference/id"), Some(source.id))
        .store(|| &mut line.object_id);
    r.text(
            &At("BT-128/scheme", "/lines/*/document_reference/scheme_id"),
            source.scheme_id,
        )
        .store_part(|| line.object_id.as_mut().map(|term| &mut term.scheme));
    r.text(
            &At("", "/lines/*/document_reference/document_type_code"),
            source.document_type_code,
        )
        .expect(&["130"]);
}

fn read_line_period(source: LinePeriod, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.found(&At("BG-26", "/lines/*/invoice_period"));
    line.period.get_or_insert_default();
    r.text(&At("BT-134", "/lines/*/invoice_period/start_date"), source.start_date)
        .date()
        .store(|| &mut line.period_mut().start);
    r.text(&At("BT-135", "/lines/*/invoice_period/end_date"), source.end_date)
        .date()
        .store(|| &mut line.period_mut().end);
}

fn read_line_vat_information(
    source: TaxCategory,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.found(&At("BG-30", "/lines/*/item/tax_category"));
    line.vat.get_or_insert_default();
    r.text(&At("BT-151", "/lines/*/item/tax_category/id"), Some(source.id))
        .store(|| &mut line.vat_mut().category);
    r.take(&At("BT-152", "/lines/*/item/tax_category/percent"), source.percent)
        .store(|| &mut line.vat_mut().rate);
}

fn read_order_reference(
    source: OrderReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-13", "/order_reference/id"), source.id)
        .store(|| &mut invoice.purchase_order_reference);
    r.text(&At("BT-14", "/order_reference/sales_order_id"), source.sales_order_id)
        .store(|| &mut invoice.sales_order_reference);
}

fn read_payee(source: Payee, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-10", "/payee"));
    r.text(&At("BT-59", "/payee/name"), Some(source.name))
        .store(|| &mut invoice.payee_mut().name);
    let mut identification_seen_0 = false;
    let mut identification_seen_1 = false;
    for (index, item) in Reader::items(source.identification) {
        r.item(0, index);
        if matches(item.scheme_id.as_ref(), &["SEPA"]) {
            if !mem::replace(&mut identification_seen_0, true) {
                read_bank_assigned_creditor_identifier_in_invoice(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-90", "/payee/identification/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else if !mem::replace(&mut identification_seen_1, true) {
            read_payee_identifier(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-60", "/payee/identification/*"),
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
    source: Identification,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-60", "/payee/identification/*/id"), Some(source.id))
        .store(|| &mut invoice.payee_mut().id);
    r.text(&At("BT-60/scheme", "/payee/identification/*/scheme_id"), source.scheme_id)
        .store_part(|| invoice.payee_mut().id.as_mut().map(|term| &mut term.scheme));
}

fn read_payee_legal_entity(
    source: PayeeLegalEntity,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-61", "/payee/legal_entity/company_id"), source.company_id)
        .store(|| &mut invoice.payee_mut().legal_id);
    r.text(&At("BT-61/scheme", "/payee/legal_entity/scheme_id"), source.scheme_id)
        .store_part(|| {
            invoice.payee_mut().legal_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_payment_instructions(
    source: PaymentMeans,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.text(&At("BT-81", "/payment_means/*/payment_code"), Some(source.payment_code))
        .store(|| &mut payment_instructions.means_code);
    r.text(
            &At("BT-82", "/payment_means/*/payment_description"),
            source.payment_description,
        )
        .store(|| &mut payment_instructions.means_text);
    r.text(&At("BT-83", "/payment_means/*/payment_id"), source.payment_id)
        .store(|| &mut payment_instructions.remittance_information);
    if let Some(part) = source.credit_transfer {
        read_payment_instructions_credit_transfer(part, payment_instructions, r);
    }
    if let Some(part) = source.card_account {
        read_payment_instructions_card_account(part, payment_instructions, r);
    }
    if let Some(part) = source.direct_debit {
        read_payment_instructions_direct_debit(part, payment_instructions, r);
    }
}

fn read_payment_instructions_card_account(
    source: CardAccount,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.text(&At("BT-87", "/payment_means/*/card_account/pan"), Some(source.pan))
        .store(|| &mut payment_instructions.card_mut().number);
    r.lose(
        "/payment_means/*/card_account/network_id",
        source.network_id,
        "EN 16931 does not name the card network",
    );
    r.text(&At("BT-88", "/payment_means/*/card_account/holder_name"), source.holder_name)
        .store(|| &mut payment_instructions.card_mut().holder_name);
}

fn read_payment_instructions_credit_transfer(
    source: CreditTransfer,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.text(
            &At("BT-84", "/payment_means/*/credit_transfer/account_id"),
            Some(source.account_id),
        )
        .store(|| &mut payment_instructions.transfer_mut().account_id);
    r.text(
            &At("BT-85", "/payment_means/*/credit_transfer/account_name"),
            source.account_name,
        )
        .store(|| &mut payment_instructions.transfer_mut().account_name);
    r.text(
            &At("BT-86", "/payment_means/*/credit_transfer/institution_id"),
            source.institution_id,
        )
        .store(|| &mut payment_instructions.transfer_mut().provider_id);
}

fn read_payment_instructions_direct_debit(
    source: DirectDebit,
    payment_instructions: &mut terms::PaymentInstructions,
    r: &mut Reader,
) {
    r.text(&At("BT-89", "/payment_means/*/direct_debit/id"), source.id)
        .store(|| &mut payment_instructions.direct_debit_mut().mandate_id);
    r.text(
            &At("BT-91", "/payment_means/*/direct_debit/payer_account_id"),
            source.payer_account_id,
        )
        .store(|| &mut payment_instructions.direct_debit_mut().account_id);
}

fn read_preceding_invoice_reference(
    source: BillingReference,
    preceding_invoice_reference: &mut terms::PrecedingInvoiceReference,
    r: &mut Reader,
) {
    r.text(&At("BT-25", "/billing_reference/*/id"), Some(source.id))
        .store(|| &mut preceding_invoice_reference.number);
    r.text(&At("BT-26", "/billing_reference/*/issue_date"), source.issue_date)
        .date()
        .store(|| &mut preceding_invoice_reference.issue_date);
}

fn read_price_details(
    source: PriceDetails,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.found(&At("BG-29", "/lines/*/price_details"));
    line.price.get_or_insert_default();
    r.take(
            &At("BT-146", "/lines/*/price_details/price_amount"),
            Some(source.price_amount),
        )
        .store(|| &mut line.price_mut().net);
    r.take(
            &At("BT-147", "/lines/*/price_details/discount_amount"),
            source.discount_amount,
        )
        .store(|| &mut line.price_mut().discount);
    r.take(&At("BT-148", "/lines/*/price_details/base_amount"), source.base_amount)
        .store(|| &mut line.price_mut().gross);
    r.take(&At("BT-149", "/lines/*/price_details/base_quantity"), source.base_quantity)
        .store(|| &mut line.price_mut().base_quantity);
    r.text(
            &At("BT-150", "/lines/*/price_details/base_quantity_unit_code"),
            source.base_quantity_unit_code,
        )
        .store(|| &mut line.price_mut().base_unit_code);
}

fn read_seller(source: Seller, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-4", "/seller"));
    r.text(&At("BT-28", "/seller/name"), source.name)
        .store(|| &mut invoice.seller_mut().trading_name);
    let mut identification_seen_0 = false;
    for (index, item) in Reader::items(source.identification) {
        r.item(0, index);
        if matches(item.scheme_id.as_ref(), &["SEPA"]) {
            if !mem::replace(&mut identification_seen_0, true) {
                read_bank_assigned_creditor_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-90", "/seller/identification/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.open(&At("BT-29", "/seller/identification/*"), invoice.seller().ids.len());
            let mut occurrence = None;
            let seller_identifier = &mut occurrence;
            read_seller_identifier(item, seller_identifier, r);
            r.close(&mut invoice.seller_mut().ids, occurrence);
        }
    }
    read_seller_legal_entity(source.legal_entity, invoice, r);
    read_seller_postal_address(source.address, invoice, r);
    let mut tax_scheme_seen_0 = false;
    let mut tax_scheme_seen_1 = false;
    for (index, item) in Reader::items(source.tax_scheme) {
        r.item(0, index);
        if matches(Some(&item.scheme_id), &["VAT"]) {
            if !mem::replace(&mut tax_scheme_seen_0, true) {
                read_seller_vat_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-31", "/seller/tax_scheme/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else if matches(Some(&item.scheme_id), &["TAX", "*"]) {
            if !mem::replace(&mut tax_scheme_seen_1, true) {
                read_seller_tax_registration_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-32", "/seller/tax_scheme/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.lose_all(
                &At("", "/seller/tax_scheme/*"),
                Some(&item),
                "it is none of [scheme_id=VAT], [scheme_id=TAX|*]",
            );
        }
    }
    if let Some(part) = source.contact {
        read_seller_contact(part, invoice, r);
    }
}

fn read_seller_contact(source: Contact, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-6", "/seller/contact"));
    invoice.seller_mut().contact.get_or_insert_default();
    r.text(&At("BT-41", "/seller/contact/name"), source.name)
        .store(|| &mut invoice.seller_mut().contact_mut().name);
    r.text(&At("BT-42", "/seller/contact/telephone"), source.telephone)
        .store(|| &mut invoice.seller_mut().contact_mut().telephone);
    r.text(&At("BT-43", "/seller/contact/email"), source.email)
        .store(|| &mut invoice.seller_mut().contact_mut().email);
}

fn read_seller_identifier(
    source: Identification,
    seller_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    r.text(&At("BT-29", "/seller/identification/*/id"), Some(source.id))
        .store(|| &mut *seller_identifier);
    r.text(&At("BT-29/scheme", "/seller/identification/*/scheme_id"), source.scheme_id)
        .store_part(|| seller_identifier.as_mut().map(|term| &mut term.scheme));
}

fn read_seller_legal_entity(
    source: SellerLegalEntity,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-27", "/seller/legal_entity/registration_name"),
            Some(source.registration_name),
        )
        .store(|| &mut invoice.seller_mut().name);
    r.text(&At("BT-30", "/seller/legal_entity/company_id"), source.company_id)
        .store(|| &mut invoice.seller_mut().legal_id);
    r.text(&At("BT-30/scheme", "/seller/legal_entity/scheme_id"), source.scheme_id)
        .store_part(|| {
            invoice.seller_mut().legal_id.as_mut().map(|term| &mut term.scheme)
        });
    r.text(
            &At("BT-33", "/seller/legal_entity/company_legal_form"),
            source.company_legal_form,
        )
        .store(|| &mut invoice.seller_mut().legal_information);
}

fn read_seller_postal_address(
    source: Address,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-5", "/seller/address"));
    invoice.seller_mut().address.get_or_insert_default();
    r.text(&At("BT-35", "/seller/address/street_name"), source.street_name)
        .store(|| &mut invoice.seller_mut().address_mut().line1);
    r.text(
            &At("BT-36", "/seller/address/additional_street_name"),
            source.additional_street_name,
        )
        .store(|| &mut invoice.seller_mut().address_mut().line2);
    r.text(&At("BT-37", "/seller/address/city_name"), source.city_name)
        .store(|| &mut invoice.seller_mut().address_mut().city);
    r.text(&At("BT-38", "/seller/address/postal_zone"), source.postal_zone)
        .store(|| &mut invoice.seller_mut().address_mut().post_code);
    r.text(&At("BT-39", "/seller/address/country_subentity"), source.country_subentity)
        .store(|| &mut invoice.seller_mut().address_mut().subdivision);
    r.text(&At("BT-162", "/seller/address/address_line"), source.address_line)
        .store(|| &mut invoice.seller_mut().address_mut().line3);
    r.text(&At("BT-40", "/seller/address/country"), Some(source.country))
        .store(|| &mut invoice.seller_mut().address_mut().country);
}

fn read_seller_tax_registration_identifier(
    source: TaxScheme,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-32", "/seller/tax_scheme/*/company_id"), Some(source.company_id))
        .assume("Oxygen names only the scheme VAT; any other is read as in UBL")
        .store(|| &mut invoice.seller_mut().tax_registration_id);
    r.text(&At("", "/seller/tax_scheme/*/scheme_id"), Some(source.scheme_id))
        .expect(&["TAX"]);
}

fn read_seller_tax_representative_party(
    source: TaxRepresentative,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-11", "/tax_representative"));
    invoice.tax_representative.get_or_insert_default();
    r.text(&At("BT-62", "/tax_representative/name"), Some(source.name))
        .store(|| &mut invoice.tax_representative_mut().name);
    let mut tax_scheme_seen_0 = false;
    for (index, item) in Reader::items(Some(source.tax_scheme)) {
        r.item(0, index);
        if matches(Some(&item.scheme_id), &["VAT"]) {
            if !mem::replace(&mut tax_scheme_seen_0, true) {
                read_seller_tax_representative_party_tax_scheme(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-63", "/tax_representative/tax_scheme/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.lose_all(
                &At("", "/tax_representative/tax_scheme/*"),
                Some(&item),
                "it is none of [scheme_id=VAT]",
            );
        }
    }
    read_seller_tax_representative_postal_address(source.address, invoice, r);
}

fn read_seller_tax_representative_party_tax_scheme(
    source: TaxScheme,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-63", "/tax_representative/tax_scheme/*/company_id"),
            Some(source.company_id),
        )
        .store(|| &mut invoice.tax_representative_mut().vat_id);
    r.text(&At("", "/tax_representative/tax_scheme/*/scheme_id"), Some(source.scheme_id))
        .expect(&["VAT"]);
}

fn read_seller_tax_representative_postal_address(
    source: Address,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-12", "/tax_representative/address"));
    invoice.tax_representative_mut().address.get_or_insert_default();
    r.text(&At("BT-64", "/tax_representative/address/street_name"), source.street_name)
        .store(|| &mut invoice.tax_representative_mut().address_mut().line1);
    r.text(
            &At("BT-65", "/tax_representative/address/additional_street_name"),
            source.additional_street_name,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().line2);
    r.text(&At("BT-66", "/tax_representative/address/city_name"), source.city_name)
        .store(|| &mut invoice.tax_representative_mut().address_mut().city);
    r.text(&At("BT-67", "/tax_representative/address/postal_zone"), source.postal_zone)
        .store(|| &mut invoice.tax_representative_mut().address_mut().post_code);
    r.text(
            &At("BT-68", "/tax_representative/address/country_subentity"),
            source.country_subentity,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().subdivision);
    r.text(
            &At("BT-164", "/tax_representative/address/address_line"),
            source.address_line,
        )
        .store(|| &mut invoice.tax_representative_mut().address_mut().line3);
    r.text(&At("BT-69", "/tax_representative/address/country"), Some(source.country))
        .store(|| &mut invoice.tax_representative_mut().address_mut().country);
}

fn read_seller_vat_identifier(
    source: TaxScheme,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-31", "/seller/tax_scheme/*/company_id"), Some(source.company_id))
        .store(|| &mut invoice.seller_mut().vat_id);
    r.text(&At("", "/seller/tax_scheme/*/scheme_id"), Some(source.scheme_id))
        .expect(&["VAT"]);
}
