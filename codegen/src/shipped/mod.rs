//! The formats, code tables and term model that come with termwise.
//!
//! | Module | Job |
//! |---|---|
//! | `store`, `releases` | The files of this version, and of the earlier releases |
//! | `refer` | Adds those that a project refers to, to its inputs |
//! | `mirror` | Keeps those in `generated/`, so that git has their history |
//! | `originals` | Keeps what a project's copies were made from |

pub(crate) mod mirror;
pub(crate) mod originals;
pub(crate) mod refer;
pub(crate) mod releases;
mod store;

use std::{collections::BTreeMap, path::Path, sync::LazyLock};

use store::Folder;

use crate::{inputs, project::Files};

/// The files of one version of termwise, by the paths that they would have in a project.
pub(crate) type Texts = BTreeMap<String, String>;

/// The files of this version.
pub(crate) fn current() -> &'static Texts {
    static CURRENT: LazyLock<Texts> = LazyLock::new(|| {
        let mut files = Files::new();
        for (name, folder) in [("schemas", Folder::Schemas), ("mappings", Folder::Mappings)] {
            for (path, content) in store::read(folder) {
                files.insert(format!("{name}/{path}"), content);
            }
        }
        texts(files)
    });
    &CURRENT
}

/// The schemas, overlays and tables among `files`.
pub(crate) fn texts(files: Files) -> Texts {
    let mut texts = Texts::new();
    for (path, content) in files {
        let is_in_folder =
            path.split_once('/').is_some_and(|(folder, _)| inputs::FOLDERS.contains(&folder));
        if is_in_folder
            && inputs::is_read(&path)
            && let Some(text) = inputs::decoded(&path, content)
        {
            texts.insert(path, text);
        }
    }
    texts
}

/// The path of a table. `name` is that of a format, or `terms`, or `codes/` and that of a code table.
pub(crate) fn table(name: &str) -> String {
    format!("mappings/{name}.toml")
}

/// The name of each table, as [`table`] takes it.
pub(crate) fn names(version: &Texts) -> Vec<&str> {
    let paths = version.keys();
    paths.filter_map(|path| path.strip_prefix("mappings/")?.strip_suffix(".toml")).collect()
}

/// The name of each format.
pub(crate) fn formats(version: &Texts) -> Vec<&str> {
    names(version).into_iter().filter(|name| *name != "terms" && !name.contains('/')).collect()
}

pub(crate) fn is_code_table(path: &str) -> bool {
    path.starts_with("mappings/codes/")
}

/// The table with this name, the code tables that it names, and the schemas of its format.
pub(crate) fn files_of(version: &Texts, name: &str) -> Texts {
    let (folder, table) = (format!("schemas/{name}/"), table(name));
    let Some(rows) = version.get(&table) else { return Texts::new() };
    let mut files = version.clone();
    files.retain(|path, _| path.starts_with(&folder) || *path == table || is_named(path, rows));
    files
}

/// Whether `path` is that of a code table whose name stands in the table `rows`.
fn is_named(path: &str, rows: &str) -> bool {
    let name = path.strip_prefix("mappings/codes/").and_then(|file| file.strip_suffix(".toml"));
    let Some(name) = name else { return false };
    let (double, single) = (format!("\"{name}\""), format!("'{name}'"));
    let mut lines = rows.lines().filter(|line| !line.trim_start().starts_with('#'));
    lines.any(|line| line.contains(&double) || line.contains(&single))
}

/// Whether a folder is a project's mirror or its originals. These have a `schemas/`, and are no projects.
pub(crate) fn is_record(folder: &Path) -> bool {
    folder.ends_with(mirror::FOLDER) || folder.ends_with(originals::FOLDER)
}
