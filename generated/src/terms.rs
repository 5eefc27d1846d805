// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The invoice by EN 16931 business term. It serializes as the `terms` format.
//!
//! Every term is optional, and absent is not zero: judging an invoice is the rules' job.

use std::sync::LazyLock;
use termwise_runtime::{Attachment, Date, Decimal, Identifier, Term, term_group};
use termwise_runtime::mapping::model::Model;

/// An invoice or a credit note.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Invoice {
    /// BT-1 Invoice number.
    pub number: Option<String>,
    /// BT-2 Invoice issue date.
    pub issue_date: Option<Date>,
    /// BT-3 Invoice type code.
    pub type_code: Option<String>,
    /// BT-5 Invoice currency code.
    pub currency: Option<String>,
    /// BT-6 VAT accounting currency code.
    pub vat_currency: Option<String>,
    /// BT-7 Value added tax point date.
    pub vat_point_date: Option<Date>,
    /// BT-8 Value added tax point date code.
    pub vat_point_date_code: Option<String>,
    /// BT-9 Payment due date.
    pub due_date: Option<Date>,
    /// BT-10 Buyer reference.
    pub buyer_reference: Option<String>,
    /// BT-11 Project reference.
    pub project_reference: Option<String>,
    /// BT-12 Contract reference.
    pub contract_reference: Option<String>,
    /// BT-13 Purchase order reference.
    pub purchase_order_reference: Option<String>,
    /// BT-14 Sales order reference.
    pub sales_order_reference: Option<String>,
    /// BT-15 Receiving advice reference.
    pub receiving_advice_reference: Option<String>,
    /// BT-16 Despatch advice reference.
    pub despatch_advice_reference: Option<String>,
    /// BT-17 Tender or lot reference.
    pub tender_reference: Option<String>,
    /// BT-18 Invoiced object identifier.
    pub object_id: Option<Identifier>,
    /// BT-19 Buyer accounting reference.
    pub accounting_reference: Option<String>,
    /// BT-20 Payment terms.
    pub payment_terms: Option<String>,
    /// BG-1 Invoice note.
    pub notes: Vec<InvoiceNote>,
    /// BG-2 Process control.
    pub process: Option<ProcessControl>,
    /// BG-3 Preceding invoice reference.
    pub preceding_invoices: Vec<PrecedingInvoiceReference>,
    /// BG-4 Seller.
    pub seller: Option<Seller>,
    /// BG-7 Buyer.
    pub buyer: Option<Buyer>,
    /// BG-10 Payee.
    pub payee: Option<Payee>,
    /// BG-11 Seller tax representative party.
    pub tax_representative: Option<SellerTaxRepresentativeParty>,
    /// BG-13 Delivery information.
    pub delivery: Option<DeliveryInformation>,
    /// BG-14 Invoicing period.
    pub period: Option<InvoicingPeriod>,
    /// BG-16 Payment instructions.
    pub payments: Vec<PaymentInstructions>,
    /// BG-20 Document level allowance.
    pub allowances: Vec<DocumentLevelAllowance>,
    /// BG-21 Document level charge.
    pub charges: Vec<DocumentLevelCharge>,
    /// BG-22 Document totals.
    pub totals: Option<DocumentTotals>,
    /// BG-23 VAT breakdown.
    pub vat_breakdown: Vec<VatBreakdown>,
    /// BG-24 Additional supporting document.
    pub documents: Vec<AdditionalSupportingDocument>,
    /// BG-25 Invoice line.
    pub lines: Vec<InvoiceLine>,
}

