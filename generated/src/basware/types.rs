// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The types of all `basware` documents.

#![allow(
    missing_docs,
    reason = "a field that neither the schema nor the table speaks of has none"
)]

use termwise_runtime::{
    Decimal, Json, Map, PlainInteger, Violation, json_checked, json_enum, json_object,
};
use termwise_runtime::strict::Constrained;
use termwise_runtime::strict::check::Pattern;

/// Used in [`field@FinancialAccount::accounting`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Accounting {
    pub virtual_bank_barcode: Option<VirtualBankBarcode>,
    /// Members that the schema allows without naming them.
    pub extra: Map<Json>,
}

impl Accounting {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Accounting {
    "virtualBankBarcode" => virtual_bank_barcode: optional VirtualBankBarcode,
    ..extra: Json,
});

/// Used in [`field@Notification::additional_action_properties`], [`field@NotificationPostDocument::additional_action_properties`], [`field@NotificationV1::additional_action_properties`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ActionProperty {
    pub name: Option<String>,
    pub value: Option<String>,
    /// Members that the schema allows without naming them.
    pub extra: Map<Json>,
}

impl ActionProperty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ActionProperty {
    "name" => name: optional String,
    "value" => value: optional String,
    ..extra: Json,
});

/// It holds terms of BG-3 Preceding invoice reference, BG-24 Additional supporting document. Used in [`field@Data::additional_document_reference`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AdditionalDocumentReference {
    /// BT-18 Invoiced object identifier, BT-25 Preceding invoice reference, BT-122 Supporting document reference.
    pub id: String,
    /// BT-18 Invoiced object identifier (scheme).
    pub scheme_id: Option<String>,
    /// BT-26 Preceding invoice issue date. Checked for pattern ^(-?(?:\[1-9\]\[0-9\]\*)?\[0-9\]{4})-(1\[0-2\]\|0\[1-9\])-(3\[0-1\]\|0\[1-9\]\|\[1-2\]\[0-9\])(Z\|\[+-\](?:2\[0-3\]\|\[0-1\]\[0-9\]):\[0-5\]\[0-9\])?$.
    pub issue_date: Option<ZonedDate>,
    /// `130` or `380`.
    pub type_code: Option<String>,
}

impl AdditionalDocumentReference {
    /// Makes one from its required members.
    pub fn new(id: String) -> Self {
        Self {
            id,
            scheme_id: None,
            issue_date: None,
            type_code: None,
        }
    }
}

json_object!(AdditionalDocumentReference {
    "id" => id: required String,
    "schemeId" => scheme_id: optional String,
    "issueDate" => issue_date: optional ZonedDate,
    "typeCode" => type_code: optional String,
});

/// Used in [`field@Data::allowance_charges`], [`field@Line::allowance_charges`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AllowanceCharge {
    /// `false` or `true`.
    pub charge_indicator: Option<bool>,
    /// BT-98 Document level allowance reason code, BT-105 Document level charge reason code, BT-140 Invoice line allowance reason code, BT-145 Invoice line charge reason code. Its words are in `codes::AllowanceReason`. Its words are in `codes::ChargeReason`.
    pub allowance_charge_reason_code: Option<String>,
    /// BT-97 Document level allowance reason, BT-104 Document level charge reason, BT-139 Invoice line allowance reason, BT-144 Invoice line charge reason.
    pub allowance_charge_reason: Option<String>,
    /// BT-94 Document level allowance percentage, BT-101 Document level charge percentage, BT-138 Invoice line allowance percentage, BT-143 Invoice line charge percentage.
    pub multiplier_factor_numeric: Option<Decimal>,
    /// BT-92 Document level allowance amount, BT-99 Document level charge amount, BT-136 Invoice line allowance amount, BT-141 Invoice line charge amount.
    pub amount: Option<Decimal>,
    pub tax_categories: Option<Vec<TaxCategory>>,
    /// Members that the schema allows without naming them.
    pub extra: Map<Json>,
}

impl AllowanceCharge {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(AllowanceCharge {
    "chargeIndicator" => charge_indicator: optional bool,
    "allowanceChargeReasonCode" => allowance_charge_reason_code: optional String,
    "allowanceChargeReason" => allowance_charge_reason: optional String,
    "multiplierFactorNumeric" => multiplier_factor_numeric: optional Decimal,
    "amount" => amount: optional Decimal,
    "taxCategories" => tax_categories: optional Vec<TaxCategory>,
    ..extra: Json,
});

/// It holds terms of BG-22 Document totals, BG-25 Invoice line, BG-29 Price details. Used in [`field@LegalMonetaryTotal::line_extension_amount`], [`field@LegalMonetaryTotal::payable_amount`], [`field@Line::line_extension`] and elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Amount {
    /// BT-5 Invoice currency code. It restates BT-5.
    pub currency_id: String,
    /// BT-106 Sum of invoice line net amount, BT-115 Amount due for payment, BT-131 Invoice line net amount, BT-146 Item net price.
    pub amount: Decimal,
}

impl Amount {
    /// Makes one from its required members.
    pub fn new(amount: Decimal, currency_id: String) -> Self {
        Self { currency_id, amount }
    }
}

json_object!(Amount {
    "currencyId" => currency_id: required String [code],
    "amount" => amount: required Decimal,
});

/// Used in [`field@Data::buyer_reference`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BuyerReference {
    /// BT-10 Buyer reference.
    pub id: String,
}

impl BuyerReference {
    /// Makes one from its required members.
    pub fn new(id: String) -> Self {
        Self { id }
    }
}

json_object!(BuyerReference {
    "id" => id: required String,
});

/// It holds terms of BG-4 Seller, BG-7 Buyer. Used in [`field@PartyTaxScheme::company`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Company {
    /// BT-31 Seller VAT identifier, BT-32 Seller tax registration identifier, BT-48 Buyer VAT identifier.
    pub id: Option<String>,
    /// `NO:VAT`, `TAX` or `VAT`.
    pub scheme_id: Option<String>,
}

impl Company {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Company {
    "id" => id: optional String,
    "schemeId" => scheme_id: optional String,
});

/// It holds terms of BG-6 Seller contact, BG-9 Buyer contact. Used in [`field@Party::contact`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Contact {
    /// BT-41 Seller contact point, BT-56 Buyer contact point.
    pub name: Option<String>,
    /// BT-42 Seller contact telephone number, BT-57 Buyer contact telephone number.
    pub telephone: Option<String>,
    /// No term holds it: EN 16931 has no fax number.
    pub telefax: Option<String>,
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
    "name" => name: optional String,
    "telephone" => telephone: optional String,
    "telefax" => telefax: optional String,
    "electronicMail" => electronic_mail: optional String,
});

/// It holds terms of XG-1 Document custom field, XG-2 Line custom field. Used in [`field@Data::custom_fields`], [`field@Line::custom_fields`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CustomField {
    /// XT-10 Custom field name, XT-13 Line custom field name.
    pub name: String,
    /// XT-11 Custom field value, XT-14 Line custom field value.
    pub value: String,
    /// XT-12 Custom field description, XT-15 Line custom field description.
    pub description: Option<String>,
}

