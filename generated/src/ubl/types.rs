// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The types of all `ubl` documents.

#![allow(
    missing_docs,
    reason = "a field that neither the schema nor the table speaks of has none"
)]

use termwise_runtime::{Decimal, NonEmpty, Violation, json_checked, json_object};
use termwise_runtime::strict::Constrained;
use termwise_runtime::strict::check::Pattern;

/// Used in [`field@CreditNoteDocument::accounting_customer_party`], [`field@InvoiceDocument::accounting_customer_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AccountingCustomerParty {
    /// BG-7 Buyer.
    pub party: Option<Buyer>,
}

impl AccountingCustomerParty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(AccountingCustomerParty {
    "cac:Party" => party: optional Buyer,
});

/// Used in [`field@CreditNoteDocument::accounting_supplier_party`], [`field@InvoiceDocument::accounting_supplier_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AccountingSupplierParty {
    /// BG-4 Seller.
    pub party: Option<Seller>,
}

impl AccountingSupplierParty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(AccountingSupplierParty {
    "cac:Party" => party: optional Seller,
});

/// It holds terms of BG-24 Additional supporting document. Used in [`field@CreditNoteDocument::additional_document_reference`], [`field@InvoiceDocument::additional_document_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AdditionalDocumentReference {
    /// BT-11 Project reference, BT-18 Invoiced object identifier, BT-122 Supporting document reference.
    pub id: Option<Identifier>,
    /// XT-18 Supporting document type code. `130` or `50`.
    pub document_type_code: Option<String>,
    /// BT-123 Supporting document description.
    pub document_description: Option<String>,
    pub attachment: Option<Attachment>,
}

impl AdditionalDocumentReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(AdditionalDocumentReference {
    "cbc:ID" => id: optional Identifier,
    "cbc:DocumentTypeCode" => document_type_code: optional String,
    "cbc:DocumentDescription" => document_description: optional String,
    "cac:Attachment" => attachment: optional Attachment,
});

/// It holds terms of BG-32 Item attribute. Used in [`field@Item::additional_item_property`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AdditionalItemProperty {
    /// BT-160 Item attribute name.
    pub name: Option<String>,
    /// BT-161 Item attribute value.
    pub value: Option<String>,
}

impl AdditionalItemProperty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(AdditionalItemProperty {
    "cbc:Name" => name: optional String,
    "cbc:Value" => value: optional String,
});

/// Used in [`field@PostalAddress::address_line`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AddressLine {
    /// BT-162 Seller address line 3, BT-163 Buyer address line 3, BT-164 Tax representative address line 3, BT-165 Deliver to address line 3.
    pub line: Option<String>,
}

impl AddressLine {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(AddressLine {
    "cbc:Line" => line: optional String,
});

/// It holds terms of BG-20 Document level allowance, BG-21 Document level charge. Used in [`field@CreditNoteDocument::allowance_charge`], [`field@InvoiceDocument::allowance_charge`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AllowanceCharge {
    /// `false` or `true`.
    pub charge_indicator: Option<bool>,
    /// BT-98 Document level allowance reason code, BT-105 Document level charge reason code.
    pub allowance_charge_reason_code: Option<String>,
    /// BT-97 Document level allowance reason, BT-104 Document level charge reason.
    pub allowance_charge_reason: Option<String>,
    /// BT-94 Document level allowance percentage, BT-101 Document level charge percentage.
    pub multiplier_factor_numeric: Option<Decimal>,
    /// BT-92 Document level allowance amount, BT-99 Document level charge amount.
    pub amount: Option<Amount>,
    /// BT-93 Document level allowance base amount, BT-100 Document level charge base amount.
    pub base_amount: Option<Amount>,
    pub tax_category: Option<TaxCategory>,
}

impl AllowanceCharge {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(AllowanceCharge {
    "cbc:ChargeIndicator" => charge_indicator: optional bool,
    "cbc:AllowanceChargeReasonCode" => allowance_charge_reason_code: optional String [code],
    "cbc:AllowanceChargeReason" => allowance_charge_reason: optional String,
    "cbc:MultiplierFactorNumeric" => multiplier_factor_numeric: optional Decimal,
    "cbc:Amount" => amount: optional Amount,
    "cbc:BaseAmount" => base_amount: optional Amount,
    "cac:TaxCategory" => tax_category: optional TaxCategory,
});

/// Used in [`field@AllowanceCharge::amount`], [`field@AllowanceCharge::base_amount`], [`field@CreditNoteLine::line_extension_amount`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Amount {
    pub text: Option<Decimal>,
    /// It restates BT-5. It restates BT-6.
    pub currency_id: Option<String>,
}

impl Amount {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Amount {
    "#text" => text: optional Decimal,
    "@currencyID" => currency_id: optional String,
});

/// It holds terms of BG-24 Additional supporting document. Used in [`field@AdditionalDocumentReference::attachment`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Attachment {
    /// BT-125 Attached document.
    pub embedded_document_binary_object: Option<BinaryObject>,
    pub external_reference: Option<ExternalReference>,
}

impl Attachment {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Attachment {
    "cbc:EmbeddedDocumentBinaryObject" => embedded_document_binary_object: optional BinaryObject,
    "cac:ExternalReference" => external_reference: optional ExternalReference,
});

/// Used in [`field@CreditNoteDocument::billing_reference`], [`field@InvoiceDocument::billing_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BillingReference {
    pub invoice_document_reference: Option<InvoiceDocumentReference>,
}

impl BillingReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(BillingReference {
    "cac:InvoiceDocumentReference" => invoice_document_reference: optional InvoiceDocumentReference,
});

/// It holds terms of BG-24 Additional supporting document. Used in [`field@Attachment::embedded_document_binary_object`].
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

/// It holds terms of BG-7 Buyer. Used in [`field@AccountingCustomerParty::party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Buyer {
    /// BT-49 Buyer electronic address.
    pub endpoint_id: Option<Identifier>,
    pub party_identification: Option<Vec<PartyIdentification>>,
    pub party_name: Option<PartyName>,
    /// BG-8 Buyer postal address.
    pub postal_address: Option<PostalAddress>,
    pub party_tax_scheme: Option<Vec<PartyTaxScheme>>,
    pub party_legal_entity: Option<BuyerLegalEntity>,
    /// BG-9 Buyer contact.
    pub contact: Option<Contact>,
}

