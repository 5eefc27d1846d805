//! `CII-XSD` for attributes: which names CII's XSD allows on an element.

use crate::tree::{Element, Kind};

const OF_IDENTIFIER: &[&str] = &[
    "schemeID",
    "schemeName",
    "schemeAgencyID",
    "schemeAgencyName",
    "schemeVersionID",
    "schemeDataURI",
    "schemeURI",
];

const OF_CODE: &[&str] = &[
    "listID",
    "listName",
    "listAgencyID",
    "listAgencyName",
    "listVersionID",
    "listURI",
    "listSchemeURI",
    "name",
    "languageID",
];

const OF_QUANTITY: &[&str] =
    &["unitCode", "unitCodeListID", "unitCodeListAgencyID", "unitCodeListAgencyName"];

const OF_FILE: &[&str] =
    &["mimeCode", "filename", "format", "encodingCode", "characterSetCode", "uri"];

/// Every element may state its own type.
const XSI_TYPE: &str = "{http://www.w3.org/2001/XMLSchema-instance}type";

/// The attributes of a code that has a type of its own in the XSD, as it comes from a fixed list.
fn of_listed_code(element: Element<'_>) -> Option<&'static [&'static str]> {
    Some(match (element.parent().name(), element.name()) {
        (_, "CountryID") | ("OriginTradeCountry", "ID") => {
            &["schemeID", "schemeAgencyID", "schemeVersionID"]
        }
        ("SpecifiedTradeSettlementPaymentMeans", "TypeCode") => {
            &["listID", "listAgencyID", "listVersionID"]
        }
        ("ApplicableTradeTax" | "AppliedTradeTax" | "CategoryTradeTax", "TypeCode")
        | (_, "CategoryCode" | "ReasonCode" | "InvoiceCurrencyCode" | "TaxCurrencyCode") => {
            &["listID", "listAgencyID", "listVersionID", "listURI"]
        }
        (_, "TypeCode") => &["listID", "listAgencyID", "listVersionID", "listURI", "name"],
        (_, "ReferenceTypeCode" | "DueDateTypeCode") => {
            &["listID", "listAgencyID", "listVersionID", "name"]
        }
        _ => return None,
    })
}

/// The attributes of any other element that holds a value. The end of its name gives its type, so
/// `DuePayableAmount` is an amount.
fn of_value(name: &str) -> &'static [&'static str] {
    let is = |end| name.ends_with(end);
    match () {
        () if is("Amount") => &["currencyID", "currencyCodeListVersionID"],
        () if is("Quantity") => OF_QUANTITY,
        () if is("Percent") || is("String") => &["format"],
        () if is("BinaryObject") => OF_FILE,
        () if is("Code") => OF_CODE,
        () if is("ID") => OF_IDENTIFIER,
        () if is("Indicator") => &[],
        () => &["languageID", "languageLocaleID"],
    }
}

/// A message for each attribute that the element may not have. An element that holds other elements
/// instead of a value may have none.
pub(super) fn unknown(element: Element<'_>, holds_value: bool) -> impl Iterator<Item = String> {
    let allowed = if holds_value {
        of_listed_code(element).unwrap_or_else(|| of_value(element.name()))
    } else {
        &[]
    };
    element
        .children()
        .filter(|child| child.kind() == Kind::Attribute)
        .map(|attribute| attribute.name().trim_start_matches('@'))
        .filter(move |name| *name != XSI_TYPE && !allowed.contains(name))
        .map(move |name| format!("{} has no attribute {name}.", element.name()))
}
