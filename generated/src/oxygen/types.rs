// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The types of all `oxygen` documents.

#![allow(
    missing_docs,
    reason = "a field that neither the schema nor the table speaks of has none"
)]

use termwise_runtime::{
    Date, Decimal, Integer, List, NonEmpty, Violation, json_checked, json_object,
    json_union,
};
use termwise_runtime::strict::{Constrained, check};

/// It holds terms of BG-24 Additional supporting document. Used in [`field@InvoiceDocument::additional_documents`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AdditionalDocument {
    /// BT-18 Invoiced object identifier, BT-122 Supporting document reference.
    pub id: String,
    /// BT-18 Invoiced object identifier (scheme).
    pub scheme_id: Option<String>,
    /// XT-18 Supporting document type code. `130`.
    pub document_type_code: Option<String>,
    /// BT-123 Supporting document description.
    pub document_description: Option<String>,
    pub attachment: Option<Attachment>,
}

impl AdditionalDocument {
    /// Makes one from its required members.
    pub fn new(id: String) -> Self {
        Self {
            id,
            scheme_id: None,
            document_type_code: None,
            document_description: None,
            attachment: None,
        }
    }
}

json_object!(AdditionalDocument {
    "id" => id: required String,
    "scheme_id" => scheme_id: optional String,
    "document_type_code" => document_type_code: optional String,
    "document_description" => document_description: optional String,
    "attachment" => attachment: optional Attachment,
});

/// Used in [`field@Buyer::address`], [`field@Location::address`], [`field@Seller::address`] and elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Address {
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
    /// BT-162 Seller address line 3, BT-163 Buyer address line 3, BT-164 Tax representative address line 3, BT-165 Deliver to address line 3.
    pub address_line: Option<String>,
    /// BT-40 Seller country code, BT-55 Buyer country code, BT-69 Tax representative country code, BT-80 Deliver to country code.
    pub country: String,
}

impl Address {
    /// Makes one from its required members.
    pub fn new(country: String) -> Self {
        Self {
            street_name: None,
            additional_street_name: None,
            city_name: None,
            postal_zone: None,
            country_subentity: None,
            address_line: None,
            country,
        }
    }
}

json_object!(Address {
    "street_name" => street_name: optional String,
    "additional_street_name" => additional_street_name: optional String,
    "city_name" => city_name: optional String,
    "postal_zone" => postal_zone: optional String,
    "country_subentity" => country_subentity: optional String,
    "address_line" => address_line: optional String,
    "country" => country: required String [code],
});

/// It holds terms of BG-20 Document level allowance, BG-21 Document level charge. Used in [`field@InvoiceDocument::allowances`], [`field@InvoiceDocument::charges`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AllowanceCharge {
    /// BT-92 Document level allowance amount, BT-99 Document level charge amount.
    pub amount: Decimal,
    /// BT-93 Document level allowance base amount, BT-100 Document level charge base amount.
    pub base_amount: Option<Decimal>,
    /// BT-94 Document level allowance percentage, BT-101 Document level charge percentage.
    pub percent: Option<Decimal>,
    pub tax_category: TaxCategory,
    /// BT-97 Document level allowance reason, BT-104 Document level charge reason.
    pub reason: Option<String>,
    /// BT-98 Document level allowance reason code, BT-105 Document level charge reason code.
    pub reason_code: Option<TextOrInteger>,
}

impl AllowanceCharge {
    /// Makes one from its required members.
    pub fn new(amount: Decimal, tax_category: TaxCategory) -> Self {
        Self {
            amount,
            base_amount: None,
            percent: None,
            tax_category,
            reason: None,
            reason_code: None,
        }
    }
}

json_object!(AllowanceCharge {
    "amount" => amount: required Decimal,
    "base_amount" => base_amount: optional Decimal,
    "percent" => percent: optional Decimal,
    "tax_category" => tax_category: required TaxCategory,
    "reason" => reason: optional String,
    "reason_code" => reason_code: optional TextOrInteger,
});

/// It holds terms of BG-24 Additional supporting document. Used in [`field@AdditionalDocument::attachment`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Attachment {
    /// BT-124 External document location.
    pub uri: Option<String>,
    /// BT-125 Attached document.
    pub embed: Option<String>,
    /// BT-125 Attached document (mimeCode).
    pub embed_mime_code: Option<String>,
    /// BT-125 Attached document (filename).
    pub embed_filename: Option<String>,
}

impl Attachment {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Attachment {
    "uri" => uri: optional String,
    "embed" => embed: optional String,
    "embed_mime_code" => embed_mime_code: optional String,
    "embed_filename" => embed_filename: optional String,
});

