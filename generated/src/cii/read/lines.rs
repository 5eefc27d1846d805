// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `cii` documents to terms, as `mappings/cii.toml` says. This file has the lines.

use std::mem;
use termwise_runtime::mapping::{ITEM, Reader, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::types::{
    Characteristic, ClassCode, Classification, DateText, DateTimeObject, GrossPrice,
    IdOnly, Identifier, Indicator, InvoicedObject, Line, LineAgreement,
    LineAllowanceCharge, LineDelivery, LineDocument, LineNote, LineSettlement, LineTotal,
    NetPrice, OrderLine, Period, PriceDiscount, Product, Quantity, TaxCategory,
};

pub(super) fn read_line(r: &mut Reader, source: Line, line: &mut terms::InvoiceLine) {
    r.object(
        "ram:AssociatedDocumentLineDocument",
        source.associated_document_line_document,
        |r, item| read_line_associated_document_line_document(r, item, line),
    );
    r.object(
        "ram:SpecifiedTradeProduct",
        source.specified_trade_product,
        |r, item| read_line_item(r, item, line),
    );
    r.object(
        "ram:SpecifiedLineTradeAgreement",
        source.specified_line_trade_agreement,
        |r, item| read_line_price(r, item, line),
    );
    r.object(
        "ram:SpecifiedLineTradeDelivery",
        source.specified_line_trade_delivery,
        |r, item| read_line_specified_line_trade_delivery(r, item, line),
    );
    r.object(
        "ram:SpecifiedLineTradeSettlement",
        source.specified_line_trade_settlement,
        |r, item| read_line_specified_line_trade_settlement(r, item, line),
    );
}

fn read_line_additional_referenced_document_130(
    r: &mut Reader,
    source: InvoicedObject,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_128, "ram:IssuerAssignedID", source.issuer_assigned_id).store(line);
    r.field("ram:TypeCode", source.type_code).expect(&["130"]);
    r.term(BT_128_SCHEME, "ram:ReferenceTypeCode", source.reference_type_code)
        .store(line);
}

fn read_line_allowance(
    r: &mut Reader,
    source: LineAllowanceCharge,
    allowance: &mut terms::InvoiceLineAllowance,
) {
    r.object(
        "ram:ChargeIndicator",
        source.charge_indicator,
        read_line_allowance_charge_indicator,
    );
    r.term(BT_138, "ram:CalculationPercent", source.calculation_percent)
        .store(allowance);
    r.term(BT_137, "ram:BasisAmount", source.basis_amount).store(allowance);
    r.term(BT_136, "ram:ActualAmount", source.actual_amount).store(allowance);
    r.term(BT_140, "ram:ReasonCode", source.reason_code).store(allowance);
    r.term(BT_139, "ram:Reason", source.reason).store(allowance);
}

fn read_line_allowance_charge_indicator(r: &mut Reader, source: Indicator) {
    r.field("udt:Indicator", source.indicator).expect(&["false"]);
}

fn read_line_associated_document_line_document(
    r: &mut Reader,
    source: LineDocument,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_126, "ram:LineID", source.line_id).store(line);
    r.lose(
        "ram:LineStatusReasonCode",
        source.line_status_reason_code,
        "in EN 16931 every line counts",
    );
    r.object(
        "ram:IncludedNote",
        source.included_note,
        |r, item| read_line_associated_document_line_document_included_note(
            r,
            item,
            line,
        ),
    );
}

fn read_line_associated_document_line_document_included_note(
    r: &mut Reader,
    source: LineNote,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_127, "ram:Content", source.content).store(line);
}

fn read_line_charge(
    r: &mut Reader,
    source: LineAllowanceCharge,
    charge: &mut terms::InvoiceLineCharge,
) {
    r.object(
        "ram:ChargeIndicator",
        source.charge_indicator,
        read_line_charge_charge_indicator,
    );
    r.term(BT_143, "ram:CalculationPercent", source.calculation_percent).store(charge);
    r.term(BT_142, "ram:BasisAmount", source.basis_amount).store(charge);
    r.term(BT_141, "ram:ActualAmount", source.actual_amount).store(charge);
    r.term(BT_145, "ram:ReasonCode", source.reason_code).store(charge);
    r.term(BT_144, "ram:Reason", source.reason).store(charge);
}

