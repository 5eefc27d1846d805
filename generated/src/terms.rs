// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The invoice by EN 16931 business term. It serializes as the `terms` format.
//!
//! Every term is optional, and an absent amount is not zero. The crate `termwise-rules` checks that an invoice is complete and valid.

use std::sync::LazyLock;
use termwise_runtime::{Attachment, Date, Decimal, Identifier, Term, term_group};
use termwise_runtime::model::Model;

pub mod codes;
#[doc(hidden)]
pub mod ids;

/// An invoice or a credit note.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    /// XT-17 Cost centre.
    pub cost_centre: Option<String>,
    /// XT-40 Penalty interest rate.
    pub penalty_interest: Option<Decimal>,
    /// XT-41 Early payment discount percentage.
    pub early_payment_discount: Option<Decimal>,
    /// XT-42 Settlement period start date.
    pub settlement_start: Option<Date>,
    /// XT-43 Settlement period end date.
    pub settlement_end: Option<Date>,
    /// XT-44 Time allowed for payment.
    pub payment_time: Option<String>,
    /// XT-45 Payment note.
    pub payment_note: Option<String>,
    /// XT-80 Prices include VAT.
    pub prices_include_vat: Option<bool>,
    /// XG-1 Document custom field.
    pub custom_fields: Vec<DocumentCustomField>,
    /// XG-3 Payment instalment.
    pub instalments: Vec<PaymentInstalment>,
    /// XG-5 Remittance advice delivery.
    pub remittance_advices: Vec<RemittanceAdviceDelivery>,
    /// XG-6 Document routing.
    pub routing: Option<DocumentRouting>,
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

    /// XG-6, or an empty one.
    pub fn routing(&self) -> &DocumentRouting {
        static EMPTY: LazyLock<DocumentRouting> = LazyLock::new(
            DocumentRouting::default,
        );
        self.routing.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// XG-6, made if it is absent.
    pub fn routing_mut(&mut self) -> &mut DocumentRouting {
        self.routing.get_or_insert_default()
    }
}

term_group!(Invoice {
    "BT-1" [0] => number: optional String,
    "BT-2" [1] => issue_date: optional Date,
    "BT-3" [2] => type_code: optional String [code crate::terms::codes::DocumentType],
    "BT-5" [3] => currency: optional String [code],
    "BT-6" [4] => vat_currency: optional String [code],
    "BT-7" [5] => vat_point_date: optional Date,
    "BT-8" [6] => vat_point_date_code: optional String [code],
    "BT-9" [7] => due_date: optional Date,
    "BT-10" [8] => buyer_reference: optional String,
    "BT-11" [9] => project_reference: optional String,
    "BT-12" [10] => contract_reference: optional String,
    "BT-13" [11] => purchase_order_reference: optional String,
    "BT-14" [12] => sales_order_reference: optional String,
    "BT-15" [13] => receiving_advice_reference: optional String,
    "BT-16" [14] => despatch_advice_reference: optional String,
    "BT-17" [15] => tender_reference: optional String,
    "BT-18" [16] => object_id: optional Identifier,
    "BT-19" [17] => accounting_reference: optional String,
    "BT-20" [18] => payment_terms: optional String,
    "BG-1" [164] => notes: repeated Vec<InvoiceNote>,
    "BG-2" [165] => process: optional ProcessControl,
    "BG-3" [166] => preceding_invoices: repeated Vec<PrecedingInvoiceReference>,
    "BG-4" [167] => seller: optional Seller,
    "BG-7" [170] => buyer: optional Buyer,
    "BG-10" [173] => payee: optional Payee,
    "BG-11" [174] => tax_representative: optional SellerTaxRepresentativeParty,
    "BG-13" [176] => delivery: optional DeliveryInformation,
    "BG-14" [177] => period: optional InvoicingPeriod,
    "BG-16" [179] => payments: repeated Vec<PaymentInstructions>,
    "BG-20" [183] => allowances: repeated Vec<DocumentLevelAllowance>,
    "BG-21" [184] => charges: repeated Vec<DocumentLevelCharge>,
    "BG-22" [185] => totals: optional DocumentTotals,
    "BG-23" [186] => vat_breakdown: repeated Vec<VatBreakdown>,
    "BG-24" [187] => documents: repeated Vec<AdditionalSupportingDocument>,
    "BG-25" [188] => lines: repeated Vec<InvoiceLine>,
    "XT-17" [211] => cost_centre: optional String,
    "XT-40" [231] => penalty_interest: optional Decimal,
    "XT-41" [232] => early_payment_discount: optional Decimal,
    "XT-42" [233] => settlement_start: optional Date,
    "XT-43" [234] => settlement_end: optional Date,
    "XT-44" [235] => payment_time: optional String,
    "XT-45" [236] => payment_note: optional String,
    "XT-80" [245] => prices_include_vat: optional bool,
    "XG-1" [247] => custom_fields: repeated Vec<DocumentCustomField>,
    "XG-3" [249] => instalments: repeated Vec<PaymentInstalment>,
    "XG-5" [251] => remittance_advices: repeated Vec<RemittanceAdviceDelivery>,
    "XG-6" [252] => routing: optional DocumentRouting,
});

impl Invoice {
    /// Supplies what this lacks from `other`, such as the seller, and reports each value as filled.
    ///
    /// It never overrides. If `other` has another party, account or address than this, that is skipped, and reported as lost without impact.
    pub fn fill_from(&mut self, other: &Self) -> crate::Report {
        termwise_runtime::mapping::fill_from(self, other)
    }

    /// Calculates the lines' ids and amounts, the VAT breakdown and the totals, and reports each.
    ///
    /// A stated value stays, except that XT-80 and XT-81 are turned into the standard's terms. An error names each value that is lacking, and leaves the invoice as it was.
    pub fn complete(&mut self) -> Result<crate::Report, crate::Error> {
        termwise_runtime::mapping::pricing::complete(self)
    }

    /// Copies the `Invoice` of another generated crate, which must use the same `termwise-runtime`.
    ///
    /// The report lists as lost each value of a term that this crate lacks.
    pub fn from_model(
        other: &impl Model,
    ) -> Result<(Self, crate::Report), crate::Error> {
        termwise_runtime::mapping::from_model(other)
    }
}

/// BG-1 Invoice note.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceNote {
    /// BT-21 Invoice note subject code.
    pub subject_code: Option<String>,
    /// BT-22 Invoice note.
    pub text: Option<String>,
}

term_group!(InvoiceNote {
    "BT-21" [19] => subject_code: optional String [code],
    "BT-22" [20] => text: optional String,
});

/// BG-2 Process control.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ProcessControl {
    /// BT-23 Business process type.
    pub business_process: Option<String>,
    /// BT-24 Specification identifier.
    pub specification: Option<String>,
}

term_group!(ProcessControl {
    "BT-23" [21] => business_process: optional String,
    "BT-24" [22] => specification: optional String,
});

/// BG-3 Preceding invoice reference.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PrecedingInvoiceReference {
    /// BT-25 Preceding invoice reference.
    pub number: Option<String>,
    /// BT-26 Preceding invoice issue date.
    pub issue_date: Option<Date>,
}

term_group!(PrecedingInvoiceReference {
    "BT-25" [23] => number: optional String,
    "BT-26" [24] => issue_date: optional Date,
});

/// BG-4 Seller.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-27" [25] => name: optional String,
    "BT-28" [26] => trading_name: optional String,
    "BT-29" [27] => ids: repeated Vec<Identifier>,
    "BT-30" [28] => legal_id: optional Identifier,
    "BT-31" [29] => vat_id: optional String,
    "BT-32" [30] => tax_registration_id: optional String,
    "BT-33" [31] => legal_information: optional String,
    "BT-34" [32] => electronic_address: optional Identifier,
    "BG-5" [168] => address: optional SellerPostalAddress,
    "BG-6" [169] => contact: optional SellerContact,
});

/// BG-5 Seller postal address.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-35" [33] => line1: optional String,
    "BT-36" [34] => line2: optional String,
    "BT-37" [35] => city: optional String,
    "BT-38" [36] => post_code: optional String,
    "BT-39" [37] => subdivision: optional String,
    "BT-40" [38] => country: optional String [code],
    "BT-162" [160] => line3: optional String,
});

/// BG-6 Seller contact.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-41" [39] => name: optional String,
    "BT-42" [40] => telephone: optional String,
    "BT-43" [41] => email: optional String,
});

/// BG-7 Buyer.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-44" [42] => name: optional String,
    "BT-45" [43] => trading_name: optional String,
    "BT-46" [44] => id: optional Identifier,
    "BT-47" [45] => legal_id: optional Identifier,
    "BT-48" [46] => vat_id: optional String,
    "BT-49" [47] => electronic_address: optional Identifier,
    "BG-8" [171] => address: optional BuyerPostalAddress,
    "BG-9" [172] => contact: optional BuyerContact,
});

