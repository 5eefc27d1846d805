// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The types of all `maventa` documents.

#![allow(
    missing_docs,
    reason = "a field that neither the schema nor the table speaks of has none"
)]

use termwise_runtime::{Date, DateTime, Decimal, Email, List, NonEmpty, Uri, json_object};

/// It holds terms of BG-16 Payment instructions, BG-17 Credit transfer, BG-19 Direct debit. Used in [`field@PaymentInstruction::account`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Account {
    /// BT-85 Payment account name, XT-35 Debited account name.
    pub name: Option<String>,
    /// XT-20 Account type. It is written as the scheme that the account number's form implies.
    pub type_: String,
    /// BT-84 Payment account identifier, BT-91 Debited account identifier.
    pub id: String,
    pub institution: Option<Reference>,
}

impl Account {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(Account { … })`"
    )]
    pub fn new(id: String, type_: String) -> Self {
        Self {
            name: None,
            type_,
            id,
            institution: None,
        }
    }
}

json_object!(Account {
    "name" => name: optional String,
    "type" => type_: required String,
    "id" => id: required String,
    "institution" => institution: optional Reference,
});

/// Used in [`field@Buyer::address`], [`field@Delivery::address`], [`field@Seller::address`] and elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Address {
    /// BT-35 Seller address line 1, BT-50 Buyer address line 1, BT-64 Tax representative address line 1, BT-75 Deliver to address line 1.
    pub street1: Option<String>,
    /// BT-36 Seller address line 2, BT-51 Buyer address line 2, BT-65 Tax representative address line 2, BT-76 Deliver to address line 2.
    pub street2: Option<String>,
    /// BT-162 Seller address line 3, BT-163 Buyer address line 3, BT-164 Tax representative address line 3, BT-165 Deliver to address line 3.
    pub street3: Option<String>,
    /// BT-37 Seller city, BT-52 Buyer city, BT-66 Tax representative city, BT-77 Deliver to city.
    pub post_office: Option<String>,
    /// BT-38 Seller post code, BT-53 Buyer post code, BT-67 Tax representative post code, BT-78 Deliver to post code.
    pub post_code: Option<String>,
    pub country: Country,
}

impl Address {
    /// Makes one from its required members.
    pub fn new(country: Country) -> Self {
        Self {
            street1: None,
            street2: None,
            street3: None,
            post_office: None,
            post_code: None,
            country,
        }
    }
}

json_object!(Address {
    "street1" => street1: optional String,
    "street2" => street2: optional String,
    "street3" => street3: optional String,
    "postOffice" => post_office: optional String,
    "postCode" => post_code: optional String,
    "country" => country: required Country,
});

/// It holds terms of BG-20 Document level allowance, BG-21 Document level charge. Used in [`field@Content::allowance_charge`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AllowanceCharge {
    /// `allowance` or `charge`.
    pub type_: String,
    /// BT-98 Document level allowance reason code, BT-105 Document level charge reason code.
    pub reason_code: Option<String>,
    pub reason: Option<Vec<Text>>,
    /// BT-94 Document level allowance percentage, BT-101 Document level charge percentage.
    pub percentage: Option<Decimal>,
    /// BT-93 Document level allowance base amount, BT-100 Document level charge base amount.
    pub base_amount: Option<Decimal>,
    /// BT-92 Document level allowance amount, BT-99 Document level charge amount.
    pub amount: Decimal,
    pub tax: TaxCategory,
}

impl AllowanceCharge {
    /// Makes one from its required members.
    pub fn new(amount: Decimal, tax: TaxCategory, type_: String) -> Self {
        Self {
            type_,
            reason_code: None,
            reason: None,
            percentage: None,
            base_amount: None,
            amount,
            tax,
        }
    }
}

json_object!(AllowanceCharge {
    "type" => type_: required String,
    "reasonCode" => reason_code: optional String [code],
    "reason" => reason: optional Vec<Text>,
    "percentage" => percentage: optional Decimal,
    "baseAmount" => base_amount: optional Decimal,
    "amount" => amount: required Decimal,
    "tax" => tax: required TaxCategory,
});

/// It holds terms of BG-24 Additional supporting document. Used in [`field@InvoiceDocument::attachments`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Attachment {
    /// No term holds it: EN 16931 does not mark an attachment as the invoice's image.
    pub primary_image: Option<bool>,
    /// BT-122 Supporting document reference.
    pub id: String,
    pub description: List<Text, 1, 1>,
    /// BT-125 Attached document (filename).
    pub filename: Option<String>,
    /// BT-125 Attached document (mimeCode).
    pub mime_type: Option<String>,
    /// BT-125 Attached document.
    pub content: Option<String>,
    /// BT-124 External document location.
    pub external_reference: Option<Uri>,
}

impl Attachment {
    /// Makes one from its required members.
    pub fn new(description: List<Text, 1, 1>, id: String) -> Self {
        Self {
            primary_image: None,
            id,
            description,
            filename: None,
            mime_type: None,
            content: None,
            external_reference: None,
        }
    }
}

json_object!(Attachment {
    "primaryImage" => primary_image: optional bool,
    "id" => id: required String,
    "description" => description: required List<Text, 1, 1>,
    "filename" => filename: optional String,
    "mimeType" => mime_type: optional String,
    "content" => content: optional String,
    "externalReference" => external_reference: optional Uri,
});

/// It holds terms of BG-29 Price details. Used in [`field@UnitPrice::base_quantity`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BaseQuantity {
    /// BT-150 Item price base quantity unit of measure code.
    pub unit_code: Option<String>,
    /// BT-149 Item price base quantity.
    pub value: Decimal,
}

impl BaseQuantity {
    /// Makes one from its required members.
    pub fn new(value: Decimal) -> Self {
        Self { unit_code: None, value }
    }
}

json_object!(BaseQuantity {
    "unitCode" => unit_code: optional String [code],
    "value" => value: required Decimal,
});

/// It holds terms of BG-7 Buyer. Used in [`field@Content::buyer`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Buyer {
    pub party_identifiers: Option<Vec<Identifier>>,
    /// BT-45 Buyer trading name.
    pub name: Option<Vec<String>>,
    /// BG-8 Buyer postal address.
    pub address: Address,
    pub legal_entity: BuyerLegalEntity,
    pub tax: Option<BuyerTax>,
    /// BG-9 Buyer contact.
    pub contact: Option<Contact>,
}

impl Buyer {
    /// Makes one from its required members.
    pub fn new(address: Address, legal_entity: BuyerLegalEntity) -> Self {
        Self {
            party_identifiers: None,
            name: None,
            address,
            legal_entity,
            tax: None,
            contact: None,
        }
    }
}

json_object!(Buyer {
    "partyIdentifiers" => party_identifiers: optional Vec<Identifier>,
    "name" => name: optional Vec<String>,
    "address" => address: required Address,
    "legalEntity" => legal_entity: required BuyerLegalEntity,
    "tax" => tax: optional BuyerTax,
    "contact" => contact: optional Contact,
});

/// It holds terms of BG-7 Buyer. Used in [`field@Buyer::legal_entity`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BuyerLegalEntity {
    /// BT-44 Buyer name.
    pub name: Option<Vec<String>>,
    pub id: Option<Identifier>,
}

impl BuyerLegalEntity {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(BuyerLegalEntity {
    "name" => name: optional Vec<String>,
    "id" => id: optional Identifier,
});

/// Used in [`field@Buyer::tax`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BuyerTax {
    /// `VAT`.
    pub scheme: String,
    pub id: Option<Identifier>,
}

impl BuyerTax {
    /// Makes one from its required members.
    pub fn new(scheme: String) -> Self {
        Self { scheme, id: None }
    }
}

json_object!(BuyerTax {
    "scheme" => scheme: required String,
    "id" => id: optional Identifier,
});

/// It holds terms of BG-18 Payment card information. Used in [`field@PaymentInstruction::card_account`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CardAccount {
    /// BT-87 Payment card primary account number.
    pub primary_account_number: String,
    /// XT-28 Payment card network.
    pub network_id: Option<String>,
    /// BT-88 Payment card holder name.
    pub holder_name: String,
}

impl CardAccount {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(CardAccount { … })`"
    )]
    pub fn new(holder_name: String, primary_account_number: String) -> Self {
        Self {
            primary_account_number,
            network_id: None,
            holder_name,
        }
    }
}

