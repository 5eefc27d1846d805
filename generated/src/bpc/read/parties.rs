// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `bpc` documents to terms, as `mappings/bpc.toml` says. This file has the parties.

use termwise_runtime::mapping::{ITEM, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::document::read_buyer_contact;
use super::super::codes;
use super::super::types::{
    CustomerParty, Identifier, LineShipmentReference, Location, PartyIdentifier,
    PersonName, PostalAddress, Reference, RemitToParty, SchemeIdentifier, ShipToParty,
    ShipToPartyLocation, SupplierParty, SupplierPartyContact, SupplierPartyLocation,
};

pub(super) fn read_buyer(
    r: &mut Reader,
    source: CustomerParty,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_7, invoice, source == CustomerParty::new());
    r.object(
        "identifier",
        source.identifier,
        |r, item| read_buyer_identifier(r, item, invoice),
    );
    r.lose("dunsid", source.dunsid, "the term holds the identifier beside this one");
    r.lose(
        "accountIdentifier",
        source.account_identifier,
        "the term holds the identifier beside this one",
    );
    r.object("name", source.name, |r, item| read_buyer_name(r, item, invoice));
    r.object(
        "location",
        source.location,
        |r, item| read_buyer_location(r, item, invoice),
    );
    r.object(
        "buyerContact",
        source.buyer_contact,
        |r, item| read_buyer_contact(r, item, invoice),
    );
    r.lose_all(
        "contact",
        source.contact,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_buyer_address(
    r: &mut Reader,
    source: PostalAddress,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_8, invoice, true);
    r.list(
        "addressLine",
        source.address_line,
        |r, index, item| {
            if index == 0 {
                r.term(BT_50, ITEM, Some(item)).store(invoice);
            } else if index == 1 {
                r.term(BT_51, ITEM, Some(item)).store(invoice);
            } else if index == 2 {
                r.term(BT_163, ITEM, Some(item)).store(invoice);
            } else {
                r.lose(
                    ITEM,
                    Some(item),
                    "it is read only if it is item 1, 2 or 3 of its list",
                );
            }
        },
    );
    r.term(BT_52, "cityName", source.city_name).store(invoice);
    r.first(
        BT_54,
        "countrySubDivisionCode",
        source.country_sub_division_code,
        |r, item| read_buyer_address_country_sub_division_code(r, item, invoice),
    );
    r.term(BT_55, "countryCode", source.country_code)
        .codes(&codes::COUNTRY_ALPHA_3)
        .store(invoice);
    r.term(BT_53, "postalCode", source.postal_code).store(invoice);
}

fn read_buyer_address_country_sub_division_code(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_54, "content", source.content).store(invoice);
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 does not say what kind of subdivision it is",
    );
}

pub(super) fn read_buyer_contact_email_address_communication(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_58, "identifier", source.identifier).store(invoice);
}

pub(super) fn read_buyer_contact_person_name(
    r: &mut Reader,
    source: PersonName,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_56, "formattedName", source.formatted_name).store(invoice);
}

pub(super) fn read_buyer_contact_telephone_communication(
    r: &mut Reader,
    source: LineShipmentReference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_57, "identifier", source.identifier).store(invoice);
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_buyer_identifier(
    r: &mut Reader,
    source: PartyIdentifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_46, "content", source.content).store(invoice);
    r.term(BT_46_SCHEME, "schemeIdentifier", source.scheme_identifier).store(invoice);
    r.field("typeCode", source.type_code).expect(&["PartyIdentification"]);
}

fn read_buyer_location(r: &mut Reader, source: Location, invoice: &mut terms::Invoice) {
    r.object(
        "postalAddress",
        source.postal_address,
        |r, item| read_buyer_address(r, item, invoice),
    );
}

fn read_buyer_name(r: &mut Reader, source: Identifier, invoice: &mut terms::Invoice) {
    r.term(BT_44, "content", source.content).store(invoice);
    r.field("typeCode", source.type_code).expect(&["LegalName"]);
}

