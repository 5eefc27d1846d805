//! Code tables for numbers, flags and boolean fields.

use serde_json::json;
use termwise_codegen::Inputs;

use super::{add_format, assert_has, convert, faults, listed, refusal};

pub fn add_formats(inputs: &mut Inputs) {
    inputs.insert("mappings/codes/typed-kind.toml", "[confirmed]\ntrue = '381'\nfalse = '380'");
    inputs.insert("mappings/codes/typed-rate.toml", "[confirmed]\n1 = 7.5\n2 = '12'");
    inputs.insert("mappings/codes/typed-buyer.toml", "[confirmed]\nprivate = true");
    let fields = json!({
        "currency": "string", "due": "number", "back": "boolean", "late": "integer", "buyer": "string"
    });
    let rows = "BT-5 = 'currency'
        BT-115 = 'due'
        BT-3 = { path = 'back', codes = 'typed-kind' }
        XT-4 = { path = 'buyer', codes = 'typed-buyer' }
        XT-40 = { path = 'late', codes = 'typed-rate' }";
    add_format(inputs, "typed", &fields, rows);
}

#[test]
fn a_word_stands_for_a_number_or_a_flag_both_ways() {
    let document = json!({"back": false, "late": 2, "buyer": "private"});
    let (terms, _) = convert("typed", "terms", &document);
    assert_eq!(terms, json!({"BT-3": "380", "XT-40": 12, "XG-6": {"XT-4": true}}));
    assert_eq!(convert("terms", "typed", &terms), (document, Vec::new()));
    assert_eq!(convert("terms", "typed", &json!({"XT-40": 12.0})).0, json!({"late": 2}));
    assert_has(
        &refusal("typed", "terms", &json!({"late": 3})),
        "XT-40: `3` is not in the code table",
    );
}

#[test]
fn a_value_without_a_word_is_left_out_and_reported() {
    let terms = json!({"BT-3": "381", "XT-40": 9, "XG-6": {"XT-4": false}});
    let (document, report) = convert("terms", "typed", &terms);
    assert_eq!(document, json!({"back": true}));
    assert_eq!(listed(&report, "lost"), ["XT-40 material", "XT-4 none"]);
}

#[test]
fn regen_checks_the_codes_against_the_type() {
    let said = |term: &str, kind: &str, codes: &str| {
        let row = format!("{term} = {{ path = 'a', codes = 'own' }}");
        faults(json!({"a": kind}), &row, &[("own", &format!("[confirmed]\n{codes}"))])
    };
    assert_has(&said("XT-40", "string", "low = 'ten'"), "`low` stands for `ten`");
    assert_has(&said("XT-40", "string", "a = '10'\nb = '10.0'"), "both `10` and `10.0`");
    assert_has(&said("XT-4", "string", "on = 'yes'"), "write true or false");
    assert_has(&said("BT-3", "boolean", "true = '381'"), "may be `false`");
    assert_has(&said("XT-40", "number", "1 = 10"), "`codes` needs a string");
}
