// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The types of all `cii` documents.

#![allow(
    missing_docs,
    reason = "a field that neither the schema nor the table speaks of has none"
)]

use termwise_runtime::{Decimal, json_object};

/// It holds terms of BG-24 Additional supporting document. Used in [`field@Agreement::additional_referenced_document`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AdditionalDocument {
    /// BT-17 Tender or lot reference, BT-18 Invoiced object identifier, BT-122 Supporting document reference.
    pub issuer_assigned_id: Option<String>,
    /// BT-124 External document location.
    pub uriid: Option<String>,
    /// `130`, `50` or `916`.
    pub type_code: Option<String>,
    /// BT-123 Supporting document description.
    pub name: Option<String>,
    /// BT-125 Attached document.
    pub attachment_binary_object: Option<BinaryObject>,
    /// BT-18 Invoiced object identifier (scheme).
    pub reference_type_code: Option<String>,
}

impl AdditionalDocument {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(AdditionalDocument {
    "ram:IssuerAssignedID" => issuer_assigned_id: optional String,
    "ram:URIID" => uriid: optional String,
    "ram:TypeCode" => type_code: optional String,
    "ram:Name" => name: optional String,
    "ram:AttachmentBinaryObject" => attachment_binary_object: optional BinaryObject,
    "ram:ReferenceTypeCode" => reference_type_code: optional String,
});

/// Used in [`field@Buyer::postal_trade_address`], [`field@Seller::postal_trade_address`], [`field@ShipTo::postal_trade_address`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Address {
    /// BT-38 Seller post code, BT-53 Buyer post code, BT-67 Tax representative post code, BT-78 Deliver to post code.
    pub postcode_code: Option<String>,
    /// BT-35 Seller address line 1, BT-50 Buyer address line 1, BT-64 Tax representative address line 1, BT-75 Deliver to address line 1.
    pub line_one: Option<String>,
    /// BT-36 Seller address line 2, BT-51 Buyer address line 2, BT-65 Tax representative address line 2, BT-76 Deliver to address line 2.
    pub line_two: Option<String>,
    /// BT-162 Seller address line 3, BT-163 Buyer address line 3, BT-164 Tax representative address line 3, BT-165 Deliver to address line 3.
    pub line_three: Option<String>,
    /// BT-37 Seller city, BT-52 Buyer city, BT-66 Tax representative city, BT-77 Deliver to city.
    pub city_name: Option<String>,
    /// BT-40 Seller country code, BT-55 Buyer country code, BT-69 Tax representative country code, BT-80 Deliver to country code.
    pub country_id: Option<String>,
    /// BT-39 Seller country subdivision, BT-54 Buyer country subdivision, BT-68 Tax representative country subdivision, BT-79 Deliver to country subdivision.
    pub country_sub_division_name: Option<String>,
}

impl Address {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Address {
    "ram:PostcodeCode" => postcode_code: optional String,
    "ram:LineOne" => line_one: optional String,
    "ram:LineTwo" => line_two: optional String,
    "ram:LineThree" => line_three: optional String,
    "ram:CityName" => city_name: optional String,
    "ram:CountryID" => country_id: optional String [code],
    "ram:CountrySubDivisionName" => country_sub_division_name: optional String,
});

/// Used in [`field@Transaction::applicable_header_trade_agreement`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Agreement {
    /// BT-10 Buyer reference.
    pub buyer_reference: Option<String>,
    /// BG-4 Seller.
    pub seller_trade_party: Option<Seller>,
    /// BG-7 Buyer.
    pub buyer_trade_party: Option<Buyer>,
    /// BG-11 Seller tax representative party.
    pub seller_tax_representative_trade_party: Option<TaxRepresentative>,
    pub seller_order_referenced_document: Option<Reference>,
    pub buyer_order_referenced_document: Option<Reference>,
    pub contract_referenced_document: Option<Reference>,
    /// BG-24 Additional supporting document.
    pub additional_referenced_document: Option<Vec<AdditionalDocument>>,
    pub specified_procuring_project: Option<Project>,
}

impl Agreement {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Agreement {
    "ram:BuyerReference" => buyer_reference: optional String,
    "ram:SellerTradeParty" => seller_trade_party: optional Seller,
    "ram:BuyerTradeParty" => buyer_trade_party: optional Buyer,
    "ram:SellerTaxRepresentativeTradeParty" => seller_tax_representative_trade_party: optional TaxRepresentative,
    "ram:SellerOrderReferencedDocument" => seller_order_referenced_document: optional Reference,
    "ram:BuyerOrderReferencedDocument" => buyer_order_referenced_document: optional Reference,
    "ram:ContractReferencedDocument" => contract_referenced_document: optional Reference,
    "ram:AdditionalReferencedDocument" => additional_referenced_document: optional Vec<AdditionalDocument>,
    "ram:SpecifiedProcuringProject" => specified_procuring_project: optional Project,
});

/// It holds terms of BG-20 Document level allowance, BG-21 Document level charge. Used in [`field@Settlement::specified_trade_allowance_charge`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AllowanceCharge {
    pub charge_indicator: Option<Indicator>,
    /// BT-94 Document level allowance percentage, BT-101 Document level charge percentage.
    pub calculation_percent: Option<Decimal>,
    /// BT-93 Document level allowance base amount, BT-100 Document level charge base amount.
    pub basis_amount: Option<Decimal>,
    /// BT-92 Document level allowance amount, BT-99 Document level charge amount.
    pub actual_amount: Option<Decimal>,
    /// BT-98 Document level allowance reason code, BT-105 Document level charge reason code.
    pub reason_code: Option<String>,
    /// BT-97 Document level allowance reason, BT-104 Document level charge reason.
    pub reason: Option<String>,
    pub category_trade_tax: Option<TaxCategory>,
}