fn read_line_charge_charge_indicator(r: &mut Reader, source: Indicator) {
    r.field("udt:Indicator", source.indicator).expect(&["true"]);
}

fn read_line_item(r: &mut Reader, source: Product, line: &mut terms::InvoiceLine) {
    r.group(BG_31, line, true);
    r.object(
        "ram:GlobalID",
        source.global_id,
        |r, item| read_line_item_global_id(r, item, line),
    );
    r.term(BT_155, "ram:SellerAssignedID", source.seller_assigned_id).store(line);
    r.term(BT_156, "ram:BuyerAssignedID", source.buyer_assigned_id).store(line);
    r.term(BT_153, "ram:Name", source.name).store(line);
    r.term(BT_154, "ram:Description", source.description).store(line);
    r.list(
        "ram:ApplicableProductCharacteristic",
        source.applicable_product_characteristic,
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
        "ram:DesignatedProductClassification",
        source.designated_product_classification,
        |r, _, item| {
            r
                .repetition(
                    BT_158,
                    line,
                    |r, _, classification| read_line_item_designated_product_classification(
                        r,
                        item,
                        classification,
                    ),
                )
        },
    );
    r.object(
        "ram:OriginTradeCountry",
        source.origin_trade_country,
        |r, item| read_line_item_origin_trade_country(r, item, line),
    );
}

fn read_line_item_attribute(
    r: &mut Reader,
    source: Characteristic,
    attribute: &mut terms::ItemAttribute,
) {
    r.term(BT_160, "ram:Description", source.description).store(attribute);
    r.term(BT_161, "ram:Value", source.value).store(attribute);
}

fn read_line_item_designated_product_classification(
    r: &mut Reader,
    source: Classification,
    classification: &mut Option<crate::Identifier>,
) {
    r.object(
        "ram:ClassCode",
        source.class_code,
        |r, item| read_line_item_designated_product_classification_class_code(
            r,
            item,
            classification,
        ),
    );
}

fn read_line_item_designated_product_classification_class_code(
    r: &mut Reader,
    source: ClassCode,
    classification: &mut Option<crate::Identifier>,
) {
    r.term(BT_158_VALUE, "#text", source.text).store(classification);
    r.term(BT_158_SCHEME, "@listID", source.list_id).store(classification);
    r.term(BT_158_VERSION, "@listVersionID", source.list_version_id)
        .store(classification);
}

fn read_line_item_global_id(
    r: &mut Reader,
    source: Identifier,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_157, "#text", source.text).store(line);
    r.term(BT_157_SCHEME, "@schemeID", source.scheme_id).store(line);
}

fn read_line_item_origin_trade_country(
    r: &mut Reader,
    source: IdOnly,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_159, "ram:ID", source.id).store(line);
}

fn read_line_period(r: &mut Reader, source: Period, line: &mut terms::InvoiceLine) {
    r.group(BG_26, line, true);
    r.object(
        "ram:StartDateTime",
        source.start_date_time,
        |r, item| read_line_period_start_date_time(r, item, line),
    );
    r.object(
        "ram:EndDateTime",
        source.end_date_time,
        |r, item| read_line_period_end_date_time(r, item, line),
    );
}

fn read_line_period_end_date_time(
    r: &mut Reader,
    source: DateTimeObject,
    line: &mut terms::InvoiceLine,
) {
    r.object(
        "udt:DateTimeString",
        source.date_time_string,
        |r, item| {
            if matches(item.format.as_ref(), &["102"]) {
                read_line_period_end_date_time_date_time_string_102(r, item, line);
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its format is 102");
            }
        },
    );
}

