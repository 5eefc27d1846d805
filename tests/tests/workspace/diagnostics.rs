//! A snapshot for each kind of diagnostic.

use termwise_codegen::{Inputs, generate};

use crate::support::{fixture, inputs_of, one_format, replace};

const SCHEMA: &str = "schemas/mini/invoice.schema.json";
const OVERLAY: &str = "schemas/mini/overlay.toml";
const TABLE: &str = "mappings/mini.toml";
const TERMS: &str = "mappings/terms.toml";

const API: &str = r#"{"openapi": "3.0.0", "components": {"schemas": {"Error": {}, "InvoiceLine": {}, "Invoice": {}}}}"#;

/// A small project that generates.
pub fn mini() -> Inputs {
    inputs_of(
        &[SCHEMA, TABLE, TERMS].map(|path| (path.to_owned(), fixture(&format!("mini/{path}")))),
    )
}

fn shown(inputs: &Inputs) -> String {
    match generate(inputs, true) {
        Ok(generated) => generated.warnings.to_string(),
        Err(error) => error.to_string(),
    }
}

fn snapshot(name: &str, inputs: &Inputs) {
    let shown = shown(inputs);
    assert!(!shown.is_empty(), "{name} passes without a word");
    insta::assert_snapshot!(name, shown);
}

#[test]
fn the_small_project_is_sound() {
    assert_eq!(shown(&mini()), "");
}

#[test]
fn faults_in_a_table_or_the_model() {
    for (name, file, old, new) in [
        ("toml_syntax", TABLE, "BT-1 = \"number\"", "BT-1 = number"),
        ("newer_version", TABLE, "version = 1", "version = 3"),
        ("unknown_key", TABLE, "[constants]", "[constant]"),
        ("wrong_value_type", TABLE, "BT-1 = \"number\"", "BT-1 = 1"),
        ("unknown_term", TABLE, "BT-115 =", "BT-1155 ="),
        ("unknown_path", TABLE, "\"total\"", "\"totl\""),
        ("path_syntax", TABLE, "\"lines[]\"", "\"lines[\""),
        ("list_without_brackets", TABLE, "\"lines[]\"", "\"lines\""),
        ("brackets_without_list", TABLE, "\"number\"", "\"number[]\""),
        ("relative_without_group", TABLE, "\"number\"", "\".number\""),
        (
            "type_clash",
            TABLE,
            "BT-2 = \"issued\"\nBT-115 = \"total\"",
            "BT-2 = \"total\"\nBT-115 = \"issued\"",
        ),
        (
            "cardinality_clash",
            TABLE,
            "BG-25 = \"lines[]\"\nBT-131 = \".amount\"",
            "BT-131 = \"lines[].amount\"",
        ),
        ("two_terms_on_a_field", TABLE, "BT-2 =", "BT-10 = \"number\"\nBT-2 ="),
        (
            "required_field_unfilled",
            TABLE,
            "[constants]\nkind = \"invoice\"\n\n[unmapped]",
            "[unmapped]\nkind = \"no term\"",
        ),
        ("undecided_term", TABLE, "BT-113 = \"no field\"", ""),
        (
            "decided_twice",
            TABLE,
            "[unmapped]",
            "[unmapped]\nkind = \"no term\"\nnumber = \"no term\"",
        ),
        ("empty_reason", TABLE, "\"it is internal\"", "\"\""),
        ("constant_rejected", TABLE, "kind = \"invoice\"", "kind = \"order\""),
        ("unknown_transform", TABLE, "\"issued\"", "{ path = \"issued\", transform = \"dat\" }"),
        ("unknown_code_table", TABLE, "\"number\"", "{ path = \"number\", codes = \"numbers\" }"),
        ("unknown_document", TABLE, "[terms]", "[documents]\ninvoices = \"both\"\n[terms]"),
        (
            "unknown_envelope_default",
            TABLE,
            "[constants]\nkind = \"invoice\"",
            "[envelope]\nkind = \"uid\"",
        ),
        (
            "unknown_function",
            TABLE,
            "[constants]\nkind = \"invoice\"",
            "[implied]\nkind = { by = \"vat-schema\", from = \"BT-1\" }",
        ),
        ("unknown_data_type", TERMS, "type = \"date\"", "type = \"day\""),
        ("unknown_parent", TERMS, "parent = \"BG-25\"", "parent = \"BG-26\""),
        ("derivation_misfit", TERMS, "{ sum = \"BT-131\" }", "{ sum = \"BT-1\" }"),
        ("derivation_circle", TERMS, "{ sum = \"BT-131\" }", "\"BT-113\"\nBT-113 = \"BT-115\""),
    ] {
        let mut inputs = mini();
        replace(&mut inputs, file, old, new);
        snapshot(name, &inputs);
    }
}

