// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `maventa` documents to terms, as `mappings/maventa.toml` says. This file has the parties.

use std::mem;
use termwise_runtime::mapping::{ITEM, Implied, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::payment::{
    read_payee_party_identifiers_sepa, read_seller_party_identifiers_sepa,
};
use super::super::codes;
use super::super::types::{
    Address, Buyer, BuyerLegalEntity, BuyerTax, Contact, Country, Delivery, Identifier,
    Payee, PayeeLegalEntity, Seller, SellerLegalEntity, SellerTax, TaxRepresentative,
    TaxRepresentativeTax, TypedIdentifier,
};

pub(super) fn read_buyer(r: &mut Reader, source: Buyer, invoice: &mut terms::Invoice) {
    r.group(BG_7, invoice, true);
    r.first(
        BT_46,
        "partyIdentifiers",
        source.party_identifiers,
        |r, item| read_buyer_party_identifiers(r, item, invoice),
    );
    r.first(
        BT_45,
        "name",
        source.name,
        |r, item| r.term(BT_45, ITEM, Some(item)).store(invoice),
    );
    r.object(
        "address",
        Some(source.address),
        |r, item| read_buyer_address(r, item, invoice),
    );
    r.object(
        "legalEntity",
        Some(source.legal_entity),
        |r, item| read_buyer_legal_entity(r, item, invoice),
    );
    r.object(
        "tax",
        source.tax,
        |r, item| {
            if matches(Some(&item.scheme), &["VAT"]) {
                read_buyer_tax_vat(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its scheme is VAT");
            }
        },
    );
    r.object("contact", source.contact, |r, item| read_buyer_contact(r, item, invoice));
}

fn read_buyer_address(r: &mut Reader, source: Address, invoice: &mut terms::Invoice) {
    r.group(BG_8, invoice, true);
    r.term(BT_50, "street1", source.street1).store(invoice);
    r.term(BT_51, "street2", source.street2).store(invoice);
    r.term(BT_163, "street3", source.street3).store(invoice);
    r.term(BT_52, "postOffice", source.post_office).store(invoice);
    r.term(BT_53, "postCode", source.post_code).store(invoice);
    r.object(
        "country",
        Some(source.country),
        |r, item| read_buyer_address_country(r, item, invoice),
    );
}

fn read_buyer_address_country(
    r: &mut Reader,
    source: Country,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_54, "subDivision", source.sub_division).store(invoice);
    r.term(BT_55, "code", source.code).store(invoice);
}

fn read_buyer_contact(r: &mut Reader, source: Contact, invoice: &mut terms::Invoice) {
    r.group(BG_9, invoice, true);
    r.term(BT_56, "name", source.name).store(invoice);
    r.term(BT_57, "telephone", source.telephone).store(invoice);
    r.term(BT_58, "email", source.email).store(invoice);
}

fn read_buyer_legal_entity(
    r: &mut Reader,
    source: BuyerLegalEntity,
    invoice: &mut terms::Invoice,
) {
    r.first(
        BT_44,
        "name",
        source.name,
        |r, item| r.term(BT_44, ITEM, Some(item)).store(invoice),
    );
    r.object("id", source.id, |r, item| read_buyer_legal_entity_id(r, item, invoice));
}

fn read_buyer_legal_entity_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_47, "value", Some(source.value)).store(invoice);
    r.term(BT_47_SCHEME, "type", source.type_)
        .codes(&codes::MAVENTA_SCHEME)
        .store(invoice);
}

fn read_buyer_party_identifiers(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_46, "value", Some(source.value)).store(invoice);
    r.term(BT_46_SCHEME, "type", source.type_)
        .codes(&codes::MAVENTA_SCHEME)
        .store(invoice);
}

fn read_buyer_tax_vat(r: &mut Reader, source: BuyerTax, invoice: &mut terms::Invoice) {
    r.field("scheme", Some(source.scheme)).expect(&["VAT"]);
    r.object("id", source.id, |r, item| read_buyer_tax_vat_id(r, item, invoice));
}

