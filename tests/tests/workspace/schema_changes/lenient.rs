//! Lenient reading skips the smallest optional part that holds an unknown value.

use serde_json::{Value, json};
use termwise_generated::{EntryKind, Impact, ReadOptions, formats};

use super::{State, closed, text, with};
use crate::{
    project::Project,
    support::{invoice, write},
};

/// Prints what is left of each document and the paths that were skipped, or why it is refused.
const MAIN: &str = r#"use scratch_lenient::{ReadOptions, acme::invoice::Document, from_json};

fn main() {
    for json in std::env::args().skip(1) {
        assert!(from_json::<Document>(&json, ReadOptions::default()).is_err(), "{json}");
        match from_json::<Document>(&json, ReadOptions::lenient()) {
            Ok((document, report)) => {
                let paths: Vec<_> = report.entries().iter().filter_map(|entry| entry.path.as_deref()).collect();
                println!("{} without {}", serde_json::to_string(&document).unwrap(), paths.join(" "));
            }
            Err(error) => println!("refused at {}", error.problems()[0].path.as_deref().unwrap_or("")),
        }
    }
}
"#;

#[test]
fn what_is_skipped_and_what_stays_refused() {
    let needing = |name: &str, members: Value| with(closed(members), "required", json!([name]));
    let tagged = |kind: &str| needing("kind", json!({"kind": {"const": kind}, "code": text()}));
    let schema = needing(
        "id",
        json!({
            "id": {"type": "string", "maxLength": 3},
            "state": {"enum": ["open"]},
            "hues": {"type": "array", "minItems": 1, "maxItems": 2, "items": {"enum": ["red", "tan"]}},
            "dock": needing("size", json!({"size": {"enum": ["S"]}, "pier": text()})),
            "way": {"oneOf": [tagged("giro"), tagged("coin")]},
            "who": {"anyOf": [closed(json!({"firm": text()})), closed(json!({"given": text(), "family": text()}))]},
        }),
    );
    let cases = [
        (r#""state":"void""#, r#"{"id":"1"} without /state"#),
        (
            r#""hues":["new","red","odd","tan"]"#,
            r#"{"hues":["red","tan"],"id":"1"} without /hues/0 /hues/2"#,
        ),
        (r#""hues":["red","tan","red"]"#, r#"{"hues":["red","tan"],"id":"1"} without /hues/2"#),
        (r#""hues":["new"]"#, r#"{"id":"1"} without /hues/0"#),
        (r#""dock":{"size":"XL","pier":"4"}"#, r#"{"id":"1"} without /dock/size /dock/pier"#),
        (r#""dock":{}"#, r#"{"id":"1"} without /dock"#),
        (
            r#""way":{"fee":1,"kind":"giro"}"#,
            r#"{"id":"1","way":{"kind":"giro"}} without /way/fee"#,
        ),
        (r#""way":{"kind":"barter"}"#, r#"{"id":"1"} without /way/kind"#),
        (r#""who":{"given":"A","age":3}"#, r#"{"id":"1","who":{"given":"A"}} without /who/age"#),
        (r#""new":1,"state":7"#, "refused at /state"),
        (r#""dock":{"pier":"4"}"#, "refused at /dock"),
        (r#""state":"open","state":"void""#, "refused at "),
    ];
    let mut documents: Vec<_> =
        cases.iter().map(|(members, _)| format!(r#" {{"id":"1", {members}}} "#)).collect();
    documents.push(r#"{"id":"too long"}"#.to_owned());
    let project = Project::new("lenient", &State::first(&schema, 2).inputs, MAIN);
    project.cargo(&["build", "--quiet"]);
    let printed = project.run(&Vec::from_iter(documents.iter().map(String::as_str)));
    let expected: Vec<_> =
        cases.iter().map(|(_, outcome)| *outcome).chain(["refused at /id"]).collect();
    assert_eq!(printed.lines().collect::<Vec<_>>(), expected);
}

#[test]
fn a_skipped_item_is_material_and_the_items_after_it_keep_their_places() {
    let (text, _) = write("maventa", invoice("invoice")).unwrap();
    let mut document: Value = serde_json::from_str(&text).unwrap();
    let format = formats::find("maventa").unwrap();
    let source = |text: &str| {
        let (invoice, report) = format.read(text, ReadOptions::lenient()).unwrap();
        assert_eq!(invoice.allowances.len(), 1);
        (report.source_of("/BG-20/0/BT-92").unwrap(), report)
    };
    assert_eq!(source(&text).0, "/document/allowanceCharge/0/amount");
    let items = document["document"]["allowanceCharge"].as_array_mut().unwrap();
    items.insert(0, with(items[0].clone(), "amount", json!(1e40)));
    let (path, report) = source(&document.to_string());
    assert_eq!(path, "/document/allowanceCharge/1/amount");
    let skipped = report
        .entries()
        .iter()
        .find(|own| own.path.as_deref() == Some("/document/allowanceCharge/0/amount"));
    assert!(skipped.unwrap().reason.contains("the value at /document/allowanceCharge/0/amount: "));
    assert_eq!(
        skipped.map(|own| (own.kind, own.impact)),
        Some((EntryKind::Lost, Impact::Material))
    );
}
