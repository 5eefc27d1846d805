// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The types of all `bpc` documents.

use termwise_runtime::{Decimal, Violation, json_checked, json_object, json_union};
use termwise_runtime::strict::Constrained;
use termwise_runtime::strict::check::Pattern;

/// As at invoice.invoiceHeader.allowance.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Allowance {
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// The member "basisAmount".
    pub basis_amount: Option<Amount>,
    /// The member "basisQuantity".
    pub basis_quantity: Option<BasisQuantity>,
    /// BT-97 Document level allowance reason.
    pub description: Option<String>,
    /// The member "amount".
    pub amount: Option<Amount>,
    /// The member "calculation".
    pub calculation: Option<Calculation>,
    /// BT-98 Document level allowance reason code.
    pub reason_code: Option<String>,
}

impl Allowance {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Allowance {
    "typeCode" => type_code: optional String,
    "basisAmount" => basis_amount: optional Amount,
    "basisQuantity" => basis_quantity: optional BasisQuantity,
    "description" => description: optional String,
    "amount" => amount: optional Amount,
    "calculation" => calculation: optional Calculation,
    "reasonCode" => reason_code: optional String,
});

/// As at invoice.invoiceHeader.totalAmount.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Amount {
    /// BT-92 Document level allowance amount, BT-93 Document level allowance base amount, BT-99 Document level charge amount, BT-100 Document level charge base amount, BT-112 Invoice total amount with VAT, BT-115 Amount due for payment, BT-117 VAT category tax amount, BT-131 Invoice line net amount, BT-146 Item net price.
    pub content: Option<Decimal>,
    /// BT-5 Invoice currency code.
    pub currency_code: Option<String>,
}

impl Amount {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Amount {
    "content" => content: optional Decimal,
    "currencyCode" => currency_code: optional String,
});

/// As at invoice.invoiceHeader.allowance.basisQuantity.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BasisQuantity {
    /// BT-149 Item price base quantity.
    pub content: Option<Decimal>,
    /// BT-150 Item price base quantity unit of measure code.
    pub unit_code: Option<String>,
}

impl BasisQuantity {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(BasisQuantity {
    "content" => content: optional Decimal,
    "unitCode" => unit_code: optional String,
});

/// As at invoice.invoiceHeader.billToParty.buyerContact.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BillToBuyerContact {
    /// The member "identifier".
    pub identifier: Option<Vec<String>>,
}

impl BillToBuyerContact {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(BillToBuyerContact {
    "identifier" => identifier: optional Vec<String>,
});

/// As at invoice.invoiceHeader.billToParty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BillToParty {
    /// The member "identifier".
    pub identifier: Option<PartyIdentifier>,
    /// The member "taxIdentifier".
    pub tax_identifier: Option<String>,
    /// The member "dunsid".
    pub dunsid: Option<String>,
    /// The member "accountIdentifier".
    pub account_identifier: Option<String>,
    /// The member "name".
    pub name: Option<Identifier>,
    /// The member "location".
    pub location: Option<Location>,
    /// The member "contact".
    pub contact: Option<Vec<Contact>>,
    /// The member "buyerContact".
    pub buyer_contact: Option<BillToBuyerContact>,
}

impl BillToParty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(BillToParty {
    "identifier" => identifier: optional PartyIdentifier,
    "taxIdentifier" => tax_identifier: optional String,
    "dunsid" => dunsid: optional String,
    "accountIdentifier" => account_identifier: optional String,
    "name" => name: optional Identifier,
    "location" => location: optional Location,
    "contact" => contact: optional Vec<Contact>,
    "buyerContact" => buyer_contact: optional BillToBuyerContact,
});

/// As at invoice.invoiceHeader.customerParty.buyerContact.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BuyerContact {
    /// BT-10 Buyer reference.
    pub identifier: Option<String>,
    /// The member "personName".
    pub person_name: Option<PersonName>,
    /// The member "jobTitle".
    pub job_title: Option<String>,
    /// The member "organizationUnitIdentifier".
    pub organization_unit_identifier: Option<String>,
    /// The member "telephoneCommunication".
    pub telephone_communication: Option<Vec<LineShipmentReference>>,
    /// The member "emailAddressCommunication".
    pub email_address_communication: Option<Reference>,
    /// The member "preference".
    pub preference: Option<Preference>,
}

impl BuyerContact {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(BuyerContact {
    "identifier" => identifier: optional String,
    "personName" => person_name: optional PersonName,
    "jobTitle" => job_title: optional String,
    "organizationUnitIdentifier" => organization_unit_identifier: optional String,
    "telephoneCommunication" => telephone_communication: optional Vec<LineShipmentReference>,
    "emailAddressCommunication" => email_address_communication: optional Reference,
    "preference" => preference: optional Preference,
});

/// As at invoice.invoiceLine\[\].buyerParty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BuyerParty {
    /// The member "accountIdentifier".
    pub account_identifier: Option<Vec<String>>,
}

impl BuyerParty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(BuyerParty {
    "accountIdentifier" => account_identifier: optional Vec<String>,
});

/// As at invoice.invoiceHeader.allowance.calculation.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Calculation {
    /// BT-119 VAT category rate, BT-152 Invoiced item VAT rate.
    pub rate_number: Option<Decimal>,
}

impl Calculation {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Calculation {
    "rateNumber" => rate_number: optional Decimal,
});

/// As at invoice.invoiceHeader.charge\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Charge {
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// The member "basisAmount".
    pub basis_amount: Option<Amount>,
    /// The member "basisQuantity".
    pub basis_quantity: Option<BasisQuantity>,
    /// BT-104 Document level charge reason.
    pub description: Option<String>,
    /// The member "amount".
    pub amount: Option<Amount>,
    /// The member "calculation".
    pub calculation: Option<Calculation>,
    /// BT-105 Document level charge reason code.
    pub reason_code: Option<Vec<String>>,
}

impl Charge {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Charge {
    "typeCode" => type_code: optional String,
    "basisAmount" => basis_amount: optional Amount,
    "basisQuantity" => basis_quantity: optional BasisQuantity,
    "description" => description: optional String,
    "amount" => amount: optional Amount,
    "calculation" => calculation: optional Calculation,
    "reasonCode" => reason_code: optional Vec<String>,
});

