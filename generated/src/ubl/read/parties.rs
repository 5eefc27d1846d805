// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `ubl` documents to terms, as `mappings/ubl.toml` says. This file has the parties.

use std::mem;
use termwise_runtime::mapping::{ITEM, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::payment::{
    read_payee_party_identification_sepa, read_seller_party_identification_sepa,
};
use super::super::types::{
    AccountingCustomerParty, AccountingSupplierParty, AddressLine, Buyer,
    BuyerLegalEntity, Contact, Country, Delivery, DeliveryLocation, DeliveryParty,
    IdOnly, Identifier, PartyIdentification, PartyName, PartyTaxScheme, PayeeLegalEntity,
    PayeeParty, PostalAddress, Seller, SellerLegalEntity, TaxRepresentativeParty,
};

pub(super) fn read_accounting_customer_party(
    r: &mut Reader,
    source: AccountingCustomerParty,
    invoice: &mut terms::Invoice,
) {
    r.object("cac:Party", source.party, |r, item| read_buyer(r, item, invoice));
}

pub(super) fn read_accounting_supplier_party(
    r: &mut Reader,
    source: AccountingSupplierParty,
    invoice: &mut terms::Invoice,
) {
    r.object("cac:Party", source.party, |r, item| read_seller(r, item, invoice));
}

fn read_buyer(r: &mut Reader, source: Buyer, invoice: &mut terms::Invoice) {
    r.group(BG_7, invoice, true);
    r.object(
        "cbc:EndpointID",
        source.endpoint_id,
        |r, item| read_buyer_endpoint_id(r, item, invoice),
    );
    r.first(
        BT_46,
        "cac:PartyIdentification",
        source.party_identification,
        |r, item| read_buyer_party_identification(r, item, invoice),
    );
    r.object(
        "cac:PartyName",
        source.party_name,
        |r, item| read_buyer_party_name(r, item, invoice),
    );
    r.object(
        "cac:PostalAddress",
        source.postal_address,
        |r, item| read_buyer_address(r, item, invoice),
    );
    let mut has_party_tax_scheme_vat = false;
    r.list(
        "cac:PartyTaxScheme",
        source.party_tax_scheme,
        |r, _, item| {
            if matches(
                item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
                &["VAT"],
            ) {
                if !mem::replace(&mut has_party_tax_scheme_vat, true) {
                    read_buyer_party_tax_scheme_vat(r, item, invoice);
                } else {
                    r.lose_surplus(BT_48, item);
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TaxScheme.ID is VAT",
                );
            }
        },
    );
    r.object(
        "cac:PartyLegalEntity",
        source.party_legal_entity,
        |r, item| read_buyer_party_legal_entity(r, item, invoice),
    );
    r.object(
        "cac:Contact",
        source.contact,
        |r, item| read_buyer_contact(r, item, invoice),
    );
}

fn read_buyer_address(
    r: &mut Reader,
    source: PostalAddress,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_8, invoice, true);
    r.term(BT_50, "cbc:StreetName", source.street_name).store(invoice);
    r.term(BT_51, "cbc:AdditionalStreetName", source.additional_street_name)
        .store(invoice);
    r.term(BT_52, "cbc:CityName", source.city_name).store(invoice);
    r.term(BT_53, "cbc:PostalZone", source.postal_zone).store(invoice);
    r.term(BT_54, "cbc:CountrySubentity", source.country_subentity).store(invoice);
    r.object(
        "cac:AddressLine",
        source.address_line,
        |r, item| read_buyer_address_address_line(r, item, invoice),
    );
    r.object(
        "cac:Country",
        source.country,
        |r, item| read_buyer_address_country(r, item, invoice),
    );
}

fn read_buyer_address_address_line(
    r: &mut Reader,
    source: AddressLine,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_163, "cbc:Line", source.line).store(invoice);
}