impl CustomField {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(CustomField { … })`"
    )]
    pub fn new(name: String, value: String) -> Self {
        Self {
            name,
            value,
            description: None,
        }
    }
}

json_object!(CustomField {
    "name" => name: required String,
    "value" => value: required String,
    "description" => description: optional String,
});

/// It holds terms of BG-1 Invoice note. Used in [`field@InvoiceGetDocument::data`], [`field@InvoicePostDocument::data`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Data {
    pub external_document_identifier: Identifier,
    /// BT-2 Invoice issue date. Checked for pattern ^(-?(?:\[1-9\]\[0-9\]\*)?\[0-9\]{4})-(1\[0-2\]\|0\[1-9\])-(3\[0-1\]\|0\[1-9\]\|\[1-2\]\[0-9\])(Z\|\[+-\](?:2\[0-3\]\|\[0-1\]\[0-9\]):\[0-5\]\[0-9\])?$.
    pub issue_date: ZonedDate,
    /// BT-5 Invoice currency code.
    pub document_currency_code: Option<String>,
    /// BT-22 Invoice note.
    pub note: Option<String>,
    /// BG-20 Document level allowance, BG-21 Document level charge.
    pub allowance_charges: Option<Vec<AllowanceCharge>>,
    /// No term holds it: EN 16931 has only the numbers of the order.
    pub is_issued_against_order: Option<bool>,
    pub order_reference: Option<OrderReference>,
    pub billing_reference: Option<Identifier>,
    pub contract_document_references: Option<Vec<Identifier>>,
    /// BG-3 Preceding invoice reference, BG-24 Additional supporting document.
    pub additional_document_reference: Option<AdditionalDocumentReference>,
    /// BG-4 Seller.
    pub accounting_supplier_party: Party,
    /// BG-7 Buyer.
    pub accounting_customer_party: Party,
    /// No term holds it: EN 16931 has one buyer and one seller.
    pub buyer_customer_party: Option<Party>,
    /// No term holds it: EN 16931 has one buyer and one seller.
    pub seller_supplier_party: Option<Party>,
    pub delivery: Option<Delivery>,
    /// BG-13 Delivery information.
    pub delivery_party: Option<Party>,
    pub payment_means: Option<PaymentMeans>,
    pub payment_terms: Option<PaymentTerms>,
    pub tax_total: Option<TaxTotal>,
    /// BG-14 Invoicing period.
    pub invoice_period: Option<Period>,
    /// No term holds it: EN 16931 has no exchange rate.
    pub tax_exchange_rate: Option<TaxExchangeRate>,
    /// BG-22 Document totals.
    pub legal_monetary_total: LegalMonetaryTotal,
    pub buyer_reference: Option<BuyerReference>,
    /// XG-1 Document custom field.
    pub custom_fields: Option<Vec<CustomField>>,
    /// BG-25 Invoice line.
    pub document_lines: Vec<Line>,
}

impl Data {
    /// Makes one from its required members.
    #[deprecated(note = "its arguments can swap unnoticed; use `make!(Data { … })`")]
    pub fn new(
        accounting_customer_party: Party,
        accounting_supplier_party: Party,
        document_lines: Vec<Line>,
        external_document_identifier: Identifier,
        issue_date: ZonedDate,
        legal_monetary_total: LegalMonetaryTotal,
    ) -> Self {
        Self {
            external_document_identifier,
            issue_date,
            document_currency_code: None,
            note: None,
            allowance_charges: None,
            is_issued_against_order: None,
            order_reference: None,
            billing_reference: None,
            contract_document_references: None,
            additional_document_reference: None,
            accounting_supplier_party,
            accounting_customer_party,
            buyer_customer_party: None,
            seller_supplier_party: None,
            delivery: None,
            delivery_party: None,
            payment_means: None,
            payment_terms: None,
            tax_total: None,
            invoice_period: None,
            tax_exchange_rate: None,
            legal_monetary_total,
            buyer_reference: None,
            custom_fields: None,
            document_lines,
        }
    }
}

json_object!(Data {
    "externalDocumentIdentifier" => external_document_identifier: required Identifier,
    "issueDate" => issue_date: required ZonedDate,
    "documentCurrencyCode" => document_currency_code: optional String [code],
    "note" => note: optional String,
    "allowanceCharges" => allowance_charges: optional Vec<AllowanceCharge>,
    "isIssuedAgainstOrder" => is_issued_against_order: optional bool,
    "orderReference" => order_reference: optional OrderReference,
    "billingReference" => billing_reference: optional Identifier,
    "contractDocumentReferences" => contract_document_references: optional Vec<Identifier>,
    "additionalDocumentReference" => additional_document_reference: optional AdditionalDocumentReference,
    "accountingSupplierParty" => accounting_supplier_party: required Party,
    "accountingCustomerParty" => accounting_customer_party: required Party,
    "buyerCustomerParty" => buyer_customer_party: optional Party,
    "sellerSupplierParty" => seller_supplier_party: optional Party,
    "delivery" => delivery: optional Delivery,
    "deliveryParty" => delivery_party: optional Party,
    "paymentMeans" => payment_means: optional PaymentMeans,
    "paymentTerms" => payment_terms: optional PaymentTerms,
    "taxTotal" => tax_total: optional TaxTotal,
    "invoicePeriod" => invoice_period: optional Period,
    "taxExchangeRate" => tax_exchange_rate: optional TaxExchangeRate,
    "legalMonetaryTotal" => legal_monetary_total: required LegalMonetaryTotal,
    "buyerReference" => buyer_reference: optional BuyerReference,
    "customFields" => custom_fields: optional Vec<CustomField>,
    "documentLines" => document_lines: required Vec<Line>,
});

/// It holds terms of BG-13 Delivery information. Used in [`field@Data::delivery`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Delivery {
    /// BT-72 Actual delivery date. Checked for pattern ^(-?(?:\[1-9\]\[0-9\]\*)?\[0-9\]{4})-(1\[0-2\]\|0\[1-9\])-(3\[0-1\]\|0\[1-9\]\|\[1-2\]\[0-9\])(Z\|\[+-\](?:2\[0-3\]\|\[0-1\]\[0-9\]):\[0-5\]\[0-9\])?$.
    pub actual_delivery_date: Option<ZonedDate>,
    pub delivery_note_reference: Option<Identifier>,
}

impl Delivery {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Delivery {
    "actualDeliveryDate" => actual_delivery_date: optional ZonedDate,
    "deliveryNoteReference" => delivery_note_reference: optional Identifier,
});

/// It holds terms of BG-31 Item information. Used in [`field@Item::descriptions`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Description {
    /// BT-154 Item description.
    pub description: Option<String>,
}

impl Description {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Description {
    "description" => description: optional String,
});

/// Used in [`field@Payment::document_references`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DocumentReference {
    pub tax_authority_document_id: Option<String>,
    pub document_serial_number: Option<String>,
    pub document_id: Option<String>,
    pub currency_code: Option<String>,
    pub exchange_rate: Option<Decimal>,
    pub payment_method: Option<String>,
    pub installment_count: Option<PlainInteger>,
    pub unpaid_amount: Option<Decimal>,
    pub paid_amount: Option<Decimal>,
    pub remaining_amount: Option<Decimal>,
}

impl DocumentReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DocumentReference {
    "taxAuthorityDocumentId" => tax_authority_document_id: optional String,
    "documentSerialNumber" => document_serial_number: optional String,
    "documentId" => document_id: optional String,
    "currencyCode" => currency_code: optional String,
    "exchangeRate" => exchange_rate: optional Decimal,
    "paymentMethod" => payment_method: optional String,
    "installmentCount" => installment_count: optional PlainInteger,
    "unpaidAmount" => unpaid_amount: optional Decimal,
    "paidAmount" => paid_amount: optional Decimal,
    "remainingAmount" => remaining_amount: optional Decimal,
});

/// Used in [`field@InvoiceGetDocument::document_type`], [`field@InvoicePostDocument::document_type`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DocumentType {
    Invoice,
    CreditNote,
    PaymentReceipt,
}

json_enum!(DocumentType {
    "Invoice" => Invoice,
    "CreditNote" => CreditNote,
    "PaymentReceipt" => PaymentReceipt,
});

/// Used in [`field@Notification::notification_created`], [`field@NotificationPostDocument::notification_created`]. It is checked for:
///
/// - pattern ^\\d{13}$
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EpochMillis(String);

impl Constrained<String> for EpochMillis {
    fn check(value: &String) -> Result<(), Violation> {
        static PATTERN: Pattern = Pattern::new("^\\d{13}$");
        PATTERN.check(value)
    }
}

json_checked!(text EpochMillis(String));

/// Used in [`field@ErrorDocument::error`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ErrorDetail {
    pub id: Option<String>,
    pub type_: Option<ErrorType>,
    pub code: Option<String>,
    pub message: Option<String>,
    pub info: Option<String>,
    /// Members that the schema allows without naming them.
    pub extra: Map<Json>,
}

impl ErrorDetail {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ErrorDetail {
    "id" => id: optional String,
    "type" => type_: optional ErrorType,
    "code" => code: optional String,
    "message" => message: optional String,
    "info" => info: optional String,
    ..extra: Json,
});

/// The root of `schemas/basware/error.schema.json`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ErrorDocument {
    pub error: ErrorDetail,
    /// Members that the schema allows without naming them.
    pub extra: Map<Json>,
}

impl ErrorDocument {
    /// Makes one from its required members.
    pub fn new(error: ErrorDetail) -> Self {
        Self {
            error,
            extra: Map::default(),
        }
    }
}

json_object!(ErrorDocument {
    "error" => error: required ErrorDetail,
    ..extra: Json,
});

/// Used in [`field@ErrorDetail::type_`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ErrorType {
    Business,
    Validation,
    Technical,
    Security,
}

json_enum!(ErrorType {
    "BUSINESS" => Business,
    "VALIDATION" => Validation,
    "TECHNICAL" => Technical,
    "SECURITY" => Security,
});

/// Used in [`field@InvoicePostDocument::file_refs`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FileRef {
    /// It belongs to the envelope.
    pub ref_id: String,
}

impl FileRef {
    /// Makes one from its required members.
    pub fn new(ref_id: String) -> Self {
        Self { ref_id }
    }
}

json_object!(FileRef {
    "refId" => ref_id: required String,
});

/// It holds terms of BG-16 Payment instructions, BG-17 Credit transfer. Used in [`field@PaymentMeans::financial_accounts`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FinancialAccount {
    /// XT-23 Bank name.
    pub financial_institution_name: Option<String>,
    /// BT-86 Payment service provider identifier.
    pub financial_institution_id: Option<String>,
    /// XT-24 Bank identifier type.
    pub financial_institution_id_scheme_id: Option<String>,
    /// BT-86 Payment service provider identifier, XT-25 Bank branch identifier.
    pub financial_institution_branch_id: Option<String>,
    /// XT-26 Bank branch identifier type.
    pub financial_institution_branch_scheme_id: Option<String>,
    pub ids: Option<Vec<Identifier>>,
    pub accounting: Option<Accounting>,
}

impl FinancialAccount {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(FinancialAccount {
    "financialInstitutionName" => financial_institution_name: optional String,
    "financialInstitutionId" => financial_institution_id: optional String,
    "financialInstitutionIdSchemeId" => financial_institution_id_scheme_id: optional String,
    "financialInstitutionBranchId" => financial_institution_branch_id: optional String,
    "financialInstitutionBranchSchemeId" => financial_institution_branch_scheme_id: optional String,
    "ids" => ids: optional Vec<Identifier>,
    "accounting" => accounting: optional Accounting,
});

/// Used in [`field@Payer::financial_institution`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FinancialInstitution {
    pub tax_code: Option<String>,
    pub name: Option<String>,
    pub id: Option<String>,
    pub scheme_id: Option<String>,
    /// Members that the schema allows without naming them.
    pub extra: Map<Json>,
}

impl FinancialInstitution {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(FinancialInstitution {
    "taxCode" => tax_code: optional String,
    "name" => name: optional String,
    "id" => id: optional String,
    "schemeId" => scheme_id: optional String,
    ..extra: Json,
});

/// Used in [`field@Data::billing_reference`], [`field@Data::contract_document_references`], [`field@Data::external_document_identifier`] and elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Identifier {
    /// BT-1 Invoice number, BT-12 Contract reference, BT-16 Despatch advice reference, BT-25 Preceding invoice reference, BT-29 Seller identifier, BT-30 Seller legal registration identifier, BT-34 Seller electronic address, BT-34 Seller electronic address (scheme), BT-46 Buyer identifier, BT-47 Buyer legal registration identifier, BT-49 Buyer electronic address, BT-49 Buyer electronic address (scheme), BT-71 Deliver to location identifier, BT-83 Remittance information, BT-84 Payment account identifier, BT-90 Bank assigned creditor identifier, BT-155 Item Seller's identifier, BT-156 Item Buyer's identifier, XT-6 Reply address, XT-29 Further account identifier. It belongs to the envelope. Its words are in `codes::VatAddress`.
    pub id: String,
    /// BT-29 Seller identifier (scheme), BT-30 Seller legal registration identifier (scheme), BT-34 Seller electronic address (scheme), BT-46 Buyer identifier (scheme), BT-47 Buyer legal registration identifier (scheme), BT-49 Buyer electronic address (scheme), BT-71 Deliver to location identifier (scheme), XT-6 Reply address (scheme), XT-20 Account type, XT-21 Payment reference type, XT-29 Further account identifier (scheme). `EMAIL-RFC2822`, `FR:ORGNR`, `ISO`, `ISO6523-ACTORID-UPIS`, `SEPA`, `SPY` or `VAT`. It belongs to the envelope. It is written as the scheme that the account number's form implies. Its words are in `codes::Scheme`.
    pub scheme_id: Option<String>,
}

impl Identifier {
    /// Makes one from its required members.
    pub fn new(id: String) -> Self {
        Self { id, scheme_id: None }
    }
}

json_object!(Identifier {
    "id" => id: required String,
    "schemeId" => scheme_id: optional String,
});

/// The root of `schemas/basware/invoice-get.schema.json`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceGetDocument {
    /// No term holds it: it is Basware's record of the delivery, and no part of the invoice. Checked for pattern ^(\[0-9a-f\]{8}-\[0-9a-f\]{4}-\[1-5\]\[0-9a-f\]{3}-\[89ab\]\[0-9a-f\]{3}-\[0-9a-f\]{12})$.
    pub bum_id: LowercaseUuid,
    /// BT-3 Invoice type code. Its words are in `codes::DocumentType`.
    pub document_type: DocumentType,
    pub file_refs: Option<Vec<ReceivedFileRef>>,
    /// No term holds it: it is Basware's record of the delivery, and no part of the invoice.
    pub links: Option<Vec<Link>>,
    /// No term holds it: it is Basware's record of the delivery, and no part of the invoice.
    pub origin: Option<Origin>,
    pub data: Data,
}

impl InvoiceGetDocument {
    /// Makes one from its required members.
    pub fn new(bum_id: LowercaseUuid, data: Data, document_type: DocumentType) -> Self {
        Self {
            bum_id,
            document_type,
            file_refs: None,
            links: None,
            origin: None,
            data,
        }
    }
}

json_object!(InvoiceGetDocument {
    "bumId" => bum_id: required LowercaseUuid,
    "documentType" => document_type: required DocumentType,
    "fileRefs" => file_refs: optional Vec<ReceivedFileRef>,
    "links" => links: optional Vec<Link>,
    "origin" => origin: optional Origin,
    "data" => data: required Data,
});

/// The root of `schemas/basware/invoice-post.schema.json`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoicePostDocument {
    /// It belongs to the envelope.
    pub client_token: String,
    /// BT-3 Invoice type code. Its words are in `codes::DocumentType`.
    pub document_type: DocumentType,
    pub file_refs: Option<Vec<FileRef>>,
    pub processing_preference: Option<ProcessingPreference>,
    pub data: Data,
}

impl InvoicePostDocument {
    /// Makes one from its required members.
    pub fn new(client_token: String, data: Data, document_type: DocumentType) -> Self {
        Self {
            client_token,
            document_type,
            file_refs: None,
            processing_preference: None,
            data,
        }
    }
}

json_object!(InvoicePostDocument {
    "clientToken" => client_token: required String,
    "documentType" => document_type: required DocumentType,
    "fileRefs" => file_refs: optional Vec<FileRef>,
    "processingPreference" => processing_preference: optional ProcessingPreference,
    "data" => data: required Data,
});

/// It holds terms of BG-30 Line VAT information, BG-31 Item information. Used in [`field@Line::item`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Item {
    pub descriptions: Option<Vec<Description>>,
    /// BT-153 Item name.
    pub name: Option<String>,
    /// BT-152 Invoiced item VAT rate.
    pub tax_percent: Option<Decimal>,
    pub sellers_item: Option<Identifier>,
    pub buyers_item: Option<Identifier>,
}

impl Item {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Item {
    "descriptions" => descriptions: optional Vec<Description>,
    "name" => name: optional String,
    "taxPercent" => tax_percent: optional Decimal,
    "sellersItem" => sellers_item: optional Identifier,
    "buyersItem" => buyers_item: optional Identifier,
});

/// It holds terms of BG-32 Item attribute. Used in [`field@Line::additional_item_properties`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ItemProperty {
    /// BT-160 Item attribute name.
    pub name: String,
    /// BT-161 Item attribute value.
    pub value: String,
}

impl ItemProperty {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(ItemProperty { … })`"
    )]
    pub fn new(name: String, value: String) -> Self {
        Self { name, value }
    }
}

