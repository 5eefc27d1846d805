// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The types of all `bpc` documents.

#![allow(
    missing_docs,
    reason = "a field that neither the schema nor the table speaks of has none"
)]

use termwise_runtime::{Decimal, Violation, json_checked, json_object, json_union};
use termwise_runtime::strict::Constrained;
use termwise_runtime::strict::check::Pattern;

/// It holds terms of BG-20 Document level allowance. Used in [`field@Header::allowance`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Allowance {
    /// No term holds it: EN 16931 has no such detail of an allowance or charge.
    pub type_code: Option<String>,
    pub basis_amount: Option<Amount>,
    /// No term holds it: EN 16931 has no such detail of an allowance or charge.
    pub basis_quantity: Option<BasisQuantity>,
    /// BT-97 Document level allowance reason.
    pub description: Option<String>,
    pub amount: Option<Amount>,
    /// No term holds it: EN 16931 has no such detail of an allowance or charge.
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
    "reasonCode" => reason_code: optional String [code],
});

/// Used in [`field@Allowance::amount`], [`field@Allowance::basis_amount`], [`field@Charge::amount`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Amount {
    /// BT-92 Document level allowance amount, BT-93 Document level allowance base amount, BT-99 Document level charge amount, BT-100 Document level charge base amount, BT-112 Invoice total amount with VAT, BT-115 Amount due for payment, BT-117 VAT category tax amount, BT-131 Invoice line net amount, BT-146 Item net price.
    pub content: Option<Decimal>,
    /// BT-5 Invoice currency code. It restates BT-5.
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
    "currencyCode" => currency_code: optional String [code],
});

/// It holds terms of BG-29 Price details. Used in [`field@Allowance::basis_quantity`], [`field@Charge::basis_quantity`], [`field@UnitPrice::basis_quantity`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BasisQuantity {
    /// BT-149 Item price base quantity.
    pub content: Option<Decimal>,
    /// BT-150 Item price base quantity unit of measure code. Its words are in `codes::Unit`.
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

/// Used in [`field@BillToParty::buyer_contact`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BillToBuyerContact {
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

/// Used in [`field@Header::bill_to_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BillToParty {
    pub identifier: Option<PartyIdentifier>,
    pub tax_identifier: Option<String>,
    pub dunsid: Option<String>,
    pub account_identifier: Option<String>,
    pub name: Option<Identifier>,
    pub location: Option<Location>,
    pub contact: Option<Vec<Contact>>,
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

/// Used in [`field@CustomerParty::buyer_contact`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BuyerContact {
    /// BT-10 Buyer reference.
    pub identifier: Option<String>,
    pub person_name: Option<PersonName>,
    /// No term holds it: EN 16931 has one contact for a party: a name, a telephone and an email address.
    pub job_title: Option<String>,
    /// No term holds it: EN 16931 has one contact for a party: a name, a telephone and an email address.
    pub organization_unit_identifier: Option<String>,
    pub telephone_communication: Option<Vec<LineShipmentReference>>,
    pub email_address_communication: Option<Reference>,
    /// No term holds it: EN 16931 has one contact for a party: a name, a telephone and an email address.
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

/// Used in [`field@Line::buyer_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BuyerParty {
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

/// It holds terms of BG-23 VAT breakdown, BG-30 Line VAT information. Used in [`field@Allowance::calculation`], [`field@Charge::calculation`], [`field@DistributeTax::calculation`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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

/// It holds terms of BG-21 Document level charge. Used in [`field@Header::charge`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Charge {
    /// `Product`.
    pub type_code: Option<String>,
    pub basis_amount: Option<Amount>,
    /// No term holds it: EN 16931 has no such detail of an allowance or charge.
    pub basis_quantity: Option<BasisQuantity>,
    /// BT-104 Document level charge reason.
    pub description: Option<String>,
    pub amount: Option<Amount>,
    /// No term holds it: EN 16931 has no such detail of an allowance or charge.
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

/// Used in [`field@Item::classification`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Classification {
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

