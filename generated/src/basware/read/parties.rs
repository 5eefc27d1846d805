// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says. This file has the parties.

use std::mem;
use termwise_runtime::mapping::{ITEM, Implied, Prefix, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::document::read_processing_preference_reply_to;
use super::payment::read_seller_party_identifications_sepa;
use super::super::codes;
use super::super::types::{
    Company, Contact, Identifier, LegalEntity, Party, PartyTaxScheme, PostalAddress,
    ProcessingPreference,
};

pub(super) fn read_buyer(r: &mut Reader, source: Party, invoice: &mut terms::Invoice) {
    r.group(BG_7, invoice, true);
    r.object(
        "endpoint",
        source.endpoint,
        |r, item| {
            if matches(item.scheme_id.as_ref(), &["VAT"]) {
                read_buyer_endpoint_vat(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &["EMAIL-RFC2822", ""])
                && matches(Some(&item.id), &["*@*"])
            {
                read_buyer_endpoint_email_rfc2822_with_at(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS", ""])
                && matches(Some(&item.id), &["{ovt-code}"])
            {
                read_buyer_endpoint_iso6523_actorid_upis_ovt_code(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS", ""])
                && matches(Some(&item.id), &["????:*"])
            {
                read_buyer_endpoint_iso6523_actorid_upis_with_colon(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &[""])
                && matches(Some(&item.id), &["{vat-number}"])
            {
                read_buyer_endpoint_without_scheme_id_vat_number(r, item, invoice);
            } else {
                read_buyer_endpoint(r, item, invoice);
            }
        },
    );
    let mut has_party_identifications_fr_orgnr = false;
    let mut has_party_identifications = false;
    r.list(
        "partyIdentifications",
        source.party_identifications,
        |r, _, item| {
            if matches(item.scheme_id.as_ref(), &["FR:ORGNR"]) {
                if !mem::replace(&mut has_party_identifications_fr_orgnr, true) {
                    read_buyer_party_identifications_fr_orgnr(r, item, invoice);
                } else {
                    r.lose_surplus(BT_46, item);
                }
            } else if !mem::replace(&mut has_party_identifications, true) {
                read_buyer_party_identifications(r, item, invoice);
            } else {
                r.lose_surplus(BT_46, item);
            }
        },
    );
    r.object(
        "postalAddress",
        source.postal_address,
        |r, item| read_buyer_address(r, item, invoice),
    );
    r.object(
        "partyTaxScheme",
        source.party_tax_scheme,
        |r, item| read_buyer_party_tax_scheme(r, item, invoice),
    );
    r.list(
        "partyLegalEntities",
        source.party_legal_entities,
        |r, index, item| {
            if index == 0 {
                read_buyer_party_legal_entities(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "EN 16931 has room for only one");
            }
        },
    );
    if BT_44.of(invoice).is_some() {
        r.term(BT_45, "partyName", Some(source.party_name)).store(invoice);
    } else {
        r.term(BT_44, "partyName", Some(source.party_name)).store(invoice);
    }
    r.object("contact", source.contact, |r, item| read_buyer_contact(r, item, invoice));
    r.lose(
        "supplierAssignedAccountId",
        source.supplier_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "customerAssignedAccountId",
        source.customer_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose("note", source.note, "EN 16931 has no note on a party");
}

fn read_buyer_address(
    r: &mut Reader,
    source: PostalAddress,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_8, invoice, true);
    r.term(BT_52, "cityName", source.city_name).store(invoice);
    r.term(BT_53, "postalZone", source.postal_zone).store(invoice);
    r.term(BT_50, "addressLine", source.address_line).store(invoice);
    r.term(BT_51, "addressLine2", source.address_line2).store(invoice);
    r.term(BT_163, "addressLine3", source.address_line3).store(invoice);
    r.lose("locality", source.locality, "EN 16931 has no district in an address");
    r.term(BT_54, "countrySubentity", source.country_subentity).store(invoice);
    r.term(BT_55, "countryId", source.country_id).store(invoice);
}

fn read_buyer_contact(r: &mut Reader, source: Contact, invoice: &mut terms::Invoice) {
    r.group(BG_9, invoice, true);
    r.term(BT_56, "name", source.name).store(invoice);
    r.term(BT_57, "telephone", source.telephone).store(invoice);
    r.lose("telefax", source.telefax, "EN 16931 has no fax number");
    r.term(BT_58, "electronicMail", source.electronic_mail).store(invoice);
}

fn read_buyer_endpoint(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_49, "id", Some(source.id)).store(invoice);
    r.term(BT_49_SCHEME, "schemeId", source.scheme_id)
        .codes(&codes::BASWARE_SCHEME)
        .store(invoice);
}

fn read_buyer_endpoint_email_rfc2822_with_at(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_49, "id", Some(source.id)).store(invoice);
    r.fix(BT_49_SCHEME, invoice, "EM");
    r.field("schemeId", source.scheme_id).expect(&["EMAIL-RFC2822"]);
}

fn read_buyer_endpoint_iso6523_actorid_upis_ovt_code(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_49, "id", Some(source.id)).store(invoice);
    r.fix(BT_49_SCHEME, invoice, "0216");
    r.field("schemeId", source.scheme_id).expect(&["ISO6523-ACTORID-UPIS"]);
}

fn read_buyer_endpoint_iso6523_actorid_upis_with_colon(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Colon.split(Some(source.id));
    r.term(BT_49, "id", rest).store(invoice);
    r.term(BT_49_SCHEME, "id", prefix).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&["ISO6523-ACTORID-UPIS"]);
}

fn read_buyer_endpoint_vat(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Country.split(Some(source.id));
    r.term(BT_49, "id", rest).store(invoice);
    r.term(BT_49_SCHEME, "id", prefix).codes_or_lose(&codes::VAT_ADDRESS).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&["VAT"]);
}

fn read_buyer_endpoint_without_scheme_id_vat_number(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Country.split(Some(source.id));
    r.term(BT_49, "id", rest).store(invoice);
    r.term(BT_49_SCHEME, "id", prefix).codes_or_lose(&codes::VAT_ADDRESS).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&[]);
}

fn read_buyer_party_identifications(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_46, "id", Some(source.id)).store(invoice);
    r.term(BT_46_SCHEME, "schemeId", source.scheme_id)
        .codes(&codes::BASWARE_SCHEME)
        .store(invoice);
}

