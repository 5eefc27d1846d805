//! `regen` and `regen --check`, on disk.

use std::{fs, path::Path};

use termwise_codegen::{ChangeKind, Inputs, check, generate, new_table, regen};

use crate::support::{REAL_OUTPUT, inputs_of, one_format, real_inputs};

fn project(format: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    one_format(format)
        .iter()
        .for_each(|(path, text)| xtask::write(&folder.path().join(path), text).unwrap());
    folder
}

fn contents(root: &Path) -> Vec<(std::path::PathBuf, Vec<u8>)> {
    xtask::files(root)
        .unwrap()
        .into_iter()
        .map(|path| (path.clone(), fs::read(path).unwrap()))
        .collect()
}

#[test]
fn the_checked_in_code_is_fresh() {
    let outcome = check(&xtask::root()).unwrap();
    assert!(outcome.changes.is_empty(), "{outcome}");
}

#[test]
fn check_names_every_file_and_regen_mends_only_those() {
    let project = project("oxygen");
    let (root, source) = (project.path(), project.path().join("generated/src"));
    regen(root).unwrap();
    let fresh = contents(root);
    let modified = || source.join("terms.rs").metadata().unwrap().modified().unwrap();
    let before = modified();
    fs::write(source.join("lib.rs"), b"\xff rubbish").unwrap();
    fs::remove_file(source.join("oxygen/read/lines.rs")).unwrap();
    xtask::write(&source.join("old/gone.rs"), "").unwrap();
    let broken = contents(root);

    let found: Vec<_> =
        check(root).unwrap().changes.into_iter().map(|change| (change.kind, change.path)).collect();
    let expected = [
        (ChangeKind::Orphaned, "old/gone.rs"),
        (ChangeKind::Stale, "lib.rs"),
        (ChangeKind::Missing, "oxygen/read/lines.rs"),
    ];
    assert_eq!(found, expected.map(|(kind, path)| (kind, format!("generated/src/{path}"))));
    assert!(contents(root) == broken, "check wrote something");

    regen(root).unwrap();
    assert!(contents(root) == fresh && !source.join("old").exists());
    assert_eq!(modified(), before);
}

#[test]
fn regen_mends_a_file_where_a_folder_belongs_and_the_reverse() {
    let project = project("oxygen");
    let source = project.path().join("generated/src");
    regen(project.path()).unwrap();
    let fresh = contents(project.path());
    fs::remove_dir_all(&source).unwrap();
    xtask::write(&source.join("oxygen"), "rubbish").unwrap();
    xtask::write(&source.join("lib.rs/inner"), "rubbish").unwrap();
    regen(project.path()).unwrap();
    assert!(contents(project.path()) == fresh);
}

#[test]
fn a_failed_write_leaves_everything_as_it_was() {
    let project = project("oxygen");
    let root = project.path();
    regen(root).unwrap();
    xtask::write(&root.join("generated/src/orphan.rs"), "moved first").unwrap();
    fs::remove_dir_all(root.join("docs")).unwrap();
    fs::write(root.join("docs"), "a file in the way").unwrap();
    let before = contents(root);
    assert!(matches!(regen(root), Err(termwise_codegen::Error::Io { .. })));
    assert!(contents(root) == before);
}

#[test]
fn regen_destroys_no_file_that_it_did_not_write() {
    let project = project("oxygen");
    let own = ["generated/src/proto/mod.rs", "docs/coverage.md"];
    own.iter().for_each(|path| xtask::write(&project.path().join(path), "by hand").unwrap());
    let before = contents(project.path());
    let refusal = regen(project.path()).unwrap_err().to_string();
    assert!(own.iter().all(|path| refusal.contains(path)), "{refusal}");
    assert!(contents(project.path()) == before);
}

#[test]
fn a_fault_writes_nothing() {
    let project = project("oxygen");
    fs::write(project.path().join("mappings/oxygen.toml"), "[terms]\nBT-1 = 3").unwrap();
    assert!(regen(project.path()).is_err());
    assert!(!project.path().join("generated").exists());
}

#[test]
fn only_the_features_of_a_manifest_are_replaced() {
    let project = project("oxygen");
    let manifest = project.path().join("generated/Cargo.toml");
    xtask::write(
        &manifest,
        "[package]\nname = \"own\"\n\n[features]\nold = []\n\n# Ours.\n[dependencies]\nx = \"1\"\n",
    )
    .unwrap();
    regen(project.path()).unwrap();
    insta::assert_snapshot!(fs::read_to_string(manifest).unwrap());
    assert!(!project.path().join("generated/runtime").exists());
}

