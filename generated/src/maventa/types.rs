// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The types of all `maventa` documents.

use termwise_runtime::{Date, DateTime, Decimal, Email, List, NonEmpty, Uri, json_object};

/// As at document.payment.instructions\[\].account.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Account {
    /// BT-85 Payment account name.
    pub name: Option<String>,
    /// The member "type".
    pub type_: String,
    /// BT-84 Payment account identifier, BT-91 Debited account identifier.
    pub id: String,
    /// The member "institution".
    pub institution: Option<Reference>,
}

impl Account {
    /// Makes one from its required members.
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

/// As at document.buyer.address.
#[derive(Clone, Debug, PartialEq, Eq)]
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
    /// The member "country".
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

/// As at document.allowanceCharge\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AllowanceCharge {
    /// The member "type".
    pub type_: String,
    /// BT-98 Document level allowance reason code, BT-105 Document level charge reason code.
    pub reason_code: Option<String>,
    /// The member "reason".
    pub reason: Option<Vec<Text>>,
    /// BT-94 Document level allowance percentage, BT-101 Document level charge percentage.
    pub percentage: Option<Decimal>,
    /// BT-93 Document level allowance base amount, BT-100 Document level charge base amount.
    pub base_amount: Option<Decimal>,
    /// BT-92 Document level allowance amount, BT-99 Document level charge amount.
    pub amount: Decimal,
    /// The member "tax".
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
    "reasonCode" => reason_code: optional String,
    "reason" => reason: optional Vec<Text>,
    "percentage" => percentage: optional Decimal,
    "baseAmount" => base_amount: optional Decimal,
    "amount" => amount: required Decimal,
    "tax" => tax: required TaxCategory,
});

/// As at attachments\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Attachment {
    /// The member "primaryImage".
    pub primary_image: Option<bool>,
    /// BT-122 Supporting document reference.
    pub id: String,
    /// The member "description".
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

/// As at document.lines\[\].unitPrice.baseQuantity.
#[derive(Clone, Debug, PartialEq, Eq)]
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
    "unitCode" => unit_code: optional String,
    "value" => value: required Decimal,
});

/// As at document.buyer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Buyer {
    /// The member "partyIdentifiers".
    pub party_identifiers: Option<Vec<Identifier>>,
    /// BT-45 Buyer trading name.
    pub name: Option<Vec<String>>,
    /// BG-8 Buyer postal address.
    pub address: Address,
    /// The member "legalEntity".
    pub legal_entity: BuyerLegalEntity,
    /// The member "tax".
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

/// As at document.buyer.legalEntity.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BuyerLegalEntity {
    /// BT-44 Buyer name.
    pub name: Option<Vec<String>>,
    /// The member "id".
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

/// As at document.buyer.tax.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BuyerTax {
    /// The member "scheme".
    pub scheme: String,
    /// The member "id".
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

/// As at document.payment.instructions\[\].cardAccount.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CardAccount {
    /// BT-87 Payment card primary account number.
    pub primary_account_number: String,
    /// The member "networkID".
    pub network_id: Option<String>,
    /// BT-88 Payment card holder name.
    pub holder_name: String,
}

impl CardAccount {
    /// Makes one from its required members.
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

/// As at document.lines\[\].quantity.charged.
#[derive(Clone, Debug, PartialEq, Eq)]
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
    "unitCode" => unit_code: required String,
    "value" => value: required Decimal,
});

/// As at document.lines\[\].classificationIdentifier\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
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

/// As at document.buyer.contact.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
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