impl Buyer {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Buyer {
    "cbc:EndpointID" => endpoint_id: optional Identifier,
    "cac:PartyIdentification" => party_identification: optional Vec<PartyIdentification>,
    "cac:PartyName" => party_name: optional PartyName,
    "cac:PostalAddress" => postal_address: optional PostalAddress,
    "cac:PartyTaxScheme" => party_tax_scheme: optional Vec<PartyTaxScheme>,
    "cac:PartyLegalEntity" => party_legal_entity: optional BuyerLegalEntity,
    "cac:Contact" => contact: optional Contact,
});

/// It holds terms of BG-7 Buyer. Used in [`field@Buyer::party_legal_entity`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BuyerLegalEntity {
    /// BT-44 Buyer name.
    pub registration_name: Option<String>,
    /// BT-47 Buyer legal registration identifier.
    pub company_id: Option<Identifier>,
}

impl BuyerLegalEntity {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(BuyerLegalEntity {
    "cbc:RegistrationName" => registration_name: optional String,
    "cbc:CompanyID" => company_id: optional Identifier,
});

/// It holds terms of BG-18 Payment card information. Used in [`field@CreditNotePaymentMeans::card_account`], [`field@PaymentMeans::card_account`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CardAccount {
    /// BT-87 Payment card primary account number.
    pub primary_account_number_id: Option<String>,
    /// XT-28 Payment card network.
    pub network_id: Option<String>,
    /// BT-88 Payment card holder name.
    pub holder_name: Option<String>,
}

impl CardAccount {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(CardAccount {
    "cbc:PrimaryAccountNumberID" => primary_account_number_id: optional String,
    "cbc:NetworkID" => network_id: optional String,
    "cbc:HolderName" => holder_name: optional String,
});

/// It holds terms of BG-31 Item information. Used in [`field@Item::commodity_classification`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CommodityClassification {
    /// BT-158 Item classification identifier.
    pub item_classification_code: Option<ItemClassificationCode>,
}

impl CommodityClassification {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(CommodityClassification {
    "cbc:ItemClassificationCode" => item_classification_code: optional ItemClassificationCode,
});

/// It holds terms of BG-6 Seller contact, BG-9 Buyer contact. Used in [`field@Buyer::contact`], [`field@Seller::contact`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Contact {
    /// BT-41 Seller contact point, BT-56 Buyer contact point.
    pub name: Option<String>,
    /// BT-42 Seller contact telephone number, BT-57 Buyer contact telephone number.
    pub telephone: Option<String>,
    /// BT-43 Seller contact email address, BT-58 Buyer contact email address.
    pub electronic_mail: Option<String>,
}

impl Contact {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Contact {
    "cbc:Name" => name: optional String,
    "cbc:Telephone" => telephone: optional String,
    "cbc:ElectronicMail" => electronic_mail: optional String,
});

/// Used in [`field@Item::origin_country`], [`field@PostalAddress::country`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Country {
    /// BT-40 Seller country code, BT-55 Buyer country code, BT-69 Tax representative country code, BT-80 Deliver to country code, BT-159 Item country of origin.
    pub identification_code: Option<String>,
}

impl Country {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Country {
    "cbc:IdentificationCode" => identification_code: optional String [code],
});

/// The root of `schemas/ubl/credit-note.schema.json`. It holds terms of BG-1 Invoice note, BG-2 Process control.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CreditNoteDocument {
    /// BT-24 Specification identifier.
    pub customization_id: Option<String>,
    /// BT-23 Business process type.
    pub profile_id: Option<String>,
    /// BT-1 Invoice number.
    pub id: Option<String>,
    /// BT-2 Invoice issue date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub issue_date: Option<ZonedDate>,
    /// BT-7 Value added tax point date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub tax_point_date: Option<ZonedDate>,
    /// BT-3 Invoice type code.
    pub credit_note_type_code: Option<String>,
    /// BT-21 Invoice note subject code, BT-22 Invoice note, BG-1 Invoice note.
    pub note: Option<Vec<String>>,
    /// BT-5 Invoice currency code.
    pub document_currency_code: Option<String>,
    /// BT-6 VAT accounting currency code.
    pub tax_currency_code: Option<String>,
    /// BT-19 Buyer accounting reference.
    pub accounting_cost: Option<String>,
    /// BT-10 Buyer reference.
    pub buyer_reference: Option<String>,
    /// BG-14 Invoicing period.
    pub invoice_period: Option<InvoicePeriod>,
    pub order_reference: Option<OrderReference>,
    /// BG-3 Preceding invoice reference.
    pub billing_reference: Option<Vec<BillingReference>>,
    pub despatch_document_reference: Option<Reference>,
    pub receipt_document_reference: Option<Reference>,
    pub contract_document_reference: Option<Reference>,
    /// BG-24 Additional supporting document.
    pub additional_document_reference: Option<Vec<AdditionalDocumentReference>>,
    pub originator_document_reference: Option<Reference>,
    pub accounting_supplier_party: Option<AccountingSupplierParty>,
    pub accounting_customer_party: Option<AccountingCustomerParty>,
    /// BG-10 Payee.
    pub payee_party: Option<PayeeParty>,
    /// BG-11 Seller tax representative party.
    pub tax_representative_party: Option<TaxRepresentativeParty>,
    /// BG-13 Delivery information.
    pub delivery: Option<Delivery>,
    /// BG-16 Payment instructions.
    pub payment_means: Option<Vec<CreditNotePaymentMeans>>,
    pub payment_terms: Option<PaymentTerms>,
    /// BG-20 Document level allowance, BG-21 Document level charge.
    pub allowance_charge: Option<Vec<AllowanceCharge>>,
    pub tax_total: Option<Vec<TaxTotal>>,
    /// BG-22 Document totals.
    pub legal_monetary_total: Option<LegalMonetaryTotal>,
    /// BG-25 Invoice line.
    pub credit_note_line: Option<NonEmpty<CreditNoteLine>>,
}