fn read_buyer_party_identifications_fr_orgnr(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_46, "id", Some(source.id)).store(invoice);
    r.fix(BT_46_SCHEME, invoice, "0002");
    r.field("schemeId", source.scheme_id).expect(&["FR:ORGNR"]);
}

fn read_buyer_party_legal_entities(
    r: &mut Reader,
    source: LegalEntity,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_44, "registrationName", Some(source.registration_name)).store(invoice);
    r.object(
        "companyIdentifier",
        Some(source.company_identifier),
        |r, item| {
            if matches(item.scheme_id.as_ref(), &["FR:ORGNR"]) {
                read_buyer_party_legal_entities_company_identifier_fr_orgnr(
                    r,
                    item,
                    invoice,
                );
            } else {
                read_buyer_party_legal_entities_company_identifier(r, item, invoice);
            }
        },
    );
}

fn read_buyer_party_legal_entities_company_identifier(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_47, "id", Some(source.id)).store(invoice);
    r.term(BT_47_SCHEME, "schemeId", source.scheme_id)
        .codes(&codes::BASWARE_SCHEME)
        .store(invoice);
}

fn read_buyer_party_legal_entities_company_identifier_fr_orgnr(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_47, "id", Some(source.id)).store(invoice);
    r.fix(BT_47_SCHEME, invoice, "0002");
    r.field("schemeId", source.scheme_id).expect(&["FR:ORGNR"]);
}

fn read_buyer_party_tax_scheme(
    r: &mut Reader,
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "company",
        source.company,
        |r, item| {
            if matches(item.scheme_id.as_ref(), &["VAT", "NO:VAT", "*:VAT", ""]) {
                read_buyer_party_tax_scheme_company_vat(r, item, invoice);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its schemeId is VAT, NO:VAT, a text that ends with `:VAT` or absent",
                );
            }
        },
    );
}

fn read_buyer_party_tax_scheme_company_vat(
    r: &mut Reader,
    source: Company,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_48, "id", source.id).store(invoice);
    r.field("schemeId", source.scheme_id)
        .unless(Implied::country_scheme(BT_48.of(invoice), ":VAT", &["*"], ""))
        .expect(&["VAT", "NO:VAT"]);
}