/// It holds terms of BG-3 Preceding invoice reference. Used in [`field@InvoiceDocument::billing_reference`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BillingReference {
    /// BT-25 Preceding invoice reference.
    pub id: String,
    /// BT-26 Preceding invoice issue date.
    pub issue_date: Option<Date>,
}

impl BillingReference {
    /// Makes one from its required members.
    pub fn new(id: String) -> Self {
        Self { id, issue_date: None }
    }
}

json_object!(BillingReference {
    "id" => id: required String,
    "issue_date" => issue_date: optional Date,
});

/// It holds terms of BG-7 Buyer. Used in [`field@InvoiceDocument::buyer`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Buyer {
    /// BT-49 Buyer electronic address.
    pub endpoint_id: Option<String>,
    /// BT-49 Buyer electronic address (scheme).
    pub endpoint_scheme_id: Option<String>,
    /// BT-45 Buyer trading name.
    pub name: Option<String>,
    pub identification: Option<Vec<Identification>>,
    pub legal_entity: BuyerLegalEntity,
    /// BG-8 Buyer postal address.
    pub address: Address,
    pub tax_scheme: Option<Vec<TaxScheme>>,
    /// BG-9 Buyer contact.
    pub contact: Option<Contact>,
}

impl Buyer {
    /// Makes one from its required members.
    pub fn new(address: Address, legal_entity: BuyerLegalEntity) -> Self {
        Self {
            endpoint_id: None,
            endpoint_scheme_id: None,
            name: None,
            identification: None,
            legal_entity,
            address,
            tax_scheme: None,
            contact: None,
        }
    }
}

json_object!(Buyer {
    "endpoint_id" => endpoint_id: optional String,
    "endpoint_scheme_id" => endpoint_scheme_id: optional String,
    "name" => name: optional String,
    "identification" => identification: optional Vec<Identification>,
    "legal_entity" => legal_entity: required BuyerLegalEntity,
    "address" => address: required Address,
    "tax_scheme" => tax_scheme: optional Vec<TaxScheme>,
    "contact" => contact: optional Contact,
});

/// It holds terms of BG-7 Buyer. Used in [`field@Buyer::legal_entity`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BuyerLegalEntity {
    /// BT-44 Buyer name.
    pub registration_name: String,
    /// BT-47 Buyer legal registration identifier.
    pub company_id: Option<String>,
    /// BT-47 Buyer legal registration identifier (scheme).
    pub scheme_id: Option<String>,
}

impl BuyerLegalEntity {
    /// Makes one from its required members.
    pub fn new(registration_name: String) -> Self {
        Self {
            registration_name,
            company_id: None,
            scheme_id: None,
        }
    }
}

json_object!(BuyerLegalEntity {
    "registration_name" => registration_name: required String,
    "company_id" => company_id: optional String,
    "scheme_id" => scheme_id: optional String,
});

/// It holds terms of BG-18 Payment card information. Used in [`field@PaymentMeans::card_account`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CardAccount {
    /// BT-87 Payment card primary account number.
    pub pan: String,
    /// XT-28 Payment card network.
    pub network_id: Option<String>,
    /// BT-88 Payment card holder name.
    pub holder_name: Option<String>,
}

impl CardAccount {
    /// Makes one from its required members.
    pub fn new(pan: String) -> Self {
        Self {
            pan,
            network_id: None,
            holder_name: None,
        }
    }
}

json_object!(CardAccount {
    "pan" => pan: required String,
    "network_id" => network_id: optional String,
    "holder_name" => holder_name: optional String,
});

/// It holds terms of BG-31 Item information. Used in [`field@Item::classifications`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Classification {
    /// BT-158 Item classification identifier.
    pub code: String,
    /// BT-158 Item classification identifier (scheme).
    pub list_id: Option<String>,
    /// BT-158 Item classification identifier (version).
    pub version_id: Option<String>,
}

impl Classification {
    /// Makes one from its required members.
    pub fn new(code: String) -> Self {
        Self {
            code,
            list_id: None,
            version_id: None,
        }
    }
}

json_object!(Classification {
    "code" => code: required String,
    "list_id" => list_id: optional String,
    "version_id" => version_id: optional String,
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
    pub email: Option<String>,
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
    "email" => email: optional String,
});

/// It holds terms of BG-17 Credit transfer. Used in [`field@PaymentMeans::credit_transfer`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CreditTransfer {
    /// BT-84 Payment account identifier.
    pub account_id: String,
    /// BT-85 Payment account name.
    pub account_name: Option<String>,
    /// BT-86 Payment service provider identifier.
    pub institution_id: Option<String>,
}