fn read_line_period_end_date_time_date_time_string_102(
    r: &mut Reader,
    source: DateText,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_135, "#text", source.text).date_as("YYYYMMDD").store(line);
    r.field("@format", source.format).expect(&["102"]);
}

fn read_line_period_start_date_time(
    r: &mut Reader,
    source: DateTimeObject,
    line: &mut terms::InvoiceLine,
) {
    r.object(
        "udt:DateTimeString",
        source.date_time_string,
        |r, item| {
            if matches(item.format.as_ref(), &["102"]) {
                read_line_period_start_date_time_date_time_string_102(r, item, line);
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its format is 102");
            }
        },
    );
}

fn read_line_period_start_date_time_date_time_string_102(
    r: &mut Reader,
    source: DateText,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_134, "#text", source.text).date_as("YYYYMMDD").store(line);
    r.field("@format", source.format).expect(&["102"]);
}

fn read_line_price(
    r: &mut Reader,
    source: LineAgreement,
    line: &mut terms::InvoiceLine,
) {
    r.group(BG_29, line, source == LineAgreement::new());
    r.object(
        "ram:BuyerOrderReferencedDocument",
        source.buyer_order_referenced_document,
        |r, item| read_line_price_buyer_order_referenced_document(r, item, line),
    );
    r.object(
        "ram:NetPriceProductTradePrice",
        source.net_price_product_trade_price,
        |r, item| read_line_price_net_price_product_trade_price(r, item, line),
    );
    r.object(
        "ram:GrossPriceProductTradePrice",
        source.gross_price_product_trade_price,
        |r, item| read_line_price_gross_price_product_trade_price(r, item, line),
    );
}

fn read_line_price_applied_trade_allowance_charge_not_indicator(
    r: &mut Reader,
    source: PriceDiscount,
    line: &mut terms::InvoiceLine,
) {
    r.object(
        "ram:ChargeIndicator",
        source.charge_indicator,
        read_line_price_not_indicator_charge_indicator,
    );
    r.term(BT_147, "ram:ActualAmount", source.actual_amount).add_to(line);
}

fn read_line_price_buyer_order_referenced_document(
    r: &mut Reader,
    source: OrderLine,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_132, "ram:LineID", source.line_id).store(line);
}

fn read_line_price_gross_price_product_trade_price(
    r: &mut Reader,
    source: GrossPrice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_148, "ram:ChargeAmount", source.charge_amount).store(line);
    r.object(
        "ram:BasisQuantity",
        source.basis_quantity,
        |r, item| read_line_price_gross_price_product_trade_price_basis_quantity(
            r,
            item,
            line,
        ),
    );
    r.list(
        "ram:AppliedTradeAllowanceCharge",
        source.applied_trade_allowance_charge,
        |r, _, item| {
            if matches(
                item.charge_indicator.as_ref().and_then(|part| part.indicator.as_ref()),
                &["false", ""],
            ) {
                read_line_price_applied_trade_allowance_charge_not_indicator(
                    r,
                    item,
                    line,
                );
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its ChargeIndicator.Indicator is false or absent",
                );
            }
        },
    );
}

fn read_line_price_gross_price_product_trade_price_basis_quantity(
    r: &mut Reader,
    source: Quantity,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_149, "#text", source.text).store(line);
    r.term(BT_150, "@unitCode", source.unit_code).store(line);
}

fn read_line_price_net_price_product_trade_price(
    r: &mut Reader,
    source: NetPrice,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_146, "ram:ChargeAmount", source.charge_amount).store(line);
    r.object(
        "ram:BasisQuantity",
        source.basis_quantity,
        |r, item| read_line_price_net_price_product_trade_price_basis_quantity(
            r,
            item,
            line,
        ),
    );
}

fn read_line_price_net_price_product_trade_price_basis_quantity(
    r: &mut Reader,
    source: Quantity,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_149, "#text", source.text).store(line);
    r.term(BT_150, "@unitCode", source.unit_code).store(line);
}

fn read_line_price_not_indicator_charge_indicator(r: &mut Reader, source: Indicator) {
    r.field("udt:Indicator", source.indicator).expect(&["false"]);
}