json_object!(CardAccount {
    "primaryAccountNumber" => primary_account_number: required String,
    "networkID" => network_id: optional String,
    "holderName" => holder_name: required String,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@Quantity::charged`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ChargedQuantity {
    /// BT-130 Invoiced quantity unit of measure code.
    pub unit_code: String,
    /// BT-129 Invoiced quantity.
    pub value: Decimal,
}

impl ChargedQuantity {
    /// Makes one from its required members.
    pub fn new(unit_code: String, value: Decimal) -> Self {
        Self { unit_code, value }
    }
}

json_object!(ChargedQuantity {
    "unitCode" => unit_code: required String [code],
    "value" => value: required Decimal,
});

/// It holds terms of BG-31 Item information. Used in [`field@Line::classification_identifier`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ClassificationIdentifier {
    /// BT-158 Item classification identifier (version).
    pub scheme_version_id: Option<String>,
    /// BT-158 Item classification identifier (scheme).
    pub scheme_id: String,
    /// BT-158 Item classification identifier.
    pub value: String,
}

impl ClassificationIdentifier {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(ClassificationIdentifier { … })`"
    )]
    pub fn new(scheme_id: String, value: String) -> Self {
        Self {
            scheme_version_id: None,
            scheme_id,
            value,
        }
    }
}

json_object!(ClassificationIdentifier {
    "schemeVersionID" => scheme_version_id: optional String,
    "schemeID" => scheme_id: required String,
    "value" => value: required String,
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
    pub email: Option<Email>,
}

impl Contact {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Contact {
    "name" => name: optional String,
    "telephone" => telephone: optional String,
    "email" => email: optional Email,
});

/// Used in [`field@InvoiceDocument::document`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Content {
    /// BT-1 Invoice number.
    pub id: String,
    /// BT-2 Invoice issue date.
    pub issue_date: Date,
    /// BT-7 Value added tax point date.
    pub tax_point_date: Option<Date>,
    /// BT-8 Value added tax point date code.
    pub tax_point_date_code: Option<String>,
    /// BT-9 Payment due date.
    pub due_date: Date,
    pub currency: Currency,
    /// BG-14 Invoicing period.
    pub invoice_period: Option<Period>,
    pub buyer_reference: Option<Vec<Reference>>,
    pub buyer_accounting_reference: Option<Vec<Text>>,
    /// BG-3 Preceding invoice reference.
    pub preceding_document_reference: Option<Vec<PrecedingDocumentReference>>,
    pub sales_order_reference: Option<Vec<Reference>>,
    pub purchase_order_reference: Option<Vec<Reference>>,
    pub project_reference: Option<Vec<Reference>>,
    pub despatch_document_reference: Option<Vec<Reference>>,
    pub originator_document_reference: Option<Vec<Reference>>,
    pub receipt_document_reference: Option<Vec<Reference>>,
    pub contract_document_reference: Option<Vec<Reference>>,
    pub invoiced_object: Option<Vec<InvoicedObject>>,
    /// XG-1 Document custom field.
    pub additional_properties: Option<Vec<Property>>,
    /// BG-1 Invoice note.
    pub note: Option<Vec<Note>>,
    /// BG-4 Seller.
    pub seller: Seller,
    /// BG-11 Seller tax representative party.
    pub seller_tax_representative: Option<TaxRepresentative>,
    /// BG-7 Buyer.
    pub buyer: Buyer,
    /// BG-13 Delivery information.
    pub delivery: Option<Delivery>,
    /// BG-10 Payee.
    pub payee: Option<Payee>,
    pub payment: Payment,
    /// BG-20 Document level allowance, BG-21 Document level charge.
    pub allowance_charge: Option<Vec<AllowanceCharge>>,
    pub tax: Tax,
    /// BG-22 Document totals.
    pub monetary_total: MonetaryTotal,
    /// BG-25 Invoice line.
    pub lines: NonEmpty<Line>,
}

