// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `maventa` documents to terms, as `mappings/maventa.toml` says. This file has the lines.

use termwise_runtime::mapping::{ITEM, Implied, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{
    BaseQuantity, ChargedQuantity, ClassificationIdentifier, InvoicedObject,
    ItemIdentifier, Line, LineAllowanceCharge, OriginCountry, Period, Property,
    PurchaseOrderReference, Quantity, TaxCategory, Text, TypedIdentifier, UnitPrice,
};

pub(super) fn read_line(r: &mut Reader, source: Line, line: &mut terms::InvoiceLine) {
    r.term(BT_126, "id", Some(source.id)).store(line);
    r.term(BT_153, "name", Some(source.name)).store(line);
    r.first(BT_127, "note", source.note, |r, item| read_line_note(r, item, line));
    r.first(
        BT_154,
        "description",
        source.description,
        |r, item| read_line_description(r, item, line),
    );
    r.first(
        BT_128,
        "invoicedObject",
        source.invoiced_object,
        |r, item| read_line_invoiced_object(r, item, line),
    );
    r.first(
        BT_133,
        "buyerAccountingReference",
        source.buyer_accounting_reference,
        |r, item| read_line_buyer_accounting_reference(r, item, line),
    );
    r.first(
        BT_132,
        "purchaseOrderReference",
        source.purchase_order_reference,
        |r, item| read_line_purchase_order_reference(r, item, line),
    );
    r.object(
        "sellersIdentifier",
        source.sellers_identifier,
        |r, item| read_line_sellers_identifier(r, item, line),
    );
    r.object(
        "buyersIdentifier",
        source.buyers_identifier,
        |r, item| read_line_buyers_identifier(r, item, line),
    );
    r.object(
        "standardIdentifier",
        source.standard_identifier,
        |r, item| read_line_standard_identifier(r, item, line),
    );
    r.list(
        "additionalProperties",
        source.additional_properties,
        |r, _, item| {
            r
                .occurrence(
                    BG_32,
                    line,
                    |r, _, attribute| read_line_item_attribute(r, item, attribute),
                )
        },
    );
    r.object(
        "invoicePeriod",
        source.invoice_period,
        |r, item| read_line_period(r, item, line),
    );
    r.object(
        "originCountry",
        source.origin_country,
        |r, item| read_line_origin_country(r, item, line),
    );
    r.list(
        "classificationIdentifier",
        source.classification_identifier,
        |r, _, item| {
            r
                .repetition(
                    BT_158,
                    line,
                    |r, _, classification| read_line_item_classification_identifier(
                        r,
                        item,
                        classification,
                    ),
                )
        },
    );
    r.object(
        "quantity",
        Some(source.quantity),
        |r, item| read_line_quantity(r, item, line),
    );
    r.object(
        "unitPrice",
        Some(source.unit_price),
        |r, item| read_line_price(r, item, line),
    );
    r.list(
        "allowanceCharge",
        source.allowance_charge,
        |r, _, item| {
            if matches(Some(&item.type_), &["allowance"]) {
                r.occurrence(
                    BG_27,
                    line,
                    |r, _, allowance| read_line_allowance(r, item, allowance),
                );
            } else if matches(Some(&item.type_), &["charge"]) {
                r.occurrence(
                    BG_28,
                    line,
                    |r, _, charge| read_line_charge(r, item, charge),
                );
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its type is allowance or charge",
                );
            }
        },
    );
    r.term(BT_131, "lineTotalNetAmount", Some(source.line_total_net_amount)).store(line);
    r.object("tax", Some(source.tax), |r, item| read_line_tax(r, item, line));
}

fn read_line_allowance(
    r: &mut Reader,
    source: LineAllowanceCharge,
    allowance: &mut terms::InvoiceLineAllowance,
) {
    r.field("type", Some(source.type_)).expect(&["allowance"]);
    r.term(BT_140, "reasonCode", source.reason_code).store(allowance);
    r.first(
        BT_139,
        "reason",
        source.reason,
        |r, item| read_line_allowance_reason(r, item, allowance),
    );
    r.term(BT_138, "percentage", source.percentage).store(allowance);
    r.term(BT_137, "baseAmount", source.base_amount).store(allowance);
    r.term(BT_136, "amount", Some(source.amount)).store(allowance);
}

fn read_line_allowance_reason(
    r: &mut Reader,
    source: Text,
    allowance: &mut terms::InvoiceLineAllowance,
) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.term(BT_139, "text", Some(source.text)).store(allowance);
}

fn read_line_buyer_accounting_reference(
    r: &mut Reader,
    source: Text,
    line: &mut terms::InvoiceLine,
) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.term(BT_133, "text", Some(source.text)).store(line);
}

fn read_line_buyers_identifier(
    r: &mut Reader,
    source: ItemIdentifier,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_156, "value", Some(source.value)).store(line);
}