pub(super) fn read_delivery(
    r: &mut Reader,
    source: ShipToParty,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_13, invoice, true);
    r.lose("typeCode", source.type_code, "EN 16931 has no such detail of a party");
    r.lose(
        "identifier",
        source.identifier,
        "the term holds the identifier beside this one",
    );
    r.term(BT_70, "name", source.name).store(invoice);
    r.object(
        "location",
        source.location,
        |r, item| read_delivery_location(r, item, invoice),
    );
    r.lose_all(
        "contact",
        source.contact,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_delivery_address(
    r: &mut Reader,
    source: PostalAddress,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_15, invoice, true);
    r.list(
        "addressLine",
        source.address_line,
        |r, index, item| {
            if index == 0 {
                r.term(BT_75, ITEM, Some(item)).store(invoice);
            } else if index == 1 {
                r.term(BT_76, ITEM, Some(item)).store(invoice);
            } else if index == 2 {
                r.term(BT_165, ITEM, Some(item)).store(invoice);
            } else {
                r.lose(
                    ITEM,
                    Some(item),
                    "it is read only if it is item 1, 2 or 3 of its list",
                );
            }
        },
    );
    r.term(BT_77, "cityName", source.city_name).store(invoice);
    r.first(
        BT_79,
        "countrySubDivisionCode",
        source.country_sub_division_code,
        |r, item| read_delivery_address_country_sub_division_code(r, item, invoice),
    );
    r.term(BT_80, "countryCode", source.country_code)
        .codes(&codes::COUNTRY_ALPHA_3)
        .store(invoice);
    r.term(BT_78, "postalCode", source.postal_code).store(invoice);
}

fn read_delivery_address_country_sub_division_code(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_79, "content", source.content).store(invoice);
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 does not say what kind of subdivision it is",
    );
}

fn read_delivery_location(
    r: &mut Reader,
    source: ShipToPartyLocation,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "identifier",
        source.identifier,
        |r, item| read_delivery_location_identifier(r, item, invoice),
    );
    r.lose_all(
        "coordinate",
        source.coordinate,
        "EN 16931 has no such detail of a party",
    );
    r.object(
        "physicalAddress",
        source.physical_address,
        |r, item| read_delivery_address(r, item, invoice),
    );
    r.lose("glnid", source.glnid, "the term holds the identifier beside this one");
}

fn read_delivery_location_identifier(
    r: &mut Reader,
    source: SchemeIdentifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_71, "content", source.content).store(invoice);
    r.term(BT_71_SCHEME, "schemeIdentifier", source.scheme_identifier).store(invoice);
}

pub(super) fn read_payee(
    r: &mut Reader,
    source: RemitToParty,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_10, invoice, source == RemitToParty::new());
    r.object(
        "identifier",
        source.identifier,
        |r, item| read_payee_identifier(r, item, invoice),
    );
    r.term(BT_84, "accountIdentifier", source.account_identifier)
        .assume("the payee's account is taken for a bank account")
        .share(BG_16, invoice, BG_17.has);
    r.term(BT_59, "name", source.name).store(invoice);
    r.object(
        "location",
        source.location,
        |r, item| read_payee_location(r, item, invoice),
    );
    r.lose_all(
        "contact",
        source.contact,
        "EN 16931 has only a name and identifiers for the payee",
    );
}

fn read_payee_address(
    r: &mut Reader,
    source: PostalAddress,
    invoice: &mut terms::Invoice,
) {
    r.group(XG_4, invoice, true);
    r.list(
        "addressLine",
        source.address_line,
        |r, _, item| {
            r
                .repetition(
                    XT_50,
                    invoice,
                    |r, _, line| r.term(XT_50_VALUE, ITEM, Some(item)).store(line),
                )
        },
    );
    r.term(XT_51, "cityName", source.city_name).store(invoice);
    r.first(
        XT_53,
        "countrySubDivisionCode",
        source.country_sub_division_code,
        |r, item| read_payee_address_country_sub_division_code(r, item, invoice),
    );
    r.term(XT_54, "countryCode", source.country_code)
        .codes(&codes::COUNTRY_ALPHA_3)
        .store(invoice);
    r.term(XT_52, "postalCode", source.postal_code).store(invoice);
}

fn read_payee_address_country_sub_division_code(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(XT_53, "content", source.content).store(invoice);
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 does not say what kind of subdivision it is",
    );
}

fn read_payee_identifier(
    r: &mut Reader,
    source: PartyIdentifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_60, "content", source.content).store(invoice);
    r.term(BT_60_SCHEME, "schemeIdentifier", source.scheme_identifier).store(invoice);
    r.field("typeCode", source.type_code).expect(&["PartyIdentification"]);
}

fn read_payee_location(r: &mut Reader, source: Location, invoice: &mut terms::Invoice) {
    r.object(
        "postalAddress",
        source.postal_address,
        |r, item| read_payee_address(r, item, invoice),
    );
}