/// As at invoice.invoiceLine\[\].item.classification.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Classification {
    /// The member "codes".
    pub codes: Option<Codes>,
}

impl Classification {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Classification {
    "codes" => codes: optional Codes,
});

/// As at invoice.invoiceLine\[\].item.classification.codes.code\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Code {
    /// BT-158 Item classification identifier.
    pub content: Option<String>,
    /// BT-158 Item classification identifier (scheme).
    pub list_identifier: Option<String>,
    /// BT-158 Item classification identifier (version).
    pub list_version_identifier: Option<String>,
    /// The member "listAgencyIdentifier".
    pub list_agency_identifier: Option<String>,
}

impl Code {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Code {
    "content" => content: optional String,
    "listIdentifier" => list_identifier: optional String,
    "listVersionIdentifier" => list_version_identifier: optional String,
    "listAgencyIdentifier" => list_agency_identifier: optional String,
});

/// As at invoice.invoiceLine\[\].item.classification.codes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Codes {
    /// The member "code".
    pub code: Option<Vec<Code>>,
}

impl Codes {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Codes {
    "code" => code: optional Vec<Code>,
});

/// As at invoice.invoiceHeader.billToParty.contact\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Contact {
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// The member "personName".
    pub person_name: Option<PersonName>,
    /// The member "telephoneCommunication".
    pub telephone_communication: Option<Vec<LineShipmentReference>>,
    /// The member "emailAddressCommunication".
    pub email_address_communication: Option<Reference>,
}

impl Contact {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Contact {
    "typeCode" => type_code: optional String,
    "personName" => person_name: optional PersonName,
    "telephoneCommunication" => telephone_communication: optional Vec<LineShipmentReference>,
    "emailAddressCommunication" => email_address_communication: optional Reference,
});

/// As at invoice.invoiceHeader.contractReference.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ContractReference {
    /// BT-12 Contract reference.
    pub identifier: Option<String>,
    /// The member "status".
    pub status: Option<ContractReferenceStatus>,
}

impl ContractReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ContractReference {
    "identifier" => identifier: optional String,
    "status" => status: optional ContractReferenceStatus,
});

/// As at invoice.invoiceHeader.contractReference.status.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ContractReferenceStatus {
    /// The member "code".
    pub code: Option<String>,
    /// BG-26 Invoice line period.
    pub effective_time_period: Option<Period>,
}

impl ContractReferenceStatus {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ContractReferenceStatus {
    "code" => code: optional String,
    "effectiveTimePeriod" => effective_time_period: optional Period,
});

/// As at invoice.invoiceHeader.shipToParty.location.coordinate.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Coordinate {
    /// The member "verticalMeasure".
    pub vertical_measure: Option<String>,
    /// The member "latitudeMeasure".
    pub latitude_measure: Option<Decimal>,
    /// The member "longitudeMeasure".
    pub longitude_measure: Option<Decimal>,
}

impl Coordinate {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Coordinate {
    "verticalMeasure" => vertical_measure: optional String,
    "latitudeMeasure" => latitude_measure: optional Decimal,
    "longitudeMeasure" => longitude_measure: optional Decimal,
});

/// As at invoice.invoiceLine\[\].tax.currencyExchangeRate.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CurrencyExchangeRate {
    /// The member "sourceCurrencyCode".
    pub source_currency_code: Option<String>,
    /// The member "targetCurrencyCode".
    pub target_currency_code: Option<String>,
    /// The member "rateNumber".
    pub rate_number: Option<RateNumber>,
    /// The member "setDateTime".
    pub set_date_time: Option<String>,
}

impl CurrencyExchangeRate {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(CurrencyExchangeRate {
    "sourceCurrencyCode" => source_currency_code: optional String,
    "targetCurrencyCode" => target_currency_code: optional String,
    "rateNumber" => rate_number: optional RateNumber,
    "setDateTime" => set_date_time: optional String,
});

/// As at invoice.invoiceHeader.customerParty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CustomerParty {
    /// The member "identifier".
    pub identifier: Option<PartyIdentifier>,
    /// The member "dunsid".
    pub dunsid: Option<String>,
    /// The member "accountIdentifier".
    pub account_identifier: Option<String>,
    /// The member "name".
    pub name: Option<Identifier>,
    /// The member "location".
    pub location: Option<Location>,
    /// BG-9 Buyer contact.
    pub buyer_contact: Option<BuyerContact>,
    /// The member "contact".
    pub contact: Option<Vec<Contact>>,
}

impl CustomerParty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(CustomerParty {
    "identifier" => identifier: optional PartyIdentifier,
    "dunsid" => dunsid: optional String,
    "accountIdentifier" => account_identifier: optional String,
    "name" => name: optional Identifier,
    "location" => location: optional Location,
    "buyerContact" => buyer_contact: optional BuyerContact,
    "contact" => contact: optional Vec<Contact>,
});

/// As at invoice.invoiceHeader.documentDateTime. It is checked for:
///
/// - pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DateOrDateTime(String);

impl Constrained<String> for DateOrDateTime {
    fn check(value: &String) -> Result<(), Violation> {
        static PATTERN: Pattern = Pattern::new(
            "^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z|[+-]\\d{2}:\\d{2}))?$",
        );
        PATTERN.check(value)
    }
}

json_checked!(scalar DateOrDateTime(String));

/// As at invoice.invoiceLine\[\].distributeTax\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DistributeTax {
    /// BT-151 Invoiced item VAT category code.
    pub type_code: Option<String>,
    /// The member "identifier".
    pub identifier: Option<String>,
    /// The member "taxJurisdicationCodes".
    pub tax_jurisdication_codes: Option<DistributedJurisdiction>,
    /// The member "taxCurrencyCode".
    pub tax_currency_code: Option<String>,
    /// The member "basisAmount".
    pub basis_amount: Option<Decimal>,
    /// The member "calculation".
    pub calculation: Option<Calculation>,
    /// The member "amount".
    pub amount: Option<Decimal>,
    /// The member "currencyExchangeRate".
    pub currency_exchange_rate: Option<DistributedExchangeRate>,
}

