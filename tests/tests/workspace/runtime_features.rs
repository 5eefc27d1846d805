//! A generated crate builds only the parts of the runtime that its formats need. These tests ask
//! `cargo tree`, and compile nothing.

use std::{collections::BTreeSet, fs, path::Path};

use termwise_codegen::{Inputs, generate, regen};
use termwise_generated::formats;
use termwise_rules::gate;
use xtask::scratch;

use crate::support::{one_format, replace};

/// The most crates that a program with Maventa alone may build, itself included.
const MAX_CRATES: usize = 25;

/// The packages that the crate in `folder` builds for one format.
fn packages(folder: &Path, format: &str) -> BTreeSet<String> {
    let mut tree =
        scratch::cargo(&["tree", "--offline", "--no-default-features", "--features", format]);
    scratch::packages(tree.current_dir(folder)).unwrap_or_else(|error| panic!("{error}"))
}

/// Those of the runtime's optional dependencies that are among `packages`.
fn optional(packages: &BTreeSet<String>) -> Vec<&'static str> {
    let is_built = |name: &&str| packages.iter().any(|own| own.starts_with(&format!("{name} ")));
    ["quick-xml", "regex", "regress", "uuid"].into_iter().filter(is_built).collect()
}

fn assert_is_small(packages: &BTreeSet<String>) {
    assert!(packages.iter().any(|package| package.starts_with("termwise-runtime ")));
    assert!(packages.len() < MAX_CRATES && optional(packages).is_empty(), "{packages:#?}");
}

fn project(format: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (path, text) in one_format(format) {
        xtask::write(&folder.path().join(path), &text).unwrap();
    }
    folder
}

#[test]
fn our_crate_builds_only_what_a_format_needs() {
    let generated = xtask::root().join("generated");
    assert_is_small(&packages(&generated, "maventa"));
    assert_eq!(optional(&packages(&generated, "cii")), ["quick-xml"]);
    assert_eq!(optional(&packages(&generated, "basware")), ["regex", "regress", "uuid"]);
}

#[test]
fn a_new_crate_with_its_copy_of_the_runtime_is_as_small() {
    let project = project("maventa");
    regen(project.path()).unwrap();
    let generated = project.path().join("generated");
    fs::copy(xtask::root().join("Cargo.lock"), generated.join("Cargo.lock")).unwrap();
    assert_is_small(&packages(&generated, "maventa"));
}

#[test]
fn the_runtime_has_everything_by_default() {
    let mut tree = scratch::cargo(&["tree", "--offline", "--package", "termwise-runtime"]);
    assert_eq!(optional(&scratch::packages(&mut tree).unwrap()).len(), 4);
}

#[test]
fn a_manifest_keeps_its_dependency_and_its_name_for_it() {
    let project = project("bpc");
    let path = project.path().join("generated/Cargo.toml");
    for (dependency, enabled) in [
        ("[dependencies]\nx = '1'", ""),
        ("[dependencies]\ntermwise-runtime.workspace = true", "\"termwise-runtime/patterns\""),
        ("[dependencies.termwise-runtime]\npackage = 'fork'", "\"termwise-runtime/patterns\""),
        ("[dependencies]\nown = { package = 'termwise-runtime' }", "\"own/patterns\""),
        (
            "[dependencies]\ntermwise_runtime = { package = 'termwise-runtime', path = 'runtime' }",
            "\"termwise_runtime/patterns\"",
        ),
    ] {
        xtask::write(&path, &format!("[package]\nname = 'own'\n\n{dependency}\n")).unwrap();
        regen(project.path()).unwrap();
        let manifest = xtask::read(&path).unwrap();
        assert!(manifest.contains(dependency), "{manifest}");
        assert!(manifest.contains(&format!("\nbpc = [{enabled}]\n")), "{manifest}");
        let has_copy = project.path().join("generated/runtime").exists();
        assert_eq!(has_copy, dependency.contains("path"));
    }
}

/// The features that the one format of `inputs` needs, which its module must name too.
fn needs(inputs: &Inputs) -> Vec<&'static str> {
    let generated = generate(inputs, true).unwrap_or_else(|error| panic!("{error}"));
    let (format, needed) = &generated.runtime_features[0];
    let module = &generated.files[&format!("generated/src/{format}/mod.rs")];
    for feature in ["patterns", "uuid", "xml"] {
        let constant = format!("termwise_runtime::features::{}", feature.to_uppercase());
        assert_eq!(module.contains(&constant), needed.contains(&feature), "{module}");
    }
    needed.clone()
}

#[test]
fn a_schema_needs_regular_expressions_wherever_it_has_a_pattern() {
    for (schema, has_pattern) in [
        (r#"{"properties": {"id": {"type": "string", "pattern": "^a"}}}"#, true),
        (r#"{"properties": {"id": {"type": "string", "not": {"pattern": "^a"}}}}"#, true),
        (r#"{"type": "object", "patternProperties": {"^a": {"type": "number"}}}"#, true),
        (r#"{"type": "object", "propertyNames": {"pattern": "^a"}}"#, true),
        (r#"{"properties": {"id": {"type": "string", "format": "uuid"}}}"#, false),
        (r#"{"properties": {"id": {"type": "string", "not": {"const": "a"}}}}"#, false),
        (r#"{"properties": {"pattern": {"type": "string"}}}"#, false),
    ] {
        let mut inputs = Inputs::default();
        inputs.insert("schemas/acme/invoice.schema.json", schema);
        assert_eq!(needs(&inputs), Vec::from_iter(has_pattern.then_some("patterns")), "{schema}");
    }
}

#[test]
fn a_table_needs_features_for_its_forms_and_its_envelope() {
    for (default, form, expected) in [
        ("optional", "'{iban}'", None),
        ("optional", "['{iban}', 'A.*']", Some("patterns")),
        ("uuid", "'{iban}'", Some("uuid")),
    ] {
        let mut inputs = Inputs::read(&xtask::root().join("tests/fixtures/mini")).unwrap();
        replace(&mut inputs, "schemas/mini/invoice.schema.json", ", \"maxLength\": 8", "");
        let sections = format!(
            "[envelope]\nbatch = '{default}'\n[rules]\n\
             M-1 = {{ term = 'BT-1', form = {form}, description = 'a number', source = 'Mini' }}"
        );
        let unmapped = "[unmapped]\nbatch = \"it is internal\"";
        replace(&mut inputs, "mappings/mini.toml", unmapped, &sections);
        assert_eq!(needs(&inputs), Vec::from_iter(expected), "{default}, {form}");
    }
}

#[test]
fn xml_is_refused_plainly_where_no_format_is_xml() {
    let only_json = [formats::find("maventa").unwrap()];
    let refusal = gate::open(&only_json, b"<Invoice/>", &gate::Reading::default()).err().unwrap();
    assert!(refusal.to_string().contains("every format here is JSON"), "{refusal}");
}