fn read_buyer_tax_vat_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_48, "value", Some(source.value)).store(invoice);
    r.field("type", source.type_).implied(Implied::vat_scheme(BT_48.of(invoice)));
}

pub(super) fn read_delivery(
    r: &mut Reader,
    source: Delivery,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_13, invoice, true);
    r.term(BT_72, "date", source.date).date().store(invoice);
    r.object(
        "locationID",
        source.location_id,
        |r, item| read_delivery_location_id(r, item, invoice),
    );
    r.first(
        BT_70,
        "name",
        source.name,
        |r, item| r.term(BT_70, ITEM, Some(item)).store(invoice),
    );
    r.object(
        "address",
        source.address,
        |r, item| read_delivery_address(r, item, invoice),
    );
}

fn read_delivery_address(r: &mut Reader, source: Address, invoice: &mut terms::Invoice) {
    r.group(BG_15, invoice, true);
    r.term(BT_75, "street1", source.street1).store(invoice);
    r.term(BT_76, "street2", source.street2).store(invoice);
    r.term(BT_165, "street3", source.street3).store(invoice);
    r.term(BT_77, "postOffice", source.post_office).store(invoice);
    r.term(BT_78, "postCode", source.post_code).store(invoice);
    r.object(
        "country",
        Some(source.country),
        |r, item| read_delivery_address_country(r, item, invoice),
    );
}

fn read_delivery_address_country(
    r: &mut Reader,
    source: Country,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_79, "subDivision", source.sub_division).store(invoice);
    r.term(BT_80, "code", source.code).store(invoice);
}

fn read_delivery_location_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_71, "value", Some(source.value)).store(invoice);
    r.term(BT_71_SCHEME, "type", source.type_)
        .codes(&codes::MAVENTA_SCHEME)
        .store(invoice);
}

pub(super) fn read_endpoints_receiver_id(
    r: &mut Reader,
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_49, "value", Some(source.value)).store(invoice);
    r.term(BT_49_SCHEME, "type", Some(source.type_))
        .codes(&codes::MAVENTA_SCHEME)
        .store(invoice);
}

pub(super) fn read_endpoints_sender_id(
    r: &mut Reader,
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_34, "value", Some(source.value)).store(invoice);
    r.term(BT_34_SCHEME, "type", Some(source.type_))
        .codes(&codes::MAVENTA_SCHEME)
        .store(invoice);
}

pub(super) fn read_payee(r: &mut Reader, source: Payee, invoice: &mut terms::Invoice) {
    r.group(BG_10, invoice, false);
    let mut has_party_identifiers_sepa = false;
    let mut has_party_identifiers = false;
    r.list(
        "partyIdentifiers",
        source.party_identifiers,
        |r, _, item| {
            if matches(item.type_.as_ref(), &["SEPA"]) {
                if !mem::replace(&mut has_party_identifiers_sepa, true) {
                    read_payee_party_identifiers_sepa(r, item, invoice);
                } else {
                    r.lose_surplus(BT_90, item);
                }
            } else if !mem::replace(&mut has_party_identifiers, true) {
                read_payee_party_identifiers(r, item, invoice);
            } else {
                r.lose_surplus(BT_60, item);
            }
        },
    );
    r.first(
        BT_59,
        "name",
        Some(source.name),
        |r, item| r.term(BT_59, ITEM, Some(item)).store(invoice),
    );
    r.object(
        "legalEntity",
        source.legal_entity,
        |r, item| read_payee_legal_entity(r, item, invoice),
    );
}

fn read_payee_legal_entity(
    r: &mut Reader,
    source: PayeeLegalEntity,
    invoice: &mut terms::Invoice,
) {
    r.first(
        XT_19,
        "name",
        source.name,
        |r, item| r.term(XT_19, ITEM, Some(item)).store(invoice),
    );
    r.object(
        "id",
        Some(source.id),
        |r, item| read_payee_legal_entity_id(r, item, invoice),
    );
}

