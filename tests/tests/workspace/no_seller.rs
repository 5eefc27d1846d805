//! A format that keeps the seller in the user's settings, and not in its documents.

use serde_json::{Value, json};
use termwise_codegen::Inputs;
use termwise_generated::EntryKind;
use xtask::scratch;

use crate::{
    project::Project,
    support::{listed, real_inputs, terms},
};

/// Converts through the gate, with `accept` or `fill-from`. Prints the result or what stops it.
const MAIN: &str = r#"use scratch_no_seller::formats::FORMATS;
use termwise_rules::gate::{self, Options, Refusal};

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    let options = Options::to(&arguments[2]).from(&arguments[1]);
    let options = match arguments[4].as_str() {
        "accept" => options.accept(&arguments[5]),
        _ => options.fill_from(&arguments[5]),
    };
    let outcome = match gate::convert(FORMATS, arguments[3].as_bytes(), &options) {
        Ok(converted) => serde_json::json!({"result": String::from_utf8(converted.bytes).unwrap()}),
        Err(Refusal::Denied(denied)) => {
            let keys: Vec<_> = denied.changes.iter().map(|change| &change.accept).collect();
            serde_json::json!({"accept": keys, "broken": denied.broken.len() + denied.unexplained.len()})
        }
        Err(other) => panic!("{other}"),
    };
    println!("{outcome}");
}
"#;

const TABLE: &str = r#"version = 2
[terms]
BT-1 = "number"
BT-2 = "issued"
BT-5 = "currency"
BT-44 = "customer"
BG-25 = "items[]"
BT-129 = ".count"
BT-146 = ".price"
BT-151 = ".category"
BT-152 = ".rate"
BT-153 = ".title"
[assumed]
BT-3 = "380"
BT-40 = "FI"
BT-55 = "SE"
BT-130 = "H87"
[absent]
rest = "it is in the settings"
"#;

fn project() -> Project {
    let (text, number) = (json!({"type": "string"}), json!({"type": "number"}));
    let object = |members: Value| json!({"type": "object", "additionalProperties": false, "properties": members});
    let item = object(
        json!({"count": number, "price": number, "category": text, "rate": number, "title": text}),
    );
    let schema = object(json!({
        "number": text, "issued": {"type": "string", "format": "date"}, "currency": text,
        "customer": text, "items": {"type": "array", "items": item},
    }));
    let mut inputs = Inputs::default();
    inputs.insert("mappings/terms.toml", real_inputs().get("mappings/terms.toml").unwrap());
    inputs.insert("schemas/books/invoice.schema.json", schema.to_string());
    inputs.insert("mappings/books.toml", TABLE);
    let rules = scratch::local("termwise-rules", "rules");
    let project = Project::with_dependencies("no_seller", &inputs, MAIN, &rules);
    project.cargo(&["build", "--quiet"]);
    project
}

fn ours(country: &str) -> Value {
    let account =
        |number: &str| json!({"BT-81": "30", "BG-17": {"BT-84": number, "BT-86": "EXMPSESS"}});
    json!({
        "BG-4": {
            "BT-27": "Northern Ropes", "BT-31": format!("{country}00000019"),
            "BG-5": {"BT-37": "Tornio", "BT-40": country}, "BG-6": {"BT-41": "Billing"},
        },
        "BG-16": [account("111"), account("222")],
    })
}

#[test]
fn a_file_gives_the_seller_and_one_key_lets_it_go_again() {
    let project = project();
    let convert = |from: &str, to: &str, document: &Value, option: [&str; 2]| -> Value {
        let printed = project.run(&[from, to, &document.to_string(), option[0], option[1]]);
        serde_json::from_str(&printed).unwrap()
    };
    let result = |outcome: Value| -> Value {
        let text = outcome["result"].as_str().unwrap_or_else(|| panic!("{outcome}"));
        serde_json::from_str(text).unwrap()
    };
    let document = json!({
        "number": "31", "issued": "2026-03-02", "currency": "SEK", "customer": "Sample Climbing AB",
        "items": [{"count": 3, "price": 40, "category": "S", "rate": 25, "title": "Rope"}],
    });
    // The table assumes the first country, and gives way to the second.
    for file in ["FI", "SE"].map(ours) {
        let mut invoice =
            result(convert("books", "terms", &document, ["fill-from", &file.to_string()]));
        assert_eq!([&invoice["BG-4"], &invoice["BG-16"]], [&file["BG-4"], &file["BG-16"]]);

        let stopped = convert("terms", "books", &invoice, ["accept", "BT-11"]);
        assert_eq!(stopped, json!({"accept": ["BG-4"], "broken": 0}));
        assert_eq!(result(convert("terms", "books", &invoice, ["accept", "BG-4"])), document);

        invoice["BG-16"][0]["BT-83"] = "R-9".into();
        let stopped = convert("terms", "books", &invoice, ["accept", "BG-4"]);
        assert_eq!(stopped, json!({"accept": ["BT-83"], "broken": 0}));
    }
}

#[test]
fn a_plain_invoice_is_filled_with_a_report() {
    let other = terms(&ours("FI").to_string());
    let mut invoice = terms(r#"{"BT-1": "31"}"#);
    let report = invoice.fill_from(&other);
    assert_eq!((&invoice.seller, &invoice.payments), (&other.seller, &other.payments));
    assert_eq!(listed(&report, EntryKind::Filled, "BT-84"), ["\"111\"", "\"222\""]);

    let mut foreign = terms(r#"{"BG-4": {"BT-31": "SE00000019"}}"#);
    let report = foreign.fill_from(&other);
    assert!(foreign.seller().name.is_none() && foreign.payments.is_empty());
    assert_eq!((report.entries().len(), report.entries()[0].term), (1, Some("BG-4")));
}

#[test]
fn samples_take_their_seller_from_the_file_beside_their_folder() {
    let samples = tempfile::tempdir().unwrap();
    let write = |path: &str, text: &str| xtask::write(&samples.path().join(path), text).unwrap();
    let check = || termwise::samples::check(termwise_generated::formats::FORMATS, samples.path());
    write("terms/bare.json", r#"{"BT-1": "7"}"#);
    write("terms.fill-from.json", r#"{"BG-4": {"BT-27": "Example Kayaks Oy"}}"#);
    write("terms/snapshots/bare.json.snap", "stale");
    // The new snapshot is in the error, unless this run accepts all changes.
    let snapshot = match check() {
        Ok(()) => xtask::read(&samples.path().join("terms/snapshots/bare.json.snap")).unwrap(),
        Err(difference) => difference.to_string(),
    };
    assert!(snapshot.contains(r#""BT-27": "Example Kayaks Oy""#), "{snapshot}");

    write("terms.fill-from.json", r#"{"BT-0": "none"}"#);
    assert!(check().unwrap_err().to_string().contains("terms.fill-from.json"));
}