impl Invoice {
    /// BG-2, or an empty one.
    pub fn process(&self) -> &ProcessControl {
        static EMPTY: LazyLock<ProcessControl> = LazyLock::new(ProcessControl::default);
        self.process.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-2, made if it is absent.
    pub fn process_mut(&mut self) -> &mut ProcessControl {
        self.process.get_or_insert_default()
    }

    /// BG-4, or an empty one.
    pub fn seller(&self) -> &Seller {
        static EMPTY: LazyLock<Seller> = LazyLock::new(Seller::default);
        self.seller.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-4, made if it is absent.
    pub fn seller_mut(&mut self) -> &mut Seller {
        self.seller.get_or_insert_default()
    }

    /// BG-7, or an empty one.
    pub fn buyer(&self) -> &Buyer {
        static EMPTY: LazyLock<Buyer> = LazyLock::new(Buyer::default);
        self.buyer.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-7, made if it is absent.
    pub fn buyer_mut(&mut self) -> &mut Buyer {
        self.buyer.get_or_insert_default()
    }

    /// BG-10, or an empty one.
    pub fn payee(&self) -> &Payee {
        static EMPTY: LazyLock<Payee> = LazyLock::new(Payee::default);
        self.payee.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-10, made if it is absent.
    pub fn payee_mut(&mut self) -> &mut Payee {
        self.payee.get_or_insert_default()
    }

    /// BG-11, or an empty one.
    pub fn tax_representative(&self) -> &SellerTaxRepresentativeParty {
        static EMPTY: LazyLock<SellerTaxRepresentativeParty> = LazyLock::new(
            SellerTaxRepresentativeParty::default,
        );
        self.tax_representative.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-11, made if it is absent.
    pub fn tax_representative_mut(&mut self) -> &mut SellerTaxRepresentativeParty {
        self.tax_representative.get_or_insert_default()
    }

    /// BG-13, or an empty one.
    pub fn delivery(&self) -> &DeliveryInformation {
        static EMPTY: LazyLock<DeliveryInformation> = LazyLock::new(
            DeliveryInformation::default,
        );
        self.delivery.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-13, made if it is absent.
    pub fn delivery_mut(&mut self) -> &mut DeliveryInformation {
        self.delivery.get_or_insert_default()
    }

    /// BG-14, or an empty one.
    pub fn period(&self) -> &InvoicingPeriod {
        static EMPTY: LazyLock<InvoicingPeriod> = LazyLock::new(
            InvoicingPeriod::default,
        );
        self.period.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-14, made if it is absent.
    pub fn period_mut(&mut self) -> &mut InvoicingPeriod {
        self.period.get_or_insert_default()
    }

    /// BG-22, or an empty one.
    pub fn totals(&self) -> &DocumentTotals {
        static EMPTY: LazyLock<DocumentTotals> = LazyLock::new(DocumentTotals::default);
        self.totals.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-22, made if it is absent.
    pub fn totals_mut(&mut self) -> &mut DocumentTotals {
        self.totals.get_or_insert_default()
    }
}

term_group!(Invoice {
    "BT-1" => number: optional String,
    "BT-2" => issue_date: optional Date,
    "BT-3" => type_code: optional String,
    "BT-5" => currency: optional String,
    "BT-6" => vat_currency: optional String,
    "BT-7" => vat_point_date: optional Date,
    "BT-8" => vat_point_date_code: optional String,
    "BT-9" => due_date: optional Date,
    "BT-10" => buyer_reference: optional String,
    "BT-11" => project_reference: optional String,
    "BT-12" => contract_reference: optional String,
    "BT-13" => purchase_order_reference: optional String,
    "BT-14" => sales_order_reference: optional String,
    "BT-15" => receiving_advice_reference: optional String,
    "BT-16" => despatch_advice_reference: optional String,
    "BT-17" => tender_reference: optional String,
    "BT-18" => object_id: optional Identifier,
    "BT-19" => accounting_reference: optional String,
    "BT-20" => payment_terms: optional String,
    "BG-1" => notes: repeated Vec<InvoiceNote>,
    "BG-2" => process: optional ProcessControl,
    "BG-3" => preceding_invoices: repeated Vec<PrecedingInvoiceReference>,
    "BG-4" => seller: optional Seller,
    "BG-7" => buyer: optional Buyer,
    "BG-10" => payee: optional Payee,
    "BG-11" => tax_representative: optional SellerTaxRepresentativeParty,
    "BG-13" => delivery: optional DeliveryInformation,
    "BG-14" => period: optional InvoicingPeriod,
    "BG-16" => payments: repeated Vec<PaymentInstructions>,
    "BG-20" => allowances: repeated Vec<DocumentLevelAllowance>,
    "BG-21" => charges: repeated Vec<DocumentLevelCharge>,
    "BG-22" => totals: optional DocumentTotals,
    "BG-23" => vat_breakdown: repeated Vec<VatBreakdown>,
    "BG-24" => documents: repeated Vec<AdditionalSupportingDocument>,
    "BG-25" => lines: repeated Vec<InvoiceLine>,
});

/// BG-1 Invoice note.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvoiceNote {
    /// BT-21 Invoice note subject code.
    pub subject_code: Option<String>,
    /// BT-22 Invoice note.
    pub text: Option<String>,
}

term_group!(InvoiceNote {
    "BT-21" => subject_code: optional String,
    "BT-22" => text: optional String,
});

/// BG-2 Process control.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProcessControl {
    /// BT-23 Business process type.
    pub business_process: Option<String>,
    /// BT-24 Specification identifier.
    pub specification: Option<String>,
}

term_group!(ProcessControl {
    "BT-23" => business_process: optional String,
    "BT-24" => specification: optional String,
});

/// BG-3 Preceding invoice reference.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PrecedingInvoiceReference {
    /// BT-25 Preceding invoice reference.
    pub number: Option<String>,
    /// BT-26 Preceding invoice issue date.
    pub issue_date: Option<Date>,
}

term_group!(PrecedingInvoiceReference {
    "BT-25" => number: optional String,
    "BT-26" => issue_date: optional Date,
});

/// BG-4 Seller.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Seller {
    /// BT-27 Seller name.
    pub name: Option<String>,
    /// BT-28 Seller trading name.
    pub trading_name: Option<String>,
    /// BT-29 Seller identifier.
    pub ids: Vec<Identifier>,
    /// BT-30 Seller legal registration identifier.
    pub legal_id: Option<Identifier>,
    /// BT-31 Seller VAT identifier.
    pub vat_id: Option<String>,
    /// BT-32 Seller tax registration identifier.
    pub tax_registration_id: Option<String>,
    /// BT-33 Seller additional legal information.
    pub legal_information: Option<String>,
    /// BT-34 Seller electronic address.
    pub electronic_address: Option<Identifier>,
    /// BG-5 Seller postal address.
    pub address: Option<SellerPostalAddress>,
    /// BG-6 Seller contact.
    pub contact: Option<SellerContact>,
}

impl Seller {
    /// BG-5, or an empty one.
    pub fn address(&self) -> &SellerPostalAddress {
        static EMPTY: LazyLock<SellerPostalAddress> = LazyLock::new(
            SellerPostalAddress::default,
        );
        self.address.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-5, made if it is absent.
    pub fn address_mut(&mut self) -> &mut SellerPostalAddress {
        self.address.get_or_insert_default()
    }

    /// BG-6, or an empty one.
    pub fn contact(&self) -> &SellerContact {
        static EMPTY: LazyLock<SellerContact> = LazyLock::new(SellerContact::default);
        self.contact.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-6, made if it is absent.
    pub fn contact_mut(&mut self) -> &mut SellerContact {
        self.contact.get_or_insert_default()
    }
}

term_group!(Seller {
    "BT-27" => name: optional String,
    "BT-28" => trading_name: optional String,
    "BT-29" => ids: repeated Vec<Identifier>,
    "BT-30" => legal_id: optional Identifier,
    "BT-31" => vat_id: optional String,
    "BT-32" => tax_registration_id: optional String,
    "BT-33" => legal_information: optional String,
    "BT-34" => electronic_address: optional Identifier,
    "BG-5" => address: optional SellerPostalAddress,
    "BG-6" => contact: optional SellerContact,
});

/// BG-5 Seller postal address.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SellerPostalAddress {
    /// BT-35 Seller address line 1.
    pub line1: Option<String>,
    /// BT-36 Seller address line 2.
    pub line2: Option<String>,
    /// BT-37 Seller city.
    pub city: Option<String>,
    /// BT-38 Seller post code.
    pub post_code: Option<String>,
    /// BT-39 Seller country subdivision.
    pub subdivision: Option<String>,
    /// BT-40 Seller country code.
    pub country: Option<String>,
    /// BT-162 Seller address line 3.
    pub line3: Option<String>,
}

term_group!(SellerPostalAddress {
    "BT-35" => line1: optional String,
    "BT-36" => line2: optional String,
    "BT-37" => city: optional String,
    "BT-38" => post_code: optional String,
    "BT-39" => subdivision: optional String,
    "BT-40" => country: optional String,
    "BT-162" => line3: optional String,
});

/// BG-6 Seller contact.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SellerContact {
    /// BT-41 Seller contact point.
    pub name: Option<String>,
    /// BT-42 Seller contact telephone number.
    pub telephone: Option<String>,
    /// BT-43 Seller contact email address.
    pub email: Option<String>,
}

term_group!(SellerContact {
    "BT-41" => name: optional String,
    "BT-42" => telephone: optional String,
    "BT-43" => email: optional String,
});

/// BG-7 Buyer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Buyer {
    /// BT-44 Buyer name.
    pub name: Option<String>,
    /// BT-45 Buyer trading name.
    pub trading_name: Option<String>,
    /// BT-46 Buyer identifier.
    pub id: Option<Identifier>,
    /// BT-47 Buyer legal registration identifier.
    pub legal_id: Option<Identifier>,
    /// BT-48 Buyer VAT identifier.
    pub vat_id: Option<String>,
    /// BT-49 Buyer electronic address.
    pub electronic_address: Option<Identifier>,
    /// BG-8 Buyer postal address.
    pub address: Option<BuyerPostalAddress>,
    /// BG-9 Buyer contact.
    pub contact: Option<BuyerContact>,
}

impl Buyer {
    /// BG-8, or an empty one.
    pub fn address(&self) -> &BuyerPostalAddress {
        static EMPTY: LazyLock<BuyerPostalAddress> = LazyLock::new(
            BuyerPostalAddress::default,
        );
        self.address.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-8, made if it is absent.
    pub fn address_mut(&mut self) -> &mut BuyerPostalAddress {
        self.address.get_or_insert_default()
    }

    /// BG-9, or an empty one.
    pub fn contact(&self) -> &BuyerContact {
        static EMPTY: LazyLock<BuyerContact> = LazyLock::new(BuyerContact::default);
        self.contact.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-9, made if it is absent.
    pub fn contact_mut(&mut self) -> &mut BuyerContact {
        self.contact.get_or_insert_default()
    }
}

term_group!(Buyer {
    "BT-44" => name: optional String,
    "BT-45" => trading_name: optional String,
    "BT-46" => id: optional Identifier,
    "BT-47" => legal_id: optional Identifier,
    "BT-48" => vat_id: optional String,
    "BT-49" => electronic_address: optional Identifier,
    "BG-8" => address: optional BuyerPostalAddress,
    "BG-9" => contact: optional BuyerContact,
});

/// BG-8 Buyer postal address.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BuyerPostalAddress {
    /// BT-50 Buyer address line 1.
    pub line1: Option<String>,
    /// BT-51 Buyer address line 2.
    pub line2: Option<String>,
    /// BT-52 Buyer city.
    pub city: Option<String>,
    /// BT-53 Buyer post code.
    pub post_code: Option<String>,
    /// BT-54 Buyer country subdivision.
    pub subdivision: Option<String>,
    /// BT-55 Buyer country code.
    pub country: Option<String>,
    /// BT-163 Buyer address line 3.
    pub line3: Option<String>,
}

term_group!(BuyerPostalAddress {
    "BT-50" => line1: optional String,
    "BT-51" => line2: optional String,
    "BT-52" => city: optional String,
    "BT-53" => post_code: optional String,
    "BT-54" => subdivision: optional String,
    "BT-55" => country: optional String,
    "BT-163" => line3: optional String,
});

/// BG-9 Buyer contact.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BuyerContact {
    /// BT-56 Buyer contact point.
    pub name: Option<String>,
    /// BT-57 Buyer contact telephone number.
    pub telephone: Option<String>,
    /// BT-58 Buyer contact email address.
    pub email: Option<String>,
}

term_group!(BuyerContact {
    "BT-56" => name: optional String,
    "BT-57" => telephone: optional String,
    "BT-58" => email: optional String,
});

/// BG-10 Payee.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Payee {
    /// BT-59 Payee name.
    pub name: Option<String>,
    /// BT-60 Payee identifier.
    pub id: Option<Identifier>,
    /// BT-61 Payee legal registration identifier.
    pub legal_id: Option<Identifier>,
}

term_group!(Payee {
    "BT-59" => name: optional String,
    "BT-60" => id: optional Identifier,
    "BT-61" => legal_id: optional Identifier,
});

/// BG-11 Seller tax representative party.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SellerTaxRepresentativeParty {
    /// BT-62 Seller tax representative name.
    pub name: Option<String>,
    /// BT-63 Seller tax representative VAT identifier.
    pub vat_id: Option<String>,
    /// BG-12 Seller tax representative postal address.
    pub address: Option<SellerTaxRepresentativePostalAddress>,
}

impl SellerTaxRepresentativeParty {
    /// BG-12, or an empty one.
    pub fn address(&self) -> &SellerTaxRepresentativePostalAddress {
        static EMPTY: LazyLock<SellerTaxRepresentativePostalAddress> = LazyLock::new(
            SellerTaxRepresentativePostalAddress::default,
        );
        self.address.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-12, made if it is absent.
    pub fn address_mut(&mut self) -> &mut SellerTaxRepresentativePostalAddress {
        self.address.get_or_insert_default()
    }
}

term_group!(SellerTaxRepresentativeParty {
    "BT-62" => name: optional String,
    "BT-63" => vat_id: optional String,
    "BG-12" => address: optional SellerTaxRepresentativePostalAddress,
});

/// BG-12 Seller tax representative postal address.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SellerTaxRepresentativePostalAddress {
    /// BT-64 Tax representative address line 1.
    pub line1: Option<String>,
    /// BT-65 Tax representative address line 2.
    pub line2: Option<String>,
    /// BT-66 Tax representative city.
    pub city: Option<String>,
    /// BT-67 Tax representative post code.
    pub post_code: Option<String>,
    /// BT-68 Tax representative country subdivision.
    pub subdivision: Option<String>,
    /// BT-69 Tax representative country code.
    pub country: Option<String>,
    /// BT-164 Tax representative address line 3.
    pub line3: Option<String>,
}

term_group!(SellerTaxRepresentativePostalAddress {
    "BT-64" => line1: optional String,
    "BT-65" => line2: optional String,
    "BT-66" => city: optional String,
    "BT-67" => post_code: optional String,
    "BT-68" => subdivision: optional String,
    "BT-69" => country: optional String,
    "BT-164" => line3: optional String,
});

/// BG-13 Delivery information.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeliveryInformation {
    /// BT-70 Deliver to party name.
    pub party_name: Option<String>,
    /// BT-71 Deliver to location identifier.
    pub location_id: Option<Identifier>,
    /// BT-72 Actual delivery date.
    pub date: Option<Date>,
    /// BG-15 Deliver to address.
    pub address: Option<DeliverToAddress>,
}

