//! Dates that count seconds or milliseconds from 1970.

use serde_json::{Value, json};
use termwise_codegen::Inputs;

use super::{add_format, assert_has, convert, faults, listed, refusal};

pub fn add_formats(inputs: &mut Inputs) {
    let fields = json!({
        "currency": "string", "due": "number", "number": "number", "text": "string", "day": "string"
    });
    let rows = "BT-5 = 'currency'
        BT-115 = 'due'
        BT-2 = { path = 'number', transform = 'unix-seconds' }
        BT-7 = { path = 'text', transform = 'unix-milliseconds' }
        BT-9 = { path = 'day', transform = 'date' }";
    add_format(inputs, "stamped", &fields, rows);
}

#[test]
fn a_timestamp_gives_its_day_and_the_rest_is_reported() {
    // 1 March 2024 starts at 1709251200. Two hours earlier it starts at the offset +0200.
    let cases: [(Value, Value, &[&str]); 5] = [
        (json!({"number": 1709251200}), json!({"BT-2": "2024-03-01"}), &[]),
        (json!({"number": 1709251199.5}), json!({"BT-2": "2024-02-29"}), &["BT-2 detail"]),
        (json!({"text": "/Date(1709251200000)/"}), json!({"BT-7": "2024-03-01"}), &[]),
        (
            json!({"text": "/Date(1709244000000+0200)/"}),
            json!({"BT-7": "2024-02-29"}),
            &["BT-7 detail"],
        ),
        (
            json!({"day": "/Date(1709244000000+0200)/"}),
            json!({"BT-9": "2024-03-01"}),
            &["BT-9 none"],
        ),
    ];
    for (document, expected, lost) in cases {
        let (terms, report) = convert("stamped", "terms", &document);
        assert_eq!(terms, expected);
        assert_eq!(listed(&report, "lost"), lost);
    }
    let said = refusal("stamped", "terms", &json!({"number": 1709251200000_i64}));
    assert_has(&said, "/number: BT-2: 1709251200000 seconds since 1970 is outside the years");
}

#[test]
fn a_day_is_written_as_its_midnight() {
    let terms = json!({"BT-2": "1969-12-31", "BT-7": "2024-03-01"});
    let (document, report) = convert("terms", "stamped", &terms);
    assert_eq!(document, json!({"number": -86400, "text": "1709251200000"}));
    assert_eq!(listed(&report, "assumed"), ["BT-2 none", "BT-7 none"]);
}

#[test]
fn regen_names_the_transforms_for_a_date_in_an_integer() {
    for row in ["BT-9 = 'a'", "BT-9 = { path = 'a', transform = 'date' }"] {
        assert_has(&faults(json!({"a": "integer"}), row, &[]), "\"unix-seconds\" or");
    }
}
