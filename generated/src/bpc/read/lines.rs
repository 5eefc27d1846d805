// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `bpc` documents to terms, as `mappings/bpc.toml` says. This file has the lines.

use std::mem;
use termwise_runtime::mapping::{ITEM, Reader, matches, matches_number};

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

pub(super) fn read_line(
    r: &mut Reader,
    source: Line,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_126, "lineNumberIdentifier", source.line_number_identifier).store(line);
    r.term(BT_127, "note", source.note).store(line);
    r.first(
        BT_128,
        "documentReference",
        source.document_reference,
        |r, item| read_line_document_reference(r, item, line),
    );
    r.object("status", source.status, |r, item| read_line_status(r, item, line));
    r.object("item", source.item, |r, item| read_line_item(r, item, line));
    r.lose_all(
        "itemInstance",
        source.item_instance,
        "EN 16931 has no such detail of an item",
    );
    let mut has_quantity_invoiced_quantity = false;
    r.list(
        "quantity",
        source.quantity,
        |r, _, item| {
            if matches(item.type_code.as_ref(), &["InvoicedQuantity", ""]) {
                if !mem::replace(&mut has_quantity_invoiced_quantity, true) {
                    read_line_quantity_invoiced_quantity(r, item, line);
                } else {
                    r.lose_all(ITEM, Some(item), "EN 16931 has room for only one");
                }
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its typeCode is InvoicedQuantity or absent",
                );
            }
        },
    );
    r.object(
        "unitPrice",
        source.unit_price,
        |r, item| read_line_price(r, item, invoice, line),
    );
    r.object(
        "purchaseOrderReference",
        source.purchase_order_reference,
        |r, item| read_line_purchase_order_reference(r, item, line),
    );
    r.object(
        "extendedAmount",
        source.extended_amount,
        |r, item| read_line_extended_amount(r, item, invoice, line),
    );
    r.lose_all(
        "totalAmount",
        source.total_amount,
        "EN 16931 has only a VAT category and rate on a line",
    );
    r.lose_all("tax", source.tax, "EN 16931 has only a VAT category and rate on a line");
    r.list(
        "distributeTax",
        source.distribute_tax,
        |r, index, item| {
            if index == 0 {
                read_line_vat(r, item, line);
            } else {
                r.lose_all(ITEM, Some(item), "EN 16931 has room for only one");
            }
        },
    );
    r.object(
        "distribution",
        source.distribution,
        |r, item| read_line_distribution(r, item, line),
    );
    r.list(
        "invoiceCharge",
        source.invoice_charge,
        |r, _, item| {
            if matches(item.type_code.as_ref(), &["Product"]) {
                r.set_aside(
                    item,
                    "it restates the goods, and as a charge would bill them twice",
                    Some(crate::Impact::Detail),
                );
            } else {
                r.occurrence(
                    BG_28,
                    line,
                    |r, _, charge| read_line_charge(r, item, charge),
                );
            }
        },
    );
    r.list(
        "invoiceAllowance",
        source.invoice_allowance,
        |r, _, item| {
            r
                .occurrence(
                    BG_27,
                    line,
                    |r, _, allowance| read_line_allowance(r, item, allowance),
                )
        },
    );
    r.lose(
        "requestedDeliveryDate",
        source.requested_delivery_date,
        "EN 16931 has no delivery for a line",
    );
    r.lose(
        "actualDeliveryDateTime",
        source.actual_delivery_date_time,
        "EN 16931 has no delivery for a line",
    );
    r.lose_all(
        "shipmentReference",
        source.shipment_reference,
        "EN 16931 has no delivery for a line",
    );
    r.lose_all(
        "buyerParty",
        source.buyer_party,
        "EN 16931 has no such detail of a party",
    );
}

