// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `ubl` documents, as `mappings/ubl.toml` says. This file has the lines.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    AdditionalItemProperty, Amount, CommodityClassification, Country, CreditNoteLine,
    DocumentReference, IdOnly, Identifier, InvoiceLine, Item, ItemClassificationCode,
    LineAllowanceCharge, LinePeriod, OrderLineReference, PartyIdentification, Price,
    PriceAllowance, Quantity, Reference, TaxCategory,
};

fn write_line_allowance(
    w: &mut Writer,
    invoice: &terms::Invoice,
    allowance: &terms::InvoiceLineAllowance,
) -> Option<LineAllowanceCharge> {
    let charge_indicator = w.constant("false");
    let allowance_charge_reason_code = w.term(BT_140, allowance).optional();
    let allowance_charge_reason = w.term(BT_139, allowance).optional();
    let multiplier_factor_numeric = w.term(BT_138, allowance).optional();
    let amount = write_line_allowance_amount(w, invoice, allowance);
    let base_amount = w
        .optional(|w| write_line_allowance_base_amount(w, invoice, allowance));
    Some(LineAllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount: Some(amount?),
        base_amount,
    })
}

fn write_line_allowance_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    allowance: &terms::InvoiceLineAllowance,
) -> Option<Amount> {
    let text = w.term(BT_136, allowance).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_allowance_base_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    allowance: &terms::InvoiceLineAllowance,
) -> Option<Amount> {
    let text = w.term(BT_137, allowance).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_charge(
    w: &mut Writer,
    invoice: &terms::Invoice,
    charge: &terms::InvoiceLineCharge,
) -> Option<LineAllowanceCharge> {
    let charge_indicator = w.constant("true");
    let allowance_charge_reason_code = w.term(BT_145, charge).optional();
    let allowance_charge_reason = w.term(BT_144, charge).optional();
    let multiplier_factor_numeric = w.term(BT_143, charge).optional();
    let amount = write_line_charge_amount(w, invoice, charge);
    let base_amount = w.optional(|w| write_line_charge_base_amount(w, invoice, charge));
    Some(LineAllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount: Some(amount?),
        base_amount,
    })
}