/// As at document.
#[derive(Clone, Debug, PartialEq, Eq)]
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
    /// The member "currency".
    pub currency: Currency,
    /// BG-14 Invoicing period.
    pub invoice_period: Option<Period>,
    /// The member "buyerReference".
    pub buyer_reference: Option<Vec<Reference>>,
    /// The member "buyerAccountingReference".
    pub buyer_accounting_reference: Option<Vec<Text>>,
    /// BG-3 Preceding invoice reference.
    pub preceding_document_reference: Option<Vec<PrecedingDocumentReference>>,
    /// The member "salesOrderReference".
    pub sales_order_reference: Option<Vec<Reference>>,
    /// The member "purchaseOrderReference".
    pub purchase_order_reference: Option<Vec<Reference>>,
    /// The member "projectReference".
    pub project_reference: Option<Vec<Reference>>,
    /// The member "despatchDocumentReference".
    pub despatch_document_reference: Option<Vec<Reference>>,
    /// The member "originatorDocumentReference".
    pub originator_document_reference: Option<Vec<Reference>>,
    /// The member "receiptDocumentReference".
    pub receipt_document_reference: Option<Vec<Reference>>,
    /// The member "contractDocumentReference".
    pub contract_document_reference: Option<Vec<Reference>>,
    /// The member "invoicedObject".
    pub invoiced_object: Option<Vec<InvoicedObject>>,
    /// The member "additionalProperties".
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
    /// The member "payment".
    pub payment: Payment,
    /// BG-20 Document level allowance, BG-21 Document level charge.
    pub allowance_charge: Option<Vec<AllowanceCharge>>,
    /// The member "tax".
    pub tax: Tax,
    /// BG-22 Document totals.
    pub monetary_total: MonetaryTotal,
    /// BG-25 Invoice line.
    pub lines: NonEmpty<Line>,
}

impl Content {
    /// Makes one from its required members.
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
    "taxPointDateCode" => tax_point_date_code: optional String,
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

/// As at document.buyer.address.country.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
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
    "code" => code: optional String,
});

/// As at createdBy.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CreatedBy {
    /// The member "system".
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

/// As at document.currency.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Currency {
    /// BT-5 Invoice currency code.
    pub code: String,
    /// The member "taxCurrency".
    pub tax_currency: Option<TaxCurrency>,
}

impl Currency {
    /// Makes one from its required members.
    pub fn new(code: String) -> Self {
        Self { code, tax_currency: None }
    }
}

json_object!(Currency {
    "code" => code: required String,
    "taxCurrency" => tax_currency: optional TaxCurrency,
});

/// As at document.delivery.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Delivery {
    /// BT-72 Actual delivery date.
    pub date: Option<Date>,
    /// The member "locationID".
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

/// As at endpoints.receiver.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Endpoint {
    /// The member "id".
    pub id: TypedIdentifier,
    /// The member "network".
    pub network: Option<String>,
    /// The member "email".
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

/// As at endpoints.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Endpoints {
    /// The member "sender".
    pub sender: Endpoint,
    /// The member "receiver".
    pub receiver: Endpoint,
}

impl Endpoints {
    /// Makes one from its required members.
    pub fn new(receiver: Endpoint, sender: Endpoint) -> Self {
        Self { sender, receiver }
    }
}

json_object!(Endpoints {
    "sender" => sender: required Endpoint,
    "receiver" => receiver: required Endpoint,
});

/// As at document.tax.subTotals\[\].tax.exemption.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exemption {
    /// BT-121 VAT exemption reason code.
    pub reason_code: Option<String>,
    /// The member "reason".
    pub reason: Option<Vec<Text>>,
}

impl Exemption {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Exemption {
    "reasonCode" => reason_code: optional String,
    "reason" => reason: optional Vec<Text>,
});

/// As at document.buyer.legalEntity.id.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identifier {
    /// BT-29 Seller identifier (scheme), BT-46 Buyer identifier (scheme), BT-47 Buyer legal registration identifier (scheme), BT-60 Payee identifier (scheme), BT-61 Payee legal registration identifier (scheme), BT-71 Deliver to location identifier (scheme).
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

/// As at document.payment.terms\[\].installment.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Installment {
    /// The member "dueDate".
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
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvoiceDocument {
    /// The member "formatName".
    pub format_name: String,
    /// The member "formatVersion".
    pub format_version: String,
    /// BT-3 Invoice type code.
    pub document_type: String,
    /// The member "language".
    pub language: Option<String>,
    /// The member "createdBy".
    pub created_by: CreatedBy,
    /// The member "endpoints".
    pub endpoints: Option<Endpoints>,
    /// BG-24 Additional supporting document.
    pub attachments: Option<Vec<Attachment>>,
    /// The member "document".
    pub document: Content,
}

