// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `oxygen` documents to terms, as `mappings/oxygen.toml` says. This file has the lines.

use termwise_runtime::mapping::Reader;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    Classification, DocumentReference, Item, Line, LineAllowanceCharge, LinePeriod,
    PriceDetails, Property, TaxCategory,
};

pub(super) fn read_line(r: &mut Reader, source: Line, line: &mut terms::InvoiceLine) {
    r.term(BT_126, "id", Some(source.id)).store(line);
    r.term(BT_127, "note", source.note).store(line);
    r.object(
        "document_reference",
        source.document_reference,
        |r, item| read_line_document_reference(r, item, line),
    );
    r.term(BT_129, "quantity", Some(source.quantity)).store(line);
    r.term(BT_130, "unit_code", Some(source.unit_code)).store(line);
    r.term(BT_131, "net_value", Some(source.net_value)).store(line);
    r.term(BT_132, "order_line_reference", source.order_line_reference).store(line);
    r.term(BT_133, "accounting_cost", source.accounting_cost).store(line);
    r.object(
        "invoice_period",
        source.invoice_period,
        |r, item| read_line_period(r, item, line),
    );
    r.list(
        "allowances",
        source.allowances,
        |r, _, item| {
            r
                .occurrence(
                    BG_27,
                    line,
                    |r, _, allowance| read_line_allowance(r, item, allowance),
                )
        },
    );
    r.list(
        "charges",
        source.charges,
        |r, _, item| {
            r.occurrence(BG_28, line, |r, _, charge| read_line_charge(r, item, charge))
        },
    );
    r.object(
        "price_details",
        Some(source.price_details),
        |r, item| read_line_price(r, item, line),
    );
    r.object("item", Some(source.item), |r, item| read_line_item(r, item, line));
    r.list(
        "properties",
        source.properties,
        |r, _, item| {
            r
                .occurrence(
                    BG_32,
                    line,
                    |r, _, attribute| read_line_item_attribute(r, item, attribute),
                )
        },
    );
}

fn read_line_allowance(
    r: &mut Reader,
    source: LineAllowanceCharge,
    allowance: &mut terms::InvoiceLineAllowance,
) {
    r.term(BT_136, "amount", Some(source.amount)).store(allowance);
    r.term(BT_137, "base_amount", source.base_amount).store(allowance);
    r.term(BT_138, "percent", source.percent).store(allowance);
    r.term(BT_139, "reason", source.reason).store(allowance);
    r.term(BT_140, "reason_code", source.reason_code).store(allowance);
    r.lose(
        "id",
        source.id,
        "EN 16931 has no identifier for a line's allowance or charge",
    );
    r.lose_all(
        "tax_category",
        source.tax_category,
        "a line's allowances and charges have the line's VAT in EN 16931",
    );
}

fn read_line_charge(
    r: &mut Reader,
    source: LineAllowanceCharge,
    charge: &mut terms::InvoiceLineCharge,
) {
    r.term(BT_141, "amount", Some(source.amount)).store(charge);
    r.term(BT_142, "base_amount", source.base_amount).store(charge);
    r.term(BT_143, "percent", source.percent).store(charge);
    r.term(BT_144, "reason", source.reason).store(charge);
    r.term(BT_145, "reason_code", source.reason_code).store(charge);
    r.lose(
        "id",
        source.id,
        "EN 16931 has no identifier for a line's allowance or charge",
    );
    r.lose_all(
        "tax_category",
        source.tax_category,
        "a line's allowances and charges have the line's VAT in EN 16931",
    );
}

fn read_line_document_reference(
    r: &mut Reader,
    source: DocumentReference,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_128, "id", Some(source.id)).store(line);
    r.term(BT_128_SCHEME, "scheme_id", source.scheme_id).store(line);
    r.field("document_type_code", source.document_type_code).expect(&["130"]);
}

fn read_line_item(r: &mut Reader, source: Item, line: &mut terms::InvoiceLine) {
    r.group(BG_31, line, false);
    r.term(BT_153, "name", Some(source.name)).store(line);
    r.term(BT_154, "description", source.description).store(line);
    r.term(BT_155, "seller_assigned_id", source.seller_assigned_id).store(line);
    r.term(BT_156, "buyer_assigned_id", source.buyer_assigned_id).store(line);
    r.term(BT_157, "standard_id", source.standard_id).store(line);
    r.term(BT_157_SCHEME, "standard_scheme_id", source.standard_scheme_id).store(line);
    r.list(
        "classifications",
        source.classifications,
        |r, _, item| {
            r
                .repetition(
                    BT_158,
                    line,
                    |r, _, classification| read_line_item_classifications(
                        r,
                        item,
                        classification,
                    ),
                )
        },
    );
    r.term(BT_159, "origin_country", source.origin_country).store(line);
    r.object(
        "tax_category",
        Some(source.tax_category),
        |r, item| read_line_vat(r, item, line),
    );
}

fn read_line_item_attribute(
    r: &mut Reader,
    source: Property,
    attribute: &mut terms::ItemAttribute,
) {
    r.term(BT_160, "name", Some(source.name)).store(attribute);
    r.term(BT_161, "value", Some(source.value)).store(attribute);
}

fn read_line_item_classifications(
    r: &mut Reader,
    source: Classification,
    classification: &mut Option<crate::Identifier>,
) {
    r.term(BT_158_VALUE, "code", Some(source.code)).store(classification);
    r.term(BT_158_SCHEME, "list_id", source.list_id).store(classification);
    r.term(BT_158_VERSION, "version_id", source.version_id).store(classification);
}

fn read_line_period(r: &mut Reader, source: LinePeriod, line: &mut terms::InvoiceLine) {
    r.group(BG_26, line, true);
    r.term(BT_134, "start_date", source.start_date).date().store(line);
    r.term(BT_135, "end_date", source.end_date).date().store(line);
}

fn read_line_price(r: &mut Reader, source: PriceDetails, line: &mut terms::InvoiceLine) {
    r.group(BG_29, line, true);
    r.term(BT_146, "price_amount", Some(source.price_amount)).store(line);
    r.term(BT_147, "discount_amount", source.discount_amount).store(line);
    r.term(BT_148, "base_amount", source.base_amount).store(line);
    r.term(BT_149, "base_quantity", source.base_quantity).store(line);
    r.term(BT_150, "base_quantity_unit_code", source.base_quantity_unit_code)
        .store(line);
}

fn read_line_vat(r: &mut Reader, source: TaxCategory, line: &mut terms::InvoiceLine) {
    r.group(BG_30, line, true);
    r.term(BT_151, "id", Some(source.id)).store(line);
    r.term(BT_152, "percent", source.percent).store(line);
}