json_object!(ItemProperty {
    "name" => name: required String,
    "value" => value: required String,
});

/// It holds terms of BG-4 Seller, BG-7 Buyer. Used in [`field@Party::party_legal_entities`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LegalEntity {
    /// BT-27 Seller name, BT-44 Buyer name.
    pub registration_name: String,
    pub company_identifier: Identifier,
}

impl LegalEntity {
    /// Makes one from its required members.
    pub fn new(company_identifier: Identifier, registration_name: String) -> Self {
        Self {
            registration_name,
            company_identifier,
        }
    }
}

json_object!(LegalEntity {
    "registrationName" => registration_name: required String,
    "companyIdentifier" => company_identifier: required Identifier,
});

/// Used in [`field@Data::legal_monetary_total`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LegalMonetaryTotal {
    pub line_extension_amount: Option<Amount>,
    pub payable_amount: Amount,
}

impl LegalMonetaryTotal {
    /// Makes one from its required members.
    pub fn new(payable_amount: Amount) -> Self {
        Self {
            line_extension_amount: None,
            payable_amount,
        }
    }
}

json_object!(LegalMonetaryTotal {
    "lineExtensionAmount" => line_extension_amount: optional Amount,
    "payableAmount" => payable_amount: required Amount,
});

/// It holds terms of BG-25 Invoice line, BG-31 Item information. Used in [`field@Data::document_lines`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Line {
    /// BT-126 Invoice line identifier.
    pub id: String,
    /// BT-127 Invoice line note.
    pub note: Option<String>,
    pub quantity: Option<Quantity>,
    /// No term holds it: EN 16931 does not tell goods from services.
    pub service_indicator: Option<bool>,
    pub line_extension: Amount,
    pub item: Item,
    /// No term holds it: it belongs to a payment receipt.
    pub payment: Option<Payment>,
    pub tax_totals: Option<Vec<LineTaxTotal>>,
    pub price: Option<Amount>,
    /// No term holds it: EN 16931 has no delivery for a line.
    pub delivery: Option<LineDelivery>,
    pub order_line_reference: Option<OrderLineReference>,
    /// BG-27 Invoice line allowance, BG-28 Invoice line charge.
    pub allowance_charges: Option<Vec<AllowanceCharge>>,
    /// XG-2 Line custom field.
    pub custom_fields: Option<Vec<CustomField>>,
    /// BG-32 Item attribute.
    pub additional_item_properties: Option<Vec<ItemProperty>>,
}

