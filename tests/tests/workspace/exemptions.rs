//! Tables whose format has a VAT exemption reason, and no VAT breakdown to keep it in.

use serde_json::{Value, json};
use termwise_codegen::Inputs;

use crate::{project::Project, support::real_inputs};

/// Converts a document, and prints the result with the material losses of both steps.
const MAIN: &str = r#"use scratch_exemptions::{ReadOptions, formats};

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    let [from, to] = [1, 2].map(|index| formats::find(&arguments[index]).unwrap());
    let (invoice, read) = from.read(&arguments[3], ReadOptions::default()).unwrap();
    let (output, written) = to.write(invoice, &[]).unwrap();
    let report = read.then(written);
    let lost: Vec<_> = report.material_losses().map(|entry| entry.path.clone()).collect();
    let result = String::from_utf8(output.to_compact().unwrap()).unwrap();
    println!("[{result}, {}]", serde_json::to_string(&lost).unwrap());
}
"#;

const TABLE: &str = r#"version = 2
[absent]
rest = "no field"
[terms]
BT-5 = "currency"
BG-25 = "items[]"
BT-131 = ".net"
BT-151 = ".category"
BT-152 = ".rate"
"#;

/// The format `once` has the reason at its root, `lines` on each line, and `nowhere` not at all.
fn project() -> Project {
    let mut inputs = Inputs::default();
    inputs.insert("mappings/terms.toml", real_inputs().get("mappings/terms.toml").unwrap());
    let (text, number) = (json!({"type": "string"}), json!({"type": "number"}));
    let object = |members: Value| json!({"type": "object", "additionalProperties": false, "properties": members});
    for (name, row) in
        [("once", "BT-120 = 'cause'"), ("lines", "BT-120 = 'BG-25.cause'"), ("nowhere", "")]
    {
        let mut item = json!({"net": number, "category": text, "rate": number});
        let mut root = json!({"currency": text});
        match name {
            "once" => root["cause"] = text.clone(),
            "lines" => item["cause"] = text.clone(),
            _ => {}
        }
        root["items"] = json!({"type": "array", "items": object(item)});
        inputs.insert(&format!("schemas/{name}/invoice.schema.json"), object(root).to_string());
        inputs.insert(&format!("schemas/{name}/overlay.toml"), "version = 2");
        inputs.insert(&format!("mappings/{name}.toml"), format!("{TABLE}{row}"));
    }
    let project = Project::new("exemptions", &inputs, MAIN);
    project.cargo(&["clippy", "--quiet", "--", "-D", "warnings"]);
    project.cargo(&["build", "--quiet"]);
    project
}

/// A document with a line of 50 for each category and reason. The empty reason is left out.
fn document(cause: &str, lines: &[(&str, &str)]) -> Value {
    let with_cause = |mut object: Value, cause: &str| {
        if !cause.is_empty() {
            object["cause"] = cause.into();
        }
        object
    };
    let item = |&(category, cause): &(&str, &str)| {
        let rate = if category == "S" { 10 } else { 0 };
        with_cause(json!({"net": 50, "category": category, "rate": rate}), cause)
    };
    with_cause(json!({"currency": "EUR", "items": Vec::from_iter(lines.iter().map(item))}), cause)
}

/// The category and the reason of each part of the breakdown.
fn reasons(terms: &Value) -> Value {
    let parts = terms["BG-23"].as_array().unwrap().iter();
    parts.map(|part| json!([part["BT-118"], part["BT-120"]])).collect()
}

#[test]
fn a_reason_outside_the_breakdown_belongs_to_the_exempt_categories_both_ways() {
    let project = project();
    let convert = |from: &str, to: &str, document: &Value| -> (Value, Value) {
        serde_json::from_str(&project.run(&[from, to, &document.to_string()])).unwrap()
    };
    let nothing = json!([]);

    let once = document("Tuition", &[("S", ""), ("E", ""), ("Z", "")]);
    let (mut terms, lost) = convert("once", "terms", &once);
    assert_eq!(reasons(&terms), json!([["S", null], ["E", "Tuition"], ["Z", null]]));
    assert_eq!((terms["BG-22"]["BT-115"].as_f64(), &lost), (Some(155.0), &nothing));
    assert_eq!(convert("once", "nowhere", &once).1, json!(["/cause"]));
    // A stated breakdown need not be in the order of the lines.
    terms["BG-23"].as_array_mut().unwrap().rotate_left(1);
    assert_eq!(convert("terms", "once", &terms), (once, nothing.clone()));

    let (terms, lost) = convert("once", "terms", &document("Tuition", &[("S", "")]));
    assert_eq!((reasons(&terms), lost), (json!([["S", null]]), json!(["/cause"])));

    let lines = document("", &[("S", ""), ("E", "Tuition"), ("G", "Export"), ("E", "Tuition")]);
    let (terms, _) = convert("lines", "terms", &lines);
    assert_eq!(reasons(&terms), json!([["S", null], ["E", "Tuition"], ["G", "Export"]]));
    assert_eq!(convert("lines", "once", &lines).1, json!(["/items/2/cause"]));
    assert_eq!(convert("terms", "lines", &terms), (lines, nothing));

    let clashing = document("", &[("E", "Tuition"), ("E", "Rent"), ("S", "Books")]);
    let (terms, lost) = convert("lines", "terms", &clashing);
    assert_eq!(reasons(&terms), json!([["E", "Tuition"], ["S", null]]));
    assert_eq!(lost, json!(["/items/1/cause", "/items/2/cause"]));
}