pub(super) fn read_seller(
    r: &mut Reader,
    source: SupplierParty,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_4, invoice, true);
    r.object(
        "identifier",
        source.identifier,
        |r, item| {
            r.repetition(BT_29, invoice, |r, _, id| read_seller_identifier(r, item, id))
        },
    );
    r.object(
        "taxIdentifier",
        source.tax_identifier,
        |r, item| {
            if matches(item.type_code.as_ref(), &["VAT"]) {
                read_seller_tax_identifier_vat(r, item, invoice);
            } else if matches(item.type_code.as_ref(), &["Federal", "*", ""]) {
                read_seller_tax_identifier_federal(r, item, invoice);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its typeCode is anything",
                );
            }
        },
    );
    r.object("name", source.name, |r, item| read_seller_name(r, item, invoice));
    r.object(
        "location",
        source.location,
        |r, item| read_seller_location(r, item, invoice),
    );
    r.list(
        "contact",
        source.contact,
        |r, index, item| {
            if index == 0 {
                read_seller_contact(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "EN 16931 has room for only one");
            }
        },
    );
}

fn read_seller_address(
    r: &mut Reader,
    source: PostalAddress,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_5, invoice, true);
    r.list(
        "addressLine",
        source.address_line,
        |r, index, item| {
            if index == 0 {
                r.term(BT_35, ITEM, Some(item)).store(invoice);
            } else if index == 1 {
                r.term(BT_36, ITEM, Some(item)).store(invoice);
            } else if index == 2 {
                r.term(BT_162, ITEM, Some(item)).store(invoice);
            } else {
                r.lose(
                    ITEM,
                    Some(item),
                    "it is read only if it is item 1, 2 or 3 of its list",
                );
            }
        },
    );
    r.term(BT_37, "cityName", source.city_name).store(invoice);
    r.first(
        BT_39,
        "countrySubDivisionCode",
        source.country_sub_division_code,
        |r, item| read_seller_address_country_sub_division_code(r, item, invoice),
    );
    r.term(BT_40, "countryCode", source.country_code)
        .codes(&codes::COUNTRY_ALPHA_3)
        .store(invoice);
    r.term(BT_38, "postalCode", source.postal_code).store(invoice);
}

fn read_seller_address_country_sub_division_code(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_39, "content", source.content).store(invoice);
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 does not say what kind of subdivision it is",
    );
}

fn read_seller_contact(
    r: &mut Reader,
    source: SupplierPartyContact,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_6, invoice, true);
    r.object(
        "personName",
        source.person_name,
        |r, item| read_seller_contact_person_name(r, item, invoice),
    );
    r.lose(
        "roleCode",
        source.role_code,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    r.lose(
        "jobTitle",
        source.job_title,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    r.lose(
        "responsibility",
        source.responsibility,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    r.lose(
        "organizationUnitIdentifier",
        source.organization_unit_identifier,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
    r.first(
        BT_42,
        "telephoneCommunication",
        source.telephone_communication,
        |r, item| read_seller_contact_telephone_communication(r, item, invoice),
    );
    r.object(
        "emailAddressCommunication",
        source.email_address_communication,
        |r, item| read_seller_contact_email_address_communication(r, item, invoice),
    );
    r.lose_all(
        "internetAddressCommunication",
        source.internet_address_communication,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_seller_contact_email_address_communication(
    r: &mut Reader,
    source: Reference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_43, "identifier", source.identifier).store(invoice);
}

fn read_seller_contact_person_name(
    r: &mut Reader,
    source: PersonName,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_41, "formattedName", source.formatted_name).store(invoice);
}

fn read_seller_contact_telephone_communication(
    r: &mut Reader,
    source: LineShipmentReference,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_42, "identifier", source.identifier).store(invoice);
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 has one contact for a party: a name, a telephone and an email address",
    );
}

fn read_seller_identifier(
    r: &mut Reader,
    source: PartyIdentifier,
    id: &mut Option<crate::Identifier>,
) {
    r.term(BT_29_VALUE, "content", source.content).store(id);
    r.term(BT_29_SCHEME, "schemeIdentifier", source.scheme_identifier).store(id);
    r.field("typeCode", source.type_code).expect(&["PartyIdentification"]);
}

fn read_seller_location(
    r: &mut Reader,
    source: SupplierPartyLocation,
    invoice: &mut terms::Invoice,
) {
    r.lose("name", source.name, "EN 16931 has no such detail of a party");
    r.object(
        "postalAddress",
        source.postal_address,
        |r, item| read_seller_address(r, item, invoice),
    );
}

fn read_seller_name(r: &mut Reader, source: Identifier, invoice: &mut terms::Invoice) {
    r.term(BT_27, "content", source.content).store(invoice);
    r.field("typeCode", source.type_code).expect(&["LegalName"]);
}

fn read_seller_tax_identifier_federal(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_32, "content", source.content).store(invoice);
    r.field("typeCode", source.type_code).expect(&["Federal"]);
}

fn read_seller_tax_identifier_vat(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_31, "content", source.content)
        .assume("the sample has no VAT number, so the type code VAT is a guess")
        .store(invoice);
    r.field("typeCode", source.type_code).expect(&["VAT"]);
}