impl Line {
    /// Makes one from its required members.
    pub fn new(id: String, item: Item, line_extension: Amount) -> Self {
        Self {
            id,
            note: None,
            quantity: None,
            service_indicator: None,
            line_extension,
            item,
            payment: None,
            tax_totals: None,
            price: None,
            delivery: None,
            order_line_reference: None,
            allowance_charges: None,
            custom_fields: None,
            additional_item_properties: None,
        }
    }
}

json_object!(Line {
    "id" => id: required String,
    "note" => note: optional String,
    "quantity" => quantity: optional Quantity,
    "serviceIndicator" => service_indicator: optional bool,
    "lineExtension" => line_extension: required Amount,
    "item" => item: required Item,
    "payment" => payment: optional Payment,
    "taxTotals" => tax_totals: optional Vec<LineTaxTotal>,
    "price" => price: optional Amount,
    "delivery" => delivery: optional LineDelivery,
    "orderLineReference" => order_line_reference: optional OrderLineReference,
    "allowanceCharges" => allowance_charges: optional Vec<AllowanceCharge>,
    "customFields" => custom_fields: optional Vec<CustomField>,
    "additionalItemProperties" => additional_item_properties: optional Vec<ItemProperty>,
});

/// Used in [`field@Line::delivery`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineDelivery {
    /// Checked for pattern ^(-?(?:\[1-9\]\[0-9\]\*)?\[0-9\]{4})-(1\[0-2\]\|0\[1-9\])-(3\[0-1\]\|0\[1-9\]\|\[1-2\]\[0-9\])(Z\|\[+-\](?:2\[0-3\]\|\[0-1\]\[0-9\]):\[0-5\]\[0-9\])?$.
    pub actual_delivery_date: Option<ZonedDate>,
    pub promised_delivery_period: Option<Period>,
    pub delivery_address: Option<PostalAddress>,
}

impl LineDelivery {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineDelivery {
    "actualDeliveryDate" => actual_delivery_date: optional ZonedDate,
    "promisedDeliveryPeriod" => promised_delivery_period: optional Period,
    "deliveryAddress" => delivery_address: optional PostalAddress,
});

/// Used in [`field@Line::tax_totals`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineTaxTotal {
    /// It is written as the tax on this amount at its rate, which the target needs.
    pub amount: Decimal,
    /// It restates BT-5.
    pub currency_id: String,
    /// No term holds it: EN 16931 has no VAT amounts on a line.
    pub transaction_currency_tax: Option<TransactionCurrencyTax>,
    pub tax_subtotals: Option<Vec<TaxSubtotal>>,
}

impl LineTaxTotal {
    /// Makes one from its required members.
    pub fn new(amount: Decimal, currency_id: String) -> Self {
        Self {
            amount,
            currency_id,
            transaction_currency_tax: None,
            tax_subtotals: None,
        }
    }
}

json_object!(LineTaxTotal {
    "amount" => amount: required Decimal,
    "currencyId" => currency_id: required String,
    "transactionCurrencyTax" => transaction_currency_tax: optional TransactionCurrencyTax,
    "taxSubtotals" => tax_subtotals: optional Vec<TaxSubtotal>,
});

/// Used in [`field@InvoiceGetDocument::links`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Link {
    pub rel: Option<String>,
    pub href: Option<String>,
    pub method: Option<Method>,
    /// Members that the schema allows without naming them.
    pub extra: Map<Json>,
}

impl Link {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Link {
    "rel" => rel: optional String,
    "href" => href: optional String,
    "method" => method: optional Method,
    ..extra: Json,
});

/// Used in [`field@InvoiceGetDocument::bum_id`], [`field@Notification::acknowledgement_id`], [`field@Notification::resource_id`] and elsewhere. It is checked for:
///
/// - pattern ^(\[0-9a-f\]{8}-\[0-9a-f\]{4}-\[1-5\]\[0-9a-f\]{3}-\[89ab\]\[0-9a-f\]{3}-\[0-9a-f\]{12})$
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LowercaseUuid(String);

impl Constrained<String> for LowercaseUuid {
    fn check(value: &String) -> Result<(), Violation> {
        static PATTERN: Pattern = Pattern::new(
            "^([0-9a-f]{8}-[0-9a-f]{4}-[1-5][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12})$",
        );
        PATTERN.check(value)
    }
}

json_checked!(text LowercaseUuid(String));

/// Used in [`field@Link::method`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Method {
    Get,
    Post,
}

json_enum!(Method {
    "GET" => Get,
    "POST" => Post,
});

