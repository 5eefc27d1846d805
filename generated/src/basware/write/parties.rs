// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `basware` documents, as `mappings/basware.toml` says. This file has the parties.

use termwise_runtime::mapping::{Implied, Prefix, Writer, matches};

use crate::terms;
use crate::terms::ids::*;
use super::document::write_processing_preference_reply_to;
use super::payment::write_seller_party_identifications_sepa;
use super::super::codes;
use super::super::types::{
    Company, Contact, Identifier, LegalEntity, Party, PartyTaxScheme, PostalAddress,
    ProcessingPreference,
};

pub(super) fn write_buyer(w: &mut Writer, invoice: &terms::Invoice) -> Option<Party> {
    let endpoint = w
        .items(0, 1)
        .one(|w| write_buyer_endpoint_vat(w, invoice))
        .one(|w| {
            write_buyer_endpoint_email_rfc2822_with_at(w, invoice)
                .filter(|item| matches(Some(&item.id), &["*@*"]))
        })
        .one(|w| {
            write_buyer_endpoint_iso6523_actorid_upis_ovt_code(w, invoice)
                .filter(|item| matches(Some(&item.id), &["{ovt-code}"]))
        })
        .one(|w| {
            write_buyer_endpoint_iso6523_actorid_upis_with_colon(w, invoice)
                .filter(|item| matches(Some(&item.id), &["????:*"]))
        })
        .one(|w| write_buyer_endpoint(w, invoice))
        .single(Some(BT_49.id));
    let party_identifications = w
        .list()
        .one(|w| write_buyer_party_identifications_fr_orgnr(w, invoice))
        .one(|w| write_buyer_party_identifications(w, invoice))
        .optional();
    let postal_address = w.optional(|w| write_buyer_address(w, invoice));
    let party_tax_scheme = w.optional(|w| write_buyer_party_tax_scheme(w, invoice));
    let party_legal_entities = w
        .list_of_one(|w| write_buyer_party_legal_entities(w, invoice));
    let party_name = if w.has_placed(BT_44) {
        w.term(BT_45, invoice).or_repeat(BT_44, invoice).required()
    } else {
        w.term(BT_44, invoice).required()
    };
    let contact = w.optional(|w| write_buyer_contact(w, invoice));
    Some(Party {
        endpoint,
        party_identifications,
        postal_address,
        party_tax_scheme,
        party_legal_entities,
        party_name: party_name?,
        contact,
        supplier_assigned_account_id: None,
        customer_assigned_account_id: None,
        note: None,
    })
}

fn write_buyer_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PostalAddress> {
    Some(PostalAddress {
        city_name: w.term(BT_52, invoice).optional(),
        postal_zone: w.term(BT_53, invoice).optional(),
        address_line: w.term(BT_50, invoice).optional(),
        address_line2: w.term(BT_51, invoice).optional(),
        address_line3: w.term(BT_163, invoice).optional(),
        locality: None,
        country_subentity: w.term(BT_54, invoice).optional(),
        country_id: w.term(BT_55, invoice).optional(),
    })
}

fn write_buyer_contact(w: &mut Writer, invoice: &terms::Invoice) -> Option<Contact> {
    Some(Contact {
        name: w.term(BT_56, invoice).optional(),
        telephone: w.term(BT_57, invoice).optional(),
        telefax: None,
        electronic_mail: w.term(BT_58, invoice).optional(),
    })
}

