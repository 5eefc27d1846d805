//! The JSON Schemas for editors, compared with the project's files and the manual by an independent
//! validator. `parser` compares them with what the generator reads.

mod parser;

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    sync::LazyLock,
};

use serde_json::Value;
use tempfile::TempDir;
use termwise_codegen::{ChangeKind, check, new_table, project::add, regen};

use crate::support::{fixture, validator};

const KINDS: [&str; 4] = ["table", "code-table", "overlay", "terms"];
const TERMS: &str = "mappings/terms.toml";

/// Each kind's schema, as `regen` writes it for the shipped terms and those that the manual declares.
static SCHEMAS: LazyLock<BTreeMap<&'static str, Value>> = LazyLock::new(|| {
    let mut model = xtask::read(&xtask::root().join(TERMS)).unwrap();
    for (_, block) in manual_blocks().iter().filter(|(path, _)| path == TERMS) {
        model.push_str(block);
    }
    let folder = project(&model);
    regen(folder.path()).unwrap();
    KINDS.into_iter().map(|kind| (kind, written_schema(folder.path(), kind))).collect()
});

fn project(model: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("schemas")).unwrap();
    xtask::write(&folder.path().join(TERMS), model).unwrap();
    folder
}

fn schema_file(kind: &str) -> String {
    format!("generated/editor/{kind}.schema.json")
}

fn written_schema(root: &Path, kind: &str) -> Value {
    serde_json::from_str(&xtask::read(&root.join(schema_file(kind))).unwrap()).unwrap()
}

fn kind_of(path: &str) -> &'static str {
    match path.rsplit('/').next() {
        _ if path.contains("/codes/") => "code-table",
        Some("overlay.toml") => "overlay",
        Some("terms.toml") => "terms",
        _ => "table",
    }
}

/// The path and the text of each TOML file in `folders` of `root`.
fn toml_files(root: &Path, folders: &[&str]) -> Vec<(String, String)> {
    let mut found = Vec::new();
    for file in folders.iter().flat_map(|folder| xtask::files(&root.join(folder)).unwrap()) {
        let path = file.strip_prefix(root).unwrap().to_string_lossy().replace('\\', "/");
        if path.ends_with(".toml") && !path.contains("/vendor/") {
            found.push((path, xtask::read(&file).unwrap()));
        }
    }
    found
}

/// The tables, code tables, overlays and models of the repository and of its examples.
fn shipped_files() -> Vec<(String, String)> {
    let examples = fs::read_dir(xtask::root().join("examples")).unwrap();
    let mut roots: Vec<PathBuf> = examples.map(|entry| entry.unwrap().path()).collect();
    roots.retain(|root| root.is_dir());
    roots.push(xtask::root());
    roots.iter().flat_map(|root| toml_files(root, &["mappings", "schemas"])).collect()
}

/// Each TOML block of the manual, with the file that a comment names, or else with `<page>.toml`.
fn manual_blocks() -> Vec<(String, String)> {
    let mut blocks = Vec::new();
    for page in xtask::files(&xtask::root().join("docs")).unwrap() {
        let usual = format!("{}.toml", page.file_stem().unwrap().to_string_lossy());
        let text = xtask::read(&page).unwrap();
        for rest in text.split("```toml\n").skip(1) {
            let block = rest.split("```").next().unwrap();
            let named = block
                .lines()
                .find_map(|line| line.strip_prefix("# File: ").or(line.strip_prefix("# Add to: ")));
            blocks.push((named.unwrap_or(usual.as_str()).to_owned(), block.to_owned()));
        }
    }
    blocks
}

/// Every object within a schema.
fn objects(node: &Value) -> Vec<&Value> {
    match node {
        Value::Object(members) => {
            std::iter::once(node).chain(members.values().flat_map(objects)).collect()
        }
        Value::Array(items) => items.iter().flat_map(objects).collect(),
        _ => Vec::new(),
    }
}

fn assert_points_to_its_schema(path: &str, text: &str) {
    let to_root = "../".repeat(path.matches('/').count());
    let line = format!("#:schema {to_root}{}", schema_file(kind_of(path)));
    assert_eq!(text.lines().next(), Some(line.as_str()), "the first line of {path}");
}

#[test]
fn every_key_has_a_description() {
    let mut count = 0;
    for (kind, schema) in SCHEMAS.iter() {
        let tables = objects(schema).into_iter().filter_map(|node| node["properties"].as_object());
        for (key, node) in tables.flatten() {
            let description = node["description"].as_str().unwrap_or_default();
            assert!(!description.is_empty(), "{kind}: `{key}` has no description");
            count += 1;
        }
    }
    assert!(count > 500);
    let terms = &SCHEMAS["table"]["definitions"]["terms"]["properties"];
    assert_eq!(terms["BT-1"]["description"], "Invoice number");
    assert_eq!(terms["XT-1000"]["description"], "Delivery gate");
}