impl DeliveryInformation {
    /// BG-15, or an empty one.
    pub fn address(&self) -> &DeliverToAddress {
        static EMPTY: LazyLock<DeliverToAddress> = LazyLock::new(
            DeliverToAddress::default,
        );
        self.address.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-15, made if it is absent.
    pub fn address_mut(&mut self) -> &mut DeliverToAddress {
        self.address.get_or_insert_default()
    }
}

term_group!(DeliveryInformation {
    "BT-70" => party_name: optional String,
    "BT-71" => location_id: optional Identifier,
    "BT-72" => date: optional Date,
    "BG-15" => address: optional DeliverToAddress,
});

/// BG-14 Invoicing period.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvoicingPeriod {
    /// BT-73 Invoicing period start date.
    pub start: Option<Date>,
    /// BT-74 Invoicing period end date.
    pub end: Option<Date>,
}

term_group!(InvoicingPeriod {
    "BT-73" => start: optional Date,
    "BT-74" => end: optional Date,
});

/// BG-15 Deliver to address.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeliverToAddress {
    /// BT-75 Deliver to address line 1.
    pub line1: Option<String>,
    /// BT-76 Deliver to address line 2.
    pub line2: Option<String>,
    /// BT-77 Deliver to city.
    pub city: Option<String>,
    /// BT-78 Deliver to post code.
    pub post_code: Option<String>,
    /// BT-79 Deliver to country subdivision.
    pub subdivision: Option<String>,
    /// BT-80 Deliver to country code.
    pub country: Option<String>,
    /// BT-165 Deliver to address line 3.
    pub line3: Option<String>,
}

