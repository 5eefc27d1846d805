//! Reads and edits cargo's own files: manifests, workspaces and the configuration of registries.
//!
//! It does not run cargo, which cannot load a workspace while the generated crate is missing.

mod edit;
pub(crate) mod folders;
mod manifest;
pub(crate) mod registry;
mod workspace;

use std::{fs, path::Path};

pub(crate) use manifest::{Dependency, Manifest};
use toml_edit::DocumentMut;
pub(crate) use workspace::Workspace;

/// The file's content, if it is there and is valid TOML.
pub(crate) fn read_toml(file: &Path) -> Option<DocumentMut> {
    fs::read_to_string(file).ok()?.parse().ok()
}
