// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `oxygen` documents, as `mappings/oxygen.toml` says. This file has the lines.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    Classification, DocumentReference, Item, Line, LineAllowanceCharge, LinePeriod,
    PriceDetails, Property, TaxCategory,
};

pub(super) fn write_line(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Line> {
    let id = w.term(BT_126, line).required();
    let note = w.term(BT_127, line).optional();
    let document_reference = w.optional(|w| write_line_document_reference(w, line));
    let quantity = w.term(BT_129, line).required();
    let unit_code = w.term(BT_130, line).required();
    let net_value = w.term(BT_131, line).required();
    let order_line_reference = w.term(BT_132, line).optional();
    let accounting_cost = w.term(BT_133, line).optional();
    let invoice_period = w.optional(|w| write_line_period(w, line));
    let allowances = w.list().each(BG_27, line, write_line_allowance).optional();
    let charges = w.list().each(BG_28, line, write_line_charge).optional();
    let price_details = write_line_price(w, line);
    let item = write_line_item(w, line);
    let properties = w.list().each(BG_32, line, write_line_item_attribute).optional();
    Some(Line {
        id: id?,
        note,
        document_reference,
        quantity: quantity?,
        unit_code: unit_code?,
        net_value: net_value?,
        order_line_reference,
        accounting_cost,
        invoice_period,
        allowances,
        charges,
        price_details: price_details?,
        item: item?,
        properties,
    })
}

fn write_line_allowance(
    w: &mut Writer,
    allowance: &terms::InvoiceLineAllowance,
) -> Option<LineAllowanceCharge> {
    let amount = w.term(BT_136, allowance).required();
    let base_amount = w.term(BT_137, allowance).optional();
    let percent = w.term(BT_138, allowance).optional();
    let reason = w.term(BT_139, allowance).optional();
    let reason_code = w.term(BT_140, allowance).optional();
    Some(LineAllowanceCharge {
        amount: amount?,
        base_amount,
        percent,
        reason,
        reason_code,
        id: None,
        tax_category: None,
    })
}

fn write_line_charge(
    w: &mut Writer,
    charge: &terms::InvoiceLineCharge,
) -> Option<LineAllowanceCharge> {
    let amount = w.term(BT_141, charge).required();
    let base_amount = w.term(BT_142, charge).optional();
    let percent = w.term(BT_143, charge).optional();
    let reason = w.term(BT_144, charge).optional();
    let reason_code = w.term(BT_145, charge).optional();
    Some(LineAllowanceCharge {
        amount: amount?,
        base_amount,
        percent,
        reason,
        reason_code,
        id: None,
        tax_category: None,
    })
}

fn write_line_document_reference(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<DocumentReference> {
    let id = w.term(BT_128, line).required();
    let scheme_id = w.term(BT_128_SCHEME, line).optional();
    let document_type_code = w.constant("130");
    Some(DocumentReference {
        id: id?,
        scheme_id,
        document_type_code,
    })
}

fn write_line_item(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Item> {
    let name = w.term(BT_153, line).required();
    let description = w.term(BT_154, line).optional();
    let seller_assigned_id = w.term(BT_155, line).optional();
    let buyer_assigned_id = w.term(BT_156, line).optional();
    let standard_id = w.term(BT_157, line).optional();
    let standard_scheme_id = w.term(BT_157_SCHEME, line).optional();
    let classifications = w
        .list()
        .repeat(BT_158, line, write_line_item_classifications)
        .optional();
    let origin_country = w.term(BT_159, line).optional();
    let tax_category = write_line_vat(w, line);
    Some(Item {
        name: name?,
        description,
        seller_assigned_id,
        buyer_assigned_id,
        standard_id,
        standard_scheme_id,
        classifications,
        origin_country,
        tax_category: tax_category?,
    })
}

fn write_line_item_attribute(
    w: &mut Writer,
    attribute: &terms::ItemAttribute,
) -> Option<Property> {
    let name = w.term(BT_160, attribute).required();
    let value = w.term(BT_161, attribute).required();
    Some(Property {
        name: name?,
        value: value?,
    })
}

fn write_line_item_classifications(
    w: &mut Writer,
    classification: &Option<crate::Identifier>,
) -> Option<Classification> {
    let code = w.term(BT_158_VALUE, classification).required();
    let list_id = w.term(BT_158_SCHEME, classification).optional();
    let version_id = w.term(BT_158_VERSION, classification).optional();
    Some(Classification {
        code: code?,
        list_id,
        version_id,
    })
}

fn write_line_period(w: &mut Writer, line: &terms::InvoiceLine) -> Option<LinePeriod> {
    Some(LinePeriod {
        start_date: w.term(BT_134, line).date().optional(),
        end_date: w.term(BT_135, line).date().optional(),
    })
}

fn write_line_price(w: &mut Writer, line: &terms::InvoiceLine) -> Option<PriceDetails> {
    let price_amount = w.term(BT_146, line).required();
    let discount_amount = w.term(BT_147, line).optional();
    let base_amount = w.term(BT_148, line).optional();
    let base_quantity = w.term(BT_149, line).optional();
    let base_quantity_unit_code = w.term(BT_150, line).optional();
    Some(PriceDetails {
        price_amount: price_amount?,
        discount_amount,
        base_amount,
        base_quantity,
        base_quantity_unit_code,
    })
}

fn write_line_vat(w: &mut Writer, line: &terms::InvoiceLine) -> Option<TaxCategory> {
    let id = w.term(BT_151, line).required();
    let percent = w.term(BT_152, line).optional();
    Some(TaxCategory { id: id?, percent })
}