impl DistributeTax {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DistributeTax {
    "typeCode" => type_code: optional String,
    "identifier" => identifier: optional String,
    "taxJurisdicationCodes" => tax_jurisdication_codes: optional DistributedJurisdiction,
    "taxCurrencyCode" => tax_currency_code: optional String,
    "basisAmount" => basis_amount: optional Decimal,
    "calculation" => calculation: optional Calculation,
    "amount" => amount: optional Decimal,
    "currencyExchangeRate" => currency_exchange_rate: optional DistributedExchangeRate,
});

/// As at invoice.invoiceLine\[\].distributeTax\[\].currencyExchangeRate.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DistributedExchangeRate {
    /// The member "sourceCurrencyCode".
    pub source_currency_code: Option<String>,
    /// The member "targetCurrencyCode".
    pub target_currency_code: Option<String>,
    /// The member "rateNumber".
    pub rate_number: Option<Decimal>,
    /// The member "setDateTime".
    pub set_date_time: Option<DateOrDateTime>,
}

impl DistributedExchangeRate {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DistributedExchangeRate {
    "sourceCurrencyCode" => source_currency_code: optional String,
    "targetCurrencyCode" => target_currency_code: optional String,
    "rateNumber" => rate_number: optional Decimal,
    "setDateTime" => set_date_time: optional DateOrDateTime,
});

/// As at invoice.invoiceLine\[\].distributeTax\[\].taxJurisdicationCodes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DistributedJurisdiction {
    /// The member "code".
    pub code: Option<Identifier>,
}

impl DistributedJurisdiction {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DistributedJurisdiction {
    "code" => code: optional Identifier,
});

/// As at invoice.invoiceHeader.distribution\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Distribution {
    /// The member "amount".
    pub amount: Option<Amount>,
    /// The member "generalLedgerElement".
    pub general_ledger_element: Option<LedgerElement>,
    /// The member "enterpriseUnit".
    pub enterprise_unit: Option<EnterpriseUnit>,
    /// The member "projectReference".
    pub project_reference: Option<Reference>,
}

impl Distribution {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Distribution {
    "amount" => amount: optional Amount,
    "generalLedgerElement" => general_ledger_element: optional LedgerElement,
    "enterpriseUnit" => enterprise_unit: optional EnterpriseUnit,
    "projectReference" => project_reference: optional Reference,
});

/// As at invoice.invoiceHeader.documentIdentifierSet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DocumentIdentifierSet {
    /// The member "identifier".
    pub identifier: Option<Vec<Identifier>>,
}

impl DocumentIdentifierSet {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DocumentIdentifierSet {
    "identifier" => identifier: optional Vec<Identifier>,
});

/// As at invoice.invoiceHeader.documentReference\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DocumentReference {
    /// BT-25 Preceding invoice reference.
    pub identifier: Option<String>,
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// BT-26 Preceding invoice issue date.
    pub document_date_time: Option<DateOrDateTime>,
}

impl DocumentReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(DocumentReference {
    "identifier" => identifier: optional String,
    "typeCode" => type_code: optional String,
    "documentDateTime" => document_date_time: optional DateOrDateTime,
});

/// As at invoice.invoiceHeader.distribution\[\].enterpriseUnit.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct EnterpriseUnit {
    /// The member "costCenterIdentifier".
    pub cost_center_identifier: Option<String>,
}

impl EnterpriseUnit {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(EnterpriseUnit {
    "costCenterIdentifier" => cost_center_identifier: optional String,
});

/// As at invoice.invoiceHeader.tax.exemption.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exemption {
    /// BT-118 VAT category code.
    pub type_code: Option<String>,
    /// The member "identifier".
    pub identifier: Option<String>,
    /// BT-120 VAT exemption reason text.
    pub description: Option<Vec<String>>,
}

impl Exemption {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Exemption {
    "typeCode" => type_code: optional String,
    "identifier" => identifier: optional String,
    "description" => description: optional Vec<String>,
});

/// As at invoice.invoiceHeader.payment.extension\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Extension {}

impl Extension {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Extension {
});

/// As at invoice.invoiceHeader.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Header {
    /// The member "identifier".
    pub identifier: Option<Vec<Identifier>>,
    /// The member "documentIdentifierSet".
    pub document_identifier_set: Option<DocumentIdentifierSet>,
    /// BT-2 Invoice issue date.
    pub document_date_time: Option<DateOrDateTime>,
    /// BT-22 Invoice note.
    pub note: Option<String>,
    /// BG-3 Preceding invoice reference.
    pub document_reference: Option<Vec<DocumentReference>>,
    /// The member "status".
    pub status: Option<Status>,
    /// The member "totalAmount".
    pub total_amount: Option<Amount>,
    /// BG-4 Seller.
    pub supplier_party: Option<SupplierParty>,
    /// BG-7 Buyer.
    pub customer_party: Option<CustomerParty>,
    /// BG-10 Payee.
    pub remit_to_party: Option<RemitToParty>,
    /// BG-13 Delivery information.
    pub ship_to_party: Option<ShipToParty>,
    /// The member "billToParty".
    pub bill_to_party: Option<BillToParty>,
    /// The member "purchaseOrderReference".
    pub purchase_order_reference: Option<PurchaseOrderReference>,
    /// The member "contractReference".
    pub contract_reference: Option<ContractReference>,
    /// The member "payment".
    pub payment: Option<Payment>,
    /// BG-23 VAT breakdown.
    pub tax: Option<Tax>,
    /// The member "distribution".
    pub distribution: Option<Vec<Distribution>>,
    /// BG-21 Document level charge.
    pub charge: Option<Vec<Charge>>,
    /// The member "totalChargeAmount".
    pub total_charge_amount: Option<Amount>,
    /// BG-20 Document level allowance.
    pub allowance: Option<Allowance>,
    /// BT-107 Sum of allowances on document level.
    pub total_allowance_amount: Option<Decimal>,
    /// The member "transportationTerm".
    pub transportation_term: Option<TransportationTerm>,
    /// The member "shipmentReference".
    pub shipment_reference: Option<ShipmentReference>,
    /// The member "remittanceInstructions".
    pub remittance_instructions: Option<Vec<RemittanceInstruction>>,
}

