//! Works out what would bring each of a project's copies up to date. It writes nothing.
//!
//! The input is the project's files. The output is the edits and the conflicts of each copy that is
//! behind: a format with its code tables, the term model, or a code table on its own.

use std::{collections::BTreeSet, path::Path};

use super::{
    merge::{Conflict, merge},
    origin,
};
use crate::{
    Error, Inputs,
    diagnostic::escaped,
    shipped::{self, Texts, originals},
};

/// A copy that is behind.
pub(super) struct Outdated {
    /// The name of its table, as `shipped::table` takes it.
    pub name: String,
    pub changes: Vec<FileChange>,
    /// A message for each place where the user's version stays.
    pub conflicts: Vec<String>,
    /// The files that the user has edited or deleted, and that termwise has changed too.
    pub edited: Vec<String>,
    /// The path of each of its files, with what termwise now ships there.
    pub originals: Vec<(String, Option<String>)>,
}

pub(super) struct FileChange {
    /// `added`, `replaced`, `merged` or `removed`.
    pub verb: &'static str,
    pub path: String,
    pub text: Option<String>,
}

/// The project's copies that are behind. The term model is first, as a table may need its changes.
pub(super) fn outdated(root: &Path, inputs: &Inputs) -> Result<Vec<Outdated>, Error> {
    // In termwise's own repository, the files are the source of what is shipped.
    if root.join("codegen/shipped/versions.lock").symlink_metadata().is_ok() {
        return Ok(Vec::new());
    }
    let originals = originals::read(root)?;
    let mut names = shipped::names(shipped::current());
    names.sort_by_key(|name| (*name != "terms", name.contains('/')));
    let (mut found, mut covered) = (Vec::new(), BTreeSet::<String>::new());
    for name in names {
        if covered.contains(&shipped::table(name)) {
            continue;
        }
        let Some(origin) = origin::of_table(inputs, &originals, name) else { continue };
        let current = shipped::files_of(shipped::current(), name);
        let copy = compare(inputs, &originals, name, &origin, &current);
        if !copy.changes.is_empty() || !copy.conflicts.is_empty() {
            found.push(copy);
        }
        covered.extend(current.into_keys());
    }
    Ok(found)
}

/// The project's tables that have the name of a shipped format, and are not taken for copies of it.
pub(super) fn namesakes(root: &Path, inputs: &Inputs) -> Result<Vec<String>, Error> {
    let originals = originals::read(root)?;
    let formats = shipped::formats(shipped::current()).into_iter();
    let others = formats.filter(|name| origin::of_table(inputs, &originals, name).is_none());
    Ok(others.map(shipped::table).filter(|table| inputs.own(table).is_some()).collect())
}

/// Compares the project's files with the `origin` of a copy, and with its `current` version.
fn compare(
    inputs: &Inputs,
    originals: &Texts,
    name: &str,
    origin: &Texts,
    current: &Texts,
) -> Outdated {
    let mut copy = Outdated {
        name: name.to_owned(),
        changes: Vec::new(),
        conflicts: Vec::new(),
        edited: Vec::new(),
        originals: Vec::new(),
    };
    // A code table that this format no longer names stays, as another may name it.
    let earlier = origin.keys().filter(|path| !shipped::is_code_table(path));
    let paths: BTreeSet<&String> = current.keys().chain(earlier).collect();
    for path in paths {
        let (own, new) = (inputs.own(path), current.get(path).map(String::as_str));
        copy.originals.push((path.clone(), new.map(str::to_owned)));
        let is_unreadable = inputs.has(path) && inputs.get(path).is_none();
        if own != new && !is_unreadable {
            let old = origin::of_file(inputs, originals, origin, path);
            copy.update(path, old.as_deref(), own, new);
        }
    }
    copy
}

impl Outdated {
    /// Notes what becomes of a file that was copied as `old`, is `own` now, and is shipped as `new`.
    fn update(&mut self, path: &str, old: Option<&str>, own: Option<&str>, new: Option<&str>) {
        let kept = originals::path_of(path);
        if new != old && own != old {
            self.edited.push(escaped(path));
        }
        match (own, new) {
            _ if new == old => {}
            (None, _) if old.is_none() => self.change("added", path, new),
            (_, None) if own == old => self.change("removed", path, None),
            _ if own == old => self.change("replaced", path, new),
            // Without a copy of a code table, the project uses the shipped one.
            (None, _) if shipped::is_code_table(path) => {}
            (None, _) => self.conflict(path, &format!("it stays deleted; termwise's is {kept}")),
            (_, None) => self.conflict(path, "your file stays; termwise has removed it"),
            (Some(own), Some(new)) => {
                let base = old.filter(|_| path.ends_with(".toml"));
                let Some(merged) = base.and_then(|base| merge(base, own, new)) else {
                    self.conflict(path, &format!("your file stays; termwise's is {kept}"));
                    return;
                };
                if merged.text != own {
                    self.change("merged", path, Some(&merged.text));
                }
                for conflict in &merged.conflicts {
                    self.row_conflict(path, conflict);
                }
            }
        }
    }

    fn change(&mut self, verb: &'static str, path: &str, text: Option<&str>) {
        self.changes.push(FileChange {
            verb,
            path: path.to_owned(),
            text: text.map(str::to_owned),
        });
    }

    fn conflict(&mut self, place: &str, result: &str) {
        self.conflicts.push(format!("{}: {result}", escaped(place)));
    }

    fn row_conflict(&mut self, path: &str, Conflict { place, theirs }: &Conflict) {
        let mut result = String::from("your edit stays; termwise ");
        result.push_str(if theirs.is_empty() { "has removed the row" } else { "now has" });
        for line in theirs.lines() {
            result.extend(["\n            ", line]);
        }
        self.conflict(&format!("{path}, {place}"), &result);
    }
}