impl CreditNoteDocument {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(CreditNoteDocument {
    "cbc:CustomizationID" => customization_id: optional String,
    "cbc:ProfileID" => profile_id: optional String,
    "cbc:ID" => id: optional String,
    "cbc:IssueDate" => issue_date: optional ZonedDate,
    "cbc:TaxPointDate" => tax_point_date: optional ZonedDate,
    "cbc:CreditNoteTypeCode" => credit_note_type_code: optional String [code crate::terms::codes::DocumentType],
    "cbc:Note" => note: optional Vec<String>,
    "cbc:DocumentCurrencyCode" => document_currency_code: optional String [code],
    "cbc:TaxCurrencyCode" => tax_currency_code: optional String [code],
    "cbc:AccountingCost" => accounting_cost: optional String,
    "cbc:BuyerReference" => buyer_reference: optional String,
    "cac:InvoicePeriod" => invoice_period: optional InvoicePeriod,
    "cac:OrderReference" => order_reference: optional OrderReference,
    "cac:BillingReference" => billing_reference: optional Vec<BillingReference>,
    "cac:DespatchDocumentReference" => despatch_document_reference: optional Reference,
    "cac:ReceiptDocumentReference" => receipt_document_reference: optional Reference,
    "cac:ContractDocumentReference" => contract_document_reference: optional Reference,
    "cac:AdditionalDocumentReference" => additional_document_reference: optional Vec<AdditionalDocumentReference>,
    "cac:OriginatorDocumentReference" => originator_document_reference: optional Reference,
    "cac:AccountingSupplierParty" => accounting_supplier_party: optional AccountingSupplierParty,
    "cac:AccountingCustomerParty" => accounting_customer_party: optional AccountingCustomerParty,
    "cac:PayeeParty" => payee_party: optional PayeeParty,
    "cac:TaxRepresentativeParty" => tax_representative_party: optional TaxRepresentativeParty,
    "cac:Delivery" => delivery: optional Delivery,
    "cac:PaymentMeans" => payment_means: optional Vec<CreditNotePaymentMeans>,
    "cac:PaymentTerms" => payment_terms: optional PaymentTerms,
    "cac:AllowanceCharge" => allowance_charge: optional Vec<AllowanceCharge>,
    "cac:TaxTotal" => tax_total: optional Vec<TaxTotal>,
    "cac:LegalMonetaryTotal" => legal_monetary_total: optional LegalMonetaryTotal,
    "cac:CreditNoteLine" => credit_note_line: optional NonEmpty<CreditNoteLine>,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@CreditNoteDocument::credit_note_line`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CreditNoteLine {
    /// BT-126 Invoice line identifier.
    pub id: Option<String>,
    /// BT-127 Invoice line note.
    pub note: Option<String>,
    /// BT-129 Invoiced quantity.
    pub credited_quantity: Option<Quantity>,
    /// BT-131 Invoice line net amount.
    pub line_extension_amount: Option<Amount>,
    /// BT-133 Invoice line Buyer accounting reference.
    pub accounting_cost: Option<String>,
    /// BG-26 Invoice line period.
    pub invoice_period: Option<LinePeriod>,
    pub order_line_reference: Option<OrderLineReference>,
    pub document_reference: Option<DocumentReference>,
    /// BG-27 Invoice line allowance, BG-28 Invoice line charge.
    pub allowance_charge: Option<Vec<LineAllowanceCharge>>,
    /// BG-31 Item information.
    pub item: Option<Item>,
    /// BG-29 Price details.
    pub price: Option<Price>,
}

impl CreditNoteLine {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(CreditNoteLine {
    "cbc:ID" => id: optional String,
    "cbc:Note" => note: optional String,
    "cbc:CreditedQuantity" => credited_quantity: optional Quantity,
    "cbc:LineExtensionAmount" => line_extension_amount: optional Amount,
    "cbc:AccountingCost" => accounting_cost: optional String,
    "cac:InvoicePeriod" => invoice_period: optional LinePeriod,
    "cac:OrderLineReference" => order_line_reference: optional OrderLineReference,
    "cac:DocumentReference" => document_reference: optional DocumentReference,
    "cac:AllowanceCharge" => allowance_charge: optional Vec<LineAllowanceCharge>,
    "cac:Item" => item: optional Item,
    "cac:Price" => price: optional Price,
});

/// It holds terms of BG-16 Payment instructions. Used in [`field@CreditNoteDocument::payment_means`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CreditNotePaymentMeans {
    /// BT-81 Payment means type code.
    pub payment_means_code: Option<PaymentMeansCode>,
    /// BT-9 Payment due date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub payment_due_date: Option<ZonedDate>,
    /// BT-83 Remittance information.
    pub payment_id: Option<String>,
    /// BG-18 Payment card information.
    pub card_account: Option<CardAccount>,
    /// BG-17 Credit transfer.
    pub payee_financial_account: Option<PayeeFinancialAccount>,
    /// BG-19 Direct debit.
    pub payment_mandate: Option<PaymentMandate>,
}

impl CreditNotePaymentMeans {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(CreditNotePaymentMeans {
    "cbc:PaymentMeansCode" => payment_means_code: optional PaymentMeansCode,
    "cbc:PaymentDueDate" => payment_due_date: optional ZonedDate,
    "cbc:PaymentID" => payment_id: optional String,
    "cac:CardAccount" => card_account: optional CardAccount,
    "cac:PayeeFinancialAccount" => payee_financial_account: optional PayeeFinancialAccount,
    "cac:PaymentMandate" => payment_mandate: optional PaymentMandate,
});

/// It holds terms of BG-13 Delivery information. Used in [`field@CreditNoteDocument::delivery`], [`field@InvoiceDocument::delivery`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Delivery {
    /// BT-72 Actual delivery date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub actual_delivery_date: Option<ZonedDate>,
    pub delivery_location: Option<DeliveryLocation>,
    pub delivery_party: Option<DeliveryParty>,
}

impl Delivery {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Delivery {
    "cbc:ActualDeliveryDate" => actual_delivery_date: optional ZonedDate,
    "cac:DeliveryLocation" => delivery_location: optional DeliveryLocation,
    "cac:DeliveryParty" => delivery_party: optional DeliveryParty,
});

/// It holds terms of BG-13 Delivery information. Used in [`field@Delivery::delivery_location`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DeliveryLocation {
    /// BT-71 Deliver to location identifier.
    pub id: Option<Identifier>,
    /// BG-15 Deliver to address.
    pub address: Option<PostalAddress>,
}

impl DeliveryLocation {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DeliveryLocation {
    "cbc:ID" => id: optional Identifier,
    "cac:Address" => address: optional PostalAddress,
});

/// Used in [`field@Delivery::delivery_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DeliveryParty {
    pub party_name: Option<PartyName>,
}

impl DeliveryParty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DeliveryParty {
    "cac:PartyName" => party_name: optional PartyName,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@CreditNoteLine::document_reference`], [`field@InvoiceLine::document_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DocumentReference {
    /// BT-128 Invoice line object identifier.
    pub id: Option<Identifier>,
    /// It is written as "130".
    pub document_type_code: Option<String>,
}

impl DocumentReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DocumentReference {
    "cbc:ID" => id: optional Identifier,
    "cbc:DocumentTypeCode" => document_type_code: optional String = "130",
});

/// It holds terms of BG-24 Additional supporting document. Used in [`field@Attachment::external_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ExternalReference {
    /// BT-124 External document location.
    pub uri: Option<String>,
}

impl ExternalReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ExternalReference {
    "cbc:URI" => uri: optional String,
});

/// It holds terms of BG-17 Credit transfer, BG-19 Direct debit. Used in [`field@PartyTaxScheme::tax_scheme`], [`field@PayeeFinancialAccount::financial_institution_branch`], [`field@PaymentMandate::payer_financial_account`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct IdOnly {
    /// BT-86 Payment service provider identifier, BT-91 Debited account identifier. `TAX`, `VAT` or `vat`.
    pub id: Option<String>,
}