fn read_line_charge(
    r: &mut Reader,
    source: LineAllowanceCharge,
    charge: &mut terms::InvoiceLineCharge,
) {
    r.field("type", Some(source.type_)).expect(&["charge"]);
    r.term(BT_145, "reasonCode", source.reason_code).store(charge);
    r.first(
        BT_144,
        "reason",
        source.reason,
        |r, item| read_line_charge_reason(r, item, charge),
    );
    r.term(BT_143, "percentage", source.percentage).store(charge);
    r.term(BT_142, "baseAmount", source.base_amount).store(charge);
    r.term(BT_141, "amount", Some(source.amount)).store(charge);
}

fn read_line_charge_reason(
    r: &mut Reader,
    source: Text,
    charge: &mut terms::InvoiceLineCharge,
) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.term(BT_144, "text", Some(source.text)).store(charge);
}

fn read_line_description(r: &mut Reader, source: Text, line: &mut terms::InvoiceLine) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.term(BT_154, "text", Some(source.text)).store(line);
}

fn read_line_invoiced_object(
    r: &mut Reader,
    source: InvoicedObject,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_128, "value", Some(source.value)).store(line);
    r.term(BT_128_SCHEME, "schemeID", source.scheme_id).store(line);
}

fn read_line_item_attribute(
    r: &mut Reader,
    source: Property,
    attribute: &mut terms::ItemAttribute,
) {
    r.term(BT_160, "name", Some(source.name)).store(attribute);
    r.term(BT_161, "value", Some(source.value)).store(attribute);
}

fn read_line_item_classification_identifier(
    r: &mut Reader,
    source: ClassificationIdentifier,
    classification: &mut Option<crate::Identifier>,
) {
    r.term(BT_158_VALUE, "value", Some(source.value)).store(classification);
    r.term(BT_158_VERSION, "schemeVersionID", source.scheme_version_id)
        .store(classification);
    r.term(BT_158_SCHEME, "schemeID", Some(source.scheme_id)).store(classification);
}

fn read_line_note(r: &mut Reader, source: Text, line: &mut terms::InvoiceLine) {
    r.lose(
        "language",
        source.language,
        "EN 16931 does not record the language of a text",
    );
    r.term(BT_127, "text", Some(source.text)).store(line);
}

fn read_line_origin_country(
    r: &mut Reader,
    source: OriginCountry,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_159, "code", source.code).store(line);
}

fn read_line_period(r: &mut Reader, source: Period, line: &mut terms::InvoiceLine) {
    r.group(BG_26, line, true);
    r.term(BT_134, "startDate", Some(source.start_date)).date().store(line);
    r.term(BT_135, "endDate", Some(source.end_date)).date().store(line);
}

fn read_line_price(r: &mut Reader, source: UnitPrice, line: &mut terms::InvoiceLine) {
    r.group(BG_29, line, true);
    r.object(
        "baseQuantity",
        source.base_quantity,
        |r, item| read_line_price_base_quantity(r, item, line),
    );
    r.term(BT_148, "grossAmount", Some(source.gross_amount)).store(line);
    r.term(BT_147, "discountAmount", source.discount_amount).store(line);
    r.term(BT_146, "netAmount", Some(source.net_amount)).store(line);
}

fn read_line_price_base_quantity(
    r: &mut Reader,
    source: BaseQuantity,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_150, "unitCode", source.unit_code).store(line);
    r.term(BT_149, "value", Some(source.value)).store(line);
}

fn read_line_purchase_order_reference(
    r: &mut Reader,
    source: PurchaseOrderReference,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_132, "lineID", Some(source.line_id)).store(line);
}

fn read_line_quantity(r: &mut Reader, source: Quantity, line: &mut terms::InvoiceLine) {
    r.object(
        "charged",
        Some(source.charged),
        |r, item| read_line_quantity_charged(r, item, line),
    );
}

fn read_line_quantity_charged(
    r: &mut Reader,
    source: ChargedQuantity,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_130, "unitCode", Some(source.unit_code)).store(line);
    r.term(BT_129, "value", Some(source.value)).store(line);
}

fn read_line_sellers_identifier(
    r: &mut Reader,
    source: ItemIdentifier,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_155, "value", Some(source.value)).store(line);
}

fn read_line_standard_identifier(
    r: &mut Reader,
    source: TypedIdentifier,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_157, "value", Some(source.value)).store(line);
    r.term(BT_157_SCHEME, "type", Some(source.type_))
        .codes(&codes::MAVENTA_SCHEME)
        .store(line);
}

fn read_line_tax(r: &mut Reader, source: TaxCategory, line: &mut terms::InvoiceLine) {
    r.field("scheme", Some(source.scheme)).expect(&["VAT"]);
    r.term(BT_151, "category", Some(source.category))
        .codes(&codes::MAVENTA_TAX_CATEGORY)
        .store(line);
    r.term(BT_152, "percentage", Some(source.percentage))
        .unless(Implied::no_rate(BT_151.of(line), &["O"]))
        .store(line);
}
