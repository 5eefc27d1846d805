// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `cii` documents to terms, as `mappings/cii.toml` says. This file has the parties.

use std::mem;
use termwise_runtime::mapping::{ITEM, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::document::{
    read_additional_referenced_document_130, read_additional_referenced_document_50,
    read_buyer_order_referenced_document, read_contract_referenced_document,
    read_despatch_advice_referenced_document, read_document,
    read_receiving_advice_referenced_document, read_seller_order_referenced_document,
    read_specified_procuring_project,
};
use super::super::types::{
    Address, Agreement, Buyer, Contact, DateText, DateTimeObject, Delivery,
    DeliveryEvent, ElectronicAddress, Identifier, LegalOrganization, Mailbox, Payee,
    PayeeOrganizationOrTaxRegistration, Seller, ShipTo, TaxRepresentative, Telephone,
};

fn read_actual_delivery_supply_chain_event(
    r: &mut Reader,
    source: DeliveryEvent,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:OccurrenceDateTime",
        source.occurrence_date_time,
        |r, item| read_actual_delivery_supply_chain_event_occurrence_date_time(
            r,
            item,
            invoice,
        ),
    );
}

fn read_actual_delivery_supply_chain_event_occurrence_date_time(
    r: &mut Reader,
    source: DateTimeObject,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "udt:DateTimeString",
        source.date_time_string,
        |r, item| {
            if matches(item.format.as_ref(), &["102"]) {
                read_occurrence_date_time_date_time_string_102(r, item, invoice);
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its format is 102");
            }
        },
    );
}

pub(super) fn read_applicable_header_trade_agreement(
    r: &mut Reader,
    source: Agreement,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_10, "ram:BuyerReference", source.buyer_reference).store(invoice);
    r.object(
        "ram:SellerTradeParty",
        source.seller_trade_party,
        |r, item| read_seller(r, item, invoice),
    );
    r.object(
        "ram:BuyerTradeParty",
        source.buyer_trade_party,
        |r, item| read_buyer(r, item, invoice),
    );
    r.object(
        "ram:SellerTaxRepresentativeTradeParty",
        source.seller_tax_representative_trade_party,
        |r, item| read_tax_representative(r, item, invoice),
    );
    r.object(
        "ram:SellerOrderReferencedDocument",
        source.seller_order_referenced_document,
        |r, item| read_seller_order_referenced_document(r, item, invoice),
    );
    r.object(
        "ram:BuyerOrderReferencedDocument",
        source.buyer_order_referenced_document,
        |r, item| read_buyer_order_referenced_document(r, item, invoice),
    );
    r.object(
        "ram:ContractReferencedDocument",
        source.contract_referenced_document,
        |r, item| read_contract_referenced_document(r, item, invoice),
    );
    let mut has_additional_referenced_document_50 = false;
    let mut has_additional_referenced_document_130 = false;
    r.list(
        "ram:AdditionalReferencedDocument",
        source.additional_referenced_document,
        |r, _, item| {
            if matches(item.type_code.as_ref(), &["50"]) {
                if !mem::replace(&mut has_additional_referenced_document_50, true) {
                    read_additional_referenced_document_50(r, item, invoice);
                } else {
                    r.lose_surplus(BT_17, item);
                }
            } else if matches(item.type_code.as_ref(), &["130"]) {
                if !mem::replace(&mut has_additional_referenced_document_130, true) {
                    read_additional_referenced_document_130(r, item, invoice);
                } else {
                    r.lose_surplus(BT_18, item);
                }
            } else if matches(item.type_code.as_ref(), &["916", ""]) {
                r.occurrence(
                    BG_24,
                    invoice,
                    |r, _, document| read_document(r, item, document),
                );
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TypeCode is 50, 130, 916 or absent",
                );
            }
        },
    );
    r.object(
        "ram:SpecifiedProcuringProject",
        source.specified_procuring_project,
        |r, item| read_specified_procuring_project(r, item, invoice),
    );
}

pub(super) fn read_applicable_header_trade_delivery(
    r: &mut Reader,
    source: Delivery,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:ShipToTradeParty",
        source.ship_to_trade_party,
        |r, item| read_applicable_header_trade_delivery_ship_to_trade_party(
            r,
            item,
            invoice,
        ),
    );
    r.object(
        "ram:ActualDeliverySupplyChainEvent",
        source.actual_delivery_supply_chain_event,
        |r, item| read_actual_delivery_supply_chain_event(r, item, invoice),
    );
    r.object(
        "ram:DespatchAdviceReferencedDocument",
        source.despatch_advice_referenced_document,
        |r, item| read_despatch_advice_referenced_document(r, item, invoice),
    );
    r.object(
        "ram:ReceivingAdviceReferencedDocument",
        source.receiving_advice_referenced_document,
        |r, item| read_receiving_advice_referenced_document(r, item, invoice),
    );
}

