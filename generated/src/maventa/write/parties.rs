// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `maventa` documents, as `mappings/maventa.toml` says. This file has the parties.

use termwise_runtime::mapping::{Implied, Writer};

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{
    Address, Buyer, BuyerLegalEntity, BuyerTax, Contact, Country, Delivery, Identifier,
    Payee, PayeeLegalEntity, Seller, SellerLegalEntity, SellerTax, TaxRepresentative,
    TaxRepresentativeTax, TypedIdentifier,
};

pub(super) fn write_buyer(w: &mut Writer, invoice: &terms::Invoice) -> Option<Buyer> {
    let party_identifiers = w.list_of_one(|w| write_buyer_party_identifiers(w, invoice));
    let name = w.list_of_one(|w| w.term(BT_45, invoice).required());
    let address = write_buyer_address(w, invoice);
    let legal_entity = write_buyer_legal_entity(w, invoice);
    let tax = w
        .items(0, 1)
        .one(|w| write_buyer_tax_vat(w, invoice))
        .single(Some(BT_48.id));
    let contact = w.optional(|w| write_buyer_contact(w, invoice));
    Some(Buyer {
        party_identifiers,
        name,
        address: address?,
        legal_entity: legal_entity?,
        tax,
        contact,
    })
}

fn write_buyer_address(w: &mut Writer, invoice: &terms::Invoice) -> Option<Address> {
    let street1 = w.term(BT_50, invoice).optional();
    let street2 = w.term(BT_51, invoice).optional();
    let street3 = w.term(BT_163, invoice).optional();
    let post_office = w.term(BT_52, invoice).optional();
    let post_code = w.term(BT_53, invoice).optional();
    let country = write_buyer_address_country(w, invoice);
    Some(Address {
        street1,
        street2,
        street3,
        post_office,
        post_code,
        country: country?,
    })
}

fn write_buyer_address_country(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Country> {
    Some(Country {
        sub_division: w.term(BT_54, invoice).optional(),
        code: w.term(BT_55, invoice).optional(),
    })
}

fn write_buyer_contact(w: &mut Writer, invoice: &terms::Invoice) -> Option<Contact> {
    Some(Contact {
        name: w.term(BT_56, invoice).optional(),
        telephone: w.term(BT_57, invoice).optional(),
        email: w.term(BT_58, invoice).optional(),
    })
}

fn write_buyer_legal_entity(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<BuyerLegalEntity> {
    Some(BuyerLegalEntity {
        name: w.list_of_one(|w| w.term(BT_44, invoice).required()),
        id: w.optional(|w| write_buyer_legal_entity_id(w, invoice)),
    })
}

fn write_buyer_legal_entity_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let value = w.term(BT_47, invoice).required();
    let type_ = w.term(BT_47_SCHEME, invoice).codes(&codes::MAVENTA_SCHEME).optional();
    Some(Identifier { value: value?, type_ })
}

fn write_buyer_party_identifiers(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let value = w.term(BT_46, invoice).required();
    let type_ = w.term(BT_46_SCHEME, invoice).codes(&codes::MAVENTA_SCHEME).optional();
    Some(Identifier { value: value?, type_ })
}

fn write_buyer_tax_vat(w: &mut Writer, invoice: &terms::Invoice) -> Option<BuyerTax> {
    let scheme = w.constant("VAT");
    let id = w.optional(|w| write_buyer_tax_vat_id(w, invoice));
    Some(BuyerTax { scheme: scheme?, id })
}

fn write_buyer_tax_vat_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let value = w.term(BT_48, invoice).required();
    let type_ = w
        .if_possible(|w| {
            w
                .implied(
                    Some(BT_48.id),
                    Implied::vat_scheme(BT_48.of(invoice)),
                    &["FI:VAT", "NO:VAT"],
                    "the scheme that the VAT number's country implies",
                )
        });
    Some(Identifier { value: value?, type_ })
}