impl IdOnly {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(IdOnly {
    "cbc:ID" => id: optional String,
});

/// Used in [`field@AdditionalDocumentReference::id`], [`field@Buyer::endpoint_id`], [`field@BuyerLegalEntity::company_id`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Identifier {
    pub text: Option<String>,
    /// BT-18 Invoiced object identifier (scheme), BT-29 Seller identifier (scheme), BT-30 Seller legal registration identifier (scheme), BT-34 Seller electronic address (scheme), BT-46 Buyer identifier (scheme), BT-47 Buyer legal registration identifier (scheme), BT-49 Buyer electronic address (scheme), BT-60 Payee identifier (scheme), BT-61 Payee legal registration identifier (scheme), BT-71 Deliver to location identifier (scheme), BT-128 Invoice line object identifier (scheme), BT-157 Item standard identifier (scheme). `SEPA`.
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

/// The root of `schemas/ubl/invoice.schema.json`. It holds terms of BG-1 Invoice note, BG-2 Process control.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceDocument {
    /// BT-24 Specification identifier.
    pub customization_id: Option<String>,
    /// BT-23 Business process type.
    pub profile_id: Option<String>,
    /// BT-1 Invoice number.
    pub id: Option<String>,
    /// BT-2 Invoice issue date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub issue_date: Option<ZonedDate>,
    /// BT-9 Payment due date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub due_date: Option<ZonedDate>,
    /// BT-3 Invoice type code.
    pub invoice_type_code: Option<String>,
    /// BT-21 Invoice note subject code, BT-22 Invoice note, BG-1 Invoice note.
    pub note: Option<Vec<String>>,
    /// BT-7 Value added tax point date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub tax_point_date: Option<ZonedDate>,
    /// BT-5 Invoice currency code.
    pub document_currency_code: Option<String>,
    /// BT-6 VAT accounting currency code.
    pub tax_currency_code: Option<String>,
    /// BT-19 Buyer accounting reference.
    pub accounting_cost: Option<String>,
    /// BT-10 Buyer reference.
    pub buyer_reference: Option<String>,
    /// BG-14 Invoicing period.
    pub invoice_period: Option<InvoicePeriod>,
    pub order_reference: Option<OrderReference>,
    /// BG-3 Preceding invoice reference.
    pub billing_reference: Option<Vec<BillingReference>>,
    pub despatch_document_reference: Option<Reference>,
    pub receipt_document_reference: Option<Reference>,
    pub originator_document_reference: Option<Reference>,
    pub contract_document_reference: Option<Reference>,
    /// BG-24 Additional supporting document.
    pub additional_document_reference: Option<Vec<AdditionalDocumentReference>>,
    pub project_reference: Option<Reference>,
    pub accounting_supplier_party: Option<AccountingSupplierParty>,
    pub accounting_customer_party: Option<AccountingCustomerParty>,
    /// BG-10 Payee.
    pub payee_party: Option<PayeeParty>,
    /// BG-11 Seller tax representative party.
    pub tax_representative_party: Option<TaxRepresentativeParty>,
    /// BG-13 Delivery information.
    pub delivery: Option<Delivery>,
    /// BG-16 Payment instructions.
    pub payment_means: Option<Vec<PaymentMeans>>,
    pub payment_terms: Option<PaymentTerms>,
    /// BG-20 Document level allowance, BG-21 Document level charge.
    pub allowance_charge: Option<Vec<AllowanceCharge>>,
    pub tax_total: Option<Vec<TaxTotal>>,
    /// BG-22 Document totals.
    pub legal_monetary_total: Option<LegalMonetaryTotal>,
    /// BG-25 Invoice line.
    pub invoice_line: Option<NonEmpty<InvoiceLine>>,
}

impl InvoiceDocument {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(InvoiceDocument {
    "cbc:CustomizationID" => customization_id: optional String,
    "cbc:ProfileID" => profile_id: optional String,
    "cbc:ID" => id: optional String,
    "cbc:IssueDate" => issue_date: optional ZonedDate,
    "cbc:DueDate" => due_date: optional ZonedDate,
    "cbc:InvoiceTypeCode" => invoice_type_code: optional String [code crate::terms::codes::DocumentType],
    "cbc:Note" => note: optional Vec<String>,
    "cbc:TaxPointDate" => tax_point_date: optional ZonedDate,
    "cbc:DocumentCurrencyCode" => document_currency_code: optional String [code],
    "cbc:TaxCurrencyCode" => tax_currency_code: optional String [code],
    "cbc:AccountingCost" => accounting_cost: optional String,
    "cbc:BuyerReference" => buyer_reference: optional String,
    "cac:InvoicePeriod" => invoice_period: optional InvoicePeriod,
    "cac:OrderReference" => order_reference: optional OrderReference,
    "cac:BillingReference" => billing_reference: optional Vec<BillingReference>,
    "cac:DespatchDocumentReference" => despatch_document_reference: optional Reference,
    "cac:ReceiptDocumentReference" => receipt_document_reference: optional Reference,
    "cac:OriginatorDocumentReference" => originator_document_reference: optional Reference,
    "cac:ContractDocumentReference" => contract_document_reference: optional Reference,
    "cac:AdditionalDocumentReference" => additional_document_reference: optional Vec<AdditionalDocumentReference>,
    "cac:ProjectReference" => project_reference: optional Reference,
    "cac:AccountingSupplierParty" => accounting_supplier_party: optional AccountingSupplierParty,
    "cac:AccountingCustomerParty" => accounting_customer_party: optional AccountingCustomerParty,
    "cac:PayeeParty" => payee_party: optional PayeeParty,
    "cac:TaxRepresentativeParty" => tax_representative_party: optional TaxRepresentativeParty,
    "cac:Delivery" => delivery: optional Delivery,
    "cac:PaymentMeans" => payment_means: optional Vec<PaymentMeans>,
    "cac:PaymentTerms" => payment_terms: optional PaymentTerms,
    "cac:AllowanceCharge" => allowance_charge: optional Vec<AllowanceCharge>,
    "cac:TaxTotal" => tax_total: optional Vec<TaxTotal>,
    "cac:LegalMonetaryTotal" => legal_monetary_total: optional LegalMonetaryTotal,
    "cac:InvoiceLine" => invoice_line: optional NonEmpty<InvoiceLine>,
});

/// It holds terms of BG-3 Preceding invoice reference. Used in [`field@BillingReference::invoice_document_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceDocumentReference {
    /// BT-25 Preceding invoice reference.
    pub id: Option<String>,
    /// BT-26 Preceding invoice issue date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub issue_date: Option<ZonedDate>,
}