#[test]
fn a_version_in_quotes_is_told_from_a_later_version() {
    for file in [TABLE, TERMS, OVERLAY, "mappings/codes/units.toml", "termwise.lock"] {
        let mut inputs = mini();
        inputs.insert(file, "version = \"2\"\n");
        let shown = shown(&inputs);
        assert!(shown.contains("remove the quotes") && !shown.contains("upgrade"), "{shown}");
    }
}

#[test]
fn faults_in_other_files() {
    for (name, file, text) in [
        ("stale_name", OVERLAY, "[names]\nRow = \"rows[]\"".as_bytes()),
        ("reserved_name", OVERLAY, b"[names]\nOption = \"lines[]\""),
        ("stale_repair", OVERLAY, b"[[repair]]\ndocument = \"invoice\"\nat = \"/properties/total\"\nkeyword = \"type\"\nfrom = \"string\"\nto = \"number\"\nreason = \"r\""),
        ("stale_waiver", OVERLAY, b"[[waive]]\ndocument = \"invoice\"\nat = \"\"\nkeyword = \"not\"\nreason = \"r\""),
        ("ambiguous_code", "mappings/codes/units.toml", b"[confirmed]\nLB = \"LBR\"\nlbs = \"LBR\""),
        ("table_without_schema", "mappings/mimi.toml", b""),
        ("reserved_format", "schemas/terms/a.schema.json", b"{}"),
        ("misplaced_schema", "schemas/a.schema.json", b"{}"),
        ("not_utf8", "mappings/codes/units.toml", b"\xff\xfe#\0"),
    ] {
        let mut inputs = mini();
        inputs.insert(file, text);
        snapshot(name, &inputs);
    }
}