fn read_applicable_header_trade_delivery_ship_to_trade_party(
    r: &mut Reader,
    source: ShipTo,
    invoice: &mut terms::Invoice,
) {
    r.first(
        BT_71,
        "ram:GlobalID",
        source.global_id,
        |r, item| read_ship_to_trade_party_global_id(r, item, invoice),
    );
    r.first(
        BT_71,
        "ram:ID",
        source.id,
        |r, item| read_applicable_header_trade_delivery_ship_to_trade_party_id(
            r,
            item,
            invoice,
        ),
    );
    r.term(BT_70, "ram:Name", source.name).store(invoice);
    r.object(
        "ram:PostalTradeAddress",
        source.postal_trade_address,
        |r, item| read_delivery_address(r, item, invoice),
    );
}

fn read_applicable_header_trade_delivery_ship_to_trade_party_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_71, "#text", source.text).store(invoice);
    r.term(BT_71_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_buyer(r: &mut Reader, source: Buyer, invoice: &mut terms::Invoice) {
    r.group(BG_7, invoice, true);
    r.first(
        BT_46,
        "ram:GlobalID",
        source.global_id,
        |r, item| read_buyer_global_id(r, item, invoice),
    );
    r.first(BT_46, "ram:ID", source.id, |r, item| read_buyer_id(r, item, invoice));
    r.term(BT_44, "ram:Name", source.name).store(invoice);
    r.object(
        "ram:SpecifiedLegalOrganization",
        source.specified_legal_organization,
        |r, item| read_buyer_specified_legal_organization(r, item, invoice),
    );
    r.object(
        "ram:DefinedTradeContact",
        source.defined_trade_contact,
        |r, item| read_buyer_contact(r, item, invoice),
    );
    r.object(
        "ram:PostalTradeAddress",
        source.postal_trade_address,
        |r, item| read_buyer_address(r, item, invoice),
    );
    r.object(
        "ram:URIUniversalCommunication",
        source.uri_universal_communication,
        |r, item| read_buyer_uri_universal_communication(r, item, invoice),
    );
    let mut has_specified_tax_registration_va = false;
    r.list(
        "ram:SpecifiedTaxRegistration",
        source.specified_tax_registration,
        |r, _, item| {
            if matches(
                item.id.as_ref().and_then(|part| part.scheme_id.as_ref()),
                &["FC"],
            ) {
                r.set_aside(
                    item,
                    "EN 16931 has no tax number for the buyer but that for VAT",
                    Some(crate::Impact::Detail),
                );
            } else if matches(
                item.id.as_ref().and_then(|part| part.scheme_id.as_ref()),
                &["VA"],
            ) {
                if !mem::replace(&mut has_specified_tax_registration_va, true) {
                    read_buyer_specified_tax_registration_va(r, item, invoice);
                } else {
                    r.lose_surplus(BT_48, item);
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its ID.schemeID is FC or VA",
                );
            }
        },
    );
}

fn read_buyer_address(r: &mut Reader, source: Address, invoice: &mut terms::Invoice) {
    r.group(BG_8, invoice, true);
    r.term(BT_53, "ram:PostcodeCode", source.postcode_code).store(invoice);
    r.term(BT_50, "ram:LineOne", source.line_one).store(invoice);
    r.term(BT_51, "ram:LineTwo", source.line_two).store(invoice);
    r.term(BT_163, "ram:LineThree", source.line_three).store(invoice);
    r.term(BT_52, "ram:CityName", source.city_name).store(invoice);
    r.term(BT_55, "ram:CountryID", source.country_id).store(invoice);
    r.term(BT_54, "ram:CountrySubDivisionName", source.country_sub_division_name)
        .store(invoice);
}

fn read_buyer_contact(r: &mut Reader, source: Contact, invoice: &mut terms::Invoice) {
    r.group(BG_9, invoice, true);
    r.term(BT_56, "ram:PersonName", source.person_name).store(invoice);
    r.term(BT_56, "ram:DepartmentName", source.department_name).store(invoice);
    r.object(
        "ram:TelephoneUniversalCommunication",
        source.telephone_universal_communication,
        |r, item| read_buyer_contact_telephone_universal_communication(r, item, invoice),
    );
    r.object(
        "ram:EmailURIUniversalCommunication",
        source.email_uri_universal_communication,
        |r, item| read_buyer_contact_email_uri_universal_communication(r, item, invoice),
    );
}

fn read_buyer_contact_email_uri_universal_communication(
    r: &mut Reader,
    source: Mailbox,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_58, "ram:URIID", source.uriid).store(invoice);
}