impl CreditTransfer {
    /// Makes one from its required members.
    pub fn new(account_id: String) -> Self {
        Self {
            account_id,
            account_name: None,
            institution_id: None,
        }
    }
}

json_object!(CreditTransfer {
    "account_id" => account_id: required String,
    "account_name" => account_name: optional String,
    "institution_id" => institution_id: optional String,
});

/// It holds terms of BG-13 Delivery information. Used in [`field@InvoiceDocument::delivery`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Delivery {
    /// BT-70 Deliver to party name.
    pub party_name: Option<String>,
    pub location: Option<Location>,
    /// BT-72 Actual delivery date.
    pub date: Option<Date>,
}

impl Delivery {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Delivery {
    "party_name" => party_name: optional String,
    "location" => location: optional Location,
    "date" => date: optional Date,
});

/// It holds terms of BG-19 Direct debit. Used in [`field@PaymentMeans::direct_debit`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DirectDebit {
    /// BT-89 Mandate reference identifier.
    pub id: Option<String>,
    /// BT-91 Debited account identifier.
    pub payer_account_id: Option<String>,
}

impl DirectDebit {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DirectDebit {
    "id" => id: optional String,
    "payer_account_id" => payer_account_id: optional String,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@Line::document_reference`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DocumentReference {
    /// BT-128 Invoice line object identifier.
    pub id: String,
    /// BT-128 Invoice line object identifier (scheme).
    pub scheme_id: Option<String>,
    /// It is written as "130".
    pub document_type_code: Option<String>,
}

impl DocumentReference {
    /// Makes one from its required members.
    pub fn new(id: String) -> Self {
        Self {
            id,
            scheme_id: None,
            document_type_code: None,
        }
    }
}

json_object!(DocumentReference {
    "id" => id: required String,
    "scheme_id" => scheme_id: optional String,
    "document_type_code" => document_type_code: optional String = "130",
});

/// Used in [`field@Buyer::identification`], [`field@Payee::identification`], [`field@Seller::identification`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Identification {
    /// BT-29 Seller identifier, BT-46 Buyer identifier, BT-60 Payee identifier, BT-90 Bank assigned creditor identifier.
    pub id: String,
    /// BT-29 Seller identifier (scheme), BT-46 Buyer identifier (scheme), BT-60 Payee identifier (scheme). `SEPA`.
    pub scheme_id: Option<String>,
}

impl Identification {
    /// Makes one from its required members.
    pub fn new(id: String) -> Self {
        Self { id, scheme_id: None }
    }
}

json_object!(Identification {
    "id" => id: required String,
    "scheme_id" => scheme_id: optional String,
});

/// The root of `schemas/oxygen/invoice.schema.json`. It holds terms of BG-1 Invoice note. It is checked for:
///
/// - at least one of: id; invoice\_number
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceDocument {
    /// BT-1 Invoice number.
    pub id: Option<String>,
    /// BT-1 Invoice number.
    pub invoice_number: Option<String>,
    /// BT-2 Invoice issue date.
    pub issue_date: Date,
    /// BT-3 Invoice type code.
    pub invoice_type_code: Integer,
    /// BT-5 Invoice currency code.
    pub currency_code: String,
    /// BT-6 VAT accounting currency code.
    pub tax_currency_code: Option<String>,
    /// BT-7 Value added tax point date.
    pub tax_point_date: Option<Date>,
    /// BT-9 Payment due date.
    pub due_date: Option<Date>,
    /// BT-10 Buyer reference.
    pub buyer_reference: Option<String>,
    /// BT-11 Project reference.
    pub project_reference: Option<String>,
    /// BT-12 Contract reference.
    pub contract_document_reference: Option<String>,
    /// BT-15 Receiving advice reference.
    pub receipt_document_reference: Option<String>,
    /// BT-16 Despatch advice reference.
    pub despatch_document_reference: Option<String>,
    /// BT-17 Tender or lot reference.
    pub originator_document_reference: Option<String>,
    /// BT-19 Buyer accounting reference.
    pub accounting_cost: Option<String>,
    /// BT-20 Payment terms.
    pub payment_terms: Option<String>,
    /// BT-22 Invoice note. Checked for maxLength 65535.
    pub note: Option<Note>,
    pub order_reference: Option<OrderReference>,
    /// BG-3 Preceding invoice reference.
    pub billing_reference: Option<Vec<BillingReference>>,
    /// BG-4 Seller.
    pub seller: Seller,
    /// BG-7 Buyer.
    pub buyer: Buyer,
    /// BG-10 Payee.
    pub payee: Option<Payee>,
    /// BG-11 Seller tax representative party.
    pub tax_representative: Option<TaxRepresentative>,
    /// BG-13 Delivery information.
    pub delivery: Option<Delivery>,
    /// BG-14 Invoicing period.
    pub invoice_period: Option<InvoicePeriod>,
    /// BG-16 Payment instructions.
    pub payment_means: Option<Vec<PaymentMeans>>,
    /// BG-20 Document level allowance.
    pub allowances: Option<Vec<AllowanceCharge>>,
    /// BG-21 Document level charge.
    pub charges: Option<Vec<AllowanceCharge>>,
    /// BG-24 Additional supporting document.
    pub additional_documents: Option<Vec<AdditionalDocument>>,
    /// BG-25 Invoice line.
    pub lines: NonEmpty<Line>,
    /// BG-22 Document totals.
    pub totals: Totals,
}

impl InvoiceDocument {
    /// Makes one from its required members.
    pub fn new(
        buyer: Buyer,
        currency_code: String,
        invoice_type_code: Integer,
        issue_date: Date,
        lines: NonEmpty<Line>,
        seller: Seller,
        totals: Totals,
    ) -> Self {
        Self {
            id: None,
            invoice_number: None,
            issue_date,
            invoice_type_code,
            currency_code,
            tax_currency_code: None,
            tax_point_date: None,
            due_date: None,
            buyer_reference: None,
            project_reference: None,
            contract_document_reference: None,
            receipt_document_reference: None,
            despatch_document_reference: None,
            originator_document_reference: None,
            accounting_cost: None,
            payment_terms: None,
            note: None,
            order_reference: None,
            billing_reference: None,
            seller,
            buyer,
            payee: None,
            tax_representative: None,
            delivery: None,
            invoice_period: None,
            payment_means: None,
            allowances: None,
            charges: None,
            additional_documents: None,
            lines,
            totals,
        }
    }
    fn check_members(&self, present: &[&str]) -> Result<(), Violation> {
        check::any_required(present, &[&["id"], &["invoice_number"]])
    }
}

json_object!(InvoiceDocument {
    "id" => id: optional String,
    "invoice_number" => invoice_number: optional String,
    "issue_date" => issue_date: required Date,
    "invoice_type_code" => invoice_type_code: required Integer,
    "currency_code" => currency_code: required String [code],
    "tax_currency_code" => tax_currency_code: optional String [code],
    "tax_point_date" => tax_point_date: optional Date,
    "due_date" => due_date: optional Date,
    "buyer_reference" => buyer_reference: optional String,
    "project_reference" => project_reference: optional String,
    "contract_document_reference" => contract_document_reference: optional String,
    "receipt_document_reference" => receipt_document_reference: optional String,
    "despatch_document_reference" => despatch_document_reference: optional String,
    "originator_document_reference" => originator_document_reference: optional String,
    "accounting_cost" => accounting_cost: optional String,
    "payment_terms" => payment_terms: optional String,
    "note" => note: optional Note,
    "order_reference" => order_reference: optional OrderReference,
    "billing_reference" => billing_reference: optional Vec<BillingReference>,
    "seller" => seller: required Seller,
    "buyer" => buyer: required Buyer,
    "payee" => payee: optional Payee,
    "tax_representative" => tax_representative: optional TaxRepresentative,
    "delivery" => delivery: optional Delivery,
    "invoice_period" => invoice_period: optional InvoicePeriod,
    "payment_means" => payment_means: optional Vec<PaymentMeans>,
    "allowances" => allowances: optional Vec<AllowanceCharge>,
    "charges" => charges: optional Vec<AllowanceCharge>,
    "additional_documents" => additional_documents: optional Vec<AdditionalDocument>,
    "lines" => lines: required NonEmpty<Line>,
    "totals" => totals: required Totals,
} where InvoiceDocument::check_members);

/// It holds terms of BG-14 Invoicing period. Used in [`field@InvoiceDocument::invoice_period`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoicePeriod {
    /// BT-73 Invoicing period start date.
    pub start_date: Option<Date>,
    /// BT-74 Invoicing period end date.
    pub end_date: Option<Date>,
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
    "start_date" => start_date: optional Date,
    "end_date" => end_date: optional Date,
    "description_code" => description_code: optional String [code],
});

/// It holds terms of BG-25 Invoice line, BG-31 Item information. Used in [`field@Line::item`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Item {
    /// BT-153 Item name. Checked for maxLength 1000.
    pub name: ItemName,
    /// BT-154 Item description.
    pub description: Option<String>,
    /// BT-155 Item Seller's identifier.
    pub seller_assigned_id: Option<String>,
    /// BT-156 Item Buyer's identifier.
    pub buyer_assigned_id: Option<String>,
    /// BT-157 Item standard identifier.
    pub standard_id: Option<String>,
    /// BT-157 Item standard identifier (scheme).
    pub standard_scheme_id: Option<String>,
    pub classifications: Option<Vec<Classification>>,
    /// BT-159 Item country of origin.
    pub origin_country: Option<String>,
    /// BG-30 Line VAT information.
    pub tax_category: TaxCategory,
}

impl Item {
    /// Makes one from its required members.
    pub fn new(name: ItemName, tax_category: TaxCategory) -> Self {
        Self {
            name,
            description: None,
            seller_assigned_id: None,
            buyer_assigned_id: None,
            standard_id: None,
            standard_scheme_id: None,
            classifications: None,
            origin_country: None,
            tax_category,
        }
    }
}

json_object!(Item {
    "name" => name: required ItemName,
    "description" => description: optional String,
    "seller_assigned_id" => seller_assigned_id: optional String,
    "buyer_assigned_id" => buyer_assigned_id: optional String,
    "standard_id" => standard_id: optional String,
    "standard_scheme_id" => standard_scheme_id: optional String,
    "classifications" => classifications: optional Vec<Classification>,
    "origin_country" => origin_country: optional String [code],
    "tax_category" => tax_category: required TaxCategory,
});

/// Used in [`field@Item::name`]. It is checked for:
///
/// - maxLength 1000
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ItemName(String);

impl Constrained<String> for ItemName {
    fn check(value: &String) -> Result<(), Violation> {
        check::max_length(value, 1000)
    }
}

json_checked!(text ItemName(String));

/// It holds terms of BG-25 Invoice line, BG-31 Item information. Used in [`field@InvoiceDocument::lines`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Line {
    /// BT-126 Invoice line identifier.
    pub id: TextOrInteger,
    /// BT-127 Invoice line note. Checked for maxLength 65535.
    pub note: Option<Note>,
    pub document_reference: Option<DocumentReference>,
    /// BT-129 Invoiced quantity.
    pub quantity: Decimal,
    /// BT-130 Invoiced quantity unit of measure code.
    pub unit_code: String,
    /// BT-131 Invoice line net amount.
    pub net_value: Decimal,
    /// BT-132 Referenced purchase order line reference.
    pub order_line_reference: Option<String>,
    /// BT-133 Invoice line Buyer accounting reference.
    pub accounting_cost: Option<String>,
    /// BG-26 Invoice line period.
    pub invoice_period: Option<LinePeriod>,
    /// BG-27 Invoice line allowance.
    pub allowances: Option<Vec<LineAllowanceCharge>>,
    /// BG-28 Invoice line charge.
    pub charges: Option<Vec<LineAllowanceCharge>>,
    /// BG-29 Price details.
    pub price_details: PriceDetails,
    /// BG-31 Item information.
    pub item: Item,
    /// BG-32 Item attribute.
    pub properties: Option<Vec<Property>>,
}

impl Line {
    /// Makes one from its required members.
    #[deprecated(note = "its arguments can swap unnoticed; use `make!(Line { … })`")]
    pub fn new(
        id: TextOrInteger,
        item: Item,
        net_value: Decimal,
        price_details: PriceDetails,
        quantity: Decimal,
        unit_code: String,
    ) -> Self {
        Self {
            id,
            note: None,
            document_reference: None,
            quantity,
            unit_code,
            net_value,
            order_line_reference: None,
            accounting_cost: None,
            invoice_period: None,
            allowances: None,
            charges: None,
            price_details,
            item,
            properties: None,
        }
    }
}

json_object!(Line {
    "id" => id: required TextOrInteger,
    "note" => note: optional Note,
    "document_reference" => document_reference: optional DocumentReference,
    "quantity" => quantity: required Decimal,
    "unit_code" => unit_code: required String [code],
    "net_value" => net_value: required Decimal,
    "order_line_reference" => order_line_reference: optional String,
    "accounting_cost" => accounting_cost: optional String,
    "invoice_period" => invoice_period: optional LinePeriod,
    "allowances" => allowances: optional Vec<LineAllowanceCharge>,
    "charges" => charges: optional Vec<LineAllowanceCharge>,
    "price_details" => price_details: required PriceDetails,
    "item" => item: required Item,
    "properties" => properties: optional Vec<Property>,
});

/// It holds terms of BG-27 Invoice line allowance, BG-28 Invoice line charge. Used in [`field@Line::allowances`], [`field@Line::charges`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineAllowanceCharge {
    /// BT-136 Invoice line allowance amount, BT-141 Invoice line charge amount.
    pub amount: Decimal,
    /// BT-137 Invoice line allowance base amount, BT-142 Invoice line charge base amount.
    pub base_amount: Option<Decimal>,
    /// BT-138 Invoice line allowance percentage, BT-143 Invoice line charge percentage.
    pub percent: Option<Decimal>,
    /// BT-139 Invoice line allowance reason, BT-144 Invoice line charge reason.
    pub reason: Option<String>,
    /// BT-140 Invoice line allowance reason code, BT-145 Invoice line charge reason code.
    pub reason_code: Option<TextOrInteger>,
    /// No term holds it: EN 16931 has no identifier for a line's allowance or charge.
    pub id: Option<String>,
    /// No term holds it: a line's allowances and charges have the line's VAT in EN 16931.
    pub tax_category: Option<TaxCategory>,
}

impl LineAllowanceCharge {
    /// Makes one from its required members.
    pub fn new(amount: Decimal) -> Self {
        Self {
            amount,
            base_amount: None,
            percent: None,
            reason: None,
            reason_code: None,
            id: None,
            tax_category: None,
        }
    }
}

json_object!(LineAllowanceCharge {
    "amount" => amount: required Decimal,
    "base_amount" => base_amount: optional Decimal,
    "percent" => percent: optional Decimal,
    "reason" => reason: optional String,
    "reason_code" => reason_code: optional TextOrInteger,
    "id" => id: optional String,
    "tax_category" => tax_category: optional TaxCategory,
});

/// It holds terms of BG-26 Invoice line period. Used in [`field@Line::invoice_period`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LinePeriod {
    /// BT-134 Invoice line period start date.
    pub start_date: Option<Date>,
    /// BT-135 Invoice line period end date.
    pub end_date: Option<Date>,
}

impl LinePeriod {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LinePeriod {
    "start_date" => start_date: optional Date,
    "end_date" => end_date: optional Date,
});

/// It holds terms of BG-13 Delivery information. Used in [`field@Delivery::location`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Location {
    /// BT-71 Deliver to location identifier.
    pub id: Option<String>,
    /// BT-71 Deliver to location identifier (scheme).
    pub scheme_id: Option<String>,
    /// BG-15 Deliver to address.
    pub address: Option<Address>,
}

impl Location {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Location {
    "id" => id: optional String,
    "scheme_id" => scheme_id: optional String,
    "address" => address: optional Address,
});

/// Used in [`field@InvoiceDocument::note`], [`field@Line::note`]. It is checked for:
///
/// - maxLength 65535
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Note(String);

impl Constrained<String> for Note {
    fn check(value: &String) -> Result<(), Violation> {
        check::max_length(value, 65535)
    }
}

json_checked!(text Note(String));

/// Used in [`field@InvoiceDocument::order_reference`].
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
    "id" => id: optional String,
    "sales_order_id" => sales_order_id: optional String,
});

/// It holds terms of BG-10 Payee. Used in [`field@InvoiceDocument::payee`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Payee {
    /// BT-59 Payee name.
    pub name: String,
    pub identification: Option<Vec<Identification>>,
    pub legal_entity: Option<PayeeLegalEntity>,
}

impl Payee {
    /// Makes one from its required members.
    pub fn new(name: String) -> Self {
        Self {
            name,
            identification: None,
            legal_entity: None,
        }
    }
}

json_object!(Payee {
    "name" => name: required String,
    "identification" => identification: optional Vec<Identification>,
    "legal_entity" => legal_entity: optional PayeeLegalEntity,
});

/// It holds terms of BG-10 Payee. Used in [`field@Payee::legal_entity`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PayeeLegalEntity {
    /// BT-61 Payee legal registration identifier.
    pub company_id: Option<String>,
    /// BT-61 Payee legal registration identifier (scheme).
    pub scheme_id: Option<String>,
}

impl PayeeLegalEntity {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PayeeLegalEntity {
    "company_id" => company_id: optional String,
    "scheme_id" => scheme_id: optional String,
});

/// It holds terms of BG-16 Payment instructions. Used in [`field@InvoiceDocument::payment_means`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentMeans {
    /// BT-81 Payment means type code.
    pub payment_code: String,
    /// BT-82 Payment means text.
    pub payment_description: Option<String>,
    /// BT-83 Remittance information.
    pub payment_id: Option<String>,
    pub credit_transfer: Option<CreditTransfer>,
    pub card_account: Option<CardAccount>,
    pub direct_debit: Option<DirectDebit>,
}

impl PaymentMeans {
    /// Makes one from its required members.
    pub fn new(payment_code: String) -> Self {
        Self {
            payment_code,
            payment_description: None,
            payment_id: None,
            credit_transfer: None,
            card_account: None,
            direct_debit: None,
        }
    }
}

json_object!(PaymentMeans {
    "payment_code" => payment_code: required String [code crate::terms::codes::PaymentMeans],
    "payment_description" => payment_description: optional String,
    "payment_id" => payment_id: optional String,
    "credit_transfer" => credit_transfer: optional CreditTransfer,
    "card_account" => card_account: optional CardAccount,
    "direct_debit" => direct_debit: optional DirectDebit,
});

/// It holds terms of BG-29 Price details. Used in [`field@Line::price_details`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PriceDetails {
    /// BT-146 Item net price.
    pub price_amount: Decimal,
    /// BT-147 Item price discount.
    pub discount_amount: Option<Decimal>,
    /// BT-148 Item gross price.
    pub base_amount: Option<Decimal>,
    /// BT-149 Item price base quantity.
    pub base_quantity: Option<Decimal>,
    /// BT-150 Item price base quantity unit of measure code.
    pub base_quantity_unit_code: Option<String>,
}

impl PriceDetails {
    /// Makes one from its required members.
    pub fn new(price_amount: Decimal) -> Self {
        Self {
            price_amount,
            discount_amount: None,
            base_amount: None,
            base_quantity: None,
            base_quantity_unit_code: None,
        }
    }
}

json_object!(PriceDetails {
    "price_amount" => price_amount: required Decimal,
    "discount_amount" => discount_amount: optional Decimal,
    "base_amount" => base_amount: optional Decimal,
    "base_quantity" => base_quantity: optional Decimal,
    "base_quantity_unit_code" => base_quantity_unit_code: optional String [code],
});

/// It holds terms of BG-32 Item attribute. Used in [`field@Line::properties`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Property {
    /// BT-160 Item attribute name.
    pub name: String,
    /// BT-161 Item attribute value.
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

/// It holds terms of BG-4 Seller. Used in [`field@InvoiceDocument::seller`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Seller {
    /// BT-28 Seller trading name.
    pub name: Option<String>,
    pub identification: Option<Vec<Identification>>,
    pub legal_entity: SellerLegalEntity,
    /// BG-5 Seller postal address.
    pub address: Address,
    pub tax_scheme: Option<Vec<TaxScheme>>,
    /// BG-6 Seller contact.
    pub contact: Option<Contact>,
}

impl Seller {
    /// Makes one from its required members.
    pub fn new(address: Address, legal_entity: SellerLegalEntity) -> Self {
        Self {
            name: None,
            identification: None,
            legal_entity,
            address,
            tax_scheme: None,
            contact: None,
        }
    }
}

json_object!(Seller {
    "name" => name: optional String,
    "identification" => identification: optional Vec<Identification>,
    "legal_entity" => legal_entity: required SellerLegalEntity,
    "address" => address: required Address,
    "tax_scheme" => tax_scheme: optional Vec<TaxScheme>,
    "contact" => contact: optional Contact,
});

/// It holds terms of BG-4 Seller. Used in [`field@Seller::legal_entity`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SellerLegalEntity {
    /// BT-27 Seller name.
    pub registration_name: String,
    /// BT-30 Seller legal registration identifier.
    pub company_id: Option<String>,
    /// BT-30 Seller legal registration identifier (scheme).
    pub scheme_id: Option<String>,
    /// BT-33 Seller additional legal information.
    pub company_legal_form: Option<String>,
}

impl SellerLegalEntity {
    /// Makes one from its required members.
    pub fn new(registration_name: String) -> Self {
        Self {
            registration_name,
            company_id: None,
            scheme_id: None,
            company_legal_form: None,
        }
    }
}

json_object!(SellerLegalEntity {
    "registration_name" => registration_name: required String,
    "company_id" => company_id: optional String,
    "scheme_id" => scheme_id: optional String,
    "company_legal_form" => company_legal_form: optional String,
});

/// It holds terms of BG-20 Document level allowance, BG-21 Document level charge, BG-30 Line VAT information. Used in [`field@AllowanceCharge::tax_category`], [`field@Item::tax_category`], [`field@LineAllowanceCharge::tax_category`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxCategory {
    /// BT-95 Document level allowance VAT category code, BT-102 Document level charge VAT category code, BT-151 Invoiced item VAT category code.
    pub id: String,
    /// BT-96 Document level allowance VAT rate, BT-103 Document level charge VAT rate, BT-152 Invoiced item VAT rate.
    pub percent: Option<Decimal>,
}

impl TaxCategory {
    /// Makes one from its required members.
    pub fn new(id: String) -> Self {
        Self { id, percent: None }
    }
}

json_object!(TaxCategory {
    "id" => id: required String [code crate::terms::codes::VatCategory],
    "percent" => percent: optional Decimal,
});

/// It holds terms of BG-11 Seller tax representative party. Used in [`field@InvoiceDocument::tax_representative`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxRepresentative {
    /// BT-62 Seller tax representative name.
    pub name: String,
    pub tax_scheme: List<TaxScheme, 1, 1>,
    /// BG-12 Seller tax representative postal address.
    pub address: Address,
}

impl TaxRepresentative {
    /// Makes one from its required members.
    pub fn new(
        address: Address,
        name: String,
        tax_scheme: List<TaxScheme, 1, 1>,
    ) -> Self {
        Self { name, tax_scheme, address }
    }
}

json_object!(TaxRepresentative {
    "name" => name: required String,
    "tax_scheme" => tax_scheme: required List<TaxScheme, 1, 1>,
    "address" => address: required Address,
});

/// It holds terms of BG-4 Seller, BG-7 Buyer, BG-11 Seller tax representative party. Used in [`field@Buyer::tax_scheme`], [`field@Seller::tax_scheme`], [`field@TaxRepresentative::tax_scheme`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxScheme {
    /// BT-31 Seller VAT identifier, BT-32 Seller tax registration identifier, BT-48 Buyer VAT identifier, BT-63 Seller tax representative VAT identifier.
    pub company_id: String,
    /// `TAX` or `VAT`.
    pub scheme_id: String,
}

impl TaxScheme {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(TaxScheme { … })`"
    )]
    pub fn new(company_id: String, scheme_id: String) -> Self {
        Self { company_id, scheme_id }
    }
}