impl Content {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(Content { … })`"
    )]
    #[allow(clippy::too_many_arguments, reason = "the schema requires them")]
    pub fn new(
        buyer: Buyer,
        currency: Currency,
        due_date: Date,
        id: String,
        issue_date: Date,
        lines: NonEmpty<Line>,
        monetary_total: MonetaryTotal,
        payment: Payment,
        seller: Seller,
        tax: Tax,
    ) -> Self {
        Self {
            id,
            issue_date,
            tax_point_date: None,
            tax_point_date_code: None,
            due_date,
            currency,
            invoice_period: None,
            buyer_reference: None,
            buyer_accounting_reference: None,
            preceding_document_reference: None,
            sales_order_reference: None,
            purchase_order_reference: None,
            project_reference: None,
            despatch_document_reference: None,
            originator_document_reference: None,
            receipt_document_reference: None,
            contract_document_reference: None,
            invoiced_object: None,
            additional_properties: None,
            note: None,
            seller,
            seller_tax_representative: None,
            buyer,
            delivery: None,
            payee: None,
            payment,
            allowance_charge: None,
            tax,
            monetary_total,
            lines,
        }
    }
}

json_object!(Content {
    "id" => id: required String,
    "issueDate" => issue_date: required Date,
    "taxPointDate" => tax_point_date: optional Date,
    "taxPointDateCode" => tax_point_date_code: optional String [code],
    "dueDate" => due_date: required Date,
    "currency" => currency: required Currency,
    "invoicePeriod" => invoice_period: optional Period,
    "buyerReference" => buyer_reference: optional Vec<Reference>,
    "buyerAccountingReference" => buyer_accounting_reference: optional Vec<Text>,
    "precedingDocumentReference" => preceding_document_reference: optional Vec<PrecedingDocumentReference>,
    "salesOrderReference" => sales_order_reference: optional Vec<Reference>,
    "purchaseOrderReference" => purchase_order_reference: optional Vec<Reference>,
    "projectReference" => project_reference: optional Vec<Reference>,
    "despatchDocumentReference" => despatch_document_reference: optional Vec<Reference>,
    "originatorDocumentReference" => originator_document_reference: optional Vec<Reference>,
    "receiptDocumentReference" => receipt_document_reference: optional Vec<Reference>,
    "contractDocumentReference" => contract_document_reference: optional Vec<Reference>,
    "invoicedObject" => invoiced_object: optional Vec<InvoicedObject>,
    "additionalProperties" => additional_properties: optional Vec<Property>,
    "note" => note: optional Vec<Note>,
    "seller" => seller: required Seller,
    "sellerTaxRepresentative" => seller_tax_representative: optional TaxRepresentative,
    "buyer" => buyer: required Buyer,
    "delivery" => delivery: optional Delivery,
    "payee" => payee: optional Payee,
    "payment" => payment: required Payment,
    "allowanceCharge" => allowance_charge: optional Vec<AllowanceCharge>,
    "tax" => tax: required Tax,
    "monetaryTotal" => monetary_total: required MonetaryTotal,
    "lines" => lines: required NonEmpty<Line>,
});

/// Used in [`field@Address::country`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Country {
    /// BT-39 Seller country subdivision, BT-54 Buyer country subdivision, BT-68 Tax representative country subdivision, BT-79 Deliver to country subdivision.
    pub sub_division: Option<String>,
    /// BT-40 Seller country code, BT-55 Buyer country code, BT-69 Tax representative country code, BT-80 Deliver to country code.
    pub code: Option<String>,
}

impl Country {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Country {
    "subDivision" => sub_division: optional String,
    "code" => code: optional String [code],
});

/// Used in [`field@InvoiceDocument::created_by`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CreatedBy {
    pub system: System,
}

impl CreatedBy {
    /// Makes one from its required members.
    pub fn new(system: System) -> Self {
        Self { system }
    }
}

json_object!(CreatedBy {
    "system" => system: required System,
});

/// Used in [`field@Content::currency`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Currency {
    /// BT-5 Invoice currency code.
    pub code: String,
    pub tax_currency: Option<TaxCurrency>,
}

impl Currency {
    /// Makes one from its required members.
    pub fn new(code: String) -> Self {
        Self { code, tax_currency: None }
    }
}

json_object!(Currency {
    "code" => code: required String [code],
    "taxCurrency" => tax_currency: optional TaxCurrency,
});

/// It holds terms of BG-13 Delivery information. Used in [`field@Content::delivery`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Delivery {
    /// BT-72 Actual delivery date.
    pub date: Option<Date>,
    pub location_id: Option<Identifier>,
    /// BT-70 Deliver to party name.
    pub name: Option<Vec<String>>,
    /// BG-15 Deliver to address.
    pub address: Option<Address>,
}

impl Delivery {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Delivery {
    "date" => date: optional Date,
    "locationID" => location_id: optional Identifier,
    "name" => name: optional Vec<String>,
    "address" => address: optional Address,
});

/// It holds terms of XG-6 Document routing. Used in [`field@Endpoints::receiver`], [`field@Endpoints::sender`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Endpoint {
    pub id: TypedIdentifier,
    /// XT-1 Sender operator, XT-2 Recipient operator.
    pub network: Option<String>,
    /// XT-7 Sender email address, XT-8 Recipient email address.
    pub email: Option<Vec<Email>>,
}

impl Endpoint {
    /// Makes one from its required members.
    pub fn new(id: TypedIdentifier) -> Self {
        Self {
            id,
            network: None,
            email: None,
        }
    }
}

json_object!(Endpoint {
    "id" => id: required TypedIdentifier,
    "network" => network: optional String,
    "email" => email: optional Vec<Email>,
});

/// Used in [`field@InvoiceDocument::endpoints`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Endpoints {
    pub sender: Endpoint,
    pub receiver: Endpoint,
}

impl Endpoints {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(Endpoints { … })`"
    )]
    pub fn new(receiver: Endpoint, sender: Endpoint) -> Self {
        Self { sender, receiver }
    }
}

json_object!(Endpoints {
    "sender" => sender: required Endpoint,
    "receiver" => receiver: required Endpoint,
});

/// It holds terms of BG-23 VAT breakdown. Used in [`field@SubTotalTax::exemption`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Exemption {
    /// BT-121 VAT exemption reason code.
    pub reason_code: Option<String>,
    pub reason: Option<Vec<Text>>,
}

impl Exemption {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Exemption {
    "reasonCode" => reason_code: optional String [code],
    "reason" => reason: optional Vec<Text>,
});