impl InvoiceDocumentReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(InvoiceDocumentReference {
    "cbc:ID" => id: optional String,
    "cbc:IssueDate" => issue_date: optional ZonedDate,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@InvoiceDocument::invoice_line`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceLine {
    /// BT-126 Invoice line identifier.
    pub id: Option<String>,
    /// BT-127 Invoice line note.
    pub note: Option<String>,
    /// BT-129 Invoiced quantity.
    pub invoiced_quantity: Option<Quantity>,
    /// BT-131 Invoice line net amount.
    pub line_extension_amount: Option<Amount>,
    /// BT-133 Invoice line Buyer accounting reference.
    pub accounting_cost: Option<String>,
    /// BG-26 Invoice line period.
    pub invoice_period: Option<LinePeriod>,
    pub order_line_reference: Option<OrderLineReference>,
    pub document_reference: Option<DocumentReference>,
    /// BG-27 Invoice line allowance, BG-28 Invoice line charge.
    pub allowance_charge: Option<Vec<LineAllowanceCharge>>,
    /// BG-31 Item information.
    pub item: Option<Item>,
    /// BG-29 Price details.
    pub price: Option<Price>,
}

impl InvoiceLine {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(InvoiceLine {
    "cbc:ID" => id: optional String,
    "cbc:Note" => note: optional String,
    "cbc:InvoicedQuantity" => invoiced_quantity: optional Quantity,
    "cbc:LineExtensionAmount" => line_extension_amount: optional Amount,
    "cbc:AccountingCost" => accounting_cost: optional String,
    "cac:InvoicePeriod" => invoice_period: optional LinePeriod,
    "cac:OrderLineReference" => order_line_reference: optional OrderLineReference,
    "cac:DocumentReference" => document_reference: optional DocumentReference,
    "cac:AllowanceCharge" => allowance_charge: optional Vec<LineAllowanceCharge>,
    "cac:Item" => item: optional Item,
    "cac:Price" => price: optional Price,
});

/// It holds terms of BG-14 Invoicing period. Used in [`field@CreditNoteDocument::invoice_period`], [`field@InvoiceDocument::invoice_period`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoicePeriod {
    /// BT-73 Invoicing period start date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub start_date: Option<ZonedDate>,
    /// BT-74 Invoicing period end date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub end_date: Option<ZonedDate>,
    /// BT-8 Value added tax point date code.
    pub description_code: Option<String>,
}

impl InvoicePeriod {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(InvoicePeriod {
    "cbc:StartDate" => start_date: optional ZonedDate,
    "cbc:EndDate" => end_date: optional ZonedDate,
    "cbc:DescriptionCode" => description_code: optional String [code],
});

/// It holds terms of BG-25 Invoice line, BG-31 Item information. Used in [`field@CreditNoteLine::item`], [`field@InvoiceLine::item`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Item {
    /// BT-154 Item description.
    pub description: Option<String>,
    /// BT-153 Item name.
    pub name: Option<String>,
    pub buyers_item_identification: Option<Reference>,
    pub sellers_item_identification: Option<Reference>,
    pub standard_item_identification: Option<PartyIdentification>,
    pub origin_country: Option<Country>,
    pub commodity_classification: Option<Vec<CommodityClassification>>,
    /// BG-30 Line VAT information.
    pub classified_tax_category: Option<TaxCategory>,
    /// BG-32 Item attribute.
    pub additional_item_property: Option<Vec<AdditionalItemProperty>>,
}

impl Item {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Item {
    "cbc:Description" => description: optional String,
    "cbc:Name" => name: optional String,
    "cac:BuyersItemIdentification" => buyers_item_identification: optional Reference,
    "cac:SellersItemIdentification" => sellers_item_identification: optional Reference,
    "cac:StandardItemIdentification" => standard_item_identification: optional PartyIdentification,
    "cac:OriginCountry" => origin_country: optional Country,
    "cac:CommodityClassification" => commodity_classification: optional Vec<CommodityClassification>,
    "cac:ClassifiedTaxCategory" => classified_tax_category: optional TaxCategory,
    "cac:AdditionalItemProperty" => additional_item_property: optional Vec<AdditionalItemProperty>,
});

/// It holds terms of BG-31 Item information. Used in [`field@CommodityClassification::item_classification_code`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ItemClassificationCode {
    pub text: Option<String>,
    /// BT-158 Item classification identifier (scheme).
    pub list_id: Option<String>,
    /// BT-158 Item classification identifier (version).
    pub list_version_id: Option<String>,
}

impl ItemClassificationCode {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ItemClassificationCode {
    "#text" => text: optional String,
    "@listID" => list_id: optional String,
    "@listVersionID" => list_version_id: optional String,
});

/// It holds terms of BG-22 Document totals. Used in [`field@CreditNoteDocument::legal_monetary_total`], [`field@InvoiceDocument::legal_monetary_total`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LegalMonetaryTotal {
    /// BT-106 Sum of invoice line net amount.
    pub line_extension_amount: Option<Amount>,
    /// BT-109 Invoice total amount without VAT.
    pub tax_exclusive_amount: Option<Amount>,
    /// BT-112 Invoice total amount with VAT.
    pub tax_inclusive_amount: Option<Amount>,
    /// BT-107 Sum of allowances on document level.
    pub allowance_total_amount: Option<Amount>,
    /// BT-108 Sum of charges on document level.
    pub charge_total_amount: Option<Amount>,
    /// BT-113 Paid amount.
    pub prepaid_amount: Option<Amount>,
    /// BT-114 Rounding amount.
    pub payable_rounding_amount: Option<Amount>,
    /// BT-115 Amount due for payment.
    pub payable_amount: Option<Amount>,
}

impl LegalMonetaryTotal {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LegalMonetaryTotal {
    "cbc:LineExtensionAmount" => line_extension_amount: optional Amount,
    "cbc:TaxExclusiveAmount" => tax_exclusive_amount: optional Amount,
    "cbc:TaxInclusiveAmount" => tax_inclusive_amount: optional Amount,
    "cbc:AllowanceTotalAmount" => allowance_total_amount: optional Amount,
    "cbc:ChargeTotalAmount" => charge_total_amount: optional Amount,
    "cbc:PrepaidAmount" => prepaid_amount: optional Amount,
    "cbc:PayableRoundingAmount" => payable_rounding_amount: optional Amount,
    "cbc:PayableAmount" => payable_amount: optional Amount,
});

/// It holds terms of BG-27 Invoice line allowance, BG-28 Invoice line charge. Used in [`field@CreditNoteLine::allowance_charge`], [`field@InvoiceLine::allowance_charge`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineAllowanceCharge {
    /// `false` or `true`.
    pub charge_indicator: Option<bool>,
    /// BT-140 Invoice line allowance reason code, BT-145 Invoice line charge reason code.
    pub allowance_charge_reason_code: Option<String>,
    /// BT-139 Invoice line allowance reason, BT-144 Invoice line charge reason.
    pub allowance_charge_reason: Option<String>,
    /// BT-138 Invoice line allowance percentage, BT-143 Invoice line charge percentage.
    pub multiplier_factor_numeric: Option<Decimal>,
    /// BT-136 Invoice line allowance amount, BT-141 Invoice line charge amount.
    pub amount: Option<Amount>,
    /// BT-137 Invoice line allowance base amount, BT-142 Invoice line charge base amount.
    pub base_amount: Option<Amount>,
}

impl LineAllowanceCharge {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineAllowanceCharge {
    "cbc:ChargeIndicator" => charge_indicator: optional bool,
    "cbc:AllowanceChargeReasonCode" => allowance_charge_reason_code: optional String [code],
    "cbc:AllowanceChargeReason" => allowance_charge_reason: optional String,
    "cbc:MultiplierFactorNumeric" => multiplier_factor_numeric: optional Decimal,
    "cbc:Amount" => amount: optional Amount,
    "cbc:BaseAmount" => base_amount: optional Amount,
});

/// It holds terms of BG-26 Invoice line period. Used in [`field@CreditNoteLine::invoice_period`], [`field@InvoiceLine::invoice_period`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LinePeriod {
    /// BT-134 Invoice line period start date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub start_date: Option<ZonedDate>,
    /// BT-135 Invoice line period end date. Checked for pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$.
    pub end_date: Option<ZonedDate>,
}

impl LinePeriod {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LinePeriod {
    "cbc:StartDate" => start_date: optional ZonedDate,
    "cbc:EndDate" => end_date: optional ZonedDate,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@CreditNoteLine::order_line_reference`], [`field@InvoiceLine::order_line_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OrderLineReference {
    /// BT-132 Referenced purchase order line reference.
    pub line_id: Option<String>,
}

impl OrderLineReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(OrderLineReference {
    "cbc:LineID" => line_id: optional String,
});

/// Used in [`field@CreditNoteDocument::order_reference`], [`field@InvoiceDocument::order_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OrderReference {
    /// BT-13 Purchase order reference.
    pub id: Option<String>,
    /// BT-14 Sales order reference.
    pub sales_order_id: Option<String>,
}

impl OrderReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(OrderReference {
    "cbc:ID" => id: optional String,
    "cbc:SalesOrderID" => sales_order_id: optional String,
});

/// Used in [`field@Buyer::party_identification`], [`field@Item::standard_item_identification`], [`field@PayeeParty::party_identification`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PartyIdentification {
    /// BT-29 Seller identifier, BT-46 Buyer identifier, BT-60 Payee identifier, BT-90 Bank assigned creditor identifier, BT-157 Item standard identifier.
    pub id: Option<Identifier>,
}

impl PartyIdentification {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PartyIdentification {
    "cbc:ID" => id: optional Identifier,
});

/// Used in [`field@Buyer::party_name`], [`field@DeliveryParty::party_name`], [`field@PayeeParty::party_name`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PartyName {
    /// BT-28 Seller trading name, BT-45 Buyer trading name, BT-59 Payee name, BT-62 Seller tax representative name, BT-70 Deliver to party name.
    pub name: Option<String>,
}

