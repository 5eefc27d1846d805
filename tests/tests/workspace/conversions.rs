//! Our own invoices, between every pair of formats.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use termwise_generated::{
    EntryKind, ProblemKind, formats,
    terms::{Invoice, TERMS},
};

use crate::support::{invoice, leaves, lines, read, schema, terms, validator, write};

/// Each format, and the schema of what it writes.
const FORMATS: [(&str, Option<&str>); 6] = [
    ("maventa", Some("maventa/invoice")),
    ("basware", Some("basware/invoice-post")),
    ("oxygen", Some("oxygen/invoice")),
    ("ubl", None),
    ("cii", None),
    ("bpc", Some("bpc/invoice")),
];

#[test]
fn every_pair_of_formats_that_can_hold_an_invoice() {
    let validators: BTreeMap<_, _> = FORMATS
        .iter()
        .filter_map(|(format, name)| Some((*format, validator(&schema((*name)?)))))
        .collect();
    let checked = |format: &str, invoice: Invoice| {
        let (text, report) =
            write(format, invoice).unwrap_or_else(|error| panic!("{format}: {error}"));
        validators.get(format).into_iter().for_each(|validator| {
            validator.validate(&serde_json::from_str(&text).unwrap()).unwrap()
        });
        assert_eq!(formats::detect(&text).unwrap().name(), format);
        (text, report)
    };
    for (name, holders) in
        [("invoice", &FORMATS[..5]), ("credit-note", &FORMATS[..5]), ("one-rate", &FORMATS[..])]
    {
        let original = invoice(name);
        for (from, _) in holders {
            let (source, report) = checked(from, original.clone());
            let (middle, read_report) = read(from, &source).unwrap();
            let mut snapshot = format!(
                "{source}\n# writing\n{}\n# reading back\n{}",
                lines(&report),
                lines(&read_report)
            );
            for (to, _) in holders.iter().filter(|(to, _)| to != from) {
                let (text, report) = checked(to, middle.clone());
                let end = read(to, &text).unwrap().0;
                let kept = |i: &Invoice| {
                    (
                        i.type_code.clone(),
                        i.currency.clone(),
                        i.totals().due,
                        (![*from, *to].contains(&"oxygen") || ["ubl", "cii"].contains(to))
                            .then(|| i.vat_breakdown.clone()),
                        i.lines.len(),
                        i.allowances.len(),
                        i.charges.len(),
                    )
                };
                assert_eq!(kept(&end), kept(&original), "{name}: {from} to {to}");
                snapshot += &format!("\n# on to {to}\n{}", lines(&report));
            }
            if name != "one-rate" || *from == "bpc" {
                insta::assert_snapshot!(format!("{name}_{from}"), snapshot);
            }
        }
    }
}

#[test]
fn the_bpc_refuses_what_its_header_has_no_room_for() {
    let error = write("bpc", invoice("invoice")).unwrap_err();
    assert!(
        error
            .problems()
            .iter()
            .all(|problem| problem.kind == ProblemKind::Unusable && problem.term == Some("BG-23"))
    );
    let mut two_allowances = invoice("one-rate");
    two_allowances.allowances =
        [invoice("invoice").allowances, invoice("credit-note").allowances].concat();
    assert_eq!(
        write("bpc", two_allowances).unwrap_err().problems()[0].path.as_deref(),
        Some("/BG-20/1")
    );
}

/// A group with a distinct value in every term.
fn every_term(parent: Option<&str>) -> Value {
    let member = |term: &termwise_generated::Term| {
        let n: u16 = term.id[3..].parse().unwrap();
        let value = match (term.id, term.data_type) {
            ("BT-3", _) => json!("380"),
            ("BT-8", _) => json!("35"),
            ("BT-21", _) => json!("AAI"),
            ("BT-43" | "BT-58", _) => json!(format!("a{n}@example.com")),
            ("BT-124", _) => json!("https://example.com/124"),
            (_, "group") => every_term(Some(term.id)),
            (_, "date") => json!(format!("{}-01-31", 2000 + n)),
            (_, "amount" | "price" | "quantity" | "percentage") => json!(f64::from(n) + 0.25),
            ("BT-158", _) => json!({"value": "v158", "scheme": "STI", "version": "19"}),
            (_, "scheme-identifier") => {
                json!({"value": format!("v{n}"), "scheme": format!("{}", 7000 + n)})
            }
            (_, "binary") => json!({"value": "YQ==", "mimeCode": "text/csv", "filename": "a.csv"}),
            _ => json!(format!("v{n}")),
        };
        (term.id.to_owned(), if term.cardinality.ends_with('n') { json!([value]) } else { value })
    };
    Value::Object(TERMS.iter().filter(|term| term.parent == parent).map(member).collect())
}

#[test]
fn with_every_term_filled_each_value_comes_back_or_is_reported() {
    assert_eq!(
        (TERMS.iter().filter(|term| term.data_type != "group").count(), TERMS.len()),
        (164, 196)
    );
    let flat = |invoice: &Invoice| leaves(&serde_json::to_value(invoice).unwrap());
    let original = terms(&every_term(None).to_string());
    for (format, _) in FORMATS {
        let (text, report) = write(format, original.clone()).unwrap();
        let (back, way_back) = read(format, &text).unwrap();
        let (before, after) = (flat(&original), flat(&back));
        // A percentage that is written without its base is dropped on reading, as the amounts do not show it.
        let dropped = way_back.entries().iter().filter(|entry| entry.kind == EntryKind::Lost);
        let dropped: Vec<_> = dropped.filter_map(|entry| entry.term).collect();
        let listed = |path: &String, lost: bool| {
            (lost && dropped.iter().any(|term| path.ends_with(term)))
                || report.entries().iter().any(|entry| {
                    entry.path.as_ref() == Some(path) && (entry.kind == EntryKind::Lost) == lost
                })
        };
        for (path, value) in &before {
            assert_eq!(
                after.get(path) != Some(value),
                listed(path, true),
                "{format}: {path} came back as {:?}",
                after.get(path)
            );
        }
        for (path, _) in after.iter().filter(|(path, value)| before.get(*path) != Some(value)) {
            assert!(listed(path, false), "{format} invents {path}");
        }
        let lost: Vec<_> = report
            .entries()
            .iter()
            .filter(|entry| entry.kind == EntryKind::Lost)
            .filter_map(|entry| entry.term)
            .collect();
        match format {
            "ubl" | "cii" => assert_eq!(lost, [""; 0]),
            // One instruction has one account.
            "maventa" => assert_eq!(lost, ["BT-23", "BT-24", "BT-91"]),
            _ => {}
        }
    }
}

#[test]
fn a_target_lists_every_term_that_it_lacks() {
    insta::assert_snapshot!(
        write("maventa", terms(r#"{"BT-3": "999", "BG-25": [{}, {"BT-126": "2"}]}"#)).unwrap_err()
    );
}

#[test]
fn the_samples_convert_as_their_snapshots_say() -> Result<(), termwise::samples::Error> {
    termwise::samples::check(formats::FORMATS, &xtask::root().join("samples"))
}