/// Used in [`field@NotificationGetDocument::notifications`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Notification {
    /// Checked for pattern ^(\[0-9a-f\]{8}-\[0-9a-f\]{4}-\[1-5\]\[0-9a-f\]{3}-\[89ab\]\[0-9a-f\]{3}-\[0-9a-f\]{12})$.
    pub resource_id: LowercaseUuid,
    pub notification_type: String,
    pub resource_type: String,
    /// Checked for pattern ^(\[0-9a-f\]{8}-\[0-9a-f\]{4}-\[1-5\]\[0-9a-f\]{3}-\[89ab\]\[0-9a-f\]{3}-\[0-9a-f\]{12})$.
    pub acknowledgement_id: LowercaseUuid,
    pub response_code: String,
    pub response_type: Option<String>,
    pub action_type: Option<String>,
    pub action_code: String,
    pub additional_action_properties: Option<Vec<ActionProperty>>,
    /// Checked for pattern ^\\d{13}$.
    pub notification_created: EpochMillis,
    pub description: Option<String>,
    pub detailed_description: Option<String>,
    pub links: Option<Vec<NotificationLink>>,
}

impl Notification {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(Notification { … })`"
    )]
    pub fn new(
        acknowledgement_id: LowercaseUuid,
        action_code: String,
        notification_created: EpochMillis,
        notification_type: String,
        resource_id: LowercaseUuid,
        resource_type: String,
        response_code: String,
    ) -> Self {
        Self {
            resource_id,
            notification_type,
            resource_type,
            acknowledgement_id,
            response_code,
            response_type: None,
            action_type: None,
            action_code,
            additional_action_properties: None,
            notification_created,
            description: None,
            detailed_description: None,
            links: None,
        }
    }
}

json_object!(Notification {
    "resourceId" => resource_id: required LowercaseUuid,
    "notificationType" => notification_type: required String,
    "resourceType" => resource_type: required String,
    "acknowledgementId" => acknowledgement_id: required LowercaseUuid,
    "responseCode" => response_code: required String,
    "responseType" => response_type: optional String,
    "actionType" => action_type: optional String,
    "actionCode" => action_code: required String,
    "additionalActionProperties" => additional_action_properties: optional Vec<ActionProperty>,
    "notificationCreated" => notification_created: required EpochMillis,
    "description" => description: optional String,
    "detailedDescription" => detailed_description: optional String,
    "links" => links: optional Vec<NotificationLink>,
});

/// The root of `schemas/basware/notification-get.schema.json`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NotificationGetDocument {
    pub has_more_items: bool,
    pub notifications: Vec<Notification>,
}

impl NotificationGetDocument {
    /// Makes one from its required members.
    pub fn new(has_more_items: bool, notifications: Vec<Notification>) -> Self {
        Self {
            has_more_items,
            notifications,
        }
    }
}

json_object!(NotificationGetDocument {
    "hasMoreItems" => has_more_items: required bool,
    "notifications" => notifications: required Vec<Notification>,
});

/// Used in [`field@Notification::links`], [`field@NotificationV1::links`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NotificationLink {
    pub rel: Option<String>,
    pub href: Option<String>,
    pub method: Option<NotificationMethod>,
    /// Members that the schema allows without naming them.
    pub extra: Map<Json>,
}

impl NotificationLink {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(NotificationLink {
    "rel" => rel: optional String,
    "href" => href: optional String,
    "method" => method: optional NotificationMethod,
    ..extra: Json,
});

/// Used in [`field@NotificationLink::method`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NotificationMethod {
    Get,
    Post,
    Delete,
}

json_enum!(NotificationMethod {
    "GET" => Get,
    "POST" => Post,
    "DELETE" => Delete,
});

/// The root of `schemas/basware/notification-post.schema.json`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NotificationPostDocument {
    /// Checked for pattern ^(\[0-9a-f\]{8}-\[0-9a-f\]{4}-\[1-5\]\[0-9a-f\]{3}-\[89ab\]\[0-9a-f\]{3}-\[0-9a-f\]{12})$.
    pub resource_id: LowercaseUuid,
    pub notification_type: String,
    pub resource_type: String,
    pub response_code: String,
    pub response_type: Option<String>,
    pub action_type: Option<String>,
    pub action_code: String,
    pub additional_action_properties: Option<Vec<ActionProperty>>,
    /// Checked for pattern ^\\d{13}$.
    pub notification_created: EpochMillis,
    pub description: String,
    pub detailed_description: Option<String>,
}

impl NotificationPostDocument {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(NotificationPostDocument { … })`"
    )]
    pub fn new(
        action_code: String,
        description: String,
        notification_created: EpochMillis,
        notification_type: String,
        resource_id: LowercaseUuid,
        resource_type: String,
        response_code: String,
    ) -> Self {
        Self {
            resource_id,
            notification_type,
            resource_type,
            response_code,
            response_type: None,
            action_type: None,
            action_code,
            additional_action_properties: None,
            notification_created,
            description,
            detailed_description: None,
        }
    }
}

json_object!(NotificationPostDocument {
    "resourceId" => resource_id: required LowercaseUuid,
    "notificationType" => notification_type: required String,
    "resourceType" => resource_type: required String,
    "responseCode" => response_code: required String,
    "responseType" => response_type: optional String,
    "actionType" => action_type: optional String,
    "actionCode" => action_code: required String,
    "additionalActionProperties" => additional_action_properties: optional Vec<ActionProperty>,
    "notificationCreated" => notification_created: required EpochMillis,
    "description" => description: required String,
    "detailedDescription" => detailed_description: optional String,
});

/// Used in [`field@NotificationV1GetDocument::notifications`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NotificationV1 {
    /// Checked for pattern ^(\[0-9a-f\]{8}-\[0-9a-f\]{4}-\[1-5\]\[0-9a-f\]{3}-\[89ab\]\[0-9a-f\]{3}-\[0-9a-f\]{12})$.
    pub bumid: LowercaseUuid,
    pub document_type: String,
    /// Checked for pattern ^(\[0-9a-f\]{8}-\[0-9a-f\]{4}-\[1-5\]\[0-9a-f\]{3}-\[89ab\]\[0-9a-f\]{3}-\[0-9a-f\]{12})$.
    pub acknowledgement_id: LowercaseUuid,
    pub response_code: String,
    pub response_type: Option<String>,
    pub action_type: Option<String>,
    pub action_code: String,
    pub additional_action_properties: Option<Vec<ActionProperty>>,
    pub notification_created: String,
    pub description: Option<String>,
    pub links: Option<Vec<NotificationLink>>,
}

impl NotificationV1 {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(NotificationV1 { … })`"
    )]
    pub fn new(
        acknowledgement_id: LowercaseUuid,
        action_code: String,
        bumid: LowercaseUuid,
        document_type: String,
        notification_created: String,
        response_code: String,
    ) -> Self {
        Self {
            bumid,
            document_type,
            acknowledgement_id,
            response_code,
            response_type: None,
            action_type: None,
            action_code,
            additional_action_properties: None,
            notification_created,
            description: None,
            links: None,
        }
    }
}

json_object!(NotificationV1 {
    "bumid" => bumid: required LowercaseUuid,
    "documentType" => document_type: required String,
    "acknowledgementId" => acknowledgement_id: required LowercaseUuid,
    "responseCode" => response_code: required String,
    "responseType" => response_type: optional String,
    "actionType" => action_type: optional String,
    "actionCode" => action_code: required String,
    "additionalActionProperties" => additional_action_properties: optional Vec<ActionProperty>,
    "notificationCreated" => notification_created: required String,
    "description" => description: optional String,
    "links" => links: optional Vec<NotificationLink>,
});

/// The root of `schemas/basware/notification-v1-get.schema.json`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NotificationV1GetDocument {
    pub has_more_items: bool,
    pub notifications: Vec<NotificationV1>,
}

impl NotificationV1GetDocument {
    /// Makes one from its required members.
    pub fn new(has_more_items: bool, notifications: Vec<NotificationV1>) -> Self {
        Self {
            has_more_items,
            notifications,
        }
    }
}

json_object!(NotificationV1GetDocument {
    "hasMoreItems" => has_more_items: required bool,
    "notifications" => notifications: required Vec<NotificationV1>,
});

/// The root of `schemas/basware/notification-v1-post.schema.json`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NotificationV1PostDocument {
    /// Checked for pattern ^(\[0-9a-f\]{8}-\[0-9a-f\]{4}-\[1-5\]\[0-9a-f\]{3}-\[89ab\]\[0-9a-f\]{3}-\[0-9a-f\]{12})$.
    pub bumid: LowercaseUuid,
    pub document_type: Option<String>,
    /// Checked for pattern ^(\[0-9a-f\]{8}-\[0-9a-f\]{4}-\[1-5\]\[0-9a-f\]{3}-\[89ab\]\[0-9a-f\]{3}-\[0-9a-f\]{12})$.
    pub acknowledgement_id: Option<LowercaseUuid>,
    pub response_code: String,
    pub response_type: Option<String>,
    pub action_type: Option<String>,
    pub action_code: Option<String>,
    pub additional_action_properties: Option<Vec<ActionProperty>>,
    pub notification_created: String,
    pub description: Option<String>,
}

impl NotificationV1PostDocument {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(NotificationV1PostDocument { … })`"
    )]
    pub fn new(
        bumid: LowercaseUuid,
        notification_created: String,
        response_code: String,
    ) -> Self {
        Self {
            bumid,
            document_type: None,
            acknowledgement_id: None,
            response_code,
            response_type: None,
            action_type: None,
            action_code: None,
            additional_action_properties: None,
            notification_created,
            description: None,
        }
    }
}