/// It holds terms of BG-31 Item information. Used in [`field@Codes::code`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Code {
    /// BT-158 Item classification identifier.
    pub content: Option<String>,
    /// BT-158 Item classification identifier (scheme).
    pub list_identifier: Option<String>,
    /// BT-158 Item classification identifier (version).
    pub list_version_identifier: Option<String>,
    /// No term holds it: EN 16931 has no such detail of an item.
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

/// Used in [`field@Classification::codes`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Codes {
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

/// Used in [`field@BillToParty::contact`], [`field@CustomerParty::contact`], [`field@ShipToParty::contact`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Contact {
    pub type_code: Option<String>,
    pub person_name: Option<PersonName>,
    pub telephone_communication: Option<Vec<LineShipmentReference>>,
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

/// Used in [`field@Header::contract_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ContractReference {
    /// BT-12 Contract reference.
    pub identifier: Option<String>,
    /// No term holds it: EN 16931 has no status.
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

/// It holds terms of BG-25 Invoice line. Used in [`field@ContractReference::status`], [`field@Line::status`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ContractReferenceStatus {
    /// No term holds it: EN 16931 has no status.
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

/// Used in [`field@ShipToPartyLocation::coordinate`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Coordinate {
    pub vertical_measure: Option<String>,
    pub latitude_measure: Option<Decimal>,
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

/// Used in [`field@LineTax::currency_exchange_rate`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CurrencyExchangeRate {
    pub source_currency_code: Option<String>,
    pub target_currency_code: Option<String>,
    pub rate_number: Option<RateNumber>,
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

/// It holds terms of BG-7 Buyer. Used in [`field@Header::customer_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CustomerParty {
    pub identifier: Option<PartyIdentifier>,
    /// No term holds it: the term holds the identifier beside this one.
    pub dunsid: Option<String>,
    /// No term holds it: the term holds the identifier beside this one.
    pub account_identifier: Option<String>,
    pub name: Option<Identifier>,
    pub location: Option<Location>,
    /// BG-9 Buyer contact.
    pub buyer_contact: Option<BuyerContact>,
    /// No term holds it: EN 16931 has one contact for a party: a name, a telephone and an email address.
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

/// Used in [`field@DistributedExchangeRate::set_date_time`], [`field@DocumentReference::document_date_time`], [`field@Header::document_date_time`] and elsewhere. It is checked for:
///
/// - pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DateOrDateTime(String);

impl Constrained<String> for DateOrDateTime {
    fn check(value: &String) -> Result<(), Violation> {
        static PATTERN: Pattern = Pattern::new(
            "^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z|[+-]\\d{2}:\\d{2}))?$",
        );
        PATTERN.check(value)
    }
}

json_checked!(text DateOrDateTime(String));

/// It holds terms of BG-30 Line VAT information. Used in [`field@Line::distribute_tax`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DistributeTax {
    /// BT-151 Invoiced item VAT category code. Its words are in `codes::TaxTypeAtZero`. Its words are in `codes::TaxType`.
    pub type_code: Option<String>,
    /// No term holds it: EN 16931 has only a VAT category and rate on a line.
    pub identifier: Option<String>,
    /// No term holds it: EN 16931 has only a VAT category and rate on a line.
    pub tax_jurisdication_codes: Option<DistributedJurisdiction>,
    /// No term holds it: EN 16931 has only a VAT category and rate on a line.
    pub tax_currency_code: Option<String>,
    /// No term holds it: EN 16931 has only a VAT category and rate on a line.
    pub basis_amount: Option<Decimal>,
    pub calculation: Option<Calculation>,
    /// No term holds it: EN 16931 has only a VAT category and rate on a line.
    pub amount: Option<Decimal>,
    /// No term holds it: EN 16931 has only a VAT category and rate on a line.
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

/// Used in [`field@DistributeTax::currency_exchange_rate`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DistributedExchangeRate {
    pub source_currency_code: Option<String>,
    pub target_currency_code: Option<String>,
    pub rate_number: Option<Decimal>,
    /// Checked for pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$.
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

/// Used in [`field@DistributeTax::tax_jurisdication_codes`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DistributedJurisdiction {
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

/// Used in [`field@Header::distribution`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Distribution {
    /// No term holds it: EN 16931 has one accounting reference.
    pub amount: Option<Amount>,
    pub general_ledger_element: Option<LedgerElement>,
    pub enterprise_unit: Option<EnterpriseUnit>,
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