impl AllowanceCharge {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(AllowanceCharge {
    "ram:ChargeIndicator" => charge_indicator: optional Indicator,
    "ram:CalculationPercent" => calculation_percent: optional Decimal,
    "ram:BasisAmount" => basis_amount: optional Decimal,
    "ram:ActualAmount" => actual_amount: optional Decimal,
    "ram:ReasonCode" => reason_code: optional String [code],
    "ram:Reason" => reason: optional String,
    "ram:CategoryTradeTax" => category_trade_tax: optional TaxCategory,
});

/// It holds terms of BG-16 Payment instructions, BG-17 Credit transfer. Used in [`field@PaymentMeans::payee_specified_creditor_financial_institution`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Bank {
    /// BT-86 Payment service provider identifier.
    pub bicid: Option<String>,
    /// XT-23 Bank name.
    pub name: Option<String>,
}

impl Bank {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Bank {
    "ram:BICID" => bicid: optional String,
    "ram:Name" => name: optional String,
});

/// It holds terms of BG-24 Additional supporting document. Used in [`field@AdditionalDocument::attachment_binary_object`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BinaryObject {
    pub text: Option<String>,
    /// BT-125 Attached document (mimeCode).
    pub mime_code: Option<String>,
    /// BT-125 Attached document (filename).
    pub filename: Option<String>,
}

impl BinaryObject {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(BinaryObject {
    "#text" => text: optional String,
    "@mimeCode" => mime_code: optional String,
    "@filename" => filename: optional String,
});

/// It holds terms of BG-7 Buyer. Used in [`field@Agreement::buyer_trade_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Buyer {
    /// BT-46 Buyer identifier.
    pub id: Option<Vec<Identifier>>,
    /// BT-46 Buyer identifier.
    pub global_id: Option<Vec<Identifier>>,
    /// BT-44 Buyer name.
    pub name: Option<String>,
    pub specified_legal_organization: Option<LegalOrganization>,
    /// BG-9 Buyer contact.
    pub defined_trade_contact: Option<Contact>,
    /// BG-8 Buyer postal address.
    pub postal_trade_address: Option<Address>,
    pub uri_universal_communication: Option<ElectronicAddress>,
    pub specified_tax_registration: Option<Vec<TaxRegistration>>,
}

impl Buyer {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Buyer {
    "ram:ID" => id: optional Vec<Identifier>,
    "ram:GlobalID" => global_id: optional Vec<Identifier>,
    "ram:Name" => name: optional String,
    "ram:SpecifiedLegalOrganization" => specified_legal_organization: optional LegalOrganization,
    "ram:DefinedTradeContact" => defined_trade_contact: optional Contact,
    "ram:PostalTradeAddress" => postal_trade_address: optional Address,
    "ram:URIUniversalCommunication" => uri_universal_communication: optional ElectronicAddress,
    "ram:SpecifiedTaxRegistration" => specified_tax_registration: optional Vec<TaxRegistration>,
});

/// It holds terms of BG-18 Payment card information. Used in [`field@PaymentMeans::applicable_trade_settlement_financial_card`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Card {
    /// BT-87 Payment card primary account number.
    pub id: Option<String>,
    /// BT-88 Payment card holder name.
    pub cardholder_name: Option<String>,
}

impl Card {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Card {
    "ram:ID" => id: optional String,
    "ram:CardholderName" => cardholder_name: optional String,
});

/// It holds terms of BG-32 Item attribute. Used in [`field@Product::applicable_product_characteristic`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Characteristic {
    /// BT-160 Item attribute name.
    pub description: Option<String>,
    /// BT-161 Item attribute value.
    pub value: Option<String>,
}

impl Characteristic {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Characteristic {
    "ram:Description" => description: optional String,
    "ram:Value" => value: optional String,
});

/// It holds terms of BG-31 Item information. Used in [`field@Classification::class_code`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ClassCode {
    pub text: Option<String>,
    /// BT-158 Item classification identifier (scheme).
    pub list_id: Option<String>,
    /// BT-158 Item classification identifier (version).
    pub list_version_id: Option<String>,
}

impl ClassCode {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ClassCode {
    "#text" => text: optional String,
    "@listID" => list_id: optional String,
    "@listVersionID" => list_version_id: optional String,
});

/// It holds terms of BG-31 Item information. Used in [`field@Product::designated_product_classification`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Classification {
    /// BT-158 Item classification identifier.
    pub class_code: Option<ClassCode>,
}

impl Classification {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Classification {
    "ram:ClassCode" => class_code: optional ClassCode,
});

/// It holds terms of BG-6 Seller contact, BG-9 Buyer contact. Used in [`field@Buyer::defined_trade_contact`], [`field@Seller::defined_trade_contact`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Contact {
    /// BT-41 Seller contact point, BT-56 Buyer contact point.
    pub person_name: Option<String>,
    /// BT-41 Seller contact point, BT-56 Buyer contact point.
    pub department_name: Option<String>,
    pub telephone_universal_communication: Option<Telephone>,
    pub email_uri_universal_communication: Option<Mailbox>,
}

impl Contact {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Contact {
    "ram:PersonName" => person_name: optional String,
    "ram:DepartmentName" => department_name: optional String,
    "ram:TelephoneUniversalCommunication" => telephone_universal_communication: optional Telephone,
    "ram:EmailURIUniversalCommunication" => email_uri_universal_communication: optional Mailbox,
});

/// Used in [`field@InvoiceDocument::exchanged_document_context`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Context {
    pub business_process_specified_document_context_parameter: Option<IdOnly>,
    pub guideline_specified_document_context_parameter: Option<IdOnly>,
}

impl Context {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Context {
    "ram:BusinessProcessSpecifiedDocumentContextParameter" => business_process_specified_document_context_parameter: optional IdOnly,
    "ram:GuidelineSpecifiedDocumentContextParameter" => guideline_specified_document_context_parameter: optional IdOnly,
});

/// It holds terms of BG-17 Credit transfer. Used in [`field@PaymentMeans::payee_party_creditor_financial_account`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CreditorAccount {
    /// BT-84 Payment account identifier.
    pub ibanid: Option<String>,
    /// BT-85 Payment account name.
    pub account_name: Option<String>,
    /// BT-84 Payment account identifier.
    pub proprietary_id: Option<String>,
}

impl CreditorAccount {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(CreditorAccount {
    "ram:IBANID" => ibanid: optional String,
    "ram:AccountName" => account_name: optional String,
    "ram:ProprietaryID" => proprietary_id: optional String,
});

/// Used in [`field@DateTimeObject::date_time_string`], [`field@Day::date_string`], [`field@FormattedDateTime::date_time_string`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DateText {
    pub text: Option<String>,
    /// `102`.
    pub format: Option<String>,
}