fn read_payee_legal_entity_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_61, "value", Some(source.value)).store(invoice);
    r.term(BT_61_SCHEME, "type", source.type_)
        .codes(&codes::MAVENTA_SCHEME)
        .store(invoice);
}

fn read_payee_party_identifiers(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_60, "value", Some(source.value)).store(invoice);
    r.term(BT_60_SCHEME, "type", source.type_)
        .codes(&codes::MAVENTA_SCHEME)
        .store(invoice);
}

pub(super) fn read_seller(r: &mut Reader, source: Seller, invoice: &mut terms::Invoice) {
    r.group(BG_4, invoice, false);
    let mut has_party_identifiers_sepa = false;
    r.list(
        "partyIdentifiers",
        source.party_identifiers,
        |r, _, item| {
            if matches(item.type_.as_ref(), &["SEPA"]) {
                if !mem::replace(&mut has_party_identifiers_sepa, true) {
                    read_seller_party_identifiers_sepa(r, item, invoice);
                } else {
                    r.lose_surplus(BT_90, item);
                }
            } else {
                r.repetition(
                    BT_29,
                    invoice,
                    |r, _, id| read_seller_party_identifiers(r, item, id),
                );
            }
        },
    );
    r.first(
        BT_28,
        "name",
        source.name,
        |r, item| r.term(BT_28, ITEM, Some(item)).store(invoice),
    );
    r.object(
        "address",
        Some(source.address),
        |r, item| read_seller_address(r, item, invoice),
    );
    r.object(
        "legalEntity",
        Some(source.legal_entity),
        |r, item| read_seller_legal_entity(r, item, invoice),
    );
    r.object(
        "tax",
        source.tax,
        |r, item| {
            if matches(Some(&item.scheme), &["VAT"]) {
                read_seller_tax_vat(r, item, invoice);
            } else if matches(Some(&item.scheme), &["TAX", "*"]) {
                read_seller_tax_tax(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its scheme is there");
            }
        },
    );
    r.object("contact", source.contact, |r, item| read_seller_contact(r, item, invoice));
}

fn read_seller_address(r: &mut Reader, source: Address, invoice: &mut terms::Invoice) {
    r.group(BG_5, invoice, true);
    r.term(BT_35, "street1", source.street1).store(invoice);
    r.term(BT_36, "street2", source.street2).store(invoice);
    r.term(BT_162, "street3", source.street3).store(invoice);
    r.term(BT_37, "postOffice", source.post_office).store(invoice);
    r.term(BT_38, "postCode", source.post_code).store(invoice);
    r.object(
        "country",
        Some(source.country),
        |r, item| read_seller_address_country(r, item, invoice),
    );
}

fn read_seller_address_country(
    r: &mut Reader,
    source: Country,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_39, "subDivision", source.sub_division).store(invoice);
    r.term(BT_40, "code", source.code).store(invoice);
}

fn read_seller_contact(r: &mut Reader, source: Contact, invoice: &mut terms::Invoice) {
    r.group(BG_6, invoice, true);
    r.term(BT_41, "name", source.name).store(invoice);
    r.term(BT_42, "telephone", source.telephone).store(invoice);
    r.term(BT_43, "email", source.email).store(invoice);
}

fn read_seller_legal_entity(
    r: &mut Reader,
    source: SellerLegalEntity,
    invoice: &mut terms::Invoice,
) {
    r.first(
        BT_27,
        "name",
        source.name,
        |r, item| r.term(BT_27, ITEM, Some(item)).store(invoice),
    );
    r.object("id", source.id, |r, item| read_seller_legal_entity_id(r, item, invoice));
    r.term(BT_33, "additionalLegalInfo", source.additional_legal_info).store(invoice);
}

