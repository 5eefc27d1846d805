//! The generated crate's files beside `src/`: its manifest, and its copy of the runtime.

use toml_edit::{Array, DocumentMut, Item, TomlError, value};

use crate::{diagnostic::Diagnostic, emit::Files};

pub(crate) const FILE: &str = "generated/Cargo.toml";
pub(crate) const RUNTIME_FOLDER: &str = "generated/runtime";

const RUSTFMT: &str = "# Written by `termwise-codegen regen`, which formats src/ with prettyplease.\ndisable_all_formatting = true\n";

/// A format's feature, and the features of the runtime that it enables.
type Feature = (String, Vec<&'static str>);

/// The files for a crate whose manifest is `existing`. Of that, only `[features]` is replaced.
pub(crate) fn files(existing: &str, features: &[Feature]) -> Result<Files, Diagnostic> {
    let text = existing.replace("\r\n", "\n");

    let mut manifest: DocumentMut = text.parse().map_err(|error: TomlError| {
        Diagnostic::in_file(FILE, format!("this is not valid TOML: {}", error.message().trim()))
            .help("fix it, or delete it and let `regen` write a new one")
    })?;
    set_features(&mut manifest, features);
    let mut files = Files::from([
        (FILE.to_owned(), manifest.to_string()),
        ("generated/rustfmt.toml".to_owned(), RUSTFMT.to_owned()),
    ]);
    let runtime = runtime_key(&manifest)
        .and_then(|key| manifest.get("dependencies")?.get(key)?.get("path")?.as_str());
    if runtime == Some("runtime") {
        let sources = termwise_runtime::source::files().into_iter();
        files.extend(
            sources.map(|(path, text)| (format!("{RUNTIME_FOLDER}/{path}"), text.to_owned())),
        );
    }
    Ok(files)
}

fn set_features(manifest: &mut DocumentMut, features: &[Feature]) {
    // A table that is there keeps its place in the file, and the comments above it.
    let mut table = manifest.get("features").and_then(Item::as_table).cloned().unwrap_or_default();
    table.clear();
    table["default"] = value(Array::from_iter(features.iter().map(|(name, _)| name)));
    if let Some(mut key) = table.key_mut("default") {
        key.leaf_decor_mut()
            .set_prefix("# Written by `termwise-codegen regen`: one for each format.\n");
    }
    // Cargo refuses a manifest that names a feature of a dependency which it does not have.
    let runtime = runtime_key(manifest);
    for (name, needed) in features {
        let enabled = needed.iter().filter_map(|own| Some(format!("{}/{own}", runtime?)));
        table[name] = value(Array::from_iter(enabled));
    }
    manifest["features"] = Item::Table(table);
}

/// The name that the manifest gives the runtime among its dependencies.
fn runtime_key(manifest: &DocumentMut) -> Option<&str> {
    let dependencies = manifest.get("dependencies")?.as_table_like()?;
    let is_runtime = |name: &str| name.replace('_', "-") == "termwise-runtime";
    let by_key = dependencies.iter().find(|(key, _)| is_runtime(key));
    let by_package = || {
        let names_it =
            |item: &Item| item.get("package").and_then(Item::as_str).is_some_and(is_runtime);
        dependencies.iter().find(|(_, item)| names_it(item))
    };
    by_key.or_else(by_package).map(|(key, _)| key)
}