impl DateText {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DateText {
    "#text" => text: optional String,
    "@format" => format: optional String,
});

/// It holds terms of BG-13 Delivery information, BG-14 Invoicing period, BG-26 Invoice line period. Used in [`field@DeliveryEvent::occurrence_date_time`], [`field@Header::issue_date_time`], [`field@PaymentTerms::due_date_date_time`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DateTimeObject {
    /// BT-2 Invoice issue date, BT-9 Payment due date, BT-72 Actual delivery date, BT-73 Invoicing period start date, BT-74 Invoicing period end date, BT-134 Invoice line period start date, BT-135 Invoice line period end date.
    pub date_time_string: Option<DateText>,
}

impl DateTimeObject {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DateTimeObject {
    "udt:DateTimeString" => date_time_string: optional DateText,
});

/// Used in [`field@TaxBreakdown::tax_point_date`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Day {
    /// BT-7 Value added tax point date.
    pub date_string: Option<DateText>,
}

impl Day {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Day {
    "udt:DateString" => date_string: optional DateText,
});

/// It holds terms of BG-19 Direct debit. Used in [`field@PaymentMeans::payer_party_debtor_financial_account`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DebtorAccount {
    /// BT-91 Debited account identifier.
    pub ibanid: Option<String>,
}

impl DebtorAccount {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DebtorAccount {
    "ram:IBANID" => ibanid: optional String,
});

/// Used in [`field@Transaction::applicable_header_trade_delivery`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Delivery {
    pub ship_to_trade_party: Option<ShipTo>,
    pub actual_delivery_supply_chain_event: Option<DeliveryEvent>,
    pub despatch_advice_referenced_document: Option<Reference>,
    pub receiving_advice_referenced_document: Option<Reference>,
}

impl Delivery {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Delivery {
    "ram:ShipToTradeParty" => ship_to_trade_party: optional ShipTo,
    "ram:ActualDeliverySupplyChainEvent" => actual_delivery_supply_chain_event: optional DeliveryEvent,
    "ram:DespatchAdviceReferencedDocument" => despatch_advice_referenced_document: optional Reference,
    "ram:ReceivingAdviceReferencedDocument" => receiving_advice_referenced_document: optional Reference,
});

/// Used in [`field@Delivery::actual_delivery_supply_chain_event`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DeliveryEvent {
    pub occurrence_date_time: Option<DateTimeObject>,
}

impl DeliveryEvent {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DeliveryEvent {
    "ram:OccurrenceDateTime" => occurrence_date_time: optional DateTimeObject,
});

/// It holds terms of BG-4 Seller, BG-7 Buyer. Used in [`field@Buyer::uri_universal_communication`], [`field@Seller::uri_universal_communication`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ElectronicAddress {
    /// BT-34 Seller electronic address, BT-49 Buyer electronic address.
    pub uriid: Option<Identifier>,
}

impl ElectronicAddress {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ElectronicAddress {
    "ram:URIID" => uriid: optional Identifier,
});

/// It holds terms of BG-3 Preceding invoice reference. Used in [`field@PrecedingInvoice::formatted_issue_date_time`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FormattedDateTime {
    /// BT-26 Preceding invoice issue date.
    pub date_time_string: Option<DateText>,
}

impl FormattedDateTime {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(FormattedDateTime {
    "qdt:DateTimeString" => date_time_string: optional DateText,
});

/// It holds terms of BG-29 Price details. Used in [`field@LineAgreement::gross_price_product_trade_price`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct GrossPrice {
    /// BT-148 Item gross price.
    pub charge_amount: Option<Decimal>,
    /// BT-149 Item price base quantity.
    pub basis_quantity: Option<Quantity>,
    pub applied_trade_allowance_charge: Option<Vec<PriceDiscount>>,
}

impl GrossPrice {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(GrossPrice {
    "ram:ChargeAmount" => charge_amount: optional Decimal,
    "ram:BasisQuantity" => basis_quantity: optional Quantity,
    "ram:AppliedTradeAllowanceCharge" => applied_trade_allowance_charge: optional Vec<PriceDiscount>,
});

/// Used in [`field@InvoiceDocument::exchanged_document`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Header {
    /// BT-1 Invoice number.
    pub id: Option<String>,
    /// BT-3 Invoice type code.
    pub type_code: Option<String>,
    pub issue_date_time: Option<DateTimeObject>,
    /// BG-1 Invoice note.
    pub included_note: Option<Vec<Note>>,
}

impl Header {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Header {
    "ram:ID" => id: optional String,
    "ram:TypeCode" => type_code: optional String [code crate::terms::codes::DocumentType],
    "ram:IssueDateTime" => issue_date_time: optional DateTimeObject,
    "ram:IncludedNote" => included_note: optional Vec<Note>,
});

/// It holds terms of BG-2 Process control, BG-25 Invoice line, BG-31 Item information. Used in [`field@Context::business_process_specified_document_context_parameter`], [`field@Context::guideline_specified_document_context_parameter`], [`field@LineSettlement::receivable_specified_trade_accounting_account`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct IdOnly {
    /// BT-19 Buyer accounting reference, BT-23 Business process type, BT-24 Specification identifier, BT-133 Invoice line Buyer accounting reference, BT-159 Item country of origin.
    pub id: Option<String>,
}

impl IdOnly {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(IdOnly {
    "ram:ID" => id: optional String,
});

/// Used in [`field@Buyer::global_id`], [`field@Buyer::id`], [`field@ElectronicAddress::uriid`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Identifier {
    pub text: Option<String>,
    /// BT-29 Seller identifier (scheme), BT-30 Seller legal registration identifier (scheme), BT-34 Seller electronic address (scheme), BT-46 Buyer identifier (scheme), BT-47 Buyer legal registration identifier (scheme), BT-49 Buyer electronic address (scheme), BT-60 Payee identifier (scheme), BT-61 Payee legal registration identifier (scheme), BT-71 Deliver to location identifier (scheme), BT-157 Item standard identifier (scheme). `FC` or `VA`.
    pub scheme_id: Option<String>,
}

