//! The generated crate's files beside `src/`: its manifest, and its copy of the runtime.

use crate::emit::Files;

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
pub(crate) fn files(existing: Option<&str>, features: &[String]) -> Files {
    let manifest = existing.map_or_else(|| format!("{NEW}{OWN_RUNTIME}\n"), str::to_owned);
    let mut files = Files::from([
        (FILE.to_owned(), with_features(&manifest, features)),
        ("generated/rustfmt.toml".to_owned(), RUSTFMT.to_owned()),
    ]);
    if manifest.contains(OWN_RUNTIME) {
        files.extend(
            termwise_runtime::source::files()
                .into_iter()
                .map(|(path, text)| (format!("{RUNTIME_FOLDER}/{path}"), text.to_owned())),
        );
    }
    files
}

fn with_features(manifest: &str, features: &[String]) -> String {
    let lines: Vec<_> = manifest.lines().collect();
    let start = lines
        .iter()
        .position(|line| line.trim_start().starts_with("[features]"))
        .unwrap_or(lines.len());
    let end = (start + 1..lines.len())
        .find(|index| lines[*index].starts_with('['))
        .unwrap_or(lines.len());
    // Comments just above the next table are that table's.
    let end = end
        - lines[start..end]
            .iter()
            .rev()
            .take_while(|line| end < lines.len() && line.starts_with('#'))
            .count();
    let mut table = format!(
        "[features]\n# Written by `cargo xtask regen`: one for each format.\ndefault = {features:?}"
    );
    table.extend(features.iter().map(|feature| format!("\n{feature} = []")));
    let blocks = [lines[..start].join("\n"), table, lines[end..].join("\n")];
    blocks
        .iter()
        .map(|block| block.trim())
        .filter(|block| !block.is_empty())
        .collect::<Vec<_>>()
        .join("\n\n")
        + "\n"
}