pub(super) fn read_delivery(
    r: &mut Reader,
    source: Party,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_13, invoice, true);
    r.lose_all(
        "endpoint",
        source.endpoint,
        "EN 16931 has only a name, an identifier and an address for the delivery",
    );
    r.first(
        BT_71,
        "partyIdentifications",
        source.party_identifications,
        |r, item| read_delivery_party_identifications(r, item, invoice),
    );
    r.term(BT_70, "partyName", Some(source.party_name))
        .assume("Basware's delivery party may be the carrier, not the recipient")
        .store(invoice);
    r.object(
        "postalAddress",
        source.postal_address,
        |r, item| read_delivery_address(r, item, invoice),
    );
    r.lose_all(
        "partyTaxScheme",
        source.party_tax_scheme,
        "EN 16931 has only a name, an identifier and an address for the delivery",
    );
    r.lose_all(
        "partyLegalEntities",
        source.party_legal_entities,
        "EN 16931 has only a name, an identifier and an address for the delivery",
    );
    r.lose_all(
        "contact",
        source.contact,
        "EN 16931 has only a name, an identifier and an address for the delivery",
    );
    r.lose(
        "supplierAssignedAccountId",
        source.supplier_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "customerAssignedAccountId",
        source.customer_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose("note", source.note, "EN 16931 has no note on a party");
}

fn read_delivery_address(
    r: &mut Reader,
    source: PostalAddress,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_15, invoice, true);
    r.term(BT_77, "cityName", source.city_name).store(invoice);
    r.term(BT_78, "postalZone", source.postal_zone).store(invoice);
    r.term(BT_75, "addressLine", source.address_line).store(invoice);
    r.term(BT_76, "addressLine2", source.address_line2).store(invoice);
    r.term(BT_165, "addressLine3", source.address_line3).store(invoice);
    r.lose("locality", source.locality, "EN 16931 has no district in an address");
    r.term(BT_79, "countrySubentity", source.country_subentity).store(invoice);
    r.term(BT_80, "countryId", source.country_id).store(invoice);
}

fn read_delivery_party_identifications(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_71, "id", Some(source.id)).store(invoice);
    r.term(BT_71_SCHEME, "schemeId", source.scheme_id)
        .codes(&codes::BASWARE_SCHEME)
        .store(invoice);
}

pub(super) fn read_processing_preference(
    r: &mut Reader,
    source: ProcessingPreference,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "sendTo",
        Some(source.send_to),
        |r, item| {
            if matches(item.scheme_id.as_ref(), &["VAT"]) {
                read_processing_preference_send_to_vat(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &["EMAIL-RFC2822", ""])
                && matches(Some(&item.id), &["*@*"])
            {
                read_processing_preference_send_to_email_rfc2822_with_at(
                    r,
                    item,
                    invoice,
                );
            } else if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS", ""])
                && matches(Some(&item.id), &["{ovt-code}"])
            {
                read_processing_preference_send_to_iso6523_actorid_upis_ovt_code(
                    r,
                    item,
                    invoice,
                );
            } else if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS", ""])
                && matches(Some(&item.id), &["????:*"])
            {
                read_send_to_iso6523_actorid_upis_with_colon(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &[""])
                && matches(Some(&item.id), &["{vat-number}"])
            {
                read_processing_preference_send_to_without_scheme_id_vat_number(
                    r,
                    item,
                    invoice,
                );
            } else {
                read_processing_preference_send_to(r, item, invoice);
            }
        },
    );
    r.object(
        "receiveFrom",
        source.receive_from,
        |r, item| {
            if matches(item.scheme_id.as_ref(), &["VAT"]) {
                read_processing_preference_receive_from_vat(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &["EMAIL-RFC2822", ""])
                && matches(Some(&item.id), &["*@*"])
            {
                read_processing_preference_receive_from_email_rfc2822_with_at(
                    r,
                    item,
                    invoice,
                );
            } else if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS", ""])
                && matches(Some(&item.id), &["{ovt-code}"])
            {
                read_receive_from_iso6523_actorid_upis_ovt_code(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS", ""])
                && matches(Some(&item.id), &["????:*"])
            {
                read_receive_from_iso6523_actorid_upis_with_colon(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &[""])
                && matches(Some(&item.id), &["{vat-number}"])
            {
                read_receive_from_without_scheme_id_vat_number(r, item, invoice);
            } else {
                read_processing_preference_receive_from(r, item, invoice);
            }
        },
    );
    r.object(
        "replyTo",
        source.reply_to,
        |r, item| read_processing_preference_reply_to(r, item, invoice),
    );
    r.term(XT_2, "sendToServiceProvider", source.send_to_service_provider)
        .store(invoice);
    r.term(XT_3, "printingPreference", source.printing_preference).store(invoice);
    r.term(
            XT_5,
            "recipientNotificationPreference",
            source.recipient_notification_preference,
        )
        .store(invoice);
    r.term(XT_4, "isConsumerRecipient", source.is_consumer_recipient).store(invoice);
}

fn read_processing_preference_receive_from(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_34, "id", Some(source.id)).store(invoice);
    r.term(BT_34_SCHEME, "schemeId", source.scheme_id)
        .codes(&codes::BASWARE_SCHEME)
        .store(invoice);
}

fn read_processing_preference_receive_from_email_rfc2822_with_at(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_34, "id", Some(source.id)).store(invoice);
    r.fix(BT_34_SCHEME, invoice, "EM");
    r.field("schemeId", source.scheme_id).expect(&["EMAIL-RFC2822"]);
}

fn read_processing_preference_receive_from_vat(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Country.split(Some(source.id));
    r.term(BT_34, "id", rest).store(invoice);
    r.term(BT_34_SCHEME, "id", prefix).codes_or_lose(&codes::VAT_ADDRESS).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&["VAT"]);
}

fn read_processing_preference_send_to(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_49, "id", Some(source.id)).store(invoice);
    r.term(BT_49_SCHEME, "schemeId", source.scheme_id)
        .codes(&codes::BASWARE_SCHEME)
        .store(invoice);
}

fn read_processing_preference_send_to_email_rfc2822_with_at(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_49, "id", Some(source.id)).store(invoice);
    r.fix(BT_49_SCHEME, invoice, "EM");
    r.field("schemeId", source.scheme_id).expect(&["EMAIL-RFC2822"]);
}