/// Used in [`field@Header::document_identifier_set`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DocumentIdentifierSet {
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

/// It holds terms of BG-3 Preceding invoice reference. Used in [`field@Header::document_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DocumentReference {
    /// BT-25 Preceding invoice reference.
    pub identifier: Option<String>,
    /// `InvoiceReference`.
    pub type_code: Option<String>,
    /// BT-26 Preceding invoice issue date. Checked for pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$.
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

/// Used in [`field@Distribution::enterprise_unit`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct EnterpriseUnit {
    /// XT-17 Cost centre.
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

/// It holds terms of BG-23 VAT breakdown. Used in [`field@Tax::exemption`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Exemption {
    /// BT-118 VAT category code. Its words are in `codes::ExemptionAtZero`. Its words are in `codes::Exemption`.
    pub type_code: Option<String>,
    /// No term holds it: EN 16931 has no such detail of a tax.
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

/// Used in [`field@Payment::extension`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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

/// It holds terms of BG-1 Invoice note, BG-22 Document totals. Used in [`field@Invoice::invoice_header`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Header {
    pub identifier: Option<Vec<Identifier>>,
    pub document_identifier_set: Option<DocumentIdentifierSet>,
    /// BT-2 Invoice issue date. Checked for pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$.
    pub document_date_time: Option<DateOrDateTime>,
    /// BT-22 Invoice note.
    pub note: Option<String>,
    /// BG-3 Preceding invoice reference.
    pub document_reference: Option<Vec<DocumentReference>>,
    pub status: Option<Status>,
    pub total_amount: Option<Amount>,
    /// BG-4 Seller.
    pub supplier_party: Option<SupplierParty>,
    /// BG-7 Buyer.
    pub customer_party: Option<CustomerParty>,
    /// BG-10 Payee.
    pub remit_to_party: Option<RemitToParty>,
    /// BG-13 Delivery information.
    pub ship_to_party: Option<ShipToParty>,
    /// No term holds it: EN 16931 has no bill-to party.
    pub bill_to_party: Option<BillToParty>,
    pub purchase_order_reference: Option<PurchaseOrderReference>,
    pub contract_reference: Option<ContractReference>,
    pub payment: Option<Payment>,
    /// BG-23 VAT breakdown.
    pub tax: Option<Tax>,
    pub distribution: Option<Vec<Distribution>>,
    /// BG-21 Document level charge.
    pub charge: Option<Vec<Charge>>,
    pub total_charge_amount: Option<Amount>,
    /// BG-20 Document level allowance.
    pub allowance: Option<Allowance>,
    /// BT-107 Sum of allowances on document level.
    pub total_allowance_amount: Option<Decimal>,
    /// No term holds it: EN 16931 has no freight terms.
    pub transportation_term: Option<TransportationTerm>,
    pub shipment_reference: Option<ShipmentReference>,
    /// XG-5 Remittance advice delivery.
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

/// Used in [`field@BillToParty::name`], [`field@CustomerParty::name`], [`field@DistributedJurisdiction::code`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Identifier {
    /// BT-1 Invoice number, BT-14 Sales order reference, BT-15 Receiving advice reference, BT-16 Despatch advice reference, BT-27 Seller name, BT-31 Seller VAT identifier, BT-32 Seller tax registration identifier, BT-39 Seller country subdivision, BT-44 Buyer name, BT-54 Buyer country subdivision, BT-79 Deliver to country subdivision, BT-155 Item Seller's identifier, XT-53 Payee country subdivision.
    pub content: Option<String>,
    /// `Federal`, `ReceiptID`, `Supplier Order Number` or `VAT`. It is written as "LegalName".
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

/// Used in [`field@InvoiceDocument::invoice`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Invoice {
    /// BT-3 Invoice type code.
    pub type_code: Option<String>,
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
    "typeCode" => type_code: optional String [code crate::terms::codes::DocumentType],
    "invoiceHeader" => invoice_header: required Header,
    "invoiceLine" => invoice_line: optional Vec<Line>,
});

