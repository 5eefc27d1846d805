//! The `add` command for what termwise ships.
//!
//! The input is the name of a format, or `terms`. The output is that name in `termwise.toml`, or else
//! copies to edit, with their originals.

use std::path::Path;

use super::Files;
use crate::{
    Error, Inputs,
    diagnostic::escaped,
    model,
    output::{self, Edit},
    shipped::{self, Texts, originals, refer},
    upgrade,
};

/// The schemas and tables that this version of termwise ships.
pub fn shipped_files() -> Files {
    let texts = shipped::current().clone();
    texts.into_iter().map(|(path, text)| (path, text.into_bytes())).collect()
}

/// Makes the project use one of the formats that termwise ships, without copying it. Returns whether
/// that changed anything. `root` need not be a project yet.
pub fn refer_to_shipped(root: &Path, format: &str) -> Result<bool, Error> {
    let inputs = Inputs::read_folder(root)?;
    let files = files_of(shipped::current(), format)?;
    let is_copied = files.iter().all(|(path, text)| inputs.get(path) == Some(text.as_str()));
    if is_copied || refer::is_referred(&inputs, format) {
        return Ok(false);
    }
    // The term model needs no name in the file: a project without its own has the shipped one.
    if format == "terms" && inputs.get(model::FILE).is_none_or(model::is_addition) {
        return Ok(false);
    }
    if let Some(path) = refer::own_file(&inputs, format) {
        return Err(Error::Project(format!(
            "{} is there already; nothing was written. If it is a copy of termwise's, `upgrade` brings it up to date",
            root.join(path).display()
        )));
    }
    let text = refer::edited(&inputs, format, true)?;
    write(root, &Texts::from([(refer::FILE.to_owned(), text)]))?;
    Ok(true)
}

/// Copies one of the formats in `shipped` into the project, or the term model for the name `terms`.
/// If the project referred to the format, it no longer does.
pub fn add_shipped(root: &Path, format: &str, shipped: &Files) -> Result<(), Error> {
    let (inputs, recorded) = (Inputs::read_folder(root)?, originals::read(root)?);
    let is_referred = refer::is_referred(&inputs, format);
    let mut texts = Texts::new();
    for (path, text) in files_of(&shipped::texts(shipped.clone()), format)? {
        let taken = || {
            let path = root.join(&path);
            Error::Project(format!("{} is there already; nothing was written", path.display()))
        };
        let is_in_use = is_referred || recorded.contains_key(&path);
        let copy = match inputs.get(&path) {
            None if !inputs.has(&path) => Some(text.clone()),
            Some(own) if own == text => None,
            // A code table that the project has edited stays, and so does its original.
            Some(_) if shipped::is_code_table(&path) && is_in_use => continue,
            Some(own) if path == model::FILE && model::is_addition(own) => {
                Some(upgrade::merge("", own, &text).ok_or_else(taken)?.text)
            }
            _ => return Err(taken()),
        };
        texts.insert(originals::path_of(&path), text);
        if let Some(copy) = copy {
            texts.insert(path, copy);
        }
    }
    if is_referred {
        texts.insert(refer::FILE.to_owned(), refer::edited(&inputs, format, false)?);
    }
    write(root, &texts)
}

/// Refuses to change the files of a format that the project refers to.
pub(crate) fn refuse_if_referred(inputs: &Inputs, format: &str) -> Result<(), Error> {
    if !refer::is_referred(inputs, format) {
        return Ok(());
    }
    Err(Error::Project(escaped(&format!(
        "{} takes `{format}` from termwise; run `add {format} --copy` for files that you can change",
        refer::FILE
    ))))
}

/// The file by which a new project refers to UBL, unless the folder has that file or UBL already.
pub(super) fn reference_to_ubl(root: &Path) -> Files {
    if root.join(refer::FILE).exists() || root.join(shipped::table("ubl")).exists() {
        return Files::new();
    }
    let text = format!("{}formats = [\"ubl\"]\n", refer::HEADER);
    Files::from([(refer::FILE.to_owned(), text.into_bytes())])
}

/// The files of a format, or of the term model.
fn files_of(version: &Texts, format: &str) -> Result<Texts, Error> {
    let files = shipped::files_of(version, format);
    if files.is_empty() || format.contains('/') {
        return Err(Error::Project(format!(
            "`{}` needs the vendor's file; termwise ships only {}",
            escaped(format),
            shipped::formats(version).join(", ")
        )));
    }
    Ok(files)
}

fn write(root: &Path, texts: &Texts) -> Result<(), Error> {
    let edits = texts.iter().map(|(path, text)| Edit { path, content: Some(text.as_bytes()) });
    output::edit_all(root, &edits.collect::<Vec<_>>())
}