/// Used in [`field@Buyer::party_identifiers`], [`field@BuyerLegalEntity::id`], [`field@BuyerTax::id`] and elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Identifier {
    /// BT-29 Seller identifier (scheme), BT-46 Buyer identifier (scheme), BT-47 Buyer legal registration identifier (scheme), BT-60 Payee identifier (scheme), BT-61 Payee legal registration identifier (scheme), BT-71 Deliver to location identifier (scheme), XT-21 Payment reference type. `SEPA`. It is written as the scheme that the VAT number's country implies. Its words are in `codes::Scheme`.
    pub type_: Option<String>,
    /// BT-29 Seller identifier, BT-46 Buyer identifier, BT-47 Buyer legal registration identifier, BT-48 Buyer VAT identifier, BT-60 Payee identifier, BT-61 Payee legal registration identifier, BT-71 Deliver to location identifier, BT-83 Remittance information, BT-90 Bank assigned creditor identifier.
    pub value: String,
}

impl Identifier {
    /// Makes one from its required members.
    pub fn new(value: String) -> Self {
        Self { type_: None, value }
    }
}

json_object!(Identifier {
    "type" => type_: optional String,
    "value" => value: required String,
});

/// It holds terms of XG-3 Payment instalment. Used in [`field@PaymentTerms::installment`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Installment {
    /// XT-31 Instalment due date.
    pub due_date: Date,
}

impl Installment {
    /// Makes one from its required members.
    pub fn new(due_date: Date) -> Self {
        Self { due_date }
    }
}

json_object!(Installment {
    "dueDate" => due_date: required Date,
});

/// The root of `schemas/maventa/invoice.schema.json`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceDocument {
    /// It is written as "MaventaJSON".
    pub format_name: String,
    /// It is written as "1\.0.0".
    pub format_version: String,
    /// BT-3 Invoice type code. Its words are in `codes::DocumentType`.
    pub document_type: String,
    /// No term holds it: EN 16931 does not record the language of a text.
    pub language: Option<String>,
    pub created_by: CreatedBy,
    pub endpoints: Option<Endpoints>,
    /// BG-24 Additional supporting document.
    pub attachments: Option<Vec<Attachment>>,
    pub document: Content,
}

impl InvoiceDocument {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(InvoiceDocument { … })`"
    )]
    pub fn new(
        created_by: CreatedBy,
        document: Content,
        document_type: String,
        format_name: String,
        format_version: String,
    ) -> Self {
        Self {
            format_name,
            format_version,
            document_type,
            language: None,
            created_by,
            endpoints: None,
            attachments: None,
            document,
        }
    }
}

json_object!(InvoiceDocument {
    "formatName" => format_name: required String = "MaventaJSON",
    "formatVersion" => format_version: required String = "1.0.0",
    "documentType" => document_type: required String,
    "language" => language: optional String,
    "createdBy" => created_by: required CreatedBy,
    "endpoints" => endpoints: optional Endpoints,
    "attachments" => attachments: optional Vec<Attachment>,
    "document" => document: required Content,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@Content::invoiced_object`], [`field@Line::invoiced_object`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoicedObject {
    /// BT-18 Invoiced object identifier (scheme), BT-128 Invoice line object identifier (scheme).
    pub scheme_id: Option<String>,
    /// BT-18 Invoiced object identifier, BT-128 Invoice line object identifier.
    pub value: String,
}

impl InvoicedObject {
    /// Makes one from its required members.
    pub fn new(value: String) -> Self {
        Self { scheme_id: None, value }
    }
}

json_object!(InvoicedObject {
    "schemeID" => scheme_id: optional String,
    "value" => value: required String,
});

/// It holds terms of BG-31 Item information. Used in [`field@Line::buyers_identifier`], [`field@Line::sellers_identifier`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ItemIdentifier {
    /// BT-155 Item Seller's identifier, BT-156 Item Buyer's identifier.
    pub value: String,
}

impl ItemIdentifier {
    /// Makes one from its required members.
    pub fn new(value: String) -> Self {
        Self { value }
    }
}

json_object!(ItemIdentifier {
    "value" => value: required String,
});

/// Used in [`field@Metadata::libraries`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Library {
    pub name: String,
    pub version: String,
}

