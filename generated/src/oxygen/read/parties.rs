// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `oxygen` documents to terms, as `mappings/oxygen.toml` says. This file has the parties.

use std::mem;
use termwise_runtime::mapping::{ITEM, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::payment::{read_payee_identification_sepa, read_seller_identification_sepa};
use super::super::types::{
    Address, Buyer, BuyerLegalEntity, Contact, Delivery, Identification, Location, Payee,
    PayeeLegalEntity, Seller, SellerLegalEntity, TaxRepresentative, TaxScheme,
};

pub(super) fn read_buyer(r: &mut Reader, source: Buyer, invoice: &mut terms::Invoice) {
    r.group(BG_7, invoice, true);
    r.term(BT_49, "endpoint_id", source.endpoint_id).store(invoice);
    r.term(BT_49_SCHEME, "endpoint_scheme_id", source.endpoint_scheme_id).store(invoice);
    r.term(BT_45, "name", source.name).store(invoice);
    r.first(
        BT_46,
        "identification",
        source.identification,
        |r, item| read_buyer_identification(r, item, invoice),
    );
    r.object(
        "legal_entity",
        Some(source.legal_entity),
        |r, item| read_buyer_legal_entity(r, item, invoice),
    );
    r.object(
        "address",
        Some(source.address),
        |r, item| read_buyer_address(r, item, invoice),
    );
    let mut has_tax_scheme_vat = false;
    r.list(
        "tax_scheme",
        source.tax_scheme,
        |r, _, item| {
            if matches(Some(&item.scheme_id), &["VAT"]) {
                if !mem::replace(&mut has_tax_scheme_vat, true) {
                    read_buyer_tax_scheme_vat(r, item, invoice);
                } else {
                    r.lose_surplus(BT_48, item);
                }
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its scheme_id is VAT");
            }
        },
    );
    r.object("contact", source.contact, |r, item| read_buyer_contact(r, item, invoice));
}

fn read_buyer_address(r: &mut Reader, source: Address, invoice: &mut terms::Invoice) {
    r.group(BG_8, invoice, true);
    r.term(BT_50, "street_name", source.street_name).store(invoice);
    r.term(BT_51, "additional_street_name", source.additional_street_name)
        .store(invoice);
    r.term(BT_52, "city_name", source.city_name).store(invoice);
    r.term(BT_53, "postal_zone", source.postal_zone).store(invoice);
    r.term(BT_54, "country_subentity", source.country_subentity).store(invoice);
    r.term(BT_163, "address_line", source.address_line).store(invoice);
    r.term(BT_55, "country", Some(source.country)).store(invoice);
}

fn read_buyer_contact(r: &mut Reader, source: Contact, invoice: &mut terms::Invoice) {
    r.group(BG_9, invoice, true);
    r.term(BT_56, "name", source.name).store(invoice);
    r.term(BT_57, "telephone", source.telephone).store(invoice);
    r.term(BT_58, "email", source.email).store(invoice);
}

fn read_buyer_identification(
    r: &mut Reader,
    source: Identification,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_46, "id", Some(source.id)).store(invoice);
    r.term(BT_46_SCHEME, "scheme_id", source.scheme_id).store(invoice);
}

fn read_buyer_legal_entity(
    r: &mut Reader,
    source: BuyerLegalEntity,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_44, "registration_name", Some(source.registration_name)).store(invoice);
    r.term(BT_47, "company_id", source.company_id).store(invoice);
    r.term(BT_47_SCHEME, "scheme_id", source.scheme_id).store(invoice);
}

fn read_buyer_tax_scheme_vat(
    r: &mut Reader,
    source: TaxScheme,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_48, "company_id", Some(source.company_id)).store(invoice);
    r.field("scheme_id", Some(source.scheme_id)).expect(&["VAT"]);
}

pub(super) fn read_delivery(
    r: &mut Reader,
    source: Delivery,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_13, invoice, true);
    r.term(BT_70, "party_name", source.party_name).store(invoice);
    r.object(
        "location",
        source.location,
        |r, item| read_delivery_location(r, item, invoice),
    );
    r.term(BT_72, "date", source.date).date().store(invoice);
}

