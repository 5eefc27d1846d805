// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `maventa` documents, as `mappings/maventa.toml` says. This file has the lines.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{
    BaseQuantity, ChargedQuantity, ClassificationIdentifier, InvoicedObject,
    ItemIdentifier, Line, LineAllowanceCharge, OriginCountry, Period, Property,
    PurchaseOrderReference, Quantity, TaxCategory, Text, TypedIdentifier, UnitPrice,
};

pub(super) fn write_line(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Line> {
    let id = w.term(BT_126, line).required();
    let name = w.term(BT_153, line).required();
    let note = w.list_of_one(|w| write_line_note(w, line));
    let description = w.list_of_one(|w| write_line_description(w, line));
    let invoiced_object = w.list_of_one(|w| write_line_invoiced_object(w, line));
    let buyer_accounting_reference = w
        .list_of_one(|w| write_line_buyer_accounting_reference(w, line));
    let purchase_order_reference = w
        .list_of_one(|w| write_line_purchase_order_reference(w, line));
    let sellers_identifier = w.optional(|w| write_line_sellers_identifier(w, line));
    let buyers_identifier = w.optional(|w| write_line_buyers_identifier(w, line));
    let standard_identifier = w.optional(|w| write_line_standard_identifier(w, line));
    let additional_properties = w
        .list()
        .each(BG_32, line, write_line_item_attribute)
        .optional();
    let invoice_period = w.optional(|w| write_line_period(w, line));
    let origin_country = w.optional(|w| write_line_origin_country(w, line));
    let classification_identifier = w
        .list()
        .repeat(BT_158, line, write_line_item_classification_identifier)
        .optional();
    let quantity = write_line_quantity(w, line);
    let unit_price = write_line_price(w, line);
    let allowance_charge = w
        .list()
        .each(BG_27, line, write_line_allowance)
        .each(BG_28, line, write_line_charge)
        .optional();
    let line_total_net_amount = w.term(BT_131, line).required();
    let tax = write_line_tax(w, line);
    Some(Line {
        id: id?,
        name: name?,
        note,
        description,
        invoiced_object,
        buyer_accounting_reference,
        purchase_order_reference,
        sellers_identifier,
        buyers_identifier,
        standard_identifier,
        additional_properties,
        invoice_period,
        origin_country,
        classification_identifier,
        quantity: quantity?,
        unit_price: unit_price?,
        allowance_charge,
        line_total_net_amount: line_total_net_amount?,
        tax: tax?,
    })
}

fn write_line_allowance(
    w: &mut Writer,
    allowance: &terms::InvoiceLineAllowance,
) -> Option<LineAllowanceCharge> {
    let type_ = w.constant("allowance");
    let reason_code = w.term(BT_140, allowance).optional();
    let reason = w.list_of_one(|w| write_line_allowance_reason(w, allowance));
    let percentage = w.term(BT_138, allowance).optional();
    let base_amount = w.term(BT_137, allowance).optional();
    let amount = w.term(BT_136, allowance).required();
    Some(LineAllowanceCharge {
        type_: type_?,
        reason_code,
        reason,
        percentage,
        base_amount,
        amount: amount?,
    })
}

fn write_line_allowance_reason(
    w: &mut Writer,
    allowance: &terms::InvoiceLineAllowance,
) -> Option<Text> {
    let text = w.term(BT_139, allowance).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_line_buyer_accounting_reference(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Text> {
    let text = w.term(BT_133, line).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_line_buyers_identifier(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<ItemIdentifier> {
    Some(ItemIdentifier {
        value: w.term(BT_156, line).required()?,
    })
}

fn write_line_charge(
    w: &mut Writer,
    charge: &terms::InvoiceLineCharge,
) -> Option<LineAllowanceCharge> {
    let type_ = w.constant("charge");
    let reason_code = w.term(BT_145, charge).optional();
    let reason = w.list_of_one(|w| write_line_charge_reason(w, charge));
    let percentage = w.term(BT_143, charge).optional();
    let base_amount = w.term(BT_142, charge).optional();
    let amount = w.term(BT_141, charge).required();
    Some(LineAllowanceCharge {
        type_: type_?,
        reason_code,
        reason,
        percentage,
        base_amount,
        amount: amount?,
    })
}

fn write_line_charge_reason(
    w: &mut Writer,
    charge: &terms::InvoiceLineCharge,
) -> Option<Text> {
    let text = w.term(BT_144, charge).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_line_description(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Text> {
    let text = w.term(BT_154, line).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_line_invoiced_object(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<InvoicedObject> {
    let value = w.term(BT_128, line).required();
    let scheme_id = w.term(BT_128_SCHEME, line).optional();
    Some(InvoicedObject {
        value: value?,
        scheme_id,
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

fn write_line_item_classification_identifier(
    w: &mut Writer,
    classification: &Option<crate::Identifier>,
) -> Option<ClassificationIdentifier> {
    let value = w.term(BT_158_VALUE, classification).required();
    let scheme_version_id = w.term(BT_158_VERSION, classification).optional();
    let scheme_id = w.term(BT_158_SCHEME, classification).required();
    Some(ClassificationIdentifier {
        value: value?,
        scheme_version_id,
        scheme_id: scheme_id?,
    })
}

fn write_line_note(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Text> {
    let text = w.term(BT_127, line).required();
    Some(Text {
        language: None,
        text: text?,
    })
}

fn write_line_origin_country(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<OriginCountry> {
    Some(OriginCountry {
        code: w.term(BT_159, line).optional(),
    })
}

fn write_line_period(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Period> {
    let start_date = w.term(BT_134, line).date().required();
    let end_date = w.term(BT_135, line).date().required();
    Some(Period {
        start_date: start_date?,
        end_date: end_date?,
    })
}

fn write_line_price(w: &mut Writer, line: &terms::InvoiceLine) -> Option<UnitPrice> {
    let base_quantity = w.optional(|w| write_line_price_base_quantity(w, line));
    let gross_amount = w.term(BT_148, line).required();
    let discount_amount = w.term(BT_147, line).optional();
    let net_amount = w.term(BT_146, line).required();
    Some(UnitPrice {
        base_quantity,
        gross_amount: gross_amount?,
        discount_amount,
        net_amount: net_amount?,
    })
}

fn write_line_price_base_quantity(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<BaseQuantity> {
    let unit_code = w.term(BT_150, line).optional();
    let value = w.term(BT_149, line).required();
    Some(BaseQuantity {
        unit_code,
        value: value?,
    })
}

fn write_line_purchase_order_reference(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<PurchaseOrderReference> {
    Some(PurchaseOrderReference {
        line_id: w.term(BT_132, line).required()?,
    })
}

fn write_line_quantity(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Quantity> {
    Some(Quantity {
        charged: write_line_quantity_charged(w, line)?,
    })
}

fn write_line_quantity_charged(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<ChargedQuantity> {
    let unit_code = w.term(BT_130, line).required();
    let value = w.term(BT_129, line).required();
    Some(ChargedQuantity {
        unit_code: unit_code?,
        value: value?,
    })
}

fn write_line_sellers_identifier(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<ItemIdentifier> {
    Some(ItemIdentifier {
        value: w.term(BT_155, line).required()?,
    })
}

fn write_line_standard_identifier(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<TypedIdentifier> {
    let value = w.term(BT_157, line).required();
    let type_ = w.term(BT_157_SCHEME, line).codes(&codes::MAVENTA_SCHEME).required();
    Some(TypedIdentifier {
        value: value?,
        type_: type_?,
    })
}

fn write_line_tax(w: &mut Writer, line: &terms::InvoiceLine) -> Option<TaxCategory> {
    let scheme = w.constant("VAT");
    let category = w.term(BT_151, line).codes(&codes::MAVENTA_TAX_CATEGORY).required();
    let percentage = w.term(BT_152, line).required();
    Some(TaxCategory {
        scheme: scheme?,
        category: category?,
        percentage: percentage?,
    })
}
