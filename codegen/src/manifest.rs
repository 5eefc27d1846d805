//! The generated crate's files beside `src/`: its manifest, and its copy of the runtime.

use toml_edit::{Array, DocumentMut, Item, TomlError, value};

use crate::{diagnostic::Diagnostic, emit::Files};

pub(crate) const FILE: &str = "generated/Cargo.toml";
pub(crate) const RUNTIME_FOLDER: &str = "generated/runtime";

/// The dependency of a crate that has its own copy of the runtime.
const OWN_RUNTIME: &str = "termwise-runtime = { path = \"runtime\" }";

const NEW: &str = r#"[package]
name = "termwise-generated"
version = "0.1.0"
edition = "2024"

# Named, so that cargo loads the workspace even when src/ is gone.
[lib]
path = "src/lib.rs"

[dependencies]
"#;

const RUSTFMT: &str = "# Written by `cargo xtask regen`, which formats src/ with prettyplease.\ndisable_all_formatting = true\n";

/// The files for a crate whose manifest is `existing`. Of that, only `[features]` is replaced.
pub(crate) fn files(existing: Option<&str>, features: &[String]) -> Result<Files, Diagnostic> {
    let text =
        existing.map_or_else(|| format!("{NEW}{OWN_RUNTIME}\n"), |text| text.replace("\r\n", "\n"));
    let mut manifest: DocumentMut = text.parse().map_err(|error: TomlError| {
        Diagnostic::in_file(FILE, format!("this is not valid TOML: {}", error.message().trim()))
            .help("mend it, or delete it and let `regen` write a new one")
    })?;
    set_features(&mut manifest, features);
    let mut files = Files::from([
        (FILE.to_owned(), manifest.to_string()),
        ("generated/rustfmt.toml".to_owned(), RUSTFMT.to_owned()),
    ]);
    let runtime = manifest
        .get("dependencies")
        .and_then(|all| all.get("termwise-runtime")?.get("path")?.as_str());
    if runtime == Some("runtime") {
        let sources = termwise_runtime::source::files().into_iter();
        files.extend(
            sources.map(|(path, text)| (format!("{RUNTIME_FOLDER}/{path}"), text.to_owned())),
        );
    }
    Ok(files)
}

fn set_features(manifest: &mut DocumentMut, features: &[String]) {
    // A table that is there keeps its place in the file, and the comments above it.
    let mut table = manifest.get("features").and_then(Item::as_table).cloned().unwrap_or_default();
    table.clear();
    table["default"] = value(Array::from_iter(features));
    if let Some(mut key) = table.key_mut("default") {
        key.leaf_decor_mut().set_prefix("# Written by `cargo xtask regen`: one for each format.\n");
    }
    features.iter().for_each(|feature| table[feature] = value(Array::new()));
    manifest["features"] = Item::Table(table);
}