fn read_delivery_address(r: &mut Reader, source: Address, invoice: &mut terms::Invoice) {
    r.group(BG_15, invoice, true);
    r.term(BT_75, "street_name", source.street_name).store(invoice);
    r.term(BT_76, "additional_street_name", source.additional_street_name)
        .store(invoice);
    r.term(BT_77, "city_name", source.city_name).store(invoice);
    r.term(BT_78, "postal_zone", source.postal_zone).store(invoice);
    r.term(BT_79, "country_subentity", source.country_subentity).store(invoice);
    r.term(BT_165, "address_line", source.address_line).store(invoice);
    r.term(BT_80, "country", Some(source.country)).store(invoice);
}

fn read_delivery_location(
    r: &mut Reader,
    source: Location,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_71, "id", source.id).store(invoice);
    r.term(BT_71_SCHEME, "scheme_id", source.scheme_id).store(invoice);
    r.object(
        "address",
        source.address,
        |r, item| read_delivery_address(r, item, invoice),
    );
}

pub(super) fn read_payee(r: &mut Reader, source: Payee, invoice: &mut terms::Invoice) {
    r.group(BG_10, invoice, false);
    r.term(BT_59, "name", Some(source.name)).store(invoice);
    let mut has_identification_sepa = false;
    let mut has_identification = false;
    r.list(
        "identification",
        source.identification,
        |r, _, item| {
            if matches(item.scheme_id.as_ref(), &["SEPA"]) {
                if !mem::replace(&mut has_identification_sepa, true) {
                    read_payee_identification_sepa(r, item, invoice);
                } else {
                    r.lose_surplus(BT_90, item);
                }
            } else if !mem::replace(&mut has_identification, true) {
                read_payee_identification(r, item, invoice);
            } else {
                r.lose_surplus(BT_60, item);
            }
        },
    );
    r.object(
        "legal_entity",
        source.legal_entity,
        |r, item| read_payee_legal_entity(r, item, invoice),
    );
}

fn read_payee_identification(
    r: &mut Reader,
    source: Identification,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_60, "id", Some(source.id)).store(invoice);
    r.term(BT_60_SCHEME, "scheme_id", source.scheme_id).store(invoice);
}

fn read_payee_legal_entity(
    r: &mut Reader,
    source: PayeeLegalEntity,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_61, "company_id", source.company_id).store(invoice);
    r.term(BT_61_SCHEME, "scheme_id", source.scheme_id).store(invoice);
}

pub(super) fn read_seller(r: &mut Reader, source: Seller, invoice: &mut terms::Invoice) {
    r.group(BG_4, invoice, false);
    r.term(BT_28, "name", source.name).store(invoice);
    let mut has_identification_sepa = false;
    r.list(
        "identification",
        source.identification,
        |r, _, item| {
            if matches(item.scheme_id.as_ref(), &["SEPA"]) {
                if !mem::replace(&mut has_identification_sepa, true) {
                    read_seller_identification_sepa(r, item, invoice);
                } else {
                    r.lose_surplus(BT_90, item);
                }
            } else {
                r.repetition(
                    BT_29,
                    invoice,
                    |r, _, id| read_seller_identification(r, item, id),
                );
            }
        },
    );
    r.object(
        "legal_entity",
        Some(source.legal_entity),
        |r, item| read_seller_legal_entity(r, item, invoice),
    );
    r.object(
        "address",
        Some(source.address),
        |r, item| read_seller_address(r, item, invoice),
    );
    let mut has_tax_scheme_vat = false;
    let mut has_tax_scheme_tax = false;
    r.list(
        "tax_scheme",
        source.tax_scheme,
        |r, _, item| {
            if matches(Some(&item.scheme_id), &["VAT"]) {
                if !mem::replace(&mut has_tax_scheme_vat, true) {
                    read_seller_tax_scheme_vat(r, item, invoice);
                } else {
                    r.lose_surplus(BT_31, item);
                }
            } else if matches(Some(&item.scheme_id), &["TAX", "*"]) {
                if !mem::replace(&mut has_tax_scheme_tax, true) {
                    read_seller_tax_scheme_tax(r, item, invoice);
                } else {
                    r.lose_surplus(BT_32, item);
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its scheme_id is there",
                );
            }
        },
    );
    r.object("contact", source.contact, |r, item| read_seller_contact(r, item, invoice));
}