impl Header {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Header {
    "identifier" => identifier: optional Vec<Identifier>,
    "documentIdentifierSet" => document_identifier_set: optional DocumentIdentifierSet,
    "documentDateTime" => document_date_time: optional DateOrDateTime,
    "note" => note: optional String,
    "documentReference" => document_reference: optional Vec<DocumentReference>,
    "status" => status: optional Status,
    "totalAmount" => total_amount: optional Amount,
    "supplierParty" => supplier_party: optional SupplierParty,
    "customerParty" => customer_party: optional CustomerParty,
    "remitToParty" => remit_to_party: optional RemitToParty,
    "shipToParty" => ship_to_party: optional ShipToParty,
    "billToParty" => bill_to_party: optional BillToParty,
    "purchaseOrderReference" => purchase_order_reference: optional PurchaseOrderReference,
    "contractReference" => contract_reference: optional ContractReference,
    "payment" => payment: optional Payment,
    "tax" => tax: optional Tax,
    "distribution" => distribution: optional Vec<Distribution>,
    "charge" => charge: optional Vec<Charge>,
    "totalChargeAmount" => total_charge_amount: optional Amount,
    "allowance" => allowance: optional Allowance,
    "totalAllowanceAmount" => total_allowance_amount: optional Decimal,
    "transportationTerm" => transportation_term: optional TransportationTerm,
    "shipmentReference" => shipment_reference: optional ShipmentReference,
    "remittanceInstructions" => remittance_instructions: optional Vec<RemittanceInstruction>,
});

/// As at invoice.invoiceHeader.identifier\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identifier {
    /// BT-1 Invoice number, BT-14 Sales order reference, BT-15 Receiving advice reference, BT-16 Despatch advice reference, BT-27 Seller name, BT-31 Seller VAT identifier, BT-32 Seller tax registration identifier, BT-39 Seller country subdivision, BT-44 Buyer name, BT-54 Buyer country subdivision, BT-79 Deliver to country subdivision, BT-155 Item Seller's identifier.
    pub content: Option<String>,
    /// The member "typeCode".
    pub type_code: Option<String>,
}

impl Identifier {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Identifier {
    "content" => content: optional String,
    "typeCode" => type_code: optional String,
});

/// As at invoice.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Invoice {
    /// BT-3 Invoice type code.
    pub type_code: Option<String>,
    /// The member "invoiceHeader".
    pub invoice_header: Header,
    /// BG-25 Invoice line.
    pub invoice_line: Option<Vec<Line>>,
}

impl Invoice {
    /// Makes one from its required members.
    pub fn new(invoice_header: Header) -> Self {
        Self {
            type_code: None,
            invoice_header,
            invoice_line: None,
        }
    }
}

json_object!(Invoice {
    "typeCode" => type_code: optional String,
    "invoiceHeader" => invoice_header: required Header,
    "invoiceLine" => invoice_line: optional Vec<Line>,
});

/// As at invoice.invoiceLine\[\].invoiceAllowance\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvoiceAllowance {
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// BT-137 Invoice line allowance base amount.
    pub basis_amount: Option<Decimal>,
    /// BT-139 Invoice line allowance reason.
    pub description: Option<String>,
    /// BT-136 Invoice line allowance amount.
    pub amount: Option<Decimal>,
    /// The member "calculation".
    pub calculation: Option<Calculation>,
    /// BT-140 Invoice line allowance reason code.
    pub reason_code: Option<String>,
    /// The member "promotionReference".
    pub promotion_reference: Option<PromotionReference>,
}

impl InvoiceAllowance {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(InvoiceAllowance {
    "typeCode" => type_code: optional String,
    "basisAmount" => basis_amount: optional Decimal,
    "description" => description: optional String,
    "amount" => amount: optional Decimal,
    "calculation" => calculation: optional Calculation,
    "reasonCode" => reason_code: optional String,
    "promotionReference" => promotion_reference: optional PromotionReference,
});

/// As at invoice.invoiceLine\[\].invoiceCharge\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvoiceCharge {
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// BT-142 Invoice line charge base amount.
    pub basis_amount: Option<Decimal>,
    /// BT-144 Invoice line charge reason.
    pub description: Option<String>,
    /// BT-141 Invoice line charge amount.
    pub amount: Option<Decimal>,
    /// The member "calculation".
    pub calculation: Option<Calculation>,
    /// BT-145 Invoice line charge reason code.
    pub reason_code: Option<String>,
}

impl InvoiceCharge {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(InvoiceCharge {
    "typeCode" => type_code: optional String,
    "basisAmount" => basis_amount: optional Decimal,
    "description" => description: optional String,
    "amount" => amount: optional Decimal,
    "calculation" => calculation: optional Calculation,
    "reasonCode" => reason_code: optional String,
});

/// The root of `schemas/bpc/invoice.schema.json`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvoiceDocument {
    /// The member "invoice".
    pub invoice: Invoice,
}

impl InvoiceDocument {
    /// Makes one from its required members.
    pub fn new(invoice: Invoice) -> Self {
        Self { invoice }
    }
}

json_object!(InvoiceDocument {
    "invoice" => invoice: required Invoice,
});

/// As at invoice.invoiceLine\[\].item.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Item {
    /// The member "identifier".
    pub identifier: Option<SchemeIdentifier>,
    /// The member "customerItemIdentification".
    pub customer_item_identification: Option<Reference>,
    /// The member "manufacturerItemIdentification".
    pub manufacturer_item_identification: Option<SingleIdentifierSet>,
    /// The member "supplierItemIdentification".
    pub supplier_item_identification: Option<SingleIdentifierSet>,
    /// BT-153 Item name.
    pub description: Option<String>,
    /// The member "classification".
    pub classification: Option<Classification>,
    /// BT-159 Item country of origin.
    pub country_of_origin_code: Option<String>,
    /// The member "upcid".
    pub upcid: Option<String>,
    /// The member "epcid".
    pub epcid: Option<String>,
}

