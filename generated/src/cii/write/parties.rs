// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `cii` documents, as `mappings/cii.toml` says. This file has the parties.

use termwise_runtime::mapping::{Writer, matches};

use crate::terms;
use crate::terms::ids::*;
use super::document::{
    write_additional_referenced_document_130, write_additional_referenced_document_50,
    write_buyer_order_referenced_document, write_contract_referenced_document,
    write_despatch_advice_referenced_document, write_document,
    write_receiving_advice_referenced_document, write_seller_order_referenced_document,
    write_specified_procuring_project,
};
use super::super::types::{
    Address, Agreement, Buyer, Contact, DateText, DateTimeObject, Delivery,
    DeliveryEvent, ElectronicAddress, Identifier, LegalOrganization, Mailbox, Payee,
    PayeeOrganizationOrTaxRegistration, Seller, ShipTo, TaxRepresentative, Telephone,
};

fn write_actual_delivery_supply_chain_event(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DeliveryEvent> {
    Some(DeliveryEvent {
        occurrence_date_time: w
            .optional(|w| write_actual_delivery_supply_chain_event_occurrence_date_time(
                w,
                invoice,
            )),
    })
}

fn write_actual_delivery_supply_chain_event_occurrence_date_time(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DateTimeObject> {
    Some(DateTimeObject {
        date_time_string: Some(
            w
                .items(1, 1)
                .one(|w| write_occurrence_date_time_date_time_string_102(w, invoice))
                .single(Some(BT_72.id))?,
        ),
    })
}

pub(super) fn write_applicable_header_trade_agreement(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Agreement> {
    let buyer_reference = w.term(BT_10, invoice).optional();
    let seller_trade_party = write_seller(w, invoice);
    let buyer_trade_party = write_buyer(w, invoice);
    let seller_tax_representative_trade_party = w
        .optional(|w| write_tax_representative(w, invoice));
    let seller_order_referenced_document = w
        .optional(|w| write_seller_order_referenced_document(w, invoice));
    let buyer_order_referenced_document = w
        .optional(|w| write_buyer_order_referenced_document(w, invoice));
    let contract_referenced_document = w
        .optional(|w| write_contract_referenced_document(w, invoice));
    let additional_referenced_document = w
        .list()
        .one(|w| write_additional_referenced_document_50(w, invoice))
        .one(|w| write_additional_referenced_document_130(w, invoice))
        .each(BG_24, invoice, write_document)
        .optional();
    let specified_procuring_project = w
        .optional(|w| write_specified_procuring_project(w, invoice));
    Some(Agreement {
        buyer_reference,
        seller_trade_party: Some(seller_trade_party?),
        buyer_trade_party: Some(buyer_trade_party?),
        seller_tax_representative_trade_party,
        seller_order_referenced_document,
        buyer_order_referenced_document,
        contract_referenced_document,
        additional_referenced_document,
        specified_procuring_project,
    })
}

pub(super) fn write_applicable_header_trade_delivery(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Delivery> {
    Some(Delivery {
        ship_to_trade_party: w
            .optional(|w| write_applicable_header_trade_delivery_ship_to_trade_party(
                w,
                invoice,
            )),
        actual_delivery_supply_chain_event: w
            .optional(|w| write_actual_delivery_supply_chain_event(w, invoice)),
        despatch_advice_referenced_document: w
            .optional(|w| write_despatch_advice_referenced_document(w, invoice)),
        receiving_advice_referenced_document: w
            .optional(|w| write_receiving_advice_referenced_document(w, invoice)),
    })
}

fn write_applicable_header_trade_delivery_ship_to_trade_party(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<ShipTo> {
    Some(ShipTo {
        global_id: w.list_of_one(|w| write_ship_to_trade_party_global_id(w, invoice)),
        id: w
            .list_of_one(|w| write_applicable_header_trade_delivery_ship_to_trade_party_id(
                w,
                invoice,
            )),
        name: w.term(BT_70, invoice).optional(),
        postal_trade_address: w.optional(|w| write_delivery_address(w, invoice)),
    })
}

fn write_applicable_header_trade_delivery_ship_to_trade_party_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_71, invoice).otherwise().required();
    let scheme_id = w
        .term(BT_71_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_buyer(w: &mut Writer, invoice: &terms::Invoice) -> Option<Buyer> {
    Some(Buyer {
        global_id: w.list_of_one(|w| write_buyer_global_id(w, invoice)),
        id: w.list_of_one(|w| write_buyer_id(w, invoice)),
        name: w.term(BT_44, invoice).optional(),
        specified_legal_organization: w
            .optional(|w| write_buyer_specified_legal_organization(w, invoice)),
        defined_trade_contact: w.optional(|w| write_buyer_contact(w, invoice)),
        postal_trade_address: w.optional(|w| write_buyer_address(w, invoice)),
        uri_universal_communication: w
            .optional(|w| write_buyer_uri_universal_communication(w, invoice)),
        specified_tax_registration: w
            .list_of_one(|w| write_buyer_specified_tax_registration_va(w, invoice)),
    })
}

fn write_buyer_address(w: &mut Writer, invoice: &terms::Invoice) -> Option<Address> {
    Some(Address {
        postcode_code: w.term(BT_53, invoice).optional(),
        line_one: w.term(BT_50, invoice).optional(),
        line_two: w.term(BT_51, invoice).optional(),
        line_three: w.term(BT_163, invoice).optional(),
        city_name: w.term(BT_52, invoice).optional(),
        country_id: w.term(BT_55, invoice).optional(),
        country_sub_division_name: w.term(BT_54, invoice).optional(),
    })
}

fn write_buyer_contact(w: &mut Writer, invoice: &terms::Invoice) -> Option<Contact> {
    Some(Contact {
        person_name: w.term(BT_56, invoice).optional(),
        department_name: None,
        telephone_universal_communication: w
            .optional(|w| write_buyer_contact_telephone_universal_communication(
                w,
                invoice,
            )),
        email_uri_universal_communication: w
            .optional(|w| write_buyer_contact_email_uri_universal_communication(
                w,
                invoice,
            )),
    })
}

fn write_buyer_contact_email_uri_universal_communication(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Mailbox> {
    Some(Mailbox {
        uriid: w.term(BT_58, invoice).optional(),
    })
}

fn write_buyer_contact_telephone_universal_communication(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Telephone> {
    Some(Telephone {
        complete_number: w.term(BT_57, invoice).optional(),
    })
}

fn write_buyer_global_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_46, invoice).required();
    let scheme_id = w
        .term(BT_46_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .required();
    Some(Identifier {
        text: Some(text?),
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer_id(w: &mut Writer, invoice: &terms::Invoice) -> Option<Identifier> {
    let text = w.term(BT_46, invoice).otherwise().required();
    let scheme_id = w
        .term(BT_46_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_buyer_specified_legal_organization(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<LegalOrganization> {
    Some(LegalOrganization {
        id: w.optional(|w| write_buyer_specified_legal_organization_id(w, invoice)),
        trading_business_name: w.term(BT_45, invoice).optional(),
    })
}

fn write_buyer_specified_legal_organization_id(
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

fn write_buyer_specified_tax_registration_va(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PayeeOrganizationOrTaxRegistration> {
    Some(PayeeOrganizationOrTaxRegistration {
        id: Some(write_buyer_specified_tax_registration_va_id(w, invoice)?),
    })
}

fn write_buyer_specified_tax_registration_va_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_48, invoice).required();
    let scheme_id = w.constant("VA");
    Some(Identifier {
        text: Some(text?),
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer_uri_universal_communication(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<ElectronicAddress> {
    Some(ElectronicAddress {
        uriid: w.optional(|w| write_buyer_uri_universal_communication_uriid(w, invoice)),
    })
}

fn write_buyer_uri_universal_communication_uriid(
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

fn write_delivery_address(w: &mut Writer, invoice: &terms::Invoice) -> Option<Address> {
    Some(Address {
        postcode_code: w.term(BT_78, invoice).optional(),
        line_one: w.term(BT_75, invoice).optional(),
        line_two: w.term(BT_76, invoice).optional(),
        line_three: w.term(BT_165, invoice).optional(),
        city_name: w.term(BT_77, invoice).optional(),
        country_id: w.term(BT_80, invoice).optional(),
        country_sub_division_name: w.term(BT_79, invoice).optional(),
    })
}

fn write_occurrence_date_time_date_time_string_102(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<DateText> {
    let text = w.term(BT_72, invoice).date_as("YYYYMMDD").required();
    let format = w.constant("102");
    Some(DateText {
        text: Some(text?),
        format: Some(format?),
    })
}

pub(super) fn write_payee(w: &mut Writer, invoice: &terms::Invoice) -> Option<Payee> {
    Some(Payee {
        global_id: w.list_of_one(|w| write_payee_global_id(w, invoice)),
        id: w.list_of_one(|w| write_payee_id(w, invoice)),
        name: w.term(BT_59, invoice).optional(),
        specified_legal_organization: w
            .optional(|w| write_payee_specified_legal_organization(w, invoice)),
    })
}

fn write_payee_global_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_60, invoice).required();
    let scheme_id = w
        .term(BT_60_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .required();
    Some(Identifier {
        text: Some(text?),
        scheme_id: Some(scheme_id?),
    })
}

fn write_payee_id(w: &mut Writer, invoice: &terms::Invoice) -> Option<Identifier> {
    let text = w.term(BT_60, invoice).otherwise().required();
    let scheme_id = w
        .term(BT_60_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_payee_specified_legal_organization(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PayeeOrganizationOrTaxRegistration> {
    Some(PayeeOrganizationOrTaxRegistration {
        id: w.optional(|w| write_payee_specified_legal_organization_id(w, invoice)),
    })
}

fn write_payee_specified_legal_organization_id(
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

fn write_seller(w: &mut Writer, invoice: &terms::Invoice) -> Option<Seller> {
    Some(Seller {
        global_id: w.list().repeat(BT_29, invoice, write_seller_global_id).optional(),
        id: w.list().repeat(BT_29, invoice, write_seller_id).optional(),
        name: w.term(BT_27, invoice).optional(),
        description: w.term(BT_33, invoice).optional(),
        specified_legal_organization: w
            .optional(|w| write_seller_specified_legal_organization(w, invoice)),
        defined_trade_contact: w.optional(|w| write_seller_contact(w, invoice)),
        postal_trade_address: w.optional(|w| write_seller_address(w, invoice)),
        uri_universal_communication: w
            .optional(|w| write_seller_uri_universal_communication(w, invoice)),
        specified_tax_registration: w
            .list()
            .one(|w| write_seller_specified_tax_registration_va(w, invoice))
            .one(|w| write_seller_specified_tax_registration_fc(w, invoice))
            .optional(),
    })
}

fn write_seller_address(w: &mut Writer, invoice: &terms::Invoice) -> Option<Address> {
    Some(Address {
        postcode_code: w.term(BT_38, invoice).optional(),
        line_one: w.term(BT_35, invoice).optional(),
        line_two: w.term(BT_36, invoice).optional(),
        line_three: w.term(BT_162, invoice).optional(),
        city_name: w.term(BT_37, invoice).optional(),
        country_id: w.term(BT_40, invoice).optional(),
        country_sub_division_name: w.term(BT_39, invoice).optional(),
    })
}

fn write_seller_contact(w: &mut Writer, invoice: &terms::Invoice) -> Option<Contact> {
    Some(Contact {
        person_name: w.term(BT_41, invoice).optional(),
        department_name: None,
        telephone_universal_communication: w
            .optional(|w| write_seller_contact_telephone_universal_communication(
                w,
                invoice,
            )),
        email_uri_universal_communication: w
            .optional(|w| write_seller_contact_email_uri_universal_communication(
                w,
                invoice,
            )),
    })
}

fn write_seller_contact_email_uri_universal_communication(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Mailbox> {
    Some(Mailbox {
        uriid: w.term(BT_43, invoice).optional(),
    })
}

fn write_seller_contact_telephone_universal_communication(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Telephone> {
    Some(Telephone {
        complete_number: w.term(BT_42, invoice).optional(),
    })
}

fn write_seller_global_id(
    w: &mut Writer,
    id: &Option<crate::Identifier>,
) -> Option<Identifier> {
    let text = w.term(BT_29_VALUE, id).required();
    let scheme_id = w
        .term(BT_29_SCHEME, id)
        .takes(false, &["{uncoded-scheme}"])
        .required();
    Some(Identifier {
        text: Some(text?),
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_id(
    w: &mut Writer,
    id: &Option<crate::Identifier>,
) -> Option<Identifier> {
    let text = w.term(BT_29_VALUE, id).otherwise().required();
    let scheme_id = w
        .term(BT_29_SCHEME, id)
        .takes(false, &["{uncoded-scheme}"])
        .optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_seller_specified_legal_organization(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<LegalOrganization> {
    Some(LegalOrganization {
        id: w.optional(|w| write_seller_specified_legal_organization_id(w, invoice)),
        trading_business_name: w.term(BT_28, invoice).optional(),
    })
}

fn write_seller_specified_legal_organization_id(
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

fn write_seller_specified_tax_registration_fc(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PayeeOrganizationOrTaxRegistration> {
    Some(PayeeOrganizationOrTaxRegistration {
        id: Some(write_seller_specified_tax_registration_fc_id(w, invoice)?),
    })
}

fn write_seller_specified_tax_registration_fc_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_32, invoice).required();
    let scheme_id = w.constant("FC");
    Some(Identifier {
        text: Some(text?),
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_specified_tax_registration_va(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PayeeOrganizationOrTaxRegistration> {
    Some(PayeeOrganizationOrTaxRegistration {
        id: Some(write_seller_specified_tax_registration_va_id(w, invoice)?),
    })
}

fn write_seller_specified_tax_registration_va_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_31, invoice).required();
    let scheme_id = w.constant("VA");
    Some(Identifier {
        text: Some(text?),
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_uri_universal_communication(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<ElectronicAddress> {
    Some(ElectronicAddress {
        uriid: w.optional(|w| write_seller_uri_universal_communication_uriid(w, invoice)),
    })
}

fn write_seller_uri_universal_communication_uriid(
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

fn write_ship_to_trade_party_global_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_71, invoice).required();
    let scheme_id = w
        .term(BT_71_SCHEME, invoice)
        .takes(false, &["{uncoded-scheme}"])
        .required();
    Some(Identifier {
        text: Some(text?),
        scheme_id: Some(scheme_id?),
    })
}

fn write_tax_representative(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<TaxRepresentative> {
    Some(TaxRepresentative {
        name: w.term(BT_62, invoice).optional(),
        postal_trade_address: w
            .optional(|w| write_tax_representative_address(w, invoice)),
        specified_tax_registration: w
            .list_of_one(|w| write_tax_representative_specified_tax_registration_va(
                w,
                invoice,
            )),
    })
}

fn write_tax_representative_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Address> {
    Some(Address {
        postcode_code: w.term(BT_67, invoice).optional(),
        line_one: w.term(BT_64, invoice).optional(),
        line_two: w.term(BT_65, invoice).optional(),
        line_three: w.term(BT_164, invoice).optional(),
        city_name: w.term(BT_66, invoice).optional(),
        country_id: w.term(BT_69, invoice).optional(),
        country_sub_division_name: w.term(BT_68, invoice).optional(),
    })
}

fn write_tax_representative_specified_tax_registration_va(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PayeeOrganizationOrTaxRegistration> {
    Some(PayeeOrganizationOrTaxRegistration {
        id: Some(write_tax_representative_specified_tax_registration_va_id(w, invoice)?),
    })
}

fn write_tax_representative_specified_tax_registration_va_id(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let text = w.term(BT_63, invoice).required();
    let scheme_id = w.constant("VA");
    Some(Identifier {
        text: Some(text?),
        scheme_id: Some(scheme_id?),
    })
}
