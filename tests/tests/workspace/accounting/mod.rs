//! The rows that accounting systems need, generated, compiled and run both ways.
//!
//! Each module has formats and their tests. All the formats are compiled once, in one project.

mod conditions;
mod minor_units;
mod payments;
mod tax_codes;
mod timestamps;
mod typed_codes;

use std::sync::LazyLock;

use serde_json::{Value, json};
use termwise_codegen::{Inputs, generate};

use crate::{project::Project, support::real_inputs};

/// Converts a document, and prints the result with its report, or the refusal.
const MAIN: &str = r#"use scratch_accounting::{Error, ReadOptions, formats};

fn convert(arguments: &[String]) -> Result<String, Error> {
    let [from, to] = [1, 2].map(|index| formats::find(&arguments[index]).unwrap());
    let (invoice, read) = from.read(&arguments[3], ReadOptions::default())?;
    let (output, written) = to.write(invoice, &[])?;
    let report = serde_json::to_string(read.then(written).entries()).unwrap();
    Ok(format!("[{}, {report}]", String::from_utf8(output.to_compact()?).unwrap()))
}

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    println!("{}", convert(&arguments).unwrap_or_else(|error| format!("refused: {error}")));
}
"#;

static PROJECT: LazyLock<Project> = LazyLock::new(|| {
    let mut inputs = model();
    conditions::add_formats(&mut inputs);
    minor_units::add_formats(&mut inputs);
    payments::add_formats(&mut inputs);
    tax_codes::add_formats(&mut inputs);
    timestamps::add_formats(&mut inputs);
    typed_codes::add_formats(&mut inputs);
    let project = Project::new("accounting", &inputs, MAIN);
    project.cargo(&["clippy", "--quiet", "--", "-D", "warnings"]);
    project.cargo(&["build", "--quiet"]);
    project
});

fn model() -> Inputs {
    let mut inputs = Inputs::default();
    inputs.insert("mappings/terms.toml", real_inputs().get("mappings/terms.toml").unwrap());
    inputs
}

/// The schema of a value that is given in short: a type's name, a list of one item, or an object.
fn schema(short: &Value) -> Value {
    match short {
        Value::Object(members) => {
            let members: serde_json::Map<_, _> =
                members.iter().map(|(name, inner)| (name.clone(), schema(inner))).collect();
            json!({"type": "object", "additionalProperties": false, "properties": members})
        }
        Value::Array(items) => json!({"type": "array", "items": schema(&items[0])}),
        name => json!({"type": name}),
    }
}

/// Adds a format. `rows` start within `[terms]`.
fn add_format(inputs: &mut Inputs, name: &str, fields: &Value, rows: &str) {
    inputs.insert(&format!("schemas/{name}/invoice.schema.json"), schema(fields).to_string());
    inputs.insert(&format!("schemas/{name}/overlay.toml"), "version = 2");
    let table = format!("version = 2\n[absent]\nrest = 'no field'\n[terms]\n{rows}");
    inputs.insert(&format!("mappings/{name}.toml"), table);
}

/// The errors of `regen` for a format with a currency, an amount due, and these fields and rows.
fn faults(mut fields: Value, rows: &str, code_tables: &[(&str, &str)]) -> String {
    let mut inputs = model();
    fields["currency"] = json!("string");
    fields["due"] = json!("number");
    add_format(&mut inputs, "acme", &fields, &format!("BT-5 = 'currency'\nBT-115 = 'due'\n{rows}"));
    for (name, text) in code_tables {
        inputs.insert(&format!("mappings/codes/{name}.toml"), *text);
    }
    generate(&inputs, true).err().map(|error| error.to_string()).unwrap_or_default()
}

/// The result of a conversion that must succeed, and the entries of its report.
fn convert(from: &str, to: &str, document: &Value) -> (Value, Vec<Value>) {
    let printed = PROJECT.run(&[from, to, &document.to_string()]);
    serde_json::from_str(&printed).unwrap_or_else(|_| panic!("{document}: {printed}"))
}

/// The message of a conversion that must be refused.
fn refusal(from: &str, to: &str, document: &Value) -> String {
    let printed = PROJECT.run(&[from, to, &document.to_string()]);
    assert!(printed.starts_with("refused"), "{document}: {printed}");
    printed
}

/// The term and the impact of each entry of a kind, such as `BT-9 detail`.
fn listed(report: &[Value], kind: &str) -> Vec<String> {
    let text = |value: &Value| value.as_str().unwrap_or("-").to_owned();
    let own = report.iter().filter(|entry| entry["kind"] == kind);
    own.map(|entry| format!("{} {}", text(&entry["term"]), text(&entry["impact"]))).collect()
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "`{part}` is not in: {text}");
}