impl PartyName {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PartyName {
    "cbc:Name" => name: optional String,
});

/// It holds terms of BG-4 Seller, BG-7 Buyer, BG-11 Seller tax representative party. Used in [`field@Buyer::party_tax_scheme`], [`field@Seller::party_tax_scheme`], [`field@TaxRepresentativeParty::party_tax_scheme`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PartyTaxScheme {
    /// BT-31 Seller VAT identifier, BT-32 Seller tax registration identifier, BT-48 Buyer VAT identifier, BT-63 Seller tax representative VAT identifier.
    pub company_id: Option<String>,
    pub tax_scheme: Option<IdOnly>,
}

impl PartyTaxScheme {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PartyTaxScheme {
    "cbc:CompanyID" => company_id: optional String,
    "cac:TaxScheme" => tax_scheme: optional IdOnly,
});

/// It holds terms of BG-17 Credit transfer. Used in [`field@CreditNotePaymentMeans::payee_financial_account`], [`field@PaymentMeans::payee_financial_account`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PayeeFinancialAccount {
    /// BT-84 Payment account identifier.
    pub id: Option<String>,
    /// BT-85 Payment account name.
    pub name: Option<String>,
    pub financial_institution_branch: Option<IdOnly>,
}

impl PayeeFinancialAccount {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PayeeFinancialAccount {
    "cbc:ID" => id: optional String,
    "cbc:Name" => name: optional String,
    "cac:FinancialInstitutionBranch" => financial_institution_branch: optional IdOnly,
});

/// It holds terms of BG-10 Payee. Used in [`field@PayeeParty::party_legal_entity`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PayeeLegalEntity {
    /// BT-61 Payee legal registration identifier.
    pub company_id: Option<Identifier>,
}

impl PayeeLegalEntity {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PayeeLegalEntity {
    "cbc:CompanyID" => company_id: optional Identifier,
});