json_object!(NotificationV1PostDocument {
    "bumid" => bumid: required LowercaseUuid,
    "documentType" => document_type: optional String,
    "acknowledgementId" => acknowledgement_id: optional LowercaseUuid,
    "responseCode" => response_code: required String,
    "responseType" => response_type: optional String,
    "actionType" => action_type: optional String,
    "actionCode" => action_code: optional String,
    "additionalActionProperties" => additional_action_properties: optional Vec<ActionProperty>,
    "notificationCreated" => notification_created: required String,
    "description" => description: optional String,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@Line::order_line_reference`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OrderLineReference {
    /// BT-132 Referenced purchase order line reference.
    pub line_id: String,
    /// XT-16 Line purchase order reference.
    pub order_reference: Option<String>,
}

impl OrderLineReference {
    /// Makes one from its required members.
    pub fn new(line_id: String) -> Self {
        Self {
            line_id,
            order_reference: None,
        }
    }
}

json_object!(OrderLineReference {
    "lineId" => line_id: required String,
    "orderReference" => order_reference: optional String,
});

/// Used in [`field@Data::order_reference`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OrderReference {
    /// BT-13 Purchase order reference.
    pub id: String,
    /// No term holds it: EN 16931 has no scheme for this identifier.
    pub scheme_id: Option<String>,
    /// No term holds it: EN 16931 has only the numbers of the order.
    pub customer_reference: Option<String>,
    /// BT-14 Sales order reference.
    pub sales_order_id: Option<String>,
    /// No term holds it: EN 16931 has only the numbers of the order. Checked for pattern ^(-?(?:\[1-9\]\[0-9\]\*)?\[0-9\]{4})-(1\[0-2\]\|0\[1-9\])-(3\[0-1\]\|0\[1-9\]\|\[1-2\]\[0-9\])(Z\|\[+-\](?:2\[0-3\]\|\[0-1\]\[0-9\]):\[0-5\]\[0-9\])?$.
    pub issue_date: Option<ZonedDate>,
}

impl OrderReference {
    /// Makes one from its required members.
    pub fn new(id: String) -> Self {
        Self {
            id,
            scheme_id: None,
            customer_reference: None,
            sales_order_id: None,
            issue_date: None,
        }
    }
}

json_object!(OrderReference {
    "id" => id: required String,
    "schemeId" => scheme_id: optional String,
    "customerReference" => customer_reference: optional String,
    "salesOrderId" => sales_order_id: optional String,
    "issueDate" => issue_date: optional ZonedDate,
});

/// Used in [`field@InvoiceGetDocument::origin`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Origin {
    pub source: Option<String>,
    pub source_content_category: Option<String>,
    pub source_channel_category: Option<String>,
    pub process_quality_indicators: Option<Vec<String>>,
}

impl Origin {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Origin {
    "source" => source: optional String,
    "sourceContentCategory" => source_content_category: optional String,
    "sourceChannelCategory" => source_channel_category: optional String,
    "processQualityIndicators" => process_quality_indicators: optional Vec<String>,
});

/// It holds terms of BG-4 Seller, BG-7 Buyer, BG-13 Delivery information. Used in [`field@Data::accounting_customer_party`], [`field@Data::accounting_supplier_party`], [`field@Data::buyer_customer_party`] and elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Party {
    pub endpoint: Option<Identifier>,
    pub party_identifications: Option<Vec<Identifier>>,
    /// BT-27 Seller name, BT-28 Seller trading name, BT-44 Buyer name, BT-45 Buyer trading name, BT-70 Deliver to party name.
    pub party_name: String,
    /// BG-5 Seller postal address, BG-8 Buyer postal address, BG-15 Deliver to address.
    pub postal_address: Option<PostalAddress>,
    pub party_tax_scheme: Option<PartyTaxScheme>,
    pub party_legal_entities: Option<Vec<LegalEntity>>,
    /// BG-6 Seller contact, BG-9 Buyer contact.
    pub contact: Option<Contact>,
    /// No term holds it: EN 16931 has no customer or supplier account.
    pub supplier_assigned_account_id: Option<String>,
    /// No term holds it: EN 16931 has no customer or supplier account.
    pub customer_assigned_account_id: Option<String>,
    /// No term holds it: EN 16931 has no note on a party.
    pub note: Option<String>,
}

impl Party {
    /// Makes one from its required members.
    pub fn new(party_name: String) -> Self {
        Self {
            endpoint: None,
            party_identifications: None,
            party_name,
            postal_address: None,
            party_tax_scheme: None,
            party_legal_entities: None,
            contact: None,
            supplier_assigned_account_id: None,
            customer_assigned_account_id: None,
            note: None,
        }
    }
}

json_object!(Party {
    "endpoint" => endpoint: optional Identifier,
    "partyIdentifications" => party_identifications: optional Vec<Identifier>,
    "partyName" => party_name: required String,
    "postalAddress" => postal_address: optional PostalAddress,
    "partyTaxScheme" => party_tax_scheme: optional PartyTaxScheme,
    "partyLegalEntities" => party_legal_entities: optional Vec<LegalEntity>,
    "contact" => contact: optional Contact,
    "supplierAssignedAccountId" => supplier_assigned_account_id: optional String,
    "customerAssignedAccountId" => customer_assigned_account_id: optional String,
    "note" => note: optional String,
});

/// Used in [`field@Party::party_tax_scheme`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PartyTaxScheme {
    pub company: Option<Company>,
}

impl PartyTaxScheme {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PartyTaxScheme {
    "company" => company: optional Company,
});

/// Used in [`field@Payment::payee`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Payee {
    pub financial_account: Option<Identifier>,
}

impl Payee {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Payee {
    "financialAccount" => financial_account: optional Identifier,
});

/// Used in [`field@Payment::payer`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Payer {
    pub financial_institution: Option<FinancialInstitution>,
    pub financial_account: Option<Identifier>,
}

impl Payer {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Payer {
    "financialInstitution" => financial_institution: optional FinancialInstitution,
    "financialAccount" => financial_account: optional Identifier,
});

/// Used in [`field@Line::payment`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Payment {
    pub payment_date: String,
    pub payment_means_code: String,
    pub currency_code: String,
    pub exchange_rate: Option<Decimal>,
    pub amount: Decimal,
    pub additional_reference: Option<Identifier>,
    pub payer: Option<Payer>,
    pub payee: Option<Payee>,
    pub financial_institution_transaction_type: Option<String>,
    pub certificate_by_einvoicing_authority: Option<String>,
    pub payment_reference_id: Option<String>,
    pub digital_company_certificate: Option<String>,
    pub document_references: Vec<DocumentReference>,
}

impl Payment {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(Payment { … })`"
    )]
    pub fn new(
        amount: Decimal,
        currency_code: String,
        document_references: Vec<DocumentReference>,
        payment_date: String,
        payment_means_code: String,
    ) -> Self {
        Self {
            payment_date,
            payment_means_code,
            currency_code,
            exchange_rate: None,
            amount,
            additional_reference: None,
            payer: None,
            payee: None,
            financial_institution_transaction_type: None,
            certificate_by_einvoicing_authority: None,
            payment_reference_id: None,
            digital_company_certificate: None,
            document_references,
        }
    }
}

