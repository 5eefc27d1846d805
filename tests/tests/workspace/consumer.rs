//! What a consumer's compiler says when a schema changes, and how values are made.

use termwise_codegen::Inputs;
use termwise_generated::{Date, Decimal, NonEmpty, basware, make, maventa, oxygen, terms};

use crate::{
    diagnostics::mini,
    project::Project,
    support::{REAL_OUTPUT, fixture, inputs_of, invoice, one_format, replace},
};

const SCHEMA: &str = "schemas/mini/invoice.schema.json";
const TABLE: &str = "mappings/mini.toml";
const TERMS: &str = "mappings/terms.toml";

const TRANSFER: &str = r#"{
  "type": "object", "additionalProperties": false,
  "required": ["sender", "receiver", "amount", "kind"],
  "properties": {
    "sender": {"type": "string"}, "receiver": {"type": "string"}, "amount": {"type": "number"},
    "kind": {"enum": ["wire", "cash"]}, "note": {"type": "string"}
  }
}"#;
const CONSUMER: &str = r#"use scratch_consumer::{Decimal, bank::transfer::{Document, Kind}, make};
fn main() {
    let made = make!(Document {
        sender: "seller",
        receiver: "buyer",
        amount: Decimal::from(10),
        kind: Kind::Wire,
        note: "thanks",
    });
    match made.unwrap().kind { Kind::Wire | Kind::Cash => {} }
}
"#;