fn write_line_charge_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    charge: &terms::InvoiceLineCharge,
) -> Option<Amount> {
    let text = w.term(BT_141, charge).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_charge_base_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    charge: &terms::InvoiceLineCharge,
) -> Option<Amount> {
    let text = w.term(BT_142, charge).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_credited_quantity(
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

fn write_line_document_reference(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<DocumentReference> {
    let id = write_line_document_reference_id(w, line);
    let document_type_code = w.constant("130");
    Some(DocumentReference {
        id: Some(id?),
        document_type_code,
    })
}

fn write_line_document_reference_id(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Identifier> {
    let text = w.term(BT_128, line).required();
    let scheme_id = w.term(BT_128_SCHEME, line).optional();
    Some(Identifier {
        text: Some(text?),
        scheme_id,
    })
}

pub(super) fn write_line_in_credit_note(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<CreditNoteLine> {
    let id = w.term(BT_126, line).required();
    let note = w.term(BT_127, line).optional();
    let credited_quantity = w.optional(|w| write_line_credited_quantity(w, line));
    let line_extension_amount = write_line_line_extension_amount(w, invoice, line);
    let accounting_cost = w.term(BT_133, line).optional();
    let invoice_period = w.optional(|w| write_line_period(w, line));
    let order_line_reference = w.optional(|w| write_line_order_line_reference(w, line));
    let document_reference = w.optional(|w| write_line_document_reference(w, line));
    let allowance_charge = w
        .list()
        .each(BG_27, line, |w, allowance| write_line_allowance(w, invoice, allowance))
        .each(BG_28, line, |w, charge| write_line_charge(w, invoice, charge))
        .optional();
    let item = write_line_item(w, line);
    let price = w.optional(|w| write_line_price(w, invoice, line));
    Some(CreditNoteLine {
        id: Some(id?),
        note,
        credited_quantity,
        line_extension_amount: Some(line_extension_amount?),
        accounting_cost,
        invoice_period,
        order_line_reference,
        document_reference,
        allowance_charge,
        item: Some(item?),
        price,
    })
}

pub(super) fn write_line_in_invoice(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<InvoiceLine> {
    let id = w.term(BT_126, line).required();
    let note = w.term(BT_127, line).optional();
    let invoiced_quantity = w.optional(|w| write_line_invoiced_quantity(w, line));
    let line_extension_amount = write_line_line_extension_amount(w, invoice, line);
    let accounting_cost = w.term(BT_133, line).optional();
    let invoice_period = w.optional(|w| write_line_period(w, line));
    let order_line_reference = w.optional(|w| write_line_order_line_reference(w, line));
    let document_reference = w.optional(|w| write_line_document_reference(w, line));
    let allowance_charge = w
        .list()
        .each(BG_27, line, |w, allowance| write_line_allowance(w, invoice, allowance))
        .each(BG_28, line, |w, charge| write_line_charge(w, invoice, charge))
        .optional();
    let item = write_line_item(w, line);
    let price = w.optional(|w| write_line_price(w, invoice, line));
    Some(InvoiceLine {
        id: Some(id?),
        note,
        invoiced_quantity,
        line_extension_amount: Some(line_extension_amount?),
        accounting_cost,
        invoice_period,
        order_line_reference,
        document_reference,
        allowance_charge,
        item: Some(item?),
        price,
    })
}

fn write_line_invoiced_quantity(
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

fn write_line_item(w: &mut Writer, line: &terms::InvoiceLine) -> Option<Item> {
    Some(Item {
        description: w.term(BT_154, line).optional(),
        name: w.term(BT_153, line).optional(),
        buyers_item_identification: w
            .optional(|w| write_line_item_buyers_item_identification(w, line)),
        sellers_item_identification: w
            .optional(|w| write_line_item_sellers_item_identification(w, line)),
        standard_item_identification: w
            .optional(|w| write_line_item_standard_item_identification(w, line)),
        origin_country: w.optional(|w| write_line_item_origin_country(w, line)),
        commodity_classification: w
            .list()
            .repeat(BT_158, line, write_line_item_commodity_classification)
            .optional(),
        classified_tax_category: w
            .items(0, 1)
            .one(|w| write_line_vat(w, line))
            .single(Some(BT_151.id)),
        additional_item_property: w
            .list()
            .each(BG_32, line, write_line_item_attribute)
            .optional(),
    })
}

fn write_line_item_attribute(
    w: &mut Writer,
    attribute: &terms::ItemAttribute,
) -> Option<AdditionalItemProperty> {
    let name = w.term(BT_160, attribute).required();
    let value = w.term(BT_161, attribute).optional();
    Some(AdditionalItemProperty {
        name: Some(name?),
        value,
    })
}

fn write_line_item_buyers_item_identification(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Reference> {
    Some(Reference {
        id: Some(w.term(BT_156, line).required()?),
    })
}

fn write_line_item_commodity_classification(
    w: &mut Writer,
    classification: &Option<crate::Identifier>,
) -> Option<CommodityClassification> {
    Some(CommodityClassification {
        item_classification_code: w
            .optional(|w| write_line_item_item_classification_code(w, classification)),
    })
}

fn write_line_item_item_classification_code(
    w: &mut Writer,
    classification: &Option<crate::Identifier>,
) -> Option<ItemClassificationCode> {
    let text = w.term(BT_158_VALUE, classification).required();
    let list_id = w.term(BT_158_SCHEME, classification).optional();
    let list_version_id = w.term(BT_158_VERSION, classification).optional();
    Some(ItemClassificationCode {
        text: Some(text?),
        list_id,
        list_version_id,
    })
}

fn write_line_item_origin_country(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Country> {
    Some(Country {
        identification_code: w.term(BT_159, line).optional(),
    })
}

fn write_line_item_sellers_item_identification(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<Reference> {
    Some(Reference {
        id: Some(w.term(BT_155, line).required()?),
    })
}

fn write_line_item_standard_item_identification(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<PartyIdentification> {
    Some(PartyIdentification {
        id: Some(write_line_item_standard_item_identification_id(w, line)?),
    })
}

fn write_line_item_standard_item_identification_id(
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

fn write_line_line_extension_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<Amount> {
    let text = w.term(BT_131, line).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_order_line_reference(
    w: &mut Writer,
    line: &terms::InvoiceLine,
) -> Option<OrderLineReference> {
    Some(OrderLineReference {
        line_id: Some(w.term(BT_132, line).required()?),
    })
}

fn write_line_period(w: &mut Writer, line: &terms::InvoiceLine) -> Option<LinePeriod> {
    Some(LinePeriod {
        start_date: w.term(BT_134, line).date().optional(),
        end_date: w.term(BT_135, line).date().optional(),
    })
}

fn write_line_price(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<Price> {
    let price_amount = write_line_price_price_amount(w, invoice, line);
    let base_quantity = w.optional(|w| write_line_price_base_quantity(w, line));
    let allowance_charge = w
        .items(0, 1)
        .one(|w| write_line_price_allowance_charge_not_charge_indicator(
            w,
            invoice,
            line,
        ))
        .single(Some(BT_147.id));
    Some(Price {
        price_amount: Some(price_amount?),
        base_quantity,
        allowance_charge,
    })
}

fn write_line_price_allowance_charge_not_charge_indicator(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<PriceAllowance> {
    let charge_indicator = w.constant("false");
    let amount = write_line_price_allowance_charge_not_charge_indicator_amount(
        w,
        invoice,
        line,
    );
    let base_amount = w
        .optional(|w| write_line_price_not_charge_indicator_base_amount(
            w,
            invoice,
            line,
        ));
    Some(PriceAllowance {
        charge_indicator: Some(charge_indicator?),
        amount: Some(amount?),
        base_amount,
    })
}

fn write_line_price_allowance_charge_not_charge_indicator_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<Amount> {
    let text = w.term(BT_147, line).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_price_base_quantity(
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

fn write_line_price_not_charge_indicator_base_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<Amount> {
    let text = w.term(BT_148, line).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_price_price_amount(
    w: &mut Writer,
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
) -> Option<Amount> {
    let text = w.term(BT_146, line).required();
    let currency_id = w.restate(BT_5, invoice).required();
    Some(Amount {
        text: Some(text?),
        currency_id: Some(currency_id?),
    })
}

fn write_line_vat(w: &mut Writer, line: &terms::InvoiceLine) -> Option<TaxCategory> {
    let id = w.term(BT_151, line).optional();
    let percent = w.term(BT_152, line).optional();
    let tax_scheme = write_line_vat_tax_scheme(w);
    Some(TaxCategory {
        id,
        percent,
        tax_scheme: Some(tax_scheme?),
    })
}

fn write_line_vat_tax_scheme(w: &mut Writer) -> Option<IdOnly> {
    Some(IdOnly {
        id: Some(w.constant("VAT")?),
    })
}
