// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `oxygen` documents, as `mappings/oxygen.toml` says. This file has the parties.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::payment::write_seller_identification_sepa;
use super::super::types::{
    Address, Buyer, BuyerLegalEntity, Contact, Delivery, Identification, Location, Payee,
    PayeeLegalEntity, Seller, SellerLegalEntity, TaxRepresentative, TaxScheme,
};

pub(super) fn write_buyer(w: &mut Writer, invoice: &terms::Invoice) -> Option<Buyer> {
    let endpoint_id = w.term(BT_49, invoice).optional();
    let endpoint_scheme_id = w.term(BT_49_SCHEME, invoice).optional();
    let name = w.term(BT_45, invoice).optional();
    let identification = w.list_of_one(|w| write_buyer_identification(w, invoice));
    let legal_entity = write_buyer_legal_entity(w, invoice);
    let address = write_buyer_address(w, invoice);
    let tax_scheme = w.list_of_one(|w| write_buyer_tax_scheme_vat(w, invoice));
    let contact = w.optional(|w| write_buyer_contact(w, invoice));
    Some(Buyer {
        endpoint_id,
        endpoint_scheme_id,
        name,
        identification,
        legal_entity: legal_entity?,
        address: address?,
        tax_scheme,
        contact,
    })
}

fn write_buyer_address(w: &mut Writer, invoice: &terms::Invoice) -> Option<Address> {
    let street_name = w.term(BT_50, invoice).optional();
    let additional_street_name = w.term(BT_51, invoice).optional();
    let city_name = w.term(BT_52, invoice).optional();
    let postal_zone = w.term(BT_53, invoice).optional();
    let country_subentity = w.term(BT_54, invoice).optional();
    let address_line = w.term(BT_163, invoice).optional();
    let country = w.term(BT_55, invoice).required();
    Some(Address {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country: country?,
    })
}

fn write_buyer_contact(w: &mut Writer, invoice: &terms::Invoice) -> Option<Contact> {
    Some(Contact {
        name: w.term(BT_56, invoice).optional(),
        telephone: w.term(BT_57, invoice).optional(),
        email: w.term(BT_58, invoice).optional(),
    })
}