impl Identifier {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Identifier {
    "#text" => text: optional String,
    "@schemeID" => scheme_id: optional String,
});

/// Used in [`field@AllowanceCharge::charge_indicator`], [`field@LineAllowanceCharge::charge_indicator`], [`field@PriceDiscount::charge_indicator`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Indicator {
    /// `false` or `true`.
    pub indicator: Option<bool>,
}

impl Indicator {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Indicator {
    "udt:Indicator" => indicator: optional bool,
});

/// The root of `schemas/cii/invoice.schema.json`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceDocument {
    pub exchanged_document_context: Option<Context>,
    pub exchanged_document: Option<Header>,
    pub supply_chain_trade_transaction: Option<Transaction>,
}

impl InvoiceDocument {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(InvoiceDocument {
    "rsm:ExchangedDocumentContext" => exchanged_document_context: optional Context,
    "rsm:ExchangedDocument" => exchanged_document: optional Header,
    "rsm:SupplyChainTradeTransaction" => supply_chain_trade_transaction: optional Transaction,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@LineSettlement::additional_referenced_document`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoicedObject {
    /// BT-128 Invoice line object identifier.
    pub issuer_assigned_id: Option<String>,
    /// `130`.
    pub type_code: Option<String>,
    /// BT-128 Invoice line object identifier (scheme).
    pub reference_type_code: Option<String>,
}

impl InvoicedObject {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(InvoicedObject {
    "ram:IssuerAssignedID" => issuer_assigned_id: optional String,
    "ram:TypeCode" => type_code: optional String,
    "ram:ReferenceTypeCode" => reference_type_code: optional String,
});

/// It holds terms of BG-4 Seller, BG-7 Buyer. Used in [`field@Buyer::specified_legal_organization`], [`field@Seller::specified_legal_organization`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LegalOrganization {
    /// BT-30 Seller legal registration identifier, BT-47 Buyer legal registration identifier.
    pub id: Option<Identifier>,
    /// BT-28 Seller trading name, BT-45 Buyer trading name.
    pub trading_business_name: Option<String>,
}

impl LegalOrganization {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LegalOrganization {
    "ram:ID" => id: optional Identifier,
    "ram:TradingBusinessName" => trading_business_name: optional String,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@Transaction::included_supply_chain_trade_line_item`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Line {
    pub associated_document_line_document: Option<LineDocument>,
    /// BG-31 Item information.
    pub specified_trade_product: Option<Product>,
    /// BG-29 Price details.
    pub specified_line_trade_agreement: Option<LineAgreement>,
    pub specified_line_trade_delivery: Option<LineDelivery>,
    pub specified_line_trade_settlement: Option<LineSettlement>,
}

impl Line {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Line {
    "ram:AssociatedDocumentLineDocument" => associated_document_line_document: optional LineDocument,
    "ram:SpecifiedTradeProduct" => specified_trade_product: optional Product,
    "ram:SpecifiedLineTradeAgreement" => specified_line_trade_agreement: optional LineAgreement,
    "ram:SpecifiedLineTradeDelivery" => specified_line_trade_delivery: optional LineDelivery,
    "ram:SpecifiedLineTradeSettlement" => specified_line_trade_settlement: optional LineSettlement,
});

/// Used in [`field@Line::specified_line_trade_agreement`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineAgreement {
    pub buyer_order_referenced_document: Option<OrderLine>,
    pub gross_price_product_trade_price: Option<GrossPrice>,
    pub net_price_product_trade_price: Option<NetPrice>,
}

impl LineAgreement {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineAgreement {
    "ram:BuyerOrderReferencedDocument" => buyer_order_referenced_document: optional OrderLine,
    "ram:GrossPriceProductTradePrice" => gross_price_product_trade_price: optional GrossPrice,
    "ram:NetPriceProductTradePrice" => net_price_product_trade_price: optional NetPrice,
});

/// It holds terms of BG-27 Invoice line allowance, BG-28 Invoice line charge. Used in [`field@LineSettlement::specified_trade_allowance_charge`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineAllowanceCharge {
    pub charge_indicator: Option<Indicator>,
    /// BT-138 Invoice line allowance percentage, BT-143 Invoice line charge percentage.
    pub calculation_percent: Option<Decimal>,
    /// BT-137 Invoice line allowance base amount, BT-142 Invoice line charge base amount.
    pub basis_amount: Option<Decimal>,
    /// BT-136 Invoice line allowance amount, BT-141 Invoice line charge amount.
    pub actual_amount: Option<Decimal>,
    /// BT-140 Invoice line allowance reason code, BT-145 Invoice line charge reason code.
    pub reason_code: Option<String>,
    /// BT-139 Invoice line allowance reason, BT-144 Invoice line charge reason.
    pub reason: Option<String>,
}

impl LineAllowanceCharge {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineAllowanceCharge {
    "ram:ChargeIndicator" => charge_indicator: optional Indicator,
    "ram:CalculationPercent" => calculation_percent: optional Decimal,
    "ram:BasisAmount" => basis_amount: optional Decimal,
    "ram:ActualAmount" => actual_amount: optional Decimal,
    "ram:ReasonCode" => reason_code: optional String [code],
    "ram:Reason" => reason: optional String,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@Line::specified_line_trade_delivery`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineDelivery {
    /// BT-129 Invoiced quantity.
    pub billed_quantity: Option<Quantity>,
}

impl LineDelivery {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineDelivery {
    "ram:BilledQuantity" => billed_quantity: optional Quantity,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@Line::associated_document_line_document`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineDocument {
    /// BT-126 Invoice line identifier.
    pub line_id: Option<String>,
    /// `GROUP` or `INFORMATION`.
    pub line_status_reason_code: Option<String>,
    pub included_note: Option<LineNote>,
}

impl LineDocument {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineDocument {
    "ram:LineID" => line_id: optional String,
    "ram:LineStatusReasonCode" => line_status_reason_code: optional String,
    "ram:IncludedNote" => included_note: optional LineNote,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@LineDocument::included_note`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineNote {
    /// BT-127 Invoice line note.
    pub content: Option<String>,
}

impl LineNote {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineNote {
    "ram:Content" => content: optional String,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@Line::specified_line_trade_settlement`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineSettlement {
    /// BG-30 Line VAT information.
    pub applicable_trade_tax: Option<TaxCategory>,
    /// BG-26 Invoice line period.
    pub billing_specified_period: Option<Period>,
    /// BG-27 Invoice line allowance, BG-28 Invoice line charge.
    pub specified_trade_allowance_charge: Option<Vec<LineAllowanceCharge>>,
    pub specified_trade_settlement_line_monetary_summation: Option<LineTotal>,
    pub additional_referenced_document: Option<Vec<InvoicedObject>>,
    pub receivable_specified_trade_accounting_account: Option<IdOnly>,
}

impl LineSettlement {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineSettlement {
    "ram:ApplicableTradeTax" => applicable_trade_tax: optional TaxCategory,
    "ram:BillingSpecifiedPeriod" => billing_specified_period: optional Period,
    "ram:SpecifiedTradeAllowanceCharge" => specified_trade_allowance_charge: optional Vec<LineAllowanceCharge>,
    "ram:SpecifiedTradeSettlementLineMonetarySummation" => specified_trade_settlement_line_monetary_summation: optional LineTotal,
    "ram:AdditionalReferencedDocument" => additional_referenced_document: optional Vec<InvoicedObject>,
    "ram:ReceivableSpecifiedTradeAccountingAccount" => receivable_specified_trade_accounting_account: optional IdOnly,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@LineSettlement::specified_trade_settlement_line_monetary_summation`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineTotal {
    /// BT-131 Invoice line net amount.
    pub line_total_amount: Option<Decimal>,
}

impl LineTotal {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineTotal {
    "ram:LineTotalAmount" => line_total_amount: optional Decimal,
});

/// It holds terms of BG-21 Document level charge. Used in [`field@Settlement::specified_logistics_service_charge`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LogisticsCharge {
    /// BT-104 Document level charge reason.
    pub description: Option<String>,
    /// BT-99 Document level charge amount.
    pub applied_amount: Option<Decimal>,
    pub applied_trade_tax: Option<TaxCategory>,
}

impl LogisticsCharge {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LogisticsCharge {
    "ram:Description" => description: optional String,
    "ram:AppliedAmount" => applied_amount: optional Decimal,
    "ram:AppliedTradeTax" => applied_trade_tax: optional TaxCategory,
});

/// It holds terms of BG-6 Seller contact, BG-9 Buyer contact. Used in [`field@Contact::email_uri_universal_communication`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Mailbox {
    /// BT-43 Seller contact email address, BT-58 Buyer contact email address.
    pub uriid: Option<String>,
}

impl Mailbox {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Mailbox {
    "ram:URIID" => uriid: optional String,
});

/// It holds terms of BG-29 Price details. Used in [`field@LineAgreement::net_price_product_trade_price`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NetPrice {
    /// BT-146 Item net price.
    pub charge_amount: Option<Decimal>,
    /// BT-149 Item price base quantity.
    pub basis_quantity: Option<Quantity>,
}

impl NetPrice {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(NetPrice {
    "ram:ChargeAmount" => charge_amount: optional Decimal,
    "ram:BasisQuantity" => basis_quantity: optional Quantity,
});

/// It holds terms of BG-1 Invoice note. Used in [`field@Header::included_note`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Note {
    /// BT-22 Invoice note.
    pub content: Option<String>,
    /// BT-21 Invoice note subject code.
    pub subject_code: Option<String>,
}

impl Note {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Note {
    "ram:Content" => content: optional String,
    "ram:SubjectCode" => subject_code: optional String [code],
});

/// It holds terms of BG-25 Invoice line. Used in [`field@LineAgreement::buyer_order_referenced_document`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OrderLine {
    /// BT-132 Referenced purchase order line reference.
    pub line_id: Option<String>,
}

impl OrderLine {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(OrderLine {
    "ram:LineID" => line_id: optional String,
});

/// It holds terms of BG-10 Payee. Used in [`field@Settlement::payee_trade_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Payee {
    /// BT-60 Payee identifier.
    pub id: Option<Vec<Identifier>>,
    /// BT-60 Payee identifier.
    pub global_id: Option<Vec<Identifier>>,
    /// BT-59 Payee name.
    pub name: Option<String>,
    pub specified_legal_organization: Option<PayeeOrganization>,
}

impl Payee {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Payee {
    "ram:ID" => id: optional Vec<Identifier>,
    "ram:GlobalID" => global_id: optional Vec<Identifier>,
    "ram:Name" => name: optional String,
    "ram:SpecifiedLegalOrganization" => specified_legal_organization: optional PayeeOrganization,
});

/// Used in [`field@Buyer::specified_tax_registration`], [`field@Payee::specified_legal_organization`], [`field@Seller::specified_tax_registration`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PayeeOrganizationOrTaxRegistration {
    /// BT-31 Seller VAT identifier, BT-32 Seller tax registration identifier, BT-48 Buyer VAT identifier, BT-61 Payee legal registration identifier, BT-63 Seller tax representative VAT identifier.
    pub id: Option<Identifier>,
}

impl PayeeOrganizationOrTaxRegistration {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PayeeOrganizationOrTaxRegistration {
    "ram:ID" => id: optional Identifier,
});

/// The schema "PayeeOrganization". It is the same as [`PayeeOrganizationOrTaxRegistration`] until one of them changes.
pub type PayeeOrganization = PayeeOrganizationOrTaxRegistration;

/// The schema "TaxRegistration". It is the same as [`PayeeOrganizationOrTaxRegistration`] until one of them changes.
pub type TaxRegistration = PayeeOrganizationOrTaxRegistration;

/// Used in [`field@PaymentTerms::applicable_trade_payment_discount_terms`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentDiscount {
    /// XT-41 Early payment discount percentage.
    pub calculation_percent: Option<Decimal>,
}

impl PaymentDiscount {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PaymentDiscount {
    "ram:CalculationPercent" => calculation_percent: optional Decimal,
});

/// It holds terms of BG-16 Payment instructions. Used in [`field@Settlement::specified_trade_settlement_payment_means`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentMeans {
    /// BT-81 Payment means type code.
    pub type_code: Option<String>,
    /// BT-82 Payment means text.
    pub information: Option<String>,
    /// BG-18 Payment card information.
    pub applicable_trade_settlement_financial_card: Option<Card>,
    pub payer_party_debtor_financial_account: Option<DebtorAccount>,
    /// BG-17 Credit transfer.
    pub payee_party_creditor_financial_account: Option<CreditorAccount>,
    pub payee_specified_creditor_financial_institution: Option<Bank>,
}

impl PaymentMeans {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PaymentMeans {
    "ram:TypeCode" => type_code: optional String [code crate::terms::codes::PaymentMeans],
    "ram:Information" => information: optional String,
    "ram:ApplicableTradeSettlementFinancialCard" => applicable_trade_settlement_financial_card: optional Card,
    "ram:PayerPartyDebtorFinancialAccount" => payer_party_debtor_financial_account: optional DebtorAccount,
    "ram:PayeePartyCreditorFinancialAccount" => payee_party_creditor_financial_account: optional CreditorAccount,
    "ram:PayeeSpecifiedCreditorFinancialInstitution" => payee_specified_creditor_financial_institution: optional Bank,
});

/// It holds terms of BG-19 Direct debit. Used in [`field@Settlement::specified_trade_payment_terms`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentTerms {
    /// BT-20 Payment terms.
    pub description: Option<String>,
    pub due_date_date_time: Option<DateTimeObject>,
    /// BT-89 Mandate reference identifier.
    pub direct_debit_mandate_id: Option<String>,
    pub applicable_trade_payment_discount_terms: Option<PaymentDiscount>,
}

impl PaymentTerms {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PaymentTerms {
    "ram:Description" => description: optional String,
    "ram:DueDateDateTime" => due_date_date_time: optional DateTimeObject,
    "ram:DirectDebitMandateID" => direct_debit_mandate_id: optional String,
    "ram:ApplicableTradePaymentDiscountTerms" => applicable_trade_payment_discount_terms: optional PaymentDiscount,
});

/// Used in [`field@LineSettlement::billing_specified_period`], [`field@Settlement::billing_specified_period`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Period {
    pub start_date_time: Option<DateTimeObject>,
    pub end_date_time: Option<DateTimeObject>,
}

impl Period {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Period {
    "ram:StartDateTime" => start_date_time: optional DateTimeObject,
    "ram:EndDateTime" => end_date_time: optional DateTimeObject,
});

/// It holds terms of BG-3 Preceding invoice reference. Used in [`field@Settlement::invoice_referenced_document`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PrecedingInvoice {
    /// BT-25 Preceding invoice reference.
    pub issuer_assigned_id: Option<String>,
    pub formatted_issue_date_time: Option<FormattedDateTime>,
}

impl PrecedingInvoice {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PrecedingInvoice {
    "ram:IssuerAssignedID" => issuer_assigned_id: optional String,
    "ram:FormattedIssueDateTime" => formatted_issue_date_time: optional FormattedDateTime,
});

/// It holds terms of BG-29 Price details. Used in [`field@GrossPrice::applied_trade_allowance_charge`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PriceDiscount {
    pub charge_indicator: Option<Indicator>,
    /// BT-147 Item price discount.
    pub actual_amount: Option<Decimal>,
}