/// It holds terms of BG-27 Invoice line allowance. Used in [`field@Line::invoice_allowance`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceAllowance {
    /// No term holds it: EN 16931 has no such detail of an allowance or charge.
    pub type_code: Option<String>,
    /// BT-137 Invoice line allowance base amount.
    pub basis_amount: Option<Decimal>,
    /// BT-139 Invoice line allowance reason.
    pub description: Option<String>,
    /// BT-136 Invoice line allowance amount.
    pub amount: Option<Decimal>,
    /// No term holds it: EN 16931 has no such detail of an allowance or charge.
    pub calculation: Option<Calculation>,
    /// BT-140 Invoice line allowance reason code.
    pub reason_code: Option<String>,
    /// No term holds it: EN 16931 has no such detail of an allowance or charge.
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
    "reasonCode" => reason_code: optional String [code],
    "promotionReference" => promotion_reference: optional PromotionReference,
});

/// It holds terms of BG-28 Invoice line charge. Used in [`field@Line::invoice_charge`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceCharge {
    /// `Product`.
    pub type_code: Option<String>,
    /// BT-142 Invoice line charge base amount.
    pub basis_amount: Option<Decimal>,
    /// BT-144 Invoice line charge reason.
    pub description: Option<String>,
    /// BT-141 Invoice line charge amount.
    pub amount: Option<Decimal>,
    /// No term holds it: EN 16931 has no such detail of an allowance or charge.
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
    "reasonCode" => reason_code: optional String [code],
});

/// The root of `schemas/bpc/invoice.schema.json`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceDocument {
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

/// It holds terms of BG-31 Item information. Used in [`field@Line::item`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Item {
    pub identifier: Option<SchemeIdentifier>,
    pub customer_item_identification: Option<Reference>,
    /// No term holds it: EN 16931 has no such detail of an item.
    pub manufacturer_item_identification: Option<SingleIdentifierSet>,
    pub supplier_item_identification: Option<SingleIdentifierSet>,
    /// BT-153 Item name.
    pub description: Option<String>,
    pub classification: Option<Classification>,
    /// BT-159 Item country of origin. Its words are in `codes::CountryAlpha3`.
    pub country_of_origin_code: Option<String>,
    /// No term holds it: EN 16931 has no such detail of an item.
    pub upcid: Option<String>,
    /// No term holds it: EN 16931 has no such detail of an item.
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

/// Used in [`field@Line::item_instance`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ItemInstance {
    pub serial_number_identifier: Option<Vec<String>>,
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

/// Used in [`field@LineTax::tax_jurisdication_codes`], [`field@Tax::tax_jurisdication_codes`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Jurisdiction {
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

/// Used in [`field@Distribution::general_ledger_element`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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

/// It holds terms of BG-25 Invoice line. Used in [`field@Invoice::invoice_line`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Line {
    /// BT-126 Invoice line identifier.
    pub line_number_identifier: Option<String>,
    /// BT-127 Invoice line note.
    pub note: Option<String>,
    pub document_reference: Option<Vec<LineDocumentReference>>,
    pub status: Option<ContractReferenceStatus>,
    /// BG-31 Item information.
    pub item: Option<Item>,
    /// No term holds it: EN 16931 has no such detail of an item.
    pub item_instance: Option<ItemInstance>,
    pub quantity: Option<Vec<Quantity>>,
    /// BG-29 Price details.
    pub unit_price: Option<UnitPrice>,
    pub purchase_order_reference: Option<LineOrderReference>,
    pub extended_amount: Option<Amount>,
    /// No term holds it: EN 16931 has only a VAT category and rate on a line.
    pub total_amount: Option<Amount>,
    /// No term holds it: EN 16931 has only a VAT category and rate on a line.
    pub tax: Option<LineTax>,
    /// BG-30 Line VAT information.
    pub distribute_tax: Option<Vec<DistributeTax>>,
    pub distribution: Option<LineDistribution>,
    /// BG-28 Invoice line charge.
    pub invoice_charge: Option<Vec<InvoiceCharge>>,
    /// BG-27 Invoice line allowance.
    pub invoice_allowance: Option<Vec<InvoiceAllowance>>,
    /// No term holds it: EN 16931 has no delivery for a line. Checked for pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$.
    pub requested_delivery_date: Option<DateOrDateTime>,
    /// No term holds it: EN 16931 has no delivery for a line. Checked for pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$.
    pub actual_delivery_date_time: Option<DateOrDateTime>,
    /// No term holds it: EN 16931 has no delivery for a line.
    pub shipment_reference: Option<LineShipmentReference>,
    /// No term holds it: EN 16931 has no such detail of a party.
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

