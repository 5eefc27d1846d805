//! Basware's earlier version, its units, and the files that it keeps apart from an invoice.

use serde_json::{Value, json};

use crate::support::{changed, converted, edited, json, run, with_members};

const GATE: &str = "--deny material,invalid";

/// The test invoice in Basware's format, with a value at each pointer.
fn basware(changes: &[(&str, Value)]) -> String {
    with_members(&converted(&changed(&[]), "basware"), changes)
}

#[test]
fn a_document_of_v2_is_refused_as_that_whatever_else_differs() {
    let v2 = edited(&basware(&[]), &[("documentLines", "invoiceLines")]);
    let other_date = with_members(&v2, &[("/data/issueDate", json!(20_260_115))]);
    let other_root = json!({"a": 1, "b": 2, "c": 3, "data": {"invoiceLines": []}}).to_string();
    for document in [v2, other_date, other_root] {
        for command in ["convert --to ubl", "convert --to ubl --from basware --lenient", "check"] {
            run(command, &document).refused(1, &["Basware's API v2", "v3 is read"]);
        }
    }
    run("check", r#"{"a": 1, "b": 2, "c": 3, "data": {}}"#).refused(1, &["cannot tell the format"]);
}

#[test]
fn pce_is_assumed_to_be_a_piece_and_other_units_pass_unreported() {
    let convert = |unit: &str, to: &str| {
        let document = basware(&[("/data/documentLines/0/quantity/unitCode", json!(unit))]);
        run(&format!("convert --to {to} {GATE} --verbose"), document).done()
    };
    let piece = convert("PCE", "ubl");
    assert!(piece.stdout.contains("unitCode=\"H87\""), "{}", piece.stdout);
    assert!(piece.stderr.contains("assumed (material): BT-130"), "{}", piece.stderr);
    for unit in ["H87", "KGM"] {
        let ran = convert(unit, "basware");
        assert_eq!(json(&ran.stdout)["data"]["documentLines"][0]["quantity"]["unitCode"], unit);
        assert!(!ran.stderr.contains("BT-130"), "{}", ran.stderr);
    }
    // It would be read back as H87, so writing it is reported.
    let written = run("convert --to basware", changed(&[("/BG-25/0/BT-130", json!("PCE"))])).done();
    assert!(written.stderr.contains("BT-130"), "{}", written.stderr);
}