fn read_buyer_contact_telephone_universal_communication(
    r: &mut Reader,
    source: Telephone,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_57, "ram:CompleteNumber", source.complete_number).store(invoice);
}

fn read_buyer_global_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_46, "#text", source.text).store(invoice);
    r.term(BT_46_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_buyer_id(r: &mut Reader, source: Identifier, invoice: &mut terms::Invoice) {
    r.term(BT_46, "#text", source.text).store(invoice);
    r.term(BT_46_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_buyer_specified_legal_organization(
    r: &mut Reader,
    source: LegalOrganization,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:ID",
        source.id,
        |r, item| read_buyer_specified_legal_organization_id(r, item, invoice),
    );
    r.term(BT_45, "ram:TradingBusinessName", source.trading_business_name)
        .store(invoice);
}

fn read_buyer_specified_legal_organization_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_47, "#text", source.text).store(invoice);
    r.term(BT_47_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_buyer_specified_tax_registration_va(
    r: &mut Reader,
    source: PayeeOrganizationOrTaxRegistration,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:ID",
        source.id,
        |r, item| read_buyer_specified_tax_registration_va_id(r, item, invoice),
    );
}

fn read_buyer_specified_tax_registration_va_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_48, "#text", source.text).store(invoice);
    r.field("@schemeID", source.scheme_id).expect(&["VA"]);
}

fn read_buyer_uri_universal_communication(
    r: &mut Reader,
    source: ElectronicAddress,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:URIID",
        source.uriid,
        |r, item| read_buyer_uri_universal_communication_uriid(r, item, invoice),
    );
}

fn read_buyer_uri_universal_communication_uriid(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_49, "#text", source.text).store(invoice);
    r.term(BT_49_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_delivery_address(r: &mut Reader, source: Address, invoice: &mut terms::Invoice) {
    r.group(BG_15, invoice, true);
    r.term(BT_78, "ram:PostcodeCode", source.postcode_code).store(invoice);
    r.term(BT_75, "ram:LineOne", source.line_one).store(invoice);
    r.term(BT_76, "ram:LineTwo", source.line_two).store(invoice);
    r.term(BT_165, "ram:LineThree", source.line_three).store(invoice);
    r.term(BT_77, "ram:CityName", source.city_name).store(invoice);
    r.term(BT_80, "ram:CountryID", source.country_id).store(invoice);
    r.term(BT_79, "ram:CountrySubDivisionName", source.country_sub_division_name)
        .store(invoice);
}

fn read_occurrence_date_time_date_time_string_102(
    r: &mut Reader,
    source: DateText,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_72, "#text", source.text).date_as("YYYYMMDD").store(invoice);
    r.field("@format", source.format).expect(&["102"]);
}

pub(super) fn read_payee(r: &mut Reader, source: Payee, invoice: &mut terms::Invoice) {
    r.group(BG_10, invoice, true);
    r.first(
        BT_60,
        "ram:GlobalID",
        source.global_id,
        |r, item| read_payee_global_id(r, item, invoice),
    );
    r.first(BT_60, "ram:ID", source.id, |r, item| read_payee_id(r, item, invoice));
    r.term(BT_59, "ram:Name", source.name).store(invoice);
    r.object(
        "ram:SpecifiedLegalOrganization",
        source.specified_legal_organization,
        |r, item| read_payee_specified_legal_organization(r, item, invoice),
    );
}