impl Item {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Item {
    "identifier" => identifier: optional SchemeIdentifier,
    "customerItemIdentification" => customer_item_identification: optional Reference,
    "manufacturerItemIdentification" => manufacturer_item_identification: optional SingleIdentifierSet,
    "supplierItemIdentification" => supplier_item_identification: optional SingleIdentifierSet,
    "description" => description: optional String,
    "classification" => classification: optional Classification,
    "countryOfOriginCode" => country_of_origin_code: optional String,
    "upcid" => upcid: optional String,
    "epcid" => epcid: optional String,
});

/// As at invoice.invoiceLine\[\].itemInstance.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ItemInstance {
    /// The member "serialNumberIdentifier".
    pub serial_number_identifier: Option<Vec<String>>,
    /// The member "lot".
    pub lot: Option<LineShipmentReference>,
}

impl ItemInstance {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ItemInstance {
    "serialNumberIdentifier" => serial_number_identifier: optional Vec<String>,
    "lot" => lot: optional LineShipmentReference,
});

/// As at invoice.invoiceHeader.tax.taxJurisdicationCodes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Jurisdiction {
    /// The member "code".
    pub code: Option<String>,
}

impl Jurisdiction {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Jurisdiction {
    "code" => code: optional String,
});

/// As at invoice.invoiceHeader.distribution\[\].generalLedgerElement.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LedgerElement {
    /// BT-19 Buyer accounting reference.
    pub element: Option<Vec<String>>,
}

impl LedgerElement {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LedgerElement {
    "element" => element: optional Vec<String>,
});

/// As at invoice.invoiceLine\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// BT-126 Invoice line identifier.
    pub line_number_identifier: Option<String>,
    /// BT-127 Invoice line note.
    pub note: Option<String>,
    /// The member "documentReference".
    pub document_reference: Option<Vec<LineDocumentReference>>,
    /// The member "status".
    pub status: Option<ContractReferenceStatus>,
    /// BG-31 Item information.
    pub item: Option<Item>,
    /// The member "itemInstance".
    pub item_instance: Option<ItemInstance>,
    /// The member "quantity".
    pub quantity: Option<Vec<Quantity>>,
    /// BG-29 Price details.
    pub unit_price: Option<UnitPrice>,
    /// The member "purchaseOrderReference".
    pub purchase_order_reference: Option<LineOrderReference>,
    /// The member "extendedAmount".
    pub extended_amount: Option<Amount>,
    /// The member "totalAmount".
    pub total_amount: Option<Amount>,
    /// The member "tax".
    pub tax: Option<LineTax>,
    /// BG-30 Line VAT information.
    pub distribute_tax: Option<Vec<DistributeTax>>,
    /// The member "distribution".
    pub distribution: Option<LineDistribution>,
    /// BG-28 Invoice line charge.
    pub invoice_charge: Option<Vec<InvoiceCharge>>,
    /// BG-27 Invoice line allowance.
    pub invoice_allowance: Option<Vec<InvoiceAllowance>>,
    /// The member "requestedDeliveryDate".
    pub requested_delivery_date: Option<DateOrDateTime>,
    /// The member "actualDeliveryDateTime".
    pub actual_delivery_date_time: Option<DateOrDateTime>,
    /// The member "shipmentReference".
    pub shipment_reference: Option<LineShipmentReference>,
    /// The member "buyerParty".
    pub buyer_party: Option<BuyerParty>,
}

impl Line {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Line {
    "lineNumberIdentifier" => line_number_identifier: optional String,
    "note" => note: optional String,
    "documentReference" => document_reference: optional Vec<LineDocumentReference>,
    "status" => status: optional ContractReferenceStatus,
    "item" => item: optional Item,
    "itemInstance" => item_instance: optional ItemInstance,
    "quantity" => quantity: optional Vec<Quantity>,
    "unitPrice" => unit_price: optional UnitPrice,
    "purchaseOrderReference" => purchase_order_reference: optional LineOrderReference,
    "extendedAmount" => extended_amount: optional Amount,
    "totalAmount" => total_amount: optional Amount,
    "tax" => tax: optional LineTax,
    "distributeTax" => distribute_tax: optional Vec<DistributeTax>,
    "distribution" => distribution: optional LineDistribution,
    "invoiceCharge" => invoice_charge: optional Vec<InvoiceCharge>,
    "invoiceAllowance" => invoice_allowance: optional Vec<InvoiceAllowance>,
    "requestedDeliveryDate" => requested_delivery_date: optional DateOrDateTime,
    "actualDeliveryDateTime" => actual_delivery_date_time: optional DateOrDateTime,
    "shipmentReference" => shipment_reference: optional LineShipmentReference,
    "buyerParty" => buyer_party: optional BuyerParty,
});

/// As at invoice.invoiceLine\[\].distribution.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LineDistribution {
    /// The member "generalLedgerElement".
    pub general_ledger_element: Option<LineLedgerElement>,
}

impl LineDistribution {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineDistribution {
    "generalLedgerElement" => general_ledger_element: optional LineLedgerElement,
});

/// As at invoice.invoiceLine\[\].documentReference\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LineDocumentReference {
    /// BT-128 Invoice line object identifier.
    pub identifier: Option<String>,
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// The member "description".
    pub description: Option<String>,
}

impl LineDocumentReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineDocumentReference {
    "identifier" => identifier: optional String,
    "typeCode" => type_code: optional String,
    "description" => description: optional String,
});

/// As at invoice.invoiceLine\[\].distribution.generalLedgerElement.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LineLedgerElement {
    /// BT-133 Invoice line Buyer accounting reference.
    pub element: Option<String>,
}

impl LineLedgerElement {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineLedgerElement {
    "element" => element: optional String,
});

/// As at invoice.invoiceLine\[\].purchaseOrderReference.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LineOrderReference {
    /// BT-132 Referenced purchase order line reference.
    pub line_number_identifier: Option<String>,
}

impl LineOrderReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineOrderReference {
    "lineNumberIdentifier" => line_number_identifier: optional String,
});

/// As at invoice.invoiceLine\[\].shipmentReference.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LineShipmentReference {
    /// BT-42 Seller contact telephone number, BT-57 Buyer contact telephone number.
    pub identifier: Option<String>,
    /// The member "typeCode".
    pub type_code: Option<String>,
}

