//! Basware's earlier version, its units, and the files that it keeps apart from an invoice.

use serde_json::{Value, json};

use crate::support::{changed, converted, edited, run, with_members};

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