impl Library {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(Library { … })`"
    )]
    pub fn new(name: String, version: String) -> Self {
        Self { name, version }
    }
}

json_object!(Library {
    "name" => name: required String,
    "version" => version: required String,
});

/// It holds terms of BG-25 Invoice line, BG-31 Item information. Used in [`field@Content::lines`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Line {
    /// BT-126 Invoice line identifier.
    pub id: String,
    /// BT-153 Item name.
    pub name: String,
    pub note: Option<Vec<Text>>,
    pub description: Option<Vec<Text>>,
    pub invoiced_object: Option<Vec<InvoicedObject>>,
    pub buyer_accounting_reference: Option<Vec<Text>>,
    pub purchase_order_reference: Option<Vec<PurchaseOrderReference>>,
    pub sellers_identifier: Option<ItemIdentifier>,
    pub buyers_identifier: Option<ItemIdentifier>,
    pub standard_identifier: Option<TypedIdentifier>,
    /// BG-32 Item attribute.
    pub additional_properties: Option<Vec<Property>>,
    /// BG-26 Invoice line period.
    pub invoice_period: Option<Period>,
    pub origin_country: Option<OriginCountry>,
    pub classification_identifier: Option<Vec<ClassificationIdentifier>>,
    pub quantity: Quantity,
    /// BG-29 Price details.
    pub unit_price: UnitPrice,
    /// BG-27 Invoice line allowance, BG-28 Invoice line charge.
    pub allowance_charge: Option<Vec<LineAllowanceCharge>>,
    /// BT-131 Invoice line net amount.
    pub line_total_net_amount: Decimal,
    pub tax: TaxCategory,
}

impl Line {
    /// Makes one from its required members.
    #[deprecated(note = "its arguments can swap unnoticed; use `make!(Line { … })`")]
    pub fn new(
        id: String,
        line_total_net_amount: Decimal,
        name: String,
        quantity: Quantity,
        tax: TaxCategory,
        unit_price: UnitPrice,
    ) -> Self {
        Self {
            id,
            name,
            note: None,
            description: None,
            invoiced_object: None,
            buyer_accounting_reference: None,
            purchase_order_reference: None,
            sellers_identifier: None,
            buyers_identifier: None,
            standard_identifier: None,
            additional_properties: None,
            invoice_period: None,
            origin_country: None,
            classification_identifier: None,
            quantity,
            unit_price,
            allowance_charge: None,
            line_total_net_amount,
            tax,
        }
    }
}

json_object!(Line {
    "id" => id: required String,
    "name" => name: required String,
    "note" => note: optional Vec<Text>,
    "description" => description: optional Vec<Text>,
    "invoicedObject" => invoiced_object: optional Vec<InvoicedObject>,
    "buyerAccountingReference" => buyer_accounting_reference: optional Vec<Text>,
    "purchaseOrderReference" => purchase_order_reference: optional Vec<PurchaseOrderReference>,
    "sellersIdentifier" => sellers_identifier: optional ItemIdentifier,
    "buyersIdentifier" => buyers_identifier: optional ItemIdentifier,
    "standardIdentifier" => standard_identifier: optional TypedIdentifier,
    "additionalProperties" => additional_properties: optional Vec<Property>,
    "invoicePeriod" => invoice_period: optional Period,
    "originCountry" => origin_country: optional OriginCountry,
    "classificationIdentifier" => classification_identifier: optional Vec<ClassificationIdentifier>,
    "quantity" => quantity: required Quantity,
    "unitPrice" => unit_price: required UnitPrice,
    "allowanceCharge" => allowance_charge: optional Vec<LineAllowanceCharge>,
    "lineTotalNetAmount" => line_total_net_amount: required Decimal,
    "tax" => tax: required TaxCategory,
});

/// It holds terms of BG-27 Invoice line allowance, BG-28 Invoice line charge. Used in [`field@Line::allowance_charge`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineAllowanceCharge {
    /// `allowance` or `charge`.
    pub type_: String,
    /// BT-140 Invoice line allowance reason code, BT-145 Invoice line charge reason code.
    pub reason_code: Option<String>,
    pub reason: Option<Vec<Text>>,
    /// BT-138 Invoice line allowance percentage, BT-143 Invoice line charge percentage.
    pub percentage: Option<Decimal>,
    /// BT-137 Invoice line allowance base amount, BT-142 Invoice line charge base amount.
    pub base_amount: Option<Decimal>,
    /// BT-136 Invoice line allowance amount, BT-141 Invoice line charge amount.
    pub amount: Decimal,
}

impl LineAllowanceCharge {
    /// Makes one from its required members.
    pub fn new(amount: Decimal, type_: String) -> Self {
        Self {
            type_,
            reason_code: None,
            reason: None,
            percentage: None,
            base_amount: None,
            amount,
        }
    }
}

json_object!(LineAllowanceCharge {
    "type" => type_: required String,
    "reasonCode" => reason_code: optional String [code],
    "reason" => reason: optional Vec<Text>,
    "percentage" => percentage: optional Decimal,
    "baseAmount" => base_amount: optional Decimal,
    "amount" => amount: required Decimal,
});

/// Used in [`field@System::metadata`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Metadata {
    pub document_id: Option<String>,
    pub notes: Option<Vec<String>>,
    pub libraries: Option<Vec<Library>>,
    pub patches: Option<Vec<Patch>>,
}

impl Metadata {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Metadata {
    "documentID" => document_id: optional String,
    "notes" => notes: optional Vec<String>,
    "libraries" => libraries: optional Vec<Library>,
    "patches" => patches: optional Vec<Patch>,
});

/// It holds terms of BG-22 Document totals. Used in [`field@Content::monetary_total`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MonetaryTotal {
    /// BT-106 Sum of invoice line net amount.
    pub lines_total_amount: Decimal,
    /// BT-109 Invoice total amount without VAT.
    pub tax_exclusive_amount: Decimal,
    /// BT-112 Invoice total amount with VAT.
    pub tax_inclusive_amount: Decimal,
    /// BT-107 Sum of allowances on document level.
    pub allowance_total_amount: Option<Decimal>,
    /// BT-108 Sum of charges on document level.
    pub charge_total_amount: Option<Decimal>,
    /// BT-113 Paid amount.
    pub prepaid_amount: Option<Decimal>,
    /// BT-114 Rounding amount.
    pub rounding_amount: Option<Decimal>,
    /// BT-115 Amount due for payment.
    pub payable_amount: Decimal,
}

impl MonetaryTotal {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(MonetaryTotal { … })`"
    )]
    pub fn new(
        lines_total_amount: Decimal,
        payable_amount: Decimal,
        tax_exclusive_amount: Decimal,
        tax_inclusive_amount: Decimal,
    ) -> Self {
        Self {
            lines_total_amount,
            tax_exclusive_amount,
            tax_inclusive_amount,
            allowance_total_amount: None,
            charge_total_amount: None,
            prepaid_amount: None,
            rounding_amount: None,
            payable_amount,
        }
    }
}

json_object!(MonetaryTotal {
    "linesTotalAmount" => lines_total_amount: required Decimal,
    "taxExclusiveAmount" => tax_exclusive_amount: required Decimal,
    "taxInclusiveAmount" => tax_inclusive_amount: required Decimal,
    "allowanceTotalAmount" => allowance_total_amount: optional Decimal,
    "chargeTotalAmount" => charge_total_amount: optional Decimal,
    "prepaidAmount" => prepaid_amount: optional Decimal,
    "roundingAmount" => rounding_amount: optional Decimal,
    "payableAmount" => payable_amount: required Decimal,
});

/// It holds terms of BG-1 Invoice note. Used in [`field@Content::note`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Note {
    /// No term holds it: EN 16931 does not record the language of a text.
    pub language: Option<String>,
    /// BT-22 Invoice note.
    pub text: String,
    /// BT-21 Invoice note subject code.
    pub subject_code: Option<String>,
}

impl Note {
    /// Makes one from its required members.
    pub fn new(text: String) -> Self {
        Self {
            language: None,
            text,
            subject_code: None,
        }
    }
}

json_object!(Note {
    "language" => language: optional String,
    "text" => text: required String,
    "subjectCode" => subject_code: optional String [code],
});

/// It holds terms of BG-31 Item information. Used in [`field@Line::origin_country`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OriginCountry {
    /// BT-159 Item country of origin.
    pub code: Option<String>,
}

impl OriginCountry {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(OriginCountry {
    "code" => code: optional String [code],
});

/// Used in [`field@Metadata::patches`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Patch {
    pub name: String,
    pub applied: Option<String>,
}

impl Patch {
    /// Makes one from its required members.
    pub fn new(name: String) -> Self {
        Self { name, applied: None }
    }
}

