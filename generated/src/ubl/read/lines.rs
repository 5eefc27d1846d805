// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `ubl` documents to terms, as `mappings/ubl.toml` says. This file has the lines.

use termwise_runtime::mapping::{ITEM, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    AdditionalItemProperty, Amount, CommodityClassification, Country, CreditNoteLine,
    DocumentReference, IdOnly, Identifier, InvoiceLine, Item, ItemClassificationCode,
    LineAllowanceCharge, LinePeriod, OrderLineReference, PartyIdentification, Price,
    PriceAllowance, Quantity, Reference, TaxCategory,
};

fn read_line_allowance(
    r: &mut Reader,
    source: LineAllowanceCharge,
    invoice: &mut terms::Invoice,
    allowance: &mut terms::InvoiceLineAllowance,
) {
    r.field("cbc:ChargeIndicator", source.charge_indicator).expect(&["false"]);
    r.term(BT_140, "cbc:AllowanceChargeReasonCode", source.allowance_charge_reason_code)
        .store(allowance);
    r.term(BT_139, "cbc:AllowanceChargeReason", source.allowance_charge_reason)
        .store(allowance);
    r.term(BT_138, "cbc:MultiplierFactorNumeric", source.multiplier_factor_numeric)
        .store(allowance);
    r.object(
        "cbc:Amount",
        source.amount,
        |r, item| read_line_allowance_amount(r, item, invoice, allowance),
    );
    r.object(
        "cbc:BaseAmount",
        source.base_amount,
        |r, item| read_line_allowance_base_amount(r, item, invoice, allowance),
    );
}

fn read_line_allowance_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    allowance: &mut terms::InvoiceLineAllowance,
) {
    r.term(BT_136, "#text", source.text).store(allowance);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_line_allowance_base_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    allowance: &mut terms::InvoiceLineAllowance,
) {
    r.term(BT_137, "#text", source.text).store(allowance);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_line_charge(
    r: &mut Reader,
    source: LineAllowanceCharge,
    invoice: &mut terms::Invoice,
    charge: &mut terms::InvoiceLineCharge,
) {
    r.field("cbc:ChargeIndicator", source.charge_indicator).expect(&["true"]);
    r.term(BT_145, "cbc:AllowanceChargeReasonCode", source.allowance_charge_reason_code)
        .store(charge);
    r.term(BT_144, "cbc:AllowanceChargeReason", source.allowance_charge_reason)
        .store(charge);
    r.term(BT_143, "cbc:MultiplierFactorNumeric", source.multiplier_factor_numeric)
        .store(charge);
    r.object(
        "cbc:Amount",
        source.amount,
        |r, item| read_line_charge_amount(r, item, invoice, charge),
    );
    r.object(
        "cbc:BaseAmount",
        source.base_amount,
        |r, item| read_line_charge_base_amount(r, item, invoice, charge),
    );
}

fn read_line_charge_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    charge: &mut terms::InvoiceLineCharge,
) {
    r.term(BT_141, "#text", source.text).store(charge);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_line_charge_base_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    charge: &mut terms::InvoiceLineCharge,
) {
    r.term(BT_142, "#text", source.text).store(charge);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_line_credited_quantity(
    r: &mut Reader,
    source: Quantity,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_129, "#text", source.text).store(line);
    r.term(BT_130, "@unitCode", source.unit_code).store(line);
}

fn read_line_document_reference(
    r: &mut Reader,
    source: DocumentReference,
    line: &mut terms::InvoiceLine,
) {
    r.object(
        "cbc:ID",
        source.id,
        |r, item| read_line_document_reference_id(r, item, line),
    );
    r.field("cbc:DocumentTypeCode", source.document_type_code).expect(&["130"]);
}

fn read_line_document_reference_id(
    r: &mut Reader,
    source: Identifier,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_128, "#text", source.text).store(line);
    r.term(BT_128_SCHEME, "@schemeID", source.scheme_id).store(line);
}

pub(super) fn read_line_in_credit_note(
    r: &mut Reader,
    source: CreditNoteLine,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_126, "cbc:ID", source.id).store(line);
    r.term(BT_127, "cbc:Note", source.note).store(line);
    r.object(
        "cbc:CreditedQuantity",
        source.credited_quantity,
        |r, item| read_line_credited_quantity(r, item, line),
    );
    r.object(
        "cbc:LineExtensionAmount",
        source.line_extension_amount,
        |r, item| read_line_line_extension_amount(r, item, invoice, line),
    );
    r.term(BT_133, "cbc:AccountingCost", source.accounting_cost).store(line);
    r.object(
        "cac:InvoicePeriod",
        source.invoice_period,
        |r, item| read_line_period(r, item, line),
    );
    r.object(
        "cac:OrderLineReference",
        source.order_line_reference,
        |r, item| read_line_order_line_reference(r, item, line),
    );
    r.object(
        "cac:DocumentReference",
        source.document_reference,
        |r, item| read_line_document_reference(r, item, line),
    );
    r.list(
        "cac:AllowanceCharge",
        source.allowance_charge,
        |r, _, item| {
            if matches(item.charge_indicator.as_ref(), &["false"]) {
                r.occurrence(
                    BG_27,
                    line,
                    |r, _, allowance| read_line_allowance(r, item, invoice, allowance),
                );
            } else if matches(item.charge_indicator.as_ref(), &["true"]) {
                r.occurrence(
                    BG_28,
                    line,
                    |r, _, charge| read_line_charge(r, item, invoice, charge),
                );
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its ChargeIndicator is false or true",
                );
            }
        },
    );
    r.object("cac:Item", source.item, |r, item| read_line_item(r, item, line));
    r.object(
        "cac:Price",
        source.price,
        |r, item| read_line_price(r, item, invoice, line),
    );
}