fn read_line_allowance(
    r: &mut Reader,
    source: InvoiceAllowance,
    allowance: &mut terms::InvoiceLineAllowance,
) {
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.term(BT_137, "basisAmount", source.basis_amount)
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .store(allowance);
    r.term(BT_139, "description", source.description).store(allowance);
    r.term(BT_136, "amount", source.amount).store(allowance);
    r.lose_all(
        "calculation",
        source.calculation,
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.term(BT_140, "reasonCode", source.reason_code)
        .assume("the reason is taken for a code of the standard's list")
        .store(allowance);
    r.lose_all(
        "promotionReference",
        source.promotion_reference,
        "EN 16931 has no such detail of an allowance or charge",
    );
}

fn read_line_charge(
    r: &mut Reader,
    source: InvoiceCharge,
    charge: &mut terms::InvoiceLineCharge,
) {
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.term(BT_142, "basisAmount", source.basis_amount)
        .assume(
            "the basis is taken for a base amount, though the sample has other things there",
        )
        .store(charge);
    r.term(BT_144, "description", source.description).store(charge);
    r.term(BT_141, "amount", source.amount).store(charge);
    r.lose_all(
        "calculation",
        source.calculation,
        "EN 16931 has no such detail of an allowance or charge",
    );
    r.term(BT_145, "reasonCode", source.reason_code)
        .assume("the reason is taken for a code of the standard's list")
        .store(charge);
}

fn read_line_distribution(
    r: &mut Reader,
    source: LineDistribution,
    line: &mut terms::InvoiceLine,
) {
    r.object(
        "generalLedgerElement",
        source.general_ledger_element,
        |r, item| read_line_distribution_general_ledger_element(r, item, line),
    );
}

fn read_line_distribution_general_ledger_element(
    r: &mut Reader,
    source: LineLedgerElement,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_133, "element", source.element).store(line);
}

fn read_line_document_reference(
    r: &mut Reader,
    source: LineDocumentReference,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_128, "identifier", source.identifier)
        .assume("the referenced document is taken for the invoiced object")
        .store(line);
    r.lose(
        "typeCode",
        source.type_code,
        "EN 16931 has only the identifier of a document",
    );
    r.lose(
        "description",
        source.description,
        "EN 16931 has only the identifier of a document",
    );
}

fn read_line_extended_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_131, "content", source.content).store(line);
    r.term(BT_5, "currencyCode", source.currency_code).agree(invoice);
}

fn read_line_item(r: &mut Reader, source: Item, line: &mut terms::InvoiceLine) {
    r.group(BG_31, line, true);
    r.object(
        "identifier",
        source.identifier,
        |r, item| read_line_item_identifier(r, item, line),
    );
    r.object(
        "customerItemIdentification",
        source.customer_item_identification,
        |r, item| read_line_item_customer_item_identification(r, item, line),
    );
    r.lose_all(
        "manufacturerItemIdentification",
        source.manufacturer_item_identification,
        "EN 16931 has no such detail of an item",
    );
    r.object(
        "supplierItemIdentification",
        source.supplier_item_identification,
        |r, item| read_line_item_supplier_item_identification(r, item, line),
    );
    r.term(BT_153, "description", source.description).store(line);
    r.object(
        "classification",
        source.classification,
        |r, item| read_line_item_classification(r, item, line),
    );
    r.term(BT_159, "countryOfOriginCode", source.country_of_origin_code)
        .codes(&codes::COUNTRY_ALPHA_3)
        .store(line);
    r.lose("upcid", source.upcid, "EN 16931 has no such detail of an item");
    r.lose("epcid", source.epcid, "EN 16931 has no such detail of an item");
}

fn read_line_item_classification(
    r: &mut Reader,
    source: Classification,
    line: &mut terms::InvoiceLine,
) {
    r.object(
        "codes",
        source.codes,
        |r, item| read_line_item_classification_codes(r, item, line),
    );
}

fn read_line_item_classification_codes(
    r: &mut Reader,
    source: Codes,
    line: &mut terms::InvoiceLine,
) {
    r.list(
        "code",
        source.code,
        |r, _, item| {
            r
                .repetition(
                    BT_158,
                    line,
                    |r, _, classification| read_line_item_code(r, item, classification),
                )
        },
    );
}

fn read_line_item_code(
    r: &mut Reader,
    source: Code,
    classification: &mut Option<crate::Identifier>,
) {
    r.term(BT_158_VALUE, "content", source.content)
        .assume("the list is taken for one of UNTDID 7143")
        .store(classification);
    r.term(BT_158_SCHEME, "listIdentifier", source.list_identifier)
        .store(classification);
    r.term(BT_158_VERSION, "listVersionIdentifier", source.list_version_identifier)
        .store(classification);
    r.lose(
        "listAgencyIdentifier",
        source.list_agency_identifier,
        "EN 16931 has no such detail of an item",
    );
}

fn read_line_item_customer_item_identification(
    r: &mut Reader,
    source: Reference,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_156, "identifier", source.identifier).store(line);
}

fn read_line_item_identifier(
    r: &mut Reader,
    source: SchemeIdentifier,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_157, "content", source.content)
        .assume("the item's identifier is taken for a standard one")
        .store(line);
    r.term(BT_157_SCHEME, "schemeIdentifier", source.scheme_identifier).store(line);
}