fn read_buyer_address_country(
    r: &mut Reader,
    source: Country,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_55, "cbc:IdentificationCode", source.identification_code).store(invoice);
}

fn read_buyer_contact(r: &mut Reader, source: Contact, invoice: &mut terms::Invoice) {
    r.group(BG_9, invoice, true);
    r.term(BT_56, "cbc:Name", source.name).store(invoice);
    r.term(BT_57, "cbc:Telephone", source.telephone).store(invoice);
    r.term(BT_58, "cbc:ElectronicMail", source.electronic_mail).store(invoice);
}

fn read_buyer_endpoint_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_49, "#text", source.text).store(invoice);
    r.term(BT_49_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_buyer_party_identification(
    r: &mut Reader,
    source: PartyIdentification,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cbc:ID",
        source.id,
        |r, item| read_buyer_party_identification_id(r, item, invoice),
    );
}

fn read_buyer_party_identification_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_46, "#text", source.text).store(invoice);
    r.term(BT_46_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_buyer_party_legal_entity(
    r: &mut Reader,
    source: BuyerLegalEntity,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_44, "cbc:RegistrationName", source.registration_name).store(invoice);
    r.object(
        "cbc:CompanyID",
        source.company_id,
        |r, item| read_buyer_party_legal_entity_company_id(r, item, invoice),
    );
}

fn read_buyer_party_legal_entity_company_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_47, "#text", source.text).store(invoice);
    r.term(BT_47_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_buyer_party_name(
    r: &mut Reader,
    source: PartyName,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_45, "cbc:Name", source.name).store(invoice);
}

fn read_buyer_party_tax_scheme_vat(
    r: &mut Reader,
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_48, "cbc:CompanyID", source.company_id).store(invoice);
    r.object(
        "cac:TaxScheme",
        source.tax_scheme,
        read_buyer_party_tax_scheme_vat_tax_scheme,
    );
}

fn read_buyer_party_tax_scheme_vat_tax_scheme(r: &mut Reader, source: IdOnly) {
    r.field("cbc:ID", source.id).expect(&["VAT"]);
}

pub(super) fn read_delivery(
    r: &mut Reader,
    source: Delivery,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_13, invoice, true);
    r.term(BT_72, "cbc:ActualDeliveryDate", source.actual_delivery_date)
        .date()
        .store(invoice);
    r.object(
        "cac:DeliveryLocation",
        source.delivery_location,
        |r, item| read_delivery_delivery_location(r, item, invoice),
    );
    r.object(
        "cac:DeliveryParty",
        source.delivery_party,
        |r, item| read_delivery_delivery_party(r, item, invoice),
    );
}

fn read_delivery_address(
    r: &mut Reader,
    source: PostalAddress,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_15, invoice, true);
    r.term(BT_75, "cbc:StreetName", source.street_name).store(invoice);
    r.term(BT_76, "cbc:AdditionalStreetName", source.additional_street_name)
        .store(invoice);
    r.term(BT_77, "cbc:CityName", source.city_name).store(invoice);
    r.term(BT_78, "cbc:PostalZone", source.postal_zone).store(invoice);
    r.term(BT_79, "cbc:CountrySubentity", source.country_subentity).store(invoice);
    r.object(
        "cac:AddressLine",
        source.address_line,
        |r, item| read_delivery_address_address_line(r, item, invoice),
    );
    r.object(
        "cac:Country",
        source.country,
        |r, item| read_delivery_address_country(r, item, invoice),
    );
}

fn read_delivery_address_address_line(
    r: &mut Reader,
    source: AddressLine,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_165, "cbc:Line", source.line).store(invoice);
}

fn read_delivery_address_country(
    r: &mut Reader,
    source: Country,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_80, "cbc:IdentificationCode", source.identification_code).store(invoice);
}

