// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `bpc` documents, as `mappings/bpc.toml` says. This file has the parties.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::document::write_buyer_contact;
use super::super::codes;
use super::super::types::{
    CustomerParty, Identifier, LineShipmentReference, Location, PartyIdentifier,
    PersonName, PostalAddress, Reference, RemitToParty, SchemeIdentifier, ShipToParty,
    ShipToPartyLocation, SupplierParty, SupplierPartyContact, SupplierPartyLocation,
};

pub(super) fn write_buyer(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<CustomerParty> {
    Some(CustomerParty {
        identifier: w.optional(|w| write_buyer_identifier(w, invoice)),
        dunsid: None,
        account_identifier: None,
        name: w.optional(|w| write_buyer_name(w, invoice)),
        location: w.optional(|w| write_buyer_location(w, invoice)),
        buyer_contact: w.optional(|w| write_buyer_contact(w, invoice)),
        contact: None,
    })
}

fn write_buyer_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PostalAddress> {
    Some(PostalAddress {
        address_line: w
            .list()
            .nth(0, |w| w.term(BT_50, invoice).required())
            .nth(1, |w| w.term(BT_51, invoice).required())
            .nth(2, |w| w.term(BT_163, invoice).required())
            .optional(),
        city_name: w.term(BT_52, invoice).optional(),
        country_sub_division_code: w
            .list_of_one(|w| write_buyer_address_country_sub_division_code(w, invoice)),
        country_code: w.term(BT_55, invoice).codes(&codes::COUNTRY_ALPHA_3).optional(),
        postal_code: w.term(BT_53, invoice).optional(),
    })
}

fn write_buyer_address_country_sub_division_code(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    Some(Identifier {
        content: w.term(BT_54, invoice).optional(),
        type_code: None,
    })
}

pub(super) fn write_buyer_contact_email_address_communication(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        identifier: w.term(BT_58, invoice).optional(),
    })
}