/// Used in [`field@Line::distribution`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineDistribution {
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

/// It holds terms of BG-25 Invoice line. Used in [`field@Line::document_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineDocumentReference {
    /// BT-128 Invoice line object identifier.
    pub identifier: Option<String>,
    /// No term holds it: EN 16931 has only the identifier of a document.
    pub type_code: Option<String>,
    /// No term holds it: EN 16931 has only the identifier of a document.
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

/// It holds terms of BG-25 Invoice line. Used in [`field@LineDistribution::general_ledger_element`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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

/// It holds terms of BG-25 Invoice line. Used in [`field@Line::purchase_order_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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

/// It holds terms of BG-6 Seller contact, BG-9 Buyer contact. Used in [`field@BuyerContact::telephone_communication`], [`field@Contact::telephone_communication`], [`field@ItemInstance::lot`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineShipmentReference {
    /// BT-42 Seller contact telephone number, BT-57 Buyer contact telephone number.
    pub identifier: Option<String>,
    /// No term holds it: EN 16931 has one contact for a party: a name, a telephone and an email address.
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

/// Used in [`field@Line::tax`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineTax {
    pub type_code: Option<String>,
    pub calculation: Option<TaxCalculation>,
    pub amount: Option<Amount>,
    pub tax_jurisdication_codes: Option<Jurisdiction>,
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

/// It holds terms of BG-7 Buyer, BG-10 Payee. Used in [`field@BillToParty::location`], [`field@CustomerParty::location`], [`field@RemitToParty::location`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Location {
    /// BG-8 Buyer postal address, XG-4 Payee postal address.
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

/// Used in [`field@PurchaseOrderReference::status`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OrderStatus {
    pub code: Option<String>,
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

/// It holds terms of BG-4 Seller, BG-7 Buyer, BG-10 Payee. Used in [`field@BillToParty::identifier`], [`field@CustomerParty::identifier`], [`field@RemitToParty::identifier`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PartyIdentifier {
    /// BT-29 Seller identifier, BT-46 Buyer identifier, BT-60 Payee identifier.
    pub content: Option<String>,
    /// BT-29 Seller identifier (scheme), BT-46 Buyer identifier (scheme), BT-60 Payee identifier (scheme).
    pub scheme_identifier: Option<String>,
    /// It is written as "PartyIdentification".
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
    "typeCode" => type_code: optional String = "PartyIdentification",
});

/// It holds terms of BG-16 Payment instructions. Used in [`field@Header::payment`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Payment {
    pub identifier: Option<Vec<SchemeIdentifier>>,
    /// BT-82 Payment means text.
    pub description: Option<String>,
    pub payment_term: Option<PaymentTerm>,
    /// XT-45 Payment note.
    pub note: Option<String>,
    /// No term holds it: EN 16931 has no such detail of a payment.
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

/// Used in [`field@Payment::payment_term`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentTerm {
    /// BT-20 Payment terms.
    pub description: Option<String>,
    /// BT-9 Payment due date. Checked for pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$.
    pub due_date_time: Option<DateOrDateTime>,
    /// XT-44 Time allowed for payment.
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

/// It holds terms of BG-14 Invoicing period, BG-26 Invoice line period. Used in [`field@ContractReferenceStatus::effective_time_period`], [`field@Status::effective_time_period`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Period {
    /// BT-73 Invoicing period start date, BT-134 Invoice line period start date. Checked for pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$.
    pub start_date_time: Option<DateOrDateTime>,
    /// BT-74 Invoicing period end date, BT-135 Invoice line period end date. Checked for pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$.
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

/// It holds terms of BG-6 Seller contact, BG-9 Buyer contact. Used in [`field@BuyerContact::person_name`], [`field@Contact::person_name`], [`field@RemitToPartyContact::person_name`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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