fn read_seller_legal_entity_id(
    r: &mut Reader,
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_30, "value", Some(source.value)).store(invoice);
    r.term(BT_30_SCHEME, "type", Some(source.type_))
        .codes(&codes::MAVENTA_SCHEME)
        .store(invoice);
}

fn read_seller_party_identifiers(
    r: &mut Reader,
    source: Identifier,
    id: &mut Option<crate::Identifier>,
) {
    r.term(BT_29_VALUE, "value", Some(source.value)).store(id);
    r.term(BT_29_SCHEME, "type", source.type_).codes(&codes::MAVENTA_SCHEME).store(id);
}

fn read_seller_tax_tax(r: &mut Reader, source: SellerTax, invoice: &mut terms::Invoice) {
    r.field("scheme", Some(source.scheme)).expect(&["TAX"]);
    r.term(BT_32, "registrationID", source.registration_id).store(invoice);
    r.object("id", source.id, |r, item| read_seller_tax_tax_id(r, item, invoice));
}

fn read_seller_tax_tax_id(
    r: &mut Reader,
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
) {
    r.field("type", Some(source.type_)).implied(Implied::vat_scheme(BT_31.of(invoice)));
    r.term(BT_32, "value", Some(source.value)).store(invoice);
}

fn read_seller_tax_vat(r: &mut Reader, source: SellerTax, invoice: &mut terms::Invoice) {
    r.field("scheme", Some(source.scheme)).expect(&["VAT"]);
    r.object("id", source.id, |r, item| read_seller_tax_vat_id(r, item, invoice));
    r.term(BT_32, "registrationID", source.registration_id).store(invoice);
}

fn read_seller_tax_vat_id(
    r: &mut Reader,
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_31, "value", Some(source.value)).store(invoice);
    r.field("type", Some(source.type_)).implied(Implied::vat_scheme(BT_31.of(invoice)));
}

pub(super) fn read_tax_representative(
    r: &mut Reader,
    source: TaxRepresentative,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_11, invoice, true);
    r.first(
        BT_62,
        "name",
        Some(source.name),
        |r, item| r.term(BT_62, ITEM, Some(item)).store(invoice),
    );
    r.object(
        "address",
        Some(source.address),
        |r, item| read_tax_representative_address(r, item, invoice),
    );
    r.object(
        "tax",
        Some(source.tax),
        |r, item| {
            if matches(Some(&item.scheme), &["VAT"]) {
                read_tax_representative_tax_vat(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its scheme is VAT");
            }
        },
    );
}

fn read_tax_representative_address(
    r: &mut Reader,
    source: Address,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_12, invoice, true);
    r.term(BT_64, "street1", source.street1).store(invoice);
    r.term(BT_65, "street2", source.street2).store(invoice);
    r.term(BT_164, "street3", source.street3).store(invoice);
    r.term(BT_66, "postOffice", source.post_office).store(invoice);
    r.term(BT_67, "postCode", source.post_code).store(invoice);
    r.object(
        "country",
        Some(source.country),
        |r, item| read_tax_representative_address_country(r, item, invoice),
    );
}

fn read_tax_representative_address_country(
    r: &mut Reader,
    source: Country,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_68, "subDivision", source.sub_division).store(invoice);
    r.term(BT_69, "code", source.code).store(invoice);
}

fn read_tax_representative_tax_vat(
    r: &mut Reader,
    source: TaxRepresentativeTax,
    invoice: &mut terms::Invoice,
) {
    r.field("scheme", Some(source.scheme)).expect(&["VAT"]);
    r.object(
        "id",
        source.id,
        |r, item| read_tax_representative_tax_vat_id(r, item, invoice),
    );
}

fn read_tax_representative_tax_vat_id(
    r: &mut Reader,
    source: TypedIdentifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_63, "value", Some(source.value)).store(invoice);
    r.field("type", Some(source.type_)).implied(Implied::vat_scheme(BT_63.of(invoice)));
}