impl InvoiceDocument {
    /// Makes one from its required members.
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
    "formatName" => format_name: required String,
    "formatVersion" => format_version: required String,
    "documentType" => document_type: required String,
    "language" => language: optional String,
    "createdBy" => created_by: required CreatedBy,
    "endpoints" => endpoints: optional Endpoints,
    "attachments" => attachments: optional Vec<Attachment>,
    "document" => document: required Content,
});

/// As at document.invoicedObject\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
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

/// As at document.lines\[\].buyersIdentifier.
#[derive(Clone, Debug, PartialEq, Eq)]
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

/// As at createdBy.system.metadata.libraries\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Library {
    /// The member "name".
    pub name: String,
    /// The member "version".
    pub version: String,
}

impl Library {
    /// Makes one from its required members.
    pub fn new(name: String, version: String) -> Self {
        Self { name, version }
    }
}

json_object!(Library {
    "name" => name: required String,
    "version" => version: required String,
});

/// As at document.lines\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// BT-126 Invoice line identifier.
    pub id: String,
    /// BT-153 Item name.
    pub name: String,
    /// The member "note".
    pub note: Option<Vec<Text>>,
    /// The member "description".
    pub description: Option<Vec<Text>>,
    /// The member "invoicedObject".
    pub invoiced_object: Option<Vec<InvoicedObject>>,
    /// The member "buyerAccountingReference".
    pub buyer_accounting_reference: Option<Vec<Text>>,
    /// The member "purchaseOrderReference".
    pub purchase_order_reference: Option<Vec<PurchaseOrderReference>>,
    /// The member "sellersIdentifier".
    pub sellers_identifier: Option<ItemIdentifier>,
    /// The member "buyersIdentifier".
    pub buyers_identifier: Option<ItemIdentifier>,
    /// The member "standardIdentifier".
    pub standard_identifier: Option<TypedIdentifier>,
    /// BG-32 Item attribute.
    pub additional_properties: Option<Vec<Property>>,
    /// BG-26 Invoice line period.
    pub invoice_period: Option<Period>,
    /// The member "originCountry".
    pub origin_country: Option<OriginCountry>,
    /// The member "classificationIdentifier".
    pub classification_identifier: Option<Vec<ClassificationIdentifier>>,
    /// The member "quantity".
    pub quantity: Quantity,
    /// BG-29 Price details.
    pub unit_price: UnitPrice,
    /// BG-27 Invoice line allowance, BG-28 Invoice line charge.
    pub allowance_charge: Option<Vec<LineAllowanceCharge>>,
    /// BT-131 Invoice line net amount.
    pub line_total_net_amount: Decimal,
    /// The member "tax".
    pub tax: TaxCategory,
}

impl Line {
    /// Makes one from its required members.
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

/// As at document.lines\[\].allowanceCharge\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LineAllowanceCharge {
    /// The member "type".
    pub type_: String,
    /// BT-140 Invoice line allowance reason code, BT-145 Invoice line charge reason code.
    pub reason_code: Option<String>,
    /// The member "reason".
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
    "reasonCode" => reason_code: optional String,
    "reason" => reason: optional Vec<Text>,
    "percentage" => percentage: optional Decimal,
    "baseAmount" => base_amount: optional Decimal,
    "amount" => amount: required Decimal,
});

/// As at createdBy.system.metadata.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Metadata {
    /// The member "documentID".
    pub document_id: Option<String>,
    /// The member "notes".
    pub notes: Option<Vec<String>>,
    /// The member "libraries".
    pub libraries: Option<Vec<Library>>,
    /// The member "patches".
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

/// As at document.monetaryTotal.
#[derive(Clone, Debug, PartialEq, Eq)]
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

/// As at document.note\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Note {
    /// The member "language".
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
    "subjectCode" => subject_code: optional String,
});

/// As at document.lines\[\].originCountry.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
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
    "code" => code: optional String,
});

/// As at createdBy.system.metadata.patches\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Patch {
    /// The member "name".
    pub name: String,
    /// The member "applied".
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

