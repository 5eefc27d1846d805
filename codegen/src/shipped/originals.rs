//! Keeps the shipped files that a project's copies were made from, in `.termwise/originals/`.
//!
//! `add --copy` and `upgrade` write them. By comparing a copy with its original, `upgrade` tells the
//! user's edits from termwise's changes.

use std::{fs, path::Path};

use super::Texts;
use crate::{Error, inputs, project::Files};

pub(crate) const FOLDER: &str = ".termwise/originals";

/// Where the original of the copy at `path` is kept.
pub(crate) fn path_of(path: &str) -> String {
    format!("{FOLDER}/{path}")
}

/// The project's originals, by the paths of their copies.
pub(crate) fn read(root: &Path) -> Result<Texts, Error> {
    let (top, mut files) = (root.join(FOLDER), Files::new());
    for folder in inputs::FOLDERS {
        for path in inputs::list(&top, folder, 0)? {
            let full = top.join(&path);
            files.insert(path, fs::read(&full).map_err(Error::io(&full))?);
        }
    }
    Ok(super::texts(files))
}
