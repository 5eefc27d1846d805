// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `cii` documents, as `mappings/cii.toml` says. This file has the lines.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    Characteristic, ClassCode, Classification, DateText, DateTimeObject, GrossPrice,
    IdOnly, Identifier, Indicator, InvoicedObject, Line, LineAgreement,
    LineAllowanceCharge, LineDelivery, LineDocument, LineNote, LineSettlement, LineTotal,
    NetPrice, OrderLine, Period, PriceDiscount, Product, Quantity, TaxCategory,
};

pub(super) fn write_line(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Line> {
    let associated_document_line_document = write_line_associated_document_line_document(
        w,
        line,
    );
    let specified_trade_product = w.optional(|w| write_line_item(w, line));
    let specified_line_trade_agreement = w.optional(|w| write_line_price(w, line));
    let specified_line_trade_delivery = w
        .optional(|w| write_line_specified_line_trade_delivery(w, line));
    let specified_line_trade_settlement = write_line_specified_line_trade_settlement(
        w,
        line,
    );
    Some(Line {
        associated_document_line_document: Some(associated_document_line_document?),
        specified_trade_product,
        specified_line_trade_agreement,
        specified_line_trade_delivery,
        specified_line_trade_settlement: Some(specified_line_trade_settlement?),
    })
}

fn write_line_additional_referenced_document_130(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<InvoicedObject> {
    let issuer_assigned_id = w.term(BT_128, line).optional();
    let type_code = w.constant("130");
    let reference_type_code = w.term(BT_128_SCHEME, line).optional();
    Some(InvoicedObject {
        issuer_assigned_id,
        type_code: Some(type_code?),
        reference_type_code,
    })
}

fn write_line_allowance(
    w: &mut Writer,
    allowance: &terms::InvoiceLineAllowance,
) -> Option<LineAllowanceCharge> {
    let charge_indicator = write_line_allowance_charge_indicator(w);
    let calculation_percent = w.term(BT_138, allowance).optional();
    let basis_amount = w.term(BT_137, allowance).optional();
    let actual_amount = w.term(BT_136, allowance).optional();
    let reason_code = w.term(BT_140, allowance).optional();
    let reason = w.term(BT_139, allowance).optional();
    Some(LineAllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        calculation_percent,
        basis_amount,
        actual_amount,
        reason_code,
        reason,
    })
}

fn write_line_allowance_charge_indicator(w: &mut Writer) -> Option<Indicator> {
    Some(Indicator {
        indicator: Some(w.constant("false")?),
    })
}

fn write_line_associated_document_line_document(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<LineDocument> {
    Some(LineDocument {
        line_id: w.term(BT_126, line).optional(),
        line_status_reason_code: None,
        included_note: w
            .optional(|w| write_line_associated_document_line_document_included_note(
                w,
                line,
            )),
    })
}

fn write_line_associated_document_line_document_included_note(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<LineNote> {
    Some(LineNote {
        content: w.term(BT_127, line).optional(),
    })
}

fn write_line_charge(
    w: &mut Writer,
    charge: &terms::InvoiceLineCharge,
) -> Option<LineAllowanceCharge> {
    let charge_indicator = write_line_charge_charge_indicator(w);
    let calculation_percent = w.term(BT_143, charge).optional();
    let basis_amount = w.term(BT_142, charge).optional();
    let actual_amount = w.term(BT_141, charge).optional();
    let reason_code = w.term(BT_145, charge).optional();
    let reason = w.term(BT_144, charge).optional();
    Some(LineAllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        calculation_percent,
        basis_amount,
        actual_amount,
        reason_code,
        reason,
    })
}

fn write_line_charge_charge_indicator(w: &mut Writer) -> Option<Indicator> {
    Some(Indicator {
        indicator: Some(w.constant("true")?),
    })
}

fn write_line_item(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Product> {
    Some(Product {
        global_id: w.optional(|w| write_line_item_global_id(w, line)),
        seller_assigned_id: w.term(BT_155, line).optional(),
        buyer_assigned_id: w.term(BT_156, line).optional(),
        name: w.term(BT_153, line).optional(),
        description: w.term(BT_154, line).optional(),
        applicable_product_characteristic: w
            .list()
            .each(BG_32, line, write_line_item_attribute)
            .optional(),
        designated_product_classification: w
            .list()
            .repeat(BT_158, line, write_line_item_designated_product_classification)
            .optional(),
        origin_trade_country: w
            .optional(|w| write_line_item_origin_trade_country(w, line)),
    })
}

fn write_line_item_attribute(
    w: &mut Writer,
    attribute: &terms::ItemAttribute,
) -> Option<Characteristic> {
    Some(Characteristic {
        description: w.term(BT_160, attribute).optional(),
        value: w.term(BT_161, attribute).optional(),
    })
}

fn write_line_item_designated_product_classification(
    w: &mut Writer,
    classification: &Option<crate::Identifier>,
) -> Option<Classification> {
    Some(Classification {
        class_code: w
            .optional(|w| write_line_item_designated_product_classification_class_code(
                w,
                classification,
            )),
    })
}

fn write_line_item_designated_product_classification_class_code(
    w: &mut Writer,
    classification: &Option<crate::Identifier>,
) -> Option<ClassCode> {
    let text = w.term(BT_158_VALUE, classification).required();
    let list_id = w.term(BT_158_SCHEME, classification).optional();
    let list_version_id = w.term(BT_158_VERSION, classification).optional();
    Some(ClassCode {
        text: Some(text?),
        list_id,
        list_version_id,
    })
}

fn write_line_item_global_id(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Identifier> {
    let text = w.term(BT_157, line).required();
    let scheme_id = w.term(BT_157_SCHEME, line).optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

fn write_line_item_origin_trade_country(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(w.term(BT_159, line).required()?),
    })
}

fn write_line_period(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Period> {
    Some(Period {
        start_date_time: w.optional(|w| write_line_period_start_date_time(w, line)),
        end_date_time: w.optional(|w| write_line_period_end_date_time(w, line)),
    })
}

fn write_line_period_end_date_time(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<DateTimeObject> {
    Some(DateTimeObject {
        date_time_string: Some(
            w
                .items(1, 1)
                .one(|w| write_line_period_end_date_time_date_time_string_102(w, line))
                .single(Some(BT_135.id))?,
        ),
    })
}

fn write_line_period_end_date_time_date_time_string_102(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<DateText> {
    let text = w.term(BT_135, line).date_as("YYYYMMDD").required();
    let format = w.constant("102");
    Some(DateText {
        text: Some(text?),
        format: Some(format?),
    })
}

fn write_line_period_start_date_time(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<DateTimeObject> {
    Some(DateTimeObject {
        date_time_string: Some(
            w
                .items(1, 1)
                .one(|w| write_line_period_start_date_time_date_time_string_102(w, line))
                .single(Some(BT_134.id))?,
        ),
    })
}

fn write_line_period_start_date_time_date_time_string_102(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<DateText> {
    let text = w.term(BT_134, line).date_as("YYYYMMDD").required();
    let format = w.constant("102");
    Some(DateText {
        text: Some(text?),
        format: Some(format?),
    })
}

fn write_line_price(w: &mut Writer, line: &terms::InvoiceLine) -> Option<LineAgreement> {
    Some(LineAgreement {
        buyer_order_referenced_document: w
            .optional(|w| write_line_price_buyer_order_referenced_document(w, line)),
        net_price_product_trade_price: w
            .optional(|w| write_line_price_net_price_product_trade_price(w, line)),
        gross_price_product_trade_price: w
            .optional(|w| write_line_price_gross_price_product_trade_price(w, line)),
    })
}

fn write_line_price_applied_trade_allowance_charge_not_indicator(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<PriceDiscount> {
    let charge_indicator = write_line_price_not_indicator_charge_indicator(w);
    let actual_amount = w.term(BT_147, line).optional();
    Some(PriceDiscount {
        charge_indicator: Some(charge_indicator?),
        actual_amount,
    })
}

fn write_line_price_buyer_order_referenced_document(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<OrderLine> {
    Some(OrderLine {
        line_id: w.term(BT_132, line).optional(),
    })
}

fn write_line_price_gross_price_product_trade_price(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<GrossPrice> {
    let charge_amount = w.term(BT_148, line).required();
    let basis_quantity = w
        .optional(|w| write_line_price_gross_price_product_trade_price_basis_quantity(
            w,
            line,
        ));
    let applied_trade_allowance_charge = w
        .list_of_one(|w| write_line_price_applied_trade_allowance_charge_not_indicator(
            w,
            line,
        ));
    Some(GrossPrice {
        charge_amount: Some(charge_amount?),
        basis_quantity,
        applied_trade_allowance_charge,
    })
}

fn write_line_price_gross_price_product_trade_price_basis_quantity(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Quantity> {
    let text = w.term(BT_149, line).again().required();
    let unit_code = w.term(BT_150, line).again().optional();
    Some(Quantity {
        text: Some(text?),
        unit_code,
    })
}

fn write_line_price_net_price_product_trade_price(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<NetPrice> {
    let charge_amount = w.term(BT_146, line).required();
    let basis_quantity = w
        .optional(|w| write_line_price_net_price_product_trade_price_basis_quantity(
            w,
            line,
        ));
    Some(NetPrice {
        charge_amount: Some(charge_amount?),
        basis_quantity,
    })
}

fn write_line_price_net_price_product_trade_price_basis_quantity(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Quantity> {
    let text = w.term(BT_149, line).required();
    let unit_code = w.term(BT_150, line).optional();
    Some(Quantity {
        text: Some(text?),
        unit_code,
    })
}

fn write_line_price_not_indicator_charge_indicator(w: &mut Writer) -> Option<Indicator> {
    Some(Indicator {
        indicator: Some(w.constant("false")?),
    })
}

fn write_line_receivable_specified_trade_accounting_account(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(w.term(BT_133, line).required()?),
    })
}

fn write_line_specified_line_trade_delivery(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<LineDelivery> {
    Some(LineDelivery {
        billed_quantity: w
            .optional(|w| write_line_specified_line_trade_delivery_billed_quantity(
                w,
                line,
            )),
    })
}

fn write_line_specified_line_trade_delivery_billed_quantity(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Quantity> {
    let text = w.term(BT_129, line).required();
    let unit_code = w.term(BT_130, line).optional();
    Some(Quantity {
        text: Some(text?),
        unit_code,
    })
}

fn write_line_specified_line_trade_settlement(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<LineSettlement> {
    Some(LineSettlement {
        applicable_trade_tax: w
            .items(0, 1)
            .one(|w| write_line_vat(w, line))
            .single(Some(BT_151.id)),
        billing_specified_period: w.optional(|w| write_line_period(w, line)),
        specified_trade_allowance_charge: w
            .list()
            .each(BG_27, line, write_line_allowance)
            .each(BG_28, line, write_line_charge)
            .optional(),
        specified_trade_settlement_line_monetary_summation: w
            .optional(|w| write_line_specified_trade_settlement_line_monetary_summation(
                w,
                line,
            )),
        additional_referenced_document: w
            .list_of_one(|w| write_line_additional_referenced_document_130(w, line)),
        receivable_specified_trade_accounting_account: w
            .optional(|w| write_line_receivable_specified_trade_accounting_account(
                w,
                line,
            )),
    })
}

fn write_line_specified_trade_settlement_line_monetary_summation(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<LineTotal> {
    Some(LineTotal {
        line_total_amount: w.term(BT_131, line).optional(),
    })
}

fn write_line_vat(w: &mut Writer, line: &terms::InvoiceLine) -> Option<TaxCategory> {
    let type_code = w.constant("VAT");
    let category_code = w.term(BT_151, line).optional();
    let rate_applicable_percent = w.term(BT_152, line).optional();
    Some(TaxCategory {
        type_code: Some(type_code?),
        category_code,
        rate_applicable_percent,
    })
}
