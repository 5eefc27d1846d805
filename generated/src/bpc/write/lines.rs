// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `bpc` documents, as `mappings/bpc.toml` says. This file has the lines.

use termwise_runtime::mapping::{Writer, matches_number};

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{
    Amount, BasisQuantity, Calculation, Classification, Code, Codes,
    ContractReferenceStatus, DistributeTax, Identifier, InvoiceAllowance, InvoiceCharge,
    Item, Line, LineDistribution, LineDocumentReference, LineLedgerElement,
    LineOrderReference, Period, Quantity, Reference, SchemeIdentifier,
    SingleIdentifierSet, UnitPrice,
};

pub(super) fn write_line(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<Line> {
    Some(Line {
        line_number_identifier: w.term(BT_126, line).optional(),
        note: w.term(BT_127, line).optional(),
        document_reference: w.list_of_one(|w| write_line_document_reference(w, line)),
        status: w.optional(|w| write_line_status(w, line)),
        item: w.optional(|w| write_line_item(w, line)),
        item_instance: None,
        quantity: w.list_of_one(|w| write_line_quantity_invoiced_quantity(w, line)),
        unit_price: w.optional(|w| write_line_price(w, invoice, line)),
        purchase_order_reference: w
            .optional(|w| write_line_purchase_order_reference(w, line)),
        extended_amount: w.optional(|w| write_line_extended_amount(w, invoice, line)),
        total_amount: None,
        tax: None,
        distribute_tax: w.list_of_one(|w| write_line_vat(w, line)),
        distribution: w.optional(|w| write_line_distribution(w, line)),
        invoice_charge: w.list().each(BG_28, line, write_line_charge).optional(),
        invoice_allowance: w.list().each(BG_27, line, write_line_allowance).optional(),
        requested_delivery_date: None,
        actual_delivery_date_time: None,
        shipment_reference: None,
        buyer_party: None,
    })
}

fn write_line_allowance(
    w: &mut Writer,
    allowance: &terms::InvoiceLineAllowance,
) -> Option<InvoiceAllowance> {
    Some(InvoiceAllowance {
        type_code: None,
        basis_amount: w
            .term(BT_137, allowance)
            .assume(
                "the basis is taken for a base amount, though the sample has other things there",
            )
            .optional(),
        description: w.term(BT_139, allowance).optional(),
        amount: w.term(BT_136, allowance).optional(),
        calculation: None,
        reason_code: w
            .term(BT_140, allowance)
            .assume("the reason is taken for a code of the standard's list")
            .optional(),
        promotion_reference: None,
    })
}

fn write_line_charge(
    w: &mut Writer,
    charge: &terms::InvoiceLineCharge,
) -> Option<InvoiceCharge> {
    Some(InvoiceCharge {
        type_code: None,
        basis_amount: w
            .term(BT_142, charge)
            .assume(
                "the basis is taken for a base amount, though the sample has other things there",
            )
            .optional(),
        description: w.term(BT_144, charge).optional(),
        amount: w.term(BT_141, charge).optional(),
        calculation: None,
        reason_code: w
            .term(BT_145, charge)
            .assume("the reason is taken for a code of the standard's list")
            .optional(),
    })
}

fn write_line_distribution(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<LineDistribution> {
    Some(LineDistribution {
        general_ledger_element: w
            .optional(|w| write_line_distribution_general_ledger_element(w, line)),
    })
}

fn write_line_distribution_general_ledger_element(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<LineLedgerElement> {
    Some(LineLedgerElement {
        element: w.term(BT_133, line).optional(),
    })
}

fn write_line_document_reference(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<LineDocumentReference> {
    Some(LineDocumentReference {
        identifier: w
            .term(BT_128, line)
            .assume("the referenced document is taken for the invoiced object")
            .optional(),
        type_code: None,
        description: None,
    })
}

fn write_line_extended_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<Amount> {
    Some(Amount {
        content: w.term(BT_131, line).optional(),
        currency_code: w.restate(BT_5, invoice).optional(),
    })
}

fn write_line_item(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Item> {
    Some(Item {
        identifier: w.optional(|w| write_line_item_identifier(w, line)),
        customer_item_identification: w
            .optional(|w| write_line_item_customer_item_identification(w, line)),
        manufacturer_item_identification: None,
        supplier_item_identification: w
            .optional(|w| write_line_item_supplier_item_identification(w, line)),
        description: w.term(BT_153, line).optional(),
        classification: w.optional(|w| write_line_item_classification(w, line)),
        country_of_origin_code: w
            .term(BT_159, line)
            .codes(&codes::COUNTRY_ALPHA_3)
            .optional(),
        upcid: None,
        epcid: None,
    })
}

fn write_line_item_classification(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Classification> {
    Some(Classification {
        codes: w.optional(|w| write_line_item_classification_codes(w, line)),
    })
}

fn write_line_item_classification_codes(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Codes> {
    Some(Codes {
        code: w.list().repeat(BT_158, line, write_line_item_code).optional(),
    })
}

fn write_line_item_code(
    w: &mut Writer,
    classification: &Option<crate::Identifier>,
) -> Option<Code> {
    Some(Code {
        content: w
            .term(BT_158_VALUE, classification)
            .assume("the list is taken for one of UNTDID 7143")
            .optional(),
        list_identifier: w.term(BT_158_SCHEME, classification).optional(),
        list_version_identifier: w.term(BT_158_VERSION, classification).optional(),
        list_agency_identifier: None,
    })
}

fn write_line_item_customer_item_identification(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Reference> {
    Some(Reference {
        identifier: w.term(BT_156, line).optional(),
    })
}

fn write_line_item_identifier(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<SchemeIdentifier> {
    Some(SchemeIdentifier {
        content: w
            .term(BT_157, line)
            .assume("the item's identifier is taken for a standard one")
            .optional(),
        scheme_identifier: w.term(BT_157_SCHEME, line).optional(),
    })
}

fn write_line_item_supplier_item_identification(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<SingleIdentifierSet> {
    Some(SingleIdentifierSet {
        identifier: w
            .optional(|w| write_line_item_supplier_item_identification_identifier(
                w,
                line,
            )),
    })
}

fn write_line_item_supplier_item_identification_identifier(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Identifier> {
    Some(Identifier {
        content: w.term(BT_155, line).optional(),
        type_code: None,
    })
}

fn write_line_period(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Period> {
    Some(Period {
        start_date_time: w
            .term(BT_134, line)
            .assume("the period of the status is taken for the one invoiced")
            .date_noon()
            .optional(),
        end_date_time: w
            .term(BT_135, line)
            .assume("the period of the status is taken for the one invoiced")
            .date_noon()
            .optional(),
    })
}

fn write_line_price(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<UnitPrice> {
    Some(UnitPrice {
        unit_amount: w.optional(|w| write_line_price_unit_amount(w, invoice, line)),
        basis_quantity: w.optional(|w| write_line_price_basis_quantity(w, line)),
    })
}

fn write_line_price_basis_quantity(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<BasisQuantity> {
    Some(BasisQuantity {
        content: w.term(BT_149, line).optional(),
        unit_code: w.term(BT_150, line).codes(&codes::BPC_UNIT).optional(),
    })
}

fn write_line_price_unit_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<Amount> {
    Some(Amount {
        content: w.term(BT_146, line).optional(),
        currency_code: w.restate(BT_5, invoice).optional(),
    })
}

fn write_line_purchase_order_reference(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<LineOrderReference> {
    Some(LineOrderReference {
        line_number_identifier: w.term(BT_132, line).optional(),
    })
}

fn write_line_quantity_invoiced_quantity(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Quantity> {
    let content = w.term(BT_129, line).optional();
    let unit_code = w.term(BT_130, line).codes(&codes::BPC_UNIT).optional();
    let type_code = w.constant("InvoicedQuantity");
    Some(Quantity {
        content,
        unit_code,
        type_code: Some(type_code?),
    })
}

fn write_line_status(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<ContractReferenceStatus> {
    Some(ContractReferenceStatus {
        code: None,
        effective_time_period: w.optional(|w| write_line_period(w, line)),
    })
}

fn write_line_vat(w: &mut Writer, line: &terms::InvoiceLine) -> Option<DistributeTax> {
    Some(DistributeTax {
        identifier: None,
        tax_jurisdication_codes: None,
        tax_currency_code: None,
        basis_amount: None,
        calculation: w.optional(|w| write_line_vat_calculation(w, line)),
        type_code: if !matches_number(BT_152.of(line), &["0"]) {
            w.term(BT_151, line).codes(&codes::BPC_TAX_TYPE).optional()
        } else if matches_number(BT_152.of(line), &["0"]) {
            w.term(BT_151, line).codes(&codes::BPC_TAX_TYPE_AT_ZERO).optional()
        } else {
            None
        },
        amount: None,
        currency_exchange_rate: None,
    })
}

fn write_line_vat_calculation(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Calculation> {
    Some(Calculation {
        rate_number: w.term(BT_152, line).fraction().optional(),
    })
}
