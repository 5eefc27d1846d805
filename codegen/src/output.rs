//! Compares generated files with the disk, and brings it up to date: all of it, or none.

use std::{collections::BTreeSet, fmt, fs, io, path::Path};

use crate::{Diagnostics, Error, emit::Files, inputs, manifest};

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
    /// The public types that the new text no longer has.
    gone_types: Vec<String>,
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
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Change { path, kind, lines: (added, removed), gone_types } in &self.changes {
            let word = match (kind, self.is_written) {
                (ChangeKind::Stale, true) => "changed",
                (ChangeKind::Missing, true) => "added",
                (ChangeKind::Orphaned, true) => "removed",
                (ChangeKind::Stale, false) => "stale",
                (ChangeKind::Missing, false) => "missing",
                (ChangeKind::Orphaned, false) => "orphaned",
            };
            writeln!(f, "{word:>8}  {path} (+{added} -{removed})")?;
            if !gone_types.is_empty() {
                writeln!(f, "          types gone: {}", gone_types.join(", "))?;
            }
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
    let types = |text: &str| -> BTreeSet<String> {
        let declared = text
            .lines()
            .filter_map(|line| line.strip_prefix("pub struct ").or(line.strip_prefix("pub enum ")));
        declared.filter_map(|rest| rest.split([' ', '(']).next()).map(str::to_owned).collect()
    };
    let gone_types = if kind == ChangeKind::Stale {
        types(&old).difference(&types(new)).cloned().collect()
    } else {
        Vec::new()
    };
    Change { path: path.to_owned(), kind, lines: (total(1), total(-1)), gone_types }
}

pub(crate) fn compare(root: &Path, files: &Files) -> Result<Vec<Change>, Error> {
    let mut owned = inputs::list(root, "generated/src")?;
    if files.keys().any(|path| path.starts_with(manifest::RUNTIME_FOLDER)) {
        owned.extend(inputs::list(root, &format!("{}/src", manifest::RUNTIME_FOLDER))?);
    }
    let orphans = owned.iter().filter(|path| !files.contains_key(*path));
    let mut changes: Vec<_> = orphans
        .map(|path| {
            change(path, ChangeKind::Orphaned, &fs::read(root.join(path)).unwrap_or_default(), "")
        })
        .collect();
    for (path, text) in files {
        match fs::read(root.join(path)) {
            Ok(old) if old == text.as_bytes() => {}
            Ok(old) => changes.push(change(path, ChangeKind::Stale, &old, text)),
            Err(error) if error.kind() == io::ErrorKind::PermissionDenied => {
                return Err(Error::io(&root.join(path))(error));
            }
            Err(_) => changes.push(change(path, ChangeKind::Missing, &[], text)),
        }
    }
    Ok(changes)
}

/// Stages every new text first, then swaps the files by renaming, and swaps back if one fails.
pub(crate) fn apply(root: &Path, files: &Files, changes: &[Change]) -> Result<(), Error> {
    if changes.is_empty() {
        return Ok(());
    }
    let stage =
        tempfile::Builder::new().prefix(".regen").tempdir_in(root).map_err(Error::io(root))?;
    let mut moves = Vec::new();
    for (index, change) in changes.iter().enumerate() {
        let (target, staged) = (root.join(&change.path), stage.path().join(format!("{index}.new")));
        let is_emptied = change.kind == ChangeKind::Missing && target.is_dir();
        if change.kind != ChangeKind::Missing || is_emptied {
            moves.push((target.clone(), stage.path().join(format!("{index}.old"))));
        }
        if let Some(text) = files.get(&change.path) {
            fs::write(&staged, text).map_err(Error::io(&target))?;
            moves.push((staged, target));
        }
    }
    for (done, (from, to)) in moves.iter().enumerate() {
        if let Err(error) =
            to.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::rename(from, to))
        {
            // The first error is the one to tell; undoing goes as far as it can.
            moves[..done].iter().rev().for_each(|(from, to)| drop(fs::rename(to, from)));
            return Err(Error::io(if to.starts_with(stage.path()) { from } else { to })(error));
        }
    }
    for change in changes.iter().filter(|change| change.kind == ChangeKind::Orphaned) {
        // Only an empty folder can be removed, so this ends at the first that is not.
        let _ = root.join(&change.path).ancestors().skip(1).try_for_each(fs::remove_dir);
    }
    Ok(())
}
