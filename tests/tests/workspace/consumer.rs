//! What a consumer's compiler says when a schema changes, and what depending on us does not do.

use serde::Deserialize;
use termwise_codegen::Inputs;
use termwise_generated::{Decimal, basware::invoice_post::Amount, maventa};
use xtask::scratch::{self, Scratch};

use crate::{
    diagnostics::mini,
    support::{inputs_of, invoice, one_format, replace},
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

/// The consumer's lines that fail to compile.
fn failing_lines(scratch: &Scratch, inputs: &Inputs) -> Vec<String> {
    for (path, text) in termwise_codegen::generate(inputs, true).unwrap().files {
        path.strip_prefix("generated/")
            .into_iter()
            .for_each(|path| scratch.write(path, &text).unwrap());
    }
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
    let scratch = Scratch::new(
        "consumer",
        &(scratch::local("termwise-runtime", "runtime")
            + "[features]\ndefault = [\"mini\"]\nmini = []\n"),
    )
    .unwrap();
    scratch.write("src/main.rs", CONSUMER).unwrap();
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