#[test]
fn the_shipped_files_the_fixtures_and_the_manuals_examples_are_valid() {
    let validators: BTreeMap<_, _> =
        SCHEMAS.iter().map(|(kind, schema)| (*kind, validator(schema))).collect();
    let fixtures = toml_files(&xtask::root(), &["tests/fixtures"]);
    let mut faults = Vec::new();
    for files in [shipped_files(), fixtures, manual_blocks()] {
        assert!(files.len() > 5);
        for (path, text) in files {
            let file: Value = toml::from_str(&text).unwrap();
            for error in validators[kind_of(&path)].iter_errors(&file) {
                faults.push(format!("{path}, at {}: {error}", error.instance_path()));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_misspelt_key_a_wrong_type_and_an_unknown_word_are_refused() {
    // A valid file, a text in it, and the replacement that makes it invalid.
    for (kind, valid, right, wrong) in [
        ("table", "[constants]", "constants", "constant"),
        ("table", "terms.BT-1 = { path = 'a' }", "path", "pth"),
        ("table", "terms.BT-1 = ['a', { path = 'b', write = true }]", "write", "writ"),
        ("table", "only.bill.terms.BT-1 = 'a'", "BT-1", "BT-999"),
        ("table", "terms.BT-29 = { path = 'a', scheme = 'b' }", "BT-29", "BT-1"),
        ("table", "absent.BT-1 = 'no field'", "BT-1", "BT-999"),
        ("table", "assumed.BT-3 = { value = 380, when.BT-49.scheme = '0088' }", "BT-49", "BT49"),
        ("table", "terms.BT-1 = 'a'", "'a'", "1"),
        ("table", "terms.BT-92 = { path = 'a', negate = true }", "true", "'yes'"),
        ("table", "terms.BT-92 = { path = 'a', transform = 'cents' }", "cents", "pence"),
        ("table", "envelope.id = 'uuid'", "uuid", "guid"),
        ("table", "version = 2", "2", "'2'"),
        ("code-table", "confirmed.bill = '380'", "confirmed", "confirm"),
        ("code-table", "keep-others = true", "true", "1"),
        ("overlay", "dialect = 'draft-07'", "07", "7"),
        ("overlay", "names.Party = 'seller'", "names", "name"),
        ("overlay", "names.Party = 'seller'", "'seller'", "true"),
        ("terms", "extensions.XT-1000 = { name = 'Gate', type = 'text' }", "text", "string"),
        ("terms", "extensions.XT-1000 = { name = 'Gate', type = 'text' }", "1000", "100"),
    ] {
        let judge = validator(&SCHEMAS[kind]);
        let is_valid = |text: &str| judge.is_valid(&toml::from_str::<Value>(text).unwrap());
        assert!(is_valid(valid), "{valid}");
        assert!(!is_valid(&valid.replace(right, wrong)), "{valid}, with {wrong}");
    }
}

#[test]
fn the_shipped_files_point_to_their_schemas() {
    for (path, text) in shipped_files() {
        assert_points_to_its_schema(&path, &text);
    }
}

#[test]
fn a_new_table_has_its_schema_at_once_and_regen_keeps_that_fresh() {
    let model = fixture("mini/mappings/terms.toml");
    let folder = project(&model);
    let (root, table) = (folder.path(), "mappings/acme.toml");
    let assert_has_schema = |path: &str| {
        let text = xtask::read(&root.join(path)).unwrap();
        assert_points_to_its_schema(path, &text);
        let schema = written_schema(root, kind_of(path));
        assert!(validator(&schema).is_valid(&toml::from_str::<Value>(&text).unwrap()), "{text}");
    };
    let vendors = root.join("bill.json");
    fs::write(&vendors, fixture("mini/schemas/mini/invoice.schema.json")).unwrap();
    add(root, "acme", &vendors, None).unwrap();
    assert_has_schema(table);
    assert_has_schema("schemas/acme/overlay.toml");

    fs::remove_file(root.join(table)).unwrap();
    fs::remove_dir_all(root.join("generated")).unwrap();
    new_table(root, "acme").unwrap();
    assert_has_schema(table);

    fs::remove_file(root.join(table)).unwrap();
    let gate = "[extensions]\nXT-1000 = { name = 'Gate', type = 'text' }\n";
    fs::write(root.join(TERMS), format!("{model}\n{gate}")).unwrap();
    let mut changes = check(root).unwrap().changes;
    changes.retain(|change| change.kind == ChangeKind::Stale);
    let stale: Vec<_> = changes.into_iter().map(|change| change.path).collect();
    assert_eq!(stale, [schema_file("table")]);
    regen(root).unwrap();
    assert!(written_schema(root, "table").to_string().contains("XT-1000"));
    assert!(check(root).unwrap().changes.is_empty());
}