json_object!(Payment {
    "paymentDate" => payment_date: required String,
    "paymentMeansCode" => payment_means_code: required String,
    "currencyCode" => currency_code: required String,
    "exchangeRate" => exchange_rate: optional Decimal,
    "amount" => amount: required Decimal,
    "additionalReference" => additional_reference: optional Identifier,
    "payer" => payer: optional Payer,
    "payee" => payee: optional Payee,
    "financialInstitutionTransactionType" => financial_institution_transaction_type: optional String,
    "certificateByEinvoicingAuthority" => certificate_by_einvoicing_authority: optional String,
    "paymentReferenceId" => payment_reference_id: optional String,
    "digitalCompanyCertificate" => digital_company_certificate: optional String,
    "documentReferences" => document_references: required Vec<DocumentReference>,
});

/// It holds terms of BG-16 Payment instructions. Used in [`field@Data::payment_means`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentMeans {
    /// BT-81 Payment means type code.
    pub payment_means_code: String,
    /// BT-9 Payment due date. Checked for pattern ^(-?(?:\[1-9\]\[0-9\]\*)?\[0-9\]{4})-(1\[0-2\]\|0\[1-9\])-(3\[0-1\]\|0\[1-9\]\|\[1-2\]\[0-9\])(Z\|\[+-\](?:2\[0-3\]\|\[0-1\]\[0-9\]):\[0-5\]\[0-9\])?$.
    pub payment_due_date: Option<ZonedDate>,
    /// BT-83 Remittance information, XT-22 Payment message beside the reference.
    pub payment_reference_message: Option<String>,
    pub payment_identifier: Option<Identifier>,
    /// BG-16 Payment instructions.
    pub financial_accounts: Option<Vec<FinancialAccount>>,
}

impl PaymentMeans {
    /// Makes one from its required members.
    pub fn new(payment_means_code: String) -> Self {
        Self {
            payment_means_code,
            payment_due_date: None,
            payment_reference_message: None,
            payment_identifier: None,
            financial_accounts: None,
        }
    }
}

json_object!(PaymentMeans {
    "paymentMeansCode" => payment_means_code: required String [code crate::terms::codes::PaymentMeans],
    "paymentDueDate" => payment_due_date: optional ZonedDate,
    "paymentReferenceMessage" => payment_reference_message: optional String,
    "paymentIdentifier" => payment_identifier: optional Identifier,
    "financialAccounts" => financial_accounts: optional Vec<FinancialAccount>,
});

/// Used in [`field@Data::payment_terms`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentTerms {
    pub settlement_period: Option<Period>,
    /// BT-20 Payment terms.
    pub note: Option<String>,
    /// XT-40 Penalty interest rate.
    pub penalty_surcharge_percent: Option<Decimal>,
}

impl PaymentTerms {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PaymentTerms {
    "settlementPeriod" => settlement_period: optional Period,
    "note" => note: optional String,
    "penaltySurchargePercent" => penalty_surcharge_percent: optional Decimal,
});

/// It holds terms of BG-14 Invoicing period. Used in [`field@Data::invoice_period`], [`field@LineDelivery::promised_delivery_period`], [`field@PaymentTerms::settlement_period`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Period {
    /// BT-73 Invoicing period start date, XT-42 Settlement period start date. Checked for pattern ^(-?(?:\[1-9\]\[0-9\]\*)?\[0-9\]{4})-(1\[0-2\]\|0\[1-9\])-(3\[0-1\]\|0\[1-9\]\|\[1-2\]\[0-9\])(Z\|\[+-\](?:2\[0-3\]\|\[0-1\]\[0-9\]):\[0-5\]\[0-9\])?$.
    pub start_date: Option<ZonedDate>,
    /// BT-74 Invoicing period end date, XT-43 Settlement period end date. Checked for pattern ^(-?(?:\[1-9\]\[0-9\]\*)?\[0-9\]{4})-(1\[0-2\]\|0\[1-9\])-(3\[0-1\]\|0\[1-9\]\|\[1-2\]\[0-9\])(Z\|\[+-\](?:2\[0-3\]\|\[0-1\]\[0-9\]):\[0-5\]\[0-9\])?$.
    pub end_date: Option<ZonedDate>,
}

impl Period {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Period {
    "startDate" => start_date: optional ZonedDate,
    "endDate" => end_date: optional ZonedDate,
});

/// It holds terms of BG-5 Seller postal address, BG-8 Buyer postal address, BG-15 Deliver to address. Used in [`field@LineDelivery::delivery_address`], [`field@Party::postal_address`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PostalAddress {
    /// BT-37 Seller city, BT-52 Buyer city, BT-77 Deliver to city.
    pub city_name: Option<String>,
    /// BT-38 Seller post code, BT-53 Buyer post code, BT-78 Deliver to post code.
    pub postal_zone: Option<String>,
    /// BT-35 Seller address line 1, BT-50 Buyer address line 1, BT-75 Deliver to address line 1.
    pub address_line: Option<String>,
    /// BT-36 Seller address line 2, BT-51 Buyer address line 2, BT-76 Deliver to address line 2.
    pub address_line2: Option<String>,
    /// BT-162 Seller address line 3, BT-163 Buyer address line 3, BT-165 Deliver to address line 3.
    pub address_line3: Option<String>,
    /// No term holds it: EN 16931 has no district in an address.
    pub locality: Option<String>,
    /// BT-39 Seller country subdivision, BT-54 Buyer country subdivision, BT-79 Deliver to country subdivision.
    pub country_subentity: Option<String>,
    /// BT-40 Seller country code, BT-55 Buyer country code, BT-80 Deliver to country code.
    pub country_id: Option<String>,
}

impl PostalAddress {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PostalAddress {
    "cityName" => city_name: optional String,
    "postalZone" => postal_zone: optional String,
    "addressLine" => address_line: optional String,
    "addressLine2" => address_line2: optional String,
    "addressLine3" => address_line3: optional String,
    "locality" => locality: optional String,
    "countrySubentity" => country_subentity: optional String,
    "countryId" => country_id: optional String [code],
});

/// Used in [`field@ProcessingPreference::printing_preference`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PrintingPreference {
    PrintingAllowed,
    PrintingAlways,
    NoPrinting,
}

json_enum!(PrintingPreference {
    "PrintingAllowed" => PrintingAllowed,
    "PrintingAlways" => PrintingAlways,
    "NoPrinting" => NoPrinting,
});

/// It holds terms of XG-6 Document routing. Used in [`field@InvoicePostDocument::processing_preference`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ProcessingPreference {
    pub send_to: Identifier,
    pub receive_from: Option<Identifier>,
    pub reply_to: Option<Identifier>,
    /// XT-2 Recipient operator.
    pub send_to_service_provider: Option<String>,
    /// XT-3 Printing preference.
    pub printing_preference: Option<PrintingPreference>,
    /// XT-5 Recipient notification preference.
    pub recipient_notification_preference: Option<String>,
    /// XT-4 Recipient is a consumer.
    pub is_consumer_recipient: Option<bool>,
}

impl ProcessingPreference {
    /// Makes one from its required members.
    pub fn new(send_to: Identifier) -> Self {
        Self {
            send_to,
            receive_from: None,
            reply_to: None,
            send_to_service_provider: None,
            printing_preference: None,
            recipient_notification_preference: None,
            is_consumer_recipient: None,
        }
    }
}

json_object!(ProcessingPreference {
    "sendTo" => send_to: required Identifier,
    "receiveFrom" => receive_from: optional Identifier,
    "replyTo" => reply_to: optional Identifier,
    "sendToServiceProvider" => send_to_service_provider: optional String,
    "printingPreference" => printing_preference: optional PrintingPreference,
    "recipientNotificationPreference" => recipient_notification_preference: optional String,
    "isConsumerRecipient" => is_consumer_recipient: optional bool,
});

