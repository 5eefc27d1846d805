// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says. This file has the lines.

use termwise_runtime::mapping::{ITEM, Implied, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::codes;
use super::super::types::{
    AllowanceCharge, Amount, CustomField, Description, Identifier, Item, ItemProperty,
    Line, LineTaxTotal, OrderLineReference, Quantity, SubtotalCategory, TaxSubtotal,
};

pub(super) fn read_line(
    r: &mut Reader,
    source: Line,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_126, "id", Some(source.id)).store(line);
    r.term(BT_127, "note", source.note).store(line);
    r.object("quantity", source.quantity, |r, item| read_line_quantity(r, item, line));
    r.lose(
        "serviceIndicator",
        source.service_indicator,
        "EN 16931 does not tell goods from services",
    );
    r.object(
        "lineExtension",
        Some(source.line_extension),
        |r, item| read_line_line_extension(r, item, invoice, line),
    );
    r.lose_all("payment", source.payment, "it belongs to a payment receipt");
    r.object("price", source.price, |r, item| read_line_price(r, item, invoice, line));
    r.lose_all("delivery", source.delivery, "EN 16931 has no delivery for a line");
    r.object(
        "orderLineReference",
        source.order_line_reference,
        |r, item| read_line_order_line_reference(r, item, line),
    );
    r.list(
        "allowanceCharges",
        source.allowance_charges,
        |r, _, item| {
            if matches(item.charge_indicator.as_ref(), &["false"]) {
                r.occurrence(
                    BG_27,
                    line,
                    |r, _, allowance| read_line_allowance(r, item, allowance),
                );
            } else if matches(item.charge_indicator.as_ref(), &["true"]) {
                r.occurrence(
                    BG_28,
                    line,
                    |r, _, charge| read_line_charge(r, item, charge),
                );
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its chargeIndicator is false or true",
                );
            }
        },
    );
    r.list(
        "customFields",
        source.custom_fields,
        |r, _, item| {
            r
                .occurrence(
                    XG_2,
                    line,
                    |r, _, custom_field| read_line_custom_field(r, item, custom_field),
                )
        },
    );
    r.list(
        "additionalItemProperties",
        source.additional_item_properties,
        |r, _, item| {
            r
                .occurrence(
                    BG_32,
                    line,
                    |r, _, attribute| read_line_item_attribute(r, item, attribute),
                )
        },
    );
    r.list(
        "taxTotals",
        source.tax_totals,
        |r, index, item| {
            if index == 0 {
                read_line_tax_totals(r, item, invoice, line);
            } else {
                r.lose_all(ITEM, Some(item), "EN 16931 has room for only one");
            }
        },
    );
    r.object("item", Some(source.item), |r, item| read_line_item(r, item, line));
}

fn read_line_allowance(
    r: &mut Reader,
    source: AllowanceCharge,
    allowance: &mut terms::InvoiceLineAllowance,
) {
    r.field("chargeIndicator", source.charge_indicator).expect(&["false"]);
    r.term(BT_140, "allowanceChargeReasonCode", source.allowance_charge_reason_code)
        .codes_or_lose(&codes::BASWARE_ALLOWANCE_REASON)
        .store(allowance);
    r.term(BT_139, "allowanceChargeReason", source.allowance_charge_reason)
        .store(allowance);
    r.term(BT_138, "multiplierFactorNumeric", source.multiplier_factor_numeric)
        .fraction()
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .store(allowance);
    r.term(BT_136, "amount", source.amount).store(allowance);
    r.lose_all(
        "taxCategories",
        source.tax_categories,
        "a line's allowances and charges have the line's VAT in EN 16931",
    );
    r.lose_others(&source.extra);
}

fn read_line_charge(
    r: &mut Reader,
    source: AllowanceCharge,
    charge: &mut terms::InvoiceLineCharge,
) {
    r.field("chargeIndicator", source.charge_indicator).expect(&["true"]);
    r.term(BT_145, "allowanceChargeReasonCode", source.allowance_charge_reason_code)
        .codes_or_lose(&codes::BASWARE_CHARGE_REASON)
        .store(charge);
    r.term(BT_144, "allowanceChargeReason", source.allowance_charge_reason)
        .store(charge);
    r.term(BT_143, "multiplierFactorNumeric", source.multiplier_factor_numeric)
        .fraction()
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .store(charge);
    r.term(BT_141, "amount", source.amount).store(charge);
    r.lose_all(
        "taxCategories",
        source.tax_categories,
        "a line's allowances and charges have the line's VAT in EN 16931",
    );
    r.lose_others(&source.extra);
}