fn read_delivery_delivery_location(
    r: &mut Reader,
    source: DeliveryLocation,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cbc:ID",
        source.id,
        |r, item| read_delivery_delivery_location_id(r, item, invoice),
    );
    r.object(
        "cac:Address",
        source.address,
        |r, item| read_delivery_address(r, item, invoice),
    );
}

fn read_delivery_delivery_location_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_71, "#text", source.text).store(invoice);
    r.term(BT_71_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_delivery_delivery_party(
    r: &mut Reader,
    source: DeliveryParty,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cac:PartyName",
        source.party_name,
        |r, item| read_delivery_delivery_party_party_name(r, item, invoice),
    );
}

fn read_delivery_delivery_party_party_name(
    r: &mut Reader,
    source: PartyName,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_70, "cbc:Name", source.name).store(invoice);
}

pub(super) fn read_payee(
    r: &mut Reader,
    source: PayeeParty,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_10, invoice, source == PayeeParty::new());
    let mut has_party_identification_sepa = false;
    let mut has_party_identification = false;
    r.list(
        "cac:PartyIdentification",
        source.party_identification,
        |r, _, item| {
            if matches(
                item.id.as_ref().and_then(|part| part.scheme_id.as_ref()),
                &["SEPA"],
            ) {
                if !mem::replace(&mut has_party_identification_sepa, true) {
                    read_payee_party_identification_sepa(r, item, invoice);
                } else {
                    r.lose_surplus(BT_90, item);
                }
            } else if !mem::replace(&mut has_party_identification, true) {
                read_payee_party_identification(r, item, invoice);
            } else {
                r.lose_surplus(BT_60, item);
            }
        },
    );
    r.object(
        "cac:PartyName",
        source.party_name,
        |r, item| read_payee_party_name(r, item, invoice),
    );
    r.object(
        "cac:PartyLegalEntity",
        source.party_legal_entity,
        |r, item| read_payee_party_legal_entity(r, item, invoice),
    );
}

fn read_payee_party_identification(
    r: &mut Reader,
    source: PartyIdentification,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cbc:ID",
        source.id,
        |r, item| read_payee_party_identification_id(r, item, invoice),
    );
}

fn read_payee_party_identification_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_60, "#text", source.text).store(invoice);
    r.term(BT_60_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_payee_party_legal_entity(
    r: &mut Reader,
    source: PayeeLegalEntity,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "cbc:CompanyID",
        source.company_id,
        |r, item| read_payee_party_legal_entity_company_id(r, item, invoice),
    );
}

fn read_payee_party_legal_entity_company_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_61, "#text", source.text).store(invoice);
    r.term(BT_61_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_payee_party_name(
    r: &mut Reader,
    source: PartyName,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_59, "cbc:Name", source.name).store(invoice);
}

fn read_seller(r: &mut Reader, source: Seller, invoice: &mut terms::Invoice) {
    r.group(BG_4, invoice, source == Seller::new());
    r.object(
        "cbc:EndpointID",
        source.endpoint_id,
        |r, item| read_seller_endpoint_id(r, item, invoice),
    );
    let mut has_party_identification_sepa = false;
    r.list(
        "cac:PartyIdentification",
        source.party_identification,
        |r, _, item| {
            if matches(
                item.id.as_ref().and_then(|part| part.scheme_id.as_ref()),
                &["SEPA"],
            ) {
                if !mem::replace(&mut has_party_identification_sepa, true) {
                    read_seller_party_identification_sepa(r, item, invoice);
                } else {
                    r.lose_surplus(BT_90, item);
                }
            } else {
                r.repetition(
                    BT_29,
                    invoice,
                    |r, _, id| read_seller_party_identification(r, item, id),
                );
            }
        },
    );
    r.object(
        "cac:PartyName",
        source.party_name,
        |r, item| read_seller_party_name(r, item, invoice),
    );
    r.object(
        "cac:PostalAddress",
        source.postal_address,
        |r, item| read_seller_address(r, item, invoice),
    );
    let mut has_party_tax_scheme_vat = false;
    let mut has_party_tax_scheme_tax = false;
    r.list(
        "cac:PartyTaxScheme",
        source.party_tax_scheme,
        |r, _, item| {
            if matches(
                item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
                &["VAT"],
            ) {
                if !mem::replace(&mut has_party_tax_scheme_vat, true) {
                    read_seller_party_tax_scheme_vat(r, item, invoice);
                } else {
                    r.lose_surplus(BT_31, item);
                }
            } else if matches(
                item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
                &["TAX", "*", ""],
            ) {
                if !mem::replace(&mut has_party_tax_scheme_tax, true) {
                    read_seller_party_tax_scheme_tax(r, item, invoice);
                } else {
                    r.lose_surplus(BT_32, item);
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TaxScheme.ID is anything",
                );
            }
        },
    );
    r.object(
        "cac:PartyLegalEntity",
        source.party_legal_entity,
        |r, item| read_seller_party_legal_entity(r, item, invoice),
    );
    r.object(
        "cac:Contact",
        source.contact,
        |r, item| read_seller_contact(r, item, invoice),
    );
}