fn read_processing_preference_send_to_iso6523_actorid_upis_ovt_code(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_49, "id", Some(source.id)).store(invoice);
    r.fix(BT_49_SCHEME, invoice, "0216");
    r.field("schemeId", source.scheme_id).expect(&["ISO6523-ACTORID-UPIS"]);
}

fn read_processing_preference_send_to_vat(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Country.split(Some(source.id));
    r.term(BT_49, "id", rest).store(invoice);
    r.term(BT_49_SCHEME, "id", prefix).codes_or_lose(&codes::VAT_ADDRESS).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&["VAT"]);
}

fn read_processing_preference_send_to_without_scheme_id_vat_number(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Country.split(Some(source.id));
    r.term(BT_49, "id", rest).store(invoice);
    r.term(BT_49_SCHEME, "id", prefix).codes_or_lose(&codes::VAT_ADDRESS).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&[]);
}

fn read_receive_from_iso6523_actorid_upis_ovt_code(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_34, "id", Some(source.id)).store(invoice);
    r.fix(BT_34_SCHEME, invoice, "0216");
    r.field("schemeId", source.scheme_id).expect(&["ISO6523-ACTORID-UPIS"]);
}

fn read_receive_from_iso6523_actorid_upis_with_colon(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Colon.split(Some(source.id));
    r.term(BT_34, "id", rest).store(invoice);
    r.term(BT_34_SCHEME, "id", prefix).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&["ISO6523-ACTORID-UPIS"]);
}

fn read_receive_from_without_scheme_id_vat_number(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Country.split(Some(source.id));
    r.term(BT_34, "id", rest).store(invoice);
    r.term(BT_34_SCHEME, "id", prefix).codes_or_lose(&codes::VAT_ADDRESS).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&[]);
}