fn read_line_item_supplier_item_identification(
    r: &mut Reader,
    source: SingleIdentifierSet,
    line: &mut terms::InvoiceLine,
) {
    r.object(
        "identifier",
        source.identifier,
        |r, item| read_line_item_supplier_item_identification_identifier(r, item, line),
    );
}

fn read_line_item_supplier_item_identification_identifier(
    r: &mut Reader,
    source: Identifier,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_155, "content", source.content).store(line);
    r.lose("typeCode", source.type_code, "EN 16931 has no such detail of an item");
}

fn read_line_period(r: &mut Reader, source: Period, line: &mut terms::InvoiceLine) {
    r.group(BG_26, line, true);
    r.term(BT_134, "startDateTime", source.start_date_time)
        .date_or_timestamp()
        .assume("the period of the status is taken for the one invoiced")
        .store(line);
    r.term(BT_135, "endDateTime", source.end_date_time)
        .date_or_timestamp()
        .assume("the period of the status is taken for the one invoiced")
        .store(line);
}

fn read_line_price(
    r: &mut Reader,
    source: UnitPrice,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.group(BG_29, line, true);
    r.object(
        "unitAmount",
        source.unit_amount,
        |r, item| read_line_price_unit_amount(r, item, invoice, line),
    );
    r.object(
        "basisQuantity",
        source.basis_quantity,
        |r, item| read_line_price_basis_quantity(r, item, line),
    );
}

fn read_line_price_basis_quantity(
    r: &mut Reader,
    source: BasisQuantity,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_149, "content", source.content).store(line);
    r.term(BT_150, "unitCode", source.unit_code).codes(&codes::BPC_UNIT).store(line);
}

fn read_line_price_unit_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_146, "content", source.content).store(line);
    r.term(BT_5, "currencyCode", source.currency_code).agree(invoice);
}

fn read_line_purchase_order_reference(
    r: &mut Reader,
    source: LineOrderReference,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_132, "lineNumberIdentifier", source.line_number_identifier).store(line);
}

fn read_line_quantity_invoiced_quantity(
    r: &mut Reader,
    source: Quantity,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_129, "content", source.content).store(line);
    r.term(BT_130, "unitCode", source.unit_code).codes(&codes::BPC_UNIT).store(line);
    r.field("typeCode", source.type_code).expect(&["InvoicedQuantity"]);
}

fn read_line_status(
    r: &mut Reader,
    source: ContractReferenceStatus,
    line: &mut terms::InvoiceLine,
) {
    r.lose("code", source.code, "EN 16931 has no status");
    r.object(
        "effectiveTimePeriod",
        source.effective_time_period,
        |r, item| read_line_period(r, item, line),
    );
}

fn read_line_vat(r: &mut Reader, source: DistributeTax, line: &mut terms::InvoiceLine) {
    r.group(BG_30, line, true);
    r.lose(
        "identifier",
        source.identifier,
        "EN 16931 has only a VAT category and rate on a line",
    );
    r.lose_all(
        "taxJurisdicationCodes",
        source.tax_jurisdication_codes,
        "EN 16931 has only a VAT category and rate on a line",
    );
    r.lose(
        "taxCurrencyCode",
        source.tax_currency_code,
        "EN 16931 has only a VAT category and rate on a line",
    );
    r.lose(
        "basisAmount",
        source.basis_amount,
        "EN 16931 has only a VAT category and rate on a line",
    );
    r.object(
        "calculation",
        source.calculation,
        |r, item| read_line_vat_calculation(r, item, line),
    );
    if !matches_number(BT_152.of(line), &["0"]) {
        r.term(BT_151, "typeCode", source.type_code)
            .codes(&codes::BPC_TAX_TYPE)
            .store(line);
    } else if matches_number(BT_152.of(line), &["0"]) {
        r.term(BT_151, "typeCode", source.type_code)
            .codes(&codes::BPC_TAX_TYPE_AT_ZERO)
            .store(line);
    } else {
        r.lose(
            "typeCode",
            source.type_code,
            "the table reads this field only under a condition that does not hold here",
        );
    }
    r.lose(
        "amount",
        source.amount,
        "EN 16931 has only a VAT category and rate on a line",
    );
    r.lose_all(
        "currencyExchangeRate",
        source.currency_exchange_rate,
        "EN 16931 has only a VAT category and rate on a line",
    );
}

fn read_line_vat_calculation(
    r: &mut Reader,
    source: Calculation,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_152, "rateNumber", source.rate_number).fraction().store(line);
}