fn write_buyer_endpoint(w: &mut Writer, invoice: &terms::Invoice) -> Option<Identifier> {
    let id = w.term(BT_49, invoice).required();
    let scheme_id = w
        .term(BT_49_SCHEME, invoice)
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_buyer_endpoint_email_rfc2822_with_at(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_49, invoice).fixed(BT_49_SCHEME, invoice, "EM").required();
    let scheme_id = w.constant("EMAIL-RFC2822");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer_endpoint_iso6523_actorid_upis_ovt_code(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_49, invoice).fixed(BT_49_SCHEME, invoice, "0216").required();
    let scheme_id = w.constant("ISO6523-ACTORID-UPIS");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer_endpoint_iso6523_actorid_upis_with_colon(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .term(BT_49, invoice)
        .prefixed(Prefix::Colon, BT_49_SCHEME, invoice, None, false)
        .required();
    let scheme_id = w.constant("ISO6523-ACTORID-UPIS");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer_endpoint_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .term(BT_49, invoice)
        .prefixed(
            Prefix::Country,
            BT_49_SCHEME,
            invoice,
            Some(&codes::VAT_ADDRESS),
            true,
        )
        .required();
    let scheme_id = w.constant("VAT");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer_party_identifications(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_46, invoice).otherwise().required();
    let scheme_id = w
        .term(BT_46_SCHEME, invoice)
        .takes(false, &["0002"])
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_buyer_party_identifications_fr_orgnr(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .term(BT_46, invoice)
        .takes(true, &["{siren}"])
        .fixed(BT_46_SCHEME, invoice, "0002")
        .required();
    let scheme_id = w.constant("FR:ORGNR");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer_party_legal_entities(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<LegalEntity> {
    let registration_name = w.term(BT_44, invoice).required();
    let company_identifier = w
        .items(1, 1)
        .one(|w| write_buyer_party_legal_entities_company_identifier_fr_orgnr(
            w,
            invoice,
        ))
        .one(|w| write_buyer_party_legal_entities_company_identifier(w, invoice))
        .single(Some(BT_47.id));
    Some(LegalEntity {
        registration_name: registration_name?,
        company_identifier: company_identifier?,
    })
}

fn write_buyer_party_legal_entities_company_identifier(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_47, invoice).otherwise().required();
    let scheme_id = w
        .term(BT_47_SCHEME, invoice)
        .takes(false, &["0002"])
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_buyer_party_legal_entities_company_identifier_fr_orgnr(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .term(BT_47, invoice)
        .takes(true, &["{siren}"])
        .fixed(BT_47_SCHEME, invoice, "0002")
        .required();
    let scheme_id = w.constant("FR:ORGNR");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer_party_tax_scheme(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyTaxScheme> {
    Some(PartyTaxScheme {
        company: w
            .items(0, 1)
            .one(|w| write_buyer_party_tax_scheme_company_vat(w, invoice))
            .single(Some(BT_48.id)),
    })
}

fn write_buyer_party_tax_scheme_company_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Company> {
    let id = w.term(BT_48, invoice).optional();
    let scheme_id = w
        .chosen(
            BT_48,
            Implied::country_scheme(BT_48.of(invoice), ":VAT", &["VAT", "NO:VAT"], "VAT"),
        );
    Some(Company {
        id,
        scheme_id: Some(scheme_id?),
    })
}

pub(super) fn write_delivery(w: &mut Writer, invoice: &terms::Invoice) -> Option<Party> {
    let party_identifications = w
        .list_of_one(|w| write_delivery_party_identifications(w, invoice));
    let party_name = w
        .term(BT_70, invoice)
        .assume("Basware's delivery party may be the carrier, not the recipient")
        .required();
    let postal_address = w.optional(|w| write_delivery_address(w, invoice));
    Some(Party {
        endpoint: None,
        party_identifications,
        party_name: party_name?,
        postal_address,
        party_tax_scheme: None,
        party_legal_entities: None,
        contact: None,
        supplier_assigned_account_id: None,
        customer_assigned_account_id: None,
        note: None,
    })
}

fn write_delivery_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PostalAddress> {
    Some(PostalAddress {
        city_name: w.term(BT_77, invoice).optional(),
        postal_zone: w.term(BT_78, invoice).optional(),
        address_line: w.term(BT_75, invoice).optional(),
        address_line2: w.term(BT_76, invoice).optional(),
        address_line3: w.term(BT_165, invoice).optional(),
        locality: None,
        country_subentity: w.term(BT_79, invoice).optional(),
        country_id: w.term(BT_80, invoice).optional(),
    })
}

fn write_delivery_party_identifications(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_71, invoice).required();
    let scheme_id = w
        .term(BT_71_SCHEME, invoice)
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

pub(super) fn write_processing_preference(
    w: &mut Writer,
    invoice: &terms::Invoice,
    envelope: &super::super::invoice_post::Envelope,
) -> Option<ProcessingPreference> {
    let send_to = w
        .items(1, 1)
        .one(|w| write_processing_preference_send_to_of_envelope(w, envelope))
        .one(|w| write_processing_preference_send_to_vat(w, invoice))
        .one(|w| {
            write_processing_preference_send_to_email_rfc2822_with_at(w, invoice)
                .filter(|item| matches(Some(&item.id), &["*@*"]))
        })
        .one(|w| {
            write_send_to_iso6523_actorid_upis_ovt_code(w, invoice)
                .filter(|item| matches(Some(&item.id), &["{ovt-code}"]))
        })
        .one(|w| {
            write_send_to_iso6523_actorid_upis_with_colon(w, invoice)
                .filter(|item| matches(Some(&item.id), &["????:*"]))
        })
        .one(|w| write_processing_preference_send_to(w, invoice))
        .single(None);
    let receive_from = w
        .items(0, 1)
        .one(|w| write_processing_preference_receive_from_of_envelope(w, envelope))
        .one(|w| write_processing_preference_receive_from_vat(w, invoice))
        .one(|w| {
            write_processing_preference_receive_from_email_rfc2822_with_at(w, invoice)
                .filter(|item| matches(Some(&item.id), &["*@*"]))
        })
        .one(|w| {
            write_receive_from_iso6523_actorid_upis_ovt_code(w, invoice)
                .filter(|item| matches(Some(&item.id), &["{ovt-code}"]))
        })
        .one(|w| {
            write_receive_from_iso6523_actorid_upis_with_colon(w, invoice)
                .filter(|item| matches(Some(&item.id), &["????:*"]))
        })
        .one(|w| write_processing_preference_receive_from(w, invoice))
        .single(None);
    let reply_to = w.optional(|w| write_processing_preference_reply_to(w, invoice));
    let send_to_service_provider = w.term(XT_2, invoice).optional();
    let printing_preference = w.term(XT_3, invoice).optional();
    let recipient_notification_preference = w.term(XT_5, invoice).optional();
    let is_consumer_recipient = w.term(XT_4, invoice).optional();
    Some(ProcessingPreference {
        send_to: send_to?,
        receive_from,
        reply_to,
        send_to_service_provider,
        printing_preference,
        recipient_notification_preference,
        is_consumer_recipient,
    })
}

fn write_processing_preference_receive_from(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_34, invoice).required();
    let scheme_id = w
        .term(BT_34_SCHEME, invoice)
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_processing_preference_receive_from_email_rfc2822_with_at(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_34, invoice).fixed(BT_34_SCHEME, invoice, "EM").required();
    let scheme_id = w.constant("EMAIL-RFC2822");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_processing_preference_receive_from_of_envelope(
    w: &mut Writer,
    envelope: &super::super::invoice_post::Envelope,
) -> Option<Identifier> {
    let id = w
        .envelope(
            envelope.processing_preference_receive_from_id.as_ref(),
            "the envelope's processingPreference.receiveFrom.id",
        );
    let scheme_id = w
        .if_possible(|w| {
            w
                .envelope(
                    envelope.processing_preference_receive_from_scheme_id.as_ref(),
                    "the envelope's processingPreference.receiveFrom.schemeId",
                )
        });
    Some(Identifier { id: id?, scheme_id })
}

fn write_processing_preference_receive_from_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .term(BT_34, invoice)
        .prefixed(
            Prefix::Country,
            BT_34_SCHEME,
            invoice,
            Some(&codes::VAT_ADDRESS),
            true,
        )
        .required();
    let scheme_id = w.constant("VAT");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_processing_preference_send_to(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_49, invoice).required();
    let scheme_id = w
        .term(BT_49_SCHEME, invoice)
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_processing_preference_send_to_email_rfc2822_with_at(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_49, invoice).fixed(BT_49_SCHEME, invoice, "EM").required();
    let scheme_id = w.constant("EMAIL-RFC2822");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_processing_preference_send_to_of_envelope(
    w: &mut Writer,
    envelope: &super::super::invoice_post::Envelope,
) -> Option<Identifier> {
    let id = w
        .envelope(
            envelope.processing_preference_send_to_id.as_ref(),
            "the envelope's processingPreference.sendTo.id",
        );
    let scheme_id = w
        .if_possible(|w| {
            w
                .envelope(
                    envelope.processing_preference_send_to_scheme_id.as_ref(),
                    "the envelope's processingPreference.sendTo.schemeId",
                )
        });
    Some(Identifier { id: id?, scheme_id })
}

fn write_processing_preference_send_to_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .term(BT_49, invoice)
        .prefixed(
            Prefix::Country,
            BT_49_SCHEME,
            invoice,
            Some(&codes::VAT_ADDRESS),
            true,
        )
        .required();
    let scheme_id = w.constant("VAT");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_receive_from_iso6523_actorid_upis_ovt_code(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_34, invoice).fixed(BT_34_SCHEME, invoice, "0216").required();
    let scheme_id = w.constant("ISO6523-ACTORID-UPIS");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_receive_from_iso6523_actorid_upis_with_colon(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .term(BT_34, invoice)
        .prefixed(Prefix::Colon, BT_34_SCHEME, invoice, None, false)
        .required();
    let scheme_id = w.constant("ISO6523-ACTORID-UPIS");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

pub(super) fn write_seller(w: &mut Writer, invoice: &terms::Invoice) -> Option<Party> {
    let endpoint = w
        .items(0, 1)
        .one(|w| write_seller_endpoint_vat(w, invoice))
        .one(|w| {
            write_seller_endpoint_email_rfc2822_with_at(w, invoice)
                .filter(|item| matches(Some(&item.id), &["*@*"]))
        })
        .one(|w| {
            write_seller_endpoint_iso6523_actorid_upis_ovt_code(w, invoice)
                .filter(|item| matches(Some(&item.id), &["{ovt-code}"]))
        })
        .one(|w| {
            write_seller_endpoint_iso6523_actorid_upis_with_colon(w, invoice)
                .filter(|item| matches(Some(&item.id), &["????:*"]))
        })
        .one(|w| write_seller_endpoint(w, invoice))
        .single(Some(BT_34.id));
    let party_identifications = w
        .list()
        .repeat(BT_29, invoice, write_seller_party_identifications_fr_orgnr)
        .repeat(BT_29, invoice, write_seller_party_identifications)
        .one(|w| write_seller_party_identifications_sepa(w, invoice))
        .optional();
    let postal_address = w.optional(|w| write_seller_address(w, invoice));
    let party_tax_scheme = w.optional(|w| write_seller_party_tax_scheme(w, invoice));
    let party_legal_entities = w
        .list_of_one(|w| write_seller_party_legal_entities(w, invoice));
    let party_name = if w.has_placed(BT_27) {
        w.term(BT_28, invoice).or_repeat(BT_27, invoice).required()
    } else {
        w.term(BT_27, invoice).required()
    };
    let contact = w.optional(|w| write_seller_contact(w, invoice));
    Some(Party {
        endpoint,
        party_identifications,
        postal_address,
        party_tax_scheme,
        party_legal_entities,
        party_name: party_name?,
        contact,
        supplier_assigned_account_id: None,
        customer_assigned_account_id: None,
        note: None,
    })
}

fn write_seller_address(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PostalAddress> {
    Some(PostalAddress {
        city_name: w.term(BT_37, invoice).optional(),
        postal_zone: w.term(BT_38, invoice).optional(),
        address_line: w.term(BT_35, invoice).optional(),
        address_line2: w.term(BT_36, invoice).optional(),
        address_line3: w.term(BT_162, invoice).optional(),
        locality: None,
        country_subentity: w.term(BT_39, invoice).optional(),
        country_id: w.term(BT_40, invoice).optional(),
    })
}

fn write_seller_contact(w: &mut Writer, invoice: &terms::Invoice) -> Option<Contact> {
    Some(Contact {
        name: w.term(BT_41, invoice).optional(),
        telephone: w.term(BT_42, invoice).optional(),
        telefax: None,
        electronic_mail: w.term(BT_43, invoice).optional(),
    })
}

fn write_seller_endpoint(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_34, invoice).required();
    let scheme_id = w
        .term(BT_34_SCHEME, invoice)
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_seller_endpoint_email_rfc2822_with_at(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_34, invoice).fixed(BT_34_SCHEME, invoice, "EM").required();
    let scheme_id = w.constant("EMAIL-RFC2822");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_endpoint_iso6523_actorid_upis_ovt_code(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_34, invoice).fixed(BT_34_SCHEME, invoice, "0216").required();
    let scheme_id = w.constant("ISO6523-ACTORID-UPIS");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_endpoint_iso6523_actorid_upis_with_colon(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .term(BT_34, invoice)
        .prefixed(Prefix::Colon, BT_34_SCHEME, invoice, None, false)
        .required();
    let scheme_id = w.constant("ISO6523-ACTORID-UPIS");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_endpoint_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .term(BT_34, invoice)
        .prefixed(
            Prefix::Country,
            BT_34_SCHEME,
            invoice,
            Some(&codes::VAT_ADDRESS),
            true,
        )
        .required();
    let scheme_id = w.constant("VAT");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_party_identifications(
    w: &mut Writer,
    id: &Option<crate::Identifier>,
) -> Option<Identifier> {
    let id_field = w.term(BT_29_VALUE, id).otherwise().required();
    let scheme_id = w
        .term(BT_29_SCHEME, id)
        .takes(false, &["0002"])
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier {
        id: id_field?,
        scheme_id,
    })
}

fn write_seller_party_identifications_fr_orgnr(
    w: &mut Writer,
    id: &Option<crate::Identifier>,
) -> Option<Identifier> {
    let id_field = w
        .term(BT_29_VALUE, id)
        .takes(true, &["{siren}"])
        .fixed(BT_29_SCHEME, id, "0002")
        .required();
    let scheme_id = w.constant("FR:ORGNR");
    Some(Identifier {
        id: id_field?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_party_legal_entities(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<LegalEntity> {
    let registration_name = w.term(BT_27, invoice).required();
    let company_identifier = w
        .items(1, 1)
        .one(|w| write_seller_party_legal_entities_company_identifier_fr_orgnr(
            w,
            invoice,
        ))
        .one(|w| write_seller_party_legal_entities_company_identifier(w, invoice))
        .single(Some(BT_30.id));
    Some(LegalEntity {
        registration_name: registration_name?,
        company_identifier: company_identifier?,
    })
}

fn write_seller_party_legal_entities_company_identifier(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_30, invoice).otherwise().required();
    let scheme_id = w
        .term(BT_30_SCHEME, invoice)
        .takes(false, &["0002"])
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_seller_party_legal_entities_company_identifier_fr_orgnr(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .term(BT_30, invoice)
        .takes(true, &["{siren}"])
        .fixed(BT_30_SCHEME, invoice, "0002")
        .required();
    let scheme_id = w.constant("FR:ORGNR");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_party_tax_scheme(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<PartyTaxScheme> {
    Some(PartyTaxScheme {
        company: w
            .items(0, 1)
            .one(|w| write_seller_party_tax_scheme_company_vat(w, invoice))
            .one(|w| write_seller_party_tax_scheme_company_tax(w, invoice))
            .single(Some(BT_31.id)),
    })
}

fn write_seller_party_tax_scheme_company_tax(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Company> {
    let id = w
        .term(BT_32, invoice)
        .assume(
            "a scheme that is not VAT is taken for a tax registration, and written as TAX",
        )
        .optional();
    let scheme_id = w
        .assumed(
            "data.accountingSupplierParty.partyTaxScheme.company.schemeId",
            "TAX",
            "the format takes any word here, and no term holds one",
        );
    Some(Company {
        id,
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_party_tax_scheme_company_vat(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Company> {
    let id = w.term(BT_31, invoice).optional();
    let scheme_id = w
        .chosen(
            BT_31,
            Implied::country_scheme(BT_31.of(invoice), ":VAT", &["VAT", "NO:VAT"], "VAT"),
        );
    Some(Company {
        id,
        scheme_id: Some(scheme_id?),
    })
}

fn write_send_to_iso6523_actorid_upis_ovt_code(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w.term(BT_49, invoice).fixed(BT_49_SCHEME, invoice, "0216").required();
    let scheme_id = w.constant("ISO6523-ACTORID-UPIS");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_send_to_iso6523_actorid_upis_with_colon(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<Identifier> {
    let id = w
        .term(BT_49, invoice)
        .prefixed(Prefix::Colon, BT_49_SCHEME, invoice, None, false)
        .required();
    let scheme_id = w.constant("ISO6523-ACTORID-UPIS");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}
