//! Credit notes by their sign, in formats that also tell allowances from charges by their sign.

use serde_json::{Value, json};
use termwise_codegen::Inputs;

use crate::{project::Project, support::real_inputs};

/// Converts a document, and prints the result with the report of both steps.
const MAIN: &str = r#"use scratch_signed::{ReadOptions, formats};

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    let [from, to] = [1, 2].map(|index| formats::find(&arguments[index]).unwrap());
    let (invoice, read) = from.read(&arguments[3], ReadOptions::default()).unwrap();
    let (output, written) = to.write(invoice, &[]).unwrap();
    let result = String::from_utf8(output.to_compact().unwrap()).unwrap();
    println!("[{result}, {}]", serde_json::to_string(read.then(written).entries()).unwrap());
}
"#;

const TABLE: &str = r#"version = 2
derive-on-reading = ["BT-115"]
[absent]
rest = "no field"
[credit-by-sign]
total = "BT-115"
[assumed]
BT-139 = "Rebate"
BT-144 = "Packing"
BT-95 = "S"
BT-102 = "S"
BT-151 = "S"
[terms]
BT-5 = "currency"
BT-115 = "due"
BT-92 = { path = ".amount", negate = true }
BT-96 = ".rate"
BT-97 = ".label"
BT-99 = ".amount"
BT-103 = ".rate"
BT-104 = ".label"
BG-25 = "items[]"
BT-129 = ".count"
BT-146 = ".price"
BT-152 = ".rate"
BG-27 = ".extras[amount<0]"
BT-136 = { path = ".amount", negate = true }
BG-28 = ".extras[amount>=0]"
BT-141 = ".amount"
"#;

const BY_SIGN: &str = "BG-20 = 'extras[amount<0]'\nBG-21 = 'extras[amount>=0]'\n";
const BY_FLAG: &str = "BG-20 = 'extras[fee=false]'\nBG-21 = 'extras[fee=true]'\n";

fn inputs() -> Inputs {
    let mut inputs = Inputs::default();
    inputs.insert("mappings/terms.toml", real_inputs().get("mappings/terms.toml").unwrap());
    inputs
}

fn add_format(inputs: &mut Inputs, name: &str, table: String) {
    let (text, number) = (json!({"type": "string"}), json!({"type": "number"}));
    let object = |members: Value| json!({"type": "object", "additionalProperties": false, "properties": members});
    let list = |members: Value| json!({"type": "array", "items": object(members)});
    let mut extra = json!({"amount": number, "rate": number, "label": text});
    if table.contains("fee=") {
        extra["fee"] = json!({"type": "boolean"});
    }
    let of_line = list(json!({"amount": number}));
    let items = list(json!({"count": number, "price": number, "rate": number, "extras": of_line}));
    let root = json!({"currency": text, "due": number, "extras": list(extra), "items": items});
    inputs.insert(&format!("schemas/{name}/invoice.schema.json"), object(root).to_string());
    inputs.insert(&format!("schemas/{name}/overlay.toml"), "version = 2");
    inputs.insert(&format!("mappings/{name}.toml"), table);
}

/// The amount and the reason of each occurrence of a group.
fn parts(group: &Value, amount: &str, reason: &str) -> Value {
    group.as_array().unwrap().iter().map(|one| json!([one[amount], one[reason]])).collect()
}

