//! What a consumer's compiler says when a schema changes, and what depending on us does not do.

use serde::Deserialize;
use termwise_codegen::Inputs;
use termwise_generated::{Decimal, basware::invoice_post::Amount, maventa};
use xtask::scratch::{self, Scratch};

use crate::{
    diagnostics::mini,
    support::{fixture, inputs_of, invoice, one_format, replace},
};

const SCHEMA: &str = "schemas/mini/invoice.schema.json";
const TABLE: &str = "mappings/mini.toml";

const CONSUMER: &str = r#"use scratch_consumer::{Decimal, mini::invoice::{Document, Kind}};
fn main() {
    let mut document = Document::new(Kind::Invoice, "7".to_owned());
    document.total = Some(Decimal::from(10));
    let _ = document.issued;
}
"#;

fn project(name: &str, main: &str) -> Scratch {
    let dependencies = scratch::local("termwise-runtime", "runtime")
        + "[features]\ndefault = [\"mini\"]\nmini = []\n";
    let scratch = Scratch::new(name, &dependencies).unwrap();
    scratch.write("src/main.rs", main).unwrap();
    scratch
}

fn regenerate(scratch: &Scratch, inputs: &Inputs) {
    for (path, text) in
        termwise_codegen::generate(inputs, true).unwrap_or_else(|error| panic!("{error}")).files
    {
        path.strip_prefix("generated/")
            .into_iter()
            .for_each(|path| scratch.write(path, &text).unwrap());
    }
}

/// The consumer's lines that fail to compile.
fn failing_lines(scratch: &Scratch, inputs: &Inputs) -> Vec<String> {
    regenerate(scratch, inputs);
    let Err(error) =
        scratch::output(&mut scratch.cargo(&["check", "--quiet", "--message-format", "short"]))
    else {
        return Vec::new();
    };
    let errors: Vec<_> = error
        .to_string()
        .lines()
        .filter(|line| line.contains(": error"))
        .map(|line| line.splitn(3, ':').take(2).collect::<Vec<_>>().join(":"))
        .collect();
    assert!(!errors.is_empty(), "{error}");
    errors
}

#[test]
fn the_compiler_catches_what_changed_and_nothing_else() {
    let scratch = project("consumer", CONSUMER);
    let after = |edits: &[(&str, &str, &str)]| {
        let mut inputs = mini();
        edits.iter().for_each(|(file, old, new)| replace(&mut inputs, file, old, new));
        failing_lines(&scratch, &inputs)
    };
    let added = (SCHEMA, "\"batch\":", "\"memo\": { \"type\": \"string\" }, \"batch\":");
    assert_eq!(after(&[added, (TABLE, "[unmapped]", "[unmapped]\nmemo = \"r\"")]), [""; 0]);
    let required = (SCHEMA, "[\"kind\"", "[\"memo\", \"kind\"");
    assert_eq!(
        after(&[added, required, (TABLE, "[constants]", "[constants]\nmemo = \"m\"")]),
        ["src/main.rs:3"]
    );
    let retyped =
        (SCHEMA, "\"total\": { \"type\": \"number\" }", "\"total\": { \"type\": \"string\" }");
    let unmapped = [
        (TABLE, "BT-115 = \"total\"", ""),
        (TABLE, "[absent]", "[absent]\nBT-115 = \"r\""),
        (TABLE, "[unmapped]", "[unmapped]\ntotal = \"r\""),
    ];
    assert_eq!(after(&[&[retyped], &unmapped[..]].concat()), ["src/main.rs:4"]);
    let removed = (SCHEMA, "\"issued\": { \"type\": \"string\", \"format\": \"date\" },", "");
    assert_eq!(
        after(&[
            removed,
            (TABLE, "BT-2 = \"issued\"", ""),
            (TABLE, "[absent]", "[absent]\nBT-2 = \"r\"")
        ]),
        ["src/main.rs:5"]
    );
}

const ROUND_TRIP: &str = r##"use scratch_awkward::{ReadOptions, formats};
fn main() {
    let json = r#"{"invoice": "7", "w": null, "a.b": "2026-01-31", "total": 3.0, "paid": {"kind": "cash", "sum": 1.00},
        "tags": ["t"], "memo": "m", "sender": {"id": "123e4567-e89b-42d3-a456-426614174000"}, "either": [1], "x": 2.50,
        "lines": [{"line": 1.0}, {"line": 2.0}]}"#;
    let format = formats::find("mini").unwrap();
    let (mut invoice, report) = format.read(json, ReadOptions::default()).unwrap();
    report.entries().iter().for_each(|entry| println!("{} {:?} {}", entry.kind, entry.path, entry.value));
    let fills = [("id".to_owned(), "00000000-0000-0000-0000-000000000000".to_owned())];
    println!("{}", String::from_utf8(format.write(invoice.clone(), &fills).unwrap().0.to_compact().unwrap()).unwrap());
    invoice.number = Some("too long".to_owned());
    invoice.lines[1] = invoice.lines[0].clone();
    println!("{}", format.write(invoice, &fills).unwrap_err());
}
"##;

