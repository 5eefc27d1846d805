//! Projects that refer to the shipped formats, code tables and term model.

use std::{fs, path::Path, process::Command};

use tempfile::TempDir;
use termwise_codegen::{
    check, diff, new_table,
    project::{Origin, add_shipped, init, refer_to_shipped, root_around, shipped_files},
    regen,
};

use super::{MAVENTA, TERMS, edit, note, read, shipped, swap_references, write};

const FILE: &str = "termwise.toml";
const GATE: &str = "[extensions]\nXT-1000 = { name = \"Delivery gate\", type = \"text\" }\n";

const SCHEMA: &str = r#"{"type": "object", "additionalProperties": false, "properties": {
    "number": {"type": "string"}, "land": {"type": "string"}, "due": {"type": "number"}}}"#;

const TABLE: &str = r#"version = 2
[terms]
BT-1 = "number"
BT-40 = { path = "land", codes = "country-alpha-3" }
BT-115 = "due"
[assumed]
BT-5 = "EUR"
[absent]
rest = "Acme has no field for this"
"#;

/// A folder that had nothing, and now refers to Maventa.
fn referring() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    assert!(refer_to_shipped(folder.path(), "maventa").unwrap());
    folder
}

/// A project with a table of its own, and nothing else.
fn with_own_table() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    write(folder.path(), "schemas/acme/invoice.schema.json", SCHEMA);
    write(folder.path(), "mappings/acme.toml", TABLE);
    folder
}

fn refusal(root: &Path) -> String {
    check(root).unwrap_err().to_string()
}

fn git(root: &Path, arguments: &str) {
    let settings = "-c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false";
    let mut command = Command::new("git");
    command.current_dir(root).args(settings.split(' ')).args(arguments.split(' '));
    xtask::scratch::output(&mut command).unwrap();
}

#[test]
fn init_copies_nothing_to_edit() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path().join("billing");
    init(&root, &Origin::within(&xtask::root()).unwrap(), &shipped_files()).unwrap();
    assert_eq!(read(&root, FILE), shipped("examples/gobl/termwise.toml"));
    assert!(!root.join("mappings").exists() && !root.join("schemas").exists());
    assert!(root.join("generated/src/ubl/types.rs").is_file());
    assert_eq!(root_around(&root.join("generated/shipped/schemas")).unwrap(), root);
}

#[test]
fn a_referred_format_becomes_a_copy_with_the_same_code() {
    let folder = referring();
    let root = folder.path();
    assert!(!refer_to_shipped(root, "maventa").unwrap());
    assert_eq!(xtask::files(root).unwrap(), [root.join(FILE)]);
    assert!(regen(root).unwrap().warnings.is_empty());
    assert_eq!(read(root, "generated/shipped/mappings/maventa.toml"), shipped(MAVENTA));
    assert!(new_table(root, "maventa").unwrap_err().to_string().contains("--copy"));

    for name in ["maventa", "terms"] {
        add_shipped(root, name, &shipped_files()).unwrap();
    }
    assert!(read(root, FILE).ends_with("formats = []\n"));
    assert_eq!((read(root, MAVENTA), read(root, TERMS)), (shipped(MAVENTA), shipped(TERMS)));
    for change in regen(root).unwrap().changes {
        assert!(change.path.starts_with("generated/shipped/"), "{}", change.path);
    }
    assert!(!root.join("generated/shipped").exists());
    assert_eq!(note(root), None);
}

#[test]
fn a_reference_that_cannot_hold_is_refused_at_its_place() {
    let folder = referring();
    let root = folder.path();
    assert!(refer_to_shipped(root, "acme").unwrap_err().to_string().contains("ships only"));
    write(root, MAVENTA, TABLE);
    assert!(refusal(root).contains("the project also has mappings/maventa.toml"));
    edit(root, FILE, "\"maventa\"", "\"mavneta\"");
    let said = refusal(root);
    assert!(said.contains("termwise.toml:2:") && said.contains("did you mean `maventa`"), "{said}");
}

#[test]
fn a_code_table_of_the_project_replaces_a_shipped_one_with_a_warning() {
    let folder = referring();
    let path = "mappings/codes/maventa-scheme.toml";
    write(folder.path(), path, &shipped(path).replace("GLN = ", "EAN = "));
    let warnings = check(folder.path()).unwrap().warnings.to_string();
    assert!(warnings.contains("`maventa` uses this code table"), "{warnings}");
}

#[test]
fn a_fault_in_a_shipped_file_says_whose_the_file_is() {
    let folder = referring();
    write(folder.path(), TERMS, &crate::support::fixture("mini/mappings/terms.toml"));
    let said = refusal(folder.path());
    assert!(said.contains("--> <termwise>/mappings/maventa.toml:") && said.contains("--copy"));
}

#[test]
fn a_table_gets_the_shipped_model_and_code_tables_and_schemas_alone_do_not() {
    let folder = with_own_table();
    let root = folder.path();
    regen(root).unwrap();
    assert!(read(root, "generated/src/acme/codes.rs").contains("\"FIN\""));
    fs::remove_dir_all(root.join("mappings")).unwrap();
    regen(root).unwrap();
    assert!(!root.join("generated/src/terms.rs").exists());
    assert!(new_table(root, "acme").unwrap().is_file());
}

#[test]
fn a_model_with_only_extensions_adds_to_the_shipped_one() {
    let folder = with_own_table();
    let root = folder.path();
    write(root, TERMS, &GATE.replace("text", "txet"));
    assert!(refusal(root).contains("--> mappings/terms.toml:2:1"));
    write(root, TERMS, &format!("{GATE}[derivations]\n"));
    assert!(refusal(root).contains("`derivations` needs a file that defines all the terms"));

    write(root, TERMS, GATE);
    regen(root).unwrap();
    let code = read(root, "generated/src/terms.rs");
    assert!(code.contains("pub delivery_gate:") && code.contains("pub issue_date:"));
    add_shipped(root, "terms", &shipped_files()).unwrap();
    assert_eq!(read(root, TERMS), shipped(TERMS) + GATE);
    regen(root).unwrap();
    assert_eq!(read(root, "generated/src/terms.rs"), code);
}

#[test]
fn diff_shows_what_an_upgrade_of_termwise_has_changed() {
    let folder = referring();
    let root = folder.path();
    git(root, "init --quiet");
    git(root, "add --all");
    git(root, "commit --quiet --message first");
    assert!(!diff(root, "HEAD").unwrap().is_complete(), "no commit says which version it used");

    // The commit is as an earlier termwise with other rows would have left it.
    regen(root).unwrap();
    swap_references(root, "generated/shipped/mappings/maventa.toml");
    git(root, "add --all");
    git(root, "commit --quiet --message second");
    assert_eq!(regen(root).unwrap().changes.len(), 1);
    let report = diff(root, "HEAD").unwrap();
    assert!(report.is_complete() && report.changes_output(), "{report}");
    assert!(report.to_string().contains("BT-11"), "{report}");

    git(root, "commit --quiet --all --message third");
    assert!(diff(root, "HEAD").unwrap().to_string().contains("No changes."));
    refer_to_shipped(root, "oxygen").unwrap();
    assert!(diff(root, "HEAD").unwrap().to_string().contains("format added"));
}