term_group!(DeliverToAddress {
    "BT-75" => line1: optional String,
    "BT-76" => line2: optional String,
    "BT-77" => city: optional String,
    "BT-78" => post_code: optional String,
    "BT-79" => subdivision: optional String,
    "BT-80" => country: optional String,
    "BT-165" => line3: optional String,
});

/// BG-16 Payment instructions.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PaymentInstructions {
    /// BT-81 Payment means type code.
    pub means_code: Option<String>,
    /// BT-82 Payment means text.
    pub means_text: Option<String>,
    /// BT-83 Remittance information.
    pub remittance_information: Option<String>,
    /// BG-17 Credit transfer.
    pub transfer: Option<CreditTransfer>,
    /// BG-18 Payment card information.
    pub card: Option<PaymentCardInformation>,
    /// BG-19 Direct debit.
    pub direct_debit: Option<DirectDebit>,
}

impl PaymentInstructions {
    /// BG-17, or an empty one.
    pub fn transfer(&self) -> &CreditTransfer {
        static EMPTY: LazyLock<CreditTransfer> = LazyLock::new(CreditTransfer::default);
        self.transfer.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-17, made if it is absent.
    pub fn transfer_mut(&mut self) -> &mut CreditTransfer {
        self.transfer.get_or_insert_default()
    }

    /// BG-18, or an empty one.
    pub fn card(&self) -> &PaymentCardInformation {
        static EMPTY: LazyLock<PaymentCardInformation> = LazyLock::new(
            PaymentCardInformation::default,
        );
        self.card.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-18, made if it is absent.
    pub fn card_mut(&mut self) -> &mut PaymentCardInformation {
        self.card.get_or_insert_default()
    }

    /// BG-19, or an empty one.
    pub fn direct_debit(&self) -> &DirectDebit {
        static EMPTY: LazyLock<DirectDebit> = LazyLock::new(DirectDebit::default);
        self.direct_debit.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-19, made if it is absent.
    pub fn direct_debit_mut(&mut self) -> &mut DirectDebit {
        self.direct_debit.get_or_insert_default()
    }
}

term_group!(PaymentInstructions {
    "BT-81" => means_code: optional String,
    "BT-82" => means_text: optional String,
    "BT-83" => remittance_information: optional String,
    "BG-17" => transfer: optional CreditTransfer,
    "BG-18" => card: optional PaymentCardInformation,
    "BG-19" => direct_debit: optional DirectDebit,
});

/// BG-17 Credit transfer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CreditTransfer {
    /// BT-84 Payment account identifier.
    pub account_id: Option<String>,
    /// BT-85 Payment account name.
    pub account_name: Option<String>,
    /// BT-86 Payment service provider identifier.
    pub provider_id: Option<String>,
}

term_group!(CreditTransfer {
    "BT-84" => account_id: optional String,
    "BT-85" => account_name: optional String,
    "BT-86" => provider_id: optional String,
});

/// BG-18 Payment card information.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PaymentCardInformation {
    /// BT-87 Payment card primary account number.
    pub number: Option<String>,
    /// BT-88 Payment card holder name.
    pub holder_name: Option<String>,
}

term_group!(PaymentCardInformation {
    "BT-87" => number: optional String,
    "BT-88" => holder_name: optional String,
});

/// BG-19 Direct debit.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DirectDebit {
    /// BT-89 Mandate reference identifier.
    pub mandate_id: Option<String>,
    /// BT-90 Bank assigned creditor identifier.
    pub creditor_id: Option<String>,
    /// BT-91 Debited account identifier.
    pub account_id: Option<String>,
}

term_group!(DirectDebit {
    "BT-89" => mandate_id: optional String,
    "BT-90" => creditor_id: optional String,
    "BT-91" => account_id: optional String,
});

/// BG-20 Document level allowance.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DocumentLevelAllowance {
    /// BT-92 Document level allowance amount.
    pub amount: Option<Decimal>,
    /// BT-93 Document level allowance base amount.
    pub base_amount: Option<Decimal>,
    /// BT-94 Document level allowance percentage.
    pub percentage: Option<Decimal>,
    /// BT-95 Document level allowance VAT category code.
    pub vat_category: Option<String>,
    /// BT-96 Document level allowance VAT rate.
    pub vat_rate: Option<Decimal>,
    /// BT-97 Document level allowance reason.
    pub reason: Option<String>,
    /// BT-98 Document level allowance reason code.
    pub reason_code: Option<String>,
}

term_group!(DocumentLevelAllowance {
    "BT-92" => amount: optional Decimal,
    "BT-93" => base_amount: optional Decimal,
    "BT-94" => percentage: optional Decimal,
    "BT-95" => vat_category: optional String,
    "BT-96" => vat_rate: optional Decimal,
    "BT-97" => reason: optional String,
    "BT-98" => reason_code: optional String,
});

/// BG-21 Document level charge.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DocumentLevelCharge {
    /// BT-99 Document level charge amount.
    pub amount: Option<Decimal>,
    /// BT-100 Document level charge base amount.
    pub base_amount: Option<Decimal>,
    /// BT-101 Document level charge percentage.
    pub percentage: Option<Decimal>,
    /// BT-102 Document level charge VAT category code.
    pub vat_category: Option<String>,
    /// BT-103 Document level charge VAT rate.
    pub vat_rate: Option<Decimal>,
    /// BT-104 Document level charge reason.
    pub reason: Option<String>,
    /// BT-105 Document level charge reason code.
    pub reason_code: Option<String>,
}

term_group!(DocumentLevelCharge {
    "BT-99" => amount: optional Decimal,
    "BT-100" => base_amount: optional Decimal,
    "BT-101" => percentage: optional Decimal,
    "BT-102" => vat_category: optional String,
    "BT-103" => vat_rate: optional Decimal,
    "BT-104" => reason: optional String,
    "BT-105" => reason_code: optional String,
});

/// BG-22 Document totals.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DocumentTotals {
    /// BT-106 Sum of invoice line net amount.
    pub lines: Option<Decimal>,
    /// BT-107 Sum of allowances on document level.
    pub allowances: Option<Decimal>,
    /// BT-108 Sum of charges on document level.
    pub charges: Option<Decimal>,
    /// BT-109 Invoice total amount without VAT.
    pub without_vat: Option<Decimal>,
    /// BT-110 Invoice total VAT amount.
    pub vat: Option<Decimal>,
    /// BT-111 Invoice total VAT amount in accounting currency.
    pub vat_in_vat_currency: Option<Decimal>,
    /// BT-112 Invoice total amount with VAT.
    pub with_vat: Option<Decimal>,
    /// BT-113 Paid amount.
    pub paid: Option<Decimal>,
    /// BT-114 Rounding amount.
    pub rounding: Option<Decimal>,
    /// BT-115 Amount due for payment.
    pub due: Option<Decimal>,
}