/// Used in [`field@Location::postal_address`], [`field@ShipToPartyLocation::physical_address`], [`field@SupplierPartyLocation::postal_address`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PostalAddress {
    /// BT-35 Seller address line 1, BT-36 Seller address line 2, BT-50 Buyer address line 1, BT-51 Buyer address line 2, BT-75 Deliver to address line 1, BT-76 Deliver to address line 2, BT-162 Seller address line 3, BT-163 Buyer address line 3, BT-165 Deliver to address line 3, XT-50 Payee address line.
    pub address_line: Option<Vec<String>>,
    /// BT-37 Seller city, BT-52 Buyer city, BT-77 Deliver to city, XT-51 Payee city.
    pub city_name: Option<String>,
    pub country_sub_division_code: Option<Vec<Identifier>>,
    /// BT-40 Seller country code, BT-55 Buyer country code, BT-80 Deliver to country code, XT-54 Payee country code. Its words are in `codes::CountryAlpha3`.
    pub country_code: Option<String>,
    /// BT-38 Seller post code, BT-53 Buyer post code, BT-78 Deliver to post code, XT-52 Payee post code.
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

/// Used in [`field@BuyerContact::preference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Preference {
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

/// Used in [`field@InvoiceAllowance::promotion_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PromotionReference {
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

/// Used in [`field@Header::purchase_order_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PurchaseOrderReference {
    /// BT-13 Purchase order reference.
    pub identifier: Option<String>,
    pub document_identifier_set: Option<SingleIdentifierSet>,
    /// No term holds it: EN 16931 has only the identifier of a document.
    pub type_code: Option<String>,
    /// No term holds it: EN 16931 has only the identifier of a document. Checked for pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$.
    pub document_date_time: Option<DateOrDateTime>,
    /// No term holds it: EN 16931 has no status.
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

/// It holds terms of BG-25 Invoice line. Used in [`field@Line::quantity`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Quantity {
    /// BT-129 Invoiced quantity.
    pub content: Option<Decimal>,
    /// BT-130 Invoiced quantity unit of measure code. Its words are in `codes::Unit`.
    pub unit_code: Option<String>,
    /// `InvoicedQuantity`.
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

/// Used in [`field@CurrencyExchangeRate::rate_number`]. Reading takes the first variant that fits.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum RateNumber {
    String(String),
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

/// It holds terms of BG-6 Seller contact, BG-9 Buyer contact, BG-31 Item information. Used in [`field@BuyerContact::email_address_communication`], [`field@Contact::email_address_communication`], [`field@Distribution::project_reference`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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

/// It holds terms of BG-10 Payee, BG-17 Credit transfer. Used in [`field@Header::remit_to_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RemitToParty {
    pub identifier: Option<PartyIdentifier>,
    /// BT-84 Payment account identifier.
    pub account_identifier: Option<String>,
    /// BT-59 Payee name.
    pub name: Option<String>,
    pub location: Option<Location>,
    /// No term holds it: EN 16931 has only a name and identifiers for the payee.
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

/// Used in [`field@RemitToParty::contact`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RemitToPartyContact {
    pub person_name: Option<PersonName>,
    pub job_title: Option<String>,
    pub telephone_communication: Option<Vec<LineShipmentReference>>,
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

/// It holds terms of XG-5 Remittance advice delivery. Used in [`field@Header::remittance_instructions`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RemittanceInstruction {
    /// XT-60 Remittance advice method.
    pub delivery_method_code: Option<String>,
    /// XT-61 Remittance advice email address.
    pub email_address_identifier: Option<String>,
    /// XT-62 Remittance advice URI.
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

/// It holds terms of BG-13 Delivery information, BG-16 Payment instructions, BG-31 Item information. Used in [`field@Item::identifier`], [`field@Payment::identifier`], [`field@ShipToPartyLocation::identifier`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SchemeIdentifier {
    /// BT-71 Deliver to location identifier, BT-81 Payment means type code, BT-157 Item standard identifier.
    pub content: Option<String>,
    /// BT-71 Deliver to location identifier (scheme), BT-157 Item standard identifier (scheme). `UNCL4461`.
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