impl LineShipmentReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineShipmentReference {
    "identifier" => identifier: optional String,
    "typeCode" => type_code: optional String,
});

/// As at invoice.invoiceLine\[\].tax.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LineTax {
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// The member "calculation".
    pub calculation: Option<TaxCalculation>,
    /// The member "amount".
    pub amount: Option<Amount>,
    /// The member "taxJurisdicationCodes".
    pub tax_jurisdication_codes: Option<Jurisdiction>,
    /// The member "currencyExchangeRate".
    pub currency_exchange_rate: Option<CurrencyExchangeRate>,
}

impl LineTax {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(LineTax {
    "typeCode" => type_code: optional String,
    "calculation" => calculation: optional TaxCalculation,
    "amount" => amount: optional Amount,
    "taxJurisdicationCodes" => tax_jurisdication_codes: optional Jurisdiction,
    "currencyExchangeRate" => currency_exchange_rate: optional CurrencyExchangeRate,
});

/// As at invoice.invoiceHeader.billToParty.location.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// BG-8 Buyer postal address.
    pub postal_address: Option<PostalAddress>,
}

impl Location {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Location {
    "postalAddress" => postal_address: optional PostalAddress,
});

/// As at invoice.invoiceHeader.purchaseOrderReference.status.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct OrderStatus {
    /// The member "code".
    pub code: Option<String>,
    /// The member "typeCode".
    pub type_code: Option<String>,
}

impl OrderStatus {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(OrderStatus {
    "code" => code: optional String,
    "typeCode" => type_code: optional String,
});

/// As at invoice.invoiceHeader.billToParty.identifier.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PartyIdentifier {
    /// BT-29 Seller identifier, BT-46 Buyer identifier, BT-60 Payee identifier.
    pub content: Option<String>,
    /// BT-29 Seller identifier (scheme), BT-46 Buyer identifier (scheme), BT-60 Payee identifier (scheme).
    pub scheme_identifier: Option<String>,
    /// The member "typeCode".
    pub type_code: Option<String>,
}

impl PartyIdentifier {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PartyIdentifier {
    "content" => content: optional String,
    "schemeIdentifier" => scheme_identifier: optional String,
    "typeCode" => type_code: optional String,
});

/// As at invoice.invoiceHeader.payment.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Payment {
    /// The member "identifier".
    pub identifier: Option<Vec<SchemeIdentifier>>,
    /// BT-82 Payment means text.
    pub description: Option<String>,
    /// The member "paymentTerm".
    pub payment_term: Option<PaymentTerm>,
    /// The member "note".
    pub note: Option<String>,
    /// The member "extension".
    pub extension: Option<Vec<Extension>>,
}

impl Payment {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Payment {
    "identifier" => identifier: optional Vec<SchemeIdentifier>,
    "description" => description: optional String,
    "paymentTerm" => payment_term: optional PaymentTerm,
    "note" => note: optional String,
    "extension" => extension: optional Vec<Extension>,
});

/// As at invoice.invoiceHeader.payment.paymentTerm.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PaymentTerm {
    /// BT-20 Payment terms.
    pub description: Option<String>,
    /// BT-9 Payment due date.
    pub due_date_time: Option<DateOrDateTime>,
    /// The member "duration".
    pub duration: Option<String>,
}

impl PaymentTerm {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PaymentTerm {
    "description" => description: optional String,
    "dueDateTime" => due_date_time: optional DateOrDateTime,
    "duration" => duration: optional String,
});

/// As at invoice.invoiceHeader.status.effectiveTimePeriod.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Period {
    /// BT-73 Invoicing period start date, BT-134 Invoice line period start date.
    pub start_date_time: Option<DateOrDateTime>,
    /// BT-74 Invoicing period end date, BT-135 Invoice line period end date.
    pub end_date_time: Option<DateOrDateTime>,
}

impl Period {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Period {
    "startDateTime" => start_date_time: optional DateOrDateTime,
    "endDateTime" => end_date_time: optional DateOrDateTime,
});

/// As at invoice.invoiceHeader.customerParty.buyerContact.personName.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PersonName {
    /// BT-41 Seller contact point, BT-56 Buyer contact point.
    pub formatted_name: Option<String>,
}

impl PersonName {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PersonName {
    "formattedName" => formatted_name: optional String,
});

/// As at invoice.invoiceHeader.billToParty.location.postalAddress.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PostalAddress {
    /// BT-35 Seller address line 1, BT-36 Seller address line 2, BT-50 Buyer address line 1, BT-51 Buyer address line 2, BT-75 Deliver to address line 1, BT-76 Deliver to address line 2, BT-162 Seller address line 3, BT-163 Buyer address line 3, BT-165 Deliver to address line 3.
    pub address_line: Option<Vec<String>>,
    /// BT-37 Seller city, BT-52 Buyer city, BT-77 Deliver to city.
    pub city_name: Option<String>,
    /// The member "countrySubDivisionCode".
    pub country_sub_division_code: Option<Vec<Identifier>>,
    /// BT-40 Seller country code, BT-55 Buyer country code, BT-80 Deliver to country code.
    pub country_code: Option<String>,
    /// BT-38 Seller post code, BT-53 Buyer post code, BT-78 Deliver to post code.
    pub postal_code: Option<String>,
}

impl PostalAddress {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PostalAddress {
    "addressLine" => address_line: optional Vec<String>,
    "cityName" => city_name: optional String,
    "countrySubDivisionCode" => country_sub_division_code: optional Vec<Identifier>,
    "countryCode" => country_code: optional String,
    "postalCode" => postal_code: optional String,
});

/// As at invoice.invoiceHeader.customerParty.buyerContact.preference.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Preference {
    /// The member "note".
    pub note: Option<Vec<String>>,
}

impl Preference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Preference {
    "note" => note: optional Vec<String>,
});

/// As at invoice.invoiceLine\[\].invoiceAllowance\[\].promotionReference.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PromotionReference {
    /// The member "revisionIdentifier".
    pub revision_identifier: Option<String>,
}

impl PromotionReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PromotionReference {
    "revisionIdentifier" => revision_identifier: optional String,
});