term_group!(DocumentTotals {
    "BT-106" => lines: optional Decimal,
    "BT-107" => allowances: optional Decimal,
    "BT-108" => charges: optional Decimal,
    "BT-109" => without_vat: optional Decimal,
    "BT-110" => vat: optional Decimal,
    "BT-111" => vat_in_vat_currency: optional Decimal,
    "BT-112" => with_vat: optional Decimal,
    "BT-113" => paid: optional Decimal,
    "BT-114" => rounding: optional Decimal,
    "BT-115" => due: optional Decimal,
});

/// BG-23 VAT breakdown.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct VatBreakdown {
    /// BT-116 VAT category taxable amount.
    pub taxable_amount: Option<Decimal>,
    /// BT-117 VAT category tax amount.
    pub tax_amount: Option<Decimal>,
    /// BT-118 VAT category code.
    pub category: Option<String>,
    /// BT-119 VAT category rate.
    pub rate: Option<Decimal>,
    /// BT-120 VAT exemption reason text.
    pub exemption_reason: Option<String>,
    /// BT-121 VAT exemption reason code.
    pub exemption_reason_code: Option<String>,
}

term_group!(VatBreakdown {
    "BT-116" => taxable_amount: optional Decimal,
    "BT-117" => tax_amount: optional Decimal,
    "BT-118" => category: optional String,
    "BT-119" => rate: optional Decimal,
    "BT-120" => exemption_reason: optional String,
    "BT-121" => exemption_reason_code: optional String,
});

/// BG-24 Additional supporting document.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct AdditionalSupportingDocument {
    /// BT-122 Supporting document reference.
    pub reference: Option<String>,
    /// BT-123 Supporting document description.
    pub description: Option<String>,
    /// BT-124 External document location.
    pub location: Option<String>,
    /// BT-125 Attached document.
    pub attachment: Option<Attachment>,
}

term_group!(AdditionalSupportingDocument {
    "BT-122" => reference: optional String,
    "BT-123" => description: optional String,
    "BT-124" => location: optional String,
    "BT-125" => attachment: optional Attachment,
});

/// BG-25 Invoice line.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvoiceLine {
    /// BT-126 Invoice line identifier.
    pub id: Option<String>,
    /// BT-127 Invoice line note.
    pub note: Option<String>,
    /// BT-128 Invoice line object identifier.
    pub object_id: Option<Identifier>,
    /// BT-129 Invoiced quantity.
    pub quantity: Option<Decimal>,
    /// BT-130 Invoiced quantity unit of measure code.
    pub unit_code: Option<String>,
    /// BT-131 Invoice line net amount.
    pub net_amount: Option<Decimal>,
    /// BT-132 Referenced purchase order line reference.
    pub order_line_reference: Option<String>,
    /// BT-133 Invoice line Buyer accounting reference.
    pub accounting_reference: Option<String>,
    /// BG-26 Invoice line period.
    pub period: Option<InvoiceLinePeriod>,
    /// BG-27 Invoice line allowance.
    pub allowances: Vec<InvoiceLineAllowance>,
    /// BG-28 Invoice line charge.
    pub charges: Vec<InvoiceLineCharge>,
    /// BG-29 Price details.
    pub price: Option<PriceDetails>,
    /// BG-30 Line VAT information.
    pub vat: Option<LineVatInformation>,
    /// BG-31 Item information.
    pub item: Option<ItemInformation>,
}

impl InvoiceLine {
    /// BG-26, or an empty one.
    pub fn period(&self) -> &InvoiceLinePeriod {
        static EMPTY: LazyLock<InvoiceLinePeriod> = LazyLock::new(
            InvoiceLinePeriod::default,
        );
        self.period.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-26, made if it is absent.
    pub fn period_mut(&mut self) -> &mut InvoiceLinePeriod {
        self.period.get_or_insert_default()
    }

    /// BG-29, or an empty one.
    pub fn price(&self) -> &PriceDetails {
        static EMPTY: LazyLock<PriceDetails> = LazyLock::new(PriceDetails::default);
        self.price.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-29, made if it is absent.
    pub fn price_mut(&mut self) -> &mut PriceDetails {
        self.price.get_or_insert_default()
    }

    /// BG-30, or an empty one.
    pub fn vat(&self) -> &LineVatInformation {
        static EMPTY: LazyLock<LineVatInformation> = LazyLock::new(
            LineVatInformation::default,
        );
        self.vat.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-30, made if it is absent.
    pub fn vat_mut(&mut self) -> &mut LineVatInformation {
        self.vat.get_or_insert_default()
    }

    /// BG-31, or an empty one.
    pub fn item(&self) -> &ItemInformation {
        static EMPTY: LazyLock<ItemInformation> = LazyLock::new(
            ItemInformation::default,
        );
        self.item.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// BG-31, made if it is absent.
    pub fn item_mut(&mut self) -> &mut ItemInformation {
        self.item.get_or_insert_default()
    }
}

term_group!(InvoiceLine {
    "BT-126" => id: optional String,
    "BT-127" => note: optional String,
    "BT-128" => object_id: optional Identifier,
    "BT-129" => quantity: optional Decimal,
    "BT-130" => unit_code: optional String,
    "BT-131" => net_amount: optional Decimal,
    "BT-132" => order_line_reference: optional String,
    "BT-133" => accounting_reference: optional String,
    "BG-26" => period: optional InvoiceLinePeriod,
    "BG-27" => allowances: repeated Vec<InvoiceLineAllowance>,
    "BG-28" => charges: repeated Vec<InvoiceLineCharge>,
    "BG-29" => price: optional PriceDetails,
    "BG-30" => vat: optional LineVatInformation,
    "BG-31" => item: optional ItemInformation,
});

/// BG-26 Invoice line period.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvoiceLinePeriod {
    /// BT-134 Invoice line period start date.
    pub start: Option<Date>,
    /// BT-135 Invoice line period end date.
    pub end: Option<Date>,
}

term_group!(InvoiceLinePeriod {
    "BT-134" => start: optional Date,
    "BT-135" => end: optional Date,
});

/// BG-27 Invoice line allowance.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvoiceLineAllowance {
    /// BT-136 Invoice line allowance amount.
    pub amount: Option<Decimal>,
    /// BT-137 Invoice line allowance base amount.
    pub base_amount: Option<Decimal>,
    /// BT-138 Invoice line allowance percentage.
    pub percentage: Option<Decimal>,
    /// BT-139 Invoice line allowance reason.
    pub reason: Option<String>,
    /// BT-140 Invoice line allowance reason code.
    pub reason_code: Option<String>,
}

term_group!(InvoiceLineAllowance {
    "BT-136" => amount: optional Decimal,
    "BT-137" => base_amount: optional Decimal,
    "BT-138" => percentage: optional Decimal,
    "BT-139" => reason: optional String,
    "BT-140" => reason_code: optional String,
});

/// BG-28 Invoice line charge.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvoiceLineCharge {
    /// BT-141 Invoice line charge amount.
    pub amount: Option<Decimal>,
    /// BT-142 Invoice line charge base amount.
    pub base_amount: Option<Decimal>,
    /// BT-143 Invoice line charge percentage.
    pub percentage: Option<Decimal>,
    /// BT-144 Invoice line charge reason.
    pub reason: Option<String>,
    /// BT-145 Invoice line charge reason code.
    pub reason_code: Option<String>,
}

term_group!(InvoiceLineCharge {
    "BT-141" => amount: optional Decimal,
    "BT-142" => base_amount: optional Decimal,
    "BT-143" => percentage: optional Decimal,
    "BT-144" => reason: optional String,
    "BT-145" => reason_code: optional String,
});

/// BG-29 Price details.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PriceDetails {
    /// BT-146 Item net price.
    pub net: Option<Decimal>,
    /// BT-147 Item price discount.
    pub discount: Option<Decimal>,
    /// BT-148 Item gross price.
    pub gross: Option<Decimal>,
    /// BT-149 Item price base quantity.
    pub base_quantity: Option<Decimal>,
    /// BT-150 Item price base quantity unit of measure code.
    pub base_unit_code: Option<String>,
}