pub(super) fn write_delivery(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Delivery> {
    Some(Delivery {
        date: w.term(BT_72, invoice).date().optional(),
        location_id: w.optional(|w| write_delivery_location_id(w, invoice)),
        name: w.list_of_one(|w| w.term(BT_70, invoice).required()),
        address: w.optional(|w| write_delivery_address(w, invoice)),
    })
}

fn write_delivery_address(w: &mut Writer, invoice: &terms::Invoice) -> Option<Address> {
    let street1 = w.term(BT_75, invoice).optional();
    let street2 = w.term(BT_76, invoice).optional();
    let street3 = w.term(BT_165, invoice).optional();
    let post_office = w.term(BT_77, invoice).optional();
    let post_code = w.term(BT_78, invoice).optional();
    let country = write_delivery_address_country(w, invoice);
    Some(Address {
        street1,
        street2,
        street3,
        post_office,
        post_code,
        country: country?,
    })
}

fn write_delivery_address_country(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Country> {
    Some(Country {
        sub_division: w.term(BT_79, invoice).optional(),
        code: w.term(BT_80, invoice).optional(),
    })
}

fn write_delivery_location_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let value = w.term(BT_71, invoice).required();
    let type_ = w.term(BT_71_SCHEME, invoice).codes(&codes::MAVENTA_SCHEME).optional();
    Some(Identifier { value: value?, type_ })
}

pub(super) fn write_endpoints_receiver_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TypedIdentifier> {
    let value = w.term(BT_49, invoice).required();
    let type_ = w.term(BT_49_SCHEME, invoice).codes(&codes::MAVENTA_SCHEME).required();
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}

pub(super) fn write_endpoints_sender_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TypedIdentifier> {
    let value = w.term(BT_34, invoice).required();
    let type_ = w.term(BT_34_SCHEME, invoice).codes(&codes::MAVENTA_SCHEME).required();
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}

pub(super) fn write_payee(w: &mut Writer, invoice: &terms::Invoice) -> Option<Payee> {
    let party_identifiers = w.list_of_one(|w| write_payee_party_identifiers(w, invoice));
    let name = w
        .list()
        .one(|w| w.term(BT_59, invoice).required())
        .required(Some(BT_59.id));
    let legal_entity = w.optional(|w| write_payee_legal_entity(w, invoice));
    Some(Payee {
        party_identifiers,
        name: name?,
        legal_entity,
    })
}

fn write_payee_legal_entity(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PayeeLegalEntity> {
    let name = w.list_of_one(|w| w.term(XT_19, invoice).required());
    let id = write_payee_legal_entity_id(w, invoice);
    Some(PayeeLegalEntity { name, id: id? })
}

fn write_payee_legal_entity_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let value = w.term(BT_61, invoice).required();
    let type_ = w.term(BT_61_SCHEME, invoice).codes(&codes::MAVENTA_SCHEME).optional();
    Some(Identifier { value: value?, type_ })
}

fn write_payee_party_identifiers(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let value = w.term(BT_60, invoice).required();
    let type_ = w.term(BT_60_SCHEME, invoice).codes(&codes::MAVENTA_SCHEME).optional();
    Some(Identifier { value: value?, type_ })
}

pub(super) fn write_seller(w: &mut Writer, invoice: &terms::Invoice) -> Option<Seller> {
    let party_identifiers = w
        .list()
        .repeat(BT_29, invoice, write_seller_party_identifiers)
        .optional();
    let name = w.list_of_one(|w| w.term(BT_28, invoice).required());
    let address = write_seller_address(w, invoice);
    let legal_entity = write_seller_legal_entity(w, invoice);
    let tax = w
        .items(0, 1)
        .one(|w| write_seller_tax_vat(w, invoice))
        .single(Some(BT_31.id));
    let contact = w.optional(|w| write_seller_contact(w, invoice));
    Some(Seller {
        party_identifiers,
        name,
        address: address?,
        legal_entity: legal_entity?,
        tax,
        contact,
    })
}

fn write_seller_address(w: &mut Writer, invoice: &terms::Invoice) -> Option<Address> {
    let street1 = w.term(BT_35, invoice).optional();
    let street2 = w.term(BT_36, invoice).optional();
    let street3 = w.term(BT_162, invoice).optional();
    let post_office = w.term(BT_37, invoice).optional();
    let post_code = w.term(BT_38, invoice).optional();
    let country = write_seller_address_country(w, invoice);
    Some(Address {
        street1,
        street2,
        street3,
        post_office,
        post_code,
        country: country?,
    })
}

fn write_seller_address_country(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Country> {
    Some(Country {
        sub_division: w.term(BT_39, invoice).optional(),
        code: w.term(BT_40, invoice).optional(),
    })
}

fn write_seller_contact(w: &mut Writer, invoice: &terms::Invoice) -> Option<Contact> {
    Some(Contact {
        name: w.term(BT_41, invoice).optional(),
        telephone: w.term(BT_42, invoice).optional(),
        email: w.term(BT_43, invoice).optional(),
    })
}

fn write_seller_legal_entity(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<SellerLegalEntity> {
    Some(SellerLegalEntity {
        name: w.list_of_one(|w| w.term(BT_27, invoice).required()),
        id: w.optional(|w| write_seller_legal_entity_id(w, invoice)),
        additional_legal_info: w.term(BT_33, invoice).optional(),
    })
}

fn write_seller_legal_entity_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TypedIdentifier> {
    let value = w.term(BT_30, invoice).required();
    let type_ = w.term(BT_30_SCHEME, invoice).codes(&codes::MAVENTA_SCHEME).required();
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}

fn write_seller_party_identifiers(
    w: &mut Writer,
    id: &Option<crate::Identifier>,
) -> Option<Identifier> {
    let value = w.term(BT_29_VALUE, id).required();
    let type_ = w.term(BT_29_SCHEME, id).codes(&codes::MAVENTA_SCHEME).optional();
    Some(Identifier { value: value?, type_ })
}

fn write_seller_tax_vat(w: &mut Writer, invoice: &terms::Invoice) -> Option<SellerTax> {
    let scheme = w.constant("VAT");
    let id = w.optional(|w| write_seller_tax_vat_id(w, invoice));
    let registration_id = w.term(BT_32, invoice).optional();
    Some(SellerTax {
        scheme: scheme?,
        id,
        registration_id,
    })
}

fn write_seller_tax_vat_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TypedIdentifier> {
    let value = w.term(BT_31, invoice).required();
    let type_ = w
        .implied(
            Some(BT_31.id),
            Implied::vat_scheme(BT_31.of(invoice)),
            &["FI:VAT", "NO:VAT"],
            "the scheme that the VAT number's country implies",
        );
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}

pub(super) fn write_tax_representative(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxRepresentative> {
    let name = w
        .list()
        .one(|w| w.term(BT_62, invoice).required())
        .required(Some(BT_62.id));
    let address = write_tax_representative_address(w, invoice);
    let tax = w
        .items(1, 1)
        .one(|w| write_tax_representative_tax_vat(w, invoice))
        .single(Some(BT_63.id));
    Some(TaxRepresentative {
        name: name?,
        address: address?,
        tax: tax?,
    })
}

fn write_tax_representative_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Address> {
    let street1 = w.term(BT_64, invoice).optional();
    let street2 = w.term(BT_65, invoice).optional();
    let street3 = w.term(BT_164, invoice).optional();
    let post_office = w.term(BT_66, invoice).optional();
    let post_code = w.term(BT_67, invoice).optional();
    let country = write_tax_representative_address_country(w, invoice);
    Some(Address {
        street1,
        street2,
        street3,
        post_office,
        post_code,
        country: country?,
    })
}

fn write_tax_representative_address_country(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Country> {
    Some(Country {
        sub_division: w.term(BT_68, invoice).optional(),
        code: w.term(BT_69, invoice).optional(),
    })
}

fn write_tax_representative_tax_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxRepresentativeTax> {
    let scheme = w.constant("VAT");
    let id = w.optional(|w| write_tax_representative_tax_vat_id(w, invoice));
    Some(TaxRepresentativeTax {
        scheme: scheme?,
        id,
    })
}

fn write_tax_representative_tax_vat_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TypedIdentifier> {
    let value = w.term(BT_63, invoice).required();
    let type_ = w
        .implied(
            Some(BT_63.id),
            Implied::vat_scheme(BT_63.of(invoice)),
            &["FI:VAT", "NO:VAT"],
            "the scheme that the VAT number's country implies",
        );
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}