pub(super) fn read_line_in_invoice(
    r: &mut Reader,
    source: InvoiceLine,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_126, "cbc:ID", source.id).store(line);
    r.term(BT_127, "cbc:Note", source.note).store(line);
    r.object(
        "cbc:InvoicedQuantity",
        source.invoiced_quantity,
        |r, item| read_line_invoiced_quantity(r, item, line),
    );
    r.object(
        "cbc:LineExtensionAmount",
        source.line_extension_amount,
        |r, item| read_line_line_extension_amount(r, item, invoice, line),
    );
    r.term(BT_133, "cbc:AccountingCost", source.accounting_cost).store(line);
    r.object(
        "cac:InvoicePeriod",
        source.invoice_period,
        |r, item| read_line_period(r, item, line),
    );
    r.object(
        "cac:OrderLineReference",
        source.order_line_reference,
        |r, item| read_line_order_line_reference(r, item, line),
    );
    r.object(
        "cac:DocumentReference",
        source.document_reference,
        |r, item| read_line_document_reference(r, item, line),
    );
    r.list(
        "cac:AllowanceCharge",
        source.allowance_charge,
        |r, _, item| {
            if matches(item.charge_indicator.as_ref(), &["false"]) {
                r.occurrence(
                    BG_27,
                    line,
                    |r, _, allowance| read_line_allowance(r, item, invoice, allowance),
                );
            } else if matches(item.charge_indicator.as_ref(), &["true"]) {
                r.occurrence(
                    BG_28,
                    line,
                    |r, _, charge| read_line_charge(r, item, invoice, charge),
                );
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its ChargeIndicator is false or true",
                );
            }
        },
    );
    r.object("cac:Item", source.item, |r, item| read_line_item(r, item, line));
    r.object(
        "cac:Price",
        source.price,
        |r, item| read_line_price(r, item, invoice, line),
    );
}

fn read_line_invoiced_quantity(
    r: &mut Reader,
    source: Quantity,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_129, "#text", source.text).store(line);
    r.term(BT_130, "@unitCode", source.unit_code).store(line);
}

fn read_line_item(r: &mut Reader, source: Item, line: &mut terms::InvoiceLine) {
    r.group(BG_31, line, source == Item::new());
    r.term(BT_154, "cbc:Description", source.description).store(line);
    r.term(BT_153, "cbc:Name", source.name).store(line);
    r.object(
        "cac:BuyersItemIdentification",
        source.buyers_item_identification,
        |r, item| read_line_item_buyers_item_identification(r, item, line),
    );
    r.object(
        "cac:SellersItemIdentification",
        source.sellers_item_identification,
        |r, item| read_line_item_sellers_item_identification(r, item, line),
    );
    r.object(
        "cac:StandardItemIdentification",
        source.standard_item_identification,
        |r, item| read_line_item_standard_item_identification(r, item, line),
    );
    r.object(
        "cac:OriginCountry",
        source.origin_country,
        |r, item| read_line_item_origin_country(r, item, line),
    );
    r.list(
        "cac:CommodityClassification",
        source.commodity_classification,
        |r, _, item| {
            r
                .repetition(
                    BT_158,
                    line,
                    |r, _, classification| read_line_item_commodity_classification(
                        r,
                        item,
                        classification,
                    ),
                )
        },
    );
    r.object(
        "cac:ClassifiedTaxCategory",
        source.classified_tax_category,
        |r, item| {
            if matches(
                item.tax_scheme.as_ref().and_then(|part| part.id.as_ref()),
                &["VAT", "vat", ""],
            ) {
                read_line_vat(r, item, line);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TaxScheme.ID is VAT, vat or absent",
                );
            }
        },
    );
    r.list(
        "cac:AdditionalItemProperty",
        source.additional_item_property,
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

fn read_line_item_attribute(
    r: &mut Reader,
    source: AdditionalItemProperty,
    attribute: &mut terms::ItemAttribute,
) {
    r.term(BT_160, "cbc:Name", source.name).store(attribute);
    r.term(BT_161, "cbc:Value", source.value).store(attribute);
}

fn read_line_item_buyers_item_identification(
    r: &mut Reader,
    source: Reference,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_156, "cbc:ID", source.id).store(line);
}