/// Used in [`field@CreditNoteDocument::payee_party`], [`field@InvoiceDocument::payee_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PayeeParty {
    pub party_identification: Option<Vec<PartyIdentification>>,
    pub party_name: Option<PartyName>,
    pub party_legal_entity: Option<PayeeLegalEntity>,
}

impl PayeeParty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PayeeParty {
    "cac:PartyIdentification" => party_identification: optional Vec<PartyIdentification>,
    "cac:PartyName" => party_name: optional PartyName,
    "cac:PartyLegalEntity" => party_legal_entity: optional PayeeLegalEntity,
});

/// It holds terms of BG-19 Direct debit. Used in [`field@CreditNotePaymentMeans::payment_mandate`], [`field@PaymentMeans::payment_mandate`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentMandate {
    /// BT-89 Mandate reference identifier.
    pub id: Option<String>,
    pub payer_financial_account: Option<IdOnly>,
}

impl PaymentMandate {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PaymentMandate {
    "cbc:ID" => id: optional String,
    "cac:PayerFinancialAccount" => payer_financial_account: optional IdOnly,
});

/// It holds terms of BG-16 Payment instructions. Used in [`field@InvoiceDocument::payment_means`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentMeans {
    /// BT-81 Payment means type code.
    pub payment_means_code: Option<PaymentMeansCode>,
    /// BT-83 Remittance information.
    pub payment_id: Option<String>,
    /// BG-18 Payment card information.
    pub card_account: Option<CardAccount>,
    /// BG-17 Credit transfer.
    pub payee_financial_account: Option<PayeeFinancialAccount>,
    /// BG-19 Direct debit.
    pub payment_mandate: Option<PaymentMandate>,
}

impl PaymentMeans {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PaymentMeans {
    "cbc:PaymentMeansCode" => payment_means_code: optional PaymentMeansCode,
    "cbc:PaymentID" => payment_id: optional String,
    "cac:CardAccount" => card_account: optional CardAccount,
    "cac:PayeeFinancialAccount" => payee_financial_account: optional PayeeFinancialAccount,
    "cac:PaymentMandate" => payment_mandate: optional PaymentMandate,
});

/// It holds terms of BG-16 Payment instructions. Used in [`field@CreditNotePaymentMeans::payment_means_code`], [`field@PaymentMeans::payment_means_code`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentMeansCode {
    pub text: Option<String>,
    /// BT-82 Payment means text.
    pub name: Option<String>,
}

impl PaymentMeansCode {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PaymentMeansCode {
    "#text" => text: optional String,
    "@name" => name: optional String,
});

/// Used in [`field@CreditNoteDocument::payment_terms`], [`field@InvoiceDocument::payment_terms`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentTerms {
    /// BT-20 Payment terms.
    pub note: Option<String>,
}

impl PaymentTerms {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PaymentTerms {
    "cbc:Note" => note: optional String,
});

/// Used in [`field@Buyer::postal_address`], [`field@DeliveryLocation::address`], [`field@Seller::postal_address`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PostalAddress {
    /// BT-35 Seller address line 1, BT-50 Buyer address line 1, BT-64 Tax representative address line 1, BT-75 Deliver to address line 1.
    pub street_name: Option<String>,
    /// BT-36 Seller address line 2, BT-51 Buyer address line 2, BT-65 Tax representative address line 2, BT-76 Deliver to address line 2.
    pub additional_street_name: Option<String>,
    /// BT-37 Seller city, BT-52 Buyer city, BT-66 Tax representative city, BT-77 Deliver to city.
    pub city_name: Option<String>,
    /// BT-38 Seller post code, BT-53 Buyer post code, BT-67 Tax representative post code, BT-78 Deliver to post code.
    pub postal_zone: Option<String>,
    /// BT-39 Seller country subdivision, BT-54 Buyer country subdivision, BT-68 Tax representative country subdivision, BT-79 Deliver to country subdivision.
    pub country_subentity: Option<String>,
    pub address_line: Option<AddressLine>,
    pub country: Option<Country>,
}

impl PostalAddress {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PostalAddress {
    "cbc:StreetName" => street_name: optional String,
    "cbc:AdditionalStreetName" => additional_street_name: optional String,
    "cbc:CityName" => city_name: optional String,
    "cbc:PostalZone" => postal_zone: optional String,
    "cbc:CountrySubentity" => country_subentity: optional String,
    "cac:AddressLine" => address_line: optional AddressLine,
    "cac:Country" => country: optional Country,
});

/// It holds terms of BG-29 Price details. Used in [`field@CreditNoteLine::price`], [`field@InvoiceLine::price`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Price {
    /// BT-146 Item net price.
    pub price_amount: Option<Amount>,
    /// BT-149 Item price base quantity.
    pub base_quantity: Option<Quantity>,
    pub allowance_charge: Option<PriceAllowance>,
}

impl Price {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Price {
    "cbc:PriceAmount" => price_amount: optional Amount,
    "cbc:BaseQuantity" => base_quantity: optional Quantity,
    "cac:AllowanceCharge" => allowance_charge: optional PriceAllowance,
});

/// It holds terms of BG-29 Price details. Used in [`field@Price::allowance_charge`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PriceAllowance {
    /// `false`.
    pub charge_indicator: Option<bool>,
    /// BT-147 Item price discount.
    pub amount: Option<Amount>,
    /// BT-148 Item gross price.
    pub base_amount: Option<Amount>,
}

impl PriceAllowance {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PriceAllowance {
    "cbc:ChargeIndicator" => charge_indicator: optional bool,
    "cbc:Amount" => amount: optional Amount,
    "cbc:BaseAmount" => base_amount: optional Amount,
});

/// It holds terms of BG-25 Invoice line, BG-29 Price details. Used in [`field@CreditNoteLine::credited_quantity`], [`field@InvoiceLine::invoiced_quantity`], [`field@Price::base_quantity`].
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

/// It holds terms of BG-31 Item information. Used in [`field@CreditNoteDocument::contract_document_reference`], [`field@CreditNoteDocument::despatch_document_reference`], [`field@CreditNoteDocument::originator_document_reference`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Reference {
    /// BT-11 Project reference, BT-12 Contract reference, BT-15 Receiving advice reference, BT-16 Despatch advice reference, BT-17 Tender or lot reference, BT-155 Item Seller's identifier, BT-156 Item Buyer's identifier.
    pub id: Option<String>,
}

impl Reference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Reference {
    "cbc:ID" => id: optional String,
});

