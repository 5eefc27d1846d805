// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `bpc` documents to terms, as `mappings/bpc.toml` says.

use std::mem;
use termwise_runtime::mapping::{At, Reader, matches, matches_term};

use crate::terms;
use super::codes;
use super::types::*;

fn read_buyer(source: CustomerParty, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-7", "/invoice/invoiceHeader/customerParty"));
    if source == CustomerParty::new() {
        invoice.buyer.get_or_insert_default();
    }
    if let Some(part) = source.identifier {
        read_buyer_identifier(part, invoice, r);
    }
    r.lose(
        "/invoice/invoiceHeader/customerParty/dunsid",
        source.dunsid,
        "the term holds the identifier beside this one",
    );
    r.lose(
        "/invoice/invoiceHeader/customerParty/accountIdentifier",
        source.account_identifier,
        "the term holds the identifier beside this one",
    );
    if let Some(part) = source.name {
        read_buyer_name(part, invoice, r);
    }
    if let Some(part) = source.location {
        read_buyer_location(part, invoice, r);
    }
    if let Some(part) = source.buyer_contact {
        read_buyer_contact(part, invoice, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/customerParty/contact"),
        source.contact.as_ref(),
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_buyer_contact(
    source: BuyerContact,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-9", "/invoice/invoiceHeader/customerParty/buyerContact"));
    if source == BuyerContact::new() {
        invoice.buyer_mut().contact.get_or_insert_default();
    }
    r.text(
            &At("BT-10", "/invoice/invoiceHeader/customerParty/buyerContact/identifier"),
            source.identifier,
        )
        .assume("the contact's identifier is taken for the buyer's reference")
        .store(|| &mut invoice.buyer_reference);
    if let Some(part) = source.person_name {
        read_buyer_contact_person_name(part, invoice, r);
    }
    r.lose(
        "/invoice/invoiceHeader/customerParty/buyerContact/jobTitle",
        source.job_title,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    r.lose(
        "/invoice/invoiceHeader/customerParty/buyerContact/organizationUnitIdentifier",
        source.organization_unit_identifier,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    for (index, item) in Reader::items(source.telephone_communication) {
        r.item(0, index);
        if index == 0 {
            read_buyer_contact_telephone_communication(item, invoice, r);
        } else {
            r.lose_all(
                &At(
                    "BT-57",
                    "/invoice/invoiceHeader/customerParty/buyerContact/telephoneCommunication/*",
                ),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.email_address_communication {
        read_buyer_contact_email_address_communication(part, invoice, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/customerParty/buyerContact/preference"),
        source.preference.as_ref(),
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_buyer_contact_email_address_communication(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-58",
                "/invoice/invoiceHeader/customerParty/buyerContact/emailAddressCommunication/identifier",
            ),
            source.identifier,
        )
        .store(|| &mut invoice.buyer_mut().contact_mut().email);
}

fn read_buyer_contact_person_name(
    source: PersonName,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-56",
                "/invoice/invoiceHeader/customerParty/buyerContact/personName/formattedName",
            ),
            source.formatted_name,
        )
        .store(|| &mut invoice.buyer_mut().contact_mut().name);
}

fn read_buyer_contact_telephone_communication(
    source: LineShipmentReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-57",
                "/invoice/invoiceHeader/customerParty/buyerContact/telephoneCommunication/*/identifier",
            ),
            source.identifier,
        )
        .store(|| &mut invoice.buyer_mut().contact_mut().telephone);
    r.lose(
        "/invoice/invoiceHeader/customerParty/buyerContact/telephoneCommunication/*/typeCode",
        source.type_code,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_buyer_identifier(
    source: PartyIdentifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-46", "/invoice/invoiceHeader/customerParty/identifier/content"),
            source.content,
        )
        .store(|| &mut invoice.buyer_mut().id);
    r.text(
            &At(
                "BT-46/scheme",
                "/invoice/invoiceHeader/customerParty/identifier/schemeIdentifier",
            ),
            source.scheme_identifier,
        )
        .store_part(|| invoice.buyer_mut().id.as_mut().map(|term| &mut term.scheme));
    r.text(
            &At("", "/invoice/invoiceHeader/customerParty/identifier/typeCode"),
            source.type_code,
        )
        .expect(&["PartyIdentification"]);
}

fn read_buyer_location(source: Location, invoice: &mut terms::Invoice, r: &mut Reader) {
    if let Some(part) = source.postal_address {
        read_buyer_postal_address(part, invoice, r);
    }
}

fn read_buyer_name(source: Identifier, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.text(
            &At("BT-44", "/invoice/invoiceHeader/customerParty/name/content"),
            source.content,
        )
        .store(|| &mut invoice.buyer_mut().name);
    r.text(
            &At("", "/invoice/invoiceHeader/customerParty/name/typeCode"),
            source.type_code,
        )
        .expect(&["LegalName"]);
}

fn read_buyer_postal_address(
    source: PostalAddress,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-8", "/invoice/invoiceHeader/customerParty/location/postalAddress"));
    invoice.buyer_mut().address.get_or_insert_default();
    for (index, item) in Reader::items(source.address_line) {
        r.item(0, index);
        if index == 0 {
            r.text(
                    &At(
                        "BT-50",
                        "/invoice/invoiceHeader/customerParty/location/postalAddress/addressLine/*",
                    ),
                    Some(item),
                )
                .store(|| &mut invoice.buyer_mut().address_mut().line1);
        } else if index == 1 {
            r.text(
                    &At(
                        "BT-51",
                        "/invoice/invoiceHeader/customerParty/location/postalAddress/addressLine/*",
                    ),
                    Some(item),
                )
                .store(|| &mut invoice.buyer_mut().address_mut().line2);
        } else if index == 2 {
            r.text(
                    &At(
                        "BT-163",
                        "/invoice/invoiceHeader/customerParty/location/postalAddress/addressLine/*",
                    ),
                    Some(item),
                )
                .store(|| &mut invoice.buyer_mut().address_mut().line3);
        } else {
            r.lose_all(
                &At(
                    "",
                    "/invoice/invoiceHeader/customerParty/location/postalAddress/addressLine/*",
                ),
                Some(&item),
                "it is none of [0], [1], [2]",
            );
        }
    }
    r.text(
            &At(
                "BT-52",
                "/invoice/invoiceHeader/customerParty/location/postalAddress/cityName",
            ),
            source.city_name,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().city);
    for (index, item) in Reader::items(source.country_sub_division_code) {
        r.item(0, index);
        if index == 0 {
            read_buyer_postal_address_country_sub_division_code(item, invoice, r);
        } else {
            r.lose_all(
                &At(
                    "BT-54",
                    "/invoice/invoiceHeader/customerParty/location/postalAddress/countrySubDivisionCode/*",
                ),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.text(
            &At(
                "BT-55",
                "/invoice/invoiceHeader/customerParty/location/postalAddress/countryCode",
            ),
            source.country_code,
        )
        .codes(&codes::COUNTRY_ALPHA_3)
        .store(|| &mut invoice.buyer_mut().address_mut().country);
    r.text(
            &At(
                "BT-53",
                "/invoice/invoiceHeader/customerParty/location/postalAddress/postalCode",
            ),
            source.postal_code,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().post_code);
}

fn read_buyer_postal_address_country_sub_division_code(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-54",
                "/invoice/invoiceHeader/customerParty/location/postalAddress/countrySubDivisionCode/*/content",
            ),
            source.content,
        )
        .store(|| &mut invoice.buyer_mut().address_mut().subdivision);
    r.lose(
        "/invoice/invoiceHeader/customerParty/location/postalAddress/countrySubDivisionCode/*/typeCode",
        source.type_code,
        "EN 16931 does not say what kind of subdivision it is",
    );
}

fn read_deliver_to_address(
    source: PostalAddress,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-15", "/invoice/invoiceHeader/shipToParty/location/physicalAddress"));
    invoice.delivery_mut().address.get_or_insert_default();
    for (index, item) in Reader::items(source.address_line) {
        r.item(0, index);
        if index == 0 {
            r.text(
                    &At(
                        "BT-75",
                        "/invoice/invoiceHeader/shipToParty/location/physicalAddress/addressLine/*",
                    ),
                    Some(item),
                )
                .store(|| &mut invoice.delivery_mut().address_mut().line1);
        } else if index == 1 {
            r.text(
                    &At(
                        "BT-76",
                        "/invoice/invoiceHeader/shipToParty/location/physicalAddress/addressLine/*",
                    ),
                    Some(item),
                )
                .store(|| &mut invoice.delivery_mut().address_mut().line2);
        } else if index == 2 {
            r.text(
                    &At(
                        "BT-165",
                        "/invoice/invoiceHeader/shipToParty/location/physicalAddress/addressLine/*",
                    ),
                    Some(item),
                )
                .store(|| &mut invoice.delivery_mut().address_mut().line3);
        } else {
            r.lose_all(
                &At(
                    "",
                    "/invoice/invoiceHeader/shipToParty/location/physicalAddress/addressLine/*",
                ),
                Some(&item),
                "it is none of [0], [1], [2]",
            );
        }
    }
    r.text(
            &At(
                "BT-77",
                "/invoice/invoiceHeader/shipToParty/location/physicalAddress/cityName",
            ),
            source.city_name,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().city);
    for (index, item) in Reader::items(source.country_sub_division_code) {
        r.item(0, index);
        if index == 0 {
            read_deliver_to_address_country_sub_division_code(item, invoice, r);
        } else {
            r.lose_all(
                &At(
                    "BT-79",
                    "/invoice/invoiceHeader/shipToParty/location/physicalAddress/countrySubDivisionCode/*",
                ),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.text(
            &At(
                "BT-80",
                "/invoice/invoiceHeader/shipToParty/location/physicalAddress/countryCode",
            ),
            source.country_code,
        )
        .codes(&codes::COUNTRY_ALPHA_3)
        .store(|| &mut invoice.delivery_mut().address_mut().country);
    r.text(
            &At(
                "BT-78",
                "/invoice/invoiceHeader/shipToParty/location/physicalAddress/postalCode",
            ),
            source.postal_code,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().post_code);
}

fn read_deliver_to_address_country_sub_division_code(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-79",
                "/invoice/invoiceHeader/shipToParty/location/physicalAddress/countrySubDivisionCode/*/content",
            ),
            source.content,
        )
        .store(|| &mut invoice.delivery_mut().address_mut().subdivision);
    r.lose(
        "/invoice/invoiceHeader/shipToParty/location/physicalAddress/countrySubDivisionCode/*/typeCode",
        source.type_code,
        "EN 16931 does not say what kind of subdivision it is",
    );
}

fn read_delivery_information(
    source: ShipToParty,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-13", "/invoice/invoiceHeader/shipToParty"));
    invoice.delivery.get_or_insert_default();
    r.lose(
        "/invoice/invoiceHeader/shipToParty/typeCode",
        source.type_code,
        "EN 16931 has no such detail of a party",
    );
    r.lose(
        "/invoice/invoiceHeader/shipToParty/identifier",
        source.identifier,
        "the term holds the identifier beside this one",
    );
    r.text(&At("BT-70", "/invoice/invoiceHeader/shipToParty/name"), source.name)
        .store(|| &mut invoice.delivery_mut().party_name);
    if let Some(part) = source.location {
        read_delivery_information_location(part, invoice, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/shipToParty/contact"),
        source.contact.as_ref(),
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_delivery_information_location(
    source: ShipToPartyLocation,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.identifier {
        read_delivery_information_location_identifier(part, invoice, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/shipToParty/location/coordinate"),
        source.coordinate.as_ref(),
        "EN 16931 has no such detail of a party",
    );
    if let Some(part) = source.physical_address {
        read_deliver_to_address(part, invoice, r);
    }
    r.lose(
        "/invoice/invoiceHeader/shipToParty/location/glnid",
        source.glnid,
        "the term holds the identifier beside this one",
    );
}

fn read_delivery_information_location_identifier(
    source: SchemeIdentifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-71",
                "/invoice/invoiceHeader/shipToParty/location/identifier/content",
            ),
            source.content,
        )
        .store(|| &mut invoice.delivery_mut().location_id);
    r.text(
            &At(
                "BT-71/scheme",
                "/invoice/invoiceHeader/shipToParty/location/identifier/schemeIdentifier",
            ),
            source.scheme_identifier,
        )
        .store_part(|| {
            invoice.delivery_mut().location_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_document_level_allowance(
    source: Allowance,
    invoice: &mut terms::Invoice,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.lose(
        "/invoice/invoiceHeader/allowance/typeCode",
        source.type_code,
        "EN 16931 has no such detail of an allowance or charge",
    );
    if let Some(item) = source.basis_amount {
        if matches_term(item.currency_code.as_ref(), invoice.currency.as_ref(), false) {
            read_document_level_allowance_basis_amount(
                item,
                invoice,
                document_level_allowance,
                r,
            );
        } else {
            r.lose_all(
                &At("", "/invoice/invoiceHeader/allowance/basisAmount"),
                Some(&item),
                "it is none of [currencyCode=BT-5]",
            );
        }
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/allowance/basisQuantity"),
        source.basis_quantity.as_ref(),
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.text(
            &At("BT-97", "/invoice/invoiceHeader/allowance/description"),
            source.description,
        )
        .store(|| &mut document_level_allowance.reason);
    if let Some(part) = source.amount {
        read_document_level_allowance_amount(part, invoice, document_level_allowance, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/allowance/calculation"),
        source.calculation.as_ref(),
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.text(
            &At("BT-98", "/invoice/invoiceHeader/allowance/reasonCode"),
            source.reason_code,
        )
        .assume("the reason is taken for a code of the standard's list")
        .store(|| &mut document_level_allowance.reason_code);
}

fn read_document_level_allowance_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.take(
            &At("BT-92", "/invoice/invoiceHeader/allowance/amount/content"),
            source.content,
        )
        .store(|| &mut document_level_allowance.amount);
    r.text(
            &At("BT-5", "/invoice/invoiceHeader/allowance/amount/currencyCode"),
            source.currency_code,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_level_allowance_basis_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    document_level_allowance: &mut terms::DocumentLevelAllowance,
    r: &mut Reader,
) {
    r.take(
            &At("BT-93", "/invoice/invoiceHeader/allowance/basisAmount/content"),
            source.content,
        )
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .store(|| &mut document_level_allowance.base_amount);
    r.text(
            &At("BT-5", "/invoice/invoiceHeader/allowance/basisAmount/currencyCode"),
            source.currency_code,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_level_charge(
    source: Charge,
    invoice: &mut terms::Invoice,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.lose(
        "/invoice/invoiceHeader/charge/*/typeCode",
        source.type_code,
        "the table maps this field only for other kinds of item",
    );
    if let Some(item) = source.basis_amount {
        if matches_term(item.currency_code.as_ref(), invoice.currency.as_ref(), false) {
            read_document_level_charge_basis_amount(
                item,
                invoice,
                document_level_charge,
                r,
            );
        } else {
            r.lose_all(
                &At("", "/invoice/invoiceHeader/charge/*/basisAmount"),
                Some(&item),
                "it is none of [currencyCode=BT-5]",
            );
        }
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/charge/*/basisQuantity"),
        source.basis_quantity.as_ref(),
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.text(
            &At("BT-104", "/invoice/invoiceHeader/charge/*/description"),
            source.description,
        )
        .store(|| &mut document_level_charge.reason);
    if let Some(part) = source.amount {
        read_document_level_charge_amount(part, invoice, document_level_charge, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/charge/*/calculation"),
        source.calculation.as_ref(),
        "EN 16931 has no such detail of an allowance or charge",
    );
    for (index, item) in Reader::items(source.reason_code) {
        r.item(1, index);
        if index == 0 {
            r.text(
                    &At("BT-105", "/invoice/invoiceHeader/charge/*/reasonCode/*"),
                    Some(item),
                )
                .assume("the reason is taken for a code of the standard's list")
                .store(|| &mut document_level_charge.reason_code);
        } else {
            r.lose_all(
                &At("BT-105", "/invoice/invoiceHeader/charge/*/reasonCode/*"),
                Some(&item),
                "EN 16931 has room for only one",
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
    r.take(
            &At("BT-99", "/invoice/invoiceHeader/charge/*/amount/content"),
            source.content,
        )
        .store(|| &mut document_level_charge.amount);
    r.text(
            &At("BT-5", "/invoice/invoiceHeader/charge/*/amount/currencyCode"),
            source.currency_code,
        )
        .agree(invoice.currency.as_ref());
}

fn read_document_level_charge_basis_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    document_level_charge: &mut terms::DocumentLevelCharge,
    r: &mut Reader,
) {
    r.take(
            &At("BT-100", "/invoice/invoiceHeader/charge/*/basisAmount/content"),
            source.content,
        )
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .store(|| &mut document_level_charge.base_amount);
    r.text(
            &At("BT-5", "/invoice/invoiceHeader/charge/*/basisAmount/currencyCode"),
            source.currency_code,
        )
        .agree(invoice.currency.as_ref());
}

fn read_invoice(source: Invoice, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.text(&At("BT-3", "/invoice/typeCode"), source.type_code)
        .store(|| &mut invoice.type_code);
    read_invoice_invoice_header(source.invoice_header, invoice, r);
    for (index, item) in Reader::items(source.invoice_line) {
        r.item(0, index);
        r.open(&At("BG-25", "/invoice/invoiceLine/*"), invoice.lines.len());
        let mut occurrence = terms::InvoiceLine::default();
        let line = &mut occurrence;
        read_line(item, invoice, line, r);
        r.close(&mut invoice.lines, Some(occurrence));
    }
}

pub(super) fn read_invoice_in_invoice(
    source: InvoiceDocument,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    read_invoice(source.invoice, invoice, r);
}

fn read_invoice_invoice_header(
    source: Header,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    for (index, item) in Reader::items(source.identifier) {
        r.item(0, index);
        if index == 0 {
            read_invoice_invoice_header_identifier(item, invoice, r);
        } else {
            r.lose_all(
                &At("BT-1", "/invoice/invoiceHeader/identifier/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.document_identifier_set {
        read_invoice_invoice_header_document_identifier_set(part, invoice, r);
    }
    r.text(
            &At("BT-2", "/invoice/invoiceHeader/documentDateTime"),
            source.document_date_time,
        )
        .date_time()
        .store(|| &mut invoice.issue_date);
    r.text(&At("BT-22", "/invoice/invoiceHeader/note"), source.note)
        .share(&mut invoice.notes, |_| true, |note| &mut note.text);
    for (index, item) in Reader::items(source.document_reference) {
        r.item(0, index);
        if matches(item.type_code.as_ref(), &["InvoiceReference"]) {
            r.open(
                &At("BG-3", "/invoice/invoiceHeader/documentReference/*"),
                invoice.preceding_invoices.len(),
            );
            let mut occurrence = terms::PrecedingInvoiceReference::default();
            let preceding_invoice_reference = &mut occurrence;
            read_preceding_invoice_reference(item, preceding_invoice_reference, r);
            r.close(&mut invoice.preceding_invoices, Some(occurrence));
        } else {
            r.lose_all(
                &At("", "/invoice/invoiceHeader/documentReference/*"),
                Some(&item),
                "it is none of [typeCode=InvoiceReference]",
            );
        }
    }
    if let Some(part) = source.status {
        read_invoice_invoice_header_status(part, invoice, r);
    }
    if let Some(part) = source.total_amount {
        read_invoice_invoice_header_total_amount(part, invoice, r);
    }
    if let Some(part) = source.supplier_party {
        read_seller(part, invoice, r);
    }
    if let Some(part) = source.customer_party {
        read_buyer(part, invoice, r);
    }
    if let Some(part) = source.remit_to_party {
        read_payee(part, invoice, r);
    }
    if let Some(part) = source.ship_to_party {
        read_delivery_information(part, invoice, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/billToParty"),
        source.bill_to_party.as_ref(),
        "EN 16931 has no bill-to party",
    );
    if let Some(part) = source.purchase_order_reference {
        read_invoice_invoice_header_purchase_order_reference(part, invoice, r);
    }
    if let Some(part) = source.contract_reference {
        read_invoice_invoice_header_contract_reference(part, invoice, r);
    }
    if let Some(part) = source.payment {
        read_invoice_invoice_header_payment(part, invoice, r);
    }
    if let Some(item) = source.tax {
        r.open(&At("BG-23", "/invoice/invoiceHeader/tax"), invoice.vat_breakdown.len());
        let mut occurrence = terms::VatBreakdown::default();
        let vat_breakdown = &mut occurrence;
        read_vat_breakdown(item, invoice, vat_breakdown, r);
        r.close(&mut invoice.vat_breakdown, Some(occurrence));
    }
    for (index, item) in Reader::items(source.distribution) {
        r.item(0, index);
        if index == 0 {
            read_invoice_invoice_header_distribution(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/invoice/invoiceHeader/distribution/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    for (index, item) in Reader::items(source.charge) {
        r.item(0, index);
        if matches(item.type_code.as_ref(), &["Product"]) {
            r.lose_all(
                &At("", "/invoice/invoiceHeader/charge/*"),
                Some(&item),
                "it restates the goods, and as a charge would bill them twice",
            );
        } else {
            r.open(
                &At("BG-21", "/invoice/invoiceHeader/charge/*"),
                invoice.charges.len(),
            );
            let mut occurrence = terms::DocumentLevelCharge::default();
            let document_level_charge = &mut occurrence;
            read_document_level_charge(item, invoice, document_level_charge, r);
            r.close(&mut invoice.charges, Some(occurrence));
        }
    }
    if let Some(part) = source.total_charge_amount {
        read_invoice_invoice_header_total_charge_amount(part, invoice, r);
    }
    if let Some(item) = source.allowance {
        r.open(
            &At("BG-20", "/invoice/invoiceHeader/allowance"),
            invoice.allowances.len(),
        );
        let mut occurrence = terms::DocumentLevelAllowance::default();
        let document_level_allowance = &mut occurrence;
        read_document_level_allowance(item, invoice, document_level_allowance, r);
        r.close(&mut invoice.allowances, Some(occurrence));
    }
    r.take(
            &At("BT-107", "/invoice/invoiceHeader/totalAllowanceAmount"),
            source.total_allowance_amount,
        )
        .store(|| &mut invoice.totals_mut().allowances);
    r.lose_all(
        &At("", "/invoice/invoiceHeader/transportationTerm"),
        source.transportation_term.as_ref(),
        "EN 16931 has no freight terms",
    );
    if let Some(part) = source.shipment_reference {
        read_invoice_invoice_header_shipment_reference(part, invoice, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/remittanceInstructions"),
        source.remittance_instructions.as_ref(),
        "EN 16931 has no such detail of a payment",
    );
}

fn read_invoice_invoice_header_contract_reference(
    source: ContractReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-12", "/invoice/invoiceHeader/contractReference/identifier"),
            source.identifier,
        )
        .store(|| &mut invoice.contract_reference);
    r.lose_all(
        &At("", "/invoice/invoiceHeader/contractReference/status"),
        source.status.as_ref(),
        "EN 16931 has no status",
    );
}

fn read_invoice_invoice_header_distribution(
    source: Distribution,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose_all(
        &At("", "/invoice/invoiceHeader/distribution/*/amount"),
        source.amount.as_ref(),
        "EN 16931 has one accounting reference",
    );
    if let Some(part) = source.general_ledger_element {
        read_invoice_invoice_header_distribution_general_ledger_element(
            part,
            invoice,
            r,
        );
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/distribution/*/enterpriseUnit"),
        source.enterprise_unit.as_ref(),
        "EN 16931 has one accounting reference",
    );
    if let Some(part) = source.project_reference {
        read_invoice_invoice_header_distribution_project_reference(part, invoice, r);
    }
}

fn read_invoice_invoice_header_distribution_general_ledger_element(
    source: LedgerElement,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    for (index, item) in Reader::items(source.element) {
        r.item(1, index);
        if index == 0 {
            r.text(
                    &At(
                        "BT-19",
                        "/invoice/invoiceHeader/distribution/*/generalLedgerElement/element/*",
                    ),
                    Some(item),
                )
                .assume(
                    "the ledger element is taken for the buyer's accounting reference",
                )
                .store(|| &mut invoice.accounting_reference);
        } else {
            r.lose_all(
                &At(
                    "BT-19",
                    "/invoice/invoiceHeader/distribution/*/generalLedgerElement/element/*",
                ),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
}

fn read_invoice_invoice_header_distribution_project_reference(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-11",
                "/invoice/invoiceHeader/distribution/*/projectReference/identifier",
            ),
            source.identifier,
        )
        .store(|| &mut invoice.project_reference);
}

fn read_invoice_invoice_header_document_identifier_set(
    source: DocumentIdentifierSet,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    let mut identifier_seen_0 = false;
    for (index, item) in Reader::items(source.identifier) {
        r.item(0, index);
        if matches(item.type_code.as_ref(), &["ReceiptID"]) {
            if !mem::replace(&mut identifier_seen_0, true) {
                read_invoice_invoice_header_document_identifier_set_identifier(
                    item,
                    invoice,
                    r,
                );
            } else {
                r.lose_all(
                    &At(
                        "BT-15",
                        "/invoice/invoiceHeader/documentIdentifierSet/identifier/*",
                    ),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.lose_all(
                &At("", "/invoice/invoiceHeader/documentIdentifierSet/identifier/*"),
                Some(&item),
                "it is none of [typeCode=ReceiptID]",
            );
        }
    }
}

fn read_invoice_invoice_header_document_identifier_set_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-15",
                "/invoice/invoiceHeader/documentIdentifierSet/identifier/*/content",
            ),
            source.content,
        )
        .assume("the receipt is taken for the receiving advice")
        .store(|| &mut invoice.receiving_advice_reference);
    r.text(
            &At(
                "",
                "/invoice/invoiceHeader/documentIdentifierSet/identifier/*/typeCode",
            ),
            source.type_code,
        )
        .expect(&["ReceiptID"]);
}

fn read_invoice_invoice_header_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(&At("BT-1", "/invoice/invoiceHeader/identifier/*/content"), source.content)
        .store(|| &mut invoice.number);
    r.lose(
        "/invoice/invoiceHeader/identifier/*/typeCode",
        source.type_code,
        "EN 16931 has only the identifier of a document",
    );
}

fn read_invoice_invoice_header_payment(
    source: Payment,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    let mut identifier_seen_0 = false;
    for (index, item) in Reader::items(source.identifier) {
        r.item(0, index);
        if matches(item.scheme_identifier.as_ref(), &["UNCL4461"]) {
            if !mem::replace(&mut identifier_seen_0, true) {
                read_invoice_invoice_header_payment_identifier(item, invoice, r);
            } else {
                r.lose_all(
                    &At("BT-81", "/invoice/invoiceHeader/payment/identifier/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.lose_all(
                &At("", "/invoice/invoiceHeader/payment/identifier/*"),
                Some(&item),
                "it is none of [schemeIdentifier=UNCL4461]",
            );
        }
    }
    r.text(
            &At("BT-82", "/invoice/invoiceHeader/payment/description"),
            source.description,
        )
        .share(
            &mut invoice.payments,
            |_| true,
            |payment_instructions| &mut payment_instructions.means_text,
        );
    if let Some(part) = source.payment_term {
        read_invoice_invoice_header_payment_payment_term(part, invoice, r);
    }
    r.lose(
        "/invoice/invoiceHeader/payment/note",
        source.note,
        "EN 16931 has no such detail of a payment",
    );
    r.lose_all(
        &At("", "/invoice/invoiceHeader/payment/extension"),
        source.extension.as_ref(),
        "EN 16931 has no such detail of a payment",
    );
}

fn read_invoice_invoice_header_payment_identifier(
    source: SchemeIdentifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-81", "/invoice/invoiceHeader/payment/identifier/*/content"),
            source.content,
        )
        .share(
            &mut invoice.payments,
            |_| true,
            |payment_instructions| &mut payment_instructions.means_code,
        );
    r.text(
            &At("", "/invoice/invoiceHeader/payment/identifier/*/schemeIdentifier"),
            source.scheme_identifier,
        )
        .expect(&["UNCL4461"]);
}

fn read_invoice_invoice_header_payment_payment_term(
    source: PaymentTerm,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-20", "/invoice/invoiceHeader/payment/paymentTerm/description"),
            source.description,
        )
        .store(|| &mut invoice.payment_terms);
    r.text(
            &At("BT-9", "/invoice/invoiceHeader/payment/paymentTerm/dueDateTime"),
            source.due_date_time,
        )
        .date_time()
        .store(|| &mut invoice.due_date);
    r.lose(
        "/invoice/invoiceHeader/payment/paymentTerm/duration",
        source.duration,
        "EN 16931 has no such detail of a payment",
    );
}

fn read_invoice_invoice_header_purchase_order_reference(
    source: PurchaseOrderReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-13", "/invoice/invoiceHeader/purchaseOrderReference/identifier"),
            source.identifier,
        )
        .store(|| &mut invoice.purchase_order_reference);
    if let Some(part) = source.document_identifier_set {
        read_invoice_invoice_header_purchase_order_reference_document_identifier_set(
            part,
            invoice,
            r,
        );
    }
    r.lose(
        "/invoice/invoiceHeader/purchaseOrderReference/typeCode",
        source.type_code,
        "EN 16931 has only the identifier of a document",
    );
    r.lose(
        "/invoice/invoiceHeader/purchaseOrderReference/documentDateTime",
        source.document_date_time,
        "EN 16931 has only the identifier of a document",
    );
    r.lose_all(
        &At("", "/invoice/invoiceHeader/purchaseOrderReference/status"),
        source.status.as_ref(),
        "EN 16931 has no status",
    );
}

fn read_invoice_invoice_header_purchase_order_reference_document_identifier_set(
    source: SingleIdentifierSet,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(item) = source.identifier {
        if matches(item.type_code.as_ref(), &["Supplier Order Number"]) {
            read_invoice_invoice_header_purchase_order_reference_document_identifier_set_identifier(
                item,
                invoice,
                r,
            );
        } else {
            r.lose_all(
                &At(
                    "",
                    "/invoice/invoiceHeader/purchaseOrderReference/documentIdentifierSet/identifier",
                ),
                Some(&item),
                "it is none of [typeCode=Supplier Order Number]",
            );
        }
    }
}

fn read_invoice_invoice_header_purchase_order_reference_document_identifier_set_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-14",
                "/invoice/invoiceHeader/purchaseOrderReference/documentIdentifierSet/identifier/content",
            ),
            source.content,
        )
        .store(|| &mut invoice.sales_order_reference);
    r.text(
            &At(
                "",
                "/invoice/invoiceHeader/purchaseOrderReference/documentIdentifierSet/identifier/typeCode",
            ),
            source.type_code,
        )
        .expect(&["Supplier Order Number"]);
}

fn read_invoice_invoice_header_shipment_reference(
    source: ShipmentReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    if let Some(part) = source.identifier {
        read_invoice_invoice_header_shipment_reference_identifier(part, invoice, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/shipmentReference/documentIdentifierSet"),
        source.document_identifier_set.as_ref(),
        "EN 16931 has only the identifier of a document",
    );
    r.text(
            &At("BT-72", "/invoice/invoiceHeader/shipmentReference/documentDateTime"),
            source.document_date_time,
        )
        .date_time()
        .assume("the shipment's date is taken for that of the delivery")
        .store(|| &mut invoice.delivery_mut().date);
}

fn read_invoice_invoice_header_shipment_reference_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-16", "/invoice/invoiceHeader/shipmentReference/identifier/content"),
            source.content,
        )
        .store(|| &mut invoice.despatch_advice_reference);
    r.lose(
        "/invoice/invoiceHeader/shipmentReference/identifier/typeCode",
        source.type_code,
        "EN 16931 has only the identifier of a document",
    );
}

fn read_invoice_invoice_header_status(
    source: Status,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose("/invoice/invoiceHeader/status/code", source.code, "EN 16931 has no status");
    r.lose(
        "/invoice/invoiceHeader/status/reasonCode",
        source.reason_code,
        "EN 16931 has no status",
    );
    r.lose(
        "/invoice/invoiceHeader/status/reason",
        source.reason,
        "EN 16931 has no status",
    );
    if let Some(part) = source.effective_time_period {
        read_invoicing_period(part, invoice, r);
    }
}

fn read_invoice_invoice_header_total_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(&At("BT-115", "/invoice/invoiceHeader/totalAmount/content"), source.content)
        .store(|| &mut invoice.totals_mut().due);
    r.text(
            &At("BT-5", "/invoice/invoiceHeader/totalAmount/currencyCode"),
            source.currency_code,
        )
        .store(|| &mut invoice.currency);
}

fn read_invoice_invoice_header_total_charge_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.take(
            &At("BT-112", "/invoice/invoiceHeader/totalChargeAmount/content"),
            source.content,
        )
        .assume("despite its name, it is the total with tax in the sample")
        .store(|| &mut invoice.totals_mut().with_vat);
    r.text(
            &At("BT-5", "/invoice/invoiceHeader/totalChargeAmount/currencyCode"),
            source.currency_code,
        )
        .agree(invoice.currency.as_ref());
}

fn read_invoicing_period(source: Period, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-14", "/invoice/invoiceHeader/status/effectiveTimePeriod"));
    invoice.period.get_or_insert_default();
    r.text(
            &At(
                "BT-73",
                "/invoice/invoiceHeader/status/effectiveTimePeriod/startDateTime",
            ),
            source.start_date_time,
        )
        .date_time()
        .assume("the period of the status is taken for the one invoiced")
        .store(|| &mut invoice.period_mut().start);
    r.text(
            &At(
                "BT-74",
                "/invoice/invoiceHeader/status/effectiveTimePeriod/endDateTime",
            ),
            source.end_date_time,
        )
        .date_time()
        .assume("the period of the status is taken for the one invoiced")
        .store(|| &mut invoice.period_mut().end);
}

fn read_item_classification_identifier(
    source: Code,
    item_classification_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-158",
                "/invoice/invoiceLine/*/item/classification/codes/code/*/content",
            ),
            source.content,
        )
        .assume("the list is taken for one of UNTDID 7143")
        .store(|| &mut *item_classification_identifier);
    r.text(
            &At(
                "BT-158/scheme",
                "/invoice/invoiceLine/*/item/classification/codes/code/*/listIdentifier",
            ),
            source.list_identifier,
        )
        .store_part(|| {
            item_classification_identifier.as_mut().map(|term| &mut term.scheme)
        });
    r.text(
            &At(
                "BT-158/version",
                "/invoice/invoiceLine/*/item/classification/codes/code/*/listVersionIdentifier",
            ),
            source.list_version_identifier,
        )
        .store_part(|| {
            item_classification_identifier.as_mut().map(|term| &mut term.version)
        });
    r.lose(
        "/invoice/invoiceLine/*/item/classification/codes/code/*/listAgencyIdentifier",
        source.list_agency_identifier,
        "EN 16931 has no such detail of an item",
    );
}

fn read_item_information(source: Item, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.found(&At("BG-31", "/invoice/invoiceLine/*/item"));
    line.item.get_or_insert_default();
    if let Some(part) = source.identifier {
        read_item_information_identifier(part, line, r);
    }
    if let Some(part) = source.customer_item_identification {
        read_item_information_customer_item_identification(part, line, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceLine/*/item/manufacturerItemIdentification"),
        source.manufacturer_item_identification.as_ref(),
        "EN 16931 has no such detail of an item",
    );
    if let Some(part) = source.supplier_item_identification {
        read_item_information_supplier_item_identification(part, line, r);
    }
    r.text(&At("BT-153", "/invoice/invoiceLine/*/item/description"), source.description)
        .store(|| &mut line.item_mut().name);
    if let Some(part) = source.classification {
        read_item_information_classification(part, line, r);
    }
    r.text(
            &At("BT-159", "/invoice/invoiceLine/*/item/countryOfOriginCode"),
            source.country_of_origin_code,
        )
        .codes(&codes::COUNTRY_ALPHA_3)
        .store(|| &mut line.item_mut().origin_country);
    r.lose(
        "/invoice/invoiceLine/*/item/upcid",
        source.upcid,
        "EN 16931 has no such detail of an item",
    );
    r.lose(
        "/invoice/invoiceLine/*/item/epcid",
        source.epcid,
        "EN 16931 has no such detail of an item",
    );
}

fn read_item_information_classification(
    source: Classification,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    if let Some(part) = source.codes {
        read_item_information_classification_codes(part, line, r);
    }
}

fn read_item_information_classification_codes(
    source: Codes,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    for (index, item) in Reader::items(source.code) {
        r.item(1, index);
        r.open(
            &At("BT-158", "/invoice/invoiceLine/*/item/classification/codes/code/*"),
            line.item().classifications.len(),
        );
        let mut occurrence = None;
        let item_classification_identifier = &mut occurrence;
        read_item_classification_identifier(item, item_classification_identifier, r);
        r.close(&mut line.item_mut().classifications, occurrence);
    }
}

fn read_item_information_customer_item_identification(
    source: Reference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-156",
                "/invoice/invoiceLine/*/item/customerItemIdentification/identifier",
            ),
            source.identifier,
        )
        .store(|| &mut line.item_mut().buyer_id);
}

fn read_item_information_identifier(
    source: SchemeIdentifier,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-157", "/invoice/invoiceLine/*/item/identifier/content"),
            source.content,
        )
        .assume("the item's identifier is taken for a standard one")
        .store(|| &mut line.item_mut().standard_id);
    r.text(
            &At(
                "BT-157/scheme",
                "/invoice/invoiceLine/*/item/identifier/schemeIdentifier",
            ),
            source.scheme_identifier,
        )
        .store_part(|| {
            line.item_mut().standard_id.as_mut().map(|term| &mut term.scheme)
        });
}

fn read_item_information_supplier_item_identification(
    source: SingleIdentifierSet,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    if let Some(part) = source.identifier {
        read_item_information_supplier_item_identification_identifier(part, line, r);
    }
}

fn read_item_information_supplier_item_identification_identifier(
    source: Identifier,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-155",
                "/invoice/invoiceLine/*/item/supplierItemIdentification/identifier/content",
            ),
            source.content,
        )
        .store(|| &mut line.item_mut().seller_id);
    r.lose(
        "/invoice/invoiceLine/*/item/supplierItemIdentification/identifier/typeCode",
        source.type_code,
        "EN 16931 has no such detail of an item",
    );
}

fn read_line(
    source: Line,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-126", "/invoice/invoiceLine/*/lineNumberIdentifier"),
            source.line_number_identifier,
        )
        .store(|| &mut line.id);
    r.text(&At("BT-127", "/invoice/invoiceLine/*/note"), source.note)
        .store(|| &mut line.note);
    for (index, item) in Reader::items(source.document_reference) {
        r.item(1, index);
        if index == 0 {
            read_line_document_reference(item, line, r);
        } else {
            r.lose_all(
                &At("BT-128", "/invoice/invoiceLine/*/documentReference/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.status {
        read_line_status(part, line, r);
    }
    if let Some(part) = source.item {
        read_item_information(part, line, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceLine/*/itemInstance"),
        source.item_instance.as_ref(),
        "EN 16931 has no such detail of an item",
    );
    let mut quantity_seen_0 = false;
    for (index, item) in Reader::items(source.quantity) {
        r.item(1, index);
        if matches(item.type_code.as_ref(), &["InvoicedQuantity", ""]) {
            if !mem::replace(&mut quantity_seen_0, true) {
                read_line_quantity(item, line, r);
            } else {
                r.lose_all(
                    &At("", "/invoice/invoiceLine/*/quantity/*"),
                    Some(&item),
                    "EN 16931 has room for only one",
                );
            }
        } else {
            r.lose_all(
                &At("", "/invoice/invoiceLine/*/quantity/*"),
                Some(&item),
                "it is none of [typeCode=InvoicedQuantity|]",
            );
        }
    }
    if let Some(part) = source.unit_price {
        read_price_details(part, invoice, line, r);
    }
    if let Some(part) = source.purchase_order_reference {
        read_line_purchase_order_reference(part, line, r);
    }
    if let Some(part) = source.extended_amount {
        read_line_extended_amount(part, invoice, line, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceLine/*/totalAmount"),
        source.total_amount.as_ref(),
        "EN 16931 has only a VAT category and rate on a line",
    );
    r.lose_all(
        &At("", "/invoice/invoiceLine/*/tax"),
        source.tax.as_ref(),
        "EN 16931 has only a VAT category and rate on a line",
    );
    for (index, item) in Reader::items(source.distribute_tax) {
        r.item(1, index);
        if index == 0 {
            read_line_vat_information(item, line, r);
        } else {
            r.lose_all(
                &At("", "/invoice/invoiceLine/*/distributeTax/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.distribution {
        read_line_distribution(part, line, r);
    }
    for (index, item) in Reader::items(source.invoice_charge) {
        r.item(1, index);
        if matches(item.type_code.as_ref(), &["Product"]) {
            r.lose_all(
                &At("", "/invoice/invoiceLine/*/invoiceCharge/*"),
                Some(&item),
                "it restates the goods, and as a charge would bill them twice",
            );
        } else {
            r.open(
                &At("BG-28", "/invoice/invoiceLine/*/invoiceCharge/*"),
                line.charges.len(),
            );
            let mut occurrence = terms::InvoiceLineCharge::default();
            let line_charge = &mut occurrence;
            read_line_charge(item, line_charge, r);
            r.close(&mut line.charges, Some(occurrence));
        }
    }
    for (index, item) in Reader::items(source.invoice_allowance) {
        r.item(1, index);
        r.open(
            &At("BG-27", "/invoice/invoiceLine/*/invoiceAllowance/*"),
            line.allowances.len(),
        );
        let mut occurrence = terms::InvoiceLineAllowance::default();
        let line_allowance = &mut occurrence;
        read_line_allowance(item, line_allowance, r);
        r.close(&mut line.allowances, Some(occurrence));
    }
    r.lose(
        "/invoice/invoiceLine/*/requestedDeliveryDate",
        source.requested_delivery_date,
        "EN 16931 has no delivery for a line",
    );
    r.lose(
        "/invoice/invoiceLine/*/actualDeliveryDateTime",
        source.actual_delivery_date_time,
        "EN 16931 has no delivery for a line",
    );
    r.lose_all(
        &At("", "/invoice/invoiceLine/*/shipmentReference"),
        source.shipment_reference.as_ref(),
        "EN 16931 has no delivery for a line",
    );
    r.lose_all(
        &At("", "/invoice/invoiceLine/*/buyerParty"),
        source.buyer_party.as_ref(),
        "EN 16931 has no such detail of a party",
    );
}

fn read_line_allowance(
    source: InvoiceAllowance,
    line_allowance: &mut terms::InvoiceLineAllowance,
    r: &mut Reader,
) {
    r.lose(
        "/invoice/invoiceLine/*/invoiceAllowance/*/typeCode",
        source.type_code,
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.take(
            &At("BT-137", "/invoice/invoiceLine/*/invoiceAllowance/*/basisAmount"),
            source.basis_amount,
        )
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .store(|| &mut line_allowance.base_amount);
    r.text(
            &At("BT-139", "/invoice/invoiceLine/*/invoiceAllowance/*/description"),
            source.description,
        )
        .store(|| &mut line_allowance.reason);
    r.take(
            &At("BT-136", "/invoice/invoiceLine/*/invoiceAllowance/*/amount"),
            source.amount,
        )
        .store(|| &mut line_allowance.amount);
    r.lose_all(
        &At("", "/invoice/invoiceLine/*/invoiceAllowance/*/calculation"),
        source.calculation.as_ref(),
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.text(
            &At("BT-140", "/invoice/invoiceLine/*/invoiceAllowance/*/reasonCode"),
            source.reason_code,
        )
        .assume("the reason is taken for a code of the standard's list")
        .store(|| &mut line_allowance.reason_code);
    r.lose_all(
        &At("", "/invoice/invoiceLine/*/invoiceAllowance/*/promotionReference"),
        source.promotion_reference.as_ref(),
        "EN 16931 has no such detail of an allowance or charge",
    );
}

fn read_line_charge(
    source: InvoiceCharge,
    line_charge: &mut terms::InvoiceLineCharge,
    r: &mut Reader,
) {
    r.lose(
        "/invoice/invoiceLine/*/invoiceCharge/*/typeCode",
        source.type_code,
        "the table maps this field only for other kinds of item",
    );
    r.take(
            &At("BT-142", "/invoice/invoiceLine/*/invoiceCharge/*/basisAmount"),
            source.basis_amount,
        )
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .store(|| &mut line_charge.base_amount);
    r.text(
            &At("BT-144", "/invoice/invoiceLine/*/invoiceCharge/*/description"),
            source.description,
        )
        .store(|| &mut line_charge.reason);
    r.take(&At("BT-141", "/invoice/invoiceLine/*/invoiceCharge/*/amount"), source.amount)
        .store(|| &mut line_charge.amount);
    r.lose_all(
        &At("", "/invoice/invoiceLine/*/invoiceCharge/*/calculation"),
        source.calculation.as_ref(),
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.text(
            &At("BT-145", "/invoice/invoiceLine/*/invoiceCharge/*/reasonCode"),
            source.reason_code,
        )
        .assume("the reason is taken for a code of the standard's list")
        .store(|| &mut line_charge.reason_code);
}

fn read_line_distribution(
    source: LineDistribution,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    if let Some(part) = source.general_ledger_element {
        read_line_distribution_general_ledger_element(part, line, r);
    }
}

fn read_line_distribution_general_ledger_element(
    source: LineLedgerElement,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-133",
                "/invoice/invoiceLine/*/distribution/generalLedgerElement/element",
            ),
            source.element,
        )
        .store(|| &mut line.accounting_reference);
}

fn read_line_document_reference(
    source: LineDocumentReference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At("BT-128", "/invoice/invoiceLine/*/documentReference/*/identifier"),
            source.identifier,
        )
        .assume("the referenced document is taken for the invoiced object")
        .store(|| &mut line.object_id);
    r.lose(
        "/invoice/invoiceLine/*/documentReference/*/typeCode",
        source.type_code,
        "EN 16931 has only the identifier of a document",
    );
    r.lose(
        "/invoice/invoiceLine/*/documentReference/*/description",
        source.description,
        "EN 16931 has only the identifier of a document",
    );
}

fn read_line_extended_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At("BT-131", "/invoice/invoiceLine/*/extendedAmount/content"),
            source.content,
        )
        .store(|| &mut line.net_amount);
    r.text(
            &At("BT-5", "/invoice/invoiceLine/*/extendedAmount/currencyCode"),
            source.currency_code,
        )
        .agree(invoice.currency.as_ref());
}

fn read_line_period(source: Period, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.found(&At("BG-26", "/invoice/invoiceLine/*/status/effectiveTimePeriod"));
    line.period.get_or_insert_default();
    r.text(
            &At(
                "BT-134",
                "/invoice/invoiceLine/*/status/effectiveTimePeriod/startDateTime",
            ),
            source.start_date_time,
        )
        .date_time()
        .assume("the period of the status is taken for the one invoiced")
        .store(|| &mut line.period_mut().start);
    r.text(
            &At(
                "BT-135",
                "/invoice/invoiceLine/*/status/effectiveTimePeriod/endDateTime",
            ),
            source.end_date_time,
        )
        .date_time()
        .assume("the period of the status is taken for the one invoiced")
        .store(|| &mut line.period_mut().end);
}

fn read_line_purchase_order_reference(
    source: LineOrderReference,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-132",
                "/invoice/invoiceLine/*/purchaseOrderReference/lineNumberIdentifier",
            ),
            source.line_number_identifier,
        )
        .store(|| &mut line.order_line_reference);
}

fn read_line_quantity(source: Quantity, line: &mut terms::InvoiceLine, r: &mut Reader) {
    r.take(&At("BT-129", "/invoice/invoiceLine/*/quantity/*/content"), source.content)
        .store(|| &mut line.quantity);
    r.text(&At("BT-130", "/invoice/invoiceLine/*/quantity/*/unitCode"), source.unit_code)
        .codes(&codes::BPC_UNIT)
        .store(|| &mut line.unit_code);
    r.text(&At("", "/invoice/invoiceLine/*/quantity/*/typeCode"), source.type_code)
        .expect(&["InvoicedQuantity"]);
}

fn read_line_status(
    source: ContractReferenceStatus,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.lose("/invoice/invoiceLine/*/status/code", source.code, "EN 16931 has no status");
    if let Some(part) = source.effective_time_period {
        read_line_period(part, line, r);
    }
}

fn read_line_vat_information(
    source: DistributeTax,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.found(&At("BG-30", "/invoice/invoiceLine/*/distributeTax/*"));
    line.vat.get_or_insert_default();
    r.text(
            &At("BT-151", "/invoice/invoiceLine/*/distributeTax/*/typeCode"),
            source.type_code,
        )
        .codes(&codes::BPC_TAX_TYPE)
        .store(|| &mut line.vat_mut().category);
    r.lose(
        "/invoice/invoiceLine/*/distributeTax/*/identifier",
        source.identifier,
        "EN 16931 has only a VAT category and rate on a line",
    );
    r.lose_all(
        &At("", "/invoice/invoiceLine/*/distributeTax/*/taxJurisdicationCodes"),
        source.tax_jurisdication_codes.as_ref(),
        "EN 16931 has only a VAT category and rate on a line",
    );
    r.lose(
        "/invoice/invoiceLine/*/distributeTax/*/taxCurrencyCode",
        source.tax_currency_code,
        "EN 16931 has only a VAT category and rate on a line",
    );
    r.lose(
        "/invoice/invoiceLine/*/distributeTax/*/basisAmount",
        source.basis_amount,
        "EN 16931 has only a VAT category and rate on a line",
    );
    if let Some(part) = source.calculation {
        read_line_vat_information_calculation(part, line, r);
    }
    r.lose(
        "/invoice/invoiceLine/*/distributeTax/*/amount",
        source.amount,
        "EN 16931 has only a VAT category and rate on a line",
    );
    r.lose_all(
        &At("", "/invoice/invoiceLine/*/distributeTax/*/currencyExchangeRate"),
        source.currency_exchange_rate.as_ref(),
        "EN 16931 has only a VAT category and rate on a line",
    );
}

fn read_line_vat_information_calculation(
    source: Calculation,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At(
                "BT-152",
                "/invoice/invoiceLine/*/distributeTax/*/calculation/rateNumber",
            ),
            source.rate_number,
        )
        .fraction()
        .store(|| &mut line.vat_mut().rate);
}

fn read_payee(source: RemitToParty, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-10", "/invoice/invoiceHeader/remitToParty"));
    if source == RemitToParty::new() {
        invoice.payee.get_or_insert_default();
    }
    if let Some(part) = source.identifier {
        read_payee_identifier(part, invoice, r);
    }
    r.text(
            &At("BT-84", "/invoice/invoiceHeader/remitToParty/accountIdentifier"),
            source.account_identifier,
        )
        .assume("the payee's account is taken for a bank account")
        .share(
            &mut invoice.payments,
            |payment_instructions| payment_instructions.transfer.is_some(),
            |payment_instructions| &mut payment_instructions.transfer_mut().account_id,
        );
    r.text(&At("BT-59", "/invoice/invoiceHeader/remitToParty/name"), source.name)
        .store(|| &mut invoice.payee_mut().name);
    r.lose_all(
        &At("", "/invoice/invoiceHeader/remitToParty/location"),
        source.location.as_ref(),
        "EN 16931 has only a name and identifiers for the payee",
    );
    r.lose_all(
        &At("", "/invoice/invoiceHeader/remitToParty/contact"),
        source.contact.as_ref(),
        "EN 16931 has only a name and identifiers for the payee",
    );
}

fn read_payee_identifier(
    source: PartyIdentifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-60", "/invoice/invoiceHeader/remitToParty/identifier/content"),
            source.content,
        )
        .store(|| &mut invoice.payee_mut().id);
    r.text(
            &At(
                "BT-60/scheme",
                "/invoice/invoiceHeader/remitToParty/identifier/schemeIdentifier",
            ),
            source.scheme_identifier,
        )
        .store_part(|| invoice.payee_mut().id.as_mut().map(|term| &mut term.scheme));
    r.text(
            &At("", "/invoice/invoiceHeader/remitToParty/identifier/typeCode"),
            source.type_code,
        )
        .expect(&["PartyIdentification"]);
}

fn read_preceding_invoice_reference(
    source: DocumentReference,
    preceding_invoice_reference: &mut terms::PrecedingInvoiceReference,
    r: &mut Reader,
) {
    r.text(
            &At("BT-25", "/invoice/invoiceHeader/documentReference/*/identifier"),
            source.identifier,
        )
        .store(|| &mut preceding_invoice_reference.number);
    r.text(
            &At("", "/invoice/invoiceHeader/documentReference/*/typeCode"),
            source.type_code,
        )
        .expect(&["InvoiceReference"]);
    r.text(
            &At("BT-26", "/invoice/invoiceHeader/documentReference/*/documentDateTime"),
            source.document_date_time,
        )
        .date()
        .store(|| &mut preceding_invoice_reference.issue_date);
}

fn read_price_details(
    source: UnitPrice,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.found(&At("BG-29", "/invoice/invoiceLine/*/unitPrice"));
    line.price.get_or_insert_default();
    if let Some(part) = source.unit_amount {
        read_price_details_unit_amount(part, invoice, line, r);
    }
    if let Some(part) = source.basis_quantity {
        read_price_details_basis_quantity(part, line, r);
    }
}

fn read_price_details_basis_quantity(
    source: BasisQuantity,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At("BT-149", "/invoice/invoiceLine/*/unitPrice/basisQuantity/content"),
            source.content,
        )
        .store(|| &mut line.price_mut().base_quantity);
    r.text(
            &At("BT-150", "/invoice/invoiceLine/*/unitPrice/basisQuantity/unitCode"),
            source.unit_code,
        )
        .codes(&codes::BPC_UNIT)
        .store(|| &mut line.price_mut().base_unit_code);
}

fn read_price_details_unit_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
    r: &mut Reader,
) {
    r.take(
            &At("BT-146", "/invoice/invoiceLine/*/unitPrice/unitAmount/content"),
            source.content,
        )
        .store(|| &mut line.price_mut().net);
    r.text(
            &At("BT-5", "/invoice/invoiceLine/*/unitPrice/unitAmount/currencyCode"),
            source.currency_code,
        )
        .agree(invoice.currency.as_ref());
}

fn read_seller(source: SupplierParty, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.found(&At("BG-4", "/invoice/invoiceHeader/supplierParty"));
    invoice.seller.get_or_insert_default();
    if let Some(item) = source.identifier {
        r.open(
            &At("BT-29", "/invoice/invoiceHeader/supplierParty/identifier"),
            invoice.seller().ids.len(),
        );
        let mut occurrence = None;
        let seller_identifier = &mut occurrence;
        read_seller_identifier(item, seller_identifier, r);
        r.close(&mut invoice.seller_mut().ids, occurrence);
    }
    if let Some(item) = source.tax_identifier {
        if matches(item.type_code.as_ref(), &["VAT"]) {
            read_seller_vat_identifier(item, invoice, r);
        } else if matches(item.type_code.as_ref(), &["Federal", "*", ""]) {
            read_seller_tax_registration_identifier(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/invoice/invoiceHeader/supplierParty/taxIdentifier"),
                Some(&item),
                "it is none of [typeCode=VAT], [typeCode=Federal|*|]",
            );
        }
    }
    if let Some(part) = source.name {
        read_seller_name(part, invoice, r);
    }
    if let Some(part) = source.location {
        read_seller_location(part, invoice, r);
    }
    for (index, item) in Reader::items(source.contact) {
        r.item(0, index);
        if index == 0 {
            read_seller_contact(item, invoice, r);
        } else {
            r.lose_all(
                &At("", "/invoice/invoiceHeader/supplierParty/contact/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
}

fn read_seller_contact(
    source: SupplierPartyContact,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-6", "/invoice/invoiceHeader/supplierParty/contact/*"));
    invoice.seller_mut().contact.get_or_insert_default();
    if let Some(part) = source.person_name {
        read_seller_contact_person_name(part, invoice, r);
    }
    r.lose(
        "/invoice/invoiceHeader/supplierParty/contact/*/roleCode",
        source.role_code,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    r.lose(
        "/invoice/invoiceHeader/supplierParty/contact/*/jobTitle",
        source.job_title,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    r.lose(
        "/invoice/invoiceHeader/supplierParty/contact/*/responsibility",
        source.responsibility,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    r.lose(
        "/invoice/invoiceHeader/supplierParty/contact/*/organizationUnitIdentifier",
        source.organization_unit_identifier,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    for (index, item) in Reader::items(source.telephone_communication) {
        r.item(1, index);
        if index == 0 {
            read_seller_contact_telephone_communication(item, invoice, r);
        } else {
            r.lose_all(
                &At(
                    "BT-42",
                    "/invoice/invoiceHeader/supplierParty/contact/*/telephoneCommunication/*",
                ),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    if let Some(part) = source.email_address_communication {
        read_seller_contact_email_address_communication(part, invoice, r);
    }
    r.lose_all(
        &At(
            "",
            "/invoice/invoiceHeader/supplierParty/contact/*/internetAddressCommunication",
        ),
        source.internet_address_communication.as_ref(),
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_seller_contact_email_address_communication(
    source: Reference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-43",
                "/invoice/invoiceHeader/supplierParty/contact/*/emailAddressCommunication/identifier",
            ),
            source.identifier,
        )
        .store(|| &mut invoice.seller_mut().contact_mut().email);
}

fn read_seller_contact_person_name(
    source: PersonName,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-41",
                "/invoice/invoiceHeader/supplierParty/contact/*/personName/formattedName",
            ),
            source.formatted_name,
        )
        .store(|| &mut invoice.seller_mut().contact_mut().name);
}

fn read_seller_contact_telephone_communication(
    source: LineShipmentReference,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-42",
                "/invoice/invoiceHeader/supplierParty/contact/*/telephoneCommunication/*/identifier",
            ),
            source.identifier,
        )
        .store(|| &mut invoice.seller_mut().contact_mut().telephone);
    r.lose(
        "/invoice/invoiceHeader/supplierParty/contact/*/telephoneCommunication/*/typeCode",
        source.type_code,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_seller_identifier(
    source: PartyIdentifier,
    seller_identifier: &mut Option<termwise_runtime::Identifier>,
    r: &mut Reader,
) {
    r.text(
            &At("BT-29", "/invoice/invoiceHeader/supplierParty/identifier/content"),
            source.content,
        )
        .store(|| &mut *seller_identifier);
    r.text(
            &At(
                "BT-29/scheme",
                "/invoice/invoiceHeader/supplierParty/identifier/schemeIdentifier",
            ),
            source.scheme_identifier,
        )
        .store_part(|| seller_identifier.as_mut().map(|term| &mut term.scheme));
    r.text(
            &At("", "/invoice/invoiceHeader/supplierParty/identifier/typeCode"),
            source.type_code,
        )
        .expect(&["PartyIdentification"]);
}

fn read_seller_location(
    source: SupplierPartyLocation,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.lose(
        "/invoice/invoiceHeader/supplierParty/location/name",
        source.name,
        "EN 16931 has no such detail of a party",
    );
    if let Some(part) = source.postal_address {
        read_seller_postal_address(part, invoice, r);
    }
}

fn read_seller_name(source: Identifier, invoice: &mut terms::Invoice, r: &mut Reader) {
    r.text(
            &At("BT-27", "/invoice/invoiceHeader/supplierParty/name/content"),
            source.content,
        )
        .store(|| &mut invoice.seller_mut().name);
    r.text(
            &At("", "/invoice/invoiceHeader/supplierParty/name/typeCode"),
            source.type_code,
        )
        .expect(&["LegalName"]);
}

fn read_seller_postal_address(
    source: PostalAddress,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.found(&At("BG-5", "/invoice/invoiceHeader/supplierParty/location/postalAddress"));
    invoice.seller_mut().address.get_or_insert_default();
    for (index, item) in Reader::items(source.address_line) {
        r.item(0, index);
        if index == 0 {
            r.text(
                    &At(
                        "BT-35",
                        "/invoice/invoiceHeader/supplierParty/location/postalAddress/addressLine/*",
                    ),
                    Some(item),
                )
                .store(|| &mut invoice.seller_mut().address_mut().line1);
        } else if index == 1 {
            r.text(
                    &At(
                        "BT-36",
                        "/invoice/invoiceHeader/supplierParty/location/postalAddress/addressLine/*",
                    ),
                    Some(item),
                )
                .store(|| &mut invoice.seller_mut().address_mut().line2);
        } else if index == 2 {
            r.text(
                    &At(
                        "BT-162",
                        "/invoice/invoiceHeader/supplierParty/location/postalAddress/addressLine/*",
                    ),
                    Some(item),
                )
                .store(|| &mut invoice.seller_mut().address_mut().line3);
        } else {
            r.lose_all(
                &At(
                    "",
                    "/invoice/invoiceHeader/supplierParty/location/postalAddress/addressLine/*",
                ),
                Some(&item),
                "it is none of [0], [1], [2]",
            );
        }
    }
    r.text(
            &At(
                "BT-37",
                "/invoice/invoiceHeader/supplierParty/location/postalAddress/cityName",
            ),
            source.city_name,
        )
        .store(|| &mut invoice.seller_mut().address_mut().city);
    for (index, item) in Reader::items(source.country_sub_division_code) {
        r.item(0, index);
        if index == 0 {
            read_seller_postal_address_country_sub_division_code(item, invoice, r);
        } else {
            r.lose_all(
                &At(
                    "BT-39",
                    "/invoice/invoiceHeader/supplierParty/location/postalAddress/countrySubDivisionCode/*",
                ),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
    r.text(
            &At(
                "BT-40",
                "/invoice/invoiceHeader/supplierParty/location/postalAddress/countryCode",
            ),
            source.country_code,
        )
        .codes(&codes::COUNTRY_ALPHA_3)
        .store(|| &mut invoice.seller_mut().address_mut().country);
    r.text(
            &At(
                "BT-38",
                "/invoice/invoiceHeader/supplierParty/location/postalAddress/postalCode",
            ),
            source.postal_code,
        )
        .store(|| &mut invoice.seller_mut().address_mut().post_code);
}

fn read_seller_postal_address_country_sub_division_code(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At(
                "BT-39",
                "/invoice/invoiceHeader/supplierParty/location/postalAddress/countrySubDivisionCode/*/content",
            ),
            source.content,
        )
        .store(|| &mut invoice.seller_mut().address_mut().subdivision);
    r.lose(
        "/invoice/invoiceHeader/supplierParty/location/postalAddress/countrySubDivisionCode/*/typeCode",
        source.type_code,
        "EN 16931 does not say what kind of subdivision it is",
    );
}

fn read_seller_tax_registration_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-32", "/invoice/invoiceHeader/supplierParty/taxIdentifier/content"),
            source.content,
        )
        .store(|| &mut invoice.seller_mut().tax_registration_id);
    r.text(
            &At("", "/invoice/invoiceHeader/supplierParty/taxIdentifier/typeCode"),
            source.type_code,
        )
        .expect(&["Federal"]);
}

fn read_seller_vat_identifier(
    source: Identifier,
    invoice: &mut terms::Invoice,
    r: &mut Reader,
) {
    r.text(
            &At("BT-31", "/invoice/invoiceHeader/supplierParty/taxIdentifier/content"),
            source.content,
        )
        .assume("the sample has no VAT number, so the type code VAT is a guess")
        .store(|| &mut invoice.seller_mut().vat_id);
    r.text(
            &At("", "/invoice/invoiceHeader/supplierParty/taxIdentifier/typeCode"),
            source.type_code,
        )
        .expect(&["VAT"]);
}

fn read_vat_breakdown(
    source: Tax,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.lose(
        "/invoice/invoiceHeader/tax/typeCode",
        source.type_code,
        "EN 16931 has no such detail of a tax",
    );
    r.lose(
        "/invoice/invoiceHeader/tax/identifier",
        source.identifier,
        "EN 16931 has no such detail of a tax",
    );
    r.take(&At("BT-116", "/invoice/invoiceHeader/tax/basisAmount"), source.basis_amount)
        .store(|| &mut vat_breakdown.taxable_amount);
    if let Some(part) = source.calculation {
        read_vat_breakdown_calculation(part, vat_breakdown, r);
    }
    if let Some(part) = source.exemption {
        read_vat_breakdown_exemption(part, vat_breakdown, r);
    }
    if let Some(part) = source.amount {
        read_vat_breakdown_amount(part, invoice, vat_breakdown, r);
    }
    r.lose_all(
        &At("", "/invoice/invoiceHeader/tax/taxJurisdicationCodes"),
        source.tax_jurisdication_codes.as_ref(),
        "EN 16931 has no such detail of a tax",
    );
}

fn read_vat_breakdown_amount(
    source: Amount,
    invoice: &mut terms::Invoice,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.take(&At("BT-117", "/invoice/invoiceHeader/tax/amount/content"), source.content)
        .store(|| &mut vat_breakdown.tax_amount);
    r.text(
            &At("BT-5", "/invoice/invoiceHeader/tax/amount/currencyCode"),
            source.currency_code,
        )
        .agree(invoice.currency.as_ref());
}

fn read_vat_breakdown_calculation(
    source: Calculation,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.take(
            &At("BT-119", "/invoice/invoiceHeader/tax/calculation/rateNumber"),
            source.rate_number,
        )
        .fraction()
        .store(|| &mut vat_breakdown.rate);
}

fn read_vat_breakdown_exemption(
    source: Exemption,
    vat_breakdown: &mut terms::VatBreakdown,
    r: &mut Reader,
) {
    r.text(
            &At("BT-118", "/invoice/invoiceHeader/tax/exemption/typeCode"),
            source.type_code,
        )
        .codes(&codes::BPC_EXEMPTION)
        .store(|| &mut vat_breakdown.category);
    r.lose(
        "/invoice/invoiceHeader/tax/exemption/identifier",
        source.identifier,
        "EN 16931 has no such detail of a tax",
    );
    for (index, item) in Reader::items(source.description) {
        r.item(0, index);
        if index == 0 {
            if !matches(vat_breakdown.category.as_ref(), &["S"]) {
                r.text(
                        &At(
                            "BT-120",
                            "/invoice/invoiceHeader/tax/exemption/description/*",
                        ),
                        Some(item),
                    )
                    .assume("the description is taken for the reason of the exemption")
                    .store(|| &mut vat_breakdown.exemption_reason);
            } else {
                r.lose(
                    "/invoice/invoiceHeader/tax/exemption/description/*",
                    Some(item),
                    "the field holds a term only in other cases",
                );
            }
        } else {
            r.lose_all(
                &At("BT-120", "/invoice/invoiceHeader/tax/exemption/description/*"),
                Some(&item),
                "EN 16931 has room for only one",
            );
        }
    }
}