fn write_buyer_identification(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identification> {
    let id = w.term(BT_46, invoice).required();
    let scheme_id = w.term(BT_46_SCHEME, invoice).optional();
    Some(Identification {
        id: id?,
        scheme_id,
    })
}

fn write_buyer_legal_entity(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<BuyerLegalEntity> {
    let registration_name = w.term(BT_44, invoice).required();
    let company_id = w.term(BT_47, invoice).optional();
    let scheme_id = w.term(BT_47_SCHEME, invoice).optional();
    Some(BuyerLegalEntity {
        registration_name: registration_name?,
        company_id,
        scheme_id,
    })
}

fn write_buyer_tax_scheme_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxScheme> {
    let company_id = w.term(BT_48, invoice).required();
    let scheme_id = w.constant("VAT");
    Some(TaxScheme {
        company_id: company_id?,
        scheme_id: scheme_id?,
    })
}

pub(super) fn write_delivery(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Delivery> {
    Some(Delivery {
        party_name: w.term(BT_70, invoice).optional(),
        location: w.optional(|w| write_delivery_location(w, invoice)),
        date: w.term(BT_72, invoice).date().optional(),
    })
}

fn write_delivery_address(w: &mut Writer, invoice: &terms::Invoice) -> Option<Address> {
    let street_name = w.term(BT_75, invoice).optional();
    let additional_street_name = w.term(BT_76, invoice).optional();
    let city_name = w.term(BT_77, invoice).optional();
    let postal_zone = w.term(BT_78, invoice).optional();
    let country_subentity = w.term(BT_79, invoice).optional();
    let address_line = w.term(BT_165, invoice).optional();
    let country = w.term(BT_80, invoice).required();
    Some(Address {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country: country?,
    })
}

fn write_delivery_location(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Location> {
    Some(Location {
        id: w.term(BT_71, invoice).optional(),
        scheme_id: w.term(BT_71_SCHEME, invoice).optional(),
        address: w.optional(|w| write_delivery_address(w, invoice)),
    })
}

pub(super) fn write_payee(w: &mut Writer, invoice: &terms::Invoice) -> Option<Payee> {
    let name = w.term(BT_59, invoice).required();
    let identification = w.list_of_one(|w| write_payee_identification(w, invoice));
    let legal_entity = w.optional(|w| write_payee_legal_entity(w, invoice));
    Some(Payee {
        name: name?,
        identification,
        legal_entity,
    })
}

fn write_payee_identification(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identification> {
    let id = w.term(BT_60, invoice).required();
    let scheme_id = w.term(BT_60_SCHEME, invoice).optional();
    Some(Identification {
        id: id?,
        scheme_id,
    })
}

fn write_payee_legal_entity(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PayeeLegalEntity> {
    Some(PayeeLegalEntity {
        company_id: w.term(BT_61, invoice).optional(),
        scheme_id: w.term(BT_61_SCHEME, invoice).optional(),
    })
}

pub(super) fn write_seller(w: &mut Writer, invoice: &terms::Invoice) -> Option<Seller> {
    let name = w.term(BT_28, invoice).optional();
    let identification = w
        .list()
        .repeat(BT_29, invoice, write_seller_identification)
        .one(|w| write_seller_identification_sepa(w, invoice))
        .optional();
    let legal_entity = write_seller_legal_entity(w, invoice);
    let address = write_seller_address(w, invoice);
    let tax_scheme = w
        .list()
        .one(|w| write_seller_tax_scheme_vat(w, invoice))
        .one(|w| write_seller_tax_scheme_tax(w, invoice))
        .optional();
    let contact = w.optional(|w| write_seller_contact(w, invoice));
    Some(Seller {
        name,
        identification,
        legal_entity: legal_entity?,
        address: address?,
        tax_scheme,
        contact,
    })
}

fn write_seller_address(w: &mut Writer, invoice: &terms::Invoice) -> Option<Address> {
    let street_name = w.term(BT_35, invoice).optional();
    let additional_street_name = w.term(BT_36, invoice).optional();
    let city_name = w.term(BT_37, invoice).optional();
    let postal_zone = w.term(BT_38, invoice).optional();
    let country_subentity = w.term(BT_39, invoice).optional();
    let address_line = w.term(BT_162, invoice).optional();
    let country = w.term(BT_40, invoice).required();
    Some(Address {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country: country?,
    })
}

fn write_seller_contact(w: &mut Writer, invoice: &terms::Invoice) -> Option<Contact> {
    Some(Contact {
        name: w.term(BT_41, invoice).optional(),
        telephone: w.term(BT_42, invoice).optional(),
        email: w.term(BT_43, invoice).optional(),
    })
}

fn write_seller_identification(
    w: &mut Writer,
    id: &Option<crate::Identifier>,
) -> Option<Identification> {
    let id_field = w.term(BT_29_VALUE, id).required();
    let scheme_id = w.term(BT_29_SCHEME, id).optional();
    Some(Identification {
        id: id_field?,
        scheme_id,
    })
}

fn write_seller_legal_entity(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<SellerLegalEntity> {
    let registration_name = w.term(BT_27, invoice).required();
    let company_id = w.term(BT_30, invoice).optional();
    let scheme_id = w.term(BT_30_SCHEME, invoice).optional();
    let company_legal_form = w.term(BT_33, invoice).optional();
    Some(SellerLegalEntity {
        registration_name: registration_name?,
        company_id,
        scheme_id,
        company_legal_form,
    })
}

fn write_seller_tax_scheme_tax(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxScheme> {
    let company_id = w
        .term(BT_32, invoice)
        .assume("Oxygen names only the scheme VAT; any other is read as in UBL")
        .required();
    let scheme_id = w
        .assumed(
            "seller.tax_scheme[].scheme_id",
            "TAX",
            "the format takes any word here, and no term holds one",
        );
    Some(TaxScheme {
        company_id: company_id?,
        scheme_id: scheme_id?,
    })
}

fn write_seller_tax_scheme_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxScheme> {
    let company_id = w.term(BT_31, invoice).required();
    let scheme_id = w.constant("VAT");
    Some(TaxScheme {
        company_id: company_id?,
        scheme_id: scheme_id?,
    })
}

pub(super) fn write_tax_representative(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxRepresentative> {
    let name = w.term(BT_62, invoice).required();
    let tax_scheme = w
        .items(1, 1)
        .one(|w| write_tax_representative_tax_scheme_vat(w, invoice))
        .required(Some(BT_63.id));
    let address = write_tax_representative_address(w, invoice);
    Some(TaxRepresentative {
        name: name?,
        tax_scheme: tax_scheme?,
        address: address?,
    })
}

fn write_tax_representative_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Address> {
    let street_name = w.term(BT_64, invoice).optional();
    let additional_street_name = w.term(BT_65, invoice).optional();
    let city_name = w.term(BT_66, invoice).optional();
    let postal_zone = w.term(BT_67, invoice).optional();
    let country_subentity = w.term(BT_68, invoice).optional();
    let address_line = w.term(BT_164, invoice).optional();
    let country = w.term(BT_69, invoice).required();
    Some(Address {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country: country?,
    })
}

fn write_tax_representative_tax_scheme_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxScheme> {
    let company_id = w.term(BT_63, invoice).required();
    let scheme_id = w.constant("VAT");
    Some(TaxScheme {
        company_id: company_id?,
        scheme_id: scheme_id?,
    })
}