term_group!(PriceDetails {
    "BT-146" => net: optional Decimal,
    "BT-147" => discount: optional Decimal,
    "BT-148" => gross: optional Decimal,
    "BT-149" => base_quantity: optional Decimal,
    "BT-150" => base_unit_code: optional String,
});

/// BG-30 Line VAT information.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LineVatInformation {
    /// BT-151 Invoiced item VAT category code.
    pub category: Option<String>,
    /// BT-152 Invoiced item VAT rate.
    pub rate: Option<Decimal>,
}

term_group!(LineVatInformation {
    "BT-151" => category: optional String,
    "BT-152" => rate: optional Decimal,
});

/// BG-31 Item information.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ItemInformation {
    /// BT-153 Item name.
    pub name: Option<String>,
    /// BT-154 Item description.
    pub description: Option<String>,
    /// BT-155 Item Seller's identifier.
    pub seller_id: Option<String>,
    /// BT-156 Item Buyer's identifier.
    pub buyer_id: Option<String>,
    /// BT-157 Item standard identifier.
    pub standard_id: Option<Identifier>,
    /// BT-158 Item classification identifier.
    pub classifications: Vec<Identifier>,
    /// BT-159 Item country of origin.
    pub origin_country: Option<String>,
    /// BG-32 Item attribute.
    pub attributes: Vec<ItemAttribute>,
}

term_group!(ItemInformation {
    "BT-153" => name: optional String,
    "BT-154" => description: optional String,
    "BT-155" => seller_id: optional String,
    "BT-156" => buyer_id: optional String,
    "BT-157" => standard_id: optional Identifier,
    "BT-158" => classifications: repeated Vec<Identifier>,
    "BT-159" => origin_country: optional String,
    "BG-32" => attributes: repeated Vec<ItemAttribute>,
});

/// BG-32 Item attribute.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ItemAttribute {
    /// BT-160 Item attribute name.
    pub name: Option<String>,
    /// BT-161 Item attribute value.
    pub value: Option<String>,
}

term_group!(ItemAttribute {
    "BT-160" => name: optional String,
    "BT-161" => value: optional String,
});

