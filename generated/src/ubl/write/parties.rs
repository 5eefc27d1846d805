// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `ubl` documents, as `mappings/ubl.toml` says. This file has the parties.

use termwise_runtime::mapping::{Writer, matches};

use crate::terms;
use crate::terms::ids::*;
use super::payment::write_seller_party_identification_sepa;
use super::super::types::{
    AccountingCustomerParty, AccountingSupplierParty, AddressLine, Buyer,
    BuyerLegalEntity, Contact, Country, Delivery, DeliveryLocation, DeliveryParty,
    IdOnly, Identifier, PartyIdentification, PartyName, PartyTaxScheme, PayeeLegalEntity,
    PayeeParty, PostalAddress, Seller, SellerLegalEntity, TaxRepresentativeParty,
};

pub(super) fn write_accounting_customer_party(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AccountingCustomerParty> {
    Some(AccountingCustomerParty {
        party: w.optional(|w| write_buyer(w, invoice)),
    })
}

pub(super) fn write_accounting_supplier_party(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AccountingSupplierParty> {
    Some(AccountingSupplierParty {
        party: w.optional(|w| write_seller(w, invoice)),
    })
}

fn write_buyer(w: &mut Writer, invoice: &terms::Invoice) -> Option<Buyer> {
    Some(Buyer {
        endpoint_id: w.optional(|w| write_buyer_endpoint_id(w, invoice)),
        party_identification: w
            .list_of_one(|w| write_buyer_party_identification(w, invoice)),
        party_name: w.optional(|w| write_buyer_party_name(w, invoice)),
        postal_address: w.optional(|w| write_buyer_address(w, invoice)),
        party_tax_scheme: w
            .list_of_one(|w| write_buyer_party_tax_scheme_vat(w, invoice)),
        party_legal_entity: w.optional(|w| write_buyer_party_legal_entity(w, invoice)),
        contact: w.optional(|w| write_buyer_contact(w, invoice)),
    })
}

fn write_buyer_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PostalAddress> {
    Some(PostalAddress {
        street_name: w.term(BT_50, invoice).optional(),
        additional_street_name: w.term(BT_51, invoice).optional(),
        city_name: w.term(BT_52, invoice).optional(),
        postal_zone: w.term(BT_53, invoice).optional(),
        country_subentity: w.term(BT_54, invoice).optional(),
        address_line: w.optional(|w| write_buyer_address_address_line(w, invoice)),
        country: w.optional(|w| write_buyer_address_country(w, invoice)),
    })
}

fn write_buyer_address_address_line(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AddressLine> {
    Some(AddressLine {
        line: Some(w.term(BT_163, invoice).required()?),
    })
}

fn write_buyer_address_country(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Country> {
    Some(Country {
        identification_code: w.term(BT_55, invoice).optional(),
    })
}

fn write_buyer_contact(w: &mut Writer, invoice: &terms::Invoice) -> Option<Contact> {
    Some(Contact {
        name: w.term(BT_56, invoice).optional(),
        telephone: w.term(BT_57, invoice).optional(),
        electronic_mail: w.term(BT_58, invoice).optional(),
    })
}

fn write_buyer_endpoint_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w
        .term(BT_49, invoice)
        .only_if(
            !matches(BT_49_SCHEME.of(invoice), &["{uncoded-scheme}"]),
            "the target takes this only when BT-49.scheme is not a scheme that has no ISO code",
        )
        .required();
    let scheme_id = w.term(BT_49_SCHEME, invoice).optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_buyer_party_identification(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyIdentification> {
    Some(PartyIdentification {
        id: Some(write_buyer_party_identification_id(w, invoice)?),
    })
}

fn write_buyer_party_identification_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_46, invoice).required();
    let scheme_id = w
        .term(BT_46_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_buyer_party_legal_entity(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<BuyerLegalEntity> {
    Some(BuyerLegalEntity {
        registration_name: w.term(BT_44, invoice).optional(),
        company_id: w.optional(|w| write_buyer_party_legal_entity_company_id(w, invoice)),
    })
}

fn write_buyer_party_legal_entity_company_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_47, invoice).required();
    let scheme_id = w
        .term(BT_47_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_buyer_party_name(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyName> {
    Some(PartyName {
        name: Some(w.term(BT_45, invoice).required()?),
    })
}

fn write_buyer_party_tax_scheme_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyTaxScheme> {
    let company_id = w.term(BT_48, invoice).optional();
    let tax_scheme = write_buyer_party_tax_scheme_vat_tax_scheme(w);
    Some(PartyTaxScheme {
        company_id,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_buyer_party_tax_scheme_vat_tax_scheme(w: &mut Writer) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(w.constant("VAT")?),
    })
}

pub(super) fn write_delivery(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Delivery> {
    Some(Delivery {
        actual_delivery_date: w.term(BT_72, invoice).date().optional(),
        delivery_location: w.optional(|w| write_delivery_delivery_location(w, invoice)),
        delivery_party: w.optional(|w| write_delivery_delivery_party(w, invoice)),
    })
}

fn write_delivery_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PostalAddress> {
    Some(PostalAddress {
        street_name: w.term(BT_75, invoice).optional(),
        additional_street_name: w.term(BT_76, invoice).optional(),
        city_name: w.term(BT_77, invoice).optional(),
        postal_zone: w.term(BT_78, invoice).optional(),
        country_subentity: w.term(BT_79, invoice).optional(),
        address_line: w.optional(|w| write_delivery_address_address_line(w, invoice)),
        country: w.optional(|w| write_delivery_address_country(w, invoice)),
    })
}

fn write_delivery_address_address_line(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AddressLine> {
    Some(AddressLine {
        line: Some(w.term(BT_165, invoice).required()?),
    })
}

fn write_delivery_address_country(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Country> {
    Some(Country {
        identification_code: w.term(BT_80, invoice).optional(),
    })
}

fn write_delivery_delivery_location(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DeliveryLocation> {
    Some(DeliveryLocation {
        id: w.optional(|w| write_delivery_delivery_location_id(w, invoice)),
        address: w.optional(|w| write_delivery_address(w, invoice)),
    })
}

fn write_delivery_delivery_location_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_71, invoice).required();
    let scheme_id = w
        .term(BT_71_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_delivery_delivery_party(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DeliveryParty> {
    Some(DeliveryParty {
        party_name: w.optional(|w| write_delivery_delivery_party_party_name(w, invoice)),
    })
}

fn write_delivery_delivery_party_party_name(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyName> {
    Some(PartyName {
        name: Some(w.term(BT_70, invoice).required()?),
    })
}

pub(super) fn write_payee(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PayeeParty> {
    Some(PayeeParty {
        party_identification: w
            .list_of_one(|w| write_payee_party_identification(w, invoice)),
        party_name: w.optional(|w| write_payee_party_name(w, invoice)),
        party_legal_entity: w.optional(|w| write_payee_party_legal_entity(w, invoice)),
    })
}

fn write_payee_party_identification(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyIdentification> {
    Some(PartyIdentification {
        id: Some(write_payee_party_identification_id(w, invoice)?),
    })
}

fn write_payee_party_identification_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_60, invoice).required();
    let scheme_id = w
        .term(BT_60_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_payee_party_legal_entity(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PayeeLegalEntity> {
    Some(PayeeLegalEntity {
        company_id: w.optional(|w| write_payee_party_legal_entity_company_id(w, invoice)),
    })
}

fn write_payee_party_legal_entity_company_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_61, invoice).required();
    let scheme_id = w
        .term(BT_61_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_payee_party_name(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyName> {
    Some(PartyName {
        name: Some(w.term(BT_59, invoice).required()?),
    })
}

fn write_seller(w: &mut Writer, invoice: &terms::Invoice) -> Option<Seller> {
    Some(Seller {
        endpoint_id: w.optional(|w| write_seller_endpoint_id(w, invoice)),
        party_identification: w
            .list()
            .repeat(BT_29, invoice, write_seller_party_identification)
            .one(|w| write_seller_party_identification_sepa(w, invoice))
            .optional(),
        party_name: w.optional(|w| write_seller_party_name(w, invoice)),
        postal_address: w.optional(|w| write_seller_address(w, invoice)),
        party_tax_scheme: w
            .list()
            .one(|w| write_seller_party_tax_scheme_vat(w, invoice))
            .one(|w| write_seller_party_tax_scheme_tax(w, invoice))
            .optional(),
        party_legal_entity: w.optional(|w| write_seller_party_legal_entity(w, invoice)),
        contact: w.optional(|w| write_seller_contact(w, invoice)),
    })
}

fn write_seller_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PostalAddress> {
    Some(PostalAddress {
        street_name: w.term(BT_35, invoice).optional(),
        additional_street_name: w.term(BT_36, invoice).optional(),
        city_name: w.term(BT_37, invoice).optional(),
        postal_zone: w.term(BT_38, invoice).optional(),
        country_subentity: w.term(BT_39, invoice).optional(),
        address_line: w.optional(|w| write_seller_address_address_line(w, invoice)),
        country: w.optional(|w| write_seller_address_country(w, invoice)),
    })
}

fn write_seller_address_address_line(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AddressLine> {
    Some(AddressLine {
        line: Some(w.term(BT_162, invoice).required()?),
    })
}

fn write_seller_address_country(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Country> {
    Some(Country {
        identification_code: w.term(BT_40, invoice).optional(),
    })
}

fn write_seller_contact(w: &mut Writer, invoice: &terms::Invoice) -> Option<Contact> {
    Some(Contact {
        name: w.term(BT_41, invoice).optional(),
        telephone: w.term(BT_42, invoice).optional(),
        electronic_mail: w.term(BT_43, invoice).optional(),
    })
}

fn write_seller_endpoint_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w
        .term(BT_34, invoice)
        .only_if(
            !matches(BT_34_SCHEME.of(invoice), &["{uncoded-scheme}"]),
            "the target takes this only when BT-34.scheme is not a scheme that has no ISO code",
        )
        .required();
    let scheme_id = w.term(BT_34_SCHEME, invoice).optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_seller_party_identification(
    w: &mut Writer,
    id: &Option<crate::Identifier>,
) -> Option<PartyIdentification> {
    Some(PartyIdentification {
        id: Some(write_seller_party_identification_id(w, id)?),
    })
}

fn write_seller_party_identification_id(
    w: &mut Writer,
    id: &Option<crate::Identifier>,
) -> Option<Identifier> {
    let text = w.term(BT_29_VALUE, id).required();
    let scheme_id = w
        .term(BT_29_SCHEME, id)
        .takes(false, &["{uncoded-scheme}"])
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_seller_party_legal_entity(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<SellerLegalEntity> {
    Some(SellerLegalEntity {
        registration_name: w.term(BT_27, invoice).optional(),
        company_id: w
            .optional(|w| write_seller_party_legal_entity_company_id(w, invoice)),
        company_legal_form: w.term(BT_33, invoice).optional(),
    })
}

fn write_seller_party_legal_entity_company_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_30, invoice).required();
    let scheme_id = w
        .term(BT_30_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_seller_party_name(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyName> {
    Some(PartyName {
        name: Some(w.term(BT_28, invoice).required()?),
    })
}

fn write_seller_party_tax_scheme_tax(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyTaxScheme> {
    let company_id = w.term(BT_32, invoice).optional();
    let tax_scheme = write_seller_party_tax_scheme_tax_tax_scheme(w);
    Some(PartyTaxScheme {
        company_id,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_seller_party_tax_scheme_tax_tax_scheme(w: &mut Writer) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(
            w
                .assumed(
                    "AccountingSupplierParty.Party.PartyTaxScheme[].TaxScheme.ID",
                    "TAX",
                    "the format takes any word here, and no term holds one",
                )?,
        ),
    })
}

fn write_seller_party_tax_scheme_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyTaxScheme> {
    let company_id = w.term(BT_31, invoice).optional();
    let tax_scheme = write_seller_party_tax_scheme_vat_tax_scheme(w);
    Some(PartyTaxScheme {
        company_id,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_seller_party_tax_scheme_vat_tax_scheme(w: &mut Writer) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(w.constant("VAT")?),
    })
}

pub(super) fn write_tax_representative(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxRepresentativeParty> {
    Some(TaxRepresentativeParty {
        party_name: w.optional(|w| write_tax_representative_party_name(w, invoice)),
        postal_address: w.optional(|w| write_tax_representative_address(w, invoice)),
        party_tax_scheme: w
            .list_of_one(|w| write_tax_representative_party_tax_scheme_vat(w, invoice)),
    })
}

fn write_tax_representative_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PostalAddress> {
    Some(PostalAddress {
        street_name: w.term(BT_64, invoice).optional(),
        additional_street_name: w.term(BT_65, invoice).optional(),
        city_name: w.term(BT_66, invoice).optional(),
        postal_zone: w.term(BT_67, invoice).optional(),
        country_subentity: w.term(BT_68, invoice).optional(),
        address_line: w
            .optional(|w| write_tax_representative_address_address_line(w, invoice)),
        country: w.optional(|w| write_tax_representative_address_country(w, invoice)),
    })
}

fn write_tax_representative_address_address_line(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<AddressLine> {
    Some(AddressLine {
        line: Some(w.term(BT_164, invoice).required()?),
    })
}

fn write_tax_representative_address_country(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Country> {
    Some(Country {
        identification_code: w.term(BT_69, invoice).optional(),
    })
}

fn write_tax_representative_party_name(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyName> {
    Some(PartyName {
        name: Some(w.term(BT_62, invoice).required()?),
    })
}

fn write_tax_representative_party_tax_scheme_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyTaxScheme> {
    let company_id = w.term(BT_63, invoice).optional();
    let tax_scheme = write_tax_representative_party_tax_scheme_vat_tax_scheme(w);
    Some(PartyTaxScheme {
        company_id,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_tax_representative_party_tax_scheme_vat_tax_scheme(
    w: &mut Writer,
) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(w.constant("VAT")?),
    })
}