pub(super) fn write_buyer_contact_person_name(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PersonName> {
    Some(PersonName {
        formatted_name: w.term(BT_56, invoice).optional(),
    })
}

pub(super) fn write_buyer_contact_telephone_communication(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<LineShipmentReference> {
    Some(LineShipmentReference {
        identifier: w.term(BT_57, invoice).optional(),
        type_code: None,
    })
}

fn write_buyer_identifier(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyIdentifier> {
    Some(PartyIdentifier {
        content: w.term(BT_46, invoice).optional(),
        scheme_identifier: w.term(BT_46_SCHEME, invoice).optional(),
        type_code: w.constant("PartyIdentification"),
    })
}

fn write_buyer_location(w: &mut Writer, invoice: &terms::Invoice) -> Option<Location> {
    Some(Location {
        postal_address: w.optional(|w| write_buyer_address(w, invoice)),
    })
}

fn write_buyer_name(w: &mut Writer, invoice: &terms::Invoice) -> Option<Identifier> {
    Some(Identifier {
        content: w.term(BT_44, invoice).optional(),
        type_code: w.constant("LegalName"),
    })
}

pub(super) fn write_delivery(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<ShipToParty> {
    Some(ShipToParty {
        type_code: None,
        identifier: None,
        name: w.term(BT_70, invoice).optional(),
        location: w.optional(|w| write_delivery_location(w, invoice)),
        contact: None,
    })
}

fn write_delivery_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PostalAddress> {
    Some(PostalAddress {
        address_line: w
            .list()
            .nth(0, |w| w.term(BT_75, invoice).required())
            .nth(1, |w| w.term(BT_76, invoice).required())
            .nth(2, |w| w.term(BT_165, invoice).required())
            .optional(),
        city_name: w.term(BT_77, invoice).optional(),
        country_sub_division_code: w
            .list_of_one(|w| write_delivery_address_country_sub_division_code(
                w,
                invoice,
            )),
        country_code: w.term(BT_80, invoice).codes(&codes::COUNTRY_ALPHA_3).optional(),
        postal_code: w.term(BT_78, invoice).optional(),
    })
}

fn write_delivery_address_country_sub_division_code(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    Some(Identifier {
        content: w.term(BT_79, invoice).optional(),
        type_code: None,
    })
}

fn write_delivery_location(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<ShipToPartyLocation> {
    Some(ShipToPartyLocation {
        identifier: w.optional(|w| write_delivery_location_identifier(w, invoice)),
        coordinate: None,
        physical_address: w.optional(|w| write_delivery_address(w, invoice)),
        glnid: None,
    })
}

fn write_delivery_location_identifier(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<SchemeIdentifier> {
    Some(SchemeIdentifier {
        content: w.term(BT_71, invoice).optional(),
        scheme_identifier: w.term(BT_71_SCHEME, invoice).optional(),
    })
}

pub(super) fn write_payee(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<RemitToParty> {
    Some(RemitToParty {
        identifier: w.optional(|w| write_payee_identifier(w, invoice)),
        account_identifier: w
            .shared(BT_84, BG_16, invoice)
            .assume("the payee's account is taken for a bank account")
            .optional(),
        name: w.term(BT_59, invoice).optional(),
        location: w.optional(|w| write_payee_location(w, invoice)),
        contact: None,
    })
}

fn write_payee_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PostalAddress> {
    Some(PostalAddress {
        address_line: w
            .list()
            .repeat(XT_50, invoice, |w, line| w.term(XT_50_VALUE, line).required())
            .optional(),
        city_name: w.term(XT_51, invoice).optional(),
        country_sub_division_code: w
            .list_of_one(|w| write_payee_address_country_sub_division_code(w, invoice)),
        country_code: w.term(XT_54, invoice).codes(&codes::COUNTRY_ALPHA_3).optional(),
        postal_code: w.term(XT_52, invoice).optional(),
    })
}

fn write_payee_address_country_sub_division_code(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    Some(Identifier {
        content: w.term(XT_53, invoice).optional(),
        type_code: None,
    })
}

fn write_payee_identifier(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyIdentifier> {
    Some(PartyIdentifier {
        content: w.term(BT_60, invoice).optional(),
        scheme_identifier: w.term(BT_60_SCHEME, invoice).optional(),
        type_code: w.constant("PartyIdentification"),
    })
}

fn write_payee_location(w: &mut Writer, invoice: &terms::Invoice) -> Option<Location> {
    Some(Location {
        postal_address: w.optional(|w| write_payee_address(w, invoice)),
    })
}

pub(super) fn write_seller(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<SupplierParty> {
    Some(SupplierParty {
        identifier: w
            .items(0, 1)
            .repeat(BT_29, invoice, write_seller_identifier)
            .single(Some(BT_29.id)),
        tax_identifier: w
            .items(0, 1)
            .one(|w| write_seller_tax_identifier_vat(w, invoice))
            .one(|w| write_seller_tax_identifier_federal(w, invoice))
            .single(Some(BT_31.id)),
        name: w.optional(|w| write_seller_name(w, invoice)),
        location: w.optional(|w| write_seller_location(w, invoice)),
        contact: w.list_of_one(|w| write_seller_contact(w, invoice)),
    })
}

fn write_seller_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PostalAddress> {
    Some(PostalAddress {
        address_line: w
            .list()
            .nth(0, |w| w.term(BT_35, invoice).required())
            .nth(1, |w| w.term(BT_36, invoice).required())
            .nth(2, |w| w.term(BT_162, invoice).required())
            .optional(),
        city_name: w.term(BT_37, invoice).optional(),
        country_sub_division_code: w
            .list_of_one(|w| write_seller_address_country_sub_division_code(w, invoice)),
        country_code: w.term(BT_40, invoice).codes(&codes::COUNTRY_ALPHA_3).optional(),
        postal_code: w.term(BT_38, invoice).optional(),
    })
}

fn write_seller_address_country_sub_division_code(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    Some(Identifier {
        content: w.term(BT_39, invoice).optional(),
        type_code: None,
    })
}

fn write_seller_contact(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<SupplierPartyContact> {
    Some(SupplierPartyContact {
        person_name: w.optional(|w| write_seller_contact_person_name(w, invoice)),
        role_code: None,
        job_title: None,
        responsibility: None,
        organization_unit_identifier: None,
        telephone_communication: w
            .list_of_one(|w| write_seller_contact_telephone_communication(w, invoice)),
        email_address_communication: w
            .optional(|w| write_seller_contact_email_address_communication(w, invoice)),
        internet_address_communication: None,
    })
}

fn write_seller_contact_email_address_communication(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Reference> {
    Some(Reference {
        identifier: w.term(BT_43, invoice).optional(),
    })
}

fn write_seller_contact_person_name(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PersonName> {
    Some(PersonName {
        formatted_name: w.term(BT_41, invoice).optional(),
    })
}

fn write_seller_contact_telephone_communication(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<LineShipmentReference> {
    Some(LineShipmentReference {
        identifier: w.term(BT_42, invoice).optional(),
        type_code: None,
    })
}

fn write_seller_identifier(
    w: &mut Writer,
    id: &Option<crate::Identifier>,
) -> Option<PartyIdentifier> {
    Some(PartyIdentifier {
        content: w.term(BT_29_VALUE, id).optional(),
        scheme_identifier: w.term(BT_29_SCHEME, id).optional(),
        type_code: w.constant("PartyIdentification"),
    })
}

fn write_seller_location(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<SupplierPartyLocation> {
    Some(SupplierPartyLocation {
        name: None,
        postal_address: w.optional(|w| write_seller_address(w, invoice)),
    })
}

fn write_seller_name(w: &mut Writer, invoice: &terms::Invoice) -> Option<Identifier> {
    Some(Identifier {
        content: w.term(BT_27, invoice).optional(),
        type_code: w.constant("LegalName"),
    })
}

fn write_seller_tax_identifier_federal(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let content = w.term(BT_32, invoice).optional();
    let type_code = w
        .assumed(
            "invoice.invoiceHeader.supplierParty.taxIdentifier.typeCode",
            "Federal",
            "the format takes any word here, and no term holds one",
        );
    Some(Identifier {
        content,
        type_code: Some(type_code?),
    })
}

fn write_seller_tax_identifier_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let content = w
        .term(BT_31, invoice)
        .assume("the sample has no VAT number, so the type code VAT is a guess")
        .optional();
    let type_code = w.constant("VAT");
    Some(Identifier {
        content,
        type_code: Some(type_code?),
    })
}