/// As at invoice.invoiceHeader.purchaseOrderReference.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PurchaseOrderReference {
    /// BT-13 Purchase order reference.
    pub identifier: Option<String>,
    /// The member "documentIdentifierSet".
    pub document_identifier_set: Option<SingleIdentifierSet>,
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// The member "documentDateTime".
    pub document_date_time: Option<DateOrDateTime>,
    /// The member "status".
    pub status: Option<OrderStatus>,
}

impl PurchaseOrderReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(PurchaseOrderReference {
    "identifier" => identifier: optional String,
    "documentIdentifierSet" => document_identifier_set: optional SingleIdentifierSet,
    "typeCode" => type_code: optional String,
    "documentDateTime" => document_date_time: optional DateOrDateTime,
    "status" => status: optional OrderStatus,
});

/// As at invoice.invoiceLine\[\].quantity\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Quantity {
    /// BT-129 Invoiced quantity.
    pub content: Option<Decimal>,
    /// BT-130 Invoiced quantity unit of measure code.
    pub unit_code: Option<String>,
    /// The member "typeCode".
    pub type_code: Option<String>,
}

impl Quantity {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Quantity {
    "content" => content: optional Decimal,
    "unitCode" => unit_code: optional String,
    "typeCode" => type_code: optional String,
});

/// As at invoice.invoiceLine\[\].tax.currencyExchangeRate.rateNumber. Reading takes the first variant that fits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RateNumber {
    /// A value of type string.
    String(String),
    /// A value of type number.
    Number(Decimal),
}

json_union!(any_of RateNumber {
    String,
    Number,
});

json_union!(text RateNumber {
    String,
    Number,
});

/// As at invoice.invoiceHeader.distribution\[\].projectReference.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reference {
    /// BT-11 Project reference, BT-43 Seller contact email address, BT-58 Buyer contact email address, BT-156 Item Buyer's identifier.
    pub identifier: Option<String>,
}

impl Reference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Reference {
    "identifier" => identifier: optional String,
});

/// As at invoice.invoiceHeader.remitToParty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RemitToParty {
    /// The member "identifier".
    pub identifier: Option<PartyIdentifier>,
    /// BT-84 Payment account identifier.
    pub account_identifier: Option<String>,
    /// BT-59 Payee name.
    pub name: Option<String>,
    /// The member "location".
    pub location: Option<Location>,
    /// The member "contact".
    pub contact: Option<Vec<RemitToPartyContact>>,
}

impl RemitToParty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(RemitToParty {
    "identifier" => identifier: optional PartyIdentifier,
    "accountIdentifier" => account_identifier: optional String,
    "name" => name: optional String,
    "location" => location: optional Location,
    "contact" => contact: optional Vec<RemitToPartyContact>,
});

/// As at invoice.invoiceHeader.remitToParty.contact\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RemitToPartyContact {
    /// The member "personName".
    pub person_name: Option<PersonName>,
    /// The member "jobTitle".
    pub job_title: Option<String>,
    /// The member "telephoneCommunication".
    pub telephone_communication: Option<Vec<LineShipmentReference>>,
    /// The member "emailAddressCommunication".
    pub email_address_communication: Option<Reference>,
}

impl RemitToPartyContact {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(RemitToPartyContact {
    "personName" => person_name: optional PersonName,
    "jobTitle" => job_title: optional String,
    "telephoneCommunication" => telephone_communication: optional Vec<LineShipmentReference>,
    "emailAddressCommunication" => email_address_communication: optional Reference,
});

/// As at invoice.invoiceHeader.remittanceInstructions\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RemittanceInstruction {
    /// The member "deliveryMethodCode".
    pub delivery_method_code: Option<String>,
    /// The member "emailAddressIdentifier".
    pub email_address_identifier: Option<String>,
    /// The member "uri".
    pub uri: Option<String>,
}

impl RemittanceInstruction {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(RemittanceInstruction {
    "deliveryMethodCode" => delivery_method_code: optional String,
    "emailAddressIdentifier" => email_address_identifier: optional String,
    "uri" => uri: optional String,
});

/// As at invoice.invoiceHeader.payment.identifier\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SchemeIdentifier {
    /// BT-71 Deliver to location identifier, BT-81 Payment means type code, BT-157 Item standard identifier.
    pub content: Option<String>,
    /// BT-71 Deliver to location identifier (scheme), BT-157 Item standard identifier (scheme).
    pub scheme_identifier: Option<String>,
}

impl SchemeIdentifier {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(SchemeIdentifier {
    "content" => content: optional String,
    "schemeIdentifier" => scheme_identifier: optional String,
});

/// As at invoice.invoiceHeader.shipToParty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShipToParty {
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// The member "identifier".
    pub identifier: Option<String>,
    /// BT-70 Deliver to party name.
    pub name: Option<String>,
    /// The member "location".
    pub location: Option<ShipToPartyLocation>,
    /// The member "contact".
    pub contact: Option<Vec<Contact>>,
}

impl ShipToParty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ShipToParty {
    "typeCode" => type_code: optional String,
    "identifier" => identifier: optional String,
    "name" => name: optional String,
    "location" => location: optional ShipToPartyLocation,
    "contact" => contact: optional Vec<Contact>,
});

/// As at invoice.invoiceHeader.shipToParty.location.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShipToPartyLocation {
    /// The member "identifier".
    pub identifier: Option<SchemeIdentifier>,
    /// The member "coordinate".
    pub coordinate: Option<Coordinate>,
    /// BG-15 Deliver to address.
    pub physical_address: Option<PostalAddress>,
    /// The member "glnid".
    pub glnid: Option<String>,
}

impl ShipToPartyLocation {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ShipToPartyLocation {
    "identifier" => identifier: optional SchemeIdentifier,
    "coordinate" => coordinate: optional Coordinate,
    "physicalAddress" => physical_address: optional PostalAddress,
    "glnid" => glnid: optional String,
});

/// As at invoice.invoiceHeader.shipmentReference.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShipmentReference {
    /// The member "identifier".
    pub identifier: Option<Identifier>,
    /// The member "documentIdentifierSet".
    pub document_identifier_set: Option<Vec<SingleIdentifierSet>>,
    /// BT-72 Actual delivery date.
    pub document_date_time: Option<DateOrDateTime>,
}