/// It holds terms of BG-13 Delivery information. Used in [`field@Header::ship_to_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ShipToParty {
    /// No term holds it: EN 16931 has no such detail of a party.
    pub type_code: Option<String>,
    /// No term holds it: the term holds the identifier beside this one.
    pub identifier: Option<String>,
    /// BT-70 Deliver to party name.
    pub name: Option<String>,
    pub location: Option<ShipToPartyLocation>,
    /// No term holds it: EN 16931 has one contact for a party: a name, a telephone and an email address.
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

/// It holds terms of BG-13 Delivery information. Used in [`field@ShipToParty::location`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ShipToPartyLocation {
    pub identifier: Option<SchemeIdentifier>,
    /// No term holds it: EN 16931 has no such detail of a party.
    pub coordinate: Option<Coordinate>,
    /// BG-15 Deliver to address.
    pub physical_address: Option<PostalAddress>,
    /// No term holds it: the term holds the identifier beside this one.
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

/// It holds terms of BG-13 Delivery information. Used in [`field@Header::shipment_reference`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ShipmentReference {
    pub identifier: Option<Identifier>,
    /// No term holds it: EN 16931 has only the identifier of a document.
    pub document_identifier_set: Option<Vec<SingleIdentifierSet>>,
    /// BT-72 Actual delivery date. Checked for pattern ^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z\|\[+-\]\\d{2}:\\d{2}))?$.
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

/// Used in [`field@Item::manufacturer_item_identification`], [`field@Item::supplier_item_identification`], [`field@PurchaseOrderReference::document_identifier_set`] and elsewhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SingleIdentifierSet {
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

/// Used in [`field@Header::status`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Status {
    /// No term holds it: EN 16931 has no status.
    pub code: Option<String>,
    /// No term holds it: EN 16931 has no status.
    pub reason_code: Option<String>,
    /// No term holds it: EN 16931 has no status.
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

/// It holds terms of BG-4 Seller. Used in [`field@Header::supplier_party`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SupplierParty {
    pub identifier: Option<PartyIdentifier>,
    pub tax_identifier: Option<Identifier>,
    pub name: Option<Identifier>,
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

/// Used in [`field@SupplierParty::contact`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SupplierPartyContact {
    pub person_name: Option<PersonName>,
    /// No term holds it: EN 16931 has one contact for a party: a name, a telephone and an email address.
    pub role_code: Option<String>,
    /// No term holds it: EN 16931 has one contact for a party: a name, a telephone and an email address.
    pub job_title: Option<String>,
    /// No term holds it: EN 16931 has one contact for a party: a name, a telephone and an email address.
    pub responsibility: Option<String>,
    /// No term holds it: EN 16931 has one contact for a party: a name, a telephone and an email address.
    pub organization_unit_identifier: Option<String>,
    pub telephone_communication: Option<Vec<LineShipmentReference>>,
    pub email_address_communication: Option<Reference>,
    /// No term holds it: EN 16931 has one contact for a party: a name, a telephone and an email address.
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

/// It holds terms of BG-4 Seller. Used in [`field@SupplierParty::location`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SupplierPartyLocation {
    /// No term holds it: EN 16931 has no such detail of a party.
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

/// It holds terms of BG-23 VAT breakdown. Used in [`field@Header::tax`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Tax {
    /// No term holds it: EN 16931 has no such detail of a tax.
    pub type_code: Option<String>,
    /// No term holds it: EN 16931 has no such detail of a tax.
    pub identifier: Option<String>,
    /// BT-116 VAT category taxable amount.
    pub basis_amount: Option<Decimal>,
    pub calculation: Option<Calculation>,
    pub exemption: Option<Exemption>,
    pub amount: Option<Amount>,
    /// No term holds it: EN 16931 has no such detail of a tax.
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

/// Used in [`field@LineTax::calculation`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TaxCalculation {
    pub formula: Option<String>,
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

/// Used in [`field@Header::transportation_term`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TransportationTerm {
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

/// Used in [`field@Line::unit_price`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UnitPrice {
    pub unit_amount: Option<Amount>,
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

/// Used in [`field@SupplierPartyContact::internet_address_communication`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct WebAddress {
    pub type_code: Option<String>,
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
