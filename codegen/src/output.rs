//! Compares generated files with the disk, and updates either all of them or none.
//!
//! The input is the text of each file. The output is the list of changes.

use std::{fmt, fs, io, path::Path};

use crate::{
    Diagnostics, Error,
    diagnostic::{Diagnostic, escaped},
    emit::Files,
    header::has_mark,
    inputs, manifest,
    shipped::mirror,
    summary::Notes,
};

/// What the first line of each generated file says. `header` adapts it to the project.
pub(crate) const MARK: &str = "Written by `termwise-codegen regen`";

/// How a file on disk differs from what the inputs give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChangeKind {
    /// It has other content.
    Stale,
    /// It is not there.
    Missing,
    /// It is there, and nothing generates it.
    Orphaned,
}

/// A file that is, or was, out of date.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// Its path from the project's root.
    pub path: String,
    /// What is wrong with it.
    pub kind: ChangeKind,
    /// How many lines the new text adds and removes, order aside.
    lines: (usize, usize),
    /// What the new text changes for consumers.
    notes: Vec<String>,
}

/// What a run found. `Display` gives its summary.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The files that were out of date.
    pub changes: Vec<Change>,
    /// Warnings about the inputs.
    pub warnings: Diagnostics,
    pub(crate) is_written: bool,
    /// How to depend on the crate, if this run made it.
    pub(crate) advice: String,
    /// The names of the project's copies that are behind what termwise ships.
    pub(crate) behind: Vec<String>,
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Change { path, kind, lines: (added, removed), notes } in &self.changes {
            let word = match (kind, self.is_written) {
                (ChangeKind::Stale, true) => "changed",
                (ChangeKind::Missing, true) => "added",
                (ChangeKind::Orphaned, true) => "removed",
                (ChangeKind::Stale, false) => "stale",
                (ChangeKind::Missing, false) => "missing",
                (ChangeKind::Orphaned, false) => "orphaned",
            };
            writeln!(f, "{word:>8}  {} (+{added} -{removed})", escaped(path))?;
            notes.iter().try_for_each(|note| writeln!(f, "          {}", escaped(note)))?;
        }
        if !self.advice.is_empty() {
            writeln!(f, "\n{}", self.advice)?;
        }
        if !self.behind.is_empty() {
            let names = self.behind.join(", ");
            writeln!(
                f,
                "note: termwise has newer versions of your copies of {names}; run `upgrade`."
            )?;
        }
        match (self.changes.len(), self.is_written) {
            (0, _) => write!(f, "Generated files are up to date."),
            (count, true) => write!(f, "Regenerated {count} file(s)."),
            (count, false) => write!(f, "{count} file(s) out of date; run `regen`."),
        }
    }
}

fn change(path: &str, kind: ChangeKind, old: &[u8], new: &str) -> Change {
    let old = String::from_utf8_lossy(old);
    let mut balance = std::collections::HashMap::<&str, isize>::new();
    old.lines().for_each(|line| *balance.entry(line).or_default() -= 1);
    new.lines().for_each(|line| *balance.entry(line).or_default() += 1);
    let total = |sign: isize| {
        balance
            .values()
            .filter(|count| count.signum() == sign)
            .map(|count| count.unsigned_abs())
            .sum()
    };
    Change { path: path.to_owned(), kind, lines: (total(1), total(-1)), notes: Vec::new() }
}

/// Whether two texts differ at most in their line endings, which git may change in a checkout.
pub(crate) fn is_same_text(a: &[u8], b: &[u8]) -> bool {
    let unix = |bytes| String::from_utf8_lossy(bytes).replace("\r\n", "\n");
    a == b || unix(a) == unix(b)
}

pub(crate) fn compare(root: &Path, files: &Files, notes: &Notes) -> Result<Vec<Change>, Error> {
    let mut owned = inputs::list(root, "generated/src", 0)?;
    if files.keys().any(|path| path.starts_with(manifest::RUNTIME_FOLDER)) {
        owned.extend(inputs::list(root, &format!("{}/src", manifest::RUNTIME_FOLDER), 0)?);
    }
    owned.extend(mirror::on_disk(root)?);
    let orphans = owned.iter().filter(|path| !files.contains_key(*path));
    let mut changes: Vec<_> = orphans
        .map(|path| {
            change(path, ChangeKind::Orphaned, &fs::read(root.join(path)).unwrap_or_default(), "")
        })
        .collect();
    for (path, text) in files {
        match fs::read(root.join(path)) {
            Ok(old) if is_same_text(&old, text.as_bytes()) => {}
            Ok(old) => changes.push(Change {
                notes: notes.get(path).cloned().unwrap_or_default(),
                ..change(path, ChangeKind::Stale, &old, text)
            }),
            Err(error) if error.kind() == io::ErrorKind::PermissionDenied => {
                return Err(Error::io(&root.join(path))(error));
            }
            Err(_) => changes.push(change(path, ChangeKind::Missing, &[], text)),
        }
    }
    Ok(changes)
}