impl PriceDiscount {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PriceDiscount {
    "ram:ChargeIndicator" => charge_indicator: optional Indicator,
    "ram:ActualAmount" => actual_amount: optional Decimal,
});

/// It holds terms of BG-31 Item information. Used in [`field@Line::specified_trade_product`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Product {
    /// BT-157 Item standard identifier.
    pub global_id: Option<Identifier>,
    /// BT-155 Item Seller's identifier.
    pub seller_assigned_id: Option<String>,
    /// BT-156 Item Buyer's identifier.
    pub buyer_assigned_id: Option<String>,
    /// BT-153 Item name.
    pub name: Option<String>,
    /// BT-154 Item description.
    pub description: Option<String>,
    /// BG-32 Item attribute.
    pub applicable_product_characteristic: Option<Vec<Characteristic>>,
    pub designated_product_classification: Option<Vec<Classification>>,
    pub origin_trade_country: Option<IdOnly>,
}

impl Product {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Product {
    "ram:GlobalID" => global_id: optional Identifier,
    "ram:SellerAssignedID" => seller_assigned_id: optional String,
    "ram:BuyerAssignedID" => buyer_assigned_id: optional String,
    "ram:Name" => name: optional String,
    "ram:Description" => description: optional String,
    "ram:ApplicableProductCharacteristic" => applicable_product_characteristic: optional Vec<Characteristic>,
    "ram:DesignatedProductClassification" => designated_product_classification: optional Vec<Classification>,
    "ram:OriginTradeCountry" => origin_trade_country: optional IdOnly,
});

