//! Finds the formats and their documents.
//!
//! The input is the file names under `schemas/`. The output is the names of formats and documents,
//! and a warning for each file that seems to be ignored by mistake.

use std::collections::{BTreeSet, HashSet};

use crate::{
    Inputs, diagnostic::Diagnostic, identifier, inputs::is_schema_syntax, toml_file::Faults,
};

/// Names that the generated crate has other uses for.
const TAKEN_FORMATS: [&str; 6] = ["terms", "formats", "derivations", "lib", "default", "std"];
const TAKEN_DOCUMENTS: [&str; 4] = ["types", "read", "write", "codes"];

/// The document that a file of this name is the schema of.
pub(crate) fn document_of(file: &str) -> Option<&str> {
    [".schema.json", ".schema.yaml", ".schema.yml"].iter().find_map(|end| file.strip_suffix(end))
}

/// The names of the formats that have a schema.
pub(crate) fn formats(inputs: &Inputs, faults: &Faults) -> Vec<String> {
    let mut names = BTreeSet::new();
    for path in inputs.under("schemas").filter(|path| document_of(path).is_some()) {
        match path.split('/').collect::<Vec<_>>()[..] {
            [_, format, _] => drop(names.insert(format.to_owned())),
            [_, _] => faults.push(
                Diagnostic::in_file(path, "this schema is in no format's folder")
                    .help("move it to schemas/<format>/<document>.schema.json"),
            ),
            _ => {}
        }
    }
    let folders = names.into_iter().map(|name| (name.clone(), format!("schemas/{name}")));
    usable(folders, &TAKEN_FORMATS, faults).into_iter().map(|(name, _)| name).collect()
}

/// The name and the file of each of a format's documents.
pub(crate) fn documents(inputs: &Inputs, format: &str, faults: &Faults) -> Vec<(String, String)> {
    let folder = format!("schemas/{format}");
    let named = inputs.under(&folder).filter_map(|path| {
        let name = document_of(&path[folder.len() + 1..]).filter(|name| !name.contains('/'))?;
        Some((name.to_owned(), path.to_owned()))
    });
    usable(named, &TAKEN_DOCUMENTS, faults)
}

/// Whether a format can have this name.
pub(crate) fn is_format_name(name: &str) -> bool {
    is_plain(name) && !TAKEN_FORMATS.contains(&identifier::snake(name).as_str())
}

fn is_plain(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphanumeric())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c))
}

/// Returns those of the names, each with its path, that can be used as distinct Rust module names.
fn usable(
    named: impl Iterator<Item = (String, String)>,
    taken: &[&str],
    faults: &Faults,
) -> Vec<(String, String)> {
    let mut modules: HashSet<_> = taken.iter().map(|name| name.to_string()).collect();
    let is_usable = |(name, path): &(String, String)| {
        let is_usable = is_plain(name) && modules.insert(identifier::snake(name));
        if !is_usable {
            let message = format!(
                "`{name}` cannot be a module's name: it is taken, or has more than letters, digits, `-`, `_` and `.`"
            );
            faults.push(Diagnostic::in_file(path, message).help("rename it"));
        }
        is_usable
    };
    named.filter(is_usable).collect()
}

/// Warns about each file that was probably meant to be read, but is not among `reached`.
pub(crate) fn tell_of_strays(inputs: &Inputs, reached: &BTreeSet<String>, faults: &Faults) {
    let mut refused = HashSet::new();
    for path in inputs.under("schemas").filter(|path| !reached.contains(*path)) {
        let (format, name) = path["schemas/".len()..].split_once('/').unwrap_or(("", path));
        let folder = format!("schemas/{format}/");
        let is_meant =
            is_schema_syntax(path) || path.ends_with(".toml") || name.contains(".schema.");
        let is_in_use =
            reached.range(folder.clone()..).next().is_some_and(|f| f.starts_with(&folder));
        if !is_meant || (is_in_use && (name == "overlay.toml" || name.starts_with("vendor/"))) {
            continue;
        }
        if format.is_empty() || is_in_use {
            let help = "a document is schemas/<format>/<document>.schema.json (or .yaml), and a vendor's other files go in vendor/ beside it";
            let warning =
                Diagnostic::in_file(path, "no document refers to this file, so it is not read");
            faults.push(warning.help(help).warning().of_kind("stray file", path));
        } else if name != "overlay.toml" && refused.insert(format) {
            let help = format!(
                "name a schema {folder}invoice.schema.json (or .yaml), or write that file as a reference:\n{{\"$ref\": \"{name}\"}}"
            );
            faults.push(Diagnostic::in_file(path, format!("{folder} has no document")).help(help));
        }
    }
    for path in inputs.under("mappings") {
        let name = path["mappings/".len()..].trim_start_matches("codes/");
        let is_read = name.ends_with(".toml") && !name.contains('/');
        if !is_read && !name.ends_with(".md") {
            let help =
                "a table is mappings/<format>.toml, and a code table mappings/codes/<name>.toml";
            let warning = Diagnostic::in_file(path, "this file is not read").help(help);
            faults.push(warning.warning().of_kind("stray table", path));
        }
    }
}