/// BG-8 Buyer postal address.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-50" [48] => line1: optional String,
    "BT-51" [49] => line2: optional String,
    "BT-52" [50] => city: optional String,
    "BT-53" [51] => post_code: optional String,
    "BT-54" [52] => subdivision: optional String,
    "BT-55" [53] => country: optional String [code],
    "BT-163" [161] => line3: optional String,
});

/// BG-9 Buyer contact.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-56" [54] => name: optional String,
    "BT-57" [55] => telephone: optional String,
    "BT-58" [56] => email: optional String,
});

/// BG-10 Payee.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Payee {
    /// BT-59 Payee name.
    pub name: Option<String>,
    /// BT-60 Payee identifier.
    pub id: Option<Identifier>,
    /// BT-61 Payee legal registration identifier.
    pub legal_id: Option<Identifier>,
    /// XT-19 Payee legal name.
    pub legal_name: Option<String>,
    /// XG-4 Payee postal address.
    pub address: Option<PayeePostalAddress>,
}

impl Payee {
    /// XG-4, or an empty one.
    pub fn address(&self) -> &PayeePostalAddress {
        static EMPTY: LazyLock<PayeePostalAddress> = LazyLock::new(
            PayeePostalAddress::default,
        );
        self.address.as_ref().unwrap_or_else(|| &EMPTY)
    }

    /// XG-4, made if it is absent.
    pub fn address_mut(&mut self) -> &mut PayeePostalAddress {
        self.address.get_or_insert_default()
    }
}

term_group!(Payee {
    "BT-59" [57] => name: optional String,
    "BT-60" [58] => id: optional Identifier,
    "BT-61" [59] => legal_id: optional Identifier,
    "XT-19" [213] => legal_name: optional String,
    "XG-4" [250] => address: optional PayeePostalAddress,
});

/// BG-11 Seller tax representative party.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-62" [60] => name: optional String,
    "BT-63" [61] => vat_id: optional String,
    "BG-12" [175] => address: optional SellerTaxRepresentativePostalAddress,
});

/// BG-12 Seller tax representative postal address.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-64" [62] => line1: optional String,
    "BT-65" [63] => line2: optional String,
    "BT-66" [64] => city: optional String,
    "BT-67" [65] => post_code: optional String,
    "BT-68" [66] => subdivision: optional String,
    "BT-69" [67] => country: optional String [code],
    "BT-164" [162] => line3: optional String,
});

/// BG-13 Delivery information.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-70" [68] => party_name: optional String,
    "BT-71" [69] => location_id: optional Identifier,
    "BT-72" [70] => date: optional Date,
    "BG-15" [178] => address: optional DeliverToAddress,
});

/// BG-14 Invoicing period.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoicingPeriod {
    /// BT-73 Invoicing period start date.
    pub start: Option<Date>,
    /// BT-74 Invoicing period end date.
    pub end: Option<Date>,
}

term_group!(InvoicingPeriod {
    "BT-73" [71] => start: optional Date,
    "BT-74" [72] => end: optional Date,
});

/// BG-15 Deliver to address.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-75" [73] => line1: optional String,
    "BT-76" [74] => line2: optional String,
    "BT-77" [75] => city: optional String,
    "BT-78" [76] => post_code: optional String,
    "BT-79" [77] => subdivision: optional String,
    "BT-80" [78] => country: optional String [code],
    "BT-165" [163] => line3: optional String,
});

/// BG-16 Payment instructions.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    /// XT-20 Account type.
    pub account_type: Option<String>,
    /// XT-21 Payment reference type.
    pub reference_type: Option<String>,
    /// XT-22 Payment message beside the reference.
    pub message: Option<String>,
    /// XT-23 Bank name.
    pub bank_name: Option<String>,
    /// XT-24 Bank identifier type.
    pub bank_id_type: Option<String>,
    /// XT-25 Bank branch identifier.
    pub branch_id: Option<String>,
    /// XT-26 Bank branch identifier type.
    pub branch_id_type: Option<String>,
    /// XT-27 Payment bar code.
    pub bar_code: Option<Identifier>,
    /// XT-29 Further account identifier.
    pub further_account_ids: Vec<Identifier>,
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
    "BT-81" [79] => means_code: optional String [code crate::terms::codes::PaymentMeans],
    "BT-82" [80] => means_text: optional String,
    "BT-83" [81] => remittance_information: optional String,
    "BG-17" [180] => transfer: optional CreditTransfer,
    "BG-18" [181] => card: optional PaymentCardInformation,
    "BG-19" [182] => direct_debit: optional DirectDebit,
    "XT-20" [214] => account_type: optional String,
    "XT-21" [215] => reference_type: optional String,
    "XT-22" [216] => message: optional String,
    "XT-23" [217] => bank_name: optional String,
    "XT-24" [218] => bank_id_type: optional String,
    "XT-25" [219] => branch_id: optional String,
    "XT-26" [220] => branch_id_type: optional String,
    "XT-27" [221] => bar_code: optional Identifier,
    "XT-29" [223] => further_account_ids: repeated Vec<Identifier>,
});

/// BG-17 Credit transfer.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-84" [82] => account_id: optional String,
    "BT-85" [83] => account_name: optional String,
    "BT-86" [84] => provider_id: optional String,
});

/// BG-18 Payment card information.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentCardInformation {
    /// BT-87 Payment card primary account number.
    pub number: Option<String>,
    /// BT-88 Payment card holder name.
    pub holder_name: Option<String>,
    /// XT-28 Payment card network.
    pub network: Option<String>,
}

term_group!(PaymentCardInformation {
    "BT-87" [85] => number: optional String,
    "BT-88" [86] => holder_name: optional String,
    "XT-28" [222] => network: optional String,
});

/// BG-19 Direct debit.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DirectDebit {
    /// BT-89 Mandate reference identifier.
    pub mandate_id: Option<String>,
    /// BT-90 Bank assigned creditor identifier.
    pub creditor_id: Option<String>,
    /// BT-91 Debited account identifier.
    pub account_id: Option<String>,
    /// XT-35 Debited account name.
    pub account_name: Option<String>,
    /// XT-36 Debited account bank identifier.
    pub provider_id: Option<String>,
}

term_group!(DirectDebit {
    "BT-89" [87] => mandate_id: optional String,
    "BT-90" [88] => creditor_id: optional String,
    "BT-91" [89] => account_id: optional String,
    "XT-35" [229] => account_name: optional String,
    "XT-36" [230] => provider_id: optional String,
});

/// BG-20 Document level allowance.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-92" [90] => amount: optional Decimal,
    "BT-93" [91] => base_amount: optional Decimal,
    "BT-94" [92] => percentage: optional Decimal,
    "BT-95" [93] => vat_category: optional String [code crate::terms::codes::VatCategory],
    "BT-96" [94] => vat_rate: optional Decimal,
    "BT-97" [95] => reason: optional String,
    "BT-98" [96] => reason_code: optional String [code],
});

/// BG-21 Document level charge.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-99" [97] => amount: optional Decimal,
    "BT-100" [98] => base_amount: optional Decimal,
    "BT-101" [99] => percentage: optional Decimal,
    "BT-102" [100] => vat_category: optional String [code crate::terms::codes::VatCategory],
    "BT-103" [101] => vat_rate: optional Decimal,
    "BT-104" [102] => reason: optional String,
    "BT-105" [103] => reason_code: optional String [code],
});

/// BG-22 Document totals.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-106" [104] => lines: optional Decimal,
    "BT-107" [105] => allowances: optional Decimal,
    "BT-108" [106] => charges: optional Decimal,
    "BT-109" [107] => without_vat: optional Decimal,
    "BT-110" [108] => vat: optional Decimal,
    "BT-111" [109] => vat_in_vat_currency: optional Decimal,
    "BT-112" [110] => with_vat: optional Decimal,
    "BT-113" [111] => paid: optional Decimal,
    "BT-114" [112] => rounding: optional Decimal,
    "BT-115" [113] => due: optional Decimal,
});

/// BG-23 VAT breakdown.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-116" [114] => taxable_amount: optional Decimal,
    "BT-117" [115] => tax_amount: optional Decimal,
    "BT-118" [116] => category: optional String [code crate::terms::codes::VatCategory],
    "BT-119" [117] => rate: optional Decimal,
    "BT-120" [118] => exemption_reason: optional String,
    "BT-121" [119] => exemption_reason_code: optional String [code],
});

/// BG-24 Additional supporting document.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    /// XT-18 Supporting document type code.
    pub type_code: Option<String>,
}

term_group!(AdditionalSupportingDocument {
    "BT-122" [120] => reference: optional String,
    "BT-123" [121] => description: optional String,
    "BT-124" [122] => location: optional String,
    "BT-125" [123] => attachment: optional Attachment,
    "XT-18" [212] => type_code: optional String,
});