/// Used in [`field@Agreement::specified_procuring_project`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Project {
    /// BT-11 Project reference.
    pub id: Option<String>,
    /// It is written as "Project reference".
    pub name: Option<String>,
}

impl Project {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Project {
    "ram:ID" => id: optional String,
    "ram:Name" => name: optional String = "Project reference",
});

/// It holds terms of BG-25 Invoice line, BG-29 Price details. Used in [`field@GrossPrice::basis_quantity`], [`field@LineDelivery::billed_quantity`], [`field@NetPrice::basis_quantity`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Quantity {
    pub text: Option<Decimal>,
    /// BT-130 Invoiced quantity unit of measure code, BT-150 Item price base quantity unit of measure code.
    pub unit_code: Option<String>,
}

impl Quantity {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Quantity {
    "#text" => text: optional Decimal,
    "@unitCode" => unit_code: optional String [code],
});

/// Used in [`field@Agreement::buyer_order_referenced_document`], [`field@Agreement::contract_referenced_document`], [`field@Agreement::seller_order_referenced_document`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Reference {
    /// BT-12 Contract reference, BT-13 Purchase order reference, BT-14 Sales order reference, BT-15 Receiving advice reference, BT-16 Despatch advice reference.
    pub issuer_assigned_id: Option<String>,
}

impl Reference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Reference {
    "ram:IssuerAssignedID" => issuer_assigned_id: optional String,
});

