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

#[test]
fn each_fill_adds_a_file_reference_however_it_is_spelled() {
    let files = |first: &str, second: &str| {
        let command = format!("convert --to basware {GATE} --fill {first} --fill {second}");
        json(&run(&command, changed(&[])).done().stdout)["fileRefs"].clone()
    };
    let both = json!([{"refId": "A"}, {"refId": "B"}]);
    for key in ["fileRefs", "refId", "fileRefs.refId", "fileRefs[].refId", "fileRefs[0].refId"] {
        assert_eq!(files(&format!("{key}=A"), &format!("{key}=B")), both, "{key}");
    }
    assert_eq!(files("fileRefs[1].refId=B", "fileRefs[0].refId=A"), both);
    assert_eq!(json(&basware(&[]))["fileRefs"], Value::Null);
    run("convert --to basware --fill fileRefs[2].refId=C", changed(&[]))
        .refused(2, &["no item before"]);
}

#[test]
fn a_file_reference_is_lost_unless_a_fill_puts_it_back() {
    let document = basware(&[("/fileRefs", json!([{"refId": "f-1"}, {"refId": "f-2"}]))]);
    let convert = |fills: &str| run(&format!("convert --to basware {GATE}{fills}"), &document);
    convert("").refused(1, &["lost (material): /fileRefs", "f-1", "--fill fileRefs="]);
    for fills in [" --fill fileRefs=f-1", " --fill fileRefs=f-1 --fill clientToken=f-2"] {
        convert(fills).refused(1, &["lost (material): /fileRefs/1/refId", "f-2"]);
    }
    let whole = convert(" --fill fileRefs=f-1 --fill fileRefs=f-2").done();
    assert_eq!(json(&whole.stdout)["fileRefs"], json(&document)["fileRefs"]);
}

#[test]
fn an_embedded_file_gets_the_advice_to_upload_it() {
    let file = json!({"value": "YSxi", "mimeCode": "text/csv", "filename": "hours.csv"});
    let invoice = changed(&[("/BG-24", json!([{"BT-122": "Hours", "BT-125": file}]))]);
    run(&format!("convert --to basware {GATE}"), &invoice)
        .refused(1, &["upload", "--fill fileRefs=", "--accept BT-125"]);
    run(&format!("convert --to basware {GATE} --fill fileRefs=f-1 --accept BT-125"), &invoice)
        .done();
}