/// BG-25 Invoice line.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    /// XT-16 Line purchase order reference.
    pub order_reference: Option<String>,
    /// XT-81 Line adjustment.
    pub adjustment: Option<Decimal>,
    /// XG-2 Line custom field.
    pub custom_fields: Vec<LineCustomField>,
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
    "BT-126" [124] => id: optional String,
    "BT-127" [125] => note: optional String,
    "BT-128" [126] => object_id: optional Identifier,
    "BT-129" [127] => quantity: optional Decimal,
    "BT-130" [128] => unit_code: optional String [code],
    "BT-131" [129] => net_amount: optional Decimal,
    "BT-132" [130] => order_line_reference: optional String,
    "BT-133" [131] => accounting_reference: optional String,
    "BG-26" [189] => period: optional InvoiceLinePeriod,
    "BG-27" [190] => allowances: repeated Vec<InvoiceLineAllowance>,
    "BG-28" [191] => charges: repeated Vec<InvoiceLineCharge>,
    "BG-29" [192] => price: optional PriceDetails,
    "BG-30" [193] => vat: optional LineVatInformation,
    "BG-31" [194] => item: optional ItemInformation,
    "XT-16" [210] => order_reference: optional String,
    "XT-81" [246] => adjustment: optional Decimal,
    "XG-2" [248] => custom_fields: repeated Vec<LineCustomField>,
});

/// BG-26 Invoice line period.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InvoiceLinePeriod {
    /// BT-134 Invoice line period start date.
    pub start: Option<Date>,
    /// BT-135 Invoice line period end date.
    pub end: Option<Date>,
}

term_group!(InvoiceLinePeriod {
    "BT-134" [132] => start: optional Date,
    "BT-135" [133] => end: optional Date,
});

/// BG-27 Invoice line allowance.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-136" [134] => amount: optional Decimal,
    "BT-137" [135] => base_amount: optional Decimal,
    "BT-138" [136] => percentage: optional Decimal,
    "BT-139" [137] => reason: optional String,
    "BT-140" [138] => reason_code: optional String [code],
});

/// BG-28 Invoice line charge.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-141" [139] => amount: optional Decimal,
    "BT-142" [140] => base_amount: optional Decimal,
    "BT-143" [141] => percentage: optional Decimal,
    "BT-144" [142] => reason: optional String,
    "BT-145" [143] => reason_code: optional String [code],
});

/// BG-29 Price details.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-146" [144] => net: optional Decimal,
    "BT-147" [145] => discount: optional Decimal,
    "BT-148" [146] => gross: optional Decimal,
    "BT-149" [147] => base_quantity: optional Decimal,
    "BT-150" [148] => base_unit_code: optional String [code],
});

/// BG-30 Line VAT information.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineVatInformation {
    /// BT-151 Invoiced item VAT category code.
    pub category: Option<String>,
    /// BT-152 Invoiced item VAT rate.
    pub rate: Option<Decimal>,
}

term_group!(LineVatInformation {
    "BT-151" [149] => category: optional String [code crate::terms::codes::VatCategory],
    "BT-152" [150] => rate: optional Decimal,
});

/// BG-31 Item information.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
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
    "BT-153" [151] => name: optional String,
    "BT-154" [152] => description: optional String,
    "BT-155" [153] => seller_id: optional String,
    "BT-156" [154] => buyer_id: optional String,
    "BT-157" [155] => standard_id: optional Identifier,
    "BT-158" [156] => classifications: repeated Vec<Identifier>,
    "BT-159" [157] => origin_country: optional String [code],
    "BG-32" [195] => attributes: repeated Vec<ItemAttribute>,
});

/// BG-32 Item attribute.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ItemAttribute {
    /// BT-160 Item attribute name.
    pub name: Option<String>,
    /// BT-161 Item attribute value.
    pub value: Option<String>,
}

term_group!(ItemAttribute {
    "BT-160" [158] => name: optional String,
    "BT-161" [159] => value: optional String,
});

/// XG-1 Document custom field.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DocumentCustomField {
    /// XT-10 Custom field name.
    pub name: Option<String>,
    /// XT-11 Custom field value.
    pub value: Option<String>,
    /// XT-12 Custom field description.
    pub description: Option<String>,
}

term_group!(DocumentCustomField {
    "XT-10" [204] => name: optional String,
    "XT-11" [205] => value: optional String,
    "XT-12" [206] => description: optional String,
});

/// XG-2 Line custom field.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LineCustomField {
    /// XT-13 Line custom field name.
    pub name: Option<String>,
    /// XT-14 Line custom field value.
    pub value: Option<String>,
    /// XT-15 Line custom field description.
    pub description: Option<String>,
}

term_group!(LineCustomField {
    "XT-13" [207] => name: optional String,
    "XT-14" [208] => value: optional String,
    "XT-15" [209] => description: optional String,
});

/// XG-3 Payment instalment.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PaymentInstalment {
    /// XT-30 Instalment amount.
    pub amount: Option<Decimal>,
    /// XT-31 Instalment due date.
    pub due_date: Option<Date>,
    /// XT-32 Instalment terms.
    pub terms: Option<String>,
    /// XT-33 Instalment identifier.
    pub id: Option<String>,
    /// XT-34 Instalment payment means identifier.
    pub means_id: Option<String>,
}

term_group!(PaymentInstalment {
    "XT-30" [224] => amount: optional Decimal,
    "XT-31" [225] => due_date: optional Date,
    "XT-32" [226] => terms: optional String,
    "XT-33" [227] => id: optional String,
    "XT-34" [228] => means_id: optional String,
});

/// XG-4 Payee postal address.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PayeePostalAddress {
    /// XT-50 Payee address line.
    pub lines: Vec<String>,
    /// XT-51 Payee city.
    pub city: Option<String>,
    /// XT-52 Payee post code.
    pub post_code: Option<String>,
    /// XT-53 Payee country subdivision.
    pub subdivision: Option<String>,
    /// XT-54 Payee country code.
    pub country: Option<String>,
}

term_group!(PayeePostalAddress {
    "XT-50" [237] => lines: repeated Vec<String>,
    "XT-51" [238] => city: optional String,
    "XT-52" [239] => post_code: optional String,
    "XT-53" [240] => subdivision: optional String,
    "XT-54" [241] => country: optional String,
});

/// XG-5 Remittance advice delivery.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RemittanceAdviceDelivery {
    /// XT-60 Remittance advice method.
    pub method: Option<String>,
    /// XT-61 Remittance advice email address.
    pub email: Option<String>,
    /// XT-62 Remittance advice URI.
    pub uri: Option<String>,
}

term_group!(RemittanceAdviceDelivery {
    "XT-60" [242] => method: optional String,
    "XT-61" [243] => email: optional String,
    "XT-62" [244] => uri: optional String,
});

/// XG-6 Document routing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DocumentRouting {
    /// XT-1 Sender operator.
    pub sender_operator: Option<String>,
    /// XT-2 Recipient operator.
    pub recipient_operator: Option<String>,
    /// XT-3 Printing preference.
    pub printing: Option<String>,
    /// XT-4 Recipient is a consumer.
    pub is_to_consumer: Option<bool>,
    /// XT-5 Recipient notification preference.
    pub notification: Option<String>,
    /// XT-6 Reply address.
    pub reply_address: Option<Identifier>,
    /// XT-7 Sender email address.
    pub sender_emails: Vec<String>,
    /// XT-8 Recipient email address.
    pub recipient_emails: Vec<String>,
}

term_group!(DocumentRouting {
    "XT-1" [196] => sender_operator: optional String,
    "XT-2" [197] => recipient_operator: optional String,
    "XT-3" [198] => printing: optional String,
    "XT-4" [199] => is_to_consumer: optional bool,
    "XT-5" [200] => notification: optional String,
    "XT-6" [201] => reply_address: optional Identifier,
    "XT-7" [202] => sender_emails: repeated Vec<String>,
    "XT-8" [203] => recipient_emails: repeated Vec<String>,
});

/// Every business term, and then every group.
pub const TERMS: &[Term] = ALL_TERMS.split_at(196).0;

/// Every extension term, and then every extension group. EN 16931 lacks these.
pub const EXTENSIONS: &[Term] = ALL_TERMS.split_at(196).1;

