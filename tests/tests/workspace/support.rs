//! What the tests share.

use std::{collections::BTreeMap, sync::LazyLock};

use serde_json::Value;
use termwise_codegen::{Generated, Inputs};
use termwise_generated::{
    Entry, EntryKind, Error, Json, ReadOptions, Report, formats, terms::Invoice,
};
use xtask::api::Release;

/// The repository's own schemas and tables.
pub fn real_inputs() -> Inputs {
    static INPUTS: LazyLock<Inputs> = LazyLock::new(|| Inputs::read(&xtask::root()).unwrap());
    INPUTS.clone()
}

/// What the generator makes of [`real_inputs`]. That takes seconds, so the tests share one run.
pub static REAL_OUTPUT: LazyLock<Generated> =
    LazyLock::new(|| termwise_codegen::generate(&real_inputs(), true).unwrap());

/// `terms.toml`, the code tables, and one real format. They are those of a release, so that a test
/// which edits them does not depend on what a vendor has changed since.
pub fn one_format(format: &str) -> Vec<(String, String)> {
    static RELEASE: LazyLock<Release> = LazyLock::new(|| {
        Release::read(&xtask::root().join(xtask::api::FOLDER).join("afc3b66.tar.gz")).unwrap()
    });
    let starts = [
        &format!("schemas/{format}/"),
        &format!("mappings/{format}."),
        "mappings/codes/",
        "mappings/terms.",
    ];
    let files = RELEASE.files.clone().into_iter();
    files.filter(|(path, _)| starts.iter().any(|start| path.starts_with(start))).collect()
}

pub fn inputs_of(files: &[(String, String)]) -> Inputs {
    let mut inputs = Inputs::default();
    files.iter().for_each(|(path, text)| inputs.insert(path, text.as_str()));
    inputs
}

/// Replaces the first `old` in a file, which must have it.
pub fn replace(inputs: &mut Inputs, path: &str, old: &str, new: &str) {
    let text = inputs.get(path).unwrap().to_owned();
    assert!(text.contains(old), "{path} has no {old}");
    inputs.insert(path, text.replacen(old, new, 1));
}

pub fn fixture(name: &str) -> String {
    xtask::read(&xtask::root().join("tests/fixtures").join(name)).unwrap()
}

pub fn invoice(name: &str) -> Invoice {
    terms(&fixture(&format!("invoices/{name}.json")))
}

pub fn terms(json: &str) -> Invoice {
    serde_json::from_str(json).unwrap()
}

/// The invoice with one VAT rate, with top-level members replaced by those of `changes`.
pub fn invoice_with(changes: &str) -> Invoice {
    let [Json::Object(mut members), Json::Object(changes)] =
        [fixture("invoices/one-rate.json").as_str(), changes]
            .map(|json| serde_json::from_str(json).unwrap())
    else {
        panic!("both are objects");
    };
    members.retain(|(name, _)| changes.iter().all(|(changed, _)| changed != name));
    members.extend(changes.into_iter().filter(|(_, value)| *value != Json::Null));
    terms(&Json::Object(members).to_string())
}

pub fn read(format: &str, text: &str) -> Result<(Invoice, Report), Error> {
    formats::find(format).unwrap().read(text, ReadOptions::default())
}

/// Writes with a fixed envelope.
pub fn write(format: &str, invoice: Invoice) -> Result<(String, Report), Error> {
    let fills: &[_] = match format {
        "maventa" => &[("timestamp", "2026-01-15T12:00:00Z"), ("version", "1")],
        "basware" => &[("clientToken", "0b5c7a52-6f0e-4c57-9d0e-3f1f6f1f0a01")],
        _ => &[],
    };
    let fills: Vec<_> =
        fills.iter().map(|(key, value)| (key.to_string(), value.to_string())).collect();
    let (output, report) = formats::find(format).unwrap().write(invoice, &fills)?;
    Ok((String::from_utf8(output.to_indented()?).unwrap(), report))
}

/// The invoice as it reads after being written.
pub fn through(format: &str, invoice: Invoice) -> Invoice {
    read(format, &write(format, invoice).unwrap().0).unwrap().0
}

/// The values that a report lists for a term.
pub fn listed(report: &Report, kind: EntryKind, term: &str) -> Vec<String> {
    let own =
        report.entries().iter().filter(|entry| entry.kind == kind && entry.term == Some(term));
    own.map(|entry| entry.value.to_string()).collect()
}

/// A report with one line for each entry.
pub fn lines(report: &Report) -> String {
    let line = |Entry { kind, term, path, value, reason, .. }: &Entry| {
        format!(
            "{kind} {} {} = {value}: {reason}\n",
            term.unwrap_or("-"),
            path.as_deref().unwrap_or("-")
        )
    };
    report.entries().iter().map(line).collect()
}

pub fn schema(name: &str) -> Value {
    serde_json::from_str(
        &xtask::read(&xtask::root().join(format!("schemas/{name}.schema.json"))).unwrap(),
    )
    .unwrap()
}

/// An independent validator, with formats asserted.
pub fn validator(schema: &Value) -> jsonschema::Validator {
    jsonschema::options().should_validate_formats(true).build(schema).unwrap()
}

/// Each scalar within a JSON value, by its pointer.
pub fn leaves(value: &Value) -> BTreeMap<String, Value> {
    let within = |step: String, inner: &Value| {
        leaves(inner).into_iter().map(move |(rest, leaf)| (format!("/{step}{rest}"), leaf))
    };
    match value {
        Value::Object(members) => {
            members.iter().flat_map(|(name, inner)| within(name.clone(), inner)).collect()
        }
        Value::Array(items) => {
            items.iter().enumerate().flat_map(|(at, inner)| within(at.to_string(), inner)).collect()
        }
        leaf => [(String::new(), leaf.clone())].into(),
    }
}
