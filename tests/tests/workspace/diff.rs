//! `diff`: a snapshot for each kind of change.

use std::process::Command;

use termwise_codegen::compare;

use crate::{
    diagnostics::mini,
    support::{inputs_of, one_format, replace},
};

const SCHEMA: &str = "schemas/mini/invoice.schema.json";
const TABLE: &str = "mappings/mini.toml";
const TOTAL: &str = r#""total": { "type": "number" },"#;

#[test]
fn each_kind_of_change() {
    type Edit<'a> = (&'a str, &'a str, &'a str);
    let cases: &[(&str, bool, &[Edit])] = &[
        ("none", false, &[(SCHEMA, "\n  ", "\n")]),
        (
            "optional_added",
            false,
            &[(SCHEMA, TOTAL, &format!(r#"{TOTAL} "memo": {{ "type": "string" }},"#))],
        ),
        (
            "required_added",
            true,
            &[
                (SCHEMA, TOTAL, &format!(r#"{TOTAL} "memo": {{ "type": "string" }},"#)),
                (SCHEMA, "[\"kind\"", "[\"memo\", \"kind\""),
            ],
        ),
        ("removed", true, &[(SCHEMA, TOTAL, "")]),
        ("retyped", true, &[(SCHEMA, TOTAL, r#""total": { "type": "string" },"#)]),
        ("made_nullable", true, &[(SCHEMA, TOTAL, r#""total": { "type": ["number", "null"] },"#)]),
        ("made_required", true, &[(SCHEMA, "[\"kind\"", "[\"total\", \"kind\"")]),
        ("made_optional", true, &[(SCHEMA, ", \"number\"]", "]")]),
        ("tightened", true, &[(SCHEMA, "\"maxLength\": 8", "\"maxLength\": 4")]),
        ("loosened", false, &[(SCHEMA, "\"maxLength\": 8", "\"maxLength\": 20")]),
        (
            "enum_widened",
            false,
            &[(SCHEMA, "\"const\": \"invoice\"", "\"enum\": [\"invoice\", \"order\"]")],
        ),
        ("opened", false, &[(SCHEMA, "\"additionalProperties\": false,\n", "")]),
        (
            "coverage_gained",
            false,
            &[
                (TABLE, "BT-10 = \"no field\"", ""),
                (TABLE, "batch = \"it is internal\"", ""),
                (TABLE, "BT-2 =", "BT-10 = \"batch\"\nBT-2 ="),
            ],
        ),
        (
            "coverage_lost",
            false,
            &[
                (TABLE, "BT-2 = \"issued\"", ""),
                (TABLE, "[absent]", "[absent]\nBT-2 = \"r\""),
                (TABLE, "[unmapped]", "[unmapped]\nissued = \"r\""),
            ],
        ),
        (
            "mapping_moved",
            false,
            &[
                (TABLE, "BT-1 = \"number\"", "BT-1 = [\"number\", \"batch\"]"),
                (TABLE, "batch = \"it is internal\"", ""),
            ],
        ),
        (
            "envelope_added",
            true,
            &[(
                TABLE,
                "[unmapped]\nbatch = \"it is internal\"",
                "[envelope]\nbatch = \"required\"",
            )],
        ),
        ("term_changed", true, &[("mappings/terms.toml", "field = \"number\"", "field = \"id\"")]),
    ];
    for (name, is_breaking, edits) in cases {
        let mut new = mini();
        edits.iter().for_each(|(file, old, text)| replace(&mut new, file, old, text));
        let diff = compare(&mini(), &new).unwrap();
        assert_eq!(diff.is_breaking(), *is_breaking, "{name}: {diff}");
        insta::assert_snapshot!(*name, diff);
    }
}

#[test]
fn types_documents_and_formats() {
    let mut new = mini();
    new.insert("schemas/mini/overlay.toml", "[names]\nRow = \"lines[]\"");
    new.insert("schemas/mini/receipt.schema.json", "{}");
    new.insert("schemas/other/invoice.schema.json", "{}");
    replace(&mut new, TABLE, "[terms]", "[documents]\ninvoice = \"both\"\n[terms]");
    insta::assert_snapshot!(format!(
        "{}\n{}",
        compare(&mini(), &new).unwrap(),
        compare(&new, &mini()).unwrap()
    ));
}

#[test]
fn a_required_prepaid_amount_is_breaking_against_git() {
    let (project, files) = (tempfile::tempdir().unwrap(), one_format("maventa"));
    let root = project.path().join("nested");
    files.iter().for_each(|(path, text)| xtask::write(&root.join(path), text).unwrap());
    for arguments in [
        "init -q",
        "add .",
        "-c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -qm first",
    ] {
        xtask::scratch::output(
            Command::new("git").args(arguments.split(' ')).current_dir(project.path()),
        )
        .unwrap();
    }
    let (path, mut inputs) = ("schemas/maventa/invoice.schema.json", inputs_of(&files));
    replace(&mut inputs, path, "[\"linesTotalAmount\"", "[\"prepaidAmount\", \"linesTotalAmount\"");
    xtask::write(&root.join(path), inputs.get(path).unwrap()).unwrap();
    let diff = termwise_codegen::diff(&root, "HEAD").unwrap();
    assert!(diff.is_breaking());
    insta::assert_snapshot!(diff);
    assert!(
        termwise_codegen::diff(&root, "no-such-revision")
            .unwrap_err()
            .to_string()
            .contains("no-such-revision")
    );
}

#[test]
fn a_members_name_cannot_break_out_of_its_code_span_or_reach_the_terminal() {
    let mut new = mini();
    replace(
        &mut new,
        SCHEMA,
        TOTAL,
        &format!(r#"{TOTAL} "a`b\u001b[2J": {{ "type": "string" }},"#),
    );
    let shown = compare(&mini(), &new).unwrap().to_string();
    assert!(shown.contains(r"| `` `a`b\u{1b}[2J` `` |"), "{shown}");
}

#[test]
fn two_members_of_one_shape_are_seen_to_be_renamed_by_their_terms() {
    let old = inputs_of(&one_format("maventa"));
    let mut new = inputs_of(&one_format("maventa"));
    for path in [
        "schemas/maventa/invoice.schema.json",
        "schemas/maventa/overlay.toml",
        "mappings/maventa.toml",
    ] {
        let renamed = [
            ("\"sender\"", "\"from\""),
            ("\"receiver\"", "\"to\""),
            ("endpoints.sender", "endpoints.from"),
            ("endpoints.receiver", "endpoints.to"),
        ];
        new.insert(
            path,
            renamed
                .iter()
                .fold(old.get(path).unwrap().to_owned(), |text, (was, is)| text.replace(was, is)),
        );
    }
    insta::assert_snapshot!(compare(&old, &new).unwrap());
}
