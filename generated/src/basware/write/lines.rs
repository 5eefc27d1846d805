// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `basware` documents, as `mappings/basware.toml` says. This file has the lines.

use termwise_runtime::mapping::{Implied, Writer};

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{
    AllowanceCharge, Amount, CustomField, Description, Identifier, Item, ItemProperty,
    Line, LineTaxTotal, OrderLineReference, Quantity, SubtotalCategory, TaxSubtotal,
};

pub(super) fn write_line(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<Line> {
    let id = w.term(BT_126, line).required();
    let note = w.term(BT_127, line).optional();
    let quantity = w.optional(|w| write_line_quantity(w, line));
    let line_extension = write_line_line_extension(w, invoice, line);
    let price = w.optional(|w| write_line_price(w, invoice, line));
    let order_line_reference = w.optional(|w| write_line_order_line_reference(w, line));
    let allowance_charges = w
        .list()
        .each(BG_27, line, write_line_allowance)
        .each(BG_28, line, write_line_charge)
        .optional();
    let custom_fields = w.list().each(XG_2, line, write_line_custom_field).optional();
    let additional_item_properties = w
        .list()
        .each(BG_32, line, write_line_item_attribute)
        .optional();
    let tax_totals = w.list_of_one(|w| write_line_tax_totals(w, invoice, line));
    let item = write_line_item(w, line);
    Some(Line {
        id: id?,
        note,
        quantity,
        service_indicator: None,
        line_extension: line_extension?,
        payment: None,
        price,
        delivery: None,
        order_line_reference,
        allowance_charges,
        custom_fields,
        additional_item_properties,
        tax_totals,
        item: item?,
    })
}

fn write_line_allowance(
    w: &mut Writer,
    allowance: &terms::InvoiceLineAllowance,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("false");
    let allowance_charge_reason_code = w
        .term(BT_140, allowance)
        .codes(&codes::BASWARE_ALLOWANCE_REASON)
        .optional();
    let allowance_charge_reason = w.term(BT_139, allowance).optional();
    let multiplier_factor_numeric = w
        .term(BT_138, allowance)
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .fraction()
        .optional();
    let amount = w.term(BT_136, allowance).optional();
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount,
        tax_categories: None,
        extra: crate::Map::default(),
    })
}

fn write_line_charge(
    w: &mut Writer,
    charge: &terms::InvoiceLineCharge,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("true");
    let allowance_charge_reason_code = w
        .term(BT_145, charge)
        .codes(&codes::BASWARE_CHARGE_REASON)
        .optional();
    let allowance_charge_reason = w.term(BT_144, charge).optional();
    let multiplier_factor_numeric = w
        .term(BT_143, charge)
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .fraction()
        .optional();
    let amount = w.term(BT_141, charge).optional();
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount,
        tax_categories: None,
        extra: crate::Map::default(),
    })
}

fn write_line_custom_field(
    w: &mut Writer,
    custom_field: &terms::LineCustomField,
) -> Option<CustomField> {
    let name = w.term(XT_13, custom_field).required();
    let value = w.term(XT_14, custom_field).required();
    let description = w.term(XT_15, custom_field).optional();
    Some(CustomField {
        name: name?,
        value: value?,
        description,
    })
}

fn write_line_item(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Item> {
    Some(Item {
        descriptions: w.list_of_one(|w| write_line_item_descriptions(w, line)),
        name: w.term(BT_153, line).optional(),
        tax_percent: w.term(BT_152, line).optional(),
        sellers_item: w.optional(|w| write_line_item_sellers_item(w, line)),
        buyers_item: w.optional(|w| write_line_item_buyers_item(w, line)),
    })
}

fn write_line_item_attribute(
    w: &mut Writer,
    attribute: &terms::ItemAttribute,
) -> Option<ItemProperty> {
    let name = w.term(BT_160, attribute).required();
    let value = w.term(BT_161, attribute).required();
    Some(ItemProperty {
        name: name?,
        value: value?,
    })
}

fn write_line_item_buyers_item(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Identifier> {
    let id = w.term(BT_156, line).required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_line_item_descriptions(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Description> {
    Some(Description {
        description: w.term(BT_154, line).optional(),
    })
}

fn write_line_item_sellers_item(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Identifier> {
    let id = w.term(BT_155, line).required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_line_line_extension(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<Amount> {
    let currency_id = w.restate(BT_5, invoice).required();
    let amount = w.term(BT_131, line).required();
    Some(Amount {
        currency_id: currency_id?,
        amount: amount?,
    })
}

fn write_line_order_line_reference(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<OrderLineReference> {
    let line_id = w.term(BT_132, line).required();
    let order_reference = w.term(XT_16, line).optional();
    Some(OrderLineReference {
        line_id: line_id?,
        order_reference,
    })
}

fn write_line_price(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<Amount> {
    let currency_id = w.restate(BT_5, invoice).required();
    let amount = w.term(BT_146, line).required();
    Some(Amount {
        currency_id: currency_id?,
        amount: amount?,
    })
}

fn write_line_quantity(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Quantity> {
    Some(Quantity {
        amount: w.term(BT_129, line).optional(),
        unit_code: w.term(BT_130, line).codes(&codes::BASWARE_UNIT).optional(),
    })
}

fn write_line_tax_totals(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<LineTaxTotal> {
    let currency_id = w.restate(BT_5, invoice).required();
    let tax_subtotals = w
        .list_of_one(|w| write_line_tax_totals_tax_subtotals(w, invoice, line));
    let amount = w
        .implied(
            Some(BT_131.id),
            Implied::tax_amount(BT_131.of(line), BT_152.of(line)),
            &[],
            "the tax on this amount at its rate, which the target needs",
        );
    Some(LineTaxTotal {
        currency_id: currency_id?,
        transaction_currency_tax: None,
        tax_subtotals,
        amount: amount?,
    })
}

fn write_line_tax_totals_tax_subtotals(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<TaxSubtotal> {
    let currency_id = w.restate(BT_5, invoice).required();
    let percent = w.term(BT_152, line).optional();
    let amount = w
        .implied(
            Some(BT_131.id),
            Implied::tax_amount(BT_131.of(line), BT_152.of(line)),
            &[],
            "the tax on this amount at its rate, which the target needs",
        );
    let tax_category = w
        .optional(|w| write_line_tax_totals_tax_subtotals_tax_category(w, line));
    Some(TaxSubtotal {
        currency_id: currency_id?,
        percent,
        amount: amount?,
        taxable_amount: None,
        tax_category,
    })
}

fn write_line_tax_totals_tax_subtotals_tax_category(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<SubtotalCategory> {
    let id = w.term(BT_151, line).required();
    Some(SubtotalCategory {
        id: id?,
        scheme_id: None,
        name: None,
        tax_exemption_reason: None,
    })
}
