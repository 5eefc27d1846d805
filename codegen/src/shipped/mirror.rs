//! Keeps the shipped files that a project uses in `generated/shipped/`.
//!
//! `regen` writes them, and never reads them. They are there so that a commit records which version it
//! used: `diff` takes them from git, and so sees what an upgrade of termwise has changed.

use std::{fs, path::Path};

use super::{Texts, refer};
use crate::{Error, Inputs, inputs};

pub(crate) const FOLDER: &str = "generated/shipped";

/// The file by which `regen` knows that the folder is its own.
const README: &str = "generated/shipped/README.md";
const TITLE: &str = "# The files of termwise that this project uses";
const EXPLANATION: &str = "`regen` writes them here, so that `diff` can show what an upgrade changes. Commit them.\n\
    An edit here has no effect. For files that you can edit, run `termwise-codegen add FORMAT --copy`.\n";

/// The text of each file of the mirror, by its path from the project's root.
pub(crate) fn files(inputs: &Inputs) -> Texts {
    let mut files = Texts::new();
    for (path, text) in inputs.shipped_files() {
        files.insert(format!("{FOLDER}/{path}"), text.to_owned());
    }
    if !files.is_empty() {
        files.insert(README.to_owned(), format!("{TITLE}\n\n{EXPLANATION}"));
    }
    files
}

/// The paths of the files that are in the mirror now.
pub(crate) fn on_disk(root: &Path) -> Result<Vec<String>, Error> {
    let is_own = fs::read_to_string(root.join(README)).is_ok_and(|text| text.starts_with(TITLE));
    if is_own { inputs::list(root, FOLDER, 0) } else { Ok(Vec::new()) }
}

/// Completes a commit's inputs from its `mirror`. What that lacks is taken from this version, and the
/// paths of those files are returned too.
pub(crate) fn resolve(inputs: Inputs, mirror: &Texts) -> (Inputs, Vec<String>) {
    let mut shipped = super::current().clone();
    for format in super::formats(mirror) {
        let folder = format!("schemas/{format}/");
        shipped.retain(|path, _| !path.starts_with(&folder));
    }
    shipped.extend(mirror.clone());
    let inputs = refer::resolve(inputs, &shipped);
    let mut missing = Vec::new();
    for (path, _) in inputs.shipped_files() {
        if !mirror.contains_key(path) {
            missing.push(format!("{FOLDER}/{path}"));
        }
    }
    (inputs, missing)
}
