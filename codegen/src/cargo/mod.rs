//! Reads and edits cargo's own files: manifests, workspaces and the configuration of registries.
//!
//! It does not run cargo, which cannot load a workspace while the generated crate is missing.

use std::{fs, path::Path};

use toml_edit::DocumentMut;

/// The file's content, if it is there and is valid TOML.
pub(crate) fn read_toml(file: &Path) -> Option<DocumentMut> {
    fs::read_to_string(file).ok()?.parse().ok()
}
