//! The JSON Schema of the `terms` format, compared with the reader by an independent validator.

use std::{fs, path::Path};

use serde_json::{Value, json};
use termwise_codegen::{check, regen};
use termwise_generated::{
    Date, Term,
    terms::{EXTENSIONS, TERMS},
};

use crate::support::{fixture, read, validator};

const FILE: &str = "generated/terms-format.schema.json";

fn schema_in(root: &Path) -> Value {
    serde_json::from_str(&xtask::read(&root.join(FILE)).unwrap()).unwrap()
}

fn all_terms() -> impl Iterator<Item = &'static Term> {
    TERMS.iter().chain(EXTENSIONS)
}

fn parent(term: &Term) -> Option<&'static Term> {
    all_terms().find(|other| Some(other.id) == term.parent)
}

/// An invoice that has only this member, within the groups around it.
fn invoice_with(term: &Term, value: Value) -> Value {
    let members = Value::from_iter([(term.id, value)]);
    match parent(term) {
        Some(group) if group.is_repeated() => invoice_with(group, json!([members])),
        Some(group) => invoice_with(group, members),
        None => members,
    }
}

/// The schema of a term's member.
fn node_of<'a>(schema: &'a Value, term: &Term) -> &'a Value {
    let around = parent(term).map_or(schema, |group| node_of(schema, group));
    &around.get("items").unwrap_or(around)["properties"][term.id]
}

#[test]
fn it_accepts_our_fixtures_and_refuses_a_wrong_type_and_an_unknown_term() {
    let judge = validator(&schema_in(&xtask::root()));
    for name in ["invoice", "credit-note", "one-rate"] {
        let sound: Value =
            serde_json::from_str(&fixture(&format!("invoices/{name}.json"))).unwrap();
        assert!(judge.is_valid(&sound), "{name}");
        // BT-131 is a term, but of a line.
        for (term, value) in [("BT-1", json!(7)), ("BT-999", json!("7")), ("BT-131", json!(7))] {
            let mut changed = sound.clone();
            changed[term] = value;
            assert!(!judge.is_valid(&changed), "{name}, {term}");
        }
    }
}

#[test]
fn each_term_has_its_name_as_its_title() {
    let schema = schema_in(&xtask::root());
    for term in all_terms() {
        assert_eq!(node_of(&schema, term)["title"], term.name, "{}", term.id);
    }
}

#[test]
fn it_agrees_with_the_reader_on_each_kind_of_value_for_each_term() {
    let judge = validator(&schema_in(&xtask::root()));
    let singles = [
        json!(null),
        json!(true),
        json!(-10.5),
        json!(9e27),
        json!(1e28),
        json!(-1e28),
        json!(""),
        json!("10.5"),
        json!("2026-01-31"),
        json!("2026-02-30"),
        json!([]),
        json!({}),
        json!({"BT-999": "a"}),
        json!({"value": "a"}),
        json!({"value": 1}),
        json!({"scheme": "a"}),
        json!({"value": "a", "scheme": null}),
        json!({"value": "a", "scheme": "b", "version": "c"}),
        json!({"value": "a", "mimeCode": "b", "filename": "c"}),
    ];
    for term in all_terms() {
        let mut accepted = 0;
        for value in singles.iter().flat_map(|value| [value.clone(), json!([value])]) {
            let invoice = invoice_with(term, value);
            let is_read = read("terms", &invoice.to_string()).is_ok();
            assert_eq!(judge.is_valid(&invoice), is_read, "{invoice}");
            accepted += usize::from(is_read);
        }
        assert!(accepted > 0, "{}", term.id);
    }
}

#[test]
fn a_date_must_exist_even_where_formats_are_not_checked() {
    let schema = schema_in(&xtask::root());
    let judge = jsonschema::options().should_validate_formats(false).build(&schema).unwrap();
    let leap_days = (0..=9999).map(|year| format!("{year:04}-02-29"));
    let days =
        (0..=13).flat_map(|month| (0..=32).map(move |day| format!("2026-{month:02}-{day:02}")));
    let others =
        ["2026-1-31", "20260131", "2026-01-31\n", "2026-01-31Z", "-026-01-31", "٢٠٢٦-01-31"];
    for text in leap_days.chain(days).chain(others.map(str::to_owned)) {
        let exists = text.parse::<Date>().is_ok();
        assert_eq!(judge.is_valid(&json!({ "BT-2": text })), exists, "{text:?}");
    }
}

#[test]
fn regen_adds_a_projects_own_terms() {
    let folder = tempfile::tempdir().unwrap();
    let (root, model) = (folder.path(), fixture("mini/mappings/terms.toml"));
    fs::create_dir(root.join("schemas")).unwrap();
    xtask::write(&root.join("mappings/terms.toml"), &model).unwrap();
    regen(root).unwrap();
    let invoice = json!({"XG-1000": [{"XT-1001": true}]});
    assert!(!validator(&schema_in(root)).is_valid(&invoice));

    let own = "[extensions]\nXG-1000 = { name = 'Voucher', cardinality = '0..n' }\n\
               XT-1001 = { name = 'Spent', parent = 'XG-1000', type = 'flag' }\n";
    xtask::write(&root.join("mappings/terms.toml"), &format!("{model}\n{own}")).unwrap();
    assert!(check(root).unwrap().changes.iter().any(|change| change.path == FILE));
    regen(root).unwrap();
    let judge = validator(&schema_in(root));
    assert!(judge.is_valid(&invoice));
    assert!(!judge.is_valid(&json!({"XG-1000": [{"XT-1001": "true"}]})));
}