fn read_seller_address(r: &mut Reader, source: Address, invoice: &mut terms::Invoice) {
    r.group(BG_5, invoice, true);
    r.term(BT_35, "street_name", source.street_name).store(invoice);
    r.term(BT_36, "additional_street_name", source.additional_street_name)
        .store(invoice);
    r.term(BT_37, "city_name", source.city_name).store(invoice);
    r.term(BT_38, "postal_zone", source.postal_zone).store(invoice);
    r.term(BT_39, "country_subentity", source.country_subentity).store(invoice);
    r.term(BT_162, "address_line", source.address_line).store(invoice);
    r.term(BT_40, "country", Some(source.country)).store(invoice);
}

fn read_seller_contact(r: &mut Reader, source: Contact, invoice: &mut terms::Invoice) {
    r.group(BG_6, invoice, true);
    r.term(BT_41, "name", source.name).store(invoice);
    r.term(BT_42, "telephone", source.telephone).store(invoice);
    r.term(BT_43, "email", source.email).store(invoice);
}

fn read_seller_identification(
    r: &mut Reader,
    source: Identification,
    id: &mut Option<crate::Identifier>,
) {
    r.term(BT_29_VALUE, "id", Some(source.id)).store(id);
    r.term(BT_29_SCHEME, "scheme_id", source.scheme_id).store(id);
}

fn read_seller_legal_entity(
    r: &mut Reader,
    source: SellerLegalEntity,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_27, "registration_name", Some(source.registration_name)).store(invoice);
    r.term(BT_30, "company_id", source.company_id).store(invoice);
    r.term(BT_30_SCHEME, "scheme_id", source.scheme_id).store(invoice);
    r.term(BT_33, "company_legal_form", source.company_legal_form).store(invoice);
}

fn read_seller_tax_scheme_tax(
    r: &mut Reader,
    source: TaxScheme,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_32, "company_id", Some(source.company_id))
        .assume("Oxygen names only the scheme VAT; any other is read as in UBL")
        .store(invoice);
    r.field("scheme_id", Some(source.scheme_id)).expect(&["TAX"]);
}

fn read_seller_tax_scheme_vat(
    r: &mut Reader,
    source: TaxScheme,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_31, "company_id", Some(source.company_id)).store(invoice);
    r.field("scheme_id", Some(source.scheme_id)).expect(&["VAT"]);
}

pub(super) fn read_tax_representative(
    r: &mut Reader,
    source: TaxRepresentative,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_11, invoice, true);
    r.term(BT_62, "name", Some(source.name)).store(invoice);
    let mut has_tax_scheme_vat = false;
    r.list(
        "tax_scheme",
        Some(source.tax_scheme),
        |r, _, item| {
            if matches(Some(&item.scheme_id), &["VAT"]) {
                if !mem::replace(&mut has_tax_scheme_vat, true) {
                    read_tax_representative_tax_scheme_vat(r, item, invoice);
                } else {
                    r.lose_surplus(BT_63, item);
                }
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its scheme_id is VAT");
            }
        },
    );
    r.object(
        "address",
        Some(source.address),
        |r, item| read_tax_representative_address(r, item, invoice),
    );
}

fn read_tax_representative_address(
    r: &mut Reader,
    source: Address,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_12, invoice, true);
    r.term(BT_64, "street_name", source.street_name).store(invoice);
    r.term(BT_65, "additional_street_name", source.additional_street_name)
        .store(invoice);
    r.term(BT_66, "city_name", source.city_name).store(invoice);
    r.term(BT_67, "postal_zone", source.postal_zone).store(invoice);
    r.term(BT_68, "country_subentity", source.country_subentity).store(invoice);
    r.term(BT_164, "address_line", source.address_line).store(invoice);
    r.term(BT_69, "country", Some(source.country)).store(invoice);
}

fn read_tax_representative_tax_scheme_vat(
    r: &mut Reader,
    source: TaxScheme,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_63, "company_id", Some(source.company_id)).store(invoice);
    r.field("scheme_id", Some(source.scheme_id)).expect(&["VAT"]);
}