#[test]
fn faults_and_warnings_in_a_schema() {
    let nested =
        |levels| (0..levels).fold("{}".to_owned(), |inner, _| format!("{{\"items\":\n{inner}}}"));
    let choices: Vec<_> = (0..30)
        .map(|n| format!(r#"{{"anyOf": [{{"minimum": {n}}}, {{"multipleOf": 1.{n}}}]}}"#))
        .collect();
    for (name, schema) in [
        ("json_syntax", r#"{"type": "object",}"#),
        ("unknown_dialect", r#"{"$schema": "http://json-schema.org/draft-03/schema#"}"#),
        ("unsupported_keywords", r##"{"$dynamicRef": "#node"}"##),
        ("malformed_keyword", r#"{"type": "text", "minLength": -1}"#),
        ("foreign_pattern", r#"{"pattern": "\\A\\d{4}\\z"}"#),
        (
            "unknown_format_decides",
            r#"{"oneOf": [{"format": "date"}, {"format": "iban"}], "not": {"format": "bic"}}"#,
        ),
        (
            "misspelt_keywords",
            r#"{"requierd": ["a"], "maxlength": 1, "x-own": 1, "colour": 1, "weight": 1}"#,
        ),
        ("nullable_in_plain_schema", r#"{"type": "string", "nullable": true}"#),
        ("duplicate_member", r#"{"properties": {"a": {}, "a": {"type": "null"}}}"#),
        ("escape_character", r#"{"properties": {"a\u001b[2J": {"type": "text"}}}"#),
        ("api_as_schema", API),
        ("bad_pattern", r#"{"pattern": "(a"}"#),
        ("missing_targets", r##"{"anyOf": [{"$ref": "#/$defs/a"}, {"$ref": "other.json"}]}"##),
        ("url", r#"{"$ref": "https://example.com/a.json"}"#),
        ("empty_cycle", r##"{"$ref": "#/$defs/a", "$defs": {"a": {"allOf": [{"$ref": "#"}]}}}"##),
        (
            "contradictory_types",
            r#"{"properties": {"a": {"allOf": [{"type": "string"}, {"type": "number"}]}}}"#,
        ),
        ("contradictory_bounds", r#"{"allOf": [{"minimum": 5}, {"maximum": 2}]}"#),
        (
            "contradictory_members",
            r#"{"allOf": [{"additionalProperties": false}, {"required": ["a"]}]}"#,
        ),
        ("too_deep", &nested(45)),
        ("too_many_alternatives", &format!("{{\"allOf\": [\n{}]}}", choices.join(",\n"))),
        (
            "warnings",
            r#"{"type": "string", "format": "iban", "minItems": 1, "x-vendor": {"not": 1}}"#,
        ),
    ] {
        let inputs = inputs_of(&[("schemas/a/b.schema.json".to_owned(), schema.to_owned())]);
        snapshot(name, &inputs);
    }
}

#[test]
fn faults_and_warnings_in_a_formats_folder() {
    let bomb = (1..9).fold("a0: &a0 [x, x, x, x, x, x, x, x]\n".to_owned(), |text, n| {
        format!("{text}a{n}: &a{n} [{}]\n", vec![format!("*a{}", n - 1); 8].join(", "))
    });
    let formats =
        (0..40).map(|n| format!("  m{n}: {{ format: own{} }}\n", n % 2)).collect::<String>();
    let cases: [(&str, &[(&str, &str)]); 8] = [
        ("no_document", &[("Invoice.json", "{}")]),
        (
            "stray_file",
            &[("b.schema.json", "{}"), ("credit-note.json", "{}"), ("vendor/unused.json", "{")],
        ),
        (
            "api_as_reference",
            &[("b.schema.json", r#"{"$ref": "vendor/api.json"}"#), ("vendor/api.json", API)],
        ),
        ("yaml_syntax", &[("b.schema.yaml", "title: ä\nproperties: [a\n")]),
        ("yaml_keyword", &[("b.schema.yml", "title: ä\nproperties:\n  a:\n    required: true\n")]),
        ("yaml_aliases", &[("b.schema.yaml", &bomb)]),
        ("grouped_warnings", &[("b.schema.yaml", &format!("properties:\n{formats}"))]),
        (
            "no_direction",
            &[
                ("b.schema.yaml", "required: [id]\nproperties:\n  id: { readOnly: true }"),
                ("overlay.toml", "dialect = 'openapi-3.0'"),
            ],
        ),
    ];
    for (name, files) in cases {
        let files: Vec<_> = files
            .iter()
            .map(|(file, text)| (format!("schemas/a/{file}"), text.to_string()))
            .collect();
        snapshot(name, &inputs_of(&files));
    }
}

#[test]
fn the_repair_that_a_fault_suggests_mends_it() {
    let mut inputs = inputs_of(&[
        ("schemas/a/b.schema.json".to_owned(), r#"{"$ref": "vendor/b.yaml"}"#.to_owned()),
        ("schemas/a/vendor/b.yaml".to_owned(), r"pattern: \A\d{4}\z".to_owned()),
    ]);
    let fault = shown(&inputs);
    let entry = &fault[fault.find("[[repair]]").unwrap()..fault.find("Nothing was").unwrap()];
    inputs.insert("schemas/a/overlay.toml", entry);
    assert!(
        generate(&inputs, true).unwrap().files["generated/src/a/types.rs"].contains(r"^\\d{4}$")
    );
}

#[test]
fn a_schema_that_changes_stops_regen() {
    let (total, batch) =
        (r#""total": { "type": "number" },"#, r#""batch": { "type": "string", "maxLength": 8 },"#);
    for (name, old, new) in [
        ("field_added", total, format!(r#"{total} "bonusPoints": {{ "type": "integer" }},"#)),
        (
            "field_added_with_likely_term",
            total,
            format!(r#"{total} "customerRef": {{ "type": "string" }},"#),
        ),
        (
            "field_added_with_described_term",
            total,
            format!(r#"{total} "pp": {{ "type": "number", "description": "The paid amount." }},"#),
        ),
        ("field_removed", total, String::new()),
        ("field_retyped", total, total.replace("number", "boolean")),
        ("unmapped_field_removed", batch, String::new()),
        ("unmapped_field_retyped", batch, r#""batch": { "type": "integer" },"#.to_owned()),
    ] {
        let mut inputs = mini();
        replace(&mut inputs, SCHEMA, old, &new);
        snapshot(name, &inputs);
    }
}

#[test]
fn a_real_schema_that_changes_names_the_field_and_its_term() {
    for (old, new, field, term) in [
        ("\"prepaidAmount\":", "\"paidBefore\":", "document.monetaryTotal.prepaidAmount", "BT-113"),
        (
            "\"prepaidAmount\": { \"type\": \"number\"",
            "\"prepaidAmount\": { \"type\": \"boolean\"",
            "prepaidAmount",
            "BT-113",
        ),
        (
            "\"applied\":",
            "\"author\": {}, \"applied\":",
            "createdBy.system.metadata.patches[].author",
            "",
        ),
    ] {
        let mut inputs = inputs_of(&one_format("maventa"));
        replace(&mut inputs, "schemas/maventa/invoice.schema.json", old, new);
        let shown = shown(&inputs);
        assert!(
            shown.lines().any(|line| line.starts_with("error")
                && line.contains(field)
                && line.contains(term)),
            "{shown}"
        );
    }
}

#[test]
fn codes_and_supplies_that_cannot_work_stop_a_table_of_version_2_and_warn_in_version_1() {
    let schema = r#"{"type": "object", "additionalProperties": false, "properties": {
        "type": {"type": "string"}, "due": {"type": "number"},
        "off": {"type": "array", "items": {"type": "object", "additionalProperties": false, "properties": {
            "amount": {"type": "number"}, "vat": {"enum": ["standard", "zero_rated"]}}}}}}"#;
    let table = "version = 2\n[terms]\nBT-3 = { path = \"type\", default = \"380\" }\nBT-115 = \"due\"\nBG-20 = \"off[]\"\n\
        BT-92 = \".amount\"\nBT-95 = { path = \".vat\", codes = \"vat\" }\n[assumed]\nBT-5 = \"EUR\"\n[absent]\nrest = \"no field\"\n";
    let (codes, words) =
        ("mappings/codes/vat.toml", "[confirmed]\nstandard = \"S\"\nzero_rated = \"Z\"\n");
    let terms = xtask::read(&xtask::root().join(TERMS)).unwrap();
    let project = || {
        inputs_of(
            &[(SCHEMA, schema), (TABLE, table), (codes, words), (TERMS, &terms)]
                .map(|(path, text)| (path.to_owned(), text.to_owned())),
        )
    };
    assert_eq!(shown(&project()), "");
    let without_amounts = "[unmapped]\ndue = { reason = \"r\", type = \"number\" }\n[terms]\nBG-25 = \"off[vat=standard]\"\nBT-129 = \".amount\"";
    for (name, edits) in [
        ("misspelt_word", &[(codes, "zero_rated", "zero_rate")][..]),
        ("misspelt_default", &[(TABLE, "380", "38O")]),
        ("forgotten_codes", &[(TABLE, ", codes = \"vat\"", "")]),
        ("new_enum_value", &[(SCHEMA, "\"standard\"", "\"standard\", \"reduced\"")]),
        ("pattern_on_a_number", &[(TABLE, "off[]", "off[amount=-*]")]),
        (
            "never_convertible",
            &[(TABLE, "BT-115 = \"due\"\n", ""), (TABLE, "[terms]", without_amounts)],
        ),
    ] {
        let mut inputs = project();
        edits.iter().for_each(|(file, old, new)| replace(&mut inputs, file, old, new));
        assert!(generate(&inputs, true).is_err(), "{name}");
        snapshot(name, &inputs);
        replace(&mut inputs, TABLE, "version = 2", "version = 1");
        assert!(
            shown(&inputs).starts_with("warning") && generate(&inputs, true).is_ok(),
            "{name}: {}",
            shown(&inputs)
        );
    }
}