/// As at document.payee.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Payee {
    /// The member "partyIdentifiers".
    pub party_identifiers: Option<Vec<Identifier>>,
    /// BT-59 Payee name.
    pub name: Vec<String>,
    /// The member "legalEntity".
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

/// As at document.payee.legalEntity.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PayeeLegalEntity {
    /// The member "name".
    pub name: Option<Vec<String>>,
    /// The member "id".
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

/// As at document.payment.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Payment {
    /// The member "terms".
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

/// As at document.payment.instructions\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PaymentInstruction {
    /// BT-81 Payment means type code.
    pub type_: String,
    /// BT-82 Payment means text.
    pub type_name: Option<String>,
    /// The member "paymentID".
    pub payment_id: Option<Identifier>,
    /// BT-89 Mandate reference identifier.
    pub mandate_id: Option<String>,
    /// BT-90 Bank assigned creditor identifier.
    pub creditor_id: Option<String>,
    /// The member "cardAccount".
    pub card_account: Option<CardAccount>,
    /// The member "account".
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
    "type" => type_: required String,
    "typeName" => type_name: optional String,
    "paymentID" => payment_id: optional Identifier,
    "mandateID" => mandate_id: optional String,
    "creditorID" => creditor_id: optional String,
    "cardAccount" => card_account: optional CardAccount,
    "account" => account: optional Account,
});

/// As at document.payment.terms\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PaymentTerms {
    /// The member "id".
    pub id: Option<String>,
    /// The member "paymentMeansID".
    pub payment_means_id: Option<String>,
    /// The member "note".
    pub note: List<Text, 1, 1>,
    /// The member "amount".
    pub amount: Option<Decimal>,
    /// The member "installment".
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

/// As at document.invoicePeriod.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Period {
    /// BT-73 Invoicing period start date, BT-134 Invoice line period start date.
    pub start_date: Date,
    /// BT-74 Invoicing period end date, BT-135 Invoice line period end date.
    pub end_date: Date,
}

impl Period {
    /// Makes one from its required members.
    pub fn new(end_date: Date, start_date: Date) -> Self {
        Self { start_date, end_date }
    }
}

json_object!(Period {
    "startDate" => start_date: required Date,
    "endDate" => end_date: required Date,
});

/// As at document.precedingDocumentReference\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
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

/// As at document.additionalProperties\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Property {
    /// BT-160 Item attribute name.
    pub name: String,
    /// BT-161 Item attribute value.
    pub value: String,
}

impl Property {
    /// Makes one from its required members.
    pub fn new(name: String, value: String) -> Self {
        Self { name, value }
    }
}

json_object!(Property {
    "name" => name: required String,
    "value" => value: required String,
});

/// As at document.lines\[\].purchaseOrderReference\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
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

/// As at document.lines\[\].quantity.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Quantity {
    /// The member "charged".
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

/// As at document.buyerReference\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reference {
    /// BT-10 Buyer reference, BT-11 Project reference, BT-12 Contract reference, BT-13 Purchase order reference, BT-14 Sales order reference, BT-15 Receiving advice reference, BT-16 Despatch advice reference, BT-17 Tender or lot reference, BT-86 Payment service provider identifier.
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

/// As at document.seller.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Seller {
    /// The member "partyIdentifiers".
    pub party_identifiers: Option<Vec<Identifier>>,
    /// BT-28 Seller trading name.
    pub name: Option<Vec<String>>,
    /// BG-5 Seller postal address.
    pub address: Address,
    /// The member "legalEntity".
    pub legal_entity: SellerLegalEntity,
    /// The member "tax".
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

/// As at document.seller.legalEntity.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SellerLegalEntity {
    /// BT-27 Seller name.
    pub name: Option<Vec<String>>,
    /// The member "id".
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

/// As at document.seller.tax.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SellerTax {
    /// The member "scheme".
    pub scheme: String,
    /// The member "id".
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

/// As at document.tax.subTotals\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SubTotal {
    /// BT-116 VAT category taxable amount.
    pub taxable_amount: Decimal,
    /// BT-117 VAT category tax amount.
    pub amount: Decimal,
    /// The member "tax".
    pub tax: SubTotalTax,
}