#[test]
fn the_compiler_names_each_change_but_a_new_optional_field() {
    let after = |edits: &[(&str, &str)]| {
        let schema =
            edits.iter().fold(TRANSFER.to_owned(), |schema, (old, new)| schema.replace(old, new));
        let inputs = inputs_of(&[("schemas/bank/transfer.schema.json".to_owned(), schema)]);
        Project::new("consumer", &inputs, CONSUMER).errors()
    };
    let added = (r#""note":"#, r#""memo": {"type": "string"}, "note":"#);
    assert_eq!(after(&[added]), "");
    let traded = [
        (r#""receiver": {"type": "string"}"#, r#""receiver": {"type": "number"}"#),
        (r#""amount": {"type": "number"}"#, r#""amount": {"type": "string"}"#),
    ];
    for (edits, named) in [
        (&[("sender", "from"), ("receiver", "to")][..], "no field `sender`"),
        (&traded, "amount: Decimal::from(10)"),
        (&[added, (r#"["sender""#, r#"["memo", "sender""#)], "missing field `memo` of `"),
        (&[(r#", "note": {"type": "string"}"#, "")], "no field `note`"),
        (&[(r#""cash""#, r#""cash", "card""#)], "Kind::Card` not covered"),
    ] {
        let errors = after(edits);
        assert!(errors.contains(named), "{named}: {errors}");
    }
}

#[test]
fn make_checks_texts_and_fills_in_constants() {
    let category = make!(oxygen::TaxCategory { id: terms::codes::VatCategory::Standard }).unwrap();
    let item = |name: &str| make!(oxygen::Item { name, tax_category: category.clone() });
    assert_eq!((item("Paddle").unwrap().name.as_str(), category.id.as_str()), ("Paddle", "S"));
    assert_eq!(
        item(&"x".repeat(1001)).unwrap_err().to_string(),
        "name: expected at most 1000 character(s), found 1001"
    );

    let envelope = make!(basware::invoice_post::Envelope { client_token: "0b5c7a52" }).unwrap();
    assert_eq!(envelope, basware::invoice_post::Envelope::new("0b5c7a52".to_owned()));
    let (written, _) =
        maventa::invoice::Document::from_terms(invoice("invoice"), maventa_envelope()).unwrap();
    let maventa::invoice::Document {
        created_by,
        document,
        document_type,
        endpoints,
        attachments,
        ..
    } = written.clone();
    assert_eq!(
        make!(maventa::invoice::Document {
            created_by,
            document,
            document_type,
            endpoints,
            attachments
        }),
        Ok(written)
    );
}

fn maventa_envelope() -> maventa::invoice::Envelope {
    let envelope = make!(maventa::invoice::Envelope {
        created_by_system_name: "erp",
        created_by_system_timestamp: "2026-01-15T14:00:00+02:00"
            .parse::<termwise_generated::DateTime>()
            .unwrap(),
        created_by_system_version: "3",
    });
    envelope.unwrap()
}

#[test]
fn codes_convert_both_ways_and_say_what_is_unconfirmed() {
    use maventa::codes::TaxCategory;
    use terms::codes::{DocumentType, PaymentMeans};

    assert_eq!("381".parse(), Ok(DocumentType::CreditNote));
    assert_eq!(String::from(PaymentMeans::InCash), "10");
    assert!(DocumentType::try_from("38O").is_err());
    let words = ["S", "Z"].map(|code| TaxCategory::from_code(code).unwrap());
    assert_eq!(
        words.map(|word| (word.as_str(), word.is_confirmed())),
        [("standard_rate", true), ("zero_rated", false)]
    );
}

#[test]
fn values_are_easy_to_work_with() {
    let price: Decimal = "1.115".parse().unwrap();
    let total = price.checked_mul(Decimal::from(3)).unwrap();
    assert_eq!(
        format!("{total} {total:.2} {:.2} {}", Decimal::from(2), total.round(1).unwrap()),
        "3.345 3.35 2.00 3.3"
    );
    assert_eq!(Date::new(2026, 1, 31).unwrap().to_string(), "2026-01-31");
    assert!(Date::new(2026, 2, 30).is_err());
    assert_eq!(NonEmpty::of(7).into_inner(), [7]);
}

#[test]
fn no_doc_comment_only_repeats_its_fields_name() {
    let letters = |text: &str| text.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    let files = REAL_OUTPUT.files.clone();
    let lines: Vec<_> = files
        .iter()
        .filter(|(path, _)| path.ends_with("types.rs"))
        .flat_map(|(_, text)| text.lines())
        .collect();
    let documented = lines.windows(2).filter_map(|pair| {
        Some((
            pair[0].strip_prefix("    /// ")?,
            pair[1].strip_prefix("    pub ")?.split_once(": ")?.0,
        ))
    });
    let (count, repeating) = (
        documented.clone().count(),
        documented.filter(|(doc, name)| {
            ["", "themember"].contains(&letters(doc).replace(&letters(name), "").as_str())
        }),
    );
    assert!(count > 500);
    assert_eq!(repeating.collect::<Vec<_>>(), []);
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
    let mut inputs = mini();
    inputs.insert(SCHEMA, fixture("awkward/invoice.schema.json"));
    inputs.insert(TABLE, fixture("awkward/mini.toml"));
    replace(&mut inputs, TERMS, "[terms]", CODE_TERMS);
    replace(&mut inputs, TABLE, "[envelope]", "[absent]\nBT-3 = 'none'\nBT-5 = 'none'\n[envelope]");
    let project = Project::new("awkward", &inputs, ROUND_TRIP);
    project.cargo(&["clippy", "--quiet", "--", "-D", "warnings"]);
    insta::assert_snapshot!(project.cargo(&["run", "--quiet"]));

    // The mistakes share this crate, as they need only a term model.
    let errors = Project::new("awkward", &inputs, MISTAKES).errors();
    for (message, count) in [
        ("write the number as text, such as \"10.50\", or give", 1),
        ("error[E0308]: mismatched types", 1),
        ("this code is of another list than its field", 2),
        ("the trait `", 1),
        ("ExactNumber` is not implemented", 1),
    ] {
        assert_eq!(errors.matches(message).count(), count, "{message}: {errors}");
    }
}

const CODE_TERMS: &str = r#"[terms]
BT-3 = { name = "Type code", cardinality = "0..1", type = "code" }
BT-5 = { name = "Currency", cardinality = "0..1", type = "code" }"#;

/// What `make!` refuses or warns of. Each is in a function of its own, so that none hides another.
const MISTAKES: &str = r#"#![deny(deprecated)]
use scratch_awkward::{make, terms::{codes::*, *}};
const _: Option<&dyn termwise_runtime::ExactNumber> = None;
fn float() { _ = make!(Invoice { paid_amount: 10.5 }); }
fn mistyped() { _ = make!(Invoice { paid_amount: true }); }
fn no_enum() { _ = make!(Invoice { currency: VatCategory::Standard }); }
fn other_enum() { _ = make!(Invoice { type_code: PaymentMeans::InCash }); }
fn right() { _ = make!(Invoice { type_code: DocumentType::CreditNote, currency: VatCategory::Standard.as_str() }); }
fn main() {}
"#;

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
fn the_typed_functions_take_an_envelope_and_report_it() {
    let envelope = maventa_envelope();
    let (document, report) =
        maventa::invoice::Document::from_terms(invoice("invoice"), envelope).unwrap();
    assert_eq!(document.created_by.system.timestamp.as_str(), "2026-01-15T14:00:00+02:00");
    assert!(
        report.entries().iter().any(|entry| entry.kind == termwise_generated::EntryKind::Filled
            && entry.value.as_str() == Some("erp"))
    );
    assert_eq!(document.into_terms().unwrap().0.totals, invoice("invoice").totals);
}