pub(super) fn read_seller(r: &mut Reader, source: Party, invoice: &mut terms::Invoice) {
    r.group(BG_4, invoice, false);
    r.object(
        "endpoint",
        source.endpoint,
        |r, item| {
            if matches(item.scheme_id.as_ref(), &["VAT"]) {
                read_seller_endpoint_vat(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &["EMAIL-RFC2822", ""])
                && matches(Some(&item.id), &["*@*"])
            {
                read_seller_endpoint_email_rfc2822_with_at(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS", ""])
                && matches(Some(&item.id), &["{ovt-code}"])
            {
                read_seller_endpoint_iso6523_actorid_upis_ovt_code(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &["ISO6523-ACTORID-UPIS", ""])
                && matches(Some(&item.id), &["????:*"])
            {
                read_seller_endpoint_iso6523_actorid_upis_with_colon(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &[""])
                && matches(Some(&item.id), &["{vat-number}"])
            {
                read_seller_endpoint_without_scheme_id_vat_number(r, item, invoice);
            } else {
                read_seller_endpoint(r, item, invoice);
            }
        },
    );
    let mut has_party_identifications_sepa = false;
    r.list(
        "partyIdentifications",
        source.party_identifications,
        |r, _, item| {
            if matches(item.scheme_id.as_ref(), &["FR:ORGNR"]) {
                r.repetition(
                    BT_29,
                    invoice,
                    |r, _, id| read_seller_party_identifications_fr_orgnr(r, item, id),
                );
            } else if matches(item.scheme_id.as_ref(), &["SEPA"]) {
                if !mem::replace(&mut has_party_identifications_sepa, true) {
                    read_seller_party_identifications_sepa(r, item, invoice);
                } else {
                    r.lose_surplus(BT_90, item);
                }
            } else {
                r.repetition(
                    BT_29,
                    invoice,
                    |r, _, id| read_seller_party_identifications(r, item, id),
                );
            }
        },
    );
    r.object(
        "postalAddress",
        source.postal_address,
        |r, item| read_seller_address(r, item, invoice),
    );
    r.object(
        "partyTaxScheme",
        source.party_tax_scheme,
        |r, item| read_seller_party_tax_scheme(r, item, invoice),
    );
    r.list(
        "partyLegalEntities",
        source.party_legal_entities,
        |r, index, item| {
            if index == 0 {
                read_seller_party_legal_entities(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "EN 16931 has room for only one");
            }
        },
    );
    if BT_27.of(invoice).is_some() {
        r.term(BT_28, "partyName", Some(source.party_name)).store(invoice);
    } else {
        r.term(BT_27, "partyName", Some(source.party_name)).store(invoice);
    }
    r.object("contact", source.contact, |r, item| read_seller_contact(r, item, invoice));
    r.lose(
        "supplierAssignedAccountId",
        source.supplier_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose(
        "customerAssignedAccountId",
        source.customer_assigned_account_id,
        "EN 16931 has no customer or supplier account",
    );
    r.lose("note", source.note, "EN 16931 has no note on a party");
}

fn read_seller_address(
    r: &mut Reader,
    source: PostalAddress,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_5, invoice, true);
    r.term(BT_37, "cityName", source.city_name).store(invoice);
    r.term(BT_38, "postalZone", source.postal_zone).store(invoice);
    r.term(BT_35, "addressLine", source.address_line).store(invoice);
    r.term(BT_36, "addressLine2", source.address_line2).store(invoice);
    r.term(BT_162, "addressLine3", source.address_line3).store(invoice);
    r.lose("locality", source.locality, "EN 16931 has no district in an address");
    r.term(BT_39, "countrySubentity", source.country_subentity).store(invoice);
    r.term(BT_40, "countryId", source.country_id).store(invoice);
}

fn read_seller_contact(r: &mut Reader, source: Contact, invoice: &mut terms::Invoice) {
    r.group(BG_6, invoice, true);
    r.term(BT_41, "name", source.name).store(invoice);
    r.term(BT_42, "telephone", source.telephone).store(invoice);
    r.lose("telefax", source.telefax, "EN 16931 has no fax number");
    r.term(BT_43, "electronicMail", source.electronic_mail).store(invoice);
}

fn read_seller_endpoint(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_34, "id", Some(source.id)).store(invoice);
    r.term(BT_34_SCHEME, "schemeId", source.scheme_id)
        .codes(&codes::BASWARE_SCHEME)
        .store(invoice);
}

fn read_seller_endpoint_email_rfc2822_with_at(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_34, "id", Some(source.id)).store(invoice);
    r.fix(BT_34_SCHEME, invoice, "EM");
    r.field("schemeId", source.scheme_id).expect(&["EMAIL-RFC2822"]);
}

fn read_seller_endpoint_iso6523_actorid_upis_ovt_code(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_34, "id", Some(source.id)).store(invoice);
    r.fix(BT_34_SCHEME, invoice, "0216");
    r.field("schemeId", source.scheme_id).expect(&["ISO6523-ACTORID-UPIS"]);
}

fn read_seller_endpoint_iso6523_actorid_upis_with_colon(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Colon.split(Some(source.id));
    r.term(BT_34, "id", rest).store(invoice);
    r.term(BT_34_SCHEME, "id", prefix).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&["ISO6523-ACTORID-UPIS"]);
}

fn read_seller_endpoint_vat(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Country.split(Some(source.id));
    r.term(BT_34, "id", rest).store(invoice);
    r.term(BT_34_SCHEME, "id", prefix).codes_or_lose(&codes::VAT_ADDRESS).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&["VAT"]);
}

