//! The `add` command for a format that the project already has.
//!
//! The input is the vendor's new schema file. It and the files that it refers to replace the old
//! ones.

use std::path::Path;

use termwise_runtime::strict::pointer;

use super::{Added, Files, add, vendor};
use crate::{
    Error, Inputs, analysis,
    output::{self, Edit},
    schema::folders,
    source,
    toml_file::Faults,
};

/// A document's schema that only refers to one of the vendor's.
struct Reference {
    file: String,
    /// The vendor's file, from `vendor/`, and the schema's pointer in it.
    target: String,
    pointer: String,
}

/// The format's invoice, or else its only document, if that is such a reference.
fn reference(inputs: &Inputs, format: &str) -> Option<Reference> {
    let documents = folders::documents(inputs, format, &Faults::default());
    let (_, file) = documents.iter().find(|(name, _)| name == "invoice" || documents.len() == 1)?;
    let root = source::parse(file, inputs.get(file)?).ok()?.root;
    let address = root.get("$ref")?.as_str()?.trim_start_matches("./").strip_prefix("vendor/")?;
    let (target, pointer) = address.split_once('#').unwrap_or((address, ""));
    let decoded = |text: &str| text.replace("%23", "#").replace("%20", " ").replace("%25", "%");
    Some(Reference { file: file.clone(), target: decoded(target), pointer: decoded(pointer) })
}

/// Replaces the vendor's files. The table and the overlay stay as they are.
pub(super) fn update(
    root: &Path,
    inputs: &Inputs,
    format: &str,
    file: &Path,
    name: Option<&str>,
) -> Result<Added, Error> {
    let folder = format!("schemas/{format}/vendor");
    let Some(old) = reference(inputs, format) else {
        return Err(Error::Project(format!(
            "the project has the format `{format}` already, and its schema does not refer to {folder}/. \
             Put the new file in place of the old one yourself, or choose another name; nothing was written"
        )));
    };
    if root.join(&folder).is_symlink() || root.join(&folder).join(".git").exists() {
        return Err(Error::Project(format!(
            "{folder} is a link or a submodule, so update what it leads to; nothing was written"
        )));
    }
    let tree = vendor::parse(file)?;
    let is_still_there =
        pointer::steps(&old.pointer).try_fold(&tree, |node, step| node.get(&step)).is_some();
    let pointer = match name {
        None if is_still_there && !old.pointer.is_empty() => old.pointer.clone(),
        _ => match add::choose(&tree, name)? {
            Ok(pointer) => pointer,
            Err(names) => return Ok(Added::Nothing(names)),
        },
    };
    let (mut gathered, mut main_file) = vendor::gather(file)?;
    // A download often has another name each time, and the overlay's repairs name the old one.
    let has_one_file =
        gathered.len() == 1 && source::is_yaml(&main_file) == source::is_yaml(&old.target);
    if has_one_file && !vendor::refers_to_files(&tree) {
        gathered = gathered.into_values().map(|content| (old.target.clone(), content)).collect();
        main_file.clone_from(&old.target);
    }
    let mut files: Files =
        gathered.into_iter().map(|(path, content)| (format!("{folder}/{path}"), content)).collect();
    if (&main_file, &pointer) != (&old.target, &old.pointer) {
        files.insert(old.file, add::reference_to(&main_file, &pointer));
    }

    let reached = |inputs: &Inputs| {
        let analysis = analysis::analyse(inputs, true, &Faults::default());
        Some(analysis.reached)
            .filter(|_| analysis.formats.iter().any(|analysed| analysed.schemas.name == format))
    };
    let mut updated = inputs.clone();
    files.iter().for_each(|(path, content)| updated.insert(path, content.clone()));
    // A file is removed if it was in use and no longer is. That is unknown while the schemas have
    // faults.
    let (before, after) = reached(inputs).zip(reached(&updated)).unwrap_or_default();
    let is_dropped =
        |path: &&String| source::is_at_or_under(path, &folder) && !files.contains_key(*path);
    let dropped =
        before.difference(&after).filter(is_dropped).map(|path| Edit { path, content: None });
    let written = files.iter().map(|(path, content)| Edit { path, content: Some(content) });
    output::edit_all(root, &dropped.chain(written).collect::<Vec<_>>())?;
    Ok(Added::Updated)
}