fn read_line_custom_field(
    r: &mut Reader,
    source: CustomField,
    custom_field: &mut terms::LineCustomField,
) {
    r.term(XT_13, "name", Some(source.name)).store(custom_field);
    r.term(XT_14, "value", Some(source.value)).store(custom_field);
    r.term(XT_15, "description", source.description).store(custom_field);
}

fn read_line_item(r: &mut Reader, source: Item, line: &mut terms::InvoiceLine) {
    r.first(
        BT_154,
        "descriptions",
        source.descriptions,
        |r, item| read_line_item_descriptions(r, item, line),
    );
    r.term(BT_153, "name", source.name).store(line);
    r.term(BT_152, "taxPercent", source.tax_percent).store(line);
    r.object(
        "sellersItem",
        source.sellers_item,
        |r, item| read_line_item_sellers_item(r, item, line),
    );
    r.object(
        "buyersItem",
        source.buyers_item,
        |r, item| read_line_item_buyers_item(r, item, line),
    );
}

fn read_line_item_attribute(
    r: &mut Reader,
    source: ItemProperty,
    attribute: &mut terms::ItemAttribute,
) {
    r.term(BT_160, "name", Some(source.name)).store(attribute);
    r.term(BT_161, "value", Some(source.value)).store(attribute);
}

fn read_line_item_buyers_item(
    r: &mut Reader,
    source: Identifier,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_156, "id", Some(source.id)).store(line);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
}

fn read_line_item_descriptions(
    r: &mut Reader,
    source: Description,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_154, "description", source.description).store(line);
}

fn read_line_item_sellers_item(
    r: &mut Reader,
    source: Identifier,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_155, "id", Some(source.id)).store(line);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
}

fn read_line_line_extension(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_5, "currencyId", Some(source.currency_id)).agree(invoice);
    r.term(BT_131, "amount", Some(source.amount)).store(line);
}

fn read_line_order_line_reference(
    r: &mut Reader,
    source: OrderLineReference,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_132, "lineId", Some(source.line_id)).store(line);
    r.term(XT_16, "orderReference", source.order_reference).store(line);
}

fn read_line_price(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_5, "currencyId", Some(source.currency_id)).agree(invoice);
    r.term(BT_146, "amount", Some(source.amount)).store(line);
}

fn read_line_quantity(r: &mut Reader, source: Quantity, line: &mut terms::InvoiceLine) {
    r.term(BT_129, "amount", source.amount).store(line);
    r.term(BT_130, "unitCode", source.unit_code).codes(&codes::BASWARE_UNIT).store(line);
}

fn read_line_tax_totals(
    r: &mut Reader,
    source: LineTaxTotal,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_5, "currencyId", Some(source.currency_id)).agree(invoice);
    r.lose_all(
        "transactionCurrencyTax",
        source.transaction_currency_tax,
        "EN 16931 has no VAT amounts on a line",
    );
    r.list(
        "taxSubtotals",
        source.tax_subtotals,
        |r, index, item| {
            if index == 0 {
                read_line_tax_totals_tax_subtotals(r, item, invoice, line);
            } else {
                r.lose_all(ITEM, Some(item), "EN 16931 has room for only one");
            }
        },
    );
    r.field("amount", Some(source.amount))
        .implied_rounded(Implied::tax_amount(BT_131.of(line), BT_152.of(line)));
}

fn read_line_tax_totals_tax_subtotals(
    r: &mut Reader,
    source: TaxSubtotal,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_5, "currencyId", Some(source.currency_id)).agree(invoice);
    r.term(BT_152, "percent", source.percent).store(line);
    r.field("amount", Some(source.amount))
        .implied_rounded(Implied::tax_amount(BT_131.of(line), BT_152.of(line)));
    r.lose(
        "taxableAmount",
        source.taxable_amount,
        "EN 16931 has no VAT amounts on a line",
    );
    r.object(
        "taxCategory",
        source.tax_category,
        |r, item| read_line_tax_totals_tax_subtotals_tax_category(r, item, line),
    );
}

fn read_line_tax_totals_tax_subtotals_tax_category(
    r: &mut Reader,
    source: SubtotalCategory,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_151, "id", Some(source.id)).store(line);
    r.lose("schemeId", source.scheme_id, "EN 16931 has no scheme for this identifier");
    r.lose("name", source.name, "EN 16931 has only the code of a VAT category");
    r.lose(
        "taxExemptionReason",
        source.tax_exemption_reason,
        "EN 16931 has exemption reasons only in the VAT breakdown",
    );
}