fn read_seller_endpoint_without_scheme_id_vat_number(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Country.split(Some(source.id));
    r.term(BT_34, "id", rest).store(invoice);
    r.term(BT_34_SCHEME, "id", prefix).codes_or_lose(&codes::VAT_ADDRESS).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&[]);
}

fn read_seller_party_identifications(
    r: &mut Reader,
    source: Identifier,
    id: &mut Option<crate::Identifier>,
) {
    r.term(BT_29_VALUE, "id", Some(source.id)).store(id);
    r.term(BT_29_SCHEME, "schemeId", source.scheme_id)
        .codes(&codes::BASWARE_SCHEME)
        .store(id);
}

fn read_seller_party_identifications_fr_orgnr(
    r: &mut Reader,
    source: Identifier,
    id: &mut Option<crate::Identifier>,
) {
    r.term(BT_29_VALUE, "id", Some(source.id)).store(id);
    r.fix(BT_29_SCHEME, id, "0002");
    r.field("schemeId", source.scheme_id).expect(&["FR:ORGNR"]);
}

fn read_seller_party_legal_entities(
    r: &mut Reader,
    source: LegalEntity,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_27, "registrationName", Some(source.registration_name)).store(invoice);
    r.object(
        "companyIdentifier",
        Some(source.company_identifier),
        |r, item| {
            if matches(item.scheme_id.as_ref(), &["FR:ORGNR"]) {
                read_seller_party_legal_entities_company_identifier_fr_orgnr(
                    r,
                    item,
                    invoice,
                );
            } else {
                read_seller_party_legal_entities_company_identifier(r, item, invoice);
            }
        },
    );
}

fn read_seller_party_legal_entities_company_identifier(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_30, "id", Some(source.id)).store(invoice);
    r.term(BT_30_SCHEME, "schemeId", source.scheme_id)
        .codes(&codes::BASWARE_SCHEME)
        .store(invoice);
}

fn read_seller_party_legal_entities_company_identifier_fr_orgnr(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_30, "id", Some(source.id)).store(invoice);
    r.fix(BT_30_SCHEME, invoice, "0002");
    r.field("schemeId", source.scheme_id).expect(&["FR:ORGNR"]);
}

fn read_seller_party_tax_scheme(
    r: &mut Reader,
    source: PartyTaxScheme,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "company",
        source.company,
        |r, item| {
            if matches(item.scheme_id.as_ref(), &["VAT", "NO:VAT", "*:VAT", ""]) {
                read_seller_party_tax_scheme_company_vat(r, item, invoice);
            } else if matches(item.scheme_id.as_ref(), &["TAX", "*"]) {
                read_seller_party_tax_scheme_company_tax(r, item, invoice);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its schemeId is anything",
                );
            }
        },
    );
}

fn read_seller_party_tax_scheme_company_tax(
    r: &mut Reader,
    source: Company,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_32, "id", source.id)
        .assume(
            "a scheme that is not VAT is taken for a tax registration, and written as TAX",
        )
        .store(invoice);
    r.field("schemeId", source.scheme_id).expect(&["TAX"]);
}

fn read_seller_party_tax_scheme_company_vat(
    r: &mut Reader,
    source: Company,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_31, "id", source.id).store(invoice);
    r.field("schemeId", source.scheme_id)
        .unless(Implied::country_scheme(BT_31.of(invoice), ":VAT", &["*"], ""))
        .expect(&["VAT", "NO:VAT"]);
}

fn read_send_to_iso6523_actorid_upis_with_colon(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    let (prefix, rest) = Prefix::Colon.split(Some(source.id));
    r.term(BT_49, "id", rest).store(invoice);
    r.term(BT_49_SCHEME, "id", prefix).store(invoice);
    r.field("schemeId", source.scheme_id).expect(&["ISO6523-ACTORID-UPIS"]);
}
