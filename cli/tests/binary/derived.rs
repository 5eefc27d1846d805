//! A derivation gives its whole result or none, and what it gives meets the rules.

use serde_json::{Value, json};

use crate::support::{broken, changed, converted, json, run};

/// An invoice without a breakdown, with a line of 100 for each category and rate.
fn with_lines(taxes: &[Value], totals: Value) -> String {
    let line = |(index, tax): (usize, &Value)| {
        json!({
            "BT-126": index.to_string(), "BT-129": 1, "BT-130": "H87", "BT-131": 100,
            "BG-29": {"BT-146": 100}, "BG-30": tax, "BG-31": {"BT-153": "Rope"},
        })
    };
    let lines: Value = taxes.iter().enumerate().map(line).collect();
    changed(&[("/BG-25", lines), ("/BG-23", Value::Null), ("/BG-22", totals)])
}

/// The terms of an invoice that has been written in a format.
fn through(format: &str, invoice: &str) -> Value {
    json(&converted(&converted(invoice, format), "terms"))
}

#[test]
fn equal_categories_and_rates_make_one_part() {
    for (taxes, due, rate) in [
        ([json!({"BT-151": "S", "BT-152": 24}), json!({"BT-151": " S", "BT-152": 24.0})], 248, 24),
        ([json!({"BT-151": "Z"}), json!({"BT-151": "Z", "BT-152": 0})], 200, 0),
    ] {
        for format in ["ubl", "cii"] {
            let terms = through(format, &with_lines(&taxes, json!({"BT-115": due})));
            let parts = terms["BG-23"].as_array().unwrap();
            assert_eq!(parts.len(), 1, "{terms}");
            assert_eq!([&parts[0]["BT-116"], &parts[0]["BT-119"]], [200, rate]);
        }
    }
}

#[test]
fn a_breakdown_has_its_tax_amount_even_if_the_total_tax_is_stated() {
    let taxes = [json!({"BT-151": "S", "BT-152": 24})];
    let invoice = with_lines(&taxes, json!({"BT-110": 24, "BT-115": 124}));
    for format in ["ubl", "cii"] {
        assert_eq!(broken(&converted(&invoice, format), "en16931"), [""; 0], "{format}");
    }
}

#[test]
fn each_format_with_a_breakdown_and_a_sum_of_lines_gets_those_that_the_source_lacks() {
    let taxes = [json!({"BT-151": "S", "BT-152": 24})];
    for totals in [json!({"BT-115": 124}), json!({"BT-110": 24, "BT-115": 124})] {
        let invoice = with_lines(&taxes, totals);
        for format in ["basware", "cii", "maventa", "ubl"] {
            let written = run(&format!("convert --to {format} --deny invalid"), &invoice).done();
            let terms = json(&converted(&written.stdout, "terms"));
            let (part, sum) = (&terms["BG-23"][0], &terms["BG-22"]["BT-106"]);
            let amounts = [&part["BT-116"], &part["BT-117"], sum].map(Value::as_f64);
            assert_eq!(amounts, [100.0, 24.0, 100.0].map(Some), "{format}");
        }
    }
}

#[test]
fn without_a_category_there_is_no_breakdown_but_the_tax_is_known() {
    let invoice = with_lines(&[json!({"BT-152": 24})], json!({"BT-115": 124}));
    let terms = through("ubl", &invoice);
    assert_eq!((&terms["BG-23"], terms["BG-22"]["BT-110"].as_f64()), (&Value::Null, Some(24.0)));
    run("convert --to cii --deny material,invalid --fill BT-151=S", &invoice).done();
}

#[test]
fn without_a_rate_or_without_lines_there_is_no_breakdown_and_no_tax() {
    let taxes = [json!({"BT-151": "S", "BT-152": 24}), json!({"BT-151": "S"})];
    let only_a_charge = changed(&[
        ("/BG-25", Value::Null),
        ("/BG-23", Value::Null),
        ("/BG-21", json!([{"BT-99": 5, "BT-102": "S", "BT-103": 24, "BT-104": "Freight"}])),
        ("/BG-22", json!({"BT-109": 105, "BT-115": 130.2})),
    ]);
    let terms = through("cii", &with_lines(&taxes, json!({"BT-115": 248})));
    assert_eq!([&terms["BG-23"], &terms["BG-22"]["BT-110"]], [&Value::Null; 2]);
    run("convert --to maventa", only_a_charge).refused(1, &["BT-110 Invoice total VAT amount is"]);
}