/// A fault for each file that the changes would replace or remove, and that `regen` did not write.
///
/// In a crate that `regen` made, `src/` is wholly its own, whatever has become of the files there.
pub(crate) fn foreign_files(root: &Path, changes: &[Change]) -> Vec<Diagnostic> {
    let text = |path: &str| {
        fs::read(root.join(path)).map(|bytes| String::from_utf8_lossy(&bytes).into_owned())
    };
    let is_marked =
        |path: &str| text(path).is_ok_and(|text| text.lines().next().is_some_and(has_mark));
    let is_own_crate = text(manifest::FILE).is_ok_and(|text| has_mark(&text))
        || ["generated/rustfmt.toml", "generated/src/lib.rs"].into_iter().any(is_marked);
    let is_foreign = |change: &&Change| {
        let is_there = change.kind != ChangeKind::Missing || root.join(&change.path).exists();
        let is_source = is_own_crate
            && change.path.starts_with("generated/")
            && change.path != "generated/rustfmt.toml";
        is_there
            && !is_source
            && ![manifest::FILE, crate::lock::FILE].contains(&change.path.as_str())
            && !is_marked(&change.path)
    };
    let fault = |change: &Change| {
        let verb = if change.kind == ChangeKind::Orphaned { "remove" } else { "replace" };
        Diagnostic::in_file(
            &change.path,
            format!("`regen` did not write this file, and would have to {verb} it"),
        )
        .help("move it away, or run `regen` in a folder of its own")
    };
    changes.iter().filter(is_foreign).map(fault).collect()
}

/// Writes a file, or without content removes it.
#[derive(Clone, Copy)]
pub(crate) struct Edit<'a> {
    pub path: &'a str,
    pub content: Option<&'a [u8]>,
}

/// Writes the changes of the generated files, together with the edits of `other` files.
pub(crate) fn apply(
    root: &Path,
    files: &Files,
    changes: &[Change],
    other: &[Edit<'_>],
) -> Result<(), Error> {
    let edits = changes
        .iter()
        .map(|Change { path, .. }| Edit { path, content: files.get(path).map(String::as_bytes) });
    let mut edits: Vec<_> = edits.collect();
    edits.extend_from_slice(other);
    edit_all(root, &edits)
}

/// Stages every new text first, then swaps the files by renaming, and swaps back if one fails.
pub(crate) fn edit_all(root: &Path, edits: &[Edit<'_>]) -> Result<(), Error> {
    if edits.is_empty() {
        return Ok(());
    }
    let stage =
        tempfile::Builder::new().prefix(".regen").tempdir_in(root).map_err(Error::io(root))?;
    let mut moves = Vec::new();
    for (index, edit) in edits.iter().enumerate() {
        let (target, staged) = (root.join(edit.path), stage.path().join(format!("{index}.new")));
        if target.symlink_metadata().is_ok() {
            moves.push((target.clone(), stage.path().join(format!("{index}.old"))));
        }
        if let Some(content) = edit.content {
            fs::write(&staged, content).map_err(Error::io(&target))?;
            moves.push((staged, target));
        }
    }
    for (done, (from, to)) in moves.iter().enumerate() {
        if let Err(error) =
            to.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::rename(from, to))
        {
            // The first error is the one that is reported. Errors during the rollback are ignored.
            moves[..done].iter().rev().for_each(|(from, to)| drop(fs::rename(to, from)));
            return Err(Error::io(if to.starts_with(stage.path()) { from } else { to })(error));
        }
    }
    for edit in edits.iter().filter(|edit| edit.content.is_none()) {
        // Only an empty folder can be removed, so this ends at the first that is not.
        let _ = root.join(edit.path).ancestors().skip(1).try_for_each(fs::remove_dir);
    }
    Ok(())
}
