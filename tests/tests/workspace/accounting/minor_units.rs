//! Amounts in their currency's minor unit.

use serde_json::{Value, json};
use termwise_codegen::{Inputs, compare};

use super::{add_format, assert_has, convert, faults, listed, model, refusal};
use crate::support::replace;

const LINES: &str = "BG-25 = 'items[]'
    BT-129 = '.count'
    BT-146 = { path = '.price', transform = 'minor-units' }
    BT-151 = '.category'
    BT-152 = '.rate'";

/// `minor` has its currencies after its amounts, `yen` assumes one, and `cents` has hundredths.
pub fn add_formats(inputs: &mut Inputs) {
    let fields = json!({
        "again": "integer", "due": "integer", "paid": "string", "tax": "number", "whole": "number",
        "x_tax": "string", "x_usual": "string"
    });
    let rows = "BT-5 = 'x_usual'
        BT-6 = 'x_tax'
        BT-111 = { path = 'tax', transform = 'minor-units' }
        BT-113 = [{ path = 'paid', transform = 'minor-units' }, 'whole']
        BT-115 = { path = 'due', transform = 'minor-units' }
        [restated]
        BT-115 = { path = 'again', transform = 'minor-units' }";
    add_format(inputs, "minor", &fields, rows);
    let item = json!({
        "count": "number", "price": "integer", "category": "string", "rate": "number", "sum": "integer"
    });
    let rows = format!(
        "{LINES}\n[assumed]\nBT-5 = 'JPY'\n[implied]
        'items[].sum' = {{ by = 'product', from = ['BT-129', 'BT-146'], transform = 'minor-units' }}"
    );
    add_format(inputs, "yen", &json!({"items": [item]}), &rows);
    let rows = "BT-5 = 'currency'\nBT-115 = { path = 'due', transform = 'cents' }";
    add_format(inputs, "cents", &json!({"currency": "string", "due": "integer"}), rows);
}

#[test]
fn each_amount_has_the_exponent_of_its_own_currency_both_ways() {
    for (currency, whole) in [("jpy", 1500.0), ("EUR", 15.0), ("kwd", 1.5)] {
        let document = json!({
            "again": 1500, "due": 1500, "paid": "1500", "tax": 25, "x_tax": "OMR", "x_usual": currency
        });
        let (terms, report) = convert("minor", "terms", &document);
        let amounts = ["BT-111", "BT-113", "BT-115"].map(|term| terms["BG-22"][term].as_f64());
        assert_eq!((amounts, report.len()), ([0.025, whole, whole].map(Some), 0));
        assert_eq!(convert("terms", "minor", &terms), (document, Vec::new()));
    }
}

#[test]
fn a_fallback_in_whole_units_is_compared_in_whole_units() {
    let document = json!({"paid": "1500", "whole": 1.5, "x_usual": "BHD"});
    assert!(convert("minor", "terms", &document).1.is_empty());
}

#[test]
fn derivations_and_implied_values_see_an_assumed_currency() {
    let document = |sum: i64| json!({"items": [{"count": 2, "price": 500, "category": "S", "rate": 10, "sum": sum}]});
    let (mut terms, report) = convert("yen", "terms", &document(1000));
    assert_eq!(terms["BG-22"]["BT-115"].as_f64(), Some(1100.0));
    assert!(listed(&report, "lost").is_empty(), "{report:?}");
    terms.as_object_mut().unwrap().remove("BT-5");
    assert_eq!(convert("terms", "yen", &terms).0, document(1000));
    for (sum, impact) in [(1001, "detail"), (1002, "material")] {
        assert_has(&listed(&convert("yen", "terms", &document(sum)).1, "lost").concat(), impact);
    }
}

#[test]
fn an_amount_without_a_known_minor_unit_is_refused() {
    for (currency, cause) in [
        (Some("XAU"), "`XAU` is not a currency"),
        (None, "BT-5, and the invoice has no such currency"),
    ] {
        let (mut document, mut terms) = (json!({"due": 5}), json!({"BG-22": {"BT-115": 5}}));
        if let Some(currency) = currency {
            document["x_usual"] = Value::from(currency);
            terms["BT-5"] = Value::from(currency);
        }
        assert_has(&refusal("minor", "terms", &document), cause);
        assert_has(&refusal("terms", "minor", &terms), cause);
    }
    assert_has(&refusal("cents", "terms", &json!({"currency": "JPY", "due": 5})), "minor-units");
}

#[test]
fn a_fraction_of_the_minor_unit_is_never_rounded() {
    let terms = |term: &str| json!({"BT-5": "JPY", "BG-22": {term: 10.5}});
    assert_eq!(convert("terms", "minor", &terms("BT-113")).0["paid"], "10.5");
    assert_has(&refusal("terms", "minor", &terms("BT-115")), "only a whole number");
}

#[test]
fn regen_refuses_minor_units_without_a_currency() {
    let said = |term: &str| {
        let row = format!("{term} = {{ path = 'a', transform = 'minor-units' }}");
        faults(json!({"a": "integer"}), &row, &[])
    };
    assert_has(&said("BT-111"), "needs the currency BT-6");
    assert_has(&said("XT-40"), "only an amount or a price");
}

#[test]
fn diff_sees_the_unit_of_a_field_without_a_term() {
    let mut old = model();
    add_formats(&mut old);
    for (format, end) in [("minor", "'again'"), ("yen", "'BT-146']")] {
        let (mut new, file) = (old.clone(), format!("mappings/{format}.toml"));
        replace(&mut new, &file, &format!("{end}, transform = 'minor-units'"), end);
        assert!(compare(&old, &new).unwrap().changes_output(), "{format}");
    }
}