impl ShipmentReference {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(ShipmentReference {
    "identifier" => identifier: optional Identifier,
    "documentIdentifierSet" => document_identifier_set: optional Vec<SingleIdentifierSet>,
    "documentDateTime" => document_date_time: optional DateOrDateTime,
});

/// As at invoice.invoiceHeader.purchaseOrderReference.documentIdentifierSet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SingleIdentifierSet {
    /// The member "identifier".
    pub identifier: Option<Identifier>,
}

impl SingleIdentifierSet {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(SingleIdentifierSet {
    "identifier" => identifier: optional Identifier,
});

/// As at invoice.invoiceHeader.status.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// The member "code".
    pub code: Option<String>,
    /// The member "reasonCode".
    pub reason_code: Option<String>,
    /// The member "reason".
    pub reason: Option<String>,
    /// BG-14 Invoicing period.
    pub effective_time_period: Option<Period>,
}

impl Status {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Status {
    "code" => code: optional String,
    "reasonCode" => reason_code: optional String,
    "reason" => reason: optional String,
    "effectiveTimePeriod" => effective_time_period: optional Period,
});

/// As at invoice.invoiceHeader.supplierParty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SupplierParty {
    /// The member "identifier".
    pub identifier: Option<PartyIdentifier>,
    /// The member "taxIdentifier".
    pub tax_identifier: Option<Identifier>,
    /// The member "name".
    pub name: Option<Identifier>,
    /// The member "location".
    pub location: Option<SupplierPartyLocation>,
    /// BG-6 Seller contact.
    pub contact: Option<Vec<SupplierPartyContact>>,
}

impl SupplierParty {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(SupplierParty {
    "identifier" => identifier: optional PartyIdentifier,
    "taxIdentifier" => tax_identifier: optional Identifier,
    "name" => name: optional Identifier,
    "location" => location: optional SupplierPartyLocation,
    "contact" => contact: optional Vec<SupplierPartyContact>,
});

/// As at invoice.invoiceHeader.supplierParty.contact\[\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SupplierPartyContact {
    /// The member "personName".
    pub person_name: Option<PersonName>,
    /// The member "roleCode".
    pub role_code: Option<String>,
    /// The member "jobTitle".
    pub job_title: Option<String>,
    /// The member "responsibility".
    pub responsibility: Option<String>,
    /// The member "organizationUnitIdentifier".
    pub organization_unit_identifier: Option<String>,
    /// The member "telephoneCommunication".
    pub telephone_communication: Option<Vec<LineShipmentReference>>,
    /// The member "emailAddressCommunication".
    pub email_address_communication: Option<Reference>,
    /// The member "internetAddressCommunication".
    pub internet_address_communication: Option<WebAddress>,
}

impl SupplierPartyContact {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(SupplierPartyContact {
    "personName" => person_name: optional PersonName,
    "roleCode" => role_code: optional String,
    "jobTitle" => job_title: optional String,
    "responsibility" => responsibility: optional String,
    "organizationUnitIdentifier" => organization_unit_identifier: optional String,
    "telephoneCommunication" => telephone_communication: optional Vec<LineShipmentReference>,
    "emailAddressCommunication" => email_address_communication: optional Reference,
    "internetAddressCommunication" => internet_address_communication: optional WebAddress,
});

/// As at invoice.invoiceHeader.supplierParty.location.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SupplierPartyLocation {
    /// The member "name".
    pub name: Option<String>,
    /// BG-5 Seller postal address.
    pub postal_address: Option<PostalAddress>,
}

impl SupplierPartyLocation {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(SupplierPartyLocation {
    "name" => name: optional String,
    "postalAddress" => postal_address: optional PostalAddress,
});

/// As at invoice.invoiceHeader.tax.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tax {
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// The member "identifier".
    pub identifier: Option<String>,
    /// BT-116 VAT category taxable amount.
    pub basis_amount: Option<Decimal>,
    /// The member "calculation".
    pub calculation: Option<Calculation>,
    /// The member "exemption".
    pub exemption: Option<Exemption>,
    /// The member "amount".
    pub amount: Option<Amount>,
    /// The member "taxJurisdicationCodes".
    pub tax_jurisdication_codes: Option<Jurisdiction>,
}

impl Tax {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(Tax {
    "typeCode" => type_code: optional String,
    "identifier" => identifier: optional String,
    "basisAmount" => basis_amount: optional Decimal,
    "calculation" => calculation: optional Calculation,
    "exemption" => exemption: optional Exemption,
    "amount" => amount: optional Amount,
    "taxJurisdicationCodes" => tax_jurisdication_codes: optional Jurisdiction,
});

/// As at invoice.invoiceLine\[\].tax.calculation.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TaxCalculation {
    /// The member "formula".
    pub formula: Option<String>,
    /// The member "rateNumber".
    pub rate_number: Option<Decimal>,
}

impl TaxCalculation {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TaxCalculation {
    "formula" => formula: optional String,
    "rateNumber" => rate_number: optional Decimal,
});

/// As at invoice.invoiceHeader.transportationTerm.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TransportationTerm {
    /// The member "freightTermCode".
    pub freight_term_code: Option<String>,
}

impl TransportationTerm {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(TransportationTerm {
    "freightTermCode" => freight_term_code: optional String,
});

/// As at invoice.invoiceLine\[\].unitPrice.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnitPrice {
    /// The member "unitAmount".
    pub unit_amount: Option<Amount>,
    /// The member "basisQuantity".
    pub basis_quantity: Option<BasisQuantity>,
}

impl UnitPrice {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(UnitPrice {
    "unitAmount" => unit_amount: optional Amount,
    "basisQuantity" => basis_quantity: optional BasisQuantity,
});

/// As at invoice.invoiceHeader.supplierParty.contact\[\].internetAddressCommunication.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct WebAddress {
    /// The member "typeCode".
    pub type_code: Option<String>,
    /// The member "webAddressUri".
    pub web_address_uri: Option<String>,
}

impl WebAddress {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

json_object!(WebAddress {
    "typeCode" => type_code: optional String,
    "webAddressUri" => web_address_uri: optional String,
});
