//! One word for a VAT category, its rate and its exemption reason.

use serde_json::{Value, json};
use termwise_codegen::{Inputs, compare};

use super::{add_format, assert_has, convert, faults, listed, model, refusal};

const CODES: &str = "[confirmed]
    HIGH = { category = 'S', rate = 21 }
    REDUCED = { category = 'S', rate = 9 }
    OPEN = { category = 'S' }
    NIL = { category = 'Z' }
    CARE = { category = 'E', rate = 0, reason = 'Care', reason-code = 'VATEX-EU-132-1B' }
    SCHOOL = { category = 'E', rate = 0, reason = 'School', reason-code = 'VATEX-EU-132-1I' }";

const LINES: &str = "BT-5 = 'currency'\nBG-25 = 'items[]'\nBT-131 = '.net'\n";
const ON_LINE: &str = "BT-151 = { path = '.tax', codes = 'tax' }";

fn fields(item: &Value) -> Value {
    json!({"currency": "string", "items": [item]})
}

/// `coded` has a tax code on each line, `paired` the same by two rows, `rated` a rate beside the
/// code, and `uniform` one code for all lines.
pub fn add_formats(inputs: &mut Inputs) {
    inputs.insert("mappings/codes/tax.toml", CODES);
    inputs.insert("mappings/codes/kind.toml", "[confirmed]\nHIGH = 'S'\n[aliases]\nREDUCED = 'S'");
    inputs.insert("mappings/codes/rate.toml", "[confirmed]\nHIGH = '21'\nREDUCED = '9'");
    let plain = fields(&json!({"net": "number", "tax": "string"}));
    add_format(inputs, "coded", &plain, &format!("{LINES}{ON_LINE}"));
    let pair = "BT-151 = { path = '.tax', codes = 'kind' }
        BT-152 = { path = '.tax', codes = 'rate', copy = true }";
    add_format(inputs, "paired", &plain, &format!("{LINES}{pair}"));
    let rated = fields(&json!({"net": "number", "tax": "string", "rate": "number"}));
    add_format(inputs, "rated", &rated, &format!("{LINES}{ON_LINE}\nBT-152 = '.rate'"));
    let mut uniform = fields(&json!({"net": "number"}));
    uniform["tax"] = json!("string");
    let row = "BT-151 = { path = 'tax', codes = 'tax' }";
    add_format(inputs, "uniform", &uniform, &format!("{LINES}{row}"));
}

fn document(words: &[&str]) -> Value {
    let items: Vec<_> = words.iter().map(|word| json!({"net": 100, "tax": word})).collect();
    json!({"currency": "EUR", "items": items})
}

#[test]
fn a_word_gives_the_category_and_the_rate_both_ways() {
    let document = document(&["HIGH", "REDUCED"]);
    for (format, assumed) in [("coded", 0), ("paired", 1)] {
        let (terms, report) = convert(format, "terms", &document);
        assert_eq!(terms["BG-25"][1]["BG-30"], json!({"BT-151": "S", "BT-152": 9}));
        assert_eq!(terms["BG-22"]["BT-115"].as_f64(), Some(230.0));
        assert_eq!(listed(&report, "assumed").len(), assumed);
        let (written, report) = convert("terms", format, &terms);
        assert_eq!(written, document);
        assert!(listed(&report, "lost").iter().all(|lost| lost.ends_with("none")), "{report:?}");
    }
}

#[test]
fn a_rate_without_a_word_is_refused_unless_it_has_a_field() {
    let (mut terms, _) = convert("coded", "terms", &document(&["HIGH"]));
    terms["BG-25"][0]["BG-30"]["BT-152"] = json!(14);
    // The totals were those of the other rate.
    terms.as_object_mut().unwrap().retain(|id, _| !["BG-22", "BG-23"].contains(&id.as_str()));
    for format in ["coded", "paired", "uniform"] {
        assert_has(&refusal("terms", format, &terms), "has no word for S, with BT-152 = 14");
    }
    let (written, _) = convert("terms", "rated", &terms);
    assert_eq!(written["items"], json!([{"net": 100, "tax": "OPEN", "rate": 14}]));
}

#[test]
fn one_word_for_all_lines_must_fit_each() {
    let (written, _) = convert("coded", "uniform", &document(&["REDUCED", "REDUCED"]));
    assert_eq!(written["tax"], "REDUCED");
    let said = refusal("coded", "uniform", &document(&["REDUCED", "HIGH"]));
    assert_has(&said, "with BT-152 = 21, with BT-152 = 9");
}

#[test]
fn a_word_without_a_rate_fits_a_rate_of_zero() {
    let (mut terms, _) = convert("coded", "terms", &document(&["NIL"]));
    terms["BG-25"][0]["BG-30"]["BT-152"] = json!(0);
    assert_eq!(convert("terms", "coded", &terms).0, document(&["NIL"]));
}

#[test]
fn the_reason_goes_to_the_breakdown_and_chooses_the_word() {
    let document = document(&["HIGH", "SCHOOL"]);
    let (mut terms, _) = convert("coded", "terms", &document);
    assert_eq!(terms["BG-23"][0]["BT-120"], Value::Null);
    assert_eq!(terms["BG-23"][1]["BT-120"], "School");
    // A stated breakdown need not be in the order of the lines.
    terms["BG-23"].as_array_mut().unwrap().reverse();
    let (written, report) = convert("terms", "coded", &terms);
    assert_eq!((&written, listed(&report, "assumed").len()), (&document, 0));

    terms["BG-23"][0]["BT-120"] = json!("Lessons");
    let (written, report) = convert("terms", "coded", &terms);
    assert_eq!(written, document);
    assert_has(&listed(&report, "lost").join(", "), "BT-120 material");
    assert_eq!(listed(&report, "assumed"), ["BT-120 material"]);

    terms["BG-23"][0]["BT-121"] = json!("VATEX-EU-79-C");
    assert_has(&refusal("terms", "coded", &terms), "with BT-121 = VATEX-EU-79-C");
}

#[test]
fn regen_refuses_a_table_that_cannot_give_exact_values() {
    let said = |rows: &str, codes: &str| {
        let tables = [("tax", codes), ("rate", "[confirmed]\nHIGH = 21")];
        faults(json!({"tax": "string"}), rows, &tables)
    };
    let row = "BT-95 = { path = 'tax', codes = 'tax' }";
    assert_has(&said(&row.replace("BT-95", "BT-10"), CODES), "the row of a VAT category");
    assert_has(&said(row, &format!("keep-others = true\n{CODES}")), "each must be exact");
    let twin = format!("{CODES}\nTOP = {{ category = 'S', rate = 21.0 }}");
    assert_has(&said(row, &twin), "two meanings");
    let taxed = "[confirmed]\nA = { category = 'S', reason = 'Care' }";
    assert_has(&said(row, taxed), "the category S has no exemption reason");
    let pair = format!("{row}\nBT-96 = {{ path = 'tax', codes = 'rate', copy = true }}");
    assert_has(&said(&pair, "[confirmed]\nHIGH = 'S'\nNIL = 'Z'"), "has no code for `NIL`");
}

#[test]
fn diff_sees_a_changed_rate() {
    let mut old = model();
    add_formats(&mut old);
    let mut new = old.clone();
    new.insert("mappings/codes/tax.toml", CODES.replace("rate = 9", "rate = 10"));
    assert!(compare(&old, &new).unwrap().changes_output());
}