const ALL_TERMS: &[Term] = &[
    Term::new(
        0,
        ["BT-1", "", "/BT-1"],
        ["1..1", "identifier"],
        crate::Impact::Material,
        "Invoice number",
    ),
    Term::new(
        1,
        ["BT-2", "", "/BT-2"],
        ["1..1", "date"],
        crate::Impact::Material,
        "Invoice issue date",
    ),
    Term::new(
        2,
        ["BT-3", "", "/BT-3"],
        ["1..1", "code"],
        crate::Impact::Material,
        "Invoice type code",
    ),
    Term::new(
        3,
        ["BT-5", "", "/BT-5"],
        ["1..1", "code"],
        crate::Impact::Material,
        "Invoice currency code",
    ),
    Term::new(
        4,
        ["BT-6", "", "/BT-6"],
        ["0..1", "code"],
        crate::Impact::Material,
        "VAT accounting currency code",
    ),
    Term::new(
        5,
        ["BT-7", "", "/BT-7"],
        ["0..1", "date"],
        crate::Impact::Detail,
        "Value added tax point date",
    ),
    Term::new(
        6,
        ["BT-8", "", "/BT-8"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Value added tax point date code",
    ),
    Term::new(
        7,
        ["BT-9", "", "/BT-9"],
        ["0..1", "date"],
        crate::Impact::Material,
        "Payment due date",
    ),
    Term::new(
        8,
        ["BT-10", "", "/BT-10"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer reference",
    ),
    Term::new(
        9,
        ["BT-11", "", "/BT-11"],
        ["0..1", "reference"],
        crate::Impact::Detail,
        "Project reference",
    ),
    Term::new(
        10,
        ["BT-12", "", "/BT-12"],
        ["0..1", "reference"],
        crate::Impact::Detail,
        "Contract reference",
    ),
    Term::new(
        11,
        ["BT-13", "", "/BT-13"],
        ["0..1", "reference"],
        crate::Impact::Detail,
        "Purchase order reference",
    ),
    Term::new(
        12,
        ["BT-14", "", "/BT-14"],
        ["0..1", "reference"],
        crate::Impact::Detail,
        "Sales order reference",
    ),
    Term::new(
        13,
        ["BT-15", "", "/BT-15"],
        ["0..1", "reference"],
        crate::Impact::Detail,
        "Receiving advice reference",
    ),
    Term::new(
        14,
        ["BT-16", "", "/BT-16"],
        ["0..1", "reference"],
        crate::Impact::Detail,
        "Despatch advice reference",
    ),
    Term::new(
        15,
        ["BT-17", "", "/BT-17"],
        ["0..1", "reference"],
        crate::Impact::Detail,
        "Tender or lot reference",
    ),
    Term::new(
        16,
        ["BT-18", "", "/BT-18"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Detail,
        "Invoiced object identifier",
    ),
    Term::new(
        17,
        ["BT-19", "", "/BT-19"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer accounting reference",
    ),
    Term::new(
        18,
        ["BT-20", "", "/BT-20"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Payment terms",
    ),
    Term::new(
        19,
        ["BT-21", "BG-1", "/BG-1/*/BT-21"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Invoice note subject code",
    ),
    Term::new(
        20,
        ["BT-22", "BG-1", "/BG-1/*/BT-22"],
        ["1..1", "text"],
        crate::Impact::Detail,
        "Invoice note",
    ),
    Term::new(
        21,
        ["BT-23", "BG-2", "/BG-2/BT-23"],
        ["0..1", "text"],
        crate::Impact::None,
        "Business process type",
    ),
    Term::new(
        22,
        ["BT-24", "BG-2", "/BG-2/BT-24"],
        ["1..1", "identifier"],
        crate::Impact::None,
        "Specification identifier",
    ),
    Term::new(
        23,
        ["BT-25", "BG-3", "/BG-3/*/BT-25"],
        ["1..1", "reference"],
        crate::Impact::Material,
        "Preceding invoice reference",
    ),
    Term::new(
        24,
        ["BT-26", "BG-3", "/BG-3/*/BT-26"],
        ["0..1", "date"],
        crate::Impact::Detail,
        "Preceding invoice issue date",
    ),
    Term::new(
        25,
        ["BT-27", "BG-4", "/BG-4/BT-27"],
        ["1..1", "text"],
        crate::Impact::Material,
        "Seller name",
    ),
    Term::new(
        26,
        ["BT-28", "BG-4", "/BG-4/BT-28"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Seller trading name",
    ),
    Term::new(
        27,
        ["BT-29", "BG-4", "/BG-4/BT-29/*"],
        ["0..n", "scheme-identifier"],
        crate::Impact::Detail,
        "Seller identifier",
    ),
    Term::new(
        28,
        ["BT-30", "BG-4", "/BG-4/BT-30"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Detail,
        "Seller legal registration identifier",
    ),
    Term::new(
        29,
        ["BT-31", "BG-4", "/BG-4/BT-31"],
        ["0..1", "identifier"],
        crate::Impact::Material,
        "Seller VAT identifier",
    ),
    Term::new(
        30,
        ["BT-32", "BG-4", "/BG-4/BT-32"],
        ["0..1", "identifier"],
        crate::Impact::Detail,
        "Seller tax registration identifier",
    ),
    Term::new(
        31,
        ["BT-33", "BG-4", "/BG-4/BT-33"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Seller additional legal information",
    ),
    Term::new(
        32,
        ["BT-34", "BG-4", "/BG-4/BT-34"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Detail,
        "Seller electronic address",
    ),
    Term::new(
        33,
        ["BT-35", "BG-5", "/BG-4/BG-5/BT-35"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Seller address line 1",
    ),
    Term::new(
        34,
        ["BT-36", "BG-5", "/BG-4/BG-5/BT-36"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Seller address line 2",
    ),
    Term::new(
        35,
        ["BT-37", "BG-5", "/BG-4/BG-5/BT-37"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Seller city",
    ),
    Term::new(
        36,
        ["BT-38", "BG-5", "/BG-4/BG-5/BT-38"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Seller post code",
    ),
    Term::new(
        37,
        ["BT-39", "BG-5", "/BG-4/BG-5/BT-39"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Seller country subdivision",
    ),
    Term::new(
        38,
        ["BT-40", "BG-5", "/BG-4/BG-5/BT-40"],
        ["1..1", "code"],
        crate::Impact::Material,
        "Seller country code",
    ),
    Term::new(
        39,
        ["BT-41", "BG-6", "/BG-4/BG-6/BT-41"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Seller contact point",
    ),
    Term::new(
        40,
        ["BT-42", "BG-6", "/BG-4/BG-6/BT-42"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Seller contact telephone number",
    ),
    Term::new(
        41,
        ["BT-43", "BG-6", "/BG-4/BG-6/BT-43"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Seller contact email address",
    ),
    Term::new(
        42,
        ["BT-44", "BG-7", "/BG-7/BT-44"],
        ["1..1", "text"],
        crate::Impact::Material,
        "Buyer name",
    ),
    Term::new(
        43,
        ["BT-45", "BG-7", "/BG-7/BT-45"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer trading name",
    ),
    Term::new(
        44,
        ["BT-46", "BG-7", "/BG-7/BT-46"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Detail,
        "Buyer identifier",
    ),
    Term::new(
        45,
        ["BT-47", "BG-7", "/BG-7/BT-47"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Detail,
        "Buyer legal registration identifier",
    ),
    Term::new(
        46,
        ["BT-48", "BG-7", "/BG-7/BT-48"],
        ["0..1", "identifier"],
        crate::Impact::Material,
        "Buyer VAT identifier",
    ),
    Term::new(
        47,
        ["BT-49", "BG-7", "/BG-7/BT-49"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Material,
        "Buyer electronic address",
    ),
    Term::new(
        48,
        ["BT-50", "BG-8", "/BG-7/BG-8/BT-50"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer address line 1",
    ),
    Term::new(
        49,
        ["BT-51", "BG-8", "/BG-7/BG-8/BT-51"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer address line 2",
    ),
    Term::new(
        50,
        ["BT-52", "BG-8", "/BG-7/BG-8/BT-52"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer city",
    ),
    Term::new(
        51,
        ["BT-53", "BG-8", "/BG-7/BG-8/BT-53"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer post code",
    ),
    Term::new(
        52,
        ["BT-54", "BG-8", "/BG-7/BG-8/BT-54"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer country subdivision",
    ),
    Term::new(
        53,
        ["BT-55", "BG-8", "/BG-7/BG-8/BT-55"],
        ["1..1", "code"],
        crate::Impact::Material,
        "Buyer country code",
    ),
    Term::new(
        54,
        ["BT-56", "BG-9", "/BG-7/BG-9/BT-56"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer contact point",
    ),
    Term::new(
        55,
        ["BT-57", "BG-9", "/BG-7/BG-9/BT-57"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer contact telephone number",
    ),
    Term::new(
        56,
        ["BT-58", "BG-9", "/BG-7/BG-9/BT-58"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer contact email address",
    ),
    Term::new(
        57,
        ["BT-59", "BG-10", "/BG-10/BT-59"],
        ["1..1", "text"],
        crate::Impact::Material,
        "Payee name",
    ),
    Term::new(
        58,
        ["BT-60", "BG-10", "/BG-10/BT-60"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Detail,
        "Payee identifier",
    ),
    Term::new(
        59,
        ["BT-61", "BG-10", "/BG-10/BT-61"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Detail,
        "Payee legal registration identifier",
    ),
    Term::new(
        60,
        ["BT-62", "BG-11", "/BG-11/BT-62"],
        ["1..1", "text"],
        crate::Impact::Material,
        "Seller tax representative name",
    ),
    Term::new(
        61,
        ["BT-63", "BG-11", "/BG-11/BT-63"],
        ["1..1", "identifier"],
        crate::Impact::Material,
        "Seller tax representative VAT identifier",
    ),
    Term::new(
        62,
        ["BT-64", "BG-12", "/BG-11/BG-12/BT-64"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Tax representative address line 1",
    ),
    Term::new(
        63,
        ["BT-65", "BG-12", "/BG-11/BG-12/BT-65"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Tax representative address line 2",
    ),
    Term::new(
        64,
        ["BT-66", "BG-12", "/BG-11/BG-12/BT-66"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Tax representative city",
    ),
    Term::new(
        65,
        ["BT-67", "BG-12", "/BG-11/BG-12/BT-67"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Tax representative post code",
    ),
    Term::new(
        66,
        ["BT-68", "BG-12", "/BG-11/BG-12/BT-68"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Tax representative country subdivision",
    ),
    Term::new(
        67,
        ["BT-69", "BG-12", "/BG-11/BG-12/BT-69"],
        ["1..1", "code"],
        crate::Impact::Detail,
        "Tax representative country code",
    ),
    Term::new(
        68,
        ["BT-70", "BG-13", "/BG-13/BT-70"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Deliver to party name",
    ),
    Term::new(
        69,
        ["BT-71", "BG-13", "/BG-13/BT-71"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Detail,
        "Deliver to location identifier",
    ),
    Term::new(
        70,
        ["BT-72", "BG-13", "/BG-13/BT-72"],
        ["0..1", "date"],
        crate::Impact::Detail,
        "Actual delivery date",
    ),
    Term::new(
        71,
        ["BT-73", "BG-14", "/BG-14/BT-73"],
        ["0..1", "date"],
        crate::Impact::Detail,
        "Invoicing period start date",
    ),
    Term::new(
        72,
        ["BT-74", "BG-14", "/BG-14/BT-74"],
        ["0..1", "date"],
        crate::Impact::Detail,
        "Invoicing period end date",
    ),
    Term::new(
        73,
        ["BT-75", "BG-15", "/BG-13/BG-15/BT-75"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Deliver to address line 1",
    ),
    Term::new(
        74,
        ["BT-76", "BG-15", "/BG-13/BG-15/BT-76"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Deliver to address line 2",
    ),
    Term::new(
        75,
        ["BT-77", "BG-15", "/BG-13/BG-15/BT-77"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Deliver to city",
    ),
    Term::new(
        76,
        ["BT-78", "BG-15", "/BG-13/BG-15/BT-78"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Deliver to post code",
    ),
    Term::new(
        77,
        ["BT-79", "BG-15", "/BG-13/BG-15/BT-79"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Deliver to country subdivision",
    ),
    Term::new(
        78,
        ["BT-80", "BG-15", "/BG-13/BG-15/BT-80"],
        ["1..1", "code"],
        crate::Impact::Detail,
        "Deliver to country code",
    ),
    Term::new(
        79,
        ["BT-81", "BG-16", "/BG-16/*/BT-81"],
        ["1..1", "code"],
        crate::Impact::Material,
        "Payment means type code",
    ),
    Term::new(
        80,
        ["BT-82", "BG-16", "/BG-16/*/BT-82"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Payment means text",
    ),
    Term::new(
        81,
        ["BT-83", "BG-16", "/BG-16/*/BT-83"],
        ["0..1", "text"],
        crate::Impact::Material,
        "Remittance information",
    ),
    Term::new(
        82,
        ["BT-84", "BG-17", "/BG-16/*/BG-17/BT-84"],
        ["1..1", "identifier"],
        crate::Impact::Material,
        "Payment account identifier",
    ),
    Term::new(
        83,
        ["BT-85", "BG-17", "/BG-16/*/BG-17/BT-85"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Payment account name",
    ),
    Term::new(
        84,
        ["BT-86", "BG-17", "/BG-16/*/BG-17/BT-86"],
        ["0..1", "identifier"],
        crate::Impact::Detail,
        "Payment service provider identifier",
    ),
    Term::new(
        85,
        ["BT-87", "BG-18", "/BG-16/*/BG-18/BT-87"],
        ["1..1", "text"],
        crate::Impact::Detail,
        "Payment card primary account number",
    ),
    Term::new(
        86,
        ["BT-88", "BG-18", "/BG-16/*/BG-18/BT-88"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Payment card holder name",
    ),
    Term::new(
        87,
        ["BT-89", "BG-19", "/BG-16/*/BG-19/BT-89"],
        ["0..1", "identifier"],
        crate::Impact::Material,
        "Mandate reference identifier",
    ),
    Term::new(
        88,
        ["BT-90", "BG-19", "/BG-16/*/BG-19/BT-90"],
        ["0..1", "identifier"],
        crate::Impact::Material,
        "Bank assigned creditor identifier",
    ),
    Term::new(
        89,
        ["BT-91", "BG-19", "/BG-16/*/BG-19/BT-91"],
        ["0..1", "identifier"],
        crate::Impact::Material,
        "Debited account identifier",
    ),
    Term::new(
        90,
        ["BT-92", "BG-20", "/BG-20/*/BT-92"],
        ["1..1", "amount"],
        crate::Impact::Material,
        "Document level allowance amount",
    ),
    Term::new(
        91,
        ["BT-93", "BG-20", "/BG-20/*/BT-93"],
        ["0..1", "amount"],
        crate::Impact::Detail,
        "Document level allowance base amount",
    ),
    Term::new(
        92,
        ["BT-94", "BG-20", "/BG-20/*/BT-94"],
        ["0..1", "percentage"],
        crate::Impact::Detail,
        "Document level allowance percentage",
    ),
    Term::new(
        93,
        ["BT-95", "BG-20", "/BG-20/*/BT-95"],
        ["1..1", "code"],
        crate::Impact::Material,
        "Document level allowance VAT category code",
    ),
    Term::new(
        94,
        ["BT-96", "BG-20", "/BG-20/*/BT-96"],
        ["0..1", "percentage"],
        crate::Impact::Material,
        "Document level allowance VAT rate",
    ),
    Term::new(
        95,
        ["BT-97", "BG-20", "/BG-20/*/BT-97"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Document level allowance reason",
    ),
    Term::new(
        96,
        ["BT-98", "BG-20", "/BG-20/*/BT-98"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Document level allowance reason code",
    ),
    Term::new(
        97,
        ["BT-99", "BG-21", "/BG-21/*/BT-99"],
        ["1..1", "amount"],
        crate::Impact::Material,
        "Document level charge amount",
    ),
    Term::new(
        98,
        ["BT-100", "BG-21", "/BG-21/*/BT-100"],
        ["0..1", "amount"],
        crate::Impact::Detail,
        "Document level charge base amount",
    ),
    Term::new(
        99,
        ["BT-101", "BG-21", "/BG-21/*/BT-101"],
        ["0..1", "percentage"],
        crate::Impact::Detail,
        "Document level charge percentage",
    ),
    Term::new(
        100,
        ["BT-102", "BG-21", "/BG-21/*/BT-102"],
        ["1..1", "code"],
        crate::Impact::Material,
        "Document level charge VAT category code",
    ),
    Term::new(
        101,
        ["BT-103", "BG-21", "/BG-21/*/BT-103"],
        ["0..1", "percentage"],
        crate::Impact::Material,
        "Document level charge VAT rate",
    ),
    Term::new(
        102,
        ["BT-104", "BG-21", "/BG-21/*/BT-104"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Document level charge reason",
    ),
    Term::new(
        103,
        ["BT-105", "BG-21", "/BG-21/*/BT-105"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Document level charge reason code",
    ),
    Term::new(
        104,
        ["BT-106", "BG-22", "/BG-22/BT-106"],
        ["1..1", "amount"],
        crate::Impact::Material,
        "Sum of invoice line net amount",
    ),
    Term::new(
        105,
        ["BT-107", "BG-22", "/BG-22/BT-107"],
        ["0..1", "amount"],
        crate::Impact::Material,
        "Sum of allowances on document level",
    ),
    Term::new(
        106,
        ["BT-108", "BG-22", "/BG-22/BT-108"],
        ["0..1", "amount"],
        crate::Impact::Material,
        "Sum of charges on document level",
    ),
    Term::new(
        107,
        ["BT-109", "BG-22", "/BG-22/BT-109"],
        ["1..1", "amount"],
        crate::Impact::Material,
        "Invoice total amount without VAT",
    ),
    Term::new(
        108,
        ["BT-110", "BG-22", "/BG-22/BT-110"],
        ["0..1", "amount"],
        crate::Impact::Material,
        "Invoice total VAT amount",
    ),
    Term::new(
        109,
        ["BT-111", "BG-22", "/BG-22/BT-111"],
        ["0..1", "amount"],
        crate::Impact::Material,
        "Invoice total VAT amount in accounting currency",
    ),
    Term::new(
        110,
        ["BT-112", "BG-22", "/BG-22/BT-112"],
        ["1..1", "amount"],
        crate::Impact::Material,
        "Invoice total amount with VAT",
    ),
    Term::new(
        111,
        ["BT-113", "BG-22", "/BG-22/BT-113"],
        ["0..1", "amount"],
        crate::Impact::Material,
        "Paid amount",
    ),
    Term::new(
        112,
        ["BT-114", "BG-22", "/BG-22/BT-114"],
        ["0..1", "amount"],
        crate::Impact::Material,
        "Rounding amount",
    ),
    Term::new(
        113,
        ["BT-115", "BG-22", "/BG-22/BT-115"],
        ["1..1", "amount"],
        crate::Impact::Material,
        "Amount due for payment",
    ),
    Term::new(
        114,
        ["BT-116", "BG-23", "/BG-23/*/BT-116"],
        ["1..1", "amount"],
        crate::Impact::Material,
        "VAT category taxable amount",
    ),
    Term::new(
        115,
        ["BT-117", "BG-23", "/BG-23/*/BT-117"],
        ["1..1", "amount"],
        crate::Impact::Material,
        "VAT category tax amount",
    ),
    Term::new(
        116,
        ["BT-118", "BG-23", "/BG-23/*/BT-118"],
        ["1..1", "code"],
        crate::Impact::Material,
        "VAT category code",
    ),
    Term::new(
        117,
        ["BT-119", "BG-23", "/BG-23/*/BT-119"],
        ["0..1", "percentage"],
        crate::Impact::Material,
        "VAT category rate",
    ),
    Term::new(
        118,
        ["BT-120", "BG-23", "/BG-23/*/BT-120"],
        ["0..1", "text"],
        crate::Impact::Material,
        "VAT exemption reason text",
    ),
    Term::new(
        119,
        ["BT-121", "BG-23", "/BG-23/*/BT-121"],
        ["0..1", "code"],
        crate::Impact::Material,
        "VAT exemption reason code",
    ),
    Term::new(
        120,
        ["BT-122", "BG-24", "/BG-24/*/BT-122"],
        ["1..1", "reference"],
        crate::Impact::Detail,
        "Supporting document reference",
    ),
    Term::new(
        121,
        ["BT-123", "BG-24", "/BG-24/*/BT-123"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Supporting document description",
    ),
    Term::new(
        122,
        ["BT-124", "BG-24", "/BG-24/*/BT-124"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "External document location",
    ),
    Term::new(
        123,
        ["BT-125", "BG-24", "/BG-24/*/BT-125"],
        ["0..1", "binary"],
        crate::Impact::Material,
        "Attached document",
    ),
    Term::new(
        124,
        ["BT-126", "BG-25", "/BG-25/*/BT-126"],
        ["1..1", "identifier"],
        crate::Impact::Material,
        "Invoice line identifier",
    ),
    Term::new(
        125,
        ["BT-127", "BG-25", "/BG-25/*/BT-127"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Invoice line note",
    ),
    Term::new(
        126,
        ["BT-128", "BG-25", "/BG-25/*/BT-128"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Detail,
        "Invoice line object identifier",
    ),
    Term::new(
        127,
        ["BT-129", "BG-25", "/BG-25/*/BT-129"],
        ["1..1", "quantity"],
        crate::Impact::Material,
        "Invoiced quantity",
    ),
    Term::new(
        128,
        ["BT-130", "BG-25", "/BG-25/*/BT-130"],
        ["1..1", "code"],
        crate::Impact::Material,
        "Invoiced quantity unit of measure code",
    ),
    Term::new(
        129,
        ["BT-131", "BG-25", "/BG-25/*/BT-131"],
        ["1..1", "amount"],
        crate::Impact::Material,
        "Invoice line net amount",
    ),
    Term::new(
        130,
        ["BT-132", "BG-25", "/BG-25/*/BT-132"],
        ["0..1", "reference"],
        crate::Impact::Detail,
        "Referenced purchase order line reference",
    ),
    Term::new(
        131,
        ["BT-133", "BG-25", "/BG-25/*/BT-133"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Invoice line Buyer accounting reference",
    ),
    Term::new(
        132,
        ["BT-134", "BG-26", "/BG-25/*/BG-26/BT-134"],
        ["0..1", "date"],
        crate::Impact::Detail,
        "Invoice line period start date",
    ),
    Term::new(
        133,
        ["BT-135", "BG-26", "/BG-25/*/BG-26/BT-135"],
        ["0..1", "date"],
        crate::Impact::Detail,
        "Invoice line period end date",
    ),
    Term::new(
        134,
        ["BT-136", "BG-27", "/BG-25/*/BG-27/*/BT-136"],
        ["1..1", "amount"],
        crate::Impact::Material,
        "Invoice line allowance amount",
    ),
    Term::new(
        135,
        ["BT-137", "BG-27", "/BG-25/*/BG-27/*/BT-137"],
        ["0..1", "amount"],
        crate::Impact::Detail,
        "Invoice line allowance base amount",
    ),
    Term::new(
        136,
        ["BT-138", "BG-27", "/BG-25/*/BG-27/*/BT-138"],
        ["0..1", "percentage"],
        crate::Impact::Detail,
        "Invoice line allowance percentage",
    ),
    Term::new(
        137,
        ["BT-139", "BG-27", "/BG-25/*/BG-27/*/BT-139"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Invoice line allowance reason",
    ),
    Term::new(
        138,
        ["BT-140", "BG-27", "/BG-25/*/BG-27/*/BT-140"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Invoice line allowance reason code",
    ),
    Term::new(
        139,
        ["BT-141", "BG-28", "/BG-25/*/BG-28/*/BT-141"],
        ["1..1", "amount"],
        crate::Impact::Material,
        "Invoice line charge amount",
    ),
    Term::new(
        140,
        ["BT-142", "BG-28", "/BG-25/*/BG-28/*/BT-142"],
        ["0..1", "amount"],
        crate::Impact::Detail,
        "Invoice line charge base amount",
    ),
    Term::new(
        141,
        ["BT-143", "BG-28", "/BG-25/*/BG-28/*/BT-143"],
        ["0..1", "percentage"],
        crate::Impact::Detail,
        "Invoice line charge percentage",
    ),
    Term::new(
        142,
        ["BT-144", "BG-28", "/BG-25/*/BG-28/*/BT-144"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Invoice line charge reason",
    ),
    Term::new(
        143,
        ["BT-145", "BG-28", "/BG-25/*/BG-28/*/BT-145"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Invoice line charge reason code",
    ),
    Term::new(
        144,
        ["BT-146", "BG-29", "/BG-25/*/BG-29/BT-146"],
        ["1..1", "price"],
        crate::Impact::Material,
        "Item net price",
    ),
    Term::new(
        145,
        ["BT-147", "BG-29", "/BG-25/*/BG-29/BT-147"],
        ["0..1", "price"],
        crate::Impact::Detail,
        "Item price discount",
    ),
    Term::new(
        146,
        ["BT-148", "BG-29", "/BG-25/*/BG-29/BT-148"],
        ["0..1", "price"],
        crate::Impact::Detail,
        "Item gross price",
    ),
    Term::new(
        147,
        ["BT-149", "BG-29", "/BG-25/*/BG-29/BT-149"],
        ["0..1", "quantity"],
        crate::Impact::Detail,
        "Item price base quantity",
    ),
    Term::new(
        148,
        ["BT-150", "BG-29", "/BG-25/*/BG-29/BT-150"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Item price base quantity unit of measure code",
    ),
    Term::new(
        149,
        ["BT-151", "BG-30", "/BG-25/*/BG-30/BT-151"],
        ["1..1", "code"],
        crate::Impact::Material,
        "Invoiced item VAT category code",
    ),
    Term::new(
        150,
        ["BT-152", "BG-30", "/BG-25/*/BG-30/BT-152"],
        ["0..1", "percentage"],
        crate::Impact::Material,
        "Invoiced item VAT rate",
    ),
    Term::new(
        151,
        ["BT-153", "BG-31", "/BG-25/*/BG-31/BT-153"],
        ["1..1", "text"],
        crate::Impact::Material,
        "Item name",
    ),
    Term::new(
        152,
        ["BT-154", "BG-31", "/BG-25/*/BG-31/BT-154"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Item description",
    ),
    Term::new(
        153,
        ["BT-155", "BG-31", "/BG-25/*/BG-31/BT-155"],
        ["0..1", "identifier"],
        crate::Impact::Detail,
        "Item Seller's identifier",
    ),
    Term::new(
        154,
        ["BT-156", "BG-31", "/BG-25/*/BG-31/BT-156"],
        ["0..1", "identifier"],
        crate::Impact::Detail,
        "Item Buyer's identifier",
    ),
    Term::new(
        155,
        ["BT-157", "BG-31", "/BG-25/*/BG-31/BT-157"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Detail,
        "Item standard identifier",
    ),
    Term::new(
        156,
        ["BT-158", "BG-31", "/BG-25/*/BG-31/BT-158/*"],
        ["0..n", "scheme-identifier"],
        crate::Impact::Detail,
        "Item classification identifier",
    ),
    Term::new(
        157,
        ["BT-159", "BG-31", "/BG-25/*/BG-31/BT-159"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Item country of origin",
    ),
    Term::new(
        158,
        ["BT-160", "BG-32", "/BG-25/*/BG-31/BG-32/*/BT-160"],
        ["1..1", "text"],
        crate::Impact::Detail,
        "Item attribute name",
    ),
    Term::new(
        159,
        ["BT-161", "BG-32", "/BG-25/*/BG-31/BG-32/*/BT-161"],
        ["1..1", "text"],
        crate::Impact::Detail,
        "Item attribute value",
    ),
    Term::new(
        160,
        ["BT-162", "BG-5", "/BG-4/BG-5/BT-162"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Seller address line 3",
    ),
    Term::new(
        161,
        ["BT-163", "BG-8", "/BG-7/BG-8/BT-163"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Buyer address line 3",
    ),
    Term::new(
        162,
        ["BT-164", "BG-12", "/BG-11/BG-12/BT-164"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Tax representative address line 3",
    ),
    Term::new(
        163,
        ["BT-165", "BG-15", "/BG-13/BG-15/BT-165"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Deliver to address line 3",
    ),
    Term::new(
        164,
        ["BG-1", "", "/BG-1/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Invoice note",
    ),
    Term::new(
        165,
        ["BG-2", "", "/BG-2"],
        ["1..1", "group"],
        crate::Impact::Detail,
        "Process control",
    ),
    Term::new(
        166,
        ["BG-3", "", "/BG-3/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Preceding invoice reference",
    ),
    Term::new(
        167,
        ["BG-4", "", "/BG-4"],
        ["1..1", "group"],
        crate::Impact::Detail,
        "Seller",
    ),
    Term::new(
        168,
        ["BG-5", "BG-4", "/BG-4/BG-5"],
        ["1..1", "group"],
        crate::Impact::Detail,
        "Seller postal address",
    ),
    Term::new(
        169,
        ["BG-6", "BG-4", "/BG-4/BG-6"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Seller contact",
    ),
    Term::new(
        170,
        ["BG-7", "", "/BG-7"],
        ["1..1", "group"],
        crate::Impact::Detail,
        "Buyer",
    ),
    Term::new(
        171,
        ["BG-8", "BG-7", "/BG-7/BG-8"],
        ["1..1", "group"],
        crate::Impact::Detail,
        "Buyer postal address",
    ),
    Term::new(
        172,
        ["BG-9", "BG-7", "/BG-7/BG-9"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Buyer contact",
    ),
    Term::new(
        173,
        ["BG-10", "", "/BG-10"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Payee",
    ),
    Term::new(
        174,
        ["BG-11", "", "/BG-11"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Seller tax representative party",
    ),
    Term::new(
        175,
        ["BG-12", "BG-11", "/BG-11/BG-12"],
        ["1..1", "group"],
        crate::Impact::Detail,
        "Seller tax representative postal address",
    ),
    Term::new(
        176,
        ["BG-13", "", "/BG-13"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Delivery information",
    ),
    Term::new(
        177,
        ["BG-14", "", "/BG-14"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Invoicing period",
    ),
    Term::new(
        178,
        ["BG-15", "BG-13", "/BG-13/BG-15"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Deliver to address",
    ),
    Term::new(
        179,
        ["BG-16", "", "/BG-16/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Payment instructions",
    ),
    Term::new(
        180,
        ["BG-17", "BG-16", "/BG-16/*/BG-17"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Credit transfer",
    ),
    Term::new(
        181,
        ["BG-18", "BG-16", "/BG-16/*/BG-18"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Payment card information",
    ),
    Term::new(
        182,
        ["BG-19", "BG-16", "/BG-16/*/BG-19"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Direct debit",
    ),
    Term::new(
        183,
        ["BG-20", "", "/BG-20/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Document level allowance",
    ),
    Term::new(
        184,
        ["BG-21", "", "/BG-21/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Document level charge",
    ),
    Term::new(
        185,
        ["BG-22", "", "/BG-22"],
        ["1..1", "group"],
        crate::Impact::Detail,
        "Document totals",
    ),
    Term::new(
        186,
        ["BG-23", "", "/BG-23/*"],
        ["1..n", "group"],
        crate::Impact::Detail,
        "VAT breakdown",
    ),
    Term::new(
        187,
        ["BG-24", "", "/BG-24/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Additional supporting document",
    ),
    Term::new(
        188,
        ["BG-25", "", "/BG-25/*"],
        ["1..n", "group"],
        crate::Impact::Detail,
        "Invoice line",
    ),
    Term::new(
        189,
        ["BG-26", "BG-25", "/BG-25/*/BG-26"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Invoice line period",
    ),
    Term::new(
        190,
        ["BG-27", "BG-25", "/BG-25/*/BG-27/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Invoice line allowance",
    ),
    Term::new(
        191,
        ["BG-28", "BG-25", "/BG-25/*/BG-28/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Invoice line charge",
    ),
    Term::new(
        192,
        ["BG-29", "BG-25", "/BG-25/*/BG-29"],
        ["1..1", "group"],
        crate::Impact::Detail,
        "Price details",
    ),
    Term::new(
        193,
        ["BG-30", "BG-25", "/BG-25/*/BG-30"],
        ["1..1", "group"],
        crate::Impact::Detail,
        "Line VAT information",
    ),
    Term::new(
        194,
        ["BG-31", "BG-25", "/BG-25/*/BG-31"],
        ["1..1", "group"],
        crate::Impact::Detail,
        "Item information",
    ),
    Term::new(
        195,
        ["BG-32", "BG-31", "/BG-25/*/BG-31/BG-32/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Item attribute",
    ),
    Term::new(
        196,
        ["XT-1", "XG-6", "/XG-6/XT-1"],
        ["0..1", "identifier"],
        crate::Impact::Detail,
        "Sender operator",
    ),
    Term::new(
        197,
        ["XT-2", "XG-6", "/XG-6/XT-2"],
        ["0..1", "identifier"],
        crate::Impact::Material,
        "Recipient operator",
    ),
    Term::new(
            198,
            ["XT-3", "XG-6", "/XG-6/XT-3"],
            ["0..1", "code"],
            crate::Impact::Material,
            "Printing preference",
        )
        .unless(&["NoPrinting"]),
    Term::new(
            199,
            ["XT-4", "XG-6", "/XG-6/XT-4"],
            ["0..1", "flag"],
            crate::Impact::Material,
            "Recipient is a consumer",
        )
        .unless(&["false"]),
    Term::new(
        200,
        ["XT-5", "XG-6", "/XG-6/XT-5"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Recipient notification preference",
    ),
    Term::new(
        201,
        ["XT-6", "XG-6", "/XG-6/XT-6"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Detail,
        "Reply address",
    ),
    Term::new(
        202,
        ["XT-7", "XG-6", "/XG-6/XT-7/*"],
        ["0..n", "text"],
        crate::Impact::Detail,
        "Sender email address",
    ),
    Term::new(
            203,
            ["XT-8", "XG-6", "/XG-6/XT-8/*"],
            ["0..n", "text"],
            crate::Impact::Material,
            "Recipient email address",
        )
        .same_as(&["BT-49"]),
    Term::new(
        204,
        ["XT-10", "XG-1", "/XG-1/*/XT-10"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Custom field name",
    ),
    Term::new(
        205,
        ["XT-11", "XG-1", "/XG-1/*/XT-11"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Custom field value",
    ),
    Term::new(
        206,
        ["XT-12", "XG-1", "/XG-1/*/XT-12"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Custom field description",
    ),
    Term::new(
        207,
        ["XT-13", "XG-2", "/BG-25/*/XG-2/*/XT-13"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Line custom field name",
    ),
    Term::new(
        208,
        ["XT-14", "XG-2", "/BG-25/*/XG-2/*/XT-14"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Line custom field value",
    ),
    Term::new(
        209,
        ["XT-15", "XG-2", "/BG-25/*/XG-2/*/XT-15"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Line custom field description",
    ),
    Term::new(
            210,
            ["XT-16", "BG-25", "/BG-25/*/XT-16"],
            ["0..1", "reference"],
            crate::Impact::Material,
            "Line purchase order reference",
        )
        .same_as(&["BT-13"]),
    Term::new(
        211,
        ["XT-17", "", "/XT-17"],
        ["0..1", "identifier"],
        crate::Impact::Detail,
        "Cost centre",
    ),
    Term::new(
            212,
            ["XT-18", "BG-24", "/BG-24/*/XT-18"],
            ["0..1", "code"],
            crate::Impact::Material,
            "Supporting document type code",
        )
        .unless(&["916"]),
    Term::new(
            213,
            ["XT-19", "BG-10", "/BG-10/XT-19"],
            ["0..1", "text"],
            crate::Impact::Material,
            "Payee legal name",
        )
        .same_as(&["BT-59"]),
    Term::new(
        214,
        ["XT-20", "BG-16", "/BG-16/*/XT-20"],
        ["0..1", "code"],
        crate::Impact::Material,
        "Account type",
    ),
    Term::new(
            215,
            ["XT-21", "BG-16", "/BG-16/*/XT-21"],
            ["0..1", "code"],
            crate::Impact::Detail,
            "Payment reference type",
        )
        .unless(&["ISO", "SPY", "TEXT"]),
    Term::new(
        216,
        ["XT-22", "BG-16", "/BG-16/*/XT-22"],
        ["0..1", "text"],
        crate::Impact::Material,
        "Payment message beside the reference",
    ),
    Term::new(
        217,
        ["XT-23", "BG-16", "/BG-16/*/XT-23"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Bank name",
    ),
    Term::new(
        218,
        ["XT-24", "BG-16", "/BG-16/*/XT-24"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Bank identifier type",
    ),
    Term::new(
        219,
        ["XT-25", "BG-16", "/BG-16/*/XT-25"],
        ["0..1", "identifier"],
        crate::Impact::Material,
        "Bank branch identifier",
    ),
    Term::new(
        220,
        ["XT-26", "BG-16", "/BG-16/*/XT-26"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Bank branch identifier type",
    ),
    Term::new(
        221,
        ["XT-27", "BG-16", "/BG-16/*/XT-27"],
        ["0..1", "scheme-identifier"],
        crate::Impact::Material,
        "Payment bar code",
    ),
    Term::new(
        222,
        ["XT-28", "BG-18", "/BG-16/*/BG-18/XT-28"],
        ["0..1", "identifier"],
        crate::Impact::Detail,
        "Payment card network",
    ),
    Term::new(
        223,
        ["XT-29", "BG-16", "/BG-16/*/XT-29/*"],
        ["0..n", "scheme-identifier"],
        crate::Impact::Material,
        "Further account identifier",
    ),
    Term::new(
            224,
            ["XT-30", "XG-3", "/XG-3/*/XT-30"],
            ["0..1", "amount"],
            crate::Impact::Material,
            "Instalment amount",
        )
        .same_as(&["BT-115"]),
    Term::new(
            225,
            ["XT-31", "XG-3", "/XG-3/*/XT-31"],
            ["0..1", "date"],
            crate::Impact::Material,
            "Instalment due date",
        )
        .same_as(&["BT-9"]),
    Term::new(
            226,
            ["XT-32", "XG-3", "/XG-3/*/XT-32"],
            ["0..1", "text"],
            crate::Impact::Material,
            "Instalment terms",
        )
        .same_as(&["BT-20"]),
    Term::new(
        227,
        ["XT-33", "XG-3", "/XG-3/*/XT-33"],
        ["0..1", "identifier"],
        crate::Impact::Detail,
        "Instalment identifier",
    ),
    Term::new(
        228,
        ["XT-34", "XG-3", "/XG-3/*/XT-34"],
        ["0..1", "identifier"],
        crate::Impact::Detail,
        "Instalment payment means identifier",
    ),
    Term::new(
        229,
        ["XT-35", "BG-19", "/BG-16/*/BG-19/XT-35"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Debited account name",
    ),
    Term::new(
        230,
        ["XT-36", "BG-19", "/BG-16/*/BG-19/XT-36"],
        ["0..1", "identifier"],
        crate::Impact::Detail,
        "Debited account bank identifier",
    ),
    Term::new(
            231,
            ["XT-40", "", "/XT-40"],
            ["0..1", "percentage"],
            crate::Impact::Material,
            "Penalty interest rate",
        )
        .unless(&["0"]),
    Term::new(
            232,
            ["XT-41", "", "/XT-41"],
            ["0..1", "percentage"],
            crate::Impact::Material,
            "Early payment discount percentage",
        )
        .unless(&["0"]),
    Term::new(
        233,
        ["XT-42", "", "/XT-42"],
        ["0..1", "date"],
        crate::Impact::Detail,
        "Settlement period start date",
    ),
    Term::new(
            234,
            ["XT-43", "", "/XT-43"],
            ["0..1", "date"],
            crate::Impact::Material,
            "Settlement period end date",
        )
        .same_as(&["BT-9"]),
    Term::new(
        235,
        ["XT-44", "", "/XT-44"],
        ["0..1", "text"],
        crate::Impact::Material,
        "Time allowed for payment",
    ),
    Term::new(
        236,
        ["XT-45", "", "/XT-45"],
        ["0..1", "text"],
        crate::Impact::Material,
        "Payment note",
    ),
    Term::new(
            237,
            ["XT-50", "XG-4", "/BG-10/XG-4/XT-50/*"],
            ["0..n", "text"],
            crate::Impact::Material,
            "Payee address line",
        )
        .same_as(&["BG-5"]),
    Term::new(
            238,
            ["XT-51", "XG-4", "/BG-10/XG-4/XT-51"],
            ["0..1", "text"],
            crate::Impact::Material,
            "Payee city",
        )
        .same_as(&["BT-37"]),
    Term::new(
            239,
            ["XT-52", "XG-4", "/BG-10/XG-4/XT-52"],
            ["0..1", "text"],
            crate::Impact::Material,
            "Payee post code",
        )
        .same_as(&["BT-38"]),
    Term::new(
            240,
            ["XT-53", "XG-4", "/BG-10/XG-4/XT-53"],
            ["0..1", "text"],
            crate::Impact::Material,
            "Payee country subdivision",
        )
        .same_as(&["BT-39"]),
    Term::new(
            241,
            ["XT-54", "XG-4", "/BG-10/XG-4/XT-54"],
            ["0..1", "code"],
            crate::Impact::Material,
            "Payee country code",
        )
        .same_as(&["BT-40"]),
    Term::new(
        242,
        ["XT-60", "XG-5", "/XG-5/*/XT-60"],
        ["0..1", "code"],
        crate::Impact::Detail,
        "Remittance advice method",
    ),
    Term::new(
        243,
        ["XT-61", "XG-5", "/XG-5/*/XT-61"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Remittance advice email address",
    ),
    Term::new(
        244,
        ["XT-62", "XG-5", "/XG-5/*/XT-62"],
        ["0..1", "text"],
        crate::Impact::Detail,
        "Remittance advice URI",
    ),
    Term::new(
            245,
            ["XT-80", "", "/XT-80"],
            ["0..1", "flag"],
            crate::Impact::Material,
            "Prices include VAT",
        )
        .unless(&["false"]),
    Term::new(
        246,
        ["XT-81", "BG-25", "/BG-25/*/XT-81"],
        ["0..1", "amount"],
        crate::Impact::Material,
        "Line adjustment",
    ),
    Term::new(
        247,
        ["XG-1", "", "/XG-1/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Document custom field",
    ),
    Term::new(
        248,
        ["XG-2", "BG-25", "/BG-25/*/XG-2/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Line custom field",
    ),
    Term::new(
        249,
        ["XG-3", "", "/XG-3/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Payment instalment",
    ),
    Term::new(
        250,
        ["XG-4", "BG-10", "/BG-10/XG-4"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Payee postal address",
    ),
    Term::new(
        251,
        ["XG-5", "", "/XG-5/*"],
        ["0..n", "group"],
        crate::Impact::Detail,
        "Remittance advice delivery",
    ),
    Term::new(
        252,
        ["XG-6", "", "/XG-6"],
        ["0..1", "group"],
        crate::Impact::Detail,
        "Document routing",
    ),
];

impl Model for Invoice {
    const TERMS: &'static [Term] = ALL_TERMS;
    const DERIVABLE: &'static [termwise_runtime::model::Id] = crate::derivations::TERMS;
    fn derive_all(&mut self, deriver: &mut termwise_runtime::mapping::Deriver) {
        crate::derivations::all(self, deriver);
    }
}