fn read_payee_global_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_60, "#text", source.text).store(invoice);
    r.term(BT_60_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_payee_id(r: &mut Reader, source: Identifier, invoice: &mut terms::Invoice) {
    r.term(BT_60, "#text", source.text).store(invoice);
    r.term(BT_60_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_payee_specified_legal_organization(
    r: &mut Reader,
    source: PayeeOrganizationOrTaxRegistration,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:ID",
        source.id,
        |r, item| read_payee_specified_legal_organization_id(r, item, invoice),
    );
}

fn read_payee_specified_legal_organization_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_61, "#text", source.text).store(invoice);
    r.term(BT_61_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_seller(r: &mut Reader, source: Seller, invoice: &mut terms::Invoice) {
    r.group(BG_4, invoice, true);
    r.list(
        "ram:GlobalID",
        source.global_id,
        |r, _, item| {
            r.repetition(BT_29, invoice, |r, _, id| read_seller_global_id(r, item, id))
        },
    );
    r.list(
        "ram:ID",
        source.id,
        |r, _, item| r.repetition(BT_29, invoice, |r, _, id| read_seller_id(r, item, id)),
    );
    r.term(BT_27, "ram:Name", source.name).store(invoice);
    r.term(BT_33, "ram:Description", source.description).store(invoice);
    r.object(
        "ram:SpecifiedLegalOrganization",
        source.specified_legal_organization,
        |r, item| read_seller_specified_legal_organization(r, item, invoice),
    );
    r.object(
        "ram:DefinedTradeContact",
        source.defined_trade_contact,
        |r, item| read_seller_contact(r, item, invoice),
    );
    r.object(
        "ram:PostalTradeAddress",
        source.postal_trade_address,
        |r, item| read_seller_address(r, item, invoice),
    );
    r.object(
        "ram:URIUniversalCommunication",
        source.uri_universal_communication,
        |r, item| read_seller_uri_universal_communication(r, item, invoice),
    );
    let mut has_specified_tax_registration_va = false;
    let mut has_specified_tax_registration_fc = false;
    r.list(
        "ram:SpecifiedTaxRegistration",
        source.specified_tax_registration,
        |r, _, item| {
            if matches(
                item.id.as_ref().and_then(|part| part.scheme_id.as_ref()),
                &["VA"],
            ) {
                if !mem::replace(&mut has_specified_tax_registration_va, true) {
                    read_seller_specified_tax_registration_va(r, item, invoice);
                } else {
                    r.lose_surplus(BT_31, item);
                }
            } else if matches(
                item.id.as_ref().and_then(|part| part.scheme_id.as_ref()),
                &["FC"],
            ) {
                if !mem::replace(&mut has_specified_tax_registration_fc, true) {
                    read_seller_specified_tax_registration_fc(r, item, invoice);
                } else {
                    r.lose_surplus(BT_32, item);
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its ID.schemeID is VA or FC",
                );
            }
        },
    );
}

fn read_seller_address(r: &mut Reader, source: Address, invoice: &mut terms::Invoice) {
    r.group(BG_5, invoice, true);
    r.term(BT_38, "ram:PostcodeCode", source.postcode_code).store(invoice);
    r.term(BT_35, "ram:LineOne", source.line_one).store(invoice);
    r.term(BT_36, "ram:LineTwo", source.line_two).store(invoice);
    r.term(BT_162, "ram:LineThree", source.line_three).store(invoice);
    r.term(BT_37, "ram:CityName", source.city_name).store(invoice);
    r.term(BT_40, "ram:CountryID", source.country_id).store(invoice);
    r.term(BT_39, "ram:CountrySubDivisionName", source.country_sub_division_name)
        .store(invoice);
}

fn read_seller_contact(r: &mut Reader, source: Contact, invoice: &mut terms::Invoice) {
    r.group(BG_6, invoice, true);
    r.term(BT_41, "ram:PersonName", source.person_name).store(invoice);
    r.term(BT_41, "ram:DepartmentName", source.department_name).store(invoice);
    r.object(
        "ram:TelephoneUniversalCommunication",
        source.telephone_universal_communication,
        |r, item| read_seller_contact_telephone_universal_communication(r, item, invoice),
    );
    r.object(
        "ram:EmailURIUniversalCommunication",
        source.email_uri_universal_communication,
        |r, item| read_seller_contact_email_uri_universal_communication(r, item, invoice),
    );
}

fn read_seller_contact_email_uri_universal_communication(
    r: &mut Reader,
    source: Mailbox,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_43, "ram:URIID", source.uriid).store(invoice);
}

fn read_seller_contact_telephone_universal_communication(
    r: &mut Reader,
    source: Telephone,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_42, "ram:CompleteNumber", source.complete_number).store(invoice);
}

fn read_seller_global_id(
    r: &mut Reader,
    source: Identifier,
    id: &mut Option<crate::Identifier>,
) {
    r.term(BT_29_VALUE, "#text", source.text).store(id);
    r.term(BT_29_SCHEME, "@schemeID", source.scheme_id).store(id);
}