/// It holds terms of BG-25 Invoice line. Used in [`field@Line::quantity`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Quantity {
    /// BT-129 Invoiced quantity.
    pub amount: Option<Decimal>,
    /// BT-130 Invoiced quantity unit of measure code. Its words are in `codes::Unit`.
    pub unit_code: Option<String>,
}

impl Quantity {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Quantity {
    "amount" => amount: optional Decimal,
    "unitCode" => unit_code: optional String,
});

/// Used in [`field@InvoiceGetDocument::file_refs`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ReceivedFileRef {
    /// No term holds it: it names a file in Basware's store; to send the file along to Basware, add --fill fileRefs=… with its refId.
    pub ref_id: String,
    /// No term holds it: it names a file in Basware's store.
    pub file_type: String,
}

impl ReceivedFileRef {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(ReceivedFileRef { … })`"
    )]
    pub fn new(file_type: String, ref_id: String) -> Self {
        Self { ref_id, file_type }
    }
}

json_object!(ReceivedFileRef {
    "refId" => ref_id: required String,
    "fileType" => file_type: required String,
});

/// It holds terms of BG-23 VAT breakdown, BG-30 Line VAT information. Used in [`field@TaxSubtotal::tax_category`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SubtotalCategory {
    /// BT-118 VAT category code, BT-151 Invoiced item VAT category code.
    pub id: String,
    /// No term holds it: EN 16931 has no scheme for this identifier.
    pub scheme_id: Option<String>,
    /// No term holds it: EN 16931 has only the code of a VAT category.
    pub name: Option<String>,
    /// BT-120 VAT exemption reason text.
    pub tax_exemption_reason: Option<String>,
}

impl SubtotalCategory {
    /// Makes one from its required members.
    pub fn new(id: String) -> Self {
        Self {
            id,
            scheme_id: None,
            name: None,
            tax_exemption_reason: None,
        }
    }
}

json_object!(SubtotalCategory {
    "id" => id: required String [code crate::terms::codes::VatCategory],
    "schemeId" => scheme_id: optional String,
    "name" => name: optional String,
    "taxExemptionReason" => tax_exemption_reason: optional String,
});

/// It holds terms of BG-20 Document level allowance, BG-21 Document level charge. Used in [`field@AllowanceCharge::tax_categories`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxCategory {
    /// BT-95 Document level allowance VAT category code, BT-102 Document level charge VAT category code.
    pub id: Option<String>,
    /// No term holds it: EN 16931 has no scheme for this identifier.
    pub scheme_id: Option<String>,
    /// No term holds it: EN 16931 has only the code of a VAT category.
    pub name: Option<String>,
    /// BT-96 Document level allowance VAT rate, BT-103 Document level charge VAT rate.
    pub percent: Option<Decimal>,
    /// No term holds it: EN 16931 has exemption reasons only in the VAT breakdown.
    pub tax_exemption_reason_code: Option<String>,
    /// No term holds it: EN 16931 has exemption reasons only in the VAT breakdown.
    pub tax_exemption_reason: Option<String>,
    /// Members that the schema allows without naming them.
    pub extra: Map<Json>,
}

impl TaxCategory {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TaxCategory {
    "id" => id: optional String [code crate::terms::codes::VatCategory],
    "schemeId" => scheme_id: optional String,
    "name" => name: optional String,
    "percent" => percent: optional Decimal,
    "taxExemptionReasonCode" => tax_exemption_reason_code: optional String,
    "taxExemptionReason" => tax_exemption_reason: optional String,
    ..extra: Json,
});

/// Used in [`field@Data::tax_exchange_rate`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxExchangeRate {
    pub exchange_rate: Option<Decimal>,
}

impl TaxExchangeRate {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TaxExchangeRate {
    "exchangeRate" => exchange_rate: optional Decimal,
});

/// It holds terms of BG-23 VAT breakdown, BG-30 Line VAT information. Used in [`field@LineTaxTotal::tax_subtotals`], [`field@TaxTotal::tax_subtotals`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxSubtotal {
    /// It restates BT-5.
    pub currency_id: String,
    /// BT-117 VAT category tax amount. It is written as the tax on this amount at its rate, which the target needs.
    pub amount: Decimal,
    /// BT-119 VAT category rate, BT-152 Invoiced item VAT rate.
    pub percent: Option<Decimal>,
    /// BT-116 VAT category taxable amount.
    pub taxable_amount: Option<Decimal>,
    pub tax_category: Option<SubtotalCategory>,
}

impl TaxSubtotal {
    /// Makes one from its required members.
    pub fn new(amount: Decimal, currency_id: String) -> Self {
        Self {
            currency_id,
            amount,
            percent: None,
            taxable_amount: None,
            tax_category: None,
        }
    }
}

json_object!(TaxSubtotal {
    "currencyId" => currency_id: required String,
    "amount" => amount: required Decimal,
    "percent" => percent: optional Decimal,
    "taxableAmount" => taxable_amount: optional Decimal,
    "taxCategory" => tax_category: optional SubtotalCategory,
});

/// It holds terms of BG-22 Document totals. Used in [`field@Data::tax_total`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxTotal {
    /// It restates BT-5.
    pub currency_id: String,
    /// BT-110 Invoice total VAT amount.
    pub amount: Decimal,
    /// No term holds it: it rounds the tax, while BT-114 rounds the amount due.
    pub rounding_amount: Option<Decimal>,
    /// BG-23 VAT breakdown.
    pub tax_subtotals: Option<Vec<TaxSubtotal>>,
}

impl TaxTotal {
    /// Makes one from its required members.
    pub fn new(amount: Decimal, currency_id: String) -> Self {
        Self {
            currency_id,
            amount,
            rounding_amount: None,
            tax_subtotals: None,
        }
    }
}

json_object!(TaxTotal {
    "currencyId" => currency_id: required String,
    "amount" => amount: required Decimal,
    "roundingAmount" => rounding_amount: optional Decimal,
    "taxSubtotals" => tax_subtotals: optional Vec<TaxSubtotal>,
});

/// Used in [`field@LineTaxTotal::transaction_currency_tax`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TransactionCurrencyTax {
    pub amount: Decimal,
}

impl TransactionCurrencyTax {
    /// Makes one from its required members.
    pub fn new(amount: Decimal) -> Self {
        Self { amount }
    }
}

json_object!(TransactionCurrencyTax {
    "amount" => amount: required Decimal,
});

/// It holds terms of BG-16 Payment instructions. Used in [`field@Accounting::virtual_bank_barcode`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct VirtualBankBarcode {
    /// XT-27 Payment bar code.
    pub id: Option<String>,
    /// XT-27 Payment bar code (scheme).
    pub scheme_id: Option<String>,
    /// Members that the schema allows without naming them.
    pub extra: Map<Json>,
}

impl VirtualBankBarcode {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(VirtualBankBarcode {
    "id" => id: optional String,
    "schemeId" => scheme_id: optional String,
    ..extra: Json,
});

/// Used in [`field@AdditionalDocumentReference::issue_date`], [`field@Data::issue_date`], [`field@Delivery::actual_delivery_date`] and elsewhere. It is checked for:
///
/// - pattern ^(-?(?:\[1-9\]\[0-9\]\*)?\[0-9\]{4})-(1\[0-2\]\|0\[1-9\])-(3\[0-1\]\|0\[1-9\]\|\[1-2\]\[0-9\])(Z\|\[+-\](?:2\[0-3\]\|\[0-1\]\[0-9\]):\[0-5\]\[0-9\])?$
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ZonedDate(String);

impl Constrained<String> for ZonedDate {
    fn check(value: &String) -> Result<(), Violation> {
        static PATTERN: Pattern = Pattern::new(
            "^(-?(?:[1-9][0-9]*)?[0-9]{4})-(1[0-2]|0[1-9])-(3[0-1]|0[1-9]|[1-2][0-9])(Z|[+-](?:2[0-3]|[0-1][0-9]):[0-5][0-9])?$",
        );
        PATTERN.check(value)
    }
}

json_checked!(text ZonedDate(String));