fn read_line_item_commodity_classification(
    r: &mut Reader,
    source: CommodityClassification,
    classification: &mut Option<crate::Identifier>,
) {
    r.object(
        "cbc:ItemClassificationCode",
        source.item_classification_code,
        |r, item| read_line_item_commodity_classification_item_classification_code(
            r,
            item,
            classification,
        ),
    );
}

fn read_line_item_commodity_classification_item_classification_code(
    r: &mut Reader,
    source: ItemClassificationCode,
    classification: &mut Option<crate::Identifier>,
) {
    r.term(BT_158_VALUE, "#text", source.text).store(classification);
    r.term(BT_158_SCHEME, "@listID", source.list_id).store(classification);
    r.term(BT_158_VERSION, "@listVersionID", source.list_version_id)
        .store(classification);
}

fn read_line_item_origin_country(
    r: &mut Reader,
    source: Country,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_159, "cbc:IdentificationCode", source.identification_code).store(line);
}

fn read_line_item_sellers_item_identification(
    r: &mut Reader,
    source: Reference,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_155, "cbc:ID", source.id).store(line);
}

fn read_line_item_standard_item_identification(
    r: &mut Reader,
    source: PartyIdentification,
    line: &mut terms::InvoiceLine,
) {
    r.object(
        "cbc:ID",
        source.id,
        |r, item| read_line_item_standard_item_identification_id(r, item, line),
    );
}

fn read_line_item_standard_item_identification_id(
    r: &mut Reader,
    source: Identifier,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_157, "#text", source.text).store(line);
    r.term(BT_157_SCHEME, "@schemeID", source.scheme_id).store(line);
}

fn read_line_line_extension_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_131, "#text", source.text).store(line);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_line_order_line_reference(
    r: &mut Reader,
    source: OrderLineReference,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_132, "cbc:LineID", source.line_id).store(line);
}

fn read_line_period(r: &mut Reader, source: LinePeriod, line: &mut terms::InvoiceLine) {
    r.group(BG_26, line, true);
    r.term(BT_134, "cbc:StartDate", source.start_date).date().store(line);
    r.term(BT_135, "cbc:EndDate", source.end_date).date().store(line);
}

fn read_line_price(
    r: &mut Reader,
    source: Price,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.group(BG_29, line, true);
    r.object(
        "cbc:PriceAmount",
        source.price_amount,
        |r, item| read_line_price_price_amount(r, item, invoice, line),
    );
    r.object(
        "cbc:BaseQuantity",
        source.base_quantity,
        |r, item| read_line_price_base_quantity(r, item, line),
    );
    r.object(
        "cac:AllowanceCharge",
        source.allowance_charge,
        |r, item| {
            if matches(item.charge_indicator.as_ref(), &["false", ""]) {
                read_line_price_allowance_charge_not_charge_indicator(
                    r,
                    item,
                    invoice,
                    line,
                );
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its ChargeIndicator is false or absent",
                );
            }
        },
    );
}

fn read_line_price_allowance_charge_not_charge_indicator(
    r: &mut Reader,
    source: PriceAllowance,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.field("cbc:ChargeIndicator", source.charge_indicator).expect(&["false"]);
    r.object(
        "cbc:Amount",
        source.amount,
        |r, item| read_line_price_allowance_charge_not_charge_indicator_amount(
            r,
            item,
            invoice,
            line,
        ),
    );
    r.object(
        "cbc:BaseAmount",
        source.base_amount,
        |r, item| read_line_price_not_charge_indicator_base_amount(
            r,
            item,
            invoice,
            line,
        ),
    );
}

fn read_line_price_allowance_charge_not_charge_indicator_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_147, "#text", source.text).store(line);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_line_price_base_quantity(
    r: &mut Reader,
    source: Quantity,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_149, "#text", source.text).store(line);
    r.term(BT_150, "@unitCode", source.unit_code).store(line);
}

fn read_line_price_not_charge_indicator_base_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_148, "#text", source.text).store(line);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_line_price_price_amount(
    r: &mut Reader,
    source: Amount,
    invoice: &mut terms::Invoice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_146, "#text", source.text).store(line);
    r.term(BT_5, "@currencyID", source.currency_id).agree(invoice);
}

fn read_line_vat(r: &mut Reader, source: TaxCategory, line: &mut terms::InvoiceLine) {
    r.group(BG_30, line, true);
    r.term(BT_151, "cbc:ID", source.id).store(line);
    r.term(BT_152, "cbc:Percent", source.percent).store(line);
    r.object("cac:TaxScheme", source.tax_scheme, read_line_vat_tax_scheme);
}

fn read_line_vat_tax_scheme(r: &mut Reader, source: IdOnly) {
    r.field("cbc:ID", source.id).expect(&["VAT", "vat"]);
}