fn read_seller_id(
    r: &mut Reader,
    source: Identifier,
    id: &mut Option<crate::Identifier>,
) {
    r.term(BT_29_VALUE, "#text", source.text).store(id);
    r.term(BT_29_SCHEME, "@schemeID", source.scheme_id).store(id);
}

fn read_seller_specified_legal_organization(
    r: &mut Reader,
    source: LegalOrganization,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:ID",
        source.id,
        |r, item| read_seller_specified_legal_organization_id(r, item, invoice),
    );
    r.term(BT_28, "ram:TradingBusinessName", source.trading_business_name)
        .store(invoice);
}

fn read_seller_specified_legal_organization_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_30, "#text", source.text).store(invoice);
    r.term(BT_30_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_seller_specified_tax_registration_fc(
    r: &mut Reader,
    source: PayeeOrganizationOrTaxRegistration,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:ID",
        source.id,
        |r, item| read_seller_specified_tax_registration_fc_id(r, item, invoice),
    );
}

fn read_seller_specified_tax_registration_fc_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_32, "#text", source.text).store(invoice);
    r.field("@schemeID", source.scheme_id).expect(&["FC"]);
}

fn read_seller_specified_tax_registration_va(
    r: &mut Reader,
    source: PayeeOrganizationOrTaxRegistration,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:ID",
        source.id,
        |r, item| read_seller_specified_tax_registration_va_id(r, item, invoice),
    );
}

fn read_seller_specified_tax_registration_va_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_31, "#text", source.text).store(invoice);
    r.field("@schemeID", source.scheme_id).expect(&["VA"]);
}

fn read_seller_uri_universal_communication(
    r: &mut Reader,
    source: ElectronicAddress,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:URIID",
        source.uriid,
        |r, item| read_seller_uri_universal_communication_uriid(r, item, invoice),
    );
}

fn read_seller_uri_universal_communication_uriid(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_34, "#text", source.text).store(invoice);
    r.term(BT_34_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_ship_to_trade_party_global_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_71, "#text", source.text).store(invoice);
    r.term(BT_71_SCHEME, "@schemeID", source.scheme_id).store(invoice);
}

fn read_tax_representative(
    r: &mut Reader,
    source: TaxRepresentative,
    invoice: &mut terms::Invoice,
) {
    r.group(BG_11, invoice, true);
    r.term(BT_62, "ram:Name", source.name).store(invoice);
    r.object(
        "ram:PostalTradeAddress",
        source.postal_trade_address,
        |r, item| read_tax_representative_address(r, item, invoice),
    );
    let mut has_specified_tax_registration_va = false;
    r.list(
        "ram:SpecifiedTaxRegistration",
        source.specified_tax_registration,
        |r, _, item| {
            if matches(
                item.id.as_ref().and_then(|part| part.scheme_id.as_ref()),
                &["VA"],
            ) {
                if !mem::replace(&mut has_specified_tax_registration_va, true) {
                    read_tax_representative_specified_tax_registration_va(
                        r,
                        item,
                        invoice,
                    );
                } else {
                    r.lose_surplus(BT_63, item);
                }
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its ID.schemeID is VA");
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
    r.term(BT_67, "ram:PostcodeCode", source.postcode_code).store(invoice);
    r.term(BT_64, "ram:LineOne", source.line_one).store(invoice);
    r.term(BT_65, "ram:LineTwo", source.line_two).store(invoice);
    r.term(BT_164, "ram:LineThree", source.line_three).store(invoice);
    r.term(BT_66, "ram:CityName", source.city_name).store(invoice);
    r.term(BT_69, "ram:CountryID", source.country_id).store(invoice);
    r.term(BT_68, "ram:CountrySubDivisionName", source.country_sub_division_name)
        .store(invoice);
}

fn read_tax_representative_specified_tax_registration_va(
    r: &mut Reader,
    source: PayeeOrganizationOrTaxRegistration,
    invoice: &mut terms::Invoice,
) {
    r.object(
        "ram:ID",
        source.id,
        |r, item| read_tax_representative_specified_tax_registration_va_id(
            r,
            item,
            invoice,
        ),
    );
}

fn read_tax_representative_specified_tax_registration_va_id(
    r: &mut Reader,
    source: Identifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_63, "#text", source.text).store(invoice);
    r.field("@schemeID", source.scheme_id).expect(&["VA"]);
}