/// It holds terms of BG-4 Seller. Used in [`field@Agreement::seller_trade_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Seller {
    /// BT-29 Seller identifier.
    pub id: Option<Vec<Identifier>>,
    /// BT-29 Seller identifier.
    pub global_id: Option<Vec<Identifier>>,
    /// BT-27 Seller name.
    pub name: Option<String>,
    /// BT-33 Seller additional legal information.
    pub description: Option<String>,
    pub specified_legal_organization: Option<LegalOrganization>,
    /// BG-6 Seller contact.
    pub defined_trade_contact: Option<Contact>,
    /// BG-5 Seller postal address.
    pub postal_trade_address: Option<Address>,
    pub uri_universal_communication: Option<ElectronicAddress>,
    pub specified_tax_registration: Option<Vec<TaxRegistration>>,
}

impl Seller {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Seller {
    "ram:ID" => id: optional Vec<Identifier>,
    "ram:GlobalID" => global_id: optional Vec<Identifier>,
    "ram:Name" => name: optional String,
    "ram:Description" => description: optional String,
    "ram:SpecifiedLegalOrganization" => specified_legal_organization: optional LegalOrganization,
    "ram:DefinedTradeContact" => defined_trade_contact: optional Contact,
    "ram:PostalTradeAddress" => postal_trade_address: optional Address,
    "ram:URIUniversalCommunication" => uri_universal_communication: optional ElectronicAddress,
    "ram:SpecifiedTaxRegistration" => specified_tax_registration: optional Vec<TaxRegistration>,
});

/// It holds terms of BG-16 Payment instructions, BG-19 Direct debit. Used in [`field@Transaction::applicable_header_trade_settlement`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Settlement {
    /// BT-90 Bank assigned creditor identifier.
    pub creditor_reference_id: Option<String>,
    /// BT-83 Remittance information.
    pub payment_reference: Option<String>,
    /// BT-6 VAT accounting currency code.
    pub tax_currency_code: Option<String>,
    /// BT-5 Invoice currency code.
    pub invoice_currency_code: Option<String>,
    /// BG-10 Payee.
    pub payee_trade_party: Option<Payee>,
    /// BG-16 Payment instructions.
    pub specified_trade_settlement_payment_means: Option<Vec<PaymentMeans>>,
    /// BG-23 VAT breakdown.
    pub applicable_trade_tax: Option<Vec<TaxBreakdown>>,
    /// BG-14 Invoicing period.
    pub billing_specified_period: Option<Period>,
    /// BG-20 Document level allowance, BG-21 Document level charge.
    pub specified_trade_allowance_charge: Option<Vec<AllowanceCharge>>,
    /// BG-21 Document level charge.
    pub specified_logistics_service_charge: Option<Vec<LogisticsCharge>>,
    pub specified_trade_payment_terms: Option<Vec<PaymentTerms>>,
    /// BG-22 Document totals.
    pub specified_trade_settlement_header_monetary_summation: Option<Totals>,
    /// BG-3 Preceding invoice reference.
    pub invoice_referenced_document: Option<Vec<PrecedingInvoice>>,
    pub receivable_specified_trade_accounting_account: Option<IdOnly>,
}

impl Settlement {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Settlement {
    "ram:CreditorReferenceID" => creditor_reference_id: optional String,
    "ram:PaymentReference" => payment_reference: optional String,
    "ram:TaxCurrencyCode" => tax_currency_code: optional String [code],
    "ram:InvoiceCurrencyCode" => invoice_currency_code: optional String [code],
    "ram:PayeeTradeParty" => payee_trade_party: optional Payee,
    "ram:SpecifiedTradeSettlementPaymentMeans" => specified_trade_settlement_payment_means: optional Vec<PaymentMeans>,
    "ram:ApplicableTradeTax" => applicable_trade_tax: optional Vec<TaxBreakdown>,
    "ram:BillingSpecifiedPeriod" => billing_specified_period: optional Period,
    "ram:SpecifiedTradeAllowanceCharge" => specified_trade_allowance_charge: optional Vec<AllowanceCharge>,
    "ram:SpecifiedLogisticsServiceCharge" => specified_logistics_service_charge: optional Vec<LogisticsCharge>,
    "ram:SpecifiedTradePaymentTerms" => specified_trade_payment_terms: optional Vec<PaymentTerms>,
    "ram:SpecifiedTradeSettlementHeaderMonetarySummation" => specified_trade_settlement_header_monetary_summation: optional Totals,
    "ram:InvoiceReferencedDocument" => invoice_referenced_document: optional Vec<PrecedingInvoice>,
    "ram:ReceivableSpecifiedTradeAccountingAccount" => receivable_specified_trade_accounting_account: optional IdOnly,
});

/// It holds terms of BG-13 Delivery information. Used in [`field@Delivery::ship_to_trade_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ShipTo {
    /// BT-71 Deliver to location identifier.
    pub id: Option<Vec<Identifier>>,
    /// BT-71 Deliver to location identifier.
    pub global_id: Option<Vec<Identifier>>,
    /// BT-70 Deliver to party name.
    pub name: Option<String>,
    /// BG-15 Deliver to address.
    pub postal_trade_address: Option<Address>,
}

impl ShipTo {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ShipTo {
    "ram:ID" => id: optional Vec<Identifier>,
    "ram:GlobalID" => global_id: optional Vec<Identifier>,
    "ram:Name" => name: optional String,
    "ram:PostalTradeAddress" => postal_trade_address: optional Address,
});

/// It holds terms of BG-23 VAT breakdown. Used in [`field@Settlement::applicable_trade_tax`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxBreakdown {
    /// BT-117 VAT category tax amount.
    pub calculated_amount: Option<Decimal>,
    /// `VAT`.
    pub type_code: Option<String>,
    /// BT-120 VAT exemption reason text.
    pub exemption_reason: Option<String>,
    /// BT-116 VAT category taxable amount.
    pub basis_amount: Option<Decimal>,
    /// BT-118 VAT category code.
    pub category_code: Option<String>,
    /// BT-121 VAT exemption reason code.
    pub exemption_reason_code: Option<String>,
    pub tax_point_date: Option<Day>,
    /// BT-8 Value added tax point date code. Its words are in `codes::TaxPoint`.
    pub due_date_type_code: Option<String>,
    /// BT-119 VAT category rate.
    pub rate_applicable_percent: Option<Decimal>,
}