fn read_seller_address(
    r: &mut Reader,
    source: PostalAddress,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_5, invoice, true);
    r.term(BT_35, "cbc:StreetName", source.street_name).store(invoice);
    r.term(BT_36, "cbc:AdditionalStreetName", source.additional_street_name)
        .store(invoice);
    r.term(BT_37, "cbc:CityName", source.city_name).store(invoice);
    r.term(BT_38, "cbc:PostalZone", source.postal_zone).store(invoice);
    r.term(BT_39, "cbc:CountrySubentity", source.country_subentity).store(invoice);
    r.object(
        "cac:AddressLine",
        source.address_line,
        |r, item| read_seller_address_address_line(r, item, invoice),
    );
    r.object(
        "cac:Country",
        source.country,
        |r, item| read_seller_address_country(r, item, invoice),
    );
}

fn read_seller_address_address_line(
    r: &mut Reader,
    source: AddressLine,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_162, "cbc:Line", source.line).store(invoice);
}

fn read_seller_address_country(
    r: &mut Reader,
    source: Country,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_40, "cbc:IdentificationCode", source.identification_code).store(invoice);
}

fn read_seller_contact(r: &mut Reader, source: Contact, invoice: &mut terms::Invoice) {
    r.group(BG_6, invoice, true);
    r.term(BT_41, "cbc:Name", source.name).store(invoice);
    r.term(BT_42, "cbc:Telephone", source.telephone).store(invoice);
    r.term(BT_43, "cbc:ElectronicMail", source.electronic_mail).store(invoice);
}

fn read_seller_endpoint_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_34, "#text", source.text).store(invoice);
    r.term(BT_34_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_seller_party_identification(
    r: &mut Reader,
    source: PartyIdentification,
    id: &mut Option<crate::Identifier>,
) {
    r.object(
        "cbc:ID",
        source.id,
        |r, item| read_seller_party_identification_id(r, item, id),
    );
}

fn read_seller_party_identification_id(
    r: &mut Reader,
    source: Identifier,
    id: &mut Option<crate::Identifier>,
) {
    r.term(BT_29_VALUE, "#text", source.text).store(id);
    r.term(BT_29_SCHEME, "@schemeID", source.scheme_id).store(id);
}

fn read_seller_party_legal_entity(
    r: &mut Reader,
    source: SellerLegalEntity,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_27, "cbc:RegistrationName", source.registration_name).store(invoice);
    r.object(
        "cbc:CompanyID",
        source.company_id,
        |r, item| read_seller_party_legal_entity_company_id(r, item, invoice),
    );
    r.term(BT_33, "cbc:CompanyLegalForm", source.company_legal_form).store(invoice);
}

fn read_seller_party_legal_entity_company_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_30, "#text", source.text).store(invoice);
    r.term(BT_30_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_seller_party_name(
    r: &mut Reader,
    source: PartyName,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_28, "cbc:Name", source.name).store(invoice);
}