impl SubTotal {
    /// Makes one from its required members.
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

/// As at document.tax.subTotals\[\].tax.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SubTotalTax {
    /// The member "scheme".
    pub scheme: String,
    /// BT-118 VAT category code.
    pub category: String,
    /// BT-119 VAT category rate.
    pub percentage: Decimal,
    /// The member "exemption".
    pub exemption: Option<Exemption>,
}

impl SubTotalTax {
    /// Makes one from its required members.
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
    "scheme" => scheme: required String,
    "category" => category: required String,
    "percentage" => percentage: required Decimal,
    "exemption" => exemption: optional Exemption,
});

/// As at createdBy.system.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct System {
    /// The member "name".
    pub name: String,
    /// The member "version".
    pub version: String,
    /// The member "timestamp".
    pub timestamp: DateTime,
    /// The member "metadata".
    pub metadata: Option<Metadata>,
}

impl System {
    /// Makes one from its required members.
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

/// As at document.tax.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tax {
    /// BT-110 Invoice total VAT amount.
    pub amount: Decimal,
    /// The member "taxCurrency".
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

/// As at document.lines\[\].tax.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TaxCategory {
    /// The member "scheme".
    pub scheme: String,
    /// BT-95 Document level allowance VAT category code, BT-102 Document level charge VAT category code, BT-151 Invoiced item VAT category code.
    pub category: String,
    /// BT-96 Document level allowance VAT rate, BT-103 Document level charge VAT rate, BT-152 Invoiced item VAT rate.
    pub percentage: Decimal,
}

impl TaxCategory {
    /// Makes one from its required members.
    pub fn new(category: String, percentage: Decimal, scheme: String) -> Self {
        Self {
            scheme,
            category,
            percentage,
        }
    }
}

json_object!(TaxCategory {
    "scheme" => scheme: required String,
    "category" => category: required String,
    "percentage" => percentage: required Decimal,
});

/// As at document.currency.taxCurrency.
#[derive(Clone, Debug, PartialEq, Eq)]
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
    "code" => code: required String,
});

/// As at document.tax.taxCurrency.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TaxInTaxCurrency {
    /// The member "taxableAmount".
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

/// As at document.sellerTaxRepresentative.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TaxRepresentative {
    /// BT-62 Seller tax representative name.
    pub name: Vec<String>,
    /// BG-12 Seller tax representative postal address.
    pub address: Address,
    /// The member "tax".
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

/// As at document.sellerTaxRepresentative.tax.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TaxRepresentativeTax {
    /// The member "scheme".
    pub scheme: String,
    /// The member "id".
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

/// As at document.buyerAccountingReference\[\].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Text {
    /// The member "language".
    pub language: Option<String>,
    /// BT-19 Buyer accounting reference, BT-20 Payment terms, BT-97 Document level allowance reason, BT-104 Document level charge reason, BT-120 VAT exemption reason text, BT-123 Supporting document description, BT-127 Invoice line note, BT-133 Invoice line Buyer accounting reference, BT-139 Invoice line allowance reason, BT-144 Invoice line charge reason, BT-154 Item description.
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

/// As at endpoints.receiver.id.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TypedIdentifier {
    /// BT-30 Seller legal registration identifier (scheme), BT-34 Seller electronic address (scheme), BT-49 Buyer electronic address (scheme), BT-157 Item standard identifier (scheme).
    pub type_: String,
    /// BT-30 Seller legal registration identifier, BT-31 Seller VAT identifier, BT-32 Seller tax registration identifier, BT-34 Seller electronic address, BT-49 Buyer electronic address, BT-63 Seller tax representative VAT identifier, BT-157 Item standard identifier.
    pub value: String,
}

impl TypedIdentifier {
    /// Makes one from its required members.
    pub fn new(type_: String, value: String) -> Self {
        Self { type_, value }
    }
}

json_object!(TypedIdentifier {
    "type" => type_: required String,
    "value" => value: required String,
});

/// As at document.lines\[\].unitPrice.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnitPrice {
    /// The member "baseQuantity".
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