/// It holds terms of BG-4 Seller. Used in [`field@AccountingSupplierParty::party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Seller {
    /// BT-34 Seller electronic address.
    pub endpoint_id: Option<Identifier>,
    pub party_identification: Option<Vec<PartyIdentification>>,
    pub party_name: Option<PartyName>,
    /// BG-5 Seller postal address.
    pub postal_address: Option<PostalAddress>,
    pub party_tax_scheme: Option<Vec<PartyTaxScheme>>,
    pub party_legal_entity: Option<SellerLegalEntity>,
    /// BG-6 Seller contact.
    pub contact: Option<Contact>,
}

impl Seller {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Seller {
    "cbc:EndpointID" => endpoint_id: optional Identifier,
    "cac:PartyIdentification" => party_identification: optional Vec<PartyIdentification>,
    "cac:PartyName" => party_name: optional PartyName,
    "cac:PostalAddress" => postal_address: optional PostalAddress,
    "cac:PartyTaxScheme" => party_tax_scheme: optional Vec<PartyTaxScheme>,
    "cac:PartyLegalEntity" => party_legal_entity: optional SellerLegalEntity,
    "cac:Contact" => contact: optional Contact,
});

/// It holds terms of BG-4 Seller. Used in [`field@Seller::party_legal_entity`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SellerLegalEntity {
    /// BT-27 Seller name.
    pub registration_name: Option<String>,
    /// BT-30 Seller legal registration identifier.
    pub company_id: Option<Identifier>,
    /// BT-33 Seller additional legal information.
    pub company_legal_form: Option<String>,
}

impl SellerLegalEntity {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(SellerLegalEntity {
    "cbc:RegistrationName" => registration_name: optional String,
    "cbc:CompanyID" => company_id: optional Identifier,
    "cbc:CompanyLegalForm" => company_legal_form: optional String,
});

/// It holds terms of BG-23 VAT breakdown. Used in [`field@TaxSubtotal::tax_category`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SubtotalTaxCategory {
    /// BT-118 VAT category code.
    pub id: Option<String>,
    /// BT-119 VAT category rate.
    pub percent: Option<Decimal>,
    /// BT-121 VAT exemption reason code.
    pub tax_exemption_reason_code: Option<String>,
    /// BT-120 VAT exemption reason text.
    pub tax_exemption_reason: Option<String>,
    pub tax_scheme: Option<IdOnly>,
}

impl SubtotalTaxCategory {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(SubtotalTaxCategory {
    "cbc:ID" => id: optional String [code crate::terms::codes::VatCategory],
    "cbc:Percent" => percent: optional Decimal,
    "cbc:TaxExemptionReasonCode" => tax_exemption_reason_code: optional String [code],
    "cbc:TaxExemptionReason" => tax_exemption_reason: optional String,
    "cac:TaxScheme" => tax_scheme: optional IdOnly,
});

/// It holds terms of BG-20 Document level allowance, BG-21 Document level charge, BG-30 Line VAT information. Used in [`field@AllowanceCharge::tax_category`], [`field@Item::classified_tax_category`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxCategory {
    /// BT-95 Document level allowance VAT category code, BT-102 Document level charge VAT category code, BT-151 Invoiced item VAT category code.
    pub id: Option<String>,
    /// BT-96 Document level allowance VAT rate, BT-103 Document level charge VAT rate, BT-152 Invoiced item VAT rate.
    pub percent: Option<Decimal>,
    pub tax_scheme: Option<IdOnly>,
}

impl TaxCategory {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TaxCategory {
    "cbc:ID" => id: optional String [code crate::terms::codes::VatCategory],
    "cbc:Percent" => percent: optional Decimal,
    "cac:TaxScheme" => tax_scheme: optional IdOnly,
});

/// It holds terms of BG-11 Seller tax representative party. Used in [`field@CreditNoteDocument::tax_representative_party`], [`field@InvoiceDocument::tax_representative_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxRepresentativeParty {
    pub party_name: Option<PartyName>,
    /// BG-12 Seller tax representative postal address.
    pub postal_address: Option<PostalAddress>,
    pub party_tax_scheme: Option<Vec<PartyTaxScheme>>,
}

impl TaxRepresentativeParty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TaxRepresentativeParty {
    "cac:PartyName" => party_name: optional PartyName,
    "cac:PostalAddress" => postal_address: optional PostalAddress,
    "cac:PartyTaxScheme" => party_tax_scheme: optional Vec<PartyTaxScheme>,
});

/// It holds terms of BG-23 VAT breakdown. Used in [`field@TaxTotal::tax_subtotal`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxSubtotal {
    /// BT-116 VAT category taxable amount.
    pub taxable_amount: Option<Amount>,
    /// BT-117 VAT category tax amount.
    pub tax_amount: Option<Amount>,
    pub tax_category: Option<SubtotalTaxCategory>,
}

impl TaxSubtotal {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TaxSubtotal {
    "cbc:TaxableAmount" => taxable_amount: optional Amount,
    "cbc:TaxAmount" => tax_amount: optional Amount,
    "cac:TaxCategory" => tax_category: optional SubtotalTaxCategory,
});

/// It holds terms of BG-22 Document totals. Used in [`field@CreditNoteDocument::tax_total`], [`field@InvoiceDocument::tax_total`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxTotal {
    /// BT-110 Invoice total VAT amount, BT-111 Invoice total VAT amount in accounting currency.
    pub tax_amount: Option<Amount>,
    /// BG-23 VAT breakdown.
    pub tax_subtotal: Option<Vec<TaxSubtotal>>,
}

impl TaxTotal {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TaxTotal {
    "cbc:TaxAmount" => tax_amount: optional Amount,
    "cac:TaxSubtotal" => tax_subtotal: optional Vec<TaxSubtotal>,
});

/// Used in [`field@CreditNoteDocument::issue_date`], [`field@CreditNoteDocument::tax_point_date`], [`field@CreditNotePaymentMeans::payment_due_date`] and elsewhere. It is checked for:
///
/// - pattern ^\\s\*\\d{4}-\\d{2}-\\d{2}(Z\|\[+-\]\\d{2}:\\d{2})?\\s\*$
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ZonedDate(String);

impl Constrained<String> for ZonedDate {
    fn check(value: &String) -> Result<(), Violation> {
        static PATTERN: Pattern = Pattern::new(
            "^\\s*\\d{4}-\\d{2}-\\d{2}(Z|[+-]\\d{2}:\\d{2})?\\s*$",
        );
        PATTERN.check(value)
    }
}

json_checked!(text ZonedDate(String));