#[test]
fn a_negative_extra_of_a_credit_note_is_a_charge_both_ways() {
    let mut inputs = inputs();
    add_format(&mut inputs, "signs", format!("{TABLE}{BY_SIGN}"));
    add_format(&mut inputs, "flags", format!("{TABLE}{BY_FLAG}"));
    let project = Project::new("signed", &inputs, MAIN);
    project.cargo(&["clippy", "--quiet", "--", "-D", "warnings"]);
    project.cargo(&["build", "--quiet"]);
    let convert = |from: &str, to: &str, document: &Value| -> (Value, Vec<Value>) {
        serde_json::from_str(&project.run(&[from, to, &document.to_string()])).unwrap()
    };
    let has = |report: &[Value], kind: &str, term: &str, path: &str| {
        report.iter().any(|one| one["kind"] == kind && one["term"] == term && one["path"] == path)
    };

    let mut credit = json!({
        "currency": "EUR",
        "due": -110,
        "extras": [
            {"amount": -30, "rate": 10, "label": "Courier"},
            {"amount": 12, "rate": 10, "label": "Loyalty"},
            {"amount": 0, "rate": 10, "label": "Wrapping"},
        ],
        "items": [{"count": -2, "price": 40, "rate": 10, "extras": [{"amount": -7}, {"amount": 5}]}],
    });
    let (terms, report) = convert("signs", "terms", &credit);
    assert_eq!(terms["BT-3"], "381");
    assert_eq!(parts(&terms["BG-20"], "BT-92", "BT-97"), json!([[12, "Loyalty"]]));
    assert_eq!(
        parts(&terms["BG-21"], "BT-99", "BT-104"),
        json!([[30, "Courier"], [0, "Wrapping"]])
    );
    let line = &terms["BG-25"][0];
    assert_eq!(line["BT-131"].as_f64(), Some(82.0));
    assert_eq!(parts(&line["BG-27"], "BT-136", "BT-139"), json!([[5, "Rebate"]]));
    assert_eq!(parts(&line["BG-28"], "BT-141", "BT-144"), json!([[7, "Packing"]]));
    for (kind, term, path) in [
        ("derived", "BT-99", "/extras/0/amount"),
        ("assumed", "BT-102", "/extras/2"),
        ("derived", "BT-92", "/extras/1/amount"),
        ("derived", "BT-141", "/items/0/extras/0/amount"),
        ("assumed", "BT-139", "/items/0/extras/1"),
    ] {
        assert!(has(&report, kind, term, path), "{term} {path}: {report:?}");
    }

    let (back, report) = convert("signs", "signs", &credit);
    assert_eq!(back, credit);
    assert!(report.iter().all(|entry| entry["kind"] != "lost"), "{report:?}");

    // What writing loses is named by its place in the credit note.
    let mut coded = terms.clone();
    coded["BG-21"][0]["BT-105"] = "FC".into();
    let (_, report) = convert("terms", "signs", &coded);
    assert!(has(&report, "lost", "BT-105", "/BG-21/0/BT-105"), "{report:?}");

    // A flag says what an extra is, whatever its sign.
    let (flagged, _) = convert("signs", "flags", &credit);
    let courier = json!({"amount": -30, "rate": 10, "label": "Courier", "fee": true});
    assert!(flagged["extras"].as_array().unwrap().contains(&courier), "{flagged}");
    assert_eq!(convert("flags", "signs", &flagged).0, credit);

    // A total that is derived shows a credit note too.
    credit.as_object_mut().unwrap().remove("due");
    assert_eq!(convert("signs", "terms", &credit).0["BG-25"], terms["BG-25"]);

    // In an invoice, a negative extra is an allowance.
    credit["items"][0]["count"] = 2.into();
    let (terms, _) = convert("signs", "terms", &credit);
    assert_eq!(parts(&terms["BG-20"], "BT-92", "BT-97"), json!([[30, "Courier"]]));
}

#[test]
fn groups_that_change_places_must_be_read_alike() {
    let mut inputs = inputs();
    let table =
        TABLE.replace("BT-103 = \".rate\"", "BT-103 = { path = '.rate', transform = 'fraction' }");
    add_format(&mut inputs, "signs", format!("{table}{BY_SIGN}"));
    let Err(error) = termwise_codegen::generate(&inputs, true) else { panic!("it was accepted") };
    assert!(error.to_string().contains("BT-103 is not read as BT-96 is"), "{error}");
}