fn read_seller_party_tax_scheme_tax(
    r: &mut Reader,
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_32, "cbc:CompanyID", source.company_id).store(invoice);
    r.object(
        "cac:TaxScheme",
        source.tax_scheme,
        read_seller_party_tax_scheme_tax_tax_scheme,
    );
}

fn read_seller_party_tax_scheme_tax_tax_scheme(r: &mut Reader, source: IdOnly) {
    r.field("cbc:ID", source.id).expect(&["TAX"]);
}

fn read_seller_party_tax_scheme_vat(
    r: &mut Reader,
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_31, "cbc:CompanyID", source.company_id).store(invoice);
    r.object(
        "cac:TaxScheme",
        source.tax_scheme,
        read_seller_party_tax_scheme_vat_tax_scheme,
    );
}

fn read_seller_party_tax_scheme_vat_tax_scheme(r: &mut Reader, source: IdOnly) {
    r.field("cbc:ID", source.id).expect(&["VAT"]);
}

pub(super) fn read_tax_representative(
    r: &mut Reader,
    source: TaxRepresentativeParty,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_11, invoice, true);
    r.object(
        "cac:PartyName",
        source.party_name,
        |r, item| read_tax_representative_party_name(r, item, invoice),
    );
    r.object(
        "cac:PostalAddress",
        source.postal_address,
        |r, item| read_tax_representative_address(r, item, invoice),
    );
    let mut has_party_tax_scheme_vat = false;
    r.list(
        "cac:PartyTaxScheme",
        source.party_tax_scheme,
        |r, _, item| {
            if matches(
                item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
                &["VAT"],
            ) {
                if !mem::replace(&mut has_party_tax_scheme_vat, true) {
                    read_tax_representative_party_tax_scheme_vat(r, item, invoice);
                } else {
                    r.lose_surplus(BT_63, item);
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TaxScheme.ID is VAT",
                );
            }
        },
    );
}

fn read_tax_representative_address(
    r: &mut Reader,
    source: PostalAddress,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_12, invoice, true);
    r.term(BT_64, "cbc:StreetName", source.street_name).store(invoice);
    r.term(BT_65, "cbc:AdditionalStreetName", source.additional_street_name)
        .store(invoice);
    r.term(BT_66, "cbc:CityName", source.city_name).store(invoice);
    r.term(BT_67, "cbc:PostalZone", source.postal_zone).store(invoice);
    r.term(BT_68, "cbc:CountrySubentity", source.country_subentity).store(invoice);
    r.object(
        "cac:AddressLine",
        source.address_line,
        |r, item| read_tax_representative_address_address_line(r, item, invoice),
    );
    r.object(
        "cac:Country",
        source.country,
        |r, item| read_tax_representative_address_country(r, item, invoice),
    );
}

fn read_tax_representative_address_address_line(
    r: &mut Reader,
    source: AddressLine,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_164, "cbc:Line", source.line).store(invoice);
}

fn read_tax_representative_address_country(
    r: &mut Reader,
    source: Country,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_69, "cbc:IdentificationCode", source.identification_code).store(invoice);
}

fn read_tax_representative_party_name(
    r: &mut Reader,
    source: PartyName,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_62, "cbc:Name", source.name).store(invoice);
}

fn read_tax_representative_party_tax_scheme_vat(
    r: &mut Reader,
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_63, "cbc:CompanyID", source.company_id).store(invoice);
    r.object(
        "cac:TaxScheme",
        source.tax_scheme,
        read_tax_representative_party_tax_scheme_vat_tax_scheme,
    );
}

fn read_tax_representative_party_tax_scheme_vat_tax_scheme(
    r: &mut Reader,
    source: IdOnly,
) {
    r.field("cbc:ID", source.id).expect(&["VAT"]);
}