#[test]
fn mappers_for_nullable_open_checked_and_recursive_shapes_compile_cleanly_and_run() {
    let (scratch, mut inputs) = (project("awkward", ROUND_TRIP), mini());
    inputs.insert(SCHEMA, fixture("awkward/invoice.schema.json"));
    inputs.insert(TABLE, fixture("awkward/mini.toml"));
    regenerate(&scratch, &inputs);
    let cargo = |arguments| {
        scratch::output(&mut scratch.cargo(arguments)).unwrap_or_else(|error| panic!("{error}"))
    };
    cargo(&["clippy", "--quiet", "--", "-D", "warnings"]);
    insta::assert_snapshot!(cargo(&["run", "--quiet"]));
}

#[test]
fn a_new_optional_field_changes_at_most_twenty_lines() {
    let (folder, files) = (tempfile::tempdir().unwrap(), one_format("maventa"));
    let mut inputs = inputs_of(&files);
    let regenerated = |inputs: &Inputs| {
        files.iter().for_each(|(path, _)| {
            xtask::write(&folder.path().join(path), inputs.get(path).unwrap()).unwrap()
        });
        termwise_codegen::regen(folder.path()).unwrap().to_string()
    };
    regenerated(&inputs);
    replace(
        &mut inputs,
        "schemas/maventa/invoice.schema.json",
        "\"prepaidAmount\":",
        "\"bonus\": { \"type\": \"number\" }, \"prepaidAmount\":",
    );
    let row = "[unmapped]\n\"document.monetaryTotal.bonus\" = { reason = \"EN 16931 has no loyalty bonus\", type = \"number\" }";
    replace(&mut inputs, "mappings/maventa.toml", "[unmapped]", row);
    let summary = regenerated(&inputs);
    let changed: usize = summary
        .split(['(', ')', ' '])
        .filter_map(|word| word.strip_prefix(['+', '-'])?.parse::<usize>().ok())
        .sum();
    assert!((1..=20).contains(&changed), "{summary}");
    insta::assert_snapshot!(summary);
}

#[test]
fn a_consumers_own_floats_still_work_under_untagged_and_flatten() {
    #[derive(Debug, Deserialize, PartialEq)]
    #[serde(untagged)]
    enum Price {
        Plain(f64),
    }

    #[derive(Deserialize)]
    struct Outer {
        #[serde(flatten)]
        inner: std::collections::BTreeMap<String, Price>,
    }

    assert_eq!(
        serde_json::from_str::<Outer>(r#"{"a": 1.5}"#).unwrap().inner["a"],
        Price::Plain(1.5)
    );
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(r#"{"b": 1.50, "a": 1}"#).unwrap().to_string(),
        r#"{"a":1,"b":1.5}"#
    );
}

#[test]
fn passing_through_a_value_costs_the_digits_of_a_float() {
    let value: serde_json::Value =
        serde_json::from_str(r#"{"amount": 10.00, "currencyId": "EUR"}"#).unwrap();
    assert_eq!(serde_json::from_value::<Amount>(value).unwrap().amount.to_string(), "10.0");
    let long: Decimal = "0.1234567890123456789012".parse().unwrap();
    assert_eq!(serde_json::to_value(long).unwrap().to_string(), "0.12345678901234568");
}

#[test]
fn the_typed_functions_take_an_envelope_and_report_it() {
    let envelope = maventa::invoice::Envelope::new(
        "erp".to_owned(),
        "2026-01-15T14:00:00+02:00".parse().unwrap(),
        "3".to_owned(),
    );
    let (document, report) =
        maventa::invoice::Document::from_terms(invoice("invoice"), envelope).unwrap();
    assert_eq!(document.created_by.system.timestamp.as_str(), "2026-01-15T14:00:00+02:00");
    assert!(
        report.entries().iter().any(|entry| entry.kind == termwise_generated::EntryKind::Filled
            && entry.value.as_str() == Some("erp"))
    );
    assert_eq!(document.into_terms().unwrap().0.totals, invoice("invoice").totals);
}