/// Every business term, and then every group.
pub const TERMS: &[Term] = &[
    Term::new("BT-1", "", "1..1", "identifier", "Invoice number"),
    Term::new("BT-2", "", "1..1", "date", "Invoice issue date"),
    Term::new("BT-3", "", "1..1", "code", "Invoice type code"),
    Term::new("BT-5", "", "1..1", "code", "Invoice currency code"),
    Term::new("BT-6", "", "0..1", "code", "VAT accounting currency code"),
    Term::new("BT-7", "", "0..1", "date", "Value added tax point date"),
    Term::new("BT-8", "", "0..1", "code", "Value added tax point date code"),
    Term::new("BT-9", "", "0..1", "date", "Payment due date"),
    Term::new("BT-10", "", "0..1", "text", "Buyer reference"),
    Term::new("BT-11", "", "0..1", "reference", "Project reference"),
    Term::new("BT-12", "", "0..1", "reference", "Contract reference"),
    Term::new("BT-13", "", "0..1", "reference", "Purchase order reference"),
    Term::new("BT-14", "", "0..1", "reference", "Sales order reference"),
    Term::new("BT-15", "", "0..1", "reference", "Receiving advice reference"),
    Term::new("BT-16", "", "0..1", "reference", "Despatch advice reference"),
    Term::new("BT-17", "", "0..1", "reference", "Tender or lot reference"),
    Term::new("BT-18", "", "0..1", "scheme-identifier", "Invoiced object identifier"),
    Term::new("BT-19", "", "0..1", "text", "Buyer accounting reference"),
    Term::new("BT-20", "", "0..1", "text", "Payment terms"),
    Term::new("BT-21", "BG-1", "0..1", "code", "Invoice note subject code"),
    Term::new("BT-22", "BG-1", "1..1", "text", "Invoice note"),
    Term::new("BT-23", "BG-2", "0..1", "text", "Business process type"),
    Term::new("BT-24", "BG-2", "1..1", "identifier", "Specification identifier"),
    Term::new("BT-25", "BG-3", "1..1", "reference", "Preceding invoice reference"),
    Term::new("BT-26", "BG-3", "0..1", "date", "Preceding invoice issue date"),
    Term::new("BT-27", "BG-4", "1..1", "text", "Seller name"),
    Term::new("BT-28", "BG-4", "0..1", "text", "Seller trading name"),
    Term::new("BT-29", "BG-4", "0..n", "scheme-identifier", "Seller identifier"),
    Term::new("BT-30", "BG-4", "0..1", "scheme-identifier", "Seller legal registration identifier"),
    Term::new("BT-31", "BG-4", "0..1", "identifier", "Seller VAT identifier"),
    Term::new("BT-32", "BG-4", "0..1", "identifier", "Seller tax registration identifier"),
    Term::new("BT-33", "BG-4", "0..1", "text", "Seller additional legal information"),
    Term::new("BT-34", "BG-4", "0..1", "scheme-identifier", "Seller electronic address"),
    Term::new("BT-35", "BG-5", "0..1", "text", "Seller address line 1"),
    Term::new("BT-36", "BG-5", "0..1", "text", "Seller address line 2"),
    Term::new("BT-37", "BG-5", "0..1", "text", "Seller city"),
    Term::new("BT-38", "BG-5", "0..1", "text", "Seller post code"),
    Term::new("BT-39", "BG-5", "0..1", "text", "Seller country subdivision"),
    Term::new("BT-40", "BG-5", "1..1", "code", "Seller country code"),
    Term::new("BT-41", "BG-6", "0..1", "text", "Seller contact point"),
    Term::new("BT-42", "BG-6", "0..1", "text", "Seller contact telephone number"),
    Term::new("BT-43", "BG-6", "0..1", "text", "Seller contact email address"),
    Term::new("BT-44", "BG-7", "1..1", "text", "Buyer name"),
    Term::new("BT-45", "BG-7", "0..1", "text", "Buyer trading name"),
    Term::new("BT-46", "BG-7", "0..1", "scheme-identifier", "Buyer identifier"),
    Term::new("BT-47", "BG-7", "0..1", "scheme-identifier", "Buyer legal registration identifier"),
    Term::new("BT-48", "BG-7", "0..1", "identifier", "Buyer VAT identifier"),
    Term::new("BT-49", "BG-7", "0..1", "scheme-identifier", "Buyer electronic address"),
    Term::new("BT-50", "BG-8", "0..1", "text", "Buyer address line 1"),
    Term::new("BT-51", "BG-8", "0..1", "text", "Buyer address line 2"),
    Term::new("BT-52", "BG-8", "0..1", "text", "Buyer city"),
    Term::new("BT-53", "BG-8", "0..1", "text", "Buyer post code"),
    Term::new("BT-54", "BG-8", "0..1", "text", "Buyer country subdivision"),
    Term::new("BT-55", "BG-8", "1..1", "code", "Buyer country code"),
    Term::new("BT-56", "BG-9", "0..1", "text", "Buyer contact point"),
    Term::new("BT-57", "BG-9", "0..1", "text", "Buyer contact telephone number"),
    Term::new("BT-58", "BG-9", "0..1", "text", "Buyer contact email address"),
    Term::new("BT-59", "BG-10", "1..1", "text", "Payee name"),
    Term::new("BT-60", "BG-10", "0..1", "scheme-identifier", "Payee identifier"),
    Term::new("BT-61", "BG-10", "0..1", "scheme-identifier", "Payee legal registration identifier"),
    Term::new("BT-62", "BG-11", "1..1", "text", "Seller tax representative name"),
    Term::new("BT-63", "BG-11", "1..1", "identifier", "Seller tax representative VAT identifier"),
    Term::new("BT-64", "BG-12", "0..1", "text", "Tax representative address line 1"),
    Term::new("BT-65", "BG-12", "0..1", "text", "Tax representative address line 2"),
    Term::new("BT-66", "BG-12", "0..1", "text", "Tax representative city"),
    Term::new("BT-67", "BG-12", "0..1", "text", "Tax representative post code"),
    Term::new("BT-68", "BG-12", "0..1", "text", "Tax representative country subdivision"),
    Term::new("BT-69", "BG-12", "1..1", "code", "Tax representative country code"),
    Term::new("BT-70", "BG-13", "0..1", "text", "Deliver to party name"),
    Term::new("BT-71", "BG-13", "0..1", "scheme-identifier", "Deliver to location identifier"),
    Term::new("BT-72", "BG-13", "0..1", "date", "Actual delivery date"),
    Term::new("BT-73", "BG-14", "0..1", "date", "Invoicing period start date"),
    Term::new("BT-74", "BG-14", "0..1", "date", "Invoicing period end date"),
    Term::new("BT-75", "BG-15", "0..1", "text", "Deliver to address line 1"),
    Term::new("BT-76", "BG-15", "0..1", "text", "Deliver to address line 2"),
    Term::new("BT-77", "BG-15", "0..1", "text", "Deliver to city"),
    Term::new("BT-78", "BG-15", "0..1", "text", "Deliver to post code"),
    Term::new("BT-79", "BG-15", "0..1", "text", "Deliver to country subdivision"),
    Term::new("BT-80", "BG-15", "1..1", "code", "Deliver to country code"),
    Term::new("BT-81", "BG-16", "1..1", "code", "Payment means type code"),
    Term::new("BT-82", "BG-16", "0..1", "text", "Payment means text"),
    Term::new("BT-83", "BG-16", "0..1", "text", "Remittance information"),
    Term::new("BT-84", "BG-17", "1..1", "identifier", "Payment account identifier"),
    Term::new("BT-85", "BG-17", "0..1", "text", "Payment account name"),
    Term::new("BT-86", "BG-17", "0..1", "identifier", "Payment service provider identifier"),
    Term::new("BT-87", "BG-18", "1..1", "text", "Payment card primary account number"),
    Term::new("BT-88", "BG-18", "0..1", "text", "Payment card holder name"),
    Term::new("BT-89", "BG-19", "0..1", "identifier", "Mandate reference identifier"),
    Term::new("BT-90", "BG-19", "0..1", "identifier", "Bank assigned creditor identifier"),
    Term::new("BT-91", "BG-19", "0..1", "identifier", "Debited account identifier"),
    Term::new("BT-92", "BG-20", "1..1", "amount", "Document level allowance amount"),
    Term::new("BT-93", "BG-20", "0..1", "amount", "Document level allowance base amount"),
    Term::new("BT-94", "BG-20", "0..1", "percentage", "Document level allowance percentage"),
    Term::new("BT-95", "BG-20", "1..1", "code", "Document level allowance VAT category code"),
    Term::new("BT-96", "BG-20", "0..1", "percentage", "Document level allowance VAT rate"),
    Term::new("BT-97", "BG-20", "0..1", "text", "Document level allowance reason"),
    Term::new("BT-98", "BG-20", "0..1", "code", "Document level allowance reason code"),
    Term::new("BT-99", "BG-21", "1..1", "amount", "Document level charge amount"),
    Term::new("BT-100", "BG-21", "0..1", "amount", "Document level charge base amount"),
    Term::new("BT-101", "BG-21", "0..1", "percentage", "Document level charge percentage"),
    Term::new("BT-102", "BG-21", "1..1", "code", "Document level charge VAT category code"),
    Term::new("BT-103", "BG-21", "0..1", "percentage", "Document level charge VAT rate"),
    Term::new("BT-104", "BG-21", "0..1", "text", "Document level charge reason"),
    Term::new("BT-105", "BG-21", "0..1", "code", "Document level charge reason code"),
    Term::new("BT-106", "BG-22", "1..1", "amount", "Sum of invoice line net amount"),
    Term::new("BT-107", "BG-22", "0..1", "amount", "Sum of allowances on document level"),
    Term::new("BT-108", "BG-22", "0..1", "amount", "Sum of charges on document level"),
    Term::new("BT-109", "BG-22", "1..1", "amount", "Invoice total amount without VAT"),
    Term::new("BT-110", "BG-22", "0..1", "amount", "Invoice total VAT amount"),
    Term::new("BT-111", "BG-22", "0..1", "amount", "Invoice total VAT amount in accounting currency"),
    Term::new("BT-112", "BG-22", "1..1", "amount", "Invoice total amount with VAT"),
    Term::new("BT-113", "BG-22", "0..1", "amount", "Paid amount"),
    Term::new("BT-114", "BG-22", "0..1", "amount", "Rounding amount"),
    Term::new("BT-115", "BG-22", "1..1", "amount", "Amount due for payment"),
    Term::new("BT-116", "BG-23", "1..1", "amount", "VAT category taxable amount"),
    Term::new("BT-117", "BG-23", "1..1", "amount", "VAT category tax amount"),
    Term::new("BT-118", "BG-23", "1..1", "code", "VAT category code"),
    Term::new("BT-119", "BG-23", "0..1", "percentage", "VAT category rate"),
    Term::new("BT-120", "BG-23", "0..1", "text", "VAT exemption reason text"),
    Term::new("BT-121", "BG-23", "0..1", "code", "VAT exemption reason code"),
    Term::new("BT-122", "BG-24", "1..1", "reference", "Supporting document reference"),
    Term::new("BT-123", "BG-24", "0..1", "text", "Supporting document description"),
    Term::new("BT-124", "BG-24", "0..1", "text", "External document location"),
    Term::new("BT-125", "BG-24", "0..1", "binary", "Attached document"),
    Term::new("BT-126", "BG-25", "1..1", "identifier", "Invoice line identifier"),
    Term::new("BT-127", "BG-25", "0..1", "text", "Invoice line note"),
    Term::new("BT-128", "BG-25", "0..1", "scheme-identifier", "Invoice line object identifier"),
    Term::new("BT-129", "BG-25", "1..1", "quantity", "Invoiced quantity"),
    Term::new("BT-130", "BG-25", "1..1", "code", "Invoiced quantity unit of measure code"),
    Term::new("BT-131", "BG-25", "1..1", "amount", "Invoice line net amount"),
    Term::new("BT-132", "BG-25", "0..1", "reference", "Referenced purchase order line reference"),
    Term::new("BT-133", "BG-25", "0..1", "text", "Invoice line Buyer accounting reference"),
    Term::new("BT-134", "BG-26", "0..1", "date", "Invoice line period start date"),
    Term::new("BT-135", "BG-26", "0..1", "date", "Invoice line period end date"),
    Term::new("BT-136", "BG-27", "1..1", "amount", "Invoice line allowance amount"),
    Term::new("BT-137", "BG-27", "0..1", "amount", "Invoice line allowance base amount"),
    Term::new("BT-138", "BG-27", "0..1", "percentage", "Invoice line allowance percentage"),
    Term::new("BT-139", "BG-27", "0..1", "text", "Invoice line allowance reason"),
    Term::new("BT-140", "BG-27", "0..1", "code", "Invoice line allowance reason code"),
    Term::new("BT-141", "BG-28", "1..1", "amount", "Invoice line charge amount"),
    Term::new("BT-142", "BG-28", "0..1", "amount", "Invoice line charge base amount"),
    Term::new("BT-143", "BG-28", "0..1", "percentage", "Invoice line charge percentage"),
    Term::new("BT-144", "BG-28", "0..1", "text", "Invoice line charge reason"),
    Term::new("BT-145", "BG-28", "0..1", "code", "Invoice line charge reason code"),
    Term::new("BT-146", "BG-29", "1..1", "price", "Item net price"),
    Term::new("BT-147", "BG-29", "0..1", "price", "Item price discount"),
    Term::new("BT-148", "BG-29", "0..1", "price", "Item gross price"),
    Term::new("BT-149", "BG-29", "0..1", "quantity", "Item price base quantity"),
    Term::new("BT-150", "BG-29", "0..1", "code", "Item price base quantity unit of measure code"),
    Term::new("BT-151", "BG-30", "1..1", "code", "Invoiced item VAT category code"),
    Term::new("BT-152", "BG-30", "0..1", "percentage", "Invoiced item VAT rate"),
    Term::new("BT-153", "BG-31", "1..1", "text", "Item name"),
    Term::new("BT-154", "BG-31", "0..1", "text", "Item description"),
    Term::new("BT-155", "BG-31", "0..1", "identifier", "Item Seller's identifier"),
    Term::new("BT-156", "BG-31", "0..1", "identifier", "Item Buyer's identifier"),
    Term::new("BT-157", "BG-31", "0..1", "scheme-identifier", "Item standard identifier"),
    Term::new("BT-158", "BG-31", "0..n", "scheme-identifier", "Item classification identifier"),
    Term::new("BT-159", "BG-31", "0..1", "code", "Item country of origin"),
    Term::new("BT-160", "BG-32", "1..1", "text", "Item attribute name"),
    Term::new("BT-161", "BG-32", "1..1", "text", "Item attribute value"),
    Term::new("BT-162", "BG-5", "0..1", "text", "Seller address line 3"),
    Term::new("BT-163", "BG-8", "0..1", "text", "Buyer address line 3"),
    Term::new("BT-164", "BG-12", "0..1", "text", "Tax representative address line 3"),
    Term::new("BT-165", "BG-15", "0..1", "text", "Deliver to address line 3"),
    Term::new("BG-1", "", "0..n", "group", "Invoice note"),
    Term::new("BG-2", "", "1..1", "group", "Process control"),
    Term::new("BG-3", "", "0..n", "group", "Preceding invoice reference"),
    Term::new("BG-4", "", "1..1", "group", "Seller"),
    Term::new("BG-5", "BG-4", "1..1", "group", "Seller postal address"),
    Term::new("BG-6", "BG-4", "0..1", "group", "Seller contact"),
    Term::new("BG-7", "", "1..1", "group", "Buyer"),
    Term::new("BG-8", "BG-7", "1..1", "group", "Buyer postal address"),
    Term::new("BG-9", "BG-7", "0..1", "group", "Buyer contact"),
    Term::new("BG-10", "", "0..1", "group", "Payee"),
    Term::new("BG-11", "", "0..1", "group", "Seller tax representative party"),
    Term::new("BG-12", "BG-11", "1..1", "group", "Seller tax representative postal address"),
    Term::new("BG-13", "", "0..1", "group", "Delivery information"),
    Term::new("BG-14", "", "0..1", "group", "Invoicing period"),
    Term::new("BG-15", "BG-13", "0..1", "group", "Deliver to address"),
    Term::new("BG-16", "", "0..n", "group", "Payment instructions"),
    Term::new("BG-17", "BG-16", "0..1", "group", "Credit transfer"),
    Term::new("BG-18", "BG-16", "0..1", "group", "Payment card information"),
    Term::new("BG-19", "BG-16", "0..1", "group", "Direct debit"),
    Term::new("BG-20", "", "0..n", "group", "Document level allowance"),
    Term::new("BG-21", "", "0..n", "group", "Document level charge"),
    Term::new("BG-22", "", "1..1", "group", "Document totals"),
    Term::new("BG-23", "", "1..n", "group", "VAT breakdown"),
    Term::new("BG-24", "", "0..n", "group", "Additional supporting document"),
    Term::new("BG-25", "", "1..n", "group", "Invoice line"),
    Term::new("BG-26", "BG-25", "0..1", "group", "Invoice line period"),
    Term::new("BG-27", "BG-25", "0..n", "group", "Invoice line allowance"),
    Term::new("BG-28", "BG-25", "0..n", "group", "Invoice line charge"),
    Term::new("BG-29", "BG-25", "1..1", "group", "Price details"),
    Term::new("BG-30", "BG-25", "1..1", "group", "Line VAT information"),
    Term::new("BG-31", "BG-25", "1..1", "group", "Item information"),
    Term::new("BG-32", "BG-31", "0..n", "group", "Item attribute"),
];

impl Model for Invoice {
    const TERMS: &'static [Term] = TERMS;
}