json_object!(TaxScheme {
    "company_id" => company_id: required String,
    "scheme_id" => scheme_id: required String,
});

/// Used in [`field@AllowanceCharge::reason_code`], [`field@Line::id`], [`field@LineAllowanceCharge::reason_code`]. Reading takes the first variant that fits.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TextOrInteger {
    String(String),
    Integer(Integer),
}

json_union!(any_of TextOrInteger {
    String,
    Integer,
});

json_union!(text TextOrInteger {
    String,
    Integer,
});

/// It holds terms of BG-22 Document totals. Used in [`field@InvoiceDocument::totals`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Totals {
    /// BT-106 Sum of invoice line net amount.
    pub total_net_amount: Decimal,
    /// BT-107 Sum of allowances on document level.
    pub total_allowance_amount: Option<Decimal>,
    /// BT-108 Sum of charges on document level.
    pub total_charge_amount: Option<Decimal>,
    /// BT-109 Invoice total amount without VAT.
    pub total_tax_exclusive_amount: Decimal,
    /// BT-112 Invoice total amount with VAT.
    pub total_tax_inclusive_amount: Decimal,
    /// BT-113 Paid amount.
    pub total_prepaid_amount: Option<Decimal>,
    /// BT-114 Rounding amount.
    pub rounding_amount: Option<Decimal>,
    /// BT-115 Amount due for payment.
    pub total_payable_amount: Decimal,
}

impl Totals {
    /// Makes one from its required members.
    #[deprecated(note = "its arguments can swap unnoticed; use `make!(Totals { … })`")]
    pub fn new(
        total_net_amount: Decimal,
        total_payable_amount: Decimal,
        total_tax_exclusive_amount: Decimal,
        total_tax_inclusive_amount: Decimal,
    ) -> Self {
        Self {
            total_net_amount,
            total_allowance_amount: None,
            total_charge_amount: None,
            total_tax_exclusive_amount,
            total_tax_inclusive_amount,
            total_prepaid_amount: None,
            rounding_amount: None,
            total_payable_amount,
        }
    }
}

json_object!(Totals {
    "total_net_amount" => total_net_amount: required Decimal,
    "total_allowance_amount" => total_allowance_amount: optional Decimal,
    "total_charge_amount" => total_charge_amount: optional Decimal,
    "total_tax_exclusive_amount" => total_tax_exclusive_amount: required Decimal,
    "total_tax_inclusive_amount" => total_tax_inclusive_amount: required Decimal,
    "total_prepaid_amount" => total_prepaid_amount: optional Decimal,
    "rounding_amount" => rounding_amount: optional Decimal,
    "total_payable_amount" => total_payable_amount: required Decimal,
});
