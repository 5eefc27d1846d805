//! `--fill` of a VAT exemption reason, and the loss of its code.

use serde_json::{Value, json};

use crate::support::{Folder, changed, converted, json, run, with_members};

const GATE: &str = "--deny material,invalid";

/// An invoice with a standard-rated line and an exempt one, and with this VAT breakdown.
fn mixed(breakdown: Value) -> String {
    let line = |id: &str, category: &str, rate: u8| {
        json!({
            "BT-126": id, "BT-129": 1, "BT-130": "H87", "BT-131": 200, "BG-29": {"BT-146": 200},
            "BG-30": {"BT-151": category, "BT-152": rate}, "BG-31": {"BT-153": "Lesson"},
        })
    };
    let totals = json!({"BT-106": 400, "BT-109": 400, "BT-112": 420, "BT-115": 420});
    changed(&[
        ("/BG-25", json!([line("1", "S", 10), line("2", "E", 0)])),
        ("/BG-23", breakdown),
        ("/BG-22", totals),
    ])
}

fn stated() -> String {
    mixed(json!([
        {"BT-116": 200, "BT-117": 20, "BT-118": "S", "BT-119": 10},
        {"BT-116": 200, "BT-117": 0, "BT-118": "E", "BT-119": 0},
    ]))
}

/// The breakdown of the UBL that is written with both fills, and the paths of the filled reasons.
fn filled(invoice: &str) -> (Value, Vec<String>) {
    let (folder, fills) = (Folder::new(), "--fill BT-120=Tuition --fill BT-121=VATEX-EU-132");
    let ran =
        folder.run(&format!("convert --to ubl {GATE} {fills} --report r.json"), invoice).done();
    let report = json(&folder.get("r.json"));
    let entries = report["entries"].as_array().unwrap().iter();
    let reasons = entries.filter(|entry| entry["term"] == "BT-120" || entry["term"] == "BT-121");
    let shown = |entry: &Value| {
        format!("{} {}", entry["kind"].as_str().unwrap(), entry["path"].as_str().unwrap())
    };
    (json(&converted(&ran.stdout, "terms"))["BG-23"].clone(), reasons.map(shown).collect())
}

#[test]
fn a_filled_reason_goes_only_to_an_exempt_category() {
    for invoice in [stated(), mixed(Value::Null)] {
        let (parts, entries) = filled(&invoice);
        assert_eq!([&parts[0]["BT-120"], &parts[0]["BT-121"]], [&Value::Null; 2]);
        assert_eq!([&parts[1]["BT-120"], &parts[1]["BT-121"]], ["Tuition", "VATEX-EU-132"]);
        assert_eq!(entries, ["filled /BG-23/1/BT-120", "filled /BG-23/1/BT-121"]);
    }
}

#[test]
fn an_invoice_without_an_exempt_category_ignores_the_fill() {
    for invoice in [changed(&[]), changed(&[("/BG-23", Value::Null)])] {
        let (parts, entries) = filled(&invoice);
        assert_eq!((parts.as_array().unwrap().len(), &parts[0]["BT-120"]), (1, &Value::Null));
        assert_eq!(entries, [""; 0]);
    }
}

#[test]
fn a_lost_exemption_code_stops_the_gate_only_without_its_text() {
    let coded = with_members(&stated(), &[("/BG-23/1/BT-121", json!("VATEX-EU-132"))]);
    let command = format!("convert --to basware {GATE}");
    run(&command, &coded).refused(1, &["lost (material): BT-121"]);
    let both = with_members(&coded, &[("/BG-23/1/BT-120", json!("Tuition"))]);
    let ran = run(&command, both).done();
    assert!(ran.stdout.contains("Tuition") && ran.stderr.contains("BT-121"), "{}", ran.stderr);
}