json_object!(Patch {
    "name" => name: required String,
    "applied" => applied: optional String,
});

/// It holds terms of BG-10 Payee. Used in [`field@Content::payee`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Payee {
    pub party_identifiers: Option<Vec<Identifier>>,
    /// BT-59 Payee name.
    pub name: Vec<String>,
    pub legal_entity: Option<PayeeLegalEntity>,
}

impl Payee {
    /// Makes one from its required members.
    pub fn new(name: Vec<String>) -> Self {
        Self {
            party_identifiers: None,
            name,
            legal_entity: None,
        }
    }
}

json_object!(Payee {
    "partyIdentifiers" => party_identifiers: optional Vec<Identifier>,
    "name" => name: required Vec<String>,
    "legalEntity" => legal_entity: optional PayeeLegalEntity,
});

/// It holds terms of BG-10 Payee. Used in [`field@Payee::legal_entity`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PayeeLegalEntity {
    /// XT-19 Payee legal name.
    pub name: Option<Vec<String>>,
    pub id: Identifier,
}

impl PayeeLegalEntity {
    /// Makes one from its required members.
    pub fn new(id: Identifier) -> Self {
        Self { name: None, id }
    }
}

json_object!(PayeeLegalEntity {
    "name" => name: optional Vec<String>,
    "id" => id: required Identifier,
});

/// Used in [`field@Content::payment`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Payment {
    /// XG-3 Payment instalment.
    pub terms: Option<Vec<PaymentTerms>>,
    /// BG-16 Payment instructions.
    pub instructions: NonEmpty<PaymentInstruction>,
}

impl Payment {
    /// Makes one from its required members.
    pub fn new(instructions: NonEmpty<PaymentInstruction>) -> Self {
        Self { terms: None, instructions }
    }
}

json_object!(Payment {
    "terms" => terms: optional Vec<PaymentTerms>,
    "instructions" => instructions: required NonEmpty<PaymentInstruction>,
});

/// It holds terms of BG-16 Payment instructions, BG-19 Direct debit. Used in [`field@Payment::instructions`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentInstruction {
    /// BT-81 Payment means type code.
    pub type_: String,
    /// BT-82 Payment means text.
    pub type_name: Option<String>,
    pub payment_id: Option<Identifier>,
    /// BT-89 Mandate reference identifier.
    pub mandate_id: Option<String>,
    /// BT-90 Bank assigned creditor identifier.
    pub creditor_id: Option<String>,
    pub card_account: Option<CardAccount>,
    pub account: Option<Account>,
}

impl PaymentInstruction {
    /// Makes one from its required members.
    pub fn new(type_: String) -> Self {
        Self {
            type_,
            type_name: None,
            payment_id: None,
            mandate_id: None,
            creditor_id: None,
            card_account: None,
            account: None,
        }
    }
}

json_object!(PaymentInstruction {
    "type" => type_: required String [code crate::terms::codes::PaymentMeans],
    "typeName" => type_name: optional String,
    "paymentID" => payment_id: optional Identifier,
    "mandateID" => mandate_id: optional String,
    "creditorID" => creditor_id: optional String,
    "cardAccount" => card_account: optional CardAccount,
    "account" => account: optional Account,
});

/// It holds terms of XG-3 Payment instalment. Used in [`field@Payment::terms`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentTerms {
    /// XT-33 Instalment identifier.
    pub id: Option<String>,
    /// XT-34 Instalment payment means identifier.
    pub payment_means_id: Option<String>,
    pub note: List<Text, 1, 1>,
    /// XT-30 Instalment amount.
    pub amount: Option<Decimal>,
    pub installment: Option<Installment>,
}

impl PaymentTerms {
    /// Makes one from its required members.
    pub fn new(note: List<Text, 1, 1>) -> Self {
        Self {
            id: None,
            payment_means_id: None,
            note,
            amount: None,
            installment: None,
        }
    }
}

json_object!(PaymentTerms {
    "id" => id: optional String,
    "paymentMeansID" => payment_means_id: optional String,
    "note" => note: required List<Text, 1, 1>,
    "amount" => amount: optional Decimal,
    "installment" => installment: optional Installment,
});

/// It holds terms of BG-14 Invoicing period, BG-26 Invoice line period. Used in [`field@Content::invoice_period`], [`field@Line::invoice_period`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Period {
    /// BT-73 Invoicing period start date, BT-134 Invoice line period start date.
    pub start_date: Date,
    /// BT-74 Invoicing period end date, BT-135 Invoice line period end date.
    pub end_date: Date,
}

impl Period {
    /// Makes one from its required members.
    #[deprecated(note = "its arguments can swap unnoticed; use `make!(Period { … })`")]
    pub fn new(end_date: Date, start_date: Date) -> Self {
        Self { start_date, end_date }
    }
}

json_object!(Period {
    "startDate" => start_date: required Date,
    "endDate" => end_date: required Date,
});

/// It holds terms of BG-3 Preceding invoice reference. Used in [`field@Content::preceding_document_reference`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PrecedingDocumentReference {
    /// BT-25 Preceding invoice reference.
    pub id: String,
    /// BT-26 Preceding invoice issue date.
    pub issue_date: Date,
}

impl PrecedingDocumentReference {
    /// Makes one from its required members.
    pub fn new(id: String, issue_date: Date) -> Self {
        Self { id, issue_date }
    }
}

json_object!(PrecedingDocumentReference {
    "id" => id: required String,
    "issueDate" => issue_date: required Date,
});

/// It holds terms of BG-32 Item attribute, XG-1 Document custom field. Used in [`field@Content::additional_properties`], [`field@Line::additional_properties`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Property {
    /// BT-160 Item attribute name, XT-10 Custom field name.
    pub name: String,
    /// BT-161 Item attribute value, XT-11 Custom field value.
    pub value: String,
}

impl Property {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(Property { … })`"
    )]
    pub fn new(name: String, value: String) -> Self {
        Self { name, value }
    }
}

json_object!(Property {
    "name" => name: required String,
    "value" => value: required String,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@Line::purchase_order_reference`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PurchaseOrderReference {
    /// BT-132 Referenced purchase order line reference.
    pub line_id: String,
}

impl PurchaseOrderReference {
    /// Makes one from its required members.
    pub fn new(line_id: String) -> Self {
        Self { line_id }
    }
}

json_object!(PurchaseOrderReference {
    "lineID" => line_id: required String,
});

/// Used in [`field@Line::quantity`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Quantity {
    pub charged: ChargedQuantity,
}