fn read_line_receivable_specified_trade_accounting_account(
    r: &mut Reader,
    source: IdOnly,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_133, "ram:ID", source.id).store(line);
}

fn read_line_specified_line_trade_delivery(
    r: &mut Reader,
    source: LineDelivery,
    line: &mut terms::InvoiceLine,
) {
    r.object(
        "ram:BilledQuantity",
        source.billed_quantity,
        |r, item| read_line_specified_line_trade_delivery_billed_quantity(r, item, line),
    );
}

fn read_line_specified_line_trade_delivery_billed_quantity(
    r: &mut Reader,
    source: Quantity,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_129, "#text", source.text).store(line);
    r.term(BT_130, "@unitCode", source.unit_code).store(line);
}

fn read_line_specified_line_trade_settlement(
    r: &mut Reader,
    source: LineSettlement,
    line: &mut terms::InvoiceLine,
) {
    r.object(
        "ram:ApplicableTradeTax",
        source.applicable_trade_tax,
        |r, item| {
            if matches(item.type_code.as_ref(), &["VAT", ""]) {
                read_line_vat(r, item, line);
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its TypeCode is VAT or absent",
                );
            }
        },
    );
    r.object(
        "ram:BillingSpecifiedPeriod",
        source.billing_specified_period,
        |r, item| read_line_period(r, item, line),
    );
    r.list(
        "ram:SpecifiedTradeAllowanceCharge",
        source.specified_trade_allowance_charge,
        |r, _, item| {
            if matches(
                item.charge_indicator.as_ref().and_then(|part| part.indicator.as_ref()),
                &["false"],
            ) {
                r.occurrence(
                    BG_27,
                    line,
                    |r, _, allowance| read_line_allowance(r, item, allowance),
                );
            } else if matches(
                item.charge_indicator.as_ref().and_then(|part| part.indicator.as_ref()),
                &["true"],
            ) {
                r.occurrence(
                    BG_28,
                    line,
                    |r, _, charge| read_line_charge(r, item, charge),
                );
            } else {
                r.lose_all(
                    ITEM,
                    Some(item),
                    "it is read only if its ChargeIndicator.Indicator is false or true",
                );
            }
        },
    );
    r.object(
        "ram:SpecifiedTradeSettlementLineMonetarySummation",
        source.specified_trade_settlement_line_monetary_summation,
        |r, item| read_line_specified_trade_settlement_line_monetary_summation(
            r,
            item,
            line,
        ),
    );
    let mut has_additional_referenced_document_130 = false;
    r.list(
        "ram:AdditionalReferencedDocument",
        source.additional_referenced_document,
        |r, _, item| {
            if matches(item.type_code.as_ref(), &["130"]) {
                if !mem::replace(&mut has_additional_referenced_document_130, true) {
                    read_line_additional_referenced_document_130(r, item, line);
                } else {
                    r.lose_surplus(BT_128, item);
                }
            } else {
                r.lose_all(ITEM, Some(item), "it is read only if its TypeCode is 130");
            }
        },
    );
    r.object(
        "ram:ReceivableSpecifiedTradeAccountingAccount",
        source.receivable_specified_trade_accounting_account,
        |r, item| read_line_receivable_specified_trade_accounting_account(r, item, line),
    );
}

fn read_line_specified_trade_settlement_line_monetary_summation(
    r: &mut Reader,
    source: LineTotal,
    line: &mut terms::InvoiceLine,
) {
    r.term(BT_131, "ram:LineTotalAmount", source.line_total_amount).store(line);
}

fn read_line_vat(r: &mut Reader, source: TaxCategory, line: &mut terms::InvoiceLine) {
    r.group(BG_30, line, true);
    r.field("ram:TypeCode", source.type_code).expect(&["VAT"]);
    r.term(BT_151, "ram:CategoryCode", source.category_code).store(line);
    r.term(BT_152, "ram:RateApplicablePercent", source.rate_applicable_percent)
        .store(line);
}
