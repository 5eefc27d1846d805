//! What the report says of a change to a schema.

use serde_json::{Value, json};

use super::{SCHEMA, State, closed, rows, text, to, with};
use crate::support::replace;

fn report(before: &Value, after: &Value) -> termwise_codegen::Diff {
    State::first(before, 2).after(SCHEMA, after).1
}

#[test]
fn a_value_that_goes_is_one_row_at_its_definition() {
    let schema = |zones: Vec<String>| {
        let site = json!({"properties": {"zone": {"enum": zones}}});
        with(
            closed(json!({"from": to("Site"), "via": to("Site"), "to": to("Site")})),
            "$defs",
            json!({"Site": site}),
        )
    };
    let zones = || (10..40).map(|number| format!("Z{number}"));
    let diff =
        report(&schema(zones().collect()), &schema(zones().filter(|zone| zone != "Z23").collect()));
    insta::assert_snapshot!(format!("{diff}\n{}", diff.to_json()));
}

#[test]
fn changes_within_an_alternative_show_when_the_union_grows() {
    let needs = |name: &str| with(closed(json!({name: text()})), "required", json!([name]));
    let schema = |giro: &str, ways: &[&str]| {
        let definitions =
            json!({"Giro": needs(giro), "Cheque": needs("serial"), "Coins": needs("purse")});
        with(
            closed(json!({"way": {"anyOf": Vec::from_iter(ways.iter().map(|name| to(name)))}})),
            "$defs",
            definitions,
        )
    };
    insta::assert_snapshot!(report(
        &schema("number", &["Giro", "Cheque"]),
        &schema("holder", &["Giro", "Cheque", "Coins"])
    ));
}

#[test]
fn only_members_with_something_in_common_are_called_renamed() {
    let described =
        |name: &str, about: &str| closed(json!({name: with(text(), "description", json!(about))}));
    let count = |old, new| rows(&report(&old, &new)).len();
    assert_eq!(count(described("telex", "Telex"), described("swift", "The bank")), 2);
    assert_eq!(count(closed(json!({"telex": text()})), closed(json!({"swift": text()}))), 2);
    assert_eq!(count(described("bic", "The bank"), described("swift", "The bank")), 1);
    assert_eq!(
        count(closed(json!({"postCode": text()})), closed(json!({"postalCode": text()}))),
        1
    );
}

#[test]
fn a_new_member_of_an_open_object_is_compatible_with_a_note() {
    let open = |members: Value| json!({"type": "object", "properties": members});
    let diff = report(&open(json!({"key": text()})), &open(json!({"key": text(), "hue": text()})));
    assert!(
        !diff.is_breaking() && diff.to_string().contains("old documents may have used this name"),
        "{diff}"
    );
    let of_numbers =
        |members| with(open(members), "additionalProperties", json!({"type": "number"}));
    assert!(
        report(
            &of_numbers(json!({"key": text()})),
            &of_numbers(json!({"key": text(), "hue": text()}))
        )
        .breaks_documents()
    );
}

#[test]
fn a_deprecated_member_has_a_row_and_a_word_in_its_doc() {
    let before = State::first(&closed(json!({"telex": text()})), 2);
    let (after, diff) =
        before.after(SCHEMA, &closed(json!({"telex": with(text(), "deprecated", json!(true))})));
    assert!(
        rows(&diff)[0].starts_with("| `telex` | deprecated |") && !diff.is_breaking(),
        "{diff}"
    );
    after.assert_has("deprecated");
}

#[test]
fn a_long_report_has_the_severe_rows_first_and_fits_a_pull_request() {
    let members = (0..600).map(|number| (format!("addition{number}"), json!({"type": "number"})));
    let diff = report(&closed(json!({"zone": text()})), &closed(members.collect()));
    let shown = diff.to_string();
    assert!(shown.len() < 20_000 && rows(&diff)[0].starts_with("| `zone` | removed"), "{shown}");
    assert_eq!(shown.split("<details>").next().unwrap().matches("\n| `").count(), 10);
    assert!(shown.contains(&format!("{} more change(s) do not fit", 601 - rows(&diff).len())));
    assert_eq!(
        serde_json::from_str::<Value>(&diff.to_json()).unwrap()["changes"]
            .as_array()
            .unwrap()
            .len(),
        601
    );
}

#[test]
fn a_material_member_that_an_open_object_no_longer_names_changes_output() {
    let mut old = crate::diagnostics::mini();
    let (schema, table) = ("schemas/mini/invoice.schema.json", "mappings/mini.toml");
    replace(&mut old, schema, r#""additionalProperties": false,"#, "");
    let row = r#"batch = { reason = "it is internal", impact = "material" }"#;
    replace(&mut old, table, r#"batch = "it is internal""#, row);
    let mut new = old.clone();
    replace(&mut new, schema, r#""batch": { "type": "string", "maxLength": 8 },"#, "");
    replace(&mut new, table, row, "");
    assert!(termwise_codegen::compare(&old, &new).unwrap().changes_output());
    assert!(!termwise_codegen::compare(&new, &old).unwrap().changes_output());
}
