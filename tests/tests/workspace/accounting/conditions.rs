//! Fields that hold a term only under a condition, or only beside another term.

use serde_json::json;
use termwise_codegen::Inputs;

use super::{add_format, assert_has, convert, refusal};

pub(super) fn add_formats(inputs: &mut Inputs) {
    let fields = json!({"currency": "string", "due": "number", "paid": "number", "legal": "string",
        "trading": "string", "issued": "string", "reference": "string", "rounding": "number"});
    let rows = "BT-5 = 'currency'\nBT-115 = 'due'\nBT-27 = 'legal'
        BT-2 = { path = 'issued', transform = 'date', beside = 'BT-27' }
        BT-10 = { path = 'reference', beside = 'BT-115' }
        BT-28 = { path = 'trading', beside = 'BT-27' }
        BT-113 = { path = 'paid', beside = 'BT-115' }
        BT-114 = { path = 'rounding', beside = 'BT-27' }";
    add_format(inputs, "beside", &fields, rows);

    let fields =
        json!({"currency": "string", "due": "number", "legal": "string", "name": "string"});
    let rows = "BT-5 = 'currency'\nBT-115 = 'due'\nBT-27 = 'legal'
        BT-10 = { path = 'name', when = { BT-5 = ['NOK'] }, required = true }
        BT-28 = { path = 'name', beside = 'BT-27', when = { BT-5 = ['SEK'] } }";
    add_format(inputs, "nordic", &fields, rows);
}

#[test]
fn a_term_may_stand_beside_one_of_another_type() {
    let document = json!({"currency": "EUR", "due": 9, "paid": 2, "legal": "Example Kayaks Oy",
        "trading": "Kayaks", "issued": "2026-01-15", "reference": "A-7", "rounding": 1});
    assert_eq!(convert("beside", "beside", &document).0, document);
}

#[test]
fn writing_repeats_a_name_but_not_an_amount() {
    let mut document = json!({"currency": "EUR", "due": 9, "legal": "Example Kayaks Oy"});
    let written = convert("beside", "beside", &document).0;
    document["trading"] = json!("Example Kayaks Oy");
    assert_eq!(written, document);
}

#[test]
fn a_required_field_that_no_row_applies_to_is_named_with_its_conditions() {
    let in_currency = |code| json!({"currency": code, "due": 9, "legal": "Example Kayaks Oy", "trading": "Kayaks"});
    assert_eq!(convert("beside", "nordic", &in_currency("SEK")).0["name"], "Kayaks");
    assert_has(
        &refusal("beside", "nordic", &in_currency("EUR")),
        "the target requires `name`, which is written only when BT-5 is NOK, \
         or when BT-5 is SEK and another field holds BT-27",
    );
}