impl Quantity {
    /// Makes one from its required members.
    pub fn new(charged: ChargedQuantity) -> Self {
        Self { charged }
    }
}

json_object!(Quantity {
    "charged" => charged: required ChargedQuantity,
});

/// It holds terms of BG-17 Credit transfer, BG-19 Direct debit. Used in [`field@Account::institution`], [`field@Content::buyer_reference`], [`field@Content::contract_document_reference`] and elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Reference {
    /// BT-10 Buyer reference, BT-11 Project reference, BT-12 Contract reference, BT-13 Purchase order reference, BT-14 Sales order reference, BT-15 Receiving advice reference, BT-16 Despatch advice reference, BT-17 Tender or lot reference, BT-86 Payment service provider identifier, XT-36 Debited account bank identifier.
    pub id: String,
}

impl Reference {
    /// Makes one from its required members.
    pub fn new(id: String) -> Self {
        Self { id }
    }
}

json_object!(Reference {
    "id" => id: required String,
});

/// It holds terms of BG-4 Seller. Used in [`field@Content::seller`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Seller {
    pub party_identifiers: Option<Vec<Identifier>>,
    /// BT-28 Seller trading name.
    pub name: Option<Vec<String>>,
    /// BG-5 Seller postal address.
    pub address: Address,
    pub legal_entity: SellerLegalEntity,
    pub tax: Option<SellerTax>,
    /// BG-6 Seller contact.
    pub contact: Option<Contact>,
}

impl Seller {
    /// Makes one from its required members.
    pub fn new(address: Address, legal_entity: SellerLegalEntity) -> Self {
        Self {
            party_identifiers: None,
            name: None,
            address,
            legal_entity,
            tax: None,
            contact: None,
        }
    }
}

json_object!(Seller {
    "partyIdentifiers" => party_identifiers: optional Vec<Identifier>,
    "name" => name: optional Vec<String>,
    "address" => address: required Address,
    "legalEntity" => legal_entity: required SellerLegalEntity,
    "tax" => tax: optional SellerTax,
    "contact" => contact: optional Contact,
});

/// It holds terms of BG-4 Seller. Used in [`field@Seller::legal_entity`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SellerLegalEntity {
    /// BT-27 Seller name.
    pub name: Option<Vec<String>>,
    pub id: Option<TypedIdentifier>,
    /// BT-33 Seller additional legal information.
    pub additional_legal_info: Option<String>,
}

impl SellerLegalEntity {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(SellerLegalEntity {
    "name" => name: optional Vec<String>,
    "id" => id: optional TypedIdentifier,
    "additionalLegalInfo" => additional_legal_info: optional String,
});

/// It holds terms of BG-4 Seller. Used in [`field@Seller::tax`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SellerTax {
    /// `TAX` or `VAT`.
    pub scheme: String,
    pub id: Option<TypedIdentifier>,
    /// BT-32 Seller tax registration identifier.
    pub registration_id: Option<String>,
}

impl SellerTax {
    /// Makes one from its required members.
    pub fn new(scheme: String) -> Self {
        Self {
            scheme,
            id: None,
            registration_id: None,
        }
    }
}

json_object!(SellerTax {
    "scheme" => scheme: required String,
    "id" => id: optional TypedIdentifier,
    "registrationID" => registration_id: optional String,
});

/// It holds terms of BG-23 VAT breakdown. Used in [`field@Tax::sub_totals`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SubTotal {
    /// BT-116 VAT category taxable amount.
    pub taxable_amount: Decimal,
    /// BT-117 VAT category tax amount.
    pub amount: Decimal,
    pub tax: SubTotalTax,
}

impl SubTotal {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(SubTotal { … })`"
    )]
    pub fn new(amount: Decimal, tax: SubTotalTax, taxable_amount: Decimal) -> Self {
        Self {
            taxable_amount,
            amount,
            tax,
        }
    }
}

json_object!(SubTotal {
    "taxableAmount" => taxable_amount: required Decimal,
    "amount" => amount: required Decimal,
    "tax" => tax: required SubTotalTax,
});

/// It holds terms of BG-23 VAT breakdown. Used in [`field@SubTotal::tax`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SubTotalTax {
    /// It is written as "VAT".
    pub scheme: String,
    /// BT-118 VAT category code. Its words are in `codes::TaxCategory`.
    pub category: String,
    /// BT-119 VAT category rate.
    pub percentage: Decimal,
    pub exemption: Option<Exemption>,
}

impl SubTotalTax {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(SubTotalTax { … })`"
    )]
    pub fn new(category: String, percentage: Decimal, scheme: String) -> Self {
        Self {
            scheme,
            category,
            percentage,
            exemption: None,
        }
    }
}

json_object!(SubTotalTax {
    "scheme" => scheme: required String = "VAT",
    "category" => category: required String,
    "percentage" => percentage: required Decimal,
    "exemption" => exemption: optional Exemption,
});

/// Used in [`field@CreatedBy::system`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct System {
    /// It belongs to the envelope.
    pub name: String,
    /// It belongs to the envelope.
    pub version: String,
    /// It belongs to the envelope.
    pub timestamp: DateTime,
    /// No term holds it: it describes the sending system, not the invoice.
    pub metadata: Option<Metadata>,
}

impl System {
    /// Makes one from its required members.
    #[deprecated(note = "its arguments can swap unnoticed; use `make!(System { … })`")]
    pub fn new(name: String, timestamp: DateTime, version: String) -> Self {
        Self {
            name,
            version,
            timestamp,
            metadata: None,
        }
    }
}

json_object!(System {
    "name" => name: required String,
    "version" => version: required String,
    "timestamp" => timestamp: required DateTime,
    "metadata" => metadata: optional Metadata,
});

/// It holds terms of BG-22 Document totals. Used in [`field@Content::tax`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Tax {
    /// BT-110 Invoice total VAT amount.
    pub amount: Decimal,
    pub tax_currency: Option<TaxInTaxCurrency>,
    /// BG-23 VAT breakdown.
    pub sub_totals: NonEmpty<SubTotal>,
}

impl Tax {
    /// Makes one from its required members.
    pub fn new(amount: Decimal, sub_totals: NonEmpty<SubTotal>) -> Self {
        Self {
            amount,
            tax_currency: None,
            sub_totals,
        }
    }
}

