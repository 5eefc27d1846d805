//! Lets `add` start a project in a cargo workspace or package, with no `init` before it.

use std::{fs, path::Path};

use super::site::Site;
use crate::{Error, inputs};

/// Runs `add`. If `root` has a manifest and is no project yet, it becomes one if `add` writes a format.
pub fn starting<T>(root: &Path, add: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    let schemas = root.join("schemas");
    if inputs::is_project(root) || !root.join("Cargo.toml").is_file() {
        return add();
    }
    if let Some(project) = Site::read(root)?.other_project() {
        return Err(Error::Project(format!(
            "the workspace has a project in {}; run this there, or name it with --root. \
             To start another one here, make the folder schemas/ first",
            project.display()
        )));
    }
    fs::create_dir(&schemas).map_err(Error::io(&schemas))?;
    let added = add();
    // This removes the folder only if it is still empty.
    let _ = fs::remove_dir(&schemas);
    added
}