#[test]
fn a_starting_table_lists_everything_and_needs_only_decisions() {
    let project = project("oxygen");
    assert!(new_table(project.path(), "oxygen").is_err(), "it replaced a table");
    fs::remove_file(project.path().join("mappings/oxygen.toml")).unwrap();
    let path = new_table(project.path(), "oxygen").unwrap();
    let table = fs::read_to_string(&path).unwrap();
    assert!(
        table.contains("# BT-2 = \"issue_date\"")
            && table.contains("\"lines[].quantity\" = { reason = \"\", type = \"number\" }")
    );
    assert!(check(project.path()).unwrap_err().to_string().contains("has no reason"));
    fs::write(&path, table.replace("= \"\"", "= \"later\"").replace("\"both\"", "\"read\""))
        .unwrap();
    check(project.path()).unwrap();
}

fn files(inputs: &Inputs) -> std::collections::BTreeMap<String, String> {
    generate(inputs, true).unwrap().files
}

#[test]
fn a_byte_order_mark_and_crlf_change_nothing() {
    let mut saved = one_format("basware");
    let plain = files(&inputs_of(&saved));
    saved
        .iter_mut()
        .for_each(|(_, text)| *text = format!("\u{feff}{}", text.replace('\n', "\r\n")));
    assert!(files(&inputs_of(&saved)) == plain);
}

#[test]
fn reordering_a_tables_rows_changes_no_output() {
    let mut inputs = real_inputs();
    for format in ["terms", "basware", "bpc", "maventa", "oxygen", "ubl"] {
        let path = format!("mappings/{format}.toml");
        // A row is a line that starts with a key, and the lines that continue it.
        let mut sections = vec![(String::new(), Vec::<String>::new())];
        for line in inputs.get(&path).unwrap().split_inclusive('\n') {
            let rows = &mut sections.last_mut().unwrap().1;
            match rows.last_mut() {
                _ if line.starts_with('[') => sections.push((line.to_owned(), Vec::new())),
                Some(row) if line.starts_with([' ', ']']) => row.push_str(line),
                _ => rows.push(line.to_owned()),
            }
        }
        inputs.insert(
            &path,
            sections
                .into_iter()
                .map(|(heading, rows)| heading + &rows.into_iter().rev().collect::<String>())
                .collect::<String>(),
        );
    }
    assert!(files(&inputs) == REAL_OUTPUT.files);
}

/// The lines that declare the API: types, and constructors with their arguments.
fn declarations(types: &str) -> Vec<String> {
    let constructors =
        types.split("pub fn new(").skip(1).map(|rest| rest.split(')').next().unwrap().to_owned());
    types
        .lines()
        .filter(|line| line.starts_with("pub "))
        .map(str::to_owned)
        .chain(constructors)
        .collect()
}

#[test]
fn reordering_a_schema_changes_no_name_even_without_an_overlay() {
    for format in ["basware", "bpc", "maventa", "oxygen"] {
        let mut schemas = one_format(format);
        schemas.retain(|(path, _)| path.ends_with(".json"));
        let names = |schemas: &[_]| {
            declarations(&files(&inputs_of(schemas))[&format!("generated/src/{format}/types.rs")])
        };
        let before = names(&schemas);
        // `Value` sorts members by name, and this writes them without indentation.
        schemas.iter_mut().for_each(|(_, text)| {
            *text = serde_json::from_str::<serde_json::Value>(text).unwrap().to_string()
        });
        assert_eq!(names(&schemas), before);
    }
}

#[test]
fn the_outline_of_each_formats_api() {
    for (path, text) in REAL_OUTPUT.files.iter().filter(|(path, _)| path.ends_with("types.rs")) {
        let outline = text.split("\n\n").filter_map(|item| {
            let mut lines = item
                .lines()
                .map(str::trim)
                .filter_map(|line| line.strip_prefix("pub "))
                .filter(|line| !line.starts_with("fn "));
            let name = lines.next()?.trim_end_matches([' ', '{', ';']);
            let required: Vec<_> = lines
                .filter(|field| !field.contains(": Option<"))
                .filter_map(|field| field.split(':').next())
                .collect();
            Some(format!("{name} {}", required.join(" ")).trim_end().to_owned() + "\n")
        });
        insta::assert_snapshot!(
            format!("api_{}", path.split('/').nth(2).unwrap()),
            outline.collect::<String>()
        );
    }
}

#[test]
fn regen_names_a_mapped_field_that_becomes_nullable_or_text() {
    for (new, rust) in
        [("[\"number\", \"null\"]", "Option<Option<Decimal>>"), ("\"string\"", "Option<String>")]
    {
        let project = project("maventa");
        regen(project.path()).unwrap();
        let (path, field) = (
            project.path().join("schemas/maventa/invoice.schema.json"),
            "\"prepaidAmount\": { \"type\": ",
        );
        let schema = fs::read_to_string(&path).unwrap();
        fs::write(&path, schema.replace(&format!("{field}\"number\""), &format!("{field}{new}")))
            .unwrap();
        let said = regen(project.path()).unwrap().to_string();
        let note = format!(
            "\"prepaidAmount\" of MonetaryTotal (BT-113) was Option<Decimal>, and is {rust}"
        );
        assert!(said.contains(&note), "{said}");
    }
}