impl TaxBreakdown {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TaxBreakdown {
    "ram:CalculatedAmount" => calculated_amount: optional Decimal,
    "ram:TypeCode" => type_code: optional String,
    "ram:ExemptionReason" => exemption_reason: optional String,
    "ram:BasisAmount" => basis_amount: optional Decimal,
    "ram:CategoryCode" => category_code: optional String [code crate::terms::codes::VatCategory],
    "ram:ExemptionReasonCode" => exemption_reason_code: optional String [code],
    "ram:TaxPointDate" => tax_point_date: optional Day,
    "ram:DueDateTypeCode" => due_date_type_code: optional String,
    "ram:RateApplicablePercent" => rate_applicable_percent: optional Decimal,
});

/// It holds terms of BG-20 Document level allowance, BG-21 Document level charge, BG-30 Line VAT information. Used in [`field@AllowanceCharge::category_trade_tax`], [`field@LineSettlement::applicable_trade_tax`], [`field@LogisticsCharge::applied_trade_tax`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxCategory {
    /// `VAT`.
    pub type_code: Option<String>,
    /// BT-95 Document level allowance VAT category code, BT-102 Document level charge VAT category code, BT-151 Invoiced item VAT category code.
    pub category_code: Option<String>,
    /// BT-96 Document level allowance VAT rate, BT-103 Document level charge VAT rate, BT-152 Invoiced item VAT rate.
    pub rate_applicable_percent: Option<Decimal>,
}

impl TaxCategory {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TaxCategory {
    "ram:TypeCode" => type_code: optional String,
    "ram:CategoryCode" => category_code: optional String [code crate::terms::codes::VatCategory],
    "ram:RateApplicablePercent" => rate_applicable_percent: optional Decimal,
});

/// It holds terms of BG-11 Seller tax representative party. Used in [`field@Agreement::seller_tax_representative_trade_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxRepresentative {
    /// BT-62 Seller tax representative name.
    pub name: Option<String>,
    /// BG-12 Seller tax representative postal address.
    pub postal_trade_address: Option<Address>,
    pub specified_tax_registration: Option<Vec<TaxRegistration>>,
}

impl TaxRepresentative {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TaxRepresentative {
    "ram:Name" => name: optional String,
    "ram:PostalTradeAddress" => postal_trade_address: optional Address,
    "ram:SpecifiedTaxRegistration" => specified_tax_registration: optional Vec<TaxRegistration>,
});

/// Used in [`field@Totals::tax_total_amount`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxTotal {
    pub text: Option<Decimal>,
    /// It restates BT-5. It restates BT-6.
    pub currency_id: Option<String>,
}

impl TaxTotal {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TaxTotal {
    "#text" => text: optional Decimal,
    "@currencyID" => currency_id: optional String,
});

/// It holds terms of BG-6 Seller contact, BG-9 Buyer contact. Used in [`field@Contact::telephone_universal_communication`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Telephone {
    /// BT-42 Seller contact telephone number, BT-57 Buyer contact telephone number.
    pub complete_number: Option<String>,
}

impl Telephone {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Telephone {
    "ram:CompleteNumber" => complete_number: optional String,
});

/// It holds terms of BG-22 Document totals. Used in [`field@Settlement::specified_trade_settlement_header_monetary_summation`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Totals {
    /// BT-106 Sum of invoice line net amount.
    pub line_total_amount: Option<Decimal>,
    /// BT-108 Sum of charges on document level.
    pub charge_total_amount: Option<Decimal>,
    /// BT-107 Sum of allowances on document level.
    pub allowance_total_amount: Option<Decimal>,
    /// BT-109 Invoice total amount without VAT.
    pub tax_basis_total_amount: Option<Decimal>,
    /// BT-110 Invoice total VAT amount, BT-111 Invoice total VAT amount in accounting currency.
    pub tax_total_amount: Option<Vec<TaxTotal>>,
    /// BT-114 Rounding amount.
    pub rounding_amount: Option<Decimal>,
    /// BT-112 Invoice total amount with VAT.
    pub grand_total_amount: Option<Decimal>,
    /// BT-113 Paid amount.
    pub total_prepaid_amount: Option<Decimal>,
    /// BT-115 Amount due for payment.
    pub due_payable_amount: Option<Decimal>,
}

impl Totals {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Totals {
    "ram:LineTotalAmount" => line_total_amount: optional Decimal,
    "ram:ChargeTotalAmount" => charge_total_amount: optional Decimal,
    "ram:AllowanceTotalAmount" => allowance_total_amount: optional Decimal,
    "ram:TaxBasisTotalAmount" => tax_basis_total_amount: optional Decimal,
    "ram:TaxTotalAmount" => tax_total_amount: optional Vec<TaxTotal>,
    "ram:RoundingAmount" => rounding_amount: optional Decimal,
    "ram:GrandTotalAmount" => grand_total_amount: optional Decimal,
    "ram:TotalPrepaidAmount" => total_prepaid_amount: optional Decimal,
    "ram:DuePayableAmount" => due_payable_amount: optional Decimal,
});

/// Used in [`field@InvoiceDocument::supply_chain_trade_transaction`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Transaction {
    /// BG-25 Invoice line.
    pub included_supply_chain_trade_line_item: Option<Vec<Line>>,
    pub applicable_header_trade_agreement: Option<Agreement>,
    pub applicable_header_trade_delivery: Option<Delivery>,
    pub applicable_header_trade_settlement: Option<Settlement>,
}

impl Transaction {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Transaction {
    "ram:IncludedSupplyChainTradeLineItem" => included_supply_chain_trade_line_item: optional Vec<Line>,
    "ram:ApplicableHeaderTradeAgreement" => applicable_header_trade_agreement: optional Agreement,
    "ram:ApplicableHeaderTradeDelivery" => applicable_header_trade_delivery: optional Delivery,
    "ram:ApplicableHeaderTradeSettlement" => applicable_header_trade_settlement: optional Settlement,
});