json_object!(Tax {
    "amount" => amount: required Decimal,
    "taxCurrency" => tax_currency: optional TaxInTaxCurrency,
    "subTotals" => sub_totals: required NonEmpty<SubTotal>,
});

/// It holds terms of BG-20 Document level allowance, BG-21 Document level charge, BG-30 Line VAT information. Used in [`field@AllowanceCharge::tax`], [`field@Line::tax`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxCategory {
    /// It is written as "VAT".
    pub scheme: String,
    /// BT-95 Document level allowance VAT category code, BT-102 Document level charge VAT category code, BT-151 Invoiced item VAT category code. Its words are in `codes::TaxCategory`.
    pub category: String,
    /// BT-96 Document level allowance VAT rate, BT-103 Document level charge VAT rate, BT-152 Invoiced item VAT rate.
    pub percentage: Decimal,
}

impl TaxCategory {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(TaxCategory { … })`"
    )]
    pub fn new(category: String, percentage: Decimal, scheme: String) -> Self {
        Self {
            scheme,
            category,
            percentage,
        }
    }
}

json_object!(TaxCategory {
    "scheme" => scheme: required String = "VAT",
    "category" => category: required String,
    "percentage" => percentage: required Decimal,
});

/// Used in [`field@Currency::tax_currency`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxCurrency {
    /// BT-6 VAT accounting currency code.
    pub code: String,
}

impl TaxCurrency {
    /// Makes one from its required members.
    pub fn new(code: String) -> Self {
        Self { code }
    }
}

json_object!(TaxCurrency {
    "code" => code: required String [code],
});

/// It holds terms of BG-22 Document totals. Used in [`field@Tax::tax_currency`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxInTaxCurrency {
    /// No term holds it: EN 16931 has only the VAT total in the accounting currency.
    pub taxable_amount: Option<Decimal>,
    /// BT-111 Invoice total VAT amount in accounting currency.
    pub amount: Decimal,
}

impl TaxInTaxCurrency {
    /// Makes one from its required members.
    pub fn new(amount: Decimal) -> Self {
        Self {
            taxable_amount: None,
            amount,
        }
    }
}

json_object!(TaxInTaxCurrency {
    "taxableAmount" => taxable_amount: optional Decimal,
    "amount" => amount: required Decimal,
});

/// It holds terms of BG-11 Seller tax representative party. Used in [`field@Content::seller_tax_representative`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxRepresentative {
    /// BT-62 Seller tax representative name.
    pub name: Vec<String>,
    /// BG-12 Seller tax representative postal address.
    pub address: Address,
    pub tax: TaxRepresentativeTax,
}

impl TaxRepresentative {
    /// Makes one from its required members.
    pub fn new(address: Address, name: Vec<String>, tax: TaxRepresentativeTax) -> Self {
        Self { name, address, tax }
    }
}

json_object!(TaxRepresentative {
    "name" => name: required Vec<String>,
    "address" => address: required Address,
    "tax" => tax: required TaxRepresentativeTax,
});

/// Used in [`field@TaxRepresentative::tax`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxRepresentativeTax {
    /// `VAT`.
    pub scheme: String,
    pub id: Option<TypedIdentifier>,
}

impl TaxRepresentativeTax {
    /// Makes one from its required members.
    pub fn new(scheme: String) -> Self {
        Self { scheme, id: None }
    }
}

json_object!(TaxRepresentativeTax {
    "scheme" => scheme: required String,
    "id" => id: optional TypedIdentifier,
});

/// Used in [`field@AllowanceCharge::reason`], [`field@Attachment::description`], [`field@Content::buyer_accounting_reference`] and elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Text {
    /// No term holds it: EN 16931 does not record the language of a text.
    pub language: Option<String>,
    /// BT-19 Buyer accounting reference, BT-20 Payment terms, BT-97 Document level allowance reason, BT-104 Document level charge reason, BT-120 VAT exemption reason text, BT-123 Supporting document description, BT-127 Invoice line note, BT-133 Invoice line Buyer accounting reference, BT-139 Invoice line allowance reason, BT-144 Invoice line charge reason, BT-154 Item description, XT-32 Instalment terms.
    pub text: String,
}

impl Text {
    /// Makes one from its required members.
    pub fn new(text: String) -> Self {
        Self { language: None, text }
    }
}

json_object!(Text {
    "language" => language: optional String,
    "text" => text: required String,
});

/// Used in [`field@Endpoint::id`], [`field@Line::standard_identifier`], [`field@SellerLegalEntity::id`] and elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TypedIdentifier {
    /// BT-30 Seller legal registration identifier (scheme), BT-34 Seller electronic address (scheme), BT-49 Buyer electronic address (scheme), BT-157 Item standard identifier (scheme). It is written as the scheme that the VAT number's country implies. Its words are in `codes::Scheme`.
    pub type_: String,
    /// BT-30 Seller legal registration identifier, BT-31 Seller VAT identifier, BT-32 Seller tax registration identifier, BT-34 Seller electronic address, BT-49 Buyer electronic address, BT-63 Seller tax representative VAT identifier, BT-157 Item standard identifier.
    pub value: String,
}

impl TypedIdentifier {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(TypedIdentifier { … })`"
    )]
    pub fn new(type_: String, value: String) -> Self {
        Self { type_, value }
    }
}

json_object!(TypedIdentifier {
    "type" => type_: required String,
    "value" => value: required String,
});

/// It holds terms of BG-29 Price details. Used in [`field@Line::unit_price`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UnitPrice {
    pub base_quantity: Option<BaseQuantity>,
    /// BT-148 Item gross price.
    pub gross_amount: Decimal,
    /// BT-147 Item price discount.
    pub discount_amount: Option<Decimal>,
    /// BT-146 Item net price.
    pub net_amount: Decimal,
}

impl UnitPrice {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(UnitPrice { … })`"
    )]
    pub fn new(gross_amount: Decimal, net_amount: Decimal) -> Self {
        Self {
            base_quantity: None,
            gross_amount,
            discount_amount: None,
            net_amount,
        }
    }
}

json_object!(UnitPrice {
    "baseQuantity" => base_quantity: optional BaseQuantity,
    "grossAmount" => gross_amount: required Decimal,
    "discountAmount" => discount_amount: optional Decimal,
    "netAmount" => net_amount: required Decimal,
});
