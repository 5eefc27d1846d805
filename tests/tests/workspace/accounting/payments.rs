//! A paid amount that is the sum of several values.

use serde_json::{Value, json};
use termwise_codegen::Inputs;

use super::{add_format, assert_has, convert, faults, listed};

/// `paid` has a paid amount with the payments as its fallback, and `credited` adds them to it.
pub fn add_formats(inputs: &mut Inputs) {
    let fields =
        json!({"currency": "string", "due": "number", "paid": "number", "parts": ["number"]});
    for (name, later) in [("paid", "'parts[]'"), ("credited", "{ path = 'parts[]', sum = true }")] {
        let rows = format!("BT-5 = 'currency'\nBT-115 = 'due'\nBT-113 = ['paid', {later}]");
        add_format(inputs, name, &fields, &rows);
    }
}

/// The paid amount, and whether reading has a material loss.
fn paid(format: &str, document: &Value) -> (Option<i64>, bool) {
    let (terms, report) = convert(format, "terms", document);
    let is_material = listed(&report, "lost").iter().any(|lost| lost.ends_with("material"));
    (terms["BG-22"]["BT-113"].as_i64(), is_material)
}

#[test]
fn a_list_of_payments_is_added_up_once() {
    assert_eq!(paid("paid", &json!({"parts": [30, 30]})), (Some(60), false));
    assert_eq!(paid("paid", &json!({"paid": 60, "parts": [30, 30]})), (Some(60), false));
    assert_eq!(paid("paid", &json!({"paid": 30, "parts": [30, 30]})), (Some(30), true));
}

#[test]
fn a_later_row_with_sum_adds_to_the_first() {
    let document = json!({"paid": 30, "parts": [5, 7]});
    assert_eq!(paid("credited", &document), (Some(42), false));
    assert_eq!(convert("credited", "credited", &document).0, json!({"paid": 42}));
    let row = "BT-113 = ['a', { path = 'b', sum = true, write = true }]";
    assert_has(&faults(json!({"a": "number", "b": "number"}), row, &[]), "written twice");
}
